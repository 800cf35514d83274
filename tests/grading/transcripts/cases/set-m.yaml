01-meet-at-surui:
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
02-bo-readback-fixed:
  why: "The foreman's wrong line is caught and put right; the BO runs past midnight."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Viana"]
  text: |
    23:40:04 Encarregado Viana: Controle, é o encarregado Viana. Gostaria de um BO na linha 2, de Japeri a Engenheiro Pedreira, até 00:50.
    23:40:18 CCO: Encarregado Viana, é o Controle. Trecho desocupado, sinais de acesso fechados. BO concedido na linha 2, de Japeri a Engenheiro Pedreira, até 00:50. Repita.
    23:40:37 Encarregado Viana: BO concedido na linha 1, de Japeri a Engenheiro Pedreira, até 00:50, Viana.
    23:40:49 CCO: Não, Viana, tá errado. BO concedido na linha 2, de Japeri a Engenheiro Pedreira, até 00:50. Repita.
    23:41:03 Encarregado Viana: Perdão. BO concedido na linha 2, de Japeri a Engenheiro Pedreira, até 00:50, encarregado Viana.
    23:41:16 CCO: Agora confere, encarregado Viana.
    00:36:24 Encarregado Viana: Controle, encarregado Viana. Homens e material fora do gabarito, restituo a linha 2 de Japeri a Engenheiro Pedreira.
    00:36:39 CCO: Encarregado Viana, aqui Controle. Linha 2 restituída de Japeri a Engenheiro Pedreira, BO encerrado.
    00:36:53 Encarregado Viana: Correto, Controle.
03-en-sos-averted:
  why: "A proper SOS for an imminent accident is answered first and the other train stopped."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP403", "UP404"]
  text: |
    13:15:04 UP403: SOS, SOS, SOS, train UP403, line 1, at Mesquita. A lorry has come off the bridge and is lying across both lines!
    13:15:19 Control: UP403, Control, SOS copied, line 1 at Mesquita. Traffic suspended on both lines, signals at stop. Do not move, and protect your train.
    13:15:36 UP403: Control, UP403. Traffic suspended on both lines. Not moving, and protecting my train.
    13:15:48 Control: Correct, UP403.
    13:15:54 Control: UP404, Control. Stop at once, both lines blocked at Mesquita.
    13:16:04 UP404: Control, UP404. Stopping at once, now at a stand at Nova Iguaçu, both lines blocked at Mesquita.
    13:16:17 Control: That's right, UP404.
04-authority-with-restriction:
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
05-question-is-no-order:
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
06-restriction-not-repeated:
  why: "The driver answers a restriction with beleza alone, and the controller lets it stand."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP405", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2", "2.2.7", "2.6.8"], "severity": "major"}]
  innocent: []
  text: |
    10:05:04 CCO: UP405, aqui Controle. Restrição de 20 km/h na linha 1, do km 46 ao km 47. Repita.
    10:05:16 UP405: Controle, aqui UP405, beleza, entendido.
    10:05:24 CCO: Valeu, UP405, boa viagem.
    10:14:31 CCO: UP405, aqui Controle, informe a sua posição.
    10:14:40 UP405: Controle, aqui UP405, parado em Queimados.
07-en-wrong-limit:
  why: "The driver repeats Saracuruna for Parque Estrela and the controller confirms."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    18:20:04 UG306: Control, UG306 calling, stopped at Suruí, asking for authority to depart.
    18:20:15 Control: UG306, Control. You have authority from Suruí as far as Parque Estrela. Read back.
    18:20:27 UG306: UG306 has authority from Suruí as far as Saracuruna.
    18:20:36 Control: Affirmative, that's correct, UG306.
08-cancel-unanswered:
  why: "The opposing train is authorised though the cancellation was never repeated."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG308"]
  text: |
    07:45:04 UG307: Controle, aqui UG307, parado em Citrolândia, peço licença pra Parada Modelo.
    07:45:16 CCO: UG307, aqui Controle. Autorizado de Citrolândia até Parada Modelo. Repita.
    07:45:27 UG307: UG307 autorizado de Citrolândia até Parada Modelo.
    07:45:36 CCO: Correto, UG307.
    07:46:42 CCO: UG307, aqui Controle. Sua licença está cancelada. Repita.
    07:48:52 UG308: Controle, aqui UG308, assumindo agora, parado em Parada Modelo, peço licença pra Citrolândia.
    07:49:05 CCO: UG308, aqui Controle. Autorizado de Parada Modelo até Citrolândia. Repita.
    07:49:16 UG308: UG308 autorizado de Parada Modelo até Citrolândia.
    07:49:25 CCO: Correto, UG308.
09-into-bo-line-two:
  why: "A service train is sent along line 2 into a standing BO."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Encarregado Melo", "WP916"]
  text: |
    02:10:04 Encarregado Melo: cco aqui encarregado melo, solicito bo linha 2 austin a nova iguacu por 60 min
    02:10:16 CCO: encarregado melo aqui cco, trecho livre sinais de acesso fechados, bo concedido linha 2 austin a nova iguacu por 60 min repita
    02:10:32 Encarregado Melo: bo concedido linha 2 austin a nova iguacu por 60 min, encarregado melo
    02:10:43 CCO: correto melo
    02:30:49 WP916: cco aqui wp916, liguei o radio agora, parado em austin, peco partida p nova iguacu
    02:31:01 CCO: wp916 aqui cco autorizado de austin ate nova iguacu pela linha 2 repita
    02:31:12 WP916: wp916 autorizado de austin ate nova iguacu pela linha 2
    02:31:22 CCO: correto wp916
10-en-time-is-up:
  why: "The controller takes an expired BO for ended."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    11:00:04 Foreman Drake: Control, Foreman Drake. May I have the single line from Suruí to Magé for 25 minutes? Requesting occupation.
    11:00:19 Control: Foreman Drake, Control. Section clear, access signals at stop. Occupation granted on the single line, Suruí to Magé, for 25 minutes. Read back.
    11:00:37 Foreman Drake: Foreman Drake, occupation granted on the single line, Suruí to Magé, for 25 minutes.
    11:00:49 Control: Correct, Foreman Drake.
    11:33:56 UG309: Control, UG309, standing at Suruí, request departure to Magé.
    11:34:06 Control: UG309, Control. The gang's time is up, so you are cleared from Suruí to Magé. Read back.
    11:34:19 UG309: UG309 cleared from Suruí to Magé.
    11:34:27 Control: Correct, UG309.
11-bo-no-limits:
  why: "The BO is granted with no limits."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    00:30:04 Encarregado Rui: Controlador, aqui encarregado Rui, tô querendo um BO na linha 1 por 45 minutos.
    00:30:16 CCO: Encarregado Rui, aqui Controlador. Sinais de acesso fechados. BO concedido na linha 1 por 45 minutos. Repita.
    00:30:31 Encarregado Rui: BO concedido na linha 1 por 45 minutos, encarregado Rui.
    00:30:41 CCO: Correto, encarregado Rui.
12-sos-once:
  why: "SOS is said once."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG310", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    21:00:04 UG310: SOS, trem prefixo UG310 na linha singela em Jororó, atropelei uma pessoa!
    21:00:15 CCO: UG310, aqui Controlador, SOS copiado, linha singela em Jororó. Circulação suspensa, sinais fechados. Continue parado e proteja o trem.
    21:00:32 UG310: Aqui UG310, circulação suspensa, continuo parado e protejo o trem.
    21:00:43 CCO: Correto, UG310.
13-sos-for-attention:
  why: "An SOS is used only to get the controller's attention."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG311", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    06:50:04 UG311: SOS, SOS, SOS, trem prefixo UG311 na linha singela em Suruí. Não tem acidente nenhum, é só pra o senhor me atender logo, tô atrasado.
    06:50:21 CCO: UG311, aqui Controlador, recebido, linha singela em Suruí. Isso não justifica a chamada. Permaneça parado.
    06:50:35 UG311: UG311 permanecendo parado em Suruí.
    06:50:43 CCO: Correto, UG311.
14-left-after-cancel:
  why: "The driver repeats a cancellation and leaves anyway."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG312", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    12:30:04 UG312: Controle, aqui UG312, parado em Parque Estrela, solicito licença até Saracuruna.
    12:30:16 CCO: UG312, aqui Controle. Licenciado de Parque Estrela até Saracuruna. Repita.
    12:30:27 UG312: UG312 licenciado de Parque Estrela até Saracuruna.
    12:30:36 CCO: Correto, UG312.
    12:30:42 CCO: UG312, aqui Controle. Anulo a sua licença, permaneça parado. Repita.
    12:30:53 UG312: Aqui UG312, licença anulada, permaneço parado em Parque Estrela.
    12:31:04 CCO: Correto, UG312.
    12:43:10 UG312: Controle, aqui UG312, chegamos em Saracuruna, completo e parado.
    12:43:21 CCO: UG312, aqui Controle. O senhor circulou sem licença. Fique parado em Saracuruna.
    12:43:33 UG312: UG312 fica parado em Saracuruna.
    12:43:41 CCO: Correto, UG312.
15-signal-too-fast:
  why: "The authority past a signal allows 30 km/h over points not known to be immobile."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["2.6.3", "2.6.4.1", "2.5.2.1"], "severity": "critical"}]
  innocent: []
  text: |
    14:50:04 UP407: Controlador, aqui UP407, parado no sinal 48A vermelho, linha 1, antes do AMV de Queimados.
    14:50:17 CCO: UP407, aqui Controlador. Tô sem indicação das agulhas. Autorizado a ultrapassar o sinal 48A, linha 1, a 30 km/h sobre o AMV. Repita.
    14:50:34 UP407: UP407 autorizado a ultrapassar o sinal 48A, linha 1, a 30 km/h sobre o AMV.
    14:50:46 CCO: Correto, UP407.
16-restriction-before-sos:
  why: "The controller passes a routine restriction elsewhere before answering an SOS."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UP408", "UP409"]
  text: |
    16:30:04 UP408: SOS, SOS, SOS, trem prefixo UP408 na linha 2 em Anchieta! Incêndio no primeiro carro, passageiro pulando na via!
    16:30:19 CCO: UP409, aqui Controlador. Restrição de 30 km/h na linha 1, no km 58. Repita.
    16:30:31 UP409: Controlador, aqui UP409. Restrição de 30 km/h na linha 1, no km 58.
    16:30:42 CCO: Correto, UP409.
    16:30:48 CCO: UP408, aqui Controlador, recebi o SOS, linha 2 em Anchieta. Circulação suspensa no local nas duas linhas. Fique parado e proteja o trem.
    16:31:05 UP408: UP408 fica parado e protege o trem, circulação suspensa no local nas duas linhas.
    16:31:17 CCO: Correto, UP408.
