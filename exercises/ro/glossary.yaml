# Terms that trainees meet, in this project's words. `source` is where the RO defines or uses one.
over:
  title: {pt-BR: "Câmbio", en: "Over"}
  summary:
    pt-BR: "Fecha a sua fala e passa a vez ao outro. É costume do rádio, não exigência do RO."
    en: 'Ends your call and gives the other person the turn; in Portuguese, "câmbio". It is radio custom, not a demand of the RO.'
readback:
  source: "1.4.1.6"
  title: {pt-BR: "Repetição (cotejamento)", en: "Read-back"}
  summary:
    pt-BR: "Dizer de volta a ordem recebida, com todos os valores, para quem a deu conferir."
    en: "Saying an order back with all its values, so that whoever gave it can check."
acknowledge:
  title: {pt-BR: "Ciente", en: "Understood"}
  summary:
    pt-BR: "Diz apenas que você ouviu. Serve para uma informação; para uma ordem, é preciso repetir."
    en: "Says only that you heard. It will do for information; an order must be read back."
negative:
  title: {pt-BR: "Negativo", en: "Negative"}
  summary:
    pt-BR: "O que acabou de ser dito está errado. Em seguida vem a versão certa."
    en: "What was just said is wrong. The right version follows."
correction:
  title: {pt-BR: "Digo, correção", en: "Correction"}
  summary:
    pt-BR: "Corrige um valor no meio da própria fala. Vale o último valor dito."
    en: "Puts a value right in the middle of your own call. The last value said counts."
teletexto:
  source: "1.4.1.5"
  title: {pt-BR: "Teletexto", en: "Teletexto"}
  summary:
    pt-BR: "Mensagem formal de segurança: gravada, passada em pessoa, com o trem parado, e repetida por quem recebe."
    en: "A formal safety message: recorded, passed in person with the train stopped, and read back by the receiver."
controller:
  source: "1.2.1.1"
  title: {pt-BR: "Controlador", en: "Controller"}
  summary:
    pt-BR: "Comanda, do CCO, os trens e o pessoal de um trecho, e responde pela segurança deles e das equipes na via."
    en: "Commands a stretch's trains and staff from the control centre, and answers for their safety and that of track gangs."
supervisor:
  source: "1.2.1.1"
  title: {pt-BR: "Supervisor de Circulação", en: "Supervisor"}
  summary:
    pt-BR: "Coordena a malha toda e orienta os Controladores. Certas exceções, como um retrocesso, dependem dele."
    en: "Coordinates the whole network and guides the controllers. Some exceptions, such as reversing, need the Supervisor's consent."
shunter:
  source: "1.2.1.1"
  title: {pt-BR: "Operador de Circulação (manobrador)", en: "Shunter"}
  summary:
    pt-BR: "Trabalha no pátio às ordens do Controlador: faz manobras, opera AMVs à mão e entrega a Folha de Licenciamento."
    en: "Works in the yard under the controller's orders: shunts, throws hand points and hands over line tickets."
driver:
  source: "1.2.1.2"
  title: {pt-BR: "Maquinista", en: "Driver"}
  summary:
    pt-BR: "Conduz o trem e chefia quem está a bordo. No rádio, atende pelo prefixo."
    en: "Drives the train and is in charge of those aboard. On the radio, goes by the train's prefix."
foreman:
  source: "1.2.1.3"
  title: {pt-BR: "Encarregado dos Trabalhos", en: "Work foreman"}
  summary:
    pt-BR: "Chefia um serviço na via ou junto dela. É quem pede e devolve o BO."
    en: "Leads a job on or beside the track, and is the one who asks for an occupation and hands it back."
lookout:
  source: "1.2.1.3"
  title: {pt-BR: "Vigilante de Segurança", en: "Lookout"}
  summary:
    pt-BR: "Fica de olho nos trens para proteger a equipe que trabalha na via."
    en: "Watches for trains to protect a gang at work on the track."
cco:
  title: {pt-BR: "CCO", en: "Control centre (CCO)"}
  summary:
    pt-BR: "Centro de Controle Operacional, onde ficam Controladores e Supervisores."
    en: "Centro de Controle Operacional, where controllers and supervisors sit."
ctc:
  source: "1.2.4.23"
  title: {pt-BR: "CTC", en: "CTC"}
  summary:
    pt-BR: "Controle de Tráfego Centralizado: os trens são autorizados por sinais, comandados do CCO."
    en: "Centralised traffic control: trains are authorised by signals, worked from the control centre."
branch:
  source: "1.2.2.1"
  title: {pt-BR: "Ramal", en: "Route (ramal)"}
  summary:
    pt-BR: "Ligação ferroviária entre dois pontos, com uma ou mais linhas."
    en: "A railway between two places, with one or more lines."
stretch:
  source: "1.2.2.2"
  title: {pt-BR: "Trecho", en: "Stretch"}
  summary:
    pt-BR: "Parte de um ramal entre dois pátios, em geral vizinhos."
    en: "The part of a route between two yards, usually neighbouring ones."
yard:
  source: "1.2.2.3"
  title: {pt-BR: "Pátio", en: "Yard"}
  summary:
    pt-BR: "Conjunto de linhas e AMVs onde os trens cruzam, ultrapassam e manobram."
    en: "A set of tracks and points where trains cross, overtake and shunt."
halt:
  title: {pt-BR: "Parada", en: "Halt"}
  summary:
    pt-BR: "Ponto de embarque sem desvio. Ali não se cruzam trens nem termina uma seção."
    en: "A stopping place with no loop. Trains do not cross there, and no section ends there."
open_line:
  source: "1.2.2.5"
  title: {pt-BR: "Linha corrida", en: "Open line"}
  summary:
    pt-BR: "A linha fora dos pátios, entre um e o seguinte."
    en: "The line outside yards, between one and the next."
single_line:
  source: "1.5.11.1"
  title: {pt-BR: "Linha singela", en: "Single line"}
  summary:
    pt-BR: "Uma só linha para os dois sentidos. No rádio, é a linha 1."
    en: "One track for both directions. On the radio it is line 1."
transition:
  source: "1.2.2.7"
  title: {pt-BR: "Área de transição", en: "Transition area"}
  summary:
    pt-BR: "Zona junto aos AMVs em que trens opostos entram e saem de uma mesma linha."
    en: "The zone by the points where opposing trains enter and leave one line."
danger_area:
  source: "1.2.2.10"
  title: {pt-BR: "Área de risco", en: "Danger area"}
  summary:
    pt-BR: "A via e uma faixa de 1,8 m para fora de cada trilho."
    en: "The track and a strip of 1.8 m outside each rail."
refuge:
  source: "1.2.2.11"
  title: {pt-BR: "Área reservada", en: "Place of safety"}
  summary:
    pt-BR: "Lugar fora da área de risco em que a equipe se abriga quando vem trem."
    en: "Somewhere outside the danger area where a gang shelters when a train comes."
crossing:
  title: {pt-BR: "Cruzamento", en: "Crossing of trains"}
  summary:
    pt-BR: "Encontro de dois trens opostos num lugar em que um pode passar pelo outro."
    en: "Two opposing trains meeting where one can pass the other."
level_crossing:
  source: "1.2.2.13"
  title: {pt-BR: "Passagem de nível (PN)", en: "Level crossing"}
  summary:
    pt-BR: "Onde uma rua atravessa a linha. É protegida quando tem aviso luminoso ou sonoro."
    en: "Where a road crosses the line. It is protected when it has warning lights or bells."
propelled:
  source: "1.2.3.2"
  title: {pt-BR: "Trem empurrado", en: "Propelled train"}
  summary:
    pt-BR: "Aquele cuja tração vai atrás."
    en: "One whose motive power is at the rear."
service_train:
  source: "1.2.3.4"
  title: {pt-BR: "Trem de serviço", en: "Service train"}
  summary:
    pt-BR: "Trem usado para construir, inspecionar ou manter a via."
    en: "A train used to build, inspect or maintain the track."
rescue_train:
  source: "1.2.3.5"
  title: {pt-BR: "Trem de socorro", en: "Assisting train"}
  summary:
    pt-BR: "Qualquer trem mandado para desimpedir a linha."
    en: "Any train sent to clear the line."
points:
  source: "1.2.4.2"
  title: {pt-BR: "AMV (chave)", en: "Points (AMV, switch)"}
  summary:
    pt-BR: "Aparelho de Mudança de Via: leva o trem de uma linha para outra. Fica em normal ou em reversa."
    en: "The equipment that takes a train from one track to another. It lies normal or reverse."
blade:
  source: "1.2.4.1"
  title: {pt-BR: "Agulha: ponta e coice", en: "Blade: facing and trailing"}
  summary:
    pt-BR: "Peça móvel do AMV. Vem pela ponta o trem que chega pelo lado em que as linhas se separam; pelo coice, o que vem de uma delas para a junção."
    en: "The moving part of points. A facing train comes from the side where the tracks divide; a trailing one comes along one of them to the join."
track_circuit:
  source: "1.2.4.3"
  title: {pt-BR: "Circuito de via", en: "Track circuit"}
  summary:
    pt-BR: "Corrente nos trilhos que denuncia a presença de um trem."
    en: "A current in the rails that reveals a train's presence."
siding:
  source: "1.2.4.9"
  title: {pt-BR: "Desvio", en: "Loop or siding"}
  summary:
    pt-BR: "Linha ao lado da principal, para cruzar, ultrapassar ou estacionar. O ativo tem saída nas duas pontas; o morto acaba num batente."
    en: "A track beside the main one, for crossing, overtaking or stabling. A loop is open at both ends; a dead-end siding has a buffer stop."
gauge:
  source: "1.2.4.13"
  title: {pt-BR: "Gabarito", en: "Clearance gauge"}
  summary:
    pt-BR: "O espaço que precisa estar vazio para o trem passar sem tocar em nada."
    en: "The space that must be empty for a train to pass without touching anything."
interlocking:
  source: "1.2.4.14"
  title: {pt-BR: "Intertravamento", en: "Interlocking"}
  summary:
    pt-BR: "Ligação entre sinais e AMVs que impede combinações perigosas."
    en: "The link between signals and points that rules out dangerous combinations."
route:
  source: "1.2.4.24"
  title: {pt-BR: "Rota", en: "Route set"}
  summary:
    pt-BR: "O caminho preparado para um trem ir de um ponto a outro."
    en: "The path prepared for a train from one place to another."
crossover:
  source: "1.2.4.25"
  title: {pt-BR: "Travessão", en: "Crossover"}
  summary:
    pt-BR: "Ligação em diagonal entre duas linhas paralelas, com um AMV em cada ponta."
    en: "A diagonal link between parallel lines, with points at each end."
authority:
  source: "3.2.3"
  title: {pt-BR: "Autorização de Partida (licença)", en: "Departure authority"}
  summary:
    pt-BR: "A ordem que deixa um trem andar até um local determinado."
    en: "The order that lets a train run as far as a named place."
arrival:
  source: "3.5.2.4"
  title: {pt-BR: "Aviso de Chegada", en: "Arrival notice"}
  summary:
    pt-BR: "O maquinista, já parado no limite da autorização, diz ao Controlador que chegou. Só então a seção fica livre."
    en: "The driver, standing at the authority's limit, tells the controller of the arrival. Only then is the section free."
section:
  source: "3.1.9"
  title: {pt-BR: "Seção de bloqueio", en: "Block section"}
  summary:
    pt-BR: "Pedaço da linha em que cabe um trem de cada vez. Está livre sem BO e depois que o último trem saiu por inteiro."
    en: "A piece of line that takes one train at a time. It is free when it has no occupation and the last train has wholly left."
prefix:
  source: "1.2.4.19"
  title: {pt-BR: "Prefixo", en: "Prefix (train number)"}
  summary:
    pt-BR: "As letras e os algarismos que dão nome a um trem, como UG101. É por ele que o trem é chamado no rádio."
    en: "The letters and digits that name a train, such as UG101. The train is called by it on the radio."
ticket:
  source: "1.2.4.12"
  title: {pt-BR: "Folha de Licenciamento (talão)", en: "Folha de Licenciamento (ticket)"}
  summary:
    pt-BR: "A licença em papel. O Operador de Circulação a preenche e a entrega ao maquinista, por ordem do Controlador."
    en: "An authority on paper. The shunter fills it in and hands it to the driver, on the controller's order."
mark:
  source: "1.2.4.18"
  title: {pt-BR: "Marco de entrevia", en: "Clearance mark"}
  summary:
    pt-BR: "Marca baixa entre duas linhas que se juntam. Um veículo parado além dela atinge o que passa na outra."
    en: "A low marker between two tracks that meet. A vehicle standing beyond it strikes whatever passes on the other."
ba:
  source: "3.2.1"
  title: {pt-BR: "Bloqueio Automático (BA)", en: "Automatic block (BA)"}
  summary:
    pt-BR: "Regime em que os sinais mantêm os trens afastados."
    en: "Working in which signals keep trains apart."
br:
  source: "3.2.3"
  title: {pt-BR: "Bloqueio por Rádio (BR)", en: "Radio block (BR)"}
  summary:
    pt-BR: "Regime em que os trens são separados por autorizações e avisos de chegada, ditos pelo rádio."
    en: "Working in which trains are kept apart by authorities and arrival notices, spoken over the radio."
blt:
  source: "3.2.2"
  title: {pt-BR: "Bloqueio de Licenciamento por Talão (BLT)", en: "Ticket block (BLT)"}
  summary:
    pt-BR: "Regime em que o maquinista leva a licença por escrito, na Folha de Licenciamento."
    en: "Working in which the driver carries a written authority, the Folha de Licenciamento."
bo:
  source: "3.2.4"
  title: {pt-BR: "Bloqueio por Ocupação (BO)", en: "Occupation (BO, possession)"}
  summary:
    pt-BR: "Trecho fechado aos trens e entregue a um Encarregado, com limites e prazo."
    en: "A stretch closed to trains and handed to a foreman, with limits and a time."
acc:
  source: "2.6.8"
  title: {pt-BR: "ACC", en: "ACC"}
  summary:
    pt-BR: "Alteração das Condições de Circulação: aviso de obra, falha ou cruzamento fora do comum."
    en: "A notice of changed running conditions: works, a failure or an unusual crossing."
qrv:
  source: "1.3.1.2"
  title: {pt-BR: "QRV", en: "QRV"}
  summary:
    pt-BR: "Quadro de Restrição de Velocidade: a lista das restrições de um ramal, que o maquinista leva consigo."
    en: "The list of a route's speed restrictions, which the driver carries."
shunt:
  source: "1.5.15"
  title: {pt-BR: "Manobra", en: "Shunting"}
  summary:
    pt-BR: "Movimento para engatar, desengatar, formar trens ou mudar veículos de lugar."
    en: "A move to couple, uncouple, make up trains or shift vehicles."
cut:
  title: {pt-BR: "Corte", en: "Cut"}
  summary:
    pt-BR: "Grupo de veículos separado do trem ou da locomotiva."
    en: "A group of vehicles parted from their train or locomotive."
overhead:
  source: "2.8.1"
  title: {pt-BR: "Rede aérea (catenária)", en: "Overhead line"}
  summary:
    pt-BR: "Os fios que alimentam os trens elétricos."
    en: "The wires that feed electric trains."
severity:
  title: {pt-BR: "Falta crítica, grave e leve", en: "Critical, major and minor findings"}
  summary:
    pt-BR: "Escala do Câmbio, não do RO. Crítica: podia pôr alguém em perigo, e reprova. Grave: uma salvaguarda foi pulada. Leve: forma."
    en: "Câmbio's scale, not the RO's. Critical: could have endangered someone, and fails the session. Major: a safeguard was skipped. Minor: form."
