# What the RO's roles understand in an exercise. `cambio validate` checks exercises against it.
plans:
  controller:
    allows: {type: integer, about: "The minutes that he grants, whatever is asked for."}
  driver:
    serves: {type: party, about: "The foreman whose service train this is."}
    rescue: {type: any, about: "He stands by to rescue a failed train."}
    returns: {type: any, about: "Stopped by an obstruction, he asks to reverse."}
    shunting: {type: any, about: "He moves only on a shunter's orders."}
  shunter:
    jobs: {type: any, about: "A shunt, in order: {collect: SIDING} and {leave: SIDING}."}
  foreman:
    from: {type: place, required: true, about: "One limit of the occupation."}
    to: {type: place, required: true, about: "The other limit."}
    km: {type: km, required: true, about: "The site."}
    work: {type: integer, required: true, about: "Minutes of work."}
    line: {type: line, about: "The line to occupy. Default: 1."}
    minutes: {type: integer, about: "Minutes to ask for. Default: 30."}
    time_release: {type: switch, about: "He works between trains, on time-release information."}
    train: {type: train, about: "The service train that he directs."}
slips:
  halt_in: The shunter stops a move into the sidings part of the way.
  halt_out: The same, on a move out of them.
  slow_out: As shunter, signals a move out of the sidings to slow.
  brake_test: The shunter signals the brakes on and off before the first move.
  odd_signal: The shunter makes a gesture that is not in the code.
  unsafe_order: The controller authorises a train against an opposing one.
  vague_order: The controller gives an authority with no limits.
  overstay: The foreman runs past his time without calling.
