title:
  pt-BR: "Titu: liberação antes da hora"
  en: "Titu: released too soon"
summary:
  pt-BR: "A rota só se desfaz atrás do último vagão, diga o outro o que disser."
  en: "A route comes down only behind the last wagon, whatever the other man does."
level: 2
line: titu
clauses: ["33", "40", "41", "42", "50", "52", "53", "54", "55", "56"]
draw:
  direction: 1
  trains: {T: {runs: back}, U: {}}
  pick:
    lines:
      - {A: Pitești, N: 4, Nr: IV, B: Pitești, M: 3, Mr: III}
      - {A: Târgoviște, N: 3, Nr: III, B: Pitești, M: 2, Mr: II}
      - {A: Pitești, N: 4, Nr: IV, B: Târgoviște, M: 5, Mr: V}
      - {A: Târgoviște, N: 3, Nr: III, B: Târgoviște, M: 6, Mr: VI}
      - {A: Pitești, N: 5, Nr: V, B: Pitești, M: 3, Mr: III}
      - {A: Târgoviște, N: 4, Nr: IV, B: Pitești, M: 3, Mr: III}
      - {A: Pitești, N: 2, Nr: II, B: Târgoviște, M: 4, Mr: IV}
      - {A: Târgoviște, N: 5, Nr: V, B: Pitești, M: 6, Mr: VI}
      - {A: Pitești, N: 6, Nr: VI, B: Pitești, M: 3, Mr: III}
      - {A: Pitești, N: 3, Nr: III, B: Târgoviște, M: 5, Mr: V}
cast:
  - {id: impiegat, role: impiegat, plan: {block: true}}
  - {id: stan, role: acar, name: Stan, plan: {cabin: I}}
  - {id: dobre, role: acar, name: Dobre, plan: {cabin: II}}
seats:
  impiegat:
    party: impiegat
    briefing:
      pt-BR: "Você tem o bloco de Titu. O $T vem de $A para a linha $Nr, e o $U sai da $Mr para $B. Dobre, na cabine II, é apressado: desfaz a rota assim que você a libera. Vigie também os sinais dele (“Cabina II, puneți semnalul E pe oprire”)."
      en: "You have the block at Titu. $T comes from $A to line $Nr, and $U leaves $Mr for $B. Dobre, in cabin II, is hasty: he takes a route down the moment that you release it. Watch his signals too."
  acar:
    party: dobre
    briefing:
      pt-BR: "Você é Dobre, na cabine II de Titu. O $T vem de $A, e o $U sai para $B. O agente está com pressa hoje. Olhe pela janela antes de tocar numa chave."
      en: "You are Dobre, in cabin II at Titu. $T comes from $A, and $U leaves for $B. The duty officer is in a hurry today. Look out of the window before you touch any points."
apparatus:
  interlocking.traffic:
    trains:
      - {train: $T, from: $A, track: $N, arrives: 9}
      - {train: $U, to: $B, track: $M, departs: 17}
slips:
  - {kind: early_release, by: impiegat}
  - {kind: hasty_points, by: dobre}
  - {kind: forgets_signal, by: dobre, chance: 0.4}
objectives:
  - text: {pt-BR: "$T recebido na linha $Nr", en: "$T received on line $Nr"}
    when: {event: interlocking.done, subject: $T, move: entry, track: $N}
    seats: [impiegat]
  - text: {pt-BR: "$T recebido, rota desfeita", en: "$T received, route taken down"}
    when: {event: interlocking.done, subject: $T, move: entry}
    seats: [acar]
  - text: {pt-BR: "$U expedido, rota desfeita", en: "$U dispatched, route taken down"}
    when: {event: interlocking.done, subject: $U, move: exit}
