# An exercise gives the starting position, what goes wrong and the objectives: never the expected lines.
title:
  pt-BR: Novo exercício
  en: New exercise
summary:
  pt-BR: Um trem, uma seção, e uma repetição que pode vir errada.
  en: One train, one section, and a read-back that may be wrong.
level: 1
line: guapimirim
clauses: ["3.5.1.2", "1.4.1.2", "3.5.2.4"]

# What the seed varies. Use each name below as $NAME.
draw:
  yards: [A, B]
  trains: {T: {}}

# Everybody on the channel. Machines play those whom the trainee does not.
cast:
  - {id: controller, role: controller}
  - {id: $T, role: driver, at: $A, to: $B}

# The seats that a trainee may take.
seats:
  controller:
    party: controller
    briefing:
      pt-BR: O $T está em $A e vai pedir partida para $B. Licencie-o e receba o Aviso de Chegada.
      en: $T is at $A and will ask to leave for $B. Authorise it, and take its arrival notice.
  driver:
    party: $T
    briefing:
      pt-BR: Você conduz o $T. Peça partida de $A, siga até $B e dê o Aviso de Chegada.
      en: You drive $T. Ask to leave $A, run to $B, and give the arrival notice.

# Mistakes that simulated colleagues may make.
slips:
  - {kind: changed, by: driver, chance: 0.5}

# A pass needs them all.
objectives:
  - text:
      pt-BR: $T chega a $B, com Aviso de Chegada
      en: $T reaches $B, with its arrival notice
    when: {event: answered, act: report_arrival, by: $T, at: $B}
