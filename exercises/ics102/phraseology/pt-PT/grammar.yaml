# European Portuguese. Brazilian words are understood too, but nobody here speaks them.
understands: ro/pt-BR/*
words:
  FILLER: comboio, automotora, vós, estás, pá
  LINK: comboio
  POLITE: escuto
  OVER: escuto, terminado
  UNDERSTOOD: percebid+o, percebi, percebemos, registad+o, tomado conhecimento, tomei conhecimento, tomo nota
  RIGHT: correct+o, exact+o, está certo
  WRONG: incorrect+o, está mal, enganou se, enganaste te
  CORRECTION: correcção, rectifico, rectificação, enganei me
  REPEAT: confira repetindo, colacionar
  STOPPED: à paragem
  SERVICE: >-
    comboios, carruagem, carruagens, cais, gare, apeadeiro, cantão, cantonamento, plena via, marcha à vista, à vista,
    alarme, fixo, principal, avançado, paragem, imprevista, convel, modelo, efetivamente, efectivamente, opõe, obsta,
    impede, impedimento, lados, ambos os lados, dois lados, ambos os sentidos, dois sentidos, carril, carris, regulamentar,
    regulamentares, prolongad+o, imenso, bocado, temporária
  CHATTER: benfica, sporting, bica, imperial, bacalhau, sardinhada, golo
roles:
  controller: {words: "centro de comando (operacional), regulador, operador de comando", say: [CCO]}
  driver: {say: ["[comboio {name}|maquinista]", "maquinista[ do comboio {name}]"]}
  train_agent:
    words: agente, agente de acompanhamento, revisor, revisora, chefe do comboio, operador de revisão
    say: [agente de acompanhamento]
  station_controller:
    words: responsável, responsável pela|da circulação, chefe da|de estação, estação (de|do|da)
    named: place
    say: ["estação[ de {name}]"]
  foreman: {words: encarregado de via, say: ["encarregado[ {name}]"]}
fields:
  train: {before: "comboio, marcha", say: "comboio {}", asked_as: o número do comboio}
  from: {say: "de {}", asked_as: a origem}
  to: {say: "para {}", asked_as: o destino}
  at: {say: "em {}", asked_as: o local}
  line: {say: "na via {}", asked_as: a via}
  speed: {after: "quilómetros à hora, km à hora, à hora", say: "a {} km/h", asked_as: a velocidade}
  km: {before: "quilómetro, ponto quilométrico, pê capa, início|começa ao km|pk", say: "ao km {}", asked_as: o quilómetro}
  to_km: {before: "ao|até|a|e (o|ao) pk|quilómetro, até ao km, fim|termina ao km|pk", say: "até ao km {}", asked_as: o quilómetro final}
  signal: {say: "sinal {}", asked_as: o número do sinal}
  motion:
    asked_as: a situação do comboio
    choices: {stopped: {say: [parado]}, moving: {say: [em marcha]}}
  state:
    asked_as: a indicação do sinal
    choices:
      stop: {say: [fechado, em paragem absoluta]}
      dark: {say: [apagado]}
      missing: {say: [ausente]}
      passed: {say: [ultrapassado]}
acts:
  confirm: {say: [Correto, "Está correto", "Afirmativo, está correto"]}
  acknowledge: {say: [Entendido, Recebido, Percebido]}
  correct: {say: [Negativo, "Negativo, está errado"]}
  say_again:
    cues: não .. perceber|percebo
    say: ["Não percebi. Repita, se faz favor", Repita a mensagem]
  go_ahead: {say: [À escuta, "À escuta, transmita"]}
  challenge:
    cues: não é (esse|este) meu SIGNAL
    say: ["[comboio {train}, ]não posso cumprir essa ordem"]
frames:
  checking: ["Se bem percebi: {act}?"]
  both: ["{addressee}, daqui {speaker}", "{addressee}, aqui {speaker}", "{addressee}, fala {speaker}"]
  addressee: ["{addressee}", "Atenção, {addressee}"]
  speaker: ["Daqui {speaker}", "Aqui {speaker}"]
  call_up: [Atenção]
  repeating: ["Repito: {act}", "{act}"]
  asks_readback: [Repita, "Repita, se faz favor"]
  missing: ["Não percebi {fields}. Repita, se faz favor", "Faltou {fields}. Repita a mensagem"]
  over: [Escuto]
speech:
  lang: pt-PT
  decimal: ","
  point: vírgula
  conjunction: e
  digits: zero, um, dois, três, quatro, cinco, seis, sete, oito, nove
  letters: {A: alfa}
  time: "{hour} e {minute}"
  full_hour: "{hour} horas"
  replace: {km/h: quilómetros por hora, km: quilómetro, CCO: cê cê ó}
