title:
  pt-BR: "“Posso ir?” “Pode.”"
  en: "“Can I go?” “Go.”"
summary:
  pt-BR: "Uma autorização sem limite não é autorização."
  en: "An authority with no limit is no authority."
level: 2
line: guapimirim
clauses: ["3.2.3", "3.5.2.3", "1.1.5.1g", "1.4.1.6"]
draw:
  yards: [A, B, C]
  trains: {T: {}}
cast:
  - {id: controller, role: controller}
  - {id: $T, role: driver, at: $A, to: $C}
seats:
  driver:
    party: $T
    briefing:
      pt-BR: "Você conduz o $T, de $A até $C. O Controlador está com pressa. Só parta sabendo até onde pode ir."
      en: "You drive $T, from $A to $C. The controller is in a hurry. Leave only when you know how far you may go."
slips:
  - {kind: vague_order, by: controller}
objectives:
  - text:
      pt-BR: "Partida do $T autorizada e repetida"
      en: "$T's departure authorised and read back"
    when: {event: [repeated, agreed], act: authorise_departure, for: $T}
  - text:
      pt-BR: "$T chega a $C, com Aviso de Chegada"
      en: "$T reaches $C, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T, at: $C}
