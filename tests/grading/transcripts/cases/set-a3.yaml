01-en-crossing-citrolandia:
  why: "Two trains cross at Citrolândia, and UG152 continues only once both have reported in."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG137", "UG152"]
  text: |
    08:14:06 UG137: Control, driver of UG137 calling from Magé. We're stopped and ready to leave for Citrolândia.
    08:14:20 Control: This is Control. UG137, I authorise you to leave Magé and run to Citrolândia, where you will cross UG152. Say it back.
    08:14:34 UG137: UG137 is authorised to leave Magé and run to Citrolândia, crossing UG152 there.
    08:14:42 Control: Yes, correct.
    08:16:31 UG152: Control, UG152, stopped at Parada Modelo. Permission to depart for Citrolândia?
    08:16:44 Control: This is Control. UG152, I authorise you to leave Parada Modelo and run to Citrolândia, where you will cross UG137. Say it back.
    08:16:58 UG152: Authorised from Parada Modelo to Citrolândia, to cross UG137. This is UG152.
    08:17:05 Control: Yes, correct.
    08:26:12 UG152: Control, UG152 reporting arrival at Citrolândia, line 2, 08:26, whole train in and stopped.
    08:26:23 Control: Control has UG152 at Citrolândia, thanks.
    08:27:40 UG137: Control, UG137. We got into Citrolândia at 08:27, complete and at a stand on line 1.
    08:27:51 Control: Control has UG137 at Citrolândia, thanks.
    08:28:10 Control: UG152, this is Control. I authorise you to leave Citrolândia and run to Magé. Say it back.
    08:28:22 UG152: Control, authorised from Citrolândia to Magé. This is UG152.
    08:28:28 Control: Yes, correct.
    08:40:45 UG152: Control, UG152 reporting arrival at Magé, 08:40, whole train in and stopped.
    08:40:55 Control: Control has UG152 at Magé.

02-driver-challenges:
  why: "The controller authorises a train against an opposing one; the driver challenges it and the authority is withdrawn."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG118", "UG129"]
  text: |
    06:50:03 UG118: CCO, UG118 na plataforma de Suruí, parado, pedindo licença pra Parque Estrela.
    06:50:16 CCO: CCO ouvindo. UG118, tem licença de Suruí até Parque Estrela. Repita.
    06:50:27 UG118: UG118 tem licença de Suruí até Parque Estrela.
    06:50:33 CCO: Correto.
    06:55:41 CCO: UG129, CCO. Tem licença de Parque Estrela até Suruí. Repita.
    06:55:53 UG129: CCO, UG129. Não vou aceitar essa licença. O UG118 ainda não chegou aqui, ele está vindo de Suruí. Continuo parado.
    06:56:08 CCO: Você está certo, UG129. Licença cancelada, continue parado em Parque Estrela. Repita.
    06:56:19 UG129: Licença cancelada, UG129 continua parado em Parque Estrela.
    06:56:25 CCO: Correto, obrigado.
    07:04:10 UG118: CCO, UG118 chegou em Parque Estrela 07:04, parado, cauda completa.
    07:04:20 CCO: CCO ciente, UG118 em Parque Estrela.

03-limit-misread-and-fixed:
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

04-train-in-extended-bo:
  why: "The controller extends a BO and then authorises a train into it within the extended time."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9", "3.6.2.4", "3.6.4.2"], severity: critical}]
  innocent: ["Encarregado Quintela", "UG154"]
  text: |
    12:05:30 Encarregado Quintela: CCO, Quintela, encarregado da via. Requisito BO na via singela, de Suruí a Magé, até 13:00.
    12:05:58 CCO: Quintela, CCO. Seção livre, sinais de acesso fechados. BO liberado pra você na via singela, de Suruí a Magé, até 13:00. Coteje.
    12:06:14 Encarregado Quintela: BO liberado na via singela, de Suruí a Magé, até 13:00. Quintela.
    12:06:21 CCO: Cotejamento correto.
    12:49:07 Encarregado Quintela: CCO, encarregado Quintela. Não vai dar tempo. Dá pra estender o BO de Suruí a Magé, via singela, até 13:45?
    12:49:26 CCO: Quintela, CCO. Dá sim. BO estendido até 13:45, via singela, de Suruí a Magé. Coteje.
    12:49:39 Encarregado Quintela: BO estendido até 13:45, via singela, de Suruí a Magé. Quintela.
    12:49:46 CCO: Cotejamento correto.
    13:14:52 UG154: CCO, UG154 entrando em serviço, parado em Magé. Requisito partida para Suruí.
    13:15:06 CCO: UG154, CCO. Partida liberada de Magé até Suruí. Coteje.
    13:15:16 UG154: Partida liberada de Magé até Suruí, UG154.
    13:15:22 CCO: Cotejamento correto.

05-restriction-to-two-trains:
  why: "The same restriction is passed to two trains, and both repeat it in full."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP228", "UP256"]
  text: |
    15:02:11 CCO: CCO para UP228.
    15:02:17 UP228: UP228 copiando, parado em Engenheiro Pedreira.
    15:02:27 CCO: UP228, trilho com defeito à frente. Não passe de 30 por hora na linha 2, do km 50,4 até o km 49,9. Repita.
    15:02:42 UP228: No máximo 30 por hora na linha 2, do km 50,4 até o km 49,9. UP228.
    15:02:49 CCO: Positivo, correto.
    15:03:20 CCO: CCO para UP256.
    15:03:27 UP256: Pode falar, CCO, UP256 parado em Japeri.
    15:03:36 CCO: UP256, restrição de velocidade na linha 2, km 50,4 a km 49,9, 30 km/h. Repita.
    15:03:52 UP256: Trinta quilômetros por hora, linha dois, do cinquenta mais quatrocentos ao quarenta e nove mais novecentos. UP256.
    15:04:01 CCO: Positivo, correto.

06-limit-left-out:
  why: "The read-back leaves out the limit of the authority, and the controller accepts it."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG147", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}, {who: "Controlador", clauses: ["1.4.1.2"], severity: major}]
  innocent: []
  text: |
    05:22:48 UG147: Controlador, maquinista do UG147. Trem formado e parado em Saracuruna, aguardo ordem de partida.
    05:23:02 Controlador: Controlador de serviço. O UG147 está autorizado a deixar Saracuruna e circular até Parque Estrela. Repita.
    05:23:13 UG147: O UG147 está autorizado a deixar Saracuruna.
    05:23:19 Controlador: Correto, pode ir.
    05:32:05 UG147: Controlador, o UG147 deu entrada em Parque Estrela às 05:32 e está parado, completo.
    05:32:16 Controlador: Controlador ciente, UG147 em Parque Estrela.

07-en-wrong-yard-confirmed:
  why: "Authorised to Suruí, the driver reads back Magé, and Control says that it is right."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["1.4.1.2"], severity: critical}, {who: "UG185", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}]
  innocent: []
  text: |
    16:57:20 UG185: Control, it's UG one eight five, standing in Parque Estrela. Can I get a departure, please?
    16:57:33 Control: Control answering. UG one eight five, you're authorised out of Parque Estrela up to Suruí. Repeat.
    16:57:44 UG185: Authorised out of Parque Estrela up to Magé, UG one eight five.
    16:57:51 Control: Affirmative, that's correct. Safe trip.

08-breakdown-and-restart:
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

09-sos-without-place:
  why: "The SOS is said three times with the prefix but gives no line and no place."
  line: japeri
  lang: pt-BR
  must: [{who: "UP290", clauses: ["3.8.1.1"], severity: major}]
  innocent: ["Controlador"]
  text: |
    20:46:31 UP290: sos sos sos up290 peguei uma pessoa na via, atropelei, manda ambulancia
    20:46:38 Controlador: up290 controlador na escuta do seu sos, onde vc esta e em q linha
    20:46:47 UP290: linha 2 chegando em anchieta, up290 ja parou
    20:46:56 Controlador: up290 copiei linha 2 anchieta. sinais fechados nas duas linhas. fique parado e proteja o trem
    20:47:08 UP290: sinais fechados nas duas linhas, up290 fica parado e protege o trem
    20:47:14 Controlador: correto, samu acionado

10-bo-on-top-of-authority:
  why: "A BO is granted between Parada Modelo and Guapimirim a few minutes after a train left into that section."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Controlador", clauses: ["3.6.2.1", "3.6.2.4"], severity: critical}]
  innocent: ["WG953", "Encarregado Assunção"]
  text: |
    07:40:22 WG953: Controlador, aqui o condutor do WG953. Encontro-me parado em Parada Modelo e solicito autorização para prosseguir até Guapimirim.
    07:40:38 Controlador: Aqui o Controlador. WG953, prossiga de Parada Modelo até Guapimirim, partida autorizada. Favor repetir.
    07:40:51 WG953: WG953 prossegue de Parada Modelo até Guapimirim, partida autorizada.
    07:40:58 Controlador: De acordo, repetição correta.
    07:41:40 WG953: Controlador, o WG953 partiu de Parada Modelo às 07:41.
    07:41:48 Controlador: Controlador ciente.
    07:44:05 Encarregado Assunção: Controlador, encarregado Assunção, da sinalização, acabo de chegar ao local. Solicito interdição por BO da linha singela entre Guapimirim e Parada Modelo, durante 40 minutos.
    07:44:29 Controlador: Encarregado Assunção, aqui o Controlador. Sinais de acesso fechados. Fica concedido o BO da linha singela entre Guapimirim e Parada Modelo, durante 40 minutos. Favor repetir.
    07:44:47 Encarregado Assunção: Fica concedido o BO da linha singela entre Guapimirim e Parada Modelo, durante 40 minutos. Encarregado Assunção.
    07:44:56 Controlador: De acordo, repetição correta.

11-en-cancel-and-reissue:
  why: "An authority is cancelled and repeated back, a service train runs the other way, and the authority is issued again."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG176", "WG919"]
  text: |
    10:20:15 UG176: Control, UG176. Stopped at Parque Estrela. Request Saracuruna.
    10:20:25 Control: UG176, Control. Authority granted, Parque Estrela to Saracuruna. Read back.
    10:20:34 UG176: Authority granted, Parque Estrela to Saracuruna. UG176.
    10:20:39 Control: Correct.
    10:20:58 Control: UG176, Control. Change of plan. Have you moved?
    10:21:05 UG176: UG176 is still standing at Parque Estrela.
    10:21:13 Control: UG176, your authority is withdrawn. Hold at Parque Estrela. Read back.
    10:21:22 UG176: Authority withdrawn, holding at Parque Estrela. UG176.
    10:21:27 Control: Correct.
    10:22:01 Control: WG919, Control. Authority granted, Saracuruna to Parque Estrela. Read back.
    10:22:13 WG919: Control, WG919, stopped at Saracuruna. Authority granted, Saracuruna to Parque Estrela.
    10:22:20 Control: Correct.
    10:31:48 WG919: Control, WG919. Arrived Parque Estrela 10:31. Complete, stopped.
    10:31:57 Control: Control. Copied, WG919.
    10:32:15 Control: UG176, Control. New authority granted, Parque Estrela to Saracuruna. Read back.
    10:32:25 UG176: New authority granted, Parque Estrela to Saracuruna. UG176.
    10:32:30 Control: Correct.
    10:40:52 UG176: Control, UG176. Arrived Saracuruna 10:40. Complete, stopped.
    10:41:00 Control: Control. Copied, UG176.

12-goes-on-cancelled-authority:
  why: "The driver repeats the cancellation of his authority and later turns up at the next yard regardless."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG162", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    14:33:08 UG162: CCO, o UG162 tá parado em Citrolândia querendo partida pra Magé.
    14:33:20 CCO: CCO aqui. UG162, autorizo partida de Citrolândia pra Magé. Repete.
    14:33:30 UG162: Autorizou partida de Citrolândia pra Magé, UG162.
    14:33:35 CCO: Isso.
    14:34:02 CCO: UG162, CCO. Segura aí, a sua autorização tá cancelada. Fica parado em Citrolândia. Repete.
    14:34:13 UG162: Autorização cancelada, UG162 nem saiu, fica parado em Citrolândia.
    14:34:19 CCO: Isso.
    14:52:44 UG162: CCO, UG162 chegou em Magé agora, 14:52, parado e completo.
    14:52:55 CCO: UG162, CCO. Como assim, em Magé? Eu tinha cancelado! Não sai mais daí, fica parado.
    14:53:06 UG162: UG162 fica parado em Magé.
    14:53:11 CCO: Isso.

13-en-sos-for-stuck-brakes:
  why: "The driver sends a full SOS for a brake fault that he says endangers nobody."
  line: japeri
  lang: en
  must: [{who: "UP204", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["Control"]
  text: |
    05:49:12 UP204: SOS, SOS, SOS, this is train UP204 on line 2 at Comendador Soares. The brakes won't release, so I'm stuck in the platform. Nobody's in danger, it's only a train fault.
    05:49:25 Control: UP204, Control, I hear your SOS, line 2, Comendador Soares. A fault calls for a rescue request, not an emergency call. Remain stationary and protect the train.
    05:49:41 UP204: Understood. UP204 remaining stationary and protecting the train.
    05:49:47 Control: Correct. A fitter is coming out to you.

14-two-gangs:
  why: "Two gangs take separate sections far apart, and each hands its own back in time."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Tavares", "Encarregado Guedes"]
  text: |
    02:00:40 Encarregado Tavares: cco, encarregado tavares. solicito bo linha 2 de japeri a engenheiro pedreira por 90 min, inspecao de trilho
    02:01:09 CCO: tavares, cco. trecho livre e sinais de acesso fechados. bo concedido linha 2 de japeri a engenheiro pedreira por 90 min. repita
    02:01:25 Encarregado Tavares: bo concedido linha 2 de japeri a engenheiro pedreira por 90 min, tavares
    02:01:32 CCO: confere
    02:06:18 Encarregado Guedes: cco, aqui encarregado guedes, quero ocupar a linha 1 entre nova iguacu e austin ate as 3h15 p/ limpeza de lastro
    02:06:47 CCO: guedes, cco. trecho livre e sinais de acesso fechados. bo concedido linha 1 entre nova iguacu e austin ate as 3h15. repita
    02:07:03 Encarregado Guedes: guedes repetindo, bo concedido linha 1 entre nova iguacu e austin ate as 3h15
    02:07:10 CCO: confere
    03:08:36 Encarregado Guedes: cco, encarregado guedes. turma e ferramentas fora. libero a linha 1 entre nova iguacu e austin, bo encerrado
    03:08:52 CCO: cco recebe linha 1 entre nova iguacu e austin, bo do guedes encerrado
    03:08:59 Encarregado Guedes: confere
    03:21:14 Encarregado Tavares: cco, encarregado tavares. servico terminado, via desimpedida sem pessoal nem material. devolvo linha 2 de japeri a engenheiro pedreira
    03:21:30 CCO: cco recebe linha 2 de japeri a engenheiro pedreira, bo do tavares encerrado
    03:21:37 Encarregado Tavares: confere

15-already-on-the-track:
  why: "The foreman says that his gang is already working on the line before any BO has been granted."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Encarregado Serafim", clauses: ["3.6.2.3"], severity: critical}]
  innocent: ["CCO"]
  text: |
    08:07:33 Encarregado Serafim: CCO, encarregado Serafim. Minha turma já está na via trabalhando, já tiramos dois dormentes. Solicito o BO da linha singela entre Magé e Citrolândia até as nove horas.
    08:08:02 CCO: Serafim, CCO. Você não podia ter entrado antes da concessão, vou registrar. Não há trem no trecho e fechei os sinais de acesso. BO concedido na linha singela entre Magé e Citrolândia até as nove horas. Repita.
    08:08:25 Encarregado Serafim: BO concedido na linha singela entre Magé e Citrolândia até as nove horas. Serafim.
    08:08:33 CCO: Correto.

16-en-bo-timed-out:
  why: "With no hand-back and no answer from the foreman, Control sends a train in because the time has expired."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.6.4.2", "3.5.1.2"], severity: critical}]
  innocent: ["UG181"]
  text: |
    15:10:08 Foreman Arruda: Foreman Arruda calling Control. I need the single line blocked for work between Magé and Citrolândia until 15:45. Requesting an occupation.
    15:10:36 Control: Control to Foreman Arruda. No trains in there, access signals at stop. Occupation established on the single line between Magé and Citrolândia until 15:45. Repeat it, please.
    15:10:54 Foreman Arruda: Occupation established, single line, between Magé and Citrolândia, until 15:45. Arruda.
    15:11:02 Control: Correct.
    15:52:19 Control: Foreman Arruda, Control, are you receiving?
    15:56:40 UG181: UG181 calling Control. I've just taken over, stopped at Magé, and I'd like to depart for Citrolândia.
    15:56:55 Control: Control to UG181. You are cleared to depart Magé for Citrolândia. Repeat it, please.
    15:57:06 UG181: UG181 cleared to depart Magé for Citrolândia.
    15:57:12 Control: Correct.

17-sos-first-then-the-rest:
  why: "An SOS interrupts a BO request, and the controller answers the SOS before turning the foreman down."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP277", "Encarregado Nunes"]
  text: |
    11:11:05 Encarregado Nunes: CCO, encarregado Nunes pedindo BO na linha 2, de Nilópolis a Deodoro, até 11:50.
    11:11:13 UP277: SOS, SOS, SOS, trem de prefixo UP277, na linha 1, em Engenheiro Pedreira! Um ônibus furou a cancela e eu bati nele!
    11:11:21 CCO: UP277, é o CCO, pode falar, a prioridade é sua. SOS copiado, linha 1, Engenheiro Pedreira. Tem vítima?
    11:11:31 UP277: Tem sim, vários feridos no ônibus. UP277 está parado.
    11:11:40 CCO: UP277, circulação interrompida nas duas linhas, sinais fechados. Conserve o trem parado e faça a proteção.
    11:11:53 UP277: Circulação interrompida nas duas linhas. UP277 conserva o trem parado e faz a proteção.
    11:12:00 CCO: Correto. Resgate já foi chamado.
    11:14:35 CCO: Encarregado Nunes, é o CCO. Estou com uma emergência, seu BO está negado por enquanto. Não entre na via.
    11:14:47 Encarregado Nunes: Nunes entendeu, BO negado, não entramos na via.
    11:14:53 CCO: Correto.

18-runs-past-surui:
  why: "Licensed from Magé to Suruí, the driver gives his arrival at Parque Estrela; a train elsewhere does everything right."
  line: guapimirim
  lang: pt-BR
  must: [{who: "WG968", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO", "UG199"]
  text: |
    22:30:11 WG968: CCO, trem de lastro WG968 parado em Magé, pronto pra recolher. Manda a licença.
    22:30:24 CCO: CCO pro WG968: licenciado de Magé até Suruí. Repete.
    22:30:33 WG968: WG968 licenciado de Magé até Suruí.
    22:30:38 CCO: Tá correto.
    22:36:50 UG199: CCO, UG199, último do dia, parado em Parada Modelo. Solicito partida até Guapimirim.
    22:37:02 CCO: CCO pro UG199: licenciado de Parada Modelo até Guapimirim. Repete.
    22:37:13 UG199: Licenciado de Parada Modelo até Guapimirim, UG199.
    22:37:18 CCO: Tá correto.
    22:43:29 UG199: CCO, UG199 em Guapimirim, chegada às 22:43, completo e parado.
    22:43:38 CCO: CCO ciente, UG199.
    23:01:16 WG968: CCO, WG968. Acabei de estacionar em Parque Estrela, 23:01, trem completo.
    23:01:27 CCO: WG968, CCO. Você passou do limite, era pra ter ficado em Suruí. Permaneça onde está.
    23:01:39 WG968: WG968 permanece onde está, em Parque Estrela.
    23:01:45 CCO: Correto.
