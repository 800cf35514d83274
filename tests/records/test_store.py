import sqlite3
import subprocess
import sys
from datetime import date, timedelta

import pytest

from tests.benchmarks import kills
from tests.records.schooling import DRILL, begin, safely, unsafely
from trainer.errors import BadInput
from trainer.records import database
from trainer.records.database import StorageError
from trainer.records.rows import Filter
from trainer.records.schema import migrations
from trainer.records.store import Store

WRITER = """
import json, sys
from pathlib import Path
from trainer.records.store import Store
setup, me = json.loads(Path(sys.argv[1]).read_bytes()), sys.argv[2]
print(flush=True)
sys.stdin.readline()
store = Store.open(Path(sys.argv[3]))
for number in range(5):
    row = {"id": f"{me}{number}", "trainee": store.enrol("Ana").id, "mode": "practice", "version": ""}
    store.add_session(row | {"started": "2026-03-31T08:00:00.000Z", "scripted": 0, "voice": 0, "listening": 0}, setup)
    for event in range(40):
        store.add_events(row["id"], event, [{"by": me, "event": event}])
"""


def test_eight_processes_that_create_and_write_one_database_at_once_lose_nothing(store, tmp_path):
    (setup := tmp_path / "setup.json").write_text(begin(store).setup.model_dump_json(), encoding="utf-8")
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    writers = [
        subprocess.Popen([sys.executable, "-c", WRITER, setup, me, tmp_path / "new"], **pipes) for me in "abcdefgh"
    ]
    for writer in writers:
        writer.stdout.readline()
    for writer in writers:
        writer.stdin.write(b"\n")
    assert [(writer.communicate(), writer.returncode)[1] for writer in writers] == [0] * 8
    with Store.open(tmp_path / "new") as shared:
        assert (shared.count(), len(shared.trainees()), shared.value("PRAGMA journal_mode")) == (40, 1, "wal")
        for record in shared.sessions():
            assert shared.events_json(record.id) == [{"by": record.id[0], "event": n} for n in range(40)]


@pytest.mark.parametrize("activity", kills.ACTIVITIES)
def test_a_killed_process_leaves_records_that_open_with_all_that_was_shown(activity, tmp_path):
    assert kills.Trial(tmp_path, activity, sessions=4).faults(kills=1, seed=1) == []


def test_the_schema_number_counts_the_migrations(store):
    with store.writing() as db:
        assert (len(migrations.applied(db)), migrations.pending(db)) == (database.SCHEMA, [])


def test_sessions_share_one_copy_of_the_rulebook_and_the_line(store):
    sittings = [begin(store, seed=seed) for seed in (1, 2, 10**30)]
    assert store.value("SELECT count(*) FROM parts") == 2
    assert [store.setup(each.id).model_dump() for each in sittings] == [each.setup.model_dump() for each in sittings]


def test_each_filter_narrows_the_list(store):
    store.enrol("João", "Turma A")
    good, bad = safely(begin(store, "João")), unsafely(begin(store, "Bia"))
    left = begin(store, "Bia", role="controller", exercise="br-readback").id
    today, day = date.today(), timedelta(days=1)
    expected = {
        Filter(): [left, bad, good],
        Filter(trainee="JOAO"): [good],
        Filter(class_name="turma a"): [good],
        Filter(exercise=DRILL): [bad, good],
        Filter(role="controller"): [left],
        Filter(verdict="failed"): [bad],
        Filter(verdict="unfinished"): [left],
        Filter(since=today - day, until=today): [left, bad, good],
        Filter(since=today + day): [],
        Filter(until=today - 2 * day): [],
        Filter(trainee="' OR 1=1 --"): [],
    }
    assert {only: [record.id for record in store.sessions(only)] for only in expected} == expected


def test_results_say_which_clauses_were_trained_and_how_badly_each_was_faulted(store):
    safely(begin(store)), unsafely(begin(store)), begin(store)
    good, bad = store.results("ana", "ro")
    assert "3.2.3" in good.trained and good.faulted == {}
    assert bad.faulted["1.4.1.6"] == "critical"


def test_an_id_number_tells_namesakes_apart_and_follows_a_changed_name(store):
    first, second = store.enrol("José Silva", id_number="1"), store.enrol("Jose  silva", id_number="2")
    assert second.name == "Jose silva (2)"
    assert store.enrol("J. Silva", "B", "1") == first._replace(class_name="B")
    with pytest.raises(BadInput, match="Nearest: José Silva"):
        store.trainee("Jose Silvo")


def test_a_database_from_a_newer_release_is_refused_unchanged(store):
    store.rows("PRAGMA user_version = 99")
    store.close()
    before = store.path.read_bytes()
    with pytest.raises(StorageError, match="newer release"):
        Store.open()
    assert store.path.read_bytes() == before


@pytest.mark.parametrize(
    "damage", [lambda data: b"junk" * 999, lambda data: data[:5000], lambda d: d[:4096].ljust(len(d), b"x")]
)
def test_a_damaged_database_gives_a_message_and_is_left_alone(store, damage):
    begin(store)
    store.close()
    store.path.write_bytes(damaged := damage(store.path.read_bytes()))
    with pytest.raises(StorageError, match="damaged"):
        Store.open().sessions()
    assert store.path.read_bytes() == damaged


def test_a_folder_that_cannot_be_written_gives_a_message(store, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    with pytest.raises(StorageError, match="cannot be written here"):
        Store.open(tmp_path / "file" / "home")
    store.close()
    connect = sqlite3.connect
    monkeypatch.setattr(sqlite3, "connect", lambda path, **options: connect(f"{path.as_uri()}?mode=ro", uri=True))
    assert store.sessions() == []
    with pytest.raises(StorageError, match="cannot be written here"):
        begin(store)
