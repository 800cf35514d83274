title:
  pt-BR: "A tração voltou"
  en: "Traction is back"
summary:
  pt-BR: "Depois de pedir socorro, só se anda com autorização expressa."
  en: "After asking for rescue, a train moves only on express authority."
level: 2
line: guapimirim
clauses: ["3.8.2.1", "3.8.3.1", "3.8.3.3", "3.8.3.4", "2.6.2.3"]
draw:
  yards: [A, B]
  trains: {T1: {}}
  pick: {N: [60, 80, 100]}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $A, to: $B}
seats:
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $B. A tração anda falhando, e às vezes volta sozinha."
      en: "You drive $T1, from $A to $B. Traction has been failing, and sometimes comes back by itself."
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. O $T1 vai de $A a $B, com a tração falhando. Não há locomotiva de socorro por perto."
      en: "You control the single line, under radio block. The panel shows only what has been reported. $T1 runs from $A to $B, with failing traction. No rescue locomotive is near."
incidents:
  - {what: breakdown, facts: {train: $T1}, when: {event: left_yard, subject: $T1}, after: $N}
  - {what: repaired, facts: {train: $T1}, when: {event: protected, subject: $T1}, after: 120}
objectives:
  - text:
      pt-BR: "Pedido de socorro atendido"
      en: "The rescue request answered"
    when: {event: answered, act: request_rescue, by: $T1}
  - text:
      pt-BR: "$T1 protegido"
      en: "$T1 protected"
    when: {event: protected, subject: $T1}
    seats: [driver]
  - text:
      pt-BR: "$T1 chega a $B, com Aviso de Chegada"
      en: "$T1 reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T1, at: $B}
