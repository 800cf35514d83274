# Severities and wording are this project's own. A railway can override them in its own folder.
left_without_ready:
  clauses: ["8.1", "8.1.1", "8.1.2", "8.3.3"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "O {train} partiu de {place} sem o sinal de serviço concluído."
    en: "{train} left {place} without the service-finished signal."
  risk:
    pt-BR: "Alguém pode ser arrastado ou colhido pelo comboio."
    en: "Somebody may be dragged or struck by the train."
left_without_departure_signal:
  clauses: ["8.1.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "O {train} partiu de {place} sem o sinal de partida, que ali é obrigatório."
    en: "{train} left {place} without the departure signal, which is required there."
  risk:
    pt-BR: "O comboio pode encontrar outro, ou um obstáculo, sem espaço para parar."
    en: "The train may meet another, or an obstacle, with no room to stop."
left_against_exit_signal:
  clauses: ["8.1.1", "8.3.3"]
  severity: critical
  competence: block
  text:
    pt-BR: "O {train} arrancou em {place} com o sinal de saída fechado e sem autorização para ultrapassá-lo."
    en: "{train} started from {place} with the exit signal at stop and no authority to pass it."
  risk:
    pt-BR: "O comboio pode encontrar outro, ou um obstáculo, sem espaço para parar."
    en: "The train may meet another, or an obstacle, with no room to stop."
left_while_boarding:
  clauses: ["8.3.3"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "O {train}, de agente único, partiu de {place} com passageiros ainda embarcando."
    en: "{train}, a driver-only train, left {place} with passengers still boarding."
  risk:
    pt-BR: "Alguém pode ser arrastado ou colhido pelo comboio."
    en: "Somebody may be dragged or struck by the train."
service_not_finished:
  clauses: ["8.1"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "O sinal de serviço concluído foi dado ao {train} antes de o serviço terminar."
    en: "{train} was given service finished before the work was over."
  risk:
    pt-BR: "Alguém pode ser arrastado ou colhido pelo comboio."
    en: "Somebody may be dragged or struck by the train."
line_not_clear:
  clauses: ["C.2", "8.1.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Em {place}, o comboio foi mandado avançar com a linha ainda impedida."
    en: "At {place}, the train was sent on with the line not yet clear."
  risk:
    pt-BR: "O comboio pode encontrar outro, ou um obstáculo, sem espaço para parar."
    en: "The train may meet another, or an obstacle, with no room to stop."
waved_on_against_signal:
  clauses: ["8.1.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "O {train} recebeu sinal para avançar com o sinal {signal} fechado e sem autorização de ultrapassagem."
    en: "{train} was signalled on with signal {signal} at stop and no authority to pass it."
  risk:
    pt-BR: "O comboio pode encontrar outro, ou um obstáculo, sem espaço para parar."
    en: "The train may meet another, or an obstacle, with no room to stop."
departure_signal_early:
  clauses: ["8.1.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O sinal de partida foi dado ao {train} antes do serviço concluído, que ele complementa."
    en: "{train} was shown the departure signal before service finished, which it completes."
  risk:
    pt-BR: "Alguém pode ser arrastado ou colhido pelo comboio."
    en: "Somebody may be dragged or struck by the train."
wrong_portable_signal:
  clauses: ["8.1.1", "3.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Sinal trocado para o {train}: partida é para o comboio parado na plataforma, passagem para o que não para."
    en: "The wrong signal for {train}: departure is for a train at the platform, run through for one that does not stop."
authority_by_word:
  clauses: ["8.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O {train} foi mandado partir de viva voz. A autorização de partida dá-se por sinais."
    en: "{train} was told in words to leave. The authority to depart is given by signals."
wrong_signal_authorised:
  clauses: ["C.2", "8.1.1"]
  severity: major
  competence: block
  text:
    pt-BR: "A autorização é para o sinal {signal}, que não é o que o {train} tem à frente."
    en: "The authority is for signal {signal}, which is not the one ahead of {train}."
  risk:
    pt-BR: "O comboio pode encontrar outro, ou um obstáculo, sem espaço para parar."
    en: "The train may meet another, or an obstacle, with no room to stop."
