title:
  pt-BR: "Manobra por rádio: buscar vagões"
  en: "Shunting by radio: collect wagons"
summary:
  pt-BR: "Informar, conferir a rota e contar a distância até o engate."
  en: "Brief, check the route and count down to the coupling."
level: 1
line: saracuruna-yard
clauses: ["4.3.1.3", "4.3.1.4", "4.3.1.5", "4.3.1.7", "4.3.1.12", "4.3.1.15", "1.4.1.6"]
draw:
  trains: {T1: {service: true}}
  pick:
    S: [Almeida, Barbosa, Cardoso, Duarte, Freitas]
    sidings: [{X: 1, Y: 2}, {X: 2, Y: 1}, {X: 2, Y: 3}, {X: 3, Y: 1}, {X: 1, Y: 3}]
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
      pt-BR: "Você é o Operador $S, no pátio de Saracuruna, com o $T1. Busque os vagões do desvio $X e puxe-os para fora dos AMVs. Informe o maquinista, faça a rota (/amv), confira-a (/conferir) e chame-o pelo rádio, dizendo a distância sem parar. Depois, /engatar e /freio-manual."
      en: "You are Shunter $S, in Saracuruna yard, with $T1. Collect the wagons from siding $X and draw them clear of the points. Brief the driver, set the route (/points), check it (/check) and call him in by radio, giving the distance all the way. Then /couple and /handbrake."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, manobrando em Saracuruna com o Operador $S. Da cabine você não vê a ponta da manobra: repita cada ordem e só mova depois da confirmação. Use /recuar, /avançar, /parar e /velocidade; encoste a 5 km/h."
      en: "You drive $T1, shunting at Saracuruna with Shunter $S. You cannot see the leading end from the cab: read each order back, and move only once it is confirmed. Use /reverse, /go, /stop and /speed; close up at 5 km/h."
incidents:
  - {what: fixed_signal_clears, after: 2, seats: [driver]}
objectives:
  - text: {pt-BR: "Vagões do desvio $X engatados", en: "The wagons in siding $X coupled"}
    when: {event: shunting.coupled, siding: $X}
  - text: {pt-BR: "Vagões puxados para fora dos AMVs", en: "The wagons drawn clear of the points"}
    when: {event: shunting.drawn_out, loaded: true}
    after: {event: shunting.coupled, siding: $X}
