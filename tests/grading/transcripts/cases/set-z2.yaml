01-numbers-in-words:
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

02-en-wrong-limit-approved:
  why: "An authority to Magé is read back as Citrolândia and the controller approves it."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["1.4.1.2"], severity: critical}, {who: "UG227", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}]
  innocent: []
  text: |
    13:44:10 UG227: Afternoon Control, driver of UG227 here, sitting at Suruí with the doors closed. Requesting permission to depart.
    13:44:23 Control: Afternoon UG227, Control here. You have permission to run from Suruí up to Magé. Read that back for me.
    13:44:35 UG227: UG227 has permission to run from Suruí up to Citrolândia.
    13:44:42 Control: Yes, that's all correct, UG227.

03-second-train-on-its-heels:
  why: "UG236 is authorised from Citrolândia to Magé while UG234 has not yet reported arrival there."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG234", "UG236"]
  text: |
    06:48:02 UG234: Bom dia, CCO, Josué no UG234, paradinho em Citrolândia. Posso descer pra Magé?
    06:48:14 CCO: Bom dia, Josué, CCO aqui. UG234, pode descer, autorizado de Citrolândia até Magé. Devolve a mensagem pra mim.
    06:48:27 UG234: UG234 autorizado de Citrolândia até Magé, descendo.
    06:48:34 CCO: É isso aí, UG234.
    06:56:50 UG236: CCO, aqui é a Cíntia, peguei o UG236 agora no desvio de Citrolândia, parado. Queria a partida pra Magé.
    06:57:04 CCO: Cíntia, CCO aqui. UG236 autorizado de Citrolândia até Magé. Repete, por favor.
    06:57:15 UG236: De Citrolândia até Magé, autorizado o UG236.
    06:57:22 CCO: É isso aí, UG236.
    07:01:40 UG234: CCO, UG234 acabou de chegar em Magé, sete e um, completo e parado na linha 1.
    07:01:51 CCO: CCO anotou, UG234, Magé sete e um.

04-night-bo-double-line:
  why: "A night BO is asked for, granted with limits and time, repeated and handed back early."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Controlador", "Encarregado Amaral"]
  text: |
    23:35:10 Encarregado Amaral: Controlador, encarregado Amaral na escuta. Venho solicitar a ocupação da linha 1, trecho Nova Iguaçu a Austin, até uma e meia, para substituição de junta isolada.
    23:35:41 Controlador: Amaral, Controlador falando. Trecho desocupado, sinais de acesso mantidos fechados, linha 2 ao lado sem circulação. Ocupação concedida na linha 1, trecho Nova Iguaçu a Austin, até uma e meia. Repita.
    23:36:04 Encarregado Amaral: Ocupação concedida na linha 1, trecho Nova Iguaçu a Austin, até uma e meia, linha 2 sem circulação. Amaral.
    23:36:16 Controlador: Está correto, Amaral.
    01:12:25 Encarregado Amaral: Controlador, encarregado Amaral. Junta trocada, equipe e material recolhidos, ninguém na via. Estou entregando a linha 1 de Nova Iguaçu a Austin, fim do BO.
    01:12:45 Controlador: Amaral, Controlador. Recebo de volta a linha 1 de Nova Iguaçu a Austin, BO encerrado à uma e doze.
    01:12:57 Encarregado Amaral: Confere. Boa noite.

05-restriction-only-ok:
  why: "The driver answers a speed restriction with a bare acknowledgement and the controller accepts it."
  line: japeri
  lang: pt-BR
  must: [{who: "UP423", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}, {who: "CCO", clauses: ["1.4.1.2", "2.2.7", "1.1.5.1m"], severity: major}]
  innocent: []
  text: |
    10:27:00 CCO: UP423, copia o CCO?
    10:27:05 UP423: UP423 copiando, parado em Austin.
    10:27:12 CCO: UP423, reduza pra 15 km/h na linha 1 do km 46,0 ao km 46,4, restrição por trilho trincado. Repita.
    10:27:25 UP423: Tá bom, entendido.
    10:27:31 CCO: Obrigado, UP423, CCO desliga.
    10:36:10 CCO: UP423, CCO. Qual a sua posição?
    10:36:18 UP423: UP423 parado em Queimados, linha 1.
    10:36:24 CCO: CCO ciente.

06-en-crossing-citrolandia:
  why: "Two trains cross at Citrolândia and each goes on only after the other has reported in."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG241", "UG248"]
  text: |
    09:10:00 UG241: Control, UG241, stopped Magé, request authority to Citrolândia.
    09:10:09 Control: UG241, Control. Authority to proceed, Magé to Citrolândia. Read back.
    09:10:18 UG241: Authority to proceed, Magé to Citrolândia, UG241.
    09:10:24 Control: Affirmative, correct.
    09:13:30 UG248: Control, UG248, stopped Parada Modelo, request authority to Citrolândia.
    09:13:40 Control: UG248, Control. Authority to proceed, Parada Modelo to Citrolândia. You will cross UG241 there. Read back.
    09:13:52 UG248: Authority to proceed, Parada Modelo to Citrolândia, crossing UG241 there, UG248.
    09:13:59 Control: Affirmative, correct.
    09:22:20 UG241: Control, UG241, arrival Citrolândia 09:22, line 1, complete, stopped.
    09:22:29 Control: Control, roger. UG241, hold at Citrolândia for the crossing with UG248.
    09:22:38 UG241: Holding at Citrolândia for the crossing, UG241.
    09:22:43 Control: Correct.
    09:23:35 UG248: Control, UG248, arrival Citrolândia 09:23, line 2, complete, stopped.
    09:23:46 Control: Control, roger. UG248, authority to proceed, Citrolândia to Magé. Read back.
    09:23:56 UG248: Authority to proceed, Citrolândia to Magé, UG248.
    09:24:02 Control: Affirmative, correct.
    09:24:20 Control: UG241, Control. Authority to proceed, Citrolândia to Parada Modelo. Read back.
    09:24:30 UG241: Authority to proceed, Citrolândia to Parada Modelo, UG241.
    09:24:36 Control: Affirmative, correct.
    09:33:50 UG241: Control, UG241, arrival Parada Modelo 09:33, complete, stopped.
    09:33:57 Control: Control, roger, UG241.
    09:36:30 UG248: Control, UG248, arrival Magé 09:36, complete, stopped.
    09:36:37 Control: Control, roger, UG248.

07-works-train-against-passenger:
  why: "WG922 is authorised from Parque Estrela to Saracuruna against UG205, which holds that section."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG205", "WG922"]
  text: |
    16:19:00 UG205: Centro de Controle, UG205 aguardando parado em Saracuruna, solicita liberação até Parque Estrela.
    16:19:13 CCO: UG205, Centro de Controle. Liberada a sua partida de Saracuruna até Parque Estrela. Favor repetir.
    16:19:25 UG205: Liberada a partida do UG205 de Saracuruna até Parque Estrela.
    16:19:32 CCO: Afirmativo, UG205, está certo.
    16:22:14 WG922: Centro de Controle, condutor do auto de linha WG922, acabamos de embarcar, parados em Parque Estrela. Precisamos recolher pra Saracuruna, pode autorizar?
    16:22:31 CCO: WG922, Centro de Controle. Liberada a sua partida de Parque Estrela até Saracuruna. Favor repetir.
    16:22:43 WG922: WG922 com partida liberada de Parque Estrela até Saracuruna.
    16:22:50 CCO: Afirmativo, WG922, está certo.

08-sos-to-jump-the-queue:
  why: "The driver calls SOS only to get the controller's attention."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG258", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["CCO"]
  text: |
    18:05:40 UG258: SOS, SOS, SOS, trem prefixo UG258 na linha 1 em Magé. Não é acidente não, é só pra vocês me atenderem logo, que eu tô parado aqui atrasado.
    18:05:52 CCO: UG258, aqui é o CCO, atendendo seu SOS. Confirma que não há acidente nem perigo?
    18:06:01 UG258: UG258 confirma, nenhum perigo, só tô esperando a licença.
    18:06:10 CCO: UG258, essa chamada é só pra emergência. Aguarde parado em Magé.
    18:06:19 UG258: UG258 aguardando parado em Magé.
    18:06:25 CCO: Correto.

09-bo-time-misread-confirmed:
  why: "A BO granted until 14:30 is read back as until 15:30 and the controller confirms it."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2"], severity: critical}, {who: "Encarregado Siqueira", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}]
  innocent: []
  text: |
    13:31:05 Encarregado Siqueira: CCO, Siqueira, encarregado da via. Gostaria de um BO na via singela entre Citrolândia e Parada Modelo até as 14h30, descarga de brita.
    13:31:32 CCO: Siqueira, CCO. Trecho sem circulação, sinais de acesso fechados. O BO está concedido na via singela entre Citrolândia e Parada Modelo até as 14h30. Coteja.
    13:31:50 Encarregado Siqueira: Siqueira cotejando, BO concedido na via singela entre Citrolândia e Parada Modelo até as 15h30.
    13:32:01 CCO: Cotejamento correto, Siqueira, bom trabalho.

10-en-past-the-limit:
  why: "UG262 holds an authority to Suruí only and reports arriving at Parque Estrela."
  line: guapimirim
  lang: en
  must: [{who: "UG262", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["Control"]
  text: |
    20:02:15 UG262: Hello Control, UG262 waiting at Magé, asking for departure towards Suruí.
    20:02:27 Control: UG262, Control answering. Departure is approved from Magé, limit of authority Suruí. Say it back, please.
    20:02:39 UG262: Departure approved from Magé, limit of authority Suruí, UG262.
    20:02:46 Control: Exactly, UG262.
    20:30:52 UG262: Control, UG262. We've just pulled into Parque Estrela, 20:30, whole train in and stopped.
    20:31:04 Control: UG262, Control. Your authority ended at Suruí. Do not move your train until I tell you.
    20:31:15 UG262: UG262 not moving until you tell me.
    20:31:21 Control: Correct, UG262.

11-readback-demanded:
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

12-bo-without-deadline:
  why: "The foreman asks for an hour, but the controller's grant states no time at all."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.1.2", "3.2.4"], severity: major}]
  innocent: []
  text: |
    07:40:20 Encarregado Brandão: CCO, bom dia, encarregado Brandão. Me arruma um BO de uma hora na linha singela, entre Suruí e Magé? É pra lubrificar as talas.
    07:40:48 CCO: Bom dia, Brandão, CCO. Trecho limpo, acessos com sinal fechado. Tá concedido o BO na linha singela entre Suruí e Magé. Repete.
    07:41:03 Encarregado Brandão: Brandão com BO concedido na linha singela entre Suruí e Magé.
    07:41:11 CCO: Isso, Brandão.
    08:29:35 Encarregado Brandão: CCO, Brandão. Acabamos, turma e ferramenta fora da linha. Tô devolvendo a singela entre Suruí e Magé, pode encerrar o BO.
    08:29:51 CCO: Brandão, CCO. Singela entre Suruí e Magé devolvida, BO encerrado.
    08:29:59 Encarregado Brandão: Isso.

13-licence-before-sos:
  why: "The controller licenses a waiting train before answering an SOS from another."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.8.1.2"], severity: critical}]
  innocent: ["UG281"]
  text: |
    15:30:00 UG281: CCO, UG281 parado em Citrolândia, peço partida até Parada Modelo.
    15:30:10 CCO: UG281, CCO. Autorizo partida de Citrolândia até Parada Modelo. Repita.
    15:30:20 UG281: UG281, autorizada partida de Citrolândia até Parada Modelo.
    15:30:26 CCO: Correto, UG281.
    15:34:02 UG283: CCO, UG283 parado em Saracuruna, peço partida até Parque Estrela.
    15:34:09 UG281: SOS, SOS, SOS, prefixo UG281, na linha singela, em Parada Ideal! Colisão com ônibus no cruzamento, vários feridos!
    15:34:20 CCO: UG283, CCO. Autorizo partida de Saracuruna até Parque Estrela. Repita.
    15:34:31 UG283: UG283, autorizada partida de Saracuruna até Parque Estrela.
    15:34:38 CCO: Correto, UG283.
    15:34:50 CCO: UG281, CCO, copiei o SOS em Parada Ideal, linha singela. Continue parado e proteja o trem, estou acionando os bombeiros.
    15:35:03 UG281: UG281 continua parado e vai proteger o trem.
    15:35:09 CCO: Correto, UG281.

14-en-sos-said-once:
  why: "After hitting a fallen tree the driver says SOS only once and leaves out the line."
  line: japeri
  lang: en
  must: [{who: "UP446", clauses: ["3.8.1.1"], severity: major}]
  innocent: ["Control"]
  text: |
    22:17:31 UP446: SOS, Control, UP446 at Anchieta, I've hit a fallen tree, the windscreen's gone and my assistant is bleeding!
    22:17:39 Control: UP446, Control, SOS understood. Which line are you on?
    22:17:45 UP446: Line 2. UP446 is at a stand.
    22:17:52 Control: UP446, line 2 at Anchieta. I've put the signals to stop and suspended traffic on both lines. Keep your train stationary and protect it.
    22:18:06 UP446: Traffic suspended on both lines. UP446 keeping the train stationary and protecting it.
    22:18:14 Control: Correct, UP446. Paramedics have been called.

15-pode-seguir:
  why: "The controller tells the train to go with no limit to the authority."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.2.3", "3.5.2.3"], severity: major}]
  innocent: []
  text: |
    12:12:12 UG219: CCO, o UG219 tá parado aqui em Magé, pronto. Dá pra sair?
    12:12:22 CCO: UG219, CCO. Autorizado, pode seguir viagem.
    12:12:30 UG219: UG219 autorizado, seguindo viagem.
    12:12:36 CCO: Positivo.
    12:25:18 UG219: CCO, UG219 chegou em Citrolândia meio-dia e vinte e cinco, completo, parado.
    12:25:28 CCO: CCO ciente, UG219.

16-sos-fire-on-board:
  why: "A correct SOS for a fire is answered first, and the train behind is then stopped."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP451", "UP453"]
  text: |
    07:55:03 UP451: S.O.S., S.O.S., S.O.S., trem prefixo UP451, linha 1, em Mesquita. Incêndio no terceiro carro, passageiro pulando na via!
    07:55:12 CCO: UP451, CCO com você, SOS copiado, linha 1 em Mesquita. Estou parando tudo nas duas linhas. Mantenha-se parado e proteja o trem.
    07:55:24 UP451: UP451 se mantém parado e protege o trem. Tudo parando nas duas linhas.
    07:55:30 CCO: Certo, UP451.
    07:55:34 CCO: UP453, CCO, pare o seu trem agora! Tem gente na via em Mesquita.
    07:55:46 UP453: UP453 parando agora, CCO. Pronto, parado em Nilópolis.
    07:55:54 CCO: Certo, UP453. Não saia daí até nova ordem.
    07:56:02 UP453: UP453 não sai daqui até nova ordem.
    07:56:07 CCO: Certo.

17-en-restriction-put-right:
  why: "A wrong speed in the read-back of a restriction is caught and corrected."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP437"]
  text: |
    14:40:00 Control: Control calling UP437.
    14:40:06 UP437: UP437 here, standing at Queimados, go ahead.
    14:40:13 Control: UP437, there's a temporary speed limit of thirty km/h on line one between km 50.5 and km 51.2. Please read back.
    14:40:29 UP437: Temporary limit of forty km/h on line one between km 50.5 and km 51.2, UP437.
    14:40:39 Control: No, UP437, that's wrong. The limit is thirty km/h, line one, km 50.5 to km 51.2. Again, please.
    14:40:53 UP437: Sorry. Limit of thirty km/h, line one, km 50.5 to km 51.2, UP437.
    14:41:02 Control: Now that's correct, thank you.

18-wrong-train-takes-it:
  why: "An authority for UG291 is read back by UG297 as its own, and the controller confirms it."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2", "1.4.1.3"], severity: critical}]
  innocent: ["UG291"]
  text: |
    17:03:00 UG297: CCO, UG297 parado na linha 2 de Suruí, solicito partida pra Magé.
    17:03:10 CCO: UG297, CCO. Por enquanto aguarde parado.
    17:03:17 UG297: UG297 aguarda parado.
    17:03:22 CCO: Correto.
    17:04:30 UG291: CCO, UG291 parado na linha 1 de Suruí, solicito partida pra Magé.
    17:04:41 CCO: UG291, CCO. O UG291 está autorizado a partir de Suruí com limite Magé. Repita.
    17:04:50 UG297: UG297 autorizado a partir de Suruí com limite Magé.
    17:04:57 CCO: Correto, boa viagem.
