title: {pt-BR: "Escoteira parada na linha", en: "A light engine stops on the line"}
summary:
  pt-BR: "O foguista corre para trás, e só um apito o chama de volta."
  en: "The fireman runs back, and only one whistle calls him in."
level: 2
line: serra-gaucha
clauses: ["4", "24", "26", "30", "35", "43"]
draw:
  yards: [A, B]
  trains: {L1: {service: true}, T1: {}}
  km: {K: {between: [A, B], share: [0.4, 0.6]}}
  pick:
    hour:
      - {LIGHT: day, START: "09:20", HOUR: {pt-BR: É dia., en: It is day.}}
      - {LIGHT: night, START: "21:40", HOUR: {pt-BR: É noite., en: It is night.}}
    HEAD: [rescue, rescue, special_opposing, optional_opposing]
    FOLLOWS: [150, 240, 400]
start: $START
minutes: 75
cast:
  - {id: $L1, role: driver, at: $A, to: $B}
  - {id: fireman, role: fireman, at: $A, plan: {train: $L1}}
  - {id: $T1, role: driver, at: $A, to: $B}
  - {id: pointsman, role: pointsman, at: $B, plan: {from: $A}}
apparatus:
  signing: {light: $LIGHT, use: line}
  lineside.footplate: {failures: [{train: $L1, km: $K}]}
  lineside.entry: {}
  lineside.flagman: {}
  lineside.headcodes: {}
seats:
  fireman:
    party: fireman
    briefing:
      pt-BR: "$HOUR Você é o foguista da $L1, que vai escoteira de $A a $B. Se ela parar na linha, a proteção é sua: escolha o sinal (/gesto), vá aonde ele deve ficar (/correr) e só use /voltar quando for chamado."
      en: "$HOUR You are the fireman of $L1, which runs light from $A to $B. If it stops on the line, protecting it is your job: choose the signal (/gesture), go where it belongs (/run), and /return only when you are called."
  driver:
    party: $L1
    briefing:
      pt-BR: "$HOUR Você leva a $L1, escoteira, de $A a $B, a 40 km/h. Não há chefe de trem: /frente e /cauda são suas, e você parte ao sino do agente. A máquina vem falhando. Com o foguista e a Via Permanente, só se fala pelo /apito."
      en: "$HOUR You take $L1, a light engine, from $A to $B, at 40 km/h. There is no guard: /head and /tail are yours, and you start on the agent's bell. The engine has been ailing. You can reach the fireman and the track gang only with the /horn."
incidents:
  - {what: notice, facts: {train: $L1, head: $HEAD}, after: 3}
  - {what: bell, facts: {train: $L1}, after: 45}
  - {what: bell, facts: {train: $T1}, when: {event: lineside.failed}, after: $FOLLOWS}
  - {what: repaired, facts: {train: $L1}, when: {event: stopped, subject: $T1}, after: 120}
slips:
  - {kind: ready_whistle, by: $L1, chance: 0.6}
  - {kind: brakes_whistle, by: $L1, chance: 0.4}
objectives:
  - text: {pt-BR: "Socorro pedido", en: "Help called"}
    when: {event: codes.horn, subject: $L1, meaning: help}
    after: {event: lineside.failed}
    seats: [driver]
  - text: {pt-BR: "Foguista de volta à máquina", en: "The fireman back on the engine"}
    when: {event: lineside.aboard}
    after: {event: lineside.repaired}
  - text: {pt-BR: "$L1 chega a $B", en: "$L1 reaches $B"}
    when: {event: stopped, subject: $L1, at: $B}
