title:
  pt-BR: "Tutova: trem direto"
  en: "Tutova: a through train"
summary:
  pt-BR: "Um trem passa sem parar, e a linha do quadro não está livre."
  en: "A train runs through, and its booked line is not clear."
level: 3
line: tutova
clauses: ["39", "50", "BT1", "BT2", "BT4", "BT6", "BT7", "BT9", "BT12"]
draw:
  direction: 1
  trains: {T: {}, U: {}}
  pick:
    timing: [{fast: 10, last: 18}, {fast: 12, last: 21}, {fast: 13, last: 20}]
    lines:
      - {N: 1, M: 2}
      - {N: 2, M: 1}
      - {N: 1, M: 3}
      - {N: 3, M: 1}
      - {N: 2, M: 3}
      - {N: 3, M: 2}
cast:
  - {id: impiegat, role: impiegat, plan: {block: true, cabin: I}}
  - {id: dobre, role: acar, name: Dobre, plan: {cabin: II}}
seats:
  impiegat:
    party: impiegat
    briefing:
      pt-BR: "Em Tutova, o lado de Bârlad é seu, e as manivelas giram ao contrário das de Berheci. O de Tecuci é de Dobre. O $T vem de Tecuci e passa direto, à frente do $U, que já está na estação. Veja se a linha está livre, e só dê a saída depois de ele passar o sinal de entrada. Ao telefone: “Puneți semnalul A pe oprire”."
      en: "At Tutova the Bârlad end is yours, and the cranks turn the other way from Berheci's. The Tecuci end is Dobre's. $T comes from Tecuci and runs through, ahead of $U, which is already here. See that its line is clear, and give its exit only once it has passed the entry signal."
  acar:
    party: dobre
    briefing:
      pt-BR: "Você é Dobre, na cabine II de Tutova, do lado de Tecuci. Aqui a manivela vai para trás numa entrada. Receba o $T. É dia de feira, e o povo não gosta de esperar na cancela."
      en: "You are Dobre, in cabin II at Tutova, at the Tecuci end. Here a crank goes back for an entry. Receive $T. It is market day, and people do not like waiting at the barrier."
apparatus:
  interlocking.traffic:
    trains:
      - {train: $T, from: Tecuci, to: Bârlad, track: $N, arrives: $fast, departs: $fast}
      - {train: $U, to: Bârlad, track: $M, departs: $last}
incidents:
  - {what: wagons_left, facts: {track: $N}}
  - {what: barrier_lifted, facts: {approach: Tecuci}, when: {event: interlocking.approaching, subject: $T}, after: 25}
slips:
  - {kind: early_release, by: impiegat, chance: 0.5}
  - {kind: hasty_points, by: dobre}
  - {kind: forgets_signal, by: dobre, chance: 0.3}
objectives:
  - text: {pt-BR: "$T recebido, rota desfeita", en: "$T received, route taken down"}
    when: {event: interlocking.done, subject: $T, move: entry}
  - text: {pt-BR: "$T expedido, rota desfeita", en: "$T dispatched, route taken down"}
    when: {event: interlocking.done, subject: $T, move: exit}
    seats: [impiegat]
  - text: {pt-BR: "$U expedido, rota desfeita", en: "$U dispatched, route taken down"}
    when: {event: interlocking.done, subject: $U, move: exit}
    seats: [impiegat]
