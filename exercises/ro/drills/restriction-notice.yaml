title:
  pt-BR: "Restrição de velocidade"
  en: "A speed restriction"
summary:
  pt-BR: "Sem placas na via, o maquinista só sabe o que ouve pelo rádio."
  en: "With no boards up, the driver knows only what he hears on the radio."
level: 1
line: guapimirim
clauses: ["2.2.7.1", "2.6.8.4", "1.1.5.1m", "1.5.9.2", "1.4.1.6"]
draw:
  yards: [A, B]
  trains: {T: {}}
  km: {K1: {between: [A, B], share: [0.4, 0.45]}, K2: {between: [A, B], share: [0.55, 0.6]}}
  pick: {V: [15, 20, 25, 30]}
cast:
  - {id: controller, role: controller}
  - {id: $T, role: driver, at: $A, to: $B}
seats:
  driver:
    party: $T
    briefing:
      pt-BR: "Você conduz o $T, de $A até $B. Há uma restrição no caminho: anote, repita e reduza a velocidade antes de chegar a ela."
      en: "You drive $T, from $A to $B. There is a restriction on the way: note it, read it back, and slow down before you reach it."
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. O $T vai de $A a $B. A manutenção acaba de informar uma restrição: passe-a ao maquinista e peça que repita."
      en: "You control the single line, under radio block. The panel shows only what has been reported. $T runs from $A to $B. Maintenance has just reported a restriction: pass it to the driver, and have it repeated."
incidents:
  - {what: restriction, facts: {km: $K1, to_km: $K2, speed: $V}}
slips:
  - {kind: changed, by: $T, on: restrict_speed, chance: 0.6}
objectives:
  - text:
      pt-BR: "Restrição informada ao $T e repetida"
      en: "The restriction given to $T and read back"
    when: {event: [repeated, agreed], act: restrict_speed, for: $T}
  - text:
      pt-BR: "Velocidade reduzida antes da restrição"
      en: "Speed brought down before the restriction"
    when: {event: entered_restriction, subject: $T, slowed: true}
    seats: [driver]
  - text:
      pt-BR: "$T chega a $B, com Aviso de Chegada"
      en: "$T reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T, at: $B}
