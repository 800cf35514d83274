# A yard's own radio channel. The sidings are this project's own, and each exercise lays its wagons out.
id: saracuruna-yard
name: Saracuruna
working: radio
channel: shunting
prefixes: {train: WG, service: WG}
places:
  - {name: Saracuruna, km: 34.0, tracks: 3}
  - {name: Parque Estrela, km: 39.2, tracks: 2, pronounce: {en: Parky Estrella}}
