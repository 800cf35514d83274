no_programme: {pt-BR: "Não há programa “{name}”. Existem: {known}.", en: "There is no programme “{name}”. There are: {known}."}
not_covered:
  pt-BR: "um sorteio pode deixar o item {clause} de fora: ele precisa constar de todos os exercícios de um mesmo grupo"
  en: "a draw could leave clause {clause} out: every exercise of some one pool must train it"
no_exam: {pt-BR: "Não há uma prova “{id}”. Veja a lista com “cambio exam list”.", en: "There is no one exam “{id}”. “cambio exam list” lists them."}
bad_grant: {pt-BR: "Conceda de 1 a {most} minutos, de 1 a 10 tentativas, ou ambos.", en: "Grant 1 to {most} minutes, 1 to 10 attempts, or both."}
no_attempts: {pt-BR: "Não restam tentativas (permitidas: {allowed}). Um instrutor pode conceder outra.", en: "No attempts are left ({allowed} allowed). An instructor can grant another."}
needs_sound: {pt-BR: "Esta prova exige voz ou escuta, e o som não está pronto neste computador.", en: "This exam needs voice or listening, and sound is not ready on this computer."}
still_open: {pt-BR: A prova ainda não terminou., en: The exam has not ended.}
already_signed: {pt-BR: "Esta prova já tem o certificado {id}.", en: "This exam already has the certificate {id}."}
cannot_sign: {pt-BR: "Não é possível assinar esta prova:", en: "This exam cannot be signed off:"}
why_walked_out: {pt-BR: A prova foi abandonada., en: The trainee walked out.}
why_other_papers: {pt-BR: As etapas não são as do programa., en: The papers are not the programme's.}
why_not_sat: {pt-BR: "Etapa {paper}: não foi feita.", en: "Paper {paper}: not sat."}
why_scripted: {pt-BR: "Etapa {paper}: feita por roteiro, o que nunca conta.", en: "Paper {paper}: played from a script, which never counts."}
why_other_paper: {pt-BR: "Etapa {paper}: a sessão não é a que foi sorteada.", en: "Paper {paper}: the session is not the one that was drawn."}
why_hints: {pt-BR: "Etapa {paper}: houve uso de dicas.", en: "Paper {paper}: hints were used."}
why_no_voice: {pt-BR: "Etapa {paper}: não foi feita por voz.", en: "Paper {paper}: not played by voice."}
why_no_listening: {pt-BR: "Etapa {paper}: não foi feita só de ouvido.", en: "Paper {paper}: not played listening only."}
why_failed: {pt-BR: "Etapa {paper}: reprovação.", en: "Paper {paper}: failed."}
why_needs_review: {pt-BR: "Etapa {paper}: depende de uma mensagem não entendida.", en: "Paper {paper}: turns on a call that was not understood."}
why_under_mark: {pt-BR: "Etapa {paper}: abaixo da nota mínima do programa.", en: "Paper {paper}: under the programme's pass mark."}
why_pending: {pt-BR: "Etapa {paper}: pendências na fila de revisão ({count}).", en: "Paper {paper}: items wait in the review queue ({count})."}
why_over_time: {pt-BR: A prova levou mais tempo do que esta escola concedeu., en: The exam took longer than this school allowed.}
status: {pt-BR: "{status:term}", en: "{status:term}"}
term_open: {pt-BR: Em andamento, en: Under way}
term_passed: {pt-BR: Aprovado, en: Passed}
term_failed: {pt-BR: Reprovado, en: Failed}
term_review: {pt-BR: Requer revisão, en: Needs review}
term_certified: {pt-BR: Certificado, en: Certified}
granted: {pt-BR: "Concedido a {trainee}: +{minutes} min, +{attempts} tentativa(s).", en: "Granted to {trainee}: +{minutes} min, +{attempts} attempt(s)."}
grant_line: {pt-BR: "{at}  {author} concedeu +{minutes} min, +{attempts} tentativa(s): {reason}", en: "{at}  {author} granted +{minutes} min, +{attempts} attempt(s): {reason}"}
signed: {pt-BR: "Certificado {id} gravado em {path}", en: "Certificate {id} written to {path}"}
time_used: {pt-BR: "Tempo: {used} de {allowed} min", en: "Time: {used} of {allowed} min"}
can_sign: {pt-BR: Pronta para ser assinada., en: Ready to be signed off.}
no_certificate: {pt-BR: Esta prova não tem certificado., en: This exam has no certificate.}
