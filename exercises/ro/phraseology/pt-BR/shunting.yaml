# Shunting by radio. On this channel only the acts named here are heard.
channel: shunting
shorthand:
  # A stop is often shouted.
  - {written: '(?i)\bp+[aá]+r+(?:e+|aa+)\b', means: pare}
  # No distance in the yard reaches 300 m, so such a figure after an order, or alone, is not a train's number.
  - {written: '(?i)(^\s*|\b(?:recu\w+|r[eé]|r[eé] de|vir|vem|frente|falta\w*|restam|mais|uns) )([12]\d\d)(?=\s*(?:$|[,.;!]))', means: '\1\2 metros'}
  - {written: '(?i)\bmeio (?=vag[aã]o|carro)', means: '0,5 ', when: [meio]}
  - {written: '(?i)\b(?:um )?(vag[aã]o|carro) e meio\b', means: '1,5 \1', when: [meio]}
words:
  BACK: >-
    REVERSE, ré, rezinha, recua, recuada, empurr+ar, encost+ar, vir, vem, venha, vindo, volt+ar, retorn+ar, retrocede,
    para|pra trás, p trás, aproxim+ar, aproxime se, traz, traga, trazendo
  FORWARD: >-
    pux+ar, puxada, avanç+ar, avance, avancem, à|para|pra|em frente, p frente, adiante, afast+ar, tracion+ar, sair, saia,
    saindo
  ONWARD: seguir, siga, segue, seguindo, prosseguir, prossiga, prosseguindo, tocar, toca, toque, ir, vai, vá, indo
  MORE: continu+ar, mantenha, mantém, mantendo, mais um pouco, mais um pouquinho, um pouco mais
  EASY: >-
    devagar, devagarinho, devagarzinho, lent+o, lentamente, reduz+ir, reduz, diminu+ir, diminui, com calma|cuidado|cautela,
    maneir+ar, suave, suavemente, na manha, de leve, levinho, mansinho, passo de homem, marcha lenta|reduzida, cuidado,
    vagarosamente, pega leve, tira o pé, rápido demais, muito rápido, não tão rápido
  WHOA: >-
    HALT, stop, alto lá, chega, basta, sos, emergência, perigo, segura, segure, freio, freios, parou parou,
    aplique os freios, aplica o freio, peraí, pera aí, espera aí, já deu, corta a tração
  COLLECT: >-
    busc+ar, busque, peg+ar, pegue, apanh+ar, engat+ar, engate, acopl+ar, retir+ar, tir+ar, recolh+er, colet+ar, retirada,
    acoplamento, anex+ar
  DROP: >-
    deix+ar, larg+ar, largue, coloc+ar, coloque, pôr, bot+ar, estacion+ar, guard+ar, desengat+ar, desengate, lev+ar,
    posicion+ar, deposit+ar, entreg+ar, desacopl+ar
  SHUNT: manobr+ar, manobras, operação, operações, movimentação, serviço, trabalh+ar, entr+ar
  CUT: vagão, vagões, corte, cortes, carro+s, lote, material, prancha+s, gôndola+s
  GEAR: POINTS, marco+s, rota, itinerário, mangueira+s, calço+s, freio|freios de mão|estacionamento, freio manual, freios manuais
  SEEN_TO: >-
    conferid+o, verificad+o, checad+o, feit+o, alinhad+o, livre+s, ok, aplicad+o, solt+o, aliviad+o, apertad+o, pront+o,
    ligad+o, normal, revers+o, invertid+o, virad+o, travad+o, RIGHT
  COUPLED: engatad+o, engatou, engatei, acoplad+o, desengatad+o, desengatei, desengatou, encostou, encostad+o
  DONE: concluíd+o, terminad+o, encerrad+o, finalizad+o, terminamos, terminou, acabou
  SERVICE: para choque, para choques, batente, faltam, falta, faltando, restam, resta, distância, quase, pouco, placa
fields:
  siding:
    before: desvio, desv, dv, ramal
    named: {1: primeiro desvio, 2: segundo desvio, 3: terceiro|último desvio}
    say: "no desvio {}"
    asked_as: o desvio
  metres:
    after: m, metro, metros, mt, mts, metrinhos
    say: "{} metros"
    asked_as: a distância
  wagons:
    after: vagão, vagões, carro, carros
    say: "{} vagões"
    asked_as: o número de vagões
mentions: quando eu mandar|disser .. WHOA|BACK|FORWARD
acts:
  confirm: {}
  acknowledge: {}
  correct: {}
  say_again:
    cues: não .. recebo|recebendo|recebi
  go_ahead: {}
  challenge:
    cues: não posso|vou BACK|FORWARD
  brief_collect:
    cues: COLLECT .. {siding}|{line}, COLLECT .. CUT|{wagons}, COLLECT .. CUT|{wagons} .. {siding}|{line}
    hints: COLLECT
    despite: [future, condition]
    several: true
    absorbs: &parts brief_shunt, count_down, shunt_back, shunt_forward
    takes: {line: siding}
    bare: siding
    borrows: brief_shunt
    say: ["vamos buscar[ {wagons}| os] vagões {siding}", "a manobra é engatar[ {wagons}| os] vagões {siding}"]
    repeat: ["buscar[ {wagons}| os] vagões {siding}"]
  brief_leave:
    cues: DROP .. {siding}|{line}, DROP .. CUT|{wagons}, DROP .. CUT|{wagons} .. {siding}|{line}, DROP (no|na) {number}
    hints: DROP
    despite: [future, condition]
    several: true
    absorbs: *parts
    takes: {line: siding}
    bare: siding
    borrows: brief_shunt
    say: ["vamos deixar[ {wagons}| os] vagões {siding}", "vamos estacionar[ {wagons}| os] vagões {siding}"]
    repeat: ["deixar[ {wagons}| os] vagões {siding}"]
  brief_shunt:
    cues: vamos .. BACK|FORWARD .. {siding}|{line}
    hints: SHUNT .. {siding}|{line}, {siding}
    despite: [future, condition]
    absorbs: count_down
    several: true
    takes: {line: siding}
    say: ["vamos manobrar {siding}"]
  shunt_forward:
    cues: FORWARD, ONWARD|MORE|pode|AUTHORISED FORWARD, FORWARD FORWARD, FORWARD .. livrar .. POINTS
    absorbs: count_down, brief_shunt, go_ahead
    denied: shunt_stop
    bare: metres
    say: ["[{train}, ]puxe à frente", "[{train}, ]pode avançar"]
    repeat: ["[{train} ]puxando à frente", "[{train} ]avançando"]
  shunt_back:
    cues: BACK, vou BACK, ONWARD|MORE|pode|AUTHORISED BACK, BACK BACK
    absorbs: count_down, brief_shunt, brief_collect, brief_leave, shunt_forward, go_ahead
    denied: shunt_stop
    bare: metres
    say: ["[{train}, ]recue {metres}", "[{train}, ]pode recuar {metres}"]
    repeat: ["[{train} ]recuando {metres}", "repetindo: [{train} ]recuar {metres}"]
  count_down:
    hints: >-
      {metres}, {wagons}, ^ {number} $, faltam|falta|faltando|restam|mais {number}|{metres}|{wagons}, MORE,
      {metres}|{wagons} pro|para engate
    despite: [future]
    several: true
    bare: metres
    say: ["[faltam {metres} metros|continue]", "[{metres} metros|continue]"]
  shunt_slow:
    cues: EASY
    absorbs: count_down, brief_collect
    despite: [future]
    bare: metres
    say: ["devagar, {metres}", "reduza, {metres}"]
  shunt_stop:
    cues: >-
      WHOA, ^ para $, ^ parou $, STAY|WAITS .. STOPPED, não (se) mova|mexa|movimente, PERSON,
      para|pare|parar de BACK|FORWARD|ONWARD
    absorbs: shunt_news, count_down
    despite: [future, question]
    say: ["pare, pare, pare", pare]
  shunt_news:
    cues: >-
      GEAR .. SEEN_TO, COUPLED, SHUNT .. DONE, freio|freios solto|soltos|aliviado|aliviados,
      perigo|alarme|emergência passou|acabou|cessou|DONE
    hints: STOPPED, READY
    absorbs: count_down, brief_shunt
    despite: [future]
    several: true
    takes: {line: siding}
    say: [rota conferida]
