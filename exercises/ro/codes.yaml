# Hand signals (RO 2.3.1, 4.3.2.4) and horn codes (2.3.3.1, 2.3.4.2).
meanings:
  proceed: {pt-BR: Prossiga, en: Proceed}
  slow: {pt-BR: "Cuidado, diminua a velocidade", en: "Caution, slow down"}
  stop: {pt-BR: Pare, en: Stop}
  reverse: {pt-BR: Recuar, en: Reverse}
  apply_brakes: {pt-BR: Aplicar os freios, en: Apply the brakes}
  release_brakes: {pt-BR: Soltar os freios, en: Release the brakes}
  attention: {pt-BR: O trem vai se movimentar, en: The train is about to move}
  not_calling: {pt-BR: O trem não para na estação, en: The train does not call at the station}
  alarm: {pt-BR: Alarme, en: Alarm}
  brakes_on: {pt-BR: "Apertar freios, pare", en: "Brakes on, stop"}
  brakes_off: {pt-BR: "Soltar freios, pronto para prosseguir", en: "Brakes off, ready to go on"}
  reversing: {pt-BR: Confirmação do sinal de recuar, en: The signal to reverse is confirmed}
  awaiting_orders: {pt-BR: "Pronto, aguardando ordens", en: "Ready, waiting for orders"}
  level_crossing: {pt-BR: Passagem de nível ou placa APITE, en: Level crossing or whistle board}
  warning: {pt-BR: "Pessoas, animais ou irregularidade na linha", en: "People, animals or something amiss on the line"}
hand:
  - {meaning: proceed, clause: "4.3.2.4", light: day, tool: [arm], position: [front], motion: [vertical]}
  - {meaning: proceed, clause: "4.3.2.4", light: night, tool: [white_lamp], position: [front], motion: [vertical]}
  - {meaning: slow, clause: "4.3.2.4", light: day, tool: [arm], position: [side], motion: [slow, vertical]}
  - {meaning: slow, clause: "4.3.2.4", light: night, tool: [white_lamp], position: [side], motion: [slow, vertical]}
  - {meaning: stop, clause: "4.3.2.4", light: day, tool: [arm], position: [low], motion: [swing]}
  # The figure with the two movements of the raised arms is lost: opening and closing is our stand-in.
  - {meaning: stop, clause: "4.3.2.4", light: day, tool: [arms], position: [overhead], motion: [alternate, swing]}
  - {meaning: stop, clause: "4.3.2.4", light: night, tool: [red_lamp]}
  - {meaning: reverse, clause: "4.3.2.4", light: day, tool: [arm], motion: [anticlockwise]}
  - {meaning: reverse, clause: "4.3.2.4", light: night, tool: [white_lamp], motion: [anticlockwise]}
  - {meaning: apply_brakes, clause: "4.3.2.4", light: day, tool: [arm], position: [overhead]}
  - {meaning: apply_brakes, clause: "4.3.2.4", light: night, tool: [white_lamp], position: [overhead, front, side, low]}
  - {meaning: release_brakes, clause: "4.3.2.4", light: day, tool: [arm], position: [overhead], motion: [swing]}
  - {meaning: release_brakes, clause: "4.3.2.4", light: night, tool: [white_lamp], position: [overhead], motion: [swing]}
  - meaning: stop
    clause: "2.3.1.1"
    urgent: true
    light: day
    tool: [red_flag, red_lamp]
    position: &anywhere [side, front, low, overhead]
    motion: &anyhow [still, vertical, slow, swing, anticlockwise, clockwise, alternate, waved]
  - meaning: stop
    clause: "2.3.1.1"
    urgent: true
    light: day
    tool: [object, arm, arms, white_flag, green_flag, white_lamp, green_lamp]
    position: *anywhere
    motion: [waved]
  - {meaning: stop, clause: "2.3.1.1", urgent: true, light: night, tool: [white_lamp, green_lamp, object], position: *anywhere, motion: [waved]}
  - {meaning: stop, clause: "2.3.1.1", urgent: true, light: night, tool: [red_lamp], position: *anywhere, motion: *anyhow}
sound:
  - {meaning: attention, clause: "2.3.3.1", blasts: "-", answers: proceed}
  - {meaning: not_calling, clause: "2.3.3.1", blasts: "--"}
  - {meaning: alarm, clause: "2.3.4.2", blasts: "---"}
  - {meaning: brakes_on, clause: "2.3.3.1", blasts: oo}
  - {meaning: brakes_off, clause: "2.3.3.1", blasts: o}
  - {meaning: reversing, clause: "2.3.3.1", blasts: ooo, answers: reverse}
  - {meaning: awaiting_orders, clause: "2.3.3.1", blasts: oooo}
  - {meaning: level_crossing, clause: "2.3.3.1", blasts: "--o-"}
  - {meaning: warning, clause: "2.3.3.1", blasts: oo, repeated: true}
# Marcha de Manobra (1.5.3.1).
figures: {pulling: 30, propelling: 20}
