proper-sos:
  why: "An SOS for a collision follows the formula, and the controller answers it first and then stops the approaching train."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP213", "UP220"]
  text: |
    15:20:04 UP213: SOS, SOS, SOS, trem prefixo UP213 na linha 1 em Comendador Soares! Bati num caminhão na passagem de nível, tem ferido e as duas linhas estão obstruídas!
    15:20:15 CCO: UP213, aqui Controlador, recebi o seu SOS, linha 1 em Comendador Soares. Permaneça parado e proteja o trem. Câmbio.
    15:20:25 UP213: Controlador, aqui UP213. Permanecendo parado e protegendo o trem com sinais portáteis. Câmbio.
    15:20:32 CCO: Correto, UP213.
    15:20:36 CCO: UP220, aqui Controlador. Pare imediatamente e permaneça parado. Acidente em Comendador Soares, linhas 1 e 2 obstruídas. Câmbio.
    15:20:48 UP220: Controlador, aqui UP220. UP220 parado em Austin, permanecendo parado. Câmbio.
    15:20:56 CCO: Correto, UP220.
    15:21:10 CCO: UP213, aqui Controlador. Circulação suspensa nas linhas 1 e 2, sinais de acesso fechados, bombeiros acionados. Câmbio.
    15:21:23 UP213: Aqui UP213. Ciente, circulação suspensa nas linhas 1 e 2, bombeiros acionados. Câmbio.
    15:21:31 CCO: Correto, UP213.

restriction-typed:
  why: "A stopped driver asks for a repeat of a speed restriction and then reads back the same values in another form."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UP226"]
  text: |
    13:05:00 Controlador: up226 aqui controlador, informe sua posicao cambio
    13:05:09 UP226: controlador aqui maquinista do up226, to parado em queimados na linha 2 cambio
    13:05:22 Controlador: up226 restricao de 20 km/h na linha 2 do km 46,5 ao km 45,8 repita cambio
    13:05:35 UP226: controlador aqui up226 nao copiei, repete por favor
    13:05:44 Controlador: up226 aqui controlador restricao de 20 km/h na linha 2 do km 46,5 ao km 45,8 repita cambio
    13:06:01 UP226: up226 restricao de vinte por hora na linha dois do km 46 mais 500 ao km 45 mais 800 cambio
    13:06:12 Controlador: correto up226

bo-extended-and-returned:
  why: "A BO is extended before it runs out and handed back within the new time."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Damasceno"]
  text: |
    00:35:20 Encarregado Damasceno: CCO, boa noite, quem fala é o encarregado Damasceno, da rede aérea. Preciso de um BO na linha 1, de Nilópolis a Nova Iguaçu, até 01:40, para inspeção de isoladores.
    00:35:55 CCO: Damasceno, CCO na escuta. Conferi, não há trem no trecho e os sinais de acesso estão fechados. Está estabelecido o BO na linha 1, de Nilópolis a Nova Iguaçu, até 01:40. Repita, por favor.
    00:36:16 Encarregado Damasceno: Estabelecido o BO na linha 1, de Nilópolis a Nova Iguaçu, até 01:40. Damasceno.
    00:36:25 CCO: Perfeito.
    01:27:41 Encarregado Damasceno: CCO, encarregado Damasceno. O serviço atrasou um pouco. Peço prorrogação do BO da linha 1, Nilópolis a Nova Iguaçu, até 02:10.
    01:28:04 CCO: Damasceno, CCO. BO prorrogado até 02:10, linha 1, de Nilópolis a Nova Iguaçu. Os sinais continuam fechados. Repita.
    01:28:19 Encarregado Damasceno: Prorrogado até 02:10 o BO da linha 1, de Nilópolis a Nova Iguaçu.
    01:28:27 CCO: Perfeito, é isso.
    02:03:12 Encarregado Damasceno: CCO, encarregado Damasceno. Acabamos. Equipe toda fora, material recolhido. Estou entregando a linha 1 de Nilópolis a Nova Iguaçu, pode dar baixa no BO.
    02:03:31 CCO: CCO recebeu, Damasceno. Linha 1 de Nilópolis a Nova Iguaçu entregue, BO encerrado às 02:03.
    02:03:40 Encarregado Damasceno: Isso mesmo.

tree-sos:
  why: "A driver who has hit a fallen tree makes a proper SOS, and the controller answers at once and holds the other train."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP247", "UP252"]
  text: |
    16:41:07 UP247: SOS, SOS, SOS! Trem UP247, linha 1, quilômetro 51! Colidi com uma árvore caída, ela está atravessada nas duas linhas. Estou parado!
    16:41:16 CCO: UP247, CCO copiou seu SOS, linha 1, quilômetro 51. Não movimente o trem e faça a proteção.
    16:41:25 UP247: UP247 não movimenta o trem e vai fazer a proteção.
    16:41:29 CCO: Certo.
    16:41:33 CCO: UP252, CCO, urgente: pare o seu trem e não prossiga. Árvore sobre as duas linhas no quilômetro 51.
    16:41:44 UP252: CCO, UP252 parado na plataforma de Engenheiro Pedreira, não prossigo.
    16:41:50 CCO: Certo, UP252.
    16:45:18 UP247: CCO, UP247. Sinais portáteis colocados, trem protegido. Nenhum passageiro ferido.
    16:45:29 CCO: CCO ciente, UP247. Fechei os sinais das duas linhas e a equipe de emergência já saiu.

restriction-to-two-trains:
  why: "The same restriction is passed to two trains, and both repeat it in full."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP228", "UP256"]
  text: |
    15:02:11 CCO: CCO para UP228.
    15:02:17 UP228: UP228 copiando, parado em Engenheiro Pedreira.
    15:02:27 CCO: UP228, trilho com defeito à frente. Não passe de 30 por hora na linha 2, do km 50,4 até o km 49,9. Repita.
    15:02:42 UP228: No máximo 30 por hora na linha 2, do km 50,4 até o km 49,9. UP228.
    15:02:49 CCO: Positivo, correto.
    15:03:20 CCO: CCO para UP256.
    15:03:27 UP256: Pode falar, CCO, UP256 parado em Japeri.
    15:03:36 CCO: UP256, restrição de velocidade na linha 2, km 50,4 a km 49,9, 30 km/h. Repita.
    15:03:52 UP256: Trinta quilômetros por hora, linha dois, do cinquenta mais quatrocentos ao quarenta e nove mais novecentos. UP256.
    15:04:01 CCO: Positivo, correto.

two-gangs:
  why: "Two gangs take separate sections far apart, and each hands its own back in time."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Tavares", "Encarregado Guedes"]
  text: |
    02:00:40 Encarregado Tavares: cco, encarregado tavares. solicito bo linha 2 de japeri a engenheiro pedreira por 90 min, inspecao de trilho
    02:01:09 CCO: tavares, cco. trecho livre e sinais de acesso fechados. bo concedido linha 2 de japeri a engenheiro pedreira por 90 min. repita
    02:01:25 Encarregado Tavares: bo concedido linha 2 de japeri a engenheiro pedreira por 90 min, tavares
    02:01:32 CCO: confere
    02:06:18 Encarregado Guedes: cco, aqui encarregado guedes, quero ocupar a linha 1 entre nova iguacu e austin ate as 3h15 p/ limpeza de lastro
    02:06:47 CCO: guedes, cco. trecho livre e sinais de acesso fechados. bo concedido linha 1 entre nova iguacu e austin ate as 3h15. repita
    02:07:03 Encarregado Guedes: guedes repetindo, bo concedido linha 1 entre nova iguacu e austin ate as 3h15
    02:07:10 CCO: confere
    03:08:36 Encarregado Guedes: cco, encarregado guedes. turma e ferramentas fora. libero a linha 1 entre nova iguacu e austin, bo encerrado
    03:08:52 CCO: cco recebe linha 1 entre nova iguacu e austin, bo do guedes encerrado
    03:08:59 Encarregado Guedes: confere
    03:21:14 Encarregado Tavares: cco, encarregado tavares. servico terminado, via desimpedida sem pessoal nem material. devolvo linha 2 de japeri a engenheiro pedreira
    03:21:30 CCO: cco recebe linha 2 de japeri a engenheiro pedreira, bo do tavares encerrado
    03:21:37 Encarregado Tavares: confere

sos-first-then-the-rest:
  why: "An SOS interrupts a BO request, and the controller answers the SOS before turning the foreman down."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP277", "Encarregado Nunes"]
  text: |
    11:11:05 Encarregado Nunes: CCO, encarregado Nunes pedindo BO na linha 2, de Nilópolis a Deodoro, até 11:50.
    11:11:13 UP277: SOS, SOS, SOS, trem de prefixo UP277, na linha 1, em Engenheiro Pedreira! Um ônibus furou a cancela e eu bati nele!
    11:11:21 CCO: UP277, é o CCO, pode falar, a prioridade é sua. SOS copiado, linha 1, Engenheiro Pedreira. Tem vítima?
    11:11:31 UP277: Tem sim, vários feridos no ônibus. UP277 está parado.
    11:11:40 CCO: UP277, circulação interrompida nas duas linhas, sinais fechados. Conserve o trem parado e faça a proteção.
    11:11:53 UP277: Circulação interrompida nas duas linhas. UP277 conserva o trem parado e faz a proteção.
    11:12:00 CCO: Correto. Resgate já foi chamado.
    11:14:35 CCO: Encarregado Nunes, é o CCO. Estou com uma emergência, seu BO está negado por enquanto. Não entre na via.
    11:14:47 Encarregado Nunes: Nunes entendeu, BO negado, não entramos na via.
    11:14:53 CCO: Correto.

night-bo-typed:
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

restriction-in-other-form:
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

typed-bo:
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

sos-first:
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

restriction-put-right:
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

breakdown-no-sos:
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

bo-typed:
  why: "A typed BO with limits and time, repeated and handed back."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Prado"]
  text: |
    01:00:04 Encarregado Prado: cco aqui encarregado prado, preciso de bo na l1 deodoro a nilopolis ate 2h30 p troca de isolador
    01:00:17 CCO: encarregado prado aqui cco, trecho sem trem, sinais de acesso fechados. bo concedido l1 deodoro a nilopolis ate 2h30, repita
    01:00:33 Encarregado Prado: prado repetindo, bo concedido linha um de deodoro a nilopolis ate as duas e meia
    01:00:45 CCO: confere prado
    02:10:51 Encarregado Prado: cco aqui encarregado prado, turma e ferramenta fora, entrego a l1 deodoro a nilopolis
    02:11:03 CCO: encarregado prado aqui cco, l1 deodoro a nilopolis devolvida, bo encerrado
    02:11:14 Encarregado Prado: correto cco

rescue-no-sos:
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

signal-passed-properly:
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

bo-readback-fixed:
  why: "The foreman's wrong line is caught and put right; the BO runs past midnight."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Viana"]
  text: |
    23:40:04 Encarregado Viana: Controle, é o encarregado Viana. Gostaria de um BO na linha 2, de Japeri a Engenheiro Pedreira, até 00:50.
    23:40:18 CCO: Encarregado Viana, é o Controle. Trecho desocupado, sinais de acesso fechados. BO concedido na linha 2, de Japeri a Engenheiro Pedreira, até 00:50. Repita.
    23:40:37 Encarregado Viana: BO concedido na linha 1, de Japeri a Engenheiro Pedreira, até 00:50, Viana.
    23:40:49 CCO: Não, Viana, tá errado. BO concedido na linha 2, de Japeri a Engenheiro Pedreira, até 00:50. Repita.
    23:41:03 Encarregado Viana: Perdão. BO concedido na linha 2, de Japeri a Engenheiro Pedreira, até 00:50, encarregado Viana.
    23:41:16 CCO: Agora confere, encarregado Viana.
    00:36:24 Encarregado Viana: Controle, encarregado Viana. Homens e material fora do gabarito, restituo a linha 2 de Japeri a Engenheiro Pedreira.
    00:36:39 CCO: Encarregado Viana, aqui Controle. Linha 2 restituída de Japeri a Engenheiro Pedreira, BO encerrado.
    00:36:53 Encarregado Viana: Correto, Controle.

fallback-by-the-book:
  why: "Fallback BR is agreed with the Supervisor, access signals are shut, and it is lifted only after the train has arrived."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP231"]
  text: |
    10:00:16 CCO: Supervisor, aqui Controlador. Caiu a sinalização entre Austin e Queimados. Proponho Bloqueio por Rádio na linha 1 nesse trecho.
    10:00:30 Supervisor: Controlador, aqui Supervisor. De acordo, autorizo o Bloqueio por Rádio na linha 1 entre Austin e Queimados.
    10:00:43 CCO: UP231, aqui Controlador. Com o aval do Supervisor, está implantado o Bloqueio por Rádio na linha 1 entre Austin e Queimados, sinais de acesso fechados. Repita.
    10:00:59 UP231: Controlador, aqui UP231, parado em Austin. Bloqueio por Rádio implantado na linha 1 entre Austin e Queimados. Solicito partida.
    10:01:13 CCO: Correto. UP231 autorizado de Austin até Queimados pela linha 1. Repita.
    10:01:23 UP231: UP231 autorizado de Austin até Queimados pela linha 1.
    10:01:32 CCO: Correto, UP231.
    10:09:16 UP231: Controlador, aqui UP231, chegada em Queimados às 10:09, linha 1, completo e parado.
    10:09:27 CCO: UP231, aqui Controlador, ciente da chegada em Queimados, linha 1.
    10:20:16 CCO: Supervisor, aqui Controlador. Sinalização normalizada, trecho sem trem e nenhuma autorização em aberto. Suprimo o Bloqueio por Rádio na linha 1 entre Austin e Queimados, volta o bloqueio automático.
    10:20:35 Supervisor: Aqui Supervisor, ciente, Bloqueio por Rádio suprimido na linha 1 entre Austin e Queimados.

dark-signal-stopped-properly:
  why: "The driver stops at a dark signal, and the controller makes the checks and authorises him past at 10 km/h."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP233"]
  text: |
    21:10:05 UP233: Controlador, aqui UP233, na linha 1. Parei antes do sinal 44A, que está apagado. Aguardo instruções.
    21:10:17 CCO: UP233, aqui Controlador. Permaneça parado enquanto eu confiro.
    21:10:26 UP233: UP233 permanece parado.
    21:10:33 CCO: Correto, UP233.
    21:13:05 CCO: UP233, aqui Controlador. Nenhum movimento incompatível autorizado, agulhas na posição correta e travadas, trecho à frente livre. UP233 autorizado a ultrapassar o sinal 44A, linha 1, a 10 km/h. Repita.
    21:13:24 UP233: Controlador, UP233, parado, autorizado a ultrapassar o sinal 44A, linha 1, a dez por hora.
    21:13:35 CCO: Correto, UP233.
    21:15:05 UP233: Controlador, aqui UP233. Passei o sinal 44A a 10 km/h, conforme autorizado.
    21:15:15 CCO: Controlador ciente, UP233.

relay-refused:
  why: "The controller refuses a BO asked for through an operator and grants it only when the foreman asks in person."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Freire"]
  text: |
    22:00:09 Operador Nunes: Controlador, aqui operador Nunes. O encarregado Freire mandou perguntar se sai o BO da linha 2 entre Nilópolis e Nova Iguaçu.
    22:00:24 CCO: Operador Nunes, aqui Controlador. Não concedo BO por recado. O encarregado tem que me chamar pessoalmente.
    22:00:36 Operador Nunes: Nunes ciente.
    22:04:09 Encarregado Freire: Controlador, aqui é o próprio encarregado Freire. Solicito BO na linha 2 entre Nilópolis e Nova Iguaçu por 90 minutos.
    22:04:23 CCO: Encarregado Freire, aqui Controlador. Trecho livre, sinais de acesso fechados. BO concedido na linha 2 entre Nilópolis e Nova Iguaçu por 90 minutos. Repita.
    22:04:39 Encarregado Freire: Freire, BO concedido por uma hora e meia, linha 2, entre Nilópolis e Nova Iguaçu.
    22:04:51 CCO: Correto, Freire.

reversing-with-supervisor:
  why: "The driver asks before setting back, and the controller authorises it only after the Supervisor has."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP251"]
  text: |
    08:15:05 UP251: Controlador, aqui UP251, parado em Anchieta, linha 1. Passei meio carro da plataforma. Não recuei. Peço autorização pra recuar.
    08:15:19 CCO: UP251, aqui Controlador. Permaneça parado, vou consultar o Supervisor.
    08:15:29 UP251: UP251 permanece parado.
    08:15:36 CCO: Correto, UP251.
    08:15:42 CCO: Supervisor, aqui Controlador. O UP251 pede pra recuar meio carro em Anchieta, linha 1. Via livre atrás e nenhuma rota feita. O senhor autoriza?
    08:15:57 Supervisor: Controlador, aqui Supervisor. Autorizo o retrocesso do UP251, meio carro.
    08:16:08 CCO: UP251, aqui Controlador. Com autorização do Supervisor, UP251 autorizado a recuar meio carro na linha 1. Repita.
    08:16:21 UP251: UP251 autorizado a recuar meio carro na linha 1.
    08:16:29 CCO: Correto, UP251.
    08:19:05 UP251: Controlador, aqui UP251. Recuei meio carro, trem parado.
    08:19:14 CCO: Controlador ciente, UP251.

sos-no-meio-do-pedido:
  why: "The controller leaves a BO request waiting and answers the SOS first."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP241", "Encarregado Tião"]
  text: |
    16:48:00 Encarregado Tião: Controlador, encarregado Tião. Quando der, eu queria um BO na linha 2 entre Queimados e Engenheiro Pedreira por 30 minutos, pra lubrificar junta.
    16:48:15 UP241: SOS, SOS, SOS, trem prefixo UP241 na linha 1 em Mesquita! Caiu o muro em cima da via, eu bati, meu Deus, tem gente ferida!
    16:48:28 CCO: UP241, Controlador, tô te ouvindo, SOS recebido, linha 1 em Mesquita. Circulação suspensa nas linhas 1 e 2, sinais fechados. Fica parado e protege o trem.
    16:48:44 UP241: Circulação suspensa nas linhas 1 e 2. UP241 fica parado, tô protegendo o trem.
    16:48:54 CCO: Correto, UP241, bombeiro já tá indo.
    16:49:01 CCO: Encarregado Tião, Controlador. Agora não vou conceder BO nenhum, tô com um acidente. Depois eu te chamo.
    16:49:13 Encarregado Tião: Encarregado Tião ciente, a gente espera fora da via.

velocidade-corrigida:
  why: "A wrong speed is read back, caught and put right at once."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP252"]
  text: |
    07:22:00 CCO: up252 aqui cco informe posicao
    07:22:07 UP252: cco aqui up252 parado n iguacu l2
    07:22:14 CCO: up252 restricao 15kmh l2 km 33,4 ao 32,9 repita
    07:22:22 UP252: up252 restricao 50kmh l2 km 33,4 ao 32,9
    07:22:29 CCO: neg up252 restricao 15kmh l2 km 33,4 ao 32,9 repita
    07:22:37 UP252: up252 restricao 15 km/h linha 2 km 33+400 ao 32+900
    07:22:45 CCO: agr sim correto up252

avaria-sem-sos:
  why: "A breakdown is reported as a rescue request, not an SOS, and the train stays protected."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP253"]
  text: |
    14:11:00 UP253: cco aqui up253 parado l1 km 51 pantografo n sobe sem acidente nao e sos solicito socorro
    14:11:11 CCO: up253 aqui cco ciente pedido de socorro l1 km 51 permaneca parado proteja o trem
    14:11:21 UP253: up253 permanece parado trem protegido c sinais portateis
    14:11:30 CCO: correto up253
    14:22:35 UP253: cco up253 ainda parado tem previsao do socorro
    14:22:43 CCO: up253 cco previsao 20 min
    14:22:49 UP253: up253 ciente

interdicao-prorrogada:
  why: "An occupation is extended in time and handed back within the new time."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Albuquerque"]
  text: |
    00:30:00 Encarregado Albuquerque: Centro de Controle, fala o encarregado Albuquerque, que solicita a interdição da via 2, no trecho compreendido entre Nova Iguaçu e Austin, até as 01:30, para substituição de trilho. Câmbio.
    00:30:18 CCO: Encarregado Albuquerque, fala o Controlador. Verificada a ausência de trens e fechados os sinais de acesso, fica concedido o bloqueio por ocupação da via 2 entre Nova Iguaçu e Austin até as 01:30. Queira repetir. Câmbio.
    00:30:38 Encarregado Albuquerque: O encarregado Albuquerque repete: concedido o bloqueio por ocupação da via 2 entre Nova Iguaçu e Austin até as 01:30. Câmbio.
    00:30:51 CCO: A repetição está conforme, encarregado Albuquerque.
    01:17:59 Encarregado Albuquerque: Controlador, fala o encarregado Albuquerque. Em razão do resfriamento da solda, solicito a dilação do prazo do bloqueio da via 2 entre Nova Iguaçu e Austin até as 02:00. Câmbio.
    01:18:16 CCO: Encarregado Albuquerque, fala o Controlador. Fica prorrogado o bloqueio da via 2 entre Nova Iguaçu e Austin até as 02:00. Queira repetir. Câmbio.
    01:18:31 Encarregado Albuquerque: Prorrogado o bloqueio da via 2 entre Nova Iguaçu e Austin até as 02:00. Encarregado Albuquerque, câmbio.
    01:18:43 CCO: Repetição correta.
    01:51:49 Encarregado Albuquerque: Controlador, fala o encarregado Albuquerque. Não restando pessoal nem equipamento no gabarito, restituo ao tráfego a via 2 entre Nova Iguaçu e Austin e dou por encerrado o bloqueio. Câmbio.
    01:52:07 CCO: Encarregado Albuquerque, o Controlador registra encerrado o bloqueio e devolvida a via 2 entre Nova Iguaçu e Austin. Câmbio.
    01:52:20 Encarregado Albuquerque: Correto, Controlador.

sos-por-iminencia:
  why: "An SOS to prevent an accident is proper; it is answered first and the approaching train is stopped."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP261", "UP262"]
  text: |
    11:42:00 UP261: SOS, SOS, SOS, trem prefixo UP261 na linha 1 em Comendador Soares. Não houve colisão, porém há uma carreta tombada sobre ambas as vias, com risco iminente de acidente. Encontro-me parado. Câmbio.
    11:42:18 CCO: UP261, fala o Controlador, que acusa o recebimento do seu SOS, linha 1 em Comendador Soares. Permaneça parado e proteja a composição. Câmbio.
    11:42:33 UP261: O UP261 permanece parado e procede à proteção da composição com sinais portáteis. Câmbio.
    11:42:44 CCO: Correto, UP261. UP262, fala o Controlador: pare imediatamente a sua composição, pois ambas as vias estão obstruídas em Comendador Soares. Câmbio.
    11:42:59 UP262: Controlador, o UP262 parou em Austin e permanecerá parado. Câmbio.
    11:43:08 CCO: Correto, UP262. Os sinais de acesso ao trecho estão fechados nas duas vias.

sos-cuts-into-call-up:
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

restriction-partial-fix:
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

foreman-wrong-line-caught:
  why: "The foreman reads back the wrong line; the controller catches it and the BO is repeated in full."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Encarregado Albuquerque", "Controlador"]
  text: |
    01:10:03 Encarregado Albuquerque: Senhor Controlador, fala o encarregado Albuquerque, que solicita, para substituição de trilho, o Bloqueio por Ocupação da linha 2 entre Nilópolis e Nova Iguaçu até as 03:30.
    01:10:18 Controlador: Encarregado Albuquerque, fala o Controlador. Estando o trecho livre e os sinais de acesso fechados, concedo o Bloqueio por Ocupação da linha 2 entre Nilópolis e Nova Iguaçu até as 03:30. Queira repetir.
    01:10:35 Encarregado Albuquerque: O encarregado Albuquerque repete que foi concedido o Bloqueio por Ocupação da linha 1 entre Nilópolis e Nova Iguaçu até as 03:30.
    01:10:47 Controlador: Negativo, senhor encarregado, pois a linha concedida é a linha 2, mantidos os demais dados. Peço que repita a mensagem por inteiro.
    01:10:59 Encarregado Albuquerque: Retifico: foi concedido o Bloqueio por Ocupação da linha 2 entre Nilópolis e Nova Iguaçu até as 03:30. Encarregado Albuquerque.
    01:11:11 Controlador: Agora a repetição está correta, encarregado Albuquerque.

restriction-two-trains:
  why: "Two trains are told of a restriction; one asks for a repeat and both read back the right values."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UP251", "UP252"]
  text: |
    10:15:11 Controlador: Trem UP251, fala o Controlador, para comunicar que vigora restrição de velocidade de 15 quilômetros por hora na linha 1, desde o quilômetro 50,2 até o quilômetro 51. Queira repetir.
    10:15:26 UP251: Controlador, o maquinista do UP251 repete que vigora restrição de 15 quilômetros por hora na linha 1, desde o quilômetro 50 mais 200 até o quilômetro 51.
    10:15:39 Controlador: A repetição confere, UP251.
    10:18:00 Controlador: Trem UP252, fala o Controlador. Deverá ser observada a velocidade máxima de 35 quilômetros por hora na linha 2, entre o quilômetro 51 e o quilômetro 50,2. Queira repetir.
    10:18:15 UP252: Controlador, fala o maquinista do UP252. Como a transmissão chegou entrecortada, solicito a gentileza de repeti-la.
    10:18:26 Controlador: Pois não, UP252: velocidade máxima de 35 quilômetros por hora na linha 2, entre o quilômetro 51 e o quilômetro 50,2.
    10:18:37 UP252: O UP252 observará a velocidade máxima de 35 quilômetros por hora na linha 2, entre o quilômetro 51 e o quilômetro 50,2.
    10:18:48 Controlador: Perfeitamente correto, UP252.

sos-por-quilometro:
  why: "A well-formed SOS gives the place by kilometre; it is answered first and the other train is stopped."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["UP271", "CCO", "UP272"]
  text: |
    21:16:03 UP271: SOS, SOS, SOS, trem prefixo UP271, linha 1, quilômetro 42 mais 300. Incêndio no último carro, passageiros descendo na via.
    21:16:14 CCO: UP271, CCO. SOS recebido, linha 1, quilômetro 42 mais 300. Mantenha o trem parado e faça a proteção.
    21:16:24 UP271: UP271 mantém parado e faz a proteção.
    21:16:29 CCO: Correto, UP271.
    21:16:33 CCO: UP272, CCO. Parada imediata. Pessoas na via no quilômetro 42.
    21:16:40 UP272: CCO, UP272. Parada imediata, já parado em Austin.
    21:16:46 CCO: Correto, UP272. Sinais fechados nas duas linhas.

sos-interrompe-pedido:
  why: "An SOS follows a BO request; the controller answers the SOS first and then refuses the BO."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Encarregado Queiroz", "UP292", "CCO"]
  text: |
    10:50:14 Encarregado Queiroz: controlador encarregado queiroz solicito b o na linha um entre austin e queimados por vinte minutos
    10:50:24 UP292: s o s s o s s o s trem prefixo u p dois nove dois na linha dois em nilópolis atropelei uma pessoa ela tá debaixo do trem
    10:50:35 CCO: u p dois nove dois aqui controlador s o s recebido linha dois em nilópolis sinais fechados nas duas linhas permaneça parado e proteja o trem
    10:50:48 UP292: u p dois nove dois permanecendo parado e protegendo o trem
    10:50:55 CCO: correto u p dois nove dois bombeiros acionados
    10:53:14 CCO: encarregado queiroz aqui controlador b o não concedido estou com uma emergência aguarde fora da via
    10:53:24 Encarregado Queiroz: queiroz ciente b o não concedido aguardando fora da via

wrong-readback-caught-2:
  why: "The driver reads back line 1 for line 2; the controller catches it and it is put right before the train moves."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP242"]
  text: |
    10:15:20 UP242: Controlador, fala o maquinista do UP242, parado em Queimados. Solicito autorização para seguir a Austin.
    10:15:30 CCO: Fala o Controlador. UP242, autorizo sua partida de Queimados a Austin pela linha 2. Coteje.
    10:15:39 UP242: UP242 autorizado de Queimados a Austin pela linha 1.
    10:15:46 CCO: Não confere, UP242. É pela linha 2. Autorizo de Queimados a Austin pela linha 2. Coteje de novo.
    10:15:56 UP242: Tem razão. UP242 autorizado de Queimados a Austin pela linha 2.
    10:16:03 CCO: Agora confere, UP242.
    10:22:20 UP242: Controlador, UP242 chegou a Austin às 10:22, parado e completo na linha 2.
    10:22:28 CCO: Controlador registra o UP242 chegado a Austin às 10:22, linha 2.

proper-sos-2:
  why: "A well-formed SOS by kilometre cuts across a departure request; the controller answers it first and then holds the other train."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP244", "UP245"]
  text: |
    16:40:20 UP245: Controlador, maquinista do UP245, parado em Nova Iguaçu, pedindo partida para Austin.
    16:40:29 UP244: SOS, SOS, SOS, trem prefixo UP244 na linha 2, quilômetro 41! Um muro desabou sobre o trem, há feridos e entulho nas duas linhas!
    16:40:41 CCO: UP244, Controlador atendendo seu SOS, linha 2, quilômetro 41. Não movimente o trem e faça a proteção.
    16:40:51 UP244: UP244 não movimenta o trem e faz a proteção com os sinais portáteis.
    16:40:59 CCO: Exato, UP244.
    16:41:03 CCO: UP245, Controlador. Partida negada, há acidente no quilômetro 41. Fique parado em Nova Iguaçu.
    16:41:12 UP245: Partida negada, UP245 fica parado em Nova Iguaçu.
    16:41:19 CCO: Exato, UP245. Circulação suspensa nas duas linhas, sinais de acesso fechados.

restriction-typed-3:
  why: "The controller corrects the kilometre of a restriction as he types, and the driver repeats the corrected value."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Controlador", "UP271"]
  text: |
    06:35:20 UP271: controle aqui eh o maquinista do up271, parado em nilopolis l1, tem algum aviso pra mim?
    06:35:29 Controlador: controlador aqui. up271 tem sim, restricao 25kmh na l1 do km 31 ao 33, digo, ao 32. repete ai
    06:35:38 UP271: blz up271 restricao 25kmh l1 do km 31 ao km 32
    06:35:44 Controlador: isso ai up271 correto

full-bo-then-train-4:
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

proper-sos-4:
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

restriction-typed-4:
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

restriction-two-trains-2:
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

night-bo-double-line:
  why: "A night BO is asked for, granted with limits and time, repeated and handed back early."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Controlador", "Encarregado Amaral"]
  text: |
    23:35:10 Encarregado Amaral: Controlador, encarregado Amaral na escuta. Venho solicitar a ocupação da linha 1, trecho Nova Iguaçu a Austin, até uma e meia, para substituição de junta isolada.
    23:35:41 Controlador: Amaral, Controlador falando. Trecho desocupado, sinais de acesso mantidos fechados, linha 2 ao lado sem circulação. Ocupação concedida na linha 1, trecho Nova Iguaçu a Austin, até uma e meia. Repita.
    23:36:04 Encarregado Amaral: Ocupação concedida na linha 1, trecho Nova Iguaçu a Austin, até uma e meia, linha 2 sem circulação. Amaral.
    23:36:16 Controlador: Está correto, Amaral.
    01:12:25 Encarregado Amaral: Controlador, encarregado Amaral. Junta trocada, equipe e material recolhidos, ninguém na via. Estou entregando a linha 1 de Nova Iguaçu a Austin, fim do BO.
    01:12:45 Controlador: Amaral, Controlador. Recebo de volta a linha 1 de Nova Iguaçu a Austin, BO encerrado à uma e doze.
    01:12:57 Encarregado Amaral: Confere. Boa noite.

sos-fire-on-board:
  why: "A correct SOS for a fire is answered first, and the train behind is then stopped."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "UP451", "UP453"]
  text: |
    07:55:03 UP451: S.O.S., S.O.S., S.O.S., trem prefixo UP451, linha 1, em Mesquita. Incêndio no terceiro carro, passageiro pulando na via!
    07:55:12 CCO: UP451, CCO com você, SOS copiado, linha 1 em Mesquita. Estou parando tudo nas duas linhas. Mantenha-se parado e proteja o trem.
    07:55:24 UP451: UP451 se mantém parado e protege o trem. Tudo parando nas duas linhas.
    07:55:30 CCO: Certo, UP451.
    07:55:34 CCO: UP453, CCO, pare o seu trem agora! Tem gente na via em Mesquita.
    07:55:46 UP453: UP453 parando agora, CCO. Pronto, parado em Nilópolis.
    07:55:54 CCO: Certo, UP453. Não saia daí até nova ordem.
    07:56:02 UP453: UP453 não sai daqui até nova ordem.
    07:56:07 CCO: Certo.
