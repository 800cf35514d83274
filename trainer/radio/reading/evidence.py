"""Whether there is evidence enough for an act, by the cost of being wrong about it."""

from collections.abc import Sequence

from trainer.radio.acts import Catalogue
from trainer.radio.reading import thresholds as limit
from trainer.radio.reading.model.labels import MOODS
from trainer.radio.reading.model.network import Scores
from trainer.radio.reading.phrases.reader import Phrased
from trainer.radio.reading.strays import is_small
from trainer.radio.reading.tokens import Token


class Evidence:
    """Of one call. `strange` tells the tokens that neither the model nor the phraseology knows."""

    def __init__(
        self,
        tokens: list[Token],
        strange: Sequence[bool],
        phrased: Phrased,
        scores: Scores,
        catalogue: Catalogue,
    ) -> None:
        self._tokens, self._strange, self._phrased = tokens, strange, phrased
        self._said, self._card, self._catalogue = scores.said, scores.card, catalogue
        self.clause = scores.clause
        self.only_values = all(token.type or token.tags & {"NAME", "MARKER", "OVER"} for token in tokens)
        """It has no word that could be a verb."""

    def suffices(self, kind: str) -> bool:
        risk, chance = self._catalogue.acts[kind].risk, self._said[kind]
        if risk == "permission":
            moody = any(self._said[mood] >= limit.MOOD / 2 for mood in MOODS)  # which the patterns may have missed
            needed = limit.NEEDED[risk].alone if moody else self._needed(kind)
            return chance >= needed and self._is_accounted_for(kind)
        mood = max(self._in_a_mood(kind), self._said.get(f"asked {kind}", 0))
        if risk == "stop" and chance < limit.NEEDED[risk].alone:
            mood = max(self._said[each] for each in MOODS)
        if mood >= limit.MOOD and chance < (mood if risk == "stop" else limit.SUSPECT):
            return False
        return chance >= self._needed(kind) or self._is_the_only_candidate(kind)

    def _needed(self, kind: str) -> float:
        needed, phrased = limit.NEEDED[self._catalogue.acts[kind].risk], self._phrased
        if all(act.kind != kind for act in phrased.reading.acts):
            return needed.alone
        return needed.whole if all(each in phrased.cues or is_small(each) for each in phrased.tokens) else needed.agreed

    def _is_the_only_candidate(self, kind: str) -> bool:
        rivals = (chance for label, chance in self._said.items() if label != kind and "=" not in label)
        return self._said[kind] >= limit.ONLY_CANDIDATE and self._said[kind] >= 2 * max(rivals)

    def _is_accounted_for(self, kind: str) -> bool:
        """A permission needs a word that gives it, and no word beside it that could be withholding it.

        A strange word rules it out, as does a negation of its verb, or a mood that both readers find there. The model
        has to be all but certain where only one of them finds a mood, or there is a word new to permissions.
        """
        own, around = self.clause(kind), self._around(kind)
        if self.only_values or any(self._strange[at] for at in around if at >= own[0]) or self._is_negated(kind):
            return False
        withheld = kind in self._phrased.withheld
        if withheld and any(self._said[mood] >= limit.MOOD and around & {*self.clause(mood)} for mood in MOODS):
            return False
        words = (self._tokens[at] for at in around if at <= own[-1])
        foreign = any(not is_small(each) and each.word not in self._card.permits for each in words)
        if withheld or self._in_a_mood(kind) >= limit.MOOD / 2:
            return self._said[kind] >= limit.SUSPECT
        return not foreign or self._said[kind] >= limit.UNUSUAL

    def _is_negated(self, kind: str) -> bool:
        """Whether the only words that the phraseology has for it come straight after a negation."""
        tokens, cues = self._phrased.tokens, self._phrased.cues
        denied = (cue.at[0] for cue in cues.values() if cue.denied == kind)
        negated = any(at and "NOT" in tokens[at - 1].tags and not tokens[at].pause for at in denied)
        return negated and all(act.kind != kind for act in self._phrased.reading.acts)

    def _around(self, kind: str) -> set[int]:
        """Its clause, and the few words on either side that no pause parts from it."""
        own, tokens = self.clause(kind), self._tokens
        start, end = own[0], own[-1] + 1
        while start and not tokens[start].pause and own[0] - start < limit.CLAUSE_MARGIN:
            start -= 1
        while end < len(tokens) and not tokens[end].pause and end - own[-1] <= limit.CLAUSE_MARGIN:
            end += 1
        return set(range(start, end))

    def _in_a_mood(self, kind: str) -> float:
        """The chance of the likeliest mood that covers most of the act's clause."""
        own = set(self.clause(kind))
        moods = (mood for mood in MOODS if self._said[mood] >= limit.FAINTEST)
        return max((self._said[each] for each in moods if 2 * len(own & {*self.clause(each)}) > len(own)), default=0)
