title: {pt-BR: O agente anula a partida, en: The agent cancels a departure}
summary:
  pt-BR: O comboio já anda quando o agente vê o perigo. E o maquinista pode não ouvir.
  en: The train is already moving when the agent sees the danger. And the driver may not hear.
level: 2
line: ribeira
clauses: ["8.1", "8.2", "8.2.1", "8.2.2"]
minutes: 30
draw:
  yards: [A, B]
  direction: -1
  trains: {T: {}}
  pick: {CAUSE: [door, fall], AFTER: [2, 3, 5]}
cast:
  - {id: $T, role: driver, at: $A, to: $B}
  - {id: agent, role: train_agent, plan: {train: $T}}
  - {id: station, role: station_controller, name: $A, at: $A}
seats:
  train_agent:
    party: agent
    briefing:
      pt-BR: >-
        Você acompanha o comboio $T, de $A para $B. Dê o serviço concluído e vigie a plataforma. Tem a campainha da
        cabine (/campainha, com o para cada toque breve), o sinal de paragem (/apresentar) e o freio (/freio).
      en: >-
        You work train $T from $A to $B. Give service finished, and watch the platform. You have the cab buzzer
        (/buzzer, with o for each short blast), the stop signal (/show) and the brake (/brake).
  driver:
    party: $T
    briefing:
      pt-BR: Leve o comboio $T de $A a $B. Fique atento ao agente mesmo depois de arrancar.
      en: Take train $T from $A to $B. Mind the agent even after you have started.
incidents:
  - {what: danger, facts: {train: $T, seen_by: train_agent, cause: $CAUSE}, when: {event: started, subject: $T}, after: $AFTER}
slips:
  - {kind: misses_cancellation, by: $T, chance: 0.6}
objectives:
  - text: {pt-BR: O $T recebe o serviço concluído, en: $T is given service finished}
    when: {event: dispatch.shown, sign: ready}
    seats: [train_agent]
  - text: {pt-BR: O $T chega a $B, en: $T reaches $B}
    when: {event: stopped, subject: $T, at: $B}
