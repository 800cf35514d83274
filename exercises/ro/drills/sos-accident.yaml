title:
  pt-BR: "SOS"
  en: "SOS"
summary:
  pt-BR: "A única fórmula que o regulamento prescreve, e a prioridade que ela tem."
  en: "The one formula that the rulebook prescribes, and the priority that it has."
level: 1
line: japeri
clauses: ["3.8.1.1", "3.8.1.2", "2.8.2.3", "3.8.3.1"]
draw:
  yards: [Z, A, B]
  trains: {T1: {}, T2: {}}
  pick: {CAUSE: [collision, derailment], N: [70, 90, 110]}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $A, to: $B}
  - {id: $T2, role: driver, at: $Z, to: $B, starts: 20}
seats:
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $B. Parta e siga pelos sinais. Em caso de acidente: “SOS, SOS, SOS, trem prefixo … na linha … em …”."
      en: "You drive $T1, from $A to $B. Leave, and run on the signals. In an accident: “SOS, SOS, SOS, train … on line … at …”."
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha dupla, com CTC. O $T1 e o $T2 seguem para $B pela linha $line. Um SOS passa na frente de tudo; depois, detenha quem corre perigo."
      en: "You control the double line, with CTC. $T1 and $T2 run to $B on line $line. An SOS comes before everything; then stop whoever is at risk."
incidents:
  - {what: accident, facts: {train: $T1, cause: $CAUSE}, when: {event: left_yard, subject: $T1}, after: $N}
objectives:
  - text:
      pt-BR: "SOS do $T1 atendido"
      en: "$T1's SOS answered"
    when: {event: answered, act: [sos, report_hazard], by: $T1}
  - text:
      pt-BR: "$T1 protegido"
      en: "$T1 protected"
    when: {event: protected, subject: $T1}
    seats: [driver]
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
