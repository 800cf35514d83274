same_id: {pt-BR: "“{id}” aparece duas vezes. Dê outro nome a um deles.", en: "“{id}” appears twice. Give one of them another name."}
no_objective:
  pt-BR: "o posto {role} não tem objetivo. Inclua-o em “seats” de algum deles."
  en: "the seat {role} has no objective. Add it to the “seats” of one."
off_the_line: {pt-BR: "o km {km} fica fora da linha, que vai de {first} a {last}.", en: "km {km} is off the line, which runs from {first} to {last}."}
negative: {pt-BR: "{key} não pode ser negativo.", en: "{key} cannot be negative."}
unplayable:
  pt-BR: "algo neste arquivo, ou na linha ou no regulamento que ele usa, impede a simulação ({problem}). Confira a sua pasta com “cambio validate” e desfaça a última alteração."
  en: "something in this file, or in the line or rulebook that it uses, stops the simulation ({problem}). Check your folder with “cambio validate”, and undo the last change."
not_met:
  pt-BR: "mesmo sem errar, o posto {role} não cumpre “{text}”. {why}"
  en: "even played faultlessly, the seat {role} does not meet “{text}”. {why}"
check_the_cue:
  pt-BR: "Confira o “when”, se os trens conseguem chegar lá, e se “minutes” dá tempo."
  en: "Check its “when”, that the trains can get there, and that “minutes” leaves time."
never_happens: {pt-BR: "O evento {event} não chega a acontecer.", en: "The event {event} never happens."}
came_nearest: {pt-BR: "O mais parecido que aconteceu: {seen}.", en: "The nearest that happened: {seen}."}
never_matched: {pt-BR: "esta deixa nunca foi atendida. {why}", en: "this cue never matched. {why}"}
faulted:
  pt-BR: "mesmo sem errar, o posto {role} recebe a falta {rule}: “{text}” Mude a posição inicial, ou o momento dos incidentes, para que haja uma saída segura."
  en: "even played faultlessly, the seat {role} gets the finding {rule}: “{text}” Change the starting position, or the timing of the incidents, so that there is a safe way through."
silence_passes:
  pt-BR: "no posto {role}, quem não diz nem faz nada é aprovado. Acrescente um objetivo que dependa dele."
  en: "in the seat {role}, somebody who says and does nothing passes. Add an objective that depends on that seat."
too_many_files: {pt-BR: "mais de {limit} arquivos YAML. Indique a pasta da ferrovia.", en: "more than {limit} YAML files. Name the railway's own folder."}
no_files: {pt-BR: não há arquivos .yaml nesta pasta, en: there are no .yaml files in this folder}
wrong_suffix: {pt-BR: "só são lidos os arquivos terminados em .yaml. Renomeie-o.", en: "only files that end in .yaml are read. Rename it."}
wrong_place:
  pt-BR: "a pasta {kind} deve ficar dentro da pasta de um regulamento ({books}), como em ro/{kind}."
  en: "the folder {kind} belongs inside a rulebook's folder ({books}), as in ro/{kind}."
not_read: {pt-BR: "este arquivo nunca seria lido. {why}", en: "this file would never be read. {why}"}
no_language_folder:
  pt-BR: "a fraseologia fica numa pasta com o nome do idioma, como phraseology/pt-BR."
  en: "phraseology goes in a folder named for its language, such as phraseology/pt-BR."
line_id:
  pt-BR: "o id e o nome do arquivo devem ser iguais, em minúsculas: “id: {id}” em {id}.yaml."
  en: "the id and the file's name must be the same, in lower case: “id: {id}” in {id}.yaml."
digits: {pt-BR: um prefixo tem de 2 a 5 algarismos., en: a prefix has from 2 to 5 digits.}
braces:
  pt-BR: "as chaves deste texto estão erradas ({problem}). Escreva um valor como {{train}}."
  en: "the braces in this text are wrong ({problem}). Write a value as {{train}}."
bad_name:
  pt-BR: "“{name}” não serve de id. Use minúsculas sem acento, algarismos e hífens, como cruzamento-em-mage."
  en: "“{name}” will not do as an id. Use lower-case letters without accents, digits and hyphens, as in crossing-at-mage."
exists: {pt-BR: já existe um exercício com este nome. Escolha outro., en: there is already an exercise with this name. Choose another.}
started:
  pt-BR: "Criado: {path}\nEdite-o e confira com: cambio validate \"{path}\""
  en: "Created: {path}\nEdit it, then check it with: cambio validate \"{path}\""
not_in_use: {pt-BR: "Para praticá-lo, defina CAMBIO_EXERCISES={folder}", en: "To play it, set CAMBIO_EXERCISES={folder}"}
nothing_own:
  pt-BR: "não há arquivos seus em {folder}. Indique um arquivo ou uma pasta, ou comece com “cambio new NOME”."
  en: "you have no files of your own in {folder}. Name a file or a folder, or begin with “cambio new NAME”."
proved:
  pt-BR: ": {seats} × {seeds} sementes; sem errar aprova, em silêncio reprova"
  en: ": {seats} × {seeds} seeds; faultless play passes, silence fails"
warning: {pt-BR: "{text} (aviso)", en: "{text} (warning)"}
errors: {pt-BR: "erros encontrados: {count}", en: "errors found: {count}"}
