import pytest

from tests.records.schooling import add_programme, head_of_school
from trainer.records.store import Store


@pytest.fixture(autouse=True)
def cheap_passphrases(monkeypatch):
    monkeypatch.setattr("grading.certification.signing.SCRYPT_COST", 2**4)


@pytest.fixture
def store(home):
    add_programme(home)
    with Store.open() as opened:
        yield opened


@pytest.fixture
def other(tmp_path):
    """The records of a second computer."""
    with Store.open(tmp_path / "other") as opened:
        yield opened


@pytest.fixture
def rui(store):
    return head_of_school(store)
