title:
  pt-BR: "Manobra por rádio: deixar um corte"
  en: "Shunting by radio: leave a cut"
summary:
  pt-BR: "Dentro do marco, com freio de estacionamento, e nenhuma agulha dada por certa."
  en: "Inside the mark, parking brakes on, and no blades taken on trust."
level: 2
line: saracuruna-yard
clauses: ["4.3.1.3", "4.3.1.4", "4.3.1.6", "4.3.1.8", "4.3.1.15", "1.4.1.2", "1.4.1.6"]
draw:
  trains: {T1: {service: true}}
  pick:
    S: [Almeida, Barbosa, Cardoso, Duarte, Freitas]
    sidings: [{X: 2, A: [1]}, {X: 3, A: [2]}, {X: 3, A: [1]}, {X: 1, A: []}]
    W: [2, 3]
minutes: 30
cast:
  - {id: shunter, role: shunter, name: $S, at: Saracuruna, starts: 8, plan: {jobs: [{leave: $X}]}}
  - {id: $T1, role: driver, at: Saracuruna, plan: {shunting: true}}
apparatus:
  signing: {light: day}
  shunting:
    wagons: $W
    ajar: $A
seats:
  shunter:
    party: shunter
    briefing:
      pt-BR: "Você é o Operador $S, no pátio de Saracuruna, com o $T1. Deixe os vagões no desvio $X, dentro do marco, e traga a locomotiva de volta para fora dos AMVs. A manobra é por rádio."
      en: "You are Shunter $S, in Saracuruna yard, with $T1. Leave the wagons in siding $X, inside the mark, and bring the engine back clear of the points. The shunt is by radio."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, manobrando em Saracuruna com o Operador $S. Você vai empurrar vagões, por rádio, para um desvio. Use /recuar, /avançar, /parar e /velocidade; encoste a 5 km/h."
      en: "You drive $T1, shunting at Saracuruna with Shunter $S. You will propel wagons into a siding, by radio. Use /reverse, /go, /stop and /speed; close up at 5 km/h."
slips:
  - {kind: changed, by: driver, on: shunt_back, field: metres, chance: 0.7}
objectives:
  - text: {pt-BR: "Corte deixado no desvio $X", en: "The cut left in siding $X"}
    when: {event: shunting.uncoupled, siding: $X, clear: true}
  - text: {pt-BR: "Locomotiva de volta, fora dos AMVs", en: "The engine back, clear of the points"}
    when: {event: shunting.drawn_out, loaded: false}
    after: {event: shunting.uncoupled, siding: $X}
