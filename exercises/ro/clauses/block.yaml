# Paraphrases, in this project's words. The rulebook itself decides.
"3.1.9":
  title: {pt-BR: "Seção livre", en: "A free section"}
  summary:
    pt-BR: "A seção só está livre se não há BO nela e o último trem saiu por inteiro."
    en: "A section is free only if it has no occupation (BO) and the last train has wholly left it."
"3.2.2":
  title: {pt-BR: "Garantia do BLT", en: "What secures ticket block"}
  summary:
    pt-BR: "No bloqueio por talão, a segurança vem de três teletextos: pedido da linha, concessão e Aviso de Chegada."
    en: "Under ticket block, safety rests on three teletextos: asking for the line, granting it, and the arrival notice."
"3.2.3":
  title: {pt-BR: "Garantia do Bloqueio por Rádio", en: "What secures radio block"}
  summary:
    pt-BR: "O trem só anda com Autorização de Partida, e só até o ponto que ela diz. Lá, o Aviso de Chegada a encerra."
    en: "A train moves only on a departure authority, and only as far as the place that it names. There the arrival notice ends it."
"3.2.4":
  title: {pt-BR: "Garantia do BO", en: "What secures an occupation"}
  summary:
    pt-BR: "Os limites são ditos com clareza, por teletexto, e tomam-se medidas para que nenhum veículo entre sem licença."
    en: "Its limits are stated clearly, by teletexto, and steps are taken so that no vehicle enters without leave."
"3.2.5":
  title: {pt-BR: "Circular dentro do BO", en: "Moving inside an occupation"}
  summary:
    pt-BR: "O veículo amparado pelo BO anda à vontade dentro dos limites; de ré, segue as regras de trem empurrado."
    en: "A vehicle covered by the occupation moves freely within its limits; backwards, it follows the rules for propelling."
"3.3.3.1":
  title: {pt-BR: "Ordem de marcha", en: "The order to proceed"}
  summary:
    pt-BR: "No bloqueio automático, quem manda partir é o sinal de saída. Rumo ao Bloqueio por Rádio, é a Autorização de Partida. Dentro de um BO, é o Encarregado, nos limites do Controlador."
    en: "Under automatic block the exit signal gives it. Into radio block, the departure authority does. Inside an occupation, the foreman does, within the controller's limits."
"3.4.1.1":
  title: {pt-BR: "Onde se usa o BLT", en: "Where ticket block is used"}
  summary:
    pt-BR: "Em trechos sem instalações, para veículos de outra operadora, ou como reserva onde não há CTC. O passo a passo não está no RO: o do Câmbio é nosso."
    en: "On unequipped stretches, for another operator's vehicles, or as a fallback where there is no CTC. The RO does not give the steps: Câmbio's are our own."
"3.5.1.1":
  title: {pt-BR: "Onde se usa o Bloqueio por Rádio", en: "Where radio block is used"}
  summary:
    pt-BR: "É o regime normal onde não há CTC. Onde há, é recurso de reserva, que o Controlador adota depois de consultar o Supervisor."
    en: "It is the normal working where there is no CTC. Where there is, it is a fallback, which the controller adopts after consulting the Supervisor."
"3.5.1.2":
  title: {pt-BR: "Expedir um trem", en: "Sending a train"}
  summary:
    pt-BR: "Duas coisas são necessárias: seção livre e Autorização de Partida dada por teletexto."
    en: "Two things are needed: a free section, and a departure authority given by teletexto."
"3.5.2.1":
  title: {pt-BR: "Sinais no Bloqueio por Rádio", en: "Signals under radio block"}
  summary:
    pt-BR: "O Controlador deixa fechados os sinais de acesso e avisa os maquinistas do regime. Dentro da licença, eles desconsideram os sinais."
    en: "The controller keeps the entry signals at stop and tells drivers of the working. Within their authority they disregard the signals."
"3.5.2.3":
  title: {pt-BR: "Licença sempre por teletexto", en: "Authorities are always teletextos"}
  summary:
    pt-BR: 'No Bloqueio por Rádio não existe licença informal: um "pode seguir" não substitui o teletexto.'
    en: 'Radio block has no informal authority: a "carry on" is no substitute for the teletexto.'
"3.5.2.4":
  title: {pt-BR: "Aviso de Chegada", en: "The arrival notice"}
  summary:
    pt-BR: "Assim que para no limite da licença, e não antes, o maquinista avisa a chegada ao Controlador por teletexto."
    en: "As soon as the train has stopped at the limit of its authority, and not before, the driver reports arrival to the controller by teletexto."
"3.5.3.1":
  title: {pt-BR: "Volta ao bloqueio automático", en: "Back to automatic block"}
  summary:
    pt-BR: "Sanada a falha, o Controlador só encerra o Bloqueio por Rádio de reserva com o trecho sem trens e sem licença em aberto."
    en: "Once the fault is mended, the controller ends fallback radio block only with no train in the stretch and no authority outstanding."
