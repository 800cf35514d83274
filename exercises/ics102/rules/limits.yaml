# Severities and wording are this project's own. A railway can override them in its own folder.
limit_broken:
  clauses: ["4.4", "4.4.5"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "O {train} passou a {speed} km/h na limitação de {limit} km/h."
    en: "{train} ran at {speed} km/h in the {limit} km/h limit."
  risk:
    pt-BR: "O comboio pode entrar depressa demais na limitação e descarrilar."
    en: "The train may enter the limit too fast, and derail."
limit_exceeded:
  clauses: ["4.4", "4.4.5"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O {train} excedeu um pouco a limitação de {limit} km/h: {speed} km/h."
    en: "{train} was somewhat over the {limit} km/h limit: {speed} km/h."
  risk:
    pt-BR: "O comboio pode entrar depressa demais na limitação e descarrilar."
    en: "The train may enter the limit too fast, and derail."
no_written_notice:
  clauses: ["4.4.5", "4.4.5.3"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "O {train} partiu sem o modelo da limitação de {speed} km/h, do km {km} ao km {to_km}."
    en: "{train} left with no written notice of the {speed} km/h limit from km {km} to km {to_km}."
  risk:
    pt-BR: "O comboio pode entrar depressa demais na limitação e descarrilar."
    en: "The train may enter the limit too fast, and derail."
notice_unsafe:
  clauses: ["4.4.5"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "O modelo do {train} permite mais do que a limitação: {speed} km/h, do km {km} ao km {to_km}."
    en: "The notice for {train} allows more than the limit does: {speed} km/h from km {km} to km {to_km}."
  risk:
    pt-BR: "O comboio pode entrar depressa demais na limitação e descarrilar."
    en: "The train may enter the limit too fast, and derail."
notice_promises_protection:
  clauses: ["4.4.5.2"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "O modelo do {train} anuncia sinais ou CONVEL que a limitação não tem."
    en: "The notice for {train} tells of boards or CONVEL that the limit does not have."
  risk: {pt-BR: "O maquinista espera por um aviso que não vem.", en: "The driver waits for a warning that never comes."}
notice_for_another_train:
  clauses: ["4.4.5"]
  severity: major
  competence: identification
  text:
    pt-BR: "O modelo entregue ao {train} traz o número de outro comboio."
    en: "The notice handed to {train} bears another train's number."
notice_incomplete:
  clauses: ["4.4.5.2"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O modelo do {train} não diz se a limitação é sinalizada ou, havendo CONVEL na linha, se ela o tem."
    en: "The notice for {train} does not say whether the limit is signed or, where the line has CONVEL, whether the limit has it."
notice_inexact:
  clauses: ["4.4.5", "4.4.5.2"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O modelo do {train} erra para o lado seguro, mas erra: a limitação é de {speed} km/h, do km {km} ao km {to_km}. Confira também a sinalização e o CONVEL."
    en: "The notice for {train} errs on the safe side, but it errs: the limit is {speed} km/h from km {km} to km {to_km}. Check the boards and CONVEL too."
notice_put_right:
  clauses: ["4.4.5"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "O primeiro modelo estava errado, e foi refeito antes da partida."
    en: "The first notice was wrong, and was written again before departure."
needless_notice:
  clauses: ["4.4.5.1"]
  severity: minor
  competence: procedure
  text: {pt-BR: "Este comboio não precisava de modelo.", en: "This train needed no notice."}
faulty_notice_kept:
  clauses: ["4.4.5.2"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O comboio partiu com um modelo de outro comboio, ou com um campo em branco."
    en: "The train left with another train's notice, or one with a box left blank."
sound_notice_returned:
  clauses: ["4.4.5"]
  severity: minor
  competence: procedure
  text: {pt-BR: "Foi devolvido um modelo que estava em ordem.", en: "A notice that was in order was handed back."}
board_too_near:
  clauses: ["4.2.1", "A.4.1"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "O aviso do km {km} ficou a {metres} m do início. Eram {right} m: {table} m do quadro, {correction:+} m pela inclinação."
    en: "The board at km {km} stands {metres} m from the start. It needs {right} m: {table} m from the table, {correction:+} m for the gradient."
  risk:
    pt-BR: "O comboio pode entrar depressa demais na limitação e descarrilar."
    en: "The train may enter the limit too fast, and derail."
board_too_far:
  clauses: ["4.2.1", "A.4.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O aviso do km {km} ficou longe demais, a {metres} m. Eram {right} m: {table} m do quadro, {correction:+} m pela inclinação."
    en: "The board at km {km} stands too far out, at {metres} m. It needs {right} m: {table} m from the table, {correction:+} m for the gradient."
reported_signed_without_boards:
  clauses: ["4.4", "4.4.5.2"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "A limitação foi dada como sinalizada sem ter um aviso de cada lado."
    en: "The limit was reported signed without a warning board on each side."
  risk:
    pt-BR: "O comboio pode entrar depressa demais na limitação e descarrilar."
    en: "The train may enter the limit too fast, and derail."
limit_misreported:
  clauses: ["4.4"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "Foi comunicado «{said}». O certo era «{right}»."
    en: "The report was “{said}”. It should have been “{right}”."
  risk:
    pt-BR: "O comboio pode entrar depressa demais na limitação e descarrilar."
    en: "The train may enter the limit too fast, and derail."
limit_reported_inexactly:
  clauses: ["4.4"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Foi comunicado «{said}», que erra para o lado seguro. O certo era «{right}»."
    en: "The report was “{said}”, which errs on the safe side. It should have been “{right}”."
