# What the recogniser is told in advance on a yard's channel. The values are arbitrary and never follow the exercise.
prompt: >-
  Maquinista do {letters}, dois um oito, aqui Operador. Vamos buscar sete vagões no desvio nove. Rota conferida. Câmbio.
  Puxe à frente. Recue setenta metros. Faltam dezoito metros, devagar. Pare. Ciente, repetição correta. Câmbio.
swallowed: [um]
