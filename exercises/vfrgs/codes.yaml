# Flags, lamps and arms (art. 6, 7, 41), whistles (35, 41) and the signals that trains carry (26, 30, 31).
meanings:
  stop: {pt-BR: Parar, en: Stop}
  caution: {pt-BR: "Cuidado: reduzir a marcha", en: "Caution: slow down"}
  clear: {pt-BR: Linha desimpedida, en: Line clear}
  proceed: {pt-BR: Avançar, en: Go forward}
  reverse: {pt-BR: Recuar, en: Set back}
  ready: {pt-BR: "Entendido, ou pronto para seguir", en: "Understood, or ready to go on"}
  attention: {pt-BR: "Atenção: curva, estação, turma ou placa; ou chama o foguista", en: "Attention: curve, station, gang or board; or the fireman's recall"}
  siding: {pt-BR: O trem deve entrar no desvio, en: The train is to take the siding}
  servicing: {pt-BR: Chama o pessoal da água e do combustível, en: Calls the water and fuel staff}
  help: {pt-BR: Pede socorro à Via Permanente, en: Calls the track gang for help}
  warning: {pt-BR: "Gente ou animais na linha, cerração ou parada longa sem motivo", en: "People or animals on the line, fog, or a long unexplained stop"}
  brakes_on: {pt-BR: Apertar os freios, en: Brakes on}
  brakes_hard: {pt-BR: Apertar os freios com toda a presteza, en: Brakes on with all speed}
  brakes_off: {pt-BR: Soltar de todo os freios, en: Brakes fully off}
  telegraph_down: {pt-BR: Defeito na linha telegráfica, en: The telegraph is out of order}
  optional_opposing: {pt-BR: Vem um facultativo em sentido contrário, en: An optional train is to come the other way}
  special_opposing: {pt-BR: Vem um especial em sentido contrário, en: A special is to come the other way}
  rescue: {pt-BR: Trem ou máquina de socorro, en: A rescue train or engine}
  part_left: {pt-BR: Parte do trem ficou na linha, en: Part of the train was left on the line}
  optional_following: {pt-BR: Segue um facultativo, en: An optional train follows}
  special_following: {pt-BR: Segue um especial, en: A special follows}
  complete: {pt-BR: Trem completo, en: The train is complete}
# For each meaning the regular signal comes first. The copy gives no lamp motions for shunting by night.
hand:
  - {meaning: proceed, clause: "41", use: shunting, light: day, tool: [green_flag], motion: [vertical, slow]}
  - {meaning: reverse, clause: "41", use: shunting, light: day, tool: [green_flag], motion: [swing]}
  - {meaning: stop, clause: "41", use: shunting, light: day, tool: [green_flag], motion: [anticlockwise, clockwise]}
  - meaning: stop
    clause: "6"
    urgent: true
    light: day
    tool: [red_flag]
    position: &anywhere [side, front, low, overhead]
    motion: &anyhow [still, vertical, slow, swing, anticlockwise, clockwise, alternate, waved]
  - {meaning: stop, clause: "6", urgent: true, light: night, tool: [red_lamp], position: *anywhere, motion: *anyhow}
  - {meaning: caution, clause: "6", light: day, tool: [green_flag], position: *anywhere}
  - {meaning: caution, clause: "6", light: night, tool: [green_lamp], position: *anywhere}
  - {meaning: clear, clause: "6", use: line, light: day, tool: [white_flag], position: *anywhere}
  - {meaning: clear, clause: "6", use: line, light: night, tool: [white_lamp], position: *anywhere}
  - {meaning: stop, clause: "7", urgent: true, light: day, tool: [arms], position: [overhead]}
  - {meaning: stop, clause: "7", urgent: true, light: day, tool: [object, white_flag, green_flag], motion: [waved]}
  - {meaning: stop, clause: "7", urgent: true, light: night, tool: [white_lamp, green_lamp], motion: [waved]}
  - {meaning: caution, clause: "7", use: line, light: day, tool: [arm], position: [overhead]}
  - {meaning: clear, clause: "7", use: line, light: day, tool: [arm], position: [side]}
# Left out, since the book does not say how long their blasts are: easing the brakes (35 § 5 b) and two engines (§ 8).
sound:
  - {meaning: ready, clause: "35", blasts: o}
  - {meaning: attention, clause: "35", blasts: "-"}
  - {meaning: siding, clause: "35", blasts: "--"}
  - {meaning: servicing, clause: "35", blasts: "---"}
  - {meaning: help, clause: "35", blasts: "---", repeated: true}
  # "Many": four or more is our reading, since two and three have meanings of their own.
  - {meaning: warning, clause: "35", blasts: "----", or_more: true}
  - {meaning: brakes_on, clause: "35", blasts: oo}
  - {meaning: brakes_hard, clause: "35", blasts: oo, repeated: true}
  - {meaning: brakes_off, clause: "35", blasts: "-o"}
  - {meaning: proceed, clause: "41", by: shunter, blasts: "-"}
  - {meaning: stop, clause: "41", by: shunter, blasts: oo}
  - {meaning: reverse, clause: "41", by: shunter, blasts: ooo}
train:
  - {meaning: telegraph_down, clause: "30", end: head, colours: [white]}
  - {meaning: optional_opposing, clause: "30", end: head, colours: [red]}
  - {meaning: special_opposing, clause: "30", end: head, colours: [green]}
  - {meaning: rescue, clause: "30", end: head, colours: [white, white]}
  - {meaning: part_left, clause: "30", end: head, colours: [green, red]}
  - {meaning: complete, clause: "26", end: tail, colours: [white]}
  - {meaning: optional_following, clause: "31", end: tail, colours: [red]}
  - {meaning: special_following, clause: "31", end: tail, colours: [green]}
figures:
  walking_pace: 5  # km/h: our figure for "a man on foot" (11)
  caution_run: 1000  # 9
  stop: 500  # this and those down to herald: 18
  stop_far: 600
  stop_rising: 200
  poor_sight: 300
  steep: 5  # per thousand
  caution: 500
  herald: 100
  behind_engine: 500  # 24
