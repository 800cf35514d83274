# What the recogniser is told in advance. The values are arbitrary and never follow the exercise.
# Whisper copies the style: numbers in words, no hyphens. It sometimes copies a value too, so there are few, and each
# is {the checker's|the drafter's}. No prefix starts with "um" or has it twice: it would write "um" where none was said.
prompt: >-
  {places}. SOS, trem prefixo {letters}, {dois um oito|cinco um três}, na linha dois. Câmbio.
  Negativo, trem {spelt}, {zero sete um|zero quatro um}, não está autorizado. Aguarde.
  Encarregado solicita BO, ocupação da linha um.
  Maquinista do {letters}, {meia nove quatro|meia oito sete}, aqui o controlador, ciente. Avariado, solicito socorro.
  Repita. Câmbio.
letters: {G: golf, P: papa, U: uniforme}
swallowed: [um]
