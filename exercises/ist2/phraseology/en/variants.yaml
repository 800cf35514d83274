# What an agent says in his own words. It is understood, and no colleague says it.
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
  question: ^ did|do|does|have|are you|i|we
  query: or not
  hearsay: NOT SAID
  aside: tomorrow, later, soon, shortly
  elsewhen: yesterday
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
    cues: can|could|will|would you TAKE, LICENCE ?
  refuse_licence:
    cues: cannot|can't|unable|won't TAKE
  say_again:
    cues: once more
