# SOS, obstruction and power (RO 2.8, 3.8.1), and rescue (3.8.2, 3.8.3).
acts:
  sos:
    kind: report
    risk: stop
    label: {pt-BR: SOS, en: SOS}
    by: [driver]
    to: [controller]
    fields: [train, line, at, km]
    needs: [line, at|km]
  answer_sos:
    kind: reply
    label: {pt-BR: SOS recebido, en: SOS received}
    fields: [train, line, at, km]
  report_hazard:
    kind: report
    label: {pt-BR: perigo na via, en: danger on the line}
    by: [driver, foreman, shunter]
    to: [controller]
    fields: [cause, line, at, km]
  report_failure:
    kind: report
    label: {pt-BR: avaria, en: breakdown}
    by: [driver]
    to: [controller]
    fields: [train, line, at, km]
  stop_all:
    kind: order
    risk: stop
    label: {pt-BR: parada de todos os trens, en: all trains stop}
    by: [controller]
    to: [driver]
    fields: [line]
  request_power_cut:
    kind: request
    label: {pt-BR: pedido de corte de tensão, en: request for a power cut}
    by: [driver, foreman, controller]
    to: [controller, supervisor]
    fields: [line, from, to, at, km, cause]
    needs: [at|km|from, line, cause]
  report_power_off:
    kind: report
    label: {pt-BR: tensão cortada, en: power is off}
    by: [controller, supervisor]
    to: [driver, foreman, controller]
    fields: [line]
  request_rescue:
    kind: request
    label: {pt-BR: pedido de socorro, en: request for rescue}
    by: [driver]
    to: [controller]
    fields: [train, line, at, km]
    needs: [at|km]
    teletexto: true
  protect_train:
    kind: order
    label: {pt-BR: proteger o trem, en: protect the train}
    by: [controller]
    to: [driver]
    fields: [train]
    readback: advised
  authorise_rescue:
    kind: order
    risk: permission
    label: {pt-BR: socorro autorizado a entrar no trecho, en: rescue train authorised into the section}
    by: [controller]
    to: [driver]
    fields: [train, line, km, speed]
    needs: [train, km]
    readback: required
    teletexto: true
  cancel_rescue:
    kind: report
    label: {pt-BR: pedido de socorro anulado, en: rescue request withdrawn}
    by: [driver]
    to: [controller]
    fields: [train]
  request_restart:
    kind: request
    label: {pt-BR: pede para reiniciar a marcha, en: request to restart}
    by: [driver]
    to: [controller]
    fields: [train]
    answered_by: authorise_restart
    teletexto: true
  authorise_restart:
    kind: order
    risk: permission
    label: {pt-BR: reinício da marcha autorizado, en: authority to restart}
    by: [controller]
    to: [driver]
    fields: [train, to, speed]
    needs: [train]
    readback: required
    echoes: [authorise_departure]
    teletexto: true
