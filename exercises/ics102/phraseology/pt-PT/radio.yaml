# The book prescribes no radio formula: all wording is this project's own.
words:
  AT_STOP: >-
    (em|de|com|na) paragem absoluta, indicação de paragem (absoluta), vermelho fixo, encarnad+o, por abrir
  BLUE: foco|luz|lâmpada azul, azul
  UNLIT: DARK, não acende|acendeu, avariad+o, fundid+o, não está aceso|acesa
  UNSTAFFED: desguarnecid+o, em eclipse, eclipse, sem pessoal|guarnição, não está guarnecida
  RESTRICTION: lv, ele vê, afrouxamento, limitação de velocidade
  SIGNED: >-
    sinalizad+o, sinalizei, sinalizámos, com|tem sinalização|sinais|placas|avisos, sinais|placas|avisos (já) colocad+o,
    sinais|placas de aviso (já) colocad+o, coloquei|pus os|as sinais|avisos|placas
  UNSIGNED: >-
    (ainda) não sinalizad+o, (ainda) não está|foi|fica|ficou|é sinalizad+o, (ainda) não se encontra sinalizad+o,
    (ainda) não (a) sinalizei|sinalizámos, por sinalizar, sem sinalização|sinais|placas|avisos,
    (ainda) não tem|há|tenho sinalização|sinais|placas|avisos
  RESUME: retom+ar, arranc+ar, arranque, avanç+ar, avance
acts:
  report_signal:
    cues: BLUE & UNLIT
    say: ["[comboio {train} ]retido ao sinal[ {signal}], sinal[ {state}| à vista]"]
  request_pass_signal:
    cues: ASK|MAY_I .. abertura|abrir .. SIGNAL|{signal}
    say: ["[comboio {train} ]pede autorização para ultrapassar o sinal[ {signal}]"]
  authorise_pass_signal:
    absorbs: authorise_restart
    say:
      - "[comboio {train} ]autorizado a ultrapassar o sinal[ {signal}] em paragem absoluta"
      - "autorizo a ultrapassagem do sinal[ {signal}][ ao comboio {train}]"
    repeat: ["[comboio {train} ]autorizado a ultrapassar o sinal[ {signal}] em paragem absoluta"]
  ask_unstaffed:
    cues: confirma|confirme|confirmam|confirmem|confirmar|confirmação|saber .. UNSTAFFED
    despite: [question, condition, future]
    bare: at
    say: ["confirme se [{at}|a estação] está desguarnecida e se nada mais se opõe"]
  confirm_unstaffed:
    cues: UNSTAFFED, confirmo .. UNSTAFFED
    asked: ask_unstaffed
    bare: at
    say: ["[{at}|a estação] está desguarnecida", "[{at}|a estação] está em eclipse"]
  restrict_speed:
    hints: "SIGNED, UNSIGNED, {speed} .. {number} .. {number}"
    asked: say_again
    bare: km, to_km
    say:
      - "limitação de velocidade[ de {speed} km/h][ do km {km}][ ao km {to_km}][, {signing}]"
      - "há uma limitação[ a {speed} km/h][ do km {km}][ até ao km {to_km}][, {signing}]"
    repeat: ["limitação[ de {speed} km/h][ do km {km}][ ao km {to_km}][, {signing}]"]
  hold:
    cues: partida anulada
    say: ["[comboio {train}, ]mantenha-se parado e aguarde", "[comboio {train}, ]aguarde parado até nova ordem"]
    repeat: ["[comboio {train} ]mantém-se parado, a aguardar"]
  authorise_restart:
    cues: AUTHORISED|pode .. DEPART|GO|RESUME, RESUME marcha
    denied: hold
    say: ["[comboio {train}, ]pode seguir", "[comboio {train} ]autorizado a seguir"]
    repeat: ["[comboio {train} ]autorizado a seguir"]
  request_departure:
    say: ["[comboio {train} ]pede autorização de partida {from} {to}"]
  ask_position:
    say: ["[comboio {train}, ]indique a sua posição"]
    cues: indique .. POSITION
  report_position:
    takes: {to_km: km}
    say: ["[comboio {train}, ]posição atual: {motion} {at} {km} {line}"]
fields:
  signing:
    asked_as: a sinalização
    choices:
      unsigned: {words: UNSIGNED, say: [não sinalizada]}
      signed: {words: SIGNED, say: [sinalizada]}
