"""What the trainee's ears get of a session: colleagues' calls over the radio, and horns."""

from trainer.radio.calls import Transmission
from trainer.railway.events import Happening
from trainer.session.log import Event
from trainer.session.session import Session
from voices.audio import Samples
from voices.effects import horn, over_the_radio
from voices.synthesiser import Synthesiser, Voice

PITCHES = (1.0, 0.94, 1.08, 0.89, 1.04)
PACES = (168, 156, 180, 162, 174, 150, 186)
"""The two have no common length, so that no two of 35 colleagues share both."""
LONG_BLAST = "-"


def voice_of(place_in_cast: int) -> Voice:
    return Voice(place_in_cast, PITCHES[place_in_cast % len(PITCHES)], PACES[place_in_cast % len(PACES)])


class Soundtrack:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._voices = {who: voice_of(number) for number, who in enumerate(session.posts)}
        self.synthesiser = Synthesiser(session.radio.lang)

    def audible(self, event: Event) -> bool:
        """Ask as the event is logged: a radio that has failed may work again later."""
        me = self._session.setup.trainee
        if isinstance(event, Transmission):
            return event.who != me and not event.lost and not self._session.channel.has_failed(me)
        return isinstance(event, Happening) and bool(event.get("blasts")) and event.is_seen_by(me)

    def sound(self, event: Event) -> Samples:
        """Of an audible event. Blocks while it is synthesised, and raises VoiceFault."""
        if isinstance(event, Happening):
            return horn(blast == LONG_BLAST for blast in event.get("blasts") if not blast.isspace())
        said = self.synthesiser.say(self._session.radio.speaker.spoken(event.text), self._voices[event.who])
        return over_the_radio(said, self._session.setup.difficulty.noise, event.time)
