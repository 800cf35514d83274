# Terms that trainees meet, in this project's words. `source` is where the book defines or uses one.
licence:
  source: "799"
  title: {pt-BR: "Licença", en: "Licence"}
  summary:
    pt-BR: "O papel ou o bastão que diz ao maquinista que o trecho até a estação seguinte é dele."
    en: "The form or staff that tells a driver that the section to the next station is his."
pl:
  source: "833"
  title: {pt-BR: "PL", en: "PL"}
  summary: {pt-BR: "Prefixo do telegrama que pede licença.", en: "The prefix of a telegram that asks for a licence."}
rpl:
  source: "834"
  title: {pt-BR: "RPL", en: "RPL"}
  summary: {pt-BR: "Prefixo da resposta que nega a licença.", en: "The prefix of an answer that refuses a licence."}
se:
  source: "830"
  title: {pt-BR: "SE", en: "SE"}
  summary:
    pt-BR: "O telegrama com que a estação de partida cancela uma licença."
    en: "The telegram with which the station of departure cancels a licence."
s_and_e:
  source: "840"
  title: {pt-BR: "S e E", en: "S and E"}
  summary:
    pt-BR: "Abreviam a partida (sahiu) e a chegada (entrou), nos telegramas e no livro."
    en: "Short for a departure (sahiu) and an arrival (entrou), in telegrams and in the register."
complete:
  source: "843"
  title: {pt-BR: "Trem completo", en: "A complete train"}
  summary:
    pt-BR: "O que traz na cauda o sinal de completo: não deixou veículo na linha."
    en: "One that shows its tail signal, and so has left no vehicle on the line."
staff:
  source: "229"
  title: {pt-BR: "Bastão-piloto", en: "Electric staff"}
  summary:
    pt-BR: "Peça de metal com os nomes de duas estações, que vale como licença entre elas."
    en: "A metal rod engraved with two stations' names, which is the licence between them."
stations:
  source: "817"
  title: {pt-BR: "Estações B e C", en: "Stations B and C"}
  summary:
    pt-BR: "B é a estação de onde o trem parte, e C, a seguinte."
    en: "B is the station that the train leaves, and C the next one."
