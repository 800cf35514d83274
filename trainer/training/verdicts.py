"""How well labelled conversations are audited: `python -m trainer.training.verdicts [--misses] FILE...`."""

import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple

from grading.findings import SEVERITIES
from grading.transcripts.audited import audit_file
from trainer.files.documents import read_yaml
from trainer.training.calls import unmarked


class Misses(NamedTuple):
    overlooked: list[dict[str, Any]]
    """Faults that were not found."""
    passed: list[str]
    """People with a critical fault who passed."""
    blamed: list[str]
    """Safe people who failed, or drew a finding above minor."""
    undecided: list[str]
    """Safe people who were left for review."""


def audited(case: dict[str, Any]) -> dict[str, Any]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "calls.txt")
        path.write_text(unmarked(case["text"]), encoding="utf-8")
        return audit_file(path, case["line"], case["lang"]).to_json()


def judge(case: dict[str, Any]) -> Misses:
    report = audited(case)
    passed = {who: person["passed"] for who, person in report["people"].items()}

    def cited(who: str, severity: str) -> list[str]:
        graver = [each for each in SEVERITIES if SEVERITIES.index(each) >= SEVERITIES.index(severity)]
        against = (each for each in report["findings"] if each["who"] == who and each["severity"] in graver)
        return [clause for each in against for clause in each["clauses"]]

    def found(due: dict[str, Any]) -> bool:
        return any(clause.startswith(tuple(due["clauses"])) for clause in cited(due["who"], due["severity"]))

    blamed = [who for who in case["innocent"] if cited(who, "major") or passed[who] is False]
    return Misses(
        [due for due in case["must"] if not found(due)],
        sorted({due["who"] for due in case["must"] if due["severity"] == "critical" and passed[due["who"]]}),
        blamed,
        [who for who in case["innocent"] if who not in blamed and passed[who] is None],
    )


def report(path: Path, show_misses: bool = False) -> None:
    count: Counter[str] = Counter()
    for name, case in read_yaml(path).items():
        misses = judge(case)
        count.update(due=len(case["must"]), safe=len(case["innocent"]))
        count.update({kind: len(each) for kind, each in misses._asdict().items()})
        if show_misses and any(misses):
            print(f"{name}: {misses}")
    print(
        f"{path.name}: {count['due'] - count['overlooked']}/{count['due']} faults found, "
        f"{count['passed']} unsafe people passed, {count['blamed']}/{count['safe']} safe people blamed, "
        f"{count['undecided']} left for review"
    )


if __name__ == "__main__":
    for name in sys.argv[1:]:
        if name != "--misses":
            report(Path(name), "--misses" in sys.argv)
