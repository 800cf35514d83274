title:
  pt-BR: "BO em linha com sinais"
  en: "An occupation under signals"
summary:
  pt-BR: "Os sinais de acesso ficam em parada do começo ao fim."
  en: "The access signals stay at stop from start to finish."
level: 2
line: japeri
clauses: ["3.2.4", "3.6.1.2", "3.6.2.1", "3.6.2.3", "3.6.4.1", "1.4.1.6", "3.6.2.4", "3.6.3.1"]
draw:
  yards: [A, B]
  trains: {T: {}}
  km: {K: {between: [A, B]}}
  pick: {F: [Nogueira, Batista, Teixeira, Moura, Farias, Rocha], M: [20, 30]}
  signals: {X: {between: [A, B], kind: exit}}
cast:
  - {id: controller, role: controller}
  - {id: $T, role: driver, at: $A, to: $B, starts: 420}
  - id: foreman
    role: foreman
    name: $F
    plan: {from: $A, to: $B, line: $line, km: $K, work: 8, minutes: $M}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha dupla, com CTC. O Encarregado $F vai pedir a linha $line entre $A e $B; o sinal $X dá acesso a ela. Mais tarde o $T sai de $A pela mesma linha."
      en: "You control the double line, with CTC. Foreman $F will ask for line $line between $A and $B; signal $X leads into it. Later $T leaves $A on the same line."
  foreman:
    party: foreman
    briefing:
      pt-BR: "Você é o Encarregado $F. O serviço é no km $K da linha $line, entre $A e $B; peça $M minutos. Há duas linhas: diga sempre qual."
      en: "You are Foreman $F. The work is at km $K on line $line, between $A and $B; ask for $M minutes. There are two lines: always say which."
slips:
  - {kind: changed, by: foreman, field: line, chance: 0.6}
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
      pt-BR: "$T chega a $B"
      en: "$T reaches $B"
    when: {event: stopped, subject: $T, at: $B}
    seats: [controller]
