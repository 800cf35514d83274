word: {pt-BR: "{word:term}", en: "{word:term}"}
term_True: {pt-BR: sim, en: "yes"}
term_False: {pt-BR: não, en: "no"}
term_practice: {pt-BR: prática, en: practice}
term_exam: {pt-BR: prova, en: exam}
term_lesson: {pt-BR: lição, en: lesson}
term_scripted: {pt-BR: roteiro, en: script}
term_passed: {pt-BR: Aprovado, en: Passed}
term_failed: {pt-BR: Reprovado, en: Failed}
term_review: {pt-BR: Requer revisão, en: Needs review}
term_unfinished: {pt-BR: Não concluída, en: Unfinished}
term_authority: {pt-BR: autorização, en: authority}
term_occupation: {pt-BR: ocupação, en: occupation}
term_radio_block: {pt-BR: bloqueio por rádio, en: radio block}
term_restriction: {pt-BR: restrição de velocidade, en: speed restriction}
term_hazard: {pt-BR: perigo, en: hazard}

session_report: {pt-BR: Relatório da sessão, en: Session report}
trainee_report: {pt-BR: Relatório do aluno, en: Trainee report}
class_report: {pt-BR: Relatório da turma, en: Class report}
audit_report: {pt-BR: Auditoria de transcrição, en: Transcript audit}
footer:
  pt-BR: "Gerado pelo Câmbio {version} em {made}. Os itens do regulamento estão parafraseados. É um resultado neste simulador, não uma habilitação."
  en: "Made by Câmbio {version} on {made}. The rulebook's clauses are paraphrased. This is a result in this trainer, not a licence."
session: {pt-BR: Sessão, en: Session}
sessions: {pt-BR: Sessões, en: Sessions}
trainee: {pt-BR: Aluno, en: Trainee}
class: {pt-BR: Turma, en: Class}
id_number: {pt-BR: Matrícula, en: ID number}
email: {pt-BR: E-mail, en: Email}
started: {pt-BR: Início, en: Started}
rulebook: {pt-BR: Regulamento, en: Rulebook}
exercise: {pt-BR: Exercício, en: Exercise}
role: {pt-BR: Posto, en: Role}
line: {pt-BR: Linha, en: Line}
track: {pt-BR: "linha {line}", en: "line {line}"}
mode: {pt-BR: Modo, en: Mode}
seed: {pt-BR: semente, en: seed}
scripted: {pt-BR: Por roteiro, en: Scripted}
score: {pt-BR: Nota, en: Score}
verdict: {pt-BR: Resultado, en: Verdict}
amended: {pt-BR: Alterada pelo instrutor, en: Amended by an instructor}
hints: {pt-BR: Dicas, en: Hints}
seconds: {pt-BR: Segundos simulados, en: Simulated seconds}
clauses_faulted: {pt-BR: Itens com falta, en: Clauses faulted}
findings: {pt-BR: Faltas, en: Findings}
unread: {pt-BR: Não entendidas, en: Not understood}
missed: {pt-BR: não cumprido, en: missed}
moment: {pt-BR: Momento, en: Moment}
outcome: {pt-BR: Consequência, en: Consequence}
history: {pt-BR: Revisões, en: Reviews}
log: {pt-BR: O que se passou, en: What happened}
transcript: {pt-BR: Transcrição, en: Transcript}
time: {pt-BR: Hora, en: Time}
who: {pt-BR: Quem, en: Who}
text: {pt-BR: Mensagem, en: Call}
graph: {pt-BR: Gráfico de circulação, en: Time-distance graph}
graph_true:
  pt-BR: As linhas mostram onde os trens de fato estiveram; os números, as faltas.
  en: Lines show where the trains truly were; numbers mark the findings.
graph_reported:
  pt-BR: As linhas ligam as posições informadas pelo rádio; os números são as faltas.
  en: Lines join the positions reported by radio; numbers mark the findings.
pass_rule:
  pt-BR: "Para aprovar: objetivos cumpridos, nenhuma falta crítica e nota {mark}. Avaliada pela versão {version}."
  en: "A pass needs the objectives met, no critical finding, and a score of {mark}. Graded by release {version}."
notice_scripted:
  pt-BR: "Executada a partir de um roteiro: conta como prática, nunca para um certificado."
  en: "Played from a script: it counts as practice, never toward a certificate."
notice_resumed: {pt-BR: "Interrompida e retomada ({value}×).", en: "Interrupted and resumed ({value}×)."}
notice_retry_of: {pt-BR: "Nova tentativa a partir de um ponto da sessão {value}.", en: "A retry from a point in the session {value}."}
notice_amended:
  pt-BR: Um instrutor alterou a avaliação. A primeira nota e os motivos estão em Revisões.
  en: An instructor amended the grade. The first grade and the reasons are under Reviews.
graded_first: {pt-BR: "Primeira avaliação: {score}/100, {verdict}", en: "First grade: {score}/100, {verdict}"}
graded_recomputed: {pt-BR: "Recalculada na importação: {score}/100, {verdict}", en: "Recomputed on import: {score}/100, {verdict}"}
graded_amended: {pt-BR: "Avaliação alterada: {score}/100, {verdict}", en: "Amended grade: {score}/100, {verdict}"}
sessions_passed: {pt-BR: Sessões aprovadas, en: Sessions passed}
recent: {pt-BR: Média recente, en: Recent average}
ready: {pt-BR: Pronto, en: Ready}
ready_rule:
  pt-BR: "Pronto: aprovado nas últimas {count} sessões feitas em pessoa, sem dicas e sem voltar atrás. A média recente é a das últimas {count} sessões."
  en: "Ready: passed the last {count} sessions played in person, with no hint or rewind. The recent average is of the last {count} sessions."
trend: {pt-BR: Evolução, en: Trend}
trend_key:
  pt-BR: "Nota de cada sessão, da mais antiga à mais recente. Ponto cheio: aprovado. Nota mínima: {mark}."
  en: "Each session's score, oldest first. A filled dot is a pass. Pass mark: {mark}."
weakest: {pt-BR: Itens a praticar, en: Clauses to practise}
faulted: {pt-BR: Sessões com falta, en: Sessions faulted}
worst: {pt-BR: Pior falta, en: Worst finding}
no_sessions: {pt-BR: Ainda não há sessões avaliadas., en: There are no graded sessions yet.}
everybody: {pt-BR: Todos os alunos, en: All trainees}
class_summary: {pt-BR: "Alunos: {trainees}. Sessões: {sessions}. Prontos: {ready}.", en: "Trainees: {trainees}. Sessions: {sessions}. Ready: {ready}."}
by_clause: {pt-BR: Item por aluno, en: Clause against trainee}
by_clause_key:
  pt-BR: "Os itens com mais faltas vêm primeiro. 2/5: falta em 2 das 5 sessões que o envolveram; ! falta crítica; ✓ sem faltas; vazio: não praticado."
  en: "The clauses most often faulted come first. 2/5: a finding in 2 of the 5 sessions that involved it; ! a critical one; ✓ none; empty: not practised."

choose_one: {pt-BR: "indique só um: uma sessão, --trainee, --class ou --all.", en: "name just one of: a session, --trainee, --class or --all."}
no_class: {pt-BR: "Não há turma “{name}”. Mais próximas: {nearest}.", en: "There is no class “{name}”. Nearest: {nearest}."}
written: {pt-BR: "Relatório gravado em {path}", en: "Report written to {path}"}
would_overwrite: {pt-BR: "o relatório apagaria a transcrição. Escolha outro nome.", en: "the report would replace the transcript. Choose another name."}
moodle_keyless:
  pt-BR: "O Moodle identifica o aluno pela matrícula ou pelo e-mail, e estes não têm nenhum dos dois: {names}. Informe-os com “cambio import-class”."
  en: "Moodle matches students by id number or e-mail, and these have neither: {names}. Give them with “cambio import-class”."
moodle_left_out:
  pt-BR: "Sessões deixadas de fora por não terem aluno ou resultado final: {count}."
  en: "Sessions left out for having no trainee or no final verdict: {count}."
enrolled: {pt-BR: "Alunos na lista: {count}. Novos: {new}.", en: "Trainees on the list: {count}. New: {new}."}
nobody: {pt-BR: não há nomes abaixo dos títulos, en: there are no names under the headings}
no_name: {pt-BR: falta o nome, en: the name is missing}
bad_email: {pt-BR: "“{email}” não é um endereço de e-mail", en: "“{email}” is not an e-mail address"}
rounded_id:
  pt-BR: "a planilha arredondou a matrícula para {id}. Formate a coluna como texto e digite-a de novo."
  en: "the spreadsheet has rounded the id number to {id}. Format the column as text and type it again."
same_id: {pt-BR: "a matrícula {id} já está na linha {row}, com outros dados", en: "the id number {id} is already in row {row}, with other details"}
same_name:
  pt-BR: "{name} já está na linha {row}, com outros dados. Se são duas pessoas, dê uma matrícula a cada uma."
  en: "{name} is already in row {row}, with other details. If they are two people, give each an id number."

review: {pt-BR: "{kind:term}{finding} — {reason}", en: "{kind:term}{finding} — {reason}"}
term_dispute: {pt-BR: Contestou a falta, en: Disputed the finding}
term_dismiss: {pt-BR: Anulou a falta, en: Dismissed the finding}
term_uphold: {pt-BR: Manteve a falta, en: Upheld the finding}
term_add: {pt-BR: Acrescentou uma falta, en: Added a finding}
term_credit: {pt-BR: Deu um objetivo por cumprido, en: Counted an objective as met}
term_settle: {pt-BR: Revisou sem alterar, en: Reviewed without change}
