title: {pt-BR: "ICS 102 (Portugal, 2023)", en: "ICS 102 (Portugal, 2023)"}
talking:
  pt-BR: >-
    Aqui quase tudo se faz por sinais: uma linha que começa com / é uma ação, e / sozinho mostra as suas. O resto vai
    pelo rádio, em português de Portugal e nas suas palavras. Repita as autorizações e as limitações que receber, e
    confira a repetição das que der. Os colegas também erram.
  en: >-
    Most of this work is done by signals: a line that starts with / is an action, and / alone lists yours. Anything else
    goes out on the radio, in your own words. Read back the authorities and speed limits that you get, and check the
    read-back of those that you give. Colleagues make mistakes too.
roles:
  driver:
    name: {pt-BR: Maquinista, en: Driver}
    duties: [dispatch.driver, dispatch.red_signal, dispatch.running, answering]
  train_agent:
    name: {pt-BR: Agente de acompanhamento, en: Train agent}
    duties: [dispatch.agent, answering]
  station_controller:
    name: {pt-BR: Responsável pela circulação, en: Station controller}
    duties: [dispatch.station, answering]
  foreman:
    name: {pt-BR: Encarregado de via, en: Track foreman}
    duties: [dispatch.foreman, answering]
  controller:
    name: {pt-BR: CCO, en: Control}
    duties: [dispatch.control, answering]
apparatus: [driving, signing, dispatch.running, dispatch.platform, dispatch.station_signals, dispatch.notices, dispatch.boards]
watchers:
  - manners
  - readback
  - dispatch.departures
  - dispatch.cancellations
  - dispatch.speeds
  - dispatch.notices
  - dispatch.boards
  - dispatch.red_signals
# Points are this project's own, like the severities in rules/. An exercise has few steps, so one skipped
# safeguard fails it; form alone never does.
scoring: {pass_mark: 90, critical: 40, major: 15, minor: 3, minor_cap: 9, objectives: 50}
tables:
  # 4.2.1: metres from the warning board to the start of a limit, by the limit and then by the speed before it.
  warning:
    distances:
      10: {20: 100, 30: 200, 40: 350, 50: 550, 60: 750, 70: 900, 80: 1000, 90: 1050, 100: 1150, 110: 1200, 120: 1300, 130: 1350, 140: 1400}
      20: {30: 150, 40: 300, 50: 500, 60: 700, 70: 850, 80: 950, 90: 1000, 100: 1100, 110: 1150, 120: 1250, 130: 1300, 140: 1350}
      30: {40: 200, 50: 400, 60: 600, 70: 800, 80: 900, 90: 950, 100: 1050, 110: 1100, 120: 1200, 130: 1250, 140: 1300}
      40: {50: 250, 60: 450, 70: 650, 80: 850, 90: 900, 100: 1000, 110: 1050, 120: 1150, 130: 1200, 140: 1250}
      50: {60: 300, 70: 500, 80: 750, 90: 850, 100: 950, 110: 1000, 120: 1100, 130: 1150, 140: 1200}
      60: {70: 350, 80: 600, 90: 750, 100: 850, 110: 950, 120: 1050, 130: 1100, 140: 1150}
      70: {80: 400, 90: 600, 100: 750, 110: 850, 120: 1000, 130: 1050, 140: 1100}
      80: {90: 450, 100: 650, 110: 750, 120: 900, 130: 1000, 140: 1050}
      90: {100: 500, 110: 650, 120: 800, 130: 950, 140: 1000}
      100: {110: 550, 120: 700, 130: 850, 140: 950}
      110: {120: 600, 130: 750, 140: 850}
      120: {130: 650, 140: 750}
      130: {140: 700}
    falling: [{at_least: 5, metres: 100}, {at_least: 8, metres: 200}, {at_least: 13, metres: 300}]
    rising: [{at_least: 8, metres: 100}, {at_least: 13, metres: 150}]
    shortest: 100
