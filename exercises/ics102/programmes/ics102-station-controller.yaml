# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "ICS 102: responsável pela circulação", en: "ICS 102: station controller"}
role: station_controller
pools:
  - title: {pt-BR: "Partida", en: "Departure"}
    exercises: [ics-departure, ics-exit-failure]
  - title: {pt-BR: "Limitação de velocidade", en: "A speed limit"}
    exercises: [ics-speed-notice, ics-unforeseen-limit]
  - title: {pt-BR: "Paragem na estação", en: "A stop in the station"}
    exercises: [ics-stop-in-station]
  - title: {pt-BR: "Anulação", en: "Cancellation"}
    exercises: [ics-station-cancels]
clauses: ["3.1", "4.4.5", "8.1.1", "8.2.2"]
pass_mark: 90
minutes: 120
attempts: 3
valid_months: 24
