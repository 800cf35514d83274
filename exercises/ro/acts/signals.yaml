# Signals, points and restrictions (RO 2.2.7, 2.5.2, 2.6).
acts:
  report_signal:
    kind: report
    label: {pt-BR: informa sobre o sinal, en: signal reported}
    by: [driver]
    to: [controller]
    fields: [train, signal, state]
    needs: [signal]
  request_pass_signal:
    kind: request
    label: {pt-BR: pede para ultrapassar o sinal, en: request to pass a signal}
    by: [driver]
    to: [controller]
    fields: [train, signal]
    answered_by: authorise_pass_signal
  authorise_pass_signal:
    kind: order
    risk: permission
    label: {pt-BR: ultrapassagem autorizada, en: authority to pass a signal}
    by: [controller]
    to: [driver]
    fields: [train, signal, line, speed]
    needs: [train, signal]
    readback: required
    echoes: [request_pass_signal]
    teletexto: true
  secure_points:
    kind: order
    label: {pt-BR: aferrolhar o AMV, en: secure the points}
    by: [controller]
    to: [shunter]
    fields: [points]
    needs: [points]
    readback: required
  report_points_secured:
    kind: report
    label: {pt-BR: AMV aferrolhado, en: points secured}
    by: [shunter]
    to: [controller]
    fields: [points]
  check_points:
    kind: request
    label: {pt-BR: conferir a posição do AMV, en: check how the points lie}
    by: [controller]
    to: [driver, shunter]
    fields: [train, points]
  report_points_set:
    kind: report
    label: {pt-BR: AMV em posição correta, en: points lie correctly}
    by: [driver, shunter]
    to: [controller]
    fields: [train, points]
  restrict_speed:
    kind: order
    label: {pt-BR: restrição de velocidade, en: speed restriction}
    by: [controller]
    to: [driver]
    fields: [train, line, speed, km, to_km]
    needs: [train, speed, km]
    readback: on_request
    unordered: [km, to_km]
  announce_change:
    kind: order
    label: {pt-BR: "ACC, linha interditada", en: "changed conditions, line closed"}
    by: [controller]
    to: [driver, shunter]
    fields: [train, line, from, to]
    needs: [from, to]
    readback: on_request
    unordered: [from, to]
