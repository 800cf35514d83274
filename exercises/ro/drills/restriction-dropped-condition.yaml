title:
  pt-BR: "A condição que some na repetição"
  en: "The condition that goes missing"
summary:
  pt-BR: "Dois trens a caminho de uma restrição, e uma repetição que parece completa."
  en: "Two trains bound for a restriction, and a read-back that sounds whole."
level: 2
line: japeri
clauses: ["2.2.7.1", "2.6.8.3", "2.6.8.4", "1.4.1.2", "1.5.9.2"]
draw:
  yards: [Z, A, B]
  trains: {T1: {}, T2: {}}
  km: {K1: {between: [A, B], share: [0.4, 0.45]}, K2: {between: [A, B], share: [0.55, 0.6]}}
  pick: {V: [15, 20, 25, 30]}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $Z, to: $B}
  - {id: $T2, role: driver, at: $Z, to: $B, starts: 240}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha dupla, com CTC. O $T1 e o $T2 seguem de $Z para $B pela linha $line, por sinais. Qualquer restrição nova tem de chegar aos dois, e voltar inteira."
      en: "You control the double line, with CTC. $T1 and $T2 run from $Z to $B on line $line, on signals. Any new restriction must reach both, and come back whole."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $Z até $B. A linha tem bloqueio automático: parta e siga pelos sinais. Um aviso pode chegar com o trem andando."
      en: "You drive $T1, from $Z to $B. The line has automatic block: leave, and run on the signals. A notice may reach you on the move."
incidents:
  - {what: restriction, facts: {km: $K1, to_km: $K2, speed: $V, line: $line}, when: {event: left_yard, subject: $T1}, after: 30}
slips:
  - {kind: dropped, by: driver, on: restrict_speed, field: speed}
objectives:
  - text:
      pt-BR: "Restrição informada ao $T1 e repetida"
      en: "The restriction given to $T1 and read back"
    when: {event: [repeated, agreed], act: restrict_speed, for: $T1}
  - text:
      pt-BR: "Restrição informada ao $T2 e repetida"
      en: "The restriction given to $T2 and read back"
    when: {event: [repeated, agreed], act: restrict_speed, for: $T2}
    seats: [controller]
  - text:
      pt-BR: "Velocidade reduzida antes da restrição"
      en: "Speed brought down before the restriction"
    when: {event: entered_restriction, subject: $T1, slowed: true}
    seats: [driver]
  - text:
      pt-BR: "$T1 chega a $B"
      en: "$T1 reaches $B"
    when: {event: stopped, subject: $T1, at: $B}
