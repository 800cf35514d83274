# Shunting by radio (RO 4.3.1). These acts are heard on a line whose channel is shunting.
fields:
  siding: {type: integer, name: {pt-BR: desvio, en: siding}, shown: {pt-BR: "desvio {value}", en: "siding {value}"}}
  metres: {type: integer, name: {pt-BR: distância, en: distance}, shown: {pt-BR: "{value} m", en: "{value} m"}}
  wagons: {type: integer, name: {pt-BR: vagões, en: wagons}, shown: {pt-BR: "vagões: {value}", en: "wagons: {value}"}}
acts:
  brief_collect: &briefing
    kind: report
    label: {pt-BR: "manobra, buscar vagões", en: "shunt, collect wagons"}
    by: [shunter]
    to: [driver]
    fields: [siding, wagons]
    needs: [siding]
  brief_leave:
    <<: *briefing
    label: {pt-BR: "manobra, deixar vagões", en: "shunt, leave wagons"}
  brief_shunt:
    <<: *briefing
    label: {pt-BR: manobra a fazer, en: shunt to be made}
  shunt_forward: &movement
    kind: order
    risk: permission
    label: {pt-BR: puxar à frente, en: draw forward}
    by: [shunter]
    to: [driver]
    fields: [train, metres, wagons, speed]
    readback: required
    continuous: true
  shunt_back:
    <<: *movement
    label: {pt-BR: recuar, en: set back}
  # The calls below open no exchange: nothing may hold up a count-down or a stop.
  count_down:
    kind: reply
    label: {pt-BR: contagem, en: count-down}
    fields: [metres, wagons]
  shunt_slow:
    kind: reply
    label: {pt-BR: devagar, en: slow down}
    fields: [metres, wagons]
  shunt_stop:
    kind: reply
    risk: stop
    label: {pt-BR: pare, en: stop}
  shunt_news:
    kind: reply
    risk: slight
    label: {pt-BR: andamento da manobra, en: how the shunt stands}
    fields: [siding, points, wagons]
