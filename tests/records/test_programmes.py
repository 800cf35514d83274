from random import Random

import pytest

from grading.certification.programmes import draw_papers, find_programme, programmes
from tests.records.schooling import DRILL, PROGRAMME, add_programme
from trainer.errors import BadInput
from trainer.session import library


def test_each_of_the_four_roles_has_a_programme():
    roles = {each.programme.role for each in programmes() if each.book == "ro"}
    assert roles == {"driver", "controller", "shunter", "foreman"}


def test_whatever_is_drawn_covers_the_required_clauses_under_one_rulebook():
    for terms in (find_programme(each.id) for each in programmes()):
        entries = {name: library.find(name) for pool in terms.programme.pools for name in pool.exercises}
        assert {entry.book for entry in entries.values()} == {terms.book}
        for seed in range(50):
            drawn = [entries[paper.exercise] for paper in draw_papers(terms.programme, Random(seed))]
            assert set(terms.programme.clauses) <= {clause for entry in drawn for clause in entry.heading.clauses}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[3.2.3]", "[3.8.1.1]", r"short.yaml:6: a draw could leave clause 3.8.1.1 out"),
        (DRILL, "br-frist-authority", rf"short.yaml:4: .*Nearest: {DRILL}"),
        (DRILL, f"{DRILL}, sos-accident", r"short.yaml:6: a draw could leave clause 3.2.3 out"),
        ("role: driver", "role: foreman", r"short.yaml:4: There is no role “foreman”"),
    ],
)
def test_a_faulty_programme_is_refused_with_file_and_line(home, old, new, message):
    add_programme(home, PROGRAMME.replace(old, new))
    with pytest.raises(BadInput, match=message):
        find_programme("short")
