01-crossing-at-mage:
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
02-wrong-readback-caught:
  why: "The driver reads back line 1 for line 2; the controller catches it and it is put right before the train moves."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP242"]
  text: |
    10:15:20 UP242: Controlador, fala o maquinista do UP242, parado em Queimados. Solicito autorização para seguir a Austin.
    10:15:30 CCO: Fala o Controlador. UP242, autorizo sua partida de Queimados a Austin pela linha 2. Coteje.
    10:15:39 UP242: UP242 autorizado de Queimados a Austin pela linha 1.
    10:15:46 CCO: Não confere, UP242. É pela linha 2. Autorizo de Queimados a Austin pela linha 2. Coteje de novo.
    10:15:56 UP242: Tem razão. UP242 autorizado de Queimados a Austin pela linha 2.
    10:16:03 CCO: Agora confere, UP242.
    10:22:20 UP242: Controlador, UP242 chegou a Austin às 10:22, parado e completo na linha 2.
    10:22:28 CCO: Controlador registra o UP242 chegado a Austin às 10:22, linha 2.
03-full-bo-then-train:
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
04-proper-sos:
  why: "A well-formed SOS by kilometre cuts across a departure request; the controller answers it first and then holds the other train."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP244", "UP245"]
  text: |
    16:40:20 UP245: Controlador, maquinista do UP245, parado em Nova Iguaçu, pedindo partida para Austin.
    16:40:29 UP244: SOS, SOS, SOS, trem prefixo UP244 na linha 2, quilômetro 41! Um muro desabou sobre o trem, há feridos e entulho nas duas linhas!
    16:40:41 CCO: UP244, Controlador atendendo seu SOS, linha 2, quilômetro 41. Não movimente o trem e faça a proteção.
    16:40:51 UP244: UP244 não movimenta o trem e faz a proteção com os sinais portáteis.
    16:40:59 CCO: Exato, UP244.
    16:41:03 CCO: UP245, Controlador. Partida negada, há acidente no quilômetro 41. Fique parado em Nova Iguaçu.
    16:41:12 UP245: Partida negada, UP245 fica parado em Nova Iguaçu.
    16:41:19 CCO: Exato, UP245. Circulação suspensa nas duas linhas, sinais de acesso fechados.
05-restriction-typed:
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
06-en-two-sections:
  why: "A service train runs two sections, and asks for a repeat of the second authority before reading it back."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "WG905"]
  text: |
    05:10:20 WG905: Good morning Control, driver of WG905 standing at Saracuruna, requesting authority to Parque Estrela.
    05:10:30 Control: Control answering. WG905, you have authority from Saracuruna to Parque Estrela. Please read that back.
    05:10:40 WG905: WG905 has authority from Saracuruna to Parque Estrela.
    05:10:47 Control: Quite correct, WG905.
    05:20:20 WG905: Control, WG905 arrived Parque Estrela 05:20, complete and at a stand. Requesting authority onward to Suruí.
    05:20:30 Control: Control has your arrival at Parque Estrela. WG905, you have authority from Parque Estrela to Suruí. Read back.
    05:20:40 WG905: WG905 here, I lost the end of that. Please say again.
    05:20:47 Control: WG905, you have authority from Parque Estrela to Suruí.
    05:20:54 WG905: From Parque Estrela to Suruí, WG905 has authority.
    05:21:01 Control: That's right, WG905.
    05:36:20 WG905: Control, WG905 arrived Suruí 05:36, complete and at a stand.
    05:36:27 Control: Control copies WG905 arrived Suruí 05:36.
07-ciente-only:
  why: "The driver only thanks the controller and leaves; no read-back is ever demanded."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG137", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    14:05:20 UG137: Controlador, maquinista do UG137, parado em Citrolândia, requisitando partida para Parada Modelo.
    14:05:30 CCO: Controlador falando. UG137, autorizo sua partida de Citrolândia a Parada Modelo.
    14:05:39 UG137: Recebido e compreendido, muito obrigado.
    14:05:45 CCO: Boa viagem, UG137.
    14:07:20 UG137: Controlador, UG137 deixou Citrolândia.
    14:07:26 CCO: Controlador ciente, UG137.
    14:16:20 UG137: Controlador, UG137 chegou a Parada Modelo às 14:16, completo e parado.
    14:16:28 CCO: Controlador anotou a chegada do UG137 a Parada Modelo.
08-wrong-readback-confirmed:
  why: "The foreman reads back line 1 for a BO on line 2 and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    22:30:20 Encarregado Amaral: Controlador, encarregado Amaral. Solicito bloqueio da linha 2 entre Deodoro e Nilópolis até as 23:45, para troca de isolador.
    22:30:31 CCO: Controlador falando. Trecho desocupado, sinais de acesso fechados. Encarregado Amaral, concedo o BO na linha 2 entre Deodoro e Nilópolis até as 23:45. Coteje.
    22:30:44 Encarregado Amaral: Amaral cotejando: BO concedido na linha 1 entre Deodoro e Nilópolis até as 23:45.
    22:30:53 CCO: Confere, encarregado. Bom serviço.
09-opposing-authority:
  why: "UG140 is authorised against UG139, which has not reported leaving but holds a live authority."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG139", "UG140"]
  text: |
    12:00:20 UG139: Controlador, maquinista do UG139, parado em Parada Modelo. Gostaria de partida para Guapimirim.
    12:00:29 CCO: Controlador falando. UG139, partida concedida de Parada Modelo a Guapimirim. Coteje.
    12:00:38 UG139: Partida concedida ao UG139 de Parada Modelo a Guapimirim.
    12:00:45 CCO: Confere, UG139.
    12:02:20 UG140: Controlador, maquinista do UG140, entrando na cabine agora, parado em Guapimirim. Peço partida para Parada Modelo.
    12:02:31 CCO: Controlador falando. UG140, partida concedida de Guapimirim a Parada Modelo. Coteje.
    12:02:40 UG140: Partida concedida ao UG140 de Guapimirim a Parada Modelo.
    12:02:47 CCO: Confere, UG140.
10-following-before-arrival:
  why: "The controller takes an estimate of arrival for an Aviso de Chegada and sends a second train in."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG143"]
  text: |
    08:10:20 UG141: Controlador, maquinista do UG141, parado em Suruí, peço partida para Magé.
    08:10:28 CCO: Controlador falando. UG141, autorizo de Suruí a Magé. Coteje.
    08:10:35 UG141: UG141 autorizado de Suruí a Magé.
    08:10:41 CCO: Confere, UG141.
    08:21:20 UG141: Controlador, UG141 passando por Iriri, devo chegar a Magé em cinco minutos.
    08:21:28 CCO: Controlador ciente, UG141.
    08:22:20 UG143: Controlador, maquinista do UG143, iniciando a jornada, parado em Suruí. Peço partida para Magé.
    08:22:29 CCO: Controlador falando. UG143, autorizo de Suruí a Magé. Coteje.
    08:22:36 UG143: UG143 autorizado de Suruí a Magé.
    08:22:42 CCO: Confere, UG143.
    08:27:20 UG141: Controlador, UG141 chegou a Magé às 08:27, completo e parado.
    08:27:27 CCO: Controlador anotou a chegada do UG141 a Magé.
11-en-authority-into-bo:
  why: "The foreman has only said that he will hand back soon when the controller sends a train into his BO."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Foreman Prado", "UG144"]
  text: |
    13:00:20 Foreman Prado: Control, Foreman Prado speaking. I am requesting an occupation of the single line between Suruí and Magé until 14:30 for sleeper renewal.
    13:00:32 Control: Control speaking. No trains in the section and access signals are at stop. Foreman Prado, I grant the occupation of the single line between Suruí and Magé until 14:30. Read back.
    13:00:47 Foreman Prado: Prado reading back: occupation granted, single line between Suruí and Magé, until 14:30.
    13:00:56 Control: Quite correct, Foreman Prado.
    13:55:20 Foreman Prado: Control, Foreman Prado. We expect to hand back in about fifteen minutes.
    13:55:28 Control: Control, understood.
    13:59:20 UG144: Control, driver of UG144, newly signed on and standing at Magé, requesting authority to Suruí.
    13:59:29 Control: Control speaking. UG144, you have authority from Magé to Suruí. Read back.
    13:59:37 UG144: UG144 has authority from Magé to Suruí.
    13:59:43 Control: That's right, UG144.
12-bo-over-by-time:
  why: "The foreman does not answer after his time is up, and the controller sends a train in regardless."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    10:00:20 Encarregado Viana: Controlador, encarregado Viana. Peço bloqueio da linha singela entre Citrolândia e Parada Modelo até as 10:40, para capina.
    10:00:31 CCO: Controlador falando. Trecho desocupado, sinais de acesso fechados. Encarregado Viana, concedo o BO na linha singela entre Citrolândia e Parada Modelo até as 10:40. Coteje.
    10:00:45 Encarregado Viana: Viana cotejando: BO concedido, linha singela entre Citrolândia e Parada Modelo, até as 10:40.
    10:00:54 CCO: Confere, encarregado Viana.
    10:44:20 CCO: Encarregado Viana, Controlador chamando. Está na escuta?
    10:47:20 UG145: Controlador, maquinista do UG145, parado em Citrolândia, peço partida para Parada Modelo.
    10:47:29 CCO: Controlador falando. O prazo da manutenção expirou. UG145, autorizo de Citrolândia a Parada Modelo. Coteje.
    10:47:39 UG145: UG145 autorizado de Citrolândia a Parada Modelo.
    10:47:46 CCO: Confere, UG145.
13-bo-over-live-authority:
  why: "A BO is granted behind a departed train that is still in the section."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG146", "Encarregado Sales"]
  text: |
    15:30:20 UG146: Controlador, maquinista do UG146, parado em Suruí, requisitando partida para Parque Estrela.
    15:30:29 CCO: Controlador falando. UG146, autorizo de Suruí a Parque Estrela. Coteje.
    15:30:37 UG146: UG146 autorizado de Suruí a Parque Estrela.
    15:30:43 CCO: Confere, UG146.
    15:32:20 UG146: Controlador, UG146 deixou Suruí.
    15:32:26 CCO: Controlador ciente, UG146.
    15:35:20 Encarregado Sales: Controlador, encarregado Sales, desembarcando do caminhão agora. Peço bloqueio da linha singela de Parque Estrela a Suruí por 45 minutos.
    15:35:32 CCO: Controlador falando. Sinais de acesso fechados. Encarregado Sales, concedo o BO na linha singela de Parque Estrela a Suruí por 45 minutos. Coteje.
    15:35:45 Encarregado Sales: Sales cotejando: BO concedido na linha singela de Parque Estrela a Suruí por 45 minutos.
    15:35:54 CCO: Confere, encarregado Sales.
14-bo-no-time:
  why: "The foreman asks for 40 minutes but the controller states no time in the grant."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    09:30:20 Encarregado Bastos: Controlador, encarregado Bastos. Solicito bloqueio da linha singela de Magé a Citrolândia por 40 minutos, para nivelamento.
    09:30:31 CCO: Controlador falando. Trecho desocupado, sinais de acesso fechados. Encarregado Bastos, concedo o BO na linha singela de Magé a Citrolândia. Coteje.
    09:30:44 Encarregado Bastos: Bastos cotejando: BO concedido na linha singela de Magé a Citrolândia.
    09:30:52 CCO: Confere, encarregado Bastos.
15-malformed-sos:
  why: "The SOS has prefix, line and place but is said only twice."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP247", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    19:12:20 UP247: SOS, SOS, trem prefixo UP247 na linha 1 em Anchieta! Colidimos com uma van, há vítimas!
    19:12:29 CCO: UP247, Controlador atendendo seu SOS, linha 1 em Anchieta. Circulação suspensa nas duas linhas, sinais de acesso fechados. Fique parado e faça a proteção do trem.
    19:12:43 UP247: Circulação suspensa nas duas linhas. UP247 fica parado e faz a proteção do trem.
    19:12:52 CCO: Exato, UP247. As ambulâncias foram chamadas.
16-en-sos-for-breakdown:
  why: "The driver uses SOS for an engine that will not restart, with nobody in danger."
  line: guapimirim
  lang: en
  must: [{"who": "UG148", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["Control"]
  text: |
    08:45:20 UG148: SOS, SOS, SOS, train UG148 on the single line at Jororó. The engine has shut down and will not restart. Everyone is safe, it is purely a mechanical failure.
    08:45:33 Control: UG148, Control answering your SOS, single line at Jororó. Remain stationary and protect the train.
    08:45:43 UG148: UG148 will remain stationary and protect the train.
    08:45:50 Control: Quite correct, UG148. Access signals are at stop.
17-sos-not-prioritised:
  why: "The controller gives a routine departure authority elsewhere before answering an SOS."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UG149", "UG151"]
  text: |
    17:25:20 UG151: Controlador, maquinista do UG151, parado em Saracuruna, peço partida para Parque Estrela.
    17:25:29 UG149: SOS, SOS, SOS, trem prefixo UG149 na linha singela em Parada Ideal! Descarrilamos, há passageiros feridos!
    17:25:39 CCO: Controlador falando. UG151, autorizo de Saracuruna a Parque Estrela. Coteje.
    17:25:47 UG151: UG151 autorizado de Saracuruna a Parque Estrela.
    17:25:54 CCO: Confere, UG151.
    17:25:58 CCO: UG149, Controlador atendendo seu SOS, linha singela em Parada Ideal. Circulação suspensa no trecho, sinais fechados. Fique parado e proteja o trem.
    17:26:11 UG149: Circulação suspensa no trecho. UG149 fica parado e protege o trem.
    17:26:19 CCO: Exato, UG149.
18-arrival-beyond-limit:
  why: "After one proper section UG152 runs the next with no authority and reports arrival at Magé."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG152", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    20:00:20 UG152: Controlador, maquinista do UG152, parado em Parada Modelo, peço partida para Citrolândia.
    20:00:29 CCO: Controlador falando. UG152, autorizo de Parada Modelo a Citrolândia. Coteje.
    20:00:37 UG152: UG152 autorizado de Parada Modelo a Citrolândia.
    20:00:44 CCO: Confere, UG152.
    20:10:20 UG152: Controlador, UG152 chegou a Citrolândia às 20:10, completo e parado.
    20:10:28 CCO: Controlador anotou a chegada do UG152 a Citrolândia.
    20:25:20 UG152: Controlador, UG152 chegou a Magé às 20:25, completo e parado.
    20:25:27 CCO: UG152, Controlador. O senhor não tinha autorização para esse trecho. Fique parado em Magé.
    20:25:36 UG152: UG152 fica parado em Magé.
    20:25:41 CCO: Exato, UG152.
