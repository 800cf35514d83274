title:
  pt-BR: "A ordem insegura"
  en: "The unsafe order"
summary:
  pt-BR: "O Controlador também erra. Quem ouve o canal pode recusar."
  en: "Controllers make mistakes too. Whoever listens to the channel can refuse."
level: 2
line: guapimirim
clauses: ["1.1.5.1g", "1.1.5.2n", "3.2.3", "3.5.1.2"]
draw:
  yards: [A, B]
  trains: {T1: {}, T2: {runs: back}}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $A, to: $B, starts: 60}
  - {id: $T2, role: driver, at: $B, to: $A}
seats:
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $B. O $T2 vem de $B. Ouça todo o canal: uma ordem que você sabe ser insegura deve ser contestada."
      en: "You drive $T1, from $A to $B. $T2 is coming from $B. Listen to the whole channel: an order that you know to be unsafe must be challenged."
slips:
  - {kind: unsafe_order, by: controller}
objectives:
  - text:
      pt-BR: "Partida do $T1 autorizada e repetida"
      en: "$T1's departure authorised and read back"
    when: {event: [repeated, agreed], act: authorise_departure, for: $T1}
  - text:
      pt-BR: "$T1 chega a $B, com Aviso de Chegada"
      en: "$T1 reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T1, at: $B}
