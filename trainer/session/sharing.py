"""What one rulebook takes from another instead of writing it again: `shared.yaml`."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from pydantic import Field

from trainer.files.documents import Model, error_at, load, unknown
from trainer.session import folders
from trainer.session.overlay import overlaid
from trainer.session.rulebook import RuleSpec


class Taken(Model):
    acts: tuple[str, ...] = Field(default=(), description="The book's own acts may use the lender's fields too.")
    rules: dict[str, tuple[str, ...]] = Field(default={}, description="Each rule, and the clauses that it cites here.")


@dataclass(frozen=True, slots=True)
class Loan:
    path: Path
    lender: str
    taken: Taken

    def check(self, key: str, what: str, offered: dict[str, object]) -> None:
        for name in getattr(self.taken, key):
            if name not in offered:
                raise error_at(self.path, (self.lender, key), unknown(what, name, offered))


def loans(book: str) -> list[Loan]:
    return [loan for path in folders.files(book, "shared.yaml") for loan in _loans(path, path.stat().st_mtime_ns)]


def borrowed_rules(book: str) -> dict[str, RuleSpec]:
    rules: dict[str, RuleSpec] = {}
    for loan in loans(book):
        offered = overlaid(loan.lender, "rules/*.yaml", dict[str, RuleSpec])
        loan.check("rules", "entry", dict(offered))
        rules |= {name: offered[name].model_copy(update={"clauses": cited}) for name, cited in loan.taken.rules.items()}
    return rules


@cache
def _loans(path: Path, _changed: int) -> list[Loan]:
    lenders = load(path, dict[str, Taken])
    for lender in lenders:
        if lender not in folders.book_ids():
            raise error_at(path, (lender,), unknown("rulebook", lender, folders.book_ids()))
    return [Loan(path, lender, taken) for lender, taken in lenders.items()]
