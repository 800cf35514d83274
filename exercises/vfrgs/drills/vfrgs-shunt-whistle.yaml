title: {pt-BR: "Manobra pelo apito, à noite", en: "Shunting by whistle, at night"}
summary:
  pt-BR: "Mudar vagões de desvio de ouvido, com gente cruzando o pátio."
  en: "Move wagons to another siding by ear, with people crossing the yard."
level: 2
line: serra-gaucha
clauses: ["6", "39", "41", "43"]
draw:
  yards: [A]
  trains: {T1: {service: true}}
  pick:
    sidings: [{X: 1, Y: 2}, {X: 2, Y: 1}, {X: 2, Y: 3}, {X: 3, Y: 1}, {X: 1, Y: 3}]
    D: [110, 125, 140]
    W: [2, 3]
    F: [1, 4, 8]
start: "21:15"
minutes: 40
cast:
  - {id: shunter, role: shunter, at: $A, starts: 8, plan: {jobs: [{collect: $X}, {leave: $Y}], whistles: true}}
  - {id: $T1, role: driver, at: $A, plan: {shunting: true}}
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
      pt-BR: "É noite. Você é o manobreiro de $A, com a $T1. O maquinista já sabe a manobra: levar os vagões do desvio $X para o $Y e voltar para fora das chaves. Dê as ordens com /apito; o sinal de cuidado, perto dos vagões, é com a lanterna (/gesto). Há quem corte caminho pelo pátio."
      en: "It is night. You are the shunter at $A, with $T1. The driver knows the job: take the wagons from siding $X to siding $Y, and come back clear of the points. Give your orders with /whistle; the caution signal, near the wagons, is by lamp (/gesture). People take short cuts through the yard."
  driver:
    party: $T1
    briefing:
      pt-BR: "É noite. Você conduz a $T1, manobrando em $A: vão levar os vagões do desvio $X para o $Y. Ouça o apito do manobreiro e observe a lanterna. Use /recuar, /avançar, /parar e /velocidade. Ao sinal de cuidado, vá a 5 km/h."
      en: "It is night. You drive $T1, shunting at $A: you will take the wagons from siding $X to siding $Y. Listen to the shunter's whistle and watch his lamp. Use /reverse, /go, /stop and /speed. On the caution signal, go at 5 km/h."
incidents:
  - {what: person_on_track, when: {event: shunting.entered, siding: $Y}, after: $F}
  - {what: danger_over, when: {event: shunting.person}, after: 40}
slips:
  - {kind: halt_in, by: shunter, chance: 0.5}
  - {kind: halt_out, by: shunter, chance: 0.5}
objectives:
  - text: {pt-BR: "Vagões do desvio $X engatados", en: "The wagons in siding $X coupled"}
    when: {event: shunting.coupled, siding: $X}
  - text: {pt-BR: "Vagões deixados no desvio $Y", en: "The wagons left in siding $Y"}
    when: {event: shunting.uncoupled, siding: $Y, clear: true}
  - text: {pt-BR: "Locomotiva de volta, fora das chaves", en: "The engine back, clear of the points"}
    when: {event: shunting.drawn_out, loaded: false}
    after: {event: shunting.uncoupled, siding: $Y}
