# Easiest first. A drill with this seat that is not listed comes after these.
lessons:
  - exercise: titu-first-train
    focus: ["39", "52", "60", "62"]
    rule:
      pt-BR: "Nada entra nem sai sem o seu comando: 8 minutos antes de uma chegada, 2 antes de uma partida, na linha do quadro. Conte com os atrasos, e telefone se um sinal ficar aberto."
      en: "Nothing enters or leaves without your command: 8 minutes before an arrival, 2 before a departure, on the booked line. Allow for delays, and telephone if a signal is left off."
  - exercise: titu-early-release
    focus: ["53", "55", "56"]
    rule:
      pt-BR: "A liberação solta as chaves. Só a dê com o trem inteiro na linha, ou inteiro fora da estação."
      en: "A release frees the points. Give it only with the train wholly in, or wholly out of the station."
  - exercise: berheci-crossing
    focus: ["BT1", "BT3", "BT6", "BT7"]
    rule:
      pt-BR: "Do seu lado, a sua manivela é o comando e a liberação. A hora do quadro não solta um trem que espera outro: só a chegada deste."
      en: "At your own end, your crank is both command and release. The booked time does not free a train that waits for another: only that one's arrival does."
  - exercise: titu-overtaking
    focus: ["10", "46", "64"]
    rule:
      pt-BR: "O bloco não vê vagões deixados numa linha: olhe você. Quem passa à frente entra em outra linha e sai primeiro."
      en: "The block cannot see wagons left on a line: look for yourself. The overtaking train enters another line and leaves first."
  - exercise: tutova-through-train
    focus: ["BT2", "BT4", "BT9"]
    rule:
      pt-BR: "Um trem que não para só recebe a saída depois de passar o sinal de entrada. Pense antes de comandar: executado, o comando não se anula."
      en: "A train that does not stop gets its exit only after passing the entry signal. Think before you command: once carried out, it cannot be cancelled."
  - exercise: titu-three-trains
    focus: ["9", "12", "13", "14", "16", "17", "18", "49", "63"]
    rule:
      pt-BR: "București e Pitești vão juntos em quaisquer linhas diferentes. Târgoviște só vai junto se tiver a linha de número mais alto."
      en: "București and Pitești go together on any different lines. Târgoviște goes with them only if it has the highest-numbered line."
