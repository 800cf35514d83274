# Severities and wording are this project's own. A railway can override them in its own folder.
no_horn_at_exit:
  clauses: ["A.3.2.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O sinal de saída {signal} continuava fechado a meio minuto da partida, e faltaram os dois toques breves."
    en: "Exit signal {signal} was still at stop half a minute before departure, and the two short blasts were not given."
exit_horn_mistimed:
  clauses: ["A.3.2.1"]
  severity: minor
  competence: timeliness
  text:
    pt-BR: "Os dois toques diante do sinal {signal} dão-se meio minuto antes da hora de partida."
    en: "The two blasts at signal {signal} are due half a minute before departure time."
wrong_horn:
  clauses: ["A.3.1.1.1", "A.3.2.1"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Diante de um sinal fechado, são dois toques breves."
    en: "At a signal at stop, the code is two short blasts."
station_not_alerted:
  clauses: ["A.3.1.1.1"]
  severity: major
  competence: timeliness
  text:
    pt-BR: "O comboio ficou retido no sinal {signal} sem alertar a estação, pelo rádio ou com a buzina."
    en: "The train stood at signal {signal} without alerting the station, by radio or horn."
horn_not_repeated:
  clauses: ["A.3.1.1.1"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Os dois toques repetem-se a cada 15 segundos enquanto o sinal {signal} não abrir."
    en: "The two blasts are repeated every 15 seconds until signal {signal} clears."
no_stop_at_permissive:
  clauses: ["A.3.1.1.2"]
  severity: critical
  competence: block
  text:
    pt-BR: "O {train} passou o sinal {signal}, vermelho com foco azul, sem parar antes."
    en: "{train} passed signal {signal}, red with the blue light, without stopping first."
  risk:
    pt-BR: "O comboio pode encontrar outro, ou um obstáculo, sem espaço para parar."
    en: "The train may meet another, or an obstacle, with no room to stop."
passed_without_control:
  clauses: ["A.3.1.1.3"]
  severity: critical
  competence: block
  text:
    pt-BR: "O {train} passou o sinal {signal}, com o foco azul apagado, sem a autorização do CCO."
    en: "{train} passed signal {signal}, its blue light out, without control's authority."
  risk:
    pt-BR: "O comboio pode encontrar outro, ou um obstáculo, sem espaço para parar."
    en: "The train may meet another, or an obstacle, with no room to stop."
unstaffed_not_confirmed:
  clauses: ["A.3.1.1.3"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Faltou confirmar que {place} está mesmo desguarnecida antes de passar o sinal {signal}."
    en: "It was never confirmed that {place} really is unstaffed before signal {signal} was passed."
