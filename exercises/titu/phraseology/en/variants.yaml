# What the staff say in their own words. It is understood, and no colleague says it.
words:
  GO: backing, reversing
  CARRY_ON: restart+ing, start|begin shunting again
  # One unit, so that its verb is not taken for an errand ("call me when you arrive").
  UNTIL_TOLD: when|once|if|after i|we tell|call|advise|give|radio, as soon as i|we tell|call|advise|give|radio
moods:
  question: ^ can|may|could|shall i|we
