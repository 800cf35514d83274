title:
  pt-BR: "Rede aérea caída"
  en: "The overhead wire is down"
summary:
  pt-BR: "SOS, trens detidos e corte urgente de tensão, com local, linha e motivo."
  en: "An SOS, trains stopped, and an urgent power cut with place, line and reason."
level: 3
line: japeri
clauses: ["3.8.1.2", "2.8.1.2", "2.8.2.3", "3.8.1.1"]
draw:
  yards: [Z, A, B]
  trains: {T1: {}, T2: {}}
  km: {H: {between: [A, B], share: [0.3, 0.4]}}
cast:
  - {id: controller, role: controller}
  - {id: supervisor, role: supervisor}
  - {id: $T1, role: driver, at: $A, to: $B}
  - {id: $T2, role: driver, at: $Z, to: $B, starts: 20}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha dupla, com CTC. Venta forte. O $T1 e o $T2 seguem para $B pela linha $line. O corte de tensão é pedido ao Supervisor."
      en: "You control the double line, with CTC. The wind is strong. $T1 and $T2 run to $B on line $line. A power cut is asked of the Supervisor."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $B. Venta forte. Parta e siga pelos sinais, atento à via e à rede aérea."
      en: "You drive $T1, from $A to $B. The wind is strong. Leave and run on the signals, watching the track and the wire."
incidents:
  - {what: hazard, facts: {km: $H, line: $line, cause: wire}}
slips:
  - {kind: unsaid, by: $T1, on: sos, field: line, chance: 0.5}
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
  - text:
      pt-BR: "Tensão cortada"
      en: "The power cut"
    when: {event: power_off, line: $line}
    seats: [controller]
