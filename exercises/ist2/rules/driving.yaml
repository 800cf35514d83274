# Severities and wording are this project's own. A railway can override them in its own folder.
left_without_licence:
  clauses: ["801", "864"]
  severity: critical
  competence: block
  text: {pt-BR: "O {train} partiu de {place} sem licença.", en: "{train} left {place} with no licence."}
  risk: {pt-BR: "Dois trens no mesmo trecho podem colidir.", en: "Two trains in one section can collide."}
left_with_wrong_licence:
  clauses: ["801", "869", "864", "854"]
  severity: critical
  competence: block
  text:
    pt-BR: "O {train} partiu com a licença de outro trecho: {ends}."
    en: "{train} left with another section's licence: {ends}."
  risk: {pt-BR: "Dois trens no mesmo trecho podem colidir.", en: "Two trains in one section can collide."}
beyond_licence:
  clauses: ["801"]
  severity: critical
  competence: block
  text:
    pt-BR: "O {train} foi além de {place}, onde a licença acabava."
    en: "{train} ran on past {place}, where its licence ended."
  risk: {pt-BR: "Dois trens no mesmo trecho podem colidir.", en: "Two trains in one section can collide."}
left_while_held:
  clauses: ["830", "872", "801"]
  severity: critical
  competence: block
  text: {pt-BR: "O {train} partiu estando retido.", en: "{train} left while it was held."}
  risk:
    pt-BR: "A licença ia ser cancelada, e o trecho, dado a outro trem."
    en: "Its licence was about to be cancelled, and the section given to another train."
staff_not_checked:
  clauses: ["869"]
  severity: major
  competence: procedure
  text:
    pt-BR: "O {train} partiu sem que os nomes do bastão fossem conferidos."
    en: "{train} left without the names on the staff being read."
  risk: {pt-BR: "Um bastão de outro trecho não protege nada.", en: "Another section's staff protects nothing."}
staff_refused_unread:
  clauses: ["869"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Devolveu o bastão sem ler os nomes gravados nele."
    en: "Gave the staff back without reading the names on it."
caution_ignored:
  clauses: ["857"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "O {train} passou a {speed} km/h onde a licença dava {limit}."
    en: "{train} ran at {speed} km/h where its licence gave {limit}."
  risk: {pt-BR: "O trem podia descarrilar no ponto fraco.", en: "The train could have derailed at the weak spot."}
