title: {pt-BR: "Cruzamento pelo telégrafo", en: "A crossing by telegraph"}
summary:
  pt-BR: "Dois trens opostos, e um colega que pede antes da hora."
  en: "Two opposing trains, and a colleague who asks too soon."
level: 3
line: sao-paulo
minutes: 75
clauses: ["801", "826", "829", "835", "836", "838", "844", "845", "848", "856"]
draw:
  yards: [B, C]
  trains: {T1: {}, T2: {runs: back}, L1: {service: true}, L2: {service: true, runs: back}}
cast:
  - {id: agent_b, role: agent_b, name: $B, at: $B}
  - {id: agent_c, role: agent_c, name: $C, at: $C}
  - {id: $T1, role: driver, at: $B, to: $C, starts: 240}
  - {id: $T2, role: driver, at: $C, to: $B, starts: 720}
apparatus:
  licence_forms: {}
  stations:
    last: [{agent: agent_c, train: $L1, minutes: 47}, {agent: agent_b, train: $L2, minutes: 22}]
seats:
  agent_b:
    party: agent_b
    briefing:
      pt-BR: "Você é o agente de $B. Mande o $T1 a $C, onde ele cruza com o $T2, e depois receba o $T2. Tudo pelo telégrafo."
      en: "You are the agent at $B. Send $T1 to $C, where it crosses $T2, and then take $T2 in. All by telegraph."
  agent_c:
    party: agent_c
    briefing:
      pt-BR: "Você é o agente de $C. Receba o $T1, que vem de $B, e só então mande o $T2 para lá. Tudo pelo telégrafo."
      en: "You are the agent at $C. Take in $T1 from $B, and only then send $T2 there. All by telegraph."
  driver:
    party: $T2
    briefing:
      pt-BR: "Você conduz o $T2, de $C a $B, e cruza aqui com o $T1. A sua hora pode passar: sem licença não se parte."
      en: "You drive $T2, from $C to $B, and cross $T1 here. Your time may come and go: no licence, no departure."
slips:
  - {kind: eager_request, by: agent_c, chance: 0.8}
  - {kind: wrong_station, by: agent_c, chance: 0.4}
objectives:
  - text: {pt-BR: "$T1 chega a $C", en: "$T1 reaches $C"}
    when: {event: licensing.arrived, subject: $T1}
    seats: [agent_b, agent_c]
  - text: {pt-BR: "$T2 recebe a licença", en: "$T2 gets its licence"}
    when: {event: licensing.form, train: $T2}
    seats: [agent_c, driver]
  - text: {pt-BR: "$T2 chega a $B", en: "$T2 reaches $B"}
    when: {event: licensing.arrived, subject: $T2}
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
