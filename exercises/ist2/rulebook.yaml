title: {pt-BR: "I.S.T. 2 (Central do Brasil, 1936)", en: "I.S.T. 2 (Central do Brasil, 1936)"}
historical: true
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
