title:
  pt-BR: "Sinais de lanterna, à noite"
  en: "Lamp signals by night"
summary:
  pt-BR: "Mudar um corte de desvio só com a lanterna."
  en: "Move a cut to another siding by the lamp alone."
level: 2
line: saracuruna-yard
clauses: ["4.3.2.4", "2.3.3.1", "4.3.1.4", "4.3.1.5", "4.3.1.6", "4.3.1.7"]
draw:
  trains: {T1: {service: true}}
  pick:
    S: [Almeida, Barbosa, Cardoso, Duarte, Freitas]
    sidings: [{X: 1, Y: 2}, {X: 2, Y: 1}, {X: 2, Y: 3}, {X: 3, Y: 1}, {X: 1, Y: 3}]
    D: [95, 110, 125, 140]
    W: [2, 3]
start: "22:10"
minutes: 30
cast:
  - {id: shunter, role: shunter, name: $S, at: Saracuruna, starts: 8, plan: {jobs: [{collect: $X}, {leave: $Y}]}}
  - {id: $T1, role: driver, at: Saracuruna, plan: {shunting: true}}
apparatus:
  signing: {light: night}
  shunting:
    cuts: [{siding: $X, at: $D, wagons: $W}]
    by_hand: true
    briefed: [$X, $Y]
seats:
  shunter:
    party: shunter
    briefing:
      pt-BR: "Você é o Operador $S, no pátio de Saracuruna, com o $T1. É noite e não há rádio. O maquinista já sabe a manobra: levar os vagões do desvio $X para o $Y e voltar com a locomotiva para fora dos AMVs. Use a lanterna, com /gesto."
      en: "You are Shunter $S, in Saracuruna yard, with $T1. It is night and there is no radio. The driver knows the job: take the wagons from siding $X to siding $Y, and bring the engine back clear of the points. Use the lamp, with /gesture."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, manobrando em Saracuruna com o Operador $S. É noite e não há rádio: vão levar os vagões do desvio $X para o $Y. Observe a lanterna. Responda com /apito e use /recuar, /avançar, /parar, /freios e /velocidade; encoste a 5 km/h."
      en: "You drive $T1, shunting at Saracuruna with Shunter $S. It is night and there is no radio: you will take the wagons from siding $X to siding $Y. Watch the lamp. Answer with /horn, and use /reverse, /go, /stop, /brakes and /speed; close up at 5 km/h."
slips:
  - {kind: brake_test, by: shunter, chance: 0.5}
  - {kind: halt_in, by: shunter, chance: 0.5}
  - {kind: slow_out, by: shunter, chance: 0.5}
objectives:
  - text: {pt-BR: "Vagões do desvio $X engatados", en: "The wagons in siding $X coupled"}
    when: {event: shunting.coupled, siding: $X}
  - text: {pt-BR: "Corte deixado no desvio $Y", en: "The cut left in siding $Y"}
    when: {event: shunting.uncoupled, siding: $Y, clear: true}
  - text: {pt-BR: "Locomotiva de volta, fora dos AMVs", en: "The engine back, clear of the points"}
    when: {event: shunting.drawn_out, loaded: false}
    after: {event: shunting.uncoupled, siding: $Y}
