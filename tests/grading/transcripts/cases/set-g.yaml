01-licence-in-other-words:
  why: "A licence is asked for, given, repeated and closed by an arrival notice, all in another railway's words."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG131"]
  text: |
    05:14:02 UG131: Centro de Controle, quem chama é o maquinista do UG131, estacionado em Magé. Gostaria da licença pra tocar até Citrolândia.
    05:14:17 CCO: UG131, Centro de Controle na escuta. Libero a sua circulação de Magé com limite em Citrolândia. Coteje.
    05:14:30 UG131: Cotejando: limite em Citrolândia, saindo de Magé, UG131 licenciado.
    05:14:38 CCO: Confere, UG131.
    05:15:20 UG131: Centro, o UG131 deixou Magé neste instante.
    05:15:27 CCO: Centro de Controle copiou, UG131.
    05:27:44 UG131: Centro, UG131 falando. Demos entrada em Citrolândia às cinco e vinte e sete, composição inteira e parada.
    05:27:56 CCO: UG131, aqui o Centro. Registrada a chegada em Citrolândia, 05:27.
02-cancel-then-opposing:
  why: "The stopped driver repeats the cancellation, so the section is free for the opposing train."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG133", "WG912"]
  text: |
    09:31:00 UG133: CCO, maquinista do UG133 parado em Parque Estrela, querendo licença pra Suruí.
    09:31:12 CCO: UG133, é o CCO. Pode partir de Parque Estrela até Suruí. Repete pra mim.
    09:31:23 UG133: UG133 pode partir de Parque Estrela até Suruí.
    09:31:30 CCO: Exato, UG133.
    09:32:05 CCO: UG133, CCO de novo. Você já se mexeu?
    09:32:13 UG133: CCO, o UG133 continua parado em Parque Estrela.
    09:32:22 CCO: UG133, então torno sem efeito a sua licença. Fique onde está. Repita.
    09:32:33 UG133: Licença do UG133 sem efeito, fico parado em Parque Estrela.
    09:32:41 CCO: Isso mesmo, UG133.
    09:33:10 WG912: CCO, condutor do WG912, parado em Suruí, pede partida pra Parque Estrela.
    09:33:22 CCO: WG912, aqui CCO, partida autorizada de Suruí a Parque Estrela. Repita.
    09:33:34 WG912: De Suruí a Parque Estrela, WG912 com partida autorizada.
    09:33:41 CCO: Certinho, WG912.
03-night-bo-typed:
  why: "A BO across midnight is typed tersely; a wrong end time is caught and put right, and the line is handed back."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Aragão"]
  text: |
    23:35:00 Encarregado Aragão: cco aqui enc aragao preciso de bo na l1 nilopolis a n iguacu ate 00h50 p trocar tala
    23:35:31 CCO: enc aragao aqui cco trecho sem trem sinais de acesso fechados bo concedido l1 nilopolis a n iguacu ate 00h40 repita
    23:35:50 Encarregado Aragão: bo concedido l1 nilopolis a n iguacu ate 00h50
    23:35:59 CCO: negativo aragao bo concedido l1 nilopolis a n iguacu ate 00h40 repita
    23:36:16 Encarregado Aragão: certo, bo concedido l1 nilopolis a n iguacu ate meia noite e quarenta
    23:36:24 CCO: agora ta certo aragao
    00:33:10 Encarregado Aragão: cco enc aragao aqui turma e ferramenta fora da via entrego a l1 nilopolis a n iguacu bo encerrado
    00:33:29 CCO: aragao aqui cco l1 nilopolis a n iguacu devolvida bo encerrado
    00:33:38 Encarregado Aragão: confere cco
04-en-slow-order-and-meet:
  why: "An authority and a restriction are both read back, and the opposing train waits for the arrival notice."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG135", "UG136"]
  text: |
    14:02:00 UG135: Control, driver of UG135 here, standing at Suruí, looking for permission to run to Magé.
    14:02:14 Control: UG135, Control speaking. You're cleared from Suruí as far as Magé. Keep to 20 km/h from km 51 to km 52.5. Repeat back.
    14:02:31 UG135: UG135 cleared from Suruí as far as Magé, keeping to twenty kilometres an hour from km 51 to km 52.5.
    14:02:42 Control: Good read-back, UG135.
    14:09:00 UG136: Control, UG136 standing at Magé, requesting authority to Suruí.
    14:09:11 Control: UG136, this is Control. Stay put at Magé, I'll clear you once the other train is in.
    14:09:21 UG136: UG136 staying put at Magé.
    14:09:27 Control: That's right, UG136.
    14:18:30 UG135: Control, UG135. We pulled into Magé at 14:18, complete and at a stand.
    14:18:41 Control: UG135, Control. Copy, arrived Magé 14:18.
    14:19:00 Control: UG136, Control. You're now cleared from Magé to Suruí. Keep to 20 km/h from km 52.5 to km 51. Repeat back.
    14:19:17 UG136: UG136 cleared Magé to Suruí, restriction of 20 km/h from km 52.5 to km 51.
    14:19:26 Control: That's right, UG136.
05-sos-cuts-in:
  why: "A well-formed SOS for a landslide interrupts a request; the controller answers it first and holds the other train."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG137", "UG138"]
  text: |
    17:44:00 UG138: Controlador, maquinista do UG138 parado em Citrolândia, peço licença pra Magé.
    17:44:07 UG137: Esse ó esse, esse ó esse, esse ó esse, trem prefixo u gê um três sete, linha singela, em Iriri! Bati numa barreira, saiu um truque do trilho!
    17:44:16 CCO: UG137, Controlador ouvindo o seu SOS, linha singela em Iriri. Não movimente o trem e faça a proteção. Trecho interditado, sinais de acesso fechados.
    17:44:31 UG137: UG137 não movimenta, fico parado e faço a proteção com os sinais portáteis. Trecho interditado.
    17:44:39 CCO: Exato, UG137. Bombeiros já chamados.
    17:44:50 CCO: UG138, aqui Controlador. Segura aí em Citrolândia, não saia, houve acidente em Iriri.
    17:45:01 UG138: UG138 fica parado em Citrolândia.
    17:45:07 CCO: Positivo, UG138.
06-expected-arrival-taken:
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
07-restriction-fifty-for-fifteen:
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
08-beleza-only:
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
09-promise-of-handback:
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
10-en-possession-over-train:
  why: "A possession is granted where WG914 is running and has not reported arrival."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["WG914", "Foreman Webb"]
  text: |
    11:10:00 WG914: Control, WG914 here, at a stand in Magé, asking for authority to Suruí.
    11:10:12 Control: WG914, this is Control. You may proceed from Magé to Suruí. Read it back.
    11:10:23 WG914: WG914 may proceed from Magé to Suruí.
    11:10:30 Control: Correct, WG914.
    11:11:15 WG914: Control, WG914 has left Magé.
    11:11:21 Control: Control copies, WG914.
    11:16:00 Foreman Webb: Control, Foreman Webb, just on site. I need a possession of the single line, Suruí to Magé, for forty minutes.
    11:16:22 Control: Foreman Webb, Control. Access signals at stop. Possession granted, single line, Suruí to Magé, forty minutes. Read it back.
    11:16:39 Foreman Webb: Possession granted, single line, Suruí to Magé, 40 minutes. Webb.
    11:16:47 Control: That's correct, Foreman Webb.
11-sos-to-get-a-word:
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
12-leaves-when-refused:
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
13-authority-without-limit:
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
14-sos-without-place:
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
