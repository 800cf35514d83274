# The English wording is this project's own. It keeps the book's prefixes PL, RPL and SE, and its order of words.
include: ro/en/numbers, ist2/pt-BR/shorthand
# The book's own telegrams are understood here too.
shorthand:
  - {written: '(?i)\bsciente da nega[çc][ãa]o(?: (?:d[ae] )?licen[çc]a)?(?: para)?', means: noted refusal for}
  - {written: '(?i)\bn[ãa]o tem licen[çc]a', means: has no licence}
  - {written: '(?i)\bporque linha interrompida', means: because line obstructed}
  - {written: '(?i)\bp[óo]de\b', means: may proceed}
  - {written: '(?i)\b[áà] hora\b', means: on time}
  - {written: '(?i)\b[áà]s?\b', means: at}
endings:
  s: -, s
words:
  FILLER: the, a, an, to, of, for, at, on, from, by, with, and, that, this, it, i, we, you, your, my, is, has, have, been, now, just, train, on time
  LINK: the, of, number
  AND: and
  OF: for, of, to
  BARRIER: but, because, as, since
  NOT: not, no, never, cannot, can't, don't, didn't, hasn't, isn't, won't, not yet, without
  MODAL: can, may, do, does, did, will, yet, not yet
  CORRECTION: correction, i mean, make that
  POLITE: please, thanks, thank you, good morning|afternoon|evening, hello, attention
  OVER: over
  ASKING: request, requesting, can|may i
  SERVICE: notice, ganger, gang, station, agent, driver, line, section, clear, last, signal, departure, arrival, arrives, arrive, crossing
  LICENCE: licence, license, permission
  STAFF: staff, token, ticket, form
  GRANT: granted, grant, accepted, licensed, authorised, authorized, may|can proceed|come|go|run|leave|depart|send
  ARRIVED: arrived, entered, came|got in
  DEPARTED: departed, left, is away, partiu
  CANCEL: cancel, cancelled, canceled, cancelling, cancellation, annul, annulled
  NOTED: understood, noted, acknowledged, acknowledge, received, roger, ok, copied, sciente
  REFUSAL: refusal, denial
  WRONG: wrong, incorrect, altered, erased, illegible, smudged
  CONDITION: if, once, when, after, as soon as, provided
  DIVIDED: &divided >-
    incomplete, not complete|whole, divided, parted, split, in two (parts|halves|portions),
    no|without|lost (a|its|the|any) tail, tail (signal|lamp) (is) missing,
    vehicles|wagons|coaches (are) missing, missing|lost (some|its|a) vehicles|wagons|wagon|coaches|tail
  CHATTER: football, match, lunch, coffee, beer, family, party, weather, how are you, fishing
moods:
  question: whether
  condition: CONDITION
  future: about to, nearly|almost
marks:
  chatter: CHATTER
  divided: DIVIDED
  because: because|reason|owing|due|since
roles:
  driver: {named: train}
fields:
  train: {say: "{}", asked_as: the prefix}
  time: {before: "at, time, time is, it is", bare: true, say: "at {}", asked_as: the time}
  expected: {before: "expected (at)", say: "expected at {}"}
  km: {before: "km, kilometre, kilometer, kilometro", say: "at km {}", asked_as: the kilometre}
  running:
    first_counts: true
    choices:
      late: {words: "late, delayed, atrazado", say: late}
      here: {words: "here, in|at the station, aqui", say: here}
  state:
    choices:
      complete: {words: "complete, whole, completo", say: complete}
      incomplete: {words: *divided, say: incomplete}
  reason:
    first_counts: true
    choices:
      obstruction: {words: "obstructed, obstruction, blocked, interrupted, landslide, broken rail", say: line obstructed}
      train: {words: "occupied, in (the) section, on the line, not (yet) arrived", say: section occupied}
  fate:
    first_counts: true
    choices:
      stayed: {words: "did|will not leave|depart, has not left|departed, didn't leave|depart, held, withdrawn", say: did not leave}
      returned: {words: "came back, set back, returned", say: came back}
acts:
  request_licence:
    cues: pl, pl .. {running}, ASKING .. LICENCE|STAFF, ASKING send, is line clear
    despite: [question]
    say: "[At {time} — ]PL[ — {train}] {running}[ — at {expected}]?"
  grant_licence:
    cues: GRANT, LICENCE .. GRANT, GRANT LICENCE
    absorbs: request_licence
    denied: refuse_licence
    asked: request_licence
    say: "{time} {train} may proceed"
  grant_on_condition:
    cues: GRANT & CONDITION
    denied: refuse_licence
    despite: [condition, future]
    say: May proceed once the other train is in
  refusal_prefix: {cues: rpl, despite: [condition, future], say: RPL}
  refuse_licence:
    cues: no LICENCE, refused|refuse|denied (LICENCE), cannot|can't send
    absorbs: request_licence
    despite: [condition, future]
    say: "{time} {train} has no licence[, because {reason}] {km}"
  acknowledge_refusal:
    cues: REFUSAL (LICENCE) .. NOTED, NOTED .. REFUSAL (LICENCE)
    absorbs: request_licence
    say: "Refusal of licence[ for {train}] noted"
  report_departure:
    cues: DEPARTED
    say: "{train} departed {time}"
  report_arrival:
    cues: ARRIVED
    asked: ask_arrival
    several: true
    say: "{train} arrived {state} {time}"
  cancel_licence:
    cues: CANCEL (LICENCE), LICENCE .. CANCEL
    absorbs: request_licence
    say: "SE — [{train} ]{fate}, licence cancelled"
  ask_arrival:
    cues: report|confirm|awaiting .. arrival
    despite: [question]
    say: "Report the arrival[ of {train}]"
  ask_bell: {cues: bell, say: Give the signals on the bell}
  reject_licence:
    cues: LICENCE|STAFF & WRONG
    absorbs: request_licence
    despite: [question]
    say: I need another licence
  acknowledge: {cues: NOTED, hints: leaving|departing, denied: say_again, say: Understood}
  say_again:
    cues: repeat, say again
    despite: [question]
    say: Repeat
frames:
  checking: ["Do you mean: {act}?"]
  missing: ["Repeat with {fields}"]
