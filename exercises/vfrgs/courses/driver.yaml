# Easiest first.
lessons:
  - exercise: vfrgs-line-signals
    focus: ["6", "7", "8", "9", "11", "24"]
    rule:
      pt-BR: "Vermelho ou dois braços erguidos: pare antes. Verde ou um braço erguido: passo de homem, por um quilômetro. Placa ou turma: um apito prolongado; gado: quatro ou mais. Parado, só siga com o chefe de trem."
      en: "Red, or both arms raised: stop short. Green, or one arm raised: a walking pace, for a kilometre. A board or a gang: one long whistle; cattle: four or more. Once stopped, go only on the guard's signal."
  - exercise: vfrgs-shunt-flag
    focus: ["41"]
    rule:
      pt-BR: "A bandeira verde de alto a baixo manda avançar; na horizontal, recuar; em círculo, parar. Imóvel, é cuidado. Sinal que você não conhece é parada."
      en: "The green flag up and down is forward; side to side, back; in a circle, stop. Held still, it is caution. A signal that you do not know is a stop."
  - exercise: vfrgs-shunt-whistle
    focus: ["41"]
    rule:
      pt-BR: "Um prolongado: avançar. Três curtos: recuar. Dois curtos: parar. A luz verde é cuidado."
      en: "One long: forward. Three short: back. Two short: stop. The green lamp is caution."
  - exercise: vfrgs-train-signals
    focus: ["30", "34"]
    rule:
      pt-BR: "Na frente, vermelho anuncia um facultativo em sentido contrário; verde, um especial; branco, defeito no telégrafo. Tire o que já não vale."
      en: "At the head, red announces an optional train the other way; green, a special; white, a telegraph fault. Take down what no longer holds."
  - exercise: vfrgs-light-engine
    focus: ["24", "26"]
    rule:
      pt-BR: "Socorro leva dois brancos na frente, e o tênder leva o branco. Três prolongados, repetidos, pedem socorro. Um prolongado chama o foguista: só o dê com a máquina pronta."
      en: "A rescue carries two whites at the head, and the tender a white. Three long, repeated, call for help. One long recalls the fireman: give it only when the engine is ready."
  - exercise: vfrgs-night-goods
    focus: ["10", "35", "37", "44"]
    rule:
      pt-BR: "Semáforo apagado: pare e dê um prolongado. Chave sem sinal: pare. Dois curtos apertam os freios; um prolongado e um curto os soltam."
      en: "An unlit semaphore: stop, and give one long. Points with no signal: stop. Two short put the brakes on; a long and a short take them off."
