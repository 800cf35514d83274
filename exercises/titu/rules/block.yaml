# Severities and wording are this project's own. A railway can override them in its own folder.
occupied_line:
  clauses: ["10", "BT4"]
  severity: critical
  competence: block
  text:
    pt-BR: "Comandou a entrada na linha {roman}, que não estava livre."
    en: "Commanded an entry to line {roman}, which was not clear."
  risk:
    pt-BR: "O trem bateria no que está parado ali."
    en: "The train would run into what stands there."
exit_against_train:
  clauses: ["63", "BT3"]
  severity: critical
  competence: block
  text:
    pt-BR: "Comandou a saída do {train} antes de o {other}, que vinha por essa via, estar na estação."
    en: "Commanded {train}'s exit before {other}, which was coming by that line, was in."
  risk:
    pt-BR: "Os dois se encontrariam de frente na via singela."
    en: "The two would meet head on, on the single line."
command_taken_back:
  clauses: ["10", "63", "BT4", "BT6"]
  severity: major
  competence: block
  text:
    pt-BR: "Deu um comando perigoso ({approach}, linha {roman}) e o desfez antes de o sinal abrir."
    en: "Gave a dangerous command ({approach}, line {roman}), and took it back before the signal was off."
  risk:
    pt-BR: "Mais alguns segundos e a cabine o teria executado."
    en: "A few seconds more and the cabin would have carried it out."
command_for_no_train:
  clauses: ["60", "BT5"]
  severity: major
  competence: block
  text:
    pt-BR: "Comandou uma rota ({approach}, linha {roman}) que nenhum trem podia usar naquele momento."
    en: "Commanded a route ({approach}, line {roman}) that no train could use just then."
  risk:
    pt-BR: "Fica um sinal aberto sem motivo, e a rota certa fica impedida."
    en: "A signal stands off for nothing, and the right route is barred."
entry_too_early:
  clauses: ["39", "BT1"]
  severity: major
  competence: timeliness
  text:
    pt-BR: "Comandou a entrada do {train} {minutes} min antes da chegada. O prazo é de {lead} min."
    en: "Commanded {train}'s entry {minutes} min before it was due. The lead time is {lead} min."
  risk:
    pt-BR: "A linha pode deixar de estar livre, e o comando já não pode ser desfeito."
    en: "The line may not stay clear, and the command cannot be taken back."
exit_too_early:
  clauses: ["42", "62", "BT1"]
  severity: major
  competence: timeliness
  text:
    pt-BR: "Comandou a saída do {train} {minutes} min antes da partida. O máximo é {lead} min."
    en: "Commanded {train}'s exit {minutes} min before it was to leave. The most allowed is {lead} min."
  risk:
    pt-BR: "O sinal aberto convida a partir antes da hora."
    en: "A signal that is off invites an early start."
exit_before_entry_signal:
  clauses: ["BT2"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Comandou a saída do {train}, que quase não para, antes de ele passar o sinal de entrada."
    en: "Commanded the exit of {train}, which hardly stops, before it had passed the entry signal."
  risk:
    pt-BR: "Com tudo aberto, o trem atravessa a estação sem que se possa detê-lo."
    en: "With every signal off, the train runs through with nothing to hold it."
exit_out_of_turn:
  clauses: ["46", "64", "BT9"]
  severity: major
  competence: block
  text:
    pt-BR: "Comandou a saída do {train} antes de o {other}, que lhe passa à frente, ter saído."
    en: "Commanded {train}'s exit before {other}, which is to overtake it, had left."
  risk:
    pt-BR: "O trem mais rápido sairia atrás do mais lento."
    en: "The faster train would go out behind the slower."
command_late:
  clauses: ["39", "42", "BT1"]
  severity: minor
  competence: timeliness
  text:
    pt-BR: "O comando para o {train} veio {minutes} min depois da hora, sem nada que o impedisse."
    en: "The command for {train} came {minutes} min after its time, with nothing in its way."
  risk:
    pt-BR: "A cabine trabalha às pressas, ou o trem espera."
    en: "The cabin has to hurry, or the train waits."
line_without_exit:
  clauses: ["58", "59"]
  severity: major
  competence: block
  text:
    pt-BR: "Recebeu o {train} na linha {roman}, que não tem saída para {to}."
    en: "Received {train} on line {roman}, which has no exit toward {to}."
  risk:
    pt-BR: "O trem teria de ser manobrado para seguir."
    en: "The train would have to be shunted before it could go on."
not_the_through_line:
  clauses: ["59"]
  severity: major
  competence: block
  text:
    pt-BR: "Recebeu o {train}, direto de ou para o ramal, na linha {roman}. Ele só usa a {right}."
    en: "Received {train}, a through train to or from the branch, on line {roman}. It uses only line {right}."
  risk:
    pt-BR: "As outras linhas não são destinadas a essa passagem."
    en: "The other lines are not meant for that move."
not_the_booked_line:
  clauses: ["60", "BT5"]
  severity: major
  competence: block
  text:
    pt-BR: "Recebeu o {train} na linha {roman}, com a {right}, que é a do quadro, disponível."
    en: "Received {train} on line {roman}, while {right}, its booked line, was available."
  risk:
    pt-BR: "A linha de outro trem fica tomada, e o pessoal o espera no lugar errado."
    en: "Another train's line is taken, and the staff expect this one elsewhere."
early_release:
  clauses: ["53", "55", "56", "BT7"]
  severity: critical
  competence: block
  text:
    pt-BR: "Liberou a rota, ou tentou liberá-la, antes de o {train} livrar todas as chaves."
    en: "Released the route, or tried to, before {train} was clear of all the points."
  risk:
    pt-BR: "Uma chave movida sob o trem o descarrila."
    en: "Points moved under a train derail it."
command_cancelled:
  clauses: ["53", "BT6"]
  severity: critical
  competence: block
  text:
    pt-BR: "Anulou a rota do {train} (linha {roman}), já comandada e executada."
    en: "Cancelled {train}'s route (line {roman}), which was commanded and carried out."
  risk:
    pt-BR: "O maquinista pode já ter visto o sinal aberto, e as chaves ficam soltas à frente dele."
    en: "The driver may have seen the signal off, and the points are freed ahead of him."
opposing_entries_tried:
  clauses: ["9"]
  severity: critical
  competence: block
  text:
    pt-BR: "Tentou comandar a entrada na linha {roman}, já dada a outro trem. O bloco não deixou."
    en: "Tried to command an entry to line {roman}, already given to another train. The block refused."
  risk:
    pt-BR: "Sem o travamento, dois trens entrariam na mesma linha."
    en: "But for the locking, two trains would enter one line."
taken_line_tried:
  clauses: ["10", "BT4"]
  severity: critical
  competence: block
  text:
    pt-BR: "Tentou comandar a entrada na linha {roman} antes de o último trem sair dela. O bloco não deixou."
    en: "Tried to command an entry to line {roman} before the last train had left it. The block refused."
  risk:
    pt-BR: "Sem o travamento, o trem entraria numa linha ocupada."
    en: "But for the locking, the train would enter an occupied line."
crossing_routes_tried:
  clauses: ["12", "13", "14", "16", "17", "18"]
  severity: major
  competence: block
  text:
    pt-BR: "Tentou comandar uma rota ({approach}, linha {roman}) que não pode ir junto com outra já dada."
    en: "Tried to command a route ({approach}, line {roman}) that cannot go with one already given."
  risk:
    pt-BR: "Sem o travamento, as duas rotas se cortariam."
    en: "But for the locking, the two routes would cross."
second_command_tried:
  clauses: ["9", "63"]
  severity: major
  competence: block
  text:
    pt-BR: "Tentou dar um segundo comando para o lado de {approach}, sem liberar o primeiro."
    en: "Tried to give a second command at the {approach} end, with the first not released."
  risk:
    pt-BR: "Sem o travamento, dois trens usariam a mesma via."
    en: "But for the locking, two trains would use one line."
block_tried_with_signal_off:
  clauses: ["48"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Forçou a manivela do bloco com a alavanca do sinal de {approach} ainda invertida."
    en: "Tried the block crank while the signal lever at the {approach} end was still reversed."
  risk:
    pt-BR: "O indicador do bloco mostra isso: é caso de telefonar à cabine."
    en: "The block's indicator shows it: the cabin needs a call."
cabin_not_reminded:
  clauses: ["52"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Não avisou a cabine de que a alavanca do sinal {signal} tinha ficado invertida."
    en: "Did not tell the cabin that the lever of signal {signal} had been left reversed."
  risk:
    pt-BR: "Nenhum outro comando pode ser dado para esse lado."
    en: "No other command can be given at that end."
