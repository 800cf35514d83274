# Names and kilometres: open data of data.rio (2017). Yards, tracks and prefixes are this project's own.
id: guapimirim
name: Saracuruna – Guapimirim
working: radio
lines: 1
speed: 50
prefixes: {train: UG, service: WG}
places:
  - {name: Saracuruna, km: 34.0, tracks: 3}
  - {name: Parque Estrela, km: 39.2, tracks: 2, pronounce: {en: Parky Estrella}, aliases: [Pq Estrela, Pque Estrela, P Estrela, Estrela]}
  - {name: Suruí, km: 47.8, tracks: 2, pronounce: {en: Soo-roo-ee}}
  - {name: Iriri, km: 54.9, pronounce: {en: Ee-ree-ree}}
  - {name: Magé, km: 57.5, tracks: 3, pronounce: {en: Ma-zhay}}
  - {name: Jororó, km: 63.8, pronounce: {en: Zho-ro-raw}}
  - {name: Citrolândia, km: 65.5, tracks: 2, aliases: [Citro], pronounce: {en: Seetro-landia}}
  - {name: Parada Ideal, km: 67.3, aliases: [P Ideal, Pda Ideal, Pd Ideal]}
  - {name: Parada Modelo, km: 71.5, tracks: 2, aliases: [P Modelo, Pda Modelo, Pd Modelo, Par Modelo, Modelo]}
  - {name: Guapimirim, km: 74.5, tracks: 3, aliases: [Guapi, Guapi Mirim], pronounce: {en: Gwappy-mee-reem}}
