# The home screen. It is read at launch, so it holds nothing else.
tagline: {pt-BR: Treinador de procedimentos de rádio ferroviário, en: A trainer for railway radio procedure}
opening: {pt-BR: Abrindo…, en: Opening…}
key_open: {pt-BR: abrir, en: open}
key_back: {pt-BR: voltar, en: back}
key_quit: {pt-BR: sair, en: quit}
too_small:
  pt-BR: "O terminal ({width}×{height}) é pequeno demais.\nAumente-o para 80×24.\nNada se perdeu."
  en: "The terminal ({width}×{height}) is too small.\nEnlarge it to 80×24.\nNothing is lost."
resume: {pt-BR: Retomar, en: Resume}
resume_about:
  pt-BR: Continue a sessão interrompida do ponto em que parou.
  en: Go on with your unfinished session from where it stopped.
exercises: {pt-BR: Exercícios, en: Exercises}
exercises_about:
  pt-BR: "Escolha um exercício e um posto, e trabalhe os trens pelo rádio."
  en: "Choose an exercise and a seat, and work the trains by radio."
history: {pt-BR: Minhas sessões, en: My sessions}
history_about:
  pt-BR: Reveja a avaliação de uma sessão ou retome uma que ficou por terminar.
  en: "Read the debrief of a past session, or resume an unfinished one."
trainee: {pt-BR: Aluno, en: Trainee}
trainee_about:
  pt-BR: Troque de aluno ou cadastre um novo. Os resultados ficam neste computador.
  en: Change trainee or add a new one. Results stay on this computer.
settings: {pt-BR: Configurações, en: Settings}
settings_about:
  pt-BR: "Idioma (language), som, só escuta e gravações."
  en: "Language (idioma), sound, listening only and recordings."
nobody: {pt-BR: ainda sem nome, en: no name yet}
new_trainee: {pt-BR: Novo aluno, en: New trainee}
ask_name:
  pt-BR: "Qual é o seu nome? Seus resultados ficam guardados com ele."
  en: "What is your name? Your results are kept under it."
instructor: {pt-BR: Instrutor, en: Instructor}
instructor_about: {pt-BR: "Turma, sessões, fila de revisão, provas e certificados.", en: "The class, sessions, the review queue, exams and certificates."}
exam: {pt-BR: Prova, en: Exam}
exam_about: {pt-BR: "Faça a prova de um posto, para obter o certificado.", en: "Sit the exam for a seat, toward its certificate."}
practise: {pt-BR: Praticar agora, en: Practise now}
practise_about: {pt-BR: A lição que mais vai ajudar você agora., en: The lesson that will help you most now.}
course: {pt-BR: Curso, en: Course}
course_about: {pt-BR: "As lições do seu posto, da mais fácil à mais difícil, com a regra e um modelo.", en: "Your role's lessons, easiest first, each with its rule and a model."}
quizzes: {pt-BR: Treinos de dois minutos, en: Two-minute drills}
quizzes_about: {pt-BR: "Sinais de mão, apitos, aspectos, cópia de valores e erros de repetição.", en: "Hand signals, horn codes, aspects, copying values and errors in read-backs."}
progress: {pt-BR: Progresso, en: Progress}
progress_about: {pt-BR: "Suas notas, o domínio de cada item e o que falta para a prova.", en: "Your scores, your mastery of each clause, and how near the exam you are."}
rules: {pt-BR: Regras e glossário, en: Rules and glossary}
rules_about: {pt-BR: "Procure um item pelo número ou por palavras. Na mesa, tecle F3.", en: "Find a clause by number or by words. At the desk, press F3."}
