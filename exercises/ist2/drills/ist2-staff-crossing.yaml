title: {pt-BR: "Cruzamento com bastão", en: "A crossing by staff"}
summary:
  pt-BR: "O bastão que chega não serve ao trem que parte."
  en: "The staff that arrives will not do for the train that leaves."
level: 3
line: sao-paulo
minutes: 75
clauses: ["861", "864", "865", "866", "867", "869"]
draw:
  yards: [B, C, D]
  trains: {T1: {}, T2: {runs: back}, L1: {service: true}, L2: {service: true, runs: back}}
cast:
  - {id: agent_b, role: agent_b, name: $B, at: $B}
  - {id: agent_c, role: agent_c, name: $C, at: $C}
  - {id: $T1, role: driver, at: $B, to: $C, starts: 240}
  - {id: $T2, role: driver, at: $C, to: $B, starts: 720}
apparatus:
  token_instrument: {strays: {agent_c: $D}}
  stations:
    last: [{agent: agent_c, train: $L1, minutes: 47}, {agent: agent_b, train: $L2, minutes: 22}]
seats:
  agent_b:
    party: agent_b
    briefing:
      pt-BR: "Você é o agente de $B. Mande o $T1 a $C, onde ele cruza com o $T2, e depois receba o $T2. O trecho é de bastão."
      en: "You are the agent at $B. Send $T1 to $C, where it crosses $T2, and then take $T2 in. The section is worked by staff."
  agent_c:
    party: agent_c
    briefing:
      pt-BR: "Você é o agente de $C. Receba o $T1, que vem de $B, e mande o $T2 para lá em seguida. Na mesa há um bastão do trecho de $D."
      en: "You are the agent at $C. Take in $T1 from $B, and send $T2 there next. A staff of the $D section lies on your desk."
  driver:
    party: $T2
    briefing:
      pt-BR: "Você conduz o $T2, de $C a $B, e cruza aqui com o $T1. Só parta com o bastão do trecho, conferido, e entregue-o na chegada."
      en: "You drive $T2, from $C to $B, and cross $T1 here. Leave only with the section's staff, checked, and give it up on arrival."
slips:
  - {kind: eager_request, by: agent_c, chance: 0.7}
  - {kind: wrong_staff, by: agent_c, chance: 0.6}
objectives:
  - text: {pt-BR: "$T1 chega a $C", en: "$T1 reaches $C"}
    when: {event: licensing.arrived, subject: $T1}
    seats: [agent_b, agent_c]
  - text: {pt-BR: "$T2 recebe o bastão", en: "$T2 gets the staff"}
    when: {event: licensing.staff_handed, train: $T2}
    seats: [agent_c, driver]
  - text: {pt-BR: "$T2 chega a $B", en: "$T2 reaches $B"}
    when: {event: licensing.arrived, subject: $T2}
  - text: {pt-BR: "Bastão entregue na chegada", en: "Staff given up on arrival"}
    when: {event: licensing.given_back, subject: $T2}
    after: {event: licensing.arrived, subject: $T2}
    seats: [driver]
  - text: {pt-BR: "Chegada do $T2 avisada", en: "$T2's arrival sent"}
    when: {event: licensing.entry, subject: agent_c, train: $T2, column: arrival}
    after: {event: licensing.arrived, subject: $T2}
    seats: [agent_b]
  - text: {pt-BR: "Chegada do $T2 no livro", en: "$T2's arrival in the register"}
    when: {event: licensing.entry, subject: agent_b, train: $T2, column: arrival}
    after: {event: licensing.arrived, subject: $T2}
    seats: [agent_b]
  - text: {pt-BR: "Chegada do $T2 no livro", en: "$T2's arrival in the register"}
    when: {event: licensing.entry, subject: agent_c, train: $T2, column: arrival}
    after: {event: licensing.arrived, subject: $T2}
    seats: [agent_c]
  - text: {pt-BR: "Ciente da chegada do $T2", en: "$T2's arrival acknowledged"}
    when:
      - {event: licensing.bell, subject: agent_c, bell: acknowledge}
      - {event: said, act: acknowledge, by: agent_c}
    after: {event: licensing.bell, bell: arrived, subject: agent_b}
    seats: [agent_c]
