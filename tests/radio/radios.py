"""The radio of a line, and readings in brief."""

from functools import cache
from pathlib import Path

from trainer.session.library import find_line
from trainer.training.calls import radio_on

CALLS = Path(__file__).parent / "calls"


@cache
def line_of(line_id):
    return find_line(line_id)[1]


def radio(line_id="guapimirim", lang="pt-BR"):
    return radio_on(line_id, lang)


def brief(acts):
    return "; ".join(" ".join([act.kind, *(f"{k}={v}" for k, v in act.fields.items())]) for act in acts)
