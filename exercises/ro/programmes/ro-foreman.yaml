# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "Comunicação por rádio: encarregado dos trabalhos", en: "Radio procedure: work foreman"}
role: foreman
pools:
  - title: {pt-BR: Pedir e devolver a linha, en: Taking and handing back the line}
    exercises: [bo-train-first, bo-signals, bo-usual-possession]
  - title: {pt-BR: Serviço atrasado, en: Work that overruns}
    exercises: [bo-overrun]
  - title: {pt-BR: Linha adjacente, en: The adjacent line}
    exercises: [bo-adjacent-line]
  - title: {pt-BR: Liberação por tempo, en: Time release}
    exercises: [bo-time-release]
clauses: [1.4.1.6, 3.2.4, 3.6.1.2, 3.6.2.3, 3.6.4.1, 4.2.1.9, 4.2.2.1, 4.2.3.4, 4.2.3.9]
pass_mark: 85
minutes: 240
attempts: 3
valid_months: 24
