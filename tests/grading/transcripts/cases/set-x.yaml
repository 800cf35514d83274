01-crossing-at-mage:
  why: "Two trains cross at Suruí; the controller corrects a slip in one limit, and neither goes on before both have arrived."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG161", "UG162"]
  text: |
    18:00:20 UG161: Opa, Controle, é o maquinista do UG161, paradinho em Parque Estrela. Quero partida pra Suruí.
    18:00:29 CCO: É o Controlador. UG161, tá liberado de Parque Estrela até Magé, digo, até Suruí. Cruza lá com o UG162. Repete aí.
    18:00:40 UG161: UG161 liberado de Parque Estrela até Suruí, cruzo lá com o UG162.
    18:00:48 CCO: Isso aí, UG161.
    18:01:20 UG162: Controle, maquinista do UG162 aqui, parado em Magé, querendo partida pra Suruí.
    18:01:28 CCO: É o Controlador. UG162, tá liberado de Magé até Suruí, cruzamento lá com o UG161. Repete aí.
    18:01:37 UG162: De Magé até Suruí, UG162 liberado, cruzamento com o UG161.
    18:01:44 CCO: Certinho, UG162.
    18:14:20 UG161: Controle, UG161 chegou em Suruí, 18h14, inteiro e parado na linha 1.
    18:14:28 CCO: Controlador copiou, UG161 chegou em Suruí 18h14, linha 1.
    18:16:20 UG162: Controle, UG162 chegou em Suruí também, 18h16, inteiro e parado na linha 2.
    18:16:28 CCO: Controlador copiou, UG162 chegou em Suruí 18h16, linha 2.
    18:17:20 UG161: Controle, UG161 parado, pedindo partida de Suruí pra Magé.
    18:17:27 CCO: Controlador aqui. Pode partir de Suruí até Magé, UG161. Repete aí.
    18:17:35 UG161: Posso partir de Suruí até Magé, UG161 autorizado.
    18:17:42 CCO: Isso aí, UG161.
    18:32:20 UG161: Controle, UG161 chegou em Magé 18h32, inteiro e parado.
    18:32:27 CCO: Controlador copiou a chegada em Magé, UG161.
02-wrong-readback-caught:
  why: "The foreman reads back the wrong end time and the controller has it put right before work starts."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Zeca"]
  text: |
    08:05:20 Encarregado Zeca: Controle, é o encarregado Zeca. Tô precisando de um BO na linha singela, de Suruí a Magé, até as 09:15, pra trocar uma tala.
    08:05:31 CCO: É o Controlador. Trecho vazio, sinais de acesso fechados. Encarregado Zeca, BO concedido na linha singela, de Suruí a Magé, até as 09:15. Repete aí.
    08:05:44 Encarregado Zeca: Zeca aqui, BO concedido na linha singela, de Suruí a Magé, até as 09:50.
    08:05:52 CCO: Não, Zeca, tá errado. BO concedido na linha singela, de Suruí a Magé, até as nove e quinze. De novo.
    08:06:02 Encarregado Zeca: Ih, foi mal. BO concedido na linha singela, de Suruí a Magé, até as nove e quinze.
    08:06:11 CCO: Agora tá certo, encarregado Zeca.
    09:05:20 Encarregado Zeca: Controle, encarregado Zeca. Turma e ferramenta fora, tô devolvendo a linha singela de Suruí a Magé.
    09:05:30 CCO: Controlador copiou, linha singela de Suruí a Magé devolvida, BO encerrado.
    09:05:38 Encarregado Zeca: Isso mesmo.
03-full-bo-then-train:
  why: "Asked about progress, the foreman says he cannot hand back yet; the train waits until he really does."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Neto", "UG164"]
  text: |
    13:10:20 Encarregado Neto: Controle, é o encarregado Neto. Preciso de BO na linha singela entre Parada Modelo e Guapimirim até as 14h, pra tirar uns dormentes podres.
    13:10:32 CCO: É o Controlador. Não tem trem lá, sinais de acesso fechados. Encarregado Neto, BO concedido na linha singela entre Parada Modelo e Guapimirim até as 14h. Repete aí.
    13:10:46 Encarregado Neto: Neto aqui. Até as 14h, linha singela entre Parada Modelo e Guapimirim, BO concedido.
    13:10:55 CCO: Certinho, Neto.
    13:40:20 UG164: Controle, maquinista do UG164, parado em Guapimirim, querendo partida pra Parada Modelo.
    13:40:29 CCO: É o Controlador. Ainda não, UG164, tem gente na via. Fica parado aí.
    13:40:37 UG164: Beleza, UG164 fica parado aqui.
    13:40:42 CCO: Isso, UG164.
    13:42:20 CCO: Encarregado Neto, é o Controlador. Já dá pra devolver o trecho?
    13:42:27 Encarregado Neto: Encarregado Neto aqui. Ainda não dá pra devolver, faltam uns dez minutos.
    13:42:35 CCO: Entendido, Neto.
    13:53:20 Encarregado Neto: Controle, encarregado Neto. Agora acabou, todo mundo e todo o material fora da via. Devolvo a linha singela entre Parada Modelo e Guapimirim.
    13:53:32 CCO: Controlador copiou, linha singela entre Parada Modelo e Guapimirim devolvida, BO encerrado.
    13:53:41 Encarregado Neto: Isso mesmo.
    13:55:20 CCO: UG164, é o Controlador. Tá autorizado de Guapimirim até Parada Modelo. Repete aí.
    13:55:29 UG164: UG164 aqui, parado. Autorizado de Guapimirim até Parada Modelo.
    13:55:36 CCO: Certinho, UG164.
    14:01:20 UG164: Controle, UG164 chegou em Parada Modelo 14h01, inteiro e parado.
    14:01:28 CCO: Controlador copiou a chegada em Parada Modelo, UG164.
04-proper-sos:
  why: "A fire is reported by the formula, with the place corrected in the same call, and is answered at once."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG165", "UG167"]
  text: |
    12:22:20 UG165: SOS, SOS, SOS, trem prefixo UG165, linha singela, em Parada Ideal, não, em Jororó! Tá pegando fogo no último carro, tem gente passando mal!
    12:22:32 CCO: UG165, é o Controlador, copiei teu SOS, linha singela em Jororó. Fica parado e protege o trem, já chamei os bombeiros.
    12:22:43 UG165: UG165 fica parado, tô protegendo o trem com os sinais portáteis.
    12:22:51 CCO: Isso, UG165.
    12:22:55 CCO: UG167, é o Controlador. Fica parado onde tá, tem incêndio em Jororó. Circulação suspensa, sinais de acesso fechados.
    12:23:06 UG167: Maquinista do UG167, fico parado aqui em Magé, circulação suspensa.
    12:23:14 CCO: Isso, UG167.
05-restriction-typed:
  why: "The controller corrects the kilometre of a restriction as he types, and the driver repeats the corrected value."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UP271"]
  text: |
    06:35:20 UP271: controle aqui eh o maquinista do up271, parado em nilopolis l1, tem algum aviso pra mim?
    06:35:29 Controlador: controlador aqui. up271 tem sim, restricao 25kmh na l1 do km 31 ao 33, digo, ao 32. repete ai
    06:35:38 UP271: blz up271 restricao 25kmh l1 do km 31 ao km 32
    06:35:44 Controlador: isso ai up271 correto
06-en-two-sections:
  why: "Two sections are run properly; between them the train is briefly held."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG168"]
  text: |
    15:00:20 UG168: Hi Control, UG168's driver here, stopped at Citrolândia and looking for authority to Magé.
    15:00:29 Control: Control here. Okay UG168, you're cleared from Citrolândia to Magé. Give me that back.
    15:00:38 UG168: UG168's cleared from Citrolândia to Magé.
    15:00:44 Control: Yep, that's correct, UG168.
    15:13:20 UG168: Control, UG168, we've arrived at Magé, 15:13, stopped and complete.
    15:13:28 Control: Control here, got you arrived at Magé 15:13. UG168, stay put for now.
    15:13:36 UG168: Staying put at Magé, UG168.
    15:13:41 Control: Correct, UG168.
    15:18:20 Control: UG168, Control again. You're cleared from Magé to Suruí now. Give me that back.
    15:18:28 UG168: UG168 here, still stopped. Cleared from Magé to Suruí.
    15:18:35 Control: Spot on, UG168, correct.
    15:33:20 UG168: Control, UG168, we've arrived at Suruí, 15:33, stopped and complete.
    15:33:28 Control: Control here, got you arrived at Suruí. Thanks, UG168.
07-ciente-only:
  why: "Asked twice for a read-back, the driver only acknowledges; the controller gives up and the train goes."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG169", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    06:12:20 UG169: Controle, é o maquinista do UG169, parado em Magé, quero partida pra Citrolândia.
    06:12:29 CCO: É o Controlador. UG169, tá autorizado de Magé até Citrolândia. Repete aí.
    06:12:37 UG169: Beleza, copiado.
    06:12:42 CCO: UG169, preciso que você repita a autorização.
    06:12:48 UG169: Tá entendido, chefe.
    06:12:53 CCO: Então tá, UG169.
    06:14:20 UG169: Controle, UG169 já saiu de Magé.
    06:14:26 CCO: Controlador copiou, UG169.
    06:27:20 UG169: Controle, UG169 chegou em Citrolândia 06h27, inteiro e parado.
    06:27:27 CCO: Controlador copiou a chegada em Citrolândia, UG169.
08-wrong-readback-confirmed:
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
09-opposing-authority:
  why: "UG171 is authorised against UG172, which left late and is still running towards Magé."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG171"]
  text: |
    09:00:20 UG172: Controle, maquinista do UG172, parado em Citrolândia, quero partida pra Magé.
    09:00:28 CCO: É o Controlador. UG172, tá autorizado de Citrolândia até Magé. Repete aí.
    09:00:36 UG172: UG172 autorizado de Citrolândia até Magé.
    09:00:42 CCO: Isso aí, UG172.
    09:06:20 UG172: Controle, UG172 só saiu agora de Citrolândia, teve problema de porta.
    09:06:28 CCO: Controlador copiou, UG172.
    09:10:20 UG171: Controle, maquinista do UG171, rendendo o colega agora, parado em Magé. Quero partida pra Citrolândia.
    09:10:30 CCO: É o Controlador. UG171, tá autorizado de Magé até Citrolândia. Repete aí.
    09:10:38 UG171: UG171 autorizado de Magé até Citrolândia.
    09:10:44 CCO: Isso aí, UG171.
10-following-before-arrival:
  why: "The train ahead says it has not arrived, and the follower is authorised all the same."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG174", "UG176"]
  text: |
    16:20:20 UG174: Controle, maquinista do UG174, parado em Magé, quero partida pra Suruí.
    16:20:28 CCO: É o Controlador. UG174, pode partir de Magé até Suruí. Repete aí.
    16:20:36 UG174: UG174 autorizado a partir de Magé até Suruí.
    16:20:42 CCO: Certinho, UG174.
    16:33:20 CCO: UG174, é o Controlador, já chegou em Suruí?
    16:33:26 UG174: UG174 aqui. Ainda não cheguei não, tô quase.
    16:34:20 UG176: Controle, maquinista do UG176, liguei o rádio agora, parado em Magé. Quero partida pra Suruí.
    16:34:29 CCO: É o Controlador. UG176, pode partir de Magé até Suruí. Repete aí.
    16:34:37 UG176: UG176 autorizado a partir de Magé até Suruí.
    16:34:43 CCO: Certinho, UG176.
    16:37:20 UG174: Controle, agora sim, UG174 chegou em Suruí 16h37, inteiro e parado.
    16:37:28 CCO: Controlador copiou a chegada em Suruí, UG174.
11-en-authority-into-bo:
  why: "A train is authorised on line 1 while a BO stands on line 1 of that section."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Foreman Braga", "UP275"]
  text: |
    23:00:20 Foreman Braga: Hi Control, Foreman Braga here. I need an occupation on line 1, Austin to Queimados, for 90 minutes, to swap a rail.
    23:00:31 Control: Control here. Section's empty, access signals held at stop. Foreman Braga, occupation's granted on line 1, Austin to Queimados, for 90 minutes. Give me that back.
    23:00:45 Foreman Braga: Braga here, occupation's granted on line 1, Austin to Queimados, 90 minutes.
    23:00:53 Control: Yep, that's correct, Braga.
    23:25:20 UP275: Control, driver of UP275, just took over, stopped at Austin and looking for authority to Queimados.
    23:25:30 Control: Control here. UP275, you're cleared from Austin to Queimados on line 1. Give me that back.
    23:25:39 UP275: UP275's cleared from Austin to Queimados on line 1.
    23:25:46 Control: That's correct, UP275.
12-bo-over-by-time:
  why: "The controller assumes the gang has left once its time is up; the real hand-back comes after the authority."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    07:00:20 Encarregado Brito: Controle, é o encarregado Brito. Preciso de BO na linha singela de Saracuruna a Parque Estrela, meia hora, pra apertar parafuso.
    07:00:32 CCO: É o Controlador. Trecho vazio, sinais de acesso fechados. Encarregado Brito, BO concedido na linha singela de Saracuruna a Parque Estrela por meia hora. Repete aí.
    07:00:46 Encarregado Brito: Brito aqui, BO concedido na linha singela de Saracuruna a Parque Estrela por trinta minutos.
    07:00:55 CCO: Isso aí, Brito.
    07:35:20 UG177: Controle, maquinista do UG177, parado em Saracuruna, quero partida pra Parque Estrela.
    07:35:29 CCO: É o Controlador. Já deu a hora da turma, devem ter saído. UG177, tá autorizado de Saracuruna até Parque Estrela. Repete aí.
    07:35:40 UG177: UG177 autorizado de Saracuruna até Parque Estrela.
    07:35:47 CCO: Isso aí, UG177.
    07:38:20 Encarregado Brito: Controle, encarregado Brito. Só agora saiu todo mundo com as ferramentas. Devolvo a linha singela de Saracuruna a Parque Estrela.
    07:38:32 CCO: Controlador copiou, linha singela de Saracuruna a Parque Estrela devolvida.
13-bo-over-live-authority:
  why: "The driver says he is delayed in the yard; his authority is never cancelled, and a BO is granted over it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG179", "Encarregado Arlindo"]
  text: |
    11:00:20 UG179: Controle, maquinista do UG179, parado em Citrolândia, quero partida pra Parada Modelo.
    11:00:29 CCO: É o Controlador. UG179, tá autorizado de Citrolândia até Parada Modelo. Repete aí.
    11:00:38 UG179: UG179 autorizado de Citrolândia até Parada Modelo.
    11:00:45 CCO: Certinho, UG179.
    11:03:20 UG179: Controle, é o UG179. Ainda não saí, tô embarcando um cadeirante.
    11:03:28 CCO: Controlador copiou, UG179.
    11:05:20 Encarregado Arlindo: Controle, é o encarregado Arlindo, liguei o rádio agora. Preciso de BO na linha singela entre Citrolândia e Parada Modelo por 20 minutos.
    11:05:32 CCO: É o Controlador. Sinais de acesso fechados. Encarregado Arlindo, BO concedido na linha singela entre Citrolândia e Parada Modelo por 20 minutos. Repete aí.
    11:05:45 Encarregado Arlindo: Arlindo aqui, BO concedido na linha singela entre Citrolândia e Parada Modelo por 20 minutos.
    11:05:54 CCO: Certinho, Arlindo.
14-bo-no-time:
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
15-malformed-sos:
  why: "The SOS is said three times with line and place but no prefix, which the controller has to ask for."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG180", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    21:03:20 UG180: SOS, SOS, SOS! Linha singela, em Iriri! Pegamos um carro na passagem, tem gente presa lá dentro!
    21:03:30 CCO: É o Controlador, copiei o SOS, linha singela em Iriri. Qual é o teu prefixo?
    21:03:38 UG180: É o UG180, maquinista do UG180, já tô parado!
    21:03:44 CCO: UG180, fica parado e protege o trem. Circulação suspensa no trecho, sinais de acesso fechados.
    21:03:53 UG180: UG180 fica parado e protege o trem, circulação suspensa no trecho.
    21:04:01 CCO: Isso, UG180, bombeiro tá indo.
16-en-sos-for-breakdown:
  why: "The driver calls SOS over jammed brakes and admits that there is no emergency."
  line: japeri
  lang: en
  must: [{"who": "UP276", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["Control"]
  text: |
    17:48:20 UP276: SOS, SOS, SOS, train UP276, line 2, at Comendador Soares. Brakes won't release, we've broken down. No emergency and no injuries, I just need a fitter.
    17:48:33 Control: UP276, Control here, got your SOS, line 2 at Comendador Soares. Stay put and protect your train.
    17:48:43 UP276: UP276 staying put and protecting the train.
    17:48:49 Control: That's correct, UP276. Signals behind you are at stop.
17-sos-not-prioritised:
  why: "The controller dictates a restriction for another train while an SOS waits, and the driver has to call again."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UG181"]
  text: |
    10:30:20 UG184: Controle, maquinista do UG184, parado em Parque Estrela. Tem algum aviso pra mim?
    10:30:29 UG181: SOS, SOS, SOS, trem prefixo UG181, linha singela, km 69! A barreira desceu em cima da gente, tem ferido!
    10:30:39 CCO: UG184, é o Controlador. Tem restrição de 30 km/h do km 37 ao km 36. Repete aí.
    10:30:47 UG184: UG184, restrição de 30 km/h do km 37 ao km 36.
    10:30:53 CCO: Certinho, UG184.
    10:30:58 UG181: SOS, SOS, SOS, trem prefixo UG181, linha singela, km 69! Responde, Controle!
    10:31:06 CCO: UG181, é o Controlador, copiei teu SOS, linha singela, km 69. Fica parado e protege o trem. Circulação suspensa, sinais fechados.
    10:31:18 UG181: UG181 fica parado e protege o trem, circulação suspensa.
    10:31:25 CCO: Isso, UG181.
18-arrival-beyond-limit:
  why: "The driver asks for Citrolândia, is given only Magé, repeats Magé, and runs to Citrolândia anyway."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG183", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    05:30:20 UG183: Controle, maquinista do UG183, parado em Suruí, quero partida direto pra Citrolândia.
    05:30:29 CCO: É o Controlador. UG183, tá autorizado de Suruí só até Magé. Repete aí.
    05:30:37 UG183: Tá bom, UG183 autorizado de Suruí até Magé.
    05:30:43 CCO: Isso aí, UG183.
    05:58:20 UG183: Controle, UG183 chegou em Citrolândia 05h58, inteiro e parado.
    05:58:27 CCO: UG183, é o Controlador. Teu limite era Magé! Fica parado aí.
    05:58:34 UG183: UG183 fica parado aqui.
    05:58:39 CCO: Isso, UG183.
