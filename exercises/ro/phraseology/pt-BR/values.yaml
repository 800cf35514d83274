# Who is on the radio, and the words that go with each value.
roles:
  controller:
    words: >-
      controlador, controladora, cco, controle, centro de controle (operacional), central, despachador, despacho,
      ctrl, c c o, cê cê ó, centro, posto de controle|comando, operador do cco, controlador de tráfego, c c ó
    say: [Controlador]
  driver:
    words: maquinista, maq, condutor, condutora
    named: train
    say: ["[{name}|maquinista]", "maquinista[ do {name}]"]
  foreman:
    words: encarregado, encarregada, enc, mestre de linha, feitor
    named: person
    say: ["Encarregado[ {name}]"]
  shunter:
    words: operador, operadora, manobrador, manobradora, manobreiro
    named: person
    say: ["Operador[ {name}]"]
  supervisor:
    words: supervisor, supervisora, supervisão
    named: person
    say: ["Supervisor[ {name}]"]
words:
  SURNAME: lima, rocha, campos, dias, neves, ramos, vitor, victor, oscar, romeu, soares, machado, farias
fields:
  train:
    before: trem, prefixo, composição
    say: "{}"
    asked_as: o prefixo
    ask: Qual é o prefixo?
  other:
    before: com, cruzamento do, passagem do
    say: "com o {}"
    asked_as: o outro trem
  from:
    before: >-
      de, do, desde, entre, origem (em), saindo, partindo, saiu, deixou, deixei, deixando, deixar, deixo, deixa,
      procedente de, começa|começando|início|inicia|iniciando em
    say: "de {}"
    asked_as: a origem
    ask: De onde?
  to:
    before: >-
      até, a, ao, para, pra, pro, p, >, destino (a|de), rumo (a), em direção a, limite (em|de|é|era), até o limite de,
      com limite em, limitado a, limitada a, destinad+o a, rumo ao, término em, fim em, final em, ao de, e o de,
      até o de, para o de, pro de, com parada em, termina|terminando|acaba em
    follows: from
    say: "até {}"
    asked_as: o limite
    ask: Até onde?
  at:
    before: em, no, na, @, altura de, perto de|do|da, próximo a|de|ao|da|do, próxima a|de, junto a|de, entrada de, local
    bare: true
    say: "em {}"
    asked_as: o local
    ask: Em qual local?
  line:
    before: linha, via, l, ln, lin, circulando|trafegando pela linha|via, pela
    named:
      1: linha|via singela|única, singela, primeira linha|via, na|pela|da um, na 1
      2: segunda linha|via, na|pela|da|a dois, na 2
    dangling: linha
    say: "na linha {}"
    asked_as: a linha
    ask: Em qual linha?
  speed:
    before: >-
      velocidade, vel, vma, no máximo, máximo, máxima, máx, sem exceder|ultrapassar|passar (de|dos|os),
      não superior a, não excedendo, abaixo de, com|em|na velocidade|marcha restrita|reduzida|limitada (a), vmax,
      v max, velmax
    after: >-
      km h, kmh, kph, km hora, km por hora, km p h, quilômetros|quilômetro|kms (por) hora, por hora, k h,
      quilômetros|km horários, kmph, km por h
    maybe_after: km, quilômetros, no máximo, de velocidade, de máxima
    say: ["a {} km/h", "com velocidade máxima de {} km/h"]
    asked_as: a velocidade
    ask: Qual é a velocidade?
  minutes:
    before: por, durante, duração, prazo, tempo
    after: MINUTES
    named: {30: meia hora|horinha, 15: um quarto de hora}
    duration: true
    say: "por {} minutos"
    asked_as: a duração
  km:
    before: >-
      km, quilômetro, kilômetro, quilômetros, kms, k m, cá eme, marco, pk,
      início|começo|começando|começa|iniciando no km|quilômetro
    say: "no km {}"
    asked_as: o quilômetro
    ask: Em qual quilômetro?
  to_km:
    before: >-
      ao|até|a|e|pro|para (o) km|quilômetro|kilômetro, fim|final|término|terminando|termina no km|quilômetro,
      fim|término|terminando|termina|acaba no
    follows: km
    say: "até o km {}"
    asked_as: o quilômetro final
  time:
    bare: true
    before: às, à, ao, das, horário, hora, para as, pras
    say: "às {}"
    asked_as: a hora
  until:
    before: >-
      até (as|a|o|ao), término|fim|devolução|entrega|terminando (previsto|prevista) (para) às, limite às,
      ate|até umas, válido até (as),
      termina|encerra|acaba|vence|expira|encerrando|encerramento|vencendo|devolver|devolvo|entrego|entregar às,
      horário limite, prazo às, término, encerramento, limite horário, prazo final, validade, devolução,
      vigência até (as)
    follows: time
    say: "até as {}"
    asked_as: o horário de término
    ask: Até que horas?
  signal:
    before: sinal, sinaleiro, semáforo, sn
    say: "sinal {}"
    asked_as: o número do sinal
    ask: Qual é o sinal?
  points:
    before: amv, chave, a m v, a eme vê, aparelho de mudança de via, agulha, travessão
    say: "AMV {}"
    asked_as: o AMV
  motion:
    asked_as: a situação do trem
    choices:
      stopped: {words: STOPPED, say: [parado]}
      moving: {words: "MOVING, NEARING", say: [em movimento]}
  state:
    first_counts: true
    asked_as: o estado do sinal
    choices:
      passed: {words: "OVERRAN, não consegui parar", say: [ultrapassado em parada]}
      dark: {words: DARK, say: [apagado]}
      missing: {words: ABSENT, say: [ausente]}
      stop: {words: AT_STOP, say: [em parada, fechado]}
  cause:
    first_counts: true
    asked_as: o motivo
    choices:
      collision: {words: COLLISION, say: [colisão, abalroamento]}
      derailment: {words: DERAILMENT, say: [descarrilamento]}
      person: {words: PERSON, say: [pessoa na via]}
      obstruction: {words: OBSTRUCTION, say: [obstrução]}
      fire: {words: FIRE, say: [incêndio]}
      wire: {words: WIRE, say: [rede aérea caída]}
  topic:
    asked_as: o assunto
    choices:
      radio_block: {words: RADIO_BLOCK, say: [Bloqueio por Rádio]}
      reverse: {words: REVERSE, say: [retrocesso]}
      points: {words: "POINTS, amv sem indicação", say: [AMV sem indicação]}
