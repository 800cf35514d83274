# Who is on the radio, and the words that go with each value.
roles:
  controller:
    words: >-
      control, controller, cco, ctrl, dispatch, dispatcher, signaller, control centre|center, rtc, train control,
      traffic control, signalman, control room
    say: [Control]
  driver:
    words: driver, engineer, motorman, conductor, train driver
    named: train
    say: ["[{name}|driver]", "[driver of {name}|driver]"]
  foreman:
    words: foreman, forewoman, ganger, picop, person in charge, eic, roadmaster, employee in charge
    named: person
    say: ["Foreman[ {name}]"]
  shunter:
    words: shunter, operator, switchman
    named: person
    say: ["Shunter[ {name}]"]
  supervisor:
    words: supervisor
    named: person
    say: ["Supervisor[ {name}]"]
words:
  SURNAME: lima, victor, oscar, mike, charlie, romeo, soares
fields:
  train:
    before: train, prefix, service, headcode
    say: "{}"
    asked_as: the prefix
    ask: Which train?
  other:
    before: with, cross, crossing, meet, meeting
    say: "with {}"
    asked_as: the other train
  from:
    before: >-
      from, frm, fm, between, btw, btwn, ex, out of, leaving, leave, departing, departed, left,
      starting|starts|beginning|begins at
    say: "from {}"
    asked_as: the starting point
    ask: From where?
  to:
    before: >-
      to, as far as, up to, until, till, for, into, towards, toward, >, destination, limit (is|was),
      no further|farther than, bound for, ending|ends|finishing at
    follows: from
    say: ["to {}", "as far as {}"]
    asked_as: the limit
    ask: How far?
  at:
    before: at, in, @, near, outside, close to, by, location
    bare: true
    say: "at {}"
    asked_as: the place
    ask: At which place?
  line:
    before: line, track, road, l, ln, main, mainline, running|travelling|traveling on|via line|track
    named: {1: single line|track}
    dangling: line
    say: "on line {}"
    asked_as: the line
    ask: Which line?
  speed:
    before: >-
      speed, max, maximum, not exceeding, no more|faster than, not to exceed, without exceeding, no higher than,
      at restricted|reduced|caution speed, at caution, with caution, vmax, v max, not above|over, no more than,
      at most, up to speed, limited to
    after: >-
      km h, kmh, kph, kmph, k p h, km|kilometres|kilometers|kilometre|kilometer|kms|k per|an hour, km hr, per hour,
      klicks, clicks, kay pee aitch|h, kays, kay em aitch
    maybe_after: km, k, kilometres, kilometers, max, maximum, at most, tops
    say: ["at {} km/h", "at a maximum of {} km/h"]
    asked_as: the speed
    ask: What speed?
  minutes:
    before: for, duration
    after: MINUTES
    named:
      15: (a) quarter of an hour
      30: half an hour, (a) half hour
      45: three quarters of an hour
      60: an hour
      75: an|one hour and a quarter
      90: an|one hour and a half
    duration: true
    say: "for {} minutes"
    asked_as: the duration
  km:
    before: >-
      km, kilometre, kilometer, kilometres, kilometers, kms, kp, k m, km|kilometre|kilometer post|marker, milepost,
      chainage, post, starting|start|starts|beginning|begins at km|kilometre
    say: "at km {}"
    asked_as: the kilometre
    ask: Which kilometre?
  to_km:
    before: >-
      to|and|until|till|through km|kilometre|kilometer, up to km|kilometre|kilometer,
      as far as km|kilometre|kilometer, ending|end|ends|finishing at km|kilometre, down|up to km|kilometre
    follows: km
    say: "up to km {}"
    asked_as: the end kilometre
  time:
    bare: true
    before: at, time, @, from
    say: "at {}"
    asked_as: the time
  until:
    before: >-
      until, till, til, up to, to, by, ending|ends|expires|expiring|finishing|finishes (at),
      finish|end|back|handback|expiry (time) at|by, no later than, expiry, expiring, ending, valid until|to,
      time limit
    follows: time
    say: "until {}"
    asked_as: the end time
    ask: Until when?
  signal:
    before: signal, sig
    say: "signal {}"
    asked_as: the signal number
    ask: Which signal?
  points:
    before: points, switch, turnout, crossover
    say: "points {}"
    asked_as: the points
  motion:
    asked_as: the situation of the train
    choices:
      stopped: {words: STOPPED, say: [stopped]}
      moving: {words: "MOVING, NEARING", say: [moving]}
  state:
    first_counts: true
    asked_as: the state of the signal
    choices:
      passed: {words: OVERRAN, say: [passed at stop]}
      dark: {words: DARK, say: [dark]}
      missing: {words: ABSENT, say: [missing]}
      stop: {words: AT_STOP, say: [at stop, at danger]}
  cause:
    first_counts: true
    asked_as: the reason
    choices:
      collision: {words: COLLISION, say: [collision]}
      derailment: {words: DERAILMENT, say: [derailment]}
      person: {words: PERSON, say: [person on the track]}
      obstruction: {words: OBSTRUCTION, say: [obstruction]}
      fire: {words: FIRE, say: [fire]}
      wire: {words: WIRE, say: [overhead wire down]}
  topic:
    asked_as: the subject
    choices:
      radio_block: {words: RADIO_BLOCK, say: [radio block]}
      reverse: {words: REVERSE, say: [reversing]}
      points: {words: "POINTS, points without indication", say: [points without indication]}
