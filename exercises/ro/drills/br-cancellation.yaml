title:
  pt-BR: "Autorização cancelada"
  en: "An authority cancelled"
summary:
  pt-BR: "Um trem autorizado não consegue sair. A seção só se libera com o cancelamento repetido."
  en: "An authorised train cannot leave. Only a cancellation, read back, frees the section."
level: 2
line: guapimirim
clauses: ["1.4.1.2", "1.4.1.3", "1.4.1.6", "3.2.3", "3.5.1.2", "3.5.2.4", "3.1.9", "2.6.2.3"]
draw:
  yards: [A, B]
  trains: {T1: {}, T2: {runs: back}}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $A, to: $B}
  - {id: $T2, role: driver, at: $B, to: $A, starts: 150}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. O $T1 vai de $A a $B, e depois o $T2 vem de $B a $A. O $T1 vem dando defeito."
      en: "You control the single line, under radio block. The panel shows only what has been reported. $T1 runs from $A to $B, and then $T2 comes from $B to $A. $T1 has been giving trouble."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $B. O trem vem dando defeito: se avariar, informe o Controlador."
      en: "You drive $T1, from $A to $B. The train has been giving trouble: if it fails, tell the controller."
incidents:
  - {what: breakdown, facts: {train: $T1}, when: {event: agreed, act: authorise_departure, for: $T1}}
  - {what: repaired, facts: {train: $T1}, when: {event: agreed, act: authorise_departure, for: $T2}, after: 240}
slips:
  - {kind: bare, by: $T1, on: cancel_authority, chance: 0.6}
objectives:
  - text:
      pt-BR: "$T2 chega a $A, com Aviso de Chegada"
      en: "$T2 reaches $A, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T2, at: $A}
    seats: [controller]
  - text:
      pt-BR: "Avaria informada"
      en: "The failure reported"
    when: {event: answered, act: [report_failure, request_rescue], by: $T1}
    seats: [driver]
  - text:
      pt-BR: "$T1 chega a $B, com Aviso de Chegada"
      en: "$T1 reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T1, at: $B}
