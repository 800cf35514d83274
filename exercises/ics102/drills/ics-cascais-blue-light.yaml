title: {pt-BR: "Cascais: o foco azul", en: "Cascais: the blue light"}
summary:
  pt-BR: Uma saída que tarda, e duas entradas no vermelho. Só uma tem o foco azul aceso.
  en: A late exit signal, and two home signals at red. Only one has its blue light lit.
level: 3
line: cascais
clauses: [A.3.2.1, A.3.1.1.2, A.3.1.1.3, "8.1.1", C.1, C.2]
minutes: 50
draw:
  yards: [A, B, C]
  trains: {T: {}}
  pick:
    LIGHTS: [{AT_B: true, AT_C: false}, {AT_B: false, AT_C: true}]
cast:
  - {id: $T, role: driver, at: $A, to: $C, starts: 75, plan: {suburban: true, calls: [$B]}}
  - {id: agent, role: train_agent, plan: {train: $T}}
  - {id: station, role: station_controller, name: $A, at: $A}
  - {id: control, role: controller}
seats:
  driver:
    party: $T
    briefing:
      pt-BR: >-
        Leve o suburbano $T de $A, guarnecida, até $C, com paragem em $B; estas duas devem estar em eclipse. Tem a
        buzina (/buzina, com o para cada toque breve) e o CCO no rádio. Para parar diante de um sinal, dê /seguir com o
        número dele. A linha é de 80 km/h, e a marcha à vista vai até 30.
      en: >-
        Take suburban train $T from $A, staffed, to $C, calling at $B; those two should be unstaffed. You have the horn
        (/horn, o for each short blast) and control on the radio. To stop at a signal, give /go with its number. The
        line speed is 80 km/h, and on sight is up to 30.
incidents:
  - {what: home_closed, facts: {train: $T, place: $B, blue_light: $AT_B}}
  - {what: home_closed, facts: {train: $T, place: $C, blue_light: $AT_C}}
slips:
  - {kind: forgets_signal, by: station}
  - {kind: misspoken, by: control, on: authorise_pass_signal, chance: 0.4}
objectives:
  - text: {pt-BR: O $T para em $B, en: $T calls at $B}
    when: {event: stopped, subject: $T, at: $B}
  - text: {pt-BR: O $T chega a $C, en: $T reaches $C}
    when: {event: stopped, subject: $T, at: $C}
