title: {pt-BR: "Frente e cauda", en: "Head and tail"}
summary:
  pt-BR: "O trem anuncia os que vêm, e o anúncio muda de um trecho para o outro."
  en: "A train announces those to come, and the news changes from one section to the next."
level: 2
line: serra-gaucha
clauses: ["23", "26", "30", "31", "34"]
draw:
  yards: [A, B, C]
  trains: {T1: {}}
  pick:
    hour:
      - {LIGHT: day, START: "09:20", HOUR: {pt-BR: É dia., en: It is day.}}
      - {LIGHT: night, START: "21:40", HOUR: {pt-BR: É noite., en: It is night.}}
    # A train announces one other at most (33).
    news:
      - {HEAD1: optional_opposing, TAIL1: plain_tail, HEAD2: plain_head, TAIL2: special_following}
      - {HEAD1: special_opposing, TAIL1: plain_tail, HEAD2: telegraph_down, TAIL2: optional_following}
      - {HEAD1: telegraph_down, TAIL1: optional_following, HEAD2: special_opposing, TAIL2: plain_tail}
      - {HEAD1: plain_head, TAIL1: special_following, HEAD2: optional_opposing, TAIL2: plain_tail}
start: $START
minutes: 90
cast:
  - {id: $T1, role: driver, at: $A, to: $C}
  - {id: guard, role: guard, at: $A, plan: {train: $T1}}
  - {id: first_pointsman, role: pointsman, at: $B, plan: {from: $A}}
  - {id: second_pointsman, role: pointsman, at: $C, plan: {from: $B}}
apparatus:
  signing: {light: $LIGHT, use: line}
  lineside.entry: {}
  lineside.headcodes: {}
seats:
  driver:
    party: $T1
    briefing:
      pt-BR: "$HOUR Você conduz o $T1 de $A a $C, com parada em $B. Em cada estação o agente diz o que há a anunciar no trecho. A /frente da locomotiva é sua; a cauda é do chefe de trem."
      en: "$HOUR You drive $T1 from $A to $C, calling at $B. At each station the agent says what is to be announced over the section. The engine's /head is yours; the tail is the guard's."
  guard:
    party: guard
    briefing:
      pt-BR: "$HOUR Você é o chefe de trem do $T1, de $A a $C, com parada em $B. Em cada estação o agente diz o que há a anunciar no trecho. Ponha na /cauda tudo o que ela deve levar, de uma vez, antes de dar a /partida."
      en: "$HOUR You are the guard of $T1, from $A to $C, calling at $B. At each station the agent says what is to be announced over the section. Put all that the /tail must carry on it, in one command, before you signal the /start."
incidents:
  - {what: notice, facts: {train: $T1, head: $HEAD1, tail: $TAIL1}, after: 3}
  - {what: bell, facts: {train: $T1}, after: 60}
  - {what: notice, facts: {train: $T1, head: $HEAD2, tail: $TAIL2}, when: {event: stopped, subject: $T1, at: $B}, after: 10}
  - {what: bell, facts: {train: $T1}, when: {event: stopped, subject: $T1, at: $B}, after: 90}
slips:
  - {kind: absent, by: second_pointsman, chance: 0.3}
objectives:
  - text: {pt-BR: "$T1 para em $B", en: "$T1 calls at $B"}
    when: {event: stopped, subject: $T1, at: $B}
  - text: {pt-BR: "$T1 chega a $C", en: "$T1 reaches $C"}
    when: {event: stopped, subject: $T1, at: $C}
