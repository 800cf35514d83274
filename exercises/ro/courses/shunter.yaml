# Easiest first. A drill with this seat that is not listed comes after these.
about:
  pt-BR: "Dirige as manobras no pátio, por rádio e por sinais de mão."
  en: "Directs shunting in the yard, by radio and by hand signals."
lessons:
  - exercise: blt-ticket
    focus: ["1.4.1.6", "3.2.2", "1.2.4.12"]
    rule:
      pt-BR: >-
        No bloqueio por talão, a licença do trem passa pelas suas mãos. Peça a linha ao Controlador, repita a
        concessão e, confirmada, entregue ao maquinista a Folha com o mesmo limite.
      en: >-
        Under ticket block the train's authority passes through your hands. Ask the controller for the line, read the
        grant back and, once it is confirmed, hand the driver the Folha with the same limit.
  - exercise: shunt-radio-collect
    focus: ["4.3.1.3", "4.3.1.5", "4.3.1.12", "4.3.1.15"]
    rule:
      pt-BR: >-
        Você é os olhos do maquinista. Identifique-se e diga qual é a manobra; faça a rota e confira-a; só então dê a
        ordem. Na aproximação, diga a distância sem parar: se o rádio falhar, o silêncio o avisa.
      en: >-
        You are the driver's eyes. Say who you are and what the shunt is; set the route and check it; only then give
        the order. On the approach keep calling the distance: if the radio fails, the silence will warn the driver.
  - exercise: shunt-hand-day
    focus: ["4.3.2.4", "2.3.3.1"]
    rule:
      pt-BR: >-
        Sem rádio, fala o braço. Subindo e descendo à frente: prossiga. Devagar, ao lado: diminua. Em círculo
        anti-horário: recue. Embaixo, de um lado para o outro: pare. O maquinista responde com o apito.
      en: >-
        With no radio, your arm speaks. Up and down in front: proceed. Slowly, at the side: slow down. An
        anticlockwise circle: set back. Low, from side to side: stop. The driver answers with the horn.
  - exercise: blt-two-trains
    focus: ["3.1.9"]
    rule:
      pt-BR: >-
        Cada trem tem o seu pedido, a sua concessão e a sua Folha. Se o Controlador manda aguardar, o papel fica com
        você.
      en: >-
        Each train has its own request, grant and Folha. If the controller says to wait, the paper stays with you.
  - exercise: shunt-radio-leave
    focus: ["4.3.1.6", "4.3.1.8", "1.4.1.2"]
    rule:
      pt-BR: >-
        Vagão deixado sem freio anda sozinho. Pare o corte dentro do marco e aperte o freio manual antes de
        desengatar. Confira a repetição de cada ordem sua.
      en: >-
        A wagon left unbraked runs away. Stop the cut inside the clearance mark and put the parking brake on before
        you uncouple. Check the read-back of each order that you give.
  - exercise: shunt-hand-night
    rule:
      pt-BR: >-
        À noite, a luz branca faz os movimentos do braço. Para parar, a luz é a vermelha. Dê cada sinal com
        antecedência: o trem precisa de espaço para frear.
      en: >-
        By night a white lamp makes the arm's movements. To stop, the lamp is red. Give each signal in good time: the
        train needs room to brake.
  - exercise: shunt-alarm
    focus: ["2.3.4.3", "2.3.4.4"]
    rule:
      pt-BR: >-
        Três apitos longos, de qualquer locomotiva, são o alarme. Toda manobra para na hora: mande parar a sua, sem
        esperar para saber o motivo.
      en: >-
        Three long blasts, from any engine, are the alarm. Every shunt stops at once: stop yours, without waiting to
        learn why.
  - exercise: points-facing
    focus: ["2.5.2.1"]
    rule:
      pt-BR: >-
        O Controlador não enxerga o AMV e vai confiar na sua palavra. Repita a ordem, trave as agulhas e só depois
        informe que estão seguras.
      en: >-
        The controller cannot see the points and will trust your word. Read the order back, secure the blades and only
        then report them safe.
  - exercise: shunt-fouled-mark
    focus: ["4.3.1.4"]
    rule:
      pt-BR: >-
        Rota feita não é rota livre. Confira os marcos: um vagão além do marco atinge quem passa na linha vizinha.
        Ponha-o para dentro antes de seguir com a manobra.
      en: >-
        A route that is set may not be clear. Check the clearance marks: a wagon beyond its mark strikes whatever
        passes on the next track. Put it inside before you go on with the shunt.
  - exercise: shunt-radio-fails
    focus: ["4.3.1.13"]
    rule:
      pt-BR: >-
        Se o rádio emudece, o maquinista para e pede instruções com quatro apitos curtos. Termine a manobra por sinais
        de mão.
      en: >-
        If the radio goes dead, the driver stops and asks for instructions with four short blasts. Finish the shunt by
        hand signals.
  - exercise: shunt-person-on-track
    focus: ["2.3.1.1"]
    rule:
      pt-BR: >-
        Com gente na via, vale o que estiver à mão: luz vermelha, ou qualquer luz agitada com força. Só mande seguir
        com a via livre.
      en: >-
        With someone on the track, use whatever is to hand: a red lamp, or any light waved hard. Signal to go on only
        when the track is clear.
