# The book prescribes no wording. All of this is the project's own.
include: [ro/en/numbers, ro/en/grammar]
# In every drill Stan has cabin I and Dobre cabin II, so a cabin may be called by its number.
shorthand:
  - {written: "(?i)\\b(?:cabin|box) (?:no\\.? ?)?(?:II|2|two)\\b", means: "signalman Dobre"}
  - {written: "(?i)\\b(?:cabin|box) (?:no\\.? ?)?(?:I|1|one)\\b", means: "signalman Stan"}
roles:
  impiegat: {words: "impiegat, office, duty officer, stationmaster, station master", say: [office]}
  acar: {words: "acar, signalman, signaller, pointsman, cabin, box", named: person, say: ["signalman[ {name}]"]}
  conductor: {words: "conductor, shunter, shunting conductor", say: [conductor]}
words:
  SURNAME: stan, dobre
  SHUNT: shunt+ing, movement+s, move+s, moving
  GO: go, going, run, running, propel, propelling, push+ing, pull+ing, draw+ing, setting back, heading, across
  MAKE: set+s, setting, give, giving, want+s, need+s, request+ing, like
  STOP: stop, stopping, stopped, halt+all, cease, hold, holding, suspend+all
  CARRY_ON: carry|carrying on, resum+e, continu+e, start again
  MENDED: repaired, mended, fixed, put right
  PUT: put, putting, return+ing, set, setting, throw+ing, turn+ing
  RESTORE: restor+ed, replac+ed, normalis+ed, normaliz+ed, close, closing
  AT_REST: back, normal, danger, to|at stop
  LEFT: left, forgot, forgotten
  OFF: "off, clear, cleared, open, reversed, pulled"
  ASTRAY: lie|lying|lies|are|is|set wrong|wrongly
  SIGNAL: signal+s, lever, disc, semaphore
  POINTS: points, switch, turnout
  TRAILED: trailed, run through, damaged
  RIGHT: correct, correctly, exactly, that's right|it, that is right|it, affirmative, confirmed, quite right
  WRONG: wrong, incorrect, negative, misheard
  UNDERSTOOD: roger, understood, understand, copy, copied, received, noted, acknowledged, wilco, got it|that
  FINE: ok, okay, alright, all right, will do, very well|good, agreed
fields:
  track:
    before: line, track, road
    named:
      1: line|track|road i
      2: (line|track|road) ii
      3: (line|track|road) iii
      4: (line|track|road) iv
      5: line|track|road v
      6: (line|track|road) vi
    say: "to line {}"
    asked_as: the line
  points: {before: POINTS, say: "points {}", asked_as: the points}
  signal:
    asked_as: the signal
    choices:
      A: {words: "signal|lever|disc a|alpha, a off", say: [signal A]}
      B: {words: "signal|lever|disc|semaphore b|bravo, b", say: [signal B]}
      C: {words: "signal|lever|disc|semaphore c|charlie, c", say: [signal C]}
      D: {words: "signal|lever|semaphore d|delta", say: [signal D]}
      E: {words: "signal|lever|disc e|echo, e", say: [signal E]}
      F: {words: "signal|lever|semaphore f|foxtrot, f", say: [signal F]}
acts:
  announce_shunt:
    cues: >-
      SHUNT .. {track}, GO .. {track}, MAKE .. {track}, MAKE .. SHUNT|GO .. {track}, MAKE .. POINTS .. {track},
      can|may i|we have|get {track}
    hints: SHUNT, ^ (to|for) (line|track|road) {track} $
    denied: challenge
    despite: [question, future]
    say: ["shunting {track}", "I want to shunt {track}"]
    repeat: ["understood, shunt {track}"]
  stop_shunting:
    cues: STOP .. SHUNT, SHUNT STOP, STOP
    absorbs: announce_shunt
    say: ["stop shunting[, points {points} have been trailed]"]
    repeat: ["understood, shunting stopped[, points {points}]"]
  resume_shunting:
    cues: CARRY_ON .. SHUNT, SHUNT .. CARRY_ON, CARRY_ON, POINTS|{points} .. MENDED
    absorbs: announce_shunt
    denied: stop_shunting
    say: [you may carry on shunting, resume shunting]
  restore_signal:
    several: true
    cues: >-
      PUT .. SIGNAL|{signal} .. AT_REST, PUT AT_REST .. SIGNAL|{signal}, RESTORE & SIGNAL|{signal},
      SIGNAL|{signal} .. AT_REST, LEFT & SIGNAL|{signal}, {signal} .. still OFF
    absorbs: announce_shunt
    say: ["put[ {signal}| the signal] back", "return[ {signal}| the signal] to normal"]
    repeat: ["understood, putting[ {signal}| the signal] back"]
  restore_points:
    several: true
    cues: PUT .. POINTS|{points} .. AT_REST, PUT|RESTORE .. {points}, {points} .. AT_REST|ASTRAY
    absorbs: announce_shunt
    say: ["set[ points {points}| the points] normal"]
    repeat: ["understood, setting[ points {points}| the points] normal"]
  confirm:
    cues: RIGHT, ^ yes $
    denied: correct
    absorbs: go_ahead, correct
    say: [Correct, That is correct]
  acknowledge:
    cues: UNDERSTOOD, FINE
    denied: say_again
    absorbs: go_ahead
    say: [Understood]
  correct:
    hints: ^ no $
    cues: WRONG
    absorbs: say_again, go_ahead
    say: [Negative]
  say_again:
    cues: say|come .. again, repeat, once more
    despite: [question, future]
    absorbs: go_ahead
    say: [Say again, "I did not understand. Say again"]
  go_ahead:
    hints: go ahead $, listening
    alone: true
    say: [Go ahead]
  challenge:
    cues: refus+ed, not possible|safe|now|yet|allowed, ^ wait, can't|cannot do
    hints: SIGNAL|{signal} .. OFF
    absorbs: announce_shunt, say_again
    despite: [question, future, condition]
    say: ["Not possible, wait", Not possible now]
