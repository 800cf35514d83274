"""`python -m trainer.training`: fine-tunes the teacher, distils it into the small model, and measures both."""

import argparse
from pathlib import Path

from trainer.radio.reading.model.network import SHIPPED, Model, SmallModel
from trainer.training.calls import calls_in
from trainer.training.examples import card_for
from trainer.training.measure import report_files
from trainer.training.teaching import distil, lessons_of, train_teacher
from trainer.training.vectors import word_vectors

CALLS = Path("tests/radio/calls")


def measure(name: str, model: Model, folders: list[Path]) -> None:
    print(f"# {name}")
    for call in (call for folder in folders for call in calls_in(folder)):
        call.radio.reader.model = lambda: model
    report_files(folders)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--teacher-passes", type=int, default=2)
    parser.add_argument("--passes", type=int, default=14, help="of each student")
    parser.add_argument("--out", type=Path, default=SHIPPED)
    parser.add_argument("more", type=Path, nargs="*", help="more files of labelled calls, such as a school's")
    options = parser.parse_args()
    calls = [call for path in (CALLS / "training", *options.more) for call in calls_in(path)]
    keys, vectors = word_vectors()
    card = card_for(calls, keys)
    teacher = train_teacher([call for call in calls if call.whole], card, options.teacher_passes)
    distil(lessons_of(teacher, calls), card, vectors, options.passes, options.out)
    measure("teacher", teacher, [CALLS / "tuning", CALLS / "held-out"])
    measure("small model", SmallModel(options.out), [CALLS / "tuning", CALLS / "held-out"])


if __name__ == "__main__":
    main()
