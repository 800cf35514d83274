title: {pt-BR: "Manobra com a bandeira verde", en: "Shunting by the green flag"}
summary:
  pt-BR: "Três movimentos de uma só bandeira. Aqui, o círculo manda parar."
  en: "Three motions of one flag. Here, a circle means stop."
level: 1
line: serra-gaucha
clauses: ["6", "41", "43"]
draw:
  yards: [A]
  trains: {T1: {service: true}}
  pick:
    X: [1, 2, 3]
    D: [95, 110, 125, 140]
    W: [2, 3]
start: "14:10"
minutes: 30
cast:
  - {id: shunter, role: shunter, at: $A, starts: 8, plan: {jobs: [{collect: $X}]}}
  - {id: $T1, role: driver, at: $A, plan: {shunting: true}}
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
      pt-BR: "É dia. Você é o manobreiro de $A, com a $T1. O maquinista já sabe a manobra: buscar os vagões do desvio $X e puxá-los para fora das chaves. Faça a rota, confira-a e componha cada sinal com /gesto: com o quê, e com que movimento. Perto dos vagões, dê o sinal de cuidado."
      en: "It is day. You are the shunter at $A, with $T1. The driver knows the job: collect the wagons from siding $X and draw them clear of the points. Set and check the route, and compose each signal with /gesture: with what, and with which motion. Near the wagons, give the caution signal."
  driver:
    party: $T1
    briefing:
      pt-BR: "É dia. Você conduz a $T1, manobrando em $A: vão buscar os vagões do desvio $X. Observe a bandeira do manobreiro, e use /recuar, /avançar, /parar e /velocidade. Ao sinal de cuidado, vá a 5 km/h."
      en: "It is day. You drive $T1, shunting at $A: you will collect the wagons from siding $X. Watch the shunter's flag, and use /reverse, /go, /stop and /speed. On the caution signal, go at 5 km/h."
slips:
  - {kind: halt_in, by: shunter, chance: 0.6}
  - {kind: halt_out, by: shunter, chance: 0.5}
  - {kind: odd_signal, by: shunter, chance: 0.3}
objectives:
  - text: {pt-BR: "Vagões do desvio $X engatados", en: "The wagons in siding $X coupled"}
    when: {event: shunting.coupled, siding: $X}
  - text: {pt-BR: "Vagões puxados para fora das chaves", en: "The wagons drawn clear of the points"}
    when: {event: shunting.drawn_out, loaded: true}
    after: {event: shunting.coupled, siding: $X}
