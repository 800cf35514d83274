title:
  pt-BR: "Titu: três trens de uma vez"
  en: "Titu: three trains at once"
summary:
  pt-BR: "Três direções, e nem toda combinação de linhas pode ir junta."
  en: "Three directions, and not every set of lines can go together."
level: 3
line: titu
clauses: ["9", "11", "12", "13", "14", "15", "16", "17", "18", "39", "49", "53", "60", "62", "63"]
draw:
  direction: 1
  trains: {T: {}, U: {runs: back}, V: {runs: back}, W: {}}
  pick:
    points: [10, 14, 28]
    lines:
      - {N: 1, Nr: I, M: 2, Mr: II, K: 3, Kr: III, J: 4, Jr: IV}
      - {N: 2, Nr: II, M: 1, Mr: I, K: 4, Kr: IV, J: 6, Jr: VI}
      - {N: 1, Nr: I, M: 3, Mr: III, K: 5, Kr: V, J: 4, Jr: IV}
      - {N: 4, Nr: IV, M: 2, Mr: II, K: 6, Kr: VI, J: 5, Jr: V}
      - {N: 2, Nr: II, M: 5, Mr: V, K: 6, Kr: VI, J: 3, Jr: III}
      - {N: 1, Nr: I, M: 4, Mr: IV, K: 3, Kr: III, J: 5, Jr: V}
      - {N: 2, Nr: II, M: 6, Mr: VI, K: 4, Kr: IV, J: 3, Jr: III}
      - {N: 5, Nr: V, M: 1, Mr: I, K: 3, Kr: III, J: 6, Jr: VI}
      - {N: 6, Nr: VI, M: 2, Mr: II, K: 5, Kr: V, J: 4, Jr: IV}
      - {N: 1, Nr: I, M: 5, Mr: V, K: 4, Kr: IV, J: 3, Jr: III}
cast:
  - {id: impiegat, role: impiegat, plan: {block: true}}
  - {id: stan, role: acar, name: Stan, plan: {cabin: I}}
  - {id: dobre, role: acar, name: Dobre, plan: {cabin: II}}
seats:
  impiegat:
    party: impiegat
    briefing:
      pt-BR: "Em Titu cruzam o $T, de București, e o $U, de Pitești; o $V termina aqui, vindo de Târgoviște, e o $W sai para lá. Uma rota de Târgoviște só vai junto com outra se usar a linha de número maior: senão, uma espera a outra. Uma chave manual errada se resolve por telefone: “Cabina II, puneți acul $points în poziție normală”."
      en: "At Titu, $T from București crosses $U from Pitești; $V ends here from Târgoviște, and $W leaves for it. A Târgoviște route goes with another only if it uses the higher-numbered line: otherwise one waits for the other. Hand points that lie wrongly need a call to a cabin."
  acar:
    party: dobre
    briefing:
      pt-BR: "Você é Dobre, na cabine II de Titu, com duas direções para atender: Pitești (N2, sinais E e F) e Târgoviște (N3, sinais C e D). Entram o $U e o $V; saem o $T e o $W."
      en: "You are Dobre, in cabin II at Titu, with two directions to serve: Pitești (N2, signals E and F) and Târgoviște (N3, signals C and D). $U and $V come in; $T and $W leave."
apparatus:
  interlocking.traffic:
    trains:
      - {train: $T, from: București, to: Pitești, track: $N, arrives: 10, departs: 24}
      - {train: $U, from: Pitești, to: București, track: $M, arrives: 11, departs: 24}
      - {train: $V, from: Târgoviște, track: $K, arrives: 12}
      - {train: $W, to: Târgoviște, track: $J, departs: 25}
incidents:
  - {what: hand_points, facts: {points: $points}, after: 20, seats: [impiegat]}
slips:
  - {kind: forgets_signal, by: acar, chance: 0.5}
objectives:
  - text: {pt-BR: "$V recebido na linha $Kr", en: "$V received on line $Kr"}
    when: {event: interlocking.done, subject: $V, move: entry, track: $K}
    seats: [impiegat]
  - text: {pt-BR: "$V recebido, rota desfeita", en: "$V received, route taken down"}
    when: {event: interlocking.done, subject: $V, move: entry}
    seats: [acar]
  - text: {pt-BR: "$U recebido, rota desfeita", en: "$U received, route taken down"}
    when: {event: interlocking.done, subject: $U, move: entry}
    seats: [acar]
  - text: {pt-BR: "$U expedido, rota desfeita", en: "$U dispatched, route taken down"}
    when: {event: interlocking.done, subject: $U, move: exit}
    seats: [impiegat]
  - text: {pt-BR: "$T expedido, rota desfeita", en: "$T dispatched, route taken down"}
    when: {event: interlocking.done, subject: $T, move: exit}
  - text: {pt-BR: "$W expedido, rota desfeita", en: "$W dispatched, route taken down"}
    when: {event: interlocking.done, subject: $W, move: exit}
