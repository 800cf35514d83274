"""A trainee at the real desk, who speaks into a `Studio`."""

import asyncio
import time
from contextlib import asynccontextmanager
from pathlib import Path

from trainer.radio.calls import Transmission
from trainer.railway.events import Happening
from trainer.records.sitting import Sitting
from trainer.session import library
from trainer.tui.app import CambioApp
from trainer.tui.voice import VoiceBar
from trainer.tui.voice_dialogs import VoiceQuestion
from voices.audio import read_audio

CLIPS = Path(__file__).parent / "clips"
DRILL = """
title: {en: One train by voice}
summary: {en: The drill that the clips are calls of.}
level: 1
line: guapimirim
clauses: ["1.4.1.2"]
cast:
  - {id: controller, role: controller}
  - {id: UG295, role: driver, at: Suruí, to: Magé}
seats:
  controller: {party: controller, briefing: {en: Authorise UG295.}}
  driver: {party: UG295, briefing: {en: Drive to Magé.}}
objectives:
  - text: {en: UG295 reaches Magé}
    when: {event: answered, act: report_arrival, by: UG295, at: Magé}
"""


def write_drill(home):
    path = home / "exercises" / "ro" / "drills" / "by-voice.yaml"
    path.parent.mkdir(parents=True)
    path.write_text(DRILL, encoding="utf-8")
    return path.stem


def doubts(events):
    return [event.kind for event in events if isinstance(event, Happening) and event.kind.startswith("voice.doubt")]


class Desk:
    def __init__(self, pilot, sitting):
        self.pilot, self.app, self.sitting = pilot, pilot.app, sitting
        self.screen, self.session = self.app.screen, sitting.session
        self.bar = self.screen.query_one(VoiceBar)

    async def until(self, condition, seconds=90):
        async with asyncio.timeout(seconds):
            while not condition():
                await asyncio.sleep(0.02)

    async def speak(self, studio, clip, end_by_key=True):
        """Gives the time at which the speech ended."""
        await self.pilot.press("f2")
        await self.until(lambda: self.bar.has_class("-recording"))
        await asyncio.to_thread(studio.speak, read_audio(CLIPS / f"{clip}.ogg"))
        ended = time.monotonic()
        if end_by_key and self.bar.state == "recording":
            await self.pilot.press("f2")
        await self.until(lambda: self.bar.state == "idle" or self.asked)
        return ended

    @property
    def asked(self):
        return isinstance(self.app.screen, VoiceQuestion) and self.app.screen.focused

    def calls(self, who):
        return [event for event in self.session.events if isinstance(event, Transmission) and event.who == who]

    def log(self):
        return "\n".join(words.plain for _, words in self.screen.transcript.entries)

    def notices(self):
        return [notice.message for notice in self.app._notifications]


@asynccontextmanager
async def desk_for(drill, mode="practice", listening=False):
    app = CambioApp("pt-BR")
    async with app.run_test() as pilot:
        setup = library.prepare(library.find(drill), "controller", 1, "pt-BR")
        sitting = Sitting.start(app.store, setup, "Ana", mode, listening=listening)
        app.sit(sitting)
        await pilot.pause()
        desk = Desk(pilot, sitting)
        await desk.until(lambda: desk.calls("UG295"))
        yield desk
