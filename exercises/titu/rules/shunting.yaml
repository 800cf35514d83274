# Severities and wording are this project's own. A railway can override them in its own folder.
shunt_without_answer:
  clauses: ["69"]
  severity: critical
  competence: readback
  text:
    pt-BR: "Deu o sinal de manobra para a linha {roman} sem a resposta da cabine a esse movimento."
    en: "Signalled a shunt to line {roman} without the cabin's answer to that move."
  risk:
    pt-BR: "O cabineiro podia mover uma chave sob a máquina."
    en: "The signalman could have moved points under the engine."
shunt_over_wrong_points:
  clauses: ["69"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "Deu o sinal de manobra sem as chaves feitas para a linha {roman}."
    en: "Signalled a shunt with the points not set for line {roman}."
  risk:
    pt-BR: "A máquina força a chave, ou vai para outra linha."
    en: "The engine trails the points, or goes to another line."
shunt_against_signal:
  clauses: ["66", "67", "BT10"]
  severity: critical
  competence: block
  text:
    pt-BR: "Manobrou com um sinal aberto, ou um trem em marcha, para a linha {roman}."
    en: "Shunted with a signal off, or a train running, for line {roman}."
  risk:
    pt-BR: "A manobra e o trem usam as mesmas chaves."
    en: "The shunt and the train use the same points."
shunt_after_stop:
  clauses: ["71", "BT11"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "Moveu a máquina depois de a cabine mandar parar a manobra."
    en: "Moved the engine after the cabin had stopped the shunting."
  risk:
    pt-BR: "A máquina passaria por uma chave avariada."
    en: "The engine would run over damaged points."
shunt_agreed_against_signal:
  clauses: ["66", "67", "BT10"]
  severity: critical
  competence: block
  text:
    pt-BR: "Aceitou uma manobra com um sinal aberto, ou um trem em marcha, para a linha {roman}."
    en: "Agreed to a shunt with a signal off, or a train running, for line {roman}."
  risk:
    pt-BR: "O condutor confia na cabine, e dá o sinal à máquina."
    en: "The conductor trusts the cabin, and signals to the engine."
shunt_agreed_then_stopped:
  clauses: ["66", "67", "BT10"]
  severity: major
  competence: block
  text:
    pt-BR: "Aceitou uma manobra que um sinal proibia, e a deteve antes de a máquina andar."
    en: "Agreed to a shunt that a signal forbade, and stopped it before the engine moved."
  risk:
    pt-BR: "Mais alguns segundos e o condutor teria dado o sinal."
    en: "A few seconds more and the conductor would have signalled."
signal_during_shunt:
  clauses: ["66", "67", "BT10"]
  severity: critical
  competence: block
  text:
    pt-BR: "Abriu o sinal {signal} com uma manobra combinada ou em marcha nessas linhas."
    en: "Pulled signal {signal} off with a shunt agreed or moving on those lines."
  risk:
    pt-BR: "O trem encontraria a manobra sobre as chaves."
    en: "The train would meet the shunt on the points."
points_under_shunt:
  clauses: ["70"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "Moveu a chave {points} antes de a máquina passar inteira por ela."
    en: "Moved points {points} before the engine was wholly over them."
  risk:
    pt-BR: "A máquina descarrila."
    en: "The engine derails."
shunt_left_unanswered:
  clauses: ["69"]
  severity: minor
  competence: timeliness
  text:
    pt-BR: "O condutor teve de anunciar a manobra de novo, sem resposta."
    en: "The conductor had no answer, and had to announce the move again."
  risk:
    pt-BR: "Sem a resposta ele não pode mover a máquina."
    en: "Without the answer he may not move the engine."
shunting_not_stopped:
  clauses: ["71", "BT11"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Não mandou parar a manobra quando a chave {points} foi tomada ao contrário."
    en: "Did not stop the shunting when points {points} were trailed."
  risk:
    pt-BR: "O condutor não sabe da avaria, e pode passar por ela de novo."
    en: "The conductor does not know of the damage, and may run over it again."
allowed_over_trailed_points:
  clauses: ["71", "BT11"]
  severity: critical
  competence: procedure
  text:
    pt-BR: "Deixou a manobra seguir antes de a chave tomada ao contrário ser reparada."
    en: "Let the shunting go on before the trailed points were repaired."
  risk:
    pt-BR: "A máquina descarrila na chave entreaberta."
    en: "The engine derails on the gaping points."
not_in_register:
  clauses: ["73"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Não anotou no registro da cabine que a chave {points} foi tomada ao contrário."
    en: "Did not enter in the cabin's register that points {points} were trailed."
  risk:
    pt-BR: "A conservação não fica sabendo, e não examina a chave."
    en: "The maintenance staff never hear of it, and do not examine the points."
readback_wrong:
  clauses: ["69", "52"]
  severity: major
  competence: readback
  text:
    pt-BR: "Repetiu “{said}” onde a mensagem dizia “{right}”."
    en: "Repeated “{said}” where the message said “{right}”."
  risk:
    pt-BR: "Sem correção, teria agido pelo valor errado."
    en: "Uncorrected, they would have acted on the wrong value."
readback_put_right:
  clauses: ["69", "52"]
  severity: minor
  competence: readback
  text:
    pt-BR: "A primeira resposta saiu errada, e foi corrigida a tempo ({order})."
    en: "The first answer was wrong, and was put right in time ({order})."
  risk:
    pt-BR: "Dependeu de o outro estar atento."
    en: "It took the other party's attention to catch it."
wrong_readback_confirmed:
  clauses: ["69", "52"]
  severity: critical
  competence: readback
  text:
    pt-BR: "Confirmou uma resposta errada: foi repetido “{said}”, e a mensagem dizia “{right}”."
    en: "Confirmed a wrong answer: it said “{said}”, and the message said “{right}”."
  risk:
    pt-BR: "O outro age pelo que repetiu, e não pelo que foi dito."
    en: "The other party acts on what they repeated, not on what was said."
wrong_readback_stands:
  clauses: ["69", "52"]
  severity: critical
  competence: readback
  text:
    pt-BR: "Deixou passar uma resposta errada: foi repetido “{said}”, e a mensagem dizia “{right}”."
    en: "Let a wrong answer stand: it said “{said}”, and the message said “{right}”."
  risk:
    pt-BR: "O outro age pelo que repetiu, e não pelo que foi dito."
    en: "The other party acts on what they repeated, not on what was said."
confirmed_then_corrected:
  clauses: ["69", "52"]
  severity: major
  competence: readback
  text:
    pt-BR: "Confirmou uma resposta errada, e só depois a corrigiu ({order})."
    en: "Confirmed a wrong answer, and only then corrected it ({order})."
  risk:
    pt-BR: "Mais alguns segundos e o outro teria agido."
    en: "A few seconds more and the other party would have acted."
