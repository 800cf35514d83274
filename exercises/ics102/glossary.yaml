# Terms that trainees meet, in this project's words. `source` is where the book uses one.
comboio:
  source: "3.1"
  title: {pt-BR: "Comboio", en: "Comboio"}
  summary:
    pt-BR: "Em Portugal, o trem. Chama-se pelo número."
    en: "The Portuguese word for a train. It is called by its number."
train_agent:
  source: "8.1"
  title: {pt-BR: "Agente de acompanhamento", en: "Train agent"}
  summary:
    pt-BR: "Quem viaja no comboio, cuida do embarque e dá o serviço concluído."
    en: "The person who rides the train, sees to boarding and gives service finished."
station_controller:
  source: "8.1.1"
  title: {pt-BR: "Responsável pela circulação", en: "Station controller"}
  summary:
    pt-BR: "Quem comanda os sinais e as partidas de uma estação guarnecida."
    en: "The person in charge of a staffed station's signals and departures."
driver_only:
  source: "8.3.3"
  title: {pt-BR: "Agente único", en: "Driver only"}
  summary: {pt-BR: "Comboio sem agente de acompanhamento.", en: "A train with no train agent."}
service_finished:
  source: "8.1"
  title: {pt-BR: "Serviço concluído", en: "Service finished"}
  summary:
    pt-BR: "O sinal com que o agente diz ao maquinista que o trabalho na plataforma acabou."
    en: "The signal by which the agent tells the driver that the work at the platform is over."
staffed:
  source: "8.1.1"
  title: {pt-BR: "Estação guarnecida", en: "Staffed station"}
  summary:
    pt-BR: "Estação em serviço, com responsável pela circulação."
    en: "A station in service, with a station controller."
unstaffed:
  source: "8.1.2"
  title: {pt-BR: "Estação desguarnecida, ou em eclipse", en: "Unstaffed station"}
  summary:
    pt-BR: "Estação sem responsável pela circulação naquele período."
    en: "A station with no station controller for the time being."
on_sight:
  source: "3.1"
  title: {pt-BR: "Marcha à vista", en: "Running on sight"}
  summary:
    pt-BR: "Andar de modo a poder parar no espaço que se vê. O teto de 30 km/h é nosso."
    en: "Running so as to be able to stop within the distance seen. The ceiling of 30 km/h is ours."
block:
  source: "3.1"
  title: {pt-BR: "Cantonamento", en: "Block regime"}
  summary:
    pt-BR: "O modo de manter os comboios afastados: automático (puro ou com avançados), interpostos ou telefónico."
    en: "How trains are kept apart: automatic (pure or with advance signals), post-to-post or telephone."
advance:
  source: "3.1"
  title: {pt-BR: "Sinal avançado", en: "Advance signal"}
  summary:
    pt-BR: "O sinal que, mais atrás, anuncia um sinal principal."
    en: "The signal that gives warning of a main signal further on."
open_line:
  source: "3.1"
  title: {pt-BR: "Plena via", en: "Open line"}
  summary: {pt-BR: "A linha fora dos limites das estações.", en: "The line outside station limits."}
tvm:
  source: "4.4.5.1"
  title: {pt-BR: "TVM", en: "TVM"}
  summary:
    pt-BR: "Tabela de Velocidades Máximas: as velocidades publicadas para cada troço."
    en: "The published table of top speeds for each stretch."
lv:
  source: "4.4"
  title: {pt-BR: "LV, limitação de velocidade", en: "LV, speed limit"}
  summary:
    pt-BR: "Restrição temporária, abaixo da velocidade da TVM."
    en: "A temporary restriction, below the TVM's speed."
notice:
  source: "4.4.5"
  title: {pt-BR: "Modelo", en: "Notice"}
  summary:
    pt-BR: "O impresso que informa o maquinista de uma limitação."
    en: "The form that tells a driver of a speed limit."
convel:
  source: "4.4.5.2"
  title: {pt-BR: "CONVEL", en: "CONVEL"}
  summary:
    pt-BR: "Controle automático de velocidade, por balizas na via."
    en: "Automatic speed control, by balises on the track."
gradient:
  source: "4.2.1"
  title: {pt-BR: "Rampa e pendente", en: "Rising and falling gradient"}
  summary:
    pt-BR: "Rampa é subida e pendente é descida, no sentido da marcha, em mm por metro."
    en: "Uphill (rampa) and downhill (pendente) as the train runs, in mm a metre."
blue_light:
  source: "A.3.1.1.2"
  title: {pt-BR: "Foco azul", en: "Blue light"}
  summary:
    pt-BR: "Na Linha de Cascais, a luz que, junto do vermelho, torna a paragem permissiva."
    en: "On the Cascais line, the light that makes a red signal's stop permissive."
cco:
  source: "A.3.1.1.3"
  title: {pt-BR: "CCO", en: "Control (CCO)"}
  summary: {pt-BR: "O centro de comando operacional.", en: "The operations control centre."}
