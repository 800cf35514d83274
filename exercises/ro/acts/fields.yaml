# The values that acts carry.
fields:
  train: {type: train, name: {pt-BR: prefixo, en: prefix}}
  other: {type: train, name: {pt-BR: outro trem, en: other train}, shown: {pt-BR: "com {value}", en: "with {value}"}}
  from: {type: place, name: {pt-BR: origem, en: starting point}, shown: {pt-BR: "de {value}", en: "from {value}"}}
  to: {type: place, name: {pt-BR: limite, en: limit}, shown: {pt-BR: "até {value}", en: "to {value}"}}
  at: {type: place, name: {pt-BR: local, en: place}, shown: {pt-BR: "em {value}", en: "at {value}"}}
  line: {type: integer, name: {pt-BR: linha, en: line}, shown: {pt-BR: "linha {value}", en: "line {value}"}}
  speed: {type: integer, name: {pt-BR: velocidade, en: speed}, shown: {pt-BR: "{value} km/h", en: "{value} km/h"}}
  minutes: {type: integer, name: {pt-BR: duração, en: duration}, shown: {pt-BR: "{value} min", en: "{value} min"}}
  km: {type: km, name: {pt-BR: quilômetro, en: kilometre}, shown: {pt-BR: "km {value}", en: "km {value}"}}
  to_km: {type: km, name: {pt-BR: quilômetro final, en: end kilometre}, shown: {pt-BR: "ao km {value}", en: "to km {value}"}}
  time: {type: time, name: {pt-BR: hora, en: time}, shown: {pt-BR: "às {value}", en: "at {value}"}}
  until: {type: time, name: {pt-BR: hora de término, en: end time}, shown: {pt-BR: "até as {value}", en: "until {value}"}}
  signal: {type: signal, name: {pt-BR: sinal, en: signal}, shown: {pt-BR: "sinal {value}", en: "signal {value}"}}
  points: {type: integer, name: {pt-BR: AMV, en: points}, shown: {pt-BR: "AMV {value}", en: "points {value}"}}
  motion:
    type: choice
    name: {pt-BR: situação, en: motion}
    choices:
      stopped: {pt-BR: parado, en: stopped}
      moving: {pt-BR: em movimento, en: moving}
  state:
    type: choice
    name: {pt-BR: estado do sinal, en: state of the signal}
    choices:
      stop: {pt-BR: em parada, en: at stop}
      dark: {pt-BR: apagado, en: dark}
      missing: {pt-BR: ausente, en: missing}
      passed: {pt-BR: ultrapassado em parada, en: passed at stop}
  cause:
    type: choice
    name: {pt-BR: motivo, en: reason}
    choices:
      collision: {pt-BR: colisão, en: collision}
      derailment: {pt-BR: descarrilamento, en: derailment}
      person: {pt-BR: pessoa na via ou ferida, en: person on the track or hurt}
      obstruction: {pt-BR: via obstruída, en: line obstructed}
      fire: {pt-BR: incêndio, en: fire}
      wire: {pt-BR: rede aérea caída, en: overhead wire down}
  topic:
    type: choice
    name: {pt-BR: assunto, en: subject}
    choices:
      radio_block: {pt-BR: Bloqueio por Rádio, en: radio block}
      reverse: {pt-BR: retrocesso, en: reversing}
      points: {pt-BR: AMV sem indicação, en: points without indication}
