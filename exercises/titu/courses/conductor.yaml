# Easiest first. A drill with this seat that is not listed comes after these.
lessons:
  - exercise: titu-shunting
    focus: ["66", "67", "69"]
    rule:
      pt-BR: "Diga o movimento, ouça se a cabine entendeu a linha certa, olhe as chaves e os sinais, e só então mova a máquina."
      en: "Announce the move, hear whether the cabin has the right line, look at the points and the signals, and only then move the engine."
  - exercise: titu-trailed-points
    focus: ["71"]
    rule:
      pt-BR: "Quando a cabine manda parar, nada anda até ela dizer o contrário, e o movimento é anunciado de novo."
      en: "When the cabin says stop, nothing moves until it says otherwise, and the move is announced afresh."
