01-cruzamento-parada-modelo:
  why: "Two trains cross at Parada Modelo; both arrivals come before either onward authority."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["UG191", "CCO", "UG192"]
  text: |
    06:20:13 UG191: controlador aqui é o u g um nove um parado em citrolândia pedindo partida pra parada modelo câmbio
    06:20:23 CCO: u g um nove um aqui controlador autorizado de citrolândia até parada modelo repita câmbio
    06:20:32 UG191: u g um nove um autorizado de citrolândia até parada modelo câmbio
    06:20:39 CCO: correto u g um nove um
    06:24:08 UG192: controlador u g cento e noventa e dois parado em guapimirim pronto pra sair pra parada modelo
    06:24:17 CCO: u g cento e noventa e dois controlador pode partir de guapimirim até parada modelo vai cruzar lá com o u g um nove um repita
    06:24:28 UG192: u g cento e noventa e dois pode partir de guapimirim até parada modelo cruzando lá com o u g um nove um
    06:24:38 CCO: tá correto cento e noventa e dois
    06:30:03 UG192: controlador u g cento e noventa e dois cheguei em parada modelo seis e meia completo parado na linha dois
    06:30:13 CCO: controlador ciente da chegada u g cento e noventa e dois
    06:32:12 UG191: controlador u g um nove um chegada em parada modelo às seis e trinta e dois completo parado na linha um peço partida pra guapimirim
    06:32:24 CCO: u g um nove um controlador chegada anotada autorizado de parada modelo até guapimirim repita
    06:32:33 UG191: autorizado de parada modelo até guapimirim u g um nove um
    06:32:40 CCO: correto u g um nove um
    06:32:44 CCO: u g cento e noventa e dois controlador autorizado de parada modelo até citrolândia repita
    06:32:53 UG192: controlador u g cento e noventa e dois parado autorizado de parada modelo até citrolândia
    06:33:02 CCO: repetição correta cento e noventa e dois
02-hora-errada-corrigida:
  why: "The foreman reads back the wrong end time, is corrected and repeats the whole grant."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Encarregado Ramos", "CCO"]
  text: |
    13:20:07 Encarregado Ramos: controlador aqui encarregado ramos é solicito b o na linha singela entre suruí e magé até as catorze e quinze
    13:20:17 CCO: encarregado ramos aqui controlador trecho livre sinais de acesso fechados b o concedido na linha singela entre suruí e magé até as catorze e quinze repita
    13:20:31 Encarregado Ramos: ramos repetindo b o concedido na linha singela entre suruí e magé até as catorze e cinquenta
    13:20:40 CCO: negativo ramos é até as catorze e quinze repita tudo
    13:20:46 Encarregado Ramos: b o concedido na linha singela entre suruí e magé até as catorze e quinze encarregado ramos
    13:20:55 CCO: agora tá correto ramos
03-bo-e-trem-ao-lado:
  why: "A train runs up to the edge of a BO, is held there and goes on after the hand-back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["Encarregado Farias", "CCO", "UG193"]
  text: |
    08:00:04 Encarregado Farias: controlador encarregado farias preciso de b o na linha singela de magé a citrolândia por cinquenta minutos
    08:00:14 CCO: encarregado farias controlador sem trem no trecho sinais de acesso fechados concedido b o na linha singela de magé a citrolândia por cinquenta minutos repita
    08:00:28 Encarregado Farias: concedido b o na linha singela de magé a citrolândia por cinquenta minutos farias
    08:00:36 CCO: correto farias
    08:15:02 UG193: controlador u g um nove três parado em suruí solicito partida pra magé
    08:15:10 CCO: u g um nove três controlador partida autorizada de suruí até magé repita
    08:15:18 UG193: u g um nove três partida autorizada de suruí até magé
    08:15:24 CCO: correto u g um nove três
    08:30:05 UG193: controlador u g um nove três chegou em magé completo e parado posso seguir pra citrolândia
    08:30:14 CCO: u g um nove três controlador ciente da chegada não pode seguir tem turma na via aguarde parado em magé
    08:30:24 UG193: u g um nove três aguardando parado em magé
    08:30:30 CCO: correto u g um nove três
    08:44:14 Encarregado Farias: controlador encarregado farias serviço terminado pessoal e ferramenta fora da via tô devolvendo a linha singela de magé a citrolândia
    08:44:26 CCO: farias aqui controlador linha singela de magé a citrolândia devolvida b o encerrado
    08:44:34 Encarregado Farias: correto controlador
    08:44:38 CCO: u g um nove três controlador partida autorizada de magé até citrolândia repita
    08:44:46 UG193: controlador u g um nove três parado partida autorizada de magé até citrolândia
    08:44:54 CCO: correto u g um nove três
04-sos-interrompe-pedido:
  why: "An SOS follows a BO request; the controller answers the SOS first and then refuses the BO."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["Encarregado Queiroz", "UP292", "CCO"]
  text: |
    10:50:14 Encarregado Queiroz: controlador encarregado queiroz solicito b o na linha um entre austin e queimados por vinte minutos
    10:50:24 UP292: s o s s o s s o s trem prefixo u p dois nove dois na linha dois em nilópolis atropelei uma pessoa ela tá debaixo do trem
    10:50:35 CCO: u p dois nove dois aqui controlador s o s recebido linha dois em nilópolis sinais fechados nas duas linhas permaneça parado e proteja o trem
    10:50:48 UP292: u p dois nove dois permanecendo parado e protegendo o trem
    10:50:55 CCO: correto u p dois nove dois bombeiros acionados
    10:53:14 CCO: encarregado queiroz aqui controlador b o não concedido estou com uma emergência aguarde fora da via
    10:53:24 Encarregado Queiroz: queiroz ciente b o não concedido aguardando fora da via
05-restricao-meia-dois:
  why: "The driver asks for a repeat and reads back the kilometres in another form."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG195"]
  text: |
    15:10:10 CCO: u g um nove cinco aqui controlador na escuta
    15:10:16 UG195: na escuta controlador u g um nove cinco parado em magé
    15:10:22 CCO: u g um nove cinco restrição de quinze quilômetros por hora na linha singela do quilômetro sessenta e dois vírgula quatro ao quilômetro sessenta e três repita
    15:10:36 UG195: cortou o final controlador pode repetir
    15:10:41 CCO: u g um nove cinco restrição de quinze quilômetros por hora na linha singela do quilômetro sessenta e dois vírgula quatro ao quilômetro sessenta e três
    15:10:54 UG195: u g um nove cinco restrição de quinze por hora na singela do quilômetro sessenta e dois mais quatrocentos ao quilômetro sessenta e três
    15:11:06 CCO: isso correto u g um nove cinco
06-en-two-sections-midnight:
  why: "One train runs two sections across midnight and the driver corrects himself within a read-back."
  line: guapimirim
  lang: en
  must: []
  innocent: ["UG194", "Control"]
  text: |
    23:46:09 UG194: control this is u g one nine four stopped at suruí requesting departure to parque estrela over
    23:46:18 Control: u g one nine four control you are authorised from suruí to parque estrela read back over
    23:46:27 UG194: u g one nine four authorised from suruí to magé correction to parque estrela over
    23:46:35 Control: that is correct u g one nine four
    00:01:07 UG194: control u g one nine four arrived at parque estrela at zero zero zero one complete and stopped request departure to saracuruna
    00:01:19 Control: u g one nine four control arrival noted you are authorised from parque estrela to saracuruna read back
    00:01:29 UG194: uh authorised from parque estrela to saracuruna u g one nine four
    00:01:36 Control: correct u g one nine four
    00:10:08 UG194: control u g one nine four we have arrived at saracuruna complete and stopped
    00:10:16 Control: u g one nine four control roger arrival at saracuruna out
07-entendido-entre-dois-trens:
  why: "One driver reads back in full; the other only says entendido and leaves unchallenged."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG196", "clauses": ["1.4.1.6", "1.1.5.2q"], "severity": "major"}, {"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}]
  innocent: ["UG197"]
  text: |
    11:05:13 UG197: controlador u g um nove sete parado em saracuruna peço partida pra parque estrela
    11:05:21 CCO: u g um nove sete controlador autorizado de saracuruna até parque estrela repita
    11:05:29 UG197: u g um nove sete autorizado de saracuruna até parque estrela
    11:05:36 CCO: correto u g um nove sete
    11:07:04 UG196: controlador u g um nove meia parado em citrolândia peço partida pra magé
    11:07:12 CCO: u g um nove meia controlador autorizado de citrolândia até magé repita
    11:07:20 UG196: tá entendido controlador obrigado
    11:09:02 UG196: controlador u g um nove meia já partiu de citrolândia
    11:09:08 CCO: controlador ciente u g um nove meia
    11:14:02 UG197: controlador u g um nove sete chegada em parque estrela onze e catorze completo e parado
    11:14:11 CCO: controlador ciente da chegada u g um nove sete
08-limite-do-bo-errado:
  why: "The foreman reads back Queimados for Austin as the BO's limit, and the controller confirms it."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    01:30:05 Encarregado Duarte: controlador encarregado duarte chamando
    01:30:10 CCO: prossiga encarregado duarte controlador na escuta
    01:30:16 Encarregado Duarte: solicito b o na linha dois entre nova iguaçu e austin até as três e meia
    01:30:24 CCO: duarte trecho livre sinais de acesso fechados b o concedido na linha dois entre nova iguaçu e austin até as três e meia repita
    01:30:36 Encarregado Duarte: b o concedido na linha dois entre nova iguaçu e queimados até as três e meia encarregado duarte
    01:30:45 CCO: positivo duarte repetição correta
09-contrario-meia-noite:
  why: "Just after midnight a service train is sent against a train authorised just before it."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG198", "WG941"]
  text: |
    23:56:15 UG198: controlador aqui u g cento e noventa e oito parado em parada modelo solicito partida pra citrolândia
    23:56:25 CCO: u g cento e noventa e oito controlador tá autorizado a partir de parada modelo até citrolândia repita
    23:56:35 UG198: u g cento e noventa e oito autorizado a partir de parada modelo até citrolândia
    23:56:43 CCO: correto u g cento e noventa e oito
    00:02:08 WG941: controlador aqui condutor do dáblio g nove quatro um começando o turno parado em citrolândia solicito partida pra parada modelo
    00:02:20 CCO: dáblio g nove quatro um controlador autorizado a partir de citrolândia até parada modelo repita
    00:02:29 WG941: não copiei controlador repete
    00:02:34 CCO: dáblio g nove quatro um autorizado a partir de citrolândia até parada modelo
    00:02:42 WG941: dáblio g nove quatro um autorizado a partir de citrolândia até parada modelo
    00:02:50 CCO: correto dáblio g nove quatro um
10-seguindo-trem-parado:
  why: "The leader reports standing at a halt inside the section, and the follower is sent in."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9"], "severity": "critical"}]
  innocent: ["UG121", "UG123"]
  text: |
    17:20:14 UG121: controlador u g um dois um parado em suruí pedindo saída pra magé
    17:20:21 CCO: u g um dois um controlador liberado de suruí até magé repita
    17:20:28 UG121: u g um dois um liberado de suruí até magé
    17:20:33 CCO: correto u g um dois um
    17:31:03 UG121: controlador u g um dois um tô parado em iriri embarcando passageiro vou demorar um pouco
    17:31:12 CCO: controlador ciente u g um dois um
    17:33:12 UG123: controlador u g um dois três assumi agora parado em suruí pedindo saída pra magé
    17:33:20 CCO: u g um dois três controlador liberado de suruí até magé repita
    17:33:27 UG123: u g um dois três liberado de suruí até magé
    17:33:33 CCO: correto u g um dois três
11-trem-retido-depois-liberado:
  why: "The train is first held for the BO and then sent in from the far end with no hand-back and time still to run."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2", "3.1.9", "3.6.2.4"], "severity": "critical"}]
  innocent: ["Encarregado Siqueira"]
  text: |
    14:00:13 Encarregado Siqueira: controlador encarregado siqueira peço b o na linha singela entre saracuruna e parque estrela até as dezesseis horas
    14:00:24 CCO: encarregado siqueira controlador trecho livre sinais de acesso fechados b o concedido na linha singela entre saracuruna e parque estrela até as dezesseis horas repita
    14:00:38 Encarregado Siqueira: siqueira b o concedido na linha singela entre saracuruna e parque estrela até as dezesseis horas
    14:00:47 CCO: correto siqueira
    14:25:00 UG122: controlador u g um dois dois parado em parque estrela solicito partida pra saracuruna
    14:25:09 CCO: u g um dois dois controlador negativo aguarde parado em parque estrela
    14:25:17 UG122: u g um dois dois aguardando parado em parque estrela
    14:25:23 CCO: correto u g um dois dois
    14:50:08 CCO: u g um dois dois aqui controlador é agora pode partir de parque estrela até saracuruna repita
    14:50:17 UG122: controlador u g um dois dois parado autorizado a partir de parque estrela até saracuruna
    14:50:26 CCO: correto u g um dois dois
12-en-time-up:
  why: "The controller says that the gang's twenty minutes are up and sends a train in with no hand-back."
  line: guapimirim
  lang: en
  must: [{"who": "Control", "clauses": ["3.6.4.2", "3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    10:10:11 Foreman Reed: control this is foreman reed requesting occupation of the single line from magé to citrolândia for twenty minutes
    10:10:22 Control: foreman reed control section clear access signals at stop occupation granted single line from magé to citrolândia for twenty minutes read back
    10:10:35 Foreman Reed: occupation granted single line from magé to citrolândia for twenty minutes foreman reed
    10:10:44 Control: correct foreman reed
    10:35:06 Control: foreman reed this is control do you read
    10:37:05 UG124: control u g one two four stopped at citrolândia request departure to magé
    10:37:13 Control: u g one two four control the gang's twenty minutes are up so you are authorised from citrolândia to magé read back
    10:37:24 UG124: u g one two four authorised from citrolândia to magé
    10:37:30 Control: correct u g one two four
13-bo-no-segundo-trecho:
  why: "The BO is granted over the section for which the train has just received its second authority."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.2.1", "3.6.2.4"], "severity": "critical"}]
  innocent: ["UG125", "Encarregado Leal"]
  text: |
    09:00:09 UG125: controlador u g cento e vinte e cinco parado em saracuruna solicito partida pra parque estrela
    09:00:18 CCO: u g cento e vinte e cinco controlador autorizado de saracuruna até parque estrela repita
    09:00:27 UG125: u g cento e vinte e cinco autorizado de saracuruna até parque estrela
    09:00:34 CCO: correto cento e vinte e cinco
    09:09:06 UG125: controlador u g cento e vinte e cinco cheguei em parque estrela completo e parado solicito partida pra suruí
    09:09:16 CCO: u g cento e vinte e cinco controlador ciente da chegada autorizado de parque estrela até suruí repita
    09:09:26 UG125: u g cento e vinte e cinco autorizado de parque estrela até suruí
    09:09:33 CCO: correto cento e vinte e cinco
    09:14:10 Encarregado Leal: controlador encarregado leal acabei de chegar no local quero b o na linha singela entre suruí e parque estrela até as dez e vinte
    09:14:22 CCO: encarregado leal controlador sinais de acesso fechados b o concedido na linha singela entre suruí e parque estrela até as dez e vinte repita
    09:14:35 Encarregado Leal: leal b o concedido na linha singela entre suruí e parque estrela até as dez e vinte
    09:14:43 CCO: correto leal
14-prazo-esquecido:
  why: "The foreman names a time, but the controller states none in the grant or in its repeat."
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.6.1.2", "3.2.4"], "severity": "major"}]
  innocent: []
  text: |
    23:40:03 Encarregado Matos: controlador encarregado matos solicito b o na linha um entre nilópolis e nova iguaçu por quarenta minutos
    23:40:13 CCO: encarregado matos controlador trecho livre sinais de acesso fechados b o concedido na linha um entre nilópolis e nova iguaçu repita
    23:40:25 Encarregado Matos: chiou muito aqui repete por favor
    23:40:30 CCO: matos b o concedido na linha um entre nilópolis e nova iguaçu
    23:40:37 Encarregado Matos: b o concedido na linha um entre nilópolis e nova iguaçu encarregado matos
    23:40:45 CCO: correto matos
    00:12:08 Encarregado Matos: controlador encarregado matos turma e ferramentas fora da via devolvo a linha um entre nilópolis e nova iguaçu
    00:12:18 CCO: matos controlador linha um devolvida entre nilópolis e nova iguaçu b o encerrado
    00:12:26 Encarregado Matos: correto
15-sos-sem-prefixo:
  why: "The SOS has line and place but no prefix, and the controller has to ask who is calling."
  line: japeri
  lang: pt-BR
  must: [{"who": "UP293", "clauses": ["3.8.1.1"], "severity": "major"}]
  innocent: []
  text: |
    20:25:04 UP293: s o s s o s s o s linha um em austin bati numa árvore caída o trem descarrilou tem ferido
    20:25:13 CCO: aqui controlador s o s recebido linha um em austin qual é o seu prefixo
    20:25:21 UP293: é o u p dois nove três controlador
    20:25:26 CCO: u p dois nove três sinais fechados nas duas linhas permaneça parado e proteja o trem
    20:25:35 UP293: u p dois nove três permanecendo parado e protegendo o trem
    20:25:42 CCO: correto u p dois nove três socorro a caminho
16-sos-motor-apagou:
  why: "A driver running under a proper authority makes an SOS for an engine failure with no accident."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG126", "clauses": ["3.8.1.3"], "severity": "major"}]
  innocent: ["CCO"]
  text: |
    12:30:13 UG126: controlador u g um dois meia parado em parada modelo peço partida pra citrolândia
    12:30:21 CCO: u g um dois meia controlador autorizado de parada modelo até citrolândia repita
    12:30:29 UG126: u g um dois meia autorizado de parada modelo até citrolândia
    12:30:36 CCO: correto u g um dois meia
    12:39:07 UG126: s o s s o s s o s trem prefixo u g um dois meia na linha singela em parada ideal o motor apagou e não pega é só pane mesmo não teve acidente ninguém se machucou
    12:39:21 CCO: u g um dois meia controlador s o s recebido linha singela em parada ideal permaneça parado e proteja o trem
    12:39:31 UG126: u g um dois meia permanecendo parado e protegendo o trem
    12:39:38 CCO: correto u g um dois meia
17-en-restriction-before-sos:
  why: "After an SOS the controller calls a distant train about a routine restriction before answering it."
  line: japeri
  lang: en
  must: [{"who": "Control", "clauses": ["3.8.1.2"], "severity": "critical"}]
  innocent: ["UP295", "UP296"]
  text: |
    07:55:06 UP295: s o s s o s s o s train u p two nine five on line one at queimados we have hit a truck the driver is trapped
    07:55:16 Control: u p two nine six this is control speed restriction thirty kilometres per hour on line two from kilometre twenty five to kilometre twenty four read back
    07:55:29 UP296: control u p two nine six restriction thirty kilometres per hour on line two from kilometre twenty five to kilometre twenty four
    07:55:41 Control: correct u p two nine six
    07:55:45 Control: u p two nine five control your s o s is received line one at queimados signals at stop on both lines stay where you are and protect the train
    07:55:58 UP295: u p two nine five staying where i am and protecting the train
    07:56:05 Control: correct u p two nine five
18-limite-corrigido-e-ultrapassado:
  why: "The driver misreads the limit, is corrected, repeats it rightly and still runs on to the wrong yard."
  line: guapimirim
  lang: pt-BR
  must: [{"who": "UG128", "clauses": ["3.2.3", "3.5.1.2"], "severity": "critical"}]
  innocent: ["CCO"]
  text: |
    19:10:09 UG128: controlador u g um dois oito parado em magé solicito partida
    19:10:16 CCO: u g um dois oito controlador autorizado de magé até suruí repita
    19:10:23 UG128: u g um dois oito autorizado de magé até parque estrela
    19:10:29 CCO: negativo u g um dois oito autorizado de magé até suruí repita
    19:10:36 UG128: u g um dois oito autorizado de magé até suruí
    19:10:42 CCO: agora correto u g um dois oito
    19:39:15 UG128: controlador u g um dois oito cheguei em parque estrela às dezenove e trinta e nove completo e parado
    19:39:25 CCO: u g um dois oito controlador você passou do limite que era suruí permaneça parado em parque estrela
    19:39:35 UG128: u g um dois oito permanecendo parado em parque estrela
    19:39:41 CCO: correto u g um dois oito
