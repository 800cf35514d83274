# Easiest first.
lessons:
  - exercise: ics-departure
    focus: ["8.1", "8.1.1", "8.1.2", "8.3", "8.3.3"]
    rule:
      pt-BR: "Só parta com o serviço concluído e, se houver sinal de saída, com ele aberto. Numa estação guarnecida sem sinal de saída, ou em cantonamento telefónico, espere também o sinal de partida."
      en: "Leave only with service finished and, if there is an exit signal, with it clear. At a staffed station with no exit signal, or under telephone block, wait for the departure signal too."
  - exercise: ics-exit-failure
    focus: ["C.1", "C.2"]
    rule:
      pt-BR: "A autorização de ultrapassagem tem de trazer o número do seu sinal. Repita-a. Ela não substitui o sinal de partida."
      en: "An authority to pass must give your signal's number. Read it back. It does not replace the departure signal."
  - exercise: ics-agent-cancels
    focus: ["8.2", "8.2.1"]
    rule:
      pt-BR: "Toques breves e repetidos anulam a partida: pare já, e espere uma autorização nova."
      en: "Short, repeated blasts cancel the departure: stop at once, and wait for a new authority."
  - exercise: ics-station-cancels
    focus: ["8.2.2"]
    rule:
      pt-BR: "Apitos breves e repetidos, ou o sinal de paragem: pare já."
      en: "Short, repeated whistles, or the stop signal: stop at once."
  - exercise: ics-unplanned-stop
    focus: ["3.1"]
    rule:
      pt-BR: "Em cantonamento automático, retome à vista até a cauda passar o sinal seguinte. Nos outros, retome como vinha, a não ser que tenha parado entre o avançado e o principal."
      en: "Under automatic block, resume on sight until the tail is past the next signal. Under the others resume as before, unless you stopped between the advance and the main signal."
  - exercise: ics-stop-in-station
    focus: ["3.1"]
    rule:
      pt-BR: "Numa estação guarnecida, retome como vinha, mas não passe da plataforma sem o sinal de passagem."
      en: "In a staffed station resume as before, but go no further than the platform without the signal to run through."
  - exercise: ics-speed-notice
    focus: ["4.4", "4.4.5", "4.4.5.2"]
    rule:
      pt-BR: "Leia o modelo antes de partir. Chegue ao início da limitação já na velocidade dela."
      en: "Read the notice before you leave. Be down to the limit's speed by its start."
  - exercise: ics-cascais-home
    focus: ["A.3.1.1.1", "4.4.5.1"]
    rule:
      pt-BR: "Retido à entrada de uma estação guarnecida, chame-a pelo rádio, ou dê dois toques breves a cada 15 segundos."
      en: "Held outside a staffed station, call it by radio, or give two short blasts every 15 seconds."
  - exercise: ics-cascais-blue-light
    focus: ["A.3.2.1", "A.3.1.1.2", "A.3.1.1.3"]
    rule:
      pt-BR: "Saída fechada a meio minuto da hora: dois toques breves. Vermelho com azul: pare e siga à vista. Vermelho sem azul: confirme com o CCO que a estação está desguarnecida, e espere a autorização dele."
      en: "Exit at stop with half a minute to go: two short blasts. Red with blue: stop, and go on at sight. Red with no blue: have control confirm that the station is unstaffed, and wait for its authority."
