"""Whole sessions under ICS 102, and its apparatus."""

import pytest

from tests.playing import start
from tests.rulebooks.ics102.departing import At
from trainer.errors import BadInput
from trainer.session.apparatus.dispatch.notices import read_form

STATION = "station_controller"


@pytest.mark.parametrize(
    ("at", "inputs"),
    [
        (At("departure", STATION, having="A=Mouriscas"), ["{T}, aguarde"]),
        (At("departure", STATION, having="A=Mouriscas"), ["/show stop"]),
        (At("exit-failure", STATION), ["Comboio {T}, mantenha-se parado"]),
        (At("stop-in-station", STATION, having="first=line_busy"), ["/fechar entrada"]),
        (At("cascais-home", STATION), [">stopped", 50, "{T}, aguarde, a linha está ocupada"]),
        (At("station-cancels", STATION, "station_cancels"), ["/apito 4 breves", "/mostrar paragem", "{T}, pare!"]),
        (At("departure", "driver", "not_by_word"), ["Entendido"]),
        (At("departure", "driver"), ["Estação, daqui comboio {T}, peço autorização de partida"]),
        (At("unplanned-stop", "driver", "sight_automatic"), ["Comboio {T} parado em plena via, alarme"]),
        (At("unforeseen-limit", STATION, "ask_for_value"), ["A limitação está sinalizada?"]),
        (At("unforeseen-limit", "foreman"), ["LV de {speed} do km {low} ao km {high}", 25, "Não está sinalizada"]),
        (At("speed-notice", STATION, having="A=Bemposta published=True"), ["/abrir saída"]),
    ],
)
def test_other_safe_ways_through_cost_nothing(at, inputs):
    played = at.play(*inputs)
    assert played.grade.passed and not played.rules, played.story


def test_a_muddled_call_alerts_nobody_and_is_asked_for_again():
    at, muddle = At("cascais-home", "driver", "stop_at_red"), "Sinal {red} fechado. Pode seguir. Estação em eclipse."
    played = at.play(..., ">stopped", muddle, 200)
    answer = next(event for event in played.session.events if getattr(event, "who", "") == "station")
    assert [act.kind for act in answer.reading.acts] == ["say_again"] and played.rules == ["station_not_alerted"]
    assert not at.play(..., ">stopped", "Sinal {red} fechado, fico a aguardar", 200).rules


def test_a_stop_for_a_signal_that_clears_meanwhile_is_no_unplanned_stop():
    at = At("cascais-home", "driver", "stop_at_red")
    played = at.play("/stop", ">stopped", "Sinal {red} fechado", 80, "/go {red}", ">stopped", 30, "/go {end}", 60)
    assert played.grade.passed and not played.rules, played.story


@pytest.mark.parametrize(
    "text",
    [
        "1216 30 21,5 22,3 não sinalizada sem CONVEL",
        "comboio 1216, do pk 22+300 ao pk 21+500, 30 km/h, sem convel, sem sinais",
        "train 1216 30km/h from km 21.5 to km 22.3 unsigned, no CONVEL",
    ],
)
def test_a_notice_is_read_however_it_is_written(text):
    assert read_form(text) == {
        "number": "1216",
        "speed": 30,
        "km": 21.5,
        "to_km": 22.3,
        "signed": False,
        "convel": False,
    }


@pytest.mark.parametrize(
    ("exercise", "role", "text"),
    [
        ("speed-notice", STATION, "/notice"),
        ("speed-notice", STATION, "/notice 1216 0 21 22"),
        ("speed-notice", STATION, "/notice 1216 30 21 22 signed not signed"),
        ("speed-notice", STATION, "/notice 1216 30 21 22 talvez sinalizada"),
        ("speed-notice", STATION, "/show ready"),
        ("speed-notice", STATION, "/open 99A"),
        ("departure", "train_agent", "/show depart"),
        ("departure", "train_agent", "/buzzer xyz"),
        ("warning-boards", "foreman", "/board 500"),
        ("warning-boards", "foreman", "/board up 9000"),
        ("warning-boards", "foreman", "/board up km 99"),
        ("warning-boards", "foreman", "/table 35"),
    ],
)
def test_a_command_that_makes_no_sense_is_refused_and_changes_nothing(exercise, role, text):
    session = start(f"ics-{exercise}", role)
    before = len(session.events)
    with pytest.raises(BadInput):
        session.enter(text)
    assert len(session.events) == before and not session.world.pending
