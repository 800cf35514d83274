no_calls:
  pt-BR: "nenhuma mensagem encontrada. Escreva uma por linha, como “08:00:05 UG101: texto”, ou use colunas com os títulos Hora, Quem e Texto."
  en: "no calls were found. Write one a line, as “08:00:05 UG101: text”, or use columns headed Time, Speaker and Text."
no_time:
  pt-BR: "a mensagem não tem hora. Comece-a por uma, como 08:00:05 ou 8h05."
  en: "the call has no time. Begin it with one, such as 08:00:05 or 8h05."
bad_time:
  pt-BR: "“{time}” não é uma hora. Escreva 08:00:05, 08:00 ou 8h05."
  en: "“{time}” is not a time. Write 08:00:05, 08:00 or 8h05."
no_speaker:
  pt-BR: "falta quem fala. Escreva “08:00:05 UG101: texto”, com dois-pontos depois do nome."
  en: "the speaker is missing. Write “08:00:05 UG101: text”, with a colon after the name."
unknown_speaker:
  pt-BR: "não se sabe quem é “{label}”. Use CCO, o prefixo do trem (UG101), Encarregado NOME, Operador NOME ou Supervisor."
  en: "the speaker “{label}” is unknown. Use Control, the train's prefix (UG101), Foreman NAME, Shunter NAME or Supervisor."
newest_first:
  pt-BR: "as horas andam para trás. Ordene as linhas da mais antiga para a mais recente."
  en: "the times run backwards. Sort the rows from oldest to newest."
summary:
  pt-BR: "De {first} a {last}. Mensagens: {calls}. Faltas: {findings}. Não entendidas: {unread}."
  en: "From {first} to {last}. Calls: {calls}. Findings: {findings}. Not understood: {unread}."
row: {pt-BR: "Linha {row} do arquivo", en: "Row {row}"}
all_read: {pt-BR: Todas as mensagens foram entendidas., en: Every call was understood.}
ignored: {pt-BR: "Sem hora nem autor, e por isso não julgado", en: "No time or speaker, and so not judged"}
in_doubt:
  pt-BR: "O resultado depende de uma mensagem que não foi entendida. Uma pessoa precisa lê-la."
  en: "The verdict turns on a call that was not understood. A person must read it."
