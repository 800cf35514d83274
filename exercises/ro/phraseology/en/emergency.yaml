# SOS, obstruction, power and rescue.
words:
  SOS: sos, s o s, ess oh ess, es o es, mayday, sierra oscar sierra
  COLLISION: >-
    collision, collided, crash, crashed, hit, struck, ran|run into, no brakes, runaway, running away,
    lost (the|my|our) brakes, out of control, collide, head on
  DERAILMENT: derail+all, derailment, off the rails, overturned
  PERSON: >-
    injured, injury, injuries, hurt, casualty, casualties, fatality, trespasser+s, run|ran over,
    person|someone|somebody|man|woman|child|body|pedestrian (lying|walking) on|under the track|line|tracks|train,
    hit|struck (a) person|someone|somebody|man|woman|child|pedestrian
  OBSTRUCTION: >-
    obstruction, obstructed, obstructing, blocking, obstacle, tree, landslide, landslip, rockfall, flood+all, washout,
    debris, broken rail, lorry, truck, bus
  FIRE: fire, smoke, flames, explosion, burning
  WIRE: >-
    (overhead) wire|wires|catenary|cable (is|are) down, overhead line (is) down, fallen|broken (overhead) wire|wires,
    dewirement
  DANGER: accident, danger, emergency, hazard
  FAILURE: >-
    failed, failure, fault, faulty, breakdown, broken|broke down, defect, defective, disabled, dead, stalled,
    no traction, lost power|traction, won't move, cannot|can't continue, unable to continue|move, died, packed up|in,
    conked out, given up the ghost, kaput, blown, seized, no power, engine|brake|motor trouble|problem, crippled,
    bust, broke
  RESCUE: >-
    rescue|assisting|relief|recovery (loco|locomotive|engine|train|unit), assistance, tow, help,
    another loco|locomotive|engine, a push|pull|shove, towing, towed, rescuing, rescued, assisted, helper,
    thunderbird, spare loco|locomotive|engine, tow us|me, pull us|me, drag
  POWER: power, current, overhead+s, catenary, electricity, supply, traction current
  CUT: cut, isolate, isolation, switch|turn|shut off, kill, de energise|energize
  CUT_OFF: isolated, switched|turned off, de energised|energized, is off|cut, been cut
  PROTECT: protect, protecting, protection
  RESTART: restart+ing, resum+e, get moving|going again
  MENDED: fixed, repaired, cleared, resolved, rectified, mended
  ALL_TRAINS: all trains|drivers|traffic|movements, every train
acts:
  sos:
    cues: SOS
    urgent: true
    borrows: report_hazard, report_position, report_failure, request_rescue
    absorbs: report_position
    bare: at
    say: ["SOS, SOS, SOS,[ train {train}] {line} {at} {km}!"]
    repeat: ["SOS[ from {train}] {line} {at} {km}"]
  answer_sos:
    absorbs: go_ahead
    cues: SOS .. UNDERSTOOD, your SOS .. UNDERSTOOD
    bare: at
    say: ["[{train}, ]your SOS is received", "[{train}, ]SOS received"]
  report_hazard:
    cues: COLLISION|DERAILMENT|PERSON|OBSTRUCTION|FIRE|WIRE|DANGER
    hints: reason .. COLLISION|DERAILMENT|PERSON|OBSTRUCTION|FIRE|WIRE
    absorbs: report_position, report_not_clear
    bare: at
    say: ["[{cause}|danger on the track] {line} {at} {km}", "emergency: [{cause}] {line} {at} {km}"]
  report_failure:
    cues: FAILURE
    absorbs: report_position
    bare: at
    say: ["[{train} has|we have] failed", "[{train} ]broken down {line} {at} {km}, unable to continue"]
  stop_all:
    cues: ALL_TRAINS & HALT|HOLD
    despite: [future, condition]
    say: ["all trains {line}, stop immediately", "stop all trains {line}"]
  request_power_cut:
    cues: ASK .. CUT .. POWER, ASK .. POWER CUT|off
    bare: at
    borrows: report_hazard, sos
    absorbs: report_position, report_hazard
    say: ["request a power cut {line} {from}[ to {to}] {at} {km}[, reason: {cause}]"]
  report_power_off:
    cues: POWER .. CUT_OFF, POWER off|dead
    say: [the power is off, overhead power isolated]
  request_rescue:
    cues: ASK|send|MAY_I .. RESCUE, get|arrange|organise|dispatch .. RESCUE, send .. loco|locomotive|engine|someone
    absorbs: report_position
    borrows: report_failure, report_position, report_hazard, sos
    despite: [future]
    bare: at
    say: ["[{train} ]requesting rescue", "request a rescue locomotive[ for {train}]"]
  protect_train:
    cues: PROTECT
    despite: [future, condition]
    called: true
    say: ["[{train}, ]protect your train", "[{train}, ]protect the train"]
    repeat: ["[{train} ]protecting the train", "[{train} ]protecting the train with portable signals"]
  authorise_rescue:
    called: true
    cues: AUTHORISED .. enter|GO|DEPART .. RESCUE|assist
    absorbs: authorise_departure, challenge, restrict_speed
    takes: {to_km: km}
    denied: hold
    say: ["[{train} ]authorised to enter for rescue {line}[ as far as km {km}]"]
  cancel_rescue:
    cues: CANCEL|WITHDRAW & RESCUE, CANCEL|WITHDRAW .. ASK .. RESCUE
    say: ["[{train} ]withdraws the request for rescue", "[{train} ]cancelling the rescue request"]
  request_restart:
    cues: ASK|MAY_I|READY .. RESTART, ASK|MAY_I .. AUTHORITY .. RESTART
    say: ["[{train} ]requests authority to restart", "[{train} ]requesting permission to resume"]
  authorise_restart:
    cues: AUTHORISED & RESTART, may|can RESTART, ^ RESTART
    absorbs: authorise_departure
    denied: hold
    bare: to, speed
    say: ["[{train} ]authorised to restart", "restart authorised[ for {train}]"]
marks:
  other_line: other|adjacent|opposite|next|neighbouring line|track|road
  no_emergency: >-
    no|not|isn't emergency|accident|danger, nothing serious|wrong, get .. attention, just|only want|wanted|need know,
    nobody .. answering|answers|answered, NOT .. DANGER, nothing .. happened, jump .. queue, get .. word in,
    only|just .. you .. answer
