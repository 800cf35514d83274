"""A spoken call as text and acts, and whether they can be trusted.

Nothing here knows what is due: an `Ear` is made from a line and a language, and hears every call the same way.
"""

from dataclasses import dataclass
from pathlib import Path

from trainer.messages import pick, tr
from trainer.radio.calls import Reading
from trainer.railway.line import Line
from trainer.session.language import Radio, catalogue_of, radio_for
from trainer.speech import thresholds as limit
from trainer.speech.faults import as_bad_input
from trainer.speech.mending import Mender, Words, bare, ending, text_of
from trainer.speech.preferences import Preferences
from trainer.speech.repairs import Repairer
from trainer.speech.vocabulary import hints_for, place_names, vocabulary_for
from voices.audio import Samples, read_audio
from voices.recogniser import UNKNOWN, Recogniser, Word
from voices.remote import RemoteRecogniser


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


class Ear:
    def __init__(self, book_id: str, line: Line, lang: str, preferences: Preferences) -> None:
        self.catalogue = catalogue_of(book_id)
        self.radio = radio_for(book_id, self.catalogue, line, lang)
        hints = hints_for(book_id, self.radio.lang)
        self.vocabulary = vocabulary_for(self.radio, self.catalogue, line, hints)
        self.recogniser = RemoteRecogniser(preferences.engine(self.radio.lang), self.vocabulary)
        self._places = place_names(line)
        mender = Mender(line, self.vocabulary, self.radio.phraseology.speech.digits)
        self._judge = Judge(self.radio, mender, Repairer(self.radio, line, hints))

    def unknown_places(self) -> list[str]:
        """The places that the recogniser cannot write in any of their spellings. Waits for it to load."""
        unknown = set(self.recogniser.unknown([name for names in self._places.values() for name in names]))
        return [place for place, names in self._places.items() if unknown.issuperset(names)]

    def hear(self, call: Samples, fed: bool = False) -> Heard:
        """`fed` says that the recogniser was fed this call as it was spoken. Raises VoiceFault."""
        return self._judge.hear(self.recogniser, call, fed)

    def hear_file(self, path: Path) -> Heard:
        """Raises BadInput."""
        with as_bad_input(path):
            call = read_audio(path)
        with as_bad_input():
            return self.hear(call)

    def account(self, heard: Heard, lang: str) -> list[str]:
        """What was understood and what is in doubt, a line each."""
        if not heard.text:
            return [tr("voice.nothing", lang)]
        acts = [self.catalogue.describe(act, lang) for act in heard.reading.acts] or [tr("voice.no_act", lang)]
        fields = [pick(self.catalogue.fields[name].name, lang) for name in heard.reading.doubts]
        doubts = ", ".join([*fields, *(f"“{word}”" for word in dict.fromkeys(heard.unsure))])
        lines = [f"↳ {act}" for act in acts] + [tr("voice.unsure", lang, what=doubts)] * bool(doubts)
        return lines + [tr("voice.unread", lang)] * heard.reading.unread

    def close(self) -> None:
        self.recogniser.close()


class Judge:
    """Takes the quick draft when the checker bears it out, and otherwise the careful pass."""

    def __init__(self, radio: Radio, mender: Mender, repairer: Repairer) -> None:
        self._reader, self._mender, self._repairer = radio.reader, mender, repairer

    def hear(self, recogniser: Recogniser, call: Samples, fed: bool = False) -> Heard:
        transcript, drafted = recogniser.transcribe(call, fed), None
        if transcript.draft:
            draft = self._mender.draft(transcript.words)
            drafted = self._meaning(draft)
            if draft and not self._heard(draft, 0).doubtful and not self._repairer.repairs(draft):
                checked = recogniser.weigh([text_of(draft)])[0].words
                heard = self._heard(checked, limit.DRAFT_VALUE)
                if not heard.doubtful and min(word.confidence for word in checked) >= limit.DRAFT_WORD:
                    return heard
            transcript = recogniser.reconsider()
        words = self._mender.places(transcript.words)
        while (repaired := self._repaired(recogniser, words)) != words:
            words = repaired
        return self._heard(words, limit.SURE_IF_AGREED if self._meaning(words) == drafted else limit.SURE)

    def _repaired(self, recogniser: Recogniser, words: Words) -> Words:
        repairs = self._repairer.repairs(words)
        if not 0 < len(repairs) <= limit.MOST_REPAIRS:
            return words
        scores = [each.score for each in recogniser.weigh([text_of(each) for each in (words, *repairs)])]
        if not scores:
            return words
        (best, repair), *others = sorted(zip(scores[1:], repairs, strict=True), key=lambda pair: -pair[0])
        rivals = [score for score, other in others if self._meaning(other) != self._meaning(repair)]
        clear = best >= scores[0] - limit.REPAIR_COST and all(best >= score + limit.REPAIR_LEAD for score in rivals)
        return repair if clear else words

    def _heard(self, words: Words, needed: float) -> Heard:
        """A word matters if the call would mean something else without it. An unknown one might have been "not"."""
        meaning = self._meaning(words)
        unsure = [
            bare(word)
            for at, word in enumerate(words)
            if word.text == UNKNOWN
            or (
                word.confidence < needed
                and self._meaning((*words[:at], Word(ending(word)), *words[at + 1 :])) != meaning
            )
        ]
        return Heard(text_of(words), self._reader.read(text_of(words)), tuple(unsure))

    def _meaning(self, words: Words) -> object:
        reading = self._reader.read(text_of(words))
        return reading.acts, reading.loose, reading.doubts
