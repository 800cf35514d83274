# Replies, which any exchange may hold.
acts:
  confirm:
    kind: reply
    label: {pt-BR: repetição correta, en: read-back correct}
  acknowledge:
    kind: reply
    label: {pt-BR: ciente, en: understood}
  correct:
    kind: reply
    label: {pt-BR: negativo, en: negative}
  say_again:
    kind: reply
    risk: slight
    label: {pt-BR: pede repetição, en: say again}
  go_ahead:
    kind: reply
    risk: slight
    label: {pt-BR: na escuta, en: go ahead with your message}
  challenge:
    kind: reply
    label: {pt-BR: contesta a ordem, en: challenges the order}
    fields: [train]
  ask_position:
    kind: request
    risk: slight
    label: {pt-BR: pede a posição, en: asks for the position}
    by: [controller]
    to: [driver]
    fields: [train]
    answered_by: report_position
  report_position:
    kind: report
    label: {pt-BR: posição, en: position}
    by: [driver]
    to: [controller]
    fields: [train, motion, at, km, line]
