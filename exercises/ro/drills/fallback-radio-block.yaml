title:
  pt-BR: "Bloqueio por Rádio supletivo"
  en: "Fallback radio block"
summary:
  pt-BR: "O bloqueio automático falha: estabelecer o BR, licenciar, e suprimir na hora certa."
  en: "The automatic block fails: set up radio block, work a train, and lift it at the right time."
level: 3
line: japeri
clauses: ["3.5.1.1", "3.5.2.1", "3.5.3.1", "3.2.3", "3.5.2.3", "3.5.2.4"]
draw:
  yards: [A, B]
  trains: {T1: {}}
cast:
  - {id: controller, role: controller}
  - {id: supervisor, role: supervisor}
  - {id: $T1, role: driver, at: $A, to: $B, starts: 90}
seats:
  controller:
    party: controller
    briefing:
      pt-BR: "Você controla a linha dupla, com CTC. O bloqueio automático falhou na linha $line entre $A e $B, e o $T1 precisa passar. Consulte o Supervisor, feche os sinais de acesso, informe o maquinista e licencie por rádio. Normalizado e livre o trecho, avise o Supervisor da supressão."
      en: "You control the double line, with CTC. The automatic block has failed on line $line between $A and $B, and $T1 has to pass. Consult the Supervisor, close the access signals, tell the driver, and work him by radio. Once it is mended and empty, tell the Supervisor that radio block is lifted."
  driver:
    party: $T1
    briefing:
      pt-BR: "Você conduz o $T1, de $A até $B. Há falha na sinalização à frente: aguarde as instruções. Sob Bloqueio por Rádio, vale a autorização, e não os sinais."
      en: "You drive $T1, from $A to $B. The signalling ahead has failed: wait for instructions. Under radio block the authority counts, not the signals."
incidents:
  - {what: block_failure, facts: {from: $A, to: $B, line: $line}}
  - {what: block_restored, facts: {from: $A, to: $B, line: $line}, when: {event: left_yard, subject: $T1}, after: 60}
slips:
  - {kind: dropped, by: $T1, on: authorise_departure, field: line, chance: 0.5}
objectives:
  - text:
      pt-BR: "Maquinista informado do Bloqueio por Rádio"
      en: "The driver told of radio block"
    when: {event: [repeated, agreed], act: establish_radio_block, for: $T1}
  - text:
      pt-BR: "$T1 chega a $B, com Aviso de Chegada"
      en: "$T1 reaches $B, with its arrival notice"
    when: {event: answered, act: report_arrival, by: $T1, at: $B}
  - text:
      pt-BR: "Bloqueio por Rádio suprimido"
      en: "Radio block lifted"
    when: {event: said, act: lift_radio_block}
    seats: [controller]
    after: {event: block_restored}
