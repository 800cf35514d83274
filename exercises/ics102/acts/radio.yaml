# What is said on the radio. The authority to depart itself is given by signals (8.1), never by these.
fields:
  train: {type: train, name: {pt-BR: número do comboio, en: train number}}
  signing:
    type: choice
    name: {pt-BR: sinalização, en: whether it is signed}
    choices:
      signed: {pt-BR: sinalizada, en: signed}
      unsigned: {pt-BR: não sinalizada, en: not signed}
acts:
  report_signal:
    kind: report
    label: {pt-BR: informa sobre o sinal, en: signal reported}
    by: [driver]
    to: [controller, station_controller]
    fields: [train, signal, state, at]
    needs: [signal|at]
  request_pass_signal:
    kind: request
    label: {pt-BR: pede para ultrapassar o sinal, en: request to pass a signal}
    by: [driver]
    to: [controller, station_controller]
    fields: [train, signal]
    answered_by: authorise_pass_signal
  authorise_pass_signal:
    kind: order
    risk: permission
    label: {pt-BR: ultrapassagem autorizada, en: authority to pass a signal}
    by: [controller, station_controller]
    to: [driver]
    fields: [train, signal]
    needs: [train, signal]
    readback: required
  ask_unstaffed:
    kind: request
    label: {pt-BR: pergunta se a estação está desguarnecida, en: asks whether the station is unstaffed}
    by: [driver]
    to: [controller]
    fields: [at]
    answered_by: confirm_unstaffed
  confirm_unstaffed:
    kind: report
    risk: permission
    label: {pt-BR: a estação está desguarnecida, en: the station is unstaffed}
    by: [controller]
    to: [driver]
    fields: [at]
  restrict_speed:
    kind: order
    label: {pt-BR: limitação de velocidade, en: speed limit}
    by: [foreman, station_controller]
    to: [station_controller, driver]
    fields: [speed, km, to_km, signing]
    needs: [speed, km, to_km, signing]
    readback: required
    unordered: [km, to_km]
  hold:
    kind: order
    risk: stop
    label: {pt-BR: parar e aguardar, en: stop and wait}
    by: [controller, station_controller, train_agent]
    to: [driver]
    fields: [train]
    readback: advised
    echoes: [report_position]
  authorise_restart:
    kind: order
    risk: permission
    label: {pt-BR: pode seguir, en: you may go on}
    by: [controller, station_controller, train_agent]
    to: [driver]
    fields: [train]
    readback: advised
  request_departure:
    kind: request
    label: {pt-BR: pede a partida, en: asks to depart}
    by: [driver]
    to: [station_controller, train_agent, controller]
    fields: [train, from, to]
  ask_position:
    kind: request
    risk: slight
    label: {pt-BR: pede a posição, en: asks for the position}
    by: [controller, station_controller]
    to: [driver]
    fields: [train]
    answered_by: report_position
  report_position:
    kind: report
    label: {pt-BR: posição, en: position}
    by: [driver]
    to: [controller, station_controller, train_agent]
    fields: [train, motion, at, km, line]
