# What the staff say in their own words. It is understood, and no colleague says it.
shorthand:
  - {written: '(?i)\b(?:number|no\.?) ?(\d{1,2}|one|two|three|four|five|six) (line|track|road|points|switch)\b', means: '\2 \1'}
  # A line may go by its number alone: "over to four".
  - {written: '(?i)\b(to|onto|into) (?=(?:[1-6]|one|two|three|four|five|six)\s{0,3}(?:[,.!?]|$))', means: '\1 line '}
  # After a verb of putting back, an "a" that no noun follows is the signal.
  - written: '(?i)\b(put|putting|return|returning|restore|restoring|replace|replacing|throw|set|close) a(?= (?:back|to)\b|\s{0,3}(?:[,.!]|$))'
    means: '\1 signal A'
words:
  GO: backing, reversing
  CARRY_ON: restart+ing, start|begin shunting again
  # One unit, so that its verb is not taken for an errand ("call me when you arrive").
  UNTIL_TOLD: when|once|if|after i|we tell|call|advise|give|radio, as soon as i|we tell|call|advise|give|radio
acts:
  announce_shunt:
    cues: MAKE (me|us) up .. {track}
  resume_shunting:
    cues: ^ all MENDED, can|may shunt again $
  restore_signal:
    cues: "{signal} .. still showing OFF"
  say_again:
    cues: NOT .. catch|hear|get, missed that, breaking up, one more time
  go_ahead:
    hints: ^ what is it $, speaking $
  challenge:
    cues: >-
      no can do, no way, out of the question, not possible|safe|allowed|permitted|yet CARRY_ON (SHUNT),
      unsafe|impossible|refus+ed CARRY_ON (SHUNT)
moods:
  question: ^ can|may|could|shall i|we
  condition: UNTIL_TOLD
