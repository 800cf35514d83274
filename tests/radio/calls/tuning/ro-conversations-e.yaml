e1-primeiro-da-madrugada:
  why: "The first train of the day runs two sections, each with authority, read-back, confirmation and arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG101"]
  text: |
    04:41:05 UG101: Controle, UG101 chamando.
    04:41:11 CCO: Controle [na escuta|go_ahead], UG101. Bom dia.
    04:41:17 UG101: Bom dia. Teste de freio feito, três carros. [Estou parado em Saracuruna|report_position train=101 motion=stopped at=Saracuruna] com o 101 e [solicito licença para Parque Estrela|request_departure train=101 from=Saracuruna to=Parque Estrela].
    04:41:31 CCO: O farol que a noite anotou foi trocado?
    04:41:36 UG101: Trocaram os dois, o eletricista acabou de descer.
    04:41:45 CCO: [UG101 autorizado a circular de Saracuruna a Parque Estrela|authorise_departure train=UG101 from=Saracuruna to=Parque Estrela]. [Coteje|asks_readback].
    04:41:55 UG101: [Autorizado a circular de Saracuruna a Parque Estrela, UG101|authorise_departure train=UG101 from=Saracuruna to=Parque Estrela].
    04:42:02 CCO: [Correto|confirm].
    04:42:40 UG101: [UG101 partindo|report_departure train=UG101].
    04:52:14 UG101: Controle, UG101.
    04:52:19 CCO: [Prossiga|go_ahead] para o Controle.
    04:52:24 UG101: [Chegada em Parque Estrela às quatro e cinquenta e dois|report_arrival at=Parque Estrela time=04:52], trem completo. Tem bastante neblina na baixada.
    04:52:35 CCO: [Ciente|acknowledge]. Vou deixar registrado para os próximos. [Segue autorizado de Parque Estrela a Suruí, UG101|authorise_departure train=UG101 from=Parque Estrela to=Suruí].
    04:52:47 UG101: [UG101, de Parque Estrela a Suruí, autorizado|authorise_departure train=UG101 from=Parque Estrela to=Suruí].
    04:52:53 CCO: [Cotejamento correto|confirm].
    05:08:30 UG101: Controle, [o UG101 chegou a Suruí|report_arrival train=UG101 at=Suruí]. A neblina abriu depois da ponte.
    05:08:39 CCO: Controle [ciente|acknowledge] [da chegada do UG101 a Suruí|report_arrival train=UG101 at=Suruí]. Obrigado.

e1-dois-na-mesma-secao:
  why: "The controller clears a follower to Magé while the first train has not reported arrival there."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG115", "WG703"]
  text: |
    07:12:03 WG703: Ô CCO, é o WG703.
    07:12:08 CCO: CCO, [manda aí|go_ahead], 703.
    07:12:13 WG703: [Tô paradão em Suruí|report_position motion=stopped at=Suruí] com a brita, chefe. [Arruma um Magé pra mim?|request_departure from=Suruí to=Magé]
    07:12:22 CCO: [WG703, tá liberado de Suruí até Magé|authorise_departure train=WG703 from=Suruí to=Magé].
    07:12:29 WG703: [Liberado de Suruí até Magé, WG703|authorise_departure train=WG703 from=Suruí to=Magé].
    07:12:34 CCO: [Isso aí|confirm].
    07:13:20 WG703: [703 metendo o pé|report_departure train=703]. Vou na manha que os vagão tão até a boca.
    07:21:44 UG115: CCO, UG115.
    07:21:50 CCO: [Fala|go_ahead], 115, CCO.
    07:21:55 UG115: [Parado em Suruí|report_position motion=stopped at=Suruí], lotado, o povo já tá batendo na porta da cabine. [Dá pra ir pra Magé?|request_departure from=Suruí to=Magé]
    07:22:06 CCO: [UG115, pode tocar de Suruí até Magé|authorise_departure train=UG115 from=Suruí to=Magé].
    07:22:13 UG115: [Tocando de Suruí até Magé, autorizado, UG115|authorise_departure train=UG115 from=Suruí to=Magé].
    07:22:18 CCO: [Positivo|confirm].
    07:24:02 WG703: CCO, [703 passando no 53|report_position train=703 motion=moving km=53], patinando pra caramba, o areeiro entupiu.
    07:24:11 CCO: [UG115, para esse trem agora|hold train=UG115]! [Te soltei com o lastro ainda na seção, vacilo meu|admission].
    07:24:41 UG115: [Parei. 115 parado no 49|report_position train=115 motion=stopped km=49].
    07:24:49 CCO: [Não mexe daí, 115|hold train=115]. Vou chamar a supervisão.
    07:24:55 UG115: [115 não mexe|hold train=115].

e1-bo-de-solda-em-austin:
  why: "A welding BO is asked for, granted with limits and time, and handed back clear."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Valadão"]
  text: |
    00:32:10 Encarregado Valadão: cco encarregado valadao
    00:32:18 CCO: cco [na escuta|go_ahead] valadao
    00:32:30 Encarregado Valadão: [preciso de bo linha 2 austin a queimados 90 min|request_occupation line=2 from=Austin to=Queimados minutes=90] sao 2 soldas
    00:32:44 CCO: vai usar maquina na via ou so manual
    00:32:53 Encarregado Valadão: so manual, cadinho e esmeril. somos 7
    00:33:40 CCO: trecho vazio e sinais de acesso travados no vermelho. [bo concedido valadao linha 2 de austin a queimados 90 min|grant_occupation line=2 from=Austin to=Queimados minutes=90] [repete pf|asks_readback]
    00:33:58 Encarregado Valadão: [bo concedido l2 austin a queimados 90min|grant_occupation line=2 from=Austin to=Queimados minutes=90] valadao
    00:34:05 CCO: [correto|confirm]
    01:20:12 CCO: valadao cco
    01:20:25 Encarregado Valadão: valadao [qap|go_ahead]
    01:20:31 CCO: como ta o servico ai
    01:20:42 Encarregado Valadão: 1a pronta a 2a ta esfriando. [devolvo antes das 2|planned end_occupation]
    01:20:49 CCO: [blz|acknowledge]
    01:54:03 Encarregado Valadão: cco valadao [pessoal e ferramenta td fora da via|report_clear line=2] [devolvendo a linha 2 austin queimados|end_occupation line=2 from=Austin to=Queimados]
    01:54:18 CCO: cco [recebe de volta linha 2 austin a queimados|end_occupation line=2 from=Austin to=Queimados]. fica alguma cautela?
    01:54:27 Encarregado Valadão: [nao|correct]
    01:54:33 CCO: [ok|acknowledge] bom descanso pra turma

e1-cotejo-esticado:
  why: "The driver reads back Guapimirim for Parada Modelo, the controller confirms it, and the train runs on."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2"], severity: critical}, {who: "UG127", clauses: ["1.4.1.6", "1.1.5.2q", "3.2.3", "3.5.1.2"], severity: critical}]
  innocent: []
  text: |
    10:03:12 UG127: é cco cco u gê um dois sete
    10:03:19 CCO: cco [pode pode falar|go_ahead] um dois sete
    10:03:25 UG127: então [tô tô parado aqui em citrolândia|report_position motion=stopped at=Citrolândia] né e [queria a licença pra seguir|request_departure from=Citrolândia]
    10:03:34 CCO: só um instantinho que eu tô com a estação no telefone
    10:03:39 UG127: [tá|acknowledge]
    10:04:21 CCO: pronto é [u gê um dois sete autorizado de citrolândia até é até parada modelo|authorise_departure train=UG127 from=Citrolândia to=Parada Modelo]
    10:04:32 UG127: [um dois sete autorizado de de citrolândia até guapimirim|authorise_departure train=127 from=Citrolândia to=Guapimirim]
    10:04:38 CCO: [isso isso correto|confirm]
    10:05:02 UG127: [saindo de citrolândia|report_departure from=Citrolândia] o um dois sete
    10:23:40 CCO: u gê um dois sete cco
    10:23:47 UG127: um dois sete [tô ouvindo|go_ahead]
    10:23:51 CCO: [cê tá onde hein|ask_position]
    10:23:57 UG127: [acabei de de encostar em guapimirim|report_arrival at=Guapimirim] ia te chamar agora
    10:24:05 CCO: como assim guapimirim [você passou do teu limite rapaz era pra ter ficado em modelo|reproach]
    10:24:14 UG127: ué mas [eu repeti guapimirim e o senhor falou correto|recalled confirm]
    10:24:24 CCO: é eu [eu confirmei sem escutar direito|admission] tava com o telefone na orelha [fica parado aí um dois sete|hold train=127]
    10:24:33 UG127: [fico parado um dois sete|hold train=127]

e1-meet-at-mage:
  why: "Two trains cross at Magé; each goes on only after the other has arrived."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG211", "UG214"]
  text: |
    13:10:04 UG211: Control, UG211, [standing at Suruí|report_position train=UG211 motion=stopped at=Suruí], [ready for Magé when you are|request_departure train=UG211 from=Suruí to=Magé].
    13:10:14 Control: UG211, Control. [You may proceed from Suruí to Magé|authorise_departure train=UG211 from=Suruí to=Magé], and [you'll meet UG214 there|announce_crossing train=UG211 at=Magé other=UG214]. [Say that back|asks_readback].
    13:10:26 UG211: [Proceed Suruí to Magé|authorise_departure train=UG211 from=Suruí to=Magé], [meeting UG214 at Magé|announce_crossing train=UG211 at=Magé other=UG214], UG211.
    13:10:33 Control: [Correct|confirm].
    13:12:10 UG214: Control from UG214.
    13:12:15 Control: Control, [go ahead|go_ahead].
    13:12:20 UG214: [Stopped at Citrolândia|report_position motion=stopped at=Citrolândia], [requesting Magé|request_departure from=Citrolândia to=Magé]. And I've a wheelchair in the rear coach getting off there.
    13:12:32 Control: I'll ring them for the ramp. [UG214 is authorised Citrolândia to Magé|authorise_departure train=UG214 from=Citrolândia to=Magé], [crossing UG211 at Magé|announce_crossing train=UG214 at=Magé other=UG211].
    13:12:44 UG214: [UG214 authorised Citrolândia to Magé|authorise_departure train=UG214 from=Citrolândia to=Magé], [cross UG211 there|announce_crossing train=UG214 at=Magé other=UG211].
    13:12:51 Control: [That's right|confirm].
    13:26:02 UG211: Control, [UG211 has arrived at Magé|report_arrival train=UG211 at=Magé], complete. [Can I have Citrolândia?|request_departure train=UG211 from=Magé to=Citrolândia]
    13:26:11 Control: Control [copies|acknowledge]. [Stay put, 211|hold train=211], [the other one isn't in yet|denied report_arrival].
    13:26:18 UG211: [Staying put, 211|hold train=211].
    13:28:35 UG214: Control, [UG214 in at Magé, thirteen twenty-eight|report_arrival train=UG214 at=Magé time=13:28]. Ramp's here, thanks.
    13:28:45 Control: [Received|acknowledge], 214. [UG211, you're now cleared from Magé to Citrolândia|authorise_departure train=UG211 from=Magé to=Citrolândia].
    13:28:54 UG211: [Cleared from Magé to Citrolândia, UG211|authorise_departure train=UG211 from=Magé to=Citrolândia].
    13:28:59 Control: [Affirmative|confirm].
    13:43:20 UG211: Control, [UG211 arrived Citrolândia|report_arrival train=UG211 at=Citrolândia].
    13:43:26 Control: [Roger|acknowledge], 211.

e1-promessa-virou-licenca:
  why: "The driver takes a promise to call back for an authority and leaves Magé."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG142", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    15:30:08 UG142: CCO, aqui é o UG142.
    15:30:14 CCO: CCO [ouvindo|go_ahead], 142.
    15:30:19 UG142: [Parado em Magé|report_position motion=stopped at=Magé], embarque encerrado. [Posso descer pra Suruí?|request_departure from=Magé to=Suruí]
    15:30:28 CCO: [Por enquanto você espera aí, UG142|hold train=UG142]. Tô vendo com Suruí um caminhão que quebrou perto da passagem. [Daqui a uns cinco minutos eu te libero|planned authorise_departure].
    15:30:42 UG142: [142 espera aqui|hold train=142]. E as portas, deixo abertas? Tá um forno.
    15:30:49 CCO: As portas pode abrir, do lado da plataforma.
    15:30:54 UG142: [Entendido|acknowledge].
    15:39:15 CCO: UG142, CCO.
    15:39:23 UG142: 142, [pode falar|go_ahead].
    15:39:27 CCO: [Continua parado em Magé?|ask_position]
    15:39:31 UG142: [Não|correct].
    15:39:34 CCO: [Como é? Repete|say_again].
    15:39:39 UG142: [Tô rodando no km 55|report_position motion=moving km=55]. [Deu os cinco minutos e eu saí por conta, sem te chamar|admission].
    15:39:49 CCO: [UG142, pare imediatamente|hold train=UG142]. [Eu não te autorizei|denied authorise_departure]. [Você entrou na seção sem licença|reproach].
    15:39:58 UG142: [Parando, UG142|hold train=UG142].
    15:40:36 UG142: [142 parado no 54 mais 600|report_position train=142 motion=stopped km=54.6].
    15:40:44 CCO: [Ciente|acknowledge]. O inspetor vai até você.

e1-chave-esquecida-na-via:
  why: "The foreman hands the line back while two men and a trolley are still on it."
  line: japeri
  lang: pt-BR
  must: [{who: "Encarregado Pacheco", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: critical}]
  innocent: ["CCO"]
  text: |
    01:05:00 Encarregado Pacheco: Boa noite, Controle, é o encarregado Pacheco, da via de Nova Iguaçu.
    01:05:09 CCO: Boa noite, Pacheco, Controle [na escuta|go_ahead].
    01:05:15 Encarregado Pacheco: Olha, aqueles dormentes que ficaram de terça por causa da chuva, são dezoito, o caminhão já descarregou tudo lá em Mesquita, então [eu queria o BO da linha 1 entre Nilópolis e Nova Iguaçu por duas horas|request_occupation line=1 from=Nilópolis to=Nova Iguaçu minutes=120].
    01:05:41 CCO: O último já recolheu em Japeri, não tenho nada no trecho e bloqueei os sinais de acesso, então [está concedido o BO, Pacheco, linha 1, de Nilópolis a Nova Iguaçu, cento e vinte minutos|grant_occupation line=1 from=Nilópolis to=Nova Iguaçu minutes=120].
    01:05:59 Encarregado Pacheco: Pacheco, [BO concedido na linha 1, de Nilópolis a Nova Iguaçu, cento e vinte minutos|grant_occupation line=1 from=Nilópolis to=Nova Iguaçu minutes=120].
    01:06:08 CCO: [Confere|confirm].
    02:58:20 Encarregado Pacheco: Controle, Pacheco.
    02:58:27 CCO: [Diga|go_ahead], Pacheco, é o Controle.
    02:58:33 Encarregado Pacheco: Conseguimos trocar dezesseis, os outros dois vieram rachados da usina e vão voltar, e [estou te entregando a linha 1 de Nilópolis a Nova Iguaçu|end_occupation line=1 from=Nilópolis to=Nova Iguaçu].
    02:58:48 CCO: [Todo mundo fora, material também?|ask_clear]
    02:58:53 Encarregado Pacheco: [Positivo|confirm].
    02:58:59 CCO: Então [linha 1 devolvida, Nilópolis a Nova Iguaçu|end_occupation line=1 from=Nilópolis to=Nova Iguaçu]. Bom, porque às três e meia desce material vazio de Deodoro.
    03:04:11 Encarregado Pacheco: Controle, Pacheco de novo, não manda nada pra cá. [Ainda tem dois homens com o trole na linha 1, no km 33|report_not_clear line=1 km=33]. [Eu devolvi sem contar a turma|admission], achei que estavam na van.
    03:04:28 CCO: Controle [ciente|acknowledge], os sinais ficam fechados. Pacheco, [não se entrega linha com gente em cima, eu te perguntei|reproach].
    03:04:39 Encarregado Pacheco: Tem razão. Tô indo lá pessoalmente.
    03:11:50 Encarregado Pacheco: Controle, Pacheco. [Agora sim, os nove e o trole fora da linha 1|report_clear line=1].
    03:11:59 CCO: [Anotado|acknowledge]. Vai para o relatório do turno.

e1-sos-for-a-dead-unit:
  why: "A driver uses SOS for a plain breakdown."
  line: japeri
  lang: en
  must: [{who: "UP318", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["Control"]
  text: |
    17:42:02 UP318: [SOS, SOS, SOS, UP318, line 2, kilometre 42|sos train=UP318 line=2 km=42].
    17:42:09 Control: [UP318, Control has your SOS, line 2, kilometre 42|answer_sos train=UP318 line=2 km=42]. What's happened?
    17:42:17 UP318: [She's packed up on me, mate, no traction at all|report_failure].
    17:42:23 Control: Anyone hurt? Anything foul of the other road?
    17:42:27 UP318: [Nope|correct].
    17:42:30 Control: Smoke?
    17:42:34 UP318: [Nah|correct], nothing like that. [I only shouted SOS so you'd pick up quick|admission].
    17:42:43 Control: [That call's for danger to life, 318, not for a dead unit|reproach]. [Get your train protected|protect_train train=318].
    17:42:53 UP318: [Protecting the train, 318|protect_train train=318]. Sorry, boss.
    17:42:58 Control: [Correct|confirm].
    17:49:30 UP318: Control, UP318.
    17:49:35 Control: Control, [send it|go_ahead].
    17:49:40 UP318: Protection's out. Found the main breaker tripped, reset it and she's holding. [Stood at 42|report_position motion=stopped km=42], [all right to get going again?|request_restart]
    17:49:54 Control: Pick your protection up first and tell me when you're back in the cab.
    17:54:12 UP318: 318, all in, and I'm back in the seat.
    17:54:19 Control: [UP318, you're authorised to restart as far as Nova Iguaçu|authorise_restart train=UP318 to=Nova Iguaçu]. Fitter's meeting you there.
    17:54:28 UP318: [Authorised to restart as far as Nova Iguaçu, UP318|authorise_restart train=UP318 to=Nova Iguaçu].
    17:54:34 Control: [Spot on|confirm].

e1-cautela-com-radio-ruim:
  why: "A restriction is passed through a bad signal, and a wrong figure is put right at once."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP421", "UP423"]
  text: |
    08:14:00 CCO: UP421, CCO chamando.
    08:14:07 UP421: UP421 [na escuta|go_ahead], [rodando na altura de Mesquita|report_position train=UP421 motion=moving at=Mesquita].
    08:14:14 CCO: Anota aí: [linha 1, do km 45 ao 46, não passa de trinta|restrict_speed line=1 km=45 to_km=46 speed=30], UP421. [Repete pra mim|asks_readback].
    08:14:25 UP421: Picotou tudo embaixo do viaduto. [Qual a velocidade?|say_again]
    08:14:30 CCO: [Trinta|fragment speed=30].
    08:14:36 UP421: [UP421, trinta por hora na linha 1, do 45 ao 47|restrict_speed train=UP421 speed=30 line=1 km=45 to_km=47].
    08:14:43 CCO: [Negativo|correct], [até o 46|fragment to_km=46].
    08:14:49 UP421: [Trinta na linha 1, do 45 ao 46, UP421|restrict_speed train=UP421 speed=30 line=1 km=45 to_km=46].
    08:14:55 CCO: [Agora sim|confirm].
    08:14:59 UP421: É aquela junta de novo?
    08:15:04 CCO: A mesma. A ronda achou dois parafusos soltos.
    08:20:30 CCO: UP423, CCO.
    08:20:36 UP423: [Prossiga|go_ahead], CCO, 423.
    08:20:41 CCO: [UP423, restrição de 30 km/h na linha 1 entre os quilômetros 45 e 46|restrict_speed train=UP423 speed=30 line=1 km=45 to_km=46], [coteje|asks_readback].
    08:20:52 UP423: [Entre o 45 e o 46, linha 1, máxima de 30, UP423|restrict_speed train=UP423 km=45 to_km=46 line=1 speed=30].
    08:20:58 CCO: [Exato|confirm].
    08:33:10 UP421: CCO, 421. Só pra avisar que a placa da cautela tá virada pro mato, quase não se vê.
    08:33:20 CCO: CCO [copiou|acknowledge], vou pedir pra via endireitar.

e1-passageira-passando-mal:
  why: "A train waits at Magé for an ambulance, with its authority cancelled properly and given again."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG156"]
  text: |
    11:47:02 UG156: CCO, UG156, [parado em Magé|report_position train=UG156 motion=stopped at=Magé]. [Só falta o seu sim pra Suruí|request_departure train=UG156 from=Magé to=Suruí].
    11:47:12 CCO: CCO. [UG156, de Magé a Suruí a via é sua|authorise_departure train=UG156 from=Magé to=Suruí].
    11:47:19 UG156: [Via minha de Magé a Suruí, UG156|authorise_departure train=UG156 from=Magé to=Suruí].
    11:47:24 CCO: [Perfeito|confirm].
    11:48:01 UG156: CCO, 156 de novo.
    11:48:05 CCO: [Pois não|go_ahead].
    11:48:10 UG156: [Não cheguei a sair|denied report_departure]. Uma senhora desmaiou no segundo carro. [Não é SOS|denied sos], ela já acordou, mas o agente quer o SAMU.
    11:48:24 CCO: [O trem está parado?|ask_position]
    11:48:27 UG156: [Afirmativo|confirm].
    11:48:33 CCO: Então [aquela licença pra Suruí não vale mais, UG156|cancel_authority train=UG156]. Já estou ligando pra ambulância.
    11:48:42 UG156: [Licença do UG156 sem efeito|cancel_authority train=UG156], [sigo parado em Magé|report_position train=UG156 motion=stopped at=Magé].
    11:48:49 CCO: [Isso|confirm].
    12:04:15 UG156: CCO, 156. Levaram a passageira, a filha foi junto. [Por mim já dá pra ir embora pra Suruí|request_departure train=156 to=Suruí].
    12:04:27 CCO: [Licença nova, UG156: Magé a Suruí|authorise_departure train=UG156 from=Magé to=Suruí].
    12:04:34 UG156: [UG156 com licença de Magé a Suruí|authorise_departure train=UG156 from=Magé to=Suruí].
    12:04:39 CCO: [Certo|confirm].
    12:20:48 UG156: CCO, [156 entregue em Suruí|report_arrival train=156 at=Suruí], inteiro.
    12:20:55 CCO: [QSL|acknowledge], 156. Os dezessete minutos vão como atendimento a passageiro.

e2-nem-precisa-chamar:
  why: "The controller gives an authority in advance, to be used when the opposing train comes in."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["UG208"]
  text: |
    06:20:10 UG208: CCO, UG208, [parado em Magé|report_position train=UG208 motion=stopped at=Magé], [querendo Suruí|request_departure train=UG208 from=Magé to=Suruí].
    06:20:19 CCO: CCO. [UG208, vai de Magé até Suruí, autorizado|authorise_departure train=UG208 from=Magé to=Suruí].
    06:20:26 UG208: [Autorizado Magé até Suruí, UG208|authorise_departure train=UG208 from=Magé to=Suruí].
    06:20:31 CCO: [Positivo|confirm].
    06:29:02 UG205: Alô, CCO, UG205.
    06:29:08 CCO: [Fala tu|go_ahead], 205. CCO.
    06:29:13 UG205: [Tô plantado em Suruí|report_position motion=stopped at=Suruí]. [Rola de subir pra Magé?|request_departure from=Suruí to=Magé]
    06:29:22 CCO: [Tu cruza aí em Suruí com o 208|announce_crossing train=205 at=Suruí other=208]. Ó, vou passar o serviço pro colega, então [assim que ele entrar, 205, pode ir embora até Magé, nem precisa me chamar|conditional authorise_departure train=205 from=Suruí to=Magé].
    06:29:38 UG205: [Entrou o 208, o 205 vai até Magé sem chamar|conditional authorise_departure train=205 to=Magé].
    06:29:44 CCO: [É isso|confirm].
    06:36:20 UG208: CCO, [208 chegou em Suruí|report_arrival train=208 at=Suruí].
    06:36:29 CCO: CCO [ciente|acknowledge].
    06:36:55 UG205: [205 largando de Suruí|report_departure train=205 from=Suruí].
    06:37:10 Supervisor: CCO, é o Supervisor.
    06:37:15 CCO: [Na escuta|go_ahead], chefe.
    06:37:20 Supervisor: Ouvi daqui. [Licença amarrada na chegada de outro trem é proibido, tu sabe disso|reproach].
    06:37:31 CCO: Sei sim. [Deixei a licença dada antes da hora pra adiantar a rendição|admission].
    06:52:40 UG205: CCO, [205 encostou em Magé|report_arrival train=205 at=Magé].
    06:52:47 CCO: [Copiado|acknowledge], 205.

e2-prefixo-parecido:
  why: "UG131 reads back an authority meant for UG113, and the controller confirms it."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2", "1.4.1.3"], severity: critical}]
  innocent: ["UG113"]
  text: |
    09:02:00 UG131: cco ug131 [parado em saracuruna|report_position train=UG131 motion=stopped at=Saracuruna] [pronto p sair|request_departure train=UG131 from=Saracuruna]
    09:02:09 CCO: cco p 131 [aguarda ai|hold train=131] falta o agente liberar a plataforma
    09:02:16 UG131: [131 aguardando|hold train=131]
    09:03:30 UG113: cco ug113
    09:03:35 CCO: cco [prossiga|go_ahead]
    09:03:42 UG113: [parado em mage|report_position motion=stopped at=Magé] [peco citrolandia|request_departure from=Magé to=Citrolândia]
    09:03:55 CCO: [ug113 autorizado ate citrolandia|authorise_departure train=UG113 to=Citrolândia]
    09:04:01 UG131: [ug131 autorizado ate citrolandia|authorise_departure train=UG131 to=Citrolândia]
    09:04:05 CCO: [correto|confirm]
    09:04:40 UG131: [131 saindo de saracuruna|report_departure train=131 from=Saracuruna]
    09:04:52 UG113: cco 113 aqui, entrou outro por cima. [essa licenca era p quem?|say_again]
    09:05:01 CCO: [ug131 pare ja|hold train=UG131] era do 113
    09:05:08 UG131: [131 parando|hold train=131]
    09:05:30 UG131: [parado no km 34+400|report_position motion=stopped km=34.4]
    09:05:39 CCO: [ok|acknowledge]. [confirmei cotejo do trem errado, falha minha|admission]. [113 vc tb fica onde esta|hold train=113]
    09:05:49 UG113: [113 fica parado|hold train=113]
    09:05:54 CCO: [isso|confirm]

e2-sinal-que-nao-abre:
  why: "A train is taken past a signal at stop, with the points clamped and checked and a speed of 10."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["UP507", "Encarregado Lisboa"]
  text: |
    14:05:10 UP507: Controle, UP507.
    14:05:15 CCO: Controle, [pode transmitir|go_ahead].
    14:05:21 UP507: [Estou parado na linha 1|report_position motion=stopped line=1] e [o sinal 35A está vermelho|report_signal signal=35A state=stop] há três minutos.
    14:05:32 CCO: Perdi a indicação do AMV 41. [Permaneça parado, UP507|hold train=UP507].
    14:05:39 UP507: [UP507 permanece parado|hold train=UP507].
    14:05:50 CCO: Encarregado Lisboa, Controle.
    14:05:58 Encarregado Lisboa: Lisboa [na escuta|go_ahead].
    14:06:03 CCO: [Grampeie o AMV 41|secure_points points=41] na posição normal, por favor.
    14:06:11 Encarregado Lisboa: [Grampear o 41 em normal|secure_points points=41], Lisboa.
    14:06:15 CCO: [Correto|confirm].
    14:13:40 Encarregado Lisboa: Controle, Lisboa. [AMV 41 grampeado e com cadeado|report_points_secured points=41]. Era uma pedra entre a agulha e o encosto. [Equipe afastada da via|report_clear].
    14:13:54 CCO: [Ciente|acknowledge]. [UP507, confira daí a posição do AMV 41|check_points train=UP507 points=41].
    14:14:08 UP507: [O 41 está feito para a minha rota, agulha colada|report_points_set points=41]. [Peço autorização para ultrapassar o 35A|request_pass_signal signal=35A].
    14:14:24 CCO: Bloco à frente livre, nenhuma rota conflitante, sinais opostos fechados. [UP507 autorizado a ultrapassar o sinal 35A fechado, linha 1, a 10 km/h|authorise_pass_signal train=UP507 signal=35A line=1 speed=10]. [Repita|asks_readback].
    14:14:41 UP507: [UP507 autorizado a ultrapassar o 35A fechado, pela linha 1, a dez por hora|authorise_pass_signal train=UP507 signal=35A line=1 speed=10].
    14:14:49 CCO: [Repetição correta|confirm].
    14:19:02 UP507: Controle, UP507. A cauda livrou a chave e o sinal seguinte está verde.
    14:19:10 CCO: [Entendido|acknowledge], obrigado.

e2-cautela-esquecida:
  why: "The controller is told of a restriction and lets a train run into it untold."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["2.2.7", "2.6.8", "1.1.5.1m"], severity: major}]
  innocent: ["UP612", "UP614", "Encarregado Sarmento"]
  text: |
    16:00:05 Encarregado Sarmento: cco é o o encarregado sarmento
    16:00:12 CCO: cco [fala|go_ahead] sarmento
    16:00:18 Encarregado Sarmento: ó o calor deu uma uma entortada no trilho aqui então [fica cautela de vinte na linha dois do quilômetro cinquenta e dois ao cinquenta e um|restrict_speed speed=20 line=2 km=52 to_km=51]
    16:00:35 CCO: [vinte na dois do cinquenta e dois ao ao cinquenta e um|restrict_speed speed=20 line=2 km=52 to_km=51]
    16:00:42 Encarregado Sarmento: [isso|confirm] as placa só chega mais tarde tá
    16:04:10 UP612: cco u pê seis um dois [saindo de japeri|report_departure train=UP612 from=Japeri] pela dois hã com o ar do terceiro carro desligado
    16:04:20 CCO: cco [ciente|acknowledge] seis um dois em deodoro eles olham esse ar
    16:17:33 UP612: cco seis um dois
    16:17:38 CCO: [prossiga|go_ahead]
    16:17:43 UP612: rapaz o trem deu um um balanço feio ali antes de queimados e tinha um cara da via abanando o braço tem alguma coisa lá
    16:17:56 CCO: ih tem é tem uma cautela [eu esqueci de te passar cara ficou aqui no papel|admission]
    16:18:06 UP612: pô [cê me deixou entrar em trilho torto sem aviso nenhum|reproach]
    16:18:15 CCO: eu sei eu sei u pê seis um quatro cco
    16:18:22 UP614: seis um quatro [na na escuta|go_ahead] [parado em japeri|report_position train=614 motion=stopped at=Japeri]
    16:18:29 CCO: [u pê seis um quatro restrição de trinta não de vinte vinte por hora linha dois do cinquenta e dois ao cinquenta e um|restrict_speed train=UP614 speed=20 line=2 km=52 to_km=51] [repete|asks_readback]
    16:18:44 UP614: [vinte por hora é linha dois cinquenta e dois ao cinquenta e um seis um quatro|restrict_speed train=614 speed=20 line=2 km=52 to_km=51]
    16:18:52 CCO: [correto|confirm]

e2-capina-com-prorrogacao:
  why: "A BO waits for a train to arrive, is extended in time, and is handed back clear."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG163", "Encarregado Dutra"]
  text: |
    10:10:00 UG163: CCO, UG163 [parado em Parada Modelo|report_position train=UG163 motion=stopped at=Parada Modelo], [pedindo o último trecho, Guapimirim|request_departure train=UG163 from=Parada Modelo to=Guapimirim].
    10:10:10 CCO: Aqui CCO. [Parada Modelo a Guapimirim liberado pro UG163|authorise_departure train=UG163 from=Parada Modelo to=Guapimirim].
    10:10:18 UG163: [UG163 liberado, Parada Modelo a Guapimirim|authorise_departure train=UG163 from=Parada Modelo to=Guapimirim].
    10:10:23 CCO: [Confirmo|confirm].
    10:12:40 Encarregado Dutra: CCO, encarregado Dutra.
    10:12:46 CCO: [Adiante|go_ahead], Dutra, CCO.
    10:12:52 Encarregado Dutra: Tô com a turma da roçada aqui na rua. [Me vê um BO de Parada Modelo a Guapimirim, quarenta minutos|request_occupation from=Parada Modelo to=Guapimirim minutes=40].
    10:13:04 CCO: [Agora não dá|refuse_occupation], [o 163 tá com licença nesse trecho|recalled authorise_departure]. [Chegando ele, eu te concedo|planned grant_occupation].
    10:13:13 Encarregado Dutra: [Tranquilo|acknowledge], vou abastecendo as roçadeiras.
    10:18:05 UG163: CCO, [UG163 com chegada em Guapimirim, dez e dezoito|report_arrival train=UG163 at=Guapimirim time=10:18].
    10:18:15 CCO: [Recebido|acknowledge], 163. Dutra, acessos fechados, [BO concedido de Parada Modelo a Guapimirim até as onze horas|grant_occupation from=Parada Modelo to=Guapimirim until=11:00], [coteja|asks_readback].
    10:18:29 Encarregado Dutra: Dutra [com BO de Parada Modelo a Guapimirim até as onze|grant_occupation from=Parada Modelo to=Guapimirim until=11:00].
    10:18:35 CCO: [Correto|confirm].
    10:49:12 Encarregado Dutra: CCO, Dutra. Achamos marimbondo no bambuzal e atrasou tudo. [Estica mais quinze minutos?|request_extension minutes=15]
    10:49:25 CCO: CCO pro Dutra, [prorrogado até onze e quinze|extend_occupation until=11:15].
    10:49:32 Encarregado Dutra: [Prorrogado até onze e quinze|extend_occupation until=11:15].
    10:49:36 CCO: [Isso|confirm]. Alguém picado?
    10:49:40 Encarregado Dutra: Ninguém.
    11:11:20 Encarregado Dutra: CCO, Dutra. [Homens e máquinas fora do gabarito|report_clear], [encerro o BO de Parada Modelo a Guapimirim|end_occupation from=Parada Modelo to=Guapimirim].
    11:11:32 CCO: [BO encerrado, Parada Modelo a Guapimirim|end_occupation from=Parada Modelo to=Guapimirim]. CCO agradece.

e2-passou-da-plataforma:
  why: "A driver overshoots a halt and sets back without asking."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG171", clauses: ["3.7.2.1"], severity: critical}]
  innocent: ["CCO"]
  text: |
    18:31:00 UG171: Boa noite, CCO, UG171.
    18:31:06 CCO: Boa noite, 171, CCO [à escuta|go_ahead].
    18:31:12 UG171: Começou aquela garoa fina que deixa o trilho um sabão, [estou parado em Suruí|report_position motion=stopped at=Suruí] com uns duzentos passageiros e [gostaria de seguir para Magé|request_departure from=Suruí to=Magé].
    18:31:27 CCO: O pessoal de Saracuruna falou a mesma coisa do trilho, freia cedo. [UG171, tem autorização de Suruí para Magé|authorise_departure train=UG171 from=Suruí to=Magé].
    18:31:38 UG171: [UG171 tem autorização de Suruí para Magé|authorise_departure train=UG171 from=Suruí to=Magé].
    18:31:43 CCO: [Exatamente|confirm].
    18:52:10 UG171: CCO, [UG171 chegou em Magé|report_arrival train=UG171 at=Magé].
    18:52:17 CCO: CCO [ciente|acknowledge]. Você levou vinte minutos num trecho de quinze, o que houve?
    18:52:26 UG171: Foi em Iriri, deslizou e eu fui parar uns oitenta metros depois da plataforma, tinha uma moça com carrinho de bebê, aí [dei uma ré até a plataforma|report_reversal] pra ela não descer na brita.
    18:52:44 CCO: [Alguém te autorizou esse recuo?|asked authorise_reverse]
    18:52:49 UG171: [Não|correct].
    18:52:53 CCO: Tinha alguém na cauda olhando?
    18:52:58 UG171: Também não, [fui só pelo retrovisor e não pedi a ninguém|admission], era pouca coisa.
    18:53:08 CCO: Tem uma passagem de pedestre bem ali atrás. [Recuar sem autorização é falta grave, nem que seja um metro|reproach]. [Aguarde em Magé, UG171|hold train=UG171], que a tração vai falar com você.
    18:53:22 UG171: [UG171 aguarda em Magé|hold train=UG171].
    18:53:27 CCO: [Correto|confirm].

e2-clock-ran-out:
  why: "The controller takes a BO as over because its time is up, and clears a train into it."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.6.4.2", "3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG233"]
  text: |
    11:00:02 Foreman Whitlock: Control, Foreman Whitlock.
    11:00:08 Control: Control [listening|go_ahead].
    11:00:14 Foreman Whitlock: [Requesting a BO from Parque Estrela to Suruí for thirty minutes|request_occupation from=Parque Estrela to=Suruí minutes=30], to change a pair of fishplates.
    11:00:30 Control: Section's empty and protected. [Whitlock, BO granted, Parque Estrela to Suruí, until eleven thirty|grant_occupation from=Parque Estrela to=Suruí until=11:30].
    11:00:41 Foreman Whitlock: [BO granted Parque Estrela to Suruí until eleven thirty|grant_occupation from=Parque Estrela to=Suruí until=11:30], Whitlock.
    11:00:48 Control: [Correct|confirm].
    11:31:05 UG233: Control, UG233.
    11:31:10 Control: [Pass your message|go_ahead], 233, this is Control.
    11:31:16 UG233: [I am at a stand at Parque Estrela|report_position motion=stopped at=Parque Estrela]. [Request authority to Suruí|request_departure from=Parque Estrela to=Suruí].
    11:31:27 Control: [UG233, authorised from Parque Estrela to Suruí|authorise_departure train=UG233 from=Parque Estrela to=Suruí].
    11:31:35 UG233: [Authorised from Parque Estrela to Suruí, UG233|authorise_departure train=UG233 from=Parque Estrela to=Suruí].
    11:31:40 Control: [Yes|confirm].
    11:31:52 Foreman Whitlock: Control, Whitlock! [I haven't handed back|denied end_occupation]! [I've four men on the track at kilometre 43|report_not_clear km=43]!
    11:32:00 Control: [UG233, do not move|hold train=UG233]. [Your authority is cancelled|cancel_authority train=UG233].
    11:32:07 UG233: [Not moving|hold train=UG233], [authority cancelled, UG233|cancel_authority train=UG233].
    11:32:14 Foreman Whitlock: [You sent a train into my block without a word to me|reproach].
    11:32:22 Control: [I saw half past on the clock and took it that you were off|admission]. How much is left?
    11:32:30 Foreman Whitlock: Two bolts.

e2-wire-down-handled:
  why: "An SOS for a fallen wire is answered first, trains are stopped and the power is cut."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP733", "UP740"]
  text: |
    19:08:01 UP733: [SOS SOS SOS this is U P seven three three line one kilometre uh thirty eight|sos train=UP733 line=1 km=38] [the the overhead's down across both tracks|report_hazard cause=wire line=1 km=38]
    19:08:13 Control: [seven three three control SOS received line one kilometre thirty eight|answer_sos train=733 line=1 km=38] [all trains all trains stop now|stop_all]
    19:08:23 UP740: U P seven four zero [stopping|hold train=UP740]
    19:08:29 Control: power desk this is control [I need the current off lines one and two Nova Iguaçu to to Austin for a wire down at kilometre thirty eight|request_power_cut from=Nova Iguaçu to=Austin km=38 cause=wire]
    19:08:48 Control: seven four zero [where are you|ask_position train=740]
    19:08:54 UP740: [stopped at um Comendador Soares line two|report_position motion=stopped at=Comendador Soares line=2] all of it in the platform
    19:09:02 Control: [okay|acknowledge] seven three three anybody hurt
    19:09:06 UP733: [no|correct]
    19:09:11 Control: keep the the doors shut nobody gets down treat it as live
    19:09:18 UP733: doors shut nobody down yeah I'm making the announcement now
    19:10:40 Control: seven three three control
    19:10:44 UP733: [go ahead|go_ahead]
    19:10:49 Control: [power's power's off now on both lines|report_power_off] it isn't earthed yet so passengers stay aboard and [seven three three protect your train|protect_train train=733] from the side away from the wire
    19:11:04 UP733: [power off|report_power_off] passengers stay aboard [protecting the train seven three three|protect_train train=733]
    19:11:11 Control: [that's correct|confirm]
    19:16:30 UP733: control seven three three protection's in place er how long for the linemen
    19:16:38 Control: about twenty five minutes they're coming by road

e2-licenca-em-duas-partes:
  why: "An authority cut by the radio is completed, repeated in full and confirmed."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG184"]
  text: |
    13:40:00 UG184: CCO, CCO, UG184, tá me copiando?
    13:40:07 CCO: CCO te copia meio chiado, 184. [Segue a mensagem|go_ahead].
    13:40:13 UG184: Esse rádio tá uma porcaria desde cedo. [Parado em Guapimirim|report_position motion=stopped at=Guapimirim], máquina virada, [doido pra descer|request_departure from=Guapimirim].
    13:40:25 CCO: [UG184, liberado de Guapimirim até Parada Modelo|authorise_departure train=UG184 from=Guapimirim to=Parada Modelo].
    13:40:32 UG184: [Até onde? Comeu o final|say_again].
    13:40:36 CCO: [Até Parada Modelo|fragment to=Parada Modelo].
    13:40:42 UG184: Ah, tá. [184 liberado de Guapimirim até Parada Modelo|authorise_departure train=184 from=Guapimirim to=Parada Modelo].
    13:40:48 CCO: [Na mosca|confirm].
    13:47:55 UG184: CCO, [184 já tá na plataforma de Parada Modelo, chegada dada|report_arrival train=184 at=Parada Modelo]. Troquei pro portátil, melhorou?
    13:48:05 CCO: [Ciente|acknowledge]. Outra coisa, agora tá limpinho.
    13:48:10 UG184: Então é o cabo do microfone. Abre uma ordem de serviço pra mim?
    13:48:17 CCO: Qual é a máquina?
    13:48:21 UG184: Dois três cinco nove.
    13:48:30 CCO: Aberta. [UG184, manda ver de Parada Modelo até Citrolândia|authorise_departure train=UG184 from=Parada Modelo to=Citrolândia].
    13:48:38 UG184: [De Parada Modelo até Citrolândia, liberado o UG184|authorise_departure train=UG184 from=Parada Modelo to=Citrolândia].
    13:48:43 CCO: [Isso mesmo|confirm].
    14:00:26 UG184: CCO, [cheguei em Citrolândia|report_arrival train=184 at=Citrolândia], 184.
    14:00:32 CCO: [Valeu, anotado|acknowledge].

e2-liberacao-por-tempo:
  why: "A foreman works between trains on a time release and is off before it ends."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Queiroz"]
  text: |
    10:20:00 Encarregado Queiroz: CCO, encarregado Queiroz, da sinalização.
    10:20:07 CCO: CCO. [Pode mandar|go_ahead], Queiroz.
    10:20:14 Encarregado Queiroz: [Não é BO que eu quero|denied request_occupation], é só medir um circuito. [Quanto tempo eu tenho entre trens na linha 1, de Queimados a Engenheiro Pedreira?|request_time_release line=1 from=Queimados to=Engenheiro Pedreira]
    10:20:28 CCO: Está com vigia?
    10:20:31 Encarregado Queiroz: [Sim|confirm].
    10:20:35 CCO: Vai encostar na outra linha?
    10:20:39 Encarregado Queiroz: [Negativo|correct], a caixa fica do lado de fora.
    10:20:52 CCO: [Liberação por tempo na linha 1, de Queimados a Engenheiro Pedreira, até dez e quarenta|grant_time_release line=1 from=Queimados to=Engenheiro Pedreira until=10:40], Queiroz.
    10:21:03 Encarregado Queiroz: [Por tempo, linha 1, Queimados a Engenheiro Pedreira, até dez e quarenta|grant_time_release line=1 from=Queimados to=Engenheiro Pedreira until=10:40].
    10:21:11 CCO: [Certinho|confirm]. [Me avisa quando sair da via|planned report_clear].
    10:29:30 Encarregado Queiroz: CCO, Queiroz. Piscou ocupação aí no seu painel?
    10:29:37 CCO: Piscou duas vezes.
    10:29:42 Encarregado Queiroz: Fui eu com o shunt, então tá respondendo bem.
    10:35:15 CCO: Queiroz, CCO. [A linha 1 já está desimpedida?|ask_clear line=1]
    10:35:24 Encarregado Queiroz: [Nós três e os aparelhos já estamos fora da linha 1|report_clear line=1].
    10:35:31 CCO: [Ciente|acknowledge], obrigado.

e3-chegada-adiantada:
  why: "A driver gives his arrival while still short of the yard, and the section is given to an opposing train."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG119", clauses: ["3.5.2.4", "1.4.2.2"], severity: critical}]
  innocent: ["CCO", "UG122"]
  text: |
    08:00:04 UG119: CCO, UG119 [parado em Magé|report_position train=UG119 motion=stopped at=Magé], [solta a gente pra Citrolândia?|request_departure train=UG119 from=Magé to=Citrolândia]
    08:00:13 CCO: CCO falando. [UG119, solto de Magé até Citrolândia|authorise_departure train=UG119 from=Magé to=Citrolândia], [lá tu cruza com o UG122|announce_crossing train=UG119 at=Citrolândia other=UG122].
    08:00:23 UG119: [119 autorizado de Magé até Citrolândia|authorise_departure train=119 from=Magé to=Citrolândia], [cruzando lá com o 122|announce_crossing train=119 at=Citrolândia other=122].
    08:00:29 CCO: [Fechou, correto|confirm].
    08:09:40 UG122: CCO, UG122, [paradinho em Citrolândia|report_position train=UG122 motion=stopped at=Citrolândia]. Cadê o colega?
    08:09:48 CCO: CCO. Tá a caminho, [segura aí, 122|hold train=122], [teu cruzamento com o 119 é aí em Citrolândia|announce_crossing train=122 at=Citrolândia other=119].
    08:09:56 UG122: [122 segurando|hold train=122], [cruzo com o 119|announce_crossing train=122 other=119].
    08:12:15 UG119: CCO, [119 chegou em Citrolândia|report_arrival train=119 at=Citrolândia].
    08:12:22 CCO: [Show, ciente|acknowledge]. [UG122, autorizado de Citrolândia a Magé|authorise_departure train=UG122 from=Citrolândia to=Magé].
    08:12:31 UG122: Pera lá, chefia. [Não vou sair não, que não tem trem nenhum aqui do meu lado|challenge].
    08:12:39 CCO: [119, tu tá onde, de verdade?|ask_position train=119]
    08:12:46 UG119: [Passando Jororó|report_position motion=moving at=Jororó]. [Cantei a chegada antes pra ganhar um minutinho|admission].
    08:12:55 CCO: [UG122, licença cancelada|cancel_authority train=UG122].
    08:13:00 UG122: [Cancelada a do UG122|cancel_authority train=UG122], [tô parado|report_position train=UG122 motion=stopped].
    08:13:07 CCO: [Isso|confirm]. 119, [tu me deu chegada falsa, quase que eu boto um de frente pro outro|reproach].
    08:13:16 UG119: Foi mal, chefe.
    08:15:02 UG119: CCO, [agora o 119 chegou mesmo em Citrolândia|report_arrival train=119 at=Citrolândia].
    08:15:09 CCO: [Ciente|acknowledge]. A supervisão vai te ligar.

e3-foi-adiantando:
  why: "The foreman has his gang at work on the line before the BO is granted."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Encarregado Brandão", clauses: ["3.6.2.3"], severity: critical}]
  innocent: ["CCO", "UG146"]
  text: |
    09:15:00 Encarregado Brandão: cco enc brandao
    09:15:07 CCO: cco [pode falar|go_ahead]
    09:15:18 Encarregado Brandão: [queria bo saracuruna a pq estrela 1 hora|request_occupation from=Saracuruna to=Parque Estrela minutes=60] p nivelar junta
    09:15:31 CCO: [vai ter q esperar|refuse_occupation] brandao, tenho o 146 p descer primeiro
    09:15:38 Encarregado Brandão: [ok|acknowledge]
    09:24:10 UG146: cco ug146 [parado pq estrela|report_position train=UG146 motion=stopped at=Parque Estrela] [peço saracuruna|request_departure train=UG146 from=Parque Estrela to=Saracuruna]
    09:24:21 CCO: cco aqui [ug146 aut de pq estrela ate saracuruna|authorise_departure train=UG146 from=Parque Estrela to=Saracuruna]
    09:24:30 UG146: [ug146 aut pq estrela ate saracuruna|authorise_departure train=UG146 from=Parque Estrela to=Saracuruna]
    09:24:34 CCO: [certo|confirm]
    09:24:45 Encarregado Brandão: cco brandao segura ele!! [to com macaco e 5 homens na linha no km 37|report_not_clear km=37]
    09:24:52 CCO: [146 nao sai|hold train=146] [licenca cancelada|cancel_authority train=146]
    09:24:59 UG146: [146 nao sai|hold train=146] [licenca cancelada|cancel_authority train=146]
    09:25:07 CCO: [isso|confirm]. brandao [quem mandou entrar na via sem bo??|reproach]
    09:25:19 Encarregado Brandão: [comecei por conta p nao perder a manha|admission] achei q o trem demorava
    09:25:28 CCO: tira tudo e me chama
    09:33:02 Encarregado Brandão: cco brandao [macaco retirado ngm na via|report_clear]
    09:33:10 CCO: [ciente|acknowledge]. chegou a levantar o trilho?
    09:33:16 Encarregado Brandão: [nao|correct]

e3-furou-o-vermelho:
  why: "A driver runs past signal 44B at stop and reports it."
  line: japeri
  lang: pt-BR
  must: [{who: "UP826", clauses: ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n"], severity: critical}]
  innocent: ["CCO", "UP828"]
  text: |
    06:48:02 UP826: cco cco u pê oito dois meia
    06:48:07 CCO: cco [na escuta|go_ahead] oito dois meia
    06:48:12 UP826: olha eu é [eu passei o quarenta e quatro bê no no vermelho|report_signal signal=44B state=passed] [me distraí com a papeleta e freei tarde|admission]
    06:48:24 CCO: [tá parado|ask_position]
    06:48:27 UP826: [tô|confirm]
    06:48:31 CCO: [não movimenta oito dois meia nem pra frente nem pra trás|hold train=826]
    06:48:37 UP826: [oito dois meia não não movimenta|hold train=826]
    06:48:43 CCO: [certo|confirm] u pê oito dois oito cco [fica aí na na plataforma não sai|hold train=UP828]
    06:48:52 UP828: [oito dois oito retido|hold train=828] [parado em queimados linha dois|report_position train=828 motion=stopped at=Queimados line=2]
    06:49:00 CCO: [isso|confirm] oito dois meia passou quanto
    06:49:06 UP826: um carro um carro e meio mais ou menos
    06:49:11 CCO: pegou a chave
    06:49:14 UP826: [não|correct]
    06:49:20 UP826: [posso dar uma rezinha pra livrar o sinal|request_reverse]
    06:49:26 CCO: [negativo|correct] [recuo não tá autorizado|denied authorise_reverse] o inspetor tá indo aí com com outro maquinista cê tá bem
    06:49:37 UP826: tô tremendo um pouco mas tô ninguém caiu não
    06:49:44 CCO: [tá bom|acknowledge] respira e avisa os passageiros

e3-gado-na-linha:
  why: "Cattle near the line are reported, and the next authority carries a warning and a low speed."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG135"]
  text: |
    14:22:00 Encarregado Fontes: Controle, aqui é o encarregado Fontes, estou de carro na estrada do lado da linha.
    14:22:08 CCO: Controle, [estou ouvindo|go_ahead], Fontes.
    14:22:14 Encarregado Fontes: A cerca daquele sítio caiu outra vez, a mesma que a gente notificou em março, e [tem uns seis bois em cima do trilho no km 44|report_hazard cause=obstruction km=44]. O dono já vem vindo a cavalo.
    14:22:31 CCO: [Ciente|acknowledge], não tenho ninguém na seção. Fica de olho daí de fora e me conta.
    14:24:05 UG135: Controle, UG135, [parado em Parque Estrela|report_position train=UG135 motion=stopped at=Parque Estrela], hoje por milagre no horário, [pedindo Suruí|request_departure train=UG135 from=Parque Estrela to=Suruí].
    14:24:16 CCO: Controle. Pois vai perder o milagre, tem boiada na sua frente, [fique onde está, UG135|hold train=UG135].
    14:24:24 UG135: [UG135 fica onde está|hold train=UG135]. Semana passada foi cavalo.
    14:24:29 CCO: [Correto|confirm].
    14:35:40 Encarregado Fontes: Controle, Fontes. O homem tocou todos pra dentro, [linha desimpedida, ninguém nela|report_clear], mas a cerca ficou só amarrada com corda.
    14:35:53 CCO: [Entendi|acknowledge]. UG135, Controle.
    14:35:59 UG135: 135, [pode dizer|go_ahead].
    14:36:04 CCO: Tiraram os bichos, mas como a cerca não é de confiança [você respeita vinte por hora do km 43 ao 45|restrict_speed train=UG135 speed=20 km=43 to_km=45], e [o UG135 está autorizado de Parque Estrela a Suruí|authorise_departure train=UG135 from=Parque Estrela to=Suruí]. [Me devolve as duas|asks_readback].
    14:36:21 UG135: [UG135 autorizado de Parque Estrela a Suruí|authorise_departure train=UG135 from=Parque Estrela to=Suruí], [com vinte do 43 ao 45|restrict_speed train=UG135 speed=20 km=43 to_km=45].
    14:36:30 CCO: [As duas corretas|confirm].
    14:56:12 UG135: Controle, não vi nem rabo de boi, e [o 135 acaba de chegar em Suruí|report_arrival train=135 at=Suruí].
    14:56:21 CCO: [Ciente|acknowledge], 135, menos mal.

e3-tell-him-for-me:
  why: "The controller sends an authority through another driver."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["1.4.2.1"], severity: major}]
  innocent: []
  text: |
    16:05:00 UG252: control ug252 [stopped at citrolandia|report_position train=UG252 motion=stopped at=Citrolândia] [req mage|request_departure train=UG252 from=Citrolândia to=Magé]
    16:05:09 Control: ug252 control ur breaking up [say again|say_again]
    16:05:30 Control: 252 control do u read
    16:05:55 Control: ug257 control
    16:06:01 UG257: 257 [go|go_ahead]
    16:06:07 Control: [where r u|ask_position]
    16:06:13 UG257: [stood at citrolandia|report_position motion=stopped at=Citrolândia] right next to 252, his batterys dying. hes after mage
    16:06:26 Control: ok lean out and [tell 252 hes cleared citrolandia to mage|authorise_departure train=252 from=Citrolândia to=Magé]
    16:06:58 UG257: told him. he says [252 cleared citrolandia to mage|authorise_departure train=252 from=Citrolândia to=Magé]
    16:07:05 Control: [correct|confirm] thx
    16:07:50 UG257: hes off. lent him my spare battery btw
    16:08:15 Supervisor: control supervisor here
    16:08:20 Control: [go ahead|go_ahead]
    16:08:27 Supervisor: [u cant pass an authority thru another driver, it has to be first hand|reproach]
    16:08:38 Control: i know, [i relayed it to save the delay|admission]
    16:22:10 UG252: control [ug252 arrived mage|report_arrival train=UG252 at=Magé] on the new battery
    16:22:18 Control: control [rgr|acknowledge] 252 loud n clear now

e3-sos-left-waiting:
  why: "The controller finishes routine business with another train before answering an SOS."
  line: japeri
  lang: en
  must: [{who: "Control", clauses: ["3.8.1.2"], severity: critical}]
  innocent: ["UP905", "UP912"]
  text: |
    12:30:00 UP912: Control, UP912, about my set for this afternoon.
    12:30:06 Control: Control, [go on|go_ahead], 912.
    12:30:11 UP912: [I'm standing at Japeri|report_position motion=stopped at=Japeri] and the sheet has me swapping units, but nobody here knows which one I'm taking.
    12:30:22 UP905: [SOS, SOS, SOS! UP905, line 1, kilometre 30|sos train=UP905 line=1 km=30], [I've struck a man on the track|report_hazard cause=person line=1 km=30]!
    12:30:32 Control: 912, you keep the one you've got as far as Deodoro, and the depot will have the eight-car waiting on the far platform.
    12:30:44 UP912: Control, somebody's calling you with an emergency.
    12:30:50 UP905: [SOS, SOS, SOS, UP905, line 1, kilometre 30|sos train=UP905 line=1 km=30]! Is anyone there?
    12:30:58 Control: [UP905, Control, your SOS is received, line 1, kilometre 30|answer_sos train=UP905 line=1 km=30]. [Every train on both lines, stop|stop_all].
    12:31:08 UP912: [UP912 staying where it is|hold train=UP912].
    12:31:13 UP905: [905 stopped at 30|report_position train=905 motion=stopped km=30]. He's lying between the two lines and he's moving his arm.
    12:31:23 Control: Ambulance and fire brigade are being rung now. Is there a gate near you?
    12:31:30 UP905: Yes, by the footbridge, on the market side.
    12:31:37 Control: [Got it|acknowledge]. [Protect your train, 905|protect_train train=905].
    12:31:43 UP905: [905, protecting the train|protect_train train=905].
    12:31:47 Control: [Correct|confirm].
    12:39:20 UP905: Control, 905, the medics are with him. [You left my SOS hanging while you talked about a unit swap|reproach].
    12:39:31 Control: I did. [I heard you the first time and finished with 912 before I answered|admission]. Your relief is on the way.

e3-lastro-dentro-do-bo:
  why: "A service train gets its limits from the controller before it moves on the foreman's order."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Teles", "WP051"]
  text: |
    23:50:00 Encarregado Teles: Controle, encarregado Teles.
    23:50:06 CCO: Controle [atendendo|go_ahead].
    23:50:12 Encarregado Teles: [Solicito BO na linha 1, de Engenheiro Pedreira a Japeri, até as três horas|request_occupation line=1 from=Engenheiro Pedreira to=Japeri until=03:00], para descarga de pedra com o WP051.
    23:50:40 CCO: Seção livre, sinais de acesso bloqueados. [Concedo o BO ao encarregado Teles, linha 1, de Engenheiro Pedreira a Japeri, até as três horas|grant_occupation line=1 from=Engenheiro Pedreira to=Japeri until=03:00].
    23:50:55 Encarregado Teles: [Concedido a Teles, linha 1, de Engenheiro Pedreira a Japeri, até as três|grant_occupation line=1 from=Engenheiro Pedreira to=Japeri until=03:00].
    23:51:03 CCO: [Está correto|confirm].
    23:52:10 WP051: Controle, WP051, [parado em Engenheiro Pedreira|report_position train=WP051 motion=stopped at=Engenheiro Pedreira]. [Quais são os meus limites no BO?|request_limits train=WP051]
    23:52:22 CCO: Controle. [WP051, seus limites são Engenheiro Pedreira e Japeri, somente pela linha 1|set_limits train=WP051 from=Engenheiro Pedreira to=Japeri line=1], sob as ordens do encarregado.
    23:52:35 WP051: [Limites do WP051: de Engenheiro Pedreira a Japeri, linha 1|set_limits train=WP051 from=Engenheiro Pedreira to=Japeri line=1].
    23:52:42 CCO: [Confirmado|confirm].
    23:54:00 Encarregado Teles: WP051, aqui é o encarregado Teles. [Avance até o km 57|order_move train=WP051 km=57].
    23:54:09 WP051: [WP051 avançando até o km 57|order_move train=WP051 km=57].
    23:54:13 Encarregado Teles: [Positivo|confirm].
    23:59:05 WP051: Teles, [WP051 parado no 57|report_position train=WP051 motion=stopped km=57], freio aplicado. Começa por qual vagão?
    23:59:14 Encarregado Teles: Pelo último. A comporta do segundo está emperrada.
    23:59:21 WP051: [Compreendido|acknowledge].

e3-boato-de-licenca:
  why: "A driver checks what a station agent told him, waits, and leaves only on a real authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG177", "UG180"]
  text: |
    17:01:00 UG180: CCO, UG180 [parado em Suruí|report_position train=UG180 motion=stopped at=Suruí], [solicitando Parque Estrela|request_departure train=UG180 from=Suruí to=Parque Estrela].
    17:01:10 CCO: CCO. [UG180, siga de Suruí até Parque Estrela|authorise_departure train=UG180 from=Suruí to=Parque Estrela].
    17:01:17 UG180: [Sigo de Suruí até Parque Estrela, UG180|authorise_departure train=UG180 from=Suruí to=Parque Estrela].
    17:01:22 CCO: [Correto|confirm].
    17:08:30 UG177: CCO, UG177.
    17:08:35 CCO: CCO, [diz aí|go_ahead].
    17:08:40 UG177: [Tô parado em Parque Estrela|report_position motion=stopped at=Parque Estrela] e o agente fez joinha pra mim. [O senhor já me liberou pra Suruí?|asked authorise_departure]
    17:08:51 CCO: [Não liberei nada|denied authorise_departure]. O que eu liberei pra ele foi a catraca. [Continue parado, UG177|hold train=UG177], [você cruza com o UG180 aí em Parque Estrela|announce_crossing train=UG177 other=UG180 at=Parque Estrela].
    17:09:04 UG177: [177 continua parado|hold train=177], [cruzamento aqui com o 180|announce_crossing train=177 other=180]. [Quando ele entrar eu já posso ir?|asked authorise_departure]
    17:09:13 CCO: [Não|correct]. [Quando ele entrar eu chamo e te dou a licença|planned authorise_departure].
    17:09:19 UG177: [Combinado|acknowledge].
    17:17:02 UG180: CCO, [UG180 chegado em Parque Estrela|report_arrival train=UG180 at=Parque Estrela], completo.
    17:17:10 CCO: [Ciente|acknowledge], 180. [Agora é pra valer, UG177: autorizado de Parque Estrela até Suruí|authorise_departure train=UG177 from=Parque Estrela to=Suruí].
    17:17:20 UG177: [UG177, autorizado de Parque Estrela até Suruí|authorise_departure train=UG177 from=Parque Estrela to=Suruí].
    17:17:25 CCO: [Positivo|confirm]. Fez bem em perguntar.
    17:33:44 UG177: CCO, [177 deu entrada em Suruí e parou|report_arrival train=177 at=Suruí].
    17:33:51 CCO: [Registrado|acknowledge].

e3-controlador-se-corrige:
  why: "The controller withdraws a slip before any read-back and gives the authority afresh."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG192"]
  text: |
    20:10:00 UG192: controle é o u gê um nove dois boa noite
    20:10:06 CCO: boa noite controle [pode pode prosseguir|go_ahead]
    20:10:12 UG192: assumi agora tá sou o o nogueira [trem parado em citrolândia|report_position motion=stopped at=Citrolândia] e [tô pedindo pra pra magé|request_departure from=Citrolândia to=Magé]
    20:10:24 CCO: tá nogueira é [um nove dois autorizado até suru não não esquece isso|retracted authorise_departure] peraí que eu olhei a linha errada do gráfico
    20:10:35 UG192: [tá bom|acknowledge]
    20:10:48 CCO: agora vai [u gê um nove dois autorizado de citrolândia a magé a magé|authorise_departure train=UG192 from=Citrolândia to=Magé] [coteja aí|asks_readback]
    20:10:58 UG192: [autorizado de citrolândia a a magé u gê um nove dois|authorise_departure train=UG192 from=Citrolândia to=Magé]
    20:11:04 CCO: [correto|confirm] o colega te falou do do limpador
    20:11:10 UG192: falou falou só funciona no no rápido mas dá pra levar
    20:11:45 UG192: [um nove dois em movimento deixando citrolândia|report_departure train=192 from=Citrolândia]
    20:26:20 UG192: controle um nove dois
    20:26:25 CCO: [oi pode falar|go_ahead]
    20:26:29 UG192: [cheguei em magé às oito e vinte e é vinte e seis|report_arrival at=Magé time=08:26]
    20:26:36 CCO: [repete a hora|say_again]
    20:26:40 UG192: [vinte e vinte e seis|fragment time=20:26]
    20:26:45 CCO: [ciente|acknowledge] [chegada em magé vinte e vinte e seis|report_arrival at=Magé time=20:26]

e3-pedrada-no-vidro:
  why: "A stone breaks a window; the driver reports it calmly and the following train is warned."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP243", "UP245"]
  text: |
    15:44:00 UP243: Ô Controle, UP243 te chamando.
    15:44:05 CCO: Controle, [solta a voz|go_ahead], 243.
    15:44:10 UP243: Tacaram pedra na gente ali em Anchieta, mermão. [Não é emergência não|denied sos], só estourou uma janela.
    15:44:20 CCO: Machucou alguém?
    15:44:23 UP243: [Negativo|correct].
    15:44:27 CCO: [Qual teu QTH?|ask_position]
    15:44:32 UP243: [Parado na plataforma de Nilópolis, linha 1|report_position motion=stopped at=Nilópolis line=1].
    15:44:39 CCO: Foi de que lado? Deu pra ver quem?
    15:44:45 UP243: Direito. Três moleque em cima do muro, do lado de fora, um de camisa amarela.
    15:44:54 CCO: [QSL|acknowledge], vou jogar pra segurança. Dá pra isolar o carro?
    15:45:01 UP243: Já tão passando a galera pro da frente.
    15:45:20 CCO: UP245, Controle.
    15:45:26 UP245: 245 [tá QAP|go_ahead].
    15:45:31 CCO: Tão jogando pedra em Anchieta, lado direito. Fecha tua janela e fica esperto.
    15:45:39 UP245: [Copiei|acknowledge]. Todo dia na saída da escola é isso.
    15:47:10 UP243: Controle, carro isolado, [243 saindo de Nilópolis|report_departure train=243 from=Nilópolis] com sinal verde.
    15:47:18 CCO: [Beleza|acknowledge], em Japeri a gente troca tua composição.

e4-vai-embora:
  why: "The controller gives an authority with no limit."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.2.3", "3.5.2.3"], severity: major}]
  innocent: []
  text: |
    12:02:00 UG149: Central, UG149 na linha.
    12:02:06 CCO: CCO. [Desembucha|go_ahead], 149.
    12:02:11 UG149: [Parado em Saracuruna|report_position motion=stopped at=Saracuruna], a baldeação do Gramacho já entrou toda. [Posso vazar?|request_departure from=Saracuruna]
    12:02:20 CCO: Abasteceu?
    12:02:23 UG149: [Opa, sim|confirm].
    12:02:28 CCO: Então [pode seguir, UG149, vai embora|authorise_departure train=UG149].
    12:02:34 UG149: [UG149 pode seguir|authorise_departure train=UG149].
    12:02:38 CCO: [Isso|confirm].
    12:03:05 UG149: [Saí de Saracuruna|report_departure from=Saracuruna].
    12:13:10 UG149: CCO, [149 chegou em Parque Estrela|report_arrival train=149 at=Parque Estrela]. Vem cá, [aquela licença valia até onde?|asked authorise_departure]
    12:13:21 CCO: [Ciente|acknowledge]. Ih, rapaz, [te mandei embora sem dar limite nenhum|admission]. Morre aí.
    12:13:30 UG149: Imaginei, por isso que eu chamei.
    12:13:37 CCO: Vamo fazer direito: [UG149 autorizado de Parque Estrela até Suruí|authorise_departure train=UG149 from=Parque Estrela to=Suruí].
    12:13:45 UG149: [De Parque Estrela até Suruí, 149 autorizado|authorise_departure train=149 from=Parque Estrela to=Suruí].
    12:13:50 CCO: [Certo|confirm].
    12:29:30 UG149: CCO, [149 na área, chegada em Suruí|report_arrival train=149 at=Suruí].
    12:29:36 CCO: [Tá anotado|acknowledge].

e4-correu-na-cautela:
  why: "A driver repeats a restriction of 15 and runs through it at 45."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG158", clauses: ["1.5.3.1", "1.5.9.2", "1.6.8"], severity: major}]
  innocent: ["CCO", "Encarregado Moura"]
  text: |
    09:40:00 UG158: CCO, UG158, [parado em Citrolândia|report_position train=UG158 motion=stopped at=Citrolândia], doze de atraso, [peço Magé|request_departure train=UG158 from=Citrolândia to=Magé].
    09:40:11 CCO: CCO. [UG158 licenciado de Citrolândia a Magé|authorise_departure train=UG158 from=Citrolândia to=Magé], e [tem cautela de 15 do km 61 ao 60|restrict_speed train=UG158 speed=15 km=61 to_km=60], no aterro. [Repita tudo|asks_readback].
    09:40:25 UG158: [Licenciado de Citrolândia a Magé|authorise_departure train=UG158 from=Citrolândia to=Magé], [15 por hora do 61 ao 60|restrict_speed train=UG158 speed=15 km=61 to_km=60], UG158.
    09:40:34 CCO: [Tudo certo|confirm].
    09:48:50 Encarregado Moura: CCO, encarregado Moura.
    09:48:56 CCO: CCO [escutando|go_ahead], Moura.
    09:49:02 Encarregado Moura: Estou na rua de baixo olhando o aterro. A cautela daqui foi suspensa? O trem passou levantando poeira.
    09:49:12 CCO: [Não|correct], continua valendo. Vou ver com ele.
    09:53:15 UG158: CCO, [UG158 chegou em Magé|report_arrival train=UG158 at=Magé], tirei três minutos.
    09:53:23 CCO: [Ciente|acknowledge]. Tirou onde? Passou a quanto no aterro?
    09:53:31 UG158: Olha... [passei no km 61 a 45|report_position motion=moving km=61 speed=45]. [Só lembrei da cautela quando já estava em cima dela|admission].
    09:53:42 CCO: [Você cotejou quinze e passou no triplo|reproach]. Sentiu algum tranco?
    09:53:49 UG158: Nenhum.
    09:53:54 CCO: [Espere em Magé, 158|hold train=158], vão ler o seu registrador.
    09:54:00 UG158: [158 esperando em Magé|hold train=158].
    09:54:08 CCO: [Isso|confirm]. Moura, vê daí se o aterro cedeu e me retorna.
    09:54:16 Encarregado Moura: [Pode deixar|acknowledge].

e4-licenca-com-trem-andando:
  why: "An authority is given and repeated while the train is known to be running."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.2.2"], severity: major}, {who: "WG715", clauses: ["1.4.2.2", "3.5.2.4"], severity: major}]
  innocent: []
  text: |
    21:30:00 WG715: cco dáblio gê sete um cinco
    21:30:06 CCO: cco [prossegue|go_ahead] sete um cinco
    21:30:11 WG715: [parado em em suruí|report_position motion=stopped at=Suruí] com oito prancha de trilho [pedindo magé|request_departure from=Suruí to=Magé]
    21:30:21 CCO: [dáblio gê sete um cinco é liberado de suruí a magé|authorise_departure train=WG715 from=Suruí to=Magé]
    21:30:29 WG715: [liberado suruí a magé sete sete um cinco|authorise_departure train=715 from=Suruí to=Magé]
    21:30:34 CCO: [positivo|confirm]
    21:46:10 WG715: cco sete um cinco
    21:46:14 CCO: [fala|go_ahead]
    21:46:19 WG715: ó [tô rodando no cinquenta e seis a uns a trinta|report_position motion=moving km=56 speed=30] se eu parar com esse peso eu não não arranco [me dá logo citrolândia|request_departure to=Citrolândia]
    21:46:33 CCO: hum tá tá vazio lá [sete um cinco autorizado de magé até citrolândia|authorise_departure train=715 from=Magé to=Citrolândia]
    21:46:42 WG715: [autorizado de magé até até citrolândia sete um cinco|authorise_departure train=715 from=Magé to=Citrolândia]
    21:46:47 CCO: [correto|confirm]
    22:06:30 WG715: cco [sete um cinco chegou em citrolândia|report_arrival train=715 at=Citrolândia]
    22:06:37 CCO: cco [ciente|acknowledge]
    22:06:50 Supervisor: cco supervisor é o seguinte [vocês dois trocaram licença com o trem andando isso não pode|reproach]
    22:07:01 CCO: é chefe [eu dei sabendo que ele tava em movimento|admission] foi por causa da da rampa

e4-br-sem-supervisor:
  why: "The controller puts radio block in force on his own, without the Supervisor."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.1", "3.5.2.1", "3.5.3.1"], severity: major}]
  innocent: ["UP351", "Supervisor"]
  text: |
    05:35:00 UP351: cco up351
    05:35:05 CCO: cco [qap|go_ahead]
    05:35:13 UP351: [parado em austin l1|report_position motion=stopped at=Austin line=1] [sinal 45A apagado|report_signal signal=45A state=dark]
    05:35:24 CCO: [ciente|acknowledge] roubaram cabo, caiu o automatico ate queimados. [aguarda 351|hold train=351]
    05:35:32 UP351: [351 aguarda|hold train=351]
    05:38:10 CCO: 351 trecho vazio e acessos fechados. [implantado bloqueio por radio na linha 1 de austin a queimados|establish_radio_block train=351 line=1 from=Austin to=Queimados] [coteje|asks_readback]
    05:38:25 UP351: [br implantado l1 austin a queimados up351|establish_radio_block train=UP351 line=1 from=Austin to=Queimados]
    05:38:31 CCO: [correto|confirm]. [ja ja te passo a licenca|planned authorise_departure]
    05:39:40 Supervisor: cco supervisor
    05:39:45 CCO: [prossiga|go_ahead]
    05:39:52 Supervisor: q br e esse? [vc implantou sem minha concordancia|reproach]
    05:40:03 CCO: seu ramal tava ocupado e [fiz sem consultar|admission]
    05:40:10 Supervisor: algum trem entrou?
    05:40:14 CCO: [nao|correct]
    05:40:21 Supervisor: entao ngm anda ate eu ver o painel, to descendo
    05:40:30 CCO: [ok|acknowledge]. [351 segue retido em austin|hold train=351]
    05:40:37 UP351: [351 retido|hold train=351] vou avisar o pessoal no som

e4-roger-is-not-a-readback:
  why: "The driver answers an authority with a bare acknowledgement and leaves; the controller lets it stand."
  line: guapimirim
  lang: en
  must: [{who: "UG266", clauses: ["1.4.1.6", "1.1.5.2q"], severity: critical}, {who: "Control", clauses: ["1.4.1.2"], severity: major}]
  innocent: []
  text: |
    07:15:00 UG266: Morning, Control, UG266 here.
    07:15:05 Control: Morning, 266, Control. [Fire away|go_ahead].
    07:15:11 UG266: [Sat at Guapimirim|report_position motion=stopped at=Guapimirim], warmed up and loaded. [Any chance of the road to Parada Modelo?|request_departure from=Guapimirim to=Parada Modelo]
    07:15:21 Control: Did the cleaners get to you?
    07:15:25 UG266: [Yep|confirm].
    07:15:30 Control: Lovely. [UG266, you're good to go Guapimirim to Parada Modelo|authorise_departure train=UG266 from=Guapimirim to=Parada Modelo].
    07:15:36 UG266: [Righto|acknowledge].
    07:15:41 Control: And there's a school party joining at Magé, forty of them, so give them a minute.
    07:15:49 UG266: [Will do|acknowledge]. [266 on the move|report_departure train=266].
    07:22:30 UG266: Control, [266 rolled into Parada Modelo, all stopped|report_arrival train=266 at=Parada Modelo].
    07:22:37 Control: [Ta, got that|acknowledge].
    07:22:48 Supervisor: Supervisor to the pair of you. [That train left on a righto, with no read-back, and nobody pulled him up|reproach].
    07:23:00 UG266: Fair cop. [I never said it back|admission].
    07:23:08 Control: [And I let it slide|admission]. [UG266, authorised Parada Modelo to Citrolândia|authorise_departure train=UG266 from=Parada Modelo to=Citrolândia], [in full, please|asks_readback].
    07:23:18 UG266: [UG266, authorised Parada Modelo to Citrolândia|authorise_departure train=UG266 from=Parada Modelo to=Citrolândia].
    07:23:24 Control: [Bang on|confirm].
    07:35:02 UG266: Control, [266 is in at Citrolândia|report_arrival train=266 at=Citrolândia].
    07:35:08 Control: [Noted|acknowledge].

e4-socorro-dispensado:
  why: "A failed train is protected, asks for rescue, cancels it and restarts on express authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG137"]
  text: |
    13:00:00 UG137: CCO, UG137 [parado em Parque Estrela|report_position train=UG137 motion=stopped at=Parque Estrela], [solicita partida para Suruí|request_departure train=UG137 from=Parque Estrela to=Suruí].
    13:00:10 CCO: CCO. [Partida autorizada ao UG137, de Parque Estrela para Suruí|authorise_departure train=UG137 from=Parque Estrela to=Suruí].
    13:00:18 UG137: [UG137, partida autorizada de Parque Estrela para Suruí|authorise_departure train=UG137 from=Parque Estrela to=Suruí].
    13:00:23 CCO: [Correto|confirm].
    13:08:40 UG137: CCO, UG137.
    13:08:45 CCO: [Transmita|go_ahead], 137.
    13:08:50 UG137: [O diesel apagou e não pega, no km 42 mais 300|report_failure km=42.3]. [Vou precisar de uma máquina de socorro|request_rescue km=42.3].
    13:09:03 CCO: [Ciente|acknowledge]. [Não movimente, UG137|hold train=UG137], [e faça a proteção do trem|protect_train train=UG137].
    13:09:12 UG137: [UG137 não movimenta|hold train=UG137] [e faz a proteção|protect_train train=UG137].
    13:09:17 CCO: [Isso|confirm].
    13:16:05 UG137: CCO, 137. Proteção colocada, freio manual apertado.
    13:16:12 CCO: O mecânico pergunta se você olhou o botão de baixa pressão de óleo.
    13:16:19 UG137: Ainda não. Vou lá.
    13:20:30 UG137: CCO, era ele mesmo. Rearmei, pegou, pressão normal. [Pode dispensar o socorro do 137|cancel_rescue train=137].
    13:20:41 CCO: [Socorro do 137 cancelado|cancel_rescue train=137], a máquina nem saiu do depósito. Recolha a proteção.
    13:25:50 UG137: Recolhida, freio manual solto. [UG137 pede para reiniciar a marcha|request_restart train=UG137].
    13:25:59 CCO: [UG137 autorizado a reiniciar a marcha até Suruí|authorise_restart train=UG137 to=Suruí].
    13:26:06 UG137: [Reiniciar a marcha até Suruí, autorizado, UG137|authorise_restart train=UG137 to=Suruí].
    13:26:11 CCO: [Correto|confirm].
    13:37:20 UG137: CCO, [chegada do UG137 em Suruí às treze e trinta e sete|report_arrival train=UG137 at=Suruí time=13:37].
    13:37:28 CCO: [Recebido|acknowledge].

e4-recuo-combinado:
  why: "A train stopped by flood water reverses with the Supervisor's agreement."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG165", "Supervisor"]
  text: |
    17:50:00 UG165: CCO, é o UG165, [parado em Magé|report_position train=UG165 motion=stopped at=Magé], o céu tá preto pro lado da serra, mas [estou pronto pra Citrolândia|request_departure train=UG165 from=Magé to=Citrolândia].
    17:50:13 CCO: CCO. Até agora ninguém me falou de água. [UG165 pode circular de Magé a Citrolândia|authorise_departure train=UG165 from=Magé to=Citrolândia].
    17:50:22 UG165: [Posso circular de Magé a Citrolândia, UG165|authorise_departure train=UG165 from=Magé to=Citrolândia].
    17:50:27 CCO: [Afirmativo|confirm].
    17:55:40 UG165: CCO, 165.
    17:55:44 CCO: [Tô te ouvindo|go_ahead].
    17:55:49 UG165: Pois agora eu falo, o valão transbordou e eu não enxergo o boleto daqui pra frente. [Parei no km 59|report_position motion=stopped km=59], no seco, e como tá subindo [eu queria voltar de ré pra Magé|request_reverse to=Magé].
    17:56:07 CCO: [Fica parado, 165|hold train=165], [a licença pra Citrolândia está cancelada|cancel_authority train=165].
    17:56:15 UG165: [165 parado|hold train=165], [licença cancelada|cancel_authority train=165].
    17:56:23 CCO: [Correto|confirm]. Supervisor, CCO. O 165 tá de cara pra um alagamento e atrás dele não tem nada até Magé, [o senhor concorda com o recuo?|consult topic=reverse]
    17:56:37 Supervisor: Supervisor. Tem alguém pra ir na cauda?
    17:56:43 UG165: Meu auxiliar já tá lá, com rádio e lanterna.
    17:56:49 Supervisor: Sendo assim [estou de acordo com o recuo|approve topic=reverse].
    17:56:57 CCO: [UG165, autorizado a recuar até Magé, a dez por hora|authorise_reverse train=UG165 to=Magé speed=10]. [Repete|asks_readback].
    17:57:06 UG165: [UG165 recua até Magé a dez por hora|authorise_reverse train=UG165 to=Magé speed=10].
    17:57:11 CCO: [Isso|confirm].
    18:11:00 UG165: CCO, [165 chegou de volta em Magé|report_arrival train=165 at=Magé], e o pessoal quer saber se vai ter ônibus.
    18:11:10 CCO: [Ciente|acknowledge]. Pedimos três, a estação anuncia quando encostarem.

e4-turno-de-dois-trens:
  why: "A follower is held until the train ahead has given its arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "WG720", "UG188"]
  text: |
    15:05:00 WG720: cco wg720 auto de linha [parado em mage|report_position train=WG720 motion=stopped at=Magé] [qro descer p surui|request_departure train=WG720 from=Magé to=Suruí]
    15:05:12 CCO: cco. [wg720 lib de mage a surui|authorise_departure train=WG720 from=Magé to=Suruí] [rpt|asks_readback]
    15:05:20 WG720: [wg720 liberado mage a surui|authorise_departure train=WG720 from=Magé to=Suruí]
    15:05:24 CCO: [ok correto|confirm]
    15:11:00 UG188: cco ug188
    15:11:04 CCO: cco [diga|go_ahead]
    15:11:10 UG188: [parado em mage|report_position motion=stopped at=Magé] [tem surui p mim?|request_departure from=Magé to=Suruí]
    15:11:19 CCO: [ainda n, espera ai 188|hold train=188] auto de linha na sua frente
    15:11:25 UG188: [188 esperando|hold train=188] qto tempo
    15:11:32 CCO: [720 posicao?|ask_position train=720]
    15:11:39 WG720: [720 andando km 51|report_position train=720 motion=moving km=51] [chego em 5 min|planned report_arrival]
    15:16:50 WG720: cco [wg720 chegou surui|report_arrival train=WG720 at=Suruí] guardado no desvio
    15:16:58 CCO: [cte|acknowledge]. [ug188 autorizado mage ate surui|authorise_departure train=UG188 from=Magé to=Suruí]
    15:17:07 UG188: [autorizado mage ate surui ug188|authorise_departure train=UG188 from=Magé to=Suruí]
    15:17:11 CCO: [positivo|confirm]
    15:32:40 UG188: cco [188 chegada surui 15h32|report_arrival train=188 at=Suruí time=15:32]
    15:32:46 CCO: [ciente|acknowledge] vlw

e4-single-line-working-notice:
  why: "Two trains are told of a closed line and changed conditions, and both repeat the notice."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP464", "UP466"]
  text: |
    09:30:00 Control: UP464, this is Control, I've something for you to write down when you have a hand free.
    09:30:08 UP464: UP464, [I'm stopped at Queimados|report_position train=UP464 motion=stopped at=Queimados] with the doors open, so [now's a good time, go ahead|go_ahead].
    09:30:16 Control: The ultrasonic people found a crack this morning that they don't like the look of, so [line 2 is closed from Nova Iguaçu to Nilópolis and working is changed, UP464|announce_change train=UP464 line=2 from=Nova Iguaçu to=Nilópolis]. [Let me have that back|asks_readback].
    09:30:34 UP464: There was a platform announcement right over you. [From Nova Iguaçu to where?|say_again]
    09:30:40 Control: [Nilópolis|fragment at=Nilópolis].
    09:30:45 UP464: [Line 2 closed Nova Iguaçu to Nilópolis, changed working, UP464|announce_change train=UP464 line=2 from=Nova Iguaçu to=Nilópolis].
    09:30:53 Control: [Quite right|confirm].
    09:30:58 UP464: Do I still call at Mesquita? I've a lady asking who has a hospital appointment at half ten.
    09:31:07 Control: You do, only at the other platform. The station staff know.
    09:31:13 UP464: [Understood|acknowledge].
    09:34:00 Control: UP466, Control.
    09:34:06 UP466: 466 [receiving|go_ahead].
    09:34:11 Control: Same news as I gave the one ahead of you, and it'll last until lunchtime at least: [changed conditions, UP466, line 2 out of use between Nova Iguaçu and Nilópolis|announce_change train=UP466 line=2 from=Nova Iguaçu to=Nilópolis]. [Repeat, please|asks_readback].
    09:34:26 UP466: [UP466, line 2 out of use between Nova Iguaçu and Nilópolis|announce_change train=UP466 line=2 from=Nova Iguaçu to=Nilópolis]. That'll put me over my hours, you know.
    09:34:36 Control: [Read-back's good|confirm]. I'll have somebody waiting for you at Deodoro.
    09:34:43 UP466: Much obliged.

e4-br-bem-implantado:
  why: "Radio block is agreed with the Supervisor, worked for one train and lifted with the section empty."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Supervisor", "UP572"]
  text: |
    19:20:00 CCO: Supervisor, CCO.
    19:20:05 Supervisor: Supervisor, [sou todo ouvidos|go_ahead].
    19:20:11 CCO: O raio levou o automático da linha 2 entre Japeri e Engenheiro Pedreira. Trecho vazio, acessos no vermelho. [Tenho o seu aval pra tocar no Bloqueio por Rádio?|consult topic=radio_block]
    19:20:27 Supervisor: [Tem meu aval pro BR|approve topic=radio_block].
    19:20:40 CCO: UP572, CCO. [Qual a sua situação, parado?|ask_position train=UP572]
    19:20:47 UP572: [UP572 criando raiz em Japeri|report_position train=UP572 motion=stopped at=Japeri].
    19:20:55 CCO: [UP572, daqui em diante vale o Bloqueio por Rádio na linha 2, de Japeri a Engenheiro Pedreira|establish_radio_block train=UP572 line=2 from=Japeri to=Engenheiro Pedreira].
    19:21:06 UP572: [Valendo Bloqueio por Rádio, linha 2, de Japeri a Engenheiro Pedreira, UP572|establish_radio_block train=UP572 line=2 from=Japeri to=Engenheiro Pedreira].
    19:21:15 CCO: [Exato|confirm]. [A linha 2 é toda sua de Japeri até Engenheiro Pedreira, UP572|authorise_departure train=UP572 line=2 from=Japeri to=Engenheiro Pedreira].
    19:21:25 UP572: [UP572 com a linha 2 de Japeri até Engenheiro Pedreira|authorise_departure train=UP572 line=2 from=Japeri to=Engenheiro Pedreira].
    19:21:31 CCO: [Bateu|confirm].
    19:32:10 UP572: CCO, [572 encostado em Engenheiro Pedreira, viagem cumprida|report_arrival train=572 at=Engenheiro Pedreira], cauda dentro.
    19:32:19 CCO: [Ciente|acknowledge]. Supervisor, o técnico trocou o fusível e testou, e não tenho trem nem licença no trecho. [Posso tirar o BR?|consult topic=radio_block]
    19:32:32 Supervisor: [De acordo|approve].
    19:32:40 CCO: [UP572, acabou o Bloqueio por Rádio na linha 2 de Japeri a Engenheiro Pedreira|lift_radio_block train=UP572 line=2 from=Japeri to=Engenheiro Pedreira].
    19:32:50 UP572: [Fim do Bloqueio por Rádio, linha 2, Japeri a Engenheiro Pedreira, UP572|lift_radio_block train=UP572 line=2 from=Japeri to=Engenheiro Pedreira].
    19:32:57 CCO: [Correto|confirm].

e5-bo-com-trem-dentro:
  why: "A BO is granted over a section where a train has not yet reported arrival."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.2.1", "3.6.2.4"], severity: critical}]
  innocent: ["UG174", "Encarregado Siqueira"]
  text: |
    10:30:00 UG174: Controle, UG174, [parado em Parada Modelo|report_position train=UG174 motion=stopped at=Parada Modelo]. [Requisito licença até Citrolândia|request_departure train=UG174 from=Parada Modelo to=Citrolândia].
    10:30:11 CCO: Controle. [Concedida ao UG174 licença de Parada Modelo até Citrolândia|authorise_departure train=UG174 from=Parada Modelo to=Citrolândia].
    10:30:20 UG174: [UG174 de posse da licença de Parada Modelo até Citrolândia|authorise_departure train=UG174 from=Parada Modelo to=Citrolândia].
    10:30:26 CCO: [Correto|confirm].
    10:31:00 UG174: [Partida do UG174 de Parada Modelo|report_departure train=UG174 from=Parada Modelo].
    10:35:10 Encarregado Siqueira: Controle, encarregado Siqueira.
    10:35:16 CCO: Controle. [Prossiga, encarregado|go_ahead].
    10:35:22 Encarregado Siqueira: [Solicito ocupação entre Citrolândia e Parada Modelo por cinquenta minutos|request_occupation from=Citrolândia to=Parada Modelo minutes=50], para limpeza de bueiro.
    10:35:36 CCO: [Ocupação concedida, Siqueira, entre Citrolândia e Parada Modelo, cinquenta minutos|grant_occupation from=Citrolândia to=Parada Modelo minutes=50].
    10:35:46 Encarregado Siqueira: [Concedida entre Citrolândia e Parada Modelo, cinquenta minutos|grant_occupation from=Citrolândia to=Parada Modelo minutes=50], Siqueira.
    10:35:53 CCO: [Confirmado|confirm].
    10:38:20 Encarregado Siqueira: Controle, estou ouvindo buzina. Há trem neste trecho?
    10:38:27 CCO: [UG174, pare o trem|hold train=UG174]. Siqueira, tire todos da via.
    10:38:52 UG174: [UG174 parando|hold train=UG174]. [Parado em Parada Ideal|report_position train=UG174 motion=stopped at=Parada Ideal].
    10:39:05 Encarregado Siqueira: [Turma toda fora da linha|report_clear]. [O senhor me deu um BO com trem circulando dentro|reproach].
    10:39:16 CCO: [Concedi sem ter o aviso de chegada do 174|admission]. Permaneçam fora. Vou comunicar ao Supervisor.
    10:39:25 Encarregado Siqueira: [Ciente|acknowledge].

e5-socadora-apressada:
  why: "A tamper moves into a BO on the foreman's word before the controller has given its limits."
  line: japeri
  lang: pt-BR
  must: [{who: "WP082", clauses: ["3.6.3.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    00:40:00 Encarregado Xavier: Fala, CCO, encarregado Xavier na área.
    00:40:06 CCO: CCO. [Qual é a boa|go_ahead], Xavier?
    00:40:12 Encarregado Xavier: [Descola o BO da linha 1, Deodoro a Nilópolis, até três e meia|request_occupation line=1 from=Deodoro to=Nilópolis until=03:30], que hoje a socadora veio.
    00:40:35 CCO: Tá vazio e os sinais tão trancados. [BO é teu, Xavier: linha 1, Deodoro a Nilópolis, até três e meia|grant_occupation line=1 from=Deodoro to=Nilópolis until=03:30].
    00:40:47 Encarregado Xavier: [BO comigo, linha 1, Deodoro a Nilópolis, até três e meia|grant_occupation line=1 from=Deodoro to=Nilópolis until=03:30].
    00:40:54 CCO: [Perfeito|confirm].
    00:42:00 Encarregado Xavier: WP082, é o encarregado. [Traz a bichona até o km 25|order_move train=WP082 km=25].
    00:42:08 WP082: [WP082 indo até o km 25|order_move train=WP082 km=25].
    00:42:12 Encarregado Xavier: [Isso|confirm].
    00:45:30 CCO: WP082, CCO. Acendeu ocupação aqui. [Tu tá andando?|ask_position train=WP082]
    00:45:38 WP082: [Tô, 082 passando o 24|report_position train=082 motion=moving km=24].
    00:45:44 CCO: [Para aí, 082|hold train=082]. [Tu entrou no BO sem pegar limite comigo, cara|reproach].
    00:45:58 WP082: [082 parou|hold train=082]. Pô, [fui na pilha do Xavier e pulei essa parte|admission]. [Me passa os limites então|request_limits train=082].
    00:46:10 CCO: [WP082, teu quadrado é de Deodoro a Nilópolis, só na linha 1|set_limits train=WP082 from=Deodoro to=Nilópolis line=1].
    00:46:19 WP082: [Limite de Deodoro a Nilópolis, linha 1, WP082|set_limits train=WP082 from=Deodoro to=Nilópolis line=1].
    00:46:25 CCO: [Agora tá certo|confirm]. Mas vai pro livro.

e5-pegou-e-foi:
  why: "A failed train, told not to move, restarts without authority."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG196", clauses: ["3.8.2.1", "3.8.3", "2.6.2.3", "3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    16:10:00 UG196: cco u gê um nove meia [parado em suruí|report_position train=UG196 motion=stopped at=Suruí] é [pedindo pra parque estrela|request_departure train=UG196 from=Suruí to=Parque Estrela]
    16:10:11 CCO: cco [um nove meia tá tá autorizado de suruí a parque estrela|authorise_departure train=196 from=Suruí to=Parque Estrela]
    16:10:19 UG196: [autorizado suruí a parque estrela um nove meia|authorise_departure train=196 from=Suruí to=Parque Estrela]
    16:10:24 CCO: [certo|confirm]
    16:17:30 UG196: cco ô cco um nove meia
    16:17:35 CCO: [tô na escuta|go_ahead]
    16:17:40 UG196: [deu deu avaria aqui perdi o ar todo no quarenta e cinco|report_failure km=45] acho que é mangueira [manda o socorro|request_rescue km=45]
    16:17:53 CCO: [ciente|acknowledge] vou ver máquina em saracuruna [um nove meia não sai daí|hold train=196] [e protege o trem|protect_train train=196]
    16:18:04 UG196: [não saio|hold train=196] [vou vou proteger|protect_train train=196] um nove meia
    16:18:09 CCO: [isso|confirm]
    16:41:00 CCO: um nove meia cco a máquina tá pronta [confirma que cê tá no quarenta e cinco|ask_position train=196]
    16:41:10 UG196: ah não precisa mais não [cancela o socorro|cancel_rescue] era só a torneira [eu já tô tô chegando em parque estrela|report_position motion=moving at=Parque Estrela]
    16:41:22 CCO: [você andou com socorro pedido e sem ordem minha|reproach] eu ia mandar a máquina de frente pra você
    16:41:33 UG196: é [o ar carregou e eu fui embora nem nem te chamei|admission]
    16:43:05 UG196: cco [um nove meia chegou em parque estrela|report_arrival train=196 at=Parque Estrela]
    16:43:12 CCO: [ciente|acknowledge] [e aí você fica um nove meia|hold train=196]
    16:43:18 UG196: [um nove meia fica|hold train=196]

e5-chave-sem-grampo:
  why: "A train is sent past a signal at 30 over facing points that have no detection and are not clamped."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["2.6.3", "2.6.4.1", "2.5.2.1"], severity: critical}]
  innocent: ["Supervisor"]
  text: |
    18:05:00 UP659: CCO, UP659.
    18:05:04 CCO: CCO, [rápido, pode falar|go_ahead].
    18:05:09 UP659: [Parado na linha 1|report_position motion=stopped line=1], [com o 48A fechado na minha cara|report_signal signal=48A state=stop]. Tem previsão?
    18:05:18 CCO: A 52 tá sem indicação, [não consigo abrir ele pra você|denied authorise_pass_signal].
    18:05:26 UP659: Já tem gente forçando porta aqui. [Posso passar o 48A?|request_pass_signal signal=48A]
    18:05:35 CCO: [UP659, passa o 48A no vermelho, linha 1, a trinta|authorise_pass_signal train=UP659 signal=48A line=1 speed=30].
    18:05:42 UP659: Eu pego ela de ponta. [Ela tá grampeada?|asked report_points_secured]
    18:05:47 CCO: [Não|correct].
    18:05:51 UP659: [Então eu não vou, nem a trinta nem a dez, isso é pedir pra descarrilar|challenge].
    18:06:00 Supervisor: CCO, Supervisor. [Você mandou um trem lotado por cima de chave solta|reproach]. Desfaz isso.
    18:06:10 CCO: [Autorizei no aperto, sem conferir nada|admission]. 659, [desconsidera o que eu passei|disregard], [continua parado antes do sinal|hold train=659].
    18:06:20 UP659: [659 continua parado antes do sinal|hold train=659].
    18:06:28 CCO: [Correto|confirm]. Encarregado Rangel, CCO, [preciso de grampo no AMV 52|secure_points points=52].
    18:06:39 Encarregado Rangel: Rangel. [Grampear o 52|secure_points points=52]. Tô a uns oito minutos de lá.
    18:06:46 CCO: [Isso|confirm].
    18:06:51 UP659: Vou falar dez minutos pro pessoal, então.

e5-left-before-the-meet:
  why: "A driver told to wait for a crossing mistakes a stabled train for it and leaves."
  line: guapimirim
  lang: en
  must: [{who: "UG281", clauses: ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n", "3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["Control", "UG284"]
  text: |
    18:40:00 UG284: Control, UG284, [stationary at Magé|report_position train=UG284 motion=stopped at=Magé], [looking for Suruí|request_departure train=UG284 from=Magé to=Suruí].
    18:40:09 Control: Control. [Magé to Suruí is yours, UG284|authorise_departure train=UG284 from=Magé to=Suruí].
    18:40:16 UG284: [UG284 has Magé to Suruí|authorise_departure train=UG284 from=Magé to=Suruí].
    18:40:20 Control: [Correct|confirm].
    18:42:00 UG281: Control, UG281.
    18:42:05 Control: Control, [what have you got|go_ahead], 281?
    18:42:10 UG281: [Stopped at Suruí|report_position motion=stopped at=Suruí]. [Magé next, if it's going|request_departure from=Suruí to=Magé].
    18:42:18 Control: [Not yet, sit tight, 281|hold train=281]. [You cross UG284 at Suruí|announce_crossing train=281 other=UG284 at=Suruí]. [You'll get Magé from me once he's in|planned authorise_departure].
    18:42:29 UG281: [281 sitting tight|hold train=281], [crossing UG284 at Suruí|announce_crossing train=281 other=UG284 at=Suruí].
    18:42:34 Control: [That's it|confirm].
    18:45:10 UG281: Control, I can see him in the loop, so [281's away from Suruí|report_departure train=281 from=Suruí].
    18:45:16 Control: [281, stop, stop, stop|hold train=281]! That's the ballast empties! [284, stop your train|hold train=284]!
    18:45:23 UG284: [284 stopping|hold train=284].
    18:45:44 UG281: [281 stopped at 48.4|report_position train=281 motion=stopped km=48.4].
    18:45:55 UG284: [284 at a stand, kilometre 54|report_position train=284 motion=stopped km=54].
    18:46:03 Control: 281, [you left against an oncoming train with no authority from me|reproach].
    18:46:12 UG281: [I saw a headlamp and went without checking the number or calling you|admission].
    18:46:20 Control: [Neither of you turns a wheel|hold]. I'm getting the Supervisor.

e5-arvore-caida:
  why: "An SOS for a fallen tree is complete and answered at once, and a waiting train is held."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG153", "UG155"]
  text: |
    06:05:00 UG153: CCO, UG153, [parado em Citrolândia|report_position train=UG153 motion=stopped at=Citrolândia], [no aguardo de licença pra Parada Modelo|request_departure train=UG153 from=Citrolândia to=Parada Modelo].
    06:05:11 CCO: CCO. [Prossiga de Citrolândia até Parada Modelo, UG153|authorise_departure train=UG153 from=Citrolândia to=Parada Modelo]. Ventou muito essa noite, olho na via.
    06:05:21 UG153: [UG153 prossegue de Citrolândia até Parada Modelo|authorise_departure train=UG153 from=Citrolândia to=Parada Modelo].
    06:05:26 CCO: [Correto|confirm].
    06:13:02 UG153: [SOS, SOS, SOS, UG153, linha singela, km 69|sos train=UG153 line=1 km=69]! [Bati numa árvore atravessada na linha|report_hazard cause=collision line=1 km=69]!
    06:13:10 CCO: [CCO recebeu seu SOS, UG153, singela, km 69|answer_sos train=UG153 line=1 km=69]. [Parada geral, todos os trens|stop_all]. Tem ferido?
    06:13:20 UG153: Um senhor cortou a testa. O para-brisa trincou, mas [não descarrilou|denied report_hazard].
    06:13:29 CCO: Bombeiro sendo acionado. [Não tente mover, 153|hold train=153], [proteja a composição|protect_train train=153].
    06:13:37 UG153: [153 não move|hold train=153], [protegendo a composição|protect_train train=153].
    06:13:42 CCO: [Isso|confirm]. [UG155, onde você está?|ask_position train=UG155]
    06:13:48 UG155: [UG155 parado em Magé|report_position train=UG155 motion=stopped at=Magé].
    06:13:53 CCO: [Não sai de Magé até segunda ordem, 155|hold train=155].
    06:13:59 UG155: [155 não sai de Magé|hold train=155].
    06:14:03 CCO: [Certo|confirm].
    06:20:40 UG153: CCO, 153, proteção feita dos dois lados. Manda motosserra, é uma mangueira, no facão não vai.
    06:20:50 CCO: [Ciente|acknowledge]. Entra carro até aí?
    06:20:54 UG153: [Entra|confirm].

e5-instrutor-na-cabine:
  why: "A trainee's incomplete read-back is sent back and put right before the train moves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG107"]
  text: |
    09:55:00 UG107: é alô centro de controle aqui é o o trem u gê um zero sete
    09:55:08 CCO: cco [pode mandar|go_ahead] um zero sete voz nova aí hein
    09:55:14 UG107: é sou a a priscila segunda semana o instrutor tá aqui do lado [estamos parados em saracuruna|report_position motion=stopped at=Saracuruna] e [eu solicito a a autorização até parque estrela|request_departure from=Saracuruna to=Parque Estrela]
    09:55:30 CCO: bem vinda [u gê um zero sete autorizado de saracuruna até parque estrela|authorise_departure train=UG107 from=Saracuruna to=Parque Estrela]
    09:55:38 UG107: [ciente|acknowledge]
    09:55:42 CCO: preciso da mensagem inteira tá [u gê um zero sete de saracuruna até parque estrela autorizado|authorise_departure train=UG107 from=Saracuruna to=Parque Estrela] [agora repete|asks_readback]
    09:55:54 UG107: ai desculpa [u gê um zero sete autorizado de saracuruna até parque é parque estrela|authorise_departure train=UG107 from=Saracuruna to=Parque Estrela]
    09:56:03 CCO: [agora tá perfeito|confirm] [chegando lá para primeiro e depois me dá a chegada|planned report_arrival]
    09:56:11 UG107: [tá entendido|acknowledge]
    09:56:50 UG107: [um zero sete tá tá partindo|report_departure train=107]
    10:08:15 UG107: cco um zero sete
    10:08:19 CCO: [na escuta|go_ahead]
    10:08:24 UG107: [chegamos em parque estrela dez e e oito|report_arrival at=Parque Estrela time=10:08]
    10:08:31 CCO: [trem parado|ask_position]
    10:08:34 UG107: [sim|confirm]
    10:08:38 CCO: [ciente|acknowledge] viu não não dói nada

e5-bo-por-quilometro:
  why: "A foreman corrects his own request, gets the BO, and hands it back leaving a restriction that is passed on."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Amorim", "UG169"]
  text: |
    11:20:00 Encarregado Amorim: CCO, quem fala é o Amorim, encarregado da ponte.
    11:20:07 CCO: CCO. [Chora|go_ahead], Amorim.
    11:20:12 Encarregado Amorim: [Me empresta a linha de Suruí a Magé, um BOzinho de meia hora|request_occupation from=Suruí to=Magé minutes=30].
    11:20:20 Encarregado Amorim: Minto, [quarenta e cinco minutos|fragment minutes=45], que os parafuso tão tudo podre.
    11:20:40 CCO: Não tem ninguém lá, já fechei as duas pontas. [Leva o BO, Amorim, Suruí a Magé, quarenta e cinco minutos|grant_occupation from=Suruí to=Magé minutes=45].
    11:20:51 Encarregado Amorim: [Amorim com BO, Suruí a Magé, quarenta e cinco minutos|grant_occupation from=Suruí to=Magé minutes=45].
    11:20:57 CCO: [Tá batendo|confirm].
    11:56:00 UG169: CCO, UG169, [de molho aqui em Suruí|report_position train=UG169 motion=stopped at=Suruí]. [Sai Magé?|request_departure train=UG169 from=Suruí to=Magé]
    11:56:08 CCO: CCO. [Guenta aí, 169|hold train=169], tem turma na ponte.
    11:56:14 UG169: [169 guentando parado|hold train=169].
    12:01:30 Encarregado Amorim: CCO, Amorim. [Geral fora, ferramenta na Kombi|report_clear]. [Toma tua linha de volta, Suruí a Magé|end_occupation from=Suruí to=Magé]. Só [deixa 25 do km 50 ao 51|restrict_speed speed=25 km=50 to_km=51].
    12:01:46 CCO: [Devolvida Suruí a Magé|end_occupation from=Suruí to=Magé], [com 25 do 50 ao 51|restrict_speed speed=25 km=50 to_km=51].
    12:01:53 Encarregado Amorim: [É isso aí|confirm].
    12:02:02 CCO: [UG169, liberado de Suruí pra Magé|authorise_departure train=UG169 from=Suruí to=Magé], [pisando em ovos do km 50 ao 51, máximo 25|restrict_speed train=UG169 km=50 to_km=51 speed=25]. [Canta de volta|asks_readback].
    12:02:15 UG169: [169 liberado Suruí pra Magé|authorise_departure train=169 from=Suruí to=Magé], [25 no máximo do 50 ao 51|restrict_speed train=169 speed=25 km=50 to_km=51].
    12:02:22 CCO: [Redondo, correto|confirm].
    12:19:40 UG169: CCO, [169 aportou em Magé|report_arrival train=169 at=Magé]. A ponte parou de bater, ficou boa.
    12:19:48 CCO: [Ciente|acknowledge], vou contar pra ele.

e5-lost-bag:
  why: "Routine authorities with talk of a lost bag and leave for things that are not movements."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG298"]
  text: |
    14:00:00 Control: UG298, Control.
    14:00:05 UG298: UG298, [I'm listening|go_ahead].
    14:00:10 Control: [Have you left Parada Modelo yet?|asked report_departure]
    14:00:14 UG298: [No|correct], [still standing at Parada Modelo|report_position motion=stopped at=Parada Modelo].
    14:00:20 Control: Good. A passenger left a blue rucksack in your front coach, with his insulin in it.
    14:00:28 UG298: Am I clear to leave the cab and look?
    14:00:32 Control: Handbrake on first, then yes, you're clear to leave the cab.
    14:02:50 UG298: Found it, and the station agent's signed for it. Back in the cab. [I take it that wasn't my authority just now?|asked authorise_departure]
    14:03:00 Control: [It wasn't|denied authorise_departure]. This is. [UG298, run from Parada Modelo to Citrolândia|authorise_departure train=UG298 from=Parada Modelo to=Citrolândia].
    14:03:09 UG298: [Run from Parada Modelo to Citrolândia, UG298|authorise_departure train=UG298 from=Parada Modelo to=Citrolândia].
    14:03:14 Control: [Exactly|confirm].
    14:03:20 UG298: [Yesterday I had a twenty through Parada Ideal|recalled restrict_speed]. Is that still on?
    14:03:27 Control: [No restriction there today|denied restrict_speed], it came off overnight.
    14:03:33 UG298: [Copy|acknowledge]. [Pulling out now|report_departure].
    14:15:10 UG298: Control, [UG298 arrived at Citrolândia at fourteen fifteen|report_arrival train=UG298 at=Citrolândia time=14:15].
    14:15:18 Control: [Arrival logged|acknowledge]. The gentleman says thank you.

e5-sinal-apagado-que-voltou:
  why: "A driver stops at a dark signal, reports it and waits until it is repaired."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP784", "Encarregado Peçanha"]
  text: |
    21:12:00 UP784: cco up784 chamando
    21:12:05 CCO: cco [manda|go_ahead] 784
    21:12:13 UP784: [sinal 32B sem luz nenhuma|report_signal signal=32B state=dark] [parei antes dele na linha 2|report_position motion=stopped line=2]
    21:12:21 CCO: [qual sinal?|say_again]
    21:12:25 UP784: [32B|fragment signal=32B]
    21:12:32 CCO: [ok|acknowledge] [nao avanca 784|hold train=784]
    21:12:37 UP784: [784 nao avanca|hold train=784]
    21:12:46 CCO: [isso|confirm]. enc pecanha cco, vc ainda ta no abrigo de mesquita?
    21:12:58 Encarregado Peçanha: pecanha, [to sim|confirm]. desarmou um disjuntor aqui ja vi
    21:13:07 CCO: precisa ir na via?
    21:13:11 Encarregado Peçanha: [n|correct] resolvo daqui de dentro
    21:16:20 Encarregado Peçanha: religado, ve ai
    21:16:29 UP784: cco 784 acendeu, ta verde. [posso retomar?|request_restart train=784]
    21:16:39 CCO: aqui tb normalizou. [up784 autorizado reiniciar marcha|authorise_restart train=UP784] obedecendo a sinalizacao
    21:16:48 UP784: [up784 autorizado a reiniciar marcha|authorise_restart train=UP784] pela sinalizacao
    21:16:53 CCO: [correto|confirm] obg pecanha

e6-estourou-o-horario:
  why: "The foreman overruns his BO by twenty minutes without a word; the controller keeps the train waiting."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Encarregado Lacerda", clauses: ["3.6.4.1", "4.2.2.1", "4.2.5.5"], severity: major}]
  innocent: ["CCO", "UG143"]
  text: |
    13:00:00 Encarregado Lacerda: Boa tarde, CCO, encarregado Lacerda.
    13:00:06 CCO: Boa tarde, CCO [te ouve|go_ahead].
    13:00:12 Encarregado Lacerda: É aquela passagem de nível de Jororó que a prefeitura vive reclamando, o contratrilho soltou, coisa simples, [preciso de um BO de Magé a Citrolândia até as duas da tarde|request_occupation from=Magé to=Citrolândia until=14:00].
    13:00:34 CCO: Tenho o 143 logo depois disso, então não me atrasa. Trecho livre e protegido, [BO autorizado de Magé a Citrolândia até as quatorze horas|grant_occupation from=Magé to=Citrolândia until=14:00], Lacerda.
    13:00:48 Encarregado Lacerda: [De Magé a Citrolândia, BO até as quatorze|grant_occupation from=Magé to=Citrolândia until=14:00], Lacerda.
    13:00:54 CCO: [Correto|confirm].
    14:04:00 CCO: Encarregado Lacerda, CCO.
    14:07:10 UG143: CCO, UG143, [parado em Magé|report_position train=UG143 motion=stopped at=Magé], e como já passou das duas imagino que [dê pra eu seguir pra Citrolândia|request_departure train=UG143 from=Magé to=Citrolândia].
    14:07:22 CCO: CCO. A hora passou, mas [ele não me devolveu|denied end_occupation], então [você não parte, 143|hold train=143].
    14:07:31 UG143: [143 não parte|hold train=143].
    14:12:00 CCO: Lacerda, Lacerda, CCO chamando.
    14:20:15 Encarregado Lacerda: Oi, CCO, Lacerda. O asfalto estava mais duro do que eu pensava, [ainda estamos na linha|report_not_clear]. [Vi que tinha estourado a hora e fui tocando sem te avisar|admission].
    14:20:31 CCO: [Vinte minutos além do BO sem dar satisfação, Lacerda, isso não se faz|reproach]. Falta quanto?
    14:20:40 Encarregado Lacerda: [Mais dez minutos, se puder|request_extension minutes=10].
    14:20:46 CCO: [Vai até quatorze e trinta|extend_occupation until=14:30], e só.
    14:20:52 Encarregado Lacerda: [Até quatorze e trinta|extend_occupation until=14:30].
    14:20:55 CCO: [Isso|confirm].
    14:28:30 Encarregado Lacerda: CCO, Lacerda, [saiu todo mundo, com o martelete e tudo|report_clear], [devolvo Magé a Citrolândia|end_occupation from=Magé to=Citrolândia].
    14:28:41 CCO: [Recebida de volta, Magé a Citrolândia|end_occupation from=Magé to=Citrolândia].

e6-re-por-conta-do-cco:
  why: "The controller authorises a reversal without the Supervisor."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.7.2.1"], severity: critical}]
  innocent: ["Supervisor"]
  text: |
    22:15:00 UP937: cco é o u pê nove três sete
    22:15:05 CCO: cco [pode ir falando|go_ahead]
    22:15:10 UP937: então é entrou rota pro pro desvio de carga aqui eu vi a tempo [tô parado no quarenta e um linha um|report_position motion=stopped km=41 line=1] em cima do circuito [precisava recuar até comendador soares|request_reverse to=Comendador Soares]
    22:15:28 CCO: é a a rota não desfaz com você aí tem alguém na cabine de trás
    22:15:34 UP937: [tem|confirm]
    22:15:42 CCO: então [nove três sete pode pode recuar até comendador soares a dez|authorise_reverse train=937 to=Comendador Soares speed=10]
    22:15:51 UP937: [recuando até comendador soares a dez por hora nove três sete|authorise_reverse train=937 to=Comendador Soares speed=10]
    22:15:57 CCO: [correto|confirm]
    22:22:30 UP937: cco nove três sete [já já recuei|report_reversal train=937] [parado em comendador soares|report_position train=937 motion=stopped at=Comendador Soares]
    22:22:39 CCO: [ciente|acknowledge] vou refazer aqui
    22:23:00 Supervisor: cco supervisor
    22:23:04 CCO: [na escuta|go_ahead]
    22:23:09 Supervisor: eu vi um trem andando pra trás no no painel [eu concordei com isso por acaso|asked approve]
    22:23:17 CCO: [não|correct] é [eu autorizei sozinho não te consultei|admission]
    22:23:25 Supervisor: pois é [recuo sem passar por mim é é violação|reproach] faz o relatório antes de ir embora
    22:23:34 CCO: [entendido|acknowledge]

e6-sofa-na-linha:
  why: "An obstruction is reported on line 1 and the controller does not stop the train running towards it."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["2.8.2.1", "2.8.2.3", "2.8.1"], severity: critical}]
  innocent: ["UP161"]
  text: |
    11:02:00 UP161: CCO, [UP161 deixando Queimados|report_departure train=UP161 from=Queimados] pela 1, dois de atraso.
    11:02:08 CCO: CCO, [tranquilo|acknowledge], 161.
    11:02:30 UP170: CCO, UP170, na moral, me atende aí.
    11:02:35 CCO: CCO, [fala, meu camarada|go_ahead].
    11:02:40 UP170: [Largaram um sofá e uma geladeira bem no meio da linha 1, no km 53|report_hazard cause=obstruction line=1 km=53]. A minha tá limpa.
    11:02:51 CCO: [Copiado|acknowledge]. Esse povo acha que a via é lixão. Vou ver quem pode tirar.
    11:03:20 CCO: Encarregado Bastos, CCO. Teu caminhão tá rodando hoje?
    11:03:31 Encarregado Bastos: Bastos. Tá, mas tá lá em Nova Iguaçu descarregando.
    11:03:39 CCO: Quando acabar me dá um toque, que tem entulho pra catar.
    11:03:45 Encarregado Bastos: [Já é|acknowledge].
    11:07:05 UP161: [SOS, SOS, SOS, UP161, linha 1, km 53|sos train=UP161 line=1 km=53]! [Peguei uma geladeira em cheio|report_hazard cause=collision line=1 km=53]!
    11:07:13 CCO: [SOS recebido, UP161, linha 1, km 53|answer_sos train=UP161 line=1 km=53]. [Para tudo nas duas linhas|stop_all]! Alguém ferido?
    11:07:23 UP161: Acho que não. Tá nos trilho, só amassou o limpa-trilho.
    11:07:30 UP170: [170 parado|hold train=170]. Pô, CCO, [eu te avisei faz cinco minutos e tu não segurou o cara|reproach].
    11:07:40 CCO: [Fui atrás de caminhão e deixei o 161 correr pra cima|admission]. [161, faz a proteção|protect_train train=161].
    11:07:49 UP161: [161 fazendo a proteção|protect_train train=161].
    11:07:53 CCO: [Isso|confirm].

e6-rescue-at-fifty:
  why: "The rescue locomotive is sent into the occupied section at 50."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["1.7.5.3", "1.5.8.4"], severity: critical}]
  innocent: ["UG307"]
  text: |
    08:30:00 UG307: Control, UG307.
    08:30:05 Control: Control, [go ahead, 307|go_ahead].
    08:30:11 UG307: [The main generator has failed, kilometre 52 on the single line|report_failure km=52 line=1]. [I need assistance from the rear|request_rescue km=52 line=1].
    08:30:23 Control: [Received|acknowledge]. [UG307, make no further movement|hold train=UG307] and [protect the train|protect_train train=UG307].
    08:30:32 UG307: [No further movement|hold train=UG307], [train to be protected|protect_train train=UG307], UG307.
    08:30:37 Control: [Correct|confirm].
    08:37:00 UG307: Control, 307. Protection is down. I am just beyond a curve, by the way.
    08:38:10 Control: [Noted|acknowledge]. WG741, Control. [State your position|ask_position train=WG741].
    08:38:18 WG741: [WG741, stopped at Suruí|report_position train=WG741 motion=stopped at=Suruí], light engine.
    08:38:27 Control: [WG741, enter the section to assist the failed train at kilometre 52, at fifty|authorise_rescue train=WG741 km=52 speed=50]. I want this cleared quickly.
    08:38:39 WG741: [WG741 to assist at kilometre 52, at fifty|authorise_rescue train=WG741 km=52 speed=50].
    08:38:45 Control: [That is correct|confirm].
    08:44:20 WG741: Control, [WG741 stopped at 51.9|report_position train=WG741 motion=stopped km=51.9], on the emergency brake. That was far too close.
    08:44:33 Supervisor: Control, Supervisor. [You sent an engine into an occupied section without restricted speed|reproach].
    08:44:43 Control: [I gave him fifty and I should not have|admission]. Any damage, 741?
    08:44:50 WG741: None.

e6-time-was-up:
  why: "A gang works on after its time release has expired."
  line: japeri
  lang: en
  must: [{who: "Foreman Okafor", clauses: ["4.2.1.9", "4.2.3.4", "4.2.3.5", "4.2.3.6", "4.2.3.7", "4.2.3.8", "4.2.3.9"], severity: critical}]
  innocent: ["UP286"]
  text: |
    10:00:00 Foreman Okafor: control foreman okafor
    10:00:06 Control: control [go ahd|go_ahead]
    10:00:15 Foreman Okafor: [how long have i got between trains line 2 austin to nova iguacu|request_time_release line=2 from=Austin to=Nova Iguaçu] just greasing
    10:00:27 Control: lookout posted?
    10:00:31 Foreman Okafor: [yes|confirm]
    10:00:42 Control: [time release line 2 austin to nova iguacu til 1015|grant_time_release line=2 from=Austin to=Nova Iguaçu until=10:15] okafor
    10:00:53 Foreman Okafor: [line 2 austin to nova iguacu til 1015|grant_time_release line=2 from=Austin to=Nova Iguaçu until=10:15] okafor
    10:00:58 Control: [correct|confirm]
    10:21:00 UP286: control up286 [stopped at austin line 2|report_position train=UP286 motion=stopped at=Austin line=2] can see orange vests on my road up ahead
    10:21:09 Control: control, [286 stay there|hold train=286]
    10:21:14 UP286: [286 staying|hold train=286]
    10:21:20 Control: okafor [r u off line 2|ask_clear line=2]
    10:21:33 Foreman Okafor: [not yet 3 of us still on it at km 43|report_not_clear km=43]. [knew time was up but carried on to finish the curve|admission]
    10:21:45 Control: [ur time ended 6 min ago, u had no right to be there|reproach] get off now
    10:23:02 Foreman Okafor: [all men n kit clear of line 2|report_clear line=2]
    10:23:11 Control: [rgr|acknowledge]. [up286 ok to restart|authorise_restart train=UP286] on signals
    10:23:18 UP286: [up286 ok to restart|authorise_restart train=UP286] on signals
    10:23:22 Control: [yes|confirm]

e6-ultimo-da-noite:
  why: "The last train down runs two sections with several matters to a call, all properly repeated."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG198"]
  text: |
    22:00:00 UG198: CCO, UG198, o último da noite.
    22:00:06 CCO: CCO. [Estou contigo, pode passar|go_ahead].
    22:00:11 UG198: [Parado em Suruí|report_position motion=stopped at=Suruí], nove passageiros, [quero Parque Estrela|request_departure from=Suruí to=Parque Estrela].
    22:00:21 CCO: [UG198, desce de Suruí até Parque Estrela|authorise_departure train=UG198 from=Suruí to=Parque Estrela]. [Do 46 ao 45, trinta|restrict_speed train=UG198 km=46 to_km=45 speed=30], [e do 41 ao 40, quinze|restrict_speed train=UG198 km=41 to_km=40 speed=15]. [Quero ouvir de volta|asks_readback].
    22:00:38 UG198: [198 desce de Suruí até Parque Estrela|authorise_departure train=198 from=Suruí to=Parque Estrela], [trinta do 46 ao 45|restrict_speed train=198 speed=30 km=46 to_km=45], [quinze do 41 ao 40|restrict_speed train=198 speed=15 km=41 to_km=40].
    22:00:49 CCO: [Sem tirar nem pôr|confirm].
    22:20:10 UG198: CCO, [198 chegou em Parque Estrela|report_arrival train=198 at=Parque Estrela], [e já peço Saracuruna|request_departure train=198 from=Parque Estrela to=Saracuruna]. A conexão espera a gente?
    22:20:21 CCO: [Ciente|acknowledge]. Espera até dez e quarenta. Alguém vai pra Central?
    22:20:28 UG198: Seis.
    22:20:34 CCO: Vou avisar. [UG198 autorizado de Parque Estrela a Saracuruna|authorise_departure train=UG198 from=Parque Estrela to=Saracuruna].
    22:20:42 UG198: [Parque Estrela a Saracuruna, autorizado o UG198|authorise_departure train=UG198 from=Parque Estrela to=Saracuruna].
    22:20:47 CCO: [Confere|confirm].
    22:31:00 UG198: CCO, [fim de papo pro 198, estacionado em Saracuruna às vinte e duas e trinta e um|report_arrival train=198 at=Saracuruna time=22:31].
    22:31:09 CCO: [Ciente|acknowledge]. Quanto ficou de diesel?
    22:31:14 UG198: Um quarto. Tem que abastecer antes do primeiro.
    22:31:21 CCO: [Anotei|acknowledge]. Boa noite e bom descanso.

e6-pedido-negado-na-hora:
  why: "A foreman's BO is refused for the peak, he stays off the line, and the train runs normally."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Vilela", "UG111"]
  text: |
    06:50:00 Encarregado Vilela: CCO, encarregado Vilela, bom dia.
    06:50:06 CCO: Bom dia, Vilela, CCO. [O que manda?|go_ahead]
    06:50:12 Encarregado Vilela: [Teria como me dar um BO de Parque Estrela a Suruí, vinte minutinhos?|request_occupation from=Parque Estrela to=Suruí minutes=20] É poda.
    06:50:22 CCO: O galho pega no trem?
    06:50:26 Encarregado Vilela: [Não|correct], é preventiva.
    06:50:31 CCO: Então [no pico, sem chance|refuse_occupation]. [Lá pelas nove e meia eu devo te conceder|planned grant_occupation].
    06:50:40 Encarregado Vilela: [O colega de ontem me deu a essa hora|recalled grant_occupation].
    06:50:45 CCO: Ontem era feriado. [Tem alguém seu na via?|ask_clear]
    06:50:51 Encarregado Vilela: [Ninguém, tá tudo do lado de fora do muro|report_clear]. Posso ir descarregando a escada na calçada?
    06:50:59 CCO: Na calçada, fique à vontade.
    06:53:20 UG111: CCO, UG111, [parado em Parque Estrela|report_position train=UG111 motion=stopped at=Parque Estrela]. Vi a van da via. [Tem BO na minha frente?|asked grant_occupation]
    06:53:30 CCO: CCO. [Não tem BO nenhum|denied grant_occupation]. [UG111, trecho livre, pode partir de Parque Estrela até Suruí|authorise_departure train=UG111 from=Parque Estrela to=Suruí].
    06:53:40 UG111: [Posso partir de Parque Estrela até Suruí, UG111|authorise_departure train=UG111 from=Parque Estrela to=Suruí].
    06:53:45 CCO: [Positivo|confirm].
    07:09:30 UG111: CCO, [o 111 já é de Suruí, chegada feita|report_arrival train=111 at=Suruí].
    07:09:37 CCO: [Ciente|acknowledge], 111.

e6-trolley-to-the-terminus:
  why: "An inspection car mishears its limit, is corrected, and repeats it properly before moving."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "WG763"]
  text: |
    10:45:00 WG763: uh control this is W G seven six three the the inspection car
    10:45:07 Control: control [yeah go ahead|go_ahead] seven six three
    10:45:13 WG763: [we're we're stopped at Magé|report_position motion=stopped at=Magé] engineer's aboard and [we'd like to head up the line|request_departure from=Magé]
    10:45:23 Control: will you be stopping to to look at anything
    10:45:28 WG763: [no|correct] just filming
    10:45:35 Control: okay [W G seven six three proceed from Magé to to Citrolândia|authorise_departure train=WG763 from=Magé to=Citrolândia]
    10:45:44 WG763: [seven six three proceed Magé to um Parada Modelo|authorise_departure train=763 from=Magé to=Parada Modelo]
    10:45:50 Control: [no no negative|correct] [to Citrolândia|fragment to=Citrolândia]
    10:45:56 WG763: sorry I was reading off the plan [W G seven six three Magé to Citrolândia proceed|authorise_departure train=WG763 from=Magé to=Citrolândia]
    10:46:04 Control: [that's that's right|confirm]
    10:46:30 WG763: [and we're off out of Magé|report_departure from=Magé]
    11:04:10 WG763: control seven six three
    11:04:14 Control: [go ahead|go_ahead]
    11:04:19 WG763: [we've uh we've arrived at Citrolândia|report_arrival at=Citrolândia] he says the ditch at sixty two wants digging out before the the rains
    11:04:31 Control: [copied|acknowledge] anything that affects trains
    11:04:35 WG763: [no|correct]

e6-cruzamento-em-citrolandia:
  why: "Two trains cross at Citrolândia, and the wrong one's query is answered before anybody repeats an authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG123", "UG132"]
  text: |
    16:30:00 UG132: CCO, UG132 [com as rodas quietas em Parada Modelo|report_position train=UG132 motion=stopped at=Parada Modelo]. [Dependo só de você pra Citrolândia|request_departure train=UG132 from=Parada Modelo to=Citrolândia].
    16:30:11 CCO: CCO. [UG132, caminho aberto de Parada Modelo até Citrolândia|authorise_departure train=UG132 from=Parada Modelo to=Citrolândia]. [Lá você encontra o UG123|announce_crossing train=UG132 at=Citrolândia other=UG123].
    16:30:20 UG123: CCO, UG123, [parado em Citrolândia|report_position train=UG123 motion=stopped at=Citrolândia]. Ouvi meu número. [Isso foi comigo?|say_again]
    16:30:28 CCO: [Negativo|correct], foi com o um três dois. [Você, 123, daí não arreda|hold train=123], [cruza com ele em Citrolândia|announce_crossing train=123 at=Citrolândia].
    16:30:38 UG123: [123 não arreda|hold train=123], [cruzo com o 132 em Citrolândia|announce_crossing train=123 other=132 at=Citrolândia].
    16:30:45 UG132: [UG132, caminho aberto de Parada Modelo até Citrolândia|authorise_departure train=UG132 from=Parada Modelo to=Citrolândia], [encontro lá o 123|announce_crossing train=UG132 at=Citrolândia other=123].
    16:30:54 CCO: [Os dois certos|confirm]. Quem fez essa grade com esses prefixos não fala no rádio.
    16:42:30 UG132: CCO, 132.
    16:42:34 CCO: [Com você a palavra|go_ahead].
    16:42:39 UG132: [Já sou da casa em Citrolândia, entrei inteiro e parei|report_arrival at=Citrolândia].
    16:42:46 CCO: Livrou o marco?
    16:42:49 UG132: [Livrei|confirm].
    16:42:55 CCO: [Ciente|acknowledge]. [Sua vez, UG123: de Citrolândia a Parada Modelo é com você|authorise_departure train=UG123 from=Citrolândia to=Parada Modelo].
    16:43:04 UG123: [UG123 com licença de Citrolândia a Parada Modelo|authorise_departure train=UG123 from=Citrolândia to=Parada Modelo].
    16:43:09 CCO: [Sim, senhor|confirm].
    16:55:20 UG123: CCO, [pode dar baixa, o 123 chegou em Parada Modelo|report_arrival train=123 at=Parada Modelo].
    16:55:27 CCO: [Baixa dada|acknowledge].

e6-fogo-no-mato:
  why: "A lineside fire is reported, the trains are stopped short of it, and they restart once it is out."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP395", "Encarregado Leal"]
  text: |
    13:25:00 Encarregado Leal: CCO, encarregado Leal, é importante.
    13:25:04 CCO: CCO, [fale|go_ahead], Leal.
    13:25:09 Encarregado Leal: [Fogo no capim, já lambendo os dormentes da linha 1, km 58|report_hazard cause=fire line=1 km=58].
    13:25:17 CCO: [Ciente|acknowledge]. [Atenção todos os trens, parem onde estiverem|stop_all]. [UP395, sua posição?|ask_position train=UP395]
    13:25:28 UP395: [UP395 parado em Engenheiro Pedreira, linha 1|report_position train=UP395 motion=stopped at=Engenheiro Pedreira line=1]. Vejo a fumaça daqui.
    13:25:36 CCO: [Retido aí, UP395|hold train=UP395].
    13:25:40 UP395: [UP395 retido|hold train=UP395].
    13:25:46 CCO: [Correto|confirm]. Leal, a chama alcança a rede aérea?
    13:25:52 Encarregado Leal: [Não|correct], é rasteiro. O caminhão-pipa está jogando água da rua.
    13:44:10 Encarregado Leal: CCO, Leal. [Não há mais fogo|denied report_hazard], só chamuscou. [Via livre de pessoal e de mangueira|report_clear].
    13:44:21 CCO: Passa trem normalmente?
    13:44:26 Encarregado Leal: Por causa da fumaça, [eu poria quarenta na linha 1 do 57 ao 59|restrict_speed speed=40 line=1 km=57 to_km=59].
    13:44:36 CCO: [Quarenta na linha 1, do 57 ao 59|restrict_speed speed=40 line=1 km=57 to_km=59]. UP395, CCO.
    13:44:43 UP395: 395 [atento|go_ahead].
    13:44:48 CCO: [Limite de 40 na linha 1, km 57 a 59|restrict_speed train=UP395 speed=40 line=1 km=57 to_km=59], e [o UP395 pode retomar a marcha até Japeri|authorise_restart train=UP395 to=Japeri]. [Coteje|asks_readback].
    13:45:01 UP395: [UP395 retoma a marcha até Japeri|authorise_restart train=UP395 to=Japeri], [40 na linha 1 do 57 ao 59|restrict_speed train=UP395 speed=40 line=1 km=57 to_km=59].
    13:45:09 CCO: [Exato|confirm].
