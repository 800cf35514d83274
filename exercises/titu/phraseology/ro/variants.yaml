# What the staff say in their own words. It is understood, and no colleague says it.
shorthand:
  - {written: '(?i)\bcabina a (?:doua|II-a)\b', means: acar Dobre}
  - {written: '(?i)\bcabina [îi]nt[âa]ia?\b', means: acar Stan}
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
    cues: dă|dați i drumul .. SHUNT
