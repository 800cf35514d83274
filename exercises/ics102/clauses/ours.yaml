# Not in ICS 102, which leaves these to the general regulations. They are this project's own.
"C.1":
  title: {pt-BR: "Rádio (regra nossa)", en: "The radio (our own rule)"}
  summary:
    pt-BR: "Quem recebe uma autorização de ultrapassagem ou uma limitação repete-a com os valores; quem a deu confere e confirma ou corrige. Quem manda parar pelo rádio também manda seguir. O rádio é só para serviço."
    en: "Whoever gets an authority to pass a signal, or a speed limit, reads it back with its values; the sender checks it, and confirms or corrects. Whoever stops a train by radio also lets it go. The radio is for service only."
"C.2":
  title: {pt-BR: "Sinal fechado e linha livre (regra nossa)", en: "A signal at stop, and a clear line (our own rule)"}
  summary:
    pt-BR: "Um sinal em paragem absoluta só se ultrapassa com uma autorização que dê o número dele. A estação não abre um sinal nem manda avançar enquanto a linha não estiver livre."
    en: "A signal at absolute stop is passed only on an authority that gives its number. A station clears no signal, and sends no train on, until the line is clear."
