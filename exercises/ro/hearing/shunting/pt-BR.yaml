# What the recogniser is told in advance on a yard's channel. The values are arbitrary and never follow the exercise.
prompt: >-
  Maquinista do {letters}, {dois um oito|cinco um três}, aqui operador. Vamos buscar {sete vagões|quatro vagões} no {desvio nove|desvio seis}.
  Rota conferida. Câmbio.
  Puxe à frente. Recue {setenta e três metros|noventa e um metros}. Faltam {dezoito metros|treze metros}, devagar. Pare.
  Ciente, repetição correta. Câmbio.
swallowed: [um]
