# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "Comunicação por rádio: controlador", en: "Radio procedure: controller"}
role: controller
pools:
  - title: {pt-BR: Bloqueio por Rádio, en: Radio block}
    exercises: [br-crossing, br-cancellation, br-look-alikes]
  - title: {pt-BR: Bloqueio por Ocupação, en: Occupations}
    exercises: [bo-signals, bo-unnamed-line]
  - title: {pt-BR: Ocupação vencida, en: An occupation that overruns}
    exercises: [bo-overrun]
  - title: {pt-BR: Sinais, en: Signals}
    exercises: [signal-one-for-two, signal-train-ahead]
  - title: {pt-BR: Falha do CTC, en: CTC failure}
    exercises: [fallback-radio-block]
  - title: {pt-BR: Restrição de velocidade, en: Speed restrictions}
    exercises: [restriction-notice, restriction-dropped-condition]
  - title: {pt-BR: Emergência, en: Emergency}
    exercises: [sos-accident, sos-other-line, sos-power-cut]
clauses: [1.4.1.2, 1.4.1.3, 2.2.7.1, 2.6.3.1, 2.6.4.1, 2.8.2.3, 3.1.9, 3.2.3, 3.5.1.1, 3.5.1.2, 3.6.1.2, 3.6.2.1, 3.6.2.4, 3.6.4.2, 3.8.1.2]
pass_mark: 85
minutes: 300
attempts: 3
valid_months: 24
