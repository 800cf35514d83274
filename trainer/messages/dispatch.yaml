# Happenings.
call:
  pt-BR: "Comboio {subject} em {place}. Hora de partida: {clock}."
  en: "Train {subject} at {place}. Departure time: {clock}."
nearly_due: {pt-BR: "Falta meio minuto para a hora de partida.", en: "Half a minute to departure time."}
boarded:
  pt-BR: "Passageiros embarcados e portas fechadas: o serviço do {subject} terminou."
  en: "Passengers are aboard and the doors closed: the work at {subject} is finished."
boarded_again:
  pt-BR: "O incidente com o {subject} está resolvido. A autorização anterior não vale mais."
  en: "The incident with {subject} is over. The earlier authority no longer holds."
shown: {pt-BR: "{role:term} apresenta o sinal de {sign:term}.", en: "{role:term} shows the signal: {sign:term}."}
sounded: {pt-BR: "{device:term}:  {shown}", en: "{device:term}:  {shown}"}
brake:
  pt-BR: "O agente aciona o freio de emergência do {subject}."
  en: "The agent pulls the emergency brake of {subject}."
danger: {pt-BR: "{cause:term}", en: "{cause:term}"}
unheeded:
  pt-BR: "O {subject} continua a ganhar velocidade: o maquinista não entendeu a anulação."
  en: "{subject} is still gathering speed: the driver has not understood the cancellation."
alarm:
  pt-BR: "Um passageiro acionou o alarme: o {subject} freia sozinho."
  en: "A passenger has pulled the alarm: {subject} brakes by itself."
reset: {pt-BR: "Freio rearmado: o {subject} já pode andar.", en: "The brake is reset: {subject} can move again."}
advance_passed:
  pt-BR: "Você passa pelo sinal avançado. O principal vem a seguir."
  en: "You pass the advance signal. The main signal comes next."
head_passed:
  pt-BR: "A frente do comboio passa pelo sinal {signal}."
  en: "The front of the train passes signal {signal}."
tail_passed: {pt-BR: "A cauda ultrapassou o sinal {signal}.", en: "The tail is past signal {signal}."}
tail_passed_advance: {pt-BR: "A cauda ultrapassou o sinal avançado.", en: "The tail is past the advance signal."}
warning_passed:
  pt-BR: "Você passa pelo sinal de aviso: {limit} km/h adiante."
  en: "You pass the warning board: {limit} km/h ahead."
limit_left: {pt-BR: "A cauda saiu da limitação de velocidade.", en: "The tail is out of the speed limit."}
blue_light:
  pt-BR: "O sinal {signal} mostra vermelho fixo com o foco azul aceso."
  en: "Signal {signal} shows a steady red, with its blue light lit."
no_blue_light:
  pt-BR: "O sinal {signal}, entrada de {place}, mostra vermelho fixo. O foco azul está apagado."
  en: "Signal {signal}, the home signal of {place}, shows a steady red. Its blue light is out."
line_busy:
  pt-BR: "{subject}: a linha ainda não está livre para o comboio."
  en: "{subject}: the line is not yet clear for the train."
line_clear: {pt-BR: "{subject}: a linha está livre para o comboio.", en: "{subject}: the line is clear for the train."}
limit:
  pt-BR: "Limitação de velocidade: {speed} km/h do km {km} ao km {to_km}, {boards:term}."
  en: "Speed limit: {speed} km/h from km {km} to km {to_km}, {boards:term}."
limit_published:
  pt-BR: "Já consta na TVM: {speed} km/h do km {km} ao km {to_km}, {boards:term}."
  en: "Already in the table of speeds (TVM): {speed} km/h from km {km} to km {to_km}, {boards:term}."
limit_convel:
  pt-BR: "Limitação de velocidade: {speed} km/h do km {km} ao km {to_km}, {boards:term}, {control:term}."
  en: "Speed limit: {speed} km/h from km {km} to km {to_km}, {boards:term}, {control:term}."
boards_up:
  pt-BR: "Há um sinal de aviso de cada lado da limitação."
  en: "A warning board stands on each side of the limit."
notice:
  pt-BR: "Modelo entregue. Comboio {number}: {speed} km/h do km {km} ao km {to_km}, {boards:term}."
  en: "Notice handed over. Train {number}: {speed} km/h from km {km} to km {to_km}, {boards:term}."
notice_convel:
  pt-BR: "Modelo entregue. Comboio {number}: {speed} km/h do km {km} ao km {to_km}, {boards:term}, {control:term}."
  en: "Notice handed over. Train {number}: {speed} km/h from km {km} to km {to_km}, {boards:term}, {control:term}."
returned:
  pt-BR: "O maquinista do {subject} devolve o modelo para ser refeito."
  en: "The driver of {subject} hands the notice back to be written again."
board:
  pt-BR: "Aviso do sentido {side:term} colocado no km {km}, a {metres} m do início."
  en: "The {side:term} warning board is up at km {km}, {metres} m from the start."
board_earlier:
  pt-BR: "O turno anterior deixou o aviso do sentido {side:term} no km {km}, a {metres} m do início."
  en: "The last shift left the {side:term} warning board at km {km}, {metres} m from the start."
table:
  pt-BR: "Para {speed} km/h, conforme a velocidade a montante: {cells}. Pendentes: {falling}. Rampas: {rising}. Mínimo: {shortest} m."
  en: "For {speed} km/h, by the speed before it: {cells}. Falling: {falling}. Rising: {rising}. At least {shortest} m."
cannot: {pt-BR: "{reason:term}", en: "{reason:term}"}
term_no_train: {pt-BR: "Não há comboio ao seu alcance para isso.", en: "No train is within your reach for that."}
term_no_notice: {pt-BR: "Você não tem modelo para devolver.", en: "You hold no notice to hand back."}
term_nobody_here:
  pt-BR: "Só se devolve o modelo parado numa estação guarnecida."
  en: "A notice goes back only at a stand in a staffed station."
term_no_limit: {pt-BR: "Não há limitação para sinalizar.", en: "There is no limit to sign."}
term_door: {pt-BR: "Um passageiro ficou preso numa porta!", en: "A passenger is caught in a door!"}
term_fall:
  pt-BR: "Alguém caiu entre a plataforma e o comboio!"
  en: "Somebody has fallen between the platform and the train!"
term_crossing:
  pt-BR: "Há pessoas atravessando a linha à frente do comboio!"
  en: "People are crossing the line ahead of the train!"
term_early_start:
  pt-BR: "O comboio arranca sem o seu sinal de partida, e a linha não está livre!"
  en: "The train is starting without your departure signal, and the line is not clear!"
term_train_agent: {pt-BR: "O agente de acompanhamento", en: "The train agent"}
term_station_controller: {pt-BR: "O responsável pela circulação", en: "The station controller"}
term_train_agent_sound: {pt-BR: "Campainha do agente", en: "The agent's buzzer"}
term_station_controller_sound: {pt-BR: "Apito da estação", en: "The station controller's whistle"}
term_ready: {pt-BR: "serviço concluído", en: "service finished"}
term_depart: {pt-BR: "partida", en: "departure"}
term_stop: {pt-BR: "paragem", en: "stop"}
term_pass: {pt-BR: "passagem", en: "run through"}
term_up: {pt-BR: "ascendente", en: "up"}
term_down: {pt-BR: "descendente", en: "down"}
term_signed: {pt-BR: "sinalizada", en: "signed"}
term_unsigned: {pt-BR: "não sinalizada", en: "not signed"}
term_blank: {pt-BR: "sinalizada? ____", en: "signed? ____"}
term_with_convel: {pt-BR: "com CONVEL", en: "with CONVEL"}
term_without_convel: {pt-BR: "sem CONVEL", en: "without CONVEL"}
term_nothing: {pt-BR: "·", en: "·"}
# Panels.
line_title: {pt-BR: "Via", en: "Line"}
regime: {pt-BR: "{regime:term}", en: "{regime:term}"}
term_automatic: {pt-BR: "Cant. automático puro", en: "Pure automatic block"}
term_automatic_advance: {pt-BR: "Automático com avançados", en: "Automatic, advance signals"}
term_interposed: {pt-BR: "Cantonamento interpostos", en: "Post-to-post block"}
term_telephone: {pt-BR: "Cantonamento telefónico", en: "Telephone block"}
within: {pt-BR: "Limites de {place}", en: "Limits of {place}"}
open: {pt-BR: "Plena via", en: "Open line"}
past_advance: {pt-BR: "Entre avançado e principal", en: "Past the advance signal"}
blue_lit: {pt-BR: "Foco azul aceso", en: "Blue light lit"}
term_staffed: {pt-BR: "Estação guarnecida", en: "Staffed station"}
term_unstaffed: {pt-BR: "Estação em eclipse", en: "Unstaffed station"}
no_exit: {pt-BR: "Sem sinal de saída", en: "No exit signal"}
hidden_exit: {pt-BR: "Saída fora de vista", en: "Exit signal out of sight"}
driver_only: {pt-BR: "Agente único", en: "Driver only"}
due: {pt-BR: "Hora de partida {clock}", en: "Due out {clock}"}
signals_title: {pt-BR: "Circulação", en: "Traffic"}
term_busy: {pt-BR: "linha impedida", en: "line not clear"}
term_free: {pt-BR: "linha livre", en: "line clear"}
signal_row: {pt-BR: "{signal} {kind:term}: {state:term}", en: "{signal} {kind:term}: {state:term}"}
term_home: {pt-BR: "entrada", en: "home"}
term_exit: {pt-BR: "saída", en: "exit"}
term_open: {pt-BR: "aberto", en: "clear"}
term_closed: {pt-BR: "fechado", en: "at stop"}
term_failed: {pt-BR: "avariado", en: "failed"}
limit_title: {pt-BR: "Limitação", en: "Speed limit"}
notice_title: {pt-BR: "Modelo: comboio {number}", en: "Notice: train {number}"}
limit_rows:
  pt-BR: "{speed} km/h, km {km}–{to_km} | {boards:term} {control:term}"
  en: "{speed} km/h, km {km}–{to_km} | {boards:term} {control:term}"
boards_title: {pt-BR: "Sinais de aviso", en: "Warning boards"}
before: {pt-BR: "A montante: {before} km/h", en: "Speed before: {before} km/h"}
climbs: {pt-BR: "Sobe {gradient} mm/m com o km", en: "Rises {gradient} mm/m with km"}
falls: {pt-BR: "Desce {gradient} mm/m com o km", en: "Falls {gradient} mm/m with km"}
level: {pt-BR: "Em patamar", en: "Level"}
# Commands. The first of each list of words is the one that is offered.
help_show: {pt-BR: "SINAL — apresenta um sinal portátil", en: "SIGNAL — show a portable signal"}
help_buzzer:
  pt-BR: "TOQUES — toca a campainha da cabine: o é curto, - é longo"
  en: "BLASTS — buzz the cab: o is short, - is long"
help_whistle: {pt-BR: "TOQUES — apita: o é curto, - é longo", en: "BLASTS — blow your whistle: o is short, - is long"}
help_brake: {pt-BR: "— aciona o freio de emergência", en: "— pull the emergency brake"}
help_open: {pt-BR: "SINAL — abre um sinal da estação", en: "SIGNAL — clear one of the station's signals"}
help_close: {pt-BR: "SINAL — fecha um sinal da estação", en: "SIGNAL — put one of the station's signals to stop"}
help_notice:
  pt-BR: "COMBOIO KM/H KM KM SINALIZADA? CONVEL? — preenche e entrega o modelo"
  en: "TRAIN KM/H KM KM SIGNED? CONVEL? — write and hand over the notice"
help_return: {pt-BR: "— devolve um modelo mal preenchido", en: "— hand a faulty notice back"}
help_board:
  pt-BR: "SENTIDO METROS — coloca ou muda um sinal de aviso"
  en: "DIRECTION METRES — put up or move a warning board"
help_table: {pt-BR: "KM/H — consulta o quadro de distâncias", en: "KM/H — look up the table of distances"}
words_ready:
  pt-BR: "concluído, serviço concluído, pronto"
  en: "ready, service finished, finished, service complete, complete"
words_depart: {pt-BR: "partida, partir", en: "depart, departure, start"}
words_stop: {pt-BR: "paragem, parada, pare, parar", en: "stop"}
words_pass: {pt-BR: "passagem, passar", en: "pass, through, run through"}
words_up: {pt-BR: "ascendente, asc, crescente, ímpar", en: "up, rising"}
words_down: {pt-BR: "descendente, desc, decrescente, par", en: "down, falling"}
words_signed:
  pt-BR: "sinalizada, sinalizado, com sinais, com sinalização"
  en: "signed, signalled, signaled, with boards"
words_unsigned:
  pt-BR: "não sinalizada, não sinalizado, sem sinais, sem sinalização"
  en: "not signed, unsigned, not signalled, not signaled, unsignalled, no boards, without boards"
words_with_convel: {pt-BR: "com CONVEL", en: "with CONVEL"}
words_without_convel: {pt-BR: "sem CONVEL", en: "without CONVEL, no CONVEL"}
words_small:
  pt-BR: "comboio, trem, km, pk, de, do, a, ao, até, e, entre, o, os, para, lv, limitação, velocidade"
  en: "train, km, from, to, and, between, at, for, limit, speed, of"
not_your_sign:
  pt-BR: "Esse sinal não cabe ao seu posto. Os seus: {signs}."
  en: "That signal is not yours to give. Yours are: {signs}."
bad_form:
  pt-BR: "Dê o comboio, a velocidade e os dois quilômetros; depois, sinalizada ou não sinalizada e, onde houver, com ou sem CONVEL. Exemplo: /modelo 1234 40 km/h km 12,3 12,8 sinalizada"
  en: "Give the train, the speed and the two kilometres; then signed or not signed and, where the line has it, with or without CONVEL. Example: /notice 1234 40 km/h km 12.3 12.8 signed"
bad_board:
  pt-BR: "Dê o sentido e a distância ou o quilômetro. Exemplos: /aviso ascendente 500, /aviso descendente km 12,8"
  en: "Give the direction, and the distance or the kilometre. Examples: /board up 500, /board down km 12.8"
board_misplaced:
  pt-BR: "Nesse sentido a limitação começa no km {km}. O aviso fica antes dela, a até {most} m."
  en: "In that direction the limit starts at km {km}. The board stands before it, within {most} m."
# Hints.
leave: {pt-BR: "A autorização de partida está completa: parta.", en: "The authority to depart is complete: leave."}
run_on: {pt-BR: "Siga até a próxima paragem.", en: "Run on to your next stop."}
run_to_platform:
  pt-BR: "Siga só até a plataforma, enquanto não lhe apresentarem o sinal de passagem."
  en: "Run only as far as the platform, until you are shown the signal to run through."
stop_cancelled: {pt-BR: "A partida foi anulada: pare já.", en: "The departure is cancelled: stop at once."}
stop_no_authority:
  pt-BR: "A autorização de partida não está completa: pare."
  en: "The authority to depart is not complete: stop."
sight_automatic:
  pt-BR: "Paragem imprevista em cantonamento automático: marcha à vista até a cauda passar o sinal seguinte."
  en: "An unplanned stop under automatic block: run on sight until the tail is past the next signal."
sight_advance:
  pt-BR: "Você parou entre o sinal avançado e o principal: retome em marcha à vista."
  en: "You stopped between the advance signal and the main one: resume on sight."
sight_hidden_exit:
  pt-BR: "O sinal de saída não se vê daqui: marcha à vista até ele."
  en: "The exit signal cannot be seen from here: run on sight up to it."
sight_permissive:
  pt-BR: "Vermelho com foco azul: depois de parar, siga em marcha à vista."
  en: "Red with the blue light: having stopped, go on at sight."
slow_for_limit:
  pt-BR: "A limitação de velocidade está logo à frente: reduza."
  en: "The speed limit is just ahead: slow down."
return_notice:
  pt-BR: "O modelo não é do seu comboio, ou tem um campo em branco: devolva-o."
  en: "The notice is not for your train, or has a box left blank: hand it back."
not_by_word:
  pt-BR: "Palavras não são autorização de partida: diga a {who} que não pode cumprir, e aguarde os sinais."
  en: "Words are no authority to depart: tell {who} that you cannot comply, and wait for the signals."
release:
  pt-BR: "Você mandou {who} parar, e o motivo cessou: diga que pode retomar a marcha."
  en: "You told {who} to stop, and the reason is gone: say that he may resume."
stop_at_red: {pt-BR: "O sinal está fechado: pare antes dele.", en: "The signal is at stop: stop short of it."}
stop_at_blue:
  pt-BR: "Paragem permissiva ainda é paragem: pare antes do sinal."
  en: "A permissive stop is still a stop: stop short of the signal."
hoot_at_exit:
  pt-BR: "Falta meio minuto para a partida e o sinal continua fechado: dois toques breves."
  en: "Half a minute to departure, and the signal is still at stop: two short blasts."
hoot_at_home:
  pt-BR: "O sinal de entrada continua fechado: dois toques breves, a cada 15 segundos."
  en: "The home signal stays at stop: two short blasts, every 15 seconds."
alert_station:
  pt-BR: "O sinal de entrada continua fechado: alerte a estação pelo rádio, ou com a buzina."
  en: "The home signal stays at stop: alert the station by radio, or with the horn."
ask_control:
  pt-BR: "O foco azul não acendeu: informe o CCO e confirme que a estação está desguarnecida."
  en: "The blue light is out: tell control, and have it confirm that the station is unstaffed."
show_ready:
  pt-BR: "O serviço terminou: apresente o sinal de serviço concluído."
  en: "The work is finished: show the service-finished signal."
agent_cancels:
  pt-BR: "Anule a partida: toques breves e repetidos na campainha."
  en: "Cancel the departure: short, repeated blasts of the buzzer."
pull_brake:
  pt-BR: "O maquinista não parou: acione o freio de emergência."
  en: "The driver has not stopped: pull the emergency brake."
open_signal: {pt-BR: "A linha está livre: abra o sinal.", en: "The line is clear: clear the signal."}
show_depart:
  pt-BR: "Aqui o sinal de partida é obrigatório, e o resto da autorização já está dado: apresente-o."
  en: "The departure signal is required here, and the rest of the authority is given: show it."
station_cancels:
  pt-BR: "Anule a partida: toques breves e repetidos de apito."
  en: "Cancel the departure: short, repeated blasts of the whistle."
show_stop_too:
  pt-BR: "Junto com o apito, apresente o sinal de paragem."
  en: "With the whistle, show the stop signal."
show_stop:
  pt-BR: "A linha não está livre: apresente o sinal de paragem."
  en: "The line is not clear: show the stop signal."
show_pass:
  pt-BR: "O comboio não tem paragem aqui e a linha está livre: apresente o sinal de passagem."
  en: "The train is not booked to stop and the line is clear: show the signal to run through."
authorise_past:
  pt-BR: "O sinal não abre e a linha está livre: autorize a ultrapassagem."
  en: "The signal will not clear and the line is clear: authorise passing it."
write_notice:
  pt-BR: "O comboio vai passar pela limitação: entregue o modelo, completo, antes da partida."
  en: "The train will run over the limit: hand the notice over, complete, before it leaves."
confirm_unstaffed:
  pt-BR: "Confirme a {who} que a estação está desguarnecida."
  en: "Confirm to {who} that the station is unstaffed."
hold_train:
  pt-BR: "A linha ainda não está livre: mande {who} aguardar."
  en: "The line is not clear yet: tell {who} to wait."
place_board:
  pt-BR: "Coloque o aviso à distância do quadro, corrigida pela inclinação que o comboio encontra nesse sentido."
  en: "Put the board at the table's distance, corrected for the gradient that a train meets in that direction."
move_board:
  pt-BR: "Esse aviso não está à distância certa: mude-o."
  en: "That board is not at the right distance: move it."
report_limit:
  pt-BR: "Comunique a limitação à estação: velocidade, quilômetros e se está sinalizada."
  en: "Report the limit to the station: speed, kilometres, and whether it is signed."
