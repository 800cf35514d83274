# Easiest first. A drill with this seat that is not listed comes after these.
about:
  pt-BR: "Protege a equipe de via: pede a linha, trabalha e a devolve."
  en: "Protects the track gang: asks for the line, works on it and hands it back."
lessons:
  - exercise: bo-first
    focus: ["1.4.1.6", "3.6.1.2", "3.2.4"]
    rule:
      pt-BR: >-
        O que protege a sua equipe é o Bloqueio por Ocupação (BO). Peça-o você mesmo, com os limites e o tempo. Repita
        a concessão, espere a confirmação e só então entre. No fim, retire todos e devolva a linha.
      en: >-
        What protects your gang is the occupation (BO). Ask for it yourself, with its limits and time. Read the grant
        back, wait for it to be confirmed and only then go on. At the end, get everyone off and hand the line back.
  - exercise: bo-train-first
    focus: ["3.6.2.3"]
    rule:
      pt-BR: >-
        Pedir não é receber. Se o Controlador manda aguardar, há um trem a caminho: ninguém pisa na via antes da
        concessão.
      en: >-
        Asking is not getting. If the controller says to wait, a train is on its way: nobody steps on the track before
        the grant.
  - exercise: bo-signals
    rule:
      pt-BR: >-
        Onde há duas linhas, diga sempre qual. O BO cobre só aquela; na outra, os trens continuam passando.
      en: >-
        Where there are two lines, always say which. The occupation covers that one only; trains go on running on the
        other.
  - exercise: bo-overrun
    focus: ["3.6.4.1", "4.2.2.1"]
    rule:
      pt-BR: >-
        O serviço vai atrasar? Avise antes de o prazo vencer e peça mais tempo. Nunca devolva a linha com gente ou
        ferramenta nela.
      en: >-
        Is the work running late? Say so before the time is up, and ask for more. Never hand back a line with people
        or tools on it.
  - exercise: bo-usual-possession
    focus: ["1.1.5.1g"]
    rule:
      pt-BR: >-
        O hábito ouve o que espera ouvir. Vale o que foi concedido hoje: se não cobre o local do serviço, diga isso
        antes de entrar.
      en: >-
        Habit hears what it expects. What counts is today's grant: if it does not cover the work site, say so before
        you go on.
  - exercise: bo-adjacent-line
    focus: ["4.2.1.9"]
    rule:
      pt-BR: >-
        Se o serviço invade a linha vizinha, o Controlador pergunta antes de cada trem. Primeiro desimpeça; depois
        confirme.
      en: >-
        If the work fouls the next line, the controller asks before each train. Clear it first; confirm afterwards.
  - exercise: bo-service-train
    focus: ["4.2.5.4"]
    rule:
      pt-BR: >-
        No BO, é você quem dirige o trem de serviço, depois de o maquinista confirmar os limites com o Controlador.
        Confira a repetição de cada ordem sua.
      en: >-
        In the occupation it is you who directs the service train, once its driver has confirmed the limits with the
        controller. Check the read-back of each order that you give.
  - exercise: bo-time-release
    focus: ["4.2.3.2", "4.2.3.7", "4.2.3.8"]
    rule:
      pt-BR: >-
        Aqui a linha continua aberta, e a sua proteção é uma informação com prazo. Renove-a a tempo; sem resposta,
        tire a equipe da via.
      en: >-
        Here the line stays open, and your protection is information that expires. Renew it in time; with no answer,
        take the gang off the track.
