# Severities and wording are this project's own. A railway can override them in its own folder.
passed_stop:
  clauses: ["8", "6", "7"]
  severity: critical
  competence: block
  text: {pt-BR: "Passou pelo sinal de parada do km {km}.", en: "Passed the stop signal at km {km}."}
  risk: {pt-BR: "O trem podia dar com o que o sinal cobria.", en: "The train could have met what the signal covered."}
passed_unlit:
  clauses: ["10"]
  severity: critical
  competence: block
  text: {pt-BR: "Passou pelo semáforo apagado do km {km}.", en: "Passed the unlit semaphore at km {km}."}
  risk: {pt-BR: "Ele podia estar fechado.", en: "It could have been at danger."}
passed_without_signal:
  clauses: ["37", "44"]
  severity: critical
  competence: block
  text:
    pt-BR: "Entrou pela chave do km {km} sem o sinal do guarda-chaves."
    en: "Ran over the points at km {km} with no signal from the pointsman."
  risk:
    pt-BR: "A chave podia estar malfeita, ou a linha ocupada."
    en: "The points could have been wrong, or the road occupied."
caution_ignored:
  clauses: ["9", "11"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "Ia a {speed} km/h sob o sinal de cuidado do km {km}, que manda ir a passo de homem por um quilômetro."
    en: "Ran at {speed} km/h under the caution signal of km {km}, which means a walking pace for a kilometre."
  risk:
    pt-BR: "A linha, ali, não aguenta a velocidade: o trem pode descarrilar."
    en: "The line there will not bear speed: the train can derail."
caution_too_fast:
  clauses: ["11", "9"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Ia a {speed} km/h sob o sinal de cuidado do km {km}; o passo de homem é de 5 km/h."
    en: "Ran at {speed} km/h under the caution signal of km {km}; a walking pace is 5 km/h."
  risk:
    pt-BR: "A linha, ali, não aguenta a velocidade: o trem pode descarrilar."
    en: "The line there will not bear speed: the train can derail."
above_line_speed: &speeding
  clauses: ["11"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Correu a {speed} km/h; a velocidade do horário é {limit} km/h."
    en: "Ran at {speed} km/h; the timetable's speed is {limit} km/h."
  risk: {pt-BR: "As distâncias dos sinais não bastam para parar.", en: "The signals' distances leave no room to stop."}
far_above_line_speed: {<<: *speeding, severity: critical}
left_unordered:
  clauses: ["23"]
  severity: critical
  competence: block
  text: {pt-BR: "Partiu da estação sem o sinal de partida.", en: "Left the station without the signal to start."}
  risk:
    pt-BR: "O trecho podia não estar livre, e havia gente embarcando."
    en: "The section might not have been free, and people were boarding."
restarted_unordered:
  clauses: ["24"]
  severity: critical
  competence: block
  text:
    pt-BR: "Parado na linha, seguiu sem a ordem do chefe de trem."
    en: "Having stopped on the line, went on without the guard's order."
  risk:
    pt-BR: "Podia haver gente fora do trem ou entre os carros."
    en: "People could have been off the train or between the vehicles."
started_before_bell:
  clauses: ["23"]
  severity: critical
  competence: block
  text: {pt-BR: "Deu a partida antes do sinal do agente.", en: "Gave the signal to start before the agent's."}
  risk: {pt-BR: "O trecho podia não estar livre.", en: "The section might not have been free."}
started_against_signal:
  clauses: ["24", "1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Mandou seguir com o sinal de parada ainda à frente."
    en: "Ordered the train on with the stop signal still ahead."
  risk: {pt-BR: "O trem podia dar com o que o sinal cobria.", en: "The train could have met what the signal covered."}
start_delayed: &waiting
  clauses: ["24", "43"]
  severity: major
  competence: timeliness
  text:
    pt-BR: "Deixou o trem {minutes} minutos parado na linha, sem sinal que o detivesse."
    en: "Left the train standing on the line for {minutes} minutes, with no signal to hold it."
  risk: {pt-BR: "Nada o cobria de um trem que viesse atrás.", en: "Nothing covered it from a following train."}
train_forgotten: {<<: *waiting, severity: critical}
no_whistle:
  clauses: ["35", "11", "22"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Não deu o apito prolongado antes da placa ou da turma do km {km}."
    en: "Gave no long whistle before the board or the gang at km {km}."
  risk: {pt-BR: "Quem está na linha não é avisado do trem.", en: "People on the line get no warning of the train."}
no_warning_whistle:
  clauses: ["35"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Não deu os muitos apitos prolongados com gado na linha, no km {km}."
    en: "Did not give many long whistles with cattle on the line at km {km}."
  risk:
    pt-BR: "Um animal atropelado pode descarrilar a máquina."
    en: "An animal that is run over can derail the engine."
no_whistle_at_unlit:
  clauses: ["10"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Não deu o apito prolongado diante do semáforo apagado do km {km}."
    en: "Gave no long whistle at the unlit semaphore at km {km}."
  risk: {pt-BR: "O posto pode não saber que a luz apagou.", en: "The signal post may not know that its light is out."}
brakes_not_called:
  clauses: ["35"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Parou para o sinal sem pedir freios (o o)."
    en: "Stopped for the signal without whistling for brakes (o o)."
  risk:
    pt-BR: "Só com o freio da máquina, o trem pode não parar a tempo."
    en: "On the engine's brake alone the train may not stop in time."
brakes_not_released:
  clauses: ["35"]
  severity: minor
  competence: procedure
  text: {pt-BR: "Arrancou sem mandar soltar os freios (- o).", en: "Started without whistling the brakes off (- o)."}
  risk: {pt-BR: "As rodas arrastam, e um engate pode partir.", en: "Wheels drag, and a coupling can break."}
horn_unknown:
  clauses: ["35"]
  severity: minor
  competence: procedure
  text: {pt-BR: "O apito ({blasts}) não existe no código.", en: "The whistle ({blasts}) is not in the code."}
  risk: {pt-BR: "Quem ouve não sabe o que fazer.", en: "Those who hear it do not know what to do."}
train_unannounced:
  clauses: ["30", "31"]
  severity: critical
  competence: block
  text:
    pt-BR: "O trem partiu sem o sinal, próprio da hora, do que o agente avisou."
    en: "The train left without the signal, fit for the hour, for what the agent had told it."
  risk:
    pt-BR: "Turmas e estações não contam com o trem que vem."
    en: "Gangs and stations do not expect the train that is coming."
missing_complete:
  clauses: ["26", "31"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O trem partiu sem o sinal branco de trem completo."
    en: "The train left without the white signal that shows it complete."
  risk:
    pt-BR: "Ninguém pode saber se ele deixou vagões na linha."
    en: "Nobody can tell whether it has left vehicles on the line."
missing_telegraph_down:
  clauses: ["30"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O trem partiu sem o sinal de defeito no telégrafo."
    en: "The train left without the signal for a telegraph fault."
  risk: {pt-BR: "As turmas não vão procurar o defeito.", en: "The gangs will not look for the fault."}
train_signal_stale:
  clauses: ["34"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O trem partiu com um sinal que não valia para este trecho."
    en: "The train left with a signal that did not hold for this section."
  risk:
    pt-BR: "Espera-se um trem que não vem, e o sinal perde o crédito."
    en: "People wait for a train that is not coming, and stop trusting the signal."
recalled_too_soon:
  clauses: ["24", "43"]
  severity: critical
  competence: block
  text:
    pt-BR: "Deu o apito prolongado, que chama o foguista, com a máquina ainda avariada."
    en: "Gave the long whistle, which recalls the fireman, with the engine still broken down."
  risk: {pt-BR: "A máquina fica na linha sem cobertura.", en: "The engine is left on the line uncovered."}
fireman_left_behind:
  clauses: ["24"]
  severity: major
  competence: procedure
  text: {pt-BR: "Seguiu com o foguista ainda na linha.", en: "Went on with the fireman still out on the line."}
  risk:
    pt-BR: "A máquina fica sem quem a proteja na próxima parada."
    en: "Nobody is left to protect the engine at its next stop."
