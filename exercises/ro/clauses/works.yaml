# Paraphrases, in this project's words. The rulebook itself decides.
"3.6.1.2":
  title: {pt-BR: "Condições do BO", en: "What an occupation needs"}
  summary:
    pt-BR: "Comunicação gravada, pedido do Encarregado por teletexto, autorização do Controlador e um prazo fixado por ele."
    en: "A recorded channel, the foreman's request by teletexto, the controller's consent, and a time set by the controller."
"3.6.2.1":
  title: {pt-BR: "Conferir antes do BO", en: "Checks before an occupation"}
  summary:
    pt-BR: "Antes de conceder, o Controlador se certifica de tudo o que protege os trens e a equipe."
    en: "Before granting it, the controller makes sure of everything that protects the trains and the gang."
"3.6.2.2":
  title: {pt-BR: "Concessão do BO", en: "Granting an occupation"}
  summary:
    pt-BR: "Feito o bloqueio, o Controlador responde ao Encarregado por teletexto."
    en: "With the block in place, the controller answers the foreman by teletexto."
"3.6.2.3":
  title: {pt-BR: "Entrar na linha", en: "Going on the line"}
  summary:
    pt-BR: "Só depois da concessão a seção passa a ser do Encarregado, que então pode ocupá-la, sem sair dos limites."
    en: "Only once it is granted does the section become the foreman's, who may then occupy it, keeping within the limits."
"3.6.2.4":
  title: {pt-BR: "Sinais fechados durante o BO", en: "Signals at stop during an occupation"}
  summary:
    pt-BR: "Do começo ao fim do BO, os sinais de acesso ficam em parada e, se possível, com o comando travado."
    en: "From start to end of an occupation, the signals leading into it stay at stop, with their controls locked where possible."
"3.6.3.1":
  title: {pt-BR: "O Controlador no BO", en: "The controller's part in an occupation"}
  summary:
    pt-BR: "Ele fecha os sinais de acesso e, havendo trem de serviço, acerta com o maquinista até onde pode andar."
    en: "The controller closes the entry signals and, if there is a service train, agrees with its driver how far it may move."
"3.6.3.2":
  title: {pt-BR: "O maquinista no BO", en: "The driver's part in an occupation"}
  summary:
    pt-BR: "Primeiro confirma os limites com o próprio Controlador. Só então obedece ao Encarregado, e nunca para além deles."
    en: "First confirm the limits with the controller in person. Only then follow the foreman's instructions, and never beyond those limits."
"3.6.4.1":
  title: {pt-BR: "Devolver a linha", en: "Handing the line back"}
  summary:
    pt-BR: "Ao fim do prazo, ou antes se o serviço acabou, o Encarregado informa o término ao Controlador por teletexto."
    en: "When the time is up, or sooner if the work is done, the foreman tells the controller by teletexto that the occupation is over."
"3.6.4.2":
  title: {pt-BR: "O relógio não encerra o BO", en: "The clock does not end an occupation"}
  summary:
    pt-BR: "O BO vale até o Encarregado devolver a linha por teletexto. Prazo vencido não quer dizer linha livre."
    en: "An occupation stands until the foreman hands the line back by teletexto. Time running out does not make the line free."
"4.2.1.9":
  title: {pt-BR: "Trabalho que afeta a linha vizinha", en: "Work that fouls the next line"}
  summary:
    pt-BR: "Antes de mandar um trem pela linha ao lado ou pela zona de AMVs, o Controlador pede a confirmação do Encarregado, que retira gente e máquinas a tempo."
    en: "Before sending a train along the next line or through the points, the controller gets the foreman's confirmation; the foreman clears people and machines in time."
"4.2.2.1":
  title: {pt-BR: "Cumprir o horário do intervalo", en: "Keeping to the agreed times"}
  summary:
    pt-BR: "Sem motivo forte, o Controlador não muda a hora de começar, nem o Encarregado a de terminar."
    en: "Without a strong reason, the controller does not move the start, nor the foreman the finish."
"4.2.3":
  title: {pt-BR: "Liberação por Tempo", en: "Working between trains"}
  summary:
    pt-BR: "A equipe trabalha com a linha aberta, protegida por uma informação sobre os trens que vale por tempo limitado."
    en: "The gang works on an open line, protected by information about the trains that holds for a limited time."
"4.2.3.2":
  title: {pt-BR: "Pedir antes de começar", en: "Asking before starting"}
  summary:
    pt-BR: "O Encarregado obtém do Controlador a autorização e a situação dos trens antes de pôr a equipe na via."
    en: "The foreman gets the controller's consent and the position of the trains before putting the gang on the track."
"4.2.3.4":
  title: {pt-BR: "A informação sobre os trens", en: "The train information"}
  summary:
    pt-BR: "O Controlador diz por quanto tempo ela vale, quais trens vêm e com que atraso, e em que linha haverá contramão."
    en: "The controller says how long it holds, which trains are coming and how late, and on which line any will run the wrong way."
"4.2.3.5":
  title: {pt-BR: "Sair da via a tempo", en: "Clearing in time"}
  summary:
    pt-BR: "Com essa informação, o Encarregado tira pessoas e máquinas da área de risco antes de o trem chegar."
    en: "Using that information, the foreman gets people and machines out of the danger area before the train comes."
"4.2.3.6":
  title: {pt-BR: "Se não der para sair", en: "If the line cannot be cleared"}
  summary:
    pt-BR: "Não conseguindo desimpedir a via, o Encarregado protege os trens com os sinais e utensílios que leva."
    en: "Unable to clear the track, the foreman protects trains with the signals and equipment carried."
"4.2.3.7":
  title: {pt-BR: "Renovar a informação", en: "Renewing the information"}
  summary:
    pt-BR: "Vencido o prazo, o Encarregado pede informação nova, e o ciclo recomeça."
    en: "When its time is up, the foreman asks for fresh information, and the cycle starts again."
"4.2.3.8":
  title: {pt-BR: "Prazo vencido, sem contato", en: "Time up and no contact"}
  summary:
    pt-BR: "Se a informação venceu e o Controlador não responde, o serviço para."
    en: "If the information has expired and the controller cannot be reached, work stops."
"4.2.3.9":
  title: {pt-BR: "Encarregado que não responde", en: "A foreman who does not answer"}
  summary:
    pt-BR: "Sem contato com o Encarregado, o Controlador só manda o trem depois de avisar o maquinista da obra e ordenar marcha de manobra."
    en: "With no contact with the foreman, the controller sends a train only after warning its driver of the work and ordering shunting pace."
"4.2.5.4":
  title: {pt-BR: "Trem de serviço no BO", en: "A service train in an occupation"}
  summary:
    pt-BR: "Lá dentro, é o Encarregado quem determina os movimentos, instrui o maquinista e cuida de que sejam seguros."
    en: "Inside it, the foreman decides the movements, instructs the driver and sees that they are safe."
"4.2.5.5":
  title: {pt-BR: "Linha desimpedida", en: "Leaving the line clear"}
  summary:
    pt-BR: "Antes de encerrar, o Encarregado confere que nada ficou na via e que ela está em condições de receber trens."
    en: "Before finishing, the foreman checks that nothing is left on the track and that it is fit for trains."
