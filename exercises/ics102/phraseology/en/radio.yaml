# The book prescribes no radio formula: all wording is this project's own.
include: ro/en/numbers, ro/en/grammar, ro/en/exchange, ro/en/values
understands: ro/en/*
words:
  BLUE: blue light|lamp|aspect, blue
  UNLIT: DARK, out, failed, off, dead, not lit|on|working|showing, isn't lit|on|working
  UNSTAFFED: unstaffed, unmanned, unattended, switched out, not staffed|manned
  SIGNED: >-
    signed, signalled, boarded, with|has (warning) boards|signs, (warning) boards|signs (are) up|placed,
    boards|signs (are) in place
  UNSIGNED: >-
    unsigned, unsignalled, not|isn't|hasn't (yet) (been) signed|signalled|boarded|marked,
    no|without (warning) boards|signs, boards|signs (are) not (yet) up
  SERVICE: >-
    on sight, at sight, open line, alarm, steady, main, advance, home, exit, convel, notice, nothing else, against,
    objection, both sides|directions|ways, temporary, really, all else is well
roles:
  train_agent: {words: "(train) agent, guard", say: [Train agent]}
  station_controller:
    words: station controller|master, stationmaster, station
    named: place
    say: ["Station[ {name}]"]
fields:
  signing:
    asked_as: whether it is signed
    choices:
      unsigned: {words: UNSIGNED, say: [not signed]}
      signed: {words: SIGNED, say: [signed]}
acts:
  challenge:
    cues: need|want|awaiting .. departure SIGNAL
  report_signal:
    cues: BLUE .. UNLIT
    say: ["[{train} ]facing signal[ {signal}], signal[ {state}| in sight]"]
  request_pass_signal:
    cues: ASK|MAY_I|please .. open|clear .. SIGNAL|{signal}
    say: ["[{train} ]requests authority to pass[ signal {signal}| the signal]"]
  authorise_pass_signal:
    absorbs: authorise_restart
    say:
      - "[{train} is|you are] authorised to pass[ signal {signal}| the signal] at stop"
      - "[{train}, ]you may pass[ signal {signal}| the signal] at danger"
    repeat: ["[{train} ]authorised to pass[ signal {signal}| the signal] at stop"]
  ask_unstaffed:
    cues: confirm|confirmation|check|know .. UNSTAFFED, anybody|anyone .. station|duty
    despite: [question, condition, future]
    bare: at
    say: ["please confirm that [{at}|the station] is unstaffed and all else is well"]
  confirm_unstaffed:
    cues: UNSTAFFED
    asked: ask_unstaffed
    bare: at
    say: ["[{at}|the station] is unstaffed"]
  restrict_speed:
    hints: "SIGNED, UNSIGNED, {speed} .. {number} .. {number}"
    asked: say_again
    bare: km, to_km
    say:
      - "speed limit[ of {speed} km/h][ from km {km}][ to km {to_km}][, {signing}]"
      - "there is a[ {speed} km/h] restriction[ from km {km}][ to km {to_km}][, {signing}]"
    repeat: ["speed limit[ of {speed} km/h][ from km {km}][ to km {to_km}][, {signing}]"]
  hold:
    cues: departure cancelled|canceled
    say: ["[{train}, ]remain stopped", "[{train}, ]stay where you are"]
    repeat: ["[{train} ]remaining stopped"]
  authorise_restart:
    cues: AUTHORISED|may|can|clear|ok .. DEPART|GO|resume
    denied: hold
    say: ["[{train}, ]you may proceed", "[{train} is|you are] authorised to proceed"]
    repeat: ["[{train} ]authorised to proceed"]
  request_departure:
    say: ["[{train} ]requests authority to depart {from} {to}"]
