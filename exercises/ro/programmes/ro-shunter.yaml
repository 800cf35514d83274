# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "Comunicação por rádio: operador de circulação", en: "Radio procedure: shunter"}
role: shunter
pools:
  - title: {pt-BR: Licenciamento, en: Line tickets}
    exercises: [blt-ticket, blt-two-trains]
  - title: {pt-BR: AMV com defeito, en: Failed points}
    exercises: [points-facing]
  - title: {pt-BR: Manobra por rádio, en: Shunting by radio}
    exercises: [shunt-radio-leave, shunt-fouled-mark]
  - title: {pt-BR: Sinais de mão, en: Hand signals}
    exercises: [shunt-hand-night, shunt-person-on-track]
  - title: {pt-BR: Imprevistos na manobra, en: The unexpected in a shunt}
    exercises: [shunt-radio-fails, shunt-alarm]
clauses: [1.2.4.12, 1.4.1.6, 2.5.2.1, 3.2.2, 4.3.1.3, 4.3.1.4, 4.3.1.6, 4.3.1.15, 4.3.2.4]
pass_mark: 85
minutes: 180
attempts: 3
valid_months: 24
