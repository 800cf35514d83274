title:
  pt-BR: "O BO passa da hora"
  en: "The occupation overruns"
summary:
  pt-BR: "O relógio não encerra um BO: só a devolução."
  en: "The clock does not end an occupation: only the hand-back does."
level: 2
line: guapimirim
clauses: ["3.6.4.1", "3.6.4.2", "4.2.2.1", "3.5.1.2", "3.6.1.2"]
draw:
  yards: [A, B]
  trains: {T: {}}
  km: {K: {between: [A, B]}}
  pick: {F: [Nogueira, Batista, Teixeira, Moura, Farias, Rocha]}
cast:
  - {id: controller, role: controller}
  - {id: $T, role: driver, at: $A, to: $B, starts: 1320}
  - id: foreman
    role: foreman
    name: $F
    plan: {from: $A, to: $B, km: $K, work: 8, minutes: 15}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. O Encarregado $F pede 15 minutos entre $A e $B. Logo depois, o $T precisa do mesmo trecho."
      en: "You control the single line, under radio block. The panel shows only what has been reported. Foreman $F asks for 15 minutes between $A and $B. Soon after, $T needs the same stretch."
  foreman:
    party: foreman
    briefing:
      pt-BR: "Você é o Encarregado $F. O serviço é no km $K, entre $A e $B; peça 15 minutos. Se for passar da hora, o Controlador tem de saber antes."
      en: "You are Foreman $F. The work is at km $K, between $A and $B; ask for 15 minutes. If it is going to overrun, the controller must know beforehand."
incidents:
  - {what: work_late, facts: {foreman: foreman, minutes: 20}, when: {event: gang_on_line}, after: 240}
slips:
  - {kind: overstay, by: foreman}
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
  - text:
      pt-BR: "$T chega a $B, com Aviso de Chegada"
      en: "$T reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T, at: $B}
    seats: [controller]
