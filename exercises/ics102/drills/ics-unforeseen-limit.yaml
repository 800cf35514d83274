title: {pt-BR: Limitação imprevista, en: An unforeseen limit}
summary:
  pt-BR: Da via para a estação pelo rádio, e da estação para o maquinista por escrito.
  en: From the track to the station by radio, and from the station to the driver in writing.
level: 3
line: ribeira
clauses: ["4.4", "4.4.5", "4.4.5.2", "8.1.1", C.1]
minutes: 30
draw:
  yards: [A, B]
  direction: -1
  trains: {T: {}}
  km:
    K1: {between: [A, B], share: [0.42, 0.5]}
    K2: {between: [A, B], share: [0.56, 0.64]}
  pick: {SPEED: [10, 20, 30], NAME: [Tavares, Pacheco, Brandão]}
cast:
  - {id: $T, role: driver, at: $A, to: $B, starts: 300}
  - {id: agent, role: train_agent, plan: {train: $T}}
  - {id: station, role: station_controller, name: $A, at: $A}
  - {id: foreman, role: foreman, name: $NAME, at: $K1}
seats:
  station_controller:
    party: station
    briefing:
      pt-BR: >-
        Você responde pela circulação em $A, com o comboio regional $T para $B. O encarregado $NAME inspeciona esse
        troço, que não tem CONVEL, e vai chamar. Repita o que ele comunicar, e faça-o chegar ao maquinista antes da partida.
      en: >-
        You are in charge at $A, with regional train $T for $B. Foreman $NAME is inspecting that section, which has no
        CONVEL, and will call. Read back what he reports, and get it to the driver before departure.
  foreman:
    party: foreman
    briefing:
      pt-BR: >-
        Você encontrou um defeito na via entre $A e $B, e não tem sinais consigo. Comunique a limitação à estação de $A:
        velocidade, quilômetros, e se está sinalizada. Confira a repetição.
      en: >-
        You have found a track defect between $A and $B, and have no boards with you. Report the limit to $A station:
        speed, kilometres, and whether it is signed. Check the read-back.
incidents:
  - {what: limit, facts: {speed: $SPEED, km: $K1, to_km: $K2}}
slips:
  - {kind: unsaid, by: foreman, on: restrict_speed, field: signing, chance: 0.5}
  - {kind: changed, by: station, on: restrict_speed, chance: 0.7}
objectives:
  - text: {pt-BR: Limitação comunicada e repetida, en: The limit is reported and read back}
    when: {event: agreed, act: restrict_speed, by: foreman}
  - text: {pt-BR: O $T sai de $A, en: $T leaves $A}
    when: {event: left_yard, subject: $T, at: $A}
    seats: [station_controller]
