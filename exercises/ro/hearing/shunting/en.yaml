# What the recogniser is told in advance on a yard's channel. The values are arbitrary and never follow the exercise.
prompt: >-
  Driver of {letters} two one eight, this is the shunter. We will collect seven wagons in siding nine. Route checked. Over.
  Draw forward. Set back seventy metres. Eighteen metres to go, slow down. Stop. Understood, that is correct. Over.
