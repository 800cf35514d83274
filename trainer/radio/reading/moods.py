"""Stage 9: a denial, a question, a condition, a promise or hearsay is not the act that it speaks of."""

from collections import defaultdict
from collections.abc import Mapping

from trainer.radio.acts import Catalogue
from trainer.radio.phraseology import ActWords
from trainer.radio.reading.cues import Cue
from trainer.radio.reading.patterns import Match, closes_clause
from trainer.radio.reading.thresholds import DENIAL_WORDS, FUTURE_WORDS, LOOK_AROUND
from trainer.radio.reading.tokens import STOP, Token, tags_at

_LIGHT = frozenset({"FILLER", "HESITATION", "MODAL", "VALUE", "NAME", "POLITE", "NOT"})
_FRESH = frozenset({"POLITE", "NAME", "SUBJECT", "MODAL", "AND", "ASKING"})
"""After a verb of its own, one of these starts a new clause though no comma says so."""
_ADDRESS = frozenset({"FILLER", "HESITATION", "VALUE", "NAME", "POLITE", "OVER"})
_OF_ANY_WORDS = ("query", "check", "errand", "governed")
"""Moods that may start at a word which belongs to an act."""


class Moods:
    """The moods of one call. `unsure` holds the clauses whose values are not stated as facts."""

    def __init__(self, tokens: list[Token], cues: list[Cue], owners: dict[int, Cue], matches: list[Match]) -> None:
        self._tokens, self._cues, self._owners = tokens, cues, owners
        self._found: dict[str, list[tuple[int, ...]]] = defaultdict(list)
        for pattern, at, _ in matches:
            if pattern.use != "mood":
                continue
            # In "chegando o UP102 eu te libero", the words of one act are the condition of another.
            reaches_on = pattern.meaning == "condition" and owners.get(at[0]) is not owners.get(at[-1])
            if pattern.meaning in _OF_ANY_WORDS or at[0] not in owners or reaches_on:
                self._found[pattern.meaning].append(at)
        self._said: dict[Cue, set[str]] = defaultdict(set)
        self._checked: set[Cue] = set()
        self.unsure: set[int] = set()
        self.marks: set[str] = set()

    def apply(self, acts: Mapping[str, ActWords], catalogue: Catalogue) -> None:
        self._denials()
        self._questions(acts)
        if self._found:
            self._conditions()
        self._retractions()
        for cue in self._cues:
            if "STATING" in self._tokens[cue.at[0]].tags and "question" not in self._said.get(cue, ()):
                self.marks.add("statement")
        for cue in self._checked:
            cue.withheld = "mention"
        for cue, moods in self._said.items():
            if cue.kind:
                self._settle(cue, moods, acts, catalogue.acts[cue.kind].kind == "request")

    def _settle(self, cue: Cue, moods: set[str], acts: Mapping[str, ActWords], request: bool) -> None:
        words = acts[cue.kind]
        moods -= set(words.despite)
        if words.urgent or "future" in words.despite:
            moods -= {"after", "pending"}
        if cue.asks or (request and any("ASKING" in self._tokens[index].tags for index in cue.at)):
            moods -= {"question", "after"}
        if request:
            moods.discard("pending")
        if not moods:
            return
        reason = "question" if "question" in moods else "denial" if "denial" in moods else "condition"
        if moods != {"retracted"}:
            self.marks.add(reason)
        instead = words.asked if moods == {"question"} else words.denied if moods <= {"denial", "future"} else ""
        if instead in acts and reason != "condition":
            if reason == "denial":
                self.unsure.add(self._tokens[cue.at[-1]].clause)
            cue.kind, cue.hint = instead, False
        else:
            cue.withheld = reason
            self.unsure.update(self._tokens[index].clause for index in cue.at)

    def _next_cue(self, start: int, words: int) -> Cue | None:
        """The first cue after `start` in its clause, with no more than so many words of substance before it."""
        left = words
        for index in range(start + 1, min(len(self._tokens), start + LOOK_AROUND)):
            token = self._tokens[index]
            if left < words and not token.tags.isdisjoint(_FRESH):
                break
            if token.pause and "HESITATION" not in token.tags | self._tokens[index - 1].tags:
                break
            if index in self._owners:
                return self._owners[index]
            if "BARRIER" in token.tags or (token.tags.isdisjoint(_LIGHT) and (left := left - 1) < 0):
                break
        return None

    def _denials(self) -> None:
        tokens = self._tokens
        for index, token in enumerate(tokens):
            if "NOT" not in token.tags or index in self._owners:
                continue
            cue = self._next_cue(index, DENIAL_WORDS)
            if cue is None or closes_clause(tokens, index):
                inside = next((each for each in self._cues if each.at[0] < index < each.at[-1]), None)
                last = index + ("COPULA" in tags_at(tokens, index + 1))  # "autorizado o senhor não está"
                trailing = closes_clause(tokens, last) and (not token.pause or "TRAILING_NOT" in token.tags)
                cue = inside or (self._last_cue(index) if trailing else None) or cue
            if cue is None:
                self.unsure.add(token.clause)
                continue
            if any("NOT" in tokens[each].tags for each in cue.at):
                continue
            for denied in (each for each in self._cues if cue.at[0] <= each.at[0] <= cue.at[-1]):
                self._said[denied].add("denial")
            following = cue.at[-1] + 1
            if following < len(tokens) and "OR" in tokens[following].tags and (also := self._next_cue(following, 0)):
                self._said[also].add("denial")

    def _last_cue(self, end: int) -> Cue | None:
        for index in range(end - 1, max(-1, end - LOOK_AROUND), -1):
            if index in self._owners:
                return self._owners[index]
            if self._tokens[index].pause or self._tokens[index].tags.isdisjoint(_LIGHT):
                break
        return None

    def _mark(self, mood: str, first: int, last: int) -> None:
        self.unsure.update(range(self._tokens[first].clause, self._tokens[last].clause + 1))
        for cue in self._cues:
            if any(first <= index <= last for index in cue.at):
                self._said[cue].add(mood)

    def _start(self, index: int, pause: int = 1) -> int:
        floor = max(0, index - LOOK_AROUND)
        return next((each for each in range(index, floor, -1) if self._tokens[each].pause >= pause), floor)

    def _end(self, index: int, pause: int = 1) -> int:
        ceiling = min(len(self._tokens), index + LOOK_AROUND)
        return next((each for each in range(index + 1, ceiling) if self._tokens[each].pause >= pause), ceiling) - 1

    def _questions(self, acts: Mapping[str, ActWords]) -> None:
        tokens = self._tokens
        checks = {index for at in self._found.get("check", ()) for index in at}
        for at in self._found.get("question", ()):
            self._mark("question", at[0], self._end(at[-1]))
        ends = [index for index, token in enumerate(tokens) if token.asked]
        queries = [at for at in self._found.get("query", ()) if at[0] not in self._owners or tokens[at[-1]].asked]
        tags = {index for at in queries for index in at}
        for end in (*ends, *(at[-1] for at in queries)):
            start = self._start(end)
            # "…, Controlador?" and "…, confirma?" ask about what came before them.
            while start and end - start < LOOK_AROUND and self._only(start, end, tags):
                if tokens[start].pause == STOP and tags.isdisjoint(range(start, end + 1)):
                    break
                start = self._start(start - 1)
            # "…, copiou?" asks only whether the call was heard.
            check = next((index for index in range(start, end + 1) if index in checks), 0)
            if check and self._only(check, end, checks):
                self._checked.update(self._owners[each] for each in range(check, end + 1) if each in self._owners)
                continue
            # With no commas, "chegou em Magé posso seguir?" asks only from the words that ask.
            asking = (cue.at[0] for cue in self._cues if start <= cue.at[0] <= end and self._asks(cue, acts))
            start = next(asking, start)
            self._mark("question", start, end)
            self.marks.add("question")

    def _asks(self, cue: Cue, acts: Mapping[str, ActWords]) -> bool:
        return "ASKING" in self._tokens[cue.at[0]].tags or (cue.kind in acts and "question" in acts[cue.kind].despite)

    def _only(self, start: int, end: int, allowed: set[int]) -> bool:
        return all(
            index in allowed or (index not in self._owners and not self._tokens[index].tags.isdisjoint(_ADDRESS))
            for index in range(start, end + 1)
        )

    def _conditions(self) -> None:
        errands = {self._tokens[at[0]].sentence: at[0] for at in self._found.get("errand", ())}
        for at in self._found.get("condition", ()):
            start, end = self._start(at[0], STOP), self._end(at[-1], STOP)
            inside = [cue for cue in self._cues if at[0] < cue.at[-1] <= end]
            before = [cue for cue in self._cues if start <= cue.at[-1] < at[0]]
            self._mark("condition", at[0], self._end(at[-1]))
            for order, cue in enumerate(inside):
                if order or self._tokens[cue.at[0]].clause != self._tokens[at[0]].clause:
                    self._said[cue].add("condition")
                elif cue.at[0] > at[0]:
                    self._said[cue].add("supposed")
            # With no main clause after it, the condition hangs on what came before, unless it only asks for a call.
            errand = errands.get(self._tokens[at[0]].sentence, -1)
            if before and len(inside) < 2 and (errand < before[-1].at[0] or self._is_its_verb(at, errand)):
                self._said[before[-1]].add("after")
        for at in self._found.get("future", ()):
            if promised := self._next_cue(at[-1], FUTURE_WORDS):
                self._said[promised].add("future")
        for at in self._found.get("pending", ()):
            self._pending(at)
        for at in self._found.get("aside", ()):
            self._mark("future", self._start(at[0]), self._end(at[-1]))
        for at in self._found.get("governed", ()):
            governed, governor = self._owners.get(at[-1]), self._tokens[at[0]]
            if governed and governed.at[0] == at[-1] and "ASSERTING" not in governor.tags:
                self._said[governed].add("future")
        for at in self._found.get("elsewhen", ()):
            self._mark("hearsay", self._start(at[0]), self._end(at[-1]))
        for at in self._found.get("hearsay", ()):
            self._mark("hearsay", at[0], self._end(at[-1]))

    def _pending(self, at: tuple[int, ...]) -> None:
        """What is waited for follows the word, or has its last word there: "o BO ser concedido". Not so "até Magé",
        nor "puxe até livrar a chave"."""
        awaited = None if "MARKER" in self._tokens[at[0]].tags else self._next_cue(at[-1], FUTURE_WORDS)
        if awaited and (awaited.at[0] > at[0] or sum(index > at[-1] for index in awaited.at) == 1):
            self._said[awaited].add("pending")

    def _is_its_verb(self, condition: tuple[int, ...], index: int) -> bool:
        """In "quando eu avisar" the call is what is waited for. In "quando acabar me avise" it is only asked for."""
        between = self._tokens[condition[-1] + 1 : index + 1] if 0 < index - condition[-1] < LOOK_AROUND else []
        plain = all(not each.tags.isdisjoint(("FILLER", "SUBJECT", "ROLE")) for each in between[:-1])
        return bool(between) and plain and not any(each.pause for each in between)

    def _retractions(self) -> None:
        """ "Autorizado, digo, permaneça parado": a correction that mended no value takes back the act before it."""
        for index, token in enumerate(self._tokens):
            if "CORRECTION" in token.tags and index + 1 < len(self._tokens):
                before = [cue for cue in self._cues if cue.at[-1] < index]
                after = self._owners.get(index + 1) or self._next_cue(index + 1, 0)
                if (before and after and self._last_cue(index) is before[-1] and after.kind != before[-1].kind) or (
                    before and after and "denial" in self._said.get(after, ())
                ):
                    self._said[before[-1]].add("retracted")
