title: {pt-BR: "O bastão-piloto", en: "The electric staff"}
summary:
  pt-BR: "Os dez passos, com um bastão de outro trecho sobre a mesa."
  en: "The ten steps, with another section's staff lying on the desk."
level: 1
line: sao-paulo
minutes: 60
clauses: ["861", "863", "864", "865", "866", "868", "869"]
draw:
  yards: [A, B, C]
  trains: {T1: {}, L1: {service: true}, L2: {service: true, runs: back}}
  pick:
    RUNNING: [{PLAN: {}}, {PLAN: {running: late}}]
cast:
  - {id: agent_b, role: agent_b, name: $B, at: $B}
  - {id: agent_c, role: agent_c, name: $C, at: $C}
  - {id: $T1, role: driver, at: $B, to: $C, starts: 240, plan: $PLAN}
apparatus:
  token_instrument: {strays: {agent_b: $A}}
  stations:
    last: [{agent: agent_c, train: $L1, minutes: 47}, {agent: agent_b, train: $L2, minutes: 22}]
seats:
  agent_b:
    party: agent_b
    briefing:
      pt-BR: "Você é o agente de $B. Tire o bastão para o $T1 ir a $C: /campainha (1 atenção, 2 ciente, 3 pedido, 4 partiu), o prefixo pelo telefone (digite), /retirar, /interruptor, /entregar. Lance tudo no livro (/registrar). Na mesa há um bastão do trecho de $A."
      en: "You are the agent at $B. Get the staff for $T1 to run to $C: /bell (1 attention, 2 understood, 3 request, 4 departed), the prefix by telephone (type it), /withdraw, /switch, /hand. Write it all down (/register). A staff of the $A section lies on your desk."
  agent_c:
    party: agent_c
    briefing:
      pt-BR: "Você é o agente de $C. $B vai pedir o bastão para o $T1. Responda pela /campainha (2 ciente, 5 chegou), destrave com a /manivela e, na chegada, use /repor. O que digita vai pelo telefone. Lance tudo no livro (/registrar)."
      en: "You are the agent at $C. $B will ask for $T1's staff. Answer on the /bell (2 understood, 5 arrived), unlock with /crank and, on arrival, /stow the staff. What you type goes by telephone. Write it all down (/register)."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $B a $C. Confira o bastão que receber (/conferir), parta na hora (/seguir) e entregue-o na chegada (/devolver)."
      en: "You drive $T1, from $B to $C. Read the staff that you are given (/check), leave on time (/go) and give it up on arrival (/return)."
slips:
  - {kind: wrong_staff, by: agent_b, chance: 0.6}
  - {kind: unsaid, by: agent_b, on: request_licence, field: train, chance: 0.3}
objectives:
  - text: {pt-BR: "$T1 recebe o bastão", en: "$T1 gets the staff"}
    when: {event: licensing.staff_handed, train: $T1}
    seats: [agent_b, driver]
  - text: {pt-BR: "$T1 chega a $C", en: "$T1 reaches $C"}
    when: {event: licensing.arrived, subject: $T1}
  - text: {pt-BR: "Bastão entregue na chegada", en: "Staff given up on arrival"}
    when: {event: licensing.given_back, subject: $T1}
    after: {event: licensing.arrived, subject: $T1}
    seats: [driver]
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
