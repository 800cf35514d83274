title:
  pt-BR: "Um trem atrás do outro"
  en: "One train behind another"
summary:
  pt-BR: "A seção só fica livre com o Aviso de Chegada do trem da frente."
  en: "The section is free only once the train ahead has given its arrival notice."
level: 1
line: guapimirim
clauses: ["1.4.1.2", "1.4.1.3", "1.4.1.6", "3.2.3", "3.5.1.2", "3.5.2.4", "3.1.9"]
draw:
  yards: [A, B]
  trains: {T1: {}, T2: {}}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $A, to: $B}
  - {id: $T2, role: driver, at: $A, to: $B, starts: 150}
seats:
  driver:
    party: $T2
    briefing:
      pt-BR: "Você conduz o $T2, de $A até $B. O $T1 sai à sua frente. Peça a partida e, se mandarem esperar, espere."
      en: "You drive $T2, from $A to $B. $T1 leaves ahead of you. Ask to depart and, if you are told to wait, wait."
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. O $T1 e o $T2 vão de $A para $B. Só cabe um por vez na seção."
      en: "You control the single line, under radio block. The panel shows only what has been reported. $T1 and $T2 both run from $A to $B. The section takes one at a time."
slips:
  - {kind: bare, by: driver, chance: 0.5}
objectives:
  - text:
      pt-BR: "$T1 chega a $B, com Aviso de Chegada"
      en: "$T1 reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T1, at: $B}
    seats: [controller]
  - text:
      pt-BR: "Partida do $T2 autorizada e repetida"
      en: "$T2's departure authorised and read back"
    when: {event: [repeated, agreed], act: authorise_departure, for: $T2}
  - text:
      pt-BR: "$T2 chega a $B, com Aviso de Chegada"
      en: "$T2 reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T2, at: $B}
