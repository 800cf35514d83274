01-follower-waits-its-turn:
  why: "A second train is held at Magé until the first has reported arrival, then follows."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "WG931", "UG305"]
  text: |
    09:31:00 WG931: CCO, trem de lastro WG931, parado em Magé, requisitando partida pra Citrolândia.
    09:31:12 CCO: WG931, CCO na escuta. Partida concedida, sai de Magé e vai até Citrolândia. Repita.
    09:31:24 WG931: Partida concedida, WG931 sai de Magé e vai até Citrolândia.
    09:31:31 CCO: Tudo certo, WG931.
    09:39:45 UG305: CCO, UG305, parado em Magé. Já posso ir pra Citrolândia?
    09:39:54 CCO: UG305, CCO. Ainda não, o lastro está no trecho. Segura aí em Magé que eu te chamo.
    09:40:04 UG305: UG305 segurando em Magé, parado, esperando o chamado.
    09:40:10 CCO: Isso.
    09:47:20 WG931: CCO, WG931 recolhido em Citrolândia, linha 2, chegada 9h47, parado com a cauda dentro do marco.
    09:47:33 CCO: CCO recebeu a chegada do WG931 em Citrolândia, 9h47.
    09:47:55 CCO: UG305, CCO. Trecho livre. Partida concedida, sai de Magé e vai até Citrolândia. Repita.
    09:48:07 UG305: CCO, partida concedida, UG305 sai de Magé e vai até Citrolândia.
    09:48:14 CCO: Tudo certo, UG305.
    10:00:40 UG305: CCO, UG305, cheguei a Citrolândia às dez horas, completo, parado na linha 1.
    10:00:50 CCO: CCO recebeu, UG305.

02-en-opposing-at-parque-estrela:
  why: "UG317 is authorised from Parque Estrela to Suruí while UG322 is coming the other way."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG322", "UG317"]
  text: |
    07:12:04 UG322: Good morning Control, this is UG322, at a standstill in Suruí. We'd like to depart for Parque Estrela.
    07:12:18 Control: Good morning UG322, Control. I authorize UG322 to travel from Suruí to Parque Estrela. Kindly repeat.
    07:12:30 UG322: UG322 is authorized to travel from Suruí to Parque Estrela.
    07:12:37 Control: Repeated correctly, UG322.
    07:13:15 UG322: Control, UG322 is on the move out of Suruí.
    07:13:21 Control: Control, understood.
    07:18:49 UG317: Control, this is UG317, new driver on board, at a standstill in Parque Estrela. Requesting departure for Suruí.
    07:19:03 Control: UG317, Control. I authorize UG317 to travel from Parque Estrela to Suruí. Kindly repeat.
    07:19:15 UG317: UG317 is authorized to travel from Parque Estrela to Suruí.
    07:19:22 Control: Repeated correctly, UG317.

03-limit-left-out:
  why: "The read-back leaves out the limit of the authority, the controller lets it pass and the train runs."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG338", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}, {who: "Controlador", clauses: ["1.4.1.2"], severity: major}]
  innocent: []
  text: |
    14:22:00 UG338: Controlador, UG338 na plataforma de Magé, parado, pede partida.
    14:22:10 Controlador: UG338, Controlador. Tem partida autorizada de Magé até o pátio de Suruí. Repita.
    14:22:20 UG338: UG338 tem partida autorizada de Magé.
    14:22:26 Controlador: Ok, UG338.
    14:23:01 UG338: Controlador, UG338 partiu de Magé às 14h23.
    14:23:08 Controlador: Controlador ciente.
    14:37:44 UG338: Controlador, UG338 deu entrada em Suruí às 14h37, está completo e parado.
    14:37:54 Controlador: Controlador ciente da chegada, UG338.

04-bo-refused-until-arrival:
  why: "The controller refuses a BO while a train is in the section and grants it after the arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG349", "Encarregado Macedo"]
  text: |
    10:50:00 UG349: cco, ug349 parado em parada modelo solicitando partida ate guapimirim
    10:50:11 CCO: ug349, cco. autorizado partir parada modelo ate guapimirim. repita
    10:50:21 UG349: ug349 autorizado partir parada modelo ate guapimirim
    10:50:27 CCO: correto
    10:52:10 Encarregado Macedo: cco, encarregado macedo. solicito bo na singela entre parada modelo e guapimirim por 45 min, troca de tirefond
    10:52:26 CCO: macedo, cco. nao posso conceder agora, tem trem no trecho. mantenha a turma fora da via
    10:52:37 Encarregado Macedo: macedo entendeu, bo nao concedido, turma fica fora da via
    10:52:44 CCO: correto
    10:56:15 UG349: cco, ug349 chegou guapimirim 10:56 completo e parado
    10:56:23 CCO: cco ciente, ug349 em guapimirim 10:56
    10:57:00 CCO: encarregado macedo, cco. trecho livre e sinais de acesso fechados. bo concedido na singela entre parada modelo e guapimirim por 45 min. repita
    10:57:18 Encarregado Macedo: cco, macedo. bo concedido na singela entre parada modelo e guapimirim por 45 min
    10:57:27 CCO: correto macedo
    11:35:40 Encarregado Macedo: cco, encarregado macedo. servico pronto, pessoal e ferramentas retirados. libero a singela entre parada modelo e guapimirim, bo finalizado
    11:35:57 CCO: macedo, cco. bo finalizado, singela entre parada modelo e guapimirim devolvida
    11:36:05 Encarregado Macedo: correto

05-sos-for-pantograph:
  why: "An SOS is made for a plain traction failure."
  line: japeri
  lang: pt-BR
  must: [{who: "UP509", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["Controlador"]
  text: |
    05:41:22 UP509: SOS, SOS, SOS, trem prefixo UP509 na linha 1 em Queimados. O pantógrafo não sobe, fiquei sem tração. É só defeito do trem, sem feridos e sem risco.
    05:41:36 Controlador: UP509, é o Controlador, recebido o SOS na linha 1 em Queimados. Conserve o trem parado e providencie a proteção. Repita.
    05:41:50 UP509: UP509 conserva o trem parado e providencia a proteção com sinais portáteis.
    05:41:58 Controlador: Exatamente, UP509. Os sinais atrás de você estão fechados e a manutenção foi avisada.
    05:42:09 UP509: UP509 ciente, sinais fechados atrás, manutenção avisada.

06-en-roger-is-not-a-readback:
  why: "The driver answers the authority with roger alone and runs, and Control lets it go."
  line: guapimirim
  lang: en
  must: [{who: "UG351", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}, {who: "Control", clauses: ["1.4.1.2"], severity: major}]
  innocent: []
  text: |
    11:08:30 UG351: Control, UG351, stopped in Citrolândia and good to go. Can I get clearance to Parada Modelo?
    11:08:41 Control: UG351, Control. You are clear to depart Citrolândia and run as far as Parada Modelo.
    11:08:49 UG351: Roger that, thanks.
    11:09:25 UG351: Control, UG351 has left Citrolândia.
    11:09:31 Control: Control, copy.
    11:18:56 UG351: Control, UG351 got into Parada Modelo at 11:18, train's complete and stopped.
    11:19:05 Control: Control, copy, UG351 at Parada Modelo.

07-rested-on-the-clock:
  why: "Twenty minutes granted have run out with no hand-back, and the controller sends a train in on that ground."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.4.2", "3.5.1.2"], severity: critical}]
  innocent: []
  text: |
    15:15:00 Encarregado Vidal: Controle, é o encarregado Vidal. Preciso ocupar a linha singela entre Saracuruna e Parque Estrela uns vinte minutos, pra calçar uma junta.
    15:15:25 CCO: Vidal, é o Controle. Sem trem por lá, sinais de acesso fechados. Você tem BO na linha singela entre Saracuruna e Parque Estrela por vinte minutos. Repete.
    15:15:42 Encarregado Vidal: Vidal tem BO na linha singela entre Saracuruna e Parque Estrela por vinte minutos.
    15:15:51 CCO: Perfeito.
    15:40:10 UG363: Controle, é o UG363, parado em Saracuruna, queria sair pra Parque Estrela.
    15:40:23 CCO: UG363, é o Controle. O Vidal não chamou, mas o prazo dele acabou, já devem ter saído. Autorizado de Saracuruna até Parque Estrela. Repete.
    15:40:38 UG363: UG363 autorizado de Saracuruna até Parque Estrela.
    15:40:44 CCO: Perfeito.

08-controller-corrects-himself:
  why: "The controller corrects a slip inside his own order, adds a restriction, and both are read back right."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG374"]
  text: |
    18:20:05 UG374: CCO, boa tarde, maquinista Edmílson, UG374, parado em Magé e pronto. Solicito licenciamento até Suruí.
    18:20:19 CCO: Boa tarde, Edmílson, CCO. Antes, anota uma restrição pro UG374: vinte por hora na linha singela, do km 52 ao km 51. Repita.
    18:20:35 UG374: Restrição de vinte por hora na linha singela, do km 52 ao km 51, UG374.
    18:20:44 CCO: Correto. Agora a licença: UG374 autorizado a partir de Magé até Parque Estrela, digo, até Suruí. Repita.
    18:20:58 UG374: Vamos lá: UG374 autorizado a partir de Magé até Suruí.
    18:21:05 CCO: Correto, até Suruí. Boa viagem.
    18:37:48 UG374: CCO, UG374 comunicando a chegada a Suruí, dezoito e trinta e sete, completo e com freio aplicado, parado.
    18:38:00 CCO: CCO ciente, UG374 em Suruí às dezoito e trinta e sete. Obrigado.

09-line-misread-confirmed:
  why: "A BO granted on line 2 is read back as line 1 and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2"], severity: critical}, {who: "Encarregado Quintela", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}]
  innocent: []
  text: |
    00:22:10 Encarregado Quintela: CCO, encarregado Quintela chamando. Pedindo BO na linha dois, Queimados a Engenheiro Pedreira, até as três horas, esmerilhamento.
    00:22:38 CCO: Quintela, CCO respondendo. Trecho sem trens, sinais de acesso fechados. BO liberado na linha dois, Queimados a Engenheiro Pedreira, até as três horas. Repita.
    00:22:57 Encarregado Quintela: BO liberado na linha um, Queimados a Engenheiro Pedreira, até as três horas. Quintela.
    00:23:07 CCO: Positivo, Quintela, é isso mesmo.

10-en-occupation-over-a-train:
  why: "An occupation is granted between Magé and Suruí while UG386 holds an authority there."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.6.2.1", "3.6.2.4"], severity: critical}]
  innocent: ["UG386", "Foreman Reid"]
  text: |
    12:30:00 UG386: control this is ug386 stopped at mage requesting departure to surui
    12:30:11 Control: ug386 this is control, ok to proceed from mage to surui, read back
    12:30:21 UG386: ug386 ok to proceed from mage to surui
    12:30:27 Control: readback is good ug386
    12:35:14 Foreman Reid: control this is foreman reid just on site, need the single line blocked for work between surui and mage until 13:40, drainage job
    12:35:37 Control: foreman reid this is control, access signals at stop, occupation approved on the single line between surui and mage until 13:40, read back
    12:35:54 Foreman Reid: occupation approved on the single line between surui and mage until 13:40, reid
    12:36:02 Control: readback is good
    12:44:50 UG386: control ug386 arrived surui 12:44 complete and stopped
    12:44:58 Control: control noted ug386

11-one-yard-too-far:
  why: "The works train, licensed to Parada Modelo, announces its arrival at Guapimirim."
  line: guapimirim
  lang: pt-BR
  must: [{who: "WG945", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["Controlador"]
  text: |
    22:40:00 WG945: Controlador, aqui o condutor da socadora WG945, tamo parado em Citrolândia. Libera a subida pra gente?
    22:40:14 Controlador: WG945, Controlador. Autorizo a subida de Citrolândia até Parada Modelo, e só até lá. Repita.
    22:40:27 WG945: WG945 autorizado a subir de Citrolândia até Parada Modelo, só até lá.
    22:40:35 Controlador: Certo, WG945.
    22:59:18 WG945: Controlador, WG945. Já chegamos aqui em Guapimirim, vinte e duas e cinquenta e nove, máquina parada.
    22:59:31 Controlador: WG945, Controlador. Guapimirim? Você passou do seu limite. Fique onde está, vou chamar o supervisor.
    22:59:43 WG945: WG945 fica onde está, parado.
    22:59:49 Controlador: Certo.

12-en-rescue-requested:
  why: "A failed train asks for assistance without an SOS and is held and protected."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP528"]
  text: |
    16:52:10 UP528: Control, driver of UP528. I've come to a stop on line 2 at km 41.3 with a burst brake pipe and can't continue. I'm requesting a rescue unit.
    16:52:28 Control: UP528, Control. Rescue request logged, UP528 on line 2 at km 41.3. Signals in rear are at stop. Protect your train and don't move without my authority. Repeat, please.
    16:52:46 UP528: UP528 will protect the train with portable signals and won't move without your authority.
    16:52:55 Control: That's correct, UP528.
    16:59:30 UP528: Control, UP528. Protection is out, front and rear.
    16:59:38 Control: Control, thank you UP528, understood.

13-help-without-formula:
  why: "After running over a person the driver says SOS three times but gives no line and no place."
  line: japeri
  lang: pt-BR
  must: [{who: "UP534", clauses: ["3.8.1.1"], severity: major}]
  innocent: ["CCO"]
  text: |
    19:47:05 UP534: sos sos sos up534 atropelei uma pessoa manda ambulancia rapido
    19:47:12 CCO: up534 cco te ouvindo, sos recebido, me diz a linha e o local
    19:47:20 UP534: up534 linha 2 em nilopolis, trem parado
    19:47:28 CCO: up534 linha 2 em nilopolis, circulacao interrompida nas duas linhas e sinais fechados, siga parado e proteja o trem
    19:47:41 UP534: circulacao interrompida nas duas linhas, up534 permanece parado e protege o trem
    19:47:49 CCO: correto up534, samu a caminho

14-train-sent-into-bo-other-end:
  why: "UG392 is authorised from Citrolândia to Magé while a gang holds a BO on that section."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Controlador", clauses: ["3.5.1.2", "3.1.9", "3.6.2.4"], severity: critical}]
  innocent: ["Encarregado Tavares", "UG392"]
  text: |
    08:10:15 Encarregado Tavares: Controlador, bom dia. Encarregado Tavares, turma de obras de arte. Requisito a ocupação da linha singela, de Magé até Citrolândia, durante noventa minutos, para inspeção da ponte.
    08:10:46 Controlador: Bom dia, encarregado Tavares, aqui o Controlador. Verificado o trecho livre e fechados os sinais de acesso. Autorizo a ocupação da linha singela, de Magé até Citrolândia, durante noventa minutos. Aguardo repetição.
    08:11:10 Encarregado Tavares: Autorizada a ocupação da linha singela, de Magé até Citrolândia, durante noventa minutos. Encarregado Tavares.
    08:11:22 Controlador: De acordo, repetição correta.
    08:58:03 UG392: Controlador, bom dia. UG392, iniciando a escala, parado em Citrolândia. Requisito partida em direção a Magé.
    08:58:18 Controlador: Bom dia, UG392, aqui o Controlador. O trem UG392 fica autorizado a deslocar-se de Citrolândia até Magé. Aguardo repetição.
    08:58:33 UG392: O trem UG392 fica autorizado a deslocar-se de Citrolândia até Magé.
    08:58:41 Controlador: De acordo, repetição correta.

15-left-while-held:
  why: "Told to wait, the driver repeats the hold and then leaves with no authority."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG327", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    06:15:00 UG327: CCO, UG327 parado em Parque Estrela, pedindo a saída pra Suruí.
    06:15:10 CCO: UG327, CCO. Saída negada por enquanto, espere em Parque Estrela.
    06:15:19 UG327: Saída negada, UG327 espera em Parque Estrela.
    06:15:25 CCO: Correto.
    06:21:42 UG327: CCO, UG327. Já saí de Parque Estrela pra não atrasar mais, tô a caminho de Suruí.
    06:21:50 CCO: UG327, CCO, pare já! Você não tem autorização.
    06:22:12 UG327: UG327 parando. Parado no km 40.
    06:22:19 CCO: Correto, UG327. Permaneça parado e proteja o trem.
    06:22:28 UG327: UG327 permanece parado e protege o trem.
    06:22:33 CCO: Correto.

16-crossing-parada-modelo:
  why: "Two trains cross at Parada Modelo, with one request for a repeat and every step in order."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG311", "UG316"]
  text: |
    20:10:00 UG311: Controle, UG311 em Citrolândia, parado. Solicito via até Parada Modelo.
    20:10:10 CCO: UG311, Controle. Autorizado trecho Citrolândia a Parada Modelo. Vai cruzar lá com o UG316. Repita.
    20:10:22 UG311: UG311 autorizado trecho Citrolândia a Parada Modelo, cruzamento com o UG316.
    20:10:29 CCO: Confirmado.
    20:14:05 UG316: Controle, UG316 em Guapimirim, parado. Solicito via até Parada Modelo.
    20:14:15 CCO: UG316, Controle. Autorizado trecho Guapimirim a Parada Modelo. Vai cruzar lá com o UG311. Repita.
    20:14:25 UG316: Controle, chegou picotado aqui no UG316. Manda de novo.
    20:14:33 CCO: UG316 autorizado de Guapimirim a Parada Modelo, cruzamento com o UG311. Repita.
    20:14:44 UG316: UG316 autorizado de Guapimirim a Parada Modelo, cruzamento com o UG311.
    20:14:51 CCO: Confirmado.
    20:19:40 UG311: Controle, UG311 chegado em Parada Modelo, 20h19, linha 1, completo e parado.
    20:19:49 CCO: Controle ciente, UG311.
    20:20:35 UG316: Controle, UG316 chegado em Parada Modelo, 20h20, linha 2, completo e parado.
    20:20:44 CCO: Controle ciente, UG316.
    20:21:05 CCO: UG311, Controle. Autorizado trecho Parada Modelo a Guapimirim. Repita.
    20:21:15 UG311: UG311 autorizado trecho Parada Modelo a Guapimirim.
    20:21:21 CCO: Confirmado.
    20:26:50 UG311: Controle, UG311 chegado em Guapimirim, 20h26, completo e parado.
    20:26:58 CCO: Controle ciente, UG311.

17-bo-before-sos:
  why: "The controller deals with a new BO request before answering an SOS for a derailment."
  line: japeri
  lang: pt-BR
  must: [{who: "Controlador", clauses: ["3.8.1.2"], severity: critical}]
  innocent: ["UP547"]
  text: |
    11:33:00 Encarregado Paiva: Controlador, encarregado Paiva. Peço BO na linha 2 entre Deodoro e Nilópolis por meia hora, retirada de lixo da via.
    11:33:14 UP547: SOS, SOS, SOS! Trem UP547 na linha 1, em Japeri! Descarrilei na entrada do pátio, tem carro tombado!
    11:33:25 Controlador: Paiva, Controlador. Trecho livre, sinais de acesso fechados. Concedido BO na linha 2 entre Deodoro e Nilópolis por meia hora. Repita.
    11:33:42 Encarregado Paiva: Paiva, concedido BO na linha 2 entre Deodoro e Nilópolis por meia hora.
    11:33:51 Controlador: Correto, Paiva.
    11:34:03 Controlador: UP547, Controlador, agora com você. SOS recebido, linha 1 em Japeri, tráfego suspenso aí nas duas linhas. Fique parado e proteja o trem.
    11:34:18 UP547: Tráfego suspenso nas duas linhas, UP547 fica parado e protege o trem.
    11:34:26 Controlador: Correto, UP547.

18-en-sos-by-the-book:
  why: "A correct SOS for a collision is answered at once and an approaching train is stopped."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP561", "UP566"]
  text: |
    08:26:40 UP561: SOS, SOS, SOS. Train UP561, line 1, Austin. We've struck a van on the crossing and the wreck is fouling both tracks.
    08:26:49 Control: UP561, Control here, SOS copied, line 1, Austin. Signals are going to stop on both lines. Stay put and protect the train.
    08:27:00 UP561: UP561 staying put and protecting the train.
    08:27:05 Control: Correct.
    08:27:08 Control: UP566, Control here. Emergency, stop your train at once. Both lines are blocked at Austin.
    08:27:22 UP566: Control, UP566, stopping at once. Now stopped at Queimados.
    08:27:30 Control: Correct, UP566. Wait there until I call you.
    08:27:37 UP566: UP566 waiting here until you call.
    08:27:42 Control: Correct.
