# Happenings.
last_train:
  pt-BR: "Último trem entrado: {subject}, completo, às {time:clock}."
  en: "Last train in: {subject}, complete, at {time:clock}."
left:
  pt-BR: "O {subject} partiu às {time:clock} e deixou a estação."
  en: "{subject} left at {time:clock} and is clear of the station."
arrived:
  pt-BR: "O {subject} entrou às {time:clock} e parou entre os marcos, com o sinal de completo."
  en: "{subject} came in at {time:clock} and stands clear, with its tail signal."
arrived_incomplete:
  pt-BR: "O {subject} entrou às {time:clock} SEM o sinal de completo: faltam veículos."
  en: "{subject} came in at {time:clock} WITHOUT its tail signal: vehicles are missing."
returned: {pt-BR: "O {subject} recuou e está de volta à estação.", en: "{subject} has set back into the station."}
obstruction:
  pt-BR: "Aviso do feitor da turma: linha interrompida no km {km}."
  en: "Notice from the ganger: line obstructed at km {km}."
line_cleared: {pt-BR: "Aviso do feitor da turma: a linha está livre.", en: "Notice from the ganger: the line is clear."}
line_cleared_train:
  pt-BR: "Os veículos do {train} foram trazidos à estação: o trem está completo, e a linha, livre."
  en: "{train}'s vehicles have been brought in: the train is complete, and the line is clear."
caution:
  pt-BR: "Aviso do feitor da turma: no máximo {speed} km/h no km {km}."
  en: "Notice from the ganger: no more than {speed} km/h at km {km}."
no_water: {pt-BR: "Aviso: falta água na tomada d'água do percurso.", en: "Notice: the water column on the way is dry."}
held:
  pt-BR: "O {subject} fica retido: a locomotiva avariou, e ele não parte tão cedo."
  en: "{subject} is held: its engine has failed, and it will not leave for a good while."
ready:
  pt-BR: "A locomotiva do {subject} foi reparada: o trem pode ser licenciado."
  en: "{subject}'s engine is mended: the train can be licensed."
entry:
  pt-BR: "Livro: {train}, {column:term} às {time:clock}."
  en: "Register: {train}, {column:term} at {time:clock}."
form:
  pt-BR: "Licença {form} entregue ao {train}: de {from} até {to}."
  en: "Licence {form} handed to {train}: from {from} to {to}."
form_speed:
  pt-BR: "Licença {form} entregue ao {train}: de {from} até {to}, com {speed} km/h no km {km}."
  en: "Licence {form} handed to {train}: from {from} to {to}, with {speed} km/h at km {km}."
noted_crossing: {pt-BR: "Consta da licença: cruzamento com o {other}.", en: "On the licence: crossing with {other}."}
noted_dry: {pt-BR: "Consta da licença: falta de água no percurso.", en: "On the licence: no water on the way."}
given_back:
  pt-BR: "O maquinista do {subject} devolve a licença e pede outra."
  en: "The driver of {subject} gives the licence back and asks for another."
given_back_staff:
  pt-BR: "O maquinista do {subject} entrega o bastão ao agente."
  en: "The driver of {subject} gives the staff to the agent."
collected: {pt-BR: "O agente recolhe a licença do {subject}.", en: "The agent takes back {subject}'s licence."}
collected_staff: {pt-BR: "O agente recolhe o bastão do {subject}.", en: "The agent takes back {subject}'s staff."}
bell: {pt-BR: "Campainha de {at}: {beats} ({bell:term}).", en: "Bell from {at}: {beats} ({bell:term})."}
crank:
  pt-BR: "{at} gira a manivela: a agulha do galvanômetro se desvia."
  en: "{at} turns the magneto: the galvanometer's needle swings over."
crank_locked:
  pt-BR: "A manivela gira à toa: há um bastão fora."
  en: "The magneto turns to no effect: a staff is out."
withdrawn: {pt-BR: "O bastão sai do aparelho de {at}.", en: "The staff comes out of the instrument at {at}."}
locked:
  pt-BR: "O aparelho de {at} está travado: nenhum bastão sai."
  en: "The instrument at {at} is locked: no staff comes out."
current_cut:
  pt-BR: "{at} aperta o interruptor: a agulha volta à vertical."
  en: "{at} presses the switch: the needle stands upright again."
stowed: {pt-BR: "O bastão entra no aparelho de {at}.", en: "The staff goes into the instrument at {at}."}
staff_handed:
  pt-BR: "O agente de {at} entrega um bastão ao {train}."
  en: "The agent at {at} hands a staff to {train}."
checked: {pt-BR: "Gravado no bastão: {one} – {other}.", en: "Engraved on the staff: {one} – {other}."}
cannot: {pt-BR: "Não é possível: {reason:term}.", en: "That cannot be done: {reason:term}."}
term_not_at_station: {pt-BR: "o trem não está parado na estação", en: "the train is not standing at the station"}
term_holds_nothing: {pt-BR: "o maquinista não tem licença nem bastão", en: "the driver holds no licence or staff"}
term_holds_one: {pt-BR: "o maquinista já tem um bastão", en: "the driver already holds a staff"}
term_no_current: {pt-BR: "não chega corrente a este aparelho", en: "no current is reaching this instrument"}
term_no_staff: {pt-BR: "você não tem esse bastão em mãos", en: "you have no such staff in hand"}
term_does_not_fit:
  pt-BR: "esse bastão é de outro trecho e não encaixa"
  en: "that staff is another section's and does not fit"
# Bell signals, and the register's columns.
term_attention: {pt-BR: "atenção", en: "attention"}
term_acknowledge: {pt-BR: "ciente", en: "understood"}
term_request: {pt-BR: "pedido de licença", en: "licence request"}
term_departed: {pt-BR: "trem partiu", en: "train departed"}
term_arrived: {pt-BR: "trem chegou completo", en: "train arrived complete"}
term_cancel: {pt-BR: "anulação", en: "cancel"}
term_answer: {pt-BR: "resposta", en: "answer"}
term_departure: {pt-BR: "partida", en: "departure"}
term_arrival: {pt-BR: "chegada", en: "arrival"}
term_cancellation: {pt-BR: "cancelamento", en: "cancellation"}
# Panels.
timetable_title: {pt-BR: "A partir", en: "To leave"}
running_late: {pt-BR: "atrasado", en: "late"}
running_here: {pt-BR: "especial, aqui", en: "special, here"}
register_title: {pt-BR: "Livro RT-31/32", en: "Register RT-31/32"}
licence_title: {pt-BR: "Licença", en: "Licence"}
no_licence: {pt-BR: "Sem licença", en: "No licence"}
paper_from: {pt-BR: "De {place}", en: "From {place}"}
paper_to: {pt-BR: "Até {place}", en: "To {place}"}
paper_speed: {pt-BR: "{speed} km/h no km {km}", en: "{speed} km/h at km {km}"}
paper_crossing: {pt-BR: "Cruza com o {crossing}", en: "Crosses {crossing}"}
paper_no_water: {pt-BR: "Falta água", en: "No water"}
staff_title: {pt-BR: "Bastão-piloto", en: "Electric staff"}
indicator_in: {pt-BR: "Bastão dentro", en: "Staff in"}
indicator_going: {pt-BR: "Bastão fora: trem indo", en: "Staff out: train going"}
indicator_coming: {pt-BR: "Bastão fora: trem vindo", en: "Staff out: train coming"}
needle_current: {pt-BR: "Agulha / corrente", en: "Needle / current"}
needle_upright: {pt-BR: "Agulha na vertical", en: "Needle upright"}
in_hand: {pt-BR: "Em mãos: {place}", en: "In hand: {place}"}
unread_staff: {pt-BR: "Bastão por conferir", en: "Staff not yet read"}
# Commands.
help_licence:
  pt-BR: "TT-4 TREM ESTAÇÃO [20 km/h km 118] [X TREM] [sem água] — escreve e entrega a licença (TT-4 ou TT-5)"
  en: "TT-4 TRAIN STATION [20 km/h km 118] [X TRAIN] [no water] — write and hand over the licence (TT-4 or TT-5)"
help_register:
  pt-BR: "TREM COLUNA [HORA]… — lança no livro: PL pedido, R resposta, S partida, E chegada, SE cancelamento"
  en: "TRAIN COLUMN [TIME]… — write in the register: PL request, R answer, S departure, E arrival, SE cancellation"
help_return: {pt-BR: "— entrega ao agente a licença ou o bastão", en: "— give the licence or the staff to the agent"}
help_collect:
  pt-BR: "TREM — recolhe do maquinista a licença ou o bastão"
  en: "TRAIN — take the licence or the staff back from the driver"
help_bell:
  pt-BR: "TOQUES — 1 atenção, 2 ciente, 3 pedido, 4 partiu, 5 chegou, 6 anulação"
  en: "BEATS — 1 attention, 2 understood, 3 request, 4 departed, 5 arrived, 6 cancel"
help_crank:
  pt-BR: "— gira a manivela, para destravar o aparelho da outra estação"
  en: "— turn the magneto, to unlock the other station's instrument"
help_withdraw: {pt-BR: "— retira um bastão do aparelho", en: "— draw a staff from the instrument"}
help_switch: {pt-BR: "— aperta o interruptor, que corta a corrente", en: "— press the switch, which cuts the current"}
help_hand:
  pt-BR: "TREM [ESTAÇÃO] — entrega ao maquinista o bastão que leva a essa estação"
  en: "TRAIN [STATION] — hand the driver the staff that leads to that station"
help_stow: {pt-BR: "— repõe o bastão no aparelho", en: "— put the staff back in the instrument"}
help_check: {pt-BR: "— lê os nomes gravados no bastão", en: "— read the names engraved on the staff"}
bad_form:
  pt-BR: "Diga o talão, o trem e a estação de destino: /licença TT-4 SP41 Pinheiro"
  en: "Give the form, the train and the station that it runs to: /licence TT-4 SP41 Pinheiro"
bad_caution:
  pt-BR: "Uma recomendação leva a velocidade e o quilômetro: 20 km/h km 118"
  en: "A caution needs both the speed and the kilometre: 20 km/h km 118"
bad_entry:
  pt-BR: "Diga a coluna (PL, R, S, E ou SE) e, se não for a de agora, a hora: /registrar {train} PL 08:05 R 08:06"
  en: "Give the column (PL, R, S, E or SE) and, unless it is now, the time: /register {train} PL 08:05 R 08:06"
bad_bell: {pt-BR: "Dê um destes sinais: {code}", en: "Give one of these signals: {code}"}
which_staff:
  pt-BR: "Você tem mais de um bastão ({ends}). Diga qual: /entregar {train} ESTAÇÃO"
  en: "You have more than one staff ({ends}). Say which: /hand {train} STATION"
bad_cast:
  pt-BR: "O exercício precisa de dois agentes, em duas estações, e cada trem deve ir de uma à outra."
  en: "The exercise needs two agents, at two stations, and each train must run from one to the other."
# Hints: the agents.
write_up: {pt-BR: "Lance no livro o que acaba de acontecer.", en: "Write what has just happened in the register."}
request: {pt-BR: "Peça licença para o {train} à outra estação.", en: "Ask the other station for {train}'s licence."}
request_after_arrival:
  pt-BR: "Peça a licença, citando antes a chegada do último trem."
  en: "Ask for the licence, first giving the last train's arrival."
grant:
  pt-BR: "O trecho está livre. Cite a chegada do último trem e conceda a licença."
  en: "The section is free. Give the last train's arrival, and grant the licence."
refuse:
  pt-BR: "O trecho não está livre. Negue a licença com RPL, a chegada do último trem e o motivo."
  en: "The section is not free. Refuse with RPL, the last train's arrival and the reason."
note_refusal:
  pt-BR: "A licença do {train} foi negada. Acuse a negação."
  en: "{train}'s licence was refused. Acknowledge the refusal."
write_tt4:
  pt-BR: "Licença concedida e registrada. Escreva o TT-4, com o cruzamento e a falta de água, se houver."
  en: "The licence is granted and registered. Write the TT-4, with any crossing or want of water."
write_tt5:
  pt-BR: "Há uma recomendação para o percurso: a licença vai no TT-5."
  en: "There is a caution for the run: the licence goes on a TT-5."
notify_departure:
  pt-BR: "O {train} deixou a estação. Dê o aviso de partida."
  en: "{train} has left the station. Send the departure notice."
notify_arrival:
  pt-BR: "Avise a chegada do {train}, dizendo se veio completo."
  en: "Send {train}'s arrival, saying whether it is complete."
acknowledge: {pt-BR: "Responda que está ciente.", en: "Answer that you have understood."}
cancel:
  pt-BR: "O {train} não vai usar a licença. Cancele-a com um SE."
  en: "{train} will not use its licence. Cancel it with an SE."
cancel_unsafe:
  pt-BR: "Você sabe que o trecho não está livre: não use essa licença, cancele-a."
  en: "You know that the section is not free: do not use this licence, cancel it."
collect:
  pt-BR: "O maquinista não pode ficar com o que recebeu. Recolha-o."
  en: "The driver must not keep what he was given. Take it back."
ask_again:
  pt-BR: "A mensagem não serve como veio. Peça que a repitam."
  en: "The message will not do as it came. Ask for it again."
send_again:
  pt-BR: "Pediram repetição. Mande a mensagem de novo."
  en: "A repeat was asked for. Send the message again."
ask_bell:
  pt-BR: "Neste trecho os sinais se dão pela campainha. Peça-os."
  en: "On this section the signals are given on the bell. Ask for them."
ring_attention:
  pt-BR: "Chame a outra estação com o sinal de atenção."
  en: "Call the other station with the attention signal."
ring_attend:
  pt-BR: "A outra estação chama. Responda com o sinal de ciente."
  en: "The other station is calling. Answer with the understood signal."
ring_request:
  pt-BR: "A outra estação atendeu. Dê o sinal de pedido de licença."
  en: "The other station has answered. Ring the licence request."
name_train:
  pt-BR: "Diga pelo telefone para que trem é o pedido, e se está atrasado."
  en: "Say by telephone which train the request is for, and whether it is late."
ask_prefix:
  pt-BR: "Não disseram para que trem é o pedido. Pergunte."
  en: "You were not told which train the request is for. Ask."
refuse_by_telephone:
  pt-BR: "O trecho não está livre. Negue pelo telefone, com o motivo."
  en: "The section is not free. Refuse by telephone, with the reason."
ring_accept:
  pt-BR: "O trecho está livre. Aceite com o sinal de ciente."
  en: "The section is free. Accept with the understood signal."
turn_magneto:
  pt-BR: "Gire a manivela para destravar o aparelho da outra estação."
  en: "Turn the magneto to unlock the other station's instrument."
withdraw: {pt-BR: "A agulha indica corrente. Retire o bastão.", en: "The needle shows current. Draw the staff."}
cut_current:
  pt-BR: "Aperte o interruptor, para a agulha voltar à vertical."
  en: "Press the switch, so that the needle stands upright again."
hand_staff: {pt-BR: "Entregue ao maquinista o bastão deste trecho.", en: "Hand the driver this section's staff."}
ring_departed:
  pt-BR: "O trem deixou a estação. Dê o sinal de trem no trecho."
  en: "The train has left the station. Ring train in section."
ring_acknowledge: {pt-BR: "Responda com o sinal de ciente.", en: "Answer with the understood signal."}
stow:
  pt-BR: "Reponha o bastão no aparelho, antes de qualquer outro uso."
  en: "Put the staff back in the instrument, before any other use."
stow_unused:
  pt-BR: "O trem não vai partir. Reponha o bastão no aparelho."
  en: "The train is not going. Put the staff back in the instrument."
ring_arrived:
  pt-BR: "O bastão está no aparelho. Dê o sinal de trem chegou completo."
  en: "The staff is in. Ring train arrived complete."
ring_cancel:
  pt-BR: "A licença não será usada. Dê o sinal de anulação."
  en: "The licence will not be used. Ring the cancellation."
# Hints: the driver.
check_staff: {pt-BR: "Confira os nomes gravados no bastão.", en: "Read the names engraved on the staff."}
reject:
  pt-BR: "Os nomes não são os do seu trecho. Devolva e peça outra licença."
  en: "The names are not your section's. Give it back and ask for another."
leave:
  pt-BR: "A licença confere e está na hora. Siga até a estação seguinte."
  en: "The licence is right and it is time. Run to the next station."
stop: {pt-BR: "Pare o trem.", en: "Stop the train."}
slow_down: {pt-BR: "Reduza para a velocidade que a licença recomenda.", en: "Slow to the speed that the licence gives."}
resume_speed:
  pt-BR: "A restrição ficou para trás. Retome a velocidade."
  en: "The restriction is behind you. Resume your speed."
give_up_staff:
  pt-BR: "Você chegou. Entregue o bastão ao agente."
  en: "You have arrived. Give the staff to the agent."
