title: {pt-BR: "Aterro levado pela água", en: "A washout"}
summary:
  pt-BR: "Poucos homens, vento forte, e um conserto que só dá passagem devagar."
  en: "Few men, a high wind, and a repair that must be taken slowly."
level: 3
line: serra-gaucha
clauses: ["4", "11", "18", "19", "21", "43"]
draw:
  yards: [A, B]
  trains: {T1: {}}
  km: {K: {between: [A, B], share: [0.42, 0.58]}}
  pick:
    hour:
      - {LIGHT: day, START: "09:20", HOUR: {pt-BR: É dia., en: It is day.}}
      - {LIGHT: night, START: "21:40", HOUR: {pt-BR: É noite., en: It is night.}}
    slope:
      - {GRADE_A: 0, GRADE_B: 0}
      - {GRADE_A: -5, GRADE_B: 5}
      - {GRADE_A: -6, GRADE_B: 6}
      - {GRADE_A: 15, GRADE_B: -15}
    view: [{SIGHT_A: 400, SIGHT_B: 350}, {SIGHT_A: 300, SIGHT_B: 450}, {SIGHT_A: 350, SIGHT_B: 250}]
    MEN: [0, 0, 1]
    GUST: [45, 70, 100]
start: $START
minutes: 120
cast:
  - {id: ganger, role: ganger, at: $K}
  - {id: $T1, role: driver, at: $A, to: $B}
  - {id: guard, role: guard, at: $A, plan: {train: $T1}}
apparatus:
  signing: {light: $LIGHT, use: line}
  lineside.gang:
    sides: [{towards: $A, grade: $GRADE_A, sight: $SIGHT_A}, {towards: $B, grade: $GRADE_B, sight: $SIGHT_B}]
    men: $MEN
    work: 25
    then: slow
seats:
  ganger:
    party: ganger
    briefing:
      pt-BR: "$HOUR Venta muito, depois de um temporal. Você é o feitor da turma no km $K, entre $A e $B, e quase todos os homens farão falta no serviço. Cubra o que a turma achar (/colocar, /postar), mantenha a cobertura, use /reparar, e depois mostre aos trens o que a linha aguenta (/retirar tira um sinal)."
      en: "$HOUR It is blowing hard, after a storm. You are the ganger at km $K, between $A and $B, and the work will need nearly every man. Cover what the gang finds (/place, /post), keep it covered, /repair it, and then show trains what the line will bear (/lift takes a signal away)."
incidents:
  - {what: obstacle, facts: {cause: washout}, after: 2}
  - {what: signal_lost, facts: {towards: $B}, when: {event: lineside.planted, towards: $B, meaning: stop}, after: $GUST}
  - {what: bell, facts: {train: $T1}, after: 600}
objectives:
  - text: {pt-BR: "Linha consertada", en: "The line patched up"}
    when: {event: lineside.mended}
  - text: {pt-BR: "$T1 passa e chega ao destino", en: "$T1 gets through"}
    when: {event: stopped, subject: $T1, at: $B}
