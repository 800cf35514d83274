# What is written follows the book, in its spelling. Modern spelling and plain words are understood too.
# The book gives no formula for a cancellation, for the telephone or for the driver: those are this project's own.
include: ro/pt-BR/numbers
endings:
  o: o, a
  ar: ar, o, a, e, amos, ando, ei, ado, ada
sounds: {ss: s, z: s, sc: s, ll: l, nn: "n", cc: c, y: i, k: c, qu: c, h: ""}
words:
  FILLER: >-
    o, a, os, as, um, uma, de, do, da, em, no, na, ao, para, pra, pro, pelo, pela, por, com, e, que, se, eu, seu, sua,
    esse, essa, este, esta, foi, fica, já, agora, trem, prefixo, á hora, na hora, no horário, estou, tá, dessa, desta
  LINK: o, de, do, número
  AND: e
  OF: do, da, de, para, pra, pro, ao
  BARRIER: mas, porém, porque, pois
  NOT: não, ñ, nunca, nem, sem, ainda não, nenhum
  MODAL: posso, tem, há, vai, vou, deve, ainda não
  CORRECTION: digo, correção, correcção, aliás, ou melhor
  POLITE: por favor, favor, obrigad+o, grat+o, bom dia, boa tarde, boa noite, saudações, attenção, atenção, alô
  OVER: câmbio
  ASKING: peço, solicito, posso
  SERVICE: >-
    aviso, feitor, turma, estação, agente, machinista, maquinista, linha, trecho, livre, último, signal, sinal,
    assignatura, assinatura, partida, chegada, entrada, pedido, cruzamento, entrar, chegar, partir, sahir, sair, pede
  LICENCE: licença
  STAFF: bastão, staff, talão
  GRANT: póde, concedo, concedid+o, licenciad+o, autorisad+o, autorizad+o, autorizo, liberad+o
  ARRIVED: chegou, entrado, chegado, deu entrada
  DEPARTED: partiu, saiu, seguiu
  CANCEL: cancell+ar, cancel+ar, annull+ar, anul+ar, cancellamento, cancelamento, annullação, anulação, sem effeito|efeito
  NOTED: sciente, ciente, entendido, recebido, ok, de acordo, accuso, acuso
  REFUSAL: negação, negativa, recusa
  WRONG: errad+o, trocad+o, rasurad+o, rasura, emenda, illegível, ilegível, incorret+o
  CONDITION: >-
    quando, assim que, logo que, depois (que|de|da|do), após, desde que, caso, se entrar|chegar, si, condicionad+o
  DIVIDED: &divided >-
    incompleto, não completo, não está|veio completo, sem (o|a) (signal|sinal) (de) completo|cauda, fraccionado, fracionado,
    falta|faltam|faltando|perdeu|deixou|ficou|ficaram (o|a|os|um) vagão|vagões|veículo|veículos|vehiculos|carro|carros|cauda,
    falta|faltando (o) signal|sinal, veio|está partido, dividido, em duas partes, pela metade
  CHATTER: futebol, football, jogo, almoço, café, cerveja, família, festa, tudo bem, como vai, pescaria, calor
moods:
  question: saber se
  condition: CONDITION
  future: vai|vou|deve|deverá|irá, quase
marks:
  chatter: CHATTER
  divided: DIVIDED
  because: porque|motivo|devido|pois|causa
roles:
  driver: {named: train}
fields:
  train: {say: "{}", asked_as: o prefixo}
  time: {before: "ás, á, hora, são, agora são", bare: true, say: "ás {}", asked_as: a hora}
  expected: {before: "esperado (ás|á)", say: "ás {}"}
  km: {before: "km, kilometro, quilômetro", say: "kilometro {}", asked_as: o kilometro}
  running:
    first_counts: true
    choices:
      late: {words: "atrazado, atrasado, atrazo, atraso", say: atrazado}
      here: {words: "aqui, na estação", say: aqui}
  state:
    choices:
      complete: {words: "completo, inteiro", say: completo}
      incomplete: {words: *divided, say: incompleto}
  reason:
    first_counts: true
    choices:
      obstruction:
        words: interrompid+o, interrupção, obstruíd+o, obstrução, impedid+o, obstáculo, barreira, trilho partido|quebrado
        say: linha interrompida
      train:
        words: occupad+o, ocupad+o, no trecho, na linha, em circulação, não entrou|chegou, ainda não entrou|chegou
        say: trecho occupado
  fate:
    first_counts: true
    choices:
      stayed: {words: "não partiu|saiu|sahiu|parte|partirá, supprimido, suprimido, retido", say: não partiu}
      returned: {words: "recuou, regressou, voltou", say: recuou}
acts:
  request_licence:
    cues: pl, pl .. {running}, ASKING|pedido|pede .. LICENCE|STAFF, posso mandar|enviar|expedir|licenciar
    hints: ^ LICENCE para|pro|pra
    despite: [question]
    say: "[Ás {time} — ]PL[ — {train}] {running}[ — ás {expected}]?"
  grant_licence:
    cues: GRANT, tem LICENCE, GRANT LICENCE, LICENCE .. GRANT, dou LICENCE
    absorbs: request_licence
    denied: refuse_licence
    asked: request_licence
    say: "{time} {train} póde"
  grant_on_condition:
    cues: GRANT & CONDITION
    denied: refuse_licence
    despite: [condition, future]
    say: Póde depois que entrar o outro trem
  refusal_prefix: {cues: rpl, despite: [condition, future], say: RPL}
  refuse_licence:
    cues: não tem LICENCE, sem LICENCE, nego|negad+o (LICENCE), LICENCE .. negad+o|recusad+o
    absorbs: request_licence
    despite: [condition, future]
    say: "{time} {train} não tem licença[, porque {reason}] {km}"
  acknowledge_refusal:
    cues: NOTED .. REFUSAL (LICENCE)
    absorbs: request_licence
    say: "Sciente da negação licença[ para {train}]"
  report_departure:
    cues: DEPARTED
    say: "S {time} {train}"
  report_arrival:
    cues: ARRIVED
    asked: ask_arrival
    several: true
    say: "Entrou {train} {state} {time}"
  cancel_licence:
    cues: CANCEL (LICENCE), LICENCE .. CANCEL
    absorbs: request_licence
    say: "SE — [{train} ]{fate}, cancello a licença"
  ask_arrival:
    cues: falta|informe|aguardo|confirme .. chegada|entrada
    despite: [question]
    say: "Informe a chegada[ do {train}]"
  ask_bell: {cues: campainha, say: Dê os signaes pela campainha}
  reject_licence:
    cues: LICENCE|STAFF & WRONG
    absorbs: request_licence
    despite: [question]
    say: Peço outra licença
  acknowledge: {cues: NOTED, hints: partindo|saindo|cheguei, denied: say_again, say: Sciente}
  say_again:
    cues: repita|repetir|repete
    despite: [question]
    say: Repita
frames:
  checking: ["Se entendi bem: {act}?"]
  missing: ["Repita com {fields}"]
speech: {clock: "."}
