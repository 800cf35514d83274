title:
  pt-BR: "Avaria não é SOS"
  en: "A breakdown is no SOS"
summary:
  pt-BR: "Pedido de socorro, proteção do trem e envio do socorro."
  en: "A request for rescue, protecting the train, and sending the rescue."
level: 2
line: guapimirim
clauses: ["3.8.1.3", "3.8.2.1", "3.8.3.1", "3.8.3.2"]
draw:
  yards: [A, B]
  trains: {T1: {}, W: {service: true}}
  pick: {N: [60, 80, 100]}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $A, to: $B}
  - {id: $W, role: driver, at: $A, to: $B, plan: {rescue: true}}
seats:
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $B. Se o trem avariar na linha corrida, peça socorro, dizendo o quilômetro, e proteja-o."
      en: "You drive $T1, from $A to $B. If the train fails out on the line, ask for rescue, giving the kilometre, and protect it."
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. O $T1 vai de $A a $B. A locomotiva de socorro $W está de prontidão em $A: se for preciso, diga-lhe o quilômetro e a velocidade."
      en: "You control the single line, under radio block. The panel shows only what has been reported. $T1 runs from $A to $B. Rescue locomotive $W stands by at $A: if it is needed, give it the kilometre and a speed."
incidents:
  - {what: breakdown, facts: {train: $T1}, when: {event: left_yard, subject: $T1}, after: $N}
slips:
  - {kind: changed, by: $W, on: authorise_rescue, chance: 0.6}
objectives:
  - text:
      pt-BR: "Pedido de socorro atendido"
      en: "The rescue request answered"
    when: {event: answered, act: request_rescue, by: $T1}
  - text:
      pt-BR: "$T1 protegido"
      en: "$T1 protected"
    when: {event: protected, subject: $T1}
    seats: [driver]
  - text:
      pt-BR: "O socorro chega ao $T1"
      en: "The rescue reaches $T1"
    when: {event: train_sighted, subject: $W, other: $T1}
