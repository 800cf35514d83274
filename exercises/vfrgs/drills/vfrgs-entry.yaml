title: {pt-BR: "Na chave de entrada", en: "At the entry points"}
summary:
  pt-BR: "Dois trens, e só um encontra a linha livre."
  en: "Two trains, and only one finds its road free."
level: 1
line: serra-gaucha
clauses: ["4", "6", "37", "43"]
draw:
  yards: [A, B]
  trains: {T1: {}, T2: {}}
  pick:
    hour:
      - {LIGHT: day, START: "09:20", HOUR: {pt-BR: É dia., en: It is day.}}
      - {LIGHT: night, START: "21:40", HOUR: {pt-BR: É noite., en: It is night.}}
    roads: [{ROAD1: free, ROAD2: blocked}, {ROAD1: blocked, ROAD2: free}]
start: $START
minutes: 90
cast:
  - {id: pointsman, role: pointsman, at: $B, plan: {from: $A}}
  - {id: $T1, role: driver, at: $A, to: $B}
  - {id: $T2, role: driver, at: $A, to: $B}
apparatus:
  signing: {light: $LIGHT, use: line}
  lineside.entry:
    roads: [{train: $T1, road: $ROAD1}, {train: $T2, road: $ROAD2}]
seats:
  pointsman:
    party: pointsman
    briefing:
      pt-BR: "$HOUR Você é o guarda-chaves de $B, do lado de $A. O agente avisa de cada trem e de como está a linha dele. Apresente o sinal (/gesto) antes que o trem aviste a chave, e troque-o se a situação mudar."
      en: "$HOUR You are the pointsman at $B, on the side towards $A. The agent tells you of each train and the state of its road. Show your signal (/gesture) before the train sights the points, and change it if things change."
incidents:
  - {what: bell, facts: {train: $T1}, after: 2}
  - {what: bell, facts: {train: $T2}, when: {event: stopped, subject: $T1, at: $B}, after: 60}
objectives:
  - text: {pt-BR: "$T1 entra em $B", en: "$T1 comes into $B"}
    when: {event: stopped, subject: $T1, at: $B}
  - text: {pt-BR: "$T2 entra em $B", en: "$T2 comes into $B"}
    when: {event: stopped, subject: $T2, at: $B}
