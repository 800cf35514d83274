# Easiest first. A drill with this seat that is not listed comes after these.
about:
  pt-BR: "Dirige as manobras no pátio, por rádio e por sinais de mão."
  en: "Directs shunting in the yard, by radio and by hand signals."
lessons:
  - exercise: blt-ticket
    focus: ["1.4.1.3", "1.4.1.6", "3.2.2", "1.2.4.12"]
    rule:
      pt-BR: >-
        No bloqueio por talão, a licença do trem passa pelas suas mãos. Peça a linha ao Controlador, repita a
        concessão e, confirmada, entregue ao maquinista a Folha com o mesmo limite.
      en: >-
        Under ticket block the train's authority passes through your hands. Ask the controller for the line, read the
        grant back and, once it is confirmed, hand the driver the Folha with the same limit.
  - exercise: blt-two-trains
    focus: ["3.1.9"]
    rule:
      pt-BR: >-
        Cada trem tem o seu pedido, a sua concessão e a sua Folha. Se o Controlador manda aguardar, o papel fica com
        você.
      en: >-
        Each train has its own request, grant and Folha. If the controller says to wait, the paper stays with you.
  - exercise: points-facing
    focus: ["2.5.2.1"]
    rule:
      pt-BR: >-
        O Controlador não enxerga o AMV e vai confiar na sua palavra. Repita a ordem, trave as agulhas e só depois
        informe que estão seguras.
      en: >-
        The controller cannot see the points and will trust your word. Read the order back, secure the blades and only
        then report them safe.
