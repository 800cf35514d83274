# The line-by-line mode. It is read aloud, so it uses words where the full screen uses signs.
which: {pt-BR: "Número (só Enter volta) ", en: "Number (Enter alone goes back) "}
no_such_choice: {pt-BR: "Digite um número de 1 a {count}.", en: "Type a number from 1 to {count}."}
difficulty: {pt-BR: "Dificuldade: {name}", en: "Difficulty: {name}"}
level: {pt-BR: "nível {level}", en: "level {level}"}
what_now: {pt-BR: "E agora?", en: "What now?"}
commands:
  pt-BR: |-
    /dica: uma dica, um passo de cada vez
    /regra NÚMERO ou PALAVRAS: o resumo de um item, ou o glossário
    /ver: a linha, os trens e os objetivos
    /nota TEXTO: anota; sem texto, lê as notas
    /ajuda, /pausar, /encerrar
    O relógio só anda depois de cada linha. Uma linha vazia aguarda a próxima novidade.
  en: |-
    /hint: a hint, one step at a time
    /rule NUMBER or WORDS: a clause in brief, or the glossary
    /look: the line, the trains and the objectives
    /note TEXT: write it down; with no text, read the notes
    /help, /pause, /end
    The clock runs only after each line. An empty line waits for the next thing that happens.
exam_commands:
  pt-BR: |-
    /ver: a linha, os trens, os objetivos e o tempo
    /nota TEXTO: anota; sem texto, lê as notas
    /ajuda; /encerrar abandona a prova
    Na prova o relógio corre sozinho, e as mensagens chegam mesmo enquanto você digita: continue de onde estava.
    Uma linha vazia diz o tempo que resta. Só /aguardar avança até a próxima novidade.
  en: |-
    /look: the line, the trains, the objectives and the time
    /note TEXT: write it down; with no text, read the notes
    /help; /end walks out of the exam
    In an exam the clock runs by itself, and calls arrive even while you type: go on from where you were.
    An empty line tells the time left. Only /wait skips to the next thing that happens.
attempts: {pt-BR: "Tentativas usadas: {used} de {allowed}.", en: "Attempts used: {used} of {allowed}."}
needs_sound:
  pt-BR: "Esta prova exige voz ou escuta, que o modo linha a linha não tem. Nenhuma tentativa foi gasta agora. Faça-a na tela cheia (cambio, sem --plain) ou peça ao instrutor um programa digitado."
  en: "This exam needs voice or listening, which the line-by-line mode does not have. No attempt was used just now. Sit it on the full screen (cambio, without --plain), or ask your instructor for a typed programme."
start_clock: {pt-BR: Iniciar o relógio, en: Start the clock}
exam_begun: {pt-BR: O relógio está correndo., en: The clock is running.}
time_left: {pt-BR: "Tempo restante nesta etapa: {minutes} min {seconds} s.", en: "Time left in this paper: {minutes} min {seconds} s."}
done: {pt-BR: Comando dado., en: Command given.}
not_in_exam: {pt-BR: "Na prova não há dicas, consulta às regras nem pausa.", en: "An exam has no hints, no rule search and no pause."}
not_skipped: {pt-BR: "Acaba de chegar uma novidade. /aguardar de novo espera mesmo assim.", en: "Something has just come in. /wait again waits all the same."}
end_again: {pt-BR: Digite /encerrar de novo para confirmar., en: Type /end again to confirm.}
your_turn: {pt-BR: "É a sua vez. /dica ajuda; /aguardar espera mesmo assim.", en: "It is your turn. /hint helps; /wait waits all the same."}
understood: {pt-BR: "Entendido como: {words}", en: "Understood as: {words}"}
finding: {pt-BR: "Falta {words}", en: "Finding, {words}"}
hint: {pt-BR: "Dica {step} de {steps}: {words}", en: "Hint {step} of {steps}: {words}"}
met: {pt-BR: "Objetivo cumprido: {text}.", en: "Objective met: {text}."}
open: {pt-BR: "Objetivo em aberto: {text}.", en: "Objective open: {text}."}
missed: {pt-BR: "Objetivo não cumprido: {text}.", en: "Objective missed: {text}."}
no_notes: {pt-BR: Nenhuma nota., en: No notes.}
paused: {pt-BR: "Sessão guardada. Para retomar: cambio resume {id} --plain", en: "The session is kept. To go on: cambio resume {id} --plain"}
km: {pt-BR: "km {km}", en: "km {km}"}
line: {pt-BR: "linha {line}", en: "line {line}"}
place: {pt-BR: "{name}, km {km}", en: "{name}, km {km}"}
train_moving: {pt-BR: "{train} andando: {where}, sentido {towards}.", en: "{train} moving: {where}, towards {towards}."}
train_standing: {pt-BR: "{train} parado: {where}, sentido {towards}.", en: "{train} standing: {where}, facing {towards}."}
signal: {pt-BR: "Sinal {id}, {where}, sentido {towards}: {aspect:term}.", en: "Signal {id}, {where}, towards {towards}: {aspect:term}."}
points: {pt-BR: "AMV {id}, km {km}: {lie:term}.", en: "Points {id}, km {km}: {lie:term}."}
term_clear: {pt-BR: livre, en: clear}
term_caution: {pt-BR: limitado, en: caution}
term_stop: {pt-BR: parada, en: stop}
term_dark: {pt-BR: apagado, en: dark}
term_missing: {pt-BR: ausente, en: missing}
term_normal: {pt-BR: normal, en: normal}
term_reverse: {pt-BR: reversa, en: reverse}
term_undetected: {pt-BR: sem indicação, en: no indication}
