"""How long the lists and the class view take with 20,000 stored sessions: python -m tests.benchmarks.lists

Real sessions, good and bad, are copied row for row (logs too) over 30 trainees. Each figure is the median of five, on
a connection opened for it, with Python's modules already imported.
"""

import asyncio
import gc
import os
import sys
import tempfile
import time
from statistics import median

from tests.records.schooling import begin, mumbling, safely, unsafely
from trainer.cli.main import YOUNG_OBJECTS
from trainer.records.overview import class_view, trend
from trainer.records.reviews import queue
from trainer.records.rows import Filter, new_id
from trainer.records.store import Store

SESSIONS, TRAINEES, TARGET = 20_000, 30, 0.3
READINGS = {
    "latest 100 sessions": lambda store: store.sessions(limit=100),
    "all sessions": lambda store: store.sessions(),
    "a class's failed sessions": lambda store: store.sessions(Filter(class_name="A", verdict="failed")),
    "class view": lambda store: class_view(store, "ro"),
    "one trainee's trend": lambda store: trend(store, "Trainee 7"),
    "one trainee's results": lambda store: store.results("Trainee 7", "ro"),
    "queue, 50 sessions": lambda store: queue(store, limit=50),
}


def fill(store, sessions=SESSIONS):
    people = [store.enrol(f"Trainee {number}", "AB"[number % 2]).id for number in range(TRAINEES)]
    models = [
        manner(begin(store, "Trainee 0", seed)) for seed, manner in enumerate([safely] * 5 + [unsafely, mumbling])
    ]
    copies = [(new_id(), people[n % TRAINEES], models[n % len(models)]) for n in range(sessions - len(models))]
    for table in ("sessions", "setups", "events", "grades", "results"):
        key = "id" if table == "sessions" else "session"
        changed = {"id": "NULL", key: "?1", "trainee": "?2"}
        columns = ", ".join(changed.get(row[1], row[1]) for row in store.rows(f"PRAGMA table_info({table})"))
        store.append(f"INSERT INTO {table} SELECT {columns} FROM {table} WHERE {key} = ?3", copies)


def clocks(since=(0, 0)):
    """Seconds on the wall clock, and of the processor: the one to trust on a busy machine."""
    return time.perf_counter() - since[0], time.process_time() - since[1]


def reading_time(read):
    began = clocks()
    with Store.open() as store:
        read(store)
    return clocks(began)


async def screen_times():
    """From choosing the entry in the instructor's menu to the first paint of the filled table."""
    from trainer.tui.app import CambioApp
    from trainer.tui.instructor.classroom import ClassScreen
    from trainer.tui.instructor.home import InstructorScreen
    from trainer.tui.instructor.office import Office
    from trainer.tui.instructor.sessions import QueueScreen, SessionsScreen

    screens = {"sessions": lambda office: SessionsScreen(office, Filter()), "class": ClassScreen, "queue": QueueScreen}
    app, times = CambioApp("en", "Trainee 7"), {}
    async with app.run_test(size=(120, 40)) as pilot:
        await pilot.pause(0.5)
        await app.push_screen(InstructorScreen(app))
        await app.workers.wait_for_complete()  # the home screen's advice, which is worked out in a thread
        for name, make in screens.items():
            for _ in range(5):
                await pilot.pause(0.5)
                began, painted = clocks(), asyncio.Event()
                await app.push_screen(screen := make(Office(app)))
                while not screen.table.row_count:
                    await asyncio.sleep(0.001)
                screen.table.call_after_refresh(painted.set)
                await painted.wait()
                times.setdefault(f"{name} screen", []).append(clocks(began))
                await app.pop_screen()
    return times


def main():
    gc.set_threshold(YOUNG_OBJECTS)  # as the command does
    with tempfile.TemporaryDirectory() as home:
        os.environ["CAMBIO_HOME"] = home
        with Store.open() as store:
            fill(store)
            print(f"{store.count()} sessions, {store.path.stat().st_size / 1e6:.0f} MB")
        times = {name: [reading_time(read) for _ in range(5)] for name, read in READINGS.items()}
        times |= asyncio.run(screen_times())
    medians = {name: [median(each) for each in zip(*runs, strict=True)] for name, runs in times.items()}
    for name, (wall, processor) in medians.items():
        print(f"{name:28}{wall:6.3f} s (processor {processor:.3f} s){'' if wall < TARGET else '  over the target'}")
    sys.exit(any(wall >= TARGET for wall, _ in medians.values()))


if __name__ == "__main__":
    main()
