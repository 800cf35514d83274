"""Proof of the grader: every exercise, in every seat, over many seeds.

    python -m tests.benchmarks.grader [--seeds 50] [--faults 2] [--variations 1] [--only TEXT] [--show]

For each seat and seed it plays the faultless play, then that many injected faults, harmless changes and ways of
gaming, drawn from all that apply (-1 is all of them). Odd seeds are played in English, even ones in Portuguese.
"""

import argparse
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor

from tests.playing import seats
from tests.proof.trial import trial

TARGETS = {"other faults found": 0.99, "skipped steps noticed": 0.99}
"""Every other group must hold in all cases."""


def _run(job):
    return list(trial(*job))


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seeds", type=int, default=50)
    parser.add_argument("--first-seed", type=int, default=1)
    parser.add_argument("--faults", type=int, default=2)
    parser.add_argument("--variations", type=int, default=1)
    parser.add_argument("--rulebook")
    parser.add_argument("--only", default="", help="seats whose EXERCISE/ROLE holds this text")
    parser.add_argument("--show", action="store_true", help="print the log of each miss")
    parser.add_argument("--workers", type=int)
    options = parser.parse_args()
    counts = [None if count < 0 else count for count in (options.faults, options.variations)]
    chosen = [seat for seat in seats(options.rulebook) if options.only in "/".join(seat)]
    jobs = [(*seat, options.first_seed + seed, *counts) for seed in range(options.seeds) for seat in chosen]
    tried, held = Counter(), Counter()
    with ProcessPoolExecutor(options.workers) as pool:
        for outcomes in pool.map(_run, jobs, chunksize=4):
            for each in outcomes:
                for key in ((each.group, ""), (each.group, each.kind)):
                    tried[key] += 1
                    held[key] += each.held
                if not each.held:
                    detail = each.detail if options.show else each.detail.partition("\n")[0]
                    print(f"MISS {each.group} / {each.kind}: {each.case}: {detail}", flush=True)
    print(f"{len(chosen)} seats, {options.seeds} seeds")
    for group, kind in sorted(tried):
        print(f"{'    ' + kind if kind else group:44}{held[group, kind]:>7}/{tried[group, kind]}")
    return int(
        any(held[group, kind] < TARGETS.get(group, 1) * total for (group, kind), total in tried.items() if not kind)
    )


if __name__ == "__main__":
    sys.exit(main())
