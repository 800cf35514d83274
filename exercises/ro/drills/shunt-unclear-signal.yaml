title:
  pt-BR: "Sinal duvidoso"
  en: "A doubtful signal"
summary:
  pt-BR: "Um sinal fixo aberto ou um gesto fora do código não é ordem."
  en: "A fixed signal at clear, or a gesture outside the code, is no order."
level: 2
line: saracuruna-yard
clauses: ["4.3.1.7", "4.3.2.4", "2.3.3.1"]
draw:
  trains: {T1: {service: true}}
  pick:
    S: [Almeida, Barbosa, Cardoso, Duarte, Freitas]
    sidings: [{X: 1}, {X: 2}, {X: 3}]
    W: [2, 3]
minutes: 30
cast:
  - {id: shunter, role: shunter, name: $S, at: Saracuruna, starts: 8, plan: {jobs: [{leave: $X}]}}
  - {id: $T1, role: driver, at: Saracuruna, plan: {shunting: true}}
apparatus:
  signing: {light: day}
  shunting:
    wagons: $W
    by_hand: true
    briefed: [$X]
seats:
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, manobrando em Saracuruna com o Operador $S. Não há rádio: vão deixar os vagões no desvio $X por sinais de mão. O Operador é novo no serviço. Responda com /apito e use /recuar, /avançar, /parar, /freios e /velocidade; encoste a 5 km/h."
      en: "You drive $T1, shunting at Saracuruna with Shunter $S. There is no radio: you will leave the wagons in siding $X by hand signals. The shunter is new to the job. Answer with /horn, and use /reverse, /go, /stop, /brakes and /speed; close up at 5 km/h."
incidents:
  - {what: fixed_signal_clears, after: 2}
slips:
  - {kind: odd_signal, by: shunter}
  - {kind: brake_test, by: shunter, chance: 0.5}
  - {kind: halt_in, by: shunter, chance: 0.5}
  - {kind: slow_out, by: shunter, chance: 0.5}
objectives:
  - text: {pt-BR: "Corte deixado no desvio $X", en: "The cut left in siding $X"}
    when: {event: shunting.uncoupled, siding: $X, clear: true}
  - text: {pt-BR: "Locomotiva de volta, fora dos AMVs", en: "The engine back, clear of the points"}
    when: {event: shunting.drawn_out, loaded: false}
    after: {event: shunting.uncoupled, siding: $X}
