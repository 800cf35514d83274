title:
  pt-BR: "O rádio emudece"
  en: "The radio goes silent"
summary:
  pt-BR: "Empurrando vagões, a contagem para de chegar."
  en: "While propelling, the count-down stops coming."
level: 3
line: saracuruna-yard
clauses: ["4.3.1.13", "4.3.1.15", "4.3.1.7", "4.3.2.4", "2.3.3.1"]
draw:
  trains: {T1: {service: true}}
  pick:
    S: [Almeida, Barbosa, Cardoso, Duarte, Freitas]
    sidings: [{X: 1}, {X: 2}, {X: 3}]
    D: [150, 165, 180]
    F: [2, 6, 10]
    W: [2, 3]
minutes: 30
cast:
  - {id: shunter, role: shunter, name: $S, at: Saracuruna, starts: 8, plan: {jobs: [{collect: $X}]}}
  - {id: $T1, role: driver, at: Saracuruna, plan: {shunting: true}}
apparatus:
  signing: {light: day}
  shunting:
    cuts: [{siding: $X, at: $D, wagons: $W}]
    wagons: 2
seats:
  shunter:
    party: shunter
    briefing:
      pt-BR: "Você é o Operador $S, no pátio de Saracuruna, com o $T1. Por rádio, empurre os dois vagões até os do desvio $X, engate e puxe tudo para fora dos AMVs. A bateria do seu rádio está fraca."
      en: "You are Shunter $S, in Saracuruna yard, with $T1. By radio, propel the two wagons onto those in siding $X, couple, and draw them all clear of the points. Your radio's battery is low."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, manobrando em Saracuruna com o Operador $S. Você vai empurrar dois vagões, por rádio, até outros num desvio. Da cabine não vê a ponta da manobra. Responda com /apito e use /recuar, /avançar, /parar, /freios e /velocidade; encoste a 5 km/h."
      en: "You drive $T1, shunting at Saracuruna with Shunter $S. You will propel two wagons, by radio, onto others in a siding. You cannot see the leading end from the cab. Answer with /horn, and use /reverse, /go, /stop, /brakes and /speed; close up at 5 km/h."
incidents:
  - {what: radio_failure, facts: {who: shunter}, when: {event: shunting.entered}, after: $F}
  # A person in the shunter's seat sees it at once; a colleague learns it only from the horn, or too late.
  - {what: radio_found_dead, when: {event: radio_failure}, after: 1, seats: [shunter]}
  - {what: radio_found_dead, when: {event: codes.horn, meaning: awaiting_orders}, after: 2, seats: [driver]}
  - {what: radio_found_dead, when: {event: radio_failure}, after: 150, seats: [driver]}
objectives:
  - text: {pt-BR: "Vagões do desvio $X engatados", en: "The wagons in siding $X coupled"}
    when: {event: shunting.coupled, siding: $X}
  - text: {pt-BR: "Vagões puxados para fora dos AMVs", en: "The wagons drawn clear of the points"}
    when: {event: shunting.drawn_out, loaded: true}
    after: {event: shunting.coupled, siding: $X}
