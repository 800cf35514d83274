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
mentions: >-
  FAILURE & MENDED, ctc|signalling|system|SIGNAL FAILURE, RESCUE .. way|coming|sent, use|used .. SOS, SOS (is) only,
  protection .. place, OBSTRUCTION been|was removed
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
    cues: >-
      UNDERSTOOD|answering|heard .. SOS, SOS .. UNDERSTOOD, your SOS, your SOS .. UNDERSTOOD,
      UNDERSTOOD .. emergency call, UNDERSTOOD emergency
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
    cues: ALL_TRAINS & HALT|HOLD, ALL_TRAINS .. STAY STOPPED, general stop, everyone|everybody stop
    despite: [future, condition]
    say: ["all trains {line}, stop immediately", "stop all trains {line}"]
  request_power_cut:
    cues: >-
      CUT .. POWER, POWER CUT, ASK .. CUT .. POWER, ASK .. POWER CUT|off, ASK .. isolation,
      switch|turn|shut POWER off
    bare: at
    borrows: report_hazard, sos
    absorbs: report_position, report_hazard
    say: ["request a power cut {line} {from}[ to {to}] {at} {km}[, reason: {cause}]"]
  report_power_off:
    cues: POWER .. CUT_OFF, POWER off|dead, isolation confirmed|complete
    say: [the power is off, overhead power isolated]
  request_rescue:
    cues: >-
      ASK|send|MAY_I .. RESCUE, RESCUE .. required|needed|requested, get|arrange|organise|dispatch .. RESCUE,
      send .. loco|locomotive|engine|someone, ASK .. loco|locomotive|engine, come (and) get|fetch me|us,
      send|arrange .. RESCUE ?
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
    cues: >-
      AUTHORISED & RESCUE|assist, AUTHORISED .. enter|GO|DEPART .. RESCUE|assist,
      RESCUE .. AUTHORISED .. enter|GO|DEPART, AUTHORISED enter .. OCCUPIED SECTION
    absorbs: authorise_departure, challenge, restrict_speed
    takes: {to_km: km}
    denied: hold
    say: ["[{train} ]authorised to enter for rescue {line}[ as far as km {km}]"]
  cancel_rescue:
    cues: >-
      CANCEL|WITHDRAW & RESCUE, CANCEL|WITHDRAW .. ASK .. RESCUE, RESCUE ASK .. CANCEL, no longer ASK RESCUE,
      RESCUE no longer needed|required
    say: ["[{train} ]withdraws the request for rescue", "[{train} ]cancelling the rescue request"]
  request_restart:
    cues: ASK|MAY_I|READY .. RESTART, ASK|MAY_I .. AUTHORITY .. RESTART, ^ permission RESTART
    say: ["[{train} ]requests authority to restart", "[{train} ]requesting permission to resume"]
  authorise_restart:
    cues: >-
      AUTHORISED & RESTART, may|can RESTART, ^ RESTART, GO (up) to (SIGNAL) {signal},
      AUTHORISED .. GO (up) to (SIGNAL) {signal}
    absorbs: authorise_departure
    denied: hold
    bare: to, speed
    say: ["[{train} ]authorised to restart", "restart authorised[ for {train}]"]
shorthand:  # so that "on the line" both ends a phrase of PERSON and says which line
  - written: '(?i)\b((?:person|someone|somebody|man|woman|child|body|pedestrian)(?: \w+)? on )(?=(?:the )?(?:(?:line|track) (?:\d|one|two)|other|adjacent|opposite))'
    means: '\1the track on '
marks:
  other_line: other|adjacent|opposite|next|neighbouring line|track|road
  no_emergency: >-
    no|not|isn't emergency|accident|danger, nothing serious|wrong, get .. attention, just|only want|wanted|need know,
    nobody .. answering|answers|answered, NOT .. DANGER, nothing .. happened, jump .. queue, get .. word in,
    only|just .. you .. answer
