title: {pt-BR: O modelo da limitação, en: The notice of a speed limit}
summary:
  pt-BR: Quem precisa do modelo, o que ele tem de dizer, e como se cumpre.
  en: Who needs the notice, what it must say, and how it is obeyed.
level: 2
line: ribeira
clauses: ["4.4", "4.4.5", "4.4.5.1", "4.4.5.2", "4.4.5.3", "8.1.1"]
minutes: 30
draw:
  yards: [A, B]
  direction: -1
  trains: {T: {}}
  km:
    K1: {between: [A, B], share: [0.42, 0.5]}
    K2: {between: [A, B], share: [0.56, 0.64]}
  pick:
    SPEED: [20, 30, 40, 50]
    CASE:
      - &plain {SIGNED: false, CONVEL: null, TVM: false, SUBURBAN: false, KIND: {pt-BR: regional, en: regional}}
      - {<<: *plain, SIGNED: true}
      - {<<: *plain, SIGNED: true, CONVEL: true}
      - {<<: *plain, CONVEL: false}
      - {<<: *plain, SIGNED: true, TVM: true}
      - &suburban {SIGNED: true, CONVEL: false, TVM: false, SUBURBAN: true, KIND: {pt-BR: suburbano, en: suburban}}
      - {<<: *suburban, CONVEL: true}
cast:
  - {id: $T, role: driver, at: $A, to: $B, starts: 60, plan: {suburban: $SUBURBAN}}
  - {id: agent, role: train_agent, plan: {train: $T}}
  - {id: station, role: station_controller, name: $A, at: $A}
seats:
  station_controller:
    party: station
    briefing:
      pt-BR: >-
        Você responde pela circulação em $A. O comboio $KIND $T vai para $B, e há uma limitação no caminho. Se ele
        precisar do modelo, entregue-o (/modelo) antes de lhe dar a saída. Depois expeça-o.
      en: >-
        You are in charge at $A. The $KIND train $T is for $B, and there is a speed limit on the way. If it needs the
        notice, hand it over (/notice) before you let it out. Then send it off.
  driver:
    party: $T
    briefing:
      pt-BR: >-
        Leve o comboio $KIND $T de $A a $B, numa linha de 80 km/h, cumprindo as limitações. Se receber um modelo,
        confira o número do comboio e os campos; se algo estiver mal, devolva-o (/devolver).
      en: >-
        Take the $KIND train $T from $A to $B, on an 80 km/h line, keeping to any limit. If you get a notice, check the
        train number and the boxes; if anything is amiss, hand it back (/return).
incidents:
  - {what: limit, facts: {speed: $SPEED, km: $K1, to_km: $K2, signed: $SIGNED, convel: $CONVEL, published: $TVM}}
slips:
  - {kind: blank_box, by: station, chance: 0.4}
  - {kind: other_train, by: station, chance: 0.3}
objectives:
  - text: {pt-BR: O $T sai de $A, en: $T leaves $A}
    when: {event: left_yard, subject: $T, at: $A}
  - text: {pt-BR: O $T chega a $B, en: $T reaches $B}
    when: {event: stopped, subject: $T, at: $B}
    seats: [driver]
