title: {pt-BR: "Linha interrompida", en: "The line is obstructed"}
summary:
  pt-BR: "Negação com RPL e, depois, licença com recomendação."
  en: "A refusal with RPL, and then a licence with a caution."
level: 2
line: sao-paulo
minutes: 60
clauses: ["797", "801", "830", "834", "835", "838", "839", "852", "856", "857"]
draw:
  yards: [B, C]
  trains: {T1: {}, L1: {service: true}, L2: {service: true, runs: back}}
  pick: {SPEED: [10, 15, 20, 25]}
  km: {KM: {between: [B, C]}}
cast:
  - {id: agent_b, role: agent_b, name: $B, at: $B}
  - {id: agent_c, role: agent_c, name: $C, at: $C}
  - {id: $T1, role: driver, at: $B, to: $C, starts: 240}
apparatus:
  licence_forms: {}
  stations:
    last: [{agent: agent_c, train: $L1, minutes: 47}, {agent: agent_b, train: $L2, minutes: 22}]
seats:
  agent_b:
    party: agent_b
    briefing:
      pt-BR: "Você é o agente de $B. Licencie o $T1 até $C pelo telégrafo. Choveu a noite toda: atenção à resposta e aos avisos da turma."
      en: "You are the agent at $B. License $T1 to $C by telegraph. It has rained all night: mind the answer, and the gang's notices."
  agent_c:
    party: agent_c
    briefing:
      pt-BR: "Você é o agente de $C. $B vai pedir licença para o $T1. Choveu a noite toda: atenção aos avisos da turma."
      en: "You are the agent at $C. $B will ask for $T1's licence. It has rained all night: mind the gang's notices."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $B a $C, depois de uma noite de chuva. Espere a licença e cumpra o que vier nela (/velocidade)."
      en: "You drive $T1, from $B to $C, after a night of rain. Wait for your licence and keep to what it says (/speed)."
incidents:
  - {what: obstruction, facts: {agent: agent_c, km: $KM}}
  - {what: no_water, facts: {agent: agent_b}}
  - {what: line_cleared, facts: {agent: agent_c}, when: {event: said, act: refuse_licence}, after: 200}
  - {what: caution, facts: {agent: agent_b, km: $KM, speed: $SPEED}, when: {event: licensing.line_cleared}}
slips:
  - {kind: wrong_station, by: agent_b, chance: 0.3}
  - {kind: doubts_form, by: driver, chance: 0.3}
objectives:
  - text: {pt-BR: "$T1 recebe a licença", en: "$T1 gets its licence"}
    when: {event: licensing.form, train: $T1}
    seats: [agent_b, driver]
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
