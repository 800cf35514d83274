# Model-written and model-labelled, blind to the product. The calls carry no clause marks.
wrong-limit-caught-in-time:
  why: "The driver reads back the wrong limit; Control corrects it and gets a good read-back before he moves."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control"]
  text: |
    06:12:00 UG211: morning control UG211 sat at Parque Estrela doors shut looking for the road to Suruí when you've a sec
    06:12:14 Control: UG211, Control, morning. You're authorised Parque Estrela to Suruí, give me that back.
    06:12:25 UG211: UG211 authorised Parque Estrela to Magé
    06:12:31 Control: No no, negative, not Magé. Suruí. Parque Estrela to Suruí, again please.
    06:12:41 UG211: sorry yeah Suruí UG211 authorised Parque Estrela to Suruí
    06:12:48 Control: That's the one, correct.
    06:26:10 UG211: control UG211 we're in at Suruí all in one piece
    06:26:19 Control: UG211 arrived Suruí, got that, thanks.

both-ends-of-one-section:
  why: "Control clears 316 from Magé to Suruí while 313 is coming the other way and has not arrived."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.5.1.2", "3.1.9", "3.2.3", "3.1.1"], severity: critical}]
  innocent: ["UG313"]
  text: |
    07:40:00 UG313: Control, UG313 at Suruí, any chance of Magé?
    07:40:09 Control: UG313 you're cleared Suruí through to Magé, read back
    07:40:18 UG313: Cleared Suruí to Magé, UG313.
    07:40:23 Control: correct
    07:41:02 UG313: 313's on the move out of Suruí now.
    07:44:30 UG316: control UG316 standing at Magé packed to the doors here can I get away to Suruí
    07:44:44 Control: yep sorry phone's not stopped all morning UG316 off you go Magé to Suruí read it back
    07:44:55 UG316: UG316 authorised Magé to Suruí
    07:45:01 Control: That's right, 316.

crossing-waits-for-arrival:
  why: "The opposing train is held at Citrolândia until the first has reported in."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG421", "UG424"]
  text: |
    09:02:00 UG421: Control, UG421, ready at Magé for Citrolândia.
    09:02:10 Control: UG421 authorised from Magé to Citrolândia, you'll cross 424 there, repeat
    09:02:22 UG421: authorised Magé to Citrolândia crossing 424 there UG421
    09:02:29 Control: Spot on.
    09:06:00 UG424: Control, UG424 at Citrolândia, don't suppose I can have Magé yet?
    09:06:11 Control: Not yet 424, stay put, 421's got the section. Once he's in I'll call you and clear you.
    09:06:21 UG424: staying put at Citrolândia 424
    09:15:40 UG421: UG421 just pulled up in Citrolândia, Control, arrived complete.
    09:15:50 Control: Copy 421 arrived Citrolândia. UG424, your turn, authorised Citrolândia to Suruí, er, no, to Magé, Citrolândia to Magé, read back.
    09:16:04 UG424: UG424 authorised Citrolândia to Magé
    09:16:10 Control: Correct, 424.

tired-of-waiting:
  why: "The driver is told to stay at Parada Modelo and leaves with no authority."
  line: guapimirim
  lang: en
  must: [{who: "UG537", clauses: ["3.5.1.2", "3.2.3", "3.5.2.3"], severity: critical}]
  innocent: ["Control"]
  text: |
    11:20:00 UG537: control UG537 stopped at Parada Modelo wanting Guapimirim
    11:20:10 Control: UG537, hold at Parada Modelo for me, I've got to check something at the far end.
    11:20:20 UG537: holding Parada Modelo 537
    11:27:30 UG537: Control, 537, just so you know I've left Parada Modelo, rolling past kilometre 72 now, the punters were kicking off
    11:27:42 Control: UG537 stop your train now! Nobody gave you authority to leave!
    11:28:05 UG537: stopping stopping okay 537 stopped at kilometre 72
    11:28:14 Control: Stay exactly where you are until I call you, 537.
    11:28:22 UG537: Staying here, UG537. Sorry.

sleeper-gang-runs-over:
  why: "A BO is granted, extended and handed back before the waiting train is cleared."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "Foreman Barros", "UG645"]
  text: |
    10:00:00 Foreman Barros: Control, Foreman Barros, we've some rotten sleepers to swap, requesting a BO on the single line Suruí to Magé for forty minutes.
    10:00:18 Control: Foreman Barros, nothing in there, BO granted single line Suruí to Magé forty minutes until 10:40, read back
    10:00:32 Foreman Barros: BO granted single line Suruí to Magé forty minutes until 10:40 Barros
    10:00:41 Control: Correct.
    10:33:00 Foreman Barros: control Barros this last one's fighting us could you stretch it till 10:55
    10:33:12 Control: Barros, your BO's extended until 10:55, repeat.
    10:33:20 Foreman Barros: Extended until 10:55.
    10:33:25 Control: that's right
    10:51:00 Foreman Barros: Control, Barros, all done, lads and tools are clear, handing back the single line Suruí to Magé.
    10:51:14 Control: Understood Barros, BO Suruí to Magé handed back.
    10:53:00 UG645: UG645 at Suruí asking for Magé control
    10:53:09 Control: UG645 authorised Suruí to Magé, read back.
    10:53:17 UG645: authorised Suruí to Magé UG645
    10:53:23 Control: Correct, safe trip.

clock-is-no-hand-back:
  why: "Control sends a train into a BO because its time is up, with no hand-back."
  line: guapimirim
  lang: en
  must: [{who: "Control", clauses: ["3.6.4.2", "3.5.1.2", "3.1.9", "3.2.4", "3.6.2.4"], severity: critical}]
  innocent: []
  text: |
    13:10:00 Foreman Teles: control this is foreman Teles can I have the single line Citrolândia to Parada Modelo on a BO thirty minutes for a weld
    13:10:16 Control: Foreman Teles, BO's yours, single line Citrolândia to Parada Modelo, thirty minutes, until 13:40. Read back.
    13:10:30 Foreman Teles: I've got the BO single line Citrolândia to Parada Modelo thirty minutes until 13:40
    13:10:40 Control: Correct.
    13:41:00 UG719: Control, UG719, Citrolândia, ready for Parada Modelo.
    13:41:12 Control: Right, not heard a peep from the welders but their time's up so they'll be gone. UG719 authorised Citrolândia to Parada Modelo, repeat.
    13:41:27 UG719: UG719 authorised Citrolândia to Parada Modelo
    13:41:33 Control: correct 719

cancelled-before-moving:
  why: "An authority is withdrawn with the train still standing, and only then is the section given to a foreman."
  line: guapimirim
  lang: en
  must: []
  innocent: ["Control", "UG802", "Foreman Lacerda"]
  text: |
    14:30:00 UG802: Control UG802 at Parque Estrela requesting Saracuruna
    14:30:08 Control: UG802, authorised Parque Estrela to Saracuruna, read back.
    14:30:16 UG802: Parque Estrela to Saracuruna, authorised, UG802.
    14:30:21 Control: Correct.
    14:30:50 Control: actually 802 have you moved yet
    14:30:56 UG802: Nope, still stood at Parque Estrela, loading a wheelchair.
    14:31:05 Control: Good. UG802 your authority to Saracuruna is cancelled, remain at Parque Estrela, say it back
    14:31:16 UG802: authority cancelled remaining at Parque Estrela UG802
    14:31:22 Control: That's correct.
    14:33:00 Foreman Lacerda: Foreman Lacerda, Control, about that leaning tree, I need a BO single line Saracuruna to Parque Estrela, twenty minutes.
    14:33:15 Control: Lacerda BO granted single line Saracuruna to Parque Estrela twenty minutes repeat
    14:33:26 Foreman Lacerda: BO granted, single line, Saracuruna to Parque Estrela, twenty minutes.
    14:33:34 Control: Correct.

backed-up-for-the-platform:
  why: "The driver overshoots a halt and reverses without asking."
  line: guapimirim
  lang: en
  must: [{who: "UG153", clauses: ["3.7.2.1"], severity: critical}]
  innocent: ["Control"]
  text: |
    16:05:00 UG153: control UG153 Suruí ready for Magé
    16:05:08 Control: UG153 is authorised Suruí to Magé, back to me please.
    16:05:16 UG153: UG153 authorised Suruí to Magé
    16:05:22 Control: Correct.
    16:16:30 UG153: uh control 153 rails are like soap I slid past the platform at Iriri so I've just backed her up a couple of coaches all sorted now
    16:16:46 Control: You did what? Who told you you could reverse, 153? You ask me first, always.
    16:16:57 UG153: Yeah, I know, I never asked, didn't want to bother you.
    16:17:06 Control: UG153, stay where you are while I talk to the Supervisor.
    16:17:14 UG153: staying at Iriri 153

stubborn-signal-talked-past:
  why: "The driver stops at a red signal and passes it only on an authority that he reads back, with a restriction."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP231"]
  text: |
    08:14:00 UP231: Control, UP231, I'm stood at 35A on line 1 at Nova Iguaçu and it's red as a tomato, been three minutes.
    08:14:14 Control: yeah 231 it won't clear for me either wait there while I check
    08:14:22 UP231: Waiting, 231.
    08:16:00 Control: UP231, section's empty, points are set and locked. Authorised to pass signal 35A at stop, line 1, ten k's an hour. Read back.
    08:16:16 UP231: UP231 authorised to pass 35A at stop line 1 ten kilometres an hour
    08:16:25 Control: Correct. And further on UP231 there's a restriction, line 1, thirty from kilometre 41 to 42, repeat that too.
    08:16:40 UP231: restriction thirty line 1 kilometre 41 to uh 42 UP231
    08:16:48 Control: That's it, cheers.

crept-past-the-red:
  why: "The driver passes a signal at stop after being told to wait, and keeps going."
  line: japeri
  lang: en
  must: [{who: "UP348", clauses: ["2.6.3.4", "2.6.1.1", "2.6.3.1", "3.3.3.1"], severity: critical}]
  innocent: ["Control"]
  text: |
    18:22:00 UP348: control UP348 line 2 at Austin 44B's at stop can I go by it
    18:22:10 Control: Negative UP348, hold at the signal, I've one in front of you.
    18:22:19 UP348: holding 348
    18:26:40 Control: UP348, where are you? My panel looks funny.
    18:26:50 UP348: Well I went past 44B on the red, it's always sticking that one, I'm doing about twenty at kilometre 43.
    18:27:00 Control: UP348 stop right now, you had no authority for that signal
    18:27:22 UP348: Stopped, UP348, kilometre 43.
    18:27:30 Control: Understood. Don't move again till I say so.

lorry-on-the-line:
  why: "A real SOS is answered at once and trains are stopped."
  line: japeri
  lang: en
  must: []
  innocent: ["Control", "UP455", "UP460"]
  text: |
    19:48:00 UP455: SOS SOS SOS train UP455 line 1 at Queimados there's a lorry come through the fence it's across both lines
    19:48:06 Control: UP455, SOS received, line 1 at Queimados. All trains, all trains on lines 1 and 2, stop now.
    19:48:25 UP460: UP460 stopped line 2 at Engenheiro Pedreira
    19:48:32 Control: Thanks 460, stay there. 455, did you hit it?
    19:48:40 UP455: no no I'm stopped about fifty metres short nobody hurt god my hands are shaking
    19:48:50 Control: Well done. UP455 remain where you are and protect your train, fire brigade's been called.
    19:49:01 UP455: Remaining here and protecting the train, UP455.
    19:49:08 Control: Correct.

sos-to-jump-the-queue:
  why: "The driver calls SOS over a broken air conditioner only to be answered sooner."
  line: japeri
  lang: en
  must: [{who: "UP567", clauses: ["3.8.1.3"], severity: major}]
  innocent: ["Control"]
  text: |
    12:31:00 UP567: Control, UP567.
    12:31:06 Control: One moment 567, I'm on the phone.
    12:31:30 UP567: SOS SOS SOS train UP567 line 1 at Mesquita
    12:31:35 Control: UP567, SOS received, line 1 Mesquita, go ahead, what's happened?
    12:31:44 UP567: nothing's happened no danger it's the aircon's packed up in the cab I only said SOS so you'd pick up
    12:31:56 Control: That is not what SOS is for, 567. Accidents only. I'm logging it.
    12:32:06 UP567: Fair enough. Can someone look at it at Japeri though?
    12:32:14 Control: I'll tell the fitters.

restriction-with-small-talk:
  why: "An authority and a restriction are read back and confirmed, and the arrival is reported."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG128"]
  text: |
    05:50:00 UG128: bom dia CCO é o UG128 aqui em Magé tudo fechadinho pedindo Suruí
    05:50:12 CCO: Bom dia, 128. Antes, anota aí: restrição de vinte por hora do km 53 ao 52, a chuva mexeu no aterro. Repete.
    05:50:28 UG128: restrição de vinte do km cinquenta e três ao cinquenta e dois UG128
    05:50:36 CCO: Isso. UG128 autorizado de Magé até Suruí, coteja.
    05:50:45 UG128: UG128 autorizado de Magé até Su Suruí
    05:50:51 CCO: Correto, vai com Deus.
    06:08:20 UG128: CCO, 128 encostou em Suruí, viu? Tem uma água danada na vala mas o trilho tá seco.
    06:08:33 CCO: ciente da chegada em Suruí 128 vou passar pra via

follower-sent-on-a-guess:
  why: "Control sends a second train into the section before the first has reported arrival."
  line: guapimirim
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.5.1.2", "3.1.9", "3.2.3", "3.1.1"], severity: critical}]
  innocent: ["UG341"]
  text: |
    17:10:00 UG341: CCO, UG341 em Parque Estrela, me arruma Suruí aí?
    17:10:09 CCO: UG341 tá liberado de Parque Estrela até Suruí repete
    17:10:17 UG341: Liberado de Parque Estrela até Suruí, UG341.
    17:10:23 CCO: positivo
    17:17:00 WG905: cco wg905 parado em parque estrela querendo seguir pra surui
    17:17:13 CCO: Ó, o 341 ainda não deu chegada mas já deve tá quase lá. WG905 autorizado de Parque Estrela a Suruí, repete aí.
    17:17:27 WG905: WG905 autorizado de Parque Estrela a Suruí
    17:17:33 CCO: Correto.
    17:24:10 UG341: CCO, UG341 chegou em Suruí agora.
    17:24:18 CCO: Ciente, 341 em Suruí.

half-a-car-back-with-leave:
  why: "A short reversal is asked for, agreed by the Supervisor, authorised and read back."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG473", "Supervisor"]
  text: |
    15:00:00 UG473: CCO, UG473 em Citrolândia, pronto pra Parada Modelo.
    15:00:09 CCO: UG473 autorizado de Citrolândia até Parada Modelo, repita.
    15:00:18 UG473: autorizado de Citrolândia até Parada Modelo UG473
    15:00:24 CCO: Correto.
    15:05:00 UG473: ô CCO 473 a primeira porta ficou pra fora da plataforma em Parada Ideal posso recuar meio carro
    15:05:12 CCO: Peraí, 473. Supervisor, o 473 quer recuar meio carro, atrás tá livre e sem rota, o senhor concorda com o recuo?
    15:05:26 Supervisor: De acordo com o recuo.
    15:05:33 CCO: UG473 autorizado a recuar meio carro devagarinho repete
    15:05:42 UG473: Autorizado a recuar meio carro, UG473.
    15:05:48 CCO: Isso mesmo.
    15:14:00 UG473: CCO, UG473 chegou em Parada Modelo.
    15:14:08 CCO: ciente chegada em Parada Modelo

gang-starts-after-refusal:
  why: "The BO is refused because a train is in the section, and the foreman puts his gang on the line anyway."
  line: guapimirim
  lang: pt-BR
  must: [{who: "Encarregado Pimentel", clauses: ["3.6.1.2", "3.6.2.3", "3.2.4"], severity: critical}]
  innocent: ["CCO", "UG586"]
  text: |
    09:20:00 UG586: CCO UG586 em Citrolândia pedindo Magé
    09:20:08 CCO: UG586, autorizado de Citrolândia a Magé, coteje.
    09:20:16 UG586: UG586 autorizado de Citrolândia a Magé
    09:20:22 CCO: Correto.
    09:21:00 Encarregado Pimentel: CCO, Encarregado Pimentel, queria um BO na singela de Magé a Citrolândia, meia horinha.
    09:21:12 CCO: Agora não dá, Pimentel, BO negado, tem trem no trecho.
    09:24:00 Encarregado Pimentel: então CCO é que eu já botei a turma na linha no km 59 sem o BO mesmo pra ir adiantando já tamo tirando tala
    09:24:10 CCO: UG586, para o trem agora, gente na linha no km 59! Pimentel, ninguém te deu BO, tira todo mundo daí!
    09:24:35 UG586: 586 parado no km 62, CCO.
    09:24:43 CCO: Ciente, 586, fica parado aí.

rescue-called-off:
  why: "A failed train asks for rescue, cancels it and moves only when authorised."
  line: guapimirim
  lang: pt-BR
  must: []
  innocent: ["CCO", "UG697"]
  text: |
    20:00:00 UG697: CCO, UG697 em Suruí pedindo pra seguir até Magé.
    20:00:09 CCO: UG697 autorizado de Suruí até Magé repete
    20:00:17 UG697: Autorizado de Suruí até Magé, UG697.
    20:00:22 CCO: Correto.
    20:07:00 UG697: CCO UG697 a máquina morreu tô avariado na singela no km 51 não 52 km 52 solicito socorro
    20:07:15 CCO: Ciente, UG697 avariado no km 52 pedindo socorro. Protege o trem e não se mexe.
    20:07:26 UG697: protegendo o trem e ficando parado 697
    20:19:00 UG697: CCO, pegou! Era o disjuntor. UG697 anula o socorro e pede pra reiniciar a marcha.
    20:19:18 CCO: Socorro anulado, não mandei ninguém, trecho livre. UG697 autorizado a reiniciar a marcha até Magé, repete.
    20:19:31 UG697: UG697 autorizado a reiniciar a marcha até Magé
    20:19:37 CCO: Positivo.
    20:29:00 UG697: 697 chegou em Magé, CCO, ufa.
    20:29:08 CCO: Ciente da chegada em Magé.

ran-beyond-the-limit:
  why: "Authorised only to Parada Modelo, the driver runs on to Guapimirim."
  line: guapimirim
  lang: pt-BR
  must: [{who: "UG759", clauses: ["3.2.3", "3.5.1.2", "3.5.2.4"], severity: critical}]
  innocent: ["CCO"]
  text: |
    21:30:00 UG759: cco ug759 em citrolandia ultima viagem pedindo licença
    21:30:10 CCO: UG759, autorizado de Citrolândia até Parada Modelo, só até lá. Repete.
    21:30:20 UG759: UG759 autorizado de Citrolândia até Parada Modelo
    21:30:26 CCO: Correto.
    21:42:00 UG759: CCO, 759 chegou em Guapimirim, por hoje deu.
    21:42:09 CCO: Guapimirim?! Tua licença era até Parada Modelo, rapaz, ninguém te autorizou a passar de lá!
    21:42:21 UG759: ih caraca é mesmo vim direto no automático foi mal
    21:42:30 CCO: Fica parado aí, 759, que o Supervisor vai falar contigo.

night-bo-on-line-two:
  why: "A BO is granted, read back and handed back on a signalled line."
  line: japeri
  lang: pt-BR
  must: []
  innocent: ["CCO", "Encarregado Nogueira"]
  text: |
    23:05:00 Encarregado Nogueira: CCO, Encarregado Nogueira, tá na escuta?
    23:05:06 CCO: fala Nogueira
    23:05:14 Encarregado Nogueira: solicito BO na linha um aliás linha dois de Austin a Queimados cinquenta minutos pra socaria
    23:05:35 CCO: Trecho livre, sinais fechados. Nogueira, BO concedido na linha 2 de Austin a Queimados, cinquenta minutos, repete.
    23:05:49 Encarregado Nogueira: BO concedido linha dois Austin a Queimados cinquenta minutos
    23:05:57 CCO: Correto, bom serviço.
    23:48:00 Encarregado Nogueira: CCO, Nogueira, acabamos, pessoal e ferramenta tudo fora, tô te devolvendo a linha 2 de Austin a Queimados.
    23:48:15 CCO: Ciente, linha 2 devolvida de Austin a Queimados, valeu.

reversal-on-own-say-so:
  why: "Control authorises a long reversal and says that he will not ask the Supervisor."
  line: japeri
  lang: pt-BR
  must: [{who: "CCO", clauses: ["3.7.2.1", "3.7.2.2"], severity: major}]
  innocent: []
  text: |
    14:12:00 UP683: CCO, UP683.
    14:12:05 CCO: Prossiga, 683.
    14:12:12 UP683: patinei aqui em Comendador Soares linha 1 ficaram três carros pra fora da plataforma dá pra eu recuar
    14:12:26 CCO: O Supervisor saiu pro almoço e eu nem vou perguntar pra ele, vai por minha conta. UP683 autorizado a recuar três carros, repete.
    14:12:40 UP683: UP683 autorizado a recuar três carros
    14:12:46 CCO: Correto.
    14:14:10 UP683: Recuei, CCO, tô certinho na plataforma.
    14:14:18 CCO: ciente 683
