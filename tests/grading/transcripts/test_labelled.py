import pytest

from tests.benchmarks.transcripts import CASES, judge
from trainer.files.documents import read_yaml

LABELLED = {
    f"{path.stem}/{name}": case for path in sorted(CASES.glob("*.yaml")) for name, case in read_yaml(path).items()
}


@pytest.mark.parametrize("name", LABELLED)
def test_each_fault_is_found_and_nobody_else_is_blamed(name):
    """`overlooked` in a case counts the faults that an audit is known not to see."""
    case = LABELLED[name]
    overlooked, blamed = judge(case)
    assert (len(overlooked), blamed) == (case.get("overlooked", 0), []), case["why"]
