# Easiest first.
lessons:
  - exercise: ist2-first-licence
    focus: ["828", "837", "839", "841", "843", "844", "847"]
    rule:
      pt-BR: "Antes do \"póde\", cite o último trem que entrou, completo, e a hora. Responda \"sciente\" à partida. Avise a chegada só com o trem parado e a cauda vista, e lance tudo no livro."
      en: "Before the grant, give the last train in, complete, and its time. Answer the departure with \"understood\". Send the arrival only with the train at a stand and its tail seen, and register it all."
  - exercise: ist2-obstruction
    focus: ["797", "834", "835", "838"]
    rule:
      pt-BR: "Com a linha impedida, a resposta leva RPL, o último trem, \"não tem licença\" e o motivo, com o quilômetro."
      en: "With the line obstructed, the answer has RPL, the last train, \"has no licence\" and the reason, with the kilometre."
  - exercise: ist2-cancellation
    focus: ["830", "856"]
    rule:
      pt-BR: "O trecho é do trem licenciado até vir o SE que cancela a licença. Acuse-o e registre-o antes de pedir para o seu trem."
      en: "The section is the licensed train's until the SE comes that cancels its licence. Acknowledge and register that before you ask for your own train."
  - exercise: ist2-crossing
    focus: ["826", "845", "848"]
    rule:
      pt-BR: "O seu trem espera pelo que vem. Lance a chegada no livro e cite-a no pedido, mesmo que já a tenha avisado."
      en: "Your train waits for the one that is coming. Register its arrival and cite it in your request, even if you have sent it already."
  - exercise: ist2-divided-train
    focus: ["829", "836", "843", "849"]
    rule:
      pt-BR: "Trem sem o sinal de completo deixou veículos na linha. Diga que entrou incompleto e negue toda licença até a linha ficar livre."
      en: "A train with no tail signal has left vehicles on the line. Say that it is incomplete, and refuse every licence until the line is clear."
  - exercise: ist2-staff
    focus: ["865", "866"]
    rule:
      pt-BR: "Responda à atenção, aceite o pedido com o ciente e gire a manivela. Na chegada, reponha o bastão antes de tocar \"chegou completo\"."
      en: "Answer the attention, accept the request with \"understood\" and turn the magneto. On arrival, put the staff in before you ring \"arrived complete\"."
  - exercise: ist2-staff-annulled
    focus: ["835", "872"]
    rule:
      pt-BR: "O aparelho soltaria o bastão com a linha interrompida. Quem nega é você, pelo telefone, com o motivo, e sem tocar o ciente."
      en: "The instrument would free a staff with the line obstructed. It is you who refuse: by telephone, with the reason, and without ringing \"understood\"."
  - exercise: ist2-staff-crossing
    focus: ["861", "867"]
    rule:
      pt-BR: "O bastão que chega entra no aparelho. O trem que parte tem o seu próprio pedido, do primeiro passo em diante."
      en: "The staff that arrives goes into the instrument. The train that leaves has its own request, from the first step on."
