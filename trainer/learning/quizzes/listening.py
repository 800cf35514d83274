"""Questions made of a rulebook's own orders: copying their values, and hearing what is wrong in a read-back."""

import re
from random import Random
from typing import Any, NamedTuple

from trainer.clock import hhmm
from trainer.errors import BadInput
from trainer.learning.courses import role_name
from trainer.learning.quizzes.question import Question
from trainer.learning.sound import Sound
from trainer.messages import number, pick, tr
from trainer.radio.acts import Act, ActSpec, Catalogue
from trainer.radio.calls import Message
from trainer.railway.line import Line
from trainer.roles.slips import other_value
from trainer.session import folders, library
from trainer.session.drawing import draw_prefix
from trainer.session.exercise import TrainDraw
from trainer.session.language import Radio, catalogue_of, radio_for

FAULTLESS, DROPPED = 0.25, 0.25
"""The shares of read-backs that are right, and of the wrong ones that leave a value out."""
USUAL = {"speed": (10, 15, 20, 25, 30, 40), "minutes": (20, 30, 40, 45, 50)}
_COPIED = re.compile(r"(?P<train>[a-z]*[\s-]*\d+)[\s,;]+(?:km\s*)?(?P<km>\d+)(?:[.,](?P<part>\d+)|\s*\+\s*(?P<m>\d+))?")


class Order(NamedTuple):
    act: Act
    spec: ActSpec
    line: Line
    catalogue: Catalogue
    radio: Radio

    def worded(self, act: Act, rng: Random, repeating: bool = False) -> str | None:
        """None unless the words say just these values: a question must not turn on a turn of phrase."""
        text = self.radio.speaker.say(Message((act,), repeating=repeating, asks_readback=not repeating), rng)
        return text if [dict(each.fields) for each in self.radio.reader.read(text).acts] == [act.fields] else None


def copying(book: str, lang: str, rng: Random) -> Question | None:
    clause, order = _clause_of(book, "readback_wrong"), _order(book, lang, rng, ("train", "km"))
    if not (clause and order and (text := order.worded(order.act, rng))):
        return None
    train, km = order.act.get("train"), order.act.get("km")

    def accepts(typed: str) -> bool:
        if not (found := _COPIED.fullmatch(typed.strip().casefold())):
            raise BadInput(tr("quiz.bad_copy", lang))
        copied = float(f"{found['km']}.{found['part'] or 0}") + float(found["m"] or 0) / 1000
        return bool(re.sub(r"[\s-]", "", found["train"]) == train.casefold() and abs(copied - km) < 0.0005)

    spoken = order.radio.speaker.spoken
    heard = re.sub(rf"{train}|\d+[.,]\d+", lambda match: spoken(match[0]), text)
    return Question(
        clause,
        tr("quiz.copy", lang),
        f"{train} {number(km, lang)}",
        accepts=accepts,
        lines=((role_name(book, order.spec.by[0], lang), heard),),
        fleeting=True,
        sound=Sound(spoken(text), order.radio.lang),
    )


def readback(book: str, lang: str, rng: Random) -> Question | None:
    clause, order = _clause_of(book, "wrong_readback_confirmed"), _order(book, lang, rng)
    if not (clause and order):
        return None
    act, catalogue = order.act, order.catalogue
    field, value = rng.choice(list(act.fields)), None
    if faultless := rng.random() < FAULTLESS:
        value = act.get(field)
    elif field in ("train", "from") or rng.random() > DROPPED:
        value = other_value(act, field, order.line, catalogue, rng)
        if value is None:
            return None
    said, repeated = order.worded(act, rng), order.worded(act.but(**{field: value}), rng, repeating=True)
    if not (said and repeated):
        return None
    right = tr("quiz.readback_right", lang)
    wrong = {
        name: tr("quiz.readback_wrong", lang, field=pick(catalogue.fields[name].name, lang)) for name in act.fields
    }
    given, echoed = (catalogue.describe_values({field: each}, lang) for each in (act.get(field), value))
    return Question(
        clause,
        tr("quiz.check", lang),
        right if faultless else wrong[field],
        (right, *wrong.values()),
        lines=((role_name(book, order.spec.by[0], lang), said), (role_name(book, order.spec.to[0], lang), repeated)),
        sound=Sound(order.radio.speaker.spoken(repeated), order.radio.lang, voice=1),
        note="" if faultless else tr("quiz.changed" if echoed else "quiz.dropped", lang, given=given, echoed=echoed),
    )


def _clause_of(book: str, rule: str) -> str:
    spec = library.load_book(book).rules.get(rule)
    return spec.clauses[0] if spec else ""


def _order(book: str, lang: str, rng: Random, holding: tuple[str, ...] = ()) -> Order | None:
    """One that must be read back, with values drawn on one of the book's lines."""
    catalogue, lines = catalogue_of(book), folders.files(book, "lines/*.yaml")
    kinds = [
        kind
        for kind, spec in catalogue.acts.items()
        if spec.readback in ("required", "on_request") and spec.by and spec.to and {*holding} <= {*spec.fields}
    ]
    if not (kinds and lines):
        return None
    kind, line = rng.choice(kinds), library.read(rng.choice(lines), Line)
    spec, values = catalogue.acts[kind], _values(line, rng)
    for group in (need.split("|") for need in spec.needs):
        kept = next((name for name in group if name in holding), None) or rng.choice(group)
        values = {name: value for name, value in values.items() if name == kept or name not in group}
    act = Act.of(kind, **{name: values.get(name) for name in spec.fields})
    if len(act.fields) < 2 or spec.lacking(act):
        return None
    return Order(act, spec, line, catalogue, radio_for(book, catalogue, line, lang))


def _values(line: Line, rng: Random) -> dict[str, Any]:
    """A believable value for each common field, all of one stretch."""
    way = rng.choice((1, -1))
    at = rng.randrange(len(line.yards) - 1)
    start, end = line.yards[::way][at : at + 2]
    return {
        "train": draw_prefix(TrainDraw(), way, line, None, set(), rng),
        "from": start.name,
        "to": end.name,
        "km": round(rng.uniform(start.km, end.km), 1),
        "line": line.usual_line(way) if line.lines > 1 else None,
        "signal": rng.choice(line.signals).id if line.signals else None,
        "until": hhmm(rng.randrange(7 * 12, 18 * 12) * 300),
        **{name: rng.choice(usual) for name, usual in USUAL.items()},
    }
