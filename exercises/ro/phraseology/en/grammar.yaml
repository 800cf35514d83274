# What any railway's English needs: endings, small words, negation, questions, conditions and corrections.
endings:
  s: -, s
  ing: -, s, ing
  e: e, es, ing
  all: -, s, ing, ed
  ed: e, es, ing, ed
sounds: {ph: f, z: s, ck: c, k: c, ll: l, ss: s, rr: r, cc: c, pp: p, y: i, j: g}
shorthand:
  - {written: '(?i)(?<!half )\ban hour and (?!a )', means: 'one hour and '}
  - {written: '(?<=\s)\*(?=\w)', means: ', correction, '}
words:
  BOTH_LINES: lines|tracks 1 and 2, lines|tracks one and two, both lines|tracks|roads
  OWNING_UP: i said
  ASSERTING: calling, called, ready, order, TELL
  OUGHT: should be, ought to
  PAUSING: wait, hold it
  FILLER: >-
    the, a, an, to, of, for, at, on, in, into, from, by, with, and, that, this, it, its, it's, that's, i, i'm, i've,
    we, we're, we've, you, you're, you've, u, ur, r, your, my, our, me, us, is, are, am, be, been, being, has, have,
    now, just, also, hereby, here, there, there's, then, all, still, already, only, so, fully, right now, train,
    service, number, as far as, up to, between, until, new, further, very, quite, they, he, she, his, their, >, @, &,
    HESITATION, s, ll, ve, re, d, i'll be, yer, ya, this time, right away please, straight, through, onward, onwards,
    on to, onto, along, presently, at this time, formally, safely, herewith, w, abt, yr, ure, pls be,
    gave you earlier, given|issued earlier, in the meantime, meanwhile, since yesterday, since last week|night|month
  LINK: >-
    the, of, is, number, no, nr, max, maximum, limit, station, yard, about, approximately, around, another, an extra,
    a further, roughly, some, say, exactly, just, only, approx, a, at most, main, period of, duration of, a period of,
    total of
  HESITATION: >-
    uh, um, umm, er, erm, ah, hmm, eh, uhh, oops, let me see, oh wait, hang on, right then, let's see, well, like,
    whoops, ugh, aye
  ABBREVIATION: eng, pq, km, no, arr, dep, max, approx, mr, req, auth
  AND: and, &
  OR: or, nor
  RANGE: to, through, until, till, up to, >
  OF: for, of, to
  SURE: to, from, as far as, up to
  VAGUE: at, to, from, by
  HEADING: direction (of)
  BARRIER: but, because, however, although
  NOT: >-
    not, no, never, cannot, can't, don't, doesn't, didn't, isn't, aren't, wasn't, weren't, hasn't, haven't, won't,
    mustn't, shouldn't, couldn't, ain't, nobody, no one, none, without, unable, neither, nor, no longer, not yet,
    yet to, under no circumstances, on no account, forbidden, prohibited, nobody's, nothing, noone,
    at no time|point|stage, by no means, in no way, not at all, nto, dnt, cnt, INSTEAD_OF, no way (am|are|is),
    far from, nowhere near
  NO: no, nope
  TRAILING_NOT: not yet
  MODAL: >-
    can, could, may, must, do, does, did, will, shall, should, was, were, able, yet, any, need, got, get, possible,
    not yet, said, say, ever, going, supposed, allowed to be, want, quite
  CORRECTION: >-
    correction, i mean, i meant, make that, rather, or rather, scratch that, strike that, actually, my mistake,
    that should be, should be, belay that, correcting, change that to, i mean to say, meant, that is to say, make it,
    let me correct that, correct that, disregard that, cancel that, i misspoke, my error, corr, amend that, amendment,
    tell a lie, i lie, on second thoughts|thought, i misread|mistyped, slip of the tongue, typo
  APOLOGY: >-
    sorry, apologies, pardon me, excuse me, oops, my bad, no wait, hang on, hold on, oh wait, wait no, whoops,
    beg your pardon, beg pardon
  INSTEAD_OF: instead of, rather than
  SELF: this is, it's, here is, i am, i'm
  SELF_AFTER: here, speaking, calling, listening, receiving, reading back, repeating
  CALLING: to, calling, for
  OVER: over, over and out
  POLITE: >-
    please, pls, plz, thanks, thank you, thx, cheers, kindly, good morning|afternoon|evening|night|day, morning,
    hello, hi, attention, be advised, safe journey|trip, have a good trip|run|day, if possible, if you can,
    in that|this|which case, when you can, when able, when possible, when ready, when you're ready, when you are ready, as soon as possible,
    asap, no problem, no worries, mate, sir, urgent, urgently, immediately, APOLOGY, boss, chief, pal, buddy, guv, ta,
    much obliged, many thanks, good luck, take care, don't worry, bye, if you would|please, when you get a chance,
    whenever you're ready, when convenient, when you like|want|wish, whenever you like|want|can, afternoon, evening
  EDGE: SELF, ok, okay, yes, out, wait, so, but, and, question, hey, just checking, to confirm, also, quick one
  ASKING: >-
    can|may|could|shall i|we, what, what's, where, which, request+ing, permission, any chance (of),
    is it ok|okay|possible to, mind if i|we, how about
  NOISE: LOST, static, noise, crackle, hiss
  LOST: inaudible, unintelligible, indistinct
  TELL: report, advise, call, tell, inform, notify, let me know, give, state, radio
  SAID: >-
    said, says, say, heard, think, thought, believe, reckon, reckons, guess, assume, suppose, seems, apparently,
    mentioned
  CHATTER: >-
    football, soccer, match, game, goal, flamengo, vasco, barbecue, bbq, beer+s, pub, pint, lunch, dinner, breakfast,
    coffee, pizza, hungry, family, wife, husband, kids, daughter, son, girlfriend, boyfriend, birthday, party,
    wedding, holiday+s, vacation, beach, weekend, weather, movie, film, telly, joke, lottery, how are you,
    how's it going, how are things, nice day, lovely day, so hot, fishing, cricket, rugby, score, league, dog, mum,
    mom, dad, sandwich, supper, curry, tea, concert, netflix, sunny, scorching, freezing
  SERVICE: >-
    before|after lunch, lunch break, level|grade crossing, fire brigade|service|crew|services|department,
    firefighters, ambulance, police, emergency services, called, alerted, way, en route, traffic, suspended, normal,
    access, closed, open, section+s, track+s, gang, crew, work, works, working, time, expired, limit+s, order+s,
    instruction+s, message, radio, channel, check, test, complete, tail, wagon+s, coach, coaches, car+s, loco,
    locomotive, cab, passenger+s, door+s, platform, station, yard, sleeper+s, rail+s, tamper, welding, change,
    maintenance, inspection, portable, place, moment, today, delay, delayed, late, duty, shift, ahead, behind, front,
    next, last, other, trains, lines, both, signals, held, BOTH_LINES, care, caution, slowly,
    anything, nothing, problem+s, reason, due, as, after, before, during, about, good, well, fine, see, know, sent,
    send, sending, loud, contact, technician+s, rain, fog, protected, valid, effect, force, notice, information, out,
    off, up, down, back, some, more, than, them, those, these, what, how, who, why, make, made, take, taking, come,
    coming, look, looking, keep, need, needed, requested, asked, shortly, soon, side, near, start, started, part,
    life, land, hand, head, read, lead, slow, show, step, shop, top, hole, bold, cold, told, sold, grand, great, past,
    pass, fail, tree, real, dear, year, hear, seat, setting, standby, collect, connect, contract, receive, deport,
    report+all, apart, derive, TELL, SAID, MODAL, loud and clear, five by five, NEAR_MISSES
  SUBJECT: >-
    i, you, we, he, she, they, i'm, you're, we're, it's, that's, there's, u, you've, i've, we've, i'll, we'll, you'll
  THERE: there, on|upon arrival
  # Real words that are one slip from a word of an act, and must not be mended into it.
  NEAR_MISSES: >-
    rights, warranty, extent, project, stating, writing, containing, listed, listing, note, saying, detail+all,
    collection, connection, prints, issue, reuse, controlled, content, seen, processing, preceding, filed, retain,
    usable, driven, advice, overheard, looked, cleaned, cleaning, detect, seeing, production, frames, granite,
    greeted, deported, departs, folding, holder, heating, hearing, living, loving, leading, posing, parsing, passion,
    rocket, stopper, shopping, stepped, stepping, walking, washing, winning
moods:
  elsewhen: yesterday, last|next week|month|year|winter|summer|night
  governed: "{unknown}|SERVICE|aim|want|wish to HAND_BACK|CANCEL|END|PASS|hand|give"
  pending: until|till|before, to|must|can|may be
  errand: TELL, protect
  question: >-
    ^ is|are|am|has|have|was|were|did|does|do|will|should|shall|isn't|aren't|hasn't|haven't i|we|you|u|{train}|it|there|he,
    whether, ^ what|which|who|why|how, ^ confirm (that) VALUE|i|we|you|i'm|my, please confirm|advise that|if|whether,
    ^ is|are|has|was|did|does the|my|that|this|your|our|line|track|occupation|possession|train
  query: or not, correct|right $, please confirm
  check: >-
    copy|copied|understood|ok|okay|roger|received $, do|did you copy|understand|read, got it|that, how copy,
    alright|clear $, all right|clear $, you read|receive|hear (me) $, you there|receiving $, come in $
  condition: if, once, when, as soon as, after {train}
  future: >-
    will|i'll|we'll|you'll|shall|gonna, going to, about to, should,
    expect|expected|expecting|estimate|estimated|estimating, nearly|almost, plan|planning|intend|hope|hoping,
    was|were|had, would, OUGHT, thinking|considering|contemplating|intending|mean, NOT .. as
  aside: tomorrow, later, shortly, soon, in {minutes}
  hearsay: SAID, maybe|perhaps|probably|possibly|might
marks:
  both_lines: BOTH_LINES
  over: OVER, out $
  repeating: reading back, repeating, i read back, i repeat, i say again
  chatter: CHATTER
  relayed: >-
    tell|advise|inform|notify {train}|ROLE, let {train}|ROLE know, pass (it|this) (on) to NAME,
    relay|relaying|relayed, on behalf of, NAME asked|told|wants me, message from|for, NAME says to
frames:
  checking: ["Do you mean: {act}?"]
  both: ["{addressee}, this is {speaker}", "{addressee}, {speaker} here"]
  addressee: ["{addressee}", "Attention, {addressee}"]
  speaker: ["This is {speaker}", "{speaker} here"]
  call_up: [Hello]
  repeating: ["Reading back: {act}", "{act}"]
  asks_readback: [Read back, "Read back, please"]
  missing: ["I did not copy {fields}. Say again", "Say again {fields}", "I missed {fields}. Say again, please"]
  over: [Over]
