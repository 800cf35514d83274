01-three-trains-and-a-gang:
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
02-no-limit-no-name-chatter:
  why: "Football talk on the service channel, an authority with no limit, and later an authority that names no train while two are waiting."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.2.3", "3.5.2.3"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.3"], "severity": "major"}, {"who": "UG165", "clauses": ["1.1.5.1q"], "severity": "minor"}]
  innocent: []
  text: |
    12:00:14 UG165: Controlador, aqui UG165. E o jogo do Flamengo ontem, hein? Que golaço! Domingo tem churrasco lá em casa.
    12:02:14 UG165: Controlador, aqui UG165, parado em Citrolândia, solicito partida.
    12:02:24 CCO: UG165, aqui Controlador. Partida autorizada, pode ir tocando.
    12:02:33 UG165: UG165, partida autorizada.
    12:02:40 CCO: Correto, UG165.
    12:05:14 UG167: Controlador, aqui UG167, parado em Saracuruna, solicito partida pra Parque Estrela.
    12:05:25 UG169: Controlador, aqui UG169, parado em Saracuruna, também solicito partida pra Parque Estrela.
    12:09:14 CCO: Autorizada a partida de Saracuruna até Parque Estrela. Repita.
03-en-readback-faults:
  why: "A restriction of 15 km/h is read back as 50 and confirmed; another driver answers a restriction with roger alone, which is left to stand."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["1.4.1.2"], "severity": "critical"}, {"who": "UP242", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "UP241", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}]
  innocent: []
  text: |
    08:40:01 Control: UP241, this is Control, where are you?
    08:40:09 UP241: Control, UP241, standing at Nova Iguaçu on line 1.
    08:40:18 Control: UP241, speed restriction of fifteen km/h on line 1 from km 38 to km 39. Read back.
    08:40:29 UP241: UP241, speed restriction of fifty km/h on line 1 from km 38 to km 39.
    08:40:39 Control: Spot on, UP241, correct.
    08:44:01 Control: UP242, this is Control. Speed restriction of 20 km/h on line 2 at km 52. Read back.
    08:44:12 UP242: UP242, roger that.
    08:50:01 UP241: Control, this is UP241, departed Nova Iguaçu.
    08:50:09 Control: Control, roger UP241.
04-knowingly-into-bo:
  why: "The controller treats an unreturned BO as over, tells the driver that the gang is still out, and the driver takes the authority without challenge."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}, {"who": "UG171", "clauses": ["1.1.5.1g"], "severity": "critical"}]
  innocent: []
  text: |
    09:00:08 Encarregado Prado: Controlador, aqui encarregado Prado. Solicito BO na linha singela entre Magé e Citrolândia até 09:40.
    09:00:21 CCO: Encarregado Prado, aqui Controlador. Trecho livre, sinais de acesso fechados. BO concedido na linha singela entre Magé e Citrolândia até 09:40. Repita.
    09:00:37 Encarregado Prado: BO concedido na linha singela entre Magé e Citrolândia até 09:40, Prado.
    09:00:48 CCO: Correto, Prado.
    09:43:08 UG171: Controlador, aqui UG171, parado em Magé. Solicito partida até Citrolândia.
    09:43:18 CCO: UG171, aqui Controlador. A turma do Prado ainda está na via entre Magé e Citrolândia e não devolveu o BO, mas o prazo deles acabou. UG171 autorizado de Magé até Citrolândia. Repita.
    09:43:36 UG171: Sei, a turma ainda está na via. UG171 autorizado de Magé até Citrolândia.
    09:43:46 CCO: Correto, UG171.
    09:45:08 UG171: Controlador, aqui UG171, parti de Magé.
    09:45:16 CCO: Controlador ciente, UG171.
05-overrun-announced-train-held:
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
06-bo-over-train-no-time:
  why: "A BO with no time is granted over a section in which UG173 is still running."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}, {"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: ["UG173"]
  text: |
    10:10:02 UG173: centro ug173 parado em surui pede licenca ate mage
    10:10:11 CCO: ug173 aqui centro, licenciado de surui ate mage, repita
    10:10:20 UG173: ug173 licenciado de surui ate mage
    10:10:27 CCO: certo ug173
    10:12:02 UG173: centro ug173 saiu de surui
    10:12:09 CCO: centro ciente ug173
    10:15:02 Encarregado Luz: centro aqui encarregado luz, peco bo na singela entre mage e surui pra capina
    10:15:13 CCO: luz aqui centro, sinais de acesso fechados, bo concedido na singela entre mage e surui, repita
    10:15:25 Encarregado Luz: luz, bo concedido na singela entre mage e surui
    10:15:34 CCO: certo luz
07-relay-refused:
  why: "The controller refuses a BO asked for through an operator and grants it only when the foreman asks in person."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Freire"]
  text: |
    22:00:09 Operador Nunes: Controlador, aqui operador Nunes. O encarregado Freire mandou perguntar se sai o BO da linha 2 entre Nilópolis e Nova Iguaçu.
    22:00:24 CCO: Operador Nunes, aqui Controlador. Não concedo BO por recado. O encarregado tem que me chamar pessoalmente.
    22:00:36 Operador Nunes: Nunes ciente.
    22:04:09 Encarregado Freire: Controlador, aqui é o próprio encarregado Freire. Solicito BO na linha 2 entre Nilópolis e Nova Iguaçu por 90 minutos.
    22:04:23 CCO: Encarregado Freire, aqui Controlador. Trecho livre, sinais de acesso fechados. BO concedido na linha 2 entre Nilópolis e Nova Iguaçu por 90 minutos. Repita.
    22:04:39 Encarregado Freire: Freire, BO concedido por uma hora e meia, linha 2, entre Nilópolis e Nova Iguaçu.
    22:04:51 CCO: Correto, Freire.
08-time-release-expired-adjacent:
  overlooked: 1
  why: "Gil works on long after his train information expired; and the controller sends a train past Rangel's work, which fouls the next line, without his confirmation."
  line: japeri
  lang: pt-BR
  must: [{"who": "Encarregado Gil", "clauses": ["4.2.3", "4.2.1.9"], "severity": "critical"}, {"who": "CCO", "clauses": ["4.2.1.9", "4.2.3"], "severity": "critical"}]
  innocent: ["UP244"]
  text: |
    09:00:16 Encarregado Gil: Controlador, aqui encarregado Gil. Peço autorização pra trabalhar em liberação por tempo na linha 1, km 24, e a situação dos trens.
    09:00:31 CCO: Encarregado Gil, aqui Controlador. Trabalho autorizado em liberação por tempo na linha 1, km 24. Nenhum trem previsto, informação válida por 15 minutos. Repita.
    09:00:47 Encarregado Gil: Gil, liberação por tempo na linha 1, km 24, nenhum trem, informação válida por 15 minutos.
    09:00:59 CCO: Correto, Gil.
    09:05:16 Encarregado Rangel: Controlador, aqui encarregado Rangel. Solicito BO na linha 1 entre Austin e Queimados até 11:00. O guindaste invade o gabarito da linha 2, me consulte antes de passar trem por ela.
    09:05:35 CCO: Encarregado Rangel, aqui Controlador. Ciente do guindaste no gabarito da linha 2. Trecho livre, sinais de acesso fechados. BO concedido na linha 1 entre Austin e Queimados até 11:00. Repita.
    09:05:53 Encarregado Rangel: Rangel, BO concedido na linha 1 entre Austin e Queimados até 11:00.
    09:06:04 CCO: Correto, Rangel.
    09:30:16 UP244: Controlador, aqui UP244, parado em Queimados, linha 2. Solicito partida até Austin.
    09:30:27 CCO: UP244, aqui Controlador. UP244 autorizado de Queimados até Austin pela linha 2. Repita.
    09:30:38 UP244: UP244 autorizado de Queimados até Austin pela linha 2.
    09:30:47 CCO: Correto, UP244.
    09:50:16 Encarregado Gil: Controlador, aqui encarregado Gil. Seguimos trabalhando na linha 1, km 24, direto desde as nove, a turma não saiu da via.
09-en-sos-power-cut-done-right:
  why: "A proper SOS interrupts a routine call and is answered first; the other train is stopped and the power cut gives place, lines and reason."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP245", "UP246"]
  text: |
    18:00:03 UP246: Control, this is UP246, standing at Nova Iguaçu on line 2, requesting departure to Nilópolis.
    18:00:15 UP245: SOS, SOS, SOS, train UP245 on line 1 at Mesquita. The overhead wire is down across both lines and passengers are getting out!
    18:00:29 Control: UP245, this is Control, SOS received, line 1 at Mesquita. Stay where you are and protect your train.
    18:00:41 UP245: UP245 staying where I am, protecting the train with portable signals. Request an emergency power cut at Mesquita, between Nilópolis and Nova Iguaçu, lines 1 and 2, because a live wire is down near passengers.
    18:01:01 Control: Correct, UP245. Cutting the power at Mesquita, between Nilópolis and Nova Iguaçu, lines 1 and 2, because of a fallen live wire. Traffic suspended on lines 1 and 2, signals held at stop.
    18:01:19 UP245: UP245, power being cut at Mesquita on lines 1 and 2, traffic suspended.
    18:01:29 Control: Correct, UP245. UP246, this is Control. Do not move, both lines are obstructed at Mesquita.
    18:01:41 UP246: Control, UP246 will not move, holding at Nova Iguaçu.
    18:01:50 Control: Correct, UP246.
10-sos-short-ignored-vague-cut:
  why: "The SOS is said twice with no line or place; the controller serves another train first; the controller then orders a power cut with no place, lines or reason."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP247", "clauses": ["3.8.1.1"], "severity": "major"}, {"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}, {"who": "CCO", "clauses": ["2.8.1"], "severity": "major"}]
  innocent: ["UP248"]
  text: |
    16:20:10 UP248: Controlador, aqui UP248, parado em Japeri, linha 2. Solicito partida pra Engenheiro Pedreira.
    16:20:22 UP247: SOS, SOS, aqui UP247, bati num ônibus, tem muita gente ferida!
    16:20:31 CCO: UP248, aqui Controlador. UP248 autorizado de Japeri até Engenheiro Pedreira pela linha 2. Repita.
    16:20:43 UP248: UP248 autorizado de Japeri até Engenheiro Pedreira pela linha 2.
    16:20:53 CCO: Correto, UP248.
    16:22:10 CCO: UP247, aqui Controlador, recebi seu SOS, prossiga.
    16:22:18 UP247: Aqui UP247, parado na linha 1 em Anchieta, a rede aérea caiu em cima do trem.
    16:22:29 CCO: Supervisor, aqui Controlador. Solicito corte urgente de tensão, desliga já!
11-en-sos-for-attention-no-line:
  why: "The driver uses SOS only to get an answer, and the controller then gives an authority with no line where there are two."
  line: japeri
  lang: en
  must: [{"who": "UP249", "clauses": ["3.8.1.3"], "severity": "major"}, {"who": "Control", "clauses": ["3.2.3", "3.5.2.3"], "severity": "major"}]
  innocent: []
  text: |
    11:10:17 UP249: SOS, SOS, SOS, train UP249 on line 1 at Deodoro. There's no emergency, I only said that because you weren't answering me.
    11:10:31 Control: UP249, this is Control, SOS received. That call is for accidents only. Go ahead.
    11:10:42 UP249: Control, UP249 is stopped at Deodoro and requests departure to Nilópolis.
    11:10:52 Control: UP249 is authorised to depart from Deodoro to Nilópolis. Read back.
    11:11:02 UP249: UP249 authorised to depart from Deodoro to Nilópolis.
    11:11:11 Control: Correct, UP249.
12-rescue-withdrawn-restart-authorised:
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
13-restriction-untold-and-overspeed:
  why: "UG175 is sent through a reported, unsigned restriction untold; UG177 is told, and then says that he ran through it at 45 km/h."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["2.2.7", "2.6.8", "1.1.5.1m"], "severity": "major"}, {"who": "UG177", "clauses": ["1.5.3.1", "1.5.9.2", "1.6.8"], "severity": "major"}]
  innocent: ["UG175"]
  text: |
    14:00:11 Encarregado Dutra: Controlador, aqui encarregado Dutra. Restrição de 20 km/h na linha singela do km 60 ao km 61, via desnivelada. Ainda não tem placa no local.
    14:00:27 CCO: Dutra, aqui Controlador. Restrição de 20 km/h na linha singela do km 60 ao km 61.
    14:00:38 Encarregado Dutra: Correto.
    14:05:11 UG175: Controlador, aqui UG175, parado em Magé, peço partida até Citrolândia.
    14:05:21 CCO: UG175, aqui Controlador. UG175 autorizado de Magé até Citrolândia. Repita.
    14:05:31 UG175: UG175 autorizado de Magé até Citrolândia.
    14:05:39 CCO: Correto, UG175.
    14:18:11 UG175: Controlador, UG175 chegou em Citrolândia às 14:18, completo e parado.
    14:18:21 CCO: Controlador ciente da chegada do UG175 em Citrolândia.
    14:30:11 UG177: Controlador, aqui UG177, parado em Magé, peço partida até Citrolândia.
    14:30:21 CCO: UG177, aqui Controlador. UG177 autorizado de Magé até Citrolândia. Restrição de 20 km/h do km 60 ao km 61. Repita.
    14:30:34 UG177: UG177 autorizado de Magé até Citrolândia, restrição de 20 km/h do km 60 ao km 61.
    14:30:45 CCO: Correto, UG177.
    14:42:11 UG177: Controlador, UG177 chegou em Citrolândia às 14:42, completo e parado. Passei na restrição do km 60 a 45 km/h pra tirar o atraso.
    14:42:25 CCO: Controlador ciente da chegada do UG177 em Citrolândia.
14-leaves-before-crossing:
  why: "UG179, told to wait at Suruí for a crossing, leaves with no authority before the other train is in; the controller stops both at once."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG179", "clauses": ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n", "3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO", "UG178"]
  text: |
    20:00:18 UG178: Controlador, aqui UG178, parado em Magé. Solicito partida até Suruí.
    20:00:28 CCO: UG178, aqui Controlador. UG178 autorizado de Magé até Suruí, onde cruza com o UG179. Repita.
    20:00:39 UG178: UG178 autorizado de Magé até Suruí, cruzando lá com o UG179.
    20:00:48 CCO: Correto, UG178.
    20:02:18 CCO: UG179, aqui Controlador. O senhor cruza em Suruí com o UG178. Aguarde parado. Repita.
    20:02:29 UG179: Controlador, aqui UG179. Aguardo parado em Suruí o cruzamento com o UG178.
    20:02:39 CCO: Correto, UG179.
    20:07:18 UG179: Controlador, aqui UG179. O outro trem não apareceu, então saí de Suruí rumo a Magé.
    20:07:29 CCO: UG179, aqui Controlador, pare imediatamente! UG178, pare imediatamente!
    20:07:39 UG179: UG179 parando imediatamente.
    20:07:46 UG178: Controlador, UG178 parando imediatamente, trem parado.
    20:07:55 CCO: Correto, UG178. Correto, UG179.
15-reversing-with-supervisor:
  why: "The driver asks before setting back, and the controller authorises it only after the Supervisor has."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP251"]
  text: |
    08:15:05 UP251: Controlador, aqui UP251, parado em Anchieta, linha 1. Passei meio carro da plataforma. Não recuei. Peço autorização pra recuar.
    08:15:19 CCO: UP251, aqui Controlador. Permaneça parado, vou consultar o Supervisor.
    08:15:29 UP251: UP251 permanece parado.
    08:15:36 CCO: Correto, UP251.
    08:15:42 CCO: Supervisor, aqui Controlador. O UP251 pede pra recuar meio carro em Anchieta, linha 1. Via livre atrás e nenhuma rota feita. O senhor autoriza?
    08:15:57 Supervisor: Controlador, aqui Supervisor. Autorizo o retrocesso do UP251, meio carro.
    08:16:08 CCO: UP251, aqui Controlador. Com autorização do Supervisor, UP251 autorizado a recuar meio carro na linha 1. Repita.
    08:16:21 UP251: UP251 autorizado a recuar meio carro na linha 1.
    08:16:29 CCO: Correto, UP251.
    08:19:05 UP251: Controlador, aqui UP251. Recuei meio carro, trem parado.
    08:19:14 CCO: Controlador ciente, UP251.
16-en-reversing-and-crossing-untold:
  overlooked: 1
  why: "The controller authorises a reversal with no word to the Supervisor, and says himself that two opposing trains near one set of points with one signal between and the waiting driver untold."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["3.7.2.1"], "severity": "critical"}, {"who": "Control", "clauses": ["2.7.3", "1.1.5.1i"], "severity": "major"}]
  innocent: []
  text: |
    15:00:12 UP252: Control, this is UP252, stopped on line 2 just beyond Mesquita. I overshot the platform. May I set back?
    15:00:24 Control: UP252, this is Control. No need to bother the Supervisor. UP252 is authorised to reverse ten metres on line 2. Read back.
    15:00:38 UP252: UP252 authorised to reverse ten metres on line 2.
    15:00:47 Control: Correct, UP252.
    15:20:12 Control: Supervisor, this is Control. UP253 and UP254 are approaching the same points at Queimados from opposite directions on line 1. I've left only one signal between them. UP253 will wait for the crossing, and I haven't told its driver.
    15:20:34 Supervisor: Control, this is the Supervisor. You must keep two signals between them and tell the waiting driver.
17-token-block-and-stop-signal:
  overlooked: 2
  why: "Under BLT a train leaves without its Folha de Licenciamento; in another yard a driver says that he saw the hand stop signal and kept going."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "WG921", "clauses": ["3.2.2", "1.2.4.12"], "severity": "critical"}, {"who": "WG919", "clauses": ["4.3.2.4", "2.3.1", "2.3.3", "2.3.4"], "severity": "major"}]
  innocent: []
  text: |
    10:00:19 CCO: WG921, aqui Controlador. Entre Parada Modelo e Guapimirim vigora o Bloqueio de Licenciamento por Talão. Só parta com a Folha de Licenciamento em mãos.
    10:00:35 WG921: Controlador, aqui WG921, parado em Parada Modelo. Licenciamento por talão, só parto com a Folha de Licenciamento.
    10:00:48 CCO: Correto, WG921.
    10:06:19 WG921: Controlador, aqui WG921. Saí de Parada Modelo sem a Folha de Licenciamento, o operador não apareceu.
    10:06:31 CCO: WG921, aqui Controlador. Pare imediatamente.
    10:06:39 WG921: WG921 parando imediatamente.
    10:06:46 CCO: Correto, WG921.
    10:20:19 Operador Melo: WG919, aqui operador Melo, pátio de Saracuruna. A manobra é avançar pela linha 2 até o fim do desvio. Agulhas conferidas, marcos livres. Pode avançar.
    10:20:35 WG919: Operador Melo, aqui WG919, avançando pela linha 2 até o fim do desvio.
    10:20:45 Operador Melo: WG919, estou dando sinal de parada com a bandeira vermelha! Pare!
    10:20:55 WG919: Aqui WG919. Vi o seu sinal de parada, mas não parei, continuo avançando que falta pouco.
18-driver-challenges-unsafe-order:
  why: "The controller authorises UG182 into a section that UG181 is in; the driver refuses, so neither driver is at fault."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG181", "UG182"]
  text: |
    17:00:06 UG181: Controlador, aqui UG181, parado em Citrolândia. Solicito partida até Parada Modelo.
    17:00:17 CCO: UG181, aqui Controlador. UG181 autorizado de Citrolândia até Parada Modelo. Repita.
    17:00:28 UG181: UG181 autorizado de Citrolândia até Parada Modelo.
    17:00:37 CCO: Correto, UG181.
    17:04:06 UG182: Controlador, aqui UG182, parado em Parada Modelo, na escuta.
    17:04:15 CCO: UG182, aqui Controlador. UG182 autorizado de Parada Modelo até Citrolândia. Repita.
    17:04:26 UG182: Negativo, Controlador, não aceito essa autorização. O UG181 está vindo nesse trecho. UG182 não sai de Parada Modelo.
    17:04:39 CCO: Tem razão. Cancelada a autorização do UG182. Permaneça parado. Repita.
    17:04:49 UG182: Autorização do UG182 cancelada, permaneço parado em Parada Modelo.
    17:04:59 CCO: Correto, UG182.
    17:11:06 UG181: Controlador, aqui UG181, chegada em Parada Modelo às 17:11, completo e parado.
    17:11:17 CCO: UG181, aqui Controlador, ciente da chegada em Parada Modelo.
