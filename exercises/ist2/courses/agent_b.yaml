# Easiest first.
lessons:
  - exercise: ist2-first-licence
    focus: ["828", "832", "833", "840", "847", "852"]
    rule:
      pt-BR: "Peça a licença com a hora, PL e o prefixo, até dez minutos antes da partida. Com o \"póde\", lance pedido e resposta no livro e entregue o TT-4. Avise a partida só depois de o trem sair."
      en: "Ask with the time, PL and the prefix, within ten minutes of the departure. Once it is granted, register the request and the answer and hand over a TT-4. Send the departure only after the train has left."
  - exercise: ist2-obstruction
    focus: ["830", "856", "857"]
    rule:
      pt-BR: "Uma negação se acusa na hora, dizendo o trem. Velocidade reduzida vai no TT-5, com o quilômetro; a falta de água também consta da licença."
      en: "Acknowledge a refusal at once, naming the train. A reduced speed goes on a TT-5, with its kilometre; a want of water is written on the licence too."
  - exercise: ist2-cancellation
    focus: ["830"]
    rule:
      pt-BR: "Se o trem licenciado não parte, recolha o papel e mande um SE cancelando a licença. Só então o trecho serve a outro trem."
      en: "If a licensed train does not leave, take the form back and send an SE that cancels the licence. Only then is the section free for another train."
  - exercise: ist2-crossing
    focus: ["835", "836", "838"]
    rule:
      pt-BR: "O cruzamento na estação seguinte consta do TT-4. Enquanto o seu trem não entrar lá, todo pedido contrário leva RPL e o motivo, nunca um \"póde\" sob condição."
      en: "A crossing at the next station is written on the TT-4. Until your train is in there, any opposing request gets RPL and the reason, never a grant on a condition."
  - exercise: ist2-divided-train
    focus: ["826", "837"]
    rule:
      pt-BR: "Leia o trem que a resposta cita. Se o da frente não entrou completo, o \"póde\" não vale: não entregue a licença."
      en: "Read which train the answer cites. Unless the one ahead is in and complete, the grant is no good: do not hand the licence over."
  - exercise: ist2-staff
    focus: ["863", "865", "866"]
    rule:
      pt-BR: "Atenção, pedido, prefixo pelo telefone; com a corrente, retire o bastão e aperte o interruptor. Entregue o bastão certo, toque a partida e responda à chegada."
      en: "Attention, request, the prefix by telephone; when current comes, draw the staff and press the switch. Hand over the right staff, ring the departure and answer the arrival."
  - exercise: ist2-staff-annulled
    focus: ["872"]
    rule:
      pt-BR: "Se o trem não parte, recolha o bastão, reponha-o no aparelho e só então toque a anulação."
      en: "If the train does not leave, take the staff back, put it in the instrument and only then ring the cancellation."
  - exercise: ist2-staff-crossing
    focus: ["861"]
    rule:
      pt-BR: "Há um só bastão fora de cada vez. Você só destrava o aparelho para o trem contrário depois de o seu ter entrado."
      en: "Only one staff is ever out. You unlock the instrument for the opposing train only after your own is in."
