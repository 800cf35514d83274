# Severities and wording are this project's own. A railway can override them in its own folder.
passed_signal_at_danger:
  clauses: ["2.6.2.1", "2.6.3.4", "2.6.5.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Passou pelo sinal {signal} ({aspect:term}) sem autorização para ele."
    en: "Passed signal {signal} ({aspect:term}) with no authority for it."
  risk:
    pt-BR: "O sinal podia estar protegendo um trem ou um AMV."
    en: "The signal could have been protecting a train or points."
went_on_after_passing:
  clauses: ["2.6.3.4"]
  severity: critical
  competence: block
  text:
    pt-BR: "O sinal {signal} fechou diante do trem, e o maquinista seguiu em vez de parar e aguardar instruções."
    en: "Signal {signal} dropped in front of the train, and the driver went on instead of stopping for instructions."
  risk:
    pt-BR: "O que fechou o sinal podia estar logo à frente."
    en: "Whatever put the signal to stop could have been just ahead."
signal_misnamed:
  clauses: ["2.6.2.2", "1.1.5.2p"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Informou o sinal {signal}, que não é o sinal junto ao trem."
    en: "Reported signal {signal}, which is not the one that the train is at."
  risk:
    pt-BR: "O Controlador confere a rota errada."
    en: "The controller checks the wrong route."
left_before_crossing:
  clauses: ["1.1.5.2n"]
  severity: critical
  competence: block
  text:
    pt-BR: "Saiu de {place} antes do cruzamento anunciado."
    en: "Left {place} before the announced crossing."
  risk:
    pt-BR: "O outro trem vem pela mesma linha."
    en: "The other train is coming on the same line."
passing_into_occupied_route:
  clauses: ["2.6.4.1", "2.6.3.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Autorizou o {train} a ultrapassar o sinal com a rota ocupada: {why:term} ({holder})."
    en: "Authorised {train} past the signal with the route not free: {why:term} ({holder})."
  risk:
    pt-BR: "A autorização anula a única proteção que havia."
    en: "The authority takes away the only protection there was."
points_not_made_sure_of:
  clauses: ["2.5.2.1", "2.6.4.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Autorizou o {train} sobre o AMV {points} sem garantia da sua posição."
    en: "Authorised {train} over points {points} without making sure of them."
  risk:
    pt-BR: "Agulhas soltas podem descarrilar o trem."
    en: "Loose points can derail the train."
passing_unchecked:
  clauses: ["2.6.4.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Autorizou o {train} a ultrapassar o sinal e disse que não fez as verificações."
    en: "Authorised {train} past the signal, and said that the checks had not been made."
  risk:
    pt-BR: "Pode haver um trem, uma rota conflitante ou uma agulha fora de posição adiante."
    en: "There could be a train, a conflicting route or points out of position beyond it."
points_speed_not_given:
  clauses: ["2.6.3.3", "2.6.4.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Falou-se de AMV adiante do sinal, e a autorização do {train} não limita a 10 km/h."
    en: "Points beyond the signal were spoken of, and the authority for {train} has no limit of 10 km/h."
  risk:
    pt-BR: "Sem o sinal, nada garante que as agulhas fiquem imóveis."
    en: "Without the signal, nothing shows that the blades will stay still."
too_fast_over_points:
  clauses: ["2.6.3.3", "2.6.4.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Autorizou o {train} sobre o AMV {points} sem limitar a 10 km/h."
    en: "Authorised {train} over points {points} without limiting it to 10 km/h."
  risk:
    pt-BR: "Sem o sinal, nada garante que as agulhas fiquem imóveis."
    en: "Without the signal, nothing ensures that the points stay put."
supervisor_not_told:
  clauses: ["2.5.2.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Não avisou o Supervisor do AMV sem indicação."
    en: "Did not tell the Supervisor of the points without indication."
no_safety_distance:
  clauses: ["2.7.3.2", "2.7.3.3", "1.1.5.1i"]
  severity: critical
  competence: block
  text:
    pt-BR: "Em {place}, deixou o {train} chegar a um sinal do AMV, contra outro trem, sem avisá-lo do cruzamento."
    en: "At {place}, let {train} come within one signal of the points, against another train, without telling it of the crossing."
  risk:
    pt-BR: "Um só sinal ultrapassado bastaria para a colisão."
    en: "One signal passed would be enough for a collision."
crossing_not_told:
  clauses: ["2.7.3.3", "2.6.8.3"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Não avisou o {train} do cruzamento em {place}."
    en: "Did not tell {train} of the crossing at {place}."
  risk:
    pt-BR: "Quem não sabe por que espera tende a partir cedo."
    en: "A driver who does not know why he waits tends to leave early."
ran_into_it_untold:
  clauses: ["2.2.7.1", "2.6.8.3", "1.1.5.1m"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O {train} entrou no trecho sem ter recebido o aviso certo ({notice})."
    en: "{train} ran into the stretch without having had the right notice ({notice})."
  risk:
    pt-BR: "Não há placas: o maquinista só sabe o que ouve pelo rádio."
    en: "No boards are up: the driver knows only what he hears on the radio."
too_fast:
  clauses: ["1.5.9.2", "1.5.3.1", "1.6.8.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Andou a {speed} km/h no km {km}, onde valia {limit} km/h."
    en: "Ran at {speed} km/h at km {km}, where {limit} km/h applied."
  risk:
    pt-BR: "A via ou as agulhas podem não suportar essa velocidade."
    en: "The track or the points may not bear that speed."
points_not_secured:
  clauses: ["2.5.2.1"]
  severity: critical
  competence: block
  text:
    pt-BR: "Informou como aferrolhado um AMV que não estava."
    en: "Reported as secured a set of points that was not."
  risk:
    pt-BR: "O Controlador licencia o trem sobre agulhas soltas."
    en: "The controller sends the train over loose points."
