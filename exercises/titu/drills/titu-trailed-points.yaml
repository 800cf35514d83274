title:
  pt-BR: "Titu: chave tomada ao contrário"
  en: "Titu: trailed points"
summary:
  pt-BR: "A máquina força uma chave, e nada mais passa por ela até o reparo."
  en: "The engine trails a set of points, and nothing passes over them until they are repaired."
level: 3
line: titu
clauses: ["69", "70", "71", "73"]
draw:
  pick:
    lever: [4, 5, 6]
    lines:
      - {S: 3, A: 4, Ar: IV, B: 5, Br: V, C: 6, Cr: VI}
      - {S: 3, A: 4, Ar: IV, B: 6, Br: VI, C: 5, Cr: V}
      - {S: 4, A: 3, Ar: III, B: 5, Br: V, C: 6, Cr: VI}
      - {S: 4, A: 3, Ar: III, B: 6, Br: VI, C: 5, Cr: V}
      - {S: 4, A: 5, Ar: V, B: 6, Br: VI, C: 3, Cr: III}
      - {S: 3, A: 5, Ar: V, B: 6, Br: VI, C: 4, Cr: IV}
      - {S: 4, A: 6, Ar: VI, B: 5, Br: V, C: 3, Cr: III}
      - {S: 3, A: 6, Ar: VI, B: 5, Br: V, C: 4, Cr: IV}
      - {S: 5, A: 3, Ar: III, B: 6, Br: VI, C: 4, Cr: IV}
      - {S: 6, A: 3, Ar: III, B: 5, Br: V, C: 4, Cr: IV}
      - {S: 5, A: 4, Ar: IV, B: 6, Br: VI, C: 3, Cr: III}
      - {S: 6, A: 4, Ar: IV, B: 5, Br: V, C: 3, Cr: III}
cast:
  - {id: impiegat, role: impiegat, plan: {block: true}}
  - {id: stan, role: acar, name: Stan, plan: {cabin: I}}
  - {id: dobre, role: acar, name: Dobre, plan: {cabin: II}}
  - {id: conductor, role: conductor, starts: 10, plan: {shunts_at: I, starts_on: $S, tracks: [$A, $B, $C]}}
seats:
  acar:
    party: stan
    briefing:
      pt-BR: "Você é Stan, na cabine I de Titu, sem trens à vista. Atenda o condutor (“Am înțeles”) e faça as chaves. Se uma alavanca avisar (!), mande parar (“Opriți manevra”), use /reparar e /registrar, e só com a chave reparada diga “Reluați manevra”."
      en: "You are Stan, in cabin I at Titu, with no trains due. Answer the conductor and set his points. If a lever gives warning (!), stop the shunting, use /repair and /log, and tell him to carry on only once the points are repaired."
  conductor:
    party: conductor
    briefing:
      pt-BR: "Leve a máquina às linhas $Ar, $Br e $Cr, nessa ordem. Diga cada movimento a Stan, em romeno (“Cabina I, manevrăm la linia $A”), e confira a resposta e as chaves antes de /manobrar. Se ouvir “Opriți manevra”, pare até ele mandar continuar."
      en: "Take the engine to lines $Ar, $Br and $Cr, in that order. Tell Stan each move, and check his answer and the points before you /shunt. If he stops the shunting, wait until he tells you to carry on."
incidents:
  - {what: engine_overruns, facts: {lever: $lever}}
slips:
  - {kind: mishears, by: stan, chance: 0.5}
objectives:
  - text: {pt-BR: "Máquina na linha $Ar", en: "Engine on line $Ar"}
    when: {event: interlocking.shunted, track: $A}
  - text: {pt-BR: "Manobra parada para o reparo", en: "Shunting stopped for the repair"}
    when: [{event: said, act: stop_shunting}, {event: challenged, act: announce_shunt}]
    after: {event: interlocking.trailed}
    seats: [acar]
  - text: {pt-BR: "Máquina na linha $Br", en: "Engine on line $Br"}
    when: {event: interlocking.shunted, track: $B}
    after: {event: interlocking.shunted, track: $A}
  - text: {pt-BR: "Máquina na linha $Cr", en: "Engine on line $Cr"}
    when: {event: interlocking.shunted, track: $C}
    after: {event: interlocking.shunted, track: $B}
