title:
  pt-BR: "Trem de serviço no BO"
  en: "A service train in the occupation"
summary:
  pt-BR: "O maquinista confirma os limites com o Controlador antes de obedecer ao Encarregado."
  en: "The driver confirms the limits with the controller before he obeys the foreman."
level: 3
line: guapimirim
clauses: ["3.6.3.1", "3.6.3.2", "4.2.5.4", "4.2.5.5", "1.6.8.1", "3.6.1.2"]
draw:
  yards: [A, B]
  trains: {W: {service: true}}
  km: {K: {between: [A, B], share: [0.25, 0.35]}}
  pick: {F: [Nogueira, Batista, Teixeira, Moura, Farias, Rocha]}
cast:
  - {id: controller, role: controller}
  - {id: $W, role: driver, at: $A, to: $B, plan: {serves: foreman}}
  - id: foreman
    role: foreman
    name: $F
    plan: {from: $A, to: $B, km: $K, work: 5, minutes: 50, train: $W}
seats:
  driver:
    party: $W
    briefing:
      pt-BR: "Você conduz o trem de serviço $W, em $A, à disposição do Encarregado $F. Antes de andar dentro do BO, confirme os limites com o Controlador. Recuando, o máximo é 30 km/h."
      en: "You drive service train $W, at $A, for Foreman $F. Before you move inside the occupation, confirm the limits with the controller. Setting back, the most is 30 km/h."
  foreman:
    party: foreman
    briefing:
      pt-BR: "Você é o Encarregado $F. Peça 50 minutos entre $A e $B. Mande o $W até o km $K, faça a descarga, mande-o de volta a $A e só então devolva a linha."
      en: "You are Foreman $F. Ask for 50 minutes between $A and $B. Send $W to km $K, unload, send it back to $A, and only then hand the line back."
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. O Encarregado $F vai trabalhar entre $A e $B com o trem de serviço $W, cujo maquinista vai pedir os limites."
      en: "You control the single line, under radio block. The panel shows only what has been reported. Foreman $F will work between $A and $B with service train $W, whose driver will ask for his limits."
slips:
  - {kind: changed, by: $W, on: set_limits, chance: 0.5}
objectives:
  - text:
      pt-BR: "Limites do $W confirmados"
      en: "$W's limits confirmed"
    when: {event: [repeated, agreed], act: set_limits, for: $W}
    seats: [controller, driver]
  - text:
      pt-BR: "Serviço concluído"
      en: "The work finished"
    when: {event: work_done, subject: foreman}
    seats: [foreman]
  - text:
      pt-BR: "$W de volta a $A"
      en: "$W back at $A"
    when: {event: stopped, subject: $W, at: $A}
    seats: [driver, foreman]
    after: {event: work_done}
  - text:
      pt-BR: "Linha devolvida"
      en: "The line handed back"
    when: {event: answered, act: end_occupation, by: foreman}
    seats: [controller, foreman]
