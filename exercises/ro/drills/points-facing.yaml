title:
  pt-BR: "AMV sem indicação, de ponta"
  en: "Facing points without indication"
summary:
  pt-BR: "Ninguém passa até alguém, no local, aferrolhar as agulhas."
  en: "Nobody passes until somebody on the ground has secured the points."
level: 3
line: japeri
clauses: ["2.5.2.1", "2.6.3.3", "2.6.4.1", "1.4.1.6"]
draw:
  yards: [A, B]
  direction: 1
  trains: {T1: {}}
  signals: {X: {between: [A, B], kind: home}}
  pick: {S: [Almeida, Barbosa, Cardoso, Duarte, Freitas]}
cast:
  - {id: controller, role: controller}
  - {id: supervisor, role: supervisor}
  - {id: shunter, role: shunter, name: $S, at: $B}
  - {id: $T1, role: driver, at: $A, to: $B}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha dupla, com CTC. O AMV $X_points, na entrada de $B, perdeu a indicação, e o sinal $X não abre para o $T1. O Supervisor e o Operador $S estão no canal."
      en: "You control the double line, with CTC. Points $X_points, at the entry to $B, have lost their indication, and signal $X will not clear for $T1. The Supervisor and Shunter $S are on the channel."
  shunter:
    party: shunter
    briefing:
      pt-BR: "Você é o Operador $S, em $B. Um AMV perdeu a indicação: repita a ordem do Controlador, aferrolhe o AMV certo e só então informe."
      en: "You are Shunter $S, at $B. A set of points has lost its indication: read the controller's order back, secure the right points, and only then report."
incidents:
  - {what: points_fault, facts: {points: $X_points}}
objectives:
  - text:
      pt-BR: "Ordem de aferrolhar repetida"
      en: "The order to secure the points read back"
    when: {event: [repeated, agreed], act: secure_points}
  - text:
      pt-BR: "AMV aferrolhado"
      en: "The points secured"
    when: {event: points_secured, subject: $X_points}
  - text:
      pt-BR: "Aferrolhamento informado"
      en: "The securing reported"
    when: {event: answered, act: report_points_secured, by: shunter}
  - text:
      pt-BR: "$T1 chega a $B"
      en: "$T1 reaches $B"
    when: {event: stopped, subject: $T1, at: $B}
    seats: [controller]
