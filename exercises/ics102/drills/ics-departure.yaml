title: {pt-BR: A autorização de partida, en: The authority to depart}
summary:
  pt-BR: Sinal de saída, serviço concluído e sinal de partida. Quais são precisos depende da estação.
  en: Exit signal, service finished and departure signal. Which are needed depends on the station.
level: 1
line: ribeira
clauses: ["8.1", "8.1.1", "8.1.2", "8.3", "8.3.3", C.2]
minutes: 40
draw:
  yards: [A, B, C]
  trains: {T: {}}
  pick: {CLEAR: [25, 55, 70, 100]}
cast:
  - {id: $T, role: driver, at: $A, to: $C, starts: 40, plan: {calls: [$B]}}
  - {id: agent, role: train_agent, plan: {train: $T}}
  - {id: station, role: station_controller, name: $A, at: $A}
seats:
  driver:
    party: $T
    briefing:
      pt-BR: >-
        Leve o comboio $T de $A, que está guarnecida, até $C, com paragem em $B, que está em eclipse. Em cada uma, só
        parta (/seguir) com a autorização completa. Se não vir o sinal de saída, vá até ele em marcha à vista
        (/velocidade 30). A linha é de 80 km/h.
      en: >-
        Take train $T from $A, which is staffed, to $C, calling at $B, which is not. At each, leave (/go) only with the
        whole authority. If you cannot see the exit signal, run up to it on sight (/speed 30). The line speed is 80 km/h.
  train_agent:
    party: agent
    briefing:
      pt-BR: >-
        Você acompanha o comboio $T de $A a $C, com paragem em $B. Em cada estação, dê o serviço concluído
        (/apresentar concluído) quando os passageiros tiverem embarcado, e nunca antes.
      en: >-
        You work train $T from $A to $C, calling at $B. At each station give service finished (/show ready) once the
        passengers are aboard, and never before.
  station_controller:
    party: station
    briefing:
      pt-BR: >-
        Você responde pela circulação em $A. Expeça o comboio $T para $B quando a linha estiver livre: abra o sinal de
        saída, se houver (/abrir), e dê o sinal de partida onde ele é obrigatório (/apresentar partida).
      en: >-
        You are in charge at $A. Send train $T to $B once the line is clear: clear the exit signal, if there is one
        (/open), and give the departure signal where it is required (/show depart).
incidents:
  - {what: line_busy, facts: {place: $A}}
  - {what: line_clear, facts: {place: $A}, after: $CLEAR}
slips:
  - {kind: slow_agent, by: agent, chance: 0.6}
  - {kind: early_departure, by: station, chance: 0.3}
  - {kind: by_word, by: station, chance: 0.6}
objectives:
  - text: {pt-BR: O $T sai de $A, en: $T leaves $A}
    when: {event: passed_signal, subject: $T}
  - text: {pt-BR: O $T para em $B, en: $T calls at $B}
    when: {event: stopped, subject: $T, at: $B}
    seats: [driver]
  - text: {pt-BR: O $T sai de $B, en: $T leaves $B}
    when: {event: left_yard, subject: $T, at: $B}
    seats: [train_agent]
  - text: {pt-BR: O $T chega a $C, en: $T reaches $C}
    when: {event: stopped, subject: $T, at: $C}
    seats: [driver]
