# Easiest first.
lessons:
  - exercise: vfrgs-entry
    focus: ["37"]
    rule:
      pt-BR: "Verde dá entrada; vermelho a impede. Branco, nunca. Bandeira de dia, lanterna de noite."
      en: "Green lets a train in; red keeps it out. Never white. A flag by day, a lamp by night."
  - exercise: vfrgs-crossing
    focus: ["40"]
    rule:
      pt-BR: "No cruzamento, mostre o vermelho. Só troque pelo verde quando o trem reduzir a marcha."
      en: "At a crossing, show red. Change to green only once the train has slowed."
