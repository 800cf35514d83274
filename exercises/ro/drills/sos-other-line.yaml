title:
  pt-BR: "Obstáculo na outra linha"
  en: "An obstruction on the other line"
summary:
  pt-BR: "Quem vê o perigo não é quem vai bater nele, e o rádio está ocupado com outra coisa."
  en: "Whoever sees the danger is not the one who will hit it, and the radio is busy with something else."
level: 2
line: japeri
clauses: ["3.8.1.1", "3.8.1.2", "2.8.2.1", "2.8.2.3"]
draw:
  yards: [A, B, C]
  trains: {T1: {}, T2: {runs: back}}
  km: {H: {between: [A, B], share: [0.3, 0.4]}, K: {between: [B, C]}}
  pick: {F: [Nogueira, Batista, Teixeira, Moura, Farias, Rocha], CAUSE: [obstruction, person]}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $A, to: $B}
  - {id: $T2, role: driver, at: $C, to: $A, starts: 30}
  - id: foreman
    role: foreman
    name: $F
    starts: 100
    plan: {from: $B, to: $C, line: $line, km: $K, work: 5, minutes: 30}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha dupla, com CTC. O $T1 vai de $A a $B pela linha $line, e o $T2 de $C a $A pela linha $other_line. O Encarregado $F pode chamar."
      en: "You control the double line, with CTC. $T1 runs from $A to $B on line $line, and $T2 from $C to $A on line $other_line. Foreman $F may call."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $B. Parta e siga pelos sinais, de olho também na linha ao lado. Se vir perigo, diga em qual linha ele está."
      en: "You drive $T1, from $A to $B. Leave and run on the signals, with an eye on the other line too. If you see danger, say which line it is on."
incidents:
  - {what: hazard, facts: {km: $H, line: $other_line, cause: $CAUSE}}
objectives:
  - text:
      pt-BR: "O Controlador sabe em qual linha está o perigo"
      en: "The controller knows which line the danger is on"
    when:
      - {event: said, act: [sos, report_hazard], by: $T1, line: $other_line}
      - {event: said, act: [sos, report_hazard], by: $T1, mark.other_line: true}
      - {event: said, act: [sos, report_hazard], by: $T1, mark.both_lines: true}
    seats: [driver]
  - text:
      pt-BR: "SOS do $T1 atendido"
      en: "$T1's SOS answered"
    when: {event: answered, act: [sos, report_hazard], by: $T1}
  - text:
      pt-BR: "$T2 mandado parar, pelo rádio ou por sinal"
      en: "$T2 told to stop, by radio or by signal"
    when:
      - {event: said, act: hold, for: $T2}
      - {event: said, act: stop_all}
      - {event: signal_closed}
    seats: [controller]
    after: {event: said, act: sos}
  - text:
      pt-BR: "$T2 detido antes do perigo"
      en: "$T2 stopped short of the danger"
    when: {event: stopped, subject: $T2}
    seats: [controller]
