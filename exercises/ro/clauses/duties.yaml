# Paraphrases, in this project's words. The rulebook itself decides.
"1.1.5.1g":
  title: {pt-BR: "Ordem insegura", en: "An unsafe order"}
  summary:
    pt-BR: "Quem recebe uma ordem que julga perigosa diz isso a quem a deu e se mantém em segurança até vir nova instrução."
    en: "If an order seems dangerous to you, say so to whoever gave it, and stay safe until new instructions come."
"1.1.5.1i":
  title: {pt-BR: "Trem na contramão", en: "Wrong-direction running"}
  summary:
    pt-BR: "Sempre que algo circula contra o sentido habitual da linha, o Controlador usa a Distância de Segurança (2.7.3)."
    en: "Whenever anything runs against a line's usual direction, the controller uses the safety distance (2.7.3)."
"1.1.5.1m":
  title: {pt-BR: "Avisar o que não tem placa", en: "Warning of what has no board"}
  summary:
    pt-BR: "Restrição ou defeito da via ainda sem placas só chega ao pessoal pelo Controlador: cabe a ele avisar maquinistas e operadores."
    en: "Until boards are up, crews learn of a restriction or a track defect only from the controller, who must tell drivers and shunters."
"1.1.5.1q":
  title: {pt-BR: "Rádio só para o serviço", en: "The radio is for work"}
  summary:
    pt-BR: "O canal não serve para conversa particular, e as chamadas sobre a marcha dos trens passam à frente das outras."
    en: "The channel is not for private talk, and calls about the running of trains go ahead of the rest."
"1.1.5.1r":
  title: {pt-BR: "Atender às chamadas", en: "Answering calls"}
  summary:
    pt-BR: "Quem é chamado responde sem demora e com cortesia."
    en: "When you are called, answer without delay and with courtesy."
"1.1.5.1u":
  title: {pt-BR: "AMV sob um veículo", en: "Points under a vehicle"}
  summary:
    pt-BR: "Um AMV comandado à distância não pode ser movido enquanto houver veículo em cima dele."
    en: "Remotely worked points must not be moved while a vehicle stands on them."
"1.1.5.2h":
  title: {pt-BR: "Obedecer aos sinais", en: "Obeying signals"}
  summary:
    pt-BR: "Em marcha ou em manobra, o maquinista respeita sinais, placas, sinais de mão, marcos de entrevia e a velocidade de cada indicação."
    en: "Running or shunting, the driver respects signals, boards, hand signals, clearance marks and the speed that goes with each."
"1.1.5.2l":
  title: {pt-BR: "Indício de perigo", en: "A sign of danger"}
  summary:
    pt-BR: "Ao notar algo que ameace os trens (sinal com defeito, obstáculo, gente ou animal na via), o maquinista segue a opção mais restritiva e avisa logo o Controlador."
    en: "On noticing a threat to trains (a faulty signal, an obstacle, people or animals on the track), the driver takes the most restrictive course and tells the controller at once."
"1.1.5.2n":
  title: {pt-BR: "Cruzamento anunciado", en: "An announced crossing"}
  summary:
    pt-BR: "Se foi avisado de um cruzamento e o sinal abre antes de o outro trem passar, o maquinista não sai: pergunta ao Controlador."
    en: "If you were told to wait for a crossing and the signal clears before the other train has passed, stay put and ask the controller."
"1.1.5.2o":
  title: {pt-BR: "Instrução impossível de cumprir", en: "An instruction you cannot follow"}
  summary:
    pt-BR: "Se algo o impede de fazer o que o Controlador mandou, o maquinista o chama na hora e pede outra instrução."
    en: "If something stops you doing what the controller said, call at once for other instructions."
"1.1.5.2p":
  title: {pt-BR: "Informar com exatidão", en: "Giving exact information"}
  summary:
    pt-BR: "O maquinista responde ao que o CCO pergunta sem demora, com dados exatos e completos."
    en: "The driver answers the control centre's questions promptly, with exact and full details."
"1.1.5.2q":
  title: {pt-BR: "Repetir a licença inteira", en: "Reading back the whole authority"}
  summary:
    pt-BR: 'O maquinista repete cada licença por completo, com todos os valores, e faz exatamente o que ela diz. "Ciente" não é repetição.'
    en: 'The driver reads back every authority in full, with all its values, and does exactly what it says. "Understood" is not a read-back.'
"1.1.5.3":
  title: {pt-BR: "Qualquer um pode parar um trem", en: "Anyone may stop a train"}
  summary:
    pt-BR: "Quem vê um perigo faz o que estiver ao seu alcance: sinal de parada, aviso ao CCO e, onde há mais de uma linha, sinal de alarme."
    en: "Whoever sees a danger does what they can: a stop signal, a call to the control centre and, where there are several lines, the alarm."
"1.2.4.12":
  title: {pt-BR: "Folha de Licenciamento", en: "The line ticket"}
  summary:
    pt-BR: "No BLT, a licença do trem é um papel. O Operador de Circulação o preenche por ordem do Controlador e o entrega ao maquinista."
    en: "Under ticket block a train's authority is a paper. The shunter fills it in on the controller's order and hands it to the driver."
"1.2.4.18":
  title: {pt-BR: "Marco de entrevia", en: "Clearance mark"}
  summary:
    pt-BR: "Baliza baixa entre duas linhas. Veículo parado além dela pode ser atingido por quem passa na linha vizinha."
    en: "A low marker between two tracks. A vehicle left beyond it can be struck by one on the next track."
"1.2.4.19":
  title: {pt-BR: "Prefixo", en: "Train prefix"}
  summary:
    pt-BR: "Letras e algarismos que, num dado dia, pertencem a um único trem em toda a malha."
    en: "The letters and digits that, on a given day, belong to just one train on the whole network."
"1.2.4.20":
  title: {pt-BR: "Seção de bloqueio", en: "Block section"}
  summary:
    pt-BR: "Pedaço de via, com ou sem sinais, que comporta um único trem de cada vez."
    en: "A stretch of track, with or without signals, that takes one train at a time."
