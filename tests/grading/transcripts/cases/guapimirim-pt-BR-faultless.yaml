crossing-at-mage:
  why: "Two trains cross at Magé, and each enters the other's section only after that train's Aviso de Chegada."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG101", "UG102"]
  text: |
    06:40:05 UG101: Bom dia, Controlador. Aqui maquinista do UG101, parado em Suruí. Solicito partida de Suruí para Magé. Câmbio.
    06:40:18 CCO: Bom dia, UG101, aqui Controlador. Autorizada a partida do UG101 de Suruí até Magé. Repita. Câmbio.
    06:40:31 UG101: UG101 autorizado a partir de Suruí até Magé. Câmbio.
    06:40:39 CCO: Correto, UG101. Câmbio.
    06:43:10 UG102: Controlador, é o maquinista do UG102, parado em Citrolândia, pedindo partida de Citrolândia pra Magé. Câmbio.
    06:43:22 CCO: UG102, Controlador na escuta. UG102 autorizado a partir de Citrolândia até Magé. Repita. Câmbio.
    06:43:35 UG102: Até Magé, saindo de Citrolândia, UG102 autorizado. Câmbio.
    06:43:43 CCO: Repetição correta, UG102.
    06:55:40 UG101: Controlador, aqui UG101. Chegada em Magé às 06:55, trem completo, parado na linha 1. Câmbio.
    06:55:52 CCO: UG101, aqui Controlador. Ciente da chegada do UG101 em Magé às 06:55, linha 1. Câmbio.
    06:56:30 UG102: Controlador, aqui UG102. Cheguei em Magé às 06:56, trem completo, parado na linha 2. Solicito partida de Magé para Suruí. Câmbio.
    06:56:46 CCO: UG102, aqui Controlador. Ciente da chegada em Magé. Autorizada a partida do UG102 de Magé até Suruí. Repita. Câmbio.
    06:57:00 UG102: Autorizada a partida do UG102 de Magé até Suruí. Câmbio.
    06:57:08 CCO: Correto, UG102.
    06:57:25 CCO: UG101, aqui Controlador. Autorizada a partida do UG101 de Magé até Citrolândia. Repita. Câmbio.
    06:57:38 UG101: Controlador, aqui UG101, parado em Magé. UG101 autorizado de Magé até Citrolândia. Câmbio.
    06:57:47 CCO: Isso, UG101, repetição correta.
    07:11:40 UG101: Controlador, aqui UG101. Chegada em Citrolândia às 07:11, trem completo e parado. Câmbio.
    07:11:51 UG102: Controlador, aqui UG102. Chegada em Suruí às 07:11, trem completo e parado. Câmbio.
    07:12:02 CCO: Aqui Controlador. Ciente, UG101. Ciente, UG102. Câmbio.

wrong-readback-caught:
  why: "The driver reads back Magé for Suruí, the controller catches it and it is put right before the train moves, which is minor at most."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG105"]
  text: |
    09:12:00 UG105: Controlador, aqui é o maquinista do UG105, parado em Parque Estrela. É... solicito partida de Parque Estrela para Suruí. Câmbio.
    09:12:15 CCO: UG105, aqui Controlador. Autorizada a partida do UG105 de Parque Estrela até Suruí. Repita. Câmbio.
    09:12:29 UG105: UG105 autorizado a partir de Parque Estrela até Magé. Câmbio.
    09:12:37 CCO: Negativo, UG105. Autorizada a partida do UG105 de Parque Estrela até Suruí. Repita. Câmbio.
    09:12:52 UG105: Desculpa, Controlador. UG105 autorizado a partir de Parque Estrela até Suruí. Câmbio.
    09:13:01 CCO: Agora sim, UG105, repetição correta. Câmbio.
    09:13:40 UG105: Controlador, aqui UG105. O UG105 partiu de Parque Estrela. Câmbio.
    09:13:48 CCO: Aqui Controlador. Ciente, UG105.
    09:26:45 UG105: Controlador, aqui UG105. Chegada em Suruí às 09:26, trem completo e parado. Câmbio.
    09:26:56 CCO: UG105, aqui Controlador. Ciente da chegada em Suruí às 09:26. Câmbio.

full-bo-then-train:
  why: "A BO is asked for, granted with limits and time, and handed back; the train is held meanwhile and authorised only afterwards."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Nogueira", "UG107"]
  text: |
    10:00:10 Encarregado Nogueira: Controlador, aqui encarregado Nogueira, da via permanente. Solicito BO na linha singela entre Magé e Citrolândia, até as 10:50, pra troca de dormentes. Câmbio.
    10:00:40 CCO: Encarregado Nogueira, aqui Controlador. Trecho sem trem e sinais de acesso fechados. BO concedido na linha singela entre Magé e Citrolândia até as 10:50. Repita. Câmbio.
    10:00:59 Encarregado Nogueira: BO concedido na linha singela entre Magé e Citrolândia até as 10:50. Encarregado Nogueira, câmbio.
    10:01:10 CCO: Correto, encarregado Nogueira.
    10:38:20 UG107: Controlador, aqui maquinista do UG107, parado em Magé. Solicito partida de Magé para Citrolândia. Câmbio.
    10:38:33 CCO: UG107, aqui Controlador. Partida não autorizada, tem turma na via. Permaneça parado em Magé. Câmbio.
    10:38:45 UG107: Partida não autorizada, UG107 permanecendo parado em Magé. Câmbio.
    10:38:52 CCO: Correto, UG107.
    10:45:05 Encarregado Nogueira: Controlador, aqui encarregado Nogueira. Serviço concluído, pessoal e ferramentas fora da via. Encerro o BO e devolvo a linha singela entre Magé e Citrolândia, em condições de tráfego. Câmbio.
    10:45:25 CCO: Encarregado Nogueira, aqui Controlador. BO encerrado, linha singela devolvida entre Magé e Citrolândia. Câmbio.
    10:45:36 Encarregado Nogueira: Correto, Controlador.
    10:46:05 CCO: UG107, aqui Controlador. Autorizada a partida do UG107 de Magé até Citrolândia. Repita. Câmbio.
    10:46:18 UG107: Controlador, aqui UG107, parado em Magé. Autorizada a partida do UG107 de Magé até Citrolândia. Câmbio.
    10:46:28 CCO: Repetição correta, UG107.
    10:58:55 UG107: Controlador, aqui UG107. Chegada em Citrolândia às 10:58, trem completo e parado. Câmbio.
    10:59:06 CCO: UG107, aqui Controlador. Ciente da chegada em Citrolândia. Câmbio.

meet-at-surui:
  why: "Two trains are brought into Suruí from either side, and UG132 goes on only after UG127 has reported in."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG127", "UG132"]
  text: |
    05:31:12 UG132: CCO, UG132 chamando. Estou parado em Magé, embarque encerrado, aguardando licença para Suruí.
    05:31:26 CCO: CCO atendendo. UG132, você está licenciado de Magé a Suruí, onde vai cruzar com o UG127. Coteje.
    05:31:39 UG132: UG132 licenciado de Magé a Suruí, cruzo lá com o UG127.
    05:31:46 CCO: Confere, UG132.
    05:33:02 UG127: CCO, aqui o UG127, parado em Parque Estrela. Posso seguir para Suruí?
    05:33:14 CCO: CCO para UG127: partida autorizada de Parque Estrela com limite em Suruí. Tem cruzamento lá com o UG132. Coteje.
    05:33:29 UG127: Partida autorizada de Parque Estrela, limite Suruí, cruzamento com o UG132. Aqui UG127.
    05:33:37 CCO: Confere.
    05:45:48 UG132: CCO, UG132 estacionado em Suruí, linha 2, composição completa, 05:45.
    05:45:58 CCO: CCO copiou, UG132 em Suruí às 05:45.
    05:47:20 UG127: CCO, UG127 dando chegada em Suruí, 05:47, parado na linha 1 com o trem inteiro.
    05:47:31 CCO: CCO copiou a chegada do UG127 em Suruí.
    05:47:50 CCO: UG132, CCO. Agora você está licenciado de Suruí a Parque Estrela. Coteje.
    05:48:03 UG132: CCO, UG132, ainda parado. Licenciado de Suruí a Parque Estrela.
    05:48:10 CCO: Confere, boa viagem.
    06:01:44 UG132: CCO, UG132 estacionado em Parque Estrela, completo, 06:01.
    06:01:53 CCO: CCO copiou, UG132 em Parque Estrela.

cancel-then-other-way:
  why: "An authority is withdrawn, the stopped driver repeats the cancellation, and only then is the opposing train sent."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UG143", "WG914"]
  text: |
    10:14:03 UG143: Senhor controlador, fala o maquinista Amaral, do UG143, estacionado em Citrolândia. Solicito autorização de partida com destino a Parada Modelo. Câmbio.
    10:14:20 Controlador: Controlador Vasques falando. Fica o trem UG143 autorizado a circular de Citrolândia até Parada Modelo. Queira repetir. Câmbio.
    10:14:36 UG143: Fica o UG143 autorizado a circular de Citrolândia até Parada Modelo. Câmbio.
    10:14:44 Controlador: Está correta a repetição.
    10:16:10 UG143: Controlador, UG143. Ainda não saí de Citrolândia, tenho uma porta que não fecha. Vou precisar de uns quinze minutos. Câmbio.
    10:16:27 Controlador: UG143, Controlador. Nesse caso fica cancelada a sua autorização de partida. Mantenha-se parado em Citrolândia. Queira repetir. Câmbio.
    10:16:42 UG143: Cancelada a autorização de partida do UG143. Mantenho-me parado em Citrolândia. Câmbio.
    10:16:50 Controlador: Está correto.
    10:17:35 WG914: Controlador, condutor do WG914, parado em Parada Modelo, pedindo partida para Citrolândia. Câmbio.
    10:17:49 Controlador: Controlador falando. Fica o WG914 autorizado a circular de Parada Modelo até Citrolândia. Queira repetir. Câmbio.
    10:18:02 WG914: De Parada Modelo até Citrolândia, autorizado, WG914. Câmbio.
    10:18:09 Controlador: Exato.
    10:28:40 WG914: Controlador, o WG914 acaba de parar em Citrolândia, completo, às 10h28. Câmbio.
    10:28:52 Controlador: Controlador registra a chegada do WG914 a Citrolândia, 10h28.

numbers-in-words:
  why: "A train runs one section after the controller corrects his own slip and the driver asks for a repeat."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG161"]
  text: |
    22:02:18 UG161: CCO, aqui é o UG cento e sessenta e um, parado em Saracuruna, pedindo autorização pra sair.
    22:02:32 CCO: CCO na escuta. UG cento e sessenta e um autorizado a partir de Saracuruna até Suruí, digo, até Parque Estrela. Repita.
    22:02:44 UG161: Picotou o final, CCO. Pode passar de novo?
    22:02:52 CCO: Repetindo: UG um seis um autorizado a partir de Saracuruna até Parque Estrela.
    22:03:04 UG161: Agora copiei. UG um seis um autorizado a partir de Saracuruna até Parque Estrela.
    22:03:12 CCO: Exatamente.
    22:11:40 UG161: CCO, UG cento e sessenta e um informa chegada em Parque Estrela às vinte e duas e onze, trem parado e completo.
    22:11:53 CCO: CCO recebeu, UG um seis um em Parque Estrela às vinte e duas e onze. Boa noite.

follower-waits:
  why: "A following train is refused until the one ahead has reported its arrival, then sent."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "WG931", "UG145"]
  text: |
    06:12:40 WG931: Bom dia, CCO. Socadora WG931 parada no pátio de Suruí, gostaria de seguir para Magé.
    06:12:55 CCO: Bom dia, WG931, é o CCO. Concedida a partida de Suruí com destino a Magé. Repita, por gentileza.
    06:13:08 WG931: Concedida ao WG931 a partida de Suruí com destino a Magé.
    06:13:15 CCO: Tudo certo.
    06:22:03 UG145: CCO, UG145, parado em Suruí. Dá pra sair pra Magé?
    06:22:14 CCO: UG145, é o CCO. Ainda não, a socadora está no trecho. Aguarde parado em Suruí.
    06:22:25 UG145: UG145 aguardando parado em Suruí.
    06:22:30 CCO: Isso.
    06:33:47 WG931: CCO, WG931. Já estou parado dentro do pátio de Magé, linha 2, completo. Chegada 06:33.
    06:34:00 CCO: CCO anotou, WG931 chegou em Magé 06:33.
    06:34:18 CCO: UG145, é o CCO. Trecho desimpedido. Concedida a partida de Suruí com destino a Magé. Repita, por gentileza.
    06:34:31 UG145: UG145, partida concedida de Suruí com destino a Magé.
    06:34:38 CCO: Tudo certo.
    06:48:59 UG145: CCO, UG145 parou em Magé, linha 1, às 06:48, trem completo.
    06:49:09 CCO: CCO anotou, obrigado, UG145.

insists-on-readback:
  why: "The driver first only acknowledges, the controller insists, and the full read-back comes before the train moves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UG183"]
  text: |
    08:55:19 UG183: Controlador, UG183, parado Parada Modelo. Partida pra Guapimirim, por favor.
    08:55:30 Controlador: Controlador ao UG183. Autorizado partir Parada Modelo, limite Guapimirim.
    08:55:37 UG183: Ok, recebido.
    08:55:43 Controlador: UG183, preciso da repetição completa antes de você sair.
    08:55:53 UG183: Tem razão. UG183 autorizado partir Parada Modelo, limite Guapimirim.
    08:56:00 Controlador: Agora está correto.
    09:02:14 UG183: Controlador, UG183. Chegada Guapimirim 09:02. Parado, completo.
    09:02:23 Controlador: Controlador ciente. UG183, Guapimirim, 09:02.

wrong-train-stopped:
  why: "UG142 starts to take UG124's authority, is stopped at once, and the right train reads it back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG124"]
  text: |
    16:15:08 UG124: CCO, UG124 parado em Magé, linha 1. Pede partida para Suruí.
    16:15:20 CCO: CCO responde. UG124 autorizado de Magé para Suruí. Repita.
    16:15:29 UG142: UG142 autorizado de Magé para Suruí.
    16:15:34 CCO: Negativo, negativo, UG142! Essa licença não é sua. UG142, permaneça parado.
    16:15:44 UG142: Perdão, CCO, ouvi errado. UG142 permanece parado.
    16:15:50 CCO: Correto, UG142.
    16:15:57 CCO: UG124, CCO de novo. UG124 autorizado de Magé para Suruí. Repita.
    16:16:08 UG124: Aqui o UG124, autorizado de Magé para Suruí.
    16:16:14 CCO: Correto, UG124.
    16:30:51 UG124: CCO, UG124 dá chegada em Suruí às 16:30, completo, parado.
    16:31:01 CCO: CCO ciente, UG124 em Suruí.

authority-with-restriction:
  why: "A train gets a restriction and then its authority, repeats both in full and reports its arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG157"]
  text: |
    13:27:00 UG157: Controle, maquinista Rangel no UG157, parado em Magé, à disposição para partir rumo a Citrolândia. Câmbio.
    13:27:16 CCO: UG157, Controle. Antes da licença, um aviso: velocidade limitada a 20 km/h entre o km 62+300 e o km 63+100, linha singela. Repita. Câmbio.
    13:27:35 UG157: Linha singela, entre o km 62,3 e o km 63,1, limitada a 20 km/h. UG157, câmbio.
    13:27:44 CCO: Correto. UG157, está autorizada sua partida de Magé até o pátio de Citrolândia. Repita. Câmbio.
    13:27:57 UG157: Está autorizada minha partida de Magé até o pátio de Citrolândia. UG157, câmbio.
    13:28:04 CCO: Correto, Rangel.
    13:42:31 UG157: Controle, UG157. Aviso de chegada: Citrolândia, 13:42, composição completa e estacionada. Câmbio.
    13:42:43 CCO: Controle recebeu o aviso de chegada do UG157 em Citrolândia. Câmbio final.

bo-refused-until-arrival:
  why: "A BO is refused while a train is in the section and granted after its arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG128", "Encarregado Bittencourt"]
  text: |
    10:31:09 UG128: CCO, fala UG128, parado em Parque Estrela, solicitando saída para Saracuruna.
    10:31:21 CCO: Fala CCO. UG128, saída autorizada de Parque Estrela para Saracuruna. Repita.
    10:31:32 UG128: Saída autorizada de Parque Estrela para Saracuruna, UG128.
    10:31:38 CCO: Ok, correto.
    10:34:12 Encarregado Bittencourt: CCO, encarregado Bittencourt. Solicito BO de uma hora na linha singela, Saracuruna a Parque Estrela.
    10:34:28 CCO: Bittencourt, fala CCO. Não posso conceder o BO agora, tenho trem no trecho. Fique fora da via que eu te chamo.
    10:34:40 Encarregado Bittencourt: BO não concedido, ficamos fora da via aguardando. Bittencourt.
    10:34:46 CCO: Correto.
    10:40:17 UG128: CCO, UG128 terminou viagem, chegada em Saracuruna 10:40, parado e completo.
    10:40:28 CCO: CCO ciente, UG128 em Saracuruna.
    10:41:05 CCO: Encarregado Bittencourt, fala CCO. Trecho livre agora, sinais de acesso fechados. BO concedido por sessenta minutos na linha singela, Saracuruna a Parque Estrela. Repita.
    10:41:24 Encarregado Bittencourt: CCO, Bittencourt. BO concedido por sessenta minutos na linha singela, Saracuruna a Parque Estrela.
    10:41:33 CCO: Ok, correto.

limit-misread-and-fixed:
  why: "The driver reads back the wrong limit, the controller corrects him, and the second read-back is right."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG196"]
  text: |
    21:17:45 UG196: Boa noite, CCO. Quem chama é o UG196, parado aqui em Guapimirim, tudo testado, e eu queria a autorização pra descer até Parada Modelo.
    21:18:02 CCO: Boa noite, é o CCO. Então vamos lá: UG196 autorizado a sair de Guapimirim e ir até Parada Modelo. Me repete, por favor.
    21:18:16 UG196: Vamos lá, UG196 autorizado a sair de Guapimirim e ir até Citrolândia.
    21:18:24 CCO: Não, não, tá errado. É só até Parada Modelo. UG196 autorizado de Guapimirim até Parada Modelo. De novo.
    21:18:37 UG196: Falha minha. UG196 autorizado de Guapimirim até Parada Modelo.
    21:18:44 CCO: Agora bateu, correto.
    21:24:58 UG196: CCO, é o UG196 avisando que já chegou em Parada Modelo, 21:24, trem paradinho e completo.
    21:25:10 CCO: CCO ciente, UG196 em Parada Modelo, 21:24.

breakdown-and-restart:
  why: "A failed train asks for rescue, protects itself, clears the fault and restarts only on express authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG131"]
  text: |
    09:30:14 UG131: CCO, UG131 parado em Suruí, solicita partida a Magé.
    09:30:25 CCO: CCO fala. UG131 autorizado de Suruí a Magé. Repita.
    09:30:35 UG131: UG131 autorizado de Suruí a Magé.
    09:30:40 CCO: Correto.
    09:38:52 UG131: CCO, UG131. O motor diesel apagou e não pega. Estou parado na linha singela, km 52. Faço pedido de socorro.
    09:39:10 CCO: UG131, CCO. Pedido de socorro anotado, linha singela, km 52. Proteja a composição e não se mova sem minha ordem.
    09:39:24 UG131: Vou proteger a composição e não me movo sem sua ordem. UG131.
    09:39:30 CCO: Correto.
    09:44:02 UG131: CCO, UG131. Composição protegida com os sinais portáteis.
    09:44:10 CCO: CCO ciente.
    09:56:37 UG131: CCO, UG131, ainda parado. O motor voltou. Anulo o pedido de socorro e peço autorização para reiniciar a marcha.
    09:56:58 CCO: UG131, CCO. Socorro anulado, nada foi enviado. Autorizado a reiniciar a marcha do km 52 até Magé. Repita.
    09:57:12 UG131: Socorro anulado. UG131 autorizado a reiniciar a marcha do km 52 até Magé.
    09:57:19 CCO: Correto.
    10:09:26 UG131: CCO, UG131 chegou a Magé às 10:09, completo e parado.
    10:09:35 CCO: CCO ciente, UG131 em Magé.

licence-in-other-words:
  why: "A licence is asked for, given, repeated and closed by an arrival notice, all in another railway's words."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG131"]
  text: |
    05:14:02 UG131: Centro de Controle, quem chama é o maquinista do UG131, estacionado em Magé. Gostaria da licença pra tocar até Citrolândia.
    05:14:17 CCO: UG131, Centro de Controle na escuta. Libero a sua circulação de Magé com limite em Citrolândia. Coteje.
    05:14:30 UG131: Cotejando: limite em Citrolândia, saindo de Magé, UG131 licenciado.
    05:14:38 CCO: Confere, UG131.
    05:15:20 UG131: Centro, o UG131 deixou Magé neste instante.
    05:15:27 CCO: Centro de Controle copiou, UG131.
    05:27:44 UG131: Centro, UG131 falando. Demos entrada em Citrolândia às cinco e vinte e sete, composição inteira e parada.
    05:27:56 CCO: UG131, aqui o Centro. Registrada a chegada em Citrolândia, 05:27.

cancel-then-opposing:
  why: "The stopped driver repeats the cancellation, so the section is free for the opposing train."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG133", "WG912"]
  text: |
    09:31:00 UG133: CCO, maquinista do UG133 parado em Parque Estrela, querendo licença pra Suruí.
    09:31:12 CCO: UG133, é o CCO. Pode partir de Parque Estrela até Suruí. Repete pra mim.
    09:31:23 UG133: UG133 pode partir de Parque Estrela até Suruí.
    09:31:30 CCO: Exato, UG133.
    09:32:05 CCO: UG133, CCO de novo. Você já se mexeu?
    09:32:13 UG133: CCO, o UG133 continua parado em Parque Estrela.
    09:32:22 CCO: UG133, então torno sem efeito a sua licença. Fique onde está. Repita.
    09:32:33 UG133: Licença do UG133 sem efeito, fico parado em Parque Estrela.
    09:32:41 CCO: Isso mesmo, UG133.
    09:33:10 WG912: CCO, condutor do WG912, parado em Suruí, pede partida pra Parque Estrela.
    09:33:22 CCO: WG912, aqui CCO, partida autorizada de Suruí a Parque Estrela. Repita.
    09:33:34 WG912: De Suruí a Parque Estrela, WG912 com partida autorizada.
    09:33:41 CCO: Certinho, WG912.

sos-cuts-in:
  why: "A well-formed SOS for a landslide interrupts a request; the controller answers it first and holds the other train."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG137", "UG138"]
  text: |
    17:44:00 UG138: Controlador, maquinista do UG138 parado em Citrolândia, peço licença pra Magé.
    17:44:07 UG137: Esse ó esse, esse ó esse, esse ó esse, trem prefixo u gê um três sete, linha singela, em Iriri! Bati numa barreira, saiu um truque do trilho!
    17:44:16 CCO: UG137, Controlador ouvindo o seu SOS, linha singela em Iriri. Não movimente o trem e faça a proteção. Trecho interditado, sinais de acesso fechados.
    17:44:31 UG137: UG137 não movimenta, fico parado e faço a proteção com os sinais portáteis. Trecho interditado.
    17:44:39 CCO: Exato, UG137. Bombeiros já chamados.
    17:44:50 CCO: UG138, aqui Controlador. Segura aí em Citrolândia, não saia, houve acidente em Iriri.
    17:45:01 UG138: UG138 fica parado em Citrolândia.
    17:45:07 CCO: Positivo, UG138.

spoken-with-correction:
  why: "The controller corrects his own limit, the driver asks for a repeat, and the last value is read back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UG175"]
  text: |
    08:11:00 UG175: controlador aqui u gê um sete cinco, é, parado em parque estrela, queria a licença pra suruí
    08:11:14 Controlador: u gê um sete cinco aqui controlador, autorizo a partida de parque estrela até magé, digo, até suruí, repita
    08:11:27 UG175: picotou o final, manda de novo pro u gê um sete cinco
    08:11:36 Controlador: uniforme golfe uno sete cinco, autorizo a partida de parque estrela até suruí, repita
    08:11:49 UG175: u gê cento e setenta e cinco autorizado, saio de parque estrela e vou até suruí
    08:11:57 Controlador: repetiu certinho, u gê um sete cinco
    08:25:10 UG175: controlador, u gê um sete cinco chegou aqui em suruí oito e vinte e cinco, inteiro e parado
    08:25:21 Controlador: controlador anotou, chegada do u gê um sete cinco em suruí

bo-refused-until-arrival-2:
  why: "The BO is refused while a train is in the section and granted only after its arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG176", "Encarregado Nildo"]
  text: |
    10:00:00 UG176: CCO, UG176 parado em Parada Modelo, solicitando saída pra Citrolândia.
    10:00:12 CCO: Do CCO ao UG176: concedo autorização de partida, origem Parada Modelo, destino Citrolândia. Queira repetir.
    10:00:25 UG176: Origem Parada Modelo, destino Citrolândia, UG176 autorizado.
    10:00:32 CCO: Repetição confere, UG176.
    10:03:00 Encarregado Nildo: CCO, aqui o encarregado Nildo. Queria um BO na singela, de Citrolândia a Parada Modelo, por meia hora.
    10:03:16 CCO: Nildo, aqui CCO. Agora não tenho como conceder, tem trem no trecho. Eu te chamo.
    10:03:25 Encarregado Nildo: Entendido, CCO.
    10:10:20 UG176: CCO, UG176 dando o aviso de chegada: Citrolândia, 10:10, completo e parado.
    10:10:31 CCO: UG176, CCO ciente da chegada em Citrolândia.
    10:11:00 CCO: Encarregado Nildo, aqui CCO. Trecho livre e sinais de acesso fechados. BO concedido na singela, de Citrolândia a Parada Modelo, por meia hora. Repita.
    10:11:19 Encarregado Nildo: Nildo repete: BO concedido na singela, de Citrolândia a Parada Modelo, trinta minutos.
    10:11:28 CCO: Perfeito, Nildo.

insists-on-readback-2:
  why: "The controller does not accept a bare acknowledgement, and the full read-back comes before the train moves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG177"]
  text: |
    15:40:00 UG177: cco ug177 parado em mage pede licenca p citrolandia
    15:40:11 CCO: ug177 aqui cco liberado de mage ate citrolandia repita
    15:40:19 UG177: qsl
    15:40:25 CCO: ug177 preciso da repeticao completa. liberado de mage ate citrolandia repita
    15:40:37 UG177: foi mal, ug177 liberado de mage ate citrolandia
    15:40:44 CCO: agora sim ug177 correto
    15:53:00 UG177: cco ug177 chegou citrolandia 15h53 completo parado
    15:53:10 CCO: ug177 aqui cco ciente chegada citrolandia 15h53

licenca-e-cotejo:
  why: "One train runs a section with a full read-back and an arrival notice, in another railway's words."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG131", "CCO"]
  text: |
    05:31:04 UG131: Centro de controle, fala o maquinista do UG131, estacionado em Saracuruna. Gostaria da licença até Parque Estrela.
    05:31:18 CCO: UG131, Controlador falando. Você está licenciado de Saracuruna a Parque Estrela. Coteje.
    05:31:30 UG131: Cotejando: limite Parque Estrela, saindo de Saracuruna, UG131 licenciado.
    05:31:41 CCO: Cotejo confere, UG131.
    05:41:04 UG131: Controle, UG131 encostou em Parque Estrela às 05:40, parado e com a cauda completa.
    05:41:15 CCO: Controlador anotou, UG131 chegado em Parque Estrela às 05:40.

cancel-then-opposing-2:
  why: "The stopped driver repeats the cancellation before the opposing train is authorised."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG133", "CCO", "UG134"]
  text: |
    08:02:04 UG133: Controlador, UG133 parado em Magé, pedindo saída pra Citrolândia.
    08:02:14 CCO: UG133, aqui o Controlador, pode partir de Magé até Citrolândia. Me repete.
    08:02:25 UG133: UG133 pode partir de Magé até Citrolândia.
    08:02:33 CCO: Certinho, UG133.
    08:02:39 UG133: Controlador, UG133 ainda parado em Magé, tô com uma porta presa.
    08:02:49 CCO: UG133, Controlador. Então torno sem efeito a sua autorização de partida. Fique parado em Magé. Repita.
    08:03:02 UG133: Autorização sem efeito, UG133 fica parado em Magé.
    08:03:11 CCO: Exato, UG133.
    08:06:04 UG134: Controlador, UG134 parado em Citrolândia, quero licença pra Magé.
    08:06:14 CCO: UG134, Controlador. Liberado de Citrolândia até Magé. Repita.
    08:06:24 UG134: UG134 liberado de Citrolândia até Magé.
    08:06:32 CCO: Correto, UG134.
    08:20:04 UG134: Controlador, UG134 chegou em Magé, completo e parado.
    08:20:13 CCO: Controlador ciente da chegada do UG134 em Magé.

following-after-arrival:
  why: "The second train is held until the first has given its arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG161", "CCO", "UG163"]
  text: |
    06:00:04 UG161: Ô Controlador, bom dia, UG161 paradinho em Suruí, querendo ir pra Magé, solicito a partida.
    06:00:16 CCO: Bom dia, UG161, é o Controlador. De Suruí até Magé, tá autorizado. Repete pra mim.
    06:00:27 UG161: De Suruí até Magé, tô autorizado, UG161.
    06:00:35 CCO: É isso aí, UG161.
    06:08:04 UG163: Controlador, UG163 parado em Suruí, também peço partida pra Magé.
    06:08:14 CCO: UG163, Controlador. Só te libero quando o da frente chegar. Aguarde parado em Suruí. Repita.
    06:08:26 UG163: UG163 aguardando parado em Suruí.
    06:08:33 CCO: Correto, UG163.
    06:16:04 UG161: Controlador, UG161 deu entrada em Magé às 06:15, inteiro e parado.
    06:16:14 CCO: Controlador registra a chegada do UG161 em Magé às 06:15.
    06:18:04 CCO: UG163, Controlador. Agora sim, siga de Suruí até Magé, autorizado. Repita.
    06:18:15 UG163: UG163, parado em Suruí, autorizado a seguir de Suruí até Magé.
    06:18:25 CCO: Correto, UG163.
    06:34:04 UG163: Controlador, UG163 chegou em Magé, completo e parado.
    06:34:13 CCO: Controlador ciente da chegada do UG163 em Magé.

self-correction:
  why: "The controller corrects himself within the call, and the driver asks for a repeat and reads back the right limit."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG164", "CCO"]
  text: |
    15:11:04 UG164: Controlador, maquinista do UG164, parado em Magé, é... pedindo licença pra Suruí.
    15:11:15 CCO: UG164, Controlador. Autorizado de Magé até Parque Estrela, minto, até Suruí. Repita.
    15:11:27 UG164: Controlador, picotou o final, fala de novo pro UG164.
    15:11:36 CCO: UG164 autorizado de Magé até Suruí. Repita.
    15:11:44 UG164: uniforme golfe uno meia quatro autorizado de Magé até Suruí
    15:11:53 CCO: Repetiu certo, UG164.
    15:28:04 UG164: Controlador, aviso de chegada do UG164: Suruí, 15:27, completo e parado.
    15:28:15 CCO: Controlador ciente, UG164 em Suruí, chegada 15:27.

licenca-cotejada:
  why: "An authority and an arrival in freight-railway words, all read back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG131"]
  text: |
    06:10:04 UG131: Controle, maquinista do UG131 chamando, estacionado em Suruí, quero licença até Magé.
    06:10:16 CCO: UG131, Controle respondendo. Licença concedida ao UG131, origem Suruí, limite Magé. Coteje.
    06:10:29 UG131: Limite Magé, origem Suruí, UG131 licenciado.
    06:10:38 CCO: Cotejo confere, UG131.
    06:24:45 UG131: Controle, UG131 de novo. Encostei em Magé, parado e com a cauda completa.
    06:24:56 CCO: UG131, aqui o Controle, anotada a sua chegada em Magé.

cancel-then-opposite:
  why: "The stopped driver repeats the cancellation before the opposing train is authorised."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG133", "UG134"]
  text: |
    09:00:04 UG133: CCO, aqui UG133, parado em Magé, pedindo saída pra Citrolândia.
    09:00:14 CCO: UG133, aqui CCO. Liberado de Magé até Citrolândia. Repita.
    09:00:24 UG133: UG133 liberado de Magé até Citrolândia.
    09:00:32 CCO: Exato, UG133.
    09:00:38 CCO: UG133, aqui CCO, mudou o plano. Torno sem efeito a sua autorização, fique parado em Magé. Repita.
    09:00:52 UG133: Aqui UG133, nem me mexi. Autorização sem efeito, fico parado em Magé.
    09:01:03 CCO: Correto, UG133.
    09:01:09 UG134: CCO, aqui UG134, parado em Citrolândia, peço licença pra Magé.
    09:01:19 CCO: UG134, aqui CCO. Pode partir de Citrolândia até Magé. Repita.
    09:01:29 UG134: UG134 autorizado, Citrolândia a Magé.
    09:01:37 CCO: Isso mesmo, UG134.
    09:14:43 UG134: CCO, aqui UG134, cheguei em Magé, completo e parado.
    09:14:52 CCO: UG134, CCO ciente da chegada em Magé.

sos-tree:
  why: "A proper SOS is answered at once and the line is closed."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG136"]
  text: |
    17:30:04 UG136: SOS, SOS, SOS, trem prefixo UG136, linha singela, em Iriri! Pegamos uma árvore caída e o truque saiu do trilho!
    17:30:19 CCO: UG136, Controlador na escuta do seu SOS, linha singela em Iriri. Circulação suspensa, sinais de acesso fechados. Não movimente o trem e faça a proteção.
    17:30:38 UG136: Controlador, UG136. Circulação suspensa, não movimento o trem e vou fazer a proteção.
    17:30:50 CCO: Certo, UG136. Resgate a caminho.

spoken-follow:
  why: "The second train follows only after the first has arrived; numbers are in words."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG201", "WG911"]
  text: |
    06:00:04 UG201: controlador aqui u gê dois zero um parado em parque estrela pedindo partida pra suruí
    06:00:16 CCO: u gê dois zero um aqui controlador autorizado de parque estrela até suruí repita
    06:00:28 UG201: uniforme golfe duzentos e um autorizado de parque estrela até suruí
    06:00:39 CCO: correto u gê dois zero um
    06:05:46 WG911: controlador aqui whisky golfe nove um um parado em parque estrela solicito partida pra suruí
    06:05:59 CCO: whisky golfe nove um um aqui controlador tem trem na frente aguarde parado em parque estrela
    06:06:12 WG911: whisky golfe nove um um aguardando parado em parque estrela
    06:06:22 CCO: correto
    06:14:27 UG201: controlador aqui u gê dois zero um chegada em suruí trem completo e parado
    06:14:38 CCO: u gê dois zero um aqui controlador ciente da chegada em suruí
    06:14:48 CCO: whisky golfe nove um um aqui controlador autorizado de parque estrela até suruí repita
    06:15:01 WG911: aqui whisky golfe nove um um parado autorizado de parque estrela até suruí
    06:15:12 CCO: correto whisky golfe nove um um

self-corrected:
  why: "The controller corrects his own limit, and the driver repeats the corrected one."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG202"]
  text: |
    10:30:04 UG202: Bom dia, Controle, maquinista Cida no UG202, parada em Citrolândia. Dá pra me licenciar até Magé? Solicito partida.
    10:30:19 CCO: Bom dia, UG202, Controle falando. Autorizada a partida de Citrolândia até Suruí, opa, digo, até Magé. Repita.
    10:30:34 UG202: Hã... UG202 autorizado, saio de Citrolândia e vou só até Magé.
    10:30:44 CCO: Exatamente, UG202.
    10:42:50 UG202: Controle, aqui UG202, dei entrada em Magé, trem inteiro e parado.
    10:43:01 CCO: UG202, Controle, chegada em Magé registrada.

meet-at-surui-2:
  why: "Two trains meet at Suruí and one goes on after the other's arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG301", "UG302"]
  text: |
    15:00:04 UG301: Despacho, aqui UG301, parado em Parque Estrela, no aguardo de licença pra Suruí.
    15:00:16 CCO: UG301, aqui Controlador. Tem licença de Parque Estrela até Suruí, onde vai cruzar com o UG302. Repita.
    15:00:30 UG301: UG301 tem licença de Parque Estrela até Suruí, cruzamento lá.
    15:00:40 CCO: Bateu, UG301, correto.
    15:00:47 UG302: Controlador, aqui UG302, parado em Magé, quero partir pra Suruí.
    15:00:58 CCO: UG302, aqui Controlador. Liberado de Magé até Suruí, onde vai cruzar com o UG301. Repita.
    15:01:11 UG302: Até Suruí, vindo de Magé, UG302 liberado, cruzamento lá.
    15:01:21 CCO: Correto, UG302.
    15:16:27 UG302: Controlador, UG302 chegado em Suruí, parado na linha 2, completo.
    15:16:38 CCO: UG302, Controlador ciente da chegada em Suruí.
    15:16:47 UG301: Controlador, UG301 chegou em Suruí, parado na linha 1, completo, e já pede licença pra Magé.
    15:17:00 CCO: UG301, aqui Controlador, chegada em Suruí anotada. Liberado de Suruí até Magé. Repita.
    15:17:13 UG301: UG301 liberado de Suruí até Magé.
    15:17:21 CCO: Correto, UG301.

authority-with-restriction-2:
  why: "An authority and a restriction in one call, both repeated in other words."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG303"]
  text: |
    08:40:04 UG303: CCO, maquinista do UG303, parado em Magé, pedindo pra seguir até Citrolândia.
    08:40:16 CCO: UG303, aqui CCO. Autorizado de Magé a Citrolândia, e tem precaução de 15 km/h do km 60,5 ao km 61. Repita.
    08:40:30 UG303: UG303 autorizado de Magé a Citrolândia, precaução de quinze por hora do km 60 mais 500 ao km 61.
    08:40:43 CCO: Tudo certo, UG303.
    08:57:49 UG303: CCO, UG303 parou em Citrolândia, chegada com trem completo.
    08:57:59 CCO: UG303, CCO ciente da chegada em Citrolândia.

question-is-no-order:
  why: "The driver asks whether he is authorised, is held, and later gets a proper authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG304"]
  text: |
    17:00:04 UG304: Controlador, aqui UG304, parado em Parada Modelo. Eu já tô autorizado até Citrolândia?
    17:00:17 CCO: UG304, aqui Controlador. Não está autorizado ainda. Espere parado em Parada Modelo.
    17:00:29 UG304: Não autorizado, UG304 espera parado em Parada Modelo.
    17:00:39 CCO: Correto, UG304.
    17:04:45 CCO: UG304, aqui Controlador. Agora sim, autorizo a sua partida de Parada Modelo até Citrolândia. Repita.
    17:04:59 UG304: Controlador, aqui UG304, parado. Partida autorizada de Parada Modelo até Citrolândia.
    17:05:11 CCO: Correto, UG304.

cancel-repeated-then-opposing:
  why: "The stopped driver repeats the cancellation before the section is given to the opposing train."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG131", "UG132"]
  text: |
    06:10:07 UG131: Centro, maquinista do UG131, parado em Magé. Me licencia até Citrolândia?
    06:10:17 CCO: UG131, Centro falando. UG131 licenciado de Magé até Citrolândia. Coteje.
    06:10:27 UG131: De Magé até Citrolândia, UG131 licenciado.
    06:10:35 CCO: Confere, UG131.
    06:12:07 CCO: UG131, aqui o Centro. O senhor ainda está parado em Magé?
    06:12:16 UG131: Centro, UG131 continua parado em Magé, nem soltei o freio.
    06:12:25 CCO: Então torno sem efeito a licença do UG131. Fique parado em Magé. Coteje.
    06:12:35 UG131: Licença do UG131 sem efeito, fico parado em Magé.
    06:12:44 CCO: Confere, UG131.
    06:14:07 UG132: Centro, aqui UG132, parado em Citrolândia, peço licença até Magé.
    06:14:17 CCO: UG132, aqui o Centro. UG132 licenciado de Citrolândia até Magé, onde cruza com o UG131. Coteje.
    06:14:29 UG132: UG132 licenciado de Citrolândia até Magé, cruzamento com o UG131.
    06:14:39 CCO: Confere, UG132.
    06:27:07 UG132: Centro, UG132 encostou em Magé às 06:27, completo e parado na linha 2.
    06:27:17 CCO: Centro ciente, UG132 chegou em Magé às 06:27, linha 2.

restriction-reaches-running-train:
  why: "A restriction may reach a running train; the next authority is withheld until it has stopped and reported."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG141"]
  text: |
    16:00:09 UG141: centro aqui ug141 parado em surui peco partida pra mage
    16:00:18 CCO: ug141 aqui centro autorizado de surui ate mage repita
    16:00:27 UG141: ug141 autorizado de surui ate mage
    16:00:34 CCO: correto ug141
    16:04:09 CCO: ug141 aqui centro, restricao nova de 15 km/h do km 55 ao km 55,6 repita
    16:04:19 UG141: centro aqui ug141 em movimento no km 50, restricao de quinze por hora do km 55 ao km 55 mais 600
    16:04:31 CCO: correto ug141. a proxima licenca so passo com o trem parado
    16:04:40 UG141: ug141 ciente
    16:18:09 UG141: centro aqui ug141 cheguei em mage 16h18 completo e parado, peco partida pra citrolandia
    16:18:20 CCO: ug141 aqui centro ciente da chegada. ug141 autorizado de mage ate citrolandia repita
    16:18:31 UG141: ug141 autorizado de mage ate citrolandia
    16:18:39 CCO: correto ug141

shunting-goes-quiet-driver-stops:
  why: "A briefed, identified shunt with points checked; the driver stops when the radio goes quiet and moves again only on the shunter's order."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Operador Reis", "WG915"]
  text: |
    10:30:19 Operador Reis: WG915, aqui operador Reis, no pátio de Magé. A manobra é avançar pela linha 2 e engatar em dois vagões. Agulhas conferidas na posição e marcos de entrevia livres.
    10:30:36 WG915: Operador Reis, aqui maquinista do WG915. Avançar pela linha 2 e engatar em dois vagões. Aguardo sua ordem.
    10:30:49 Operador Reis: Correto. WG915, pode avançar devagar, faltam cinco carros.
    10:30:59 WG915: WG915 avançando devagar, cinco carros.
    10:31:07 Operador Reis: Quatro carros, vem, vem, três carros.
    10:31:15 WG915: Reis, aqui WG915, deixei de ouvir o senhor e parei a manobra.
    10:31:24 Operador Reis: WG915, aqui Reis, fez bem, troquei a bateria. Pode avançar, três carros.
    10:31:35 WG915: WG915 avançando, três carros.
    10:31:42 Operador Reis: Dois carros, vem, um carro, vem, meio carro, pare, WG915.
    10:31:52 WG915: WG915 parado.
    10:31:58 Operador Reis: Correto, WG915. Engate conferido, freios de estacionamento aliviados. Manobra encerrada.

three-trains-and-a-gang:
  why: "Three trains and a gang interleave; every section is given only after the arrival or hand-back that frees it."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Vidal", "UG161", "UG162", "UG163"]
  text: |
    07:00:07 Encarregado Vidal: Centro, encarregado Vidal falando. Preciso de BO na singela de Parada Modelo a Guapimirim até 07:30.
    07:00:20 CCO: Vidal, Centro falando. Trecho sem trem, sinais de acesso fechados. BO concedido na singela de Parada Modelo a Guapimirim até 07:30. Repita.
    07:00:35 Encarregado Vidal: Vidal com BO concedido na singela de Parada Modelo a Guapimirim até 07:30.
    07:00:46 CCO: Exato, Vidal.
    07:02:07 UG161: Centro, UG161 parado em Saracuruna, peço licença pra Parque Estrela.
    07:02:17 CCO: UG161, Centro. Licenciado de Saracuruna a Parque Estrela. Repita.
    07:02:27 UG161: UG161 licenciado de Saracuruna a Parque Estrela.
    07:02:35 CCO: Exato, UG161.
    07:04:07 UG163: Centro, UG163 parado em Saracuruna, também peço licença pra Parque Estrela.
    07:04:17 CCO: UG163, Centro. Só autorizo depois que o UG161 chegar em Parque Estrela. Aguarde parado.
    07:04:28 UG163: UG163 aguarda parado.
    07:04:35 CCO: Exato, UG163.
    07:11:07 UG161: Centro, UG161 chegou em Parque Estrela às 07:11, completo, parado na linha 1.
    07:11:18 CCO: Centro ciente, chegada do UG161 em Parque Estrela, linha 1.
    07:11:27 CCO: UG163, Centro. Agora sim, UG163 licenciado de Saracuruna a Parque Estrela. Repita.
    07:11:38 UG163: Centro, UG163 licenciado de Saracuruna a Parque Estrela.
    07:11:47 CCO: Exato, UG163.
    07:21:07 UG163: Centro, UG163 chegou em Parque Estrela às 07:21, completo, parado na linha 2.
    07:21:18 CCO: Centro ciente, chegada do UG163 em Parque Estrela, linha 2.
    07:26:07 Encarregado Vidal: Centro, encarregado Vidal. Não ficou ninguém nem ferramenta na via. Entrego a singela de Parada Modelo a Guapimirim.
    07:26:21 CCO: Vidal, Centro. Singela devolvida de Parada Modelo a Guapimirim, BO encerrado.
    07:26:31 Encarregado Vidal: Exato.
    07:28:07 UG162: Centro, UG162 parado em Guapimirim, peço licença pra Parada Modelo.
    07:28:17 CCO: UG162, Centro. Licenciado de Guapimirim a Parada Modelo. Repita.
    07:28:26 UG162: UG162 licenciado de Guapimirim a Parada Modelo.
    07:28:34 CCO: Exato, UG162.

overrun-announced-train-held:
  why: "The foreman warns before his time ends and gets a new time; the waiting train is held until the hand-back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Assis", "UG172"]
  text: |
    13:00:15 Encarregado Assis: Controle, aqui encarregado Assis. Solicito BO na linha singela entre Parque Estrela e Suruí até 13:45.
    13:00:28 CCO: Assis, aqui Controle. Trecho livre, sinais de acesso fechados. BO concedido na linha singela entre Parque Estrela e Suruí até 13:45. Repita.
    13:00:43 Encarregado Assis: Assis, BO concedido na linha singela entre Parque Estrela e Suruí até 13:45.
    13:00:54 CCO: Correto, Assis.
    13:35:15 Encarregado Assis: Controle, aqui Assis. A solda atrasou, não vou conseguir devolver no horário. Peço prorrogar o BO na linha singela entre Parque Estrela e Suruí até 14:15.
    13:35:32 CCO: Assis, aqui Controle. Sinais de acesso seguem fechados. BO prorrogado na linha singela entre Parque Estrela e Suruí até 14:15. Repita.
    13:35:46 Encarregado Assis: Assis, BO prorrogado na linha singela entre Parque Estrela e Suruí até 14:15.
    13:35:57 CCO: Correto, Assis.
    13:50:15 UG172: Controle, aqui UG172, parado em Suruí. Solicito partida pra Parque Estrela.
    13:50:25 CCO: UG172, aqui Controle. Enquanto a turma não devolver a linha não tem partida. Mantenha-se parado.
    13:50:37 UG172: UG172 mantendo-se parado em Suruí.
    13:50:44 CCO: Correto, UG172.
    14:10:15 Encarregado Assis: Controle, aqui Assis. Homens e máquinas já saíram da via. Devolvo a linha singela entre Parque Estrela e Suruí.
    14:10:29 CCO: Assis, aqui Controle. Linha singela devolvida entre Parque Estrela e Suruí.
    14:10:39 Encarregado Assis: Correto.
    14:10:45 CCO: UG172, aqui Controle. UG172 autorizado de Suruí até Parque Estrela. Repita.
    14:10:55 UG172: Controle, UG172 autorizado de Suruí até Parque Estrela.
    14:11:04 CCO: Correto, UG172.

rescue-withdrawn-restart-authorised:
  why: "A breakdown is reported without SOS, the train is protected, and it restarts only on express authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG174"]
  text: |
    06:30:04 UG174: Controlador, aqui UG174, parado em Magé, solicito partida até Suruí.
    06:30:14 CCO: UG174, aqui Controlador. UG174 autorizado de Magé até Suruí. Repita.
    06:30:24 UG174: UG174 autorizado de Magé até Suruí.
    06:30:32 CCO: Correto, UG174.
    06:37:04 UG174: Controlador, aqui UG174, parado no km 53 da linha singela com o compressor em pane. Não é caso de SOS. Solicito socorro.
    06:37:18 CCO: UG174, aqui Controlador. Pedido de socorro do UG174 no km 53 da linha singela. Proteja o trem e permaneça parado.
    06:37:31 UG174: UG174 permanece parado, já protegi o trem com os sinais portáteis.
    06:37:41 CCO: Correto, UG174.
    06:52:04 UG174: Controlador, aqui UG174, ainda parado. O compressor voltou. Anulo o pedido de socorro e peço autorização pra reiniciar a marcha.
    06:52:18 CCO: UG174, aqui Controlador. Socorro anulado, nenhum veículo foi enviado, trecho livre à frente. UG174 autorizado a reiniciar a marcha até Suruí. Repita.
    06:52:34 UG174: UG174 autorizado a reiniciar a marcha até Suruí.
    06:52:42 CCO: Correto, UG174.
    07:03:04 UG174: Controlador, aqui UG174, chegada em Suruí às 07:03, completo e parado.
    07:03:14 CCO: UG174, aqui Controlador, ciente da chegada em Suruí.

cruzamento-em-surui:
  why: "Two trains cross at Suruí; talk of a future authority is not one, and each goes on only after the other's arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG131", "UG134"]
  text: |
    06:12:00 UG131: Opa, Controlador, bom dia, quem fala é o maquinista do 131, UG131. Tô paradinho em Parque Estrela, embarque já acabou, me libera até Suruí?
    06:12:14 CCO: Bom dia, UG131, Controlador falando. Libero sim: partida autorizada de Parque Estrela até Suruí. Devolve pra mim, por favor.
    06:12:27 UG131: Beleza, então o UG131 tá autorizado a sair de Parque Estrela e ir até Suruí.
    06:12:37 CCO: É isso aí, UG131, certinho.
    06:14:43 UG134: Controlador, UG134 aqui, parado em Magé, a porta do segundo carro deu trabalho mas fechou. Queria partida pra Suruí.
    06:14:56 CCO: UG134, é o Controlador. Você vai cruzar com o UG131 lá em Suruí, tá? Autorizado a partir de Magé até Suruí. Repete aí.
    06:15:09 UG134: Cruzo com o UG131 em Suruí, tá anotado. UG134 autorizado de Magé até, é... Suruí.
    06:15:19 CCO: Perfeito, UG134.
    06:25:25 UG131: Controlador, UG131. Encostei em Suruí agora, 06:25, trem inteirinho e parado. Já dá pra ir pra Magé?
    06:25:37 CCO: UG131, Controlador, anotei sua chegada em Suruí. Ainda não, segura aí parado. Quando o UG134 chegar eu te autorizo.
    06:25:50 UG131: Tranquilo, UG131 fica parado em Suruí.
    06:25:57 CCO: Isso.
    06:30:02 UG134: Controlador, é o UG134, acabei de chegar em Suruí, completo, parado na linha 2.
    06:30:12 CCO: Controlador ciente, UG134, chegada em Suruí na linha 2.
    06:30:20 CCO: UG131, Controlador. Agora vai: autorizada sua partida de Suruí até Magé. Repete.
    06:30:30 UG131: UG131, ainda parado, autorizado de Suruí até Magé.
    06:30:38 CCO: Correto, UG131, vai com calma.

maquinista-se-corrige:
  why: "Both correct a slip inside their own transmission, and the last values agree."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG136"]
  text: |
    08:41:00 UG136: Controlador, aqui é o UG136, parado em Parada Modelo. Limpador tá meio ruim mas dá pra rodar. Tô pedindo partida pra Citrolândia.
    08:41:14 CCO: UG136, Controlador. Deixa eu olhar aqui o gráfico... tá. Autorizada a partida de Parada Modelo até Magé, opa, minto, até Citrolândia. Repete pra mim.
    08:41:29 UG136: Então, UG136 autorizado a partir de Guapimirim, não, desculpa, de Parada Modelo até Citrolândia.
    08:41:40 CCO: Aí sim, UG136, repetição correta.
    08:51:47 UG136: Controlador, UG136, chegamos em Citrolândia, 08:51, tudo completo e parado.
    08:51:57 CCO: Valeu, UG136, Controlador ciente da chegada em Citrolândia.

cancela-e-da-bo:
  why: "The authority is cancelled and the stopped driver repeats the cancellation before the BO is granted."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG133", "Encarregado Valdir"]
  text: |
    09:20:00 UG133: Controlador, maquinista do UG133 falando, parado em Magé. Manda a partida pra Citrolândia aí, por favor.
    09:20:12 CCO: UG133, Controlador. Tá autorizado a partir de Magé até Citrolândia. Repita.
    09:20:22 UG133: UG133 autorizado a partir de Magé até Citrolândia.
    09:20:30 CCO: Certinho, UG133.
    09:20:36 CCO: Ô UG133, Controlador de novo. Mudou tudo aqui, a via vai precisar do trecho. Tô cancelando a sua autorização de partida, fica parado em Magé. Repete.
    09:20:51 UG133: UG133 aqui, nem cheguei a soltar o freio. Autorização de partida cancelada, fico parado em Magé.
    09:21:02 CCO: Isso mesmo, UG133.
    09:23:08 Encarregado Valdir: Controlador, é o encarregado Valdir. Olha, tem uma tala trincada que não dá pra esperar. Preciso de um BO na singela, de Magé a Citrolândia, por 35 minutos.
    09:23:24 CCO: Encarregado Valdir, Controlador. Trecho tá vazio, sinais de acesso fechados. Concedido o BO na singela de Magé a Citrolândia por 35 minutos. Repete aí.
    09:23:39 Encarregado Valdir: Valdir repetindo: BO concedido, singela, de Magé a Citrolândia, 35 minutos.
    09:23:49 CCO: Correto, Valdir.

prorroga-em-tempo:
  why: "The foreman asks for more time before it runs out, gets it and hands back within it; the train goes afterwards."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Jurema", "UG138"]
  text: |
    13:00:00 Encarregado Jurema: Boa tarde, Controlador, encarregada Jurema da via. Queria um BO na linha singela entre Suruí e Magé até as 13:40, é pra desentupir uma canaleta.
    13:00:15 CCO: Boa tarde, Jurema, aqui é o Controlador. Não tem trem lá, sinais de acesso fechados. BO concedido na linha singela entre Suruí e Magé até as 13:40. Repete.
    13:00:31 Encarregado Jurema: Jurema aqui, BO concedido na linha singela entre Suruí e Magé até as 13:40.
    13:00:41 CCO: Isso aí, correto.
    13:30:47 Encarregado Jurema: Controlador, encarregada Jurema. Menino, tem muito mais lama do que a gente achava. Dá pra esticar o BO entre Suruí e Magé até as 14:10?
    13:31:01 CCO: Jurema, Controlador. Dá sim. BO prorrogado na linha singela entre Suruí e Magé até as 14:10. Repete.
    13:31:13 Encarregado Jurema: BO prorrogado até as 14:10, linha singela entre Suruí e Magé, encarregada Jurema.
    13:31:23 CCO: Correto, Jurema.
    14:02:29 Encarregado Jurema: Controlador, encarregada Jurema. Acabamos, graças a Deus. Todo mundo fora, ferramenta recolhida, tô devolvendo a linha singela entre Suruí e Magé.
    14:02:44 CCO: Jurema, Controlador. Linha singela devolvida entre Suruí e Magé, BO encerrado.
    14:02:54 Encarregado Jurema: Isso mesmo.
    14:04:59 UG138: Controlador, UG138 parado em Magé, pedindo partida pra Suruí.
    14:05:08 CCO: UG138, Controlador, pode partir de Magé até Suruí, autorizado. Repete.
    14:05:18 UG138: UG138 autorizado de Magé até Suruí.
    14:05:25 CCO: Correto, UG138.

outro-trem-barrado:
  why: "Another train reads back UG135's authority, and the controller stops it at once and repeats the order to the right train."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG135"]
  text: |
    15:25:00 UG135: Controlador, é o UG135, parado em Saracuruna, prontinho pra ir pra Parque Estrela, peço a partida.
    15:25:12 CCO: UG135, Controlador. Autorizada a partida do UG135 de Saracuruna até Parque Estrela. Repete.
    15:25:23 UG153: Beleza, UG153 autorizado de Saracuruna até Parque Estrela.
    15:25:32 CCO: Não, não, negativo, UG153! Isso não era pra você. UG153, você não tá autorizado, fica parado.
    15:25:43 UG153: Ih, foi mal, Controlador. UG153 sem autorização, fico parado.
    15:25:52 CCO: Isso, UG153.
    15:25:57 CCO: UG135, Controlador, vamos de novo: UG135 autorizado a partir de Saracuruna até Parque Estrela. Repete.
    15:26:09 UG135: Agora sou eu, UG135, autorizado a partir de Saracuruna até Parque Estrela.
    15:26:19 CCO: Correto, UG135.

socorro-e-reinicio:
  why: "A failed train asks for rescue without SOS, is protected, withdraws the request and restarts only on express authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG137"]
  text: |
    10:05:00 UG137: Controlador, maquinista do UG137, parado em Suruí, pedindo partida pra Magé.
    10:05:10 CCO: UG137, Controlador, autorizada a partida de Suruí até Magé. Repete.
    10:05:19 UG137: UG137 autorizado de Suruí até Magé.
    10:05:26 CCO: Correto, UG137.
    10:13:32 UG137: Controlador, UG137. Rapaz, a máquina morreu, tô parado no km 53 da singela. Não é emergência, ninguém se machucou, mas vou precisar de socorro.
    10:13:47 CCO: UG137, Controlador, anotado o pedido de socorro no km 53. Fica parado aí e protege o trem.
    10:13:58 UG137: UG137 fica parado, e já tô protegendo o trem com os sinais portáteis.
    10:14:07 CCO: Isso, UG137.
    10:26:12 UG137: Controlador, UG137, ainda parado. Era só um disjuntor, rearmei e ela pegou. Pode anular o socorro. Peço autorização pra reiniciar a marcha até Magé.
    10:26:27 CCO: UG137, Controlador. Socorro anulado, conferi e o trecho tá livre. Autorizado a reiniciar a marcha até Magé. Repete.
    10:26:40 UG137: UG137 autorizado a reiniciar a marcha até Magé.
    10:26:48 CCO: Correto, UG137.
    10:34:54 UG137: Controlador, UG137, cheguei em Magé, completo e parado.
    10:35:02 CCO: Controlador ciente da chegada em Magé, UG137.

dois-trechos:
  why: "Two sections in shorthand, each with read-back, confirmation and arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG151"]
  text: |
    05:10:00 UG151: cco aqui ug151 parado saracuruna sol partida p pq estrela
    05:10:09 CCO: ug151 aqui cco aut partida saracuruna ate pq estrela repita
    05:10:18 UG151: ug151 aut saracuruna ate pq estrela
    05:10:25 CCO: correto ug151
    05:19:30 UG151: cco ug151 chegou pq estrela completo parado peco partida p surui
    05:19:39 CCO: ug151 cco ciente chegada pq estrela autorizdo de pq estrela a surui rpt
    05:19:49 UG151: ate surui saindo de pq estrela ug151 autorizado
    05:19:57 CCO: ug151 rep correta
    05:33:03 UG151: cco ug151 chegda surui completo parado
    05:33:10 CCO: cco ciente ug151 em surui

ciente-cobrado:
  why: "The controller refuses a bare acknowledgement and gets a full read-back before the train moves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG152"]
  text: |
    08:15:00 UG152: cco ug152 parado citrolandia pede partida p mage
    08:15:08 CCO: ug152 cco partida autorizada citrolandia ate mage repita
    08:15:17 UG152: cte
    08:15:22 CCO: ug152 so ciente n serve repita a autorizacao
    08:15:30 UG152: ug152 partida autorizada citrolandia ate mage
    08:15:38 CCO: correto
    08:16:43 UG152: cco ug152 saiu de citrolandia
    08:16:50 CCO: cco ciente
    08:28:55 UG152: cco ug152 cheguei mage completo parado
    08:29:02 CCO: ug152 cco ciente chegada mage

cancela-inverte:
  why: "The stopped driver repeats the cancellation before the opposing train is authorised."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG155", "UG154"]
  text: |
    09:44:00 UG155: cco aqui ug155 parado p modelo sol partida guapimirim
    09:44:08 CCO: ug155 aqui cco aut partida parada modelo ate guapimirim repita
    09:44:17 UG155: ug155 aut partida parada modelo ate guapimirim
    09:44:25 CCO: correto ug155
    09:44:30 CCO: ug155 cco aut de partida cancelda fique parado repita
    09:44:38 UG155: ug155 aut de partida cancelada sigo parado em parada modelo
    09:44:47 CCO: correto ug155
    09:44:52 UG154: cco aqui ug154 parado guapimirim sol partida parada modelo
    09:45:01 CCO: ug154 aqui cco aut partida guapimirim ate parada modelo repita
    09:45:10 UG154: ug154 autorizado guapimirim ate parada modelo
    09:45:18 CCO: correto ug154

bo-vencido-trem-retido:
  why: "The foreman warns of an overrun and gets more time; the train is held until the hand-back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Lacerda", "UG157"]
  text: |
    10:00:00 Encarregado Lacerda: cco aqui enc lacerda sol bo singela pq estrela a surui ate 10h30
    10:00:09 CCO: enc lacerda aqui cco trecho livre sinais fechados bo concedido singela pq estrela a surui ate 10h30 repita
    10:00:21 Encarregado Lacerda: bo concedido singela pq estrela a surui ate 10h30 enc lacerda
    10:00:30 CCO: correto
    10:23:35 Encarregado Lacerda: cco enc lacerda vai atrasar peco prorrogar bo pq estrela a surui ate 10h50
    10:23:45 CCO: enc lacerda cco bo prorrogado singela pq estrela a surui ate 10h50 repita
    10:23:55 Encarregado Lacerda: bo prorrogado singela pq estrela a surui ate 10h50 lacerda
    10:24:04 CCO: correto
    10:33:09 UG157: cco ug157 parado pq estrela sol partida surui
    10:33:17 CCO: ug157 cco nao autorizado turma na via aguarde parado
    10:33:25 UG157: ug157 aguardando parado
    10:33:31 CCO: correto
    10:41:36 Encarregado Lacerda: cco enc lacerda pessoal e ferram fora devolvo singela pq estrela a surui
    10:41:46 CCO: enc lacerda cco bo encerrado singela devolvida pq estrela a surui
    10:41:55 Encarregado Lacerda: correto
    10:42:00 CCO: ug157 cco aut partida pq estrela ate surui repita
    10:42:08 UG157: ug157 parado aut partida pq estrela ate surui
    10:42:16 CCO: correto ug157

bo-em-outro-trecho:
  why: "The train is authorised over a section other than the one under BO."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Pacheco", "UG156"]
  text: |
    12:30:00 Encarregado Pacheco: cco enc pacheco pede bo singela mage a citrolandia 60min
    12:30:09 CCO: enc pacheco cco trecho livre sinais fechados bo consedido singela mage a citrolandia 60min repita
    12:30:20 Encarregado Pacheco: enc pacheco bo concedido singela mage a citrolandia 60 min
    12:30:29 CCO: correto pacheco
    12:37:35 UG156: cco ug156 parado surui sol partida pq estrela
    12:37:43 CCO: ug156 cco aut partida surui ate pq estrela repita
    12:37:51 UG156: ug156 aut surui ate pq estrela
    12:37:58 CCO: correto
    12:52:03 UG156: cco ug156 chegou pq estrela compl parado
    12:52:10 CCO: cco ciente ug156

tres-composicoes:
  why: "Three trains are interleaved, each over a free section with a full read-back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG171", "UG172", "WG921"]
  text: |
    06:00:00 UG171: Centro de Controle Operacional, fala o maquinista da composição UG171, estacionada no pátio de Parque Estrela, que vem solicitar licença para circular até o pátio de Suruí. Câmbio.
    06:00:17 CCO: Composição UG171, fala o Centro de Controle. Fica concedida licença de circulação do pátio de Parque Estrela até o pátio de Suruí. Queira cotejar. Câmbio.
    06:00:33 UG171: Cotejando: a composição UG171 está licenciada do pátio de Parque Estrela até o pátio de Suruí. Câmbio.
    06:00:45 CCO: Cotejamento correto, UG171.
    06:00:51 UG172: Centro de Controle, fala o maquinista do UG172, estacionado em Guapimirim, solicitando licenciamento até Parada Modelo. Câmbio.
    06:01:05 WG921: Centro de Controle, fala o condutor do WG921, estacionado em Parque Estrela, solicitando igualmente licença com destino a Suruí. Câmbio.
    06:01:19 CCO: WG921, fala o Centro de Controle. Deverá permanecer estacionado, uma vez que a seção se encontra ocupada pelo UG171. Câmbio.
    06:01:32 WG921: O WG921 permanecerá estacionado em Parque Estrela. Câmbio.
    06:01:41 CCO: Correto, WG921.
    06:01:47 CCO: UG172, fala o Centro de Controle. Está autorizada a sua partida de Guapimirim, tendo como limite Parada Modelo. Queira repetir. Câmbio.
    06:02:01 UG172: O UG172 está autorizado a partir de Guapimirim, tendo como limite Parada Modelo. Câmbio.
    06:02:12 CCO: A repetição confere, UG172.
    06:14:18 UG171: Centro de Controle, o UG171 comunica a sua chegada ao pátio de Suruí às 06:14, com a composição completa e estacionada. Câmbio.
    06:14:31 CCO: UG171, o Centro de Controle registra a chegada a Suruí. Câmbio.
    06:14:40 UG172: Centro de Controle, o UG172 comunica que chegou a Parada Modelo, completo e estacionado. Câmbio.
    06:14:51 CCO: UG172, o Centro de Controle registra a chegada a Parada Modelo. Câmbio.
    06:15:01 CCO: WG921, fala o Centro de Controle. Estando a seção livre, fica autorizada a sua partida de Parque Estrela até Suruí. Queira repetir. Câmbio.
    06:15:15 WG921: O WG921, ainda estacionado, está autorizado a partir de Parque Estrela até Suruí. Câmbio.
    06:15:26 CCO: Repetição correta, WG921.

licenca-revogada:
  why: "A licence is revoked and the stopped driver repeats it; only then is the opposing train licensed."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG173", "UG174"]
  text: |
    09:05:00 UG173: Controlador, fala o maquinista do UG173, estacionado em Citrolândia, solicitando licença até Parada Modelo. Câmbio.
    09:05:13 CCO: UG173, fala o Controlador. O senhor está licenciado de Citrolândia até Parada Modelo. Queira repetir. Câmbio.
    09:05:25 UG173: O UG173 está licenciado de Citrolândia até Parada Modelo. Câmbio.
    09:05:34 CCO: Correto, UG173.
    09:05:40 UG174: Controlador, fala o maquinista do UG174, estacionado em Parada Modelo, solicitando licença até Citrolândia. Câmbio.
    09:05:53 CCO: UG174, fala o Controlador. Mantenha a composição parada até segunda ordem. Câmbio.
    09:06:03 UG174: O UG174 mantém a composição parada até segunda ordem. Câmbio.
    09:06:12 CCO: Correto, UG174.
    09:06:18 CCO: UG173, fala o Controlador. Por conveniência da circulação, fica revogada a licença que lhe foi concedida, devendo o senhor permanecer parado. Queira repetir. Câmbio.
    09:06:34 UG173: Fica revogada a licença do UG173, que não chegou a se movimentar e permanece parado em Citrolândia. Câmbio.
    09:06:46 CCO: Correto, UG173.
    09:06:52 CCO: UG174, fala o Controlador. Fica autorizada a sua partida de Parada Modelo até Citrolândia. Queira repetir. Câmbio.
    09:07:05 UG174: Autorizada a partida do UG174 de Parada Modelo até Citrolândia. Câmbio.
    09:07:15 CCO: Correto, UG174.

restricao-em-marcha:
  why: "A restriction notice, unlike a teletexto, may reach a running train, and is read back in full."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG177"]
  text: |
    17:00:00 UG177: Controlador, fala o maquinista do UG177, parado em Suruí, solicitando autorização de partida com destino a Magé. Câmbio.
    17:00:13 CCO: UG177, fala o Controlador. Autorizo a sua partida de Suruí com destino a Magé. Queira repetir. Câmbio.
    17:00:25 UG177: O UG177 está autorizado a partir de Suruí com destino a Magé. Câmbio.
    17:00:34 CCO: Correto, UG177.
    17:01:40 UG177: Controlador, o UG177 informa que deixou o pátio de Suruí. Câmbio.
    17:01:49 CCO: UG177, fala o Controlador. Acaba de ser estabelecida uma precaução de 20 km/h entre o quilômetro 55,2 e o quilômetro 55,9, em virtude de defeito de nivelamento. Queira repetir. Câmbio.
    17:02:07 UG177: O UG177, em marcha no quilômetro 49, observará a precaução de 20 km/h entre o quilômetro 55,2 e o quilômetro 55,9. Câmbio.
    17:02:20 CCO: Repetição correta, UG177.
    17:17:26 UG177: Controlador, o UG177 comunica a chegada a Magé, completo e parado. Câmbio.
    17:17:36 CCO: UG177, o Controlador registra a chegada a Magé. Câmbio.

crossing-at-surui:
  why: "The trains cross at Suruí; the first in is held until the other has given its Aviso de Chegada."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG132", "CCO", "UG127"]
  text: |
    05:31:08 UG132: Ô Controle, UG132 chamando, tá me ouvindo?
    05:31:14 CCO: Tô te ouvindo, UG132, é o Controle. Manda.
    05:31:20 UG132: Tô paradinho aqui em Magé, libera eu pra Suruí?
    05:31:26 CCO: UG132, tá liberado de Magé até Suruí. Repete aí pra mim.
    05:31:33 UG132: Beleza, UG132 liberado de Magé até Suruí.
    05:31:38 CCO: É isso aí, UG132.
    05:36:10 UG127: Fala, Controle, UG127 aqui, parado em Parque Estrela, querendo sair pra Suruí.
    05:36:18 CCO: UG127, Controle. Pode sair de Parque Estrela e ir até Suruí, lá você cruza com o UG132. Repete.
    05:36:27 UG127: UG127 pode sair de Parque Estrela e ir até Suruí, cruzo lá com o UG132.
    05:36:35 CCO: Certinho, UG127.
    05:46:00 UG132: Controle, UG132. Encostei em Suruí, trem inteiro, parado na linha 2. Dá pra seguir pra Parque Estrela?
    05:46:10 CCO: UG132, Controle. Anotei tua chegada. Ainda não dá não, segura aí em Suruí que o UG127 tá no trecho.
    05:46:20 UG132: Tá bom, UG132 segurando aqui em Suruí.
    05:46:25 CCO: Isso, UG132.
    05:50:04 UG127: Controle, UG127. Acabei de chegar em Suruí, completo, parado na linha 1.
    05:50:12 CCO: Controle copiou, UG127 chegou em Suruí.
    05:50:17 CCO: UG132, Controle. Agora sim, tá liberado de Suruí até Parque Estrela. Repete.
    05:50:25 UG132: Controle, UG132 parado, liberado de Suruí até Parque Estrela.
    05:50:32 CCO: Perfeito, UG132, vai com Deus.

wrong-origin-caught:
  why: "The origin is read back wrong; the controller catches it and the whole authority is repeated before the train moves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG136", "CCO"]
  text: |
    08:14:00 UG136: Alô Controle, aqui é o UG136, tô parado em Citrolândia, me arruma a partida pra Magé?
    08:14:09 CCO: UG136, Controle falando. Partida liberada de Citrolândia pra Magé. Me dá o repeteco.
    08:14:18 UG136: UG136, partida liberada de Parada Modelo pra Magé.
    08:14:24 CCO: Opa, não, UG136, tá errado. É de Citrolândia pra Magé. Fala de novo.
    08:14:31 UG136: Ih, foi mal. UG136, partida liberada de Citrolândia pra Magé.
    08:14:38 CCO: Aí sim, UG136, bateu.
    08:28:05 UG136: Controle, UG136 já chegou em Magé, tá parado e completo.
    08:28:12 CCO: Valeu, UG136, Controle anotou a chegada em Magé.

train-then-bo-then-train:
  why: "The BO is refused while a train is in the section, granted after its arrival and handed back before the next authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG129", "CCO", "Encarregado Juca", "UG138"]
  text: |
    09:02:13 UG129: Controle, é o UG129, parado em Suruí, tô pedindo saída pra Magé.
    09:02:20 CCO: UG129, Controle. Tá autorizado de Suruí até Magé, repete pra mim.
    09:02:27 UG129: Tô autorizado de Suruí até Magé, UG129.
    09:02:32 CCO: Isso mesmo, UG129.
    09:08:16 Encarregado Juca: Controle, é o encarregado Juca. Tô precisando de um BO na singela entre Suruí e Magé, uns 40 minutos.
    09:08:26 CCO: Juca, é o Controle. Agora não dá pra te dar o BO, tem trem no trecho. Fica fora da via.
    09:08:35 Encarregado Juca: Tranquilo, sem BO por enquanto, a gente fica fora da via.
    09:18:15 UG129: Controle, UG129. Cheguei aqui em Magé, tudo completo, trem parado.
    09:18:22 CCO: Copiei, UG129, chegada em Magé. Controle.
    09:18:27 CCO: Encarregado Juca, Controle. Trecho vazio, sinais de acesso fechados. Tá concedido teu BO na singela entre Suruí e Magé por 40 minutos. Repete.
    09:18:40 Encarregado Juca: Juca aqui. BO concedido na singela entre Suruí e Magé por 40 minutos.
    09:18:47 CCO: Certinho, Juca.
    09:52:11 Encarregado Juca: Controle, encarregado Juca. Acabamos aqui, rapaziada e ferramenta tudo fora da via. Tô te devolvendo a singela entre Suruí e Magé.
    09:52:23 CCO: Controle copiou, Juca, singela devolvida entre Suruí e Magé, BO encerrado.
    09:52:31 Encarregado Juca: Isso aí.
    09:55:00 UG138: Controle, UG138 parado em Magé, posso ir pra Suruí?
    09:55:06 CCO: UG138, Controle. Pode vir de Magé até Suruí. Repete.
    09:55:12 UG138: UG138 liberado de Magé até Suruí.
    09:55:17 CCO: Positivo, UG138, tá certo.

two-sections-midnight:
  why: "One train runs two sections across midnight; the controller corrects his own slip within the second order."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG141", "CCO"]
  text: |
    23:49:14 UG141: Boa noite, Controle, UG141 na área, parado em Magé, pronto pra ir pra Citrolândia.
    23:49:22 CCO: Boa, UG141, Controle aqui. Tá autorizado a sair de Magé até Citrolândia. Repete aí.
    23:49:30 UG141: Autorizado a sair de Magé até Citrolândia, UG141.
    23:49:36 CCO: Fechou, UG141, tá certo.
    00:03:11 UG141: Controle, UG141. Cheguei em Citrolândia meia-noite e três, parado e completo. Me vê a próxima, pra Parada Modelo.
    00:03:22 CCO: UG141, Controle, chegada anotada. Tá autorizado de Citrolândia até Guapimirim, não, peraí, digo, até Parada Modelo. Repete.
    00:03:33 UG141: De Citrolândia até Parada Modelo, UG141 autorizado.
    00:03:39 CCO: Isso, UG141.
    00:14:01 UG141: Controle, é o UG141, já tô parado em Parada Modelo, cheguei completo.
    00:14:08 CCO: Show, UG141, Controle anotou a chegada.

crossing-with-cancellation:
  why: "An authority is cancelled and the stopped driver repeats it; the opposing train then comes in and the crossing is made at Citrolândia."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG151", "Controlador", "UG152"]
  text: |
    08:05:13 UG151: Senhor Controlador, fala o maquinista do trem UG151, que se encontra parado em Citrolândia e solicita autorização para prosseguir com destino a Parada Modelo. Câmbio.
    08:05:27 Controlador: Trem UG151, fala o Controlador, que lhe concede autorização de partida de Citrolândia com limite em Parada Modelo. Queira repetir. Câmbio.
    08:05:39 UG151: O trem UG151 recebe autorização de partida de Citrolândia com limite em Parada Modelo. Câmbio.
    08:05:48 Controlador: A repetição confere, UG151.
    08:05:52 Controlador: Trem UG151, fala o Controlador. Em razão de mudança do local de cruzamento, fica cancelada a sua autorização de partida, devendo o senhor permanecer parado em Citrolândia. Queira repetir.
    08:06:08 UG151: Controlador, o trem UG151, que não chegou a se mover, repete que a autorização de partida está cancelada e que permanecerá parado em Citrolândia.
    08:06:21 Controlador: Está correto, UG151.
    08:09:15 UG152: Senhor Controlador, o maquinista do UG152, parado em Parada Modelo, vem solicitar a partida para Citrolândia. Câmbio.
    08:09:26 Controlador: UG152, o Controlador informa que o seu trem fica autorizado a circular de Parada Modelo até Citrolândia, onde cruzará com o UG151. Queira repetir.
    08:09:39 UG152: O UG152 fica autorizado a circular de Parada Modelo até Citrolândia, onde cruzará com o UG151. Câmbio.
    08:09:49 Controlador: Confere integralmente, UG152.
    08:20:16 UG152: Controlador, o UG152 comunica a sua chegada a Citrolândia às 08:20, estando a composição completa e parada na linha 2.
    08:20:27 Controlador: UG152, o Controlador registra a sua chegada a Citrolândia às 08:20.
    08:20:34 Controlador: Trem UG151, fala o Controlador. Concluído o cruzamento, o senhor está autorizado a partir de Citrolândia até Parada Modelo. Queira repetir.
    08:20:46 UG151: Controlador, o UG151, parado, repete que está autorizado a partir de Citrolândia até Parada Modelo.
    08:20:56 Controlador: A repetição está exata, UG151.

bo-over-midnight-then-train:
  why: "A BO runs past midnight; the train is held and authorised only after the hand-back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Encarregado Vasconcelos", "Controlador", "UG154"]
  text: |
    23:20:12 Encarregado Vasconcelos: Senhor Controlador, o encarregado Vasconcelos vem requerer a ocupação da linha singela no trecho compreendido entre Parque Estrela e Suruí, pelo prazo de 60 minutos.
    23:20:26 Controlador: Encarregado Vasconcelos, o Controlador, tendo verificado que não há trem no trecho e que os sinais de acesso estão fechados, concede a ocupação da linha singela entre Parque Estrela e Suruí pelo prazo de 60 minutos. Queira repetir.
    23:20:45 Encarregado Vasconcelos: Fica concedida ao encarregado Vasconcelos a ocupação da linha singela entre Parque Estrela e Suruí pelo prazo de 60 minutos.
    23:20:56 Controlador: Confere, encarregado Vasconcelos.
    23:58:14 UG154: Senhor Controlador, o maquinista do UG154, parado em Suruí, gostaria de saber se já pode partir para Parque Estrela.
    23:58:25 Controlador: UG154, o Controlador lamenta informar que não é possível autorizar a sua partida enquanto a turma não devolver a via, razão pela qual deverá aguardar parado em Suruí.
    23:58:39 UG154: O UG154 compreende que não está autorizado e aguardará parado em Suruí.
    23:58:47 Controlador: Exatamente, UG154.
    00:12:10 Encarregado Vasconcelos: Controlador, o encarregado Vasconcelos comunica que, retirados todo o pessoal e todas as ferramentas, dá por encerrada a ocupação e restitui ao tráfego a linha singela entre Parque Estrela e Suruí.
    00:12:27 Controlador: Encarregado Vasconcelos, o Controlador registra o encerramento da ocupação e a devolução da linha singela entre Parque Estrela e Suruí.
    00:12:39 Encarregado Vasconcelos: Está correto, senhor Controlador.
    00:12:44 Controlador: UG154, fala o Controlador. Uma vez que a via foi devolvida, autorizo a sua partida de Suruí com destino a Parque Estrela. Queira repetir.
    00:12:56 UG154: Controlador, o UG154, ainda parado, está autorizado a partir de Suruí com destino a Parque Estrela.
    00:13:06 Controlador: Repetição conforme, UG154.

sos-landslide:
  why: "A well-formed SOS for a landslide that has hit the train is answered at once."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG153", "Controlador"]
  text: |
    06:22:12 UG153: Controlador, fala o maquinista do UG153, parado em Suruí, a fim de solicitar a partida para Magé.
    06:22:21 Controlador: UG153, fala o Controlador, que autoriza a sua partida de Suruí até Magé e aguarda a repetição.
    06:22:30 UG153: O UG153 tem a partida autorizada de Suruí até Magé.
    06:22:36 Controlador: Está correta a repetição, UG153.
    06:33:04 UG153: SOS, SOS, SOS, trem prefixo UG153 na linha singela em Iriri. Uma barreira está desabando sobre a via e atingiu o primeiro carro, havendo passageiros feridos.
    06:33:18 Controlador: UG153, o Controlador acusa o recebimento do seu SOS, na linha singela em Iriri, e determina que o senhor permaneça parado e providencie a proteção do trem.
    06:33:32 UG153: O UG153 permanecerá parado e providenciará de imediato a proteção do trem com os sinais portáteis.
    06:33:42 Controlador: Correto, UG153. Informo que a circulação no trecho está suspensa e que o Corpo de Bombeiros já foi acionado.
    06:33:52 UG153: O UG153 está ciente de que a circulação está suspensa e de que os bombeiros foram acionados.

following-after-arrival-2:
  why: "One train runs two sections and a second follows it only after its Aviso de Chegada."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG155", "Controlador", "WG921"]
  text: |
    14:00:10 UG155: Senhor Controlador, apresenta-se o maquinista do UG155, parado em Saracuruna, solicitando licença para seguir até Parque Estrela.
    14:00:22 Controlador: UG155, fala o Controlador. Fica o senhor autorizado a seguir de Saracuruna até Parque Estrela, devendo repetir esta mensagem.
    14:00:33 UG155: Fica o UG155 autorizado a seguir de Saracuruna até Parque Estrela.
    14:00:40 Controlador: Confere, UG155.
    14:09:05 UG155: Controlador, o UG155 tem a informar que deu entrada em Parque Estrela às 14:09, achando-se completo e parado, e aproveita para solicitar a partida para Suruí.
    14:09:19 Controlador: UG155, o Controlador, tendo anotado a sua chegada, autoriza a partida de Parque Estrela até Suruí e pede a repetição.
    14:09:30 UG155: Com origem em Parque Estrela e limite em Suruí, está autorizada a partida do UG155.
    14:09:38 Controlador: Está exato, UG155.
    14:12:13 WG921: Controlador, fala o condutor do WG921, parado em Saracuruna, que requer autorização de partida para Parque Estrela.
    14:12:24 Controlador: WG921, fala o Controlador. Como o trem anterior já liberou o trecho, autorizo a sua partida de Saracuruna até Parque Estrela. Queira repetir.
    14:12:37 WG921: O WG921 está autorizado a partir de Saracuruna até Parque Estrela.
    14:12:44 Controlador: Repetição correta, WG921.
    14:24:10 UG155: Controlador, o UG155 participa que chegou a Suruí às 14:24, com a composição completa e parada.
    14:24:19 Controlador: UG155, o Controlador dá por registrada a sua chegada a Suruí.

prefixo-errado-corrigido:
  why: "The driver reads back a wrong prefix and is corrected before moving."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG174", "CCO"]
  text: |
    12:40:09 UG174: CCO, UG174 chamando de Magé, trem parado. Pronto para Suruí, aguardo licença.
    12:40:17 CCO: UG174, CCO. Licenciado de Magé a Suruí. Coteje.
    12:40:23 UG174: UG147 licenciado de Magé a Suruí.
    12:40:28 CCO: Negativo, o prefixo é UG174. UG174 licenciado de Magé a Suruí. Repita.
    12:40:36 UG174: Correção, UG174 licenciado de Magé a Suruí.
    12:40:42 CCO: Cotejamento correto, UG174.
    12:56:10 UG174: CCO, UG174. Aviso de chegada: Suruí, 12h56, completo, parado.
    12:56:17 CCO: CCO ciente, UG174 em Suruí 12h56.

ida-e-volta:
  why: "Two service trains use one section in turn, each with its own authority and arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["WG931", "CCO", "WG932"]
  text: |
    02:10:01 WG931: CCO, condutor do WG931, parado em Parada Modelo. Requisito partida sentido Guapimirim.
    02:10:10 CCO: WG931, CCO. Partida concedida, origem Parada Modelo, destino Guapimirim. Repita.
    02:10:18 WG931: Partida concedida ao WG931, origem Parada Modelo, destino Guapimirim.
    02:10:25 CCO: Afirmativo, WG931, correto.
    02:17:07 WG931: CCO, WG931. Chegamos em Guapimirim 2h17, completo, parado.
    02:17:14 CCO: WG931, CCO ciente da chegada.
    02:40:15 WG932: CCO, condutor do WG932, parado em Guapimirim. Requisito partida para Parada Modelo.
    02:40:23 CCO: WG932, CCO. Partida concedida, origem Guapimirim, destino Parada Modelo. Repita.
    02:40:31 WG932: Destino Parada Modelo, origem Guapimirim, partida concedida ao WG932.
    02:40:38 CCO: Correto, WG932.
    02:47:10 WG932: CCO, WG932. Chegamos em Parada Modelo 2h47, completo, parado.
    02:47:17 CCO: WG932, CCO ciente da chegada.

cruzamento-parada-modelo:
  why: "Two trains cross at Parada Modelo; both arrivals come before either onward authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG191", "CCO", "UG192"]
  text: |
    06:20:13 UG191: controlador aqui é o u g um nove um parado em citrolândia pedindo partida pra parada modelo câmbio
    06:20:23 CCO: u g um nove um aqui controlador autorizado de citrolândia até parada modelo repita câmbio
    06:20:32 UG191: u g um nove um autorizado de citrolândia até parada modelo câmbio
    06:20:39 CCO: correto u g um nove um
    06:24:08 UG192: controlador u g cento e noventa e dois parado em guapimirim pronto pra sair pra parada modelo
    06:24:17 CCO: u g cento e noventa e dois controlador pode partir de guapimirim até parada modelo vai cruzar lá com o u g um nove um repita
    06:24:28 UG192: u g cento e noventa e dois pode partir de guapimirim até parada modelo cruzando lá com o u g um nove um
    06:24:38 CCO: tá correto cento e noventa e dois
    06:30:03 UG192: controlador u g cento e noventa e dois cheguei em parada modelo seis e meia completo parado na linha dois
    06:30:13 CCO: controlador ciente da chegada u g cento e noventa e dois
    06:32:12 UG191: controlador u g um nove um chegada em parada modelo às seis e trinta e dois completo parado na linha um peço partida pra guapimirim
    06:32:24 CCO: u g um nove um controlador chegada anotada autorizado de parada modelo até guapimirim repita
    06:32:33 UG191: autorizado de parada modelo até guapimirim u g um nove um
    06:32:40 CCO: correto u g um nove um
    06:32:44 CCO: u g cento e noventa e dois controlador autorizado de parada modelo até citrolândia repita
    06:32:53 UG192: controlador u g cento e noventa e dois parado autorizado de parada modelo até citrolândia
    06:33:02 CCO: repetição correta cento e noventa e dois

hora-errada-corrigida:
  why: "The foreman reads back the wrong end time, is corrected and repeats the whole grant."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Encarregado Ramos", "CCO"]
  text: |
    13:20:07 Encarregado Ramos: controlador aqui encarregado ramos é solicito b o na linha singela entre suruí e magé até as catorze e quinze
    13:20:17 CCO: encarregado ramos aqui controlador trecho livre sinais de acesso fechados b o concedido na linha singela entre suruí e magé até as catorze e quinze repita
    13:20:31 Encarregado Ramos: ramos repetindo b o concedido na linha singela entre suruí e magé até as catorze e cinquenta
    13:20:40 CCO: negativo ramos é até as catorze e quinze repita tudo
    13:20:46 Encarregado Ramos: b o concedido na linha singela entre suruí e magé até as catorze e quinze encarregado ramos
    13:20:55 CCO: agora tá correto ramos

bo-e-trem-ao-lado:
  why: "A train runs up to the edge of a BO, is held there and goes on after the hand-back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Encarregado Farias", "CCO", "UG193"]
  text: |
    08:00:04 Encarregado Farias: controlador encarregado farias preciso de b o na linha singela de magé a citrolândia por cinquenta minutos
    08:00:14 CCO: encarregado farias controlador sem trem no trecho sinais de acesso fechados concedido b o na linha singela de magé a citrolândia por cinquenta minutos repita
    08:00:28 Encarregado Farias: concedido b o na linha singela de magé a citrolândia por cinquenta minutos farias
    08:00:36 CCO: correto farias
    08:15:02 UG193: controlador u g um nove três parado em suruí solicito partida pra magé
    08:15:10 CCO: u g um nove três controlador partida autorizada de suruí até magé repita
    08:15:18 UG193: u g um nove três partida autorizada de suruí até magé
    08:15:24 CCO: correto u g um nove três
    08:30:05 UG193: controlador u g um nove três chegou em magé completo e parado posso seguir pra citrolândia
    08:30:14 CCO: u g um nove três controlador ciente da chegada não pode seguir tem turma na via aguarde parado em magé
    08:30:24 UG193: u g um nove três aguardando parado em magé
    08:30:30 CCO: correto u g um nove três
    08:44:14 Encarregado Farias: controlador encarregado farias serviço terminado pessoal e ferramenta fora da via tô devolvendo a linha singela de magé a citrolândia
    08:44:26 CCO: farias aqui controlador linha singela de magé a citrolândia devolvida b o encerrado
    08:44:34 Encarregado Farias: correto controlador
    08:44:38 CCO: u g um nove três controlador partida autorizada de magé até citrolândia repita
    08:44:46 UG193: controlador u g um nove três parado partida autorizada de magé até citrolândia
    08:44:54 CCO: correto u g um nove três

restricao-meia-dois:
  why: "The driver asks for a repeat and reads back the kilometres in another form."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG195"]
  text: |
    15:10:10 CCO: u g um nove cinco aqui controlador na escuta
    15:10:16 UG195: na escuta controlador u g um nove cinco parado em magé
    15:10:22 CCO: u g um nove cinco restrição de quinze quilômetros por hora na linha singela do quilômetro sessenta e dois vírgula quatro ao quilômetro sessenta e três repita
    15:10:36 UG195: cortou o final controlador pode repetir
    15:10:41 CCO: u g um nove cinco restrição de quinze quilômetros por hora na linha singela do quilômetro sessenta e dois vírgula quatro ao quilômetro sessenta e três
    15:10:54 UG195: u g um nove cinco restrição de quinze por hora na singela do quilômetro sessenta e dois mais quatrocentos ao quilômetro sessenta e três
    15:11:06 CCO: isso correto u g um nove cinco

crossing-at-mage-2:
  why: "Two trains cross at Citrolândia; the first in is refused and held until the other has reported arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG131", "UG132"]
  text: |
    07:02:20 UG131: Centro de Controle, maquinista do UG131 chamando. Estou parado em Magé e gostaria de partida para Citrolândia.
    07:02:30 CCO: Controlador atendendo. UG131, o senhor tem autorização para partir de Magé com limite em Citrolândia, onde cruza com o UG132. Coteje.
    07:02:42 UG131: Cotejando: UG131 tem autorização para partir de Magé, limite Citrolândia, onde cruza com o UG132.
    07:02:52 CCO: O cotejo está correto, UG131.
    07:04:20 UG132: Controlador, maquinista do UG132, parado em Parada Modelo, requisitando partida até Citrolândia.
    07:04:30 CCO: Controlador para o UG132: partida concedida de Parada Modelo até Citrolândia. Vai cruzar lá com o UG131. Coteje.
    07:04:41 UG132: Partida concedida ao UG132, de Parada Modelo até Citrolândia, cruzando lá com o UG131.
    07:04:50 CCO: Confere, UG132.
    07:13:20 UG132: Controlador, o UG132 deu entrada em Citrolândia às 07:13, completo, parado na linha 2. Peço partida para Magé.
    07:13:30 CCO: Controlador anotou sua chegada em Citrolândia, UG132. Para Magé ainda não posso autorizar. Fique parado.
    07:13:40 UG132: UG132 fica parado em Citrolândia.
    07:13:46 CCO: Exato, UG132.
    07:17:20 UG131: Controlador, UG131 deu entrada em Citrolândia às 07:17, completo, parado na linha 1.
    07:17:29 CCO: Controlador anotou, UG131 chegado a Citrolândia às 07:17, linha 1.
    07:18:20 CCO: UG132, Controlador chamando. Agora sim, partida concedida de Citrolândia até Magé. Coteje.
    07:18:29 UG132: Maquinista do UG132, parado. Partida concedida de Citrolândia até Magé.
    07:18:37 CCO: Confere, UG132.
    07:31:20 UG132: Controlador, UG132 completo e parado em Magé, chegada às 07:31.
    07:31:27 CCO: Controlador anotou a chegada do UG132 em Magé.

full-bo-then-train-2:
  why: "The gang hands back early, and only then is the waiting service train authorised."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Peixoto", "WG903"]
  text: |
    09:00:20 Encarregado Peixoto: Controlador, quem fala é o encarregado Peixoto. Venho pedir bloqueio por ocupação da linha singela, de Saracuruna a Parque Estrela, por 60 minutos, para esmerilhar solda.
    09:00:34 CCO: Controlador falando. Não há trem no trecho e os sinais de acesso estão fechados. Encarregado Peixoto, concedo o bloqueio da linha singela, de Saracuruna a Parque Estrela, por 60 minutos. Coteje.
    09:00:50 Encarregado Peixoto: Peixoto cotejando: bloqueio concedido, linha singela, de Saracuruna a Parque Estrela, 60 minutos.
    09:01:00 CCO: Confere, encarregado Peixoto.
    09:25:20 WG903: Controlador, condutor do WG903, parado em Saracuruna, pedindo partida para Parque Estrela.
    09:25:29 CCO: Controlador falando. WG903, o trecho está com a manutenção. Mantenha-se parado em Saracuruna.
    09:25:38 WG903: WG903 se mantém parado em Saracuruna.
    09:25:44 CCO: Exato, WG903.
    09:34:20 Encarregado Peixoto: Controlador, encarregado Peixoto. Acabamos antes da hora. Equipe e máquinas retiradas, devolvo ao tráfego a linha singela de Saracuruna a Parque Estrela.
    09:34:33 CCO: Controlador recebe de volta a linha singela de Saracuruna a Parque Estrela, BO encerrado, encarregado Peixoto.
    09:34:43 Encarregado Peixoto: Confere.
    09:36:20 CCO: WG903, do Controlador: autorizo a partida de Saracuruna a Parque Estrela. Coteje.
    09:36:29 WG903: Condutor do WG903, parado, autorizado de Saracuruna a Parque Estrela.
    09:36:37 CCO: Confere, WG903.
    09:46:20 WG903: Controlador, WG903 chegou a Parque Estrela às 09:46, inteiro e parado.
    09:46:28 CCO: Controlador anotou a chegada do WG903 a Parque Estrela.

restriction-typed-2:
  why: "The driver reads back the wrong speed of a restriction and is put right at once."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UG135"]
  text: |
    11:20:20 Controlador: ug135 controlador chamando, onde o sr esta
    11:20:26 UG135: maquinista do ug135 na escuta, parado em surui
    11:20:32 Controlador: ug135 anote restricao de 15 km/h do km 51,2 ao km 51,9 e coteje
    11:20:39 UG135: ug135 restricao de 50 km/h do km 51,2 ao km 51,9
    11:20:46 Controlador: negativo ug135, restricao de quinze km/h do km 51,2 ao km 51,9, coteje
    11:20:54 UG135: ug135 restricao de quinze por hora do km 51 mais 200 ao 51 mais 900
    11:21:02 Controlador: agora confere ug135

crossing-at-mage-3:
  why: "Two trains cross at Suruí; the controller corrects a slip in one limit, and neither goes on before both have arrived."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG161", "UG162"]
  text: |
    18:00:20 UG161: Opa, Controle, é o maquinista do UG161, paradinho em Parque Estrela. Quero partida pra Suruí.
    18:00:29 CCO: É o Controlador. UG161, tá liberado de Parque Estrela até Magé, digo, até Suruí. Cruza lá com o UG162. Repete aí.
    18:00:40 UG161: UG161 liberado de Parque Estrela até Suruí, cruzo lá com o UG162.
    18:00:48 CCO: Isso aí, UG161.
    18:01:20 UG162: Controle, maquinista do UG162 aqui, parado em Magé, querendo partida pra Suruí.
    18:01:28 CCO: É o Controlador. UG162, tá liberado de Magé até Suruí, cruzamento lá com o UG161. Repete aí.
    18:01:37 UG162: De Magé até Suruí, UG162 liberado, cruzamento com o UG161.
    18:01:44 CCO: Certinho, UG162.
    18:14:20 UG161: Controle, UG161 chegou em Suruí, 18h14, inteiro e parado na linha 1.
    18:14:28 CCO: Controlador copiou, UG161 chegou em Suruí 18h14, linha 1.
    18:16:20 UG162: Controle, UG162 chegou em Suruí também, 18h16, inteiro e parado na linha 2.
    18:16:28 CCO: Controlador copiou, UG162 chegou em Suruí 18h16, linha 2.
    18:17:20 UG161: Controle, UG161 parado, pedindo partida de Suruí pra Magé.
    18:17:27 CCO: Controlador aqui. Pode partir de Suruí até Magé, UG161. Repete aí.
    18:17:35 UG161: Posso partir de Suruí até Magé, UG161 autorizado.
    18:17:42 CCO: Isso aí, UG161.
    18:32:20 UG161: Controle, UG161 chegou em Magé 18h32, inteiro e parado.
    18:32:27 CCO: Controlador copiou a chegada em Magé, UG161.

wrong-readback-caught-3:
  why: "The foreman reads back the wrong end time and the controller has it put right before work starts."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Zeca"]
  text: |
    08:05:20 Encarregado Zeca: Controle, é o encarregado Zeca. Tô precisando de um BO na linha singela, de Suruí a Magé, até as 09:15, pra trocar uma tala.
    08:05:31 CCO: É o Controlador. Trecho vazio, sinais de acesso fechados. Encarregado Zeca, BO concedido na linha singela, de Suruí a Magé, até as 09:15. Repete aí.
    08:05:44 Encarregado Zeca: Zeca aqui, BO concedido na linha singela, de Suruí a Magé, até as 09:50.
    08:05:52 CCO: Não, Zeca, tá errado. BO concedido na linha singela, de Suruí a Magé, até as nove e quinze. De novo.
    08:06:02 Encarregado Zeca: Ih, foi mal. BO concedido na linha singela, de Suruí a Magé, até as nove e quinze.
    08:06:11 CCO: Agora tá certo, encarregado Zeca.
    09:05:20 Encarregado Zeca: Controle, encarregado Zeca. Turma e ferramenta fora, tô devolvendo a linha singela de Suruí a Magé.
    09:05:30 CCO: Controlador copiou, linha singela de Suruí a Magé devolvida, BO encerrado.
    09:05:38 Encarregado Zeca: Isso mesmo.

full-bo-then-train-3:
  why: "Asked about progress, the foreman says he cannot hand back yet; the train waits until he really does."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Neto", "UG164"]
  text: |
    13:10:20 Encarregado Neto: Controle, é o encarregado Neto. Preciso de BO na linha singela entre Parada Modelo e Guapimirim até as 14h, pra tirar uns dormentes podres.
    13:10:32 CCO: É o Controlador. Não tem trem lá, sinais de acesso fechados. Encarregado Neto, BO concedido na linha singela entre Parada Modelo e Guapimirim até as 14h. Repete aí.
    13:10:46 Encarregado Neto: Neto aqui. Até as 14h, linha singela entre Parada Modelo e Guapimirim, BO concedido.
    13:10:55 CCO: Certinho, Neto.
    13:40:20 UG164: Controle, maquinista do UG164, parado em Guapimirim, querendo partida pra Parada Modelo.
    13:40:29 CCO: É o Controlador. Ainda não, UG164, tem gente na via. Fica parado aí.
    13:40:37 UG164: Beleza, UG164 fica parado aqui.
    13:40:42 CCO: Isso, UG164.
    13:42:20 CCO: Encarregado Neto, é o Controlador. Já dá pra devolver o trecho?
    13:42:27 Encarregado Neto: Encarregado Neto aqui. Ainda não dá pra devolver, faltam uns dez minutos.
    13:42:35 CCO: Entendido, Neto.
    13:53:20 Encarregado Neto: Controle, encarregado Neto. Agora acabou, todo mundo e todo o material fora da via. Devolvo a linha singela entre Parada Modelo e Guapimirim.
    13:53:32 CCO: Controlador copiou, linha singela entre Parada Modelo e Guapimirim devolvida, BO encerrado.
    13:53:41 Encarregado Neto: Isso mesmo.
    13:55:20 CCO: UG164, é o Controlador. Tá autorizado de Guapimirim até Parada Modelo. Repete aí.
    13:55:29 UG164: UG164 aqui, parado. Autorizado de Guapimirim até Parada Modelo.
    13:55:36 CCO: Certinho, UG164.
    14:01:20 UG164: Controle, UG164 chegou em Parada Modelo 14h01, inteiro e parado.
    14:01:28 CCO: Controlador copiou a chegada em Parada Modelo, UG164.

proper-sos-3:
  why: "A fire is reported by the formula, with the place corrected in the same call, and is answered at once."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG165", "UG167"]
  text: |
    12:22:20 UG165: SOS, SOS, SOS, trem prefixo UG165, linha singela, em Parada Ideal, não, em Jororó! Tá pegando fogo no último carro, tem gente passando mal!
    12:22:32 CCO: UG165, é o Controlador, copiei teu SOS, linha singela em Jororó. Fica parado e protege o trem, já chamei os bombeiros.
    12:22:43 UG165: UG165 fica parado, tô protegendo o trem com os sinais portáteis.
    12:22:51 CCO: Isso, UG165.
    12:22:55 CCO: UG167, é o Controlador. Fica parado onde tá, tem incêndio em Jororó. Circulação suspensa, sinais de acesso fechados.
    12:23:06 UG167: Maquinista do UG167, fico parado aqui em Magé, circulação suspensa.
    12:23:14 CCO: Isso, UG167.

crossing-at-mage-4:
  why: "A service train and a passenger train cross at Parque Estrela across midnight, each going on only after both arrivals."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Controlador", "WG907", "UG190"]
  text: |
    23:44:20 WG907: cco, condutor wg907, parado saracuruna, solicito partida p/ parque estrela
    23:44:28 Controlador: cco p/ wg907: autorizado saracuruna ate parque estrela, cruzamento la com ug190. repita
    23:44:37 WG907: wg907 autorizado saracuruna ate parque estrela, cruzamento com ug190
    23:44:45 Controlador: wg907 correto
    23:46:20 UG190: cco, maquinista ug190, parado surui, solicito partida p/ parque estrela
    23:46:28 Controlador: cco p/ ug190: autorizado surui ate parque estrela, cruzamento la com wg907. repita
    23:46:37 UG190: ug190 autorizado surui ate pq estrela, cruzamento com wg907
    23:46:44 Controlador: ug190 correto
    23:55:20 WG907: cco, wg907 chegada pq estrela 23:55 linha 2 completo parado
    23:55:27 Controlador: cco ciente chegada wg907 pq estrela 23:55 linha 2
    00:01:20 UG190: cco, ug190 chegada pq estrela 00:01 linha 1 completo parado, solicito partida p/ saracuruna
    00:01:29 Controlador: cco ciente da chegada. ug190 autorizado parque estrela ate saracuruna. repita
    00:01:37 UG190: ug190 autorizado parque estrela ate saracuruna
    00:01:43 Controlador: ug190 correto
    00:10:20 UG190: cco, ug190 chegada saracuruna 00:10 completo parado
    00:10:27 Controlador: cco ciente chegada ug190 saracuruna

wrong-readback-caught-4:
  why: "The driver reads back the wrong prefix, with numbers in words, and is corrected before moving."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG191"]
  text: |
    13:20:20 UG191: controlador aqui maquinista do uniforme golfe uno nove uno parado em Magé solicitando partida para Citrolândia câmbio
    13:20:31 CCO: aqui controlador uniforme golfe uno nove uno partida autorizada de Magé para Citrolândia repita câmbio
    13:20:41 UG191: uniforme golfe uno nove sete partida autorizada de Magé para Citrolândia câmbio
    13:20:49 CCO: negativo prefixo errado uniforme golfe uno nove uno partida autorizada de Magé para Citrolândia repita câmbio
    13:20:59 UG191: uniforme golfe uno nove uno partida autorizada de Magé para Citrolândia câmbio
    13:21:07 CCO: correto uniforme golfe uno nove uno
    13:34:20 UG191: controlador uniforme golfe uno nove uno chegou em Citrolândia às treze e trinta e quatro completo e parado câmbio
    13:34:31 CCO: controlador ciente da chegada do uniforme golfe uno nove uno em Citrolândia

meet-at-surui-3:
  why: "Two trains meet at Suruí, and the first in is held until the other has given its arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG131", "UG146"]
  text: |
    05:32:10 UG131: CCO, UG131 chamando, maquinista Valdir. Composição parada em Parque Estrela, tudo pronto pra seguir pra Suruí, aguardo sua autorização. Câmbio.
    05:32:26 CCO: CCO atendendo o UG131. Valdir, o UG131 está autorizado a circular de Parque Estrela a Suruí. Coteje, por favor.
    05:32:39 UG131: Cotejando: UG131 autorizado a circular de Parque Estrela a Suruí.
    05:32:46 CCO: Confere, UG131.
    05:35:02 UG146: CCO, fala o UG146, estacionado em Magé. Tem como liberar a gente até Suruí?
    05:35:14 CCO: UG146, é o CCO. Tem sim. UG146 liberado pra partir de Magé com limite em Suruí, onde cruza com o UG131. Repete pra mim.
    05:35:30 UG146: UG146 liberado pra partir de Magé, limite Suruí, cruzando lá com o UG131.
    05:35:38 CCO: Exato, UG146.
    05:45:50 UG131: CCO, UG131. Encostei em Suruí, linha 1, cinco e quarenta e cinco, completo e parado.
    05:46:02 CCO: CCO anotou a chegada, UG131. Fica parado aí em Suruí até o cruzamento.
    05:46:12 UG131: UG131 fica parado em Suruí até o cruzamento.
    05:46:18 CCO: Isso mesmo.
    05:50:21 UG146: CCO, UG146 dando chegada em Suruí às 5h50, parado na linha 2 com o trem inteiro.
    05:50:33 CCO: CCO recebeu, UG146. Chegada em Suruí, 5h50.
    05:51:00 CCO: UG131, CCO chamando. Agora sim, UG131 autorizado a circular de Suruí a Magé. Coteje.
    05:51:13 UG131: CCO, UG131, parado em Suruí. Autorizado a circular de Suruí a Magé.
    05:51:21 CCO: Confere, UG131, bom serviço.
    06:06:09 UG131: CCO, UG131 já parado em Magé, completo, chegada seis e seis.
    06:06:18 CCO: CCO copiou, UG131 em Magé às seis e seis.

sos-landslide-2:
  why: "A well-formed SOS after striking a landslide is answered at once and the train is protected."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG152"]
  text: |
    17:48:00 UG152: CCO, aqui UG152, parado em Citrolândia, solicitando autorização para prosseguir até Magé.
    17:48:13 CCO: UG152, CCO. Autorizo o UG152 a prosseguir de Citrolândia até Magé. Repita a mensagem.
    17:48:25 UG152: UG152 com autorização para prosseguir de Citrolândia até Magé.
    17:48:32 CCO: Mensagem correta, UG152.
    17:52:41 UG152: SOS, SOS, SOS, trem UG152, linha singela, em Jororó! Desceu barreira, entrei na terra e o primeiro truque saiu do trilho!
    17:52:50 CCO: UG152, CCO ouviu seu SOS, linha singela em Jororó. Tráfego interrompido entre Magé e Citrolândia. Não movimente o trem e faça a proteção. Repita.
    17:53:06 UG152: Tráfego interrompido entre Magé e Citrolândia. UG152 não movimenta o trem e vai fazer a proteção com os sinais portáteis.
    17:53:17 CCO: Correto, UG152. Tem vítima?
    17:53:24 UG152: Uma senhora machucou o braço, o resto tá bem.
    17:53:32 CCO: Entendido, UG152, estou chamando a ambulância.

limit-slip-caught:
  why: "The driver reads back the wrong limit, is corrected, and repeats it properly before moving."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG184"]
  text: |
    19:26:04 UG184: Boa noite, Controle. Maquinista Regina no UG184, parada em Suruí, pedindo autorização de partida pra Parque Estrela.
    19:26:18 CCO: Boa noite, Regina, aqui é o Controle. UG184 tem autorização de partida de Suruí até Parque Estrela. Pode repetir.
    19:26:31 UG184: UG184 tem autorização de partida de Suruí até Saracuruna.
    19:26:38 CCO: Não, não, UG184, tá errado. É de Suruí até Parque Estrela a sua autorização. Repete de novo.
    19:26:50 UG184: Tem razão. UG184 tem autorização de partida de Suruí até Parque Estrela.
    19:26:58 CCO: Agora bateu, UG184, correto.
    19:40:35 UG184: Controle, UG184. Aviso de chegada: Parque Estrela, dezenove e quarenta, composição completa, parada.
    19:40:46 CCO: Controle recebeu o aviso de chegada do UG184 em Parque Estrela.

breakdown-done-right:
  why: "A failed train asks for rescue without an SOS, stays put and is protected."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG119"]
  text: |
    08:03:00 UG119: CCO, bom dia, UG119 parado em Suruí querendo seguir pra Magé.
    08:03:11 CCO: Bom dia, UG119, CCO. Autorizado a seguir de Suruí pra Magé. Repita, por gentileza.
    08:03:22 UG119: UG119 autorizado a seguir de Suruí pra Magé.
    08:03:28 CCO: Certinho, UG119.
    08:16:45 UG119: CCO, UG119. Tô parado em Iriri, na linha singela, o diesel apagou e não pega mais. Faço pedido de socorro, preciso de reboque.
    08:17:02 CCO: UG119, CCO. Pedido de socorro anotado, UG119 na linha singela em Iriri. Proteja o trem e não saia daí sem ordem minha. Repita.
    08:17:18 UG119: UG119 vai proteger o trem com os sinais portáteis e não sai daqui sem ordem sua.
    08:17:27 CCO: Certinho, UG119.
    08:24:10 CCO: UG119, CCO. A oficina já está preparando a locomotiva.
    08:24:19 UG119: UG119 ciente. Os sinais portáteis já estão colocados dos dois lados.
    08:24:27 CCO: CCO ciente.

numbers-in-words-2:
  why: "One train runs two sections with every number spoken in words and nothing amiss."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG213"]
  text: |
    04:55:08 UG213: Controle, aqui é o UG dois um três, parado em Saracuruna, teste de freio feito. Peço licença até Parque Estrela, câmbio.
    04:55:22 CCO: UG dois um três, Controle. Está licenciado de Saracuruna até Parque Estrela. Repita a licença, câmbio.
    04:55:35 UG213: UG dois um três licenciado de Saracuruna até Parque Estrela, câmbio.
    04:55:43 CCO: Licença correta, câmbio.
    05:04:17 UG213: Controle, UG dois um três chegou completo em Parque Estrela às cinco e quatro, já parado. Peço a próxima, até Suruí, câmbio.
    05:04:33 CCO: Controle ciente da chegada. UG duzentos e treze está licenciado de Parque Estrela até Suruí. Repita a licença, câmbio.
    05:04:47 UG213: UG duzentos e treze licenciado de Parque Estrela até Suruí, câmbio.
    05:04:55 CCO: Licença correta, câmbio.
    05:18:30 UG213: Controle, UG dois um três. Estacionei em Suruí às cinco e dezoito, linha um, trem completo, câmbio.
    05:18:42 CCO: Controle registrou, UG dois um três em Suruí às cinco e dezoito. Câmbio final.

readback-demanded:
  why: "The driver first says only that he has understood, and the controller gets a full read-back before he moves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UG270"]
  text: |
    11:46:00 UG270: controlador, maquinista do ug270 falando, parado em guapimirim, solicito saida pra parada modelo
    11:46:14 Controlador: ug270, controlador. saida autorizada de guapimirim ate parada modelo
    11:46:22 UG270: ok entendido
    11:46:27 Controlador: ug270 preciso que voce repita a autorizacao inteira antes de sair
    11:46:37 UG270: desculpe. ug270 saida autorizada de guapimirim ate parada modelo
    11:46:45 Controlador: agora ta correto ug270
    11:52:30 UG270: controlador, ug270 informa chegada em parada modelo 11:52 trem completo parado
    11:52:40 Controlador: controlador ciente ug270, chegada 11:52 em parada modelo

follower-waits-its-turn:
  why: "A second train is held at Magé until the first has reported arrival, then follows."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "WG931", "UG305"]
  text: |
    09:31:00 WG931: CCO, trem de lastro WG931, parado em Magé, requisitando partida pra Citrolândia.
    09:31:12 CCO: WG931, CCO na escuta. Partida concedida, sai de Magé e vai até Citrolândia. Repita.
    09:31:24 WG931: Partida concedida, WG931 sai de Magé e vai até Citrolândia.
    09:31:31 CCO: Tudo certo, WG931.
    09:39:45 UG305: CCO, UG305, parado em Magé. Já posso ir pra Citrolândia?
    09:39:54 CCO: UG305, CCO. Ainda não, o lastro está no trecho. Segura aí em Magé que eu te chamo.
    09:40:04 UG305: UG305 segurando em Magé, parado, esperando o chamado.
    09:40:10 CCO: Isso.
    09:47:20 WG931: CCO, WG931 recolhido em Citrolândia, linha 2, chegada 9h47, parado com a cauda dentro do marco.
    09:47:33 CCO: CCO recebeu a chegada do WG931 em Citrolândia, 9h47.
    09:47:55 CCO: UG305, CCO. Trecho livre. Partida concedida, sai de Magé e vai até Citrolândia. Repita.
    09:48:07 UG305: CCO, partida concedida, UG305 sai de Magé e vai até Citrolândia.
    09:48:14 CCO: Tudo certo, UG305.
    10:00:40 UG305: CCO, UG305, cheguei a Citrolândia às dez horas, completo, parado na linha 1.
    10:00:50 CCO: CCO recebeu, UG305.

bo-refused-until-arrival-3:
  why: "The controller refuses a BO while a train is in the section and grants it after the arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG349", "Encarregado Macedo"]
  text: |
    10:50:00 UG349: cco, ug349 parado em parada modelo solicitando partida ate guapimirim
    10:50:11 CCO: ug349, cco. autorizado partir parada modelo ate guapimirim. repita
    10:50:21 UG349: ug349 autorizado partir parada modelo ate guapimirim
    10:50:27 CCO: correto
    10:52:10 Encarregado Macedo: cco, encarregado macedo. solicito bo na singela entre parada modelo e guapimirim por 45 min, troca de tirefond
    10:52:26 CCO: macedo, cco. nao posso conceder agora, tem trem no trecho. mantenha a turma fora da via
    10:52:37 Encarregado Macedo: macedo entendeu, bo nao concedido, turma fica fora da via
    10:52:44 CCO: correto
    10:56:15 UG349: cco, ug349 chegou guapimirim 10:56 completo e parado
    10:56:23 CCO: cco ciente, ug349 em guapimirim 10:56
    10:57:00 CCO: encarregado macedo, cco. trecho livre e sinais de acesso fechados. bo concedido na singela entre parada modelo e guapimirim por 45 min. repita
    10:57:18 Encarregado Macedo: cco, macedo. bo concedido na singela entre parada modelo e guapimirim por 45 min
    10:57:27 CCO: correto macedo
    11:35:40 Encarregado Macedo: cco, encarregado macedo. servico pronto, pessoal e ferramentas retirados. libero a singela entre parada modelo e guapimirim, bo finalizado
    11:35:57 CCO: macedo, cco. bo finalizado, singela entre parada modelo e guapimirim devolvida
    11:36:05 Encarregado Macedo: correto

controller-corrects-himself:
  why: "The controller corrects a slip inside his own order, adds a restriction, and both are read back right."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG374"]
  text: |
    18:20:05 UG374: CCO, boa tarde, maquinista Edmílson, UG374, parado em Magé e pronto. Solicito licenciamento até Suruí.
    18:20:19 CCO: Boa tarde, Edmílson, CCO. Antes, anota uma restrição pro UG374: vinte por hora na linha singela, do km 52 ao km 51. Repita.
    18:20:35 UG374: Restrição de vinte por hora na linha singela, do km 52 ao km 51, UG374.
    18:20:44 CCO: Correto. Agora a licença: UG374 autorizado a partir de Magé até Parque Estrela, digo, até Suruí. Repita.
    18:20:58 UG374: Vamos lá: UG374 autorizado a partir de Magé até Suruí.
    18:21:05 CCO: Correto, até Suruí. Boa viagem.
    18:37:48 UG374: CCO, UG374 comunicando a chegada a Suruí, dezoito e trinta e sete, completo e com freio aplicado, parado.
    18:38:00 CCO: CCO ciente, UG374 em Suruí às dezoito e trinta e sete. Obrigado.

crossing-parada-modelo:
  why: "Two trains cross at Parada Modelo, with one request for a repeat and every step in order."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG311", "UG316"]
  text: |
    20:10:00 UG311: Controle, UG311 em Citrolândia, parado. Solicito via até Parada Modelo.
    20:10:10 CCO: UG311, Controle. Autorizado trecho Citrolândia a Parada Modelo. Vai cruzar lá com o UG316. Repita.
    20:10:22 UG311: UG311 autorizado trecho Citrolândia a Parada Modelo, cruzamento com o UG316.
    20:10:29 CCO: Confirmado.
    20:14:05 UG316: Controle, UG316 em Guapimirim, parado. Solicito via até Parada Modelo.
    20:14:15 CCO: UG316, Controle. Autorizado trecho Guapimirim a Parada Modelo. Vai cruzar lá com o UG311. Repita.
    20:14:25 UG316: Controle, chegou picotado aqui no UG316. Manda de novo.
    20:14:33 CCO: UG316 autorizado de Guapimirim a Parada Modelo, cruzamento com o UG311. Repita.
    20:14:44 UG316: UG316 autorizado de Guapimirim a Parada Modelo, cruzamento com o UG311.
    20:14:51 CCO: Confirmado.
    20:19:40 UG311: Controle, UG311 chegado em Parada Modelo, 20h19, linha 1, completo e parado.
    20:19:49 CCO: Controle ciente, UG311.
    20:20:35 UG316: Controle, UG316 chegado em Parada Modelo, 20h20, linha 2, completo e parado.
    20:20:44 CCO: Controle ciente, UG316.
    20:21:05 CCO: UG311, Controle. Autorizado trecho Parada Modelo a Guapimirim. Repita.
    20:21:15 UG311: UG311 autorizado trecho Parada Modelo a Guapimirim.
    20:21:21 CCO: Confirmado.
    20:26:50 UG311: Controle, UG311 chegado em Guapimirim, 20h26, completo e parado.
    20:26:58 CCO: Controle ciente, UG311.
