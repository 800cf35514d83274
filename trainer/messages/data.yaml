unknown: {pt-BR: "{what:term} “{name}” não existe. Mais próximos: {nearest}.", en: "There is no {what:term} “{name}”. Nearest: {nearest}."}
term_exercise: {pt-BR: O exercício, en: exercise}
term_role: {pt-BR: O posto, en: role}
term_line: {pt-BR: A linha, en: line}
term_rulebook: {pt-BR: O regulamento, en: rulebook}
term_place: {pt-BR: O local, en: place}
term_command: {pt-BR: O comando, en: command}
term_key: {pt-BR: O campo, en: key}
term_variable: {pt-BR: O nome, en: variable}
term_party: {pt-BR: O participante, en: party}
term_signal: {pt-BR: O sinal, en: signal}
term_points: {pt-BR: O AMV, en: set of points}
term_module: {pt-BR: O módulo, en: module}
term_clause: {pt-BR: O item, en: clause}
term_act: {pt-BR: O ato, en: act}
term_incident: {pt-BR: O incidente, en: incident}
term_slip: {pt-BR: O deslize, en: slip}
term_sheet: {pt-BR: A aba, en: sheet}
bad_yaml: {pt-BR: "YAML inválido: {problem}", en: "not valid YAML: {problem}"}
too_deep: {pt-BR: "mais de {limit} níveis de aninhamento", en: "nested more than {limit} levels deep"}
too_many_nodes: {pt-BR: "mais de {limit} valores, contando os aliases", en: "more than {limit} values, aliases counted"}
no_value: {pt-BR: "falta o valor de “{key}”", en: "“{key}” has no value"}
empty_file: {pt-BR: o arquivo está vazio, en: the file is empty}
no_break_space:
  pt-BR: "há aqui um espaço não separável, como os do texto copiado de uma página. Apague-o e digite um espaço comum."
  en: "there is a no-break space here, as in text copied from a web page. Delete it and type an ordinary space."
missing_key: {pt-BR: "falta o campo “{key}”", en: "the key “{key}” is missing"}
bad_value: {pt-BR: "{key}: valor inválido ({problem})", en: "{key}: {problem}"}
bad_settings: {pt-BR: "as configurações não puderam ser lidas ({problem}). Corrija ou apague o arquivo.", en: "the settings cannot be read ({problem}). Mend or delete the file."}
cannot_save: {pt-BR: "não foi possível gravar: {problem}", en: "cannot be saved: {problem}"}
too_few_yards: {pt-BR: "a linha {line} tem só {count} pátios", en: "the line {line} has only {count} yards"}
yaml_advice:
  pt-BR: ". Recue com espaços, não com tabulações, e ponha entre aspas o texto que contém “: ”."
  en: ". Indent with spaces, not tabs, and put quotes around text that holds “: ”."
wrong_type: {pt-BR: "{key}: “{value}” deveria ser {wanted:term}.", en: "{key}: “{value}” should be {wanted:term}."}
not_among: {pt-BR: "{key}: “{value}” deveria ser um destes: {valid}.", en: "{key}: “{value}” should be one of {valid}."}
term_mapping: {pt-BR: "um mapa de campos e valores, como {pt-BR: …, en: …}", en: "a mapping of keys to values, such as {pt-BR: …, en: …}"}
term_list: {pt-BR: "uma lista, como [a, b]", en: "a list, such as [a, b]"}
term_text: {pt-BR: "um texto; ponha-o entre aspas", en: "text; put it in quotes"}
term_integer: {pt-BR: um número inteiro, en: a whole number}
term_number: {pt-BR: "um número, com ponto decimal (47.5)", en: "a number, with a decimal point (47.5)"}
term_switch: {pt-BR: true ou false, en: true or false}
term_entry: {pt-BR: O registro, en: entry}
term_event: {pt-BR: O evento, en: event}
term_value: {pt-BR: O valor, en: value}
term_train: {pt-BR: O trem, en: train}
term_yard: {pt-BR: O pátio, en: yard}
term_language: {pt-BR: O idioma, en: language}
term_subfolder: {pt-BR: A subpasta, en: subfolder}
holds_itself: {pt-BR: um alias não pode ficar dentro do valor a que se refere, en: an alias cannot be inside the value that it stands for}
