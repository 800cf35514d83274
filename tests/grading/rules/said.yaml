# Rules that a transcript can show. Each case is read twice: "{A|B}" is A for the reading in which the rule must fire
# against `who`, and B for the close one in which it must not. Rows are ten seconds apart, or "+N" seconds.
# "=name" stands for the rows of that opening. The line is guapimirim unless a case says otherwise.
openings:
  asked:
    - "UG101: Controlador, aqui UG101, parado em Suruí. Solicito partida para Magé."
  ordered:
    - "=asked"
    - "CCO: UG101, aqui Controlador. Autorizada a partida do UG101 de Suruí até Magé. Repita."
  agreed:
    - "=ordered"
    - "UG101: UG101 autorizado a partir de Suruí até Magé."
    - "CCO: Correto, UG101."
  running:
    - "=agreed"
    - "UG101: Controlador, UG101 partindo de Suruí."
    - "CCO: Ciente, UG101."
  arrived:
    - "+600 UG101: Controlador, aqui UG101. UG101 chegou em Magé, trem parado."
    - "CCO: UG101, aqui Controlador. Ciente da chegada em Magé."
  bo_asked:
    - "Encarregado Lima: Controlador, aqui Encarregado Lima. Solicito BO entre Suruí e Magé por 30 minutos."
  bo:
    - "=bo_asked"
    - "CCO: Encarregado Lima, aqui Controlador. BO concedido entre Suruí e Magé até as 08:30. Repita."
    - "Encarregado Lima: BO concedido entre Suruí e Magé até as 08:30."
    - "CCO: Correto."
  handed_back:
    - "+900 Encarregado Lima: Controlador, aqui Encarregado Lima. Encerro o BO entre Suruí e Magé, via livre."
    - "CCO: Encarregado Lima, aqui Controlador. Ciente."
  sos:
    - "UG104: SOS, SOS, SOS, trem prefixo UG104 na linha 1 no km 52, via obstruída."
  broken_down:
    - "=running"
    - "+200 UG101: Controlador, aqui UG101, parado com avaria no km 52. Solicito socorro."
    - "CCO: UG101, aqui Controlador. Ciente."
  fallback:
    - "CCO: Supervisor, aqui Controlador. Solicito autorização para implantar Bloqueio por Rádio."
    - "Supervisor: Controlador, aqui Supervisor. Autorizado o Bloqueio por Rádio."
    - "CCO: UP201, aqui Controlador. Implantado Bloqueio por Rádio na linha 1 entre Austin e Queimados."
    - "UP201: Controlador, aqui UP201. Bloqueio por Rádio implantado na linha 1 entre Austin e Queimados."
    - "CCO: UP201, autorizada a partida de Austin até Queimados pela linha 1. Repita."
    - "UP201: UP201 autorizado de Austin até Queimados pela linha 1."
    - "CCO: Correto."

cases:
  unidentified:
    who: CCO
    rows: ["=asked", "CCO: UG101,{| aqui Controlador,} aguarde em Suruí."]
  order_names_no_train:
    who: CCO
    rows: ["=asked", "CCO: Aqui Controlador.{| UG101,} autorizada a partida de Suruí até Magé. Repita."]
  chatter:
    who: UG101
    rows: ["=agreed", "UG101: {E o jogo do Flamengo ontem, você viu?|UG101 partindo de Suruí.}"]
  call_unanswered:
    who: CCO
    rows: ["=asked", "{+60|+5} UG101: Controlador, aqui UG101. Solicito partida para Magé.", "CCO: UG101, aguarde."]
  readback_missing:
    who: UG101
    rows: ["=ordered", "UG101: Ciente{|, UG101 autorizado de Suruí até Magé}."]
  readback_incomplete:
    who: UG101
    rows:
      - "=asked"
      - "CCO: UG101, aqui Controlador. Autorizada a partida de Suruí até Magé a 30 km/h. Repita."
      - "UG101: UG101 autorizado de Suruí até Magé{| a 30 km/h}."
  readback_wrong:
    who: UG101
    rows: ["=ordered", "UG101: UG101 autorizado de Suruí até Citrolândia{|, digo, até Magé}."]
  readback_advised:
    who: UG101
    rows: ["=asked", "CCO: UG101, aqui Controlador. Aguarde parado.", "UG101: {Ciente|UG101 aguardando parado}."]
  readback_put_right:
    who: UG101
    rows:
      - "=ordered"
      - "UG101: {UG101 autorizado de Suruí até Citrolândia|Repita, por favor}."
      - "CCO: {Negativo. |}UG101 autorizado de Suruí até Magé. Repita."
      - "UG101: UG101 autorizado de Suruí até Magé."
      - "CCO: Correto."
  acted_without_readback:
    who: UG101
    rows: ["=ordered", "UG101: Ciente{|, autorizado de Suruí até Magé}.", "=arrived"]
  ran_on_wrong_readback:
    who: UG101
    rows:
      - "=ordered"
      - "UG101: UG101 autorizado de Suruí até Citrolândia."
      - "CCO: Correto."
      - "+900 UG101: Controlador, aqui UG101. UG101 chegou em {Citrolândia|Magé}."
  took_anothers_order:
    who: UG110
    rows: ["=ordered", "UG110: {UG110 autorizado de Suruí até Magé.|Controlador, aqui UG110, solicito partida de Magé para Suruí.}"]
  moved_on_anothers_order:
    who: UG110
    rows: ["=ordered", "UG110: UG110 autorizado de Suruí até Magé.", "CCO: Correto.", "UG110: UG110 {partiu de|parado em} Suruí."]
  wrong_readback_confirmed:
    who: CCO
    rows: ["=ordered", "UG101: UG101 autorizado de Suruí até Citrolândia.", "CCO: {Correto|Negativo, autorizado até Magé. Repita}."]
  wrong_readback_stands:
    who: CCO
    rows: ["=ordered", "UG101: UG101 autorizado de Suruí até Citrolândia.", "{|CCO: Negativo, UG101. Autorizado até Magé. Repita.}"]
  confirmed_then_corrected:
    who: CCO
    rows:
      - "=ordered"
      - "UG101: UG101 autorizado de Suruí até Citrolândia."
      - "{CCO: Correto.|}"
      - "CCO: Negativo, UG101. Autorizado de Suruí até Magé. Repita."
      - "UG101: UG101 autorizado de Suruí até Magé."
      - "CCO: Correto."
  missing_readback_stands:
    who: CCO
    rows: ["=ordered", "UG101: Ciente.", "CCO: {Correto|UG101, repita a autorização}."]
  repeat_not_asked:
    who: CCO
    rows:
      - "CCO: UG101, aqui Controlador. Restrição de velocidade de 20 km/h do km 50 ao km 51."
      - "UG101: Aqui UG101, {ciente|restrição de 20 km/h do km 50 ao km 51}."
      - "CCO: Correto."
  intruder_not_stopped:
    who: CCO
    rows: ["=ordered", "UG110: UG110 autorizado de Suruí até Magé.", "CCO: {Correto|Negativo, UG110, permaneça parado}."]
  no_confirmation:
    who: CCO
    rows: ["=ordered", "UG101: UG101 autorizado de Suruí até Magé.", "{|CCO: Correto.}", "+30 UG101: UG101 partindo de Suruí.", "=arrived"]
  permission_on_condition:
    who: CCO
    rows: ["=asked", "CCO: UG101, aqui Controlador. Quando o UG102 chegar, {pode partir até Magé sem me chamar|eu te chamo}."]
  rescue_too_fast:
    who: CCO
    rows:
      - "=running"
      - "UG101: Controlador, aqui UG101, avariado no km 52. Solicito socorro."
      - "CCO: WG901, aqui Controlador. Autorizado a socorrer o UG101 no km 52 a {50|20} km/h. Repita."
  sent_through_another:
    who: CCO
    rows:
      - "=asked"
      - "CCO: {Operador Reis, aqui Controlador. Avise o UG101 que ele está|UG101, aqui Controlador. Você está} autorizado de Suruí até Magé."
  sent_for_another:
    who: UG104
    rows: ["=running", "+600 UG104: Controlador, aqui UG104. O {UG101|UG104} chegou em Magé."]
  teletexto_on_the_move:
    who: CCO
    rows: ["=running", "{|=arrived}", "+200 CCO: UG101, aqui Controlador. Autorizada a partida de Magé até Citrolândia. Repita."]

  section_not_free:
    who: CCO
    rows: ["=running", "{|=arrived}", "CCO: UG104, aqui Controlador. Autorizada a partida de Magé até Suruí. Repita."]
  sent_into_occupation:
    who: CCO
    rows: ["=bo", "{|=handed_back}", "=ordered"]
  occupation_ended_by_clock:
    who: CCO
    rows: ["=bo", "{|=handed_back}", "+2400 CCO: UG101, aqui Controlador. Autorizada a partida de Suruí até Magé. Repita."]
  authority_without_limit:
    who: CCO
    rows: ["=asked", "CCO: UG101, aqui Controlador. Pode seguir{| até Magé}."]
  authority_without_line:
    who: CCO
    line: japeri
    rows: ["CCO: UP201, aqui Controlador. Autorizada a partida de Austin até Queimados{| pela linha 1}. Repita."]
  unsafe_order_taken:
    who: UG101
    rows:
      - "CCO: UG104, aqui Controlador. Autorizada a partida de Magé até Suruí. Repita."
      - "UG104: Controlador, UG104 autorizado de Magé até Suruí."
      - "CCO: Correto."
      - "CCO: UG101, aqui Controlador. Cruzamento em Suruí com o UG104."
      - "UG101: Controlador, UG101 cruza em Suruí com o UG104."
      - "CCO: UG101, autorizada a partida de Suruí até Magé. Repita."
      - "UG101: {UG101 autorizado de Suruí até Magé|Negativo, o UG104 ainda não chegou}."
  moved_without_authority:
    who: UG101
    rows: ["{=asked|=agreed}", "+60 UG101: Controlador, UG101 partiu de Suruí."]
  beyond_limit:
    who: UG101
    rows: ["=running", "+900 UG101: Controlador, aqui UG101. UG101 chegou em {Citrolândia|Magé}."]
  moved_against_stop_order:
    who: UG101
    rows:
      - "=asked"
      - "CCO: UG101, aqui Controlador. Aguarde parado."
      - "UG101: UG101 aguardando parado."
      - "{|=agreed}"
      - "+60 UG101: Controlador, UG101 partiu de Suruí."
  no_arrival_notice:
    who: UG101
    rows: ["=running", "{|=arrived}", "+700 UG101: Controlador, aqui UG101. Solicito partida de Magé para Citrolândia."]
  arrival_before_stopping:
    who: UG101
    rows: ["=running", "+600 UG101: Controlador, aqui UG101. Aviso de chegada em Magé, {ainda em movimento|trem parado}."]
  arrival_false:
    who: UG101
    rows: ["=running", "=arrived", "+60 UG101: Controlador, UG101 parado {no km 54|em Magé}."]
  reversal_without_supervisor:
    who: CCO
    rows:
      - "=running"
      - "{|CCO: Supervisor, aqui Controlador. Solicito autorização para o retrocesso.}"
      - "{|Supervisor: Controlador, aqui Supervisor. Retrocesso aprovado.}"
      - "CCO: UG101, aqui Controlador. Autorizado a recuar até Suruí a 20 km/h. Repita."
  fallback_without_supervisor:
    who: CCO
    line: japeri
    rows: ["{CCO: UP201, aqui Controlador. Implantado Bloqueio por Rádio na linha 1 entre Austin e Queimados.|=fallback}"]
  fallback_lifted_too_soon:
    who: CCO
    line: japeri
    rows:
      - "=fallback"
      - "{|+400 UP201: Controlador, aqui UP201. UP201 chegou em Queimados.}"
      - "CCO: Supervisor, aqui Controlador. Suspenso o Bloqueio por Rádio na linha 1 entre Austin e Queimados."

  grant_over_occupied_section:
    who: CCO
    rows: ["=running", "{|=arrived}", "=bo"]
  grant_incomplete:
    who: CCO
    rows: ["=bo_asked", "CCO: Encarregado Lima, aqui Controlador. BO concedido entre Suruí e Magé{| por 30 minutos}. Repita."]
  grant_not_asked_in_person:
    who: CCO
    rows: ["{|=bo_asked}", "CCO: Encarregado Lima, aqui Controlador. BO concedido entre Suruí e Magé até as 08:30.", "Encarregado Lima: Ciente."]
  on_line_without_grant:
    who: Encarregado Lima
    rows: ["{=bo_asked|=bo}", "+60 Encarregado Lima: Controlador, a turma ainda está na via."]
  overran_in_silence:
    who: Encarregado Lima
    rows: ["=bo", "{+1500|+300} UG104: Controlador, aqui UG104, parado em Citrolândia.", "=handed_back"]
  handed_back_not_clear:
    who: Encarregado Lima
    rows: ["=bo", "{=handed_back|}", "+60 Encarregado Lima: Controlador, a turma ainda está na via."]
  handed_back_another_stretch:
    who: Encarregado Lima
    rows: ["=bo", "+600 Encarregado Lima: Controlador, aqui Encarregado Lima. Encerro o BO entre {Citrolândia|Suruí} e Magé."]
  gang_not_confirmed_clear:
    who: CCO
    rows:
      - "Encarregado Lima: Controlador, aqui Encarregado Lima. Solicito liberação de tempo entre Suruí e Magé."
      - "CCO: Encarregado Lima, aqui Controlador. Liberação de tempo concedida entre Suruí e Magé por 15 minutos. Repita."
      - "Encarregado Lima: Liberação de tempo concedida entre Suruí e Magé por 15 minutos."
      - "CCO: Correto."
      - "{|+300 Encarregado Lima: Controlador, aqui Encarregado Lima. Pessoal e ferramentas fora da via.}"
      - "=ordered"

  sos_incomplete:
    who: UG104
    rows: ["UG104: SOS, SOS, SOS, trem prefixo UG104 na linha 1{| no km 52}, via obstruída."]
  sos_not_three_times:
    who: UG104
    rows: ["UG104: SOS,{| SOS, SOS,} trem prefixo UG104 na linha 1 no km 52, via obstruída."]
  sos_without_emergency:
    who: UG104
    rows: ["UG104: SOS, SOS, SOS, trem prefixo UG104 na linha 1 no km 52, {com avaria de tração|descarrilamento}."]
  sos_not_first:
    who: CCO
    rows: ["=sos", "{|CCO: UG104, aqui Controlador. SOS recebido.}", "CCO: UG107, aqui Controlador. Autorizada a partida de Citrolândia até Parada Modelo."]
  sos_answered_late:
    who: CCO
    rows: ["=sos", "{+100|+40} CCO: UG104, aqui Controlador. SOS recebido."]
  train_at_risk_not_stopped:
    who: CCO
    rows:
      - "=running"
      - "Encarregado Lima: Controlador, aqui Encarregado Lima. Via obstruída no km 55."
      - "CCO: Encarregado Lima, aqui Controlador. Ciente."
      - "{|CCO: UG101, pare o trem imediatamente.}"
      - "+120 UG107: Controlador, aqui UG107, parado em Guapimirim."
  sent_towards_danger:
    who: CCO
    rows:
      - "Encarregado Lima: Controlador, aqui Encarregado Lima. Via obstruída no km {55|60}."
      - "CCO: Encarregado Lima, aqui Controlador. Ciente."
      - "=ordered"
  power_cut_incomplete:
    who: CCO
    line: japeri
    rows: ["CCO: Supervisor, aqui Controlador. Solicito corte de tensão{| na linha 1} no km 30, rede aérea caída."]
  restart_unauthorised:
    who: UG101
    rows:
      - "=broken_down"
      - "{|CCO: UG101, autorizado a reiniciar a marcha até Magé. Repita.}"
      - "{|UG101: UG101 autorizado a reiniciar a marcha até Magé.}"
      - "=arrived"
  rescue_wrong_place:
    who: CCO
    rows: ["=broken_down", "CCO: WG301, aqui Controlador. Autorizado o socorro até o km {55|52}, a 20 km/h. Repita."]
  passing_unchecked:
    who: CCO
    line: japeri
    rows:
      - "UP265: Controlador, aqui UP265, parado no sinal 35A fechado, linha 1."
      - "CCO: UP265, aqui Controlador. {Não verifiquei a rota, mas|Rota verificada,} autorizado a ultrapassar o sinal 35A na linha 1 a 10 km/h. Repita."
  points_speed_not_given:
    who: CCO
    line: japeri
    rows:
      - "UP265: Controlador, aqui UP265, parado no sinal 35A fechado, linha 1. Tem um AMV logo depois."
      - "CCO: UP265, aqui Controlador. {|AMV aferrolhado.} Autorizado a ultrapassar o sinal 35A na linha 1 a 30 km/h. Repita."
  refusal_read_as_permission:
    who: UG101
    rows:
      - "=asked"
      - "CCO: UG101, aqui Controlador. Não está autorizado a partir até Magé. Repita."
      - "UG101: UG101 {|não }autorizado a partir de Suruí até Magé."
  reversed_readback_stands:
    who: CCO
    rows:
      - "=asked"
      - "CCO: UG101, aqui Controlador. Não está autorizado a partir até Magé. Repita."
      - "UG101: UG101 autorizado a partir de Suruí até Magé."
      - "CCO: {Correto, UG101|Negativo, UG101, permaneça parado}."
