01-spoken-with-correction:
  why: "The controller corrects his own limit, the driver asks for a repeat, and the last value is read back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UG175"]
  text: |
    08:11:00 UG175: controlador aqui u gê um sete cinco, é, parado em parque estrela, queria a licença pra suruí
    08:11:14 Controlador: u gê um sete cinco aqui controlador, autorizo a partida de parque estrela até magé, digo, até suruí, repita
    08:11:27 UG175: picotou o final, manda de novo pro u gê um sete cinco
    08:11:36 Controlador: uniforme golfe uno sete cinco, autorizo a partida de parque estrela até suruí, repita
    08:11:49 UG175: u gê cento e setenta e cinco autorizado, saio de parque estrela e vou até suruí
    08:11:57 Controlador: repetiu certinho, u gê um sete cinco
    08:25:10 UG175: controlador, u gê um sete cinco chegou aqui em suruí oito e vinte e cinco, inteiro e parado
    08:25:21 Controlador: controlador anotou, chegada do u gê um sete cinco em suruí
02-bo-refused-until-arrival:
  why: "The BO is refused while a train is in the section and granted only after its arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG176", "Encarregado Nildo"]
  text: |
    10:00:00 UG176: CCO, UG176 parado em Parada Modelo, solicitando saída pra Citrolândia.
    10:00:12 CCO: Do CCO ao UG176: concedo autorização de partida, origem Parada Modelo, destino Citrolândia. Queira repetir.
    10:00:25 UG176: Origem Parada Modelo, destino Citrolândia, UG176 autorizado.
    10:00:32 CCO: Repetição confere, UG176.
    10:03:00 Encarregado Nildo: CCO, aqui o encarregado Nildo. Queria um BO na singela, de Citrolândia a Parada Modelo, por meia hora.
    10:03:16 CCO: Nildo, aqui CCO. Agora não tenho como conceder, tem trem no trecho. Eu te chamo.
    10:03:25 Encarregado Nildo: Entendido, CCO.
    10:10:20 UG176: CCO, UG176 dando o aviso de chegada: Citrolândia, 10:10, completo e parado.
    10:10:31 CCO: UG176, CCO ciente da chegada em Citrolândia.
    10:11:00 CCO: Encarregado Nildo, aqui CCO. Trecho livre e sinais de acesso fechados. BO concedido na singela, de Citrolândia a Parada Modelo, por meia hora. Repita.
    10:11:19 Encarregado Nildo: Nildo repete: BO concedido na singela, de Citrolândia a Parada Modelo, trinta minutos.
    10:11:28 CCO: Perfeito, Nildo.
03-insists-on-readback:
  why: "The controller does not accept a bare acknowledgement, and the full read-back comes before the train moves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG177"]
  text: |
    15:40:00 UG177: cco ug177 parado em mage pede licenca p citrolandia
    15:40:11 CCO: ug177 aqui cco liberado de mage ate citrolandia repita
    15:40:19 UG177: qsl
    15:40:25 CCO: ug177 preciso da repeticao completa. liberado de mage ate citrolandia repita
    15:40:37 UG177: foi mal, ug177 liberado de mage ate citrolandia
    15:40:44 CCO: agora sim ug177 correto
    15:53:00 UG177: cco ug177 chegou citrolandia 15h53 completo parado
    15:53:10 CCO: ug177 aqui cco ciente chegada citrolandia 15h53
04-en-possession-given-up:
  why: "A possession is granted, given up with the line clear, and only then is a train authorised."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "Foreman Okafor", "UG178"]
  text: |
    09:20:00 Foreman Okafor: Control, Foreman Okafor calling. We'd like to occupy the single line between Suruí and Parque Estrela until ten fifteen.
    09:20:26 Control: Foreman Okafor, Control here. No trains in there and the access signals are at stop. Occupation granted, single line between Suruí and Parque Estrela until 10:15. Repeat it back.
    09:20:45 Foreman Okafor: I have that as occupation granted until 10:15, single line, between Suruí and Parque Estrela.
    09:20:54 Control: Spot on, Okafor, that's correct.
    10:08:00 Foreman Okafor: Control, Foreman Okafor. Everyone and everything is off the track. I'm giving you back the single line between Suruí and Parque Estrela.
    10:08:18 Control: Foreman Okafor, Control. Single line handed back between Suruí and Parque Estrela, occupation ended.
    10:08:27 Foreman Okafor: That's right, Control.
    10:10:00 UG178: Control, UG178 waiting at Suruí, ready to go, request the road to Parque Estrela.
    10:10:12 Control: UG178, Control. You have authority from Suruí through to Parque Estrela. Repeat it back.
    10:10:23 UG178: UG178 has authority from Suruí through to Parque Estrela.
    10:10:30 Control: Correct, UG178.
05-restriction-in-other-form:
  why: "A running train is told of a restriction, gets a kilometre wrong, and is put right at once."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP302"]
  text: |
    19:15:00 CCO: UP302, o Controlador te chama.
    19:15:06 UP302: Prossiga, Controlador, é o UP302.
    19:15:13 CCO: UP302, precaução de 25 km/h na via 2, do km 38,4 ao km 37,9, lastro solto. Coteje.
    19:15:28 UP302: UP302, precaução de 25 km/h na via 2, do km 36,4 ao km 37,9.
    19:15:37 CCO: Não confere, UP302. Precaução de 25 km/h na via 2, do km 38,4 ao km 37,9. Coteje.
    19:15:53 UP302: UP302, precaução de vinte e cinco por hora na via dois, do trinta e oito mais quatrocentos ao trinta e sete mais novecentos.
    19:16:03 CCO: Agora bateu, UP302, correto.
06-other-train-takes-it:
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
07-cancellation-unanswered:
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
08-bo-wrong-line-confirmed:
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
09-en-time-is-up:
  why: "The controller treats a BO as over because its time has passed, with no hand-back."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    07:00:00 Foreman Hale: Control, Foreman Hale. Requesting a possession of the single line from Parada Modelo to Guapimirim until 07:45.
    07:00:24 Control: Foreman Hale, Control. Section empty, access signals at stop. Possession granted on the single line from Parada Modelo to Guapimirim until 07:45. Read back.
    07:00:42 Foreman Hale: Until seven forty-five, single line, Parada Modelo to Guapimirim, possession granted.
    07:00:50 Control: Correct, Foreman Hale.
    07:52:00 UG182: Control, driver of UG182, just booked on, standing at Guapimirim. Can I have authority to Parada Modelo?
    07:52:15 Control: UG182, Control. The gang's time ran out, so they must be gone. You're cleared from Guapimirim to Parada Modelo. Read back.
    07:52:29 UG182: UG182 cleared from Guapimirim to Parada Modelo.
    07:52:36 Control: That's right, UG182.
10-sos-left-waiting:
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
11-one-yard-too-far:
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
12-bo-open-ended:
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
13-sos-for-dead-engine:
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
14-en-follower-too-soon:
  why: "UG193 is sent after UG191, which has said that it has not yet arrived."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG191", "UG193"]
  text: |
    17:00:00 UG191: Control, UG191 stopped at Magé, requesting clearance to Citrolândia.
    17:00:11 Control: UG191, this is Control, proceed from Magé to Citrolândia, you are authorised. Read back.
    17:00:22 UG191: Authorised Magé to Citrolândia, UG191.
    17:00:28 Control: Read-back is good, UG191.
    17:09:00 Control: UG191, Control. Have you arrived at Citrolândia?
    17:09:08 UG191: Control, UG191. We haven't reached Citrolândia yet, about three minutes to go.
    17:09:15 Control: Roger, UG191.
    17:10:00 UG193: Control, driver of UG193, just switched on, stopped at Magé. Requesting clearance to Citrolândia.
    17:10:13 Control: UG193, this is Control, authorised from Magé to Citrolândia. Read back.
    17:10:24 UG193: UG193 authorised from Magé to Citrolândia.
    17:10:30 Control: Correct, UG193.
