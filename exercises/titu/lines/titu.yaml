# Cabins, levers, signals and barriers are those of art. 2 to 38. The book's plan and locking table are lost: a road
# with no `source` is a stand-in, and so is every `normal` list. The kilometres only place things on the diagram.
id: titu
name: Titu
working: local
places:
  - {name: București, km: 0, tracks: 1}
  - {name: Titu, km: 1.4, tracks: 6}
  - {name: Pitești/Târgoviște, km: 2.8, tracks: 1}
interlocking:
  place: Titu
  cabins:
    I:
      points: {2: 1a/b, 3: "2", 4: 3a/b, 5: "4", 6: "5", 7: "6", 8: 8a/b, 9: 9a/b}
    II:
      points: {2: 15a/b, 3: 16a/b, 4: 17a/b, 5: 20a/b, 6: "21", 8: 22a/b, 9: "23", 10: "24", 11: "25", 12: "26", 13: 27a/b}
  approaches:
    București:
      cabin: I
      side: -1
      entry_signal: A
      exit_signal: B
      barrier: N1
      roads:
        1: {normal: [2, 3], entry: [P1, up], exit: [P4, up]}
        2: {reverse: [3], normal: [2], entry: [P1, down], exit: [P4, down], source: "39"}
        3: {reverse: [2, 7], normal: [4], entry: [P2, up], exit: [P5, up]}
        4: {reverse: [2, 4], normal: [5], entry: [P2, down], exit: [P5, down]}
        5: {reverse: [2, 4, 5], normal: [6], entry: [P3, up], exit: [P6, up]}
        6: {reverse: [2, 4, 5, 6], normal: [8, 9], entry: [P3, down], exit: [P6, down]}
    Pitești:
      cabin: II
      side: 1
      entry_signal: E
      exit_signal: F
      barrier: N2
      roads:
        1: {normal: [12, 13], entry: [P1, up], exit: [P4, up]}
        2: {reverse: [12], normal: [13], entry: [P1, down], exit: [P4, down]}
        3: {reverse: [11, 13], normal: [10], entry: [P5, up], exit: [P2, up], source: "42"}
        4: {reverse: [10, 13], normal: [9, 11], entry: [P2, down], exit: [P5, down], source: "40"}
        5: {reverse: [9, 10, 13], normal: [8, 11], entry: [P3, up], exit: [P6, up]}
        6: {reverse: [8, 9, 10, 13], normal: [11], entry: [P3, down], exit: [P6, down]}
    Târgoviște:
      cabin: II
      side: 1
      entry_signal: C
      exit_signal: D
      barrier: N3
      above: [București, Pitești]
      through_track: 3
      roads:
        3: {reverse: [2, 3, 4, 5, 6], entry: ["P1'", up], exit: ["P3'", up], source: "41"}
        4: {reverse: [3, 4, 5, 6], normal: [2], entry: ["P1'", down], exit: ["P3'", down]}
        5: {reverse: [5, 6], normal: [4], entry: ["P2'", up], exit: ["P4'", up]}
        6: {reverse: [6], normal: [5], entry: ["P2'", down], exit: ["P4'", down]}
  hand_points: {10: [1, 2], 14: [1, 2], 28: [1, 2]}
  signal_holds_block: [1, 2, 3]
  shunting:
    - {tracks: [1, 2], barred_by: [1, 2, 3, 4, 5, 6]}
    - {tracks: [3, 4, 5, 6], barred_by: [3, 4, 5, 6], levers: [4, 5, 6, 8, 9, 10, 11]}
  cites: {
    entry: "39", exit: "62", release: "53", withdraw: "30", remind: "52", hand_points: "49", hand: "49",
    close: "39", close_again: "39", points: "33", lock: "33", signal: "29", signal_back: "50", void: "30", open: "39",
    unlock: "54", tidy: "39", shunt: "69", shunt_points: "70", refuse: "67", stop: "71", repair: "71", log: "73",
  }
