"""Decides what was said, from a recogniser's draft and careful pass, and how sure that is."""

from collections import Counter
from dataclasses import dataclass

from trainer.radio.calls import Reading
from trainer.session.language import Radio
from trainer.speech import thresholds as limit
from trainer.speech.mending import Mender, Words, bare, ending, text_of
from trainer.speech.repairs import Repairer
from voices.audio import Samples
from voices.recogniser import UNKNOWN, Recogniser, Word


@dataclass(frozen=True, slots=True)
class Heard:
    text: str
    """Empty for silence or noise."""
    reading: Reading
    unsure: tuple[str, ...] = ()
    """Words that the meaning turns on, and that may have been misheard."""

    @property
    def doubtful(self) -> bool:
        """The speaker must confirm the text, or speak again, before it is sent."""
        return bool(self.unsure or self.reading.doubts or self.reading.unread)


class Judge:
    def __init__(self, radio: Radio, mender: Mender, repairer: Repairer) -> None:
        self._reader, self._mender, self._repairer = radio.reader, mender, repairer

    def hear(self, recogniser: Recogniser, call: Samples, fed: bool = False) -> Heard:
        """Takes the draft when the checker bears it out, and otherwise the careful pass."""
        transcript = recogniser.transcribe(call, fed)
        draft: Words = ()
        checked: Words = ()
        if transcript.draft:
            draft = self._mender.draft(transcript.words)
            draft = next((each for each in self._repairer.repairs(draft) if len(each) == len(draft)), draft)
            if draft and not self._heard(draft).doubtful and not self._repairer.repairs(draft):
                checked = _check(recogniser, draft)
                if (
                    not self._weak(checked, limit.DRAFT_VALUE)
                    and min(w.confidence for w in checked) >= limit.DRAFT_WORD
                ):
                    return self._heard(checked)
            transcript = recogniser.reconsider()
        words = self._mender.places(transcript.words)
        while (repaired := self._repaired(recogniser, words, draft)) != words:
            words = repaired
        if self._meaning(words) == self._meaning(draft):
            return self._heard(words, self._weak(words, limit.SURE_IF_AGREED))
        unsure = self._weak(words, limit.SURE)
        if self._only_in(draft, words) and not unsure:
            disputed = self._only_in(checked or _check(recogniser, draft), words)
            unsure = [bare(word) for word in disputed if word.confidence >= limit.NOT_RULED_OUT]
        return self._heard(words, unsure)

    def _repaired(self, recogniser: Recogniser, words: Words, draft: Words) -> Words:
        repairs = self._repairer.repairs(words, draft)
        if not 0 < len(repairs) <= limit.MOST_REPAIRS:
            return words
        scores = [each.score for each in recogniser.weigh([text_of(each) for each in (words, *repairs)])]
        if not scores:
            return words
        (best, repair), *others = sorted(zip(scores[1:], repairs, strict=True), key=lambda pair: -pair[0])
        rivals = [score for score, other in others if self._meaning(other) != self._meaning(repair)]
        clear = best >= scores[0] - limit.REPAIR_COST and all(best >= score + limit.REPAIR_LEAD for score in rivals)
        return repair if clear else words

    def _weak(self, words: Words, needed: float) -> list[str]:
        """A word outside the recogniser's grammar is always weak: it may have been "not"."""
        return [
            bare(word)
            for at, word in enumerate(words)
            if word.text == UNKNOWN or (word.confidence < needed and self._matters(words, at))
        ]

    def _only_in(self, words: Words, others: Words) -> list[Word]:
        """The words that matter in one text, and that the other lacks."""
        surplus = Counter(map(bare, words)) - Counter(map(bare, others))
        return [word for at, word in enumerate(words) if bare(word) in surplus and self._matters(words, at)]

    def _matters(self, words: Words, at: int) -> bool:
        """Whether the call would mean something else without this word."""
        return self._meaning((*words[:at], Word(ending(words[at])), *words[at + 1 :])) != self._meaning(words)

    def _meaning(self, words: Words) -> object:
        reading = self._reader.read(text_of(words))
        return reading.acts, reading.loose, reading.doubts

    def _heard(self, words: Words, unsure: list[str] | None = None) -> Heard:
        return Heard(text_of(words), self._reader.read(text_of(words)), tuple(unsure or ()))


def _check(recogniser: Recogniser, words: Words) -> Words:
    return recogniser.weigh([text_of(words)])[0].words
