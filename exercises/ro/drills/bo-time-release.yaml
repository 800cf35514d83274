title:
  pt-BR: "Liberação por tempo"
  en: "Work under time release"
summary:
  pt-BR: "Serviço entre trens, protegido só por uma informação que vence."
  en: "Work between trains, protected only by information that runs out."
level: 3
line: guapimirim
clauses: ["4.2.3.2", "4.2.3.4", "4.2.3.7", "4.2.3.8", "4.2.3.9"]
draw:
  yards: [A, B]
  trains: {T: {}}
  km: {K: {between: [A, B]}}
  pick: {F: [Nogueira, Batista, Teixeira, Moura, Farias, Rocha]}
cast:
  - {id: controller, role: controller}
  - {id: $T, role: driver, at: $A, to: $B, starts: 420}
  - id: foreman
    role: foreman
    name: $F
    plan: {from: $A, to: $B, km: $K, work: 24, time_release: true}
seats:
  foreman:
    party: foreman
    briefing:
      pt-BR: "Você é o Encarregado $F. O serviço, no km $K entre $A e $B, é sob liberação por tempo. Peça a liberação, renove antes que vença, e saia da via quando o Controlador pedir. Depois do trem, peça outra."
      en: "You are Foreman $F. The work, at km $K between $A and $B, is under time release. Ask for the release, renew it before it runs out, and clear the line when the controller asks. After the train, ask for another."
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. O Encarregado $F trabalha entre $A e $B sob liberação por tempo. O $T vai passar por lá: antes, a turma tem de confirmar a linha livre."
      en: "You control the single line, under radio block. The panel shows only what has been reported. Foreman $F works between $A and $B under time release. $T will pass there: first the gang must confirm the line clear."
minutes: 120
objectives:
  - text:
      pt-BR: "Liberação dada e repetida"
      en: "The release given and read back"
    when: {event: [repeated, agreed], act: [grant_time_release, grant_occupation], for: foreman}
  - text:
      pt-BR: "$T chega a $B, com Aviso de Chegada"
      en: "$T reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T, at: $B}
    seats: [controller]
  - text:
      pt-BR: "Serviço concluído"
      en: "The work finished"
    when: {event: work_done, subject: foreman}
    seats: [foreman]
  - text:
      pt-BR: "Linha devolvida"
      en: "The line handed back"
    when: {event: answered, act: end_occupation, by: foreman}
