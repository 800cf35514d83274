title: {pt-BR: "O trem não parte", en: "The train does not leave"}
summary:
  pt-BR: "Cancelar uma licença concedida e dar o trecho a outro trem."
  en: "Cancelling a granted licence, and giving the section to another train."
level: 2
line: sao-paulo
minutes: 60
clauses: ["826", "828", "830", "847", "856"]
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
      pt-BR: "Você é o agente de $B. Licencie o $T1 até $C pelo telégrafo. A locomotiva dele vem falhando, e o $T2 espera em $C para vir."
      en: "You are the agent at $B. License $T1 to $C by telegraph. Its engine has been giving trouble, and $T2 waits at $C to come your way."
  agent_c:
    party: agent_c
    briefing:
      pt-BR: "Você é o agente de $C. $B vai pedir licença para o $T1, e você tem o $T2 para mandar a $B assim que o trecho estiver livre."
      en: "You are the agent at $C. $B will ask for $T1's licence, and you have $T2 to send to $B once the section is free."
incidents:
  - {what: held, facts: {train: $T1}, when: {event: licensing.form, train: $T1}, after: 1}
slips:
  - {kind: doubts_form, by: $T2, chance: 0.5}
  - {kind: unsaid, by: agent_c, on: request_licence, field: train, chance: 0.5}
objectives:
  - text: {pt-BR: "$T1 recebe a licença", en: "$T1 gets its licence"}
    when: {event: licensing.form, train: $T1}
    seats: [agent_b]
  - text: {pt-BR: "Licença do $T1 cancelada", en: "$T1's licence cancelled"}
    when: {event: licensing.entry, subject: agent_c, column: cancellation}
    seats: [agent_b]
  - text: {pt-BR: "$T2 recebe a licença", en: "$T2 gets its licence"}
    when: {event: licensing.form, train: $T2}
    seats: [agent_c]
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
