title:
  pt-BR: "Um turno cheio"
  en: "A busy shift"
summary:
  pt-BR: "Três trens, um BO, uma restrição e uma avaria, tudo no mesmo canal."
  en: "Three trains, an occupation, a restriction and a breakdown, all on one channel."
level: 3
line: guapimirim
clauses: ["1.4.1.2", "1.4.1.3", "1.4.1.6", "3.2.3", "3.5.1.2", "3.5.2.4", "3.1.9", "3.6.1.2", "3.6.2.1", "3.6.4.2", "2.2.7.1", "3.8.3.4"]
draw:
  yards: [Z, A, B, C]
  trains: {T1: {}, T2: {runs: back}, T3: {like: T1}}
  km: {K: {between: [B, C]}, K1: {between: [A, B], share: [0.4, 0.45]}, K2: {between: [A, B], share: [0.55, 0.6]}}
  pick: {F: [Nogueira, Batista, Teixeira, Moura, Farias, Rocha], V: [20, 25, 30]}
cast:
  - {id: controller, role: controller}
  - {id: $T1, role: driver, at: $Z, to: $C}
  - {id: $T2, role: driver, at: $C, to: $Z, starts: 70}
  - {id: $T3, role: driver, at: $Z, to: $B, starts: 400}
  - id: foreman
    role: foreman
    name: $F
    starts: 200
    plan: {from: $B, to: $C, km: $K, work: 10, minutes: 30}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha singela, sob Bloqueio por Rádio. O painel mostra só o que foi informado. O $T1 vai de $Z a $C, o $T2 de $C a $Z e o $T3 de $Z a $B. O Encarregado $F quer o trecho entre $B e $C."
      en: "You control the single line, under radio block. The panel shows only what has been reported. $T1 runs from $Z to $C, $T2 from $C to $Z, and $T3 from $Z to $B. Foreman $F wants the stretch between $B and $C."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $Z até $C. O canal está cheio, e há um prefixo parecido com o seu."
      en: "You drive $T1, from $Z to $C. The channel is busy, and one prefix is much like yours."
minutes: 180
incidents:
  - {what: restriction, facts: {km: $K1, to_km: $K2, speed: $V}, after: 120}
  - {what: breakdown, facts: {train: $T3}, when: {event: left_yard, subject: $T3}, after: 60}
  - {what: repaired, facts: {train: $T3}, when: {event: protected, subject: $T3}, after: 100}
slips:
  - {kind: changed, by: $T2, chance: 0.7}
  - {kind: bare, by: $T3, chance: 0.5}
  - {kind: changed, by: foreman, chance: 0.5}
objectives:
  - text:
      pt-BR: "Restrição informada ao $T1 e repetida"
      en: "The restriction given to $T1 and read back"
    when: {event: [repeated, agreed], act: restrict_speed, for: $T1}
  - text:
      pt-BR: "$T1 chega a $C, com Aviso de Chegada"
      en: "$T1 reaches $C, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T1, at: $C}
  - text:
      pt-BR: "$T2 chega a $Z, com Aviso de Chegada"
      en: "$T2 reaches $Z, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T2, at: $Z}
    seats: [controller]
  - text:
      pt-BR: "$T3 chega a $B, com Aviso de Chegada"
      en: "$T3 reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T3, at: $B}
    seats: [controller]
  - text:
      pt-BR: "Linha devolvida"
      en: "The line handed back"
    when: {event: answered, act: end_occupation, by: foreman}
    seats: [controller]
