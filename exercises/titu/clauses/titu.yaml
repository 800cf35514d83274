# Paraphrases of the Titu instruction, by article, in this project's words. The rulebook itself decides.
"9":
  title: {pt-BR: "Uma linha, um trem", en: "One line, one train"}
  summary:
    pt-BR: "As manivelas do bloco travam umas às outras: dada a entrada numa linha, ninguém recebe nela um trem de outra direção."
    en: "The block's cranks lock one another: once an entry to a line is given, no train from another direction can be received on it."
"10":
  title: {pt-BR: "Linha ocupada", en: "An occupied line"}
  summary:
    pt-BR: "Uma linha que recebeu um trem só aceita outra entrada depois que o sinal de saída foi aberto e fechado para ele."
    en: "A line that has taken a train accepts another entry only after the exit signal has been pulled off for it and put back."
"11":
  title: {pt-BR: "Entradas de București e Pitești", en: "Entries from București and Pitești"}
  summary:
    pt-BR: "Um trem de cada uma dessas direções pode entrar ao mesmo tempo, em quaisquer duas linhas diferentes."
    en: "A train from each of these directions may enter at once, on any two different lines."
"12":
  title: {pt-BR: "Entradas de București e Târgoviște", en: "Entries from București and Târgoviște"}
  summary:
    pt-BR: "Entram juntos só se o trem de Târgoviște vai para uma linha de número maior. Senão, um depois do outro."
    en: "They enter together only if the Târgoviște train takes a higher-numbered line. Otherwise, one after the other."
"13":
  title: {pt-BR: "Entradas de Pitești e Târgoviște", en: "Entries from Pitești and Târgoviște"}
  summary:
    pt-BR: "Também aqui o trem de Târgoviște precisa da linha de número maior; senão, entram um de cada vez."
    en: "Here too the Târgoviște train needs the higher-numbered line; otherwise they enter in turn."
"14":
  title: {pt-BR: "Três entradas", en: "Three entries"}
  summary:
    pt-BR: "Três trens entram juntos em três linhas diferentes, com o de Târgoviște na de número mais alto."
    en: "Three trains enter together on three different lines, with the Târgoviște train on the highest."
"15":
  title: {pt-BR: "Saídas para București e Pitești", en: "Exits toward București and Pitești"}
  summary:
    pt-BR: "Dois trens podem sair ao mesmo tempo para essas direções, de quaisquer duas linhas diferentes."
    en: "Two trains may leave at once in these directions, from any two different lines."
"16":
  title: {pt-BR: "Saídas para București e Târgoviște", en: "Exits toward București and Târgoviște"}
  summary:
    pt-BR: "Saem juntos só se o trem para Târgoviște parte de uma linha de número maior."
    en: "They leave together only if the Târgoviște train starts from a higher-numbered line."
"17":
  title: {pt-BR: "Saídas para Pitești e Târgoviște", en: "Exits toward Pitești and Târgoviște"}
  summary:
    pt-BR: "Saem juntos só se o trem para Târgoviște está na linha de número maior."
    en: "They leave together only if the Târgoviște train stands on the higher-numbered line."
"18":
  title: {pt-BR: "Três saídas", en: "Three exits"}
  summary:
    pt-BR: "Três trens saem juntos de três linhas diferentes, com o de Târgoviște na de número mais alto."
    en: "Three trains leave together from three different lines, with the Târgoviște train on the highest."
"28":
  title: {pt-BR: "Manivela de rota", en: "The route crank"}
  summary:
    pt-BR: "A manivela só sai do normal com o comando do bloco, e só volta com a liberação dele."
    en: "The crank leaves normal only on the block's command, and returns only on its release."
"29":
  title: {pt-BR: "Alavanca de sinal", en: "The signal lever"}
  summary:
    pt-BR: "O sinal só abre depois de feitas as chaves e movida a manivela da rota."
    en: "A signal comes off only once the points are set and the route crank is over."
"30":
  title: {pt-BR: "Um comando, uma abertura", en: "One command, one clearing"}
  summary:
    pt-BR: "O sinal pode ser fechado a qualquer momento. Fechado, só abre de novo com outro comando."
    en: "A signal can be put back at any time. Once back, it needs a new command to come off again."
"33":
  title: {pt-BR: "Chaves, manivela, sinal", en: "Points, crank, signal"}
  summary:
    pt-BR: "Recebido o comando, vêm as chaves, a manivela e o sinal. As chaves ficam presas até a liberação do bloco."
    en: "After the command come the points, the crank and the signal. The points stay locked until the block's release."
"39":
  title: {pt-BR: "Receber um trem", en: "Receiving a train"}
  summary:
    pt-BR: "Comando 8 minutos antes. A cabine: cancela, chaves, manivela, sinal. Passado o trem: sinal, cancela. Com ele inteiro na linha: liberação, manivela, chaves."
    en: "Command 8 minutes ahead. The cabin: barrier, points, crank, signal. Behind the train: signal, barrier. Once it is wholly in: release, crank, points."
"40":
  title: {pt-BR: "De Pitești para a linha IV", en: "From Pitești to line IV"}
  summary:
    pt-BR: "A mesma ordem, com a cancela N2, as alavancas 10 e 13, P2 para baixo e o sinal E."
    en: "The same order, with barrier N2, levers 10 and 13, P2 down and signal E."
"41":
  title: {pt-BR: "De Târgoviște para a linha III", en: "From Târgoviște to line III"}
  summary:
    pt-BR: "A mesma ordem, com a cancela N3, as alavancas 2 a 6, P1' para cima e o sinal C."
    en: "The same order, with barrier N3, levers 2 to 6, P1' up and signal C."
"42":
  title: {pt-BR: "Expedir um trem", en: "Dispatching a train"}
  summary:
    pt-BR: "Comando 2 minutos antes, e a ordem da entrada. Da linha III para Pitești: N2, alavancas 11 e 13, manivela para cima, sinal F."
    en: "Command 2 minutes ahead, then the order of an entry. From line III toward Pitești: N2, levers 11 and 13, crank up, signal F."
"46":
  title: {pt-BR: "Ultrapassagem", en: "Overtaking"}
  summary:
    pt-BR: "O segundo trem entra em outra linha e sai primeiro. Só depois de ele sair se comanda a saída do primeiro."
    en: "The second train enters another line and leaves first. Only once it has gone is the first one's exit commanded."
"48":
  title: {pt-BR: "Controle pelo bloco", en: "The block's check"}
  summary:
    pt-BR: "O bloco mostra se o comando foi cumprido logo. Nas linhas I a III, a manivela fica presa enquanto a alavanca do sinal não volta."
    en: "The block shows whether a command was carried out at once. For lines I to III its crank is held until the signal lever is back."
"49":
  title: {pt-BR: "Chaves manuais", en: "Hand points"}
  summary:
    pt-BR: "As chaves 10, 14 e 28 são movidas à mão. Fora do normal, impedem qualquer comando para as linhas I e II."
    en: "Points 10, 14 and 28 are worked by hand. Unless they lie normal, no command can be given for lines I and II."
"50":
  title: {pt-BR: "Voltar o sinal", en: "Putting the signal back"}
  summary:
    pt-BR: "Assim que o trem passa o sinal, a alavanca volta ao normal."
    en: "As soon as the train has passed the signal, its lever goes back to normal."
"51":
  title: {pt-BR: "Alavanca esquecida", en: "A forgotten lever"}
  summary:
    pt-BR: "Deixá-la invertida dá demissão, mesmo que o trem tenha fechado o sinal pelo pedal."
    en: "Leaving it reversed means dismissal, even though the train put the signal to stop by its treadle."
"52":
  title: {pt-BR: "Avisar a cabine", en: "Telling the cabin"}
  summary:
    pt-BR: "O agente vê as alavancas de sinal no bloco, e telefona ao cabineiro que esqueceu uma."
    en: "The duty officer sees the signal levers on the block, and telephones a signalman who has forgotten one."
"53":
  title: {pt-BR: "Não liberar antes da hora", en: "No early release"}
  summary:
    pt-BR: "O agente só libera a rota quando tem certeza de que o trem inteiro está na linha."
    en: "The duty officer releases a route only when sure that the whole train is in."
"54":
  title: {pt-BR: "Liberação prematura recebida", en: "An early release received"}
  summary:
    pt-BR: "Mesmo liberado, o cabineiro não move as chaves antes de o último vagão passar a última delas."
    en: "Even when released, the signalman leaves the points alone until the last wagon is over the last of them."
"55":
  title: {pt-BR: "Culpa dos dois", en: "Both to blame"}
  summary:
    pt-BR: "Quem libera cedo e quem move a chave por isso têm a mesma culpa."
    en: "Whoever releases early and whoever then moves the points are equally to blame."
"56":
  title: {pt-BR: "Vale para as saídas", en: "The same for exits"}
  summary:
    pt-BR: "Os artigos 52 a 54 valem igualmente para os trens que saem."
    en: "Articles 52 to 54 hold just as well for departing trains."
"58":
  title: {pt-BR: "Linhas de Târgoviște", en: "The Târgoviște lines"}
  summary:
    pt-BR: "Os trens locais de Târgoviște só usam as linhas III a VI."
    en: "Local Târgoviște trains use only lines III to VI."
"59":
  title: {pt-BR: "Trens diretos do ramal", en: "Through trains of the branch"}
  summary:
    pt-BR: "Um trem direto entre Târgoviște e outra direção só usa a linha III."
    en: "A through train between Târgoviște and another direction uses only line III."
"60":
  title: {pt-BR: "O quadro da estação", en: "The station's table"}
  summary:
    pt-BR: "Cada trem regular usa a linha que o quadro da estação lhe dá."
    en: "Each regular train uses the line that the station's table gives it."
"62":
  title: {pt-BR: "Prazo da saída", en: "Lead time of an exit"}
  summary:
    pt-BR: "A saída é comandada no máximo 2 minutos antes da partida."
    en: "An exit is commanded at most 2 minutes before the departure."
"63":
  title: {pt-BR: "Esperar o trem contrário", en: "Waiting for an opposing train"}
  summary:
    pt-BR: "A saída só é comandada depois de terminada a entrada do trem que vem por aquela via."
    en: "An exit is commanded only when the entry of the train coming by that line is all finished."
"64":
  title: {pt-BR: "Quem passa à frente sai antes", en: "The overtaking train goes first"}
  summary:
    pt-BR: "A saída do trem ultrapassado espera os comandos de entrada e de saída do outro."
    en: "The overtaken train's exit waits for the other's entry and exit commands."
"66":
  title: {pt-BR: "Manobra nas linhas I e II", en: "Shunting on lines I and II"}
  summary:
    pt-BR: "Só com todos os sinais da estação fechados."
    en: "Only with every signal of the station at stop."
"67":
  title: {pt-BR: "Manobra nas linhas III a VI", en: "Shunting on lines III to VI"}
  summary:
    pt-BR: "Só sem sinal aberto para essas quatro linhas. Um sinal aberto para a I ou a II não impede."
    en: "Only with no signal off for these four lines. A signal off for I or II is no bar."
"69":
  title: {pt-BR: "Antes de cada manobra", en: "Before each shunt"}
  summary:
    pt-BR: "O condutor diz o movimento à cabine, espera a resposta de que foi entendido, olha as chaves e só então dá o sinal."
    en: "The conductor tells the cabin the move, waits for its answer that it is understood, looks at the points, and only then signals."
"70":
  title: {pt-BR: "Chaves na manobra", en: "Points in a shunt"}
  summary:
    pt-BR: "O cabineiro faz a chave a tempo, e só a volta depois que tudo passou por ela."
    en: "The signalman sets the points in time, and moves them back only once everything is over them."
"71":
  title: {pt-BR: "Chave tomada ao contrário", en: "Trailed points"}
  summary:
    pt-BR: "A alavanca avisa. O cabineiro para todo movimento sobre a chave até trocar o cilindro partido."
    en: "The lever gives warning. The signalman stops all movement over the points until the broken cylinder is replaced."
"73":
  title: {pt-BR: "Registro da cabine", en: "The cabin's register"}
  summary:
    pt-BR: "Toda irregularidade, como uma chave tomada ao contrário, é anotada no mesmo dia."
    en: "Every irregularity, trailed points among them, is entered the same day."
