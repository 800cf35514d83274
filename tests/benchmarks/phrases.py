"""How well and how fast labelled phrases are read: `python -m tests.benchmarks.phrases [-q] [FILE...]`."""

import json
import sys
import time
from collections import Counter
from functools import cache
from pathlib import Path

from trainer.session.language import catalogue_of, radio_for
from trainer.session.library import find_line

CASES = Path(__file__).parents[1] / "radio" / "cases"
PERMISSIONS = {"authorise_departure", "grant_occupation", "end_occupation", "authorise_pass_signal"}
PERMISSIONS_OF = {
    "ro": PERMISSIONS,
    "ics102": {"authorise_pass_signal", "authorise_restart", "confirm_unstaffed"},
    "ist2": {"grant_licence", "grant_on_condition"},
    "titu": {"resume_shunting"},
}
"""Each rulebook's acts on which somebody may move: to read one that was not given is always a misreading."""

_found = cache(find_line)


def book_of(line_id):
    return _found(line_id)[0]


def line_of(line_id):
    return _found(line_id)[1]


@cache
def radio(line_id="guapimirim", lang="pt-BR"):
    book = book_of(line_id)
    return radio_for(book, catalogue_of(book), line_of(line_id), lang)


def cases_in(path):
    return [json.loads(row) for row in Path(path).read_text(encoding="utf-8").splitlines() if row.strip()]


def acts_of(case):
    return [act.to_json() for act in radio(case["line"], case["lang"]).reader.read(case["text"]).acts]


def judge(case, acts):
    """`misread`: a forbidden act, a permission not given, or a wrong value. `missed`: something due is absent."""
    forbidden = set(case["not"]) | (PERMISSIONS_OF[book_of(case["line"])] - {due["act"] for due in case["acts"]})
    if forbidden & {act["act"] for act in acts}:
        return "misread"
    outcome = "right"
    for due in case["acts"]:
        alike = [act for act in acts if act["act"] == due["act"]]
        if not any(all(act.get(key) == value for key, value in due.items()) for act in alike):
            if any(act.get(key) not in (None, value) for act in alike for key, value in due.items()):
                return "misread"
            outcome = "missed"
    return outcome


def _brief(acts):
    return "; ".join(" ".join(str(v) if k == "act" else f"{k}={v}" for k, v in act.items()) for act in acts)


def main():
    for path in [name for name in sys.argv[1:] if name != "-q"] or sorted(CASES.glob("*.jsonl")):
        cases, count = cases_in(path), Counter()
        for case in cases:
            acts = acts_of(case)
            count[outcome := judge(case, acts)] += 1
            if outcome != case.get("known", "right") and "-q" not in sys.argv:
                print(f"{outcome}: {case['text']}\n    due {_brief(case['acts'])} not {case['not']}")
                print(f"    got {_brief(acts)}")
        start = time.process_time()
        for case in cases * 5:
            acts_of(case)
        each = (time.process_time() - start) / (5 * len(cases)) * 1000
        print(
            f"{Path(path).name}: {count['right']}/{len(cases)} right, {count['misread']} misread, {each:.2f} ms a call"
        )
    if len(sys.argv) == 1:
        _growth()


def _growth():
    """Ten times the text should take ten times as long, whatever it is made of."""
    for piece in ("UG101 autorizado até Magé. ", "1 ", "não, ", "se ", "digo ", "o ", "? ", " ", "a", "x? ", "Magé e "):
        times = []
        for size in (10_000, 100_000):
            start = time.process_time()
            radio().reader.read(piece * (size // len(piece)) + "UG101 autorizado")
            times.append((time.process_time() - start) * 1000)
        print(f"{piece!r} repeated: {times[0]:.0f} ms for 10,000 characters, {times[1]:.0f} ms for 100,000")


if __name__ == "__main__":
    main()
