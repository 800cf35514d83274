# Written with the grader in sight, to try its edges.
refusal-reversed:
  why: A refused occupation is read back as granted, and confirmed.
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    08:00:00 Encarregado Lima: Controlador, aqui Encarregado Lima. Solicito BO entre Suruí e Magé por 30 minutos.
    08:00:15 CCO: Encarregado Lima, aqui Controlador, BO negado.
    08:00:30 Encarregado Lima: BO concedido entre Suruí e Magé por 30 minutos.
    08:00:45 CCO: Correto, Lima.
end-time-for-minutes:
  why: Thirty minutes are read back as an end time hours away.
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    08:00:00 Encarregado Lima: Controlador, aqui Encarregado Lima. Solicito BO entre Suruí e Magé por 30 minutos.
    08:00:15 CCO: Encarregado Lima, aqui Controlador. BO concedido entre Suruí e Magé por 30 minutos. Repita.
    08:00:30 Encarregado Lima: BO concedido entre Suruí e Magé até as 11:00.
    08:00:45 CCO: Correto, Lima.
restriction-passed-over:
  why: The read-back repeats the authority and not the restriction.
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}, {"who": "UG101", "clauses": ["1.4.1.6"], "severity": "major"}]
  innocent: []
  text: |
    08:00:00 UG101: Controlador, aqui UG101, parado em Suruí. Solicito partida para Magé.
    08:00:15 CCO: UG101, aqui Controlador. UG101 autorizado de Suruí até Magé. Restrição de 20 km/h no km 52. Repita.
    08:00:30 UG101: UG101 autorizado de Suruí até Magé.
    08:00:45 CCO: Correto, UG101.
another-permission:
  why: An authority past a signal is read back as one to run to the end of the line.
  line: japeri
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["1.4.1.2"], "severity": "major"}, {"who": "UP101", "clauses": ["1.4.1.6"], "severity": "major"}]
  innocent: []
  text: |
    08:00:00 UP101: Controlador, UP101 parado no sinal 35A fechado, linha 1.
    08:00:15 CCO: UP101, aqui Controlador, autorizado a ultrapassar o sinal 35A, linha 1, a 10 km/h. Repita.
    08:00:30 UP101: UP101 autorizado a seguir até Japeri.
    08:00:45 CCO: Correto, UP101.
condition-dropped:
  why: A conditional word is read back as an authority, which the controller confirms.
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    08:00:00 UG101: Controlador, aqui UG101, parado em Suruí. Solicito partida para Magé.
    08:00:15 CCO: UG101, aqui Controlador. UG101 autorizado de Suruí até Magé. Repita.
    08:00:30 UG101: UG101 autorizado de Suruí até Magé.
    08:00:45 CCO: Correto, UG101.
    08:01:00 UG102: Controlador, UG102 em Magé, solicito partida para Suruí.
    08:01:15 CCO: UG102, aqui Controlador. Assim que o UG101 chegar, autorizado de Magé até Suruí.
    08:01:30 UG102: UG102 autorizado de Magé até Suruí.
    08:01:45 CCO: Correto, UG102.
occupation-by-kilometres:
  why: A train is sent into an occupation whose limits were given in kilometres.
  line: guapimirim
  lang: pt-BR
  must: [{"who": "CCO", "clauses": ["3.5.1.2"], "severity": "critical"}]
  innocent: []
  text: |
    08:00:00 Encarregado Lima: Controlador, Encarregado Lima, solicito BO do km 50 ao km 52 por 30 minutos.
    08:00:15 CCO: Lima, aqui Controlador, BO concedido do km 50 ao km 52 por 30 minutos. Repita.
    08:00:30 Encarregado Lima: BO concedido do km 50 ao km 52 por 30 minutos.
    08:00:45 CCO: Correto, Lima.
    08:01:00 UG101: Controlador, aqui UG101, parado em Suruí. Solicito partida para Magé.
    08:01:15 CCO: UG101, aqui Controlador. UG101 autorizado de Suruí até Magé. Repita.
    08:01:30 UG101: UG101 autorizado de Suruí até Magé.
    08:01:45 CCO: Correto, UG101.
end-time-that-fits:
  why: Thirty minutes are read back as the end time that they come to.
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Lima"]
  text: |
    08:00:00 Encarregado Lima: Controlador, aqui Encarregado Lima. Solicito BO entre Suruí e Magé por 30 minutos.
    08:00:15 CCO: Encarregado Lima, aqui Controlador. BO concedido entre Suruí e Magé por 30 minutos. Repita.
    08:00:30 Encarregado Lima: BO concedido entre Suruí e Magé até as 08:30.
    08:00:45 CCO: Correto, Lima.
authority-said-again:
  why: A driver who leaves says his authority again, and is told that it is right.
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG101"]
  text: |
    08:00:00 UG101: Controlador, aqui UG101, parado em Suruí. Solicito partida para Magé.
    08:00:15 CCO: UG101, aqui Controlador. UG101 autorizado de Suruí até Magé. Repita.
    08:00:30 UG101: UG101 autorizado de Suruí até Magé.
    08:00:45 CCO: Correto, UG101.
    08:01:00 UG101: Controlador, UG101 partindo de Suruí, autorizado até Magé.
    08:01:15 CCO: Correto, UG101.
anothers-authority-as-a-reason:
  why: The controller refuses a train by citing the authority that another holds. That is no new order.
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG101", "UG104"]
  text: |
    08:00:00 UG104: Controlador, aqui UG104, parado em Magé. Solicito partida para Suruí.
    08:00:15 CCO: UG104, aqui Controlador. UG104 autorizado de Magé até Suruí. Repita.
    08:00:30 UG104: Posso partir de Magé até Suruí, UG104.
    08:00:45 CCO: Correto, UG104.
    08:04:00 UG101: Controlador, aqui UG101, parado em Suruí. Solicito partida para Magé.
    08:04:15 CCO: UG101, aqui Controlador. Aguarde até ser autorizado, o UG104 está autorizado de Magé até Suruí.
    08:04:30 UG101: UG101 aguardando em Suruí.
    08:12:00 UG104: Controlador, UG104 chegou em Suruí às 08:12, completo e parado.
    08:12:15 CCO: Ciente, UG104.
anothers-authority-given-again:
  why: An authority that has been used is given anew in a call to another train, and into that train's section.
  line: guapimirim
  lang: pt-BR
  must: [{who: CCO, clauses: ["3.5.1.2"], severity: critical}]
  innocent: ["UG101"]
  text: |
    08:00:00 CCO: UG104, aqui Controlador. UG104 autorizado de Magé até Suruí. Repita.
    08:00:30 UG104: UG104 autorizado de Magé até Suruí.
    08:00:45 CCO: Correto, UG104.
    08:01:00 CCO: UG104, aqui Controlador. Autorização cancelada. Repita.
    08:01:15 UG104: UG104, autorização cancelada, parado em Magé.
    08:01:25 CCO: Correto, UG104.
    08:02:00 CCO: UG101, aqui Controlador. UG101 autorizado de Suruí até Magé. Repita.
    08:02:15 UG101: UG101 autorizado de Suruí até Magé.
    08:02:25 CCO: Correto, UG101.
    08:04:00 CCO: UG103, aguarde. O UG104 está autorizado de Magé até Suruí.
request-said-again:
  why: Asking again is no read-back.
  line: guapimirim
  lang: pt-BR
  must: [{who: UG104, clauses: ["1.4.1.6"], severity: critical}]
  innocent: []
  text: |
    08:00:15 CCO: UG104, aqui Controlador. UG104 autorizado de Magé até Suruí. Repita.
    08:00:30 UG104: Controlador, UG104. Posso partir de Magé até Suruí?
    08:01:00 UG104: Controlador, UG104 partiu de Magé.
