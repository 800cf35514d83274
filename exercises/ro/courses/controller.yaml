# Easiest first. A drill with this seat that is not listed comes after these.
about:
  pt-BR: "Autoriza os trens e as equipes, e confere cada repetição."
  en: "Authorises trains and gangs, and checks every read-back."
lessons:
  - exercise: br-first-authority
    focus: ["1.4.1.3", "3.2.3", "3.5.2.4"]
    rule:
      pt-BR: >-
        Sem sinais, o que separa dois trens é a sua palavra. Com a seção livre, autorize dizendo o prefixo e o limite.
        Ouça a repetição, confirme-a se estiver certa e, no fim, receba o Aviso de Chegada.
      en: >-
        With no signals, only your word keeps two trains apart. With the section free, give the authority with its
        prefix and limit. Listen to the read-back, confirm it if it is right and, at the end, take the arrival notice.
  - exercise: br-following
    focus: ["3.1.9", "3.5.1.2"]
    rule:
      pt-BR: >-
        O painel mostra o que lhe contaram. A seção só fica livre com o Aviso de Chegada do trem da frente; até lá,
        mande o de trás aguardar.
      en: >-
        The panel shows what you have been told. The section is free only on the arrival notice of the train ahead;
        until then, have the one behind wait.
  - exercise: br-readback
    focus: ["1.4.1.2"]
    rule:
      pt-BR: >-
        O maquinista vai fazer o que repetiu, e não o que você disse. Compare valor por valor. Se algo mudou ou
        faltou, diga "negativo", dê a ordem de novo e peça outra repetição.
      en: >-
        The driver will do what was read back, not what you said. Compare value by value. If anything is changed or
        missing, say "negative", give the order again and ask for another read-back.
  - exercise: bo-first
    focus: ["3.6.1.2", "3.2.4"]
    rule:
      pt-BR: >-
        O BO entrega um trecho a uma equipe. Conceda-o ao próprio Encarregado, com os dois limites e o prazo, e
        confira a repetição. O trecho só volta a ser seu com a devolução.
      en: >-
        An occupation hands a stretch to a gang. Grant it to the foreman in person, with both limits and a time, and
        check the read-back. The stretch is yours again only when it is handed back.
  - exercise: bo-train-first
    focus: ["3.6.2.1"]
    rule:
      pt-BR: >-
        Com trem na seção, ou autorizado a entrar nela, não há BO. Mande a equipe aguardar e conceda depois do Aviso
        de Chegada.
      en: >-
        With a train in the section, or authorised into it, there is no occupation. Have the gang wait, and grant it
        after the arrival notice.
  - exercise: restriction-notice
    focus: ["2.2.7.1", "1.1.5.1m"]
    rule:
      pt-BR: >-
        Enquanto não há placas, só você pode avisar. Dê ao maquinista a velocidade e os quilômetros antes de ele
        chegar lá, e peça que repita.
      en: >-
        Until boards are up, only you can warn. Give the driver the speed and the kilometres before the train gets
        there, and ask for a read-back.
  - exercise: signal-dark
    focus: ["2.6.3.1", "1.4.2.2"]
    rule:
      pt-BR: >-
        Ao autorizar a passagem de um sinal, você toma o lugar dele. Confira rota, agulhas e trecho; com o trem
        parado, autorize nomeando o trem e o sinal.
      en: >-
        When you authorise passing a signal, you take its place. Check the route, the points and the stretch; with the
        train stopped, give the authority, naming train and signal.
  - exercise: sos-accident
    focus: ["3.8.1.2"]
    rule:
      pt-BR: >-
        Um SOS passa à frente de tudo. Responda a ele primeiro e não deixe nenhum trem seguir para o local.
      en: >-
        An SOS goes before everything. Answer it first, and let no train run towards the place.
  - exercise: blt-ticket
    focus: ["3.2.2"]
    rule:
      pt-BR: >-
        No bloqueio por talão, você fala com o Operador: ele pede a linha, você a concede se estiver livre, e ele
        entrega a Folha ao maquinista.
      en: >-
        Under ticket block you deal with the shunter, who asks for the line; you grant it if it is free, and the
        shunter hands the driver the Folha.
  - exercise: br-crossing
    rule:
      pt-BR: >-
        Escolha o pátio do cruzamento e autorize cada trem só até ele. Nenhum segue adiante antes de o outro avisar a
        chegada.
      en: >-
        Choose the yard for the crossing and authorise each train only that far. Neither goes on until the other has
        reported arrival.
  - exercise: br-cancellation
    rule:
      pt-BR: >-
        Um trem autorizado que não saiu continua dono da seção. Cancele a autorização e ouça a repetição antes de dar
        a seção a outro.
      en: >-
        An authorised train that has not left still owns the section. Cancel its authority and hear the read-back
        before you give the section to another.
  - exercise: blt-two-trains
    rule:
      pt-BR: >-
        A pressa do Operador não libera a linha. A segunda concessão espera o Aviso de Chegada do primeiro trem.
      en: >-
        The shunter's hurry does not free the line. The second grant waits for the first train's arrival notice.
  - exercise: bo-overrun
    focus: ["3.6.4.2"]
    rule:
      pt-BR: >-
        O prazo venceu, e a equipe pode estar na via. Segure o trem, chame o Encarregado e espere a devolução.
      en: >-
        The time is up, and the gang may still be on the track. Hold the train, call the foreman and wait for the
        hand-back.
  - exercise: bo-signals
    focus: ["3.6.2.4", "3.6.3.1"]
    rule:
      pt-BR: >-
        Onde há sinais, feche e trave os de acesso antes de conceder o BO. Só os libere depois da devolução.
      en: >-
        Where there are signals, hold those leading in at stop before you grant the occupation. Release them only
        after the hand-back.
  - exercise: bo-unnamed-line
    rule:
      pt-BR: >-
        Em linha dupla, um pedido sem o número da linha está incompleto. Não adivinhe: pergunte, e diga a linha na
        concessão.
      en: >-
        On double track, a request with no line number is incomplete. Do not guess: ask, and name the line in your
        grant.
  - exercise: restriction-dropped-condition
    focus: ["2.6.8.4"]
    rule:
      pt-BR: >-
        Avise todos os trens que vão passar pela restrição. Uma repetição fluente pode estar sem um valor: conte-os.
      en: >-
        Warn every train that will meet the restriction. A fluent read-back may still lack a value: count them.
  - exercise: rescue-breakdown
    focus: ["3.8.3.2"]
    rule:
      pt-BR: >-
        Saiba exatamente onde o trem parou. Ao mandar o socorro, diga-lhe o local e imponha velocidade baixa: ele
        entra em seção ocupada.
      en: >-
        Learn exactly where the train stands. When you send help, tell it the place and set a low speed: it is
        entering an occupied section.
  - exercise: rescue-restart
    focus: ["3.8.3.4"]
    rule:
      pt-BR: >-
        O trem detido voltou a funcionar. Antes de liberá-lo, confira o que você já mandou para aquela seção.
      en: >-
        The failed train works again. Before you release it, check what you have already sent into that section.
  - exercise: signal-one-for-two
    focus: ["2.6.3.3"]
    rule:
      pt-BR: >-
        Cada sinal pede as suas próprias conferências. Se a rota passa por um AMV que você não sabe estar imóvel,
        imponha 10 km/h.
      en: >-
        Each signal needs checks of its own. If the route crosses points that you do not know to be immobile, impose
        10 km/h.
  - exercise: signal-train-ahead
    focus: ["2.6.4.1"]
    rule:
      pt-BR: >-
        Sinal fechado nem sempre é defeito. Olhe o painel: com trem adiante, a resposta é aguardar.
      en: >-
        A signal at stop is not always faulty. Look at the panel: with a train ahead, the answer is to wait.
  - exercise: sos-other-line
    focus: ["2.8.2.1", "2.8.2.3"]
    rule:
      pt-BR: >-
        Quem avisa do perigo pode não ser quem corre o risco. Largue o que fazia e pare, pelo prefixo, o trem que vai
        para o local.
      en: >-
        Whoever reports a danger may not be the one at risk. Drop what you were doing and stop, by its prefix, the
        train that is heading there.
  - exercise: br-look-alikes
    rule:
      pt-BR: >-
        Com prefixos parecidos, ouça também quem repete. Se outro trem tomar a ordem para si, mande-o ficar parado na
        hora.
      en: >-
        With look-alike prefixes, listen also to who reads back. If another train takes the order, tell it at once to
        stay where it is.
  - exercise: bo-adjacent-line
    focus: ["4.2.1.9"]
    rule:
      pt-BR: >-
        A máquina invade a linha vizinha. Antes de cada trem, peça ao Encarregado a confirmação de que ela está livre.
      en: >-
        The machine fouls the next line. Before each train, get the foreman's word that it is clear.
  - exercise: bo-service-train
    rule:
      pt-BR: >-
        Com trem de serviço no BO, há duas conversas: a concessão, com o Encarregado, e os limites, com o maquinista.
      en: >-
        With a service train in the occupation there are two exchanges: the grant, with the foreman, and the limits,
        with the driver.
  - exercise: bo-time-release
    focus: ["4.2.3.4", "4.2.3.9"]
    rule:
      pt-BR: >-
        A equipe trabalha com a linha aberta, confiando no que você disse. Informe os trens e o prazo. Sem contato com
        ela, trem só avisado e em marcha de manobra.
      en: >-
        The gang works on an open line, trusting what you said. Give the trains and how long that holds. Out of
        contact with it, send a train only warned and at shunting pace.
  - exercise: fallback-radio-block
    focus: ["3.5.1.1", "3.5.2.1", "3.5.3.1"]
    rule:
      pt-BR: >-
        Falhou a sinalização: consulte o Supervisor, feche os sinais de acesso e avise os maquinistas. Só volte ao
        automático sem trem nem licença no trecho.
      en: >-
        Signalling has failed: consult the Supervisor, hold the entry signals and tell the drivers. Go back to
        automatic only with no train or authority in the stretch.
  - exercise: points-trailing
    rule:
      pt-BR: >-
        Pelo coice, o trem pode passar um AMV sem indicação depois de duas respostas: a do maquinista, sobre as
        agulhas, e a do Supervisor.
      en: >-
        In the trailing direction a train may cross undetected points after two answers: the driver's, about the
        blades, and the Supervisor's.
  - exercise: points-facing
    focus: ["2.5.2.1"]
    rule:
      pt-BR: >-
        Pela ponta, uma agulha entreaberta descarrila o trem. Avise o Supervisor, mande travar o AMV e espere a
        garantia de quem está no local.
      en: >-
        In the facing direction a blade ajar derails the train. Tell the Supervisor, have the points secured and wait
        for the word of the person on site.
  - exercise: reverse-obstruction
    focus: ["3.7.2.1"]
    rule:
      pt-BR: >-
        Retrocesso é exceção. Obtenha o aval do Supervisor, confira que não há nada atrás e dê um limite.
      en: >-
        Reversing is an exception. Get the Supervisor's consent, check that nothing is behind, and give a limit.
  - exercise: safety-distance
    focus: ["2.7.3.2", "2.7.3.3"]
    rule:
      pt-BR: >-
        Dois trens vão para o mesmo AMV. Segure o que espera dois sinais antes, avise-o do cruzamento e ouça a
        repetição.
      en: >-
        Two trains are bound for the same points. Hold the waiting one two signals back, tell it of the crossing and
        hear the read-back.
  - exercise: sos-power-cut
    focus: ["2.8.1.2"]
    rule:
      pt-BR: >-
        Atenda ao SOS, pare os trens em risco e providencie o corte de tensão, com local, linha e motivo.
      en: >-
        Answer the SOS, stop the trains at risk and see to the power cut, with place, line and reason.
  - exercise: busy-shift
    rule:
      pt-BR: >-
        Tudo junto, num canal só. Termine uma conversa antes de abrir outra, e olhe o painel antes de cada
        autorização.
      en: >-
        Everything at once, on one channel. Finish one exchange before you open another, and look at the panel before
        each authority.
