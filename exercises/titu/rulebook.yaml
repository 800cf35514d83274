title: {pt-BR: "Centralização de Titu, Berheci e Tutova (Romênia)", en: "Interlocking at Titu, Berheci and Tutova (Romania)"}
historical: true
medium: {pt-BR: Telefone, en: Telephone}
talking:
  pt-BR: >-
    Quase tudo aqui se faz com as mãos: uma linha que começa com / é uma ação. O resto vai pelo telefone, em romeno
    (ou em inglês, com a tela em inglês). Responda a cada ordem: "Am înțeles" basta, mas o que você repetir tem de
    estar certo. "Nu se poate" recusa; "Corect" e "Negativ" julgam uma repetição. Os colegas também erram.
  en: >-
    Most of the work here is by hand: a line that starts with / is an action. Anything else goes by telephone, in your
    own words. Answer each order: "Understood" will do, but whatever you repeat must be right. Check the answers that
    you get. Colleagues make mistakes too.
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
