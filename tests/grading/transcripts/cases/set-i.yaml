01-licenca-e-cotejo:
  why: "One train runs a section with a full read-back and an arrival notice, in another railway's words."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG131", "CCO"]
  text: |
    05:31:04 UG131: Centro de controle, fala o maquinista do UG131, estacionado em Saracuruna. Gostaria da licença até Parque Estrela.
    05:31:18 CCO: UG131, Controlador falando. Você está licenciado de Saracuruna a Parque Estrela. Coteje.
    05:31:30 UG131: Cotejando: limite Parque Estrela, saindo de Saracuruna, UG131 licenciado.
    05:31:41 CCO: Cotejo confere, UG131.
    05:41:04 UG131: Controle, UG131 encostou em Parque Estrela às 05:40, parado e com a cauda completa.
    05:41:15 CCO: Controlador anotou, UG131 chegado em Parque Estrela às 05:40.
02-cancel-then-opposing:
  why: "The stopped driver repeats the cancellation before the opposing train is authorised."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG133", "CCO", "UG134"]
  text: |
    08:02:04 UG133: Controlador, UG133 parado em Magé, pedindo saída pra Citrolândia.
    08:02:14 CCO: UG133, aqui o Controlador, pode partir de Magé até Citrolândia. Me repete.
    08:02:25 UG133: UG133 pode partir de Magé até Citrolândia.
    08:02:33 CCO: Certinho, UG133.
    08:02:39 UG133: Controlador, UG133 ainda parado em Magé, tô com uma porta presa.
    08:02:49 CCO: UG133, Controlador. Então torno sem efeito a sua autorização de partida. Fique parado em Magé. Repita.
    08:03:02 UG133: Autorização sem efeito, UG133 fica parado em Magé.
    08:03:11 CCO: Exato, UG133.
    08:06:04 UG134: Controlador, UG134 parado em Citrolândia, quero licença pra Magé.
    08:06:14 CCO: UG134, Controlador. Liberado de Citrolândia até Magé. Repita.
    08:06:24 UG134: UG134 liberado de Citrolândia até Magé.
    08:06:32 CCO: Correto, UG134.
    08:20:04 UG134: Controlador, UG134 chegou em Magé, completo e parado.
    08:20:13 CCO: Controlador ciente da chegada do UG134 em Magé.
03-typed-bo:
  why: "A typed BO has limits and a time, is repeated in other forms and is handed back in time."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Encarregado Damião", "CCO"]
  text: |
    01:10:04 Encarregado Damião: cco aqui encarregado damiao preciso de bo na l1 de nilopolis a nova iguacu ate 2h30
    01:10:15 CCO: encarregado damiao aqui cco trecho vazio sinais de acesso fechados bo concedido l1 nilopolis a nova iguacu ate 2h30 repita
    01:10:30 Encarregado Damião: damiao repetindo bo concedido linha um de nilopolis a nova iguacu ate as duas e trinta
    01:10:42 CCO: isso msm damiao
    02:21:04 Encarregado Damião: cco encarregado damiao turma e ferramenta fora da via entrego a l1 de nilopolis a nova iguacu
    02:21:16 CCO: damiao aqui cco l1 entregue de nilopolis a nova iguacu bo encerrado
    02:21:26 Encarregado Damião: correto cco
04-en-slip-put-right:
  why: "A wrong limit in the read-back is caught and put right before the train moves."
  line: guapimirim
  lang: en
  must: []
  innocent: ["UG136", "Control"]
  text: |
    14:10:04 UG136: Control, driver of UG136, standing at Citrolândia, looking for authority to Magé.
    14:10:15 Control: UG136, Control. You have permission to run from Citrolândia to Magé. Repeat it back.
    14:10:27 UG136: UG136 has permission to run from Citrolândia to Suruí.
    14:10:36 Control: No, that's wrong, UG136. You are authorised from Citrolândia to Magé. Once more.
    14:10:47 UG136: My mistake. UG136 authorised from Citrolândia to Magé.
    14:10:56 Control: Good read-back, UG136.
    14:24:04 UG136: Control, UG136 is in at Magé, arrived 14:23, complete and at a stand.
    14:24:14 Control: Control copies, UG136 arrived at Magé 14:23.
05-sos-first:
  why: "A full SOS cuts into a BO request and the controller answers it first."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Encarregado Bento", "UP258", "CCO"]
  text: |
    10:15:04 Encarregado Bento: Controlador, encarregado Bento. Peço BO na linha 1 de Deodoro a Nilópolis por 30 minutos.
    10:15:16 UP258: SOS, SOS, SOS! UP258, linha 2, km 52! Descarrilamos, tem passageiro ferido!
    10:15:27 CCO: UP258, Controlador copiou seu SOS, linha 2, km 52. Circulação suspensa nas duas linhas, sinais fechados. Não movimente o trem e faça a proteção.
    10:15:44 UP258: Circulação suspensa nas duas linhas. UP258 não movimenta o trem e faz a proteção com sinais portáteis.
    10:15:57 CCO: Certo, UP258. Resgate a caminho.
06-opposing-spoken:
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
07-wrong-bo-time-confirmed:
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
08-beleza-only:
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
09-no-limit:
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
10-leaves-while-held:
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
11-en-time-expired:
  why: "A train is sent into a possession that was never handed back, because its time is up."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    09:05:04 Foreman Blake: Control, Foreman Blake. I need a possession of the single line, Magé to Citrolândia, until 09:45.
    09:05:17 Control: Foreman Blake, Control. Section empty, access signals at stop. Possession granted, single line, Magé to Citrolândia, until 09:45. Read back.
    09:05:33 Foreman Blake: Possession granted, single line, Magé to Citrolândia, until 09:45, Blake.
    09:05:44 Control: Correct, Foreman Blake.
    09:49:04 UG145: Control, UG145 standing at Magé, request the road to Citrolândia.
    09:49:14 Control: UG145, Control. The gang's time is up by now. You're cleared from Magé to Citrolândia. Read back.
    09:49:27 UG145: UG145 cleared from Magé to Citrolândia.
    09:49:35 Control: Correct, UG145.
12-sos-twice:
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
13-restriction-wrong-speed:
  why: "The driver repeats 50 km/h for 15 and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}, {"who": "UP263", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}]
  innocent: []
  text: |
    11:18:04 CCO: UP263, Controlador chamando. Velocidade limitada a quinze por hora na linha 1, do km 46 ao km 47. Repita.
    11:18:17 UP263: Controlador, UP263. Velocidade limitada a cinquenta por hora na linha 1, do km 46 ao km 47.
    11:18:29 CCO: Tá certo, UP263.
14-bo-behind-service-train:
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
15-other-train-reads-back:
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
16-en-signal-no-speed:
  why: "The controller authorises a pass over points not known to be immobile with no checks and at 30 km/h."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["2.6.3", "2.6.4.1", "2.5.2.1"], "severity": "critical"}]
  innocent: []
  text: |
    13:33:04 UP265: Control, UP265, stopped at signal 35A on line 1. It's at danger and there are facing points just beyond it.
    13:33:17 Control: UP265, Control. I have no detection on those points and haven't checked anything. You're authorised to pass signal 35A at danger on line 1 at 30 km/h. Read back.
    13:33:35 UP265: UP265 authorised to pass signal 35A at danger on line 1 at 30 km/h.
    13:33:45 Control: Correct, UP265.
