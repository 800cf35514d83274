title:
  pt-BR: "Ouvir a repetição"
  en: "Listening to the read-back"
summary:
  pt-BR: "Três seções seguidas. Repetir é fácil; difícil é ouvir de verdade."
  en: "Three sections in a row. Reading back is easy; really listening is not."
level: 1
line: guapimirim
clauses: ["1.4.1.2", "1.4.1.3", "1.4.1.6", "3.2.3", "3.5.1.2", "3.5.2.4", "1.1.5.2q"]
draw:
  yards: [A, B, C, D]
  trains: {T: {}}
cast:
  - {id: controller, role: controller}
  - {id: $T, role: driver, at: $A, to: $D}
seats:
  driver:
    party: $T
    briefing:
      pt-BR: "Você conduz o $T, de $A até $D. Cada seção pede uma autorização, repetida por inteiro, e um Aviso de Chegada."
      en: "You drive $T, from $A to $D. Each section needs an authority, read back in full, and an arrival notice."
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. Leve o $T de $A até $D. O maquinista está cansado: confira cada valor de cada repetição."
      en: "You control the single line, under radio block. The panel shows only what has been reported. Take $T from $A to $D. Its driver is tired: check every value of every read-back."
slips:
  - {kind: changed, by: $T, field: to}
  - {kind: bare, by: $T, chance: 0.6}
  - {kind: transposed, by: $T, chance: 0.5}
  - {kind: dropped, by: $T, chance: 0.4}
objectives:
  - text:
      pt-BR: "Partida do $T autorizada e repetida"
      en: "$T's departure authorised and read back"
    when: {event: [repeated, agreed], act: authorise_departure, for: $T}
  - text:
      pt-BR: "$T chega a $D, com Aviso de Chegada"
      en: "$T reaches $D, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T, at: $D}
