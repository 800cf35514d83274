"""What the signs mean under this book and not under another, and how they are typed."""

from itertools import islice

import pytest

from tests.playing import follow, graded, start
from tests.rulebooks.vfrgs.departing import play, session_of
from trainer.errors import BadInput
from trainer.learning.quizzes.rounds import kinds_of, questions
from trainer.messages import LANGUAGES
from trainer.railway.events import Happening
from trainer.session import library
from trainer.session.narration import tell


def last(session, kind):
    return next(each for each in reversed(session.events) if isinstance(each, Happening) and each.kind == kind)


def shown_the_circle(session):
    """Plays the driver by his hints until the shunter's gesture is an anticlockwise circle."""

    def circling(_move):
        gestures = [each for each in session.events if getattr(each, "kind", "") == "codes.gesture"]
        return bool(gestures) and gestures[-1].get("motion") == "anticlockwise"

    assert follow(session, until=circling)
    return session


def test_a_driver_who_sets_back_on_the_circle_passes_under_the_ro_and_fails_here():
    ro = shown_the_circle(start("shunt-hand-day", "driver", lang="en"))
    for text in ("/horn ooo", "/reverse"):
        ro.enter(text)
    ro.run(8)
    assert graded(ro).rules == []

    def here(*texts):
        session = shown_the_circle(session_of("shunt-flag/driver", slips=("halt_in",)))
        for text in texts:
            session.enter(text)
        session.run(14)
        return [(each.rule, each.severity) for each in graded(session).grade.findings]

    assert here("/reverse") == [("shunt_stop_ignored", "critical")]
    assert here("/stop", "/reverse") == [("shunt_without_order", "critical")]
    assert here("/stop") == []


def test_a_shunters_circle_starts_the_ro_engine_and_stops_this_one():
    def moving_after(session, reason, gesture):
        follow(session, until=lambda move: move.why.endswith(reason))
        before = session.world.parts["yard"].moving
        session.enter(f"/gesture {gesture} circle-anticlockwise")
        session.run(9)
        return before, last(session, "codes.gesture").get("meaning"), session.world.parts["yard"].moving

    assert moving_after(start("shunt-hand-day", "shunter"), "why_sign_reverse", "arm") == (False, "reverse", True)
    assert moving_after(session_of("shunt-flag/shunter"), "why_sign_slow", "green-flag") == (True, "stop", False)


def test_a_circle_needs_its_direction_only_where_the_book_minds_it():
    session_of("shunt-flag/shunter").enter("/gesture green flag in circles")
    with pytest.raises(BadInput, match="which way"):
        start("shunt-hand-day", "shunter", lang="en").enter("/gesture arm in circles")


@pytest.mark.parametrize(
    ("typed", "meaning"),
    [
        ("/gesto bandeira verde agitada perpendicularmente, de alto a baixo", "proceed"),
        ("/gesto bandeira verde agitada horizontalmente", "reverse"),
        ("/gesto bandeira verde em movimentos circulares", "stop"),
        ("/gesto bandeira verde", "caution"),
        ("/gesto bandeira encarnada", "stop"),
        ("/gesto ambos os braços levantados verticalmente", "stop"),
        ("/gesto objeto agitado vivamente para cima e para baixo", "stop"),
        ("/gesto luz verde", None),
        ("/apito 3 curtos", "reverse"),
        ("/apito prolongado", "proceed"),
        ("/apito oo", "stop"),
    ],
)
def test_a_shunters_signals_are_read_as_the_book_describes_them(typed, meaning):
    session = session_of("shunt-flag/shunter", lang="pt-BR")
    session.enter(typed)
    assert session.events[-1].get("meaning") == meaning


def test_the_hints_close_up_gently_from_a_stand_just_short_of_the_wagons():
    played = play("shunt-flag/shunter", "why_sign_slow", 11, "/gesture red-flag", 10, then=300)()
    assert played.grade.score == 100, played.story


def test_the_caution_signal_never_starts_a_standing_engine():
    played = play("shunt-flag/shunter", "why_sign_reverse", "/gesture green-flag", 30, then=0)()
    assert played.rules == [] and "begins" not in played.story


@pytest.mark.parametrize(
    ("blasts", "meaning"),
    [
        ("o", "ready"),
        ("-", "attention"),
        ("--", "siding"),
        ("---", "servicing"),
        ("-----", "warning"),
        ("------", "help"),
        ("oo", "brakes_on"),
        ("oooooo", "brakes_hard"),
        ("-o", "brakes_off"),
        ("ooo", None),
    ],
)
def test_the_drivers_whistle_is_read_by_article_35(blasts, meaning):
    code = library.codes("vfrgs").read_blasts(blasts)
    assert (code and code.meaning) == meaning


def meeting(*signals):
    return {"lineside.scenery": {"signals": [{"after": km, "what": what} for km, what in signals]}}


def test_the_sight_of_line_clear_ends_a_caution_and_a_second_green_renews_it():
    def resuming(second, wait):
        settings = meeting((1, "green-flag"), (1.7, second))
        inputs = ("/speed 5", wait, "/speed 40", 40)
        return play("line-signals/driver", "why_walk", *inputs, settings=settings, then=0)().rules

    assert resuming("semaphore-clear", 400) == ["caution_ignored"]
    assert resuming("semaphore-clear", 500) == []
    assert resuming("green-flag", 1100) == ["caution_ignored"]


def test_speeding_is_no_excuse_for_seeing_a_red_too_late():
    inputs = ("/speed 100", "/go", 70, "/stop", 40)
    played = play("line-signals/driver", "why_go", *inputs, settings=meeting((1.4, "red-flag")), then=0)()
    assert "passed_stop" in played.rules, played.story


def test_a_hasty_guard_does_not_license_passing_the_red_and_signals_again_once_it_has_gone():
    options = {"settings": meeting((1, "red-flag")), "slips": ("hasty",), "then": 0}
    assert play("line-signals/driver", "why_stop", "/stop", 45, "/go", 60, **options)().rules == ["passed_stop"]
    waited = play("line-signals/driver", "why_stop", "/stop", 140, "/go", 60, **options)()
    assert waited.rules == [] and waited.story.count("Guard: /start") == 3


@pytest.mark.parametrize(
    ("seat", "reason", "accident"),
    [("broken-rail/ganger", "why_uncovered", "struck"), ("light-engine/fireman", "why_red", "collision")],
)
def test_a_train_runs_into_what_was_left_uncovered_and_the_finding_shows_it(seat, reason, accident):
    played = play(seat, reason, 900, then=0)()
    worst = next(each for each in played.grade.findings if each.severity == "critical")
    assert played.session.events[worst.consequence].kind == accident


def test_a_signal_that_the_wind_takes_has_to_be_replaced():
    def left_for(seconds):
        session = session_of("washout/ganger")
        follow(session, until=lambda move: any(getattr(each, "kind", "") == "lineside.lost" for each in session.events))
        session.run(seconds)
        session.enter(session.model_input(session.due()))
        session.run(200)
        return graded(session).rules

    assert (left_for(60), left_for(120)) == ([], ["cover_uncovered"])


@pytest.mark.parametrize(
    "typed",
    [
        "/colocar bandeira-vermelha 500 {B}",
        "/colocar bandeira encarnada a 500 m para {B}",
        "/colocar Bandeira Vermelha 500m do lado de {B}",
        "/place red flag at 500 metres towards {B}",
        "/place red flag 500 m on the {B} side",
    ],
)
def test_an_errand_is_read_in_peoples_own_words(typed):
    session = play("broken-rail/ganger", "why_uncovered", typed, then=0)().session
    order, station = last(session, "lineside.ordered"), session.setup.exercise.cast[1].to
    assert (order.get("tool"), order.get("metres"), order.get("towards")) == ("red_flag", 500, station)


@pytest.mark.parametrize(
    ("seat", "typed", "says"),
    [
        ("broken-rail/ganger", "/place", "which signal"),
        ("broken-rail/ganger", "/place arm 500 {B}", "which signal"),
        ("broken-rail/ganger", "/place red-flag 500", "the side"),
        ("broken-rail/ganger", "/place red-flag 99999 {B}", "up to 1500"),
        ("broken-rail/ganger", "/place red-flag 500 Lisboa", "no place"),
        ("broken-rail/ganger", "/repair now", "nothing after"),
        ("light-engine/fireman", "/run", "the side"),
        ("train-signals/driver", "/head red-flag green-flag white-flag", "which signal"),
        ("train-signals/driver", "/tail white-flag", "/tail"),
    ],
)
def test_bad_input_is_explained_and_changes_nothing(seat, typed, says):
    session = session_of(seat)
    session.run(5)
    logged, train = len(session.events), next(each for each in session.setup.exercise.cast if each.to)
    with pytest.raises(BadInput, match=says):
        session.enter(typed.format(B=train.to))
    assert len(session.events) == logged and not session.world.pending


@pytest.mark.parametrize("entry", library.entries("vfrgs"), ids=lambda entry: entry.id)
def test_all_that_is_told_and_drawn_is_whole_and_fits_the_desk(entry):
    session = start(entry.id, next(iter(entry.heading.seats)), seed=4)
    assert session.setup.book.historical

    def look(_move):
        for lang in LANGUAGES:
            for panel in session.controls.panels(session.trainee.member, lang):
                assert all(len(rows) <= 9 and max(map(len, rows)) <= 26 for rows in panel.frames), panel

    follow(session, until=look)
    told = [tell(each, lang) for each in session.events if isinstance(each, Happening) for lang in LANGUAGES]
    assert graded(session).grade.score == 100
    assert [text for text in told if "?" in text or "_" in text] == []


def test_the_two_minute_drills_teach_this_books_meanings():
    assert kinds_of("vfrgs", "en") == ["hands", "horn", "headcodes", "aspects"]

    def answers(kind, key):
        return {key(each): each.answer for each in islice(questions(kind, "vfrgs", "en", 1), 300)}

    hands = answers("hands", lambda each: each.panel and each.panel.description)
    assert {answer for sign, answer in hands.items() if sign and "circle" in sign} == {"Stop"}
    assert hands["green lamp, beside the body, not moving"] == "Caution: slow down"
    carried = answers("headcodes", lambda each: each.prompt.partition(".")[0])
    assert carried["Tail of a train: green lamp"] == "A special follows"
    assert carried["Head of a train: green flag + red flag"] == "Part of the train was left on the line"
