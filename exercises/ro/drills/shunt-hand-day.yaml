title:
  pt-BR: "Sinais de mão, de dia"
  en: "Hand signals by day"
summary:
  pt-BR: "As seis ordens com os braços, e a resposta do apito."
  en: "The six orders by arm, and the answer of the horn."
level: 1
line: saracuruna-yard
clauses: ["4.3.2.4", "2.3.3.1", "4.3.1.4", "4.3.1.5", "4.3.1.7"]
draw:
  trains: {T1: {service: true}}
  pick:
    S: [Almeida, Barbosa, Cardoso, Duarte, Freitas]
    sidings: [{X: 1}, {X: 2}, {X: 3}]
    D: [95, 110, 125, 140]
    W: [2, 3]
minutes: 30
cast:
  - {id: shunter, role: shunter, name: $S, at: Saracuruna, starts: 8, plan: {jobs: [{collect: $X}]}}
  - {id: $T1, role: driver, at: Saracuruna, plan: {shunting: true}}
apparatus:
  signing: {light: day}
  shunting:
    cuts: [{siding: $X, at: $D, wagons: $W}]
    by_hand: true
    briefed: [$X]
seats:
  shunter:
    party: shunter
    briefing:
      pt-BR: "Você é o Operador $S, no pátio de Saracuruna, com o $T1. Não há rádio, e o maquinista já sabe a manobra: buscar os vagões do desvio $X e puxá-los para fora dos AMVs. Faça a rota, confira-a e componha cada sinal com /gesto: com o quê, em que posição, com que movimento."
      en: "You are Shunter $S, in Saracuruna yard, with $T1. There is no radio, and the driver knows the job: collect the wagons from siding $X and draw them clear of the points. Set and check the route, and compose each signal with /gesture: with what, in which position, with which motion."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, manobrando em Saracuruna com o Operador $S. Não há rádio: vão buscar os vagões do desvio $X por sinais de mão. Observe a figura. Responda com /apito e use /recuar, /avançar, /parar, /freios e /velocidade; encoste a 5 km/h."
      en: "You drive $T1, shunting at Saracuruna with Shunter $S. There is no radio: you will collect the wagons from siding $X by hand signals. Watch the figure. Answer with /horn, and use /reverse, /go, /stop, /brakes and /speed; close up at 5 km/h."
slips:
  - {kind: brake_test, by: shunter, chance: 0.5}
  - {kind: halt_in, by: shunter, chance: 0.5}
  - {kind: slow_out, by: shunter, chance: 0.5}
objectives:
  - text: {pt-BR: "Vagões do desvio $X engatados", en: "The wagons in siding $X coupled"}
    when: {event: shunting.coupled, siding: $X}
  - text: {pt-BR: "Vagões puxados para fora dos AMVs", en: "The wagons drawn clear of the points"}
    when: {event: shunting.drawn_out, loaded: true}
    after: {event: shunting.coupled, siding: $X}
