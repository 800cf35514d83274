title:
  pt-BR: "Titu: manobra entre trens"
  en: "Titu: shunting between trains"
summary:
  pt-BR: "Cada movimento é dito, respondido e conferido, e nem sempre pode ser feito."
  en: "Each move is announced, answered and checked, and cannot always be made."
level: 2
line: titu
clauses: ["39", "49", "66", "67", "69", "70"]
draw:
  direction: 1
  trains: {T: {}, U: {}}
  pick:
    M: [1, 2]
    points: [10, 14, 28]
    lines:
      - {S: 3, A: 4, Ar: IV, B: 5, Br: V, N: 6}
      - {S: 4, A: 6, Ar: VI, B: 3, Br: III, N: 5}
      - {S: 5, A: 3, Ar: III, B: 6, Br: VI, N: 4}
      - {S: 6, A: 5, Ar: V, B: 4, Br: IV, N: 3}
      - {S: 3, A: 5, Ar: V, B: 4, Br: IV, N: 6}
      - {S: 4, A: 3, Ar: III, B: 5, Br: V, N: 6}
      - {S: 6, A: 4, Ar: IV, B: 3, Br: III, N: 5}
      - {S: 5, A: 6, Ar: VI, B: 4, Br: IV, N: 3}
      - {S: 3, A: 6, Ar: VI, B: 5, Br: V, N: 4}
      - {S: 4, A: 5, Ar: V, B: 3, Br: III, N: 6}
      - {S: 6, A: 3, Ar: III, B: 5, Br: V, N: 4}
      - {S: 5, A: 4, Ar: IV, B: 3, Br: III, N: 6}
cast:
  - {id: impiegat, role: impiegat, plan: {block: true}}
  - {id: stan, role: acar, name: Stan, plan: {cabin: I}}
  - {id: dobre, role: acar, name: Dobre, plan: {cabin: II}}
  - {id: conductor, role: conductor, starts: 240, plan: {shunts_at: I, starts_on: $S, tracks: [$A, $B]}}
seats:
  acar:
    party: stan
    briefing:
      pt-BR: "Você é Stan, na cabine I de Titu. Entram o $T e o $U, e o condutor quer manobrar. Responda a cada pedido, em romeno: “Am înțeles”, e faça as chaves da placa; ou “Nu se poate”, se houver sinal aberto ou trem entrando nas linhas III a VI. Se o agente pedir uma chave manual (“acul”), responda e use /manual."
      en: "You are Stan, in cabin I at Titu. $T and $U come in, and the conductor wants to shunt. Answer each request: “Understood”, and set the points on the plate; or “Not possible”, while a signal is off or a train is running for lines III to VI. If the office asks for hand points, answer and use /hand."
  conductor:
    party: conductor
    briefing:
      pt-BR: "Leve a máquina à linha $Ar e depois à $Br. Diga cada movimento a Stan, em romeno (“Cabina I, manevrăm la linia $A”), ouça a resposta (“Corect” ou “Negativ”), olhe as chaves e só então dê /manobrar. O $T e o $U estão para entrar: não manobre com sinal aberto para as linhas III a VI."
      en: "Take the engine to line $Ar and then to $Br. Tell Stan each move (“Cabin I, shunting to line $A”), listen to his answer, look at the points, and only then /shunt. $T and $U are due in: do not shunt with a signal off for lines III to VI."
apparatus:
  interlocking.traffic:
    trains:
      - {train: $T, from: București, track: $N, arrives: 9}
      - {train: $U, from: București, track: $M, arrives: 15}
incidents:
  - {what: hand_points, facts: {points: $points}, after: 20}
slips:
  - {kind: ignores_signals, by: conductor}
  - {kind: mishears, by: stan}
objectives:
  - text: {pt-BR: "Máquina na linha $Ar", en: "Engine on line $Ar"}
    when: {event: interlocking.shunted, track: $A}
  - text: {pt-BR: "Máquina na linha $Br", en: "Engine on line $Br"}
    when: {event: interlocking.shunted, track: $B}
    after: {event: interlocking.shunted, track: $A}
  - text: {pt-BR: "$T recebido, rota desfeita", en: "$T received, route taken down"}
    when: {event: interlocking.done, subject: $T, move: entry}
    seats: [acar]
  - text: {pt-BR: "$U recebido, rota desfeita", en: "$U received, route taken down"}
    when: {event: interlocking.done, subject: $U, move: entry}
    seats: [acar]
