# Severities and wording are this project's own. A railway can override them in its own folder.
grant_without_last_train:
  clauses: ["837", "839", "845"]
  severity: major
  competence: block
  text:
    pt-BR: "Concedeu a licença sem citar a chegada do último trem, o {train}."
    en: "Granted the licence without giving the arrival of the last train, {train}."
  risk:
    pt-BR: "É essa citação que prova que a linha está livre."
    en: "That arrival is the proof that the line is clear."
wrong_last_train:
  clauses: ["837", "843", "844"]
  severity: major
  competence: block
  text:
    pt-BR: "Deu por entrado o {train}, que não é o último trem que entrou."
    en: "Reported {train} in, which is not the last train that came in."
  risk: {pt-BR: "O aviso nada prova sobre o trecho.", en: "The notice proves nothing about the section."}
complete_train_denied:
  clauses: ["843"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Deu por incompleto o {train}, que entrou completo."
    en: "Reported {train} incomplete, though it came in complete."
  risk: {pt-BR: "O trecho fica fechado sem motivo.", en: "The section stays closed for nothing."}
names_no_train:
  clauses: ["839", "840", "844", "830"]
  severity: major
  competence: identification
  text: {pt-BR: "O telegrama não diz de que trem se trata.", en: "The telegram does not name its train."}
  risk: {pt-BR: "Pode ser tomado pelo de outro trem.", en: "It can be taken for another train's."}
wrong_time:
  clauses: ["833", "839", "840", "844"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Transmitiu {said}, e a hora certa era {true:clock}."
    en: "Sent {said}, when the true time was {true:clock}."
  risk:
    pt-BR: "É pelas horas que se confere quem tem o trecho."
    en: "The times are how the stations check who holds the section."
lacks_time:
  clauses: ["833", "839", "840", "844"]
  severity: minor
  competence: procedure
  text: {pt-BR: "O telegrama não traz a hora.", en: "The telegram gives no time."}
lacks_running:
  clauses: ["833", "865"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "O pedido não diz como o trem está: \"atrazado\" só quando atrasa, \"aqui\" para o especial na estação."
    en: "The request does not say how the train stands: \"late\" only when it is, \"here\" for a special at the station."
lacks_complete:
  clauses: ["839", "843"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "A concessão não diz que o último trem entrou completo."
    en: "The grant does not say that the last train came in complete."
lacks_last_train:
  clauses: ["839", "845"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "O telegrama não cita a chegada do último trem."
    en: "The telegram does not give the last train's arrival."
lacks_rpl:
  clauses: ["834", "839"]
  severity: minor
  competence: procedure
  text: {pt-BR: "A negação não leva o prefixo RPL.", en: "The refusal lacks the prefix RPL."}
lacks_km:
  clauses: ["839", "838"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "A negação não diz em que quilômetro a linha está interrompida."
    en: "The refusal does not say at which kilometre the line is obstructed."
lacks_refusal_formula:
  clauses: ["830", "838"]
  severity: minor
  competence: readback
  text:
    pt-BR: "Um \"sciente\" só não basta: a resposta diz \"sciente da negação\" e o trem."
    en: "A bare \"understood\" is not enough: the answer names the refusal and the train."
chatter:
  clauses: ["828"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Ocupou o fio com conversa alheia ao serviço (critério nosso)."
    en: "Used the wire for talk that is not service (our own rule)."
