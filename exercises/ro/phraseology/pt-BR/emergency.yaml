# SOS, obstruction, power and rescue.
words:
  SOS: sos, s o s, esse ó esse, ésse ó ésse, essioesse, mayday
  COLLISION: >-
    colisão, colid+iu, bati, bateu, batemos, batida, abalroamento, abalro+ou, choque, chocou, chocamos,
    sem freio|freios, desgovernad+o, disparad+o, disparou, perdi|perdeu|perdemos (o|os) freio|freios, colidir,
    vai|vamos|vou bater, trem vindo (de) frente
  DERAILMENT: >-
    descarril+ou, descarrilh+ou, descarrilamento, descarrilhamento, descarril+ado, descarrilh+ado, tomb+ou,
    tombamento, tombad+o, saiu|saímos|fora dos|do trilho|trilhos, truque|rodeiro|roda|eixo fora|descarrilado
  PERSON: >-
    atropelamento, atropel+ou, atropel+ado, ferid+o, machucad+o, vítima+s,
    pessoa|pessoas|gente|homem|mulher|criança|pedestre|alguém|corpo (caída|caído|deitada|deitado|andando) na|sobre (a) via|linha,
    pessoa|pessoas|gente|homem|criança|pedestre|alguém (caída|caído) nos trilhos
  OBSTRUCTION: >-
    obstrução, obstruíd+o, obstruindo, obstáculo, árvore, barreira, deslizamento, desabamento, alagamento, alagad+o,
    atravessad+o, trilho partido|quebrado|rompido, caminhão, ônibus, pedra+s
  FIRE: incêndio, fogo, fumaça, chamas, explosão
  WIRE: >-
    rede (aérea) caída|rompida|partida|caiu|arriada, cabo|fio|catenária caíd+o|rompid+o|partid+o|caiu,
    queda da|de rede (aérea)
  DANGER: acidente, perigo, emergência, risco iminente
  FAILURE: >-
    avaria+s, avari+ado, avariou, pane, defeito, falha, falhou, quebrou, quebrad+o, quebramos, enguiç+ou, enguiç+ado,
    sem tração, perdi|perdeu|perdemos (a) tração, não anda|traciona, locomotiva|motor|máquina apagou|morreu|desligou,
    sem condição|condições de prosseguir|seguir|circular, pifou, pifad+o, deu pau|ruim|prego, no prego, empacou,
    empacad+o, morreu, travou, não pega|liga, arriou,
    problema no|na|de motor|freio|locomotiva|tração|compressor|máquina, inoperante, sem ar|força, anomalia,
    irregularidade mecânica, impossibilitad+o de prosseguir|circular|seguir, imobilizad+o por,
    não sai mais do lugar, não se move|mexe mais, não anda mais
  RESCUE: >-
    socorro, reboque, rebocar, rebocad+o, resgate, auxílio, ajuda, locomotiva|máquina|trem de socorro|auxílio,
    outra locomotiva|máquina, loco de socorro, guincho, socorrer me, puxar a gente, me puxar|buscar|tirar,
    locomotiva auxiliar|reserva, máquina reserva, assistência, socorrimento, rebocamento, uma locomotiva|máquina
  POWER: tensão, energia, rede aérea, rede, catenária, alimentação, corrente
  CUT: corte, cortar, corta, desligar, desligue, desliga, desligamento, desenergizar, desenergize, desenergização
  CUT_OFF: cortad+o, desligad+o, desenergizad+o, cortei, desliguei
  PROTECT: proteja, protege, proteger, protegendo, protejo, proteção, sinalize
  RESTART: >-
    reiniciar, retomar, recomeçar, reinício, retomada, reinício|retomada da|de marcha|viagem, reinicie, reiniciando,
    retome, retomando
  MENDED: sanad+o, resolvid+o, reparad+o, consertad+o, normalizad+o, resolvi, consertei, resolvemos, corrigid+o
  ALL_TRAINS: todos os trens|maquinistas, todas as composições, parada geral
acts:
  sos:
    cues: SOS
    urgent: true
    borrows: report_hazard, report_position, report_failure, request_rescue
    absorbs: report_position
    bare: at
    takes: {from: at}
    say: ["SOS, SOS, SOS,[ trem prefixo {train}] {line} {at} {km}!"]
    repeat: ["SOS[ do {train}] {line} {at} {km}"]
  answer_sos:
    absorbs: go_ahead
    cues: UNDERSTOOD|atendendo|respondendo|ouvi .. SOS, SOS .. UNDERSTOOD, seu|teu SOS
    bare: at
    say: ["[{train}, ]recebi o seu SOS", "[{train}, ]SOS recebido"]
  report_hazard:
    cues: COLLISION|DERAILMENT|PERSON|OBSTRUCTION|FIRE|WIRE|DANGER
    hints: motivo .. COLLISION|DERAILMENT|PERSON|OBSTRUCTION|FIRE|WIRE
    absorbs: report_position, report_not_clear
    bare: at
    say: ["[{cause}|perigo na via] {line} {at} {km}", "emergência: [{cause}] {line} {at} {km}"]
  report_failure:
    cues: FAILURE
    absorbs: report_position, hold
    bare: at
    say: ["[{train} ]com avaria", "[{train} ]avariado {line} {at} {km}, sem condição de prosseguir"]
  stop_all:
    cues: ALL_TRAINS & HALT|STOPPED, parada geral
    despite: [future, condition]
    say: ["todos os trens {line}, parem imediatamente", "parada geral {line}"]
  request_power_cut:
    cues: CUT & POWER, ASK .. CUT .. POWER
    bare: at
    borrows: report_hazard, sos
    absorbs: report_position, report_hazard
    say: ["solicito corte de tensão {line} {from} {to} {at} {km}[, motivo: {cause}]"]
  report_power_off:
    cues: CUT_OFF & POWER, sem tensão|energia
    say: [tensão cortada, rede aérea desenergizada]
  request_rescue:
    cues: >-
      ASK|mand+ar|envi+ar|providenci+ar .. RESCUE, AUTHORISE_ME|MAY_I|chama|aciona|acione|traz|traga .. RESCUE,
      só (sai|saio|vai) (com) RESCUE, vem|venham RESCUE
    absorbs: report_position, hold
    borrows: report_failure, report_position, report_hazard, sos
    despite: [future]
    bare: at
    say: ["[{train} ]solicita socorro", "peço socorro[ para o {train}]"]
  protect_train:
    cues: PROTECT
    despite: [future, condition]
    called: true
    say: ["[{train}, ]proteja o trem", "[{train}, ]faça a proteção do trem"]
    repeat: ["[{train} ]protegendo o trem", "[{train} ]protegendo o trem com sinais portáteis"]
  authorise_rescue:
    called: true
    cues: AUTHORISED & RESCUE|socorrer, AUTHORISED .. entrar|GO|DEPART .. RESCUE|socorrer
    absorbs: authorise_departure, challenge, restrict_speed
    takes: {to_km: km}
    denied: hold
    say: ["[{train} ]autorizado a entrar em socorro {line}[ até o km {km}]"]
  cancel_rescue:
    cues: CANCEL|WITHDRAW|dispens+ar|dispens+ado & RESCUE, CANCEL|WITHDRAW .. ASK RESCUE
    say: ["[{train} ]anulando o pedido de socorro", "[{train} ]cancela o pedido de socorro"]
  request_restart:
    cues: ASK|MAY_I|AUTHORISE_ME|READY .. RESTART, ASK .. AUTHORITY .. RESTART
    say: ["[{train} ]solicita autorização para reiniciar a marcha", "[{train} ]pede para retomar a marcha"]
  authorise_restart:
    cues: >-
      AUTHORISED & RESTART, pode RESTART, reinicie|retome|reiniciando|retomando,
      AUTHORISED|pode (GO) RANGE SIGNAL {signal}
    absorbs: authorise_departure
    denied: hold
    bare: to, speed
    say: ["[{train} ]autorizado a reiniciar a marcha", "autorizado o reinício da marcha[ do {train}]"]
marks:
  other_line: outra linha|via, linha|via (ao|do) lado, linha|via vizinha|adjacente|contígua|oposta|contrária|paralela
  no_emergency: >-
    não (é|há|tem|foi) (nenhuma|nenhum) emergência|acidente|perigo|urgência, sem emergência|urgência, nada (de) grave,
    não é nada, nenhuma emergência, chamar .. atenção, só (queria|quero|para|pra) saber,
    ninguém (me) atende|responde|atendia|respondia, não teve|houve|aconteceu|existe DANGER|nada,
    DANGER nenhum|nenhuma, nenhum|nenhuma DANGER, sem DANGER, só .. me atender|responder|ouvir, furar (a) fila,
    ter|conseguir prioridade
