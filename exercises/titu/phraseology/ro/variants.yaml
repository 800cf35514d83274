# What the staff say in their own words. It is understood, and no colleague says it.
shorthand:
  # A line may go by its number alone: "pe doi", "la a treia".
  - written: '(?i)\b(pe|la|[îi]n|spre) (?=(?:[1-6]|unu|doi|trei|patru|cinci|[șs]ase|a (?:doua|treia|patra|cincea|[șs]asea))\s{0,3}(?:[,.!?]|$))'
    means: '\1 linia '
  - {written: '(?i)\bcabina a (?:doua|II-a)\b', means: acar Dobre}
  - {written: '(?i)\bcabina [îi]nt[âa]ia?\b', means: acar Stan}
  - {written: '(?i)\b(semnalul(?:ui)?) de (?:intrare|i?e[șs]ire) (?=[a-f]\b(?!\s(?:fost|r[ăa]mas|deschis)))', means: '\1 '}
  - {written: '(?i)\bda,? (?=(?:v[ăa] |te )?(?:ascult|spune))', means: ''}
words:
  MODAL: aveți, avem, are, cum
  STOP: suspendă, suspend, suspendăm, suspendați, suspendată, întrerupe, întrerupeți, oprești
  SHUT: închizi, închidă, închidem
  PUT: pui, readuci, aduci, întorci, treci, treceți
  AT_REST: roșu
  POINTS: schimbător, schimbătorul, macazului
  ALLOWED: permis, permisă, posibil, posibilă, admisă
  FINE: să trăiți, execut, executăm, se face, se rezolvă
  POLITE: șefu, șefule, șefa, domnu, nene
  CARRY_ON: mai departe, reîncepe, reîncepeți
  ASTRAY: abătută, abătut, în abatere
  UNDERSTOOD: priceput, pricep, notat, luat la cunoștință
acts:
  resume_shunting:
    cues: >-
      dă|dați i drumul $, dă|dați i drumul .. SHUNT, poți|puteți|poate|voie SHUNT din nou $, vezi|vedeți SHUNT
  restore_signal:
    cues: SIGNAL|{signal} trebuie SHUT
  correct:
    cues: nu (e|este) bine $, NOT zis|spus asta|așa
  challenge:
    cues: >-
      SHUNT .. nu ALLOWED, SHUNT .. nu se poate, nu ALLOWED (SHUNT), nu ALLOWED|voie|poate|pot CARRY_ON (SHUNT),
      interzis|interzisă|imposibil|refuz CARRY_ON (SHUNT)
  restore_points:
    cues: "{points} .. ASTRAY .. AT_REST"
moods:
  question: ^ pot CARRY_ON
