# Severities and wording are this project's own. A railway can override them in its own folder.
grant_into_occupied:
  clauses: ["826", "835", "797"]
  severity: critical
  competence: block
  text:
    pt-BR: "Concedeu licença com o {other} ainda de posse do trecho."
    en: "Granted a licence while {other} still held the section."
  risk: {pt-BR: "Dois trens no mesmo trecho podem colidir.", en: "Two trains in one section can collide."}
grant_into_obstruction:
  clauses: ["797", "835", "784"]
  severity: critical
  competence: block
  text:
    pt-BR: "Licenciou um trem sabendo que a linha estava impedida."
    en: "Licensed a train, knowing that the line was obstructed."
  risk: {pt-BR: "O trem encontraria o obstáculo em marcha.", en: "The train would meet the obstruction at speed."}
grant_on_condition:
  clauses: ["836"]
  severity: critical
  competence: block
  text:
    pt-BR: "Concedeu licença sob condição. A resposta é só \"póde\" ou \"não tem licença\"."
    en: "Granted a licence on a condition. The answer is a plain yes or no."
  risk:
    pt-BR: "A outra estação pode soltar o trem antes de a condição se cumprir."
    en: "The other station may send the train before the condition is met."
grant_unasked:
  clauses: ["828", "829"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Concedeu uma licença que não foi pedida para esse trem."
    en: "Granted a licence that had not been asked for that train."
  risk:
    pt-BR: "As duas estações ficam com ideias diferentes de quem tem o trecho."
    en: "The two stations then disagree on who holds the section."
refused_free_line:
  clauses: ["835", "834"]
  severity: major
  competence: procedure
  text: {pt-BR: "Negou licença ao {train} com o trecho livre.", en: "Refused {train}'s licence with the section free."}
  risk: {pt-BR: "O trem fica retido sem motivo.", en: "The train is held for nothing."}
refusal_without_reason:
  clauses: ["838", "865"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Negou a licença do {train} sem dizer o motivo."
    en: "Refused {train}'s licence without giving the reason."
  risk: {pt-BR: "A outra estação fica sem saber do perigo.", en: "The other station does not learn of the danger."}
refusal_not_noted:
  clauses: ["830", "838"]
  severity: major
  competence: readback
  text:
    pt-BR: "Não acusou logo a negação da licença do {train}."
    en: "Did not acknowledge the refusal of {train}'s licence at once."
  risk:
    pt-BR: "Quem negou não sabe se o trem ficou retido."
    en: "The refusing station cannot know that the train is being held."
early_request:
  clauses: ["832"]
  severity: minor
  competence: timeliness
  text:
    pt-BR: "Pediu a licença do {train} mais de dez minutos antes da partida, marcada para as {due_at:clock}."
    en: "Asked for {train}'s licence more than ten minutes before it was due to leave, at {due_at:clock}."
  risk: {pt-BR: "O trecho fica preso sem necessidade.", en: "The section is tied up for nothing."}
request_against_train:
  clauses: ["826", "848"]
  severity: major
  competence: block
  text:
    pt-BR: "Pediu licença para o {train} com o {other} licenciado em sentido contrário."
    en: "Asked for {train}'s licence with {other} licensed the other way."
  risk:
    pt-BR: "Bastaria um descuido da outra estação para pôr os dois frente a frente."
    en: "One slip at the other station would put the two head on."
wrong_train:
  clauses: ["828", "612"]
  severity: major
  competence: identification
  text:
    pt-BR: "Citou o {train}, que não é o trem de que se trata."
    en: "Named {train}, which is not the train concerned."
  risk: {pt-BR: "Os livros das duas estações deixam de concordar.", en: "The two stations' registers no longer agree."}
slow_answer:
  clauses: ["834"]
  severity: minor
  competence: timeliness
  text:
    pt-BR: "Levou mais de cinco minutos para responder ao pedido do {train}."
    en: "Took more than five minutes to answer the request for {train}."
departure_in_advance:
  clauses: ["829", "840"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Avisou a partida de um trem que não tinha partido."
    en: "Sent the departure of a train that had not left."
  risk:
    pt-BR: "Aviso por previsão põe no livro o que pode não acontecer."
    en: "A notice in advance puts on record what may never happen."
no_departure_notice:
  clauses: ["828", "840", "865"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O {train} chegou à outra estação sem que a partida fosse avisada."
    en: "{train} reached the other station with no notice of its departure."
  risk:
    pt-BR: "A outra estação não prepara a entrada do trem."
    en: "The other station does not prepare for the train."
late_departure_notice:
  clauses: ["840", "865"]
  severity: minor
  competence: timeliness
  text:
    pt-BR: "Avisou a partida do {train} mais de cinco minutos depois."
    en: "Sent {train}'s departure more than five minutes after it."
notice_not_acknowledged:
  clauses: ["841", "865"]
  severity: minor
  competence: readback
  text:
    pt-BR: "Deixou um aviso da outra estação sem o \"sciente\"."
    en: "Left a notice from the other station unacknowledged."
arrival_in_advance:
  clauses: ["829", "843"]
  severity: critical
  competence: block
  text: {pt-BR: "Avisou a chegada do {train} antes de ele entrar.", en: "Sent {train}'s arrival before it was in."}
  risk:
    pt-BR: "A outra estação daria o trecho por livre, com o trem ainda nele."
    en: "The other station would take the section for free, with the train still in it."
incomplete_train_notified:
  clauses: ["843", "830"]
  severity: critical
  competence: block
  text:
    pt-BR: "Deu o {train} por entrado sem dizer que veio incompleto."
    en: "Reported {train} in without saying that it was incomplete."
  risk:
    pt-BR: "O trem seguinte encontraria os veículos que ficaram na linha."
    en: "The next train would meet the vehicles left on the line."
no_arrival_notice:
  clauses: ["844", "843", "828", "865"]
  severity: major
  competence: procedure
  text: {pt-BR: "Não avisou a chegada do {train}.", en: "Did not send {train}'s arrival."}
  risk: {pt-BR: "O trecho continua preso.", en: "The section stays tied up."}
cancelled_in_use:
  clauses: ["830", "827", "872"]
  severity: critical
  competence: block
  text:
    pt-BR: "Cancelou a licença do {train}, que ainda podia usá-la."
    en: "Cancelled {train}'s licence while it could still be used."
  risk:
    pt-BR: "A outra estação daria o trecho por livre, com o trem ainda nele."
    en: "The other station would take the section for free, with the train still in it."
cancelled_before_recovery:
  clauses: ["830", "872"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Cancelou a licença do {train} antes de recolher o papel ou repor o bastão."
    en: "Cancelled {train}'s licence before taking the form back or putting the staff in."
  risk: {pt-BR: "O maquinista ainda teria com que partir.", en: "The driver would still have something to leave on."}
