wait:
  pt-BR: "Nada a fazer agora. Aguarde (F4 adianta o relógio)."
  en: "Nothing is due now. Wait (F4 moves the clock on)."
say_it_again:
  pt-BR: "{who} pediu a repetição: diga a mensagem de novo."
  en: "{who} asked for a repeat: say the message again."
ask_again:
  pt-BR: "A mensagem de {who} não ficou clara: peça que repita."
  en: "The call from {who} was not clear: ask for a repeat."
ask_for_value:
  pt-BR: "Falta um dado na mensagem de {who}: peça que repita, sem supor nada."
  en: "The call from {who} lacks a value: ask for a repeat, and assume nothing."
answer_call:
  pt-BR: "{who} chamou: responda que está na escuta."
  en: "{who} has called: say that you are listening."
refuse_condition:
  pt-BR: "{who} deu uma permissão sob condição, que não vale: recuse-a."
  en: "{who} gave a permission on a condition, which is void: refuse it."
take_challenge:
  pt-BR: "{who} contestou a ordem: dê ciente e reveja a situação."
  en: "{who} has challenged the order: acknowledge, and look again."
read_back:
  pt-BR: "Repita a ordem por inteiro, com todos os valores."
  en: "Read the order back in full, with every value."
acknowledge:
  pt-BR: "Responda a {who} que recebeu a mensagem."
  en: "Tell {who} that you have the message."
stop_intruder:
  pt-BR: "{who} repetiu uma ordem que era para outro trem: diga negativo e mande-o ficar parado."
  en: "{who} read back an order meant for another train: say negative, and tell it to stay."
confirm:
  pt-BR: "A repetição de {who} está certa: confirme."
  en: "The read-back from {who} is right: confirm it."
correct:
  pt-BR: "A repetição de {who} tem um valor errado: diga negativo e dê a mensagem de novo."
  en: "The read-back from {who} has a wrong value: say negative, and give the message again."
ask_full_readback:
  pt-BR: "{who} não repetiu tudo: dê a ordem de novo e peça a repetição completa."
  en: "{who} did not repeat it all: give the order again, and ask for a full read-back."
call_again:
  pt-BR: "{who} não respondeu: chame de novo."
  en: "{who} has not answered: call again."
stop_as_ordered:
  pt-BR: "Você recebeu ordem de parar: pare o trem."
  en: "You have been told to stop: stop the train."
stop_no_authority:
  pt-BR: "Você não tem autorização para andar: pare o trem."
  en: "You have no authority to move: stop the train."
not_while_moving:
  pt-BR: "Teletexto só com o trem parado: avise que está em movimento."
  en: "A teletexto needs the train stopped: say that you are moving."
give_position:
  pt-BR: "Diga onde está o trem."
  en: "Say where the train is."
slow_down:
  pt-BR: "Vale uma velocidade menor: reduza antes de chegar lá."
  en: "A lower speed applies: slow down before you reach it."
resume_speed:
  pt-BR: "A restrição ficou para trás: retome a velocidade."
  en: "The restriction is behind you: take up speed again."
run_to_limit:
  pt-BR: "A autorização está confirmada: leve o trem até o limite dela, e não além."
  en: "The authority is confirmed: run to its limit, and no further."
run_on_signals:
  pt-BR: "Siga viagem, atento aos sinais."
  en: "Run on, and watch the signals."
order_does_not_fit:
  pt-BR: "A ordem não bate com a posição do seu trem: conteste e diga onde está."
  en: "The order does not fit where your train is: challenge it, and say where you are."
challenge_unsafe:
  pt-BR: "Pelo que você ouviu, o trecho não está livre: recuse a ordem."
  en: "From what you have heard, the section is not free: refuse the order."
give_arrival:
  pt-BR: "O trem parou no pátio: dê o Aviso de Chegada."
  en: "The train has stopped in the yard: give the arrival notice."
request_departure:
  pt-BR: "Identifique-se e peça ao Controlador a autorização de partida."
  en: "Say who you are, and ask the controller for authority to depart."
stop_after_passing:
  pt-BR: "Você passou por um sinal que proibia: pare já."
  en: "You have passed a signal that forbade it: stop at once."
stop_at_signal:
  pt-BR: "O sinal à frente não autoriza: pare antes dele."
  en: "The signal ahead does not let you pass: stop before it."
wait_for_crossing:
  pt-BR: "Foi anunciado um cruzamento: vá só até o pátio e espere o outro trem."
  en: "A crossing was announced: go only as far as the yard, and wait for the other train."
confirm_points:
  pt-BR: "Da cabine você vê o AMV em posição correta: informe."
  en: "From the cab you can see that the points lie correctly: report it."
report_passing:
  pt-BR: "Informe com urgência que ultrapassou o sinal em parada."
  en: "Report at once that you have passed the signal at stop."
report_signal:
  pt-BR: "Informe ao Controlador diante de qual sinal você está e como ele se apresenta."
  en: "Tell the controller which signal you stand at, and what it shows."
set_back:
  pt-BR: "O retrocesso está autorizado: recue até o ponto indicado."
  en: "Reversing is authorised: set back to the point named."
stop_for_danger:
  pt-BR: "Há perigo à frente: pare já."
  en: "There is danger ahead: stop at once."
send_sos:
  pt-BR: "Há perigo: SOS três vezes, prefixo, linha, local, e o que houve."
  en: "There is danger: SOS three times, prefix, line, place, and what has happened."
protect:
  pt-BR: "Proteja o trem parado com os sinais portáteis."
  en: "Protect the stopped train with portable signals."
request_reverse:
  pt-BR: "Não dá para seguir: peça autorização para recuar."
  en: "You cannot go on: ask for authority to reverse."
run_to_failed_train:
  pt-BR: "Siga na velocidade dada e pare antes do trem avariado."
  en: "Run at the speed given, and stop short of the failed train."
stop_until_restart:
  pt-BR: "Depois de informar a avaria, só se anda com autorização expressa: pare."
  en: "Once a failure is reported, you move only on express authority: stop."
report_failure:
  pt-BR: "Informe a avaria ao Controlador. Não é caso de SOS."
  en: "Report the failure to the controller. It is no case for an SOS."
request_rescue:
  pt-BR: "Peça socorro, dizendo onde está o trem. Avaria não é SOS."
  en: "Ask for rescue, and say where the train is. A breakdown is no SOS."
request_restart:
  pt-BR: "A tração voltou: anule o pedido de socorro e peça para reiniciar a marcha."
  en: "Traction is back: withdraw the rescue request, and ask to restart."
obey_foreman:
  pt-BR: "Os limites estão confirmados: cumpra a ordem do Encarregado."
  en: "The limits are confirmed: carry out the foreman's order."
beyond_limits:
  pt-BR: "A ordem passa dos limites dados pelo Controlador: recuse."
  en: "The order goes beyond the controller's limits: refuse it."
request_limits:
  pt-BR: "Antes de andar no BO, confirme os limites com o Controlador."
  en: "Before you move in the occupation, confirm the limits with the controller."
consult_points:
  pt-BR: "Avise o Supervisor do AMV sem indicação."
  en: "Tell the Supervisor of the points without indication."
consult_reverse:
  pt-BR: "Um retrocesso depende do Supervisor: consulte-o."
  en: "Reversing needs the Supervisor: consult him."
consult_radio_block:
  pt-BR: "Consulte o Supervisor antes de estabelecer o Bloqueio por Rádio."
  en: "Consult the Supervisor before you set up radio block."
cancel_for_failure:
  pt-BR: "{who} avariou antes de partir: cancele a autorização, para liberar a seção."
  en: "{who} failed before leaving: cancel its authority, to free the section."
grant_line:
  pt-BR: "A seção está livre: conceda a linha a {who}."
  en: "The section is free: grant the line to {who}."
authorise:
  pt-BR: "A seção à frente de {who} está livre: autorize a partida, dizendo até onde."
  en: "The section ahead of {who} is free: authorise its departure, and say how far."
refuse:
  pt-BR: "A seção pedida por {who} não está livre: mande aguardar."
  en: "The section that {who} asks for is not free: tell them to wait."
reopen_after_bo:
  pt-BR: "A linha foi devolvida: libere os sinais de acesso."
  en: "The line has been handed back: release the access signals."
refuse_bo:
  pt-BR: "O trecho não está livre: negue a ocupação por enquanto."
  en: "The stretch is not free: refuse the occupation for now."
close_for_bo:
  pt-BR: "Mantenha em parada os sinais de acesso ao trecho do BO."
  en: "Hold at stop the signals that lead into the occupation."
grant_release:
  pt-BR: "Dê a {who} a liberação por tempo, com a validade."
  en: "Give {who} the time release, and say how long it is good for."
grant_bo:
  pt-BR: "O trecho está livre: conceda o BO, com linha, limites e tempo."
  en: "The stretch is free: grant the occupation, with line, limits and time."
extend_bo:
  pt-BR: "{who} precisa de mais tempo: prorrogue o BO e diga até quando."
  en: "{who} needs more time: extend the occupation, and say until when."
handback_differs:
  pt-BR: "A devolução não bate com o BO concedido: peça que repita."
  en: "The hand-back does not match the grant: ask for it again."
set_limits:
  pt-BR: "Dê a {who} os limites de circulação dentro do BO."
  en: "Give {who} its limits of movement inside the occupation."
adjacent_signals:
  pt-BR: "O serviço invade a linha ao lado: o sinal dela só abre com a turma confirmada fora."
  en: "The work fouls the adjacent line: its signal clears only once the gang is confirmed clear."
ask_adjacent:
  pt-BR: "Um trem vai passar ao lado da turma: peça a {who} que confirme a linha livre."
  en: "A train is to pass beside the gang: ask {who} to confirm the line clear."
ask_clear:
  pt-BR: "Um trem vai passar pelo serviço: peça a {who} que confirme a linha livre."
  en: "A train is to pass the work: ask {who} to confirm the line clear."
ask_overdue:
  pt-BR: "O tempo do BO venceu, mas ele só acaba com a devolução: pergunte a {who} se a linha está livre."
  en: "The occupation's time is up, but only a hand-back ends it: ask {who} whether the line is clear."
ask_sos_place:
  pt-BR: "O SOS veio sem linha ou sem local: pergunte já."
  en: "The SOS came without its line or place: ask at once."
answer_sos:
  pt-BR: "Atenda {who} antes de qualquer outra coisa."
  en: "Answer {who} before anything else."
stop_train_at_risk:
  pt-BR: "{who} segue em direção ao perigo: mande parar."
  en: "{who} is heading for the danger: tell it to stop."
cut_power:
  pt-BR: "Peça ao Supervisor o corte de tensão: local, linha e motivo."
  en: "Ask the Supervisor for a power cut: place, line and reason."
answer_rescue:
  pt-BR: "Dê ciente do pedido de socorro e mande proteger o trem."
  en: "Acknowledge the rescue request, and have the train protected."
send_rescue:
  pt-BR: "Autorize {who} a entrar no trecho: diga onde está o trem avariado e a velocidade."
  en: "Authorise {who} into the section: say where the failed train is, and the speed."
authorise_restart:
  pt-BR: "O caminho está livre: autorize {who} a reiniciar a marcha."
  en: "The way is clear: authorise {who} to restart."
authorise_reverse:
  pt-BR: "O Supervisor concordou: autorize o retrocesso de {who}, dizendo até onde."
  en: "The Supervisor has agreed: authorise {who} to reverse, and say how far."
hold_at_signal:
  pt-BR: "Ainda não dá para deixar {who} passar o sinal: mande aguardar."
  en: "{who} cannot be let past the signal yet: tell it to wait."
authorise_passing:
  pt-BR: "Rota livre e agulhas certas: autorize {who} a ultrapassar este sinal, com a velocidade."
  en: "Route clear and points right: authorise {who} past this signal, with a speed."
have_points_secured:
  pt-BR: "O AMV é tomado de ponta: mande o Operador aferrolhá-lo."
  en: "The points are facing: have the shunter secure them."
have_points_checked:
  pt-BR: "O AMV é tomado de coice: peça a {who} que confira a posição."
  en: "The points are trailing: ask {who} to check how they lie."
reopen_after_fallback:
  pt-BR: "O bloqueio automático voltou: libere os sinais de acesso."
  en: "The automatic block is back: release the access signals."
close_for_fallback:
  pt-BR: "Mantenha em parada os sinais de acesso ao trecho com falha."
  en: "Hold at stop the signals that lead into the failed stretch."
lift_fallback:
  pt-BR: "Trecho livre e sem autorização pendente: avise o Supervisor de que o Bloqueio por Rádio está suprimido."
  en: "The stretch is empty, with no authority out: tell the Supervisor that radio block is lifted."
establish_fallback:
  pt-BR: "Informe a {who} que o trecho passa a Bloqueio por Rádio."
  en: "Tell {who} that the stretch is now under radio block."
tell_restriction:
  pt-BR: "Informe a restrição de velocidade a {who} e peça a repetição."
  en: "Tell {who} of the speed restriction, and ask for a read-back."
tell_change:
  pt-BR: "Informe a {who} a linha interditada e peça a repetição."
  en: "Tell {who} of the closed line, and ask for a read-back."
restore_route:
  pt-BR: "O cruzamento terminou: normalize AMVs e sinais."
  en: "The crossing is over: put points and signals back to normal."
two_signals:
  pt-BR: "Segure o trem que vai esperar a dois sinais do AMV."
  en: "Hold the train that is to wait two signals back from the points."
tell_crossing:
  pt-BR: "Informe a {who} o cruzamento: onde e com qual trem."
  en: "Tell {who} of the crossing: where, and with which train."
release_to_next_signal:
  pt-BR: "O maquinista sabe do cruzamento: libere-o até o sinal seguinte."
  en: "The driver knows of the crossing: let him on to the next signal."
set_route:
  pt-BR: "Faça toda a rota pela outra linha, AMVs primeiro, e só então abra os sinais."
  en: "Set the whole route over the other line, points first, and only then clear the signals."
grant_misses_site:
  pt-BR: "O que foi concedido não cobre o seu local de trabalho: conteste e peça de novo."
  en: "The grant does not cover your work site: challenge it, and ask again."
clear_line:
  pt-BR: "Retire pessoal e ferramentas da via."
  en: "Take people and tools off the line."
request_line_for_work:
  pt-BR: "Identifique-se e peça a linha ao Controlador: qual, entre quais pátios e por quanto tempo."
  en: "Say who you are, and ask the controller for the line: which, between which yards, and for how long."
renew_release:
  pt-BR: "A informação sobre os trens está vencendo ou já não vale: peça nova liberação."
  en: "Your information on the trains is running out, or no longer holds: ask for a new release."
request_more_time:
  pt-BR: "O serviço vai passar da hora: avise e peça prorrogação."
  en: "The work will overrun: say so, and ask for more time."
report_clear:
  pt-BR: "A turma está fora da via: confirme ao Controlador."
  en: "The gang is clear: confirm it to the controller."
report_not_clear:
  pt-BR: "Ainda há gente na via: diga isso ao Controlador."
  en: "People are still on the line: tell the controller so."
direct_train:
  pt-BR: "Diga a {who} até onde mover o trem de serviço."
  en: "Tell {who} where to take the service train."
enter_line:
  pt-BR: "A concessão está confirmada: ponha a turma na via."
  en: "The grant is confirmed: put the gang on the line."
hand_back:
  pt-BR: "Todos estão fora da via: devolva a linha, dizendo qual e os limites."
  en: "Everybody is clear: hand the line back, naming it and its limits."
request_line:
  pt-BR: "Peça ao Controlador a linha para o {train}."
  en: "Ask the controller for the line for {train}."
hand_ticket:
  pt-BR: "A linha foi concedida: entregue a Folha de Licenciamento ao maquinista."
  en: "The line is granted: hand the driver his Folha de Licenciamento."
secure_points:
  pt-BR: "Aferrolhe o AMV indicado."
  en: "Secure the points named."
report_secured:
  pt-BR: "Informe que o AMV está aferrolhado."
  en: "Report that the points are secured."
