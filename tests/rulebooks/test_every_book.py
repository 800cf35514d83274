"""What each rulebook beside the RO owes to every one of its seats."""

import pytest

from grading.certification.programmes import find_programme
from tests.playing import follow, graded, seats, start
from trainer.learning.courses import course
from trainer.session.hints import hints

BOOKS = ("ics102", "ist2", "titu", "vfrgs")


@pytest.mark.parametrize(("exercise", "role"), [seat for book in BOOKS for seat in seats(book)])
def test_every_hint_is_worded_and_following_them_passes(exercise, role):
    lang = ("pt-BR", "en")[len(exercise + role) % 2]
    session = start(exercise, role, 5, lang)

    def looking(_move):
        assert "{" not in "".join(hints(session, lang))
        panels = session.controls.panels(session.trainee.member, lang)
        assert [row for panel in panels for row in panel.frames[0] if len(row) > 26] == []

    follow(session, until=looking)
    played = graded(session)
    assert played.grade.passed and not played.rules, played.story


@pytest.mark.parametrize(("book", "role"), sorted({(book, role) for book in BOOKS for _, role in seats(book)}))
def test_each_role_has_a_course_of_all_its_drills_and_an_exam(book, role):
    lessons = course(book, role).lessons
    assert {lesson.entry.id for lesson in lessons} == {exercise for exercise, seat in seats(book) if seat == role}
    assert find_programme(f"{book}-{role.replace('_', '-')}").programme.role == role
