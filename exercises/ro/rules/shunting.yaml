# Severities and wording are this project's own. A railway can override them in its own folder.
shunt_without_order:
  clauses: ["4.3.1.7"]
  severity: critical
  competence: block
  text:
    pt-BR: "Pôs a locomotiva em marcha sem ordem do Operador."
    en: "Started the engine with no order from the shunter."
  risk:
    pt-BR: "Ele podia estar entre os vagões ou virando um AMV."
    en: "He could have been between the wagons or throwing points."
shunt_wrong_way:
  clauses: ["4.3.2.4", "4.3.1.7"]
  severity: critical
  competence: block
  text:
    pt-BR: "Moveu a locomotiva no sentido oposto ao ordenado."
    en: "Moved the engine the opposite way to the order."
  risk:
    pt-BR: "Ninguém vigiava a via daquele lado."
    en: "Nobody was watching the track on that side."
shunt_stop_ignored:
  clauses: ["2.3.1.2", "2.3.4.3", "4.3.2.4", "4.3.1.7"]
  severity: critical
  competence: timeliness
  text:
    pt-BR: "Seguiu em marcha depois de uma ordem de parar, de um alarme ou de um sinal duvidoso."
    en: "Kept going after a stop order, an alarm or a doubtful signal."
  risk:
    pt-BR: "Quem manda parar vê o que a cabine não vê."
    en: "Whoever orders a stop sees what the cab cannot."
shunt_silence_ignored:
  clauses: ["4.3.1.13", "4.3.1.15"]
  severity: critical
  competence: timeliness
  text:
    pt-BR: "Continuou recuando com o rádio mudo havia {seconds} s."
    en: "Kept setting back with the radio silent for {seconds} s."
  risk:
    pt-BR: "A ordem de parar podia estar sendo dada a um rádio morto."
    en: "The stop could have been going into a dead radio."
shunt_hard_contact:
  clauses: ["4.3.1.8", "4.3.2.4"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "Encostou a {speed} km/h, embora avisado."
    en: "Made contact at {speed} km/h, though he had been warned."
  risk:
    pt-BR: "O choque fere quem está junto aos vagões e pode descarrilá-los."
    en: "The blow hurts anybody by the wagons and can derail them."
shunt_slow_ignored:
  clauses: ["4.3.2.4", "4.3.1.8"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Manteve {speed} km/h depois do aviso para reduzir; aproxime a 5 km/h."
    en: "Held {speed} km/h after the warning to slow; close up at 5 km/h."
  risk:
    pt-BR: "Não haveria espaço para parar."
    en: "There would have been no room to stop."
shunt_too_fast:
  clauses: ["1.5.3.1", "4.3.1.8"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Manobrou a {speed} km/h; o limite era {limit} km/h."
    en: "Shunted at {speed} km/h; the limit was {limit} km/h."
  risk:
    pt-BR: "A manobra tem de poder parar diante de qualquer obstáculo."
    en: "A shunt must be able to stop short of any obstacle."
shunt_past_board:
  clauses: ["4.3.2.3"]
  severity: critical
  competence: block
  text:
    pt-BR: "Passou da placa de limite de manobras."
    en: "Passed the limit-of-shunt board."
  risk:
    pt-BR: "Dali em diante a linha pode estar concedida a um trem."
    en: "Beyond it the line may have been given to a train."
shunt_brakes_released:
  clauses: ["4.3.2.4"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "Soltou os freios com o sinal de aplicá-los em vigor."
    en: "Released the brakes while the signal to apply them stood."
  risk:
    pt-BR: "O Operador podia estar entre os vagões."
    en: "The shunter could have been between the wagons."
shunt_brakes_not_applied:
  clauses: ["4.3.2.4"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Não aplicou os freios ao receber o sinal."
    en: "Did not apply the brakes on the signal."
  risk:
    pt-BR: "O Operador conta com eles para ir aos vagões."
    en: "The shunter counts on them when he goes to the wagons."
shunt_no_horn:
  clauses: ["4.3.1.13"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Parou por falta de rádio, mas não pediu instruções pelo apito (o o o o)."
    en: "Stopped for want of the radio, but did not ask for orders with the horn (o o o o)."
  risk:
    pt-BR: "O Operador pode não saber que o rádio falhou."
    en: "The shunter may not know that the radio has failed."
horn_missing_proceed:
  clauses: ["2.3.3.1"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Avançou ao sinal de mão sem o apito de que vai se movimentar ({blasts})."
    en: "Drew forward on a hand signal without sounding that he was about to move ({blasts})."
  risk:
    pt-BR: "Quem está no pátio não é avisado."
    en: "People in the yard get no warning."
horn_missing_reverse:
  clauses: ["2.3.3.1"]
  severity: major
  competence: readback
  text:
    pt-BR: "Recuou sem confirmar o sinal com o apito ({blasts})."
    en: "Set back without confirming the signal with the horn ({blasts})."
  risk:
    pt-BR: "Um sinal mal lido só aparece com a manobra já andando."
    en: "A misread signal shows only once the engine is moving."
horn_wrong:
  clauses: ["2.3.3.1", "2.3.4.2"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O apito ({blasts}) não existe no código ou não cabia naquele momento."
    en: "The horn ({blasts}) is not in the code, or was not the one for that moment."
  risk:
    pt-BR: "Quem ouve entende outra coisa."
    en: "Those who hear it understand something else."
shunt_not_briefed:
  clauses: ["4.3.1.3"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Movimentou a manobra sem ter informado ao maquinista a operação no desvio {siding}."
    en: "Set the shunt moving without telling the driver of the work in siding {siding}."
  risk:
    pt-BR: "O maquinista não sabe o que esperar nem percebe uma rota errada."
    en: "The driver does not know what to expect, and cannot notice a wrong route."
shunt_unidentified:
  clauses: ["4.3.1.12"]
  severity: major
  competence: identification
  text:
    pt-BR: "A manobra por rádio começou sem que se identificasse."
    en: "The shunt by radio began without his having said who he was."
  risk:
    pt-BR: "A ordem podia ser de outra manobra, ou para outra."
    en: "The order could have been from another shunt, or for one."
shunt_unchecked:
  clauses: ["4.3.1.4"]
  severity: critical
  competence: block
  text:
    pt-BR: "Chamou a manobra para o desvio {siding} sem conferir agulhas e marcos."
    en: "Called the movement into siding {siding} without checking blades and marks."
  risk:
    pt-BR: "Uma agulha entreaberta descarrila; um vagão fora do marco é abalroado."
    en: "Open blades derail it; a wagon foul of its mark is struck."
shunt_wrong_route:
  clauses: ["4.3.1.4"]
  severity: critical
  competence: block
  text:
    pt-BR: "A rota, não conferida, levava ao desvio {siding}, e não ao combinado."
    en: "The route, unchecked, led to siding {siding} and not to the one agreed."
  risk:
    pt-BR: "A manobra entra onde ninguém a espera."
    en: "The movement goes where nobody expects it."
shunt_mark_fouled:
  clauses: ["4.3.1.4"]
  severity: critical
  competence: block
  text:
    pt-BR: "Chamou a manobra com o corte do desvio {siding} fora do marco."
    en: "Called the movement with the cut in siding {siding} foul of its mark."
  risk:
    pt-BR: "Os veículos se chocam de lado."
    en: "The vehicles collide side on."
shunt_points_ajar:
  clauses: ["4.3.1.4"]
  severity: critical
  competence: block
  text:
    pt-BR: "Chamou a manobra com a agulha do AMV {points} entreaberta."
    en: "Called the movement with the blades of points {points} open."
  risk:
    pt-BR: "O primeiro eixo descarrila."
    en: "The first axle derails."
shunt_handbrake_on:
  clauses: ["4.3.1.5"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Movimentou vagões com o freio de estacionamento aplicado."
    en: "Moved wagons with their parking brakes on."
  risk:
    pt-BR: "As rodas arrastam, aquecem e criam calos."
    en: "The wheels drag, heat and wear flat."
shunt_cut_unbraked:
  clauses: ["4.3.1.6"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "Deixou o corte do desvio {siding} sem freio de estacionamento."
    en: "Left the cut in siding {siding} with no parking brake."
  risk:
    pt-BR: "Os vagões podem correr sozinhos até a linha."
    en: "The wagons can run away onto the line."
shunt_cut_foul:
  clauses: ["4.3.1.4"]
  severity: critical
  competence: block
  text:
    pt-BR: "Deixou o corte do desvio {siding} fora do marco."
    en: "Left the cut in siding {siding} foul of its mark."
  risk:
    pt-BR: "O próximo movimento na via vizinha bate nele."
    en: "The next movement on the neighbouring track strikes it."
shunt_count_broken:
  clauses: ["4.3.1.15"]
  severity: critical
  competence: timeliness
  text:
    pt-BR: "Ficou mais de {seconds} s calado com a manobra recuando."
    en: "Was silent for over {seconds} s while the movement set back."
  risk:
    pt-BR: "O maquinista não distingue silêncio de rádio avariado."
    en: "The driver cannot tell silence from a failed radio."
shunt_distance_wrong:
  clauses: ["4.3.1.15"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Anunciou {said} m quando faltavam {left} m."
    en: "Called {said} m when {left} m were left."
  risk:
    pt-BR: "O maquinista freia tarde."
    en: "The driver brakes late."
shunt_no_warning:
  clauses: ["4.3.1.15", "4.3.2.4"]
  severity: critical
  competence: timeliness
  text:
    pt-BR: "Deixou a manobra encostar a {speed} km/h sem mandar reduzir a tempo."
    en: "Let the movement make contact at {speed} km/h without slowing it in time."
  risk:
    pt-BR: "Da cabine não se vê a ponta da manobra."
    en: "The leading end cannot be seen from the cab."
shunt_not_stopped:
  clauses: ["4.3.2.3", "4.3.2.4"]
  severity: major
  competence: timeliness
  text:
    pt-BR: "Não mandou parar: a manobra foi até o para-choque ou a placa de limite."
    en: "Gave no stop: the movement ran on to the buffers or the limit board."
  risk:
    pt-BR: "O maquinista conta com a ordem de parar."
    en: "The driver counts on being stopped."
shunt_signal_unknown:
  clauses: ["4.3.2.4"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Fez um sinal que não existe no código para esta hora do dia."
    en: "Gave a signal that the code does not have for this time of day."
  risk:
    pt-BR: "O maquinista pode tomá-lo por outro."
    en: "The driver may take it for another."
shunt_danger_not_stopped:
  clauses: ["2.3.1.1", "4.3.2.4"]
  severity: critical
  competence: timeliness
  text:
    pt-BR: "Não mandou parar a tempo com uma pessoa no caminho da manobra."
    en: "Did not order a stop in time with somebody in the movement's path."
  risk:
    pt-BR: "O maquinista não a via."
    en: "The driver could not see them."
shunt_alarm_not_passed_on:
  clauses: ["2.3.4.4"]
  severity: critical
  competence: timeliness
  text:
    pt-BR: "Ouviu o alarme e não fez o sinal de parada a tempo."
    en: "Heard the alarm and did not give the stop signal in time."
  risk:
    pt-BR: "O maquinista podia não tê-lo ouvido."
    en: "The driver might not have heard it."
shunt_ordered_into_danger:
  clauses: ["2.3.4.3", "2.3.1.3"]
  severity: critical
  competence: block
  text:
    pt-BR: "Mandou a manobra seguir antes de o perigo passar."
    en: "Ordered the movement on before the danger was over."
  risk:
    pt-BR: "O motivo da parada continuava lá."
    en: "The reason for the stop was still there."
shunt_signal_misgiven:
  clauses: ["4.3.2.4"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Deu um sinal que não cabia: o sentido errado, ou soltar os freios em plena marcha."
    en: "Gave a signal that did not fit: the wrong way, or to release the brakes in mid-move."
  risk:
    pt-BR: "O maquinista obedece ao que vê, não ao que se quis dizer."
    en: "The driver obeys what he sees, not what was meant."
horn_unknown:
  clauses: ["2.3.3.1"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "O apito ({blasts}) não existe no código."
    en: "The horn ({blasts}) is not in the code."
  risk:
    pt-BR: "Quem ouve não sabe o que fazer."
    en: "Those who hear it do not know what to do."
