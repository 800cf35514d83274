title:
  pt-BR: "A primeira autorização"
  en: "The first authority"
summary:
  pt-BR: "Um trem, uma seção: pedido, autorização, repetição e Aviso de Chegada."
  en: "One train, one section: request, authority, read-back and arrival notice."
level: 1
line: guapimirim
clauses: ["1.4.1.2", "1.4.1.3", "1.4.1.6", "3.2.3", "3.5.1.2", "3.5.2.4"]
draw:
  yards: [A, B]
  trains: {T: {}}
cast:
  - {id: controller, role: controller}
  - {id: $T, role: driver, at: $A, to: $B}
seats:
  driver:
    party: $T
    briefing:
      pt-BR: "Você conduz o $T, de $A até $B. Peça a partida ao Controlador, repita a autorização por inteiro e, depois da confirmação, leve o trem. Parado lá, dê o Aviso de Chegada."
      en: "You drive $T, from $A to $B. Ask the controller to depart, read the authority back in full and, once it is confirmed, drive there. When you have stopped, give the arrival notice."
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. O $T está em $A e vai pedir partida para $B. Autorize, confira a repetição, confirme, e receba o Aviso de Chegada."
      en: "You control the single line, under radio block. The panel shows only what has been reported. $T is at $A and will ask to depart for $B. Authorise it, check the read-back, confirm it, and take the arrival notice."
objectives:
  - text:
      pt-BR: "Partida do $T autorizada e repetida"
      en: "$T's departure authorised and read back"
    when: {event: [repeated, agreed], act: authorise_departure, for: $T}
  - text:
      pt-BR: "$T chega a $B, com Aviso de Chegada"
      en: "$T reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T, at: $B}
