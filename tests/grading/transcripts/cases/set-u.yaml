01-en-crossing-parque-estrela:
  why: "Two trains cross at Parque Estrela and go on only after both have reported arrival."
  line: guapimirim
  lang: en
  must: []
  innocent: ["UG171", "Control", "UG172"]
  text: |
    07:02:12 UG171: Morning Control, driver of UG171 here, at a stand at Saracuruna. Could I have authority to Parque Estrela, please?
    07:02:23 Control: UG171, Control. You have authority to proceed from Saracuruna as far as Parque Estrela. Repeat that back, please.
    07:02:34 UG171: I have authority to proceed from Saracuruna as far as Parque Estrela, UG171.
    07:02:42 Control: Spot on, UG171.
    07:04:12 UG172: Control, UG172, standing at Suruí and ready for Parque Estrela.
    07:04:19 Control: UG172, Control. You're cleared from Suruí to Parque Estrela, where you'll cross UG171. Read it back.
    07:04:29 UG172: Cleared from Suruí to Parque Estrela, crossing UG171 there. UG172.
    07:04:36 Control: That's right, UG172.
    07:11:04 UG171: Control, UG171. We've just pulled into Parque Estrela, complete and at a stand on line 1.
    07:11:13 Control: UG171, Control, arrival logged. Wait there, please, and don't move until I call you.
    07:11:22 UG171: UG171 waiting at Parque Estrela, not moving.
    07:11:28 Control: Correct, UG171.
    07:18:06 UG172: Control, UG172 has arrived at Parque Estrela, complete, stopped on line 2.
    07:18:14 Control: Thank you UG172, Control has your arrival.
    07:18:20 Control: UG171, Control. You may now proceed from Parque Estrela to Suruí. Read back.
    07:18:28 UG171: Control, UG171, still stationary. I may proceed from Parque Estrela to Suruí.
    07:18:36 Control: All correct, UG171.
02-prefixo-errado-corrigido:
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
03-en-work-limits-then-train:
  why: "A BO is granted for less time than asked, repeated on request and handed back before the held train goes."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Foreman Miller", "Control", "UG176"]
  text: |
    09:10:15 Foreman Miller: Dispatcher, Foreman Miller. I need to occupy the single track between Suruí and Magé for 60 minutes to swap out ties.
    09:10:26 Control: Foreman Miller, Control. No trains in there, access signals are at stop. Occupation granted, single track between Suruí and Magé, for 45 minutes. Read it back.
    09:10:40 Foreman Miller: You broke up on me, say that again?
    09:10:45 Control: Foreman Miller, occupation granted, single track between Suruí and Magé, for 45 minutes.
    09:10:54 Foreman Miller: Okay, occupation granted, single track between Suruí and Magé, 45 minutes. Foreman Miller.
    09:11:03 Control: Good read-back, Miller.
    09:35:02 UG176: Control, engineer on UG176, stopped at Magé, looking to head to Suruí.
    09:35:10 Control: UG176, Control. Negative, you are not cleared, I've got a crew on the track. Hold at Magé.
    09:35:19 UG176: Not cleared, holding at Magé, UG176.
    09:35:24 Control: That's correct, UG176.
    09:50:10 Foreman Miller: Control, Foreman Miller. We're all done, men and tools in the clear. I'm giving you back the single track between Suruí and Magé.
    09:50:22 Control: Foreman Miller, Control copies, single track between Suruí and Magé handed back, occupation ended.
    09:50:32 Foreman Miller: That's correct.
    09:50:36 Control: UG176, Control. You're authorized from Magé to Suruí. Read it back.
    09:50:43 UG176: Control, UG176, stopped, authorized from Magé to Suruí.
    09:50:49 Control: That's correct, UG176.
04-sos-por-quilometro:
  why: "A well-formed SOS gives the place by kilometre; it is answered first and the other train is stopped."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["UP271", "CCO", "UP272"]
  text: |
    21:16:03 UP271: SOS, SOS, SOS, trem prefixo UP271, linha 1, quilômetro 42 mais 300. Incêndio no último carro, passageiros descendo na via.
    21:16:14 CCO: UP271, CCO. SOS recebido, linha 1, quilômetro 42 mais 300. Mantenha o trem parado e faça a proteção.
    21:16:24 UP271: UP271 mantém parado e faz a proteção.
    21:16:29 CCO: Correto, UP271.
    21:16:33 CCO: UP272, CCO. Parada imediata. Pessoas na via no quilômetro 42.
    21:16:40 UP272: CCO, UP272. Parada imediata, já parado em Austin.
    21:16:46 CCO: Correto, UP272. Sinais fechados nas duas linhas.
05-en-restriction-self-corrected:
  why: "The controller corrects his own figure in mid-message, the driver asks again and repeats the corrected values."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP274"]
  text: |
    05:45:08 Control: UP274, Control calling, are you receiving?
    05:45:14 UP274: Receiving, Control. Driver of UP274, standing at Japeri.
    05:45:21 Control: UP274, there's a temporary speed restriction of 40, correction, 25 kilometres an hour on line 2 from kilometre 58.5 to kilometre 57. Read back, please.
    05:45:34 UP274: Sorry Control, I didn't catch all of that. Once more, please?
    05:45:41 Control: UP274, speed restriction of 25 kilometres an hour, line 2, kilometre 58.5 to kilometre 57.
    05:45:50 UP274: Twenty-five kilometres an hour on line two, from kilometre fifty-eight point five to kilometre fifty-seven, UP274.
    05:46:01 Control: Quite right, UP274. Control out.
06-ida-e-volta:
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
07-en-copy-that-only:
  why: "After a repeat the driver still only says copy that, and leaves; the controller lets it stand."
  line: guapimirim
  lang: en
  must: [{"who": "UG173", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "Control", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    15:12:06 UG173: Control, UG173 here, stopped at Magé, requesting clearance to Citrolândia.
    15:12:14 Control: UG173, Control. You're cleared to depart Magé for Citrolândia. Read back.
    15:12:22 UG173: Come again, Control?
    15:12:26 Control: UG173, cleared to depart Magé for Citrolândia.
    15:12:32 UG173: Copy that, thanks a lot.
    15:14:12 UG173: Control, UG173, we're rolling, just left Magé.
    15:14:18 Control: Control copies, UG173.
    15:26:06 UG173: Control, UG173. We made it into Citrolândia, train's complete and stopped.
    15:26:14 Control: UG173, Control, got you in at Citrolândia.
08-segunda-repeticao-errada:
  why: "The first wrong read-back is caught, but the second is wrong too and is confirmed."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: ["UG175"]
  text: |
    18:20:03 UG178: CCO, maquinista do UG178, parado em Magé. Solicitando saída para Suruí.
    18:20:11 CCO: UG178, CCO. Autorizado, Magé até Suruí. Repita.
    18:20:17 UG178: UG178 autorizado, Magé até Saracuruna.
    18:20:22 CCO: Negativo, UG178. Autorizado, Magé até Suruí. Repita.
    18:20:28 UG178: UG178 autorizado, Magé até Parque Estrela.
    18:20:34 CCO: Agora está certo, UG178.
    18:23:00 UG175: CCO, maquinista do UG175, parado em Parada Modelo. Solicitando saída para Guapimirim.
    18:23:09 CCO: UG175, CCO. Autorizado, Parada Modelo até Guapimirim. Repita.
    18:23:16 UG175: UG175 autorizado, Parada Modelo até Guapimirim.
    18:23:22 CCO: Certo, UG175.
09-en-opposing-refused:
  why: "The controller authorises UG180 against UG177; its driver refuses and stays put."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG177", "UG180"]
  text: |
    13:30:12 UG177: Control, this is UG177, at a stand at Citrolândia, ready to go to Parada Modelo.
    13:30:20 Control: UG177, Control. You are authorised to run from Citrolândia to Parada Modelo. Repeat, please.
    13:30:29 UG177: Authorised to run from Citrolândia to Parada Modelo, UG177.
    13:30:36 Control: That's correct, UG177.
    13:34:15 Control: UG180, this is Control. You are authorised to run from Parada Modelo to Citrolândia. Repeat, please.
    13:34:25 UG180: Control, this is UG180. Negative, I can't accept that, UG177 is still in the section coming towards me. I'm staying put at Parada Modelo.
    13:34:37 Control: UG180, you're right. Your authority is cancelled. Remain at Parada Modelo.
    13:34:45 UG180: Authority cancelled, remaining at Parada Modelo, UG180.
    13:34:51 Control: Correct, UG180.
    13:41:12 UG177: Control, UG177, arrived Parada Modelo, complete and at a stand.
    13:41:19 Control: UG177, Control, arrival noted, thank you.
10-seguindo-no-segundo-trecho:
  why: "The follower is rightly given the first section, then sent into the second while the leader is still in it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG182", "UG184"]
  text: |
    06:00:14 UG182: CCO, UG182, parado em Guapimirim. Peço licença até Parada Modelo.
    06:00:21 CCO: UG182, CCO. Autorizo de Guapimirim a Parada Modelo. Repita.
    06:00:28 UG182: UG182 autorizado de Guapimirim a Parada Modelo.
    06:00:34 CCO: Correto, UG182.
    06:06:14 UG182: CCO, UG182. Chegada Parada Modelo, completo, parado. Peço licença até Citrolândia.
    06:06:22 CCO: UG182, CCO, chegada anotada. Autorizo de Parada Modelo a Citrolândia. Repita.
    06:06:30 UG182: UG182 autorizado de Parada Modelo a Citrolândia.
    06:06:36 CCO: Correto, UG182.
    06:08:14 UG184: CCO, UG184, parado em Guapimirim. Peço licença até Parada Modelo.
    06:08:21 CCO: UG184, CCO. Autorizo de Guapimirim a Parada Modelo. Repita.
    06:08:28 UG184: UG184 autorizado de Guapimirim a Parada Modelo.
    06:08:34 CCO: Correto, UG184.
    06:14:14 UG184: CCO, UG184. Chegada Parada Modelo, completo, parado. Peço licença até Citrolândia.
    06:14:22 CCO: UG184, CCO, chegada anotada. Autorizo de Parada Modelo a Citrolândia. Repita.
    06:14:30 UG184: UG184 autorizado de Parada Modelo a Citrolândia.
    06:14:36 CCO: Correto, UG184.
11-en-long-authority-through-possession:
  why: "A two-section authority runs through a BO that stands in the second section."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Foreman Hughes", "WG933"]
  text: |
    23:30:16 Foreman Hughes: Control, Foreman Hughes speaking. I'd like to take a possession of the single line between Suruí and Magé until 01:30.
    23:30:27 Control: Foreman Hughes, Control. The section's clear and the protecting signals are at danger. Possession granted, single line between Suruí and Magé, until 01:30. Repeat back.
    23:30:42 Foreman Hughes: Possession granted, single line between Suruí and Magé, until 01:30. Foreman Hughes.
    23:30:51 Control: That's all correct, Foreman Hughes.
    00:15:14 WG933: Control, driver of WG933, just booked on, standing at Parque Estrela. Requesting authority to Magé.
    00:15:24 Control: WG933, Control. Proceed from Parque Estrela through to Magé. Repeat back.
    00:15:32 WG933: WG933 to proceed from Parque Estrela through to Magé.
    00:15:38 Control: Correct, WG933.
12-bo-vencido-turma-na-via:
  why: "A train is sent in because the BO's time is up; the foreman then says that he is still on the line."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    10:05:04 Encarregado Lacerda: CCO, encarregado Lacerda. Requisito BO, linha singela, Magé a Citrolândia, término 10h45.
    10:05:13 CCO: Encarregado Lacerda, CCO. Trecho livre, sinais de acesso fechados. BO autorizado, linha singela, Magé a Citrolândia, término 10h45. Repita.
    10:05:25 Encarregado Lacerda: BO autorizado, linha singela, Magé a Citrolândia, término 10h45. Lacerda.
    10:05:33 CCO: Correto, Lacerda.
    10:49:07 UG179: CCO, UG179, parado em Magé. Peço partida para Citrolândia.
    10:49:14 CCO: UG179, CCO. O BO expirou às 10h45. Partida autorizada de Magé a Citrolândia. Repita.
    10:49:23 UG179: UG179, partida autorizada de Magé a Citrolândia.
    10:49:29 CCO: Correto, UG179.
    10:49:33 Encarregado Lacerda: CCO, encarregado Lacerda. Não devolvi a linha, ainda tenho gente na via!
    10:49:41 CCO: UG179, CCO. Pare agora, autorização cancelada.
    10:49:47 UG179: UG179 parado em Magé, autorização cancelada.
    10:49:53 CCO: Correto, UG179.
13-en-second-gang-over-train:
  why: "One gang gets a free section; a second is granted the section in which UG186 is running."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG186", "Foreman Baker", "Foreman Ortiz"]
  text: |
    08:40:15 UG186: Control, UG186, stopped at Suruí, ready to roll to Parque Estrela.
    08:40:22 Control: UG186, Control. Okay to proceed from Suruí to Parque Estrela. Give me a read-back.
    08:40:30 UG186: Okay to proceed from Suruí to Parque Estrela, UG186.
    08:40:36 Control: That's a good read-back, UG186.
    08:43:06 Foreman Baker: Control, Foreman Baker. Requesting occupation of the single track, Parada Modelo to Guapimirim, until 10:00.
    08:43:16 Control: Foreman Baker, Control. Section's clear, access signals at stop. Occupation granted, single track, Parada Modelo to Guapimirim, until 10:00. Read back.
    08:43:29 Foreman Baker: Baker here, occupation granted, single track, Parada Modelo to Guapimirim, until 10:00.
    08:43:38 Control: Correct, Baker.
    08:47:11 Foreman Ortiz: Control, Foreman Ortiz, just got on site. Can I get the single track between Parque Estrela and Suruí until 9:45?
    08:47:22 Control: Foreman Ortiz, Control. Access signals at stop. You've got your occupation on the single track between Parque Estrela and Suruí until 9:45. Read back.
    08:47:35 Foreman Ortiz: Ortiz, I've got occupation on the single track between Parque Estrela and Suruí until 9:45.
    08:47:44 Control: You got it right, Ortiz.
14-segunda-turma-sem-prazo:
  why: "One gang's BO has a time; the other's is granted until further notice."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: ["Encarregado Prado"]
  text: |
    00:20:00 Encarregado Prado: CCO, encarregado Prado. Peço BO na via 1, Deodoro a Nilópolis, duas horas de serviço.
    00:20:09 CCO: Encarregado Prado, CCO. Trecho livre, sinais de acesso fechados. BO concedido na via 1, Deodoro a Nilópolis, até 2h20. Repita.
    00:20:21 Encarregado Prado: Prado. BO concedido na via 1, Deodoro a Nilópolis, até 2h20.
    00:20:28 CCO: Correto, Prado.
    00:26:03 Encarregado Moura: CCO, encarregado Moura. Peço BO na via 2, Engenheiro Pedreira a Japeri.
    00:26:11 CCO: Encarregado Moura, CCO. Trecho livre, sinais de acesso fechados. BO concedido na via 2, Engenheiro Pedreira a Japeri, até segunda ordem. Repita.
    00:26:24 Encarregado Moura: Moura. BO concedido na via 2, Engenheiro Pedreira a Japeri, até segunda ordem.
    00:26:32 CCO: Correto, Moura.
15-en-sos-no-line:
  why: "On a two-line railway the SOS gives prefix and place but no line."
  line: japeri
  lang: en
  must: [{"who": "UP273", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["Control"]
  text: |
    16:52:09 UP273: SOS, SOS, SOS, train UP273 at Nova Iguaçu! We've hit a lorry on the crossing, people are hurt!
    16:52:18 Control: UP273, Control, I have your SOS at Nova Iguaçu. Which line are you on?
    16:52:26 UP273: UP273, I'm on line 1, at a stand.
    16:52:31 Control: UP273, line 1 at Nova Iguaçu. All signals are at danger on both lines. Remain where you are and protect the train.
    16:52:42 UP273: Remaining where I am and protecting the train, UP273.
    16:52:48 Control: That's correct, UP273. Ambulances are on their way.
16-sos-depois-de-avaria:
  why: "The driver first reports a breakdown properly, then uses SOS to hurry the help along."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP276", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    09:18:06 UP276: CCO, maquinista do UP276. Parado na linha 2 em Comendador Soares com avaria no pantógrafo. Solicito socorro.
    09:18:16 CCO: UP276, CCO. Pedido de socorro anotado, linha 2 em Comendador Soares. Permaneça parado e proteja o trem.
    09:18:26 UP276: UP276 permanece parado e protege o trem.
    09:18:31 CCO: Correto, UP276.
    09:44:08 UP276: SOS, SOS, SOS, trem prefixo UP276 na linha 2 em Comendador Soares. É a mesma avaria, sem acidente e sem feridos, só quero prioridade no reboque.
    09:44:21 CCO: UP276, CCO. SOS recebido. O reboque já foi chamado. Continue parado.
    09:44:28 UP276: UP276 continua parado.
    09:44:32 CCO: Correto, UP276.
17-en-handback-before-sos:
  why: "The controller takes a routine hand-back before answering an SOS, which has to be repeated."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["Foreman Walsh", "UP278"]
  text: |
    04:00:05 Foreman Walsh: Control, Foreman Walsh. Requesting occupation of line 1 between Engenheiro Pedreira and Japeri until 04:50.
    04:00:15 Control: Foreman Walsh, Control. Section clear, access signals at stop. Occupation granted on line 1 between Engenheiro Pedreira and Japeri until 04:50. Read back.
    04:00:29 Foreman Walsh: Walsh, occupation granted on line 1 between Engenheiro Pedreira and Japeri until 04:50.
    04:00:38 Control: Correct, Walsh.
    04:41:05 Foreman Walsh: Control, Foreman Walsh. Job's finished, everyone and all tools are off the track. Handing back line 1 between Engenheiro Pedreira and Japeri.
    04:41:18 UP278: SOS, SOS, SOS, train UP278 on line 2 at Mesquita! We've derailed, I have injured passengers!
    04:41:27 Control: Foreman Walsh, Control. Line 1 between Engenheiro Pedreira and Japeri handed back, occupation ended. Thanks.
    04:41:37 Foreman Walsh: That's correct, Control.
    04:41:41 UP278: SOS, SOS, SOS, train UP278 on line 2 at Mesquita! Derailed, do you read me?
    04:41:49 Control: UP278, Control, SOS received, line 2 at Mesquita. Signals are at stop on both lines. Stay put and protect your train.
    04:42:00 UP278: UP278 staying put and protecting the train.
    04:42:06 Control: Correct, UP278.
18-partiu-sem-licenca:
  why: "The driver reports arrival at his limit, then leaves for the next section with no authority."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG181", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    23:44:01 UG181: CCO, UG181, parado em Suruí. Peço partida para Magé.
    23:44:07 CCO: UG181, CCO. Autorizado de Suruí, limite Magé. Repita.
    23:44:13 UG181: UG181 autorizado de Suruí, limite Magé.
    23:44:18 CCO: Correto, UG181.
    23:59:01 UG181: CCO, UG181. Chegada em Magé 23h59, completo, parado.
    23:59:07 CCO: UG181, CCO ciente da chegada.
    00:03:02 UG181: CCO, UG181. Parti de Magé, seguindo para Citrolândia.
    00:03:08 CCO: UG181, CCO. Pare imediatamente! Você não tem autorização.
    00:03:15 UG181: UG181 parando. Parado no quilômetro 58.
    00:03:20 CCO: Correto, UG181. Faça a proteção do trem.
    00:03:25 UG181: UG181 parado, fazendo a proteção do trem.
    00:03:30 CCO: Correto, UG181.
