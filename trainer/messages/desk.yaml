key_hint: {pt-BR: dica, en: hint}
key_wait: {pt-BR: aguardar, en: wait}
key_notepad: {pt-BR: notas, en: notes}
key_help: {pt-BR: ajuda, en: help}
key_commands: {pt-BR: ações, en: actions}
key_go_on: {pt-BR: continuar, en: go on}
key_leave: {pt-BR: sair, en: leave}
mode_practice: {pt-BR: prática, en: practice}
mode_lesson: {pt-BR: lição, en: lesson}
mode_exam: {pt-BR: PROVA, en: EXAM}
time_left: {pt-BR: "restam {minutes} min {seconds} s", en: "{minutes} min {seconds} s left"}
radio: {pt-BR: Rádio, en: Radio}
you: {pt-BR: Você, en: You}
read_as: {pt-BR: "lido como: {words}", en: "read as: {words}"}
listen: {pt-BR: (ouça), en: (listen)}
notepad: {pt-BR: Notas · F5, en: Notes · F5}
notepad_empty: {pt-BR: Anote aqui as ordens., en: Write orders down here.}
placeholder_no_talk: {pt-BR: "Digite / para as ações", en: "Type / for actions"}
placeholder_no_radio: {pt-BR: "Digite a mensagem, ou / para as ações", en: "Type your message, or / for actions"}
placeholder: {pt-BR: "Fale ao rádio, ou digite / para as ações", en: "Talk on the radio, or type / for actions"}
opening:
  pt-BR: O relógio para enquanto você digita ou pensa na resposta. F4 avança até a próxima novidade.
  en: The clock waits while you type or think of an answer. F4 skips to the next thing that happens.
opening_exam:
  pt-BR: "Prova: o relógio não para. F4 avança até a próxima novidade."
  en: "Exam: the clock does not wait. F4 skips to the next thing that happens."
your_turn:
  pt-BR: É a sua vez. F1 dá uma dica; F4 de novo aguarda mesmo assim.
  en: It is your turn. F1 gives a hint; F4 again waits all the same.
hint: {pt-BR: "Dica {step} de {steps} · F1", en: "Hint {step} of {steps} · F1"}
help_wait:
  pt-BR: "— avança até a próxima novidade (ou /aguardar 60)"
  en: "— skip to the next thing that happens (or /wait 60)"
ended_done: {pt-BR: Exercício concluído., en: The exercise is complete.}
ended_time: {pt-BR: O tempo acabou., en: Time is up.}
ended_accident: {pt-BR: Houve um acidente., en: There has been an accident.}
ended_left: {pt-BR: Sessão encerrada., en: The session has ended.}
press_enter: {pt-BR: Tecle Enter para continuar., en: Press Enter to go on.}
not_saved:
  pt-BR: "{problem} A sessão parou aqui; o que está na tela ficou guardado e ela pode ser retomada."
  en: "{problem} The session has stopped here; what is on the screen was kept, and it can be resumed."
leave: {pt-BR: "Sair da mesa?", en: "Leave the desk?"}
leaving:
  pt-BR: "Se encerrar agora, os objetivos em aberto contam como não cumpridos."
  en: "If you end now, objectives still open count as missed."
leaving_exam:
  pt-BR: Sair com objetivos em aberto encerra a prova toda e conta como tentativa reprovada. O relógio continua correndo.
  en: Leaving with objectives open ends the whole exam, as a failed attempt. The clock is still running.
leave_stay: {pt-BR: Ficar, en: Stay}
leave_pause: {pt-BR: Pausar e retomar depois, en: "Pause, and resume later"}
leave_end: {pt-BR: Encerrar e avaliar, en: End and grade}
site: {pt-BR: seu local de serviço, en: your work site}
band_authority: {pt-BR: "autorização {holder}", en: "authority {holder}"}
band_occupation: {pt-BR: ocupação, en: occupation}
band_occupation_until: {pt-BR: "ocupação até {until:clock}", en: "occupation until {until:clock}"}
band_radio_block: {pt-BR: bloqueio por rádio, en: radio block}
band_restriction: {pt-BR: "{speed} km/h", en: "{speed} km/h"}
band_hazard: {pt-BR: "perigo no km {km}", en: "danger at km {km}"}
keys_title: {pt-BR: Teclas, en: Keys}
keys:
  pt-BR: |-
    ↑ ↓        o que você já digitou, ou a lista de ações
    Tab        completa uma ação
    PgUp PgDn  rolam o rádio
    F2         fala ao microfone, em vez de digitar
    F5         vai às notas e volta
    F7 F8 F9   movem e ampliam o diagrama
    Ctrl-C     fecha o programa; a sessão pode ser retomada
    Clique num sinal, AMV ou local para agir sobre ele.
  en: |-
    ↑ ↓        what you typed before, or the list of actions
    Tab        completes an action
    PgUp PgDn  scroll the radio log
    F2         speak into the microphone instead of typing
    F5         to the notes and back
    F7 F8 F9   pan and zoom the diagram
    Ctrl-C     closes the program; the session can be resumed
    Click a signal, points or a place to act on it.
legend_title: {pt-BR: Diagrama, en: Diagram}
legend:
  pt-BR: |-
    Mostra o que o seu posto sabe, que pode não ser a verdade.
    ═╪═ pátio   ┴ parada   ► trem andando   ▷ trem parado
    Sinais: ● livre  ▲ limitado  ■ parada  ○ apagado  ? ausente
            · fora de vista   › ‹ sentido que o sinal governa
    AMV: ╎ normal   ╳ reversa   ? sem indicação
  en: |-
    It shows what your seat knows, which may not be the truth.
    ═╪═ yard   ┴ halt   ► moving train   ▷ standing train
    Signals: ● clear  ▲ caution  ■ stop  ○ dark  ? missing
             · out of sight   › ‹ the direction that it governs
    Points: ╎ normal   ╳ reverse   ? no indication
kept: {pt-BR: "Sessão guardada. Para retomar: cambio resume {id}", en: "The session is kept. To go on: cambio resume {id}"}
kept_exam:
  pt-BR: "A prova está guardada. Para continuar, abra o Câmbio e escolha Prova."
  en: "The exam is kept. To go on, open Câmbio and choose Exam."
