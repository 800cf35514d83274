# Severities and wording are this project's own. A railway can override them in its own folder.
sos_incomplete:
  clauses: ["3.8.1.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O SOS não informou: {missing}."
    en: "The SOS did not give: {missing}."
  risk:
    pt-BR: "O Controlador perde tempo perguntando quais trens parar."
    en: "The controller loses time asking which trains to stop."
sos_not_three_times:
  clauses: ["3.8.1.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "SOS foi dito {count} vez(es), e não três."
    en: "SOS was said {count} time(s), not three."
  risk:
    pt-BR: "Num canal ocupado, o pedido pode passar despercebido."
    en: "On a busy channel the call can go unnoticed."
sos_wrong_place:
  clauses: ["3.8.1.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O SOS errou: {wrong}. O {train} estava no km {km} da linha {line}."
    en: "The SOS had this wrong: {wrong}. {train} was at km {km} on line {line}."
  risk:
    pt-BR: "A proteção iria para o lugar errado."
    en: "Protection would go to the wrong place."
sos_without_emergency:
  clauses: ["3.8.1.3"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Pediu SOS sem acidente nem iminência de acidente."
    en: "Called SOS with no accident and none imminent."
  risk:
    pt-BR: "Todo o tráfego para, e o SOS perde a força."
    en: "All traffic stops, and the SOS loses its force."
sos_not_first:
  clauses: ["3.8.1.2"]
  severity: critical
  competence: timeliness
  text:
    pt-BR: "Não atendeu o SOS do {train} antes de qualquer outro assunto."
    en: "Did not answer {train}'s SOS before all other traffic."
  risk:
    pt-BR: "Enquanto isso, outros trens seguem para o perigo."
    en: "Meanwhile other trains run on towards the danger."
sos_answered_late:
  clauses: ["3.8.1.2"]
  severity: major
  competence: timeliness
  text:
    pt-BR: "Levou {seconds} s para começar a responder ao SOS do {train}."
    en: "Took {seconds} s to begin answering {train}'s SOS."
  risk:
    pt-BR: "Enquanto isso, outros trens seguem para o perigo."
    en: "Meanwhile other trains run on towards the danger."
danger_reported_late:
  clauses: ["1.1.5.2l", "3.8.1.1"]
  severity: major
  competence: timeliness
  text:
    pt-BR: "Demorou mais de um minuto para avisar do perigo."
    en: "Took more than a minute to report the danger."
  risk:
    pt-BR: "Outros trens seguem para o local sem saber."
    en: "Other trains run on towards it unwarned."
danger_not_reported:
  clauses: ["1.1.5.2l", "3.8.1.1"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "Viu um perigo na via e não avisou o Controlador."
    en: "Saw a danger on the line, and did not tell the controller."
  risk:
    pt-BR: "Outros trens seguem para o local sem saber."
    en: "Other trains run on towards it unwarned."
did_not_stop_for_danger:
  clauses: ["1.1.5.2l", "1.5.6.2"]
  severity: critical
  competence: block
  text:
    pt-BR: "Não parou o trem diante do obstáculo à vista."
    en: "Did not stop the train for an obstruction in sight."
train_at_risk_not_stopped:
  clauses: ["2.8.2.1", "2.8.2.3"]
  severity: critical
  competence: block
  text:
    pt-BR: "Não deteve o {train}, que seguia para o perigo informado."
    en: "Did not stop {train}, which was heading for the reported danger."
  risk:
    pt-BR: "O trem chegaria ao local sem saber."
    en: "The train would reach it unwarned."
sent_towards_danger:
  clauses: ["2.8.2.1", "2.8.2.3", "3.5.1.2"]
  severity: critical
  competence: block
  text:
    pt-BR: "Autorizou o {train} por um trecho com perigo informado."
    en: "Authorised {train} over a stretch with a reported danger in it."
  risk:
    pt-BR: "O trem chegaria ao local sem saber."
    en: "The train would reach it unwarned."
power_cut_incomplete:
  clauses: ["2.8.1.2"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O pedido de corte de tensão não informou: {missing}."
    en: "The request for a power cut did not give: {missing}."
  risk:
    pt-BR: "Pode ser cortado o trecho errado."
    en: "The wrong stretch may be cut."
train_not_protected:
  clauses: ["3.8.3.1", "3.8.2.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Pediu socorro e não protegeu o trem."
    en: "Asked for rescue, and did not protect the train."
  risk:
    pt-BR: "O trem de socorro chegaria sem nenhum aviso na via."
    en: "The rescue train would come with no warning on the line."
restart_unauthorised:
  clauses: ["3.8.3.1", "2.6.2.3", "3.8.3.3"]
  severity: critical
  competence: block
  text:
    pt-BR: "Reiniciou a marcha depois de pedir socorro, sem autorização expressa."
    en: "Restarted after asking for rescue, with no express authority."
  risk:
    pt-BR: "O socorro podia estar vindo pela mesma linha."
    en: "The rescue could have been coming along the same line."
rescue_wrong_place:
  clauses: ["3.8.2.1", "1.7.5.3"]
  severity: major
  competence: block
  text:
    pt-BR: "Informou o local errado: o trem avariado está no km {km}."
    en: "Gave the wrong place: the failed train is at km {km}."
  risk:
    pt-BR: "O socorro pode encontrar o trem antes do esperado."
    en: "The rescue may come upon the train sooner than it expects."
rescue_too_fast:
  clauses: ["1.7.5.3", "1.5.3.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Mandou o socorro entrar no trecho ocupado a {speed} km/h, acima da Marcha de Manobra."
    en: "Sent the rescuing train into the occupied section at {speed} km/h, above shunting speed."
  risk:
    pt-BR: "O socorro pode não conseguir parar antes do trem avariado."
    en: "The rescuing train may not be able to stop short of the failed one."
rescue_without_speed:
  clauses: ["1.7.5.3", "3.8.3.2"]
  severity: major
  competence: block
  text:
    pt-BR: "Mandou o socorro para a seção ocupada sem reduzir a velocidade."
    en: "Sent the rescue into the occupied section with no lower speed."
  risk:
    pt-BR: "Em velocidade normal não dá para parar diante do trem avariado."
    en: "At line speed it cannot stop short of the failed train."
