from pathlib import Path

import pytest

from trainer.files.documents import read_yaml
from trainer.training.verdicts import judge

FILES = sorted((Path(__file__).parent / "cases").glob("*.yaml"))
LABELLED = {name: case for path in FILES for name, case in read_yaml(path).items()}


@pytest.mark.parametrize("name", LABELLED)
def test_each_fault_is_found_and_nobody_else_is_blamed(name):
    """`overlooked` in a case counts the faults that an audit is known not to see."""
    case = LABELLED[name]
    misses = judge(case)
    assert (len(misses.overlooked), misses.blamed, misses.undecided) == (case.get("overlooked", 0), [], []), case["why"]
