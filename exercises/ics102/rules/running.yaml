# Severities and wording are this project's own. A railway can override them in its own folder.
not_on_sight_automatic:
  clauses: ["3.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Depois de uma paragem imprevista em cantonamento automático, o {train} chegou a {speed} km/h antes de a cauda passar o sinal seguinte. Em marcha à vista, o máximo aqui é {limit} km/h."
    en: "After an unplanned stop under automatic block, {train} reached {speed} km/h before its tail was past the next signal. On sight, the most here is {limit} km/h."
  risk:
    pt-BR: "O comboio pode encontrar outro, ou um obstáculo, sem espaço para parar."
    en: "The train may meet another, or an obstacle, with no room to stop."
not_on_sight_advance:
  clauses: ["3.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "O {train} parou entre o sinal avançado e o principal e retomou a {speed} km/h. Em marcha à vista, o máximo aqui é {limit} km/h."
    en: "{train} stopped between the advance and the main signal, and resumed at {speed} km/h. On sight, the most here is {limit} km/h."
  risk:
    pt-BR: "O comboio pode encontrar outro, ou um obstáculo, sem espaço para parar."
    en: "The train may meet another, or an obstacle, with no room to stop."
not_on_sight_hidden_exit:
  clauses: ["8.3.3"]
  severity: critical
  competence: block
  text:
    pt-BR: "Sem ver o sinal de saída, o {train} chegou a {speed} km/h antes dele. Em marcha à vista, o máximo aqui é {limit} km/h."
    en: "With the exit signal out of sight, {train} reached {speed} km/h before it. On sight, the most here is {limit} km/h."
  risk:
    pt-BR: "O comboio pode encontrar outro, ou um obstáculo, sem espaço para parar."
    en: "The train may meet another, or an obstacle, with no room to stop."
not_on_sight_permissive:
  clauses: ["A.3.1.1.2"]
  severity: critical
  competence: block
  text:
    pt-BR: "Depois de uma paragem permissiva, o {train} chegou a {speed} km/h. Em marcha à vista, o máximo aqui é {limit} km/h."
    en: "After a permissive stop, {train} reached {speed} km/h. On sight, the most here is {limit} km/h."
  risk:
    pt-BR: "O comboio pode encontrar outro, ou um obstáculo, sem espaço para parar."
    en: "The train may meet another, or an obstacle, with no room to stop."
needlessly_on_sight:
  clauses: ["3.1"]
  severity: minor
  competence: timeliness
  text:
    pt-BR: "O comboio seguiu em marcha à vista onde devia retomar como vinha."
    en: "The train ran on sight where it should have resumed as before."
ran_past_stop_sign:
  clauses: ["3.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "O {train} passou por {place} com o sinal de paragem apresentado."
    en: "{train} ran through {place} against the stop signal."
  risk:
    pt-BR: "O comboio pode encontrar outro, ou um obstáculo, sem espaço para parar."
    en: "The train may meet another, or an obstacle, with no room to stop."
ran_through_unsignalled:
  clauses: ["3.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Depois de parar dentro de {place}, o {train} saiu da estação sem o sinal de passagem."
    en: "Having stopped within {place}, {train} left the station without the signal to run through."
  risk:
    pt-BR: "O comboio pode encontrar outro, ou um obstáculo, sem espaço para parar."
    en: "The train may meet another, or an obstacle, with no room to stop."
passed_at_stop:
  clauses: ["C.2"]
  severity: critical
  competence: block
  text:
    pt-BR: "O {train} ultrapassou o sinal {signal} fechado, sem autorização."
    en: "{train} passed signal {signal} at stop, with no authority."
  risk:
    pt-BR: "O comboio pode encontrar outro, ou um obstáculo, sem espaço para parar."
    en: "The train may meet another, or an obstacle, with no room to stop."
wrong_signal_reported:
  clauses: ["C.2"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Foi indicado o sinal {said}; o comboio está diante do {signal}."
    en: "Signal {said} was reported; the train is at {signal}."
halted_train_not_signalled:
  clauses: ["3.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O {train} parou dentro da estação e chegou à plataforma sem ver sinal de passagem nem de paragem."
    en: "{train} halted within the station, and reached the platform with no signal to run through or to stop."
