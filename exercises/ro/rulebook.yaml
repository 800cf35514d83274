title: {pt-BR: Regulamento Operacional (Rio de Janeiro), en: Regulamento Operacional (Rio de Janeiro)}
roles:
  controller:
    name: {pt-BR: Controlador, en: Controller}
    duties:
      - controller.emergencies
      - controller.notices
      - controller.occupations
      - controller.rescue
      - controller.signals
      - controller.fallback
      - controller.wrong_line
      - controller.radio_block
      - answering
  driver:
    name: {pt-BR: Maquinista, en: Driver}
    duties:
      - driver.emergencies
      - driver.breakdown
      - driver.signals
      - driver.service
      - driver.radio_block
      - driver.running
      - driver.shunting
      - answering
  shunter:
    name: {pt-BR: Operador de Circulação, en: Shunter}
    duties:
      - shunter.tickets
      - shunter.points
      - shunter.shunting
      - answering
  foreman:
    name: {pt-BR: Encarregado dos Trabalhos, en: Work foreman}
    duties: [foreman, answering]
  supervisor:
    name: {pt-BR: Supervisor, en: Supervisor}
    duties: [supervisor, answering]
apparatus: [driving, panel, works, tickets, signing]
watchers:
  - manners
  - readback
  - refusals
  - teletexto
  - authorities
  - conditions
  - movements
  - occupations
  - emergencies
  - rescue
  - signals
  - fallback
  - notices
  - tickets
  - shunting_driver
  - shunting_ground
  - admissions
# Points are this project's own, like the severities in rules/.
scoring: {pass_mark: 80, critical: 40, major: 15, minor: 3, minor_cap: 18, objectives: 50, require_over: false}
