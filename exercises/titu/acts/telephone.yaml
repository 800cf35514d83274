# The book asks for an answer, never for a full read-back (art. 69): "understood" will do, and a wrong repeat will not.
fields:
  track: {type: integer, name: {pt-BR: linha, en: line}, shown: {pt-BR: "linha {value}", en: "line {value}"}}
  points: {type: integer, name: {pt-BR: chave, en: points}, shown: {pt-BR: "chave {value}", en: "points {value}"}}
  signal:
    type: choice
    name: {pt-BR: sinal, en: signal}
    shown: {pt-BR: "sinal {value}", en: "signal {value}"}
    choices:
      A: {pt-BR: A, en: A}
      B: {pt-BR: B, en: B}
      C: {pt-BR: C, en: C}
      D: {pt-BR: D, en: D}
      E: {pt-BR: E, en: E}
      F: {pt-BR: F, en: F}
acts:
  announce_shunt:
    kind: order
    label: {pt-BR: manobra, en: shunt}
    by: [conductor]
    to: [acar]
    fields: [track]
    needs: [track]
    readback: advised
  stop_shunting:
    kind: order
    risk: stop
    label: {pt-BR: parar a manobra, en: stop shunting}
    by: [acar, impiegat]
    to: [conductor]
    fields: [points]
    readback: advised
  resume_shunting:
    kind: report
    risk: permission
    label: {pt-BR: a manobra pode continuar, en: shunting may go on}
    by: [acar, impiegat]
    to: [conductor]
  restore_signal:
    kind: order
    label: {pt-BR: voltar a alavanca, en: put the lever back}
    by: [impiegat]
    to: [acar]
    fields: [signal]
    needs: [signal]
    readback: advised
  restore_points:
    kind: order
    label: {pt-BR: pôr a chave normal, en: set the points normal}
    by: [impiegat]
    to: [acar]
    fields: [points]
    needs: [points]
    readback: advised
  confirm: {kind: reply, label: {pt-BR: repetição correta, en: read-back correct}}
  acknowledge: {kind: reply, label: {pt-BR: entendido, en: understood}}
  correct: {kind: reply, label: {pt-BR: negativo, en: negative}}
  say_again: {kind: reply, risk: slight, label: {pt-BR: pede repetição, en: say again}}
  go_ahead: {kind: reply, risk: slight, label: {pt-BR: na escuta, en: go ahead with your message}}
  challenge: {kind: reply, label: {pt-BR: recusa, en: refuses}}
