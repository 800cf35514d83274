class: {pt-BR: Turma, en: Class view}
class_about: {pt-BR: "Quem está pronto, e quem é fraco em quê.", en: "Who is ready, and who is weak at what."}
sessions: {pt-BR: Sessões, en: Sessions}
sessions_about: {pt-BR: "Filtre as sessões, reveja uma passo a passo, anule ou acrescente faltas.", en: "Filter the sessions, replay one step by step, dismiss or add findings."}
queue: {pt-BR: Fila de revisão, en: Review queue}
queue_about: {pt-BR: "Mensagens não entendidas, faltas contestadas e importações duvidosas.", en: "Calls not understood, disputed findings and doubtful imports."}
exams: {pt-BR: Provas e certificados, en: Exams and certificates}
exams_about: {pt-BR: "Veja as tentativas, conceda tempo e assine certificados.", en: "See the attempts, grant time and sign certificates."}
enrol: {pt-BR: Importar lista da turma, en: Import a class list}
enrol_about: {pt-BR: "De um arquivo CSV ou xlsx, com uma coluna de nomes.", en: "From a CSV or xlsx file with a column of names."}
import: {pt-BR: Importar pacotes, en: Import bundles}
import_about: {pt-BR: "Traga sessões de outros computadores: um pacote, ou todos os .cambio de uma pasta.", en: "Bring sessions from other computers: one bundle, or every .cambio in a folder."}
export: {pt-BR: Exportar, en: Export}
export_about: {pt-BR: "Para outro Câmbio, uma planilha, o Moodle ou xAPI.", en: "For another Câmbio, a spreadsheet, Moodle or xAPI."}
backup: {pt-BR: Fazer backup, en: Back up}
backup_about: {pt-BR: "Registros, gravações e a chave da escola em um só arquivo.", en: "Records, recordings and the school's key in one file."}
key_replay: {pt-BR: rever, en: replay}
key_filter: {pt-BR: filtrar, en: filter}
key_older: {pt-BR: antigas, en: older}
key_newer: {pt-BR: novas, en: newer}
key_report: {pt-BR: relatório, en: report}
key_trend: {pt-BR: evolução, en: trend}
key_class: {pt-BR: turma, en: class}
key_clauses: {pt-BR: itens, en: clauses}
key_next: {pt-BR: próx. falta, en: next finding}
key_rule: {pt-BR: decidir, en: rule}
key_play: {pt-BR: ouvir, en: play}
key_history: {pt-BR: histórico, en: history}
key_papers: {pt-BR: etapas, en: papers}
key_sign: {pt-BR: certificado, en: certificate}
key_grant: {pt-BR: conceder tempo ou tentativa, en: grant time or an attempt}
key_sit: {pt-BR: fazer a prova, en: sit the exam}
key_result: {pt-BR: último resultado, en: last result}
key_leave: {pt-BR: abandonar, en: walk out}
accept: {pt-BR: Confirmar, en: Confirm}
done: {pt-BR: Concluído, en: Done}
any: {pt-BR: Todos, en: All}
showing: {pt-BR: "{first}–{last} de {total}", en: "{first}–{last} of {total}"}
filter: {pt-BR: Filtrar sessões, en: Filter sessions}
since: {pt-BR: Do dia, en: From the day}
until: {pt-BR: Até o dia, en: To the day}
unlock: {pt-BR: Senha do instrutor, en: Instructor's passphrase}
found: {pt-BR: Criar a escola, en: Set up the school}
found_about:
  pt-BR: "Alterar notas e assinar certificados exige uma senha, de 8 caracteres ou mais. Guarde-a: ela não pode ser recuperada."
  en: "Changing grades and signing certificates takes a passphrase, of 8 characters or more. Keep it safe: it cannot be recovered."
school: {pt-BR: Escola, en: School}
your_name: {pt-BR: Seu nome, en: Your name}
passphrase: {pt-BR: Senha, en: Passphrase}
again: {pt-BR: Repita a senha, en: The same again}
passphrases_differ: {pt-BR: As duas senhas não são iguais., en: The two passphrases differ.}
save: {pt-BR: Gravar arquivo, en: Save a file}
file: {pt-BR: Arquivo, en: File}
file_or_folder: {pt-BR: Arquivo ou pasta, en: File or folder}
where: {pt-BR: "Pasta atual: {folder}", en: "Current folder: {folder}"}
exists: {pt-BR: "já existe; escolha outro nome", en: "exists already; choose another name"}
saved: {pt-BR: "Gravado em {path}", en: "Saved to {path}"}
enrolled: {pt-BR: "Alunos na lista: {count}", en: "Trainees on the list: {count}"}
format: {pt-BR: Formato, en: Format}
format_bundle: {pt-BR: Pacote para outro Câmbio, en: Bundle for another Câmbio}
format_csv: {pt-BR: Planilha (CSV), en: Spreadsheet (CSV)}
format_moodle: {pt-BR: Notas para o Moodle, en: Grades for Moodle}
format_xapi: {pt-BR: Declarações xAPI, en: xAPI statements}
ready: {pt-BR: "✓ prontos: {ready} de {total}", en: "✓ ready: {ready} of {total}"}
class_legend: {pt-BR: "Por item: % das sessões sem falta; ! houve falta crítica.", en: "By clause: % of sessions with no finding; ! one was critical."}
weak_at: {pt-BR: "{clause} {title}: falta em {faulted} de {sessions} sessões", en: "{clause} {title}: faulted in {faulted} of {sessions} sessions"}
truth: {pt-BR: A linha como realmente estava, en: The line as it truly was}
steps: {pt-BR: Passo a passo, en: Step by step}
history: {pt-BR: "Sessão {id}", en: "Session {id}"}
rule: {pt-BR: Decisão do instrutor, en: Instructor's ruling}
reason: {pt-BR: Motivo, en: Reason}
severity: {pt-BR: Gravidade, en: Severity}
dismiss: {pt-BR: "Anular a falta {number}", en: "Dismiss finding {number}"}
uphold: {pt-BR: "Manter a falta {number}", en: "Uphold finding {number}"}
add: {pt-BR: Acrescentar uma falta aqui, en: Add a finding here}
credit: {pt-BR: "Dar por cumprido: {text}", en: "Count as met: {text}"}
settle_here: {pt-BR: "Tirar da fila, sem mudar as faltas", en: "Take it out of the queue, leaving the findings"}
settle_all: {pt-BR: "Tirar da fila todas as pendências da sessão ({count})", en: "Take all the session's items out of the queue ({count})"}
sign: {pt-BR: Assinar a prova, en: Sign the exam off}
sign_it: {pt-BR: Assinar e emitir o certificado, en: Sign and issue the certificate}
not_now: {pt-BR: Agora não, en: Not now}
grant: {pt-BR: Conceder tempo ou tentativas, en: Grant time or attempts}
whole_numbers: {pt-BR: Minutos e tentativas são números inteiros., en: Minutes and attempts are whole numbers.}
exam_rules:
  pt-BR: "Na prova o relógio não para, e não há dicas, volta atrás nem avisos de falta. Uma falta crítica reprova."
  en: "In an exam the clock does not stop, and there are no hints, rewind or live findings. A critical finding fails it."
terms: {pt-BR: "Etapas: {papers}; nota mínima {mark} em cada uma; até {minutes} minutos ao todo", en: "Papers: {papers}; pass mark {mark} in each; up to {minutes} minutes in all"}
exam_counts:
  pt-BR: "A prova fica em nome de {name}. Ao começar, conta como tentativa, mesmo se você a abandonar."
  en: "The exam is in the name of {name}. Once begun it counts as an attempt, even if you walk out."
begin: {pt-BR: Começar a prova, en: Begin the exam}
interrupted: {pt-BR: "Esta prova foi interrompida. Ela continua de onde parou, e a retomada fica registrada.", en: "This exam was interrupted. It goes on from where it stood, and the record says so."}
resume: {pt-BR: Continuar a prova, en: Go on with the exam}
stay: {pt-BR: Ficar, en: Stay}
walk_out: {pt-BR: "Abandonar: conta como tentativa reprovada", en: "Walk out: it counts as a failed attempt"}
paper: {pt-BR: "Prova · etapa {number} de {total}", en: "Exam · paper {number} of {total}"}
paper_time: {pt-BR: "Tempo restante: {paper} min nesta etapa, {exam} min na prova toda.", en: "Time left: {paper} min for this paper, {exam} min for the whole exam."}
clock_starts: {pt-BR: O relógio começa com Enter., en: The clock starts with Enter.}
after_exam:
  pt-BR: "A análise de cada etapa está no seu histórico, onde você pode contestar uma falta. O certificado é assinado pelo instrutor."
  en: "Each paper's debrief is in your history, where you can dispute a finding. An instructor signs the certificate."
