school_exists: {pt-BR: Este computador já tem uma escola e uma senha., en: This computer already has a school and a passphrase.}
no_school:
  pt-BR: "Este computador ainda não tem senha de instrutor. Crie-a com: cambio school create NOME"
  en: "This computer has no instructor's passphrase yet. Set one with: cambio school create NAME"
wrong_passphrase: {pt-BR: Senha incorreta., en: The passphrase is wrong.}
short_passphrase: {pt-BR: "A senha precisa de pelo menos {least} caracteres.", en: "The passphrase needs at least {least} characters."}
required: {pt-BR: "Informe {what:term}.", en: "Give {what:term}."}
term_school: {pt-BR: o nome da escola, en: the school's name}
term_name: {pt-BR: um nome, en: a name}
term_reason: {pt-BR: o motivo, en: a reason}
unfinished: {pt-BR: "A sessão {id} não terminou, e por isso não tem nota.", en: "The session {id} has not finished, so it has no grade."}
no_finding: {pt-BR: "Não há essa falta: a sessão tem {count}. Veja-as com “cambio replay {id}”.", en: "There is no such finding: the session has {count}. “cambio replay {id}” shows them."}
no_event: {pt-BR: "Os eventos desta sessão vão de 1 a {count}.", en: "This session's events run from 1 to {count}."}
no_objective: {pt-BR: "Esse objetivo não está em aberto. Não cumpridos: {missed}.", en: "That objective was not missed. Missed: {missed}."}
no_item: {pt-BR: "Não há pendência aí. Veja a fila com “cambio review queue”.", en: "Nothing waits there. “cambio review queue” shows what does."}
item_unread: {pt-BR: "Não entendido: “{text}”", en: "Not understood: “{text}”"}
item_dispute: {pt-BR: "Falta contestada: “{text}”", en: "Finding disputed: “{text}”"}
item_foreign: {pt-BR: "Nota alterada com a chave de outra escola ({text})", en: "Grade changed with another school's key ({text})"}
flag_mismatch:
  pt-BR: "A nota que veio no pacote não é a que o registro dá, na mesma versão do Câmbio. Vale a recalculada."
  en: "The grade in the bundle is not the one that its log gives, under the same release. The recomputed one stands."
flag_regraded:
  pt-BR: "Avaliada por outra versão do Câmbio, que deu outra nota. Vale a recalculada."
  en: "Graded by another release of Câmbio, which gave another grade. The recomputed one stands."
flag_other_rules:
  pt-BR: "Feita com regras, exercício ou programa diferentes dos deste computador."
  en: "Played with rules, an exercise or a programme that differ from this computer's."
flag_not_reproduced:
  pt-BR: "Repetir aqui as entradas do aluno não dá o mesmo registro."
  en: "Entering the trainee's inputs again here does not give the same log."
did_dispute: {pt-BR: "contestou a falta {subject}", en: "disputed finding {subject}"}
did_dismiss: {pt-BR: "anulou a falta {subject}", en: "dismissed finding {subject}"}
did_uphold: {pt-BR: "manteve a falta {subject}", en: "upheld finding {subject}"}
did_add: {pt-BR: "acrescentou a falta {subject}", en: "added finding {subject}"}
did_credit: {pt-BR: "deu por cumprido o objetivo {subject}", en: "credited objective {subject}"}
did_settle: {pt-BR: "resolveu uma pendência", en: "settled an item of the queue"}
mark_hint: {pt-BR: O aluno pediu uma dica., en: The trainee took a hint.}
mark_resumed: {pt-BR: A sessão foi interrompida e retomada aqui., en: The session was interrupted and resumed here.}
km: {pt-BR: "km {km}", en: "km {km}"}
running: {pt-BR: "{train} em movimento, {at}", en: "{train} running, {at}"}
standing: {pt-BR: "{train} parado, {at}", en: "{train} standing, {at}"}
band_authority: {pt-BR: "autorização de {holder} {low}–{high}", en: "authority of {holder} {low}–{high}"}
band_occupation: {pt-BR: "ocupação {low}–{high}", en: "occupation {low}–{high}"}
band_radio_block: {pt-BR: "bloqueio por rádio {low}–{high}", en: "radio block {low}–{high}"}
band_restriction: {pt-BR: "restrição {low}–{high}", en: "restriction {low}–{high}"}
band_hazard: {pt-BR: "perigo, {low}", en: "hazard, {low}"}
