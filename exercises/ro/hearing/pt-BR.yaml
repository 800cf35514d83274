# What the recogniser is told in advance. The values are arbitrary and never follow the exercise.
# Whisper copies the style: numbers in words, no hyphens. It sometimes copies a value too, so there are few.
prompt: >-
  {places}. SOS, trem prefixo {letters}, meia um oito, na linha dois. Câmbio.
  Negativo, trem {spelt}, zero sete um, não está autorizado. Aguarde. Encarregado solicita ocupação da linha um.
  Controlador, trem {letters}, um um quatro, avariado, solicito socorro. Câmbio.
letters: {G: golf, P: papa, U: uniforme}
swallowed: [um]
