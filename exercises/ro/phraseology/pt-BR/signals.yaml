# Signals, points and restrictions.
words:
  FURTHER: e o|os próximo|próximos|seguinte|seguintes|demais, e além, em diante, e o de depois
  SIGNAL: sinal, sinaleiro, semáforo
  PASS: >-
    ultrapass+ar, ultrapassagem, passar, passe, passa, passando, transpor, transponha, transpondo, transposição,
    furar, fura, franquear, vencer, ultrap, ultr, vara, varar, varando, fure, furando, pular, pula, transponho,
    ultrapassá lo, passo, romper, franqueie, franqueando, avanço do|de, transponha se, transpõe, superar, ultrapassem,
    franqueamento, passagem pelo|do
  AT_STOP: >-
    em parada, fechad+o, vermelh+o, no vermelho, em pare, a parada, não abre|abriu,
    aspecto vermelho|de parada|restritivo, indicação de parada|pare
  DARK: apagad+o, apagou, sem aspecto|luz, escuro, queimada
  ABSENT: ausente, sumiu, faltando, derrubad+o, não está|tá no lugar, arrancad+o
  OVERRAN: ultrapassad+o, ultrapassei, ultrapassou, ultrapassamos, furei, furou, furamos, avancei, varei
  POINTS: amv, amvs, chave, chaves, agulha+s, travessão, a m v, a eme vê, aparelho de mudança de via
  SECURE: aferrolh+ar, trav+ar, trancar, tranque, tranca, grampe+ar, calç+ar, imobiliz+ar, aferrolhamento
  SECURED: aferrolh+ado, aferrolh+ou, trav+ado, trav+ou, tranc+ado, tranquei, grampe+ado, imobilizad+o
  CHECK: confira, conferir, verifique, verifica, verificar, cheque, checar, inspecione, examine, olhe
  RESTRICTION: >-
    restrição, restrições, restr, rv, precaução, limitação, redução, velocidade restrita|reduzida|limitada,
    limite de velocidade, restrit+o, cautela de, marcha reduzida|lenta|restrita, vel restrita|reduzida,
    ordem de precaução, bandeira amarela, restrição de velocidade
  SLOW: >-
    reduz+ir, reduz, diminu+ir, diminui, respeit+ar, limit+ar,
    não exceda|exceder|passe|passar|ultrapasse|ultrapassar (de|dos|os), pega|pegar|pegando leve, maneir+ar, devagar,
    devagarinho, baix+ar, alivi+ar, segura em, tira o pé, reduzo, reduzida, não passo|excedo|ultrapasso (de|dos|os)
  CHANGE: acc, a c c, a cê cê, aviso de condições|condição, alteração das|de|nas condições de circulação
  CLOSED: interditad+o, impedid+o, fora de serviço|operação
acts:
  report_signal:
    cues: >-
      SIGNAL|{signal} .. DARK|ABSENT, OVERRAN .. SIGNAL|{signal}, SIGNAL .. OVERRAN,
      passei|passamos .. SIGNAL .. AT_STOP
    hints: SIGNAL|{signal} .. AT_STOP, STOPPED .. SIGNAL|{signal}, diante|frente SIGNAL
    absorbs: report_position
    despite: [future]
    say: ["[{train} ]diante do sinal[ {signal}], sinal[ {state}| à vista]"]
  request_pass_signal:
    cues: >-
      ASK|MAY_I|AUTHORISE_ME .. PASS, ASK|MAY_I|AUTHORISE_ME .. PASS|GO .. SIGNAL|{signal}, ASK .. AUTHORITY .. PASS,
      ASK .. AUTHORITY .. PASS|GO .. SIGNAL|{signal}
    borrows: report_signal
    becomes: {"to !signal": request_departure}
    say:
      - "[{train} ]solicita autorização para ultrapassar o sinal[ {signal}]"
      - "[{train} ]pede para ultrapassar o sinal[ {signal}]"
  authorise_pass_signal:
    cues: >-
      AUTHORISED|pode .. PASS|avançar|cruzar .. SIGNAL|{signal}, AUTHORISED|pode ultrapassar|ultrapassagem|transpor,
      PASS .. SIGNAL|{signal} .. AUTHORISED, PASS|avance|avançando .. SIGNAL|{signal},
      tem|tenho|com AUTHORITY .. PASS .. SIGNAL|{signal}, SIGNAL|{signal} .. AUTHORISED|pode .. PASS,
      AUTHORISED SIGNAL|{signal}, ^ AUTHORITY .. PASS .. SIGNAL|{signal}, vou|vamos PASS .. SIGNAL|{signal}
    absorbs: authorise_departure, report_signal, report_position, restrict_speed
    denied: hold
    bare: speed
    borrows: report_signal
    say:
      - "[{train} ]autorizado a ultrapassar o sinal[ {signal}] em parada"
      - "autorizada a ultrapassagem do sinal[ {signal}][ para o {train}]"
    repeat: ["[{train} ]autorizado a ultrapassar o sinal[ {signal}] em parada"]
  secure_points:
    cues: SECURE & POINTS
    despite: [future]
    say: ["aferrolhe o AMV[ {points}]", "trave o AMV[ {points}]"]
    repeat: ["vou aferrolhar o AMV[ {points}]", "aferrolhando o AMV[ {points}]"]
  report_points_secured:
    cues: SECURED & POINTS
    say: ["AMV[ {points}] aferrolhado", "aferrolhei o AMV[ {points}]"]
  check_points:
    cues: CHECK .. POINTS, CHECK|confirme|confirma|TELL|qual .. POSITION .. POINTS
    despite: [question, future, condition]
    say: ["[{train}, ]confira a posição do AMV[ {points}]", "[{train}, ]verifique o AMV[ {points}]"]
  report_points_set:
    cues: POINTS .. RIGHT|ok|feit+o|alinhad+o|verificad+o, POINTS .. POSITION RIGHT|normal
    asked: check_points
    say: ["[{train} informa: ]AMV[ {points}] em posição correta"]
  restrict_speed:
    called: true
    part_of: authorise_departure, authorise_pass_signal, authorise_restart, authorise_reverse, authorise_rescue
    cues: RESTRICTION, SLOW .. {speed}, SLOW {number}, máximo|máxima .. {km}, SLOW .. {number} .. {km}
    hints: >-
      {speed} .. {km}, {km} .. {speed}, {number} .. {km}, {km} .. {number}
    absorbs: report_position, order_move
    despite: [future]
    bare: speed
    several: true
    say:
      - "[{train}, ]restrição de velocidade[ de {speed} km/h] {line} {km} {to_km}"
      - "[{train}, ]atenção à restrição[ de {speed} km/h] {km} {to_km} {line}"
    repeat: ["[{train}, ]restrição[ de {speed} km/h] {line} {km} {to_km}"]
  announce_change:
    cues: CHANGE
    hints: LINE|SECTION & CLOSED
    bare: from, to
    say: ["[{train}, ]ACC: via interditada {from} {to} {line}"]
marks:
  further: FURTHER
  signal_dropped: caiu|virou|mudou|passou .. cara|frente|cima|repente|vermelho|parada, fechou, não deu .. parar|frear
  ran_through: passei|passamos|cruzei|atravessei
  unordered: comecei|iniciei|movimentei|avancei|recuei|andei .. sem ordem|AUTHORITY
  no_supervisor: NOT .. supervisor|supervisora|supervisão
  restriction_lifted: RESTRICTION & CANCEL|WITHDRAW|LIFT|END
  overran: passei|passamos (direto) por ele, OVERRAN ele
  unchecked: >-
    não .. verifiquei|conferi|chequei|olhei|verificar|conferir|checar, sem verificar|conferir|checar|olhar,
    não sei como .. POINTS|rota
  no_points: >-
    sem|nenhum|nenhuma POINTS, não (há|tem|existe|passa) POINTS, POINTS .. imóvel|imóveis|imobilidade,
    imobilidade .. POINTS
  points: POINTS
  reversing: REVERSE
