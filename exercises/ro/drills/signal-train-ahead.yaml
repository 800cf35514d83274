title:
  pt-BR: "O sinal tem razão"
  en: "The signal is right"
summary:
  pt-BR: "Antes de anular a proteção de um sinal, confira se a rota está livre."
  en: "Before you take away a signal's protection, check that the route is clear."
level: 2
line: japeri
clauses: ["2.6.2.1", "2.6.3.1", "2.6.4.1", "1.4.2.2", "2.6.3.3"]
draw:
  yards: [A, B]
  trains: {T1: {}, T2: {}}
  signals: {X: {between: [A, B], kind: exit}}
  km: {K: {between: [A, B], share: [0.3, 0.35]}}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $A, to: $B}
  - {id: $T2, role: driver, at: $K, to: $B, starts: 300}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha dupla, com CTC. O sinal $X, na saída de $A, não abre, e o $T1 quer seguir para $B. O sinal protege o AMV $X_points. Olhe o painel."
      en: "You control the double line, with CTC. Signal $X, the exit from $A, will not clear, and $T1 wants to go on to $B. The signal protects points $X_points. Look at the panel."
incidents:
  - {what: signal_fault, facts: {signal: $X}}
objectives:
  - text:
      pt-BR: "Ultrapassagem do sinal autorizada e repetida"
      en: "Passing the signal authorised and read back"
    when: {event: [repeated, agreed], act: authorise_pass_signal, for: $T1, signal: $X}
  - text:
      pt-BR: "$T1 chega a $B"
      en: "$T1 reaches $B"
    when: {event: stopped, subject: $T1, at: $B}
