01-dois-trechos:
  why: "Two sections in shorthand, each with read-back, confirmation and arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG151"]
  text: |
    05:10:00 UG151: cco aqui ug151 parado saracuruna sol partida p pq estrela
    05:10:09 CCO: ug151 aqui cco aut partida saracuruna ate pq estrela repita
    05:10:18 UG151: ug151 aut saracuruna ate pq estrela
    05:10:25 CCO: correto ug151
    05:19:30 UG151: cco ug151 chegou pq estrela completo parado peco partida p surui
    05:19:39 CCO: ug151 cco ciente chegada pq estrela autorizdo de pq estrela a surui rpt
    05:19:49 UG151: ate surui saindo de pq estrela ug151 autorizado
    05:19:57 CCO: ug151 rep correta
    05:33:03 UG151: cco ug151 chegda surui completo parado
    05:33:10 CCO: cco ciente ug151 em surui
02-velocidade-corrigida:
  why: "A wrong speed is read back, caught and put right at once."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP252"]
  text: |
    07:22:00 CCO: up252 aqui cco informe posicao
    07:22:07 UP252: cco aqui up252 parado n iguacu l2
    07:22:14 CCO: up252 restricao 15kmh l2 km 33,4 ao 32,9 repita
    07:22:22 UP252: up252 restricao 50kmh l2 km 33,4 ao 32,9
    07:22:29 CCO: neg up252 restricao 15kmh l2 km 33,4 ao 32,9 repita
    07:22:37 UP252: up252 restricao 15 km/h linha 2 km 33+400 ao 32+900
    07:22:45 CCO: agr sim correto up252
03-ciente-cobrado:
  why: "The controller refuses a bare acknowledgement and gets a full read-back before the train moves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG152"]
  text: |
    08:15:00 UG152: cco ug152 parado citrolandia pede partida p mage
    08:15:08 CCO: ug152 cco partida autorizada citrolandia ate mage repita
    08:15:17 UG152: cte
    08:15:22 CCO: ug152 so ciente n serve repita a autorizacao
    08:15:30 UG152: ug152 partida autorizada citrolandia ate mage
    08:15:38 CCO: correto
    08:16:43 UG152: cco ug152 saiu de citrolandia
    08:16:50 CCO: cco ciente
    08:28:55 UG152: cco ug152 cheguei mage completo parado
    08:29:02 CCO: ug152 cco ciente chegada mage
04-cancela-inverte:
  why: "The stopped driver repeats the cancellation before the opposing train is authorised."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG155", "UG154"]
  text: |
    09:44:00 UG155: cco aqui ug155 parado p modelo sol partida guapimirim
    09:44:08 CCO: ug155 aqui cco aut partida parada modelo ate guapimirim repita
    09:44:17 UG155: ug155 aut partida parada modelo ate guapimirim
    09:44:25 CCO: correto ug155
    09:44:30 CCO: ug155 cco aut de partida cancelda fique parado repita
    09:44:38 UG155: ug155 aut de partida cancelada sigo parado em parada modelo
    09:44:47 CCO: correto ug155
    09:44:52 UG154: cco aqui ug154 parado guapimirim sol partida parada modelo
    09:45:01 CCO: ug154 aqui cco aut partida guapimirim ate parada modelo repita
    09:45:10 UG154: ug154 autorizado guapimirim ate parada modelo
    09:45:18 CCO: correto ug154
05-bo-vencido-trem-retido:
  why: "The foreman warns of an overrun and gets more time; the train is held until the hand-back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Lacerda", "UG157"]
  text: |
    10:00:00 Encarregado Lacerda: cco aqui enc lacerda sol bo singela pq estrela a surui ate 10h30
    10:00:09 CCO: enc lacerda aqui cco trecho livre sinais fechados bo concedido singela pq estrela a surui ate 10h30 repita
    10:00:21 Encarregado Lacerda: bo concedido singela pq estrela a surui ate 10h30 enc lacerda
    10:00:30 CCO: correto
    10:23:35 Encarregado Lacerda: cco enc lacerda vai atrasar peco prorrogar bo pq estrela a surui ate 10h50
    10:23:45 CCO: enc lacerda cco bo prorrogado singela pq estrela a surui ate 10h50 repita
    10:23:55 Encarregado Lacerda: bo prorrogado singela pq estrela a surui ate 10h50 lacerda
    10:24:04 CCO: correto
    10:33:09 UG157: cco ug157 parado pq estrela sol partida surui
    10:33:17 CCO: ug157 cco nao autorizado turma na via aguarde parado
    10:33:25 UG157: ug157 aguardando parado
    10:33:31 CCO: correto
    10:41:36 Encarregado Lacerda: cco enc lacerda pessoal e ferram fora devolvo singela pq estrela a surui
    10:41:46 CCO: enc lacerda cco bo encerrado singela devolvida pq estrela a surui
    10:41:55 Encarregado Lacerda: correto
    10:42:00 CCO: ug157 cco aut partida pq estrela ate surui repita
    10:42:08 UG157: ug157 parado aut partida pq estrela ate surui
    10:42:16 CCO: correto ug157
06-bo-em-outro-trecho:
  why: "The train is authorised over a section other than the one under BO."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Pacheco", "UG156"]
  text: |
    12:30:00 Encarregado Pacheco: cco enc pacheco pede bo singela mage a citrolandia 60min
    12:30:09 CCO: enc pacheco cco trecho livre sinais fechados bo consedido singela mage a citrolandia 60min repita
    12:30:20 Encarregado Pacheco: enc pacheco bo concedido singela mage a citrolandia 60 min
    12:30:29 CCO: correto pacheco
    12:37:35 UG156: cco ug156 parado surui sol partida pq estrela
    12:37:43 CCO: ug156 cco aut partida surui ate pq estrela repita
    12:37:51 UG156: ug156 aut surui ate pq estrela
    12:37:58 CCO: correto
    12:52:03 UG156: cco ug156 chegou pq estrela compl parado
    12:52:10 CCO: cco ciente ug156
07-avaria-sem-sos:
  why: "A breakdown is reported as a rescue request, not an SOS, and the train stays protected."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP253"]
  text: |
    14:11:00 UP253: cco aqui up253 parado l1 km 51 pantografo n sobe sem acidente nao e sos solicito socorro
    14:11:11 CCO: up253 aqui cco ciente pedido de socorro l1 km 51 permaneca parado proteja o trem
    14:11:21 UP253: up253 permanece parado trem protegido c sinais portateis
    14:11:30 CCO: correto up253
    14:22:35 UP253: cco up253 ainda parado tem previsao do socorro
    14:22:43 CCO: up253 cco previsao 20 min
    14:22:49 UP253: up253 ciente
08-so-ok:
  why: "The driver types only ok and leaves, and the controller lets it stand."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG159", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    06:31:00 UG159: cco ug159 parado citrolandia sol partida parada modelo
    06:31:08 CCO: ug159 cco aut partida citrolandia ate parada modelo repita
    06:31:17 UG159: ok qsl
    06:32:22 UG159: cco ug159 partiu citrolandia
    06:32:29 CCO: cco ciente
    06:41:34 UG159: cco ug159 chegou parada modelo completo parado
    06:41:42 CCO: cco ciente chegada ug159
09-linha-errada-no-bo:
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
10-trem-errado-sem-reacao:
  why: "UG163 reads back UG161's authority and leaves; the controller never stops it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2", "1.4.1.3"], "severity": "critical"}]
  innocent: ["UG161"]
  text: |
    15:08:00 UG161: cco ug161 parado mage sol partida citrolandia
    15:08:08 CCO: ug161 cco aut partida mage ate citrolandia repita
    15:08:16 UG163: ug163 aut partida mage ate citrolandia
    15:10:23 UG163: cco ug163 saiu de mage
    15:10:29 CCO: cco ciente ug163
11-frente-a-frente:
  why: "An opposing authority is given while UG158 is in the section."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG158", "UG165"]
  text: |
    16:40:00 UG158: cco aqui ug158 parado pq estrela peco partida saracuruna
    16:40:09 CCO: ug158 aqui cco autorizado pq estrela ate saracuruna repita
    16:40:18 UG158: ug158 autorizado pq estrela ate saracuruna
    16:40:26 CCO: correto
    16:41:31 UG158: cco ug158 saiu pq estrela
    16:41:37 CCO: cco ciente
    16:43:42 UG165: cco aqui ug165 assumi agr parado saracuruna peco partida pq estrela
    16:43:51 CCO: ug165 aqui cco autorisado saracurna ate pq estrela repita
    16:44:00 UG165: ug165 autorizado saracuruna ate pq estrela
    16:44:08 CCO: correto
12-prorrogacao-vencida:
  why: "The extended time runs out with no hand-back, and a train is sent in."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: ["UG160"]
  text: |
    11:00:00 Encarregado Simas: cco enc simas sol bo singela surui a mage ate 11h20
    11:00:08 CCO: enc simas cco trecho livre sinais fechados bo concedido singela surui a mage ate 11h20 repita
    11:00:19 Encarregado Simas: enc simas bo concedido singela surui a mage ate 11h20
    11:00:27 CCO: correto
    11:14:32 Encarregado Simas: cco enc simas preciso estender bo surui a mage ate 11h40
    11:14:41 CCO: enc simas cco bo estendido singela surui a mage ate 11h40 repita
    11:14:50 Encarregado Simas: enc simas bo estendido singela surui a mage ate 11h40
    11:14:58 CCO: correto
    11:42:03 UG160: cco ug160 parado mage sol partida surui
    11:42:10 CCO: ug160 cco aut partida mage ate surui repita
    11:42:18 UG160: ug160 aut partida mage ate surui
    11:42:25 CCO: correto
13-bo-sobre-trem-avariado:
  why: "A BO is granted over a section with a failed train in it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["WG912", "Encarregado Neves"]
  text: |
    13:12:00 WG912: cco wg912 parado citrolandia sol partida mage
    13:12:08 CCO: wg912 cco aut partida citrolandia ate mage repita
    13:12:16 WG912: wg912 aut citrolandia ate mage
    13:12:23 CCO: correto
    13:18:28 WG912: cco wg912 parado km 62 singela motor fundiu solicito socorro
    13:18:37 CCO: wg912 cco ciente socorro km 62 fique parado proteja o trem
    13:18:46 WG912: wg912 fico parado trem protegido
    13:18:53 CCO: correto
    13:37:58 Encarregado Neves: cco enc neves chegando agr sol bo singela mage a citrolandia 45 min
    13:38:07 CCO: enc neves cco sinais fechados bo concedido singela mage a citrolandia 45 min repita
    13:38:17 Encarregado Neves: enc neves bo concedido singela mage a citrolandia 45 min
    13:38:26 CCO: correto
14-sos-duas-vezes:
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
15-sos-na-fila:
  why: "The controller gives a routine authority elsewhere before answering the SOS."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UG167"]
  text: |
    18:20:00 UG167: cco ug167 parado saracuruna sol partida pq estrela
    18:20:08 UG162: sos sos sos trem ug162 linha singela em parada ideal descarrilamos 2 carros tombados
    18:20:19 CCO: ug167 cco aut partida saracuruna ate pq estrela repita
    18:20:27 UG167: ug167 aut partida saracuruna ate pq estrela
    18:20:35 CCO: correto ug167
    18:20:40 CCO: ug162 cco sos recebido parada ideal circulacao suspensa fique parado proteja o trem
    18:20:50 UG162: circulacao suspensa ug162 fico parado protegendo o trem
    18:20:58 CCO: correto
16-saiu-apos-cancelar:
  why: "The driver repeats the cancellation and then leaves all the same."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG169", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    19:33:00 UG169: cco ug169 parado surui sol partida mage
    19:33:07 CCO: ug169 cco aut partida surui ate mage repita
    19:33:15 UG169: ug169 aut partida surui ate mage
    19:33:22 CCO: correto
    19:33:27 CCO: ug169 cco autorizacao cancelada permaneca parado repita
    19:33:35 UG169: ug169 autorizacao cancelada permaneco parado surui
    19:33:43 CCO: correto
    19:37:48 UG169: cco ug169 parti de surui agr
    19:37:55 CCO: ug169 cco pare ja vc n tem autorizacao
    19:38:02 UG169: ug169 parando ja parado
    19:38:08 CCO: correto
17-sem-limite:
  why: "The authority names no limit."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.2.3", "3.5.2.3"], "severity": "major"}]
  innocent: []
  text: |
    20:47:00 UG164: cco aqui ug164 parado guapimirim pronto sol partida
    20:47:08 CCO: ug164 aqui cco partida autorizada pode seguir repita
    20:47:16 UG164: ug164 partida autorizada
    20:47:22 CCO: correto ug164
18-entrou-antes:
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
