# Easiest first.
lessons:
  - exercise: ist2-first-licence
    focus: ["801", "854"]
    rule:
      pt-BR: "Só parta com a licença do seu trecho, e pare onde ela acaba. Se os nomes não conferem, devolva-a."
      en: "Leave only with your own section's licence, and stop where it ends. If the names are wrong, give it back."
  - exercise: ist2-obstruction
    focus: ["857"]
    rule:
      pt-BR: "O TT-5 traz uma recomendação. Chegue ao quilômetro indicado já na velocidade escrita."
      en: "A TT-5 carries a caution. Be down to its speed by the kilometre that it gives."
  - exercise: ist2-staff
    focus: ["864", "869"]
    rule:
      pt-BR: "Leia os nomes gravados assim que receber o bastão. Se são de outro trecho, devolva-o. Na chegada, entregue-o ao agente."
      en: "Read the engraved names as soon as you get the staff. If they are another section's, give it back. On arrival, give it to the agent."
  - exercise: ist2-crossing
    focus: ["801"]
    rule:
      pt-BR: "A hora da tabela não é licença. Espere o papel, por mais que atrase."
      en: "The timetable is no licence. Wait for the form, however late it makes you."
  - exercise: ist2-staff-crossing
    focus: ["867", "869"]
    rule:
      pt-BR: "No cruzamento há mais de um bastão à mão do agente. Confira o seu antes de partir."
      en: "At a crossing the agent has more than one staff within reach. Read yours before you leave."
