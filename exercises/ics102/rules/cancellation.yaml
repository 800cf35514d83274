# Severities and wording are this project's own. A railway can override them in its own folder.
not_cancelled:
  clauses: ["8.2", "8.2.1", "8.2.2"]
  severity: critical
  competence: timeliness
  text:
    pt-BR: "Havia perigo à vista, e a partida do {train} não foi anulada a tempo."
    en: "Danger was in sight, and the departure of {train} was not cancelled in time."
  risk:
    pt-BR: "Alguém pode ser arrastado ou colhido pelo comboio."
    en: "Somebody may be dragged or struck by the train."
agent_cancelled_by_halves:
  clauses: ["8.2.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Faltaram os toques breves e repetidos na campainha: é com eles que o agente anula a partida."
    en: "The short, repeated blasts of the buzzer were missing: they are how the agent cancels a departure."
  risk:
    pt-BR: "Alguém pode ser arrastado ou colhido pelo comboio."
    en: "Somebody may be dragged or struck by the train."
station_cancelled_by_halves:
  clauses: ["8.2.2"]
  severity: major
  competence: procedure
  text:
    pt-BR: "A estação anula a partida com as duas coisas: apitos breves e repetidos, e o sinal de paragem."
    en: "A station cancels a departure with both: short, repeated whistles, and the stop signal."
  risk:
    pt-BR: "Alguém pode ser arrastado ou colhido pelo comboio."
    en: "Somebody may be dragged or struck by the train."
cancellation_unheeded:
  clauses: ["8.2"]
  severity: critical
  competence: timeliness
  text:
    pt-BR: "A partida foi anulada, e o {train} continuou a andar."
    en: "The departure was cancelled, and {train} ran on."
  risk:
    pt-BR: "Alguém pode ser arrastado ou colhido pelo comboio."
    en: "Somebody may be dragged or struck by the train."
left_after_cancellation:
  clauses: ["8.2"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "O {train} arrancou em {place} com a autorização de partida anulada."
    en: "{train} started from {place} with its authority to depart cancelled."
  risk:
    pt-BR: "Alguém pode ser arrastado ou colhido pelo comboio."
    en: "Somebody may be dragged or struck by the train."
brake_not_pulled:
  clauses: ["8.2.2"]
  severity: critical
  competence: timeliness
  text:
    pt-BR: "O maquinista do {train} não entendeu a anulação, e o freio de emergência não foi acionado logo."
    en: "The driver of {train} missed the cancellation, and the emergency brake was not pulled at once."
  risk:
    pt-BR: "Alguém pode ser arrastado ou colhido pelo comboio."
    en: "Somebody may be dragged or struck by the train."
needless_brake:
  clauses: ["8.2.2"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O freio de emergência do {train} foi acionado sem emergência."
    en: "The emergency brake of {train} was pulled with no emergency."
  risk: {pt-BR: "Uma travagem brusca pode derrubar passageiros.", en: "Sudden braking can throw passengers down."}
braked_without_cancelling:
  clauses: ["8.2.1", "8.2.2"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "O comboio parou, mas a anulação começa pela campainha. O freio é para quando o maquinista não a entende."
    en: "The train was stopped, but a cancellation starts with the buzzer. The brake is for a driver who misses it."
