# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "ICS 102: agente de acompanhamento", en: "ICS 102: train agent"}
role: train_agent
pools:
  - title: {pt-BR: "Partida", en: "Departure"}
    exercises: [ics-departure]
  - title: {pt-BR: "Anulação pelo agente", en: "Cancelling"}
    exercises: [ics-agent-cancels]
  - title: {pt-BR: "Anulação pela estação", en: "The station cancels"}
    exercises: [ics-station-cancels]
clauses: ["8.1", "8.2.1", "8.2.2"]
pass_mark: 90
minutes: 90
attempts: 3
valid_months: 24
