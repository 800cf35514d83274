# How gestures and blasts are typed. The first of each list is the one that is offered.
words_arm: {pt-BR: "braço, um braço, mão", en: "arm, one arm, hand"}
words_arms: {pt-BR: "dois-braços, braços, 2 braços, ambos os braços", en: "both-arms, arms, two arms"}
words_object: {pt-BR: "objeto, boné, pano", en: "object, cap, cloth"}
words_white_lamp: {pt-BR: "luz-branca, lanterna branca", en: "white-lamp, white light, white lantern"}
words_red_lamp: {pt-BR: "luz-vermelha, lanterna vermelha, luz encarnada, lanterna encarnada", en: "red-lamp, red light, red lantern"}
words_green_lamp: {pt-BR: "luz-verde, lanterna verde", en: "green-lamp, green light, green lantern"}
words_white_flag: {pt-BR: bandeira-branca, en: white-flag}
words_red_flag: {pt-BR: "bandeira-vermelha, bandeira encarnada", en: red-flag}
words_green_flag: {pt-BR: bandeira-verde, en: green-flag}
words_front: {pt-BR: "frente, diante", en: front}
words_side: {pt-BR: "lado, lateral, estendido, transversalmente", en: "side, beside, outstretched"}
words_low: {pt-BR: "baixo, embaixo, abaixado, para baixo à frente", en: "low, down, lowered, down in front, low in front"}
words_overhead: {pt-BR: "alto, acima, cabeça, levantado, levantados, erguido, erguidos, levantado verticalmente, levantados verticalmente", en: "overhead, raised, above, head, high"}
words_still: {pt-BR: "imóvel, imóveis, parado, parada, parados, fixo, fixa, sem movimento, sem movimentos", en: "still, steady, motionless"}
words_vertical:
  pt-BR: "sobe-desce, sobe e desce, vertical, de baixo para cima, de cima para baixo, para cima e para baixo, de alto a baixo, subindo e descendo, perpendicularmente, agitada perpendicularmente"
  en: "up-down, up and down, vertical, vertically, upwards"
words_slow: {pt-BR: "sobe-desce-lento, lento, lentos, lentamente", en: "slow-up-down, slowly"}
words_swing:
  pt-BR: "vaivém, vai e vem, balançando, horizontal, lado a lado, de um lado para o outro, de um lado para outro, horizontalmente, agitada horizontalmente"
  en: "side-to-side, swing, swinging, across, horizontal, horizontally"
words_anticlockwise: {pt-BR: "círculo-anti-horário, anti-horário, antihorário", en: "circle-anticlockwise, anticlockwise, anti-clockwise, counterclockwise, counter-clockwise"}
words_clockwise: {pt-BR: "círculo-horário, horário", en: "circle-clockwise, clockwise"}
words_alternate: {pt-BR: "abre-fecha, abre e fecha, alternando, alternadamente, cruzando", en: "open-close, alternating, alternately, crossing"}
words_waved: {pt-BR: "agitando, agitado, agitada, vivamente, vivamente para cima e para baixo", en: "waved, waving, violently"}
words_circle: {pt-BR: "círculo, círculos, circular, circulares, girando, agitada em círculo, agitada em círculos", en: "circle, circles, circling"}
words_small: {pt-BR: "a, o, os, ao, de, do, da, em, no, na, com, e, para, sobre, corpo, sentido, movimento, movimentos, lanterna", en: "the, in, at, to, of, with, and, over, my, from, body, held, moving"}
words_short: {pt-BR: "curto, curtos, breve, breves", en: "short, shorts"}
words_long: {pt-BR: "longo, longos, prolongado, prolongados", en: "long, longs"}
term_arm: {pt-BR: um braço, en: one arm}
term_arms: {pt-BR: dois braços, en: both arms}
term_object: {pt-BR: um objeto, en: an object}
term_white_lamp: {pt-BR: luz branca, en: white lamp}
term_red_lamp: {pt-BR: luz vermelha, en: red lamp}
term_green_lamp: {pt-BR: luz verde, en: green lamp}
term_white_flag: {pt-BR: bandeira branca, en: white flag}
term_red_flag: {pt-BR: bandeira vermelha, en: red flag}
term_green_flag: {pt-BR: bandeira verde, en: green flag}
term_front: {pt-BR: à frente do corpo, en: in front of the body}
term_side: {pt-BR: ao lado do corpo, en: beside the body}
term_low: {pt-BR: para baixo, en: held low}
term_overhead: {pt-BR: acima da cabeça, en: above the head}
term_still: {pt-BR: sem movimento, en: not moving}
term_vertical: {pt-BR: subindo e descendo, en: going up and down}
term_slow: {pt-BR: subindo e descendo lentamente, en: going slowly up and down}
term_swing: {pt-BR: de um lado para o outro, en: swinging from side to side}
term_anticlockwise: {pt-BR: "em círculo, anti-horário para quem o faz", en: "in a circle, anticlockwise to the one who makes it"}
term_clockwise: {pt-BR: "em círculo, horário para quem o faz", en: "in a circle, clockwise to the one who makes it"}
term_alternate: {pt-BR: abrindo e fechando, en: opening and closing}
term_waved: {pt-BR: em agitação viva, en: waved violently}
term_tool: {pt-BR: um só instrumento, en: one tool}
term_position: {pt-BR: uma só posição, en: one position}
term_motion: {pt-BR: um só movimento, en: one motion}
description: {pt-BR: "{tool:term}, {position:term}, {motion:term}", en: "{tool:term}, {position:term}, {motion:term}"}
title_day: {pt-BR: "Dia: {tool:term}", en: "Day: {tool:term}"}
title_night: {pt-BR: "Noite: {tool:term}", en: "Night: {tool:term}"}
no_signal: {pt-BR: Nenhum sinal à vista, en: No signal in sight}
two_parts: {pt-BR: "Um gesto tem {kind:term}.", en: "A gesture has {kind:term}."}
which_way: {pt-BR: "Diga o sentido do círculo: horário ou anti-horário.", en: "Say which way the circle goes: clockwise or anticlockwise."}
bad_gesture:
  pt-BR: "Componha o gesto, sem dizer o nome dele. Com: {tool}. Posição: {position}. Movimento: {motion}."
  en: "Compose the gesture; do not name it. With: {tool}. Position: {position}. Motion: {motion}."
bad_blasts:
  pt-BR: "Escreva o para cada toque curto e - para cada longo, até {most} toques. Exemplo: -o-"
  en: "Type o for each short blast and - for each long one, up to {most} blasts. Example: -o-"
help_horn: {pt-BR: "TOQUES — apita: o é curto, - é longo", en: "BLASTS — sound the horn: o is short, - is long"}
help_whistle: {pt-BR: "TOQUES — apito de boca: o é curto, - é longo", en: "BLASTS — blow your whistle: o is short, - is long"}
help_gesture: {pt-BR: "COM POSIÇÃO MOVIMENTO — faz um sinal de mão", en: "WITH POSITION MOTION — give a hand signal"}
horn: {pt-BR: "Apito do {subject}:  {shown}", en: "Horn of {subject}:  {shown}"}
whistle: {pt-BR: "Apito do manobreador:  {shown}", en: "The shunter's whistle:  {shown}"}
distant_horn: {pt-BR: "Apito de outra locomotiva:  {shown}", en: "Another engine's horn:  {shown}"}
gesture: {pt-BR: "Novo sinal de mão: observe a figura.", en: "A new hand signal: watch the figure."}
