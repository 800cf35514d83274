01-crossing-with-cancellation:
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
02-foreman-wrong-line-caught:
  why: "The foreman reads back the wrong line; the controller catches it and the BO is repeated in full."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Encarregado Albuquerque", "Controlador"]
  text: |
    01:10:03 Encarregado Albuquerque: Senhor Controlador, fala o encarregado Albuquerque, que solicita, para substituição de trilho, o Bloqueio por Ocupação da linha 2 entre Nilópolis e Nova Iguaçu até as 03:30.
    01:10:18 Controlador: Encarregado Albuquerque, fala o Controlador. Estando o trecho livre e os sinais de acesso fechados, concedo o Bloqueio por Ocupação da linha 2 entre Nilópolis e Nova Iguaçu até as 03:30. Queira repetir.
    01:10:35 Encarregado Albuquerque: O encarregado Albuquerque repete que foi concedido o Bloqueio por Ocupação da linha 1 entre Nilópolis e Nova Iguaçu até as 03:30.
    01:10:47 Controlador: Negativo, senhor encarregado, pois a linha concedida é a linha 2, mantidos os demais dados. Peço que repita a mensagem por inteiro.
    01:10:59 Encarregado Albuquerque: Retifico: foi concedido o Bloqueio por Ocupação da linha 2 entre Nilópolis e Nova Iguaçu até as 03:30. Encarregado Albuquerque.
    01:11:11 Controlador: Agora a repetição está correta, encarregado Albuquerque.
03-bo-over-midnight-then-train:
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
04-sos-landslide:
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
05-restriction-two-trains:
  why: "Two trains are told of a restriction; one asks for a repeat and both read back the right values."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UP251", "UP252"]
  text: |
    10:15:11 Controlador: Trem UP251, fala o Controlador, para comunicar que vigora restrição de velocidade de 15 quilômetros por hora na linha 1, desde o quilômetro 50,2 até o quilômetro 51. Queira repetir.
    10:15:26 UP251: Controlador, o maquinista do UP251 repete que vigora restrição de 15 quilômetros por hora na linha 1, desde o quilômetro 50 mais 200 até o quilômetro 51.
    10:15:39 Controlador: A repetição confere, UP251.
    10:18:00 Controlador: Trem UP252, fala o Controlador. Deverá ser observada a velocidade máxima de 35 quilômetros por hora na linha 2, entre o quilômetro 51 e o quilômetro 50,2. Queira repetir.
    10:18:15 UP252: Controlador, fala o maquinista do UP252. Como a transmissão chegou entrecortada, solicito a gentileza de repeti-la.
    10:18:26 Controlador: Pois não, UP252: velocidade máxima de 35 quilômetros por hora na linha 2, entre o quilômetro 51 e o quilômetro 50,2.
    10:18:37 UP252: O UP252 observará a velocidade máxima de 35 quilômetros por hora na linha 2, entre o quilômetro 51 e o quilômetro 50,2.
    10:18:48 Controlador: Perfeitamente correto, UP252.
06-following-after-arrival:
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
07-foreman-acknowledges-only:
  why: "The foreman only acknowledges the grant and goes to work; the controller lets it stand."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Encarregado Figueiredo", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "Controlador", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    09:40:08 Encarregado Figueiredo: Senhor Controlador, fala o encarregado Figueiredo, para solicitar o BO da linha singela entre Magé e Citrolândia até as 10:40, destinado à inspeção de uma ponte.
    09:40:22 Controlador: Encarregado Figueiredo, fala o Controlador. Com o trecho livre e os sinais de acesso fechados, fica concedido o BO da linha singela entre Magé e Citrolândia até as 10:40. Queira repetir.
    09:40:38 Encarregado Figueiredo: Perfeitamente compreendido, senhor Controlador, e muito agradecido pela atenção.
    09:40:46 Controlador: Bom serviço, encarregado Figueiredo.
    10:31:07 Encarregado Figueiredo: Controlador, o encarregado Figueiredo informa que os trabalhos foram concluídos, que pessoal e ferramentas estão fora da via, e devolve a linha singela entre Magé e Citrolândia.
    10:31:22 Controlador: Encarregado Figueiredo, o Controlador recebe de volta a linha singela entre Magé e Citrolândia, ficando encerrado o BO.
    10:31:33 Encarregado Figueiredo: Confere, senhor Controlador.
08-wrong-speed-confirmed:
  why: "A restriction of 20 km/h is read back as 60 and confirmed; another train repeats it rightly."
  line: japeri
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: ["UP255"]
  text: |
    16:25:08 Controlador: Trem UP255, fala o Controlador. Em virtude de defeito na via, foi estabelecida restrição de 20 quilômetros por hora na linha 1, do quilômetro 41 ao quilômetro 42. Queira repetir.
    16:25:23 UP255: Controlador, o UP255 repete a restrição de 20 quilômetros por hora na linha 1, do quilômetro 41 ao quilômetro 42.
    16:25:34 Controlador: Está correto, UP255.
    16:34:00 Controlador: Trem UP253, fala o Controlador. Cumpre-me avisá-lo da restrição de 20 quilômetros por hora na linha 1, do quilômetro 41 ao quilômetro 42. Queira repetir.
    16:34:13 UP253: Controlador, o maquinista do UP253 toma conhecimento da restrição de 60 quilômetros por hora na linha 1, do quilômetro 41 ao quilômetro 42.
    16:34:25 Controlador: A sua repetição está de acordo, UP253, e desejo-lhe boa viagem.
09-opposing-after-other-arrival:
  why: "After an unrelated train's arrival, UG157 is sent against UG156, still in the section."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG156", "UG158", "UG157"]
  text: |
    11:00:10 UG156: Controlador, o maquinista do UG156, parado em Citrolândia, solicita que lhe seja autorizada a partida para Magé.
    11:00:21 Controlador: UG156, o Controlador autoriza o seu deslocamento de Citrolândia até Magé. Queira repetir.
    11:00:30 UG156: Está autorizado o deslocamento do UG156 de Citrolândia até Magé.
    11:00:37 Controlador: Confere, UG156.
    11:02:03 UG158: Controlador, o maquinista do UG158, parado em Guapimirim, solicita a partida com destino a Parada Modelo.
    11:02:13 Controlador: UG158, o Controlador autoriza a sua partida de Guapimirim até Parada Modelo. Queira repetir.
    11:02:22 UG158: O UG158 está autorizado a partir de Guapimirim até Parada Modelo.
    11:02:29 Controlador: Confere, UG158.
    11:08:12 UG158: Controlador, comunico que o UG158 chegou a Parada Modelo às 11:08, completo e devidamente parado.
    11:08:21 Controlador: UG158, o Controlador registra a chegada a Parada Modelo.
    11:10:14 UG157: Controlador, o maquinista do UG157, que acaba de assumir o trem parado em Magé, solicita a partida para Citrolândia.
    11:10:25 Controlador: UG157, fala o Controlador. Nada havendo que o impeça, fica autorizada a sua partida de Magé até Citrolândia. Queira repetir.
    11:10:36 UG157: Fica autorizada a partida do UG157 de Magé até Citrolândia.
    11:10:43 Controlador: Repetição correta, UG157.
10-following-on-forecast:
  why: "A forecast of arrival is not an Aviso de Chegada, yet the following train is authorised."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG160", "UG162"]
  text: |
    23:47:13 UG160: Controlador, fala o maquinista do UG160, parado em Magé, que pede autorização para seguir a Suruí.
    23:47:23 Controlador: UG160, fala o Controlador. Está concedida a autorização de partida de Magé até Suruí, que peço repetir.
    23:47:33 UG160: Concedida ao UG160 a autorização de partida de Magé até Suruí.
    23:47:40 Controlador: Está correto, UG160.
    23:57:06 UG160: Controlador, o UG160 informa que, por causa da neblina, segue em marcha reduzida e deverá chegar a Suruí por volta das 00:10.
    23:57:17 Controlador: UG160, o Controlador está ciente da previsão.
    00:02:08 UG162: Controlador, o maquinista do UG162, que inicia agora o serviço, parado em Magé, solicita a partida para Suruí.
    00:02:18 Controlador: UG162, o Controlador tem por autorizada a sua partida de Magé até Suruí. Queira repetir.
    00:02:27 UG162: O UG162 tem autorizada a sua partida de Magé até Suruí.
    00:02:33 Controlador: Confere, UG162.
    00:11:09 UG160: Controlador, o UG160 comunica que chegou a Suruí às 00:11, completo e parado.
    00:11:17 Controlador: UG160, o Controlador registra a sua chegada.
11-promised-handback:
  why: "The foreman only says that he will hand back later, and a train is authorised into his BO."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Encarregado Sampaio", "UG159"]
  text: |
    13:00:06 Encarregado Sampaio: Controlador, o encarregado Sampaio solicita, para serviço de soldagem, o BO da linha singela entre Suruí e Magé até as 14:30.
    13:00:17 Controlador: Encarregado Sampaio, o Controlador, com o trecho desimpedido e os sinais de acesso fechados, estabelece o BO da linha singela entre Suruí e Magé até as 14:30. Queira repetir.
    13:00:32 Encarregado Sampaio: Fica estabelecido o BO da linha singela entre Suruí e Magé até as 14:30, repete o encarregado Sampaio.
    13:00:42 Controlador: Confere, encarregado Sampaio.
    13:55:02 Encarregado Sampaio: Controlador, o encarregado Sampaio informa que a equipe ainda se encontra na via e que pretende devolver a linha dentro de quinze minutos.
    13:55:14 Controlador: Encarregado Sampaio, o Controlador está ciente.
    14:01:00 UG159: Controlador, o maquinista do UG159, recém-apresentado e parado em Suruí, solicita a partida para Magé.
    14:01:10 Controlador: UG159, fala o Controlador, para dizer-lhe que pode partir de Suruí, tendo Magé como limite. Queira repetir.
    14:01:20 UG159: O UG159 pode partir de Suruí, tendo Magé como limite.
    14:01:26 Controlador: Está correta a repetição, UG159.
12-bo-declared-lapsed:
  why: "The controller declares the BO lapsed by time, without a hand-back, and authorises a train through it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    07:15:13 Encarregado Medeiros: Senhor Controlador, o encarregado Medeiros solicita a ocupação da linha singela entre Parada Modelo e Guapimirim durante 45 minutos.
    07:15:25 Controlador: Encarregado Medeiros, fala o Controlador. Livre o trecho e fechados os sinais de acesso, concedo a ocupação da linha singela entre Parada Modelo e Guapimirim durante 45 minutos. Queira repetir.
    07:15:41 Encarregado Medeiros: Concedida a ocupação da linha singela entre Parada Modelo e Guapimirim durante 45 minutos. Encarregado Medeiros.
    07:15:52 Controlador: Está correto, encarregado Medeiros.
    07:50:11 UG164: Controlador, o maquinista do UG164, parado em Guapimirim, solicita a partida para Parada Modelo.
    07:50:20 Controlador: UG164, o Controlador determina que aguarde parado em Guapimirim, porquanto há turma trabalhando no trecho.
    07:50:30 UG164: O UG164 aguardará parado em Guapimirim.
    07:50:35 Controlador: Correto, UG164.
    08:06:12 Controlador: UG164, fala o Controlador. Tendo-se esgotado o prazo dado à turma, considero encerrado o BO e autorizo a sua partida de Guapimirim até Parada Modelo. Queira repetir.
    08:06:26 UG164: Controlador, o UG164 está autorizado a partir de Guapimirim até Parada Modelo.
    08:06:34 Controlador: Confere, UG164.
13-bo-asked-first:
  why: "The foreman is told to wait, a train is sent in, and the BO is granted before that train arrives."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG161"]
  text: |
    10:00:16 Encarregado Peixoto: Controlador, o encarregado Peixoto vem solicitar o BO da linha singela entre Citrolândia e Parada Modelo até as 11:20.
    10:00:27 Controlador: Encarregado Peixoto, o Controlador não concede o BO neste momento e pede que aguarde fora da via.
    10:00:36 Encarregado Peixoto: O encarregado Peixoto aguardará fora da via, sem BO concedido.
    10:03:12 UG161: Controlador, o maquinista do UG161, parado em Citrolândia, solicita a partida para Parada Modelo.
    10:03:21 Controlador: UG161, o Controlador autoriza a sua circulação de Citrolândia até Parada Modelo. Queira repetir.
    10:03:30 UG161: Autorizada a circulação do UG161 de Citrolândia até Parada Modelo.
    10:03:37 Controlador: Confere, UG161.
    10:07:13 Controlador: Encarregado Peixoto, fala o Controlador. Em atendimento ao seu pedido, e com os sinais de acesso fechados, concedo o BO da linha singela entre Citrolândia e Parada Modelo até as 11:20. Queira repetir.
    10:07:30 Encarregado Peixoto: O encarregado Peixoto repete: concedido o BO da linha singela entre Citrolândia e Parada Modelo até as 11:20.
    10:07:40 Controlador: Está correto, encarregado Peixoto.
    10:14:00 UG161: Controlador, o UG161 dá aviso de chegada a Parada Modelo às 10:14, completo e parado.
    10:14:09 Controlador: UG161, o Controlador registra a chegada.
14-time-asked-not-granted:
  why: "The foreman asks for 90 minutes, but the controller grants the BO for as long as needed."
  line: japeri
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    00:40:04 Encarregado Brandão: Senhor Controlador, o encarregado Brandão solicita o BO da linha 1 entre Queimados e Engenheiro Pedreira, estimando o serviço em 90 minutos.
    00:40:17 Controlador: Encarregado Brandão, fala o Controlador. Achando-se o trecho livre e os sinais de acesso fechados, concedo o BO da linha 1 entre Queimados e Engenheiro Pedreira pelo tempo que se fizer necessário. Queira repetir.
    00:40:35 Encarregado Brandão: Concedido o BO da linha 1 entre Queimados e Engenheiro Pedreira pelo tempo que se fizer necessário. Encarregado Brandão.
    00:40:46 Controlador: A repetição confere, encarregado Brandão.
15-sos-twice:
  why: "Prefix, line and place are given, but SOS is said only twice."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP254", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["Controlador"]
  text: |
    18:05:12 UP254: SOS, SOS, trem prefixo UP254 na linha 2 em Engenheiro Pedreira. Comunico que colidimos com um ônibus na passagem de nível e que há diversas vítimas.
    18:05:25 Controlador: UP254, o Controlador recebeu o seu SOS, na linha 2 em Engenheiro Pedreira, e já fechou os sinais de ambas as linhas. Permaneça parado e proceda à proteção do trem.
    18:05:39 UP254: O UP254 permanecerá parado e procederá à proteção do trem com os sinais portáteis.
    18:05:47 Controlador: Correto, UP254. As equipes de resgate estão a caminho.
16-sos-for-traction-fault:
  why: "The driver makes a well-formed SOS for a loss of traction that he says endangers nobody."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP257", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["Controlador"]
  text: |
    15:30:16 Controlador: Trem UP257, fala o Controlador, que lhe pede a gentileza de informar a sua situação.
    15:30:25 UP257: SOS, SOS, SOS, trem prefixo UP257 na linha 1 em Mesquita. Trata-se unicamente de avaria no motor de tração, sem que tenha havido acidente ou exista risco para quem quer que seja.
    15:30:40 Controlador: UP257, o Controlador recebeu o seu SOS, na linha 1 em Mesquita, e determina que permaneça parado e proteja o trem, estando fechados os sinais à sua retaguarda.
    15:30:54 UP257: O UP257 permanecerá parado e protegerá o trem com os sinais portáteis.
    15:31:02 Controlador: Está correto, UP257.
17-departure-before-sos:
  why: "The controller issues and confirms a departure elsewhere before answering an SOS."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UG163", "UG166"]
  text: |
    12:00:03 UG163: Controlador, o maquinista do UG163, parado em Magé, solicita a partida para Citrolândia.
    12:00:12 Controlador: UG163, o Controlador autoriza a sua partida de Magé até Citrolândia. Queira repetir.
    12:00:21 UG163: O UG163 está autorizado a partir de Magé até Citrolândia.
    12:00:28 Controlador: Confere, UG163.
    12:10:05 UG163: SOS, SOS, SOS, trem prefixo UG163 na linha singela em Jororó. Houve descarrilamento de dois carros, com passageiros feridos.
    12:10:16 UG166: Controlador, o maquinista do UG166, parado em Parque Estrela, solicita a partida para Saracuruna.
    12:10:25 Controlador: UG166, fala o Controlador, que autoriza a sua partida de Parque Estrela até Saracuruna. Queira repetir.
    12:10:35 UG166: O UG166 está autorizado a partir de Parque Estrela até Saracuruna.
    12:10:42 Controlador: Repetição correta, UG166.
    12:10:46 Controlador: UG163, o Controlador passa a atender o seu SOS, na linha singela em Jororó. Permaneça parado e proteja o trem, pois o socorro está sendo acionado.
    12:10:59 UG163: O UG163 permanecerá parado e protegerá o trem.
    12:11:05 Controlador: Correto, UG163.
18-left-while-held:
  why: "After a proper first section the driver is held, repeats it, and yet arrives at the next yard."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG165", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["Controlador"]
  text: |
    17:00:07 UG165: Controlador, o maquinista do UG165, parado em Parque Estrela, solicita a partida para Suruí.
    17:00:16 Controlador: UG165, fala o Controlador. Autorizo a partida de Parque Estrela até Suruí, pátio que o senhor não deverá ultrapassar. Queira repetir.
    17:00:28 UG165: O UG165 está autorizado a partir de Parque Estrela até Suruí.
    17:00:35 Controlador: Confere, UG165.
    17:14:15 UG165: Controlador, o UG165 comunica a chegada a Suruí, completo e parado, e solicita prosseguir para Magé.
    17:14:25 Controlador: UG165, o Controlador registra a chegada, mas não autoriza o prosseguimento. Permaneça parado em Suruí até nova ordem.
    17:14:36 UG165: O UG165 permanecerá parado em Suruí até nova ordem.
    17:14:42 Controlador: Correto, UG165.
    17:35:16 UG165: Controlador, cumpre-me informar que o UG165 chegou a Magé às 17:35, encontrando-se completo e parado.
    17:35:26 Controlador: UG165, o Controlador adverte que o senhor não possuía autorização para esse trecho. Permaneça parado em Magé.
    17:35:36 UG165: O UG165 permanecerá parado em Magé.
    17:35:41 Controlador: Correto, UG165.
