came_of_it: {pt-BR: "O que aconteceu: {what}", en: "What came of it: {what}"}
nothing_was_due: {pt-BR: "Nada: era o momento de aguardar.", en: "Nothing: it was the moment to wait."}
advice_over:
  pt-BR: "{count} de {total} mensagens terminaram sem “câmbio”. O regulamento não exige, mas assim o outro sabe que você acabou."
  en: "{count} of {total} calls ended without “over”. The rulebook does not ask for it, but it tells the other party that you have finished."
verdict: {pt-BR: "{verdict:term}", en: "{verdict:term}"}
term_True: {pt-BR: Aprovado, en: Passed}
term_False: {pt-BR: Reprovado, en: Failed}
term_None: {pt-BR: Requer revisão, en: Needs review}
term_minor: {pt-BR: leve, en: minor}
term_major: {pt-BR: grave, en: major}
term_critical: {pt-BR: crítica, en: critical}
term_identification: {pt-BR: Identificação, en: Identification}
term_readback: {pt-BR: Repetição, en: Read-back}
term_block: {pt-BR: Segurança do bloqueio, en: Block safety}
term_procedure: {pt-BR: Procedimento, en: Procedure}
term_timeliness: {pt-BR: Prontidão, en: Timeliness}
said: {pt-BR: Dito, en: Said}
due: {pt-BR: Correto, en: Due}
clause: {pt-BR: Item, en: Clause}
no_findings: {pt-BR: Nenhuma falta., en: No findings.}
objectives: {pt-BR: Objetivos, en: Objectives}
not_understood: {pt-BR: "Não entendido, e por isso não julgado", en: "Not understood, and so not judged"}
