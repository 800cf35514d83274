title: {pt-BR: "Cascais: retido à entrada", en: "Cascais: held at the home signal"}
summary:
  pt-BR: Uma limitação sem modelo, e um sinal de entrada que não abre.
  en: A speed limit with no notice, and a home signal that does not clear.
level: 2
line: cascais
clauses: [A.3.1.1.1, "4.4.5.1", "4.4", C.2]
minutes: 40
draw:
  yards: [A, B]
  trains: {T: {}}
  km:
    K1: {between: [A, B], share: [0.33, 0.38]}
    K2: {between: [A, B], share: [0.42, 0.48]}
  pick:
    SPEED: [30, 40, 50]
    alert: [{HOOTS: true, REPLY: signal_opened}, {HOOTS: false, REPLY: answered}]
    CLEAR: [90, 105]
cast:
  - {id: $T, role: driver, at: $A, to: $B, plan: {suburban: true, hoots: $HOOTS}}
  - {id: agent, role: train_agent, plan: {train: $T}}
  - {id: station, role: station_controller, name: $B, at: $B}
apparatus:
  signing: {light: day}
seats:
  driver:
    party: $T
    briefing:
      pt-BR: >-
        Leve o suburbano $T de $A, em eclipse, até $B, guarnecida, numa linha de 80 km/h. Aqui não se entrega modelo: a
        limitação em vigor está no painel. Se ficar retido, tem o rádio e a buzina (/buzina, com o para cada toque breve).
      en: >-
        Take suburban train $T from $A, unstaffed, to $B, staffed, on an 80 km/h line. No notice is handed over here: the
        limit in force is on the panel. If you are held, you have the radio and the horn (/horn, o for each short blast).
  station_controller:
    party: station
    briefing:
      pt-BR: >-
        Você responde pela circulação em $B. O suburbano $T vem de $A, mas a linha de receção está ocupada. Responda ao
        maquinista se ele chamar, e abra o sinal de entrada (/abrir) só quando ela estiver livre.
      en: >-
        You are in charge at $B. Suburban train $T is coming from $A, but its platform line is taken. Answer the driver
        if he calls, and clear the home signal (/open) only once the line is clear.
incidents:
  - {what: limit, facts: {speed: $SPEED, km: $K1, to_km: $K2, signed: true}}
  - {what: line_busy, facts: {place: $B}}
  - {what: home_closed, facts: {train: $T, place: $B}}
  - {what: line_clear, facts: {place: $B}, when: {event: stopped, subject: $T}, after: $CLEAR}
slips:
  - {kind: forgets_signal, by: station}
objectives:
  - text: {pt-BR: "O maquinista retido tem resposta (por rádio, se chamou)", en: "The held driver is answered (by radio, if he called)"}
    when: {event: $REPLY}
    seats: [station_controller]
  - text: {pt-BR: O $T chega a $B, en: $T reaches $B}
    when: {event: stopped, subject: $T, at: $B}
