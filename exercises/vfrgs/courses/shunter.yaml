# Easiest first.
lessons:
  - exercise: vfrgs-shunt-flag
    focus: ["41", "6"]
    rule:
      pt-BR: "Com a bandeira verde: de alto a baixo, avançar; na horizontal, recuar; em círculo, parar; imóvel, cuidado."
      en: "With the green flag: up and down, forward; side to side, back; in a circle, stop; held still, caution."
  - exercise: vfrgs-shunt-whistle
    focus: ["39", "41"]
    rule:
      pt-BR: "Um prolongado: avançar. Três curtos: recuar. Dois curtos: parar, e sem demora se há perigo."
      en: "One long: forward. Three short: back. Two short: stop, and at once where there is danger."
