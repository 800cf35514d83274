# Replies, which any exchange may hold.
words:
  READBACK: read back, readback, repetition, read it|that|this back, repeat (it|that) back, repeat back, read backs
  RIGHT: correct, correctly, exactly, perfect, spot on, that's right|it, that is right|it, all correct
  WRONG: >-
    wrong, incorrect, incorrectly, mistake, error, incomplete, wrongly, mixed up, muddled, backwards, misheard,
    mistaken
  YES: >-
    affirmative, affirm, confirmed, i confirm, bang on, that's the one, dead right, you got it, you've got it,
    absolutely, precisely, quite right, that's affirmative, yes indeed, word perfect, checks out
  UNDERSTOOD: >-
    roger, rgr, understood, understand, copy, copied, received, noted, acknowledged, acknowledge, ack, wilco,
    got it|that, ten four, 10 4, logged, gotcha, got you, got all that, heard, heard you, duly noted, rog,
    message received, makes sense, i hear you, cpy, recd, rcvd, undrstd
  FINE: >-
    ok, okay, alright, all right, will do, very well, righto, right o, rightio, fair enough, sounds good, very good,
    aye aye, k, kk, no probs, cool
  REPEAT: repeat, rpt, retransmit, resend, reiterate
  GARBLED: >-
    breaking up, broke up, broken up, garbled, unreadable, cut out, cutting out, distorted, interference,
    too much static|noise, broken, crackling, crackly, lost you, dropped out, faint, muffled, scratchy, stepped on
  MESSAGE: message, msg, transmission, last, all after, all before
  REFUSE: refus+e, challeng+e, declin+e, reject+ing, query, querying
  UNSAFE: unsafe, dangerous, not safe, isn't safe
  OCCUPIED: occupied
  SECTION: section, block, stretch
  POSITION: position, location, whereabouts
  STOPPED: >-
    stopped, standing, stationary, at a stand|standstill, halted, stood, stranded, berthed, sat, parked, at rest,
    stuck, still stood, to a stand|halt|stop
  MOVING: moving, running, rolling, in motion, on the move, under way, underway, travelling, traveling
  NEARING: approaching, arriving, nearing, entering, coming into, pulling into|in
  THE_RIGHT_ONE: >-
    the correct|right (limit|line|prefix|time|speed|signal|place|kilometre|one) is,
    the correct limit|line|prefix|time|speed|signal|place
marks:
  asks_readback: READBACK, confirm receipt, please acknowledge
acts:
  confirm:
    cues: READBACK & RIGHT|right|good|ok|okay|confirmed|fine, RIGHT, YES, ^ yes|yep|yeah $
    denied: correct
    absorbs: go_ahead, correct
    say: [Correct, Read-back correct, That is correct]
  acknowledge:
    cues: UNDERSTOOD, FINE
    denied: say_again
    absorbs: go_ahead
    say: [Roger, Understood, Copied]
  correct:
    hints: ^ no|nope $, ^ no SUBJECT|the|that|it|your|its
    cues: >-
      negative, neg, READBACK & WRONG, WRONG, not what i said, not it $, i didn't|never say|said, ^ no no, THE_RIGHT_ONE
    absorbs: say_again, go_ahead
    despite: [future]
    say: [Negative, "Negative, read-back incorrect"]
  say_again:
    cues: >-
      say|come|go|send|give .. again, GARBLED, REPEAT .. MESSAGE, NOT .. catch|hear|get|read|make, missed, once more,
      what|which .. line|limit|prefix|kilometre|speed|time|signal, ^ huh|eh $, run that by
    hints: REPEAT
    alone: true
    absorbed_mark: asks_readback
    absorbs: go_ahead
    despite: [question, future]
    say: [Say again, "I did not copy. Say again, please", "You are breaking up. Say again"]
  go_ahead:
    hints: go ahead $, go ahead .. MESSAGE, listening, receiving, send|pass your message
    alone: true
    say: [Go ahead, Go ahead with your message]
  challenge:
    cues: >-
      REFUSE, REFUSE .. AUTHORITY|order|DEPART, UNSAFE, order|AUTHORITY .. UNSAFE,
      i|we cannot|can't|won't DEPART|GO|accept|comply|PASS, cannot|can't|unable accept|comply
    hints: SECTION|LINE .. OCCUPIED
    absorbs: say_again
    despite: [question, future, condition]
    called: true
    say: ["[{train} ]cannot comply, the order is unsafe", "[{train} ]refusing the order, it is not safe"]
  ask_position:
    cues: what|what's|TELL|confirm|say|ASK .. your POSITION, where are you
    despite: [question]
    say: ["[{train}, ]report your position", "[{train}, ]what is your position?"]
  report_position:
    cues: MOVING, NEARING, my|our|current|present POSITION
    hints: STOPPED, i'm|am|we're|are|is|currently {at}|{km}|{line}
    asked: ask_position
    bare: at
    takes: {from: at, to: at}
    say: ["[{train}, ]current position: {motion} {at} {km} {line}"]
