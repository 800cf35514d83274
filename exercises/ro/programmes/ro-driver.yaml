# Pools and figures are this project's own. No railway has approved them.
title: {pt-BR: "Comunicação por rádio: maquinista", en: "Radio procedure: driver"}
role: driver
pools:
  - title: {pt-BR: Bloqueio por Rádio, en: Radio block}
    exercises: [br-crossing, br-cancellation, br-look-alikes]
  - title: {pt-BR: Ordem insegura, en: An unsafe order}
    exercises: [br-unsafe-order, br-can-i-go]
  - title: {pt-BR: Sinais, en: Signals}
    exercises: [signal-dark, signal-one-for-two]
  - title: {pt-BR: Restrição de velocidade, en: Speed restrictions}
    exercises: [restriction-notice, restriction-dropped-condition]
  - title: {pt-BR: Avaria, en: Breakdown}
    exercises: [rescue-breakdown, rescue-restart]
  - title: {pt-BR: Emergência, en: Emergency}
    exercises: [sos-accident, sos-other-line]
  - title: {pt-BR: Manobra por rádio, en: Shunting by radio}
    exercises: [shunt-radio-fails, shunt-alarm]
  - title: {pt-BR: Sinais de mão, en: Hand signals}
    exercises: [shunt-hand-night, shunt-unclear-signal, shunt-person-on-track]
clauses: [1.1.5.1g, 1.4.1.3, 1.4.1.6, 1.4.2.2, 1.5.9.2, 2.2.7.1, 2.3.3.1, 2.6.2.1, 3.2.3, 3.5.1.2, 3.5.2.4, 3.8.1.1, 3.8.2.1, 3.8.3.1, 4.3.1.7, 4.3.2.4]
pass_mark: 85
minutes: 240
attempts: 3
valid_months: 24
