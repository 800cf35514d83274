# Romanian numbers and small words. The old spellings of the book (eșire, pârghie) are understood too.
shorthand:
  - {written: "ş", means: "ș"}
  - {written: "ţ", means: "ț"}
numbers:
  0: zero
  1: unu, una
  2: doi, două
  3: trei
  4: patru
  5: cinci
  6: șase
  7: șapte
  8: opt
  9: nouă
  10: zece
  11: unsprezece, unșpe, unșpele
  12: doisprezece, douăsprezece, doișpe, doișpele
  13: treisprezece, treișpe, treișpele
  14: paisprezece, patrusprezece, paișpe, paișpele
  15: cincisprezece, cinșpe, cinșpele
  16: șaisprezece, șaișpe, șaișpele
  17: șaptesprezece, șapteșpe, șapteșpele
  18: optsprezece, optșpe, optșpele
  19: nouăsprezece, nouășpe, nouășpele
  20: douăzeci
  30: treizeci
words:
  NUMBER_AND: și
  FILLER: >-
    a, al, ale, o, un, de, la, pe, în, din, cu, și, că, ca, să, se, s, l, îl, mi, ți, vă, te, mă, ne, e, este, sunt, am, ai, ați,
    au, fost, eu, tu, noi, voi, acum, deja, încă, tot, spre, către, până, pentru, lui, mai, foarte, iar, deci,
    dumneata, domnule, HESITATION
  LINK: numărul, nr, de
  HESITATION: ăă, ăăă, păi, hm
  ABBREVIATION: nr
  AND: și
  OR: sau, ori, nici
  OF: de, pentru
  RANGE: până la
  BARRIER: dar, însă, fiindcă, deoarece
  NOT: nu, n, niciodată, fără, nicidecum
  NO: nu
  MODAL: pot, poți, poate, putem, puteți, trebuie, vreau, vrem, mai, voie
  SUBJECT: eu, tu, noi, voi, am
  CORRECTION: adică, corectez, rectific, mai bine zis, vreau să zic|spun
  APOLOGY: pardon, scuze, iertați
  INSTEAD_OF: și nu, în loc de
  SELF: aici, vorbește
  SELF_AFTER: la telefon, la aparat
  OVER: terminat, recepție
  POLITE: te|vă rog, mulțumesc, mersi, bună ziua|seara|dimineața, alo, atenție, imediat, îndată, urgent, APOLOGY
  EDGE: SELF, da, deci, dar, și
  CHATTER: fotbal, meci, bere, nuntă, vremea, masa, cafea, ce mai faci|faceți
  SERVICE: >-
    tren, trenul, mașina, mașină, locomotiva, vagon, vagonul, vagoane, vagoanele, gara, stația, bariera, blocul,
    parcursul, comanda, spate, luat, talonat, defect, intră, vine, trecut, cilindru, paleta, MODAL
moods:
  question: ^ cine|când|unde
  check: ai|ați înțeles $, ^ da $, bine $, clar $
  condition: dacă, când, după ce
  aside: mâine, ieri, mai târziu
marks:
  over: OVER
  repeating: repet
  chatter: CHATTER
frames:
  checking: ["Vreți să spuneți: {act}?"]
  both: ["{addressee}, aici {speaker}"]
  addressee: ["{addressee}"]
  speaker: ["Aici {speaker}"]
  call_up: [Alo]
  repeating: ["Am înțeles: {act}"]
  asks_readback: [Repetați]
  missing: ["Repetați {fields}"]
  over: [Terminat]
speech:
  lang: ro
  conjunction: și
  point: virgulă
  digits: zero, unu, doi, trei, patru, cinci, șase, șapte, opt, nouă
