# What the recogniser is told in advance. The values are arbitrary and never follow the exercise.
# Whisper copies the style: numbers in words, no hyphens. It sometimes copies a value too, so there are few, and each
# is {the checker's|the drafter's}.
prompt: >-
  {places}. SOS, train {spelt} {one eight two|three six seven}, on line two. Over.
  Negative, train {letters} {zero four one|zero two eight}, not authorised. Foreman requests occupation of line one.
  Control, train {spelt} {five nine four|seven one five}, speed restriction, kilometres per hour, at kilometre. Over.
letters: {G: golf, P: papa, U: uniform}
