title:
  pt-BR: "AMV sem indicação, de coice"
  en: "Trailing points without indication"
summary:
  pt-BR: "O maquinista confere as agulhas, e o Supervisor autoriza."
  en: "The driver checks the points, and the Supervisor agrees."
level: 3
line: japeri
clauses: ["2.5.2.1", "2.6.3.3", "2.6.4.1", "1.5.9.2"]
draw:
  yards: [A, B]
  direction: 1
  trains: {T1: {}}
  signals: {X: {between: [A, B], kind: exit}}
cast:
  - {id: controller, role: controller}
  - {id: supervisor, role: supervisor}
  - {id: $T1, role: driver, at: $A, to: $B}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha dupla, com CTC. O AMV $X_points, na saída de $A, perdeu a indicação, e o sinal $X não abre para o $T1. Não há Operador no local; o Supervisor está no canal."
      en: "You control the double line, with CTC. Points $X_points, at the exit from $A, have lost their indication, and signal $X will not clear for $T1. No shunter is there; the Supervisor is on the channel."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $B. O sinal de saída não abre: chame o Controlador. Da cabine você vê o AMV $X_points, com as agulhas na posição certa."
      en: "You drive $T1, from $A to $B. The exit signal will not clear: call the controller. From the cab you can see points $X_points, and they lie correctly."
incidents:
  - {what: points_fault, facts: {points: $X_points}}
objectives:
  - text:
      pt-BR: "Ultrapassagem do sinal autorizada e repetida"
      en: "Passing the signal authorised and read back"
    when: {event: [repeated, agreed], act: authorise_pass_signal, for: $T1, signal: $X}
  - text:
      pt-BR: "$T1 chega a $B"
      en: "$T1 reaches $B"
    when: {event: stopped, subject: $T1, at: $B}
