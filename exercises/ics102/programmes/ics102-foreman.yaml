# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "ICS 102: encarregado de via", en: "ICS 102: track foreman"}
role: foreman
pools:
  - title: {pt-BR: "Sinais de aviso", en: "Warning boards"}
    exercises: [ics-warning-boards]
  - title: {pt-BR: "Limitação imprevista", en: "An unforeseen limit"}
    exercises: [ics-unforeseen-limit]
clauses: ["4.2.1", "4.4"]
pass_mark: 90
minutes: 60
attempts: 3
valid_months: 24
