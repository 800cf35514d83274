# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "V.F.R.G.S. (histórico): chefe de trem", en: "V.F.R.G.S. (historical): guard"}
role: guard
pools:
  - title: {pt-BR: "Parada na linha", en: "A stop on the line"}
    exercises: [vfrgs-line-signals, vfrgs-night-goods]
  - title: {pt-BR: "Sinais da cauda", en: "Tail signals"}
    exercises: [vfrgs-train-signals]
clauses: ["23", "24", "26", "31"]
pass_mark: 85
minutes: 180
attempts: 3
valid_months: 24
