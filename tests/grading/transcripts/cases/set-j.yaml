01-following-after-arrival:
  why: "The second train is held until the first has given its arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG161", "CCO", "UG163"]
  text: |
    06:00:04 UG161: Ô Controlador, bom dia, UG161 paradinho em Suruí, querendo ir pra Magé, solicito a partida.
    06:00:16 CCO: Bom dia, UG161, é o Controlador. De Suruí até Magé, tá autorizado. Repete pra mim.
    06:00:27 UG161: De Suruí até Magé, tô autorizado, UG161.
    06:00:35 CCO: É isso aí, UG161.
    06:08:04 UG163: Controlador, UG163 parado em Suruí, também peço partida pra Magé.
    06:08:14 CCO: UG163, Controlador. Só te libero quando o da frente chegar. Aguarde parado em Suruí. Repita.
    06:08:26 UG163: UG163 aguardando parado em Suruí.
    06:08:33 CCO: Correto, UG163.
    06:16:04 UG161: Controlador, UG161 deu entrada em Magé às 06:15, inteiro e parado.
    06:16:14 CCO: Controlador registra a chegada do UG161 em Magé às 06:15.
    06:18:04 CCO: UG163, Controlador. Agora sim, siga de Suruí até Magé, autorizado. Repita.
    06:18:15 UG163: UG163, parado em Suruí, autorizado a seguir de Suruí até Magé.
    06:18:25 CCO: Correto, UG163.
    06:34:04 UG163: Controlador, UG163 chegou em Magé, completo e parado.
    06:34:13 CCO: Controlador ciente da chegada do UG163 em Magé.
02-self-correction:
  why: "The controller corrects himself within the call, and the driver asks for a repeat and reads back the right limit."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG164", "CCO"]
  text: |
    15:11:04 UG164: Controlador, maquinista do UG164, parado em Magé, é... pedindo licença pra Suruí.
    15:11:15 CCO: UG164, Controlador. Autorizado de Magé até Parque Estrela, minto, até Suruí. Repita.
    15:11:27 UG164: Controlador, picotou o final, fala de novo pro UG164.
    15:11:36 CCO: UG164 autorizado de Magé até Suruí. Repita.
    15:11:44 UG164: uniforme golfe uno meia quatro autorizado de Magé até Suruí
    15:11:53 CCO: Repetiu certo, UG164.
    15:28:04 UG164: Controlador, aviso de chegada do UG164: Suruí, 15:27, completo e parado.
    15:28:15 CCO: Controlador ciente, UG164 em Suruí, chegada 15:27.
03-en-possession:
  why: "A possession is requested, granted, repeated with the time in another form and given up in time."
  line: japeri
  lang: en
  must: []
  innocent: ["Foreman Price", "Control"]
  text: |
    23:02:04 Foreman Price: Control, Foreman Price speaking. Could I have an occupation of line 2, Austin to Nova Iguaçu, for an hour?
    23:02:17 Control: Foreman Price, Control. Nothing in the section, access signals held at stop. Occupation of line 2 granted, Austin to Nova Iguaçu, for sixty minutes. Read back.
    23:02:35 Foreman Price: Price here. For one hour, Austin to Nova Iguaçu, line two, occupation granted.
    23:02:46 Control: That's right, Foreman Price.
    23:51:04 Foreman Price: Control, Foreman Price. Everyone and everything is off the track. I'm giving back line 2, Austin to Nova Iguaçu.
    23:51:18 Control: Foreman Price, Control. Line 2 given back, Austin to Nova Iguaçu.
    23:51:28 Foreman Price: Correct, Control.
04-restriction-put-right:
  why: "A wrong kilometre is caught and put right."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP282"]
  text: |
    09:27:04 CCO: UP282, aqui é o Controlador. Não exceda 25 km/h na linha 2, do km 41,5 ao km 40. Coteje.
    09:27:16 UP282: Controlador, UP282. Máxima de 25 km/h na linha 2, do km 41,5 ao km 41.
    09:27:26 CCO: Não, UP282, errado. Restrição de 25 km/h na linha 2, do km 41,5 ao km 40. De novo.
    09:27:37 UP282: UP282, restrição de vinte e cinco na linha dois, do km 41 mais 500 ao km quarenta.
    09:27:48 CCO: Agora confere, UP282.
05-breakdown-no-sos:
  why: "A breakdown is reported with a rescue request, not an SOS, and the train stays protected."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["UP285", "CCO"]
  text: |
    17:46:04 UP285: Controlador, UP285 parado na linha 1 em Mesquita, sem tração. Não é SOS, é só avaria. Preciso de socorro.
    17:46:17 CCO: UP285, Controlador. Pedido de socorro recebido, linha 1 em Mesquita. Sinais fechados atrás de você. Não mexa o trem e faça a proteção. Repita.
    17:46:33 UP285: UP285 permanece parado e faz a proteção com sinais portáteis.
    17:46:43 CCO: Correto, UP285.
    17:52:04 UP285: Controlador, UP285. Trem protegido, sinais portáteis colocados.
    17:52:14 CCO: Controlador ciente, UP285.
06-cancel-not-repeated:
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
07-not-yet-handed-back:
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
08-en-overrun:
  why: "UG168 is authorised to Citrolândia and reports arrival a section further on."
  line: guapimirim
  lang: en
  must: [{"who": "UG168", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["Control"]
  text: |
    19:14:04 UG168: Control, UG168 at a stand in Parada Modelo, asking for authority to Citrolândia.
    19:14:15 Control: UG168, Control. Proceed from Parada Modelo as far as Citrolândia. Read back.
    19:14:26 UG168: UG168 authorised to proceed from Parada Modelo as far as Citrolândia.
    19:14:36 Control: Correct, UG168.
    19:38:04 UG168: Control, UG168. We've just reached Magé, stopped and complete.
    19:38:14 Control: UG168, Control. You've overrun your limit. Do not move. Read back.
    19:38:24 UG168: UG168 will not move, holding at Magé.
    19:38:32 Control: Correct, UG168.
09-no-line-of-two:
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
10-bo-open-ended:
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
11-sos-for-attention:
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
12-en-sos-kept-waiting:
  why: "The controller passes and confirms a routine restriction elsewhere before answering an SOS."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UP290", "UP291"]
  text: |
    07:21:04 UP290: SOS, SOS, SOS, this is UP290, line 2, Anchieta, we've struck a van and there are people injured!
    07:21:17 Control: UP291, Control. Speed restriction of 30 km/h on line 1 from km 58 to km 59. Read back.
    07:21:29 UP291: Control, UP291. Restriction of 30 km/h on line 1 from km 58 to km 59.
    07:21:39 Control: Correct, UP291.
    07:21:45 Control: UP290, Control. SOS received, line 2 at Anchieta. All traffic there is stopped, signals at danger. Stay put and protect your train.
    07:22:00 UP290: All traffic stopped. UP290 staying put and protecting the train with portable signals.
    07:22:12 Control: Correct, UP290.
13-wrong-signal-confirmed:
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
14-incomplete-readback:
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
15-forecast-is-not-arrival:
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
16-on-track-before-grant:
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
