import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from tests.playing import follow, graded
from trainer.authoring.validation import check_file
from trainer.cli.main import cambio
from trainer.files.documents import read_yaml
from trainer.learning.courses import all_courses, course
from trainer.learning.demonstration import demonstration
from trainer.learning.levels import levels
from trainer.learning.reference import look_up
from trainer.messages import FOLDER, LANGUAGES
from trainer.radio.calls import Transmission
from trainer.session import folders, library
from trainer.session.session import Session

NOT_TEXTS = {"pronounce"}
"""Keys whose value is by language but is never shown."""


def untranslated(data, at=()):
    """Where a mapping from languages to words lacks one of the two."""
    if isinstance(data, dict) and data.keys() & {*LANGUAGES, "pt", "de", "es", "fr", "it"}:
        if not all(str(data.get(lang) or "").strip() for lang in LANGUAGES):
            yield at
    elif isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            if key not in NOT_TEXTS:
                yield from untranslated(value, (*at, key))


def test_a_text_in_one_language_is_noticed():
    texts = {"a": [{"en": "x"}, {"pt-BR": "y", "en": " "}, {"pt-BR": "y", "en": "x"}, {"de": "z"}]}
    assert list(untranslated(texts)) == [("a", 0), ("a", 1), ("a", 3)]


def test_no_text_in_messages_or_exercise_data_lacks_portuguese_or_english():
    data = (path for path in folders.SHIPPED.rglob("*.yaml") if "phraseology" not in path.parts)
    lacking = [
        f"{path.parent.name}/{path.name}: {at}"
        for path in (*FOLDER.glob("*.yaml"), *data)
        for at in untranslated(read_yaml(path))
    ]
    assert lacking == []


@pytest.mark.parametrize(("book", "role"), all_courses("en"))
def test_a_course_sends_a_failing_clause_only_to_a_lesson_that_trains_it(book, role):
    lessons = course(book, role).lessons
    assert [(each.entry.id, clause) for each in lessons for clause in each.focus if clause not in each.clauses] == []
    assert all(each.rule for each in lessons)


@pytest.mark.parametrize("role", ["controller", "driver", "shunter", "foreman"])
def test_each_ro_course_has_words_of_its_own_for_every_drill_and_opens_with_a_model(role):
    lessons = course("ro", role).lessons
    assert [each.entry.id for each in lessons if each.rule == each.entry.heading.summary] == []
    session, steps = demonstration(lessons[0], "pt-BR")
    assert graded(session).grade.score == 100
    assert len({step.row.who for step in steps if step.sound}) > 1
    assert all(bool(step.why) == step.row.own for step in steps)


def test_a_railways_course_replaces_ours_and_a_mistake_in_it_is_told_with_its_line(home):
    path = Path(home, "exercises/ro/courses/foreman.yaml")
    path.parent.mkdir(parents=True)
    path.write_text("lessons:\n  - {exercise: bo-overrun, rule: {en: Mind the time.}}\n", encoding="utf-8")
    assert [each.entry.id for each in course("ro", "foreman").lessons][:2] == ["bo-overrun", "bo-first"]
    path.write_text("lessons:\n\n  - {exercise: br-readback, rule: {en: Not his seat.}}\n", encoding="utf-8")
    (error,) = check_file(path, 1).errors
    assert "br-readback" in error.cause and error.line == 3


@pytest.mark.parametrize(
    ("query", "lang", "first"),
    [
        ("3.6.4.2", "en", "3.6.4.2"),
        ("RO 3.6.4.2", "en", "3.6.4.2"),
        ("1.1.5.2Q", "en", "1.1.5.2q"),
        ("identificacao", "pt-BR", "1.4.1.3"),
        ("identifcation", "en", "1.4.1.3"),
        ("cotejamento", "en", "1.4.1.6"),
        ("marco", "pt-BR", "1.2.4.18"),
    ],
)
def test_a_rule_is_found_by_number_or_by_words_in_either_language(query, lang, first):
    assert look_up(query, "ro", lang)[0].number == first


def test_an_abbreviation_finds_its_meaning_before_the_clauses_that_use_it():
    first, *others = look_up("BO", "ro", "pt-BR")
    assert first.term and "Ocupação" in first.title["pt-BR"] and not others[0].term


def test_the_rule_command_gives_the_clause_or_all_under_it():
    one = CliRunner().invoke(cambio, ["rule", "3.6.4.2", "--lang", "pt-BR"]).output
    assert library.clauses("ro")["3.6.4.2"].title["pt-BR"] in one and "vale o texto do regulamento" in one
    under = [each["clause"] for each in json.loads(CliRunner().invoke(cambio, ["rule", "3.6", "--json"]).output)]
    assert len(under) > 5 and all(number.startswith("3.6") for number in under)


def test_levels_change_slips_traffic_pace_and_noise_and_the_hardest_can_still_be_passed():
    def setups(level, exercise):
        return [
            library.prepare(library.find(exercise), "controller", n, "en", levels()[level].settings) for n in range(4)
        ]

    def measures(level):
        slips = sum(slip.chance for each in setups(level, "br-readback") for slip in each.exercise.slips)
        latest = max(member.starts for member in setups(level, "busy-shift")[0].exercise.cast)
        return slips, -latest, levels()[level].settings.noise

    assert all(a < b < c for a, b, c in zip(*map(measures, ("gentle", "normal", "hard")), strict=True))
    for setup in setups("hard", "br-first-authority"):
        follow(session := Session(setup))
        assert len(session.world.trains) > 1 and graded(session).grade.score == 100
        assert any(isinstance(each, Transmission) and "Negative" in each.text for each in session.events)
