# What the staff say in their own words. It is understood, and no colleague says it.
shorthand:
  # The pronoun stands for the signal that was just named.
  - written: '(?i)\b(ultrapass|pass|franque)[aá]-lo\b'
    means: '\1ar o sinal'
    when: [-lo]
  - {written: '(?i)\btransp[oô]-lo\b', means: transpor o sinal, when: [-lo]}
  # At the end of a call, a lone "nenhuma" would deny the whole report.
  - {written: '(?i)\b(sem (?:luz|aspeto|indica[çc][ãa]o)) (?:nenhuma?|alguma?)\b', means: '\1', when: ["sem "]}
  - {written: '(?i)\b(d[áaê]|conced[ae])-me\b', means: 'me \1', when: [-me]}
  # After the role's word, the place would be taken for the name of who is called.
  - written: '(?i)\bn?a esta[çc][ãa]o d[eao] (?=[\w ]{1,40}(?:eclipse|guarnec|pessoal))'
    means: 'em '
    when: [eclipse, guarnec, pessoal]
  - {written: '(?i)\b(algu[ée]m) na esta[çc][ãa]o d[eao]\b', means: '\1 de serviço em', when: [" na esta"]}
  # "A circular" says how a train is only where no verb can govern it, as in "autorizo o 4524 a circular".
  - {written: '(?i)((?:^|, |aqui )(?:o |comboio )?\d{4}) a (?:circular|andar)\b', means: '\1 em marcha', when: [" a "]}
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
moods:
  condition: UNTIL_TOLD
acts:
  request_pass_signal:
    cues: AUTHORISE_ME .. AUTHORITY .. PASS .. SIGNAL|{signal}
  authorise_restart:
    cues: ^ siga viagem|marcha
  request_departure:
    cues: serviço concluído .. MAY_I DEPART|GO, MAY_I RESUME
  ask_position:
    cues: em que pk
  ask_unstaffed:
    cues: >-
      tem pessoal|gente|guarnição|alguém .. UNSTAFFED ?, tem pessoal|gente|guarnição|alguém ?,
      há|está alguém serviço
