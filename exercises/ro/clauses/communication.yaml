# Paraphrases, in this project's words. The rulebook itself decides.
"1.4.1":
  title: {pt-BR: "Formas de comunicação", en: "Kinds of communication"}
  summary:
    pt-BR: "Mensagens podem ser faladas, escritas ou por teletexto. No rádio, os dois lados se identificam, quem fala confere se foi entendido, e tudo é gravado."
    en: "Messages are spoken, written or sent as a teletexto. On the radio both sides say who they are, the sender checks that they were understood, and everything is recorded."
"1.4.1.2":
  title: {pt-BR: "Conferir o entendimento", en: "Checking that you were understood"}
  summary:
    pt-BR: "Quem dá a mensagem responde por ela ter sido bem entendida. Ouça a repetição valor por valor; confirme se estiver certa, corrija se não estiver."
    en: "Whoever gives a message answers for its being understood. Listen to the read-back value by value; confirm it if it is right and correct it if it is not."
"1.4.1.3":
  title: {pt-BR: "Identificação", en: "Identification"}
  summary:
    pt-BR: "Pelo rádio ou telefone, cada lado diz quem é, para que ninguém tome para si a mensagem de outro."
    en: "By radio or telephone each side says who it is, so that nobody takes another's message for their own."
"1.4.1.5":
  title: {pt-BR: "Teletexto", en: "Teletexto"}
  summary:
    pt-BR: "Mensagem de conteúdo definido, passada à distância por um meio que permita gravá-la."
    en: "A message of set content, passed over a distance by a means that can record it."
"1.4.1.6":
  title: {pt-BR: "Repetição do teletexto", en: "Reading back a teletexto"}
  summary:
    pt-BR: "Quem conduz um veículo repete o teletexto que recebeu, e é a repetição que confirma a mensagem."
    en: "Whoever drives a vehicle says back the teletexto received; that read-back is what confirms the message."
"1.4.2.1":
  title: {pt-BR: "Sem intermediários", en: "No go-betweens"}
  summary:
    pt-BR: "Teletexto de segurança vai direto de um responsável ao outro. O Controlador fala com o próprio maquinista ou encarregado, e ninguém leva recado."
    en: "A safety teletexto goes straight from one responsible person to the other. The controller speaks to the driver or foreman in person; nobody relays it."
"1.4.2.2":
  title: {pt-BR: "Só com o trem parado", en: "Only with the train stopped"}
  summary:
    pt-BR: "Não se passa teletexto com o trem em movimento: primeiro pare, depois fale."
    en: "No teletexto is passed while the train moves: stop first, then talk."
"1.4.2.3":
  title: {pt-BR: "Redação dos teletextos", en: "The wording of teletextos"}
  summary:
    pt-BR: "O RO deixa as palavras dos teletextos para um manual de treinamento. As frases do Câmbio são nossas, e qualquer forma clara é aceita."
    en: "The RO leaves the words of teletextos to a training manual. Câmbio's phrases are our own, and any clear wording is accepted."
