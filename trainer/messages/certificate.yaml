title: {pt-BR: Certificado, en: Certificate}
id_number: {pt-BR: "matrícula {number}", en: "id number {number}"}
passed: {pt-BR: "obteve aprovação, no simulador Câmbio, na prova", en: "has passed, in the Câmbio trainer, the exam"}
seat: {pt-BR: "no posto de {role}, segundo o {book}", en: "in the seat of {role}, under the {book}"}
paper: {pt-BR: Etapa, en: Paper}
date: {pt-BR: Data, en: Date}
session: {pt-BR: Sessão, en: Session}
score: {pt-BR: Nota, en: Score}
overrides: {pt-BR: "Alterações de nota por instrutor: {count}", en: "Changes to the grade by an instructor: {count}"}
resumed: {pt-BR: "Retomadas após interrupção: {count}", en: "Times resumed after an interruption: {count}"}
clauses: {pt-BR: Itens cobertos, en: Clauses covered}
conditions: {pt-BR: Condições, en: Conditions}
attempt: {pt-BR: "tentativa {number}; nota mínima {mark} em cada etapa", en: "attempt {number}; pass mark {mark} in each paper"}
voice: {pt-BR: por voz, en: by voice}
listening: {pt-BR: só de ouvido, en: listening only}
extra_time: {pt-BR: "{minutes} min de tempo adicional", en: "{minutes} min of extra time"}
issued: {pt-BR: Emitido em, en: Issued}
expires: {pt-BR: Válido até, en: Valid until}
number: {pt-BR: Número, en: Number}
key: {pt-BR: Chave da escola, en: School's key}
instructor: {pt-BR: Instrutor(a), en: Instructor}
limits:
  pt-BR: "Este documento atesta um resultado neste simulador. Não é habilitação para conduzir trens nem para exercer qualquer função ferroviária."
  en: "This document attests a result in this trainer. It is not a licence to drive trains or to hold any railway post."
verify:
  pt-BR: "Para conferir: “cambio verify ARQUIVO” com o arquivo original, ou “cambio verify {id}” no computador da escola."
  en: "To check it: “cambio verify FILE” with the original file, or “cambio verify {id}” on the school's computer."
not_one: {pt-BR: não é um certificado do Câmbio, en: this is not a Câmbio certificate}
unknown: {pt-BR: "Não há certificado {id} neste computador.", en: "There is no certificate {id} on this computer."}
status_valid: {pt-BR: "Válido: assinado por esta escola e inalterado.", en: "Valid: signed by this school, and unchanged."}
status_altered: {pt-BR: "INVÁLIDO: a página foi alterada depois de assinada.", en: "NOT VALID: the page has been changed since it was signed."}
status_sessions_changed: {pt-BR: "INVÁLIDO: as sessões registradas não são mais as que foram certificadas.", en: "NOT VALID: the sessions on record are no longer those that were certified."}
status_other_key: {pt-BR: "INVÁLIDO: assinado por outra chave, não a da escola.", en: "NOT VALID: signed with a key other than the school's."}
status_unknown_key:
  pt-BR: "Não confirmado: a página está intacta, mas este computador não conhece a chave. Peça à escola a impressão digital da chave e informe-a com --key."
  en: "Not confirmed: the page is intact, but this computer does not know the key. Ask the school for its key's fingerprint and give it with --key."
status_expired: {pt-BR: "VENCIDO: é autêntico, mas a validade acabou.", en: "EXPIRED: it is genuine, but its time has run out."}
session_intact: {pt-BR: inalterada, en: unchanged}
session_regraded: {pt-BR: "inalterada; outra versão do Câmbio lhe dá outra nota", en: "unchanged; another release of Câmbio grades it differently"}
session_changed: {pt-BR: ALTERADA, en: CHANGED}
session_absent: {pt-BR: "não está neste computador: não conferida", en: "not on this computer: not checked"}
session_missing: {pt-BR: APAGADA dos registros, en: MISSING from the records}
summary:
  pt-BR: "{trainee}: {title}. Assinado por {instructor}, {school}, em {issued}; válido até {expires}."
  en: "{trainee}: {title}. Signed by {instructor}, {school}, on {issued}; valid until {expires}."
