"""A spoken call as text and acts, and whether they can be trusted.

Nothing here knows what is due: an `Ear` is made from a line and a language, and hears every call the same way.
"""

from dataclasses import replace
from pathlib import Path

from trainer.messages import pick, tr
from trainer.railway.line import Line
from trainer.session.language import catalogue_of, radio_for
from trainer.speech.faults import as_bad_input
from trainer.speech.judge import Heard, Judge
from trainer.speech.mending import Mender
from trainer.speech.preferences import Preferences
from trainer.speech.repairs import Repairer
from trainer.speech.vocabulary import hints_for, place_names, vocabulary_for
from voices.audio import Samples, read_audio
from voices.remote import RemoteRecogniser


class Ear:
    def __init__(self, book_id: str, line: Line, lang: str, preferences: Preferences, **choice: str | None) -> None:
        """`choice` is of a recogniser, as `Preferences.choosing` takes it."""
        self.catalogue = catalogue_of(book_id)
        self.radio = radio_for(book_id, self.catalogue, line, lang)
        hints = hints_for(book_id, line, self.radio.lang)
        self._untried = not hints.prompt
        self.vocabulary = vocabulary_for(self.radio, self.catalogue, line, hints)
        self.preferences = preferences.choosing(self.radio.lang, **choice)
        self.recogniser = RemoteRecogniser(self.preferences.engine(self.radio.lang), self.vocabulary)
        self._places = place_names(line)
        mender = Mender(line, self.vocabulary, self.radio.phraseology)
        self._judge = Judge(self.radio, self.catalogue, mender, Repairer(self.radio, line, hints), hints.samples)

    def unknown_places(self) -> list[str]:
        """The places that the recogniser cannot write in any of their spellings. Waits for it to load."""
        unknown = set(self.recogniser.unknown([name for names in self._places.values() for name in names]))
        return [place for place, names in self._places.items() if unknown.issuperset(names)]

    def hear(self, call: Samples, fed: bool = False) -> Heard:
        """`fed` says that the recogniser was fed this call as it was spoken. Raises VoiceFault."""
        heard = self._judge.hear(self.recogniser, call, fed)
        return replace(heard, untried=self._untried and bool(heard.text))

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
        return lines + [tr("voice.unread", lang)] * heard.reading.unread + [tr("voice.untried", lang)] * heard.untried

    def close(self) -> None:
        self.recogniser.close()
