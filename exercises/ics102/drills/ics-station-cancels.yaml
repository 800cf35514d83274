title: {pt-BR: A estação anula a partida, en: The station cancels a departure}
summary:
  pt-BR: Gente na linha, ou um comboio que arranca sem o sinal de partida.
  en: People on the line, or a train that starts without the departure signal.
level: 3
line: ribeira
clauses: ["8.1.1", "8.2", "8.2.2", C.2]
minutes: 30
draw:
  direction: -1
  trains: {T: {}}
  pick:
    STATION: [{A: Mouriscas, B: Fornelos}, {A: Mouriscas, B: Fornelos}, {A: Fornelos, B: Gondarém}, {A: Gondarém, B: Bemposta}]
    AFTER: [2, 4]
cast:
  - {id: $T, role: driver, at: $A, to: $B}
  - {id: agent, role: train_agent, plan: {train: $T}}
  - {id: station, role: station_controller, name: $A, at: $A}
seats:
  station_controller:
    party: station
    briefing:
      pt-BR: >-
        Você responde pela circulação em $A. Expeça o comboio $T para $B quando a linha estiver livre, e vigie a saída.
        Tem o apito (/apito, com o para cada toque breve) e os sinais portáteis (/apresentar).
      en: >-
        You are in charge at $A. Send train $T to $B once the line is clear, and watch it out. You have your whistle
        (/whistle, with o for each short blast) and the portable signals (/show).
  train_agent:
    party: agent
    briefing:
      pt-BR: >-
        Você acompanha o comboio $T, de $A para $B. Dê o serviço concluído e fique atento à estação: se ela anular a
        partida e o maquinista não parar, é com você.
      en: >-
        You work train $T from $A to $B. Give service finished, and mind the station: if it cancels the departure and
        the driver does not stop, it falls to you.
  driver:
    party: $T
    briefing:
      pt-BR: Leve o comboio $T de $A a $B. Fique atento à estação mesmo depois de arrancar.
      en: Take train $T from $A to $B. Mind the station even after you have started.
incidents:
  - {what: line_busy, facts: {place: $A}}
  - {what: line_clear, facts: {place: $A}, when: {event: dispatch.shown, sign: ready}, after: 50}
  - {what: danger, facts: {train: $T, seen_by: station_controller, cause: crossing}, when: {event: started, subject: $T}, after: $AFTER}
slips:
  - {kind: starts_early, by: $T, chance: 0.7}
  - {kind: misses_cancellation, by: $T, chance: 0.7}
objectives:
  - text: {pt-BR: O $T chega a $B, en: $T reaches $B}
    when: {event: stopped, subject: $T, at: $B}
