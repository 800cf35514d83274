# Easiest first.
lessons:
  - exercise: ics-warning-boards
    focus: ["4.2.1"]
    rule:
      pt-BR: "Tire a distância do quadro e corrija-a para cada sentido: quem desce precisa de mais, quem sobe de menos."
      en: "Take the distance from the table and correct it for each direction: downhill needs more, uphill less."
  - exercise: ics-cascais-boards
    focus: ["A.4.1"]
    rule:
      pt-BR: "Em Cascais vale o quadro do anexo. Não confie no aviso que já lá está."
      en: "At Cascais the annex's table holds. Do not trust the board that is already up."
  - exercise: ics-unforeseen-limit
    focus: ["4.4", "C.1"]
    rule:
      pt-BR: "Diga a velocidade, os dois quilômetros e que não está sinalizada. Confira cada valor na repetição."
      en: "Give the speed, both kilometres, and that it is not signed. Check each value in the read-back."
