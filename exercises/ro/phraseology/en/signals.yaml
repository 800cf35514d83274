# Signals, points and restrictions.
words:
  FURTHER: and the next|following, and beyond|onward|onwards, and the one after
  SIGNAL: signal, sig
  PASS: >-
    pass, passing, past, go|proceed|run|move|going|proceeding past|through|beyond|by, overrun,
    talk|talking you past|by, creep|creeping past|by, take it past, get past|by, bypass, pass by, flag past|by,
    by pass
  AT_STOP: at stop|danger|red, red, showing stop|red|danger, won't clear, not clearing, stop aspect|indication
  DARK: dark, unlit, blank, no aspect|light|lights, extinguished
  ABSENT: missing, absent, gone, knocked down|over
  OVERRAN: passed, overran, overshot, spad, ran past|through, went past|through
  POINTS: points, switch, switches, turnout, crossover
  SECURE: secur+e, clamp+ing, clip, clipping, lock+ing, padlock, scotch
  SECURED: secured, clamped, clipped, locked, padlocked, scotched
  CHECK: check, inspect, verify, examine
  RESTRICTION: >-
    restriction+s, restricted, restrict, restr, tsr, esr, slow order, speed limit, caution order, speed cap|reduction,
    caution, go slow, reduced speed, slow zone|section, limit of
  SLOW: >-
    slow+ing, reduc+e, limited, observ+e, do not exceed, don't exceed, not to exceed, ease|easing off|down|up,
    take it easy|slow|steady, keep|keeping (it) (down) to|under|below, drop|dropping (down) to, down to, crawl+ing,
    cut speed, slowly
  CHANGE: acc, changed conditions, change of conditions
  CLOSED: closed, out of service|use
mentions: signals .. AT_STOP
acts:
  report_signal:
    cues: SIGNAL|{signal} & DARK|ABSENT, OVERRAN & SIGNAL|{signal}
    hints: SIGNAL|{signal} & AT_STOP, facing SIGNAL
    absorbs: report_position
    despite: [future]
    say: ["[{train} ]facing signal[ {signal}], signal[ {state}| in sight]"]
  request_pass_signal:
    cues: >-
      ASK|MAY_I .. PASS, ASK|MAY_I .. PASS .. SIGNAL|{signal}, ASK|MAY_I .. AUTHORITY .. PASS,
      ASK|MAY_I .. AUTHORITY .. PASS .. SIGNAL|{signal}
    borrows: report_signal
    becomes: {"to !signal": request_departure}
    say:
      - "[{train} ]requests authority to pass[ signal {signal}| the signal]"
      - "[{train} ]requesting to pass[ signal {signal}| the signal]"
  authorise_pass_signal:
    cues: >-
      AUTHORISED|may|can|clear|ok .. PASS .. SIGNAL|{signal}, AUTHORISED|may PASS,
      PASS .. SIGNAL|{signal} .. AUTHORISED, PASS .. SIGNAL|{signal},
      have|has|with AUTHORITY .. PASS .. SIGNAL|{signal}, SIGNAL|{signal} .. AUTHORISED|may .. PASS,
      ^ {train} to PASS .. SIGNAL|{signal}
    absorbs: authorise_departure, report_signal, report_position, restrict_speed
    denied: hold
    bare: speed
    borrows: report_signal
    say:
      - "[{train} is|you are] authorised to pass[ signal {signal}| the signal] at stop"
      - "[{train}, ]you may pass[ signal {signal}| the signal] at danger"
    repeat: ["[{train} ]authorised to pass[ signal {signal}| the signal] at stop"]
  secure_points:
    cues: SECURE .. POINTS
    despite: [future]
    say: ["secure[ points {points}| the points]", "clamp[ points {points}| the points]"]
    repeat: ["securing[ points {points}| the points]"]
  report_points_secured:
    cues: SECURED & POINTS
    say: ["points[ {points}] secured", "points[ {points}] are clamped"]
  check_points:
    cues: CHECK .. POINTS, CHECK|confirm|TELL|what .. POSITION|lie .. POINTS
    despite: [question, future, condition]
    say:
      - "[{train}, ]check the position of[ points {points}| the points]"
      - "[{train}, ]inspect[ points {points}| the points]"
  report_points_set:
    cues: POINTS .. RIGHT set
    asked: check_points
    say: ["[{train} reports: ]points[ {points}] are correctly set"]
  restrict_speed:
    called: true
    part_of: authorise_departure, authorise_pass_signal, authorise_restart, authorise_reverse, authorise_rescue
    cues: RESTRICTION, SLOW .. {speed}, SLOW {number}, max|maximum .. {km}, SLOW .. {number} .. {km}
    hints: >-
      {speed} .. {km}, {km} .. {speed}, {number} .. {km}, {km} .. {number}
    absorbs: report_position, order_move
    despite: [future]
    bare: speed
    several: true
    say:
      - "[{train}, ]speed restriction[ of {speed} km/h] {line} {km} {to_km}"
      - "[{train}, ]be advised of a[ {speed} km/h] restriction {km} {to_km} {line}"
    repeat: ["[{train}, ]restriction[ of {speed} km/h] {line} {km} {to_km}"]
  announce_change:
    cues: CHANGE
    hints: LINE|SECTION .. CLOSED
    bare: from, to
    say: ["[{train}, ]changed conditions: track closed {from}[ to {to}] {line}"]
marks:
  further: FURTHER
  signal_dropped: dropped|reverted, went|changed|turned|flicked back|red, changed|went to red|danger, in my face
  ran_through: i|we went|ran|came|did
  unordered: started|moved|began .. without order|orders|AUTHORITY
  no_supervisor: NOT .. supervisor
  restriction_lifted: RESTRICTION & CANCEL|WITHDRAW|LIFT
  overran: OVERRAN it
  unchecked: NOT .. checked|verified|looked, without checking|verifying, no time .. check
  no_points: no|without POINTS, NOT .. any POINTS, POINTS .. immobile|fixed, POINTS .. cannot|can't move
  points: POINTS
  reversing: REVERSE
