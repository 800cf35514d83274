# The stations' names are real. Kilometres, signals, speed and block regime are this project's own.
id: cascais
name: Linha de Cascais
working: local
lines: 2
speed: 80
prefixes: {digits: 4}
places:
  - {name: Algés, km: 7.8, tracks: 2}
  - {name: Caxias, km: 11.8, tracks: 2}
  - {name: Oeiras, km: 16.2, tracks: 2}
  - {name: São Pedro, km: 21.1, tracks: 2, aliases: [São Pedro do Estoril, S Pedro]}
  - {name: Cascais, km: 25.4, tracks: 2}
particulars:
  regimes: {Algés: automatic, Caxias: automatic, Oeiras: automatic, São Pedro: automatic}
  blue_lights: true
  horn_calls: true
  suburban_exempt: true
  level_table: true
signals:
  # Algés – Caxias
  - {id: 11A, km: 8.1, line: 1, direction: 1, kind: exit}
  - {id: 13A, km: 9.8, line: 1, direction: 1, kind: automatic}
  - {id: 15A, km: 10.9, line: 1, direction: 1, kind: home}
  - {id: 12A, km: 11.5, line: 2, direction: -1, kind: exit}
  - {id: 14A, km: 9.8, line: 2, direction: -1, kind: automatic}
  - {id: 16A, km: 8.7, line: 2, direction: -1, kind: home}
  # Caxias – Oeiras
  - {id: 21A, km: 12.1, line: 1, direction: 1, kind: exit}
  - {id: 23A, km: 14.0, line: 1, direction: 1, kind: automatic}
  - {id: 25A, km: 15.3, line: 1, direction: 1, kind: home}
  - {id: 22A, km: 15.9, line: 2, direction: -1, kind: exit}
  - {id: 24A, km: 14.0, line: 2, direction: -1, kind: automatic}
  - {id: 26A, km: 12.7, line: 2, direction: -1, kind: home}
  # Oeiras – São Pedro
  - {id: 31A, km: 16.5, line: 1, direction: 1, kind: exit}
  - {id: 33A, km: 18.65, line: 1, direction: 1, kind: automatic}
  - {id: 35A, km: 20.2, line: 1, direction: 1, kind: home}
  - {id: 32A, km: 20.8, line: 2, direction: -1, kind: exit}
  - {id: 34A, km: 18.65, line: 2, direction: -1, kind: automatic}
  - {id: 36A, km: 17.1, line: 2, direction: -1, kind: home}
  # São Pedro – Cascais
  - {id: 41A, km: 21.4, line: 1, direction: 1, kind: exit}
  - {id: 43A, km: 23.25, line: 1, direction: 1, kind: automatic}
  - {id: 45A, km: 24.5, line: 1, direction: 1, kind: home}
  - {id: 42A, km: 25.1, line: 2, direction: -1, kind: exit}
  - {id: 44A, km: 23.25, line: 2, direction: -1, kind: automatic}
  - {id: 46A, km: 22.0, line: 2, direction: -1, kind: home}
