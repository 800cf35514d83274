title:
  pt-BR: "Cruzamento no pátio"
  en: "A crossing at a yard"
summary:
  pt-BR: "Dois trens em sentidos opostos numa linha singela."
  en: "Two trains in opposite directions on a single line."
level: 2
line: guapimirim
clauses: ["1.4.1.2", "1.4.1.3", "1.4.1.6", "3.2.3", "3.5.1.2", "3.5.2.4", "3.1.9"]
draw:
  yards: [A, B, C]
  trains: {T1: {}, T2: {runs: back}}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $A, to: $C}
  - {id: $T2, role: driver, at: $C, to: $A, starts: 90}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. O $T1 vai de $A a $C, e o $T2 de $C a $A. Faça o cruzamento."
      en: "You control the single line, under radio block. The panel shows only what has been reported. $T1 runs from $A to $C, and $T2 from $C to $A. Work the crossing."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $C. O $T2 vem em sentido contrário."
      en: "You drive $T1, from $A to $C. $T2 is coming the other way."
slips:
  - {kind: changed, by: driver, chance: 0.6}
  - {kind: dropped, by: driver, chance: 0.4}
objectives:
  - text:
      pt-BR: "Partida do $T1 autorizada e repetida"
      en: "$T1's departure authorised and read back"
    when: {event: [repeated, agreed], act: authorise_departure, for: $T1}
  - text:
      pt-BR: "$T1 chega a $C, com Aviso de Chegada"
      en: "$T1 reaches $C, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T1, at: $C}
  - text:
      pt-BR: "$T2 chega a $A, com Aviso de Chegada"
      en: "$T2 reaches $A, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T2, at: $A}
    seats: [controller]
