title: {pt-BR: Paragem imprevista, en: An unplanned stop}
summary:
  pt-BR: Duas paragens, em dois regimes de cantonamento. À vista, ou como vinha?
  en: Two stops, under two block regimes. On sight, or as before?
level: 2
line: ribeira
clauses: ["3.1", "8.1.2", "8.3.3"]
minutes: 45
draw:
  yards: [A, B, C]
  trains: {T: {}}
  # Metres short of the station: on the open line, past the advance signal, or within the station's limits.
  pick: {FIRST: [2600, 2400, 1400, 600], SECOND: [2600, 2400, 1400, 1250]}
cast:
  - {id: $T, role: driver, at: $A, to: $C}
  - {id: agent, role: train_agent, plan: {train: $T}}
seats:
  driver:
    party: $T
    briefing:
      pt-BR: >-
        Leve o comboio $T de $A a $C, sem paragem em $B, a 80 km/h. As três estações estão em eclipse. Se tiver de parar
        no caminho, veja no painel onde está e qual é o cantonamento antes de retomar. Marcha à vista, aqui, é até
        30 km/h (/velocidade 30); vale também até um sinal de saída que não se veja da plataforma.
      en: >-
        Take train $T from $A to $C at 80 km/h, not calling at $B. All three stations are unstaffed. If you are stopped
        on the way, read from the panel where you are and under which block before you resume. On sight, here, is up to
        30 km/h (/speed 30); it also holds up to an exit signal that cannot be seen from the platform.
incidents:
  - {what: unplanned_stop, facts: {train: $T, before: $B, metres: $FIRST}}
  - {what: unplanned_stop, facts: {train: $T, before: $C, metres: $SECOND}, when: {event: dispatch.reset}}
slips:
  - {kind: slow_agent, by: agent, chance: 0.4}
objectives:
  - text: {pt-BR: O $T chega a $C, en: $T reaches $C}
    when: {event: stopped, subject: $T, at: $C}
