# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "V.F.R.G.S. (histórico): feitor de turma", en: "V.F.R.G.S. (historical): ganger"}
role: ganger
pools:
  - title: {pt-BR: "Obstáculo", en: "An obstacle"}
    exercises: [vfrgs-broken-rail]
  - title: {pt-BR: "Passagem lenta", en: "A slow place"}
    exercises: [vfrgs-washout]
clauses: ["18", "19", "21", "22"]
pass_mark: 85
minutes: 180
attempts: 3
valid_months: 24
