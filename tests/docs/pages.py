"""The parts of the docs that are drawn from the code and data. `python -m tests.docs.pages` writes them."""

import importlib
import inspect
import re
from pathlib import Path

from trainer.machines import StateMachine
from trainer.radio.exchange import Exchange
from trainer.session import library

DOCS = Path(__file__).parents[2] / "docs"
MARKED = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def _in_order(clause):
    return [int(part) if part.isdigit() else ord(part) for part in re.findall(r"\d+|[a-z]", clause)]


def _bears_on(trained, clause):
    """An exercise that names 2.8.1 trains 2.8.1.2 as well."""
    return _in_order(clause)[: len(_in_order(trained))] == _in_order(trained)


def clauses():
    book, titles, entries = library.load_book("ro"), library.clauses("ro"), library.entries("ro")
    rows = ["| clause | subject | what is graded | exercises that train it |", "|---|---|---|---|"]
    for clause in sorted({clause for rule in book.rules.values() for clause in rule.clauses}, key=_in_order):
        rules = {name: rule.severity for name, rule in book.rules.items() if clause in rule.clauses}
        graded = [
            f"**{severity}:** {', '.join(names)}"
            for severity in ("critical", "major", "minor")
            if (names := [f"`{name}`" for name in rules if rules[name] == severity])
        ]
        drills = sorted(e.id for e in entries if any(_bears_on(trained, clause) for trained in e.heading.clauses))
        trained = ", ".join(drills) if len(drills) <= 12 else f"{len(drills)} of the {len(entries)}"
        cells = clause, titles[clause].title["en"], "<br>".join(graded), trained or "graded in passing"
        rows.append(f"| {' | '.join(cells)} |")
    return "\n".join(rows)


def _machines_in(module):
    found = (each for each in vars(module).values() if inspect.isclass(each) and issubclass(each, StateMachine))
    return [each for each in found if each.TRANSITIONS and each.__module__ == module.__name__]


def _drawn(machine):
    return f"`{machine.__module__.replace('.', '/')}.py`, {machine.__name__}\n\n```mermaid\n{machine.diagram()}\n```"


def machines():
    parts = ["### The exchange", _drawn(Exchange)]
    for role in library.book_heading("ro").roles.values():
        modules = [importlib.import_module(f"trainer.roles.{duty}") for duty in role.duties]
        parts += [f"### {role.name['en']}", *(_drawn(each) for module in modules for each in _machines_in(module))]
    return "\n\n".join(parts)


def regenerated(page):
    makers = {"clauses": clauses, "machines": machines}
    return MARKED.sub(lambda found: f"{found[1]}{makers[found[2]]()}\n{found[3]}", page.read_text(encoding="utf-8"))


if __name__ == "__main__":
    for page in DOCS.rglob("*.md"):
        page.write_text(regenerated(page), encoding="utf-8", newline="\n")
