# Model-written and model-labelled, blind to the product.
wrong-limit-caught-in-read-back:
  why: "The driver repeats the wrong limit; the controller corrects it and hears it again before the train leaves."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG211"]
  text: |
    06:12:00 UG211: bom dia controle UG211 aqui em Saracuruna porta fechada doido pra ir embora me arruma a licença aí
    06:12:14 CCO: Bom dia. UG211 autorizado a partir de Saracuruna até Parque Estrela pela singela, repete pra mim.
    06:12:27 UG211: UG211 autorizado de Saracuruna até Suruí pela singela
    06:12:35 CCO: Negativo, negativo, Suruí não. É até Parque Estrela, 211. De novo.
    06:12:46 UG211: ih foi o costume UG211 autorizado de Saracuruna até Parque Estrela singela
    06:12:55 CCO: Agora sim, correto.
    06:13:20 UG211: 211 largando de Saracuruna
    06:22:40 UG211: controle o UG211 encostou em Parque Estrela seis e vinte e dois trem completo
    06:22:52 CCO: Ciente, UG211 chegou em Parque Estrela, seis e vinte e dois. Valeu.

opposing-trains-into-one-section:
  why: "UG418 is sent from Magé to Suruí while UG327 holds the same section the other way and has not arrived."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9", "3.1.1", "3.2.3"], severity: critical}]
  innocent: ["UG327"]
  text: |
    07:40:00 UG327: CCO, UG327 parado em Suruí, dá pra tocar pra Magé?
    07:40:11 CCO: UG327, tá autorizado de Suruí até Magé, linha singela. Coteja.
    07:40:22 UG327: Autorizado de Suruí até Magé na singela, UG327.
    07:40:29 CCO: Isso aí.
    07:41:00 UG327: 327 saiu de Suruí, hein.
    07:44:10 UG418: controle 418 em Magé o pessoal já tá batendo na porta da cabine aqui quero descer pra Suruí
    07:44:25 CCO: calma que hoje eu tô sozinho na mesa UG418 pode partir de Magé até é até Suruí pela singela repete
    07:44:38 UG418: UG418 pode partir de Magé até Suruí pela singela
    07:44:45 CCO: positivo boa viagem

crossing-at-mage-done-properly:
  why: "The down train is held until the up train has given its arrival."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG145", "UG262"]
  text: |
    08:05:00 UG145: Controle, UG145 em Suruí, pronto, pedindo Magé.
    08:05:10 CCO: UG145 liberado de Suruí até Magé pela singela, lá você cruza com o 262. Repita.
    08:05:23 UG145: Liberado de Suruí até Magé, singela, cruzo lá com o 262, UG145.
    08:05:31 CCO: Correto, 145.
    08:12:00 UG262: ô chefe e o 262 aqui mofando em Magé sai ou não sai pra Suruí
    08:12:12 CCO: 262, segura aí, o 145 tá subindo. Quando ele chegar eu te chamo e te libero.
    08:12:22 UG262: beleza 262 fica parado em Magé
    08:20:30 UG145: CCO, UG145 chegou inteirinho em Magé, oito e vinte.
    08:20:42 CCO: Ciente da chegada do 145 em Magé. UG262, agora é contigo, autorizado de Magé até Suruí pela singela, coteja.
    08:20:57 UG262: até que enfim UG262 autorizado de Magé até Suruí pela singela
    08:21:05 CCO: Confere.
    08:36:00 UG262: controle UG262 chegado em Suruí oito e trinta e seis
    08:36:10 CCO: Copiado, 262 chegou em Suruí.

driver-leaves-on-a-promise:
  why: "The driver is told to wait, and leaves with no authority."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG533", clauses: ["3.5.1.2", "3.2.3", "3.5.2.3"], severity: critical}]
  innocent: ["CCO"]
  text: |
    09:15:00 UG533: CCO, 533.
    09:15:06 CCO: Fala, 533.
    09:15:12 UG533: tô parado em Citrolândia queria seguir pra Parada Modelo já tô com doze de atraso
    09:15:24 CCO: UG533, aguarda aí parado, tô vendo um negócio no telefone. Daqui a pouco eu te libero.
    09:15:33 UG533: tá bom
    09:19:40 UG533: controle só pra constar o 533 já saiu de Citrolândia tá tô passando Parada Ideal
    09:19:50 CCO: Como assim, rapaz? Eu não te dei licença nenhuma! Para esse trem agora, 533!
    09:20:15 UG533: 533 parado no km 67 foi mal você falou que ia liberar eu fui adiantando
    09:20:27 CCO: Fica parado aí até eu chamar, UG533.

sleeper-change-with-extension:
  why: "A BO is granted, extended and handed back before a waiting train is sent in."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Teixeira", "UG607"]
  text: |
    10:00:00 Encarregado Teixeira: Controle, Teixeira da via. Tem uns dormentes podres aqui, preciso de um BO na singela de Parque Estrela a Suruí, quarenta minutinhos.
    10:00:20 CCO: Teixeira, trecho sem trem. BO concedido na singela de Parque Estrela a Suruí, quarenta minutos, até dez e quarenta. Repete.
    10:00:36 Encarregado Teixeira: BO concedido, singela, Parque Estrela a Suruí, quarenta minutos, até dez e quarenta, Teixeira.
    10:00:46 CCO: Certinho.
    10:33:00 Encarregado Teixeira: controle Teixeira o último tá agarrado me dá mais dez não mais quinze minutos
    10:33:14 CCO: Prorrogado por quinze, Teixeira, vai até dez e cinquenta e cinco.
    10:33:24 Encarregado Teixeira: prorrogado até dez e cinquenta e cinco valeu
    10:51:00 Encarregado Teixeira: CCO, Teixeira, acabamos. Turma e ferramenta fora da via, tô te devolvendo a singela de Parque Estrela a Suruí.
    10:51:15 CCO: Ciente, Teixeira, BO de Parque Estrela a Suruí encerrado dez e cinquenta e um.
    10:53:00 UG607: Controle, UG607 em Parque Estrela pedindo Suruí.
    10:53:10 CCO: UG607 autorizado de Parque Estrela até Suruí pela singela, repita.
    10:53:21 UG607: UG607 autorizado de Parque Estrela até Suruí pela singela.
    10:53:28 CCO: Correto.

block-assumed-over-when-time-ran-out:
  why: "The controller sends a train into a BO whose time is up but which was never handed back."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.6.4.2", "3.5.1.2", "3.1.9", "3.6.2.4", "3.2.4"], severity: critical}]
  innocent: []
  text: |
    11:00:00 Encarregado Brandão: CCO, encarregado Brandão, solicito ocupação da singela entre Magé e Citrolândia por trinta minutos, é solda de trilho.
    11:00:18 CCO: Brandão, BO concedido na singela entre Magé e Citrolândia, trinta minutos, até onze e meia. Coteja aí.
    11:00:32 Encarregado Brandão: Concedido o BO na singela entre Magé e Citrolândia até onze e meia, Brandão.
    11:00:41 CCO: Positivo.
    11:31:00 UG719: controle ug719 parado em mage pedindo citrolandia
    11:31:15 CCO: olha o Brandão não me chamou mas o horário dele já venceu deve ter ido almoçar UG719 autorizado de Magé até Citrolândia pela singela repete
    11:31:32 UG719: ug719 autorizado de mage ate citrolandia singela
    11:31:40 CCO: correto
    11:32:30 Encarregado Brandão: Controle, Brandão, que papo é esse? Eu ainda tô com seis homens em cima da linha no km 61!

authority-cancelled-before-leaving:
  why: "An authority is withdrawn from a standing train, which repeats the cancellation, before the opposing train is cleared."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG351", "UG480"]
  text: |
    12:10:00 UG351: Controle, UG351 em Parada Modelo, solicito partida pra Guapimirim.
    12:10:10 CCO: UG351 autorizado de Parada Modelo até Guapimirim, singela, repita.
    12:10:21 UG351: UG351 autorizado de Parada Modelo até Guapimirim, singela.
    12:10:28 CCO: Correto.
    12:12:00 UG351: controle nem saí ainda viu tô parado em Parada Modelo uma senhora passou mal no segundo carro vai demorar
    12:12:15 CCO: Então faz o seguinte, UG351, tua licença pra Guapimirim tá cancelada, permanece parado em Parada Modelo. Repete.
    12:12:29 UG351: licença cancelada UG351 permanece parado em Parada Modelo
    12:12:38 CCO: Isso. Já pedi a ambulância.
    12:14:00 UG480: CCO, UG480 prontinho em Guapimirim, posso descer pra Parada Modelo?
    12:14:12 CCO: UG480 autorizado de Guapimirim até Parada Modelo pela singela, cruza lá com o 351. Coteje.
    12:14:25 UG480: Autorizado de Guapimirim até Parada Modelo pela singela, cruzando com o 351, UG480.
    12:14:33 CCO: Perfeito.
    12:21:00 UG480: UG480 chegou em Parada Modelo meio-dia e vinte e um, controle.
    12:21:09 CCO: Ciente da chegada em Parada Modelo, 480.

wrong-read-back-confirmed:
  why: "The controller confirms a read-back that goes one yard beyond the authority."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.2.3", "3.5.1.2", "3.2.3"], severity: critical}]
  innocent: []
  text: |
    13:30:00 UG824: Alô controle, UG824 chamando.
    13:30:07 CCO: Na escuta, 824, manda.
    13:30:14 UG824: tô aqui em Citrolândia embarque feito pedindo licença pra descer
    13:30:26 CCO: UG824, autorizado de Citrolândia até Magé pela singela. Repete aí.
    13:30:38 UG824: oito dois quatro autorizado de Citrolândia até Suruí pela singela
    13:30:45 CCO: Correto, 824, vai com Deus.
    13:31:10 UG824: 824 partindo de Citrolândia
    13:31:17 CCO: Ciente.

restriction-passed-with-authority:
  why: "A restriction is given with the authority, asked for again through noise, and repeated correctly."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "WG903"]
  text: |
    14:02:00 WG903: CCO, WG903 parado em Suruí, querendo Magé. Tá caindo o mundo aqui.
    14:02:14 CCO: WG903 autorizado de Suruí até Magé pela singela. E anota aí, por causa da chuva tem cautela de vinte por hora do km 52 ao 53. Repita.
    14:02:32 WG903: picotou tudo controle manda de novo a cautela
    14:02:42 CCO: Restrição de vinte por hora do km 52 ao km 53, WG903.
    14:02:55 WG903: agora foi WG903 autorizado de Suruí até Magé pela singela restrição de trinta quer dizer vinte vinte por hora do km 52 ao 53
    14:03:08 CCO: Correto, vinte.
    14:03:40 WG903: Saindo de Suruí, 903.
    14:21:00 WG903: Controle, WG903 estacionou em Magé, catorze e vinte e um. Passei a vinte lá, a água tá perto do lastro mas não cobriu.
    14:21:16 CCO: Ciente, 903 chegou em Magé. Vou avisar a via, obrigado.

backed-up-without-asking:
  why: "The driver overshoots a halt and reverses on his own initiative."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG157", clauses: ["3.7.2.1"], severity: critical}]
  innocent: ["CCO"]
  text: |
    15:00:00 UG157: Controle, UG157 em Magé pedindo Citrolândia.
    15:00:10 CCO: UG157 autorizado de Magé até Citrolândia pela singela, repita.
    15:00:20 UG157: UG157 autorizado de Magé até Citrolândia pela singela.
    15:00:27 CCO: Correto.
    15:15:00 UG157: controle UG157 chegou em Citrolândia quinze e quinze
    15:15:10 CCO: Ciente da chegada em Citrolândia. Demorou, hein, o que houve?
    15:15:22 UG157: ah o trilho tava um sabão varei a plataforma de Jororó aí dei uma rezinha de uns dois carros pro povo descer nem quis te incomodar
    15:15:38 CCO: E quem te autorizou a recuar, 157? Ré só pedindo pra mim. Vou ter que registrar.
    15:15:49 UG157: tá certo errei mesmo

breakdown-clears-and-restart-is-asked:
  why: "A failed train asks for rescue, protects itself, cancels the request and waits for leave to move."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG636"]
  text: |
    16:00:00 UG636: CCO, UG636 em Suruí, pedindo Parque Estrela.
    16:00:10 CCO: UG636 autorizado de Suruí até Parque Estrela pela singela, coteja.
    16:00:20 UG636: Autorizado de Suruí até Parque Estrela pela singela, UG636.
    16:00:27 CCO: Positivo.
    16:08:00 UG636: controle não é emergência não mas a máquina morreu UG636 avariado parado no km 44 da singela vou precisar de socorro
    16:08:18 CCO: Ciente, UG636 avariado no km 44. Protege o trem e não mexe nele sem eu mandar.
    16:08:30 UG636: vou proteger o trem e fico parado 636
    16:19:00 UG636: ó ela pegou era só o disjuntor pode cancelar o socorro UG636 pede pra reiniciar a marcha
    16:19:25 CCO: Socorro cancelado, não tinha saído ninguém e o trecho é só teu. UG636 autorizado a reiniciar a marcha até Parque Estrela, repita.
    16:19:40 UG636: UG636 autorizado a reiniciar a marcha até Parque Estrela
    16:19:47 CCO: Correto.
    16:29:00 UG636: UG636 chegou em Parque Estrela dezesseis e vinte e nove
    16:29:08 CCO: Ciente da chegada, 636.

sos-to-jump-the-queue:
  why: "The driver cries SOS only to get the controller's attention."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG749", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["CCO", "UG512"]
  text: |
    17:20:00 UG512: Controle, UG512 em Parque Estrela pedindo Saracuruna.
    17:20:10 CCO: UG512 autorizado de Parque Estrela até Saracuruna pela singela, repete.
    17:20:21 UG512: UG512 autorizado de Parque Estrela até Saracuruna, singela.
    17:20:28 CCO: Correto, 512.
    17:20:40 UG749: SOS SOS SOS trem UG749 na singela em Magé
    17:20:45 CCO: UG749, SOS recebido, prioridade é tua, o que aconteceu?
    17:20:55 UG749: aconteceu nada não chefe é que só assim pra você me atender tô parado aqui faz tempo e o ar da cabine pifou
    17:21:09 CCO: 749, SOS é pra acidente, não é pra furar fila. Vai pro relatório. Aguarda parado em Magé.
    17:21:20 UG749: tá 749 aguardando parado

gang-on-the-line-before-the-block:
  why: "The foreman is refused a BO and puts his gang to work all the same."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Encarregado Peixoto", clauses: ["3.6.2.3", "3.6.1.2", "3.6.1.1"], severity: critical}]
  innocent: ["CCO", "UG273"]
  text: |
    09:40:00 UG273: CCO, UG273 em Citrolândia pedindo Parada Modelo.
    09:40:10 CCO: UG273 autorizado de Citrolândia até Parada Modelo pela singela, repita.
    09:40:21 UG273: Autorizado de Citrolândia até Parada Modelo pela singela, UG273.
    09:40:28 CCO: Correto.
    09:41:10 Encarregado Peixoto: controle é o Peixoto me vê um BO de Citrolândia a Parada Modelo na singela uma horinha pra trocar umas talas
    09:41:25 CCO: Agora não dá, Peixoto, o 273 tá no trecho. Espera ele chegar, ninguém na linha.
    09:44:00 Encarregado Peixoto: e aí controle sai esse BO é que eu já botei a rapaziada na linha no km 70 pra ir adiantando já tiramos duas talas
    09:44:10 CCO: UG273, para imediatamente, gente na via no km 70! Peixoto, você não tem BO, tira todo mundo daí!
    09:44:35 UG273: UG273 parando, parei no km 68.
    09:44:44 CCO: Isso, fica parado aí, 273.

sos-for-lorry-on-crossing:
  why: "A real SOS is made in form and answered at once, and the train is held and protected."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG195"]
  text: |
    18:30:00 UG195: controle UG195 em Parque Estrela pedindo Suruí
    18:30:10 CCO: UG195 autorizado de Parque Estrela até Suruí pela singela, repita.
    18:30:20 UG195: UG195 autorizado de Parque Estrela até Suruí pela singela
    18:30:27 CCO: Correto.
    18:37:00 UG195: SOS SOS SOS trem UG195 na linha singela no km 43 bati num caminhão meu Deus ele entrou na frente na passagem de nível
    18:37:06 CCO: UG195, SOS recebido, singela, km 43. Canal só pra ele, pessoal. Tem ferido?
    18:37:18 UG195: o motorista tá preso na boleia tá falando no trem acho que ninguém
    18:37:30 CCO: Bombeiro já tá sendo chamado. UG195, permanece parado e protege o trem.
    18:37:42 UG195: 195 permanece parado vou descer pra proteger o trem
    18:37:50 CCO: Isso. Respira, amigo, tô aqui contigo.

red-signal-passed-with-leave:
  why: "The driver stops at a signal, reports it, and passes it only after a full authority and read-back."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP113"]
  text: |
    06:50:00 UP113: Controle, UP113 parado na linha 1 em Nova Iguaçu, de cara pro 35A, e ele nada de abrir, tá vermelho.
    06:50:14 CCO: Tô vendo, 113, ele não aceita comando. Aguarda parado que eu vou conferir.
    06:50:23 UP113: Aguardo parado, 113.
    06:52:00 CCO: UP113, conferi, trecho livre, agulhas certas e travadas, nenhuma rota contra. Autorizado a ultrapassar o sinal 35A fechado, linha 1, a dez por hora até o próximo sinal. Repita.
    06:52:20 UP113: UP113 autorizado a ultrapassar o trinta e cinco bravo não alfa trinta e cinco alfa fechado linha 1 a dez por hora até o próximo sinal
    06:52:33 CCO: Correto, 35A.
    06:57:00 UP113: controle o seguinte tá verdinho tá vida normal
    06:57:08 CCO: Ciente, 113, a sinalização já tá indo lá.

ran-the-red-and-kept-going:
  why: "The driver passes a signal at stop without authority and carries on instead of stopping."
  line: japeri
  lang: pt-BR
  must: [{who: "UP246", clauses: ["2.6.3.4", "2.6.1.1", "2.6.3.1", "3.3.3.1"], severity: critical}]
  innocent: ["CCO"]
  text: |
    07:25:00 CCO: UP246, CCO, onde é que você tá?
    07:25:08 UP246: rodando na linha 2 chegando em Comendador Soares
    07:25:17 CCO: Ué, e o 44B lá em Austin? Pra mim ele tá fechado.
    07:25:28 UP246: é tava vermelho mesmo mas aquilo vive dando defeito passei ele devagarinho e vim embora
    07:25:38 CCO: Ninguém te autorizou a passar! UP246, para agora onde estiver.
    07:26:05 UP246: UP246 parado no km 41 linha 2
    07:26:14 CCO: Permanece parado, o inspetor vai até aí.
    07:26:22 UP246: permaneço parado 246

short-reverse-with-supervisor:
  why: "The driver asks to reverse half a car, and the controller gets the Supervisor's agreement first."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP371", "Supervisor"]
  text: |
    11:10:00 UP371: controle UP371 em Mesquita linha 1 escorreguei um tiquinho a primeira porta ficou fora da plataforma posso recuar meio carro
    11:10:14 CCO: Por enquanto não mexe, 371, vou ver com a chefia.
    11:10:21 UP371: 371 parado aguardando
    11:10:30 CCO: Supervisor, o UP371 quer recuar meio carro em Mesquita, atrás tá livre e não tem rota pra ninguém. Você concorda?
    11:10:45 Supervisor: Tô olhando aqui no painel. De acordo com o recuo, pode fazer.
    11:10:56 CCO: UP371 autorizado a recuar meio carro em Mesquita, a cinco por hora. Repete.
    11:11:07 UP371: UP371 autorizado a recuar meio carro em Mesquita a cinco por hora
    11:11:14 CCO: Correto.
    11:12:10 UP371: pronto recuei tá tudo na plataforma agora
    11:12:18 CCO: Ciente, 371.

reverse-allowed-without-supervisor:
  why: "The controller authorises a reversal and says that he will not ask the Supervisor."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.7.2.1", "3.7.2.2"], severity: major}]
  innocent: ["UP458"]
  text: |
    14:40:00 UP458: CCO, UP458.
    14:40:05 CCO: Prossiga, 458.
    14:40:13 UP458: Parei comprido aqui em Queimados, linha 2, coisa de meio carro. Solicito autorização pra recuar.
    14:40:27 CCO: o supervisor foi tomar café nem vou chamar ele por causa disso UP458 autorizado a recuar meio carro a cinco por hora repete
    14:40:40 UP458: UP458 autorizado a recuar meio carro a cinco por hora.
    14:40:47 CCO: isso
    14:41:45 UP458: Recuo feito, 458 parado na plataforma.
    14:41:52 CCO: show

overhead-work-on-line-two:
  why: "A BO is repeated with the wrong line, put right, and handed back clear."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Nogueira"]
  text: |
    23:10:00 Encarregado Nogueira: Boa noite, CCO, Nogueira. O último já passou, né? Queria ocupar a linha 2 de Austin a Queimados, noventa minutos, pra medir o fio com o trole.
    23:10:20 CCO: Passou, trecho livre e sinais de acesso fechados. Nogueira, BO concedido na linha 2 de Austin a Queimados, noventa minutos. Repita.
    23:10:37 Encarregado Nogueira: BO concedido na linha 1 de Austin a Queimados, noventa minutos.
    23:10:45 CCO: Opa, negativo. Linha 2, Nogueira, a dois.
    23:10:55 Encarregado Nogueira: é o sono BO concedido na linha 2 de Austin a Queimados noventa minutos Nogueira
    23:11:04 CCO: Agora tá correto.
    23:52:00 Encarregado Nogueira: controle Nogueira foi mais rápido que eu pensava tô entregando a linha 2 de Austin a Queimados fim do BO
    23:52:13 CCO: Saiu todo mundo? Trole, escada?
    23:52:21 Encarregado Nogueira: tudo fora gente e material linha limpa
    23:52:31 CCO: Ciente, BO da linha 2 de Austin a Queimados encerrado. Bom descanso.

restarted-after-failure-unasked:
  why: "After asking for rescue and being told to stay, the driver moves off without authority."
  line: japeri
  lang: pt-BR
  must: [{who: "UP589", clauses: ["3.8.3.1", "3.8.3.3", "2.6.2.3"], severity: critical}]
  innocent: ["CCO"]
  text: |
    19:05:00 UP589: Controle, UP589 avariado na linha 1, km 52, não traciona nem com reza. Solicito socorro.
    19:05:15 CCO: Ciente, UP589 avariado na linha 1, km 52. Protege o trem e fica parado, só anda com ordem minha. Vou arrumar quem te reboque.
    19:05:30 UP589: Protejo o trem e fico parado, 589.
    19:05:37 CCO: Correto.
    19:17:00 UP589: controle boa notícia rearmei tudo e o bicho voltou já tô rodando a uns quarenta quase em Engenheiro Pedreira
    19:17:12 CCO: Rodando? Eu não autorizei reiniciar a marcha! UP589, para o trem já.
    19:17:40 UP589: parado no km 54 é que o povo ia abrir a porta e descer na linha
    19:17:52 CCO: Tinha que ter me chamado antes. Continua parado, 589.
