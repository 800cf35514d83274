# Severities and wording are this project's own. A railway can override them in its own folder.
barrier_not_first:
  clauses: ["39", "40", "41", "42"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Começou a fazer a rota antes de fechar a cancela {barrier}."
    en: "Began to set the route before closing barrier {barrier}."
  risk:
    pt-BR: "A cancela não é travada com o sinal: deixada para depois, é esquecida."
    en: "The barrier is not locked with the signal: left for later, it gets forgotten."
signal_before_barrier:
  clauses: ["39", "40", "41", "42"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Deixou o sinal aberto com a cancela {barrier} aberta."
    en: "Had the signal off with barrier {barrier} open."
  risk:
    pt-BR: "O trem podia chegar à passagem com a estrada livre."
    en: "The train could have reached the crossing with the road open."
road_open_to_train:
  clauses: ["39", "42", "BT12"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "A cancela {barrier} estava aberta com o {train} vindo sobre a passagem."
    en: "Barrier {barrier} was open with {train} coming up to the crossing."
  risk:
    pt-BR: "Quem estivesse na estrada seria atropelado."
    en: "Anybody on the road would have been run down."
barrier_before_signal_back:
  clauses: ["39", "50"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Abriu a cancela {barrier} antes de voltar a alavanca do sinal."
    en: "Opened barrier {barrier} before putting the signal lever back."
  risk:
    pt-BR: "Fora de ordem, a alavanca acaba esquecida."
    en: "Out of its order, the lever gets forgotten."
barrier_left_closed:
  clauses: ["39", "42"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Desfez a rota sem ter aberto a cancela {barrier}."
    en: "Took the route down without having opened barrier {barrier}."
  risk:
    pt-BR: "A estrada fica fechada à toa, e o povo levanta a cancela."
    en: "The road stays shut for nothing, and people lift the barrier."
points_left_reversed:
  clauses: ["39", "42"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Não voltou à posição normal as alavancas {levers}."
    en: "Did not put levers {levers} back to normal."
  risk:
    pt-BR: "A próxima rota parte de uma posição que ninguém espera."
    en: "The next route starts from a position that nobody expects."
route_slow:
  clauses: ["48"]
  severity: minor
  competence: timeliness
  text:
    pt-BR: "O {train} esperou porque o comando não foi executado logo."
    en: "{train} waited because the command was not carried out at once."
  risk:
    pt-BR: "O atraso passa aos trens que o esperam."
    en: "The delay spreads to the trains that wait for it."
signal_back_early:
  clauses: ["30", "39"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Voltou o sinal {signal} antes de o {train} passar, sem motivo."
    en: "Put signal {signal} back before {train} had passed it, for no reason."
  risk:
    pt-BR: "O sinal só abre de novo com outro comando, e o trem espera."
    en: "The signal needs a new command, and the train waits."
signal_left_off:
  clauses: ["50", "51"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Não voltou logo a alavanca do sinal {signal} depois de o trem passar."
    en: "Did not put the lever of signal {signal} back as soon as the train had passed."
  risk:
    pt-BR: "Só o pedal fecha o sinal, e o livro não aceita essa desculpa."
    en: "Only the treadle puts the signal to stop, and the book does not take that excuse."
signal_abandoned:
  clauses: ["50", "51"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "Deixou a alavanca do sinal {signal} invertida por minutos depois de o trem passar."
    en: "Left the lever of signal {signal} reversed for minutes after the train had passed."
  risk:
    pt-BR: "Se o pedal falha, o trem seguinte encontra o sinal aberto. O livro pune com demissão."
    en: "If the treadle fails, the next train finds the signal off. The book's penalty is dismissal."
points_under_train:
  clauses: ["54", "55", "BT7"]
  severity: critical
  competence: block
  text:
    pt-BR: "Moveu a chave {points} antes de o {train} passar inteiro por ela."
    en: "Moved points {points} before {train} was wholly over them."
  risk:
    pt-BR: "O trem descarrila. A liberação antes da hora não desculpa a cabine."
    en: "The train derails. An early release does not excuse the cabin."
points_tried_under_train:
  clauses: ["33", "54"]
  severity: critical
  competence: block
  text:
    pt-BR: "Tentou mover a alavanca {lever} com o {train} sobre a rota. O travamento não deixou."
    en: "Tried lever {lever} with {train} on the route. The locking refused."
  risk:
    pt-BR: "Sem o travamento, o trem descarrilaria."
    en: "But for the locking, the train would derail."
points_tried:
  clauses: ["33", "71"]
  severity: major
  competence: block
  text:
    pt-BR: "Tentou mover a alavanca {lever}, que estava travada."
    en: "Tried lever {lever}, which was locked."
  risk:
    pt-BR: "Sem o travamento, a rota seria desfeita à frente de um trem."
    en: "But for the locking, the route would be undone ahead of a train."
crank_tried:
  clauses: ["28", "33"]
  severity: major
  competence: block
  text:
    pt-BR: "Tentou travar a rota com {lever} sem o comando para ela, ou sem as chaves feitas."
    en: "Tried to lock a route with {lever} without its command, or without its points set."
  risk:
    pt-BR: "Sem o travamento, o trem iria para a linha errada."
    en: "But for the locking, the train would go to the wrong line."
unlock_tried:
  clauses: ["28", "33"]
  severity: major
  competence: block
  text:
    pt-BR: "Tentou voltar a manivela {lever} antes do sinal fechado e da liberação do bloco."
    en: "Tried to put crank {lever} back before the signal was back and the block had released it."
  risk:
    pt-BR: "Sem o travamento, as chaves ficariam soltas antes da hora."
    en: "But for the locking, the points would be freed too soon."
signal_tried:
  clauses: ["29", "30"]
  severity: major
  competence: block
  text:
    pt-BR: "Tentou abrir o sinal {lever} sem uma rota nova travada para ele."
    en: "Tried to pull signal {lever} off with no fresh route locked for it."
  risk:
    pt-BR: "Sem o travamento, o trem passaria sobre chaves soltas."
    en: "But for the locking, the train would run over loose points."
