"""All of one session's sound. The methods that block raise VoiceFault."""

from contextlib import suppress
from functools import cached_property
from itertools import count
from threading import Event as Flag

from trainer.errors import BadInput
from trainer.home import home
from trainer.session.log import Event
from trainer.session.session import Session
from trainer.speech.hearing import Ear
from trainer.speech.judge import Heard
from trainer.speech.preferences import Preferences
from trainer.speech.speaking import Soundtrack
from voices.audio import Samples, write_audio
from voices.devices import Loudspeaker, Microphone, Take, loudness, meter
from voices.faults import VoiceFault


class Handset:
    def __init__(self, session: Session, session_id: str, preferences: Preferences) -> None:
        self._session, self._session_id, self._preferences = session, session_id, preferences
        self.soundtrack = Soundtrack(session)
        self.microphone, self.loudspeaker = Microphone(preferences.microphone), Loudspeaker(preferences.loudspeaker)
        self.level = 0.0
        """From 0 to 1: the microphone's loudness, or the share downloaded."""
        self.listening = False
        """The microphone has opened: before that, what is said is lost."""
        self.partial = ""
        """The text so far of the call being recorded."""

    @cached_property
    def ear(self) -> Ear:
        setup = self._session.setup
        return Ear(setup.book.id, setup.line, setup.lang, self._preferences)

    def meter(self, width: int) -> str:
        return meter(self.level, width)

    def install(self) -> None:
        self.level = 0
        self.ear.recogniser.install(lambda done, total: setattr(self, "level", done / total))

    def warm_up(self) -> None:
        """Start what the first call will need. Any fault shows when that is used."""
        with suppress(VoiceFault, BadInput):
            self.microphone.worker.start()
            if not self.ear.recogniser.engine.missing():
                self.ear.recogniser.worker.start()

    def record(self, stop: Flag) -> Samples:
        """What the answer needs is loaded while the trainee speaks."""
        self.partial = ""
        take, recogniser = Take(self._preferences.pause), self.ear.recogniser
        for number, chunk in enumerate(self.microphone.record(take, stop)):
            if not number:
                recogniser.worker.start()
                if self._preferences.speak is not False:
                    self.soundtrack.synthesiser.worker.start()
                    self.loudspeaker.worker.start()
            self.level, self.listening = loudness(chunk), True
            if recogniser.engine.streams:
                self.partial = recogniser.feed(chunk, first=not number)
        return take.samples

    def play(self, event: Event, stop: Flag) -> None:
        self.loudspeaker.worker.start()
        self.loudspeaker.play(self.soundtrack.sound(event), stop)

    def keep(self, call: Samples) -> str | None:
        """Keep a call's audio with the session (RO 1.4.1.8), if the settings say so. Gives its path in the home."""
        if not self._preferences.keep_audio:
            return None
        names = (f"recordings/{self._session_id}/{number}.wav" for number in count(1))
        name = next(name for name in names if not (home() / name).exists())
        write_audio(home() / name, call)
        return name

    def log_doubt(self, heard: Heard, choice: str) -> None:
        """`choice` is send, again, edit or discard."""
        if not self._session.over:
            self._session.mark(f"voice.doubt_{choice}", text=heard.text)

    def close(self) -> None:
        for part in (self.microphone, self.loudspeaker, self.soundtrack.synthesiser):
            part.worker.retire()
        if "ear" in vars(self):
            self.ear.close()
