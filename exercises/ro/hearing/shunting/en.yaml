# What the recogniser is told in advance on a yard's channel. The values are arbitrary and never follow the exercise.
prompt: >-
  Driver of {letters} {two one eight|five four three}, this is the shunter. We will collect {seven wagons|four wagons} in {siding nine|siding six}.
  Route checked. Over.
  Draw forward. Set back {seventy three metres|ninety one metres}, {eighteen metres|twelve metres} to go, slow down. Stop.
  Understood, that is correct. Over.
