title:
  pt-BR: "Alguém na via"
  en: "Somebody on the track"
summary:
  pt-BR: "À noite, por lanterna, uma parada que não pode esperar."
  en: "By night, by lamp, a stop that cannot wait."
level: 3
line: saracuruna-yard
clauses: ["2.3.1.1", "2.3.1.2", "2.3.1.3", "4.3.2.4", "4.3.1.6", "4.3.1.7", "2.3.3.1"]
draw:
  trains: {T1: {service: true}}
  pick:
    S: [Almeida, Barbosa, Cardoso, Duarte, Freitas]
    sidings: [{X: 1}, {X: 2}, {X: 3}]
    F: [1, 5, 9]
    W: [2, 3]
start: "21:30"
minutes: 30
cast:
  - {id: shunter, role: shunter, name: $S, at: Saracuruna, starts: 8, plan: {jobs: [{leave: $X}]}}
  - {id: $T1, role: driver, at: Saracuruna, plan: {shunting: true}}
apparatus:
  signing: {light: night}
  shunting:
    wagons: $W
    by_hand: true
    briefed: [$X]
seats:
  shunter:
    party: shunter
    briefing:
      pt-BR: "Você é o Operador $S, no pátio de Saracuruna, com o $T1. É noite e não há rádio. O maquinista já sabe a manobra: deixar os vagões no desvio $X e voltar para fora dos AMVs. Moradores costumam cortar caminho pelo pátio."
      en: "You are Shunter $S, in Saracuruna yard, with $T1. It is night and there is no radio. The driver knows the job: leave the wagons in siding $X and come back clear of the points. People take short cuts through the yard."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, manobrando em Saracuruna com o Operador $S. É noite e não há rádio: vão deixar os vagões no desvio $X. Não tire os olhos da lanterna. Responda com /apito e use /recuar, /avançar, /parar, /freios e /velocidade; encoste a 5 km/h."
      en: "You drive $T1, shunting at Saracuruna with Shunter $S. It is night and there is no radio: you will leave the wagons in siding $X. Keep your eyes on the lamp. Answer with /horn, and use /reverse, /go, /stop, /brakes and /speed; close up at 5 km/h."
incidents:
  - {what: person_on_track, when: {event: shunting.entered}, after: $F}
  - {what: danger_over, when: {event: shunting.person}, after: 40}
slips:
  - {kind: brake_test, by: shunter, chance: 0.5}
  - {kind: halt_in, by: shunter, chance: 0.5}
  - {kind: slow_out, by: shunter, chance: 0.5}
objectives:
  - text: {pt-BR: "Corte deixado no desvio $X", en: "The cut left in siding $X"}
    when: {event: shunting.uncoupled, siding: $X, clear: true}
  - text: {pt-BR: "Locomotiva de volta, fora dos AMVs", en: "The engine back, clear of the points"}
    when: {event: shunting.drawn_out, loaded: false}
    after: {event: shunting.uncoupled, siding: $X}
