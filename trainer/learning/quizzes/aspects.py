"""Questions on fixed signals, from a rulebook's `aspects.yaml`."""

from random import Random
from typing import Literal, Self

from pydantic import Field, model_validator

from trainer.files.documents import Model
from trainer.learning.quizzes.question import Question, among
from trainer.messages import Text, pick, tr
from trainer.session import folders, library
from trainer.session.apparatus import Panel

Lamp = Literal["green", "yellow", "red", "dark", "missing"]
SIGNS: dict[Lamp, str] = {"green": "●", "yellow": "▲", "red": "■", "dark": "○", "missing": "?"}
"""As on the line diagram."""


class Aspect(Model):
    order: str
    clause: str
    look: Text = Field(description="What the driver sees, without its meaning.")
    lamps: tuple[Lamp, ...] = Field(default=(), max_length=3, description="One mast is drawn for each.")


class Aspects(Model):
    orders: dict[str, Text] = Field(description="What a signal can tell the driver to do.")
    aspects: tuple[Aspect, ...] = Field(min_length=1)

    @model_validator(mode="after")
    def _orders_are_named(self) -> Self:
        for aspect in self.aspects:
            if aspect.order not in self.orders:
                raise ValueError(f"the order {aspect.order} is not under orders")
        return self


def signal_aspect(book: str, lang: str, rng: Random) -> Question | None:
    table = next((library.read(path, Aspects) for path in folders.files(book, "aspects.yaml")), None)
    if table is None:
        return None
    aspect = rng.choice(table.aspects)
    answer, look = pick(table.orders[aspect.order], lang), pick(aspect.look, lang)
    options = among(answer, (pick(each, lang) for each in table.orders.values()), rng)
    panel = _masts(aspect.lamps, lang) if aspect.lamps else None
    return Question(aspect.clause, tr("quiz.what_aspect", lang, look=look), answer, options, panel=panel)


def _masts(lamps: tuple[Lamp, ...], lang: str) -> Panel:
    def mast(lamp: Lamp) -> tuple[str, ...]:
        if lamp == "missing":
            return ("     ", "     ", "     ", "     ", "  ?  ", "──┴──")
        return ("╭───╮", f"│ {SIGNS[lamp]} │", "╰─┬─╯", "  │  ", "  │  ", "──┴──")

    rows = tuple("  ".join(row).center(24).rstrip() for row in zip(*map(mast, lamps), strict=True))
    colours = tuple((SIGNS[lamp], lamp) for lamp in lamps if lamp in ("green", "yellow", "red"))
    return Panel(tr("quiz.ahead", lang), (("", *rows),), colours)
