# The load for tests/benchmarks/session.py: more work than fits in the hour.
title: {pt-BR: Seis trens, en: Six trains}
level: 3
line: guapimirim
clauses: ["3.5.1.2"]
start: "08:00"
minutes: 60
cast:
  - {id: controller, role: controller}
  - {id: UG101, role: driver, at: Saracuruna, to: Guapimirim}
  - {id: UG102, role: driver, at: Guapimirim, to: Saracuruna, starts: 20}
  - {id: UG123, role: driver, at: Suruí, to: Guapimirim, starts: 40}
  - {id: UG124, role: driver, at: Citrolândia, to: Saracuruna, starts: 60}
  - {id: UG145, role: driver, at: Saracuruna, to: Guapimirim, starts: 600}
  - {id: UG146, role: driver, at: Guapimirim, to: Saracuruna, starts: 900}
seats:
  controller:
    party: controller
    briefing: {pt-BR: Licencie os seis trens., en: Work the six trains.}
slips:
  - {kind: changed, by: driver, chance: 0.5}
objectives:
  - text: {pt-BR: UG146 chega a Saracuruna, en: UG146 reaches Saracuruna}
    when: {event: answered, act: report_arrival, by: UG146, at: Saracuruna}
