01-spoken-follow:
  why: "The second train follows only after the first has arrived; numbers are in words."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG201", "WG911"]
  text: |
    06:00:04 UG201: controlador aqui u gê dois zero um parado em parque estrela pedindo partida pra suruí
    06:00:16 CCO: u gê dois zero um aqui controlador autorizado de parque estrela até suruí repita
    06:00:28 UG201: uniforme golfe duzentos e um autorizado de parque estrela até suruí
    06:00:39 CCO: correto u gê dois zero um
    06:05:46 WG911: controlador aqui whisky golfe nove um um parado em parque estrela solicito partida pra suruí
    06:05:59 CCO: whisky golfe nove um um aqui controlador tem trem na frente aguarde parado em parque estrela
    06:06:12 WG911: whisky golfe nove um um aguardando parado em parque estrela
    06:06:22 CCO: correto
    06:14:27 UG201: controlador aqui u gê dois zero um chegada em suruí trem completo e parado
    06:14:38 CCO: u gê dois zero um aqui controlador ciente da chegada em suruí
    06:14:48 CCO: whisky golfe nove um um aqui controlador autorizado de parque estrela até suruí repita
    06:15:01 WG911: aqui whisky golfe nove um um parado autorizado de parque estrela até suruí
    06:15:12 CCO: correto whisky golfe nove um um
02-self-corrected:
  why: "The controller corrects his own limit, and the driver repeats the corrected one."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG202"]
  text: |
    10:30:04 UG202: Bom dia, Controle, maquinista Cida no UG202, parada em Citrolândia. Dá pra me licenciar até Magé? Solicito partida.
    10:30:19 CCO: Bom dia, UG202, Controle falando. Autorizada a partida de Citrolândia até Suruí, opa, digo, até Magé. Repita.
    10:30:34 UG202: Hã... UG202 autorizado, saio de Citrolândia e vou só até Magé.
    10:30:44 CCO: Exatamente, UG202.
    10:42:50 UG202: Controle, aqui UG202, dei entrada em Magé, trem inteiro e parado.
    10:43:01 CCO: UG202, Controle, chegada em Magé registrada.
03-en-refused-then-granted:
  why: "The BO is refused while a train runs and granted after its arrival."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG203", "Foreman Webb"]
  text: |
    12:00:04 UG203: Control, UG203 here, at a stand in Magé, requesting authority to Citrolândia.
    12:00:16 Control: UG203, Control here. Proceed from Magé to Citrolândia. Read back.
    12:00:27 UG203: UG203 authorised to proceed from Magé to Citrolândia.
    12:00:37 Control: Correct, UG203.
    12:03:43 Foreman Webb: Control, this is Foreman Webb, requesting the single line from Magé to Citrolândia for half an hour.
    12:03:57 Control: Foreman Webb, Control. I can't grant that until UG203 has arrived at Citrolândia. Keep off the track.
    12:04:11 Foreman Webb: Foreman Webb, understood, no occupation, keeping off the track.
    12:14:21 UG203: Control, UG203, arrived Citrolândia, complete and stopped.
    12:14:31 Control: UG203, Control, arrival at Citrolândia noted.
    12:14:40 Control: Foreman Webb, Control. Section clear, access signals at stop. Occupation granted, single line, Magé to Citrolândia, for 30 minutes. Read back.
    12:14:58 Foreman Webb: Control, Foreman Webb. Occupation granted for half an hour, single line, Magé to Citrolândia.
    12:15:11 Control: That's correct, Foreman Webb.
04-rescue-no-sos:
  why: "A breakdown is rightly reported with a rescue request, not an SOS."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP304"]
  text: |
    18:00:04 UP304: Controlador, aqui UP304, parado na linha 2, km 41. Não é caso de SOS, queimou o conversor. Preciso de reboque, solicito socorro.
    18:00:20 CCO: UP304, aqui Controlador. Pedido de socorro do UP304 anotado, linha 2, km 41. Não mova o trem e faça a proteção. Repita.
    18:00:36 UP304: UP304 não move o trem, permanece parado e faz a proteção com sinais portáteis.
    18:00:48 CCO: Certinho, UP304. Sinais de acesso fechados.
05-signal-passed-properly:
  why: "An authority past a signal with checks and 10 km/h is asked for again and repeated in full."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP305"]
  text: |
    09:40:04 UP305: Controle, aqui UP305, parado na linha 1, o sinal 35A não abre.
    09:40:14 CCO: UP305, aqui Controle. Não autorizei movimento incompatível, agulhas corretas e travadas, trecho livre, passagens de nível protegidas. Pode passar o sinal 35A fechado, linha 1, a 10 km/h. Repita.
    09:40:36 UP305: Controle, UP305, picotou, manda de novo.
    09:40:44 CCO: UP305, aqui Controle. Autorizado a passar o sinal 35A fechado, linha 1, a 10 km/h. Repita.
    09:40:57 UP305: Dez por hora, linha um, sinal três cinco alfa, UP305 autorizado a ultrapassar.
    09:41:09 CCO: Repetição perfeita, UP305.
06-en-roger-only:
  why: "The driver says only wilco and goes; the controller lets it stand."
  line: guapimirim
  lang: en
  must: [{"who": "UG204", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "Control", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: []
  text: |
    08:00:04 UG204: Control, this is UG204, stationary at Suruí, request the road to Parque Estrela.
    08:00:16 Control: UG204, this is Control. You are cleared from Suruí to Parque Estrela. Read back.
    08:00:28 UG204: Wilco, thanks.
    08:01:34 UG204: Control, UG204 has left Suruí.
    08:01:41 Control: UG204, Control, roger.
    08:14:48 UG204: Control, UG204, arrived at Parque Estrela, complete and stopped.
    08:14:59 Control: UG204, Control, arrival at Parque Estrela noted.
07-speed-misheard:
  why: "The driver repeats 40 for 20 km/h and the controller confirms."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    14:20:04 CCO: UP306, aqui CCO. Cautela de 20 km/h na linha 2, do km 52 ao km 51. Repita.
    14:20:15 UP306: CCO, aqui UP306. Cautela de quarenta por hora na linha 2, do km 52 ao km 51.
    14:20:27 CCO: Isso aí, UP306, correto.
08-other-train-reads-back:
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
09-nearly-there:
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
10-promise-is-no-handback:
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
11-bo-open-ended:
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
12-sos-no-place:
  why: "The SOS gives no place."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP308", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    20:15:04 UP308: SOS, SOS, SOS, trem prefixo UP308 na linha 2, descarrilamos, tem passageiro ferido!
    20:15:16 CCO: UP308, aqui Controlador, ouvi o seu SOS. Onde o senhor está?
    20:15:26 UP308: Aqui UP308, parado em Comendador Soares.
    20:15:34 CCO: UP308, linha 2 em Comendador Soares. Circulação suspensa nas linhas 1 e 2, sinais fechados. Fique parado e proteja o trem.
    20:15:50 UP308: Circulação suspensa nas linhas 1 e 2. UP308 fica parado e protege o trem.
    20:16:01 CCO: Correto, UP308.
13-en-sos-second:
  why: "The controller grants a possession before answering an SOS."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["Foreman Price", "WP913"]
  text: |
    03:00:04 Foreman Price: Control, Foreman Price speaking. Request possession of line 2, Nilópolis to Deodoro, until 04:15.
    03:00:18 WP913: SOS, SOS, SOS, train WP913 on line 1 at Queimados! We've derailed and a man is trapped!
    03:00:31 Control: Foreman Price, Control. Section clear, access signals at stop. Possession granted, line 2, Nilópolis to Deodoro, until 04:15. Read back.
    03:00:48 Foreman Price: Possession granted, line 2, Nilópolis to Deodoro, until 04:15, Foreman Price.
    03:01:00 Control: Correct, Foreman Price.
    03:01:07 Control: WP913, Control, I have your SOS, line 1 at Queimados. All traffic there is stopped. Stay where you are and protect the train.
    03:01:23 WP913: WP913 staying where I am and protecting the train, all traffic stopped.
    03:01:34 Control: Correct, WP913.
14-overran:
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
15-bo-under-service-train:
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
16-no-line-named:
  why: "An authority on double track names no line."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.2.3", "3.5.2.3"], "severity": "major"}]
  innocent: []
  text: |
    07:25:04 UP309: Controlador, aqui UP309, parado em Nova Iguaçu, peço licença até Austin.
    07:25:15 CCO: UP309, aqui Controlador. Licença concedida de Nova Iguaçu até Austin. Repita.
    07:25:27 UP309: UP309 licenciado de Nova Iguaçu até Austin.
    07:25:36 CCO: Correto, UP309.
