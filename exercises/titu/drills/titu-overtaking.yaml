title:
  pt-BR: "Titu: ultrapassagem"
  en: "Titu: overtaking"
summary:
  pt-BR: "Um trem passa à frente de outro, e há vagões na linha do quadro."
  en: "One train overtakes another, and there are wagons on a booked line."
level: 3
line: titu
clauses: ["10", "39", "42", "46", "50", "53", "60", "62", "64"]
draw:
  direction: 1
  trains: {T: {runs: back}, U: {runs: back}}
  pick:
    lines:
      - {N: 3, M: 1, Mr: I}
      - {N: 3, M: 2, Mr: II}
      - {N: 4, M: 1, Mr: I}
      - {N: 4, M: 2, Mr: II}
      - {N: 5, M: 1, Mr: I}
      - {N: 5, M: 2, Mr: II}
      - {N: 6, M: 1, Mr: I}
      - {N: 6, M: 2, Mr: II}
      - {N: 4, M: 3, Mr: III}
      - {N: 5, M: 3, Mr: III}
      - {N: 6, M: 4, Mr: IV}
      - {N: 3, M: 5, Mr: V}
    timing: [{slow: 9, fast: 20, last: 28}, {slow: 11, fast: 23, last: 30}, {slow: 10, fast: 21, last: 31}]
cast:
  - {id: impiegat, role: impiegat, plan: {block: true}}
  - {id: stan, role: acar, name: Stan, plan: {cabin: I}}
  - {id: dobre, role: acar, name: Dobre, plan: {cabin: II}}
seats:
  impiegat:
    party: impiegat
    briefing:
      pt-BR: "O $T, de carga, vem de Pitești e espera em Titu até o $U, expresso, lhe passar à frente rumo a București. Use as linhas do quadro, se estiverem livres: o bloco só conhece os trens que ele mesmo recebeu."
      en: "$T, a goods train, comes from Pitești and waits at Titu until $U, an express, has overtaken it toward București. Use the booked lines if they are clear: the block knows only the trains that it has received itself."
  acar:
    party: dobre
    briefing:
      pt-BR: "Você é Dobre, na cabine II de Titu. O $T e o $U vêm de Pitești, um atrás do outro, para linhas diferentes. Faça a rota que o bloco pedir, e fique atento à campainha da cancela."
      en: "You are Dobre, in cabin II at Titu. $T and $U come from Pitești, one behind the other, to different lines. Set the route that the block asks for, and listen for the barrier bell."
apparatus:
  interlocking.traffic:
    trains:
      - {train: $T, from: Pitești, to: București, track: $N, arrives: $slow, departs: $last}
      - {train: $U, from: Pitești, to: București, track: $M, arrives: $fast, departs: $fast}
incidents:
  - {what: wagons_left, facts: {track: $N}}
  - {what: barrier_lifted, facts: {approach: Pitești}, when: {event: interlocking.approaching, subject: $U}, after: 15}
slips:
  - {kind: early_release, by: impiegat, chance: 0.5}
  - {kind: forgets_signal, by: stan, chance: 0.5}
objectives:
  - text: {pt-BR: "$T recebido, rota desfeita", en: "$T received, route taken down"}
    when: {event: interlocking.done, subject: $T, move: entry}
  - text: {pt-BR: "$U recebido na linha $Mr", en: "$U received on line $Mr"}
    when: {event: interlocking.done, subject: $U, move: entry, track: $M}
    seats: [impiegat]
  - text: {pt-BR: "$U recebido, rota desfeita", en: "$U received, route taken down"}
    when: {event: interlocking.done, subject: $U, move: entry}
    seats: [acar]
  - text: {pt-BR: "$U expedido, rota desfeita", en: "$U dispatched, route taken down"}
    when: {event: interlocking.done, subject: $U, move: exit}
    seats: [impiegat]
  - text: {pt-BR: "$T expedido, rota desfeita", en: "$T dispatched, route taken down"}
    when: {event: interlocking.done, subject: $T, move: exit}
    seats: [impiegat]
