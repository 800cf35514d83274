title: {pt-BR: "Cargueiro noturno", en: "The night goods"}
summary:
  pt-BR: "Lanternas, freios de mão, um semáforo apagado e uma chave que pode estar deserta."
  en: "Lamps, hand brakes, an unlit semaphore and points that may be unmanned."
level: 3
line: serra-gaucha
clauses: ["6", "8", "9", "10", "11", "23", "24", "35", "37", "44"]
draw:
  yards: [A, B]
  trains: {T1: {}}
  pick:
    order:
      - {P1: 0.9, P2: 2.1, P3: 3.3, P4: 4.5}
      - {P1: 0.9, P2: 2.1, P3: 4.5, P4: 3.3}
      - {P1: 0.9, P2: 3.3, P3: 4.5, P4: 2.1}
      - {P1: 2.1, P2: 0.9, P3: 3.3, P4: 4.5}
      - {P1: 2.1, P2: 0.9, P3: 4.5, P4: 3.3}
      - {P1: 2.1, P2: 4.5, P3: 3.3, P4: 0.9}
      - {P1: 3.3, P2: 0.9, P3: 2.1, P4: 4.5}
      - {P1: 3.3, P2: 4.5, P3: 0.9, P4: 2.1}
      - {P1: 3.3, P2: 4.5, P3: 2.1, P4: 0.9}
      - {P1: 4.5, P2: 2.1, P3: 0.9, P4: 3.3}
      - {P1: 4.5, P2: 3.3, P3: 0.9, P4: 2.1}
      - {P1: 4.5, P2: 3.3, P3: 2.1, P4: 0.9}
    STOP: [white-lamp waved, red-lamp, semaphore-stop]
    CAUTION: [green-lamp, semaphore-caution]
    WHISTLE: [white-lamp, board, cattle]
start: "22:30"
minutes: 75
cast:
  - {id: $T1, role: driver, at: $A, to: $B, plan: {brakesmen: true}}
  - {id: guard, role: guard, at: $A, plan: {train: $T1}}
  - {id: pointsman, role: pointsman, at: $B, plan: {from: $A}}
apparatus:
  signing: {light: night, use: line}
  lineside.entry: {}
  lineside.scenery:
    train: $T1
    signals:
      - {after: $P1, what: $STOP}
      - {after: $P2, what: $CAUTION}
      - {after: $P3, what: $WHISTLE}
      - {after: $P4, what: semaphore-unlit}
seats:
  driver:
    party: $T1
    briefing:
      pt-BR: "É noite. Você conduz o $T1, um cargueiro, de $A a $B, a 40 km/h. Os vagões só têm freio de mão: ao parar para um sinal, peça freios pelo /apito, e mande soltá-los antes de /seguir. Há um chefe de trem a bordo."
      en: "It is night. You drive $T1, a goods train, from $A to $B, at 40 km/h. The wagons have only hand brakes: when you stop for a signal, call for them with the /horn, and have them released before you /go. There is a guard on board."
  guard:
    party: guard
    briefing:
      pt-BR: "É noite. Você é o chefe de trem do $T1, um cargueiro, de $A a $B, e vê os mesmos sinais que o maquinista. Dê o sinal de /partida quando couber, e só então."
      en: "It is night. You are the guard of $T1, a goods train, from $A to $B, and you see the same signals as the driver. Give the signal to /start when it is due, and only then."
incidents:
  - {what: bell, facts: {train: $T1}, after: 20}
slips:
  - {kind: hasty, by: guard, chance: 0.4}
  - {kind: absent, by: pointsman, chance: 0.7}
objectives:
  - text: {pt-BR: "$T1 chega a $B", en: "$T1 reaches $B"}
    when: {event: stopped, subject: $T1, at: $B}
