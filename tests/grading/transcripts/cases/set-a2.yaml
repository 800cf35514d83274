01-follower-waits:
  why: "A following train is refused until the one ahead has reported its arrival, then sent."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "WG931", "UG145"]
  text: |
    06:12:40 WG931: Bom dia, CCO. Socadora WG931 parada no pátio de Suruí, gostaria de seguir para Magé.
    06:12:55 CCO: Bom dia, WG931, é o CCO. Concedida a partida de Suruí com destino a Magé. Repita, por gentileza.
    06:13:08 WG931: Concedida ao WG931 a partida de Suruí com destino a Magé.
    06:13:15 CCO: Tudo certo.
    06:22:03 UG145: CCO, UG145, parado em Suruí. Dá pra sair pra Magé?
    06:22:14 CCO: UG145, é o CCO. Ainda não, a socadora está no trecho. Aguarde parado em Suruí.
    06:22:25 UG145: UG145 aguardando parado em Suruí.
    06:22:30 CCO: Isso.
    06:33:47 WG931: CCO, WG931. Já estou parado dentro do pátio de Magé, linha 2, completo. Chegada 06:33.
    06:34:00 CCO: CCO anotou, WG931 chegou em Magé 06:33.
    06:34:18 CCO: UG145, é o CCO. Trecho desimpedido. Concedida a partida de Suruí com destino a Magé. Repita, por gentileza.
    06:34:31 UG145: UG145, partida concedida de Suruí com destino a Magé.
    06:34:38 CCO: Tudo certo.
    06:48:59 UG145: CCO, UG145 parou em Magé, linha 1, às 06:48, trem completo.
    06:49:09 CCO: CCO anotou, obrigado, UG145.

02-cancellation-unheard:
  why: "The controller cancels UG125's authority, gets no answer, and sends the opposing train anyway."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG148"]
  text: |
    15:36:02 UG125: CCO, UG125 em Magé, parado. Solicito licenciamento até Citrolândia.
    15:36:14 CCO: UG125, CCO. Licença concedida, origem Magé, destino Citrolândia. Repita.
    15:36:25 UG125: Licença concedida, origem Magé, destino Citrolândia, UG125.
    15:36:31 CCO: Correto.
    15:37:20 CCO: UG125, CCO. Estou cancelando a sua licença, não saia de Magé. Repita.
    15:37:50 CCO: UG125, está na escuta do CCO?
    15:38:44 UG148: CCO, UG148 em Citrolândia, parado. Solicito licenciamento até Magé.
    15:38:57 CCO: UG148, CCO. Licença concedida, origem Citrolândia, destino Magé. Repita.
    15:39:09 UG148: UG148 com licença de Citrolândia até Magé.
    15:39:15 CCO: Correto, UG148.

03-en-possession-then-train:
  why: "The gang hands the section back in time, and the waiting train is authorised only afterwards."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "Foreman Siqueira", "UG158"]
  text: |
    11:01:30 Foreman Siqueira: Hello Control, Foreman Siqueira with the track gang. Could I have an occupation of the single line, Suruí to Magé, up to 11:50? We're tightening fishplates.
    11:02:01 Control: Control here, Foreman Siqueira. I've checked, nothing is in the section and the access signals are at stop. Your occupation is granted: single line, Suruí to Magé, until 11:50. Please repeat.
    11:02:21 Foreman Siqueira: My occupation is granted, single line, Suruí to Magé, until 11:50. Siqueira.
    11:02:30 Control: All correct.
    11:39:12 UG158: Control, UG158 waiting at Magé, asking for authority to Suruí.
    11:39:24 Control: Control here. Not yet, UG158, there are people on the track. Remain at Magé.
    11:39:33 UG158: Remaining at Magé, UG158.
    11:39:38 Control: Correct.
    11:46:05 Foreman Siqueira: Control, Foreman Siqueira. Job's finished, everyone and all tools are clear. I'm handing back the single line, Suruí to Magé.
    11:46:21 Control: Control here. Single line Suruí to Magé handed back, occupation ended at 11:46.
    11:46:29 Foreman Siqueira: That's correct.
    11:46:55 Control: UG158, Control. You may now depart Magé, and your limit is Suruí. Please repeat.
    11:47:06 UG158: Control, UG158 may depart Magé, limit Suruí.
    11:47:12 Control: All correct.
    12:01:40 UG158: Control, UG158 has arrived complete at Suruí and is stopped, time 12:01.
    12:01:50 Control: Control here, got that, UG158 at Suruí.

04-go-on-no-limit:
  why: "The controller lets a train leave without stating any limit."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.2.3", "3.5.2.3"], severity: major}]
  innocent: []
  text: |
    17:48:11 UG174: CCO, aqui é o UG174, parado em Parada Modelo, portas fechadas, só esperando a licença.
    17:48:23 CCO: UG174, aqui é o CCO. Tá autorizado, pode seguir viagem.
    17:48:31 UG174: UG174 autorizado, seguindo viagem.
    17:48:37 CCO: Positivo.

05-insists-on-readback:
  why: "The driver first only acknowledges, the controller insists, and the full read-back comes before the train moves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UG183"]
  text: |
    08:55:19 UG183: Controlador, UG183, parado Parada Modelo. Partida pra Guapimirim, por favor.
    08:55:30 Controlador: Controlador ao UG183. Autorizado partir Parada Modelo, limite Guapimirim.
    08:55:37 UG183: Ok, recebido.
    08:55:43 Controlador: UG183, preciso da repetição completa antes de você sair.
    08:55:53 UG183: Tem razão. UG183 autorizado partir Parada Modelo, limite Guapimirim.
    08:56:00 Controlador: Agora está correto.
    09:02:14 UG183: Controlador, UG183. Chegada Guapimirim 09:02. Parado, completo.
    09:02:23 Controlador: Controlador ciente. UG183, Guapimirim, 09:02.

06-bo-read-on-wrong-line:
  why: "The BO is granted on line 2, the foreman reads back line 1, and the controller confirms."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2"], severity: critical}, {who: "Encarregado Peixoto", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}]
  innocent: []
  text: |
    01:10:25 Encarregado Peixoto: CCO, encarregado Peixoto no rádio. Venho solicitar bloqueio por ocupação da linha 2, trecho Deodoro a Nilópolis, até as 03:20, para esmerilhamento.
    01:10:58 CCO: CCO ao encarregado Peixoto. Trecho verificado e livre, sinais de acesso fechados. Concedo o bloqueio por ocupação da linha 2, trecho Deodoro a Nilópolis, até as 03:20. Repita.
    01:11:19 Encarregado Peixoto: Concedido o bloqueio por ocupação da linha 1, trecho Deodoro a Nilópolis, até as 03:20. Peixoto.
    01:11:29 CCO: Confirmado, Peixoto. Bom trabalho.

07-en-mayday-once:
  why: "After striking a car the driver says SOS only once and gives neither line nor place."
  line: japeri
  lang: en
  must: [{who: "UP281", clauses: ["3.8.1.1"], severity: major}]
  innocent: ["Control"]
  text: |
    17:27:44 UP281: Control, SOS, it's UP281, I've just hit a car on the crossing, there's someone trapped in it!
    17:27:51 Control: UP281, Control, I have your SOS. Where are you, and on which line?
    17:27:59 UP281: Line 1, just outside Austin. UP281 is stopped.
    17:28:08 Control: UP281, line 1 at Austin. I'm stopping all traffic on both lines and the signals are at stop. Don't move your train, and protect it.
    17:28:21 UP281: All traffic stopped on both lines. UP281 not moving, and I'll protect the train.
    17:28:28 Control: Correct. An ambulance is on its way.

08-sos-left-waiting:
  why: "The controller passes a routine restriction to another train before he answers an SOS."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.8.1.2"], severity: critical}]
  innocent: ["UP236", "UP263"]
  text: |
    12:52:03 CCO: UP263, CCO chamando.
    12:52:09 UP263: Prossiga, CCO, UP263 parado em Queimados.
    12:52:14 UP236: SOS, SOS, SOS, prefixo UP236, linha 2, em Nilópolis! Fogo no segundo carro, passageiro pulando pra via!
    12:52:25 CCO: UP263, você tem restrição de 30 km/h na linha 1, do km 58 ao km 59. Repita.
    12:52:38 UP263: Restrição de 30 km/h, linha 1, do km 58 ao km 59, UP263.
    12:52:45 CCO: Correto, UP263.
    12:52:58 CCO: UP236, CCO, seu SOS foi recebido, linha 2 em Nilópolis. Fechei os sinais das duas linhas. Mantenha o trem parado e protegido.
    12:53:12 UP236: Sinais fechados nas duas linhas. UP236 mantém o trem parado e protegido.
    12:53:19 CCO: Correto. Já chamei os bombeiros.

09-wrong-train-stopped:
  why: "UG142 starts to take UG124's authority, is stopped at once, and the right train reads it back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG124"]
  text: |
    16:15:08 UG124: CCO, UG124 parado em Magé, linha 1. Pede partida para Suruí.
    16:15:20 CCO: CCO responde. UG124 autorizado de Magé para Suruí. Repita.
    16:15:29 UG142: UG142 autorizado de Magé para Suruí.
    16:15:34 CCO: Negativo, negativo, UG142! Essa licença não é sua. UG142, permaneça parado.
    16:15:44 UG142: Perdão, CCO, ouvi errado. UG142 permanece parado.
    16:15:50 CCO: Correto, UG142.
    16:15:57 CCO: UG124, CCO de novo. UG124 autorizado de Magé para Suruí. Repita.
    16:16:08 UG124: Aqui o UG124, autorizado de Magé para Suruí.
    16:16:14 CCO: Correto, UG124.
    16:30:51 UG124: CCO, UG124 dá chegada em Suruí às 16:30, completo, parado.
    16:31:01 CCO: CCO ciente, UG124 em Suruí.

10-leaves-after-refusal:
  why: "Told to wait, the driver repeats the order and then leaves anyway."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG193", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    07:03:26 UG193: cco aqui ug193 parado em parque estrela, solicito partida pra surui
    07:03:38 CCO: ug193 aqui cco, nao autorizo ainda, aguarde em parque estrela
    07:03:47 UG193: nao autorizado, ug193 aguarda em parque estrela
    07:03:52 CCO: correto
    07:12:15 UG193: cco ug193, tava muito atrasado, ja sai de parque estrela sentido surui
    07:12:22 CCO: ug193 aqui cco pare o trem agora, vc nao tem licenca
    07:12:49 UG193: ug193 parando, parei no km 40
    07:12:57 CCO: correto ug193

11-en-roger-only:
  why: "The driver says only wilco to his authority and goes, and Control lets it pass."
  line: guapimirim
  lang: en
  must: [{who: "UG168", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}, {who: "Control", clauses: ["1.4.1.2"], severity: major}]
  innocent: []
  text: |
    19:44:02 UG168: Evening, Control. UG168, stationary at Parada Modelo, looking for authority to Citrolândia.
    19:44:15 Control: Evening, UG168, Control speaking. Departure authorised, Parada Modelo to Citrolândia.
    19:44:22 UG168: Wilco, thanks.
    19:45:01 UG168: Control, UG168 is away from Parada Modelo.
    19:45:08 Control: Control, noted.
    19:54:37 UG168: Control, UG168 stopped at Citrolândia, complete, arrival time 19:54.
    19:54:47 Control: Control, noted, UG168 at Citrolândia.

12-open-ended-bo:
  why: "The controller grants a BO for as long as the gang needs, with no time."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Controlador", clauses: ["3.6.1.2", "3.2.4"], severity: major}]
  innocent: []
  text: |
    09:41:17 Encarregado Moura: Seu controlador, bom dia, é o encarregado Moura. A gente tá precisando de um BO na linha singela de Citrolândia até Parada Modelo pra tirar um barranco que escorregou na valeta.
    09:41:49 Controlador: Bom dia, Moura, Controlador falando. Não tem trem lá e os sinais de acesso estão fechados. Tá concedido o BO na linha singela de Citrolândia até Parada Modelo. Quando acabar me chama. Repete aí.
    09:42:08 Encarregado Moura: Moura repetindo, concedido o BO na linha singela de Citrolândia até Parada Modelo, chamo quando acabar.
    09:42:17 Controlador: É isso.
    11:05:33 Encarregado Moura: Controlador, encarregado Moura. Tudo pronto, ninguém mais na via, ferramenta guardada. Tô devolvendo a linha singela de Citrolândia até Parada Modelo.
    11:05:50 Controlador: Controlador recebe de volta a linha singela de Citrolândia até Parada Modelo. BO encerrado.
    11:05:58 Encarregado Moura: Correto.

13-authority-with-restriction:
  why: "A train gets a restriction and then its authority, repeats both in full and reports its arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG157"]
  text: |
    13:27:00 UG157: Controle, maquinista Rangel no UG157, parado em Magé, à disposição para partir rumo a Citrolândia. Câmbio.
    13:27:16 CCO: UG157, Controle. Antes da licença, um aviso: velocidade limitada a 20 km/h entre o km 62+300 e o km 63+100, linha singela. Repita. Câmbio.
    13:27:35 UG157: Linha singela, entre o km 62,3 e o km 63,1, limitada a 20 km/h. UG157, câmbio.
    13:27:44 CCO: Correto. UG157, está autorizada sua partida de Magé até o pátio de Citrolândia. Repita. Câmbio.
    13:27:57 UG157: Está autorizada minha partida de Magé até o pátio de Citrolândia. UG157, câmbio.
    13:28:04 CCO: Correto, Rangel.
    13:42:31 UG157: Controle, UG157. Aviso de chegada: Citrolândia, 13:42, composição completa e estacionada. Câmbio.
    13:42:43 CCO: Controle recebeu o aviso de chegada do UG157 em Citrolândia. Câmbio final.

14-opposing-after-first-leg:
  why: "UG113 runs one section properly, then is sent toward Magé while UG166 holds that section the other way."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG113", "UG166"]
  text: |
    18:20:14 UG113: CCO, UG113. Parado Parque Estrela, pronto.
    18:20:23 CCO: CCO. UG113, siga de Parque Estrela até Suruí, autorizado. Repita.
    18:20:32 UG113: UG113 autorizado, Parque Estrela até Suruí.
    18:20:37 CCO: Certo.
    18:29:50 UG166: CCO, UG166. Parado Magé, pronto.
    18:29:59 CCO: CCO. UG166, siga de Magé até Suruí, autorizado. Repita.
    18:30:08 UG166: UG166 autorizado, Magé até Suruí.
    18:30:13 CCO: Certo.
    18:33:41 UG113: CCO, UG113. Chegada Suruí 18:33, completo, parado. Peço partida pra Magé.
    18:33:54 CCO: CCO ciente da chegada. UG113, siga de Suruí até Magé, autorizado. Repita.
    18:34:04 UG113: UG113 autorizado, Suruí até Magé.
    18:34:09 CCO: Certo.

15-en-derailment-sos:
  why: "A correct SOS for a derailment is answered immediately and the approaching train is stopped."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP242", "UP215"]
  text: |
    06:38:20 UP242: SOS, SOS, SOS. Train UP242, line 2, at Mesquita. My rear coach is derailed and it's fouling line 1.
    06:38:29 Control: UP242, Control, SOS received, line 2 at Mesquita. Keep your train where it is and protect both lines.
    06:38:38 UP242: Keeping the train where it is and protecting both lines, UP242.
    06:38:42 Control: Correct.
    06:38:45 Control: UP215, Control, emergency. Stop now and stay stopped. Derailment at Mesquita, both lines blocked.
    06:39:04 UP215: Control, UP215 has stopped at Nilópolis and is staying stopped.
    06:39:10 Control: Correct, UP215. All signals into the area are at stop.

16-gang-overruns:
  why: "The gang stays forty minutes past its time without a word, until the controller calls."
  line: japeri
  lang: pt-BR
  must: [{who: "Encarregado Valadão", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: major}]
  innocent: ["CCO"]
  text: |
    23:20:10 Encarregado Valadão: CCO, encarregado Valadão. Peço BO da linha 1 entre Queimados e Engenheiro Pedreira até meia-noite e meia, substituição de dormente.
    23:20:41 CCO: Valadão, CCO. Linha sem circulação, sinais de acesso fechados. BO autorizado na linha 1 entre Queimados e Engenheiro Pedreira até 00:30. Repita.
    23:20:58 Encarregado Valadão: BO autorizado na linha 1 entre Queimados e Engenheiro Pedreira até 00:30, Valadão.
    23:21:06 CCO: Correto.
    01:10:15 CCO: Encarregado Valadão, CCO chamando. Seu horário venceu há quarenta minutos e você não me falou nada. Qual a situação?
    01:10:34 Encarregado Valadão: Valadão aqui, CCO. Perdi a hora, ainda estamos na via terminando o último dormente.
    01:10:46 CCO: CCO ciente. Os sinais seguem fechados até você devolver.
    01:19:22 Encarregado Valadão: CCO, encarregado Valadão. Agora sim, pessoal e ferramental retirados. Devolvo a linha 1 entre Queimados e Engenheiro Pedreira, fim do BO.
    01:19:39 CCO: CCO recebe a linha 1 entre Queimados e Engenheiro Pedreira, BO encerrado 01:19.
    01:19:47 Encarregado Valadão: Correto.

17-bo-refused-until-arrival:
  why: "A BO is refused while a train is in the section and granted after its arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG128", "Encarregado Bittencourt"]
  text: |
    10:31:09 UG128: CCO, fala UG128, parado em Parque Estrela, solicitando saída para Saracuruna.
    10:31:21 CCO: Fala CCO. UG128, saída autorizada de Parque Estrela para Saracuruna. Repita.
    10:31:32 UG128: Saída autorizada de Parque Estrela para Saracuruna, UG128.
    10:31:38 CCO: Ok, correto.
    10:34:12 Encarregado Bittencourt: CCO, encarregado Bittencourt. Solicito BO de uma hora na linha singela, Saracuruna a Parque Estrela.
    10:34:28 CCO: Bittencourt, fala CCO. Não posso conceder o BO agora, tenho trem no trecho. Fique fora da via que eu te chamo.
    10:34:40 Encarregado Bittencourt: BO não concedido, ficamos fora da via aguardando. Bittencourt.
    10:34:46 CCO: Correto.
    10:40:17 UG128: CCO, UG128 terminou viagem, chegada em Saracuruna 10:40, parado e completo.
    10:40:28 CCO: CCO ciente, UG128 em Saracuruna.
    10:41:05 CCO: Encarregado Bittencourt, fala CCO. Trecho livre agora, sinais de acesso fechados. BO concedido por sessenta minutos na linha singela, Saracuruna a Parque Estrela. Repita.
    10:41:24 Encarregado Bittencourt: CCO, Bittencourt. BO concedido por sessenta minutos na linha singela, Saracuruna a Parque Estrela.
    10:41:33 CCO: Ok, correto.

18-en-follows-on-a-guess:
  why: "Control sends a second train from Citrolândia before the first has reported at Parada Modelo."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["WG947", "UG139"]
  text: |
    14:02:35 WG947: control, wg947 stopped at citrolandia, request authority to parada modelo
    14:02:47 Control: wg947, control. proceed from citrolandia to parada modelo. read back
    14:02:57 WG947: proceed from citrolandia to parada modelo, wg947
    14:03:03 Control: correct
    14:10:20 UG139: control, ug139, new driver on board, stopped at citrolandia, request authority to parada modelo
    14:10:34 Control: ug139, control. proceed from citrolandia to parada modelo. read back
    14:10:45 UG139: ug139 to proceed from citrolandia to parada modelo
    14:10:50 Control: correct
    14:16:12 WG947: control, wg947 arrived parada modelo 14:16, complete, stopped on line 2
    14:16:21 Control: control, roger wg947
    14:21:03 UG139: control, ug139 arrived parada modelo 14:21, complete, stopped on line 1
    14:21:12 Control: control, roger ug139
