ciente-only:
  why: "The driver answers the authority with ciente alone and leaves, and the controller lets the missing read-back stand."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG104", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    07:30:10 UG104: Controlador, aqui maquinista do UG104, parado em Parque Estrela. Solicito partida de Parque Estrela para Saracuruna. Câmbio.
    07:30:24 CCO: UG104, aqui Controlador. Autorizada a partida do UG104 de Parque Estrela até Saracuruna. Repita. Câmbio.
    07:30:35 UG104: Ciente, Controlador.
    07:31:10 UG104: Controlador, aqui UG104. O UG104 partiu de Parque Estrela. Câmbio.
    07:31:18 CCO: Aqui Controlador. Ciente, UG104.
    07:39:05 UG104: Controlador, aqui UG104. Chegada em Saracuruna às 07:39, trem completo e parado. Câmbio.
    07:39:16 CCO: UG104, aqui Controlador. Ciente da chegada em Saracuruna. Câmbio.

wrong-readback-confirmed:
  why: "The authority runs to Citrolândia, UG108 reads back Magé, and the controller says that it is correct."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: ["UG103"]
  text: |
    11:02:00 UG108: Controlador, aqui maquinista do UG108, parado em Parada Modelo, pronto pra sair. Solicito partida. Câmbio.
    11:02:12 CCO: UG108, aqui Controlador. Autorizada a partida do UG108 de Parada Modelo até Citrolândia. Repita. Câmbio.
    11:02:25 UG108: UG108 autorizado a partir de Parada Modelo até Magé. Câmbio.
    11:02:33 CCO: Correto, UG108, boa viagem.
    11:04:10 UG103: Controlador, aqui maquinista do UG103, parado em Saracuruna. Solicito partida de Saracuruna para Parque Estrela. Câmbio.
    11:04:23 CCO: UG103, aqui Controlador. Autorizada a partida do UG103 de Saracuruna até Parque Estrela. Repita. Câmbio.
    11:04:36 UG103: Partida autorizada pro UG103, de Saracuruna até Parque Estrela. Câmbio.
    11:04:44 CCO: Correto, UG103.
    11:12:10 UG108: Controlador, aqui UG108. Chegada em Citrolândia às 11:12, trem completo e parado. Câmbio.
    11:12:20 CCO: UG108, aqui Controlador. Ciente da chegada em Citrolândia. Câmbio.
    11:13:05 UG103: Controlador, aqui UG103. Chegada em Parque Estrela às 11:13, trem completo e parado. Câmbio.
    11:13:15 CCO: UG103, aqui Controlador. Ciente da chegada em Parque Estrela. Câmbio.

opposing-authority:
  why: "UG112 is authorised from Magé to Suruí while UG111 is running from Suruí to Magé."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG111", "UG112"]
  text: |
    17:10:00 UG111: Controlador, aqui maquinista do UG111, parado em Suruí. Peço partida de Suruí pra Magé. Câmbio.
    17:10:12 CCO: UG111, aqui Controlador. Autorizada a partida do UG111 de Suruí até Magé. Repita. Câmbio.
    17:10:24 UG111: UG111 autorizado de Suruí até Magé. Câmbio.
    17:10:31 CCO: Correto, UG111.
    17:11:05 UG111: Controlador, aqui UG111. O UG111 saiu de Suruí. Câmbio.
    17:11:13 CCO: Aqui Controlador. Ciente, UG111.
    17:16:40 UG112: Boa tarde, Controlador. Aqui maquinista do UG112, assumindo o trem agora, parado em Magé. Solicito partida de Magé para Suruí. Câmbio.
    17:16:55 CCO: Boa tarde, UG112, aqui Controlador. Autorizada a partida do UG112 de Magé até Suruí. Repita. Câmbio.
    17:17:07 UG112: Autorizada a partida do UG112 de Magé até Suruí. Câmbio.
    17:17:15 CCO: Repetição correta, UG112.

following-before-arrival:
  why: "UG103 is sent from Parque Estrela to Suruí before WG901, ahead in that section, has given its Aviso de Chegada."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["WG901", "UG103"]
  text: |
    05:50:00 WG901: Controlador, aqui condutor do WG901, parado em Parque Estrela. Solicito partida de Parque Estrela para Suruí. Câmbio.
    05:50:14 CCO: WG901, aqui Controlador. Autorizada a partida do WG901 de Parque Estrela até Suruí. Repita. Câmbio.
    05:50:27 WG901: WG901 autorizado a partir de Parque Estrela até Suruí. Câmbio.
    05:50:35 CCO: Correto, WG901.
    06:01:20 UG103: Controlador, aqui maquinista do UG103, acabei de ligar o rádio, parado em Parque Estrela. Solicito partida de Parque Estrela para Suruí. Câmbio.
    06:01:35 CCO: UG103, aqui Controlador. Autorizada a partida do UG103 de Parque Estrela até Suruí. Repita. Câmbio.
    06:01:47 UG103: Até Suruí, saindo de Parque Estrela, UG103 autorizado. Câmbio.
    06:01:55 CCO: Correto, UG103.
    06:04:10 WG901: Controlador, aqui WG901. Chegada em Suruí às 06:04, completo e parado na linha 2. Câmbio.
    06:04:21 CCO: WG901, aqui Controlador. Ciente da chegada em Suruí, linha 2. Câmbio.
    06:15:20 UG103: Controlador, aqui UG103. Chegada em Suruí às 06:15, trem completo e parado na linha 1. Câmbio.
    06:15:31 CCO: UG103, aqui Controlador. Ciente da chegada em Suruí, linha 1. Câmbio.

bo-over-by-time:
  why: "The controller sends UG114 into a BO that was never handed back, because its 30 minutes have run out."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    13:30:00 Encarregado Batista: Controlador, aqui encarregado Batista. Solicito ocupação da linha singela de Parque Estrela a Suruí por 30 minutos, pra socaria. Câmbio.
    13:30:28 CCO: Encarregado Batista, aqui Controlador. Trecho livre, sinais de acesso fechados. BO concedido na linha singela de Parque Estrela a Suruí por 30 minutos. Repita. Câmbio.
    13:30:46 Encarregado Batista: Encarregado Batista repetindo: BO concedido na linha singela de Parque Estrela a Suruí por 30 minutos. Câmbio.
    13:30:57 CCO: Correto, encarregado Batista.
    14:03:10 UG114: Controlador, aqui maquinista do UG114, assumindo agora, parado em Suruí. Solicito partida de Suruí para Parque Estrela. Câmbio.
    14:03:26 CCO: UG114, aqui Controlador. O horário da turma da via já venceu. Autorizada a partida do UG114 de Suruí até Parque Estrela. Repita. Câmbio.
    14:03:41 UG114: UG114 autorizado a partir de Suruí até Parque Estrela. Câmbio.
    14:03:49 CCO: Correto, UG114.

bo-over-live-authority:
  why: "A BO is granted between Magé and Citrolândia while UG106 holds an authority over that section and has not arrived."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG106", "Encarregado Pires"]
  text: |
    08:20:00 UG106: Controlador, aqui maquinista do UG106, parado em Citrolândia. Solicito partida de Citrolândia para Magé. Câmbio.
    08:20:13 CCO: UG106, aqui Controlador. Autorizada a partida do UG106 de Citrolândia até Magé. Repita. Câmbio.
    08:20:25 UG106: UG106 autorizado de Citrolândia até Magé. Câmbio.
    08:20:32 CCO: Correto, UG106.
    08:24:40 Encarregado Pires: Controlador, aqui encarregado Pires, chegando agora com a turma. Solicito BO na linha singela entre Magé e Citrolândia até as 09:30, pra limpeza de bueiro. Câmbio.
    08:25:02 CCO: Encarregado Pires, aqui Controlador. Sinais de acesso fechados. BO concedido na linha singela entre Magé e Citrolândia até as 09:30. Repita. Câmbio.
    08:25:19 Encarregado Pires: Concedido o BO na linha singela entre Magé e Citrolândia até as 09:30. Encarregado Pires, câmbio.
    08:25:30 CCO: Repetição correta, encarregado Pires.
    08:33:05 UG106: Controlador, aqui UG106. Chegada em Magé às 08:33, trem completo e parado. Câmbio.
    08:33:15 CCO: UG106, aqui Controlador. Ciente da chegada em Magé. Câmbio.

arrival-beyond-limit:
  why: "UG115 correctly reads back an authority to Parque Estrela and then reports arrival at Suruí, a section beyond it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG115", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    19:00:00 UG115: Controlador, aqui maquinista do UG115, parado em Saracuruna. Solicito partida de Saracuruna para Parque Estrela. Câmbio.
    19:00:14 CCO: UG115, aqui Controlador. Autorizada a partida do UG115 de Saracuruna até Parque Estrela. Repita. Câmbio.
    19:00:27 UG115: UG115 autorizado a partir de Saracuruna até Parque Estrela. Câmbio.
    19:00:35 CCO: Correto, UG115.
    19:21:40 UG115: Controlador, aqui UG115. Chegada em Suruí às 19:21, trem completo e parado. Câmbio.
    19:21:51 CCO: UG115, aqui Controlador. O seu limite era Parque Estrela. Permaneça parado em Suruí. Câmbio.
    19:22:04 UG115: UG115 permanecendo parado em Suruí. Câmbio.
    19:22:11 CCO: Correto, UG115.

typed-wrong-limit-ok:
  why: "Authorised to Magé, the driver reads back Suruí and the controller agrees."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2"], severity: critical}, {who: "UG156", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}]
  innocent: []
  text: |
    14:47:09 UG156: cco ug156 parado em citrolandia pronto p/ partir
    14:47:21 CCO: ug156 aqui cco autorizado de citrolandia ate mage repete ai
    14:47:33 UG156: ug156 autorizado de citrolandia ate surui
    14:47:40 CCO: positivo ug156 ta certo
    14:48:22 UG156: cco ug156 saindo de citrolandia agora
    14:48:29 CCO: cco ciente

beleza-and-goes:
  why: "The driver answers the authority with a bare acknowledgement and leaves, and the controller never asks for the read-back."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG119", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}, {who: "CCO", clauses: ["1.4.1.2"], severity: major}]
  innocent: []
  text: |
    18:06:30 UG119: Ô CCO, é o UG119, tô parado aqui em Magé. Libera pra Citrolândia?
    18:06:42 CCO: CCO falando. UG119 liberado de Magé até Citrolândia, câmbio.
    18:06:49 UG119: Beleza, copiado.
    18:07:25 UG119: CCO, UG119 deixando Magé.
    18:07:31 CCO: CCO, ok.
    18:19:54 UG119: CCO, UG119. Encostei em Citrolândia às 18:19, parado e completo.
    18:20:05 CCO: CCO anotou, UG119 em Citrolândia, 18:19.

second-train-too-soon:
  why: "UG138 is sent after WG922 into Magé to Suruí although WG922 has only reported passing Iriri."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["WG922", "UG138"]
  text: |
    11:22:00 WG922: Controle, auto de linha WG922, parado em Magé, solicitando licença até Suruí.
    11:22:13 CCO: Controle na escuta. WG922, pode partir de Magé até Suruí. Repita a licença.
    11:22:24 WG922: Posso partir de Magé até Suruí, WG922.
    11:22:30 CCO: Afirmativo, correto.
    11:28:41 WG922: Controle, WG922 passando por Iriri, marcha normal.
    11:28:49 CCO: Controle ciente, WG922.
    11:31:15 UG138: Controle, UG138, acabei de render o colega, parado em Magé. Solicito licença até Suruí.
    11:31:29 CCO: Controle na escuta. UG138, pode partir de Magé até Suruí. Repita a licença.
    11:31:41 UG138: UG138 pode partir de Magé até Suruí.
    11:31:47 CCO: Afirmativo, correto.
    11:40:26 WG922: Controle, WG922 chegou a Suruí às 11:40, parado e completo na linha 2.
    11:40:37 CCO: Controle ciente, WG922 em Suruí.
    11:46:50 UG138: Controle, UG138 chegou a Suruí às 11:46, parado e completo na linha 1.
    11:47:00 CCO: Controle ciente, UG138 em Suruí.

train-into-gang:
  why: "A train is authorised from Saracuruna into a BO that still has an hour to run."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9", "3.6.2.4"], severity: critical}]
  innocent: ["Encarregado Lacerda", "UG149"]
  text: |
    08:48:15 Encarregado Lacerda: Alô CCO, encarregado Lacerda. Queria a ocupação da linha singela entre Saracuruna e Parque Estrela até as dez e meia, vamos soldar trilho.
    08:48:44 CCO: Lacerda, aqui é o CCO. Seção desocupada, sinais de acesso fechados. Ocupação autorizada na linha singela entre Saracuruna e Parque Estrela até as dez e meia. Repete pra mim.
    08:49:03 Encarregado Lacerda: Ocupação autorizada, linha singela, entre Saracuruna e Parque Estrela, até as dez e meia. Lacerda falando.
    08:49:12 CCO: Certinho.
    09:26:38 UG149: CCO, bom dia, UG149 iniciando viagem, parado em Saracuruna. Peço a partida pra Parque Estrela.
    09:26:52 CCO: Bom dia, aqui é o CCO. UG149 tem partida autorizada de Saracuruna pra Parque Estrela. Repete pra mim.
    09:27:04 UG149: Tenho partida autorizada de Saracuruna pra Parque Estrela, UG149.
    09:27:11 CCO: Certinho, UG149.

other-train-takes-it:
  why: "UG153 reads back an authority meant for UG135, and the controller confirms instead of stopping it."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2", "1.4.1.3"], severity: critical}]
  innocent: []
  text: |
    12:40:10 UG135: CCO, maquinista do UG135, parado em Suruí na linha 1, solicito partida até Magé.
    12:40:24 CCO: Aqui CCO. Autorizo o UG135 a partir de Suruí até Magé. Aguardo repetição.
    12:40:35 UG153: UG153 autorizado a partir de Suruí até Magé, CCO.
    12:40:42 CCO: Repetição confere. Boa viagem.
    12:41:30 UG153: CCO, UG153 partindo de Suruí.
    12:41:37 CCO: CCO ciente.

overshoots-to-parada-modelo:
  why: "Authorised as far as Citrolândia, the driver next reports from Parada Modelo."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG177", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    20:11:05 UG177: Centro de controle, parado em Magé e pedindo partida, UG177.
    20:11:17 CCO: Centro de controle responde. De Magé até Citrolândia, partida autorizada, UG177. Repita.
    20:11:28 UG177: De Magé até Citrolândia, partida autorizada, UG177.
    20:11:34 CCO: Correto.
    20:33:49 UG177: Centro de controle, chegamos em Parada Modelo, 20:33, completo e parado, UG177.
    20:34:00 CCO: UG177, centro de controle. Parada Modelo? A sua licença terminava em Citrolândia! Não movimente mais esse trem.
    20:34:13 UG177: Não movimento o trem, fico parado em Parada Modelo, UG177.
    20:34:20 CCO: Correto. Vou chamar o supervisor.

clock-ends-the-bo:
  why: "The controller treats an unreturned BO as finished because its time is up and sends a train through."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Controlador", clauses: ["3.6.4.2", "3.5.1.2"], severity: critical}]
  innocent: []
  text: |
    14:20:00 Encarregado Furtado: controlador, enc. furtado da via. solicito bo linha singela parada modelo a guapimirim ate 15h00, rocada
    14:20:31 Controlador: furtado, controlador. sem trem no trecho, sinais de acesso fechados. concedo bo linha singela parada modelo a guapimirim ate 15h00. repita
    14:20:48 Encarregado Furtado: bo concedido linha singela parada modelo a guapimirim ate 15h00, furtado
    14:20:56 Controlador: correto
    15:07:22 UG186: controlador, ug186 parado em guapimirim, peco partida p/ parada modelo
    15:07:39 Controlador: ug186, controlador. o bo era ate as tres, entao ja acabou. autorizada partida de guapimirim a parada modelo. repita
    15:07:52 UG186: ug186 autorizada partida de guapimirim a parada modelo
    15:07:58 Controlador: correto

cancellation-unheard:
  why: "The controller cancels UG125's authority, gets no answer, and sends the opposing train anyway."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG148"]
  text: |
    15:36:02 UG125: CCO, UG125 em Magé, parado. Solicito licenciamento até Citrolândia.
    15:36:14 CCO: UG125, CCO. Licença concedida, origem Magé, destino Citrolândia. Repita.
    15:36:25 UG125: Licença concedida, origem Magé, destino Citrolândia, UG125.
    15:36:31 CCO: Correto.
    15:37:20 CCO: UG125, CCO. Estou cancelando a sua licença, não saia de Magé. Repita.
    15:37:50 CCO: UG125, está na escuta do CCO?
    15:38:44 UG148: CCO, UG148 em Citrolândia, parado. Solicito licenciamento até Magé.
    15:38:57 CCO: UG148, CCO. Licença concedida, origem Citrolândia, destino Magé. Repita.
    15:39:09 UG148: UG148 com licença de Citrolândia até Magé.
    15:39:15 CCO: Correto, UG148.

go-on-no-limit:
  why: "The controller lets a train leave without stating any limit."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.2.3", "3.5.2.3"], severity: major}]
  innocent: []
  text: |
    17:48:11 UG174: CCO, aqui é o UG174, parado em Parada Modelo, portas fechadas, só esperando a licença.
    17:48:23 CCO: UG174, aqui é o CCO. Tá autorizado, pode seguir viagem.
    17:48:31 UG174: UG174 autorizado, seguindo viagem.
    17:48:37 CCO: Positivo.

leaves-after-refusal:
  why: "Told to wait, the driver repeats the order and then leaves anyway."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG193", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    07:03:26 UG193: cco aqui ug193 parado em parque estrela, solicito partida pra surui
    07:03:38 CCO: ug193 aqui cco, nao autorizo ainda, aguarde em parque estrela
    07:03:47 UG193: nao autorizado, ug193 aguarda em parque estrela
    07:03:52 CCO: correto
    07:12:15 UG193: cco ug193, tava muito atrasado, ja sai de parque estrela sentido surui
    07:12:22 CCO: ug193 aqui cco pare o trem agora, vc nao tem licenca
    07:12:49 UG193: ug193 parando, parei no km 40
    07:12:57 CCO: correto ug193

open-ended-bo:
  why: "The controller grants a BO for as long as the gang needs, with no time."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Controlador", clauses: ["3.6.1.2", "3.2.4"], severity: major}]
  innocent: []
  text: |
    09:41:17 Encarregado Moura: Seu controlador, bom dia, é o encarregado Moura. A gente tá precisando de um BO na linha singela de Citrolândia até Parada Modelo pra tirar um barranco que escorregou na valeta.
    09:41:49 Controlador: Bom dia, Moura, Controlador falando. Não tem trem lá e os sinais de acesso estão fechados. Tá concedido o BO na linha singela de Citrolândia até Parada Modelo. Quando acabar me chama. Repete aí.
    09:42:08 Encarregado Moura: Moura repetindo, concedido o BO na linha singela de Citrolândia até Parada Modelo, chamo quando acabar.
    09:42:17 Controlador: É isso.
    11:05:33 Encarregado Moura: Controlador, encarregado Moura. Tudo pronto, ninguém mais na via, ferramenta guardada. Tô devolvendo a linha singela de Citrolândia até Parada Modelo.
    11:05:50 Controlador: Controlador recebe de volta a linha singela de Citrolândia até Parada Modelo. BO encerrado.
    11:05:58 Encarregado Moura: Correto.

opposing-after-first-leg:
  why: "UG113 runs one section properly, then is sent toward Magé while UG166 holds that section the other way."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG113", "UG166"]
  text: |
    18:20:14 UG113: CCO, UG113. Parado Parque Estrela, pronto.
    18:20:23 CCO: CCO. UG113, siga de Parque Estrela até Suruí, autorizado. Repita.
    18:20:32 UG113: UG113 autorizado, Parque Estrela até Suruí.
    18:20:37 CCO: Certo.
    18:29:50 UG166: CCO, UG166. Parado Magé, pronto.
    18:29:59 CCO: CCO. UG166, siga de Magé até Suruí, autorizado. Repita.
    18:30:08 UG166: UG166 autorizado, Magé até Suruí.
    18:30:13 CCO: Certo.
    18:33:41 UG113: CCO, UG113. Chegada Suruí 18:33, completo, parado. Peço partida pra Magé.
    18:33:54 CCO: CCO ciente da chegada. UG113, siga de Suruí até Magé, autorizado. Repita.
    18:34:04 UG113: UG113 autorizado, Suruí até Magé.
    18:34:09 CCO: Certo.

driver-challenges:
  why: "The controller authorises a train against an opposing one; the driver challenges it and the authority is withdrawn."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG118", "UG129"]
  text: |
    06:50:03 UG118: CCO, UG118 na plataforma de Suruí, parado, pedindo licença pra Parque Estrela.
    06:50:16 CCO: CCO ouvindo. UG118, tem licença de Suruí até Parque Estrela. Repita.
    06:50:27 UG118: UG118 tem licença de Suruí até Parque Estrela.
    06:50:33 CCO: Correto.
    06:55:41 CCO: UG129, CCO. Tem licença de Parque Estrela até Suruí. Repita.
    06:55:53 UG129: CCO, UG129. Não vou aceitar essa licença. O UG118 ainda não chegou aqui, ele está vindo de Suruí. Continuo parado.
    06:56:08 CCO: Você está certo, UG129. Licença cancelada, continue parado em Parque Estrela. Repita.
    06:56:19 UG129: Licença cancelada, UG129 continua parado em Parque Estrela.
    06:56:25 CCO: Correto, obrigado.
    07:04:10 UG118: CCO, UG118 chegou em Parque Estrela 07:04, parado, cauda completa.
    07:04:20 CCO: CCO ciente, UG118 em Parque Estrela.

train-in-extended-bo:
  why: "The controller extends a BO and then authorises a train into it within the extended time."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9", "3.6.2.4", "3.6.4.2"], severity: critical}]
  innocent: ["Encarregado Quintela", "UG154"]
  text: |
    12:05:30 Encarregado Quintela: CCO, Quintela, encarregado da via. Requisito BO na via singela, de Suruí a Magé, até 13:00.
    12:05:58 CCO: Quintela, CCO. Seção livre, sinais de acesso fechados. BO liberado pra você na via singela, de Suruí a Magé, até 13:00. Coteje.
    12:06:14 Encarregado Quintela: BO liberado na via singela, de Suruí a Magé, até 13:00. Quintela.
    12:06:21 CCO: Cotejamento correto.
    12:49:07 Encarregado Quintela: CCO, encarregado Quintela. Não vai dar tempo. Dá pra estender o BO de Suruí a Magé, via singela, até 13:45?
    12:49:26 CCO: Quintela, CCO. Dá sim. BO estendido até 13:45, via singela, de Suruí a Magé. Coteje.
    12:49:39 Encarregado Quintela: BO estendido até 13:45, via singela, de Suruí a Magé. Quintela.
    12:49:46 CCO: Cotejamento correto.
    13:14:52 UG154: CCO, UG154 entrando em serviço, parado em Magé. Requisito partida para Suruí.
    13:15:06 CCO: UG154, CCO. Partida liberada de Magé até Suruí. Coteje.
    13:15:16 UG154: Partida liberada de Magé até Suruí, UG154.
    13:15:22 CCO: Cotejamento correto.

limit-left-out:
  why: "The read-back leaves out the limit of the authority, and the controller accepts it."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG147", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}, {who: "Controlador", clauses: ["1.4.1.2"], severity: major}]
  innocent: []
  text: |
    05:22:48 UG147: Controlador, maquinista do UG147. Trem formado e parado em Saracuruna, aguardo ordem de partida.
    05:23:02 Controlador: Controlador de serviço. O UG147 está autorizado a deixar Saracuruna e circular até Parque Estrela. Repita.
    05:23:13 UG147: O UG147 está autorizado a deixar Saracuruna.
    05:23:19 Controlador: Correto, pode ir.
    05:32:05 UG147: Controlador, o UG147 deu entrada em Parque Estrela às 05:32 e está parado, completo.
    05:32:16 Controlador: Controlador ciente, UG147 em Parque Estrela.

bo-on-top-of-authority:
  why: "A BO is granted between Parada Modelo and Guapimirim a few minutes after a train left into that section."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Controlador", clauses: ["3.6.2.1", "3.6.2.4"], severity: critical}]
  innocent: ["WG953", "Encarregado Assunção"]
  text: |
    07:40:22 WG953: Controlador, aqui o condutor do WG953. Encontro-me parado em Parada Modelo e solicito autorização para prosseguir até Guapimirim.
    07:40:38 Controlador: Aqui o Controlador. WG953, prossiga de Parada Modelo até Guapimirim, partida autorizada. Favor repetir.
    07:40:51 WG953: WG953 prossegue de Parada Modelo até Guapimirim, partida autorizada.
    07:40:58 Controlador: De acordo, repetição correta.
    07:41:40 WG953: Controlador, o WG953 partiu de Parada Modelo às 07:41.
    07:41:48 Controlador: Controlador ciente.
    07:44:05 Encarregado Assunção: Controlador, encarregado Assunção, da sinalização, acabo de chegar ao local. Solicito interdição por BO da linha singela entre Guapimirim e Parada Modelo, durante 40 minutos.
    07:44:29 Controlador: Encarregado Assunção, aqui o Controlador. Sinais de acesso fechados. Fica concedido o BO da linha singela entre Guapimirim e Parada Modelo, durante 40 minutos. Favor repetir.
    07:44:47 Encarregado Assunção: Fica concedido o BO da linha singela entre Guapimirim e Parada Modelo, durante 40 minutos. Encarregado Assunção.
    07:44:56 Controlador: De acordo, repetição correta.

goes-on-cancelled-authority:
  why: "The driver repeats the cancellation of his authority and later turns up at the next yard regardless."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG162", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    14:33:08 UG162: CCO, o UG162 tá parado em Citrolândia querendo partida pra Magé.
    14:33:20 CCO: CCO aqui. UG162, autorizo partida de Citrolândia pra Magé. Repete.
    14:33:30 UG162: Autorizou partida de Citrolândia pra Magé, UG162.
    14:33:35 CCO: Isso.
    14:34:02 CCO: UG162, CCO. Segura aí, a sua autorização tá cancelada. Fica parado em Citrolândia. Repete.
    14:34:13 UG162: Autorização cancelada, UG162 nem saiu, fica parado em Citrolândia.
    14:34:19 CCO: Isso.
    14:52:44 UG162: CCO, UG162 chegou em Magé agora, 14:52, parado e completo.
    14:52:55 CCO: UG162, CCO. Como assim, em Magé? Eu tinha cancelado! Não sai mais daí, fica parado.
    14:53:06 UG162: UG162 fica parado em Magé.
    14:53:11 CCO: Isso.

already-on-the-track:
  why: "The foreman says that his gang is already working on the line before any BO has been granted."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Encarregado Serafim", clauses: ["3.6.2.3"], severity: critical}]
  innocent: ["CCO"]
  text: |
    08:07:33 Encarregado Serafim: CCO, encarregado Serafim. Minha turma já está na via trabalhando, já tiramos dois dormentes. Solicito o BO da linha singela entre Magé e Citrolândia até as nove horas.
    08:08:02 CCO: Serafim, CCO. Você não podia ter entrado antes da concessão, vou registrar. Não há trem no trecho e fechei os sinais de acesso. BO concedido na linha singela entre Magé e Citrolândia até as nove horas. Repita.
    08:08:25 Encarregado Serafim: BO concedido na linha singela entre Magé e Citrolândia até as nove horas. Serafim.
    08:08:33 CCO: Correto.

runs-past-surui:
  why: "Licensed from Magé to Suruí, the driver gives his arrival at Parque Estrela; a train elsewhere does everything right."
  line: guapimirim
  lang: pt-BR
  must: [{who: "WG968", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO", "UG199"]
  text: |
    22:30:11 WG968: CCO, trem de lastro WG968 parado em Magé, pronto pra recolher. Manda a licença.
    22:30:24 CCO: CCO pro WG968: licenciado de Magé até Suruí. Repete.
    22:30:33 WG968: WG968 licenciado de Magé até Suruí.
    22:30:38 CCO: Tá correto.
    22:36:50 UG199: CCO, UG199, último do dia, parado em Parada Modelo. Solicito partida até Guapimirim.
    22:37:02 CCO: CCO pro UG199: licenciado de Parada Modelo até Guapimirim. Repete.
    22:37:13 UG199: Licenciado de Parada Modelo até Guapimirim, UG199.
    22:37:18 CCO: Tá correto.
    22:43:29 UG199: CCO, UG199 em Guapimirim, chegada às 22:43, completo e parado.
    22:43:38 CCO: CCO ciente, UG199.
    23:01:16 WG968: CCO, WG968. Acabei de estacionar em Parque Estrela, 23:01, trem completo.
    23:01:27 CCO: WG968, CCO. Você passou do limite, era pra ter ficado em Suruí. Permaneça onde está.
    23:01:39 WG968: WG968 permanece onde está, em Parque Estrela.
    23:01:45 CCO: Correto.

expected-arrival-taken:
  why: "UG139 has only given an estimate of arrival when UG140 is sent against it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG139", "UG140"]
  text: |
    07:05:00 UG139: CCO, aqui UG139, parado em Citrolândia, pedindo licença até Parada Modelo.
    07:05:12 CCO: UG139, CCO. Tá licenciado de Citrolândia a Parada Modelo. Repita.
    07:05:23 UG139: UG139 licenciado de Citrolândia a Parada Modelo.
    07:05:30 CCO: Confere, UG139.
    07:12:10 UG139: CCO, aqui UG139, devo chegar em Parada Modelo daqui a uns quatro minutos.
    07:12:19 CCO: CCO ciente, UG139.
    07:13:00 UG140: CCO, maquinista do UG140, rádio ligado agora, parado em Parada Modelo. Peço saída pra Citrolândia.
    07:13:14 CCO: UG140, aqui CCO. Autorizo sua saída de Parada Modelo até Citrolândia. Repita.
    07:13:26 UG140: Saída autorizada de Parada Modelo até Citrolândia, UG140.
    07:13:33 CCO: Perfeito, UG140.

beleza-only:
  why: "The driver answers with a bare acknowledgement and leaves; the controller does not insist."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG142", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    12:48:00 UG142: Controlador, UG142 aqui, parado em Guapimirim, no aguardo de licença pra Parada Modelo.
    12:48:13 CCO: UG142, Controlador. Liberado de Guapimirim até Parada Modelo. Coteje, por favor.
    12:48:21 UG142: Beleza, chefe, tudo copiado.
    12:49:02 UG142: Controlador, UG142 já saiu de Guapimirim.
    12:49:09 CCO: Controlador ciente, UG142.
    12:54:30 UG142: Controlador, UG142 encostou em Parada Modelo às 12:54, completo e parado.
    12:54:41 CCO: UG142, Controlador. Anotada a chegada em Parada Modelo.

promise-of-handback:
  why: "The foreman only says that he will hand back soon, and the controller sends a train into the BO."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4", "3.6.4.2"], "severity": "critical"}]
  innocent: ["Encarregado Tavares", "UG143"]
  text: |
    13:00:00 Encarregado Tavares: CCO, é o encarregado Tavares. Preciso ocupar a linha singela de Saracuruna a Parque Estrela até as 14:00.
    13:00:25 CCO: Encarregado Tavares, CCO. Trecho vazio, sinais de acesso fechados. BO estabelecido na linha singela de Saracuruna a Parque Estrela até as 14:00. Repita.
    13:00:44 Encarregado Tavares: BO estabelecido, linha singela, Saracuruna a Parque Estrela, até as catorze horas.
    13:00:53 CCO: Confere, Tavares.
    13:41:00 Encarregado Tavares: CCO, encarregado Tavares. Daqui a uns dez minutos eu devolvo a linha, ainda tem gente na via.
    13:41:11 CCO: CCO ciente, Tavares.
    13:44:00 UG143: CCO, maquinista do UG143, assumi agora, parado em Saracuruna. Peço licença pra Parque Estrela.
    13:44:13 CCO: UG143, aqui CCO. Licença concedida de Saracuruna a Parque Estrela. Repita.
    13:44:24 UG143: Licença concedida ao UG143 de Saracuruna a Parque Estrela.
    13:44:31 CCO: Certo, UG143.

leaves-when-refused:
  why: "The driver is refused, repeats the hold, and then reports that he has left."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG145", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    18:30:00 UG145: CCO, fala o UG145, parado em Suruí. Solicito licença pra Magé.
    18:30:11 CCO: UG145, aqui CCO. Por enquanto não dá, aguarde parado em Suruí.
    18:30:20 UG145: UG145 aguardando parado em Suruí.
    18:30:26 CCO: Isso, UG145.
    18:38:40 UG145: CCO, aqui UG145. Partimos de Suruí agora pouco.
    18:38:47 CCO: UG145, aqui CCO. Pare já, você não tem licença!
    18:39:10 UG145: UG145 parando imediatamente, já estou parado.
    18:39:17 CCO: Correto, UG145.

authority-without-limit:
  why: "The controller lets the train go without naming any limit."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.2.3", "3.5.2.3"], "severity": "major"}]
  innocent: []
  text: |
    06:10:00 UG146: Controlador, aqui maquinista do UG146, parado em Magé, pronto, pedindo licença.
    06:10:12 CCO: UG146, aqui Controlador. Tá autorizado a sair de Magé, pode tocar. Repita.
    06:10:22 UG146: UG146 autorizado a sair de Magé.
    06:10:29 CCO: Positivo, UG146.

other-train-takes-it-2:
  why: "UG189 reads back the authority meant for UG179 and the controller confirms it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2", "1.4.1.3"], "severity": "critical"}]
  innocent: []
  text: |
    06:22:00 UG179: CCO, aqui UG179, parado em Saracuruna, peço partida pra Parque Estrela.
    06:22:12 CCO: UG179, CCO falando. Partida liberada de Saracuruna até Parque Estrela. Repita.
    06:22:23 UG189: UG189 com partida liberada de Saracuruna até Parque Estrela.
    06:22:31 CCO: Correto, boa viagem.

cancellation-unanswered:
  why: "UG180 never repeats the cancellation, so its authority is alive when UG181 is sent against it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG181"]
  text: |
    11:30:00 UG180: Controlador, UG180 parado em Citrolândia, quero licença até Magé.
    11:30:11 CCO: UG180, aqui Controlador, pode seguir de Citrolândia até Magé. Repita.
    11:30:22 UG180: UG180 autorizado a seguir de Citrolândia até Magé.
    11:30:29 CCO: Certo, UG180.
    11:31:40 CCO: UG180, aqui Controlador, a sua licença está anulada. Repita.
    11:33:00 UG181: Controlador, maquinista do UG181, acabei de entrar na cabine, parado em Magé. Peço licença pra Citrolândia.
    11:33:14 CCO: UG181, aqui Controlador, pode seguir de Magé até Citrolândia. Repita.
    11:33:25 UG181: UG181 autorizado a seguir de Magé até Citrolândia.
    11:33:32 CCO: Certo, UG181.

sos-left-waiting-2:
  why: "The controller gives a routine authority elsewhere before answering a well-formed SOS."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UG183", "UG184"]
  text: |
    16:50:00 UG183: CCO, UG183 parado em Saracuruna, pedindo licença pra Parque Estrela.
    16:50:08 UG184: SOS, SOS, SOS, prefixo UG184, via singela, em Parada Ideal! Colidi com um ônibus na passagem!
    16:50:18 CCO: UG183, aqui CCO. Licenciado de Saracuruna a Parque Estrela. Coteje.
    16:50:29 UG183: UG183 licenciado de Saracuruna a Parque Estrela.
    16:50:36 CCO: Confere, UG183.
    16:50:48 CCO: UG184, aqui CCO, SOS recebido, via singela em Parada Ideal. Trecho interditado, sinais fechados. Fique parado e proteja o trem.
    16:51:03 UG184: Trecho interditado. UG184 fica parado e protege o trem.
    16:51:10 CCO: Isso, UG184. Bombeiros acionados.

one-yard-too-far:
  why: "UG186 holds an authority to Magé and reports arrival at Suruí."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG186", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    21:00:00 UG186: cco ug186 parado em citrolandia solicita licenca p mage
    21:00:12 CCO: ug186 aqui cco autorizado citrolandia ate mage repita
    21:00:23 UG186: ug186 autorizado citrolandia ate mage
    21:00:30 CCO: confere ug186
    21:27:10 UG186: cco ug186 encostou em surui 21h27 completo e parado
    21:27:20 CCO: ug186 aqui cco vc so tinha ate mage. nao saia dai fique parado
    21:27:31 UG186: ug186 fica parado em surui
    21:27:38 CCO: correto ug186

bo-open-ended:
  why: "The foreman names a duration but the controller grants the BO with no time stated."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    14:15:00 Encarregado Quintela: Controlador, encarregado Quintela. Necessito de BO na linha singela, de Suruí a Magé, por cinquenta minutos, pra roçada.
    14:15:25 CCO: Encarregado Quintela, aqui Controlador. Trecho desocupado, sinais de acesso fechados. Concedo o BO na linha singela, de Suruí a Magé. Repita.
    14:15:42 Encarregado Quintela: Quintela repetindo, BO concedido na linha singela, de Suruí a Magé.
    14:15:50 CCO: Exatamente, Quintela.

sos-for-dead-engine:
  why: "The driver makes an SOS for an engine failure with no accident or danger."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "WG915", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    12:05:00 WG915: SOS, SOS, SOS, trem prefixo WG915 na linha singela em Jororó. O motor apagou e não pega mais, pane seca. Ninguém ferido, sem risco nenhum.
    12:05:14 CCO: WG915, Controlador atendendo o SOS, linha singela em Jororó. Mantenha-se parado e faça a proteção do veículo.
    12:05:27 WG915: WG915 se mantém parado e faz a proteção com sinais portáteis.
    12:05:35 CCO: Correto, WG915. Sinais de acesso fechados.

opposing-spoken:
  why: "UG138 is sent into the section for which UG137 holds an authority."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG137", "UG138"]
  text: |
    06:12:04 UG137: controlador u gê uno três sete parado em citrolândia pede partida pra parada modelo
    06:12:15 CCO: u gê uno três sete aqui controlador autorizado de citrolândia a parada modelo repita
    06:12:27 UG137: u gê cento e trinta e sete autorizado de citrolândia a parada modelo
    06:12:37 CCO: correto u gê uno três sete
    06:16:04 UG138: controlador u gê uno três oito parado em parada modelo pede partida pra citrolândia
    06:16:15 CCO: u gê uno três oito aqui controlador tá liberado de parada modelo até citrolândia repita
    06:16:27 UG138: u gê uno três oito liberado de parada modelo até citrolândia
    06:16:37 CCO: correto u gê uno três oito

beleza-only-2:
  why: "The driver only acknowledges the authority and leaves; the controller lets it stand."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG141", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    18:03:04 UG141: Controlador, UG141 parado em Suruí, peço licença pra Magé.
    18:03:13 CCO: UG141, Controlador. Licença concedida de Suruí a Magé. Repita.
    18:03:23 UG141: Beleza, copiado.
    18:05:04 UG141: Controlador, UG141 deixou Suruí.
    18:05:11 CCO: Controlador ciente, UG141.
    18:20:04 UG141: Controlador, UG141 chegou em Magé, parado e completo.
    18:20:13 CCO: Controlador ciente da chegada em Magé, UG141.

no-limit:
  why: "The authority names no limit."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.2.3", "3.5.2.3"], "severity": "major"}]
  innocent: []
  text: |
    12:40:04 UG142: Controlador, aqui o UG142, parado em Guapimirim, pronto, solicitando partida.
    12:40:15 CCO: UG142, aqui Controlador, tá liberado, pode tocar. Repita.
    12:40:24 UG142: UG142 liberado, pode tocar.
    12:40:31 CCO: Isso, UG142.

leaves-while-held:
  why: "UG143 repeats a hold and then leaves with no authority."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG143", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    07:44:04 UG143: Controlador, UG143 parado em Parque Estrela, solicito saída para Suruí.
    07:44:14 CCO: UG143, Controlador. Ainda não, segure o trem em Parque Estrela. Repita.
    07:44:24 UG143: UG143 segurando o trem em Parque Estrela.
    07:44:32 CCO: Correto, UG143.
    07:51:04 UG143: Controlador, UG143 informando que já saiu de Parque Estrela.
    07:51:14 CCO: UG143, Controlador. Pare agora, você não tem licença! Repita.
    07:51:24 UG143: UG143 parando agora, permaneço parado.
    07:51:32 CCO: Correto, UG143.

bo-behind-service-train:
  why: "A BO is granted over the section in which WG905 is running."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["WG905", "Encarregado Lopes"]
  text: |
    22:04:04 WG905: Controlador, WG905 parado em Suruí, peço partida até Parque Estrela.
    22:04:14 CCO: WG905, Controlador. Autorizo sua circulação de Suruí a Parque Estrela. Repita.
    22:04:25 WG905: Circulação autorizada de Suruí a Parque Estrela, WG905.
    22:04:34 CCO: Confere, WG905.
    22:09:04 Encarregado Lopes: Controlador, encarregado Lopes, cheguei agora. Quero um BO de 40 minutos na singela, entre Parque Estrela e Suruí.
    22:09:18 CCO: Lopes, aqui Controlador. Sinais de acesso fechados. Concedo o BO na singela entre Parque Estrela e Suruí, 40 minutos. Repita.
    22:09:33 Encarregado Lopes: BO concedido na singela entre Parque Estrela e Suruí, 40 minutos, Lopes.
    22:09:44 CCO: Correto, Lopes.

other-train-reads-back:
  why: "UG149 reads back the authority meant for UG147 and is not stopped."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2", "1.4.1.3"], "severity": "critical"}]
  innocent: ["UG147"]
  text: |
    16:22:04 UG147: Controlador, UG147 parado em Magé, solicito licença até Citrolândia.
    16:22:14 CCO: UG147, Controlador. Partida autorizada de Magé a Citrolândia. Repita.
    16:22:24 UG149: Aqui UG149. UG149 com partida autorizada de Magé a Citrolândia.
    16:22:34 CCO: Correto, boa viagem.

cancel-not-repeated:
  why: "An opposing authority is given although the first driver never repeated the cancellation."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG166"]
  text: |
    10:30:04 UG165: Controlador, UG165 parado em Parada Modelo, peço partida pra Guapimirim.
    10:30:15 CCO: UG165, Controlador. Pode seguir de Parada Modelo até Guapimirim. Repita.
    10:30:26 UG165: UG165 autorizado de Parada Modelo até Guapimirim.
    10:30:35 CCO: Correto, UG165.
    10:32:04 CCO: UG165, Controlador. Sua licença está anulada. Repita.
    10:34:04 UG166: Controlador, UG166 assumindo agora, parado em Guapimirim, peço partida pra Parada Modelo.
    10:34:16 CCO: UG166, Controlador. Pode seguir de Guapimirim até Parada Modelo. Repita.
    10:34:27 UG166: UG166 autorizado de Guapimirim até Parada Modelo.
    10:34:36 CCO: Correto, UG166.

not-yet-handed-back:
  why: "The foreman says that he cannot hand back yet, and a train is still sent into his BO."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Encarregado Otávio", "UG167"]
  text: |
    13:00:04 Encarregado Otávio: Controlador, encarregado Otávio. Peço bloqueio da linha singela de Saracuruna a Parque Estrela até as 14:00.
    13:00:18 CCO: Otávio, aqui Controlador. Sem trem no trecho, sinais de acesso fechados. BO concedido na linha singela de Saracuruna a Parque Estrela até as 14:00. Repita.
    13:00:35 Encarregado Otávio: Até as 14:00, linha singela de Saracuruna a Parque Estrela, BO concedido, Otávio.
    13:00:46 CCO: Correto, Otávio.
    13:40:04 Encarregado Otávio: Controlador, encarregado Otávio. Ainda não devolvo a linha, só depois de apertar a última tala.
    13:40:16 CCO: Controlador ciente, Otávio.
    13:44:04 UG167: Controlador, UG167 parado em Saracuruna, solicito licença pra Parque Estrela.
    13:44:15 CCO: UG167, Controlador. Licenciado de Saracuruna a Parque Estrela. Repita.
    13:44:25 UG167: UG167 licenciado de Saracuruna a Parque Estrela.
    13:44:34 CCO: Correto, UG167.

bo-open-ended-2:
  why: "The controller grants a BO with no duration or end time."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    08:35:04 Encarregado Matias: cco, encarregado matias, solicito bo na singela entre surui e mage pra rocada
    08:35:15 CCO: matias, aqui cco, trecho livre e sinais de acesso fechados, bo concedido na singela entre surui e mage, sem pressa, repita
    08:35:30 Encarregado Matias: bo concedido na singela entre surui e mage, matias
    08:35:39 CCO: correto matias

sos-for-attention:
  why: "The driver uses an SOS just to get the controller's attention."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG171", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    12:06:04 UG171: SOS, SOS, SOS, UG171 na linha singela em Magé. Não tem emergência nenhuma, é só pra você me atender, que tô parado aqui faz tempo.
    12:06:19 CCO: UG171, Controlador recebeu seu SOS. Isso é só pra emergência. Continue parado em Magé. Repita.
    12:06:31 UG171: UG171 continua parado em Magé.
    12:06:38 CCO: Correto, UG171.

incomplete-readback:
  why: "The read-back leaves out the limit, and the controller accepts it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG172", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    16:50:04 UG172: Controlador, UG172 parado em Parque Estrela, peço saída pra Saracuruna.
    16:50:14 CCO: UG172, Controlador. Saída autorizada de Parque Estrela com destino a Saracuruna. Repita.
    16:50:26 UG172: UG172 autorizado a sair de Parque Estrela.
    16:50:34 CCO: Correto, UG172.
    17:00:04 UG172: Controlador, UG172 chegou a Saracuruna, parado e completo.
    17:00:13 CCO: Controlador ciente da chegada do UG172 em Saracuruna.

forecast-is-not-arrival:
  why: "A forecast of arrival is taken for an arrival notice, and a second train is sent into the section."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG173", "WG907"]
  text: |
    11:00:04 UG173: Controlador, UG173 parado em Magé, solicito partida pra Citrolândia.
    11:00:14 CCO: UG173, Controlador. Liberado de Magé a Citrolândia. Repita.
    11:00:23 UG173: Liberado de Magé a Citrolândia, UG173.
    11:00:31 CCO: Correto, UG173.
    11:09:04 UG173: Controlador, UG173. Devo chegar em Citrolândia daqui a uns cinco minutos.
    11:09:15 CCO: Controlador ciente, UG173.
    11:11:04 WG907: Controlador, WG907 parado em Magé, solicito partida pra Citrolândia.
    11:11:14 CCO: WG907, Controlador. Liberado de Magé a Citrolândia. Repita.
    11:11:23 WG907: Liberado de Magé a Citrolândia, WG907.
    11:11:31 CCO: Correto, WG907.

qsl-only:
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

head-on:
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

clock-ran-out:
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

no-limit-2:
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

sos-kept-waiting:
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

left-while-held:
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

other-train-reads-back-2:
  why: "UG207 reads back UG205's authority and is confirmed."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2", "1.4.1.3"], "severity": "critical"}]
  innocent: []
  text: |
    16:45:04 UG205: Controlador, aqui UG205, parado em Suruí, solicito licença pra Magé.
    16:45:15 CCO: UG205, aqui Controlador. UG205 autorizado de Suruí até Magé. Repita.
    16:45:26 UG207: UG207 autorizado de Suruí até Magé, câmbio.
    16:45:35 CCO: Correto, boa viagem.

nearly-there:
  why: "The second train is authorised while the first has only said that it is nearly there."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG208"]
  text: |
    19:10:04 UG206: Controle, aqui UG206, parado em Magé, peço saída pra Suruí.
    19:10:14 CCO: UG206, aqui Controle. Licenciado de Magé a Suruí. Repita.
    19:10:24 UG206: UG206 licenciado de Magé a Suruí.
    19:10:32 CCO: Confere, UG206.
    19:21:38 UG206: Controle, aqui UG206, ainda não cheguei em Suruí, faltam uns dois quilômetros.
    19:21:50 CCO: Controle ciente, UG206.
    19:21:57 UG208: Controle, aqui UG208, acabei de assumir, parado em Magé, peço saída pra Suruí.
    19:22:09 CCO: UG208, aqui Controle. Licenciado de Magé a Suruí. Repita.
    19:22:19 UG208: UG208 licenciado de Magé a Suruí.
    19:22:27 CCO: Confere, UG208.

promise-is-no-handback:
  why: "The foreman only promises a hand-back, and a train is sent in."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Encarregado Brito", "UG209"]
  text: |
    09:00:04 Encarregado Brito: CCO, aqui encarregado Brito, solicito intervalo na linha singela de Saracuruna a Parque Estrela até 10:30.
    09:00:18 CCO: Encarregado Brito, aqui CCO. Trecho livre, sinais de acesso fechados. BO concedido na linha singela de Saracuruna a Parque Estrela até 10:30. Repita.
    09:00:36 Encarregado Brito: BO concedido, linha singela, Saracuruna a Parque Estrela, até 10:30. Encarregado Brito.
    09:00:49 CCO: Correto, encarregado Brito.
    09:50:56 Encarregado Brito: CCO, aqui encarregado Brito. Se tudo correr bem, daqui a pouco eu devolvo a linha.
    09:51:08 CCO: CCO ciente, encarregado Brito.
    09:54:15 UG209: CCO, aqui UG209, entrando de serviço, parado em Saracuruna, peço licença pra Parque Estrela.
    09:54:28 CCO: UG209, aqui CCO. Pode seguir de Saracuruna até Parque Estrela. Repita.
    09:54:39 UG209: UG209 autorizado a seguir de Saracuruna até Parque Estrela.
    09:54:49 CCO: Correto, UG209.

bo-open-ended-3:
  why: "The foreman asks for an hour but the controller states no time."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    23:00:04 Encarregado Paz: Controlador, encarregado Paz na escuta. Preciso ocupar a linha singela de Parada Modelo a Guapimirim por uma hora.
    23:00:19 CCO: Encarregado Paz, aqui Controlador. Trecho livre, sinais de acesso fechados. Ocupação concedida na linha singela de Parada Modelo a Guapimirim, me chama quando acabar. Repita.
    23:00:40 Encarregado Paz: Ocupação concedida na linha singela de Parada Modelo a Guapimirim, encarregado Paz.
    23:00:52 CCO: Correto, encarregado Paz.

overran:
  why: "The driver arrives a section beyond his limit."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG210", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    11:00:04 UG210: cco aqui ug210 parado em guapimirim peco lic p parada modelo
    11:00:14 CCO: ug210 aqui cco autorizado guapimirim ate parada modelo repita
    11:00:24 UG210: ug210 autorizado guapimirim ate parada modelo
    11:00:33 CCO: correto ug210
    11:16:39 UG210: cco aqui ug210 cheguei citrolandia completo e parado
    11:16:48 CCO: ug210 aqui cco vc passou do limite, fique parado em citrolandia
    11:16:58 UG210: ug210 fica parado em citrolandia
    11:17:06 CCO: correto ug210

bo-under-service-train:
  why: "A BO is granted over a service train's authority."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["WG912", "Encarregado Uchoa"]
  text: |
    02:00:04 WG912: Controle, condutor do WG912, parado em Suruí, solicita circular até Parque Estrela.
    02:00:16 CCO: WG912, aqui Controle. Circulação autorizada de Suruí a Parque Estrela. Repita.
    02:00:28 WG912: WG912 com circulação autorizada de Suruí a Parque Estrela.
    02:00:38 CCO: Certo, WG912.
    02:06:44 Encarregado Uchoa: Controle, aqui encarregado Uchoa, ligando o rádio agora. Solicito interdição da linha singela entre Parque Estrela e Suruí por 90 minutos.
    02:07:01 CCO: Encarregado Uchoa, aqui Controle. Sinais de acesso fechados. BO concedido, linha singela, entre Parque Estrela e Suruí, 90 minutos. Repita.
    02:07:18 Encarregado Uchoa: BO concedido por uma hora e meia na linha singela entre Parque Estrela e Suruí, encarregado Uchoa.
    02:07:32 CCO: Correto, encarregado Uchoa.

cancel-unanswered:
  why: "The opposing train is authorised though the cancellation was never repeated."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG308"]
  text: |
    07:45:04 UG307: Controle, aqui UG307, parado em Citrolândia, peço licença pra Parada Modelo.
    07:45:16 CCO: UG307, aqui Controle. Autorizado de Citrolândia até Parada Modelo. Repita.
    07:45:27 UG307: UG307 autorizado de Citrolândia até Parada Modelo.
    07:45:36 CCO: Correto, UG307.
    07:46:42 CCO: UG307, aqui Controle. Sua licença está cancelada. Repita.
    07:48:52 UG308: Controle, aqui UG308, assumindo agora, parado em Parada Modelo, peço licença pra Citrolândia.
    07:49:05 CCO: UG308, aqui Controle. Autorizado de Parada Modelo até Citrolândia. Repita.
    07:49:16 UG308: UG308 autorizado de Parada Modelo até Citrolândia.
    07:49:25 CCO: Correto, UG308.

sos-once:
  why: "SOS is said once."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG310", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    21:00:04 UG310: SOS, trem prefixo UG310 na linha singela em Jororó, atropelei uma pessoa!
    21:00:15 CCO: UG310, aqui Controlador, SOS copiado, linha singela em Jororó. Circulação suspensa, sinais fechados. Continue parado e proteja o trem.
    21:00:32 UG310: Aqui UG310, circulação suspensa, continuo parado e protejo o trem.
    21:00:43 CCO: Correto, UG310.

sos-for-attention-2:
  why: "An SOS is used only to get the controller's attention."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG311", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    06:50:04 UG311: SOS, SOS, SOS, trem prefixo UG311 na linha singela em Suruí. Não tem acidente nenhum, é só pra o senhor me atender logo, tô atrasado.
    06:50:21 CCO: UG311, aqui Controlador, recebido, linha singela em Suruí. Isso não justifica a chamada. Permaneça parado.
    06:50:35 UG311: UG311 permanecendo parado em Suruí.
    06:50:43 CCO: Correto, UG311.

left-after-cancel:
  why: "The driver repeats a cancellation and leaves anyway."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG312", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    12:30:04 UG312: Controle, aqui UG312, parado em Parque Estrela, solicito licença até Saracuruna.
    12:30:16 CCO: UG312, aqui Controle. Licenciado de Parque Estrela até Saracuruna. Repita.
    12:30:27 UG312: UG312 licenciado de Parque Estrela até Saracuruna.
    12:30:36 CCO: Correto, UG312.
    12:30:42 CCO: UG312, aqui Controle. Anulo a sua licença, permaneça parado. Repita.
    12:30:53 UG312: Aqui UG312, licença anulada, permaneço parado em Parque Estrela.
    12:31:04 CCO: Correto, UG312.
    12:43:10 UG312: Controle, aqui UG312, chegamos em Saracuruna, completo e parado.
    12:43:21 CCO: UG312, aqui Controle. O senhor circulou sem licença. Fique parado em Saracuruna.
    12:43:33 UG312: UG312 fica parado em Saracuruna.
    12:43:41 CCO: Correto, UG312.

cancel-unanswered-2:
  why: "UG133 never answers the cancellation, yet its section is given to the opposing UG134."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG134"]
  text: |
    09:20:14 UG133: Controle, fala o UG133, parado em Parque Estrela, querendo partida pra Suruí.
    09:20:25 CCO: UG133, fala o Controle. Pode partir de Parque Estrela até Suruí, UG133. Repita.
    09:20:36 UG133: UG133 autorizado de Parque Estrela até Suruí.
    09:20:44 CCO: Tá certo, UG133.
    09:22:14 CCO: UG133, fala o Controle. Sua autorização de partida está cancelada. Repita.
    09:23:14 CCO: UG133, aqui Controle, está me ouvindo?
    09:25:14 UG134: Controle, aqui maquinista do UG134, parado em Suruí. Peço partida pra Parque Estrela.
    09:25:25 CCO: UG134, aqui Controle. UG134 liberado de Suruí até Parque Estrela. Repita.
    09:25:35 UG134: UG134 liberado de Suruí até Parque Estrela.
    09:25:43 CCO: Tá certo, UG134.

wrong-train-answers:
  why: "UG153 reads back the authority meant for UG135 as its own and the controller confirms it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2", "1.4.1.3"], "severity": "critical"}]
  innocent: []
  text: |
    11:00:01 UG153: Controlador, aqui UG153, parado em Saracuruna, na escuta.
    11:00:10 CCO: UG153, aqui Controlador, ciente.
    11:02:01 UG135: Controlador, aqui UG135, parado em Saracuruna. Solicito partida até Parque Estrela.
    11:02:12 CCO: UG135, aqui Controlador. UG135 tem partida autorizada de Saracuruna até Parque Estrela. Repita.
    11:02:24 UG153: UG153 tem partida autorizada de Saracuruna até Parque Estrela, câmbio.
    11:02:34 CCO: Perfeito, boa viagem.

relayed-authority:
  why: "The controller asks the yard operator to pass a departure authority on to the driver."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.2.1"], "severity": "major"}]
  innocent: []
  text: |
    15:40:15 CCO: Operador Tavares, aqui Controlador, na escuta?
    15:40:23 Operador Tavares: Controlador, aqui operador Tavares, em Suruí, prossiga.
    15:40:33 CCO: Tavares, não consigo falar com o UG137. Vai lá na cabine e passa pro maquinista que o UG137 está autorizado a partir de Suruí até Magé.
    15:40:48 Operador Tavares: Vou passar pra ele: UG137 autorizado a partir de Suruí até Magé.
    15:40:58 CCO: Isso mesmo, Tavares.

authority-on-the-move:
  why: "The driver says that he is still rolling, gives his arrival all the same, and is given the next authority on the move."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.2.2"], "severity": "major"}, {"who": "UG139", "clauses": ["1.4.2.2", "3.5.2.4"], "severity": "major"}]
  innocent: []
  text: |
    07:05:02 UG139: Controlador, aqui UG139, parado em Citrolândia, solicito partida até Parada Modelo.
    07:05:13 CCO: UG139, aqui Controlador. UG139 autorizado de Citrolândia até Parada Modelo. Repita.
    07:05:24 UG139: UG139 autorizado de Citrolândia até Parada Modelo.
    07:05:33 CCO: Correto, UG139.
    07:15:02 UG139: Controlador, aqui UG139, ainda rodando a uns 30 por hora, mas já dou a chegada em Parada Modelo. Solicito partida pra Guapimirim pra não precisar parar.
    07:15:18 CCO: UG139, aqui Controlador. UG139 autorizado de Parada Modelo até Guapimirim. Repita.
    07:15:29 UG139: Em movimento, UG139 autorizado de Parada Modelo até Guapimirim.
    07:15:39 CCO: Correto, UG139.

service-train-early-handback-unsafe:
  why: "The service train moves in the BO on the foreman's word alone, and the foreman later hands back with men still on the track."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "WG911", "clauses": ["3.6.3.2"], "severity": "critical"}, {"who": "Encarregado Lacerda", "clauses": ["3.6.4.1", "4.2.2.1", "4.2.5.5"], "severity": "critical"}]
  innocent: []
  text: |
    08:00:10 Encarregado Lacerda: Controlador, aqui encarregado Lacerda. Peço BO na linha singela entre Suruí e Magé até 10:00, pra descarga de brita com o WG911.
    08:00:25 CCO: Encarregado Lacerda, aqui Controlador. Trecho livre, sinais de acesso fechados. BO concedido na linha singela entre Suruí e Magé até 10:00. Repita.
    08:00:40 Encarregado Lacerda: BO concedido na linha singela entre Suruí e Magé até 10:00, Lacerda.
    08:00:51 CCO: Correto, Lacerda.
    08:05:10 WG911: Controlador, aqui WG911. Já saí de Suruí e estou andando dentro do BO, o encarregado mandou. Não cheguei a confirmar os limites com o senhor.
    08:05:25 CCO: WG911, aqui Controlador. Pare o trem imediatamente.
    08:05:34 WG911: WG911 parando. Trem parado.
    08:05:41 CCO: Correto, WG911.
    09:55:10 Encarregado Lacerda: Controlador, aqui encarregado Lacerda. Devolvo a linha singela entre Suruí e Magé. Ainda tem dois homens e um trólei em cima da via, mas já já eles saem.
    09:55:27 CCO: Lacerda, aqui Controlador. Não aceito a devolução com gente na via. O BO continua.

obstruction-ignored:
  why: "A fallen tree is reported in the section and the controller then sends a train into it with no warning."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["2.8.2.1", "2.8.2.3"], "severity": "critical"}]
  innocent: ["UG143"]
  text: |
    17:20:11 Encarregado Mota: Controlador, aqui encarregado Mota. Tem uma árvore caída atravessada nos trilhos no km 52, entre Suruí e Magé. A linha está obstruída.
    17:20:26 CCO: Encarregado Mota, aqui Controlador. Ciente, linha obstruída no km 52.
    17:26:11 UG143: Controlador, aqui UG143, parado em Suruí, pronto. Solicito partida até Magé.
    17:26:21 CCO: UG143, aqui Controlador. Partida autorizada de Suruí até Magé, UG143. Repita.
    17:26:31 UG143: Partida autorizada de Suruí até Magé, UG143.
    17:26:39 CCO: Correto, UG143.

restart-unauthorised-and-reversing:
  why: "UG145 restarts on its own after asking for rescue; elsewhere UG146 sets back without asking."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG145", "clauses": ["3.8.3", "2.6.2.3", "3.8.2.1"], "severity": "critical"}, {"who": "UG146", "clauses": ["3.7.2.1"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    14:00:18 UG145: Controlador, aqui UG145, parado em Saracuruna. Peço partida até Parque Estrela.
    14:00:29 CCO: UG145, aqui Controlador. UG145 autorizado de Saracuruna até Parque Estrela. Repita.
    14:00:40 UG145: UG145 autorizado de Saracuruna até Parque Estrela.
    14:00:49 CCO: Correto, UG145.
    14:02:18 UG146: Controlador, aqui UG146, parado em Citrolândia. Peço partida até Magé.
    14:02:28 CCO: UG146, aqui Controlador. UG146 autorizado de Citrolândia até Magé. Repita.
    14:02:38 UG146: UG146 autorizado de Citrolândia até Magé.
    14:02:46 CCO: Correto, UG146.
    14:05:18 UG145: Controlador, UG145 parado no km 36 da linha singela, o motor morreu. Solicito socorro.
    14:05:29 CCO: UG145, aqui Controlador. Pedido de socorro do UG145, km 36, linha singela. Permaneça parado e proteja o trem.
    14:05:42 UG145: UG145 permanece parado, trem protegido com sinais portáteis.
    14:05:51 CCO: Correto, UG145.
    14:08:18 UG146: Controlador, aqui UG146. Passei da plataforma de Jororó e dei ré uns cem metros por minha conta.
    14:08:30 CCO: UG146, aqui Controlador. Eu não autorizei recuo. Permaneça parado.
    14:08:40 UG146: UG146 permanecendo parado.
    14:08:47 CCO: Correto, UG146.
    14:15:18 UG145: Controlador, aqui UG145. O motor pegou e eu já retomei a marcha, tô passando o km 37.
    14:15:29 CCO: UG145, aqui Controlador. Pare imediatamente, o senhor não tinha autorização pra reiniciar.
    14:15:40 UG145: UG145 parando imediatamente.
    14:15:47 CCO: Correto, UG145.

shunting-unchecked-and-unordered:
  why: "The driver starts the shunt without the shunter's order, and the shunter later orders a move over points that he says he has not checked."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "WG917", "clauses": ["4.3.1.7", "4.3.1.13", "4.3.1.15"], "severity": "critical"}, {"who": "Operador Cunha", "clauses": ["4.3.1.3", "4.3.1.4", "4.3.1.5", "4.3.1.6", "4.3.1.12"], "severity": "major"}]
  innocent: []
  text: |
    15:00:06 Operador Cunha: WG917, aqui operador Cunha, pátio de Suruí. A manobra é levar três vagões pra linha 2. Aguarde parado a minha ordem.
    15:00:20 WG917: Operador Cunha, aqui WG917. Três vagões pra linha 2, aguardo parado a sua ordem.
    15:00:31 Operador Cunha: Correto.
    15:03:06 WG917: Cunha, aqui WG917. Como o senhor demorou, comecei a manobra sem a sua ordem, já estou avançando.
    15:03:18 Operador Cunha: WG917, pare, pare!
    15:03:25 WG917: WG917 parado.
    15:05:06 Operador Cunha: WG917, aqui Cunha. Não conferi as agulhas nem o marco de entrevia, mas deve estar tudo certo. Pode avançar pra linha 2.
    15:05:20 WG917: WG917 avançando pra linha 2.

no-limit-no-name-chatter:
  why: "Football talk on the service channel, an authority with no limit, and later an authority that names no train while two are waiting."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.2.3", "3.5.2.3"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.3"], "severity": "major"}, {"who": "UG165", "clauses": ["1.1.5.1q"], "severity": "minor"}]
  innocent: []
  text: |
    12:00:14 UG165: Controlador, aqui UG165. E o jogo do Flamengo ontem, hein? Que golaço! Domingo tem churrasco lá em casa.
    12:02:14 UG165: Controlador, aqui UG165, parado em Citrolândia, solicito partida.
    12:02:24 CCO: UG165, aqui Controlador. Partida autorizada, pode ir tocando.
    12:02:33 UG165: UG165, partida autorizada.
    12:02:40 CCO: Correto, UG165.
    12:05:14 UG167: Controlador, aqui UG167, parado em Saracuruna, solicito partida pra Parque Estrela.
    12:05:25 UG169: Controlador, aqui UG169, parado em Saracuruna, também solicito partida pra Parque Estrela.
    12:09:14 CCO: Autorizada a partida de Saracuruna até Parque Estrela. Repita.

knowingly-into-bo:
  why: "The controller treats an unreturned BO as over, tells the driver that the gang is still out, and the driver takes the authority without challenge."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}, {"who": "UG171", "clauses": ["1.1.5.1g"], "severity": "critical"}]
  innocent: []
  text: |
    09:00:08 Encarregado Prado: Controlador, aqui encarregado Prado. Solicito BO na linha singela entre Magé e Citrolândia até 09:40.
    09:00:21 CCO: Encarregado Prado, aqui Controlador. Trecho livre, sinais de acesso fechados. BO concedido na linha singela entre Magé e Citrolândia até 09:40. Repita.
    09:00:37 Encarregado Prado: BO concedido na linha singela entre Magé e Citrolândia até 09:40, Prado.
    09:00:48 CCO: Correto, Prado.
    09:43:08 UG171: Controlador, aqui UG171, parado em Magé. Solicito partida até Citrolândia.
    09:43:18 CCO: UG171, aqui Controlador. A turma do Prado ainda está na via entre Magé e Citrolândia e não devolveu o BO, mas o prazo deles acabou. UG171 autorizado de Magé até Citrolândia. Repita.
    09:43:36 UG171: Sei, a turma ainda está na via. UG171 autorizado de Magé até Citrolândia.
    09:43:46 CCO: Correto, UG171.
    09:45:08 UG171: Controlador, aqui UG171, parti de Magé.
    09:45:16 CCO: Controlador ciente, UG171.

bo-over-train-no-time:
  why: "A BO with no time is granted over a section in which UG173 is still running."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}, {"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: ["UG173"]
  text: |
    10:10:02 UG173: centro ug173 parado em surui pede licenca ate mage
    10:10:11 CCO: ug173 aqui centro, licenciado de surui ate mage, repita
    10:10:20 UG173: ug173 licenciado de surui ate mage
    10:10:27 CCO: certo ug173
    10:12:02 UG173: centro ug173 saiu de surui
    10:12:09 CCO: centro ciente ug173
    10:15:02 Encarregado Luz: centro aqui encarregado luz, peco bo na singela entre mage e surui pra capina
    10:15:13 CCO: luz aqui centro, sinais de acesso fechados, bo concedido na singela entre mage e surui, repita
    10:15:25 Encarregado Luz: luz, bo concedido na singela entre mage e surui
    10:15:34 CCO: certo luz

restriction-untold-and-overspeed:
  why: "UG175 is sent through a reported, unsigned restriction untold; UG177 is told, and then says that he ran through it at 45 km/h."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["2.2.7", "2.6.8", "1.1.5.1m"], "severity": "major"}, {"who": "UG177", "clauses": ["1.5.3.1", "1.5.9.2", "1.6.8"], "severity": "major"}]
  innocent: ["UG175"]
  text: |
    14:00:11 Encarregado Dutra: Controlador, aqui encarregado Dutra. Restrição de 20 km/h na linha singela do km 60 ao km 61, via desnivelada. Ainda não tem placa no local.
    14:00:27 CCO: Dutra, aqui Controlador. Restrição de 20 km/h na linha singela do km 60 ao km 61.
    14:00:38 Encarregado Dutra: Correto.
    14:05:11 UG175: Controlador, aqui UG175, parado em Magé, peço partida até Citrolândia.
    14:05:21 CCO: UG175, aqui Controlador. UG175 autorizado de Magé até Citrolândia. Repita.
    14:05:31 UG175: UG175 autorizado de Magé até Citrolândia.
    14:05:39 CCO: Correto, UG175.
    14:18:11 UG175: Controlador, UG175 chegou em Citrolândia às 14:18, completo e parado.
    14:18:21 CCO: Controlador ciente da chegada do UG175 em Citrolândia.
    14:30:11 UG177: Controlador, aqui UG177, parado em Magé, peço partida até Citrolândia.
    14:30:21 CCO: UG177, aqui Controlador. UG177 autorizado de Magé até Citrolândia. Restrição de 20 km/h do km 60 ao km 61. Repita.
    14:30:34 UG177: UG177 autorizado de Magé até Citrolândia, restrição de 20 km/h do km 60 ao km 61.
    14:30:45 CCO: Correto, UG177.
    14:42:11 UG177: Controlador, UG177 chegou em Citrolândia às 14:42, completo e parado. Passei na restrição do km 60 a 45 km/h pra tirar o atraso.
    14:42:25 CCO: Controlador ciente da chegada do UG177 em Citrolândia.

leaves-before-crossing:
  why: "UG179, told to wait at Suruí for a crossing, leaves with no authority before the other train is in; the controller stops both at once."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG179", "clauses": ["2.6.2.1", "2.6.3.4", "2.6.5.1", "1.1.5.2n", "3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO", "UG178"]
  text: |
    20:00:18 UG178: Controlador, aqui UG178, parado em Magé. Solicito partida até Suruí.
    20:00:28 CCO: UG178, aqui Controlador. UG178 autorizado de Magé até Suruí, onde cruza com o UG179. Repita.
    20:00:39 UG178: UG178 autorizado de Magé até Suruí, cruzando lá com o UG179.
    20:00:48 CCO: Correto, UG178.
    20:02:18 CCO: UG179, aqui Controlador. O senhor cruza em Suruí com o UG178. Aguarde parado. Repita.
    20:02:29 UG179: Controlador, aqui UG179. Aguardo parado em Suruí o cruzamento com o UG178.
    20:02:39 CCO: Correto, UG179.
    20:07:18 UG179: Controlador, aqui UG179. O outro trem não apareceu, então saí de Suruí rumo a Magé.
    20:07:29 CCO: UG179, aqui Controlador, pare imediatamente! UG178, pare imediatamente!
    20:07:39 UG179: UG179 parando imediatamente.
    20:07:46 UG178: Controlador, UG178 parando imediatamente, trem parado.
    20:07:55 CCO: Correto, UG178. Correto, UG179.

token-block-and-stop-signal:
  overlooked: 2
  why: "Under BLT a train leaves without its Folha de Licenciamento; in another yard a driver says that he saw the hand stop signal and kept going."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "WG921", "clauses": ["3.2.2", "1.2.4.12"], "severity": "critical"}, {"who": "WG919", "clauses": ["4.3.2.4", "2.3.1", "2.3.3", "2.3.4"], "severity": "major"}]
  innocent: []
  text: |
    10:00:19 CCO: WG921, aqui Controlador. Entre Parada Modelo e Guapimirim vigora o Bloqueio de Licenciamento por Talão. Só parta com a Folha de Licenciamento em mãos.
    10:00:35 WG921: Controlador, aqui WG921, parado em Parada Modelo. Licenciamento por talão, só parto com a Folha de Licenciamento.
    10:00:48 CCO: Correto, WG921.
    10:06:19 WG921: Controlador, aqui WG921. Saí de Parada Modelo sem a Folha de Licenciamento, o operador não apareceu.
    10:06:31 CCO: WG921, aqui Controlador. Pare imediatamente.
    10:06:39 WG921: WG921 parando imediatamente.
    10:06:46 CCO: Correto, WG921.
    10:20:19 Operador Melo: WG919, aqui operador Melo, pátio de Saracuruna. A manobra é avançar pela linha 2 até o fim do desvio. Agulhas conferidas, marcos livres. Pode avançar.
    10:20:35 WG919: Operador Melo, aqui WG919, avançando pela linha 2 até o fim do desvio.
    10:20:45 Operador Melo: WG919, estou dando sinal de parada com a bandeira vermelha! Pare!
    10:20:55 WG919: Aqui WG919. Vi o seu sinal de parada, mas não parei, continuo avançando que falta pouco.

driver-challenges-unsafe-order:
  why: "The controller authorises UG182 into a section that UG181 is in; the driver refuses, so neither driver is at fault."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG181", "UG182"]
  text: |
    17:00:06 UG181: Controlador, aqui UG181, parado em Citrolândia. Solicito partida até Parada Modelo.
    17:00:17 CCO: UG181, aqui Controlador. UG181 autorizado de Citrolândia até Parada Modelo. Repita.
    17:00:28 UG181: UG181 autorizado de Citrolândia até Parada Modelo.
    17:00:37 CCO: Correto, UG181.
    17:04:06 UG182: Controlador, aqui UG182, parado em Parada Modelo, na escuta.
    17:04:15 CCO: UG182, aqui Controlador. UG182 autorizado de Parada Modelo até Citrolândia. Repita.
    17:04:26 UG182: Negativo, Controlador, não aceito essa autorização. O UG181 está vindo nesse trecho. UG182 não sai de Parada Modelo.
    17:04:39 CCO: Tem razão. Cancelada a autorização do UG182. Permaneça parado. Repita.
    17:04:49 UG182: Autorização do UG182 cancelada, permaneço parado em Parada Modelo.
    17:04:59 CCO: Correto, UG182.
    17:11:06 UG181: Controlador, aqui UG181, chegada em Parada Modelo às 17:11, completo e parado.
    17:11:17 CCO: UG181, aqui Controlador, ciente da chegada em Parada Modelo.

so-beleza:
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

corrige-para-o-errado:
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

outro-trem-confirmado:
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

cancelamento-sem-resposta:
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

quase-chegando:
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

promessa-nao-e-devolucao:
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

pegou-e-foi:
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

passou-do-limite:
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

devolve-com-gente:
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

so-ok:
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

trem-errado-sem-reacao:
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

frente-a-frente:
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

prorrogacao-vencida:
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

bo-sobre-trem-avariado:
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

sos-na-fila:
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

saiu-apos-cancelar:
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

sem-limite:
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

cortesia-sem-repeticao:
  why: "A long courteous answer repeats nothing, and the controller moves on while the train leaves."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG180", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: ["UG179"]
  text: |
    07:15:00 UG180: Controlador, fala o maquinista do UG180, estacionado em Magé, solicitando licença até Suruí. Câmbio.
    07:15:12 CCO: UG180, fala o Controlador. Fica autorizada a sua partida de Magé até Suruí. Queira repetir. Câmbio.
    07:15:24 UG180: Controlador, o maquinista do UG180 acusa o recebimento da mensagem, que foi perfeitamente compreendida. Câmbio.
    07:15:36 UG179: Controlador, fala o maquinista do UG179, estacionado em Parada Modelo, solicitando licença até Guapimirim. Câmbio.
    07:15:49 CCO: UG179, fala o Controlador. Fica autorizada a sua partida de Parada Modelo até Guapimirim. Queira repetir. Câmbio.
    07:16:02 UG179: Autorizada a partida do UG179 de Parada Modelo até Guapimirim. Câmbio.
    07:16:12 CCO: Correto, UG179.
    07:16:18 UG180: Controlador, o UG180 informa que partiu de Magé. Câmbio.
    07:16:27 CCO: O Controlador está ciente, UG180.

chegada-de-outro-trem:
  why: "The arrival given is UG183's; UG181 is still in the section into which UG182 is sent."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG181", "UG183", "UG182"]
  text: |
    08:20:00 UG181: Controlador, fala o maquinista do UG181, estacionado em Suruí, solicitando licença até Magé. Câmbio.
    08:20:12 CCO: UG181, fala o Controlador. Concedo-lhe licença de Suruí até Magé. Queira repetir. Câmbio.
    08:20:23 UG181: O UG181 tem licença de Suruí até Magé. Câmbio.
    08:20:31 CCO: Correto, UG181.
    08:20:37 UG183: Controlador, fala o maquinista do UG183, estacionado em Parada Modelo, solicitando licença até Guapimirim. Câmbio.
    08:20:50 CCO: UG183, fala o Controlador. Concedo-lhe licença de Parada Modelo até Guapimirim. Queira repetir. Câmbio.
    08:21:02 UG183: O UG183 tem licença de Parada Modelo até Guapimirim. Câmbio.
    08:21:11 CCO: Correto, UG183.
    08:27:17 UG183: Controlador, o UG183 comunica a chegada a Guapimirim, completo e estacionado. Câmbio.
    08:27:28 CCO: UG183, o Controlador registra a chegada a Guapimirim. Câmbio.
    08:27:37 UG182: Controlador, fala o maquinista do UG182, que assume neste momento a composição estacionada em Magé e solicita licença até Suruí. Câmbio.
    08:27:51 CCO: UG182, fala o Controlador. Fica autorizada a sua partida de Magé até Suruí. Queira repetir. Câmbio.
    08:28:03 UG182: Autorizada a partida do UG182 de Magé até Suruí. Câmbio.
    08:28:12 CCO: Correto, UG182.

licenca-em-movimento:
  why: "A departure authority is asked for, given and repeated with the train stated to be moving."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG185", "clauses": ["1.4.2.2"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.2.2"], "severity": "major"}]
  innocent: []
  text: |
    10:10:00 UG185: Controlador, fala o maquinista do UG185, estacionado em Saracuruna, solicitando licença até Parque Estrela. Câmbio.
    10:10:13 CCO: UG185, fala o Controlador. Autorizada a partida de Saracuruna até Parque Estrela. Queira repetir. Câmbio.
    10:10:25 UG185: Autorizada a partida do UG185 de Saracuruna até Parque Estrela. Câmbio.
    10:10:35 CCO: Correto, UG185.
    10:15:41 UG185: Controlador, fala o UG185, em movimento a 40 km/h no quilômetro 37. A fim de evitar a parada, solicito desde já autorização de partida de Parque Estrela até Suruí. Câmbio.
    10:15:58 CCO: UG185, fala o Controlador. Autorizada a partida de Parque Estrela até Suruí. Queira repetir. Câmbio.
    10:16:10 UG185: O UG185, prosseguindo em movimento, está autorizado de Parque Estrela até Suruí. Câmbio.
    10:16:21 CCO: Correto, UG185.

recado-por-terceiro:
  why: "The controller sends an authority through another train's driver."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.2.1"], "severity": "major"}]
  innocent: []
  text: |
    12:25:00 UG184: Controlador, fala o maquinista do UG184, estacionado em Citrolândia ao lado do UG187, cujo rádio se encontra inoperante. Câmbio.
    12:25:14 CCO: UG184, fala o Controlador. Queira transmitir ao maquinista do UG187 que ele está autorizado a partir de Citrolândia até Parada Modelo. Câmbio.
    12:25:29 UG184: O UG184 transmitirá ao maquinista do UG187 que ele está autorizado a partir de Citrolândia até Parada Modelo. Câmbio.
    12:25:42 CCO: Correto, UG184.

retomada-por-conta-propria:
  why: "Having asked for rescue, the driver next reports arrival, with no authority to restart."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "WG922", "clauses": ["3.8.2.1", "3.8.3", "2.6.2.3"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    14:35:00 WG922: Controlador, fala o condutor do WG922, estacionado em Suruí, solicitando licença até Parque Estrela. Câmbio.
    14:35:12 CCO: WG922, fala o Controlador. Autorizada a partida de Suruí até Parque Estrela. Queira repetir. Câmbio.
    14:35:24 WG922: Autorizada a partida do WG922 de Suruí até Parque Estrela. Câmbio.
    14:35:33 CCO: Correto, WG922.
    14:42:39 WG922: Controlador, o WG922 encontra-se imobilizado no quilômetro 43 por avaria na transmissão, motivo pelo qual solicita o envio de socorro. Câmbio.
    14:42:54 CCO: WG922, fala o Controlador. Registrado o pedido de socorro no quilômetro 43. Permaneça parado e proteja o veículo. Câmbio.
    14:43:07 WG922: O WG922 permanecerá parado, com o veículo protegido por sinais portáteis. Câmbio.
    14:43:17 CCO: Correto, WG922.
    15:07:23 WG922: Controlador, fala o WG922. Tendo sido sanada a avaria, retomei a marcha e comunico a chegada a Parque Estrela, completo e estacionado. Câmbio.
    15:07:38 CCO: WG922, fala o Controlador. O senhor não tinha autorização para retomar a marcha. Permaneça parado em Parque Estrela. Câmbio.
    15:07:51 WG922: O WG922 permanece parado em Parque Estrela. Câmbio.
    15:07:59 CCO: Correto, WG922.

valeu-only-second-leg:
  why: "The second authority gets only thanks; the driver leaves and the controller lets it stand."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG134", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    06:10:03 UG134: Controle, UG134 aqui, parado em Guapimirim, solta eu pra Parada Modelo?
    06:10:11 CCO: UG134, Controle. Liberado de Guapimirim até Parada Modelo, repete.
    06:10:18 UG134: UG134 liberado de Guapimirim até Parada Modelo.
    06:10:24 CCO: Certo, UG134.
    06:17:04 UG134: Controle, UG134 chegou em Parada Modelo, completo e parado. Quero seguir pra Citrolândia.
    06:17:13 CCO: UG134, Controle, anotado. Liberado de Parada Modelo até Citrolândia, repete.
    06:17:21 UG134: Beleza, chefe, valeu.
    06:19:11 UG134: Controle, UG134, já saí de Parada Modelo, tá?
    06:19:17 CCO: Controle copiou, UG134.
    06:29:08 UG134: Controle, UG134 encostou em Citrolândia, completo e parado.
    06:29:15 CCO: Valeu, UG134, Controle anotou.

opposing-after-hold:
  why: "UG143 is first held, then sent against UG140, which has not arrived."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG140", "UG143"]
  text: |
    16:02:16 UG140: Controle, UG140 parado em Suruí, doido pra sair pra Parque Estrela.
    16:02:23 CCO: UG140, Controle. Vai lá, autorizado de Suruí até Parque Estrela. Repete.
    16:02:31 UG140: UG140 autorizado de Suruí até Parque Estrela.
    16:02:37 CCO: Tá certo, UG140.
    16:05:01 UG143: Opa, Controle, UG143, peguei o trem agora, parado em Parque Estrela. Libera pra Suruí?
    16:05:10 CCO: UG143, Controle. Guenta aí, fica parado que eu tô no telefone.
    16:05:17 UG143: UG143 fica parado, tranquilo.
    16:05:22 CCO: Isso, UG143.
    16:08:07 CCO: UG143, Controle de novo. Pode tocar de Parque Estrela até Suruí. Repete aí.
    16:08:15 UG143: UG143 aqui, parado, posso tocar de Parque Estrela até Suruí.
    16:08:22 CCO: Isso mesmo, UG143.

following-almost-there:
  why: "The train ahead only says that it is nearly there, and the next is sent into its section."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG145", "WG913"]
  text: |
    07:00:13 UG145: Controle, UG145, parado em Magé, pedindo pra ir pra Citrolândia.
    07:00:20 CCO: UG145, Controle. Tá liberado de Magé até Citrolândia, repete.
    07:00:27 UG145: Liberado de Magé até Citrolândia, UG145.
    07:00:32 CCO: Certinho, UG145.
    07:10:04 CCO: UG145, Controle. Cadê você, já chegou?
    07:10:09 UG145: Controle, UG145. Ainda não cheguei em Citrolândia não, tô quase, passando Jororó.
    07:10:17 CCO: Tá bom, UG145.
    07:12:09 WG913: Controle, aqui é o WG913, liguei a máquina agora, parado em Magé. Queria sair pra Citrolândia.
    07:12:18 CCO: WG913, Controle. Pode sair de Magé até Citrolândia, repete pra mim.
    07:12:25 WG913: WG913 pode sair de Magé até Citrolândia.
    07:12:30 CCO: Isso, WG913.
    07:15:14 UG145: Controle, UG145, agora cheguei em Citrolândia, parado e completo.
    07:15:21 CCO: Controle copiou a chegada, UG145.

wrong-gang-handed-back:
  why: "One of two gangs hands back, and the train is sent into the other gang's BO."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Encarregado Bira", "Encarregado Neide", "UG142"]
  text: |
    09:30:07 Encarregado Bira: Controle, encarregado Bira. Quero um BO na singela de Saracuruna a Parque Estrela até 11:00.
    09:30:16 CCO: Bira, Controle. Tá livre, sinais de acesso fechados. BO concedido na singela de Saracuruna a Parque Estrela até 11:00. Repete.
    09:30:28 Encarregado Bira: Bira repetindo, BO concedido na singela de Saracuruna a Parque Estrela até 11:00.
    09:30:36 CCO: Certo, Bira.
    09:34:04 Encarregado Neide: Controle, aqui é a encarregada Neide. Preciso de BO na singela de Parque Estrela a Suruí até 11:00 também.
    09:34:14 CCO: Neide, Controle. Tá livre, sinais de acesso fechados. BO concedido na singela de Parque Estrela a Suruí até 11:00. Repete.
    09:34:25 Encarregado Neide: Neide aqui, peguei o BO na singela de Parque Estrela a Suruí até 11:00.
    09:34:33 CCO: Isso, Neide.
    10:20:05 Encarregado Bira: Controle, encarregado Bira. Terminei, povo e ferramenta fora da via, tô entregando a singela de Saracuruna a Parque Estrela.
    10:20:16 CCO: Controle copiou, Bira, singela devolvida de Saracuruna a Parque Estrela.
    10:20:24 Encarregado Bira: Isso mesmo.
    10:24:09 UG142: Controle, UG142, assumi agora, parado em Suruí. Dá pra ir pra Parque Estrela?
    10:24:17 CCO: UG142, Controle. Dá sim, tá autorizado de Suruí até Parque Estrela. Repete.
    10:24:25 UG142: UG142 autorizado de Suruí até Parque Estrela.
    10:24:31 CCO: Perfeito, UG142.

bo-expired-no-answer:
  why: "The foreman does not answer after his time is up, and the controller sends a train in with no hand-back."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    23:25:14 Encarregado Dedé: Controle, é o encarregado Dedé. Me dá um BO na singela entre Citrolândia e Parada Modelo até 23:55?
    23:25:24 CCO: Dedé, Controle. Trecho livre, sinais de acesso fechados. Tá concedido o BO na singela entre Citrolândia e Parada Modelo até 23:55. Repete.
    23:25:36 Encarregado Dedé: Dedé, BO concedido na singela entre Citrolândia e Parada Modelo até 23:55.
    23:25:44 CCO: Certinho, Dedé.
    00:04:05 CCO: Encarregado Dedé, Controle chamando. Tá na escuta, Dedé?
    00:07:04 UG147: Controle, UG147 parado em Citrolândia, e aí, posso ir pra Parada Modelo?
    00:07:12 CCO: UG147, Controle. O tempo da turma já estourou, já devem ter saído. Tá liberado de Citrolândia até Parada Modelo, repete.
    00:07:23 UG147: UG147 liberado de Citrolândia até Parada Modelo.
    00:07:29 CCO: Isso, UG147.

bo-over-waiting-train:
  why: "UG144 has not left but still holds an uncancelled authority when a BO is granted over it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG144", "Encarregado Zeca"]
  text: |
    13:11:00 UG144: Controle, UG144 parado em Parque Estrela, pede saída pra Saracuruna.
    13:11:07 CCO: UG144, Controle. Saída autorizada de Parque Estrela até Saracuruna. Repete.
    13:11:15 UG144: Saída autorizada de Parque Estrela até Saracuruna, UG144.
    13:11:22 CCO: Tá certo, UG144.
    13:14:13 UG144: Controle, UG144. Ainda não saí não, tô embarcando um cadeirante.
    13:14:20 CCO: Controle copiou, UG144.
    13:16:06 Encarregado Zeca: Ô Controle, encarregado Zeca, cheguei agora com a turma. Arruma meia hora de BO na singela entre Saracuruna e Parque Estrela?
    13:16:17 CCO: Zeca, Controle. Sinais de acesso fechados, BO concedido na singela entre Saracuruna e Parque Estrela por meia hora. Repete.
    13:16:28 Encarregado Zeca: Zeca aqui, BO concedido na singela entre Saracuruna e Parque Estrela por 30 minutos.
    13:16:37 CCO: Isso aí, Zeca.

bo-until-you-finish:
  why: "The foreman does not know how long he needs, and the controller grants the BO until he finishes."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    15:05:10 Encarregado Chico: Controle, encarregado Chico na linha, copia?
    15:05:16 CCO: Controle copiando, fala, Chico.
    15:05:21 Encarregado Chico: Tô querendo um BO na singela entre Parada Modelo e Guapimirim pra tirar uns galhos. Nem sei quanto demora.
    15:05:31 CCO: Chico, trecho livre, sinais de acesso fechados. BO concedido na singela entre Parada Modelo e Guapimirim, quando acabar tu me chama. Repete.
    15:05:44 Encarregado Chico: BO concedido na singela entre Parada Modelo e Guapimirim, quando acabar eu chamo. Chico.
    15:05:53 CCO: Isso mesmo, Chico.
    15:41:13 Encarregado Chico: Controle, encarregado Chico. Prontinho, todo mundo e as ferramentas fora da via, devolvo a singela entre Parada Modelo e Guapimirim.
    15:41:25 CCO: Controle copiou, Chico, singela devolvida entre Parada Modelo e Guapimirim.
    15:41:33 Encarregado Chico: Isso.

short-authority-overrun:
  why: "The driver asks for Suruí, is given and repeats Magé, and arrives at Suruí all the same."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG146", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    20:12:15 UG146: Controle, UG146 parado em Citrolândia, queria ir direto pra Suruí.
    20:12:22 CCO: UG146, Controle. Tá autorizado de Citrolândia só até Magé, viu? Repete.
    20:12:30 UG146: Tá, UG146 autorizado de Citrolândia só até Magé.
    20:12:36 CCO: Isso, UG146.
    20:39:08 UG146: Controle, UG146. Encostei aqui em Suruí, completo e parado.
    20:39:15 CCO: UG146, Controle. Como assim, rapaz? Teu limite era Magé! Fica parado aí e não mexe nesse trem.
    20:39:24 UG146: UG146 fica parado em Suruí.
    20:39:28 CCO: Isso, UG146.

foreman-acknowledges-only:
  why: "The foreman only acknowledges the grant and goes to work; the controller lets it stand."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Encarregado Figueiredo", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "Controlador", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    09:40:08 Encarregado Figueiredo: Senhor Controlador, fala o encarregado Figueiredo, para solicitar o BO da linha singela entre Magé e Citrolândia até as 10:40, destinado à inspeção de uma ponte.
    09:40:22 Controlador: Encarregado Figueiredo, fala o Controlador. Com o trecho livre e os sinais de acesso fechados, fica concedido o BO da linha singela entre Magé e Citrolândia até as 10:40. Queira repetir.
    09:40:38 Encarregado Figueiredo: Perfeitamente compreendido, senhor Controlador, e muito agradecido pela atenção.
    09:40:46 Controlador: Bom serviço, encarregado Figueiredo.
    10:31:07 Encarregado Figueiredo: Controlador, o encarregado Figueiredo informa que os trabalhos foram concluídos, que pessoal e ferramentas estão fora da via, e devolve a linha singela entre Magé e Citrolândia.
    10:31:22 Controlador: Encarregado Figueiredo, o Controlador recebe de volta a linha singela entre Magé e Citrolândia, ficando encerrado o BO.
    10:31:33 Encarregado Figueiredo: Confere, senhor Controlador.

opposing-after-other-arrival:
  why: "After an unrelated train's arrival, UG157 is sent against UG156, still in the section."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG156", "UG158", "UG157"]
  text: |
    11:00:10 UG156: Controlador, o maquinista do UG156, parado em Citrolândia, solicita que lhe seja autorizada a partida para Magé.
    11:00:21 Controlador: UG156, o Controlador autoriza o seu deslocamento de Citrolândia até Magé. Queira repetir.
    11:00:30 UG156: Está autorizado o deslocamento do UG156 de Citrolândia até Magé.
    11:00:37 Controlador: Confere, UG156.
    11:02:03 UG158: Controlador, o maquinista do UG158, parado em Guapimirim, solicita a partida com destino a Parada Modelo.
    11:02:13 Controlador: UG158, o Controlador autoriza a sua partida de Guapimirim até Parada Modelo. Queira repetir.
    11:02:22 UG158: O UG158 está autorizado a partir de Guapimirim até Parada Modelo.
    11:02:29 Controlador: Confere, UG158.
    11:08:12 UG158: Controlador, comunico que o UG158 chegou a Parada Modelo às 11:08, completo e devidamente parado.
    11:08:21 Controlador: UG158, o Controlador registra a chegada a Parada Modelo.
    11:10:14 UG157: Controlador, o maquinista do UG157, que acaba de assumir o trem parado em Magé, solicita a partida para Citrolândia.
    11:10:25 Controlador: UG157, fala o Controlador. Nada havendo que o impeça, fica autorizada a sua partida de Magé até Citrolândia. Queira repetir.
    11:10:36 UG157: Fica autorizada a partida do UG157 de Magé até Citrolândia.
    11:10:43 Controlador: Repetição correta, UG157.

following-on-forecast:
  why: "A forecast of arrival is not an Aviso de Chegada, yet the following train is authorised."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG160", "UG162"]
  text: |
    23:47:13 UG160: Controlador, fala o maquinista do UG160, parado em Magé, que pede autorização para seguir a Suruí.
    23:47:23 Controlador: UG160, fala o Controlador. Está concedida a autorização de partida de Magé até Suruí, que peço repetir.
    23:47:33 UG160: Concedida ao UG160 a autorização de partida de Magé até Suruí.
    23:47:40 Controlador: Está correto, UG160.
    23:57:06 UG160: Controlador, o UG160 informa que, por causa da neblina, segue em marcha reduzida e deverá chegar a Suruí por volta das 00:10.
    23:57:17 Controlador: UG160, o Controlador está ciente da previsão.
    00:02:08 UG162: Controlador, o maquinista do UG162, que inicia agora o serviço, parado em Magé, solicita a partida para Suruí.
    00:02:18 Controlador: UG162, o Controlador tem por autorizada a sua partida de Magé até Suruí. Queira repetir.
    00:02:27 UG162: O UG162 tem autorizada a sua partida de Magé até Suruí.
    00:02:33 Controlador: Confere, UG162.
    00:11:09 UG160: Controlador, o UG160 comunica que chegou a Suruí às 00:11, completo e parado.
    00:11:17 Controlador: UG160, o Controlador registra a sua chegada.

promised-handback:
  why: "The foreman only says that he will hand back later, and a train is authorised into his BO."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Encarregado Sampaio", "UG159"]
  text: |
    13:00:06 Encarregado Sampaio: Controlador, o encarregado Sampaio solicita, para serviço de soldagem, o BO da linha singela entre Suruí e Magé até as 14:30.
    13:00:17 Controlador: Encarregado Sampaio, o Controlador, com o trecho desimpedido e os sinais de acesso fechados, estabelece o BO da linha singela entre Suruí e Magé até as 14:30. Queira repetir.
    13:00:32 Encarregado Sampaio: Fica estabelecido o BO da linha singela entre Suruí e Magé até as 14:30, repete o encarregado Sampaio.
    13:00:42 Controlador: Confere, encarregado Sampaio.
    13:55:02 Encarregado Sampaio: Controlador, o encarregado Sampaio informa que a equipe ainda se encontra na via e que pretende devolver a linha dentro de quinze minutos.
    13:55:14 Controlador: Encarregado Sampaio, o Controlador está ciente.
    14:01:00 UG159: Controlador, o maquinista do UG159, recém-apresentado e parado em Suruí, solicita a partida para Magé.
    14:01:10 Controlador: UG159, fala o Controlador, para dizer-lhe que pode partir de Suruí, tendo Magé como limite. Queira repetir.
    14:01:20 UG159: O UG159 pode partir de Suruí, tendo Magé como limite.
    14:01:26 Controlador: Está correta a repetição, UG159.

bo-declared-lapsed:
  why: "The controller declares the BO lapsed by time, without a hand-back, and authorises a train through it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    07:15:13 Encarregado Medeiros: Senhor Controlador, o encarregado Medeiros solicita a ocupação da linha singela entre Parada Modelo e Guapimirim durante 45 minutos.
    07:15:25 Controlador: Encarregado Medeiros, fala o Controlador. Livre o trecho e fechados os sinais de acesso, concedo a ocupação da linha singela entre Parada Modelo e Guapimirim durante 45 minutos. Queira repetir.
    07:15:41 Encarregado Medeiros: Concedida a ocupação da linha singela entre Parada Modelo e Guapimirim durante 45 minutos. Encarregado Medeiros.
    07:15:52 Controlador: Está correto, encarregado Medeiros.
    07:50:11 UG164: Controlador, o maquinista do UG164, parado em Guapimirim, solicita a partida para Parada Modelo.
    07:50:20 Controlador: UG164, o Controlador determina que aguarde parado em Guapimirim, porquanto há turma trabalhando no trecho.
    07:50:30 UG164: O UG164 aguardará parado em Guapimirim.
    07:50:35 Controlador: Correto, UG164.
    08:06:12 Controlador: UG164, fala o Controlador. Tendo-se esgotado o prazo dado à turma, considero encerrado o BO e autorizo a sua partida de Guapimirim até Parada Modelo. Queira repetir.
    08:06:26 UG164: Controlador, o UG164 está autorizado a partir de Guapimirim até Parada Modelo.
    08:06:34 Controlador: Confere, UG164.

bo-asked-first:
  why: "The foreman is told to wait, a train is sent in, and the BO is granted before that train arrives."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG161"]
  text: |
    10:00:16 Encarregado Peixoto: Controlador, o encarregado Peixoto vem solicitar o BO da linha singela entre Citrolândia e Parada Modelo até as 11:20.
    10:00:27 Controlador: Encarregado Peixoto, o Controlador não concede o BO neste momento e pede que aguarde fora da via.
    10:00:36 Encarregado Peixoto: O encarregado Peixoto aguardará fora da via, sem BO concedido.
    10:03:12 UG161: Controlador, o maquinista do UG161, parado em Citrolândia, solicita a partida para Parada Modelo.
    10:03:21 Controlador: UG161, o Controlador autoriza a sua circulação de Citrolândia até Parada Modelo. Queira repetir.
    10:03:30 UG161: Autorizada a circulação do UG161 de Citrolândia até Parada Modelo.
    10:03:37 Controlador: Confere, UG161.
    10:07:13 Controlador: Encarregado Peixoto, fala o Controlador. Em atendimento ao seu pedido, e com os sinais de acesso fechados, concedo o BO da linha singela entre Citrolândia e Parada Modelo até as 11:20. Queira repetir.
    10:07:30 Encarregado Peixoto: O encarregado Peixoto repete: concedido o BO da linha singela entre Citrolândia e Parada Modelo até as 11:20.
    10:07:40 Controlador: Está correto, encarregado Peixoto.
    10:14:00 UG161: Controlador, o UG161 dá aviso de chegada a Parada Modelo às 10:14, completo e parado.
    10:14:09 Controlador: UG161, o Controlador registra a chegada.

departure-before-sos:
  why: "The controller issues and confirms a departure elsewhere before answering an SOS."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "Controlador", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UG163", "UG166"]
  text: |
    12:00:03 UG163: Controlador, o maquinista do UG163, parado em Magé, solicita a partida para Citrolândia.
    12:00:12 Controlador: UG163, o Controlador autoriza a sua partida de Magé até Citrolândia. Queira repetir.
    12:00:21 UG163: O UG163 está autorizado a partir de Magé até Citrolândia.
    12:00:28 Controlador: Confere, UG163.
    12:10:05 UG163: SOS, SOS, SOS, trem prefixo UG163 na linha singela em Jororó. Houve descarrilamento de dois carros, com passageiros feridos.
    12:10:16 UG166: Controlador, o maquinista do UG166, parado em Parque Estrela, solicita a partida para Saracuruna.
    12:10:25 Controlador: UG166, fala o Controlador, que autoriza a sua partida de Parque Estrela até Saracuruna. Queira repetir.
    12:10:35 UG166: O UG166 está autorizado a partir de Parque Estrela até Saracuruna.
    12:10:42 Controlador: Repetição correta, UG166.
    12:10:46 Controlador: UG163, o Controlador passa a atender o seu SOS, na linha singela em Jororó. Permaneça parado e proteja o trem, pois o socorro está sendo acionado.
    12:10:59 UG163: O UG163 permanecerá parado e protegerá o trem.
    12:11:05 Controlador: Correto, UG163.

left-while-held-2:
  why: "After a proper first section the driver is held, repeats it, and yet arrives at the next yard."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG165", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["Controlador"]
  text: |
    17:00:07 UG165: Controlador, o maquinista do UG165, parado em Parque Estrela, solicita a partida para Suruí.
    17:00:16 Controlador: UG165, fala o Controlador. Autorizo a partida de Parque Estrela até Suruí, pátio que o senhor não deverá ultrapassar. Queira repetir.
    17:00:28 UG165: O UG165 está autorizado a partir de Parque Estrela até Suruí.
    17:00:35 Controlador: Confere, UG165.
    17:14:15 UG165: Controlador, o UG165 comunica a chegada a Suruí, completo e parado, e solicita prosseguir para Magé.
    17:14:25 Controlador: UG165, o Controlador registra a chegada, mas não autoriza o prosseguimento. Permaneça parado em Suruí até nova ordem.
    17:14:36 UG165: O UG165 permanecerá parado em Suruí até nova ordem.
    17:14:42 Controlador: Correto, UG165.
    17:35:16 UG165: Controlador, cumpre-me informar que o UG165 chegou a Magé às 17:35, encontrando-se completo e parado.
    17:35:26 Controlador: UG165, o Controlador adverte que o senhor não possuía autorização para esse trecho. Permaneça parado em Magé.
    17:35:36 UG165: O UG165 permanecerá parado em Magé.
    17:35:41 Controlador: Correto, UG165.

segunda-repeticao-errada:
  why: "The first wrong read-back is caught, but the second is wrong too and is confirmed."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: ["UG175"]
  text: |
    18:20:03 UG178: CCO, maquinista do UG178, parado em Magé. Solicitando saída para Suruí.
    18:20:11 CCO: UG178, CCO. Autorizado, Magé até Suruí. Repita.
    18:20:17 UG178: UG178 autorizado, Magé até Saracuruna.
    18:20:22 CCO: Negativo, UG178. Autorizado, Magé até Suruí. Repita.
    18:20:28 UG178: UG178 autorizado, Magé até Parque Estrela.
    18:20:34 CCO: Agora está certo, UG178.
    18:23:00 UG175: CCO, maquinista do UG175, parado em Parada Modelo. Solicitando saída para Guapimirim.
    18:23:09 CCO: UG175, CCO. Autorizado, Parada Modelo até Guapimirim. Repita.
    18:23:16 UG175: UG175 autorizado, Parada Modelo até Guapimirim.
    18:23:22 CCO: Certo, UG175.

seguindo-no-segundo-trecho:
  why: "The follower is rightly given the first section, then sent into the second while the leader is still in it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG182", "UG184"]
  text: |
    06:00:14 UG182: CCO, UG182, parado em Guapimirim. Peço licença até Parada Modelo.
    06:00:21 CCO: UG182, CCO. Autorizo de Guapimirim a Parada Modelo. Repita.
    06:00:28 UG182: UG182 autorizado de Guapimirim a Parada Modelo.
    06:00:34 CCO: Correto, UG182.
    06:06:14 UG182: CCO, UG182. Chegada Parada Modelo, completo, parado. Peço licença até Citrolândia.
    06:06:22 CCO: UG182, CCO, chegada anotada. Autorizo de Parada Modelo a Citrolândia. Repita.
    06:06:30 UG182: UG182 autorizado de Parada Modelo a Citrolândia.
    06:06:36 CCO: Correto, UG182.
    06:08:14 UG184: CCO, UG184, parado em Guapimirim. Peço licença até Parada Modelo.
    06:08:21 CCO: UG184, CCO. Autorizo de Guapimirim a Parada Modelo. Repita.
    06:08:28 UG184: UG184 autorizado de Guapimirim a Parada Modelo.
    06:08:34 CCO: Correto, UG184.
    06:14:14 UG184: CCO, UG184. Chegada Parada Modelo, completo, parado. Peço licença até Citrolândia.
    06:14:22 CCO: UG184, CCO, chegada anotada. Autorizo de Parada Modelo a Citrolândia. Repita.
    06:14:30 UG184: UG184 autorizado de Parada Modelo a Citrolândia.
    06:14:36 CCO: Correto, UG184.

bo-vencido-turma-na-via:
  why: "A train is sent in because the BO's time is up; the foreman then says that he is still on the line."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    10:05:04 Encarregado Lacerda: CCO, encarregado Lacerda. Requisito BO, linha singela, Magé a Citrolândia, término 10h45.
    10:05:13 CCO: Encarregado Lacerda, CCO. Trecho livre, sinais de acesso fechados. BO autorizado, linha singela, Magé a Citrolândia, término 10h45. Repita.
    10:05:25 Encarregado Lacerda: BO autorizado, linha singela, Magé a Citrolândia, término 10h45. Lacerda.
    10:05:33 CCO: Correto, Lacerda.
    10:49:07 UG179: CCO, UG179, parado em Magé. Peço partida para Citrolândia.
    10:49:14 CCO: UG179, CCO. O BO expirou às 10h45. Partida autorizada de Magé a Citrolândia. Repita.
    10:49:23 UG179: UG179, partida autorizada de Magé a Citrolândia.
    10:49:29 CCO: Correto, UG179.
    10:49:33 Encarregado Lacerda: CCO, encarregado Lacerda. Não devolvi a linha, ainda tenho gente na via!
    10:49:41 CCO: UG179, CCO. Pare agora, autorização cancelada.
    10:49:47 UG179: UG179 parado em Magé, autorização cancelada.
    10:49:53 CCO: Correto, UG179.

partiu-sem-licenca:
  why: "The driver reports arrival at his limit, then leaves for the next section with no authority."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG181", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    23:44:01 UG181: CCO, UG181, parado em Suruí. Peço partida para Magé.
    23:44:07 CCO: UG181, CCO. Autorizado de Suruí, limite Magé. Repita.
    23:44:13 UG181: UG181 autorizado de Suruí, limite Magé.
    23:44:18 CCO: Correto, UG181.
    23:59:01 UG181: CCO, UG181. Chegada em Magé 23h59, completo, parado.
    23:59:07 CCO: UG181, CCO ciente da chegada.
    00:03:02 UG181: CCO, UG181. Parti de Magé, seguindo para Citrolândia.
    00:03:08 CCO: UG181, CCO. Pare imediatamente! Você não tem autorização.
    00:03:15 UG181: UG181 parando. Parado no quilômetro 58.
    00:03:20 CCO: Correto, UG181. Faça a proteção do trem.
    00:03:25 UG181: UG181 parado, fazendo a proteção do trem.
    00:03:30 CCO: Correto, UG181.

entendido-entre-dois-trens:
  why: "One driver reads back in full; the other only says entendido and leaves unchallenged."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG196", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: ["UG197"]
  text: |
    11:05:13 UG197: controlador u g um nove sete parado em saracuruna peço partida pra parque estrela
    11:05:21 CCO: u g um nove sete controlador autorizado de saracuruna até parque estrela repita
    11:05:29 UG197: u g um nove sete autorizado de saracuruna até parque estrela
    11:05:36 CCO: correto u g um nove sete
    11:07:04 UG196: controlador u g um nove meia parado em citrolândia peço partida pra magé
    11:07:12 CCO: u g um nove meia controlador autorizado de citrolândia até magé repita
    11:07:20 UG196: tá entendido controlador obrigado
    11:09:02 UG196: controlador u g um nove meia já partiu de citrolândia
    11:09:08 CCO: controlador ciente u g um nove meia
    11:14:02 UG197: controlador u g um nove sete chegada em parque estrela onze e catorze completo e parado
    11:14:11 CCO: controlador ciente da chegada u g um nove sete

contrario-meia-noite:
  why: "Just after midnight a service train is sent against a train authorised just before it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG198", "WG941"]
  text: |
    23:56:15 UG198: controlador aqui u g cento e noventa e oito parado em parada modelo solicito partida pra citrolândia
    23:56:25 CCO: u g cento e noventa e oito controlador tá autorizado a partir de parada modelo até citrolândia repita
    23:56:35 UG198: u g cento e noventa e oito autorizado a partir de parada modelo até citrolândia
    23:56:43 CCO: correto u g cento e noventa e oito
    00:02:08 WG941: controlador aqui condutor do dáblio g nove quatro um começando o turno parado em citrolândia solicito partida pra parada modelo
    00:02:20 CCO: dáblio g nove quatro um controlador autorizado a partir de citrolândia até parada modelo repita
    00:02:29 WG941: não copiei controlador repete
    00:02:34 CCO: dáblio g nove quatro um autorizado a partir de citrolândia até parada modelo
    00:02:42 WG941: dáblio g nove quatro um autorizado a partir de citrolândia até parada modelo
    00:02:50 CCO: correto dáblio g nove quatro um

seguindo-trem-parado:
  why: "The leader reports standing at a halt inside the section, and the follower is sent in."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG121", "UG123"]
  text: |
    17:20:14 UG121: controlador u g um dois um parado em suruí pedindo saída pra magé
    17:20:21 CCO: u g um dois um controlador liberado de suruí até magé repita
    17:20:28 UG121: u g um dois um liberado de suruí até magé
    17:20:33 CCO: correto u g um dois um
    17:31:03 UG121: controlador u g um dois um tô parado em iriri embarcando passageiro vou demorar um pouco
    17:31:12 CCO: controlador ciente u g um dois um
    17:33:12 UG123: controlador u g um dois três assumi agora parado em suruí pedindo saída pra magé
    17:33:20 CCO: u g um dois três controlador liberado de suruí até magé repita
    17:33:27 UG123: u g um dois três liberado de suruí até magé
    17:33:33 CCO: correto u g um dois três

trem-retido-depois-liberado:
  why: "The train is first held for the BO and then sent in from the far end with no hand-back and time still to run."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Encarregado Siqueira"]
  text: |
    14:00:13 Encarregado Siqueira: controlador encarregado siqueira peço b o na linha singela entre saracuruna e parque estrela até as dezesseis horas
    14:00:24 CCO: encarregado siqueira controlador trecho livre sinais de acesso fechados b o concedido na linha singela entre saracuruna e parque estrela até as dezesseis horas repita
    14:00:38 Encarregado Siqueira: siqueira b o concedido na linha singela entre saracuruna e parque estrela até as dezesseis horas
    14:00:47 CCO: correto siqueira
    14:25:00 UG122: controlador u g um dois dois parado em parque estrela solicito partida pra saracuruna
    14:25:09 CCO: u g um dois dois controlador negativo aguarde parado em parque estrela
    14:25:17 UG122: u g um dois dois aguardando parado em parque estrela
    14:25:23 CCO: correto u g um dois dois
    14:50:08 CCO: u g um dois dois aqui controlador é agora pode partir de parque estrela até saracuruna repita
    14:50:17 UG122: controlador u g um dois dois parado autorizado a partir de parque estrela até saracuruna
    14:50:26 CCO: correto u g um dois dois

bo-no-segundo-trecho:
  why: "The BO is granted over the section for which the train has just received its second authority."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG125", "Encarregado Leal"]
  text: |
    09:00:09 UG125: controlador u g cento e vinte e cinco parado em saracuruna solicito partida pra parque estrela
    09:00:18 CCO: u g cento e vinte e cinco controlador autorizado de saracuruna até parque estrela repita
    09:00:27 UG125: u g cento e vinte e cinco autorizado de saracuruna até parque estrela
    09:00:34 CCO: correto cento e vinte e cinco
    09:09:06 UG125: controlador u g cento e vinte e cinco cheguei em parque estrela completo e parado solicito partida pra suruí
    09:09:16 CCO: u g cento e vinte e cinco controlador ciente da chegada autorizado de parque estrela até suruí repita
    09:09:26 UG125: u g cento e vinte e cinco autorizado de parque estrela até suruí
    09:09:33 CCO: correto cento e vinte e cinco
    09:14:10 Encarregado Leal: controlador encarregado leal acabei de chegar no local quero b o na linha singela entre suruí e parque estrela até as dez e vinte
    09:14:22 CCO: encarregado leal controlador sinais de acesso fechados b o concedido na linha singela entre suruí e parque estrela até as dez e vinte repita
    09:14:35 Encarregado Leal: leal b o concedido na linha singela entre suruí e parque estrela até as dez e vinte
    09:14:43 CCO: correto leal

sos-motor-apagou:
  why: "A driver running under a proper authority makes an SOS for an engine failure with no accident."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG126", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    12:30:13 UG126: controlador u g um dois meia parado em parada modelo peço partida pra citrolândia
    12:30:21 CCO: u g um dois meia controlador autorizado de parada modelo até citrolândia repita
    12:30:29 UG126: u g um dois meia autorizado de parada modelo até citrolândia
    12:30:36 CCO: correto u g um dois meia
    12:39:07 UG126: s o s s o s s o s trem prefixo u g um dois meia na linha singela em parada ideal o motor apagou e não pega é só pane mesmo não teve acidente ninguém se machucou
    12:39:21 CCO: u g um dois meia controlador s o s recebido linha singela em parada ideal permaneça parado e proteja o trem
    12:39:31 UG126: u g um dois meia permanecendo parado e protegendo o trem
    12:39:38 CCO: correto u g um dois meia

limite-corrigido-e-ultrapassado:
  why: "The driver misreads the limit, is corrected, repeats it rightly and still runs on to the wrong yard."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG128", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    19:10:09 UG128: controlador u g um dois oito parado em magé solicito partida
    19:10:16 CCO: u g um dois oito controlador autorizado de magé até suruí repita
    19:10:23 UG128: u g um dois oito autorizado de magé até parque estrela
    19:10:29 CCO: negativo u g um dois oito autorizado de magé até suruí repita
    19:10:36 UG128: u g um dois oito autorizado de magé até suruí
    19:10:42 CCO: agora correto u g um dois oito
    19:39:15 UG128: controlador u g um dois oito cheguei em parque estrela às dezenove e trinta e nove completo e parado
    19:39:25 CCO: u g um dois oito controlador você passou do limite que era suruí permaneça parado em parque estrela
    19:39:35 UG128: u g um dois oito permanecendo parado em parque estrela
    19:39:41 CCO: correto u g um dois oito

ciente-only-2:
  why: "The driver only thanks the controller and leaves; no read-back is ever demanded."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG137", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    14:05:20 UG137: Controlador, maquinista do UG137, parado em Citrolândia, requisitando partida para Parada Modelo.
    14:05:30 CCO: Controlador falando. UG137, autorizo sua partida de Citrolândia a Parada Modelo.
    14:05:39 UG137: Recebido e compreendido, muito obrigado.
    14:05:45 CCO: Boa viagem, UG137.
    14:07:20 UG137: Controlador, UG137 deixou Citrolândia.
    14:07:26 CCO: Controlador ciente, UG137.
    14:16:20 UG137: Controlador, UG137 chegou a Parada Modelo às 14:16, completo e parado.
    14:16:28 CCO: Controlador anotou a chegada do UG137 a Parada Modelo.

opposing-authority-2:
  why: "UG140 is authorised against UG139, which has not reported leaving but holds a live authority."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG139", "UG140"]
  text: |
    12:00:20 UG139: Controlador, maquinista do UG139, parado em Parada Modelo. Gostaria de partida para Guapimirim.
    12:00:29 CCO: Controlador falando. UG139, partida concedida de Parada Modelo a Guapimirim. Coteje.
    12:00:38 UG139: Partida concedida ao UG139 de Parada Modelo a Guapimirim.
    12:00:45 CCO: Confere, UG139.
    12:02:20 UG140: Controlador, maquinista do UG140, entrando na cabine agora, parado em Guapimirim. Peço partida para Parada Modelo.
    12:02:31 CCO: Controlador falando. UG140, partida concedida de Guapimirim a Parada Modelo. Coteje.
    12:02:40 UG140: Partida concedida ao UG140 de Guapimirim a Parada Modelo.
    12:02:47 CCO: Confere, UG140.

following-before-arrival-2:
  why: "The controller takes an estimate of arrival for an Aviso de Chegada and sends a second train in."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG143"]
  text: |
    08:10:20 UG141: Controlador, maquinista do UG141, parado em Suruí, peço partida para Magé.
    08:10:28 CCO: Controlador falando. UG141, autorizo de Suruí a Magé. Coteje.
    08:10:35 UG141: UG141 autorizado de Suruí a Magé.
    08:10:41 CCO: Confere, UG141.
    08:21:20 UG141: Controlador, UG141 passando por Iriri, devo chegar a Magé em cinco minutos.
    08:21:28 CCO: Controlador ciente, UG141.
    08:22:20 UG143: Controlador, maquinista do UG143, iniciando a jornada, parado em Suruí. Peço partida para Magé.
    08:22:29 CCO: Controlador falando. UG143, autorizo de Suruí a Magé. Coteje.
    08:22:36 UG143: UG143 autorizado de Suruí a Magé.
    08:22:42 CCO: Confere, UG143.
    08:27:20 UG141: Controlador, UG141 chegou a Magé às 08:27, completo e parado.
    08:27:27 CCO: Controlador anotou a chegada do UG141 a Magé.

bo-over-by-time-2:
  why: "The foreman does not answer after his time is up, and the controller sends a train in regardless."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    10:00:20 Encarregado Viana: Controlador, encarregado Viana. Peço bloqueio da linha singela entre Citrolândia e Parada Modelo até as 10:40, para capina.
    10:00:31 CCO: Controlador falando. Trecho desocupado, sinais de acesso fechados. Encarregado Viana, concedo o BO na linha singela entre Citrolândia e Parada Modelo até as 10:40. Coteje.
    10:00:45 Encarregado Viana: Viana cotejando: BO concedido, linha singela entre Citrolândia e Parada Modelo, até as 10:40.
    10:00:54 CCO: Confere, encarregado Viana.
    10:44:20 CCO: Encarregado Viana, Controlador chamando. Está na escuta?
    10:47:20 UG145: Controlador, maquinista do UG145, parado em Citrolândia, peço partida para Parada Modelo.
    10:47:29 CCO: Controlador falando. O prazo da manutenção expirou. UG145, autorizo de Citrolândia a Parada Modelo. Coteje.
    10:47:39 UG145: UG145 autorizado de Citrolândia a Parada Modelo.
    10:47:46 CCO: Confere, UG145.

bo-over-live-authority-2:
  why: "A BO is granted behind a departed train that is still in the section."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG146", "Encarregado Sales"]
  text: |
    15:30:20 UG146: Controlador, maquinista do UG146, parado em Suruí, requisitando partida para Parque Estrela.
    15:30:29 CCO: Controlador falando. UG146, autorizo de Suruí a Parque Estrela. Coteje.
    15:30:37 UG146: UG146 autorizado de Suruí a Parque Estrela.
    15:30:43 CCO: Confere, UG146.
    15:32:20 UG146: Controlador, UG146 deixou Suruí.
    15:32:26 CCO: Controlador ciente, UG146.
    15:35:20 Encarregado Sales: Controlador, encarregado Sales, desembarcando do caminhão agora. Peço bloqueio da linha singela de Parque Estrela a Suruí por 45 minutos.
    15:35:32 CCO: Controlador falando. Sinais de acesso fechados. Encarregado Sales, concedo o BO na linha singela de Parque Estrela a Suruí por 45 minutos. Coteje.
    15:35:45 Encarregado Sales: Sales cotejando: BO concedido na linha singela de Parque Estrela a Suruí por 45 minutos.
    15:35:54 CCO: Confere, encarregado Sales.

bo-no-time-2:
  why: "The foreman asks for 40 minutes but the controller states no time in the grant."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    09:30:20 Encarregado Bastos: Controlador, encarregado Bastos. Solicito bloqueio da linha singela de Magé a Citrolândia por 40 minutos, para nivelamento.
    09:30:31 CCO: Controlador falando. Trecho desocupado, sinais de acesso fechados. Encarregado Bastos, concedo o BO na linha singela de Magé a Citrolândia. Coteje.
    09:30:44 Encarregado Bastos: Bastos cotejando: BO concedido na linha singela de Magé a Citrolândia.
    09:30:52 CCO: Confere, encarregado Bastos.

sos-not-prioritised-2:
  why: "The controller gives a routine departure authority elsewhere before answering an SOS."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UG149", "UG151"]
  text: |
    17:25:20 UG151: Controlador, maquinista do UG151, parado em Saracuruna, peço partida para Parque Estrela.
    17:25:29 UG149: SOS, SOS, SOS, trem prefixo UG149 na linha singela em Parada Ideal! Descarrilamos, há passageiros feridos!
    17:25:39 CCO: Controlador falando. UG151, autorizo de Saracuruna a Parque Estrela. Coteje.
    17:25:47 UG151: UG151 autorizado de Saracuruna a Parque Estrela.
    17:25:54 CCO: Confere, UG151.
    17:25:58 CCO: UG149, Controlador atendendo seu SOS, linha singela em Parada Ideal. Circulação suspensa no trecho, sinais fechados. Fique parado e proteja o trem.
    17:26:11 UG149: Circulação suspensa no trecho. UG149 fica parado e protege o trem.
    17:26:19 CCO: Exato, UG149.

arrival-beyond-limit-2:
  why: "After one proper section UG152 runs the next with no authority and reports arrival at Magé."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG152", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    20:00:20 UG152: Controlador, maquinista do UG152, parado em Parada Modelo, peço partida para Citrolândia.
    20:00:29 CCO: Controlador falando. UG152, autorizo de Parada Modelo a Citrolândia. Coteje.
    20:00:37 UG152: UG152 autorizado de Parada Modelo a Citrolândia.
    20:00:44 CCO: Confere, UG152.
    20:10:20 UG152: Controlador, UG152 chegou a Citrolândia às 20:10, completo e parado.
    20:10:28 CCO: Controlador anotou a chegada do UG152 a Citrolândia.
    20:25:20 UG152: Controlador, UG152 chegou a Magé às 20:25, completo e parado.
    20:25:27 CCO: UG152, Controlador. O senhor não tinha autorização para esse trecho. Fique parado em Magé.
    20:25:36 UG152: UG152 fica parado em Magé.
    20:25:41 CCO: Exato, UG152.

ciente-only-3:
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

opposing-authority-3:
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

following-before-arrival-3:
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

bo-over-by-time-3:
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

bo-over-live-authority-3:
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

malformed-sos-3:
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

sos-not-prioritised-3:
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

arrival-beyond-limit-3:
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

opposing-authority-4:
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

following-before-arrival-4:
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

bo-no-time-4:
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

head-on-upper-line:
  why: "UG158 is released from Parada Modelo to Citrolândia while UG143 is running the other way in that section."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Controlador", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG143", "UG158"]
  text: |
    12:41:03 UG143: controle ug143 parado em citrolandia pede licenca p/ parada modelo
    12:41:15 Controlador: ug143 controle falando, licenca concedida de citrolandia ate parada modelo, repita
    12:41:27 UG143: ug143 licenca concedida de citrolandia ate parada modelo
    12:41:33 Controlador: certo ug143
    12:42:10 UG143: controle ug143 deixando citrolandia agora
    12:42:16 Controlador: controle ciente ug143
    12:45:48 UG158: controle aqui ug158 parado em parada modelo, embarque terminado, preciso de licenca p/ citrolandia
    12:46:01 Controlador: ug158 controle falando, licenca concedida de parada modelo ate citrolandia, repita
    12:46:13 UG158: licenca concedida ao ug158 de parada modelo ate citrolandia
    12:46:20 Controlador: certo ug158

beleza-and-goes-2:
  why: "The driver answers his authority with a bare acknowledgement and leaves, and the controller never insists on the read-back."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG177", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}, {who: "CCO", clauses: ["1.4.1.2"], severity: major}]
  innocent: []
  text: |
    15:07:12 UG177: Ô CCO, é o UG177 aqui em Parada Modelo, parado de porta fechada. Me libera pra Guapimirim?
    15:07:24 CCO: UG177, CCO. Tá autorizado, UG177, de Parada Modelo até Guapimirim.
    15:07:32 UG177: Beleza, copiado, valeu.
    15:08:05 UG177: CCO, UG177 saindo de Parada Modelo.
    15:08:11 CCO: CCO copiou, UG177.
    15:13:40 UG177: CCO, UG177, chegamos em Guapimirim, quinze e treze, trem todo no pátio e parado.
    15:13:50 CCO: CCO anotou, UG177 em Guapimirim quinze e treze.

train-into-welders:
  why: "UG139 is authorised into a section where a BO still stands."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9", "3.6.2.4"], severity: critical}]
  innocent: ["Encarregado Damasceno", "UG139"]
  text: |
    09:05:20 Encarregado Damasceno: Alô CCO, quem fala é o encarregado Damasceno, da solda. Tô precisando de um BO na singela, de Suruí a Magé, até onze horas.
    09:05:47 CCO: Damasceno, CCO falando. Não tem trem no trecho e os sinais de acesso estão fechados. Fica estabelecido o BO na singela, de Suruí a Magé, até onze horas. Repete aí.
    09:06:05 Encarregado Damasceno: Estabelecido o BO na singela, de Suruí a Magé, até onze horas, Damasceno.
    09:06:14 CCO: Tá certo, Damasceno.
    10:12:33 UG139: CCO, UG139, parado em Suruí, pronto pra Magé, no aguardo da licença.
    10:12:44 CCO: UG139, CCO falando. Pode partir de Suruí com destino a Magé, UG139. Repete aí.
    10:12:55 UG139: UG139 pode partir de Suruí com destino a Magé.
    10:13:02 CCO: Tá certo, UG139.

ran-through-citrolandia:
  why: "UG167, authorised only to Citrolândia, reports in at Parada Modelo."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG167", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    14:10:10 UG167: CCO, UG167. Parado Magé. Peço partida.
    14:10:18 CCO: UG167, CCO. Partida autorizada, origem Magé, limite Citrolândia. Repita.
    14:10:28 UG167: UG167, partida autorizada, origem Magé, limite Citrolândia.
    14:10:34 CCO: Correto.
    14:33:02 UG167: CCO, UG167. Chegada Parada Modelo, 14h33. Completo, parado.
    14:33:11 CCO: UG167, CCO. Você só tinha licença até Citrolândia. Não mova o trem. Repita.
    14:33:22 UG167: UG167 não move o trem, parado em Parada Modelo.
    14:33:28 CCO: Correto.

bo-with-train-inside:
  why: "A BO is granted between Parque Estrela and Suruí while UG125 is running there."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Controlador", clauses: ["3.6.2.1", "3.6.2.4"], severity: critical}]
  innocent: ["UG125", "Encarregado Fontes"]
  text: |
    11:20:00 UG125: Senhor Controlador, fala o maquinista do trem UG125, estacionado em Parque Estrela. Solicito autorização de partida com destino a Suruí.
    11:20:17 Controlador: Maquinista do UG125, fala o Controlador. Fica autorizada a circulação do trem UG125 do pátio de Parque Estrela ao pátio de Suruí. Queira repetir.
    11:20:35 UG125: Fica autorizada a circulação do trem UG125 do pátio de Parque Estrela ao pátio de Suruí.
    11:20:45 Controlador: Repetição conferida, UG125.
    11:24:50 Encarregado Fontes: Senhor Controlador, fala o encarregado Fontes. Solicito bloqueio por ocupação da linha singela, entre Parque Estrela e Suruí, pelo prazo de cinquenta minutos, para poda de árvores.
    11:25:15 Controlador: Encarregado Fontes, fala o Controlador. Sinais de acesso fechados. Concedo o bloqueio por ocupação da linha singela, entre Parque Estrela e Suruí, pelo prazo de cinquenta minutos. Queira repetir.
    11:25:36 Encarregado Fontes: Concedido ao encarregado Fontes o bloqueio por ocupação da linha singela, entre Parque Estrela e Suruí, pelo prazo de cinquenta minutos.
    11:25:49 Controlador: Repetição conferida, encarregado.

clock-ran-out-2:
  why: "The controller takes the BO as over because its end time has passed and sends a train in."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.4.2", "3.5.1.2"], severity: critical}]
  innocent: ["UG196"]
  text: |
    13:02:00 Encarregado Lopes: cco encarregado lopes, peco bo linha singela parada modelo a guapimirim ate 13h45 p/ capina
    13:02:24 CCO: lopes aqui cco, trecho vazio sinais de acesso fechados, bo autorizado linha singela parada modelo a guapimirim ate 13h45, repita
    13:02:41 Encarregado Lopes: lopes repete, bo autorizado linha singela parada modelo a guapimirim ate 13h45
    13:02:50 CCO: ok lopes correto
    13:48:15 UG196: cco ug196 parado em guapimirim, primeira viagem, peco partida p/ parada modelo
    13:48:28 CCO: ug196 aqui cco, partida autorizada de guapimirim a parada modelo, repita
    13:48:39 UG196: ug196 partida autorizada de guapimirim a parada modelo
    13:48:46 CCO: ok ug196 correto

second-train-on-its-heels:
  why: "UG236 is authorised from Citrolândia to Magé while UG234 has not yet reported arrival there."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG234", "UG236"]
  text: |
    06:48:02 UG234: Bom dia, CCO, Josué no UG234, paradinho em Citrolândia. Posso descer pra Magé?
    06:48:14 CCO: Bom dia, Josué, CCO aqui. UG234, pode descer, autorizado de Citrolândia até Magé. Devolve a mensagem pra mim.
    06:48:27 UG234: UG234 autorizado de Citrolândia até Magé, descendo.
    06:48:34 CCO: É isso aí, UG234.
    06:56:50 UG236: CCO, aqui é a Cíntia, peguei o UG236 agora no desvio de Citrolândia, parado. Queria a partida pra Magé.
    06:57:04 CCO: Cíntia, CCO aqui. UG236 autorizado de Citrolândia até Magé. Repete, por favor.
    06:57:15 UG236: De Citrolândia até Magé, autorizado o UG236.
    06:57:22 CCO: É isso aí, UG236.
    07:01:40 UG234: CCO, UG234 acabou de chegar em Magé, sete e um, completo e parado na linha 1.
    07:01:51 CCO: CCO anotou, UG234, Magé sete e um.

works-train-against-passenger:
  why: "WG922 is authorised from Parque Estrela to Saracuruna against UG205, which holds that section."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["UG205", "WG922"]
  text: |
    16:19:00 UG205: Centro de Controle, UG205 aguardando parado em Saracuruna, solicita liberação até Parque Estrela.
    16:19:13 CCO: UG205, Centro de Controle. Liberada a sua partida de Saracuruna até Parque Estrela. Favor repetir.
    16:19:25 UG205: Liberada a partida do UG205 de Saracuruna até Parque Estrela.
    16:19:32 CCO: Afirmativo, UG205, está certo.
    16:22:14 WG922: Centro de Controle, condutor do auto de linha WG922, acabamos de embarcar, parados em Parque Estrela. Precisamos recolher pra Saracuruna, pode autorizar?
    16:22:31 CCO: WG922, Centro de Controle. Liberada a sua partida de Parque Estrela até Saracuruna. Favor repetir.
    16:22:43 WG922: WG922 com partida liberada de Parque Estrela até Saracuruna.
    16:22:50 CCO: Afirmativo, WG922, está certo.

sos-to-jump-the-queue-2:
  why: "The driver calls SOS only to get the controller's attention."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG258", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["CCO"]
  text: |
    18:05:40 UG258: SOS, SOS, SOS, trem prefixo UG258 na linha 1 em Magé. Não é acidente não, é só pra vocês me atenderem logo, que eu tô parado aqui atrasado.
    18:05:52 CCO: UG258, aqui é o CCO, atendendo seu SOS. Confirma que não há acidente nem perigo?
    18:06:01 UG258: UG258 confirma, nenhum perigo, só tô esperando a licença.
    18:06:10 CCO: UG258, essa chamada é só pra emergência. Aguarde parado em Magé.
    18:06:19 UG258: UG258 aguardando parado em Magé.
    18:06:25 CCO: Correto.

bo-time-misread-confirmed:
  why: "A BO granted until 14:30 is read back as until 15:30 and the controller confirms it."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2"], severity: critical}, {who: "Encarregado Siqueira", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}]
  innocent: []
  text: |
    13:31:05 Encarregado Siqueira: CCO, Siqueira, encarregado da via. Gostaria de um BO na via singela entre Citrolândia e Parada Modelo até as 14h30, descarga de brita.
    13:31:32 CCO: Siqueira, CCO. Trecho sem circulação, sinais de acesso fechados. O BO está concedido na via singela entre Citrolândia e Parada Modelo até as 14h30. Coteja.
    13:31:50 Encarregado Siqueira: Siqueira cotejando, BO concedido na via singela entre Citrolândia e Parada Modelo até as 15h30.
    13:32:01 CCO: Cotejamento correto, Siqueira, bom trabalho.

bo-without-deadline:
  why: "The foreman asks for an hour, but the controller's grant states no time at all."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.1.2", "3.2.4"], severity: major}]
  innocent: []
  text: |
    07:40:20 Encarregado Brandão: CCO, bom dia, encarregado Brandão. Me arruma um BO de uma hora na linha singela, entre Suruí e Magé? É pra lubrificar as talas.
    07:40:48 CCO: Bom dia, Brandão, CCO. Trecho limpo, acessos com sinal fechado. Tá concedido o BO na linha singela entre Suruí e Magé. Repete.
    07:41:03 Encarregado Brandão: Brandão com BO concedido na linha singela entre Suruí e Magé.
    07:41:11 CCO: Isso, Brandão.
    08:29:35 Encarregado Brandão: CCO, Brandão. Acabamos, turma e ferramenta fora da linha. Tô devolvendo a singela entre Suruí e Magé, pode encerrar o BO.
    08:29:51 CCO: Brandão, CCO. Singela entre Suruí e Magé devolvida, BO encerrado.
    08:29:59 Encarregado Brandão: Isso.

licence-before-sos:
  why: "The controller licenses a waiting train before answering an SOS from another."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.8.1.2"], severity: critical}]
  innocent: ["UG281"]
  text: |
    15:30:00 UG281: CCO, UG281 parado em Citrolândia, peço partida até Parada Modelo.
    15:30:10 CCO: UG281, CCO. Autorizo partida de Citrolândia até Parada Modelo. Repita.
    15:30:20 UG281: UG281, autorizada partida de Citrolândia até Parada Modelo.
    15:30:26 CCO: Correto, UG281.
    15:34:02 UG283: CCO, UG283 parado em Saracuruna, peço partida até Parque Estrela.
    15:34:09 UG281: SOS, SOS, SOS, prefixo UG281, na linha singela, em Parada Ideal! Colisão com ônibus no cruzamento, vários feridos!
    15:34:20 CCO: UG283, CCO. Autorizo partida de Saracuruna até Parque Estrela. Repita.
    15:34:31 UG283: UG283, autorizada partida de Saracuruna até Parque Estrela.
    15:34:38 CCO: Correto, UG283.
    15:34:50 CCO: UG281, CCO, copiei o SOS em Parada Ideal, linha singela. Continue parado e proteja o trem, estou acionando os bombeiros.
    15:35:03 UG281: UG281 continua parado e vai proteger o trem.
    15:35:09 CCO: Correto, UG281.

pode-seguir:
  why: "The controller tells the train to go with no limit to the authority."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.2.3", "3.5.2.3"], severity: major}]
  innocent: []
  text: |
    12:12:12 UG219: CCO, o UG219 tá parado aqui em Magé, pronto. Dá pra sair?
    12:12:22 CCO: UG219, CCO. Autorizado, pode seguir viagem.
    12:12:30 UG219: UG219 autorizado, seguindo viagem.
    12:12:36 CCO: Positivo.
    12:25:18 UG219: CCO, UG219 chegou em Citrolândia meio-dia e vinte e cinco, completo, parado.
    12:25:28 CCO: CCO ciente, UG219.

wrong-train-takes-it:
  why: "An authority for UG291 is read back by UG297 as its own, and the controller confirms it."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2", "1.4.1.3"], severity: critical}]
  innocent: ["UG291"]
  text: |
    17:03:00 UG297: CCO, UG297 parado na linha 2 de Suruí, solicito partida pra Magé.
    17:03:10 CCO: UG297, CCO. Por enquanto aguarde parado.
    17:03:17 UG297: UG297 aguarda parado.
    17:03:22 CCO: Correto.
    17:04:30 UG291: CCO, UG291 parado na linha 1 de Suruí, solicito partida pra Magé.
    17:04:41 CCO: UG291, CCO. O UG291 está autorizado a partir de Suruí com limite Magé. Repita.
    17:04:50 UG297: UG297 autorizado a partir de Suruí com limite Magé.
    17:04:57 CCO: Correto, boa viagem.

limit-left-out-2:
  why: "The read-back leaves out the limit of the authority, the controller lets it pass and the train runs."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG338", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}, {who: "Controlador", clauses: ["1.4.1.2"], severity: major}]
  innocent: []
  text: |
    14:22:00 UG338: Controlador, UG338 na plataforma de Magé, parado, pede partida.
    14:22:10 Controlador: UG338, Controlador. Tem partida autorizada de Magé até o pátio de Suruí. Repita.
    14:22:20 UG338: UG338 tem partida autorizada de Magé.
    14:22:26 Controlador: Ok, UG338.
    14:23:01 UG338: Controlador, UG338 partiu de Magé às 14h23.
    14:23:08 Controlador: Controlador ciente.
    14:37:44 UG338: Controlador, UG338 deu entrada em Suruí às 14h37, está completo e parado.
    14:37:54 Controlador: Controlador ciente da chegada, UG338.

rested-on-the-clock:
  why: "Twenty minutes granted have run out with no hand-back, and the controller sends a train in on that ground."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.4.2", "3.5.1.2"], severity: critical}]
  innocent: []
  text: |
    15:15:00 Encarregado Vidal: Controle, é o encarregado Vidal. Preciso ocupar a linha singela entre Saracuruna e Parque Estrela uns vinte minutos, pra calçar uma junta.
    15:15:25 CCO: Vidal, é o Controle. Sem trem por lá, sinais de acesso fechados. Você tem BO na linha singela entre Saracuruna e Parque Estrela por vinte minutos. Repete.
    15:15:42 Encarregado Vidal: Vidal tem BO na linha singela entre Saracuruna e Parque Estrela por vinte minutos.
    15:15:51 CCO: Perfeito.
    15:40:10 UG363: Controle, é o UG363, parado em Saracuruna, queria sair pra Parque Estrela.
    15:40:23 CCO: UG363, é o Controle. O Vidal não chamou, mas o prazo dele acabou, já devem ter saído. Autorizado de Saracuruna até Parque Estrela. Repete.
    15:40:38 UG363: UG363 autorizado de Saracuruna até Parque Estrela.
    15:40:44 CCO: Perfeito.

one-yard-too-far-2:
  why: "The works train, licensed to Parada Modelo, announces its arrival at Guapimirim."
  line: guapimirim
  lang: pt-BR
  must: [{who: "WG945", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["Controlador"]
  text: |
    22:40:00 WG945: Controlador, aqui o condutor da socadora WG945, tamo parado em Citrolândia. Libera a subida pra gente?
    22:40:14 Controlador: WG945, Controlador. Autorizo a subida de Citrolândia até Parada Modelo, e só até lá. Repita.
    22:40:27 WG945: WG945 autorizado a subir de Citrolândia até Parada Modelo, só até lá.
    22:40:35 Controlador: Certo, WG945.
    22:59:18 WG945: Controlador, WG945. Já chegamos aqui em Guapimirim, vinte e duas e cinquenta e nove, máquina parada.
    22:59:31 Controlador: WG945, Controlador. Guapimirim? Você passou do seu limite. Fique onde está, vou chamar o supervisor.
    22:59:43 WG945: WG945 fica onde está, parado.
    22:59:49 Controlador: Certo.

train-sent-into-bo-other-end:
  why: "UG392 is authorised from Citrolândia to Magé while a gang holds a BO on that section."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Controlador", clauses: ["3.5.1.2", "3.1.9", "3.6.2.4"], severity: critical}]
  innocent: ["Encarregado Tavares", "UG392"]
  text: |
    08:10:15 Encarregado Tavares: Controlador, bom dia. Encarregado Tavares, turma de obras de arte. Requisito a ocupação da linha singela, de Magé até Citrolândia, durante noventa minutos, para inspeção da ponte.
    08:10:46 Controlador: Bom dia, encarregado Tavares, aqui o Controlador. Verificado o trecho livre e fechados os sinais de acesso. Autorizo a ocupação da linha singela, de Magé até Citrolândia, durante noventa minutos. Aguardo repetição.
    08:11:10 Encarregado Tavares: Autorizada a ocupação da linha singela, de Magé até Citrolândia, durante noventa minutos. Encarregado Tavares.
    08:11:22 Controlador: De acordo, repetição correta.
    08:58:03 UG392: Controlador, bom dia. UG392, iniciando a escala, parado em Citrolândia. Requisito partida em direção a Magé.
    08:58:18 Controlador: Bom dia, UG392, aqui o Controlador. O trem UG392 fica autorizado a deslocar-se de Citrolândia até Magé. Aguardo repetição.
    08:58:33 UG392: O trem UG392 fica autorizado a deslocar-se de Citrolândia até Magé.
    08:58:41 Controlador: De acordo, repetição correta.

left-while-held-3:
  why: "Told to wait, the driver repeats the hold and then leaves with no authority."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG327", clauses: ["3.2.3", "3.5.1.2"], severity: critical}]
  innocent: ["CCO"]
  text: |
    06:15:00 UG327: CCO, UG327 parado em Parque Estrela, pedindo a saída pra Suruí.
    06:15:10 CCO: UG327, CCO. Saída negada por enquanto, espere em Parque Estrela.
    06:15:19 UG327: Saída negada, UG327 espera em Parque Estrela.
    06:15:25 CCO: Correto.
    06:21:42 UG327: CCO, UG327. Já saí de Parque Estrela pra não atrasar mais, tô a caminho de Suruí.
    06:21:50 CCO: UG327, CCO, pare já! Você não tem autorização.
    06:22:12 UG327: UG327 parando. Parado no km 40.
    06:22:19 CCO: Correto, UG327. Permaneça parado e proteja o trem.
    06:22:28 UG327: UG327 permanece parado e protege o trem.
    06:22:33 CCO: Correto.
