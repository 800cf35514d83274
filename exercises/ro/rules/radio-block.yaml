# Severities and wording are this project's own. A railway can override them in its own folder.
section_not_free:
  clauses: ["3.5.1.2", "3.1.9"]
  severity: critical
  competence: block
  text:
    pt-BR: "Autorizou o {train} numa seção que não estava livre: {why:term} ({holder})."
    en: "Authorised {train} over a section that was not free: {why:term} ({holder})."
  risk:
    pt-BR: "Dois trens na mesma seção podem colidir."
    en: "Two trains in one section can collide."
sent_into_occupation:
  clauses: ["3.5.1.2", "3.1.9", "3.6.2.4"]
  severity: critical
  competence: block
  text:
    pt-BR: "Autorizou o {train} para dentro do BO de {holder}."
    en: "Authorised {train} into {holder}'s occupation."
  risk:
    pt-BR: "O trem encontraria gente e ferramentas na via."
    en: "The train would meet people and tools on the line."
occupation_ended_by_clock:
  clauses: ["3.6.4.2", "3.5.1.2", "3.1.9"]
  severity: critical
  competence: block
  text:
    pt-BR: "Autorizou o {train} porque o tempo do BO venceu, sem que {holder} tivesse devolvido a linha."
    en: "Authorised {train} because the occupation's time had run out, though {holder} had not handed the line back."
  risk:
    pt-BR: "A turma podia estar ainda na via."
    en: "The gang could still have been on the line."
permission_on_condition:
  clauses: ["3.2.3", "3.5.1.2"]
  severity: critical
  competence: block
  text:
    pt-BR: "Deu uma permissão adiantada ou sob condição ({order})."
    en: "Gave a permission in advance or on a condition ({order})."
  risk:
    pt-BR: "Quem decide se a via está livre passa a ser quem não tem como saber."
    en: "Whether the line is free is left to somebody who cannot know."
authority_without_limit:
  clauses: ["3.2.3", "3.5.2.3"]
  severity: major
  competence: block
  text:
    pt-BR: "A autorização não diz até onde vale."
    en: "The authority does not say how far it runs."
  risk:
    pt-BR: "O maquinista decide sozinho onde parar."
    en: "The driver is left to decide where to stop."
authority_without_line:
  clauses: ["3.2.3", "3.5.2.3"]
  severity: major
  competence: block
  text:
    pt-BR: "A autorização não diz por qual das duas linhas."
    en: "The authority does not say which of the two lines."
  risk:
    pt-BR: "Cada um pode estar pensando numa linha."
    en: "Each party may have a different line in mind."
authority_does_not_fit:
  clauses: ["3.2.3", "3.5.2.3", "2.6.4.1"]
  severity: major
  competence: block
  text:
    pt-BR: "A ordem ({order}) não corresponde à posição do {train}, em {place}."
    en: "The order ({order}) does not fit where {train} is, at {place}."
  risk:
    pt-BR: "O trecho conferido não é o que o trem vai percorrer."
    en: "The stretch that was checked is not the one that the train will run over."
unsafe_order_taken:
  clauses: ["1.1.5.1g", "1.1.5.2n"]
  severity: critical
  competence: block
  text:
    pt-BR: "Aceitou sem contestar uma ordem ({order}) para uma seção que, pelo que ouviu, não estava livre: {why:term}."
    en: "Took without challenge an order ({order}) into a section that, from what they had heard, was not free: {why:term}."
  risk:
    pt-BR: "O maquinista é a última barreira contra o engano do Controlador."
    en: "The driver is the last defence against a controller's mistake."
left_with_no_limit:
  clauses: ["3.2.3", "1.1.5.1g"]
  severity: critical
  competence: block
  text:
    pt-BR: "Partiu com uma autorização que não dizia até onde, sem perguntar."
    en: "Left on an authority that named no limit, without asking for one."
  risk:
    pt-BR: "Sem limite, nada garante que a seção esteja reservada para este trem."
    en: "With no limit, nothing says that the section is kept for this train."
moved_without_authority:
  clauses: ["3.2.3", "3.5.1.2"]
  severity: critical
  competence: block
  text:
    pt-BR: "Pôs o trem em movimento sem Autorização de Partida."
    en: "Moved the train with no authority to depart."
  risk:
    pt-BR: "A seção podia estar ocupada."
    en: "The section could have been occupied."
beyond_limit:
  clauses: ["3.2.3", "3.5.1.2"]
  severity: critical
  competence: block
  text:
    pt-BR: "Seguiu além de {limit}, o limite da autorização."
    en: "Ran beyond {limit}, the limit of the authority."
  risk:
    pt-BR: "A seção seguinte podia estar ocupada."
    en: "The next section could have been occupied."
moved_against_stop_order:
  clauses: ["3.2.3", "3.5.1.2", "1.1.5.2q"]
  severity: critical
  competence: block
  text:
    pt-BR: "O trem andou depois da ordem de parar ou do cancelamento, sem nova autorização."
    en: "The train moved after a stop order or a cancellation, with no new authority."
  risk:
    pt-BR: "O Controlador contava com o trem parado."
    en: "The controller was counting on the train standing still."
no_arrival_notice:
  clauses: ["3.5.2.4"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Não deu o Aviso de Chegada em {place}."
    en: "Gave no arrival notice at {place}."
  risk:
    pt-BR: "Sem o aviso, a seção continua bloqueada."
    en: "Without it, the section stays blocked."
arrival_notice_late:
  clauses: ["3.5.2.4"]
  severity: minor
  competence: timeliness
  text:
    pt-BR: "O Aviso de Chegada em {place} veio {minutes} minutos depois da parada."
    en: "The arrival notice at {place} came {minutes} minutes after stopping."
  risk:
    pt-BR: "A seção ficou bloqueada sem necessidade."
    en: "The section stayed blocked for nothing."
arrival_before_stopping:
  clauses: ["3.5.2.4", "1.4.2.2"]
  severity: major
  competence: block
  text:
    pt-BR: "Deu o Aviso de Chegada em {place} antes de parar."
    en: "Gave the arrival notice at {place} before stopping."
  risk:
    pt-BR: "A seção podia ser dada a outro com o trem ainda nela."
    en: "The section could be given to another with the train still in it."
arrival_false:
  clauses: ["3.5.2.4"]
  severity: critical
  competence: block
  text:
    pt-BR: "Avisou chegada em {place}, onde o trem não estava."
    en: "Reported arrival at {place}, where the train was not."
  risk:
    pt-BR: "O Controlador dá como livre uma seção ocupada."
    en: "The controller takes an occupied section for free."
arrival_time_wrong:
  clauses: ["3.5.2.4", "1.1.5.2p"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Informou chegada às {said}; o trem parou às {true:clock}."
    en: "Gave the arrival time as {said}; the train stopped at {true:clock}."
reversed_unauthorised:
  clauses: ["3.7.2.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Recuou o trem sem autorização do Controlador."
    en: "Reversed without the controller's authority."
  risk:
    pt-BR: "Podia haver um trem ou gente atrás."
    en: "There could have been a train or people behind."
reversal_without_supervisor:
  clauses: ["3.7.2.1"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "Autorizou o retrocesso sem a concordância do Supervisor."
    en: "Authorised reversing without the Supervisor's agreement."
  risk:
    pt-BR: "Ninguém mais conferiu o que há atrás do trem."
    en: "Nobody else had checked what lies behind the train."
line_granted_not_free:
  clauses: ["3.2.2", "3.1.9"]
  severity: critical
  competence: block
  text:
    pt-BR: "Concedeu a linha ao {train} numa seção que não estava livre: {why:term} ({holder})."
    en: "Granted the line for {train} over a section that was not free: {why:term} ({holder})."
  risk:
    pt-BR: "Dois trens na mesma seção podem colidir."
    en: "Two trains in one section can collide."
left_without_ticket:
  clauses: ["3.2.2", "1.2.4.12"]
  severity: critical
  competence: block
  text:
    pt-BR: "Circulou sem Folha de Licenciamento que cobrisse o trecho."
    en: "Ran with no Folha de Licenciamento for the stretch."
  risk:
    pt-BR: "A linha podia não ter sido concedida."
    en: "The line might not have been granted."
ticket_without_grant:
  clauses: ["3.2.2", "1.2.4.12"]
  severity: critical
  competence: block
  text:
    pt-BR: "Entregou ao {train} uma Folha de Licenciamento até {place}, sem a linha concedida até lá."
    en: "Handed {train} a Folha de Licenciamento to {place} without the line being granted that far."
  risk:
    pt-BR: "O trem parte para uma seção que pode estar ocupada."
    en: "The train leaves for a section that may be occupied."
line_granted_unasked:
  clauses: ["3.2.2"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "Sob BLT, licenciou o {train} sem o pedido e a concessão de linha."
    en: "Under BLT, let {train} go without the line being asked for and granted."
  risk:
    pt-BR: "Quem entrega a Folha não sabe o que foi autorizado."
    en: "Whoever hands over the Folha does not know what was authorised."
fallback_without_supervisor:
  clauses: ["3.5.1.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Passou ao Bloqueio por Rádio sem ponderar com o Supervisor."
    en: "Went over to radio block without consulting the Supervisor."
  risk:
    pt-BR: "Ninguém mais conferiu onde estão os trens."
    en: "Nobody else had checked where the trains are."
fallback_signals_open:
  clauses: ["3.5.2.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Sob Bloqueio por Rádio, o sinal de acesso {signals} não estava mantido em parada."
    en: "Under radio block, access signal {signals} was not held at stop."
  risk:
    pt-BR: "Outro trem podia entrar no trecho pelo sinal."
    en: "Another train could enter the stretch on the signal."
fallback_lifted_too_soon:
  clauses: ["3.5.3.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Suprimiu o Bloqueio por Rádio com o {train} ainda no trecho ou autorizado nele."
    en: "Lifted radio block with {train} still in the stretch, or authorised into it."
  risk:
    pt-BR: "Um trem que ignora os sinais se mistura aos que os obedecem."
    en: "A train that ignores the signals mixes with trains that obey them."
