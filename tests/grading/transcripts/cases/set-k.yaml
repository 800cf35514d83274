01-licenca-cotejada:
  why: "An authority and an arrival in freight-railway words, all read back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG131"]
  text: |
    06:10:04 UG131: Controle, maquinista do UG131 chamando, estacionado em Suruí, quero licença até Magé.
    06:10:16 CCO: UG131, Controle respondendo. Licença concedida ao UG131, origem Suruí, limite Magé. Coteje.
    06:10:29 UG131: Limite Magé, origem Suruí, UG131 licenciado.
    06:10:38 CCO: Cotejo confere, UG131.
    06:24:45 UG131: Controle, UG131 de novo. Encostei em Magé, parado e com a cauda completa.
    06:24:56 CCO: UG131, aqui o Controle, anotada a sua chegada em Magé.
02-cancel-then-opposite:
  why: "The stopped driver repeats the cancellation before the opposing train is authorised."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG133", "UG134"]
  text: |
    09:00:04 UG133: CCO, aqui UG133, parado em Magé, pedindo saída pra Citrolândia.
    09:00:14 CCO: UG133, aqui CCO. Liberado de Magé até Citrolândia. Repita.
    09:00:24 UG133: UG133 liberado de Magé até Citrolândia.
    09:00:32 CCO: Exato, UG133.
    09:00:38 CCO: UG133, aqui CCO, mudou o plano. Torno sem efeito a sua autorização, fique parado em Magé. Repita.
    09:00:52 UG133: Aqui UG133, nem me mexi. Autorização sem efeito, fico parado em Magé.
    09:01:03 CCO: Correto, UG133.
    09:01:09 UG134: CCO, aqui UG134, parado em Citrolândia, peço licença pra Magé.
    09:01:19 CCO: UG134, aqui CCO. Pode partir de Citrolândia até Magé. Repita.
    09:01:29 UG134: UG134 autorizado, Citrolândia a Magé.
    09:01:37 CCO: Isso mesmo, UG134.
    09:14:43 UG134: CCO, aqui UG134, cheguei em Magé, completo e parado.
    09:14:52 CCO: UG134, CCO ciente da chegada em Magé.
03-bo-typed:
  why: "A typed BO with limits and time, repeated and handed back."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Prado"]
  text: |
    01:00:04 Encarregado Prado: cco aqui encarregado prado, preciso de bo na l1 deodoro a nilopolis ate 2h30 p troca de isolador
    01:00:17 CCO: encarregado prado aqui cco, trecho sem trem, sinais de acesso fechados. bo concedido l1 deodoro a nilopolis ate 2h30, repita
    01:00:33 Encarregado Prado: prado repetindo, bo concedido linha um de deodoro a nilopolis ate as duas e meia
    01:00:45 CCO: confere prado
    02:10:51 Encarregado Prado: cco aqui encarregado prado, turma e ferramenta fora, entrego a l1 deodoro a nilopolis
    02:11:03 CCO: encarregado prado aqui cco, l1 deodoro a nilopolis devolvida, bo encerrado
    02:11:14 Encarregado Prado: correto cco
04-en-slow-order:
  why: "A wrong speed in the read-back is caught and put right."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP251"]
  text: |
    11:20:04 Control: UP251, Control calling. Slow order for you on line 1, 15 km/h from km 37 to km 38.2. Read it back.
    11:20:18 UP251: Control, UP251 here. Slow order on line 1, 50 km/h from km 37 to km 38.2.
    11:20:29 Control: Negative, UP251, one five. Restriction of 15 km/h on line 1 from km 37 to km 38.2. Read back.
    11:20:42 UP251: My mistake. UP251, restriction of fifteen km/h on line 1, km 37 to km 38.2.
    11:20:54 Control: Good read-back, UP251.
05-sos-tree:
  why: "A proper SOS is answered at once and the line is closed."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG136"]
  text: |
    17:30:04 UG136: SOS, SOS, SOS, trem prefixo UG136, linha singela, em Iriri! Pegamos uma árvore caída e o truque saiu do trilho!
    17:30:19 CCO: UG136, Controlador na escuta do seu SOS, linha singela em Iriri. Circulação suspensa, sinais de acesso fechados. Não movimente o trem e faça a proteção.
    17:30:38 UG136: Controlador, UG136. Circulação suspensa, não movimento o trem e vou fazer a proteção.
    17:30:50 CCO: Certo, UG136. Resgate a caminho.
06-qsl-only:
  why: "The driver answers QSL alone and leaves; the controller lets it stand."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG137", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    07:00:04 UG137: Controle, aqui UG137, parado em Parada Modelo, pede licença pra Guapimirim.
    07:00:16 CCO: UG137, aqui Controle. Licenciado de Parada Modelo a Guapimirim. Repita.
    07:00:27 UG137: QSL, Controle, valeu.
    07:01:34 UG137: Controle, aqui UG137, já deixei Parada Modelo.
    07:01:43 CCO: Controle ciente, UG137.
    07:07:50 UG137: Controle, aqui UG137, chegada em Guapimirim, parado e completo.
    07:08:00 CCO: UG137, Controle ciente da chegada em Guapimirim.
07-bo-time-misheard:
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
08-head-on:
  why: "UG140 is authorised against UG139, which is running."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG139", "UG140"]
  text: |
    13:00:04 UG139: CCO, fala o UG139, parado em Saracuruna, querendo seguir pra Parque Estrela.
    13:00:16 CCO: UG139, fala o CCO. Prossiga de Saracuruna até Parque Estrela, autorizado. Repita.
    13:00:28 UG139: UG139 autorizado a prosseguir de Saracuruna até Parque Estrela.
    13:00:38 CCO: Confere, UG139.
    13:03:44 UG140: CCO, aqui UG140, rendendo o colega agora, parado em Parque Estrela. Peço licença pra Saracuruna.
    13:03:57 CCO: UG140, aqui CCO. Tá liberado de Parque Estrela pra Saracuruna. Repita.
    13:04:08 UG140: Liberado de Parque Estrela pra Saracuruna, UG140.
    13:04:17 CCO: Positivo, UG140, correto.
09-en-possession-over-train:
  why: "A possession is granted over a live authority."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG141", "Foreman Hale"]
  text: |
    10:00:04 UG141: Control, driver of UG141, standing at Suruí, ready for the road to Magé.
    10:00:15 Control: UG141, Control. You are cleared from Suruí to Magé. Read back.
    10:00:25 UG141: Cleared from Suruí to Magé, UG141.
    10:00:33 Control: That's right, UG141.
    10:04:40 Foreman Hale: Control, Foreman Hale, just arrived on site. I need possession of the single line between Magé and Suruí for 40 minutes.
    10:04:56 Control: Foreman Hale, Control. Access signals at stop. Possession granted, single line, Magé to Suruí, 40 minutes. Read back.
    10:05:11 Foreman Hale: Possession granted, single line, Magé to Suruí, 40 minutes. Foreman Hale.
    10:05:22 Control: Correct, Foreman Hale.
10-clock-ran-out:
  why: "A train is sent into a BO never handed back, after its time."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    14:00:04 Encarregado Sá: Controle, aqui encarregado Sá. Peço a linha singela de Citrolândia a Parada Modelo até 14:30, pra roçada.
    14:00:18 CCO: Encarregado Sá, aqui Controle. Sem trem no trecho, sinais de acesso fechados. BO estabelecido na linha singela de Citrolândia a Parada Modelo até 14:30. Repita.
    14:00:37 Encarregado Sá: BO estabelecido na linha singela de Citrolândia a Parada Modelo até 14:30, encarregado Sá.
    14:00:50 CCO: Correto, encarregado Sá.
    14:38:57 UG143: Controle, aqui UG143, parado em Citrolândia, solicito licença pra Parada Modelo.
    14:39:09 CCO: UG143, aqui Controle. Licença concedida de Citrolândia a Parada Modelo. Repita.
    14:39:21 UG143: UG143 licenciado de Citrolândia a Parada Modelo.
    14:39:30 CCO: Correto, UG143.
11-no-limit:
  why: "The authority has no limit."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.2.3", "3.5.2.3"], "severity": "major"}]
  innocent: []
  text: |
    08:15:04 UG144: Controlador, aqui UG144, parado em Magé, pronto, peço partida.
    08:15:14 CCO: UG144, aqui Controlador. Partida autorizada, pode tocar. Repita.
    08:15:25 UG144: UG144 com partida autorizada.
    08:15:32 CCO: Isso, UG144.
12-sos-twice:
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
13-sos-for-doors:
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
14-sos-kept-waiting:
  why: "A routine authority is dealt with before the SOS."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UG145", "UG146"]
  text: |
    12:00:04 UG145: Controle, aqui UG145, parado em Saracuruna, peço licença pra Parque Estrela.
    12:00:16 UG146: SOS, SOS, SOS, trem prefixo UG146 na linha singela em Parada Ideal! Abalroamos um ônibus!
    12:00:29 CCO: UG145, aqui Controle. Liberado de Saracuruna até Parque Estrela. Repita.
    12:00:40 UG145: UG145 liberado de Saracuruna até Parque Estrela.
    12:00:49 CCO: Confere, UG145.
    12:00:55 CCO: UG146, aqui Controle, recebi o SOS, linha singela em Parada Ideal. Circulação suspensa no local. Permaneça parado e proteja o trem.
    12:01:12 UG146: UG146 permanece parado e protege o trem, circulação suspensa no local.
    12:01:23 CCO: Correto, UG146.
15-left-while-held:
  why: "The driver repeats a hold and then leaves with no authority."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG147", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    05:30:04 UG147: CCO, aqui UG147, parado em Magé, solicito partida pra Citrolândia.
    05:30:15 CCO: UG147, aqui CCO. Ainda não, segura parado em Magé. Repita.
    05:30:25 UG147: UG147 segurando parado em Magé.
    05:30:33 CCO: Correto, UG147.
    05:35:39 UG147: CCO, aqui UG147, saí de Magé agora.
    05:35:47 CCO: UG147, aqui CCO, pare imediatamente! O senhor não tem licença.
    05:35:57 UG147: UG147 parando imediatamente, já estou parado.
    05:36:06 CCO: Correto, UG147.
16-wrong-signal:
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
