01-meet-at-surui:
  why: "Two trains are brought into Suruí from either side, and UG132 goes on only after UG127 has reported in."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG127", "UG132"]
  text: |
    05:31:12 UG132: CCO, UG132 chamando. Estou parado em Magé, embarque encerrado, aguardando licença para Suruí.
    05:31:26 CCO: CCO atendendo. UG132, você está licenciado de Magé a Suruí, onde vai cruzar com o UG127. Coteje.
    05:31:39 UG132: UG132 licenciado de Magé a Suruí, cruzo lá com o UG127.
    05:31:46 CCO: Confere, UG132.
    05:33:02 UG127: CCO, aqui o UG127, parado em Parque Estrela. Posso seguir para Suruí?
    05:33:14 CCO: CCO para UG127: partida autorizada de Parque Estrela com limite em Suruí. Tem cruzamento lá com o UG132. Coteje.
    05:33:29 UG127: Partida autorizada de Parque Estrela, limite Suruí, cruzamento com o UG132. Aqui UG127.
    05:33:37 CCO: Confere.
    05:45:48 UG132: CCO, UG132 estacionado em Suruí, linha 2, composição completa, 05:45.
    05:45:58 CCO: CCO copiou, UG132 em Suruí às 05:45.
    05:47:20 UG127: CCO, UG127 dando chegada em Suruí, 05:47, parado na linha 1 com o trem inteiro.
    05:47:31 CCO: CCO copiou a chegada do UG127 em Suruí.
    05:47:50 CCO: UG132, CCO. Agora você está licenciado de Suruí a Parque Estrela. Coteje.
    05:48:03 UG132: CCO, UG132, ainda parado. Licenciado de Suruí a Parque Estrela.
    05:48:10 CCO: Confere, boa viagem.
    06:01:44 UG132: CCO, UG132 estacionado em Parque Estrela, completo, 06:01.
    06:01:53 CCO: CCO copiou, UG132 em Parque Estrela.

02-cancel-then-other-way:
  why: "An authority is withdrawn, the stopped driver repeats the cancellation, and only then is the opposing train sent."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UG143", "WG914"]
  text: |
    10:14:03 UG143: Senhor controlador, fala o maquinista Amaral, do UG143, estacionado em Citrolândia. Solicito autorização de partida com destino a Parada Modelo. Câmbio.
    10:14:20 Controlador: Controlador Vasques falando. Fica o trem UG143 autorizado a circular de Citrolândia até Parada Modelo. Queira repetir. Câmbio.
    10:14:36 UG143: Fica o UG143 autorizado a circular de Citrolândia até Parada Modelo. Câmbio.
    10:14:44 Controlador: Está correta a repetição.
    10:16:10 UG143: Controlador, UG143. Ainda não saí de Citrolândia, tenho uma porta que não fecha. Vou precisar de uns quinze minutos. Câmbio.
    10:16:27 Controlador: UG143, Controlador. Nesse caso fica cancelada a sua autorização de partida. Mantenha-se parado em Citrolândia. Queira repetir. Câmbio.
    10:16:42 UG143: Cancelada a autorização de partida do UG143. Mantenho-me parado em Citrolândia. Câmbio.
    10:16:50 Controlador: Está correto.
    10:17:35 WG914: Controlador, condutor do WG914, parado em Parada Modelo, pedindo partida para Citrolândia. Câmbio.
    10:17:49 Controlador: Controlador falando. Fica o WG914 autorizado a circular de Parada Modelo até Citrolândia. Queira repetir. Câmbio.
    10:18:02 WG914: De Parada Modelo até Citrolândia, autorizado, WG914. Câmbio.
    10:18:09 Controlador: Exato.
    10:28:40 WG914: Controlador, o WG914 acaba de parar em Citrolândia, completo, às 10h28. Câmbio.
    10:28:52 Controlador: Controlador registra a chegada do WG914 a Citrolândia, 10h28.

03-typed-wrong-limit-ok:
  why: "Authorised to Magé, the driver reads back Suruí and the controller agrees."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2"], severity: critical}, {who: "UG156", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}]
  innocent: []
  text: |
    14:47:09 UG156: cco ug156 parado em citrolandia pronto p/ partir
    14:47:21 CCO: ug156 aqui cco autorizado de citrolandia ate mage repete ai
    14:47:33 UG156: ug156 autorizado de citrolandia ate surui
    14:47:40 CCO: positivo ug156 ta certo
    14:48:22 UG156: cco ug156 saindo de citrolandia agora
    14:48:29 CCO: cco ciente

04-en-head-on:
  why: "UG164 is cleared from Guapimirim while UG171 is on its way there from Parada Modelo."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG171", "UG164"]
  text: |
    07:52:14 UG171: UG171 to Control. Standing at Parada Modelo, ready for Guapimirim when you are.
    07:52:26 Control: Control to UG171. You have authority to proceed from Parada Modelo as far as Guapimirim. Repeat that back, please.
    07:52:39 UG171: I have authority to proceed from Parada Modelo as far as Guapimirim, UG171.
    07:52:46 Control: That's right.
    07:53:20 UG171: Control, UG171 leaving Parada Modelo now.
    07:53:26 Control: Control, thank you.
    07:54:48 UG164: Morning Control, driver of UG164 here, cab just set up, standing at Guapimirim. May I have the section to Parada Modelo?
    07:55:03 Control: Control to UG164. You have authority to proceed from Guapimirim as far as Parada Modelo. Repeat that back, please.
    07:55:16 UG164: UG164 has authority from Guapimirim as far as Parada Modelo.
    07:55:22 Control: That's right, UG164.

05-bo-extended-and-returned:
  why: "A BO is extended before it runs out and handed back within the new time."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Damasceno"]
  text: |
    00:35:20 Encarregado Damasceno: CCO, boa noite, quem fala é o encarregado Damasceno, da rede aérea. Preciso de um BO na linha 1, de Nilópolis a Nova Iguaçu, até 01:40, para inspeção de isoladores.
    00:35:55 CCO: Damasceno, CCO na escuta. Conferi, não há trem no trecho e os sinais de acesso estão fechados. Está estabelecido o BO na linha 1, de Nilópolis a Nova Iguaçu, até 01:40. Repita, por favor.
    00:36:16 Encarregado Damasceno: Estabelecido o BO na linha 1, de Nilópolis a Nova Iguaçu, até 01:40. Damasceno.
    00:36:25 CCO: Perfeito.
    01:27:41 Encarregado Damasceno: CCO, encarregado Damasceno. O serviço atrasou um pouco. Peço prorrogação do BO da linha 1, Nilópolis a Nova Iguaçu, até 02:10.
    01:28:04 CCO: Damasceno, CCO. BO prorrogado até 02:10, linha 1, de Nilópolis a Nova Iguaçu. Os sinais continuam fechados. Repita.
    01:28:19 Encarregado Damasceno: Prorrogado até 02:10 o BO da linha 1, de Nilópolis a Nova Iguaçu.
    01:28:27 CCO: Perfeito, é isso.
    02:03:12 Encarregado Damasceno: CCO, encarregado Damasceno. Acabamos. Equipe toda fora, material recolhido. Estou entregando a linha 1 de Nilópolis a Nova Iguaçu, pode dar baixa no BO.
    02:03:31 CCO: CCO recebeu, Damasceno. Linha 1 de Nilópolis a Nova Iguaçu entregue, BO encerrado às 02:03.
    02:03:40 Encarregado Damasceno: Isso mesmo.

06-beleza-and-goes:
  why: "The driver answers the authority with a bare acknowledgement and leaves, and the controller never asks for the read-back."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG119", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}, {who: "CCO", clauses: ["1.4.1.2"], severity: major}]
  innocent: []
  text: |
    18:06:30 UG119: Ô CCO, é o UG119, tô parado aqui em Magé. Libera pra Citrolândia?
    18:06:42 CCO: CCO falando. UG119 liberado de Magé até Citrolândia, câmbio.
    18:06:49 UG119: Beleza, copiado.
    18:07:25 UG119: CCO, UG119 deixando Magé.
    18:07:31 CCO: CCO, ok.
    18:19:54 UG119: CCO, UG119. Encostei em Citrolândia às 18:19, parado e completo.
    18:20:05 CCO: CCO anotou, UG119 em Citrolândia, 18:19.

07-tree-sos:
  why: "A driver who has hit a fallen tree makes a proper SOS, and the controller answers at once and holds the other train."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP247", "UP252"]
  text: |
    16:41:07 UP247: SOS, SOS, SOS! Trem UP247, linha 1, quilômetro 51! Colidi com uma árvore caída, ela está atravessada nas duas linhas. Estou parado!
    16:41:16 CCO: UP247, CCO copiou seu SOS, linha 1, quilômetro 51. Não movimente o trem e faça a proteção.
    16:41:25 UP247: UP247 não movimenta o trem e vai fazer a proteção.
    16:41:29 CCO: Certo.
    16:41:33 CCO: UP252, CCO, urgente: pare o seu trem e não prossiga. Árvore sobre as duas linhas no quilômetro 51.
    16:41:44 UP252: CCO, UP252 parado na plataforma de Engenheiro Pedreira, não prossigo.
    16:41:50 CCO: Certo, UP252.
    16:45:18 UP247: CCO, UP247. Sinais portáteis colocados, trem protegido. Nenhum passageiro ferido.
    16:45:29 CCO: CCO ciente, UP247. Fechei os sinais das duas linhas e a equipe de emergência já saiu.

08-second-train-too-soon:
  why: "UG138 is sent after WG922 into Magé to Suruí although WG922 has only reported passing Iriri."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["WG922", "UG138"]
  text: |
    11:22:00 WG922: Controle, auto de linha WG922, parado em Magé, solicitando licença até Suruí.
    11:22:13 CCO: Controle na escuta. WG922, pode partir de Magé até Suruí. Repita a licença.
    11:22:24 WG922: Posso partir de Magé até Suruí, WG922.
    11:22:30 CCO: Afirmativo, correto.
    11:28:41 WG922: Controle, WG922 passando por Iriri, marcha normal.
    11:28:49 CCO: Controle ciente, WG922.
    11:31:15 UG138: Controle, UG138, acabei de render o colega, parado em Magé. Solicito licença até Suruí.
    11:31:29 CCO: Controle na escuta. UG138, pode partir de Magé até Suruí. Repita a licença.
    11:31:41 UG138: UG138 pode partir de Magé até Suruí.
    11:31:47 CCO: Afirmativo, correto.
    11:40:26 WG922: Controle, WG922 chegou a Suruí às 11:40, parado e completo na linha 2.
    11:40:37 CCO: Controle ciente, WG922 em Suruí.
    11:46:50 UG138: Controle, UG138 chegou a Suruí às 11:46, parado e completo na linha 1.
    11:47:00 CCO: Controle ciente, UG138 em Suruí.

09-en-restriction-caught:
  why: "The driver reads back fifty for fifteen, is corrected, and repeats the restriction properly."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP233"]
  text: |
    09:18:02 Control: Control calling UP233.
    09:18:09 UP233: UP233 here, standing at Nova Iguaçu on line 1. Go ahead, Control.
    09:18:19 Control: UP233, there's a temporary speed restriction ahead of you on line 1: fifteen kilometres an hour from km 41.2 to km 42. Read it back to me.
    09:18:36 UP233: Fifty kilometres an hour on line 1, km 41.2 to km 42, UP233.
    09:18:44 Control: No, that's wrong. Fifteen. UP233, restriction of 15 km/h on line 1 from km 41.2 to km 42. Once more, please.
    09:18:59 UP233: Sorry. 15 km/h on line 1 from km 41.2 to km 42, UP233.
    09:19:07 Control: Correct this time. Control out.

10-restriction-speed-changed:
  why: "A 25 km/h restriction is read back as 45 and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{who: "Controlador", clauses: ["1.4.1.2"], severity: critical}, {who: "UP274", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}]
  innocent: []
  text: |
    19:33:40 Controlador: Atenção UP274, Controlador chamando.
    19:33:47 UP274: UP274 na escuta, Controlador, parado em Nova Iguaçu.
    19:33:58 Controlador: UP274, anote uma precaução: na linha dois, do quilômetro trinta e um ao quilômetro trinta, velocidade máxima de vinte e cinco por hora. Repita.
    19:34:16 UP274: Linha dois, do quilômetro trinta e um ao trinta, máxima de quarenta e cinco por hora. UP274.
    19:34:26 Controlador: Isso aí, UP274. Bom serviço.

11-train-into-gang:
  why: "A train is authorised from Saracuruna into a BO that still has an hour to run."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9", "3.6.2.4"], severity: critical}]
  innocent: ["Encarregado Lacerda", "UG149"]
  text: |
    08:48:15 Encarregado Lacerda: Alô CCO, encarregado Lacerda. Queria a ocupação da linha singela entre Saracuruna e Parque Estrela até as dez e meia, vamos soldar trilho.
    08:48:44 CCO: Lacerda, aqui é o CCO. Seção desocupada, sinais de acesso fechados. Ocupação autorizada na linha singela entre Saracuruna e Parque Estrela até as dez e meia. Repete pra mim.
    08:49:03 Encarregado Lacerda: Ocupação autorizada, linha singela, entre Saracuruna e Parque Estrela, até as dez e meia. Lacerda falando.
    08:49:12 CCO: Certinho.
    09:26:38 UG149: CCO, bom dia, UG149 iniciando viagem, parado em Saracuruna. Peço a partida pra Parque Estrela.
    09:26:52 CCO: Bom dia, aqui é o CCO. UG149 tem partida autorizada de Saracuruna pra Parque Estrela. Repete pra mim.
    09:27:04 UG149: Tenho partida autorizada de Saracuruna pra Parque Estrela, UG149.
    09:27:11 CCO: Certinho, UG149.

12-other-train-takes-it:
  why: "UG153 reads back an authority meant for UG135, and the controller confirms instead of stopping it."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2", "1.4.1.3"], severity: critical}]
  innocent: []
  text: |
    12:40:10 UG135: CCO, maquinista do UG135, parado em Suruí na linha 1, solicito partida até Magé.
    12:40:24 CCO: Aqui CCO. Autorizo o UG135 a partir de Suruí até Magé. Aguardo repetição.
    12:40:35 UG153: UG153 autorizado a partir de Suruí até Magé, CCO.
    12:40:42 CCO: Repetição confere. Boa viagem.
    12:41:30 UG153: CCO, UG153 partindo de Suruí.
    12:41:37 CCO: CCO ciente.

13-en-breakdown-done-right:
  why: "A failed train asks for rescue without an SOS, is protected and stays put."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP268"]
  text: |
    21:04:33 UP268: Control, UP268. I've come to a stand on line 2 at kilometre 57.5 with no traction and I can't get it back. Requesting a rescue unit.
    21:04:52 Control: UP268, Control. Rescue request received, line 2, kilometre 57.5. Do not move until I authorise it, and put out your protection. Repeat, please.
    21:05:08 UP268: UP268 will not move until you authorise it. Putting out protection now.
    21:05:15 Control: Correct.
    21:10:47 UP268: Control, UP268. Portable signals are out and the parking brakes are on.
    21:10:58 Control: Control, understood, UP268. Signals in rear are at stop and a locomotive is being arranged.

14-sos-to-jump-the-queue:
  why: "The driver calls SOS for a door fault, saying that he only wants to be answered."
  line: japeri
  lang: pt-BR
  must: [{who: "UP259", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["CCO"]
  text: |
    07:14:50 UP259: SOS, SOS, SOS, trem prefixo UP259, linha 1, em Queimados. Não é acidente não, é só uma avaria de porta, mas preciso ser atendido logo.
    07:15:01 CCO: UP259, CCO atendendo seu SOS, linha 1, Queimados. Avaria não justifica esse chamado. Fique parado na plataforma.
    07:15:14 UP259: Entendido, CCO, UP259 fica parado na plataforma.
    07:15:21 CCO: Correto. O eletricista está indo até você.

15-overshoots-to-parada-modelo:
  why: "Authorised as far as Citrolândia, the driver next reports from Parada Modelo."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG177", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    20:11:05 UG177: Centro de controle, parado em Magé e pedindo partida, UG177.
    20:11:17 CCO: Centro de controle responde. De Magé até Citrolândia, partida autorizada, UG177. Repita.
    20:11:28 UG177: De Magé até Citrolândia, partida autorizada, UG177.
    20:11:34 CCO: Correto.
    20:33:49 UG177: Centro de controle, chegamos em Parada Modelo, 20:33, completo e parado, UG177.
    20:34:00 CCO: UG177, centro de controle. Parada Modelo? A sua licença terminava em Citrolândia! Não movimente mais esse trem.
    20:34:13 UG177: Não movimento o trem, fico parado em Parada Modelo, UG177.
    20:34:20 CCO: Correto. Vou chamar o supervisor.

16-en-bo-with-train-inside:
  why: "An occupation is granted between Parque Estrela and Suruí while UG122 is running through it."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.6.2.1", "3.6.2.4"], severity: critical}]
  innocent: ["UG122", "Foreman Brandão"]
  text: |
    13:05:11 UG122: Control from UG122, at a stand in Suruí, requesting authority to Parque Estrela.
    13:05:23 Control: UG122 from Control. Cleared to run from Suruí to Parque Estrela. Give me a read-back.
    13:05:34 UG122: Cleared to run from Suruí to Parque Estrela, UG122.
    13:05:40 Control: Good read-back.
    13:09:52 Foreman Brandão: Control, Foreman Brandão speaking, just arrived by road. I'd like to take the single line between Parque Estrela and Suruí for forty-five minutes to clear the drains.
    13:10:15 Control: Foreman Brandão from Control. Access signals are at stop. You have the occupation of the single line between Parque Estrela and Suruí for forty-five minutes. Give me a read-back.
    13:10:33 Foreman Brandão: I have the occupation of the single line between Parque Estrela and Suruí for forty-five minutes. Brandão.
    13:10:42 Control: Good read-back.
    13:19:08 UG122: Control from UG122. We're in at Parque Estrela, 13:19, stopped and complete.
    13:19:18 Control: Control copies, UG122 at Parque Estrela.

17-clock-ends-the-bo:
  why: "The controller treats an unreturned BO as finished because its time is up and sends a train through."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Controlador", clauses: ["3.6.4.2", "3.5.1.2"], severity: critical}]
  innocent: []
  text: |
    14:20:00 Encarregado Furtado: controlador, enc. furtado da via. solicito bo linha singela parada modelo a guapimirim ate 15h00, rocada
    14:20:31 Controlador: furtado, controlador. sem trem no trecho, sinais de acesso fechados. concedo bo linha singela parada modelo a guapimirim ate 15h00. repita
    14:20:48 Encarregado Furtado: bo concedido linha singela parada modelo a guapimirim ate 15h00, furtado
    14:20:56 Controlador: correto
    15:07:22 UG186: controlador, ug186 parado em guapimirim, peco partida p/ parada modelo
    15:07:39 Controlador: ug186, controlador. o bo era ate as tres, entao ja acabou. autorizada partida de guapimirim a parada modelo. repita
    15:07:52 UG186: ug186 autorizada partida de guapimirim a parada modelo
    15:07:58 Controlador: correto

18-numbers-in-words:
  why: "A train runs one section after the controller corrects his own slip and the driver asks for a repeat."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG161"]
  text: |
    22:02:18 UG161: CCO, aqui é o UG cento e sessenta e um, parado em Saracuruna, pedindo autorização pra sair.
    22:02:32 CCO: CCO na escuta. UG cento e sessenta e um autorizado a partir de Saracuruna até Suruí, digo, até Parque Estrela. Repita.
    22:02:44 UG161: Picotou o final, CCO. Pode passar de novo?
    22:02:52 CCO: Repetindo: UG um seis um autorizado a partir de Saracuruna até Parque Estrela.
    22:03:04 UG161: Agora copiei. UG um seis um autorizado a partir de Saracuruna até Parque Estrela.
    22:03:12 CCO: Exatamente.
    22:11:40 UG161: CCO, UG cento e sessenta e um informa chegada em Parque Estrela às vinte e duas e onze, trem parado e completo.
    22:11:53 CCO: CCO recebeu, UG um seis um em Parque Estrela às vinte e duas e onze. Boa noite.
