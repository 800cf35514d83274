title: {pt-BR: "Regulamento dos Signaes (V.F.R.G.S., 1924)", en: "Regulamento dos Signaes (V.F.R.G.S., 1924)"}
historical: true
medium: {pt-BR: Sinais, en: Signals}
talking:
  pt-BR: >-
    Não há rádio: tudo se diz com bandeiras de dia, lanternas de noite, braços e apitos, sempre por um comando que
    começa com /. Nos apitos, o é um toque curto e - é um prolongado. "Passo de homem" vale aqui 5 km/h. F4 adianta o
    relógio até a próxima novidade.
  en: >-
    There is no radio: everything is said with flags by day, lamps by night, arms and whistles, always by a command
    that starts with /. In a whistle, o is a short blast and - a long one. "A walking pace" is 5 km/h here. F4 moves
    the clock on to the next thing that happens.
roles:
  driver:
    name: {pt-BR: Maquinista, en: Driver}
    duties: [lineside.driver, driver.shunting]
  guard:
    name: {pt-BR: Chefe de trem, en: Guard}
    duties: [lineside.guard]
  fireman:
    name: {pt-BR: Foguista, en: Fireman}
    duties: [lineside.fireman]
  ganger:
    name: {pt-BR: Feitor de turma, en: Ganger}
    duties: [lineside.ganger]
  pointsman:
    name: {pt-BR: Guarda-chaves, en: Pointsman}
    duties: [lineside.pointsman]
  shunter:
    name: {pt-BR: Manobreiro, en: Shunter}
    duties: [shunter.shunting]
apparatus: [signing, lineside.footplate]
watchers: [lineside.running, lineside.entry, lineside.protecting, lineside.light_engine, shunting_driver, shunting_ground]
# Points are this project's own, like the severities in rules/.
scoring: {pass_mark: 80, critical: 40, major: 15, minor: 3, minor_cap: 18, objectives: 50}
