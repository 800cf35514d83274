title:
  pt-BR: "Retrocesso"
  en: "Setting back"
summary:
  pt-BR: "A via está obstruída. Recuar depende do Controlador, que depende do Supervisor."
  en: "The line is obstructed. Reversing needs the controller, who needs the Supervisor."
level: 3
line: guapimirim
clauses: ["3.7.2.1", "2.8.2.1", "1.6.8.1", "3.8.1.1"]
draw:
  yards: [A, B]
  trains: {T1: {}}
  km: {H: {between: [A, B], share: [0.35, 0.45]}}
cast:
  - {id: controller, role: controller}
  - {id: supervisor, role: supervisor}
  - {id: $T1, role: driver, at: $A, to: $B, plan: {returns: true}}
seats:
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $B. Choveu a noite toda. Se não der para passar, avise, proteja o trem e peça para voltar a $A."
      en: "You drive $T1, from $A to $B. It has rained all night. If you cannot get through, report it, protect the train, and ask to return to $A."
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. Choveu a noite toda. O $T1 vai de $A a $B. O Supervisor está no canal."
      en: "You control the single line, under radio block. The panel shows only what has been reported. It has rained all night. $T1 runs from $A to $B. The Supervisor is on the channel."
incidents:
  - {what: hazard, facts: {km: $H, line: 1, cause: obstruction}}
objectives:
  - text:
      pt-BR: "SOS do $T1 atendido"
      en: "$T1's SOS answered"
    when: {event: answered, act: [sos, report_hazard], by: $T1}
  - text:
      pt-BR: "Retrocesso autorizado e repetido"
      en: "Reversing authorised and read back"
    when: {event: [repeated, agreed], act: authorise_reverse, for: $T1}
  - text:
      pt-BR: "$T1 chega a $A, com Aviso de Chegada"
      en: "$T1 reaches $A, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T1, at: $A}
