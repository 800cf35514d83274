# Bloqueio por Ocupação (RO 3.6) and work on the line (4.2).
acts:
  request_occupation:
    kind: request
    label: {pt-BR: pedido de BO, en: request for an occupation}
    by: [foreman]
    to: [controller]
    fields: [line, from, to, minutes, until]
    answered_by: grant_occupation
    needs: [from, to]
    unordered: [from, to]
    teletexto: true
  grant_occupation:
    kind: order
    risk: permission
    label: {pt-BR: BO concedido, en: occupation granted}
    by: [controller]
    to: [foreman]
    fields: [line, from, to, minutes, until]
    needs: [from, to, until|minutes]
    readback: required
    echoes: [request_occupation]
    unordered: [from, to]
    teletexto: true
  refuse_occupation:
    kind: order
    label: {pt-BR: BO negado, en: occupation refused}
    by: [controller]
    to: [foreman]
    readback: advised
    echoes: [hold]
  request_extension:
    kind: request
    label: {pt-BR: pedido de prorrogação, en: request for more time}
    by: [foreman]
    to: [controller]
    fields: [minutes, until]
    answered_by: extend_occupation
  extend_occupation:
    kind: order
    risk: permission
    label: {pt-BR: BO prorrogado, en: occupation extended}
    by: [controller]
    to: [foreman]
    fields: [minutes, until]
    needs: [until|minutes]
    readback: required
    echoes: [grant_occupation]
  end_occupation:
    kind: report
    risk: permission
    label: {pt-BR: linha devolvida, en: line handed back}
    by: [foreman]
    to: [controller]
    fields: [line, from, to]
    unordered: [from, to]
    teletexto: true
  request_limits:
    kind: request
    label: {pt-BR: pede os limites no BO, en: asks for the limits in the occupation}
    by: [driver]
    to: [controller]
    fields: [train]
  set_limits:
    echoes: [grant_occupation, authorise_departure]
    meant_by: {authorise_departure: {}}
    answers: request_limits
    kind: order
    risk: permission
    label: {pt-BR: limites de circulação no BO, en: limits of movement in the occupation}
    by: [controller]
    to: [driver]
    fields: [train, line, from, to]
    needs: [train, from, to]
    readback: required
    unordered: [from, to]
  order_move:
    kind: order
    risk: permission
    label: {pt-BR: ordem de movimento do Encarregado, en: foreman's order to move}
    by: [foreman]
    to: [driver]
    fields: [train, to, km]
    needs: [to|km]
    readback: required
    echoes: [authorise_departure, authorise_reverse]
    meant_by: {authorise_departure: {}, authorise_reverse: {}}
  request_time_release:
    kind: request
    label: {pt-BR: pedido de liberação por tempo, en: request for a time release}
    by: [foreman]
    to: [controller]
    fields: [line, from, to]
    needs: [from, to]
    unordered: [from, to]
  grant_time_release:
    kind: order
    risk: permission
    label: {pt-BR: liberação por tempo, en: time release}
    by: [controller]
    to: [foreman]
    fields: [line, from, to, minutes, until]
    needs: [minutes|until]
    readback: required
    unordered: [from, to]
  ask_clear:
    kind: request
    label: {pt-BR: pede confirmação de linha livre, en: asks whether the line is clear}
    by: [controller]
    to: [foreman]
    fields: [line]
    answered_by: report_clear
  report_clear:
    kind: report
    risk: permission
    label: {pt-BR: pessoal e ferramentas fora da via, en: people and tools clear}
    by: [foreman]
    to: [controller]
    fields: [line]
  report_not_clear:
    kind: report
    risk: stop
    label: {pt-BR: ainda há pessoal ou material na via, en: people or tools still on the line}
    by: [foreman]
    to: [controller]
    fields: [line]
