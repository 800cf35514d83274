title: {pt-BR: Paragem dentro de estação guarnecida, en: A stop within a staffed station}
summary:
  pt-BR: O comboio retoma como vinha, mas só até onde a estação lhe fizer sinal.
  en: The train resumes as before, but only to where the station signals it.
level: 2
line: ribeira
clauses: ["3.1", "8.1.1", C.2]
minutes: 40
draw:
  direction: 1
  trains: {T: {}}
  pick:
    STATION: [{A: Bemposta, B: Gondarém, C: Fornelos}, {A: Gondarém, B: Fornelos, C: Mouriscas}]
    LINE: [{AHEAD: line_busy, SIGNS: [stop, pass]}, {AHEAD: line_clear, SIGNS: [pass]}]
    METRES: [550, 650]
cast:
  - {id: $T, role: driver, at: $A, to: $C}
  - {id: agent, role: train_agent, plan: {train: $T}}
  - {id: station, role: station_controller, name: $B, at: $B}
seats:
  driver:
    party: $T
    briefing:
      pt-BR: >-
        Leve o comboio $T de $A, em eclipse, até $C, a 80 km/h. Não tem paragem prescrita em $B, que está guarnecida.
      en: Take train $T from $A, which is unstaffed, to $C at 80 km/h. You are not booked to stop at $B, which is staffed.
  station_controller:
    party: station
    briefing:
      pt-BR: >-
        Você responde pela circulação em $B. O comboio $T vem de $A para $C, sem paragem prescrita. Se ele parar dentro
        da estação, mostre-lhe o que fazer (/apresentar passagem ou paragem), conforme a linha adiante esteja livre ou não.
      en: >-
        You are in charge at $B. Train $T runs from $A to $C, not booked to stop. If it halts within the station, show it
        what to do (/show pass or stop), as the line ahead is clear or not.
incidents:
  - {what: $AHEAD, facts: {place: $B}}
  - {what: unplanned_stop, facts: {train: $T, before: $B, metres: $METRES}}
  - {what: line_clear, facts: {place: $B}, when: {event: dispatch.call, place: $B}, after: 50}
  - {what: line_clear, facts: {place: $B}, after: 600}
slips:
  - {kind: stays_indoors, by: station, chance: 0.4}
objectives:
  - text: {pt-BR: O $T recebe o sinal certo, en: $T is shown the right signal}
    when: {event: dispatch.shown, by: station, sign: $SIGNS}
    seats: [station_controller]
  - text: {pt-BR: O $T chega a $C, en: $T reaches $C}
    when: {event: stopped, subject: $T, at: $C}
