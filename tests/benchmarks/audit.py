"""How fast `cambio audit` is: rows a second, and whether ten times the rows take at most twelve times as long.

python -m tests.benchmarks.audit [--rows 2000] [--profile]
"""

import argparse
import cProfile
import gc
import json
import pstats
import sys
import tempfile
import time
from itertools import cycle, islice
from pathlib import Path

from grading.transcripts.audited import audit_file
from tests.radio.radios import CALLS
from trainer.cli.main import YOUNG_OBJECTS
from trainer.clock import hhmmss
from trainer.files.documents import read_yaml
from trainer.radio.reading.model.network import shipped
from trainer.training.calls import unmarked

TARGET_RATE, TARGET_GROWTH = 500, 12
OPENINGS = ("olha", "ó", "então", "bom", "tipo", "pô", "ah", "opa", "hum", "seguinte", "bem", "eita")


def calls():
    """Natural conversations, one after another. Each time round, every call opens with other words, so that no
    reading can be remembered."""
    cases = [case for path in sorted(CALLS.glob("*/*.yaml")) for case in read_yaml(path).values()]
    texts = (unmarked(case["text"]) for case in cases if (case["line"], case["lang"]) == ("guapimirim", "pt-BR"))
    rows = [row.partition(" ")[2].partition(": ") for text in texts for row in text.splitlines()]
    for opening in cycle(OPENINGS):
        yield from ((who, f"{opening}, {text}") for who, _, text in rows)


def write_transcript(path, rows):
    lines = (f"{hhmmss(30 * at)} {who}: {text}\n" for at, (who, text) in enumerate(islice(calls(), rows)))
    path.write_text("".join(lines), encoding="utf-8")
    return path


def seconds_for(path):
    """Processor time from the file to the JSON; the least of three runs."""
    times = []
    for _ in range(3):
        shipped().forget()
        began = time.process_time()
        json.dumps(audit_file(path, "guapimirim").to_json())
        times.append(time.process_time() - began)
    return min(times)


def main(arguments=None):
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--rows", type=int, default=500, help="of the smaller transcript")
    parser.add_argument("--profile", action="store_true", help="show where the larger one's time goes")
    options = parser.parse_args(arguments)
    gc.set_threshold(YOUNG_OBJECTS)  # as the command does
    with tempfile.TemporaryDirectory() as folder:
        small, large = (write_transcript(Path(folder, f"{n}.txt"), n) for n in (options.rows, 10 * options.rows))
        audited = audit_file(small, "guapimirim")  # also loads the rulebook, which is not timed
        if options.profile:
            with cProfile.Profile() as profile:
                audit_file(large, "guapimirim")
            pstats.Stats(profile).sort_stats("cumulative").print_stats(45)
            return 0
        short, long = seconds_for(small), seconds_for(large)
    rate, growth = 10 * options.rows / long, long / short
    print(f"{options.rows} rows: {short:.2f} s, {len(audited.findings)} findings, {len(audited.unread)} unread")
    print(f"{10 * options.rows} rows: {long:.2f} s")
    print(f"audit: {rate:.0f} rows/s (at least {TARGET_RATE}); 10x the rows: {growth:.1f}x (at most {TARGET_GROWTH})")
    return int(rate < TARGET_RATE or growth > TARGET_GROWTH)


if __name__ == "__main__":
    sys.exit(main())
