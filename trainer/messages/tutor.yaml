# The guide of a first exchange.
title: {pt-BR: "Guia: {topic}", en: "Guide: {topic}"}
identification: {pt-BR: identifique-se, en: say who you are}
identification_words:
  pt-BR: Todos ouvem o mesmo canal. Diga quem você chama, quem você é, e termine com "câmbio".
  en: Everyone hears the same channel. Say whom you call and who you are, and end with "over".
readback: {pt-BR: repita a ordem, en: read it back}
readback_words:
  pt-BR: Só "ciente" não prova que você ouviu certo. Diga de volta cada valor.
  en: '"Understood" alone does not show that you heard right. Say each value back.'
checking: {pt-BR: confira a repetição, en: check the read-back}
checking_words:
  pt-BR: O colega vai fazer o que repetiu. Compare valor por valor antes de responder.
  en: Your colleague will do what was read back. Compare value by value before you answer.
over: {pt-BR: passe a vez, en: hand over the turn}
over_words:
  pt-BR: Fala um de cada vez, e "câmbio" avisa que você terminou.
  en: One person speaks at a time, and "over" says that you have finished.
action: {pt-BR: aja, en: act}
action_words:
  pt-BR: Uma linha que começa com / é uma ação, e não vai ao ar.
  en: A line that starts with / is an action, and does not go on the air.
wait: {pt-BR: aguarde, en: wait}
wait_words: {pt-BR: Agora não é a sua vez., en: It is not your turn now.}
skip: {pt-BR: Tecle F4 para avançar até a próxima novidade., en: Press F4 to skip to the next thing that happens.}
plain_skip: {pt-BR: Tecle Enter para avançar., en: Press Enter to skip ahead.}
say: {pt-BR: "Digite isto, ou com suas palavras, e tecle Enter:", en: "Type this, or your own words, and press Enter:"}
do: {pt-BR: "Digite isto e tecle Enter:", en: "Type this and press Enter:"}
named_yes: {pt-BR: Você disse quem é., en: You said who you are.}
named_no: {pt-BR: "Faltou dizer quem você é.", en: "You did not say who you are."}
over_yes: {pt-BR: Passou a vez com "câmbio"., en: You handed over with "over".}
over_no: {pt-BR: Termine com "câmbio" para passar a vez., en: End with "over" to hand over the turn.}
nothing_said:
  pt-BR: Essa fala ainda não trouxe o pedido ou a resposta. Tente de novo, como no exemplo.
  en: That call did not yet carry the request or the answer. Try again, as in the example.
something_else:
  pt-BR: Deu para entender, mas ainda não é o que o guia pede. Compare com o exemplo.
  en: That was understood, but it is not yet what the guide asks for. Compare it with the example.
