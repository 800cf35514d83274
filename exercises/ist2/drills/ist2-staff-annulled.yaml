title: {pt-BR: "Bastão negado e anulado", en: "A staff refused and annulled"}
summary:
  pt-BR: "Negação pelo telefone, e um bastão que volta ao aparelho."
  en: "A refusal by telephone, and a staff that goes back in."
level: 2
line: sao-paulo
minutes: 75
clauses: ["797", "835", "865", "868", "872"]
draw:
  yards: [B, C]
  trains: {T1: {}, L1: {service: true}, L2: {service: true, runs: back}}
  km: {KM: {between: [B, C]}}
cast:
  - {id: agent_b, role: agent_b, name: $B, at: $B}
  - {id: agent_c, role: agent_c, name: $C, at: $C}
  - {id: $T1, role: driver, at: $B, to: $C, starts: 280}
apparatus:
  token_instrument: {}
  stations:
    last: [{agent: agent_c, train: $L1, minutes: 47}, {agent: agent_b, train: $L2, minutes: 22}]
seats:
  agent_b:
    party: agent_b
    briefing:
      pt-BR: "Você é o agente de $B. Licencie o $T1 até $C pelo bastão. Há uma turma na linha, e a locomotiva vem falhando. O sinal de anulação são 6 toques."
      en: "You are the agent at $B. License $T1 to $C by staff. A gang is out on the line, and the engine has been giving trouble. The cancelling signal is 6 beats."
  agent_c:
    party: agent_c
    briefing:
      pt-BR: "Você é o agente de $C. $B vai pedir o bastão para o $T1. O aparelho nada sabe do estado da linha: atenção aos avisos da turma."
      en: "You are the agent at $C. $B will ask for $T1's staff. The instrument knows nothing of the state of the line: mind the gang's notices."
incidents:
  - {what: obstruction, facts: {agent: agent_c, km: $KM}}
  - {what: line_cleared, facts: {agent: agent_c}, when: {event: said, act: refuse_licence}, after: 200}
  - {what: held, facts: {train: $T1}, when: {event: licensing.staff_handed, train: $T1}, after: 1}
  - {what: ready, facts: {train: $T1}, when: {event: licensing.stowed, subject: agent_b}, after: 300}
slips:
  - {kind: unsaid, by: agent_b, on: request_licence, field: train, chance: 0.4}
objectives:
  - text: {pt-BR: "$T1 recebe o bastão", en: "$T1 gets the staff"}
    when: {event: licensing.staff_handed, train: $T1}
    seats: [agent_b]
  - text: {pt-BR: "Licença anulada", en: "The licence annulled"}
    when: {event: licensing.entry, subject: agent_c, column: cancellation}
    seats: [agent_b]
  - text: {pt-BR: "$T1 chega a $C", en: "$T1 reaches $C"}
    when: {event: licensing.arrived, subject: $T1}
  - text: {pt-BR: "Chegada do $T1 avisada", en: "$T1's arrival sent"}
    when: {event: licensing.entry, subject: agent_b, train: $T1, column: arrival}
    after: {event: licensing.arrived, subject: $T1}
    seats: [agent_c]
  - text: {pt-BR: "Chegada do $T1 no livro", en: "$T1's arrival in the register"}
    when: {event: licensing.entry, subject: agent_c, train: $T1, column: arrival}
    after: {event: licensing.arrived, subject: $T1}
    seats: [agent_c]
  - text: {pt-BR: "Chegada do $T1 no livro", en: "$T1's arrival in the register"}
    when: {event: licensing.entry, subject: agent_b, train: $T1, column: arrival}
    after: {event: licensing.arrived, subject: $T1}
    seats: [agent_b]
  - text: {pt-BR: "Ciente da chegada do $T1", en: "$T1's arrival acknowledged"}
    when:
      - {event: licensing.bell, subject: agent_b, bell: acknowledge}
      - {event: said, act: acknowledge, by: agent_b}
    after: {event: licensing.bell, bell: arrived, subject: agent_c}
    seats: [agent_b]
