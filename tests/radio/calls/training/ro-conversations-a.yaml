first-train-of-the-day:
  why: "Two legs, each asked for, read back, confirmed and closed by an arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG101"]
  text: |
    04:52:10 UG101: Centro de Controle, UG101 chamando, bom dia.
    04:52:16 CCO: Bom dia, UG101. CCO [na escuta|go_ahead].
    04:52:22 UG101: Composição vistoriada, freio testado, [estou parado em Saracuruna|report_position motion=stopped at=Saracuruna] e [solicito licença para Parque Estrela|request_departure from=Saracuruna to=Parque Estrela].
    04:52:38 CCO: [UG101 licenciado de Saracuruna a Parque Estrela|authorise_departure train=UG101 from=Saracuruna to=Parque Estrela]. [Coteje, por gentileza|asks_readback].
    04:52:47 UG101: [Licenciado de Saracuruna a Parque Estrela, UG101|authorise_departure train=UG101 from=Saracuruna to=Parque Estrela].
    04:52:54 CCO: [Cotejamento correto|confirm]. Boa viagem.
    05:02:31 UG101: CCO, [o UG101 chegou a Parque Estrela às cinco e dois|report_arrival train=UG101 at=Parque Estrela time=05:02], completo e parado.
    05:02:41 CCO: CCO [ciente|acknowledge], [UG101 chegado em Parque Estrela|report_arrival train=UG101 at=Parque Estrela]. Muita gente embarcando?
    05:02:50 UG101: Umas quinze pessoas só. [Havendo condição, gostaria de prosseguir para Suruí|request_departure to=Suruí].
    05:03:04 CCO: Há, sim. [UG101, de Parque Estrela até Suruí, está autorizado|authorise_departure train=UG101 from=Parque Estrela to=Suruí].
    05:03:12 UG101: [UG101 autorizado a circular de Parque Estrela até Suruí|authorise_departure train=UG101 from=Parque Estrela to=Suruí].
    05:03:19 CCO: [Exato|confirm].
    05:18:44 UG101: UG101 ao CCO, [dando chegada em Suruí|report_arrival train=UG101 at=Suruí], trem parado.
    05:18:52 CCO: [Anotado|acknowledge], UG101. CCO agradece.

habit-says-mage:
  why: "The driver repeats Magé where Suruí was given, and the controller says it is right."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["1.4.1.2"], severity: critical}
    - {who: "UG213", clauses: ["1.4.1.6", "1.1.5.2q", "3.2.3", "3.5.1.2"], severity: critical}
  innocent: []
  text: |
    07:14:02 UG213: Ô Controle, é o 213.
    07:14:07 CCO: Controle. [Fala, meu camarada|go_ahead].
    07:14:11 UG213: [Tô paradinho aqui em Parque Estrela|report_position motion=stopped at=Parque Estrela], lotado até o teto. [Me solta aí|request_departure from=Parque Estrela].
    07:14:22 CCO: [213, liberado de Parque Estrela até Suruí|authorise_departure train=213 from=Parque Estrela to=Suruí].
    07:14:29 UG213: [213 liberado de Parque Estrela até Magé|authorise_departure train=213 from=Parque Estrela to=Magé], valeu.
    07:14:34 CCO: [Isso aí|confirm], 213.
    07:15:10 UG213: [213 largando de Parque Estrela|report_departure train=213 from=Parque Estrela].
    07:15:15 CCO: [Beleza|acknowledge].
    07:36:40 CCO: 213, Controle. Sumiu, rapaz? [Tá por onde?|ask_position train=213]
    07:36:48 UG213: [Rodando, km 52|report_position motion=moving km=52].
    07:36:53 CCO: Cinquenta e dois?! [213, para esse trem agora!|hold train=213]
    07:37:25 UG213: [213 parado no 52 mais 300|report_position train=213 motion=stopped km=52.3]. Ué, [não era até Magé?|asked authorise_departure]
    07:37:34 CCO: [Não|correct]. [Fica aí quieto|hold] que eu vou ver o que faço.
    07:37:41 UG213: [Fico parado, 213|hold train=213].

tamping-needs-twenty-more:
  why: "A BO is granted in full, extended before it runs out, and handed back clear."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Valadão"]
  text: |
    10:05:00 Encarregado Valadão: CCO, Encarregado Valadão, da via permanente.
    10:05:06 CCO: CCO, [pode falar|go_ahead], Valadão.
    10:05:11 Encarregado Valadão: Tenho um nivelamento de junta pra fazer. [Preciso de BO na linha 2, de Austin a Queimados, quarenta minutos|request_occupation line=2 from=Austin to=Queimados minutes=40]. Turma tá fora da faixa, esperando.
    10:06:20 CCO: Valadão, trecho sem trem, sinais de acesso fechados e travados no painel. [BO concedido na linha 2 entre Austin e Queimados até as dez e cinquenta|grant_occupation line=2 from=Austin to=Queimados until=10:50]. [Repete pra mim|asks_readback].
    10:06:38 Encarregado Valadão: [Concedido o BO, linha 2, Austin a Queimados, até dez e cinquenta|grant_occupation line=2 from=Austin to=Queimados until=10:50]. Valadão.
    10:06:47 CCO: [Confere|confirm].
    10:40:12 Encarregado Valadão: CCO, Valadão de novo. O macaco deu trabalho aqui. [Dá pra esticar até onze e dez?|request_extension until=11:10]
    10:40:35 CCO: CCO. Dá. [Seu BO fica prorrogado até onze e dez|extend_occupation until=11:10], mesmos limites.
    10:40:44 Encarregado Valadão: [Prorrogado até onze e dez|extend_occupation until=11:10], mesmos limites.
    10:40:50 CCO: [Positivo|confirm].
    11:05:30 Encarregado Valadão: CCO, Valadão. Terminamos, [pessoal e ferramenta tudo fora da linha 2|report_clear line=2]. [Tô entregando o trecho de Austin a Queimados|end_occupation line=2 from=Austin to=Queimados].
    11:05:45 CCO: CCO [entendido|acknowledge], [linha 2 devolvida de Austin a Queimados|end_occupation line=2 from=Austin to=Queimados], onze e cinco.
    11:05:54 Encarregado Valadão: [É isso|confirm]. Obrigado pela paciência.

meet-at-mage:
  why: "Two trains cross at Magé, and neither goes on until the other has arrived."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG117", "UG122"]
  text: |
    13:20:00 UG117: Control, UG117, [standing at Suruí|report_position train=UG117 motion=stopped at=Suruí], [ready for Magé when you are|request_departure train=UG117 from=Suruí to=Magé].
    13:20:11 Control: UG117, Control. [You have authority from Suruí to Magé|authorise_departure train=UG117 from=Suruí to=Magé]. [You'll meet UG122 there|announce_crossing train=UG117 at=Magé other=UG122].
    13:20:22 UG117: [Authority Suruí to Magé|authorise_departure train=UG117 from=Suruí to=Magé], [meeting UG122 at Magé|announce_crossing train=UG117 at=Magé other=UG122], UG117.
    13:20:30 Control: [That's correct|confirm].
    13:21:15 UG122: Afternoon, Control, UG122. [Any chance of the road from Citrolândia down to Magé?|request_departure train=UG122 from=Citrolândia to=Magé] I'm on the platform, brakes on.
    13:21:27 Control: Control to UG122, [proceed Citrolândia to Magé|authorise_departure train=UG122 from=Citrolândia to=Magé], [crossing UG117 at Magé|announce_crossing train=UG122 at=Magé other=UG117].
    13:21:37 UG122: [UG122 to proceed from Citrolândia as far as Magé|authorise_departure train=UG122 from=Citrolândia to=Magé] and [cross UG117 there|announce_crossing train=UG122 at=Magé other=UG117].
    13:21:45 Control: [Good read-back|confirm].
    13:34:50 UG122: Control, [UG122 is in at Magé|report_arrival train=UG122 at=Magé], stopped and complete. [Can I carry on to Suruí?|request_departure train=UG122 from=Magé to=Suruí]
    13:35:00 Control: [Copied your arrival|acknowledge]. [Stay put, 122|hold train=122], [the other one isn't in yet|denied report_arrival].
    13:35:07 UG122: [Staying put, 122|hold train=122].
    13:37:20 UG117: Control, [UG117 arrived Magé|report_arrival train=UG117 at=Magé], at a stand, all in clear.
    13:37:28 Control: [Received|acknowledge], 117. [UG122, you are now cleared Magé to Suruí|authorise_departure train=UG122 from=Magé to=Suruí].
    13:37:38 UG122: [Cleared Magé to Suruí, UG122|authorise_departure train=UG122 from=Magé to=Suruí].
    13:37:43 Control: [Correct|confirm], 122.

no-need-to-call-me:
  why: "The controller lets a train leave as soon as the opposing one is in, with no further call."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.2.3", "3.5.1.2", "3.1.9"], severity: critical}
  innocent: ["UG308"]
  text: |
    17:40:05 UG308: CCO, UG308 [parado em Parada Modelo|report_position train=UG308 motion=stopped at=Parada Modelo], [quero descer pra Citrolândia|request_departure train=UG308 from=Parada Modelo to=Citrolândia].
    17:40:15 CCO: CCO pro [UG308: pode vir de Parada Modelo até Citrolândia|authorise_departure train=UG308 from=Parada Modelo to=Citrolândia].
    17:40:23 UG308: [De Parada Modelo até Citrolândia, UG308 autorizado|authorise_departure train=UG308 from=Parada Modelo to=Citrolândia].
    17:40:29 CCO: [Certinho|confirm].
    17:43:12 UG311: Controle, 311 aqui na plataforma de Citrolândia. [Como é que tá pra eu subir pra Parada Modelo?|request_departure train=311 from=Citrolândia to=Parada Modelo]
    17:43:24 CCO: 311, Controle. Olha, eu vou ter que pegar um telefone aqui, então já deixo acertado: [encostou o 308 aí do seu lado, você toca pra Parada Modelo, não precisa me chamar|conditional authorise_departure train=311 to=Parada Modelo].
    17:43:40 UG311: Tá bom, [encostou o 308 eu toco até Parada Modelo|conditional authorise_departure to=Parada Modelo].
    17:43:46 CCO: [Isso|confirm].
    17:51:30 UG308: CCO, [UG308 chegou em Citrolândia|report_arrival train=UG308 at=Citrolândia], parado.
    17:52:05 UG311: [311 saindo de Citrolândia|report_departure train=311 from=Citrolândia].
    17:53:10 CCO: Voltei. [Copiado|acknowledge], 308 e 311.
    18:03:02 UG311: Controle, [311 já encostou em Parada Modelo|report_arrival train=311 at=Parada Modelo].
    18:03:09 CCO: [Ciente|acknowledge], 311.

timetable-before-sos:
  why: "The controller finishes a routine matter with another train before he answers an SOS."
  line: japeri
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.8.1.2", "2.8.2.1"], severity: critical}
  innocent: ["UP415", "UP432"]
  text: |
    18:22:00 UP432: CCO, UP432, [parado em Queimados|report_position train=UP432 motion=stopped at=Queimados]. Tem alguma restrição pra mim na descida?
    18:22:09 CCO: UP432, CCO, deixa eu olhar o boletim.
    18:22:15 UP415: [SOS, SOS, SOS! UP415, linha 1, km 33|sos train=UP415 line=1 km=33]! [Caiu um muro em cima da via|report_hazard cause=obstruction line=1 km=33], pegou as duas!
    18:22:27 CCO: UP432, achei. [Linha 2, do km 42 ao 41, máxima de trinta|restrict_speed train=UP432 line=2 km=42 to_km=41 speed=30]. [Repita|asks_readback].
    18:22:38 UP432: [Trinta por hora na linha 2, do 42 ao 41|restrict_speed train=UP432 line=2 km=42 to_km=41 speed=30], UP432.
    18:22:46 CCO: [Correto|confirm], 432. E em Deodoro você troca de composição, tá?
    18:22:56 UP415: [SOS, SOS, SOS, UP415 na linha 1, km 33|sos train=UP415 line=1 km=33], CCO, responde pelo amor de Deus!
    18:23:05 CCO: [UP415, CCO recebeu seu SOS, linha 1, km 33|answer_sos train=UP415 line=1 km=33]. [Todos os trens nas duas linhas, parem imediatamente|stop_all].
    18:23:16 UP432: [UP432 não sai do lugar|hold train=UP432].
    18:23:22 CCO: 415, você bateu? [Proteja a composição|protect_train train=415].
    18:23:30 UP415: Não bati, parei a uns vinte metros. [Descendo pra proteger o trem, UP415|protect_train train=UP415].
    18:23:39 CCO: [Correto|confirm]. Tô acionando a via.

swap-of-priority:
  why: "An authority is cancelled, the stopped driver repeats that, and only then the opposing train gets the section."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG145", "UG150"]
  text: |
    11:08:00 UG145: cco cco aqui é o u gê um quatro cinco [parado em suruí|report_position train=UG145 motion=stopped at=Suruí] é [pedindo pra ir pra magé|request_departure train=UG145 from=Suruí to=Magé]
    11:08:14 CCO: cco falando [um quatro cinco autorizado de suruí até magé|authorise_departure train=145 from=Suruí to=Magé]
    11:08:22 UG145: [autorizado de suruí até até magé um quatro cinco|authorise_departure train=145 from=Suruí to=Magé]
    11:08:29 CCO: [correto|confirm]
    11:09:20 UG145: cco um quatro cinco ó [ainda não saí não|denied report_departure] tem uma porta que não fecha vai uns vinte minutos
    11:09:33 CCO: [entendi|acknowledge] então é [um quatro cinco sua licença pra magé está cancelada|cancel_authority train=145] [fica em suruí|hold train=145] [repete|asks_readback]
    11:09:45 UG145: [licença cancelada|cancel_authority train=145] [um quatro cinco fica parado em suruí|hold train=145]
    11:09:52 CCO: [isso mesmo|confirm]
    11:10:30 UG150: controle cento e cinquenta [parado em magé|report_position train=150 motion=stopped at=Magé] [tem como eu descer pra suruí|request_departure train=150 from=Magé to=Suruí]
    11:10:41 CCO: tem [cento e cinquenta liberado de magé até suruí|authorise_departure train=150 from=Magé to=Suruí] [lá você cruza com o um quatro cinco|announce_crossing train=150 at=Suruí other=145]
    11:10:53 UG150: [cento e cinquenta liberado magé suruí|authorise_departure train=150 from=Magé to=Suruí] [cruzando em suruí com o um quatro cinco|announce_crossing train=150 at=Suruí other=145]
    11:11:01 CCO: [perfeito|confirm]
    11:26:15 UG150: controle [cento e cinquenta chegou em suruí|report_arrival train=150 at=Suruí] parado completo
    11:26:23 CCO: [ciente|acknowledge] cento e cinquenta

back-up-on-my-word:
  why: "The controller authorises a reversal and says outright that he has not asked the Supervisor."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.7.2.1"], severity: critical}
  innocent: []
  text: |
    15:02:00 UG227: CCO, UG227 [parado em Magé|report_position train=UG227 motion=stopped at=Magé], [aguardando licença pra Citrolândia|request_departure train=UG227 from=Magé to=Citrolândia].
    15:02:10 CCO: Aqui CCO. [UG227, siga de Magé até Citrolândia|authorise_departure train=UG227 from=Magé to=Citrolândia].
    15:02:18 UG227: [Sigo de Magé até Citrolândia, UG227|authorise_departure train=UG227 from=Magé to=Citrolândia].
    15:02:24 CCO: [Afirmativo|confirm].
    15:09:40 UG227: CCO, 227. Rapaz, a rampa tá um sabão, patinei tudo e [tô parado no km 60|report_position train=227 motion=stopped km=60]. Trem protegido. [Queria recuar até Magé|request_reverse train=227 to=Magé] pra botar areia.
    15:09:58 CCO: Hum. [Nem vou consultar o Supervisor|denied consult], tá em reunião. [227, pode recuar até Magé a dez por hora|authorise_reverse train=227 to=Magé speed=10].
    15:10:12 UG227: [Recuo autorizado até Magé, dez por hora, 227|authorise_reverse train=227 to=Magé speed=10].
    15:10:19 CCO: [Correto|confirm], [me avisa quando encostar|planned report_arrival].
    15:29:30 UG227: CCO, [227 recuou|report_reversal train=227], [cheguei em Magé|report_arrival train=227 at=Magé] e tô parado.
    15:29:39 CCO: [Tá anotado|acknowledge]. O areeiro vai aí te encontrar.

dark-one-at-austin:
  why: "A driver runs past an unlit signal without stopping and mentions it afterwards."
  line: japeri
  lang: en
  must:
    - {who: "UP507", clauses: ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n"], severity: critical}
  innocent: ["Control", "UP511"]
  text: |
    20:41:00 UP507: Control, UP507.
    20:41:05 Control: Control here, 507, [send your message|go_ahead].
    20:41:10 UP507: One for the techs, mate. [44A's got no lights in it at all|report_signal signal=44A state=dark]. Line looked empty so [I just went on past it|report_signal signal=44A state=passed].
    20:41:22 Control: [UP507, stop your train now|hold train=UP507].
    20:41:27 UP507: [Stopping, UP507|hold train=UP507].
    20:41:58 Control: [Where have you come to rest?|ask_position]
    20:42:04 UP507: [Stood at kilometre 45.5, line 1|report_position motion=stopped km=45.5 line=1]. [It was green on my last trip|recalled report_signal].
    20:42:14 Control: [Unlit counts as red|reproach], and [nobody gave you permission past it|denied authorise_pass_signal]. [Protect your train, 507|protect_train train=507].
    20:42:24 UP507: [Protecting the train, 507|protect_train train=507].
    20:42:31 Control: [Correct|confirm]. [UP511, Control, do not leave Nova Iguaçu|hold train=UP511].
    20:42:40 UP511: [UP511 remaining at Nova Iguaçu|hold train=UP511].
    20:42:46 Control: [That's right|confirm], thank you.

trainee-mixes-the-paradas:
  why: "A wrong limit in a read-back is caught and put right before the train moves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG419"]
  text: |
    09:12:00 UG419: Bom dia, CCO, é a maquinista do UG419. É meu primeiro dia sozinha nesse ramal, tá?
    09:12:09 CCO: Bom dia, 419, CCO. Sem pressa. [Pode passar sua mensagem|go_ahead].
    09:12:16 UG419: [Estou parada em Citrolândia|report_position motion=stopped at=Citrolândia] e [peço autorização de partida|request_departure from=Citrolândia].
    09:12:26 CCO: [UG419 autorizada de Citrolândia até Parada Modelo|authorise_departure train=UG419 from=Citrolândia to=Parada Modelo].
    09:12:35 UG419: [UG419 autorizada de Citrolândia até Parada Ideal|authorise_departure train=UG419 from=Citrolândia to=Parada Ideal].
    09:12:42 CCO: [Negativo|correct]. [Não é Ideal, é até Parada Modelo|fragment to=Parada Modelo]. [Repete inteirinha|asks_readback].
    09:12:51 UG419: Ai, desculpa. [UG419 autorizada de Citrolândia até Parada Modelo|authorise_departure train=UG419 from=Citrolândia to=Parada Modelo].
    09:12:59 CCO: [Agora sim|confirm].
    09:13:30 UG419: [419 partindo de Citrolândia|report_departure train=419 from=Citrolândia].
    09:13:35 CCO: [Ok|acknowledge].
    09:25:05 UG419: CCO, [UG419 acaba de chegar em Parada Modelo|report_arrival train=UG419 at=Parada Modelo], já parei.
    09:25:13 CCO: [Ciente|acknowledge] [da chegada em Parada Modelo|report_arrival train=419 at=Parada Modelo], 419. Foi bem.

must-be-there-by-now:
  why: "A follower is sent into the section on a guess that the first train has arrived."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}
  innocent: ["UG161", "UG163"]
  text: |
    06:30:00 UG161: CCO, 161 em Parque Estrela, parado, [pronto pra Suruí|request_departure train=161 from=Parque Estrela to=Suruí].
    06:30:08 CCO: CCO. [161, Parque Estrela a Suruí, autorizado|authorise_departure train=161 from=Parque Estrela to=Suruí].
    06:30:14 UG161: [Parque Estrela a Suruí, autorizado, 161|authorise_departure train=161 from=Parque Estrela to=Suruí].
    06:30:19 CCO: [Certo|confirm].
    06:44:20 UG163: Alô, Controle, bom dia, aqui quem fala é o UG163, [tô com o trem parado em Parque Estrela|report_position train=UG163 motion=stopped at=Parque Estrela], o povo tá impaciente, [vê se arruma Suruí pra mim|request_departure train=UG163 from=Parque Estrela to=Suruí].
    06:44:37 CCO: Controle. [163, vai de Parque Estrela até Suruí|authorise_departure train=163 from=Parque Estrela to=Suruí].
    06:44:44 UG163: Maravilha, [UG163 com licença de Parque Estrela até Suruí|authorise_departure train=UG163 from=Parque Estrela to=Suruí].
    06:44:51 CCO: [Certo|confirm].
    06:47:10 UG161: CCO, 161. Atrasei com criança perto da linha, [tô devagar no km 45|report_position train=161 motion=moving km=45].
    06:47:20 CCO: Ih. [Jurava que você já tinha chegado|planned report_arrival]. [163, pare imediatamente|hold train=163].
    06:47:29 UG163: [163 parando|hold train=163].
    06:48:00 UG163: [Parei no km 40|report_position motion=stopped km=40], Controle. Vou sinalizar a cauda.
    06:48:07 CCO: [Ciente|acknowledge].
    06:54:12 UG161: CCO, [161 chegou, Suruí|report_arrival train=161 at=Suruí]. Parado.
    06:54:18 CCO: [Recebido|acknowledge], 161.

dead-engine-at-fifty-two:
  why: "A breakdown is reported without an SOS, the train is protected, and the rescue goes in at low speed."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG233", "WG901"]
  text: |
    14:00:00 UG233: CCO, UG233 [parado em Suruí|report_position train=UG233 motion=stopped at=Suruí], [solicitando Magé|request_departure train=UG233 from=Suruí to=Magé].
    14:00:09 CCO: UG233, CCO, [partida autorizada de Suruí com limite em Magé|authorise_departure train=UG233 from=Suruí to=Magé].
    14:00:18 UG233: [Partida de Suruí, limite Magé, UG233|authorise_departure train=UG233 from=Suruí to=Magé].
    14:00:24 CCO: [Correto|confirm].
    14:09:45 UG233: CCO, UG233. [Não é emergência|denied sos], mas [o diesel morreu e não pega mais|report_failure train=UG233 km=52]. [Estou parado no km 52|report_position train=UG233 motion=stopped km=52].
    14:10:00 CCO: [Entendido|acknowledge]. [UG233, não movimente o trem|hold train=UG233] e [faça a proteção dos dois lados|protect_train train=UG233].
    14:10:10 UG233: [Não movimento|hold train=UG233] e [protejo dos dois lados|protect_train train=UG233], UG233.
    14:10:16 CCO: [Isso|confirm].
    14:18:30 UG233: CCO, 233, proteção colocada, freio manual apertado. Não tem jeito, [manda uma máquina me buscar no km 52|request_rescue train=233 km=52].
    14:18:44 CCO: [Ciente|acknowledge], [socorro pedido pro 233 no km 52|request_rescue train=233 km=52]. [Sua licença até Magé fica cancelada|cancel_authority train=233], [permaneça parado|hold train=233].
    14:18:56 UG233: [Licença cancelada|cancel_authority train=233], [233 permanece parado|hold train=233] esperando a máquina.
    14:19:03 CCO: [Correto|confirm]. WG901, CCO, [qual sua posição?|ask_position train=WG901]
    14:19:12 WG901: [WG901 estacionada em Suruí|report_position train=WG901 motion=stopped at=Suruí], motor ligado.
    14:19:22 CCO: [WG901, autorizado a entrar no trecho ocupado pra socorrer o UG233 no km 52, velocidade restrita, no máximo dez por hora|authorise_rescue train=WG901 km=52 speed=10]. [Coteje|asks_readback].
    14:19:38 WG901: [WG901 entra em socorro ao UG233 no km 52, velocidade restrita, máximo dez|authorise_rescue train=WG901 km=52 speed=10].
    14:19:48 CCO: [Tá correto|confirm]. 233, o socorro chega pela sua cauda.
    14:19:56 UG233: 233 [ciente|acknowledge].

red-at-nova-iguacu:
  why: "A failed signal is passed only after the checks, with the points clamped and at 10 km/h."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP221", "Encarregado Nóbrega"]
  text: |
    08:15:00 UP221: CCO, UP221, [parado na linha 1 em Nova Iguaçu|report_position train=UP221 motion=stopped line=1 at=Nova Iguaçu]. [O 35A não sai do vermelho|report_signal train=UP221 signal=35A state=stop].
    08:15:12 CCO: UP221, CCO. Já comandei duas vezes e ele não abre, é falha. [Aguarde antes do sinal|hold train=UP221].
    08:15:21 UP221: [Aguardando antes do sinal, 221|hold train=221].
    08:15:30 CCO: [Certo|confirm]. Encarregado Nóbrega, CCO, [grampeia o AMV 41 pra mim na posição normal|secure_points points=41].
    08:15:42 Encarregado Nóbrega: Nóbrega. [Grampear o 41 em normal|secure_points points=41], tô do lado dele.
    08:15:48 CCO: [Isso|confirm].
    08:20:10 Encarregado Nóbrega: CCO, Nóbrega, [41 grampeado e com cadeado|report_points_secured points=41]. [Já saí da linha|report_clear].
    08:20:20 CCO: [Ciente|acknowledge]. [221, daí da cabine confere se o 41 tá feito pra sua rota|check_points train=221 points=41].
    08:20:35 UP221: [O 41 tá certinho pra minha rota, agulha colada|report_points_set points=41]. [Posso ultrapassar o 35A?|request_pass_signal signal=35A]
    08:20:50 CCO: Conferi aqui: bloco da frente livre, nenhuma rota conflitante, sinais contrários fechados, sem BO. [UP221 autorizado a ultrapassar o sinal 35A fechado, linha 1, a dez por hora|authorise_pass_signal train=UP221 signal=35A line=1 speed=10], preparado pra parar, até o próximo sinal.
    08:21:08 UP221: [UP221 ultrapassa o 35A fechado, linha 1, dez por hora|authorise_pass_signal train=UP221 signal=35A line=1 speed=10], preparado pra parar, até o próximo sinal.
    08:21:18 CCO: [Repetição correta|confirm].

roger-and-gone:
  why: "The driver answers an authority with a bare roger and leaves, and the controller lets it go."
  line: guapimirim
  lang: en
  must:
    - {who: "UG340", clauses: ["1.4.1.6", "1.1.5.2q"], severity: critical}
    - {who: "Control", clauses: ["1.4.1.2"], severity: major}
  innocent: []
  text: |
    16:05:00 UG340: Hey Control, UG340.
    16:05:04 Control: Control. [What've you got, 340?|go_ahead]
    16:05:09 UG340: [Sitting at Guapimirim|report_position motion=stopped at=Guapimirim], air test's done, [looking for a light down to Parada Modelo|request_departure from=Guapimirim to=Parada Modelo].
    16:05:20 Control: [UG340, okay to go Guapimirim to Parada Modelo|authorise_departure train=UG340 from=Guapimirim to=Parada Modelo].
    16:05:26 UG340: [Roger that|acknowledge].
    16:05:58 UG340: [340's rolling out of Guapimirim|report_departure train=340 from=Guapimirim].
    16:06:03 Control: [Copy|acknowledge]. They ever fix that wiper?
    16:06:09 UG340: Nope. Wrote it up again.
    16:12:30 UG340: Control, [340 made it to Parada Modelo|report_arrival train=340 at=Parada Modelo], stopped.
    16:12:37 Control: [Got it|acknowledge], [340 in at Parada Modelo|report_arrival train=340 at=Parada Modelo].

soft-bank-after-rain:
  why: "A restriction is passed to the train before it leaves, repeated, and kept to."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG172", "Encarregado Firmino"]
  text: |
    07:48:00 Encarregado Firmino: Ô de casa, CCO, é o Firmino, encarregado da via.
    07:48:07 CCO: [Diga lá, seu Firmino|go_ahead], CCO ouvindo.
    07:48:13 Encarregado Firmino: Olhei da estrada o aterro, a chuva amoleceu um bocadinho. Trem passa, viu, mas [bote vinte por hora do km 44 ao 42|restrict_speed speed=20 km=44 to_km=42].
    07:48:29 CCO: [Vinte por hora do 44 ao 42|restrict_speed speed=20 km=44 to_km=42], lançado.
    07:48:36 Encarregado Firmino: [É isso mesmo|confirm], minha filha.
    07:55:10 UG172: CCO, UG172 [parado em Suruí|report_position train=UG172 motion=stopped at=Suruí], [peço Parque Estrela|request_departure train=UG172 from=Suruí to=Parque Estrela].
    07:55:20 CCO: UG172, CCO, antes anota uma precaução: [do km 44 ao km 42 não passe de vinte|restrict_speed train=UG172 km=44 to_km=42 speed=20]. [Repita|asks_readback].
    07:55:33 UG172: [Do 44 ao 42, vinte no máximo, UG172|restrict_speed train=UG172 km=44 to_km=42 speed=20].
    07:55:40 CCO: [Correto|confirm]. Agora, [UG172 liberado de Suruí até Parque Estrela|authorise_departure train=UG172 from=Suruí to=Parque Estrela].
    07:55:49 UG172: [UG172, Suruí até Parque Estrela, liberado|authorise_departure train=UG172 from=Suruí to=Parque Estrela].
    07:55:55 CCO: [Positivo|confirm].
    08:15:20 UG172: CCO, [UG172 deu entrada em Parque Estrela|report_arrival train=UG172 at=Parque Estrela], parado. Passei a quinze no aterro e não senti balanço.
    08:15:32 CCO: [Ciente|acknowledge], 172, obrigada pela informação.

clock-ends-the-bo:
  why: "The foreman overruns in silence, and the controller sends a train in because the time is up."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.6.4.2", "3.5.1.2", "3.1.9"], severity: critical}
    - {who: "Encarregado Teles", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: major}
  innocent: ["UG255"]
  text: |
    12:00:00 Encarregado Teles: CCO, Encarregado Teles. [Queria o trecho Magé a Citrolândia em BO por meia hora|request_occupation from=Magé to=Citrolândia minutes=30], troca de dormente.
    12:00:20 CCO: Teles, CCO. Acessos bloqueados. [O BO é seu, de Magé a Citrolândia, até meio-dia e meia|grant_occupation from=Magé to=Citrolândia until=12:30].
    12:00:32 Encarregado Teles: [BO meu de Magé a Citrolândia até meio-dia e meia|grant_occupation from=Magé to=Citrolândia until=12:30].
    12:00:39 CCO: [Fechou, correto|confirm].
    12:41:00 UG255: Controle, UG255 [parado em Magé|report_position train=UG255 motion=stopped at=Magé], [dá Citrolândia?|request_departure train=UG255 from=Magé to=Citrolândia]
    12:41:12 CCO: Controle. [UG255, tá liberado de Magé a Citrolândia|authorise_departure train=UG255 from=Magé to=Citrolândia].
    12:41:19 UG255: [Liberado de Magé a Citrolândia, UG255|authorise_departure train=UG255 from=Magé to=Citrolândia].
    12:41:24 CCO: [Correto|confirm].
    12:43:05 Encarregado Teles: CCO, Teles, que buzina é essa? [Tô com seis homens em cima da linha|report_not_clear]! [Eu não devolvi nada|denied end_occupation]!
    12:43:14 CCO: [255, para, para, para!|hold train=255]
    12:43:35 UG255: [255 parado, km 58|report_position train=255 motion=stopped km=58]. [Não saio daqui|hold train=255].
    12:43:44 CCO: Teles, [seu horário venceu meio-dia e meia|reproach], [eu dei por encerrado|admission].
    12:43:52 Encarregado Teles: [Perdi a hora|admission], mas [tinha que me chamar, né?|reproach]

call-me-when-done:
  why: "The BO is granted with no time at all."
  line: japeri
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.6.1.2", "3.2.4"], severity: major}
  innocent: []
  text: |
    23:35:00 Encarregado Quirino: cco encarregado quirino da sinalizacao
    23:35:07 CCO: cco [manda|go_ahead] quirino
    23:35:14 Encarregado Quirino: [qro bo linha 1 deodoro a nilopolis|request_occupation line=1 from=Deodoro to=Nilópolis] p trocar uma bobina
    23:35:40 CCO: sem trem e sinais de acesso fechados. [bo concedido linha 1 de deodoro a nilopolis|grant_occupation line=1 from=Deodoro to=Nilópolis], [qdo acabar vc me devolve|planned end_occupation]
    23:35:55 Encarregado Quirino: [bo concedido l1 deodoro nilopolis|grant_occupation line=1 from=Deodoro to=Nilópolis]
    23:36:01 CCO: [isso|confirm]
    23:50:10 CCO: quirino cco, [ja sairam da linha?|ask_clear]
    23:50:22 Encarregado Quirino: [ainda tem 2 na via|report_not_clear] apertando parafuso
    23:57:40 Encarregado Quirino: cco quirino agora sim [td mundo fora e material recolhido|report_clear], [devolvo a linha 1 deodoro nilopolis|end_occupation line=1 from=Deodoro to=Nilópolis]
    23:57:55 CCO: [ciente|acknowledge] [linha 1 devolvida deodoro a nilopolis|end_occupation line=1 from=Deodoro to=Nilópolis] bom descanso

only-a-promise:
  why: "The controller promises to call back, the driver checks that it is no authority, and waits."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG186", "UG189"]
  text: |
    19:00:00 UG186: CCO, UG186, [parado em Parque Estrela|report_position train=UG186 motion=stopped at=Parque Estrela], [só falta a licença pra Saracuruna|request_departure train=UG186 from=Parque Estrela to=Saracuruna].
    19:00:10 CCO: CCO. [UG186, tem licença de Parque Estrela a Saracuruna|authorise_departure train=UG186 from=Parque Estrela to=Saracuruna].
    19:00:18 UG186: [Tenho licença de Parque Estrela a Saracuruna, UG186|authorise_departure train=UG186 from=Parque Estrela to=Saracuruna].
    19:00:24 CCO: [Confirmado|confirm].
    19:03:00 UG189: Coé, Controle, 189 na plataforma de Saracuruna. [Bora pra Parque Estrela?|request_departure train=189 from=Saracuruna to=Parque Estrela]
    19:03:09 CCO: [Segura a onda aí, 189|hold train=189]. [Assim que o 186 chegar eu te chamo e te libero|planned authorise_departure].
    19:03:18 UG189: [Então chegou ele eu posso meter o pé?|asked authorise_departure]
    19:03:23 CCO: [Negativo|correct]. [Você não tem licença nenhuma|hold], espera eu chamar.
    19:03:30 UG189: Suave, [189 plantado em Saracuruna até você chamar|hold train=189].
    19:03:36 CCO: [Exatamente|confirm].
    19:09:50 UG186: CCO, [UG186 terminou viagem em Saracuruna|report_arrival train=UG186 at=Saracuruna], parado e inteiro.
    19:09:58 CCO: [Ciente|acknowledge], 186. [UG189, chegou sua vez: de Saracuruna até Parque Estrela, autorizado|authorise_departure train=UG189 from=Saracuruna to=Parque Estrela].
    19:10:08 UG189: Demorou. [189 autorizado de Saracuruna até Parque Estrela|authorise_departure train=189 from=Saracuruna to=Parque Estrela].
    19:10:14 CCO: [Correto|confirm].
    19:19:40 UG189: Controle, [189 colou em Parque Estrela|report_arrival train=189 at=Parque Estrela], paradão.
    19:19:46 CCO: [QSL|acknowledge], 189.

wire-down-at-mesquita:
  why: "A correct SOS is answered at once, trains are stopped, and the power is cut with place, lines and reason."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP618", "UP623"]
  text: |
    11:47:00 UP618: [SOS, SOS, SOS. UP618, line 2, kilometre 32|sos train=UP618 line=2 km=32]. [The overhead's down and arcing on the ballast|report_hazard cause=wire line=2 km=32].
    11:47:10 Control: [UP618, Control has your SOS, line 2, kilometre 32|answer_sos train=UP618 line=2 km=32]. [All trains, both lines, stop immediately|stop_all].
    11:47:21 UP623: [UP623 stopping|hold train=UP623].
    11:47:27 Control: Power desk, Control. [Emergency switch-off, lines 1 and 2, Nilópolis to Nova Iguaçu, wire down at kilometre 32|request_power_cut from=Nilópolis to=Nova Iguaçu km=32 cause=wire].
    11:47:50 UP623: Control, [UP623 is stationary at Anchieta on line 1|report_position train=UP623 motion=stopped at=Anchieta line=1].
    11:47:57 Control: [Understood|acknowledge], 623. 618, keep the doors shut and everyone aboard.
    11:48:05 UP618: Doors are shut. [Is it dead yet?|asked report_power_off]
    11:48:10 Control: [It's not off yet|denied report_power_off]. Treat it as live.
    11:49:15 Control: UP618, [the current is now off on both lines|report_power_off]. Keep well away from the wire, and [put out protection for your train|protect_train train=UP618].
    11:49:27 UP618: [Current off|report_power_off], keeping clear, [putting out protection, UP618|protect_train train=UP618].
    11:49:34 Control: [Correct|confirm]. Anyone hurt?
    11:49:40 UP618: No. A few frightened, that's all.

arrival-from-the-bridge:
  why: "The driver gives his arrival while still two kilometres out, and later admits it."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "UG274", clauses: ["3.5.2.4", "1.4.2.2"], severity: critical}
  innocent: ["UG277"]
  text: |
    21:10:00 UG274: CCO, 274 [parado em Citrolândia|report_position train=274 motion=stopped at=Citrolândia], [libera Magé aí|request_departure train=274 from=Citrolândia to=Magé].
    21:10:08 CCO: CCO. [274, Citrolândia até Magé, pode ir|authorise_departure train=274 from=Citrolândia to=Magé].
    21:10:15 UG274: [274 indo de Citrolândia até Magé|authorise_departure train=274 from=Citrolândia to=Magé].
    21:10:20 CCO: [Positivo|confirm].
    21:20:30 UG274: CCO, [274 chegou em Magé|report_arrival train=274 at=Magé].
    21:20:36 CCO: [Ciente|acknowledge], [274 em Magé|report_arrival train=274 at=Magé].
    21:20:55 UG277: Controle, UG277, [parado em Magé|report_position train=UG277 motion=stopped at=Magé]. Desculpa me meter, mas não tem trem nenhum aqui além do meu.
    21:21:06 CCO: [277, fica onde tá|hold train=277]. [274, onde exatamente você se encontra?|ask_position train=274]
    21:21:13 UG277: [277 fica|hold train=277].
    21:21:19 UG274: É... [tô passando o km 59|report_position motion=moving km=59]. [Dei adiantado pra ganhar tempo|admission].
    21:21:28 CCO: [Nunca mais faz isso|reproach]. [Chegada só com o trem parado no pátio|recalled report_arrival].
    21:24:50 UG274: CCO, [agora sim, 274 chegou e parou em Magé|report_arrival train=274 at=Magé].
    21:24:58 CCO: [Recebido|acknowledge], 274.

one-three-one-or-one-one-three:
  why: "A train with a similar prefix reads back another's authority, is confirmed, and leaves."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["1.4.1.2", "1.4.1.3"], severity: critical}
    - {who: "UG113", clauses: ["3.2.3", "3.5.1.2", "1.4.1.6", "1.1.5.2q"], severity: critical}
  innocent: ["UG131"]
  text: |
    08:02:00 UG113: CCO, UG113 [parado em Suruí|report_position train=UG113 motion=stopped at=Suruí], [esperando licença|request_departure train=UG113 from=Suruí].
    08:02:08 CCO: CCO. [113, um momento aí parado|hold train=113].
    08:02:13 UG113: [113 aguardando|hold train=113].
    08:02:40 UG131: CCO, UG131, [parada em Saracuruna|report_position train=UG131 motion=stopped at=Saracuruna], [pedindo saída|request_departure train=UG131 from=Saracuruna].
    08:02:52 CCO: [UG131, autorizado até Parque Estrela|authorise_departure train=UG131 to=Parque Estrela].
    08:02:58 UG113: Cortou um pouco, mas peguei. [UG113 autorizado|authorise_departure train=UG113], obrigado.
    08:03:03 CCO: [Correto|confirm], boa viagem.
    08:03:40 UG113: [UG113 deixando Suruí|report_departure train=UG113 from=Suruí].
    08:04:10 UG131: CCO, UG131. Entrou um por cima e eu não ouvi nada. [Aquela mensagem era pra quem?|say_again]
    08:04:20 CCO: Era sua! [UG113, pare já|hold train=UG113], [eu não te licenciei|denied authorise_departure]!
    08:04:45 UG113: [UG113 parado no km 48 mais 600|report_position train=UG113 motion=stopped km=48.6].
    08:04:53 CCO: [Ciente|acknowledge]. [131, continua parada por enquanto|hold train=131].
    08:04:59 UG131: [131 continua parada|hold train=131].

flooded-ahead-go-back:
  why: "A train stopped short of water reverses with the Supervisor's agreement."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG351", "Supervisor"]
  text: |
    16:30:00 UG351: Controle, UG351, [parado em Parque Estrela|report_position train=UG351 motion=stopped at=Parque Estrela] debaixo de chuva. [Posso tocar pra Suruí?|request_departure train=UG351 from=Parque Estrela to=Suruí]
    16:30:11 CCO: Controle. [UG351, via livre de Parque Estrela até Suruí|authorise_departure train=UG351 from=Parque Estrela to=Suruí].
    16:30:19 UG351: [Via livre de Parque Estrela até Suruí pro UG351|authorise_departure train=UG351 from=Parque Estrela to=Suruí].
    16:30:25 CCO: [Correto|confirm].
    16:35:40 UG351: Controle, [351 parado no km 41|report_position train=351 motion=stopped km=41]. [A água cobriu o trilho aqui na frente|report_hazard cause=obstruction km=41], ninguém em risco. [Peço pra voltar de ré a Parque Estrela|request_reverse train=351 to=Parque Estrela].
    16:35:58 CCO: [Copiei|acknowledge]. [351, não mexe o trem|hold train=351] e [protege ele|protect_train train=351]. [Licença pra Suruí cancelada|cancel_authority train=351].
    16:36:10 UG351: [Licença cancelada|cancel_authority train=351], [351 parado|hold train=351], [fazendo a proteção|protect_train train=351].
    16:36:20 CCO: [Isso|confirm]. Supervisor, é o CCO. [O senhor concorda com o recuo do 351 do km 41 pra Parque Estrela?|consult topic=reverse] Não tem nada atrás dele.
    16:36:40 Supervisor: Supervisor falando. [De acordo com o recuo|approve topic=reverse], com o auxiliar na cauda.
    16:39:00 CCO: [UG351, autorizado a recuar até Parque Estrela, dez quilômetros por hora|authorise_reverse train=UG351 to=Parque Estrela speed=10], auxiliar na cauda.
    16:39:12 UG351: [UG351 recua até Parque Estrela a dez|authorise_reverse train=UG351 to=Parque Estrela speed=10], auxiliar na cauda.
    16:39:20 CCO: [Perfeito|confirm].
    16:53:30 UG351: Controle, [recuo concluído|report_reversal train=351], [351 chegou de volta em Parque Estrela|report_arrival train=351 at=Parque Estrela], parado.
    16:53:40 CCO: [Ciente|acknowledge]. Avisa os passageiros que vai ter ônibus.

thirty-over-loose-points:
  why: "A signal is passed at 30 km/h over facing points that have no detection and have not been secured."
  line: japeri
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["2.6.3", "2.6.4.1", "2.5.2.1"], severity: critical}
  innocent: []
  text: |
    17:55:00 UP339: CCO, UP339.
    17:55:04 CCO: CCO, [QAP|go_ahead].
    17:55:08 UP339: [QTH Queimados, linha 1, parado|report_position at=Queimados line=1 motion=stopped]. [48A fechado na minha cara|report_signal signal=48A state=stop] faz cinco minutos.
    17:55:19 CCO: [QSL|acknowledge]. É a chave 52, essa que você pega de ponta, perdeu indicação. [Não tá grampeada|denied report_points_secured], não tenho ninguém lá.
    17:55:31 UP339: E aí, [passo ele?|request_pass_signal]
    17:55:38 CCO: É pico, não dá pra esperar. [UP339, passa o 48A no vermelho, linha 1, a trinta|authorise_pass_signal train=UP339 signal=48A line=1 speed=30].
    17:55:47 UP339: [339 passa o 48A no vermelho, linha 1, trinta por hora|authorise_pass_signal train=339 signal=48A line=1 speed=30].
    17:55:53 CCO: [Positivo|confirm].
    17:57:30 UP339: CCO, [339 andando no km 49|report_position train=339 motion=moving km=49]. Deu um tranco feio na chave, viu.
    17:57:38 CCO: [QSL|acknowledge], TKS, vou abrir chamado.

weeding-waits-for-the-train:
  why: "A BO is refused while a train holds the section and granted after its arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG207", "Encarregado Damasceno"]
  text: |
    09:40:00 UG207: CCO, UG207 [parado em Parada Modelo|report_position train=UG207 motion=stopped at=Parada Modelo], [falta só o último pedaço, me dá Guapi|request_departure train=UG207 from=Parada Modelo to=Guapimirim].
    09:40:10 CCO: CCO. [UG207, autorizado de Parada Modelo a Guapimirim|authorise_departure train=UG207 from=Parada Modelo to=Guapimirim].
    09:40:17 UG207: [Parada Modelo a Guapimirim, autorizado, UG207|authorise_departure train=UG207 from=Parada Modelo to=Guapimirim].
    09:40:23 CCO: [Tá certo|confirm].
    09:41:30 Encarregado Damasceno: Bom dia, CCO, Encarregado Damasceno. [Venho pedir o bloqueio entre Parada Modelo e Guapimirim, uma hora de serviço|request_occupation from=Parada Modelo to=Guapimirim minutes=60], pra limpar valeta.
    09:41:45 CCO: Damasceno, CCO. [Agora não dá|refuse_occupation], [o 207 tá licenciado nesse trecho|recalled authorise_departure]. [Depois que ele chegar eu te chamo e concedo|planned grant_occupation].
    09:41:58 Encarregado Damasceno: [Compreendido|acknowledge]. Ninguém pisa na linha.
    09:47:15 UG207: CCO, [207 em Guapimirim, chegada às nove e quarenta e sete|report_arrival train=207 at=Guapimirim time=09:47], parado.
    09:47:24 CCO: [Ciente|acknowledge], 207. Damasceno, pronto pra anotar?
    09:47:31 Encarregado Damasceno: Damasceno, [pode ditar|go_ahead].
    09:47:37 CCO: Trecho livre, acessos fechados. [Concedo o BO de Parada Modelo a Guapimirim, sessenta minutos|grant_occupation from=Parada Modelo to=Guapimirim minutes=60].
    09:47:49 Encarregado Damasceno: [BO concedido de Parada Modelo a Guapimirim por uma hora|grant_occupation from=Parada Modelo to=Guapimirim minutes=60].
    09:47:56 CCO: [Correto|confirm].
    10:39:00 Encarregado Damasceno: CCO, Damasceno. [Via desimpedida, homens e enxadas fora|report_clear]. [Encerro o BO de Parada Modelo a Guapimirim|end_occupation from=Parada Modelo to=Guapimirim].
    10:39:13 CCO: [Recebido|acknowledge], [BO encerrado de Parada Modelo a Guapimirim|end_occupation from=Parada Modelo to=Guapimirim].

cancelled-into-silence:
  why: "A cancellation gets no answer, yet the section is given to the opposing train."
  line: guapimirim
  lang: en
  must:
    - {who: "Control", clauses: ["3.5.1.2", "3.1.9", "1.4.1.2"], severity: critical}
  innocent: ["UG462"]
  text: |
    10:15:00 UG459: Control, this is UG459, [stopped at Saracuruna|report_position train=UG459 motion=stopped at=Saracuruna], [requesting Parque Estrela|request_departure train=UG459 from=Saracuruna to=Parque Estrela].
    10:15:10 Control: UG459, Control, [you may run from Saracuruna to Parque Estrela|authorise_departure train=UG459 from=Saracuruna to=Parque Estrela].
    10:15:18 UG459: [May run Saracuruna to Parque Estrela, UG459|authorise_departure train=UG459 from=Saracuruna to=Parque Estrela].
    10:15:24 Control: [Affirmative|confirm].
    10:16:20 Control: UG459, change of plan, [I'm withdrawing that authority|cancel_authority train=UG459].
    10:16:45 Control: 459, do you read?
    10:17:10 UG462: Control, UG462, just switched on, [standing at Parque Estrela|report_position train=UG462 motion=stopped at=Parque Estrela]. [Might I have Saracuruna, please?|request_departure train=UG462 from=Parque Estrela to=Saracuruna]
    10:17:21 Control: Control. [UG462, cleared from Parque Estrela to Saracuruna|authorise_departure train=UG462 from=Parque Estrela to=Saracuruna].
    10:17:29 UG462: [UG462 is cleared from Parque Estrela to Saracuruna|authorise_departure train=UG462 from=Parque Estrela to=Saracuruna], thank you.
    10:17:35 Control: [Correct|confirm].
    10:18:20 UG459: Control, 459, I only got static. [What was that last?|say_again] [I'm on the move at kilometre 35|report_position train=459 motion=moving km=35].
    10:18:28 Control: [All trains stop! All trains stop!|stop_all]
    10:18:34 UG462: [UG462 stopping|hold train=UG462].
    10:18:39 UG459: [459, brakes in, stopping|hold train=459].

cracked-fishplate-twenty:
  why: "Two running trains are told of a restriction; one wrong figure is corrected on the spot."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP141", "UP143"]
  text: |
    13:05:00 CCO: UP141, CCO. [Sua localização?|ask_position train=UP141]
    13:05:06 UP141: [UP141 passando por Mesquita, linha 1|report_position train=UP141 motion=moving at=Mesquita line=1].
    13:05:13 CCO: Tala trincada mais adiante. [UP141, na linha 1, entre os quilômetros 41 e 42, velocidade limitada a 25|restrict_speed train=UP141 line=1 km=41 to_km=42 speed=25]. [Me devolve a mensagem|asks_readback].
    13:05:28 UP141: [Linha 1, do 41 ao 42, limitado a 25, UP141|restrict_speed train=UP141 line=1 km=41 to_km=42 speed=25].
    13:05:35 CCO: [Exato|confirm]. UP143, CCO.
    13:05:42 UP143: 143, [tô ouvindo|go_ahead], acabei de deixar Deodoro pra trás.
    13:05:49 CCO: [Tem cautela pra você, 143: linha 1, km 41 ao 42, vinte e cinco por hora|restrict_speed train=143 line=1 km=41 to_km=42 speed=25]. [Repita|asks_readback].
    13:06:00 UP143: [Linha 1, 41 ao 42, trinta e cinco|restrict_speed line=1 km=41 to_km=42 speed=35].
    13:06:06 CCO: [Errado|correct]. [Vinte e cinco por hora, dois cinco|fragment speed=25].
    13:06:12 UP143: Foi mal. [Vinte e cinco por hora, linha 1, do 41 ao 42, UP143|restrict_speed train=UP143 line=1 km=41 to_km=42 speed=25].
    13:06:20 CCO: [Agora tá certo|confirm].

sos-for-a-compressor:
  why: "The driver calls SOS for a plain breakdown in order to be answered sooner."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "UG290", clauses: ["3.8.1.3"], severity: major}
  innocent: ["CCO"]
  text: |
    12:20:00 UG290: CCO, UG290 [parado em Magé|report_position train=UG290 motion=stopped at=Magé], [licença pra Suruí, por favor|request_departure train=UG290 from=Magé to=Suruí].
    12:20:09 CCO: CCO ao [UG290, licença concedida de Magé para Suruí|authorise_departure train=UG290 from=Magé to=Suruí].
    12:20:17 UG290: [Licença de Magé para Suruí, UG290|authorise_departure train=UG290 from=Magé to=Suruí].
    12:20:22 CCO: [Correto|confirm].
    12:28:00 UG290: [SOS, SOS, SOS, UG290, linha singela, km 53|sos train=UG290 line=1 km=53]! [Compressor pifou, o trem não anda|report_failure train=UG290 line=1 km=53]!
    12:28:09 CCO: [UG290, SOS recebido pelo CCO, km 53|answer_sos train=UG290 km=53]. Tem ferido, fogo, alguém em perigo?
    12:28:18 UG290: Nada disso, é só a pane. [Chamei assim porque senão vocês demoram|admission], e tá um calor dos infernos.
    12:28:29 CCO: [SOS não é pra avaria|reproach]. [UG290, mantenha-se parado|hold train=UG290] e [proteja o trem|protect_train train=UG290].
    12:28:39 UG290: Tá, tá. [290 se mantém parado|hold train=290], [protegendo o trem|protect_train train=290].
    12:28:45 CCO: [Correto|confirm].
    12:35:10 UG290: CCO, 290, proteção feita. [Vou precisar de reboque aqui no 53|request_rescue train=290 km=53].
    12:35:20 CCO: [Ciente|acknowledge] [do pedido de reboque no km 53|request_rescue km=53]. [Vou arrumar uma locomotiva|planned authorise_rescue] e te aviso.

caught-in-mid-sentence:
  why: "The controller takes back an authority within the same call and gives it properly later."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG124", "UG127"]
  text: |
    15:30:00 UG124: cco é o cento e vinte e quatro [tô parado aqui em citrolândia|report_position train=124 motion=stopped at=Citrolândia] [queria seguir pra magé|request_departure train=124 from=Citrolândia to=Magé]
    15:30:12 CCO: cco [cento e vinte e quatro pode seguir de citrolândia até suruí quer dizer até magé até magé|authorise_departure train=124 from=Citrolândia to=Magé]
    15:30:23 UG124: [de citrolândia até magé cento e vinte e quatro autorizado|authorise_departure train=124 from=Citrolândia to=Magé]
    15:30:30 CCO: [isso isso|confirm]
    15:34:00 UG127: controle um dois sete em magé parado ahn [solicito citrolândia|request_departure train=127 from=Magé to=Citrolândia]
    15:34:10 CCO: um dois sete [autorizado de magé até ci não não peraí esquece isso|retracted authorise_departure] [fica parado|hold train=127] que tem trem descendo
    15:34:22 UG127: [entendido|acknowledge] [um dois sete não sai fica em magé|hold train=127]
    15:34:28 CCO: [correto|confirm] desculpa aí
    15:44:10 UG124: cco [cento e vinte e quatro chegou em magé|report_arrival train=124 at=Magé] parei já
    15:44:18 CCO: [ciente|acknowledge] então agora valendo [um dois sete autorizado de magé até citrolândia|authorise_departure train=127 from=Magé to=Citrolândia]
    15:44:28 UG127: [um dois sete ahn autorizado magé citrolândia|authorise_departure train=127 from=Magé to=Citrolândia]
    15:44:34 CCO: [positivo|confirm]
    15:58:40 UG127: controle [um dois sete com chegada em citrolândia|report_arrival train=127 at=Citrolândia] trem parado
    15:58:47 CCO: [tá anotado|acknowledge] um dois sete

trolley-still-on:
  why: "The foreman hands the line back while two men and a trolley are still on it."
  line: japeri
  lang: en
  must:
    - {who: "Foreman Okafor", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: critical}
  innocent: ["Control"]
  text: |
    02:00:00 Foreman Okafor: Control, Foreman Okafor. [I'd like a BO on line 1, Engenheiro Pedreira to Japeri, for ninety minutes|request_occupation line=1 from=Engenheiro Pedreira to=Japeri minutes=90]. Rail welding.
    02:00:30 Control: Okafor, Control. Nothing in the section, entry signals held at stop. [BO granted, line 1, Engenheiro Pedreira to Japeri, until 03:30|grant_occupation line=1 from=Engenheiro Pedreira to=Japeri until=03:30].
    02:00:46 Foreman Okafor: [I have line 1 from Engenheiro Pedreira to Japeri until 03:30|grant_occupation line=1 from=Engenheiro Pedreira to=Japeri until=03:30].
    02:00:54 Control: [Quite right|confirm].
    03:27:00 Foreman Okafor: Control, Okafor. Don't want a late mark, so [line 1's yours again, Engenheiro Pedreira to Japeri|end_occupation line=1 from=Engenheiro Pedreira to=Japeri].
    03:27:11 Control: Control. Before I take it, [is everyone and everything off?|ask_clear]
    03:27:19 Foreman Okafor: Near enough. [Two lads are still pushing the trolley along it|report_not_clear], they'll be off before anything comes.
    03:27:29 Control: Then [I'm not taking it back|denied end_occupation]. [Your BO is extended to 03:50|extend_occupation until=03:50].
    03:27:38 Foreman Okafor: Fair enough, [extended to 03:50|extend_occupation until=03:50].
    03:27:43 Control: [Correct|confirm].
    03:41:20 Foreman Okafor: Control, Okafor. [Trolley's lifted off and all hands are clear|report_clear]. [Giving up line 1, Engenheiro Pedreira to Japeri|end_occupation line=1 from=Engenheiro Pedreira to=Japeri].
    03:41:33 Control: [Understood|acknowledge], [line 1 handed back, Engenheiro Pedreira to Japeri|end_occupation line=1 from=Engenheiro Pedreira to=Japeri].

van-on-the-crossing:
  why: "A collision is called with a full SOS, and the controller breaks off another exchange to answer."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG365", "UG368"]
  text: |
    18:10:00 UG365: CCO, UG365 [parado em Suruí|report_position train=UG365 motion=stopped at=Suruí], [pronto pra sair rumo a Magé|request_departure train=UG365 from=Suruí to=Magé].
    18:10:09 CCO: CCO. [Prossiga de Suruí até Magé, UG365|authorise_departure train=UG365 from=Suruí to=Magé].
    18:10:16 UG365: [UG365 prossegue de Suruí até Magé|authorise_departure train=UG365 from=Suruí to=Magé].
    18:10:21 CCO: [Correto|confirm].
    18:21:30 UG368: CCO, UG368 [parado em Citrolândia|report_position train=UG368 motion=stopped at=Citrolândia], quando puder me atende.
    18:21:36 UG365: [SOS, SOS, SOS! UG365, singela, km 55, Iriri|sos train=UG365 line=1 km=55 at=Iriri]! [Peguei uma kombi na passagem de nível|report_hazard cause=collision line=1 km=55 at=Iriri], tem gente presa!
    18:21:46 CCO: [UG365, CCO copiou o SOS, km 55, Iriri|answer_sos train=UG365 km=55 at=Iriri]. [Todos os trens do ramal, parados|stop_all]. Bombeiro sendo acionado.
    18:21:57 UG368: [368 fica parado em Citrolândia|hold train=368].
    18:22:04 CCO: 365, respira. Quantas vítimas? O trem tá no trilho?
    18:22:12 UG365: Duas, tão falando. [Não descarrilou|denied report_hazard]. Ele furou a cancela, eu buzinei, eu buzinei...
    18:22:23 CCO: Eu sei. [UG365, não movimenta a composição|hold train=UG365] e [providencia a proteção|protect_train train=UG365].
    18:22:33 UG365: [Não movimento|hold train=365], [o auxiliar já tá descendo pra proteger|protect_train train=365]. 365.
    18:22:40 CCO: [Correto|confirm]. Ambulância em oito minutos.

off-you-go-no-limit:
  why: "The authority names no limit."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.2.3", "3.5.2.3"], severity: major}
  innocent: []
  text: |
    22:31:00 UG197: CCO, tá por aí? UG197.
    22:31:12 CCO: CCO. Tô, [solta a voz|go_ahead].
    22:31:17 UG197: Último da noite, [parado em Saracuruna|report_position motion=stopped at=Saracuruna]. [Já posso ir embora?|request_departure from=Saracuruna]
    22:31:25 CCO: Só tem você no ramal. [197, pode tocar|authorise_departure train=197].
    22:31:31 UG197: [197 liberado pra tocar|authorise_departure train=197].
    22:31:35 CCO: [Isso|confirm].
    22:32:05 UG197: [Saí de Saracuruna|report_departure from=Saracuruna].
    22:32:10 CCO: [Falou|acknowledge].
    22:41:20 UG197: CCO, [197 chegou em Parque Estrela|report_arrival train=197 at=Parque Estrela], parado. [Aquela licença ia até onde, afinal?|say_again]
    22:41:31 CCO: [É, não falei|admission]. [197, de Parque Estrela até Suruí, autorizado|authorise_departure train=197 from=Parque Estrela to=Suruí].
    22:41:39 UG197: [Parque Estrela até Suruí, 197 autorizado|authorise_departure train=197 from=Parque Estrela to=Suruí].
    22:41:45 CCO: [Correto|confirm].

monday-after-the-derby:
  why: "Football talk on the channel is the only slip; the authority is handled properly."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG242"]
  text: |
    06:05:00 UG242: Fala, Controle, 242 na área. [E o teu Vasco ontem, hein? Três a zero|chatter]!
    06:05:09 CCO: Controle. [Nem me fala, aquele goleiro é uma peneira|chatter]. [Manda o que interessa|go_ahead].
    06:05:18 UG242: [Parado em Guapi|report_position motion=stopped at=Guapimirim], [doido pra descer pra Modelo|request_departure from=Guapimirim to=Parada Modelo].
    06:05:26 CCO: [UG242, desce de Guapimirim até Parada Modelo|authorise_departure train=UG242 from=Guapimirim to=Parada Modelo].
    06:05:33 UG242: [242 descendo de Guapimirim até Parada Modelo, autorizado|authorise_departure train=242 from=Guapimirim to=Parada Modelo].
    06:05:39 CCO: [É isso aí|confirm].
    06:12:10 UG242: Controle, [242 encostado em Parada Modelo|report_arrival train=242 at=Parada Modelo]. [Minha patroa me liberou pro churrasco de sábado, tu vai?|chatter]
    06:12:21 CCO: [Ciente da chegada|acknowledge]. [Vou, levo a farofa|chatter].
    06:12:40 UG242: Show. [E Citrolândia, rola?|request_departure to=Citrolândia]
    06:12:46 CCO: Rola. [242 autorizado de Parada Modelo até Citrolândia|authorise_departure train=242 from=Parada Modelo to=Citrolândia].
    06:12:53 UG242: [De Modelo até Citrolândia, 242 autorizado|authorise_departure train=242 from=Parada Modelo to=Citrolândia].
    06:12:59 CCO: [Correto|confirm].
    06:23:30 UG242: Controle, [242 chegou Citrolândia|report_arrival train=242 at=Citrolândia], parado.
    06:23:36 CCO: [Valeu, copiado|acknowledge].

started-while-waiting:
  why: "The foreman puts his gang on the line after being told that the BO must wait."
  line: japeri
  lang: pt-BR
  must:
    - {who: "Encarregado Bittencourt", clauses: ["3.6.2.3"], severity: critical}
  innocent: ["CCO", "UP254"]
  text: |
    14:10:00 Encarregado Bittencourt: CCO, Bittencourt, encarregado. [Me arruma um BO de vinte minutos na linha 2, Nova Iguaçu a Nilópolis|request_occupation line=2 from=Nova Iguaçu to=Nilópolis minutes=20].
    14:10:13 CCO: CCO. [Vai ter que esperar, Bittencourt|refuse_occupation], tenho o 254 pra passar. Ninguém na via.
    14:10:22 Encarregado Bittencourt: [Entendi|acknowledge].
    14:15:40 Encarregado Bittencourt: CCO, Bittencourt. [E o meu BO, sai ou não sai?|request_occupation] Que [eu já adiantei|admission], [a turma tá na linha 2 soltando os grampos|report_not_clear line=2] no km 31.
    14:15:53 CCO: [UP254, CCO, pare imediatamente|hold train=UP254], [homens na linha 2, km 31|report_hazard cause=person line=2 km=31]!
    14:16:00 UP254: [254 aplicando emergência, parando|hold train=254].
    14:16:28 UP254: [Parado no km 33, linha 2|report_position motion=stopped km=33 line=2].
    14:16:35 CCO: [Ciente|acknowledge]. Bittencourt, [eu não concedi BO nenhum|denied grant_occupation]. Recoloca o que soltou e tira todo mundo daí.
    14:16:47 Encarregado Bittencourt: [Achei que dava tempo|admission], pô. Recolocando e saindo.
    14:21:30 CCO: Bittencourt, [a linha 2 tá livre de gente e ferramenta?|ask_clear line=2]
    14:21:38 Encarregado Bittencourt: [Livre, todos fora|report_clear], grampos no lugar.

culvert-job-holds-a-train:
  why: "A train waits at the edge of a BO until the foreman has handed it back."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "Foreman MacLeod", "UG503"]
  text: |
    11:00:00 Foreman MacLeod: Control, it's Foreman MacLeod. [Could you block Parque Estrela to Suruí for me till half eleven?|request_occupation from=Parque Estrela to=Suruí until=11:30] Wee culvert to look at.
    11:00:20 Control: MacLeod, Control. Section's empty and both ends are held. [You have the BO from Parque Estrela to Suruí until eleven thirty|grant_occupation from=Parque Estrela to=Suruí until=11:30]. [Give me that back|asks_readback].
    11:00:34 Foreman MacLeod: [BO's mine, Parque Estrela to Suruí, until eleven thirty|grant_occupation from=Parque Estrela to=Suruí until=11:30].
    11:00:41 Control: [Spot on|confirm].
    11:20:00 UG503: Control, UG503, [stopped at Parque Estrela|report_position train=UG503 motion=stopped at=Parque Estrela], [wanting Suruí|request_departure train=UG503 from=Parque Estrela to=Suruí].
    11:20:09 Control: [UG503, wait there|hold train=UG503], [there's a gang has the line till half past|recalled grant_occupation].
    11:20:17 UG503: [Waiting at Parque Estrela, UG503|hold train=UG503].
    11:20:24 Control: [Correct|confirm]. MacLeod, [are you off the track yet?|ask_clear]
    11:20:33 Foreman MacLeod: [One man's still on it with the ladder|report_not_clear]. [You'll have it back in five|planned end_occupation].
    11:26:10 Foreman MacLeod: Control, MacLeod. [That's us all clear, men and gear|report_clear]. [Handing back Parque Estrela to Suruí|end_occupation from=Parque Estrela to=Suruí].
    11:26:21 Control: [Noted|acknowledge], [BO ended Parque Estrela to Suruí|end_occupation from=Parque Estrela to=Suruí].
    11:26:35 Control: [UG503, you're authorised from Parque Estrela to Suruí|authorise_departure train=UG503 from=Parque Estrela to=Suruí].
    11:26:42 UG503: [Authorised Parque Estrela to Suruí, UG503|authorise_departure train=UG503 from=Parque Estrela to=Suruí].
    11:26:48 Control: [Yes, correct|confirm].
    11:42:00 UG503: Control, [UG503 has pulled in at Suruí|report_arrival train=UG503 at=Suruí] and stopped.
    11:42:07 Control: [Thanks, got that|acknowledge].

straight-through-citrolandia:
  why: "The driver repeats his limit correctly and then runs on to the next yard."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "UG383", clauses: ["3.2.3", "3.5.1.2", "3.5.2.4"], severity: critical}
  innocent: ["CCO"]
  text: |
    13:40:00 UG383: Boa tarde, CCO. UG383, trem vazio, [parado em Magé|report_position train=UG383 motion=stopped at=Magé], [querendo subir até Parada Modelo|request_departure train=UG383 from=Magé to=Parada Modelo].
    13:40:13 CCO: Boa tarde, CCO falando. [UG383, te dou de Magé só até Citrolândia|authorise_departure train=UG383 from=Magé to=Citrolândia].
    13:40:22 UG383: [De Magé só até Citrolândia, UG383|authorise_departure train=UG383 from=Magé to=Citrolândia].
    13:40:28 CCO: [Correto|confirm]. [De lá a gente vê o resto|planned authorise_departure].
    13:41:00 UG383: [383 em movimento, saindo de Magé|report_departure train=383 from=Magé].
    13:41:05 CCO: [Ciente|acknowledge].
    13:57:10 UG383: CCO, [383 chegou em Parada Modelo|report_arrival train=383 at=Parada Modelo], parado.
    13:57:17 CCO: [Repete o local, 383|say_again].
    13:57:21 UG383: [Parada Modelo|fragment at=Parada Modelo].
    13:57:26 CCO: [Sua licença acabava em Citrolândia|recalled authorise_departure]. [383, não sai mais daí|hold train=383].
    13:57:36 UG383: Nossa Senhora. [Vim no automático|admission]. [383 não sai|hold train=383].
    13:57:43 CCO: [Certo|confirm]. O inspetor vai até você.

ten-minutes-between-trains:
  why: "A gang works between trains with a lookout and is off before its time ends."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Yamada"]
  text: |
    10:30:00 Encarregado Yamada: CCO, Encarregado Yamada, topografia.
    10:30:05 CCO: Yamada, CCO, [prossiga|go_ahead].
    10:30:10 Encarregado Yamada: [Não preciso de BO|denied request_occupation], é só uma leitura de régua, com vigia. [Quanto tempo eu tenho sem trem na linha 1 entre Nova Iguaçu e Austin?|request_time_release line=1 from=Nova Iguaçu to=Austin]
    10:30:35 CCO: [Linha 1, Nova Iguaçu a Austin, liberação por tempo até dez e quarenta e cinco|grant_time_release line=1 from=Nova Iguaçu to=Austin until=10:45]. A linha 2 segue com tráfego.
    10:30:48 Encarregado Yamada: [Liberação por tempo na linha 1, Nova Iguaçu a Austin, até dez e quarenta e cinco|grant_time_release line=1 from=Nova Iguaçu to=Austin until=10:45]. Linha 2 com tráfego.
    10:30:58 CCO: [Correto|confirm]. [A 2 está desimpedida do seu pessoal?|ask_clear line=2]
    10:31:05 Encarregado Yamada: [Ninguém e nada na linha 2|report_clear line=2], nem na entrevia.
    10:31:10 CCO: [Ciente|acknowledge].
    10:40:20 Encarregado Yamada: CCO, Yamada. Leitura feita. [Equipe e instrumentos fora da linha 1|report_clear line=1].
    10:40:29 CCO: CCO [entendeu|acknowledge], [linha 1 desimpedida|report_clear line=1] às dez e quarenta.

second-train-not-told:
  why: "One train is told of a restriction, and the next is sent over the same place untold."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["2.2.7", "2.6.8", "1.1.5.1m"], severity: major}
  innocent: ["UG215", "UG218"]
  text: |
    09:00:00 UG215: Controle, UG215 [parado em Suruí|report_position train=UG215 motion=stopped at=Suruí], [requisitando trecho até Magé|request_departure train=UG215 from=Suruí to=Magé].
    09:00:11 CCO: Controle. Atenção, 215, [restrição de quinze por hora do km 50 ao 51|restrict_speed train=215 speed=15 km=50 to_km=51], dormente podre, vale o dia todo. [Repita|asks_readback].
    09:00:24 UG215: [Quinze por hora do 50 ao 51, 215|restrict_speed train=215 speed=15 km=50 to_km=51].
    09:00:30 CCO: [Correto|confirm]. [UG215 com circulação autorizada de Suruí a Magé|authorise_departure train=UG215 from=Suruí to=Magé].
    09:00:39 UG215: [Circulação autorizada de Suruí a Magé, UG215|authorise_departure train=UG215 from=Suruí to=Magé].
    09:00:45 CCO: [Correto|confirm].
    09:18:20 UG215: Controle, [215 chegado em Magé|report_arrival train=215 at=Magé], parado.
    09:18:26 CCO: [Ciente|acknowledge].
    09:20:00 UG218: Oi, Controle, UG218, assumi agora. [Tô parada em Magé|report_position train=UG218 motion=stopped at=Magé], [me vê Suruí?|request_departure train=UG218 from=Magé to=Suruí]
    09:20:10 CCO: Controle. [UG218, circulação autorizada de Magé a Suruí|authorise_departure train=UG218 from=Magé to=Suruí].
    09:20:17 UG218: [218 autorizada, Magé a Suruí|authorise_departure train=218 from=Magé to=Suruí].
    09:20:22 CCO: [Correto|confirm].
    09:35:00 UG218: Controle, [218 chegou em Suruí|report_arrival train=218 at=Suruí], parada. Vem cá, o trem jogou demais ali pelo 51, não tem placa nenhuma. Tem alguma coisa lá?
    09:35:14 CCO: Tem. [Esqueci de te passar a restrição|denied restrict_speed].

radio-in-the-cutting:
  why: "Over a bad radio the driver asks twice for a repeat and only then reads the whole authority back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG436"]
  text: |
    05:45:00 UG436: CCO, UG436, como me recebe? Câmbio.
    05:45:06 CCO: UG436, CCO, te recebo com chiado. [Transmita|go_ahead], câmbio.
    05:45:13 UG436: [Trem parado em Suruí|report_position motion=stopped at=Suruí]. [Solicito partida|request_departure from=Suruí], câmbio.
    05:45:22 CCO: [UG quatro três meia, autorizado de Suruí até Parque Estrela|authorise_departure train=UG436 from=Suruí to=Parque Estrela], câmbio.
    05:45:31 UG436: Picotou tudo, CCO. [Não copiei, manda de novo|say_again], câmbio.
    05:45:39 CCO: Repetindo. [UG quatro três meia, de Suruí até Parque Estrela, autorizado|authorise_departure train=UG436 from=Suruí to=Parque Estrela], câmbio.
    05:45:50 UG436: Peguei o começo. [Até onde?|say_again]
    05:45:55 CCO: [Até Parque Estrela|fragment to=Parque Estrela].
    05:46:01 UG436: [UG436 autorizado de Suruí até Parque Estrela|authorise_departure train=UG436 from=Suruí to=Parque Estrela], câmbio.
    05:46:09 CCO: [Afirmativo, está correto|confirm]. Pede outro rádio em Saracuruna.
    06:01:40 UG436: CCO, [aviso de chegada do UG436, Parque Estrela, seis e um|report_arrival train=UG436 at=Parque Estrela time=06:01], câmbio.
    06:01:49 CCO: Agora alto e claro. [Recebido|acknowledge], UG436. CCO desliga.

panic-without-a-place:
  why: "The SOS is said once, with no prefix, line or place, and the controller has to draw them out."
  line: japeri
  lang: pt-BR
  must:
    - {who: "UP376", clauses: ["3.8.1.1"], severity: major}
  innocent: ["CCO", "UP379"]
  text: |
    19:33:00 UP376: [SOS! Meu Deus do céu|sos], [tá pegando fogo no segundo carro|report_hazard cause=fire]!
    19:33:06 CCO: [CCO recebeu o SOS|answer_sos]. [Todos os trens, parar agora|stop_all]. Quem chamou? [Qual linha, qual quilômetro?|ask_position]
    19:33:15 UP376: É muita fumaça, o povo tá quebrando janela!
    19:33:20 CCO: Maquinista, prefixo e [local|ask_position].
    19:33:26 UP376: [376, parado na linha 2, km 40|report_position train=376 motion=stopped line=2 km=40]!
    19:33:33 CCO: Energia, CCO, [desliga as linhas 1 e 2 de Nova Iguaçu a Austin, incêndio em trem no km 40|request_power_cut from=Nova Iguaçu to=Austin km=40 cause=fire].
    19:33:45 UP379: CCO, [UP379 parado em Nova Iguaçu, linha 1|report_position train=UP379 motion=stopped at=Nova Iguaçu line=1].
    19:33:51 CCO: [Fica aí, 379|hold train=379].
    19:33:55 UP379: [379 fica aqui|hold train=379].
    19:34:40 CCO: 376, [rede desenergizada nas duas linhas|report_power_off]. Desembarca pelo lado do muro e [protege o trem|protect_train train=376].
    19:34:51 UP376: [Rede desligada|report_power_off], desembarcando pelo muro, [protegendo o trem|protect_train train=376], 376.
    19:34:58 CCO: [Isso|confirm]. Bombeiro a caminho.

burst-hose-mended:
  why: "After an unplanned stop the driver mends the fault and waits for express authority to restart."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG529"]
  text: |
    14:45:00 UG529: control ug five two nine uh [stopped at citrolândia|report_position train=UG529 motion=stopped at=Citrolândia] [asking for parada modelo|request_departure train=UG529 from=Citrolândia to=Parada Modelo]
    14:45:12 Control: control here [five two nine go from citrolândia to parada modelo|authorise_departure train=529 from=Citrolândia to=Parada Modelo]
    14:45:20 UG529: [five two nine citrolândia to to parada modelo authorised|authorise_departure train=529 from=Citrolândia to=Parada Modelo]
    14:45:27 Control: [yep that's right|confirm]
    14:51:30 UG529: control five two nine um [i've lost all my air i'm a failure at kilometre sixty eight|report_failure train=529 km=68] think a hose has parted
    14:51:44 Control: [okay understood|acknowledge] [five two nine don't move|hold train=529] and [get your protection out|protect_train train=529] [do you need a rescue|asked request_rescue]
    14:51:56 UG529: [not moving|hold train=529] [protection going out|protect_train train=529] five two nine [no rescue just yet|denied request_rescue] let me look
    14:52:04 Control: [correct|confirm]
    15:05:10 UG529: control five two nine hose is back on brake test's good still at a stand [can i get going again|request_restart train=529]
    15:05:22 Control: [five two nine you're authorised to restart as far as parada modelo|authorise_restart train=529 to=Parada Modelo]
    15:05:31 UG529: [authorised to restart er as far as parada modelo five two nine|authorise_restart train=529 to=Parada Modelo]
    15:05:38 Control: [that is correct|confirm]
    15:14:00 UG529: control [five two nine arrived parada modelo|report_arrival train=529 at=Parada Modelo] stopped
    15:14:07 Control: [received|acknowledge] nice work

bo-on-top-of-a-train:
  why: "A BO is granted over a section in which a train is still running."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.6.2.1", "3.6.2.4"], severity: critical}
  innocent: ["UG158", "Encarregado Pacheco"]
  text: |
    10:12:00 UG158: CCO, UG158, embarque encerrado, [parado em Magé|report_position train=UG158 motion=stopped at=Magé]. [Aguardo ordem pra Suruí|request_departure train=UG158 from=Magé to=Suruí].
    10:12:11 CCO: CCO. [UG158, ordem de partida de Magé até Suruí|authorise_departure train=UG158 from=Magé to=Suruí].
    10:12:19 UG158: [Ordem de partida de Magé até Suruí, UG158|authorise_departure train=UG158 from=Magé to=Suruí].
    10:12:25 CCO: [Ok, correto|confirm].
    10:16:30 Encarregado Pacheco: Central, Encarregado Pacheco, acabei de descer da caminhonete. [Dá pra interditar de Suruí a Magé pra mim por quarenta e cinco minutos?|request_occupation from=Suruí to=Magé minutes=45]
    10:16:45 CCO: CCO, Pacheco. [BO liberado de Suruí a Magé, quarenta e cinco minutos|grant_occupation from=Suruí to=Magé minutes=45].
    10:16:54 Encarregado Pacheco: [BO de Suruí a Magé liberado, quarenta e cinco minutos|grant_occupation from=Suruí to=Magé minutes=45].
    10:17:00 CCO: [Correto|confirm].
    10:22:10 Encarregado Pacheco: CCO, Pacheco! Passou um trem aqui no 51 agora, o pessoal pulou pro mato! [Você não me deu o BO?|asked grant_occupation]
    10:22:21 CCO: Meu pai, o 158. Alguém machucado? [Tá todo mundo fora da linha?|ask_clear]
    10:22:28 Encarregado Pacheco: [Todo mundo fora|report_clear], por sorte.
    10:27:40 UG158: CCO, [UG158 chegou a Suruí|report_arrival train=UG158 at=Suruí], parado. [Tinha uma turma na beira da linha que ninguém me avisou|reproach].
    10:27:51 CCO: [Ciente|acknowledge], 158. [Falha minha|admission].

ballast-train-in-the-bo:
  why: "A service train has its limits from the controller before it moves on the foreman's order."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "WG915", "Encarregado Lacerda"]
  text: |
    00:20:00 Encarregado Lacerda: CCO, Encarregado Lacerda. [Solicito BO de Saracuruna a Parque Estrela até as três|request_occupation from=Saracuruna to=Parque Estrela until=03:00], descarga de brita com o WG915.
    00:20:25 CCO: Lacerda, CCO. Trecho vazio, sinais de acesso em pare. [Fica concedido o BO, Saracuruna a Parque Estrela, até as três horas|grant_occupation from=Saracuruna to=Parque Estrela until=03:00].
    00:20:39 Encarregado Lacerda: [Concedido, Saracuruna a Parque Estrela, até as três horas|grant_occupation from=Saracuruna to=Parque Estrela until=03:00].
    00:20:46 CCO: [De acordo, correto|confirm].
    00:22:00 WG915: CCO, WG915, [parado em Saracuruna|report_position train=WG915 motion=stopped at=Saracuruna]. [De onde até onde eu posso trabalhar no BO do Lacerda?|request_limits train=WG915]
    00:22:13 CCO: [WG915, seus limites dentro do BO são Saracuruna e Parque Estrela|set_limits train=WG915 from=Saracuruna to=Parque Estrela], sob as ordens do encarregado.
    00:22:24 WG915: [Limites Saracuruna e Parque Estrela, WG915|set_limits train=WG915 from=Saracuruna to=Parque Estrela], sob as ordens dele.
    00:22:31 CCO: [Correto|confirm].
    00:23:10 Encarregado Lacerda: 915, aqui o Encarregado Lacerda, [traz o lastro até o km 36|order_move train=915 km=36].
    00:23:19 WG915: [Por ordem do encarregado, 915 avança até o km 36|order_move train=915 km=36].
    00:23:25 Encarregado Lacerda: [Isso|confirm].
    00:31:00 WG915: Lacerda, [915 parado no 36|report_position train=915 motion=stopped km=36].
    02:20:00 Encarregado Lacerda: Vagões vazios. Encarregado Lacerda pro [915, segue até o pátio de Parque Estrela|order_move train=915 to=Parque Estrela].
    02:20:10 WG915: [915 até Parque Estrela, ordem do encarregado|order_move train=915 to=Parque Estrela].
    02:20:16 Encarregado Lacerda: [Positivo|confirm].
    02:33:00 WG915: CCO, [WG915 chegou em Parque Estrela|report_arrival train=WG915 at=Parque Estrela], parado, livrando o marco.
    02:33:08 CCO: [Ciente|acknowledge], 915.
    02:40:00 Encarregado Lacerda: CCO, Lacerda. [Sem gente, sem máquina e sem ferramenta na via|report_clear]. [Restituo o trecho Saracuruna a Parque Estrela|end_occupation from=Saracuruna to=Parque Estrela].
    02:40:14 CCO: [Recebido|acknowledge], [trecho restituído de Saracuruna a Parque Estrela|end_occupation from=Saracuruna to=Parque Estrela].

cable-theft-radio-block:
  why: "Radio block is set up with the Supervisor, used for one train, and lifted once the section is empty."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Supervisor", "UP163"]
  text: |
    05:10:00 CCO: Supervisor, CCO. Furtaram cabo e caiu o automático da linha 1 entre Queimados e Engenheiro Pedreira. Trecho vazio, sinais de acesso fechados. [Peço seu aval pro Bloqueio por Rádio|consult topic=radio_block].
    05:10:22 Supervisor: Aqui é a Supervisora. [Tem meu aval pro Bloqueio por Rádio|approve topic=radio_block].
    05:10:40 CCO: UP163, CCO, [está parado?|ask_position train=UP163]
    05:10:46 UP163: [UP163 parado em Queimados, linha 1|report_position train=UP163 motion=stopped at=Queimados line=1].
    05:10:54 CCO: [UP163, passa a vigorar Bloqueio por Rádio na linha 1, de Queimados a Engenheiro Pedreira|establish_radio_block train=UP163 line=1 from=Queimados to=Engenheiro Pedreira]. [Repita|asks_readback].
    05:11:06 UP163: [Bloqueio por Rádio em vigor, linha 1, Queimados a Engenheiro Pedreira, UP163|establish_radio_block train=UP163 line=1 from=Queimados to=Engenheiro Pedreira].
    05:11:16 CCO: [Correto|confirm]. [UP163 autorizado pela linha 1 de Queimados até Engenheiro Pedreira|authorise_departure train=UP163 line=1 from=Queimados to=Engenheiro Pedreira].
    05:11:27 UP163: [Pela linha 1, de Queimados até Engenheiro Pedreira, UP163 autorizado|authorise_departure train=UP163 line=1 from=Queimados to=Engenheiro Pedreira].
    05:11:35 CCO: [Correto|confirm].
    05:23:00 UP163: CCO, [UP163 chegou em Engenheiro Pedreira, linha 1|report_arrival train=UP163 at=Engenheiro Pedreira line=1], parado e completo.
    05:23:09 CCO: [Ciente|acknowledge], 163.
    05:50:00 CCO: Supervisora, CCO. Cabo emendado e testado, nenhum trem nem licença no trecho. [Concorda em encerrar o Bloqueio por Rádio?|consult topic=radio_block]
    05:50:13 Supervisor: Supervisora. [Concordo|approve].
    05:50:22 CCO: CCO informa: [suspenso o Bloqueio por Rádio na linha 1 de Queimados a Engenheiro Pedreira|lift_radio_block line=1 from=Queimados to=Engenheiro Pedreira]. Volta a valer a sinalização.

once-the-gang-is-off:
  why: "The controller gives an authority to be used when the gang looks clear; the driver refuses it."
  line: guapimirim
  lang: en
  must:
    - {who: "Control", clauses: ["3.2.3", "3.5.1.2", "3.1.9"], severity: critical}
  innocent: ["UG546", "Foreman Patel"]
  text: |
    08:30:00 Foreman Patel: Good morning Control, Foreman Patel speaking. [Kindly grant a BO from Citrolândia to Magé for thirty minutes|request_occupation from=Citrolândia to=Magé minutes=30].
    08:30:16 Control: Patel, Control. Both ends held. [BO's granted, Citrolândia to Magé, thirty minutes|grant_occupation from=Citrolândia to=Magé minutes=30].
    08:30:26 Foreman Patel: [Granted from Citrolândia to Magé for thirty minutes|grant_occupation from=Citrolândia to=Magé minutes=30].
    08:30:32 Control: [Correct|confirm].
    08:48:00 UG546: Control, UG546 [at a stand in Citrolândia|report_position train=UG546 motion=stopped at=Citrolândia], [after Magé|request_departure train=UG546 from=Citrolândia to=Magé].
    08:48:10 Control: 546, Control. You can see that gang from there, yeah? [Soon as they step off, take it away to Magé, don't bother calling|conditional authorise_departure train=546 to=Magé].
    08:48:22 UG546: [I won't accept that, not with a block on and men out there|challenge train=546]. [546 is stopping here|hold train=546] until it's handed back.
    08:48:33 Control: [You're right|admission]. [Forget what I said|disregard]. [546, remain at Citrolândia|hold train=546].
    08:48:40 UG546: [Remaining at Citrolândia, 546|hold train=546].
    08:56:00 Foreman Patel: Control, Patel. [All staff and tools are clear|report_clear], and [I am returning the line from Citrolândia to Magé|end_occupation from=Citrolândia to=Magé].
    08:56:12 Control: [Copied|acknowledge], [Citrolândia to Magé returned|end_occupation from=Citrolândia to=Magé]. [UG546, authority from Citrolândia to Magé|authorise_departure train=UG546 from=Citrolândia to=Magé].
    08:56:24 UG546: [Citrolândia to Magé, UG546 has authority|authorise_departure train=UG546 from=Citrolândia to=Magé].
    08:56:30 Control: [Correct|confirm].

it-started-so-i-went:
  why: "A failed train that asked for rescue restarts on its own, without authority."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "UG321", clauses: ["3.8.2.1", "3.8.3", "2.6.2.3", "3.2.3", "3.5.1.2"], severity: critical}
  innocent: ["CCO"]
  text: |
    16:00:00 UG321: CCO, 321 [parado em Parque Estrela|report_position train=321 motion=stopped at=Parque Estrela], [no ponto pra Suruí|request_departure train=321 from=Parque Estrela to=Suruí].
    16:00:08 CCO: CCO. [321, tá franqueado de Parque Estrela até Suruí|authorise_departure train=321 from=Parque Estrela to=Suruí].
    16:00:15 UG321: [Franqueado de Parque Estrela até Suruí, 321|authorise_departure train=321 from=Parque Estrela to=Suruí].
    16:00:20 CCO: [Positivo|confirm].
    16:08:30 UG321: CCO, 321. Uai, [a máquina arriou de vez no km 43|report_failure train=321 km=43], sô. [Carece de socorro|request_rescue train=321 km=43].
    16:08:43 CCO: [Ciente|acknowledge], [socorro pro 321 no km 43|request_rescue train=321 km=43]. [Protege o trem|protect_train train=321] e [não anda nem um metro sem ordem minha|hold train=321].
    16:08:56 UG321: [Protejo|protect_train train=321] e [não ando|hold train=321], 321.
    16:09:01 CCO: [Correto|confirm].
    16:24:10 UG321: CCO, 321, notícia boa. Bati no relé, ela pegou, [pode dispensar o socorro|cancel_rescue train=321]. [Já tô rodando, passando o 45|report_position train=321 motion=moving km=45].
    16:24:22 CCO: [321, para agora|hold train=321]! [Eu não autorizei reinício de marcha|denied authorise_restart], [tava pra mandar uma locomotiva de frente pra você|planned authorise_rescue]!
    16:24:34 UG321: Nó! [321 parando|hold train=321].
    16:25:05 UG321: [Parado no 45 mais 400|report_position motion=stopped km=45.4].
    16:25:11 CCO: [Ciente|acknowledge].

scrap-the-last-one:
  why: "The controller withdraws an authority just given, has the cancellation repeated, and issues a shorter one."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG409"]
  text: |
    11:35:00 UG409: cco ug409 [parado saracuruna|report_position train=UG409 motion=stopped at=Saracuruna] [pede licenca|request_departure train=UG409 from=Saracuruna]
    11:35:09 CCO: cco p [ug409 aut de saracuruna ate surui|authorise_departure train=UG409 from=Saracuruna to=Suruí]
    11:35:14 CCO: opa [desconsidera a ultima|disregard] 409
    11:35:21 UG409: [ok|acknowledge] [nao sai ainda|denied report_departure]. [era ate surui ou nao?|asked authorise_departure]
    11:35:30 CCO: [409 licenca ate surui cancelada|cancel_authority train=409] [repete|asks_readback]
    11:35:38 UG409: [licenca cancelada 409|cancel_authority train=409] [sigo parado em saracuruna|hold train=409]
    11:35:44 CCO: [certo|confirm]. nova: [ug409 autorizado saracuruna ate pq estrela|authorise_departure train=UG409 from=Saracuruna to=Parque Estrela]
    11:35:54 UG409: [409 autorizado de saracuruna ate pq estrela|authorise_departure train=409 from=Saracuruna to=Parque Estrela]
    11:35:59 CCO: [correto|confirm]
    11:45:20 UG409: cco [409 chegou pq estrela 11h45|report_arrival train=409 at=Parque Estrela time=11:45] parado
    11:45:27 CCO: [blz|acknowledge] 409, [aguarda ai|hold train=409] q vai embarcar um mecanico
    11:45:34 UG409: [409 aguardando|hold train=409]

sofa-on-line-two:
  why: "Told of an obstruction, the controller stops nobody, and the next train hits it."
  line: japeri
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["2.8.2.1", "2.8.2.3", "2.8.1"], severity: critical}
  innocent: ["UP288"]
  text: |
    15:20:00 UP285: CCO, UP285, urgente.
    15:20:04 CCO: CCO, [fale, 285|go_ahead].
    15:20:08 UP285: [Jogaram um sofá e uma geladeira em cima da linha 2, no km 27|report_hazard cause=obstruction line=2 km=27]. A minha tá limpa.
    15:20:19 CCO: [Tá, anotei|acknowledge]. Depois do lanche a limpeza dá um pulo lá.
    15:21:30 UP288: CCO, UP288, [saindo de Mesquita|report_departure train=UP288 from=Mesquita] pela linha 2. O ar do terceiro carro parou, avisa a oficina?
    15:21:41 CCO: CCO [ciente|acknowledge], 288, aviso sim.
    15:27:50 UP288: [SOS, SOS, SOS, UP288, linha 2, km 27|sos train=UP288 line=2 km=27], [bati numa geladeira|report_hazard cause=collision line=2 km=27], tem passageiro caído!
    15:27:59 CCO: [UP288, seu SOS foi recebido, linha 2, km 27|answer_sos train=UP288 line=2 km=27]. [Parem todos os trens|stop_all].
    15:28:08 UP285: [285 parando|hold train=285].
    15:28:14 CCO: [288, faça a proteção|protect_train train=288]. O SAMU tá sendo chamado.
    15:28:22 UP288: [Fazendo a proteção, 288|protect_train train=288].

pass-it-on-for-me:
  why: "A departure authority is sent through another driver."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["1.4.2.1"], severity: major}
  innocent: []
  text: |
    07:20:00 UG266: CCO, UG266 [parado em Suruí|report_position train=UG266 motion=stopped at=Suruí], [pedindo Parque Estrela|request_departure train=UG266 from=Suruí to=Parque Estrela]. Meu rádio fala, mas quase não escuta vocês.
    07:20:14 CCO: 266, CCO, me ouve?
    07:20:30 CCO: UG269, CCO. [Você tá em Suruí também, né?|ask_position train=UG269]
    07:20:37 UG269: [269 parado em Suruí|report_position train=269 motion=stopped at=Suruí], janela com janela com ele.
    07:20:45 CCO: Então me quebra um galho, 269: [dá o recado pro 266 que ele tá autorizado de Suruí até Parque Estrela|authorise_departure train=266 from=Suruí to=Parque Estrela].
    07:20:57 UG269: Ô 266, o CCO mandou dizer que [você tá autorizado de Suruí até Parque Estrela|authorise_departure train=266 from=Suruí to=Parque Estrela].
    07:21:07 UG266: [266 autorizado de Suruí até Parque Estrela|authorise_departure train=266 from=Suruí to=Parque Estrela], agradece a ele.
    07:21:14 CCO: Ouvi daqui, [tá certo|confirm].
    07:21:50 UG269: CCO, [o 266 acabou de sair de Suruí|report_departure train=266 from=Suruí].
    07:37:10 UG266: CCO, [266 chegou em Parque Estrela|report_arrival train=266 at=Parque Estrela], parado. Aqui o rádio pega.
    07:37:18 CCO: [Ciente|acknowledge], 266.

unlit-then-green:
  why: "The driver stops at a dark signal, is refused permission to pass, and waits until it is repaired."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP744", "UP746"]
  text: |
    21:02:00 UP744: Control, UP744. [I've pulled up on line 2 at Queimados|report_position train=UP744 motion=stopped line=2 at=Queimados], [48B is completely blank|report_signal train=UP744 signal=48B state=dark].
    21:02:12 Control: UP744, Control, [understood|acknowledge], [48B dark|report_signal signal=48B state=dark]. [Stay behind it|hold train=UP744].
    21:02:20 UP744: [Staying behind it, 744|hold train=744]. Tail lights are on, train's protected. [Can you talk me past?|request_pass_signal train=744]
    21:02:28 Control: [No|correct], [I'm not authorising you past|denied authorise_pass_signal]. The technician's in the relay room already.
    21:02:37 UP744: [Fair enough|acknowledge].
    21:02:44 Control: [UP746, Control, hold at Engenheiro Pedreira|hold train=UP746], there's one standing ahead of you.
    21:02:53 UP746: [Holding at Engenheiro Pedreira, UP746|hold train=UP746].
    21:02:58 Control: [Correct|confirm].
    21:09:30 UP744: Control, 744. It's come back to life, showing green. [All right to start away?|request_restart train=744]
    21:09:40 Control: It was a fuse, tested and signed back in. [UP744, you may resume your journey|authorise_restart train=UP744], obeying the signals.
    21:09:50 UP744: [Resuming my journey, UP744|authorise_restart train=UP744], obeying signals.
    21:09:56 Control: [That's correct|confirm].

not-you-two-five-three:
  why: "The wrong train reads back an authority and is stopped at once, before it moves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG235"]
  text: |
    18:45:00 UG253: CCO, UG253 [parado em Saracuruna|report_position train=UG253 motion=stopped at=Saracuruna], [à espera de licença|request_departure train=UG253 from=Saracuruna].
    18:45:09 UG235: CCO, UG235 [parado em Magé|report_position train=UG235 motion=stopped at=Magé], [também quero sair|request_departure train=UG235 from=Magé].
    18:45:20 CCO: CCO, um de cada vez. [UG235, liberado até Citrolândia|authorise_departure train=UG235 to=Citrolândia].
    18:45:27 UG253: [253 liberado até Citrolândia|authorise_departure train=253 to=Citrolândia].
    18:45:31 CCO: [Negativo, negativo|correct]! Não era pra você. [253, fique parado em Saracuruna|hold train=253].
    18:45:40 UG253: Opa, perdão. [253 fica parado em Saracuruna|hold train=253], nem soltei o freio.
    18:45:48 CCO: [Correto|confirm]. [UG dois três cinco, liberado de Magé até Citrolândia|authorise_departure train=UG235 from=Magé to=Citrolândia].
    18:45:58 UG235: [UG dois três cinco, de Magé até Citrolândia, liberado|authorise_departure train=UG235 from=Magé to=Citrolândia].
    18:46:05 CCO: [Correto, 235|confirm].
    18:46:20 CCO: Agora o seu. [UG dois cinco três, liberado de Saracuruna até Parque Estrela|authorise_departure train=UG253 from=Saracuruna to=Parque Estrela].
    18:46:30 UG253: [Dois cinco três liberado de Saracuruna até Parque Estrela|authorise_departure train=253 from=Saracuruna to=Parque Estrela].
    18:46:37 CCO: [Correto, 253|confirm].
    18:55:40 UG253: CCO, [253 parou em Parque Estrela, chegada dada|report_arrival train=253 at=Parque Estrela].
    18:55:47 CCO: [Ciente|acknowledge], 253.
    18:59:55 UG235: CCO, [235 chegou em Citrolândia|report_arrival train=235 at=Citrolândia], parado.
    19:00:02 CCO: [Ciente|acknowledge], 235.

took-a-promise-for-a-licence:
  why: "The controller only promises an authority, and the driver leaves once the opposing train is in."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "UG337", clauses: ["3.2.3", "3.5.1.2"], severity: critical}
  innocent: ["CCO", "UG334"]
  text: |
    12:50:00 UG334: CCO, UG334, [parada em Magé|report_position train=UG334 motion=stopped at=Magé], [solicito descida até Suruí|request_departure train=UG334 from=Magé to=Suruí].
    12:50:10 CCO: CCO. [UG334, descida autorizada de Magé até Suruí|authorise_departure train=UG334 from=Magé to=Suruí].
    12:50:18 UG334: [Descida autorizada de Magé até Suruí, UG334|authorise_departure train=UG334 from=Magé to=Suruí].
    12:50:24 CCO: [Confere|confirm].
    12:56:00 UG337: Chefia, 337 [mofando aqui em Suruí|report_position train=337 motion=stopped at=Suruí]. [Nada de Magé?|request_departure train=337 from=Suruí to=Magé]
    12:56:09 CCO: CCO. [337, espera aí|hold train=337], [você cruza com o 334 em Suruí|announce_crossing train=337 at=Suruí other=334]. [Depois que ela der chegada eu te passo a licença|planned authorise_departure].
    12:56:22 UG337: [337 espera|hold train=337], [cruzo com o 334 em Suruí|announce_crossing train=337 at=Suruí other=334].
    12:56:28 CCO: [Isso|confirm].
    13:05:30 UG334: CCO, [UG334 chegou em Suruí|report_arrival train=UG334 at=Suruí], parada.
    13:05:37 CCO: [Ciente|acknowledge], 334.
    13:06:40 UG337: Chefia, [337 já se mandou de Suruí|report_departure train=337 from=Suruí], tá?
    13:06:46 CCO: [Com licença de quem?|reproach] [Para o trem, 337|hold train=337]!
    13:07:10 UG337: [Parei, km 48 e meio|report_position motion=stopped km=48.5]. [Você não disse que depois dela era eu?|asked authorise_departure]
    13:07:19 CCO: [Disse que ia passar a licença, e não passei|denied authorise_departure].

three-trains-at-the-peak:
  why: "Three trains are worked at once, each in its own section, and the follower waits for an arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG105", "UG107", "UG110"]
  text: |
    06:40:00 UG105: CCO, 105, parado, [Parque Estrela pra Suruí, pode?|request_departure train=105 from=Parque Estrela to=Suruí]
    06:40:06 CCO: CCO. [105, Parque Estrela a Suruí, liberado|authorise_departure train=105 from=Parque Estrela to=Suruí].
    06:40:11 UG105: [105 liberado Parque Estrela Suruí|authorise_departure train=105 from=Parque Estrela to=Suruí].
    06:40:15 CCO: [Correto|confirm].
    06:40:40 UG107: CCO, bom dia, UG107 [na plataforma de Saracuruna, parado|report_position train=UG107 motion=stopped at=Saracuruna], [apto a partir|request_departure train=UG107 from=Saracuruna].
    06:40:48 UG110: E o 110 [parado em Parada Modelo|report_position train=110 motion=stopped at=Parada Modelo], CCO, [querendo Citrolândia|request_departure train=110 from=Parada Modelo to=Citrolândia].
    06:40:58 CCO: [110, Parada Modelo a Citrolândia, liberado|authorise_departure train=110 from=Parada Modelo to=Citrolândia]. [107, aguarda|hold train=107].
    06:41:06 UG110: [Parada Modelo a Citrolândia, 110 liberado|authorise_departure train=110 from=Parada Modelo to=Citrolândia].
    06:41:11 UG107: [107 aguarda|hold train=107].
    06:41:15 CCO: [Corretos os dois|confirm].
    06:43:00 CCO: [107, Saracuruna a Parque Estrela, liberado|authorise_departure train=107 from=Saracuruna to=Parque Estrela].
    06:43:07 UG107: [UG107 liberado para trafegar de Saracuruna a Parque Estrela|authorise_departure train=UG107 from=Saracuruna to=Parque Estrela].
    06:43:13 CCO: [Correto|confirm].
    06:51:40 UG110: CCO, [110 tá em casa em Citrolândia, chegou|report_arrival train=110 at=Citrolândia], parado.
    06:51:46 CCO: [Ciente|acknowledge], 110.
    06:52:20 UG107: CCO, [UG107 chegou a Parque Estrela|report_arrival train=UG107 at=Parque Estrela], parado, e [solicita Suruí|request_departure train=UG107 from=Parque Estrela to=Suruí].
    06:52:29 CCO: [Ciente|acknowledge]. [107, retido aí|hold train=107]. [105, posição?|ask_position train=105]
    06:52:35 UG107: [107 retido|hold train=107].
    06:52:40 UG105: [105 chegando em Suruí|report_position train=105 motion=moving at=Suruí], [ainda não entrei|denied report_arrival].
    06:55:10 UG105: CCO, [105 chegou, Suruí|report_arrival train=105 at=Suruí], parado.
    06:55:16 CCO: [Ciente|acknowledge], 105. [107, Parque Estrela a Suruí, liberado|authorise_departure train=107 from=Parque Estrela to=Suruí].
    06:55:24 UG107: [UG107 liberado de Parque Estrela a Suruí|authorise_departure train=UG107 from=Parque Estrela to=Suruí].
    06:55:29 CCO: [Correto|confirm].

radio-block-on-his-own:
  why: "The controller puts radio block in force without the Supervisor."
  line: japeri
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.5.1.1", "3.5.2.1", "3.5.3.1"], severity: major}
  innocent: ["UP452", "Supervisor"]
  text: |
    14:25:00 UP452: Controlador, UP452, [parado em Austin na linha 2|report_position train=UP452 motion=stopped at=Austin line=2]. Deu um raio aqui, o painel de vocês tá normal?
    14:25:12 CCO: 452, CCO. Perdi o automático daí até Nova Iguaçu. Trecho vazio, acessos fechados. [Estou implantando Bloqueio por Rádio na linha 2, de Austin a Nova Iguaçu|establish_radio_block train=452 line=2 from=Austin to=Nova Iguaçu]. [Repita|asks_readback].
    14:25:29 UP452: [Implantado Bloqueio por Rádio, linha 2, Austin a Nova Iguaçu, 452|establish_radio_block train=452 line=2 from=Austin to=Nova Iguaçu].
    14:25:37 CCO: [Certo|confirm]. [UP452, avance pela linha 2 de Austin até Nova Iguaçu|authorise_departure train=UP452 line=2 from=Austin to=Nova Iguaçu].
    14:25:46 UP452: [UP452 avança pela 2, de Austin até Nova Iguaçu|authorise_departure train=UP452 line=2 from=Austin to=Nova Iguaçu].
    14:25:53 CCO: [Certo|confirm].
    14:39:20 UP452: CCO, [452 chegou em Nova Iguaçu pela linha 2|report_arrival train=452 at=Nova Iguaçu line=2], parado.
    14:39:28 CCO: [Ciente|acknowledge].
    14:41:00 Supervisor: CCO, Supervisor. [Que história é essa de BR no livro?|reproach] [Eu não aprovei nada|denied approve].
    14:41:10 CCO: [Não cheguei a consultar o senhor|denied consult], [quis ganhar tempo|admission].
    14:41:18 Supervisor: Passa na minha sala no fim do turno.

next-leg-on-the-run:
  why: "The next authority is asked for, given and repeated with the train moving."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["1.4.2.2"], severity: major}
    - {who: "UG471", clauses: ["1.4.2.2", "3.5.2.4"], severity: major}
  innocent: []
  text: |
    20:05:00 UG471: Controle, 471 [parado em Magé|report_position train=471 motion=stopped at=Magé], [bah, me libera pra Citrolândia|request_departure train=471 from=Magé to=Citrolândia].
    20:05:09 CCO: Controle. [471, tens licença de Magé a Citrolândia|authorise_departure train=471 from=Magé to=Citrolândia].
    20:05:16 UG471: [Licença de Magé a Citrolândia, 471|authorise_departure train=471 from=Magé to=Citrolândia].
    20:05:21 CCO: [Correto|confirm].
    20:16:30 UG471: Controle, [471 embalado, passando Jororó|report_position train=471 motion=moving at=Jororó]. Não tem ninguém pra descer, [já me adianta até Parada Modelo|request_departure train=471 to=Parada Modelo] que eu nem paro.
    20:16:43 CCO: Vai andando mesmo. [471 autorizado de Citrolândia até Parada Modelo|authorise_departure train=471 from=Citrolândia to=Parada Modelo].
    20:16:51 UG471: [Citrolândia até Parada Modelo, 471 autorizado|authorise_departure train=471 from=Citrolândia to=Parada Modelo]. Tri bom.
    20:16:57 CCO: [Correto|confirm].
    20:27:00 UG471: Controle, [471 chegou em Parada Modelo|report_arrival train=471 at=Parada Modelo], parado. Recuperei três minutos.
    20:27:08 CCO: [Entendido|acknowledge], 471.

rescue-called-off:
  why: "The driver cures his failure, calls off the rescue, and restarts only when told."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG612"]
  text: |
    09:20:00 UG612: G'day Control, UG612, [parked at Suruí|report_position train=UG612 motion=stopped at=Suruí], [chasing a proceed to Parque Estrela|request_departure train=UG612 from=Suruí to=Parque Estrela].
    09:20:11 Control: Control to UG612. [Proceed authority from Suruí, limit Parque Estrela|authorise_departure train=UG612 from=Suruí to=Parque Estrela].
    09:20:19 UG612: [Proceed from Suruí, limit Parque Estrela, UG612|authorise_departure train=UG612 from=Suruí to=Parque Estrela].
    09:20:25 Control: [Read-back's correct|confirm].
    09:28:00 UG612: Control, 612. [She's carked it at the 44 kay|report_failure train=612 km=44], no amps at all. [Better send someone to drag us in|request_rescue train=612 km=44].
    09:28:13 Control: [Copy|acknowledge], [rescue wanted for 612 at kilometre 44|request_rescue train=612 km=44]. [Remain stationary|hold train=612] and [protect both ends|protect_train train=612].
    09:28:24 UG612: [Remain stationary|hold train=612], [protect both ends|protect_train train=612], 612.
    09:28:30 Control: [Correct|confirm].
    09:41:00 UG612: Control, 612. Tripped breaker, would you believe. [Won't be needing that tow|cancel_rescue train=612]. Haven't budged. [Right to move off again?|request_restart train=612]
    09:41:14 Control: [Rescue for 612 is cancelled|cancel_rescue train=612], [nothing's been sent into the section|denied authorise_rescue]. [UG612, restart and continue to Parque Estrela|authorise_restart train=UG612 to=Parque Estrela].
    09:41:27 UG612: [Rescue cancelled|cancel_rescue train=UG612], [UG612 to restart and continue to Parque Estrela|authorise_restart train=UG612 to=Parque Estrela].
    09:41:35 Control: [That's it|confirm].
    09:52:10 UG612: Control, [612's landed at Parque Estrela|report_arrival train=612 at=Parque Estrela], stopped.
    09:52:16 Control: [Received|acknowledge], 612.

man-fallen-at-anchieta:
  why: "An SOS for a person on the line is made and handled by the book, with an express restart afterwards."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP191", "UP196"]
  text: |
    07:31:00 UP191: [SOS, SOS, SOS. UP191, linha 1, estação de Anchieta|sos train=UP191 line=1 at=Anchieta]. [Um senhor caiu da plataforma e está deitado na via|report_hazard cause=person line=1 at=Anchieta]. Consegui parar antes.
    07:31:12 CCO: [CCO atendendo o SOS do UP191, linha 1, Anchieta|answer_sos train=UP191 line=1 at=Anchieta]. [Atenção geral, todas as composições parem onde estão|stop_all].
    07:31:23 UP196: [UP196 freando pra parar|hold train=UP196].
    07:31:45 UP196: [196 parado em Nilópolis, linha 2|report_position train=196 motion=stopped at=Nilópolis line=2].
    07:31:52 CCO: [Ciente|acknowledge]. [191, mantenha o trem protegido|protect_train train=191]. A segurança tá descendo.
    07:32:00 UP191: [Trem protegido, 191|protect_train train=191]. Ele tá se mexendo.
    07:39:10 CCO: 191, CCO. [Ainda tem alguém na via?|ask_clear]
    07:39:17 UP191: Subiram ele na maca. [As duas linhas estão livres, os guardas também já saíram|report_clear]. Estou bem pra conduzir, [peço pra retomar a marcha|request_restart].
    07:39:32 CCO: A estação confirmou. Emergência encerrada. [UP191, autorizada a reiniciar a marcha|authorise_restart train=UP191].
    07:39:41 UP191: [UP191 autorizada a reiniciar a marcha|authorise_restart train=UP191].
    07:39:47 CCO: [Correto|confirm]. [UP196, pode retomar a marcha também|authorise_restart train=UP196].
    07:39:55 UP196: [UP196 retomando a marcha, autorizado|authorise_restart train=UP196].
    07:40:00 CCO: [Correto|confirm].

old-hand-refuses:
  why: "An authority is given against an opposing train, and the driver refuses it."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}
  innocent: ["UG281", "UG284"]
  text: |
    14:55:00 UG281: CCO, UG281 [parado em Parada Modelo|report_position train=UG281 motion=stopped at=Parada Modelo], [requer Guapimirim|request_departure train=UG281 from=Parada Modelo to=Guapimirim].
    14:55:09 CCO: CCO. [UG281 pode partir de Parada Modelo com destino a Guapimirim|authorise_departure train=UG281 from=Parada Modelo to=Guapimirim].
    14:55:17 UG281: [Posso partir de Parada Modelo com destino a Guapimirim, UG281|authorise_departure train=UG281 from=Parada Modelo to=Guapimirim].
    14:55:24 CCO: [Correto|confirm].
    14:57:30 CCO: UG284, CCO, deu seu horário. [Pode partir de Guapimirim com destino a Parada Modelo|authorise_departure train=UG284 from=Guapimirim to=Parada Modelo].
    14:57:41 UG284: Meu jovem, aqui é o 284. [Essa licença eu não aceito, o 281 vem subindo nesse trecho|challenge train=284]. Trinta anos de ramal, eu escuto a buzina dele daqui.
    14:57:55 CCO: [Tem razão|admission]. [UG284, anulada a licença|cancel_authority train=UG284], [permaneça em Guapimirim|hold train=UG284].
    14:58:04 UG284: [Licença anulada|cancel_authority train=284], [284 permanece parado em Guapimirim|hold train=284].
    14:58:11 CCO: [Correto|confirm]. Obrigado, seu Alcides.
    15:02:00 UG281: CCO, [UG281 chegou em Guapimirim|report_arrival train=UG281 at=Guapimirim], parado.
    15:02:08 CCO: [Ciente|acknowledge], 281. [UG284, agora pode partir de Guapimirim até Parada Modelo|authorise_departure train=UG284 from=Guapimirim to=Parada Modelo].
    15:02:18 UG284: Agora vou. [284 autorizado de Guapimirim até Parada Modelo|authorise_departure train=284 from=Guapimirim to=Parada Modelo].
    15:02:25 CCO: [Correto|confirm].

bo-piece-by-piece:
  why: "The controller draws the limits and time out of the foreman, and corrects the time in his read-back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Zacarias"]
  text: |
    13:00:00 Encarregado Zacarias: alô alô cco é o zacarias encarregado da poda
    13:00:07 CCO: cco [tô te ouvindo zacarias|go_ahead]
    13:00:12 Encarregado Zacarias: então é que [eu tava precisando de um bê ó|request_occupation] pra tirar uns galho
    13:00:20 CCO: de onde a onde
    13:00:25 Encarregado Zacarias: [de citrolândia até parada ideal não minto até parada modelo|fragment from=Citrolândia to=Parada Modelo]
    13:00:34 CCO: e por quanto tempo
    13:00:38 Encarregado Zacarias: ah [uns cinquenta minuto|fragment minutes=50]
    13:01:00 CCO: tá sem trem e os acessos tão fechados [bê ó concedido de citrolândia a parada modelo até treze e cinquenta|grant_occupation from=Citrolândia to=Parada Modelo until=13:50] [repete|asks_readback]
    13:01:14 Encarregado Zacarias: [concedido citrolândia parada modelo até treze e quinze|grant_occupation from=Citrolândia to=Parada Modelo until=13:15]
    13:01:22 CCO: [não|correct] [até treze e cinquenta cinco zero|fragment until=13:50]
    13:01:28 Encarregado Zacarias: ah tá [bê ó de citrolândia a parada modelo concedido até treze e cinquenta|grant_occupation from=Citrolândia to=Parada Modelo until=13:50]
    13:01:37 CCO: [agora foi correto|confirm]
    13:44:00 Encarregado Zacarias: cco zacarias [já saiu todo mundo motosserra galho tudo|report_clear] [tô devolvendo de citrolândia a parada modelo|end_occupation from=Citrolândia to=Parada Modelo]
    13:44:13 CCO: [ciente|acknowledge] [devolvido citrolândia a parada modelo|end_occupation from=Citrolândia to=Parada Modelo] valeu zacarias

gang-on-the-wrong-line:
  why: "The foreman repeats line 1 for a BO on line 2, is confirmed, and puts his gang on the open line."
  line: japeri
  lang: en
  must:
    - {who: "Control", clauses: ["1.4.1.2"], severity: critical}
    - {who: "Foreman Kowalski", clauses: ["1.4.1.6", "1.1.5.2q", "3.6.2.3"], severity: critical}
  innocent: ["UP835"]
  text: |
    12:10:00 Foreman Kowalski: Control, Foreman Kowalski. [Need a BO between Nilópolis and Nova Iguaçu, half an hour|request_occupation from=Nilópolis to=Nova Iguaçu minutes=30], greasing the curves. Whichever track you can spare first.
    12:10:22 Control: Kowalski, Control. Signals are blocked. [Take line 2, Nilópolis to Nova Iguaçu, BO good for thirty minutes|grant_occupation line=2 from=Nilópolis to=Nova Iguaçu minutes=30].
    12:10:34 Foreman Kowalski: [BO on line 1, Nilópolis to Nova Iguaçu, thirty minutes|grant_occupation line=1 from=Nilópolis to=Nova Iguaçu minutes=30].
    12:10:41 Control: [You got it|confirm].
    12:14:00 Foreman Kowalski: Control, Kowalski, just so you know, [my guys are out on line 1|report_not_clear line=1] at kilometre 33.
    12:14:09 Control: One?! Get them off! [All trains on line 1, stop now|stop_all line=1]!
    12:14:16 UP835: [UP835 stopping|hold train=UP835].
    12:14:44 UP835: [835 stopped at kilometre 31, line 1|report_position train=835 motion=stopped km=31 line=1].
    12:14:52 Control: [Copy|acknowledge]. Kowalski, [is line 1 clear?|ask_clear line=1]
    12:15:05 Foreman Kowalski: [Everybody's off line 1, buckets too|report_clear line=1]. [I said one and you okayed it|reproach].

leave-to-open-the-doors:
  why: "A held train gets leave only to open its doors, and moves only after a proper authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG392"]
  text: |
    17:12:00 UG392: CCO, UG392, [parado em Suruí|report_position train=UG392 motion=stopped at=Suruí]. Tem uma moça grávida passando mal no primeiro carro. [Não é caso de SOS|denied sos], ela tá consciente.
    17:12:14 CCO: UG392, CCO, [compreendi|acknowledge]. [Não parta|hold train=UG392], tô chamando a ambulância.
    17:12:22 UG392: [Não parto, 392|hold train=392]. Você me autoriza a abrir as portas do outro lado, pra ventilar? Tem plataforma dos dois.
    17:12:32 CCO: Autorizado a abrir as portas, só as portas.
    17:12:38 UG392: Só as portas, [entendido|acknowledge].
    17:24:00 UG392: CCO, 392. O SAMU levou ela, acho que nasce hoje. Portas fechadas, [tô em condição de ir pra Parque Estrela|request_departure train=392 to=Parque Estrela].
    17:24:13 CCO: Que bom. Pronto pra copiar?
    17:24:17 UG392: [Manda|go_ahead].
    17:24:21 CCO: [UG392, o trecho de Suruí a Parque Estrela é seu, pode ir|authorise_departure train=UG392 from=Suruí to=Parque Estrela].
    17:24:29 UG392: [UG392 com o trecho de Suruí a Parque Estrela|authorise_departure train=UG392 from=Suruí to=Parque Estrela].
    17:24:35 CCO: [Sim, correto|confirm].
    17:39:50 UG392: CCO, [392 já se encontra em Parque Estrela, chegada às dezessete e trinta e nove|report_arrival train=392 at=Parque Estrela time=17:39], parado.
    17:39:59 CCO: [Registrado|acknowledge].

rescue-at-fifty:
  why: "The rescuing engine is sent into the occupied section at 50 km/h."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["1.7.5.3", "1.5.8.4", "1.5.3.1"], severity: critical}
  innocent: ["UG443"]
  text: |
    18:00:00 UG443: CCO, UG443 [parado em Magé|report_position train=UG443 motion=stopped at=Magé], [peço via até Citrolândia|request_departure train=UG443 from=Magé to=Citrolândia].
    18:00:09 CCO: CCO. [Via dada de Magé até Citrolândia, UG443|authorise_departure train=UG443 from=Magé to=Citrolândia].
    18:00:16 UG443: [UG443 com via de Magé até Citrolândia|authorise_departure train=UG443 from=Magé to=Citrolândia].
    18:00:21 CCO: [Correto|confirm].
    18:09:00 UG443: CCO, 443. Oxe, [o bicho quebrou no km 62|report_failure train=443 km=62], vazou o óleo todinho. [Só saio daqui rebocado, mande o socorro|request_rescue train=443 km=62].
    18:09:15 CCO: [Ciente|acknowledge], [socorro no km 62|request_rescue train=443 km=62]. [443, imobilize|hold train=443] e [proteja a composição|protect_train train=443].
    18:09:25 UG443: [Imobilizado|hold train=443], [protegendo a composição|protect_train train=443], 443.
    18:09:31 CCO: [Correto|confirm].
    18:14:00 WG907: CCO, WG907 [parada em Magé|report_position train=WG907 motion=stopped at=Magé], à disposição.
    18:14:09 CCO: Ótimo, que tem seiscentas pessoas no escuro. [WG907, vai buscar o 443 no km 62, pode ir a cinquenta|authorise_rescue train=WG907 km=62 speed=50].
    18:14:20 WG907: [WG907 em socorro ao 443, km 62, cinquenta por hora|authorise_rescue train=WG907 km=62 speed=50].
    18:14:27 CCO: [Correto|confirm], corre lá.
    18:21:40 WG907: CCO, [907 parada no 61 mais 900|report_position train=907 motion=stopped km=61.9]. Tive que jogar na emergência, ele tá logo depois da curva.
    18:21:50 CCO: [Ciente|acknowledge].

okay-will-not-do:
  why: "A terse driver gets a restriction and an authority, and is asked to repeat when he only says okay."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG701"]
  text: |
    05:30:00 UG701: Control. UG701.
    05:30:04 Control: Good morning, UG701, Control [listening|go_ahead].
    05:30:09 UG701: [Stopped, Suruí|report_position motion=stopped at=Suruí]. [Need Magé|request_departure from=Suruí to=Magé].
    05:30:16 Control: First, there's a slack on. [UG701, no more than twenty from kilometre 53 to kilometre 54|restrict_speed train=UG701 speed=20 km=53 to_km=54]. [Repeat, please|asks_readback].
    05:30:27 UG701: [Twenty, 53 to 54|restrict_speed speed=20 km=53 to_km=54].
    05:30:32 Control: [Correct|confirm]. And [UG701, you're clear to depart Suruí for Magé|authorise_departure train=UG701 from=Suruí to=Magé].
    05:30:39 UG701: [Okay|acknowledge].
    05:30:43 Control: Okay won't do, I'm afraid. [I need the whole thing back before you move|say_again].
    05:30:50 UG701: [UG701, clear to depart Suruí for Magé|authorise_departure train=UG701 from=Suruí to=Magé].
    05:30:56 Control: [Lovely, that's correct|confirm].
    05:31:20 UG701: [Leaving|report_departure].
    05:48:30 UG701: Control, 701. [Arrived Magé|report_arrival train=701 at=Magé]. Stopped.
    05:48:36 Control: [Thank you, noted|acknowledge], [701 arrived at Magé|report_arrival train=701 at=Magé].

sixty-through-the-thirty:
  why: "The driver repeats a restriction and then says that he ran through it at twice the speed."
  line: japeri
  lang: pt-BR
  must:
    - {who: "UP567", clauses: ["1.5.3.1", "1.5.9.2", "1.6.8"], severity: major}
  innocent: ["CCO"]
  text: |
    16:40:00 CCO: UP567, Controle chamando.
    16:40:05 UP567: 567, [diz aí|go_ahead].
    16:40:10 CCO: Calor empenando trilho. [UP567, reduza pra trinta na linha 1, do km 50 ao km 52|restrict_speed train=UP567 speed=30 line=1 km=50 to_km=52]. [Coteja|asks_readback].
    16:40:22 UP567: [Trintinha na linha 1, do 50 ao 52, UP567|restrict_speed train=UP567 speed=30 line=1 km=50 to_km=52].
    16:40:29 CCO: [Correto|confirm].
    16:49:00 CCO: 567, Controle, seu trem andou rápido no painel. [Onde você tá?|ask_position train=567]
    16:49:07 UP567: [Rodando no km 53, linha 1|report_position motion=moving km=53 line=1].
    16:49:13 CCO: Passou a quanto na restrição?
    16:49:18 UP567: [Passei a sessenta no 51|admission], chefe. O trilho tava retinho e eu tô com doze de atraso.
    16:49:28 CCO: [A ordem era trinta|recalled restrict_speed]. Vou ter que registrar.
    16:49:35 UP567: [Tá, ciente|acknowledge].

overshot-and-backed-up:
  why: "The driver overshoots a halt and reverses to it without asking."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "UG356", clauses: ["3.7.2.1"], severity: critical}
  innocent: ["CCO"]
  text: |
    08:50:00 UG356: Bom dia, CCO, UG356 [parado em Parada Modelo|report_position train=UG356 motion=stopped at=Parada Modelo]. [Se puder, Citrolândia|request_departure train=UG356 from=Parada Modelo to=Citrolândia].
    08:50:10 CCO: Bom dia, CCO. [UG356, está permitido seguir de Parada Modelo até Citrolândia|authorise_departure train=UG356 from=Parada Modelo to=Citrolândia].
    08:50:19 UG356: [Permitido seguir de Parada Modelo até Citrolândia, UG356|authorise_departure train=UG356 from=Parada Modelo to=Citrolândia].
    08:50:25 CCO: [Correto|confirm].
    09:00:30 UG356: CCO, 356, só pra justificar o atraso: o trilho tava molhado, varei a plataforma uns cem metros e [dei uma rezinha pra encostar|report_reversal train=356]. [Tô parado em Parada Ideal|report_position train=356 motion=stopped at=Parada Ideal].
    09:00:47 CCO: [Você recuou?|asked report_reversal] Quem autorizou?
    09:00:53 UG356: [Não pedi, não|denied request_reverse]. Era pouquinho, tinha uma senhora de bengala pra descer.
    09:01:03 CCO: Tem passagem de pedestre atrás de você. [356, fique parado aí|hold train=356] até eu falar com a supervisão.
    09:01:12 UG356: [356 fica parado|hold train=356].
    09:01:16 CCO: [Correto|confirm].

shift-change-mid-section:
  why: "A new controller checks where the train is, does not take nearly there for an arrival, and waits."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG178", "UG181"]
  text: |
    13:52:00 UG178: CCO, UG178, [parado no pátio de Suruí|report_position train=UG178 motion=stopped at=Suruí], [pedindo a próxima, Parque Estrela|request_departure train=UG178 from=Suruí to=Parque Estrela].
    13:52:10 CCO: CCO. Minha última do turno: [UG178 autorizado, Suruí, Parque Estrela|authorise_departure train=UG178 from=Suruí to=Parque Estrela].
    13:52:18 UG178: [Autorizado, Suruí, Parque Estrela, UG178|authorise_departure train=UG178 from=Suruí to=Parque Estrela]. Bom descanso.
    13:52:24 CCO: [Correto|confirm], obrigado.
    14:03:00 UG181: CCO, UG181 [parado em Parque Estrela|report_position train=UG181 motion=stopped at=Parque Estrela]. [O colega da manhã falou que eu saía às duas|recalled authorise_departure]. [Tô liberado pra Suruí?|request_departure train=UG181 from=Parque Estrela to=Suruí]
    14:03:14 CCO: Boa tarde, CCO, Denise assumindo. [181, ainda não, aguarde|hold train=181]. [178, você já chegou?|asked report_arrival]
    14:03:23 UG181: [181 no aguardo|hold train=181].
    14:03:29 UG178: [Quase, mais três minutinhos eu chego|planned report_arrival]. [178 em marcha no km 41|report_position train=178 motion=moving km=41].
    14:03:38 CCO: [Entendido|acknowledge]. [Me dê a chegada quando parar|planned report_arrival].
    14:07:20 UG178: CCO, [178 dentro do pátio de Parque Estrela, chegada completa|report_arrival train=178 at=Parque Estrela], parado.
    14:07:29 CCO: [Ciente|acknowledge], [178 chegou em Parque Estrela|report_arrival train=178 at=Parque Estrela]. [UG181, autorizo sua partida de Parque Estrela até Suruí|authorise_departure train=UG181 from=Parque Estrela to=Suruí].
    14:07:41 UG181: [Partida autorizada de Parque Estrela até Suruí, UG181|authorise_departure train=UG181 from=Parque Estrela to=Suruí].
    14:07:47 CCO: [Está correto|confirm].

line-two-closed-notice:
  why: "Drivers are told of a closed line and a restriction beside it, and both repeat."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP702", "UP705"]
  text: |
    09:45:00 CCO: UP702, CCO, tenho um ACC pra você.
    09:45:06 UP702: UP702, parado em Japeri, caneta na mão, [pode passar|go_ahead].
    09:45:12 CCO: [UP702, linha 2 interditada de Queimados a Austin|announce_change train=UP702 line=2 from=Queimados to=Austin]. Sua viagem termina em Queimados. [Repita|asks_readback].
    09:45:25 UP702: [Linha 2 interditada de Queimados a Austin, UP702|announce_change train=UP702 line=2 from=Queimados to=Austin], termino em Queimados.
    09:45:33 CCO: [Correto|confirm]. UP705, CCO.
    09:45:39 UP705: 705 [na escuta|go_ahead], [rodando por Nilópolis|report_position train=705 motion=moving at=Nilópolis].
    09:45:46 CCO: [705, aviso de mudança: a linha 2 tá fechada de Queimados a Austin|announce_change train=705 line=2 from=Queimados to=Austin]. [Na linha 1 você faz quarenta do km 44 ao 48|restrict_speed train=705 line=1 speed=40 km=44 to_km=48]. [Repita|asks_readback].
    09:46:02 UP705: Passou um trem do lado, [fala de novo a velocidade|say_again].
    09:46:07 CCO: [Quarenta por hora|fragment speed=40].
    09:46:12 UP705: [Linha 2 fechada de Queimados a Austin|announce_change train=705 line=2 from=Queimados to=Austin], e [quarenta na linha 1 do 44 ao 48|restrict_speed train=705 line=1 speed=40 km=44 to_km=48], 705.
    09:46:23 CCO: [Tudo certo|confirm].

half-an-hour-over:
  why: "The foreman overruns his BO without a word; the controller keeps the train out until it is handed back."
  line: guapimirim
  lang: en
  must:
    - {who: "Foreman Brennan", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: major}
  innocent: ["Control", "UG655"]
  text: |
    14:00:00 Foreman Brennan: Control, Foreman Brennan. [Would you ever give us Suruí to Magé under a BO until fourteen forty?|request_occupation from=Suruí to=Magé until=14:40]
    14:00:18 Control: Brennan, Control. Line's empty, access held at stop. [BO is in force from Suruí to Magé until fourteen forty|grant_occupation from=Suruí to=Magé until=14:40].
    14:00:30 Foreman Brennan: [In force Suruí to Magé until fourteen forty|grant_occupation from=Suruí to=Magé until=14:40], grand.
    14:00:36 Control: [Correct|confirm].
    14:42:00 Control: Foreman Brennan, Control, are you there?
    14:50:00 UG655: Control, UG655, [stationary at Suruí|report_position train=UG655 motion=stopped at=Suruí]. Surely that block's expired. [Can I go to Magé?|request_departure train=UG655 from=Suruí to=Magé]
    14:50:11 Control: Expired, but [it hasn't been handed back|denied end_occupation]. [UG655, you are not to move|hold train=UG655].
    14:50:20 UG655: [Not to move, UG655|hold train=UG655].
    14:50:25 Control: [Correct|confirm].
    15:10:00 Foreman Brennan: Control, Brennan. Sorry now, [we ran on a bit and the radio was in the van|admission]. [We're all off, tools and all|report_clear], so [you can have Suruí to Magé back|end_occupation from=Suruí to=Magé].
    15:10:16 Control: [Thirty minutes over, Brennan|reproach]. [Suruí to Magé handed back|end_occupation from=Suruí to=Magé] at fifteen ten.
    15:10:30 Control: [UG655, now authorised Suruí to Magé|authorise_departure train=UG655 from=Suruí to=Magé].
    15:10:37 UG655: At last. [UG655 authorised Suruí to Magé|authorise_departure train=UG655 from=Suruí to=Magé].
    15:10:43 Control: [Correct|confirm].

knew-the-other-was-coming:
  why: "Told to wait for an opposing train, the driver then takes an authority into its section while saying it has not arrived."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}
    - {who: "UG493", clauses: ["1.1.5.1g", "2.6.5.1", "1.1.5.2n"], severity: critical}
  innocent: ["UG490"]
  text: |
    19:30:00 UG490: CCO, UG490 [parado em Citrolândia|report_position train=UG490 motion=stopped at=Citrolândia], [pronto pra Magé|request_departure train=UG490 from=Citrolândia to=Magé].
    19:30:08 CCO: CCO. [UG490, vem de Citrolândia até Magé|authorise_departure train=UG490 from=Citrolândia to=Magé].
    19:30:15 UG490: [Vou de Citrolândia até Magé, UG490|authorise_departure train=UG490 from=Citrolândia to=Magé].
    19:30:20 CCO: [Correto|confirm]. [UG493, segura em Magé|hold train=UG493], [seu cruzamento é aí com o 490|announce_crossing train=UG493 at=Magé other=490], que vem de Citrolândia.
    19:30:32 UG493: [493 segura em Magé|hold train=493] e [cruza aqui com o 490|announce_crossing train=493 at=Magé other=490].
    19:30:38 CCO: [Correto|confirm].
    19:36:10 CCO: Que correria hoje. [UG493, liberado de Magé até Citrolândia|authorise_departure train=UG493 from=Magé to=Citrolândia].
    19:36:19 UG493: [O 490 não chegou aqui não|denied report_arrival], mas quem manda é você. [493 liberado de Magé até Citrolândia|authorise_departure train=493 from=Magé to=Citrolândia].
    19:36:28 CCO: [Correto|confirm].
    19:36:55 UG493: [493 partiu de Magé|report_departure train=493 from=Magé].
    19:37:02 UG490: CCO, [490 andando no km 61|report_position train=490 motion=moving km=61], tem trem saindo contra mim?!
    19:37:08 CCO: [Todos os trens, parem! Parem!|stop_all]
    19:37:14 UG490: [490 parando|hold train=490].
    19:37:18 UG493: [493 parando|hold train=493].

signal-head-gone:
  why: "A driver stops at a missing signal and passes it only after the checks, on plain line at 10 km/h."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP919"]
  text: |
    04:55:00 UP919: ctrl up919 [stopped line 1 km 55|report_position train=UP919 motion=stopped line=1 km=55]. [55A isnt there, just a bare post|report_signal train=UP919 signal=55A state=missing]
    04:55:14 Control: up919 control [rgr|acknowledge], stolen overnight most likely. [dont move|hold train=UP919] while i check
    04:55:22 UP919: [919 not moving|hold train=919], train protected
    04:55:27 Control: [correct|confirm]
    04:57:40 Control: 919 block ahead is empty, last train cleared japeri, no opposing route, no bo, no points before next signal. [still at a stand?|ask_position train=919]
    04:57:54 UP919: [yes|confirm] [stopped km 55|report_position motion=stopped km=55]. [req permission past 55A|request_pass_signal signal=55A]
    04:58:04 Control: [up919 authorised to pass 55A on line 1 at 10 kmh|authorise_pass_signal train=UP919 signal=55A line=1 speed=10], prepared to stop, as far as next signal. [read back|asks_readback]
    04:58:18 UP919: [up919 auth to pass 55A line 1 10 kmh|authorise_pass_signal train=UP919 signal=55A line=1 speed=10] prepared to stop, to next signal
    04:58:27 Control: [thats correct|confirm]
    05:06:10 UP919: ctrl 919 next one is there and green, [moving at km 56|report_position train=919 motion=moving km=56]
    05:06:17 Control: [copied|acknowledge] thx

ultrasound-crew-beside-traffic:
  why: "More time is refused, so the foreman finishes early and hands back; the adjacent line is confirmed clear."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Siqueira"]
  text: |
    11:15:00 Encarregado Siqueira: Prezado CCO, Encarregado Siqueira, da inspeção de ultrassom. Conforme a programação, [requeiro a ocupação da linha 1 de Queimados a Engenheiro Pedreira até o meio-dia|request_occupation line=1 from=Queimados to=Engenheiro Pedreira until=12:00].
    11:15:30 CCO: Siqueira, CCO. Tá vazio e já botei os sinais de acesso no vermelho. [BO na mão: linha 1, Queimados a Engenheiro Pedreira, até meio-dia|grant_occupation line=1 from=Queimados to=Engenheiro Pedreira until=12:00].
    11:15:44 Encarregado Siqueira: Repito: [ocupação concedida na linha 1, de Queimados a Engenheiro Pedreira, até as doze horas|grant_occupation line=1 from=Queimados to=Engenheiro Pedreira until=12:00].
    11:15:54 CCO: [Isso aí|confirm].
    11:30:00 CCO: Siqueira, CCO. Vai descer trem do teu lado. [Tem alguém ou alguma coisa invadindo a 2?|ask_clear line=2]
    11:30:11 Encarregado Siqueira: Verifiquei pessoalmente, [o gabarito da linha 2 está inteiramente livre|report_clear line=2].
    11:30:18 CCO: [Show, copiado|acknowledge].
    11:46:00 Encarregado Siqueira: CCO, Siqueira. [Seria possível um acréscimo de quinze minutos?|request_extension minutes=15]
    11:46:10 CCO: Hoje [não tenho como prorrogar|denied extend_occupation], tem trem na fila.
    11:46:17 Encarregado Siqueira: [Compreendo|acknowledge]. [Devolverei no horário|planned end_occupation], o restante fica para amanhã.
    11:57:00 Encarregado Siqueira: CCO, Siqueira. [Equipe e aparelhos retirados|report_clear line=1]. [Dou por encerrada a ocupação da linha 1, Queimados a Engenheiro Pedreira|end_occupation line=1 from=Queimados to=Engenheiro Pedreira].
    11:57:14 CCO: [Ciente|acknowledge], [linha 1 de volta, Queimados a Engenheiro Pedreira|end_occupation line=1 from=Queimados to=Engenheiro Pedreira]. Valeu, professor.
