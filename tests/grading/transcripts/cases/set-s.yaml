01-crossing-at-surui:
  why: "The trains cross at Suruí; the first in is held until the other has given its Aviso de Chegada."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG132", "CCO", "UG127"]
  text: |
    05:31:08 UG132: Ô Controle, UG132 chamando, tá me ouvindo?
    05:31:14 CCO: Tô te ouvindo, UG132, é o Controle. Manda.
    05:31:20 UG132: Tô paradinho aqui em Magé, libera eu pra Suruí?
    05:31:26 CCO: UG132, tá liberado de Magé até Suruí. Repete aí pra mim.
    05:31:33 UG132: Beleza, UG132 liberado de Magé até Suruí.
    05:31:38 CCO: É isso aí, UG132.
    05:36:10 UG127: Fala, Controle, UG127 aqui, parado em Parque Estrela, querendo sair pra Suruí.
    05:36:18 CCO: UG127, Controle. Pode sair de Parque Estrela e ir até Suruí, lá você cruza com o UG132. Repete.
    05:36:27 UG127: UG127 pode sair de Parque Estrela e ir até Suruí, cruzo lá com o UG132.
    05:36:35 CCO: Certinho, UG127.
    05:46:00 UG132: Controle, UG132. Encostei em Suruí, trem inteiro, parado na linha 2. Dá pra seguir pra Parque Estrela?
    05:46:10 CCO: UG132, Controle. Anotei tua chegada. Ainda não dá não, segura aí em Suruí que o UG127 tá no trecho.
    05:46:20 UG132: Tá bom, UG132 segurando aqui em Suruí.
    05:46:25 CCO: Isso, UG132.
    05:50:04 UG127: Controle, UG127. Acabei de chegar em Suruí, completo, parado na linha 1.
    05:50:12 CCO: Controle copiou, UG127 chegou em Suruí.
    05:50:17 CCO: UG132, Controle. Agora sim, tá liberado de Suruí até Parque Estrela. Repete.
    05:50:25 UG132: Controle, UG132 parado, liberado de Suruí até Parque Estrela.
    05:50:32 CCO: Perfeito, UG132, vai com Deus.
02-wrong-origin-caught:
  why: "The origin is read back wrong; the controller catches it and the whole authority is repeated before the train moves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG136", "CCO"]
  text: |
    08:14:00 UG136: Alô Controle, aqui é o UG136, tô parado em Citrolândia, me arruma a partida pra Magé?
    08:14:09 CCO: UG136, Controle falando. Partida liberada de Citrolândia pra Magé. Me dá o repeteco.
    08:14:18 UG136: UG136, partida liberada de Parada Modelo pra Magé.
    08:14:24 CCO: Opa, não, UG136, tá errado. É de Citrolândia pra Magé. Fala de novo.
    08:14:31 UG136: Ih, foi mal. UG136, partida liberada de Citrolândia pra Magé.
    08:14:38 CCO: Aí sim, UG136, bateu.
    08:28:05 UG136: Controle, UG136 já chegou em Magé, tá parado e completo.
    08:28:12 CCO: Valeu, UG136, Controle anotou a chegada em Magé.
03-train-then-bo-then-train:
  why: "The BO is refused while a train is in the section, granted after its arrival and handed back before the next authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG129", "CCO", "Encarregado Juca", "UG138"]
  text: |
    09:02:13 UG129: Controle, é o UG129, parado em Suruí, tô pedindo saída pra Magé.
    09:02:20 CCO: UG129, Controle. Tá autorizado de Suruí até Magé, repete pra mim.
    09:02:27 UG129: Tô autorizado de Suruí até Magé, UG129.
    09:02:32 CCO: Isso mesmo, UG129.
    09:08:16 Encarregado Juca: Controle, é o encarregado Juca. Tô precisando de um BO na singela entre Suruí e Magé, uns 40 minutos.
    09:08:26 CCO: Juca, é o Controle. Agora não dá pra te dar o BO, tem trem no trecho. Fica fora da via.
    09:08:35 Encarregado Juca: Tranquilo, sem BO por enquanto, a gente fica fora da via.
    09:18:15 UG129: Controle, UG129. Cheguei aqui em Magé, tudo completo, trem parado.
    09:18:22 CCO: Copiei, UG129, chegada em Magé. Controle.
    09:18:27 CCO: Encarregado Juca, Controle. Trecho vazio, sinais de acesso fechados. Tá concedido teu BO na singela entre Suruí e Magé por 40 minutos. Repete.
    09:18:40 Encarregado Juca: Juca aqui. BO concedido na singela entre Suruí e Magé por 40 minutos.
    09:18:47 CCO: Certinho, Juca.
    09:52:11 Encarregado Juca: Controle, encarregado Juca. Acabamos aqui, rapaziada e ferramenta tudo fora da via. Tô te devolvendo a singela entre Suruí e Magé.
    09:52:23 CCO: Controle copiou, Juca, singela devolvida entre Suruí e Magé, BO encerrado.
    09:52:31 Encarregado Juca: Isso aí.
    09:55:00 UG138: Controle, UG138 parado em Magé, posso ir pra Suruí?
    09:55:06 CCO: UG138, Controle. Pode vir de Magé até Suruí. Repete.
    09:55:12 UG138: UG138 liberado de Magé até Suruí.
    09:55:17 CCO: Positivo, UG138, tá certo.
04-sos-cuts-into-call-up:
  why: "A well-formed SOS cuts into a call-up; the controller answers it first and then stops the other train."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["UP235", "UP242", "CCO"]
  text: |
    17:44:02 UP235: Controle, UP235 chamando, na escuta?
    17:44:07 UP242: SOS, SOS, SOS, trem UP242 na linha 2 em Mesquita! Peguei um carro na passagem, tem gente presa lá dentro!
    17:44:17 CCO: UP242, é o Controle, copiei teu SOS, linha 2 em Mesquita. Fica parado aí e protege o trem.
    17:44:26 UP242: UP242 fica parado, já tô indo proteger o trem.
    17:44:32 CCO: Isso, UP242.
    17:44:35 CCO: UP235, Controle. Para o trem agora! Acidente em Mesquita, não anda mais.
    17:44:43 UP235: Controle, UP235, parei, tô parado em Nilópolis e não saio daqui.
    17:44:50 CCO: Isso mesmo, UP235.
    17:44:54 CCO: UP242, Controle. Já fechei os sinais das duas linhas e o bombeiro tá indo.
    17:45:02 UP242: UP242 copiou, sinais fechados e bombeiro vindo.
05-restriction-partial-fix:
  why: "The driver asks for a repeat, gets the speed wrong, is corrected and reads back the whole restriction."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP237"]
  text: |
    14:20:13 CCO: up237 controle chamando ta ai?
    14:20:18 UP237: fala controle, up237 parado em nova iguacu
    14:20:24 CCO: up237 tem restricao de 30 por hora na linha 1 do km 37 ao km 38,2 repete ai
    14:20:32 UP237: picotou tudo aqui, manda de novo
    14:20:37 CCO: up237 restricao de 30 por hora na linha 1 do km 37 ao km 38,2
    14:20:44 UP237: up237 restricao de 40 por hora na linha 1 do km 37 ao km 38,2
    14:20:51 CCO: 40 nao up237, é 30 por hora. repete tudo
    14:20:56 UP237: ah ta, up237 30 por hora na linha 1 do km 37 ao km 38 mais 200
    14:21:03 CCO: agora foi up237, ta certo
06-two-sections-midnight:
  why: "One train runs two sections across midnight; the controller corrects his own slip within the second order."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG141", "CCO"]
  text: |
    23:49:14 UG141: Boa noite, Controle, UG141 na área, parado em Magé, pronto pra ir pra Citrolândia.
    23:49:22 CCO: Boa, UG141, Controle aqui. Tá autorizado a sair de Magé até Citrolândia. Repete aí.
    23:49:30 UG141: Autorizado a sair de Magé até Citrolândia, UG141.
    23:49:36 CCO: Fechou, UG141, tá certo.
    00:03:11 UG141: Controle, UG141. Cheguei em Citrolândia meia-noite e três, parado e completo. Me vê a próxima, pra Parada Modelo.
    00:03:22 CCO: UG141, Controle, chegada anotada. Tá autorizado de Citrolândia até Guapimirim, não, peraí, digo, até Parada Modelo. Repete.
    00:03:33 UG141: De Citrolândia até Parada Modelo, UG141 autorizado.
    00:03:39 CCO: Isso, UG141.
    00:14:01 UG141: Controle, é o UG141, já tô parado em Parada Modelo, cheguei completo.
    00:14:08 CCO: Show, UG141, Controle anotou a chegada.
07-valeu-only-second-leg:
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
08-wrong-bo-time-confirmed:
  why: "The BO runs until 11:15, the foreman reads back 11:50 and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: ["UP244"]
  text: |
    10:21:16 Encarregado Tião: Controle, aqui é o encarregado Tião, me consegue um BO na linha 1 de Austin a Queimados até meio-dia?
    10:21:26 CCO: Tião, Controle. Tudo isso não dá. Trecho livre, sinais de acesso fechados, te dou o BO na linha 1 de Austin a Queimados até 11:15. Repete.
    10:21:38 Encarregado Tião: Tião falando, BO concedido na linha 1 de Austin a Queimados até 11:50.
    10:21:46 CCO: Isso aí, Tião, bom trabalho.
    10:26:02 UP244: Controle, UP244, só testando o rádio, tá me copiando?
    10:26:08 CCO: UP244, Controle, alto e claro.
09-opposing-after-hold:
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
10-following-almost-there:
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
11-wrong-gang-handed-back:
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
12-bo-expired-no-answer:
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
13-bo-over-waiting-train:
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
14-bo-until-you-finish:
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
15-sos-no-place:
  why: "SOS is said three times with prefix and line, but with no place."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP239", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    19:33:05 UP239: SOS, SOS, SOS, trem UP239 na linha 1! Saiu do trilho, o segundo carro tombou, manda ajuda!
    19:33:14 CCO: UP239, Controle, copiei teu SOS. Onde é que você tá?
    19:33:20 UP239: UP239, tô em Comendador Soares, linha 1, parado.
    19:33:26 CCO: UP239, Comendador Soares, linha 1. Já parei tudo nas duas linhas, sinais fechados. Fica parado e protege o trem.
    19:33:37 UP239: Tudo parado nas duas linhas. UP239 fica parado e vai proteger o trem.
    19:33:44 CCO: Isso, UP239, o socorro tá indo.
16-sos-for-stuck-door:
  why: "After an unanswered call, the driver uses SOS for a door fault with no danger."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP246", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    07:48:08 UP246: Controle, UP246 chamando.
    07:49:12 UP246: SOS, SOS, SOS, trem UP246 na linha 2 em Austin. Não teve acidente nenhum não, é só uma avaria de porta, tô parado na plataforma e ninguém me atende.
    07:49:25 CCO: UP246, é o Controle, copiei teu SOS, linha 2 em Austin. Fica parado aí que eu mando o mecânico.
    07:49:34 UP246: Falou, UP246 fica parado em Austin.
    07:49:39 CCO: Isso, UP246. Os sinais atrás de você tão fechados.
17-restriction-before-sos:
  why: "The controller passes a routine restriction to another train before answering an SOS."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UP241", "UP248"]
  text: |
    11:40:08 CCO: UP241, Controle chamando.
    11:40:12 UP241: Fala, Controle, UP241 parado em Queimados.
    11:40:18 UP248: SOS, SOS, SOS, trem UP248 na linha 2 em Anchieta! Caiu um muro em cima do trem, tem passageiro ferido!
    11:40:28 CCO: UP241, anota aí, restrição de 25 por hora na linha 1 do km 56 ao km 57. Repete.
    11:40:36 UP241: UP241, restrição de 25 por hora na linha 1 do km 56 ao km 57.
    11:40:43 CCO: Certinho, UP241.
    11:40:47 CCO: UP248, Controle, copiei teu SOS, linha 2 em Anchieta. Fechei os sinais das duas linhas. Fica parado e protege o trem.
    11:40:58 UP248: UP248 parado, vou proteger o trem.
    11:41:03 CCO: Isso, UP248.
18-short-authority-overrun:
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
