title: {pt-BR: "Cruzamento: vermelho, depois verde", en: "A crossing: red, then green"}
summary:
  pt-BR: "Dois trens chegam quase juntos, e cada chave avisa o seu."
  en: "Two trains arrive almost together, and each pointsman warns his own."
level: 2
line: serra-gaucha
clauses: ["4", "6", "37", "40"]
draw:
  yards: [A, B, C]
  trains: {T1: {}, T2: {runs: back}}
  pick:
    hour:
      - {LIGHT: day, START: "09:20", HOUR: {pt-BR: É dia., en: It is day.}}
      - {LIGHT: night, START: "21:40", HOUR: {pt-BR: É noite., en: It is night.}}
    LATER: [2, 40, 90]
start: $START
minutes: 60
cast:
  - {id: pointsman, role: pointsman, at: $B, plan: {from: $A}}
  - {id: other_pointsman, role: pointsman, at: $B, plan: {from: $C}}
  - {id: $T1, role: driver, at: $A, to: $B}
  - {id: guard, role: guard, at: $A, plan: {train: $T1}}
  - {id: $T2, role: driver, at: $C, to: $B}
apparatus:
  signing: {light: $LIGHT, use: line}
  lineside.entry:
    roads: [{train: $T1, road: crossing}, {train: $T2, road: crossing}]
seats:
  pointsman:
    party: pointsman
    briefing:
      pt-BR: "$HOUR Você é o guarda-chaves de $B, do lado de $A, de onde vem o $T1. Ouça o aviso do agente, observe a marcha do trem e apresente cada sinal com /gesto."
      en: "$HOUR You are the pointsman at $B, on the side towards $A, where $T1 comes from. Heed the agent's word, watch how the train runs, and show each signal with /gesture."
incidents:
  - {what: bell, facts: {train: $T1}, after: 2}
  - {what: bell, facts: {train: $T2}, after: $LATER}
slips:
  - {kind: absent, by: other_pointsman, chance: 0.3}
objectives:
  - text: {pt-BR: "$T1 entra em $B", en: "$T1 comes into $B"}
    when: {event: stopped, subject: $T1, at: $B}
