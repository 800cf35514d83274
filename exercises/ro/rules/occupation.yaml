# Severities and wording are this project's own. A railway can override them in its own folder.
grant_over_occupied_section:
  clauses: ["3.6.2.1", "3.6.2.4"]
  severity: critical
  competence: block
  text:
    pt-BR: "Concedeu a ocupação de uma seção que não estava livre: {why:term} ({holder})."
    en: "Granted occupation of a section that was not free: {why:term} ({holder})."
  risk:
    pt-BR: "A turma entra na via com um trem a caminho."
    en: "The gang goes on the line with a train on its way."
access_signal_not_held:
  clauses: ["3.6.2.4", "3.6.3.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Com o BO estabelecido, o sinal de acesso {signals} não estava mantido em parada."
    en: "With the occupation in force, access signal {signals} was not held at stop."
  risk:
    pt-BR: "Um trem podia entrar no trecho com sinal aberto."
    en: "A train could enter the stretch on a clear signal."
grant_incomplete:
  clauses: ["3.6.1.2", "3.2.4"]
  severity: major
  competence: procedure
  text:
    pt-BR: "A concessão não informa: {missing}."
    en: "The grant does not state: {missing}."
  risk:
    pt-BR: "Controlador e Encarregado podem ter em mente ocupações diferentes."
    en: "Controller and foreman may have different occupations in mind."
grant_not_asked_in_person:
  clauses: ["3.6.1.2", "3.2.4", "1.4.2.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Concedeu um BO que o Encarregado não pediu pessoalmente."
    en: "Granted an occupation that the foreman had not asked for in person."
  risk:
    pt-BR: "O responsável pela turma pode não saber os limites."
    en: "Whoever is in charge of the gang may not know the limits."
on_line_without_grant:
  clauses: ["3.6.2.3", "4.2.3.2"]
  severity: critical
  competence: block
  text:
    pt-BR: "Pôs a turma na via sem concessão em vigor."
    en: "Put the gang on the line with no grant in force."
  risk:
    pt-BR: "Um trem podia estar a caminho."
    en: "A train could have been on its way."
on_line_outside_limits:
  clauses: ["3.6.2.3"]
  severity: critical
  competence: block
  text:
    pt-BR: "Pôs a turma no km {km} da linha {line}, fora do que foi concedido."
    en: "Put the gang at km {km} on line {line}, outside what was granted."
  risk:
    pt-BR: "Ali os trens continuam circulando."
    en: "Trains are still running there."
moved_outside_bo_limits:
  clauses: ["3.6.3.2"]
  severity: critical
  competence: block
  text:
    pt-BR: "Moveu o trem de serviço sem limites confirmados pelo Controlador, ou fora deles."
    en: "Moved the service train before the controller had confirmed its limits, or outside them."
  risk:
    pt-BR: "Fora do BO há trens em circulação."
    en: "Outside the occupation, trains are running."
moved_without_foreman:
  clauses: ["3.6.3.2", "4.2.5.4"]
  severity: critical
  competence: block
  text:
    pt-BR: "Levou o trem de serviço ao km {km} sem ordem do Encarregado para ir até ali."
    en: "Took the service train to km {km} with no order from the foreman to go there."
  risk:
    pt-BR: "Dentro do BO, só o Encarregado sabe onde estão a turma e a via aberta."
    en: "Inside the occupation, only the foreman knows where the gang is and where the track is open."
ordered_out_of_occupation:
  clauses: ["3.6.2.3", "4.2.5.4"]
  severity: critical
  competence: block
  text:
    pt-BR: "Mandou o {train} até o km {km}, fora do BO."
    en: "Ordered {train} to km {km}, outside the occupation."
  risk:
    pt-BR: "Fora do BO há trens em circulação."
    en: "Outside the occupation, trains are running."
overran_in_silence:
  clauses: ["3.6.4.1", "4.2.2.1"]
  severity: major
  competence: timeliness
  text:
    pt-BR: "O tempo do BO acabou às {until:clock} e o Controlador não foi avisado."
    en: "The occupation's time ran out at {until:clock}, and the controller was not told."
  risk:
    pt-BR: "Os trens esperam, e cresce a tentação de dar a linha por livre."
    en: "Trains wait, and the temptation grows to take the line for free."
handed_back_not_clear:
  clauses: ["3.6.4.1", "4.2.5.5", "4.2.1.9"]
  severity: critical
  competence: block
  text:
    pt-BR: "Deu a linha como livre com pessoal, ferramentas ou trem de serviço ainda nela."
    en: "Gave the line up as clear with people, tools or a service train still on it."
  risk:
    pt-BR: "O próximo trem passa ali em velocidade normal."
    en: "The next train passes there at full speed."
handed_back_another_stretch:
  clauses: ["3.6.4.1", "3.2.4"]
  severity: major
  competence: procedure
  text:
    pt-BR: "A devolução ({said}) não corresponde ao que foi concedido."
    en: "The hand-back ({said}) is not what was granted."
  risk:
    pt-BR: "O Controlador podia liberar o trecho errado."
    en: "The controller could release the wrong stretch."
gang_not_confirmed_clear:
  clauses: ["4.2.1.9", "4.2.3.9"]
  severity: critical
  competence: block
  text:
    pt-BR: "Deixou o {train} seguir para o serviço de {holder} sem a confirmação de linha livre."
    en: "Let {train} go towards {holder}'s work without confirmation that the line was clear."
  risk:
    pt-BR: "A turma podia estar no gabarito."
    en: "The gang could have been foul of the line."
working_on_expired_release:
  clauses: ["4.2.3.7", "4.2.3.8"]
  severity: critical
  competence: block
  text:
    pt-BR: "Manteve a turma na via depois das {until:clock}, quando venceu a informação sobre os trens."
    en: "Kept the gang on the line after {until:clock}, when the information on trains ran out."
  risk:
    pt-BR: "Um trem podia vir sem aviso."
    en: "A train could have come without warning."
