# What this book's roles understand in an exercise. `cambio validate` checks exercises against it.
plans:
  impiegat:
    block: {type: switch, required: true, about: "He works the block instrument."}
    cabin: {type: text, about: "The frame that is built into the block, where there is one."}
  acar:
    cabin: {type: text, required: true, about: "The cabin that he works."}
  conductor:
    shunts_at: {type: text, required: true, about: "The cabin at whose end he shunts."}
    starts_on: {type: integer, required: true, about: "The line on which the engine stands."}
    tracks: {type: any, required: true, about: "The lines to go to, in order."}
slips:
  early_release: The impiegat releases a route while its train is on the points.
  hasty_points: The acar moves the points as soon as a route is released, train or no train.
  forgets_signal: The acar leaves a signal lever reversed until he is telephoned.
  mishears: The acar repeats the wrong line for a shunt.
  ignores_signals: The conductor asks for a shunt that a cleared signal forbids.
