"""A call as the phraseology's patterns read it: cues, then moods, then the values of each act."""

from dataclasses import dataclass
from typing import Any

from trainer.radio.acts import Act, Catalogue
from trainer.radio.calls import Reading
from trainer.radio.phraseology import Phraseology
from trainer.radio.reading.names import read_names
from trainer.radio.reading.phrases.binding import Binder, put
from trainer.radio.reading.phrases.corrections import apply_corrections
from trainer.radio.reading.phrases.cues import Cue, absorb, choose, specialise
from trainer.radio.reading.phrases.moods import Moods
from trainer.radio.reading.phrases.patterns import Matcher, closes_clause
from trainer.radio.reading.phrases.trains import train_of
from trainer.radio.reading.tokens import TRAIN, Token, detail, number_clauses


@dataclass(frozen=True, slots=True)
class Phrased:
    reading: Reading
    tokens: list[Token]
    """With its slips corrected."""
    cues: dict[Token, Cue]
    """The cue that each word went to."""
    dangling: list[str]
    """Fields that were announced and never given: "pela linha, câmbio"."""
    deferred: set[str]
    """Acts that only say what to do at the limit of another."""

    @property
    def withheld(self) -> set[str]:
        """Acts that are only spoken of."""
        return {cue.kind for cue in self.cues.values() if cue.withheld} - {act.kind for act in self.reading.acts}


class PhraseReader:
    def __init__(self, phraseology: Phraseology, catalogue: Catalogue) -> None:
        self._phraseology, self._catalogue = phraseology, catalogue
        self._acts = {kind: words for kind, words in phraseology.acts.items() if kind in catalogue.acts}
        self._driver = next((role for role, words in phraseology.roles.items() if words.named == "train"), "")
        self._closing = {name for name, words in phraseology.fields.items() if words.follows}
        self._matcher = Matcher(phraseology, self._acts)
        self._binder = Binder(phraseology, catalogue)

    def read(self, tokens: list[Token]) -> Phrased:
        """It changes the tokens: names are tagged, and a corrected value takes the place of the slip."""
        tokens = apply_corrections(tokens)
        number_clauses(tokens)
        names, speaker = read_names(tokens, self._phraseology.roles, self._driver)
        matches = self._matcher.find(tokens)
        cues, owners, marks = choose(matches, tokens)
        specialise(cues, tokens, owners, self._acts)
        moods = Moods(tokens, cues, owners, matches)
        moods.apply(self._acts, self._catalogue)
        marks |= moods.marks | absorb(cues, tokens, self._acts, self._catalogue)
        loose = self._binder.bind(tokens, cues, owners, moods.unsure)
        standing = [cue for cue in cues if not cue.withheld and not cue.host]
        deferred = [cue for cue in standing if self._deferred(cue, standing, tokens)]
        standing = [cue for cue in standing if cue not in deferred]
        if urgent := sum(self._acts[cue.kind].urgent and not cue.hint for cue in standing):
            marks.add(f"urgent_{urgent}")
        for cue in standing:
            if TRAIN in self._catalogue.acts[cue.kind].fields:
                if train := train_of(cue, tokens, self._acts[cue.kind].called):
                    put(cue.values, TRAIN, train.value)
        said = self._merge(standing)
        if loose and not any(TRAIN in cue.values for cue in said) and (train := train_of(None, tokens)):
            put(loose, TRAIN, train.value)
        doubts = [name for each in (*(cue.values for cue in said), loose) for name in each if each[name] is None]
        doubts += [TRAIN for token in tokens if token.field == TRAIN and token.value is None]
        dangling = _dangling(tokens, owners)
        for cue in (cue for cue in said if self._catalogue.acts[cue.kind].kind == "order"):
            doubts += [name for name in dangling if name in self._catalogue.acts[cue.kind].fields - cue.values.keys()]
        reading = Reading(
            acts=tuple(Act(cue.kind, self._in_order(cue)) for cue in said),
            names=tuple(names),
            speaker=speaker,
            loose={name: value for name, value in loose.items() if value is not None},
            doubts=tuple(dict.fromkeys(doubts)),
            marks=frozenset(marks),
        )
        by_word = {tokens[index]: cue for index, cue in owners.items()}
        return Phrased(reading, tokens, by_word, dangling, {cue.kind for cue in deferred} - {cue.kind for cue in said})

    def _deferred(self, cue: Cue, cues: list[Cue], tokens: list[Token]) -> bool:
        """ "Autorizado até Magé, aguarde em Magé" does not stop the train where it stands."""
        kinds, clause = self._acts[cue.kind].deferred_by, tokens[cue.at[0]].clause
        earlier = [other.values for other in cues if other.kind in kinds and other.at[0] < cue.at[0]]
        limits = {value for values in earlier for name, value in values.items() if name in self._closing}
        near = (each for each in tokens if each.clause == clause and each.field not in self._closing)
        own_train = all(each.field != TRAIN for each in tokens if each.clause in (clause, clause - 1) and each.pause)
        return bool(limits) and own_train and any(each.value in limits or "THERE" in each.tags for each in near)

    def _merge(self, cues: list[Cue]) -> list[Cue]:
        """An act that is said twice ("encerro o BO e devolvo a linha") is one act."""
        merged: list[Cue] = []
        for cue in cues:
            same = next((each for each in merged if each.kind == cue.kind and self._agree(each, cue)), None)
            if same is None:
                merged.append(cue)
                continue
            for name, value in cue.values.items():
                if not (name in same.values and self._first_counts(name)):
                    put(same.values, name, value)
        for cue in merged:
            for lender in (each for each in merged if each.kind in self._acts[cue.kind].borrows):
                fields, takes = self._catalogue.acts[cue.kind].fields, self._acts[cue.kind].takes
                for name, value in lender.values.items():
                    own = name if name in fields else takes.get(name)
                    if own in fields and (own == name or value not in (None, *cue.values.values())):
                        cue.values.setdefault(own, value)
        return [cue for cue in merged if not self._taken_in(cue, merged)]

    def _taken_in(self, part: Cue, cues: list[Cue]) -> bool:
        for whole in cues:
            # An order for the train called keeps it, whichever train stands nearest to its speed.
            keeps_train = self._acts[whole.kind].called and TRAIN in whole.values
            values = {name: value for name, value in part.values.items() if name != TRAIN or not keeps_train}
            fits = (
                whole.kind in self._acts[part.kind].part_of
                and part.values.keys() - {TRAIN}
                and all(
                    name in self._catalogue.acts[whole.kind].fields and whole.values.get(name, value) == value
                    for name, value in values.items()
                )
            )
            if fits:
                whole.values.update(values)
                return True
        return False

    def _first_counts(self, name: str) -> bool:
        return name in self._phraseology.fields and self._phraseology.fields[name].first_counts

    def _agree(self, one: Cue, other: Cue) -> bool:
        names = other.values if self._acts[one.kind].several else other.values.keys() & {TRAIN}
        return all(self._first_counts(n) or one.values.get(n, other.values[n]) == other.values[n] for n in names)

    def _in_order(self, cue: Cue) -> dict[str, Any]:
        values = ((name, cue.values.get(name)) for name in self._catalogue.acts[cue.kind].fields)
        return {name: value for name, value in values if value is not None}


def _dangling(tokens: list[Token], owners: dict[int, Cue]) -> list[str]:
    return [
        name
        for index, token in enumerate(tokens)
        if "DANGLING" in token.tags and index not in owners
        if closes_clause(tokens, index) or "MARKER" in tokens[index + 1].tags
        for name in detail(token.tags, "dangling:")
    ]
