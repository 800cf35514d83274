# Severities and wording are this project's own. A railway can override them in its own folder.
# The book is about signals alone. Grading points, marks and hand brakes under art. 43 is our reading of it.
shunt_without_order:
  clauses: ["41", "1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Pôs a locomotiva em marcha sem sinal de avançar ou de recuar."
    en: "Started the engine with no signal to go forward or back."
  risk: {pt-BR: "O manobreiro podia estar entre os vagões.", en: "The shunter could have been between the wagons."}
shunt_wrong_way:
  clauses: ["41"]
  severity: critical
  competence: block
  text:
    pt-BR: "Moveu a locomotiva no sentido oposto ao do sinal."
    en: "Moved the engine the opposite way to the signal."
  risk: {pt-BR: "Ninguém vigiava a linha daquele lado.", en: "Nobody was watching the track on that side."}
shunt_stop_ignored:
  clauses: ["41", "1"]
  severity: critical
  competence: timeliness
  text:
    pt-BR: "Seguiu em marcha depois do sinal de parar, ou de um sinal duvidoso."
    en: "Kept going after the signal to stop, or a doubtful one."
  risk: {pt-BR: "Quem manda parar vê o que a cabine não vê.", en: "Whoever signals a stop sees what the cab cannot."}
shunt_hard_contact:
  clauses: ["6", "41"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "Encostou a {speed} km/h, apesar do sinal de cuidado."
    en: "Made contact at {speed} km/h, in spite of the caution signal."
  risk: {pt-BR: "O choque fere quem está junto aos vagões.", en: "The blow hurts anybody by the wagons."}
shunt_slow_ignored:
  clauses: ["6"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Manteve {speed} km/h depois do sinal de cuidado; o passo de homem é de 5 km/h."
    en: "Held {speed} km/h after the caution signal; a walking pace is 5 km/h."
  risk: {pt-BR: "Não haveria espaço para parar.", en: "There would have been no room to stop."}
shunt_past_board:
  clauses: ["35bis", "43"]
  severity: critical
  competence: block
  text: {pt-BR: "Levou a manobra para além do seu limite.", en: "Took the shunt beyond its limit."}
  risk: {pt-BR: "Dali em diante a linha não está coberta.", en: "Beyond it the line is not covered."}
horn_wrong:
  clauses: ["35"]
  severity: minor
  competence: procedure
  text: {pt-BR: "O apito ({blasts}) não existe no código.", en: "The whistle ({blasts}) is not in the code."}
  risk: {pt-BR: "Quem ouve não sabe o que fazer.", en: "Those who hear it do not know what to do."}
shunt_signal_unknown:
  clauses: ["41"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Fez um sinal que o código não tem para esta hora do dia."
    en: "Gave a signal that the code does not have for this time of day."
  risk: {pt-BR: "O maquinista pode tomá-lo por outro.", en: "The driver may take it for another."}
shunt_signal_misgiven:
  clauses: ["41"]
  severity: major
  competence: procedure
  text: {pt-BR: "Deu o sinal do sentido errado.", en: "Gave the signal for the wrong way."}
  risk:
    pt-BR: "O maquinista obedece ao que vê, não ao que se quis dizer."
    en: "The driver obeys what he sees, not what was meant."
shunt_no_warning:
  clauses: ["6", "41"]
  severity: critical
  competence: timeliness
  text:
    pt-BR: "Deixou a manobra encostar a {speed} km/h, sem o sinal de cuidado a tempo."
    en: "Let the movement make contact at {speed} km/h, with no caution signal in time."
  risk: {pt-BR: "Da cabine não se vê a ponta da manobra.", en: "The leading end cannot be seen from the cab."}
shunt_not_stopped:
  clauses: ["41"]
  severity: major
  competence: timeliness
  text:
    pt-BR: "Não mandou parar: a manobra foi até o para-choque ou o seu limite."
    en: "Gave no stop: the movement ran on to the buffers or to its limit."
  risk: {pt-BR: "Da cabine não se vê a ponta da manobra.", en: "The leading end cannot be seen from the cab."}
shunt_danger_not_stopped:
  clauses: ["39", "41"]
  severity: critical
  competence: timeliness
  text:
    pt-BR: "Não mandou parar a tempo com uma pessoa no caminho da manobra."
    en: "Did not signal a stop in time with somebody in the movement's path."
  risk: {pt-BR: "O maquinista não a via.", en: "The driver could not see them."}
shunt_ordered_into_danger:
  clauses: ["43", "1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Mandou a manobra seguir antes de o perigo passar."
    en: "Signalled the movement on before the danger was over."
  risk: {pt-BR: "O motivo da parada continuava lá.", en: "The reason for the stop was still there."}
shunt_unchecked:
  clauses: ["43"]
  severity: critical
  competence: block
  text:
    pt-BR: "Chamou a manobra para o desvio {siding} sem conferir chaves e marcos."
    en: "Called the movement into siding {siding} without checking points and marks."
  risk: {pt-BR: "Uma agulha entreaberta descarrila.", en: "Open blades derail it."}
shunt_wrong_route:
  clauses: ["43"]
  severity: critical
  competence: block
  text:
    pt-BR: "As chaves, não conferidas, levavam ao desvio {siding}, e não ao combinado."
    en: "The points, unchecked, led to siding {siding} and not to the one agreed."
  risk: {pt-BR: "A manobra entra onde ninguém a espera.", en: "The movement goes where nobody expects it."}
shunt_mark_fouled:
  clauses: ["43"]
  severity: critical
  competence: block
  text:
    pt-BR: "Chamou a manobra com os vagões do desvio {siding} fora do marco."
    en: "Called the movement with the wagons in siding {siding} foul of their mark."
  risk: {pt-BR: "Os veículos se chocam de lado.", en: "The vehicles collide side on."}
shunt_points_ajar:
  clauses: ["43"]
  severity: critical
  competence: block
  text:
    pt-BR: "Chamou a manobra com a agulha da chave {points} entreaberta."
    en: "Called the movement with the blades of points {points} open."
  risk: {pt-BR: "O primeiro eixo descarrila.", en: "The first axle derails."}
shunt_cut_unbraked:
  clauses: ["43"]
  severity: critical
  competence: procedure
  text: {pt-BR: "Deixou os vagões do desvio {siding} sem freio.", en: "Left the wagons in siding {siding} unbraked."}
  risk: {pt-BR: "Eles podem correr sozinhos até a linha.", en: "They can run away onto the line."}
shunt_cut_foul:
  clauses: ["43"]
  severity: critical
  competence: block
  text:
    pt-BR: "Deixou os vagões do desvio {siding} fora do marco."
    en: "Left the wagons in siding {siding} foul of their mark."
  risk:
    pt-BR: "O próximo movimento na linha vizinha bate neles."
    en: "The next movement on the neighbouring track strikes them."
shunt_handbrake_on:
  clauses: ["43"]
  severity: minor
  competence: procedure
  text: {pt-BR: "Movimentou vagões com o freio de mão apertado.", en: "Moved wagons with their hand brakes on."}
  risk: {pt-BR: "As rodas arrastam e criam calos.", en: "The wheels drag and wear flat."}
