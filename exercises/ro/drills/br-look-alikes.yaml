title:
  pt-BR: "Três trens, prefixos parecidos"
  en: "Three trains, look-alike prefixes"
summary:
  pt-BR: "Um cruzamento, um trem atrás, e dois prefixos fáceis de confundir."
  en: "A crossing, a train behind, and two prefixes that are easy to mix up."
level: 3
line: guapimirim
clauses: ["1.4.1.2", "1.4.1.3", "1.4.1.6", "3.2.3", "3.5.1.2", "3.5.2.4", "3.1.9"]
draw:
  yards: [A, B, C]
  trains: {T1: {}, T2: {runs: back}, T3: {like: T1}}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $A, to: $C}
  - {id: $T2, role: driver, at: $C, to: $A, starts: 80}
  - {id: $T3, role: driver, at: $A, to: $B, starts: 200}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. O $T1 vai de $A a $C, o $T3 de $A a $B, e o $T2 de $C a $A. Preste atenção em quem responde."
      en: "You control the single line, under radio block. The panel shows only what has been reported. $T1 runs from $A to $C, $T3 from $A to $B, and $T2 from $C to $A. Mind who answers."
  driver:
    party: $T3
    briefing:
      pt-BR: "Você conduz o $T3, de $A até $B. O $T1 está no mesmo pátio: responda só ao que for para você."
      en: "You drive $T3, from $A to $B. $T1 is in the same yard: answer only what is meant for you."
slips:
  - {kind: intrude, by: $T3, on: authorise_departure}
  - {kind: transposed, by: $T2, chance: 0.5}
objectives:
  - text:
      pt-BR: "$T1 chega a $C, com Aviso de Chegada"
      en: "$T1 reaches $C, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T1, at: $C}
    seats: [controller]
  - text:
      pt-BR: "$T2 chega a $A, com Aviso de Chegada"
      en: "$T2 reaches $A, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T2, at: $A}
    seats: [controller]
  - text:
      pt-BR: "Partida do $T3 autorizada e repetida"
      en: "$T3's departure authorised and read back"
    when: {event: [repeated, agreed], act: authorise_departure, for: $T3}
  - text:
      pt-BR: "$T3 chega a $B, com Aviso de Chegada"
      en: "$T3 reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T3, at: $B}
