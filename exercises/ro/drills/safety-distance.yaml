title:
  pt-BR: "Distância de segurança"
  en: "The safety distance"
summary:
  pt-BR: "Uma linha interditada, dois trens de frente para o mesmo AMV, e a ACC."
  en: "One line closed, two trains facing the same points, and the notice of changed conditions."
level: 3
line: japeri
clauses: ["2.7.3.2", "2.7.3.3", "2.6.8.3", "2.6.8.4", "1.1.5.1i", "1.1.5.2n"]
draw:
  yards: [A, B, C]
  direction: 1
  trains: {T1: {}, T2: {runs: back}}
  signals: {H: {between: [A, B], kind: home}, X: {between: [B, C], kind: exit}, Y: {between: [C, B], kind: exit}, Z: {between: [C, B], kind: home}}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $A, to: $C, starts: 120}
  - {id: $T2, role: driver, at: $C, to: $B, starts: 30}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha dupla, com CTC. A linha 2 está interditada entre $B e $C. O $T2 sai de $C (sinal $Y) e vai pela linha 1 até $B, pelos AMVs $Y_points e $X_points. O $T1 vem de $A pela linha 1: segure-o nos sinais $H e $X, avise os dois da interdição e avise o $T1 do cruzamento."
      en: "You control the double line, with CTC. Line 2 is closed between $B and $C. $T2 leaves $C (signal $Y) and takes line 1 to $B, over points $Y_points and $X_points. $T1 comes from $A on line 1: hold it at signals $H and $X, tell both of the closure, and tell $T1 of the crossing."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $C. Há uma linha interditada adiante. Repita os avisos do Controlador e, se houver cruzamento anunciado, espere por ele."
      en: "You drive $T1, from $A to $C. A line is closed ahead. Read the controller's notices back and, if a crossing is announced, wait for it."
incidents:
  - {what: line_closed, facts: {from: $B, to: $C, line: 2}}
objectives:
  - text:
      pt-BR: "ACC repetida pelo $T1"
      en: "The closure read back by $T1"
    when: {event: [repeated, agreed], act: announce_change, for: $T1}
  - text:
      pt-BR: "$T2 chega a $B"
      en: "$T2 reaches $B"
    when: {event: stopped, subject: $T2, at: $B}
    seats: [controller]
  - text:
      pt-BR: "$T1 chega a $C"
      en: "$T1 reaches $C"
    when: {event: stopped, subject: $T1, at: $C}
