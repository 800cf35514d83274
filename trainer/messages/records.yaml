disk_full:
  pt-BR: "o disco está cheio. O que já foi gravado está a salvo: libere espaço e continue."
  en: "the disk is full. What was already saved is safe: free some space and carry on."
disk_error:
  pt-BR: "o disco recusou a operação ({problem}); pode estar cheio ou desconectado. O que já foi gravado está a salvo."
  en: "the disk refused ({problem}); it may be full or disconnected. What was already saved is safe."
read_only:
  pt-BR: "não é possível gravar os registros aqui ({problem}). Dê permissão de escrita à pasta ou aponte CAMBIO_HOME para outra."
  en: "records cannot be written here ({problem}). Make the folder writable, or point CAMBIO_HOME at another."
busy:
  pt-BR: "outro programa está segurando os registros. Feche-o ou espere, e tente de novo."
  en: "another program is holding the records. Close it or wait, then try again."
changed_elsewhere:
  pt-BR: "este registro foi alterado em outra janela ({problem}). Continue por lá."
  en: "this record was changed in another window ({problem}). Carry on there."
damaged:
  pt-BR: "os registros estão danificados ({problem}). O arquivo não foi alterado: guarde-o e restaure um backup com “cambio restore”."
  en: "the records are damaged ({problem}). The file was left as it is: keep it, and bring a backup back with “cambio restore”."
newer:
  pt-BR: "os registros são de uma versão mais nova do Câmbio (formato {found}; esta lê até o {known}). Nada foi alterado: atualize o Câmbio."
  en: "the records are from a newer release of Câmbio (format {found}; this one reads up to {known}). Nothing was changed: upgrade Câmbio."
no_trainee: {pt-BR: "Não há aluno “{name}”. Mais próximos: {nearest}.", en: "There is no trainee “{name}”. Nearest: {nearest}."}
too_long: {pt-BR: "O texto passa de {limit} caracteres.", en: "The text is longer than {limit} characters."}
too_many_reviews: {pt-BR: "Esta sessão já tem {limit} revisões, o máximo.", en: "This session has {limit} reviews already, which is the most."}
bad_file_name:
  pt-BR: "O nome “{name}” não pode ser registrado. Renomeie o arquivo: até {limit} caracteres visíveis, sem barras nem ponto no início."
  en: "The name “{name}” cannot go on record. Rename the file: up to {limit} printable characters, with no slash and no leading dot."
no_session: {pt-BR: "Não há sessão “{id}”. Veja a lista com “cambio sessions”.", en: "There is no session “{id}”. “cambio sessions” lists them."}
several_sessions: {pt-BR: "Mais de uma sessão começa com “{id}”. Informe mais caracteres.", en: "More than one session starts with “{id}”. Give more of the id."}
already_finished: {pt-BR: "A sessão {id} já terminou.", en: "The session {id} has already finished."}
no_rewind: {pt-BR: "Não se volta atrás durante uma prova.", en: "There is no going back during an exam."}
cannot_replay:
  pt-BR: "Esta versão do Câmbio não reproduz a sessão a partir do evento {number}, por isso não dá para continuá-la. Ela fica registrada como está."
  en: "This release of Câmbio does not reproduce the session from event {number} on, so it cannot be continued. It stays on record as it stands."
bad_day: {pt-BR: "“{typed}” não é um dia. Escreva 31/03/2026 ou 2026-03-31.", en: "“{typed}” is not a day. Write 2026-03-31 or 31/03/2026."}
