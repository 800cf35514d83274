# Easiest first. A drill with this seat that is not listed comes after these.
about:
  pt-BR: "Conduz o trem: pede, repete e cumpre as autorizações. Bom para começar."
  en: "Drives the train: asks for authorities, reads them back and obeys them. A good place to start."
lessons:
  - exercise: br-first-authority
    focus: ["1.4.1.3", "3.2.3", "3.5.1.2", "3.5.2.4"]
    rule:
      pt-BR: >-
        Sem sinais, o que separa dois trens é a palavra do Controlador. Parado, você pede a partida, repete a
        autorização inteira e espera a confirmação. Anda só até o local autorizado e, parado lá, avisa a chegada.
      en: >-
        With no signals, only the controller's word keeps two trains apart. Standing still, you ask to depart, read
        the whole authority back and wait for it to be confirmed. You go only as far as the place named and, once
        stopped there, report your arrival.
  - exercise: br-following
    focus: ["3.1.9"]
    rule:
      pt-BR: >-
        Cabe um trem em cada seção. Se há outro à sua frente, o Controlador manda esperar até ele avisar a chegada.
        Acuse a ordem e fique parado: pedir não é ser autorizado.
      en: >-
        A section holds one train. With another ahead of you, the controller has you wait until it reports arrival.
        Acknowledge that and stay put: asking is not being authorised.
  - exercise: br-readback
    focus: ["1.4.1.6", "1.1.5.2q"]
    rule:
      pt-BR: >-
        "Ciente" não prova que você ouviu certo. Repita o prefixo e o limite que ouviu, e não os que esperava ouvir.
        Se errar, corrija-se; se não entendeu, peça para repetir.
      en: >-
        "Understood" does not show that you heard right. Say back the prefix and the limit that you heard, not those
        that you expected. If you slip, correct yourself; if you missed it, ask for it again.
  - exercise: restriction-notice
    focus: ["2.2.7.1", "1.5.9.2"]
    rule:
      pt-BR: >-
        Uma restrição nova ainda não tem placas. Repita a velocidade e os quilômetros, anote-os (F5) e reduza antes de
        chegar lá. Entre dois limites, vale o menor.
      en: >-
        A new restriction has no boards yet. Read back the speed and the kilometres, write them down (F5) and slow
        down before you get there. Of two limits, the lower applies.
  - exercise: signal-dark
    focus: ["2.6.2.1", "2.6.5.1", "1.4.2.2"]
    rule:
      pt-BR: >-
        Sinal apagado ou ausente vale como parada. Pare antes dele, diga ao Controlador qual é o sinal e o que vê, e
        só passe com autorização repetida e confirmada.
      en: >-
        A dark or missing signal counts as stop. Stop short of it, tell the controller which signal it is and what you
        see, and pass it only on an authority read back and confirmed.
  - exercise: sos-accident
    focus: ["3.8.1.1"]
    rule:
      pt-BR: >-
        Em acidente ou na iminência de um, pare e chame: "SOS, SOS, SOS", prefixo, linha e local. Diga depois o que
        houve, e proteja o trem.
      en: >-
        In an accident, or with one imminent, stop and call: "SOS, SOS, SOS", prefix, line and place. Then say what
        has happened, and protect the train.
  - exercise: blt-ticket
    focus: ["1.2.4.12"]
    rule:
      pt-BR: >-
        No bloqueio por talão, a sua licença é um papel. Não parta sem a Folha na mão, mesmo tendo ouvido a linha ser
        concedida.
      en: >-
        Under ticket block your authority is a piece of paper. Do not leave without the Folha in your hand, even if
        you heard the line being granted.
  - exercise: shunt-radio-collect
    focus: ["4.3.1.12"]
    rule:
      pt-BR: >-
        Na manobra, quem vê a ponta do trem é o Operador. Repita cada ordem e só mova depois da confirmação. Reduza
        conforme a distância que ele diz, e encoste devagar.
      en: >-
        In a shunt it is the shunter who sees the end of the train. Read each order back and move only once it is
        confirmed. Slow down as the distance is called, and buffer up gently.
  - exercise: shunt-hand-day
    focus: ["4.3.2.4", "2.3.3.1"]
    rule:
      pt-BR: >-
        Braço subindo e descendo à frente: prossiga, com um apito longo. Em círculo: recue, com três curtos. Devagar,
        ao lado: diminua. Embaixo, de um lado para o outro: pare.
      en: >-
        An arm going up and down in front: proceed, with one long blast. A circle: set back, with three short. Slowly,
        at the side: slow down. Low, from side to side: stop.
  - exercise: br-crossing
    rule:
      pt-BR: >-
        Em linha singela, os trens se cruzam nos pátios. A sua autorização termina ali; para seguir, é preciso outra.
        Atenda só às chamadas com o seu prefixo.
      en: >-
        On a single line trains cross at yards. Your authority ends there, and going on takes another. Answer only
        calls that carry your prefix.
  - exercise: br-can-i-go
    focus: ["3.5.2.3"]
    rule:
      pt-BR: >-
        "Pode seguir" não diz até onde. Não complete a ordem de cabeça: peça o limite, e só então repita.
      en: >-
        "Carry on" does not say how far. Do not fill in the order from your own head: ask for the limit, and only then
        read it back.
  - exercise: br-cancellation
    rule:
      pt-BR: >-
        Se não puder sair, avise. O cancelamento é uma ordem como as outras: repita-o parado. A autorização antiga
        deixa de valer, e você precisa de uma nova.
      en: >-
        If you cannot leave, say so. A cancellation is an order like any other: read it back at a stand. The old
        authority is gone, and you need a new one.
  - exercise: br-unsafe-order
    focus: ["1.1.5.1g"]
    rule:
      pt-BR: >-
        O Controlador também erra. Se você sabe que a seção não está livre, não repita a ordem nem se mova: diga que
        ela é insegura, e por quê.
      en: >-
        Controllers err too. If you know that the section is not free, neither read the order back nor move: say that
        it is unsafe, and why.
  - exercise: restriction-dropped-condition
    rule:
      pt-BR: >-
        Um aviso longo perde pedaços na repetição. Devolva todos: velocidade, início e fim.
      en: >-
        A long notice loses pieces when it is read back. Give every one: speed, start and end.
  - exercise: shunt-radio-leave
    focus: ["4.3.1.8"]
    rule:
      pt-BR: >-
        Empurrando vagões, você anda às cegas. Fique em marcha de manobra e ouça a contagem: ela diz quanto falta, e
        prova que o rádio funciona.
      en: >-
        Propelling wagons, you drive blind. Keep to shunting pace and listen to the count-down: it tells you how far
        is left, and shows that the radio works.
  - exercise: shunt-hand-night
    rule:
      pt-BR: >-
        À noite, a luz branca faz os movimentos do braço, e a vermelha manda parar. Luz branca parada não é
        "prossiga": é "aplique os freios".
      en: >-
        By night a white lamp makes the arm's movements, and a red one means stop. A white lamp held still is not
        "proceed": it is "apply the brakes".
  - exercise: shunt-alarm
    focus: ["2.3.4.3"]
    rule:
      pt-BR: >-
        Três apitos longos, de qualquer locomotiva, são o alarme. Pare na hora, sem esperar ordem, e só volte a andar
        quando o Operador mandar.
      en: >-
        Three long blasts, from any engine, are the alarm. Stop at once, without waiting for an order, and move again
        only when the shunter says so.
  - exercise: shunt-unclear-signal
    focus: ["4.3.1.7"]
    rule:
      pt-BR: >-
        Um gesto que não está no código não é ordem. Não adivinhe: fique parado e peça instruções com quatro apitos
        curtos.
      en: >-
        A gesture that is not in the code is no order. Do not guess: stay put and ask for instructions with four short
        blasts.
  - exercise: rescue-breakdown
    focus: ["3.8.1.3", "3.8.2.1", "3.8.3.1"]
    rule:
      pt-BR: >-
        Avaria não é SOS. Peça socorro numa chamada comum, com prefixo e local exato, proteja o trem e fique onde
        está.
      en: >-
        A breakdown is not an SOS. Ask for assistance in an ordinary call, with prefix and exact place, protect the
        train and stay where you are.
  - exercise: rescue-restart
    focus: ["3.8.3.3", "2.6.2.3"]
    rule:
      pt-BR: >-
        O socorro pode já estar vindo na sua direção. Se a tração voltar, cancele o pedido e espere autorização
        expressa antes de andar.
      en: >-
        Help may already be heading your way. If traction comes back, cancel the request and wait for express
        authority before you move.
  - exercise: signal-drops
    focus: ["2.6.3.4"]
    rule:
      pt-BR: >-
        Um sinal pode fechar quando já não dá para parar. Não é culpa sua; seguir adiante seria. Pare, avise e espere
        instruções.
      en: >-
        A signal can drop when it is too late to stop. That is not your fault; going on would be. Stop, report and
        wait for instructions.
  - exercise: signal-one-for-two
    focus: ["2.6.3.1"]
    rule:
      pt-BR: >-
        A autorização vale para o sinal que ela nomeia. No próximo sinal fechado, pare e chame de novo.
      en: >-
        An authority is good for the signal that it names. At the next one at stop, stop and call again.
  - exercise: sos-other-line
    focus: ["3.8.1.2"]
    rule:
      pt-BR: >-
        O perigo na linha ao lado ameaça um trem que não o vê. Dê o SOS na hora, mesmo com o canal ocupado, e diga
        qual linha está obstruída.
      en: >-
        A danger on the next line threatens a train that cannot see it. Send the SOS at once, even on a busy channel,
        and say which line is blocked.
  - exercise: br-look-alikes
    rule:
      pt-BR: >-
        UG123 e UG132 soam quase iguais. Ouça o prefixo inteiro antes de responder, e diga o seu em toda repetição.
      en: >-
        UG123 and UG132 sound much alike. Hear the whole prefix before you answer, and give yours in every read-back.
  - exercise: fallback-radio-block
    focus: ["3.5.2.1"]
    rule:
      pt-BR: >-
        Quando a sinalização falha, o Controlador avisa que vale o Bloqueio por Rádio. Dali em diante, quem manda é a
        Autorização de Partida, com linha e limite.
      en: >-
        When signalling fails, the controller announces radio block. From then on it is the departure authority that
        governs, with its line and limit.
  - exercise: points-trailing
    focus: ["2.5.2.1"]
    rule:
      pt-BR: >-
        Diante de um AMV sem indicação, os olhos do Controlador são os seus. Confira as agulhas, diga o que viu e
        passe na velocidade autorizada.
      en: >-
        At points with no detection, you are the controller's eyes. Check the blades, say what you saw and pass at the
        speed given.
  - exercise: reverse-obstruction
    focus: ["3.7.2.1"]
    rule:
      pt-BR: >-
        Nunca recue por conta própria: pode haver alguém atrás. Peça, repita a autorização e recue devagar, só até o
        limite.
      en: >-
        Never set back unbidden: someone may be behind you. Ask, read the authority back and reverse slowly, no
        further than its limit.
  - exercise: bo-service-train
    focus: ["3.6.3.2"]
    rule:
      pt-BR: >-
        Dentro de um BO, o Encarregado dirige os movimentos, mas os limites vêm do Controlador. Confirme-os com ele
        antes de mover o trem.
      en: >-
        Inside an occupation the foreman directs the moves, but the limits come from the controller. Confirm them with
        the controller before you move.
  - exercise: shunt-radio-fails
    focus: ["4.3.1.13", "4.3.1.15"]
    rule:
      pt-BR: >-
        Se a contagem para, pare você também: o rádio pode ter falhado. Peça instruções com quatro apitos curtos e
        siga por sinais de mão.
      en: >-
        If the count-down stops, you stop too: the radio may have failed. Ask for instructions with four short blasts,
        and go on by hand signals.
  - exercise: shunt-person-on-track
    focus: ["2.3.1.2", "2.3.1.3"]
    rule:
      pt-BR: >-
        Luz vermelha, ou qualquer luz agitada com força: pare já. Só volte a andar por ordem de quem deu o sinal.
      en: >-
        A red lamp, or any light waved hard: stop now. Move again only on the word of whoever gave the signal.
  - exercise: safety-distance
    focus: ["1.1.5.2n", "2.6.8.4"]
    rule:
      pt-BR: >-
        Repita o aviso de alteração das condições. Avisado de um cruzamento, não saia antes de o outro trem passar,
        nem com sinal aberto.
      en: >-
        Read back the notice of changed conditions. Once told of a crossing, do not leave before the other train has
        passed, even on a clear signal.
  - exercise: sos-power-cut
    focus: ["2.8.1.2"]
    rule:
      pt-BR: >-
        Rede aérea caída é SOS. Ao pedir o corte de tensão, diga o local, a linha e o motivo.
      en: >-
        A fallen overhead wire is an SOS. When you ask for the power to be cut, give the place, the line and the
        reason.
  - exercise: busy-shift
    rule:
      pt-BR: >-
        Tudo junto, num canal só. Espere a sua vez, anote as ordens e trate cada uma como se fosse a primeira do dia.
      en: >-
        Everything at once, on one channel. Wait your turn, write orders down and treat each as if it were the day's
        first.
