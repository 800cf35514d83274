"""The same call as another person might have typed or said it, so that each pass of training meets new text."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from random import Random

from trainer.radio.acts import Act
from trainer.radio.reading.tokens import Token
from trainer.training.calls import Clause, LabelledCall

CORRECTIONS = {
    "pt": "digo|não|não, não|quer dizer|aliás|ou melhor|desculpa|minto|não, peraí|opa|correção|perdão|errei",
    "en": "sorry|no|I mean|correction|no, wait|make that|or rather|scratch that",
    "ro": "pardon|adică|nu|ba nu|scuze|vreau să zic",
}
CONDITIONS = {
    "pt": (
        "quando|assim que|depois que|logo que|se|na hora que|só depois que|tão logo",
        "o # chegar|o UG# passar|ele entrar|o outro cruzar|o UP# livrar|o sinal abrir|a turma sair|o # encostar aí",
    ),
    "en": (
        "when|once|as soon as|after|if|the moment",
        "# arrives|UG# has passed|he is in|the other one is by|UP# is clear|the gang is off|you see # go",
    ),
}
"""Words that open a condition, and what it may be. `#` is a train's number."""
LONGEST_PAIR = 170
"""Characters."""
_WORD = re.compile(r"[^\W\d_]+")


class Noise:
    def __init__(self, calls: Iterable[LabelledCall], rng: Random) -> None:
        self._rng = rng
        self._others: dict[tuple[str, str], list[LabelledCall]] = defaultdict(list)
        self._asides: dict[tuple[str, str], list[LabelledCall]] = defaultdict(list)
        for call in calls:
            if call.whole:
                self._others[call.line, call.lang].append(call)
                self._asides[call.line, call.lang] += _asides_of(call)

    def varied(self, call: LabelledCall) -> LabelledCall:
        """With the same labels."""
        for chance, change in ((0.08, _corrected), (0.08, _stuttered), (0.15, _mistyped), (0.25, _unpunctuated)):
            if self._rng.random() < chance and call.text:
                call = change(call, self._rng)
        return call

    def recast(self, call: LabelledCall) -> LabelledCall:
        """Perhaps with more said or less, and so with other labels."""
        if call.whole and call.clauses and self._rng.random() < 0.1:
            return _shortened(call, self._rng)
        if call.clauses and self._rng.random() < 0.1 and (tied := _on_a_condition(call, self._rng)):
            return tied
        for chance, change, pool in ((0.16, _with_aside, self._asides), (0.16, _with_another, self._others)):
            if call.whole and self._rng.random() < chance and (choice := pool[call.line, call.lang]):
                return change(call, self._rng.choice(choice), self._rng)
        return call


def _edited(call: LabelledCall, start: int, end: int, text: str) -> LabelledCall:
    def moved(at: int) -> int:
        return at + len(text) - (end - start) if at > start else at

    clauses = tuple(each._replace(start=moved(each.start), end=moved(each.end)) for each in call.clauses)
    return replace(call, text=call.text[:start] + text + call.text[end:], clauses=clauses)


def _unpunctuated(call: LabelledCall, _rng: Random) -> LabelledCall:
    """A question keeps its mark, without which it would be another call."""
    return replace(call, text=re.sub(r"[,.;:!](?!\d)", " ", call.text.lower()))


def _mistyped(call: LabelledCall, rng: Random) -> LabelledCall:
    words = [word for word in _WORD.finditer(call.text) if len(word[0]) > 4]
    if not words:
        return call
    at = rng.randrange(*(span := rng.choice(words).span()))
    pair = call.text[at : at + 2]
    return _edited(call, at, at + 2, rng.choice((pair[::-1], pair[1:]))) if span[0] < at < span[1] - 1 else call


def _stuttered(call: LabelledCall, rng: Random) -> LabelledCall:
    words = [token for token in _tokens(call) if not token.type and "NUMBER" not in token.tags and token.raw.isalpha()]
    if not words:
        return call
    word = rng.choice(words)
    return _edited(call, word.start, word.start, f"{word.raw} ")


def _corrected(call: LabelledCall, rng: Random) -> LabelledCall:
    """A wrong value and a word of correction, before one of the labelled values."""
    due = [value for clause in call.clauses for value in clause.act.fields.values()]
    tokens = _tokens(call)
    values = [token for token in tokens if token.type in ("place", "integer", "km", "train") and token.value in due]
    if not values:
        return call
    right = rng.choice(values)
    wrong = {
        "place": rng.choice([place.name for place in call.places]),
        "train": re.sub(r"\d", lambda _: rng.choice("123456789"), str(right.value)),
    }.get(right.type, str(rng.randint(1, 2) if right.field == "line" else rng.randint(3, 70)))
    if any(str(token.value) in (wrong, f"{wrong}.0") for token in tokens) or "NAMED" in right.tags:
        return call
    before = tokens[tokens.index(right) - 1]
    again = f"{before.raw} " if "MARKER" in before.tags and not before.parts and rng.random() < 0.5 else ""
    sign = rng.choice(CORRECTIONS[call.lang[:2]].split("|"))
    return _edited(call, right.start, right.start, f"{wrong}, {sign}, {again}")


def _shortened(call: LabelledCall, rng: Random) -> LabelledCall:
    """One of its clauses alone, with the values that are in it. A mood may hang on words outside its clause."""
    clause = rng.choice(call.clauses)
    alone = replace(call, text=call.text[clause.start : clause.end] + "?" * call.text[clause.end :].startswith("?"))
    tokens, fields = _tokens(alone), call.catalogue.fields
    if clause.mood or len(tokens) < 2 or any(fields[name].choices for name in clause.act.fields):
        return call
    inside = {value for token in tokens for value in token.senses.values()}
    act = Act(clause.act.kind, {name: value for name, value in clause.act.fields.items() if value in inside})
    return replace(alone, clauses=(Clause(act, "", 0, len(alone.text)),))


def _on_a_condition(call: LabelledCall, rng: Random) -> LabelledCall | None:
    """A short permission under the RO, with a condition just before or after it."""
    (clause, *others), specs = call.clauses, call.catalogue.acts
    permits = clause.act.kind in specs and specs[clause.act.kind].risk == "permission" and not clause.mood
    if not permits or others or not call.whole or call.radio.reader.domain != "ro" or len(call.text) > LONGEST_PAIR / 2:
        return None
    if specs[clause.act.kind].kind != "order":
        return None
    openings, events = (each.split("|") for each in CONDITIONS[call.lang[:2]])
    condition = f"{rng.choice(openings)} {rng.choice(events)}".replace("#", str(rng.randint(301, 399)))
    comma, words = rng.choice(("", ",")), call.text[clause.start : clause.end]
    words = rng.choice((f"{condition}{comma} {words}", f"{words}{comma} {condition}"))
    tied = clause._replace(mood="conditional", end=clause.start + len(words))
    return replace(call, text=call.text[: clause.start] + words + call.text[clause.end :], clauses=(tied,))


def _with_aside(call: LabelledCall, aside: LabelledCall, rng: Random) -> LabelledCall:
    """Talk that holds no act, before an act or after the call. Its values are not the call's."""
    if not call.clauses or (_names_a_train(aside) and not _has_its_trains(call)):
        return call
    start = rng.choice(call.clauses).start
    if rng.random() < 0.6 and call.text[:start].rstrip()[-1:] in ",.":
        text = aside.text + rng.choice((", ", ". "))
        moved = _edited(call, start - 1, start - 1, f" {text[:-1]}") if start else None
        return _holding(moved, aside, start) if moved else _joined(aside, call, rng)
    return _joined(call, aside, rng)


def _with_another(call: LabelledCall, other: LabelledCall, rng: Random) -> LabelledCall:
    """Two short calls as one, each with its own train."""
    kinds = [{each.act.kind for each in one.clauses} for one in (call, other)]
    plain = all(kind in call.catalogue.acts or kind == "asks_readback" for kind in kinds[0] | kinds[1])
    fits = plain and len(call.text + other.text) < LONGEST_PAIR and _has_its_trains(call) and _has_its_trains(other)
    return _joined(call, other, rng) if fits and all(kinds) else call


def _joined(first: LabelledCall, second: LabelledCall, rng: Random) -> LabelledCall:
    start = first.text + (" " if first.text[-1] in ".!?" else rng.choice((". ", ", ")))
    return _holding(replace(first, text=start + second.text), second, len(start))


def _holding(call: LabelledCall, part: LabelledCall, start: int) -> LabelledCall:
    added = (each._replace(start=each.start + start, end=each.end + start) for each in part.clauses)
    return replace(call, clauses=(*call.clauses, *added))


def _has_its_trains(call: LabelledCall) -> bool:
    specs = call.catalogue.acts
    acts = (each.act for each in call.clauses if each.mood in ("", "conditional") and each.act.kind in specs)
    return all("train" in act.fields or "train" not in specs[act.kind].fields for act in acts)


def _names_a_train(call: LabelledCall) -> bool:
    return any(token.type == "train" for token in _tokens(call))


def _asides_of(call: LabelledCall) -> Iterator[LabelledCall]:
    """The parts of a wordy call that stand outside its acts and hold none of their values, and its memories."""
    due = {value for each in call.clauses for value in each.act.fields.values()}
    for part in re.finditer(r"[^\s,.!?:][^,.!?:]{30,}(?=[,.]\s)", call.text if call.style == "wordy" else ""):
        free = all(each.end <= part.start() or part.end() <= each.start for each in call.clauses)
        aside = replace(call, text=part[0], clauses=())
        if free and (tokens := _tokens(aside)) and not any(token.value in due for token in tokens):
            yield aside
    for each in call.clauses:
        if each.mood == "recalled" or each.act.kind == "chatter":
            text = call.text[each.start : each.end]
            yield replace(call, text=text, clauses=(each._replace(start=0, end=len(text)),))


def _tokens(call: LabelledCall) -> list[Token]:
    """No tokens for a call with shorthand in it, whose tokens do not stand where its words do."""
    reader = call.radio.reader
    return reader.tokens(call.text) if reader.spelt_out(call.text) == call.text else []
