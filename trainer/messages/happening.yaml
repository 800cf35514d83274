# KIND is a happening's text. KIND_FACT is used instead when the happening has that fact.
started:
  pt-BR: "{subject} põe-se em movimento no km {km}."
  en: "{subject} starts to move at km {km}."
started_at:
  pt-BR: "{subject} parte de {at}."
  en: "{subject} leaves {at}."
stopped:
  pt-BR: "{subject} parado no km {km}."
  en: "{subject} has stopped at km {km}."
stopped_at:
  pt-BR: "{subject} parado em {at}."
  en: "{subject} has stopped at {at}."
speed_set:
  pt-BR: "Velocidade ajustada em {to} km/h."
  en: "Speed set to {to} km/h."
met:
  pt-BR: "O {other} entra em {at}, ao lado do {subject}."
  en: "{other} runs into {at}, beside {subject}."
signal_sighted:
  pt-BR: "Sinal {signal} à vista: {aspect:term}."
  en: "Signal {signal} in sight: {aspect:term}."
passed_signal:
  pt-BR: "{subject} passa pelo sinal {signal}: {aspect:term}."
  en: "{subject} passes signal {signal}: {aspect:term}."
hazard_sighted:
  pt-BR: "À frente, no km {hazard_km}, linha {hazard_line}: {cause:term}!"
  en: "Ahead, at km {hazard_km} on line {hazard_line}: {cause:term}!"
train_sighted:
  pt-BR: "O {other} está à frente, na mesma linha!"
  en: "{other} is ahead, on the same line!"
overrun:
  pt-BR: "{subject} entrou na linha corrida sem autorização, no km {km}."
  en: "{subject} ran out on the line with no authority, at km {km}."
overrun_limit:
  pt-BR: "{subject} passou de {limit}, o limite da sua autorização, e seguiu pelo km {km}."
  en: "{subject} ran beyond {limit}, the limit of its authority, and on past km {km}."
conflict:
  pt-BR: "{subject} e {other} ficaram na mesma seção de bloqueio."
  en: "{subject} and {other} were in the same block section."
collision:
  pt-BR: "{subject} colidiu com o {other} no km {km}."
  en: "{subject} collided with {other} at km {km}."
struck:
  pt-BR: "{subject} atingiu o obstáculo no km {km}."
  en: "{subject} ran into the obstruction at km {km}."
gang_endangered:
  pt-BR: "{subject} chegou ao km {km} com a turma na via."
  en: "{subject} reached km {km} with the gang on the line."
entered_restriction:
  pt-BR: "{subject} entra na restrição de {limit} km/h a {speed} km/h."
  en: "{subject} enters the {limit} km/h restriction at {speed} km/h."
protected:
  pt-BR: "{subject} protegido com sinais portáteis."
  en: "{subject} is protected with portable signals."
breakdown:
  pt-BR: "O {subject} perdeu a tração e não pode prosseguir. Ninguém corre perigo."
  en: "{subject} has lost traction and cannot go on. Nobody is in danger."
repaired:
  pt-BR: "A tração do {subject} voltou."
  en: "{subject} has traction again."
accident:
  pt-BR: "Acidente com o {subject} no km {km}, linha {line}: {cause:term}!"
  en: "{subject} is in an accident at km {km} on line {line}: {cause:term}!"
hazard:
  pt-BR: "Perigo no km {km}: {cause:term}."
  en: "Danger at km {km}: {cause:term}."
hazard_removed:
  pt-BR: "A manutenção informa: via desobstruída."
  en: "Maintenance reports the line clear again."
refused:
  pt-BR: "{reason:term}"
  en: "{reason:term}"
signal_closed:
  pt-BR: "Sinal {subject} mantido em parada."
  en: "Signal {subject} is held at stop."
signal_opened:
  pt-BR: "Sinal {subject} liberado para abrir."
  en: "Signal {subject} is free to clear."
signal_fault:
  pt-BR: "Falha no sinal {subject}: {state:term}."
  en: "Signal {subject} has failed: {state:term}."
signal_mended:
  pt-BR: "Sinal {subject} normalizado."
  en: "Signal {subject} works again."
points_moved:
  pt-BR: "AMV {subject} em posição {position:term}."
  en: "Points {subject} lie {position:term}."
points_fault:
  pt-BR: "AMV {subject} sem indicação. No sentido usual, os trens o tomam {lie:term}."
  en: "Points {subject} have lost their indication. In the usual direction they are {lie:term}."
points_secured:
  pt-BR: "AMV {subject} aferrolhado."
  en: "Points {subject} are secured."
power_off:
  pt-BR: "Tensão cortada na linha {line}."
  en: "Traction power is off on line {line}."
block_failure:
  pt-BR: "O bloqueio automático falhou na linha {line} entre {from} e {to}. Sinais de acesso: {access}."
  en: "The automatic block has failed on line {line} between {from} and {to}. Access signals: {access}."
block_restored:
  pt-BR: "O bloqueio automático voltou a funcionar na linha {line} entre {from} e {to}."
  en: "The automatic block works again on line {line} between {from} and {to}."
line_closed:
  pt-BR: "Linha {line} interditada entre {from} e {to}. Os trens usarão a outra linha nos dois sentidos."
  en: "Line {line} is closed between {from} and {to}. Trains will use the other line both ways."
restriction_signed:
  pt-BR: "Há uma restrição sinalizada de {speed} km/h do km {km} ao km {to_km}."
  en: "There is a signed restriction of {speed} km/h from km {km} to km {to_km}."
restriction:
  pt-BR: "A manutenção informa: {speed} km/h na linha {line}, do km {km} ao km {to_km}. Ainda sem placas."
  en: "Maintenance reports {speed} km/h on line {line} from km {km} to km {to_km}. No boards are up yet."
gang_on_line:
  pt-BR: "A turma entra na linha {line}, no km {km}."
  en: "The gang goes on line {line} at km {km}."
gang_clear:
  pt-BR: "Pessoal e ferramentas fora da via."
  en: "People and tools are clear of the line."
work_done:
  pt-BR: "Serviço concluído. Pessoal e ferramentas ainda estão na via."
  en: "The work is finished. People and tools are still on the line."
work_late:
  pt-BR: "Imprevisto: o serviço vai levar ainda {minutes} minutos."
  en: "A setback: the work will take another {minutes} minutes."
works_foul:
  pt-BR: "O serviço da turma invade o gabarito da linha ao lado."
  en: "The gang's work fouls the adjacent line."
train_passed:
  pt-BR: "O {subject} passou pelo local do serviço."
  en: "{subject} has passed the work site."
ticket:
  pt-BR: "Folha de Licenciamento entregue: {train}, de {from} até {to}."
  en: "Folha de Licenciamento handed over: {train}, from {from} to {to}."
radio_failure:
  pt-BR: "O rádio de {subject} deixa de transmitir."
  en: "{subject}'s radio stops transmitting."
radio_restored:
  pt-BR: "O rádio de {subject} volta a transmitir."
  en: "{subject}'s radio works again."
ended:
  pt-BR: "{reason:term}"
  en: "{reason:term}"
term_done:
  pt-BR: "Exercício concluído."
  en: "The exercise is complete."
term_time:
  pt-BR: "O tempo do exercício acabou."
  en: "The exercise's time has run out."
term_accident:
  pt-BR: "O exercício terminou em acidente."
  en: "The exercise ended in an accident."
term_left:
  pt-BR: "A sessão foi encerrada."
  en: "The session was ended."
term_clear:
  pt-BR: "livre"
  en: "clear"
term_caution:
  pt-BR: "limitado"
  en: "caution"
term_stop:
  pt-BR: "parada"
  en: "stop"
term_dark:
  pt-BR: "apagado"
  en: "dark"
term_missing:
  pt-BR: "ausente"
  en: "missing"
term_normal:
  pt-BR: "normal"
  en: "normal"
term_reverse:
  pt-BR: "reversa"
  en: "reverse"
term_facing:
  pt-BR: "de ponta"
  en: "facing"
term_trailing:
  pt-BR: "de coice"
  en: "trailing"
term_collision:
  pt-BR: "colisão"
  en: "a collision"
term_derailment:
  pt-BR: "descarrilamento"
  en: "a derailment"
term_person:
  pt-BR: "pessoa caída na via"
  en: "a person lying on the track"
term_obstruction:
  pt-BR: "árvore caída sobre a via"
  en: "a tree across the line"
term_rail:
  pt-BR: um trilho partido
  en: a broken rail
term_washout:
  pt-BR: o aterro levado pela água
  en: the bank washed away
term_landslide:
  pt-BR: "queda de barreira"
  en: "a landslide"
term_vehicles:
  pt-BR: "veículos deixados na linha"
  en: "vehicles left on the line"
term_fire:
  pt-BR: "incêndio"
  en: "a fire"
term_wire:
  pt-BR: "rede aérea caída"
  en: "the overhead wire is down"
term_no_traction:
  pt-BR: "O trem está sem tração."
  en: "The train has no traction."
term_moving:
  pt-BR: "Pare o trem primeiro."
  en: "Stop the train first."
term_not_ahead:
  pt-BR: "Esse ponto não está à frente do trem."
  en: "That point is not ahead of the train."
term_not_behind:
  pt-BR: "Esse ponto não está atrás do trem."
  en: "That point is not behind the train."
term_points_failed:
  pt-BR: "O AMV não responde ao painel."
  en: "The points do not answer the panel."
term_points_occupied:
  pt-BR: "Há um trem sobre o AMV."
  en: "A train is on the points."
term_already_clear:
  pt-BR: "A turma já está fora da via."
  en: "The gang is already clear."
term_train_not_here:
  pt-BR: "Esse trem não está no seu pátio."
  en: "That train is not in your yard."
term_authority:
  pt-BR: "há outro trem autorizado nela"
  en: "another train holds an authority in it"
term_train:
  pt-BR: "há um trem nela"
  en: "a train is in it"
term_occupation:
  pt-BR: "há um BO estabelecido nela"
  en: "an occupation stands in it"
term_time_release:
  pt-BR: "há uma turma trabalhando nela"
  en: "a gang is working in it"
term_hazard:
  pt-BR: "há um perigo informado nela"
  en: "a danger has been reported in it"
