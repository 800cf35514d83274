# Terms that trainees meet, in this project's words. `source` is where the book defines or uses one.
encarnado:
  source: "11"
  title: {pt-BR: "Encarnado", en: "Encarnado (red)"}
  summary: {pt-BR: "O nome que o livro dá ao vermelho.", en: "The book's word for red."}
walking_pace:
  source: "11"
  title: {pt-BR: "Passo de homem", en: "A walking pace"}
  summary:
    pt-BR: "A marcha que o verde permite. O livro não dá número; aqui são 5 km/h."
    en: "The speed that green allows. The book gives no figure; here it is 5 km/h."
semaphore:
  source: "6"
  title: {pt-BR: "Semáforo", en: "Semaphore"}
  summary:
    pt-BR: "Mastro com um braço móvel, que de noite mostra uma luz. Em repouso, manda parar."
    en: "A mast with a moving arm, which shows a light by night. At rest it says stop."
light_engine:
  source: "24"
  title: {pt-BR: "Locomotiva escoteira", en: "Light engine"}
  summary:
    pt-BR: "Locomotiva que viaja sem trem, e portanto sem chefe de trem."
    en: "An engine that runs with no train, and so with no guard."
optional_train:
  source: "30"
  title: {pt-BR: "Trem facultativo", en: "Optional train"}
  summary:
    pt-BR: "Trem que consta do horário, mas só corre quando é anunciado."
    en: "A train that is in the timetable but runs only when announced."
special_train:
  source: "30"
  title: {pt-BR: "Trem especial", en: "Special"}
  summary: {pt-BR: "Trem que não consta do horário.", en: "A train that is not in the timetable."}
guard:
  source: "23"
  title: {pt-BR: "Chefe de trem", en: "Guard"}
  summary:
    pt-BR: "Quem responde pelo trem e dá ao maquinista a ordem de partir."
    en: "The man in charge of a train, who gives the driver the order to start."
brakesman:
  source: "35"
  title: {pt-BR: "Guarda-freios", en: "Brakesman"}
  summary:
    pt-BR: "Quem aperta e solta os freios de mão dos vagões, ao apito do maquinista."
    en: "He works the wagons' hand brakes, on the driver's whistle."
pointsman:
  source: "37"
  title: {pt-BR: "Guarda-chaves", en: "Pointsman"}
  summary:
    pt-BR: "Quem faz a chave de entrada e apresenta nela o sinal ao trem."
    en: "He sets the entry points and shows the train its signal there."
gang:
  source: "22"
  title: {pt-BR: "Turma e feitor", en: "Gang and ganger"}
  summary:
    pt-BR: "Os trabalhadores da Via Permanente num trecho, e quem os dirige."
    en: "The track workers of a stretch, and the man who leads them."
per_thousand:
  source: "18"
  title: {pt-BR: "Por mil (‰)", en: "Per thousand (‰)"}
  summary:
    pt-BR: "Metros que a linha sobe ou desce em um quilômetro."
    en: "The metres by which the line rises or falls in a kilometre."
detonator:
  source: "6"
  title: {pt-BR: "Petardo", en: "Detonator"}
  summary:
    pt-BR: "Cápsula posta no trilho, que estoura sob a roda e reforça um sinal."
    en: "A cap laid on the rail, which bursts under a wheel and backs up a signal."
mark:
  source: "40"
  title: {pt-BR: "Marco", en: "Clearance mark"}
  summary:
    pt-BR: "O ponto até onde um veículo pode ficar sem tocar no da linha vizinha."
    en: "The point up to which a vehicle can stand without fouling the next track."
