# Bloqueio por Rádio, its fallback use, BLT and reversing.
words:
  GIVEN: >-
    autoriz+ado, liber+ado, licenci+ado, conced+ido, emit+ido, exped+ido, defer+ido, dad+o, dei, passei, concedi,
    emiti
  ASKING: AUTHORISE_ME, MAY_I
  ASK: >-
    solicit+ar, solicitação, peço, pede, pedimos, pedindo, pedir, pedido de, requisit+ar, requeiro, preciso,
    precisamos, precisando, precisa, necessit+ar, quero, queria, queremos, querendo, gostaria, gostaríamos, sol,
    solic, req, pleiteio, necessito de, desejo, desejamos, requerendo, requer, pedido, to|tô|estou querendo,
    vou precisar, vamos precisar, vou querer, ia precisar, solicitaria, qro, qr, qria, prec, presciso, solict,
    solicit, ped, pço, solicita se, requer se, rogo, venho solicitar|pedir, requisição, demando, careço, pleiteia,
    pleiteando, postulo, precise, quer, querem, deseja, pesso, requerer, requeremos,
    vem|venho|vimos solicitar|pedir|requerer, deixo pedida|pedido|solicitada|solicitado, fica pedida|solicitada
  MAY_I: >-
    posso, podemos, a gente pode, dá para|pra, tem como, consigo, será que posso, poderia eu, rola, é possível,
    seria possível, teria como, há possibilidade, tem possibilidade, alguma chance
  AUTHORISED: >-
    autoriz+ado, autorizo, autorizamos, autorizando, aut, autoriz, liber+ado, libero, liberamos, liberando,
    licenci+ado, licencio, licenciando, permit+ido, permito, GRANTED, liberadinh+o, autorizadíssim+o, franquead+o,
    lib, autz, conc, conced, concd, autoriza se, concede se, habilitad+o, GIVES
  GRANTED: >-
    conced+ido, concedo, concedemos, concedendo, defer+ido, aprov+ado, defiro, deferimos, outorg+ado, outorgo,
    emit+ido, emito, exped+ido, expeço, facult+ado, faculto, homolog+ado, concedi
  AUTHORISE: autorizar, liberar, licenciar, conceder, permitir
  AUTHORISE_ME: >-
    autoriza, autorize, libera, libere, licencia, concede, conceda, me dá, me dê, me arruma, me arranja, arruma,
    arranja, me vê, me consegue, me descola, descola, me passa, me manda, me solta, me empresta, me cede, dá pra mim,
    vê|veja|arranja|consegue|manda|solta pra|para mim
  AUTHORITY: >-
    autorização, autorizações, licença, licenciamento, liberação, permissão, ap, lic, licencinha, sinal verde,
    ordem de partida|circulação|marcha, ordem de avanço, licença de via|circulação,
    autorização de circulação|movimento, direito de via, aut, autoriz
  DEPARTURE: partida, saída, part, ptda
  DEPART: >-
    DEPARTURE, partir, sair, parta, saia, partam, zarpar, arrancar, largar, largada, decolar, meter o pé, ir embora,
    cair fora, vazar, iniciar (a) viagem, dar partida, deixar, avanço, prosseguimento, deslocamento, expedição,
    iniciar (a) marcha
  GO: >-
    seguir, siga, segue, prosseguir, prossiga, prossegue, avançar, avance, avança, ir, vá, circular, circule, andar,
    rodar, tocar, trafegar, continuar, mover, mova, movimentar, movimente, deslocar, viajar, ande, toca, toque,
    tocando, descer, subir, desce, sobe, mandar ver|bala|brasa, meter marcha, puxar, vir, rode, seguir viagem,
    marchar, proceder, mexer, mexe, mexa, anda, circulação, movimenta
  GOING: >-
    seguindo, prosseguindo, indo, avançando, sigo, parto, saio, prossigo, tocando, descendo, subindo, rumando,
    vou indo, toco, circulo, avanço
  LEFT: >-
    part+iu, saí, saiu, saímos, saíram, deix+ou, arrancou, arranquei, zarpou, zarpamos, larg+ou, larguei, decol+ou,
    vazei, vazou, foi embora, meteu o pé, se mandou, zarpei, arrancamos, despachad+o
  ARRIVAL: chegada, cheg, chg
  ARRIVE: chegar, chega, chegue, chegarmos, chegarem, encostar, estacionar
  ARRIVED: >-
    cheguei, chegou, chegamos, chegaram, chegado, chegamo, encost+ou, estacion+ou, recolhid+o, recolhi, encostad+o,
    aport+ou,  deu entrada, dei entrada, demos entrada, recolheu, chegô, chegemo
  JUST: acabei, acabou, acabamos, acaba, acabo, acabando
  STAY: >-
    permaneça, permanece, permanecer, permaneço, permanecendo, permanecemos, permaneçam, permanecerei, fique, fica,
    ficar, fico, ficando, ficamos, fiquem, mantenha, mantém, manter, mantenho, mantendo, mantenham, continue,
    continua, continuo, continuando, fiquei, seguirei, ficarei, ficará, ficaremos, manterei, permanecerá, conserve,
    siga parado, mantenha se, mantenho me, perm, permanec, conservar, conservo, conservando, se mantém|conserva
  WAITS: aguard+ar, esper+ar, segur+ar, guent+ar, aguent+ar, no aguardo, aguardarei, agd, ag, retenha, retém, aguard
  HALT: >-
    pare, parar, parem, parando, detenha, freie, freia, frear, freando, para para, para aí, para já, para agora,
    para tudo, para esse|o trem, pára tudo, estaca, breca, segura o trem, interrompa (a) marcha, detenha se, deter,
    detendo, imobilize (a|o) composição|trem, pare o trem, cesse, suste a marcha, paro
  DENIED: neg+ado, nego, indefer+ido, recus+ado, desautoriz+ado, proib+ido, ved+ado
  CANCEL: >-
    cancel+ar, cancel+ado, cancel+ou, cancelamento, canc, anul+ar, anul+ado, revog+ar, revog+ado, cass+ado, casso,
    sem efeito, não vale mais, não está|tá mais valendo|válida, perdeu a validade, invalid+ado, cass+ar, cassação,
    anulação, revogação, derrub+ar, já era, deixou de valer, não vale, perde a validade, abort+ar, abort+ado,
    sust+ado, susto, não serve mais, cancelarei, torno sem efeito, insubsistente, cancela se, revoga se, nul+o,
    rescind+ido, sem valor|validade
  WITHDRAW: >-
    retir+ar, retir+ado, suspend+er, suspens+o, desconsider+ar, esquece, esqueça, ignor+ar, tirando, tiro, tirei,
    recolhendo, recolho, caiu, retirei, suspendi, desconsidero, desfaz, desfeit+o
  CROSSING: cruzamento, cruz+ar, cruzará
  LINE: linha, via, linhas, vias, linha|via singela|única, l, ln
  READY: pront+o, preparad+o, apt+o, em condições, em condição
  RADIO_BLOCK: bloqueio por|via|pelo rádio, br, b r, bê erre
  SET_UP: >-
    estabelec+er, estabelec+ido, estabeleço, implant+ar, implant+ado, institu+ido, ativ+ado, adot+ado, adotando,
    em vigor, vigorando
  LIFT: suprim+ir, suprim+ido, supressão, desativ+ado, desativo, levant+ado, WITHDRAW
  REVERSE: retrocesso, retroced+er, recu+ar, recuo, (de) marcha (a) ré, dar ré, de ré, reverter
  BLT: blt, b l t, bê ele tê, bloqueio local, folha de licenciamento
  CONSULT: consult+ar, de acordo para|pra, aval, anuência, concordância
  AGREED: de acordo, concord+ar, aprovo, anuo
  SERVICE: >-
    autoriz+arei, liber+arei, licenci+arei, conced+erei, cancel+arei, cheg+arei, part+irei, sa+irei, devolv+erei,
    encerr+arei, solicit+arei, autorizou, autorizei, liberou, liberei, concedeu, autorizava, autorizasse, chegava,
    chegasse
  HAVE: de posse (de|da), detenho, detém, possuo, possui, portando, munid+o, disponho, dispõe, recebeu, obtive, ganhei
  GIVES: o|este centro|cco|controlador|controle autoriza|concede|libera|licencia|emite
  LEAVING: partindo, saindo, deixando, largando
  NO_TRAIN: >-
    passageiro+s, passageira+s, técnico+s, colega, rendição, manutenção, mecânico+s, eletricista+s, ambulância,
    bombeiro+s, polícia, samu, segurança, caminhão, carro, ônibus, material, porta+s, freio+s, chuva, energia,
    animal, animais, cavalo, vaca, cachorro
  OTHER_WORK: >-
    abrir, abertura, fechar, desembarque, desembarcar, embarque, embarcar, evacuar, evacuação, vistoria, vistoriar,
    inspecionar, isolar, desligar, almoçar, jantar
  UP_TO: até (o|a), (com) limite em, limite, até o limite de
mentions: >-
  AUTHORISE, AUTHORISE .. DEPART|GO|PASS|OCCUPATION, ARRIVE,
  autoriz+arei|liber+arei|conced+erei|cheg+arei|part+irei|devolv+erei|cancel+arei,
  LEFT|ARRIVED um|uma|uns|umas {unknown}, AUTHORISED {unknown} $,
  ^ o|a|os|as|meu|minha NO_TRAIN LEFT|ARRIVED|AUTHORISED, AUTHORISED|pode (ir) OTHER_WORK
acts:
  report_reversal:
    say: ["[{train} recuou|recuei o trem]"]
    cues: recu+ou
  request_departure:
    borrows: report_position
    cues: >-
      ASK .. DEPART|GO, ASK .. AUTHORITY .. DEPART|GO, MAY_I DEPART|GO, AUTHORISE_ME .. DEPART|GO,
      READY (para) DEPART|GO, WAITS AUTHORITY .. DEPART|GO .. {to}, AUTHORISE_ME .. AUTHORITY, AUTHORISE_ME .. {to},
      READY .. {to}, pode|podem DEPART|GO ?
    hints: ASK .. AUTHORITY, ^ AUTHORISE_ME, ASK linha|via|trecho .. {to}, ASK .. {to}, uma AUTHORITY
    absorbs: report_departure, authorise_departure
    becomes: {"signal !to": request_pass_signal, "until !train": request_occupation}
    bare: to, from
    takes: {at: from}
    say:
      - "[{train} ]solicita partida"
      - "solicito autorização de partida[ para o {train}]"
      - "[{train} ]pedindo partida {from}[ para {to}]"
  authorise_departure:
    cues: >-
      AUTHORISED & DEPART|GO, AUTHORITY .. GRANTED|dada|emitida, GRANTED|dou|dada|emito AUTHORITY, AUTHORISED {to},
      pode|podem|poderá DEPART|GO, tem|tenho|temos|recebi|com AUTHORITY .. DEPART|GO|{to},
      siga|prossiga|avance|parta|saia|vá|segue|vai|toca|circule .. {to}, LINE|SECTION livre|liberad+o {to},
      ^ AUTHORITY DEPART .. {to}, sua|tua|segue|recebida|copiada|anotada AUTHORITY .. {to},
      manda ver|bala|brasa .. {to}, LINE|SECTION|caminho|pista livre|liberad+o|aberta .. {to},
      toque|desce|sobe|rode|venha|vem|sai .. {to}, AUTHORISED {from} {to},
      GO|DEPART|GOING|LEAVING .. {to} .. AUTHORISED|AUTHORITY
    hints: >-
      AUTHORISED, GOING .. {to}, ^ vai|vá|siga|parta|avance|toca|segue $, vai embora, GO {to}, ^ AUTHORITY .. {to},
      ^ manda ver|bala|brasa $, ^ DEPART .. {to}, vou|vamos {to}, LEAVING .. UP_TO, UP_TO .. LEAVING
    absorbs: report_departure
    becomes: {"signal !to": authorise_pass_signal, "until !train": grant_occupation}
    denied: hold
    bare: to, from, speed
    takes: {at: from}
    say:
      - "autorizada a partida[ do {train}] {from} {to}[ pela linha {line}]"
      - "[{train} ]autorizado a partir {from} {to}[ pela linha {line}]"
      - "partida autorizada[ para o {train}], {from} {to}"
    repeat:
      - "[{train} ]autorizado a partir {from} {to}[ pela linha {line}]"
      - "repetindo: autorizada a partida[ do {train}] {from} {to}[ pela linha {line}]"
  hold:
    deferred_by: authorise_departure, authorise_restart, authorise_reverse
    cues: >-
      STAY .. STOPPED, WAITS .. STOPPED, STOPPED .. WAITS, STAY aí|aqui|onde|{at}|posição|local|lugar, HALT,
      DEPART|AUTHORITY & DENIED, desautoriz+ado, não (pode|deve|vai) DEPART|GO,
      não saio|parto|sigo|sai|saímos|prossigo|mexa, sem AUTHORITY, não tem|tenho|há AUTHORITY,
      WAITS .. ARRIVAL|AUTHORITY|passagem, WAITS {at}, WAITS .. ordem|ordens|instrução|instruções, não (se) GO,
      STAY .. pátio|estação|plataforma, segura|segure|segurando .. trem|aí|onda|pontas, nada de DEPART|GO,
      nem pense|pensa DEPART|GO, STAY onde está|tá|estou|tô, não arreda|arredamos
    hints: WAITS, até nova|segunda ordem, não sai do lugar
    absorbs: challenge
    despite: [future, condition]
    called: true
    several: true
    say:
      - "[{train}, ]permaneça parado"
      - "[{train}, ]aguarde parado até nova ordem"
      - "[{train}, ]mantenha-se parado e aguarde"
    repeat: ["[{train} ]permanecendo parado", "[{train} ]permanece parado, aguardando"]
  cancel_authority:
    cues: >-
      CANCEL|WITHDRAW & AUTHORITY|DEPARTURE|ordem, CANCEL|WITHDRAW .. AUTHORITY DEPART,
      AUTHORITY DEPART .. CANCEL|WITHDRAW, AUTHORITY .. GIVEN .. CANCEL|WITHDRAW, CANCEL|WITHDRAW .. AUTHORITY .. GIVEN
    hints: CANCEL
    absorbs: challenge, authorise_departure
    say: ["cancelada a autorização de partida[ do {train}]", "[{train}, ]sua autorização de partida está cancelada"]
    repeat: ["autorização de partida[ do {train}] cancelada", "repetindo: cancelada a autorização[ do {train}]"]
  report_departure:
    cues: LEFT, JUST DEPART, informo|informa|informando|comunico|comunicando|aviso|avisando|UNDERSTOOD DEPARTURE
    hints: LEAVING
    bare: from
    takes: {at: from}
    say: ["[o {train} partiu|partimos]", "[{train} ]acaba de partir"]
    repeat: ["[o {train} ]partiu"]
  report_arrival:
    hints: ^ {train} {at} {any_time}
    cues: >-
      ARRIVED, ARRIVAL, JUST ARRIVE, entrei|entrou|entramos .. {at}, completo .. {at}, {at} .. completo,
      JUST entrar|parar .. {at}, {at} .. {time} .. STOPPED, STOPPED {at} .. {time}
    absorbs: report_position
    bare: at, time
    takes: {to: at, from: at, other: train}
    say:
      - "chegada[ do {train}] {at} {time}, {line}, trem completo e parado"
      - "[{train} chegou|cheguei] {at} {time} {line}"
    repeat: ["chegada[ do {train}] {at} {time} {line}"]
  announce_crossing:
    cues: CROSSING, WAITS|STAY .. CROSSING
    despite: [future, condition]
    absorbs: challenge
    bare: at
    called: true
    say: ["[{train}, ]haverá cruzamento {at} {other}", "[{train}, ]aguarde cruzamento {other} {at}"]
    repeat: ["[{train} ]aguardando cruzamento {at} {other}"]
  consult:
    cues: >-
      CONSULT, CONSULT .. RADIO_BLOCK|REVERSE|POINTS, ASK .. CONSULT|AGREED,
      ASK .. CONSULT|AGREED .. RADIO_BLOCK|REVERSE|POINTS, ASK .. AUTHORITY .. SET_UP|LIFT .. RADIO_BLOCK
    absorbs: establish_radio_block, request_departure
    despite: [question, future]
    say: ["consulto[ sobre {topic}| a supervisão]", "peço sua concordância[ para {topic}]"]
  approve:
    cues: AGREED, AGREED .. RADIO_BLOCK|REVERSE|POINTS, AUTHORISED & RADIO_BLOCK
    say: ["de acordo[ com {topic}]", "concordo[ com {topic}]"]
  establish_radio_block:
    cues: SET_UP & RADIO_BLOCK
    hints: RADIO_BLOCK
    absorbs: report_position
    bare: from, to
    despite: [future]
    say:
      - "[{train}, ]estabelecido o Bloqueio por Rádio {line} {from} {to}"
      - "[{train}, ]Bloqueio por Rádio em vigor {from} {to} {line}"
  lift_radio_block:
    cues: LIFT|END|CANCEL & RADIO_BLOCK
    bare: from, to
    say:
      - "[{train}, ]suprimido o Bloqueio por Rádio {line} {from} {to}"
      - "[{train}, ]Bloqueio por Rádio encerrado {from} {to}"
  request_line:
    cues: ASK linha|via .. {train}, BLT .. ASK linha|via, ASK concessão (de) linha|via
    absorbs: request_departure
    bare: to, from
    say: ["solicito concessão de linha[ para o {train}]", "pelo BLT, peço linha[ para o {train}]"]
  grant_line:
    hints: linha|via GRANTED, GRANTED linha|via
    cues: GRANTED & BLT
    absorbs: authorise_departure
    bare: to, from
    say: ["linha concedida[ para o {train}]", "concedo linha[ para o {train}]"]
  request_reverse:
    cues: ASK|MAY_I|AUTHORISE_ME .. REVERSE, ASK .. AUTHORITY .. REVERSE
    bare: to
    takes: {to_km: km}
    say:
      - "[{train} ]solicita retrocesso {to}[ até o km {km}]"
      - "[{train} ]pede autorização para recuar {to}[ até o km {km}]"
  authorise_reverse:
    asked: request_reverse
    cues: AUTHORISED & REVERSE, pode REVERSE, AUTHORISED|pode voltar|retornar, recue|retroceda|recuando|retrocedendo
    absorbs: authorise_departure, report_position
    denied: hold
    bare: to, speed
    takes: {to_km: km}
    say:
      - "[{train} ]autorizado a retroceder {to}[ até o km {km}]"
      - "autorizado o retrocesso[ do {train}] {to}[ até o km {km}]"
