# Radio block, its fallback use, local block and reversing.
words:
  ASK: >-
    request+ing, req, rqst, ask+ing, need+ing, requir+e, want+ing, seek+ing, i'd|we'd|would like, looking for,
    apply+ing for, i'm|we're|am|is after, after an, like to request, hoping for, wish, wishes, could do with,
    could use, will need, i'll|we'll need, gonna need, going to need, give me|us, gimme, let me|us have, put in for,
    rq, calling for, reqs, rqstg, reqd, plz give
  MAY_I: >-
    can|may|could|shall i|we, any chance (of), how about, is it ok|okay to, is it possible to, mind if i|we,
    chance of, am i ok|okay to
  AUTHORISED: >-
    authorised, authorized, authorising, authorizing, i authorise|authorize, auth, authd, cleared, permitted, allowed,
    licensed, GRANTED, okayed, green light, the go ahead, clr, clrd, authed
  GRANTED: granted, granting, i grant, approved, given, issued
  AUTHORISE: authorise, authorize, grant, permit, allow
  AUTHORITY: >-
    authority, authorisation, authorization, permission, clearance, licence, license, warrant, movement authority,
    perm, permit to, proceed authority|order, movement order, the road, ma, track warrant, track authority, token,
    highball, auth, the right away
  DEPARTURE: departure, dep
  DEPART: >-
    DEPARTURE, depart, leave, set off, pull out|away, start, get going|moving|away, get under way, get underway,
    head out|off, move off, take off, shove off, be off
  GO: >-
    proceed, go, move, run, continue, travel, advance, head, carry on, roll, come, come on, go on, trundle, crack on,
    press on, push on, make your way, budge, move on
  GOING: proceeding, heading, going, continuing, setting off, heading out|off, moving off, on my|our way
  LEFT: >-
    departed, left, pulled out|away, has|have|just set off, moved off, depd, off from, away from, rolled out,
    rolling out, pulled off, took off, gone from, got away, is|are|we're|i'm away, headed out, just out of, set out
  ARRIVAL: arrival, arr
  ARRIVED: >-
    arrived, arrd, reached, pulled in|into, got in|into|to, made it to, in at, rolled in|into, landed, berthed,
    come|came in|into, arvd, tied up, pulled up, docked, made it in|into, drawn in|into
  STAY: stay+ing, remain+ing, keep+ing, sit+ing, sitting, stop there, stopping here|there
  WAITS: wait+ing, await+ing, stand|standing by, standby
  HOLD: >-
    hold+ing, sit|sitting tight, stay|staying put, stand|standing fast, hang|hanging tight, hang fire, going nowhere,
    not going anywhere, hold on, stand still
  HALT: stop, stopping, halt, brake, whoa, pull up, emergency stop
  DENIED: denied, refused, declined, rejected, withheld, unauthorised, unauthorized
  CANCEL: >-
    cancel, cancels, cancelling, canceling, cancelled, canceled, cancellation, canx, revok+ed, rescind+all, annul,
    annulled, void, withdraw+ing, withdrawn, no longer valid|applies|stands, scrap+ing, scrapped, scrapping, scrub,
    scrubbed, scrubbing, voided, nullified, retract+all, invalid, null and void, no good, cxl, cancld, is off now,
    abort+all, no longer good|in force, not valid any more, not valid anymore, annulling, voiding, cancel that, cxld,
    cxd, cncl, cnx, cancd
  WITHDRAW: >-
    disregard, ignore, forget, suspend+all, remov+ed, taking back, take back, pulling, pulled, taken back|away,
    taking away, scratch, recall+all, kill+ing, disregard that, scratch that
  CROSSING: crossing, cross, meet, meeting
  LINE: line, track, road, lines, tracks, single line|track, l, ln
  READY: ready, rdy, all set, prepared
  RADIO_BLOCK: radio block (working), radio working, br
  SET_UP: establish+all, introduc+ed, institut+ed, set up, in force|effect|operation|place
  LIFT: lift+all, discontinu+ed, suppress+all
  REVERSE: revers+e, reversal, set|setting back, back|backing up, propel, move|go back
  BLT: blt, local block
  CONSULT: consult+ing, agreement, approval, consent, do you agree
  AGREED: agreed, agree, i approve
  HAVE: in possession of, holding an|the|a, hold an|a, i|we hold, obtained
  LEAVING: departing, leaving
  NO_TRAIN: >-
    passenger+s, technician+s, fitter+s, relief, colleague, maintenance, ambulance, police, security, lorry, truck,
    van, bus, material+s, door+s, fault, rain
  OTHER_WORK: open, close, detrain, evacuate, inspect, isolate, board, unload
  UP_TO: as far as, up to, limit (is)
mentions: AUTHORISE, AUTHORISE .. DEPART|GO|PASS|OCCUPATION, arrive|arrives, AUTHORISED {unknown} $
acts:
  report_reversal:
    say: ["[{train} has|I have] reversed"]
    cues: reversed
  request_departure:
    borrows: report_position
    cues: >-
      ASK .. DEPART|GO, ASK .. AUTHORITY .. DEPART|GO, MAY_I DEPART|GO, READY .. {to}, can|may|could {train} DEPART|GO ?
    hints: ASK|MAY_I .. AUTHORITY, ASK .. {to}
    absorbs: report_departure, authorise_departure
    becomes: {"signal !to": request_pass_signal, "until !train": request_occupation}
    bare: to, from
    takes: {at: from}
    say:
      - "[{train} ]requesting departure"
      - "request authority to depart[ for {train}]"
      - "[{train} ]requests permission to depart"
  authorise_departure:
    cues: >-
      AUTHORISED & DEPART|GO, AUTHORITY .. GRANTED, AUTHORISED {to}, you|{train} may|can DEPART|GO,
      clear|free|good|ok|okay to DEPART|GO, have|has|got|with .. AUTHORITY .. DEPART|GO|{to},
      proceed|depart|go|continue|run .. {to}, right away .. {to}, clear {to}, off|away you go .. {to},
      you're|you|i'm|we're good|ok|okay|free|fine|right .. {to}, take .. {to}, carry on .. {to}, clearing|clear you,
      AUTHORISED {from} {to}, GO|DEPART|GOING|LEAVING .. {to} .. AUTHORISED|AUTHORITY
    hints: >-
      AUTHORISED, GOING .. {to}, ^ go|proceed|depart $, carry on, ^ AUTHORITY .. {to}, ^ DEPART .. {to},
      LEAVING .. UP_TO, UP_TO .. LEAVING
    absorbs: report_departure
    becomes: {"signal !to": authorise_pass_signal, "until !train": grant_occupation}
    denied: hold
    bare: to, from, speed
    takes: {at: from}
    say:
      - "[{train} is|you are] authorised to depart"
      - "[{train}, ]you are authorised to proceed"
      - "departure authorised[ for {train}]"
    repeat: ["[{train} ]authorised to depart", "reading back: [{train} is ]authorised to proceed"]
  hold:
    deferred_by: authorise_departure, authorise_restart, authorise_reverse
    cues: >-
      STAY|WAITS|HOLD .. STOPPED, STOPPED .. WAITS, STAY|HOLD where|there|here|put|{at}|position, HOLD,
      remain|remaining|stay|staying, HALT, DEPART|AUTHORITY & DENIED, do|must|may|will not DEPART|GO, don't DEPART|GO,
      not moving|leaving|departing $, WAITS {at}|there|here|where
    hints: WAITS, until further notice|orders
    absorbs: challenge
    despite: [future, condition]
    called: true
    several: true
    say:
      - "[{train}, ]remain stopped"
      - "[{train}, ]stay where you are"
      - "[{train}, ]hold your position until further notice"
    repeat: ["[{train} ]remaining stopped", "[{train} ]holding position"]
  cancel_authority:
    cues: >-
      CANCEL|WITHDRAW & AUTHORITY|DEPARTURE|order, AUTHORITY DEPART|GO .. CANCEL|WITHDRAW,
      CANCEL|WITHDRAW .. DEPARTURE AUTHORITY
    hints: CANCEL
    absorbs: challenge, authorise_departure
    say: ["[{train}, ]your authority to depart is cancelled", "cancelling the departure authority[ of {train}]"]
    repeat: ["authority[ of {train}] cancelled", "[{train}, ]my authority is cancelled"]
  report_departure:
    cues: LEFT
    hints: departing|leaving
    bare: from
    takes: {at: from}
    say: ["[{train} has|we have] departed", "[{train} has|we have] just left"]
    repeat: ["[{train} ]departed"]
  report_arrival:
    hints: ^ {train} {at} {any_time}
    cues: >-
      ARRIVED, ARRIVAL, complete .. {at}, {at} .. complete, is|we're|i'm|now in at, {at} .. {time} .. STOPPED,
      STOPPED {at} .. {time}
    absorbs: report_position
    bare: at, time
    takes: {to: at, from: at, other: train}
    say:
      - "[{train} ]arrived {at} {time} {line}, train complete and stopped"
      - "[{train} has|we have] arrived {at} {line} {time}"
    repeat: ["[{train} ]arrived {at} {time} {line}"]
  announce_crossing:
    cues: CROSSING .. {other}|{at}, WAITS|STAY|HOLD .. CROSSING, will CROSSING
    despite: [future, condition]
    absorbs: challenge
    bare: at
    called: true
    say: ["[{train}, ]wait for a crossing {at} {other}", "[{train}, ]you will cross {other} {at}"]
    repeat: ["[{train} ]waiting for a crossing {at} {other}"]
  consult:
    cues: CONSULT, CONSULT .. RADIO_BLOCK|REVERSE|POINTS, ASK .. CONSULT, ASK .. CONSULT .. RADIO_BLOCK|REVERSE|POINTS
    absorbs: establish_radio_block, request_departure
    despite: [question, future]
    say: ["consulting you[ on {topic}]", "request your agreement[ for {topic}]"]
  approve:
    cues: AGREED, AGREED & RADIO_BLOCK|REVERSE|POINTS, AUTHORISED & RADIO_BLOCK
    say: ["agreed[ on {topic}]", "I agree[ to {topic}]"]
  establish_radio_block:
    cues: SET_UP & RADIO_BLOCK
    hints: RADIO_BLOCK
    absorbs: report_position
    bare: from, to
    despite: [future]
    say:
      - "[{train}, ]radio block is established {line} {from} {to}"
      - "[{train}, ]radio block in force {from} {to} {line}"
  lift_radio_block:
    cues: LIFT|END|CANCEL|WITHDRAW & RADIO_BLOCK
    bare: from, to
    say: ["[{train}, ]radio block is lifted {line} {from} {to}", "[{train}, ]radio block ended {from} {to}"]
  request_line:
    cues: BLT .. ASK line, ASK line clear
    absorbs: request_departure
    bare: to, from
    say: ["request line clear[ for {train}]", "under local block, request the line[ for {train}]"]
  grant_line:
    hints: line (clear) GRANTED
    cues: line clear GRANTED
    absorbs: authorise_departure
    bare: to, from
    say: ["line granted[ for {train}]", "line clear granted[ for {train}]"]
  request_reverse:
    cues: ASK|MAY_I .. REVERSE, ASK|MAY_I .. AUTHORITY .. REVERSE
    bare: to
    takes: {to_km: km}
    say:
      - "[{train} ]requests authority to reverse {to}[ to km {km}]"
      - "[{train} ]requesting to set back {to}[ to km {km}]"
  authorise_reverse:
    asked: request_reverse
    cues: AUTHORISED & REVERSE, ^ REVERSE .. {to}|{to_km}
    absorbs: authorise_departure, report_position
    denied: hold
    bare: to, speed
    takes: {to_km: km}
    say: ["[{train} ]authorised to reverse {to}[ to km {km}]", "[{train} ]authorised to set back {to}[ to km {km}]"]
