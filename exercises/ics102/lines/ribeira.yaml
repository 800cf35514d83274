# An invented line, with one section under each block regime of ICS 102, 3.1.
id: ribeira
name: Linha da Ribeira
working: local
speed: 80
prefixes: {digits: 4}
places:
  - {name: Alvorge, km: 20.0, tracks: 2}
  - {name: Bemposta, km: 24.0, tracks: 2}
  - {name: Gondarém, km: 28.2, tracks: 2}
  - {name: Fornelos, km: 32.4, tracks: 2}
  - {name: Mouriscas, km: 36.4, tracks: 2}
particulars:
  regimes: {Alvorge: automatic, Bemposta: telephone, Gondarém: automatic_advance, Fornelos: interposed}
# Alvorge's exit signal is out of sight of the platform. There is none at either end of the last section.
signals:
  # Alvorge – Bemposta
  - {id: 11A, km: 20.85, line: 1, direction: 1, kind: exit}
  - {id: 13A, km: 22.0, line: 1, direction: 1, kind: automatic}
  - {id: 15A, km: 23.1, line: 1, direction: 1, kind: home}
  - {id: 12A, km: 23.7, line: 1, direction: -1, kind: exit}
  - {id: 14A, km: 22.0, line: 1, direction: -1, kind: automatic}
  - {id: 16A, km: 20.9, line: 1, direction: -1, kind: home}
  # Bemposta – Gondarém
  - {id: 21A, km: 24.3, line: 1, direction: 1, kind: exit}
  - {id: 25A, km: 27.3, line: 1, direction: 1, kind: home}
  - {id: 22A, km: 27.9, line: 1, direction: -1, kind: exit}
  - {id: 26A, km: 24.9, line: 1, direction: -1, kind: home}
  # Gondarém – Fornelos
  - {id: 31A, km: 28.5, line: 1, direction: 1, kind: exit}
  - {id: 35A, km: 31.5, line: 1, direction: 1, kind: home}
  - {id: 32A, km: 32.1, line: 1, direction: -1, kind: exit}
  - {id: 36A, km: 29.1, line: 1, direction: -1, kind: home}
  # Fornelos – Mouriscas
  - {id: 45A, km: 35.5, line: 1, direction: 1, kind: home}
  - {id: 46A, km: 33.3, line: 1, direction: -1, kind: home}
