first-train-in-the-fog:
  why: "The first train of the morning is worked properly to Suruí, with talk about fog and a wiper."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG101"]
  text: |
    04:52:10 UG101: Bom dia, Controle. UG101 chamando.
    04:52:18 CCO: Bom dia, 101, Controle [na escuta|go_ahead]. Tá abrindo o ramal hoje, Valdir?
    04:52:26 UG101: Sobrou pra mim. Teste de freio feito, farol bom, só o limpador do lado do auxiliar que tá preguiçoso.
    04:52:39 CCO: Atrapalha a condução?
    04:52:43 UG101: Nem um pouco.
    04:52:49 CCO: Vou deixar anotado pra oficina. [Tá onde, na plataforma já?|ask_position]
    04:52:57 UG101: [Paradinho na plataforma de Saracuruna|report_position train=101 motion=stopped at=Saracuruna], e o [101 já fica pedindo licença pra Suruí|request_departure train=101 from=Saracuruna to=Suruí].
    04:53:12 CCO: Então anota. [UG101 licenciado de Saracuruna a Suruí|authorise_departure train=UG101 from=Saracuruna to=Suruí]. [Me dá o cotejo|asks_readback].
    04:53:24 UG101: [De Saracuruna a Suruí, licenciado o UG101|authorise_departure train=UG101 from=Saracuruna to=Suruí].
    04:53:31 CCO: [Certinho|confirm]. Depois me conta como tá a cerração na baixada.
    04:54:05 UG101: [101 deixando Saracuruna|report_departure train=101 from=Saracuruna].
    05:16:40 UG101: Controle, 101.
    05:16:46 CCO: [Diga, Valdir|go_ahead].
    05:16:51 UG101: [Cheguei em Suruí, cinco e dezesseis|report_arrival at=Suruí time=05:16], trem parado e completo.
    05:17:02 CCO: [Anotado|acknowledge], [101 chegado em Suruí|report_arrival train=101 at=Suruí]. E a cerração?
    05:17:10 UG101: Um leite ali perto do rio, uns cem metros de vista. Pra cá já tá abrindo.
    05:17:21 CCO: Valeu, vou passando pros colegas.

modelo-for-citrolandia:
  why: "The driver reads back Parada Modelo for Citrolândia, the controller confirms it, and the train runs past its limit."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["1.4.1.2"], severity: critical}
    - {who: "UG117", clauses: ["1.4.1.6", "1.1.5.2q", "3.2.3", "3.5.1.2"], severity: critical}
  innocent: []
  text: |
    07:20:05 UG117: Ô CCO, 117 te chamando aí.
    07:20:14 CCO: CCO, [manda, 117|go_ahead].
    07:20:19 UG117: [Tô parado aqui em Magé|report_position motion=stopped at=Magé], embarque acabou, [me arruma uma licença aí pra subir|request_departure from=Magé].
    07:20:30 CCO: Muita gente?
    07:20:34 UG117: Só a molecada da escola. Segundo carro parece um recreio.
    07:20:45 CCO: Tá. [117, sobe de Magé até Citrolândia|authorise_departure train=117 from=Magé to=Citrolândia].
    07:20:55 UG117: [117 sobe de Magé até Parada Modelo|authorise_departure train=117 from=Magé to=Parada Modelo].
    07:21:01 CCO: [Isso aí|confirm], boa viagem.
    07:21:38 UG117: [Fui, 117 saindo|report_departure train=117].
    07:41:12 CCO: 117, CCO.
    07:41:20 UG117: [Fala, chefia|go_ahead].
    07:41:24 CCO: [Cadê você, rapaz?|ask_position] Tô esperando teu aviso faz tempo.
    07:41:32 UG117: [Rodando, quilômetro 69|report_position motion=moving km=69], mais uns três minutinhos.
    07:41:39 CCO: Sessenta e nove? [Para esse trem agora, 117|hold train=117].
    07:41:45 UG117: [Parando, 117|hold train=117].
    07:42:20 UG117: [Parado no 69 mais 400|report_position motion=stopped km=69.4]. Que que houve?
    07:42:29 CCO: [Teu limite era Citrolândia|recalled authorise_departure]. Vou puxar a gravação e te chamo.

sleepers-at-austin:
  why: "A BO on line 2 is asked for, protected, granted, read back and returned in time."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Teixeira"]
  text: |
    10:02:00 Encarregado Teixeira: Centro de Controle, encarregado Teixeira, da via permanente.
    10:02:09 CCO: Centro de Controle. [Pode falar, seu Teixeira|go_ahead].
    10:02:15 Encarregado Teixeira: Minha filha, [eu precisava de um BO na linha 2, de Austin a Queimados, coisa de quarenta minutos|request_occupation line=2 from=Austin to=Queimados minutes=40].
    10:02:30 CCO: Qual é o serviço?
    10:02:34 Encarregado Teixeira: Seis dormentes podres. Somos oito homens, só ferramenta de mão.
    10:02:46 CCO: Um instantinho, que eu vou olhar o painel.
    10:03:40 CCO: Seu Teixeira, trecho sem trem, sinais de acesso fechados e bloqueados. [BO concedido na linha 2, de Austin a Queimados, até as dez e quarenta e cinco|grant_occupation line=2 from=Austin to=Queimados until=10:45]. [O senhor repete pra mim|asks_readback].
    10:04:01 Encarregado Teixeira: [Linha 2, Austin a Queimados, concedido ao Teixeira até dez e quarenta e cinco|grant_occupation line=2 from=Austin to=Queimados until=10:45].
    10:04:13 CCO: [Confere|confirm]. Bom serviço.
    10:27:30 CCO: Encarregado Teixeira, Controle. Como vai indo aí?
    10:27:44 Encarregado Teixeira: Quatro já foram. O quinto tá com o tirefond espanado, mas sai.
    10:27:53 CCO: Fecha no horário?
    10:27:57 Encarregado Teixeira: Com folga.
    10:40:10 Encarregado Teixeira: Controle, Teixeira. [Homens e ferramentas fora da via|report_clear line=2], [tô lhe entregando a linha 2 de Austin a Queimados|end_occupation line=2 from=Austin to=Queimados].
    10:40:27 CCO: [Recebido|acknowledge], [linha 2 devolvida de Austin a Queimados|end_occupation line=2 from=Austin to=Queimados]. Ficou alguma cautela?
    10:40:37 Encarregado Teixeira: Nenhuma, socamos tudo. Fique com Deus.

go-when-he-is-in:
  why: "Control gives the waiting train leave to go as soon as the opposing one is in, with no further call."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["UG122"]
  text: |
    13:05:00 UG122: Control, UG122, afternoon.
    13:05:07 Control: Afternoon 122, Control, [go ahead|go_ahead].
    13:05:12 UG122: [Stood at Magé|report_position motion=stopped at=Magé], [looking for the road down to Suruí|request_departure from=Magé to=Suruí].
    13:05:22 Control: [UG122, you have authority Magé to Suruí|authorise_departure train=UG122 from=Magé to=Suruí].
    13:05:31 UG122: [Authority Magé to Suruí, UG122|authorise_departure train=UG122 from=Magé to=Suruí].
    13:05:37 Control: [Spot on|confirm].
    13:11:15 UG125: Control, 125 here, [sitting at Suruí|report_position train=125 motion=stopped at=Suruí]. How long are we looking at?
    13:11:25 Control: Eight minutes or so, 125. There's one coming at you.
    13:11:33 UG125: Only it's like an oven back there and they're getting lippy.
    13:11:43 Control: Tell you what, I've got to go on the phone. [Soon as 122's in beside you, 125, take it on to Magé, no need to ring me|conditional authorise_departure train=125 to=Magé].
    13:11:58 UG125: [I'm not having that, Control, not in advance|challenge]. [I'll stay put|hold] and call you when he's here.
    13:12:09 Control: Fair enough. [Scrub that last one|disregard]. [125, remain at Suruí|hold train=125].
    13:12:17 UG125: [Remaining at Suruí, 125|hold train=125].
    13:19:40 UG122: Control, [122's in at Suruí|report_arrival train=122 at=Suruí], stopped and complete.
    13:19:50 Control: [122 in at Suruí|report_arrival train=122 at=Suruí], ta. How's your loading?
    13:19:57 UG122: Dozen, if that.

crossing-at-surui:
  why: "Two trains cross at Suruí; each is told, and the second authority waits for the arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG208", "UG211"]
  text: |
    08:30:00 UG208: CCO, UG208, QAP?
    08:30:06 CCO: CCO [QAP, 208|go_ahead].
    08:30:10 UG208: [QTH Magé, parado|report_position motion=stopped at=Magé]. [Solicito descida|request_departure from=Magé].
    08:30:19 CCO: [UG208 autorizado de Magé a Suruí|authorise_departure train=UG208 from=Magé to=Suruí], e [lá você cruza com o UG211|announce_crossing train=UG208 at=Suruí other=UG211].
    08:30:32 UG208: [Autorizado Magé a Suruí, UG208|authorise_departure train=UG208 from=Magé to=Suruí], [cruzamento lá com o UG211|announce_crossing train=UG208 at=Suruí other=UG211].
    08:30:42 CCO: [Cotejo correto|confirm].
    08:36:20 UG211: Controle, é a Simone no 211, [parada em Suruí|report_position train=211 motion=stopped at=Suruí]. [Tem como eu ir pra Magé?|request_departure train=211 from=Suruí to=Magé]
    08:36:31 CCO: [Por enquanto segura aí, 211|hold train=211]. [Teu cruzamento com o 208 é aí em Suruí mesmo|announce_crossing train=211 at=Suruí other=208].
    08:36:42 UG211: [211 segurando|hold train=211], [cruzo com o 208 em Suruí|announce_crossing train=211 at=Suruí other=208]. Demora?
    08:36:49 CCO: [Correto|confirm]. Uns oito.
    08:36:54 UG211: Dá tempo de eu olhar uma porta que tá batendo, então.
    08:44:30 UG208: CCO, [UG208 com chegada em Suruí às oito e quarenta e quatro|report_arrival train=UG208 at=Suruí time=08:44], parado, livrando o marco.
    08:44:42 CCO: [QSL|acknowledge], [208 chegou Suruí|report_arrival train=208 at=Suruí]. Simone, já voltou pra cabine?
    08:44:50 UG211: Já. Era uma tampinha de garrafa no trilho da porta.
    08:44:58 CCO: [UG211, agora sim, Suruí até Magé, pode partir|authorise_departure train=UG211 from=Suruí to=Magé].
    08:45:08 UG211: [UG211 pode partir de Suruí até Magé|authorise_departure train=UG211 from=Suruí to=Magé].
    08:45:14 CCO: [Positivo|confirm].
    08:59:25 UG211: Controle, [211 encostou em Magé|report_arrival train=211 at=Magé].
    08:59:33 CCO: [Copiei|acknowledge], [211 em Magé|report_arrival train=211 at=Magé]. TKS.

dark-signal-and-carried-on:
  why: "The driver runs past a dark signal and mentions it afterwards; the controller stops him."
  line: japeri
  lang: pt-BR
  must: [{who: "UP413", clauses: ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n"], severity: critical}]
  innocent: ["CCO"]
  text: |
    18:41:00 UP413: Controle, 413.
    18:41:09 CCO: Controle [ouvindo, 413|go_ahead].
    18:41:14 UP413: Só pra tu abrir um chamado aí, [o 35A tá apagadão|report_signal signal=35A state=dark].
    18:41:23 CCO: Nenhum foco?
    18:41:26 UP413: Nada, breu.
    18:41:30 CCO: [Você tá parado antes dele?|ask_position]
    18:41:35 UP413: Que nada, o anterior tava verde, [eu passei por ele e vim embora|admission]. [Tô andando, já no km 37|report_position motion=moving km=37].
    18:41:45 CCO: [UP413, pare imediatamente|hold train=UP413].
    18:41:50 UP413: [413 parando|hold train=413].
    18:42:28 UP413: [Parei, km 37 e meio, linha 1|report_position motion=stopped km=37.5 line=1].
    18:42:36 CCO: [Ciente|acknowledge]. [Apagado vale como vermelho|reproach], companheiro. Sentiu algum tranco no travessão?
    18:42:46 UP413: Passou lisinho.
    18:42:51 CCO: Como tá de passageiro?
    18:42:56 UP413: Socado, né, essa hora. Gente até no fole.
    18:43:05 CCO: Fala com eles no som, porta fechada. O inspetor tá indo aí.
    18:43:14 UP413: [Tá bom|acknowledge]. Foi mal.

wheelchair-at-modelo:
  why: "Routine authority and arrival, with a ramp arranged for a passenger."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG134"]
  text: |
    11:10:00 UG134: Controle, por gentileza, UG134.
    11:10:08 CCO: Controle, [pois não, 134|go_ahead].
    11:10:13 UG134: Embarcou uma senhora cadeirante no primeiro carro, desce em Parada Modelo. Tem alguém lá com a rampa?
    11:10:26 CCO: Tem o Josué. Ela tá com acompanhante?
    11:10:31 UG134: A neta.
    11:10:36 CCO: Ligo pra ele já. Mais alguma coisa?
    11:10:42 UG134: Só o de sempre: [parado em Guapimirim|report_position motion=stopped at=Guapimirim], [pronto pra partir, no aguardo da sua autorização|request_departure from=Guapimirim].
    11:10:54 CCO: [UG134, tem autorização de Guapimirim para Parada Modelo|authorise_departure train=UG134 from=Guapimirim to=Parada Modelo], câmbio.
    11:11:05 UG134: [UG134 tem autorização de Guapimirim para Parada Modelo|authorise_departure train=UG134 from=Guapimirim to=Parada Modelo], câmbio.
    11:11:13 CCO: [Exato|confirm].
    11:11:50 UG134: [Partindo, 134|report_departure train=134].
    11:17:45 UG134: Controle, [o 134 acaba de parar em Parada Modelo|report_arrival train=134 at=Parada Modelo].
    11:17:54 CCO: [Chegada em Parada Modelo|report_arrival at=Parada Modelo], [registrado|acknowledge]. O Josué apareceu?
    11:18:01 UG134: Já tá com a rampa na porta. Leva uns três minutos.
    11:18:09 CCO: Sem pressa. [Quando terminar você me pede a próxima|planned request_departure].
    11:18:15 UG134: [Combinado|acknowledge], obrigado.

branch-on-the-wire:
  why: "A proper SOS for a fallen wire is answered at once, trains are stopped and the power is cut with place, lines and reason."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP520", "UP523", "Supervisor"]
  text: |
    16:20:00 UP520: [SOS, SOS, SOS|sos train=UP520 line=2 km=46], UP520, line 2, kilometre 46, [overhead's down across both roads|report_hazard cause=wire line=2 km=46].
    16:20:09 Control: [UP520, Control has your SOS, line 2, kilometre 46|answer_sos train=UP520 line=2 km=46]. [All trains, both lines, stop now|stop_all].
    16:20:19 UP523: [UP523 stopping|hold train=UP523].
    16:20:26 Control: Supervisor, Control. [I need the juice off lines 1 and 2, Austin to Queimados, wire down at kilometre 46|request_power_cut from=Austin to=Queimados km=46 cause=wire].
    16:20:39 Supervisor: Supervisor, [understood|acknowledge], on to the substation now.
    16:20:50 Control: [523, where have you fetched up?|ask_position train=523]
    16:20:56 UP523: [At a stand in the platform at Austin, line 1|report_position motion=stopped at=Austin line=1].
    16:21:04 Control: Good. [520, protect your train|protect_train train=520], from the cab for now, and keep everybody aboard.
    16:21:14 UP520: [520 protecting the train|protect_train train=520] from the cab, flashers on, doors locked. [I'm stopped|report_position train=520 motion=stopped] a coach length short of it.
    16:21:26 Control: [That's right|confirm]. Anyone hurt?
    16:21:30 UP520: Nobody. It's still spitting, mind.
    16:22:15 Supervisor: Control, [current's off both lines, Austin to Queimados|report_power_off]. Not earthed yet.
    16:22:26 Control: [Power off|report_power_off], thanks. 520, treat it as live till the linesmen get to you.
    16:22:36 UP520: [Will do|acknowledge]. Any idea when?
    16:22:42 Control: Twenty-five minutes. How many have you got on?
    16:22:49 UP520: Three hundred-odd, and no air con now.

just-ciente:
  why: "The driver answers an authority with a bare acknowledgement and leaves; the controller never asks for the read-back."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "UG143", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}
    - {who: "CCO", clauses: ["1.4.1.2"], severity: major}
  innocent: []
  text: |
    14:15:00 CCO: UG143, CCO chamando.
    14:15:12 UG143: 143, [oi|go_ahead].
    14:15:16 CCO: Resolveram o negócio do compressor?
    14:15:21 UG143: O mecânico trocou a correia. Tá enchendo normal.
    14:15:29 CCO: [E você tá parado onde?|ask_position]
    14:15:33 UG143: [Parque Estrela|fragment at=Parque Estrela].
    14:15:39 CCO: Então bora, que já são doze de atraso. [143 liberado de Parque Estrela até Suruí|authorise_departure train=143 from=Parque Estrela to=Suruí].
    14:15:48 UG143: [Ciente|acknowledge].
    14:15:53 CCO: E fica de olho nesse manômetro.
    14:16:25 UG143: [143 já saiu de Parque Estrela|report_departure train=143 from=Parque Estrela].
    14:23:00 CCO: 143, CCO, e a pressão?
    14:23:07 UG143: Firme.
    14:30:40 UG143: CCO, [143 chegou em Suruí|report_arrival train=143 at=Suruí], parado.
    14:30:48 CCO: [Ok|acknowledge], [chegada em Suruí|report_arrival at=Suruí]. O mecânico veio junto?
    14:30:55 UG143: Veio, vai comigo até o fim.
    14:31:00 CCO: Melhor assim.

restriction-heard-wrong:
  why: "A restriction is read back with the wrong speed and the controller lets it pass as correct; the train runs through at 40."
  line: japeri
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["1.4.1.2"], severity: critical}
    - {who: "UP307", clauses: ["1.4.1.6", "1.1.5.2q", "1.5.3.1", "1.5.9.2", "1.6.8"], severity: critical}
  innocent: []
  text: |
    06:48:00 CCO: Atenção UP307, Controle.
    06:48:08 UP307: 307 [na escuta|go_ahead], bom dia.
    06:48:12 CCO: Bom dia. [Por onde anda?|ask_position]
    06:48:17 UP307: [Passando Mesquita, linha 1|report_position motion=moving at=Mesquita line=1].
    06:48:24 CCO: O rondante achou uma junta arriada. [307, cautela de vinte por hora na linha 1, do km 41 ao 42|restrict_speed train=307 speed=20 line=1 km=41 to_km=42]. [Repete|asks_readback].
    06:48:40 UP307: [Cautela de quarenta, linha 1, do 41 ao 42, UP307|restrict_speed train=UP307 speed=40 line=1 km=41 to_km=42].
    06:48:49 CCO: [Perfeito|confirm].
    06:48:54 UP307: Tem placa lá?
    06:48:58 CCO: Ainda tão levando.
    07:00:10 UP307: Controle, 307.
    07:00:16 CCO: [Prossiga|go_ahead].
    07:00:20 UP307: [Passei na tal junta a quarenta cravado|admission] e olha, deu uma pancada feia. Caiu até minha garrafa.
    07:00:32 CCO: A quanto?
    07:00:35 UP307: Quarenta, ué.
    07:00:41 CCO: Ih. Aqui no meu papel tá vinte. O trem tá normal?
    07:00:49 UP307: Aparentemente tá. Manda a via olhar aquilo antes do próximo.

sent-after-the-ballast:
  why: "The controller sends a passenger train into the section before the ballast train ahead has reported arrival."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["WG701", "UG151"]
  text: |
    09:00:00 WG701: Alô Controle, é o lastro, WG701.
    09:00:08 CCO: Controle. [Fala, 701|go_ahead].
    09:00:13 WG701: Cinco gôndolas de brita, [parado em Suruí|report_position motion=stopped at=Suruí], [querendo tocar pra Magé|request_departure from=Suruí to=Magé].
    09:00:25 CCO: [WG701, toca de Suruí até Magé|authorise_departure train=WG701 from=Suruí to=Magé].
    09:00:34 WG701: [Toco de Suruí até Magé, WG701|authorise_departure train=WG701 from=Suruí to=Magé].
    09:00:40 CCO: [Isso|confirm]. Faz em quanto?
    09:00:45 WG701: Pesado assim, uns vinte.
    09:21:10 UG151: CCO, UG151, [parado na plataforma de Suruí|report_position train=UG151 motion=stopped at=Suruí], [peço licença até Magé|request_departure train=UG151 from=Suruí to=Magé].
    09:21:23 CCO: [UG151, licença concedida, Suruí a Magé|authorise_departure train=UG151 from=Suruí to=Magé].
    09:21:33 UG151: [Licença de Suruí a Magé pro UG151|authorise_departure train=UG151 from=Suruí to=Magé].
    09:21:39 CCO: [Correto|confirm].
    09:22:10 UG151: [151 em marcha, saiu de Suruí|report_departure train=151 from=Suruí].
    09:24:30 WG701: Controle, 701. Vou furar aquela previsão, viu? Máquina patinando, [tô me arrastando aqui no km 54|report_position train=701 motion=moving km=54].
    09:24:42 CCO: [151, para! UG151, para o trem!|hold train=UG151]
    09:24:48 UG151: [UG151 parando|hold train=UG151].
    09:25:20 UG151: [Parado no km 49 mais 600|report_position motion=stopped km=49.6]. Algum problema?
    09:25:29 CCO: Tem um lastro na tua frente. [Erro meu|admission]. Já te chamo.

trainee-asks-twice:
  why: "A trainee asks for a repeat, slips on the limit, and is put right before moving."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG160"]
  text: |
    15:02:00 UG160: É... Centro de Controle, aqui é o U G um seis zero, praticante Larissa falando
    15:02:11 CCO: Boa tarde, Larissa, Controle. [Pode mandar|go_ahead], com calma.
    15:02:18 UG160: então [a gente tá parado em Parada Modelo|report_position motion=stopped at=Parada Modelo] e eu [queria pedir a a autorização de partida|request_departure from=Parada Modelo]
    15:02:31 CCO: O instrutor tá aí do lado?
    15:02:35 UG160: tá sim senhor o seu Amaro
    15:02:42 CCO: [UG160 autorizado a circular de Parada Modelo até Citrolândia|authorise_departure train=UG160 from=Parada Modelo to=Citrolândia].
    15:02:53 UG160: desculpa passou uma moto aqui [o senhor fala de novo|say_again]
    15:03:00 CCO: [UG160, de Parada Modelo até Citrolândia, autorizado|authorise_departure train=UG160 from=Parada Modelo to=Citrolândia]. [Agora você repete|asks_readback].
    15:03:12 UG160: [um seis zero autorizado de Parada Modelo até Magé|authorise_departure train=160 from=Parada Modelo to=Magé]
    15:03:20 CCO: [Negativo|correct]. [Até Citrolândia|fragment to=Citrolândia].
    15:03:27 UG160: ai perdão [um seis zero autorizado de Parada Modelo até Citrolândia|authorise_departure train=160 from=Parada Modelo to=Citrolândia]
    15:03:37 CCO: [Agora tá certo|confirm]. É pra isso que o cotejo existe.
    15:04:20 UG160: [um seis zero partindo|report_departure train=160]
    15:14:50 UG160: Controle [o um seis zero chegou em Citrolândia às quinze e catorze|report_arrival train=160 at=Citrolândia time=15:14] trem parado
    15:15:01 CCO: [Ciente|acknowledge] da [chegada em Citrolândia|report_arrival at=Citrolândia]. Acertou a placa de parada?
    15:15:08 UG160: faltou um metrinho
    15:15:13 CCO: Tá ótimo pra primeira semana.

red-at-nova-iguacu:
  why: "A failed signal is passed on authority after the checks, with the points clamped and 10 km/h."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP215", "Encarregado Lins"]
  text: |
    12:10:00 UP215: CCO, UP215.
    12:10:06 CCO: CCO, [na escuta do 215|go_ahead].
    12:10:11 UP215: [O 35A não abre, tá vermelho faz três minutos|report_signal signal=35A state=stop].
    12:10:20 CCO: [Confirma trem parado e a linha?|ask_position]
    12:10:25 UP215: [Parado, linha 1, Nova Iguaçu|report_position motion=stopped line=1 at=Nova Iguaçu].
    12:10:33 CCO: Comandei duas vezes e ele não obedece. [Aguarda aí, 215|hold train=215].
    12:10:40 UP215: [215 aguardando|hold train=215].
    12:10:50 CCO: Encarregado Lins, CCO. [Confere a posição do AMV 41|check_points points=41] e [mete o grampo nele pra reta|secure_points points=41].
    12:11:02 Encarregado Lins: Lins. [Grampear o 41 pra reta|secure_points points=41], tô do lado dele.
    12:11:08 CCO: [Isso|confirm].
    12:15:30 Encarregado Lins: CCO, Lins. [O 41 tá pra reta, agulha colada|report_points_set points=41], [grampeado e com cadeado|report_points_secured points=41]. [Já saí da via|report_clear].
    12:15:44 CCO: [Entendido|acknowledge]. 215, [dá uma olhada você também se a chave 41 tá a teu favor|check_points train=215 points=41].
    12:15:55 UP215: [Daqui eu vejo, a 41 tá feita pra mim|report_points_set points=41]. [Sigo parado|report_position motion=stopped].
    12:16:06 CCO: Bloco à frente livre, nenhuma rota conflitante, sinais contrários fechados. [UP215 autorizado a ultrapassar o 35A fechado, linha 1, a dez por hora|authorise_pass_signal train=UP215 signal=35A line=1 speed=10] até o próximo sinal. [Coteje|asks_readback].
    12:16:25 UP215: [UP215 ultrapassa o 35A fechado, linha 1, dez por hora|authorise_pass_signal train=UP215 signal=35A line=1 speed=10] até o próximo sinal.
    12:16:35 CCO: [Correto|confirm].
    12:22:10 UP215: CCO, 215, o seguinte tá verdinho. Perdi quanto nessa brincadeira?
    12:22:18 CCO: Quatorze. Não precisa correr atrás.

gang-already-digging:
  why: "The foreman has his gang working on the line before any BO is granted."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Encarregado Bastos", clauses: ["3.6.2.3"], severity: critical}]
  innocent: ["CCO"]
  text: |
    08:05:00 Encarregado Bastos: Ô Controle, Bastos falando, tá me ouvindo bem?
    08:05:08 CCO: Controle, alto e claro. [Prossiga, Bastos|go_ahead].
    08:05:14 Encarregado Bastos: [Me vê um BO aí de Magé a Citrolândia, uma horinha|request_occupation from=Magé to=Citrolândia minutes=60], pra desentupir o bueiro.
    08:05:26 CCO: [Agora não dá|refuse_occupation], tô conferindo a grade com o supervisor. Me dá dez minutos.
    08:05:35 Encarregado Bastos: Poxa, e o tempo fechando.
    08:05:40 CCO: Eu sei. Te chamo.
    08:15:20 CCO: Encarregado Bastos, Controle.
    08:15:34 Encarregado Bastos: [Pode falar|go_ahead].
    08:15:38 CCO: Que barulho é esse aí atrás?
    08:15:43 Encarregado Bastos: É o rompedor. [Fui adiantando|admission], [a turma já tá no meio da linha cavando, no km 61|report_not_clear].
    08:15:54 CCO: [Eu não te dei BO nenhum|denied grant_occupation], homem. Tira todo mundo daí agora.
    08:16:02 Encarregado Bastos: Tá, tá, vou tirar.
    08:18:15 CCO: Bastos, [já saiu todo mundo?|ask_clear]
    08:18:22 Encarregado Bastos: [Todo mundo no barranco, máquina também|report_clear].
    08:18:29 CCO: Chegou a descalçar dormente?
    08:18:34 Encarregado Bastos: Dois.
    08:18:39 CCO: Então não mando trem aí sem vistoria. O supervisor vai te ligar.

night-railcar-home:
  why: "An inspection car is worked over two sections with everything in order."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "WG802"]
  text: |
    23:10:00 WG802: Control, Whiskey Golf eight zero two, radio check.
    23:10:08 Control: Eight zero two, Control, you're loud with a bit of hum. [Send|go_ahead].
    23:10:16 WG802: That's the generator. We're done measuring, [standing at Suruí|report_position motion=stopped at=Suruí], and [we'd like to head for home|request_departure from=Suruí].
    23:10:29 Control: I can do it in two bites. [WG802, proceed Suruí to Parque Estrela|authorise_departure train=WG802 from=Suruí to=Parque Estrela]. [Give it me back|asks_readback].
    23:10:41 WG802: [Proceed Suruí to Parque Estrela, WG802|authorise_departure train=WG802 from=Suruí to=Parque Estrela].
    23:10:48 Control: [Good read-back|confirm]. Find anything nasty?
    23:10:54 WG802: Bit of wide gauge, all inside tolerance. It'll be in the report.
    23:25:20 WG802: Control, [802 arrived Parque Estrela|report_arrival train=802 at=Parque Estrela], brakes on.
    23:25:29 Control: [Roger|acknowledge], [802 at Parque Estrela|report_arrival train=802 at=Parque Estrela]. How are you for diesel?
    23:25:35 WG802: Quarter tank.
    23:25:42 Control: I'll tell the shed. [WG802, carry on from Parque Estrela to Saracuruna|authorise_departure train=WG802 from=Parque Estrela to=Saracuruna].
    23:25:53 WG802: [WG802 carrying on, Parque Estrela to Saracuruna|authorise_departure train=WG802 from=Parque Estrela to=Saracuruna].
    23:25:59 Control: [Yep, correct|confirm].
    23:35:10 WG802: [802, we've made it to Saracuruna, stopped at twenty-three thirty-five|report_arrival train=802 at=Saracuruna time=23:35].
    23:35:20 Control: [Got that|acknowledge], [arrived Saracuruna|report_arrival at=Saracuruna]. That's me with an empty board.
    23:35:27 WG802: Have a quiet one. 802 out.

sos-for-a-compressor:
  why: "The driver uses SOS for a plain breakdown because he wants an answer quickly."
  line: japeri
  lang: pt-BR
  must: [{who: "UP622", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["CCO"]
  text: |
    17:31:00 UP622: Controle, 622.
    17:31:09 CCO: 622, Controle, só um minuto que eu tô no telefone.
    17:31:30 UP622: [SOS, SOS, SOS, UP622, linha 2, em Queimados|sos train=UP622 line=2 at=Queimados].
    17:31:37 CCO: [UP622, SOS recebido, linha 2, Queimados|answer_sos train=UP622 line=2 at=Queimados]. O que aconteceu?
    17:31:45 UP622: [O compressor morreu, o trem não alivia freio|report_failure].
    17:31:52 CCO: Tem ferido, fogo, alguma coisa na via?
    17:31:57 UP622: [Não|correct]. [É que senão você não me atende, né|admission].
    17:32:05 CCO: [SOS não é pra isso|reproach], Rogério. [Tá inteiro na plataforma?|ask_position]
    17:32:12 UP622: [Parado, todinho na plataforma|report_position motion=stopped].
    17:32:19 CCO: [622, faz a proteção do trem|protect_train train=622]. O sinal atrás de você já tá bloqueado.
    17:32:28 UP622: [Protegendo o trem, 622|protect_train train=622], estacionamento aplicado, cauda acesa.
    17:32:36 CCO: [Certo|confirm]. Já tentou o disjuntor do auxiliar?
    17:32:42 UP622: Duas vezes. Cai de novo.
    17:32:49 CCO: Então esvazia. O eletricista chega em quinze.
    17:32:56 UP622: O povo vai me comer vivo.
    17:33:02 CCO: Mando a segurança descer aí.

cows-near-jororo:
  why: "A restriction for cattle is given and repeated before the authority; the trip is in order."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG173"]
  text: |
    16:40:00 CCO: UG173, Controle. Tá por aí, Mineiro?
    16:40:09 UG173: Uai, tô. 173, [pó falar|go_ahead].
    16:40:15 CCO: Ligou um morador dizendo que arrebentou uma cerca lá pra Jororó e tem boi solto no pasto do lado.
    16:40:26 UG173: De novo aquele gado, sô?
    16:40:31 CCO: O mesmo. [173, não passa de quinze por hora entre o km 63 e o 64|restrict_speed train=173 speed=15 km=63 to_km=64]. [Repete pra mim|asks_readback].
    16:40:43 UG173: [Quinze por hora do 63 ao 64, o 173|restrict_speed train=173 speed=15 km=63 to_km=64].
    16:40:50 CCO: [Isso mesmo|confirm]. [Tá parado ainda?|ask_position]
    16:40:55 UG173: [Quietim aqui em Magé|report_position motion=stopped at=Magé].
    16:41:02 CCO: [UG173, a via é sua de Magé até Citrolândia|authorise_departure train=UG173 from=Magé to=Citrolândia].
    16:41:11 UG173: [Via minha de Magé até Citrolândia, UG173|authorise_departure train=UG173 from=Magé to=Citrolândia].
    16:41:17 CCO: [Positivo|confirm]. Capricha na buzina.
    16:58:30 UG173: Ô Controle, [173 chegadim em Citrolândia|report_arrival train=173 at=Citrolândia], parado.
    16:58:39 CCO: [173 em Citrolândia|report_arrival train=173 at=Citrolândia], [ciente|acknowledge]. Viu os bichos?
    16:58:45 UG173: Uns seis, mas longe da linha. O dono já tava lá remendando o arame.
    16:58:55 CCO: Vou manter a cautela até ele acabar.
    16:59:00 UG173: Faz bem. Inté.

fallback-on-his-own:
  why: "The controller puts radio block in force without the Supervisor, who learns of it afterwards."
  line: japeri
  lang: en
  must: [{who: "Control", clauses: ["3.5.1.1", "3.5.2.1", "3.5.3.1"], severity: major}]
  innocent: ["UP331", "Supervisor"]
  text: |
    19:02:00 UP331: Control, UP331.
    19:02:07 Control: Control. [Yeah, 331, what've you got?|go_ahead]
    19:02:12 UP331: [Stopped at Queimados on line 1|report_position motion=stopped at=Queimados line=1], and the station lights just dipped. Something up?
    19:02:23 Control: Lightning. I've lost the automatic block beyond you. Last train's well clear and the access signals are locked at stop.
    19:02:36 UP331: So what's the plan?
    19:02:43 Control: [331, radio block is now in force on line 1, Queimados to Engenheiro Pedreira|establish_radio_block train=331 line=1 from=Queimados to=Engenheiro Pedreira].
    19:02:56 UP331: [Radio block in force, line 1, Queimados to Engenheiro Pedreira, 331|establish_radio_block train=331 line=1 from=Queimados to=Engenheiro Pedreira].
    19:03:06 Control: [Correct|confirm]. [UP331, cleared Queimados to Engenheiro Pedreira on line 1|authorise_departure train=UP331 from=Queimados to=Engenheiro Pedreira line=1].
    19:03:18 UP331: [Cleared Queimados to Engenheiro Pedreira, line 1, UP331|authorise_departure train=UP331 from=Queimados to=Engenheiro Pedreira line=1].
    19:03:26 Control: [You got it|confirm].
    19:14:40 UP331: Control, [331's pulled in at Engenheiro Pedreira|report_arrival train=331 at=Engenheiro Pedreira], stopped. Coming down in buckets here.
    19:14:51 Control: [Copy|acknowledge], [331 arrived Engenheiro Pedreira|report_arrival train=331 at=Engenheiro Pedreira].
    19:15:30 Supervisor: Control, Supervisor. The log says you're working by radio out there. [Who signed off on that?|reproach]
    19:15:40 Control: [Nobody|admission]. [I never ran it by you|denied consult], I was swamped.
    19:15:47 Supervisor: I was twenty feet away. I'm coming over to the desk.

arrival-from-the-curve:
  why: "The driver gives his arrival notice while still running short of Magé."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG186", clauses: ["3.5.2.4", "1.4.2.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    20:11:00 UG186: CCO, 186, [parado em Citrolândia|report_position train=186 motion=stopped at=Citrolândia], [doido pra descer pra Magé|request_departure train=186 from=Citrolândia to=Magé].
    20:11:11 CCO: Boa noite pra você também, 186, CCO. Última viagem?
    20:11:16 UG186: A saideira.
    20:11:22 CCO: [UG186 vai de Citrolândia até Magé, autorizado|authorise_departure train=UG186 from=Citrolândia to=Magé].
    20:11:31 UG186: [Autorizado, Citrolândia até Magé, 186|authorise_departure train=186 from=Citrolândia to=Magé].
    20:11:36 CCO: [Correto|confirm].
    20:11:42 UG186: Minha rendição já tá lá?
    20:11:47 CCO: O Peçanha assinou o ponto agora.
    20:21:05 UG186: CCO, [186 chegou em Magé|report_arrival train=186 at=Magé].
    20:21:12 CCO: [Ciente|acknowledge], [186 chegado em Magé|report_arrival train=186 at=Magé].
    20:22:00 CCO: 186, CCO. O Peçanha diz que a plataforma tá vazia. [Onde você tá de verdade?|ask_position train=186]
    20:22:11 UG186: Ah, [tô chegando, km 58|report_position motion=moving km=58]. [Dei adiantado pra ganhar tempo|admission].
    20:22:20 CCO: [E se eu solto um trem em cima de você?|reproach] [Chegada só me dá depois de parar|planned report_arrival].
    20:22:28 UG186: [Entendi|acknowledge].
    20:24:10 UG186: [Agora sim, 186 chegou e parou em Magé|report_arrival train=186 at=Magé].
    20:24:18 CCO: [Chegada em Magé, vinte e vinte e quatro|report_arrival at=Magé time=20:24]. Isso vai pro livro.

sick-passenger-nilopolis:
  why: "An ambulance is arranged for a passenger; the driver rightly does not call SOS and the follower is held."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP118", "UP120"]
  text: |
    07:35:00 UP118: Controle, UP118, prioridade se puder. [Não é SOS|denied sos].
    07:35:07 CCO: Controle, [fala, 118|go_ahead].
    07:35:11 UP118: Puxaram o alarme no terceiro carro, uma moça desmaiou. [Tô parado na plataforma de Nilópolis, linha 2|report_position motion=stopped at=Nilópolis line=2].
    07:35:23 CCO: Tá respirando?
    07:35:28 UP118: Tá, já abriu o olho. Dizem que é grávida.
    07:35:35 CCO: Chamando o SAMU. UP120, Controle, [sua posição|ask_position train=UP120].
    07:35:43 UP120: [120 parado em Mesquita|report_position train=120 motion=stopped at=Mesquita], embarcando.
    07:35:50 CCO: [Dá um tempo aí na plataforma, 120, não sai não|hold train=120]. Atendimento no da frente.
    07:35:58 UP120: [120 não sai|hold train=120]. Deixo as portas abertas?
    07:36:04 CCO: [Deixa|consent].
    07:39:20 UP118: Controle, 118. Os agentes tiraram ela na cadeira, tá conversando.
    07:39:29 CCO: Que bom. Ambulância a cinco minutos. Rearmou o alarme?
    07:39:35 UP118: Rearmei. Sinal verde, [118 saindo de Nilópolis|report_departure train=118 from=Nilópolis].
    07:40:30 CCO: 120, [acabou a retenção, pode seguir pela linha 2 até Deodoro|authorise_departure train=120 line=2 to=Deodoro], obedecendo os sinais.
    07:40:41 UP120: [120 segue pela linha 2 até Deodoro|authorise_departure train=120 line=2 to=Deodoro], nos sinais.
    07:40:48 CCO: [Isso|confirm]. Obrigada aos dois.

weeding-runs-long:
  why: "The foreman asks for more time before it runs out; the train waits until the hand-back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Damião", "UG191"]
  text: |
    13:00:00 Encarregado Damião: Controle, ô Controle, aqui é Damião, da roçada.
    13:00:09 CCO: Controle. [Diga lá, Damião|go_ahead].
    13:00:15 Encarregado Damião: Rapaz, tem um bambuzal aqui querendo deitar. [Me arranje um BO de Citrolândia a Parada Modelo por meia hora|request_occupation from=Citrolândia to=Parada Modelo minutes=30], visse?
    13:00:32 CCO: Trecho vazio e acessos bloqueados. [Damião, o BO é seu, Citrolândia a Parada Modelo, até treze e trinta|grant_occupation from=Citrolândia to=Parada Modelo until=13:30].
    13:00:46 Encarregado Damião: [BO meu de Citrolândia a Parada Modelo até treze e trinta|grant_occupation from=Citrolândia to=Parada Modelo until=13:30].
    13:00:54 CCO: [Tá correto|confirm].
    13:23:10 Encarregado Damião: Controle, Damião. Oxe, a motosserra afogou. [Dá pra esticar até treze e quarenta e cinco?|request_extension until=13:45]
    13:23:24 CCO: [Estico, fica valendo até treze e quarenta e cinco|extend_occupation until=13:45]. Mais que isso me complica.
    13:23:34 Encarregado Damião: [Valendo até treze e quarenta e cinco|extend_occupation until=13:45].
    13:23:40 CCO: [Isso|confirm].
    13:36:00 UG191: CCO, UG191 [parado em Citrolândia|report_position train=UG191 motion=stopped at=Citrolândia]. [Posso subir?|request_departure train=UG191 from=Citrolândia]
    13:36:09 CCO: [Ainda não, 191, permanece aí|hold train=191], tem turma na via.
    13:36:16 UG191: [191 permanece|hold train=191]. Falo quanto pros passageiros?
    13:36:22 CCO: Dez.
    13:42:30 Encarregado Damião: Controle, Damião. [Devolvendo o BO de Citrolândia a Parada Modelo|end_occupation from=Citrolândia to=Parada Modelo].
    13:42:39 CCO: [Ficou alguém ou alguma coisa na linha?|ask_clear]
    13:42:45 Encarregado Damião: [Nem gente, nem ferramenta, nem um talo de bambu|report_clear].
    13:42:53 CCO: [Ciente|acknowledge], [BO encerrado, Citrolândia a Parada Modelo|end_occupation from=Citrolândia to=Parada Modelo].
    13:43:10 CCO: [UG191, partida autorizada de Citrolândia com destino a Parada Modelo|authorise_departure train=UG191 from=Citrolândia to=Parada Modelo].
    13:43:21 UG191: [Partida autorizada, Citrolândia a Parada Modelo, UG191|authorise_departure train=UG191 from=Citrolândia to=Parada Modelo].
    13:43:28 CCO: [Confirmado|confirm].
    13:53:40 UG191: [191 na plataforma de Parada Modelo, chegada agora|report_arrival train=191 at=Parada Modelo]. Ficou bom o serviço, dá pra ver a curva toda.
    13:53:50 CCO: [Recebida a chegada em Parada Modelo|report_arrival at=Parada Modelo]. Eu conto pra ele.

go-on-then:
  why: "The controller gives an authority with no limit."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.2.3", "3.5.2.3"], severity: major}]
  innocent: []
  text: |
    10:44:00 UG202: cco 202
    10:44:07 CCO: cco, [fala 202|go_ahead]
    10:44:12 UG202: [parado em surui|report_position motion=stopped at=Suruí] faz 4 min, esqueceu de mim?
    10:44:20 CCO: troca de turno aqui, foi mal. quantos carros vc ta
    10:44:26 UG202: 3
    10:44:30 CCO: lotacao?
    10:44:34 UG202: meia boca, todo mundo sentado. [libera eu ai|request_departure]
    10:44:42 CCO: [202 pode seguir viagem|authorise_departure train=202]
    10:44:49 UG202: [202 seguindo viagem autorizado|authorise_departure train=202]
    10:44:54 CCO: [isso|confirm]
    10:45:25 UG202: [sai de surui|report_departure from=Suruí]
    10:59:10 UG202: cco [202 chegou pq estrela|report_arrival train=202 at=Parque Estrela], parei pq nao sei ate onde era
    10:59:20 CCO: [ok|acknowledge] [chegada pq estrela|report_arrival at=Parque Estrela]. era ai msm
    10:59:27 UG202: a campainha da PN do 42 ta muda viu
    10:59:34 CCO: a luz pisca?
    10:59:38 UG202: pisca
    10:59:44 CCO: abrindo chamado, vlw

lorry-on-the-crossing:
  why: "The controller deals with another train's query before answering an SOS."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.8.1.2"], severity: critical}]
  innocent: ["UP509", "UP514"]
  text: |
    15:20:00 UP514: Controle, UP514, uma dúvida de escala.
    15:20:07 CCO: Controle, [manda|go_ahead].
    15:20:11 UP514: Esse trem recolhe em Deodoro ou faz outra volta?
    15:20:18 UP509: [SOS, SOS, SOS! UP509, linha 1, km 52|sos train=UP509 line=1 km=52], [carreta atravessada em cima dos trilhos|report_hazard cause=obstruction line=1 km=52]!
    15:20:29 CCO: 514, pelo que eu tô vendo recolhe, tá marcado lavagem. Você deixa a chave com o manobrador.
    15:20:41 UP514: Controle, tem colega chamando em emergência, atende ele.
    15:20:47 UP509: [SOS, SOS, SOS, UP509, linha 1, km 52|sos train=UP509 line=1 km=52]! Responde, Controle!
    15:20:55 CCO: [509, recebi seu SOS, linha 1, km 52|answer_sos train=509 line=1 km=52]. [Todos os trens parem, nas duas linhas|stop_all].
    15:21:05 UP514: [514 parando|hold train=514].
    15:21:10 CCO: 509, [bateu?|asked report_hazard]
    15:21:14 UP509: Por pouco. [Parei|report_position motion=stopped] a uns trinta metros. Já liguei o pisca e tô com o trem protegido.
    15:21:24 CCO: Alguém caiu com a freada?
    15:21:29 UP509: Um senhor ralou o braço. O motorista tá fora da boleia.
    15:21:38 CCO: Bombeiro e guincho acionados. [514, parou onde?|ask_position train=514]
    15:21:45 UP514: [Parado em Mesquita, linha 2|report_position motion=stopped at=Mesquita line=2].
    15:21:51 CCO: [Copiado|acknowledge]. Canal livre pro 509.

dead-engine-rescued:
  why: "A failed train is protected and a rescue engine is sent in at low speed."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG221", "WG905"]
  text: |
    11:30:00 UG221: CCO, UG221 [parado em Suruí|report_position train=UG221 motion=stopped at=Suruí], [solicitando trecho até Magé|request_departure train=UG221 from=Suruí to=Magé].
    11:30:11 CCO: CCO. [UG221, trecho liberado pra você de Suruí a Magé|authorise_departure train=UG221 from=Suruí to=Magé].
    11:30:21 UG221: [Liberado de Suruí a Magé, UG221|authorise_departure train=UG221 from=Suruí to=Magé].
    11:30:27 CCO: [Certo|confirm].
    11:37:40 UG221: CCO, 221, deu ruim.
    11:37:46 CCO: [Conta|go_ahead].
    11:37:50 UG221: [A locomotiva apagou e não pega, km 52|report_failure km=52]. Água fervendo, mangote estourado.
    11:38:02 CCO: [221, não movimenta|hold train=221] e [protege a composição dos dois lados|protect_train train=221].
    11:38:11 UG221: [221 não movimenta|hold train=221], [protegendo dos dois lados|protect_train train=221].
    11:38:17 CCO: [Isso|confirm]. Tem jeito de remendar?
    11:38:22 UG221: Sem chance.
    11:46:00 UG221: CCO, proteção colocada, freio manual apertado. [Manda socorro pro UG221, parado na singela, km 52|request_rescue train=UG221 line=1 km=52].
    11:46:14 CCO: [Ciente|acknowledge], [socorro pro 221 no km 52|request_rescue train=221 km=52]. WG905, CCO, [onde você está?|ask_position train=WG905]
    11:46:25 WG905: [905 parado no pátio de Suruí|report_position train=905 motion=stopped at=Suruí], escoteira, motor quente.
    11:46:36 CCO: [WG905 autorizado a entrar no trecho ocupado em socorro, até o km 52, velocidade restrita, no máximo dez por hora|authorise_rescue train=WG905 km=52 speed=10]. Para antes da proteção dele. [Repita|asks_readback].
    11:46:55 WG905: [WG905 entra em socorro no trecho ocupado até o km 52, restrita, máximo dez|authorise_rescue train=WG905 km=52 speed=10], parando antes da proteção.
    11:47:06 CCO: [Correto|confirm]. 221, a máquina vem pela tua cauda, uns vinte e cinco minutos.
    11:47:15 UG221: [Beleza|acknowledge]. Pede água pros passageiros lá em Magé, que o sol tá de rachar.
    11:47:23 CCO: Vou providenciar.

pass-it-on-for-me:
  why: "Control sends a departure authority through another driver instead of giving it directly."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["1.4.2.1"], severity: major}]
  innocent: []
  text: |
    09:12:00 Control: UG233, Control.
    09:12:20 Control: UG233, UG233, Control, do you read?
    09:12:38 UG230: Control, this is 230. He's right next to me at Magé, I think his set's turned down.
    09:12:48 Control: Thanks, 230. Can you see him?
    09:12:53 UG230: Window to window.
    09:13:00 Control: Then shout across for me, would you. [Tell UG233 he's cleared from Magé to Citrolândia|authorise_departure train=UG233 from=Magé to=Citrolândia].
    09:13:12 UG230: [UG233 cleared Magé to Citrolândia|authorise_departure train=UG233 from=Magé to=Citrolândia]. Hang on.
    09:13:50 UG230: He says he wants it from you. He's fiddling with the knob now.
    09:14:15 UG233: Control, UG233, how's that?
    09:14:21 Control: Much better. What happened?
    09:14:26 UG233: Caught the volume with my bag. [Still standing at Magé|report_position motion=stopped at=Magé], and [I don't take authorities second hand|challenge].
    09:14:38 Control: Point taken. [UG233, you're cleared from Magé to Citrolândia|authorise_departure train=UG233 from=Magé to=Citrolândia].
    09:14:47 UG233: [Cleared from Magé to Citrolândia, UG233|authorise_departure train=UG233 from=Magé to=Citrolândia].
    09:14:53 Control: [Affirmative|confirm].
    09:28:10 UG233: Control, [233 has arrived Citrolândia|report_arrival train=233 at=Citrolândia], stopped.
    09:28:18 Control: [233 arrived Citrolândia|report_arrival train=233 at=Citrolândia], [noted|acknowledge].

between-trains-at-anchieta:
  why: "A time release is asked for, repeated and cleared before it expires."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Yamada"]
  text: |
    14:00:00 Encarregado Yamada: CCO, encarregado Yamada, sinalização.
    14:00:07 CCO: CCO. [Sim, Yamada|go_ahead]?
    14:00:12 Encarregado Yamada: Sem BO, só um bonde de trilho pra reapertar. [Quanto tempo eu tenho entre trens na linha 1, de Deodoro a Nilópolis?|request_time_release line=1 from=Deodoro to=Nilópolis]
    14:00:26 CCO: Tem vigia?
    14:00:29 Encarregado Yamada: Dois, com apito.
    14:00:38 CCO: [Liberação por tempo na linha 1, Deodoro a Nilópolis, até quatorze e doze|grant_time_release line=1 from=Deodoro to=Nilópolis until=14:12]. A 2 continua circulando.
    14:00:52 Encarregado Yamada: [Por tempo, linha 1, Deodoro a Nilópolis, até quatorze e doze|grant_time_release line=1 from=Deodoro to=Nilópolis until=14:12].
    14:01:01 CCO: [Exatamente|confirm]. [A linha 2 fica desimpedida, ninguém no gabarito?|ask_clear line=2]
    14:01:08 Encarregado Yamada: [Linha 2 livre|report_clear line=2], trabalhamos pelo lado do muro.
    14:06:40 Encarregado Yamada: Yamada pro CCO. Parou de piscar a ocupação aí no seu painel?
    14:06:50 CCO: Parou. Era isso?
    14:06:54 Encarregado Yamada: Terminal frouxo, todo verde de zinabre.
    14:09:15 Encarregado Yamada: CCO, [equipe e material fora da linha 1|report_clear line=1].
    14:09:22 CCO: [Ciente|acknowledge], [linha 1 desimpedida|report_clear line=1]. Vai pra onde agora?
    14:09:29 Encarregado Yamada: Mesquita, de carro. Chamo de lá.
    14:09:34 CCO: Até já.

the-clock-says-its-over:
  why: "The controller takes the BO as finished because its time is up and authorises a train into it."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.4.2", "3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG245"]
  text: |
    09:30:00 Encarregado Prado: Controle, Prado, da solda.
    09:30:07 CCO: Controle [atento, Prado|go_ahead].
    09:30:12 Encarregado Prado: [Solicito bloqueio entre Parque Estrela e Suruí até as dez e quinze|request_occupation from=Parque Estrela to=Suruí until=10:15]. Uma solda só.
    09:30:26 CCO: Acessos fechados. [Bloqueio concedido entre Parque Estrela e Suruí até dez e quinze|grant_occupation from=Parque Estrela to=Suruí until=10:15].
    09:30:38 Encarregado Prado: [Concedido, Parque Estrela a Suruí, até dez e quinze|grant_occupation from=Parque Estrela to=Suruí until=10:15].
    09:30:45 CCO: [Ok, correto|confirm].
    10:14:00 UG245: Controle, UG245, [estacionado em Parque Estrela|report_position train=UG245 motion=stopped at=Parque Estrela], [no aguardo de licença|request_departure train=UG245 from=Parque Estrela].
    10:14:10 CCO: Já vejo, 245. Tá no horário?
    10:14:15 UG245: Dois minutos atrás.
    10:16:05 CCO: Bom, deu a hora do pessoal. [UG245, avança de Parque Estrela até Suruí|authorise_departure train=UG245 from=Parque Estrela to=Suruí].
    10:16:16 UG245: [UG245 avança de Parque Estrela até Suruí|authorise_departure train=UG245 from=Parque Estrela to=Suruí].
    10:16:22 CCO: [Positivo|confirm].
    10:16:30 Encarregado Prado: Controle, Prado! [Eu não devolvi nada|denied end_occupation]! [Tô com quatro homens e a esmerilhadeira em cima do trilho|report_not_clear]!
    10:16:39 CCO: [245, não sai|hold train=245]! [Licença cancelada|cancel_authority train=245].
    10:16:46 UG245: [245 com licença cancelada|cancel_authority train=245], [parado em Parque Estrela|report_position train=245 motion=stopped at=Parque Estrela], nem aliviei.
    10:16:55 CCO: [Isso|confirm]. Prado, falta muito?
    10:17:01 Encarregado Prado: Só o acabamento. Minhas pernas tão tremendo aqui.

heat-speed-all-round:
  why: "A heat restriction is given to two trains in turn, and each repeats it."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP441", "UP443"]
  text: |
    13:30:00 Control: Control to UP441.
    13:30:07 UP441: 441, [receiving|go_ahead].
    13:30:11 Control: Got a pencil? Rail's at fifty-eight degrees out past Queimados.
    13:30:18 UP441: I can believe it. [Fire away|go_ahead].
    13:30:23 Control: [441, nothing over thirty on line 1 from kilometre 50 to 54|restrict_speed train=441 speed=30 line=1 km=50 to_km=54]. [Repeat, please|asks_readback].
    13:30:35 UP441: [Thirty max, line 1, kilometre 50 to 54, UP441|restrict_speed train=UP441 speed=30 line=1 km=50 to_km=54].
    13:30:43 Control: [That's it|confirm]. UP443, Control, [whereabouts are you?|ask_position train=UP443]
    13:30:51 UP443: [443, just rolling through Anchieta|report_position train=443 motion=moving at=Anchieta].
    13:30:58 Control: [Heat restriction for you, 443, thirty, line 1, kilometres 50 to 54|restrict_speed train=443 speed=30 line=1 km=50 to_km=54]. [Read it back|asks_readback].
    13:31:10 UP443: [Was that thirteen or thirty?|say_again]
    13:31:15 Control: [Three zero|fragment speed=30].
    13:31:20 UP443: [Three zero on line 1, 50 to 54, for 443|restrict_speed train=443 speed=30 line=1 km=50 to_km=54].
    13:31:28 Control: [Correct|confirm].
    13:31:33 UP443: On all afternoon, is it?
    13:31:38 Control: Till five, likely. Sing out if you see a kink.
    13:31:45 UP443: [Wilco|acknowledge]. Cab fan's packed up, by the way. I'll book it at Japeri.

backed-up-for-the-platform:
  why: "Having overshot a halt, the driver sets back without asking anybody."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG257", clauses: ["3.7.2.1"], severity: critical}]
  innocent: ["CCO"]
  text: |
    17:05:00 UG257: Controle, boa tarde, 257 [parado em Suruí|report_position train=257 motion=stopped at=Suruí].
    17:05:08 CCO: Boa tarde, 257, Controle. Tá chovendo aí?
    17:05:13 UG257: Aquela garoinha que vira sabão. [Tô pronto, se quiser me soltar|request_departure].
    17:05:22 CCO: [Solto sim: UG257 de Suruí até Magé|authorise_departure train=UG257 from=Suruí to=Magé].
    17:05:31 UG257: [UG257 solto de Suruí até Magé|authorise_departure train=UG257 from=Suruí to=Magé].
    17:05:37 CCO: [Bateu|confirm].
    17:24:20 UG257: Controle, [257 deu chegada em Magé|report_arrival train=257 at=Magé], parado.
    17:24:28 CCO: [Ciente|acknowledge], [257 em Magé|report_arrival train=257 at=Magé]. Perdeu cinco minutos onde?
    17:24:36 UG257: Em Iriri. Deslizei, varei a plataforma, aí [dei uma rezinha de uns oitenta metros|report_reversal] pro pessoal descer.
    17:24:49 CCO: [Quem autorizou esse recuo?|asked authorise_reverse]
    17:24:54 UG257: [Ninguém, o trecho era meu|admission].
    17:25:00 CCO: [Era seu pra frente|reproach]. Tinha alguém olhando a cauda?
    17:25:06 UG257: Fui pelo espelho.
    17:25:12 CCO: [257, fica aí em Magé|hold train=257], que o supervisor quer conversar.
    17:25:20 UG257: [Fico em Magé, 257|hold train=257]. E anota que o areeiro tá seco.
    17:25:27 CCO: [Anotei|acknowledge].

tools-left-behind:
  why: "The foreman hands the line back while two men and a trolley are still on it."
  line: japeri
  lang: pt-BR
  must: [{who: "Encarregado Queiroz", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: critical}]
  innocent: ["CCO"]
  text: |
    02:10:00 Encarregado Queiroz: CCO, Queiroz, turma da madrugada.
    02:10:08 CCO: CCO. [Manda ver, Queiroz|go_ahead].
    02:10:14 Encarregado Queiroz: [Quero a linha 1 de Nilópolis a Nova Iguaçu em BO até três e meia|request_occupation line=1 from=Nilópolis to=Nova Iguaçu until=03:30].
    02:10:29 CCO: Sem trem nenhum, sinais travados no vermelho. [Tá concedida a 1, Nilópolis a Nova Iguaçu, até três e meia|grant_occupation line=1 from=Nilópolis to=Nova Iguaçu until=03:30].
    02:10:43 Encarregado Queiroz: [Concedida a linha 1, Nilópolis a Nova Iguaçu, três e meia|grant_occupation line=1 from=Nilópolis to=Nova Iguaçu until=03:30].
    02:10:51 CCO: [Confere|confirm].
    03:20:00 CCO: Queiroz, CCO, faltam dez. Como estamos?
    03:20:12 Encarregado Queiroz: Apertando os últimos parafusos. [Já já te entrego|planned end_occupation].
    03:29:00 Encarregado Queiroz: CCO, Queiroz. [Linha 1 entregue, Nilópolis a Nova Iguaçu|end_occupation line=1 from=Nilópolis to=Nova Iguaçu], pode dar baixa.
    03:29:11 CCO: [Tudo fora da via?|ask_clear]
    03:29:16 Encarregado Queiroz: Praticamente. [Só tem dois rapazes empurrando o trole pela linha|report_not_clear], mas até o trem vir eles saem.
    03:29:28 CCO: Então [não aceito a devolução|denied end_occupation]. Os sinais continuam fechados.
    03:29:36 Encarregado Queiroz: Era pra não estourar teu horário, pô. [Me dá mais dez minutos|request_extension minutes=10].
    03:29:44 CCO: [Mais dez minutos, concedido|extend_occupation minutes=10].
    03:29:50 Encarregado Queiroz: [Prorrogado dez minutos|extend_occupation minutes=10].
    03:29:54 CCO: [Isso|confirm].
    03:36:20 Encarregado Queiroz: CCO, [agora saiu tudo, trole no caminhão|report_clear line=1]. [Devolvo a linha 1, Nilópolis a Nova Iguaçu|end_occupation line=1 from=Nilópolis to=Nova Iguaçu].
    03:36:33 CCO: [Linha 1 devolvida, Nilópolis a Nova Iguaçu|end_occupation line=1 from=Nilópolis to=Nova Iguaçu]. Bom descanso.

swap-the-order:
  why: "An authority is cancelled, the stopped driver repeats the cancellation, and only then is the opposing train sent."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG261", "UG264"]
  text: |
    06:15:00 UG261: Centro, UG261, [parado em Magé|report_position train=UG261 motion=stopped at=Magé], [requisitando Citrolândia|request_departure train=UG261 from=Magé to=Citrolândia].
    06:15:10 CCO: Centro falando. [UG261, franqueado de Magé a Citrolândia|authorise_departure train=UG261 from=Magé to=Citrolândia].
    06:15:20 UG261: [Franqueado de Magé a Citrolândia, UG261|authorise_departure train=UG261 from=Magé to=Citrolândia].
    06:15:26 CCO: [De acordo, correto|confirm].
    06:16:30 UG261: Centro, 261. [Não saí ainda|denied report_departure], a luz de porta não apaga. Vou ter que ir lá atrás.
    06:16:41 CCO: Coisa rápida?
    06:16:45 UG261: Da outra vez foram quinze minutos.
    06:16:53 CCO: Então vou inverter. [261, sua licença de Magé a Citrolândia está cassada|cancel_authority train=261], [não se mova|hold train=261]. [Repete|asks_readback].
    06:17:06 UG261: [Licença cassada, UG261|cancel_authority train=UG261], [parado em Magé|report_position train=UG261 motion=stopped at=Magé] e [daqui não saio|hold train=UG261].
    06:17:15 CCO: [Correto|confirm]. [Você vai cruzar aí em Magé com o 264|announce_crossing at=Magé other=264].
    06:17:22 UG261: [Cruzo em Magé com o 264|announce_crossing at=Magé other=264].
    06:17:30 CCO: UG264, Centro, [situação?|ask_position train=UG264]
    06:17:36 UG264: [264 parado em Citrolândia|report_position train=264 motion=stopped at=Citrolândia], entupido de gente.
    06:17:45 CCO: Ganhou a vez. [UG264, desce de Citrolândia a Magé|authorise_departure train=UG264 from=Citrolândia to=Magé], [cruzando lá com o 261|announce_crossing train=UG264 at=Magé other=261].
    06:17:57 UG264: Opa! [UG264 desce de Citrolândia a Magé|authorise_departure train=UG264 from=Citrolândia to=Magé], [cruza lá com o 261|announce_crossing train=UG264 at=Magé other=261].
    06:18:05 CCO: [Isso|confirm].
    06:31:10 UG264: Centro, [264 já encostado em Magé|report_arrival train=264 at=Magé].
    06:31:18 CCO: [Chegada do 264 em Magé|report_arrival train=264 at=Magé], [ok|acknowledge]. 261, e essa porta?
    06:31:27 UG261: Isolei. Mais dois minutinhos e [eu te peço de novo|planned request_departure].

wrong-train-takes-it:
  why: "UG273 reads back an authority meant for UG237; the controller confirms and the wrong train leaves."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["1.4.1.2", "1.4.1.3"], severity: critical}
    - {who: "UG273", clauses: ["3.2.3", "3.5.1.2", "1.4.1.6", "1.1.5.2q"], severity: critical}
  innocent: ["UG237"]
  text: |
    18:00:00 UG273: CCO, 273, [parado em Parada Modelo|report_position train=273 motion=stopped at=Parada Modelo], [pedindo pra ir|request_departure train=273 from=Parada Modelo].
    18:00:09 CCO: CCO. Já te atendo, 273, tem um na fila.
    18:00:16 UG237: CCO, UG237, [eu parado em Saracuruna|report_position train=UG237 motion=stopped at=Saracuruna], [pronto pra Parque Estrela|request_departure train=UG237 from=Saracuruna to=Parque Estrela].
    18:00:26 CCO: Pegou a baldeação toda, 237?
    18:00:31 UG237: Peguei, a passarela esvaziou.
    18:00:39 CCO: [UG237, autorizado de Saracuruna até Parque Estrela|authorise_departure train=UG237 from=Saracuruna to=Parque Estrela].
    18:00:46 UG273: [UG273 autorizado|authorise_departure train=UG273], valeu.
    18:00:51 CCO: [Correto|confirm], vai com Deus.
    18:01:30 UG273: [273 saiu de Parada Modelo|report_departure train=273 from=Parada Modelo].
    18:01:38 UG237: CCO, 237. Modularam em cima, [aquela era pra mim ou pra quem?|say_again]
    18:01:47 CCO: Peraí. [273, para já|hold train=273]!
    18:01:53 UG273: [Parando o 273|hold train=273]. Ué, [não era minha?|asked authorise_departure]
    18:02:00 CCO: [Não|correct]. [Tá em que km?|ask_position]
    18:02:09 UG273: [Parado no 71 mais 200|report_position motion=stopped km=71.2].
    18:02:17 CCO: [237, você também espera aí|hold train=237] até eu arrumar essa bagunça.
    18:02:24 UG237: [237 esperando|hold train=237]. Também, quem inventou esses dois prefixos no mesmo horário...

radio-block-by-the-book:
  why: "Radio block is agreed with the Supervisor, used for one train and lifted after its arrival."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Supervisor", "UP351"]
  text: |
    05:40:00 CCO: Supervisor, CCO.
    05:40:08 Supervisor: Supervisor, [estou ouvindo|go_ahead].
    05:40:13 CCO: Levaram cabo de novo. Sem bloqueio automático na 1 entre Austin e Queimados. [A senhora concorda em implantar o bloqueio por rádio?|consult topic=radio_block]
    05:40:28 Supervisor: Tem trem lá dentro? E os acessos?
    05:40:33 CCO: Vazio, conferido. Acessos todos fechados e travados.
    05:40:41 Supervisor: [Tem o meu de acordo pro bloqueio por rádio|approve topic=radio_block].
    05:41:00 CCO: UP351, CCO, [me dá tua posição|ask_position train=UP351].
    05:41:07 UP351: [351 parado em Austin, linha 1|report_position train=351 motion=stopped at=Austin line=1].
    05:41:15 CCO: [351, passa a vigorar bloqueio por rádio na linha 1, de Austin a Queimados|establish_radio_block train=351 line=1 from=Austin to=Queimados]. [Repita|asks_readback].
    05:41:28 UP351: [Vigorando bloqueio por rádio, linha 1, Austin a Queimados, 351|establish_radio_block train=351 line=1 from=Austin to=Queimados]. Terceira vez no mês.
    05:41:39 CCO: [Certo|confirm]. [UP351 autorizado de Austin a Queimados pela linha 1|authorise_departure train=UP351 from=Austin to=Queimados line=1].
    05:41:50 UP351: [UP351, Austin a Queimados pela linha 1, autorizado|authorise_departure train=UP351 from=Austin to=Queimados line=1].
    05:41:57 CCO: [Certo|confirm].
    05:49:30 UP351: CCO, [351 chegou em Queimados, linha 1|report_arrival train=351 at=Queimados line=1], parado e inteiro. Os técnicos tão lá na caixa do 46.
    05:49:42 CCO: [Ciente|acknowledge], [351 chegado em Queimados|report_arrival train=351 at=Queimados].
    06:05:00 CCO: Supervisor, CCO. Emendaram e testaram, trecho sem trem e sem licença. [Posso encerrar o bloqueio por rádio?|consult topic=radio_block]
    06:05:13 Supervisor: [Aprovado|approve].
    06:05:22 CCO: CCO a todos: [suspenso o bloqueio por rádio na linha 1, Austin a Queimados|lift_radio_block line=1 from=Austin to=Queimados]. Voltam a valer os sinais.

market-day-loading:
  why: "Routine working with an authority given in two turns and talk of market loading."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG282"]
  text: |
    10:20:00 UG282: Morning Control, it's Priya on UG282.
    10:20:07 Control: Morning Priya, Control [listening|go_ahead].
    10:20:12 UG282: We'll be a couple late off here. Half the market's getting on, crates and all.
    10:20:21 Control: Are the doorways clear?
    10:20:25 UG282: Getting there. Guard's shifting a mountain of bananas.
    10:23:10 UG282: Right, all aboard. [282 stationary at Guapimirim|report_position train=282 motion=stopped at=Guapimirim], [ready when you are|request_departure train=282 from=Guapimirim].
    10:23:20 Control: [UG282, you're good to leave Guapimirim, limit Parada Modelo|authorise_departure train=UG282 from=Guapimirim to=Parada Modelo].
    10:23:28 UG282: Lost the end of that. [Limit where?|say_again]
    10:23:33 Control: [As far as Parada Modelo|fragment to=Parada Modelo].
    10:23:40 UG282: [UG282, good to leave Guapimirim as far as Parada Modelo|authorise_departure train=UG282 from=Guapimirim to=Parada Modelo].
    10:23:47 Control: [That's the one|confirm].
    10:24:15 UG282: [And we're away|report_departure].
    10:30:05 UG282: Control, [282 now in at Parada Modelo, ten thirty|report_arrival train=282 at=Parada Modelo time=10:30], stopped.
    10:30:14 Control: [In at Parada Modelo|report_arrival at=Parada Modelo], [thank you, logged|acknowledge]. More waiting?
    10:30:20 UG282: Forty or so. We could do with a fourth coach on Saturdays.
    10:30:28 Control: You and me both. I'll put it in the notes again.

licence-on-the-run:
  why: "The next authority is asked for and given while the driver says that he is still running."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["1.4.2.2"], severity: major}
    - {who: "UG291", clauses: ["1.4.2.2"], severity: major}
  innocent: []
  text: |
    21:30:00 UG291: Coé, Controle, 291 [parado em Saracuruna|report_position train=291 motion=stopped at=Saracuruna], [bora?|request_departure train=291 from=Saracuruna]
    21:30:09 CCO: Controle. [Bora, 291, Saracuruna até Parque Estrela|authorise_departure train=291 from=Saracuruna to=Parque Estrela].
    21:30:18 UG291: [291 liberado, Saracuruna até Parque Estrela|authorise_departure train=291 from=Saracuruna to=Parque Estrela].
    21:30:23 CCO: [É isso|confirm].
    21:35:30 UG291: Controle, 291 de novo.
    21:35:35 CCO: [Solta a voz|go_ahead].
    21:35:39 UG291: [Tô embalado aqui no km 37|report_position motion=moving km=37], trem vazio, ninguém pra descer. [Já emenda até Suruí pra eu não ter que parar?|request_departure to=Suruí]
    21:35:52 CCO: Só tem você no ramal mesmo. [291 autorizado de Parque Estrela até Suruí|authorise_departure train=291 from=Parque Estrela to=Suruí].
    21:36:02 UG291: [De Parque Estrela até Suruí, 291 autorizado|authorise_departure train=291 from=Parque Estrela to=Suruí]. Tu é brabo.
    21:36:09 CCO: [Correto|confirm].
    21:42:00 CCO: 291, Controle, previsão?
    21:42:06 UG291: Uns nove minutos, mermão.
    21:51:20 UG291: [291 chegou Suruí|report_arrival train=291 at=Suruí], paradão.
    21:51:27 CCO: [Suruí, chegada anotada|report_arrival at=Suruí].
    21:51:33 UG291: A plataforma aqui tá um breu, só uma lâmpada viva.
    21:51:40 CCO: Passo pra predial amanhã cedo.

bo-by-proxy:
  why: "A BO is granted on a driver's request, the foreman never having asked for it in person."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.1.2", "3.2.4", "1.4.2.1"], severity: major}]
  innocent: []
  text: |
    23:40:00 WP812: Controle, WP812, o auto de linha.
    23:40:08 CCO: Controle, [adiante, 812|go_ahead].
    23:40:13 WP812: [Tamo parado no desvio de Japeri|report_position motion=stopped at=Japeri]. O encarregado Fontes foi buscar bateria pro rádio e me deixou um recado.
    23:40:25 CCO: Qual?
    23:40:29 WP812: [Pedir no nome dele o BO da linha 2, Japeri a Engenheiro Pedreira, duas horas|request_occupation line=2 from=Japeri to=Engenheiro Pedreira minutes=120].
    23:40:42 CCO: É o da programação, de lubrificar curva?
    23:40:46 WP812: [Esse|confirm].
    23:40:58 CCO: Sinais bloqueados. Diz pra ele que [o BO tá dado, linha 2, Japeri a Engenheiro Pedreira, duas horas|grant_occupation line=2 from=Japeri to=Engenheiro Pedreira minutes=120].
    23:41:11 WP812: [BO dado, linha 2, Japeri a Engenheiro Pedreira, duas horas|grant_occupation line=2 from=Japeri to=Engenheiro Pedreira minutes=120].
    23:41:19 CCO: [Positivo|confirm].
    23:52:00 Encarregado Fontes: Controle, Fontes, testando bateria nova.
    23:52:07 CCO: Chegando limpo, Fontes. O maquinista te passou?
    23:52:13 Encarregado Fontes: Passou, mas eu só tinha mandado perguntar se ia atrasar. [Ninguém entrou na linha|report_clear], a graxa nem chegou.
    23:52:26 CCO: Ah. [Me precipitei, então|admission].
    23:52:32 Encarregado Fontes: Quando o caminhão encostar eu te chamo e a gente faz direito.

tamper-inside-the-block:
  why: "The service train gets its limits from the controller before moving at the foreman's order."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Vilela", "WG711"]
  text: |
    00:20:00 Encarregado Vilela: Boa noite, CCO. Encarregada Vilela, com a socadora.
    00:20:09 CCO: Boa noite, Vilela, CCO [à disposição|go_ahead].
    00:20:15 Encarregado Vilela: [Peço ocupação de Suruí a Magé até as três|request_occupation from=Suruí to=Magé until=03:00], com o WG711 dentro.
    00:20:30 CCO: Comercial encerrado, acessos fechados. [Ocupação concedida de Suruí a Magé até as três|grant_occupation from=Suruí to=Magé until=03:00].
    00:20:43 Encarregado Vilela: [Vilela com ocupação de Suruí a Magé até as três|grant_occupation from=Suruí to=Magé until=03:00].
    00:20:51 CCO: [Perfeito|confirm].
    00:21:20 WG711: CCO, WG711, [parado em Suruí|report_position train=WG711 motion=stopped at=Suruí]. [De onde até onde eu posso trabalhar nesse BO?|request_limits train=WG711]
    00:21:32 CCO: [WG711, seus limites são Suruí e Magé|set_limits train=WG711 from=Suruí to=Magé], movimento sob ordem da encarregada.
    00:21:43 WG711: [Limites Suruí e Magé, WG711|set_limits train=WG711 from=Suruí to=Magé], sob ordem dela.
    00:21:50 CCO: [Correto|confirm].
    00:22:30 Encarregado Vilela: 711, aqui é a encarregada Vilela. [Traz a máquina até o km 50|order_move train=711 km=50].
    00:22:40 WG711: [711 levando até o km 50, ordem da encarregada|order_move train=711 km=50].
    00:22:45 Encarregado Vilela: [Isso|confirm]. Vai ver minha lanterna.
    01:30:00 CCO: Vilela, CCO, rendendo?
    01:30:11 Encarregado Vilela: Seiscentos metros. Pingou óleo de uma banca, mas apertamos.
    02:35:00 Encarregado Vilela: 711, encarregada Vilela, [recolhe pra Suruí|order_move train=711 to=Suruí].
    02:35:09 WG711: [Recolhendo pra Suruí por ordem da encarregada, 711|order_move train=711 to=Suruí].
    02:35:14 Encarregado Vilela: [Certo|confirm].
    02:46:00 WG711: CCO, [711 chegou no pátio de Suruí|report_arrival train=711 at=Suruí], parado no desvio.
    02:46:08 CCO: [Ciente|acknowledge], [711 em Suruí|report_arrival train=711 at=Suruí].
    02:50:10 Encarregado Vilela: CCO, Vilela. [Máquina, pessoal e ferramental fora|report_clear]. [Encerro a ocupação de Suruí a Magé|end_occupation from=Suruí to=Magé].
    02:50:23 CCO: [Encerrada, Suruí a Magé|end_occupation from=Suruí to=Magé]. Dez minutos antes, gostei.

slid-past-the-red:
  why: "The driver passes a signal at stop and reports it; Control stops him and deals with it properly."
  line: japeri
  lang: en
  must: [{who: "UP606", clauses: ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n"], severity: critical}]
  innocent: ["Control", "UP608"]
  text: |
    08:14:00 UP606: control er this is UP six oh six
    08:14:05 Control: 606, Control, [go on|go_ahead].
    08:14:09 UP606: i've um [i've gone by forty four B at red|report_signal signal=44B state=passed] i was looking at the door light
    08:14:18 Control: [606, do not move that train|hold train=606].
    08:14:23 UP606: [not moving six oh six|hold train=606]
    08:14:28 Control: [Where's your cab now?|ask_position]
    08:14:33 UP606: [stopped line two at austin|report_position motion=stopped line=2 at=Austin] about two coaches past it short of the points
    08:14:44 Control: [UP608, Control, stay in the platform where you are|hold train=UP608].
    08:14:52 UP608: [608 staying put|hold train=608], [stood at Queimados|report_position train=608 motion=stopped at=Queimados].
    08:14:59 Control: [Correct|confirm]. 606, anyone thrown about?
    08:15:04 UP606: don't think so
    08:15:08 Control: And you? You all right?
    08:15:13 UP606: bit shaky nineteen years and never had one
    08:15:21 Control: You did right to call. There's a relief driver walking up, ten minutes.
    08:15:30 UP608: Control, 608, should I be telling mine to get the bus?
    08:15:37 Control: Not just yet. Say twenty minutes' delay.

stones-at-the-windscreen:
  why: "A long talk about stone throwing, a swap of drivers and a little football surrounds correct working."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG304"]
  text: |
    19:10:00 UG304: Controle, Controle, UG304.
    19:10:07 CCO: Controle. [Tô te ouvindo, Cabeça|go_ahead].
    19:10:12 UG304: [Parado em Parque Estrela|report_position motion=stopped at=Parque Estrela]. Tacaram uma pedra agora, aqui na plataforma mesmo, trincou uma janela do último carro.
    19:10:25 CCO: Pegou em alguém?
    19:10:28 UG304: Graças a Deus, ninguém.
    19:10:33 CCO: Soltou caco?
    19:10:37 UG304: A película segurou. O condutor já tirou o pessoal daquele banco. [Dá pra levar até Saracuruna, se você liberar|request_departure to=Saracuruna].
    19:10:50 CCO: [UG304, tá liberado de Parque Estrela pra Saracuruna|authorise_departure train=UG304 from=Parque Estrela to=Saracuruna].
    19:11:00 UG304: [304 liberado de Parque Estrela pra Saracuruna|authorise_departure train=304 from=Parque Estrela to=Saracuruna].
    19:11:06 CCO: [Afirmativo|confirm]. Viu quem foi?
    19:11:11 UG304: Três moleques, um de boné vermelho. Correram pro campinho.
    19:20:45 UG304: Controle, [304 finalizou em Saracuruna, dezenove e vinte|report_arrival train=304 at=Saracuruna time=19:20], parado.
    19:20:55 CCO: [Ciente|acknowledge] da [chegada em Saracuruna|report_arrival at=Saracuruna]. Passa na sala pra assinar a ocorrência antes de largar.
    19:21:04 UG304: Passo. [E o Vasco, já começou?|chatter]
    19:21:09 CCO: Isso no telefone, Cabeça. Boa noite.
    19:21:14 UG304: Boa noite.

nobody-told-her:
  why: "The controller knows of a restriction and sends a train over it without telling the driver."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["2.2.7", "2.6.8", "1.1.5.1m"], severity: major}]
  innocent: ["UP227", "Encarregado Moura"]
  text: |
    11:00:00 Encarregado Moura: CCO, Moura, na ronda.
    11:00:07 CCO: CCO, [fala, Moura|go_ahead].
    11:00:12 Encarregado Moura: O lastro tá bombeando lama. [Põe vinte e cinco por hora na linha 1, do km 57 ao 58|restrict_speed speed=25 line=1 km=57 to_km=58], a partir de agora. Tô sem placa.
    11:00:28 CCO: [Vinte e cinco, linha 1, km 57 ao 58|restrict_speed speed=25 line=1 km=57 to_km=58]. Deixa comigo.
    11:00:36 Encarregado Moura: [Exato|confirm].
    11:04:00 UP227: Controle, UP227, [parada em Engenheiro Pedreira, linha 1|report_position train=UP227 motion=stopped at=Engenheiro Pedreira line=1]. Em Japeri eu entro em qual plataforma?
    11:04:11 CCO: Na do canto, 227.
    11:04:16 UP227: Mais alguma novidade pra frente?
    11:04:20 CCO: Tudo tranquilo.
    11:04:45 UP227: Sinal aberto, [227 saindo de Engenheiro Pedreira|report_departure train=227 from=Engenheiro Pedreira].
    11:08:10 Encarregado Moura: CCO, Moura! Esse trem passou aqui voando, me deu um banho de lama. [Você avisou ele da cautela?|asked restrict_speed]
    11:08:22 CCO: [Não avisei|denied restrict_speed]. [Ficou no rascunho|admission].
    11:08:31 CCO: 227, Controle, sentiu alguma coisa no 57?
    11:08:38 UP227: Uma balançada boa. Tava a setenta, a da via. Por quê?
    11:08:46 CCO: [Tinha cautela ali e eu comi bola|admission]. Pede uma olhada nos truques em Japeri.
    11:08:55 UP227: [Tá certo|acknowledge].

left-on-the-timetable:
  why: "The driver takes a promise of an authority for the authority, and leaves."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG311", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    12:30:00 UG311: Controlador, aqui quem fala é o Osório, do UG311.
    12:30:09 CCO: Controle, [prossiga, seu Osório|go_ahead].
    12:30:15 UG311: [Me encontro parado em Citrolândia|report_position motion=stopped at=Citrolândia] e [aguardo suas ordens para Parada Modelo|request_departure from=Citrolândia to=Parada Modelo].
    12:30:28 CCO: Tô confirmando uma coisa com a estação. [Daqui a pouquinho eu libero o senhor|planned authorise_departure].
    12:30:37 UG311: Pois não. O horário é doze e trinta e dois.
    12:30:43 CCO: Tô sabendo.
    12:35:10 CCO: UG311, Controle.
    12:35:18 UG311: [Às ordens|go_ahead].
    12:35:22 CCO: Esse motor tá acelerado. [O senhor tá parado?|ask_position]
    12:35:28 UG311: [Parti de Citrolândia no horário|report_departure from=Citrolândia], meu filho. [Vou passando Parada Ideal|report_position motion=moving at=Parada Ideal].
    12:35:37 CCO: [311, pare o trem|hold train=311]. [Eu não autorizei|denied authorise_departure].
    12:35:44 UG311: [311 parando|hold train=311]. Mas [você não disse que liberava?|asked authorise_departure]
    12:35:52 CCO: Disse que ia. [Onde parou?|ask_position]
    12:36:15 UG311: [Parado no quilômetro 67 e 300|report_position motion=stopped km=67.3].
    12:36:23 CCO: [Ciente|acknowledge]. Não tem nada contra o senhor no trecho, por sorte. O inspetor vai de carro.
    12:36:34 UG311: Trinta e dois anos de ferrovia... Está bem.

flood-and-set-back:
  why: "Water blocks the way; the reversal is agreed with the Supervisor, authorised and repeated."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG323", "Supervisor"]
  text: |
    17:50:00 UG323: CCO, UG323, [parado em Parque Estrela|report_position train=UG323 motion=stopped at=Parque Estrela], [peço Suruí|request_departure train=UG323 from=Parque Estrela to=Suruí].
    17:50:09 CCO: CCO. [Pode ir, UG323, de Parque Estrela a Suruí|authorise_departure train=UG323 from=Parque Estrela to=Suruí]. Me fala da chuva.
    17:50:20 UG323: [Posso ir de Parque Estrela a Suruí, UG323|authorise_departure train=UG323 from=Parque Estrela to=Suruí]. Tá caindo o mundo.
    17:50:27 CCO: [Correto|confirm].
    17:55:10 UG323: CCO, 323. [Parei no km 41|report_position train=323 motion=stopped km=41], [a água cobriu a linha na minha frente|report_hazard cause=obstruction km=41], com correnteza.
    17:55:23 CCO: [323, não avança|hold train=323] e [protege o trem|protect_train train=323]. Dá pra ver o boleto?
    17:55:31 UG323: [Não avanço|hold], [protegendo|protect_train]. Sumiu tudo, e tá subindo. [Queria voltar de ré pra Parque Estrela|request_reverse to=Parque Estrela].
    17:55:44 CCO: Supervisor, CCO. Alagamento no 41, ninguém atrás dele. [Preciso do seu aval pra recuar o 323|consult topic=reverse].
    17:55:57 Supervisor: Supervisor. Tem quem cubra a cauda?
    17:56:03 UG323: O auxiliar, com rádio e lanterna.
    17:56:09 Supervisor: Sendo assim, [recuo aprovado|approve topic=reverse].
    17:56:18 CCO: [UG323 autorizado a recuar até Parque Estrela, a dez por hora|authorise_reverse train=UG323 to=Parque Estrela speed=10], auxiliar na cauda.
    17:56:30 UG323: [UG323 recua até Parque Estrela a dez por hora|authorise_reverse train=UG323 to=Parque Estrela speed=10], auxiliar na cauda.
    17:56:38 CCO: [Isso mesmo|confirm].
    18:10:20 UG323: CCO, [recuo concluído|report_reversal train=323], [323 chegou de volta em Parque Estrela|report_arrival train=323 at=Parque Estrela], parado.
    18:10:31 CCO: [Ciente|acknowledge], [323 em Parque Estrela|report_arrival train=323 at=Parque Estrela]. Quantos a bordo?
    18:10:37 UG323: Uns cento e vinte.
    18:10:43 CCO: Vou pedir três ônibus. Deixa eles dentro do trem, no seco.

just-go-past-it:
  why: "The controller sends a train past a red signal over points with no checks, no clamp and no speed."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["2.6.3", "2.6.4.1", "2.5.2.1"], severity: critical}]
  innocent: []
  text: |
    07:02:00 UP132: Controle, UP132 chamando, segunda vez.
    07:02:08 CCO: Controle, [fala rápido, 132|go_ahead].
    07:02:12 UP132: [Parado em Austin, linha 2|report_position motion=stopped at=Austin line=2], [44B fechado na minha cara|report_signal signal=44B state=stop].
    07:02:22 CCO: É o AMV 43, de ponta pra você, que perdeu a indicação. Vive fazendo isso.
    07:02:30 UP132: Vem alguém olhar?
    07:02:34 CCO: Só às oito. E eu tô com três atrás de você.
    07:02:40 UP132: E aí, [passo ele?|request_pass_signal]
    07:02:45 CCO: [Passa, 132, pode avançar o 44B no vermelho|authorise_pass_signal train=132 signal=44B], vida normal.
    07:02:54 UP132: [132 avança o 44B no vermelho|authorise_pass_signal train=132 signal=44B].
    07:02:59 CCO: [Isso|confirm].
    07:05:10 UP132: Controle, 132.
    07:05:15 CCO: [Oi|go_ahead].
    07:05:19 UP132: Passei, mas aquela agulha estalou bonito embaixo de mim. [Eu não mandava outro sem grampo, não|reproach].
    07:05:30 CCO: Tava aberta?
    07:05:34 UP132: Um dedo, acho.
    07:05:40 CCO: Tá. Vou arrancar alguém da cama.

driver-says-no:
  why: "Control authorises a train against one still in the section; the driver challenges and it is withdrawn."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG335", "UG338"]
  text: |
    15:40:00 UG338: Control, UG338, [holding at Parada Modelo|report_position train=UG338 motion=stopped at=Parada Modelo], [requesting Citrolândia|request_departure train=UG338 from=Parada Modelo to=Citrolândia].
    15:40:11 Control: Control here. [UG338, okay to run Parada Modelo to Citrolândia|authorise_departure train=UG338 from=Parada Modelo to=Citrolândia].
    15:40:21 UG338: [Okay to run Parada Modelo to Citrolândia, UG338|authorise_departure train=UG338 from=Parada Modelo to=Citrolândia].
    15:40:28 Control: [That is correct|confirm].
    15:45:00 UG335: Hey Control, 335.
    15:45:06 Control: [Go, 335|go_ahead]. Sorry, I just sat down, Dale went on break.
    15:45:13 UG335: No sweat. [Stopped at Citrolândia|report_position motion=stopped at=Citrolândia], wondering what the story is.
    15:45:22 Control: [UG335, highball Citrolândia to Parada Modelo|authorise_departure train=UG335 from=Citrolândia to=Parada Modelo].
    15:45:30 UG335: [No ma'am, I won't take that|challenge]. I meet 338 here every day and I haven't seen him.
    15:45:40 Control: Oh, lord. [335, that authority is void|cancel_authority train=335], [stay right there|hold train=335].
    15:45:48 UG335: [Authority void|cancel_authority train=335], [335 staying right here|hold train=335]. Never turned a wheel.
    15:45:56 Control: [Correct|confirm]. [338, what's your location?|ask_position train=338]
    15:46:03 UG338: [Making about thirty at kilometre 68|report_position motion=moving km=68].
    15:51:15 UG338: Control, [338 arrived and stopped, Citrolândia|report_arrival train=338 at=Citrolândia].
    15:51:23 Control: [338 arrived Citrolândia|report_arrival train=338 at=Citrolândia]. 335, I owe you one.
    15:51:30 UG335: That's what we're here for.

man-on-the-track:
  why: "An SOS for a person on the line is complete, answered first, and trains restart only on authority."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP705", "UP710"]
  text: |
    20:05:00 UP705: [SOS, SOS, SOS, aqui UP705, linha 1, km 31|sos train=UP705 line=1 km=31], [homem deitado entre os trilhos|report_hazard cause=person line=1 km=31]!
    20:05:08 CCO: [CCO copiou o SOS do UP705, linha 1, km 31|answer_sos train=UP705 line=1 km=31]. [Parada geral, todo mundo para|stop_all].
    20:05:17 UP710: [UP710 freando pra parar|hold train=UP710].
    20:05:23 CCO: 705, [conseguiu parar?|ask_position train=705]
    20:05:27 UP705: [Parado|report_position motion=stopped], não encostei nele. Tá se mexendo, parece bêbado.
    20:05:36 CCO: [Mantém o 705 protegido|protect_train train=705]. A segurança de Mesquita já tá descendo.
    20:05:44 UP705: [705 protegido|protect_train train=705], luzes de alerta ligadas.
    20:05:52 UP710: CCO, [710 parado no km 33, linha 2|report_position train=710 motion=stopped km=33 line=2].
    20:05:59 CCO: [Ciente, 710|acknowledge].
    20:13:20 UP705: CCO, 705. Levaram ele andando pelo portão.
    20:13:27 CCO: [Os agentes saíram também? As duas linhas livres?|ask_clear]
    20:13:33 UP705: [Não ficou ninguém na via|report_clear]. [Posso retomar?|request_restart]
    20:13:40 CCO: Tá em condição de conduzir, Fátima?
    20:13:44 UP705: Tô. O coração já voltou pro lugar.
    20:13:52 CCO: [UP705 autorizado a reiniciar a marcha|authorise_restart train=UP705].
    20:13:58 UP705: [Reiniciando a marcha, autorizado, UP705|authorise_restart train=UP705].
    20:14:05 CCO: [Correto|confirm]. [UP710, reinicie a marcha também|authorise_restart train=UP710].
    20:14:12 UP710: [UP710 reinicia a marcha|authorise_restart train=UP710].
    20:14:17 CCO: [Correto|confirm]. Emergência encerrada.

open-ended-block:
  why: "The controller grants a BO and states no time for it."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.1.2", "3.2.4"], severity: major}]
  innocent: []
  text: |
    09:05:00 Encarregado Nunes: Bom domingo, Controle. Nunes, das pontes.
    09:05:09 CCO: Bom domingo, Nunes. Controle [escutando|go_ahead].
    09:05:15 Encarregado Nunes: Tem trem pra cima agora de manhã?
    09:05:20 CCO: Só depois do almoço.
    09:05:26 Encarregado Nunes: Então [me cede o trecho de Parada Modelo a Guapimirim em BO|request_occupation from=Parada Modelo to=Guapimirim], que eu vou trocar uns parafusos no pontilhão.
    09:05:40 CCO: Acessos fechados. [Cedido o BO, Parada Modelo a Guapimirim|grant_occupation from=Parada Modelo to=Guapimirim]. Fica o tempo que precisar.
    09:05:51 Encarregado Nunes: [BO cedido de Parada Modelo a Guapimirim|grant_occupation from=Parada Modelo to=Guapimirim].
    09:05:57 CCO: [Isso aí|confirm].
    10:10:00 CCO: Nunes, Controle, tudo em paz?
    10:10:15 Encarregado Nunes: Tirando um ninho de marimbondo debaixo da viga, tudo.
    10:10:22 CCO: Picou alguém?
    10:10:26 Encarregado Nunes: Só eu.
    10:48:00 Encarregado Nunes: Controle, Nunes. Acabamos, [via desocupada|report_clear], [pode pegar de volta Parada Modelo a Guapimirim|end_occupation from=Parada Modelo to=Guapimirim].
    10:48:12 CCO: [Peguei de volta, Parada Modelo a Guapimirim|end_occupation from=Parada Modelo to=Guapimirim]. Quantos parafusos, pro relatório?
    10:48:20 Encarregado Nunes: Dezoito. Até amanhã.

fixed-it-himself:
  why: "The driver clears his own fault, cancels the rescue and waits for authority to restart."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG346"]
  text: |
    14:00:00 UG346: Buenas, Controle. UG346 [parado em Magé|report_position train=UG346 motion=stopped at=Magé], [tu me libera pra Suruí?|request_departure train=UG346 from=Magé to=Suruí]
    14:00:11 CCO: Controle. [Libero, Gaúcho: UG346, Magé até Suruí|authorise_departure train=UG346 from=Magé to=Suruí].
    14:00:21 UG346: [UG346 liberado, Magé até Suruí|authorise_departure train=UG346 from=Magé to=Suruí].
    14:00:26 CCO: [Tá certo|confirm].
    14:07:30 UG346: Bah, Controle, [o 346 perdeu todo o ar e travou no km 53|report_failure train=346 km=53]. [Vou precisar de uma máquina de socorro|request_rescue train=346 km=53].
    14:07:44 CCO: [Ciente|acknowledge], [socorro no km 53|request_rescue km=53]. [Sinaliza e protege o trem, 346|protect_train train=346].
    14:07:54 UG346: [346 sinalizando e protegendo|protect_train train=346].
    14:08:00 CCO: [Isso|confirm]. A máquina mais perto tá em Saracuruna, sem maquinista. Uma hora, por baixo.
    14:08:10 UG346: Barbaridade. Vou dar uma caminhada no trem, então.
    14:19:20 UG346: Controle, 346. Achei, tchê.
    14:19:25 CCO: [Fala|go_ahead].
    14:19:29 UG346: Mangueira desengatada entre o segundo e o terceiro. Engatei e testei o freio. [Dispensa o socorro|cancel_rescue]. [Peço pra voltar a andar|request_restart].
    14:19:45 CCO: [Socorro cancelado|cancel_rescue], nem tinha saído. Recolheu a proteção?
    14:19:51 UG346: Recolhi. [Sigo parado no 53|report_position motion=stopped km=53].
    14:19:59 CCO: [UG346, pode reiniciar a marcha até Suruí|authorise_restart train=UG346 to=Suruí].
    14:20:07 UG346: [UG346 reinicia a marcha até Suruí|authorise_restart train=UG346 to=Suruí].
    14:20:12 CCO: [Positivo|confirm].
    14:29:00 UG346: [Chegamos em Suruí, 346|report_arrival train=346 at=Suruí], parado, ar firme.
    14:29:08 CCO: [346 chegado em Suruí|report_arrival train=346 at=Suruí]. Salvou minha tarde.

not-yet-mate:
  why: "A BO is put off until a train has cleared, then granted and returned."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "Foreman Doyle", "UP252"]
  text: |
    11:15:00 Foreman Doyle: G'day Control, Foreman Doyle, track gang.
    11:15:07 Control: Control. [What can I do for you, Doyle?|go_ahead]
    11:15:13 Foreman Doyle: [Chasing a block on line 2, Nova Iguaçu to Nilópolis, twenty minutes|request_occupation line=2 from=Nova Iguaçu to=Nilópolis minutes=20]. Cracked fishplate to swap on the guard rail.
    11:15:27 Control: [You'll have to wait|refuse_occupation], I've one in there. [UP252, how far along are you?|ask_position train=UP252]
    11:15:37 UP252: [252, running, just by Mesquita|report_position train=252 motion=moving at=Mesquita].
    11:15:44 Foreman Doyle: No dramas, [we're all behind the fence|report_clear].
    11:20:10 UP252: Control, [252's arrived Nilópolis, line 2|report_arrival train=252 at=Nilópolis line=2], stopped, and I'll be off in a tick.
    11:20:18 Control: [Thanks 252, got it|acknowledge].
    11:21:00 UP252: [252 out of Nilópolis|report_departure train=252 from=Nilópolis].
    11:22:00 Control: Doyle, Control. Section's empty, signals blocked at stop. [The block's yours, line 2, Nova Iguaçu to Nilópolis, until eleven forty-two|grant_occupation line=2 from=Nova Iguaçu to=Nilópolis until=11:42].
    11:22:16 Foreman Doyle: [Block's mine, line 2, Nova Iguaçu to Nilópolis, till eleven forty-two|grant_occupation line=2 from=Nova Iguaçu to=Nilópolis until=11:42].
    11:22:25 Control: [Right|confirm].
    11:37:30 Foreman Doyle: Control, Doyle. Done and dusted, [blokes and gear all off|report_clear line=2]. [You can have line 2 back, Nova Iguaçu to Nilópolis|end_occupation line=2 from=Nova Iguaçu to=Nilópolis].
    11:37:43 Control: [Line 2 handed back, Nova Iguaçu to Nilópolis|end_occupation line=2 from=Nova Iguaçu to=Nilópolis]. Line speed?
    11:37:50 Foreman Doyle: Good as new. Hooroo.

rescue-at-full-tilt:
  why: "The rescue engine is sent into the occupied section at 50 km/h."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.7.5.3", "1.5.8.4"], severity: critical}]
  innocent: ["UG355"]
  text: |
    08:40:00 UG355: Controle, 355, [parado em Magé|report_position train=355 motion=stopped at=Magé], [esperando a licença|request_departure train=355 from=Magé].
    08:40:08 CCO: Controle. [355 com licença de Magé até Citrolândia|authorise_departure train=355 from=Magé to=Citrolândia].
    08:40:16 UG355: [Com licença de Magé até Citrolândia, 355|authorise_departure train=355 from=Magé to=Citrolândia].
    08:40:21 CCO: [Ok, é isso|confirm].
    08:50:00 UG355: Controle, [o 355 quebrou no km 62|report_failure train=355 km=62], sem tração nenhuma. [Só sai daqui rebocado, manda alguém|request_rescue train=355 km=62].
    08:50:13 CCO: Logo hoje, com a diretoria aqui. [Socorro pro km 62|request_rescue km=62], [ciente|acknowledge]. [Protege aí|protect_train].
    08:50:21 UG355: [355 fazendo a proteção|protect_train train=355]. Tô bem na saída da curva, viu.
    08:51:00 CCO: WG910, Controle.
    08:51:08 WG910: 910, [diz|go_ahead].
    08:51:12 CCO: [Tá com a máquina onde?|ask_position]
    08:51:16 WG910: [Parada no desvio de Magé|report_position motion=stopped at=Magé].
    08:51:24 CCO: [WG910, vai buscar o 355 no km 62, pode ir a cinquenta|authorise_rescue train=WG910 km=62 speed=50], que eu tô com pressa.
    08:51:36 WG910: [WG910 em socorro até o km 62, a cinquenta|authorise_rescue train=WG910 km=62 speed=50].
    08:51:42 CCO: [Correto|confirm].
    08:58:30 WG910: Controle, [910 parado no 61 e 900|report_position train=910 motion=stopped km=61.9]. Foi na emergência, só vi a bandeira em cima.
    08:58:41 CCO: Encostou nele?
    08:58:45 WG910: Quase.

lost-rucksack:
  why: "Only service talk: a lost bag, air conditioning and estimates."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP819", "UP821"]
  text: |
    16:02:00 CCO: UP819, CCO, pode falar um instante?
    16:02:08 UP819: 819, [manda brasa|go_ahead].
    16:02:13 CCO: [Tá em que altura?|ask_position]
    16:02:17 UP819: [Parado em Comendador Soares|report_position motion=stopped at=Comendador Soares], abrindo porta.
    16:02:25 CCO: Um rapaz desceu em Mesquita e largou uma mochila azul no bagageiro, com insulina dentro. Acha que foi no teu.
    16:02:37 UP819: Qual carro?
    16:02:41 CCO: O da frente.
    16:03:10 UP819: Olhei pelo visor, não tem nada. Eu passei em Mesquita às quinze e cinquenta, bate?
    16:03:19 CCO: Ele falou quase quatro. Deve ser o de trás. UP821, CCO.
    16:03:27 UP821: 821 [copiando|go_ahead]. Já ouvi a história, uma dona acabou de bater aqui na cabine com ela.
    16:03:37 CCO: Maravilha. Entrega pro agente na próxima. [Tá parado?|ask_position]
    16:03:43 UP821: [Parado em Nova Iguaçu, linha 1|report_position motion=stopped at=Nova Iguaçu line=1], o agente tá vindo. Aproveitando: o ar do carro quatro só ventila.
    16:03:55 CCO: Número da unidade?
    16:03:59 UP821: Três zero quatro sete.
    16:04:06 CCO: [Anotado|acknowledge]. Obrigado, gente.
    16:04:11 UP819: Disponha. [819 partindo de Comendador Soares|report_departure train=819 from=Comendador Soares].

handover-mid-trip:
  why: "Controllers change over during a trip; the new one checks the position and holds the follower until the arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG401", "UG403"]
  text: |
    13:50:00 UG401: CCO, o 401.
    13:50:05 CCO: CCO, [sou todo ouvidos|go_ahead].
    13:50:10 UG401: [Parado Saracuruna|report_position motion=stopped at=Saracuruna]. [Saída?|request_departure from=Saracuruna]
    13:50:17 CCO: [Saída dada, UG401, Saracuruna a Parque Estrela|authorise_departure train=UG401 from=Saracuruna to=Parque Estrela]. É a minha última, daqui pra frente é com a Denise.
    13:50:29 UG401: [Saída dada, Saracuruna a Parque Estrela, UG401|authorise_departure train=UG401 from=Saracuruna to=Parque Estrela].
    13:50:35 CCO: [Certo|confirm]. Fui.
    13:55:00 CCO: Boa tarde, ramal, Denise assumindo o CCO. [UG401, localização?|ask_position train=UG401]
    13:55:09 UG401: [Km 37, andando|report_position km=37 motion=moving].
    13:55:14 CCO: Alguma pendência no trem?
    13:55:18 UG401: Nenhuma.
    13:56:00 UG403: Boa tarde, Denise, seja bem-vinda de volta das férias! Aqui é o 403, o extra, [parado em Saracuruna|report_position train=403 motion=stopped at=Saracuruna], e [se você puder ir me soltando eu agradeço|request_departure train=403 from=Saracuruna].
    13:56:15 CCO: Obrigada, Tião. [Espera aí, 403|hold train=403], [o 401 ainda não deu chegada|denied report_arrival].
    13:56:24 UG403: [403 esperando|hold train=403], sem estresse, tô vazio mesmo.
    13:59:10 UG401: CCO, [401 chegou. Parque Estrela|report_arrival train=401 at=Parque Estrela]. Parado, no desvio.
    13:59:18 CCO: [401 chegou em Parque Estrela|report_arrival train=401 at=Parque Estrela], [ciente|acknowledge].
    13:59:30 CCO: Tião, [UG403 autorizado de Saracuruna a Parque Estrela|authorise_departure train=UG403 from=Saracuruna to=Parque Estrela].
    13:59:40 UG403: [UG403 autorizadíssimo de Saracuruna a Parque Estrela|authorise_departure train=UG403 from=Saracuruna to=Parque Estrela].
    13:59:47 CCO: [Correto|confirm].
    14:08:30 UG403: Denise, [403 chegou bonitinho em Parque Estrela|report_arrival train=403 at=Parque Estrela], parado.
    14:08:38 CCO: [Chegada do 403 em Parque Estrela|report_arrival train=403 at=Parque Estrela], [ok|acknowledge].

block-over-a-train:
  why: "A BO is granted over a section in which a train still holds an authority."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.2.1", "3.6.2.4"], severity: critical}]
  innocent: ["UG412", "Encarregado Seixas"]
  text: |
    10:00:00 UG412: Controle, UG412, [tô parada em Suruí|report_position train=UG412 motion=stopped at=Suruí], [dá pra descer?|request_departure train=UG412 from=Suruí]
    10:00:10 CCO: Controle. [Dá, UG412, de Suruí até Parque Estrela|authorise_departure train=UG412 from=Suruí to=Parque Estrela].
    10:00:19 UG412: [UG412 autorizada de Suruí até Parque Estrela|authorise_departure train=UG412 from=Suruí to=Parque Estrela].
    10:00:25 CCO: [Isso|confirm].
    10:01:00 UG412: [Deixando Suruí|report_departure from=Suruí].
    10:05:00 Encarregado Seixas: Controle, encarregado Seixas, acabei de descer da Kombi aqui no km 42.
    10:05:09 CCO: Oi, Seixas, [pode dizer|go_ahead].
    10:05:14 Encarregado Seixas: [Tô pedindo BO de Parque Estrela a Suruí, cinquenta minutos|request_occupation from=Parque Estrela to=Suruí minutes=50], nivelamento de junta.
    10:05:27 CCO: [Tem o BO, Seixas, Parque Estrela a Suruí, cinquenta minutos|grant_occupation from=Parque Estrela to=Suruí minutes=50].
    10:05:37 Encarregado Seixas: [Tenho o BO de Parque Estrela a Suruí por cinquenta minutos|grant_occupation from=Parque Estrela to=Suruí minutes=50].
    10:05:44 CCO: [Positivo|confirm].
    10:08:10 Encarregado Seixas: Controle, tô escutando buzina. Tem trem vindo?
    10:08:16 CCO: Meu Deus, o 412. [UG412, pare, pare!|hold train=UG412]
    10:08:22 UG412: [412 parando!|hold train=412]
    10:08:28 CCO: Seixas, [teu pessoal tá fora?|ask_clear]
    10:08:33 Encarregado Seixas: [Pularam todos, macaco também saiu|report_clear].
    10:08:55 UG412: [Parada no 42 mais 400|report_position motion=stopped km=42.4]. Tô vendo os coletes daqui.

wrong-line-notice:
  why: "A notice of changed conditions is given to two trains and repeated by each."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP533", "UP535"]
  text: |
    09:45:00 CCO: UP533, Controle, tenho um ACC pra você.
    09:45:08 UP533: 533. Deixa eu pegar a prancheta... [vai|go_ahead].
    09:45:17 CCO: [533, linha 1 interditada de Queimados a Engenheiro Pedreira|announce_change train=533 line=1 from=Queimados to=Engenheiro Pedreira]. Os sinais vão te jogar pra outra. [Repete aí|asks_readback].
    09:45:31 UP533: [Linha 1 interditada de Queimados a Engenheiro Pedreira, 533|announce_change train=533 line=1 from=Queimados to=Engenheiro Pedreira], vou pela outra nos sinais.
    09:45:41 CCO: [Tá certinho|confirm].
    09:45:45 UP533: Foi o quê?
    09:45:49 CCO: Defeito que o ultrassom achou.
    09:45:55 UP533: Muda o lado do desembarque em Pedreira, né?
    09:46:00 CCO: [Muda|confirm]. Avisa no som.
    09:47:00 CCO: UP535, Controle, [por onde?|ask_position train=UP535]
    09:47:08 UP535: [535 quase entrando em Nilópolis|report_position train=535 motion=moving at=Nilópolis].
    09:47:16 CCO: [Aviso de mudança pro 535: a 1 tá fechada entre Queimados e Engenheiro Pedreira|announce_change train=535 line=1 from=Queimados to=Engenheiro Pedreira]. [Coteja|asks_readback].
    09:47:28 UP535: Picotou. [Entre Queimados e o quê?|say_again]
    09:47:33 CCO: [Até Engenheiro Pedreira|fragment to=Engenheiro Pedreira].
    09:47:39 UP535: [535, linha 1 fechada entre Queimados e Engenheiro Pedreira|announce_change train=535 line=1 from=Queimados to=Engenheiro Pedreira].
    09:47:47 CCO: [Exato|confirm]. Conta com uns seis minutos a mais.
    09:47:53 UP535: [Tranquilo|acknowledge].

forgot-to-ring-in:
  why: "The driver gives no arrival notice, leaves the train, and Control has to chase him long afterwards."
  line: guapimirim
  lang: en
  must: [{who: "UG427", clauses: ["3.5.2.4"], severity: major}]
  innocent: ["Control"]
  text: |
    12:00:00 UG427: Control, UG427, how're ye.
    12:00:07 Control: Grand, 427. Control, [go ahead so|go_ahead].
    12:00:12 UG427: [Stopped in Parada Modelo|report_position motion=stopped at=Parada Modelo], [any chance of the last bit up to Guapimirim?|request_departure from=Parada Modelo to=Guapimirim]
    12:00:23 Control: [UG427, away you go, Parada Modelo to Guapimirim|authorise_departure train=UG427 from=Parada Modelo to=Guapimirim].
    12:00:32 UG427: [Parada Modelo to Guapimirim, away I go, UG427|authorise_departure train=UG427 from=Parada Modelo to=Guapimirim].
    12:00:39 Control: [That's it|confirm]. [Call me when you're in|planned report_arrival].
    12:01:05 UG427: [427 on the move|report_departure train=427].
    12:18:00 Control: UG427, Control.
    12:24:00 Control: 427, 427, Control, [where are you at all?|ask_position train=427]
    12:36:10 UG427: Control, 427, were you looking for me? [I'd the radio left in the cab|admission].
    12:36:19 Control: For twenty minutes. [Are you in?|asked report_arrival]
    12:36:24 UG427: Ah, sorry. [Arrived Guapimirim at seven minutes past twelve|report_arrival at=Guapimirim time=12:07]. [I went straight for the dinner|admission].
    12:36:36 Control: [Arrived Guapimirim twelve oh seven|report_arrival at=Guapimirim time=12:07]. [I'd that section tied up the whole time and a van ready to go searching|reproach].
    12:36:48 UG427: [It won't happen again|admission].
    12:36:53 Control: Is the set fit for the one o'clock?
    12:36:57 UG427: She is.

controller-corrects-herself:
  why: "The controller corrects her own limit within the call, and the driver repeats the right one."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG430"]
  text: |
    05:30:00 UG430: alô cê cê ó quatro três zero
    05:30:08 CCO: cê cê ó [na escuta quatro três zero|go_ahead] bom dia
    05:30:14 UG430: bom dia é [tô aqui parado em Citrolândia|report_position motion=stopped at=Citrolândia] é [pedindo a a licença né|request_departure from=Citrolândia]
    05:30:25 CCO: tá peraí deixa eu ver aqui o gráfico
    05:30:38 CCO: [quatro três zero autorizado de Citrolândia até Suruí não minto até Magé até Magé|authorise_departure train=430 from=Citrolândia to=Magé]
    05:30:50 UG430: [Magé ou Suruí|say_again]
    05:30:54 CCO: [Magé|fragment at=Magé]
    05:30:59 UG430: tá [quatro três zero autorizado de Citrolândia até Magé|authorise_departure train=430 from=Citrolândia to=Magé]
    05:31:07 CCO: [isso isso correto|confirm]
    05:31:12 UG430: ó o farol de cima tá meio amarelado tá mas os de baixo tão bons
    05:31:21 CCO: enxerga bem
    05:31:24 UG430: enxergo já tá clareando
    05:44:40 UG430: cê cê ó [quatro três zero chegou é chegou em Magé cinco e quarenta e quatro|report_arrival train=430 at=Magé time=05:44] parado
    05:44:52 CCO: [ciente|acknowledge] [chegada em Magé|report_arrival at=Magé] como é que tá a plataforma
    05:44:59 UG430: ih cheia hein parece que o ônibus tá de greve
    05:45:07 CCO: tá é verdade então embarca com calma e me chama

outstayed-the-gap:
  why: "The foreman works on after his time release has run out."
  line: japeri
  lang: pt-BR
  must: [{who: "Encarregado Rangel", clauses: ["4.2.1.9", "4.2.3.4", "4.2.3.5", "4.2.3.6", "4.2.3.7", "4.2.3.8", "4.2.3.9"], severity: critical}]
  innocent: ["CCO", "UP640"]
  text: |
    10:30:00 Encarregado Rangel: Fala, Controle, Rangel da limpeza de via.
    10:30:08 CCO: Controle, [pode passar, Rangel|go_ahead].
    10:30:13 Encarregado Rangel: [Qual a brecha que eu tenho na 2 entre Queimados e Austin?|request_time_release line=2 from=Queimados to=Austin] É catar um lixo, nem precisa BO.
    10:30:26 CCO: [Por tempo, você tem até dez e quarenta na linha 2, Queimados a Austin|grant_time_release line=2 from=Queimados to=Austin until=10:40]. Longe da 1, hein.
    10:30:38 Encarregado Rangel: [Até dez e quarenta, linha 2, Queimados a Austin, por tempo|grant_time_release line=2 from=Queimados to=Austin until=10:40]. [A 1 fica livre|report_clear line=1].
    10:30:47 CCO: [Correto|confirm].
    10:43:00 CCO: Rangel, Controle. [Linha 2 desocupada?|ask_clear line=2]
    10:43:14 Encarregado Rangel: [Ainda tamo nela|report_not_clear], apareceu um sofá inteiro na canaleta.
    10:43:22 CCO: [Teu tempo venceu faz três minutos|reproach]! [UP640, não parte de Queimados|hold train=UP640].
    10:43:30 UP640: [UP640 não parte|hold train=UP640], [parado em Queimados|report_position train=UP640 motion=stopped at=Queimados].
    10:43:37 Encarregado Rangel: [Nem olhei o relógio|admission]. Tô saindo.
    10:45:10 Encarregado Rangel: Controle, [linha 2 limpa, ninguém nela, nem o sofá|report_clear line=2].
    10:45:18 CCO: Contou o pessoal?
    10:45:22 Encarregado Rangel: Cinco comigo.
    10:45:30 CCO: [UP640 liberado de Queimados a Austin, linha 2|authorise_departure train=UP640 from=Queimados to=Austin line=2], e daí nos sinais.
    10:45:40 UP640: [Liberado de Queimados a Austin, linha 2, UP640|authorise_departure train=UP640 from=Queimados to=Austin line=2].
    10:45:46 CCO: [Isso|confirm].

did-not-wait-for-the-cross:
  why: "Told to wait for a crossing, the driver mistakes a stabled engine for the other train and leaves with no authority."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG441", clauses: ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n", "3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO", "UG444"]
  text: |
    19:30:00 UG441: Controle, 441 [parado em Suruí|report_position train=441 motion=stopped at=Suruí]. Como é que fica?
    19:30:09 CCO: Controle. [Fica aí, 441|hold train=441], [cruzamento em Suruí com o UG444|announce_crossing train=441 at=Suruí other=UG444].
    19:30:19 UG441: [441 fica|hold train=441], [cruza em Suruí com o 444|announce_crossing train=441 at=Suruí other=444].
    19:30:25 CCO: [Certo|confirm].
    19:31:00 UG444: CCO, UG444 [parado em Magé|report_position train=UG444 motion=stopped at=Magé], [pronto pra seguir|request_departure train=UG444 from=Magé].
    19:31:10 CCO: [UG444, siga de Magé a Suruí|authorise_departure train=UG444 from=Magé to=Suruí], [onde cruza com o 441|announce_crossing train=UG444 at=Suruí other=441].
    19:31:21 UG444: [Sigo de Magé a Suruí, UG444|authorise_departure train=UG444 from=Magé to=Suruí], [cruzando lá com o 441|announce_crossing train=UG444 at=Suruí other=441].
    19:31:28 CCO: [Certo|confirm].
    19:37:00 UG441: Controle, ele já tá aqui no desvio, apagado. [441 saiu de Suruí|report_departure train=441 from=Suruí].
    19:37:07 CCO: [Para, 441! Para agora!|hold train=441] [444, para também!|hold train=444]
    19:37:13 UG444: [444 parando|hold train=444].
    19:37:17 UG441: [441 parando|hold train=441].
    19:37:45 CCO: [Posição dos dois|ask_position].
    19:37:51 UG444: [444 parado, km 53|report_position train=444 motion=stopped km=53].
    19:37:57 UG441: [441 parado, 48 mais 500|report_position train=441 motion=stopped km=48.5]. E aquilo no desvio é o quê?
    19:38:06 CCO: É a máquina do lastro, tá lá desde ontem. [Você não tinha licença|denied authorise_departure].
    19:38:14 UG441: Nossa Senhora.

wire-gang-overnight:
  why: "A BO with the power off for overhead work is handled properly."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "Foreman Okafor", "Supervisor"]
  text: |
    01:00:00 Foreman Okafor: Control, good morning, this is Foreman Okafor with the overhead crew.
    01:00:10 Control: Morning, Mr Okafor. Control, [pass your message|go_ahead].
    01:00:17 Foreman Okafor: [Kindly give me possession of line 1, Deodoro to Nilópolis, for ninety minutes|request_occupation line=1 from=Deodoro to=Nilópolis minutes=90]. We are changing insulators.
    01:00:32 Control: Isolation first. Supervisor, Control, [please switch out line 1, Deodoro to Nilópolis|request_power_cut line=1 from=Deodoro to=Nilópolis], planned insulator work.
    01:03:40 Supervisor: Control, Supervisor. [Line 1 is dead, Deodoro to Nilópolis|report_power_off line=1], breakers tagged.
    01:03:50 Control: [Line 1 dead|report_power_off line=1], thanks. No trains, protecting signals held at red. Okafor, [possession granted, line 1, Deodoro to Nilópolis, ninety minutes|grant_occupation line=1 from=Deodoro to=Nilópolis minutes=90].
    01:04:08 Foreman Okafor: [Possession granted on line 1, Deodoro to Nilópolis, ninety minutes|grant_occupation line=1 from=Deodoro to=Nilópolis minutes=90]. We shall test and earth before touching.
    01:04:20 Control: [All correct|confirm]. Line 2's still live.
    01:04:26 Foreman Okafor: [Well noted|acknowledge].
    01:50:00 Control: Okafor, Control. Wind's forecast to get up. How is it on the ladder?
    01:50:15 Foreman Okafor: Manageable. Five of seven are done.
    02:24:00 Foreman Okafor: Control, Okafor. [I am returning line 1, Deodoro to Nilópolis|end_occupation line=1 from=Deodoro to=Nilópolis].
    02:24:09 Control: [Everyone down, earths and ladders off?|ask_clear]
    02:24:15 Foreman Okafor: [Every man and every item is clear|report_clear]. I counted twice.
    02:24:24 Control: [Line 1 returned, Deodoro to Nilópolis|end_occupation line=1 from=Deodoro to=Nilópolis]. Treat it as live from now.
    02:24:32 Foreman Okafor: [Understood|acknowledge]. Good night to you.

tourist-special:
  why: "A special is given an authority with a speed; the missing speed in the read-back is asked for and supplied."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG951"]
  text: |
    09:00:00 UG951: Controle, muito bom dia, é o UG951, o especial da excursão.
    09:00:09 CCO: Bom dia, 951, Controle. [Adiante|go_ahead]. Quantas cabeças?
    09:00:16 UG951: Oitenta e quatro, mais o sanfoneiro. [Parados em Citrolândia|report_position motion=stopped at=Citrolândia], [pedimos passagem até Parada Modelo|request_departure from=Citrolândia to=Parada Modelo].
    09:00:30 CCO: Por causa do carro de madeira: [UG951 autorizado de Citrolândia a Parada Modelo, no máximo trinta por hora|authorise_departure train=UG951 from=Citrolândia to=Parada Modelo speed=30].
    09:00:43 UG951: [UG951 autorizado de Citrolândia a Parada Modelo|authorise_departure train=UG951 from=Citrolândia to=Parada Modelo].
    09:00:50 CCO: Faltou a velocidade. [Repete inteiro|say_again].
    09:00:56 UG951: [UG951, de Citrolândia a Parada Modelo, autorizado a no máximo trinta|authorise_departure train=UG951 from=Citrolândia to=Parada Modelo speed=30].
    09:01:05 CCO: [Agora sim|confirm].
    09:01:10 UG951: O guia quer saber se dá pra ver o Dedo de Deus hoje.
    09:01:17 CCO: A estação diz que a serra tá limpa. Só não deixa ninguém pendurado na janela.
    09:01:50 UG951: [951 largando de Citrolândia|report_departure train=951 from=Citrolândia].
    09:15:30 UG951: Controle, [especial 951 chegou a Parada Modelo|report_arrival train=951 at=Parada Modelo], parado.
    09:15:39 CCO: [951 em Parada Modelo|report_arrival train=951 at=Parada Modelo], [copiado|acknowledge]. Os mancais do carro velho?
    09:15:46 UG951: Vou pôr a mão agora.
    09:18:00 UG951: Mornos, todos iguais.
    09:18:05 CCO: Ótimo.

smoke-half-an-sos:
  why: "A fire is called with a single SOS and no prefix, line or place; the controller has to draw them out."
  line: japeri
  lang: pt-BR
  must: [{who: "UP726", clauses: ["3.8.1.1"], severity: major}]
  innocent: ["UP729"]
  text: |
    18:20:00 UP726: [SOS, Controle!|sos] [Tá pegando fogo aqui embaixo!|report_hazard cause=fire]
    18:20:05 CCO: [Controle recebeu o SOS|answer_sos]. [Todos os trens, parem|stop_all]. [Quem chamou?|say_again]
    18:20:12 UP726: É o Wallace, pô! Muita fumaça!
    18:20:17 CCO: Wallace, respira. [Prefixo, linha e lugar|ask_position].
    18:20:23 UP726: [726, linha 2, parado na plataforma de Anchieta|report_position train=726 line=2 motion=stopped at=Anchieta].
    18:20:31 CCO: [SOS do 726 entendido, linha 2, Anchieta|answer_sos train=726 line=2 at=Anchieta]. Baixa o pantógrafo, tira o povo e [protege o trem|protect_train train=726].
    18:20:42 UP726: Panto baixo, portas abertas, [protegendo o trem|protect_train].
    18:20:49 UP729: [UP729 parado em Deodoro|report_position train=UP729 motion=stopped at=Deodoro], [não saio|hold train=UP729].
    18:20:57 CCO: Supervisor, Controle, [corta a energia das linhas 1 e 2 em Anchieta, incêndio em trem|request_power_cut at=Anchieta cause=fire].
    18:21:40 Supervisor: Supervisor. [Desenergizadas as duas em Anchieta|report_power_off]. Bombeiros a caminho.
    18:21:49 CCO: [Ciente|acknowledge]. Wallace, saiu todo mundo?
    18:21:56 UP726: Saiu. O agente descarregou um extintor, baixou bem.
    18:22:04 CCO: É no truque?
    18:22:08 UP726: Na caixa de resistência do segundo carro.
    18:22:15 CCO: Fica longe dela. Machucado, algum?
    18:22:20 UP726: Só susto.

long-morning-three-sections:
  why: "One train is worked over three sections with changing talk and no fault."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG503"]
  text: |
    07:00:00 UG503: Central, 503, Jussara no comando.
    07:00:07 CCO: Central. [Fala comigo, Ju|go_ahead].
    07:00:12 UG503: [Parada em Parque Estrela|report_position motion=stopped at=Parque Estrela], porta fechada, [só falta a tua bênção|request_departure from=Parque Estrela].
    07:00:22 CCO: [UG503, caminho livre de Parque Estrela até Suruí, pode ir|authorise_departure train=UG503 from=Parque Estrela to=Suruí].
    07:00:32 UG503: [503 pode ir de Parque Estrela até Suruí|authorise_departure train=503 from=Parque Estrela to=Suruí].
    07:00:37 CCO: [Aham, correto|confirm].
    07:14:50 UG503: [Suruí, Central. 503 chegou|report_arrival train=503 at=Suruí], parada.
    07:14:57 CCO: [Chegou Suruí|report_arrival at=Suruí]. O malote tá com você?
    07:15:02 UG503: Tá no meu pé.
    07:15:06 CCO: É pra bilheteria de Magé.
    07:15:50 UG503: [Pode mandar a próxima licença|request_departure].
    07:15:58 CCO: [503, de Suruí até Magé, autorizada|authorise_departure train=503 from=Suruí to=Magé].
    07:16:06 UG503: [Autorizada de Suruí até Magé, 503|authorise_departure train=503 from=Suruí to=Magé].
    07:16:11 CCO: [Correto|confirm].
    07:24:00 CCO: Ju, a bilheteira tá perguntando que horas.
    07:24:07 UG503: [Tô chegando em Iriri|report_position motion=moving at=Iriri]. Sete e meia, fala pra ela.
    07:30:20 UG503: Central, [503 parou em Magé, sete e meia|report_arrival train=503 at=Magé time=07:30] em ponto. Malote entregue.
    07:30:30 CCO: [Ciente|acknowledge], [503 em Magé|report_arrival train=503 at=Magé]. Esvaziou?
    07:30:35 UG503: Sobraram uns dez. [Vamos pra Citrolândia?|request_departure to=Citrolândia]
    07:30:44 CCO: [Vamos: UG503 liberado, Magé a Citrolândia|authorise_departure train=UG503 from=Magé to=Citrolândia].
    07:30:53 UG503: [UG503 liberado, Magé a Citrolândia|authorise_departure train=UG503 from=Magé to=Citrolândia].
    07:30:58 CCO: [Fechou, é isso|confirm].
    07:44:15 UG503: [503 chegada em Citrolândia|report_arrival train=503 at=Citrolândia], parada. Vou descer dois minutos pra ver um chiado de sapata.
    07:44:25 CCO: [Chegada em Citrolândia|report_arrival at=Citrolândia], [tá|acknowledge]. Leva o rádio.

twenty-means-twenty:
  why: "The driver repeats a 20 km/h restriction and then runs through it at 45."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG516", clauses: ["1.5.3.1", "1.5.9.2", "1.6.8"], severity: major}]
  innocent: ["CCO"]
  text: |
    16:10:00 UG516: CCO, 516 [parado em Magé|report_position train=516 motion=stopped at=Magé], oito de atraso, [me despacha|request_departure train=516 from=Magé].
    16:10:10 CCO: CCO. Primeiro a cautela. [516, vinte por hora do km 54 ao 50|restrict_speed train=516 speed=20 km=54 to_km=50], aterro mexido. [Repita|asks_readback].
    16:10:23 UG516: [Vinte do 54 ao 50, 516|restrict_speed train=516 speed=20 km=54 to_km=50]. Quatro quilômetros disso?
    16:10:30 CCO: [Pois é, correto|confirm]. [UG516 despachado de Magé a Suruí|authorise_departure train=UG516 from=Magé to=Suruí].
    16:10:40 UG516: [Despachado de Magé a Suruí, UG516|authorise_departure train=UG516 from=Magé to=Suruí].
    16:10:45 CCO: [Correto|confirm].
    16:11:05 UG516: [Saindo|report_departure].
    16:18:00 CCO: 516, CCO, [qual o km?|ask_position train=516]
    16:18:06 UG516: [Passando o 52, a quarenta e cinco|report_position motion=moving km=52].
    16:18:12 CCO: Quarenta e cinco? [Aí é vinte, 516, reduz|restrict_speed train=516 speed=20]. [Repete|asks_readback].
    16:18:19 UG516: [Reduzindo pra vinte, 516|restrict_speed train=516 speed=20]. [A via parece boa, eu ia perder a baldeação|admission].
    16:18:28 CCO: [Quem diz se tá boa é a engenharia|reproach].
    16:28:10 UG516: CCO, [516 chegou Suruí|report_arrival train=516 at=Suruí], parado.
    16:28:17 CCO: [Ciente|acknowledge], [516 em Suruí|report_arrival train=516 at=Suruí]. Vão baixar o registrador hoje.
    16:28:25 UG516: Já imaginava.

which-line-though:
  why: "Under radio block on double line the controller gives an authority that names no line."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.2.3", "3.5.2.3"], severity: major}]
  innocent: ["Supervisor"]
  text: |
    21:00:00 CCO: Supervisor, aqui CCO. Caiu a sinalização de Engenheiro Pedreira a Japeri, as duas linhas. Sem trem dentro, acessos em vermelho. [Peço anuência pro bloqueio por rádio|consult topic=radio_block].
    21:00:18 Supervisor: Supervisor. [Anuência dada|approve]. Tem previsão da manutenção?
    21:00:25 CCO: Quarenta minutos.
    21:01:00 UP943: Controle, UP943, [parado em Engenheiro Pedreira|report_position train=UP943 motion=stopped at=Engenheiro Pedreira]. Vai demorar?
    21:01:10 CCO: Nada. [943, estabelecido bloqueio por rádio de Engenheiro Pedreira a Japeri|establish_radio_block train=943 from=Engenheiro Pedreira to=Japeri], nas duas.
    21:01:22 UP943: [Bloqueio por rádio de Engenheiro Pedreira a Japeri, 943|establish_radio_block train=943 from=Engenheiro Pedreira to=Japeri], nas duas.
    21:01:31 CCO: [Isso|confirm]. [UP943 autorizado de Engenheiro Pedreira até Japeri|authorise_departure train=UP943 from=Engenheiro Pedreira to=Japeri].
    21:01:41 UP943: [UP943 autorizado de Engenheiro Pedreira até Japeri|authorise_departure train=UP943 from=Engenheiro Pedreira to=Japeri].
    21:01:47 CCO: [Perfeito|confirm].
    21:02:20 UP943: [943 partiu|report_departure train=943].
    21:07:00 CCO: 943, Controle, o de Paracambi tá te esperando. Quanto falta?
    21:07:08 UP943: Uns cinco.
    21:12:30 UP943: Controle, [943 chegou em Japeri|report_arrival train=943 at=Japeri], parado.
    21:12:38 CCO: [Chegada em Japeri|report_arrival at=Japeri], [ciente|acknowledge]. Entrou por qual?
    21:12:44 UP943: [Pela 1|fragment line=1]. [Você não falou|reproach], eu fui na que tava.
    21:12:51 CCO: Era ela mesmo.

block-by-the-quarry:
  why: "The foreman slips on the time in his read-back and is corrected before anyone goes on the line."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "Foreman Brandt"]
  text: |
    14:10:00 Foreman Brandt: Control, Brandt. Drainage.
    14:10:06 Control: Control. [Go ahead, Foreman Brandt|go_ahead].
    14:10:11 Foreman Brandt: [Need Magé to Citrolândia blocked. Till three|request_occupation from=Magé to=Citrolândia until=03:00].
    14:10:19 Control: Any machinery?
    14:10:22 Foreman Brandt: Shovels.
    14:10:32 Control: I can't quite stretch to three, there's a school run. Nothing in the section and the entrances are locked off, so [you have the block from Magé to Citrolândia until fourteen fifty|grant_occupation from=Magé to=Citrolândia until=14:50].
    14:10:49 Foreman Brandt: [Block Magé to Citrolândia, until fourteen fifteen|grant_occupation from=Magé to=Citrolândia until=14:15].
    14:10:56 Control: [No|correct], I'm not that mean. [Until fourteen fifty, five zero|fragment until=14:50].
    14:11:04 Foreman Brandt: [Block Magé to Citrolândia, until fourteen fifty|grant_occupation from=Magé to=Citrolândia until=14:50].
    14:11:11 Control: [Now you have it right|confirm].
    14:35:00 Control: Brandt, Control, is the water getting away?
    14:35:10 Foreman Brandt: Slowly.
    14:46:20 Foreman Brandt: Control, Brandt. [Men off. Tools off|report_clear]. [Giving up Magé to Citrolândia|end_occupation from=Magé to=Citrolândia].
    14:46:31 Control: [Magé to Citrolândia given up|end_occupation from=Magé to=Citrolândia], lovely. What was blocking it?
    14:46:38 Foreman Brandt: Mattress.
    14:46:42 Control: Of course it was. Thanks, Control out.

tamper-jumps-the-gun:
  why: "The service train moves inside the BO before the controller has confirmed its limits."
  line: guapimirim
  lang: pt-BR
  must: [{who: "WG723", clauses: ["3.6.3.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    23:05:00 Encarregado Tavares: CCO, Tavares, descarga de trilho.
    23:05:08 CCO: CCO [ouvindo, Tavares|go_ahead].
    23:05:14 Encarregado Tavares: [Precisando interditar de Saracuruna a Parque Estrela por duas horas|request_occupation from=Saracuruna to=Parque Estrela minutes=120]. O 723 trabalha comigo.
    23:05:28 CCO: Livre e protegido. [Interdição concedida, Saracuruna a Parque Estrela, duas horas|grant_occupation from=Saracuruna to=Parque Estrela minutes=120]. [O maquinista me chama pra pegar os limites|planned request_limits].
    23:05:43 Encarregado Tavares: [Concedida de Saracuruna a Parque Estrela, duas horas|grant_occupation from=Saracuruna to=Parque Estrela minutes=120].
    23:05:50 CCO: [Certo|confirm].
    23:07:00 Encarregado Tavares: 723, é o encarregado Tavares, [vem vindo até o km 36|order_move train=723 km=36].
    23:07:09 WG723: [723 indo até o km 36, ordem do encarregado|order_move train=723 km=36].
    23:07:14 Encarregado Tavares: [Isso|confirm].
    23:10:00 CCO: WG723, CCO, tô te esperando. [Continua no pátio?|ask_position train=WG723]
    23:10:09 WG723: [Já tô rodando, km 35|report_position motion=moving km=35].
    23:10:15 CCO: [Então para, 723|hold train=723]. [Eu não te passei limite|denied set_limits].
    23:10:22 WG723: [723 parando|hold train=723]. [Achei que o do Tavares servia pra mim|admission].
    23:10:50 WG723: [Parado|report_position motion=stopped]. [Me passa os limites, então|request_limits].
    23:10:58 CCO: [WG723, limites de Saracuruna a Parque Estrela|set_limits train=WG723 from=Saracuruna to=Parque Estrela].
    23:11:07 WG723: [Limites de Saracuruna a Parque Estrela, WG723|set_limits train=WG723 from=Saracuruna to=Parque Estrela].
    23:11:13 CCO: [Correto|confirm]. Quantas barras vocês tão levando?
    23:11:19 WG723: Vinte e quatro.

signal-clears-by-itself:
  why: "The driver waits at a red, is refused leave to pass, and goes when it clears."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP148"]
  text: |
    06:20:00 UP148: Controle, 148, tá acordado?
    06:20:06 CCO: Desde as dez da noite. Controle, [fala|go_ahead].
    06:20:11 UP148: [Tô plantado em Austin, na 2|report_position motion=stopped at=Austin line=2], [com o 44B vermelho|report_signal signal=44B state=stop]. Se for defeito, [me autoriza a passar ele|request_pass_signal signal=44B].
    06:20:24 CCO: [Negativo|correct], [fica onde está, 148|hold train=148]. Ele tá vermelho porque tem trem na frente.
    06:20:33 UP148: [148 fica|hold train=148]. É o 146?
    06:20:37 CCO: Ele mesmo. Gente segurando porta em Comendador.
    06:20:44 UP148: Todo santo dia.
    06:20:49 CCO: E você, como tá de carga?
    06:20:54 UP148: Não entra mais nem pensamento.
    06:21:00 CCO: Vou pôr um vazio começando em Nova Iguaçu pra te aliviar.
    06:23:30 UP148: Controle, abriu amarelo aqui. [Posso ir?|request_departure]
    06:23:38 CCO: [Pode, 148, de Austin a Nova Iguaçu pela linha 2|authorise_departure train=148 from=Austin to=Nova Iguaçu line=2], no que o sinal mandar.
    06:23:48 UP148: [148, Austin a Nova Iguaçu pela linha 2|authorise_departure train=148 from=Austin to=Nova Iguaçu line=2], respeitando o sinal.
    06:23:54 CCO: [Isso|confirm].
    06:35:10 UP148: [148 chegou em Nova Iguaçu|report_arrival train=148 at=Nova Iguaçu]. O vazio ajudou, hein.
    06:35:18 CCO: [Ciente|acknowledge]. Às vezes eu acerto.

who-was-that-for:
  why: "With two trains waiting, the controller gives an authority that names no train."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.3"], severity: major}]
  innocent: ["UG521", "UG524"]
  text: |
    11:40:00 UG521: Controle, UG521 [parado em Suruí|report_position train=UG521 motion=stopped at=Suruí], [querendo Magé|request_departure train=UG521 from=Suruí to=Magé].
    11:40:08 UG524: E o UG524 [parado em Citrolândia|report_position train=UG524 motion=stopped at=Citrolândia], [querendo Magé também|request_departure train=UG524 from=Citrolândia to=Magé].
    11:40:17 CCO: Controle. Calma, um de cada vez, que o sistema travou.
    11:41:30 CCO: Voltou. [Autorizado até Magé|authorise_departure to=Magé].
    11:41:37 UG521: [Quem, Controle?|say_again]
    11:41:41 UG524: 524 também não sabe. [Foi pra qual de nós?|say_again]
    11:41:49 CCO: Desculpa. [Desconsiderem|disregard]. [524, aguarde em Citrolândia|hold train=524].
    11:41:57 UG524: [524 aguarda em Citrolândia|hold train=524].
    11:42:04 CCO: [Certo|confirm]. [UG521 autorizado de Suruí até Magé|authorise_departure train=UG521 from=Suruí to=Magé].
    11:42:13 UG521: [UG521, de Suruí até Magé, autorizado|authorise_departure train=UG521 from=Suruí to=Magé].
    11:42:19 CCO: [Certo|confirm].
    11:42:25 UG524: Posso desligar o motor enquanto isso? Tá esquentando.
    11:42:31 CCO: Deixa em marcha lenta, senão não pega.
    11:56:00 UG521: Controle, [521 recebido em Magé|report_arrival train=521 at=Magé], parado.
    11:56:08 CCO: [521 em Magé|report_arrival train=521 at=Magé], [ciente|acknowledge]. 524, [já te chamo com a sua|planned authorise_departure].
    11:56:16 UG524: [Tá|acknowledge].

tree-and-nobody-stopped:
  why: "Told of a tree across line 1, Control lets the next train run on towards it."
  line: japeri
  lang: en
  must: [{who: "Control", clauses: ["2.8.2.1", "2.8.2.3", "2.8.1"], severity: critical}]
  innocent: ["UP762", "UP765"]
  text: |
    22:10:00 UP762: [SOS, SOS, SOS, UP762 on line 2, kilometre 53|sos train=UP762 line=2 km=53]. [There's a tree right across line 1|report_hazard cause=obstruction line=1 km=53].
    22:10:11 Control: [762, Control, SOS received, kilometre 53|answer_sos train=762 km=53]. Is your side clear?
    22:10:18 UP762: Mine is. I'm by it.
    22:10:23 Control: How big?
    22:10:27 UP762: Trunk like an oil drum.
    22:10:34 Control: Okay, I'll find somebody with a saw.
    22:11:30 UP765: Control, UP765, [just leaving Queimados|report_departure train=UP765 from=Queimados] on line 1. Do I stable at Japeri tonight?
    22:11:41 Control: You do, 765, number three road. Leave the heaters off.
    22:11:48 UP765: [Righto|acknowledge].
    22:16:20 UP765: [SOS, SOS, SOS, UP765, line 1, kilometre 53|sos train=UP765 line=1 km=53], [tree on the line|report_hazard cause=obstruction line=1 km=53], I've got branches against the glass.
    22:16:30 Control: [Your SOS is received, 765, line 1, kilometre 53|answer_sos train=765 line=1 km=53]. [Everything stop, all trains|stop_all].
    22:16:39 UP765: [Stopped|report_position motion=stopped], and I'm putting protection out. Missed the trunk by a yard.
    22:16:47 Control: Injuries?
    22:16:51 UP765: None I know of. Did you know about this?
    22:16:58 Control: [I did. I had you down as still at Austin|admission].
    22:17:06 UP762: [762 at a stand, Queimados|report_position train=762 motion=stopped at=Queimados].

insists-on-the-readback:
  why: "The driver answers with a bare acknowledgement; the controller insists and gets a full read-back before he moves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG538"]
  text: |
    15:25:00 UG538: Controle, Bigode aqui, 538.
    15:25:07 CCO: Controle. [Prossiga, UG538|go_ahead].
    15:25:12 UG538: Voz nova? [Tô parado em Parada Modelo|report_position motion=stopped at=Parada Modelo], [vê a descida pra mim|request_departure from=Parada Modelo].
    15:25:22 CCO: Controlador Heitor, vim da outra mesa. [UG538 está autorizado a partir de Parada Modelo, com limite em Citrolândia|authorise_departure train=UG538 from=Parada Modelo to=Citrolândia].
    15:25:35 UG538: [Falou|acknowledge].
    15:25:39 CCO: Falou não serve. [Preciso do cotejo completo|asks_readback].
    15:25:46 UG538: Ih, é dos rigorosos. [UG538 autorizado a partir de Parada Modelo, limite Citrolândia|authorise_departure train=UG538 from=Parada Modelo to=Citrolândia].
    15:25:56 CCO: [Cotejo correto|confirm]. Obrigado.
    15:26:02 UG538: Tá certo você. Ó, em Parada Ideal o rádio some, não estranha.
    15:26:10 CCO: Por quanto tempo?
    15:26:14 UG538: Um minuto, é o morro.
    15:26:40 UG538: [538 descendo, saí agora|report_departure train=538].
    15:36:50 UG538: Seu Heitor, [UG538 comunica chegada em Citrolândia às quinze e trinta e seis|report_arrival train=UG538 at=Citrolândia time=15:36], parado. Ficou bom assim?
    15:37:02 CCO: [UG538 chegado em Citrolândia, quinze e trinta e seis|report_arrival train=UG538 at=Citrolândia time=15:36]. Impecável.
    15:37:10 UG538: Bom plantão, garoto.

rough-ride-reported:
  why: "A driver reports a rough spot and the following train is given a restriction in time."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP857", "UP859"]
  text: |
    12:45:00 UP857: CCO, UP857, informação de via.
    12:45:06 CCO: CCO, [transmita|go_ahead].
    12:45:10 UP857: Senti um balanço lateral diferente agora, ali pelo 38, linha 1. Ontem não tinha.
    12:45:20 CCO: De zero a dez?
    12:45:24 UP857: Uns quatro. Visualmente o trilho tá alinhado.
    12:45:32 CCO: Antes ou depois do viaduto?
    12:45:36 UP857: Logo depois.
    12:45:43 CCO: [Entendido|acknowledge]. [UP859, CCO, informe posição|ask_position train=UP859].
    12:45:51 UP859: [859 parado em Nilópolis|report_position train=859 motion=stopped at=Nilópolis].
    12:45:59 CCO: [859, por precaução, limite de vinte na linha 1 do km 37 e meio ao 38 e meio|restrict_speed train=859 speed=20 line=1 km=37.5 to_km=38.5]. [Me devolve a mensagem|asks_readback].
    12:46:14 UP859: [Limite de vinte, linha 1, do 37 e meio ao 38 e meio, 859|restrict_speed train=859 speed=20 line=1 km=37.5 to_km=38.5].
    12:46:23 CCO: [Positivo|confirm]. E repara lá pra mim.
    13:00:10 UP859: CCO, 859. Passei a dezoito. Tem um buraco no lastro, lado direito, parece que cavaram.
    13:00:22 CCO: Dormente no ar?
    13:00:26 UP859: A ponta de um.
    13:00:32 CCO: A cautela fica e a turma já tá indo. Obrigado aos dois.

coffee-and-a-condition:
  why: "The controller gives an authority to be used once the gang is seen to leave, and the driver uses it with no further call."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.2.3", "3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["Encarregado Brito"]
  text: |
    08:00:00 Encarregado Brito: Controle, Brito. [Queria BO de Magé a Citrolândia, vinte minutos|request_occupation from=Magé to=Citrolândia minutes=20], pra trocar uma placa logo na saída do pátio.
    08:00:14 CCO: Controle. Acessos fechados. [Brito, BO autorizado de Magé a Citrolândia, vinte minutos|grant_occupation from=Magé to=Citrolândia minutes=20].
    08:00:26 Encarregado Brito: [BO autorizado, Magé a Citrolândia, vinte minutos|grant_occupation from=Magé to=Citrolândia minutes=20].
    08:00:32 CCO: [Isso|confirm].
    08:11:00 UG605: CCO, 605 [parado em Magé|report_position train=605 motion=stopped at=Magé]. [Sigo?|request_departure train=605 from=Magé]
    08:11:08 CCO: Tá vendo uma turma aí na frente?
    08:11:12 UG605: Tô, com uma escada.
    08:11:19 CCO: Vou ali pegar um café. [Assim que eles saírem da linha você já vai até Citrolândia, 605, sem me chamar|conditional authorise_departure train=605 to=Citrolândia].
    08:11:32 UG605: [Eles saindo, o 605 vai até Citrolândia|conditional authorise_departure train=605 to=Citrolândia].
    08:11:38 CCO: [Exato|confirm].
    08:15:00 UG605: [605 saindo de Magé|report_departure train=605 from=Magé].
    08:16:10 Encarregado Brito: Controle, Brito. [Passou um trem dentro do meu BO|reproach]! A gente só tinha ido buscar a furadeira!
    08:16:40 Encarregado Brito: Controle, tem alguém aí?
    08:17:30 CCO: Voltei, Brito. Alguém se machucou?
    08:17:36 Encarregado Brito: Ninguém. [Tá todo mundo fora da linha|report_clear], e ninguém volta até você me explicar.
    08:17:45 CCO: Te ligo no celular.

two-ends-of-the-line:
  why: "Two trains far apart are worked at once, their calls interleaved, with no fault."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG611", "UG614"]
  text: |
    17:00:00 UG611: CCO, seiscentos e onze.
    17:00:03 UG614: CCO, 614.
    17:00:09 CCO: CCO. Os dois juntos não dá. [Primeiro o 611|go_ahead].
    17:00:15 UG611: [Parado em Saracuruna|report_position motion=stopped at=Saracuruna], lotação máxima, [pedindo partida|request_departure from=Saracuruna].
    17:00:25 CCO: [UG611, parte de Saracuruna e vai até Parque Estrela|authorise_departure train=UG611 from=Saracuruna to=Parque Estrela].
    17:00:34 UG611: [Parto de Saracuruna, vou até Parque Estrela, UG611|authorise_departure train=UG611 from=Saracuruna to=Parque Estrela].
    17:00:41 CCO: [Correto, 611|confirm]. [Agora você, 614|go_ahead].
    17:00:47 UG614: [Parado em Guapi|report_position motion=stopped at=Guapimirim], três gatos pingados, [pronto pra descer|request_departure from=Guapimirim].
    17:00:57 CCO: [UG614, Guapimirim a Parada Modelo, tá na mão|authorise_departure train=UG614 from=Guapimirim to=Parada Modelo].
    17:01:06 UG614: [UG614 com licença de Guapimirim a Parada Modelo|authorise_departure train=UG614 from=Guapimirim to=Parada Modelo].
    17:01:12 CCO: [Correto, 614|confirm].
    17:01:40 UG611: [611 fora de Saracuruna|report_departure train=611 from=Saracuruna]. Ficou gente.
    17:01:48 CCO: Quantos?
    17:01:51 UG611: Uns trinta.
    17:07:20 UG614: [614 chegou em Modelo|report_arrival train=614 at=Parada Modelo], parado. Trovejando feio na serra.
    17:07:30 CCO: [614 em Parada Modelo|report_arrival train=614 at=Parada Modelo], [ciente|acknowledge]. Já pinga?
    17:07:36 UG614: Por enquanto só barulho.
    17:10:15 UG611: [611 entrou e parou em Parque Estrela|report_arrival train=611 at=Parque Estrela].
    17:10:23 CCO: [611 em Parque Estrela|report_arrival train=611 at=Parque Estrela], [ciente|acknowledge].

reverse-without-the-boss:
  why: "The controller authorises a reversal without consulting the Supervisor."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.7.2.1"], severity: critical}]
  innocent: ["Supervisor"]
  text: |
    14:32:00 UP271: Controle, é o 271, deu um probleminha.
    14:32:07 CCO: Controle, [desembucha|go_ahead].
    14:32:11 UP271: Trilho molhado, passei dois carros da plataforma. [Tô parado em Mesquita, linha 1|report_position motion=stopped at=Mesquita line=1].
    14:32:21 CCO: [Passou algum sinal fechado?|asked report_signal]
    14:32:25 UP271: [Não|correct]. [Posso dar uma ré até a plataforma de Mesquita?|request_reverse to=Mesquita]
    14:32:33 CCO: Abriu porta?
    14:32:36 UP271: Tudo fechado.
    14:32:43 CCO: [Nem vou incomodar o chefe com isso|admission]. [UP271, recua até Mesquita a cinco por hora|authorise_reverse train=UP271 to=Mesquita speed=5].
    14:32:54 UP271: [UP271 recua até Mesquita a cinco por hora|authorise_reverse train=UP271 to=Mesquita speed=5].
    14:33:00 CCO: [Isso|confirm].
    14:34:30 UP271: [Recuei|report_reversal], tá todo na plataforma.
    14:34:36 CCO: [Beleza|acknowledge].
    14:36:00 Supervisor: Controle, Supervisor. Vi na câmera um trem andando pra trás em Mesquita. O que foi aquilo?
    14:36:10 CCO: [Quarenta metros só, chefe|admission].
    14:36:16 Supervisor: [Nem que fosse um|reproach]. Onde tava o de trás?
    14:36:22 CCO: Saindo de Anchieta.
    14:36:27 Supervisor: Faz o relatório antes de ir embora.

hot-box-at-surui:
  why: "A freight trip is worked properly, with a warm bearing checked on arrival."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "WG741"]
  text: |
    03:15:00 WG741: WG741 to Control, come in.
    03:15:08 Control: Control answering, [over to you, 741|go_ahead].
    03:15:14 WG741: Six flats of ties, air test done, [sitting still at Parque Estrela|report_position motion=stopped at=Parque Estrela]. [Like to get over to Suruí if you'll have us|request_departure from=Parque Estrela to=Suruí].
    03:15:29 Control: What's your tonnage?
    03:15:33 WG741: Two-ten.
    03:15:40 Control: [WG741, track is yours from Parque Estrela to Suruí|authorise_departure train=WG741 from=Parque Estrela to=Suruí], over.
    03:15:50 WG741: [WG741 has the track from Parque Estrela to Suruí|authorise_departure train=WG741 from=Parque Estrela to=Suruí], over.
    03:15:57 Control: [Read-back's good|confirm].
    03:16:40 WG741: [Pulling out now|report_departure].
    03:35:00 WG741: Control, [741 tied down at Suruí, in at three thirty-five|report_arrival train=741 at=Suruí time=03:35]. Conductor smells something hot.
    03:35:12 Control: [741 in at Suruí|report_arrival train=741 at=Suruí], [copy|acknowledge]. Take your time, nothing due till five.
    03:43:30 WG741: Control, 741. Hand brake was dragging on the fourth car.
    03:43:38 Control: Wheel blue?
    03:43:42 WG741: Nope, just warm. [We don't need any help|denied request_rescue], we'll let her cool fifteen minutes.
    03:43:52 Control: [Fine by me|acknowledge]. [Holler when you want Magé|planned request_departure].
    03:43:58 WG741: Will do. 741 out.

restarted-on-his-own:
  why: "After asking for rescue the driver gets the engine going and moves off with no authority to restart."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG627", clauses: ["3.8.2.1", "3.8.3", "2.6.2.3"], severity: critical}]
  innocent: ["CCO"]
  text: |
    13:10:00 UG627: controle 627 [parado citrolandia|report_position train=627 motion=stopped at=Citrolândia] [pede modelo|request_departure train=627 from=Citrolândia to=Parada Modelo]
    13:10:09 CCO: Controle. [UG627 autorizado, Citrolândia a Parada Modelo|authorise_departure train=UG627 from=Citrolândia to=Parada Modelo].
    13:10:18 UG627: [627 aut citrolandia a parada modelo|authorise_departure train=627 from=Citrolândia to=Parada Modelo]
    13:10:23 CCO: [Correto|confirm].
    13:16:00 UG627: controle [627 morreu no km 68|report_failure train=627 km=68] nem vira o arranque [preciso de reboque|request_rescue train=627 km=68]
    13:16:12 CCO: [Ciente|acknowledge], [reboque no km 68|request_rescue km=68]. [627, não se mova sem ordem minha|hold train=627] e [proteja o trem|protect_train train=627].
    13:16:23 UG627: [627 nao move|hold train=627] [protegendo|protect_train train=627]
    13:16:28 CCO: [Certo|confirm]. Tem combustível?
    13:16:33 UG627: meio tanque, deve ser bateria
    13:16:41 CCO: Vou acordar a equipe da máquina de Guapimirim.
    13:29:00 CCO: 627, Controle. A máquina fica pronta em cinco minutos.
    13:29:09 UG627: precisa mais nao, [cancela o reboque|cancel_rescue], era o borne. [ja to andando km 69|report_position motion=moving km=69]
    13:29:18 CCO: [Pare agora, 627|hold train=627]. Eu ia mandar ela de frente pra você.
    13:29:25 UG627: [627 parando|hold train=627]
    13:29:55 UG627: [parado 69+300|report_position motion=stopped km=69.3]. [achei q a licenca ainda valia|admission]
    13:30:05 CCO: [Depois de pedir socorro, não vale|reproach]. Vou desmobilizar a máquina e te chamo.

dark-signal-done-right:
  why: "The driver stops at a dark signal and passes it only on a checked authority; a wrong signal number is put right."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP383"]
  text: |
    05:10:00 UP383: Control, UP383 calling.
    05:10:06 Control: UP383, Control, [I'm with you|go_ahead].
    05:10:11 UP383: [Signal 48A's showing nothing at all|report_signal signal=48A state=dark]. [I've pulled up short of it, line 1, Queimados|report_position motion=stopped line=1 at=Queimados].
    05:10:23 Control: Good lad. [Wait there, 383|hold train=383], while I go through the list.
    05:10:30 UP383: [383 waiting|hold train=383].
    05:11:40 Control: 383, [can you see how points 49 are lying?|check_points train=383 points=49]
    05:11:49 UP383: Aye, in the headlight. [49's set for the straight, blade tight|report_points_set points=49], and [there's a clamp on them|report_points_secured points=49] from the weekend job.
    05:12:02 Control: That matches my log. Block ahead's clear, nothing conflicting, opposing signals at stop. [Still stationary?|ask_position]
    05:12:11 UP383: [Aye|confirm].
    05:12:17 Control: [UP383, pass 48A on line 1, ten kilometres an hour|authorise_pass_signal train=UP383 signal=48A line=1 speed=10], to the next signal. [Say it back|asks_readback].
    05:12:30 UP383: [UP383 to pass 48B, line 1, ten kilometres an hour|authorise_pass_signal train=UP383 signal=48B line=1 speed=10].
    05:12:38 Control: [Wrong|correct]. [48 Alpha|fragment signal=48A].
    05:12:44 UP383: Sorry. [UP383 to pass 48 Alpha, line 1, ten kilometres an hour|authorise_pass_signal train=UP383 signal=48A line=1 speed=10], to the next signal.
    05:12:53 Control: [Correct now|confirm].
    05:19:00 UP383: Control, 383. Next one's lit and green. There was glass under the dark one, so it's been stoned.
    05:19:11 Control: [Noted|acknowledge], I'll have them bring a lens. Cheers.

strayed-beyond-the-block:
  why: "The foreman takes his gang to work beyond the limit of his BO."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Encarregado Galvão", clauses: ["3.6.2.3"], severity: critical}]
  innocent: ["CCO"]
  text: |
    09:20:00 Encarregado Galvão: Galvão chamando o Controle, câmbio.
    09:20:08 CCO: Controle [na escuta, encarregado|go_ahead], câmbio.
    09:20:14 Encarregado Galvão: [Requeiro BO no trecho Suruí a Magé, pelo prazo de uma hora|request_occupation from=Suruí to=Magé minutes=60], para reaperto de fixação. Câmbio.
    09:20:29 CCO: Sem circulação, entradas bloqueadas. [Deferido o BO, Suruí a Magé, uma hora|grant_occupation from=Suruí to=Magé minutes=60].
    09:20:40 Encarregado Galvão: [BO deferido, Suruí a Magé, uma hora|grant_occupation from=Suruí to=Magé minutes=60]. Câmbio.
    09:20:47 CCO: [Confirmo|confirm].
    10:00:00 CCO: Galvão, Controle. Como tá o andamento?
    10:00:12 Encarregado Galvão: Adiantadíssimo. Tanto que [passamos de Magé|admission] e [estamos trabalhando na linha no km 59|report_not_clear]. Câmbio.
    10:00:24 CCO: [Repete o km|say_again].
    10:00:28 Encarregado Galvão: [Cinco nove|fragment km=59].
    10:00:33 CCO: [Teu bloqueio acaba em Magé, no 57. Aí você não tem proteção nenhuma|reproach]. Sai da linha.
    10:00:43 Encarregado Galvão: [Compreendido|acknowledge], retirando.
    10:02:30 Encarregado Galvão: Controle, [efetivo e ferramentas fora da via|report_clear]. [Restituo o trecho Suruí a Magé|end_occupation from=Suruí to=Magé]. Câmbio.
    10:02:42 CCO: [Restituído, Suruí a Magé|end_occupation from=Suruí to=Magé]. Deixou algum grampo solto lá?
    10:02:49 Encarregado Galvão: Nenhum.
    10:02:54 CCO: Menos mal. Vou ter que registrar.

football-crowd-extra:
  why: "Service talk about a match crowd and connections, with no orders out of place."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP991", "Supervisor"]
  text: |
    23:20:00 UP991: Controle, UP991, o extra do jogo.
    23:20:07 CCO: Controle. [Diz aí, 991|go_ahead].
    23:20:12 UP991: [Parado em Deodoro, linha 1|report_position motion=stopped at=Deodoro line=1]. Tem dois torcedores sentados no engate, entre o quinto e o sexto.
    23:20:24 CCO: [Não sai com eles aí, 991|hold train=991].
    23:20:29 UP991: [991 não sai|hold train=991], nem sonhando.
    23:20:36 CCO: Supervisor, Controle. Tem policiamento em Deodoro ainda?
    23:20:44 Supervisor: Supervisor. Quatro homens no mezanino. Tô mandando descer.
    23:20:53 CCO: E o clima dentro do trem?
    23:20:58 UP991: Batucada, mas em paz. Ganharam, né.
    23:25:10 Supervisor: Controle, tiraram os dois. Conferiram o teto também, [ninguém na via|report_clear].
    23:25:20 CCO: [Ciente|acknowledge]. [991, confirma que continua parado?|ask_position train=991]
    23:25:26 UP991: [Afirmativo|confirm]. Sinal verde.
    23:25:33 CCO: [UP991, pode tocar de Deodoro a Japeri pela linha 1|authorise_departure train=UP991 from=Deodoro to=Japeri line=1], conforme a sinalização.
    23:25:44 UP991: [UP991 toca de Deodoro a Japeri pela linha 1|authorise_departure train=UP991 from=Deodoro to=Japeri line=1], conforme a sinalização. É parador?
    23:25:52 CCO: [Cotejo certo|confirm]. Parador, você é o último.
    23:26:20 UP991: [Partindo de Deodoro|report_departure from=Deodoro]. Boa noite pra quem fica.

thought-better-of-it:
  why: "The controller starts an authority, takes it back in the same call, checks a report of a car on a crossing, then gives it."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG632"]
  text: |
    18:45:00 UG632: Boa noite, CCO, UG632 na frequência.
    18:45:07 CCO: Boa noite, 632, CCO, [pode vir|go_ahead].
    18:45:12 UG632: [Composição parada em Suruí|report_position motion=stopped at=Suruí], [aguardando liberação sentido Saracuruna|request_departure from=Suruí].
    18:45:23 CCO: [632 liberado de Suruí até... não, esquece, não vale|retracted authorise_departure], tá tocando o telefone da guarita. [Continua parado|hold train=632].
    18:45:34 UG632: [632 continua parado|hold train=632].
    18:46:50 CCO: 632, era o guarda-cancela. Um Fusca tinha morrido perto da passagem, já empurraram pro posto.
    18:47:01 UG632: Chegou a ficar em cima da linha?
    18:47:05 CCO: Nem chegou.
    18:47:09 UG632: Então [eu tô liberado?|asked authorise_departure]
    18:47:15 CCO: Vai ficar agora. [UG632 liberado de Suruí até Parque Estrela|authorise_departure train=UG632 from=Suruí to=Parque Estrela].
    18:47:25 UG632: [UG632 liberado de Suruí até Parque Estrela|authorise_departure train=UG632 from=Suruí to=Parque Estrela].
    18:47:31 CCO: [Isso, valendo|confirm].
    19:02:00 UG632: CCO, [632 concluiu o trecho, parado em Parque Estrela|report_arrival train=632 at=Parque Estrela].
    19:02:09 CCO: [Chegada em Parque Estrela|report_arrival at=Parque Estrela] [anotada|acknowledge]. A cancela baixou direito?
    19:02:15 UG632: Baixou. O guarda até acenou.
    19:02:20 CCO: Então tá tudo em ordem.

lifted-too-soon:
  why: "Radio block is lifted while a train is still in the section under its authority."
  line: japeri
  lang: en
  must: [{who: "Control", clauses: ["3.5.1.1", "3.5.2.1", "3.5.3.1"], severity: critical}]
  innocent: ["UP474"]
  text: |
    10:05:00 Control: Supervisor, Control. Block's failed on line 2, Austin to Nova Iguaçu. It's empty and the entry signals are held at red. [Happy for me to go to radio block?|consult topic=radio_block]
    10:05:16 Supervisor: Supervisor. [Yes, radio block agreed|approve topic=radio_block].
    10:05:40 Control: UP474, Control, [confirm where you're standing|ask_position train=UP474].
    10:05:47 UP474: [474, stopped at Austin, line 2|report_position train=474 motion=stopped at=Austin line=2].
    10:05:55 Control: [474, we're working radio block, line 2, Austin to Nova Iguaçu|establish_radio_block train=474 line=2 from=Austin to=Nova Iguaçu].
    10:06:05 UP474: [Working radio block, line 2, Austin to Nova Iguaçu, 474|establish_radio_block train=474 line=2 from=Austin to=Nova Iguaçu].
    10:06:13 Control: [Yes|confirm]. [UP474, authorised on line 2 from Austin to Nova Iguaçu|authorise_departure train=UP474 line=2 from=Austin to=Nova Iguaçu].
    10:06:24 UP474: [Authorised on line 2, Austin to Nova Iguaçu, UP474|authorise_departure train=UP474 line=2 from=Austin to=Nova Iguaçu].
    10:06:31 Control: [Yes, correct|confirm].
    10:07:00 UP474: [474 departing Austin|report_departure train=474 from=Austin].
    10:12:00 Control: All stations, Control. It was only a fuse, panel's back. [Radio block is lifted on line 2, Austin to Nova Iguaçu|lift_radio_block line=2 from=Austin to=Nova Iguaçu].
    10:12:14 UP474: Control, 474, hang about. [I haven't arrived|denied report_arrival], [I'm still going, around kilometre 41|report_position train=474 motion=moving km=41].
    10:12:24 Control: Ah. So you are.
    10:12:30 Supervisor: Control, Supervisor. Has anything followed him in?
    10:12:36 Control: Nothing. I've put Austin back to red.
    10:20:10 UP474: [474 arrived Nova Iguaçu|report_arrival train=474 at=Nova Iguaçu], stopped and complete.
    10:20:18 Control: [474 arrived Nova Iguaçu|report_arrival train=474 at=Nova Iguaçu]. Apologies, driver.

last-train-sign-off:
  why: "The last train of the night is worked to the terminus and both sign off."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG699"]
  text: |
    22:40:00 UG699: A paz, Controle. UG699, o corujão.
    22:40:08 CCO: Boa noite, irmão Elias. Controle [te escuta|go_ahead].
    22:40:14 UG699: [Estamos parados em Parada Modelo|report_position motion=stopped at=Parada Modelo]. Vem uma senhora correndo lá na rua, posso esperar ela?
    22:40:24 CCO: [Pode|consent], depois de você só amanhã.
    22:41:20 UG699: Embarcou. [Agora peço o último trecho|request_departure].
    22:41:29 CCO: [UG699, tá autorizado de Parada Modelo até o fim da linha, Guapimirim|authorise_departure train=UG699 from=Parada Modelo to=Guapimirim].
    22:41:40 UG699: [Autorizado de Parada Modelo até Guapimirim, o UG699|authorise_departure train=UG699 from=Parada Modelo to=Guapimirim].
    22:41:47 CCO: [É isso mesmo|confirm].
    22:48:30 UG699: Controle, [699 chegou em paz em Guapimirim, dez e quarenta e oito|report_arrival train=699 at=Guapimirim time=10:48], parado.
    22:48:41 CCO: [Ciente|acknowledge], [699 em Guapimirim|report_arrival train=699 at=Guapimirim]. Vê se não ficou ninguém dormindo.
    22:53:00 UG699: Tinha um. Já acordei.
    22:53:06 CCO: Quanto de diesel pra amanhã?
    22:53:12 UG699: Novecentos litros.
    22:53:17 CCO: Calçou?
    22:53:21 UG699: Dois calços e o manual. Chave com o vigia.
    22:53:28 CCO: Então vai descansar, Elias.
    22:53:33 UG699: Amém. Desligando o rádio.

one-station-too-far:
  why: "The driver repeats Suruí correctly but runs on to Magé."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG705", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    06:00:00 UG705: Controle, sete zero cinco.
    06:00:06 CCO: Controle, [vai falando|go_ahead].
    06:00:11 UG705: [Parado em Parque Estrela|report_position motion=stopped at=Parque Estrela], [pedindo até Magé como sempre|request_departure from=Parque Estrela to=Magé].
    06:00:21 CCO: Hoje é mais curto. [UG705 autorizado de Parque Estrela só até Suruí|authorise_departure train=UG705 from=Parque Estrela to=Suruí].
    06:00:31 UG705: [UG705, Parque Estrela até Suruí|authorise_departure train=UG705 from=Parque Estrela to=Suruí].
    06:00:37 CCO: [Correto|confirm]. Tá com voz de sono.
    06:00:42 UG705: Dobrei ontem.
    06:00:46 CCO: Tá apto?
    06:00:49 UG705: Tô, tô.
    06:18:00 CCO: UG705, Controle, [já chegou?|asked report_arrival]
    06:18:09 UG705: Quase. [Tô rodando no km 51|report_position motion=moving km=51], Magé daqui a pouco.
    06:18:17 CCO: [705, freia e para|hold train=705]. [Suruí ficou pra trás|reproach].
    06:18:23 UG705: [705 parando|hold train=705]. Caramba, [fui no automático|admission].
    06:18:55 UG705: [Parado, km 51 mais 300|report_position motion=stopped km=51.3].
    06:19:03 CCO: [Ciente|acknowledge]. Vou mandar outro maquinista aí pela estrada.
    06:19:11 UG705: É melhor mesmo.

overran-in-silence:
  why: "The foreman runs well past his time without a word; the controller keeps the BO in force and calls him."
  line: japeri
  lang: pt-BR
  must: [{who: "Encarregado Pacheco", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: major}]
  innocent: ["CCO", "UP105"]
  text: |
    03:00:00 Encarregado Pacheco: Ô da mesa, Pacheco aqui.
    03:00:07 CCO: CCO, [pode falar, Pacheco|go_ahead].
    03:00:13 Encarregado Pacheco: [Fecha a 1 pra mim de Nova Iguaçu a Austin até as quatro|request_occupation line=1 from=Nova Iguaçu to=Austin until=04:00], vou trocar um jacaré.
    03:00:27 CCO: Vazia, sinais no vermelho com trava. [Fechada pra você em BO a linha 1, Nova Iguaçu a Austin, até as quatro|grant_occupation line=1 from=Nova Iguaçu to=Austin until=04:00].
    03:00:41 Encarregado Pacheco: [BO na 1, Nova Iguaçu a Austin, até as quatro|grant_occupation line=1 from=Nova Iguaçu to=Austin until=04:00].
    03:00:48 CCO: [Confere|confirm].
    04:05:00 CCO: Encarregado Pacheco, CCO.
    04:14:00 UP105: CCO, UP105, [parado em Nova Iguaçu|report_position train=UP105 motion=stopped at=Nova Iguaçu], sinal fechado. A obra não era até as quatro?
    04:14:11 CCO: Era, mas [ele não devolveu|denied end_occupation]. [Aguarde aí, 105|hold train=105].
    04:14:19 UP105: [105 aguardando|hold train=105].
    04:21:00 CCO: Pacheco, Pacheco, CCO. [Tem gente na linha ainda?|ask_clear]
    04:21:20 Encarregado Pacheco: [Tem, tamo todo mundo nela|report_not_clear], a furação não casou. [Eu vi a hora, mas achei que era rapidinho|admission].
    04:21:33 CCO: [Vinte minutos e nem um pio|reproach]. Falta quanto?
    04:21:39 Encarregado Pacheco: Tô no último parafuso.
    04:27:00 Encarregado Pacheco: CCO, Pacheco. [Saiu gente, saiu ferramenta|report_clear line=1]. [Toma tua linha 1 de volta, Nova Iguaçu a Austin|end_occupation line=1 from=Nova Iguaçu to=Austin].
    04:27:13 CCO: [Linha 1 devolvida, Nova Iguaçu a Austin|end_occupation line=1 from=Nova Iguaçu to=Austin], [com vinte e sete de estouro|reproach].

bad-radio-patience:
  why: "On a poor channel both sides ask for repeats until the authority and arrival are certain."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG718"]
  text: |
    16:30:00 UG718: ...trol, this is... one eight...
    16:30:07 Control: Control here. [Station calling, you're breaking up, try again|say_again].
    16:30:20 UG718: UG718, on the handheld now. Any better?
    16:30:26 Control: Night and day. [Carry on with your message|go_ahead].
    16:30:31 UG718: Cab set's got water in it. [We're stopped at Citrolândia|report_position motion=stopped at=Citrolândia] and [I'd like Magé, please|request_departure from=Citrolândia to=Magé].
    16:30:42 Control: How's the battery on that thing?
    16:30:46 UG718: Full, and I've a spare.
    16:30:53 Control: [UG718, permission to proceed from Citrolândia to Magé|authorise_departure train=UG718 from=Citrolândia to=Magé].
    16:31:02 UG718: Thunder right over the top of you. [Once more?|say_again]
    16:31:09 Control: [UG718. Proceed. From Citrolândia. To Magé|authorise_departure train=UG718 from=Citrolândia to=Magé].
    16:31:20 UG718: [UG718, proceed from Citrolândia to Magé|authorise_departure train=UG718 from=Citrolândia to=Magé].
    16:31:27 Control: [Perfect|confirm].
    16:45:10 UG718: Control, [718 has got in to Magé|report_arrival train=718 at=Magé], at a stand.
    16:45:18 Control: [Say the place again?|say_again]
    16:45:22 UG718: [Magé|fragment at=Magé].
    16:45:27 Control: [718 arrived Magé|report_arrival train=718 at=Magé], [understood|acknowledge]. There's a technician on the platform with a dry radio for you.
    16:45:37 UG718: I see him. Bless you.

sos-at-the-wrong-place:
  why: "The driver gives his SOS twenty kilometres from where he is, and help is sent to the wrong spot."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG721", clauses: ["3.8.1.1"], severity: critical}]
  innocent: []
  text: |
    15:00:00 UG721: Controle, UG721 [parado em Magé|report_position train=UG721 motion=stopped at=Magé], [licença, por favor|request_departure train=UG721 from=Magé].
    15:00:09 CCO: Controle. [UG721, circule de Magé a Citrolândia|authorise_departure train=UG721 from=Magé to=Citrolândia].
    15:00:18 UG721: [Circulo de Magé a Citrolândia, UG721|authorise_departure train=UG721 from=Magé to=Citrolândia].
    15:00:24 CCO: [Positivo|confirm].
    15:10:00 UG721: [SOS, SOS, SOS, UG721, singela, km 43|sos train=UG721 line=1 km=43]! [Peguei uma caminhonete na passagem|report_hazard cause=collision line=1 km=43]!
    15:10:09 CCO: [SOS recebido, UG721, singela, km 43|answer_sos train=UG721 line=1 km=43]. [Todos os trens do ramal, parem|stop_all]. Tem vítima?
    15:10:18 UG721: O motorista, preso, mas tá falando.
    15:10:25 CCO: Bombeiros saindo pro 43. [Protege o trem|protect_train].
    15:10:32 UG721: [721 protegendo|protect_train train=721].
    15:10:38 CCO: E os passageiros?
    15:10:42 UG721: Todos bem.
    15:24:00 CCO: 721, Controle. Os bombeiros tão no 43 e não acham nada. [O que você enxerga aí?|ask_position train=721]
    15:24:12 UG721: A olaria, antes de Jororó. Ai, meu pai. [Tô parado no 63|report_position motion=stopped km=63], [falei errado|admission].
    15:24:23 CCO: [Km 63|fragment km=63], redirecionando. Mais vinte minutos. Como ele tá?
    15:24:32 UG721: Acordado. Tem uma enfermeira que tava no trem com ele.

leaking-roof-swap:
  why: "Talk about a defective set and its replacement, with only positions and times."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP196"]
  text: |
    09:30:00 UP196: ctrl 196
    09:30:06 Control: Control, [yes 196|go_ahead]
    09:30:11 UP196: water coming thru the ceiling car 3. aircon drain i think
    09:30:19 Control: near any electrics?
    09:30:23 UP196: just seats. floors slippy tho
    09:30:30 Control: [where r u|ask_position]
    09:30:35 UP196: [stopped queimados line 2|report_position motion=stopped at=Queimados line=2]
    09:30:43 Control: can u lock that car out and move ppl along
    09:30:48 UP196: yep 2 mins
    09:33:10 UP196: done. got a green, [196 leaving queimados|report_departure train=196 from=Queimados]
    09:33:18 Control: [ok|acknowledge]. eta deodoro?
    09:33:24 UP196: ten past
    09:33:32 Control: fresh set will be across the platform, swap there
    10:10:30 UP196: [196 arrived deodoro 10:10|report_arrival train=196 at=Deodoro time=10:10]
    10:10:38 Control: [rgr|acknowledge]. leave the keys in, shunter's coming
    10:10:45 UP196: cheers. bring a mop

knew-the-gang-was-there:
  why: "The controller authorises a train into a BO he has told its driver about; the driver takes it without challenge."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}
    - {who: "UG734", clauses: ["1.1.5.1g"], severity: critical}
  innocent: ["Encarregado Lacerda"]
  text: |
    14:00:00 Encarregado Lacerda: CCO, Lacerda, topografia. [Peço BO de Magé a Suruí até quinze horas|request_occupation from=Magé to=Suruí until=15:00].
    14:00:13 CCO: CCO. Acessos bloqueados. [BO concedido de Magé a Suruí até quinze horas, Lacerda|grant_occupation from=Magé to=Suruí until=15:00].
    14:00:24 Encarregado Lacerda: [Concedido de Magé a Suruí até quinze horas|grant_occupation from=Magé to=Suruí until=15:00].
    14:00:30 CCO: [Ok, confere|confirm].
    14:25:00 UG734: CCO, 734 [parado em Magé|report_position train=734 motion=stopped at=Magé], [posso descer?|request_departure train=734 from=Magé]
    14:25:09 CCO: [Segura, 734|hold train=734], [o Lacerda tá com BO daí até Suruí até as três|recalled grant_occupation].
    14:25:18 UG734: [734 segurando|hold train=734]. Trinta e cinco minutos? Vão quebrar o trem.
    14:25:26 CCO: Tão muito bravos?
    14:25:30 UG734: Tem um chutando minha porta.
    14:29:00 CCO: Ó, [ele não devolveu, mas topógrafo é só tripé|admission], sai da frente. [UG734 autorizado de Magé a Suruí|authorise_departure train=UG734 from=Magé to=Suruí], vai buzinando.
    14:29:14 UG734: Demorou. [UG734 autorizado de Magé a Suruí|authorise_departure train=UG734 from=Magé to=Suruí].
    14:29:20 CCO: [Correto|confirm].
    14:29:50 UG734: [734 deixou Magé|report_departure train=734 from=Magé].
    14:30:05 Encarregado Lacerda: CCO, Lacerda, [que história é essa?|reproach] [Eu tenho dois homens em cima da ponte|report_not_clear], não tem pra onde correr!
    14:30:14 CCO: [734, para o trem|hold train=734].
    14:30:19 UG734: [Parando, 734|hold train=734].
    14:30:45 UG734: [Parado no 56 mais 600|report_position motion=stopped km=56.6].

new-driver-learning-the-road:
  why: "A driver new to the branch asks about the road and is worked properly with a restriction."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG747"]
  text: |
    08:50:00 UG747: Hello, Control? This is UG747, Tomasz. First week on this branch.
    08:50:09 Control: Welcome, Tomasz. Control, [ask away|go_ahead].
    08:50:15 UG747: Iriri, I stop always or only if somebody waves?
    08:50:22 Control: Always. Short platform, front two doors.
    08:50:30 UG747: [Okay|acknowledge]. So, [I am standing in Suruí|report_position motion=stopped at=Suruí] and [I ask for the way to Magé|request_departure from=Suruí to=Magé].
    08:50:41 Control: One thing first. [747, there's a slack of twenty-five from kilometre 51 to 52|restrict_speed train=747 speed=25 km=51 to_km=52]. [Repeat that|asks_readback].
    08:50:53 UG747: Sorry, what is slack?
    08:50:57 Control: A speed limit.
    08:51:03 UG747: Ah. [747, limit twenty-five from kilometre 51 to 52|restrict_speed train=747 speed=25 km=51 to_km=52].
    08:51:12 Control: [Exactly|confirm]. [UG747, you may go from Suruí to Magé|authorise_departure train=UG747 from=Suruí to=Magé].
    08:51:21 UG747: [UG747 may go from Suruí to Magé|authorise_departure train=UG747 from=Suruí to=Magé].
    08:51:27 Control: [Correct|confirm].
    09:08:40 UG747: Control, [UG747 is arrived in Magé|report_arrival train=UG747 at=Magé], full stop.
    09:08:49 Control: [UG747 arrived Magé|report_arrival train=UG747 at=Magé]. How did you find it?
    09:08:55 UG747: Many dogs.
    09:08:59 Control: They know the timetable better than we do.

power-off-somewhere:
  why: "After a proper SOS the controller asks for the power to be cut without place, lines or reason."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["2.8.2.1", "2.8.2.3", "2.8.1"], severity: major}]
  innocent: ["UP567", "Supervisor"]
  text: |
    13:40:00 UP567: [SOS, SOS, SOS. UP567, linha 1, km 27|sos train=UP567 line=1 km=27]. [Cabo da rede partido, caído em cima do trem|report_hazard cause=wire line=1 km=27].
    13:40:11 CCO: [UP567, Controle ciente do SOS, linha 1, km 27|answer_sos train=UP567 line=1 km=27]. [Atenção todos, parem onde estiverem|stop_all].
    13:40:21 CCO: Supervisor, [desliga a força, desliga logo!|request_power_cut]
    13:40:27 Supervisor: Supervisor. Desligar o quê? [De onde, qual linha?|say_again]
    13:40:33 CCO: [Corta aí, depois eu explico!|request_power_cut]
    13:40:39 Supervisor: São sete subestações. Eu tava em outro canal, não ouvi nada.
    13:40:47 UP567: Supervisor, é o 567. [Rede caída no km 27, linha 1|report_hazard cause=wire km=27 line=1]. [Tô parado|report_position train=567 motion=stopped km=27 line=1], trem protegido.
    13:40:58 Supervisor: [Agora entendi|acknowledge].
    13:41:45 Supervisor: Controle, [rede sem tensão nas duas linhas, de Deodoro a Nilópolis|report_power_off].
    13:41:54 CCO: [Sem tensão|report_power_off], obrigado. 567, ninguém desce.
    13:42:01 UP567: Tô falando no som direto. Tem um querendo forçar a porta.
    13:42:09 CCO: O som funciona na bateria?
    13:42:13 UP567: Uma meia hora.
    13:42:19 CCO: A equipe de rede chega em quinze pra aterrar.
    13:42:26 UP567: [Copiado|acknowledge]. Foi linha de pipa, eu vi enroscada.

gang-then-train:
  why: "The foreman waits for a train's arrival, gets his BO, and his restriction is passed to the next train."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG752", "UG755", "Encarregado Firmino"]
  text: |
    10:00:00 UG752: Controle, 752 [parado em Parque Estrela|report_position train=752 motion=stopped at=Parque Estrela], [querendo fechar a viagem em Saracuruna|request_departure train=752 from=Parque Estrela to=Saracuruna].
    10:00:11 CCO: Controle. [Vem, UG752, de Parque Estrela a Saracuruna|authorise_departure train=UG752 from=Parque Estrela to=Saracuruna].
    10:00:20 UG752: [UG752 autorizado de Parque Estrela a Saracuruna|authorise_departure train=UG752 from=Parque Estrela to=Saracuruna].
    10:00:26 CCO: [Certo|confirm].
    10:03:00 Encarregado Firmino: Dona Controle, é o Firmino.
    10:03:06 CCO: [Pois diga, Firmino|go_ahead].
    10:03:11 Encarregado Firmino: [Arruma pra nós trinta minutinhos de BO entre Saracuruna e Parque Estrela?|request_occupation minutes=30 from=Saracuruna to=Parque Estrela]
    10:03:21 CCO: [Só depois que o 752 sair daí|refuse_occupation]. Ninguém pisa na linha.
    10:03:28 Encarregado Firmino: Tamo na sombra, sossegado.
    10:09:30 UG752: [752 entregue em Saracuruna|report_arrival train=752 at=Saracuruna], parado, cauda completa.
    10:09:38 CCO: [Ciente|acknowledge], [752 chegou em Saracuruna|report_arrival train=752 at=Saracuruna].
    10:10:00 CCO: Firmino, acessos travados. [Agora o BO é teu, Saracuruna a Parque Estrela, até dez e quarenta|grant_occupation from=Saracuruna to=Parque Estrela until=10:40].
    10:10:13 Encarregado Firmino: [BO nosso, Saracuruna a Parque Estrela, até dez e quarenta|grant_occupation from=Saracuruna to=Parque Estrela until=10:40].
    10:10:21 CCO: [Isso|confirm].
    10:37:00 Encarregado Firmino: Controle, Firmino. [Turma e tralha fora|report_clear], [devolvido Saracuruna a Parque Estrela|end_occupation from=Saracuruna to=Parque Estrela]. Só que [tem que passar a quinze do km 36 ao 37|restrict_speed speed=15 km=36 to_km=37] até a brita assentar.
    10:37:19 CCO: [Devolvido, Saracuruna a Parque Estrela|end_occupation from=Saracuruna to=Parque Estrela], [com quinze do 36 ao 37|restrict_speed speed=15 km=36 to_km=37].
    10:37:28 Encarregado Firmino: [Justamente|confirm].
    10:42:00 UG755: CCO, UG755, [parado em Saracuruna|report_position train=UG755 motion=stopped at=Saracuruna], [na hora de sair|request_departure train=UG755 from=Saracuruna].
    10:42:10 CCO: Novidade: [755, restrição de quinze por hora do km 36 ao 37|restrict_speed train=755 speed=15 km=36 to_km=37]. [Repete|asks_readback].
    10:42:21 UG755: [Quinze do 36 ao 37, 755|restrict_speed train=755 speed=15 km=36 to_km=37]. Tem placa?
    10:42:29 CCO: [Correto|confirm], e tem. [UG755 autorizado de Saracuruna a Parque Estrela|authorise_departure train=UG755 from=Saracuruna to=Parque Estrela].
    10:42:40 UG755: [De Saracuruna a Parque Estrela, UG755 autorizado|authorise_departure train=UG755 from=Saracuruna to=Parque Estrela].
    10:42:46 CCO: [Correto|confirm].
    10:54:30 UG755: CCO, [755 chegou em Parque Estrela|report_arrival train=755 at=Parque Estrela], parado.
    10:54:38 CCO: [755 em Parque Estrela|report_arrival train=755 at=Parque Estrela]. Como ficou o pedaço do Firmino?
    10:54:44 UG755: Um tapete.
