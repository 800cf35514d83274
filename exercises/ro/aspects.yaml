# For the two-minute drill on fixed signals. The RO's figure is lost in our copy, so the colours are this project's own,
# and the shunting aspects are asked by name.
orders:
  run: {pt-BR: Circular normalmente, en: Run normally}
  prepare: {pt-BR: "Seguir, pronto para parar no sinal seguinte", en: "Go on, ready to stop at the next signal"}
  stop: {pt-BR: "Parar antes do sinal e aguardar que abra", en: "Stop short of it and wait for it to clear"}
  call: {pt-BR: "Parar já e comunicar a anormalidade ao Controlador", en: "Stop at once and report the fault to the controller"}
  shunt: {pt-BR: "Parar no sinal e seguir logo, em marcha de manobra", en: "Stop at it, then go on at shunting pace"}
aspects:
  - {order: run, clause: "2.2.1", lamps: [green], look: {pt-BR: O sinal mostra luz verde., en: The signal shows green.}}
  - {order: prepare, clause: "2.2.1", lamps: [yellow], look: {pt-BR: O sinal mostra luz amarela., en: The signal shows yellow.}}
  - {order: stop, clause: "2.2.1", lamps: [red], look: {pt-BR: O sinal mostra luz vermelha., en: The signal shows red.}}
  - {order: run, clause: "2.2.1", look: {pt-BR: O aspecto do sinal é LIVRE., en: The signal's aspect is CLEAR (Livre).}}
  - {order: prepare, clause: "2.2.1", look: {pt-BR: O aspecto do sinal é LIMITADO., en: The signal's aspect is CAUTION (Limitado).}}
  - order: shunt
    clause: "2.2.1"
    look: {pt-BR: O sinal de manobra indica LIMITE AUTORIZADO., en: The shunting signal shows AUTHORISED LIMIT (Limite Autorizado).}
  - {order: call, clause: "2.6.2.1", lamps: [dark], look: {pt-BR: O sinal está apagado., en: The signal is dark.}}
  - order: call
    clause: "2.6.5.1"
    lamps: [missing]
    look: {pt-BR: O sinal que deveria estar aqui não está., en: The signal that should be here is not.}
  - order: stop
    clause: "2.1.4.1"
    lamps: [green, red]
    look:
      pt-BR: "No mesmo ponto, há para o seu trem um sinal verde e outro vermelho. Vale um só."
      en: "At one place there are two signals for your train, one green and one red. Only one holds."
  - order: prepare
    clause: "2.1.4.1"
    lamps: [yellow, green]
    look:
      pt-BR: "No mesmo ponto, há para o seu trem um sinal amarelo e outro verde. Vale um só."
      en: "At one place there are two signals for your train, one yellow and one green. Only one holds."
