# Commands
help_go: {pt-BR: "— põe o trem em marcha, até a próxima estação", en: "— start the train, for the next station"}
help_start: {pt-BR: "— dá ao maquinista o sinal de partida", en: "— give the driver the signal to start"}
help_gesture: {pt-BR: "SINAL — apresenta uma bandeira, uma luz ou os braços", en: "SIGNAL — show a flag, a lamp or your arms"}
help_run: {pt-BR: "METROS ESTAÇÃO — corre essa distância para o lado dela", en: "METRES STATION — run that far towards it"}
help_return: {pt-BR: "— levanta o sinal e volta à locomotiva", en: "— lift the signal and go back to the engine"}
help_place: {pt-BR: "SINAL METROS ESTAÇÃO — manda fincar o sinal; sem distância, aqui", en: "SIGNAL METRES STATION — have it planted; with no distance, here"}
help_post: {pt-BR: "SINAL METROS ESTAÇÃO — o mesmo, e um homem fica com ele", en: "SIGNAL METRES STATION — the same, and a man stays with it"}
help_lift: {pt-BR: "SINAL ou METROS ESTAÇÃO — manda retirar; sem nada, todos", en: "SIGNAL or METRES STATION — have it lifted; with nothing, all"}
help_repair: {pt-BR: "— põe a turma a consertar a linha", en: "— set the gang to mend the line"}
help_head: {pt-BR: "SINAIS — o que vai na frente: um, dois ou nada", en: "SIGNALS — what the engine carries: one, two or none"}
help_tail: {pt-BR: "SINAIS — o que vai na cauda: um, dois ou nada", en: "SIGNALS — what the tail carries: one, two or none"}
none: {pt-BR: nada, en: none}
no_argument: {pt-BR: "Este comando não leva mais nada.", en: "This command takes nothing after it."}
bad_errand:
  pt-BR: "Diga os metros, até {most}, e depois o lado: {stations}."
  en: "Give the metres, up to {most}, and then the side: {stations}."
bad_portable: {pt-BR: "Diga qual é o sinal: {tools}.", en: "Say which signal: {tools}."}
bad_pointsman:
  pt-BR: "Um guarda-chaves fica numa estação (at), do lado de outra (from, no plano)."
  en: "A pointsman stands at a station (at), on the side of another (from, in his plan)."
bad_site:
  pt-BR: "O feitor fica num quilômetro (at), e sides nomeia as estações de um e de outro lado."
  en: "The ganger stands at a kilometre (at), and sides names the stations on either side of it."
one_of: {pt-BR: "O elenco precisa de um só {role}.", en: "The cast needs exactly one {role}."}
needs_apparatus:
  pt-BR: "Nomeie os aparelhos signing e lineside.footplate antes deste."
  en: "Name the apparatus signing and lineside.footplate before this one."

# Panels
points_title: {pt-BR: "Chave de entrada · {light:term}", en: "Entry points · {light:term}"}
engine_title: {pt-BR: "{train} · {light:term}", en: "{train} · {light:term}"}
site_title: {pt-BR: "km {km} · {light:term}", en: "km {km} · {light:term}"}
carried_title: {pt-BR: "Sinais do trem · {light:term}", en: "Train signals · {light:term}"}
no_train: {pt-BR: Nenhum trem à vista, en: No train in sight}
train_row: {pt-BR: "{train} a {metres} m, {speed} km/h", en: "{train} at {metres} m, {speed} km/h"}
aboard_row: {pt-BR: "Na locomotiva, {speed} km/h", en: "On the engine, {speed} km/h"}
out_row: {pt-BR: "A {metres} m da locomotiva", en: "{metres} m from the engine"}
row_side: {pt-BR: "De {station}:", en: "From {station}:"}
row_level: {pt-BR: "em nível, vista {sight} m", en: "level, view {sight} m"}
row_falls: {pt-BR: "desce {grade}‰, vista {sight} m", en: "falls {grade}‰, view {sight} m"}
row_rises: {pt-BR: "sobe {grade}‰, vista {sight} m", en: "rises {grade}‰, view {sight} m"}
row_here: {pt-BR: "No local:", en: "At the site:"}
row_men: {pt-BR: "Homens de sobra (+): {men}", en: "Men to spare (+): {men}"}
term_day: {pt-BR: dia, en: day}
term_night: {pt-BR: noite, en: night}
term_head: {pt-BR: Frente, en: Head}
term_tail: {pt-BR: Cauda, en: Tail}
term_semaphore: {pt-BR: semáforo, en: semaphore}
term_board: {pt-BR: placa APITE, en: whistle board}
term_cattle: {pt-BR: gado na linha, en: cattle}
term_nobody: {pt-BR: chave deserta, en: empty points}
term_horizontal: {pt-BR: braço na horizontal, en: arm horizontal}
term_inclined: {pt-BR: braço inclinado a 45°, en: arm inclined at 45°}
term_lowered: {pt-BR: braço arriado, en: arm lowered}
term_unlit: {pt-BR: sem luz, en: no light}
term_red_lamp: {pt-BR: luz vermelha, en: red light}
term_green_lamp: {pt-BR: luz verde, en: green light}
term_white_lamp: {pt-BR: luz branca, en: white light}
term_stop: {pt-BR: de parada, en: stop}
term_caution: {pt-BR: de cuidado, en: caution}
term_clear: {pt-BR: de linha desimpedida, en: line-clear}
term_moving: {pt-BR: o trem está em movimento, en: the train is moving}
term_not_out: {pt-BR: você não está na linha com um sinal, en: you are not out with a signal}
term_no_men: {pt-BR: não há homem de sobra para ficar com o sinal, en: no man can be spared to stay with it}
term_no_signal: {pt-BR: não há esse sinal para retirar, en: there is no such signal to lift}
term_no_work: {pt-BR: não há conserto por começar, en: there is no mending to begin}
term_free: {pt-BR: "A linha de entrada está livre, e não se espera outro trem.", en: "Its road is free, and no other train is expected."}
term_blocked: {pt-BR: "Há vagões parados na linha de entrada.", en: "Wagons are standing on its road."}
term_crossing: {pt-BR: "Outro trem chega pelo lado oposto, quase à mesma hora.", en: "Another train is due from the other side at about the same time."}
term_plain_head: {pt-BR: "Nada vem ao seu encontro, e o telégrafo funciona.", en: "Nothing is to come the other way, and the telegraph works."}
term_plain_tail: {pt-BR: "Nenhum trem extra segue este.", en: "No extra train follows."}
term_telegraph_down: {pt-BR: "A linha telegráfica está com defeito.", en: "The telegraph line is out of order."}
term_optional_opposing: {pt-BR: "Um trem facultativo virá em sentido contrário.", en: "An optional train is to come the other way."}
term_special_opposing: {pt-BR: "Um trem especial virá em sentido contrário.", en: "A special is to come the other way."}
term_rescue: {pt-BR: "Esta máquina vai em socorro de um trem.", en: "This engine is going to a train's rescue."}
term_part_left: {pt-BR: "Parte dos vagões deste trem ficou na linha.", en: "Part of this train has been left on the line."}
term_optional_following: {pt-BR: "Um trem facultativo segue este.", en: "An optional train follows."}
term_special_following: {pt-BR: "Um trem especial segue este.", en: "A special follows."}

# Happenings
refused: {pt-BR: "Não dá: {reason:term}.", en: "Not possible: {reason:term}."}
bell: {pt-BR: "O agente de {at} dá a partida ao {subject}, com o sino.", en: "The agent at {at} rings {subject} away."}
right_away:
  pt-BR: "O chefe de trem do {subject} apita e agita o sinal de partida."
  en: "The guard of {subject} whistles and waves the signal to start."
sighted_planted: {pt-BR: "A {metres} m, junto à linha: {tool:codes.term}.", en: "At {metres} m, planted by the line: {tool:codes.term}."}
sighted_hand:
  pt-BR: "A {metres} m, um homem: {tool:codes.term}, {position:codes.term}, {motion:codes.term}."
  en: "At {metres} m, a man: {tool:codes.term}, {position:codes.term}, {motion:codes.term}."
sighted_semaphore: {pt-BR: "A {metres} m, um semáforo: {semaphore:term}.", en: "At {metres} m, a semaphore: {semaphore:term}."}
sighted_board: {pt-BR: "A {metres} m, uma placa fixa: APITE.", en: "At {metres} m, a fixed board: APITE (whistle)."}
sighted_cattle: {pt-BR: "A {metres} m, gado andando pela linha.", en: "At {metres} m, cattle are wandering on the line."}
sighted_nobody:
  pt-BR: "A {metres} m, a chave de entrada: ninguém à vista."
  en: "At {metres} m, the entry points: nobody in sight."
withdrawn: {pt-BR: "O sinal à frente do {subject} foi retirado.", en: "The signal ahead of {subject} has been taken away."}
passed: {pt-BR: "{subject} passa o km {mark_km} a {speed} km/h.", en: "{subject} passes km {mark_km} at {speed} km/h."}
passed_meaning:
  pt-BR: "{subject} passa pelo sinal do km {mark_km} a {speed} km/h."
  en: "{subject} passes the signal at km {mark_km} at {speed} km/h."
nearing_owner: {pt-BR: "O {subject} já avista o sinal.", en: "{subject} is within sight of the signal."}
slowing_owner: {pt-BR: "O {subject} reduziu a marcha.", en: "{subject} has slowed."}
held_owner: {pt-BR: "O {subject} está parado diante do sinal.", en: "{subject} is standing at the signal."}
expected: {pt-BR: "O agente avisa: o {subject} saiu de {from}. {road:term}", en: "From the agent: {subject} has left {from}. {road:term}"}
road_cleared: {pt-BR: "O agente avisa: a linha de entrada ficou livre.", en: "From the agent: the road in is free now."}
came_in: {pt-BR: "O {subject} passou pela chave. Você baixa o sinal.", en: "{subject} is over the points. You lower your signal."}
shown: {pt-BR: "Sinal apresentado: {tool:codes.term}.", en: "Signal shown: {tool:codes.term}."}
notice: {pt-BR: "O agente avisa ao {subject}: {head:term} {tail:term}", en: "From the agent to {subject}: {head:term} {tail:term}"}
dressed: {pt-BR: "{end:term} do {subject}: sem sinal.", en: "{end:term} of {subject}: no signal."}
dressed_first: {pt-BR: "{end:term} do {subject}: {first:codes.term}.", en: "{end:term} of {subject}: {first:codes.term}."}
dressed_second:
  pt-BR: "{end:term} do {subject}: {first:codes.term} e {second:codes.term}."
  en: "{end:term} of {subject}: {first:codes.term} and {second:codes.term}."
failed:
  pt-BR: "Quebrou uma peça da {subject}. Sem socorro da Via Permanente, ela não sai daqui."
  en: "Something has broken on {subject}. It will not move without help from the track gang."
repaired: {pt-BR: "A {subject} está consertada e pode seguir.", en: "{subject} is mended and can go on."}
stands: {pt-BR: "A bordo: o trem {subject} está parado no km {km}.", en: "On board: {subject} is at a stand, at km {km}."}
stands_at: {pt-BR: "A bordo: o trem {subject} está parado em {at}.", en: "On board: {subject} is at a stand, at {at}."}
set_off: {pt-BR: "O foguista corre {metres} m para o lado de {towards}.", en: "The fireman runs {metres} m towards {towards}."}
in_position: {pt-BR: "O foguista está a {metres} m da locomotiva.", en: "The fireman is {metres} m from the engine."}
returning: {pt-BR: "O foguista levanta o sinal e volta.", en: "The fireman lifts his signal and starts back."}
aboard: {pt-BR: "O foguista está de volta à locomotiva.", en: "The fireman is back on the engine."}
found:
  pt-BR: "A turma encontra {cause:happening.term} no km {km}. Homens que o serviço dispensa: {men}."
  en: "The gang finds {cause:happening.term} at km {km}. Men who can be spared from the work: {men}."
approach:
  pt-BR: "Quem vem de {towards} vem em nível, e avista um sinal a {sight} m."
  en: "A train from {towards} comes on the level, and sees a signal from {sight} m."
approach_falls:
  pt-BR: "Quem vem de {towards} desce {falls} por mil, e avista um sinal a {sight} m."
  en: "A train from {towards} comes down {falls} per thousand, and sees a signal from {sight} m."
approach_rises:
  pt-BR: "Quem vem de {towards} sobe {rises} por mil, e avista um sinal a {sight} m."
  en: "A train from {towards} climbs {rises} per thousand, and sees a signal from {sight} m."
ordered: {pt-BR: "No local: {tool:codes.term}.", en: "At the site: {tool:codes.term}."}
ordered_towards:
  pt-BR: "Um homem vai deixar {tool:codes.term} a {metres} m, para o lado de {towards}."
  en: "A man goes to leave a {tool:codes.term} {metres} m out, towards {towards}."
ordered_attended:
  pt-BR: "Um homem vai ficar com {tool:codes.term} a {metres} m, para o lado de {towards}."
  en: "A man goes to stand with a {tool:codes.term} {metres} m out, towards {towards}."
planted_towards: {pt-BR: "Posto o sinal a {metres} m, para {towards}.", en: "The signal {metres} m towards {towards} is up."}
recalled: {pt-BR: "Retirado o sinal do local.", en: "The signal at the site is lifted."}
recalled_towards:
  pt-BR: "Um homem vai retirar o sinal a {metres} m, para {towards}."
  en: "A man goes to lift the signal {metres} m towards {towards}."
lost:
  pt-BR: "Uma rajada levou o sinal que estava a {metres} m, para {towards}!"
  en: "A gust has carried off the signal {metres} m towards {towards}!"
mending: {pt-BR: "A turma começa o conserto: uns {minutes} minutos.", en: "The gang starts mending: some {minutes} minutes."}
mended:
  pt-BR: "Conserto pronto: a linha dá passagem a toda a velocidade. A turma continua trabalhando ao lado."
  en: "Mended: the line will bear full speed. The gang goes on working beside it."
mended_slow:
  pt-BR: "Conserto provisório pronto: a linha só dá passagem devagar."
  en: "Patched up: the line will bear a train, but only slowly."

# Hints
why_stop: {pt-BR: "Há sinal de parada ou perigo à frente: pare antes dele.", en: "There is a stop signal or a danger ahead: stop short of it."}
why_stop_absent: {pt-BR: "Falta o sinal onde devia haver um: pare.", en: "There is no signal where one is due: stop."}
why_walk: {pt-BR: "Verde é cuidado: siga a passo de homem.", en: "Green is caution: go at a walking pace."}
why_resume: {pt-BR: "Nada mais limita a marcha: volte à velocidade do horário.", en: "Nothing restricts you now: go back to the timetable's speed."}
why_brakes: {pt-BR: "Vai ser preciso parar: peça freios aos guarda-freios, pelo apito.", en: "You will have to stop: whistle to the brakesmen for brakes."}
why_release: {pt-BR: "Mande soltar de todo os freios, pelo apito.", en: "Whistle for the brakes to be fully released."}
why_attention: {pt-BR: "Anuncie o trem com o apito.", en: "Announce the train with the whistle."}
why_warning: {pt-BR: "Há animais na linha: dê o apito próprio.", en: "There are animals on the line: sound the code for that."}
why_help: {pt-BR: "Peça socorro à Via Permanente, pelo apito.", en: "Whistle to the track gang for help."}
why_recall: {pt-BR: "A máquina pode seguir: chame o foguista, pelo apito.", en: "The engine can go on: whistle the fireman in."}
why_go: {pt-BR: "Nada impede a marcha: siga.", en: "Nothing holds you: go."}
why_head: {pt-BR: "Ponha na frente o sinal do que o agente avisou.", en: "Put up the head signal for what the agent told you."}
why_tail: {pt-BR: "A cauda mostra que o trem vai completo, e anuncia o trem que o segue.", en: "The tail shows that the train is complete, and announces any that follows."}
why_undress: {pt-BR: "Tire o sinal que já não vale.", en: "Take down the signal that no longer holds."}
why_relay: {pt-BR: "O agente deu a partida: transmita-a ao maquinista.", en: "The agent has rung the train away: pass it on to the driver."}
why_restart: {pt-BR: "Cessou a causa da parada: o maquinista espera a sua ordem.", en: "The cause of the stop is gone: the driver waits for your order."}
why_free: {pt-BR: "A entrada está livre: apresente o sinal de cuidado.", en: "The road is free: show the caution signal."}
why_blocked: {pt-BR: "A entrada está impedida: apresente o sinal de parada.", en: "The road is blocked: show the stop signal."}
why_crossing: {pt-BR: "Há cruzamento: comece pelo sinal de parada.", en: "Trains are to cross: begin with the stop signal."}
why_crossing_warned: {pt-BR: "O maquinista mostrou que viu: troque pelo sinal de cuidado.", en: "The driver has shown that he saw it: change to caution."}
why_red: {pt-BR: "A máquina parou na linha: pegue o sinal de parada.", en: "The engine has stopped on the line: take the stop signal."}
why_run: {pt-BR: "Corra para trás, até a distância do regulamento.", en: "Run back, as far as the book says."}
why_return: {pt-BR: "A locomotiva chamou: levante o sinal e volte.", en: "The engine has called: lift the signal and go back."}
why_uncovered: {pt-BR: "Cubra este lado com o sinal de parada, à distância que a rampa e a vista pedem.", en: "Cover this side with a stop signal, as far out as its slope and view require."}
why_short: {pt-BR: "O sinal de parada está perto demais deste lado: ponha outro mais longe.", en: "The stop signal on this side is too near: put another further out."}
why_unheralded: {pt-BR: "Ninguém fica com este sinal de parada: ponha o de cuidado antes dele.", en: "Nobody stays with this stop signal: put a caution signal before it."}
why_unattended: {pt-BR: "Há homem de sobra: deixe-o com o sinal de parada.", en: "A man can be spared: leave him with the stop signal."}
why_not_repeated: {pt-BR: "Repita o sinal de parada no próprio obstáculo.", en: "Repeat the stop signal at the obstacle itself."}
why_repair: {pt-BR: "O obstáculo está coberto: comece o conserto, e mantenha os sinais.", en: "The obstacle is covered: start mending, and keep the signals up."}
why_no_caution: {pt-BR: "A linha só dá passagem devagar: ponha o sinal de cuidado deste lado.", en: "The line must be taken slowly: put the caution signal on this side."}
why_no_presence: {pt-BR: "A linha está livre, mas a turma continua nela: anuncie-a deste lado.", en: "The line is clear, but the gang is still there: announce it on this side."}
why_lift: {pt-BR: "A linha dá passagem: retire os sinais de parada.", en: "The line will bear a train: lift the stop signals."}
why_lift_other: {pt-BR: "Retire os sinais que já não dizem a verdade.", en: "Lift the signals that are no longer true."}
