title:
  pt-BR: "Sinal apagado ou ausente"
  en: "A dark or missing signal"
summary:
  pt-BR: "Sinal que não mostra nada manda parar."
  en: "A signal that shows nothing means stop."
level: 1
line: japeri
clauses: ["2.6.2.1", "2.6.3.1", "2.6.4.1", "1.4.2.2", "2.6.5.1"]
draw:
  yards: [A, B]
  trains: {T1: {}}
  signals: {X: {between: [A, B], kind: automatic}}
  pick: {STATE: [dark, missing]}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $A, to: $B}
seats:
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $B. Parta e siga pelos sinais. Diante de um que não autorize, pare e chame o Controlador."
      en: "You drive $T1, from $A to $B. Leave, and run on the signals. At one that does not let you pass, stop and call the controller."
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha dupla, com CTC. O $T1 vai de $A a $B pela linha $line, e o sinal $X falhou. Antes de autorizar a ultrapassagem, confira a rota e dê a velocidade."
      en: "You control the double line, with CTC. $T1 runs from $A to $B on line $line, and signal $X has failed. Before you authorise passing it, check the route, and give a speed."
incidents:
  - {what: signal_fault, facts: {signal: $X, state: $STATE}}
slips:
  - {kind: changed, by: $T1, chance: 0.5}
objectives:
  - text:
      pt-BR: "Ultrapassagem do sinal autorizada e repetida"
      en: "Passing the signal authorised and read back"
    when: {event: [repeated, agreed], act: authorise_pass_signal, for: $T1, signal: $X}
  - text:
      pt-BR: "$T1 chega a $B"
      en: "$T1 reaches $B"
    when: {event: stopped, subject: $T1, at: $B}
