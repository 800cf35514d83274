import zipfile

import pytest

from tests.records.schooling import PASSPHRASE, begin, everything, safely, sit_exam
from trainer.errors import BadInput
from trainer.learning.seats import choose_course, followed
from trainer.records import exams, reviews
from trainer.records.certificates import sign_off
from trainer.records.school import unlock
from trainer.records.store import Store
from trainer.records.upkeep import back_up, erase, restore
from trainer.settings import save_settings


def test_a_backup_brings_back_records_key_and_programmes_over_a_damaged_database(store, rui, tmp_path):
    safely(begin(store))
    back_up(store, tmp_path / "backup.zip")
    (folder := tmp_path / "new").mkdir()
    (folder / "cambio.db").write_bytes(b"damaged")
    aside = restore(tmp_path / "backup.zip", folder)
    with Store.open(folder) as restored:
        assert everything(restored) == everything(store)
        assert unlock(restored, "Rui", PASSPHRASE).key.public == rui.key.public
    assert (aside / "cambio.db").read_bytes() == b"damaged"
    assert (folder / "exercises" / "ro" / "programmes" / "short.yaml").exists()


def test_a_bad_backup_replaces_nothing_and_none_writes_outside_the_folder(store, home, tmp_path):
    safely(begin(store))
    before = everything(store)
    with zipfile.ZipFile(tmp_path / "bad.zip", "w") as archive:
        archive.writestr("cambio.db", b"junk" * 999)
    with pytest.raises(BadInput, match="damaged"):
        restore(tmp_path / "bad.zip", home)
    assert everything(store) == before
    back_up(store, tmp_path / "good.zip")
    with zipfile.ZipFile(tmp_path / "good.zip", "a") as archive:
        archive.writestr("exercises/../../../escaped", b"")
    restore(tmp_path / "good.zip", tmp_path / "a" / "b")
    assert not list(tmp_path.rglob("escaped"))


def test_erasing_a_trainee_leaves_no_trace_in_any_file_and_spares_the_others(store, rui, home):
    name = "Zuleica Quaresma"
    exam, kept = sit_exam(store, name), safely(begin(store, "Ana"))
    session = exam.sessions[0].id
    sign_off(store, exam.id, rui, "en"), exams.grant(store, name, "short", rui, "Zuleica is dyslexic", minutes=5)
    reviews.add_finding(store, session, 1, "3.2.3", "minor", rui, "Zuleica mumbled")
    store.add_answer(name, "ro", "horn", "2.3.4", True), save_settings(trainee=name)
    choose_course(name, "ro", "driver"), choose_course("Ana", "ro", "controller")
    (home / "recordings" / session).mkdir(parents=True)
    (home / "recordings" / session / "1.wav").write_bytes(b"Zuleica speaking")
    assert erase(store, name.upper()) == 2
    left = b"".join(path.read_bytes() for path in home.rglob("*") if path.is_file()).lower()
    assert b"zuleica" not in left and session.encode() not in left
    assert [record.id for record in store.sessions()] == [kept]
    assert store.value("SELECT count(*) FROM answers") == 0
    assert followed(store, "Ana") == ("ro", "controller")
