term_bundle: {pt-BR: pacote, en: bundle}
term_backup: {pt-BR: backup, en: backup}
damaged:
  pt-BR: "não é um {what:term} do Câmbio, ou está danificado ({problem}). Nada foi alterado."
  en: "this is not a Câmbio {what:term}, or it is damaged ({problem}). Nothing was changed."
too_big:
  pt-BR: "o conteúdo passa dos limites de tamanho de um {what:term}. Nada foi alterado."
  en: "its contents are past the size limits of a {what:term}. Nothing was changed."
newer:
  pt-BR: "o pacote é do Câmbio {release}, em formato mais novo. Nada foi alterado: atualize o Câmbio."
  en: "the bundle is from Câmbio {release}, in a newer format. Nothing was changed: upgrade Câmbio."
other_release: {pt-BR: "Ele vem do Câmbio {release}, e este é o {own}.", en: "It comes from Câmbio {release}, and this is {own}."}
cannot_restore:
  pt-BR: "não foi possível restaurar ({problem}). Feche as outras janelas do Câmbio e tente de novo."
  en: "cannot restore ({problem}). Close other Câmbio windows and try again."
cannot_erase: {pt-BR: "não foi possível apagar: {problem}", en: "cannot be erased: {problem}"}
exported: {pt-BR: "Sessões gravadas em {path}: {count}", en: "Sessions written to {path}: {count}"}
whole_trainees:
  pt-BR: "Um pacote leva tudo de cada aluno: só --trainee e --class o restringem, e ele vai para um arquivo."
  en: "A bundle carries all of a trainee's records: only --trainee and --class narrow it, and it goes to a file."
imported:
  pt-BR: "{path}: {added} sessões novas, {updated} atualizadas, {known} já conhecidas."
  en: "{path}: {added} sessions added, {updated} updated, {known} already here."
conflict:
  pt-BR: "A sessão {id} já existe aqui com outro registro ou outro aluno. Ficou a cópia daqui."
  en: "The session {id} is already here with another log or another trainee. This computer's copy was kept."
restored: {pt-BR: "Backup restaurado em {path}.", en: "Backup restored to {path}."}
set_aside: {pt-BR: "O que havia antes foi guardado em {path}.", en: "What was there before is kept in {path}."}
erase_sure:
  pt-BR: "Apagar para sempre {name}, com {count} sessões, provas, certificados e gravações?"
  en: "Erase {name} for good, with {count} sessions, exams, certificates and recordings?"
erased:
  pt-BR: "Tudo sobre {name} foi apagado ({count} sessões). Backups e pacotes anteriores continuam com os dados."
  en: "All that was held on {name} is erased ({count} sessions). Earlier backups and bundles still hold it."
