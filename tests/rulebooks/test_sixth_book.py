"""A sixth rulebook, built from the blocks of docs/rulebooks/README.md and nothing else."""

import re
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from tests.playing import follow, graded, play_script, start
from trainer.cli.main import cambio
from trainer.learning.courses import course
from trainer.session import folders

GUIDE = (Path(__file__).parents[2] / "docs" / "rulebooks" / "README.md").read_text(encoding="utf-8")


@pytest.fixture(autouse=True)
def valley(home):
    for name, text in re.findall(r"```yaml\n# (\S+)\n(.*?)```", GUIDE, re.DOTALL):
        path = home / "exercises" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")


def test_the_guides_commands_prove_the_book_and_print_a_script_that_passes():
    commands = re.findall(r"(?m)^\$ cambio (.*)", GUIDE)
    validated, script = (CliRunner().invoke(cambio, shlex.split(line), catch_exceptions=False) for line in commands)
    assert validated.exit_code == 0 and "controller, driver × 4 seeds" in validated.stdout, validated.output
    assert play_script("valley-first", "driver", script.stdout, 3, "en").grade.passed
    assert [lesson.entry.id for lesson in course("valley", "driver").lessons] == ["valley-first"]


def test_its_own_wording_is_understood():
    session = start("valley-first", "controller", 1, "en")
    order = follow(session, until=lambda move: move.why == "hints.authorise").acts[0]
    session.enter(f"{order.get('train')}, this is the dispatcher. You have the road to {order.get('to')}. Read back.")
    follow(session)
    assert graded(session).grade.passed


def test_a_borrowed_rule_cites_the_books_own_clause():
    (finding,) = play_script("valley-first", "driver", "/go\n+60 /stop", lang="en").grade.findings
    assert (finding.rule, finding.clauses, finding.severity) == ("moved_without_authority", ("V1",), "critical")


def test_its_own_rule_has_its_own_severity():
    session = start("valley-first", "driver", 1, "en")
    follow(session, until=lambda move: move.why == "hints.give_arrival")
    session.run(900)
    assert [(each.clauses, each.severity) for each in graded(session).grade.findings] == [(("V3",), "critical")]


def test_the_guide_lists_every_shipped_book():
    assert all(f"`{path.parent.name}`" in GUIDE for path in folders.SHIPPED.glob("*/rulebook.yaml"))
