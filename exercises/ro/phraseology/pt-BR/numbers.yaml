# Numbers, times and the spelling alphabet.
numbers:
  0: zero
  1: um, uma, uno, primeiro
  2: dois, duas, segundo
  3: três, treis, terceiro
  4: quatro, quarto
  5: cinco, cinquinho, quinto
  6: seis, meia, meia dúzia, sexto
  7: sete, sétimo
  8: oito, oitavo
  9: nove, nono
  10: dez, dezinho
  11: onze
  12: doze, meio dia
  13: treze
  14: quatorze, catorze
  15: quinze
  16: dezesseis, dezasseis, dezeseis
  17: dezessete, dezassete, dezesete
  18: dezoito
  19: dezenove, dezanove
  20: vinte, vintinho
  24: meia noite
  30: trinta, trintinha
  40: quarenta, quarentinha
  50: cinquenta, cincoenta, cinquentinha
  60: sessenta
  70: setenta
  80: oitenta
  90: noventa
  100: cem, cento
  200: duzentos, duzentas
  300: trezentos, trezentas
  400: quatrocentos, quatrocentas
  500: quinhentos, quinhentas
  600: seiscentos, seiscentas
  700: setecentos, setecentas
  800: oitocentos, oitocentas
  900: novecentos, novecentas
  1000: mil
letters:
  A: alfa, alpha
  B: bê, bravo
  C: cê, charlie
  D: dê, delta
  E: eco, echo
  F: efe, fox, foxtrot
  G: gê, guê, jê, golfe, golf
  H: agá, hotel
  I: índia
  J: jota, juliet, juliett
  K: cá, kilo
  L: lima
  M: eme, mike
  N: ene, november
  O: oscar
  P: pê, papa
  Q: quebec
  R: erre, romeu, romeo
  S: esse, sierra
  T: tê, tango
  U: uniforme, uniform
  V: victor, vitor
  W: dáblio, dábliu, dabliú, dablio, whisky, whiskey, uísque
  X: xis
  Y: ípsilon, yankee
  Z: zê, zulu
words:
  NUMBER_AND: e
  TIMES: mil
  ARTICLE: um, uma
  DIGIT_ONLY: meia, primeiro, segundo, terceiro, quarto, quinto, sexto, sétimo, oitavo, nono
  HALF: meia, meio, meia hora|horinha
  POINT: vírgula, ponto
  PLUS: mais, +
  METRES: m, metro, metros
  HOURS: h, hs, hr, hrs, hora, horas, horinha, horinhas
  MINUTES: min, mins, minuto, minutos, minutinho, minutinhos
  NAMED_HOUR: meio dia, meia noite
  TO_HOUR: para, pra, pras, pro, para as
  AM: da|de manhã|madrugada
  PM: da|de|à tarde|noite
  NIGHT: da|de|à noite
speech:
  lang: pt-BR
  decimal: ","
  point: vírgula
  conjunction: e
  digits: zero, um, dois, três, quatro, cinco, seis, sete, oito, nove
  letters: {A: alfa, B: bravo, C: cê, D: dê, G: gê, P: pê, U: u, W: dáblio}
  time: "{hour} e {minute}"
  full_hour: "{hour} horas"
  replace: {km/h: quilômetros por hora, km: quilômetro, min: minutos}
