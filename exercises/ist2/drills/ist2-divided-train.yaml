title: {pt-BR: "Trem incompleto", en: "A divided train"}
summary:
  pt-BR: "Um trem atrás do outro, e o primeiro chega sem a cauda."
  en: "One train behind another, and the first comes in without its tail."
level: 3
line: sao-paulo
minutes: 90
clauses: ["826", "829", "830", "835", "836", "837", "838", "843", "849"]
draw:
  yards: [B, C]
  trains: {T1: {}, T2: {like: T1}, L1: {service: true}, L2: {service: true, runs: back}}
cast:
  - {id: agent_b, role: agent_b, name: $B, at: $B}
  - {id: agent_c, role: agent_c, name: $C, at: $C}
  - {id: $T1, role: driver, at: $B, to: $C, starts: 240}
  - {id: $T2, role: driver, at: $B, to: $C, starts: 840}
apparatus:
  licence_forms: {}
  stations:
    last: [{agent: agent_c, train: $L1, minutes: 47}, {agent: agent_b, train: $L2, minutes: 22}]
seats:
  agent_b:
    party: agent_b
    briefing:
      pt-BR: "Você é o agente de $B. Mande o $T1 e depois o $T2 a $C, pelo telégrafo. Um \"póde\" só vale se o trem da frente já entrou completo."
      en: "You are the agent at $B. Send $T1 and then $T2 to $C, by telegraph. A grant is good only if the train ahead is in, and complete."
  agent_c:
    party: agent_c
    briefing:
      pt-BR: "Você é o agente de $C. O $T1 e depois o $T2 vêm de $B, pelo telégrafo. Olhe a cauda de cada trem que entra."
      en: "You are the agent at $C. $T1 and then $T2 come from $B, by telegraph. Look at the tail of each train that comes in."
incidents:
  - {what: divided, facts: {train: $T1}}
  - {what: line_cleared, facts: {agent: agent_c}, when: {event: licensing.arrived, subject: $T1}, after: 480}
slips:
  - {kind: unsafe_grant, by: agent_c, chance: 0.7}
  - {kind: eager_request, by: agent_b}
objectives:
  - text: {pt-BR: "$T1 chega a $C", en: "$T1 reaches $C"}
    when: {event: licensing.arrived, subject: $T1}
  - text: {pt-BR: "$T2 recebe a licença", en: "$T2 gets its licence"}
    when: {event: licensing.form, train: $T2}
    seats: [agent_b]
  - text: {pt-BR: "$T2 chega a $C", en: "$T2 reaches $C"}
    when: {event: licensing.arrived, subject: $T2}
  - text: {pt-BR: "Chegada do $T2 avisada", en: "$T2's arrival sent"}
    when: {event: licensing.entry, subject: agent_b, train: $T2, column: arrival}
    after: {event: licensing.arrived, subject: $T2}
    seats: [agent_c]
  - text: {pt-BR: "Chegada do $T2 no livro", en: "$T2's arrival in the register"}
    when: {event: licensing.entry, subject: agent_c, train: $T2, column: arrival}
    after: {event: licensing.arrived, subject: $T2}
    seats: [agent_c]
  - text: {pt-BR: "Chegada do $T2 no livro", en: "$T2's arrival in the register"}
    when: {event: licensing.entry, subject: agent_b, train: $T2, column: arrival}
    after: {event: licensing.arrived, subject: $T2}
    seats: [agent_b]
