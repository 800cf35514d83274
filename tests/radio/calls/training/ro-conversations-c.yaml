c-first-train-in-fog:
  why: "One train works up the branch in fog; its first authority comes in two turns and is read back whole."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG501"]
  text: |
    04:52:10 UG501: Bom dia, Controle. UG501 chamando de Saracuruna.
    04:52:18 CCO: Bom dia, Valdir, CCO [em QAP|go_ahead].
    04:52:25 UG501: Teste de freio feito, três carros, porta fechada. [O 501 tá pronto pra abrir o dia, pedindo licença|request_departure train=501].
    04:52:40 CCO: [UG501 tem autorização pra partir de Saracuruna|authorise_departure train=UG501 from=Saracuruna]...
    04:52:46 CCO: ...[com limite em Parque Estrela|fragment to=Parque Estrela]. [Coteja|asks_readback].
    04:52:55 UG501: [De Saracuruna com limite em Parque Estrela, UG501 autorizado|authorise_departure train=UG501 from=Saracuruna to=Parque Estrela].
    04:53:02 CCO: [Isso aí|confirm]. Depois me conta como tá a cerração na baixada.
    04:53:30 UG501: Conto sim. [501 deixando Saracuruna|report_departure train=501 from=Saracuruna].
    05:03:05 UG501: CCO, 501, [encostei em Parque Estrela às cinco e três|report_arrival train=501 at=Parque Estrela time=05:03]. Tá um leite, vim buzinando em tudo que é passagem.
    05:03:19 CCO: [QSL|acknowledge], [501 chegado em Parque Estrela|report_arrival train=501 at=Parque Estrela]. O farol tá dando conta?
    05:03:27 UG501: [Positivo|confirm]. E [já quero Suruí|request_departure to=Suruí].
    05:03:39 CCO: Então [vai de Parque Estrela a Suruí, UG501, autorizado|authorise_departure train=UG501 from=Parque Estrela to=Suruí].
    05:03:48 UG501: [UG501 indo de Parque Estrela a Suruí com autorização|authorise_departure train=UG501 from=Parque Estrela to=Suruí].
    05:03:54 CCO: [Cotejou certo|confirm].
    05:20:12 UG501: Controle, [o 501 completou em Suruí|report_arrival train=501 at=Suruí], paradinho. Aqui o tempo já abriu.
    05:20:22 CCO: [Anotado|acknowledge], 501. Obrigado, Valdir.

c-two-minutes-out:
  why: "The controller takes an estimate for an arrival and sends the opposing train into the same section."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG213", "UG218"]
  text: |
    07:10:04 UG213: CCO, é o UG213, [tô parado em Suruí|report_position train=UG213 motion=stopped at=Suruí] [querendo subir pra Magé|request_departure train=UG213 from=Suruí to=Magé].
    07:10:16 CCO: CCO pro UG213, [liberado de Suruí pra Magé|authorise_departure train=UG213 from=Suruí to=Magé], [lá você cruza com o 218|announce_crossing train=UG213 at=Magé other=218].
    07:10:27 UG213: [213 liberado Suruí Magé|authorise_departure train=213 from=Suruí to=Magé], [cruzo lá com o 218|announce_crossing train=213 at=Magé other=218].
    07:10:34 CCO: [Perfeito|confirm].
    07:22:40 CCO: 213, Controle. [Qual teu QTH|ask_position train=213]?
    07:22:49 UG213: [Rodando pelo Iriri|report_position motion=moving at=Iriri], chefe. [Mais uns três minutinhos eu tô em Magé|planned report_arrival].
    07:22:57 CCO: [Valeu|acknowledge].
    07:23:30 UG218: Controle, UG218.
    07:23:35 CCO: [Manda|go_ahead], 218, é o CCO.
    07:23:42 UG218: Plataforma de Magé lotada, o povo já tá batendo na cabine. [Consigo descer pra Suruí|request_departure from=Magé to=Suruí]?
    07:23:55 CCO: [UG218, desce de Magé até Suruí, tá autorizado|authorise_departure train=UG218 from=Magé to=Suruí].
    07:24:04 UG218: [Autorizado a descer de Magé até Suruí, UG218|authorise_departure train=UG218 from=Magé to=Suruí].
    07:24:10 CCO: [Positivo|confirm].
    07:24:38 UG218: CCO, UG218, tem um farol apontando lá na reta, de frente pra mim. [Não vou sair com isso aí não|challenge train=UG218].
    07:24:47 CCO: [218, não mexe|hold train=218]! [Tua licença tá cancelada|cancel_authority train=218].
    07:24:55 UG218: [Licença do 218 cancelada|cancel_authority train=218], [fico parado|hold train=218].
    07:25:01 CCO: [Correto|confirm].
    07:26:20 UG213: CCO, [UG213 chegou em Magé|report_arrival train=UG213 at=Magé], agora sim.
    07:26:28 CCO: [Recebido|acknowledge], 213.

c-typed-sleeper-change:
  why: "A short BO is asked for, mended by one value and handed back before the waiting train is released."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Brandão", "UG327"]
  text: |
    10:05:00 Encarregado Brandão: cco enc brandao
    10:05:09 CCO: cco [na esc pode falar|go_ahead]
    10:05:24 Encarregado Brandão: [preciso bo citrolandia a pda modelo 40min|request_occupation from=Citrolândia to=Parada Modelo minutes=40] troca de dormente
    10:05:50 CCO: trecho vazio acessos fechados. brandao [bo concedido citrolandia a parada modelo ate 10h45|grant_occupation from=Citrolândia to=Parada Modelo until=10:45] [rpt|asks_readback]
    10:06:08 Encarregado Brandão: [bo concedido citrolandia parada modelo ate 10h55|grant_occupation from=Citrolândia to=Parada Modelo until=10:55]
    10:06:15 CCO: [neg|correct] [10h45|fragment until=10:45]
    10:06:27 Encarregado Brandão: dedo gordo. [bo citrolandia a parada modelo ate 10h45|grant_occupation from=Citrolândia to=Parada Modelo until=10:45]
    10:06:33 CCO: [agr sim|confirm]
    10:33:10 UG327: cco ug327 [parado citrolandia|report_position train=UG327 motion=stopped at=Citrolândia] [peco modelo|request_departure train=UG327 from=Citrolândia to=Parada Modelo]
    10:33:22 CCO: ug327 cco [segura ai|hold train=UG327] tem turma na via
    10:33:31 UG327: [327 segurando|hold train=327]
    10:39:45 Encarregado Brandão: cco brandao [td mundo fora ferramenta tbm|report_clear] [devolvo citrolandia a parada modelo|end_occupation from=Citrolândia to=Parada Modelo]
    10:40:00 CCO: [qsl|acknowledge] brandao [bo citrolandia parada modelo encerrado|end_occupation from=Citrolândia to=Parada Modelo]
    10:40:21 CCO: [ug327 aut citrolandia ate parada modelo|authorise_departure train=UG327 from=Citrolândia to=Parada Modelo]
    10:40:34 UG327: [aut de citrolandia a parada modelo ug327|authorise_departure train=UG327 from=Citrolândia to=Parada Modelo]
    10:40:39 CCO: [crto|confirm]
    10:52:15 UG327: cco [327 chegeui parada modelo|report_arrival train=327 at=Parada Modelo]
    10:52:22 CCO: [ok|acknowledge] 327

c-limit-grows-in-readback:
  why: "The driver reads back Magé for Suruí, the controller confirms, and the train runs on past its limit."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2"], severity: critical}, {who: "UG145", clauses: ["1.4.1.6", "1.1.5.2q", "3.2.3", "3.5.1.2"], severity: critical}]
  innocent: []
  text: |
    13:14:02 UG145: é controle controle aqui é o u gê um quatro cinco
    13:14:10 CCO: um quatro cinco controle [pode pode falar|go_ahead]
    13:14:18 UG145: então eu tô com o ar do segundo carro desligado tá pingando em cima do pessoal
    13:14:29 CCO: [tá entendi|acknowledge] vou abrir chamado qual é o número do carro
    13:14:38 UG145: é o dois mil e e trinta e um
    13:14:46 CCO: [anotei|acknowledge] mais alguma coisa
    13:14:52 UG145: só [a licença né pra sair de parque estrela|request_departure from=Parque Estrela]
    13:15:05 CCO: [u gê um quatro cinco autorizado de parque estrela até ahn até suruí|authorise_departure train=UG145 from=Parque Estrela to=Suruí]
    13:15:16 UG145: [um quatro cinco autorizado de de parque estrela até magé|authorise_departure train=145 from=Parque Estrela to=Magé]
    13:15:22 CCO: [isso isso|confirm] peraí que o telefone tá tocando
    13:15:50 UG145: [tô saindo|report_departure]
    13:41:10 CCO: um quatro cinco é o controle você sumiu [onde é que você anda|ask_position train=145]
    13:41:20 UG145: [tô tô andando aqui no cinquenta e três|report_position motion=moving km=53] tudo normal
    13:41:27 CCO: como assim [para para o trem um quatro cinco|hold train=145]
    13:41:35 UG145: [parando o um quatro cinco|hold train=145]
    13:42:20 UG145: controle [um quatro cinco parado no cinquenta e três e quatrocentos|report_position train=145 motion=stopped km=53.4] que que houve
    13:42:31 CCO: [ciente|acknowledge] [no meu gráfico teu limite era outro|reproach] vou puxar a gravação

c-siding-order-withdrawn:
  why: "An authority is cancelled and repeated by the stopped driver before the opposing train is sent."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "WG611", "UG412"]
  text: |
    15:02:00 WG611: Control, WG611, the ballast.
    15:02:07 Control: Control here, [what have you got|go_ahead], 611?
    15:02:15 WG611: [Standing at Magé|report_position motion=stopped at=Magé], [looking for the road to Citrolândia|request_departure from=Magé to=Citrolândia].
    15:02:28 Control: [WG611, you have the road from Magé to Citrolândia|authorise_departure train=WG611 from=Magé to=Citrolândia].
    15:02:37 WG611: [I have the road Magé to Citrolândia, WG611|authorise_departure train=WG611 from=Magé to=Citrolândia]. It'll take five minutes to pump the air up, mind.
    15:02:46 Control: [That's right|confirm].
    15:04:10 UG412: Control, UG412 [ready at Citrolândia for Magé|request_departure train=UG412 from=Citrolândia to=Magé], full of schoolkids.
    15:04:19 Control: UG412, Control, [sit tight|hold train=UG412], I'll see what I can do.
    15:04:25 UG412: [Sitting tight, 412|hold train=412].
    15:04:36 Control: WG611, Control, [are you still at a stand|ask_position train=WG611]?
    15:04:42 WG611: [Yes|confirm].
    15:04:50 Control: Then [I'm taking that authority off you, WG611|cancel_authority train=WG611]. [Stay put|hold train=WG611], [you'll cross UG412 at Magé|announce_crossing train=WG611 at=Magé other=UG412].
    15:05:03 WG611: [Authority withdrawn|cancel_authority train=WG611], [WG611 stays put|hold train=WG611] and [crosses UG412 at Magé|announce_crossing train=WG611 at=Magé other=UG412].
    15:05:12 Control: [Correct|confirm]. [UG412, proceed Citrolândia to Magé|authorise_departure train=UG412 from=Citrolândia to=Magé], [say it back|asks_readback].
    15:05:24 UG412: [UG412 to proceed from Citrolândia to Magé|authorise_departure train=UG412 from=Citrolândia to=Magé].
    15:05:30 Control: [Spot on|confirm].
    15:19:44 UG412: Control, [412's in at Magé|report_arrival train=412 at=Magé], brakes on.
    15:19:52 Control: [Got that|acknowledge], 412. 611, [you'll be next away|planned authorise_departure].

c-controller-wants-his-break:
  why: "The controller gives a departure in advance, to be used when the other train comes in."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["UG730"]
  text: |
    11:40:05 UG730: Fala, CCO, UG730 em Guapi, [doido pra descer pra Modelo|request_departure train=UG730 from=Guapimirim to=Parada Modelo].
    11:40:17 CCO: CCO. Demorou, [UG730 liberado de Guapimirim até Parada Modelo|authorise_departure train=UG730 from=Guapimirim to=Parada Modelo].
    11:40:26 UG730: [730 liberado de Guapimirim até Parada Modelo|authorise_departure train=730 from=Guapimirim to=Parada Modelo].
    11:40:31 CCO: [Já é, certinho|confirm].
    11:41:50 UG733: Ô Controle, UG733.
    11:41:56 CCO: [Diz aí|go_ahead], Baixinho.
    11:42:03 UG733: [Tô plantado em Modelo|report_position motion=stopped at=Parada Modelo], mermão. [Rola de subir pra Guapi|request_departure from=Parada Modelo to=Guapimirim]?
    11:42:15 CCO: [Agora não, 733|hold train=733], [tu cruza aí em Modelo com o 730|announce_crossing train=733 at=Parada Modelo other=730].
    11:42:24 UG733: [733 aguardando|hold train=733], [cruzo com o 730|announce_crossing train=733 other=730].
    11:42:40 CCO: Faz o seguinte, 733, vou ter que largar a mesa um instante. [Ele encostou do teu lado, tu já mete o pé pra Guapimirim, nem precisa me chamar|conditional authorise_departure train=733 to=Guapimirim].
    11:42:55 UG733: Pô, [assim eu não aceito não|challenge], chefia. Eu espero tu voltar.
    11:43:04 CCO: Tá bom, tá bom, [esquece o que eu falei|disregard]. [Continua parado, 733|hold train=733].
    11:43:11 UG733: [Continuo parado, 733|hold train=733].
    11:47:30 UG730: CCO, [730 na plataforma de Modelo, acabei de chegar|report_arrival train=730 at=Parada Modelo].
    11:47:41 CCO: [Copiei|acknowledge], 730. [UG733, agora tá valendo, de Parada Modelo até Guapimirim|authorise_departure train=UG733 from=Parada Modelo to=Guapimirim].
    11:47:52 UG733: [UG733 valendo de Parada Modelo até Guapimirim|authorise_departure train=UG733 from=Parada Modelo to=Guapimirim].
    11:47:58 CCO: [Exato|confirm].

c-signal-will-not-clear:
  why: "A signal stays at stop; the controller makes his checks and passes the train at 10 km/h."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP117"]
  text: |
    06:31:00 UP117: Centro de Controle, UP117.
    06:31:06 CCO: CCO atendendo, UP117, [transmita|go_ahead].
    06:31:14 UP117: [Estou parado na linha 1, em Nova Iguaçu|report_position motion=stopped line=1 at=Nova Iguaçu], com [o sinal 35A fechado há três minutos|report_signal signal=35A state=stop].
    06:31:28 CCO: [Compreendido|acknowledge]. [Mantenha-se aí, UP117|hold train=UP117], vou refazer a rota.
    06:31:36 UP117: [UP117 mantém-se parado|hold train=UP117].
    06:32:40 CCO: UP117, mudou alguma coisa no aspecto?
    06:32:46 UP117: [Negativo|correct].
    06:32:55 CCO: Da cabine, [verifique a posição do AMV 41|check_points points=41].
    06:33:20 UP117: [O 41 está feito para a reta, agulha bem encostada|report_points_set points=41].
    06:34:05 CCO: Confere com o painel: chave travada e grampeada desde ontem, bloco adiante livre, nenhuma rota conflitante, sinais opostos fechados. [UP117, autorizo transpor o sinal 35A, linha 1, a 10 quilômetros por hora|authorise_pass_signal train=UP117 signal=35A line=1 speed=10]. [Repita|asks_readback].
    06:34:24 UP117: [Qual a velocidade, que cortou|say_again]?
    06:34:29 CCO: [Dez por hora|fragment speed=10].
    06:34:38 UP117: [UP117 autorizado a transpor o 35A, pela linha 1, a 10 quilômetros por hora|authorise_pass_signal train=UP117 signal=35A line=1 speed=10].
    06:34:47 CCO: [Repetição correta|confirm].
    06:39:15 UP117: CCO, UP117. O sinal seguinte está verde, parece que o defeito é só naquele.
    06:39:24 CCO: [Ciente|acknowledge]. A sinalização já foi acionada.

c-doors-before-the-sos:
  why: "An SOS is heard, and the controller finishes a door matter with another train before answering."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.8.1.2"], severity: critical}]
  innocent: ["UP242", "UP251"]
  text: |
    18:12:00 UP251: CCO, UP251, em Anchieta, com um probleminha de porta.
    18:12:08 CCO: CCO, [pode dizer|go_ahead], 251.
    18:12:17 UP251: A terceira do carro quatro não trava, já ciclei duas vezes, o pessoal fica segurando com o pé.
    18:12:28 UP242: [SOS, SOS, SOS, UP242, linha 2, km 46|sos train=UP242 line=2 km=46], [caminhão tombado em cima das duas linhas|report_hazard cause=obstruction km=46]!
    18:12:40 CCO: 251, isola essa porta na chave e pede pro segurança colar a fita, tá? Depois me passa o número do carro.
    18:12:52 UP251: CCO, tem colega te chamando, atende ele primeiro.
    18:13:00 UP242: [SOS, SOS, SOS! UP242 na linha 2, quilômetro 46|sos train=UP242 line=2 km=46]!
    18:13:09 CCO: UP242, CCO, [teu SOS tá recebido, linha 2, km 46|answer_sos train=UP242 line=2 km=46]. [Todos os trens, parada imediata|stop_all]!
    18:13:20 UP251: [UP251 fica parado|hold train=UP251].
    18:13:29 CCO: 242, chegou a bater?
    18:13:34 UP242: [Não|correct]. Faltou uns trinta metros.
    18:13:45 CCO: [Faz a proteção do teu trem, UP242|protect_train train=UP242]. Bombeiro tá sendo chamado.
    18:13:55 UP242: [Vou descer e proteger o trem, UP242|protect_train train=UP242].
    18:14:01 CCO: [Isso|confirm].
    18:19:30 UP242: CCO, 242, proteção colocada. O motorista saiu andando, a carga é areia.
    18:19:41 CCO: [Entendido|acknowledge], 242.

c-trolley-still-out:
  why: "The foreman hands back the line, and lets slip afterwards that the trolley and two men are still on it."
  line: japeri
  lang: en
  must: [{who: "Foreman Hughes", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: critical}]
  innocent: ["Control"]
  text: |
    01:10:00 Foreman Hughes: Control, Foreman Hughes at Austin.
    01:10:08 Control: Morning, Taff, Control [listening|go_ahead].
    01:10:20 Foreman Hughes: Two welds to grind. [Could I have line 2, Austin to Queimados, for ninety minutes|request_occupation line=2 from=Austin to=Queimados minutes=90]?
    01:10:52 Control: Section's empty and I've collared the signals in. [Hughes, the BO is yours on line 2, Austin to Queimados, until 02:40|grant_occupation line=2 from=Austin to=Queimados until=02:40].
    01:11:06 Foreman Hughes: [Mine on line 2 from Austin to Queimados until 02:40|grant_occupation line=2 from=Austin to=Queimados until=02:40], Hughes.
    01:11:14 Control: [All correct|confirm]. [Everyone keeping off line 1|ask_clear line=1]?
    01:11:21 Foreman Hughes: [Line 1's clear of men and kit|report_clear line=1], lookout's posted.
    02:25:00 Control: Hughes, Control, how's it looking?
    02:25:12 Foreman Hughes: Last one's cooling. [You'll have it back in ten|planned end_occupation].
    02:36:30 Foreman Hughes: Control, Hughes, [giving up line 2, Austin to Queimados|end_occupation line=2 from=Austin to=Queimados].
    02:36:42 Control: [Thanks, understood|acknowledge], [line 2 Austin to Queimados handed back|end_occupation line=2 from=Austin to=Queimados].
    02:37:20 Foreman Hughes: Could you get the yard gate at Austin unlocked? [The two lads are just pushing the trolley back along line 2|report_not_clear line=2] and we'll want the van in.
    02:37:33 Control: [Say that again|say_again]?
    02:37:39 Foreman Hughes: [Trolley's on the rails yet|report_not_clear], only a couple of hundred metres to go.
    02:37:50 Control: Then [it isn't handed back|denied end_occupation]. My signals stay red. [Ring me once it's all off|planned report_clear].
    02:37:59 Foreman Hughes: [Understood|acknowledge], sorry.

c-slow-order-for-two:
  why: "A rough spot is reported and both following trains are told of the restriction and repeat it."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP303", "UP305", "Encarregado Lacerda"]
  text: |
    14:20:00 Encarregado Lacerda: CCO, Encarregado Lacerda, da via permanente, tem um minuto?
    14:20:08 CCO: CCO. [Tenho, fala|go_ahead].
    14:20:30 Encarregado Lacerda: Olhei da passarela aquele balanço que o 209 reclamou cedo, com esse calor de quarenta graus o alinhamento correu um pouco, então [põe 30 por hora na linha 1 do km 41 ao 42|restrict_speed line=1 speed=30 km=41 to_km=42].
    14:20:46 CCO: [30 na linha 1, do 41 ao 42|restrict_speed line=1 speed=30 km=41 to_km=42].
    14:20:52 Encarregado Lacerda: [Exatamente|confirm].
    14:21:05 CCO: UP303, é o CCO.
    14:21:12 UP303: 303, [tô te ouvindo|go_ahead], [rodando por Mesquita|report_position train=303 motion=moving at=Mesquita].
    14:21:25 CCO: UP303, lá na frente, depois de Comendador, [não passa de 30 entre o km 41 e o 42, linha 1|restrict_speed train=UP303 speed=30 km=41 to_km=42 line=1]. [Me devolve isso|asks_readback].
    14:21:38 UP303: [Linha 1, do 41 ao 42, no máximo 30, UP303|restrict_speed train=UP303 line=1 km=41 to_km=42 speed=30].
    14:21:44 CCO: [Confere|confirm].
    14:27:10 CCO: UP305, CCO, antes de você largar Deodoro: [cautela de 30 por hora na linha 1|restrict_speed train=UP305 speed=30 line=1].
    14:27:19 UP305: UP305. [De onde até onde|say_again]?
    14:27:25 CCO: [Do km 41 ao 42|fragment km=41 to_km=42].
    14:27:35 UP305: [UP305 com cautela de 30 na linha 1, km 41 a 42|restrict_speed train=UP305 speed=30 line=1 km=41 to_km=42]. Já tem placa lá?
    14:27:44 CCO: [Repetiu certo|confirm]. Placa só mais tarde, vai pelo marco.
    14:36:02 UP303: CCO, 303. Passei a 25 e quase não senti nada.
    14:36:10 CCO: [Bom saber|acknowledge], 303.

c-promise-taken-as-leave:
  why: "The driver is only promised an authority; a remark about a crossing keeper shows that he has gone anyway."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG159", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    08:30:00 UG159: Controle, UG159 falando.
    08:30:07 CCO: Controle [ouvindo|go_ahead], 159.
    08:30:14 UG159: Embarque encerrado em Magé, [solicito prosseguimento até Citrolândia|request_departure from=Magé to=Citrolândia].
    08:30:26 CCO: [Espera um pouco, UG159|hold train=UG159]. [Assim que eu fechar o gráfico te dou Citrolândia|planned authorise_departure].
    08:30:35 UG159: [159 esperando|hold train=159]. É que eu já tô com doze de atraso.
    08:30:43 CCO: [Tô sabendo|acknowledge], não vai pra tua conta.
    08:39:20 UG159: CCO, 159, só pra registro.
    08:39:26 CCO: [Pode registrar, tô ouvindo|go_ahead].
    08:39:37 UG159: A cancela que eu [acabei de passar aqui no km 61|report_position motion=moving km=61] tá com o braço quebrado, manda alguém ver.
    08:39:48 CCO: Sessenta e um? [Você saiu de Magé|asked report_departure]?
    08:39:53 UG159: [Afirmativo|confirm].
    08:39:59 CCO: [Eu não te autorizei|denied authorise_departure]! [UG159, freia e fica onde parar|hold train=UG159].
    08:40:08 UG159: [Freando, 159 vai ficar parado|hold train=159]. Ué, [você tinha falado em Citrolândia|recalled authorise_departure].
    08:40:50 UG159: [159 imobilizado no 61 mais 700|report_position train=159 motion=stopped km=61.7].
    08:41:00 CCO: [Copiado|acknowledge]. O supervisor vai te ligar.

c-meet-at-surui-by-the-book:
  why: "Two trains cross at Suruí; an estimate is not taken for the arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG421", "UG426"]
  text: |
    16:00:10 UG426: CCO, UG426, [estacionado em Magé|report_position train=UG426 motion=stopped at=Magé], [no aguardo de licença pra Suruí|request_departure train=UG426 from=Magé to=Suruí].
    16:00:24 CCO: Aqui CCO. [UG426 licenciado de Magé a Suruí|authorise_departure train=UG426 from=Magé to=Suruí], [onde cruza com o UG421|announce_crossing train=UG426 at=Suruí other=UG421].
    16:00:36 UG426: [Licenciado de Magé a Suruí|authorise_departure train=UG426 from=Magé to=Suruí], [cruzamento lá com o UG421|announce_crossing train=UG426 at=Suruí other=UG421], UG426.
    16:00:43 CCO: [Está correto|confirm].
    16:05:00 UG421: Controle, 421, aqui em Suruí. [Tem Magé pra mim|request_departure train=421 from=Suruí to=Magé]?
    16:05:11 CCO: [Ainda não, UG421, permaneça|hold train=UG421]. [Teu cruzamento é aí em Suruí, com o 426|announce_crossing train=UG421 at=Suruí other=426].
    16:05:21 UG421: [421 permanece|hold train=421] [pra cruzar com o 426|announce_crossing train=421 other=426].
    16:13:40 UG426: CCO, 426, [já avistando Suruí, entrando devagar|report_position train=426 motion=moving at=Suruí].
    16:13:48 CCO: [Isso é aviso de chegada|asked report_arrival]?
    16:13:53 UG426: [Negativo|correct], [ainda não parei|denied report_arrival].
    16:14:00 UG421: Controle, 421, tô vendo ele daqui, [já dá pra ir me liberando|request_departure train=421]?
    16:14:08 CCO: [Não dá, 421, quietinho aí|hold train=421].
    16:14:13 UG421: [Quietinho, 421|hold train=421].
    16:15:02 UG426: Agora é: [UG426 chegou completo em Suruí, dezesseis e quinze|report_arrival train=UG426 at=Suruí time=16:15].
    16:15:12 CCO: [Ciente|acknowledge] [da chegada do 426 em Suruí|report_arrival train=426 at=Suruí]. [UG421, o trecho é seu de Suruí até Magé|authorise_departure train=UG421 from=Suruí to=Magé].
    16:15:25 UG421: [Trecho é meu de Suruí até Magé, UG421|authorise_departure train=UG421 from=Suruí to=Magé].
    16:15:31 CCO: [Positivo|confirm]. 426, [você continua pra Parque Estrela|asked request_departure] ou troca de maquinista aí?
    16:15:42 UG426: Troco aqui, a Denise tá subindo na cabine. Ela te chama.
    16:15:50 CCO: [Tá bem|acknowledge].
    16:30:35 UG421: CCO, [UG421 deu entrada em Magé e parou|report_arrival train=UG421 at=Magé].
    16:30:44 CCO: [QSL|acknowledge], 421, TKS.

c-block-over-a-running-train:
  why: "A BO is granted on a section for which a train still holds an authority."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.2.1", "3.6.2.4"], severity: critical}]
  innocent: ["UG608", "Encarregado Peçanha"]
  text: |
    09:02:00 UG608: cco ug608 [pronto em surui p/ pq estrela|request_departure train=UG608 from=Suruí to=Parque Estrela]
    09:02:14 CCO: cco p ug608 [liberado surui ate parque estrela|authorise_departure train=UG608 from=Suruí to=Parque Estrela]
    09:02:27 UG608: [608 liberado surui ate parque estrela|authorise_departure train=608 from=Suruí to=Parque Estrela]
    09:02:31 CCO: [pos|confirm]
    09:06:40 Encarregado Peçanha: controle aqui pecanha
    09:06:48 CCO: controle [qap|go_ahead]
    09:07:05 Encarregado Peçanha: limpeza de bueiro [qro bloqueio entre parque estrela e surui 1h|request_occupation from=Parque Estrela to=Suruí minutes=60]
    09:07:15 CCO: qtos homens
    09:07:22 Encarregado Peçanha: 6 e uma rocadeira
    09:07:41 CCO: [pecanha bloqueio dado parque estrela a surui 60 min|grant_occupation from=Parque Estrela to=Suruí minutes=60]
    09:07:56 Encarregado Peçanha: [bloqueio dado parque estrela a surui 60 min|grant_occupation from=Parque Estrela to=Suruí minutes=60] pecanha
    09:08:01 CCO: [isso|confirm]
    09:14:30 UG608: cco 608 buzinei p uma turma de colete no km 42 sairam correndo era p ter gente ai?
    09:14:42 CCO: [608 para agr|hold train=608]
    09:14:49 UG608: [parando 608|hold train=608]
    09:15:05 CCO: pecanha [tao tds fora da via|ask_clear]?
    09:15:14 Encarregado Peçanha: [sim|confirm] foi so o susto

c-just-qsl:
  why: "An authority is answered with QSL alone; the controller lets it stand and the train runs on it."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG347", clauses: ["1.4.1.6", "1.1.5.2q"], severity: critical}, {who: "CCO", clauses: ["1.4.1.2"], severity: major}]
  innocent: []
  text: |
    19:44:00 UG347: Coé, CCO, UG347 na área.
    19:44:06 CCO: CCO. [Solta a voz|go_ahead], Tuninho.
    19:44:13 UG347: Paradão em Saracuruna, a baldeação já entrou toda. [Me arruma Estrela aí|request_departure from=Saracuruna to=Parque Estrela].
    19:44:25 CCO: [UG347, pode tocar de Saracuruna até Parque Estrela|authorise_departure train=UG347 from=Saracuruna to=Parque Estrela].
    19:44:31 UG347: [QSL, patrão|acknowledge].
    19:44:37 CCO: Boa viagem. Ó, tão jogando pedra perto do viaduto, baixa a grade.
    19:44:46 UG347: De novo essa molecada? [Tranquilo|acknowledge]. [Partiu, tô saindo|report_departure].
    19:54:20 UG347: CCO, [347 chegou em Estrela|report_arrival train=347 at=Parque Estrela], vidro inteiro.
    19:54:29 CCO: [Show|acknowledge]. Viu alguém?
    19:54:34 UG347: [Não|correct], tinha viatura lá.
    19:54:50 UG347: [E Suruí, tem|request_departure to=Suruí]?
    19:55:00 CCO: [UG347 autorizado de Parque Estrela até Suruí|authorise_departure train=UG347 from=Parque Estrela to=Suruí], e [dessa vez repete|asks_readback].
    19:55:10 UG347: [347 autorizado de Parque Estrela até Suruí|authorise_departure train=347 from=Parque Estrela to=Suruí].
    19:55:15 CCO: [Aí sim|confirm].
    20:10:42 UG347: Controle, [347 encostado em Suruí, cheguei|report_arrival train=347 at=Suruí].
    20:10:50 CCO: [Beleza|acknowledge], 347.

c-slip-caught-mid-sentence:
  why: "The controller starts an authority, takes it back in the same breath, and gives it once the foreman has handed back."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG519", "Foreman Okafor"]
  text: |
    12:00:00 Foreman Okafor: uh control foreman okafor here [can i get a a block suruí to magé half an hour|request_occupation from=Suruí to=Magé minutes=30] it's a fishplate
    12:00:25 Control: okafor control nothing in there signals are held so [block granted suruí to magé till uh twelve thirty|grant_occupation from=Suruí to=Magé until=12:30]
    12:00:38 Foreman Okafor: [granted suruí to magé till twelve thirty|grant_occupation from=Suruí to=Magé until=12:30] okafor
    12:00:44 Control: [yep correct|confirm]
    12:18:10 UG519: control you gee five one nine
    12:18:16 Control: five one nine control [go go ahead|go_ahead]
    12:18:23 UG519: yeah [stood at suruí|report_position motion=stopped at=Suruí] um [request magé please|request_departure from=Suruí to=Magé]
    12:18:35 Control: five one nine [you're cleared to no wait forget that|retracted authorise_departure] i've men out there [remain where you are|hold train=519]
    12:18:46 UG519: [remaining five one nine|hold train=519]
    12:19:00 Control: okafor control [are you are you off the track|ask_clear]
    12:19:09 Foreman Okafor: [no|correct] [still got two on it doing up the bolts|report_not_clear]
    12:25:40 Foreman Okafor: control okafor [everybody and everything's off|report_clear] so [that's suruí to magé back to you|end_occupation from=Suruí to=Magé]
    12:25:52 Control: [copied|acknowledge] [suruí to magé given back|end_occupation from=Suruí to=Magé]
    12:26:05 Control: right [you gee five one nine authorised from suruí to citro sorry to magé|authorise_departure train=UG519 from=Suruí to=Magé]
    12:26:16 UG519: [authorised suruí to magé you gee five one nine|authorise_departure train=UG519 from=Suruí to=Magé]
    12:26:22 Control: [affirm|confirm]
    12:41:30 UG519: control [five one nine's uh arrived magé|report_arrival train=519 at=Magé]
    12:41:37 Control: [roger|acknowledge] five one nine

c-clock-says-they-are-done:
  why: "The BO's time runs out, the foreman does not answer, and the controller sends a train in."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.4.2", "3.5.1.2", "3.1.9"], severity: critical}, {who: "Encarregado Furtado", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: major}]
  innocent: ["UG852"]
  text: |
    13:00:00 Encarregado Furtado: CCO, Encarregado Furtado. [Solicito BO entre Magé e Citrolândia, até as treze e quarenta|request_occupation from=Magé to=Citrolândia until=13:40], para poda.
    13:00:30 CCO: CCO para Furtado, acessos bloqueados. [Concedo o BO entre Magé e Citrolândia até as treze e quarenta|grant_occupation from=Magé to=Citrolândia until=13:40].
    13:00:43 Encarregado Furtado: [BO concedido entre Magé e Citrolândia, até treze e quarenta|grant_occupation from=Magé to=Citrolândia until=13:40].
    13:00:50 CCO: [Correto|confirm].
    13:46:00 CCO: Encarregado Furtado, CCO.
    13:46:30 CCO: Furtado, Furtado, copia o Controle?
    13:47:10 UG852: CCO, UG852, [parado em Citrolândia|report_position train=UG852 motion=stopped at=Citrolândia], [peço partida para Magé|request_departure train=UG852 from=Citrolândia to=Magé].
    13:47:24 CCO: [UG852, partida autorizada de Citrolândia para Magé|authorise_departure train=UG852 from=Citrolândia to=Magé].
    13:47:34 UG852: [Partida autorizada de Citrolândia para Magé, UG852|authorise_departure train=UG852 from=Citrolândia to=Magé].
    13:47:40 CCO: [Certo|confirm].
    13:50:05 Encarregado Furtado: CCO, Furtado. Chamou? Com a motosserra ligada não se ouve nada. [Falta só tirar o tronco de cima do trilho|report_not_clear].
    13:50:18 CCO: [Seu horário venceu|reproach], [eu dei por encerrado|admission]! [UG852, pare imediatamente|hold train=UG852]!
    13:50:25 UG852: [Parando imediatamente, UG852|hold train=UG852].
    13:50:58 UG852: [UG852 parado em Jororó|report_position train=UG852 motion=stopped at=Jororó].
    13:51:06 CCO: [Ciente|acknowledge], 852.
    13:51:15 Encarregado Furtado: Aqui é Furtado. [Eu não devolvi nada|denied end_occupation], Controle.

c-dark-one-back-there:
  why: "While reporting something else the driver mentions that he ran by an unlit signal."
  line: japeri
  lang: pt-BR
  must: [{who: "UP418", clauses: ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n"], severity: critical}]
  innocent: ["CCO", "UP420"]
  text: |
    21:15:00 UP418: CCO, boa noite, UP418.
    21:15:07 CCO: Boa noite, 418, CCO [à disposição|go_ahead].
    21:15:25 UP418: Olha, são duas coisinhas pra manutenção, a primeira é que a plataforma de Queimados tá com metade das lâmpadas queimadas, uma senhora quase caiu no vão.
    21:15:36 CCO: [Anotei|acknowledge]. E a outra?
    21:15:50 UP418: Deve ser o mesmo circuito, porque [o 44B tava todo apagado|report_signal signal=44B state=dark], mas como ali é reta e dava pra ver longe [eu vim embora pra não atrasar|admission].
    21:16:02 CCO: Você não parou nele?
    21:16:07 UP418: [Não parei|correct].
    21:16:14 CCO: [Então para agora, UP418|hold train=UP418].
    21:16:20 UP418: [UP418 parando|hold train=UP418].
    21:16:58 UP418: [Parado no km 42, linha 2|report_position motion=stopped km=42 line=2].
    21:17:08 CCO: [Ciente|acknowledge]. UP420, CCO, [sua posição|ask_position train=UP420]?
    21:17:17 UP420: UP420 [de porta aberta em Engenheiro Pedreira|report_position train=UP420 motion=stopped at=Engenheiro Pedreira].
    21:17:26 CCO: [Não sai daí, UP420|hold train=UP420], tenho falha de sinal na frente.
    21:17:34 UP420: [UP420 não sai daqui|hold train=UP420]. Aviso quanto tempo pros passageiros?
    21:17:43 CCO: Fala em dez minutos.

c-wire-down-done-right:
  why: "An SOS for a fallen wire is answered at once; trains are stopped and the power is cut with place, lines and reason."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP533", "UP538", "Supervisor"]
  text: |
    17:05:00 UP533: [SOS, SOS, SOS! UP533, linha 1, km 30|sos train=UP533 line=1 km=30]! [Cabo da rede arriado na minha frente, faiscando|report_hazard cause=wire line=1 km=30]!
    17:05:09 CCO: CCO [recebeu o SOS do UP533, linha 1, km 30|answer_sos train=UP533 line=1 km=30]. [Atenção todas as composições, parem onde estiverem|stop_all].
    17:05:19 UP538: [UP538 aplicando freio, parando|hold train=UP538].
    17:05:30 CCO: Supervisor, CCO. [Preciso da rede desligada nas duas linhas, de Nilópolis a Nova Iguaçu, cabo caído no km 30|request_power_cut from=Nilópolis to=Nova Iguaçu km=30 cause=wire].
    17:05:44 Supervisor: Supervisor. [Desligar as duas linhas de Nilópolis a Nova Iguaçu, cabo caído no 30|request_power_cut from=Nilópolis to=Nova Iguaçu km=30 cause=wire]. Tô com a subestação no telefone.
    17:05:52 CCO: [Isso mesmo|confirm]. 533, [você conseguiu parar|ask_position train=533]?
    17:05:58 UP533: [Consegui|confirm].
    17:06:06 CCO: Ninguém desce. Mantém as portas fechadas.
    17:06:14 UP533: Portas fechadas, ninguém desce. [Já tá sem tensão|asked report_power_off]?
    17:06:20 CCO: [Ainda não desligou|denied report_power_off], trata como viva.
    17:06:35 UP538: CCO, [UP538 ficou em Comendador Soares, linha 2, parado na plataforma|report_position train=UP538 motion=stopped at=Comendador Soares line=2].
    17:06:43 CCO: [Copiado|acknowledge], 538.
    17:07:50 Supervisor: CCO, Supervisor, [rede desenergizada nas duas|report_power_off].
    17:08:00 CCO: [Ciente|acknowledge]. UP533, [a energia foi cortada|report_power_off]. [Providencie a proteção do trem|protect_train train=UP533], pela cauda, longe do cabo.
    17:08:13 UP533: [UP533 vai proteger o trem|protect_train train=UP533], pela cauda.
    17:08:19 CCO: [Correto|confirm].
    17:14:40 UP533: CCO, 533, proteção feita. O pessoal tá calmo por enquanto.
    17:14:49 CCO: [Entendido|acknowledge]. O carro de rede chega em meia hora.

c-gap-between-trains:
  why: "A foreman gets a time release and is off before it runs out."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "Foreman Reid", "UP640"]
  text: |
    10:40:00 Foreman Reid: Control, Reid, signals and telecoms foreman.
    10:40:07 Control: Control. [Fire away|go_ahead], Jock.
    10:40:19 Foreman Reid: No block needed, it's one bond to swap. [What sort of gap have I got on line 2 between Nilópolis and Deodoro|request_time_release line=2 from=Nilópolis to=Deodoro]?
    10:40:30 Control: One moment. UP640, Control, [whereabouts are you|ask_position train=UP640]?
    10:40:39 UP640: UP640, [sat in the platform at Japeri|report_position train=UP640 motion=stopped at=Japeri], [due out at quarter to|planned report_departure].
    10:40:55 Control: [Ta|acknowledge]. Reid, [nothing on line 2 from Nilópolis to Deodoro for you until 11:05|grant_time_release line=2 from=Nilópolis to=Deodoro until=11:05].
    10:41:06 Foreman Reid: [Until when|say_again]? A lorry went by.
    10:41:11 Control: [Until eleven oh five|fragment until=11:05].
    10:41:21 Foreman Reid: [Line 2, Nilópolis to Deodoro, I've until 11:05|grant_time_release line=2 from=Nilópolis to=Deodoro until=11:05]. [So that's a BO|asked grant_occupation]? My trainee's asking.
    10:41:33 Control: [Your repeat's right|confirm], and [it is not a BO|denied grant_occupation]. Keep your lookout up, line 1's running.
    10:41:42 Foreman Reid: [Will do|acknowledge].
    10:57:10 Foreman Reid: Control, Reid. [We're all back behind the fence, tools too, line 2 clear|report_clear line=2].
    10:57:19 Control: [Noted|acknowledge]. Was it the copper thieves again?
    10:57:25 Foreman Reid: [Aye|confirm]. Third this month.
    10:57:34 Control: I'll put it in the log for security.

c-night-tamper-limits:
  why: "A service train gets its limits from the controller before the foreman moves it; the BO is extended in time."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Quintela", "WP905"]
  text: |
    00:30:00 Encarregado Quintela: Controle, Encarregado Quintela, com a socadora no pátio de Queimados.
    00:30:09 CCO: Controle, [prossiga|go_ahead], Quintela.
    00:30:22 Encarregado Quintela: [Venho pedir a linha 1 de Queimados a Engenheiro Pedreira, por duas horas|request_occupation line=1 from=Queimados to=Engenheiro Pedreira minutes=120].
    00:30:55 CCO: Trecho sem trem, sinais de acesso travados no vermelho. [Quintela, BO em vigor na linha 1, de Queimados a Engenheiro Pedreira|grant_occupation line=1 from=Queimados to=Engenheiro Pedreira].
    00:31:02 CCO: [Até as duas e meia|fragment until=02:30].
    00:31:14 Encarregado Quintela: [BO em vigor, linha 1, Queimados a Engenheiro Pedreira, até duas e meia|grant_occupation line=1 from=Queimados to=Engenheiro Pedreira until=02:30]. [A linha 2 está desimpedida|report_clear line=2].
    00:31:22 CCO: [Confirmado|confirm].
    00:32:00 WP905: CCO, WP905, parado em Queimados. [Até onde eu posso trabalhar nesse BO|request_limits train=WP905]?
    00:32:14 CCO: [WP905, seus limites são Queimados e Engenheiro Pedreira, só na linha 1|set_limits train=WP905 from=Queimados to=Engenheiro Pedreira line=1].
    00:32:26 WP905: [Limites do WP905: Queimados e Engenheiro Pedreira, linha 1|set_limits train=WP905 from=Queimados to=Engenheiro Pedreira line=1].
    00:32:32 CCO: [Certo|confirm].
    00:33:10 Encarregado Quintela: WP905, aqui é o encarregado Quintela, [traz a máquina até o km 51|order_move train=WP905 km=51].
    00:33:20 WP905: [WP905 avançando até o km 51 por ordem do encarregado|order_move train=WP905 km=51].
    00:33:26 Encarregado Quintela: [Isso|confirm].
    02:05:00 Encarregado Quintela: CCO, Quintela. Estourou uma mangueira, perdi tempo. [Dá pra esticar até as três|request_extension until=03:00]?
    02:05:18 CCO: [Prorrogado até as três|extend_occupation until=03:00], Quintela, e nem um minuto além.
    02:05:27 Encarregado Quintela: [Prorrogado até as três horas|extend_occupation until=03:00].
    02:05:32 CCO: [Positivo|confirm].
    02:41:00 Encarregado Quintela: WP905, encarregado Quintela: [segue pra Engenheiro Pedreira|order_move train=WP905 to=Engenheiro Pedreira], terminamos.
    02:41:10 WP905: [WP905 seguindo pra Engenheiro Pedreira, ordem do encarregado|order_move train=WP905 to=Engenheiro Pedreira].
    02:41:15 Encarregado Quintela: [Correto|confirm].
    02:51:30 WP905: CCO, [WP905 recolhido no desvio de Engenheiro Pedreira|report_arrival train=WP905 at=Engenheiro Pedreira].
    02:53:00 Encarregado Quintela: Controle, Quintela. [Via sem ninguém e sem material|report_clear line=1], [entrego a linha 1 de Queimados a Engenheiro Pedreira|end_occupation line=1 from=Queimados to=Engenheiro Pedreira].
    02:53:14 CCO: [Ciente dos dois|acknowledge], [linha 1 entregue de Queimados a Engenheiro Pedreira|end_occupation line=1 from=Queimados to=Engenheiro Pedreira]. Bom descanso.

c-arrived-ahead-of-himself:
  why: "The driver reports arrival while still running, as his next call about cattle shows."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG264", clauses: ["3.5.2.4"], severity: critical}]
  innocent: ["CCO", "UG267"]
  text: |
    06:40:00 UG264: CCO, UG264 em Parada Modelo, [pronto pra Citrolândia|request_departure train=UG264 from=Parada Modelo to=Citrolândia].
    06:40:12 CCO: CCO. [UG264, circule de Parada Modelo até Citrolândia|authorise_departure train=UG264 from=Parada Modelo to=Citrolândia].
    06:40:22 UG264: [Circular de Parada Modelo até Citrolândia, UG264|authorise_departure train=UG264 from=Parada Modelo to=Citrolândia].
    06:40:28 CCO: [Correto|confirm].
    06:44:00 UG267: Controle, UG267 em Citrolândia, [quero Modelo|request_departure train=UG267 from=Citrolândia to=Parada Modelo].
    06:44:10 CCO: [Aguenta aí, 267|hold train=267], [vai cruzar com o 264|announce_crossing train=267 other=264].
    06:44:18 UG267: [267 aguardando|hold train=267] [o cruzamento com o 264|announce_crossing train=267 other=264].
    06:48:30 UG264: CCO, [pode botar o 264 chegado em Citrolândia|report_arrival train=264 at=Citrolândia].
    06:48:39 CCO: [Recebido|acknowledge], [264 em Citrolândia, chegado|report_arrival train=264 at=Citrolândia].
    06:49:15 UG264: Ih, CCO, avisa o dono do sítio que tem cavalo solto junto da cerca, [tô passando por eles aqui na Parada Ideal|report_position motion=moving at=Parada Ideal].
    06:49:27 CCO: Parada Ideal? [Você não tinha chegado|asked report_arrival]?
    06:49:35 UG264: É que [eu adiantei pra ajudar o colega|admission], [em dois minutos eu encosto|planned report_arrival].
    06:49:44 CCO: [Não faz mais isso|reproach]. [UG267, segue retido|hold train=UG267].
    06:49:51 UG267: [Retido, UG267|hold train=UG267].
    06:52:40 UG264: CCO, [UG264 chegou em Citrolândia, parado de verdade|report_arrival train=UG264 at=Citrolândia].
    06:52:49 CCO: [Ciente|acknowledge], 264.

c-off-you-go-no-limit:
  why: "The controller gives an authority with no limit, and the driver has to ask for one."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.2.3", "3.5.2.3"], severity: major}]
  innocent: []
  text: |
    20:10:00 UG771: Evening, Control, UG771.
    20:10:06 Control: Evening, Mags, Control. [I'm all ears|go_ahead].
    20:10:15 UG771: Cleaners are off and I'm shut up at Saracuruna. [Any chance of getting away|request_departure from=Saracuruna]?
    20:10:25 Control: Branch is dead tonight, [off you go, UG771|authorise_departure train=UG771].
    20:10:32 UG771: [Off I go, UG771|authorise_departure train=UG771].
    20:10:36 Control: [Yep|confirm].
    20:11:05 UG771: [771 pulling out of Saracuruna|report_departure train=771 from=Saracuruna].
    20:20:40 UG771: Control, [771's made Parque Estrela, stopped|report_arrival train=771 at=Parque Estrela]. I never wrote down how far I was good for.
    20:20:52 Control: [Got your arrival|acknowledge]. [Don't suppose I said|admission]. [UG771, right away from Parque Estrela as far as Suruí|authorise_departure train=UG771 from=Parque Estrela to=Suruí].
    20:21:03 UG771: [Right away Parque Estrela as far as Suruí, UG771|authorise_departure train=UG771 from=Parque Estrela to=Suruí].
    20:21:09 Control: [That's it|confirm]. Many aboard?
    20:21:16 UG771: Nine and a bicycle.
    20:36:30 UG771: Control, UG771, [just drawn up at Suruí|report_arrival train=UG771 at=Suruí].
    20:36:38 Control: [Cheers|acknowledge], 771. Is the platform lamp fixed?
    20:36:44 UG771: [Nope|correct].

c-sister-number-answers:
  why: "UG315 reads back an authority meant for UG351 and the controller confirms it."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2", "1.4.1.3"], severity: critical}]
  innocent: ["UG351"]
  text: |
    07:30:00 UG315: controle u gê três um cinco [tô parado em suruí|report_position train=UG315 motion=stopped at=Suruí] é [pedindo pra seguir|request_departure train=UG315 from=Suruí]
    07:30:11 CCO: três um cinco controle [aguarda aí um um instante|hold train=315]
    07:30:17 UG315: [três um cinco aguardando|hold train=315]
    07:30:40 UG351: cê cê ó é o u gê três cinco um
    07:30:46 CCO: [fala|go_ahead] três cinco um
    07:30:54 UG351: eu tô em magé já com porta fechada [queria é queria citrolândia|request_departure from=Magé to=Citrolândia]
    07:31:08 CCO: [u gê três cinco um autorizado até citrolândia|authorise_departure train=UG351 to=Citrolândia]
    07:31:15 UG315: [autorizado até citrolândia u gê três um cinco|authorise_departure train=UG315 to=Citrolândia]
    07:31:21 CCO: [correto|confirm] boa viagem
    07:31:50 UG315: [três um cinco saindo de de suruí|report_departure train=315 from=Suruí]
    07:32:10 UG351: controle três cinco um encavalou tudo aqui [aquela última era pra quem|say_again]
    07:32:20 CCO: era pra você ué peraí [três um cinco para esse trem|hold train=315]
    07:32:28 UG315: [tô parando três um cinco|hold train=315]
    07:32:55 UG315: [parei no quarenta e oito e trezentos|report_position motion=stopped km=48.3]
    07:33:05 CCO: [ciente|acknowledge] e [três cinco um fica em magé até eu arrumar isso|hold train=351]
    07:33:13 UG351: [fico em magé três cinco um|hold train=351]

c-sick-passenger-at-mage:
  why: "A sick passenger delays the train; leave about doors is not leave to depart, and the driver knows it."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG182"]
  text: |
    11:02:00 UG182: CCO, UG182, parado em Magé.
    11:02:06 CCO: CCO [na escuta|go_ahead].
    11:02:16 UG182: [Não é emergência|denied sos], mas uma moça grávida teve tontura no primeiro carro. Tô autorizado a abrir só a porta da frente?
    11:02:28 CCO: A porta tá liberada, abre. Quer ambulância?
    11:02:33 UG182: [Quero|confirm].
    11:02:45 CCO: O SAMU deve chegar em Magé em dez minutos.
    11:14:20 UG182: CCO, 182, a ambulância chegou, já partiu com ela pro hospital.
    11:14:30 CCO: [Ciente|acknowledge]. O agente tá dispensado, pode voltar pra bilheteria.
    11:14:38 UG182: [E eu, você falou que eu tô liberado|asked authorise_departure]?
    11:14:44 CCO: [Negativo|correct], falei do agente. [Tá pronto pra sair|asked request_departure]?
    11:14:52 UG182: [Tô|confirm]. [Peço de Magé pra Suruí|request_departure from=Magé to=Suruí].
    11:15:03 CCO: Agora é contigo: [UG182 autorizado a partir de Magé, indo até Suruí|authorise_departure train=UG182 from=Magé to=Suruí].
    11:15:13 UG182: [UG182 parte de Magé, autorizado até Suruí|authorise_departure train=UG182 from=Magé to=Suruí].
    11:15:19 CCO: [Afirmativo|confirm], e [me dá a chegada quando parar lá|planned report_arrival].
    11:30:50 UG182: Controle, [aviso de chegada do UG182, Suruí, onze e meia|report_arrival train=UG182 at=Suruí time=11:30].
    11:31:00 CCO: [Registrado|acknowledge]. O atraso vai como atendimento médico.

c-follower-section-by-section:
  why: "A service train follows a passenger train, each section given only after the arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG443", "WG801"]
  text: |
    14:00:00 UG443: Alô, Controle, UG443 em Magé, [só falta a tua bênção pra Citrolândia|request_departure train=UG443 from=Magé to=Citrolândia].
    14:00:12 CCO: Controle. [UG443, caminho aberto de Magé a Citrolândia, vai nessa|authorise_departure train=UG443 from=Magé to=Citrolândia].
    14:00:21 UG443: [Caminho aberto de Magé a Citrolândia pro UG443|authorise_departure train=UG443 from=Magé to=Citrolândia].
    14:00:26 CCO: [É isso|confirm].
    14:03:30 WG801: CCO, WG801, o auto de linha, no desvio de Magé. [Dá pra eu ir na cola dele|request_departure train=WG801 from=Magé]?
    14:03:41 CCO: Na cola de ninguém, Russo. [WG801, roda presa até eu chamar|hold train=WG801].
    14:03:49 WG801: [Roda presa, WG801|hold train=WG801].
    14:11:00 CCO: 443, CCO, [tá por onde|ask_position train=443]?
    14:11:08 UG443: [Jororó passando na janela|report_position motion=moving at=Jororó], [boto uns dois minutos pra encostar|planned report_arrival].
    14:13:30 UG443: CCO, [443 dentro de Citrolândia, inteiro e freado|report_arrival train=443 at=Citrolândia]. [Emenda Modelo pra mim|request_departure train=443 from=Citrolândia to=Parada Modelo]?
    14:13:44 CCO: [Copiei|acknowledge]. [UG443, tá na mão: Citrolândia até Parada Modelo|authorise_departure train=UG443 from=Citrolândia to=Parada Modelo].
    14:13:53 UG443: [UG443 com licença de Citrolândia até Parada Modelo|authorise_departure train=UG443 from=Citrolândia to=Parada Modelo].
    14:13:58 CCO: [Exato|confirm].
    14:14:40 UG443: [Citrolândia ficando pra trás, 443 saiu|report_departure train=443 from=Citrolândia].
    14:15:00 CCO: [Tua vez, WG801, de Magé até Citrolândia|authorise_departure train=WG801 from=Magé to=Citrolândia].
    14:15:09 WG801: [WG801 liberado de Magé até Modelo|authorise_departure train=WG801 from=Magé to=Parada Modelo].
    14:15:14 CCO: [Errado|correct]. [Até Citrolândia|fragment to=Citrolândia].
    14:15:22 WG801: Foi mal. [WG801 liberado de Magé até Citrolândia|authorise_departure train=WG801 from=Magé to=Citrolândia].
    14:15:27 CCO: [Agora bateu|confirm].
    14:25:10 UG443: Controle, [443 entregue em Parada Modelo|report_arrival train=443 at=Parada Modelo].
    14:25:17 CCO: [QSL|acknowledge], 443.
    14:29:45 WG801: CCO, [WG801 fechou o trecho, tô parado dentro de Citrolândia|report_arrival train=WG801 at=Citrolândia].
    14:29:53 CCO: [Valeu|acknowledge], Russo.

c-bo-must-wait-for-the-train:
  why: "A BO is refused while a train is in the section and granted after its arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG690", "Encarregado Sales"]
  text: |
    09:20:00 UG690: CCO, o UG690 tá formado em Guapimirim, demorou porque a limpeza entrou tarde, e [tô pedindo a descida até Parada Modelo|request_departure train=UG690 from=Guapimirim to=Parada Modelo].
    09:20:16 CCO: CCO, sem problema, o 688 também saiu com cinco. [UG690 está autorizado de Guapimirim a Parada Modelo|authorise_departure train=UG690 from=Guapimirim to=Parada Modelo].
    09:20:27 UG690: [Autorizado de Guapimirim a Parada Modelo, UG690|authorise_departure train=UG690 from=Guapimirim to=Parada Modelo].
    09:20:33 CCO: [Confere|confirm].
    09:22:00 Encarregado Sales: Controle, bom dia, Encarregado Sales.
    09:22:07 CCO: Bom dia, Sales, [diga|go_ahead].
    09:22:30 Encarregado Sales: Aquela valeta que a gente começou terça em Suruí ficou pronta, então vim com os oito homens pra cá, e [precisava interditar de Parada Modelo a Guapimirim uns cinquenta minutos|request_occupation from=Parada Modelo to=Guapimirim minutes=50] antes da chuva.
    09:22:44 CCO: [Por enquanto não posso te dar|refuse_occupation], [o 690 tá autorizado nesse trecho|recalled authorise_departure].
    09:22:53 Encarregado Sales: [Entendido|acknowledge], a turma fica no caminhão.
    09:27:10 Encarregado Sales: Controle, Sales, ouvi buzina. [Ele já chegou|asked report_arrival]?
    09:27:17 CCO: [Não|correct].
    09:28:05 UG690: CCO, [UG690 acabou de parar em Parada Modelo|report_arrival train=UG690 at=Parada Modelo], vou ficar uns minutos com um cadeirante.
    09:28:15 CCO: [Ciente|acknowledge], 690.
    09:28:45 CCO: Sales, CCO, agora que esvaziou e eu fechei os acessos, [a interdição é sua de Parada Modelo a Guapimirim por cinquenta minutos|grant_occupation from=Parada Modelo to=Guapimirim minutes=50].
    09:28:58 Encarregado Sales: [Interdição minha de Parada Modelo a Guapimirim, cinquenta minutos|grant_occupation from=Parada Modelo to=Guapimirim minutes=50].
    09:29:04 CCO: [Perfeitamente|confirm]. Bom serviço.

c-sos-to-jump-the-queue:
  why: "A driver who is kept waiting calls SOS for a compressor failure."
  line: japeri
  lang: pt-BR
  must: [{who: "UP709", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["CCO", "UP712"]
  text: |
    08:05:00 UP712: CCO, UP712, tem como pedir limpeza pra me esperar em Deodoro?
    08:05:09 CCO: CCO. Tem, 712, qual carro?
    08:05:14 UP709: Controle, UP709.
    08:05:19 CCO: QRX, 709, já te atendo.
    08:05:25 UP712: O último, derramaram café no piso todo.
    08:05:32 UP709: [SOS, SOS, SOS, UP709, linha 1, Austin|sos train=UP709 line=1 at=Austin]!
    08:05:39 CCO: [SOS copiado, UP709, linha 1, Austin|answer_sos train=UP709 line=1 at=Austin]. O que houve?
    08:05:50 UP709: [Agora tu me ouve, né?|admission] [O compressor pifou e o trem não sai do lugar|report_failure], tô na plataforma.
    08:05:59 CCO: Tem ferido, fogo, alguma coisa na via?
    08:06:04 UP709: [Nada disso|correct].
    08:06:14 CCO: Então [não era caso de SOS|denied sos]. [Fica parado|hold train=UP709] e [protege a composição|protect_train train=UP709], UP709.
    08:06:24 UP709: [709 parado|hold train=709], [protegendo a composição|protect_train train=709].
    08:06:29 CCO: [Correto|confirm].
    08:12:40 UP709: CCO, 709, tá protegido. Rearmei e nada. [Manda um trem pra me rebocar, Austin, linha 1|request_rescue train=709 at=Austin line=1].
    08:12:53 CCO: [Ciente|acknowledge] [do pedido de socorro do 709 em Austin, linha 1|request_rescue train=709 at=Austin line=1].

c-back-up-on-my-say-so:
  why: "The controller lets a train that overshot the platform reverse, and the Supervisor learns of it afterwards."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.7.2.1"], severity: critical}]
  innocent: ["UP826", "Supervisor"]
  text: |
    15:33:00 UP826: cco up826
    15:33:06 CCO: cco [diga|go_ahead] 826
    15:33:20 UP826: trilho molhado deslizou 2 carros fora da plataforma [to parado em mesquita l2|report_position motion=stopped at=Mesquita line=2]
    15:33:31 UP826: [posso recuar|request_reverse]?
    15:33:40 CCO: abriu porta?
    15:33:44 UP826: [nao|correct]
    15:33:58 CCO: troca de cabine. [up826 recuo autorizado ate a plataforma de mesquita 5km/h|authorise_reverse train=UP826 to=Mesquita speed=5]
    15:34:12 UP826: [recuo aut ate mesquita a 5 up826|authorise_reverse train=UP826 to=Mesquita speed=5]
    15:34:16 CCO: [ok correto|confirm]
    15:38:30 UP826: cco [826 recuei|report_reversal train=826] td na plataforma
    15:38:37 CCO: [blz|acknowledge]
    15:41:00 Supervisor: cco supervisor pq o 826 perdeu 6 min
    15:41:15 CCO: passou do ponto [mandei voltar uns metros|recalled authorise_reverse] [nem quis te incomodar|admission]
    15:41:27 Supervisor: passa na minha sala no fim do turno
    15:41:33 CCO: [ciente|acknowledge]

c-set-back-with-the-boss:
  why: "Floodwater stops a train; the controller gets the Supervisor's agreement before it reverses."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP931", "Supervisor"]
  text: |
    16:48:00 UP931: Control, this is UP931.
    16:48:05 Control: UP931, Control, [pass your message|go_ahead].
    16:48:19 UP931: [I have stopped at kilometre 49 on line 1|report_position motion=stopped km=49 line=1]. [Floodwater and rubbish are blocking the track ahead|report_hazard cause=obstruction line=1 km=49].
    16:48:30 Control: [All trains, both lines, stop now|stop_all]. UP931, [protect your train|protect_train train=UP931].
    16:48:39 UP931: [Protecting my train, UP931|protect_train train=UP931].
    16:53:10 UP931: Control, UP931, protection is out. The water is rising. [Request to set back to Queimados|request_reverse train=UP931 to=Queimados].
    16:53:21 Control: [Do not move yet, UP931|hold train=UP931].
    16:53:26 UP931: [Not moving, UP931|hold train=UP931].
    16:53:40 Control: Supervisor, Control. Nothing is behind 931 and the signals are at stop. [Do you agree to his reversing|consult topic=reverse]?
    16:53:52 Supervisor: Supervisor. [I agree to the reversal|approve topic=reverse], driven from the rear cab.
    16:54:06 Control: UP931, change ends. [You are authorised to reverse to Queimados at 10 kilometres an hour|authorise_reverse train=UP931 to=Queimados speed=10]. [Read back|asks_readback].
    16:54:19 UP931: Change ends, [UP931 authorised to reverse to Queimados at 10|authorise_reverse train=UP931 to=Queimados speed=10].
    16:54:26 Control: [Read-back correct|confirm].
    17:05:30 UP931: Control, [UP931 has finished setting back|report_reversal train=UP931] and [is standing at Queimados|report_position train=UP931 motion=stopped at=Queimados].
    17:05:40 Control: [Received|acknowledge]. You may let the passengers off there.

c-rescue-not-needed-after-all:
  why: "A failed train is protected, comes back to life, and moves only on an express authority."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP154"]
  text: |
    12:21:00 UP154: ô controle u pê um cinco quatro
    12:21:07 CCO: controle [tô tô ouvindo|go_ahead] um cinco quatro
    12:21:20 UP154: então [o trem morreu aqui sem tração nenhuma no km trinta e oito não trinta e sete linha dois|report_failure km=37 line=2]
    12:21:31 CCO: [qual o quilômetro mesmo|say_again]
    12:21:36 UP154: [trinta e sete|fragment km=37]
    12:21:46 CCO: [tá ciente|acknowledge] fechei os sinais atrás de você [faz a a proteção u pê um cinco quatro|protect_train train=UP154]
    12:21:55 UP154: [fazendo a proteção um cinco quatro|protect_train train=154]
    12:28:10 UP154: controle um cinco quatro tá protegido e é [vou precisar de socorro mesmo pode mandar|request_rescue train=154]
    12:28:21 CCO: [entendido|acknowledge] [vou ver quem eu mando|planned authorise_rescue] tenta o disjuntor do armário dois enquanto isso
    12:31:40 UP154: ih rapaz voltou era ele mesmo [pode pode dispensar o socorro|cancel_rescue]
    12:31:50 CCO: [socorro do um cinco quatro cancelado|cancel_rescue train=154] não tinha saído ninguém recolhe a proteção e me chama
    12:36:15 UP154: controle um cinco quatro recolhi tô na cabine parado [posso reiniciar|request_restart train=154]
    12:36:28 CCO: [u pê um cinco quatro autorizado a reiniciar a marcha até nova iguaçu a a trinta|authorise_restart train=UP154 to=Nova Iguaçu speed=30]
    12:36:39 UP154: [reiniciar a marcha até nova iguaçu a trinta u pê um cinco quatro|authorise_restart train=UP154 to=Nova Iguaçu speed=30]
    12:36:45 CCO: [positivo|confirm]
    12:42:20 UP154: controle [um cinco quatro chegou nova iguaçu|report_arrival train=154 at=Nova Iguaçu] não desarmou mais não
    12:42:29 CCO: [ótimo ciente|acknowledge]

c-already-pulled-the-spikes:
  why: "Told to wait for his BO, the foreman lets slip that his gang has already begun on the track."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Encarregado Macedo", clauses: ["3.6.2.3"], severity: critical}]
  innocent: ["CCO", "UG236"]
  text: |
    08:00:00 Encarregado Macedo: Salve, CCO, é o Encarregado Macedo.
    08:00:07 CCO: CCO. [Que que manda|go_ahead], Macedão?
    08:00:17 Encarregado Macedo: [Descola um BO de Suruí a Magé, uma hora e meia|request_occupation from=Suruí to=Magé minutes=90], pra eu trocar uma barra.
    08:00:28 CCO: [Só depois do 236, segura a tua turma|refuse_occupation].
    08:00:35 Encarregado Macedo: [Suave|acknowledge].
    08:14:00 Encarregado Macedo: CCO, Macedo, consegue falar com o almoxarifado? Preciso de mais tirefond.
    08:14:09 CCO: Consigo. Quantos?
    08:14:17 Encarregado Macedo: Uns vinte. Dos que [a gente já arrancou aqui do trilho|admission], metade veio podre.
    08:14:26 CCO: Arrancou como? [Tem gente tua na linha|ask_clear]?
    08:14:33 Encarregado Macedo: [Tem quatro na via|report_not_clear], [só adiantando o serviço|admission].
    08:14:42 CCO: [Eu não te dei BO nenhum|denied grant_occupation]! Sai todo mundo daí.
    08:15:10 UG236: Controle, UG236 em Magé, [tô pronto pra Suruí|request_departure train=UG236 from=Magé to=Suruí].
    08:15:19 CCO: [UG236, nem pensa em sair|hold train=UG236], a via tá mexida.
    08:15:27 UG236: [236 não sai|hold train=236].
    08:16:40 Encarregado Macedo: CCO, [rapaziada toda fora|report_clear], mas tem dez dormentes sem fixação.
    08:16:50 CCO: [Ciente|acknowledge]. Vou chamar o supervisor.

c-authority-on-the-run:
  why: "The next authority is asked for and given while the train is running."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.2.2"], severity: major}, {who: "UG573", clauses: ["1.4.2.2"], severity: major}]
  innocent: []
  text: |
    17:20:00 UG573: CCO, UG573, [solicitando saída de Saracuruna|request_departure train=UG573 from=Saracuruna].
    17:20:10 CCO: CCO ao UG573: [saída concedida, de Saracuruna a Parque Estrela|authorise_departure train=UG573 from=Saracuruna to=Parque Estrela].
    17:20:20 UG573: [Saída concedida ao UG573, de Saracuruna a Parque Estrela|authorise_departure train=UG573 from=Saracuruna to=Parque Estrela].
    17:20:26 CCO: [Confirmo|confirm].
    17:26:30 UG573: Controle, 573.
    17:26:35 CCO: [Adiante, 573, escutando|go_ahead].
    17:26:46 UG573: [Venho a quarenta por hora no km 37|report_position motion=moving km=37]. [Já me adianta o próximo trecho, até Suruí|request_departure to=Suruí], que eu ganho um minuto.
    17:26:59 CCO: [UG573 autorizado de Parque Estrela a Suruí|authorise_departure train=UG573 from=Parque Estrela to=Suruí].
    17:27:10 UG573: [De Parque Estrela a Suruí, autorizado, UG573|authorise_departure train=UG573 from=Parque Estrela to=Suruí]. Desculpa a buzina, é a passagem de nível.
    17:27:17 CCO: [Correto|confirm].
    17:30:20 UG573: CCO, [573 chegou a Parque Estrela|report_arrival train=573 at=Parque Estrela].
    17:30:27 CCO: [Ciente|acknowledge].
    17:31:05 UG573: [Partindo de Parque Estrela, 573|report_departure train=573 from=Parque Estrela].
    17:46:10 UG573: CCO, [viagem do 573 cumprida até Suruí, parado na plataforma|report_arrival train=573 at=Suruí].
    17:46:19 CCO: [Recebido|acknowledge], 573. Voltou pro horário.

c-pass-it-on-for-me:
  why: "The controller sends an authority through another driver."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["1.4.2.1"], severity: major}]
  innocent: ["UG625"]
  text: |
    09:50:00 Control: UG625, Control.
    09:50:20 Control: UG625, Control, are you receiving?
    09:50:31 UG628: Control, UG628. He's on the next track to me here at Citrolândia, fiddling with his handset.
    09:50:45 Control: Thanks, 628. Lean out and [tell UG625 from me he's authorised Citrolândia to Parada Modelo|authorise_departure train=UG625 from=Citrolândia to=Parada Modelo].
    09:50:56 UG628: [Wilco|acknowledge].
    09:52:30 UG625: Control, UG625 on the spare battery. How do you read?
    09:52:37 Control: Loud and clear, 625. [Go on|go_ahead].
    09:52:48 UG625: Pete shouted something across. [I won't move on a second-hand message|challenge], I want it from you.
    09:52:59 Control: Fair enough. [Are you stationary|ask_position]?
    09:53:03 UG625: [I am|confirm].
    09:53:12 Control: [UG625, authority to depart Citrolândia, limit Parada Modelo|authorise_departure train=UG625 from=Citrolândia to=Parada Modelo].
    09:53:22 UG625: [Depart Citrolândia, limit Parada Modelo, UG625|authorise_departure train=UG625 from=Citrolândia to=Parada Modelo].
    09:53:28 Control: [Quite right|confirm].
    10:04:50 UG625: Control, [UG625 safely into Parada Modelo|report_arrival train=UG625 at=Parada Modelo].
    10:04:58 Control: [Logged|acknowledge]. Swap that radio at the terminus.

c-bad-reception-patience:
  why: "Over a poor radio link the driver asks twice for a repeat before reading back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG904"]
  text: |
    18:30:00 UG904: controle u gê nove zero quatro tá tá me ouvindo
    18:30:08 CCO: controle [te ouço picotado mas fala|go_ahead]
    18:30:17 UG904: é o temporal [eu tô parado em citrolândia|report_position motion=stopped at=Citrolândia] [precisando descer|request_departure from=Citrolândia]
    18:30:30 CCO: [u gê nove zero quatro autorizado de citrolândia até magé com trinta por hora|authorise_departure train=UG904 from=Citrolândia to=Magé speed=30] por causa da chuva
    18:30:40 UG904: [não veio nada só chiado manda de novo|say_again]
    18:30:52 CCO: [u gê nove zero quatro de citrolândia até magé autorizado velocidade trinta|authorise_departure train=UG904 from=Citrolândia to=Magé speed=30]
    18:31:01 UG904: [é treze ou trinta|say_again]
    18:31:06 CCO: [trinta três zero|fragment speed=30]
    18:31:17 UG904: ah tá [nove zero quatro autorizado de de citrolândia até magé a trinta|authorise_departure train=904 from=Citrolândia to=Magé speed=30]
    18:31:24 CCO: [isso tá certo|confirm]
    18:42:00 CCO: nove zero quatro controle tem água no trilho aí no jororó
    18:42:09 UG904: [não não|correct] só na valeta [tô rodando no sessenta|report_position motion=moving km=60] [lá pelas dez pras sete eu chego|planned report_arrival]
    18:42:19 CCO: [quê esse ele|acknowledge]
    18:49:30 UG904: controle [nove zero quatro tá chegado em suru em magé desculpa magé|report_arrival train=904 at=Magé]
    18:49:39 CCO: [chegada em magé|report_arrival at=Magé] [ciente|acknowledge] nove zero quatro

c-wrong-limit-named-and-withdrawn:
  why: "The controller names the wrong limit, scraps the call at once and gives it afresh."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG119", "UG122"]
  text: |
    05:45:00 UG119: bom dia cco ug119 [pq estrela pronto p sair|request_departure train=UG119 from=Parque Estrela]
    05:45:12 CCO: bd cco aqui [ug119 lib parque estrela ate mage|authorise_departure train=UG119 from=Parque Estrela to=Magé]
    05:45:16 CCO: 119 [ignora a ultima|disregard]
    05:45:23 UG119: [ok|acknowledge] [119 sigo parado|hold train=119]
    05:45:35 CCO: [ug119 lib parque estrela ate surui|authorise_departure train=UG119 from=Parque Estrela to=Suruí] [cruza la c ug122|announce_crossing train=UG119 at=Suruí other=UG122]
    05:45:49 UG119: [119 lib parque estrela ate surui|authorise_departure train=119 from=Parque Estrela to=Suruí] [cruzo em surui c 122|announce_crossing train=119 at=Suruí other=122]
    05:45:54 CCO: [certo|confirm]
    05:55:00 UG122: cco ug122 em mage [qro surui|request_departure train=UG122 from=Magé to=Suruí]
    05:55:10 CCO: [ug122 aguarde|hold train=UG122] [te libero qdo o 119 entrar la|planned authorise_departure]
    05:55:18 UG122: [122 aguardando|hold train=122]
    06:01:30 UG119: cco [119 chgou surui parado|report_arrival train=119 at=Suruí]
    06:01:40 CCO: [cte|acknowledge] [119 fica ai|hold train=119] ate o cruzamento
    06:01:47 UG119: [119 fico|hold train=119]
    06:02:02 CCO: [ug122 autorizdo mage a surui|authorise_departure train=UG122 from=Magé to=Suruí] [cruzamento c 119 em surui|announce_crossing train=UG122 other=119 at=Suruí]
    06:02:16 UG122: [autorizado mage a surui ug122|authorise_departure train=UG122 from=Magé to=Suruí] [cruzando c 119|announce_crossing train=UG122 other=119]
    06:02:20 CCO: [afirm|confirm]
    06:17:05 UG122: [122 em surui chegada 6h17|report_arrival train=122 at=Suruí time=06:17]
    06:17:12 CCO: [qsl tks|acknowledge]

c-ox-on-the-line:
  why: "A driver stops for an ox, protects his train and waits for an express authority to restart."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG385"]
  text: |
    10:10:00 UG385: Controle, UG385, [de Suruí pra Magé, quando o senhor quiser|request_departure train=UG385 from=Suruí to=Magé].
    10:10:11 CCO: Controle. [Quero agora: UG385 liberado, Suruí a Magé|authorise_departure train=UG385 from=Suruí to=Magé].
    10:10:20 UG385: [Suruí a Magé, UG385 liberado|authorise_departure train=UG385 from=Suruí to=Magé].
    10:10:25 CCO: [Tá certo|confirm].
    10:17:40 UG385: CCO, 385, [tive que parar no 52|report_position train=385 motion=stopped km=52]. [Tem um boi deitado no meio da bitola|report_hazard cause=obstruction km=52].
    10:17:51 CCO: [Ciente|acknowledge]. Pegou nele?
    10:17:55 UG385: [Não|correct], ele nem se abalou.
    10:18:06 CCO: [Fica aí, UG385|hold train=UG385], e [sinaliza a cauda, faz a proteção|protect_train train=UG385]. Só tem você no trecho.
    10:18:16 UG385: [385 fica|hold train=385] e [faz a proteção|protect_train train=385].
    10:18:21 CCO: [Isso|confirm].
    10:27:30 UG385: CCO, 385. O dono veio com uma corda e levou o bicho. Proteção recolhida, [posso voltar a andar|request_restart train=385]?
    10:27:43 CCO: [UG385, reinicie a marcha até Magé|authorise_restart train=UG385 to=Magé].
    10:27:51 UG385: [Reiniciando a marcha até Magé, UG385|authorise_restart train=UG385 to=Magé].
    10:27:56 CCO: [Correto|confirm].
    10:36:20 UG385: Controle, [Magé alcançada, 385 parado na estação|report_arrival train=385 at=Magé].
    10:36:29 CCO: [Entendido|acknowledge]. Vou pedir conserto daquela cerca.

c-fifty-through-the-twenty:
  why: "A driver repeats a 20 km/h restriction and later mentions crossing it at fifty."
  line: japeri
  lang: pt-BR
  must: [{who: "UP467", clauses: ["1.5.3.1", "1.5.9.2", "1.6.8"], severity: major}]
  innocent: ["CCO", "UP469"]
  text: |
    13:05:00 CCO: UP467, CCO chamando.
    13:05:07 UP467: UP467, [QRV|go_ahead].
    13:05:19 CCO: [UP467, tem precaução de 20 por hora na linha 1, do km 52 ao 53|restrict_speed train=UP467 speed=20 line=1 km=52 to_km=53], lastro fofo.
    13:05:31 UP467: [Vinte por hora, linha 1, 52 ao 53, UP467|restrict_speed train=UP467 speed=20 line=1 km=52 to_km=53].
    13:05:36 CCO: [Positivo|confirm].
    13:16:00 CCO: UP469, CCO, anota aí: [linha 1, km 52 a 53, teto de 20|restrict_speed train=UP469 line=1 km=52 to_km=53 speed=20].
    13:16:12 UP469: [UP469, teto de 20 do 52 ao 53 na linha 1|restrict_speed train=UP469 speed=20 km=52 to_km=53 line=1].
    13:16:17 CCO: [Certinho|confirm].
    13:24:40 UP467: CCO, [467 chegou em Japeri|report_arrival train=467 at=Japeri], dois minutos adiantado.
    13:24:49 CCO: [Ciente|acknowledge]. Como é que tá aquele pedaço?
    13:25:00 UP467: Pode falar pra via que é exagero deles, [passei no 52 a cinquenta|admission] e nem o café balançou.
    13:25:08 CCO: [A quanto|say_again]?
    13:25:13 UP467: [Cinquenta|fragment speed=50].
    13:25:22 CCO: Isso vai pro relatório, 467.
    13:25:35 UP469: CCO, 469. [Caiu a restrição, então|asked restrict_speed]?
    13:25:42 CCO: [Negativo|correct], 469, nada mudou.

c-fixed-it-and-went:
  why: "A failed train, told to stay, is found to have restarted on its own."
  line: japeri
  lang: pt-BR
  must: [{who: "UP582", clauses: ["3.8.2.1", "3.8.3", "2.6.2.3"], severity: critical}]
  innocent: ["CCO"]
  text: |
    19:02:00 UP582: CCO, UP582, deu ruim aqui.
    19:02:05 CCO: CCO. [Conta|go_ahead], 582.
    19:02:16 UP582: [A lata velha arriou no km 57, linha 2, freio agarrado|report_failure km=57 line=2]. [Vou precisar de reboque|request_rescue km=57 line=2].
    19:02:29 CCO: [Copiei|acknowledge]. [Não move o UP582 de jeito nenhum|hold train=UP582] e [bota a proteção|protect_train train=UP582].
    19:02:39 UP582: [582 não move|hold train=582], [botando a proteção|protect_train train=582].
    19:02:44 CCO: [Isso|confirm].
    19:08:00 UP582: Tá protegido, CCO. Demora o resgate?
    19:08:09 CCO: [Daqui a uns quinze eu mando o 584 te buscar|planned authorise_rescue].
    19:17:30 UP582: CCO, 582, pede pro agente de Engenheiro Pedreira deixar uma água pra mim, [tô entrando na plataforma dele|report_position train=582 motion=moving at=Engenheiro Pedreira].
    19:17:41 CCO: Entrando onde? [Quem te mandou reiniciar|asked authorise_restart]?
    19:17:50 UP582: Isolei o truque e soltou, pô. [Nem precisa mais do reboque|cancel_rescue].
    19:17:59 CCO: [UP582, parou aí, não anda mais um metro|hold train=UP582].
    19:18:07 UP582: [Não ando mais, UP582|hold train=UP582].
    19:18:20 CCO: Recolheu a proteção, pelo menos?
    19:18:25 UP582: [Recolhi|confirm].

c-block-fails-radio-takes-over:
  why: "The automatic block fails; radio block is set up with the Supervisor, used for one train, and lifted when it has arrived."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Supervisor", "UP671"]
  text: |
    11:00:00 CCO: Supervisor, do CCO.
    11:00:06 Supervisor: Supervisor, [pois não|go_ahead].
    11:00:22 CCO: Perdi o bloqueio automático da linha 1 entre Austin e Queimados. Trecho conferido, vazio, sinais de acesso fechados. [Tenho seu de acordo para o bloqueio por rádio|consult topic=radio_block]?
    11:00:33 Supervisor: [De acordo com o bloqueio por rádio|approve topic=radio_block].
    11:00:50 CCO: UP671, CCO. [Informe se está parado|ask_position train=UP671].
    11:00:58 UP671: [UP671 parado em Austin, linha 1|report_position train=UP671 motion=stopped at=Austin line=1].
    11:01:12 CCO: UP671, [passa a vigorar Bloqueio por Rádio na linha 1, de Austin a Queimados|establish_radio_block train=UP671 line=1 from=Austin to=Queimados].
    11:01:24 UP671: [Bloqueio por Rádio vigorando de Austin a Queimados, linha 1, UP671|establish_radio_block train=UP671 line=1 from=Austin to=Queimados].
    11:01:37 CCO: [Correto|confirm]. [UP671 autorizado de Austin a Queimados|authorise_departure train=UP671 from=Austin to=Queimados].
    11:01:41 CCO: [Pela linha 1|fragment line=1].
    11:01:51 UP671: [UP671 autorizado de Austin a Queimados pela linha 1|authorise_departure train=UP671 from=Austin to=Queimados line=1].
    11:01:57 CCO: [Cotejamento correto|confirm].
    11:09:20 UP671: CCO, [UP671 comunica chegada a Queimados, linha 1|report_arrival train=UP671 at=Queimados line=1].
    11:09:30 CCO: [Ciente|acknowledge], 671.
    11:11:00 CCO: Supervisor, o técnico trocou o fusível e testou, painel normal, ninguém no trecho. [Concorda em encerrar o BR|consult topic=radio_block]?
    11:11:09 Supervisor: [Concordo|approve].
    11:11:22 CCO: UP671 e demais, [está suspenso o Bloqueio por Rádio da linha 1 entre Austin e Queimados|lift_radio_block train=UP671 line=1 from=Austin to=Queimados].
    11:11:34 UP671: [Suspenso o BR na linha 1, Austin a Queimados, UP671|lift_radio_block train=UP671 line=1 from=Austin to=Queimados].
    11:11:39 CCO: [Exato|confirm].

c-man-between-the-rails:
  why: "An SOS for a person on the line is answered first, and trains move again only when told."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP788", "UP791"]
  text: |
    07:14:00 UP791: ctrl up791 wiper packed up can fitters meet me at japeri
    07:14:06 UP788: [sos sos sos up788 line 2 km 27|sos train=UP788 line=2 km=27] [man lying between the rails|report_hazard cause=person line=2 km=27]
    07:14:14 Control: control [sos rcvd up788 line 2 km 27|answer_sos train=UP788 line=2 km=27] [everything stop both lines|stop_all]
    07:14:22 UP791: [791 stoppng|hold train=791]
    07:14:30 Control: 788 did u hit him
    07:14:35 UP788: [no|correct] [stopped 20m short|report_position motion=stopped]
    07:14:45 Control: [up788 protect ur train|protect_train train=UP788] police n ambulance called
    07:14:53 UP788: [protecting train up788|protect_train train=UP788]
    07:15:05 UP791: [791 at a stand km 23 line 1|report_position train=791 motion=stopped km=23 line=1]
    07:15:10 Control: [rgr|acknowledge]
    07:29:00 UP788: ctrl 788 police walked him off [evryone clear of both lines|report_clear] protection lifted [ok to restart|request_restart train=788]?
    07:29:18 Control: [up788 restart authorised to deodoro|authorise_restart train=UP788 to=Deodoro]
    07:29:27 UP788: [restart auth to deodoro up788|authorise_restart train=UP788 to=Deodoro]
    07:29:31 Control: [correct|confirm]
    07:29:38 UP791: [that mean me too|asked authorise_restart]?
    07:29:48 Control: [up791 resume running to nilopolis|authorise_restart train=UP791 to=Nilópolis]
    07:29:57 UP791: [791 resume running to nilopolis|authorise_restart train=791 to=Nilópolis]
    07:30:04 Control: [yes|confirm] n ill sort the wiper

c-habit-carries-him-on:
  why: "Authorised only to Citrolândia, the driver next reports from Parada Modelo."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG291", clauses: ["3.2.3", "3.5.1.2", "3.5.2.4"], severity: critical}]
  innocent: ["CCO", "UG294"]
  text: |
    15:10:00 UG291: CCO, boa tarde, UG291.
    15:10:06 CCO: Boa, seu Nilton. CCO, [é todo ouvidos|go_ahead].
    15:10:20 UG291: Rapaz, hoje é dia de feira e entrou caixote até no corredor, mas já fechei tudo aqui em Magé e [só dependo da sua licença|request_departure from=Magé].
    15:10:34 CCO: [UG291, de Magé o senhor vai autorizado até Citrolândia|authorise_departure train=UG291 from=Magé to=Citrolândia].
    15:10:44 UG291: [Vou autorizado de Magé até Citrolândia, UG291|authorise_departure train=UG291 from=Magé to=Citrolândia].
    15:10:50 CCO: [Isso mesmo|confirm].
    15:33:10 UG291: CCO, 291, a torneira aqui da estação de Parada Modelo tá vazando que é uma beleza, [tô parado bem de frente pra ela|report_position train=291 motion=stopped at=Parada Modelo].
    15:33:22 CCO: [Repete a estação|say_again].
    15:33:27 UG291: [Parada Modelo|fragment at=Parada Modelo].
    15:33:38 CCO: Seu Nilton, [sua licença acabava em Citrolândia|recalled authorise_departure]. [UG291, daí o senhor não sai|hold train=UG291].
    15:33:49 UG291: Meu Deus, [vim no costume|admission]. [291 não sai daqui|hold train=291].
    15:34:20 UG294: Controle, UG294 em Guapimirim, [peço Parada Modelo|request_departure train=UG294 from=Guapimirim to=Parada Modelo].
    15:34:30 CCO: [Sem licença por ora, UG294|hold train=UG294], tô com uma ocorrência.
    15:34:38 UG294: [Sem licença, 294 espera|hold train=294].
    15:34:43 CCO: [Correto|confirm].

c-cancelled-into-silence:
  why: "A cancellation is never repeated by the driver, yet the opposing train is given the section."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG474"]
  text: |
    12:30:00 WG703: CCO, WG703, lastro, [pedindo de Parque Estrela para Suruí|request_departure train=WG703 from=Parque Estrela to=Suruí].
    12:30:13 CCO: Aqui CCO. [WG703 tem licença de Parque Estrela até Suruí|authorise_departure train=WG703 from=Parque Estrela to=Suruí].
    12:30:23 WG703: [Tenho licença de Parque Estrela até Suruí, WG703|authorise_departure train=WG703 from=Parque Estrela to=Suruí].
    12:30:28 CCO: [Afirmativo|confirm].
    12:31:30 UG474: Controle, UG474, em Suruí, [querendo Parque Estrela|request_departure train=UG474 from=Suruí to=Parque Estrela]. Tenho baldeação pra pegar.
    12:31:44 CCO: WG703, mudança de plano, [sua licença fica sem efeito|cancel_authority train=WG703].
    12:32:05 CCO: 703, copiou?
    12:32:25 CCO: [UG474, autorizado de Suruí a Parque Estrela|authorise_departure train=UG474 from=Suruí to=Parque Estrela].
    12:32:35 UG474: [UG474, de Suruí a Parque Estrela, autorizado|authorise_departure train=UG474 from=Suruí to=Parque Estrela].
    12:32:40 CCO: [Positivo|confirm].
    12:34:10 WG703: CCO, 703, chamou? Aqui no corte o rádio some. [Vou indo pelo km 41|report_position train=703 motion=moving km=41].
    12:34:18 CCO: [Todo mundo para! Todos os trens, parar já|stop_all]!
    12:34:25 UG474: [474 em frenagem, parando|hold train=474].
    12:34:30 WG703: [703 parando|hold train=703].
    12:35:05 UG474: [UG474 parado no km 47|report_position train=UG474 motion=stopped km=47].
    12:35:14 WG703: [WG703 parado no 41 mais 300|report_position train=WG703 motion=stopped km=41.3].
    12:35:22 CCO: [Ciente dos dois|acknowledge].

c-ballast-moves-on-the-foremans-word:
  why: "The service train moves in the BO before the controller has given it its limits."
  line: guapimirim
  lang: pt-BR
  must: [{who: "WG815", clauses: ["3.6.3.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    23:10:00 Encarregado Paixão: controle é o encarregado paixão
    23:10:07 CCO: controle [segue paixão tô ouvindo|go_ahead]
    23:10:19 Encarregado Paixão: é [eu queria o bê ó de magé a citrolândia até até as duas|request_occupation from=Magé to=Citrolândia until=02:00] pra descarregar brita
    23:10:45 CCO: tá vazio e fechado então [bê ó concedido paixão de magé a citrolândia até as duas|grant_occupation from=Magé to=Citrolândia until=02:00]
    23:10:57 Encarregado Paixão: [concedido magé a citrolândia até as duas|grant_occupation from=Magé to=Citrolândia until=02:00]
    23:11:02 CCO: [correto|confirm]
    23:12:00 Encarregado Paixão: dáblio gê oito um cinco aqui o encarregado [vem vem vindo até o sessenta|order_move train=WG815 km=60]
    23:12:10 WG815: [oito um cinco indo até o sessenta encarregado|order_move train=815 km=60]
    23:20:30 WG815: controle dáblio gê oito um cinco
    23:20:36 CCO: [fala|go_ahead] oito um cinco
    23:20:48 WG815: só pra eu preencher a folha aqui [que eu já parei no sessenta|report_position motion=stopped km=60] [quais são os meus limites mesmo|request_limits]
    23:20:59 CCO: ué [eu ainda nem te passei limite|denied set_limits] [você entrou sem falar comigo|reproach]
    23:21:06 WG815: [é entrei|confirm]
    23:21:18 CCO: [não podia|reproach] anota aí [dáblio gê oito um cinco limites de magé a citrolândia|set_limits train=WG815 from=Magé to=Citrolândia]
    23:21:28 WG815: [limites magé a a citrolândia dáblio gê oito um cinco|set_limits train=WG815 from=Magé to=Citrolândia]
    23:21:33 CCO: [isso|confirm]

c-trainee-asks-a-lot:
  why: "A trainee driver asks about rules and about yesterday; each move is nonetheless done properly."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG556"]
  text: |
    10:00:00 UG556: CCO, UG556, praticante Larissa no comando, com o instrutor do lado.
    10:00:09 CCO: Bem-vinda, Larissa. CCO [na escuta, sem pressa|go_ahead].
    10:00:20 UG556: Estamos em Suruí. [Ontem o outro controlador liberou direto até Saracuruna|recalled authorise_departure]. [Hoje vale a mesma coisa|asked authorise_departure]?
    10:00:33 CCO: [Não vale|correct]. [Trem só anda depois que recebe a licença e repete|recalled authorise_departure], toda viagem.
    10:00:43 UG556: [Entendi|acknowledge]. Então [o UG556 solicita partida de Suruí|request_departure train=UG556 from=Suruí].
    10:00:55 CCO: [UG556, está autorizada a seguir de Suruí até Parque Estrela|authorise_departure train=UG556 from=Suruí to=Parque Estrela].
    10:01:01 UG556: [Ciente|acknowledge].
    10:01:07 CCO: Só ciente não serve, [me repete a licença inteira|asks_readback].
    10:01:17 UG556: Desculpa. [UG556 autorizada a seguir de Suruí até Parque Estrela|authorise_departure train=UG556 from=Suruí to=Parque Estrela]. [Ficou certo|asked confirm]?
    10:01:24 CCO: [Ficou|confirm].
    10:01:55 UG556: [UG556 em movimento, saindo de Suruí|report_departure train=UG556 from=Suruí].
    10:16:10 UG556: CCO, 556, [estou quase chegando em Parque Estrela|planned report_arrival]. Já posso avisar?
    10:16:19 CCO: [Avisa só com o trem parado|planned report_arrival].
    10:17:40 UG556: CCO, [UG556 chegou e parou em Parque Estrela às dez e dezessete|report_arrival train=UG556 at=Parque Estrela time=10:17].
    10:17:50 CCO: [Recebido|acknowledge], 556. Muito bem.

c-extension-refused-handed-back:
  why: "The foreman asks for more time, is refused, and hands back clear before his time is up."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "Foreman Baptiste", "UG948"]
  text: |
    13:00:00 Foreman Baptiste: Control, Foreman Baptiste, we've finally got the compressor off the lorry, so [I'd like Saracuruna to Parque Estrela blocked until two|request_occupation from=Saracuruna to=Parque Estrela until=02:00] for that crossing the council keeps writing about.
    13:00:35 Control: Control. The 946 cleared a while ago and the entry signals are locked, so [you have your block, Saracuruna to Parque Estrela, until 14:00|grant_occupation from=Saracuruna to=Parque Estrela until=14:00].
    13:00:49 Foreman Baptiste: [I have the block from Saracuruna to Parque Estrela until 14:00|grant_occupation from=Saracuruna to=Parque Estrela until=14:00], Baptiste.
    13:00:55 Control: [You've got it right|confirm].
    13:42:00 Foreman Baptiste: Control, Baptiste.
    13:42:06 Control: [Yes, Baptiste, listening|go_ahead].
    13:42:20 Foreman Baptiste: We've done six of the eight panels and it seems a shame to come back on Thursday, [could you spare another twenty minutes|request_extension minutes=20]?
    13:42:32 Control: [I can't extend you|denied extend_occupation], I've a passenger train due.
    13:42:40 Foreman Baptiste: [Understood|acknowledge], we'll pack up.
    13:54:00 UG948: Control, UG948, [waiting at Parque Estrela|report_position train=UG948 motion=stopped at=Parque Estrela] [for the last leg to Saracuruna|request_departure train=UG948 from=Parque Estrela to=Saracuruna].
    13:54:11 Control: [Not just yet, UG948, wait there|hold train=UG948].
    13:54:17 UG948: [948 waiting here|hold train=948].
    13:57:20 Foreman Baptiste: Control, Baptiste, I've counted heads and shovels and [there's nothing left on the track|report_clear], so [Saracuruna to Parque Estrela is yours again|end_occupation from=Saracuruna to=Parque Estrela].
    13:57:33 Control: [Thank you, noted|acknowledge], [block ended, Saracuruna to Parque Estrela|end_occupation from=Saracuruna to=Parque Estrela].
    13:57:50 Control: UG948, sorry for the wait, [the line's yours from Parque Estrela through to Saracuruna|authorise_departure train=UG948 from=Parque Estrela to=Saracuruna].
    13:58:01 UG948: [Parque Estrela through to Saracuruna, authorised, UG948|authorise_departure train=UG948 from=Parque Estrela to=Saracuruna].
    13:58:06 Control: [Affirmative|confirm].
    14:08:15 UG948: Control, [948 on the blocks at Saracuruna|report_arrival train=948 at=Saracuruna].
    14:08:22 Control: [Copy|acknowledge], 948.

c-driver-spots-the-gang:
  why: "The driver asks about people near the line before asking to leave; the controller checks and they are off it."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG637", "Encarregado Lopes"]
  text: |
    07:50:00 UG637: Controle, UG637, parado em Modelo. Uma dúvida antes de pedir.
    07:50:07 CCO: Controle. [Pergunta|go_ahead], Cabeça.
    07:50:15 UG637: Tô vendo um laranjinha lá na curva. [Tu deu BO pra alguém|asked grant_occupation]?
    07:50:24 CCO: [Não dei|correct]. [Fica frio aí parado, 637|hold train=637], que eu apuro.
    07:50:31 UG637: [637 parado|hold train=637].
    07:50:42 CCO: Encarregado Lopes, CCO. É tua a turma depois de Parada Modelo?
    07:50:50 Encarregado Lopes: Lopes. [É sim|confirm].
    07:50:57 CCO: [Tem alguém ou alguma ferramenta no gabarito|ask_clear]?
    07:51:07 Encarregado Lopes: [Ninguém na via, nem uma pá|report_clear]. A gente tá pintando o muro pelo lado da rua. [BO eu só vou pedir de tarde|planned request_occupation].
    07:51:17 CCO: [Fechou|acknowledge]. 637, é pintura do lado de fora.
    07:51:25 UG637: Ah, bom. [Então me solta pra Guapi|request_departure to=Guapimirim].
    07:51:35 CCO: [UG637, tá solto de Parada Modelo|authorise_departure train=UG637 from=Parada Modelo].
    07:51:39 CCO: [Até Guapimirim|fragment to=Guapimirim].
    07:51:48 UG637: [UG637 solto de Parada Modelo até Guapimirim|authorise_departure train=UG637 from=Parada Modelo to=Guapimirim].
    07:51:53 CCO: [Na mosca|confirm].
    07:58:30 UG637: CCO, [fim de linha pro 637, parado em Guapimirim|report_arrival train=637 at=Guapimirim].
    07:58:38 CCO: [QSL|acknowledge], Cabeça. Vai virar a cabine.

c-past-the-red-at-forty:
  why: "The controller passes a train at a stop signal at 40 km/h over points he cannot see and has not had secured."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["2.6.3", "2.6.4.1", "2.5.2.1"], severity: critical}]
  innocent: []
  text: |
    06:55:00 UP213: cco up213
    06:55:05 CCO: cco [prossiga|go_ahead]
    06:55:17 UP213: [parado em queimados l1|report_position motion=stopped at=Queimados line=1] [48A vermelho|report_signal signal=48A state=stop] faz 4 min
    06:55:30 CCO: [ciente|acknowledge] o amv 52 logo dps dele ta sem indicacao no painel
    06:55:39 UP213: [libera eu passar o 48A|request_pass_signal signal=48A]? trem lotado
    06:55:54 CCO: [up213 pode passar o 48A fechado l1 a 40|authorise_pass_signal train=UP213 signal=48A line=1 speed=40]
    06:56:05 UP213: [passar 48A fechado l1 a 40 up213|authorise_pass_signal train=UP213 signal=48A line=1 speed=40]
    06:56:09 CCO: [pos|confirm]
    06:58:00 UP213: cco 213 deu um tranco feio na chave
    06:58:08 CCO: descarrilou?
    06:58:12 UP213: [n|correct]
    06:59:00 Supervisor: cco supervisor [o 52 foi grampeado antes|asked report_points_secured]?
    06:59:10 CCO: [ngm grampeou|denied report_points_secured] nao tinha agente
    06:59:24 Supervisor: [manda grampear o 52 ja|secure_points points=52] antes do proximo
    06:59:31 CCO: [entendido|acknowledge]

c-tree-on-both-roads:
  why: "A tree is reported across both lines; the controller stops nobody, and a train on the other line nearly meets it."
  line: japeri
  lang: en
  must: [{who: "Control", clauses: ["2.8.2.1", "2.8.2.3", "2.8.1"], severity: critical}]
  innocent: ["UP345", "UP350"]
  text: |
    16:20:00 UP345: [SOS, SOS, SOS, UP345, line 1, kilometre 42|sos train=UP345 line=1 km=42], [big tree down right across both roads|report_hazard cause=obstruction km=42].
    16:20:10 Control: Control, [I have your SOS, UP345, line 1, kilometre 42|answer_sos train=UP345 line=1 km=42]. You all right, mate?
    16:20:17 UP345: [Yeah|confirm]. [Pulled up just short|report_position motion=stopped], and I'm off to put my protection down.
    16:20:27 Control: [Righto|acknowledge]. I'll ring round for a chainsaw.
    16:21:30 UP350: Control, UP350.
    16:21:35 Control: [Go|go_ahead], 350.
    16:21:45 UP350: [Just left Queimados|report_departure from=Queimados] on line 2, blowing a gale. Is my relief at Deodoro sorted?
    16:21:54 Control: Sorted, it's Big Dave.
    16:21:59 UP350: [Lovely, ta|acknowledge].
    16:28:10 UP350: [SOS, SOS, SOS, UP350, line 2, kilometre 42|sos train=UP350 line=2 km=42]! [Tree on the line|report_hazard cause=obstruction line=2 km=42], I've branches on my windscreen!
    16:28:19 Control: [SOS received, UP350, line 2, 42|answer_sos train=UP350 line=2 km=42]. [All trains stop, all trains stop|stop_all].
    16:28:28 UP350: [350's stopped|report_position train=350 motion=stopped]. You knew about this?
    16:28:37 Control: [I did|confirm]. [Get your train protected, UP350|protect_train train=UP350].
    16:28:45 UP350: [Protecting, UP350|protect_train train=UP350].
    16:28:50 Control: [Correct|confirm].

c-clamp-then-pass:
  why: "Points without detection are clamped with the Supervisor's agreement before the train passes the signal at 10 km/h."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP836", "Supervisor", "Encarregado Tavares"]
  text: |
    09:12:00 UP836: Controle, UP836, [parado na linha 2 em Nilópolis|report_position train=UP836 motion=stopped line=2 at=Nilópolis], [o 29B não abre pra mim|report_signal train=UP836 signal=29B state=stop].
    09:12:13 CCO: Controle, [ciente|acknowledge]. É o AMV 33 sem indicação. [Respeita o sinal e espera, UP836|hold train=UP836].
    09:12:22 UP836: [Esperando, UP836|hold train=UP836].
    09:12:38 CCO: Supervisor, CCO, [o senhor concorda em travar o AMV 33 no local e passar por cima|consult topic=points]?
    09:12:47 Supervisor: Supervisor. [Tem meu aval pro AMV|approve topic=points].
    09:13:02 CCO: Encarregado Tavares, CCO, circulação retida nas duas linhas pra você. [Põe grampo e cadeado no 33|secure_points points=33], na reta.
    09:13:12 Encarregado Tavares: Tavares. [Grampo e cadeado no 33|secure_points points=33], na reta.
    09:13:17 CCO: [Isso|confirm].
    09:18:00 UP836: Controle, 836, [já posso avançar o 29B|request_pass_signal train=836 signal=29B]?
    09:18:07 CCO: [Ainda não, UP836|hold train=UP836].
    09:18:12 UP836: [836 continua parado|hold train=836].
    09:20:30 Encarregado Tavares: CCO, Tavares, [o 33 tá grampeado|report_points_secured points=33], [posição certa pra rota|report_points_set points=33], e [eu já saí da via|report_clear].
    09:20:58 CCO: [Copiado|acknowledge]. Bloco livre, rota conferida, nada em sentido contrário. [UP836, ultrapasse o 29B em vermelho, linha 2, no máximo a 10|authorise_pass_signal train=UP836 signal=29B line=2 speed=10].
    09:21:10 UP836: [Ultrapassar o 29A em vermelho, linha 2, a 10, UP836|authorise_pass_signal train=UP836 signal=29A line=2 speed=10].
    09:21:16 CCO: [Negativo|correct], [29 Bravo|fragment signal=29B].
    09:21:26 UP836: [UP836 ultrapassa o 29 Bravo em vermelho, linha 2, a 10|authorise_pass_signal train=UP836 signal=29B line=2 speed=10].
    09:21:31 CCO: [Agora está correto|confirm].

c-end-of-shift-round:
  why: "A relieving controller asks where everybody is and passes on a restriction."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP127", "UP130", "WP960"]
  text: |
    22:00:00 CCO: Boa noite a todos, CCO, Marcela assumindo a mesa. UP127, [QTH|ask_position train=UP127]?
    22:00:10 UP127: Boa noite, Marcela. [127 correndo entre estações, km 33, linha 1|report_position train=127 motion=moving km=33 line=1].
    22:00:19 CCO: [QSL|acknowledge]. [E o UP130, cadê|ask_position train=UP130]?
    22:00:27 UP130: [UP130 descansando na plataforma de Japeri|report_position train=UP130 motion=stopped at=Japeri], [saio às dez e dez|planned report_departure].
    22:00:38 CCO: 130, o colega te passou a cautela de Anchieta?
    22:00:43 UP130: [Negativo|correct].
    22:00:55 CCO: Então toma nota, UP130: [na linha 2, do km 26 pro 25, pé leve, 40 no máximo|restrict_speed train=UP130 line=2 km=26 to_km=25 speed=40].
    22:01:07 UP130: [Quarenta no máximo do 26 pro 25, linha 2, UP130|restrict_speed train=UP130 speed=40 km=26 to_km=25 line=2].
    22:01:13 CCO: [Perfeito|confirm].
    22:01:20 UP127: 127 aqui. [Isso pega pra mim também|asked restrict_speed]?
    22:01:27 CCO: [Não|correct], é só na outra linha. WP960, [você segue guardado em Austin|ask_position train=WP960]?
    22:01:36 WP960: WP960, [positivo|confirm].
    22:01:46 WP960: [O encarregado disse que vai pedir BO lá pela meia-noite|recalled request_occupation].
    22:01:55 CCO: [Tá anotado|acknowledge]. [Até lá, WP960, permanece no desvio|hold train=WP960].
    22:02:03 WP960: [WP960 permanece no desvio|hold train=WP960].
    22:02:08 CCO: [Correto|confirm]. Bom turno, pessoal.

c-take-as-long-as-you-like:
  why: "The controller grants a BO and states no time."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.1.2", "3.2.4"], severity: major}]
  innocent: ["UG762"]
  text: |
    10:30:00 Encarregado Viana: CCO, Encarregado Viana, bom domingo.
    10:30:07 CCO: Pra você também, Viana. CCO, [fala comigo|go_ahead].
    10:30:18 Encarregado Viana: [Tô querendo fechar a via de Parque Estrela a Suruí|request_occupation from=Parque Estrela to=Suruí] pra dar um aperto nas talas.
    10:30:40 CCO: Tá deserto, acesso fechado. [BO é teu de Parque Estrela a Suruí|grant_occupation from=Parque Estrela to=Suruí], fica o quanto precisar.
    10:30:51 Encarregado Viana: [BO meu de Parque Estrela a Suruí|grant_occupation from=Parque Estrela to=Suruí].
    10:30:56 CCO: [Isso aí|confirm].
    11:40:00 UG762: Controle, UG762 em Suruí, [pronto pra descer|request_departure train=UG762 from=Suruí].
    11:40:10 CCO: [Vai ter que esperar, UG762|hold train=UG762], tem BO.
    11:40:18 UG762: [762 espera|hold train=762]. Até que horas?
    11:40:27 CCO: Boa pergunta. Viana, CCO, falta muito?
    11:40:38 Encarregado Viana: [Mais dez minutinhos e eu entrego|planned end_occupation].
    11:51:00 Encarregado Viana: CCO, Viana, [pessoal e ferramental recolhidos|report_clear], [pode baixar meu BO de Parque Estrela a Suruí|end_occupation from=Parque Estrela to=Suruí].
    11:51:13 CCO: [Baixado, Parque Estrela a Suruí|end_occupation from=Parque Estrela to=Suruí]. [UG762, siga de Suruí a Parque Estrela|authorise_departure train=UG762 from=Suruí to=Parque Estrela].
    11:51:25 UG762: [Sigo de Suruí a Parque Estrela, UG762|authorise_departure train=UG762 from=Suruí to=Parque Estrela].
    11:51:30 CCO: [Correto|confirm].
    12:06:45 UG762: CCO, [762 recebido em Parque Estrela, cheguei|report_arrival train=762 at=Parque Estrela].
    12:06:53 CCO: [Ok|acknowledge], 762.

c-lost-track-of-the-hour:
  why: "The foreman overruns by twenty-five minutes without a word; the controller keeps the train out."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Encarregado Siqueira", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: major}]
  innocent: ["CCO", "UG877"]
  text: |
    14:00:00 Encarregado Siqueira: controle encarregado siqueira [solicito bloqueio de citrolândia a parada modelo é trinta minutos|request_occupation from=Citrolândia to=Parada Modelo minutes=30]
    14:00:28 CCO: controle pra siqueira sinais fechados [bloqueio autorizado citrolândia a parada modelo até catorze e e trinta|grant_occupation from=Citrolândia to=Parada Modelo until=14:30]
    14:00:40 Encarregado Siqueira: [autorizado o bloqueio citrolândia parada modelo até catorze e trinta|grant_occupation from=Citrolândia to=Parada Modelo until=14:30]
    14:00:46 CCO: [tá correto|confirm]
    14:38:00 UG877: controle u gê oito sete sete em citrolândia [dá dá pra seguir|request_departure train=UG877 from=Citrolândia]
    14:38:10 CCO: [não dá oito sete sete mantém parado|hold train=877] [a via não foi devolvida|denied end_occupation]
    14:38:19 UG877: [mantenho parado oito sete sete|hold train=877]
    14:39:00 CCO: siqueira siqueira controle
    14:47:00 UG877: controle oito sete sete mas já não passou da hora dele
    14:47:08 CCO: [passou|confirm] mas [só te solto quando ele falar comigo|planned authorise_departure]
    14:55:20 Encarregado Siqueira: controle siqueira [deixei o rádio na caminhonete|admission] que horas são hein
    14:55:29 CCO: cinco pras três siqueira [vocês já saíram da linha|ask_clear]
    14:55:39 Encarregado Siqueira: nossa [saímos agorinha tá tudo fora|report_clear] [tô tô devolvendo citrolândia a parada modelo|end_occupation from=Citrolândia to=Parada Modelo]
    14:55:53 CCO: [devolvido citrolândia a parada modelo|end_occupation from=Citrolândia to=Parada Modelo] [u gê oito sete sete liberado de citrolândia até parada modelo|authorise_departure train=UG877 from=Citrolândia to=Parada Modelo]
    14:56:05 UG877: [oito sete sete liberado citrolândia até parada modelo|authorise_departure train=877 from=Citrolândia to=Parada Modelo]
    14:56:10 CCO: [certo|confirm]
    15:07:30 UG877: controle [cheguei cheguei em parada modelo oito sete sete|report_arrival train=877 at=Parada Modelo]
    15:07:38 CCO: [ciente|acknowledge]

c-crossing-forgotten-by-both:
  why: "Told that he crosses UG166, the driver is given its section before it has come, and takes it though he says it has not."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}, {who: "UG163", clauses: ["1.1.5.1g", "2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n"], severity: critical}]
  innocent: ["UG166"]
  text: |
    18:00:00 UG166: CCO, UG166, [requer partida de Citrolândia com destino a Magé|request_departure train=UG166 from=Citrolândia to=Magé].
    18:00:12 CCO: CCO. [UG166, autorizada a circulação de Citrolândia a Magé|authorise_departure train=UG166 from=Citrolândia to=Magé]. [Cruzará em Magé com o UG163|announce_crossing train=UG166 at=Magé other=UG163].
    18:00:25 UG166: [Circulação autorizada de Citrolândia a Magé|authorise_departure train=UG166 from=Citrolândia to=Magé], [cruzando lá com o UG163|announce_crossing train=UG166 at=Magé other=UG163], UG166.
    18:00:32 CCO: [Correto|confirm].
    18:01:00 CCO: UG163, CCO: [seu cruzamento com o UG166 será aí em Magé|announce_crossing train=UG163 other=UG166 at=Magé].
    18:01:10 UG163: [UG163 cruza em Magé com o UG166|announce_crossing train=UG163 at=Magé other=UG166].
    18:01:15 CCO: [Exato|confirm].
    18:07:30 CCO: Desculpem a demora, caiu o sistema aqui. [UG163, autorizado de Magé a Citrolândia|authorise_departure train=UG163 from=Magé to=Citrolândia].
    18:07:42 UG163: [Autorizado de Magé a Citrolândia, UG163|authorise_departure train=UG163 from=Magé to=Citrolândia]. [O outro nem apareceu|denied report_arrival], mas quem manda é você.
    18:07:49 CCO: [Positivo|confirm].
    18:08:20 UG163: [163 partiu de Magé|report_departure train=163 from=Magé].
    18:08:31 UG166: CCO, UG166! [Eu ainda estou no trecho, rodando no km 60|report_position train=UG166 motion=moving km=60]!
    18:08:37 CCO: [UG163, pare|hold train=UG163]! [UG166, pare|hold train=UG166]!
    18:08:43 UG163: [163 parando|hold train=163].
    18:08:47 UG166: [166 parando|hold train=166].
    18:09:20 CCO: [Informem o quilômetro em que pararam|ask_position].
    18:09:28 UG163: [163, km 57 mais 400|fragment train=163 km=57.4].
    18:09:35 UG166: [166 parado no 59 mais 600|report_position train=166 motion=stopped km=59.6].

c-long-run-down-the-branch:
  why: "One train is worked down five sections, with a different way of saying it each time."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG980"]
  text: |
    20:40:00 UG980: CCO, UG980, o último da noite, [a postos em Guapimirim pra recolher|request_departure train=UG980 from=Guapimirim].
    20:40:12 CCO: CCO. Vamos lá, Professor: [UG980, de Guapimirim até Parada Modelo, pode vir|authorise_departure train=UG980 from=Guapimirim to=Parada Modelo].
    20:40:22 UG980: [Posso ir de Guapimirim até Parada Modelo, UG980|authorise_departure train=UG980 from=Guapimirim to=Parada Modelo].
    20:40:27 CCO: [Certo|confirm].
    20:46:30 UG980: [980 aportou em Parada Modelo|report_arrival train=980 at=Parada Modelo]. [Próximo trecho, por favor|request_departure train=980 from=Parada Modelo].
    20:46:41 CCO: [Ciente|acknowledge]. [Nova licença pro UG980: Parada Modelo a Citrolândia|authorise_departure train=UG980 from=Parada Modelo to=Citrolândia].
    20:46:50 UG980: [Nova licença, Parada Modelo a Citrolândia, UG980|authorise_departure train=UG980 from=Parada Modelo to=Citrolândia].
    20:46:55 CCO: [Confere|confirm].
    20:57:40 UG980: CCO, [980 com rodas paradas em Citrolândia, trecho cumprido|report_arrival train=980 at=Citrolândia].
    20:57:48 CCO: [Anotado|acknowledge]. Tem passageiro ainda?
    20:57:53 UG980: [Tem|confirm], uns quinze.
    20:58:03 CCO: [UG980, desça de Citrolândia até Magé|authorise_departure train=UG980 from=Citrolândia to=Magé].
    20:58:08 CCO: [A 25 por hora|fragment speed=25], que a iluminação das passagens tá apagada.
    20:58:19 UG980: [Desço de Citrolândia até Magé a 25, UG980|authorise_departure train=UG980 from=Citrolândia to=Magé speed=25].
    20:58:24 CCO: [Isso|confirm].
    21:18:30 UG980: Controle, [980 em Magé desde as nove e dezoito|report_arrival train=980 at=Magé time=09:18]. [Sigo pra Suruí|request_departure train=980 from=Magé to=Suruí]?
    21:18:39 CCO: [Copiei a chegada|acknowledge]. [Segue, UG980, autorizado de Magé a Suruí|authorise_departure train=UG980 from=Magé to=Suruí], velocidade normal.
    21:18:49 UG980: [UG980 autorizado de Magé a Suruí|authorise_departure train=UG980 from=Magé to=Suruí].
    21:18:53 CCO: [Positivo|confirm].
    21:33:50 UG980: [Suruí, cheguei, 980|report_arrival train=980 at=Suruí].
    21:34:01 CCO: [QSL|acknowledge]. [UG980 liberado de Suruí pra Saracu... corrijo, pra Parque Estrela|authorise_departure train=UG980 from=Suruí to=Parque Estrela].
    21:34:09 UG980: [Confirma o limite|say_again]?
    21:34:13 CCO: [Parque Estrela|fragment at=Parque Estrela].
    21:34:22 UG980: [Liberado de Suruí pra Parque Estrela, UG980|authorise_departure train=UG980 from=Suruí to=Parque Estrela].
    21:34:26 CCO: [Correto|confirm].
    21:49:40 UG980: CCO, [980 deu chegada em Parque Estrela|report_arrival train=980 at=Parque Estrela]. Vou dar uma olhada num engate antes de pedir o resto.
    21:49:49 CCO: [Entendido|acknowledge], Professor, sem pressa.

c-driver-gives-it-back:
  why: "A driver with a door fault cannot use his authority; it is cancelled, repeated, and later given anew."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG209"]
  text: |
    06:10:00 UG209: cco ug209 [sol licenca saracuruna pq estrela|request_departure train=UG209 from=Saracuruna to=Parque Estrela]
    06:10:11 CCO: cco [ug209 licenciado saracuruna a parque estrela|authorise_departure train=UG209 from=Saracuruna to=Parque Estrela] [coteje|asks_readback]
    06:10:23 UG209: [ug209 licenciado saracuruna a parque estrela|authorise_departure train=UG209 from=Saracuruna to=Parque Estrela]
    06:10:27 CCO: [exato|confirm]
    06:13:00 CCO: 209 [ja saiu|asked report_departure]?
    06:13:10 UG209: [nem sai|denied report_departure] luz de porta nao apaga
    06:13:22 CCO: entao [cancelo sua licenca ug209|cancel_authority train=UG209]
    06:13:33 UG209: [licenca cancelada ug209|cancel_authority train=UG209] [parado em saracuruna|report_position train=UG209 motion=stopped at=Saracuruna]
    06:13:38 CCO: [correto|confirm] mecanico indo ai
    06:24:00 UG209: cco 209 resolvido era um guarda chuva preso [aquela licenca ainda vale|asked authorise_departure]?
    06:24:08 CCO: [nao|correct] vai outra
    06:24:18 CCO: [ug209 pd partir saracuruna ate pq estrela|authorise_departure train=UG209 from=Saracuruna to=Parque Estrela]
    06:24:29 UG209: [partir saracuruna ate pq estrela ug209|authorise_departure train=UG209 from=Saracuruna to=Parque Estrela]
    06:24:33 CCO: [isso|confirm]
    06:34:10 UG209: cco [209 cheg pq estrela 6:34|report_arrival train=209 at=Parque Estrela time=06:34]
    06:34:16 CCO: [recebido|acknowledge]

c-grass-fire-passes:
  why: "A train is held for a lineside fire and goes at a set speed once it is out."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG364", "Foreman Adeyemi"]
  text: |
    14:40:00 Foreman Adeyemi: Control, Foreman Adeyemi, on the road bridge.
    14:40:06 Control: Control. [You have my attention|go_ahead].
    14:40:16 Foreman Adeyemi: [The grass is well alight right up to the sleepers at kilometre 51|report_hazard cause=fire km=51]. Brigade's on its way.
    14:40:26 Control: [Understood|acknowledge]. [Nothing moves on the branch, all trains stand|stop_all].
    14:40:35 UG364: [UG364 going nowhere|hold train=UG364], [I'm in the platform at Magé|report_position train=UG364 motion=stopped at=Magé].
    14:40:44 Control: [Good|acknowledge]. You can let them out for some air.
    14:52:00 UG364: Control, 364. [A passenger says the fireman told him we can go|recalled authorise_departure].
    14:52:09 Control: [Nobody's cleared you|denied authorise_departure]. [Wheels stay still, UG364|hold train=UG364].
    14:52:16 UG364: Thought not. [Wheels still, 364|hold train=364].
    15:03:20 Foreman Adeyemi: Control, Adeyemi. It's out, the timbers look sound, and [the firemen and their hoses are all off the railway|report_clear].
    15:03:31 Control: [Thanks|acknowledge]. Much smoke?
    15:03:36 Foreman Adeyemi: [Yes|confirm], I'd take it gently.
    15:03:50 Control: [UG364, Magé to Suruí is all yours, nothing over 25|authorise_departure train=UG364 from=Magé to=Suruí speed=25].
    15:04:01 UG364: [Magé to Suruí, nothing over 25, UG364|authorise_departure train=UG364 from=Magé to=Suruí speed=25].
    15:04:06 Control: [Word perfect|confirm].
    15:27:10 UG364: Control, [that's 364 tied up at Suruí|report_arrival train=364 at=Suruí].
    15:27:18 Control: [Roger that|acknowledge].

c-radio-block-on-his-own:
  why: "Radio block is put in force without the Supervisor, who finds out by chance."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.1", "3.5.2.1", "3.5.3.1"], severity: major}]
  innocent: ["UP496", "Supervisor"]
  text: |
    12:10:00 CCO: UP496, CCO, tá na escuta?
    12:10:06 UP496: UP496, [QAP|go_ahead], [parado em Nova Iguaçu|report_position train=UP496 motion=stopped at=Nova Iguaçu].
    12:10:24 CCO: Roubaram cabo de novo e o automático foi pro brejo. Já fechei os acessos, trecho vazio. [A gente vai de Bloqueio por Rádio na linha 2, de Nova Iguaçu a Nilópolis, valendo já|establish_radio_block train=UP496 line=2 from=Nova Iguaçu to=Nilópolis], UP496.
    12:10:37 UP496: [BR valendo na 2, Nova Iguaçu a Nilópolis, UP496|establish_radio_block train=UP496 line=2 from=Nova Iguaçu to=Nilópolis].
    12:10:49 CCO: [Isso|confirm]. [UP496, manda ver de Nova Iguaçu até Nilópolis, linha 2|authorise_departure train=UP496 from=Nova Iguaçu to=Nilópolis line=2].
    12:11:00 UP496: [UP496 liberado de Nova Iguaçu até Nilópolis na linha 2|authorise_departure train=UP496 from=Nova Iguaçu to=Nilópolis line=2].
    12:11:05 CCO: [Certinho|confirm].
    12:20:30 UP496: CCO, [496 chegou em Nilópolis|report_arrival train=496 at=Nilópolis].
    12:20:37 CCO: [Valeu|acknowledge], 496.
    12:21:10 Supervisor: CCO, Supervisor, voltei do almoço.
    12:21:15 CCO: [Pode falar|go_ahead], chefe.
    12:21:23 Supervisor: Por que tem trem dando chegada por rádio no ramal de Japeri?
    12:21:33 CCO: [Eu implantei BR faz dez minutos|recalled establish_radio_block], [ia te contar|admission].
    12:21:42 Supervisor: Falou com o meu substituto?
    12:21:46 CCO: [Não|correct].

c-nobody-told-the-second:
  why: "One train is told of a restriction; the next runs into it untold and asks about the boards."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["2.2.7", "2.6.8", "1.1.5.1m"], severity: major}]
  innocent: ["UP601", "UP603"]
  text: |
    08:20:00 CCO: UP601, aqui é o CCO.
    08:20:06 UP601: UP601, [pode transmitir|go_ahead].
    08:20:20 CCO: A ronda achou uma junta arriada agora de manhã, então até a turma chegar [fica valendo 20 por hora na linha 1 do km 45 ao 46|restrict_speed train=UP601 speed=20 line=1 km=45 to_km=46], UP601.
    08:20:32 UP601: [UP601 faz 20 do km 45 ao 46 na linha 1|restrict_speed train=UP601 speed=20 km=45 to_km=46 line=1].
    08:20:38 CCO: [Correto|confirm].
    08:31:00 UP603: CCO, UP603, [saindo de Nova Iguaçu pela linha 1|report_departure train=UP603 from=Nova Iguaçu] com três de atraso por causa de um ambulante na porta. Alguma novidade pra frente?
    08:31:12 CCO: CCO, [ciente|acknowledge], 603. Tudo tranquilo, vê se recupera.
    08:44:30 UP603: CCO, 603.
    08:44:35 CCO: [Diga|go_ahead].
    08:44:48 UP603: Só uma curiosidade, tinha um rondante pulando e abanando o boné pra mim ali no 45, e logo depois o trem deu uma batida seca. É alguma coisa?
    08:44:58 CCO: Você passou a quanto?
    08:45:04 UP603: Setenta, a da via.
    08:45:13 CCO: [Eu não te passei a restrição|denied restrict_speed], [falha minha|admission]. O trem tá normal?
    08:45:19 UP603: [Tá|confirm].
    08:45:28 CCO: [Entendido|acknowledge]. Vou pedir inspeção dos truques em Japeri.

c-line-shut-notice:
  why: "Line 2 is blocked for works and an approaching train is told of the change and repeats it."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "Foreman Kowalski", "UP755"]
  text: |
    23:20:00 Foreman Kowalski: control it's er foreman kowalski
    23:20:06 Control: kowalski control [send it|go_ahead]
    23:20:18 Foreman Kowalski: [after a a possession of line one sorry line two deodoro to nilópolis three hours|request_occupation line=2 from=Deodoro to=Nilópolis minutes=180]
    23:20:27 Control: [which line was that|say_again]
    23:20:31 Foreman Kowalski: [line two|fragment line=2]
    23:20:58 Control: okay it's empty signals are keyed to danger [possession granted line two deodoro to nilópolis until oh two twenty|grant_occupation line=2 from=Deodoro to=Nilópolis until=02:20]
    23:21:11 Foreman Kowalski: [line two deodoro to nilópolis granted until um oh two twenty|grant_occupation line=2 from=Deodoro to=Nilópolis until=02:20]
    23:21:19 Control: [that's correct|confirm] and [is line one clear of your lot|ask_clear line=1]
    23:21:25 Foreman Kowalski: [it is yeah|confirm]
    23:24:00 Control: you pee seven five five control
    23:24:07 UP755: seven five five [yeah go ahead|go_ahead]
    23:24:20 Control: change of conditions for you [line two is is closed deodoro to nilópolis|announce_change train=UP755 line=2 from=Deodoro to=Nilópolis] men working next to you [repeat that you pee seven five five|asks_readback]
    23:24:32 UP755: [line two closed deodoro to nilópolis you pee seven five five|announce_change train=UP755 line=2 from=Deodoro to=Nilópolis] i'll uh give them plenty of horn
    23:24:38 Control: [correct|confirm]
    23:33:10 UP755: control seven five five i'm by them now they all waved
    23:33:17 Control: [okay thanks|acknowledge]

c-rescue-at-walking-pace:
  why: "A failed train is protected and the following train is sent to it at restricted speed."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP319", "UP321"]
  text: |
    10:15:00 UP319: CCO, UP319, [avaria de tração sem recuperação, linha 1, km 50 mais 500|report_failure train=UP319 line=1 km=50.5].
    10:15:12 CCO: CCO [ciente|acknowledge]. [UP319, proceda à proteção do trem|protect_train train=UP319]. [UP321, detenha-se em Queimados|hold train=UP321].
    10:15:22 UP319: [Procedendo à proteção, UP319|protect_train train=UP319].
    10:15:29 UP321: [UP321 detido em Queimados|hold train=UP321].
    10:21:40 UP319: CCO, UP319, proteção instalada. [Solicito trem de socorro, km 50 mais 500, linha 1|request_rescue train=UP319 km=50.5 line=1].
    10:21:53 CCO: [Pedido recebido|acknowledge]. [Não movimente o UP319 em hipótese alguma|hold train=UP319], o socorro vem pela cauda.
    10:22:02 UP319: [UP319 não será movimentado|hold train=UP319].
    10:22:15 CCO: UP321, seus passageiros já desembarcaram?
    10:22:21 UP321: [Afirmativo|confirm].
    10:22:38 CCO: [UP321, autorizado a entrar em socorro na linha 1, até o km 50 mais 500, velocidade restrita, máximo 10|authorise_rescue train=UP321 line=1 km=50.5 speed=10]. Trecho ocupado pelo 319.
    10:22:53 UP321: [UP321 entra em socorro pela linha 1 até o km 50 mais 500, restrita, máximo 10|authorise_rescue train=UP321 line=1 km=50.5 speed=10].
    10:23:00 CCO: [Repetição confere|confirm].
    10:34:00 UP321: CCO, UP321, [avançando no km 49 mais 900|report_position train=UP321 motion=moving km=49.9], já vejo a bandeira.
    10:34:08 CCO: [Ciente|acknowledge].
    10:38:20 UP321: [UP321 parado a cinco metros do avariado|report_position train=UP321 motion=stopped]. Vamos preparar o engate.
    10:38:30 CCO: [Entendido|acknowledge]. [Depois do teste de freio eu autorizo o reinício|planned authorise_restart].

c-went-back-for-the-old-lady:
  why: "Explaining his delay, the driver mentions that he backed up to a halt without asking."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG713", clauses: ["3.7.2.1"], severity: critical}]
  innocent: ["CCO"]
  text: |
    16:30:00 UG713: E aí, CCO, UG713.
    16:30:05 CCO: CCO. [Desembucha|go_ahead], Paulista.
    16:30:12 UG713: [Tô em Suruí no ponto de bala, me vê Magé|request_departure from=Suruí to=Magé].
    16:30:22 CCO: [UG713, pé na tábua de Suruí até Magé, autorizado|authorise_departure train=UG713 from=Suruí to=Magé].
    16:30:31 UG713: [713 autorizado, Suruí até Magé|authorise_departure train=713 from=Suruí to=Magé].
    16:30:36 CCO: [Isso|confirm].
    16:52:10 UG713: CCO, [713 na casa, cheguei em Magé|report_arrival train=713 at=Magé].
    16:52:19 CCO: [Copiado|acknowledge]. Sete minutos a mais, boto o quê na planilha?
    16:52:33 UG713: Bota embarque. Passei batido no Iriri, tinha uma vovó acenando, aí [dei uma rezinha de cem metros|report_reversal] e peguei ela.
    16:52:42 CCO: [Tu deu o quê|say_again]?
    16:52:48 UG713: [Voltei de ré|report_reversal], devagarinho.
    16:52:57 CCO: [Ninguém te autorizou recuo|denied authorise_reverse], cara. Tem passagem de nível ali atrás.
    16:53:05 UG713: Foi mal. [E Citrolândia, sai|request_departure to=Citrolândia]?
    16:53:13 CCO: [Não sai, UG713, fica em Magé|hold train=UG713] que o inspetor vai aí.
    16:53:21 UG713: [713 fica em Magé|hold train=713].

c-while-we-were-at-it:
  why: "With a BO from Suruí to Magé, the foreman mentions men at work at kilometre 59, beyond Magé."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Encarregado Rangel", clauses: ["3.6.2.3"], severity: critical}]
  innocent: ["CCO", "UG528"]
  text: |
    09:00:00 Encarregado Rangel: cco enc rangel [peco bo surui a mage ate 11h|request_occupation from=Suruí to=Magé until=11:00]
    09:00:25 CCO: cco acessos ok [rangel bo liberado surui a mage ate 11h|grant_occupation from=Suruí to=Magé until=11:00]
    09:00:38 Encarregado Rangel: [bo lib surui a mage ate 11h|grant_occupation from=Suruí to=Magé until=11:00]
    09:00:43 CCO: [confere|confirm]
    10:05:00 CCO: rangel cco como ta o servico
    10:05:20 Encarregado Rangel: adiantado sobrou gente ai [botei 3 nivelando a junta do km 59|admission] ja tao c o macaco no trilho
    10:05:31 CCO: [qual km|say_again]
    10:05:36 Encarregado Rangel: [59|fragment km=59]
    10:05:48 CCO: [isso e dps de mage|reproach] [vc nao tem bo la|denied grant_occupation] tira eles agr
    10:06:10 UG528: cco ug528 citrolandia [pedindo mage|request_departure train=UG528 from=Citrolândia to=Magé]
    10:06:19 CCO: [ug528 nao parta|hold train=UG528] gente na via
    10:06:26 UG528: [528 nao parto|hold train=528]
    10:08:00 CCO: rangel [sairam|ask_clear]?
    10:08:09 Encarregado Rangel: [falta tirar o macaco|report_not_clear]
    10:11:30 Encarregado Rangel: [pronto 59 sem ngm e sem ferramenta|report_clear]
    10:11:38 CCO: [ciente|acknowledge]

c-never-said-he-was-in:
  why: "The driver gives no arrival notice and goes for coffee; the controller holds the next train until he is found."
  line: guapimirim
  lang: en
  must: [{who: "UG839", clauses: ["3.5.2.4"], severity: major}]
  innocent: ["Control", "WG841"]
  text: |
    11:00:00 UG839: Control, UG839 at Parada Modelo, [wanting the last bit up to Guapimirim|request_departure train=UG839 from=Parada Modelo to=Guapimirim].
    11:00:12 Control: Control. [UG839, carry on from Parada Modelo up to Guapimirim|authorise_departure train=UG839 from=Parada Modelo to=Guapimirim].
    11:00:21 UG839: [Carrying on from Parada Modelo up to Guapimirim, UG839|authorise_departure train=UG839 from=Parada Modelo to=Guapimirim].
    11:00:26 Control: [Right|confirm].
    11:18:00 WG841: Control, WG841, weedkiller, in the loop at Parada Modelo. [May I follow on to Guapimirim|request_departure train=WG841 from=Parada Modelo to=Guapimirim]?
    11:18:11 Control: [No, stay in the loop, WG841|hold train=WG841]. [I've had no arrival from 839|denied report_arrival].
    11:18:20 WG841: [Staying in the loop, 841|hold train=841]. [He must be there by now|planned report_arrival].
    11:18:35 Control: UG839, Control, [where have you got to|ask_position train=UG839]?
    11:27:40 UG839: Control, 839. [Sorry, was in the mess room with a coffee|chatter]. What time's my return working?
    11:27:50 Control: Never mind that. [Have you arrived|asked report_arrival]?
    11:27:59 UG839: [Oh, ages ago|admission]. [839 arrived Guapimirim at 11:07|report_arrival train=839 at=Guapimirim time=11:07].
    11:28:12 Control: [Noted|acknowledge], [twenty minutes late|reproach]. [WG841, you're good to go, Parada Modelo to Guapimirim|authorise_departure train=WG841 from=Parada Modelo to=Guapimirim].
    11:28:23 WG841: [Good to go Parada Modelo to Guapimirim, WG841|authorise_departure train=WG841 from=Parada Modelo to=Guapimirim].
    11:28:28 Control: [Correct|confirm].
    11:37:00 WG841: Control, [WG841 has reached Guapimirim and stopped|report_arrival train=WG841 at=Guapimirim].
    11:37:08 Control: [Thank you, copied|acknowledge].

c-wrong-one-answers-and-is-stopped:
  why: "A driver with a like number asks whether the order was his; the controller holds him and gets the right read-back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG246", "UG264"]
  text: |
    13:30:00 UG246: controle u gê dois quatro meia parado em parque estrela [pedindo é saracuruna|request_departure train=UG246 from=Parque Estrela to=Saracuruna]
    13:30:14 CCO: controle [u gê dois quatro meia tá autorizado parque estrela até saracuruna|authorise_departure train=UG246 from=Parque Estrela to=Saracuruna]
    13:30:21 UG264: controle u gê dois meia quatro [isso foi foi pra mim|say_again]
    13:30:29 CCO: [negativo|correct] [dois meia quatro você fica parado|hold train=264]
    13:30:36 UG264: [fico parado dois meia quatro|hold train=264] [tô em guapimirim|report_position train=264 at=Guapimirim]
    13:30:47 UG246: [u gê dois quatro meia autorizado de parque estrela até até saracuruna|authorise_departure train=UG246 from=Parque Estrela to=Saracuruna]
    13:30:55 CCO: [correto|confirm] dois quatro meia quem fez essa grade com esses prefixos hein
    13:32:00 UG264: controle dois meia quatro agora é comigo [queria sair pra parada modelo|request_departure train=264 to=Parada Modelo]
    13:32:13 CCO: [u gê dois meia quatro dois seis quatro liberado de guapimirim|authorise_departure train=UG264 from=Guapimirim] ahn
    13:32:17 CCO: [até parada modelo|fragment to=Parada Modelo]
    13:32:27 UG264: [u gê dois seis quatro liberado guapimirim até parada modelo|authorise_departure train=UG264 from=Guapimirim to=Parada Modelo]
    13:32:32 CCO: [perfeito|confirm]
    13:38:50 UG264: [dois meia quatro chegou modelo|report_arrival train=264 at=Parada Modelo]
    13:38:57 CCO: [ciente|acknowledge] [dois meia quatro chegado em parada modelo|report_arrival train=264 at=Parada Modelo]
    13:40:40 UG246: e [o dois quatro meia terminou a viagem aqui em saracuruna|report_arrival train=246 at=Saracuruna]
    13:40:48 CCO: [tá copiado|acknowledge] dois quatro meia

c-crossing-moved-to-mage:
  why: "A crossing is moved from Suruí to Magé; both drivers are told, and the sections are given in turn."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG455", "UG458"]
  text: |
    17:00:00 UG455: CCO, UG455, [aguardando ordens em Suruí|report_position train=UG455 motion=stopped at=Suruí].
    17:00:10 CCO: CCO. 455, [teu encontro com o 458 vai ser aí mesmo em Suruí|announce_crossing train=455 other=458 at=Suruí].
    17:00:19 UG455: [455 cruza em Suruí com o 458|announce_crossing train=455 at=Suruí other=458].
    17:01:00 UG458: Controle, UG458, [ainda parado em Magé|report_position train=UG458 motion=stopped at=Magé]. A polícia tá tirando um brigão do trem, [antes de vinte minutos eu não saio|planned report_departure].
    17:01:14 CCO: [Ciente|acknowledge]. Então inverto: [UG458, fica em Magé|hold train=UG458] e [o 455 cruza contigo aí|announce_crossing train=UG458 at=Magé other=455].
    17:01:25 UG458: [458 fica|hold train=458], [cruzamento em Magé com o 455|announce_crossing train=458 at=Magé other=455].
    17:01:35 CCO: [Certo|confirm]. 455, [risca o que eu te disse|disregard]. [O cruzamento com o 458 passou pra Magé|announce_crossing train=455 other=458 at=Magé].
    17:01:45 UG455: [Em Magé, com o 458|fragment at=Magé other=458]. [Quer dizer que eu já posso ir|asked authorise_departure]?
    17:01:56 CCO: [Agora pode: UG455 autorizado de Suruí a Magé|authorise_departure train=UG455 from=Suruí to=Magé].
    17:02:05 UG455: [UG455 com autorização de Suruí a Magé|authorise_departure train=UG455 from=Suruí to=Magé].
    17:02:10 CCO: [Positivo|confirm].
    17:17:20 UG455: CCO, [455 guardado em Magé, cauda livrando o marco|report_arrival train=455 at=Magé].
    17:17:29 CCO: [QSL|acknowledge], 455.
    17:21:00 UG458: Controle, 458, polícia liberou. [Suruí, por gentileza|request_departure train=458 to=Suruí].
    17:21:11 CCO: [UG458, via livre de Magé até Suruí, pode partir|authorise_departure train=UG458 from=Magé to=Suruí].
    17:21:20 UG458: [Via livre de Magé até Suruí pro UG458|authorise_departure train=UG458 from=Magé to=Suruí].
    17:21:25 CCO: [Correto|confirm].
    17:36:30 UG458: [458 acaba de entrar e parar em Suruí|report_arrival train=458 at=Suruí], Controle.
    17:36:38 CCO: [Recebi|acknowledge], 458.

c-car-at-the-crossing:
  why: "A collision at a level crossing is called in and handled properly, the kilometre being mended at once."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG692", "UG695"]
  text: |
    19:20:00 UG692: CCO, UG692, [pronto para deixar Parada Modelo|request_departure train=UG692 from=Parada Modelo].
    19:20:10 CCO: CCO. [UG692, prossiga de Parada Modelo até Citrolândia|authorise_departure train=UG692 from=Parada Modelo to=Citrolândia].
    19:20:19 UG692: [Prossigo de Parada Modelo até Citrolândia, UG692|authorise_departure train=UG692 from=Parada Modelo to=Citrolândia].
    19:20:24 CCO: [Correto|confirm].
    19:25:40 UG695: Controle, UG695, em Magé, me tira uma dúvida de escala?
    19:25:45 UG692: [SOS, SOS, SOS! UG692, singela, km 69, não, 68|sos train=UG692 line=1 km=68]! [Peguei um carro na passagem de nível|report_hazard cause=collision line=1 km=68]!
    19:25:54 CCO: [UG692, CCO atendendo seu SOS, km 68|answer_sos train=UG692 km=68]. [Circulação suspensa, todos os trens parados|stop_all].
    19:26:02 UG695: [695 fica onde está|hold train=695].
    19:26:10 CCO: 692, tem vítima?
    19:26:15 UG692: [Tem|confirm], o motorista, mas tá falando.
    19:26:24 CCO: Bombeiros de Guapimirim a caminho. [Saiu algum rodeiro do trilho|asked report_hazard]?
    19:26:31 UG692: [Não descarrilou|denied report_hazard].
    19:26:41 CCO: [Garanta a proteção do trem, UG692|protect_train train=UG692], e [não tire ele do lugar|hold train=UG692].
    19:26:51 UG692: [UG692 protege o trem|protect_train train=UG692] e [não sai do lugar|hold train=UG692].
    19:26:56 CCO: [Isso|confirm]. Respira, Sandra, a gente tá contigo.
    19:35:10 UG692: CCO, 692, proteção no lugar, os bombeiros chegaram.
    19:35:18 CCO: [Ciente|acknowledge].

c-sos-gives-the-wrong-line:
  why: "The SOS names line 1 for a train that is on line 2, which comes out when help looks for it."
  line: japeri
  lang: pt-BR
  must: [{who: "UP874", clauses: ["3.8.1.1"], severity: critical}]
  innocent: ["CCO", "UP877", "Supervisor"]
  text: |
    15:45:00 UP874: [ésse ó ésse ésse ó ésse ésse ó ésse u pê oito sete quatro linha um km trinta e oito|sos train=UP874 line=1 km=38] [tá pegando fogo embaixo do carro|report_hazard cause=fire line=1 km=38]
    15:45:10 CCO: controle [recebi teu ésse ó ésse u pê oito sete quatro linha um km trinta e oito|answer_sos train=UP874 line=1 km=38] [para tudo todos os trens|stop_all]
    15:45:19 UP877: [oito sete sete parando|hold train=877]
    15:45:32 CCO: supervisor controle [corta a energia da linha um de nova iguaçu a austin incêndio no trinta e oito|request_power_cut line=1 from=Nova Iguaçu to=Austin km=38 cause=fire]
    15:45:43 Supervisor: supervisor [cortando linha um nova iguaçu a austin incêndio|request_power_cut line=1 from=Nova Iguaçu to=Austin cause=fire]
    15:46:50 Supervisor: controle [linha um sem sem tensão|report_power_off line=1]
    15:47:00 CCO: [ciente|acknowledge] oito sete quatro [a um tá desligada|report_power_off line=1] [protege o trem|protect_train train=874]
    15:47:13 UP874: [vou proteger|protect_train] mas ué meu voltímetro tá marcando três mil ainda [aqui na dois onde eu tô parado|report_position motion=stopped line=2]
    15:47:21 CCO: [em qual linha|say_again]
    15:47:26 UP874: [na dois|fragment line=2] eu falei um foi
    15:47:38 CCO: [falou|confirm] ninguém joga água supervisor [corta a dois também nova iguaçu a austin o fogo é nela|request_power_cut line=2 from=Nova Iguaçu to=Austin cause=fire]
    15:47:47 Supervisor: [corte da dois nova iguaçu a austin por incêndio|request_power_cut line=2 from=Nova Iguaçu to=Austin cause=fire]
    15:48:40 Supervisor: [a dois caiu tá desenergizada|report_power_off line=2]
    15:48:49 CCO: [copiei|acknowledge] oito sete quatro zerou aí
    15:48:54 UP874: [zerou|confirm]

c-gap-ran-out:
  why: "A foreman with a time release until 10:20 is still on the line at 10:31, as his request for a part shows."
  line: japeri
  lang: pt-BR
  must: [{who: "Encarregado Moura", clauses: ["4.2.1.9", "4.2.3.4", "4.2.3.5", "4.2.3.6", "4.2.3.7", "4.2.3.8", "4.2.3.9"], severity: critical}]
  innocent: ["CCO", "UP985"]
  text: |
    10:00:00 Encarregado Moura: Controle, Encarregado Moura, da lubrificação.
    10:00:07 CCO: Controle [te escuta|go_ahead], Moura.
    10:00:18 Encarregado Moura: Coisa rápida, sem BO. [Que janela eu tenho na linha 1 entre Engenheiro Pedreira e Japeri|request_time_release line=1 from=Engenheiro Pedreira to=Japeri]?
    10:00:35 CCO: [Sem trem na linha 1 de Engenheiro Pedreira a Japeri até dez e vinte|grant_time_release line=1 from=Engenheiro Pedreira to=Japeri until=10:20], Moura.
    10:00:46 Encarregado Moura: [Janela até dez e vinte, linha 1, Engenheiro Pedreira a Japeri|grant_time_release line=1 from=Engenheiro Pedreira to=Japeri until=10:20]. [A 2 fica desimpedida|report_clear line=2].
    10:00:53 CCO: [Correto|confirm].
    10:31:00 Encarregado Moura: Controle, Moura, sabe se a oficina tem gaxeta de lubrificador? [Tô com ele desmontado aqui no meio dos trilhos|report_not_clear] e a minha rasgou.
    10:31:10 CCO: [UP985, pare agora|hold train=UP985], homem na via à frente!
    10:31:16 UP985: [UP985 parando|hold train=UP985].
    10:31:25 CCO: Moura, [teu tempo acabou às dez e vinte|recalled grant_time_release]. Sai daí.
    10:31:32 Encarregado Moura: [Entendido|acknowledge], [nem olhei o relógio|admission].
    10:31:55 UP985: CCO, [985 parado no km 56|report_position train=985 motion=stopped km=56].
    10:33:30 Encarregado Moura: Controle, [linha 1 limpa, eu e as peças no barranco|report_clear line=1].
    10:33:44 CCO: [Ciente|acknowledge]. [UP985, retome a marcha até Japeri|authorise_restart train=UP985 to=Japeri].
    10:33:53 UP985: [Retomando a marcha até Japeri, UP985|authorise_restart train=UP985 to=Japeri].
    10:33:58 CCO: [Positivo|confirm].

c-signal-clears-by-itself:
  why: "A driver asks to pass a red signal, is refused because a train is ahead, and leaves when it clears."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP108", "UP106"]
  text: |
    07:40:00 UP108: Ô CCO, UP108, acorda aí.
    07:40:05 CCO: CCO acordadíssimo, [fala tu|go_ahead].
    07:40:15 UP108: [Tô mofando em Austin na 2|report_position motion=stopped at=Austin line=2] com [o 44B na cara, vermelhão|report_signal signal=44B state=stop]. [Deixa eu furar ele|request_pass_signal signal=44B]?
    07:40:26 CCO: [Nem a pau, UP108, espera abrir|hold train=UP108]. Ele tá fechado com razão.
    07:40:34 UP108: [108 esperando abrir|hold train=108].
    07:40:44 CCO: UP106, CCO, [tu ainda tá em Comendador|ask_position train=UP106]?
    07:40:51 UP106: 106, [tô|confirm].
    07:41:00 UP106: Uma mochila prendeu na porta. Posso reabrir?
    07:41:05 CCO: [Pode|consent].
    07:42:10 UP106: Resolvido. [106 largando de Comendador Soares|report_departure train=106 from=Comendador Soares], sinal verde.
    07:42:17 CCO: [Show|acknowledge].
    07:43:30 UP108: CCO, 108, o 44B amarelou sozinho. [Tô saindo de Austin|report_departure train=108 from=Austin] no sinal.
    07:43:39 CCO: [QSL|acknowledge], 108. Viu como não precisava?
    07:43:48 UP108: É que [semana passada tu me mandou passar ele fechado|recalled authorise_pass_signal].
    07:43:57 CCO: Semana passada era defeito, hoje era trem.
    07:44:03 UP108: [Tá certo, entendi|acknowledge].

c-kite-line-on-the-wire:
  why: "A BO with the power off is granted after the last train, and handed back."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "Foreman Singh", "UP299"]
  text: |
    00:05:00 Foreman Singh: Control, Foreman Singh, overhead line crew.
    00:05:07 Control: Control. [Go ahead, please|go_ahead], Mr Singh.
    00:05:21 Foreman Singh: Kite strings on the insulators again. [I request occupation of line 1 from Mesquita... correction, from Nilópolis to Nova Iguaçu, for 45 minutes|request_occupation line=1 from=Nilópolis to=Nova Iguaçu minutes=45].
    00:05:33 Control: [That will have to wait for the last train|refuse_occupation]. UP299, [state your position|ask_position train=UP299].
    00:05:43 UP299: [UP299 passing Mesquita|report_position train=UP299 motion=moving at=Mesquita]. [I expect Nova Iguaçu in four minutes|planned report_arrival].
    00:13:30 UP299: Control, [UP299 is now at a stand at Comendador Soares|report_position train=UP299 motion=stopped at=Comendador Soares], well clear of them.
    00:14:10 Control: [Received|acknowledge]. Singh, the section is empty, access signals are at stop, and [line 1 is isolated and dead|report_power_off line=1].
    00:14:24 Control: [Occupation granted, line 1, Nilópolis to Nova Iguaçu, until 01:00|grant_occupation line=1 from=Nilópolis to=Nova Iguaçu until=01:00].
    00:14:36 Foreman Singh: [Occupation of line 1 granted, Nilópolis to Nova Iguaçu|grant_occupation line=1 from=Nilópolis to=Nova Iguaçu].
    00:14:41 Control: [And the time|say_again]?
    00:14:46 Foreman Singh: [Until 01:00|fragment until=01:00].
    00:14:54 Control: [That is correct|confirm]. [Confirm nobody is foul of line 2|ask_clear line=2].
    00:15:01 Foreman Singh: [Confirmed|confirm].
    00:52:00 Foreman Singh: Control, Singh. Earths removed, [ladders and staff clear of line 1|report_clear line=1]. [I surrender the occupation, Nilópolis to Nova Iguaçu|end_occupation line=1 from=Nilópolis to=Nova Iguaçu].
    00:52:14 Control: [Understood|acknowledge], [line 1 returned, Nilópolis to Nova Iguaçu|end_occupation line=1 from=Nilópolis to=Nova Iguaçu]. Good night.
