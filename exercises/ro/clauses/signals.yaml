# Paraphrases, in this project's words. The rulebook itself decides.
"2.1.4.1":
  title: {pt-BR: "Sinais que se contradizem", en: "Conflicting signals"}
  summary:
    pt-BR: "Se dois sinais no mesmo lugar mandam coisas diferentes, vale o mais restritivo."
    en: "If signals at one place give different orders, the most restrictive holds."
"2.2.1":
  title: {pt-BR: "Aspectos dos sinais fixos", en: "Fixed signal aspects"}
  summary:
    pt-BR: "Livre: siga normalmente. Limitado: prepare-se para parar no próximo sinal. Parada: não passe. As cores que o Câmbio mostra são nossas, pois a figura do RO se perdeu na nossa cópia."
    en: "Clear: run normally. Caution: be ready to stop at the next signal. Stop: do not pass. The colours that Câmbio shows are ours, as the RO's figure is lost in our copy."
"2.2.3.1":
  title: {pt-BR: "Pontos quilométricos", en: "Kilometre posts"}
  summary:
    pt-BR: "A posição na linha vem pintada nos postes ou em placas, em quilômetros e metros, legível dos dois sentidos."
    en: "Position on the line is shown on masts or boards, in kilometres and metres, readable from both directions."
"2.2.7":
  title: {pt-BR: "Notificação de restrições", en: "Notice of restrictions"}
  summary:
    pt-BR: "A manutenção informa ao Controlador cada restrição de velocidade que começa ou termina, e ele a repassa a maquinistas e terminais."
    en: "Maintenance tells the controller of each speed restriction that begins or ends, and the controller passes it on to drivers and terminals."
"2.2.7.1":
  title: {pt-BR: "Nova restrição de velocidade", en: "A new speed restriction"}
  summary:
    pt-BR: "A manutenção dá trecho, quilômetro e velocidade. Enquanto não há placas, o Controlador avisa os terminais e os trens que já estão a caminho."
    en: "Maintenance gives the stretch, the kilometre and the speed. Until boards are up, the controller warns the terminals and the trains already on their way."
"2.3.1":
  title: {pt-BR: "Parada à mão", en: "The hand stop signal"}
  summary:
    pt-BR: "Bandeira ou luz vermelha, ou qualquer coisa agitada com força, manda parar já. Só se segue com ordem de quem fez o sinal."
    en: "A red flag or light, or anything waved hard, means stop now. You move again only on the word of whoever gave it."
"2.3.1.1":
  title: {pt-BR: "O que vale como parada", en: "What counts as a stop signal"}
  summary:
    pt-BR: "Lanterna vermelha ou bandeira vermelha; na urgência, serve qualquer luz ou objeto sacudido com energia."
    en: "A red lamp or a red flag; in an emergency any light or object waved vigorously will do."
"2.3.1.2":
  title: {pt-BR: "Efeito da parada à mão", en: "What a hand stop orders"}
  summary:
    pt-BR: "Diante dela, o maquinista para na hora."
    en: "On seeing one, the driver stops at once."
"2.3.1.3":
  title: {pt-BR: "Depois da parada à mão", en: "After a hand stop"}
  summary:
    pt-BR: "Espere a ordem de quem sinalizou. Bandeira sem ninguém: chame o Controlador; sem contato, vá em marcha de manobra até achar a causa, ou por 1.000 m."
    en: "Wait for the word of whoever signalled. A flag with nobody by it: call the controller; failing contact, go at shunting pace until you find the cause, or for 1,000 m."
"2.3.2.1":
  title: {pt-BR: "Quando buzinar", en: "When to sound the horn"}
  summary:
    pt-BR: "Na placa de apito, perto de passagens de nível e de cruzamentos ferroviários, com algo na linha, e para se comunicar com colegas. Evite o uso à toa."
    en: "At whistle boards, near level and railway crossings, for anything on the line, and to signal to colleagues. Avoid needless use."
"2.3.3":
  title: {pt-BR: "Códigos de buzina", en: "Horn codes"}
  summary:
    pt-BR: "Cada sequência de toques curtos e longos tem um significado. A tabela está em 2.3.3.1."
    en: "Each sequence of short and long blasts has one meaning. The table is in 2.3.3.1."
"2.3.3.1":
  title: {pt-BR: "Tabela de toques", en: "The table of blasts"}
  summary:
    pt-BR: "Um longo: vai mover. Dois longos: estação sem parada. Três longos: alarme. Um curto: soltar freios. Dois curtos: pare. Três curtos: recuo entendido. Quatro curtos: pronto, aguardando ordens. Longo, longo, curto, longo: passagem de nível. Curtos repetidos: algo na linha."
    en: "One long: about to move. Two long: running through a station. Three long: alarm. One short: release brakes. Two short: stop. Three short: reversing understood. Four short: ready, awaiting orders. Long, long, short, long: level crossing. Repeated shorts: something on the line."
"2.3.4":
  title: {pt-BR: "Sinal de alarme", en: "The alarm"}
  summary:
    pt-BR: "Três toques longos, ou o farol piscando: tudo o que se move para, e quem percebe ajuda a parar os outros."
    en: "Three long blasts, or a flashing headlight: everything that is moving stops, and whoever notices helps to stop the rest."
"2.3.4.2":
  title: {pt-BR: "Como se dá o alarme", en: "How the alarm is given"}
  summary:
    pt-BR: "Com três toques longos de buzina, ou piscando o farol dianteiro várias vezes."
    en: "By three long blasts of the horn, or by flashing the headlight over and over."
"2.3.4.3":
  title: {pt-BR: "O alarme para tudo", en: "The alarm stops everything"}
  summary:
    pt-BR: "Ao alarme, todo trem e toda manobra em movimento param na hora."
    en: "At the alarm, every moving train and shunt stops at once."
"2.3.4.4":
  title: {pt-BR: "Repassar o alarme", en: "Passing the alarm on"}
  summary:
    pt-BR: "Quem ouve ou vê o alarme sinaliza parada com o que tiver à mão."
    en: "Whoever hears or sees the alarm signals stop with whatever is to hand."
"2.5.2":
  title: {pt-BR: "Sinalização com defeito", en: "Faulty signalling equipment"}
  summary:
    pt-BR: "Com AMV sem indicação ou circuito de via duvidoso, o painel não basta: é preciso conferir no local antes de circular."
    en: "With points undetected or a track circuit in doubt, the panel is not enough: someone must check on the ground before trains run."
"2.5.2.1":
  title: {pt-BR: "AMV sem indicação", en: "Points without detection"}
  summary:
    pt-BR: "O Controlador avisa o Supervisor e chama alguém habilitado para travar o AMV. Pela ponta, nenhum trem passa antes dessa garantia no local. Pelo coice, pode passar se o maquinista confirmar a posição e o Supervisor autorizar."
    en: "The controller tells the Supervisor and sends for a qualified person to secure the points. Facing, no train passes until that person vouches for them on site. Trailing, it may once the driver confirms their lie and the Supervisor agrees."
"2.5.2.3":
  title: {pt-BR: "Circuito de via duvidoso", en: "A doubtful track circuit"}
  summary:
    pt-BR: "Onde não há certeza de que a via está desocupada, anda-se em marcha de manobra."
    en: "Where the track is not known to be empty, trains go at shunting pace."
"2.6.2":
  title: {pt-BR: "Maquinista diante de anormalidade", en: "Drivers and irregularities"}
  summary:
    pt-BR: "Sinal duvidoso ou apagado: pare e chame. Trem detido no trecho: só volta a andar com licença do Controlador."
    en: "A doubtful or dark signal: stop and call. A train stopped in the section moves again only with the controller's leave."
"2.6.2.1":
  title: {pt-BR: "Sinal apagado ou duvidoso", en: "A dark or doubtful signal"}
  summary:
    pt-BR: "Se não dá para ler o sinal, reduza ou pare, e na dúvida chame. Apagado, coberto ou estranho: pare já e fale com o Controlador."
    en: "If a signal is hard to read, slow or stop, and call if doubt remains. Dark, covered or odd: stop at once and speak to the controller."
"2.6.2.2":
  title: {pt-BR: "Comunicar defeito de sinal", en: "Reporting a signal fault"}
  summary:
    pt-BR: "Qualquer sinal que se comporte mal é comunicado na hora ao Controlador."
    en: "Any signal that misbehaves is reported to the controller straight away."
"2.6.2.3":
  title: {pt-BR: "Retomar a marcha", en: "Moving off again"}
  summary:
    pt-BR: "Depois de avisar que não pode seguir, por avaria ou outro motivo, o maquinista só anda de novo quando o Controlador autorizar."
    en: "Having reported that the train cannot go on, for a failure or any other reason, the driver moves again only when the controller authorises it."
"2.6.3":
  title: {pt-BR: "Passar um sinal fechado", en: "Passing a signal at stop"}
  summary:
    pt-BR: "Só com teletexto do Controlador, e a 10 km/h sobre AMV que ele não saiba estar imóvel. Quem passa sem licença para e avisa."
    en: "Only on the controller's teletexto, and at 10 km/h over points not known to be immobile. Whoever passes without one stops and reports."
"2.6.3.1":
  title: {pt-BR: "Licença para ultrapassar", en: "Authority to pass"}
  summary:
    pt-BR: "A ordem para passar um sinal em parada é um teletexto: trem parado, dada em pessoa e repetida."
    en: "The order to pass a signal at stop is a teletexto: train standing, given in person and read back."
"2.6.3.3":
  title: {pt-BR: "10 km/h sobre o AMV", en: "10 km/h over points"}
  summary:
    pt-BR: "A licença que passa por AMV leva o limite de 10 km/h, a menos que o Controlador tenha certeza de que a agulha não se move."
    en: "An authority over points carries a 10 km/h limit, unless the controller is certain that the blades cannot move."
"2.6.3.4":
  title: {pt-BR: "Sinal ultrapassado", en: "A signal passed at stop"}
  summary:
    pt-BR: "Passou um sinal em parada, mesmo que ele tenha fechado em cima do trem? Pare já, fique parado e chame o Controlador com urgência."
    en: "Passed a signal at stop, even one that dropped in front of you? Stop at once, stay there and call the controller urgently."
"2.6.4":
  title: {pt-BR: "Antes de autorizar a ultrapassagem", en: "Before authorising a pass"}
  summary:
    pt-BR: "A licença tira a proteção que o sinal dava; as conferências de 2.6.4.1 ficam no lugar dela."
    en: "The authority takes away the signal's protection; the checks of 2.6.4.1 stand in for it."
"2.6.4.1":
  title: {pt-BR: "As quatro conferências", en: "The four checks"}
  summary:
    pt-BR: "O Controlador confere: nenhum movimento conflitante autorizado, agulhas na posição, trecho livre, e ordens ou limites de velocidade dados."
    en: "The controller checks that no conflicting move is authorised, the points lie right, the stretch is clear, and any orders or speed limits are given."
"2.6.5.1":
  title: {pt-BR: "Sinal que falta", en: "A missing signal"}
  summary:
    pt-BR: "Se o sinal não está onde deveria, o maquinista para na hora e chama o Controlador."
    en: "If a signal is not where it should be, the driver stops at once and calls the controller."
"2.6.8":
  title: {pt-BR: "Alteração das Condições de Circulação", en: "Changed running conditions (ACC)"}
  summary:
    pt-BR: "Obras, falhas e cruzamentos fora do comum são levados a todo maquinista afetado: por formulário no terminal, ou por rádio a quem já partiu."
    en: "Works, failures and unusual crossings are made known to every driver affected: on a form at the terminal, or by radio to those who have left."
"2.6.8.3":
  title: {pt-BR: "ACC para quem já partiu", en: "ACC for trains under way"}
  summary:
    pt-BR: "O Controlador chama os trens que já saíram e vão passar pelo trecho, e lhes diz o que mudou e onde vão cruzar."
    en: "The controller calls the trains that have left and will pass the place, and tells them what has changed and where they will cross."
"2.6.8.4":
  title: {pt-BR: "Repetição da ACC", en: "Reading back an ACC"}
  summary:
    pt-BR: "O Controlador pede ao maquinista, e ao operador do terminal, que repitam o aviso, para saber que foi bem entendido."
    en: "The controller asks the driver, and the terminal's operator, to repeat the notice, to be sure that it was understood."
