# Numbers, times and the spelling alphabet.
numbers:
  0: zero, oh, nought, o
  1: one, wun
  2: two
  3: three, tree
  4: four, fower
  5: five, fife
  6: six
  7: seven
  8: eight
  9: nine, niner
  10: ten
  11: eleven
  12: twelve, noon, midday
  13: thirteen
  14: fourteen
  15: fifteen, (a) quarter
  16: sixteen
  17: seventeen
  18: eighteen
  19: nineteen
  20: twenty
  24: midnight
  30: thirty, half
  40: forty, fourty
  50: fifty
  60: sixty
  70: seventy
  80: eighty
  90: ninety
  100: (a) hundred
  1000: thousand
letters:
  A: alpha, alfa, ay
  B: bravo, bee
  C: charlie, see, cee
  D: delta, dee
  E: echo
  F: foxtrot
  G: golf, gee
  H: hotel
  I: india
  J: juliet, juliett
  K: kilo
  L: lima
  M: mike
  N: november
  O: oscar
  P: papa, pee, pea
  Q: quebec
  R: romeo
  S: sierra, ess
  T: tango
  U: uniform, you
  V: victor
  W: whiskey, whisky, double u|you
  X: x ray, xray
  Y: yankee
  Z: zulu
words:
  NUMBER_AND: and
  TIMES: hundred, thousand
  ARTICLE: o, tree
  DIGIT_ONLY: oh, o, half, (a) quarter
  DOUBLE: double
  HALF: (a) half
  POINT: point, decimal, dot
  PLUS: plus, +
  METRES: m, metre+s, meter+s
  HOURS: h, hr, hrs, hour, hours, o'clock
  MINUTES: min, mins, minute, minutes
  NAMED_HOUR: noon, midday, midnight
  TO_HOUR: to
  PAST_HOUR: past, after
  AM: am, a m, in the morning, this morning
  PM: pm, p m, in the afternoon|evening, at night, tonight, this afternoon|evening
  NIGHT: at night, tonight
speech:
  lang: en
  decimal: "."
  point: point
  conjunction: and
  digits: zero, one, two, three, four, five, six, seven, eight, nine
  letters: {A: alpha, B: bravo, G: golf, P: papa, U: uniform, W: whiskey}
  time: "{hour} {minute}"
  full_hour: "{hour} hundred hours"
  replace: {km/h: kilometres per hour, km: kilometre, min: minutes}
