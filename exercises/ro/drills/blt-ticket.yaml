title:
  pt-BR: "Licenciamento por talão"
  en: "Working by ticket"
summary:
  pt-BR: "Pedido de linha, concessão, e só então a Folha de Licenciamento."
  en: "The line is asked for and granted, and only then is the Folha handed over."
level: 1
line: guapimirim
clauses: ["3.2.2", "1.2.4.12", "1.4.1.6", "3.5.2.4"]
draw:
  yards: [A, B]
  trains: {T1: {}}
  pick: {S: [Almeida, Barbosa, Cardoso, Duarte, Freitas]}
cast:
  - {id: controller, role: controller}
  - {id: shunter, role: shunter, name: $S, at: $A}
  - {id: $T1, role: driver, at: $A, to: $B}
seats:
  shunter:
    party: shunter
    briefing:
      pt-BR: "Você é o Operador $S, em $A, sob BLT. Peça ao Controlador a linha até $B para o $T1, repita a concessão e entregue a Folha ao maquinista."
      en: "You are Shunter $S, at $A, under BLT. Ask the controller for the line to $B for $T1, read the grant back, and hand the driver his Folha."
  controller:
    party: controller
    briefing:
      pt-BR: "A linha está sob BLT. O Operador $S, em $A, vai pedir a linha até $B para o $T1: conceda-a a ele, e receba o Aviso de Chegada."
      en: "The line is under BLT. Shunter $S, at $A, will ask for the line to $B for $T1: grant it to him, and take the arrival notice."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $B. A linha está sob BLT: só parta com a Folha de Licenciamento na mão, e dê o Aviso de Chegada."
      en: "You drive $T1, from $A to $B. The line is under BLT: leave only with the Folha de Licenciamento in your hand, and give the arrival notice."
working: ticket
objectives:
  - text:
      pt-BR: "Folha entregue ao $T1"
      en: "The Folha handed to $T1"
    when: {event: ticket, train: $T1}
  - text:
      pt-BR: "$T1 chega a $B, com Aviso de Chegada"
      en: "$T1 reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T1, at: $B}
    seats: [controller, driver]
