# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "V.F.R.G.S. (histórico): manobreiro", en: "V.F.R.G.S. (historical): shunter"}
role: shunter
pools:
  - title: {pt-BR: "Bandeira", en: "The flag"}
    exercises: [vfrgs-shunt-flag]
  - title: {pt-BR: "Apito", en: "The whistle"}
    exercises: [vfrgs-shunt-whistle]
clauses: ["39", "41"]
pass_mark: 85
minutes: 180
attempts: 3
valid_months: 24
