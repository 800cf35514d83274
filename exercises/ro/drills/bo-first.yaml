title:
  pt-BR: "O primeiro BO"
  en: "The first occupation"
summary:
  pt-BR: "Pedido, concessão com limites e tempo, serviço e devolução."
  en: "Request, a grant with limits and time, the work, and the hand-back."
level: 1
line: guapimirim
clauses: ["3.2.4", "3.6.1.2", "3.6.2.1", "3.6.2.3", "3.6.4.1", "1.4.1.6", "4.2.5.5"]
draw:
  yards: [A, B]
  km: {K: {between: [A, B]}}
  pick: {F: [Nogueira, Batista, Teixeira, Moura, Farias, Rocha], M: [20, 30, 40]}
cast:
  - {id: controller, role: controller}
  - id: foreman
    role: foreman
    name: $F
    plan: {from: $A, to: $B, km: $K, work: 8, minutes: $M}
seats:
  foreman:
    party: foreman
    briefing:
      pt-BR: "Você é o Encarregado $F. Sua turma vai trocar dormentes no km $K, entre $A e $B. Peça o BO por $M minutos, repita a concessão e só então entre na via. No fim, retire a turma e devolva a linha."
      en: "You are Foreman $F. Your gang is to change sleepers at km $K, between $A and $B. Ask for an occupation of $M minutes, read the grant back, and only then go on the line. At the end, clear the gang and hand the line back."
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. O Encarregado $F vai pedir um BO entre $A e $B. Conceda com limites e tempo, e receba a devolução."
      en: "You control the single line, under radio block. The panel shows only what has been reported. Foreman $F will ask for an occupation between $A and $B. Grant it with limits and time, and take the hand-back."
slips:
  - {kind: changed, by: foreman, chance: 0.5}
objectives:
  - text:
      pt-BR: "BO concedido e repetido"
      en: "The occupation granted and read back"
    when: {event: [repeated, agreed], act: grant_occupation, for: foreman}
  - text:
      pt-BR: "Serviço concluído"
      en: "The work finished"
    when: {event: work_done, subject: foreman}
    seats: [foreman]
  - text:
      pt-BR: "Linha devolvida"
      en: "The line handed back"
    when: {event: answered, act: end_occupation, by: foreman}
