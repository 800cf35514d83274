title: {pt-BR: "Trilho partido", en: "A broken rail"}
summary:
  pt-BR: "Cobrir os dois lados, à distância que a rampa e a vista pedem."
  en: "Cover both sides, as far out as slope and view require."
level: 1
line: serra-gaucha
clauses: ["18", "19", "21", "22", "43"]
draw:
  yards: [A, B]
  trains: {T1: {}}
  km: {K: {between: [A, B], share: [0.4, 0.6]}}
  pick:
    slope:
      - {GRADE_A: 0, GRADE_B: 0}
      - {GRADE_A: -4, GRADE_B: 4}
      - {GRADE_A: 5, GRADE_B: -5}
      - {GRADE_A: -12, GRADE_B: 12}
      - {GRADE_A: 8, GRADE_B: -8}
    view: [{SIGHT_A: 450, SIGHT_B: 400}, {SIGHT_A: 250, SIGHT_B: 500}, {SIGHT_A: 400, SIGHT_B: 280}]
    MEN: [2, 2, 1]
start: "08:40"
minutes: 90
cast:
  - {id: ganger, role: ganger, at: $K}
  - {id: $T1, role: driver, at: $A, to: $B}
  - {id: guard, role: guard, at: $A, plan: {train: $T1}}
apparatus:
  signing: {light: day, use: line}
  lineside.gang:
    sides: [{towards: $A, grade: $GRADE_A, sight: $SIGHT_A}, {towards: $B, grade: $GRADE_B, sight: $SIGHT_B}]
    men: $MEN
    work: 15
seats:
  ganger:
    party: ganger
    briefing:
      pt-BR: "É dia. Você é o feitor da turma no km $K, entre $A e $B, e não sabe de que lado virá o próximo trem. Cubra o que a turma achar com /colocar, ou com /postar, que deixa um homem com o sinal (por exemplo, /colocar bandeira-branca 300 $A). Depois, /reparar. Feito o conserto, mude os sinais e use /retirar nos que sobram."
      en: "It is day. You are the ganger at km $K, between $A and $B, and you do not know which side the next train will come from. Cover what the gang finds with /place, or with /post, which leaves a man with the signal (for example, /place white-flag 300 $A). Then /repair. Once it is mended, change the signals and /lift those left over."
incidents:
  - {what: obstacle, facts: {cause: rail}, after: 2}
  - {what: bell, facts: {train: $T1}, after: 420}
objectives:
  - text: {pt-BR: "Linha consertada", en: "The line mended"}
    when: {event: lineside.mended}
  - text: {pt-BR: "$T1 passa e chega ao destino", en: "$T1 gets through"}
    when: {event: stopped, subject: $T1, at: $B}
