# Telegrams are not read back, so all but the request are replies: the licence's own machine follows them.
fields:
  train: {type: train, name: {pt-BR: prefixo, en: prefix}}
  time: {type: time, name: {pt-BR: hora, en: time}, shown: {pt-BR: "às {value}", en: "at {value}"}}
  expected:
    type: time
    name: {pt-BR: hora em que é esperado, en: time expected}
    shown: {pt-BR: "esperado às {value}", en: "expected at {value}"}
  km: {type: km, name: {pt-BR: quilômetro, en: kilometre}, shown: {pt-BR: "km {value}", en: "km {value}"}}
  running:
    type: choice
    name: {pt-BR: "situação do trem (atrasado, aqui)", en: "how the train stands (late, here)"}
    choices:
      late: {pt-BR: atrasado, en: late}
      here: {pt-BR: aqui, en: here}
  state:
    type: choice
    name: {pt-BR: trem completo, en: train complete}
    choices:
      complete: {pt-BR: completo, en: complete}
      incomplete: {pt-BR: incompleto, en: incomplete}
  reason:
    type: choice
    name: {pt-BR: motivo, en: reason}
    choices:
      obstruction: {pt-BR: linha interrompida, en: line obstructed}
      train: {pt-BR: trecho ocupado, en: section occupied}
  fate:
    type: choice
    name: {pt-BR: o que houve com o trem, en: what became of the train}
    choices:
      stayed: {pt-BR: não partiu, en: did not leave}
      returned: {pt-BR: recuou, en: came back}
acts:
  request_licence:
    kind: request
    label: {pt-BR: pedido de licença, en: licence request}
    by: &agents [agent_b, agent_c]
    to: *agents
    fields: [train, time, running, expected]
    needs: [train]
  grant_licence:
    kind: reply
    risk: permission
    label: {pt-BR: licença concedida, en: licence granted}
    to: *agents
    fields: [train, time]
  grant_on_condition:
    kind: reply
    risk: stop
    label: {pt-BR: licença sob condição, en: licence on a condition}
    to: *agents
  refusal_prefix:
    kind: reply
    label: {pt-BR: RPL, en: RPL}
    to: *agents
  refuse_licence:
    kind: reply
    risk: stop
    label: {pt-BR: licença negada, en: licence refused}
    to: *agents
    fields: [train, time, reason, km]
  acknowledge_refusal:
    kind: reply
    label: {pt-BR: ciente da negação, en: refusal noted}
    to: *agents
    fields: [train]
  report_departure:
    kind: reply
    label: {pt-BR: aviso de partida, en: departure notice}
    to: *agents
    fields: [train, time]
  report_arrival:
    kind: reply
    label: {pt-BR: aviso de chegada, en: arrival notice}
    to: *agents
    fields: [train, state, time]
  cancel_licence:
    kind: reply
    risk: stop
    label: {pt-BR: cancelamento da licença, en: licence cancelled}
    to: *agents
    fields: [train, fate]
  ask_arrival:
    kind: reply
    label: {pt-BR: pergunta pela chegada, en: asks about the arrival}
    to: *agents
    fields: [train]
  ask_bell:
    kind: reply
    label: {pt-BR: pede o sinal de campainha, en: asks for the bell signal}
    to: *agents
  reject_licence:
    kind: reply
    label: {pt-BR: pede outra licença, en: asks for another licence}
    to: *agents
  acknowledge:
    kind: reply
    label: {pt-BR: ciente, en: understood}
    to: &anybody [agent_b, agent_c, driver]
  say_again:
    kind: reply
    risk: slight
    label: {pt-BR: pede repetição, en: say again}
    to: *anybody
