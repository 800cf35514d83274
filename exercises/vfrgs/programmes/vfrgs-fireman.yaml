# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "V.F.R.G.S. (histórico): foguista", en: "V.F.R.G.S. (historical): fireman"}
role: fireman
pools:
  - title: {pt-BR: "Proteção da máquina", en: "Protecting the engine"}
    exercises: [vfrgs-light-engine]
clauses: ["24"]
pass_mark: 85
minutes: 180
attempts: 3
valid_months: 24
