"""How well labelled transcripts are audited: `python -m tests.benchmarks.transcripts [FILE...]`."""

import sys
import tempfile
from collections import Counter
from pathlib import Path

from grading.transcripts.audited import audit_file
from trainer.files.documents import read_yaml

CASES = Path(__file__).parents[1] / "grading" / "transcripts" / "cases"
SEVERITIES = ("minor", "major", "critical")


def judge(case):
    """The faults that were overlooked, and the innocent people who did not pass cleanly."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "calls.txt")
        path.write_text(case["text"], encoding="utf-8")
        report = audit_file(path, case["line"], case["lang"]).to_json()

    def against(who, severity):
        graver = SEVERITIES[SEVERITIES.index(severity) :]
        return [each for each in report["findings"] if each["who"] == who and each["severity"] in graver]

    def found(due):
        cited = (clause for each in against(due["who"], due["severity"]) for clause in each["clauses"])
        failed = due["severity"] != "critical" or report["people"][due["who"]]["passed"] is False
        return failed and any(clause.startswith(tuple(due["clauses"])) for clause in cited)

    blamed = [who for who in case["innocent"] if against(who, "major") or not report["people"][who]["passed"]]
    return [due for due in case["must"] if not found(due)], blamed


def main():
    for path in map(Path, sys.argv[1:]) if sys.argv[1:] else sorted(CASES.glob("*.yaml")):
        count = Counter()
        for name, case in read_yaml(path).items():
            overlooked, blamed = judge(case)
            count.update(due=len(case["must"]), missed=len(overlooked), safe=len(case["innocent"]), blamed=len(blamed))
            if overlooked or blamed:
                print(f"{name}: overlooked {overlooked}; wrongly blamed {blamed}")
        found = count["due"] - count["missed"]
        print(f"{path.name}: {found}/{count['due']} faults found, {count['blamed']}/{count['safe']} wrongly blamed")


if __name__ == "__main__":
    main()
