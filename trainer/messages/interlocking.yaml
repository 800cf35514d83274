# A station worked from a block instrument and lever frames.
# words_X lists what may be typed for a command's word, in any session. The Romanian words follow the English.
words_entry: {pt-BR: "entrada entrar", en: "entry in arrival intrare"}
words_exit: {pt-BR: "saída sair", en: "exit out departure ieșire eșire"}
words_reverse: {pt-BR: "invertida inverter reversa abrir livre", en: "reverse reversed r pull off clear open răsturnată liber"}
words_normal: {pt-BR: "normal voltar fechar parada", en: "normal n replace on stop close normală oprire"}
words_close: {pt-BR: "fechar fecha fechada baixar", en: "close closed shut lower down închide închisă"}
words_open: {pt-BR: "abrir abre aberta levantar", en: "open raise up deschide deschisă"}
words_up: {pt-BR: "cima acima", en: "up sus"}
words_down: {pt-BR: "baixo abaixo", en: "down jos"}
words_forward: {pt-BR: "frente", en: "forward înainte"}
words_back: {pt-BR: "trás", en: "back înapoi"}
words_left: {pt-BR: "esquerda", en: "left stânga"}
words_right: {pt-BR: "direita", en: "right dreapta"}
words_filler: {pt-BR: "de da do para na pela linha via e a sinal", en: "from to on for line track and signal la pe spre în linia și"}
term_entry: {pt-BR: entrada, en: entry}
term_exit: {pt-BR: saída, en: exit}
term_reverse: {pt-BR: invertida, en: reverse}
term_normal: {pt-BR: normal, en: normal}
term_close: {pt-BR: fechar, en: close}
term_open: {pt-BR: abrir, en: open}
term_up: {pt-BR: cima, en: up}
term_down: {pt-BR: baixo, en: down}
term_forward: {pt-BR: frente, en: forward}
term_back: {pt-BR: trás, en: back}
term_left: {pt-BR: esquerda, en: left}
term_right: {pt-BR: direita, en: right}

help_block:
  pt-BR: "entrada|saída DIREÇÃO LINHA — comanda uma rota à cabine"
  en: "entry|exit DIRECTION LINE — command a route from the cabin"
help_release:
  pt-BR: "DIREÇÃO — volta a manivela do bloco e libera a rota"
  en: "DIRECTION — put the block crank back, releasing the route"
help_barrier:
  pt-BR: "CANCELA fechar|abrir — move a cancela da passagem de nível"
  en: "BARRIER close|open — work the level-crossing barrier"
help_lever:
  pt-BR: "ALAVANCAS invertida|normal — move alavancas de chave ou de sinal"
  en: "LEVERS reverse|normal — move points or signal levers"
help_route:
  pt-BR: "MANIVELA SENTIDO|normal — trava ou destrava a rota"
  en: "CRANK WAY|normal — lock or unlock the route"
help_repair:
  pt-BR: "ALAVANCA — repõe a chave tomada ao contrário"
  en: "LEVER — put trailed points right"
help_log:
  pt-BR: "ALAVANCA — anota a irregularidade no registro da cabine"
  en: "LEVER — enter the irregularity in the cabin's register"
help_hand:
  pt-BR: "CHAVE — põe uma chave manual na posição normal"
  en: "POINTS — set hand points normal"
help_shunt:
  pt-BR: "LINHA — dá à máquina o sinal de seguir para essa linha"
  en: "LINE — signal the engine to move to that line"

no_layout:
  pt-BR: "A linha “{line}” não tem estação com alavancas (interlocking)."
  en: "The line “{line}” has no station with lever frames (interlocking)."
no_crank:
  pt-BR: "O bloco não tem manivela entre {approach} e a linha {roman}."
  en: "The block has no crank between {approach} and line {roman}."
own_end:
  pt-BR: "O lado de {approach} é da sua própria cabine: use /rota."
  en: "The {approach} end is worked from your own frame: use /route."
not_here:
  pt-BR: "Não há “{name}” aqui. Há: {valid}."
  en: "There is no “{name}” here. There are: {valid}."
which_way:
  pt-BR: "Mova uma manivela por vez, e diga para onde. {crank} vai para: {valid}."
  en: "Move one crank at a time, and say which way. {crank} goes: {valid}."

# What happens.
command:
  pt-BR: "Campainha do bloco: {move:term}, {approach}, linha {roman} ({crank} {throw:term})."
  en: "Block bell: {move:term}, {approach}, line {roman} ({crank} {throw:term})."
release:
  pt-BR: "Campainha do bloco: rota de {approach} liberada."
  en: "Block bell: the {approach} route is released."
barrier: {pt-BR: "Cancela {barrier} aberta.", en: "Barrier {barrier} is open."}
barrier_closed: {pt-BR: "Cancela {barrier} fechada.", en: "Barrier {barrier} is closed."}
barrier_lifted:
  pt-BR: "Campainha da cancela: alguém levantou a {barrier}!"
  en: "Barrier bell: somebody has lifted {barrier}!"
points:
  pt-BR: "Alavanca {lever} (chave {points}): {position:term}."
  en: "Lever {lever} (points {points}): {position:term}."
locked:
  pt-BR: "Rota travada por {crank}: {move:term}, linha {roman}."
  en: "Route locked by {crank}: {move:term}, line {roman}."
unlocked: {pt-BR: "{crank} normal: as chaves estão livres.", en: "{crank} normal: the points are free."}
signal:
  pt-BR: "Alavanca do sinal {signal} (linha {roman}): {position:term}."
  en: "Lever of signal {signal} (line {roman}): {position:term}."
as_it_was: {pt-BR: "Já estava assim.", en: "It already stands so."}
jammed: {pt-BR: "Não se move: {reason:term}.", en: "It will not move: {reason:term}."}
term_approach_busy: {pt-BR: "já há um comando para essa direção", en: "that direction already has a command"}
term_opposing: {pt-BR: "outro trem vai entrar nessa linha", en: "another train is to enter that line"}
term_routes_cross: {pt-BR: "a rota corta outra já comandada", en: "the route crosses one already commanded"}
term_track_taken: {pt-BR: "o último trem não saiu dessa linha", en: "the last train has not left that line"}
term_signal_off: {pt-BR: "a alavanca do sinal segue invertida", en: "the signal lever is still reversed"}
term_hand_points: {pt-BR: "uma chave manual está fora de posição", en: "hand points lie wrongly"}
term_points_locked: {pt-BR: "a rota trava essa alavanca", en: "the route locks that lever"}
term_trailed: {pt-BR: "a chave foi tomada ao contrário", en: "the points have been trailed"}
term_crank_over: {pt-BR: "já há uma rota travada nessa direção", en: "a route is already locked in that direction"}
term_no_command: {pt-BR: "o bloco não comandou essa rota", en: "the block has not commanded that route"}
term_points_astray: {pt-BR: "as chaves não estão feitas para essa rota", en: "the points are not set for that route"}
term_signal_first: {pt-BR: "o sinal tem de voltar antes", en: "the signal must go back first"}
term_not_released: {pt-BR: "o bloco não liberou a rota", en: "the block has not released the route"}
term_no_route: {pt-BR: "não há rota travada para esse sinal", en: "no route is locked for that signal"}
term_signal_spent: {pt-BR: "o sinal só abre de novo com outro comando", en: "the signal needs a new command"}
late:
  pt-BR: "Telegrama: o {subject} vem com {minutes} min de atraso; chega às {expected:clock}."
  en: "Telegram: {subject} is {minutes} min late, and arrives at {expected:clock}."
approaching: {pt-BR: "O {subject} se aproxima, vindo de {approach}.", en: "{subject} is approaching from {approach}."}
held: {pt-BR: "O {subject} parou no sinal {signal} e apita.", en: "{subject} has stopped at signal {signal}, and whistles."}
starting: {pt-BR: "O {subject} parte da linha {roman}.", en: "{subject} starts from line {roman}."}
past_signal: {pt-BR: "O {subject} passou o sinal {signal}.", en: "{subject} has passed signal {signal}."}
past_crossing: {pt-BR: "O {subject} está sobre as chaves.", en: "{subject} is running over the points."}
past_crossing_barrier:
  pt-BR: "O {subject} livrou a passagem {barrier}; ainda não livrou as chaves."
  en: "{subject} is clear of crossing {barrier}, not yet of the points."
stabled: {pt-BR: "O {subject} está inteiro na linha {roman}.", en: "{subject} is wholly in, on line {roman}."}
gone: {pt-BR: "O {subject} saiu inteiro para {approach}.", en: "{subject} is wholly out, toward {approach}."}
road_open:
  pt-BR: "O {subject} cruzou a estrada com a cancela {barrier} aberta."
  en: "{subject} ran over the road with barrier {barrier} open."
crashed: {pt-BR: "O {subject} bateu {obstacle:term}.", en: "{subject} ran into {obstacle:term}."}
term_shunt: {pt-BR: "na manobra", en: "the shunt"}
term_vehicles: {pt-BR: "nos veículos parados na linha", en: "the vehicles standing on the line"}
term_opposing_train: {pt-BR: "no trem que vinha em sentido contrário", en: "the opposing train"}
derailed: {pt-BR: "Descarrilamento na chave {points}.", en: "A derailment on points {points}."}
wagons:
  pt-BR: "Ficaram vagões na linha {roman}. O bloco não sabe deles."
  en: "Wagons have been left on line {roman}. The block knows nothing of them."
hand_astray: {pt-BR: "A chave manual {points} ficou fora de posição.", en: "Hand points {points} have been left lying wrongly."}
hand_normal: {pt-BR: "Chave manual {points}: normal.", en: "Hand points {points}: normal."}
shunting: {pt-BR: "A máquina segue para a linha {roman}.", en: "The engine is moving to line {roman}."}
shunted: {pt-BR: "A máquina parou na linha {roman}.", en: "The engine has stopped on line {roman}."}
trailed:
  pt-BR: "Aviso na alavanca {lever}: a chave {points} foi tomada ao contrário!"
  en: "Warning at lever {lever}: points {points} have been trailed!"
repairing: {pt-BR: "Começa o reparo da alavanca {lever}.", en: "The repair of lever {lever} begins."}
repaired: {pt-BR: "A chave {points} está reparada.", en: "Points {points} are repaired."}
nothing_to_repair: {pt-BR: "A alavanca {lever} não espera reparo.", en: "Lever {lever} is not waiting for a repair."}
logged:
  pt-BR: "Anotado no registro: alavanca {lever}, chave {points}."
  en: "Entered in the register: lever {lever}, points {points}."

# Panels: at most 26 columns.
panel_block: {pt-BR: "Bloco (■ com trem)", en: "Block (■ line taken)"}
panel_cabin: {pt-BR: "Cabine {cabin} (▼ invertida)", en: "Cabin {cabin} (▼ reversed)"}
panel_timetable: {pt-BR: "De, chega, linha, parte", en: "From, due, line, leaves"}
panel_outside: {pt-BR: Pela janela, en: From the window}
panel_ground: {pt-BR: No pátio, en: On the ground}
panel_wagons: {pt-BR: "Vagões na linha {roman}", en: "Wagons on line {roman}"}
panel_hand: {pt-BR: "Chave manual {points} errada", en: "Hand points {points} wrong"}
panel_route: {pt-BR: "{approach}: {move:term} {roman}", en: "{approach}: {move:term} {roman}"}
panel_way: {pt-BR: "{move:term}: {throw:term}, sinal {signal}", en: "{move:term}: {throw:term}, signal {signal}"}
panel_asked: {pt-BR: "{crank} {throw:term}", en: "{crank} {throw:term}"}
panel_locked: {pt-BR: "{crank} travada", en: "{crank} locked"}
panel_released: {pt-BR: "{crank} solta", en: "{crank} freed"}
panel_shunting: {pt-BR: "Manobra {table}", en: "Shunt {table}"}
panel_signals: {pt-BR: "Sinais abertos: {signals}", en: "Signals off: {signals}"}
panel_engine: {pt-BR: "Máquina na linha {roman}", en: "Engine on line {roman}"}
panel_engine_moving: {pt-BR: "Máquina indo à linha {roman}", en: "Engine moving to line {roman}"}
panel_lie: {pt-BR: "Chaves feitas para: {tracks}", en: "Points set for: {tracks}"}
stage_approaching: {pt-BR: se aproxima, en: approaching}
stage_held: {pt-BR: parado no sinal, en: held at the signal}
stage_starting: {pt-BR: partindo, en: starting}
stage_past_signal: {pt-BR: passou o sinal, en: past the signal}
stage_past_crossing: {pt-BR: sobre as chaves, en: on the points}

hint_entry:
  pt-BR: "É hora de comandar a entrada, numa linha livre: a do quadro, se puder."
  en: "It is time to command the entry, on a clear line: the booked one if you can."
hint_exit: {pt-BR: "É hora de comandar a saída.", en: "It is time to command the exit."}
hint_release: {pt-BR: "O trem livrou todas as chaves: libere a rota.", en: "The train is clear of all the points: release the route."}
hint_withdraw: {pt-BR: "Nenhum trem vai usar essa rota: libere-a.", en: "No train will use that route: release it."}
hint_remind:
  pt-BR: "A alavanca do sinal {signal} ficou invertida: telefone a {who}."
  en: "The lever of signal {signal} has been left reversed: telephone {who}."
hint_hand_points:
  pt-BR: "A chave manual {points} impede o comando: peça a {who} que a ponha normal."
  en: "Hand points {points} bar the command: ask {who} to set them normal."
hint_hand: {pt-BR: "Ponha normal a chave manual, como foi pedido.", en: "Set the hand points normal, as you were asked."}
hint_close: {pt-BR: "A rota começa pela cancela: feche-a.", en: "A route begins with the barrier: close it."}
hint_close_again: {pt-BR: "Vem trem e a cancela está aberta: feche-a já.", en: "A train is coming and the barrier is open: close it now."}
hint_points: {pt-BR: "Faça as chaves que a placa da rota indica.", en: "Set the points that the route's plate names."}
hint_lock: {pt-BR: "As chaves estão feitas: trave a rota com a manivela.", en: "The points are set: lock the route with its crank."}
hint_signal: {pt-BR: "A rota está travada: abra o sinal.", en: "The route is locked: pull the signal off."}
hint_signal_back: {pt-BR: "O trem passou o sinal: volte a alavanca já.", en: "The train has passed the signal: put the lever back at once."}
hint_void: {pt-BR: "Essa rota não vale mais: volte o sinal.", en: "That route no longer stands: put the signal back."}
hint_open: {pt-BR: "A passagem de nível está livre: abra a cancela.", en: "The crossing is clear: open the barrier."}
hint_unlock: {pt-BR: "A rota pode ser desfeita: volte a manivela.", en: "The route may be taken down: put its crank back."}
hint_tidy: {pt-BR: "Volte as alavancas de chave à posição normal.", en: "Put the points levers back to normal."}
hint_announce: {pt-BR: "Diga a {who} para que linha quer ir.", en: "Tell {who} which line you want to go to."}
hint_shunt:
  pt-BR: "A cabine respondeu e as chaves estão feitas: dê o sinal à máquina."
  en: "The cabin has answered and the points are set: signal to the engine."
hint_shunt_points: {pt-BR: "Faça as chaves para a manobra combinada.", en: "Set the points for the shunt that you agreed to."}
hint_refuse: {pt-BR: "Essa manobra não pode ser feita agora: diga a {who}.", en: "That shunt cannot be made now: tell {who}."}
hint_stop: {pt-BR: "Chave tomada ao contrário: mande {who} parar a manobra.", en: "Points have been trailed: tell {who} to stop shunting."}
hint_repair: {pt-BR: "A manobra está parada: repare a chave.", en: "The shunting is stopped: repair the points."}
hint_log: {pt-BR: "Anote a irregularidade no registro da cabine.", en: "Enter the irregularity in the cabin's register."}
hint_resume: {pt-BR: "Nada mais impede: diga a {who} que pode continuar.", en: "Nothing stands in the way now: tell {who} to carry on."}
