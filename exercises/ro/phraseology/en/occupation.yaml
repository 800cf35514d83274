# Occupations and work on the line.
words:
  OCCUPATION: >-
    occupation, occupancy, occupy, occ, possession, bo, b o, line|track block|blockage, blockage, block,
    track time|access, work window, poss, possn, occupying, protection period, work block, window, slot,
    line occupation, occup, track and time, foul time, form b, work authority, engineering possession,
    track possession|occupancy|occupation
  END: >-
    end+all, finish+all, complete, completed, terminat+ed, clos+e, concluded, done, is over, giving up, wrapped up,
    wrapping up, closing out, close out, clearing, given up
  HAND_BACK: >-
    hand+all (it) back, handback, giv+e (it) back|up, given back|up, return+all, releas+ed, surrender+all,
    relinquish+all, giving|give|handing|hand you back, turning|turn back, turned back, back with you, back to you,
    back in your hands
  EXTEND: extend, extension, more|extra time, prolong
  EXTENDED: extended, extending, prolonged
  TIME_RELEASE: time release, release by time
  CREW: >-
    staff, crew, gang, team, men, workers, people, personnel, tools, equipment, everyone, everybody, materials,
    machine+s, lads, boys, guys, kit, gear, plant, trolley, fellas, blokes
  CLEAR: clear, off, out of, removed, in a safe place
  FREE: clear, free, safe, fit
  LIMITS: limits, limits|limit of movement, movement|working limits
  MOVE: move, bring, draw, pull, order to move
acts:
  request_occupation:
    cues: >-
      ASK|MAY_I .. OCCUPATION, ASK|MAY_I .. LINE|SECTION .. {minutes}|{until},
      an|a OCCUPATION .. {from}|{minutes}|{line}
    absorbs: request_departure, grant_occupation, report_position, report_not_clear, set_limits, announce_change
    bare: from, to, minutes
    say: ["request occupation {line} {from}[ to {to}]", "requesting an occupation {from}[ to {to}] {line}"]
  grant_occupation:
    cues: >-
      AUTHORISED|SET_UP|confirmed & OCCUPATION, you|i|we have|got .. OCCUPATION, LINE|SECTION|OCCUPATION .. yours,
      LINE|SECTION .. blocked|AUTHORISED .. {minutes}|{until}, LINE|SECTION|OCCUPATION .. ours|mine,
      you've|we've|i've .. OCCUPATION, OCCUPATION AUTHORISED LINE
    hints: >-
      AUTHORISED|have LINE|SECTION .. {minutes}|{until}, {minutes}|{until} .. OCCUPATION,
      AUTHORISED .. {minutes}|{until}, ^ OCCUPATION .. {from} {to}, ^ OCCUPATION .. {minutes}|{until},
      your|my|our OCCUPATION .. {minutes}|{until}
    absorbs: authorise_departure, report_position, report_not_clear, grant_line, set_limits, announce_change
    denied: refuse_occupation
    bare: from, to, minutes
    say: ["occupation granted {line} {from}[ to {to}]", "your occupation is granted {from}[ to {to}] {line}"]
    repeat: ["occupation granted {line} {from}[ to {to}]"]
  refuse_occupation:
    cues: OCCUPATION|EXTEND & DENIED, no OCCUPATION
    absorbs: challenge, hold, grant_occupation
    despite: [future, condition]
    say: [Occupation refused, Occupation not granted]
    repeat: [Occupation refused]
  request_extension:
    cues: ASK|MAY_I .. EXTEND .. OCCUPATION
    absorbs: grant_occupation
    despite: [future, question]
    bare: minutes
    say: [request an extension of the occupation, I need to extend the occupation]
  extend_occupation:
    cues: EXTENDED, EXTENDED & OCCUPATION, AUTHORISED & EXTEND
    absorbs: grant_occupation, authorise_departure
    denied: refuse_occupation
    bare: minutes
    say: [occupation extended, extension granted]
  end_occupation:
    cues: >-
      HAND_BACK & LINE|SECTION|OCCUPATION, END|CANCEL|LIFT & OCCUPATION, handing|handed back,
      hand|handing|handed|give|giving .. LINE|SECTION|OCCUPATION .. back|up, LINE|SECTION .. yours again,
      have|take .. LINE|SECTION .. back, HAND_BACK & {line}
    absorbs: authorise_departure, grant_occupation, report_departure
    bare: from, to
    say:
      - "occupation ended, handing back the track {line} {from}[ to {to}]"
      - "handing back the occupation {line} {from}[ to {to}]"
    repeat: ["occupation ended {line} {from}[ to {to}], track handed back"]
  request_limits:
    cues: ASK|what|TELL|confirm .. LIMITS|limit .. OCCUPATION
    despite: [question]
    say:
      - "[{train} ]requests the limits of movement in the occupation"
      - "[{train} ]requesting limits in the occupation"
  set_limits:
    hints: LIMITS .. {any_place}
    cues: LIMITS .. OCCUPATION
    absorbs: authorise_departure, grant_occupation
    bare: from, to
    say: ["[{train}, ]limits of movement in the occupation: {from}[ to {to}] {line}"]
  order_move:
    hints: MOVE .. {to_km}|{km}
    cues: ^ MOVE .. {to}, order to move
    bare: to
    takes: {to_km: km}
    denied: hold
    say: ["[{train}, ]order to move {to}[ to km {km}]"]
  request_time_release:
    cues: ASK|MAY_I .. TIME_RELEASE
    despite: [question]
    bare: from, to
    say: [request a time release, requesting a time release]
  grant_time_release:
    cues: TIME_RELEASE, AUTHORISED & TIME_RELEASE
    absorbs: grant_occupation, authorise_departure
    denied: refuse_occupation
    bare: from, to, minutes
    say: [time release granted, granting a time release]
  ask_clear:
    cues: confirm|TELL .. CREW .. CLEAR
    despite: [question, condition]
    say: [confirm people and tools are clear, confirm that the gang is clear]
  report_clear:
    cues: CREW .. CLEAR
    hints: ^ LINE .. FREE $
    alone: true
    asked: ask_clear
    denied: report_not_clear
    say: [people and tools are clear, all staff and equipment clear]
  report_not_clear:
    cues: CREW still .. LINE|SECTION|it
    say: [people are still on the track, the gang is still on the track]
