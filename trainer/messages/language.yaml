no_phraseology: {pt-BR: "O regulamento “{book}” não tem fraseologia (phraseology/IDIOMA/*.yaml).", en: "The rulebook “{book}” has no phraseology (phraseology/LANG/*.yaml)."}
no_include: {pt-BR: "include: “{name}” não existe. Escreva REGULAMENTO/IDIOMA/ARQUIVO, como ro/en/numbers.", en: "include: there is no “{name}”. Write BOOK/LANG/FILE, such as ro/en/numbers."}
bad_phrase: {pt-BR: "“{phrase}”: é preciso ao menos uma palavra obrigatória, parênteses envolvem uma só palavra, e & une no máximo quatro partes", en: "“{phrase}”: it needs a word that is not optional, brackets go round one word, and & joins four parts at most"}
not_a_pattern: {pt-BR: "“{phrase}”: uma classe só se combina com outras palavras em cues, hints, mentions, moods e marks", en: "“{phrase}”: a class combines with other words only in cues, hints, mentions, moods and marks"}
too_many_spellings: {pt-BR: "“{phrase}” tem mais de {limit} formas; use uma classe de palavras", en: "“{phrase}” has more than {limit} forms; use a class of words"}
no_act: {pt-BR: nenhum ato, en: no act}
unread: {pt-BR: não entendido, en: not understood}
loose: {pt-BR: "valores soltos: {values}", en: "values alone: {values}"}
doubts: {pt-BR: "em dúvida: {fields}", en: "in doubt: {fields}"}
prompt: {pt-BR: "Digite uma transmissão por linha. Para sair: Ctrl+D (no Windows, Ctrl+Z e Enter).", en: "Type one transmission a line. To leave: Ctrl+D (on Windows, Ctrl+Z then Enter)."}
