title:
  pt-BR: "Uma autorização, dois sinais"
  en: "One authority, two signals"
summary:
  pt-BR: "A autorização vale para o sinal que ela nomeia, e não para o seguinte."
  en: "An authority is for the signal that it names, and not for the next."
level: 2
line: japeri
clauses: ["2.6.2.1", "2.6.3.1", "2.6.4.1", "1.4.2.2", "2.6.3.3"]
draw:
  yards: [A, B]
  trains: {T1: {}}
  signals: {X: {between: [A, B], kind: automatic}, Y: {between: [A, B], kind: home}}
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
      pt-BR: "Você controla a linha dupla, com CTC. O $T1 vai de $A a $B pela linha $line. Os sinais $X e $Y não abrem, e o $Y protege o AMV $Y_points."
      en: "You control the double line, with CTC. $T1 runs from $A to $B on line $line. Signals $X and $Y will not clear, and $Y protects points $Y_points."
incidents:
  - {what: signal_fault, facts: {signal: $X}}
  - {what: signal_fault, facts: {signal: $Y}}
slips:
  - {kind: dropped, by: $T1, field: speed, chance: 0.6}
objectives:
  - text:
      pt-BR: "Ultrapassagem do sinal autorizada e repetida"
      en: "Passing the signal authorised and read back"
    when: {event: [repeated, agreed], act: authorise_pass_signal, for: $T1, signal: $X}
  - text:
      pt-BR: "O segundo sinal tem a sua própria autorização"
      en: "The second signal has an authority of its own"
    when: {event: [repeated, agreed], act: authorise_pass_signal, for: $T1, signal: $Y}
  - text:
      pt-BR: "$T1 chega a $B"
      en: "$T1 reaches $B"
    when: {event: stopped, subject: $T1, at: $B}
