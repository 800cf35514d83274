title:
  pt-BR: "Ao lado de uma linha em serviço"
  en: "Beside a live line"
summary:
  pt-BR: "A máquina invade a linha vizinha: nenhum trem passa sem a confirmação do Encarregado."
  en: "The machine fouls the next line: no train passes without the foreman's word."
level: 3
line: japeri
clauses: ["4.2.1.9", "3.6.2.4", "3.6.4.1", "3.6.1.2"]
draw:
  yards: [A, B]
  trains: {T: {runs: back}}
  km: {K: {between: [A, B]}}
  pick: {F: [Nogueira, Batista, Teixeira, Moura, Farias, Rocha]}
  signals: {X: {between: [A, B], kind: exit}, Y: {between: [B, A], kind: exit}}
cast:
  - {id: controller, role: controller}
  - {id: $T, role: driver, at: $B, to: $A, starts: 360}
  - id: foreman
    role: foreman
    name: $F
    plan: {from: $A, to: $B, line: $line, km: $K, work: 12, minutes: 45}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha dupla, com CTC. O Encarregado $F pede a linha $line entre $A e $B (sinal $X). O serviço invade a linha $other_line (sinal $Y), por onde o $T vai passar."
      en: "You control the double line, with CTC. Foreman $F asks for line $line between $A and $B (signal $X). The work fouls line $other_line (signal $Y), where $T will pass."
  foreman:
    party: foreman
    briefing:
      pt-BR: "Você é o Encarregado $F. Peça a linha $line entre $A e $B por 45 minutos; o serviço é no km $K e invade a linha $other_line. Só confirme a linha livre com todos fora, e volte depois que o trem passar."
      en: "You are Foreman $F. Ask for line $line between $A and $B for 45 minutes; the work is at km $K and fouls line $other_line. Confirm the line clear only with everybody off it, and go back once the train has passed."
incidents:
  - {what: works_foul, facts: {foreman: foreman}}
objectives:
  - text:
      pt-BR: "BO concedido e repetido"
      en: "The occupation granted and read back"
    when: {event: [repeated, agreed], act: grant_occupation, for: foreman}
  - text:
      pt-BR: "$T chega a $A"
      en: "$T reaches $A"
    when: {event: stopped, subject: $T, at: $A}
  - text:
      pt-BR: "Serviço concluído"
      en: "The work finished"
    when: {event: work_done, subject: foreman}
    seats: [foreman]
  - text:
      pt-BR: "Linha devolvida"
      en: "The line handed back"
    when: {event: answered, act: end_occupation, by: foreman}
