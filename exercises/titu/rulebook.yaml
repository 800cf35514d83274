title: {pt-BR: "Centralização de Titu, Berheci e Tutova (Romênia)", en: "Interlocking at Titu, Berheci and Tutova (Romania)"}
historical: true
roles:
  impiegat:
    name: {pt-BR: Agente (impiegat), en: Duty officer (impiegat)}
    duties: [station.cabin, station.office, answering]
  acar:
    name: {pt-BR: Cabineiro (acar), en: Signalman (acar)}
    duties: [station.cabin, station.shunt_points, answering]
  conductor:
    name: {pt-BR: Condutor de manobra, en: Shunting conductor}
    duties: [station.conductor, answering]
apparatus: [interlocking.block, interlocking.frame, interlocking.engine, interlocking.traffic]
watchers: [station.commands, station.levers, station.signal_levers, station.shunts, readback]
# Points are this project's own, like the severities in rules/.
scoring: {pass_mark: 80, critical: 40, major: 15, minor: 3, minor_cap: 18, objectives: 50}
