# Severities and wording are this project's own. A railway can override them in its own folder.
licence_without_grant:
  clauses: ["852", "801", "865"]
  severity: critical
  competence: block
  text:
    pt-BR: "Entregou licença ao {train} sem concessão válida da outra estação."
    en: "Handed {train} a licence with no valid grant from the other station."
  risk: {pt-BR: "Dois trens no mesmo trecho podem colidir.", en: "Two trains in one section can collide."}
licence_into_occupied:
  clauses: ["826", "797"]
  severity: critical
  competence: block
  text:
    pt-BR: "Entregou licença ao {train} sabendo que o {other} ainda tinha o trecho."
    en: "Handed {train} a licence, knowing that {other} still held the section."
  risk: {pt-BR: "Dois trens no mesmo trecho podem colidir.", en: "Two trains in one section can collide."}
wrong_names:
  clauses: ["853", "863"]
  severity: critical
  competence: block
  text:
    pt-BR: "Entregou ao {train} uma licença de outro trecho: {ends}."
    en: "Handed {train} a licence for another section: {ends}."
  risk:
    pt-BR: "O maquinista pode entrar num trecho que ninguém lhe reservou."
    en: "The driver may enter a section that nobody has kept for him."
licence_for_held_train:
  clauses: ["830", "872"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Entregou licença ao {train}, que está retido. Cabia cancelá-la."
    en: "Handed a licence to {train}, which is held. It was due to be cancelled."
caution_not_written:
  clauses: ["857"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "A licença do {train} não traz a recomendação de {speed} km/h no km {km}."
    en: "{train}'s licence lacks the caution of {speed} km/h at km {km}."
  risk:
    pt-BR: "O trem passaria em plena marcha pelo ponto fraco."
    en: "The train would cross the weak spot at full speed."
caution_on_tt4:
  clauses: ["857", "855"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Escreveu a recomendação do {train} num TT-4. Cabia o TT-5."
    en: "Wrote {train}'s caution on a TT-4. A TT-5 was due."
  risk:
    pt-BR: "O chefe do trem fica sem a cópia, e o maquinista não a espera ali."
    en: "The guard gets no copy, and the driver does not look for it there."
needless_tt5:
  clauses: ["855", "858"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Usou o TT-5 para o {train} sem haver recomendação. Cabia o TT-4."
    en: "Used a TT-5 for {train} with no caution to give. A TT-4 was due."
crossing_not_written:
  clauses: ["856"]
  severity: major
  competence: procedure
  text:
    pt-BR: "A licença do {train} não avisa o cruzamento com o {other}."
    en: "{train}'s licence does not give the crossing with {other}."
  risk:
    pt-BR: "O maquinista entra na estação sem contar com o outro trem."
    en: "The driver runs in without expecting the other train."
water_not_written:
  clauses: ["856"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "A licença do {train} não avisa a falta de água."
    en: "{train}'s licence does not warn of the want of water."
arrival_not_registered:
  clauses: ["848", "849", "868"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Pediu ou concedeu licença antes de lançar no livro a chegada do {train}."
    en: "Asked for or granted a licence before registering {train}'s arrival."
  risk:
    pt-BR: "O livro ainda mostra o trecho ocupado, e deixa de servir de guarda."
    en: "The register still shows the section occupied, and no longer guards it."
form_before_register:
  clauses: ["852", "847"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Escreveu a licença do {train} antes de lançar no livro o pedido e a resposta."
    en: "Wrote {train}'s licence before registering the request and the answer."
registered_in_advance:
  clauses: ["847", "829"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Lançou a coluna {column} do {train} antes do fato."
    en: "Filled in column {column} for {train} before the fact."
  risk: {pt-BR: "O livro passa a mostrar o que não aconteceu.", en: "The register then shows what has not happened."}
not_registered:
  clauses: ["847", "850", "868"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "A coluna {column} do {train} ficou em branco no livro."
    en: "Column {column} for {train} was left blank in the register."
wrong_entry:
  clauses: ["847", "868"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "A coluna {column} do {train} não confere com o que aconteceu."
    en: "Column {column} for {train} does not match what happened."
