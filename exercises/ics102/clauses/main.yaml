# Paraphrases, in this project's words. The book's own text prevails.
"3.1":
  title: {pt-BR: "Paragem imprevista", en: "An unplanned stop"}
  summary:
    pt-BR: "Em plena via ou numa estação desguarnecida, com cantonamento automático (puro ou com avançados), o maquinista retoma em marcha à vista até a cauda passar o sinal seguinte, e obedece a esse sinal. Com cantonamento telefónico ou interpostos, retoma como vinha; se parou entre o avançado e o principal, vai à vista. Numa estação guarnecida, retoma como vinha, até a paragem prescrita ou até onde o responsável pela circulação lhe mostrar passagem ou paragem."
    en: "On the open line or in an unstaffed station, under automatic block (pure or with advance signals), the driver resumes on sight until the tail is past the next signal, and obeys that signal. Under telephone or post-to-post block he resumes as before; if he stopped between the advance and the main signal, he goes on sight. In a staffed station he resumes as before, up to his booked stop or to where the station controller signals him through or to stop."
"4.2.1":
  title: {pt-BR: "Distância do sinal de aviso", en: "The warning board's distance"}
  summary:
    pt-BR: "Em linha sem CONVEL, um quadro dá os metros entre o aviso e o início da limitação, conforme a velocidade imposta e a do troço anterior. Descendo, somam-se 100 m (5 a 7 mm/m), 200 m (8 a 12) ou 300 m (mais de 12). Subindo, tiram-se 100 m (8 a 12) ou 150 m (mais de 12), sem nunca ficar abaixo de 100 m."
    en: "On a line without CONVEL, a table gives the metres from the warning board to the start of the limit, by the limit and the speed before it. Downhill, add 100 m (5 to 7 mm/m), 200 m (8 to 12) or 300 m (over 12). Uphill, take off 100 m (8 to 12) or 150 m (over 12), but never go below 100 m."
"4.4":
  title: {pt-BR: "Limitações de velocidade", en: "Speed limits"}
  summary:
    pt-BR: "Uma limitação baixa por algum tempo a velocidade da TVM. Cabe ao gestor da infraestrutura fixar o valor, o início e o fim, sinalizá-la e dá-la a conhecer."
    en: "A limit lowers the speed of the TVM for a time. The infrastructure manager sets its value, start and end, signs it, and makes it known."
"4.4.5":
  title: {pt-BR: "A limitação vai por escrito", en: "A limit is given in writing"}
  summary:
    pt-BR: "O maquinista é informado das limitações de velocidade por escrito. O impresso está em outro regulamento: o nosso modelo é deste projeto."
    en: "The driver is told of speed limits in writing. The form is in another book: ours is this project's own."
"4.4.5.1":
  title: {pt-BR: "Quando não se entrega o modelo", en: "When no notice is handed over"}
  summary:
    pt-BR: "Não é preciso modelo se a limitação já está na TVM, nem para um comboio urbano ou suburbano quando ela é controlada por balizas CONVEL ou fica na Linha de Cascais. Nesses casos é a empresa que informa o maquinista."
    en: "No notice is needed for a limit that is already in the TVM, nor for an urban or suburban train where the limit is controlled by CONVEL balises or lies on the Cascais line. There the operator informs the driver."
"4.4.5.2":
  title: {pt-BR: "O que o modelo diz", en: "What the notice says"}
  summary:
    pt-BR: "O modelo deixa claro se a limitação tem ou não sinais no terreno e, nas linhas equipadas, se tem ou não CONVEL."
    en: "The notice makes plain whether the limit has boards on the ground and, on equipped lines, whether it has CONVEL."
"4.4.5.3":
  title: {pt-BR: "O CONVEL não dispensa o modelo", en: "CONVEL does not replace the notice"}
  summary:
    pt-BR: "Haver balizas CONVEL numa limitação não elimina as formalidades dela."
    en: "CONVEL balises at a limit do away with none of its formalities."
"8.1":
  title: {pt-BR: "Autorização de partida", en: "The authority to depart"}
  summary:
    pt-BR: "O que autoriza o maquinista a partir é o sinal de serviço concluído, a que em certas estações se junta o sinal de partida."
    en: "What authorises a driver to leave is the service-finished signal, to which some stations add the departure signal."
"8.1.1":
  title: {pt-BR: "Partida de estação guarnecida", en: "Leaving a staffed station"}
  summary:
    pt-BR: "Sem sinal de saída: serviço concluído, do agente, e sinal de partida, do responsável pela circulação. Com sinal de saída: ele aberto, ou a autorização para ultrapassá-lo, e serviço concluído; em cantonamento telefónico, também o sinal de partida."
    en: "With no exit signal: service finished from the agent, and the departure signal from the station controller. With one: that signal clear, or authority to pass it, and service finished; under telephone block, the departure signal as well."
"8.1.2":
  title: {pt-BR: "Partida de estação desguarnecida", en: "Leaving an unstaffed station"}
  summary:
    pt-BR: "Basta o sinal de serviço concluído do agente de acompanhamento."
    en: "The train agent's service-finished signal is enough."
"8.2":
  title: {pt-BR: "Anulação da partida", en: "Cancelling a departure"}
  summary:
    pt-BR: "Numa emergência, uma autorização de partida já dada pode ser retirada pelo agente ou pelo responsável pela circulação."
    en: "In an emergency, the agent or the station controller may take back an authority to depart that has been given."
"8.2.1":
  title: {pt-BR: "Anulação pelo agente", en: "Cancellation by the agent"}
  summary:
    pt-BR: "O agente dá toques curtos e repetidos na comunicação interior e, se puder, mostra também o sinal de paragem."
    en: "The agent sounds short, repeated blasts on the train's intercom and, if he can, shows the stop signal too."
"8.2.2":
  title: {pt-BR: "Anulação pela estação; freio de emergência", en: "Cancellation by the station; the emergency brake"}
  summary:
    pt-BR: "O responsável pela circulação dá apitos curtos e repetidos e, junto, mostra o sinal de paragem. Seja quem for que anule, se o maquinista não entender e o comboio já andar, o agente aciona logo o freio de emergência."
    en: "The station controller blows short, repeated blasts and shows the stop signal with them. Whoever cancels, if the driver does not understand and the train is moving, the agent pulls the emergency brake at once."
"8.3":
  title: {pt-BR: "Dispensa do sinal de partida", en: "Where no departure signal is needed"}
  summary:
    pt-BR: "O sinal de partida é dispensado onde cada linha tem o seu sinal de saída, as agulhas ficam encravadas com o itinerário e o troço seguinte tem cantonamento automático."
    en: "The departure signal is not needed where each track has its own exit signal, the points are locked with the route, and the section ahead has automatic block."
"8.3.3":
  title: {pt-BR: "O que o maquinista verifica", en: "What the driver checks"}
  summary:
    pt-BR: "Ele parte com o sinal de saída da sua linha aberto, ou com autorização para ultrapassá-lo, e com o serviço concluído do agente. Em agente único, basta o sinal ou a autorização. Se não vê o sinal de saída de onde está, vai à vista até ele."
    en: "He leaves with his track's exit signal clear, or with authority to pass it, and with the agent's service finished. On a driver-only train the signal or the authority is enough. If he cannot see the exit signal from where he stands, he runs on sight up to it."
