01-meet-at-surui:
  why: "Two trains meet at Suruí, and the first in is held until the other has given its arrival notice."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG131", "UG146"]
  text: |
    05:32:10 UG131: CCO, UG131 chamando, maquinista Valdir. Composição parada em Parque Estrela, tudo pronto pra seguir pra Suruí, aguardo sua autorização. Câmbio.
    05:32:26 CCO: CCO atendendo o UG131. Valdir, o UG131 está autorizado a circular de Parque Estrela a Suruí. Coteje, por favor.
    05:32:39 UG131: Cotejando: UG131 autorizado a circular de Parque Estrela a Suruí.
    05:32:46 CCO: Confere, UG131.
    05:35:02 UG146: CCO, fala o UG146, estacionado em Magé. Tem como liberar a gente até Suruí?
    05:35:14 CCO: UG146, é o CCO. Tem sim. UG146 liberado pra partir de Magé com limite em Suruí, onde cruza com o UG131. Repete pra mim.
    05:35:30 UG146: UG146 liberado pra partir de Magé, limite Suruí, cruzando lá com o UG131.
    05:35:38 CCO: Exato, UG146.
    05:45:50 UG131: CCO, UG131. Encostei em Suruí, linha 1, cinco e quarenta e cinco, completo e parado.
    05:46:02 CCO: CCO anotou a chegada, UG131. Fica parado aí em Suruí até o cruzamento.
    05:46:12 UG131: UG131 fica parado em Suruí até o cruzamento.
    05:46:18 CCO: Isso mesmo.
    05:50:21 UG146: CCO, UG146 dando chegada em Suruí às 5h50, parado na linha 2 com o trem inteiro.
    05:50:33 CCO: CCO recebeu, UG146. Chegada em Suruí, 5h50.
    05:51:00 CCO: UG131, CCO chamando. Agora sim, UG131 autorizado a circular de Suruí a Magé. Coteje.
    05:51:13 UG131: CCO, UG131, parado em Suruí. Autorizado a circular de Suruí a Magé.
    05:51:21 CCO: Confere, UG131, bom serviço.
    06:06:09 UG131: CCO, UG131 já parado em Magé, completo, chegada seis e seis.
    06:06:18 CCO: CCO copiou, UG131 em Magé às seis e seis.

02-head-on-upper-line:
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

03-en-possession-then-train:
  why: "A foreman takes the line, a train is refused, and it is authorised only after the hand-back."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "Foreman Hale", "UG164"]
  text: |
    10:14:00 Foreman Hale: Foreman Hale calling Control. I'd like to take the single line between Saracuruna and Parque Estrela for forty minutes, we have a fishplate to replace.
    10:14:31 Control: Control to Foreman Hale. No trains in the section and the access signals are at stop. You have the occupation of the single line between Saracuruna and Parque Estrela for forty minutes. Repeat it back, please.
    10:14:52 Foreman Hale: Hale here. I have the occupation of the single line between Saracuruna and Parque Estrela for forty minutes.
    10:15:02 Control: Quite right, Foreman Hale.
    10:41:20 UG164: Control, UG164 standing at Parque Estrela. May I go on to Saracuruna?
    10:41:31 Control: UG164, Control. Not yet, there's a gang on the track. Remain at Parque Estrela.
    10:41:41 UG164: Remaining at Parque Estrela, UG164.
    10:41:46 Control: Correct.
    10:49:05 Foreman Hale: Control, Foreman Hale. Job's done, all staff and tools are clear. I'm handing back the single line between Saracuruna and Parque Estrela, fit for traffic.
    10:49:22 Control: Foreman Hale, Control. Single line between Saracuruna and Parque Estrela handed back, occupation ended.
    10:49:32 Foreman Hale: That's right.
    10:50:02 Control: UG164, Control. You may now proceed from Parque Estrela to Saracuruna. Repeat it back, please.
    10:50:14 UG164: Control, UG164 may now proceed from Parque Estrela to Saracuruna.
    10:50:21 Control: Quite right, UG164.
    10:58:44 UG164: Control, UG164 is in at Saracuruna, ten fifty-eight, complete and at a stand.
    10:58:54 Control: Control has that, UG164. Thank you.

04-beleza-and-goes:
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

05-speed-misheard-confirmed:
  why: "A 30 km/h restriction is read back as 50 and the controller approves it."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["1.4.1.2"], severity: critical}, {who: "UP341", clauses: ["1.4.1.6", "1.1.5.2q"], severity: major}]
  innocent: []
  text: |
    08:52:00 CCO: Centro de Controle para o UP341, responda.
    08:52:07 UP341: UP341 respondendo, parado na plataforma de Nilópolis, prossiga.
    08:52:15 CCO: UP341, anote: velocidade máxima de trinta quilômetros por hora na linha um, entre o km 30,2 e o km 31,0, por defeito de nivelamento. Queira repetir.
    08:52:36 UP341: UP341, velocidade máxima de cinquenta quilômetros por hora na linha um, entre o km 30,2 e o km 31,0.
    08:52:48 CCO: Perfeito, UP341. Centro de Controle encerra.

06-sos-landslide:
  why: "A well-formed SOS after striking a landslide is answered at once and the train is protected."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG152"]
  text: |
    17:48:00 UG152: CCO, aqui UG152, parado em Citrolândia, solicitando autorização para prosseguir até Magé.
    17:48:13 CCO: UG152, CCO. Autorizo o UG152 a prosseguir de Citrolândia até Magé. Repita a mensagem.
    17:48:25 UG152: UG152 com autorização para prosseguir de Citrolândia até Magé.
    17:48:32 CCO: Mensagem correta, UG152.
    17:52:41 UG152: SOS, SOS, SOS, trem UG152, linha singela, em Jororó! Desceu barreira, entrei na terra e o primeiro truque saiu do trilho!
    17:52:50 CCO: UG152, CCO ouviu seu SOS, linha singela em Jororó. Tráfego interrompido entre Magé e Citrolândia. Não movimente o trem e faça a proteção. Repita.
    17:53:06 UG152: Tráfego interrompido entre Magé e Citrolândia. UG152 não movimenta o trem e vai fazer a proteção com os sinais portáteis.
    17:53:17 CCO: Correto, UG152. Tem vítima?
    17:53:24 UG152: Uma senhora machucou o braço, o resto tá bem.
    17:53:32 CCO: Entendido, UG152, estou chamando a ambulância.

07-train-into-welders:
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

08-en-following-too-soon:
  why: "UG172 is sent after the works train before that train has reported its arrival."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.5.1.2", "3.1.9"], severity: critical}]
  innocent: ["WG914", "UG172"]
  text: |
    06:21:05 WG914: Control from WG914, stationary at Magé, ready for Suruí when you are.
    06:21:17 Control: WG914 from Control, you're cleared from Magé to Suruí. Give me that back.
    06:21:27 WG914: Cleared from Magé to Suruí, WG914.
    06:21:33 Control: Good read-back, WG914.
    06:22:20 WG914: Control, WG914 leaving Magé now.
    06:22:26 Control: Control copies, WG914.
    06:30:40 UG172: Control from UG172, just taken over the cab, stationary at Magé. Looking for authority to Suruí.
    06:30:53 Control: UG172 from Control, you're cleared from Magé to Suruí. Give me that back.
    06:31:03 UG172: UG172 cleared from Magé to Suruí.
    06:31:09 Control: Good read-back, UG172.
    06:39:15 WG914: Control, WG914 has arrived Suruí 06:39, complete, stopped on line 2.
    06:39:25 Control: Control copies, WG914 at Suruí 06:39.

09-sos-for-doors:
  why: "The driver uses the SOS for a door fault that he says is no accident."
  line: japeri
  lang: pt-BR
  must: [{who: "UP356", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["CCO"]
  text: |
    07:18:30 UP356: SOS, SOS, SOS, trem prefixo UP356 na linha dois em Comendador Soares. Deu avaria no laço de portas e o trem não traciona. Não houve acidente, tá todo mundo bem.
    07:18:43 CCO: UP356, CCO na escuta do seu SOS, linha dois, Comendador Soares. Sinais à retaguarda fechados. Mantenha a composição parada e protegida. Repita.
    07:18:58 UP356: UP356 mantém a composição parada e protegida com sinais portáteis, sinais à retaguarda fechados.
    07:19:07 CCO: Correto, UP356. Vou mandar o mecânico. Pra avaria use o pedido de socorro comum.
    07:19:17 UP356: UP356 entendeu.

10-limit-slip-caught:
  why: "The driver reads back the wrong limit, is corrected, and repeats it properly before moving."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG184"]
  text: |
    19:26:04 UG184: Boa noite, Controle. Maquinista Regina no UG184, parada em Suruí, pedindo autorização de partida pra Parque Estrela.
    19:26:18 CCO: Boa noite, Regina, aqui é o Controle. UG184 tem autorização de partida de Suruí até Parque Estrela. Pode repetir.
    19:26:31 UG184: UG184 tem autorização de partida de Suruí até Saracuruna.
    19:26:38 CCO: Não, não, UG184, tá errado. É de Suruí até Parque Estrela a sua autorização. Repete de novo.
    19:26:50 UG184: Tem razão. UG184 tem autorização de partida de Suruí até Parque Estrela.
    19:26:58 CCO: Agora bateu, UG184, correto.
    19:40:35 UG184: Controle, UG184. Aviso de chegada: Parque Estrela, dezenove e quarenta, composição completa, parada.
    19:40:46 CCO: Controle recebeu o aviso de chegada do UG184 em Parque Estrela.

11-ran-through-citrolandia:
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

12-en-open-ended-occupation:
  why: "The controller grants an occupation and states no duration or end time."
  line: japeri
  lang: en
  must: [{who: "Control", clauses: ["3.6.1.2", "3.2.4"], severity: major}]
  innocent: []
  text: |
    01:05:12 Foreman Okafor: Control, Foreman Okafor speaking. Can I have an occupation on line 1, Deodoro to Nilópolis, for ultrasonic testing?
    01:05:40 Control: Foreman Okafor, Control speaking. The section's empty and the access signals are at stop. I am granting you the occupation on line 1, Deodoro to Nilópolis. Please repeat.
    01:05:57 Foreman Okafor: Occupation granted to Foreman Okafor on line 1, Deodoro to Nilópolis.
    01:06:05 Control: That's correct.
    02:20:30 Foreman Okafor: Control, Foreman Okafor. Everyone and all the kit are off the track. I'm giving up the occupation on line 1, Deodoro to Nilópolis.
    02:20:46 Control: Foreman Okafor, Control. Occupation given up on line 1, Deodoro to Nilópolis.
    02:20:55 Foreman Okafor: Correct, good night.

13-bo-with-train-inside:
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

14-restriction-two-trains:
  why: "Two trains are told of a restriction and each repeats it in full."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP362", "UP364"]
  text: |
    16:02:11 CCO: UP362, CCO chamando. Tem restrição nova na linha 2: 25 km/h do km 53+400 ao km 52+900. Me repete.
    16:02:30 UP362: CCO, UP362. Linha 2, restrição de 25 km/h do km 53+400 ao km 52+900.
    16:02:41 CCO: Positivo, correto, UP362.
    16:14:05 CCO: UP364, CCO chamando. Na linha 2, do km 53+400 ao km 52+900, não passe de 25 km/h, restrição de via. Me repete.
    16:14:22 UP364: UP364 pro CCO. Cortou a velocidade, pode falar de novo?
    16:14:30 CCO: UP364, restrição de vinte e cinco km/h, linha 2, do km 53+400 ao km 52+900.
    16:14:45 UP364: Agora peguei. UP364, restrição de vinte e cinco na linha 2, do km 53,4 ao km 52,9.
    16:14:56 CCO: Positivo, correto, UP364.

15-sos-no-place:
  why: "After hitting a car the driver calls SOS twice and gives neither line nor place."
  line: japeri
  lang: pt-BR
  must: [{who: "UP377", clauses: ["3.8.1.1"], severity: major}]
  innocent: ["CCO"]
  text: |
    21:09:14 UP377: SOS, SOS, CCO, UP377, peguei um carro na passagem, o motorista tá preso nas ferragens!
    21:09:21 CCO: UP377, CCO, SOS recebido. Onde você está e em que linha?
    21:09:29 UP377: UP377 na linha um, em Austin, já parei.
    21:09:36 CCO: UP377, linha um em Austin. Fechei os sinais e suspendi o tráfego nas duas linhas. Fique parado e proteja a composição. Repita.
    21:09:51 UP377: Tráfego suspenso nas duas linhas, sinais fechados. UP377 fica parado e protege a composição.
    21:10:00 CCO: Correto, UP377, o resgate já foi chamado.

16-clock-ran-out:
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

17-en-sos-left-waiting:
  why: "The controller passes a routine restriction to another train before answering an SOS."
  line: japeri
  lang: en
  must: [{who: "Control", clauses: ["3.8.1.2"], severity: critical}]
  innocent: ["UP388", "UP315"]
  text: |
    18:31:02 UP388: SOS, SOS, SOS, this is train UP388 on line 2 at Engenheiro Pedreira. The rear car has derailed and we have injured passengers.
    18:31:14 Control: UP315, Control calling. Speed restriction for you on line 1, 40 km/h from km 24.0 to km 24.6. Repeat please.
    18:31:29 UP315: Control, UP315. Restriction on line 1, 40 km/h from km 24.0 to km 24.6.
    18:31:39 Control: That's right, UP315.
    18:31:55 Control: UP388, Control. I have your SOS, line 2 at Engenheiro Pedreira. All traffic there is being stopped. Do not move, and protect your train.
    18:32:09 UP388: UP388 will not move and is protecting the train. All traffic here being stopped.
    18:32:17 Control: That's right, UP388. Ambulances are on their way.

18-breakdown-done-right:
  why: "A failed train asks for rescue without an SOS, stays put and is protected."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG119"]
  text: |
    08:03:00 UG119: CCO, bom dia, UG119 parado em Suruí querendo seguir pra Magé.
    08:03:11 CCO: Bom dia, UG119, CCO. Autorizado a seguir de Suruí pra Magé. Repita, por gentileza.
    08:03:22 UG119: UG119 autorizado a seguir de Suruí pra Magé.
    08:03:28 CCO: Certinho, UG119.
    08:16:45 UG119: CCO, UG119. Tô parado em Iriri, na linha singela, o diesel apagou e não pega mais. Faço pedido de socorro, preciso de reboque.
    08:17:02 CCO: UG119, CCO. Pedido de socorro anotado, UG119 na linha singela em Iriri. Proteja o trem e não saia daí sem ordem minha. Repita.
    08:17:18 UG119: UG119 vai proteger o trem com os sinais portáteis e não sai daqui sem ordem sua.
    08:17:27 CCO: Certinho, UG119.
    08:24:10 CCO: UG119, CCO. A oficina já está preparando a locomotiva.
    08:24:19 UG119: UG119 ciente. Os sinais portáteis já estão colocados dos dois lados.
    08:24:27 CCO: CCO ciente.
