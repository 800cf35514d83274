title: {pt-BR: "I.S.T. 2 (Central do Brasil, 1936)", en: "I.S.T. 2 (Central do Brasil, 1936)"}
historical: true
medium: {pt-BR: Telégrafo e telefone, en: Telegraph and telephone}
talking:
  pt-BR: >-
    O que um agente digita vai à outra estação, pelo telégrafo ou pelo telefone. Use as fórmulas do livro ("Ás 13.05 PL
    SP41", "E CP12 completo ás 12.40; ás 13.05 SP41 póde", "S ás 13.10 SP41") ou as suas palavras, sempre com o trem e
    a hora. Não é preciso identificar-se nem repetir. Os colegas também erram. Uma linha que começa com / é uma ação.
  en: >-
    What an agent types goes to the other station, by telegraph or telephone. Use the book's formulas ("13:05 PL SP41",
    "CP12 arrived complete at 12:40; 13:05 SP41 may proceed", "SP41 departed at 13:10") or your own words, always with
    the train and the time. There is no need to name yourself or to read back. Colleagues make mistakes too. A line
    that starts with / is an action.
# The book calls the station of departure B and the next one C (817). At a crossing each agent does both jobs.
roles:
  agent_b:
    name: {pt-BR: Agente da estação B, en: Agent at station B}
    duties: &agent [licensing.books, licensing.telegraph, licensing.staff, licensing.wire]
  agent_c:
    name: {pt-BR: Agente da estação C, en: Agent at station C}
    duties: *agent
  driver:
    name: {pt-BR: Maquinista, en: Driver}
    duties: [licensing.driver]
apparatus: [driving, stations, logbook]
watchers: [licensing.section, licensing.telegrams, licensing.staff, licensing.handover, licensing.books, licensing.driving]
# Points are this project's own, like the severities in rules/.
scoring: {pass_mark: 80, critical: 40, major: 15, minor: 3, minor_cap: 18, objectives: 50}
