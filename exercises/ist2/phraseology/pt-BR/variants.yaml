# What an agent says in his own words. It is understood, and no colleague says it.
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
moods:
  question: por acaso
  query: ou não
  hearsay: SAID que, NOT SAID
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
    cues: LICENCE ?
  grant_licence:
    cues: póde SEND|RUN
  grant_on_condition:
    cues: póde SEND|RUN & CONDITION
  refuse_licence:
    cues: NOT (dá|posso|podemos|consigo|tenho|tem|vou) (como) TAKE
  say_again:
    cues: manda|mande|mandar|fala|fale|diga|passa|passe|transmita novo|novamente, outra vez, truncad+o|cortad+o
