# What an agent says in his own words. It is understood, and no colleague says it.
shorthand:
  # "Pode" grants only alone or before a verb of running: "pode cancelar" and "pode esperar" are good manners.
  - written: '(?i)\bp[óo]de (?=(?:me |lhe |te )?(?!(?:mandar|enviar|expedir|despachar|soltar|liberar|licenciar|vir|seguir|prosseguir|partir|sah?ir|circular|avançar|avancar|correr|entrar|receber|aceitar|repetir|favor)\b)\w{1,15}[aei]r\b)'
    means: 'queira '
    when: [pode, póde]
  # A time in words that opens a telegram is announced by nothing.
  - written: '(?i)^\s{0,9}(?=(?:uma|duas|tr[eê]s|quatro|cinco|seis|sete|oito|nove|dez|onze|doze|treze|[cq]u?atorze|quinze|dez[eo]\w{3,6}|vinte) e \w)'
    means: 'ás '
  # A bare order to send is a grant only when a prefix follows it, and no other verb ("mande o SP41 esperar").
  - written: '(?i)(^\s{0,9}|[.,;:!\d] )(?:mand|envi|solt)[ae] (?=(?:o )?trem [a-z]{0,3} ?\d{1,4}(?:\s{0,3}(?:$|[^\w\s])| (?:[áàa]s? )?\d| agora| j[áa]\b))'
    means: '\1póde mandar '
  # How the train stands belongs to the request, though a question mark parts them.
  - {written: '(?i)\? ((?:ele )?(?:j[áa] )?(?:(?:es)?t[áa] |vem )?(?:atra[sz]ado|aqui))\b', means: ' \1?', when: ["?"]}
  - {written: '(?i)\bp/ ?', means: 'para ', when: [p/]}
  - written: '(?i)\b[úu]ltimo(?: trem)?(?: que entrou| que chegou| entrado| aqui)? (?:foi|[ée]) (?:o )?([a-z]{1,3} ?\d{1,4}\b),?'
    means: 'entrou \1'
    when: [ltimo]
  - written: '(?i)(?:\?|,) (?:ele )?deve (?:chegar|entrar|estar)(?: aqui)? (?=[áàa]s? \d)'
    means: ' esperado '
    when: [deve]
  - written: '(?i)\bp[óo]de (?=(?:me )?(?:mandar|enviar) (?:de novo|novamente|outra vez|a hora|a mensagem|o (?:hor[áa]rio|aviso|pedido|telegrama|prefixo)))'
    means: 'queira '
    when: [pode, póde]
  # "Se o CP12 chegou" is a condition, unless it is what is asked.
  - written: '(?i)(?<!saber )(?<!firm[ae] )(?<!form[ae] )(?<!rmar )(?<!ver )(?<!sei )\bse (?=o (?:trem|trecho|outro|[a-z]{1,3} ?\d)|a (?:linha|via)\b|(?:es)?tiver|n[ãa]o houver)'
    means: 'caso '
    when: ["se "]
  - {written: '(?i), n[ãa]o, (?:espera|espere|pera|aguarde)\b', means: ', digo, negativo', when: [", n"]}
words:
  FILLER: me, te, lhe, meu, minha, você, vc, senhor, ele, aí, está, é
  MODAL: considere, queira, dá, como, consigo, podemos
  NOT: ninguém, jamais, impossível, nenhuma, coisa nenhuma|alguma, em hipótese alguma, de jeito nenhum
  COPULA: está, foi
  CONDITION: tão logo, antes de|que, enquanto, contanto que
  ASKING: podemos, ASK
  ASK: >-
    peço, pedimos, pedindo, solicit+ar, preciso, precisamos, precisando, necessit+ar, requisit+ar, quero, queria,
    gostaria
  SEND: mandar, enviar, expedir, despachar, soltar, liberar, licenciar
  RUN: vir, seguir, prosseguir, partir, sahir, sair, circular, avançar, correr
  TAKE: receber, aceitar
  GRANT: libero, licencio, autoriso
  DEPARTED: >-
    acabou|acaba de sair|sahir|partir, deixou a estação, despachei, despachad+o, expedi, expedid+o, soltei, largou,
    arrancou
  ARRIVED: acabou|acaba de chegar|entrar, encostou, recolheu, recolhid+o
  NOTED: recebi, anotad+o, anotei, entendi, copiado, compreendido, registrado, beleza, blz, combinado
  SAID: disse, disseram, falei, falou, falaram, acho, acha, duvido, achei, pensei, parece, ouvi, soube
mentions: GRANT almoçar|jantar|esperar|aguardar|manobrar
moods:
  question: >-
    ^ será, ^ quem|qual|cadê, por acaso, sei|sabe|ver|verificar|confirmar|informar se, pergunto|perguntaram|perguntou
  query: ou não, confirma|confere|certo|né|será $
  hearsay: SAID que, NOT SAID, talvez, quer dizer que, ensinam|ensinaram .. GRANT
  aside: amanhã, mais tarde, daqui a pouco
  elsewhen: ontem
fields:
  expected: {before: "esperado|previsto|prevista|previsão (para) (ás|á)"}
  reason:
    choices:
      obstruction: {words: "alagad+o, inundad+o, bloquead+o, interditad+o, deslizamento, desmoronamento, descarrilamento"}
  fate:
    choices:
      stayed: {words: "não vai (mais) sair|sahir|partir|circular, não sai|circula mais"}
      returned: {words: "retornou, retrocedeu, recuado"}
  state:
    choices:
      complete:
        words: >-
          completinho, inteirinho, com (a) cauda, com (o) signal|sinal de cauda|completo, cauda em ordem,
          com todos os carros|vagões
acts:
  request_licence:
    cues: >-
      ASKING|pedido|pede .. linha|via|trecho livre (para|pro|pra), ASKING SEND, pode|consegue TAKE ?, LICENCE ?,
      você|vc recebe|aceita, recebe|aceita trem ?, aguardo|aguardando|esperando LICENCE, ASKING SEND .. {running}
    hints: "{time} LICENCE para|pro|pra"
  grant_licence:
    cues: póde SEND|RUN, posso TAKE, aceito|recebo trem
  grant_on_condition:
    cues: póde SEND|RUN & CONDITION, posso TAKE & CONDITION, aceito|recebo trem .. CONDITION
  refuse_licence:
    cues: NOT (dá|posso|podemos|consigo|tenho|tem|vou) (como) TAKE, não recebo|aceito (trem)
  acknowledge_refusal:
    cues: NOTED .. LICENCE negad+o|recusad+o, NOTED .. {train} .. negad+o|recusad+o, NOTED .. sem LICENCE
  report_departure:
    cues: ^ partida|saída .. {time}
  report_arrival:
    cues: ^ chegada|entrada .. {time}, recebi trem
  ask_arrival:
    cues: >-
      confirma|confirmar|informa|informar|avise|avisa|aguardando|cadê .. chegada|entrada, tem|alguma|dê|peço
      notícia|notícias
  reject_licence:
    cues: LICENCE|STAFF não (deste|desse) trecho|trem, LICENCE|STAFF .. não vale|bate, troque|troca|trocar LICENCE|STAFF
  say_again:
    cues: >-
      manda|mande|mandar|fala|fale|diga|passa|passe|transmita novo|novamente, outra vez,
      retransmita|retransmitir|reenvie, truncad+o|cortad+o
