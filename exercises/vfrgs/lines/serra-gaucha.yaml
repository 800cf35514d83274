# Stations of the line north from Santa Maria. Kilometres, tracks, speed and trains are this project's own.
id: serra-gaucha
name: Santa Maria – Júlio de Castilhos
working: local
lines: 1
speed: 40
prefixes: {train: P, service: M, digits: 2}
places:
  - {name: Santa Maria, km: 0.0, tracks: 3}
  - {name: Pinhal, km: 6.0, tracks: 2}
  - {name: Val de Serra, km: 12.0, tracks: 2}
  - {name: Taquarembó, km: 18.0, tracks: 2}
  - {name: Júlio de Castilhos, km: 24.0, tracks: 3}
