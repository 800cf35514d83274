# Easiest first.
lessons:
  - exercise: ics-departure
    focus: ["8.1", "8.1.2"]
    rule:
      pt-BR: "O seu sinal de serviço concluído põe o comboio a andar. Dê-o só com todos a bordo e as portas fechadas."
      en: "Your service-finished signal sets the train moving. Give it only with everybody aboard and the doors closed."
  - exercise: ics-agent-cancels
    focus: ["8.2", "8.2.1"]
    rule:
      pt-BR: "Viu perigo: toques breves e repetidos na campainha. Se o comboio não parar, freio de emergência."
      en: "You see danger: short, repeated blasts of the buzzer. If the train does not stop, the emergency brake."
  - exercise: ics-station-cancels
    focus: ["8.2.2"]
    rule:
      pt-BR: "Quando a estação anula e o maquinista não entende, quem para o comboio é você."
      en: "When the station cancels and the driver misses it, you are the one who stops the train."
