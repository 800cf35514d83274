# Paraphrases, in this project's words. The rulebook itself decides.
"228":
  title: {pt-BR: "Estante de bastões", en: "The staff instrument"}
  summary:
    pt-BR: "Enquanto um bastão do trecho estiver fora, nenhum dos dois aparelhos solta outro."
    en: "While one of the section's staffs is out, neither instrument lets another go."
"240":
  title: {pt-BR: "Retirada do bastão", en: "Drawing a staff"}
  summary:
    pt-BR: "A outra estação manda corrente com a manivela. Quem pediu tira o bastão e aperta logo o interruptor, o que a avisa."
    en: "The other station sends current with its magneto. The asking station draws the staff and presses the switch at once, which tells it so."
"612":
  title: {pt-BR: "Prefixo", en: "The prefix"}
  summary:
    pt-BR: "Letras e algarismos que, num dia, indicam um único trem. Os ímpares correm no sentido da quilometragem (118)."
    en: "Letters and figures that mean just one train on any day. Odd numbers run with rising kilometres (118)."
"784":
  title: {pt-BR: "Linha impedida", en: "An obstructed line"}
  summary:
    pt-BR: "A linha está impedida se tem trem, veículo ou obstáculo, parado ou não."
    en: "The line is obstructed by any train, vehicle or obstacle on it, moving or not."
"797":
  title: {pt-BR: "Só com linha livre", en: "Only on a clear line"}
  summary:
    pt-BR: "Fora das emergências previstas, trem nenhum entra num trecho que não esteja livre."
    en: "Outside the listed emergencies, no train enters a section that is not clear."
"801":
  title: {pt-BR: "Sem licença não se parte", en: "No licence, no departure"}
  summary:
    pt-BR: "O trem só parte licenciado, e só vai até onde a licença alcança."
    en: "A train leaves only with a licence, and goes only as far as it reaches."
