too_long: {pt-BR: "Mensagem longa demais para o rádio (limite: {limit} caracteres). Nada foi enviado.", en: "Too long for the radio (limit: {limit} characters). Nothing was sent."}
bad_wait: {pt-BR: "/wait pede um número de segundos, não “{argument}”.", en: "/wait takes a number of seconds, not “{argument}”."}
doubtful: {pt-BR: "em dúvida: {fields}", en: "doubtful: {fields}"}
unread: {pt-BR: não entendido, en: not understood}
partly_unread: {pt-BR: parte não entendida, en: part not understood}
only_call: {pt-BR: "chamada, sem mensagem", en: "a call, with no message"}
only_chatter: {pt-BR: conversa fora de serviço, en: talk that is not service}
only_denial: {pt-BR: "uma negação: não vale como ordem nem como aviso", en: "a denial: no order and no report"}
only_question: {pt-BR: "uma pergunta: não vale como ordem nem como aviso", en: "a question: no order and no report"}
only_condition: {pt-BR: "uma condição: não vale como ordem nem como aviso", en: "a condition: no order and no report"}
historical: {pt-BR: " (histórico)", en: " (historical)"}
only_retraction: {pt-BR: "dito e retirado: não vale como ordem nem como aviso", en: "said and taken back: no order and no report"}
only_disregard: {pt-BR: retira a mensagem anterior, en: takes back the call before}
only_consent: {pt-BR: "um sim, sem dizer a quê", en: "a yes, which does not say to what"}
perhaps: {pt-BR: "talvez: {act}", en: "perhaps: {act}"}
on_condition: {pt-BR: "sob condição, não vale: {act}", en: "on a condition, so void: {act}"}
