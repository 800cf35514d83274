# Paraphrases, in this project's words. The rulebook itself decides.
"1.5.3.1":
  title: {pt-BR: "Marcha de manobra", en: "Shunting pace"}
  summary:
    pt-BR: "Andar com cautela, pronto para parar em qualquer obstáculo à vista ou sinal de parada: até 30 km/h puxando, até 20 km/h empurrando."
    en: "Move with care, ready to stop at any obstacle in sight or stop signal: at most 30 km/h when pulling, 20 km/h when pushing."
"1.5.3.2":
  title: {pt-BR: "Motivo da marcha de manobra", en: "The reason for shunting pace"}
  summary:
    pt-BR: "O maquinista deve saber por que vai em marcha de manobra e qual é o obstáculo, se conhecido. Se o trem não puder cumpri-la, avisa o Controlador."
    en: "The driver is told why shunting pace applies and what the obstacle is, if known. If the train cannot keep to it, the driver tells the controller."
"1.5.4.3":
  title: {pt-BR: "Prefixos pares e ímpares", en: "Odd and even prefixes"}
  summary:
    pt-BR: "O prefixo tem letras e números. Ímpar vai no sentido em que a quilometragem cresce; par, no sentido em que ela diminui."
    en: "A prefix has letters and numbers. Odd ones run towards higher kilometres, even ones towards lower."
"1.5.6.2":
  title: {pt-BR: "Detenção imediata", en: "Immediate stop"}
  summary:
    pt-BR: "Parar já, no freio de emergência, para escapar de um perigo iminente."
    en: "Stopping at once, on the emergency brake, to escape an imminent danger."
"1.5.8.4":
  title: {pt-BR: "Velocidade restrita", en: "Restricted speed"}
  summary:
    pt-BR: "Aquela em que o maquinista consegue parar na metade da distância que enxerga."
    en: "A speed at which the driver can stop in half the distance that can be seen."
"1.5.9.2":
  title: {pt-BR: "Vale a menor velocidade", en: "The lowest speed applies"}
  summary:
    pt-BR: "Se mais de um limite atinge o trem, o que conta é o mais baixo."
    en: "When more than one limit bears on a train, the lowest is the one that counts."
"1.5.10.4":
  title: {pt-BR: "Recuperar atraso", en: "Making up time"}
  summary:
    pt-BR: "Trem atrasado anda na máxima do trecho até voltar ao horário, mas só enquanto a segurança deixar."
    en: "A late train runs at line speed until it is back on time, but only as far as safety allows."
"1.6.8":
  title: {pt-BR: "Trens empurrados", en: "Propelled trains"}
  summary:
    pt-BR: "Trem empurrado não passa de 30 km/h, e só com maquinista na frente que tenha buzina, freio e contato com quem empurra. Em passagem de nível, 10 km/h."
    en: "A propelled train keeps to 30 km/h, and only with a driver at the front who has a horn, a brake and contact with the one pushing. Over level crossings, 10 km/h."
"1.6.8.1":
  title: {pt-BR: "Velocidade do trem empurrado", en: "Speed when propelling"}
  summary:
    pt-BR: "O limite é 30 km/h, desde que o maquinista da frente tenha buzina, faróis, freio de emergência e como falar com o de trás."
    en: "The limit is 30 km/h, provided that the leading driver has a horn, headlights, the emergency brake and a way to talk to the one behind."
"1.6.8.2":
  title: {pt-BR: "Empurrar sem as condições", en: "Propelling without the conditions"}
  summary:
    pt-BR: "Faltando alguma dessas condições, é preciso o aval do Supervisor, velocidade restrita e 10 km/h nas passagens de nível."
    en: "If one of those conditions is lacking, it takes the Supervisor's consent, restricted speed and 10 km/h over level crossings."
"1.7.5.3":
  title: {pt-BR: "Aproximação do trem de socorro", en: "The assisting train's approach"}
  summary:
    pt-BR: "Quem vai empurrar um trem detido é informado de onde ele está e entra no trecho ocupado em velocidade restrita."
    en: "A driver sent to push a failed train is told where it stands and enters the occupied stretch at restricted speed."
"1.7.5.5":
  title: {pt-BR: "Informar anormalidades", en: "Reporting faults"}
  summary:
    pt-BR: "Tudo o que sair do normal na condução é contado ao Controlador, para registro e para a manutenção."
    en: "Anything unusual met while driving is reported to the controller, for the record and for maintenance."
"2.7.3":
  title: {pt-BR: "Distância de Segurança", en: "Safety distance"}
  summary:
    pt-BR: "Quando dois trens opostos se dirigem ao mesmo AMV, o que vai esperar fica dois sinais comandados antes e é avisado do cruzamento."
    en: "When opposing trains make for the same points, the one that will wait is kept two controlled signals back and is told of the crossing."
"2.7.3.1":
  title: {pt-BR: "Para que serve a distância", en: "What the distance is for"}
  summary:
    pt-BR: "É uma margem a mais para dois trens que vêm um ao encontro do outro pela mesma linha, rumo ao ponto de cruzamento."
    en: "It is an extra margin for two trains that approach each other on one line, bound for the place where they cross."
"2.7.3.2":
  title: {pt-BR: "Dois sinais de margem", en: "A margin of two signals"}
  summary:
    pt-BR: "O Controlador segura o trem sem prioridade a dois sinais comandados do AMV que os dois vão usar."
    en: "The controller holds the train without priority two controlled signals short of the points that both will use."
"2.7.3.3":
  title: {pt-BR: "Avisar quem espera", en: "Telling the waiting driver"}
  summary:
    pt-BR: "Antes de aproximar um sinal o trem que espera, o Controlador fala com o maquinista, conta do cruzamento e pede cautela."
    en: "Before bringing the waiting train up by one signal, the controller calls its driver, tells of the crossing and asks for caution."
"2.7.3.4":
  title: {pt-BR: "Primeiro a rota, depois o sinal", en: "Route first, then the signal"}
  summary:
    pt-BR: "O sinal do trem com prioridade só é aberto com a rota feita por inteiro, da entrada à saída da área de transição."
    en: "The signal for the train with priority is cleared only once its whole route is set, into and out of the transition area."
"3.7.2":
  title: {pt-BR: "Retrocesso", en: "Reversing"}
  summary:
    pt-BR: "Trem só recua com licença do Controlador, que por sua vez depende do Supervisor."
    en: "A train reverses only with the controller's leave, and the controller needs the Supervisor's."
"3.7.2.1":
  title: {pt-BR: "Quem autoriza o retrocesso", en: "Who authorises reversing"}
  summary:
    pt-BR: "O maquinista nunca recua por conta própria: pede ao Controlador. Este só autoriza depois de ouvir o sim do Supervisor."
    en: "A driver never sets back unbidden, but asks the controller, who agrees only after the Supervisor has."
