neblina-no-primeiro-horario:
  why: "The first train of the day takes two authorities in fog; each is read back, confirmed and ended by an arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG401"]
  text: |
    04:52:10 UG401: Bom dia, Controle, UG401 chamando, tá me copiando?
    04:52:18 CCO: Bom dia, 401, Controle te copia alto e claro, [pode falar|go_ahead].
    04:52:26 UG401: Maquinista Valdeci assumindo, teste de freio feito, [tô parado aqui na plataforma de Saracuruna|report_position train=401 motion=stopped at=Saracuruna], o 401 [prontinho pra licença|request_departure train=401].
    04:52:44 CCO: Beleza, Valdeci. [UG401, tá autorizado de Saracuruna a Parque Estrela|authorise_departure train=UG401 from=Saracuruna to=Parque Estrela]. [Coteja aí pra mim|asks_readback].
    04:52:56 UG401: [De Saracuruna a Parque Estrela, UG401 autorizado|authorise_departure train=UG401 from=Saracuruna to=Parque Estrela].
    04:53:04 CCO: [Certinho|confirm], 401. Depois me conta como é que tá a visibilidade na baixada.
    04:54:01 UG401: [401 largando de Saracuruna|report_departure train=401 from=Saracuruna].
    05:04:20 UG401: Controle, [UG401 chegou e parou em Parque Estrela, cinco e quatro|report_arrival train=UG401 at=Parque Estrela time=05:04].
    05:04:31 CCO: Controle [anotou|acknowledge], [401 chegado em Parque Estrela|report_arrival train=401 at=Parque Estrela]. E a neblina?
    05:04:40 UG401: Rapaz, tá baixinha, mas dá pra enxergar uns trezentos metros. Vim buzinando em tudo que é passagem. [Dá pra me soltar pra Suruí?|request_departure to=Suruí]
    05:04:58 CCO: [UG401, segue de Parque Estrela até Suruí, autorizado|authorise_departure train=UG401 from=Parque Estrela to=Suruí].
    05:05:07 UG401: [Autorizado então de Parque Estrela até Suruí, o UG401|authorise_departure train=UG401 from=Parque Estrela to=Suruí].
    05:05:14 CCO: [É isso mesmo|confirm].
    05:21:35 UG401: Controle, 401 de novo. [Acabei de encostar em Suruí|report_arrival train=401 at=Suruí], trem completo. Aqui já abriu o tempo.
    05:21:47 CCO: [Ciente|acknowledge] [da chegada do 401 em Suruí|report_arrival train=401 at=Suruí]. Controle agradece, Valdeci.

estrela-virou-surui:
  why: "The driver reads back Suruí for Parque Estrela; the controller, busy with another matter, confirms it, and the train runs on to Suruí."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["1.4.1.2"], severity: critical}
    - {who: "UG417", clauses: ["1.4.1.6", "1.1.5.2q", "3.2.3", "3.5.1.2"], severity: critical}
  innocent: ["UG420"]
  text: |
    07:40:05 UG420: CCO, UG420 em Guapimirim, a porta do segundo carro tá agarrando de novo, o mecânico já subiu?
    07:40:16 CCO: 420, CCO. Tá indo de moto, uns quinze minutos. [Fica aí por enquanto|hold train=420].
    07:40:25 UG420: [420 fica aqui|hold train=420], tá bom.
    07:40:41 UG417: CCO, UG417, Saracuruna, parado e lotado, [querendo sair|request_departure train=UG417 from=Saracuruna].
    07:40:53 CCO: [UG417 liberado de Saracuruna até Parque Estrela|authorise_departure train=UG417 from=Saracuruna to=Parque Estrela], [repita|asks_readback].
    07:41:02 UG417: [417 liberado de Saracuruna até Suruí|authorise_departure train=417 from=Saracuruna to=Suruí].
    07:41:08 CCO: [Correto|confirm], boa viagem. Ô 420, qual é o número desse carro pra eu abrir a ocorrência?
    07:41:20 UG420: É o final sessenta e dois, CCO, porta do lado direito.
    07:41:29 CCO: [Anotado|acknowledge].
    07:42:03 UG417: [Saiu de Saracuruna o 417|report_departure train=417 from=Saracuruna].
    07:57:30 CCO: UG417, CCO, cê sumiu. [Tá por onde?|ask_position train=UG417]
    07:57:41 UG417: [417 rodando, quilômetro quarenta e quatro|report_position train=417 motion=moving km=44].
    07:57:48 CCO: Quarenta e quatro? Teu limite era Parque Estrela! [Para esse trem, 417|hold train=417].
    07:57:56 UG417: [Parando, 417|hold train=417]. Ué, mas [eu cotejei Suruí e o senhor deu correto|recalled confirm].
    07:58:40 UG417: CCO, [417 parado no 44 mais 600|report_position train=417 motion=stopped km=44.6].
    07:58:49 CCO: [Entendido|acknowledge]. [Não mexe nele|hold], vou chamar o supervisor pra ouvir a gravação.

solda-em-austin-com-chorinho:
  why: "A BO on line 2 is asked for, granted with limits and time, extended before it runs out and handed back clear."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Bezerra"]
  text: |
    23:31:00 Encarregado Bezerra: Alô Centro de Controle, aqui quem fala é o encarregado Bezerra, da via permanente.
    23:31:09 CCO: Boa noite, seu Bezerra, CCO [na escuta|go_ahead].
    23:31:16 Encarregado Bezerra: Boa noite, minha filha. Temos duas soldas pra fazer, a turma tá toda do lado de fora da cerca. [Eu queria o BO da linha dois, de Austin a Queimados, por noventa minutos|request_occupation line=2 from=Austin to=Queimados minutes=90].
    23:31:38 CCO: Deixa eu olhar o painel, um instantinho.
    23:32:25 CCO: Encarregado Bezerra, trecho sem trem, sinais de acesso fechados e bloqueados. [BO concedido na linha 2 entre Austin e Queimados até uma e cinco|grant_occupation line=2 from=Austin to=Queimados until=01:05]. [O senhor repete, por favor|asks_readback].
    23:32:47 Encarregado Bezerra: Bezerra repetindo: [tenho o BO na linha dois, entre Austin e Queimados, até uma e cinco|grant_occupation line=2 from=Austin to=Queimados until=01:05].
    23:32:59 CCO: [Repetição correta|confirm]. Lembrando que a um continua com tráfego, tá?
    23:33:08 Encarregado Bezerra: [Tô ciente|acknowledge], o vigia já tá de apito na boca.
    00:46:12 Encarregado Bezerra: CCO, Bezerra. Olhe, a primeira ficou uma beleza, mas a forma da segunda vazou. [A senhora me arruma mais vinte e cinco minutinhos?|request_extension minutes=25]
    00:46:33 CCO: Bezerra, CCO. Arrumo. [Seu BO fica prorrogado até uma e meia|extend_occupation until=01:30].
    00:46:43 Encarregado Bezerra: [Prorrogado até uma e meia|extend_occupation until=01:30], Bezerra.
    00:46:50 CCO: [Isso|confirm].
    01:22:30 Encarregado Bezerra: CCO, encarregado Bezerra. Terminamos, já esmerilhou e tudo.
    01:22:39 CCO: CCO pro Bezerra, [saiu todo mundo da linha 2, ferramenta também?|ask_clear line=2]
    01:22:48 Encarregado Bezerra: Contei os sete, [não ficou homem nem ferro nenhum na linha|report_clear line=2]. [Tô lhe entregando a dois, de Austin a Queimados|end_occupation line=2 from=Austin to=Queimados].
    01:23:04 CCO: [Recebido|acknowledge], [linha 2 devolvida de Austin a Queimados|end_occupation line=2 from=Austin to=Queimados]. Bom descanso pra turma.

market-day-meet-at-mage:
  why: "Two trains cross at Magé. Both are told, and neither gets the next section until the other has reported arrival."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG233", "UG236"]
  text: |
    10:02:00 UG233: Control, UG233, [standing at Suruí|report_position train=UG233 motion=stopped at=Suruí], doors shut, [ready for Magé when you are|request_departure train=UG233 from=Suruí to=Magé].
    10:02:13 Control: UG233, Control. [You're authorised Suruí to Magé|authorise_departure train=UG233 from=Suruí to=Magé], and [you'll be meeting UG236 at Magé|announce_crossing train=UG233 at=Magé other=UG236].
    10:02:26 UG233: [Authorised Suruí to Magé|authorise_departure train=UG233 from=Suruí to=Magé], [meeting UG236 there|announce_crossing train=UG233 at=Magé other=UG236], UG233.
    10:02:35 Control: [That's right|confirm].
    10:08:10 UG236: Morning Control, it's 236, sat at Citrolândia with half the market on board. [Any chance of the road to Magé?|request_departure train=236 from=Citrolândia to=Magé]
    10:08:24 Control: Morning, Control here. [UG236 may proceed from Citrolândia as far as Magé|authorise_departure train=UG236 from=Citrolândia to=Magé]. [Crossing with UG233 at Magé|announce_crossing train=UG236 at=Magé other=UG233]. [Give me that back|asks_readback].
    10:08:40 UG236: Righto, [UG236, Citrolândia as far as Magé|authorise_departure train=UG236 from=Citrolândia to=Magé], and [I cross 233 at Magé|announce_crossing train=UG236 at=Magé other=233].
    10:08:50 Control: [Spot on|confirm].
    10:17:32 UG233: Control, [UG233 has arrived Magé|report_arrival train=UG233 at=Magé], at a stand, inside the markers.
    10:17:43 Control: Control [copies|acknowledge], [233 in at Magé|report_arrival train=233 at=Magé]. [Stay put|hold train=233], [I'll get you going once the other one's in|planned authorise_departure].
    10:17:54 UG233: [Staying put, 233|hold train=233].
    10:22:48 UG236: Control, [236 just pulled up at Magé, all complete|report_arrival train=236 at=Magé].
    10:22:57 Control: [Got that|acknowledge], [236 arrived Magé|report_arrival train=236 at=Magé]. UG233, Control, your turn: [authorised from Magé to Citrolândia|authorise_departure train=UG233 from=Magé to=Citrolândia].
    10:23:10 UG233: [UG233 authorised from Magé to Citrolândia|authorise_departure train=UG233 from=Magé to=Citrolândia].
    10:23:17 Control: [Correct|confirm], 233.
    10:23:58 UG233: [233 on the move out of Magé|report_departure train=233 from=Magé].
    10:37:20 UG233: Control, [UG233 arrived and stopped at Citrolândia, ten thirty-seven|report_arrival train=UG233 at=Citrolândia time=10:37].
    10:37:30 Control: [Understood|acknowledge], UG233, Control out.

vou-render-pro-almoco:
  why: "About to hand over for lunch, the controller tells a waiting train to go by itself once the opposing one is in."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.2.3", "3.5.1.2", "3.1.9"], severity: critical}
  innocent: ["UG512"]
  text: |
    11:41:00 UG512: Controle, UG512 parado em Parada Modelo, [solicito licença para Citrolândia|request_departure train=UG512 from=Parada Modelo to=Citrolândia].
    11:41:12 CCO: Controle falando. [UG512 licenciado de Parada Modelo a Citrolândia|authorise_departure train=UG512 from=Parada Modelo to=Citrolândia], [lá você cruza com o 509|announce_crossing train=UG512 at=Citrolândia other=509].
    11:41:25 UG512: [UG512 licenciado de Parada Modelo a Citrolândia|authorise_departure train=UG512 from=Parada Modelo to=Citrolândia], [cruzamento lá com o 509|announce_crossing train=UG512 at=Citrolândia other=509].
    11:41:34 CCO: [Positivo|confirm].
    11:44:02 UG509: Coé, Controle, 509 aqui, [mofando em Citrolândia|report_position train=509 motion=stopped at=Citrolândia]. [Rola de subir?|request_departure train=509 from=Citrolândia]
    11:44:13 CCO: [Ainda não|hold train=509], 509, [tu cruza aí em Citrolândia com o 512|announce_crossing train=509 at=Citrolândia other=512].
    11:44:22 UG509: Já é, [509 aguardando|hold train=509] [o cruzamento com o 512|announce_crossing train=509 other=512].
    11:46:40 CCO: 509, faz o seguinte, que vai trocar a mesa agora: [assim que o 512 encostar do teu lado tu já mete o pé até Parada Modelo, nem precisa chamar|conditional authorise_departure train=509 to=Parada Modelo].
    11:46:56 UG509: Fechou, [o 512 entrou, o 509 vai direto até Parada Modelo|conditional authorise_departure train=509 to=Parada Modelo].
    11:47:04 CCO: [Isso aí|confirm].
    11:47:10 UG509: [Hoje é feijoada lá no refeitório, né? Guarda uma orelha pra mim|chatter].
    11:52:35 UG512: Controle, [UG512 com chegada em Citrolândia às onze e cinquenta e dois|report_arrival train=UG512 at=Citrolândia time=11:52].
    11:52:58 UG509: [509 metendo o pé de Citrolândia|report_departure train=509 from=Citrolândia].
    11:53:20 CCO: Controle [ciente|acknowledge] dos dois.
    12:03:44 UG509: Controle, [509 chegadão em Parada Modelo|report_arrival train=509 at=Parada Modelo].
    12:03:55 CCO: [Copiado|acknowledge], [509 em Parada Modelo|report_arrival train=509 at=Parada Modelo].

chave-sem-indicacao-e-pressa:
  why: "The controller sends a train past a signal at 30 km/h over facing points that show no detection and that nobody has clamped."
  line: japeri
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["2.6.3", "2.6.4.1", "2.5.2.1"], severity: critical}
  innocent: ["UP623"]
  text: |
    17:48:00 UP621: CCO, UP621.
    17:48:06 CCO: [Fala, 621|go_ahead], CCO.
    17:48:11 UP621: [Tô parado na linha um, na entrada de Austin|report_position train=621 motion=stopped line=1 at=Austin], o 621, [o 44A tá no vermelho faz uns três minutos|report_signal train=621 signal=44A state=stop].
    17:48:26 CCO: É, eu tô tentando abrir e ele não aceita. O AMV 41 perdeu a indicação, é esse que você pega de ponta.
    17:48:39 UP621: Tem alguém da sinalização pra vir?
    17:48:45 CCO: Só em Deodoro, vai levar uma hora. Peraí.
    17:49:20 UP623: CCO, UP623, [parado em Comendador Soares|report_position train=UP623 motion=stopped at=Comendador Soares], o que que eu falo pros passageiros?
    17:49:31 CCO: Fala que é tráfego à frente, 623, e [aguarda na plataforma|hold train=623].
    17:49:39 UP623: [623 aguardando na plataforma|hold train=623].
    17:50:10 CCO: UP621, não dá pra segurar o pico não, essa chave deve tá no lugar. [Autorizado a ultrapassar o 44A fechado, linha 1, a trinta por hora|authorise_pass_signal train=UP621 signal=44A line=1 speed=30].
    17:50:27 UP621: [UP621 ultrapassa o 44A fechado, linha 1, trinta por hora|authorise_pass_signal train=UP621 signal=44A line=1 speed=30].
    17:50:36 CCO: [Confere|confirm].
    17:52:45 UP621: CCO, [621 chegou em Austin|report_arrival train=621 at=Austin]. Ó, deu uma pancada feia no truque em cima daquela chave, viu.
    17:52:58 CCO: [Ciente|acknowledge], vou passar pra manutenção.

filtro-entupido-perto-de-iriri:
  why: "An engine shuts down in section. The driver reports it without an SOS, protects the train, and moves only on express authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG345"]
  text: |
    14:10:00 UG345: cco é o u gê três quatro cinco parado em suruí é [pedindo aí a licença pra magé|request_departure train=UG345 from=Suruí to=Magé]
    14:10:12 CCO: CCO para UG345. [Autorizada a partida de Suruí com limite em Magé|authorise_departure train=UG345 from=Suruí to=Magé].
    14:10:22 UG345: [u gê três quatro cinco autorizada a partida de suruí limite limite magé|authorise_departure train=UG345 from=Suruí to=Magé]
    14:10:31 CCO: [Cotejamento correto|confirm].
    14:19:44 UG345: ô cco três quatro cinco ó [a máquina morreu aqui comigo no quilômetro cinquenta e dois não cinquenta e três|report_failure train=345 km=53] tô parado
    14:19:59 CCO: CCO [ciente|acknowledge], [UG345 avariado no km 53|report_failure train=UG345 km=53]. [Aplique o freio manual e faça a proteção do trem|protect_train train=UG345].
    14:20:12 UG345: [freio manual e proteger o trem|protect_train train=345] três quatro cinco o auxiliar já tá descendo com as bandeira
    14:25:30 UG345: cco três quatro cinco proteção feita dos dois lado tá
    14:25:38 CCO: [Entendido|acknowledge]. [Vai precisar de socorro?|asked request_rescue]
    14:25:46 UG345: é [por enquanto não precisa de socorro não|denied request_rescue] eu acho que é filtro deixa eu sangrar aqui
    14:37:15 UG345: cco três quatro cinco pegou tá redondinha ar carregado continuo parado [posso retomar a marcha|request_restart train=345]
    14:37:29 CCO: UG345, recolha a proteção e me chame com o auxiliar a bordo.
    14:41:02 UG345: três quatro cinco recolhida o menino já subiu
    14:41:10 CCO: [UG345 autorizado a reiniciar a marcha até Magé|authorise_restart train=UG345 to=Magé]. [Repita|asks_readback].
    14:41:19 UG345: [autorizado a a reiniciar a marcha até magé u gê três quatro cinco|authorise_restart train=UG345 to=Magé]
    14:41:27 CCO: [Correto|confirm].
    14:50:08 UG345: cco [três quatro cinco chegou em magé|report_arrival train=345 at=Magé] graças a deus pede pra alguém olhar esse filtro
    14:50:20 CCO: CCO [ciente|acknowledge] [da chegada em Magé|report_arrival at=Magé]. A oficina já foi avisada.

rocada-com-trem-no-trecho:
  why: "The controller grants a BO between Magé and Citrolândia while a train he authorised is still in that section."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.6.2.1", "3.6.2.4"], severity: critical}
  innocent: ["UG128", "Encarregado Quintanilha"]
  text: |
    09:05:00 UG128: Controlador, aqui é a Simone no UG128, parada em Citrolândia, embarque encerrado. [Posso descer pra Magé?|request_departure train=UG128 from=Citrolândia to=Magé]
    09:05:14 CCO: Oi, Simone, Controle. [UG128, via livre de Citrolândia até Magé|authorise_departure train=UG128 from=Citrolândia to=Magé].
    09:05:24 UG128: [Via livre de Citrolândia até Magé pro UG128|authorise_departure train=UG128 from=Citrolândia to=Magé].
    09:05:31 CCO: [Exato|confirm].
    09:06:10 UG128: [128 partiu|report_departure train=128].
    09:09:40 Encarregado Quintanilha: Controle, encarregado Quintanilha, da roçada, QAP?
    09:09:48 CCO: Controle [QAP, manda|go_ahead].
    09:09:54 Encarregado Quintanilha: Cheguei de Kombi agora com a turma. [Preciso bloquear a singela entre Magé e Citrolândia, quarenta minutos|request_occupation line=1 from=Magé to=Citrolândia minutes=40], pra tirar um bambuzal que tá raspando nos carros.
    09:10:15 CCO: Tranquilo. [Quintanilha, a singela é sua de Magé a Citrolândia, BO de quarenta minutos|grant_occupation line=1 from=Magé to=Citrolândia minutes=40].
    09:10:27 Encarregado Quintanilha: [BO na singela, Magé a Citrolândia, quarenta minutos|grant_occupation line=1 from=Magé to=Citrolândia minutes=40], encarregado Quintanilha.
    09:10:36 CCO: [Positivo|confirm], bom serviço.
    09:14:52 UG128: Controle, 128! [Tinha uma turma com roçadeira em cima da linha aqui no 60|report_hazard cause=person km=60], tive que botar emergência. Parei a uns trinta metros deles, ninguém se machucou.
    09:15:09 CCO: Meu Deus. [128, permaneça parada|hold train=128]. Quintanilha, [teu pessoal saiu da via?|ask_clear]
    09:15:19 UG128: [128 permanece parada|hold train=128].
    09:15:26 Encarregado Quintanilha: [Pulou todo mundo pra valeta, tá todo mundo fora|report_clear]. Mas como é que vem trem, Controle, [se o senhor me deu o trecho|recalled grant_occupation]?
    09:15:40 CCO: Falha minha, não marquei o 128 no gráfico. Estou chamando o supervisor.

lost-property-before-the-mayday:
  why: "A proper SOS goes unanswered while the controller finishes a lost-property call with another train."
  line: japeri
  lang: en
  must:
    - {who: "Control", clauses: ["3.8.1.2"], severity: critical}
  innocent: ["UP708"]
  text: |
    15:20:00 UP715: Control, UP715 at Anchieta, got a minute?
    15:20:07 Control: Control, [go on, 715|go_ahead].
    15:20:12 UP715: Passenger's handed in a rucksack, school books and an inhaler. Where d'you want it left?
    15:20:22 Control: Hang on, I'll see who's got the office open.
    15:20:40 UP708: [SOS, SOS, SOS, UP708, line 2, kilometre 46|sos train=UP708 line=2 km=46], [a wall's come down across both tracks|report_hazard cause=obstruction line=2 km=46], I've stopped just short.
    15:20:56 Control: 715, Control, leave it with the station agent at Nilópolis, and tell him about the inhaler. What colour's the bag?
    15:21:07 UP715: Blue. Control, I think someone's trying to get you.
    15:21:14 Control: Blue, right, and is there a name in it?
    15:21:22 UP708: [SOS, SOS, SOS! UP708, line 2, kilometre 46|sos train=UP708 line=2 km=46], Control, answer me!
    15:21:32 Control: [UP708, Control, I have your SOS, line 2, kilometre 46|answer_sos train=UP708 line=2 km=46]. [All trains, both lines, stop immediately|stop_all].
    15:21:45 UP715: [715 stopped, still in the platform at Anchieta|report_position train=715 motion=stopped at=Anchieta].
    15:21:54 Control: UP708, anybody hurt? [Get your train protected|protect_train train=UP708], please.
    15:22:04 UP708: No injuries. [Protecting the train now|protect_train train=UP708], UP708. It's about ten metres of blockwork, you'll need a machine.
    15:22:18 Control: [Understood|acknowledge], calling the track gang.

aprendiz-troca-o-limite:
  why: "A trainee reads back the wrong limit while stopped; the controller catches it and has the whole authority repeated before the train moves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG611"]
  text: |
    13:02:00 UG611: Centro de Controle Operacional, boa tarde, aqui é o UG611, maquinista praticante Thaís, câmbio.
    13:02:10 CCO: Boa tarde, Thaís, CCO. [Pode mandar|go_ahead].
    13:02:17 UG611: [O UG611 encontra-se parado em Citrolândia|report_position train=UG611 motion=stopped at=Citrolândia] e [solicita autorização de partida|request_departure train=UG611 from=Citrolândia], câmbio.
    13:02:30 CCO: [UG611, pode partir de Citrolândia até Parada Modelo|authorise_departure train=UG611 from=Citrolândia to=Parada Modelo].
    13:02:40 UG611: [UG611 pode partir de Citrolândia até Guapimirim|authorise_departure train=UG611 from=Citrolândia to=Guapimirim], câmbio.
    13:02:47 CCO: [Negativo|correct]. Guapimirim é o destino do trem, o limite é outro. [Até Parada Modelo|fragment to=Parada Modelo]. [Fala tudo de novo|asks_readback].
    13:02:59 UG611: Ai, desculpa. [UG611 autorizado de Citrolândia até Parada Modelo|authorise_departure train=UG611 from=Citrolândia to=Parada Modelo], câmbio.
    13:03:08 CCO: [Agora sim|confirm]. Sem nervoso, escreve antes de falar que ajuda.
    13:03:50 UG611: [UG611 deixando Citrolândia|report_departure train=UG611 from=Citrolândia], câmbio.
    13:14:25 UG611: CCO, [UG611 informa chegada em Parada Modelo às treze e catorze|report_arrival train=UG611 at=Parada Modelo time=13:14], trem parado, câmbio.
    13:14:37 CCO: CCO [ciente|acknowledge]. Caneta na mão? [UG611, de Parada Modelo a Guapimirim, autorizado|authorise_departure train=UG611 from=Parada Modelo to=Guapimirim].
    13:14:50 UG611: [UG611, de Parada Modelo a Guapimirim, autorizado|authorise_departure train=UG611 from=Parada Modelo to=Guapimirim], câmbio.
    13:14:57 CCO: [Perfeito|confirm].
    13:21:40 UG611: CCO, [UG611 concluiu a viagem, parado em Guapimirim|report_arrival train=UG611 at=Guapimirim], câmbio.
    13:21:50 CCO: [Recebido|acknowledge], [611 chegado em Guapimirim|report_arrival train=611 at=Guapimirim]. Mandou bem.

veterano-so-diz-qsl:
  why: "An old hand answers his authority with a Q-code and leaves; the controller never asks for the read-back."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "UG152", clauses: ["1.4.1.6", "1.1.5.2q"], severity: critical}
    - {who: "CCO", clauses: ["1.4.1.2"], severity: major}
  innocent: ["UG157"]
  text: |
    16:20:00 UG152: Controle, 152.
    16:20:05 CCO: Controle, [diga lá, seu Osmar|go_ahead].
    16:20:10 UG152: Parado em Magé. [Quero Suruí|request_departure from=Magé to=Suruí].
    16:20:18 CCO: [UG152, tem licença de Magé a Suruí|authorise_departure train=UG152 from=Magé to=Suruí].
    16:20:25 UG152: [QSL|acknowledge].
    16:20:29 CCO: Boa viagem.
    16:21:02 UG152: [152 saindo|report_departure train=152].
    16:24:30 UG157: Boa tarde, Controle, UG157 parado em Saracuruna, já abasteci, [tô no aguardo da licença pra Parque Estrela|request_departure train=UG157 from=Saracuruna to=Parque Estrela].
    16:24:45 CCO: Boa tarde, Controle. [UG157, tem licença de Saracuruna a Parque Estrela|authorise_departure train=UG157 from=Saracuruna to=Parque Estrela].
    16:24:54 UG157: [UG157 com licença de Saracuruna a Parque Estrela|authorise_departure train=UG157 from=Saracuruna to=Parque Estrela], confere?
    16:25:01 CCO: [Confere|confirm].
    16:34:48 UG157: Controle, [157 deu entrada em Parque Estrela|report_arrival train=157 at=Parque Estrela], parado.
    16:34:57 CCO: [Ciente|acknowledge], 157, [espera um pouco aí|hold train=157] que eu vou ver onde faço o cruzamento.
    16:35:05 UG157: [157 esperando|hold train=157].
    16:36:40 UG152: [152 chegou. Suruí|report_arrival train=152 at=Suruí].
    16:36:47 CCO: Controle [copiou|acknowledge], [152 chegado em Suruí|report_arrival train=152 at=Suruí].

cacamba-na-passagem-de-jororo:
  why: "A train hits a lorry on a crossing. The SOS is complete and answered at once, the only other train is held, and the train is protected."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG273", "UG276"]
  text: |
    08:11:00 UG273: CCO, UG273 parado em Magé, [me dá Citrolândia, por gentileza|request_departure train=UG273 from=Magé to=Citrolândia].
    08:11:11 CCO: CCO. [UG273, autorizo circular de Magé até Citrolândia|authorise_departure train=UG273 from=Magé to=Citrolândia].
    08:11:20 UG273: [UG273 circula de Magé até Citrolândia|authorise_departure train=UG273 from=Magé to=Citrolândia].
    08:11:27 CCO: [Tá correto|confirm].
    08:22:14 UG273: [SOS, SOS, SOS! UG273, linha singela, quilômetro 64, Jororó|sos train=UG273 line=1 km=64 at=Jororó]! [Peguei uma caçamba na passagem de nível|report_hazard cause=collision line=1 km=64 at=Jororó]!
    08:22:26 CCO: [UG273, CCO recebeu teu SOS, singela, km 64, Jororó|answer_sos train=UG273 line=1 km=64 at=Jororó]. [Atenção todos os trens do ramal, parem onde estiverem|stop_all].
    08:22:40 UG276: [UG276 parado em Parada Modelo|report_position train=UG276 motion=stopped at=Parada Modelo], [daqui não saio|hold train=UG276].
    08:22:48 CCO: [Isso|confirm], 276. 273, tem vítima? Você tá bem?
    08:22:56 UG273: Eu tô, tô inteiro. O motorista tá consciente, com a testa sangrando. No trem só susto.
    08:23:08 CCO: [Descarrilou alguma coisa?|asked report_hazard]
    08:23:15 UG273: [Não descarrilou não|denied report_hazard], tá tudo em cima do trilho.
    08:23:24 CCO: Bombeiro de Magé acionado. [UG273, não movimenta|hold train=UG273] e [sinaliza o trem nas duas pontas|protect_train train=UG273].
    08:23:36 UG273: [UG273 não movimenta|hold train=UG273], [vou sinalizar as duas pontas|protect_train train=UG273].
    08:23:43 CCO: [Correto|confirm].
    08:29:50 UG273: CCO, 273, trem protegido, calçado. Já tô ouvindo a sirene.
    08:30:00 CCO: CCO [ciente|acknowledge]. 276, avisa teus passageiros que não tem previsão, a estação vai dar o vale do ônibus.
    08:30:14 UG276: 276, [entendi|acknowledge]. Força aí, Jorginho.

grampo-na-chave-de-queimados:
  why: "A signal will not clear. The controller checks position, signal, points and the section, has the points clamped, and authorises at 10 km/h."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP347", "Encarregado Lacerda"]
  text: |
    10:30:00 UP347: Controle, UP347, [sinal 48A não abre pra mim, tá vermelho|report_signal train=UP347 signal=48A state=stop].
    10:30:11 CCO: UP347, Controle. [Me dá tua posição exata, tá parado?|ask_position train=UP347]
    10:30:19 UP347: [Paradinho, linha 1, km 47 mais 800|report_position motion=stopped line=1 km=47.8], de cara pra placa do sinal.
    10:30:30 CCO: [Certo|acknowledge], [aguarde aí, 347|hold train=347]. Encarregado Lacerda, ainda tá em Queimados?
    10:30:38 UP347: [347 aguarda|hold train=347].
    10:30:44 Encarregado Lacerda: Lacerda, na cabine de relés, [pode falar|go_ahead].
    10:30:52 CCO: [Dá uma olhada em como tá o AMV 47|check_points points=47] e [bota o grampo nele, na reta|secure_points points=47].
    10:31:03 Encarregado Lacerda: [Conferir o 47|check_points points=47] e [grampear na reta|secure_points points=47], tô indo.
    10:31:09 CCO: [Positivo|confirm].
    10:36:40 Encarregado Lacerda: Controle, Lacerda. [O 47 tá feito pra reta, agulha bem colada|report_points_set points=47], [grampeado e com cadeado|report_points_secured points=47]. Já saí de perto.
    10:36:55 CCO: [Ciente|acknowledge], [47 grampeado|report_points_secured points=47].
    10:37:04 UP347: Controle, 347, [e agora, posso passar o 48A?|request_pass_signal train=347 signal=48A]
    10:37:14 CCO: Conferi aqui: bloco da frente desocupado, nenhuma rota contrária, nenhum BO. [UP347, autorizado a transpor o 48A em pare, pela linha 1, a dez quilômetros por hora|authorise_pass_signal train=UP347 signal=48A line=1 speed=10]. [Coteje|asks_readback].
    10:37:35 UP347: [UP347 autorizado a transpor o 48A em pare, linha 1, dez por hora|authorise_pass_signal train=UP347 signal=48A line=1 speed=10].
    10:37:44 CCO: [Cotejou certo|confirm]. O próximo você obedece normal.
    10:40:30 UP347: Controle, [347 na plataforma de Queimados, cheguei|report_arrival train=347 at=Queimados] sem novidade.
    10:40:38 CCO: [Valeu, copiado|acknowledge].

clock-ran-out-on-the-culvert:
  why: "The foreman overruns without a word, and the controller sends a train in because the BO's time is up."
  line: guapimirim
  lang: en
  must:
    - {who: "Control", clauses: ["3.6.4.2", "3.5.1.2", "3.1.9"], severity: critical}
    - {who: "Foreman Okafor", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: major}
  innocent: ["UG381"]
  text: |
    12:58:00 Foreman Okafor: Control, this is Foreman Okafor with the drainage gang. [I would like possession of the single line, Parque Estrela to Suruí, for one hour|request_occupation line=1 from=Parque Estrela to=Suruí minutes=60].
    12:58:20 Control: Okafor, Control. Nothing in there and the entrances are blocked. [BO granted, single line, Parque Estrela to Suruí, until fourteen hundred|grant_occupation line=1 from=Parque Estrela to=Suruí until=14:00].
    12:58:36 Foreman Okafor: [Granted to Okafor, single line, Parque Estrela to Suruí, until fourteen hundred|grant_occupation line=1 from=Parque Estrela to=Suruí until=14:00].
    12:58:46 Control: [Yep, correct|confirm].
    14:09:10 UG381: Control, UG381, just taken over the set at Parque Estrela, stationary. [Looking for Suruí|request_departure train=UG381 from=Parque Estrela to=Suruí].
    14:09:22 Control: 381, Control, [wait one|hold train=381].
    14:09:27 UG381: [381 waiting|hold train=381]. I'll be in the back cab a sec, checking the tail lamp.
    14:09:40 Control: Foreman Okafor, Control.
    14:10:15 Control: Okafor, Okafor, Control, you there? It's gone two, I'm taking it you've packed up.
    14:12:05 UG381: 381 back on the radio, Control.
    14:12:12 Control: Okay, [UG381, you're good from Parque Estrela through to Suruí|authorise_departure train=UG381 from=Parque Estrela to=Suruí].
    14:12:21 UG381: [Good from Parque Estrela through to Suruí, UG381|authorise_departure train=UG381 from=Parque Estrela to=Suruí].
    14:12:28 Control: [Affirmative|confirm].
    14:13:00 UG381: [381 rolling|report_departure train=381].
    14:16:34 Foreman Okafor: Control, Okafor. My apologies, the radio was in the van. [We still have four men and a pump on the track|report_not_clear], [may I have another twenty minutes?|request_extension minutes=20]
    14:16:49 Control: [UG381, stop, stop, stop now!|hold train=UG381]
    14:16:55 UG381: [Stopping, UG381|hold train=UG381].
    14:17:35 UG381: [381 at a stand, kilometre 41 and a half|report_position train=381 motion=stopped km=41.5]. What's up?
    14:17:45 Control: Men working ahead of you. [Don't move an inch|hold].
    14:17:52 UG381: [Not moving, 381|hold train=381].

recuo-sem-chamar-o-supervisor:
  why: "A train overshoots a halt and the controller authorises it to reverse, saying that he will not trouble the Supervisor."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.7.2.1"], severity: critical}
  innocent: []
  text: |
    19:02:00 UG539: Controle, boa noite, UG539 parado em Suruí, [pronto pra seguir pra Magé|request_departure train=UG539 from=Suruí to=Magé].
    19:02:12 CCO: Noite, Controle. [UG539, pode tocar de Suruí até Magé|authorise_departure train=UG539 from=Suruí to=Magé].
    19:02:21 UG539: [Tocando de Suruí até Magé, UG539|authorise_departure train=UG539 from=Suruí to=Magé].
    19:02:27 CCO: [Afirmativo|confirm].
    19:14:50 UG539: Ô Controle, 539, deu ruim aqui, uai.
    19:14:56 CCO: Controle, [que que houve?|go_ahead]
    19:15:02 UG539: Trilho molhado, patinou tudo e eu varei a plataforma de Iriri. [Tô parado no 55 mais 200|report_position motion=stopped km=55.2]. Tem uma cadeirante pra descer, [cê deixa eu voltar de ré até Iriri?|request_reverse to=Iriri]
    19:15:24 CCO: O supervisor tá em reunião, não vou tirar ele de lá por duzentos metros. [UG539, recua até Iriri a cinco por hora|authorise_reverse train=UG539 to=Iriri speed=5].
    19:15:39 UG539: [UG539 recuando até Iriri, cinco por hora|authorise_reverse train=UG539 to=Iriri speed=5], auxiliar na cauda.
    19:15:47 CCO: [Isso|confirm].
    19:19:10 UG539: [539 já recuou|report_reversal train=539], Controle, a moça desceu, tô parado. [Posso ir embora pra Magé?|request_departure train=539 to=Magé]
    19:19:23 CCO: [UG539 autorizado a reiniciar a marcha até Magé|authorise_restart train=UG539 to=Magé].
    19:19:31 UG539: [Reiniciar a marcha até Magé, UG539|authorise_restart train=UG539 to=Magé].
    19:19:37 CCO: [Certo, é isso|confirm].
    19:24:44 UG539: Controle, [539 chegou aqui em Magé|report_arrival train=539 at=Magé].
    19:24:52 CCO: [Tá anotado|acknowledge].

trole-esquecido-em-mesquita:
  why: "The foreman hands the line back as clear, and then admits that he knew two men and a trolley were still on it."
  line: japeri
  lang: pt-BR
  must:
    - {who: "Encarregado Paixão", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: critical}
  innocent: ["CCO", "UP803"]
  text: |
    02:40:00 Encarregado Paixão: CCO, é o encarregado Paixão, [tô pedindo a um de Nilópolis a Nova Iguaçu, BO até as quatro|request_occupation line=1 from=Nilópolis to=Nova Iguaçu until=04:00], troca de dormente.
    02:40:22 CCO: Paixão, CCO. Trecho vazio, sinais travados em pare. [Concedo o BO, linha 1, de Nilópolis a Nova Iguaçu, término às quatro horas|grant_occupation line=1 from=Nilópolis to=Nova Iguaçu until=04:00].
    02:40:40 Encarregado Paixão: [BO concedido, linha um, Nilópolis a Nova Iguaçu, término quatro horas|grant_occupation line=1 from=Nilópolis to=Nova Iguaçu until=04:00], Paixão.
    02:40:50 CCO: [Correto|confirm].
    03:52:00 CCO: Encarregado Paixão, CCO, como é que tá aí? Tenho o primeiro vazio saindo de Deodoro.
    03:52:12 Encarregado Paixão: Paixão. Tamo no finalzinho, chefe, [já já te entrego|planned end_occupation].
    03:58:30 Encarregado Paixão: CCO, Paixão, [devolvendo a linha um, Nilópolis a Nova Iguaçu|end_occupation line=1 from=Nilópolis to=Nova Iguaçu].
    03:58:40 CCO: [Pessoal e material fora do gabarito?|ask_clear]
    03:58:46 Encarregado Paixão: [Tudo fora, tudo limpo|report_clear].
    03:58:52 CCO: CCO [ciente|acknowledge], [linha 1 devolvida entre Nilópolis e Nova Iguaçu|end_occupation line=1 from=Nilópolis to=Nova Iguaçu].
    04:02:15 Encarregado Paixão: Ô CCO, Paixão, esse vazio demora? É que [o Nenê e o Russo ainda tão empurrando o trole na um|report_not_clear line=1], ali em Mesquita. Eu entreguei logo pra não estourar a hora.
    04:02:31 CCO: [UP803, CCO, pare imediatamente|hold train=UP803], [homens na linha 1 em Mesquita|report_hazard cause=person line=1 at=Mesquita]!
    04:02:39 UP803: [UP803 parando|hold train=UP803].
    04:03:10 UP803: [803 parado no km 28, linha 1|report_position train=803 motion=stopped km=28 line=1], antes de Nilópolis.
    04:03:19 CCO: [Ciente|acknowledge], 803. Paixão, tira esses dois daí agora e [só me chama quando tiver livre de verdade|planned report_clear].
    04:03:31 Encarregado Paixão: [Entendido|acknowledge], foi mal, chefe.

inverte-o-cruzamento-por-mal-subito:
  why: "A train with a sick passenger cannot leave. Its authority is cancelled, and the stopped driver repeats that, before the opposing train is given the section."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG705", "UG710"]
  text: |
    06:33:00 UG705: Controle, UG705 parado em Parque Estrela, [licença pra Suruí, faz favor|request_departure train=UG705 from=Parque Estrela to=Suruí].
    06:33:11 CCO: Controle pro [UG705, autorizado Parque Estrela, Suruí|authorise_departure train=UG705 from=Parque Estrela to=Suruí].
    06:33:19 UG705: [UG705 autorizado de Parque Estrela pra Suruí|authorise_departure train=UG705 from=Parque Estrela to=Suruí].
    06:33:25 CCO: [Positivo|confirm].
    06:34:40 UG705: Controle, 705, [nem saí ainda|denied report_departure], um senhor desmaiou no primeiro carro. Chama o SAMU pra cá.
    06:34:53 CCO: Chamando. [705, você tá parado dentro do pátio?|ask_position train=705]
    06:35:00 UG705: [Parado na plataforma de Parque Estrela|report_position motion=stopped at=Parque Estrela], não andei um palmo.
    06:35:12 CCO: Então, [UG705, tua licença pra Suruí está cancelada|cancel_authority train=UG705], [permanece aí|hold train=UG705]. [Repete|asks_readback].
    06:35:23 UG705: [Licença do UG705 cancelada|cancel_authority train=UG705], [permaneço parado|hold train=UG705].
    06:35:30 CCO: [Correto|confirm]. [Vai cruzar aí em Parque Estrela com o 710|announce_crossing at=Parque Estrela other=710].
    06:35:38 UG705: [705 cruza em Parque Estrela com o 710|announce_crossing train=705 at=Parque Estrela other=710].
    06:36:05 CCO: UG710, Controle, [qual teu QTH?|ask_position train=UG710]
    06:36:13 UG710: [UG710 parado em Suruí|report_position train=UG710 motion=stopped at=Suruí], meu querido.
    06:36:21 CCO: [UG710, desce de Suruí até Parque Estrela, autorizado|authorise_departure train=UG710 from=Suruí to=Parque Estrela], [cruzamento com o 705 em Parque Estrela|announce_crossing train=UG710 at=Parque Estrela other=705].
    06:36:34 UG710: [Desço de Suruí até Parque Estrela|authorise_departure train=UG710 from=Suruí to=Parque Estrela] e [cruzo lá com o 705|announce_crossing train=UG710 at=Parque Estrela other=705], UG710.
    06:36:43 CCO: [Isso mesmo|confirm].
    06:49:20 UG705: Controle, 705, a ambulância levou o senhor, ele já tava conversando.
    06:49:29 CCO: Que bom. [Quando o 710 der chegada eu te chamo pra dar licença nova|planned authorise_departure].
    06:52:10 UG710: Controle, [UG710 chegou em Parque Estrela, seis e cinquenta e dois|report_arrival train=UG710 at=Parque Estrela time=06:52].
    06:52:21 CCO: [Ciente|acknowledge], 710. Agora [UG705, autorizado de Parque Estrela até Suruí|authorise_departure train=UG705 from=Parque Estrela to=Suruí].
    06:52:31 UG705: [De Parque Estrela até Suruí, UG705 autorizado|authorise_departure train=UG705 from=Parque Estrela to=Suruí].
    06:52:37 CCO: [Correto|confirm].
    07:08:15 UG705: Controle, [705 já em Suruí, chegado e parado|report_arrival train=705 at=Suruí].
    07:08:23 CCO: [QSL|acknowledge], 705.

hot-rails-near-pedreira:
  why: "A rough ride leads to a speed restriction, which each following train is told of and repeats before reaching it."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP451", "UP453", "UP455"]
  text: |
    13:40:00 UP451: Control, UP451, at Engenheiro Pedreira. Nothing urgent, but I felt a bit of a wiggle on line 1 round about kilometre 52. Could be the heat.
    13:40:16 Control: UP451, Control, [noted|acknowledge], thanks. Sideways or a dip?
    13:40:23 UP451: Sideways, slight. Wasn't there this morning.
    13:41:05 Control: UP453, Control calling.
    13:41:11 UP453: UP453, [listening|go_ahead].
    13:41:16 Control: [Whereabouts are you?|ask_position]
    13:41:21 UP453: [Just running into Austin|report_position motion=moving at=Austin].
    13:41:29 Control: The track engineer's put a caution on. [UP453, line 1, no more than twenty from kilometre 51 to kilometre 53|restrict_speed train=UP453 line=1 speed=20 km=51 to_km=53]. [Repeat it for me|asks_readback].
    13:41:44 UP453: You broke up under the bridge there, [what was the speed?|say_again]
    13:41:50 Control: [Twenty, two zero|fragment speed=20].
    13:41:56 UP453: [Twenty on line 1, kilometre 51 to 53, UP453|restrict_speed train=UP453 line=1 speed=20 km=51 to_km=53].
    13:42:05 Control: [That's it|confirm]. UP455, Control, one for you as well: [twenty k's maximum on line 1 between 51 and 53|restrict_speed train=UP455 line=1 speed=20 km=51 to_km=53].
    13:42:20 UP455: UP455, [uh, line 1, between 51 and 53, twenty maximum|restrict_speed train=UP455 line=1 speed=20 km=51 to_km=53]. Are there boards out?
    13:42:31 Control: [Read-back's good|confirm]. No boards yet, go by the kilometre posts.
    13:57:40 UP453: Control, 453, through it at fifteen and well clear now. You can see a little kink by the culvert.
    13:57:52 Control: [Roger|acknowledge], 453, the inspector's five minutes away.

vai-seguindo-que-eu-te-aviso:
  why: "The controller tells a train to carry on with no limit, and confirms the read-back that has none."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.2.3", "3.5.2.3"], severity: major}
  innocent: []
  text: |
    21:15:00 UG864: cco oito meia quatro
    21:15:06 CCO: cco [prossiga|go_ahead] oito meia quatro
    21:15:12 UG864: então [tô parado aqui em guapi|report_position motion=stopped at=Guapimirim] já virei a máquina [queria descer|request_departure from=Guapimirim]
    21:15:24 CCO: tá [u gê oito meia quatro autorizado de guapimirim até parada modelo|authorise_departure train=UG864 from=Guapimirim to=Parada Modelo]
    21:15:33 UG864: [guapimirim até parada modelo autorizado u gê oito meia quatro|authorise_departure train=UG864 from=Guapimirim to=Parada Modelo]
    21:15:40 CCO: [isso|confirm]
    21:22:18 UG864: cco [oito meia quatro chegou em parada modelo|report_arrival train=864 at=Parada Modelo] subiu ninguém
    21:22:29 CCO: [ciente|acknowledge] ó só tem você no ramal então [pode ir seguindo oito meia quatro vai embora|authorise_departure train=864]
    21:22:39 UG864: [oito meia quatro pode ir seguindo|authorise_departure train=864]
    21:22:44 CCO: [positivo|confirm]
    21:22:50 UG864: [e o mengão hein tá quanto|chatter]
    21:22:56 CCO: [um a um tomou gol de escanteio agora|chatter]
    21:23:20 UG864: [saindo de parada modelo|report_departure from=Parada Modelo]
    21:33:45 UG864: cco [oito meia quatro acabou de chegar em citrolândia|report_arrival train=864 at=Citrolândia] parei porque fiquei na dúvida [era até onde mesmo|say_again]
    21:33:58 CCO: é eu não falei né [segura aí oito meia quatro|hold train=864] que [já te passo uma licença direito|planned authorise_departure]
    21:34:07 UG864: [segurando oito meia quatro|hold train=864]

rede-no-chao-em-anchieta:
  why: "A fallen wire is reported by a full SOS. Trains are stopped, the cut is asked for with place, lines and reason, and the train is protected."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP912", "UP914", "Supervisor"]
  text: |
    18:05:00 UP912: [SOS, SOS, SOS, UP912, linha 2, km 27|sos train=UP912 line=2 km=27], [a rede aérea arriou em cima do meu trem, tá faiscando|report_hazard cause=wire line=2 km=27]!
    18:05:12 CCO: [SOS do UP912 recebido pelo CCO, linha 2, km 27|answer_sos train=UP912 line=2 km=27]. [Todas as composições entre Deodoro e Nova Iguaçu, parada imediata|stop_all].
    18:05:25 UP912: [Desliga a energia das duas linhas no 27, tem cabo partido no chão|request_power_cut km=27 cause=wire], o povo quer pular!
    18:05:34 CCO: Supervisor, CCO, [preciso do corte das linhas 1 e 2 de Deodoro a Nilópolis, rede caída no km 27|request_power_cut from=Deodoro to=Nilópolis km=27 cause=wire].
    18:05:46 Supervisor: Supervisor, [cortando linhas 1 e 2, Deodoro a Nilópolis, rede caída no 27|request_power_cut from=Deodoro to=Nilópolis km=27 cause=wire], estou com a energia no telefone.
    18:05:57 UP914: CCO, [UP914 parou em Mesquita, linha 2|report_position train=UP914 motion=stopped at=Mesquita line=2].
    18:06:04 CCO: [Ciente|acknowledge], 914. 912, porta fechada e ninguém desce, [a rede ainda não foi desligada|denied report_power_off].
    18:06:14 UP912: [Entendido|acknowledge], tô falando com eles no som.
    18:07:20 Supervisor: CCO, [as duas linhas estão desenergizadas|report_power_off].
    18:07:28 CCO: [Ciente|acknowledge]. UP912, [energia cortada|report_power_off], mas ainda sem aterramento, trata o cabo como vivo. [Protege o trem daí da cabine, farol piscando e freio de estacionamento|protect_train train=UP912].
    18:07:45 UP912: [Energia cortada|report_power_off], sem aterrar. [UP912 protegendo, farol piscando e freio de estacionamento|protect_train train=UP912].
    18:07:55 CCO: [Correto|confirm]. Algum ferido?
    18:08:02 UP912: Nenhum que eu saiba. Uma senhora nervosa, só.
    18:08:15 UP914: CCO, 914, como eu tô na plataforma, posso abrir as portas pro pessoal sair?
    18:08:24 CCO: As portas pode abrir, 914. [O trem fica onde tá|hold train=914].
    18:08:32 UP914: [914 fica onde tá|hold train=914], abrindo portas.

prefixos-parecidos-no-chiado:
  why: "UG331 reads back an authority meant for UG313, the controller confirms it, and the wrong train leaves."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["1.4.1.2", "1.4.1.3"], severity: critical}
  innocent: ["UG313"]
  text: |
    15:30:00 UG313: Controle, UG313 parado em Saracuruna, [pedindo partida|request_departure train=UG313 from=Saracuruna].
    15:30:09 CCO: Controle. [Um minutinho aí, 313|hold train=313].
    15:30:15 UG313: [313 no aguardo|hold train=313].
    15:30:32 UG331: Controle, UG331, parado no desvio de Saracuruna, vazio, [também quero subir|request_departure train=UG331 from=Saracuruna], tô atrasadão.
    15:30:44 CCO: [Já vi|acknowledge], 331, um de cada vez.
    15:31:50 CCO: [UG313, liberado de Saracuruna a Parque Estrela|authorise_departure train=UG313 from=Saracuruna to=Parque Estrela].
    15:31:57 UG331: Opa, [UG331 liberado de Saracuruna a Parque Estrela|authorise_departure train=UG331 from=Saracuruna to=Parque Estrela].
    15:32:03 CCO: [Correto|confirm], bom trabalho.
    15:32:40 UG331: [331 partindo de Saracuruna|report_departure train=331 from=Saracuruna].
    15:33:30 UG313: Controle, 313, aqui chiou tudo. [Essa última era pra quem?|say_again]
    15:33:39 CCO: Pra você, ué. [Você não saiu?|asked report_departure]
    15:33:45 UG313: [Eu não saí, não|denied report_departure]. Quem passou aqui do meu lado foi o vazio.
    15:33:54 CCO: Eita. [UG313, tua licença tá cancelada|cancel_authority train=UG313], [não sai daí|hold train=UG313].
    15:34:03 UG313: [UG313, licença cancelada|cancel_authority train=UG313], [parado e não saio|hold train=UG313].
    15:34:11 CCO: [Isso|confirm]. [UG331, pare o trem|hold train=UG331] e [informe o quilômetro|ask_position train=UG331].
    15:34:45 UG331: [Parei, 331, no trinta e cinco|report_position train=331 motion=stopped km=35]. Não era eu não?

bo-so-depois-do-cargueiro:
  why: "A BO is refused while a train is in the section and granted after its arrival notice; it is handed back in time."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "WG903", "Encarregado Dutra"]
  text: |
    10:00:00 WG903: CCO, WG903, trem de brita, parado em Citrolândia, [no ponto de ir pra Parada Modelo|request_departure train=WG903 from=Citrolândia to=Parada Modelo].
    10:00:13 CCO: CCO. [WG903 tem autorização de Citrolândia até Parada Modelo|authorise_departure train=WG903 from=Citrolândia to=Parada Modelo].
    10:00:23 WG903: [Tenho autorização de Citrolândia até Parada Modelo, WG903|authorise_departure train=WG903 from=Citrolândia to=Parada Modelo].
    10:00:30 CCO: [Exatamente|confirm].
    10:04:10 Encarregado Dutra: Bom dia, CCO, encarregado Dutra. Bah, tô com uma junta arriada perto de Parada Ideal, [tu me consegue um BO de meia hora, Citrolândia a Parada Modelo?|request_occupation from=Citrolândia to=Parada Modelo minutes=30] Passa trem tranquilo, é só preventiva.
    10:04:30 CCO: Bom dia, Dutra, CCO. [Agora não tem como|refuse_occupation], [o da brita tá licenciado nesse trecho|recalled authorise_departure]. Mantém a turma fora.
    10:04:42 Encarregado Dutra: Capaz, sem problema, [entendido|acknowledge]. Ninguém pisa na linha.
    10:09:50 Encarregado Dutra: CCO, Dutra, ele já passou por nós. [Posso entrar atrás?|request_occupation]
    10:09:58 CCO: [Ainda não, Dutra|refuse_occupation], [ele não deu chegada|denied report_arrival].
    10:14:22 WG903: CCO, [WG903 recolhido em Parada Modelo, chegou completo|report_arrival train=WG903 at=Parada Modelo], cauda conferida.
    10:14:33 CCO: [Ciente|acknowledge], [WG903 chegado em Parada Modelo|report_arrival train=WG903 at=Parada Modelo].
    10:14:50 CCO: Encarregado Dutra, agora sim, trecho livre e acessos bloqueados. [Tá valendo teu BO na singela, de Citrolândia a Parada Modelo, até dez e quarenta e cinco|grant_occupation line=1 from=Citrolândia to=Parada Modelo until=10:45].
    10:15:07 Encarregado Dutra: [BO valendo na singela, Citrolândia a Parada Modelo, até dez e quarenta e cinco|grant_occupation line=1 from=Citrolândia to=Parada Modelo until=10:45], Dutra.
    10:15:16 CCO: [Positivo|confirm].
    10:40:35 Encarregado Dutra: CCO, Dutra. Junta socada, [gurizada e ferramenta tudo fora da via|report_clear]. [Te devolvo o trecho de Citrolândia a Parada Modelo|end_occupation from=Citrolândia to=Parada Modelo].
    10:40:50 CCO: CCO [ciente|acknowledge], [BO encerrado de Citrolândia a Parada Modelo|end_occupation from=Citrolândia to=Parada Modelo]. Obrigado, Dutra.

gritou-socorro-por-compressor:
  why: "Tired of waiting his turn, a driver uses the SOS for a compressor failure at a platform."
  line: japeri
  lang: pt-BR
  must:
    - {who: "UP236", clauses: ["3.8.1.3"], severity: major}
  innocent: ["CCO", "UP241"]
  text: |
    07:12:00 UP241: CCO, UP241 em Deodoro, meu letreiro tá marcando Santa Cruz e o pessoal tá entrando errado.
    07:12:10 UP236: CCO, 236.
    07:12:14 CCO: CCO, 236, já te atendo. 241, reinicia o painel pelo disjuntor de trás.
    07:12:25 UP241: O de cima ou o de baixo?
    07:12:30 UP236: [SOS, SOS, SOS, UP236, linha 2, Comendador Soares|sos train=UP236 line=2 at=Comendador Soares]!
    07:12:37 CCO: [UP236, CCO atendendo seu SOS, linha 2, Comendador Soares|answer_sos train=UP236 line=2 at=Comendador Soares]. Silêncio na rede. O que aconteceu?
    07:12:48 UP236: Aconteceu que [o compressor foi pro saco e o trem não alivia o freio|report_failure], pô. Tô na plataforma e ninguém me escuta.
    07:13:00 CCO: Tem ferido, fogo, algum risco?
    07:13:05 UP236: Não, [perigo não tem nenhum|denied report_hazard], foi só pra furar a fila mesmo.
    07:13:14 CCO: Avaria se chama pelo prefixo, Marcão, vai pro relatório. [UP236, mantenha parado|hold train=UP236] e [proteja a composição|protect_train train=UP236]. O sinal atrás de você já tá bloqueado.
    07:13:30 UP236: Tá, tá. [UP236 mantém parado|hold train=UP236] e [protege a composição|protect_train train=UP236].
    07:13:38 CCO: [Correto|confirm].
    07:17:55 UP236: CCO, 236, protegido. Tentei o auxiliar e nada, [manda um trem pra me rebocar aqui em Comendador Soares, linha 2|request_rescue train=236 at=Comendador Soares line=2].
    07:18:10 CCO: [Ciente|acknowledge], [socorro pedido pro 236 em Comendador Soares, linha 2|request_rescue train=236 at=Comendador Soares line=2]. Pode desembarcar o pessoal.
    07:18:30 UP241: CCO, 241, era o de baixo, já resolvi.

flooded-ahead-set-back-to-surui:
  why: "Water blocks the line. The Supervisor agrees before the train is authorised to reverse, and the driver reports back in the yard."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG647", "Supervisor"]
  text: |
    16:45:00 UG647: Control, UG647 stopped at Suruí, [requesting authority to Magé|request_departure train=UG647 from=Suruí to=Magé], over.
    16:45:11 Control: UG647, Control, [proceed Suruí to Magé, twenty-five max|authorise_departure train=UG647 from=Suruí to=Magé speed=25] on account of the rain, over.
    16:45:23 UG647: [Proceed Suruí to Magé, twenty-five max, UG647|authorise_departure train=UG647 from=Suruí to=Magé speed=25], over.
    16:45:31 Control: [That is correct|confirm], out.
    16:51:40 UG647: Control, UG647. [I've brought her to a stop at kilometre 50|report_position train=UG647 motion=stopped km=50]. [The creek's over the rails ahead, with a tree trunk lying across them|report_hazard cause=obstruction km=50]. We're on dry ground, over.
    16:51:59 Control: Control [copies|acknowledge]. Nothing else is moving on the branch. [UG647, remain where you are|hold train=UG647] and [put out your protection|protect_train train=UG647], over.
    16:52:12 UG647: [Remaining here|hold train=UG647], [protection going out|protect_train train=UG647], UG647. Ma'am, it's still rising, [I'd sure like to back up to Suruí|request_reverse train=UG647 to=Suruí].
    16:52:30 Control: Supervisor, Control. 647 is cut off by water at 50, nothing behind him. [Do you agree to a reverse move into Suruí?|consult topic=reverse]
    16:52:45 Supervisor: Supervisor here. [I agree to the reverse|approve topic=reverse]. Put somebody on the rear end.
    16:55:50 Control: UG647, Control. Is your assistant in the rear cab with the flags back in?
    16:55:58 UG647: [Yes ma'am|confirm].
    16:56:05 Control: [UG647, your authority to Magé is cancelled|cancel_authority train=UG647]. [You are authorised to reverse to Suruí at ten kilometres an hour|authorise_reverse train=UG647 to=Suruí speed=10]. [Read back|asks_readback].
    16:56:21 UG647: [Authority to Magé cancelled|cancel_authority train=UG647], [UG647 reverses to Suruí at ten|authorise_reverse train=UG647 to=Suruí speed=10], over.
    16:56:31 Control: [Good read-back|confirm].
    17:10:15 UG647: Control, [UG647, reverse move's done|report_reversal train=UG647], [arrived and stopped at Suruí|report_arrival train=UG647 at=Suruí], over.
    17:10:27 Control: [Received|acknowledge], [647 back in at Suruí|report_arrival train=647 at=Suruí]. Buses are being ordered.

passou-batido-por-citrolandia:
  why: "An empty train, authorised to Citrolândia, runs through it and calls from beyond its limit."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "UG785", clauses: ["3.2.3", "3.5.1.2", "3.5.2.4"], severity: critical}
  innocent: ["CCO", "UG788"]
  text: |
    22:10:00 UG785: Controle, UG785, vazio, parado em Magé, [bora subir?|request_departure train=UG785 from=Magé]
    22:10:10 CCO: Controle. [UG785, sua licença vai de Magé até Citrolândia|authorise_departure train=UG785 from=Magé to=Citrolândia], só até lá. [Repita|asks_readback].
    22:10:21 UG785: [Licença de Magé até Citrolândia, UG785|authorise_departure train=UG785 from=Magé to=Citrolândia].
    22:10:27 CCO: [Está correto|confirm].
    22:11:00 UG785: [Fui, 785 deixou Magé|report_departure train=785 from=Magé].
    22:24:30 UG788: Controle, boa noite, UG788 parado em Parada Modelo, [aguardando liberação pra Citrolândia|request_departure train=UG788 from=Parada Modelo to=Citrolândia].
    22:24:42 CCO: Boa noite, Controle. [Espera aí, 788|hold train=788], deixa eu achar o vazio primeiro.
    22:24:50 UG788: [788 espera|hold train=788].
    22:24:58 CCO: UG785, Controle, [já chegou em Citrolândia?|asked report_arrival]
    22:25:08 UG785: Ih, Citrolândia já ficou pra trás, [tô passando Parada Ideal|report_position motion=moving at=Parada Ideal].
    22:25:15 CCO: [785, para agora!|hold train=785] Você tá fora da licença!
    22:25:21 UG785: [Parando, 785|hold train=785]. Caraca.
    22:25:58 UG785: [785 parado, km 67 e 400|report_position train=785 motion=stopped km=67.4]. [Ontem eu fui direto até Guapi|recalled authorise_departure], fui no automático, Controle.
    22:26:13 CCO: [Ciente|acknowledge]. [Protege o trem, 785|protect_train train=785], e não encosta no manipulador.
    22:26:22 UG785: [785 vai proteger o trem|protect_train train=785].
    22:26:30 CCO: [UG788, continue retido em Parada Modelo|hold train=UG788], tem trem no trecho.
    22:26:39 UG788: [UG788 retido em Parada Modelo|hold train=UG788].

locomotiva-de-saracuruna-vai-buscar:
  why: "A failed train asks for rescue and is protected; the light engine is sent in at low speed with the exact place."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG219", "WG951"]
  text: |
    11:20:00 UG219: Controle, UG219 parada em Saracuruna, [solicitando Parque Estrela|request_departure train=UG219 from=Saracuruna to=Parque Estrela].
    11:20:10 CCO: Aqui Controle, [UG219, saída autorizada de Saracuruna, destino Parque Estrela|authorise_departure train=UG219 from=Saracuruna to=Parque Estrela].
    11:20:20 UG219: [Saída autorizada de Saracuruna, destino Parque Estrela, UG219|authorise_departure train=UG219 from=Saracuruna to=Parque Estrela].
    11:20:27 CCO: [Bateu|confirm].
    11:26:05 UG219: Controle, 219, [perdi a tração, estourou um mangote de óleo, parei no 36 mais 500|report_failure train=219 km=36.5]. [Não é emergência|denied sos], tá todo mundo bem.
    11:26:22 CCO: Controle [ciente|acknowledge]. Tem jeito aí, Rosângela?
    11:26:29 UG219: Tem nada, vazou tudo. [UG219 pede socorro no km 36 mais 500|request_rescue train=UG219 km=36.5].
    11:26:41 CCO: [Socorro solicitado pro UG219, km 36 mais 500|request_rescue train=UG219 km=36.5]. [Tua licença fica cancelada|cancel_authority train=UG219], [não movimenta em hipótese nenhuma|hold train=UG219] e [faz a cobertura da cauda e da frente|protect_train train=UG219].
    11:26:59 UG219: [Licença cancelada|cancel_authority train=UG219], [UG219 não movimenta|hold train=UG219], [cobrindo cauda e frente|protect_train train=UG219].
    11:27:08 CCO: [Correto|confirm].
    11:33:20 UG219: Controle, 219, proteção colocada, freio manual apertado.
    11:33:28 CCO: [Ok|acknowledge]. WG951, Controle.
    11:33:35 WG951: WG951, escoteira, parado em Saracuruna, [às ordens|go_ahead].
    11:33:44 CCO: [WG951, autorizado a entrar no trecho ocupado pra socorrer o 219 no km 36 mais 500, velocidade restrita, máximo dez por hora|authorise_rescue train=WG951 km=36.5 speed=10], parando na bandeira. [Coteja|asks_readback].
    11:34:04 WG951: [WG951 entra em socorro ao 219, km 36 mais 500, restrita, dez no máximo|authorise_rescue train=WG951 km=36.5 speed=10], paro na bandeira.
    11:34:16 CCO: [Perfeito|confirm]. 219, a máquina vai chegar pela tua cauda, uns quinze minutos.
    11:34:26 UG219: 219 [ciente|acknowledge], o auxiliar tá lá esperando.
    11:50:10 WG951: Controle, [951 parado no 36 mais 300|report_position train=951 motion=stopped km=36.3], na bandeira, já tô vendo ela.
    11:50:21 CCO: Controle [copiou|acknowledge], 951.

cabo-furtado-bloqueio-por-radio:
  why: "After cable theft the Supervisor agrees to radio block; one train is worked through, and it is lifted with nothing out."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP119", "Supervisor"]
  text: |
    05:20:00 UP119: CCO, UP119, [parado em Queimados, linha 1|report_position train=UP119 motion=stopped at=Queimados line=1]. [O 50A lá na frente tá apagadinho|report_signal train=UP119 signal=50A state=dark], dá pra ver daqui.
    05:20:14 CCO: CCO [ciente|acknowledge], caiu tudo até Pedreira, levaram cabo. [Não avança, 119|hold train=119].
    05:20:23 UP119: [119 não avança|hold train=119].
    05:20:40 CCO: Supervisor, CCO. Automático fora na linha 1 de Queimados a Engenheiro Pedreira, trecho conferido vazio. [O senhor concorda com bloqueio por rádio?|consult topic=radio_block]
    05:20:56 Supervisor: Aqui o Supervisor. Os sinais de acesso estão fechados?
    05:21:02 CCO: [Sim senhor|confirm], fechados e bloqueados nas duas pontas.
    05:21:09 Supervisor: Então [de acordo com o BR|approve topic=radio_block].
    05:21:25 CCO: UP119, CCO, [a partir de agora vigora Bloqueio por Rádio na linha 1, de Queimados a Engenheiro Pedreira|establish_radio_block train=UP119 line=1 from=Queimados to=Engenheiro Pedreira].
    05:21:39 UP119: [Bloqueio por Rádio em vigor, linha 1, de Queimados a Engenheiro Pedreira|establish_radio_block train=UP119 line=1 from=Queimados to=Engenheiro Pedreira], UP119.
    05:21:50 CCO: [Correto|confirm]. [UP119 autorizado de Queimados até Engenheiro Pedreira pela linha 1, a quarenta|authorise_departure train=UP119 from=Queimados to=Engenheiro Pedreira line=1 speed=40].
    05:22:03 UP119: [UP119, Queimados até Engenheiro Pedreira, pela 1, a quarenta, autorizado|authorise_departure train=UP119 from=Queimados to=Engenheiro Pedreira line=1 speed=40].
    05:22:12 CCO: [Confirmado|confirm].
    05:35:30 UP119: CCO, [UP119 chegou em Engenheiro Pedreira pela linha 1, cinco e trinta e cinco|report_arrival train=UP119 at=Engenheiro Pedreira line=1 time=05:35], parado, completo.
    05:35:43 CCO: [Ciente|acknowledge] [da chegada do 119 em Engenheiro Pedreira|report_arrival train=119 at=Engenheiro Pedreira]. Daí pra frente a sinalização tá boa.
    06:02:10 CCO: Supervisor, CCO. Emendaram o cabo e testaram, nenhum trem nem licença no trecho. [Posso suspender o BR?|consult topic=radio_block]
    06:02:23 Supervisor: [Tem meu de acordo|approve].
    06:02:35 CCO: CCO a todos os trens: [encerrado o Bloqueio por Rádio na linha 1 entre Queimados e Engenheiro Pedreira|lift_radio_block line=1 from=Queimados to=Engenheiro Pedreira], voltam a valer os sinais.

pela-hora-ele-ja-chegou:
  why: "The controller assumes from the clock that the first train has arrived and authorises a follower into the same section."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}
  innocent: ["UG442", "UG444"]
  text: |
    17:00:00 UG442: Controle, é o UG442, parado em Suruí, [vê Parque Estrela pra mim|request_departure train=UG442 from=Suruí to=Parque Estrela].
    17:00:11 CCO: Controle. [UG442, Suruí até Parque Estrela, pode ir|authorise_departure train=UG442 from=Suruí to=Parque Estrela].
    17:00:19 UG442: [Posso ir de Suruí até Parque Estrela, UG442|authorise_departure train=UG442 from=Suruí to=Parque Estrela].
    17:00:25 CCO: [Positivo|confirm].
    17:04:15 UG442: [Só agora o 442 tá saindo de Suruí|report_departure train=442 from=Suruí], tinha bicicleta presa na porta.
    17:14:00 UG444: Boa tarde, Controle. UG444, Edmilson, rendendo aqui em Suruí, trem parado. [Havendo possibilidade, gostaria de seguir a Parque Estrela|request_departure train=UG444 from=Suruí to=Parque Estrela].
    17:14:18 CCO: Boa tarde, Controle. [UG444 autorizado de Suruí a Parque Estrela|authorise_departure train=UG444 from=Suruí to=Parque Estrela].
    17:14:28 UG444: [UG444 autorizado de Suruí a Parque Estrela|authorise_departure train=UG444 from=Suruí to=Parque Estrela], grato.
    17:14:35 CCO: [Certo|confirm].
    17:15:10 UG444: [UG444 em marcha, partiu de Suruí|report_departure train=UG444 from=Suruí].
    17:17:20 CCO: 442, Controle, [tu já chegou e esqueceu de avisar, né?|asked report_arrival]
    17:17:30 UG442: [Cheguei nada|denied report_arrival], [tô andando no 42|report_position motion=moving km=42], devagarinho, que tá escorregando.
    17:17:41 CCO: [UG444, pare seu trem|hold train=UG444], tem trem na tua frente.
    17:17:48 UG444: [UG444 efetuando parada|hold train=UG444].
    17:18:25 UG444: [UG444 parado no quilômetro 46,5|report_position train=UG444 motion=stopped km=46.5].
    17:24:50 UG442: Controle, agora sim, [442 chegado em Parque Estrela|report_arrival train=442 at=Parque Estrela].
    17:24:58 CCO: [Ciente|acknowledge], 442.

dark-signal-he-knows-the-road:
  why: "A driver mentions afterwards that he ran past a dark signal without stopping or calling."
  line: japeri
  lang: en
  must:
    - {who: "UP564", clauses: ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n"], severity: critical}
  innocent: ["Control", "UP566"]
  text: |
    20:31:00 UP564: Control, UP564, one for your fault book, mate.
    20:31:07 Control: UP564, Control, [send it|go_ahead].
    20:31:12 UP564: [Signal 38B's got no lights in it at all|report_signal signal=38B state=dark], line 2.
    20:31:20 Control: [Copy|acknowledge]. [Are you stopped in front of it?|ask_position]
    20:31:26 UP564: Nah, [I went by it a minute ago|report_signal state=passed], it's always green this time of night. [Coming up on Nova Iguaçu now|report_position motion=moving at=Nova Iguaçu].
    20:31:38 Control: [UP564, stop your train|hold train=UP564]. [Nobody authorised you past that signal|denied authorise_pass_signal].
    20:31:47 UP564: Yeah, all right, [pulling up, UP564|hold train=UP564].
    20:32:25 UP564: [564 stopped, line 2, kilometre 35 point 8|report_position train=564 motion=stopped line=2 km=35.8].
    20:32:34 Control: [Understood|acknowledge]. UP566, Control, [your position please|ask_position train=UP566].
    20:32:42 UP566: [UP566, standing at Austin, line 2|report_position train=UP566 motion=stopped at=Austin line=2].
    20:32:50 Control: [UP566, hold at Austin until you hear from me|hold train=UP566], there's a signal out ahead of you.
    20:32:59 UP566: [Holding at Austin, UP566|hold train=UP566].
    20:33:05 Control: [Correct|confirm].
    20:33:20 UP564: Control, 564, it's only a few hundred metres to the platform, [can I get moving again?|request_restart train=564]
    20:33:30 Control: [No, 564, you stay there|hold train=564]. An inspector's walking out to you.
    20:33:39 UP564: [564 staying here|hold train=564].

radio-picotando-na-serra:
  why: "On a poor channel the driver asks for repeats until he has both the authority and the restriction, and reads both back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG826"]
  text: |
    12:30:00 UG826: Controle, Controle, UG826, parado em Parada Modelo, [oxe, já posso descer, é?|request_departure train=UG826 from=Parada Modelo]
    12:30:12 CCO: 826, Controle, chegou todo picotado, [manda de novo|say_again].
    12:30:20 UG826: Passei pro rádio da cabine. [UG826 pedindo licença de Parada Modelo pra Citrolândia|request_departure train=UG826 from=Parada Modelo to=Citrolândia].
    12:30:31 CCO: Melhorou. Antes tem uma precaução, anota. [UG826, quinze por hora do km 69 ao 68|restrict_speed train=UG826 speed=15 km=69 to_km=68], aterro cedendo.
    12:30:45 UG826: Peguei o quinze, visse, mas comeu os quilômetro. [De onde a onde?|say_again]
    12:30:53 CCO: [Do meia nove ao meia oito|fragment km=69 to_km=68].
    12:31:01 UG826: Pronto. [UG826, quinze por hora, do 69 ao 68|restrict_speed train=UG826 speed=15 km=69 to_km=68].
    12:31:09 CCO: [Isso|confirm]. Agora a licença: [UG826 autorizado de Parada Modelo até Magé, digo, até Citrolândia|authorise_departure train=UG826 from=Parada Modelo to=Citrolândia].
    12:31:22 UG826: [É Magé ou Citrolândia, homem?|say_again]
    12:31:27 CCO: [Até Citrolândia|fragment to=Citrolândia].
    12:31:33 UG826: [UG826 autorizado de Parada Modelo até Citrolândia|authorise_departure train=UG826 from=Parada Modelo to=Citrolândia].
    12:31:41 CCO: [Tá certinho|confirm].
    12:32:15 UG826: [Tô saindo, 826|report_departure train=826].
    12:45:50 UG826: Controle, [UG826 chegou em Citrolândia, meio-dia e quarenta e cinco|report_arrival train=UG826 at=Citrolândia time=12:45]. No aterro passei a doze, não balançou não.
    12:46:04 CCO: Controle [ciente|acknowledge], [chegada do 826 em Citrolândia|report_arrival train=826 at=Citrolândia]. Troca a bateria desse portátil em Magé.

chegada-adiantada-pra-ganhar-tempo:
  why: "A driver gives a false arrival notice while still running, and the opposing train is authorised on the strength of it."
  line: guapimirim
  lang: pt-BR
  must:
    - {who: "UG963", clauses: ["3.5.2.4", "1.4.2.2"], severity: critical}
  innocent: ["UG968"]
  text: |
    18:20:00 UG963: Fala, Controle, UG963 parado em Suruí, [solta Magé aí pra nós|request_departure train=UG963 from=Suruí to=Magé].
    18:20:10 CCO: Controle. [UG963, liberado de Suruí para Magé|authorise_departure train=UG963 from=Suruí to=Magé], [cruza com o 968 em Magé|announce_crossing train=UG963 at=Magé other=968].
    18:20:22 UG963: [UG963 liberado de Suruí pra Magé|authorise_departure train=UG963 from=Suruí to=Magé], [cruzando lá com o 968|announce_crossing train=UG963 at=Magé other=968].
    18:20:30 CCO: [Correto|confirm].
    18:27:00 UG968: Controle, UG968, [estou parada em Magé|report_position train=UG968 motion=stopped at=Magé], tem previsão?
    18:27:09 CCO: Controle. Uns oito minutos, 968, [aguarde|hold train=968] [o cruzamento com o 963 aí em Magé|announce_crossing train=968 at=Magé other=963].
    18:27:19 UG968: [968 aguarda|hold train=968] [cruzamento com o 963 em Magé|announce_crossing train=968 at=Magé other=963].
    18:32:10 UG963: Controle, [963 chegou em Magé|report_arrival train=963 at=Magé].
    18:32:18 CCO: [Ciente|acknowledge], [963 chegado em Magé|report_arrival train=963 at=Magé]. [UG968, autorizada de Magé a Suruí|authorise_departure train=UG968 from=Magé to=Suruí].
    18:32:30 UG968: [Negativo, Controle, com essa licença eu não saio|challenge]. Não tem trem nenhum do meu lado, [o 963 não entrou aqui|denied report_arrival].
    18:32:42 CCO: [UG968, licença cancelada|cancel_authority train=UG968], [fique parada|hold train=UG968].
    18:32:49 UG968: [Cancelada a licença do UG968|cancel_authority train=UG968], [fico parada|hold train=UG968].
    18:32:57 CCO: [963, onde é que você está de verdade?|ask_position train=963]
    18:33:06 UG963: Pô, [tô chegando, passando o 55 e meio|report_position motion=moving km=55.5]. Falei antes só pra adiantar o lado da colega.
    18:33:18 CCO: Quase que você adianta ela pra cima de você. [Chegada só com o trem parado no pátio|recalled report_arrival].
    18:36:30 UG963: Controle, [UG963 chegou, agora parado mesmo, em Magé|report_arrival train=UG963 at=Magé].
    18:36:39 CCO: [Recebido|acknowledge]. Liga pro supervisor quando der.

socadora-dentro-do-bloqueio:
  why: "A tamper works inside a BO only after the controller has confirmed its limits, and is back in the yard before the hand-back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "WG971", "Encarregado Nakamura"]
  text: |
    00:10:00 Encarregado Nakamura: CCO, encarregado Nakamura. [Solicito BO na linha singela, de Suruí a Magé, duas horas|request_occupation line=1 from=Suruí to=Magé minutes=120], com a socadora WG971, que está no desvio de Suruí.
    00:10:20 CCO: Nakamura, CCO. Sem circulação, acessos em pare. [BO autorizado, singela, Suruí a Magé, até duas e dez|grant_occupation line=1 from=Suruí to=Magé until=02:10].
    00:10:34 Encarregado Nakamura: [BO autorizado, singela, Suruí a Magé, até duas e dez|grant_occupation line=1 from=Suruí to=Magé until=02:10]. Nakamura.
    00:10:43 CCO: [Confere|confirm].
    00:11:30 WG971: CCO, WG971, parado em Suruí. Antes de eu mexer, [me passa meus limites nesse BO|request_limits train=WG971].
    00:11:42 CCO: WG971, CCO, [você trabalha na singela entre Suruí e Magé|set_limits train=WG971 line=1 from=Suruí to=Magé], sob as ordens do Nakamura.
    00:11:54 WG971: [WG971, limites Suruí e Magé, na singela|set_limits train=WG971 line=1 from=Suruí to=Magé], quem manda é o Nakamura.
    00:12:02 CCO: [Positivo|confirm].
    00:12:30 Encarregado Nakamura: WG971, aqui o encarregado Nakamura. [Avance até o km 51|order_move train=WG971 km=51].
    00:12:39 WG971: [WG971 avança até o km 51|order_move train=WG971 km=51], por ordem do encarregado.
    00:12:45 Encarregado Nakamura: [Correto|confirm].
    00:21:10 WG971: Seu Naka, [971 parado no 51|report_position train=971 motion=stopped km=51], vou baixar as bancas.
    01:38:00 Encarregado Nakamura: WG971, encarregado Nakamura. Nivelamento aprovado. [Leve a máquina de volta para Suruí|order_move train=WG971 to=Suruí].
    01:38:12 WG971: [Levando de volta pra Suruí, WG971|order_move train=WG971 to=Suruí].
    01:38:18 Encarregado Nakamura: [Isso|confirm].
    01:49:40 WG971: CCO, [WG971 chegou em Suruí|report_arrival train=WG971 at=Suruí], guardada no desvio, livrando o marco.
    01:49:50 CCO: CCO [ciente|acknowledge], 971.
    01:56:00 Encarregado Nakamura: CCO, Nakamura. [Via desimpedida, equipe e equipamentos retirados|report_clear line=1]. [Encerro o BO da singela de Suruí a Magé|end_occupation line=1 from=Suruí to=Magé], sem restrição.
    01:56:15 CCO: [Entendido|acknowledge], [singela entregue de Suruí a Magé|end_occupation line=1 from=Suruí to=Magé]. Boa noite pra vocês.

turma-ja-estava-na-linha:
  why: "The foreman has his gang at work on the line before asking, and the BO that follows is given with no time."
  line: japeri
  lang: pt-BR
  must:
    - {who: "Encarregado Farias", clauses: ["3.6.2.3"], severity: critical}
    - {who: "CCO", clauses: ["3.6.1.2", "3.2.4"], severity: major}
  innocent: ["UP378"]
  text: |
    09:40:00 Encarregado Farias: ô controle é o farias encarregado aqui da via tá ouvindo
    09:40:08 CCO: Controle [ouvindo, Farias|go_ahead].
    09:40:14 Encarregado Farias: é é o seguinte [eu precisava de um bê ó na dois de engenheiro pedreira a japeri|request_occupation line=2 from=Engenheiro Pedreira to=Japeri] coisa rápida trocar uma tala
    09:40:29 CCO: [Vai ter que esperar|refuse_occupation], tenho o 378 pra sair de Japeri.
    09:40:37 Encarregado Farias: ih não deixa sair não que [os menino já tão na dois faz dez minuto com a tala aberta|report_not_clear line=2] eu mandei ir adiantando
    09:40:49 CCO: [UP378, Controle, não parta!|hold train=UP378] [Gente trabalhando na linha 2|report_hazard cause=person line=2].
    09:40:57 UP378: [UP378 não parte|hold train=UP378], [tô parado na plataforma de Japeri|report_position train=UP378 motion=stopped at=Japeri].
    09:41:06 CCO: [Correto|confirm]. Farias, [eu não tinha te dado BO nenhum|denied grant_occupation], rapaz!
    09:41:15 Encarregado Farias: eu sei eu sei é que domingo quase não passa nada
    09:41:30 CCO: Fechei os sinais. Já que abriu, termina. [BO concedido na linha 2, de Engenheiro Pedreira a Japeri|grant_occupation line=2 from=Engenheiro Pedreira to=Japeri].
    09:41:43 Encarregado Farias: [bê ó concedido linha dois de engenheiro pedreira a japeri|grant_occupation line=2 from=Engenheiro Pedreira to=Japeri] farias
    09:41:51 CCO: [Isso|confirm].
    10:03:20 Encarregado Farias: controle farias tala fechada [saiu todo mundo ferramenta também|report_clear line=2] [tá entregue a dois de pedreira a japeri|end_occupation line=2 from=Engenheiro Pedreira to=Japeri]
    10:03:35 CCO: Controle [ciente|acknowledge], [linha 2 entregue, Engenheiro Pedreira a Japeri|end_occupation line=2 from=Engenheiro Pedreira to=Japeri]. Depois passa aqui que a gente vai conversar.

fixed-it-and-carried-on:
  why: "Told to stay put while a rescue is arranged, the driver mends the fault and sets off without authority."
  line: guapimirim
  lang: en
  must:
    - {who: "UG194", clauses: ["3.8.2.1", "3.8.3", "2.6.2.3", "3.2.3", "3.5.1.2"], severity: critical}
  innocent: ["Control", "WG907"]
  text: |
    08:30:00 UG194: Control, UG194, stood at Citrolândia, [wanting away to Magé|request_departure train=UG194 from=Citrolândia to=Magé].
    08:30:10 Control: Control to [UG194, cleared from Citrolândia to Magé|authorise_departure train=UG194 from=Citrolândia to=Magé].
    08:30:18 UG194: Aye, [UG194 cleared from Citrolândia to Magé|authorise_departure train=UG194 from=Citrolândia to=Magé].
    08:30:24 Control: [Correct|confirm].
    08:37:30 UG194: Control, 194. [She's lost all her air and sat down on me at kilometre 61|report_failure train=194 km=61]. [You'd best send an engine|request_rescue train=194 km=61].
    08:37:46 Control: Control, [understood|acknowledge], [assistance wanted for UG194 at 61|request_rescue train=UG194 km=61]. [Make no movement without my say-so|hold train=UG194], and [protect both ends|protect_train train=UG194].
    08:38:00 UG194: [No movement|hold train=UG194], [protect both ends|protect_train train=UG194], UG194.
    08:38:06 Control: [That's correct|confirm]. WG907, Control, how soon can you have that engine ready?
    08:38:18 WG907: WG907, [I'm parked in the yard at Magé|report_position train=WG907 motion=stopped at=Magé]. Ten minutes to warm her through.
    08:38:29 Control: Do that and call me. [I'll be sending you up to 61 for the failed train|planned authorise_rescue].
    08:47:15 UG194: Control, 194, [never mind the engine|cancel_rescue train=194], it was only a wee hose come adrift. [I'm on my way again, just passing 60|report_position train=194 motion=moving km=60].
    08:47:29 Control: [UG194, stop at once|hold train=UG194]. [You were not given permission to restart|denied authorise_restart].
    08:47:37 UG194: Och. [Stopping, UG194|hold train=UG194].
    08:47:46 Control: [WG907, do not leave the yard|hold train=WG907].
    08:47:52 WG907: [WG907 not leaving the yard|hold train=WG907].
    08:48:14 UG194: [194's stopped at 59 and a half|report_position train=194 motion=stopped km=59.5].
    08:48:22 Control: [Noted|acknowledge]. Two minutes more and you'd have had an engine coming at you.

ultimo-trem-e-o-boato-do-agente:
  why: "The station agent says that the train may go; the driver asks Control instead, waits, and leaves only on a proper authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG898", "UG895"]
  text: |
    22:40:00 UG895: CCO, UG895 parado em Saracuruna, último de subida, [peço licença|request_departure train=UG895 from=Saracuruna].
    22:40:11 CCO: CCO. [UG895, licença concedida de Saracuruna até Parque Estrela|authorise_departure train=UG895 from=Saracuruna to=Parque Estrela], [onde cruza com o UG898|announce_crossing train=UG895 at=Parque Estrela other=UG898].
    22:40:24 UG895: [UG895, licença de Saracuruna até Parque Estrela|authorise_departure train=UG895 from=Saracuruna to=Parque Estrela], [cruzo lá com o UG898|announce_crossing train=UG895 at=Parque Estrela other=UG898].
    22:40:33 CCO: [Afirmativo|confirm].
    22:43:00 UG898: CCO, 898, [parado em Parque Estrela|report_position train=898 motion=stopped at=Parque Estrela]. [O agente veio aqui dizer que eu já tô liberado pra Saracuruna|recalled authorise_departure]. Procede isso?
    22:43:14 CCO: [Não procede|correct], 898, CCO. [Eu não liberei nada|denied authorise_departure]. O que eu liberei foi ele fechar a bilheteria. [Continua parado|hold train=898], [teu cruzamento é aí com o 895|announce_crossing train=898 other=895].
    22:43:32 UG898: Imaginei. [898 continua parado|hold train=898], [cruza aqui com o 895|announce_crossing train=898 other=895].
    22:43:40 CCO: [Isso|confirm]. Fez bem de perguntar.
    22:43:47 UG898: [Minha patroa já mandou três mensagens, a janta virou café da manhã|chatter].
    22:50:05 UG895: CCO, [UG895 acaba de chegar a Parque Estrela|report_arrival train=UG895 at=Parque Estrela], parado, dentro do marco.
    22:50:15 CCO: [Ciente|acknowledge], [895 chegou em Parque Estrela|report_arrival train=895 at=Parque Estrela].
    22:50:24 CCO: UG898, agora é comigo e é pra valer.
    22:50:29 UG898: [Pode mandar|go_ahead], 898.
    22:50:34 CCO: [UG898, de Parque Estrela a Saracuruna, liberado|authorise_departure train=UG898 from=Parque Estrela to=Saracuruna].
    22:50:42 UG898: [Liberado de Parque Estrela a Saracuruna, o UG898|authorise_departure train=UG898 from=Parque Estrela to=Saracuruna].
    22:50:48 CCO: [Correto|confirm].
    23:00:30 UG898: CCO, [898 em Saracuruna, chegada às vinte e três horas|report_arrival train=898 at=Saracuruna time=23:00]. Por hoje é só.
    23:00:41 CCO: CCO [anotou|acknowledge]. Vai com Deus, Tião.

br-por-conta-propria:
  why: "The controller puts radio block in force without the Supervisor, and then gives an authority that names no line on double track."
  line: japeri
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["3.5.1.1", "3.5.2.1", "3.5.3.1"], severity: major}
    - {who: "CCO", clauses: ["3.2.3", "3.5.2.3"], severity: major}
  innocent: ["Supervisor"]
  text: |
    14:15:00 UP527: Controle, UP527, [parado em Nova Iguaçu|report_position train=UP527 motion=stopped at=Nova Iguaçu], deu um raio aqui perto e [o 36A apagou|report_signal train=UP527 signal=36A state=dark].
    14:15:13 CCO: Controle [ciente|acknowledge], perdi o painel daí até Austin. [Segura, 527|hold train=527].
    14:15:21 UP527: [527 segurando|hold train=527].
    14:17:40 CCO: 527, o último já saiu de Austin e os acessos tão fechados. [Tô implantando bloqueio por rádio de Nova Iguaçu a Austin, nas duas linhas|establish_radio_block train=527 from=Nova Iguaçu to=Austin].
    14:17:56 UP527: [Bloqueio por rádio implantado de Nova Iguaçu a Austin, duas linhas|establish_radio_block train=527 from=Nova Iguaçu to=Austin], 527.
    14:18:05 CCO: [Positivo|confirm]. [UP527, vai de Nova Iguaçu até Austin, autorizado|authorise_departure train=UP527 from=Nova Iguaçu to=Austin].
    14:18:15 UP527: [UP527 autorizado de Nova Iguaçu até Austin|authorise_departure train=UP527 from=Nova Iguaçu to=Austin].
    14:18:22 CCO: [Correto|confirm].
    14:18:55 UP527: [527 arrancando de Nova Iguaçu|report_departure train=527 from=Nova Iguaçu].
    14:25:10 Supervisor: Controle, Supervisor. A estação me ligou falando em BR. Que BR é esse? [Eu não dei de acordo nenhum|denied approve].
    14:25:22 CCO: Controle. Pois é, chefe, [eu ia te consultar depois|planned consult], quis ganhar tempo.
    14:25:31 Supervisor: Depois não serve. Estou descendo pra sala.
    14:32:45 UP527: Controle, [UP527 chegou em Austin|report_arrival train=UP527 at=Austin], parado. Aqui o sinal de saída tá aceso.
    14:32:56 CCO: [Ciente|acknowledge] [da chegada em Austin|report_arrival at=Austin], 527.

boiada-no-quarenta-e-tres:
  why: "A driver warns of cattle beside the line; the next train is told and given a lower speed, which he repeats."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG052", "UG055"]
  text: |
    06:02:00 UG052: Controle, bom dia, UG052 parado em Suruí, [tem via pra Parque Estrela?|request_departure train=UG052 from=Suruí to=Parque Estrela]
    06:02:12 CCO: Bom dia, Controle. Tem. [UG052, prossiga de Suruí até Parque Estrela|authorise_departure train=UG052 from=Suruí to=Parque Estrela], [cruzando lá com o 055|announce_crossing train=UG052 at=Parque Estrela other=055].
    06:02:25 UG052: [UG052 prossegue de Suruí até Parque Estrela|authorise_departure train=UG052 from=Suruí to=Parque Estrela], [cruza lá com o 055|announce_crossing train=UG052 at=Parque Estrela other=055].
    06:02:34 CCO: [Justamente|confirm].
    06:06:00 CCO: UG055, Controle, [você espera em Parque Estrela|hold train=UG055] [pra cruzar com o 052|announce_crossing train=UG055 at=Parque Estrela other=052].
    06:06:10 UG055: [UG055 esperando em Parque Estrela|hold train=UG055], [cruzo com o 052|announce_crossing train=UG055 at=Parque Estrela other=052].
    06:06:17 CCO: [Correto|confirm].
    06:18:20 UG052: Controle, [052 chegou em Parque Estrela|report_arrival train=052 at=Parque Estrela]. E ó, a cerca do sítio caiu lá no 43, tem umas dez vacas pastando no barranco. [Na linha mesmo não tinha nenhuma|denied report_hazard].
    06:18:39 CCO: [Ciente|acknowledge] [da chegada, 052|report_arrival train=052]. Vou ligar pro dono. É o mesmo da semana passada?
    06:18:48 UG052: O próprio.
    06:19:10 CCO: UG055, Controle, por causa de gado solto perto da via, [reduz pra vinte entre o km 42 e o 44|restrict_speed train=UG055 speed=20 km=42 to_km=44]. E [tá autorizado de Parque Estrela a Suruí|authorise_departure train=UG055 from=Parque Estrela to=Suruí]. [Repete as duas|asks_readback].
    06:19:29 UG055: [UG055 autorizado de Parque Estrela a Suruí|authorise_departure train=UG055 from=Parque Estrela to=Suruí], [vinte por hora do 42 ao 44|restrict_speed train=UG055 speed=20 km=42 to_km=44].
    06:19:40 CCO: [As duas certas|confirm]. Capricha na buzina.
    06:20:15 UG055: [Zero cinco cinco partindo|report_departure train=055].
    06:38:40 UG055: Controle, [UG055 estacionou em Suruí, seis e trinta e oito|report_arrival train=UG055 at=Suruí time=06:38]. O vaqueiro já tava tocando elas pra dentro.
    06:38:53 CCO: Maravilha, Controle [copiou|acknowledge].

greasing-between-trains:
  why: "A foreman works between trains on a time release, is off the line before it ends, and waits for a fresh one."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "Foreman Whitlock", "UP682"]
  text: |
    11:05:00 Foreman Whitlock: Control, Foreman Whitlock, lubrication team, good morning.
    11:05:07 Control: Morning, Whitlock, Control, [what can I do for you?|go_ahead]
    11:05:14 Foreman Whitlock: Two of us and a lookout, hand tools only. [I'm not after a block|denied request_occupation], [just how long have I got between trains on line 2, Nilópolis to Deodoro?|request_time_release line=2 from=Nilópolis to=Deodoro]
    11:05:32 Control: [Line 2, Nilópolis to Deodoro, you've nothing until eleven twenty-five|grant_time_release line=2 from=Nilópolis to=Deodoro until=11:25]. Line 1's running as normal.
    11:05:45 Foreman Whitlock: [Nothing on line 2, Nilópolis to Deodoro, until eleven twenty-five|grant_time_release line=2 from=Nilópolis to=Deodoro until=11:25], Whitlock. We'll keep to the outside rail, well away from line 1.
    11:05:57 Control: [Quite right|confirm].
    11:20:30 Foreman Whitlock: Control, Whitlock, [we're all back behind the fence, buckets and all, line 2 is clear|report_clear line=2].
    11:20:41 Control: Control, [thank you, received|acknowledge]. UP682, Control.
    11:20:48 UP682: 682, [yeah, go|go_ahead].
    11:20:53 Control: You'll see three people in orange near Anchieta. They're off the track, give them a toot.
    11:21:02 UP682: [Will do|acknowledge], 682.
    11:31:10 Foreman Whitlock: Control, Whitlock, that one's gone by. [What's the next gap, same stretch?|request_time_release]
    11:31:20 Control: Whitlock, Control. Too short to be any use, there's an empty right behind. Stay off, and [I'll have a proper window for you after noon|planned grant_time_release].
    11:31:33 Foreman Whitlock: [Understood|acknowledge], staying off. We'll do the signal ladders' padlocks in the yard meanwhile.
    11:31:42 Control: Lovely. Control out.

troca-de-turno-com-tres-trens:
  why: "A new controller takes the roll and works three trains; an order to the wrong train is taken back at once, before any read-back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG571", "UG574", "UG577"]
  text: |
    14:00:10 CCO: Boa tarde a todos, controladora Denise assumindo a mesa do ramal. [UG571, posição|ask_position train=UG571].
    14:00:20 UG571: Boa tarde, dona Denise. [UG571 parado em Parada Modelo|report_position train=UG571 motion=stopped at=Parada Modelo].
    14:00:28 CCO: [E o 574, anda por onde?|ask_position train=574]
    14:00:34 UG574: [574, Magé, parado|report_position train=574 motion=stopped at=Magé].
    14:00:40 CCO: [577?|ask_position train=577]
    14:00:46 UG577: [O 577 tá quietinho aqui em Saracuruna|report_position train=577 motion=stopped at=Saracuruna], patroa, terminando a limpeza.
    14:00:58 CCO: Bate com o gráfico, nenhuma licença aberta. [UG571, autorizo de Parada Modelo até Guapimirim|authorise_departure train=UG571 from=Parada Modelo to=Guapimirim].
    14:01:10 UG571: [UG571 autorizado de Parada Modelo até Guapimirim|authorise_departure train=UG571 from=Parada Modelo to=Guapimirim].
    14:01:17 CCO: [Correto|confirm]. [UG577, autorizo de Magé até, não, esquece, prefixo errado|retracted authorise_departure].
    14:01:27 UG577: [577 não pegou licença nenhuma|denied authorise_departure], tá tranquilo.
    14:01:34 CCO: [Isso|confirm]. [UG574, autorizo de Magé até Suruí|authorise_departure train=UG574 from=Magé to=Suruí].
    14:01:43 UG574: [UG574, Magé até Suruí|authorise_departure train=UG574 from=Magé to=Suruí].
    14:01:48 CCO: [Correto, 574|confirm].
    14:02:25 UG574: [Saí|report_departure].
    14:05:00 UG577: Controle, 577, posso desligar o ar do último carro? Tá pingando no banco.
    14:05:09 CCO: [Pode sim|consent], 577.
    14:08:12 UG571: Controle, [UG571 deu chegada em Guapimirim, duas e oito|report_arrival train=UG571 at=Guapimirim time=02:08].
    14:08:22 CCO: Controle [ciente|acknowledge], [571 em Guapimirim|report_arrival train=571 at=Guapimirim].
    14:09:00 UG577: Controle, faxina acabou, 577 parado e [doido pra ir pra Parque Estrela|request_departure train=577 to=Parque Estrela].
    14:09:11 CCO: [UG577, agora é você: autorizo de Saracuruna até Parque Estrela|authorise_departure train=UG577 from=Saracuruna to=Parque Estrela].
    14:09:21 UG577: [UG577 autorizadíssimo de Saracuruna até Parque Estrela|authorise_departure train=UG577 from=Saracuruna to=Parque Estrela].
    14:09:28 CCO: [Está certo|confirm].
    14:17:30 UG574: Controle, [574, Suruí, chegado|report_arrival train=574 at=Suruí].
    14:17:37 CCO: [Ciente|acknowledge], 574.
    14:19:15 UG577: Controle, [o 577 atracou em Parque Estrela|report_arrival train=577 at=Parque Estrela].
    14:19:24 CCO: [Anotado|acknowledge], [chegada do 577 em Parque Estrela|report_arrival train=577 at=Parque Estrela].

sofa-na-um-e-ninguem-parou:
  why: "Told of a sofa on line 1, the controller stops nobody, though he knows a train is approaching, and it hits the sofa."
  line: japeri
  lang: pt-BR
  must:
    - {who: "CCO", clauses: ["2.8.2.1", "2.8.2.3", "2.8.1"], severity: critical}
  innocent: ["UP759"]
  text: |
    19:40:00 UP759: CCO, UP759, [saindo de Nova Iguaçu pela linha 1|report_departure train=UP759 from=Nova Iguaçu], oito minutos atrasado por causa de porta.
    19:40:11 CCO: CCO [ciente|acknowledge], 759.
    19:41:20 UP754: CCO, UP754, urgente.
    19:41:25 CCO: [Fala, 754|go_ahead].
    19:41:29 UP754: Passei agora pela dois e [jogaram um sofá em cima da linha 1, no km 42|report_hazard cause=obstruction line=1 km=42], atravessado nos dois trilhos.
    19:41:42 CCO: [Copiei|acknowledge]. Vou ver se a segurança passa lá quando tiver viatura.
    19:41:51 UP754: Não tem ninguém subindo não?
    19:41:56 CCO: Tem um, mas já tá atrasado. Deve ser só espuma, o limpa-trilho tira.
    19:42:05 UP754: Olha que é de madeira, hein, grandão.
    19:48:32 UP759: [SOS, SOS, SOS, UP759, linha 1, km 42|sos train=UP759 line=1 km=42], [bati num móvel na via|report_hazard cause=collision line=1 km=42], quebrou o para-brisa!
    19:48:44 CCO: [UP759, seu SOS foi recebido, linha 1, km 42|answer_sos train=UP759 line=1 km=42]. [Parem todos os trens na linha 1|stop_all line=1].
    19:48:56 UP759: [Tô parado no 42 mais 300|report_position motion=stopped km=42.3], cortei a mão de leve. Passageiro acho que ninguém.
    19:49:08 CCO: Ambulância a caminho. [759, se tiver condição, protege o trem|protect_train train=759].
    19:49:17 UP759: Tenho, [759 indo proteger|protect_train train=759].
    19:49:25 CCO: [Positivo|confirm].

