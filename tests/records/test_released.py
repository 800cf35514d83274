"""What earlier releases wrote keeps opening. `python -m tests.records.fixtures` adds this release's files."""

import json
import shutil
from datetime import date

import pytest

from tests.records.fixtures import RELEASED
from tests.records.schooling import PASSPHRASE, begin, safely
from trainer import __version__
from trainer.records import exports
from trainer.records.bundles.merging import import_bundle
from trainer.records.bundles.packing import write_bundle
from trainer.records.casebook import Case
from trainer.records.certificates import verify
from trainer.records.replay import steps
from trainer.records.school import unlock
from trainer.records.sitting import CannotReplay, Sitting, close_as_it_stands
from trainer.records.store import Store

each_release = pytest.mark.parametrize("release", sorted(path.parent.name for path in RELEASED.glob("*/cambio.db")))


def check(store, release):
    """Returns the sessions as that release listed them."""
    expected = json.loads((RELEASED / release / "expected.json").read_bytes())
    assert [each.id for each in store.sessions()] == [each["session"] for each in expected["sessions"]]
    assert all(steps(Case(store, record), "en") for record in store.sessions())
    assert len(store.answers("Conceição", "ro")) == 1
    checked = verify(store, (RELEASED / release / "certificate.html").read_bytes(), expected["key"], date.min)
    assert checked.status == "valid" and set(checked.sessions.values()) <= {"intact", "regraded"}
    return expected["sessions"]


def test_this_release_has_left_its_files():
    assert (RELEASED / __version__ / "cambio.db").exists()


@each_release
def test_a_released_database_opens_as_it_was_and_takes_new_sessions(release, tmp_path):
    shutil.copy(RELEASED / release / "cambio.db", tmp_path)
    with Store.open(tmp_path) as store:
        for then in check(store, release):
            now = store.session(then["session"]).to_json()
            assert now | then == now
        for kind in ("csv", "moodle", "xapi"):
            exports.write(kind, store, store.sessions(), tmp_path / kind, "en")
        assert write_bundle(store, tmp_path / "bundle") == store.count()
        (unfinished,) = store.unfinished()
        try:
            assert store.session(safely(Sitting.resume(store, unfinished.id))).passed
        except CannotReplay:  # the engine itself has changed since; test_later_releases covers changes of data
            assert close_as_it_stands(store, unfinished.id).passed is False
        assert unlock(store, "Rui", PASSPHRASE)
        assert store.session(safely(begin(store))).passed


@each_release
def test_a_released_bundle_imports(release, store):
    import_bundle(store, RELEASED / release / "bundle.cambio")
    check(store, release)
