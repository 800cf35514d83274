# Severities and wording are this project's own. A railway can override them in its own folder.
staff_reused:
  clauses: ["867"]
  severity: critical
  competence: block
  text:
    pt-BR: "Passou ao {train} o bastão do trem que chegou, sem que ele entrasse no aparelho."
    en: "Gave {train} the staff of the train that came in, without putting it through the instrument."
  risk:
    pt-BR: "O trem parte sem que a outra estação o tenha aceitado."
    en: "The train leaves without the other station having accepted it."
second_staff:
  clauses: ["861", "228"]
  severity: major
  competence: block
  text:
    pt-BR: "Tentou retirar ou liberar um bastão com outro fora."
    en: "Tried to draw or free a staff while another was out."
  risk:
    pt-BR: "Só a trava do aparelho impediu dois trens no trecho."
    en: "Only the instrument's lock kept two trains out of the section."
step_skipped:
  clauses: ["865", "866"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Pulou um dos seus passos no aparelho de bastões."
    en: "Left out one of your own steps at the staff instrument."
  risk:
    pt-BR: "A outra estação pode tomar um sinal por outro."
    en: "The other station may take one signal for another."
step_too_soon:
  clauses: ["865", "866"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Deu um passo sem esperar o da outra estação."
    en: "Took a step without waiting for the other station's."
current_not_cut:
  clauses: ["865", "866", "240"]
  severity: minor
  competence: procedure
  text:
    pt-BR: "Entregou o bastão sem apertar o interruptor."
    en: "Handed the staff over without pressing the switch."
  risk:
    pt-BR: "A outra estação não sabe que o bastão saiu."
    en: "The other station does not know that the staff is out."
accepted_on_the_bell:
  clauses: ["865", "835"]
  severity: major
  competence: block
  text:
    pt-BR: "Respondeu \"ciente\", que quer dizer sim, ao pedido do {train} com o trecho impedido."
    en: "Rang \"understood\", which means yes, to {train}'s request with the section not free."
arrival_before_stowing:
  clauses: ["865", "867"]
  severity: major
  competence: procedure
  text:
    pt-BR: "Avisou a chegada do {train} antes de repor o bastão no aparelho."
    en: "Sent {train}'s arrival before putting the staff in the instrument."
  risk:
    pt-BR: "O aparelho continua travado, e o bastão, à mão de outro trem."
    en: "The instrument stays locked, and the staff lies ready for another train."
