# What the staff say in their own words. It is understood, and no colleague says it.
words:
  # Not the "the moment" of a condition.
  FILLER: at|for the moment
  # One unit, so that its verb is not taken for an errand ("call me when you arrive").
  UNTIL_TOLD: when|once|if|after i|we tell|call|advise|give|radio, as soon as i|we tell|call|advise|give|radio
  AT_STOP: still on
  UNSTAFFED: no staff at|on|there|here, nobody|noone on duty, no one on duty
  SIGNED: signposted
  UNSIGNED: not|isn't|hasn't (yet) (been) signposted
fields:
  speed: {before: limit}
