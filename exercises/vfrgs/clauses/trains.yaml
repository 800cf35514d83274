# Paraphrases, in this project's words. The rulebook itself decides.
# The book has two articles numbered 35. `35bis` is our name for the second.
"23":
  title: {pt-BR: "Partida", en: "Departure"}
  summary:
    pt-BR: "O agente dá a partida com o sino. O chefe de trem a transmite ao maquinista, com apito e bandeira ou lanterna."
    en: "The agent rings the train away. The guard passes that on to the driver, with his whistle and a flag or lamp."
"24":
  title: {pt-BR: "Parada na linha", en: "A stop on the line"}
  summary:
    pt-BR: "Trem parado na linha ou num sinal só segue com ordem do chefe de trem, ainda que a causa tenha cessado. Se é locomotiva escoteira, o foguista corre uns 500 m para trás com o vermelho, e só o levanta ao ouvir um apito prolongado."
    en: "A train stopped on the line or at a signal goes on only at the guard's order, even when the cause has gone. If it is a light engine, the fireman runs about 500 m back with a red signal, and lifts it only on one long whistle."
"26":
  title: {pt-BR: "Trem completo", en: "Train complete"}
  summary:
    pt-BR: "O último carro, ou o tênder da locomotiva escoteira, leva sempre bandeira branca de dia, e de noite a lanterna que mostra luz branca para trás."
    en: "The last vehicle, or a light engine's tender, always carries a white flag by day, and by night the lamp that shows white to the rear."
"30":
  title: {pt-BR: "Sinais da frente", en: "Head signals"}
  summary:
    pt-BR: "Um branco: defeito no telégrafo. Vermelho: vem um facultativo em sentido contrário. Verde: vem um especial. Dois brancos: socorro. Verde e vermelho: parte do trem ficou na linha."
    en: "One white: the telegraph is out of order. Red: an optional train is to come the other way. Green: a special is. Two whites: a rescue. Green and red: part of the train was left on the line."
"31":
  title: {pt-BR: "Sinais da cauda", en: "Tail signals"}
  summary:
    pt-BR: "Vermelho na cauda: segue um facultativo. Verde: segue um especial. O branco diz que o trem vai completo."
    en: "Red at the tail: an optional train follows. Green: a special does. White says that the train is complete."
"32":
  title: {pt-BR: "Máquinas isoladas", en: "Light engines"}
  summary:
    pt-BR: "A máquina isolada leva os mesmos sinais que um trem."
    en: "A light engine carries the same signals as a train."
"34":
  title: {pt-BR: "Retirada dos sinais", en: "Taking signals down"}
  summary:
    pt-BR: "Passado o trecho ou feito o cruzamento, o sinal que anunciava o trem é retirado."
    en: "Once the section is run or the crossing made, the signal that announced the train comes down."
"35":
  title: {pt-BR: "Apitos do maquinista", en: "The driver's whistle"}
  summary:
    pt-BR: "Um curto: entendido. Um prolongado: curvas, estações, turmas e placas. Muitos prolongados: gente ou animais na linha, cerração. Dois prolongados: desvio. Três prolongados: água e combustível; repetidos, socorro. Dois curtos: apertar freios; muitos, dois a dois, com urgência. Um prolongado e um curto: soltá-los."
    en: "One short: understood. One long: curves, stations, gangs and boards. Many long: people or animals on the line, fog. Two long: the siding. Three long: water and fuel; repeated, help. Two short: brakes on; many pairs, urgently. A long and a short: brakes off."
"35bis":
  title: {pt-BR: "Sinais avançados e manobras", en: "Distant signals and shunts"}
  summary:
    pt-BR: "O segundo artigo com o número 35. O trem chega ao disco avançado podendo parar. A manobra cessa 10 minutos antes de um trem, ou é coberta com vermelho a 100 m das chaves."
    en: "The second article numbered 35. A train reaches a distant disc able to stop. Shunting ends 10 minutes before a train is due, or is covered by red 100 m from the points."
"37":
  title: {pt-BR: "Sinal na chave de entrada", en: "The signal at the entry points"}
  summary:
    pt-BR: "O guarda-chaves apresenta o verde, ou o vermelho se a entrada está impedida. Sem ele e sem sinal, o trem para e não avança."
    en: "The pointsman shows green, or red if the way in is blocked. With no pointsman and no signal, the train stops and stays."
"40":
  title: {pt-BR: "Cruzamento", en: "A crossing"}
  summary:
    pt-BR: "Com dois trens esperados quase juntos, as chaves mostram vermelho, trocado pelo verde quando o maquinista, reduzindo, mostra que o viu."
    en: "With two trains due at about the same time, the points show red, changed to green once the driver shows by slowing that he has seen it."
"41":
  title: {pt-BR: "Sinais de manobra", en: "Shunting signals"}
  summary:
    pt-BR: "Pelo apito: um prolongado, avançar; três curtos, recuar; dois curtos, parar. De dia, com a bandeira verde: de alto a baixo, avançar; na horizontal, recuar; em círculos, parar."
    en: "By whistle: one long, forward; three short, back; two short, stop. By day, with the green flag: up and down, forward; side to side, back; in circles, stop."
