"""The stages in order, and the reading that comes of them."""

import re
from typing import Any

from trainer.radio.acts import Act, Catalogue
from trainer.radio.calls import Reading
from trainer.radio.phraseology import Phraseology
from trainer.radio.reading import thresholds as limit
from trainer.radio.reading.binding import Binder, put
from trainer.radio.reading.context import NUMBER
from trainer.radio.reading.corrections import apply_corrections
from trainer.radio.reading.cues import Cue, absorb, choose, specialise
from trainer.radio.reading.lexicon import Lexicon
from trainer.radio.reading.moods import Moods
from trainer.radio.reading.names import read_names
from trainer.radio.reading.numerals import join_numbers
from trainer.radio.reading.patterns import Matcher, closes_clause
from trainer.radio.reading.tokens import Token, detail, number_clauses, split
from trainer.radio.reading.trains import TRAIN, Trains
from trainer.radio.reading.values import ValueReader
from trainer.railway.line import Line

_SMALL = frozenset({"FILLER", "HESITATION", "NAME", "POLITE", "OVER", "SELF", "VALUE"})


class Reader:
    """Reads a transmission from its text alone: it never knows what is due, nor who speaks."""

    def __init__(self, phraseology: Phraseology, catalogue: Catalogue, line: Line) -> None:
        self._phraseology, self._catalogue = phraseology, catalogue
        self._acts = {kind: words for kind, words in phraseology.acts.items() if kind in catalogue.acts}
        self._driver = next((role for role, words in phraseology.roles.items() if words.named == "train"), "")
        self._closing = {name for name, words in phraseology.fields.items() if words.follows}
        self._shorthand = [(re.compile(code.written), code) for code in phraseology.shorthand]
        self._lexicon = Lexicon(phraseology, catalogue, line)
        self._values = ValueReader(phraseology, catalogue, line)
        self._matcher = Matcher(phraseology, self._acts)
        self._binder = Binder(phraseology, catalogue)

    def vocabulary(self) -> list[str]:
        """Every word that it knows, in lower case and with its accents."""
        return sorted(word for word in self._lexicon.written if word.replace("'", "").isalpha())

    def read(self, text: str) -> Reading:
        lower = text.lower()
        for written, code in self._shorthand:
            if any(map(lower.__contains__, code.when)):
                text = written.sub(code.means, text)
        tokens = apply_corrections(
            self._values.read(join_numbers(self._lexicon.tag(self._lexicon.unglue(split(text)))))
        )
        if not tokens:
            return Reading(unread=bool(text.strip()))
        number_clauses(tokens)
        names, speaker = read_names(tokens, self._phraseology.roles, self._driver)
        matches = self._matcher.find(tokens)
        cues, owners, marks = choose(matches, tokens)
        values = sum(bool(token.type) for token in tokens)
        subjects = len({cue.kind for cue in cues} - {""}) - values - tokens[-1].sentence
        if len(cues) > limit.MOST_CUES or values > 2 * limit.MOST_CUES or subjects > limit.MOST_LOOSE_SUBJECTS:
            return Reading(names=tuple(names), speaker=speaker, unread=True)
        specialise(cues, tokens, owners, self._acts)
        moods = Moods(tokens, cues, owners, matches)
        moods.apply(self._acts, self._catalogue)
        marks |= moods.marks | absorb(cues, tokens, self._acts, self._catalogue)
        loose = self._binder.bind(tokens, cues, owners, moods.unsure)
        trains = Trains(tokens, cues, owners)
        standing = [cue for cue in cues if not cue.withheld and not cue.host]
        standing = [cue for cue in standing if not self._deferred(cue, standing, tokens, trains)]
        if urgent := sum(self._acts[cue.kind].urgent and not cue.hint for cue in standing):
            marks.add(f"urgent_{urgent}")
        said = self._merge(self._with_trains(standing, trains))
        if self._is_heap(said, tokens):
            return Reading(names=tuple(names), speaker=speaker, unread=True)
        if loose and not any(TRAIN in cue.values for cue in said):
            for train in trains.stated():
                put(loose, TRAIN, train)
        doubts = [name for each in (*(cue.values for cue in said), loose) for name in each if each[name] is None]
        doubts += [TRAIN for token in tokens if token.field == TRAIN and token.value is None]
        doubts += self._dangling(tokens, owners, said)
        acts = tuple(Act(cue.kind, self._in_order(cue)) for cue in said)
        loose = {name: value for name, value in loose.items() if value is not None}
        unread = self._is_unread(
            [each for at, each in enumerate(tokens) if at not in owners], bool(acts), bool(cues) or "chatter" in marks
        )
        return Reading(acts, tuple(names), speaker, loose, tuple(dict.fromkeys(doubts)), unread, frozenset(marks))

    def _deferred(self, cue: Cue, cues: list[Cue], tokens: list[Token], trains: Trains) -> bool:
        """ "Autorizado até Magé, aguarde em Magé" does not stop the train where it stands."""
        kinds = self._acts[cue.kind].deferred_by
        if not kinds:
            return False
        earlier = [other for other in cues if other.kind in kinds and other.at[0] < cue.at[0]]
        own = [other.values for other in earlier if trains.of(other, False) == trains.of(cue, True)]
        limits = {value for values in own for name, value in values.items() if name in self._closing}
        if not limits:
            return False
        clause = tokens[cue.at[0]].clause
        near = [token for token in tokens[max(0, cue.at[0] - 3) : cue.at[-1] + 4] if token.clause == clause]
        named = any(
            token.value in limits and token.field not in self._closing for token in near if token.type == "place"
        )
        return named or any("THERE" in token.tags for token in near)

    def _with_trains(self, cues: list[Cue], trains: Trains) -> list[Cue]:
        result = []
        for cue in cues:
            result.append(cue)
            if TRAIN in self._catalogue.acts[cue.kind].fields:
                words = self._acts[cue.kind]
                found = trains.of(cue, words.called) or (trains.stated() if words.urgent else [])
                if words.called and words.several and len(found) > 1:
                    result += [Cue(cue.kind, cue.at, values={**cue.values, TRAIN: train}) for train in found[1:]]
                    found = found[:1]
                for train in found:
                    put(cue.values, TRAIN, train)
        return result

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

    def _is_heap(self, cues: list[Cue], tokens: list[Token]) -> bool:
        weighty = [cue for cue in cues if self._catalogue.acts[cue.kind].kind != "reply"]
        if len(cues) <= limit.MOST_BARE_ACTS:
            return False
        bare = sum(cue.values.keys() <= {TRAIN} for cue in cues)
        joining = sum("FILLER" in token.tags for token in tokens) + tokens[-1].sentence
        half_the_book = sum(spec.kind != "reply" for spec in self._catalogue.acts.values()) // 2
        most = min(limit.MOST_ACTS, max(half_the_book, limit.MOST_ACTS - 1))
        return len(weighty) > most or (bare > limit.MOST_BARE_ACTS and joining < bare - 1)

    def _dangling(self, tokens: list[Token], owners: dict[int, Cue], cues: list[Cue]) -> list[str]:
        """Fields that were announced and never given: "pela linha, câmbio"."""
        lost = [
            name
            for index, token in enumerate(tokens)
            if "DANGLING" in token.tags and index not in owners
            if closes_clause(tokens, index) or not tokens[index + 1].tags or "MARKER" in tokens[index + 1].tags
            for name in detail(token.tags, "dangling:")
        ]
        orders = [cue for cue in cues if self._catalogue.acts[cue.kind].kind == "order"] if lost else []
        wanted = {name for cue in orders for name in self._catalogue.acts[cue.kind].fields if name not in cue.values}
        return [name for name in lost if name in wanted]

    def _is_unread(self, tokens: list[Token], has_acts: bool, has_sense: bool) -> bool:
        if any("NOISE" in token.tags for token in tokens):
            return True
        if has_acts or has_sense:
            return False
        words = [token for token in tokens if token.tags.isdisjoint(_SMALL)]
        unknown = sum(not token.exact for token in words)
        if any(token.type == NUMBER for token in tokens) and not words:
            return True
        if unknown and any(token.type and token.field != TRAIN for token in tokens):
            return True
        return unknown > 0 and unknown >= limit.UNKNOWN_SHARE * len(words)
