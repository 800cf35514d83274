title: {pt-BR: "Cascais: os sinais de aviso", en: "Cascais: the warning boards"}
summary:
  pt-BR: O quadro da Linha de Cascais vai até 90 km/h.
  en: The Cascais line's table goes up to 90 km/h.
level: 2
line: cascais
clauses: [A.4.1, "4.4", C.1]
minutes: 30
draw:
  yards: [A, B]
  km:
    K1: {between: [A, B], share: [0.42, 0.48]}
    K2: {between: [A, B], share: [0.52, 0.58]}
  pick:
    NAME: [Tavares, Pacheco, Brandão]
    SPEED: [10, 20, 30, 40]
    BEFORE: [50, 60, 70, 80, 90]
    GRADIENT: [-4, -2, 0, 3]
    SIDE: [up, down]
    ERROR: [0, -300, -200, -150, 200]
cast:
  - {id: foreman, role: foreman, name: $NAME, at: $K1, plan: {boards: true}}
  - {id: station, role: station_controller, name: $A, at: $A}
seats:
  foreman:
    party: foreman
    briefing:
      pt-BR: >-
        Sinalize uma limitação de $SPEED km/h entre $A e $B, na Linha de Cascais. Consulte o quadro (/tabela) e ponha um
        aviso para cada sentido (/aviso); ascendente é o dos quilômetros crescentes. O turno anterior já deixou um:
        confira-o. Depois comunique à estação de $A a velocidade, os quilômetros e que está sinalizada.
      en: >-
        Sign a $SPEED km/h limit between $A and $B, on the Cascais line. Look up the table (/table) and put up a
        warning board for each direction (/board); up is with rising kilometres. The last shift has left one: check it.
        Then report to $A station the speed, the kilometres, and that it is signed.
incidents:
  - {what: limit, facts: {speed: $SPEED, km: $K1, to_km: $K2, before: $BEFORE, gradient: $GRADIENT}}
  - {what: board, facts: {side: $SIDE, error: $ERROR}}
slips:
  - {kind: changed, by: station, on: restrict_speed, chance: 0.5}
objectives:
  - text: {pt-BR: Um aviso de cada lado, en: A warning board on each side}
    when: {event: dispatch.boards_up}
  - text: {pt-BR: A estação sabe que está sinalizada, en: The station knows that it is signed}
    when: {event: agreed, act: restrict_speed, by: foreman, signing: signed}
