# Severities and wording are this project's own. A railway can override them in its own folder.
cover_uncovered:
  clauses: ["18", "43", "4"]
  severity: critical
  competence: block
  text:
    pt-BR: "O lado de {station} ficou sem sinal de parada próprio da hora; cabia um a {metres} m."
    en: "The side towards {station} had no stop signal fit for the hour; one was due {metres} m out."
  risk: {pt-BR: "Um trem só veria o obstáculo tarde demais.", en: "A train would have seen the obstacle too late."}
cover_short:
  clauses: ["18"]
  severity: critical
  competence: block
  text:
    pt-BR: "O sinal de parada do lado de {station} ficou a {found} m; cabiam {metres} m pelo menos."
    en: "The stop signal towards {station} stood {found} m out; at least {metres} m were due."
  risk:
    pt-BR: "O trem podia não parar antes do obstáculo."
    en: "The train might not have stopped short of the obstacle."
cover_lifted:
  clauses: ["21", "43"]
  severity: critical
  competence: block
  text:
    pt-BR: "Tirou a cobertura do lado de {station} com a linha ainda impedida."
    en: "Took away the cover towards {station} with the line still blocked."
  risk: {pt-BR: "Um trem só veria o obstáculo tarde demais.", en: "A train would have seen the obstacle too late."}
cover_unheralded:
  clauses: ["18"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O sinal de parada a {found} m, para {station}, ficou sem homem e sem o verde 100 m antes."
    en: "The stop signal {found} m towards {station} had neither a man nor a green 100 m before it."
  risk: {pt-BR: "Um sinal sozinho passa despercebido.", en: "A lone signal is easily missed."}
cover_unattended:
  clauses: ["18"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Havia homem de sobra, e o sinal de parada do lado de {station} ficou sozinho."
    en: "A man could be spared, yet the stop signal towards {station} was left alone."
  risk: {pt-BR: "Se ele cair, ninguém o levanta.", en: "If it falls, nobody puts it up again."}
cover_not_repeated:
  clauses: ["19"]
  severity: major
  competence: procedure
  text: {pt-BR: "Não repetiu o sinal de parada no obstáculo.", en: "Did not repeat the stop signal at the obstacle."}
  risk:
    pt-BR: "Um trem que passe do primeiro sinal não sabe onde está o perigo."
    en: "A train that overruns the first signal cannot tell where the danger is."
cover_no_caution:
  clauses: ["18", "11"]
  severity: critical
  competence: block
  text:
    pt-BR: "A linha só dava passagem devagar, e do lado de {station} não valia nenhum sinal verde a {metres} m."
    en: "The line had to be taken slowly, and no green signal held {metres} m towards {station}."
  risk:
    pt-BR: "A linha, ali, não aguenta a velocidade: o trem pode descarrilar."
    en: "The line there will not bear speed: the train can derail."
cover_no_presence:
  clauses: ["22"]
  severity: major
  competence: procedure
  text:
    pt-BR: "A turma ficou trabalhando sem o sinal branco a {metres} m, para {station}."
    en: "The gang worked on with no white signal {metres} m towards {station}."
  risk:
    pt-BR: "O maquinista não apita, e a turma não ouve o trem."
    en: "The driver does not whistle, and the gang does not hear the train."
engine_unprotected:
  clauses: ["24", "43"]
  severity: critical
  competence: block
  text:
    pt-BR: "A máquina ficou parada na linha sem que ele corresse para trás a protegê-la."
    en: "The engine stood on the line, and he did not run back to protect it."
  risk: {pt-BR: "O trem seguinte podia bater na máquina.", en: "The next train could have run into the engine."}
flagman_too_near:
  clauses: ["24"]
  severity: critical
  competence: block
  text:
    pt-BR: "Ficou a {metres} m da máquina; cabiam cerca de {wanted} m."
    en: "Stood {metres} m from the engine; about {wanted} m were due."
  risk: {pt-BR: "O trem seguinte podia bater na máquina.", en: "The next train could have run into the engine."}
flagman_without_red:
  clauses: ["24", "4"]
  severity: critical
  competence: block
  text:
    pt-BR: "Foi proteger a máquina sem um sinal de parada próprio da hora."
    en: "Went to protect the engine with no stop signal fit for the hour."
  risk: {pt-BR: "O trem seguinte podia bater na máquina.", en: "The next train could have run into the engine."}
lifted_unrecalled:
  clauses: ["24"]
  severity: critical
  competence: block
  text:
    pt-BR: "Levantou o sinal sem ter ouvido o apito prolongado."
    en: "Lifted the signal without having heard the one long whistle."
  risk: {pt-BR: "O trem seguinte podia bater na máquina.", en: "The next train could have run into the engine."}
entry_unsignalled:
  clauses: ["37", "44"]
  severity: major
  competence: timeliness
  text:
    pt-BR: "O {train} avistou a chave sem um sinal próprio da hora."
    en: "{train} came in sight of the points with no signal fit for the hour."
  risk:
    pt-BR: "O trem tem de parar fora da estação, sem cobertura."
    en: "The train has to stop outside the station, uncovered."
entry_uncovered:
  clauses: ["37", "40", "43"]
  severity: critical
  competence: block
  text:
    pt-BR: "O {train} avistou a chave sem o sinal de parada que cabia."
    en: "{train} came in sight of the points without the stop signal that was due."
  risk:
    pt-BR: "Só a atenção do maquinista evitava o choque."
    en: "Only the driver's alertness stood between it and a collision."
admitted_blocked:
  clauses: ["37", "43"]
  severity: critical
  competence: block
  text: {pt-BR: "Deu entrada ao {train} com a linha impedida.", en: "Signalled {train} in with its road blocked."}
  risk: {pt-BR: "O trem podia bater nos vagões.", en: "The train could have struck the wagons."}
admitted_crossing:
  clauses: ["40"]
  severity: critical
  competence: block
  text:
    pt-BR: "Num cruzamento, deu entrada ao {train} antes que ele reduzisse diante do vermelho."
    en: "At a crossing, signalled {train} in before it had slowed for a red."
  risk:
    pt-BR: "Sem saber do outro trem, ele podia passar do marco."
    en: "Not knowing of the other train, it could have overrun the clearance mark."
white_at_points:
  clauses: ["37"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Apresentou linha desimpedida ao {train}; na chave só cabem verde ou vermelho."
    en: "Showed {train} line clear; at the points only green or red will do."
  risk: {pt-BR: "O trem entra na chave a toda a velocidade.", en: "The train takes the points at full speed."}
