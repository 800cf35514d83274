# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "V.F.R.G.S. (histórico): maquinista", en: "V.F.R.G.S. (historical): driver"}
role: driver
pools:
  - title: {pt-BR: "Sinais da linha", en: "Line signals"}
    exercises: [vfrgs-line-signals]
  - title: {pt-BR: "De noite", en: "By night"}
    exercises: [vfrgs-night-goods]
  - title: {pt-BR: "Sinais do trem", en: "Train signals"}
    exercises: [vfrgs-train-signals, vfrgs-light-engine]
  - title: {pt-BR: "Manobra", en: "Shunting"}
    exercises: [vfrgs-shunt-flag, vfrgs-shunt-whistle]
clauses: ["8", "9", "24", "30", "35", "41", "44"]
pass_mark: 85
minutes: 180
attempts: 3
valid_months: 24
