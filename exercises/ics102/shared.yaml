# ICS 102 leaves radio procedure to other books. Reading back is this project's own setting here: clause C.1.
ro:
  acts: [confirm, correct, acknowledge, say_again, go_ahead, challenge]
  rules:
    chatter: [C.1]
    call_unanswered: [C.1]
    no_such_train: [C.1]
    wrong_own_prefix: [C.1]
    readback_missing: [C.1]
    readback_incomplete: [C.1]
    readback_wrong: [C.1]
    readback_put_right: [C.1]
    acted_without_readback: [C.1]
    wrong_readback_confirmed: [C.1]
    wrong_readback_stands: [C.1]
    confirmed_then_corrected: [C.1]
    missing_readback_stands: [C.1]
    no_confirmation: [C.1]
