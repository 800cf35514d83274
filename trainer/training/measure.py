"""How well labelled calls are read: `python -m trainer.training.measure [--misses] FILE_OR_FOLDER...`."""

import sys
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from trainer.radio.acts import Act
from trainer.radio.calls import Reading
from trainer.training.calls import LabelledCall, calls_in

Outcome = Literal["right", "asked", "silent", "misread", "false permission"]


def due_of(call: LabelledCall) -> list[Act]:
    """Its acts, each with those of the labelled values that the rulebook gives it a field for."""
    specs = call.catalogue.acts
    acts = (each.act for each in call.clauses if not each.mood and each.act.kind in specs)
    return [
        Act(act.kind, {name: act.get(name) for name in specs[act.kind].fields if name in act.fields}) for act in acts
    ]


def judge(call: LabelledCall, reading: Reading) -> Outcome:
    """A call is misread when it gives a wrong value, or an act that was only spoken of or is listed as absent.
    It is missed when something due is not found: then the reader has asked, or has been silent."""
    due, specs = due_of(call), call.catalogue.acts
    extra = {act.kind for act in reading.acts} - {act.kind for act in due}
    if any(act.kind == "end_occupation" for act in due):
        extra.discard("report_clear")  # a hand-back says as much, and the labels seldom give both
    if any(specs[kind].risk == "permission" for kind in extra):
        return "false permission"
    if extra & {*call.absent, *(each.act.kind for each in call.clauses if each.mood)}:
        return "misread"
    missed = False
    for act in due:
        alike = [each for each in reading.acts if each.kind == act.kind]
        if not any(all(each.get(name) == value for name, value in act.fields.items()) for each in alike):
            if any(each.get(name, value) != value for each in alike for name, value in act.fields.items()):
                return "misread"
            missed = True
    return "right" if not missed else "asked" if reading.unread or reading.doubts else "silent"


def report(name: str, calls: Iterable[LabelledCall], misses: bool = False) -> None:
    """One line of figures. A plain call is queried when the reader is unsure of it or doubts a value."""
    count: Counter[str] = Counter()
    for call in calls:
        reading = call.radio.reader.read(call.text)
        outcome, queried = judge(call, reading), bool(reading.unread or reading.doubts)
        count.update((outcome, "all", *("plain", "queried" * queried) * (call.style == "plain")))
        if misses and (outcome != "right" or (queried and call.style == "plain")):
            print(f"{outcome}: {call.text}\n    due {_brief(due_of(call))}\n    got {_brief(reading.acts)}", end="")
            print(f"; unsure {_brief(reading.unsure)}" * bool(reading.unsure), *reading.doubts)
    print(
        f"{name}: {count['right']}/{count['all']} right ({count['right'] / count['all']:.1%}), "
        f"{count['misread'] + count['false permission']} misread, {count['false permission']} false permissions, "
        f"{count['silent']} missed in silence, {count['queried']}/{count['plain']} plain calls queried"
    )


def _brief(acts: Iterable[Act]) -> str:
    return "; ".join(" ".join([act.kind, *(f"{name}={value}" for name, value in act.fields.items())]) for act in acts)


def report_files(paths: Iterable[Path], misses: bool = False) -> None:
    for path in paths:
        for file in sorted(path.glob("*.txt")) if path.is_dir() else [path]:
            report(file.name, calls_in(file), misses)


if __name__ == "__main__":
    report_files((Path(name) for name in sys.argv[1:] if name != "--misses"), "--misses" in sys.argv)
