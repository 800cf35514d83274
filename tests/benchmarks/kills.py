"""Kill the process at random moments of play, import and migration, and see what the records hold.

python -m tests.benchmarks.kills [KILLS]
"""

import json
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections import Counter
from contextlib import closing
from pathlib import Path
from random import Random

from trainer.records.store import FILE_NAME, Store

ACTIVITIES = ("play", "import", "migration")
ROOT = Path(__file__).parents[2]


def victim(activity, folder, sessions):
    """Says when its imports are done, then prints each event as a screen would show it."""
    from tests.records.schooling import begin, safely
    from trainer.records import schema  # noqa: F401
    from trainer.records.bundles.merging import import_bundle
    from trainer.session.log import to_json

    with Store.open(folder / "warm-up") as store:
        if activity == "play":
            begin(store)
    print("ready", flush=True)
    for number in range(sessions if activity == "migration" else 1):
        store = Store.open(folder / str(number))
    if activity == "import":
        import_bundle(store, folder.parent / "bundle")
    for seed in range(sessions if activity == "play" else 0):
        sitting = begin(store, seed=seed, role=("driver", "controller")[seed % 2])

        def show(index, event, session=sitting.id):
            print(json.dumps([session, index, to_json(event)]), flush=True)

        sitting.session.listeners.append(show)
        safely(sitting)
    print("done", flush=True)


class Trial:
    def __init__(self, folder, activity, sessions=20):
        from tests.records.schooling import begin, safely
        from trainer.records.bundles.packing import write_bundle

        self.folder, self.activity, self.sessions = folder, activity, sessions
        self.found = Counter()
        """The states that the kills left, to show that they fell inside the work."""
        if activity == "import":
            with Store.open(folder / "source") as source:
                for seed in range(sessions):
                    safely(begin(source, seed=seed))
                write_bundle(source, folder / "bundle")

    def faults(self, kills, seed):
        """A whole run is timed first. A kill that comes after the work has ended is not counted."""
        rng, faults = Random(seed), []
        _, lasts = self._run(None)
        while self.found.total() < kills:
            lines, _ = self._run(rng.uniform(0, lasts))
            if "done" in lines:
                lasts *= 0.9
            else:
                faults += getattr(self, f"_check_{self.activity}")(lines)
        return faults

    def _run(self, after):
        shutil.rmtree(home := self.folder / "home", ignore_errors=True)
        code = f"from tests.benchmarks.kills import *; victim({self.activity!r}, Path({str(home)!r}), {self.sessions})"
        with (output := self.folder / "shown").open("wb") as screen:
            process = subprocess.Popen([sys.executable, "-c", code], stdout=screen, cwd=ROOT)
            while not output.stat().st_size and process.poll() is None:
                time.sleep(0.002)
            began = time.monotonic()
            if after is not None:
                time.sleep(after)
                process.kill()
            while process.poll() is None and not output.read_bytes().rstrip().endswith(b"done"):
                time.sleep(0.005)
            lasted = time.monotonic() - began
            if process.wait() and after is None:
                raise RuntimeError(f"{self.activity} fails even when it is left alone")
        return output.read_text(encoding="utf-8").split("\n")[1:-1], lasted

    def _check_play(self, lines):
        from tests.records.schooling import safely
        from trainer.records.sitting import Sitting

        with Store.open(self.folder / "home" / "0") as store:
            logs = {record.id: store.events_json(record.id) for record in store.sessions()}
            shown = map(json.loads, lines)
            faults = [f"lost {key}/{at}" for key, at, event in shown if logs.get(key, [])[at : at + 1] != [event]]
            self.found["mid-session" if store.unfinished() else "between sessions"] += 1
            for record in store.unfinished():
                if not store.session(safely(Sitting.resume(store, record.id))).passed:
                    faults.append(f"{record.id} did not pass once resumed")
            return faults + _unsound(store)

    def _check_import(self, _lines):
        from trainer.records.bundles.merging import import_bundle

        with Store.open(self.folder / "home" / "0") as store:
            held = store.count(), len(store.trainees())
            self.found[f"{held[0]} of {self.sessions} sessions"] += 1
            faults = [] if held in ((0, 0), (self.sessions, 1)) else [f"half an import: {held}"]
            import_bundle(store, self.folder / "bundle")
            return faults + _unsound(store) + ([] if store.count() == self.sessions else ["importing again fell short"])

    def _check_migration(self, _lines):
        faults, half_made = [], False
        for path in (self.folder / "home").glob(f"[0-9]*/{FILE_NAME}"):
            # Looked at in a copy, so that the store is the first to open what the kill left.
            with tempfile.TemporaryDirectory() as scratch:
                copy = shutil.copytree(path.parent, Path(scratch, "copy")) / FILE_NAME
                with closing(sqlite3.connect(copy)) as raw:
                    half_made |= raw.execute("PRAGMA user_version").fetchone() == (0,)
            with Store.open(path.parent) as store:
                store.add_answer("Ana", "ro", "horn", "2.3.4", True)
                faults += _unsound(store)
        self.found["mid-migration" if half_made else "between migrations"] += 1
        return faults


def _unsound(store):
    found = store.rows("PRAGMA integrity_check") + store.rows("PRAGMA foreign_key_check")
    return [str(row) for row in found if row != ("ok",)]


def main():
    kills, failed = int(sys.argv[1]) if sys.argv[1:] else 100, False
    for number, activity in enumerate(ACTIVITIES):
        with tempfile.TemporaryDirectory() as folder:
            trial = Trial(Path(folder), activity)
            faults = trial.faults(len(range(number, kills, len(ACTIVITIES))), seed=number)
        print(f"{activity}: {trial.found.total()} kills, {len(faults)} faults {dict(trial.found)}", *faults, sep="\n  ")
        failed |= bool(faults)
    sys.exit(failed)


if __name__ == "__main__":
    main()
