# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "ICS 102: maquinista", en: "ICS 102: driver"}
role: driver
pools:
  - title: {pt-BR: "Partida", en: "Departure"}
    exercises: [ics-departure, ics-exit-failure]
  - title: {pt-BR: "Anulação", en: "Cancellation"}
    exercises: [ics-agent-cancels, ics-station-cancels]
  - title: {pt-BR: "Paragem imprevista", en: "An unplanned stop"}
    exercises: [ics-unplanned-stop]
  - title: {pt-BR: "Limitação de velocidade", en: "A speed limit"}
    exercises: [ics-speed-notice]
  - title: {pt-BR: "Linha de Cascais", en: "The Cascais line"}
    exercises: [ics-cascais-blue-light]
clauses: ["3.1", "4.4.5", "8.1.1", "8.2", "A.3.1.1.3"]
pass_mark: 90
minutes: 180
attempts: 3
valid_months: 24
