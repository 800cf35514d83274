title:
  pt-BR: "Dois talões"
  en: "Two tickets"
summary:
  pt-BR: "O segundo trem espera a chegada do primeiro, por mais pressa que haja."
  en: "The second train waits for the first to arrive, whatever the hurry."
level: 2
line: guapimirim
clauses: ["3.2.2", "1.2.4.12", "3.1.9", "1.4.1.2"]
draw:
  yards: [A, B]
  trains: {T1: {}, T2: {like: T1}}
  pick: {S: [Almeida, Barbosa, Cardoso, Duarte, Freitas]}
cast:
  - {id: controller, role: controller}
  - {id: shunter, role: shunter, name: $S, at: $A}
  - {id: $T1, role: driver, at: $A, to: $B}
  - {id: $T2, role: driver, at: $A, to: $B, starts: 150}
seats:
  shunter:
    party: shunter
    briefing:
      pt-BR: "Você é o Operador $S, em $A, sob BLT. O $T1 e depois o $T2 seguem para $B. Cada um precisa da sua concessão e da sua Folha."
      en: "You are Shunter $S, at $A, under BLT. $T1 and then $T2 go to $B. Each needs its own grant and its own Folha."
  controller:
    party: controller
    briefing:
      pt-BR: "A linha está sob BLT. O Operador $S, em $A, vai pedir a linha até $B para o $T1 e para o $T2."
      en: "The line is under BLT. Shunter $S, at $A, will ask for the line to $B for $T1 and for $T2."
working: ticket
slips:
  - {kind: transposed, by: shunter, chance: 0.6}
objectives:
  - text:
      pt-BR: "Folha entregue ao $T1"
      en: "The Folha handed to $T1"
    when: {event: ticket, train: $T1}
  - text:
      pt-BR: "Folha entregue ao $T2"
      en: "The Folha handed to $T2"
    when: {event: ticket, train: $T2}
  - text:
      pt-BR: "$T2 chega a $B, com Aviso de Chegada"
      en: "$T2 reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T2, at: $B}
    seats: [controller]
