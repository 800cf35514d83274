# What the recogniser is told in advance. The values are arbitrary and never follow the exercise.
# Whisper copies the style: numbers in words, no hyphens. It sometimes copies a value too, so there are few.
prompt: >-
  {places}. SOS, train {spelt} one eight two, on line two. Over.
  Negative, train {letters} zero four one, not authorised. Foreman requests occupation of line one.
  Control, train {spelt} five nine four, speed restriction, kilometres per hour, at kilometre. Over.
letters: {G: golf, P: papa, U: uniform}
