session: {pt-BR: Sessão, en: Session}
date: {pt-BR: Data, en: Date}
trainee: {pt-BR: Aluno, en: Trainee}
class: {pt-BR: Turma, en: Class}
id_number: {pt-BR: Matrícula, en: Id number}
email: {pt-BR: E-mail, en: E-mail}
exercise: {pt-BR: Exercício, en: Exercise}
rulebook: {pt-BR: Regulamento, en: Rulebook}
role: {pt-BR: Posto, en: Role}
score: {pt-BR: Nota, en: Score}
scores: {pt-BR: Notas, en: Scores}
verdict: {pt-BR: Resultado, en: Verdict}
notes: {pt-BR: Observações, en: Notes}
event: {pt-BR: Evento, en: Event}
what: {pt-BR: O quê, en: What}
passes: {pt-BR: Aprov., en: Passed}
recent: {pt-BR: Média, en: Mean}
trend: {pt-BR: Evolução, en: Trend}
ready: {pt-BR: Pronto, en: Ready}
is_ready: {pt-BR: sim, en: "yes"}
not_ready: {pt-BR: não, en: "no"}
exam: {pt-BR: Prova, en: Exam}
programme: {pt-BR: Programa, en: Programme}
papers: {pt-BR: Etapas, en: Papers}
pass_mark: {pt-BR: Mínimo, en: Pass mark}
minutes: {pt-BR: Minutos, en: Minutes}
attempts: {pt-BR: Tentativas, en: Attempts}
title: {pt-BR: Título, en: Title}
nothing: {pt-BR: Nada a mostrar., en: Nothing to show.}
class_legend:
  pt-BR: "Item: % das sessões sem falta nele; ! houve falta crítica. Média: últimas 5. Pronto: aprovação nas últimas 5, sem ajuda."
  en: "Clause: % of sessions with no finding under it; ! one was critical. Mean: last 5. Ready: passed the last 5 unaided."
verdict_passed: {pt-BR: Aprovado, en: Passed}
verdict_failed: {pt-BR: Reprovado, en: Failed}
verdict_review: {pt-BR: Revisar, en: Review}
verdict_unfinished: {pt-BR: Inacabada, en: Unfinished}
note_exam: {pt-BR: prova, en: exam}
note_scripted: {pt-BR: roteiro, en: scripted}
note_voice: {pt-BR: voz, en: voice}
note_retry_of: {pt-BR: refeita, en: retry}
note_resumed: {pt-BR: retomada, en: resumed}
note_hints: {pt-BR: dicas, en: hints}
note_amended: {pt-BR: alterada, en: amended}
note_flags: {pt-BR: sinalizada, en: flagged}
note_pending: {pt-BR: na fila, en: queued}
charge: {pt-BR: "Falta {number} · {severity} · {clauses}", en: "Finding {number} · {severity} · {clauses}"}
dismissed: {pt-BR: anulada, en: dismissed}
grade_first: {pt-BR: "{at}  Primeira nota: {score}, {verdict} (Câmbio {version})", en: "{at}  First grade: {score}, {verdict} (Câmbio {version})"}
grade_recomputed: {pt-BR: "{at}  Recalculada na importação: {score}, {verdict} (Câmbio {version})", en: "{at}  Recomputed on import: {score}, {verdict} (Câmbio {version})"}
grade_amended: {pt-BR: "{at}  Nota alterada: {score}, {verdict}", en: "{at}  Amended grade: {score}, {verdict}"}
now: {pt-BR: "Sessão {id}: {score}, {verdict}. Pendências: {pending}.", en: "Session {id}: {score}, {verdict}. Items in the queue: {pending}."}
no_class: {pt-BR: "Não há turma “{name}”. Existem: {known}.", en: "There is no class “{name}”. There are: {known}."}
passphrase: {pt-BR: Senha da escola, en: School's passphrase}
new_passphrase: {pt-BR: Nova senha (8 caracteres ou mais), en: New passphrase (8 characters or more)}
again: {pt-BR: Repita a senha, en: The passphrase again}
no_terminal: {pt-BR: "Sem terminal para pedir a senha: informe-a na variável {variable}.", en: "There is no terminal to ask for the passphrase: give it in the variable {variable}."}
needs_yes: {pt-BR: "Sem terminal para confirmar: use --yes.", en: "There is no terminal to confirm on: use --yes."}
yes_or_no: {pt-BR: "[s/N]", en: "[y/N]"}
school_is: {pt-BR: "{name}, chave {key}", en: "{name}, key {key}"}
keep_passphrase:
  pt-BR: "Guarde a senha: ela não pode ser recuperada. “cambio backup” copia a chave."
  en: "Keep the passphrase safe: it cannot be recovered. “cambio backup” copies the key."
