"""What a call is taken to mean, from the model's scores and the phraseology's opinion."""

from collections import Counter
from dataclasses import replace
from typing import Any

from trainer.radio.acts import Act, Catalogue
from trainer.radio.calls import WITHHELD, Reading
from trainer.radio.phraseology import ActWords
from trainer.radio.reading import thresholds as limit
from trainer.radio.reading.context import NUMBER
from trainer.radio.reading.evidence import Evidence
from trainer.radio.reading.model.features import Word
from trainer.radio.reading.model.filling import Filled, Filler
from trainer.radio.reading.model.labels import FRAGMENT, MARKS, MOODS
from trainer.radio.reading.model.network import Model
from trainer.radio.reading.phrases.reader import Phrased
from trainer.radio.reading.strays import is_noise, is_partly_lost
from trainer.radio.reading.tokens import TRAIN, Token


class Decision:
    """One call. `acts` are those that can be heard on its channel."""

    def __init__(
        self,
        tokens: list[Token],
        words: tuple[Word, ...],
        phrased: Phrased,
        model: Model,
        acts: dict[str, ActWords],
        catalogue: Catalogue,
    ) -> None:
        self._tokens, self._phrased, self._acts, self._catalogue = tokens, phrased, acts, catalogue
        scores = model.scores(words)
        self._said, self._filler = scores.said, Filler(tokens, scores, catalogue)
        self._strange = [
            not (token.tags or model.card.knows(word)) for token, word in zip(tokens, words[1:], strict=True)
        ]
        self._evidence = Evidence(tokens, self._strange, phrased, scores, catalogue)
        self._moods = {mood for mood in MOODS if self._said[mood] >= limit.MOOD}
        self._doubts: list[str] = []
        self._loose: dict[str, Any] = {}
        self._fillings: dict[str, Filled] = {}

    def reading(self) -> Reading:
        called = Reading(names=self._phrased.reading.names, speaker=self._phrased.reading.speaker)
        if is_noise(self._tokens, self._strange, wholly=True):
            return replace(called, unread=True)
        likely = [kind for kind in self._acts if self._said.get(kind, 0) >= limit.FAINTEST]
        likely = [kind for kind in likely if kind not in self._phrased.deferred]
        sure = sorted(filter(self._evidence.suffices, likely), key=lambda kind: self._evidence.clause(kind)[0])
        acts = tuple(act for kind in sure for act in self._filled(kind).acts)
        for kind in sure:
            self._leftovers(kind, acts)
        if self._evidence.only_values or self._said[FRAGMENT] >= (
            limit.MARK if acts or self._moods else limit.FAINTEST
        ):
            self._fragment(acts)
        marks = self._marks()
        if not acts and any(token.asked for token in self._tokens):
            marks.add(MOODS["asked"])
        explained = bool(acts or self._moods or self._loose or marks & {*MARKS})
        unsure = [kind for kind in likely if kind not in sure and self._is_worth_asking(kind, sure, explained)]
        if not explained and not unsure:  # the patterns have found a permission, or one withheld, and the model nothing
            found = {cue.kind for cue in self._phrased.cues.values() if cue.kind and not cue.hint and not cue.host}
            unsure = sorted(kind for kind in found if self._catalogue.acts[kind].risk == "permission")
        conditional = self._spoken_of("conditional", limit.CONDITIONAL)
        if perhaps_conditional := not conditional and self._said["conditional"] >= limit.PERHAPS_CONDITIONAL:
            marks.add(MOODS["conditional"])
        lost = is_partly_lost(self._tokens) and "say_again" not in sure
        return replace(
            called,
            acts=acts,
            loose=self._loose,
            doubts=tuple(dict.fromkeys(self._doubts)),
            unread=bool(unsure)
            or perhaps_conditional
            or lost
            or (not explained and is_noise(self._tokens, self._strange)),
            marks=frozenset(marks),
            unsure=tuple(self._filled(max(unsure, key=self._said.__getitem__)).acts) if unsure else (),
            asked=self._spoken_of("asked", limit.MOOD),
            conditional=conditional,
        )

    def _is_worth_asking(self, kind: str, sure: list[str], explained: bool) -> bool:
        """Beside a sure act, a reply is not, nor what is only a part of that act. A permission that the patterns
        find is, where the model is not sure of the mood that withholds it."""
        spec = self._catalogue.acts[kind]
        if not explained:
            return spec.risk != "slight" and (bool(spec.fields) or self._said[kind] >= limit.FAINTEST_REPLY)
        bare_reply = spec.kind == "reply" and not spec.fields
        if any(bare_reply or kind in self._acts[each].absorbs for each in sure):
            return False
        disputed = spec.risk == "permission" and any(act.kind == kind for act in self._phrased.reading.acts)
        if disputed and not sure and max(self._said[mood] for mood in MOODS) < limit.CONDITIONAL:
            return True
        return self._said[kind] >= limit.NEEDED[spec.risk].asking

    def _filled(self, kind: str) -> Filled:
        if kind not in self._fillings:
            spec = self._catalogue.acts[kind]
            self._fillings[kind] = self._filler.fill(kind, spec.fields, self._acts[kind].several, spec.risk)
        return self._fillings[kind]

    def _leftovers(self, kind: str, acts: tuple[Act, ...]) -> None:
        """A value of the clause is a doubt where the act has an empty field for it, and loose where it has none."""
        filled, spec = self._filled(kind), self._catalogue.acts[kind]
        said, taken = {name for act in filled.acts for name in act.fields}, _values_of(acts)
        self._doubts += filled.doubts + [name for name in self._phrased.dangling if name in set(spec.fields) - said]
        self._loose |= self._filler.beside(
            kind, tuple(name for name in self._catalogue.fields if name not in spec.fields)
        )
        for token in (self._tokens[at] for at in self._evidence.clause(kind)):
            if not token.field or token.field in said or token.value in taken:
                continue
            if token.field in spec.fields and (token.value is None or token.field != TRAIN):
                self._doubts.append(token.field)
            elif token.field != TRAIN and token.value is not None and spec.kind != "reply":
                self._loose.setdefault(token.field, token.value)

    def _fragment(self, acts: tuple[Act, ...]) -> None:
        """Values given alone, and not asked about. A bare number is left for the dialogue to place."""
        within = range(len(self._tokens)) if self._evidence.only_values else self._evidence.clause(FRAGMENT)
        names = tuple(name for name, spec in self._catalogue.fields.items() if not spec.choices)
        filled, taken = self._filler.fill(FRAGMENT, names), _values_of(acts)
        if any(self._tokens[at].asked for at in range(within[0], min(within[-1] + 2, len(self._tokens)))):
            return
        values = [self._tokens[at] for at in within if self._tokens[at].type and self._tokens[at].value not in taken]
        if len(values) == 1 and values[0].type == NUMBER:
            self._loose[NUMBER] = values[0].value
            return
        announced = {(token.field, token.value) for token in values if token.field and token.value is not None}
        once = Counter(name for name, _ in announced)
        found = {name: value for name, value in sorted(announced, key=str) if once[name] == 1}
        found |= {name: value for name, value in filled.acts[0].fields.items() if value not in found.values()}
        self._loose |= found if found.keys() - {TRAIN} or not acts else {}
        self._doubts += [name for name in filled.doubts if name not in found]

    def _marks(self) -> set[str]:
        marks = set(self._phrased.reading.marks - WITHHELD - {"chatter"})
        marks |= {mark for mark in MARKS if self._said.get(mark, 0) >= limit.MARK}
        return marks | {MOODS[mood] for mood in self._moods}

    def _spoken_of(self, mood: str, needed: float) -> tuple[Act, ...]:
        if self._said[mood] < needed:
            return ()
        chance, kind = max((self._said.get(f"{mood} {kind}", 0), kind) for kind in self._acts)
        agreed = any(act.kind == kind for act in self._phrased.reading.acts)
        return tuple(self._filled(kind).acts) if chance >= (limit.FAINTEST if agreed else limit.KIND_OF_MOOD) else ()


def _values_of(acts: tuple[Act, ...]) -> set[Any]:
    return {value for act in acts for value in act.fields.values()}
