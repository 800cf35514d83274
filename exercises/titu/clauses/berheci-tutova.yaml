# Paraphrases of the rules for Berheci and Tutova. The book does not number them: BT1 to BT12 are this project's.
"BT1":
  title: {pt-BR: "Prazos", en: "Lead times"}
  summary:
    pt-BR: "A entrada é comandada 8 minutos antes da chegada, nunca mais cedo; a saída, 2 minutos antes da partida."
    en: "An entry is commanded 8 minutes before the arrival, never sooner; an exit, 2 minutes before the departure."
"BT2":
  title: {pt-BR: "Trens que quase não param", en: "Trains that hardly stop"}
  summary:
    pt-BR: "Se o trem para até 2 minutos, ou não para, a saída só é comandada depois de ele passar o sinal de entrada."
    en: "If a train stops for 2 minutes or less, or not at all, its exit is commanded only once it has passed the entry signal."
"BT3":
  title: {pt-BR: "Cruzamento", en: "Crossing"}
  summary:
    pt-BR: "Quem espera um trem contrário só recebe a saída com o outro inteiro na estação."
    en: "A train that waits for an opposing one gets its exit only when the other is wholly in."
"BT4":
  title: {pt-BR: "Linha livre", en: "A clear line"}
  summary:
    pt-BR: "Antes de qualquer comando, o agente se certifica de que a linha está toda livre."
    en: "Before any command, the duty officer makes sure that the line is wholly clear."
"BT5":
  title: {pt-BR: "Quadro das linhas", en: "The table of lines"}
  summary:
    pt-BR: "Um quadro, refeito a cada horário, diz que linha cada trem usa."
    en: "A table, drawn up for each timetable, says which line each train uses."
"BT6":
  title: {pt-BR: "Comando não se anula", en: "A command is not cancelled"}
  summary:
    pt-BR: "Dado e executado, um comando não é trocado por outro, sob pena de demissão. Pense antes de dá-lo."
    en: "Once given and carried out, a command is not replaced by another, on pain of dismissal. Think before giving it."
"BT7":
  title: {pt-BR: "Não liberar antes da hora", en: "No early release"}
  summary:
    pt-BR: "A rota só é liberada, e as chaves só voltam, com o trem inteiro dentro ou inteiro fora. Vale para a cabine do próprio agente."
    en: "A route is released, and its points go back, only with the train wholly in or wholly out. That holds for the officer's own frame."
"BT8":
  title: {pt-BR: "Entradas simultâneas", en: "Simultaneous entries"}
  summary:
    pt-BR: "Dois trens contrários, ambos com parada, podem entrar ao mesmo tempo em quaisquer duas linhas diferentes."
    en: "Two opposing trains, both of which stop, may enter at once on any two different lines."
"BT9":
  title: {pt-BR: "Ultrapassagem", en: "Overtaking"}
  summary:
    pt-BR: "O trem ultrapassado só recebe a saída depois que o outro deixou a estação."
    en: "The overtaken train gets its exit only after the other has left the station."
"BT10":
  title: {pt-BR: "Manobras", en: "Shunting"}
  summary:
    pt-BR: "Só se manobra com todos os sinais fechados."
    en: "Shunting is done only with every signal at stop."
"BT11":
  title: {pt-BR: "Chave tomada ao contrário", en: "Trailed points"}
  summary:
    pt-BR: "O cabineiro para todo movimento sobre a chave até repor a palheta vermelha da alavanca."
    en: "The signalman stops all movement over the points until he has reset the lever's red flag."
"BT12":
  title: {pt-BR: "Campainha da cancela", en: "The barrier bell"}
  summary:
    pt-BR: "Uma campainha avisa quando alguém levanta a cancela fechada, para que se possa impedi-lo a tempo."
    en: "A bell rings when somebody lifts the closed barrier, so that it can be stopped in time."
