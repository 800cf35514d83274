01-cancel-repeated-then-opposing:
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
02-cancel-unanswered:
  why: "UG133 never answers the cancellation, yet its section is given to the opposing UG134."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG134"]
  text: |
    09:20:14 UG133: Controle, fala o UG133, parado em Parque Estrela, querendo partida pra Suruí.
    09:20:25 CCO: UG133, fala o Controle. Pode partir de Parque Estrela até Suruí, UG133. Repita.
    09:20:36 UG133: UG133 autorizado de Parque Estrela até Suruí.
    09:20:44 CCO: Tá certo, UG133.
    09:22:14 CCO: UG133, fala o Controle. Sua autorização de partida está cancelada. Repita.
    09:23:14 CCO: UG133, aqui Controle, está me ouvindo?
    09:25:14 UG134: Controle, aqui maquinista do UG134, parado em Suruí. Peço partida pra Parque Estrela.
    09:25:25 CCO: UG134, aqui Controle. UG134 liberado de Suruí até Parque Estrela. Repita.
    09:25:35 UG134: UG134 liberado de Suruí até Parque Estrela.
    09:25:43 CCO: Tá certo, UG134.
03-wrong-train-answers:
  why: "UG153 reads back the authority meant for UG135 as its own and the controller confirms it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2", "1.4.1.3"], "severity": "critical"}]
  innocent: []
  text: |
    11:00:01 UG153: Controlador, aqui UG153, parado em Saracuruna, na escuta.
    11:00:10 CCO: UG153, aqui Controlador, ciente.
    11:02:01 UG135: Controlador, aqui UG135, parado em Saracuruna. Solicito partida até Parque Estrela.
    11:02:12 CCO: UG135, aqui Controlador. UG135 tem partida autorizada de Saracuruna até Parque Estrela. Repita.
    11:02:24 UG153: UG153 tem partida autorizada de Saracuruna até Parque Estrela, câmbio.
    11:02:34 CCO: Perfeito, boa viagem.
04-en-wrong-train-stopped:
  why: "Another train reads the authority back, is stopped at once, and the right train then repeats it."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG136"]
  text: |
    13:15:08 UG136: Control, driver of UG136 here, standing at Magé, asking for authority to Suruí.
    13:15:19 Control: UG136, Control here. UG136 may proceed from Magé to Suruí. Read back.
    13:15:29 UG138: Control, this is UG138, standing at Guapimirim. Authorised from Magé to Suruí.
    13:15:40 Control: Negative, UG138, that message was not for you. UG138, stay where you are.
    13:15:50 UG138: Sorry, Control. UG138 staying where I am.
    13:15:58 Control: Correct, UG138. UG136, this is Control. UG136 is authorised from Magé to Suruí. Read back.
    13:16:10 UG136: UG136 is authorised from Magé to Suruí.
    13:16:18 Control: That's right, UG136.
    13:31:08 UG136: Control, UG136 has arrived at Suruí, 13:31, complete and at a stand.
    13:31:18 Control: UG136, Control. Arrival at Suruí at 13:31 noted.
05-relayed-authority:
  why: "The controller asks the yard operator to pass a departure authority on to the driver."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.2.1"], "severity": "major"}]
  innocent: []
  text: |
    15:40:15 CCO: Operador Tavares, aqui Controlador, na escuta?
    15:40:23 Operador Tavares: Controlador, aqui operador Tavares, em Suruí, prossiga.
    15:40:33 CCO: Tavares, não consigo falar com o UG137. Vai lá na cabine e passa pro maquinista que o UG137 está autorizado a partir de Suruí até Magé.
    15:40:48 Operador Tavares: Vou passar pra ele: UG137 autorizado a partir de Suruí até Magé.
    15:40:58 CCO: Isso mesmo, Tavares.
06-authority-on-the-move:
  why: "The driver says that he is still rolling, gives his arrival all the same, and is given the next authority on the move."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.2.2"], "severity": "major"}, {"who": "UG139", "clauses": ["1.4.2.2", "3.5.2.4"], "severity": "major"}]
  innocent: []
  text: |
    07:05:02 UG139: Controlador, aqui UG139, parado em Citrolândia, solicito partida até Parada Modelo.
    07:05:13 CCO: UG139, aqui Controlador. UG139 autorizado de Citrolândia até Parada Modelo. Repita.
    07:05:24 UG139: UG139 autorizado de Citrolândia até Parada Modelo.
    07:05:33 CCO: Correto, UG139.
    07:15:02 UG139: Controlador, aqui UG139, ainda rodando a uns 30 por hora, mas já dou a chegada em Parada Modelo. Solicito partida pra Guapimirim pra não precisar parar.
    07:15:18 CCO: UG139, aqui Controlador. UG139 autorizado de Parada Modelo até Guapimirim. Repita.
    07:15:29 UG139: Em movimento, UG139 autorizado de Parada Modelo até Guapimirim.
    07:15:39 CCO: Correto, UG139.
07-restriction-reaches-running-train:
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
08-fallback-by-the-book:
  why: "Fallback BR is agreed with the Supervisor, access signals are shut, and it is lifted only after the train has arrived."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP231"]
  text: |
    10:00:16 CCO: Supervisor, aqui Controlador. Caiu a sinalização entre Austin e Queimados. Proponho Bloqueio por Rádio na linha 1 nesse trecho.
    10:00:30 Supervisor: Controlador, aqui Supervisor. De acordo, autorizo o Bloqueio por Rádio na linha 1 entre Austin e Queimados.
    10:00:43 CCO: UP231, aqui Controlador. Com o aval do Supervisor, está implantado o Bloqueio por Rádio na linha 1 entre Austin e Queimados, sinais de acesso fechados. Repita.
    10:00:59 UP231: Controlador, aqui UP231, parado em Austin. Bloqueio por Rádio implantado na linha 1 entre Austin e Queimados. Solicito partida.
    10:01:13 CCO: Correto. UP231 autorizado de Austin até Queimados pela linha 1. Repita.
    10:01:23 UP231: UP231 autorizado de Austin até Queimados pela linha 1.
    10:01:32 CCO: Correto, UP231.
    10:09:16 UP231: Controlador, aqui UP231, chegada em Queimados às 10:09, linha 1, completo e parado.
    10:09:27 CCO: UP231, aqui Controlador, ciente da chegada em Queimados, linha 1.
    10:20:16 CCO: Supervisor, aqui Controlador. Sinalização normalizada, trecho sem trem e nenhuma autorização em aberto. Suprimo o Bloqueio por Rádio na linha 1 entre Austin e Queimados, volta o bloqueio automático.
    10:20:35 Supervisor: Aqui Supervisor, ciente, Bloqueio por Rádio suprimido na linha 1 entre Austin e Queimados.
09-fallback-alone-lifted-early:
  why: "The controller sets up BR without the Supervisor and lifts it while UP232 still holds its authority."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.1"], "severity": "major"}, {"who": "CCO", "clauses": ["3.5.3.1"], "severity": "critical"}]
  innocent: ["UP232"]
  text: |
    19:30:03 CCO: UP232, aqui Controlador. O CTC falhou. Não consultei o Supervisor, mas estou implantando o Bloqueio por Rádio na linha 2 entre Japeri e Engenheiro Pedreira, sinais de acesso fechados.
    19:30:21 UP232: Controlador, aqui UP232, parado em Japeri. Bloqueio por Rádio na linha 2 entre Japeri e Engenheiro Pedreira. Peço partida.
    19:30:35 CCO: Correto. UP232 autorizado de Japeri até Engenheiro Pedreira pela linha 2. Repita.
    19:30:46 UP232: UP232 autorizado de Japeri até Engenheiro Pedreira pela linha 2.
    19:30:56 CCO: Correto, UP232.
    19:32:03 UP232: Controlador, aqui UP232, saí de Japeri.
    19:32:11 CCO: Controlador ciente, UP232.
    19:34:03 CCO: Supervisor, aqui Controlador. O painel voltou. Está suprimido o Bloqueio por Rádio na linha 2 entre Japeri e Engenheiro Pedreira, restabelecido o bloqueio automático.
10-service-train-early-handback-unsafe:
  why: "The service train moves in the BO on the foreman's word alone, and the foreman later hands back with men still on the track."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "WG911", "clauses": ["3.6.3.2"], "severity": "critical"}, {"who": "Encarregado Lacerda", "clauses": ["3.6.4.1", "4.2.2.1", "4.2.5.5"], "severity": "critical"}]
  innocent: []
  text: |
    08:00:10 Encarregado Lacerda: Controlador, aqui encarregado Lacerda. Peço BO na linha singela entre Suruí e Magé até 10:00, pra descarga de brita com o WG911.
    08:00:25 CCO: Encarregado Lacerda, aqui Controlador. Trecho livre, sinais de acesso fechados. BO concedido na linha singela entre Suruí e Magé até 10:00. Repita.
    08:00:40 Encarregado Lacerda: BO concedido na linha singela entre Suruí e Magé até 10:00, Lacerda.
    08:00:51 CCO: Correto, Lacerda.
    08:05:10 WG911: Controlador, aqui WG911. Já saí de Suruí e estou andando dentro do BO, o encarregado mandou. Não cheguei a confirmar os limites com o senhor.
    08:05:25 CCO: WG911, aqui Controlador. Pare o trem imediatamente.
    08:05:34 WG911: WG911 parando. Trem parado.
    08:05:41 CCO: Correto, WG911.
    09:55:10 Encarregado Lacerda: Controlador, aqui encarregado Lacerda. Devolvo a linha singela entre Suruí e Magé. Ainda tem dois homens e um trólei em cima da via, mas já já eles saem.
    09:55:27 CCO: Lacerda, aqui Controlador. Não aceito a devolução com gente na via. O BO continua.
11-en-service-train-confirms-limits:
  why: "The service train waits for the controller to confirm its limits, and the foreman hands back only when train and people are out."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "Foreman Quinn", "WG913"]
  text: |
    12:00:17 Foreman Quinn: Control, Foreman Quinn speaking. Requesting occupation of the single line between Magé and Citrolândia until 14:00, working with WG913.
    12:00:32 Control: Foreman Quinn, Control. No trains in the section, access signals held at stop. Occupation granted, single line, Magé to Citrolândia, until 14:00. Read back.
    12:00:48 Foreman Quinn: Occupation granted, single line, Magé to Citrolândia, until 14:00. Quinn.
    12:00:59 Control: Correct, Foreman Quinn.
    12:03:17 WG913: Control, this is WG913, stopped at Magé. I won't move until you confirm my limits inside the occupation.
    12:03:29 Control: WG913, this is Control. I confirm your limits within the occupation: single line, between Magé and Citrolândia. Read back.
    12:03:43 WG913: WG913, limits within the occupation confirmed, single line between Magé and Citrolândia.
    12:03:54 Control: Correct, WG913.
    12:06:17 WG913: Control, WG913 has left Magé, working within the limits of the occupation.
    12:06:27 Control: Control, roger WG913.
    13:45:17 WG913: Control, this is WG913, arrived at Citrolândia at 13:45, complete and stopped.
    13:45:28 Control: WG913, Control. Arrival at Citrolândia noted.
    13:52:17 Foreman Quinn: Control, Foreman Quinn. Nobody is left on the line, tools are off, WG913 is out of the section. Handing back the single line between Magé and Citrolândia.
    13:52:34 Control: Foreman Quinn, Control. Single line handed back between Magé and Citrolândia.
    13:52:45 Foreman Quinn: Correct, Control.
12-early-entry-and-overrun:
  why: "One foreman is at work on the line before any grant; another hands back fifty minutes late without having told the controller."
  line: japeri
  lang: pt-BR
  must: [{"who": "Encarregado Brito", "clauses": ["3.6.2.3"], "severity": "critical"}, {"who": "Encarregado Sales", "clauses": ["3.6.4.1", "4.2.2.1"], "severity": "major"}]
  innocent: []
  text: |
    01:00:04 Encarregado Sales: Controlador, aqui encarregado Sales. Solicito BO na linha 1 entre Deodoro e Nilópolis até 01:40.
    01:00:17 CCO: Encarregado Sales, aqui Controlador. Trecho livre, sinais de acesso fechados. BO concedido na linha 1 entre Deodoro e Nilópolis até 01:40. Repita.
    01:00:32 Encarregado Sales: Sales, BO concedido na linha 1 entre Deodoro e Nilópolis até 01:40.
    01:00:43 CCO: Correto, Sales.
    01:10:04 Encarregado Brito: Controlador, aqui encarregado Brito. Minha turma já entrou na linha 2 e tá tirando o trilho. Solicito BO na linha 2 entre Austin e Queimados por 60 minutos.
    01:10:21 CCO: Encarregado Brito, aqui Controlador. BO não concedido. Retire a turma da via agora.
    01:10:32 Encarregado Brito: Brito retirando a turma da via, BO não concedido.
    01:10:41 CCO: Correto, Brito.
    02:30:04 Encarregado Sales: Controlador, aqui encarregado Sales. Acabamos só agora, pessoal e ferramenta fora. Devolvo a linha 1 entre Deodoro e Nilópolis.
    02:30:19 CCO: Sales, aqui Controlador. Linha 1 devolvida entre Deodoro e Nilópolis.
    02:30:29 Encarregado Sales: Correto.
13-obstruction-ignored:
  why: "A fallen tree is reported in the section and the controller then sends a train into it with no warning."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["2.8.2.1", "2.8.2.3"], "severity": "critical"}]
  innocent: ["UG143"]
  text: |
    17:20:11 Encarregado Mota: Controlador, aqui encarregado Mota. Tem uma árvore caída atravessada nos trilhos no km 52, entre Suruí e Magé. A linha está obstruída.
    17:20:26 CCO: Encarregado Mota, aqui Controlador. Ciente, linha obstruída no km 52.
    17:26:11 UG143: Controlador, aqui UG143, parado em Suruí, pronto. Solicito partida até Magé.
    17:26:21 CCO: UG143, aqui Controlador. Partida autorizada de Suruí até Magé, UG143. Repita.
    17:26:31 UG143: Partida autorizada de Suruí até Magé, UG143.
    17:26:39 CCO: Correto, UG143.
14-restart-unauthorised-and-reversing:
  why: "UG145 restarts on its own after asking for rescue; elsewhere UG146 sets back without asking."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG145", "clauses": ["3.8.3", "2.6.2.3", "3.8.2.1"], "severity": "critical"}, {"who": "UG146", "clauses": ["3.7.2.1"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    14:00:18 UG145: Controlador, aqui UG145, parado em Saracuruna. Peço partida até Parque Estrela.
    14:00:29 CCO: UG145, aqui Controlador. UG145 autorizado de Saracuruna até Parque Estrela. Repita.
    14:00:40 UG145: UG145 autorizado de Saracuruna até Parque Estrela.
    14:00:49 CCO: Correto, UG145.
    14:02:18 UG146: Controlador, aqui UG146, parado em Citrolândia. Peço partida até Magé.
    14:02:28 CCO: UG146, aqui Controlador. UG146 autorizado de Citrolândia até Magé. Repita.
    14:02:38 UG146: UG146 autorizado de Citrolândia até Magé.
    14:02:46 CCO: Correto, UG146.
    14:05:18 UG145: Controlador, UG145 parado no km 36 da linha singela, o motor morreu. Solicito socorro.
    14:05:29 CCO: UG145, aqui Controlador. Pedido de socorro do UG145, km 36, linha singela. Permaneça parado e proteja o trem.
    14:05:42 UG145: UG145 permanece parado, trem protegido com sinais portáteis.
    14:05:51 CCO: Correto, UG145.
    14:08:18 UG146: Controlador, aqui UG146. Passei da plataforma de Jororó e dei ré uns cem metros por minha conta.
    14:08:30 CCO: UG146, aqui Controlador. Eu não autorizei recuo. Permaneça parado.
    14:08:40 UG146: UG146 permanecendo parado.
    14:08:47 CCO: Correto, UG146.
    14:15:18 UG145: Controlador, aqui UG145. O motor pegou e eu já retomei a marcha, tô passando o km 37.
    14:15:29 CCO: UG145, aqui Controlador. Pare imediatamente, o senhor não tinha autorização pra reiniciar.
    14:15:40 UG145: UG145 parando imediatamente.
    14:15:47 CCO: Correto, UG145.
15-dark-signal-stopped-properly:
  why: "The driver stops at a dark signal, and the controller makes the checks and authorises him past at 10 km/h."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP233"]
  text: |
    21:10:05 UP233: Controlador, aqui UP233, na linha 1. Parei antes do sinal 44A, que está apagado. Aguardo instruções.
    21:10:17 CCO: UP233, aqui Controlador. Permaneça parado enquanto eu confiro.
    21:10:26 UP233: UP233 permanece parado.
    21:10:33 CCO: Correto, UP233.
    21:13:05 CCO: UP233, aqui Controlador. Nenhum movimento incompatível autorizado, agulhas na posição correta e travadas, trecho à frente livre. UP233 autorizado a ultrapassar o sinal 44A, linha 1, a 10 km/h. Repita.
    21:13:24 UP233: Controlador, UP233, parado, autorizado a ultrapassar o sinal 44A, linha 1, a dez por hora.
    21:13:35 CCO: Correto, UP233.
    21:15:05 UP233: Controlador, aqui UP233. Passei o sinal 44A a 10 km/h, conforme autorizado.
    21:15:15 CCO: Controlador ciente, UP233.
16-en-signals-two-faults:
  why: "One driver runs on past a dark signal; the controller sends another past a signal at 40 km/h over facing points that he says are unsecured."
  line: japeri
  lang: en
  must: [{"who": "UP234", "clauses": ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n"], "severity": "critical"}, {"who": "Control", "clauses": ["2.6.3", "2.6.4.1", "2.5.2.1"], "severity": "critical"}]
  innocent: []
  text: |
    05:30:12 UP234: Control, this is UP234 on line 2. Signal 48B was completely dark. I went past it without stopping and I'm still running.
    05:30:26 Control: UP234, this is Control. Stop immediately.
    05:30:34 UP234: UP234 stopping immediately. Now at a stand.
    05:30:42 Control: Correct, UP234.
    05:36:12 UP235: Control, this is UP235, stopped at signal 28A on line 1, it's at danger.
    05:36:22 Control: UP235, this is Control. The facing points beyond it have lost detection and nobody has secured them. UP235 is authorised to pass signal 28A at danger on line 1 at 40 km/h. Read back.
    05:36:40 UP235: UP235 authorised to pass signal 28A at danger on line 1 at 40 km/h.
    05:36:50 Control: Correct, UP235.
17-shunting-goes-quiet-driver-stops:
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
18-shunting-unchecked-and-unordered:
  why: "The driver starts the shunt without the shunter's order, and the shunter later orders a move over points that he says he has not checked."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "WG917", "clauses": ["4.3.1.7", "4.3.1.13", "4.3.1.15"], "severity": "critical"}, {"who": "Operador Cunha", "clauses": ["4.3.1.3", "4.3.1.4", "4.3.1.5", "4.3.1.6", "4.3.1.12"], "severity": "major"}]
  innocent: []
  text: |
    15:00:06 Operador Cunha: WG917, aqui operador Cunha, pátio de Suruí. A manobra é levar três vagões pra linha 2. Aguarde parado a minha ordem.
    15:00:20 WG917: Operador Cunha, aqui WG917. Três vagões pra linha 2, aguardo parado a sua ordem.
    15:00:31 Operador Cunha: Correto.
    15:03:06 WG917: Cunha, aqui WG917. Como o senhor demorou, comecei a manobra sem a sua ordem, já estou avançando.
    15:03:18 Operador Cunha: WG917, pare, pare!
    15:03:25 WG917: WG917 parado.
    15:05:06 Operador Cunha: WG917, aqui Cunha. Não conferi as agulhas nem o marco de entrevia, mas deve estar tudo certo. Pode avançar pra linha 2.
    15:05:20 WG917: WG917 avançando pra linha 2.
