# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "Centralização romena (histórica): condutor de manobra", en: "Romanian interlocking (historical): shunting conductor"}
role: conductor
pools:
  - title: {pt-BR: Entre trens, en: Between trains}
    exercises: [titu-shunting]
  - title: {pt-BR: Chave avariada, en: Damaged points}
    exercises: [titu-trailed-points]
clauses: ["67", "69", "71"]
pass_mark: 85
minutes: 180
attempts: 3
valid_months: 24
