# Paraphrases, in this project's words. The rulebook itself decides.
"861":
  title: {pt-BR: "Um bastão fora", en: "One staff out"}
  summary:
    pt-BR: "O trem está seguro porque, com o bastão dele fora, nenhum outro sai dos aparelhos."
    en: "The train is safe because, with its staff out, no other leaves the instruments."
"863":
  title: {pt-BR: "O bastão é a licença", en: "The staff is the licence"}
  summary:
    pt-BR: "Nas mãos do maquinista, vale entre as duas estações gravadas nele."
    en: "In the driver's hands it holds between the two stations engraved on it."
"864":
  title: {pt-BR: "Sem bastão não se circula", en: "No staff, no running"}
  summary:
    pt-BR: "Nesses trechos o maquinista precisa do bastão próprio do trecho."
    en: "On these sections the driver must hold the section's own staff."
"865":
  title: {pt-BR: "As operações", en: "The working"}
  summary:
    pt-BR: "B chama e pede pela campainha, e diz o trem pelo telefone. C aceita e gira a manivela, ou nega pelo telefone, com o motivo. B avisa a partida; C repõe o bastão e avisa a chegada. Cada aviso tem o seu ciente."
    en: "B calls and asks on the bell, and names the train by telephone. C accepts and turns the magneto, or refuses by telephone, with the reason. B rings the departure; C puts the staff in and rings the arrival. Each notice is acknowledged."
"866":
  title: {pt-BR: "Os dez passos", en: "The ten steps"}
  summary:
    pt-BR: "1 atenção, 2 ciente, 3 pedido, 4 sim, 5 manivela, 6 bastão e interruptor, 7 partiu, 8 ciente, 9 chegou completo, 10 ciente."
    en: "1 attention, 2 understood, 3 request, 4 yes, 5 magneto, 6 staff and switch, 7 departed, 8 understood, 9 arrived complete, 10 understood."
"867":
  title: {pt-BR: "No cruzamento", en: "At a crossing"}
  summary:
    pt-BR: "O bastão que chega entra no aparelho. O trem que parte precisa de pedido e bastão novos."
    en: "The staff that arrives goes into the instrument. The train that leaves needs its own request and staff."
"868":
  title: {pt-BR: "Os mesmos livros", en: "The same registers"}
  summary:
    pt-BR: "A antecedência e os registros são os do licenciamento pelo telégrafo."
    en: "The notice and the entries are as for the telegraph."
"869":
  title: {pt-BR: "Conferir o bastão", en: "Checking the staff"}
  summary:
    pt-BR: "O maquinista lê logo os nomes gravados e, se não são os do trecho, exige outro bastão."
    en: "The driver reads the engraved names at once and, if they are not his section's, demands another staff."
"872":
  title: {pt-BR: "Anulação", en: "Annulling"}
  summary:
    pt-BR: "Se o trem não parte ou regressa, o bastão volta ao aparelho e a outra estação é avisada da anulação."
    en: "If the train does not leave, or comes back, the staff goes back in and the other station is told that the licence is annulled."
