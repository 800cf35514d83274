# Paraphrases, in this project's words. The rulebook itself decides.
"2.8.1":
  title: {pt-BR: "Corte urgente de tensão", en: "Emergency power cut"}
  summary:
    pt-BR: "Em perigo iminente, ou a pedido do maquinista, desliga-se a rede aérea. Quem pede diz onde, quais linhas e por quê."
    en: "In imminent danger, or at a driver's request, the overhead line is switched off. Whoever asks says where, which lines and why."
"2.8.1.1":
  title: {pt-BR: "Quando cortar a tensão", en: "When power is cut"}
  summary:
    pt-BR: "Havendo perigo iminente ou pedido de um maquinista, a energia é desligada do jeito mais rápido."
    en: "With danger imminent, or when a driver asks, the power goes off by the quickest means."
"2.8.1.2":
  title: {pt-BR: "O pedido de corte", en: "Asking for a power cut"}
  summary:
    pt-BR: "O pedido leva o local (trecho ou pátio), as linhas e o motivo."
    en: "The request gives the place (stretch or yard), the lines and the reason."
"2.8.2":
  title: {pt-BR: "Interdição da linha", en: "Closing a line"}
  summary:
    pt-BR: "Suspeita de obstrução basta para suspender o tráfego, parar quem se aproxima e mandar verificar."
    en: "A suspected obstruction is enough to suspend traffic, stop whatever is approaching and have the line examined."
"2.8.2.1":
  title: {pt-BR: "Suspeita de obstrução", en: "A suspected obstruction"}
  summary:
    pt-BR: "Ao menor indício de linha impedida (temporal, obstáculo, trilho partido, rede caída), os trens deixam de passar e o local é vistoriado logo."
    en: "At any sign that a line is blocked (storm, obstacle, broken rail, wires down), trains stop using it and it is examined promptly."
"2.8.2.3":
  title: {pt-BR: "Parar quem se aproxima", en: "Stopping approaching trains"}
  summary:
    pt-BR: "Usa-se tudo, rádio, sinais, alarme, para que nenhum trem chegue ao ponto interditado sem o maquinista saber."
    en: "Every means is used, radio, signals, the alarm, so that no train reaches the blocked place with its driver unaware."
"3.8.1":
  title: {pt-BR: "Pedido de socorro urgente", en: "The urgent call"}
  summary:
    pt-BR: "O SOS é para acidente ocorrido ou iminente, tem fórmula fixa e passa à frente de tudo."
    en: "An SOS is for an accident that has happened or is about to; it has a fixed formula and comes before everything."
"3.8.1.1":
  title: {pt-BR: "A fórmula do SOS", en: "The SOS formula"}
  summary:
    pt-BR: 'Diga SOS três vezes, depois prefixo, linha e local: "SOS, SOS, SOS, trem prefixo … na linha … em …".'
    en: 'Say SOS three times, then prefix, line and place: "SOS, SOS, SOS, train … on line … at …".'
"3.8.1.2":
  title: {pt-BR: "O SOS vem primeiro", en: "An SOS comes first"}
  summary:
    pt-BR: "Ao ouvir um SOS, o Controlador larga o resto e atende aquele trem."
    en: "On hearing an SOS, the controller drops everything else and attends to that train."
"3.8.1.3":
  title: {pt-BR: "Quando não é SOS", en: "When it is not an SOS"}
  summary:
    pt-BR: "SOS só cabe em acidente ou para evitar um. Avaria não é motivo, e furar a fila do rádio também não."
    en: "An SOS is only for an accident or to prevent one. A breakdown is no reason, and nor is jumping the queue on the radio."
"3.8.2":
  title: {pt-BR: "Pedido de socorro", en: "Asking for assistance"}
  summary:
    pt-BR: "Trem avariado no trecho pede socorro por teletexto comum, sem SOS."
    en: "A train that has failed in the section asks for assistance by an ordinary teletexto, with no SOS."
"3.8.2.1":
  title: {pt-BR: "Avaria em linha corrida", en: "A failure between yards"}
  summary:
    pt-BR: "Se a avaria não deixa o trem seguir, o maquinista pede socorro por teletexto."
    en: "If a failure keeps the train from going on, the driver asks for assistance by teletexto."
"3.8.3":
  title: {pt-BR: "Trem detido no trecho", en: "A train stranded in the section"}
  summary:
    pt-BR: "Pedido o socorro, o trem é protegido e fica onde está até o Controlador autorizar, mesmo que volte a funcionar."
    en: "Once help is asked for, the train is protected and stays where it is until the controller authorises it, even if it works again."
"3.8.3.1":
  title: {pt-BR: "Proteger e não mover", en: "Protect and do not move"}
  summary:
    pt-BR: "Depois do pedido, o maquinista põe os sinais portáteis e não anda, aconteça o que acontecer, sem ordem expressa do Controlador."
    en: "After the request the driver puts out portable signals and does not move, whatever happens, without the controller's express word."
"3.8.3.2":
  title: {pt-BR: "Envio do socorro", en: "Sending assistance"}
  summary:
    pt-BR: "É o Controlador quem manda o socorro, com ou sem pedido do maquinista."
    en: "It is the controller who sends assistance, whether or not the driver has asked."
"3.8.3.3":
  title: {pt-BR: "Cancelar o socorro", en: "Calling off assistance"}
  summary:
    pt-BR: "Se o problema se resolve, o maquinista cancela o pedido e pede, por teletexto, licença para seguir."
    en: "If the trouble clears, the driver cancels the request and asks, by teletexto, for leave to go on."
"3.8.3.4":
  title: {pt-BR: "Liberar o trem detido", en: "Releasing a stranded train"}
  summary:
    pt-BR: "O Controlador verifica primeiro se o trem pode circular com segurança, e então o autoriza por teletexto."
    en: "The controller first checks that the train can safely run, then authorises it by teletexto."
