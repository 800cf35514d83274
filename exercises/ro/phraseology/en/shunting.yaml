# Shunting by radio. On this channel only the acts named here are heard.
channel: shunting
shorthand:
  # A stop is often shouted.
  - {written: '(?i)\bs+t+o+p+\b', means: stop}
  # No distance in the yard reaches 300 m, so such a figure after an order, or alone, is not a train's number.
  - {written: '(?i)(^\s*|\b(?:back|up|reverse|reversing|coming|forward|ahead|about|another) )([12]\d\d)(?=\s*(?:$|[,.;!]))', means: '\1\2 metres'}
  - {written: '(?i)\bhalf an? (?=wagon|car\b)', means: '0.5 ', when: [half]}
  - {written: '(?i)\b(?:one|a) (?:(?:wagon|car) and a half|and a half (?:wagon|car)s?)\b', means: 1.5 wagons, when: [half]}
words:
  BACK: >-
    REVERSE, back, backing, backward+s, propelling, push+ing, shove, shoving, come, coming, come on, bring her|it|them,
    ease|easing up, squeeze up, towards me
  FORWARD: >-
    forward+s, ahead, draw+ing, pull+ing, advanc+e, proceed+ing, haul+ing, pull out|away, move|moving off, away from me,
    take her|it|them away
  ONWARD: go, going, move, moving, roll+ing
  MORE: continu+e, keep going, carry on, a bit|little more, keep her|it going
  EASY: >-
    slow+ing, slowly, slower, easy, steady, gently, gentle, careful, carefully, crawl+ing, reduc+e, walking pace|speed,
    ease|easing off|down, dead slow, caution, too fast, not so fast
  WHOA: >-
    HALT, HOLD, that'll do, that will do, red light, sos, emergency, danger, brakes, enough, woah, stop there, hold it,
    look|watch out, shut off
  COLLECT: >-
    collect+ing, fetch+ing, pick+ing, pick|picking up, coupl+e, attach+ing, get, getting, grab, grabbing, lift+ing,
    hook|hooking on|up|onto, retriev+e, remov+e
  DROP: >-
    leave, leaving, drop, dropping, put, putting, plac+e, park+ing, stabl+e, spot, spotting, detach+ing, uncoupl+e,
    set|setting out|down, deliver+ing, berth+ing
  SHUNT: shunt+ing, switching, job, movement+s, work+ing, plan, operation+s
  CUT: wagon+s, cut, car+s, rake, vehicle+s, truck+s, them
  GEAR: POINTS, mark+s, route, hose+s, chock+s, handbrake+s, hand|parking brake|brakes
  SEEN_TO: checked, set, lined, clear, ok, applied, released, off, on, secured, ready, normal, reversed, thrown, RIGHT
  COUPLED: coupled, coupled up, attached, uncoupled, detached, hooked on|up, contact made
  DONE: complete, completed, finished, done
  SERVICE: buffer+s, buffer stop|stops, distance, nearly, almost, board, remaining, length+s
fields:
  siding:
    before: siding, sdg, spur
    named: {1: first siding, 2: second siding, 3: third|last siding}
    say: "in siding {}"
    asked_as: the siding
  metres:
    after: m, metre, metres, meter, meters, mtrs, more metres|meters
    say: "{} metres"
    asked_as: the distance
  wagons:
    after: wagon, wagons, car, cars, lengths, wagon|car length|lengths
    say: "{} wagons"
    asked_as: the number of wagons
mentions: until|till i tell WHOA
acts:
  confirm: {}
  acknowledge: {}
  correct: {}
  say_again:
    cues: lost .. contact|radio
  go_ahead:
    cues: go ahead $
  challenge:
    cues: i cannot|can't|won't BACK|FORWARD
  brief_collect:
    cues: COLLECT .. {siding}|{line}, COLLECT .. CUT|{wagons}, COLLECT .. CUT|{wagons} .. {siding}|{line}
    despite: [future, condition]
    several: true
    absorbs: &parts brief_shunt, count_down, shunt_back, shunt_forward
    takes: {line: siding}
    bare: siding
    borrows: brief_shunt
    say: ["we will collect[ {wagons}| the] wagons {siding}", "the job is to pick up[ {wagons}| the] wagons {siding}"]
    repeat: ["collect[ {wagons}| the] wagons {siding}"]
  brief_leave:
    cues: DROP .. {siding}|{line}, DROP .. CUT|{wagons}, DROP .. CUT|{wagons} .. {siding}|{line}
    despite: [future, condition]
    several: true
    absorbs: *parts
    takes: {line: siding}
    bare: siding
    borrows: brief_shunt
    say: ["we will leave[ {wagons}| the] wagons {siding}", "we will stable[ {wagons}| the] wagons {siding}"]
    repeat: ["leave[ {wagons}| the] wagons {siding}"]
  brief_shunt:
    cues: we'll|will .. BACK|FORWARD .. {siding}|{line}
    hints: SHUNT .. {siding}|{line}, we're going .. {siding}|{line}, {siding}
    despite: [future, condition]
    absorbs: count_down
    several: true
    takes: {line: siding}
    say: ["we will shunt {siding}"]
  shunt_forward:
    cues: FORWARD, ONWARD|keep|MORE|AUTHORISED FORWARD, FORWARD FORWARD, FORWARD .. clear POINTS
    absorbs: count_down, brief_shunt, go_ahead
    denied: shunt_stop
    bare: metres
    say: ["[{train}, ]draw forward {metres}", "[{train}, ]pull ahead {metres}"]
    repeat: ["[{train} ]drawing forward {metres}", "[{train} ]pulling ahead {metres}"]
  shunt_back:
    cues: BACK, ONWARD|keep|MORE|AUTHORISED BACK, BACK BACK
    absorbs: count_down, brief_shunt, brief_collect, shunt_forward, go_ahead
    denied: shunt_stop
    bare: metres
    say: ["[{train}, ]set back {metres}", "[{train}, ]reverse {metres}"]
    repeat: ["[{train} ]setting back {metres}", "[{train} ]reversing {metres}"]
  count_down:
    hints: "{metres}, {wagons}, ^ {number} $, {number}|{metres}|{wagons} go|left|more|remaining, MORE"
    despite: [future]
    several: true
    bare: metres
    say: ["[{metres} metres to go|keep going]", "[{metres} metres|keep going]"]
  shunt_slow:
    cues: EASY
    absorbs: count_down
    despite: [future]
    bare: metres
    say: ["slow down, {metres}", "steady, {metres}"]
  shunt_stop:
    cues: WHOA, STAY|WAITS .. STOPPED, PERSON, stop|quit|cease BACK|FORWARD|ONWARD
    absorbs: shunt_news, count_down
    despite: [future, question]
    say: ["stop, stop, stop", stop]
  shunt_news:
    cues: >-
      GEAR .. SEEN_TO, COUPLED, SHUNT .. DONE, brake|brakes off|released,
      danger|alarm|emergency over|passed|gone|cleared|cancelled
    hints: STOPPED, READY
    absorbs: count_down, brief_shunt
    despite: [future]
    several: true
    takes: {line: siding}
    say: [route checked]
