# Pools and figures are this project's own. No railway has approved them.
title:
  pt-BR: "I.S.T. 2 (histórico): agente da estação de partida"
  en: "I.S.T. 2 (historical): agent at the station of departure"
role: agent_b
pools:
  - title: {pt-BR: "Telégrafo", en: "Telegraph"}
    exercises: [ist2-first-licence]
  - title: {pt-BR: "Linha impedida", en: "An obstructed line"}
    exercises: [ist2-obstruction, ist2-divided-train]
  - title: {pt-BR: "Trens opostos", en: "Opposing trains"}
    exercises: [ist2-crossing, ist2-cancellation]
  - title: {pt-BR: "Bastão-piloto", en: "Electric staff"}
    exercises: [ist2-staff-crossing, ist2-staff-annulled]
clauses: ["826", "828", "830", "833", "835", "852", "865"]
pass_mark: 85
minutes: 180
attempts: 3
valid_months: 24
