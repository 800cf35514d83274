01-cruzamento-em-surui:
  why: "Two trains cross at Suruí; talk of a future authority is not one, and each goes on only after the other's arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG131", "UG134"]
  text: |
    06:12:00 UG131: Opa, Controlador, bom dia, quem fala é o maquinista do 131, UG131. Tô paradinho em Parque Estrela, embarque já acabou, me libera até Suruí?
    06:12:14 CCO: Bom dia, UG131, Controlador falando. Libero sim: partida autorizada de Parque Estrela até Suruí. Devolve pra mim, por favor.
    06:12:27 UG131: Beleza, então o UG131 tá autorizado a sair de Parque Estrela e ir até Suruí.
    06:12:37 CCO: É isso aí, UG131, certinho.
    06:14:43 UG134: Controlador, UG134 aqui, parado em Magé, a porta do segundo carro deu trabalho mas fechou. Queria partida pra Suruí.
    06:14:56 CCO: UG134, é o Controlador. Você vai cruzar com o UG131 lá em Suruí, tá? Autorizado a partir de Magé até Suruí. Repete aí.
    06:15:09 UG134: Cruzo com o UG131 em Suruí, tá anotado. UG134 autorizado de Magé até, é... Suruí.
    06:15:19 CCO: Perfeito, UG134.
    06:25:25 UG131: Controlador, UG131. Encostei em Suruí agora, 06:25, trem inteirinho e parado. Já dá pra ir pra Magé?
    06:25:37 CCO: UG131, Controlador, anotei sua chegada em Suruí. Ainda não, segura aí parado. Quando o UG134 chegar eu te autorizo.
    06:25:50 UG131: Tranquilo, UG131 fica parado em Suruí.
    06:25:57 CCO: Isso.
    06:30:02 UG134: Controlador, é o UG134, acabei de chegar em Suruí, completo, parado na linha 2.
    06:30:12 CCO: Controlador ciente, UG134, chegada em Suruí na linha 2.
    06:30:20 CCO: UG131, Controlador. Agora vai: autorizada sua partida de Suruí até Magé. Repete.
    06:30:30 UG131: UG131, ainda parado, autorizado de Suruí até Magé.
    06:30:38 CCO: Correto, UG131, vai com calma.
02-maquinista-se-corrige:
  why: "Both correct a slip inside their own transmission, and the last values agree."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG136"]
  text: |
    08:41:00 UG136: Controlador, aqui é o UG136, parado em Parada Modelo. Limpador tá meio ruim mas dá pra rodar. Tô pedindo partida pra Citrolândia.
    08:41:14 CCO: UG136, Controlador. Deixa eu olhar aqui o gráfico... tá. Autorizada a partida de Parada Modelo até Magé, opa, minto, até Citrolândia. Repete pra mim.
    08:41:29 UG136: Então, UG136 autorizado a partir de Guapimirim, não, desculpa, de Parada Modelo até Citrolândia.
    08:41:40 CCO: Aí sim, UG136, repetição correta.
    08:51:47 UG136: Controlador, UG136, chegamos em Citrolândia, 08:51, tudo completo e parado.
    08:51:57 CCO: Valeu, UG136, Controlador ciente da chegada em Citrolândia.
03-cancela-e-da-bo:
  why: "The authority is cancelled and the stopped driver repeats the cancellation before the BO is granted."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG133", "Encarregado Valdir"]
  text: |
    09:20:00 UG133: Controlador, maquinista do UG133 falando, parado em Magé. Manda a partida pra Citrolândia aí, por favor.
    09:20:12 CCO: UG133, Controlador. Tá autorizado a partir de Magé até Citrolândia. Repita.
    09:20:22 UG133: UG133 autorizado a partir de Magé até Citrolândia.
    09:20:30 CCO: Certinho, UG133.
    09:20:36 CCO: Ô UG133, Controlador de novo. Mudou tudo aqui, a via vai precisar do trecho. Tô cancelando a sua autorização de partida, fica parado em Magé. Repete.
    09:20:51 UG133: UG133 aqui, nem cheguei a soltar o freio. Autorização de partida cancelada, fico parado em Magé.
    09:21:02 CCO: Isso mesmo, UG133.
    09:23:08 Encarregado Valdir: Controlador, é o encarregado Valdir. Olha, tem uma tala trincada que não dá pra esperar. Preciso de um BO na singela, de Magé a Citrolândia, por 35 minutos.
    09:23:24 CCO: Encarregado Valdir, Controlador. Trecho tá vazio, sinais de acesso fechados. Concedido o BO na singela de Magé a Citrolândia por 35 minutos. Repete aí.
    09:23:39 Encarregado Valdir: Valdir repetindo: BO concedido, singela, de Magé a Citrolândia, 35 minutos.
    09:23:49 CCO: Correto, Valdir.
04-prorroga-em-tempo:
  why: "The foreman asks for more time before it runs out, gets it and hands back within it; the train goes afterwards."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Jurema", "UG138"]
  text: |
    13:00:00 Encarregado Jurema: Boa tarde, Controlador, encarregada Jurema da via. Queria um BO na linha singela entre Suruí e Magé até as 13:40, é pra desentupir uma canaleta.
    13:00:15 CCO: Boa tarde, Jurema, aqui é o Controlador. Não tem trem lá, sinais de acesso fechados. BO concedido na linha singela entre Suruí e Magé até as 13:40. Repete.
    13:00:31 Encarregado Jurema: Jurema aqui, BO concedido na linha singela entre Suruí e Magé até as 13:40.
    13:00:41 CCO: Isso aí, correto.
    13:30:47 Encarregado Jurema: Controlador, encarregada Jurema. Menino, tem muito mais lama do que a gente achava. Dá pra esticar o BO entre Suruí e Magé até as 14:10?
    13:31:01 CCO: Jurema, Controlador. Dá sim. BO prorrogado na linha singela entre Suruí e Magé até as 14:10. Repete.
    13:31:13 Encarregado Jurema: BO prorrogado até as 14:10, linha singela entre Suruí e Magé, encarregada Jurema.
    13:31:23 CCO: Correto, Jurema.
    14:02:29 Encarregado Jurema: Controlador, encarregada Jurema. Acabamos, graças a Deus. Todo mundo fora, ferramenta recolhida, tô devolvendo a linha singela entre Suruí e Magé.
    14:02:44 CCO: Jurema, Controlador. Linha singela devolvida entre Suruí e Magé, BO encerrado.
    14:02:54 Encarregado Jurema: Isso mesmo.
    14:04:59 UG138: Controlador, UG138 parado em Magé, pedindo partida pra Suruí.
    14:05:08 CCO: UG138, Controlador, pode partir de Magé até Suruí, autorizado. Repete.
    14:05:18 UG138: UG138 autorizado de Magé até Suruí.
    14:05:25 CCO: Correto, UG138.
05-outro-trem-barrado:
  why: "Another train reads back UG135's authority, and the controller stops it at once and repeats the order to the right train."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG135"]
  text: |
    15:25:00 UG135: Controlador, é o UG135, parado em Saracuruna, prontinho pra ir pra Parque Estrela, peço a partida.
    15:25:12 CCO: UG135, Controlador. Autorizada a partida do UG135 de Saracuruna até Parque Estrela. Repete.
    15:25:23 UG153: Beleza, UG153 autorizado de Saracuruna até Parque Estrela.
    15:25:32 CCO: Não, não, negativo, UG153! Isso não era pra você. UG153, você não tá autorizado, fica parado.
    15:25:43 UG153: Ih, foi mal, Controlador. UG153 sem autorização, fico parado.
    15:25:52 CCO: Isso, UG153.
    15:25:57 CCO: UG135, Controlador, vamos de novo: UG135 autorizado a partir de Saracuruna até Parque Estrela. Repete.
    15:26:09 UG135: Agora sou eu, UG135, autorizado a partir de Saracuruna até Parque Estrela.
    15:26:19 CCO: Correto, UG135.
06-socorro-e-reinicio:
  why: "A failed train asks for rescue without SOS, is protected, withdraws the request and restarts only on express authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG137"]
  text: |
    10:05:00 UG137: Controlador, maquinista do UG137, parado em Suruí, pedindo partida pra Magé.
    10:05:10 CCO: UG137, Controlador, autorizada a partida de Suruí até Magé. Repete.
    10:05:19 UG137: UG137 autorizado de Suruí até Magé.
    10:05:26 CCO: Correto, UG137.
    10:13:32 UG137: Controlador, UG137. Rapaz, a máquina morreu, tô parado no km 53 da singela. Não é emergência, ninguém se machucou, mas vou precisar de socorro.
    10:13:47 CCO: UG137, Controlador, anotado o pedido de socorro no km 53. Fica parado aí e protege o trem.
    10:13:58 UG137: UG137 fica parado, e já tô protegendo o trem com os sinais portáteis.
    10:14:07 CCO: Isso, UG137.
    10:26:12 UG137: Controlador, UG137, ainda parado. Era só um disjuntor, rearmei e ela pegou. Pode anular o socorro. Peço autorização pra reiniciar a marcha até Magé.
    10:26:27 CCO: UG137, Controlador. Socorro anulado, conferi e o trecho tá livre. Autorizado a reiniciar a marcha até Magé. Repete.
    10:26:40 UG137: UG137 autorizado a reiniciar a marcha até Magé.
    10:26:48 CCO: Correto, UG137.
    10:34:54 UG137: Controlador, UG137, cheguei em Magé, completo e parado.
    10:35:02 CCO: Controlador ciente da chegada em Magé, UG137.
07-sos-no-meio-do-pedido:
  why: "The controller leaves a BO request waiting and answers the SOS first."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP241", "Encarregado Tião"]
  text: |
    16:48:00 Encarregado Tião: Controlador, encarregado Tião. Quando der, eu queria um BO na linha 2 entre Queimados e Engenheiro Pedreira por 30 minutos, pra lubrificar junta.
    16:48:15 UP241: SOS, SOS, SOS, trem prefixo UP241 na linha 1 em Mesquita! Caiu o muro em cima da via, eu bati, meu Deus, tem gente ferida!
    16:48:28 CCO: UP241, Controlador, tô te ouvindo, SOS recebido, linha 1 em Mesquita. Circulação suspensa nas linhas 1 e 2, sinais fechados. Fica parado e protege o trem.
    16:48:44 UP241: Circulação suspensa nas linhas 1 e 2. UP241 fica parado, tô protegendo o trem.
    16:48:54 CCO: Correto, UP241, bombeiro já tá indo.
    16:49:01 CCO: Encarregado Tião, Controlador. Agora não vou conceder BO nenhum, tô com um acidente. Depois eu te chamo.
    16:49:13 Encarregado Tião: Encarregado Tião ciente, a gente espera fora da via.
08-so-beleza:
  why: "The driver answers with a friendly acknowledgement alone and leaves; the controller lets it stand."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG140", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    07:03:00 UG140: Fala, Controlador, UG140 aqui parado em Guapimirim, trem lotado hoje. Solicito partida pra Parada Modelo.
    07:03:12 CCO: UG140, Controlador. Autorizada a partida de Guapimirim até Parada Modelo. Repete, por favor.
    07:03:23 UG140: Beleza, chefe, entendido, pode deixar.
    07:04:30 UG140: Controlador, UG140, já saí de Guapimirim, viu?
    07:04:38 CCO: Controlador ciente, UG140.
    07:10:44 UG140: Controlador, UG140 chegou em Parada Modelo, completo e parado.
    07:10:53 CCO: UG140, Controlador, chegada em Parada Modelo anotada.
09-corrige-para-o-errado:
  why: "The driver corrects his read-back to the wrong limit, and the controller confirms it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}, {"who": "UG139", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}]
  innocent: []
  text: |
    11:17:00 UG139: Controlador, é o UG139, parado em Suruí, tô pedindo partida.
    11:17:09 CCO: UG139, Controlador. Autorizado a partir de Suruí até Magé. Repete aí.
    11:17:18 UG139: Tá, UG139 autorizado de Suruí até Magé, quer dizer, até Citrolândia.
    11:17:27 CCO: Isso aí, UG139, certinho, boa viagem.
    11:18:34 UG139: Controlador, UG139 saiu de Suruí.
    11:18:41 CCO: Controlador ciente, UG139.
10-outro-trem-confirmado:
  why: "UG124 reads back the authority meant for UG142, and the controller confirms it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2", "1.4.1.3"], "severity": "critical"}]
  innocent: ["UG142"]
  text: |
    17:32:00 UG142: Controlador, UG142 parado em Citrolândia, solicito partida pra Magé.
    17:32:09 CCO: UG142, Controlador. Peraí que o telefone tá tocando... pronto. Autorizada a partida do UG142 de Citrolândia até Magé. Repete.
    17:32:22 UG124: Opa, até que enfim. UG124 autorizado de Citrolândia até Magé.
    17:32:31 CCO: Isso mesmo, correto, pode ir.
    17:33:38 UG124: Controlador, UG124 saiu de Citrolândia.
    17:33:45 CCO: Controlador ciente.
11-cancelamento-sem-resposta:
  why: "The cancellation is never repeated by UG141, yet the opposing train is authorised."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG144"]
  text: |
    12:10:00 UG141: Controlador, maquinista do UG141, parado em Parque Estrela, queria partida pra Suruí.
    12:10:11 CCO: UG141, Controlador, autorizado a partir de Parque Estrela até Suruí. Repete.
    12:10:21 UG141: UG141 autorizado de Parque Estrela até Suruí.
    12:10:29 CCO: Certinho, UG141.
    12:11:35 CCO: UG141, Controlador. Olha, pensando bem, tá cancelada a sua autorização de partida, tá? Repete pra mim.
    12:13:47 UG144: Controlador, UG144, acabei de assumir aqui em Suruí, parado. Peço partida pra Parque Estrela.
    12:13:58 CCO: UG144, Controlador. Vamos lá, autorizada a partida de Suruí até Parque Estrela. Repete.
    12:14:09 UG144: UG144 autorizado a partir de Suruí até Parque Estrela.
    12:14:17 CCO: Correto, UG144.
12-quase-chegando:
  why: "The leading train says that it has not arrived yet, and the following one is sent into its section."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG145"]
  text: |
    18:02:00 WG911: Controlador, condutor do WG911, parado em Magé com o auto de linha. Solicito partida pra Citrolândia.
    18:02:12 CCO: WG911, Controlador, autorizada a partida de Magé até Citrolândia. Repete.
    18:02:22 WG911: WG911 autorizado de Magé até Citrolândia.
    18:02:29 CCO: Isso, WG911.
    18:13:34 CCO: WG911, Controlador, e aí, já chegou em Citrolândia?
    18:13:42 WG911: WG911 aqui. Ainda não cheguei não, mas tô quase, mais uns três minutinhos.
    18:13:52 CCO: Controlador ciente.
    18:13:58 UG145: Controlador, UG145, liguei o rádio agora, parado em Magé. Me dá a partida pra Citrolândia?
    18:14:09 CCO: UG145, Controlador. Dou, autorizado a partir de Magé até Citrolândia. Repete.
    18:14:19 UG145: UG145 autorizado a partir de Magé até Citrolândia.
    18:14:27 CCO: Correto, UG145.
13-promessa-nao-e-devolucao:
  why: "The foreman only says that he will hand back soon, and a train is authorised into his BO."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4", "3.6.4.2"], "severity": "critical"}]
  innocent: ["Encarregado Bené", "UG146"]
  text: |
    14:00:00 Encarregado Bené: Controlador, encarregado Bené. Me arruma um BO na singela entre Citrolândia e Parada Modelo até as 15:00? É poda de árvore.
    14:00:13 CCO: Encarregado Bené, Controlador. Trecho livre, sinais de acesso fechados. BO concedido na singela entre Citrolândia e Parada Modelo até as 15:00. Repete.
    14:00:28 Encarregado Bené: Bené falando, BO concedido na singela entre Citrolândia e Parada Modelo até as 15:00.
    14:00:39 CCO: Correto, Bené.
    14:38:45 Encarregado Bené: Controlador, encarregado Bené. Só pra te adiantar, falta um galho só. Assim que o pessoal sair eu devolvo a linha, tá bom?
    14:38:58 CCO: Controlador ciente, Bené.
    14:42:04 UG146: Controlador, UG146 parado em Parada Modelo, pedindo partida pra Citrolândia.
    14:42:14 CCO: UG146, Controlador, autorizada a partida de Parada Modelo até Citrolândia. Repete.
    14:42:24 UG146: UG146 autorizado de Parada Modelo até Citrolândia.
    14:42:32 CCO: Isso, UG146.
14-bo-ate-acabar:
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
15-sos-pra-ser-ouvido:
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
16-pegou-e-foi:
  why: "After asking for rescue the driver restarts on his own."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG148", "clauses": ["3.8.2.1", "3.8.3", "2.6.2.3"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    20:05:00 UG148: Controlador, UG148 parado em Magé, solicito partida pra Suruí.
    20:05:09 CCO: UG148, Controlador, autorizado a partir de Magé até Suruí. Repete.
    20:05:18 UG148: UG148 autorizado de Magé até Suruí.
    20:05:25 CCO: Correto, UG148.
    20:11:31 UG148: Controlador, UG148. Deu ruim aqui, perdi o ar todo, tô parado em Iriri e não saio do lugar. Solicito socorro.
    20:11:43 CCO: UG148, Controlador, pedido de socorro em Iriri anotado. Permanece parado e protege o trem.
    20:11:54 UG148: UG148 permanece parado, trem protegido com sinal portátil.
    20:12:03 CCO: Isso, UG148.
    20:26:08 UG148: Controlador, UG148. Boa notícia, achei a torneira aberta, fechei e já reiniciei a marcha, tô andando pra Suruí.
    20:26:20 CCO: UG148, Controlador, para esse trem agora! Eu não autorizei nada.
    20:26:29 UG148: UG148 parando, já tô parado.
    20:26:36 CCO: Correto, UG148.
17-passou-do-limite:
  why: "Authorised to Citrolândia, the driver reports arrival at Parada Modelo."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG147", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    05:35:00 UG147: Bom dia, Controlador, UG147 parado em Magé, neblina danada. Peço partida pra Citrolândia.
    05:35:11 CCO: Bom dia, UG147, Controlador. Autorizada a partida de Magé até Citrolândia. Repete.
    05:35:21 UG147: UG147 autorizado de Magé até Citrolândia.
    05:35:28 CCO: Certinho, UG147.
    05:58:34 UG147: Controlador, UG147. Viagem tranquila, viu, acabei de encostar em Parada Modelo, completo e parado.
    05:58:46 CCO: UG147, Controlador. Como assim, Parada Modelo? Seu limite era Citrolândia! Fica parado aí.
    05:58:57 UG147: Ai, caramba. UG147 fica parado em Parada Modelo.
    05:59:05 CCO: Isso, UG147.
18-devolve-com-gente:
  why: "The foreman hands back while saying that two men and a trolley are still on the line."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Encarregado Zeca", "clauses": ["3.6.4.1", "4.2.2.1", "4.2.5.5"], "severity": "critical"}]
  innocent: []
  text: |
    09:00:00 Encarregado Zeca: Controlador, encarregado Zeca, peço BO na singela entre Saracuruna e Parque Estrela até as 09:50, troca de dormente.
    09:00:13 CCO: Encarregado Zeca, Controlador. Trecho livre, sinais de acesso fechados. BO concedido na singela entre Saracuruna e Parque Estrela até as 09:50. Repete.
    09:00:28 Encarregado Zeca: Zeca repetindo, BO concedido na singela entre Saracuruna e Parque Estrela até as 09:50.
    09:00:39 CCO: Correto, Zeca.
    09:45:45 Encarregado Zeca: Controlador, encarregado Zeca. Pra não te atrasar, tô devolvendo a singela entre Saracuruna e Parque Estrela. Ainda tem dois rapazes na via com o trole, mas eles saem já já.
    09:46:02 CCO: Zeca, Controlador. Negativo, com gente na via eu não aceito a devolução. O BO continua.
