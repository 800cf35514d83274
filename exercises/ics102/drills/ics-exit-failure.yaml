title: {pt-BR: Sinal de saída avariado, en: A failed exit signal}
summary:
  pt-BR: A autorização de ultrapassagem substitui o sinal aberto, e só ele.
  en: An authority to pass stands in for the clear signal, and for nothing else.
level: 2
line: ribeira
clauses: ["8.1.1", "8.3.3", C.1, C.2]
minutes: 30
draw:
  direction: 1
  trains: {T: {}}
  pick:
    STATION: [{A: Bemposta, B: Gondarém}, {A: Gondarém, B: Fornelos}]
    CLEAR: [20, 50]
cast:
  - {id: $T, role: driver, at: $A, to: $B, starts: 40}
  - {id: station, role: station_controller, name: $A, at: $A}
seats:
  driver:
    party: $T
    briefing:
      pt-BR: >-
        O comboio $T, de agente único, vai de $A a $B. O sinal de saída não abre. Repita a autorização que a estação
        lhe der, se for para o seu sinal, e parta quando nada mais faltar.
      en: >-
        Train $T, driver only, runs from $A to $B. The exit signal will not clear. Read back the station's authority,
        if it is for your signal, and leave when nothing else is missing.
  station_controller:
    party: station
    briefing:
      pt-BR: >-
        Você responde pela circulação em $A, e o sinal de saída avariou. Com a linha livre, autorize pelo rádio o
        comboio $T, de agente único, a ultrapassá-lo. Confira a repetição e complete a autorização de partida.
      en: >-
        You are in charge at $A, and the exit signal has failed. Once the line is clear, authorise train $T, driver
        only, by radio to pass it. Check the read-back, and complete the authority to depart.
incidents:
  - {what: exit_fails, facts: {train: $T, place: $A}}
  - {what: line_busy, facts: {place: $A}}
  - {what: line_clear, facts: {place: $A}, after: $CLEAR}
slips:
  - {kind: changed, by: $T, on: authorise_pass_signal, chance: 0.6}
  - {kind: bare, by: $T, on: authorise_pass_signal, chance: 0.3}
  - {kind: misspoken, by: station, on: authorise_pass_signal, chance: 0.4}
objectives:
  - text: {pt-BR: Ultrapassagem autorizada e repetida, en: The authority to pass is given and read back}
    when: {event: agreed, act: authorise_pass_signal}
  - text: {pt-BR: O $T sai de $A, en: $T leaves $A}
    when: {event: passed_signal, subject: $T}
