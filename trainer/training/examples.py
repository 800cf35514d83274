"""A labelled call as the network's input and targets. A target that the labels leave open is NaN."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from trainer.radio.reading.model.features import Word, spelling_signs
from trainer.radio.reading.model.labels import FRAGMENT, KEPT_MOODS, MARKS, MOODS
from trainer.radio.reading.model.network import Card
from trainer.radio.reading.reader import Analysis
from trainer.radio.reading.tokens import Token
from trainer.training.calls import CANONICAL, Clause, LabelledCall

FEWEST_CALLS = 8
"""An act in a mood has a label of its own from this many calls."""
FEWEST_SIGNS = 2


@dataclass(slots=True)
class Example:
    words: tuple[Word, ...]
    said: NDArray[np.float32]
    """By label."""
    clauses: list[tuple[int, int]] | None
    """Each word, with the label of its clause; None where the clauses are not marked."""
    slots: list[tuple[int, int, float]]
    """Word, slot and target."""


def card_for(calls: list[LabelledCall], keys: list[int]) -> Card:
    analyses = [call.radio.reader.analyse(call.text) for call in calls]
    signs = Counter(sign for each in analyses for word in each.words for sign in (*word.signs, *spelling_signs(word)))
    kept = Counter(_name(each) for call in calls for each in call.clauses if each.mood in KEPT_MOODS)
    labels = {*MOODS, *MARKS, FRAGMENT, *(name for name, count in kept.items() if count >= FEWEST_CALLS)}
    slots = {f"{each.act.kind}.{name}" for call in calls for each in call.clauses for name in each.act.fields}
    for call in {call.line: call for call in calls}.values():
        labels |= call.catalogue.acts.keys()
        labels |= {f"{name}={choice}" for name, spec in call.catalogue.fields.items() for choice in spec.choices}
    return Card(
        domains=sorted({call.radio.reader.domain for call in calls}),
        labels=sorted(labels),
        slots=sorted(slots),
        signs=["", *sorted(sign for sign, count in signs.items() if count >= FEWEST_SIGNS)],
        permitting=sorted({word for pair in zip(calls, analyses, strict=True) for word in _permitting(*pair)}),
        keys=keys,
    )


def _permitting(call: LabelledCall, analysis: Analysis) -> Iterator[str]:
    for clause in call.clauses:
        spec = call.catalogue.acts.get(clause.act.kind)
        if spec and spec.risk == "permission" and not clause.mood:
            own = (token for token in analysis.tokens if clause.start <= token.start < clause.end or not call.whole)
            yield from (token.word for token in own if not token.type)


def example_of(call: LabelledCall, card: Card) -> Example:
    reader = call.radio.reader
    analysis = reader.analyse(call.text)
    spans = [[len(reader.spelt_out(call.text[:at])) for at in (each.start, each.end)] for each in call.clauses]
    inside = [[at for at, token in enumerate(analysis.tokens) if start <= token.start < end] for start, end in spans]
    clauses = [
        (at + 1, card.label_at[label])
        for clause, own in zip(call.clauses, inside, strict=True)
        for label in _labels(clause, card)
        for at in own
    ]
    slots: dict[tuple[int, int], float] = {}
    for clause, own in zip(call.clauses, inside, strict=True):
        for at, slot, target in _slots(call, clause, own, analysis.tokens, card):
            slots[at, slot] = max(slots.get((at, slot), 0), target)
    known = [(at + 1, slot, float(target == 1)) for (at, slot), target in slots.items() if target in (0, 1)]
    return Example(analysis.words, _said(call, analysis, card), clauses if call.whole else None, known)


def _name(clause: Clause) -> str:
    return f"{clause.mood} {clause.act.kind}".strip()


def _labels(clause: Clause, card: Card) -> list[str]:
    return [label for label in (clause.mood, _name(clause)) if label in card.label_at]


def _said(call: LabelledCall, analysis: Analysis, card: Card) -> NDArray[np.float32]:
    """Where only some acts are labelled, any other that the phraseology finds is left open."""
    targets: dict[str, float] = dict.fromkeys(card.labels, 0.0) if call.whole else {}
    if not call.whole and (call.clauses or call.absent):
        found = {act.kind for act in analysis.phrased.reading.acts}
        acts = call.catalogue.acts.items()
        sure = (kind for kind, act in acts if act.risk == "permission" or (call.clauses and kind not in found))
        targets = dict.fromkeys((*sure, *call.absent), 0.0)
    for clause in call.clauses:
        targets |= dict.fromkeys(_labels(clause, card), 1.0)
        for name, value in clause.act.fields.items():
            for choice in call.catalogue.fields[name].choices:
                targets[f"{name}={choice}"] = max(targets.get(f"{name}={choice}", 0), float(choice == value))
    return np.array([targets.get(label, np.nan) for label in card.labels], dtype=np.float32)


def _slots(
    call: LabelledCall, clause: Clause, own: list[int], tokens: list[Token], card: Card
) -> Iterator[tuple[int, int, float]]:
    """A value that fits in several places is taught at the best of them, and left open (0.5) at the others."""
    if clause.mood not in ("", "conditional"):
        return
    for name, spec in call.catalogue.fields.items():
        slot, due = card.slot_at.get(f"{clause.act.kind}.{name}"), clause.act.get(name)
        if slot is None or spec.choices or (due is None and not call.whole and call.style != CANONICAL):
            continue
        fitting = [at for at, token in enumerate(tokens) if due is not None and token.senses.get(spec.type) == due]
        best = _best(fitting, own, tokens, name)
        alike = _same_train(tokens, due) if spec.type == "train" else ()
        for at, token in enumerate(tokens):
            if token.type and (fitting or due is None):
                yield at, slot, 1 if at in best else 0.5 if at in fitting or at in alike else 0


def _best(fitting: list[int], own: list[int], tokens: list[Token], field: str) -> Iterable[int]:
    ranks = {at: (at in own, tokens[at].field == field) for at in fitting}
    return [at for at in fitting if ranks[at] == max(ranks.values())]


def _same_train(tokens: list[Token], due: object) -> list[int]:
    digits = str(due)[-3:]
    return [at for at, token in enumerate(tokens) if token.type == "train" and str(token.value).endswith(digits)]
