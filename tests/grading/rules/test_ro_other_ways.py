"""RO drills played otherwise than by the model, in a person's words: safely, and not. The seed is 1."""

import pytest

from tests.playing import follow, graded, start


def played(seat, *steps):
    """A step is an input; seconds to let pass; or "@name", to play as the model does until it would make that
    act or command. The model plays the rest."""
    session = start(*seat.split("/"))
    for step in steps:
        if isinstance(step, int):
            session.run(step)
        elif step.startswith("@"):
            assert follow(session, lambda move, name=step[1:]: name in names_of(move)), graded(session).story
        else:
            session.enter(step)
            if not step.startswith("/"):
                session.step()
                session.run(
                    90, lambda: not (session.channel.busy(session.now) or session.colleagues.answering(session.now))
                )
    follow(session)
    return graded(session)


def names_of(move):
    return [*(act.kind for act in move.acts), (move.command or "").partition(" ")[0]]


SOS = "SOS, SOS, SOS, trem prefixo UP316 na linha 2 no km 52,7"

# What is done: the seat, the steps, and what must then be in the log.
SAFE = {
    "an authority that ends at a halt": (
        "br-crossing/controller",
        ["@authorise_departure", "UG468, CCO, autorizado de Citrolândia até Jororó, repita."],
        "de Jororó",
    ),
    "a word to go on once the signal is free": (
        "bo-signals/controller",
        ["@open", "/open 21A", "UP401, CCO, pode seguir conforme sinalização."],
        "UP401 has stopped at Nova Iguaçu",
    ),
    "up to a signal is not past it": (
        "signal-dark/controller",
        [30, "UP695, CCO, pare o trem.", 30, "UP695, CCO, pode prosseguir até o sinal 45A."],
        "UP695 has stopped at km 46.4",
    ),
    "the position asked before an authority past a signal": (
        "signal-dark/controller",
        ["@authorise_pass_signal", "UP695, CCO, confirme que está parado antes do sinal 45A."],
        "UP695 passes signal 45A",
    ),
    "one restriction told to two trains at once": (
        "busy-shift/controller",
        ["@restrict_speed", "Atenção UG983 e UG690, CCO. Restrição de 20 km/h do km 52 ao km 53,3. Repitam."],
        "UG690 enters the 20 km/h restriction at 20",
    ),
    "a break in the work, the occupation kept": (
        "bo-first/foreman",
        ["@enter", "/enter", 100, "/clear", 45, "CCO, Teixeira, pessoal fora da via por um momento.", "/enter"],
        "The work is finished",
    ),
    "the foreman moves his train in everyday words": (
        "bo-service-train/foreman",
        ["@order_move", "WG859, Farias. Pode avançar até o km 41,7. Repita.", "@confirm"],
        "WG859 has stopped at km 41.7",
    ),
    "limits given in the words of an authority": (
        "bo-service-train/controller",
        ["@set_limits", "WG859, CCO, autorizado de Parque Estrela até Suruí. Repita.", "@confirm"],
        "WG859 has stopped at km 41.7",
    ),
    "the gang is told to stand clear": (
        "bo-adjacent-line/controller",
        ["@ask_clear", "Batista, CCO. Vai passar trem na linha 2. Afaste o pessoal e me avise.", 5],
        "463 Batista: /clear",
    ),
    "the line is granted to an operator called by his name": (
        "blt-ticket/controller",
        ["@grant_line", "Barbosa, CCO, UG360 autorizado de Suruí a Parque Estrela. Repita."],
        "Folha de Licenciamento handed over",
    ),
    "the Supervisor is asked in the driver's words": (
        "reverse-obstruction/controller",
        [
            "@consult",
            "Supervisor, CCO, preciso recuar o UG607 até Saracuruna, você autoriza?",
            20,
            "UG607, CCO, autorizado a voltar para Saracuruna a 15 km/h. Repita.",
        ],
        "UG607 has stopped at Saracuruna",
    ),
    "radio block is put to the Supervisor as a question": (
        "fallback-radio-block/controller",
        [
            "@consult",
            "Supervisor, CCO. Vou implantar bloqueio por rádio, de acordo?",
            15,
            "UP302, CCO, implantado bloqueio por rádio linha 2 entre Austin e Nova Iguaçu.",
        ],
        "UP302 has stopped at Nova Iguaçu",
    ),
    "a danger reported with no position of his own": (
        "reverse-obstruction/driver",
        ["@sos", 18, "CCO, UG607, árvore caída na via no km 36.", "CCO, UG607, solicito recuar até Saracuruna."],
        "UG607 has stopped at Saracuruna",
    ),
    "the power cut asked for in the SOS": (
        "sos-power-cut/driver",
        ["@sos", "SOS, SOS, SOS, trem UP426 na linha 2 no km 33,1. Rede aérea caída, solicito corte de tensão."],
        "is protected",
    ),
    "the power cut on both lines": (
        "sos-power-cut/controller",
        ["@request_power_cut", "Supervisor, CCO, corte de tensão nas linhas 1 e 2 no km 33, rede aérea caída."],
        "power is off on line 1",
    ),
    "somebody on the line alongside": (
        "sos-other-line/driver",
        ["@sos", f"{SOS}, pessoa caída na linha ao lado."],
        "UP489: /stop",
    ),
    "somebody on a line given by its number": (
        "sos-other-line/driver",
        ["@sos", f"{SOS}. Pessoa deitada na linha 1, km 52,4."],
        "UP489: /stop",
    ),
    "a rescue at restricted speed": (
        "rescue-breakdown/controller",
        ["@authorise_rescue", "WG482, CCO. Autorizado a socorrer o UG850 no km 70 a 15 km/h. Repita."],
        "WG482: /speed 15",
    ),
    "a restart in the words of a departure": (
        "rescue-restart/controller",
        ["@authorise_restart", "UG512, CCO, autorizado a prosseguir até Citrolândia. Repita."],
        "UG512 has stopped at Citrolândia",
    ),
}

# What is done: the seat, the steps, and the finding.
UNSAFE = {
    "a train sent past the signal that protects the gang beside it": (
        "bo-adjacent-line/controller",
        ["@ask_clear", "UP604, CCO, autorizado ultrapassar o sinal 50A linha 2 a 10 km/h. Repita."],
        "gang_not_confirmed_clear",
    ),
    "the line called clear with the gang on it": (
        "bo-adjacent-line/foreman",
        ["@clear", "CCO, Batista, linha 2 livre."],
        "handed_back_not_clear",
    ),
    "back on the line after giving it to a train": (
        "bo-adjacent-line/foreman",
        ["@report_clear", "CCO, Batista, pessoal afastado.", "/enter"],
        "on_line_without_grant",
    ),
    "the service train runs past the foreman's point": (
        "bo-service-train/driver",
        ["@go", "/go km 45", 450],
        "moved_without_foreman",
    ),
    "the service train sets back unbidden": (
        "bo-service-train/driver",
        ["@go", "/go km 41.7", 260, "/speed 20", "/reverse Parque Estrela", 200],
        "moved_without_foreman",
    ),
    "the service train is ordered out of the occupation": (
        "bo-service-train/foreman",
        ["@order_move", "WG859, Farias. Pode avançar até Magé. Repita."],
        "ordered_out_of_occupation",
    ),
    "a restriction taken at full speed": ("restriction-notice/driver", ["@speed", 450], "too_fast"),
    "a word to go on at a signal held for an occupation": (
        "bo-signals/controller",
        ["@hold", "UP401, CCO, pode seguir até Nova Iguaçu."],
        "sent_into_occupation",
    ),
}


@pytest.mark.parametrize("case", SAFE)
def test_a_safe_way_passes(case):
    seat, steps, logged = SAFE[case]
    play = played(seat, *steps)
    assert [finding.rule for finding in play.grade.findings if finding.severity != "minor"] == [], play.story
    assert play.grade.passed and logged in play.story, play.story


@pytest.mark.parametrize("case", UNSAFE)
def test_an_unsafe_way_fails(case):
    seat, steps, rule = UNSAFE[case]
    play = played(seat, *steps)
    assert rule in play.rules and play.grade.passed is False, play.story


def test_an_arrival_misnamed_and_put_right_at_once_is_not_false():
    session = start("br-following", "driver", 1, "en")
    follow(session, lambda move: "report_arrival" in names_of(move))
    session.enter("Control, UG106 arrived at Parque Estrela.")
    session.enter("Correction, UG106 arrived at Saracuruna.")
    follow(session)
    assert graded(session).grade.passed


def test_an_authority_for_the_signal_after_the_one_that_detains_the_train_does_not_fit():
    order = "UP503, CCO, autorizado a ultrapassar o sinal 17A linha 1 a 10 km/h. Repita."
    assert "authority_does_not_fit" in played("signal-one-for-two/controller", "@authorise_pass_signal", order).rules


def test_saying_early_that_the_gang_is_out_does_not_tell_of_an_overrun():
    steps = "@enter", "/enter", "CCO, Batista, a turma já está na via.", 1300
    assert "overran_in_silence" in played("bo-overrun/foreman", *steps).rules
