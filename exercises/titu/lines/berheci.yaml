# The frames, signals, barrier and the way that the cranks go are the book's. Which levers each line needs, and the
# cranks' names, are stand-ins: the plan is lost. The kilometres only place things on the diagram.
id: berheci
name: Berheci
working: local
places:
  - {name: Tecuci, km: 0, tracks: 1}
  - {name: Berheci, km: 1.4, tracks: 3}
  - {name: Bârlad, km: 2.8, tracks: 1}
interlocking:
  place: Berheci
  short_stop: 120
  cabins:
    I: {points: {1: "1", 2: "2"}, holds_block: true}
    II: {points: {4: "4", 5: "5", 6: "6"}}
  approaches:
    Tecuci:
      cabin: I
      side: -1
      entry_signal: A
      exit_signal: C
      barrier: N1
      roads:
        1: {reverse: [1], entry: [P1, right], exit: [P1, left]}
        2: {normal: [1, 2], entry: [P2, right], exit: [P2, left]}
        3: {reverse: [2], normal: [1], entry: [P3, right], exit: [P3, left]}
    Bârlad:
      cabin: II
      side: 1
      entry_signal: B
      exit_signal: D
      roads:
        1: {reverse: [6], normal: [4], entry: [P1, forward], exit: [P1, back]}
        2: {normal: [5, 6], entry: [P2, forward], exit: [P2, back]}
        3: {reverse: [5], normal: [6], entry: [P3, forward], exit: [P3, back]}
  shunting:
    - {tracks: [1, 2, 3], barred_by: [1, 2, 3]}
  cites: {
    entry: BT1, exit: BT1, release: BT7, withdraw: BT6, remind: "52", close: "39", close_again: BT12, points: "33",
    lock: "33", signal: "29", signal_back: "50", void: "30", open: "39", unlock: BT7, tidy: "39", shunt: "69",
    shunt_points: "70", refuse: BT10, stop: BT11, repair: BT11, log: "73",
  }
