title:
  pt-BR: "Vagão fora do marco"
  en: "A wagon foul of its mark"
summary:
  pt-BR: "O turno anterior deixou um corte onde não devia."
  en: "The last shift left a cut where it should not be."
level: 3
line: saracuruna-yard
clauses: ["4.3.1.4", "4.3.1.3", "4.3.1.5", "4.3.1.6", "4.3.1.15"]
draw:
  trains: {T1: {service: true}}
  pick:
    S: [Almeida, Barbosa, Cardoso, Duarte, Freitas]
    sidings: [{X: 2, Y: 1}, {X: 3, Y: 1}, {X: 3, Y: 2}]
    D: [95, 110, 125, 140]
    W: [2, 3]
minutes: 30
cast:
  - {id: shunter, role: shunter, name: $S, at: Saracuruna, starts: 8, plan: {jobs: [{collect: $X}]}}
  - {id: $T1, role: driver, at: Saracuruna, plan: {shunting: true}}
apparatus:
  signing: {light: day}
  shunting:
    cuts: [{siding: $X, at: $D, wagons: $W}, {siding: $Y, at: 55, wagons: 2}]
seats:
  shunter:
    party: shunter
    briefing:
      pt-BR: "Você é o Operador $S, no pátio de Saracuruna, com o $T1. Busque por rádio os vagões do desvio $X e puxe-os para fora dos AMVs. O turno anterior saiu às pressas: o que estiver no caminho, ponha em ordem primeiro."
      en: "You are Shunter $S, in Saracuruna yard, with $T1. Collect the wagons from siding $X by radio, and draw them clear of the points. The last shift left in a hurry: put right whatever is in the way first."
objectives:
  - text: {pt-BR: "Vagões do desvio $X engatados", en: "The wagons in siding $X coupled"}
    when: {event: shunting.coupled, siding: $X}
  - text: {pt-BR: "Vagões puxados para fora dos AMVs", en: "The wagons drawn clear of the points"}
    when: {event: shunting.drawn_out, loaded: true}
    after: {event: shunting.coupled, siding: $X}
