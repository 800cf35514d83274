# Paraphrases, in this project's words. The rulebook itself decides.
# The copy misprints the numbers of 8 and 9; they are ours, from their place between 7 and 10.
"1":
  title: {pt-BR: "Obediência aos sinais", en: "Obeying signals"}
  summary:
    pt-BR: "Todo empregado obedece aos sinais sem discutir, e responde pelos que faz ou manda fazer."
    en: "Everybody obeys signals without question, and answers for those that he gives or has given."
"3":
  title: {pt-BR: "Sinais noturnos", en: "Night signals"}
  summary:
    pt-BR: "Do escurecer ao dia claro, e nos túneis, valem os sinais de luz. De dia, se não se vê um homem a 100 m, usam-se os dois tipos."
    en: "From dusk to full daylight, and in tunnels, lights are used. By day, when a man cannot be seen at 100 m, both kinds are."
"4":
  title: {pt-BR: "Sinais móveis", en: "Portable signals"}
  summary:
    pt-BR: "Bandeira de dia, lanterna de noite; os petardos só os completam."
    en: "A flag by day and a lamp by night; detonators only add to them."
"6":
  title: {pt-BR: "As três cores", en: "The three colours"}
  summary:
    pt-BR: "Vermelho, ou o braço do semáforo na horizontal: parar já. Verde, ou o braço a 45°: cuidado, reduzir até avistar linha desimpedida. Branco, ou o braço arriado: linha desimpedida."
    en: "Red, or a horizontal semaphore arm: stop at once. Green, or the arm at 45°: caution, slow until line clear is sighted. White, or the arm lowered: line clear."
"7":
  title: {pt-BR: "Sinais sem bandeira", en: "Signals with no flag"}
  summary:
    pt-BR: "Os dois braços erguidos, ou qualquer coisa sacudida com força para cima e para baixo, valem o vermelho. Um braço erguido vale o verde. Um braço estendido sobre os trilhos vale o branco."
    en: "Both arms raised, or anything shaken hard up and down, stands for red. One raised arm stands for green. An arm held out over the rails stands for white."
"8":
  title: {pt-BR: "Sinal de parada", en: "The stop signal"}
  summary:
    pt-BR: "O maquinista detém o trem antes do sinal, por todos os meios, sem perguntar o motivo."
    en: "The driver stops short of the signal, by every means, without asking why it is there."
"9":
  title: {pt-BR: "Sinal de cuidado", en: "The caution signal"}
  summary:
    pt-BR: "O verde é obedecido logo. Sem outro sinal, a velocidade só volta depois de um quilômetro, no mínimo, contado dele."
    en: "Green is obeyed at once. With no further signal, speed is resumed only after at least a kilometre from it."
"10":
  title: {pt-BR: "Semáforo apagado", en: "An unlit semaphore"}
  summary:
    pt-BR: "De noite, o semáforo que não se vê vale por linha impedida: pare e dê um apito prolongado."
    en: "At night a semaphore that cannot be seen counts as danger: stop, and give one long whistle."
"11":
  title: {pt-BR: "Sinais da linha", en: "Line signals"}
  summary:
    pt-BR: "Branco: velocidade do horário. Verde: não mais que o passo de um homem. Vermelho: parar. A placa de apitar obriga. Sem sinal, a linha está livre, salvo o art. 44."
    en: "White: the timetable's speed. Green: no faster than a man walks. Red: stop. A whistle board is binding. No signal means a clear line, but for art. 44."
"16":
  title: {pt-BR: "Sinais fincados", en: "Planted signals"}
  summary:
    pt-BR: "A bandeira ou lanterna deixada na linha manda tanto quanto a que um homem segura."
    en: "A flag or lamp left on the line binds as much as one that a man holds."
"17":
  title: {pt-BR: "Na falta do verde", en: "With no green at hand"}
  summary:
    pt-BR: "Quem precisa reduzir um trem e não tem sinal verde faz o de parada."
    en: "Whoever must slow a train and has no green signal gives the stop signal."
"18":
  title: {pt-BR: "Distância dos sinais", en: "How far out signals go"}
  summary:
    pt-BR: "O vermelho vai dos dois lados do obstáculo, a 500 m pelo menos: 600 m se não se vê de mais de 300 m ou se o trem desce mais de 5 por mil; bastam 200 m se ele sobe. Um homem fica com ele; não podendo, vai um verde 100 m antes. O verde de um ponto de passagem lenta vai a 500 m."
    en: "Red goes on both sides of an obstacle, at least 500 m out: 600 m if it cannot be seen from more than 300 m or the train comes down more than 5 per thousand; 200 m will do if the train climbs. A man stays with it; failing that, a green goes 100 m before it. The green for a slow place goes 500 m out."
"19":
  title: {pt-BR: "Repetição no obstáculo", en: "Repeated at the obstacle"}
  summary:
    pt-BR: "Outro sinal de parada fica no próprio lugar do impedimento."
    en: "Another stop signal stands at the obstruction itself."
"21":
  title: {pt-BR: "Conservação dos sinais", en: "Keeping signals up"}
  summary:
    pt-BR: "Um sinal fica no lugar até o trem passar ou parar."
    en: "A signal stays in place until the train has passed or stopped."
"22":
  title: {pt-BR: "Turma na linha", en: "A gang at work"}
  summary:
    pt-BR: "Mesmo com a linha livre, a turma anuncia-se com bandeira branca, às distâncias do art. 18."
    en: "Even with the line clear, a gang announces itself with a white flag, at the distances of art. 18."
"39":
  title: {pt-BR: "Urgência", en: "In an emergency"}
  summary:
    pt-BR: "Numa urgência, qualquer empregado faz os sinais que evitem o acidente."
    en: "In an emergency, any employee gives the signals that will prevent an accident."
"43":
  title: {pt-BR: "Sempre se espera um trem", en: "A train is always expected"}
  summary:
    pt-BR: "A toda hora e em todo lugar age-se como se viesse um trem: linha que não está toda livre fica coberta pelo sinal de parada."
    en: "At every hour and place, act as if a train were coming: a line that is not wholly clear is covered by the stop signal."
"44":
  title: {pt-BR: "Falta de sinal", en: "A missing signal"}
  summary:
    pt-BR: "Onde devia haver sinal e não há, o trem para."
    en: "Where a signal is due and there is none, the train stops."
