# Names and kilometres: open data of data.rio (2017). Yards, tracks, signals, points and prefixes are this project's own.
id: japeri
name: Deodoro – Japeri
working: automatic
lines: 2
speed: 60
electrified: true
prefixes: {train: UP, service: WP}
places:
  - {name: Deodoro, km: 22.1, tracks: 4}
  - {name: Anchieta, km: 26.5, pronounce: {en: Anshee-etta}}
  - {name: Nilópolis, km: 28.7, tracks: 4}
  - {name: Mesquita, km: 32.0, pronounce: {en: Mess-keeta}}
  - {name: Nova Iguaçu, km: 35.3, tracks: 4, pronounce: {en: Nova Eegwa-soo}, aliases: [N Iguaçu, Nv Iguaçu, Iguaçu]}
  - {name: Comendador Soares, km: 39.7, aliases: [Com Soares, Cdor Soares, Comend Soares, C Soares, Comendador]}
  - {name: Austin, km: 44.5, tracks: 4, pronounce: {pt-BR: Austím}}
  - {name: Queimados, km: 48.3, tracks: 4, pronounce: {en: Kay-mah-doos}}
  - {name: Engenheiro Pedreira, km: 54.9, tracks: 4, pronounce: {en: Enzhen-yayro Pedrayra}, aliases: [Eng Pedreira, Engo Pedreira, Pedreira]}
  - {name: Japeri, km: 61.7, tracks: 4, pronounce: {en: Zha-peh-ree}}
# Odd numbers stand on line 1, even ones on line 2. Against a line's usual direction there are no automatic signals.
signals:
  # Deodoro – Nilópolis
  - {id: 11A, km: 22.3, line: 1, direction: 1, kind: exit}
  - {id: 13A, km: 22.7, line: 1, direction: -1, kind: home}
  - {id: 15A, km: 25.4, line: 1, direction: 1, kind: automatic}
  - {id: 17A, km: 28.1, line: 1, direction: 1, kind: home}
  - {id: 19A, km: 28.5, line: 1, direction: -1, kind: exit}
  - {id: 12A, km: 22.3, line: 2, direction: 1, kind: exit}
  - {id: 14A, km: 22.7, line: 2, direction: -1, kind: home}
  - {id: 16A, km: 25.4, line: 2, direction: -1, kind: automatic}
  - {id: 18A, km: 28.1, line: 2, direction: 1, kind: home}
  - {id: 20A, km: 28.5, line: 2, direction: -1, kind: exit}
  # Nilópolis – Nova Iguaçu
  - {id: 21A, km: 28.9, line: 1, direction: 1, kind: exit}
  - {id: 23A, km: 29.3, line: 1, direction: -1, kind: home}
  - {id: 25A, km: 32.0, line: 1, direction: 1, kind: automatic}
  - {id: 27A, km: 34.7, line: 1, direction: 1, kind: home}
  - {id: 29A, km: 35.1, line: 1, direction: -1, kind: exit}
  - {id: 22A, km: 28.9, line: 2, direction: 1, kind: exit}
  - {id: 24A, km: 29.3, line: 2, direction: -1, kind: home}
  - {id: 26A, km: 32.0, line: 2, direction: -1, kind: automatic}
  - {id: 28A, km: 34.7, line: 2, direction: 1, kind: home}
  - {id: 30A, km: 35.1, line: 2, direction: -1, kind: exit}
  # Nova Iguaçu – Austin
  - {id: 31A, km: 35.5, line: 1, direction: 1, kind: exit}
  - {id: 33A, km: 35.9, line: 1, direction: -1, kind: home}
  - {id: 35A, km: 39.9, line: 1, direction: 1, kind: automatic}
  - {id: 37A, km: 43.9, line: 1, direction: 1, kind: home}
  - {id: 39A, km: 44.3, line: 1, direction: -1, kind: exit}
  - {id: 32A, km: 35.5, line: 2, direction: 1, kind: exit}
  - {id: 34A, km: 35.9, line: 2, direction: -1, kind: home}
  - {id: 36A, km: 39.9, line: 2, direction: -1, kind: automatic}
  - {id: 38A, km: 43.9, line: 2, direction: 1, kind: home}
  - {id: 40A, km: 44.3, line: 2, direction: -1, kind: exit}
  # Austin – Queimados
  - {id: 41A, km: 44.7, line: 1, direction: 1, kind: exit}
  - {id: 43A, km: 45.1, line: 1, direction: -1, kind: home}
  - {id: 45A, km: 46.4, line: 1, direction: 1, kind: automatic}
  - {id: 47A, km: 47.7, line: 1, direction: 1, kind: home}
  - {id: 49A, km: 48.1, line: 1, direction: -1, kind: exit}
  - {id: 42A, km: 44.7, line: 2, direction: 1, kind: exit}
  - {id: 44A, km: 45.1, line: 2, direction: -1, kind: home}
  - {id: 46A, km: 46.4, line: 2, direction: -1, kind: automatic}
  - {id: 48A, km: 47.7, line: 2, direction: 1, kind: home}
  - {id: 50A, km: 48.1, line: 2, direction: -1, kind: exit}
  # Queimados – Engenheiro Pedreira
  - {id: 51A, km: 48.5, line: 1, direction: 1, kind: exit}
  - {id: 53A, km: 48.9, line: 1, direction: -1, kind: home}
  - {id: 55A, km: 51.6, line: 1, direction: 1, kind: automatic}
  - {id: 57A, km: 54.3, line: 1, direction: 1, kind: home}
  - {id: 59A, km: 54.7, line: 1, direction: -1, kind: exit}
  - {id: 52A, km: 48.5, line: 2, direction: 1, kind: exit}
  - {id: 54A, km: 48.9, line: 2, direction: -1, kind: home}
  - {id: 56A, km: 51.6, line: 2, direction: -1, kind: automatic}
  - {id: 58A, km: 54.3, line: 2, direction: 1, kind: home}
  - {id: 60A, km: 54.7, line: 2, direction: -1, kind: exit}
  # Engenheiro Pedreira – Japeri
  - {id: 61A, km: 55.1, line: 1, direction: 1, kind: exit}
  - {id: 63A, km: 55.5, line: 1, direction: -1, kind: home}
  - {id: 65A, km: 58.3, line: 1, direction: 1, kind: automatic}
  - {id: 67A, km: 61.1, line: 1, direction: 1, kind: home}
  - {id: 69A, km: 61.5, line: 1, direction: -1, kind: exit}
  - {id: 62A, km: 55.1, line: 2, direction: 1, kind: exit}
  - {id: 64A, km: 55.5, line: 2, direction: -1, kind: home}
  - {id: 66A, km: 58.3, line: 2, direction: -1, kind: automatic}
  - {id: 68A, km: 61.1, line: 2, direction: 1, kind: home}
  - {id: 70A, km: 61.5, line: 2, direction: -1, kind: exit}
# A crossover at each end of a yard, between its exit and home signals.
points:
  - {id: 12, km: 22.5, facing: false}
  - {id: 21, km: 28.3, facing: true}
  - {id: 22, km: 29.1, facing: false}
  - {id: 31, km: 34.9, facing: true}
  - {id: 32, km: 35.7, facing: false}
  - {id: 41, km: 44.1, facing: true}
  - {id: 42, km: 44.9, facing: false}
  - {id: 51, km: 47.9, facing: true}
  - {id: 52, km: 48.7, facing: false}
  - {id: 61, km: 54.5, facing: true}
  - {id: 62, km: 55.3, facing: false}
  - {id: 71, km: 61.3, facing: true}
