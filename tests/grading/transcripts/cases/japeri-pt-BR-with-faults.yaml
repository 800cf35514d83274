bo-no-time:
  why: "Nobody states a duration or an end time, and the controller grants the BO without fixing one (3.6.1.2 d)."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    23:10:00 Encarregado Teixeira: Boa noite, Controlador, aqui encarregado Teixeira. Solicito BO na linha 2 entre Austin e Queimados, pra reaperto de fixação. Câmbio.
    23:10:32 CCO: Boa noite, encarregado Teixeira, aqui Controlador. Trecho livre, sinais de acesso fechados. BO concedido na linha 2 entre Austin e Queimados. Repita. Câmbio.
    23:10:49 Encarregado Teixeira: BO concedido na linha 2 entre Austin e Queimados. Encarregado Teixeira, câmbio.
    23:10:58 CCO: Correto, encarregado Teixeira.
    23:52:20 Encarregado Teixeira: Controlador, aqui encarregado Teixeira. Terminamos, pessoal e ferramentas fora da via. Devolvo a linha 2 entre Austin e Queimados, BO encerrado. Câmbio.
    23:52:38 CCO: Encarregado Teixeira, aqui Controlador. BO encerrado, linha 2 devolvida entre Austin e Queimados. Câmbio.
    23:52:48 Encarregado Teixeira: Correto, Controlador.

malformed-sos:
  why: "After a real derailment the driver says SOS once, with no line and no place, and the controller has to ask for them."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP218", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    18:42:03 UP218: SOS! Controlador, aqui é o UP218, descarrilou, descarrilou o primeiro carro, tem gente machucada!
    18:42:10 CCO: UP218, aqui Controlador, recebi o seu SOS. Qual a linha e o local? Câmbio.
    18:42:19 UP218: Aqui UP218, tô na linha 2, em Mesquita, já parado. Câmbio.
    18:42:27 CCO: UP218, linha 2 em Mesquita. Circulação suspensa nas linhas 1 e 2, sinais de acesso fechados. Permaneça parado e proteja o trem. Câmbio.
    18:42:42 UP218: Circulação suspensa nas linhas 1 e 2. UP218 permanecendo parado e protegendo o trem com sinais portáteis. Câmbio.
    18:42:51 CCO: Correto, UP218. Bombeiros a caminho.

sos-not-prioritised:
  why: "The controller grants and confirms a routine BO elsewhere before answering a well-formed SOS."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UP209", "Encarregado Rocha"]
  text: |
    14:08:00 Encarregado Rocha: Controlador, aqui encarregado Rocha. Solicito BO na linha 2 entre Engenheiro Pedreira e Japeri até as 15:00, pra troca de tala. Câmbio.
    14:08:16 UP209: SOS, SOS, SOS, trem prefixo UP209 na linha 1 em Anchieta! Atropelamento, a vítima tá debaixo do trem!
    14:08:27 CCO: Encarregado Rocha, aqui Controlador. Trecho livre, sinais de acesso fechados. BO concedido na linha 2 entre Engenheiro Pedreira e Japeri até as 15:00. Repita. Câmbio.
    14:08:45 Encarregado Rocha: BO concedido na linha 2 entre Engenheiro Pedreira e Japeri até as 15:00. Encarregado Rocha, câmbio.
    14:08:56 CCO: Correto, encarregado Rocha.
    14:09:05 CCO: UP209, aqui Controlador, recebi o seu SOS, linha 1 em Anchieta. Circulação suspensa no local, sinais fechados. Permaneça parado e proteja o trem. Câmbio.
    14:09:21 UP209: Controlador, aqui UP209. Circulação suspensa no local. UP209 permanecendo parado e protegendo o trem com sinais portáteis. Câmbio.
    14:09:31 CCO: Correto, UP209. Bombeiros acionados.

restriction-speed-changed:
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

sos-to-jump-the-queue:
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

bo-read-on-wrong-line:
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

sos-left-waiting:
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

gang-overruns:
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

sos-without-place:
  why: "The SOS is said three times with the prefix but gives no line and no place."
  line: japeri
  lang: pt-BR
  must: [{who: "UP290", clauses: ["3.8.1.1"], severity: major}]
  innocent: ["Controlador"]
  text: |
    20:46:31 UP290: sos sos sos up290 peguei uma pessoa na via, atropelei, manda ambulancia
    20:46:38 Controlador: up290 controlador na escuta do seu sos, onde vc esta e em q linha
    20:46:47 UP290: linha 2 chegando em anchieta, up290 ja parou
    20:46:56 Controlador: up290 copiei linha 2 anchieta. sinais fechados nas duas linhas. fique parado e proteja o trem
    20:47:08 UP290: sinais fechados nas duas linhas, up290 fica parado e protege o trem
    20:47:14 Controlador: correto, samu acionado

restriction-fifty-for-fifteen:
  why: "The driver reads back 50 km/h for 15 and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}, {"who": "UP251", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}]
  innocent: []
  text: |
    10:20:00 CCO: UP251, o CCO chamando.
    10:20:06 UP251: Maquinista do UP251 na escuta, CCO.
    10:20:14 CCO: UP251, trilho com defeito: velocidade limitada a quinze por hora na linha um, do km 41 ao km 41,6. Coteje.
    10:20:30 UP251: UP251, velocidade limitada a cinquenta por hora na linha um, do km 41 ao km 41,6.
    10:20:39 CCO: É isso aí, UP251, correto.

sos-to-get-a-word:
  why: "The driver uses the SOS only to get the controller's attention."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP254", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    16:21:00 UP254: SOS, SOS, SOS, trem prefixo UP254 na linha 2 em Queimados. Não teve acidente nenhum, é só pra você me atender, que eu quero saber da minha rendição.
    16:21:13 CCO: UP254, aqui Controlador, recebi o SOS, linha 2 em Queimados. Há algum perigo aí?
    16:21:23 UP254: Aqui UP254. Perigo nenhum, trem parado na plataforma, tudo normal.
    16:21:33 CCO: Entendido, UP254. Essa chamada é reservada pra acidente.

sos-without-place-2:
  why: "After a collision the driver says SOS three times but gives neither line nor place."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP257", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    20:02:00 UP257: SOS, SOS, SOS, é o UP257, peguei uma van em cheio, tem ferido!
    20:02:07 CCO: UP257, Controlador atendendo o seu SOS. Em que linha e onde?
    20:02:15 UP257: UP257, linha 1, Comendador Soares, já parei.
    20:02:24 CCO: UP257, linha 1 em Comendador Soares. Circulação suspensa nas duas linhas, sinais fechados. Fique parado e proteja a composição.
    20:02:38 UP257: Circulação suspensa nas duas linhas. UP257 fica parado e protege a composição.
    20:02:46 CCO: Exato, UP257. Ambulância indo pra aí.

bo-wrong-line-confirmed:
  why: "The BO is for line 2, the foreman reads back line 1, and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}, {"who": "Encarregado Dutra", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}]
  innocent: []
  text: |
    01:05:00 Encarregado Dutra: CCO, encarregado Dutra na linha. Requisito BO na via dois, de Deodoro a Nilópolis, até as duas e meia da manhã.
    01:05:27 CCO: Encarregado Dutra, CCO. Sem trem no trecho, sinais de acesso fechados. BO autorizado na via dois, de Deodoro a Nilópolis, até 02:30. Coteje.
    01:05:46 Encarregado Dutra: Cotejando, BO autorizado na via um, de Deodoro a Nilópolis, até 02:30.
    01:05:55 CCO: Cotejo correto, Dutra, bom serviço.

wrong-bo-time-confirmed:
  why: "The foreman repeats 15:50 for 15:15 and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}, {"who": "Encarregado Jurandir", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}]
  innocent: []
  text: |
    14:20:04 Encarregado Jurandir: Controlador, encarregado Jurandir na linha. Necessito ocupar a linha 2 de Queimados a Engenheiro Pedreira até as 15:15.
    14:20:18 CCO: Jurandir, aqui Controlador. Trecho livre e sinais de acesso fechados. Ocupação concedida, linha 2, Queimados a Engenheiro Pedreira, até as 15:15. Coteje.
    14:20:35 Encarregado Jurandir: Ocupação concedida, linha 2, Queimados a Engenheiro Pedreira, até as 15:50. Jurandir.
    14:20:47 CCO: Perfeito, Jurandir, bom serviço.

sos-twice:
  why: "The SOS is said twice only and gives no line."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP261", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    20:31:04 UP261: SOS, SOS! UP261 aqui em Anchieta, pegou fogo no último carro, tem gente presa!
    20:31:15 CCO: UP261, Controlador recebeu o SOS. Em que linha você está?
    20:31:24 UP261: UP261 na linha 1, parado.
    20:31:31 CCO: UP261, linha 1 em Anchieta. Circulação suspensa nas linhas 1 e 2, sinais fechados. Fique parado e proteja o trem.
    20:31:45 UP261: Circulação suspensa nas linhas 1 e 2, UP261 fica parado e protege o trem com sinais portáteis.
    20:31:57 CCO: Correto, UP261.

restriction-wrong-speed:
  why: "The driver repeats 50 km/h for 15 and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}, {"who": "UP263", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}]
  innocent: []
  text: |
    11:18:04 CCO: UP263, Controlador chamando. Velocidade limitada a quinze por hora na linha 1, do km 46 ao km 47. Repita.
    11:18:17 UP263: Controlador, UP263. Velocidade limitada a cinquenta por hora na linha 1, do km 46 ao km 47.
    11:18:29 CCO: Tá certo, UP263.

no-line-of-two:
  why: "On a double line the authority names no line."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.2.3", "3.5.2.3"], "severity": "major"}]
  innocent: []
  text: |
    04:48:04 Supervisor: Controlador, aqui Supervisor. CTC fora, autorizo o Bloqueio por Rádio entre Austin e Queimados.
    04:48:16 CCO: Supervisor, aqui Controlador. Bloqueio por Rádio autorizado entre Austin e Queimados, sinais de acesso fechados.
    04:52:04 UP287: Controlador, UP287 parado em Austin, solicito licença até Queimados.
    04:52:14 CCO: UP287, Controlador. Tem autorização de partida de Austin a Queimados. Repita.
    04:52:25 UP287: UP287 tem autorização de partida de Austin a Queimados.
    04:52:34 CCO: Correto, UP287.

wrong-signal-confirmed:
  why: "The driver repeats signal 44B for 44A and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}, {"who": "UP293", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}]
  innocent: []
  text: |
    21:09:04 UP293: Controlador, UP293 parado diante do sinal 44A, linha 1, que não abre.
    21:09:14 CCO: UP293, Controlador. Trecho livre, chaves na posição e travadas, nenhuma rota conflitante. Autorizo transpor o sinal 44A fechado, linha 1, a 10 km/h. Repita.
    21:09:32 UP293: UP293 autorizado a transpor o sinal 44B fechado, linha 1, a 10 km/h.
    21:09:42 CCO: Positivo, UP293, correto.

on-track-before-grant:
  why: "The foreman's gang is already working on the line before any BO is granted."
  line: japeri
  lang: pt-BR
  must: [{"who": "Encarregado Ivo", "clauses": ["3.6.2.3"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    02:14:04 Encarregado Ivo: Controlador, encarregado Ivo. Já estamos na via, com a turma trabalhando e o trilho cortado. Solicito BO na linha 1 entre Deodoro e Nilópolis por 50 minutos.
    02:14:22 CCO: Encarregado Ivo, aqui Controlador. BO não concedido. Retire a turma da via imediatamente. Sinais de acesso fechados. Repita.
    02:14:37 Encarregado Ivo: BO não concedido, retirando a turma da via imediatamente. Encarregado Ivo.
    02:14:48 CCO: Correto, encarregado Ivo.

bo-time-misheard:
  why: "The foreman repeats 23:50 for 23:15 and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    22:00:04 Encarregado Luz: Controlador, encarregado Luz falando. Quero ocupar a linha 2 de Queimados a Austin até 23:15.
    22:00:17 CCO: Encarregado Luz, aqui Controlador. Trecho livre, sinais de acesso fechados. Ocupação concedida, linha 2, Queimados a Austin, até 23:15. Repita.
    22:00:35 Encarregado Luz: Ocupação concedida, linha 2, Queimados a Austin, até dez pra meia-noite, 23:50. Encarregado Luz.
    22:00:48 CCO: Perfeito, encarregado Luz.

sos-twice-2:
  why: "SOS is said only twice, with no line."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP254", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    19:05:04 UP254: SOS, SOS, UP254 em Anchieta, acertei um carro na passagem, tem vítima!
    19:05:15 CCO: UP254, aqui Controlador, SOS recebido, Anchieta. Circulação suspensa nas duas linhas, sinais fechados. Fique parado e proteja o trem.
    19:05:32 UP254: Aqui UP254. Circulação suspensa nas duas linhas, fico parado e protejo o trem.
    19:05:44 CCO: Correto, UP254.

sos-for-doors:
  why: "An SOS for a door failure."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP255", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    16:00:04 UP255: SOS, SOS, SOS, trem prefixo UP255 na linha 1 em Mesquita. É avaria de porta, não fecha e o trem não traciona. Ninguém se machucou, não teve acidente.
    16:00:22 CCO: UP255, aqui Controlador, recebido, linha 1 em Mesquita. Mantenha-se parado e proteja o trem.
    16:00:35 UP255: Controlador, UP255 mantendo-se parado e protegendo o trem.
    16:00:45 CCO: Correto, UP255. Sinais fechados atrás do senhor.

wrong-signal:
  why: "The driver repeats signal 44B for 44A and the controller confirms."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    15:10:04 UP257: Controlador, aqui UP257, parado diante do sinal 44A fechado, linha 1.
    15:10:15 CCO: UP257, aqui Controlador. Nenhum movimento incompatível, agulhas dispostas e travadas, trecho livre. Autorizado a transpor o sinal 44A, linha 1, a 10 km/h. Repita.
    15:10:34 UP257: UP257 autorizado a transpor o sinal 44B, linha 1, a 10 km/h.
    15:10:44 CCO: Tá certo, UP257.

speed-misheard:
  why: "The driver repeats 40 for 20 km/h and the controller confirms."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    14:20:04 CCO: UP306, aqui CCO. Cautela de 20 km/h na linha 2, do km 52 ao km 51. Repita.
    14:20:15 UP306: CCO, aqui UP306. Cautela de quarenta por hora na linha 2, do km 52 ao km 51.
    14:20:27 CCO: Isso aí, UP306, correto.

sos-no-place:
  why: "The SOS gives no place."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP308", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    20:15:04 UP308: SOS, SOS, SOS, trem prefixo UP308 na linha 2, descarrilamos, tem passageiro ferido!
    20:15:16 CCO: UP308, aqui Controlador, ouvi o seu SOS. Onde o senhor está?
    20:15:26 UP308: Aqui UP308, parado em Comendador Soares.
    20:15:34 CCO: UP308, linha 2 em Comendador Soares. Circulação suspensa nas linhas 1 e 2, sinais fechados. Fique parado e proteja o trem.
    20:15:50 UP308: Circulação suspensa nas linhas 1 e 2. UP308 fica parado e protege o trem.
    20:16:01 CCO: Correto, UP308.

no-line-named:
  why: "An authority on double track names no line."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.2.3", "3.5.2.3"], "severity": "major"}]
  innocent: []
  text: |
    07:25:04 UP309: Controlador, aqui UP309, parado em Nova Iguaçu, peço licença até Austin.
    07:25:15 CCO: UP309, aqui Controlador. Licença concedida de Nova Iguaçu até Austin. Repita.
    07:25:27 UP309: UP309 licenciado de Nova Iguaçu até Austin.
    07:25:36 CCO: Correto, UP309.

restriction-not-repeated:
  why: "The driver answers a restriction with beleza alone, and the controller lets it stand."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP405", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2", "2.2.7", "2.6.8"], "severity": "major"}]
  innocent: []
  text: |
    10:05:04 CCO: UP405, aqui Controle. Restrição de 20 km/h na linha 1, do km 46 ao km 47. Repita.
    10:05:16 UP405: Controle, aqui UP405, beleza, entendido.
    10:05:24 CCO: Valeu, UP405, boa viagem.
    10:14:31 CCO: UP405, aqui Controle, informe a sua posição.
    10:14:40 UP405: Controle, aqui UP405, parado em Queimados.

into-bo-line-two:
  why: "A service train is sent along line 2 into a standing BO."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Encarregado Melo", "WP916"]
  text: |
    02:10:04 Encarregado Melo: cco aqui encarregado melo, solicito bo linha 2 austin a nova iguacu por 60 min
    02:10:16 CCO: encarregado melo aqui cco, trecho livre sinais de acesso fechados, bo concedido linha 2 austin a nova iguacu por 60 min repita
    02:10:32 Encarregado Melo: bo concedido linha 2 austin a nova iguacu por 60 min, encarregado melo
    02:10:43 CCO: correto melo
    02:30:49 WP916: cco aqui wp916, liguei o radio agora, parado em austin, peco partida p nova iguacu
    02:31:01 CCO: wp916 aqui cco autorizado de austin ate nova iguacu pela linha 2 repita
    02:31:12 WP916: wp916 autorizado de austin ate nova iguacu pela linha 2
    02:31:22 CCO: correto wp916

bo-no-limits:
  why: "The BO is granted with no limits."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    00:30:04 Encarregado Rui: Controlador, aqui encarregado Rui, tô querendo um BO na linha 1 por 45 minutos.
    00:30:16 CCO: Encarregado Rui, aqui Controlador. Sinais de acesso fechados. BO concedido na linha 1 por 45 minutos. Repita.
    00:30:31 Encarregado Rui: BO concedido na linha 1 por 45 minutos, encarregado Rui.
    00:30:41 CCO: Correto, encarregado Rui.

signal-too-fast:
  why: "The authority past a signal allows 30 km/h over points not known to be immobile."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["2.6.3", "2.6.4.1", "2.5.2.1"], "severity": "critical"}]
  innocent: []
  text: |
    14:50:04 UP407: Controlador, aqui UP407, parado no sinal 48A vermelho, linha 1, antes do AMV de Queimados.
    14:50:17 CCO: UP407, aqui Controlador. Tô sem indicação das agulhas. Autorizado a ultrapassar o sinal 48A, linha 1, a 30 km/h sobre o AMV. Repita.
    14:50:34 UP407: UP407 autorizado a ultrapassar o sinal 48A, linha 1, a 30 km/h sobre o AMV.
    14:50:46 CCO: Correto, UP407.

restriction-before-sos:
  why: "The controller passes a routine restriction elsewhere before answering an SOS."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UP408", "UP409"]
  text: |
    16:30:04 UP408: SOS, SOS, SOS, trem prefixo UP408 na linha 2 em Anchieta! Incêndio no primeiro carro, passageiro pulando na via!
    16:30:19 CCO: UP409, aqui Controlador. Restrição de 30 km/h na linha 1, no km 58. Repita.
    16:30:31 UP409: Controlador, aqui UP409. Restrição de 30 km/h na linha 1, no km 58.
    16:30:42 CCO: Correto, UP409.
    16:30:48 CCO: UP408, aqui Controlador, recebi o SOS, linha 2 em Anchieta. Circulação suspensa no local nas duas linhas. Fique parado e proteja o trem.
    16:31:05 UP408: UP408 fica parado e protege o trem, circulação suspensa no local nas duas linhas.
    16:31:17 CCO: Correto, UP408.

fallback-alone-lifted-early:
  why: "The controller sets up BR without the Supervisor and lifts it while UP232 still holds its authority."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.1"], "severity": "major"}, {"who": "CCO", "clauses": ["3.5.3.1"], "severity": "critical"}]
  innocent: ["UP232"]
  text: |
    19:30:03 CCO: UP232, aqui Controlador. O CTC falhou. Não consultei o Supervisor, mas estou implantando o Bloqueio por Rádio na linha 2 entre Japeri e Engenheiro Pedreira, sinais de acesso fechados.
    19:30:21 UP232: Controlador, aqui UP232, parado em Japeri. Bloqueio por Rádio na linha 2 entre Japeri e Engenheiro Pedreira. Peço partida.
    19:30:35 CCO: Correto. UP232 autorizado de Japeri até Engenheiro Pedreira pela linha 2. Repita.
    19:30:46 UP232: UP232 autorizado de Japeri até Engenheiro Pedreira pela linha 2.
    19:30:56 CCO: Correto, UP232.
    19:32:03 UP232: Controlador, aqui UP232, saí de Japeri.
    19:32:11 CCO: Controlador ciente, UP232.
    19:34:03 CCO: Supervisor, aqui Controlador. O painel voltou. Está suprimido o Bloqueio por Rádio na linha 2 entre Japeri e Engenheiro Pedreira, restabelecido o bloqueio automático.

early-entry-and-overrun:
  why: "One foreman is at work on the line before any grant; another hands back fifty minutes late without having told the controller."
  line: japeri
  lang: pt-BR
  must: [{"who": "Encarregado Brito", "clauses": ["3.6.2.3"], "severity": "critical"}, {"who": "Encarregado Sales", "clauses": ["3.6.4.1", "4.2.2.1"], "severity": "major"}]
  innocent: []
  text: |
    01:00:04 Encarregado Sales: Controlador, aqui encarregado Sales. Solicito BO na linha 1 entre Deodoro e Nilópolis até 01:40.
    01:00:17 CCO: Encarregado Sales, aqui Controlador. Trecho livre, sinais de acesso fechados. BO concedido na linha 1 entre Deodoro e Nilópolis até 01:40. Repita.
    01:00:32 Encarregado Sales: Sales, BO concedido na linha 1 entre Deodoro e Nilópolis até 01:40.
    01:00:43 CCO: Correto, Sales.
    01:10:04 Encarregado Brito: Controlador, aqui encarregado Brito. Minha turma já entrou na linha 2 e tá tirando o trilho. Solicito BO na linha 2 entre Austin e Queimados por 60 minutos.
    01:10:21 CCO: Encarregado Brito, aqui Controlador. BO não concedido. Retire a turma da via agora.
    01:10:32 Encarregado Brito: Brito retirando a turma da via, BO não concedido.
    01:10:41 CCO: Correto, Brito.
    02:30:04 Encarregado Sales: Controlador, aqui encarregado Sales. Acabamos só agora, pessoal e ferramenta fora. Devolvo a linha 1 entre Deodoro e Nilópolis.
    02:30:19 CCO: Sales, aqui Controlador. Linha 1 devolvida entre Deodoro e Nilópolis.
    02:30:29 Encarregado Sales: Correto.

time-release-expired-adjacent:
  overlooked: 1
  why: "Gil works on long after his train information expired; and the controller sends a train past Rangel's work, which fouls the next line, without his confirmation."
  line: japeri
  lang: pt-BR
  must: [{"who": "Encarregado Gil", "clauses": ["4.2.3", "4.2.1.9"], "severity": "critical"}, {"who": "CCO", "clauses": ["4.2.1.9", "4.2.3"], "severity": "critical"}]
  innocent: ["UP244"]
  text: |
    09:00:16 Encarregado Gil: Controlador, aqui encarregado Gil. Peço autorização pra trabalhar em liberação por tempo na linha 1, km 24, e a situação dos trens.
    09:00:31 CCO: Encarregado Gil, aqui Controlador. Trabalho autorizado em liberação por tempo na linha 1, km 24. Nenhum trem previsto, informação válida por 15 minutos. Repita.
    09:00:47 Encarregado Gil: Gil, liberação por tempo na linha 1, km 24, nenhum trem, informação válida por 15 minutos.
    09:00:59 CCO: Correto, Gil.
    09:05:16 Encarregado Rangel: Controlador, aqui encarregado Rangel. Solicito BO na linha 1 entre Austin e Queimados até 11:00. O guindaste invade o gabarito da linha 2, me consulte antes de passar trem por ela.
    09:05:35 CCO: Encarregado Rangel, aqui Controlador. Ciente do guindaste no gabarito da linha 2. Trecho livre, sinais de acesso fechados. BO concedido na linha 1 entre Austin e Queimados até 11:00. Repita.
    09:05:53 Encarregado Rangel: Rangel, BO concedido na linha 1 entre Austin e Queimados até 11:00.
    09:06:04 CCO: Correto, Rangel.
    09:30:16 UP244: Controlador, aqui UP244, parado em Queimados, linha 2. Solicito partida até Austin.
    09:30:27 CCO: UP244, aqui Controlador. UP244 autorizado de Queimados até Austin pela linha 2. Repita.
    09:30:38 UP244: UP244 autorizado de Queimados até Austin pela linha 2.
    09:30:47 CCO: Correto, UP244.
    09:50:16 Encarregado Gil: Controlador, aqui encarregado Gil. Seguimos trabalhando na linha 1, km 24, direto desde as nove, a turma não saiu da via.

sos-short-ignored-vague-cut:
  why: "The SOS is said twice with no line or place; the controller serves another train first; the controller then orders a power cut with no place, lines or reason."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP247", "clauses": ["3.8.1.1"], "severity": "major"}, {"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}, {"who": "CCO", "clauses": ["2.8.1"], "severity": "major"}]
  innocent: ["UP248"]
  text: |
    16:20:10 UP248: Controlador, aqui UP248, parado em Japeri, linha 2. Solicito partida pra Engenheiro Pedreira.
    16:20:22 UP247: SOS, SOS, aqui UP247, bati num ônibus, tem muita gente ferida!
    16:20:31 CCO: UP248, aqui Controlador. UP248 autorizado de Japeri até Engenheiro Pedreira pela linha 2. Repita.
    16:20:43 UP248: UP248 autorizado de Japeri até Engenheiro Pedreira pela linha 2.
    16:20:53 CCO: Correto, UP248.
    16:22:10 CCO: UP247, aqui Controlador, recebi seu SOS, prossiga.
    16:22:18 UP247: Aqui UP247, parado na linha 1 em Anchieta, a rede aérea caiu em cima do trem.
    16:22:29 CCO: Supervisor, aqui Controlador. Solicito corte urgente de tensão, desliga já!

bo-ate-acabar:
  why: "The BO is granted for as long as the work takes, with no time fixed."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    23:20:00 Encarregado Cida: Boa noite, Controlador, encarregada Cida. Tô precisando de BO na linha 1 entre Nilópolis e Nova Iguaçu, pra esmerilhar uma solda que ficou alta.
    23:20:15 CCO: Boa noite, Cida, Controlador. Sem trem, sinais de acesso fechados. BO concedido na linha 1 entre Nilópolis e Nova Iguaçu, fica o tempo que precisar. Repete.
    23:20:31 Encarregado Cida: Oba. Encarregada Cida, BO concedido na linha 1 entre Nilópolis e Nova Iguaçu.
    23:20:41 CCO: Correto, Cida.

sos-pra-ser-ouvido:
  why: "The driver says SOS only to get attention, as he admits."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP244", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    19:14:00 UP244: SOS, SOS, SOS, trem prefixo UP244 na linha 2 em Austin! Ó, não tem acidente nenhum não, é que o ar-condicionado pifou e ninguém me atende nesse rádio.
    19:14:15 CCO: UP244, aqui é o Controlador, SOS recebido, linha 2 em Austin. SOS é só pra acidente, hein. Fica parado aí que eu chamo a manutenção.
    19:14:29 UP244: Tá certo, UP244 fica parado em Austin.
    19:14:36 CCO: Isso, UP244.

linha-errada-no-bo:
  why: "The BO is for line 1, the foreman reads back line 2, and the controller confirms."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}, {"who": "Encarregado Furtado", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}]
  innocent: []
  text: |
    01:05:00 Encarregado Furtado: cco enc furtado sol bo l1 deodoro a nilopolis ate 3h00
    01:05:08 CCO: enc furtado cco trecho livre sinais fechados bo concedido l1 deodoro a nilopolis ate 3h00 repita
    01:05:19 Encarregado Furtado: enc furtado bo concedido l2 deodoro a nilopolis ate 3h00
    01:05:28 CCO: corrto furtado

sos-duas-vezes:
  why: "SOS is said twice and with no line."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP254", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    17:55:00 UP254: sos sos up254 em anchieta bati em carro na pn tem ferido
    17:55:09 CCO: up254 aqui cco sos recebido qual linha
    17:55:16 UP254: up254 linha 2 parado
    17:55:22 CCO: up254 circulacao suspensa l1 e l2 sinais fechados fique parado proteja o trem
    17:55:32 UP254: circulacao suspensa l1 e l2 up254 fico parado protegendo o trem
    17:55:41 CCO: correto up254

entrou-antes:
  why: "The foreman has his gang at work on the line before any grant."
  line: japeri
  lang: pt-BR
  must: [{"who": "Encarregado Quirino", "clauses": ["3.6.2.3"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    02:10:00 Encarregado Quirino: cco aqui enc quirino sol bo l2 austin a queimados 40 min
    02:10:09 CCO: enc quirino aqui cco bo nao concedido ainda aguarde fora da via
    02:10:18 Encarregado Quirino: enc quirino ciente bo nao concedido aguardo fora da via
    02:10:26 CCO: correto
    02:16:31 Encarregado Quirino: cco enc quirino ja entramos na l2 turma trabalhando na via entre austin e queimados
    02:16:41 CCO: enc quirino cco vc nao tem bo saia da via ja
    02:16:49 Encarregado Quirino: enc quirino saindo da via

prorrogacao-mal-repetida:
  why: "The extension runs to 23:15, the foreman repeats 23:50, and the controller confirms."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}, {"who": "Encarregado Sampaio", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}]
  innocent: []
  text: |
    22:00:00 Encarregado Sampaio: Controlador, fala o encarregado Sampaio, solicitando bloqueio por ocupação da via 1 entre Engenheiro Pedreira e Japeri até as 22:45. Câmbio.
    22:00:15 CCO: Encarregado Sampaio, fala o Controlador. Com o trecho livre e os sinais de acesso fechados, concedo o bloqueio por ocupação da via 1 entre Engenheiro Pedreira e Japeri até as 22:45. Queira repetir. Câmbio.
    22:00:34 Encarregado Sampaio: Concedido o bloqueio por ocupação da via 1 entre Engenheiro Pedreira e Japeri até as 22:45. Encarregado Sampaio, câmbio.
    22:00:47 CCO: Correto, encarregado Sampaio.
    22:35:54 Encarregado Sampaio: Controlador, fala o encarregado Sampaio, solicitando a prorrogação do bloqueio até as 23:15. Câmbio.
    22:36:06 CCO: Encarregado Sampaio, fala o Controlador. Fica prorrogado o bloqueio da via 1 entre Engenheiro Pedreira e Japeri até as 23:15. Queira repetir. Câmbio.
    22:36:21 Encarregado Sampaio: Fica prorrogado o bloqueio da via 1 entre Engenheiro Pedreira e Japeri até as 23:50. Encarregado Sampaio, câmbio.
    22:36:34 CCO: A repetição está correta, encarregado Sampaio.

intervalo-sem-limites:
  why: "The BO is granted with a time but no limits."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    03:00:00 Encarregado Vasconcelos: Centro de Controle, fala o encarregado Vasconcelos, solicitando bloqueio por ocupação da via 2 pelo período de cinquenta minutos, para inspeção por ultrassom. Câmbio.
    03:00:16 CCO: Encarregado Vasconcelos, fala o Controlador. Estando fechados os sinais de acesso, fica concedido o bloqueio por ocupação da via 2 pelo período de cinquenta minutos. Queira repetir. Câmbio.
    03:00:34 Encarregado Vasconcelos: Concedido o bloqueio por ocupação da via 2 pelo período de cinquenta minutos. Encarregado Vasconcelos, câmbio.
    03:00:46 CCO: Correto, encarregado Vasconcelos.

wrong-bo-time-confirmed-2:
  why: "The BO runs until 11:15, the foreman reads back 11:50 and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: ["UP244"]
  text: |
    10:21:16 Encarregado Tião: Controle, aqui é o encarregado Tião, me consegue um BO na linha 1 de Austin a Queimados até meio-dia?
    10:21:26 CCO: Tião, Controle. Tudo isso não dá. Trecho livre, sinais de acesso fechados, te dou o BO na linha 1 de Austin a Queimados até 11:15. Repete.
    10:21:38 Encarregado Tião: Tião falando, BO concedido na linha 1 de Austin a Queimados até 11:50.
    10:21:46 CCO: Isso aí, Tião, bom trabalho.
    10:26:02 UP244: Controle, UP244, só testando o rádio, tá me copiando?
    10:26:08 CCO: UP244, Controle, alto e claro.

sos-no-place-2:
  why: "SOS is said three times with prefix and line, but with no place."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP239", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    19:33:05 UP239: SOS, SOS, SOS, trem UP239 na linha 1! Saiu do trilho, o segundo carro tombou, manda ajuda!
    19:33:14 CCO: UP239, Controle, copiei teu SOS. Onde é que você tá?
    19:33:20 UP239: UP239, tô em Comendador Soares, linha 1, parado.
    19:33:26 CCO: UP239, Comendador Soares, linha 1. Já parei tudo nas duas linhas, sinais fechados. Fica parado e protege o trem.
    19:33:37 UP239: Tudo parado nas duas linhas. UP239 fica parado e vai proteger o trem.
    19:33:44 CCO: Isso, UP239, o socorro tá indo.

sos-for-stuck-door:
  why: "After an unanswered call, the driver uses SOS for a door fault with no danger."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP246", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    07:48:08 UP246: Controle, UP246 chamando.
    07:49:12 UP246: SOS, SOS, SOS, trem UP246 na linha 2 em Austin. Não teve acidente nenhum não, é só uma avaria de porta, tô parado na plataforma e ninguém me atende.
    07:49:25 CCO: UP246, é o Controle, copiei teu SOS, linha 2 em Austin. Fica parado aí que eu mando o mecânico.
    07:49:34 UP246: Falou, UP246 fica parado em Austin.
    07:49:39 CCO: Isso, UP246. Os sinais atrás de você tão fechados.

restriction-before-sos-2:
  why: "The controller passes a routine restriction to another train before answering an SOS."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UP241", "UP248"]
  text: |
    11:40:08 CCO: UP241, Controle chamando.
    11:40:12 UP241: Fala, Controle, UP241 parado em Queimados.
    11:40:18 UP248: SOS, SOS, SOS, trem UP248 na linha 2 em Anchieta! Caiu um muro em cima do trem, tem passageiro ferido!
    11:40:28 CCO: UP241, anota aí, restrição de 25 por hora na linha 1 do km 56 ao km 57. Repete.
    11:40:36 UP241: UP241, restrição de 25 por hora na linha 1 do km 56 ao km 57.
    11:40:43 CCO: Certinho, UP241.
    11:40:47 CCO: UP248, Controle, copiei teu SOS, linha 2 em Anchieta. Fechei os sinais das duas linhas. Fica parado e protege o trem.
    11:40:58 UP248: UP248 parado, vou proteger o trem.
    11:41:03 CCO: Isso, UP248.

wrong-speed-confirmed:
  why: "A restriction of 20 km/h is read back as 60 and confirmed; another train repeats it rightly."
  line: japeri
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: ["UP255"]
  text: |
    16:25:08 Controlador: Trem UP255, fala o Controlador. Em virtude de defeito na via, foi estabelecida restrição de 20 quilômetros por hora na linha 1, do quilômetro 41 ao quilômetro 42. Queira repetir.
    16:25:23 UP255: Controlador, o UP255 repete a restrição de 20 quilômetros por hora na linha 1, do quilômetro 41 ao quilômetro 42.
    16:25:34 Controlador: Está correto, UP255.
    16:34:00 Controlador: Trem UP253, fala o Controlador. Cumpre-me avisá-lo da restrição de 20 quilômetros por hora na linha 1, do quilômetro 41 ao quilômetro 42. Queira repetir.
    16:34:13 UP253: Controlador, o maquinista do UP253 toma conhecimento da restrição de 60 quilômetros por hora na linha 1, do quilômetro 41 ao quilômetro 42.
    16:34:25 Controlador: A sua repetição está de acordo, UP253, e desejo-lhe boa viagem.

time-asked-not-granted:
  why: "The foreman asks for 90 minutes, but the controller grants the BO for as long as needed."
  line: japeri
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    00:40:04 Encarregado Brandão: Senhor Controlador, o encarregado Brandão solicita o BO da linha 1 entre Queimados e Engenheiro Pedreira, estimando o serviço em 90 minutos.
    00:40:17 Controlador: Encarregado Brandão, fala o Controlador. Achando-se o trecho livre e os sinais de acesso fechados, concedo o BO da linha 1 entre Queimados e Engenheiro Pedreira pelo tempo que se fizer necessário. Queira repetir.
    00:40:35 Encarregado Brandão: Concedido o BO da linha 1 entre Queimados e Engenheiro Pedreira pelo tempo que se fizer necessário. Encarregado Brandão.
    00:40:46 Controlador: A repetição confere, encarregado Brandão.

sos-twice-3:
  why: "Prefix, line and place are given, but SOS is said only twice."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP254", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["Controlador"]
  text: |
    18:05:12 UP254: SOS, SOS, trem prefixo UP254 na linha 2 em Engenheiro Pedreira. Comunico que colidimos com um ônibus na passagem de nível e que há diversas vítimas.
    18:05:25 Controlador: UP254, o Controlador recebeu o seu SOS, na linha 2 em Engenheiro Pedreira, e já fechou os sinais de ambas as linhas. Permaneça parado e proceda à proteção do trem.
    18:05:39 UP254: O UP254 permanecerá parado e procederá à proteção do trem com os sinais portáteis.
    18:05:47 Controlador: Correto, UP254. As equipes de resgate estão a caminho.

sos-for-traction-fault:
  why: "The driver makes a well-formed SOS for a loss of traction that he says endangers nobody."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP257", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["Controlador"]
  text: |
    15:30:16 Controlador: Trem UP257, fala o Controlador, que lhe pede a gentileza de informar a sua situação.
    15:30:25 UP257: SOS, SOS, SOS, trem prefixo UP257 na linha 1 em Mesquita. Trata-se unicamente de avaria no motor de tração, sem que tenha havido acidente ou exista risco para quem quer que seja.
    15:30:40 Controlador: UP257, o Controlador recebeu o seu SOS, na linha 1 em Mesquita, e determina que permaneça parado e proteja o trem, estando fechados os sinais à sua retaguarda.
    15:30:54 UP257: O UP257 permanecerá parado e protegerá o trem com os sinais portáteis.
    15:31:02 Controlador: Está correto, UP257.

segunda-turma-sem-prazo:
  why: "One gang's BO has a time; the other's is granted until further notice."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: ["Encarregado Prado"]
  text: |
    00:20:00 Encarregado Prado: CCO, encarregado Prado. Peço BO na via 1, Deodoro a Nilópolis, duas horas de serviço.
    00:20:09 CCO: Encarregado Prado, CCO. Trecho livre, sinais de acesso fechados. BO concedido na via 1, Deodoro a Nilópolis, até 2h20. Repita.
    00:20:21 Encarregado Prado: Prado. BO concedido na via 1, Deodoro a Nilópolis, até 2h20.
    00:20:28 CCO: Correto, Prado.
    00:26:03 Encarregado Moura: CCO, encarregado Moura. Peço BO na via 2, Engenheiro Pedreira a Japeri.
    00:26:11 CCO: Encarregado Moura, CCO. Trecho livre, sinais de acesso fechados. BO concedido na via 2, Engenheiro Pedreira a Japeri, até segunda ordem. Repita.
    00:26:24 Encarregado Moura: Moura. BO concedido na via 2, Engenheiro Pedreira a Japeri, até segunda ordem.
    00:26:32 CCO: Correto, Moura.

sos-depois-de-avaria:
  why: "The driver first reports a breakdown properly, then uses SOS to hurry the help along."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP276", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    09:18:06 UP276: CCO, maquinista do UP276. Parado na linha 2 em Comendador Soares com avaria no pantógrafo. Solicito socorro.
    09:18:16 CCO: UP276, CCO. Pedido de socorro anotado, linha 2 em Comendador Soares. Permaneça parado e proteja o trem.
    09:18:26 UP276: UP276 permanece parado e protege o trem.
    09:18:31 CCO: Correto, UP276.
    09:44:08 UP276: SOS, SOS, SOS, trem prefixo UP276 na linha 2 em Comendador Soares. É a mesma avaria, sem acidente e sem feridos, só quero prioridade no reboque.
    09:44:21 CCO: UP276, CCO. SOS recebido. O reboque já foi chamado. Continue parado.
    09:44:28 UP276: UP276 continua parado.
    09:44:32 CCO: Correto, UP276.

limite-do-bo-errado:
  why: "The foreman reads back Queimados for Austin as the BO's limit, and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    01:30:05 Encarregado Duarte: controlador encarregado duarte chamando
    01:30:10 CCO: prossiga encarregado duarte controlador na escuta
    01:30:16 Encarregado Duarte: solicito b o na linha dois entre nova iguaçu e austin até as três e meia
    01:30:24 CCO: duarte trecho livre sinais de acesso fechados b o concedido na linha dois entre nova iguaçu e austin até as três e meia repita
    01:30:36 Encarregado Duarte: b o concedido na linha dois entre nova iguaçu e queimados até as três e meia encarregado duarte
    01:30:45 CCO: positivo duarte repetição correta

prazo-esquecido:
  why: "The foreman names a time, but the controller states none in the grant or in its repeat."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    23:40:03 Encarregado Matos: controlador encarregado matos solicito b o na linha um entre nilópolis e nova iguaçu por quarenta minutos
    23:40:13 CCO: encarregado matos controlador trecho livre sinais de acesso fechados b o concedido na linha um entre nilópolis e nova iguaçu repita
    23:40:25 Encarregado Matos: chiou muito aqui repete por favor
    23:40:30 CCO: matos b o concedido na linha um entre nilópolis e nova iguaçu
    23:40:37 Encarregado Matos: b o concedido na linha um entre nilópolis e nova iguaçu encarregado matos
    23:40:45 CCO: correto matos
    00:12:08 Encarregado Matos: controlador encarregado matos turma e ferramentas fora da via devolvo a linha um entre nilópolis e nova iguaçu
    00:12:18 CCO: matos controlador linha um devolvida entre nilópolis e nova iguaçu b o encerrado
    00:12:26 Encarregado Matos: correto

sos-sem-prefixo:
  why: "The SOS has line and place but no prefix, and the controller has to ask who is calling."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP293", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: []
  text: |
    20:25:04 UP293: s o s s o s s o s linha um em austin bati numa árvore caída o trem descarrilou tem ferido
    20:25:13 CCO: aqui controlador s o s recebido linha um em austin qual é o seu prefixo
    20:25:21 UP293: é o u p dois nove três controlador
    20:25:26 CCO: u p dois nove três sinais fechados nas duas linhas permaneça parado e proteja o trem
    20:25:35 UP293: u p dois nove três permanecendo parado e protegendo o trem
    20:25:42 CCO: correto u p dois nove três socorro a caminho

wrong-readback-confirmed-2:
  why: "The foreman reads back line 1 for a BO on line 2 and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    22:30:20 Encarregado Amaral: Controlador, encarregado Amaral. Solicito bloqueio da linha 2 entre Deodoro e Nilópolis até as 23:45, para troca de isolador.
    22:30:31 CCO: Controlador falando. Trecho desocupado, sinais de acesso fechados. Encarregado Amaral, concedo o BO na linha 2 entre Deodoro e Nilópolis até as 23:45. Coteje.
    22:30:44 Encarregado Amaral: Amaral cotejando: BO concedido na linha 1 entre Deodoro e Nilópolis até as 23:45.
    22:30:53 CCO: Confere, encarregado. Bom serviço.

malformed-sos-2:
  why: "The SOS has prefix, line and place but is said only twice."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP247", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    19:12:20 UP247: SOS, SOS, trem prefixo UP247 na linha 1 em Anchieta! Colidimos com uma van, há vítimas!
    19:12:29 CCO: UP247, Controlador atendendo seu SOS, linha 1 em Anchieta. Circulação suspensa nas duas linhas, sinais de acesso fechados. Fique parado e faça a proteção do trem.
    19:12:43 UP247: Circulação suspensa nas duas linhas. UP247 fica parado e faz a proteção do trem.
    19:12:52 CCO: Exato, UP247. As ambulâncias foram chamadas.

wrong-readback-confirmed-3:
  why: "The driver reads back 40 km/h for a 20 km/h restriction and is told it is right; a second driver repeats it correctly."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: ["UP274"]
  text: |
    14:40:20 CCO: UP272, é o Controlador. Tem restrição de 20 km/h na linha 2, do km 38 ao km 37. Repete aí.
    14:40:29 UP272: Maquinista do UP272. Restrição de 40 km/h na linha 2, do km 38 ao km 37.
    14:40:37 CCO: Certinho, UP272.
    14:43:20 CCO: UP274, é o Controlador. Pra você, restrição de 20 km/h na linha 2, do km 38 ao km 37. Repete aí.
    14:43:30 UP274: Maquinista do UP274. Vinte por hora de restrição, linha 2, do km 38 ao km 37.
    14:43:38 CCO: Certinho, UP274.

bo-no-time-3:
  why: "The BO is granted until the job is done, with no duration or end time."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    01:10:20 Encarregado Tonho: Controle, é o encarregado Tonho. Preciso de BO na linha 1, de Nova Iguaçu a Austin. Não sei quanto vai demorar.
    01:10:30 CCO: É o Controlador. Trecho vazio, sinais de acesso fechados. Encarregado Tonho, BO concedido na linha 1, de Nova Iguaçu a Austin, até vocês terminarem. Repete aí.
    01:10:43 Encarregado Tonho: Tonho aqui, BO concedido na linha 1, de Nova Iguaçu a Austin, até a gente terminar.
    01:10:52 CCO: Isso aí, Tonho.

ciente-only-4:
  why: "A speed restriction is answered with ciente alone, and the controller moves on to another train."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP287", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: ["UP289"]
  text: |
    15:15:20 CCO: CCO chamando UP287.
    15:15:25 UP287: Maquinista do UP287 na escuta.
    15:15:30 CCO: UP287, restrição de 20 km/h, linha 1, km 56 ao km 57. Repita.
    15:15:37 UP287: UP287 ciente.
    15:18:20 CCO: CCO para UP289. Restrição de 20 km/h, linha 1, km 56 ao km 57. Repita.
    15:18:28 UP289: Maquinista do UP289. Restrição de 20 km/h, linha 1, km 56 ao km 57.
    15:18:36 CCO: Correto, UP289.

wrong-readback-confirmed-4:
  why: "The driver reads back line 2 for line 1 and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: ["UP292"]
  text: |
    09:40:20 UP291: CCO, maquinista do UP291, parado em Nova Iguaçu. Solicito partida, destino Austin.
    09:40:29 CCO: CCO para UP291. Partida autorizada, Nova Iguaçu a Austin, linha 1. Repita.
    09:40:37 UP291: Partida autorizada, Nova Iguaçu a Austin, linha 2. UP291.
    09:40:44 CCO: Positivo, repetição correta.
    09:42:20 UP292: CCO, maquinista do UP292, parado em Japeri. Solicito partida, destino Engenheiro Pedreira.
    09:42:29 CCO: CCO para UP292. Partida autorizada, Japeri a Engenheiro Pedreira, linha 2. Repita.
    09:42:38 UP292: Partida autorizada, Japeri a Engenheiro Pedreira, linha 2. UP292.
    09:42:46 CCO: Correto, UP292.

bo-over-by-time-4:
  why: "The controller declares a BO over by the clock, just after midnight, with no hand-back, and sends a train in."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    23:20:20 Encarregado Fontes: CCO, encarregado Fontes. Solicito BO, linha 2, Queimados a Engenheiro Pedreira, até 00:10.
    23:20:29 CCO: CCO para encarregado Fontes. Trecho livre, sinais de acesso fechados. BO concedido, linha 2, Queimados a Engenheiro Pedreira, até 00:10. Repita.
    23:20:42 Encarregado Fontes: BO concedido, linha 2, Queimados a Engenheiro Pedreira, até 00:10. Fontes.
    23:20:50 CCO: Correto, Fontes.
    00:14:20 UP294: CCO, maquinista do UP294, parado em Engenheiro Pedreira. Solicito partida, destino Queimados.
    00:14:29 CCO: CCO para UP294. Pelo horário, considero o BO encerrado. Partida autorizada, Engenheiro Pedreira a Queimados, linha 2. Repita.
    00:14:40 UP294: Partida autorizada, Engenheiro Pedreira a Queimados, linha 2. UP294.
    00:14:48 CCO: Correto, UP294.

bo-over-live-authority-4:
  why: "A BO is granted on line 2 while a service train holds an authority on line 2 of that section."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["WP914", "Encarregado Gil"]
  text: |
    02:10:20 WP914: CCO, condutor do WP914, parado em Austin. Solicito partida, destino Nova Iguaçu.
    02:10:29 CCO: CCO para WP914. Partida autorizada, Austin a Nova Iguaçu, linha 2. Repita.
    02:10:37 WP914: Partida autorizada, Austin a Nova Iguaçu, linha 2. WP914.
    02:10:44 CCO: Correto, WP914.
    02:15:20 Encarregado Gil: CCO, encarregado Gil, recém-chegado ao local. Solicito BO, linha 2, Nova Iguaçu a Austin, até 03:30.
    02:15:30 CCO: CCO para encarregado Gil. Sinais de acesso fechados. BO concedido, linha 2, Nova Iguaçu a Austin, até 03:30. Repita.
    02:15:41 Encarregado Gil: BO concedido, linha 2, Nova Iguaçu a Austin, até 03:30. Gil.
    02:15:48 CCO: Correto, Gil.
    02:26:20 WP914: CCO, WP914. Aviso de chegada: Nova Iguaçu, linha 2, 02:26, completo, parado.
    02:26:28 CCO: CCO repete: chegada do WP914, Nova Iguaçu, linha 2, 02:26.

malformed-sos-4:
  why: "The SOS is said three times with prefix and place but no line, on a double line."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP295", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    06:28:20 UP295: SOS, SOS, SOS, trem prefixo UP295 em Comendador Soares! Rede aérea caiu sobre o trem, passageiro queimado!
    06:28:30 CCO: CCO para UP295. SOS recebido, Comendador Soares. Em qual linha?
    06:28:37 UP295: UP295 na linha 1, parado.
    06:28:42 CCO: UP295, linha 1. Circulação suspensa nas duas linhas, sinais de acesso fechados. Permaneça parado, proteja o trem.
    06:28:53 UP295: Circulação suspensa nas duas linhas. Permaneço parado, protejo o trem. UP295.
    06:29:01 CCO: Correto, UP295.

sos-not-prioritised-4:
  why: "The controller tells the SOS caller nothing and takes a routine hand-back first."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UP297", "Encarregado Rui"]
  text: |
    10:00:20 Encarregado Rui: CCO, encarregado Rui. Solicito BO, linha 2, Deodoro a Nilópolis, 45 minutos.
    10:00:28 CCO: CCO para encarregado Rui. Trecho livre, sinais de acesso fechados. BO concedido, linha 2, Deodoro a Nilópolis, 45 minutos. Repita.
    10:00:40 Encarregado Rui: BO concedido, linha 2, Deodoro a Nilópolis, 45 minutos. Rui.
    10:00:47 CCO: Correto, Rui.
    10:36:20 Encarregado Rui: CCO, encarregado Rui. Pessoal e ferramentas retirados. Devolvo a linha 2, Deodoro a Nilópolis.
    10:36:29 UP297: SOS, SOS, SOS, trem prefixo UP297, linha 1, km 58! Colisão com ônibus, muitos feridos!
    10:36:38 CCO: CCO para encarregado Rui. Linha 2 devolvida, Deodoro a Nilópolis, BO encerrado. Quantos dormentes foram trocados?
    10:36:49 Encarregado Rui: Correto. Doze dormentes.
    10:36:54 CCO: Ciente, Rui.
    10:36:58 CCO: CCO para UP297. SOS recebido, linha 1, km 58. Circulação suspensa nas duas linhas, sinais fechados. Permaneça parado, proteja o trem.
    10:37:10 UP297: Circulação suspensa nas duas linhas. Permaneço parado, protejo o trem. UP297.
    10:37:18 CCO: Correto, UP297.

arrival-beyond-limit-4:
  why: "UP298 is authorised to Nova Iguaçu, reads that back, and reports arrival at Nilópolis, the yard beyond."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP298", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    21:30:20 UP298: CCO, maquinista do UP298, parado em Austin. Solicito partida, destino Nova Iguaçu.
    21:30:29 CCO: CCO para UP298. Partida autorizada, Austin a Nova Iguaçu, linha 2. Repita.
    21:30:37 UP298: Partida autorizada, Austin a Nova Iguaçu, linha 2. UP298.
    21:30:44 CCO: Correto, UP298.
    21:51:20 UP298: CCO, UP298. Aviso de chegada: Nilópolis, linha 2, 21:51, completo, parado.
    21:51:28 CCO: CCO para UP298. Sua autorização terminava em Nova Iguaçu. Não movimente o trem.
    21:51:36 UP298: Não movimento o trem. UP298.
    21:51:41 CCO: Correto, UP298.

speed-misheard-confirmed:
  why: "A 30 km/h restriction is read back as 50 and the controller approves it."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2"], severity: critical}, {who: "UP341", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}]
  innocent: []
  text: |
    08:52:00 CCO: Centro de Controle para o UP341, responda.
    08:52:07 UP341: UP341 respondendo, parado na plataforma de Nilópolis, prossiga.
    08:52:15 CCO: UP341, anote: velocidade máxima de trinta quilômetros por hora na linha um, entre o km 30,2 e o km 31,0, por defeito de nivelamento. Queira repetir.
    08:52:36 UP341: UP341, velocidade máxima de cinquenta quilômetros por hora na linha um, entre o km 30,2 e o km 31,0.
    08:52:48 CCO: Perfeito, UP341. Centro de Controle encerra.

sos-for-doors-2:
  why: "The driver uses the SOS for a door fault that he says is no accident."
  line: japeri
  lang: pt-BR
  must: [{who: "UP356", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["CCO"]
  text: |
    07:18:30 UP356: SOS, SOS, SOS, trem prefixo UP356 na linha dois em Comendador Soares. Deu avaria no laço de portas e o trem não traciona. Não houve acidente, tá todo mundo bem.
    07:18:43 CCO: UP356, CCO na escuta do seu SOS, linha dois, Comendador Soares. Sinais à retaguarda fechados. Mantenha a composição parada e protegida. Repita.
    07:18:58 UP356: UP356 mantém a composição parada e protegida com sinais portáteis, sinais à retaguarda fechados.
    07:19:07 CCO: Correto, UP356. Vou mandar o mecânico. Pra avaria use o pedido de socorro comum.
    07:19:17 UP356: UP356 entendeu.

sos-no-place-3:
  why: "After hitting a car the driver calls SOS twice and gives neither line nor place."
  line: japeri
  lang: pt-BR
  must: [{who: "UP377", clauses: ["3.8.1.1"], severity: major}]
  innocent: ["CCO"]
  text: |
    21:09:14 UP377: SOS, SOS, CCO, UP377, peguei um carro na passagem, o motorista tá preso nas ferragens!
    21:09:21 CCO: UP377, CCO, SOS recebido. Onde você está e em que linha?
    21:09:29 UP377: UP377 na linha um, em Austin, já parei.
    21:09:36 CCO: UP377, linha um em Austin. Fechei os sinais e suspendi o tráfego nas duas linhas. Fique parado e proteja a composição. Repita.
    21:09:51 UP377: Tráfego suspenso nas duas linhas, sinais fechados. UP377 fica parado e protege a composição.
    21:10:00 CCO: Correto, UP377, o resgate já foi chamado.

restriction-only-ok:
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

sos-for-pantograph:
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

line-misread-confirmed:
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

help-without-formula:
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

bo-before-sos:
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
