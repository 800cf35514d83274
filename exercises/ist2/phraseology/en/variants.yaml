# What an agent says in his own words. It is understood, and no colleague says it.
shorthand:
  # A bare order to send is a grant only when a prefix follows it, and no other errand ("send SP41 back").
  - written: '(?i)(^\s{0,9}|[.,;:!\d] )send (?=[a-z]{1,3} ?\d{1,4}(?:\s{0,3}(?:$|[^\w\s])| (?:at \d|\d|now|on\b|over|please|if|once|when|after)))'
    means: '\1you may send '
  # How the train stands belongs to the request, though a question mark parts them.
  - {written: '(?i)\? ((?:it(?:''?s| is) )?(?:running )?(?:late|delayed|here))\b', means: ' \1?', when: ["?"]}
  - written: '(?i)\blast (?:train|one)(?: in| to arrive| here)? (?:was|is) ([a-z]{1,3} ?\d{1,4}\b),?'
    means: '\1 arrived'
    when: [last]
words:
  GRANT: good|ok|okay|free|cleared to go|come|proceed|run
  FILLER: me, us, its, it's, i'm, i'd, we're, are, am, there
  NOT: nobody, unable, haven't, mustn't, yet to
  MODAL: be, must, could, able
  ASKING: ASK, could|shall i|we, can|may we
  ASK: request, requests, requesting, need+s, want+s, asking, ask, would like, i'd like
  TAKE: take, accept, receive
  DEPARTED: pulled out|away, set off, dispatched, despatched, went out, got away, is on its way
  ARRIVED: pulled in, rolled in, reached us|here
  CANCEL: scrap, scrapped, scrub, void, voided, revoke, revoked, withdraw, call off
  NOTED: okay, got it, copy, alright, all right, will do
  SAID: said, say, says, told
moods:
  question: ^ did|do|does|have|are you|i|we, ^ can|may|could {train}, ^ who|why|what, know|see|ask if, not sure
  query: or not, right|correct|confirm $
  hearsay: >-
    NOT SAID, he|she|they|you|someone|ganger|driver SAID, think|thought|heard|believe|guess|suppose|doubt|wish,
    maybe|perhaps|probably|might, impression, manual|book gives|says, NOT take this, no {unknown}|SERVICE can|may|will
  aside: tomorrow, later, soon, shortly
  elsewhen: yesterday, last night|week|month|monday|tuesday|wednesday|thursday|friday|saturday|sunday
fields:
  time: {before: time now}
  expected: {before: "due (at), expected|due here (at)"}
  state:
    choices:
      complete: {words: "intact, in one piece, with (its|the|a) tail (lamp|signal), all wagons|vehicles present"}
  reason:
    choices:
      obstruction: {words: "washed out|away, washout, flooded, landslip, rockfall, derailment, fallen tree"}
  fate:
    choices:
      stayed: {words: "never left|departed, hasn't left|departed, won't leave|depart|run"}
acts:
  request_licence:
    cues: >-
      ASKING .. line clear (for),
      can|could|will|would you TAKE, can|could|will|would you TAKE .. {running}, LICENCE ?
  grant_licence:
    cues: i|we accept train, i|we can TAKE, LICENCE given, i|we give LICENCE
  grant_on_condition:
    cues: i|we accept train .. CONDITION, i|we can TAKE & CONDITION, LICENCE given & CONDITION
  refuse_licence:
    cues: cannot|can't|unable|won't TAKE, don't|not send, no LICENCE .. GRANT
  acknowledge_refusal:
    cues: NOTED .. refused|denied, NOTED .. LICENCE .. refused|denied
  ask_arrival:
    cues: any sign|news|word, ^ where
  say_again:
    cues: send|come again, NOT catch|understand, once more, resend|retransmit, garbled|unreadable
