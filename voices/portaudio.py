"""The sound card, through sounddevice. Runs in a worker; `voices.devices` is its other end."""

import queue
from typing import Any

import av

from voices.audio import RATE, Samples, from_pcm, joined, resampled
from voices.faults import VoiceFault

DEAD_AFTER = 3
"""Seconds with not even silence from a microphone."""


class SoundCard:
    def __init__(self) -> None:
        try:
            import sounddevice
        except OSError as error:
            raise VoiceFault("no_portaudio") from error
        self._library = sounddevice
        self._blocks: queue.Queue[Any] = queue.Queue()
        self._stream: Any = None
        self._resampler: Any = None

    def devices(self) -> list[dict[str, Any]]:
        return [
            {"name": device["name"], "kind": kind, "default": device["index"] == default}
            for kind, default in zip(("input", "output"), self._library.default.device, strict=True)
            for device in self._library.query_devices()
            if device[f"max_{kind}_channels"]
        ]

    def record(self, name: str) -> None:
        self._blocks = queue.Queue()
        self._resampler = av.AudioResampler(format="s16", layout="mono", rate=RATE)
        try:
            device = self._find(name, "input")
            rate = int(device["default_samplerate"])
            self._stream = self._library.InputStream(
                rate, rate // 20, device["index"], 1, "int16", callback=lambda block, *_: self._blocks.put(block.copy())
            )
            self._stream.start()
        except (self._library.PortAudioError, ValueError) as error:
            raise VoiceFault("no_microphone", name) from error

    def read(self) -> Samples:
        """All that has come in since the last read: at least one block."""
        try:
            blocks = [self._blocks.get(timeout=DEAD_AFTER)]
        except queue.Empty:
            raise VoiceFault("microphone_lost") from None
        blocks += [self._blocks.get() for _ in range(self._blocks.qsize())]
        frames = [av.AudioFrame.from_ndarray(block.T, format="s16", layout="mono") for block in blocks]
        for frame in frames:
            frame.rate = int(self._stream.samplerate)
        return joined(from_pcm(part.to_ndarray()) for frame in frames for part in self._resampler.resample(frame))

    def stop_recording(self) -> None:
        if self._stream:
            self._stream.close()
        self._stream = None

    def play(self, samples: Samples, name: str) -> None:
        try:
            device = self._find(name, "output")
            rate = device["default_samplerate"]
            self._library.play(resampled(samples, RATE, rate), rate, device=device["index"])
        except (self._library.PortAudioError, ValueError) as error:
            raise VoiceFault("no_loudspeaker", name) from error

    def playing(self) -> bool:
        return bool(self._library.get_stream().active)

    def stop_playing(self) -> None:
        self._library.stop()

    def _find(self, name: str, kind: str) -> Any:
        """The first with that name: Windows lists a device once for each of its sound systems."""
        if not name:
            return self._library.query_devices(kind=kind)
        fitting = [device for device in self._library.query_devices() if device[f"max_{kind}_channels"]]
        if device := next((device for device in fitting if device["name"] == name), None):
            return device
        raise ValueError(name)
