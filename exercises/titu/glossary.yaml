# Terms that trainees meet, in this project's words. `source` is where the book uses one.
impiegat:
  source: "53"
  title: {pt-BR: "Impiegat", en: "Impiegat"}
  summary:
    pt-BR: "O agente de serviço. Do bloco, comanda e libera as rotas. Em Berheci e Tutova também opera a cabine I."
    en: "The duty officer. From the block he commands and releases routes. At Berheci and Tutova he also works cabin I."
acar:
  source: "39"
  title: {pt-BR: "Acar", en: "Acar"}
  summary:
    pt-BR: "O cabineiro. Move a cancela (bariera), as chaves (ace), a manivela de rota e os sinais (semnale)."
    en: "The signalman. He works the barrier (bariera), the points (ace), the route crank and the signals (semnale)."
route_crank:
  source: "28"
  title: {pt-BR: "Manivela de rota (manivelă de parcurs)", en: "Route crank (manivelă de parcurs)"}
  summary:
    pt-BR: "Prende as chaves de uma rota e solta o seu sinal. Cada sentido da manivela serve a uma rota."
    en: "It locks a route's points and frees its signal. Each way that it goes serves one route."
telephone:
  source: "69"
  title: {pt-BR: "Frases em romeno", en: "Romanian phrases"}
  summary:
    pt-BR: >-
      “Am înțeles”: entendido. “Manevrăm la linia 4”: vamos à linha 4. “Nu se poate”: não pode. “Opriți manevra”: pare a
      manobra. “Reluați manevra”: continue. “Puneți semnalul A pe oprire”: feche o sinal A. “Puneți acul 14 în poziție
      normală”: ponha normal a chave 14. “Corect”, “Negativ”, “Repetați”: certo, negativo, repita.
    en: >-
      “Am înțeles”: understood. “Manevrăm la linia 4”: shunting to line 4. “Nu se poate”: not possible. “Opriți manevra”:
      stop shunting. “Reluați manevra”: carry on. “Puneți semnalul A pe oprire”: put signal A back. “Puneți acul 14 în
      poziție normală”: set points 14 normal. “Corect”, “Negativ”, “Repetați”: correct, negative, say again.
