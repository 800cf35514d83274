# What the roles of ICS 102 understand in an exercise. `cambio validate` checks exercises against it.
plans:
  driver:
    calls: {type: any, about: "The stations on the way at which the train is booked to stop."}
    suburban: {type: switch, about: "An urban or suburban train, which 4.4.5.1 may spare the written notice."}
    hoots: {type: switch, about: "Kept at a home signal, he alerts the station with the horn rather than the radio."}
  train_agent:
    train: {type: train, required: true, about: "The train that he works. One with no agent is driver only."}
  station_controller: {}
  controller: {}
  foreman:
    boards: {type: switch, about: "He has warning boards with him, and puts them up before he reports the limit."}
slips:
  slow_agent: A train agent shows the service-finished signal late.
  early_departure: A station controller shows the departure signal before the rest of the authority.
  by_word: A station controller says "you may proceed" on the radio where the departure signal is due.
  forgets_signal: A station controller leaves a signal at stop until the driver alerts him.
  stays_indoors: A station controller shows no signal to a train that has halted within his station.
  blank_box: A station controller's notice does not say whether the limit is signed.
  other_train: A station controller makes the notice out to another train.
  starts_early: A driver starts without the departure signal.
  misses_cancellation: A driver runs on after the departure has been cancelled.
