# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "Centralização romena (histórica): impiegat", en: "Romanian interlocking (historical): impiegat"}
role: impiegat
pools:
  - title: {pt-BR: Liberação, en: Release}
    exercises: [titu-early-release]
  - title: {pt-BR: Vários trens, en: Several trains}
    exercises: [titu-three-trains, titu-overtaking]
  - title: {pt-BR: Estação pequena, en: A small station}
    exercises: [berheci-crossing, tutova-through-train]
clauses: ["39", "52", "53", "60", "62", "BT1", "BT7"]
pass_mark: 85
minutes: 180
attempts: 3
valid_months: 24
