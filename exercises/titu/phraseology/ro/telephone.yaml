# The book prescribes no wording. All of this is the project's own.
# In every drill Stan has cabin I and Dobre cabin II, so a cabin may be called by its number.
shorthand:
  - {written: "(?i)\\bcabina (?:nr\\.? ?)?(?:II|2|doi)\\b", means: "acar Dobre"}
  - {written: "(?i)\\bcabina (?:nr\\.? ?)?(?:I|1|unu)\\b", means: "acar Stan"}
roles:
  impiegat: {words: "impiegat, impiegatul, impiegate, biroul, biroul de mișcare, idm", say: [impiegatul]}
  acar: {words: "acar, acarul, acare, acarule, cabina", named: person, say: ["acar[ {name}]"]}
  conductor: {words: "conductor, conductorul, conductore, conductor|conductorul de manevră", say: [conductorul]}
words:
  SURNAME: stan, dobre
  SHUNT: manevră, manevra, manevrez, manevrăm, manevrați, manevrezi, manevrele, manevre, manevrarea, mișcarea, mișcare
  GO: merg, mergem, mergeți, mergi, trec, trecem, trag, tragem, împing, împingem, intru, intrăm, înaintăm, dăm înapoi, ducem
  MAKE: fă, faceți, fac, facem, dă, dați, dau, cer, cerem, vreau, vrem, pregătește, pregătiți
  STOP: oprește, opriți, opresc, oprim, oprit, oprită, stop, stai, stați, stăm, stau, încetați, încetează
  CARRY_ON: continuă, continua, continuați, continui, continuăm, reia, relua, reluați, reiei, reluăm
  MENDED: reparat, reparată, în regulă
  PUT: >-
    pune, puneți, pun, punem, pus, readu, readuceți, readuc, readus, adu, aduceți, aduc, așază, așezați, așez, întoarce,
    întoarceți, întorc, dă, dați, dau
  SHUT: închide, închideți, închid, închis
  AT_REST: oprire, la loc, normal, normală, înapoi, directă
  LEFT: lăsat, lăsată, uitat, uitată, rămas, rămasă
  OFF: liber, deschis, deschisă, deschise, răsturnată, resturnată
  ASTRAY: fals, falsă, pe abatere
  SIGNAL: semnal, semnalul, semnalului, semnalele, pârghia, pârghie, discul, semaforul
  POINTS: ac, acul, acului, acele, macaz, macazul
  RIGHT: corect, corectă, exact, întocmai, așa e|este, confirm, afirmativ
  WRONG: greșit, greșită, incorect, incorectă, negativ
  UNDERSTOOD: înțeles, înțeleg, recepționat, auzit, aud
  FINE: bine, ok, de acord, s a făcut
fields:
  track:
    before: linia, linie, liniei, linia a
    named:
      1: linia i (a), linia întâi|întâia, prima linie
      2: linia (a) ii (a), ii, (linia) a doua
      3: linia (a) iii (a), iii, (linia) a treia
      4: linia (a) iv (a), iv, (linia) a patra
      5: linia (a) v (a), (linia) a cincea
      6: linia (a) vi (a), (linia) a șasea
    say: "la linia {}"
    asked_as: linia
  points: {before: POINTS, say: "acul {}", asked_as: acul}
  signal:
    asked_as: semnalul
    choices:
      A: {words: "semnalul|semnalului|semnal|pârghia|discul a", say: [semnalul A]}
      B: {words: "semnalul|semnalului|semnal|pârghia|discul|semaforul b|be, b", say: [semnalul B]}
      C: {words: "semnalul|semnalului|semnal|pârghia|discul|semaforul c|ce, c", say: [semnalul C]}
      D: {words: "semnalul|semnalului|semnal|pârghia|semaforul d|de, d", say: [semnalul D]}
      E: {words: "semnalul|semnalului|semnal|pârghia|discul e", say: [semnalul E]}
      F: {words: "semnalul|semnalului|semnal|pârghia|semaforul f|ef, f", say: [semnalul F]}
acts:
  announce_shunt:
    cues: SHUNT .. {track}, GO .. {track}, MAKE .. {track}, MAKE .. SHUNT .. {track}, MAKE .. POINTS .. {track}
    hints: SHUNT, ^ (la|pe) (linia) {track} $
    denied: challenge
    despite: [question, future]
    say: ["manevrăm {track}", "cer manevră {track}"]
    repeat: ["am înțeles, manevră {track}"]
  stop_shunting:
    cues: STOP .. SHUNT, SHUNT STOP, STOP, nu mai SHUNT, nu (te|vă) mișca|mișcați
    absorbs: announce_shunt
    say: ["opriți manevra[, acul {points} a fost luat pe la spate]"]
    repeat: ["am înțeles, oprim manevra[, acul {points}]"]
  resume_shunting:
    cues: CARRY_ON .. SHUNT, SHUNT .. CARRY_ON, CARRY_ON, POINTS|{points} .. MENDED
    absorbs: announce_shunt
    denied: stop_shunting
    say: [puteți continua manevra, reluați manevra]
  restore_signal:
    several: true
    cues: >-
      PUT .. SIGNAL|{signal} .. AT_REST, PUT AT_REST .. SIGNAL|{signal}, SHUT .. SIGNAL|{signal}, PUT .. {signal},
      SIGNAL|{signal} .. AT_REST, LEFT & SIGNAL|{signal}
    absorbs: announce_shunt
    say: ["puneți[ {signal}| semnalul] pe oprire", "readuceți[ {signal}| semnalul] la loc"]
    repeat: ["am înțeles, pun[ {signal}| semnalul] pe oprire"]
  restore_points:
    several: true
    cues: PUT .. POINTS|{points} .. AT_REST, PUT .. {points}, {points} .. AT_REST|ASTRAY
    absorbs: announce_shunt
    say: ["puneți[ acul {points}| acul] în poziție normală"]
    repeat: ["am înțeles, pun[ acul {points}| acul] în poziție normală"]
  confirm:
    cues: RIGHT, ^ da $
    denied: correct
    absorbs: go_ahead, correct
    say: [Corect, Întocmai]
  acknowledge:
    cues: UNDERSTOOD, FINE
    denied: say_again
    absorbs: go_ahead
    say: [Am înțeles]
  correct:
    hints: ^ nu $
    cues: WRONG
    absorbs: say_again, go_ahead
    say: [Negativ, Greșit]
  say_again:
    cues: repetă|repetați|repeți, încă o dată, ^ poftim|cum $, ce ai|ați zis|spus
    despite: [question, future]
    absorbs: go_ahead
    say: [Repetați, "Nu am înțeles, repetați"]
  go_ahead:
    hints: ascult, spuneți, spune
    alone: true
    say: [Ascult, Vă ascult]
  challenge:
    cues: refuz, imposibil, nu se poate, nu pot, așteaptă|așteptați
    hints: SIGNAL|{signal} .. OFF
    absorbs: announce_shunt, say_again
    despite: [question, future, condition]
    say: ["Nu se poate, așteptați", Nu se poate acum]
