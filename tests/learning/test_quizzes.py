from itertools import islice
from unittest.mock import patch

import pytest
from click.testing import CliRunner

from tests.learning.pupil import Pupil
from trainer.cli.main import cambio
from trainer.errors import BadInput
from trainer.learning.progress import Progress
from trainer.learning.quizzes.rounds import KINDS, Round, kinds_of, questions
from trainer.messages import LANGUAGES
from trainer.records.store import Store
from trainer.session import library
from trainer.session.language import catalogue_of, radio_for


def drawn(kind, count=60, book="ro", lang="en", seed=1):
    return list(islice(questions(kind, book, lang, seed), count))


@pytest.mark.parametrize("book", library.book_ids())
@pytest.mark.parametrize("lang", LANGUAGES)
def test_each_drill_of_each_book_goes_on_and_has_one_right_answer_under_a_known_clause(book, lang):
    clauses = library.clauses(book)
    for kind in kinds_of(book, lang):
        asked = drawn(kind, 40, book, lang)
        assert len(asked) == 40
        for each in asked:
            assert each.is_right(each.answer) and each.clause in clauses, (kind, each)
            assert not each.options or sum(map(each.is_right, each.options)) == 1 < len(each.options)


@pytest.mark.parametrize("kind", KINDS)
def test_the_seed_fixes_the_questions(kind):
    book = next(book for book in library.book_ids() if kind in kinds_of(book, "en"))
    first, again, other = ([(q.prompt, q.lines, q.options) for q in drawn(kind, 12, book, seed=n)] for n in (1, 1, 2))
    assert first == again != other


def test_hand_signals_come_by_day_and_night_and_mean_what_the_ro_says():
    seen = {
        (each.panel.title.split(":")[0], each.panel.description): each.answer
        for each in drawn("hands", 300)
        if each.panel
    }
    assert seen["Day", "one arm, in front of the body, going up and down"] == "Proceed"
    assert seen["Night", "white lamp, above the head, not moving"] == "Apply the brakes"
    assert {answer for (_, sign), answer in seen.items() if "red" in sign.split() or "violently" in sign} == {"Stop"}


def test_a_horn_code_is_given_in_any_notation_and_another_code_is_wrong():
    alarm = next(each for each in drawn("horn", 300) if "“Alarm”" in each.prompt)
    assert [alarm.is_right(typed) for typed in ("---", "3 long", "--", "ooo")] == [True, True, False, False]


def test_a_readback_is_right_only_when_its_values_are_those_of_the_order():
    readers = [
        radio_for("ro", catalogue_of("ro"), library.find_line(name)[1], "en").reader
        for name in ("japeri", "guapimirim")
    ]
    asked = [each for each in drawn("readback", 80) if each.lines[0][0] == "Controller"]
    for each in asked:
        readings = ([reader.read(text).acts for _, text in each.lines] for reader in readers)
        order, echo = max(readings, key=lambda pair: sum(len(act.fields) for acts in pair for act in acts))
        assert (order == echo) == (each.answer == "It is right"), each
    assert len({each.answer for each in asked}) > 5


def test_a_copy_is_judged_by_its_values_not_by_its_form():
    question = next(each for each in drawn("copying") if "." in each.answer)
    train, km = question.answer.split()
    forms = (f"{train[:2].lower()} {train[2:]}, km {km.replace('.', ',')}", f"{train} {km.replace('.', '+')}00")
    wrong = (
        f"{train[:2]}{train[:1:-1]} {km}",
        f"{train} {float(km) + 0.1:.1f}",
        f"{train[2:]} {km}",
        f"{train} {'9' * 400}",
    )
    assert all(map(question.is_right, forms)) and not any(map(question.is_right, wrong))
    assert train not in question.lines[0][1]
    with pytest.raises(BadInput, match="prefix"):
        question.is_right("[/]")


def test_the_two_minutes_run_only_while_a_question_waits():
    now = [0.0]
    with patch("trainer.learning.quizzes.rounds.time.monotonic", lambda: now[0]):
        round_ = Round(Pupil().store, "Ana", "ro", "aspects", "en", 1)
        round_.ask()
        now[0] += 50
        round_.answer("no such option")
        now[0] += 500
        assert round_.seconds_left == 70
        question = round_.ask()
        now[0] += 90
        assert round_.answer(question.answer) and round_.seconds_left == 0


def test_a_plain_round_corrects_a_wrong_answer_and_feeds_mastery():
    first, second = drawn("copying", 2, seed=7)
    typed = f"what?\n{first.answer}\nZZ1 1\n\n"
    said = CliRunner().invoke(cambio, ["quiz", "copying", "--seed", "7", "--trainee", "Ana"], input=typed).output
    assert all(words in said for words in ("Write the prefix", second.answer, "1 of 2 right"))
    assert Progress.of(Store.open(), "Ana").clauses["1.4.1.6"].state == "weak"
