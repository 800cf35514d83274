# What any railway's Portuguese needs: endings, small words, negation, questions, conditions and corrections.
endings:
  o: o, a, os, as
  s: -, s
  ado: ado, ada, ados, adas
  ido: ido, ida, idos, idas
  ar: ar, o, a, e, amos, am, em, ando
  ou: ei, ou, amos, aram
  er: er, o, e, a, emos, em, am, endo
  eu: i, eu, emos, eram
  ir: ir, o, e, a, imos, em, am, indo
  iu: i, iu, imos, iram
  arei: arei, ará, aremos, arão, aria, ariam
  erei: erei, erá, eremos, erão, eria
  irei: irei, irá, iremos, irão, iria
sounds: {io: iu, ss: s, z: s, sc: s, ce: se, ci: si, cao: sao, cu: su, ch: x, y: i, j: g, k: c, qu: c, w: u, rr: r, ll: l, m: "n", h: ""}
shorthand:
  - {written: "(\\d)['’](?!\\w)", means: '\1 min', when: ["'", "’"]}
  - {written: '(?<=\s)\*(?=\w)', means: ', digo, ', when: ["*"]}
words:
  BOTH_LINES: (as|nas|das) duas linhas|vias, (nas|as|das) linhas|vias 1 e 2, (nas|as|das) linhas|vias um e dois, ambas
  COPULA: está, tá, foi, estou, tô
  ALMOST: faltou|falta pouco, por pouco
  OWNING_UP: eu disse|falei|passei, falei
  ASSERTING: >-
    acabei, acabou, acabamos, acaba, acabo, venho, vim, vimos, pode, podem, podendo, poderá, livre, ordem, TELL,
    posso, podemos
  INFINITIVE: >-
    devolver, entregar, encerrar, terminar, finalizar, cancelar, anular, revogar, retirar, suspender, ultrapassar,
    passar, transpor, ocupar, partir, seguir, baixar, fechar, dar
  PAUSING: espera, espere, espera aí, aguarda
  FILLER: >-
    o, a, os, as, um, uma, uns, umas, de, do, da, dos, das, d, em, no, na, nos, nas, num, numa, ao, aos, para, pra,
    pro, pras, pros, p, pelo, pela, por, com, c, e, que, q, se, me, te, lhe, eu, você, vocês, vc, cê, tu, senhor,
    senhora, sr, a gente, nós, seu, sua, seus, suas, teu, tua, meu, minha, nosso, nossa, esse, essa, este, esta,
    desse, dessa, deste, desta, nesse, nessa, neste, nesta, aquele, aquela, tá, to, tô, estou, estamos, tamo, tamos,
    estão, tão, foi, fui, foram, fomos, sou, são, sendo, ser, estar, sido, já, agora, agr, aí, lá, ali, daí, daqui,
    aqui, então, também, tb, tbm, mesmo, ainda, só, somente, apenas, bem, muito, todo, toda, todos, todas, tudo,
    devidamente, totalmente, completamente, oficialmente, novo, nova, até, desde, entre, se encontra, encontra se,
    me encontro, encontro me, trem, composição, prefixo, número, n, ele, ela, dele, dela, >, @, &, HESITATION, aê, cá,
    meio que, logo, direto, normalmente, neste momento, nesse momento, no momento, agorinha, agora mesmo,
    agora há pouco, de vez, ai, vcs, contigo, comigo, mim, pra mim, pra gente, aqui mesmo, lhes, vos, vossa, vosso,
    referida, respectiva, presente, vo, td, tds, qd, pa, pr, hj, aki, ae, eh, ta, vossa senhoria, v sa, queira,
    queiram, doravante, desde já, a partir de agora, por meio desta, neste ato, na oportunidade, outrossim,
    igualmente, formalmente, expressamente, dou por, se acha, acha se, la, lo, para as, por enquanto, por ora, x,
    dei|dada|dado|passei|passada|emitida mais cedo, enquanto isso, desde ontem|anteontem,
    nesse|neste|desse|deste caso, em todo|qualquer caso, de todo|qualquer caso, se é assim, quando muito,
    acaba|acabou|acabo|acabei de ser,
    desde (a|o) semana|mês passada|passado, estando, tendo, achando, por isso, com isso, além disso
  LINK: >-
    o, os, de, do, da, e, é, número, n, no, num, nr, nro, máxima, máximo, máx, permitida, limitada, restrita,
    reduzida, será, fica, estação (de|do|da), pátio (de|do|da), est, plataforma de, prefixo, aproximadamente,
    cerca de, uns, mais, coisa de, umas, mais ou menos, exatamente, exatas, em torno de, por volta de|das, altura do,
    a altura do, ser, vai ser, período de, prazo de, principal, de número, aproximado, total de
  HESITATION: >-
    eh, ah, ahn, hmm, hm, humm, éé, ééé, ehh, ãh, ai, ops, opa, tipo, né, peraí, pera, pera aí, deixa eu ver,
    deixa|deixe (eu) ver se (eu) anotei|entendi|copiei|peguei, ih, xi, eita, putz, oh, uai, pô, aff, hum, olha,
    olha só, então tá, vamo|vamos lá, seguinte, hã, ahm, vixe, vish, oxe, nossa senhora, caramba, pá
  ABBREVIATION: >-
    eng, pq, pque, est, sr, enc, maq, km, aut, máx, vel, com, cdor, comend, pda, n, nr, aprox, solic, sol, autoriz,
    conc, cheg, part, ultrap, restr, req
  AND: e, &
  OR: ou, nem
  RANGE: a, ao, as, até, para, pra, pro, >, até o|a|as, para as, x
  OF: do, da, pro, pra, para, ao, p, de
  SURE: até, para, pra, de
  VAGUE: a, ao
  HEADING: sentido, no sentido (de), lado de
  BARRIER: mas, porém, porque, pq, pois, só que, outra coisa
  NOT: >-
    não há, não, nao, ñ, naum, nunca, jamais, nem, sem, nenhum, nenhuma, ninguém, nada de, ainda não, de jeito nenhum,
    de forma alguma, em hipótese alguma, impossível, impossibilitad+o, proibid+o, vedad+o, deixou de, nn,
    num tá|está|vai|pode|dá|tem|é|foi, em momento algum, em nenhum momento, de modo algum, de maneira alguma|nenhuma,
    tampouco, inexiste, descabid+o, dispensad+o, desnecessári+o, noa, nãao, nãoo, INSTEAD_OF, coisa nenhuma|alguma,
    deixei|deixamos de ouvir|escutar|receber
  NO: não
  TRAILING_NOT: de jeito nenhum, de forma alguma, em hipótese alguma, ainda não, coisa nenhuma|alguma
  MODAL: >-
    posso, pode, podem, podemos, poder, poderá, podendo, consigo, consegue, conseguimos, consegui, conseguiu, dá, deu,
    tem, tenho, temos, há, houve, como, vou, vai, vamos, deve, devo, era, é, possível, fica, ficou, está, será, mais,
    condição, condições, necessidade, necessário, caso de, se trata de, hora de, ter, teve, ainda não, é para|pra,
    era para|pra, precisa, estava, tava, ninguém, sequer, disse que, falei que, tive, existe, existem, consta, vigora,
    haverá
  CORRECTION: >-
    digo, correção, corrigindo, corrijo, retificando, retifico, retificação, minto, aliás, quer dizer, quero dizer,
    quis dizer, ou melhor, melhor dizendo, na verdade, errei, me enganei, falei errado, engano meu, corrige, corrija,
    mentira, não pera, que nada, ou seja, isto é, errata, corr, retif, perdão é, me confundi, confundi, troquei,
    engano, me corrigindo, corrigir, apaga, risca, esquece isso, quer dizer não, não peraí, pensando bem|melhor,
    li|falei|anotei|passei|digitei errado, troquei as bolas,
    desconsidere|desconsidera|esquece o prefixo|número|horário, tô|estou doido|maluco|louco, me enrolei, leia se,
    apaga|risca isso, inverti, olhei|vi errado
  APOLOGY: >-
    desculpa, desculpe, perdão, foi mal, ops, opa, peraí, pera, pera aí, melhor, calma, calma aí, espera aí não,
    desculpa aí, me desculpe|desculpa, perdoe, minto, erro meu, falha minha, que isso
  INSTEAD_OF: em vez de|do|da, ao invés de|do|da, no lugar de|do|da
  SELF: aqui, aqui é, aqui quem fala é, quem fala é, fala, sou, daqui, aqui fala
  SELF_AFTER: aqui, falando, chamando, na escuta, repetindo, cotejando, respondendo, informando
  CALLING: para, pra, pro, chamando, chama, ao, p
  OVER: câmbio, cambio final, câmbio e desligo, câmbio desligo, desligo, cbo
  POLITE: >-
    por favor, pf, pfv, pfvr, favor, por gentileza, obrigad+o, obg, valeu, vlw, grat+o, bom dia, boa tarde, boa noite,
    boa viagem, bom trabalho, bom serviço, olá, oi, alô, atenção, se possível, se puder, quando puder,
    quando possível, assim que possível, assim que puder, quando der, sem problema+s, de nada, amigo, chefe,
    companheiro, colega, parceiro, meu amigo, urgente, com urgência, imediatamente, APOLOGY, chefia, meu chefe,
    patrão, irmão, mano, cara, meu querido, camarada, mestre, doutor, parça, brother, por obséquio, fazendo favor,
    faz favor, se faz favor, tamo junto, abraço, bom descanso, boa jornada, bom turno, até mais, até logo, tchau,
    prezad+o, agradeço, agradecido, vai com deus, pff, porfa, plis, por fvr, brigado, obgd, bdia, quando quiser,
    quando o senhor quiser|puder, quando você|vc quiser|puder
  EDGE: SELF, ok, sim
  STATING: posso, podemos, a gente pode
  ASKING: >-
    posso, podemos, qual, quais, onde, cadê, aonde, solicit+ar, peço, pedindo, gostaria, tem como, dá para|pra,
    é possível, seria possível, teria como, rola
  NOISE: LOST, chiado, chiados, ruído+s, estática
  LOST: inaudível, ininteligível, incompreensível, ilegível
  TELL: avis+ar, inform+ar, cham+ar, comunic+ar, comunique, report+ar, me fala, dá um toque, retorn+ar, me diz, me diga
  SAID: disse, disseram, falou, falaram, comentou, contou, acha, acho, achei, pensei, parece, ouvi, soube, dizem, achava
  CHATTER: >-
    futebol, jogo, jogão, flamengo, mengão, vasco, fluminense, botafogo, corinthians, palmeiras, gol, golaço,
    campeonato, time, pelada, maracanã, seleção, churrasco, churras, cerveja, cervejinha, gelada, chope, almoç+ar,
    almoçou, marmita, janta, jantar, feijoada, café, cafezinho, lanche, pizza, fome, família, esposa, mulher, patroa,
    marido, filh+o, sogra, namorad+o, aniversário, festa, casamento, férias, praia, novela, fim de semana,
    final de semana, feriado, folga, domingo, sábado, pescaria, piada, fofoca, loteria, salário, calor, calorão,
    friozinho, que frio, tempo bom, tempo feio, tudo bem por aí, tudo bem com você|vc, tudo bom, como vai,
    como você tá|está, bar, filme, música, política, eleição, cachorro, neto, neta, cunhad+o, mãe, pai, compadre,
    show de, pagode, samba, carnaval, bbb, bolão, mega sena, pão, boteco, sobremesa, quentinha, bolo, comida, comer,
    jogou, perdeu de, ganhou, fla, tricolor, campeão, juiz, pênalti, brasileirão, libertadores, quente hoje
  SERVICE: >-
    antes|depois do almoço|café|jantar, após o almoço, hora|horário do|de almoço, pro|para almoço, passagem de nível,
    pn, bombeiro+s, ambulância, samu, polícia, resgate, segurança, acionad+o, acionei, acionando, caminho, circulação,
    tráfego, suspens+o, normal, normalizad+o, acesso, fechad+o, abert+o, livre+s, trecho+s, seção, via+s, permanente,
    turma, equipe, pessoal, serviço+s, trabalho, horário, venceu, vencid+o, limite+s, ordem, ordens, instrução,
    instruções, mensagem, rádio, canal, teste, completo, completa, cauda, vagão, vagões, carro+s, locomotiva, cabine,
    passageiro+s, porta+s, plataforma, estação, pátio, dormente+s, trilho+s, solda, socaria, troca, manutenção,
    limpeza, inspeção, portátil, portáteis, local, momento, instante, minutinho, tempo, hoje, atraso, atrasad+o,
    assumindo, turno, frente, atrás, próxim+o, último, última, outro, outra, trens, linhas,
    BOTH_LINES, sinais,
    cuidado, cautela, devagar, qualquer, coisa, nada, novidade+s, alteração, situação, problema+s, motivo, causa,
    devido, conforme, após, depois, antes, durante, sobre, sob, isso, assim, bom, boa, certo, pronto, pronta, fazer,
    faz, faço, fazendo, feito, ver, vendo, vejo, vi, saber, sei, verific+ar, verificad+o, verifique, providenci+ar,
    envi+ar, mand+ar, mandei, ligar, acabei, acabou, acabamos, acaba, ouvindo, ouço, alto, claro, contato, técnico+s,
    eletricista+s, apoio, chuva, neblina, visibilidade, parte, porte, carga, pare, pede, perto, longe, lado, meio,
    início, começo, começ+ar, fora, dentro, vez, vezes, cima, baixo, quanto, mantid+o, válid+o, valendo, vale, vigor,
    informação, aviso, registro, previsto, prevista, prazo, entrada, entr+ar, passando, passei, passou, sentido,
    direção, disposição, gente, cheio, partido, chegado, pedido, pedida, pediu, pedi, solicitou, solicitei,
    solicitad+o, precisa, parecer, correr, corrente, completar, contrário, recebo, recebe, receber, restante, saúde,
    sinto, senão, demora, demorar, TELL, SAID, MODAL, protegid+o, cinco por cinco, 5 por 5, auto, auto de linha,
    basta, razão, vindo, NEAR_MISSES
  SUBJECT: eu, você, vc, cê, senhor, a gente, nós, ele, ela, tu
  IS: é
  THERE: lá, ali, na chegada, ao chegar, chegando
  # Real words that are one slip from a word of an act, and must not be mended into it.
  NEAR_MISSES: >-
    finalidade, terminal, terminais, corrida, imobilidade, tratando, tratar, controlad+o, entende, designad+o,
    comandad+o, quadro, cortes, portanto, levando, devid+o, precisão, excedid+o, juntamente, tomad+o, tomando, livro,
    fixa, matéria, conceito+s, operad+o, permitindo, perdid+o, atos, plantão, cliente+s, tinta, pret+o, causar, ponta,
    falhas, visa, devendo, perda, seguid+o, contígua, suspensão, esqueci, chegava, partia, saía, vento, canto, conto,
    dente, sente, pedaço, pedal, parede, parente, partilha, partes, paradas, cerca, certeza, curto, custo, cota,
    fogão, jogar, queimando, seguro, seguida, segundo+s, autoridade, licitação, liberdade, chapa, reserva, resto,
    restam, socorrista+s, esperança, permanência, ocupante+s, casos, pontos
moods:
  elsewhen: ontem, semana|mês|ano|noite passada|passado
  governed: "{unknown}|SERVICE|poder|queria|quero INFINITIVE"
  pending: até, depois de, ser|serem|estar|estarem
  question: >-
    confirma|confirme|confirmar (aí) se, saber se, pergunto|perguntando|pergunta, por acaso, ^ qual|quais|quem|cadê,
    informe|informa|diga|diz|verifique|verifica|vê|veja se, ^ quanto, ^ confirma|confirme (que) VALUE,
    ^ confirma|confirme que, você|vc|senhor|cê|tu disse|falou|autorizou|cancelou|sabe,
    você|vc|senhor|cê|tu|vocês já chegou|saiu|partiu|devolveu|chegaram|terminou|terminaram, queria|quero|gostaria saber,
    sei|sabe|verificando|vendo|ver|checando|certeza se
  query: ou não, confirma|confirme|confere|procede $, correto|certo|né|verdade|isso $, é isso (mesmo)
  check: >-
    copiou|copiado|entendido|entendeu|compreendido|compreendeu|recebido|recebeu|ok|ciente|beleza|qsl|positivo|ouviu|viu $,
    valeu|blz|firmeza|anotou|anotado|pegou $, ^ falou|tá|combinado|fechado|tranquilo $, tá bom|ok $, tudo bem $,
    na|à escuta $, me ouve|copia|escuta|recebe $, tá|está aí|ouvindo $, qap $
  condition: >-
    ^ se, se eu|você|vc|tu|ele|ela|tiver|estiver|for|der|houver|precisar|não|{train}, se o|a, caso, quando, assim que,
    logo que, depois que, antes de, condicionada|condicionado, tão logo, somente|só após|depois, dependendo|depende,
    após|depois (de) chegada|cruzamento|passagem|chegar|passar|cruzar, depois|após {train}
  errand: TELL, proteja
  future: >-
    vou|vai|vamos|vão|irei|irá|iremos|ia|iria, devo|deve|devemos|deveria|devia, será|serão|seria|estará|estarão,
    previsão|previsto|prevista|estimativa|estimo, quase, falta|faltam|faltando, preparando|prepare|prepara,
    estava|tava|estavam|tinha|havia|era, tentando|tentar, era para|pra,
    pensando|pensei|cogitando|avaliando|estudando|planejando|planejo, {unknown} que,
    tenha|tenham|tivesse|fosse|seja|esteja|estivesse, vai|vão|vou ser
  aside: >-
    amanhã, mais tarde, daqui a pouco, daqui a {minutes}, em {minutes}, já já, ^ depois eu|te,
    simulado|treinamento|exemplo
  hearsay: >-
    SAID que, ouvi, me disseram|falaram, talvez|quiçá, capaz de,
    duvido|duvida|imagina|supõe|tomara|espero|receio|temo que
marks:
  both_lines: BOTH_LINES
  over: OVER
  repeating: repetindo|cotejando|colacionando, ^ repito, conferindo
  chatter: CHATTER
  relayed: >-
    passa|passe|repass+ar|retransmit+ir|transmita pro|para|pra|ao NAME,
    mandou|pediu|manda|pede dizer|avisar|falar|informar|passar|repassar, em nome de|do|da, a pedido de|do|da,
    por ordem de|do|da, recado, repassando|retransmitindo, ^ avis+ar o|ao {train}, NAME mandou|pediu,
    falando pelo|pela|por NAME, da parte de|do|da,
    avise|avisa|avisar|informe|informa|informar|comunique|comunicar ao|o|pro|para|pra NAME .. que,
    diga|diz|dizer|fala|fale|falar|transmita|transmitir|transmitirá ao|pro|para|pra NAME .. que
frames:
  checking: ["Se entendi bem: {act}?"]
  both: ["{addressee}, aqui {speaker}", "{addressee}, aqui é o {speaker}", "{addressee}, aqui fala o {speaker}"]
  addressee: ["{addressee}", "Atenção, {addressee}"]
  speaker: ["Aqui {speaker}", "Aqui é o {speaker}"]
  call_up: [Alô]
  repeating: ["Repetindo: {act}", "{act}"]
  asks_readback: [Repita, "Repita, por favor"]
  missing:
    - "Não copiei {fields}. Repita, por favor"
    - "Não entendi {fields}. Repita a mensagem"
    - "Faltou {fields}. Repita a mensagem"
  over: [Câmbio]
