# The debrief screen. The words of the grade itself are in debrief.yaml.
key_tabs: {pt-BR: abas, en: tabs}
key_retry: {pt-BR: tentar daqui, en: try again from here}
key_dispute: {pt-BR: contestar, en: contest}
key_again: {pt-BR: novo sorteio, en: new seed}
summary: {pt-BR: Resumo, en: Summary}
findings: {pt-BR: "Faltas ({count})", en: "Findings ({count})"}
log: {pt-BR: Registro completo, en: Full log}
competences: {pt-BR: Competências, en: Competences}
advice: {pt-BR: Conselhos (não tiram pontos), en: Advice (costs no points)}
see_findings:
  pt-BR: "Tecle → para ver cada falta, a fala correta e o item do regulamento."
  en: "Press → for each finding, with a correct call and the clause."
why_passed: {pt-BR: "Objetivos cumpridos, sem falta crítica.", en: "Objectives met, with no critical finding."}
why_in_doubt:
  pt-BR: Uma fala não entendida pode mudar o resultado.
  en: A call that was not understood may change the result.
why_critical:
  pt-BR: "Uma falta crítica reprova, qualquer que seja a nota."
  en: A critical finding fails whatever the score.
why_objectives: {pt-BR: Ficaram objetivos por cumprir., en: Some objectives were not met.}
why_below_mark: {pt-BR: "A nota mínima é {mark}.", en: "The pass mark is {mark}."}
happened: {pt-BR: Fato, en: Event}
recording: {pt-BR: Gravação, en: Recording}
outcome: {pt-BR: Efeito, en: Effect}
truth_at: {pt-BR: "A linha como estava de fato às {time}", en: "The line as it truly was at {time}"}
facts:
  pt-BR: "Sessão {id} · sorteio {seed} · duração {length} · dicas: {hints}"
  en: "Session {id} · seed {seed} · length {length} · hints: {hints}"
unfinished: {pt-BR: Esta sessão ainda não terminou., en: This session has not ended yet.}
dispute: {pt-BR: Contestar a falta, en: Contest the finding}
ask_reason:
  pt-BR: "Por que ela está errada? O instrutor vai ler e decidir."
  en: "Why is it wrong? The instructor will read this and decide."
disputed: {pt-BR: Contestação enviada ao instrutor., en: Sent to the instructor for review.}
