# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "Centralização romena (histórica): acar", en: "Romanian interlocking (historical): acar"}
role: acar
pools:
  - title: {pt-BR: Liberação, en: Release}
    exercises: [titu-early-release]
  - title: {pt-BR: Manobra, en: Shunting}
    exercises: [titu-shunting, titu-trailed-points]
  - title: {pt-BR: Cancela, en: The barrier}
    exercises: [titu-overtaking, tutova-through-train]
clauses: ["33", "39", "50", "54", "69", "70"]
pass_mark: 85
minutes: 180
attempts: 3
valid_months: 24
