# What the recogniser is told in advance. The values are arbitrary and never follow the exercise.
# Whisper copies the style: numbers in words, no hyphens. It sometimes copies a value too, so there are few,
# and no prefix starts with "um" or has it twice: it would then write "um" where none was said.
prompt: >-
  {places}. SOS, trem prefixo {letters}, dois um oito, na linha dois. Câmbio.
  Negativo, trem {spelt}, zero sete um, não está autorizado. Aguarde. Encarregado solicita ocupação da linha um.
  Aqui maquinista, ciente. Repita.
  Controlador, trem {letters}, meia nove quatro, avariado, solicito socorro. Câmbio.
letters: {G: golf, P: papa, U: uniforme}
swallowed: [um]
