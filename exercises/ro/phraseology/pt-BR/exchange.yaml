# Replies, which any exchange may hold.
words:
  READBACK: repetição, cotejo, cotejamento, colação, leitura, readback, colacionamento, conferência, retorno da mensagem
  RIGHT: >-
    corret+o, corretíssim+o, certinh+o, cert+o, exat+o, exatamente, perfeit+o, perfeitamente, corretamente, confere,
    conferid+o
  WRONG: >-
    errad+o, incorret+o, errou, erro, equivocad+o, incorretamente, incomplet+o, trocou, inverteu, trocad+o,
    invertid+o, confundiu, se enganou, não bate, não bateu, enganad+o, erradíssim+o, nananinanão, divergente
  YES: >-
    positivo, afirmativo, isso mesmo, isso aí, é isso (mesmo|aí), agora sim, agora foi, confirmad+o, confirmo,
    é isso aí, isso isso, aí sim, bateu certinho, na mosca, é exatamente isso, é por aí, confirmando, tá batendo,
    pode ser isso, justamente, precisamente, afirma, ratifico, ratificad+o, de conformidade, em conformidade,
    agora bateu, tudo bateu, bateu tudo
  UNDERSTOOD: >-
    ciente, cientes, entendid+o, entendi, entendemos, copiad+o, copiei, copiamos, compreendid+o, compreendi,
    recebid+o, recebi, recebemos, anotad+o, anotei, registrad+o, qsl, captei, peguei, pegou, saquei, captad+o, copio,
    entendo, compreendo, tomei nota, anotando, cte, roger, ciência, acuso recebimento, copiadinho, escutei, recebo,
    ent, entend, cop, cient, tomo ciência, tomei ciência, de acordo e ciente, acusado, acusamos,
    tomei|tomo|tomamos conhecimento, tô sabendo, fico sabendo, fico ciente
  FINE: >-
    ok, okay, okey, beleza, blz, tá bom, tudo bem, combinado, tranquilo, pode deixar, joia, show, falou, tá legal,
    firmeza, fechou, suave, de boa, valeu então, tá ok, deixa comigo, tá joia, belezinha, maravilha, tranquilão,
    tá bem, está bem, pois não, sim senhor, demorou
  REPEAT: >-
    repita, repete, repetir, repitam, repetisse, coteje, coteja, cotejar, colacione, rpt, repetindo por favor,
    repetiria, retransmita, reenvie, retransmitir, repeti, reiterar, reitere, repetição da mensagem, retransmissão,
    reenviar
  AGAIN: de novo, novamente, outra vez, mais uma vez, dnv, denovo, d novo, dnovo
  SPEAK: fala, fale, falar, diga, diz, dizer, mand+ar, passa, passe, transmit+ir, volta, repassa, solta, explica
  GARBLED: >-
    picotad+o, picotando, picotou, cortad+o, cortando, cortou, falhando, chiando, entrecortad+o, truncad+o,
    interferência, muito chiado|ruído, com chiado|ruído, só chiado|ruído, baixo demais, picad+o, embolad+o, embolou,
    chiou, pipocando, abafad+o, muito baixo, muito ruim, falhad+o, cortou tudo, sumiu o áudio, prejudicad+o,
    sem clareza
  MESSAGE: mensagem, msg, transmissão, áudio, rádio, voz, comunicação, final, última
  REFUSE: recus+ar, contest+ar, questiono, discordo, me recuso
  UNSAFE: insegur+o, perigos+o, arriscad+o
  OCCUPIED: ocupad+o
  SECTION: trecho, seção, bloco
  POSITION: posição, localização, qth, paradeiro
  STOPPED: >-
    parad+o, parei, parou, paramos, detid+o, estacionad+o, imobilizad+o, retid+o, paradinh+o, quiet+o, quietinh+o,
    imóvel, travad+o aqui, plantad+o, pres+o
  MOVING: em movimento, rodando, circulando, andando, em marcha, trafegando, correndo, em trânsito, em circulação
  NEARING: chegando, aproximando, entrando
  THE_RIGHT_ONE: >-
    o correto|certo é|seria|era, a linha|velocidade|hora|origem correta|certa é|seria|era,
    o limite|prefixo|horário|local|sinal|quilômetro|km|destino|trecho correto|certo é|seria|era
mentions: CREW|RESCUE|bombeiros|ambulância|polícia ARRIVED, que vai|segue|vem|sai
marks:
  asks_readback: >-
    aguardo|aguardando|faça|faz|solicito|peço READBACK, repita|repete para|pra confirmar|conferir|confirmação,
    confirme|confirma|acuse recebimento|entendimento, ASK READBACK, falta|faltou READBACK,
    aguarda|espera|espero READBACK
acts:
  confirm:
    cues: >-
      READBACK & RIGHT, repetiu|cotejou .. RIGHT, RIGHT, YES, ^ isso $, ^ sim $, tudo certo, READBACK estava|tava RIGHT
    denied: correct
    absorbs: go_ahead, correct
    say: [Correto, Repetição correta, "Positivo, repetição correta"]
  acknowledge:
    cues: UNDERSTOOD, FINE
    denied: say_again
    absorbs: go_ahead
    say: [Ciente, Entendido, Copiado]
  correct:
    hints: ^ não $
    cues: >-
      negativo, neg, READBACK & WRONG, WRONG, não é|foi isso, nada disso, não foi (isso|o) que (eu) disse|falei,
      UNDERSTOOD|entendeu|copiou|repetiu|anotou errado, não é assim, eu não disse|falei, ^ não senhor, THE_RIGHT_ONE
    absorbs: say_again, go_ahead
    despite: [future]
    say: [Negativo, "Negativo, repetição incorreta"]
  say_again:
    cues: >-
      SPEAK|REPEAT .. AGAIN, GARBLED, MESSAGE .. chegou|veio|saiu .. GARBLED|ruim|baixa|baixo|fraca|fraco,
      chegou|veio|saiu GARBLED, REPEAT .. MESSAGE,
      não .. ouvi|escutei|peguei|ouvir|escutar|entender|copiar|compreender|escuto|ouço|ouvindo|copiando|entendendo|escutando,
      ^ como (é) $, REPEAT AUTHORITY|ordem|OCCUPATION|RESTRICTION|limite|prefixo|horário, o que (você) disse|falou,
      faltou, qual .. linha|local|limite|prefixo|quilômetro|km|velocidade|horário|hora|sinal|motivo, até onde,
      pode|poderia|podia REPEAT, como é que é, ^ oi|quê $, não .. anotar|pegar
    hints: REPEAT
    alone: true
    absorbed_mark: asks_readback
    absorbs: go_ahead
    despite: [question, future]
    say: ["Não copiei. Repita, por favor", Repita a mensagem, "Sua mensagem chegou cortada. Repita"]
  go_ahead:
    hints: >-
      na escuta, à escuta, qap, ^ prossiga|prossegue $, pode falar|transmitir|mandar, prossiga (com) MESSAGE,
      ^ fale|diga|transmita $, ^ adiante $, estou|tô ouvindo|escutando
    alone: true
    say: [Na escuta, "Na escuta, prossiga"]
  challenge:
    cues: >-
      REFUSE, REFUSE .. AUTHORITY|ordem|DEPART, UNSAFE, não é seguro, não aceito|aceitamos,
      não posso|podemos|vou|vamos DEPART|GO|cumprir|aceitar|PASS|entrar, SECTION .. OCCUPIED .. confirma|certeza,
      não posso|podemos|vou|vamos aceitar|cumprir .. AUTHORITY|ordem
    hints: SECTION|LINE .. OCCUPIED, tem|há (outro) trem|{train} .. SECTION|LINE|frente
    absorbs: say_again
    despite: [question, future, condition]
    called: true
    say: ["[{train} ]não posso cumprir, ordem insegura", "[{train} ]recusando a ordem, não é seguro"]
  ask_position:
    cues: >-
      qual|TELL|diga|passe|passa|confirme|confirma|ASK .. POSITION, onde|aonde .. está|tá|anda|estão, onde se encontra,
      em que km|quilômetro|ponto|local, confirme (que|se) (está) STOPPED
    despite: [question]
    say: ["[{train}, ]informe sua posição", "[{train}, ]qual a sua posição?"]
  report_position:
    cues: MOVING, NEARING, POSITION atual
    hints: STOPPED, estou|tô|estamos|tamo|está|tá {at}|{km}|{line}, passando .. {any_place}|{km}
    asked: ask_position
    bare: at
    takes: {from: at, to: at}
    say: ["[{train}, ]posição atual: {motion} {at} {km} {line}"]
