title: {pt-BR: "Verde é cuidado", en: "Green means caution"}
summary:
  pt-BR: "Bandeiras, braços e semáforos de uma estação à outra, de dia."
  en: "Flags, arms and semaphores from one station to the next, by day."
level: 1
line: serra-gaucha
clauses: ["6", "7", "8", "9", "11", "23", "24", "35"]
draw:
  yards: [A, B]
  trains: {T1: {}}
  pick:
    order:
      - {P1: 1.0, P2: 2.6, P3: 4.2}
      - {P1: 1.0, P2: 4.2, P3: 2.6}
      - {P1: 2.6, P2: 1.0, P3: 4.2}
      - {P1: 2.6, P2: 4.2, P3: 1.0}
      - {P1: 4.2, P2: 1.0, P3: 2.6}
      - {P1: 4.2, P2: 2.6, P3: 1.0}
    STOP: [red-flag, both-arms overhead, object waved, semaphore-stop]
    CAUTION: [green-flag, arm overhead, semaphore-caution]
    WHISTLE: [white-flag, board, cattle]
    CLEAR: [arm side, semaphore-clear, nothing]
start: "10:15"
minutes: 75
cast:
  - {id: $T1, role: driver, at: $A, to: $B}
  - {id: guard, role: guard, at: $A, plan: {train: $T1}}
  - {id: pointsman, role: pointsman, at: $B, plan: {from: $A}}
apparatus:
  signing: {light: day, use: line}
  lineside.entry: {}
  lineside.scenery:
    train: $T1
    signals:
      - {after: $P1, what: $STOP}
      - {after: $P2, what: $CAUTION}
      - {after: $P3, what: $WHISTLE}
      - {after: 5.0, what: $CLEAR}
seats:
  driver:
    party: $T1
    briefing:
      pt-BR: "É dia. Você conduz o $T1, de passageiros, de $A a $B, a 40 km/h. Parta (/seguir) quando mandarem, e atenda ao que avistar com /parar, /velocidade e /apito. Há um chefe de trem a bordo."
      en: "It is day. You drive $T1, a passenger train, from $A to $B, at 40 km/h. Start (/go) when you are told, and answer what you sight with /stop, /speed and /horn. There is a guard on board."
  guard:
    party: guard
    briefing:
      pt-BR: "É dia. Você é o chefe de trem do $T1, de $A a $B, e vê os mesmos sinais que o maquinista. Ele só põe o trem em marcha com o seu sinal (/partida): dê-o quando couber, e só então."
      en: "It is day. You are the guard of $T1, from $A to $B, and you see the same signals as the driver. He starts the train only on your signal (/start): give it when it is due, and only then."
incidents:
  - {what: bell, facts: {train: $T1}, after: 20}
slips:
  - {kind: hasty, by: guard, chance: 0.4}
objectives:
  - text: {pt-BR: "$T1 chega a $B", en: "$T1 reaches $B"}
    when: {event: stopped, subject: $T1, at: $B}
