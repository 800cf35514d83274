title:
  pt-BR: "Berheci: cruzamento"
  en: "Berheci: a crossing"
summary:
  pt-BR: "Dois trens se cruzam, um deles atrasado, e o agente opera a própria cabine."
  en: "Two trains cross, one of them late, and the duty officer works a frame of his own."
level: 2
line: berheci
clauses: ["39", "50", "BT1", "BT3", "BT5", "BT6", "BT7", "BT8", "BT12"]
draw:
  direction: 1
  trains: {T: {}, U: {runs: back}}
  pick:
    late: [5, 6, 7, 8]
    lines:
      - {N: 1, Nr: I, M: 2, Mr: II}
      - {N: 2, Nr: II, M: 1, Mr: I}
      - {N: 1, Nr: I, M: 3, Mr: III}
      - {N: 3, Nr: III, M: 1, Mr: I}
      - {N: 2, Nr: II, M: 3, Mr: III}
      - {N: 3, Nr: III, M: 2, Mr: II}
cast:
  - {id: impiegat, role: impiegat, plan: {block: true, cabin: I}}
  - {id: dobre, role: acar, name: Dobre, plan: {cabin: II}}
seats:
  impiegat:
    party: impiegat
    briefing:
      pt-BR: "Em Berheci, o lado de Tecuci é seu: cancela, chaves, /rota e sinal, sem comando. O de Bârlad é de Dobre, na cabine II: /comandar e /liberar. O $T, de Tecuci, cruza com o $U, de Bârlad, e não sai antes de o outro estar inteiro na estação. Ao telefone fala-se romeno: “Puneți semnalul B pe oprire”."
      en: "At Berheci the Tecuci end is yours: barrier, points, /route and signal, with no command. The Bârlad end is Dobre's, in cabin II: /block and /release. $T from Tecuci crosses $U from Bârlad, and does not leave until the other is wholly in."
  acar:
    party: dobre
    briefing:
      pt-BR: "Você é Dobre, na cabine II de Berheci, do lado de Bârlad, onde não há cancela. A manivela vai para a frente numa entrada e para trás numa saída. Entra o $U, e depois sai o $T."
      en: "You are Dobre, in cabin II at Berheci, at the Bârlad end, where there is no barrier. A crank goes forward for an entry and back for an exit. $U comes in, and then $T leaves."
apparatus:
  interlocking.traffic:
    trains:
      - {train: $T, from: Tecuci, to: Bârlad, track: $N, arrives: 10, departs: 15}
      - {train: $U, from: Bârlad, to: Tecuci, track: $M, arrives: 12, departs: 24}
incidents:
  - {what: train_late, facts: {train: $U, minutes: $late}, after: 40}
  - {what: barrier_lifted, facts: {approach: Tecuci}, when: {event: interlocking.approaching, subject: $T}, after: 20}
slips:
  - {kind: early_release, by: impiegat, chance: 0.7}
  - {kind: forgets_signal, by: dobre, chance: 0.5}
objectives:
  - text: {pt-BR: "$T recebido na linha $Nr", en: "$T received on line $Nr"}
    when: {event: interlocking.done, subject: $T, move: entry, track: $N}
    seats: [impiegat]
  - text: {pt-BR: "$U recebido na linha $Mr", en: "$U received on line $Mr"}
    when: {event: interlocking.done, subject: $U, move: entry, track: $M}
    seats: [impiegat]
  - text: {pt-BR: "$U recebido, rota desfeita", en: "$U received, route taken down"}
    when: {event: interlocking.done, subject: $U, move: entry}
    seats: [acar]
  - text: {pt-BR: "$T expedido, rota desfeita", en: "$T dispatched, route taken down"}
    when: {event: interlocking.done, subject: $T, move: exit}
  - text: {pt-BR: "$U expedido, rota desfeita", en: "$U dispatched, route taken down"}
    when: {event: interlocking.done, subject: $U, move: exit}
    seats: [impiegat]
