# What the staff say in their own words. It is understood, and no colleague says it.
words:
  HALT: imobilize (o) comboio
  RESUME: pôr se|me em marcha|andamento, ponha se em marcha|andamento
  MOVING: está|estou|vai|vou|segue|sigo a circular|andar, em andamento
  UNSTAFFED: não há|está ninguém na estação, não há|está ninguém de serviço
  SIGNED: (com) (os|as) sinais|placas|avisos (já) post+o|montad+o|instalad+o
  SLOW: não (se) pode|podem|deve|devem exceder, não (se) pode|podem|deve|devem passar|ultrapassar de|dos|os
  # One unit, so that its verb is not taken for an errand ("avise quando chegar").
  UNTIL_TOLD: quando|se|assim|logo (que) (eu) (o|lhe|te) avisar|informar|chamar|comunicar
fields:
  speed: {before: "limite (de)"}
acts:
  authorise_restart:
    cues: ^ siga viagem|marcha
