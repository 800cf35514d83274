# Severities and wording are this project's own. A railway can override them in its own folder.
unidentified:
  clauses: ["1.4.1.3"]
  severity: minor
  competence: identification
  text:
    pt-BR: "Falou sem dizer quem era."
    en: "Spoke without saying who they were."
  risk:
    pt-BR: "Quem ouve pode tomar a mensagem pela de outra pessoa."
    en: "The listener could take the call for somebody else's."
order_names_no_train:
  clauses: ["1.4.1.3"]
  severity: major
  competence: identification
  text:
    pt-BR: "A ordem não diz para qual trem é."
    en: "The order does not say which train it is for."
  risk:
    pt-BR: "Qualquer maquinista no canal poderia tomá-la para si."
    en: "Any driver on the channel could take it for his own."
no_such_train:
  clauses: ["1.4.1.3"]
  severity: major
  competence: identification
  text:
    pt-BR: "A ordem foi dada ao {prefix}, que não está em circulação."
    en: "The order was given to {prefix}, which is not running."
  risk:
    pt-BR: "Um trem de prefixo parecido poderia tomá-la para si."
    en: "A train with a similar prefix could take it for its own."
chatter:
  clauses: ["1.1.5.1q"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Usou o rádio para assunto alheio ao serviço."
    en: "Used the radio for talk that is not service."
  risk:
    pt-BR: "O canal fica ocupado para quem precisa dele."
    en: "The channel is blocked for whoever needs it."
no_over:
  clauses: ["1.4.1.2"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "A mensagem não terminou com “câmbio”, que esta ferrovia exige."
    en: "The call did not end in “over”, which this railway requires."
call_unanswered:
  clauses: ["1.1.5.1r"]
  severity: minor
  competence: timeliness
  text:
    pt-BR: "Deixou uma chamada sem resposta, e foi preciso chamar de novo."
    en: "Left a call unanswered, so that it had to be made again."
  risk:
    pt-BR: "O serviço atrasa, e quem espera pode agir por conta própria."
    en: "Work is delayed, and whoever waits may act on their own."
readback_missing:
  clauses: ["1.4.1.6", "1.1.5.2q"]
  severity: major
  competence: readback
  text:
    pt-BR: "Não repetiu a ordem ({order})."
    en: "Did not read the order back ({order})."
  risk:
    pt-BR: "Sem a repetição, um engano de escuta passa despercebido."
    en: "With no read-back, a mishearing goes unnoticed."
readback_incomplete:
  clauses: ["1.4.1.6", "1.1.5.2q"]
  severity: major
  competence: readback
  text:
    pt-BR: "A repetição deixou de fora: {missing}. A ordem era: {order}."
    en: "The read-back left out: {missing}. The order was: {order}."
  risk:
    pt-BR: "O que não é repetido pode não ter sido ouvido."
    en: "What is not repeated may not have been heard."
readback_wrong:
  clauses: ["1.4.1.6", "1.1.5.2q"]
  severity: major
  competence: readback
  text:
    pt-BR: "Repetiu “{said}” onde a mensagem dizia “{right}”."
    en: "Read back “{said}” where the message said “{right}”."
  risk:
    pt-BR: "Sem correção, teria agido pelo valor errado."
    en: "Uncorrected, they would have acted on the wrong value."
readback_advised:
  clauses: ["1.4.1.6"]
  severity: minor
  competence: readback
  text:
    pt-BR: "Só deu ciente, sem repetir ({order})."
    en: "Only acknowledged, without repeating it ({order})."
  risk:
    pt-BR: "Quem falou fica sem saber o que foi entendido."
    en: "The sender cannot tell what was understood."
readback_put_right:
  clauses: ["1.4.1.6", "1.1.5.2q"]
  severity: minor
  competence: readback
  text:
    pt-BR: "A primeira repetição saiu errada ou incompleta, e foi corrigida a tempo ({order})."
    en: "The first read-back was wrong or incomplete, and was put right in time ({order})."
refusal_read_as_permission:
  clauses: ["1.4.1.6", "1.1.5.2q"]
  severity: major
  competence: readback
  text:
    pt-BR: "Repetiu como permissão o que era uma negativa ({order})."
    en: "Read back as a permission what was a refusal ({order})."
  risk:
    pt-BR: "Quem perde o “não” entra numa linha que não está livre."
    en: "Whoever misses the “not” goes on to a line that is not free."
reversed_readback_stands:
  clauses: ["1.4.1.2"]
  severity: critical
  competence: readback
  text:
    pt-BR: "A negativa ({order}) foi repetida como permissão, e não houve correção."
    en: "The refusal ({order}) was read back as a permission, and that was not corrected."
  risk:
    pt-BR: "Do outro lado, acreditam ter a autorização que foi negada."
    en: "The other party believes that they have what was refused."
acted_without_readback:
  clauses: ["1.4.1.6", "1.1.5.2q"]
  severity: critical
  competence: readback
  text:
    pt-BR: "Agiu sem ter repetido corretamente a ordem ({order})."
    en: "Acted without having read the order back rightly ({order})."
  risk:
    pt-BR: "Ninguém conferiu se o que entendeu era o que foi dito."
    en: "Nobody had checked that what they understood was what was said."
ran_on_wrong_readback:
  clauses: ["1.4.1.6", "1.1.5.2q", "3.2.3", "3.5.1.2"]
  severity: critical
  competence: readback
  text:
    pt-BR: "Repetiu o limite errado e seguiu além de {limit}."
    en: "Read back the wrong limit, and ran beyond {limit}."
  risk:
    pt-BR: "A seção seguinte podia estar ocupada."
    en: "The next section could have been occupied."
moved_on_anothers_order:
  clauses: ["3.2.3", "3.5.1.2", "1.4.1.3", "1.4.1.6"]
  severity: critical
  competence: block
  text:
    pt-BR: "Movimentou o trem com uma ordem que era de outro: {order}."
    en: "Moved the train on an order that was meant for another: {order}."
  risk:
    pt-BR: "Ninguém havia reservado a seção para este trem."
    en: "Nobody had set the section aside for this train."
took_anothers_order:
  clauses: ["1.4.1.3", "1.4.1.6"]
  severity: major
  competence: identification
  text:
    pt-BR: "Repetiu como sua uma ordem dada a outro ({order})."
    en: "Read back as their own an order given to another ({order})."
  risk:
    pt-BR: "Dois poderiam agir com uma só autorização."
    en: "Two could have acted on one authority."
wrong_readback_confirmed:
  clauses: ["1.4.1.2"]
  severity: critical
  competence: readback
  text:
    pt-BR: "Confirmou uma repetição errada: foi repetido “{said}”, e a mensagem dizia “{right}”."
    en: "Confirmed a wrong read-back: it said “{said}”, and the message said “{right}”."
  risk:
    pt-BR: "O outro age pelo que repetiu, e não pelo que foi dito."
    en: "The other party acts on what they repeated, not on what was said."
wrong_readback_stands:
  clauses: ["1.4.1.2"]
  severity: critical
  competence: readback
  text:
    pt-BR: "Deixou passar uma repetição errada: foi repetido “{said}”, e a mensagem dizia “{right}”."
    en: "Let a wrong read-back stand: it said “{said}”, and the message said “{right}”."
  risk:
    pt-BR: "O outro age pelo que repetiu, e não pelo que foi dito."
    en: "The other party acts on what they repeated, not on what was said."
confirmed_then_corrected:
  clauses: ["1.4.1.2"]
  severity: major
  competence: readback
  text:
    pt-BR: "Confirmou uma repetição errada, e só depois a corrigiu, antes de alguém agir ({order})."
    en: "Confirmed a wrong read-back, and only then corrected it, before anybody acted ({order})."
  risk:
    pt-BR: "Mais alguns segundos e o outro teria agido."
    en: "A few seconds more and the other party would have acted."
missing_readback_stands:
  clauses: ["1.4.1.2"]
  severity: major
  competence: readback
  text:
    pt-BR: "Não exigiu a repetição completa da ordem ({order})."
    en: "Did not insist on a full read-back of the order ({order})."
  risk:
    pt-BR: "Não há como saber o que o outro entendeu."
    en: "There is no knowing what the other party understood."
repeat_not_asked:
  clauses: ["2.6.8.4", "2.2.7.1", "1.4.1.2"]
  severity: major
  competence: readback
  text:
    pt-BR: "Deu o aviso sem pedir que fosse repetido ({order})."
    en: "Gave the notice without asking for a repeat ({order})."
  risk:
    pt-BR: "Não há como saber o que o maquinista anotou."
    en: "There is no knowing what the driver noted."
intruder_not_stopped:
  clauses: ["1.4.1.2", "1.4.1.3"]
  severity: critical
  competence: identification
  text:
    pt-BR: "{train} repetiu uma ordem que era para outro ({order}) e não foi detido."
    en: "{train} read back an order meant for another ({order}) and was not stopped."
  risk:
    pt-BR: "O trem errado parte, certo de que está autorizado."
    en: "The wrong train leaves, sure that it is authorised."
no_confirmation:
  clauses: ["1.4.1.2"]
  severity: minor
  competence: readback
  text:
    pt-BR: "Não confirmou a repetição, que estava certa ({order})."
    en: "Did not confirm the read-back, which was right ({order})."
  risk:
    pt-BR: "O outro fica sem saber se pode agir."
    en: "The other party cannot tell whether to act."
sent_through_another:
  clauses: ["1.4.2.1"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Mandou um teletexto por intermédio de outra pessoa ({message})."
    en: "Sent a teletexto through somebody else ({message})."
  risk:
    pt-BR: "O destinatário não repete a quem deu a ordem, e um erro no caminho fica sem correção."
    en: "The receiver never repeats it to its sender, so an error on the way stays."
sent_for_another:
  clauses: ["1.4.2.1", "3.6.1.2"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Transmitiu um teletexto que cabe a outra pessoa ({message})."
    en: "Sent a teletexto that is somebody else's to send ({message})."
  risk:
    pt-BR: "Só o responsável sabe o que há de fato na via."
    en: "Only the person in charge knows what is really on the line."
teletexto_on_the_move:
  clauses: ["1.4.2.2"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Teletexto com o trem em movimento ({message})."
    en: "A teletexto with the train moving ({message})."
  risk:
    pt-BR: "Quem conduz não pode anotar e vigiar a via ao mesmo tempo."
    en: "A driver cannot write and watch the line at once."
wrong_own_prefix:
  clauses: ["1.4.1.3"]
  severity: minor
  competence: identification
  text:
    pt-BR: "Deu o prefixo {prefix}, que não é o do seu trem. A mensagem não valeu."
    en: "Gave the prefix {prefix}, which is not their train's. The call did not count."
  risk:
    pt-BR: "O Controlador podia anotar a mensagem para outro trem."
    en: "The controller could have entered the call against another train."
