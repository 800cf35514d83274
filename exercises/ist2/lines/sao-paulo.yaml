# Stations of the Central's Linha de S. Paulo. Kilometres, tracks, speed and trains are this project's own.
id: sao-paulo
name: Barra do Pirahy – Saudade
working: local
in_view: false
lines: 1
speed: 50
prefixes:
  train: SP
  service: CP
  digits: 2
  # The class of train (635), alone or with the line's letter (636), and the specials of 833.
  series: [D, R, "N", S, U, F, K, M, C, DP, RP, NP, SP, UP, FP, KP, MP, CP, MEW, PMK]
places:
  - {name: Barra do Pirahy, km: 108.0, tracks: 3, aliases: [Barra do Piraí]}
  - {name: Vargem Alegre, km: 115.0, tracks: 2}
  - {name: Pinheiro, km: 122.0, tracks: 2}
  - {name: Volta Redonda, km: 129.5, tracks: 2}
  - {name: Barra Mansa, km: 136.5, tracks: 3}
  - {name: Saudade, km: 143.0, tracks: 2}
