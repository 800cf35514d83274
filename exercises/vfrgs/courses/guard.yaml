# Easiest first.
lessons:
  - exercise: vfrgs-line-signals
    focus: ["23", "24"]
    rule:
      pt-BR: "Transmita a partida só depois do sino do agente. Parado na linha, o trem espera a sua ordem, e você espera que o sinal de parada saia."
      en: "Pass on the start only after the agent's bell. Stopped on the line, the train waits for your order, and you wait for the stop signal to go."
  - exercise: vfrgs-train-signals
    focus: ["26", "31", "34"]
    rule:
      pt-BR: "A cauda leva sempre o branco. Junte o vermelho se segue um facultativo, ou o verde se segue um especial."
      en: "The tail always carries white. Add red if an optional train follows, or green if a special does."
  - exercise: vfrgs-night-goods
    focus: ["10", "44"]
    rule:
      pt-BR: "Semáforo apagado e chave deserta valem por sinal de parada: não mande seguir."
      en: "An unlit semaphore and unmanned points count as stop signals: give no start."
