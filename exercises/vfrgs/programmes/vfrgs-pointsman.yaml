# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "V.F.R.G.S. (histórico): guarda-chaves", en: "V.F.R.G.S. (historical): pointsman"}
role: pointsman
pools:
  - title: {pt-BR: "Entrada", en: "Entry"}
    exercises: [vfrgs-entry]
  - title: {pt-BR: "Cruzamento", en: "A crossing"}
    exercises: [vfrgs-crossing]
clauses: ["37", "40"]
pass_mark: 85
minutes: 180
attempts: 3
valid_months: 24
