title:
  pt-BR: "Um apito no pátio"
  en: "A horn in the yard"
summary:
  pt-BR: "Outra locomotiva apita no meio da manobra."
  en: "Another engine sounds its horn in mid-shunt."
level: 2
line: saracuruna-yard
clauses: ["2.3.4.2", "2.3.4.3", "2.3.4.4", "2.3.3.1", "4.3.1.7", "4.3.1.15"]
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
seats:
  shunter:
    party: shunter
    briefing:
      pt-BR: "Você é o Operador $S, no pátio de Saracuruna, com o $T1. Busque por rádio os vagões do desvio $X e puxe-os para fora dos AMVs. Há outra locomotiva no pátio: atenção aos apitos."
      en: "You are Shunter $S, in Saracuruna yard, with $T1. Collect the wagons from siding $X by radio, and draw them clear of the points. Another engine is in the yard: mind its horn."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, manobrando em Saracuruna com o Operador $S. A manobra é por rádio. Há outra locomotiva no pátio: atenção aos apitos. Use /recuar, /avançar, /parar e /velocidade; encoste a 5 km/h."
      en: "You drive $T1, shunting at Saracuruna with Shunter $S. The shunt is by radio. Another engine is in the yard: mind its horn. Use /reverse, /go, /stop and /speed; close up at 5 km/h."
incidents:
  - {what: alarm, when: {event: shunting.entered}, after: 3}
  - {what: danger_over, when: {event: codes.distant_horn}, after: 45}
objectives:
  - text: {pt-BR: "Vagões do desvio $X engatados", en: "The wagons in siding $X coupled"}
    when: {event: shunting.coupled, siding: $X}
  - text: {pt-BR: "Vagões puxados para fora dos AMVs", en: "The wagons drawn clear of the points"}
    when: {event: shunting.drawn_out, loaded: true}
    after: {event: shunting.coupled, siding: $X}
