# Bloqueio por Rádio (RO 3.5), its fallback use, BLT (3.2.2) and reversing (3.7.2).
acts:
  request_departure:
    kind: request
    label: {pt-BR: pedido de partida, en: request to depart}
    by: [driver]
    to: [controller]
    fields: [train, from, to]
    answered_by: authorise_departure
  authorise_departure:
    kind: order
    risk: permission
    label: {pt-BR: autorização de partida, en: authority to depart}
    by: [controller]
    to: [driver]
    fields: [train, from, to, line, speed]
    needs: [train, to]
    readback: required
    echoes: [report_departure, request_departure]
    teletexto: true
  hold:
    kind: order
    risk: stop
    label: {pt-BR: permanecer parado, en: stop and stay}
    by: [controller, shunter, foreman]
    to: [driver, foreman, shunter]
    fields: [train]
    readback: advised
    echoes: [report_position]
  cancel_authority:
    kind: order
    risk: stop
    label: {pt-BR: autorização cancelada, en: authority cancelled}
    by: [controller]
    to: [driver]
    fields: [train]
    needs: [train]
    readback: required
  report_departure:
    kind: report
    label: {pt-BR: aviso de partida, en: departure reported}
    by: [driver]
    to: [controller]
    fields: [train, from]
  report_arrival:
    ends: authorise_departure
    kind: report
    label: {pt-BR: aviso de chegada, en: arrival notice}
    by: [driver]
    to: [controller]
    fields: [train, at, line, time]
    needs: [at]
    teletexto: true
  announce_crossing:
    kind: order
    label: {pt-BR: aguardar cruzamento, en: wait for a crossing}
    by: [controller]
    to: [driver]
    fields: [train, at, other]
    readback: advised
  consult:
    kind: request
    label: {pt-BR: consulta ao Supervisor, en: Supervisor consulted}
    by: [controller]
    to: [supervisor]
    fields: [topic]
    answered_by: approve
    needs: [topic]
    meant_by:
      request_reverse: {topic: reverse}
      establish_radio_block: {topic: radio_block}
      reversing: {topic: reverse}
      points: {topic: points}
  approve:
    kind: report
    label: {pt-BR: de acordo, en: agreed}
    by: [supervisor]
    to: [controller]
    fields: [topic]
  establish_radio_block:
    kind: order
    label: {pt-BR: Bloqueio por Rádio estabelecido, en: radio block in force}
    by: [controller]
    to: [driver, supervisor]
    fields: [train, line, from, to]
    needs: [from, to]
    readback: advised
    unordered: [from, to]
  lift_radio_block:
    kind: order
    label: {pt-BR: Bloqueio por Rádio suprimido, en: radio block lifted}
    by: [controller]
    to: [driver, supervisor]
    fields: [train, line, from, to]
    readback: advised
    unordered: [from, to]
  request_line:
    kind: request
    label: {pt-BR: pedido de linha (BLT), en: line asked for (BLT)}
    by: [shunter]
    to: [controller]
    fields: [train, from, to]
    answered_by: grant_line
    needs: [train, to]
    meant_by: {request_departure: {}}
    teletexto: true
  grant_line:
    kind: order
    risk: permission
    label: {pt-BR: linha concedida (BLT), en: line granted (BLT)}
    by: [controller]
    to: [shunter]
    fields: [train, from, to]
    needs: [train, to]
    readback: required
    echoes: [authorise_departure]
    meant_by: {authorise_departure: {}}
    teletexto: true
  report_reversal:
    kind: report
    label: {pt-BR: aviso de retrocesso feito, en: report of having reversed}
    by: [driver]
    to: [controller]
    fields: [train]
  request_reverse:
    kind: request
    label: {pt-BR: pedido de retrocesso, en: request to reverse}
    by: [driver]
    to: [controller]
    fields: [train, to, km]
    answered_by: authorise_reverse
  authorise_reverse:
    kind: order
    risk: permission
    label: {pt-BR: retrocesso autorizado, en: authority to reverse}
    by: [controller]
    to: [driver]
    fields: [train, to, km, speed]
    needs: [train, to|km]
    readback: required
    echoes: [request_reverse]
