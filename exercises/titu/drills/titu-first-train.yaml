title:
  pt-BR: "Titu: o primeiro trem"
  en: "Titu: the first train"
summary:
  pt-BR: "Um trem entra e outro sai pelo lado de București, passo a passo."
  en: "One train in and one out at the București end, step by step."
level: 1
line: titu
clauses: ["28", "29", "33", "39", "42", "50", "52", "53", "60", "62"]
draw:
  direction: 1
  trains: {T: {}, U: {runs: back}}
  pick:
    late: [2, 3, 4]
    lines:
      - {N: 2, Nr: II, M: 1, Mr: I}
      - {N: 2, Nr: II, M: 3, Mr: III}
      - {N: 2, Nr: II, M: 4, Mr: IV}
      - {N: 2, Nr: II, M: 5, Mr: V}
      - {N: 3, Nr: III, M: 2, Mr: II}
      - {N: 3, Nr: III, M: 6, Mr: VI}
      - {N: 4, Nr: IV, M: 2, Mr: II}
      - {N: 4, Nr: IV, M: 3, Mr: III}
      - {N: 5, Nr: V, M: 2, Mr: II}
      - {N: 5, Nr: V, M: 4, Mr: IV}
      - {N: 6, Nr: VI, M: 1, Mr: I}
      - {N: 6, Nr: VI, M: 2, Mr: II}
cast:
  - {id: impiegat, role: impiegat, plan: {block: true}}
  - {id: stan, role: acar, name: Stan, plan: {cabin: I}}
  - {id: dobre, role: acar, name: Dobre, plan: {cabin: II}}
seats:
  impiegat:
    party: impiegat
    briefing:
      pt-BR: "Você tem o bloco de Titu. Receba o $T de București na linha $Nr: comande a entrada 8 minutos antes (/comandar entrada București $Nr) e libere a rota (/liberar) com o trem inteiro na linha. Depois comande a saída do $U, da linha $Mr, 2 minutos antes da partida. Se Stan, na cabine I, esquecer um sinal aberto (↑), telefone, em romeno: “Cabina I, puneți semnalul A pe oprire”."
      en: "You have the block at Titu. Receive $T from București on line $Nr: command the entry 8 minutes ahead (/block entry București $Nr), and release the route (/release) once the train is wholly in. Then command $U's exit from line $Mr, 2 minutes before it leaves. If Stan, in cabin I, forgets a signal (↑), telephone him: “Cabin I, put signal A back”."
  acar:
    party: stan
    briefing:
      pt-BR: "Você é Stan, na cabine I de Titu. A cada campainha do bloco, siga a placa: /cancela, /alavanca com as chaves, /rota, /alavanca com o sinal. Passado o trem, volte o sinal e abra a cancela; com a liberação, e o trem fora das chaves, volte a manivela e as chaves. Entra o $T, e depois sai o $U."
      en: "You are Stan, in cabin I at Titu. At each block bell, follow the plate: /barrier, /lever for the points, /route, /lever for the signal. Behind the train, put the signal back and open the barrier; once released, with the train off the points, put the crank and the points back. $T comes in, and then $U leaves."
apparatus:
  interlocking.traffic:
    trains:
      - {train: $T, from: București, track: $N, arrives: 10}
      - {train: $U, to: București, track: $M, departs: 22}
incidents:
  - {what: train_late, facts: {train: $T, minutes: $late}, after: 30}
slips:
  - {kind: forgets_signal, by: stan, chance: 0.7}
  - {kind: early_release, by: impiegat, chance: 0.3}
objectives:
  - text: {pt-BR: "$T recebido na linha $Nr", en: "$T received on line $Nr"}
    when: {event: interlocking.done, subject: $T, move: entry, track: $N}
    seats: [impiegat]
  - text: {pt-BR: "$T recebido, rota desfeita", en: "$T received, route taken down"}
    when: {event: interlocking.done, subject: $T, move: entry}
    seats: [acar]
  - text: {pt-BR: "$U expedido, rota desfeita", en: "$U dispatched, route taken down"}
    when: {event: interlocking.done, subject: $U, move: exit}
