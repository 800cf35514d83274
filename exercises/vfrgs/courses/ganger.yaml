# Easiest first.
lessons:
  - exercise: vfrgs-broken-rail
    focus: ["18", "19", "22"]
    rule:
      pt-BR: "Vermelho dos dois lados a 500 m, e no local. São 600 m com vista de até 300 m ou descida de mais de 5 por mil; bastam 200 m na subida. Sem homem, um verde 100 m antes. Consertada a linha, branco às mesmas distâncias."
      en: "Red on both sides at 500 m, and at the site. It is 600 m with a view of 300 m or less, or a fall of over 5 per thousand; 200 m will do uphill. With no man, a green 100 m before it. Once mended, white at the same distances."
  - exercise: vfrgs-washout
    focus: ["4", "21", "43"]
    rule:
      pt-BR: "Bandeira de dia, lanterna de noite. Sinal que cai é reposto logo. Para passagem lenta, verde a 500 m de cada lado, antes de tirar os vermelhos."
      en: "A flag by day, a lamp by night. A signal that falls is replaced at once. For a slow place, green 500 m out on each side, before the reds come in."
