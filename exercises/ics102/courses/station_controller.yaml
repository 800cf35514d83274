# Easiest first.
lessons:
  - exercise: ics-departure
    focus: ["8.1.1", "8.3", "C.2"]
    rule:
      pt-BR: "Com a linha livre, abra a saída. Sem sinal de saída, ou em cantonamento telefónico, dê o sinal de partida depois do serviço concluído."
      en: "With the line clear, clear the exit signal. With none, or under telephone block, give the departure signal after service finished."
  - exercise: ics-exit-failure
    focus: ["C.1"]
    rule:
      pt-BR: "Diga o comboio e o número do sinal, e confira a repetição. O sinal de partida, onde é devido, vem depois."
      en: "Give the train and the signal's number, and check the read-back. The departure signal, where it is due, comes after."
  - exercise: ics-speed-notice
    focus: ["4.4.5", "4.4.5.1", "4.4.5.2", "4.4.5.3"]
    rule:
      pt-BR: "O modelo leva o comboio, a velocidade, os quilômetros, se é sinalizada e, havendo CONVEL, se o tem. Dispensa-se para o que está na TVM, e para suburbanos sob CONVEL."
      en: "The notice gives the train, speed, kilometres, whether it is signed and, where there is CONVEL, whether it has it. None is needed for what is in the TVM, or for suburban trains under CONVEL."
  - exercise: ics-stop-in-station
    focus: ["3.1"]
    rule:
      pt-BR: "Um comboio que parou dentro da estação espera o seu sinal: passagem com a linha livre e a saída aberta; senão, paragem."
      en: "A train that has halted within the station waits for your signal: run through with the line and the exit clear; otherwise, stop."
  - exercise: ics-cascais-home
    focus: ["A.3.1.1.1"]
    rule:
      pt-BR: "Dois toques breves dizem que há um comboio à entrada. Abra o sinal só quando a linha estiver livre."
      en: "Two short blasts say that a train is at the home signal. Clear it only once the line is clear."
  - exercise: ics-station-cancels
    focus: ["8.2", "8.2.2"]
    rule:
      pt-BR: "Anule com as duas coisas: apitos breves e repetidos, e o sinal de paragem."
      en: "Cancel with both: short, repeated whistles, and the stop signal."
  - exercise: ics-unforeseen-limit
    focus: ["4.4"]
    rule:
      pt-BR: "Repita a limitação, pergunte o que faltar, e passe-a por escrito ao maquinista antes que ele parta."
      en: "Read the limit back, ask for what is missing, and give it to the driver in writing before he leaves."
