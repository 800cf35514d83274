# Courses, lessons, advice, progress and the rules at hand.
why_first:
  pt-BR: "É a primeira lição do curso de {role}: comece por aqui."
  en: "It is the first lesson of the {role}'s course: start here."
why_habit:
  pt-BR: "Você falhou em {clause} em {faults} das últimas {sessions} sessões que o cobraram. Esta lição trata disso."
  en: "You slipped on {clause} in {faults} of the last {sessions} sessions that tested it. This lesson is about that."
why_fault:
  pt-BR: "Na última vez houve uma falta séria em {clause}. Refaça a lição, com outro sorteio."
  en: "Last time there was a serious finding under {clause}. Take the lesson again, with a new seed."
why_unfinished:
  pt-BR: Você ainda não passou nesta lição. Veja o modelo e tente de novo; as dicas ajudam.
  en: You have not passed this lesson yet. Watch the model and try again; hints will help.
why_unaided:
  pt-BR: Você passou com ajuda. Agora faça sem ela, com outro trem e outros lugares.
  en: You passed with help. Now do it alone, with another train and other places.
why_review:
  pt-BR: "É hora de rever {clause}, antes de esquecer. Dias desde a última vez: {days}."
  en: "It is time to review {clause}, before it fades. Days since you last met it: {days}."
why_onward:
  pt-BR: "É a próxima lição do curso. Você já concluiu {done} de {lessons}."
  en: "It is the next lesson of the course. You have done {done} of {lessons}."
why_exam:
  pt-BR: "A prova cobra “{subject}”, com nota {mark}. Falta você chegar lá sem ajuda."
  en: "The exam covers “{subject}”, with a pass mark of {mark}. You have yet to reach that unaided."
why_ready:
  pt-BR: Pelos seus resultados, você já pode fazer a prova. Até lá, esta é a lição que você não vê há mais tempo.
  en: By your results you are ready for the exam. Until then, this is the lesson that you met longest ago.
why_upkeep:
  pt-BR: Você concluiu o curso. Esta é a lição que você não vê há mais tempo.
  en: You have finished the course. This is the lesson that you met longest ago.
quiz_due: {pt-BR: "Vale também um treino de dois minutos: {quiz}.", en: "A two-minute drill is worth taking too: {quiz}."}
quiz_wanted: {pt-BR: rever, en: review}

welcome: {pt-BR: Boas-vindas, en: Welcome}
step: {pt-BR: "passo {step} de {steps}", en: "step {step} of {steps}"}
ask_role: {pt-BR: "Para qual posto você vai treinar? Dá para trocar depois.", en: "Which role are you training for? You can change it later."}
ask_guide:
  pt-BR: >-
    No rádio da ferrovia, três hábitos evitam acidentes: dizer quem fala, repetir cada ordem e passar a vez com
    "câmbio". Quer aprendê-los agora, numa conversa guiada de uns três minutos?
  en: >-
    On railway radio three habits prevent accidents: saying who is speaking, reading each order back, and handing over
    with "over". Would you like to learn them now, in a guided exchange of about three minutes?
take_guide: {pt-BR: "Sim, começar a conversa guiada", en: "Yes, start the guided exchange"}
skip_guide: {pt-BR: Pular e ir para o menu, en: Skip it and go to the menu}
key_skip: {pt-BR: pular, en: skip}
key_confirm: {pt-BR: confirmar, en: confirm}
key_move: {pt-BR: escolher, en: choose}

which_course: {pt-BR: "Qual curso?", en: "Which course?"}
key_course: {pt-BR: trocar de curso, en: change course}
key_next: {pt-BR: próximo passo, en: next step}
key_rules: {pt-BR: regra, en: rule}
key_practise: {pt-BR: praticar, en: practise}
key_guided: {pt-BR: com guia, en: guided}
key_step: {pt-BR: avançar, en: step}
key_hear: {pt-BR: ouvir, en: hear}
key_hush: {pt-BR: sem som, en: mute}
key_scroll: {pt-BR: rolar, en: scroll}
lessons_done: {pt-BR: "Lições concluídas: {done} de {lessons}", en: "Lessons done: {done} of {lessons}"}
lesson: {pt-BR: "Lição {number}: {title}", en: "Lesson {number}: {title}"}
advised: {pt-BR: a seguir, en: next}
status_new: {pt-BR: nova, en: new}
status_tried: {pt-BR: tentada, en: tried}
status_aided: {pt-BR: "com ajuda, {score}", en: "with help, {score}"}
status_passed: {pt-BR: "aprovado, {score}", en: "passed, {score}"}
the_rule: {pt-BR: A regra, en: The rule}
model: {pt-BR: "Conversa-modelo {step}/{steps}", en: "Model exchange {step}/{steps}"}
model_seat: {pt-BR: "{who} (seu posto)", en: "{who} (your seat)"}
model_ended: {pt-BR: Fim do modelo. Tecle Enter para praticar., en: That is the model. Press Enter to practise.}
plain_practise: {pt-BR: Praticar, en: Practise}
plain_guided: {pt-BR: Praticar com guia, en: Practise with a guide}
plain_read: {pt-BR: Ler a conversa-modelo, en: Read the model exchange}
plain_hear: {pt-BR: Ouvir a conversa-modelo, en: Hear the model exchange}
plain_why: {pt-BR: "Por quê: {why}", en: "Why: {why}"}
plain_query: {pt-BR: "Número ou palavras (só Enter volta) ", en: "A number or words (Enter alone goes back) "}
plain_more: {pt-BR: "Há mais {count}; dê mais palavras para afinar a busca.", en: "There are {count} more; give more words to narrow the search."}

trend: {pt-BR: Notas, en: Scores}
no_scores: {pt-BR: Nenhuma sessão neste curso ainda., en: No sessions in this course yet.}
trend_unknown: {pt-BR: "Últimas notas: {scores}. Ainda é cedo para ver tendência.", en: "Latest scores: {scores}. It is too early for a trend."}
trend_rising: {pt-BR: "Em alta. Últimas notas: {scores}.", en: "Rising. Latest scores: {scores}."}
trend_steady: {pt-BR: "Estáveis. Últimas notas: {scores}.", en: "Steady. Latest scores: {scores}."}
trend_falling: {pt-BR: "Em queda. Últimas notas: {scores}.", en: "Falling. Latest scores: {scores}."}
readiness: {pt-BR: "Prova: {title}", en: "Exam: {title}"}
ready:
  pt-BR: "Pronto para a prova: {met} de {subjects} assuntos com nota {mark} ou mais, sem ajuda."
  en: "Ready for the exam: {met} of {subjects} subjects at {mark} or more, unaided."
not_ready:
  pt-BR: "Ainda não: {met} de {subjects} assuntos com nota {mark} ou mais, sem ajuda."
  en: "Not ready yet: {met} of {subjects} subjects at {mark} or more, unaided."
weak_clauses: {pt-BR: "Itens fracos: {clauses}.", en: "Weak clauses: {clauses}."}
subject_met: {pt-BR: cumprido, en: met}
subject_open: {pt-BR: falta, en: still to do}
mastery: {pt-BR: Domínio de cada item, en: Mastery of each clause}
no_mastery: {pt-BR: Cada lição e cada treino acrescenta itens aqui., en: Each lesson and each drill adds clauses here.}
state_weak: {pt-BR: "fraco, pratique já", en: "weak, practise now"}
state_due: {pt-BR: hora de rever, en: due for review}
state_learning: {pt-BR: "aprendendo, rever em {day}", en: "learning, review on {day}"}
state_firm: {pt-BR: "firme, rever em {day}", en: "firm, review on {day}"}
day_format: {pt-BR: "%d/%m", en: "%Y-%m-%d"}

search: {pt-BR: "Número do item ou palavras", en: "A clause's number, or words"}
no_match:
  pt-BR: "Nenhum item ou termo corresponde a “{query}”. Tente menos palavras, ou só o começo do número."
  en: "No clause or term matches “{query}”. Try fewer words, or just the start of the number."
paraphrase: {pt-BR: "Resumo nosso; vale o texto do regulamento.", en: "Our summary; the rulebook itself decides."}
