# Sound codes (8.2; Annex 1, 3.1.1.1 and 3.2.1).
meanings:
  call_for_signal: {pt-BR: O sinal continua fechado, en: The signal is still at stop}
  cancel: {pt-BR: Partida anulada, en: The departure is cancelled}
sound:
  - {meaning: call_for_signal, clause: "A.3.1.1.1", blasts: oo}
  - {meaning: cancel, clause: "8.2.1", by: train_agent, blasts: o, repeated: true}
  - {meaning: cancel, clause: "8.2.2", by: station_controller, blasts: o, repeated: true}
