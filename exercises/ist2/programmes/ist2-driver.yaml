# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "I.S.T. 2 (histórico): maquinista", en: "I.S.T. 2 (historical): driver"}
role: driver
pools:
  - title: {pt-BR: "Licença escrita", en: "A written licence"}
    exercises: [ist2-first-licence, ist2-crossing]
  - title: {pt-BR: "Recomendação", en: "A caution"}
    exercises: [ist2-obstruction]
  - title: {pt-BR: "Bastão-piloto", en: "Electric staff"}
    exercises: [ist2-staff, ist2-staff-crossing]
clauses: ["801", "857", "864", "869"]
pass_mark: 85
minutes: 180
attempts: 3
valid_months: 24
