# Paraphrases, in this project's words. The rulebook itself decides.
"826":
  title: {pt-BR: "Uma licença por vez", en: "One licence at a time"}
  summary:
    pt-BR: "Enquanto vale a licença de um trem, nenhum outro recebe licença para o trecho, em nenhum sentido."
    en: "While one train's licence stands, no other gets one for the section, either way."
"827":
  title: {pt-BR: "Até quando vale", en: "How long it stands"}
  summary:
    pt-BR: "A licença vale até o trem chegar ao ponto de parada da estação seguinte, mesmo que pare no caminho."
    en: "The licence stands until the train reaches its stopping point at the next station, even if it stops on the way."
"828":
  title: {pt-BR: "As quatro comunicações", en: "The four messages"}
  summary:
    pt-BR: "Para cada trem: B pede, C responde, B avisa a partida e C avisa a chegada."
    en: "For each train: B asks, C answers, B sends the departure and C sends the arrival."
"829":
  title: {pt-BR: "Em ordem, e nunca por previsão", en: "In order, never in advance"}
  summary:
    pt-BR: "As quatro seguem essa ordem. Partida e chegada só se avisam depois de acontecerem."
    en: "The four keep that order. A departure or an arrival is sent only after it has happened."
"830":
  title: {pt-BR: "Cancelamento", en: "Cancelling"}
  summary:
    pt-BR: "A negação é acusada na hora, com o trem. Se o trem licenciado não parte, B cancela com um SE; se recua, avisa. Trem parado na linha ou incompleto conserva a licença."
    en: "A refusal is acknowledged at once, naming the train. If a licensed train does not leave, B cancels with an SE; if it comes back, B says so. A train that is stuck or incomplete keeps its licence."
"831":
  title: {pt-BR: "Pedir a tempo", en: "Asking in good time"}
  summary:
    pt-BR: "O pedido sai a tempo de não atrasar o trem e de se providenciar outra coisa, se for negado."
    en: "The request goes early enough not to delay the train, and to make other plans if it is refused."
"832":
  title: {pt-BR: "Dez minutos", en: "Ten minutes"}
  summary:
    pt-BR: "Não convém pedir com mais de dez minutos de antecedência sobre a partida."
    en: "It is unwise to ask more than ten minutes before the departure."
"833":
  title: {pt-BR: "O pedido (PL)", en: "The request (PL)"}
  summary:
    pt-BR: "Hora, PL e prefixo: \"Ás 13.05 — PL — S.1?\". Acrescenta-se \"atrazado\" ao trem em atraso; ao especial, a hora em que é esperado, ou \"aqui\"."
    en: "Time, PL and prefix: \"At 13.05 — PL — S.1?\". A late train adds \"late\"; a special adds when it is expected, or \"here\"."
"834":
  title: {pt-BR: "A resposta", en: "The answer"}
  summary:
    pt-BR: "C responde sem demora: \"Póde\" ou \"Não tem licença\". A negação leva o prefixo RPL."
    en: "C answers without delay: \"Póde\" (may proceed) or \"Não tem licença\" (no licence). A refusal carries the prefix RPL."
"835":
  title: {pt-BR: "O que a resposta quer dizer", en: "What the answer means"}
  summary:
    pt-BR: "Concedida, a licença reserva o trecho àquele trem. Nega-se quando o trecho está ou vai ficar impedido."
    en: "A grant keeps the section for that train. A refusal means that the section is, or will be, obstructed."
"836":
  title: {pt-BR: "Sem condições", en: "No conditions"}
  summary:
    pt-BR: "A resposta nunca depende do movimento de outro trem."
    en: "The answer never depends on another train's movement."
"837":
  title: {pt-BR: "O último trem", en: "The last train"}
  summary:
    pt-BR: "Antes do \"póde\" vem a hora em que o último trem chegou a C."
    en: "Before the grant comes the time at which the last train reached C."
"838":
  title: {pt-BR: "O motivo", en: "The reason"}
  summary: {pt-BR: "A negação diz o porquê, e B a acusa.", en: "A refusal says why, and B acknowledges it."}
"839":
  title: {pt-BR: "Fórmulas da resposta", en: "The answer's formulas"}
  summary:
    pt-BR: "Sim: \"E NP-3 completo á 1.30 á hora; ás 2.16 DP.1 póde\". Não: RPL, o último trem entrado, a hora, o trem, \"não tem licença\" e o motivo, com o quilômetro."
    en: "Yes: \"NP-3 arrived complete at 1.30; at 2.16 DP.1 may proceed\". No: RPL, the last train in, the time, the train, \"has no licence\" and the reason, with the kilometre."
"840":
  title: {pt-BR: "Aviso de partida", en: "The departure notice"}
  summary:
    pt-BR: "Sai assim que o trem deixa a estação, com a hora e o prefixo: \"S ás 23.50 NP.2\"."
    en: "It goes as soon as the train has left the station, with the time and the prefix: \"S at 23.50 NP.2\"."
"841":
  title: {pt-BR: "Sciente", en: "Understood"}
  summary:
    pt-BR: "C responde \"Sciente\" ao aviso de partida."
    en: "C answers the departure notice with \"Sciente\" (understood)."
"843":
  title: {pt-BR: "Aviso de chegada", en: "The arrival notice"}
  summary:
    pt-BR: "C só avisa com o trem parado entre os marcos, depois de ver que está completo."
    en: "C sends it only once the train stands clear of the fouling marks, and has been seen to be complete."
"844":
  title: {pt-BR: "Quando avisar a chegada", en: "When to send the arrival"}
  summary:
    pt-BR: "Vai no telegrama da licença seguinte ou, se não houver uma em meia hora, sozinho: \"E ás 20.30 N.2\"."
    en: "It goes in the next licence's telegram or, with none in half an hour, alone: \"E at 20.30 N.2\"."
"845":
  title: {pt-BR: "Citar de novo", en: "Giving it again"}
  summary:
    pt-BR: "A chegada avisada sozinha ainda entra na primeira concessão ou no primeiro pedido que vier."
    en: "An arrival sent alone still goes into the next grant or request."
"847":
  title: {pt-BR: "Os livros", en: "The registers"}
  summary:
    pt-BR: "As duas estações lançam o prefixo e a hora de cada comunicação no RT-31 e no RT-32; um livro só, quando o agente faz os dois serviços."
    en: "Both stations write the prefix and each message's time in the RT-31 and RT-32; one book, where one agent does both jobs."
"848":
  title: {pt-BR: "Antes de pedir", en: "Before asking"}
  summary:
    pt-BR: "A entrada do último trem vindo da outra estação já deve estar no livro."
    en: "The arrival of the last train from the other station must already be in the register."
"849":
  title: {pt-BR: "Antes de conceder", en: "Before granting"}
  summary:
    pt-BR: "O último movimento do trecho já deve estar no livro."
    en: "The section's last movement must already be in the register."
"850":
  title: {pt-BR: "A partida no livro", en: "The departure in the register"}
  summary:
    pt-BR: "As duas estações lançam a hora em que partiu o trem licenciado."
    en: "Both stations write down when the licensed train left."
"852":
  title: {pt-BR: "O documento", en: "The form"}
  summary:
    pt-BR: "Só depois do \"póde\" e dos registros se escreve a licença, no TT-4 ou no TT-5, e se entrega ao maquinista."
    en: "Only after the grant and the entries is the licence written, on a TT-4 or a TT-5, and handed to the driver."
"853":
  title: {pt-BR: "Como se escreve", en: "How it is written"}
  summary:
    pt-BR: "Legível, com as estações por extenso, sem claros nem emendas."
    en: "Legibly, with the stations in full, and no blanks or alterations."
"854":
  title: {pt-BR: "Dúvida do maquinista", en: "A driver's doubt"}
  summary:
    pt-BR: "O maquinista em dúvida devolve a licença e tem direito a outra."
    en: "A driver in doubt gives the licence back and must be given another."
"855":
  title: {pt-BR: "TT-4", en: "TT-4"}
  summary: {pt-BR: "É o talão de toda licença sem recomendação.", en: "The form for every licence with no caution."}
"856":
  title: {pt-BR: "O que consta do TT-4", en: "What a TT-4 tells"}
  summary:
    pt-BR: "A falta de água no percurso e os cruzamentos e passagens na estação seguinte."
    en: "Any want of water on the way, and crossings or overtakings at the next station."
"857":
  title: {pt-BR: "TT-5", en: "TT-5"}
  summary:
    pt-BR: "É o talão da licença com recomendação: velocidade reduzida, parada na linha ou entrada em linha contrária."
    en: "The form for a licence with a caution: reduced speed, a stop on the line, or entry on the wrong line."
"858":
  title: {pt-BR: "Só para isso", en: "For nothing else"}
  summary: {pt-BR: "Os dois talões não servem para nenhum outro fim.", en: "The two forms serve no other purpose."}
