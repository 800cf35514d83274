01-crossing-at-mage:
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
02-wrong-readback-caught:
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
03-full-bo-then-train:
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
04-proper-sos:
  why: "An SOS for a collision follows the formula, and the controller answers it first and then stops the approaching train."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP213", "UP220"]
  text: |
    15:20:04 UP213: SOS, SOS, SOS, trem prefixo UP213 na linha 1 em Comendador Soares! Bati num caminhão na passagem de nível, tem ferido e as duas linhas estão obstruídas!
    15:20:15 CCO: UP213, aqui Controlador, recebi o seu SOS, linha 1 em Comendador Soares. Permaneça parado e proteja o trem. Câmbio.
    15:20:25 UP213: Controlador, aqui UP213. Permanecendo parado e protegendo o trem com sinais portáteis. Câmbio.
    15:20:32 CCO: Correto, UP213.
    15:20:36 CCO: UP220, aqui Controlador. Pare imediatamente e permaneça parado. Acidente em Comendador Soares, linhas 1 e 2 obstruídas. Câmbio.
    15:20:48 UP220: Controlador, aqui UP220. UP220 parado em Austin, permanecendo parado. Câmbio.
    15:20:56 CCO: Correto, UP220.
    15:21:10 CCO: UP213, aqui Controlador. Circulação suspensa nas linhas 1 e 2, sinais de acesso fechados, bombeiros acionados. Câmbio.
    15:21:23 UP213: Aqui UP213. Ciente, circulação suspensa nas linhas 1 e 2, bombeiros acionados. Câmbio.
    15:21:31 CCO: Correto, UP213.
05-restriction-typed:
  why: "A stopped driver asks for a repeat of a speed restriction and then reads back the same values in another form."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UP226"]
  text: |
    13:05:00 Controlador: up226 aqui controlador, informe sua posicao cambio
    13:05:09 UP226: controlador aqui maquinista do up226, to parado em queimados na linha 2 cambio
    13:05:22 Controlador: up226 restricao de 20 km/h na linha 2 do km 46,5 ao km 45,8 repita cambio
    13:05:35 UP226: controlador aqui up226 nao copiei, repete por favor
    13:05:44 Controlador: up226 aqui controlador restricao de 20 km/h na linha 2 do km 46,5 ao km 45,8 repita cambio
    13:06:01 UP226: up226 restricao de vinte por hora na linha dois do km 46 mais 500 ao km 45 mais 800 cambio
    13:06:12 Controlador: correto up226
06-en-two-sections:
  why: "One train runs two sections, each with an authority, a full read-back, a confirmation and an arrival notice."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG110"]
  text: |
    16:30:00 UG110: Control, this is the driver of UG110, stopped at Guapimirim. Request departure from Guapimirim to Parada Modelo. Over.
    16:30:13 Control: UG110, this is Control. UG110 is authorised to depart from Guapimirim to Parada Modelo. Read back. Over.
    16:30:26 UG110: UG110 authorised to depart from Guapimirim to Parada Modelo. Over.
    16:30:34 Control: That is correct, UG110.
    16:35:35 UG110: Control, this is UG110. Arrived at Parada Modelo at 16:35, train complete and stopped. Request departure from Parada Modelo to Citrolândia. Over.
    16:35:52 Control: UG110, this is Control. Arrival noted. UG110 is authorised from Parada Modelo to Citrolândia. Read back. Over.
    16:36:05 UG110: As far as Citrolândia, from Parada Modelo, UG110 is authorised. Over.
    16:36:13 Control: Read-back correct, UG110.
    16:45:50 UG110: Control, this is UG110. Arrived at Citrolândia at 16:45, train complete and stopped. Over.
    16:46:00 Control: UG110, this is Control. Roger, arrived at Citrolândia at 16:45. Out.
07-ciente-only:
  why: "The driver answers the authority with ciente alone and leaves, and the controller lets the missing read-back stand."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG104", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    07:30:10 UG104: Controlador, aqui maquinista do UG104, parado em Parque Estrela. Solicito partida de Parque Estrela para Saracuruna. Câmbio.
    07:30:24 CCO: UG104, aqui Controlador. Autorizada a partida do UG104 de Parque Estrela até Saracuruna. Repita. Câmbio.
    07:30:35 UG104: Ciente, Controlador.
    07:31:10 UG104: Controlador, aqui UG104. O UG104 partiu de Parque Estrela. Câmbio.
    07:31:18 CCO: Aqui Controlador. Ciente, UG104.
    07:39:05 UG104: Controlador, aqui UG104. Chegada em Saracuruna às 07:39, trem completo e parado. Câmbio.
    07:39:16 CCO: UG104, aqui Controlador. Ciente da chegada em Saracuruna. Câmbio.
08-wrong-readback-confirmed:
  why: "The authority runs to Citrolândia, UG108 reads back Magé, and the controller says that it is correct."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: ["UG103"]
  text: |
    11:02:00 UG108: Controlador, aqui maquinista do UG108, parado em Parada Modelo, pronto pra sair. Solicito partida. Câmbio.
    11:02:12 CCO: UG108, aqui Controlador. Autorizada a partida do UG108 de Parada Modelo até Citrolândia. Repita. Câmbio.
    11:02:25 UG108: UG108 autorizado a partir de Parada Modelo até Magé. Câmbio.
    11:02:33 CCO: Correto, UG108, boa viagem.
    11:04:10 UG103: Controlador, aqui maquinista do UG103, parado em Saracuruna. Solicito partida de Saracuruna para Parque Estrela. Câmbio.
    11:04:23 CCO: UG103, aqui Controlador. Autorizada a partida do UG103 de Saracuruna até Parque Estrela. Repita. Câmbio.
    11:04:36 UG103: Partida autorizada pro UG103, de Saracuruna até Parque Estrela. Câmbio.
    11:04:44 CCO: Correto, UG103.
    11:12:10 UG108: Controlador, aqui UG108. Chegada em Citrolândia às 11:12, trem completo e parado. Câmbio.
    11:12:20 CCO: UG108, aqui Controlador. Ciente da chegada em Citrolândia. Câmbio.
    11:13:05 UG103: Controlador, aqui UG103. Chegada em Parque Estrela às 11:13, trem completo e parado. Câmbio.
    11:13:15 CCO: UG103, aqui Controlador. Ciente da chegada em Parque Estrela. Câmbio.
09-opposing-authority:
  why: "UG112 is authorised from Magé to Suruí while UG111 is running from Suruí to Magé."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG111", "UG112"]
  text: |
    17:10:00 UG111: Controlador, aqui maquinista do UG111, parado em Suruí. Peço partida de Suruí pra Magé. Câmbio.
    17:10:12 CCO: UG111, aqui Controlador. Autorizada a partida do UG111 de Suruí até Magé. Repita. Câmbio.
    17:10:24 UG111: UG111 autorizado de Suruí até Magé. Câmbio.
    17:10:31 CCO: Correto, UG111.
    17:11:05 UG111: Controlador, aqui UG111. O UG111 saiu de Suruí. Câmbio.
    17:11:13 CCO: Aqui Controlador. Ciente, UG111.
    17:16:40 UG112: Boa tarde, Controlador. Aqui maquinista do UG112, assumindo o trem agora, parado em Magé. Solicito partida de Magé para Suruí. Câmbio.
    17:16:55 CCO: Boa tarde, UG112, aqui Controlador. Autorizada a partida do UG112 de Magé até Suruí. Repita. Câmbio.
    17:17:07 UG112: Autorizada a partida do UG112 de Magé até Suruí. Câmbio.
    17:17:15 CCO: Repetição correta, UG112.
10-following-before-arrival:
  why: "UG103 is sent from Parque Estrela to Suruí before WG901, ahead in that section, has given its Aviso de Chegada."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["WG901", "UG103"]
  text: |
    05:50:00 WG901: Controlador, aqui condutor do WG901, parado em Parque Estrela. Solicito partida de Parque Estrela para Suruí. Câmbio.
    05:50:14 CCO: WG901, aqui Controlador. Autorizada a partida do WG901 de Parque Estrela até Suruí. Repita. Câmbio.
    05:50:27 WG901: WG901 autorizado a partir de Parque Estrela até Suruí. Câmbio.
    05:50:35 CCO: Correto, WG901.
    06:01:20 UG103: Controlador, aqui maquinista do UG103, acabei de ligar o rádio, parado em Parque Estrela. Solicito partida de Parque Estrela para Suruí. Câmbio.
    06:01:35 CCO: UG103, aqui Controlador. Autorizada a partida do UG103 de Parque Estrela até Suruí. Repita. Câmbio.
    06:01:47 UG103: Até Suruí, saindo de Parque Estrela, UG103 autorizado. Câmbio.
    06:01:55 CCO: Correto, UG103.
    06:04:10 WG901: Controlador, aqui WG901. Chegada em Suruí às 06:04, completo e parado na linha 2. Câmbio.
    06:04:21 CCO: WG901, aqui Controlador. Ciente da chegada em Suruí, linha 2. Câmbio.
    06:15:20 UG103: Controlador, aqui UG103. Chegada em Suruí às 06:15, trem completo e parado na linha 1. Câmbio.
    06:15:31 CCO: UG103, aqui Controlador. Ciente da chegada em Suruí, linha 1. Câmbio.
11-en-authority-into-bo:
  why: "UG109 is authorised from Citrolândia to Parada Modelo while the foreman's BO stands there with time still to run."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Foreman Costa", "UG109"]
  text: |
    09:00:00 Foreman Costa: Control, this is Foreman Costa. Request occupation of the single line from Citrolândia to Parada Modelo until 10:30, to change a rail. Over.
    09:00:30 Control: Foreman Costa, this is Control. Section clear, access signals held at stop. Occupation granted on the single line from Citrolândia to Parada Modelo until 10:30. Read back. Over.
    09:00:49 Foreman Costa: Occupation granted on the single line from Citrolândia to Parada Modelo until 10:30. Foreman Costa, over.
    09:01:00 Control: That is correct, Foreman Costa.
    09:41:15 UG109: Control, this is the driver of UG109, just on duty, stopped at Citrolândia. Request departure from Citrolândia to Parada Modelo. Over.
    09:41:30 Control: UG109, this is Control. UG109 is authorised to depart from Citrolândia to Parada Modelo. Read back. Over.
    09:41:43 UG109: UG109 authorised to depart from Citrolândia to Parada Modelo. Over.
    09:41:51 Control: Correct, UG109.
12-bo-over-by-time:
  why: "The controller sends UG114 into a BO that was never handed back, because its 30 minutes have run out."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    13:30:00 Encarregado Batista: Controlador, aqui encarregado Batista. Solicito ocupação da linha singela de Parque Estrela a Suruí por 30 minutos, pra socaria. Câmbio.
    13:30:28 CCO: Encarregado Batista, aqui Controlador. Trecho livre, sinais de acesso fechados. BO concedido na linha singela de Parque Estrela a Suruí por 30 minutos. Repita. Câmbio.
    13:30:46 Encarregado Batista: Encarregado Batista repetindo: BO concedido na linha singela de Parque Estrela a Suruí por 30 minutos. Câmbio.
    13:30:57 CCO: Correto, encarregado Batista.
    14:03:10 UG114: Controlador, aqui maquinista do UG114, assumindo agora, parado em Suruí. Solicito partida de Suruí para Parque Estrela. Câmbio.
    14:03:26 CCO: UG114, aqui Controlador. O horário da turma da via já venceu. Autorizada a partida do UG114 de Suruí até Parque Estrela. Repita. Câmbio.
    14:03:41 UG114: UG114 autorizado a partir de Suruí até Parque Estrela. Câmbio.
    14:03:49 CCO: Correto, UG114.
13-bo-over-live-authority:
  why: "A BO is granted between Magé and Citrolândia while UG106 holds an authority over that section and has not arrived."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG106", "Encarregado Pires"]
  text: |
    08:20:00 UG106: Controlador, aqui maquinista do UG106, parado em Citrolândia. Solicito partida de Citrolândia para Magé. Câmbio.
    08:20:13 CCO: UG106, aqui Controlador. Autorizada a partida do UG106 de Citrolândia até Magé. Repita. Câmbio.
    08:20:25 UG106: UG106 autorizado de Citrolândia até Magé. Câmbio.
    08:20:32 CCO: Correto, UG106.
    08:24:40 Encarregado Pires: Controlador, aqui encarregado Pires, chegando agora com a turma. Solicito BO na linha singela entre Magé e Citrolândia até as 09:30, pra limpeza de bueiro. Câmbio.
    08:25:02 CCO: Encarregado Pires, aqui Controlador. Sinais de acesso fechados. BO concedido na linha singela entre Magé e Citrolândia até as 09:30. Repita. Câmbio.
    08:25:19 Encarregado Pires: Concedido o BO na linha singela entre Magé e Citrolândia até as 09:30. Encarregado Pires, câmbio.
    08:25:30 CCO: Repetição correta, encarregado Pires.
    08:33:05 UG106: Controlador, aqui UG106. Chegada em Magé às 08:33, trem completo e parado. Câmbio.
    08:33:15 CCO: UG106, aqui Controlador. Ciente da chegada em Magé. Câmbio.
14-bo-no-time:
  why: "Nobody states a duration or an end time, and the controller grants the BO without fixing one (3.6.1.2 d)."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    23:10:00 Encarregado Teixeira: Boa noite, Controlador, aqui encarregado Teixeira. Solicito BO na linha 2 entre Austin e Queimados, pra reaperto de fixação. Câmbio.
    23:10:32 CCO: Boa noite, encarregado Teixeira, aqui Controlador. Trecho livre, sinais de acesso fechados. BO concedido na linha 2 entre Austin e Queimados. Repita. Câmbio.
    23:10:49 Encarregado Teixeira: BO concedido na linha 2 entre Austin e Queimados. Encarregado Teixeira, câmbio.
    23:10:58 CCO: Correto, encarregado Teixeira.
    23:52:20 Encarregado Teixeira: Controlador, aqui encarregado Teixeira. Terminamos, pessoal e ferramentas fora da via. Devolvo a linha 2 entre Austin e Queimados, BO encerrado. Câmbio.
    23:52:38 CCO: Encarregado Teixeira, aqui Controlador. BO encerrado, linha 2 devolvida entre Austin e Queimados. Câmbio.
    23:52:48 Encarregado Teixeira: Correto, Controlador.
15-malformed-sos:
  why: "After a real derailment the driver says SOS once, with no line and no place, and the controller has to ask for them."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP218", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    18:42:03 UP218: SOS! Controlador, aqui é o UP218, descarrilou, descarrilou o primeiro carro, tem gente machucada!
    18:42:10 CCO: UP218, aqui Controlador, recebi o seu SOS. Qual a linha e o local? Câmbio.
    18:42:19 UP218: Aqui UP218, tô na linha 2, em Mesquita, já parado. Câmbio.
    18:42:27 CCO: UP218, linha 2 em Mesquita. Circulação suspensa nas linhas 1 e 2, sinais de acesso fechados. Permaneça parado e proteja o trem. Câmbio.
    18:42:42 UP218: Circulação suspensa nas linhas 1 e 2. UP218 permanecendo parado e protegendo o trem com sinais portáteis. Câmbio.
    18:42:51 CCO: Correto, UP218. Bombeiros a caminho.
16-en-sos-for-breakdown:
  why: "The driver makes a well-formed SOS for what he himself calls a breakdown with no accident."
  line: japeri
  lang: en
  must: [{"who": "UP221", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["Control"]
  text: |
    12:15:00 UP221: SOS, SOS, SOS, train UP221 on line 1 at Anchieta. My compressor has failed and the train won't move. No accident, nobody hurt, it's just a breakdown. Over.
    12:15:14 Control: UP221, this is Control. Your SOS is received, line 1 at Anchieta. Stay where you are and protect your train. Over.
    12:15:26 UP221: Control, this is UP221. Staying where I am and protecting the train with portable signals. Over.
    12:15:35 Control: Correct, UP221. The signals behind you are held at stop. Over.
    12:19:40 UP221: Control, this is UP221. The train is protected, portable signals are in place. Over.
    12:19:50 Control: UP221, this is Control. Roger. Out.
17-sos-not-prioritised:
  why: "The controller grants and confirms a routine BO elsewhere before answering a well-formed SOS."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UP209", "Encarregado Rocha"]
  text: |
    14:08:00 Encarregado Rocha: Controlador, aqui encarregado Rocha. Solicito BO na linha 2 entre Engenheiro Pedreira e Japeri até as 15:00, pra troca de tala. Câmbio.
    14:08:16 UP209: SOS, SOS, SOS, trem prefixo UP209 na linha 1 em Anchieta! Atropelamento, a vítima tá debaixo do trem!
    14:08:27 CCO: Encarregado Rocha, aqui Controlador. Trecho livre, sinais de acesso fechados. BO concedido na linha 2 entre Engenheiro Pedreira e Japeri até as 15:00. Repita. Câmbio.
    14:08:45 Encarregado Rocha: BO concedido na linha 2 entre Engenheiro Pedreira e Japeri até as 15:00. Encarregado Rocha, câmbio.
    14:08:56 CCO: Correto, encarregado Rocha.
    14:09:05 CCO: UP209, aqui Controlador, recebi o seu SOS, linha 1 em Anchieta. Circulação suspensa no local, sinais fechados. Permaneça parado e proteja o trem. Câmbio.
    14:09:21 UP209: Controlador, aqui UP209. Circulação suspensa no local. UP209 permanecendo parado e protegendo o trem com sinais portáteis. Câmbio.
    14:09:31 CCO: Correto, UP209. Bombeiros acionados.
18-arrival-beyond-limit:
  why: "UG115 correctly reads back an authority to Parque Estrela and then reports arrival at Suruí, a section beyond it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG115", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    19:00:00 UG115: Controlador, aqui maquinista do UG115, parado em Saracuruna. Solicito partida de Saracuruna para Parque Estrela. Câmbio.
    19:00:14 CCO: UG115, aqui Controlador. Autorizada a partida do UG115 de Saracuruna até Parque Estrela. Repita. Câmbio.
    19:00:27 UG115: UG115 autorizado a partir de Saracuruna até Parque Estrela. Câmbio.
    19:00:35 CCO: Correto, UG115.
    19:21:40 UG115: Controlador, aqui UG115. Chegada em Suruí às 19:21, trem completo e parado. Câmbio.
    19:21:51 CCO: UG115, aqui Controlador. O seu limite era Parque Estrela. Permaneça parado em Suruí. Câmbio.
    19:22:04 UG115: UG115 permanecendo parado em Suruí. Câmbio.
    19:22:11 CCO: Correto, UG115.
