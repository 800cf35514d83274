# The two-minute drills.
hands: {pt-BR: Sinais de mão, en: Hand signals}
hands_about: {pt-BR: "De dia e de noite: leia o gesto, ou escolha o certo.", en: "By day and by night: read the gesture, or pick the right one."}
horn: {pt-BR: Códigos de apito, en: Horn codes}
horn_about: {pt-BR: "Reconheça os toques, ou dê os toques certos.", en: "Tell what the blasts mean, or give the right ones."}
headcodes: {pt-BR: Sinais dos trens, en: Train signals}
headcodes_about: {pt-BR: "O que a frente e a cauda de um trem anunciam.", en: "What a train's head and tail announce."}
what_carried: {pt-BR: "{end:lineside.term} de um trem: {carried}. O que isso diz?", en: "{end:lineside.term} of a train: {carried}. What does that say?"}
which_carried: {pt-BR: "{light:term}, como o trem mostra “{meaning}”?", en: "{light:term}, how does a train show “{meaning}”?"}
aspects: {pt-BR: Aspectos dos sinais, en: Signal aspects}
aspects_about: {pt-BR: "O que fazer diante de cada sinal, bom ou com defeito.", en: "What to do at each signal, sound or faulty."}
copying: {pt-BR: Copiar prefixos e quilômetros, en: Copying prefixes and kilometres}
copying_about: {pt-BR: "A mensagem passa uma vez só; anote os valores.", en: "The call goes by once; write its values down."}
readback: {pt-BR: O erro na repetição, en: The error in a read-back}
readback_about: {pt-BR: "Compare a repetição com a ordem, valor por valor.", en: "Compare the read-back with the order, value by value."}
none: {pt-BR: Este regulamento não tem treinos de dois minutos., en: This rulebook has no two-minute drills.}
not_in_book:
  pt-BR: "O regulamento {book} não tem o treino {kind}. Ele tem: {known}."
  en: "The rulebook {book} has no {kind} drill. It has: {known}."
what_gesture: {pt-BR: "O que este sinal manda fazer?", en: "What does this signal mean?"}
which_gesture: {pt-BR: "{light:term}, como se dá o sinal “{meaning}”?", en: "{light:term}, how is “{meaning}” given?"}
term_day: {pt-BR: De dia, en: By day}
term_night: {pt-BR: À noite, en: By night}
use_shunting: {pt-BR: Em manobra., en: In shunting.}
use_line: {pt-BR: Na linha., en: On the line.}
what_blasts: {pt-BR: "O que significam estes toques?", en: "What do these blasts mean?"}
which_blasts:
  pt-BR: "Você é o {who}. Apite: “{meaning}”. Digite o para cada toque curto e - para cada longo."
  en: "You are the {who}. Sound: “{meaning}”. Type o for each short blast and - for each long one."
short: {pt-BR: curto, en: short}
long: {pt-BR: longo, en: long}
what_aspect: {pt-BR: "{look} O que você faz?", en: "{look} What do you do?"}
ahead: {pt-BR: À sua frente, en: Ahead of you}
copy: {pt-BR: "Anote o prefixo e o quilômetro, assim: AB123 45,6", en: "Write down the prefix and the kilometre, like this: AB123 45.6"}
bad_copy: {pt-BR: "Escreva o prefixo, um espaço e o quilômetro: AB123 45,6", en: "Write the prefix, a space and the kilometre: AB123 45.6"}
fleeting: {pt-BR: A mensagem some quando você começa a escrever., en: The call goes when you start to write.}
by_ear: {pt-BR: "(ouça)", en: "(listen)"}
check: {pt-BR: "A repetição está certa?", en: "Is the read-back right?"}
readback_right: {pt-BR: Está certa, en: It is right}
readback_wrong: {pt-BR: "Erro ou falta: {field}", en: "Wrong or missing: {field}"}
changed: {pt-BR: "A ordem dizia “{given}”; a repetição, “{echoed}”.", en: "The order said “{given}”; the read-back, “{echoed}”."}
dropped: {pt-BR: "A repetição deixou de fora “{given}”.", en: "The read-back left out “{given}”."}
right: {pt-BR: Certo., en: Right.}
last_right: {pt-BR: Você acertou a anterior., en: You got the last one right.}
wrong: {pt-BR: Não., en: "No."}
answer_was: {pt-BR: "A resposta é “{answer}”.", en: "The answer is “{answer}”."}
tally: {pt-BR: "Acertos: {right} de {asked} (sorteio {seed}).", en: "{right} of {asked} right (seed {seed})."}
look_again: {pt-BR: "Reveja: {clauses}.", en: "Look again at: {clauses}."}
counted: {pt-BR: As respostas contam para o seu domínio de cada item., en: Your answers count toward your mastery of each clause.}
last: {pt-BR: última pergunta, en: last question}
key_pick: {pt-BR: escolher, en: pick}
key_answer: {pt-BR: responder, en: answer}
key_go_on: {pt-BR: continuar, en: go on}
key_again: {pt-BR: mais dois minutos, en: two more minutes}
key_stop: {pt-BR: parar, en: stop}
plain_opening: {pt-BR: "Dois minutos. Uma linha vazia encerra antes.", en: "Two minutes. An empty line stops sooner."}
