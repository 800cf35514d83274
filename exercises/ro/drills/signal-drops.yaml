title:
  pt-BR: "O sinal fecha na cara"
  en: "The signal drops in your face"
summary:
  pt-BR: "Ultrapassou, mesmo sem culpa: pare, avise e aguarde."
  en: "Past it, even through no fault of yours: stop, report, and wait."
level: 2
line: japeri
clauses: ["2.6.3.4", "2.6.2.1", "2.6.2.3"]
draw:
  yards: [A, B]
  trains: {T1: {}}
  signals: {X: {between: [A, B], kind: automatic}}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $A, to: $B}
seats:
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $B. Parta e siga pelos sinais, que hoje andam instáveis."
      en: "You drive $T1, from $A to $B. Leave, and run on the signals, which are unsteady today."
incidents:
  - {what: signal_drops, facts: {signal: $X}}
objectives:
  - text:
      pt-BR: "O sinal é informado ao Controlador"
      en: "The signal reported to the controller"
    when: {event: answered, act: report_signal, by: $T1}
  - text:
      pt-BR: "$T1 chega a $B"
      en: "$T1 reaches $B"
    when: {event: stopped, subject: $T1, at: $B}
