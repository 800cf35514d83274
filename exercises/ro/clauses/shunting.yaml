# Paraphrases, in this project's words. The rulebook itself decides.
"4.3.1.1":
  title: {pt-BR: "Dirigir a manobra", en: "Directing a shunt"}
  summary:
    pt-BR: "Quem dirige diz ao Operador o que fazer, quando e onde, de olho nos outros movimentos. Trem de passageiros tem a vez antes da manobra."
    en: "Whoever directs tells the shunter what to do, when and where, minding other movements. Trains in service go before shunting."
"4.3.1.3":
  title: {pt-BR: "Explicar a manobra", en: "Briefing the driver"}
  summary:
    pt-BR: "Antes do primeiro movimento, o maquinista fica sabendo o que será feito e, se preciso, quais trechos não têm sinal."
    en: "Before the first move the driver is told what is to be done and, where needed, which stretches have no signals."
"4.3.1.4":
  title: {pt-BR: "Agulhas e marcos", en: "Points and clearance marks"}
  summary:
    pt-BR: "O Operador confere que os AMVs do caminho estão na posição certa e que nada invade os marcos de entrevia."
    en: "The shunter checks that the points on the way lie right and that nothing fouls the clearance marks."
"4.3.1.5":
  title: {pt-BR: "Veículos que vão sair", en: "Vehicles that will leave"}
  summary:
    pt-BR: "Terminada a manobra, o Operador confere, no que vai partir, freios de estacionamento soltos e engates em ordem."
    en: "After the shunt, on whatever is to leave, the shunter checks that parking brakes are off and couplings are right."
"4.3.1.6":
  title: {pt-BR: "Veículos que ficam", en: "Vehicles that stay"}
  summary:
    pt-BR: "Nos veículos deixados no pátio, o Operador confere freios de estacionamento aplicados e engates em ordem."
    en: "On vehicles left behind, the shunter checks that parking brakes are on and couplings are right."
"4.3.1.7":
  title: {pt-BR: "Só com ordem do Operador", en: "Only on the shunter's order"}
  summary:
    pt-BR: "O maquinista não tira a atenção do Operador e não se move sem ordem dele, nem com sinal aberto."
    en: "The driver keeps attending to the shunter and makes no move without the shunter's order, even with a signal clear."
"4.3.1.8":
  title: {pt-BR: "Velocidade na manobra", en: "Speed when shunting"}
  summary:
    pt-BR: "Toda manobra é feita em marcha de manobra (1.5.3.1)."
    en: "Every shunting move is made at shunting pace (1.5.3.1)."
"4.3.1.10":
  title: {pt-BR: "Deixar o veículo seguro", en: "Leaving a vehicle secure"}
  summary:
    pt-BR: "Veículo motriz estacionado fica com os dois freios aplicados, cabines trancadas e, se preciso, calços."
    en: "A parked motive unit is left with both brakes on, its cabs locked and, if need be, chocks."
"4.3.1.12":
  title: {pt-BR: "Identificação na manobra", en: "Identification when shunting"}
  summary:
    pt-BR: "Na manobra por rádio, maquinista e Operador dizem quem são antes de qualquer movimento."
    en: "When shunting by radio, driver and shunter say who they are before anything moves."
"4.3.1.13":
  title: {pt-BR: "Rádio mudo, trem parado", en: "A silent radio means stop"}
  summary:
    pt-BR: "Se o rádio falha, o maquinista para e pede instruções ao Operador pela buzina."
    en: "If the radio fails, the driver stops and asks the shunter for instructions with the horn."
"4.3.1.14":
  title: {pt-BR: "Rádio ligado", en: "Radio switched on"}
  summary:
    pt-BR: "Durante a manobra, o rádio fica ligado e à mão."
    en: "Throughout the shunt, the radio stays on and within reach."
"4.3.1.15":
  title: {pt-BR: "Falar sem parar", en: "Talking continuously"}
  summary:
    pt-BR: "Nos momentos críticos, repete-se a mensagem o tempo todo, para que o silêncio denuncie a falha do rádio. No Câmbio, isso é a contagem da distância."
    en: "At critical moments the message is repeated all the time, so that silence gives away a radio failure. In Câmbio this is the count-down of distance."
"4.3.2.1":
  title: {pt-BR: "Sinais à vista", en: "Signals in sight"}
  summary:
    pt-BR: "Quem sinaliza se põe onde o maquinista o veja, ou usa colegas no meio do caminho para repetir o sinal."
    en: "Whoever signals stands where the driver can see, or has colleagues in between repeat the signal."
"4.3.2.2":
  title: {pt-BR: "Voz em lugar de sinais", en: "Voice instead of signals"}
  summary:
    pt-BR: "Os sinais de mão são dispensados se as ordens vão de viva voz, junto à cabine, ou pelo rádio."
    en: "Hand signals can be left out when orders are spoken, at the cab or by radio."
"4.3.2.3":
  title: {pt-BR: "Limite de manobras", en: "Limit of shunt"}
  summary:
    pt-BR: "Todo pátio tem placas que marcam até onde a manobra pode ir."
    en: "Every yard has boards that mark how far a shunt may go."
"4.3.2.4":
  title: {pt-BR: "Sinais de mão", en: "Hand signals"}
  summary:
    pt-BR: "Braço de dia, lanterna branca à noite. Sobe e desce à frente: prossiga. Devagar, ao lado: diminua. Círculo: recue. Parado no alto: aplique os freios. Balançando no alto: solte-os. Pare: braço baixo balançando, os dois braços erguidos, ou luz vermelha."
    en: "An arm by day, a white lamp by night. Up and down in front: proceed. Slowly, at the side: slow down. A circle: set back. Held overhead: apply brakes. Swung overhead: release them. Stop: a low arm swinging, both arms raised, or a red light."
