# What the V.F.R.G.S.'s roles understand in an exercise. `cambio validate` checks exercises against it.
plans:
  driver:
    brakesmen: {type: switch, about: "The train has hand brakes, worked on the driver's whistle."}
    shunting: {type: switch, about: "He moves only on a shunter's signals."}
  guard:
    train: {type: train, required: true, about: The train that he rides on.}
  fireman:
    train: {type: train, required: true, about: The light engine that he rides on.}
  ganger: {}
  pointsman:
    from: {type: place, required: true, about: The station on whose side his points lie.}
  shunter:
    jobs: {type: any, required: true, about: "In order, each {collect: SIDING} or {leave: SIDING}."}
    whistles: {type: switch, about: "He gives by whistle the orders that have a whistle code."}
slips:
  hasty: A guard gives the signal to start with a stop signal still ahead.
  absent: A pointsman comes to his points only after a train has stopped for want of his signal.
  ready_whistle: A driver sounds one short blast before he recalls his fireman.
  brakes_whistle: A driver sounds a long and a short blast before he recalls his fireman.
  odd_signal: A shunter makes a gesture that the code lacks.
  halt_in: A shunter stops a move into a siding for reasons of his own.
  halt_out: The same, on the way out.
