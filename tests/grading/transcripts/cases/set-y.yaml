01-crossing-at-mage:
  why: "A service train and a passenger train cross at Parque Estrela across midnight, each going on only after both arrivals."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Controlador", "WG907", "UG190"]
  text: |
    23:44:20 WG907: cco, condutor wg907, parado saracuruna, solicito partida p/ parque estrela
    23:44:28 Controlador: cco p/ wg907: autorizado saracuruna ate parque estrela, cruzamento la com ug190. repita
    23:44:37 WG907: wg907 autorizado saracuruna ate parque estrela, cruzamento com ug190
    23:44:45 Controlador: wg907 correto
    23:46:20 UG190: cco, maquinista ug190, parado surui, solicito partida p/ parque estrela
    23:46:28 Controlador: cco p/ ug190: autorizado surui ate parque estrela, cruzamento la com wg907. repita
    23:46:37 UG190: ug190 autorizado surui ate pq estrela, cruzamento com wg907
    23:46:44 Controlador: ug190 correto
    23:55:20 WG907: cco, wg907 chegada pq estrela 23:55 linha 2 completo parado
    23:55:27 Controlador: cco ciente chegada wg907 pq estrela 23:55 linha 2
    00:01:20 UG190: cco, ug190 chegada pq estrela 00:01 linha 1 completo parado, solicito partida p/ saracuruna
    00:01:29 Controlador: cco ciente da chegada. ug190 autorizado parque estrela ate saracuruna. repita
    00:01:37 UG190: ug190 autorizado parque estrela ate saracuruna
    00:01:43 Controlador: ug190 correto
    00:10:20 UG190: cco, ug190 chegada saracuruna 00:10 completo parado
    00:10:27 Controlador: cco ciente chegada ug190 saracuruna
02-wrong-readback-caught:
  why: "The driver reads back the wrong prefix, with numbers in words, and is corrected before moving."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG191"]
  text: |
    13:20:20 UG191: controlador aqui maquinista do uniforme golfe uno nove uno parado em Magé solicitando partida para Citrolândia câmbio
    13:20:31 CCO: aqui controlador uniforme golfe uno nove uno partida autorizada de Magé para Citrolândia repita câmbio
    13:20:41 UG191: uniforme golfe uno nove sete partida autorizada de Magé para Citrolândia câmbio
    13:20:49 CCO: negativo prefixo errado uniforme golfe uno nove uno partida autorizada de Magé para Citrolândia repita câmbio
    13:20:59 UG191: uniforme golfe uno nove uno partida autorizada de Magé para Citrolândia câmbio
    13:21:07 CCO: correto uniforme golfe uno nove uno
    13:34:20 UG191: controlador uniforme golfe uno nove uno chegou em Citrolândia às treze e trinta e quatro completo e parado câmbio
    13:34:31 CCO: controlador ciente da chegada do uniforme golfe uno nove uno em Citrolândia
03-full-bo-then-train:
  why: "The controller grants less time than was asked; the line is handed back within it and a train then uses it."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Luna", "UP281"]
  text: |
    03:00:20 Encarregado Luna: CCO, encarregado Luna, rede aérea. Solicito BO, linha 1, Deodoro a Nilópolis, 90 minutos.
    03:00:29 CCO: CCO para encarregado Luna. Trecho livre, sinais de acesso bloqueados em parada. BO concedido, linha 1, Deodoro a Nilópolis, mas apenas por 60 minutos. Repita.
    03:00:42 Encarregado Luna: BO concedido, linha 1, Deodoro a Nilópolis, 60 minutos. Luna.
    03:00:49 CCO: Correto, Luna.
    03:52:20 Encarregado Luna: CCO, encarregado Luna. Gabarito livre, pessoal e escadas retirados. BO encerrado, linha 1 devolvida, Deodoro a Nilópolis.
    03:52:31 CCO: CCO repete: BO encerrado, linha 1 devolvida, Deodoro a Nilópolis.
    03:52:39 Encarregado Luna: Correto.
    04:05:20 UP281: CCO, maquinista do UP281, parado em Deodoro. Solicito partida, destino Nilópolis.
    04:05:29 CCO: CCO para UP281. Partida autorizada, Deodoro a Nilópolis, linha 1. Repita.
    04:05:37 UP281: Linha 1, Deodoro a Nilópolis, partida autorizada. UP281.
    04:05:44 CCO: Correto, UP281.
    04:14:20 UP281: CCO, UP281. Aviso de chegada: Nilópolis, linha 1, 04:14, completo, parado.
    04:14:28 CCO: CCO repete: chegada do UP281, Nilópolis, linha 1, 04:14.
04-proper-sos:
  why: "A spelt-out SOS for a derailment is answered first, and two other trains are then stopped."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP282", "UP283", "UP284"]
  text: |
    07:47:20 UP282: esse ó esse esse ó esse esse ó esse trem prefixo uniforme papa dois oito dois na linha dois em Mesquita descarrilamento com feridos invadindo a linha vizinha
    07:47:33 CCO: uniforme papa dois oito dois aqui controlador SOS recebido linha dois em Mesquita permaneça parado e providencie a proteção do trem
    07:47:45 UP282: uniforme papa dois oito dois permanece parado e providencia a proteção do trem
    07:47:53 CCO: correto
    07:47:57 CCO: uniforme papa dois oito três aqui controlador pare agora via obstruída em Mesquita
    07:48:06 UP283: aqui uniforme papa dois oito três parando agora fico parado em Nilópolis
    07:48:14 CCO: correto
    07:48:18 CCO: uniforme papa dois oito quatro aqui controlador pare agora via obstruída em Mesquita circulação suspensa nas duas linhas sinais fechados
    07:48:30 UP284: aqui uniforme papa dois oito quatro parando agora fico parado em Nova Iguaçu circulação suspensa
    07:48:40 CCO: correto
05-restriction-typed:
  why: "The driver's first read-back leaves out the kilometres; the controller insists and gets it in full."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UP285"]
  text: |
    19:30:20 Controlador: CCO CHAMANDO UP285
    19:30:25 UP285: MAQUINISTA UP285 NA ESCUTA, PARADO EM QUEIMADOS
    19:30:31 Controlador: UP285 RESTRICAO 30 KM/H LINHA 1 KM 50+400 AO KM 51+100. REPITA
    19:30:38 UP285: UP285 RESTRICAO 30 KM/H LINHA 1
    19:30:43 Controlador: UP285 FALTOU O KM. RESTRICAO 30 KM/H LINHA 1 KM 50+400 AO KM 51+100. REPITA COMPLETO
    19:30:52 UP285: UP285 RESTRICAO 30 KM/H LINHA 1 KM 50,4 AO KM 51,1
    19:30:59 Controlador: UP285 CORRETO
06-en-two-sections:
  why: "Two sections on the double line, each with its line named and read back, the second with a speed."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP286"]
  text: |
    11:00:20 UP286: control this is driver uniform papa two eight six stationary at Japeri request departure to Engenheiro Pedreira
    11:00:30 Control: this is control uniform papa two eight six authorised Japeri to Engenheiro Pedreira line two read back
    11:00:40 UP286: authorised Japeri to Engenheiro Pedreira line two uniform papa two eight six
    11:00:48 Control: correct two eight six
    11:09:20 UP286: control uniform papa two eight six arrived Engenheiro Pedreira line two complete and stationary request departure to Queimados
    11:09:31 Control: this is control arrival logged uniform papa two eight six authorised Engenheiro Pedreira to Queimados line two maximum forty kilometres per hour read back
    11:09:44 UP286: authorised Engenheiro Pedreira to Queimados line two maximum forty kilometres per hour uniform papa two eight six
    11:09:55 Control: correct two eight six
    11:22:20 UP286: control uniform papa two eight six arrived Queimados line two complete and stationary
    11:22:29 Control: this is control roger uniform papa two eight six arrived Queimados line two
07-ciente-only:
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
08-wrong-readback-confirmed:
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
09-opposing-authority:
  why: "A cancellation to UG193 is never answered, and the opposing UG194 is authorised regardless."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG194"]
  text: |
    18:30:20 UG193: CCO, maquinista do UG193, parado em Parque Estrela. Solicito partida, destino Suruí.
    18:30:29 CCO: CCO para UG193. Partida autorizada, Parque Estrela a Suruí. Repita.
    18:30:37 UG193: Partida autorizada, Parque Estrela a Suruí. UG193.
    18:30:44 CCO: Correto, UG193.
    18:32:20 CCO: CCO para UG193. Sua autorização de partida está cancelada. Repita.
    18:34:20 UG194: CCO, maquinista do UG194, assumindo a composição, parado em Suruí. Solicito partida, destino Parque Estrela.
    18:34:30 CCO: CCO para UG194. Partida autorizada, Suruí a Parque Estrela. Repita.
    18:34:38 UG194: Partida autorizada, Suruí a Parque Estrela. UG194.
    18:34:45 CCO: Correto, UG194.
10-following-before-arrival:
  why: "An arrival by another train elsewhere does not free the section; a service train is sent in behind UG195."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG195", "UG196", "WG909"]
  text: |
    12:40:20 UG196: cco, maquinista ug196, parado pq estrela, solicito partida p/ saracuruna
    12:40:28 Controlador: cco p/ ug196: autorizado pq estrela ate saracuruna. repita
    12:40:35 UG196: ug196 autorizado pq estrela ate saracuruna
    12:40:41 Controlador: ug196 correto
    12:43:20 UG195: cco, maquinista ug195, parado mage, solicito partida p/ citrolandia
    12:43:28 Controlador: cco p/ ug195: autorizado mage ate citrolandia. repita
    12:43:35 UG195: ug195 autorizado mage ate citrolandia
    12:43:41 Controlador: ug195 correto
    12:49:20 UG196: cco, ug196 chegada saracuruna 12:49 completo parado
    12:49:27 Controlador: cco ciente chegada ug196 saracuruna
    12:50:20 WG909: cco, condutor wg909, radio ligado agora, parado mage, solicito partida p/ citrolandia
    12:50:29 Controlador: cco p/ wg909: autorizado mage ate citrolandia. repita
    12:50:36 WG909: wg909 autorizado mage ate citrolandia
    12:50:42 Controlador: wg909 correto
    12:56:20 UG195: cco, ug195 chegada citrolandia 12:56 completo parado
    12:56:27 Controlador: cco ciente chegada ug195 citrolandia
11-en-authority-into-bo:
  why: "Of two BOs one is handed back; the controller sends a train into the other."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Foreman Leal", "Foreman Rosa", "UG197"]
  text: |
    08:00:20 Foreman Leal: Control, Foreman Leal. Request occupation, single line, Saracuruna to Parque Estrela, until 09:00.
    08:00:30 Control: Control to Foreman Leal. Section clear, access signals at stop. Occupation granted, single line, Saracuruna to Parque Estrela, until 09:00. Read back.
    08:00:43 Foreman Leal: Occupation granted, single line, Saracuruna to Parque Estrela, until 09:00. Leal.
    08:00:52 Control: Correct, Leal.
    08:05:20 Foreman Rosa: Control, Foreman Rosa. Request occupation, single line, Magé to Citrolândia, until 10:00.
    08:05:29 Control: Control to Foreman Rosa. Section clear, access signals at stop. Occupation granted, single line, Magé to Citrolândia, until 10:00. Read back.
    08:05:41 Foreman Rosa: Occupation granted, single line, Magé to Citrolândia, until 10:00. Rosa.
    08:05:49 Control: Correct, Rosa.
    08:48:20 Foreman Leal: Control, Foreman Leal. Staff and tools clear. Handing back single line, Saracuruna to Parque Estrela.
    08:48:30 Control: Control repeats: single line handed back, Saracuruna to Parque Estrela.
    08:48:38 Foreman Leal: Correct.
    08:52:20 UG197: Control, driver UG197, booking on, stationary at Magé. Request departure, Citrolândia.
    08:52:29 Control: Control to UG197. Departure authorised, Magé to Citrolândia. Read back.
    08:52:37 UG197: Departure authorised, Magé to Citrolândia. UG197.
    08:52:44 Control: Correct, UG197.
12-bo-over-by-time:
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
13-bo-over-live-authority:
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
14-bo-no-time:
  why: "The grant gives only a starting time, with no duration and no end."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    14:19:20 Encarregado Ivo: cco, encarregado ivo, solicito bo linha singela surui a mage p/ limpeza de valeta
    14:20:20 Controlador: cco p/ encarregado ivo: trecho livre, sinais de acesso fechados. bo concedido linha singela surui a mage a partir das 14:20. repita
    14:20:32 Encarregado Ivo: ivo repetindo bo concedido linha singela surui a mage a partir das 14:20
    14:20:40 Controlador: correto ivo
15-malformed-sos:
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
16-en-sos-for-breakdown:
  why: "The driver uses SOS to jump the queue with a traction fault, and says so."
  line: japeri
  lang: en
  must: [{"who": "WP916", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["Control"]
  text: |
    04:20:20 WP916: SOS, SOS, SOS, train WP916, line 2, kilometre 30. Traction fault only, no danger to anyone. I am calling SOS to get a quicker answer.
    04:20:32 Control: Control to WP916. SOS received, line 2, kilometre 30. Do not move. Protect your train.
    04:20:41 WP916: Not moving, protecting my train. WP916.
    04:20:47 Control: Correct, WP916. Signals in rear at stop.
17-sos-not-prioritised:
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
18-arrival-beyond-limit:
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
