title: {pt-BR: "Licença pelo telégrafo", en: "A licence by telegraph"}
summary:
  pt-BR: "As quatro comunicações, o livro e o talão, para um trem."
  en: "The four messages, the register and the form, for one train."
level: 1
line: sao-paulo
minutes: 60
clauses: ["801", "828", "829", "832", "833", "837", "839", "840", "841", "843", "844", "847", "852", "854", "855"]
draw:
  yards: [B, C]
  trains: {T1: {}, L1: {service: true}, L2: {service: true, runs: back}}
  pick:
    RUNNING: [{PLAN: {}}, {PLAN: {running: late}}, {PLAN: {running: here}}]
    DUE: [240, 420, 840]
cast:
  - {id: agent_b, role: agent_b, name: $B, at: $B}
  - {id: agent_c, role: agent_c, name: $C, at: $C}
  - {id: $T1, role: driver, at: $B, to: $C, starts: $DUE, plan: $PLAN}
apparatus:
  licence_forms: {}
  stations:
    last: [{agent: agent_c, train: $L1, minutes: 47}, {agent: agent_b, train: $L2, minutes: 22}]
seats:
  agent_b:
    party: agent_b
    briefing:
      pt-BR: "Você é o agente de $B, e o que digita vai pelo telégrafo a $C. Peça a licença do $T1 até dez minutos antes da partida (hora, PL, prefixo), lance cada comunicação no livro (/registrar), entregue o talão (/licença) e avise a partida."
      en: "You are the agent at $B, and what you type goes by telegraph to $C. Ask for $T1's licence within ten minutes of its departure (time, PL, prefix), write each message in the register (/register), hand over the form (/licence) and send the departure."
  agent_c:
    party: agent_c
    briefing:
      pt-BR: "Você é o agente de $C, e o que digita vai pelo telégrafo a $B. Responda ao pedido citando antes o último trem entrado, lance cada comunicação no livro (/registrar) e avise a chegada."
      en: "You are the agent at $C, and what you type goes by telegraph to $B. Answer the request, first giving the last train in; write each message in the register (/register) and send the arrival."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $B a $C. Leia a licença: se não for a do trecho, devolva-a (/devolver). Parta na hora, com /seguir."
      en: "You drive $T1, from $B to $C. Read your licence: if it is not the section's, give it back (/return). Leave on time, with /go."
slips:
  - {kind: wrong_station, by: agent_b, chance: 0.5}
  - {kind: doubts_form, by: driver, chance: 0.4}
  - {kind: unsaid, by: agent_b, on: request_licence, field: train, chance: 0.4}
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
