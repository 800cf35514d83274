"""A denial, a question, a condition, a promise or hearsay is not the act that it speaks of."""

from collections import defaultdict
from collections.abc import Mapping

from trainer.radio.acts import Catalogue
from trainer.radio.phraseology import ActWords
from trainer.radio.reading.phrases.cues import Cue
from trainer.radio.reading.phrases.patterns import Match, closes_clause
from trainer.radio.reading.tokens import Token

_SCOPES = {
    "question": ("question", "onward"),
    "query": ("question", "sentence"),
    "condition": ("condition", "sentence"),
    "future": ("future", "onward"),
    "pending": ("future", "next"),
    "governed": ("future", "next"),
    "aside": ("future", "clause"),
    "elsewhen": ("hearsay", "clause"),
    "hearsay": ("hearsay", "onward"),
}
"""For each list of patterns under `moods`: the mood that it gives, and how far that reaches."""


class Moods:
    """The moods of one call. `unsure` holds the clauses whose values are not stated as facts."""

    def __init__(self, tokens: list[Token], cues: list[Cue], owners: dict[int, Cue], matches: list[Match]) -> None:
        self._tokens, self._cues, self._owners = tokens, cues, owners
        self._matches = [match for match in matches if match.pattern.use == "mood"]
        self._said: dict[Cue, set[str]] = defaultdict(set)
        self.unsure: set[int] = set()
        self.marks: set[str] = set()

    def apply(self, acts: Mapping[str, ActWords], catalogue: Catalogue) -> None:
        tokens = self._tokens
        harmless = {tokens[at[-1]].clause for pattern, at, _ in self._matches if pattern.meaning in ("check", "errand")}
        for index, token in enumerate(tokens):
            if "NOT" in token.tags and index not in self._owners:
                self._give("denial", "clause" if closes_clause(tokens, index) else "onward", index)
            if token.asked and token.clause not in harmless:
                self._give("question", "clause", index)
                self.marks.add("question")
        for pattern, at, _ in self._matches:
            spoken_for = at[0] in self._owners or "MARKER" in tokens[at[0]].tags
            if pattern.meaning in _SCOPES and not spoken_for and tokens[at[-1]].clause not in harmless:
                self._give(*_SCOPES[pattern.meaning], at[0])
        for cue in self._cues:
            if "STATING" in tokens[cue.at[0]].tags and "question" not in self._said.get(cue, ()):
                self.marks.add("statement")
        for cue, moods in self._said.items():
            self._settle(cue, moods, acts, catalogue.acts[cue.kind].kind == "request")

    def _give(self, mood: str, scope: str, index: int) -> None:
        word = self._tokens[index]
        for cue in self._cues:
            first, last = self._tokens[cue.at[0]], self._tokens[cue.at[-1]]
            in_clause = first.clause <= word.clause <= last.clause
            reached = {
                "sentence": first.sentence == word.sentence,
                "clause": in_clause,
                "onward": in_clause and index < cue.at[-1],
                "next": in_clause and cue.at[0] == index + 1,
            }
            if cue.kind and reached[scope]:
                self._said[cue].add(mood)
        if scope != "next":
            self.unsure.add(word.clause)

    def _settle(self, cue: Cue, moods: set[str], acts: Mapping[str, ActWords], request: bool) -> None:
        words = acts[cue.kind]
        moods -= set(words.despite)
        if cue.asks or (request and any("ASKING" in self._tokens[index].tags for index in cue.at)):
            moods.discard("question")
        if not moods:
            return
        reason = "question" if "question" in moods else "denial" if "denial" in moods else "condition"
        self.marks.add(reason)
        cue.denied = cue.kind if "denial" in moods else ""
        self.unsure.update(self._tokens[index].clause for index in cue.at)
        instead = words.asked if moods == {"question"} else words.denied if moods <= {"denial", "future"} else ""
        if instead in acts and reason != "condition":
            cue.kind, cue.hint = instead, False
        else:
            cue.withheld = reason
