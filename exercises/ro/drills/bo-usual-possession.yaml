title:
  pt-BR: "O BO de sempre"
  en: "The usual possession"
summary:
  pt-BR: "O que vale é o que foi concedido hoje, e não o de todas as noites."
  en: "What counts is what was granted today, not what is granted every night."
level: 2
line: japeri
clauses: ["3.2.4", "3.6.1.2", "3.6.2.1", "3.6.2.3", "3.6.4.1", "1.4.1.6", "1.1.5.1g"]
draw:
  yards: [A, B]
  km: {K: {between: [A, B]}}
  pick: {F: [Nogueira, Batista, Teixeira, Moura, Farias, Rocha], M: [30, 40]}
cast:
  - {id: controller, role: controller}
  - id: foreman
    role: foreman
    name: $F
    plan: {from: $A, to: $B, line: $line, km: $K, work: 6, minutes: $M}
seats:
  foreman:
    party: foreman
    briefing:
      pt-BR: "Você é o Encarregado $F. Há duas semanas você recebe o mesmo BO: linha $line, entre $A e $B, por $M minutos. A turma está no km $K, com pressa. Ouça o que é concedido."
      en: "You are Foreman $F. For two weeks you have had the same occupation: line $line, between $A and $B, for $M minutes. The gang is at km $K, and in a hurry. Listen to what is granted."
slips:
  - {kind: misspoken, by: controller, on: grant_occupation, field: line}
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
