# Annex 1, the Cascais line, paraphrased. The A before each number is ours.
"A.3.1.1.1":
  title: {pt-BR: "Cascais: retido à entrada de estação guarnecida", en: "Cascais: held outside a staffed station"}
  summary:
    pt-BR: "Se o sinal de entrada demora demais a abrir, o maquinista avisa a estação pelo rádio, ou dá dois toques curtos de buzina e os repete a cada 15 segundos, mais ou menos, enquanto ele não abrir."
    en: "If the home signal stays at stop unusually long, the driver tells the station by radio, or gives two short blasts of the horn and repeats them about every 15 seconds until it clears."
"A.3.1.1.2":
  title: {pt-BR: "Cascais: o foco azul", en: "Cascais: the blue light"}
  summary:
    pt-BR: "Com a estação desguarnecida, um foco azul aceso junto do vermelho fixo torna a paragem permissiva. O que se faz então está em outro regulamento: aqui, para-se e segue-se à vista."
    en: "With the station unstaffed, a blue light beside the steady red makes the stop permissive. What to do then is in another book: here, the driver stops and goes on at sight."
"A.3.1.1.3":
  title: {pt-BR: "Cascais: foco azul avariado", en: "Cascais: a failed blue light"}
  summary:
    pt-BR: "Com vermelho fixo e o foco azul apagado numa estação desguarnecida, o maquinista confirma pelo rádio que ela está mesmo desguarnecida e que nada mais o impede. Só anda depois de o CCO autorizar a ultrapassagem do sinal."
    en: "At a steady red with the blue light out at an unstaffed station, the driver confirms by radio that it really is unstaffed and that nothing else stands in the way. He moves only once control has authorised passing the signal."
"A.3.2.1":
  title: {pt-BR: "Cascais: sinal de saída fechado", en: "Cascais: the exit signal at stop"}
  summary:
    pt-BR: "Se o sinal de saída continua fechado a 30 segundos da hora de partida, o maquinista dá dois toques curtos de buzina."
    en: "If the exit signal is still at stop 30 seconds before departure time, the driver gives two short blasts of the horn."
"A.4.1":
  title: {pt-BR: "Cascais: distância do sinal de aviso", en: "Cascais: the warning board's distance"}
  summary:
    pt-BR: "A linha tem o seu quadro de distâncias, até 90 km/h, com os mesmos valores do 4.2.1. Ele não fala de inclinações: aqui vale a distância com ou sem a correção."
    en: "The line has its own table of distances, up to 90 km/h, with the same figures as 4.2.1. It is silent on gradients: here the distance passes with or without the correction."
