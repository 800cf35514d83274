# From the home screen to the desk: exercises, past sessions, settings and the briefing.
key_book: {pt-BR: regulamento, en: rulebook}
key_seat: {pt-BR: filtrar por posto, en: pick by seat}
key_begin: {pt-BR: começar, en: begin}
key_difficulty: {pt-BR: dificuldade, en: difficulty}
key_change: {pt-BR: alterar, en: change}
historical: {pt-BR: histórico, en: historical}
historical_book:
  pt-BR: "Regulamento histórico: não vale para a operação de hoje."
  en: "A historical rulebook: not for today's operation."
all_seats: {pt-BR: Todos os postos, en: All seats}
level_1: {pt-BR: Nível 1 · básico, en: Level 1 · basic}
level_2: {pt-BR: Nível 2 · intermediário, en: Level 2 · intermediate}
level_3: {pt-BR: Nível 3 · avançado, en: Level 3 · advanced}
facts: {pt-BR: "{id} · itens {clauses}", en: "{id} · clauses {clauses}"}
which_seat: {pt-BR: "Em qual posto?", en: "Which seat?"}
terms:
  pt-BR: "{line} · dificuldade {difficulty} · sorteio {seed}"
  en: "{line} · difficulty {difficulty} · seed {seed}"
situation: {pt-BR: Situação, en: Situation}
commands: {pt-BR: Suas ações, en: Your actions}
how_to_talk: {pt-BR: Como falar, en: How to talk}
talking:
  pt-BR: >-
    Digite o que diria no rádio, com suas palavras, e tecle Enter. Diga quem você chama e quem você é. Repita por
    inteiro a ordem que receber; confira a repetição da que você der. Os colegas também erram. Uma linha que começa
    com / é uma ação.
  en: >-
    Type what you would say on the radio, in your own words, and press Enter. Say whom you call and who you are. Read
    back in full an order that you get; check the read-back of one that you give. Colleagues make mistakes too. A line
    that starts with / is an action.
unfinished: {pt-BR: em aberto, en: unfinished}
no_sessions: {pt-BR: Nenhuma sessão ainda. Comece por Exercícios., en: No sessions yet. Start from Exercises.}
grade_as_it_stands: {pt-BR: Avaliar como está, en: Grade it as it stands}
leave_it: {pt-BR: Deixar em aberto, en: Leave it unfinished}
switched_on: {pt-BR: "[x] sim", en: "[x] on"}
switched_off: {pt-BR: "[ ] não", en: "[ ] off"}
this_language: {pt-BR: Português (Brasil), en: English}
language: {pt-BR: Idioma / Language, en: Language / Idioma}
language_about:
  pt-BR: O idioma da tela e do rádio. Uma sessão já iniciada mantém o idioma do rádio.
  en: The language of screen and radio. A session already begun keeps its radio language.
speak: {pt-BR: Som, en: Sound}
speak_about:
  pt-BR: "Os colegas falam em voz sintética, com o som do rádio."
  en: "Colleagues speak aloud in synthetic voices, with the sound of the radio."
listen_only: {pt-BR: Só escuta, en: Listening only}
listen_only_about:
  pt-BR: "O texto dos colegas fica oculto até a avaliação: você trabalha de ouvido. Precisa do som."
  en: "Colleagues' text is hidden until the debrief: you work by ear. It needs sound."
keep_audio: {pt-BR: Guardar minhas gravações, en: Keep my recordings}
keep_audio_about:
  pt-BR: "O que você fala ao microfone fica neste computador, para o instrutor ouvir."
  en: "What you say into the microphone is kept on this computer, for the instructor to hear."
nothing_to_resume: {pt-BR: Não há sessão em aberto para retomar., en: There is no unfinished session to resume.}
nothing_of_theirs: {pt-BR: "{name} não tem sessão em aberto para retomar.", en: "{name} has no unfinished session to resume."}
others_to_resume: {pt-BR: "Para a de outra pessoa, use --trainee: {names}.", en: "For somebody else's, give --trainee: {names}."}
not_theirs: {pt-BR: "A sessão {id} não é de {name}.", en: "The session {id} is not that of {name}."}
exam_to_resume:
  pt-BR: "O que está em aberto é uma prova. Para continuar, abra o Câmbio e escolha Prova."
  en: "What is unfinished is an exam. To go on, open Câmbio and choose Exam."
resume_by_exam:
  pt-BR: "Esta sessão é parte de uma prova: retome-a pela prova, na tela inicial."
  en: "This session is part of an exam: resume it through the exam, on the home screen."
