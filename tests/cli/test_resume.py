"""Whose session `cambio resume` takes, on a computer that several share."""

import pytest
from click.testing import CliRunner

from tests.records.schooling import add_programme, begin
from trainer.cli.main import cambio
from trainer.errors import BadInput
from trainer.records import exams
from trainer.records.store import Store
from trainer.settings import save_settings


@pytest.fixture
def store():
    with Store.open() as opened:
        yield opened


def resume(*arguments):
    CliRunner().invoke(cambio, ["resume", *arguments], catch_exceptions=False)


def resumed(store):
    return {
        each.trainee
        for each in store.sessions()
        if any(getattr(e, "kind", "") == "resumed" for e in store.events(each.id))
    }


@pytest.mark.parametrize(
    ("chosen", "arguments", "whose"), [("Ana", [], "Ana"), ("Ana", ["--trainee", "bia"], "Bia"), ("", [], "")]
)
def test_it_takes_the_latest_of_the_trainee_named_or_last_chosen(store, chosen, arguments, whose):
    begin(store, None), begin(store, "Ana"), begin(store, "Bia"), begin(store, "Caio")
    save_settings(trainee=chosen)
    resume(*arguments)
    assert resumed(store) == {whose}


def test_anothers_session_is_taken_only_when_it_is_asked_for(store):
    theirs = begin(store, "Bia").id
    save_settings(trainee="Ana")
    with pytest.raises(BadInput, match=r"Ana has no unfinished session.*--trainee: Bia"):
        resume()
    with pytest.raises(BadInput, match="not that of Ana"):
        resume(theirs, "--trainee", "Ana")
    resume(theirs)
    assert resumed(store) == {"Bia"}


def test_an_interrupted_exam_is_pointed_to(store, home):
    add_programme(home)
    exams.begin_exam(store, "Ana", "short")
    with pytest.raises(BadInput, match="choose Exam"):
        resume("--trainee", "Ana")
