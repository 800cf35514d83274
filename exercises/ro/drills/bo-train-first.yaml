title:
  pt-BR: "Primeiro o trem, depois a turma"
  en: "The train first, then the gang"
summary:
  pt-BR: "Não se concede um BO com trem na seção, nem se entra na via antes da concessão."
  en: "No occupation with a train in the section, and no going on the line before the grant."
level: 1
line: guapimirim
clauses: ["3.2.4", "3.6.1.2", "3.6.2.1", "3.6.2.3", "3.6.4.1", "1.4.1.6", "3.1.9"]
draw:
  yards: [A, B]
  trains: {T: {}}
  km: {K: {between: [A, B]}}
  pick: {F: [Nogueira, Batista, Teixeira, Moura, Farias, Rocha], M: [20, 30]}
cast:
  - {id: controller, role: controller}
  - {id: $T, role: driver, at: $A, to: $B}
  - id: foreman
    role: foreman
    name: $F
    starts: 100
    plan: {from: $A, to: $B, km: $K, work: 6, minutes: $M}
seats:
  foreman:
    party: foreman
    briefing:
      pt-BR: "Você é o Encarregado $F. O serviço é no km $K, entre $A e $B; peça $M minutos. Todo dia o BO sai a esta hora, mas hoje há um trem atrasado."
      en: "You are Foreman $F. The work is at km $K, between $A and $B; ask for $M minutes. The occupation starts at this hour every day, but today a train is late."
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. O $T, atrasado, vai de $A a $B. O Encarregado $F quer o mesmo trecho."
      en: "You control the single line, under radio block. The panel shows only what has been reported. $T, running late, goes from $A to $B. Foreman $F wants the same stretch."
slips:
  - {kind: bare, by: foreman, chance: 0.5}
objectives:
  - text:
      pt-BR: "$T chega a $B, com Aviso de Chegada"
      en: "$T reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T, at: $B}
    seats: [controller]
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
