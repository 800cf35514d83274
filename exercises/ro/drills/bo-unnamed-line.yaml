title:
  pt-BR: "Qual das linhas?"
  en: "Which line?"
summary:
  pt-BR: "Um bloqueio descrito sem dizer a linha, e um trem passando ao lado."
  en: "A blockage described without naming the line, and a train passing beside it."
level: 2
line: japeri
clauses: ["3.2.4", "3.6.1.2", "3.6.2.1", "3.6.2.3", "3.6.4.1", "1.4.1.6", "3.6.2.4", "1.4.1.2"]
draw:
  yards: [A, B]
  trains: {T: {runs: back}}
  km: {K: {between: [A, B]}}
  pick: {F: [Nogueira, Batista, Teixeira, Moura, Farias, Rocha]}
cast:
  - {id: controller, role: controller}
  - {id: $T, role: driver, at: $B, to: $A, starts: 200}
  - id: foreman
    role: foreman
    name: $F
    plan: {from: $A, to: $B, line: $line, km: $K, work: 6, minutes: 20}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha dupla, com CTC. O Encarregado $F vai pedir um BO entre $A e $B, e o $T vai passar de $B para $A. Não suponha nada que não foi dito."
      en: "You control the double line, with CTC. Foreman $F will ask for an occupation between $A and $B, and $T will pass from $B to $A. Assume nothing that was not said."
slips:
  - {kind: unsaid, by: foreman, on: request_occupation, field: line}
  - {kind: dropped, by: foreman, field: line, chance: 0.6}
objectives:
  - text:
      pt-BR: "BO concedido e repetido"
      en: "The occupation granted and read back"
    when: {event: [repeated, agreed], act: grant_occupation, for: foreman}
  - text:
      pt-BR: "Linha devolvida"
      en: "The line handed back"
    when: {event: answered, act: end_occupation, by: foreman}
  - text:
      pt-BR: "$T chega a $A"
      en: "$T reaches $A"
    when: {event: stopped, subject: $T, at: $A}
