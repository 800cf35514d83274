# Easiest first.
lessons:
  - exercise: vfrgs-light-engine
    focus: ["24"]
    rule:
      pt-BR: "Parou na linha: vermelho na mão e uns 500 m para trás, mesmo que não se espere trem. Só volte a um apito prolongado, sozinho."
      en: "Stopped on the line: take a red signal about 500 m back, even if no train is expected. Return only on one long whistle, by itself."
