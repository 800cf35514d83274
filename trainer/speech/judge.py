"""Decides what was said, from a recogniser's draft and careful pass, and how sure that is."""

from collections import Counter
from dataclasses import dataclass

from trainer.radio.acts import Catalogue
from trainer.radio.calls import Reading
from trainer.session.language import Radio
from trainer.speech import thresholds as limit
from trainer.speech.figures import Figures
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
    untried: bool = False
    """The rulebook has no hints for this language, so the recogniser's confidence has never been put to the test."""

    @property
    def doubtful(self) -> bool:
        """The speaker must confirm the text, or speak again, before it is sent."""
        return bool(self.unsure or self.reading.doubts or self.reading.unread or self.untried)


class Judge:
    def __init__(
        self, radio: Radio, catalogue: Catalogue, mender: Mender, repairer: Repairer, samples: tuple[str, ...]
    ) -> None:
        """`samples` are the values in the checker's prompt."""
        self._reader, self._mender, self._repairer = radio.reader, mender, repairer
        self._catalogue, self._samples, self._figures = catalogue, samples, Figures(radio, catalogue)
        self._meaning = self._figures.meaning

    def hear(self, recogniser: Recogniser, call: Samples, fed: bool = False) -> Heard:
        """Takes the draft when the checker bears it out, and otherwise the careful pass."""
        transcript = recogniser.transcribe(call, fed)
        draft: Words = ()
        checked: Words = ()
        if transcript.draft:
            draft = self._figures.joined(self._mender.draft(transcript.words))
            draft = next((each for each in self._repairer.repairs(draft) if len(each) == len(draft)), draft)
            first = self._heard(draft)
            if first.reading.acts and not first.doubtful and not self._repairer.repairs(draft):
                checked = _check(recogniser, draft)
                if (
                    not self._weak(checked, limit.DRAFT_VALUE)
                    and min(w.confidence for w in checked) >= limit.DRAFT_WORD
                ):
                    return self._heard(checked)
            transcript = recogniser.reconsider()
        words = self._figures.joined(self._mender.careful(transcript.words))
        strange = sum(not self._mender.knows(word) for word in words)
        if strange >= max(limit.OTHER_TALK_WORDS, limit.OTHER_TALK_SHARE * len(words)):
            return Heard(transcript.text, Reading(unread=True))
        while (repaired := self._repaired(recogniser, words, draft)) != words:
            words = repaired
        if self._meaning(words) == self._meaning(draft):
            return self._heard(words, self._weak(words, limit.SURE_IF_AGREED))
        unsure = self._weak(words, limit.SURE) + self._copied(words, draft)
        if self._only_in(draft, words) and not unsure:
            disputed = self._only_in(checked or _check(recogniser, draft), words)
            if all(word.confidence >= limit.NOT_RULED_OUT for word in disputed):
                unsure = [bare(word) for word in disputed]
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
        cost = limit.DOUBLING_COST if _doubles(repair, words) else limit.REPAIR_COST
        clear = best >= scores[0] - cost and all(best >= score + limit.REPAIR_LEAD for score in rivals)
        return repair if clear else words

    def _weak(self, words: Words, needed: float) -> list[str]:
        """The faint words that matter, and the strange ones that may have been a value or a "not"."""
        reading = self._reader.read(text_of(words))
        named = {part.casefold() for name in reading.names for part in name.name.split()}
        lacking = any(self._catalogue.acts[act.kind].lacking(act) for act in reading.acts)

        def weak(at: int, word: Word) -> bool:
            faint = word.confidence < needed
            if faint and reading.loose and not reading.acts:  # it may have been the verb
                return True
            if self._mender.knows(word) or bare(word) in named or not reading.acts:
                return word.text == UNKNOWN or (faint and self._matters(words, at))
            return word.text == UNKNOWN or faint or (lacking and not self._matters(words, at))

        return [bare(word) for at, word in enumerate(words) if weak(at, word)]

    def _only_in(self, words: Words, others: Words) -> list[Word]:
        """The words that matter in one text, and that the other lacks."""
        surplus = Counter(map(bare, words)) - Counter(map(bare, others))
        return [word for at, word in enumerate(words) if bare(word) in surplus and self._matters(words, at)]

    def _matters(self, words: Words, at: int) -> bool:
        """Whether the call would mean something else without this word."""
        return self._meaning((*words[:at], Word(ending(words[at])), *words[at + 1 :])) != self._meaning(words)

    def _copied(self, words: Words, draft: Words) -> list[str]:
        """The numbers that may have come from the checker's prompt: the drafter, with others in its own, lacks them."""
        said, drafted = (f" {' '.join(map(bare, each))} " for each in (words, draft))
        return [sample for sample in self._samples if f" {sample} " in said and f" {sample} " not in drafted]

    def _heard(self, words: Words, unsure: list[str] | None = None) -> Heard:
        doubts = (*(unsure or ()), *self._figures.doubts(words))
        return Heard(text_of(words), self._reader.read(text_of(words)), doubts)


def _doubles(repair: Words, words: Words) -> bool:
    """Whether all that it does is to say a word twice."""
    said = [bare(word) for word in words]
    return any([bare(word) for word in repair] == said[: at + 1] + said[at:] for at in range(len(said)))


def _check(recogniser: Recogniser, words: Words) -> Words:
    return recogniser.weigh([text_of(words)])[0].words
