# The frames, signals, barrier and the way that the cranks go are the book's. Which levers each line needs, and the
# cranks' names, are stand-ins: the plan is lost. The kilometres only place things on the diagram.
id: tutova
name: Tutova
working: local
places:
  - {name: Tecuci, km: 0, tracks: 1}
  - {name: Tutova, km: 1.4, tracks: 3}
  - {name: Bârlad, km: 2.8, tracks: 1}
interlocking:
  place: Tutova
  short_stop: 120
  cabins:
    I: {points: {3: "3", 4: "4"}, holds_block: true}
    II: {points: {1: "1", 2: "2"}}
  approaches:
    Tecuci:
      cabin: II
      side: -1
      entry_signal: A
      exit_signal: C
      barrier: N1
      roads:
        1: {reverse: [1], entry: [P1, back], exit: [P1, forward]}
        2: {normal: [1, 2], entry: [P2, back], exit: [P2, forward]}
        3: {reverse: [2], normal: [1], entry: [P3, back], exit: [P3, forward]}
    Bârlad:
      cabin: I
      side: 1
      entry_signal: B
      exit_signal: D
      roads:
        1: {reverse: [4], entry: [P1, left], exit: [P1, right]}
        2: {normal: [3, 4], entry: [P2, left], exit: [P2, right]}
        3: {reverse: [3], normal: [4], entry: [P3, left], exit: [P3, right]}
  shunting:
    - {tracks: [1, 2, 3], barred_by: [1, 2, 3]}
  cites: {
    entry: BT1, exit: BT1, release: BT7, withdraw: BT6, remind: "52", close: "39", close_again: BT12, points: "33",
    lock: "33", signal: "29", signal_back: "50", void: "30", open: "39", unlock: BT7, tidy: "39", shunt: "69",
    shunt_points: "70", refuse: BT10, stop: BT11, repair: BT11, log: "73",
  }
