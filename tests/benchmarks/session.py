"""The speed of play: a simulated hour with six trains, and a typed call to its answer and findings.

    python -m tests.benchmarks.session [--seeds 40] [--profile]

The controller's seat is played by its own machine. A call is timed from the moment that it is entered until the
colleague's answer is in the database and the findings are up to date. Drawing the screen is left out.
Each timed call opens with words that no colleague uses, so that the model reads it, and none is remembered.
"""

import argparse
import cProfile
import os
import pstats
import shutil
import statistics
import sys
import tempfile
import time
from pathlib import Path

from tests.playing import follow, graded, start
from trainer.radio.calls import Transmission
from trainer.radio.reading.model.network import shipped
from trainer.records.sitting import Sitting
from trainer.records.store import Store

EXERCISE = Path(__file__).with_name("six-trains.yaml")
HOUR_LIMIT, CALL_LIMIT_MS = 1.0, 25
ANSWER_WITHIN = 30
"""Simulated seconds. A call that needs no answer is left out."""


def hour(seed):
    started = time.perf_counter()
    session = start(EXERCISE.stem, "controller", seed)
    follow(session)
    played = graded(session)
    assert session.now - session.setup.start >= 3600 and not played.rules, played.story
    return time.perf_counter() - started, sum(isinstance(event, Transmission) for event in session.events)


def calls(store, seed):
    """(minute of the session, milliseconds) for each call that is answered."""
    sitting = Sitting.start(store, start(EXERCISE.stem, "controller", seed).setup, "Ana")
    session, answers = sitting.session, []
    me = session.trainee.me.id
    session.listeners.append(lambda _, event: isinstance(event, Transmission) and event.who != me and answers.append(1))
    while move := follow(session, until=lambda move: True):
        text, minute = session.model_input(move), (session.now - session.setup.start) // 60
        text = text if text.startswith("/") else f"Bom dia, desculpe a demora, então vamos lá. {text}"
        answers.clear()
        shipped().forget()
        started = time.perf_counter()
        session.enter(text)
        session.run(ANSWER_WITHIN, until=lambda: answers)
        assert not [finding for finding in sitting.grader.findings if finding.who == me]
        if answers:
            yield minute, (time.perf_counter() - started) * 1000
    sitting.finish()


def p95(values):
    return statistics.quantiles(values, n=20)[-1]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seeds", type=int, default=40)
    parser.add_argument("--profile", action="store_true")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as home:
        os.environ["CAMBIO_HOME"] = home
        drills = Path(home, "exercises", "ro", "drills")
        drills.mkdir(parents=True)
        shutil.copy(EXERCISE, drills)
        hour(0)  # loads the rulebook
        if options.profile:
            with cProfile.Profile() as profile:
                hour(1)
            pstats.Stats(profile).sort_stats("cumtime").print_stats(45)
            return 0
        seconds, said = zip(*map(hour, range(1, 11)), strict=True)
        print(
            f"an hour with six trains, about {statistics.median(said):.0f} calls: {statistics.median(seconds):.2f} s"
            f" (median of {len(seconds)}; longest {max(seconds):.2f} s; limit {HOUR_LIMIT:.0f} s)"
        )
        with Store.open() as store:
            timed = [each for seed in range(1, options.seeds + 1) for each in calls(store, seed)]
    last = max(minute for minute, _ in timed)
    spans = {"whole hour": range(60), "first minute": [0], f"last minute with calls ({last + 1})": [last]}
    worst = 0
    for name, minutes in spans.items():
        times = [each for minute, each in timed if minute in minutes]
        worst = max(worst, p95(times))
        print(
            f"call to answer, {name}: median {statistics.median(times):.1f} ms,"
            f" 95th percentile {p95(times):.1f} ms ({len(times)} calls; limit {CALL_LIMIT_MS} ms)"
        )
    return int(statistics.median(seconds) > HOUR_LIMIT or worst > CALL_LIMIT_MS)


if __name__ == "__main__":
    sys.exit(main())
