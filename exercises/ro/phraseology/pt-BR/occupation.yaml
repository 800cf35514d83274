# Bloqueio por Ocupação and work on the line.
words:
  OCCUPATION: >-
    bo, b o, bê ó, beó, bloqueio (por|de) (ocupação), ocupação, ocup+ar, ocup, intervalo, janela, faixa, interdição,
    interditar, bloquear, posse, bozinho, boo, bloqueio de via|linha, ocupação de via, tempo de via, entrada na via
  END: >-
    encerr+ar, encerr+ado, encerr+ou, encerramento, termin+ar, termin+ado, termin+ou, finaliz+ar, finaliz+ado,
    finaliz+ou, conclu+ido, concluí, concluímos, concluindo, fim, baixa, baixad+o, baixando, acabou, acabamos,
    fech+ar, fechamos, término, enc do, dou baixa, dando baixa, conclusão, concluo, liquid+ado, levant+ar, levant+ado,
    cess+ado, extint+o, findo, finda, findad+o, dou por encerrad+o|concluíd+o|terminad+o
  HAND_BACK: >-
    devolv+er, devolv+ido, devolv+eu, devolução, entreg+ar, entregue, entreguei, restitu+ido, restituo, restituindo,
    desocup+ado, desocupando, desocupamos, dev, devol, devolvo te, restituímos, restituição, de volta, desocupo,
    desocupei
  EXTEND: >-
    prorrog+ar, prorrogação, estend+er, extensão, ampli+ar, ampliação, estic+ar, prolong+ar, mais tempo|prazo,
    dilação, dilat+ar, dilatação
  EXTENDED: prorrog+ado, prorrogo, prorrogando, estend+ido, estendo, ampli+ado, prolong+ado
  TIME_RELEASE: liberação por|de tempo, tempo livre, informação de tempo, lpt
  CREW: >-
    pessoal, turma, equipe, ferramenta+s, material, materiais, equipamento+s, homens, trabalhadores, todo mundo,
    máquina+s, rapazes, operários, funcionários, colaboradores, trole, trólei
  CLEAR: fora, afastad+o, retirad+o, recolhid+o, saiu, saíram, em local seguro, a salvo
  FREE: livre, desimpedid+o, desobstruíd+o, limpa
  LIMITS: limites, limite de circulação|movimento, limites de circulação|movimento
  MOVE: movimente, movimentar, movimentando, desloque, deslocar, deslocando, traga, ordem de movimento
  WILL_HAND_BACK: devolvo, devolvemos, entrego, entregamos
acts:
  request_occupation:
    cues: >-
      ASK|MAY_I|AUTHORISE_ME .. OCCUPATION, ASK LINE|SECTION|{line} .. {minutes}|{until},
      AUTHORISE_ME LINE|SECTION .. {minutes}|{until}, um|uma OCCUPATION .. {minutes}|{until}
    absorbs: request_departure, grant_occupation, report_position, report_not_clear, set_limits, announce_change
    bare: from, to, minutes
    say:
      - "solicito BO {line} {from} {to}"
      - "peço Bloqueio por Ocupação {line} {from} {to}"
      - "solicito ocupação {from} {to} {line}"
  grant_occupation:
    cues: >-
      AUTHORISED|SET_UP|dado & OCCUPATION, pode|podem OCCUPATION, LINE|SECTION .. é sua|seu|tua,
      LINE|SECTION .. bloquead+o|AUTHORISED .. {minutes}|{until}, dou|dando|tem|tenho|temos|ganhou|recebi OCCUPATION,
      OCCUPATION .. é seu|sua|teu|nosso|meu, LINE|SECTION .. é nossa|nosso|minha|meu|teu .. {minutes}|{until},
      OCCUPATION ok|confirmado|aberto|valendo .. {minutes}|{until}, OCCUPATION AUTHORISED LINE
    hints: >-
      AUTHORISED LINE|SECTION .. {minutes}|{until}, {minutes}|{until} .. OCCUPATION, AUTHORISED .. {minutes}|{until},
      ^ OCCUPATION .. {from} {to}, ^ OCCUPATION .. {minutes}|{until}, seu|teu|meu|nosso OCCUPATION .. {minutes}|{until},
      fico|ficamos|fica com LINE|SECTION, em OCCUPATION .. {minutes}|{until}
    absorbs: authorise_departure, report_position, report_not_clear, grant_line, set_limits, announce_change
    denied: refuse_occupation
    bare: from, to, minutes
    say:
      - "BO concedido {line} {from} {to}"
      - "concedido o Bloqueio por Ocupação {line} {from} {to}"
      - "ocupação autorizada {line} {from} {to}"
  refuse_occupation:
    cues: OCCUPATION|EXTEND & DENIED
    absorbs: challenge, hold, grant_occupation
    despite: [future, condition]
    say: [BO negado, Ocupação não autorizada no momento]
    repeat: [BO negado]
  request_extension:
    cues: >-
      ASK|MAY_I|AUTHORISE_ME .. EXTEND, ASK|MAY_I|AUTHORISE_ME .. EXTEND .. OCCUPATION, ASK|AUTHORISE_ME mais {minutes}
    absorbs: grant_occupation
    despite: [future, question]
    bare: minutes
    say: [solicito prorrogação do BO, "preciso prorrogar o BO"]
  extend_occupation:
    cues: EXTENDED, EXTENDED & OCCUPATION, AUTHORISED & EXTEND
    absorbs: grant_occupation, authorise_departure
    denied: refuse_occupation
    bare: minutes
    say: [BO prorrogado, prorrogação concedida]
  end_occupation:
    cues: >-
      HAND_BACK & LINE|SECTION|OCCUPATION, END & OCCUPATION, devolvo|devolvendo|devolvemos|devolvida|devolvido,
      libero|liberando|liberamos LINE|SECTION|OCCUPATION, pode (dar) baixa|baixar|encerrar|fechar|tirar .. OCCUPATION,
      HAND_BACK & {line}
    absorbs: authorise_departure, grant_occupation, report_departure
    bare: from, to
    say: ["BO encerrado, devolvo a via {line} {from} {to}", "encerro o BO {line} {from} {to}, via devolvida"]
    repeat: ["BO encerrado {line} {from} {to}, via devolvida"]
  request_limits:
    cues: ASK|qual|quais|TELL|confirme .. LIMITS|limite .. OCCUPATION
    despite: [question]
    say: ["[{train} ]solicita os limites de circulação no BO", "[{train} ]pede os limites dentro do BO"]
  set_limits:
    hints: LIMITS .. {any_place}
    cues: LIMITS .. OCCUPATION, seus|meus LIMITS
    absorbs: authorise_departure, grant_occupation
    bare: from, to
    say: ["[{train}, ]limites de circulação no BO: {from} {to} {line}"]
  order_move:
    hints: MOVE .. {to}|{km}|{to_km}
    cues: ordem de movimento, avance|avança|avançando|venha|vem .. {to_km}
    bare: to
    takes: {to_km: km}
    denied: hold
    say: ["[{train}, ]ordem de movimento: desloque o trem {to}[ até o km {km}]"]
    repeat: ["[{train}, ]ordem de movimento: deslocando {to}[ até o km {km}]"]
  request_time_release:
    cues: ASK|MAY_I|AUTHORISE_ME .. TIME_RELEASE, quanto tempo .. tenho|temos|livre
    despite: [question]
    bare: from, to
    say: [solicito liberação por tempo, peço liberação por tempo]
  grant_time_release:
    cues: TIME_RELEASE, AUTHORISED & TIME_RELEASE, AUTHORISED por tempo
    absorbs: grant_occupation, authorise_departure
    denied: refuse_occupation
    bare: from, to, minutes
    say: [liberação por tempo concedida, concedo liberação por tempo]
  ask_clear:
    cues: confirme|confirma|TELL .. CREW .. CLEAR, afaste|afasta|retire|retira|tire|tira|recolha CREW
    despite: [question, condition]
    say: ["confirme pessoal e ferramentas fora da via", "confirme se a turma está afastada"]
  report_clear:
    cues: CREW .. CLEAR, ninguém .. LINE
    hints: ^ LINE .. FREE $
    alone: true
    asked: ask_clear
    denied: report_not_clear
    say: [pessoal e ferramentas fora da via, turma e material afastados]
  report_not_clear:
    cues: >-
      ainda .. CREW|gente .. LINE|SECTION, CREW ainda .. LINE|SECTION,
      CREW|gente já está|tá|entrou na|no LINE|SECTION|{line}, ainda tem|há|temos|resta|restam .. na LINE
    hints: CREW (está|tá) na LINE
    say: [ainda há pessoal na via, a turma ainda está na via]
