01-tres-composicoes:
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
02-interdicao-prorrogada:
  why: "An occupation is extended in time and handed back within the new time."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Albuquerque"]
  text: |
    00:30:00 Encarregado Albuquerque: Centro de Controle, fala o encarregado Albuquerque, que solicita a interdição da via 2, no trecho compreendido entre Nova Iguaçu e Austin, até as 01:30, para substituição de trilho. Câmbio.
    00:30:18 CCO: Encarregado Albuquerque, fala o Controlador. Verificada a ausência de trens e fechados os sinais de acesso, fica concedido o bloqueio por ocupação da via 2 entre Nova Iguaçu e Austin até as 01:30. Queira repetir. Câmbio.
    00:30:38 Encarregado Albuquerque: O encarregado Albuquerque repete: concedido o bloqueio por ocupação da via 2 entre Nova Iguaçu e Austin até as 01:30. Câmbio.
    00:30:51 CCO: A repetição está conforme, encarregado Albuquerque.
    01:17:59 Encarregado Albuquerque: Controlador, fala o encarregado Albuquerque. Em razão do resfriamento da solda, solicito a dilação do prazo do bloqueio da via 2 entre Nova Iguaçu e Austin até as 02:00. Câmbio.
    01:18:16 CCO: Encarregado Albuquerque, fala o Controlador. Fica prorrogado o bloqueio da via 2 entre Nova Iguaçu e Austin até as 02:00. Queira repetir. Câmbio.
    01:18:31 Encarregado Albuquerque: Prorrogado o bloqueio da via 2 entre Nova Iguaçu e Austin até as 02:00. Encarregado Albuquerque, câmbio.
    01:18:43 CCO: Repetição correta.
    01:51:49 Encarregado Albuquerque: Controlador, fala o encarregado Albuquerque. Não restando pessoal nem equipamento no gabarito, restituo ao tráfego a via 2 entre Nova Iguaçu e Austin e dou por encerrado o bloqueio. Câmbio.
    01:52:07 CCO: Encarregado Albuquerque, o Controlador registra encerrado o bloqueio e devolvida a via 2 entre Nova Iguaçu e Austin. Câmbio.
    01:52:20 Encarregado Albuquerque: Correto, Controlador.
03-licenca-revogada:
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
04-sos-por-iminencia:
  why: "An SOS to prevent an accident is proper; it is answered first and the approaching train is stopped."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP261", "UP262"]
  text: |
    11:42:00 UP261: SOS, SOS, SOS, trem prefixo UP261 na linha 1 em Comendador Soares. Não houve colisão, porém há uma carreta tombada sobre ambas as vias, com risco iminente de acidente. Encontro-me parado. Câmbio.
    11:42:18 CCO: UP261, fala o Controlador, que acusa o recebimento do seu SOS, linha 1 em Comendador Soares. Permaneça parado e proteja a composição. Câmbio.
    11:42:33 UP261: O UP261 permanece parado e procede à proteção da composição com sinais portáteis. Câmbio.
    11:42:44 CCO: Correto, UP261. UP262, fala o Controlador: pare imediatamente a sua composição, pois ambas as vias estão obstruídas em Comendador Soares. Câmbio.
    11:42:59 UP262: Controlador, o UP262 parou em Austin e permanecerá parado. Câmbio.
    11:43:08 CCO: Correto, UP262. Os sinais de acesso ao trecho estão fechados nas duas vias.
05-en-failure-and-restart:
  why: "A failed train is protected and restarts only when expressly authorised."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG175"]
  text: |
    13:10:00 UG175: Control, this is the driver of UG175, at a stand at Magé, requesting a movement authority as far as Citrolândia. Over.
    13:10:13 Control: UG175, this is Control. You have authority to proceed from Magé as far as Citrolândia. Please repeat that back. Over.
    13:10:26 UG175: UG175 has authority to proceed from Magé as far as Citrolândia. Over.
    13:10:35 Control: That is a correct repeat, UG175.
    13:17:42 UG175: Control, this is UG175, at a stand at kilometre 61 on the single line with a total loss of power. This is not an emergency, but I require an assisting locomotive. Over.
    13:17:59 Control: UG175, this is Control. Your request for assistance at kilometre 61 is noted. Remain at a stand and protect your train. Over.
    13:18:12 UG175: UG175 will remain at a stand, and the train is being protected with portable signals. Over.
    13:18:23 Control: Correct, UG175.
    13:33:29 UG175: Control, this is UG175, still at a stand. Power has been restored, so I withdraw my request for assistance and ask for permission to restart towards Citrolândia. Over.
    13:33:45 Control: UG175, this is Control. The rescue is cancelled and I have checked that the line is clear. You are authorised to restart and proceed to Citrolândia. Read back. Over.
    13:34:01 UG175: UG175 is authorised to restart and proceed to Citrolândia. Over.
    13:34:10 Control: Correct, UG175.
    13:42:16 UG175: Control, this is UG175, which has arrived complete at Citrolândia and is at a stand. Over.
    13:42:27 Control: UG175, this is Control. Your arrival at Citrolândia is recorded. Out.
06-en-wrong-train-stopped:
  why: "The wrong train repeats the authority, is stopped at once, and the right train then reads it back."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG176"]
  text: |
    15:30:00 UG176: Dispatcher, this is the engineer of UG176, stopped at Suruí, requesting authority to proceed to Parque Estrela. Over.
    15:30:13 Control: UG176, this is Control. UG176 is authorised to proceed from Suruí to Parque Estrela. Read back. Over.
    15:30:25 UG178: Control, UG178 is authorised to proceed from Suruí to Parque Estrela. Over.
    15:30:35 Control: Negative, UG178, that message was intended for UG176. UG178, you hold no authority and must remain where you are. Over.
    15:30:48 UG178: My apologies, Control. UG178 holds no authority and will remain where it is. Over.
    15:30:58 Control: Correct, UG178.
    15:31:04 Control: UG176, this is Control. I say again, UG176 is authorised to proceed from Suruí to Parque Estrela. Read back. Over.
    15:31:17 UG176: UG176 is authorised to proceed from Suruí to Parque Estrela. Over.
    15:31:26 Control: Your read-back is correct, UG176.
07-restricao-em-marcha:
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
08-cortesia-sem-repeticao:
  why: "A long courteous answer repeats nothing, and the controller moves on while the train leaves."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG180", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: ["UG179"]
  text: |
    07:15:00 UG180: Controlador, fala o maquinista do UG180, estacionado em Magé, solicitando licença até Suruí. Câmbio.
    07:15:12 CCO: UG180, fala o Controlador. Fica autorizada a sua partida de Magé até Suruí. Queira repetir. Câmbio.
    07:15:24 UG180: Controlador, o maquinista do UG180 acusa o recebimento da mensagem, que foi perfeitamente compreendida. Câmbio.
    07:15:36 UG179: Controlador, fala o maquinista do UG179, estacionado em Parada Modelo, solicitando licença até Guapimirim. Câmbio.
    07:15:49 CCO: UG179, fala o Controlador. Fica autorizada a sua partida de Parada Modelo até Guapimirim. Queira repetir. Câmbio.
    07:16:02 UG179: Autorizada a partida do UG179 de Parada Modelo até Guapimirim. Câmbio.
    07:16:12 CCO: Correto, UG179.
    07:16:18 UG180: Controlador, o UG180 informa que partiu de Magé. Câmbio.
    07:16:27 CCO: O Controlador está ciente, UG180.
09-chegada-de-outro-trem:
  why: "The arrival given is UG183's; UG181 is still in the section into which UG182 is sent."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG181", "UG183", "UG182"]
  text: |
    08:20:00 UG181: Controlador, fala o maquinista do UG181, estacionado em Suruí, solicitando licença até Magé. Câmbio.
    08:20:12 CCO: UG181, fala o Controlador. Concedo-lhe licença de Suruí até Magé. Queira repetir. Câmbio.
    08:20:23 UG181: O UG181 tem licença de Suruí até Magé. Câmbio.
    08:20:31 CCO: Correto, UG181.
    08:20:37 UG183: Controlador, fala o maquinista do UG183, estacionado em Parada Modelo, solicitando licença até Guapimirim. Câmbio.
    08:20:50 CCO: UG183, fala o Controlador. Concedo-lhe licença de Parada Modelo até Guapimirim. Queira repetir. Câmbio.
    08:21:02 UG183: O UG183 tem licença de Parada Modelo até Guapimirim. Câmbio.
    08:21:11 CCO: Correto, UG183.
    08:27:17 UG183: Controlador, o UG183 comunica a chegada a Guapimirim, completo e estacionado. Câmbio.
    08:27:28 CCO: UG183, o Controlador registra a chegada a Guapimirim. Câmbio.
    08:27:37 UG182: Controlador, fala o maquinista do UG182, que assume neste momento a composição estacionada em Magé e solicita licença até Suruí. Câmbio.
    08:27:51 CCO: UG182, fala o Controlador. Fica autorizada a sua partida de Magé até Suruí. Queira repetir. Câmbio.
    08:28:03 UG182: Autorizada a partida do UG182 de Magé até Suruí. Câmbio.
    08:28:12 CCO: Correto, UG182.
10-prorrogacao-mal-repetida:
  why: "The extension runs to 23:15, the foreman repeats 23:50, and the controller confirms."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}, {"who": "Encarregado Sampaio", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}]
  innocent: []
  text: |
    22:00:00 Encarregado Sampaio: Controlador, fala o encarregado Sampaio, solicitando bloqueio por ocupação da via 1 entre Engenheiro Pedreira e Japeri até as 22:45. Câmbio.
    22:00:15 CCO: Encarregado Sampaio, fala o Controlador. Com o trecho livre e os sinais de acesso fechados, concedo o bloqueio por ocupação da via 1 entre Engenheiro Pedreira e Japeri até as 22:45. Queira repetir. Câmbio.
    22:00:34 Encarregado Sampaio: Concedido o bloqueio por ocupação da via 1 entre Engenheiro Pedreira e Japeri até as 22:45. Encarregado Sampaio, câmbio.
    22:00:47 CCO: Correto, encarregado Sampaio.
    22:35:54 Encarregado Sampaio: Controlador, fala o encarregado Sampaio, solicitando a prorrogação do bloqueio até as 23:15. Câmbio.
    22:36:06 CCO: Encarregado Sampaio, fala o Controlador. Fica prorrogado o bloqueio da via 1 entre Engenheiro Pedreira e Japeri até as 23:15. Queira repetir. Câmbio.
    22:36:21 Encarregado Sampaio: Fica prorrogado o bloqueio da via 1 entre Engenheiro Pedreira e Japeri até as 23:50. Encarregado Sampaio, câmbio.
    22:36:34 CCO: A repetição está correta, encarregado Sampaio.
11-licenca-em-movimento:
  why: "A departure authority is asked for, given and repeated with the train stated to be moving."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG185", "clauses": ["1.4.2.2"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.2.2"], "severity": "major"}]
  innocent: []
  text: |
    10:10:00 UG185: Controlador, fala o maquinista do UG185, estacionado em Saracuruna, solicitando licença até Parque Estrela. Câmbio.
    10:10:13 CCO: UG185, fala o Controlador. Autorizada a partida de Saracuruna até Parque Estrela. Queira repetir. Câmbio.
    10:10:25 UG185: Autorizada a partida do UG185 de Saracuruna até Parque Estrela. Câmbio.
    10:10:35 CCO: Correto, UG185.
    10:15:41 UG185: Controlador, fala o UG185, em movimento a 40 km/h no quilômetro 37. A fim de evitar a parada, solicito desde já autorização de partida de Parque Estrela até Suruí. Câmbio.
    10:15:58 CCO: UG185, fala o Controlador. Autorizada a partida de Parque Estrela até Suruí. Queira repetir. Câmbio.
    10:16:10 UG185: O UG185, prosseguindo em movimento, está autorizado de Parque Estrela até Suruí. Câmbio.
    10:16:21 CCO: Correto, UG185.
12-recado-por-terceiro:
  why: "The controller sends an authority through another train's driver."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.2.1"], "severity": "major"}]
  innocent: []
  text: |
    12:25:00 UG184: Controlador, fala o maquinista do UG184, estacionado em Citrolândia ao lado do UG187, cujo rádio se encontra inoperante. Câmbio.
    12:25:14 CCO: UG184, fala o Controlador. Queira transmitir ao maquinista do UG187 que ele está autorizado a partir de Citrolândia até Parada Modelo. Câmbio.
    12:25:29 UG184: O UG184 transmitirá ao maquinista do UG187 que ele está autorizado a partir de Citrolândia até Parada Modelo. Câmbio.
    12:25:42 CCO: Correto, UG184.
13-intervalo-sem-limites:
  why: "The BO is granted with a time but no limits."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    03:00:00 Encarregado Vasconcelos: Centro de Controle, fala o encarregado Vasconcelos, solicitando bloqueio por ocupação da via 2 pelo período de cinquenta minutos, para inspeção por ultrassom. Câmbio.
    03:00:16 CCO: Encarregado Vasconcelos, fala o Controlador. Estando fechados os sinais de acesso, fica concedido o bloqueio por ocupação da via 2 pelo período de cinquenta minutos. Queira repetir. Câmbio.
    03:00:34 Encarregado Vasconcelos: Concedido o bloqueio por ocupação da via 2 pelo período de cinquenta minutos. Encarregado Vasconcelos, câmbio.
    03:00:46 CCO: Correto, encarregado Vasconcelos.
14-retomada-por-conta-propria:
  why: "Having asked for rescue, the driver next reports arrival, with no authority to restart."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "WG922", "clauses": ["3.8.2.1", "3.8.3", "2.6.2.3"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    14:35:00 WG922: Controlador, fala o condutor do WG922, estacionado em Suruí, solicitando licença até Parque Estrela. Câmbio.
    14:35:12 CCO: WG922, fala o Controlador. Autorizada a partida de Suruí até Parque Estrela. Queira repetir. Câmbio.
    14:35:24 WG922: Autorizada a partida do WG922 de Suruí até Parque Estrela. Câmbio.
    14:35:33 CCO: Correto, WG922.
    14:42:39 WG922: Controlador, o WG922 encontra-se imobilizado no quilômetro 43 por avaria na transmissão, motivo pelo qual solicita o envio de socorro. Câmbio.
    14:42:54 CCO: WG922, fala o Controlador. Registrado o pedido de socorro no quilômetro 43. Permaneça parado e proteja o veículo. Câmbio.
    14:43:07 WG922: O WG922 permanecerá parado, com o veículo protegido por sinais portáteis. Câmbio.
    14:43:17 CCO: Correto, WG922.
    15:07:23 WG922: Controlador, fala o WG922. Tendo sido sanada a avaria, retomei a marcha e comunico a chegada a Parque Estrela, completo e estacionado. Câmbio.
    15:07:38 CCO: WG922, fala o Controlador. O senhor não tinha autorização para retomar a marcha. Permaneça parado em Parque Estrela. Câmbio.
    15:07:51 WG922: O WG922 permanece parado em Parque Estrela. Câmbio.
    15:07:59 CCO: Correto, WG922.
15-en-possession-presumed-over:
  why: "The controller sends a train in after the possession's time has run out, with no hand-back."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: ["UG186"]
  text: |
    09:00:00 Foreman Whitfield: Control, this is Foreman Whitfield, requesting a possession of the single line between Parada Modelo and Guapimirim until 09:40 in order to renew fastenings. Over.
    09:00:16 Control: Foreman Whitfield, this is Control. The section is clear and the protecting signals are held at danger. Possession of the single line between Parada Modelo and Guapimirim is granted until 09:40. Read back. Over.
    09:00:36 Foreman Whitfield: Possession of the single line between Parada Modelo and Guapimirim is granted until 09:40. Foreman Whitfield, over.
    09:00:49 Control: That is correct, Foreman Whitfield.
    09:44:56 Control: Foreman Whitfield, this is Control, are you receiving? Over.
    09:47:05 UG186: Control, this is the driver of UG186, newly on duty and at a stand at Guapimirim, requesting authority to Parada Modelo. Over.
    09:47:19 Control: UG186, this is Control. You are authorised to proceed from Guapimirim to Parada Modelo. Read back. Over.
    09:47:31 UG186: UG186 is authorised to proceed from Guapimirim to Parada Modelo. Over.
    09:47:41 Control: Correct, UG186.
16-en-possession-over-warrant:
  why: "A possession is granted while UG189 holds a live authority over the section."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG189", "Foreman Okafor"]
  text: |
    11:20:00 UG189: Control, this is the engineer of UG189, stopped at Parque Estrela, requesting a track warrant to Suruí. Over.
    11:20:12 Control: UG189, this is Control. You are cleared to proceed from Parque Estrela to Suruí. Please read back. Over.
    11:20:24 UG189: UG189 is cleared to proceed from Parque Estrela to Suruí. Over.
    11:20:33 Control: That is correct, UG189.
    11:24:39 Foreman Okafor: Control, this is Foreman Okafor, who has just reached the site and requests a line blockage of the single line between Suruí and Parque Estrela for forty-five minutes. Over.
    11:24:56 Control: Foreman Okafor, this is Control. With the access signals at stop, I grant you occupation of the single line between Suruí and Parque Estrela for forty-five minutes. Read back. Over.
    11:25:13 Foreman Okafor: Occupation is granted on the single line between Suruí and Parque Estrela for forty-five minutes. Foreman Okafor, over.
    11:25:26 Control: Correct, Foreman Okafor.
    11:33:32 UG189: Control, this is UG189, arrived complete at Suruí and stopped. Over.
    11:33:41 Control: UG189, this is Control. Arrival at Suruí recorded. Out.
17-en-wrong-train-confirmed:
  why: "UG193 repeats the authority addressed to UG191, and Control approves the repeat."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["1.4.1.2", "1.4.1.3"], "severity": "critical"}]
  innocent: ["UG191"]
  text: |
    16:05:00 UG191: Control, this is the driver of UG191, at a stand at Citrolândia, requesting authority to proceed to Parada Modelo. Over.
    16:05:13 Control: UG191, this is Control. UG191 is authorised to proceed from Citrolândia to Parada Modelo. Kindly read back. Over.
    16:05:26 UG193: Control, this is UG193, and I understand that UG193 is authorised to proceed from Citrolândia to Parada Modelo. Over.
    16:05:39 Control: That read-back is correct, thank you. Control out.
    16:06:47 UG193: Control, this is UG193, which has now departed from Citrolândia. Over.
    16:06:57 Control: This is Control. Roger, UG193.
18-en-sos-kept-waiting:
  why: "Control passes a routine restriction to a distant train before answering the SOS."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UP263"]
  text: |
    18:45:00 UP264: Control, this is the driver of UP264, at a stand at Japeri on line 2, ready to copy any notices. Over.
    18:45:12 UP263: SOS, SOS, SOS, train UP263 on line 1 at Anchieta. We have struck a road vehicle and several passengers are injured. Over.
    18:45:25 Control: UP264, this is Control. Be advised of a temporary speed restriction of 30 km/h on line 2 from km 58 to km 57. Read back. Over.
    18:45:39 UP264: UP264 will observe a temporary speed restriction of 30 km/h on line 2 from km 58 to km 57. Over.
    18:45:50 Control: That is correct, UP264.
    18:45:56 Control: UP263, this is Control. Your SOS is received, line 1 at Anchieta. All traffic is suspended there and the signals are at stop. Remain where you are and protect your train. Over.
    18:46:13 UP263: All traffic is suspended. UP263 will remain where it is and protect the train. Over.
    18:46:24 Control: Correct, UP263.
