# Commands
help_go: {pt-BR: "— avança, para fora dos desvios", en: "— draw forward, out of the sidings"}
help_reverse: {pt-BR: "— recua, para dentro dos desvios", en: "— set back, into the sidings"}
help_brakes: {pt-BR: "aplicar|soltar — os freios da locomotiva", en: "on|off — the engine's brakes"}
help_points: {pt-BR: "N normal|reversa — vira o AMV; em reversa leva ao desvio N", en: "N normal|reverse — throw the points; reversed, they lead to siding N"}
help_check: {pt-BR: "— confere as agulhas e os marcos da rota", en: "— check the route's blades and clearance marks"}
help_couple: {pt-BR: "— engata os vagões em que a manobra encostou", en: "— couple the wagons that the movement touches"}
help_uncouple: {pt-BR: "— desengata os vagões da locomotiva", en: "— uncouple the wagons from the engine"}
help_handbrake: {pt-BR: "aplicar|soltar — o freio de estacionamento dos vagões", en: "on|off — the wagons' parking brakes"}
lies: {pt-BR: normal reversa, en: normal reverse}
switch: {pt-BR: aplicar soltar, en: on off}
no_argument:
  pt-BR: "Na manobra não se diz até onde: dê só o comando, e pare à ordem."
  en: "In a shunt you name no stopping point: give the command alone, and stop when ordered."
bad_points: {pt-BR: "Diga o AMV, de 1 a {last}, e normal ou reversa.", en: "Name the points, 1 to {last}, and normal or reverse."}
bad_switch: {pt-BR: "Diga aplicar ou soltar.", en: "Say on or off."}
bad_cast:
  pt-BR: "Uma manobra pede um manobrador e um só maquinista com shunting no plano."
  en: "A shunt needs one shunter, and one driver with shunting in his plan."
bad_jobs:
  pt-BR: "jobs é uma lista de collect ou leave, cada um com um desvio de 1 a {last}."
  en: "jobs is a list of collect or leave, each with a siding from 1 to {last}."
bad_layout:
  pt-BR: "Os cortes e AMVs têm de estar em desvios que o pátio tem."
  en: "Cuts and points must be in sidings that the yard has."

# Panels
title: {pt-BR: "Pátio (┼ marco)", en: "Yard (┼ mark)"}
lie: {pt-BR: "AMV {number} {lie:term}", en: "Pts {number} {lie:term}"}
distance: {pt-BR: "Livre: {left} m · {speed} km/h", en: "Room: {left} m · {speed} km/h"}
load: {pt-BR: "{wagons} vag., freio {state:term}", en: "{wagons} wag., brake {state:term}"}
cut: {pt-BR: "vagões no desvio {siding}: {wagons}", en: "wagons in siding {siding}: {wagons}"}
cab: {pt-BR: "{doing:term} · vagões: {wagons}", en: "{doing:term} · wagons: {wagons}"}
term_normal: {pt-BR: normal, en: normal}
term_reverse: {pt-BR: rev., en: rev.}
term_applied: {pt-BR: aplicado, en: applied}
term_released: {pt-BR: solto, en: released}
term_braked: {pt-BR: Freado, en: Braked}
term_standing: {pt-BR: Parado, en: Standing}
term_back: {pt-BR: Recuando, en: Setting back}
term_forward: {pt-BR: Avançando, en: Drawing out}
"term_1": {pt-BR: a recuar, en: to set back}
"term_-1": {pt-BR: a avançar, en: to draw forward}
term_wagons: {pt-BR: nos vagões, en: the wagons}
term_buffers: {pt-BR: no para-choque, en: the buffers}
term_moving: {pt-BR: a manobra está em movimento, en: the engine is moving}
term_brakes: {pt-BR: os freios estão aplicados, en: the brakes are on}
term_against: {pt-BR: a manobra já está encostada, en: the movement is already hard up}
term_on_points: {pt-BR: a manobra está sobre os AMVs ou além deles, en: the movement stands on or beyond the points}
term_not_touching: {pt-BR: a manobra não encostou em vagão algum, en: the movement touches no wagons}
term_no_wagons: {pt-BR: não há vagões junto à locomotiva, en: there are no wagons with the engine}

# Happenings
refused: {pt-BR: "Não dá: {reason:term}.", en: "Not possible: {reason:term}."}
started: {pt-BR: "{subject} começa {way:term}.", en: "{subject} begins {way:term}."}
stopped: {pt-BR: "{subject} parou.", en: "{subject} has stopped."}
progress_closing: {pt-BR: "Faltam {left} m.", en: "{left} m to go."}
entered: {pt-BR: "{subject} entra na rota do desvio {siding}.", en: "{subject} enters the route to siding {siding}."}
near: {pt-BR: "A manobra está perto: {left} m.", en: "The movement is close: {left} m."}
in_clear: {pt-BR: "Os vagões passaram do marco do desvio {siding}.", en: "The wagons are inside the mark of siding {siding}."}
contact: {pt-BR: "{subject} encostou {against:term} a {speed} km/h.", en: "{subject} met {against:term} at {speed} km/h."}
off_points: {pt-BR: "A manobra livrou os AMVs.", en: "The movement is clear of the points."}
board: {pt-BR: "A placa de limite de manobras está logo à frente.", en: "The limit-of-shunt board is just ahead."}
past_board: {pt-BR: "{subject} passou da placa de limite de manobras.", en: "{subject} has passed the limit-of-shunt board."}
speed_set: {pt-BR: "Velocidade ajustada: {to} km/h.", en: "Speed set: {to} km/h."}
brakes: {pt-BR: "Freio da locomotiva {state:term}.", en: "Engine brake {state:term}."}
points: {pt-BR: "AMV {number} virado: rota para o desvio {siding}.", en: "Points {number} thrown: the route is to siding {siding}."}
checked:
  pt-BR: "Rota para o desvio {siding}: agulhas encostadas, marcos livres."
  en: "Route to siding {siding}: blades closed, marks clear."
checked_fouled_by:
  pt-BR: "Rota para o desvio {siding}: o corte do desvio {fouled_by} está fora do marco."
  en: "Route to siding {siding}: the cut in siding {fouled_by} stands foul of its mark."
checked_ajar:
  pt-BR: "Rota para o desvio {siding}: a agulha do AMV {ajar} está entreaberta."
  en: "Route to siding {siding}: the blades of points {ajar} stand open."
coupled: {pt-BR: "Vagões engatados no desvio {siding}.", en: "Wagons coupled in siding {siding}."}
uncoupled: {pt-BR: "Vagões desengatados no desvio {siding}.", en: "Wagons uncoupled in siding {siding}."}
handbrake: {pt-BR: "Freio de estacionamento {state:term}.", en: "Parking brake {state:term}."}
radio_dead: {pt-BR: "A luz do seu rádio apagou: ele não transmite.", en: "Your radio's light has gone out: it does not transmit."}
person: {pt-BR: "Uma pessoa entra na via, no caminho da manobra!", en: "Somebody steps onto the track, in the movement's path!"}
all_clear: {pt-BR: "O perigo passou: a via está livre.", en: "The danger is over: the track is clear."}
signal_clears: {pt-BR: "O sinal fixo de manobra abriu.", en: "The fixed shunting signal has cleared."}

# Hints
why_stop: {pt-BR: "Não há mais ordem para este movimento: pare.", en: "This movement is no longer ordered: stop."}
why_slow: {pt-BR: "Reduza para a velocidade que cabe agora.", en: "Slow to the speed that applies now."}
why_silence: {pt-BR: "O rádio emudeceu com a manobra recuando: pare.", en: "The radio has gone quiet while you set back: stop."}
why_ask: {pt-BR: "Você está sem ordem que valha: peça instruções pelo apito.", en: "You have no order to go by: ask for one with the horn."}
why_apply: {pt-BR: "O sinal manda aplicar os freios.", en: "The signal is to apply the brakes."}
why_release: {pt-BR: "Solte os freios.", en: "Release the brakes."}
why_answer: {pt-BR: "Responda ao sinal com o apito antes de mover.", en: "Answer the signal with the horn before you move."}
why_speed: {pt-BR: "Ajuste a velocidade antes de mover.", en: "Set your speed before you move."}
why_reverse: {pt-BR: "A ordem é recuar.", en: "The order is to set back."}
why_forward: {pt-BR: "A ordem é avançar.", en: "The order is to draw forward."}
why_brief: {pt-BR: "Identifique-se e diga ao {who} o que será feito, e em que desvio.", en: "Say who you are, and tell {who} what is to be done, and in which siding."}
why_points: {pt-BR: "Faça a rota: vire o AMV que falta ou que não encostou.", en: "Set the route: throw the points that lie wrong or have not closed."}
why_check: {pt-BR: "Confira agulhas e marcos antes de chamar a locomotiva.", en: "Check blades and marks before you call the engine."}
why_couple: {pt-BR: "A manobra encostou: engate.", en: "The movement has closed up: couple."}
why_secure: {pt-BR: "Vagão que fica leva freio de estacionamento.", en: "Wagons that stay need their parking brakes."}
why_uncouple: {pt-BR: "O corte está freado e dentro do marco: desengate.", en: "The cut is braked and inside the mark: uncouple."}
why_unbrake: {pt-BR: "Solte o freio de estacionamento dos vagões que vão andar.", en: "Release the parking brakes of the wagons that are to move."}
why_call_proceed: {pt-BR: "Mande o {who} avançar.", en: "Order {who} forward."}
why_call_reverse: {pt-BR: "Mande o {who} recuar, e dê a distância.", en: "Order {who} back, and give the distance."}
why_call_slow: {pt-BR: "Está perto: mande reduzir.", en: "It is close: tell him to slow."}
why_call_count: {pt-BR: "Não deixe o rádio calar: dê a distância que falta.", en: "Keep the radio alive: call the distance left."}
why_call_stop: {pt-BR: "Mande parar.", en: "Order a stop."}
why_sign_proceed: {pt-BR: "Dê o sinal de avançar.", en: "Signal him forward."}
why_sign_reverse: {pt-BR: "Dê o sinal de recuar.", en: "Signal him back."}
why_sign_slow: {pt-BR: "Está perto: dê o sinal de diminuir a velocidade.", en: "It is close: signal him to slow."}
why_sign_stop: {pt-BR: "Dê o sinal de parar.", en: "Signal him to stop."}
why_sign_apply_brakes: {pt-BR: "Antes de ir aos vagões, dê o sinal de aplicar os freios.", en: "Before you go to the wagons, signal for the brakes."}
why_sign_release_brakes: {pt-BR: "Terminou nos vagões: dê o sinal de soltar os freios.", en: "You are done at the wagons: signal to release the brakes."}
