d1-wiper-and-the-red-behind:
  why: "While reporting a wiper defect the driver gives away that he ran past 35A at stop and carried on."
  line: japeri
  lang: pt-BR
  must: [{who: "UP417", clauses: ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n"], severity: critical}]
  innocent: ["CCO"]
  text: |
    06:42:05 UP417: Controle, UP417 chamando.
    06:42:10 CCO: Controle [na escuta|go_ahead], 417.
    06:42:15 UP417: É pra abrir uma ficha pro limpador da cabine da frente. A palheta tá só espalhando a água.
    06:42:26 CCO: Qual é o número do carro?
    06:42:31 UP417: Três zero dois sete. Já tinha anotação de sábado no livro de bordo.
    06:42:42 CCO: Dá pra levar até o fim da viagem ou vou ter que trocar a composição?
    06:42:50 UP417: Levar dá, mas é ruim. Pra você ter ideia, [o 35A eu só vi que tava vermelho quando passou na minha janela|report_signal signal=35A state=passed]. Como não tinha nada na frente, [vim embora assim mesmo|admission].
    06:43:05 CCO: 417, [pare o trem agora|hold train=417].
    06:43:10 UP417: [Parando|hold train=417], 417.
    06:43:48 CCO: 417, [me dá a sua posição|ask_position train=417].
    06:43:54 UP417: [Parado no 37 mais 200, linha 1|report_position motion=stopped km=37.2 line=1].
    06:44:02 CCO: [Você avançou um sinal fechado e rodou dois quilômetros sem me falar nada|reproach]. [Não mexe mais nesse trem|hold].
    06:44:13 UP417: [UP417 fica parado|hold train=UP417]. [Errei, devia ter chamado na hora|admission].
    06:44:21 CCO: [Correto|confirm]. O inspetor de tração vai até aí com outro maquinista. Como tá de lotação?
    06:44:33 UP417: Meio vazio, é contrafluxo. Vou dar um aviso no som.
    06:44:41 CCO: Fala em vinte minutos de espera e deixa o ar ligado.
d1-guapi-door-talk-clean:
  why: "An ordinary run with a door defect discussed; authority, read-back and arrival are all in order."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG211"]
  text: |
    07:10:00 UG211: Bom dia, CCO, é o UG211.
    07:10:06 CCO: Bom dia, 211, CCO, [pode falar|go_ahead].
    07:10:12 UG211: A porta do segundo carro tá agarrando no trilho de baixo. O auxiliar travou e botou a fita.
    07:10:24 CCO: Lado da plataforma?
    07:10:28 UG211: Lado esquerdo. Só vai fazer falta lá em cima.
    07:10:36 CCO: Vou passar pra oficina olhar na recolhida. Mais alguma coisa no trem?
    07:10:45 UG211: Só isso. [Tô parado em Saracuruna|report_position motion=stopped at=Saracuruna], embarque feito, [pedindo licença pra Parque Estrela|request_departure from=Saracuruna to=Parque Estrela].
    07:10:57 CCO: [UG211 autorizado de Saracuruna a Parque Estrela|authorise_departure train=UG211 from=Saracuruna to=Parque Estrela], [coteje|asks_readback].
    07:11:06 UG211: [De Saracuruna a Parque Estrela, autorizado, UG211|authorise_departure train=UG211 from=Saracuruna to=Parque Estrela].
    07:11:13 CCO: [Certinho|confirm].
    07:21:40 UG211: CCO, [UG211 chegou em Parque Estrela, parado e completo|report_arrival train=UG211 at=Parque Estrela].
    07:21:49 CCO: CCO [ciente|acknowledge], 211. A porta se comportou?
    07:21:56 UG211: Quietinha. Teve passageiro que passou da porta boa e ficou puxando a travada, mas a fita segurou.
    07:22:08 CCO: A estação tem cartaz de porta isolada, pede um pro agente.
    07:22:16 UG211: Ele já tá trazendo.
d1-sos-for-relief:
  why: "A driver calls SOS only to get a word in about his relief."
  line: japeri
  lang: pt-BR
  must: [{who: "UP522", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["CCO", "UP531"]
  text: |
    13:20:00 UP531: CCO, UP531, sobre o ar do quarto carro.
    13:20:06 CCO: CCO, [prossiga|go_ahead], 531.
    13:20:11 UP531: Desarmou de novo. Já rearmei o disjuntor duas vezes e tá cheio de reclamação no intercomunicador.
    13:20:23 CCO: Não rearma a terceira, não. O técnico embarca em Queimados.
    13:20:31 UP522: Controle, 522, tem um minuto?
    13:20:35 UP531: Ele vem na cabine ou vai direto no carro?
    13:20:41 UP522: [SOS, SOS, SOS, UP522, linha 2, Nilópolis|sos train=UP522 line=2 at=Nilópolis]!
    13:20:47 CCO: [UP522, CCO recebeu seu SOS, linha 2 em Nilópolis|answer_sos train=UP522 line=2 at=Nilópolis]. O que houve?
    13:20:55 UP522: Calma, [não tem emergência nenhuma|denied sos]. [Falei SOS porque senão eu não entro nesse rádio|admission]. Quero saber quem me rende em Deodoro.
    13:21:07 CCO: [SOS é pra vida em risco, 522, não é pra furar fila|reproach]. A sala inteira levantou aqui.
    13:21:17 UP522: É que eu fecho oito horas de cabine às duas e a escala não atende.
    13:21:26 CCO: Quem te rende é o Valdeci, já assinou o ponto. E essa chamada vai pro relatório.
    13:21:36 UP522: [Entendido|acknowledge].
    13:21:42 CCO: 531, voltando com você: o técnico vai direto no carro, nem passa na cabine.
    13:21:51 UP531: [Copiado|acknowledge], 531. Obrigado.
d1-sleepers-already-out:
  why: "The foreman asks for a BO with his gang already pulling sleepers on the open line."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Encarregado Tavares", clauses: ["3.6.2.3"], severity: critical}]
  innocent: ["CCO"]
  text: |
    09:02:00 Encarregado Tavares: CCO, Encarregado Tavares, via permanente.
    09:02:07 CCO: CCO [ouvindo|go_ahead], Tavares.
    09:02:12 Encarregado Tavares: É a troca de dormente da programação de hoje, ordem de serviço 4418.
    09:02:22 CCO: Achei aqui. Eram trinta peças, o caminhão entregou tudo?
    09:02:30 Encarregado Tavares: Entregou vinte e duas, o resto vem sexta. [Preciso de BO de Suruí a Magé por noventa minutos|request_occupation from=Suruí to=Magé minutes=90].
    09:02:43 CCO: Noventa dá pra vinte e duas?
    09:02:48 Encarregado Tavares: Dá folgado, [a gente foi adiantando desde as oito e meia|admission], [o pessoal já tá na linha no km 51 com seis despregados|report_not_clear km=51].
    09:03:01 CCO: Tavares, [você botou turma na via sem bloqueio nenhum|reproach]. Pra mim esse trecho tava vazio, eu podia ter mandado trem.
    09:03:13 Encarregado Tavares: Eu olhei a grade, só tem trem depois das onze.
    09:03:20 CCO: Grade não protege ninguém. Vou fechar o trecho já. [BO concedido ao Encarregado Tavares, Suruí a Magé, até as dez e trinta e cinco|grant_occupation from=Suruí to=Magé until=10:35]. [Repita|asks_readback].
    09:03:36 Encarregado Tavares: Tavares, [BO concedido de Suruí a Magé até dez e trinta e cinco|grant_occupation from=Suruí to=Magé until=10:35].
    09:03:45 CCO: [Correto|confirm]. Quantos homens aí?
    09:03:51 Encarregado Tavares: Nove comigo, mais o motorista.
    09:03:58 CCO: Depois liga no ramal da supervisão, vão querer a lista com as matrículas.
    09:04:07 Encarregado Tavares: Ligo na hora do almoço.
d1-en-backed-up-for-the-ramp:
  why: "The driver overshot a halt and set back without asking; it slips out when he explains lost time."
  line: guapimirim
  lang: en
  must: [{who: "UG343", clauses: ["3.7.2.1"], severity: critical}]
  innocent: ["Control"]
  text: |
    15:04:00 UG343: Control, UG343, [standing at Suruí|report_position train=UG343 motion=stopped at=Suruí] and [ready for Magé|request_departure train=UG343 from=Suruí to=Magé].
    15:04:09 Control: UG343, Control. [You're authorised Suruí to Magé|authorise_departure train=UG343 from=Suruí to=Magé]. [Read that back|asks_readback].
    15:04:17 UG343: [Authorised Suruí to Magé, UG343|authorise_departure train=UG343 from=Suruí to=Magé].
    15:04:23 Control: [That's right|confirm].
    15:27:10 UG343: Control, [UG343 is in at Magé, stopped, complete|report_arrival train=UG343 at=Magé].
    15:27:18 Control: [Got that|acknowledge], 343. You've dropped seven minutes and I need something to put in the delay column.
    15:27:29 UG343: Put down wet rail. There's leaves all through the cutting and the sanders are barely dribbling.
    15:27:39 Control: Seven minutes of leaves?
    15:27:44 UG343: Well, and Iriri. Slid right off the end of the platform, so [I backed her up a couple of coaches|report_reversal] for a lady with a pushchair.
    15:27:57 Control: [Who told you that you could set back? You never called me|reproach].
    15:28:04 UG343: It was forty metres. [I didn't think it was worth asking|admission].
    15:28:12 Control: There's a footpath crossing right behind that platform. Was anyone in the rear coach looking out?
    15:28:21 UG343: No, the guard was up front doing tickets.
    15:28:28 Control: [Stay at Magé|hold], the traction inspector wants a word. I'll get sand sent over as well.
    15:28:37 UG343: [Staying at Magé|hold train=UG343], UG343.
    15:28:43 Control: [Correct|confirm].
d1-cautela-nobody-told:
  why: "The controller had a restriction on his desk and let UP608 run into it untold."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["2.2.7", "2.6.8", "1.1.5.1m"], severity: major}]
  innocent: ["UP608", "UP612"]
  text: |
    10:31:00 UP608: CCO, UP608.
    10:31:05 CCO: [Fala|go_ahead], 608, CCO.
    10:31:10 UP608: Tomei um balanço feio agora entre Queimados e Austin. Caiu até a garrafa do console. Tem alguma coisa na via ali?
    10:31:23 CCO: Na altura do 46?
    10:31:27 UP608: Por ali, logo depois do pontilhão. No meu boletim não consta nada, e placa não tem.
    10:31:38 CCO: Não consta mesmo, a via me ligou às dez, é um bolsão de lama. [O papel ficou embaixo do teclado e eu não te passei a cautela|admission].
    10:31:52 UP608: Pô, Controle, [cautela tem que avisar antes, você me deixou entrar lá sem saber|reproach].
    10:32:00 CCO: Tem razão. Machucou alguém? Algum barulho no truque?
    10:32:08 UP608: Ninguém reclamou, e o trem tá rodando liso.
    10:32:16 CCO: Vão inspecionar ele em Deodoro. UP612, CCO.
    10:32:23 UP612: 612 [na escuta|go_ahead].
    10:32:28 CCO: [UP612, restrição de trinta por hora na linha 2, do km 46 mais 400 ao 46|restrict_speed train=UP612 speed=30 line=2 km=46.4 to_km=46]. [Repete pra mim|asks_readback].
    10:32:40 UP612: [Trinta na linha 2, do 46 mais 400 ao 46, UP612|restrict_speed train=UP612 speed=30 line=2 km=46.4 to_km=46].
    10:32:49 CCO: [Isso|confirm]. Ainda não fincaram as placas, se guia pelo pontilhão.
    10:32:57 UP612: Conheço o lugar, toda chuva ele afunda.
d1-recado-pelo-colega:
  why: "The controller sends a departure authority through another driver, and the addressee runs on it."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.2.1"], severity: major}]
  innocent: []
  text: |
    11:15:00 CCO: UG127, CCO chamando.
    11:15:20 CCO: UG127, UG127, tá me ouvindo?
    11:15:34 UG130: CCO, aqui o UG130. O rádio fixo dele tá com mau contato, eu tô vendo ele sacudir o fone daqui.
    11:15:46 CCO: E o portátil dele?
    11:15:50 UG130: Descarregado. O carregador da sala dos maquinistas de Magé queimou semana passada.
    11:16:01 CCO: Já pedi outro três vezes. Faz o seguinte, grita aí [pro 127 que ele tá liberado de Magé até Citrolândia|authorise_departure train=127 from=Magé to=Citrolândia].
    11:16:13 UG130: [127 liberado de Magé até Citrolândia|authorise_departure train=127 from=Magé to=Citrolândia], vou lá falar.
    11:16:20 CCO: [Isso aí|confirm].
    11:17:45 UG130: Recado dado, ele fez joinha. [O 127 tá saindo de Magé|report_departure train=127 from=Magé].
    11:17:54 CCO: Valeu, 130. O abastecimento do seu já acabou?
    11:18:02 UG130: Tão enrolando a mangueira. Entraram oitocentos litros.
    11:33:10 UG127: CCO, UG127, voltou o rádio, era o plugue. [Cheguei em Citrolândia, parado|report_arrival train=UG127 at=Citrolândia].
    11:33:20 CCO: [Ciente|acknowledge], 127, agora tá alto e claro.
    11:33:31 Supervisor: CCO, Supervisor. Eu tava ouvindo. [Licença não se manda por recado, tem que ser direto com o maquinista|reproach].
    11:33:43 CCO: [Mandei pelo colega pra não segurar o trem, sei que não podia|admission].
    11:33:51 Supervisor: Em Magé tem telefone na agência. Da próxima vez ele desce e liga.
d1-en-tamper-night-clean:
  why: "A night BO is asked for, granted, extended in good time and handed back clear."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "Foreman Whitlock"]
  text: |
    00:40:00 Foreman Whitlock: Control, Foreman Whitlock with the welders.
    00:40:06 Control: Control here, [go ahead|go_ahead], Whitlock.
    00:40:12 Foreman Whitlock: Two welds tonight, the ones the ultrasonic car flagged. We're all at the van, outside the fence. [Requesting a BO on line 1, Austin to Queimados, for two hours|request_occupation line=1 from=Austin to=Queimados minutes=120].
    00:40:28 Control: Any plant, or just hand tools?
    00:40:33 Foreman Whitlock: A saw, a grinder and the gas. It all goes in on the field side.
    00:40:43 Control: Section's empty and the access signals are blocked. [BO granted to Foreman Whitlock, line 1, Austin to Queimados, until 02:40|grant_occupation line=1 from=Austin to=Queimados until=02:40].
    00:40:57 Foreman Whitlock: [BO granted, line 1, Austin to Queimados, until 02:40|grant_occupation line=1 from=Austin to=Queimados until=02:40], Whitlock.
    00:41:06 Control: [Read-back correct|confirm].
    02:15:00 Foreman Whitlock: Control, Whitlock. The second mould was damp and we had to start over. [Could I have until three|request_extension until=03:00]?
    02:15:12 Control: First empties aren't out of the depot before four. [Extended to 03:00|extend_occupation until=03:00], Whitlock.
    02:15:21 Foreman Whitlock: [Extended to 03:00|extend_occupation until=03:00], thanks.
    02:15:26 Control: [Correct|confirm].
    02:54:00 Foreman Whitlock: Control, Whitlock. Both ground and tested. [Everyone and everything is off line 1|report_clear line=1], and [I'm handing back line 1, Austin to Queimados|end_occupation line=1 from=Austin to=Queimados].
    02:54:15 Control: [Line 1, Austin to Queimados, handed back|end_occupation line=1 from=Austin to=Queimados]. What about the offcuts?
    02:54:24 Foreman Whitlock: On the van. Anything we leave round here has walked by breakfast.
    02:54:32 Control: Send the weld numbers to the day desk, would you?
d1-caminhao-e-o-controle-ocupado:
  why: "The controller goes on with platform arrangements for another train before answering an SOS."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.8.1.2"], severity: critical}]
  innocent: ["UP733"]
  text: |
    17:48:00 UP740: CCO, UP740, meu letreiro travou em Japeri e o povo tá entrando enganado.
    17:48:09 CCO: 740, CCO. Já tentou desligar o módulo atrás do banco?
    17:48:16 UP740: Qual, o da tampa cinza?
    17:48:20 UP733: [SOS, SOS, SOS, UP733, linha 1, km 41|sos train=UP733 line=1 km=41], [muro desabou em cima da via|report_hazard cause=obstruction line=1 km=41]!
    17:48:30 CCO: Esse mesmo, 740. Desliga, conta até dez e liga de novo.
    17:48:38 UP740: Apagou tudo aqui.
    17:48:43 CCO: É normal, 740, ele demora a carregar. Depois digita o código do destino.
    17:48:52 UP733: [SOS, SOS, SOS, UP733, linha 1, km 41|sos train=UP733 line=1 km=41]! [Tem entulho nas duas linhas|report_hazard cause=obstruction km=41], Controle, responde!
    17:49:02 CCO: [UP733, SOS recebido, linha 1, km 41|answer_sos train=UP733 line=1 km=41]. [Todos os trens do ramal, parem imediatamente|stop_all].
    17:49:12 UP740: [UP740 parando|hold train=UP740].
    17:49:18 CCO: 733, chegou a bater?
    17:49:23 UP733: Não, faltaram uns vinte metros. [Eu gritando SOS e você ensinando a mexer em letreiro|reproach]!
    17:49:33 CCO: [Eu ouvi a primeira e quis terminar com o outro, falha minha|admission]. UP733, [faça a proteção do trem|protect_train train=UP733].
    17:49:44 UP733: [Fazendo a proteção, UP733|protect_train train=UP733].
    17:49:50 CCO: [Correto|confirm]. Via permanente e Defesa Civil já estão sendo chamadas.
    17:50:02 UP733: Avisa que o acesso é pela rua do ferro-velho, a outra tá alagada.
d1-sessenta-na-ponte:
  why: "The driver repeats a 20 km/h restriction and later boasts of making up time through it at fifty."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG154", clauses: ["1.5.3.1", "1.5.9.2", "1.6.8"], severity: major}]
  innocent: ["CCO"]
  text: |
    16:05:00 UG154: CCO, UG154 [parado em Suruí|report_position train=UG154 motion=stopped at=Suruí], [pronto pra descer pra Parque Estrela|request_departure train=UG154 from=Suruí to=Parque Estrela].
    16:05:10 CCO: UG154, CCO. Antes anota: [cautela de vinte do km 45 ao 44|restrict_speed train=UG154 speed=20 km=45 to_km=44], cabeceira da ponte cedendo. [Repita|asks_readback].
    16:05:23 UG154: [Vinte do 45 ao 44|restrict_speed train=UG154 speed=20 km=45 to_km=44], UG154.
    16:05:30 CCO: [Correto|confirm]. [UG154 autorizado de Suruí até Parque Estrela|authorise_departure train=UG154 from=Suruí to=Parque Estrela].
    16:05:39 UG154: [UG154 autorizado de Suruí até Parque Estrela|authorise_departure train=UG154 from=Suruí to=Parque Estrela].
    16:05:46 CCO: [Positivo|confirm].
    16:05:50 UG154: O elétrico espera a baldeação? Tô com doze de atraso e o trem entupido.
    16:05:59 CCO: Vou conversar com a mesa do outro ramal, não prometo.
    16:17:20 UG154: CCO, [154 encostado e parado em Parque Estrela|report_arrival train=154 at=Parque Estrela].
    16:17:28 CCO: [Ciente|acknowledge], 154. Rápido, hein? A máquina melhorou depois do filtro novo?
    16:17:37 UG154: Tá outra. E a ponte nem balança, viu, [cruzei ela a cinquenta e não senti nada|admission].
    16:17:47 CCO: Cinquenta? [Você cotejou vinte comigo e desrespeitou a cautela|reproach].
    16:17:55 UG154: Era pra salvar a baldeação do pessoal.
    16:18:02 CCO: Agora eu tenho que mandar a ronda olhar a cabeceira antes do próximo. A fita do velocímetro vai ser recolhida.
    16:18:14 UG154: [Tá entendido|acknowledge].

d2-sinal-apagado-de-sempre:
  why: "Asking about a lamp repair, the driver lets out that he has just run past the dark signal without calling."
  line: japeri
  lang: pt-BR
  must: [{who: "UP246", clauses: ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n"], severity: critical}]
  innocent: ["CCO"]
  text: |
    19:12:00 CCO: UP246, CCO.
    19:12:05 UP246: 246, [manda|go_ahead].
    19:12:09 CCO: Uma passageira esqueceu uma pasta de exames no seu terceiro carro. Azul, de elástico.
    19:12:19 UP246: O segurança já me entregou, tá aqui na cabine.
    19:12:25 CCO: Ótimo, deixa com o agente de Deodoro que ela vai buscar.
    19:12:32 UP246: Deixo. Aproveitando, a sinalização tá sabendo da lâmpada lá de Austin?
    19:12:40 CCO: Que lâmpada? No meu painel não tem alarme.
    19:12:46 UP246: [O 44B tá todo apagado|report_signal signal=44B state=dark]. Como o anterior tava verde, [eu nem parei, toquei direto|admission].
    19:12:57 CCO: [Sinal apagado vale como vermelho, 246, você não podia ter passado sem falar comigo|reproach]. [Onde você tá|ask_position train=246]?
    19:13:08 UP246: [Parado na plataforma de Nova Iguaçu, linha 2|report_position motion=stopped at=Nova Iguaçu line=2].
    19:13:14 CCO: [Então fica aí, UP246, não parte|hold train=UP246].
    19:13:20 UP246: [UP246 não parte|hold train=UP246]. Abro as portas de novo?
    19:13:27 CCO: Abre e deixa abertas. Viu se tinha cabo pendurado, armário arrombado?
    19:13:36 UP246: A porta do abrigo tava escancarada, agora que você falou.
    19:13:44 CCO: Furto outra vez. Tô acionando a patrimonial e o plantão da sinalização.
d2-bo-devolvido-com-trole:
  why: "The foreman hands back while two men are still pushing the trolley along the line."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Encarregado Nogueira", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: critical}]
  innocent: ["CCO"]
  text: |
    12:00:00 Encarregado Nogueira: Controle, Encarregado Nogueira. [Solicito BO entre Magé e Citrolândia, uma hora|request_occupation from=Magé to=Citrolândia minutes=60], pra limpeza de bueiro.
    12:00:12 CCO: Nogueira, CCO. É o que transbordou domingo?
    12:00:17 Encarregado Nogueira: Ele mesmo. Tem até sofá lá dentro.
    12:00:24 CCO: [Concedido o BO de Magé a Citrolândia até as treze horas|grant_occupation from=Magé to=Citrolândia until=13:00], Encarregado Nogueira.
    12:00:34 Encarregado Nogueira: [Magé a Citrolândia, BO meu até as treze|grant_occupation from=Magé to=Citrolândia until=13:00].
    12:00:41 CCO: [Exato|confirm].
    12:56:00 Encarregado Nogueira: Controle, Nogueira, [devolvendo o trecho Magé a Citrolândia|end_occupation from=Magé to=Citrolândia].
    12:56:09 CCO: [Magé a Citrolândia devolvido|end_occupation from=Magé to=Citrolândia]. A água tá correndo?
    12:56:16 Encarregado Nogueira: Que é uma beleza. Enchemos dezoito sacos.
    12:56:23 CCO: E o entulho fica aí? Porque senão a chuva leva tudo de volta.
    12:56:30 Encarregado Nogueira: Fica nada. [O Zeca e o ajudante tão empurrando o trole pela linha|report_not_clear] até a passagem de nível, o caminhão espera lá.
    12:56:42 CCO: Peraí. [Você me entregou a via com trole e dois homens em cima dela|reproach]!
    12:56:50 Encarregado Nogueira: São trezentos metros. [Devolvi antes pra não estourar o horário|admission].
    12:56:58 CCO: Era só pedir mais tempo. O trecho continua fechado pra mim. [Me chama quando tiver tudo fora|planned report_clear].
    13:04:30 Encarregado Nogueira: Controle, Nogueira. Trole no caminhão, [agora não tem mais ninguém nem nada na via|report_clear]. [Entrego Magé a Citrolândia|end_occupation from=Magé to=Citrolândia].
    13:04:42 CCO: [Recebido o trecho de Magé a Citrolândia|end_occupation from=Magé to=Citrolândia], Nogueira.
d2-en-trainee-questions-clean:
  why: "A driver with a trainee aboard talks over an old signal incident and is told a restriction properly."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP315"]
  text: |
    10:05:00 UP315: Control, UP315, at the buffer end in Deodoro with a trainee up front today.
    10:05:08 Control: Morning, 315, Control. Name for the sheet?
    10:05:13 UP315: Pereira, second week of route learning. She's only watching.
    10:05:21 Control: Then she can watch you copy this. [UP315, 40 kilometres an hour on line 1 from km 30 to km 31|restrict_speed train=UP315 speed=40 line=1 km=30 to_km=31]. [Repeat, please|asks_readback].
    10:05:34 UP315: [Forty, line 1, km 30 to 31, UP315|restrict_speed train=UP315 speed=40 line=1 km=30 to_km=31].
    10:05:41 Control: [All correct|confirm].
    10:05:46 UP315: She's asking what it's for.
    10:05:51 Control: Fresh ballast. It needs a few days of traffic to bed down.
    10:06:00 UP315: And she wants to know why 35A has that big hood on it.
    10:06:07 Control: Low sun. [Years back a fellow went through it at red|recalled report_signal] and the inquiry had it fitted.
    10:06:18 UP315: I've told her, [if it's ever dark you stop and report it|recalled report_signal], same as a red.
    10:06:27 Control: Couldn't have put it better. How many trips has she got left?
    10:06:34 UP315: Eleven, then the written paper.
    10:06:40 Control: Bring her up to the control room one afternoon. It helps to see the panel.
    10:06:48 UP315: I'll ask the roster clerk.
d2-recuo-sem-supervisor:
  why: "The controller authorises a reverse movement and says in passing that he has not reached the Supervisor."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.7.2.1"], severity: critical}]
  innocent: ["Supervisor"]
  text: |
    14:22:00 UP109: CCO, UP109.
    14:22:04 CCO: CCO, [pode mandar|go_ahead].
    14:22:09 UP109: O freio demorou a pegar e eu fiquei com dois carros fora da plataforma em Mesquita. Não abri porta.
    14:22:20 CCO: Dá pra desembarcar só pelos de trás?
    14:22:25 UP109: Esse trem não tem passagem entre os carros, e tem cadeirante no primeiro. [Peço pra recuar uns cinquenta metros|request_reverse].
    14:22:37 CCO: Atrás de você tá vazio. [UP109, pode recuar até a plataforma de Mesquita, a cinco por hora|authorise_reverse train=UP109 to=Mesquita speed=5].
    14:22:48 UP109: [Recuar até Mesquita a cinco, UP109|authorise_reverse train=UP109 to=Mesquita speed=5].
    14:22:54 CCO: [Confere|confirm].
    14:25:10 UP109: CCO, [109 recuou|report_reversal train=109], trem todo na plataforma, o agente tá botando a rampa.
    14:25:19 CCO: [Ciente|acknowledge]. Faz um teste de freio parado e me diz a pressão.
    14:25:50 UP109: Cilindro subindo normal, três e oito. Deve ter sido graxa no trilho.
    14:26:05 Supervisor: CCO, Supervisor. Vi um trem andando pra trás no painel. Que foi isso?
    14:26:13 CCO: Ajuste de parada do 109. O senhor tava na reunião, [aí eu resolvi sozinho, sem consultar|admission].
    14:26:23 Supervisor: Eu ando com o portátil na cintura. [Recuo sem o meu de acordo não existe, nem de um metro|reproach].
    14:26:33 CCO: [Entendido|acknowledge], chefe.
    14:26:38 Supervisor: E manda ver aquele lubrificador, que é a segunda patinação da semana.
d2-cruzamento-em-mage-limpo:
  why: "A crossing at Magé is announced, the waiting train is held, and it leaves only after the other's arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG205", "UG208"]
  text: |
    08:14:00 UG208: CCO, UG208 [parado em Citrolândia|report_position train=UG208 motion=stopped at=Citrolândia], [me dá Magé|request_departure train=UG208 from=Citrolândia to=Magé]?
    08:14:08 CCO: CCO pro [UG208, licenciado de Citrolândia a Magé|authorise_departure train=UG208 from=Citrolândia to=Magé]. [Lá você cruza com o UG205|announce_crossing train=UG208 at=Magé other=UG205].
    08:14:19 UG208: [Licenciado de Citrolândia a Magé|authorise_departure train=UG208 from=Citrolândia to=Magé], [cruzo lá com o UG205|announce_crossing train=UG208 at=Magé other=UG205], UG208.
    08:14:27 CCO: [Perfeito|confirm].
    08:19:00 UG205: CCO, UG205, [tô parado em Magé|report_position train=UG205 motion=stopped at=Magé]. [Já dá pra subir|request_departure train=UG205 from=Magé]?
    08:19:08 CCO: [Negativo|correct], [205, aguarda aí|hold train=205]. [Cruzamento em Magé com o UG208|announce_crossing train=205 at=Magé other=UG208].
    08:19:17 UG205: [205 aguardando|hold train=205], [cruza em Magé com o UG208|announce_crossing train=205 at=Magé other=UG208]. Vou aproveitar pra ver o nível da água do radiador.
    08:19:28 CCO: [Correto|confirm]. Tá baixando muito?
    08:19:33 UG205: Dois dedos por viagem. O mecânico acha que é a abraçadeira.
    08:19:42 CCO: Completa aí, que lá em cima a torneira tá seca.
    08:28:10 UG208: CCO, [UG208 chegado em Magé, inteiro e parado dentro do marco|report_arrival train=UG208 at=Magé].
    08:28:19 CCO: [Ciente|acknowledge] [da chegada do UG208 em Magé|report_arrival train=UG208 at=Magé]. Como tá a feira do lado da linha?
    08:28:28 UG208: Hoje respeitaram a cerca. A guarda municipal tava lá.
    08:28:37 CCO: Milagre. [UG205, agora sim, autorizado de Magé até Citrolândia|authorise_departure train=UG205 from=Magé to=Citrolândia].
    08:28:46 UG205: [UG205 autorizado de Magé até Citrolândia|authorise_departure train=UG205 from=Magé to=Citrolândia]. Radiador completo.
    08:28:53 CCO: [Cotejo correto|confirm].
    08:43:00 UG205: CCO, [205 parou em Citrolândia, chegada feita|report_arrival train=205 at=Citrolândia]. Temperatura não mexeu.
    08:43:09 CCO: [Anotado|acknowledge], 205.
d2-quando-ele-encostar:
  why: "Busy with the handover, the controller gives an authority to be used once another train arrives, with no further call."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["UG416"]
  text: |
    13:46:00 UG416: CCO, UG416 [parado em Guapimirim|report_position train=UG416 motion=stopped at=Guapimirim], [pede licença até Parada Modelo|request_departure train=UG416 from=Guapimirim to=Parada Modelo].
    13:46:10 CCO: Aqui CCO. [UG416, vai de Guapimirim até Parada Modelo, autorizado|authorise_departure train=UG416 from=Guapimirim to=Parada Modelo].
    13:46:18 UG416: [Autorizado de Guapimirim até Parada Modelo, UG416|authorise_departure train=UG416 from=Guapimirim to=Parada Modelo].
    13:46:24 CCO: [Correto|confirm].
    13:47:30 UG413: CCO, UG413, [parado em Parada Modelo|report_position train=UG413 motion=stopped at=Parada Modelo]. Demora muito? Tem excursão de escola aqui dentro e a professora tá perguntando.
    13:47:42 CCO: Uns seis minutos. Quantas crianças?
    13:47:47 UG413: Trinta e poucas, todas no primeiro carro.
    13:47:54 CCO: Vou pedir apoio pro desembarque. Ó, eu vou fechar o livro pra passar o turno, então [assim que o 416 encostar aí você já sai pra Guapimirim, não precisa me chamar|conditional authorise_departure train=413 to=Guapimirim].
    13:48:09 UG413: Controle, [assim eu não aceito, não|challenge]. [Licença adiantada é proibido|reproach].
    13:48:17 CCO: É só pra você não ficar preso na troca de mesa.
    13:48:23 UG413: Prefiro ficar preso. [Daqui eu não saio|hold] sem licença nova.
    13:48:31 CCO: Tá certo, [quis ganhar tempo e fiz o que não devia|admission]. [Desconsidera aquilo|disregard].
    13:53:40 UG416: CCO, [UG416 com chegada em Parada Modelo, parado|report_arrival train=UG416 at=Parada Modelo].
    13:53:48 CCO: [Ciente|acknowledge], 416. [UG413 autorizado de Parada Modelo a Guapimirim|authorise_departure train=UG413 from=Parada Modelo to=Guapimirim].
    13:53:58 UG413: [UG413 autorizado de Parada Modelo a Guapimirim|authorise_departure train=UG413 from=Parada Modelo to=Guapimirim].
    13:54:05 CCO: [Isso mesmo|confirm]. Quem assume agora é a Rosângela, ela já sabe das crianças.
d2-en-fixed-it-and-went:
  why: "After a breakdown and a rescue request, the driver mends the fault and moves off without any authority to restart."
  line: japeri
  lang: en
  must: [{who: "UP851", clauses: ["3.8.2.1", "3.8.3", "2.6.2.3"], severity: critical}]
  innocent: ["Control"]
  text: |
    11:02:00 UP851: Control, UP851.
    11:02:04 Control: Control, [listening|go_ahead].
    11:02:09 UP851: [I've lost all traction, line 1, km 51|report_failure line=1 km=51]. Line volts are there but the main breaker won't stay in.
    11:02:21 Control: Have you tried dropping the pans and keying out?
    11:02:27 UP851: Twice. [You'd better send something to push me|request_rescue].
    11:02:35 Control: [Understood|acknowledge]. [UP851, protect your train|protect_train train=UP851] and [don't move it without my word|hold train=UP851].
    11:02:44 UP851: [Protecting the train|protect_train train=UP851], [not moving|hold train=UP851], UP851.
    11:02:50 Control: [Correct|confirm]. There's an empty set in the sidings, I'm just hunting for a driver. How many on board?
    11:03:00 UP851: Two hundred or so, and it's warming up in there.
    11:14:20 UP851: Control, 851, good news. It was a loose plug in the relay cupboard. [You can forget the rescue|cancel_rescue train=851].
    11:14:31 Control: Is it holding under load, though?
    11:14:36 UP851: Seems to be, [I'm doing fifty through km 53|report_position motion=moving speed=50 km=53] and no flicker.
    11:14:44 Control: You're what? [I gave you no authority to restart|reproach]. [Stop now, UP851|hold train=UP851].
    11:14:52 UP851: [Stopping|hold train=UP851], UP851. People were forcing the doors, so [I just took off as soon as she picked up|admission].
    11:15:04 Control: Do you know if anybody got down onto the track?
    11:15:10 UP851: Door light's on, but I couldn't swear to it.
    11:15:17 Control: Then security will have to walk that stretch. Tell the passengers ten more minutes.
d2-passou-do-limite-conversando:
  why: "Authorised only to Citrolândia, the driver turns up at Parada Modelo."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG509", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    18:30:00 UG509: ô cco ug quinhentos e nove [parado em magé|report_position train=UG509 motion=stopped at=Magé] [querendo seguir|request_departure train=UG509 from=Magé]
    18:30:08 CCO: cco falando [ug quinhentos e nove autorizado de magé até é até citrolândia|authorise_departure train=UG509 from=Magé to=Citrolândia]
    18:30:17 UG509: [quinhentos e nove de magé até citrolândia autorizado|authorise_departure train=509 from=Magé to=Citrolândia]
    18:30:23 CCO: [correto|confirm]
    18:30:28 UG509: ó o farol da direita tá fraquinho tá parecendo vela
    18:30:35 CCO: o outro e o de cima tão bons
    18:30:40 UG509: tão bons é só esse mesmo
    18:30:45 CCO: vou deixar pro eletricista da noite
    18:52:00 CCO: quinhentos e nove cco [cadê você|ask_position train=509]
    18:52:08 UG509: [acabei de parar em parada modelo|report_arrival at=Parada Modelo] ia te chamar pra falar que a plataforma aqui tá sem luz
    18:52:18 CCO: parada modelo rapaz [tua licença acabava em citrolândia você rodou um trecho inteiro sem autorização|reproach]
    18:52:29 UG509: ih caramba é que todo dia vem direto né [eu fui no automático e passei do limite|admission]
    18:52:39 CCO: [quinhentos e nove não sai daí|hold train=509] eu tinha turma pra entrar nesse trecho
    18:52:47 UG509: [quinhentos e nove fica parado|hold train=509]
    18:52:52 CCO: [isso|confirm] vai um reserva de carro te render e deixa a luz do salão acesa pra clarear a plataforma
d2-sinal-fechado-bem-feito:
  why: "A signal fails at stop; the driver waits, checks are made and the authority is given with speed and read back."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["UP927"]
  text: |
    05:50:00 UP927: CCO, UP927, [parado na linha 1 em Nova Iguaçu|report_position train=UP927 motion=stopped line=1 at=Nova Iguaçu], [com o 35A vermelho|report_signal train=UP927 signal=35A state=stop] faz três minutos.
    05:50:11 CCO: 927, CCO. Tô comandando e ele não obedece. [Aguarda aí|hold train=927] que o técnico tá no abrigo.
    05:50:20 UP927: [Aguardando|hold train=927], 927. É aquele relé de ontem?
    05:50:26 CCO: Parece que é fusível. Desde o raio de terça esse armário não sossega.
    05:53:00 CCO: 927, ele vai ter que buscar peça. Bloco à frente livre, sem rota conflitante, sinais opostos bloqueados. [O AMV 41 tá grampeado|report_points_secured points=41]. [Confere daí a posição das agulhas|check_points train=927 points=41].
    05:53:19 UP927: [AMV 41 feito pra reta, agulha bem encostada|report_points_set points=41]. [Peço autorização pra passar o 35A|request_pass_signal signal=35A].
    05:53:30 CCO: [UP927 autorizado a ultrapassar o sinal 35A fechado, linha 1, a dez por hora|authorise_pass_signal train=UP927 signal=35A line=1 speed=10]. [Coteje|asks_readback].
    05:53:42 UP927: Picotou. [Repete a velocidade|say_again]?
    05:53:46 CCO: [Dez por hora|fragment speed=10].
    05:53:51 UP927: [UP927 autorizado a ultrapassar o 35A fechado, linha 1, dez por hora|authorise_pass_signal train=UP927 signal=35A line=1 speed=10].
    05:54:01 CCO: [Correto|confirm].
    05:58:20 UP927: CCO, 927. O sinal seguinte tava verde, tudo normal daqui pra frente.
    05:58:28 CCO: [Ciente|acknowledge]. Vou lançar oito minutos na conta da sinalização.
    05:58:35 UP927: Lança mesmo, que mês passado caiu na minha.
d2-linha-trocada-no-cotejo:
  why: "A BO granted on line 2 is read back as line 1 and confirmed; the gang goes onto the open line."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2"], severity: critical}, {who: "Encarregado Brandão", clauses: ["1.4.1.6", "1.1.5.2q", "3.6.2.3"], severity: critical}]
  innocent: []
  text: |
    23:31:00 Encarregado Brandão: CCO, Encarregado Brandão, da solda.
    23:31:06 CCO: CCO [na escuta|go_ahead], Brandão, fala rápido que eu tô com o telefone na outra orelha.
    23:31:13 Encarregado Brandão: [Queria o BO da linha 2 de Nilópolis a Nova Iguaçu, duas horas|request_occupation line=2 from=Nilópolis to=Nova Iguaçu minutes=120].
    23:31:23 CCO: Sinais de acesso bloqueados. [Tá concedido, linha 2, Nilópolis a Nova Iguaçu, até uma e meia|grant_occupation line=2 from=Nilópolis to=Nova Iguaçu until=01:30].
    23:31:34 Encarregado Brandão: [Concedido linha 1, Nilópolis a Nova Iguaçu, até uma e meia|grant_occupation line=1 from=Nilópolis to=Nova Iguaçu until=01:30].
    23:31:42 CCO: [Isso, isso|confirm], bom serviço.
    23:40:00 Encarregado Brandão: CCO, Brandão. Quem marcou essa trinca? Não acho a tinta amarela em lugar nenhum.
    23:40:10 CCO: Foi o ultrassom, quinta-feira. No laudo tá trilho externo, em frente ao poste dezoito.
    23:40:20 Encarregado Brandão: Pois é, [tô com a turma toda em cima da linha 1 no km 31|report_not_clear line=1 km=31], de lanterna, e nada.
    23:40:30 CCO: Na 1? Tira todo mundo daí já! [Você tá fora do seu bloqueio, essa linha tá aberta pro tráfego|reproach]!
    23:40:39 Encarregado Brandão: [Eu cotejei a 1 e você confirmou errado|reproach]!
    23:40:45 CCO: [Confirmei sem prestar atenção|admission]. [Já saíram todos da linha 1|ask_clear line=1]?
    23:41:05 Encarregado Brandão: [Linha 1 desimpedida, gente e ferramenta|report_clear line=1].
    23:41:12 CCO: Respira aí e conta os homens de novo. Vou ter que chamar a supervisão pra ouvir a gravação.
    23:41:22 Encarregado Brandão: Seis. Tá todo mundo aqui na cerca.

d3-chegada-da-curva:
  why: "The driver gives his arrival while still running, and the truth comes out when he is asked about the platform."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG621", clauses: ["3.5.2.4", "1.4.2.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    10:00:00 UG621: CCO, UG621 [aqui parado em Parque Estrela|report_position train=UG621 motion=stopped at=Parque Estrela], [no aguardo de licença pra Suruí|request_departure train=UG621 from=Parque Estrela to=Suruí].
    10:00:10 CCO: CCO. [UG621 tem licença de Parque Estrela até Suruí|authorise_departure train=UG621 from=Parque Estrela to=Suruí].
    10:00:18 UG621: [Licença de Parque Estrela até Suruí, UG621|authorise_departure train=UG621 from=Parque Estrela to=Suruí].
    10:00:24 CCO: [Tá certo|confirm]. Lá vai embarcar o malote da bilheteria, dois volumes.
    10:00:32 UG621: Com lacre? Da outra vez veio aberto e sobrou pra mim.
    10:00:39 CCO: Com lacre e guia. Confere antes de assinar.
    10:13:00 UG621: CCO, [621 chegou em Suruí|report_arrival train=621 at=Suruí].
    10:13:06 CCO: [Ciente|acknowledge]. A moça do malote tá na plataforma?
    10:13:12 UG621: Daqui ainda não dá pra ver, [tô fazendo a curva do km 47|report_position motion=moving km=47].
    10:13:20 CCO: Ué. [Você me deu chegada com o trem rodando no trecho|reproach].
    10:13:27 UG621: [Dei um pouquinho antes pra adiantar teu lado|admission].
    10:13:33 CCO: Não adianta nada, eu já tava riscando você do gráfico. [Chama de novo quando tiver parado lá|planned report_arrival].
    10:15:30 UG621: CCO, agora é de verdade, [UG621 parado em Suruí, chegada completa|report_arrival train=UG621 at=Suruí].
    10:15:39 CCO: [UG621 chegado em Suruí|report_arrival train=UG621 at=Suruí], [ciente|acknowledge].
    10:15:46 UG621: E o malote tá aqui, dois volumes, lacre bom.
d3-en-one-sos-no-place:
  why: "The driver says SOS once with no prefix, line or place, and Control has to drag the details out."
  line: japeri
  lang: en
  must: [{who: "UP462", clauses: ["3.8.1.1"], severity: major}]
  innocent: ["Control", "UP467"]
  text: |
    16:40:00 UP467: Control, UP467. Is the lift at Queimados back in service? I've a man with a walking frame asking.
    16:40:10 Control: Control to 467, since noon, yes. Staff will meet him.
    16:40:25 UP462: [SOS|sos]! [There's a bloke lying between the rails|report_hazard cause=person]!
    16:40:31 Control: [SOS received|answer_sos]. [All trains stop, all trains stop|stop_all]. [Who's calling, and where|say_again]?
    16:40:39 UP462: Just after the footbridge, by the water tower!
    16:40:44 Control: I need your number, line and kilometre, driver.
    16:40:50 UP462: Sorry. [UP462, line 2, km 42|fragment train=UP462 line=2 km=42]. I pulled up short of him.
    16:40:58 Control: [UP462, I have your SOS, line 2, km 42|answer_sos train=UP462 line=2 km=42]. Is he moving?
    16:41:06 UP462: He's sat up. Drunk, I think. He's got one shoe.
    16:41:13 UP467: [UP467 is stopped at Mesquita|report_position train=UP467 motion=stopped at=Mesquita].
    16:41:19 Control: Thanks, 467. [UP462, protect your train|protect_train train=UP462]. Ambulance and security are on the way.
    16:41:28 UP462: [UP462 protecting the train|protect_train train=UP462].
    16:47:00 UP462: Control, 462. Security have walked him out through the gate, not a scratch.
    16:47:09 Control: Good. For later: [an SOS goes out three times with who and where, and yours had none of it|reproach].
    16:47:19 UP462: I know. [My mind went blank and I left the whole lot out|admission].
    16:47:26 Control: Happens. Are you fit to carry on, or do you want relief?
    16:47:33 UP462: Give me five minutes and some water.
d3-rocada-sem-bo:
  why: "A foreman rings about a spare part and gives away that his gang is tightening joints on line 1 with no block or time release."
  line: japeri
  lang: pt-BR
  must: [{who: "Encarregado Siqueira", clauses: ["3.6.2.3"], severity: critical}]
  innocent: ["CCO", "UP335"]
  text: |
    09:25:00 Encarregado Siqueira: Ô Controle, Siqueira, encarregado da turma de Queimados.
    09:25:07 CCO: Controle, [diga lá|go_ahead], Siqueira.
    09:25:12 Encarregado Siqueira: Consegue um contato com o almoxarifado? Meu celular não pega e eu preciso de parafuso de tala.
    09:25:23 CCO: Consigo. Quantos e de qual?
    09:25:28 Encarregado Siqueira: Uma dúzia, de uma polegada, com arruela de pressão. Os que a gente tirou saíram espanados.
    09:25:39 CCO: Tirou de onde? Eu não tenho serviço seu aberto hoje.
    09:25:46 Encarregado Siqueira: Da junta. [Os meninos tão ali na linha 1, km 50, com a tala aberta|report_not_clear line=1 km=50]. Como era coisa de dez minutos, [nem pedi bloqueio|admission].
    09:25:58 CCO: [UP335, pare imediatamente|hold train=UP335]!
    09:26:03 UP335: [UP335 parando|hold train=UP335].
    09:26:30 UP335: CCO, [335 parado no km 46, linha 1|report_position train=335 motion=stopped km=46 line=1]. Que houve?
    09:26:38 CCO: [Tem homem trabalhando no km 50 da linha 1|report_not_clear line=1 km=50]. [Permaneça parado|hold].
    09:26:46 UP335: [Permaneço parado|hold train=335], 335.
    09:26:52 CCO: Siqueira, [você desmontou junta com a linha em tráfego, sem BO|reproach]. Tinha trem a quatro quilômetros de vocês.
    09:27:04 Encarregado Siqueira: Eu botei um olheiro com apito.
    09:27:09 CCO: Apito não segura trem em trilho solto. Quantos parafusos bons você tem aí?
    09:27:18 Encarregado Siqueira: Dois. Dá pra tirar mais dois do desvio morto.
    09:27:26 CCO: Tira o pessoal da via primeiro. O engenheiro de plantão tá indo praí.
d3-dois-no-mesmo-trecho:
  why: "The controller, taken up with a fuel question, authorises a follower into a section whose first train has not arrived."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["WG701", "UG703"]
  text: |
    06:05:00 WG701: CCO, WG701, lastro com cinco vagões, [parado em Suruí|report_position train=WG701 motion=stopped at=Suruí], [solicitando Magé|request_departure train=WG701 from=Suruí to=Magé].
    06:05:11 CCO: Bom dia, CCO. [WG701 liberado de Suruí até Magé|authorise_departure train=WG701 from=Suruí to=Magé].
    06:05:19 WG701: [Liberado de Suruí até Magé, WG701|authorise_departure train=WG701 from=Suruí to=Magé].
    06:05:25 CCO: [Correto|confirm]. A pedreira carregou cheio?
    06:05:31 WG701: Até a boca. Vai ser subida de tartaruga.
    06:21:00 UG703: CCO, UG703, [parado em Suruí|report_position train=UG703 motion=stopped at=Suruí]. Meu marcador de diesel tá em um quarto, isso fecha o dia?
    06:21:11 CCO: Deixa eu ver a planilha. Abasteceram ontem à noite, deve ser a boia. Olha no visor do tanque.
    06:21:50 UG703: No visor tá três quartos. É a boia mesmo. [Posso ir pra Magé|request_departure to=Magé]?
    06:21:58 CCO: [UG703 liberado de Suruí até Magé|authorise_departure train=UG703 from=Suruí to=Magé].
    06:22:05 UG703: [UG703 liberado de Suruí até Magé|authorise_departure train=UG703 from=Suruí to=Magé].
    06:22:11 CCO: [Correto|confirm].
    06:22:40 WG701: CCO, WG701! [Eu ainda não cheguei|denied report_arrival], [tô me arrastando no km 54|report_position train=WG701 motion=moving km=54]! [Você botou outro trem no meu trecho|reproach]!
    06:22:50 CCO: [UG703, não parta|hold train=UG703], [sua licença está cancelada|cancel_authority train=UG703].
    06:22:57 UG703: [Licença cancelada|cancel_authority train=UG703], [UG703 fica parado|hold train=UG703]. Nem tinha soltado o freio.
    06:23:05 CCO: [Certo|confirm]. [Eu dei o lastro por chegado pelo relógio, sem ter o aviso|admission].
    06:31:00 WG701: CCO, [WG701 chegou em Magé, completo e parado|report_arrival train=WG701 at=Magé].
    06:31:08 CCO: [Ciente|acknowledge], 701. A turma da descarga tá na ponta do pátio.
d3-en-cattle-and-coffee-urn-clean:
  why: "A driver mishears the limit, is corrected before moving, and the rest is talk about fences and a horn."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG822"]
  text: |
    14:10:00 UG822: Control, this is UG822.
    14:10:05 Control: Control. [Send it|go_ahead], 822.
    14:10:10 UG822: The low note on my horn's gone. High note's fine. Am I all right to stay in service like that?
    14:10:20 Control: Fitter says one good tone will do until tonight. Lean on it a bit at the crossings.
    14:10:29 UG822: Will do. [I'm at a stand in Magé|report_position motion=stopped at=Magé], [looking for the road south|request_departure from=Magé].
    14:10:37 Control: [UG822, proceed from Magé as far as Suruí|authorise_departure train=UG822 from=Magé to=Suruí].
    14:10:44 UG822: [Magé as far as Saracuruna, UG822|authorise_departure train=UG822 from=Magé to=Saracuruna].
    14:10:50 Control: [Negative|correct]. [As far as Suruí|fragment to=Suruí]. [Give it to me again|asks_readback].
    14:10:57 UG822: [UG822, proceed Magé as far as Suruí|authorise_departure train=UG822 from=Magé to=Suruí].
    14:11:03 Control: [Now you've got it|confirm]. On your way, see if the farmer's mended his fence, would you?
    14:26:00 UG822: Control, [UG822 arrived Suruí and stopped|report_arrival train=UG822 at=Suruí].
    14:26:07 Control: [Roger|acknowledge], 822. And the fence?
    14:26:12 UG822: New posts, four strands, cows all on the proper side of it.
    14:26:20 Control: Only took three letters from the legal department. I'll close the ticket.
    14:26:28 UG822: The whistle board just past it could do with a wash, while you're writing.
d3-pode-seguir-sem-limite:
  why: "The controller gives an authority with no limit and lets the matter rest until the Supervisor steps in."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.2.3", "3.5.2.3"], severity: major}]
  innocent: ["Supervisor"]
  text: |
    20:40:00 UG935: CCO, boa noite, UG935.
    20:40:05 CCO: Boa noite, CCO [copiando|go_ahead].
    20:40:10 UG935: Sou o último de hoje, né? Onde eu deixo a composição pra pernoite?
    20:40:18 CCO: No desvio do lado da caixa d'água, a limpeza vai lavar o piso. A chave fica com o vigia.
    20:40:28 UG935: E a van pra me trazer de volta?
    20:40:33 CCO: Confirmada, o motorista é o seu Ari.
    20:40:39 UG935: Então [tô pronto pra sair de Magé|request_departure from=Magé].
    20:40:45 CCO: [Pode tocar, 935, vai embora|authorise_departure train=935], só tem você no ramal.
    20:40:52 UG935: [935 tocando, liberado|authorise_departure train=935].
    20:40:57 CCO: [Isso|confirm].
    20:41:04 Supervisor: CCO, Supervisor. Liberado até onde? [Você deu licença sem limite|reproach].
    20:41:12 CCO: [É que de noite eu acabo soltando sem dizer o pátio|admission]. [935, segura aí|hold train=935].
    20:41:20 UG935: [Segurando|hold train=935], 935, ainda tô de porta aberta.
    20:41:27 CCO: [UG935 autorizado de Magé até Citrolândia|authorise_departure train=UG935 from=Magé to=Citrolândia], [repita|asks_readback].
    20:41:35 UG935: [Autorizado de Magé até Citrolândia, UG935|authorise_departure train=UG935 from=Magé to=Citrolândia].
    20:41:42 CCO: [Correto|confirm].
d3-rede-caida-limpo:
  why: "A wire down is reported by a proper SOS, answered at once, with trains stopped and the power cut."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP574", "UP579"]
  text: |
    15:15:00 UP579: CCO, UP579. Tá ventando muito aqui em cima, voando telha de zinco pra todo lado no bairro.
    15:15:10 CCO: CCO [ciente|acknowledge], 579. O alerta de temporal vai até as seis.
    15:16:02 UP574: [SOS, SOS, SOS, UP574, linha 2, km 57|sos train=UP574 line=2 km=57], [rede aérea arriada na minha frente|report_hazard cause=wire line=2 km=57].
    15:16:11 CCO: [UP574, seu SOS foi recebido, linha 2, km 57|answer_sos train=UP574 line=2 km=57]. [Atenção todos os trens, parada imediata|stop_all].
    15:16:21 UP579: [579 parando|hold train=579].
    15:16:26 UP574: [Desliga a energia das duas linhas no km 57, o cabo tá no chão faiscando|request_power_cut km=57 cause=wire].
    15:16:35 CCO: Energia, [corte nas linhas 1 e 2 de Engenheiro Pedreira a Japeri, rede caída no km 57|request_power_cut from=Engenheiro Pedreira to=Japeri km=57 cause=wire].
    15:17:20 CCO: 574, [rede desligada nas duas linhas|report_power_off]. Ainda não tá aterrada, ninguém desce. [Faça a proteção do trem pela cabine|protect_train train=574].
    15:17:32 UP574: [Rede desligada|report_power_off], ninguém desce, [574 fazendo a proteção|protect_train train=574].
    15:17:40 CCO: [Correto|confirm]. Pantógrafo foi atingido?
    15:17:46 UP574: Não chegou a encostar, parei uns cem metros antes. Foi um eucalipto que bateu no braço do poste.
    15:17:58 UP579: CCO, [579 parado na plataforma de Queimados|report_position train=579 motion=stopped at=Queimados]. O que eu digo pro pessoal?
    15:18:07 CCO: Circulação suspensa sem previsão, e a estação vai dar o vale do ônibus.
    15:18:17 UP574: E eu, quanto de bateria eu tenho pra ventilação?
    15:18:24 CCO: Uns quarenta e cinco minutos. Apaga metade da iluminação. A equipe da rede chega em vinte e cinco.
    15:18:35 UP574: [Copiado|acknowledge].
d3-so-ciente-na-cautela:
  why: "A restriction is answered with a bare ciente, which the controller lets stand; the driver turns out not to have noted it."
  line: japeri
  lang: pt-BR
  must: [{who: "UP683", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}, {who: "CCO", clauses: ["1.4.1.2", "2.2.7", "2.6.8", "1.1.5.1m"], severity: major}]
  innocent: []
  text: |
    07:33:00 CCO: UP683, é o CCO.
    07:33:05 UP683: 683, [QAP|go_ahead].
    07:33:10 CCO: [UP683, velocidade máxima de vinte e cinco na linha 1 entre o km 38 e o 39|restrict_speed train=UP683 speed=25 line=1 km=38 to_km=39], trilho com tala provisória.
    07:33:21 UP683: [QSL|acknowledge]. Vem cá, tem um ambulante com carrinho de bebida travando a minha porta toda estação.
    07:33:31 CCO: Qual carro?
    07:33:35 UP683: O quinto. Camisa verde, boné.
    07:33:41 CCO: A segurança tira ele em Nova Iguaçu. Valeu, 683.
    07:46:00 UP683: CCO, 683. Tiraram o homem, agora fecha de primeira.
    07:46:07 CCO: Beleza.
    07:46:12 UP683: Outra coisa, [aquele negócio de velocidade era em qual quilômetro mesmo|say_again]? [Eu respondi sem anotar e sem cotejar|admission].
    07:46:23 CCO: E [eu deixei passar sem te cobrar a repetição|admission]. Já tá quase em cima. [Vinte e cinco, linha 1, km 38 ao 39|restrict_speed speed=25 line=1 km=38 to_km=39], [repete agora|asks_readback].
    07:46:36 UP683: [UP683, vinte e cinco na linha 1, km 38 ao 39|restrict_speed train=UP683 speed=25 line=1 km=38 to_km=39].
    07:46:44 CCO: [Agora sim|confirm].
    07:46:49 UP683: Anotei na prancheta. Trocam esse trilho quando?
    07:46:55 CCO: Na madrugada, se a barra chegar.
d3-en-tell-him-he-can-pass:
  why: "Control sends an authority past a signal through a foreman standing near the cab."
  line: japeri
  lang: en
  must: [{who: "Control", clauses: ["1.4.2.1"], severity: major}]
  innocent: ["Supervisor"]
  text: |
    08:52:00 Foreman Ellery: Control, Foreman Ellery, signals, at the Austin relay room.
    08:52:07 Control: Control, [go on|go_ahead], Ellery.
    08:52:12 Foreman Ellery: Rats have been at the tail cable. [44B is stuck at red|report_signal signal=44B state=stop] and will be until I've run a new one.
    08:52:23 Control: How long's that?
    08:52:27 Foreman Ellery: An hour, if the drum's on the van. You've got UP190 sat at it, by the way, and he says he can't hear you for hiss.
    08:52:39 Control: I've been calling him for five minutes. Block's clear, nothing's routed against him, no points. Walk over and [tell UP190 he may pass 44B at danger on line 2, at ten|authorise_pass_signal train=UP190 signal=44B line=2 speed=10].
    08:52:55 Foreman Ellery: [UP190 to pass 44B at danger, line 2, at ten|authorise_pass_signal train=UP190 signal=44B line=2 speed=10].
    08:53:02 Control: [That's it|confirm].
    08:54:30 Foreman Ellery: Told him. He's creeping away now.
    08:54:38 Supervisor: Control, Supervisor. [You've just passed a signal authority by word of mouth through somebody else, and that isn't allowed|reproach].
    08:54:50 Control: [I did, yes, I never spoke to the driver myself|admission]. I had three stacking up behind.
    08:54:59 Supervisor: Ellery could have handed him the portable. Is that cab radio booked?
    08:55:07 Control: It is now. There'll be a spare handset waiting for him at Nova Iguaçu.
    08:55:16 Foreman Ellery: And can somebody order bait boxes? This is the third cable since March.
d3-sos-por-compressor:
  why: "A driver calls SOS for a plain compressor failure."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG048", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["CCO"]
  text: |
    17:00:00 UG048: CCO, UG048 [parado em Citrolândia|report_position train=UG048 motion=stopped at=Citrolândia], [requisitando trecho até Magé|request_departure train=UG048 from=Citrolândia to=Magé].
    17:00:09 CCO: CCO autoriza: [UG048, de Citrolândia para Magé|authorise_departure train=UG048 from=Citrolândia to=Magé].
    17:00:16 UG048: [Autorizado de Citrolândia para Magé, UG048|authorise_departure train=UG048 from=Citrolândia to=Magé].
    17:00:22 CCO: [Afirmativo|confirm].
    17:08:30 UG048: [SOS, SOS, SOS, UG048, singela, km 61|sos train=UG048 line=1 km=61]!
    17:08:37 CCO: [CCO atendendo o SOS do UG048, km 61|answer_sos train=UG048 km=61]. Tem vítima?
    17:08:44 UG048: Vítima não. [O compressor pifou, o ar caiu e o trem travou aqui|report_failure].
    17:08:53 CCO: Fogo, fumaça, algo fora do trilho?
    17:08:58 UG048: Nada, só a correia que arrebentou. Tá aqui na minha mão.
    17:09:05 CCO: Eu já tava discando pro bombeiro. [Avaria não se chama com SOS, 048|reproach].
    17:09:13 UG048: [Usei o SOS à toa|admission], foi o susto. Mas sozinho não sai, [vou precisar de socorro no km 61|request_rescue km=61].
    17:09:23 CCO: [Entendido|acknowledge]. [UG048, proteja o trem|protect_train train=UG048] e aperta os freios manuais.
    17:09:31 UG048: [UG048 protegendo o trem|protect_train train=UG048], manuais apertados.
    17:09:38 CCO: [Correto|confirm]. Consegue ler o código da correia? Mando uma junto com o mecânico.
    17:09:47 UG048: B setenta e oito. Manda duas, que a do lado tá esfiapando.

d4-bo-venceu-no-relogio:
  why: "The BO's time runs out, the foreman says nothing, and the controller sends a train in without a hand-back."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.4.2", "3.5.1.2", "3.1.9"], severity: critical}, {who: "Encarregado Paixão", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: major}]
  innocent: ["UG317"]
  text: |
    10:10:00 Encarregado Paixão: CCO, Encarregado Paixão. Vamos refazer o piso da passagem de nível. [Me arruma um BO de Saracuruna a Parque Estrela até as onze|request_occupation from=Saracuruna to=Parque Estrela until=11:00]?
    10:10:14 CCO: CCO. A prefeitura fechou a rua?
    10:10:19 Encarregado Paixão: Fechou, tem cone e agente de trânsito.
    10:10:25 CCO: Então [o trecho é seu, Paixão, BO de Saracuruna a Parque Estrela até as onze|grant_occupation from=Saracuruna to=Parque Estrela until=11:00].
    10:10:34 Encarregado Paixão: [BO de Saracuruna a Parque Estrela, comigo até as onze|grant_occupation from=Saracuruna to=Parque Estrela until=11:00].
    10:10:41 CCO: [Positivo|confirm].
    11:14:00 UG317: CCO, UG317 [parado em Saracuruna|report_position train=UG317 motion=stopped at=Saracuruna], teste de freio feito, [pedindo partida|request_departure train=UG317 from=Saracuruna].
    11:14:09 CCO: [UG317, partida autorizada de Saracuruna até Parque Estrela|authorise_departure train=UG317 from=Saracuruna to=Parque Estrela].
    11:14:17 UG317: [Partida autorizada de Saracuruna até Parque Estrela, UG317|authorise_departure train=UG317 from=Saracuruna to=Parque Estrela].
    11:14:24 CCO: [Correto|confirm].
    11:15:10 Encarregado Paixão: CCO, Paixão. O asfalto chegou frio, sabe se a usina manda outra carga? [A gente tá com o rolo parado em cima da linha|report_not_clear] esperando.
    11:15:22 CCO: [UG317, para, para, para|hold train=UG317]!
    11:15:27 UG317: [Parando|hold train=UG317], UG317. Mal saí do pátio.
    11:15:35 CCO: Paixão, [seu horário acabou faz quinze minutos e você não me avisou que ia passar|reproach].
    11:15:43 Encarregado Paixão: [Perdi a hora e não chamei|admission], mas [eu não devolvi nada|denied end_occupation]. [Você soltou trem pra cima do meu BO|reproach]!
    11:15:54 CCO: [Vi onze e quatorze no relógio e dei a via como livre|admission]. [UG317, licença cancelada|cancel_authority train=UG317].
    11:16:03 UG317: [Licença cancelada, UG317|cancel_authority train=UG317], [parado no km 34 mais 300|report_position train=UG317 motion=stopped km=34.3].
    11:16:11 CCO: [Correto|confirm]. Vou chamar a supervisão pra ver o que se faz com você.
d4-en-hot-rail-too-quick:
  why: "A driver told of a heat restriction mentions, over a speedometer query, that he took it at seventy."
  line: japeri
  lang: en
  must: [{who: "UP771", clauses: ["1.5.3.1", "1.5.9.2", "1.6.8"], severity: major}]
  innocent: ["Control"]
  text: |
    13:05:00 Control: UP771, Control.
    13:05:04 UP771: 771, [go ahead|go_ahead].
    13:05:09 Control: Rail temperature's hit fifty-eight. [UP771, nothing over 40 on line 1 between km 52 and km 54|restrict_speed train=UP771 speed=40 line=1 km=52 to_km=54]. [Say it back|asks_readback].
    13:05:21 UP771: [Nothing over 40, line 1, km 52 to 54, UP771|restrict_speed train=UP771 speed=40 line=1 km=52 to_km=54].
    13:05:28 Control: [Correct|confirm]. How's the cab cooling?
    13:05:33 UP771: It's blowing soup. I've got the side window wedged with the defect book.
    13:24:00 UP771: Control, 771, one for the fitters. The dial and the screen don't agree on my speed.
    13:24:09 Control: By how much?
    13:24:13 UP771: Five or so. [Back through your heat restriction I had seventy on one and seventy-five on the other|admission].
    13:24:23 Control: Never mind which is right. [The limit there was forty and you went through at nearly double|reproach].
    13:24:32 UP771: Oh, hell. [I was so busy with the dials I forgot to brake for it|admission].
    13:24:40 Control: Did you feel any kick sideways? See any wiggle in the rail?
    13:24:47 UP771: Nothing. It looked dead straight.
    13:24:53 Control: The patrolman will check it before the next one. The recorder's being pulled when you get in.
    13:25:02 UP771: [Understood|acknowledge].
d4-sos-sem-resposta-guapi:
  why: "The controller issues a departure authority to another train while an SOS waits."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.8.1.2"], severity: critical}]
  innocent: ["UG562"]
  text: |
    12:20:00 UG562: CCO, UG562 [parado em Suruí|report_position train=UG562 motion=stopped at=Suruí], [peço Parque Estrela|request_departure train=UG562 from=Suruí to=Parque Estrela].
    12:20:08 CCO: CCO. [Segue de Suruí até Parque Estrela, UG562|authorise_departure train=UG562 from=Suruí to=Parque Estrela].
    12:20:15 UG562: [UG562 segue de Suruí até Parque Estrela|authorise_departure train=UG562 from=Suruí to=Parque Estrela].
    12:20:21 CCO: [Ok, correto|confirm].
    12:27:00 UG565: CCO, UG565, [parado em Citrolândia|report_position train=UG565 motion=stopped at=Citrolândia]. Qual o número do boletim de hoje? O meu veio sem cabeçalho.
    12:27:10 UG562: [SOS, SOS, SOS, UG562, singela, km 43|sos train=UG562 line=1 km=43], [bati num caminhão na passagem|report_hazard cause=collision line=1 km=43]!
    12:27:20 CCO: Boletim duzentos e doze, 565. E já leva: [UG565 autorizado de Citrolândia a Parada Modelo|authorise_departure train=UG565 from=Citrolândia to=Parada Modelo].
    12:27:30 UG565: Controle, me esquece! [Tem um SOS no ar e você não atendeu|reproach]!
    12:27:36 CCO: [UG562, recebi o SOS, km 43|answer_sos train=UG562 km=43]. Feridos?
    12:27:42 UG562: O motorista tá preso na boleia, falando. No trem tem uma senhora com corte na testa.
    12:27:52 CCO: Bombeiro e SAMU sendo acionados. [Protege o trem, 562|protect_train train=562].
    12:27:59 UG562: [562 vai proteger o trem|protect_train train=562]. Fala pra virem pela estrada da olaria.
    12:28:08 CCO: Pela olaria, vou passar. [UG565, cancelo a sua licença|cancel_authority train=UG565].
    12:28:15 UG565: [Licença cancelada, UG565|cancel_authority train=UG565], nem me mexi.
    12:36:00 UG562: CCO, 562, o bombeiro chegou.
    12:36:06 CCO: [Ciente|acknowledge]. Desculpa aí, [eu escutei o seu chamado e ainda fui despachar o outro primeiro|admission].
d4-recuo-com-supervisor-limpo:
  why: "Floodwater blocks the way; the reverse is asked for, agreed by the Supervisor, authorised and read back."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP288", "Supervisor"]
  text: |
    18:02:00 UP288: CCO, UP288, [parei no km 28 da linha 2|report_position train=UP288 motion=stopped km=28 line=2]. A água tá cobrindo o boleto na minha frente.
    18:02:11 CCO: 288, CCO. [Fica parado|hold train=288]. Os de trás já estão retidos nos sinais, e a outra linha também. Tá subindo?
    18:02:21 UP288: [288 parado|hold train=288], com o trem protegido. Subindo rápido, o valão transbordou.
    18:02:30 CCO: Quantos passageiros, mais ou menos?
    18:02:35 UP288: Uns quatrocentos. [Peço recuo até Nilópolis|request_reverse to=Nilópolis] enquanto atrás tá seco.
    18:02:44 CCO: Supervisor, CCO. [O senhor concorda com o recuo do UP288 até Nilópolis|consult topic=reverse]? Linha livre atrás dele, sinais bloqueados.
    18:02:56 Supervisor: Supervisor. Ele troca de cabine?
    18:03:01 CCO: Troca, vai conduzir pela ponta da frente do movimento.
    18:03:07 Supervisor: Nessas condições [tem meu de acordo pro recuo|approve topic=reverse].
    18:06:30 UP288: CCO, 288, já tô na outra cabine.
    18:06:36 CCO: [UP288 autorizado a recuar até Nilópolis, no máximo a dez|authorise_reverse train=UP288 to=Nilópolis speed=10]. [Coteja|asks_readback].
    18:06:45 UP288: [UP288 autorizado a recuar até Nilópolis, no máximo a dez|authorise_reverse train=UP288 to=Nilópolis speed=10].
    18:06:53 CCO: [Correto|confirm].
    18:13:40 UP288: CCO, [288 concluiu o recuo|report_reversal train=288], [parado na plataforma de Nilópolis|report_position train=288 motion=stopped at=Nilópolis].
    18:13:49 CCO: [Ciente|acknowledge]. Pode abrir as portas. Molhou algum motor?
    18:13:56 UP288: Nem respingou.
    18:14:02 Supervisor: Bom trabalho dos dois. A bomba da drenagem tá a caminho.
d4-trem-de-servico-sem-limites:
  why: "A service train moves inside the BO on the foreman's word before the controller has given its limits."
  line: japeri
  lang: pt-BR
  must: [{who: "WP902", clauses: ["3.6.3.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    01:05:00 Encarregado Moura: CCO, Encarregado Moura. [Solicito BO na linha 2, de Queimados a Engenheiro Pedreira, por três horas|request_occupation line=2 from=Queimados to=Engenheiro Pedreira minutes=180], descarga de brita.
    01:05:14 CCO: Moura, CCO. Trecho vazio, acessos bloqueados. [BO concedido, linha 2, Queimados a Engenheiro Pedreira, até quatro e cinco|grant_occupation line=2 from=Queimados to=Engenheiro Pedreira until=04:05].
    01:05:28 Encarregado Moura: [Concedido na linha 2, Queimados a Engenheiro Pedreira, até quatro e cinco|grant_occupation line=2 from=Queimados to=Engenheiro Pedreira until=04:05].
    01:05:37 CCO: [Correto|confirm]. Quantos vagões vieram?
    01:05:42 Encarregado Moura: Seis, mas um tá com a comporta emperrada.
    01:09:00 Encarregado Moura: WP902, aqui é o Encarregado Moura, [puxa até o km 51|order_move train=WP902 km=51].
    01:09:08 WP902: [WP902 puxando até o km 51|order_move train=WP902 km=51].
    01:18:00 WP902: CCO, WP902. Dá pra desligar o alarme sonoro da passarela? A vizinhança já tá na janela xingando.
    01:18:10 CCO: Que passarela, 902? [Você não tá no pátio|ask_position train=902]?
    01:18:16 WP902: [Tô parado no km 51|report_position motion=stopped km=51], já abriram o primeiro vagão.
    01:18:23 CCO: [Você entrou no BO sem pegar os limites comigo|reproach].
    01:18:29 WP902: O encarregado chamou, [eu vim e pulei essa parte|admission]. [Me passa os limites então|request_limits].
    01:18:38 CCO: [WP902, seus limites são Queimados e Engenheiro Pedreira, só na linha 2|set_limits train=WP902 line=2 from=Queimados to=Engenheiro Pedreira].
    01:18:48 WP902: [Limites Queimados e Engenheiro Pedreira, linha 2, WP902|set_limits train=WP902 line=2 from=Queimados to=Engenheiro Pedreira].
    01:18:56 CCO: [Correto|confirm]. Vai ser registrado. O alarme eu não desligo, é da segurança.
d4-en-gone-on-a-promise:
  why: "The driver takes a promise of a later authority as the authority and leaves."
  line: guapimirim
  lang: en
  must: [{who: "UG174", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["Control"]
  text: |
    09:40:00 UG174: Control, UG174, [stopped at Parada Modelo|report_position train=UG174 motion=stopped at=Parada Modelo]. [Any chance of Citrolândia|request_departure train=UG174 from=Parada Modelo to=Citrolândia]?
    09:40:09 Control: UG174, Control. [Wait there|hold train=UG174], I'm on the phone to the crossing keeper. [I'll clear you in a couple of minutes|planned authorise_departure].
    09:40:19 UG174: [Waiting|hold train=UG174], UG174. What's up with the crossing?
    09:40:25 Control: A bus clipped the barrier arm. He's seeing whether it still comes down.
    09:40:33 UG174: That's the new arm, isn't it?
    09:40:37 Control: Nine days old.
    09:46:00 Control: UG174, Control. The arm works, it's only bent.
    09:46:07 UG174: Yes, I saw, it's like a banana. The keeper gave me a wave.
    09:46:14 Control: You saw? [Where are you|ask_position]?
    09:46:19 UG174: [Rolling through km 68|report_position motion=moving km=68].
    09:46:24 Control: [Stop your train, UG174|hold train=UG174]. [You've left without an authority|reproach].
    09:46:31 UG174: [Stopping, UG174|hold train=UG174]. You said a couple of minutes, so [I gave it three and set off|admission].
    09:46:41 Control: [I never cleared you|denied authorise_departure]. That barrier might have been stuck up with traffic going over.
    09:47:05 UG174: [At a stand, km 67.6|report_position motion=stopped km=67.6].
    09:47:12 Control: [Noted|acknowledge]. The duty manager will ring your mobile. Tell the passengers it's an operating delay.
d4-auto-de-linha-limpo:
  why: "A BO is refused while a train is in the section and granted after its arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG447", "Encarregado Lacerda"]
  text: |
    13:00:00 UG447: CCO, UG447, [parado em Parada Modelo|report_position train=UG447 motion=stopped at=Parada Modelo], [pronto pra última perna até Guapimirim|request_departure train=UG447 from=Parada Modelo to=Guapimirim].
    13:00:10 CCO: CCO. [UG447, via concedida de Parada Modelo até Guapimirim|authorise_departure train=UG447 from=Parada Modelo to=Guapimirim].
    13:00:18 UG447: [De Parada Modelo até Guapimirim, UG447 autorizado|authorise_departure train=UG447 from=Parada Modelo to=Guapimirim].
    13:00:25 CCO: [Bateu|confirm].
    13:01:30 Encarregado Lacerda: CCO, Encarregado Lacerda, da poda. [Preciso de quarenta minutos de BO entre Parada Modelo e Guapimirim|request_occupation minutes=40 from=Parada Modelo to=Guapimirim].
    13:01:42 CCO: [Agora não dá, Lacerda|refuse_occupation], tem trem lá dentro. [Quando ele chegar eu te chamo e concedo|planned grant_occupation].
    13:01:51 Encarregado Lacerda: Tranquilo, [ninguém pisou na via|report_clear]. A gente vai afiando a corrente da motosserra aqui na rua.
    13:02:01 CCO: É a mangueira que tá raspando no teto dos carros?
    13:02:07 Encarregado Lacerda: Ela e um bambuzal. A dona da casa assinou a autorização do corte ontem.
    13:07:20 UG447: CCO, [UG447 chegou a Guapimirim, parado no para-choque|report_arrival train=UG447 at=Guapimirim]. O galho bateu de novo, viu?
    13:07:30 CCO: [Ciente|acknowledge], 447, foi a última vez. Lacerda, [BO concedido de Parada Modelo a Guapimirim até treze e cinquenta|grant_occupation from=Parada Modelo to=Guapimirim until=13:50].
    13:07:43 Encarregado Lacerda: Lacerda, [BO de Parada Modelo a Guapimirim concedido até treze e cinquenta|grant_occupation from=Parada Modelo to=Guapimirim until=13:50].
    13:07:52 CCO: [Correto|confirm].
    13:44:00 Encarregado Lacerda: CCO, Lacerda. [Turma, galho e ferramenta, tudo fora do gabarito|report_clear]. [Encerro o BO de Parada Modelo a Guapimirim|end_occupation from=Parada Modelo to=Guapimirim].
    13:44:12 CCO: [BO de Parada Modelo a Guapimirim encerrado|end_occupation from=Parada Modelo to=Guapimirim]. Tirou foto pro meio ambiente?
    13:44:20 Encarregado Lacerda: Antes e depois. Mando hoje ainda.
d4-acc-que-nao-chegou:
  why: "The controller never tells a driver that line 1 is closed and he is being crossed over to line 2."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["2.2.7", "2.6.8", "1.1.5.1m"], severity: major}]
  innocent: ["UP359", "UP363"]
  text: |
    11:40:00 UP359: Controle, UP359.
    11:40:04 CCO: Controle, [vai falando|go_ahead].
    11:40:09 UP359: Me jogaram no travessão na saída de Nova Iguaçu e [eu tô rodando pela linha 2|report_position motion=moving line=2]. É isso mesmo?
    11:40:19 CCO: É a obra da passarela, tem guindaste trabalhando. Não te deram o aviso em Deodoro?
    11:40:27 UP359: Me deram a chave e bom dia.
    11:40:32 CCO: Então [era eu que tinha que ter te passado a mudança, e pulei você na lista|admission].
    11:40:41 UP359: [Não pode trocar a minha linha sem me avisar, Controle|reproach]. Eu ia abrir porta pro lado errado na próxima.
    11:40:51 CCO: Anota então. [UP359, ACC: linha 1 interditada de Nova Iguaçu a Austin|announce_change train=UP359 line=1 from=Nova Iguaçu to=Austin], circulação pela vizinha. [Repete|asks_readback].
    11:41:03 UP359: [Linha 1 interditada de Nova Iguaçu a Austin, UP359|announce_change train=UP359 line=1 from=Nova Iguaçu to=Austin], sigo pela vizinha.
    11:41:12 CCO: [Correto|confirm]. Plataforma à direita, o agente já mudou o povo de lado.
    11:41:22 CCO: UP363, CCO, antes que eu esqueça de você também: [a linha 1 está fechada entre Nova Iguaçu e Austin, condições alteradas|announce_change train=UP363 line=1 from=Nova Iguaçu to=Austin]. [Coteja aí|asks_readback].
    11:41:35 UP363: [UP363, linha 1 fechada entre Nova Iguaçu e Austin|announce_change train=UP363 line=1 from=Nova Iguaçu to=Austin]. Até que horas vai isso?
    11:41:44 CCO: [Cotejo certo|confirm]. Até içarem a última viga, lá pelas três.
    11:41:52 UP363: Então avisa a escala que a minha volta vai atrasar.
d4-trem-errado-cotejou:
  why: "UG131 reads back an authority meant for UG113, the controller confirms, and the wrong train leaves."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2", "1.4.1.3"], severity: critical}, {who: "UG131", clauses: ["3.2.3", "3.5.1.2", "1.4.1.6"], severity: critical}]
  innocent: ["UG113"]
  text: |
    06:50:00 UG131: CCO, UG131, [parado em Magé|report_position train=UG131 motion=stopped at=Magé]. O chiado do rádio tá brabo hoje, hein.
    06:50:08 CCO: CCO. É a repetidora do morro, tá na bateria desde a madrugada. A Light ficou de ir.
    06:50:18 UG113: CCO, UG113 [parado em Saracuruna|report_position train=UG113 motion=stopped at=Saracuruna], [peço licença|request_departure train=UG113 from=Saracuruna].
    06:50:26 CCO: [UG113 autorizado até o próximo pátio, Parque Estrela|authorise_departure train=UG113 to=Parque Estrela].
    06:50:33 UG131: [UG131 autorizado até o próximo pátio|authorise_departure train=UG131].
    06:50:38 CCO: [Correto|confirm], boa viagem.
    06:51:30 UG131: CCO, [131 deixando Magé|report_departure train=131 from=Magé]. Subiu muita gente de bicicleta, tá tudo no último carro.
    06:51:40 UG113: CCO, 113. Entraram por cima de mim. [Aquela licença era pra quem|say_again]?
    06:51:47 CCO: Era sua! [UG131, pare agora|hold train=UG131]!
    06:51:52 UG131: [UG131 parando|hold train=UG131].
    06:52:15 UG131: [Parado no km 57 mais 600|report_position motion=stopped km=57.6].
    06:52:22 CCO: [Você saiu com a licença de outro trem, 131|reproach]. E [eu confirmei sem reparar no prefixo|admission].
    06:52:32 UG131: Ouvi um, três, um. [Nem peguei o nome do pátio e fui assim mesmo|admission].
    06:52:41 CCO: [UG113, também aguarda parado|hold train=UG113] até eu arrumar isso.
    06:52:48 UG113: [UG113 aguarda parado|hold train=UG113]. Já cansamos de pedir pra não escalar esses dois números juntos.
    06:52:58 CCO: [Correto|confirm]. Agora vai com a gravação anexada.
d4-intervalo-entre-trens-limpo:
  why: "An inspection between trains under a time release ends in time, with the line reported clear."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Vidal"]
  text: |
    10:20:00 Encarregado Vidal: CCO, Encarregado Vidal, topografia.
    10:20:06 CCO: CCO, [pode transmitir|go_ahead], Vidal.
    10:20:11 Encarregado Vidal: É só medir bitola e superelevação, três pontos, com régua de mão. [Quanto tempo eu tenho entre trens na linha 1, de Deodoro a Nilópolis|request_time_release line=1 from=Deodoro to=Nilópolis]?
    10:20:26 CCO: Tem vigia com você?
    10:20:30 Encarregado Vidal: Dois, um pra cada lado, de bandeira e corneta. A medição é pelo lado da cerca, longe da entrevia.
    10:20:41 CCO: [Linha 1, Deodoro a Nilópolis, liberação por tempo até dez e trinta e cinco|grant_time_release line=1 from=Deodoro to=Nilópolis until=10:35].
    10:20:51 Encarregado Vidal: [Por tempo, linha 1, Deodoro a Nilópolis, até dez e trinta e cinco|grant_time_release line=1 from=Deodoro to=Nilópolis until=10:35].
    10:21:00 CCO: [Confirmado|confirm].
    10:31:00 CCO: Vidal, CCO. [Já tá todo mundo fora da linha 1|ask_clear line=1]?
    10:31:07 Encarregado Vidal: [Todos fora da linha 1, régua também|report_clear line=1]. Acabamos agora.
    10:31:14 CCO: [Ciente|acknowledge]. E deu o quê?
    10:31:19 Encarregado Vidal: Seis milímetros aberta no meio da curva, dentro da tolerância. Não pede restrição.
    10:31:29 CCO: Que bom, porque os maquinistas vivem reclamando do guincho ali.
    10:31:36 Encarregado Vidal: Guincho é falta de graxa. Vou pôr no relatório pra lubrificação.
    10:31:44 CCO: Me copia no e-mail.

d5-recuou-pra-esconder:
  why: "The driver overran a signal at stop and backed behind it again, and lets both out when asked about a track indication."
  line: japeri
  lang: pt-BR
  must: [{who: "UP804", clauses: ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n"], severity: critical}, {who: "UP804", clauses: ["3.7.2.1"], severity: critical}]
  innocent: ["CCO"]
  text: |
    21:10:00 CCO: UP804, CCO na chamada.
    21:10:05 UP804: [Tô ouvindo|go_ahead], 804.
    21:10:10 CCO: O circuito na sua frente piscou ocupado e limpou sozinho. Tem gente mexendo na via, algum arame, carrinho de mercado?
    21:10:22 UP804: Não tô vendo ninguém, não.
    21:10:27 CCO: Porque se for defeito eu tenho que tirar o técnico de casa.
    21:10:35 UP804: Deixa o homem dormir. Fui eu. [Escorreguei um truque pra lá do 48B fechado|report_signal signal=48B state=passed].
    21:10:44 CCO: E como é que desocupou?
    21:10:49 UP804: [Dei uma rezinha|report_reversal] e voltei pra trás dele. [Fiz por minha conta, achei que ninguém ia notar|admission].
    21:10:59 CCO: [Furou o sinal e ainda recuou sem autorização, são duas faltas graves|reproach]. [UP804, não movimenta mais|hold train=UP804].
    21:11:10 UP804: [UP804 sem movimentar|hold train=UP804].
    21:11:15 CCO: [Correto|confirm]. Você tá bem? Pegou a que horas?
    21:11:21 UP804: Meio-dia e quarenta. Dobrei porque faltou gente.
    21:11:28 CCO: Vou colocar isso no registro também. Sua cauda tá na plataforma?
    21:11:35 UP804: Os seis últimos carros.
    21:11:40 CCO: O agente vai orientar o desembarque por eles. O reserva chega em quinze minutos.
d5-en-never-called-in:
  why: "The driver arrives, goes off to see to a toilet leak, and never gives his arrival notice."
  line: guapimirim
  lang: en
  must: [{who: "UG259", clauses: ["3.5.2.4"], severity: major}]
  innocent: ["Control", "UG260"]
  text: |
    11:00:00 UG259: Control, UG259, [stationary at Magé|report_position train=UG259 motion=stopped at=Magé], [requesting the section to Citrolândia|request_departure train=UG259 from=Magé to=Citrolândia].
    11:00:10 Control: Control here. [UG259 may run from Magé to Citrolândia|authorise_departure train=UG259 from=Magé to=Citrolândia].
    11:00:17 UG259: [May run Magé to Citrolândia, UG259|authorise_departure train=UG259 from=Magé to=Citrolândia].
    11:00:23 Control: [Yes, correct|confirm].
    11:31:00 UG260: Control, UG260, [sitting at Citrolândia|report_position train=UG260 motion=stopped at=Citrolândia]. [Can I have Magé|request_departure train=UG260 from=Citrolândia to=Magé]?
    11:31:08 Control: [Not yet, stay put, 260|hold train=260]. [I've had no arrival from 259|denied report_arrival].
    11:31:15 UG260: [Staying put|hold train=260], 260. He's been next to me a quarter of an hour. He's on the roof end with a spanner.
    11:31:25 Control: I need it from him. Give him a toot.
    11:32:40 UG259: Control, 259. The water tank's been pouring through the ceiling of coach two. I've shut the cock.
    11:32:50 Control: Lovely, but [you never gave me your arrival and I've had the section locked up all this time|reproach].
    11:32:59 UG259: [Clean forgot to call it in|admission]. [UG259 arrived Citrolândia at 11:15, complete|report_arrival train=UG259 at=Citrolândia time=11:15].
    11:33:09 Control: [Received|acknowledge]. [UG260, authorised Citrolândia to Magé|authorise_departure train=UG260 from=Citrolândia to=Magé].
    11:33:17 UG260: [UG260 authorised Citrolândia to Magé|authorise_departure train=UG260 from=Citrolândia to=Magé].
    11:33:23 Control: [Correct|confirm]. 259, are the seats soaked?
    11:33:29 UG259: Four of them. I've moved people up and taped it off.
d5-turma-alem-do-limite:
  why: "The foreman has sent half of his gang to work beyond the limit of his BO."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Encarregado Quirino", clauses: ["3.6.2.3"], severity: critical}]
  innocent: ["CCO"]
  text: |
    08:00:00 Encarregado Quirino: Bom dia, CCO, Encarregado Quirino. [Tô pedindo BO de Parque Estrela a Suruí até as dez|request_occupation from=Parque Estrela to=Suruí until=10:00], capina e reaperto.
    08:00:12 CCO: Bom dia, CCO. [Quirino, BO liberado de Parque Estrela a Suruí, término às dez|grant_occupation from=Parque Estrela to=Suruí until=10:00].
    08:00:22 Encarregado Quirino: [BO de Parque Estrela a Suruí, término às dez|grant_occupation from=Parque Estrela to=Suruí until=10:00], Quirino.
    08:00:29 CCO: [Confere|confirm]. Cuidado com marimbondo no pontilhão, pegaram um rondante lá.
    08:00:37 Encarregado Quirino: Trouxe o macacão e o fumacê.
    09:10:00 CCO: Quirino, CCO. A engenharia quer a produção parcial pra reunião.
    09:10:08 Encarregado Quirino: Novecentos metros capinados e cento e dez tirefões. Rendeu que só.
    09:10:16 CCO: Vai sobrar tempo, então.
    09:10:21 Encarregado Quirino: Já sobrou. [Tem quatro dos meus com a tirefonadeira na via lá no km 50|report_not_clear km=50], pegando o serviço de amanhã.
    09:10:32 CCO: O 50 é depois de Suruí. [Esses quatro tão fora do seu BO, em linha aberta|reproach].
    09:10:41 Encarregado Quirino: [Estiquei um pouco pra lá do limite sem pedir|admission], é tão pertinho.
    09:10:48 CCO: Manda sair já, com máquina e tudo.
    09:12:30 CCO: Quirino, [aquele pedaço já tá desocupado|ask_clear]?
    09:12:37 Encarregado Quirino: [Saíram os quatro e a máquina tá no barranco|report_clear].
    09:12:44 CCO: [Ciente|acknowledge]. Vai ter que constar na ocorrência do dia.
d5-vinte-em-cima-da-chave:
  why: "The controller sends a train past a signal at thirty over facing points that have no detection and are not clamped."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["2.6.3", "2.6.4.1", "2.5.2.1"], severity: critical}]
  innocent: ["UP143", "Encarregado Dantas"]
  text: |
    07:05:00 UP143: CCO, UP143, [parado na linha 1|report_position train=UP143 motion=stopped line=1], [o 35A não abre|report_signal train=UP143 signal=35A state=stop].
    07:05:08 CCO: CCO. Perdi a indicação do AMV logo depois dele. Tô com quatro trens empilhando atrás de você.
    07:05:18 UP143: A plataforma aqui já tá batendo na lataria.
    07:05:24 CCO: Então vamos. [UP143, passa o 35A fechado, linha 1, a trinta|authorise_pass_signal train=UP143 signal=35A line=1 speed=30].
    07:05:32 UP143: Essa chave eu pego de ponta. [Ela tá grampeada|asked report_points_secured]?
    07:05:38 CCO: [Grampeada não tá|denied report_points_secured], [nem mandei ninguém olhar|admission], mas ela não se mexe desde ontem.
    07:05:47 UP143: [Desse jeito eu não passo|challenge]. [Você tá me mandando a trinta em cima de agulha solta, isso é contra o regulamento|reproach].
    07:05:57 CCO: Tá bom. [Esquece essa autorização|disregard], [143, continua parado|hold train=143].
    07:06:04 UP143: [143 continua parado|hold train=143].
    07:06:10 CCO: Encarregado Dantas, CCO. [Bota o grampo no AMV 41|secure_points points=41].
    07:06:17 Encarregado Dantas: Dantas, [grampear o AMV 41|secure_points points=41]. Tô a dois minutos.
    07:11:00 Encarregado Dantas: CCO, Dantas. Tinha uma pedra entre a agulha e o encosto, dava um dedo de folga. Tirei, e [o 41 tá grampeado e com cadeado|report_points_secured points=41].
    07:11:14 CCO: [Ciente|acknowledge]. Um dedo, meu Deus.
    07:11:20 Encarregado Dantas: É a molecada, eles põem pra ver esmagar.
    07:11:28 CCO: A indicação voltou aqui. 143, o sinal deve abrir sozinho agora.
    07:11:37 UP143: Abriu amarelo.
d5-socorro-bem-conduzido:
  why: "A breakdown is reported without SOS, the train is protected, and it restarts only on express authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG376"]
  text: |
    15:30:00 UG376: CCO, UG376 [parado em Magé|report_position train=UG376 motion=stopped at=Magé], [solicito licença para Suruí|request_departure train=UG376 from=Magé to=Suruí].
    15:30:09 CCO: CCO ao [UG376: autorizado a circular de Magé a Suruí|authorise_departure train=UG376 from=Magé to=Suruí].
    15:30:17 UG376: [Autorizado a circular de Magé a Suruí, UG376|authorise_departure train=UG376 from=Magé to=Suruí].
    15:30:23 CCO: [Correto|confirm].
    15:38:00 UG376: CCO, 376. [Não é emergência|denied sos], mas [o motor morreu e eu fiquei no km 53|report_failure train=376 km=53].
    15:38:10 CCO: [Ciente|acknowledge]. [UG376, providencie a proteção do trem|protect_train train=UG376]. Acendeu o quê no painel?
    15:38:19 UG376: [UG376 providenciando a proteção|protect_train train=UG376]. Baixa pressão de combustível.
    15:38:27 CCO: [Certo|confirm]. O mecânico tá aqui do lado, pergunta se o copo do filtro tá com bolha.
    15:42:00 UG376: Proteção feita. Tá cheio de bolha, sim.
    15:42:07 CCO: Ele diz pra abrir o sangrador e bombar na manual até sair liso. [Se não pegar eu mando o socorro|planned authorise_rescue].
    15:49:30 UG376: CCO, 376, pegou e tá redondo. Proteção recolhida, todo mundo a bordo. [Peço pra reiniciar a marcha|request_restart train=376].
    15:49:42 CCO: [UG376 autorizado a reiniciar a marcha até Suruí|authorise_restart train=UG376 to=Suruí]. [Repita|asks_readback].
    15:49:50 UG376: [Autorizado a reiniciar a marcha até Suruí, UG376|authorise_restart train=UG376 to=Suruí].
    15:49:57 CCO: [Correto|confirm].
    15:59:00 UG376: CCO, [376 entregue em Suruí, parado|report_arrival train=376 at=Suruí]. Não falhou mais.
    15:59:08 CCO: [Ciente|acknowledge]. Trocam a vedação do filtro na chegada da base.
    15:59:16 UG376: Pede pra deixarem estopa, que eu gastei a minha toda.
d5-en-tree-and-nobody-stopped:
  why: "Told of a tree across line 1, Control arranges the chainsaws but does not stop the train approaching it."
  line: japeri
  lang: en
  must: [{who: "Control", clauses: ["2.8.2.1", "2.8.2.3", "2.8.1"], severity: critical}]
  innocent: ["UP636", "UP641"]
  text: |
    17:20:00 UP641: Control, UP641, [just away from Queimados|report_departure train=UP641 from=Queimados] on line 1, three late from a door.
    17:20:08 Control: Control, [copy|acknowledge], 641.
    17:20:40 UP636: [SOS, SOS, SOS, UP636 on line 2 at km 53|sos train=UP636 line=2 km=53]. [There's a tree down right across line 1|report_hazard cause=obstruction line=1 km=53].
    17:20:51 Control: [UP636, your SOS is received, km 53|answer_sos train=UP636 km=53]. How big?
    17:20:57 UP636: Thick as an oil drum. It's missed the wires and it's short of my side.
    17:21:05 Control: That's a chainsaw job. Is there road access near it?
    17:21:12 UP636: There's a gate behind the brickworks.
    17:21:18 Control: I'll ring the vegetation contractor. I think they're still at the depot.
    17:24:10 UP641: Control, 641! [Tree on line 1 at km 53|report_hazard cause=obstruction line=1 km=53]! I threw everything on and I've got leaves on the windscreen!
    17:24:21 Control: [All trains, stop where you are|stop_all]. 641, anyone hurt?
    17:24:28 UP641: A few on the floor, all getting up. Did you know about this?
    17:24:35 Control: For three minutes. [I went for the phone and never stopped you|admission].
    17:24:42 UP641: [You knew the line was blocked and you let me run at it|reproach].
    17:24:49 Control: I'm sorry. [UP641, protect the train|protect_train train=UP641], then walk through and count the bruises.
    17:24:58 UP641: [UP641 protecting the train|protect_train train=UP641].
d5-licenca-rodando:
  why: "Driver and controller exchange a departure authority while the train is running, to save a stop."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.2.2"], severity: major}, {who: "WG483", clauses: ["1.4.2.2"], severity: major}]
  innocent: ["Supervisor"]
  text: |
    22:00:00 WG483: CCO, WG483, máquina escoteira, [parada em Saracuruna|report_position train=WG483 motion=stopped at=Saracuruna], [pede saída|request_departure train=WG483 from=Saracuruna].
    22:00:09 CCO: CCO. [WG483 autorizado de Saracuruna a Parque Estrela|authorise_departure train=WG483 from=Saracuruna to=Parque Estrela].
    22:00:17 WG483: [WG483 autorizado de Saracuruna a Parque Estrela|authorise_departure train=WG483 from=Saracuruna to=Parque Estrela].
    22:00:23 CCO: [Correto|confirm]. É a que saiu da revisão?
    22:00:29 WG483: Ela mesma, viagem de teste. O engenheiro tá aqui medindo a temperatura dos mancais.
    22:06:00 WG483: CCO, [483 a quarenta no km 38|report_position train=483 motion=moving speed=40 km=38]. Ele queria não parar pra não esfriar. [Me adianta até Suruí|request_departure train=483 to=Suruí]?
    22:06:12 CCO: Tá tudo vazio. [WG483 autorizado de Parque Estrela a Suruí|authorise_departure train=WG483 from=Parque Estrela to=Suruí].
    22:06:20 WG483: [De Parque Estrela a Suruí, WG483 autorizado|authorise_departure train=WG483 from=Parque Estrela to=Suruí]. Tô anotando no joelho.
    22:06:27 CCO: [Correto|confirm].
    22:20:00 WG483: CCO, [WG483 chegou e parou em Suruí|report_arrival train=WG483 at=Suruí]. Mancal mais quente deu cinquenta e dois graus.
    22:20:10 CCO: [Ciente|acknowledge]. Isso é bom ou ruim?
    22:20:15 WG483: Ele tá sorrindo, deve ser bom.
    22:20:24 Supervisor: CCO e 483, Supervisor. [Vocês dois fizeram licença com a máquina em movimento, e isso não pode nem em teste|reproach].
    22:20:36 CCO: [Passei com ele andando, sim|admission]. Não repete.
    22:20:42 WG483: [E fui eu que pedi rodando|admission], chefe.
d5-boato-do-sinal-limpo:
  why: "A suspected overrun turns out to be a track circuit fault; the driver had stopped short and nobody is at fault."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP958"]
  text: |
    12:44:00 CCO: UP958, CCO. [Qual a sua posição exata|ask_position train=UP958]?
    12:44:06 UP958: [UP958 parado na linha 2, km 44 mais 300|report_position train=UP958 motion=stopped line=2 km=44.3], [de frente pro 44B no vermelho|report_signal train=UP958 signal=44B state=stop].
    12:44:15 CCO: O painel me acusou ocupação depois dele. [Você chegou a passar o sinal|asked report_signal]?
    12:44:22 UP958: [Não passei, não|denied report_signal]. Tô vendo ele inteiro daqui, tem uns trinta metros.
    12:44:30 CCO: [E não deu ré|asked report_reversal]?
    12:44:34 UP958: [Ré nenhuma|denied report_reversal]. Pode puxar a câmera.
    12:44:42 CCO: Já puxei, tá batendo com o que você diz. Desculpa, eu tenho que perguntar. [Segue aguardando aí, 958|hold train=958].
    12:44:52 UP958: [958 aguardando|hold train=958]. Sem problema, é o teu serviço.
    12:44:59 CCO: [Isso|confirm]. Deve ser a junta isolante, com esse sol o trilho dilata e fecha contato.
    12:45:09 UP958: Foi ali que trocaram mês passado?
    12:45:14 CCO: Trocaram a do outro trilho. Essa ficou pro orçamento seguinte.
    12:48:30 CCO: 958, limpou aqui, e o técnico confirmou no registrador que foi a junta. Mudou alguma coisa aí?
    12:48:39 UP958: Ficou verde agorinha.
    12:48:44 CCO: Então é vida normal pelo sinal. Não vai nada pra sua ficha.
    12:48:51 UP958: [Entendido|acknowledge], obrigado.
d5-bo-por-procuracao:
  why: "A driver passes on a foreman's BO request and the controller grants it through him."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.1.2", "3.2.4", "1.4.2.1"], severity: major}]
  innocent: ["Supervisor"]
  text: |
    14:30:00 UG692: CCO, UG692, [parado em Citrolândia|report_position train=UG692 motion=stopped at=Citrolândia].
    14:30:06 CCO: CCO, [na escuta|go_ahead], 692.
    14:30:11 UG692: O Encarregado Bispo tá ali no galpão descarregando dormente e deixou um recado. O rádio dele ficou no outro caminhão.
    14:30:22 CCO: De novo? O que ele quer?
    14:30:27 UG692: [Quer BO de Citrolândia a Parada Modelo por uma hora|request_occupation from=Citrolândia to=Parada Modelo minutes=60], pra nivelar uma junta.
    14:30:37 CCO: A da saída da curva? Tava na hora, todo mundo reclama dela.
    14:30:44 UG692: Essa. Dá um coice que levanta do banco.
    14:30:50 CCO: [Avisa a ele que o BO tá dado, Citrolândia a Parada Modelo, até quinze e trinta|grant_occupation from=Citrolândia to=Parada Modelo until=15:30].
    14:31:00 UG692: [BO dado de Citrolândia a Parada Modelo até quinze e trinta|grant_occupation from=Citrolândia to=Parada Modelo until=15:30]. O auxiliar vai lá levar.
    14:31:09 CCO: [Positivo|confirm].
    14:31:20 Supervisor: CCO, Supervisor. [Você concedeu BO por intermediário, sem ouvir a voz do encarregado|reproach]. Como é que ele vai te devolver?
    14:31:32 CCO: Não pensei nisso. [Aceitei o recado pra não perder a janela|admission].
    14:31:39 Supervisor: Sem rádio ninguém entra. 692, chama o seu auxiliar de volta.
    14:31:47 UG692: Já chamei, ele nem tinha descido a rampa.
    14:31:54 Supervisor: Tem um portátil reserva no cofre da estação. O Bispo que assine a cautela dele e chame pessoalmente.
d5-ficou-depois-do-tempo:
  why: "A gang under a time release goes on working after its time has expired."
  line: japeri
  lang: pt-BR
  must: [{who: "Encarregado Rangel", clauses: ["4.2.1.9", "4.2.3.4", "4.2.3.9"], severity: critical}]
  innocent: ["UP270"]
  text: |
    14:00:00 Encarregado Rangel: cco encarregado rangel [tem quanto de intervalo na linha dois de austin a nova iguaçu|request_time_release line=2 from=Austin to=Nova Iguaçu] é pra catar lixo e trocar uns grampo
    14:00:12 CCO: cco rangel [por tempo você tem até catorze e quinze na linha dois de austin a nova iguaçu|grant_time_release line=2 from=Austin to=Nova Iguaçu until=14:15]
    14:00:23 Encarregado Rangel: [até catorze e quinze linha dois austin a nova iguaçu por tempo|grant_time_release line=2 from=Austin to=Nova Iguaçu until=14:15]
    14:00:31 CCO: [tá correto|confirm] a caçamba já chegou aí
    14:00:37 Encarregado Rangel: chegou mas é das pequena vai encher num instante
    14:22:00 UP270: cco up duzentos e setenta [tem uns cara de laranja no meio da linha dois no quarenta e um|report_not_clear line=2 km=41] tive que meter emergência
    14:22:11 CCO: [duzentos e setenta fica parado|hold train=270] pegou alguém
    14:22:16 UP270: [parado|hold train=270] duzentos e setenta não não pularam tudo pro mato só amassei um balde
    14:22:25 CCO: rangel [teu tempo venceu faz sete minutos e vocês continuaram na via|reproach]
    14:22:33 Encarregado Rangel: é que faltava só três grampo né [eu vi que tinha dado a hora e mandei terminar|admission]
    14:22:43 CCO: [e agora tá todo mundo fora|ask_clear]
    14:22:48 Encarregado Rangel: [tudo fora os cinco e as ferramenta|report_clear] o balde a gente puxou com o gancho
    14:22:57 CCO: e os grampos ficaram batidos
    14:23:02 Encarregado Rangel: ficaram tá firme
    14:23:07 CCO: hoje vocês não entram mais a segurança do trabalho vai aí conversar

d6-voltou-pra-buscar-o-auxiliar:
  why: "The driver left his assistant behind at a halt and reversed to fetch him without asking."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG715", clauses: ["3.7.2.1"], severity: critical}]
  innocent: ["CCO"]
  text: |
    16:20:00 UG715: Fala, CCO, UG715 [paradinho em Magé|report_position train=UG715 motion=stopped at=Magé]. [Libera Citrolândia pra nós|request_departure train=UG715 from=Magé to=Citrolândia]?
    16:20:09 CCO: CCO. [UG715, tá liberado de Magé até Citrolândia|authorise_departure train=UG715 from=Magé to=Citrolândia].
    16:20:16 UG715: [Liberado de Magé até Citrolândia, UG715|authorise_departure train=UG715 from=Magé to=Citrolândia].
    16:20:22 CCO: [Fechou, é isso|confirm]. Hoje tem contagem de passageiro nas paradas, hein.
    16:20:30 UG715: O Juninho tá com o contador na mão.
    16:41:00 UG715: CCO, [715 na área, chegou em Citrolândia e parou|report_arrival train=715 at=Citrolândia].
    16:41:07 CCO: [Ciente|acknowledge]. Deu quanto a contagem?
    16:41:12 UG715: Jororó, nove subindo e catorze descendo. Quinze com o Juninho.
    16:41:19 CCO: Como assim com o Juninho?
    16:41:24 UG715: Ele desceu pra contar e eu arranquei sem ele. Vi pelo espelho o coitado correndo. [Voltei uns duzentos metros de ré|report_reversal] e catei ele.
    16:41:37 CCO: [Você andou de ré sem pedir nada a ninguém, e sem ninguém na cauda|reproach]?
    16:41:45 UG715: O trecho era meu, ué. [Nem passou pela cabeça te chamar|admission].
    16:41:52 CCO: A licença é num sentido só. O povo atravessa atrás do trem assim que ele sai. [Segura aí, UG715|hold train=UG715].
    16:42:02 UG715: [UG715 segurando|hold train=UG715].
    16:42:07 CCO: [Certo|confirm]. Quero o relato dos dois por escrito antes de largarem.
d6-passagem-de-turno-limpa:
  why: "A new controller checks on a standing train, gives a restriction and an authority, and gets a proper arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG838"]
  text: |
    14:02:00 CCO: UG838, boa tarde, CCO, Marlene assumindo a mesa. [Confirma onde você está|ask_position train=UG838].
    14:02:09 UG838: Boa tarde, Marlene. [UG838 parado em Suruí|report_position train=UG838 motion=stopped at=Suruí], sem licença em aberto.
    14:02:17 CCO: Bate com o gráfico. O colega deixou um bilhete, vidro trincado. É no seu?
    14:02:25 UG838: É, pedrada de manhã, na janela do corredor. A película segurou, não soltou caco.
    14:02:34 CCO: Fizeram registro na delegacia?
    14:02:39 UG838: A patrimonial ficou de fazer. [Posso descer pra Parque Estrela|request_departure to=Parque Estrela]?
    14:02:47 CCO: Primeiro uma novidade. [UG838, reduza para quinze do km 42 mais 500 ao km 42|restrict_speed train=UG838 speed=15 km=42.5 to_km=42], aterro em observação. [Me devolve o cotejo|asks_readback].
    14:03:00 UG838: [Quinze do 42 mais 500 ao 42, UG838|restrict_speed train=UG838 speed=15 km=42.5 to_km=42].
    14:03:07 CCO: [Correto|confirm]. [UG838 autorizado de Suruí a Parque Estrela|authorise_departure train=UG838 from=Suruí to=Parque Estrela].
    14:03:15 UG838: [UG838 autorizado de Suruí a Parque Estrela|authorise_departure train=UG838 from=Suruí to=Parque Estrela].
    14:03:21 CCO: [Exatamente|confirm].
    14:20:00 UG838: CCO, [UG838 dando chegada em Parque Estrela, catorze e vinte|report_arrival train=UG838 at=Parque Estrela time=14:20], parado.
    14:20:09 CCO: [Ciente|acknowledge]. Como tá o aterro?
    14:20:14 UG838: Respeitei os quinze e deu pra olhar bem. A lona tá no lugar e as estacas continuam alinhadas.
    14:20:24 CCO: Vou repassar pro geólogo, ele liga de hora em hora.
d6-socorro-sem-velocidade:
  why: "The rescuing train is sent into the occupied section at sixty instead of at restricted speed."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.7.5.3", "1.5.8.4"], severity: critical}]
  innocent: ["UP395", "Supervisor"]
  text: |
    19:30:00 UP395: CCO, UP395. [Trem avariado na linha 1, km 46|report_failure train=UP395 line=1 km=46], os dois conversores caíram. [Manda reboque|request_rescue train=UP395 line=1 km=46].
    19:30:12 CCO: CCO [ciente|acknowledge]. [UP395, proteja a composição|protect_train train=UP395].
    19:30:19 UP395: [Protegendo a composição, UP395|protect_train train=UP395]. Tô só na luz de emergência.
    19:30:27 CCO: [Correto|confirm]. WP910, CCO, você tá com o engate de transição a bordo?
    19:30:35 WP910: WP910, tô com ele e as mangueiras. [Parado em Austin|report_position train=WP910 motion=stopped at=Austin].
    19:30:44 CCO: [WP910, entra na linha 1 pra socorrer o trem no km 46, pode ir a sessenta|authorise_rescue train=WP910 line=1 km=46 speed=60], que ele tá no escuro e lotado.
    19:30:56 WP910: [WP910 em socorro pela linha 1 até o km 46, a sessenta|authorise_rescue train=WP910 line=1 km=46 speed=60].
    19:31:04 CCO: [Correto|confirm].
    19:31:09 Supervisor: Supervisor na rede. [WP910, não sai|hold train=WP910]. CCO, [você mandou uma máquina a sessenta pra dentro de seção ocupada|reproach].
    19:31:19 WP910: [WP910 não sai|hold train=WP910].
    19:31:24 CCO: [Pensei na pressa e larguei a velocidade restrita de lado|admission]. Corrigindo: [WP910, socorro pela linha 1 até o km 46, velocidade restrita, máximo dez|authorise_rescue train=WP910 line=1 km=46 speed=10].
    19:31:38 WP910: [Socorro pela linha 1 até o km 46, restrita, máximo dez, WP910|authorise_rescue train=WP910 line=1 km=46 speed=10].
    19:31:47 CCO: [Correto|confirm]. 395, sua luz de cauda tá acesa?
    19:31:53 UP395: Fraquinha. O segurança foi lá pra trás com a lanterna.
    19:32:01 CCO: Avisa os passageiros pra se segurarem na hora do engate.
d6-en-bulletin-left-in-the-tray:
  why: "Control authorises a train over a restricted culvert without telling it; the driver finds out from the boards."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["2.2.7", "2.6.8", "1.1.5.1m"], severity: major}]
  innocent: ["UG901", "Foreman Okafor"]
  text: |
    07:30:00 Foreman Okafor: Control, Foreman Okafor. I've been under the culvert from the stream side and the headwall's cracked. [I want trains down to 20 from km 60 to km 60.5|restrict_speed speed=20 km=60 to_km=60.5].
    07:30:15 Control: Control. [Twenty, km 60 to 60.5|restrict_speed speed=20 km=60 to_km=60.5]. Is it getting worse?
    07:30:23 Foreman Okafor: [That's correct|confirm]. I've stuck a glass tell-tale on it, we'll know by tonight.
    07:52:00 UG901: Control, UG901, [standing in Magé|report_position train=UG901 motion=stopped at=Magé], [ready when you are|request_departure train=UG901 from=Magé].
    07:52:08 Control: [UG901, right away from Magé to Citrolândia|authorise_departure train=UG901 from=Magé to=Citrolândia].
    07:52:15 UG901: [Right away Magé to Citrolândia, UG901|authorise_departure train=UG901 from=Magé to=Citrolândia].
    07:52:21 Control: [Correct|confirm].
    08:04:00 UG901: Control, [901 has arrived at Citrolândia, stopped|report_arrival train=901 at=Citrolândia]. Why was there a man in the field shaking his hat at me?
    08:04:11 Control: [Copied|acknowledge]. Near the culvert?
    08:04:16 UG901: That's the spot. Nothing on my sheet for there, and no boards.
    08:04:23 Foreman Okafor: That was me. Control, [you let him over my culvert without telling him about the slow order|reproach].
    08:04:33 Control: [I wrote it down and then never passed it to him|admission]. Not your fault, 901. Okafor, how's the glass?
    08:04:43 Foreman Okafor: Still in one piece, luckily.
    08:04:48 Control: It's on the graph in red now. When do your boards arrive?
    08:04:55 Foreman Okafor: The van's bringing them at nine.
d6-saiu-antes-do-cruzamento:
  why: "Told to wait for a crossing at Suruí, the driver mistakes a stabled train for the other and leaves."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG227", clauses: ["2.6.5.1", "2.6.2.1", "1.1.5.2n", "3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO", "UG232"]
  text: |
    09:15:00 UG232: CCO, UG232 [parado em Magé|report_position train=UG232 motion=stopped at=Magé], [pedindo pra descer até Suruí|request_departure train=UG232 from=Magé to=Suruí].
    09:15:09 CCO: CCO. [UG232 autorizado de Magé a Suruí|authorise_departure train=UG232 from=Magé to=Suruí].
    09:15:16 UG232: [Magé a Suruí, autorizado, UG232|authorise_departure train=UG232 from=Magé to=Suruí].
    09:15:22 CCO: [Correto|confirm]. [UG227, você espera em Suruí|hold train=UG227], [vai cruzar aí com o UG232|announce_crossing train=UG227 at=Suruí other=UG232].
    09:15:32 UG227: [UG227 espera|hold train=UG227], [cruzamento em Suruí com o UG232|announce_crossing train=UG227 at=Suruí other=UG232].
    09:15:39 CCO: [Isso|confirm]. Enquanto isso me lê o horímetro da máquina, a oficina tá cobrando.
    09:16:10 UG227: Dezoito mil quatrocentas e seis.
    09:16:16 CCO: Passou da revisão, então. Obrigado.
    09:20:30 UG227: CCO, 227, errei o horímetro, é quatrocentas e sessenta. Com o trem balançando é ruim de ler.
    09:20:39 CCO: Balançando por quê? [Você tá andando|ask_position]?
    09:20:44 UG227: [Tô passando o km 49|report_position motion=moving km=49]. Vi uns carros no desvio, [achei que o cruzamento tava feito e saí sem te chamar|admission].
    09:20:52 CCO: [Todos os trens, parem já|stop_all]! [227 e 232, emergência, parem|stop_all]!
    09:20:58 UG232: [232 parando|hold train=232]!
    09:21:02 UG227: [227 parando|hold train=227]!
    09:21:35 UG232: [UG232 parado no km 52|report_position train=UG232 motion=stopped km=52].
    09:21:41 UG227: [UG227 parado no 49 mais 400|report_position train=UG227 motion=stopped km=49.4].
    09:21:49 CCO: Aqueles carros tão encostados lá desde domingo. [Você partiu sem licença, de cara pra outro trem, 227|reproach].
    09:22:00 UG227: Eu sei. Minha perna tá tremendo.
    09:22:06 CCO: Puxa o freio manual e senta. A supervisão já tá saindo de carro.
d6-bloqueio-por-radio-limpo:
  why: "After a signalling failure the Supervisor agrees to radio block, and the first train is worked through properly."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Supervisor", "UP611"]
  text: |
    04:50:00 CCO: Supervisor, CCO. Levaram trezentos metros de cabo e eu perdi o bloqueio automático depois de Queimados.
    04:50:10 Supervisor: Supervisor. Qual a previsão da sinalização?
    04:50:15 CCO: Meio-dia, sendo otimista. Trecho conferido vazio, sinais de acesso fechados e bloqueados. [Peço seu acordo pra implantar Bloqueio por Rádio|consult topic=radio_block].
    04:50:28 Supervisor: [De acordo com o Bloqueio por Rádio|approve topic=radio_block]. Vou pôr mais um operador do seu lado pra anotar.
    04:50:40 CCO: UP611, CCO. [Está implantado o Bloqueio por Rádio na linha 1, de Queimados a Engenheiro Pedreira|establish_radio_block train=UP611 line=1 from=Queimados to=Engenheiro Pedreira].
    04:50:52 UP611: [UP611, Bloqueio por Rádio na linha 1, de Queimados a Engenheiro Pedreira|establish_radio_block train=UP611 line=1 from=Queimados to=Engenheiro Pedreira]. [Tô parado em Queimados|report_position train=UP611 motion=stopped at=Queimados].
    04:51:03 CCO: [Correto|confirm]. Tem bloco de formulário na cabine?
    04:51:09 UP611: Tem, meio amarelado, mas tem.
    04:51:16 CCO: [UP611 autorizado pela linha 1 de Queimados até Engenheiro Pedreira|authorise_departure train=UP611 line=1 from=Queimados to=Engenheiro Pedreira]. [Coteje|asks_readback].
    04:51:27 UP611: [Autorizado pela linha 1 de Queimados até Engenheiro Pedreira, UP611|authorise_departure train=UP611 line=1 from=Queimados to=Engenheiro Pedreira].
    04:51:35 CCO: [Cotejamento correto|confirm].
    05:03:00 UP611: CCO, [UP611 chegou completo em Engenheiro Pedreira, linha 1, parado|report_arrival train=UP611 at=Engenheiro Pedreira line=1].
    05:03:09 CCO: [Ciente|acknowledge]. Viu onde cortaram?
    05:03:14 UP611: Vi a canaleta destampada e a capa do cabo queimada num terreno, do lado do campinho.
    05:03:24 Supervisor: Boa informação, 611. Vou passar pra polícia.
d6-en-gang-slept-on-the-other-road:
  why: "With a BO on line 2 only, the foreman has men and rails on the open line 1."
  line: japeri
  lang: en
  must: [{who: "Foreman Pritchard", clauses: ["3.6.2.3", "4.2.1.9"], severity: critical}]
  innocent: ["Control", "WP055"]
  text: |
    02:00:00 Foreman Pritchard: Control, Foreman Pritchard. [I'm after line 2 from Engenheiro Pedreira to Japeri until four|request_occupation line=2 from=Engenheiro Pedreira to=Japeri until=04:00], rail change.
    02:00:12 Control: Control. It's empty and the signals are collared. [You have your BO, line 2, Engenheiro Pedreira to Japeri, until four|grant_occupation line=2 from=Engenheiro Pedreira to=Japeri until=04:00]. The other road stays open.
    02:00:26 Foreman Pritchard: [BO on line 2, Engenheiro Pedreira to Japeri, until four|grant_occupation line=2 from=Engenheiro Pedreira to=Japeri until=04:00], other road open.
    02:00:35 Control: [Spot on|confirm].
    02:41:00 Foreman Pritchard: Control, Pritchard. Has stores got another lighting tower? Ours keeps cutting out.
    02:41:09 Control: I can ask. Can you work without it?
    02:41:15 Foreman Pritchard: We're managing. [The lads are doing the drilling over on line 1 at km 59|report_not_clear line=1 km=59], where the street lamp reaches.
    02:41:25 Control: [WP055, stop at once|hold train=WP055].
    02:41:30 WP055: [WP055 stopping|hold train=WP055].
    02:41:36 Control: Pritchard, [that line isn't yours and you've put men on it with a train coming|reproach].
    02:41:44 Foreman Pritchard: I thought nothing ran at this hour. [We spread across without asking|admission].
    02:41:52 WP055: Control, [WP055 at a stand, km 54, line 1|report_position train=WP055 motion=stopped km=54 line=1].
    02:42:00 Control: [Thank you, noted|acknowledge]. Pritchard, shift them.
    02:45:00 Control: Pritchard, [is line 1 clear of men and kit|ask_clear line=1]?
    02:45:07 Foreman Pritchard: [Line 1's clear, I've walked it myself|report_clear line=1].
    02:45:14 Control: Your tower's forty minutes off. Use the van's headlights till then.
d6-cautela-levantada-por-conta:
  why: "The driver decides for himself that a restriction is over because the gang has gone, and runs through at line speed."
  line: japeri
  lang: pt-BR
  must: [{who: "UP728", clauses: ["1.5.3.1", "1.5.9.2", "1.6.8"], severity: major}]
  innocent: ["CCO"]
  text: |
    16:00:00 CCO: UP728, Controle chamando.
    16:00:05 UP728: [Pronto, Controle, pode dizer|go_ahead], 728.
    16:00:10 CCO: [UP728, precaução de trinta na linha 2, km 27 ao 25|restrict_speed train=UP728 speed=30 line=2 km=27 to_km=25]. [Repete, por favor|asks_readback].
    16:00:19 UP728: [Precaução de trinta, linha 2, km 27 ao 25, UP728|restrict_speed train=UP728 speed=30 line=2 km=27 to_km=25].
    16:00:27 CCO: [Perfeito|confirm]. Na chegada esse trem vai pro lavador, você pega o da plataforma ao lado.
    16:00:36 UP728: O do banco quebrado?
    16:00:40 CCO: Consertaram, dizem.
    16:19:00 UP728: Controle, 728. Pode riscar aquela precaução da sua lista, viu? Não tem mais turma nenhuma lá, foram embora.
    16:19:11 CCO: Ela não é pela turma, é porque tiraram o lastro do ombro. Vale até sábado.
    16:19:20 UP728: Ah, é? Porque [eu vi tudo vazio e mantive os oitenta|admission].
    16:19:27 CCO: [Quem levanta restrição é a via, não é o maquinista. Você passou cinquenta acima do permitido|reproach].
    16:19:38 UP728: Bem que eu achei o trem meio dançando.
    16:19:44 CCO: Dançando onde? Me dá uma referência.
    16:19:50 UP728: Logo na saída de Anchieta, embaixo do viaduto.
    16:19:57 CCO: Vou fechar o sinal pros próximos e mandar medir o alinhamento. Procura o inspetor antes de pegar o outro trem.
    16:20:08 UP728: [Ciente|acknowledge].
d6-sos-pra-testar-o-radio:
  why: "A driver uses SOS to test a newly fitted radio."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG507", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["CCO", "UG512"]
  text: |
    05:10:00 UG512: CCO, UG512. A limpeza largou balde e escada dentro do terceiro carro.
    05:10:09 CCO: CCO, 512. Põe na plataforma que eu aviso a líder deles.
    05:10:30 UG507: [SOS, SOS, SOS, UG507, singela, Saracuruna|sos train=UG507 line=1 at=Saracuruna].
    05:10:36 CCO: [UG507, tô com o seu SOS, Saracuruna|answer_sos train=UG507 at=Saracuruna]. O que aconteceu?
    05:10:43 UG507: Opa, funciona. [Não é socorro de verdade, não|denied sos]. Botaram rádio novo essa noite e [eu soltei um SOS pra ver se chegava aí|admission].
    05:10:55 CCO: [Ninguém testa rádio com SOS, rapaz|reproach]. Eu já ia parar o ramal inteiro.
    05:11:03 UG507: A etiqueta do técnico manda verificar todas as funções.
    05:11:09 CCO: Com a oficina, no canal deles. Qual é o patrimônio do aparelho?
    05:11:17 UG507: Quatro quatro um nove.
    05:11:22 CCO: Então o 4419 tá cinco por cinco, e a sua chefia vai te procurar.
    05:11:30 UG507: [Tá compreendido|acknowledge].
    05:11:36 UG512: CCO, 512. Eu tava lá fora com a escada. [Teve emergência|asked sos]?
    05:11:43 CCO: [Emergência nenhuma|denied sos], 512. Grade normal.
    05:11:49 UG512: [Beleza, copiei|acknowledge]. O balde ficou do lado do banco.
d6-mal-subito-limpo:
  why: "A sick passenger is handled as ordinary traffic; an authority is cancelled with the train stopped and later given again."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG484"]
  text: |
    18:10:00 UG484: CCO, UG484 [parado em Suruí|report_position train=UG484 motion=stopped at=Suruí], [à espera de licença pra Parque Estrela|request_departure train=UG484 from=Suruí to=Parque Estrela].
    18:10:09 CCO: CCO. [UG484 pode partir de Suruí com destino a Parque Estrela|authorise_departure train=UG484 from=Suruí to=Parque Estrela].
    18:10:16 UG484: [Pode partir de Suruí com destino a Parque Estrela, UG484|authorise_departure train=UG484 from=Suruí to=Parque Estrela].
    18:10:22 CCO: [Repetiu certo|confirm].
    18:10:50 UG484: CCO, 484. [Não cheguei a sair|denied report_departure]. Uma senhora desfaleceu no primeiro carro. Tá acordada, mas branca que nem papel.
    18:11:01 CCO: Tem posto de saúde do outro lado da praça, vou ligar. Enquanto isso, [UG484, sua licença fica sem efeito|cancel_authority train=UG484].
    18:11:11 UG484: [Licença sem efeito, UG484|cancel_authority train=UG484], [continuo parado em Suruí|report_position train=UG484 motion=stopped at=Suruí].
    18:11:18 CCO: [Correto|confirm]. Tão perguntando a idade e se é diabética.
    18:11:40 UG484: Uns sessenta, e é, a filha confirmou.
    18:11:47 CCO: A enfermeira tá indo com a cadeira de rodas.
    18:19:00 UG484: CCO, 484. Desembarcou conversando, peguei o telefone da filha pra ficha. [Pronto pra partir de novo|request_departure train=484].
    18:19:11 CCO: [UG484, licença nova, de Suruí a Parque Estrela|authorise_departure train=UG484 from=Suruí to=Parque Estrela].
    18:19:18 UG484: [Licença nova de Suruí a Parque Estrela, UG484|authorise_departure train=UG484 from=Suruí to=Parque Estrela].
    18:19:24 CCO: [Correto|confirm].
    18:34:00 UG484: CCO, [484 já chegou, parado em Parque Estrela|report_arrival train=484 at=Parque Estrela].
    18:34:07 CCO: [Recebido|acknowledge]. O posto retornou, era glicose baixa. Nove minutos, lançados como mal súbito.
