"""Microphone and loudspeaker. Their methods block, so a screen calls them from a thread."""

import time
from collections.abc import Iterator
from dataclasses import dataclass
from threading import Event

import numpy as np

from voices.audio import LONGEST_CALL, RATE, Samples, decibels, joined, silence
from voices.faults import Kind, VoiceFault
from voices.worker import Worker

FRAME = RATE // 20
NOBODY_SPOKE = 10
"""Seconds after which an open microphone that hears no speech is closed."""
ABOVE_FLOOR, BELOW_PEAK, FAINTEST = 9, 32, -60
"""Speech is this many decibels above the room's noise, no further below the loudest moment, and above this level."""
SHORTEST_SPEECH = 5
"""Frames. Less is a click, such as the key that opened the microphone."""


@dataclass(frozen=True, slots=True)
class Device:
    name: str
    kind: str
    """`input` or `output`."""
    default: bool


def _sound_card(fault: Kind) -> Worker:
    return Worker("voices.portaudio:SoundCard", fault=fault, patience=20)


def list_devices() -> list[Device]:
    card = _sound_card("no_portaudio")
    try:
        return list(dict.fromkeys(Device(**device) for device in card.call("devices")))
    finally:
        card.close()


def loudness(samples: Samples) -> float:
    """From 0 to 1, for a meter."""
    return float(np.interp(decibels(samples), (FAINTEST, -10), (0, 1)))


def meter(share: float, width: int) -> str:
    return ("█" * round(share * width)).ljust(width, "░")


class Take:
    """A call being recorded, which knows when its speaker has finished."""

    def __init__(self, pause: float) -> None:
        """`pause` is the silence that ends it, in seconds; with 0, only its length does."""
        self.samples = silence(0)
        self._pause = pause
        self._levels: list[float] = []

    def add(self, chunk: Samples) -> None:
        self.samples = joined([self.samples, chunk])
        starts = range(len(self._levels) * FRAME, len(self.samples) - FRAME + 1, FRAME)
        self._levels += [decibels(self.samples[start : start + FRAME]) for start in starts]

    @property
    def finished(self) -> bool:
        seconds = len(self.samples) / RATE
        if not self._pause or not self._levels or seconds >= LONGEST_CALL:
            return seconds >= LONGEST_CALL
        levels = np.array(self._levels)
        # A device may begin with digital silence, which says nothing of the room.
        floor = np.percentile(levels[np.argmax(levels > -99) :], 5)
        speech = np.flatnonzero(levels > max(floor + ABOVE_FLOOR, levels.max() - BELOW_PEAK, FAINTEST))
        if len(speech) < SHORTEST_SPEECH:
            return seconds >= NOBODY_SPOKE
        return bool((len(levels) - 1 - speech[-1]) * FRAME >= self._pause * RATE)


class Microphone:
    def __init__(self, name: str = "") -> None:
        self._name, self.worker = name, _sound_card("microphone_lost")

    def check(self) -> None:
        """Raises the fault that recording would."""
        self.worker.call("record", self._name)
        self.worker.call("stop_recording")

    def record(self, take: Take, stop: Event) -> Iterator[Samples]:
        """Fill `take` until it is finished or `stop` is set, yielding each chunk."""
        self.worker.call("record", self._name)
        while True:
            last = stop.is_set()  # one more read after the key, so that the final syllable is not cut
            chunk = self.worker.call("read")
            take.add(chunk)
            yield chunk
            if last or take.finished:
                break
        self.worker.call("stop_recording")


class Loudspeaker:
    def __init__(self, name: str = "") -> None:
        self._name, self.worker = name, _sound_card("no_loudspeaker")

    def play(self, samples: Samples, stop: Event | None = None) -> None:
        """Returns when the sound has ended, or `stop` is set."""
        stop = stop or Event()
        self.worker.call("play", samples, self._name)
        overdue = time.monotonic() + len(samples) / RATE + 10
        while not stop.wait(0.04) and self.worker.call("playing"):
            if time.monotonic() > overdue:
                self.worker.close()
                raise VoiceFault("no_loudspeaker", self._name)
        self.worker.call("stop_playing")
