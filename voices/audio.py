"""Sound as this package holds it (mono, 16 kHz, floats), and the files that it comes from and goes to."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import av
import numpy as np
from numpy.typing import NDArray

from voices.faults import VoiceFault

Samples = NDArray[np.float32]

RATE = 16_000
LONGEST_CALL = 60
"""Seconds."""

# A file is known by its first bytes. Left to guess, FFmpeg would also follow playlists to other files and hosts.
_CONTAINERS = {
    "wav": rb"RIFF|RF64",
    "flac": rb"fLaC",
    "ogg": rb"OggS",
    "mp3": rb"ID3|\xff[\xe0-\xff]",
    "aiff": rb"FORM",
    "mp4": rb"....ftyp",
}


def read_audio(path: Path, longest: float = LONGEST_CALL) -> Samples:
    """WAV, FLAC, Ogg, MP3, AIFF or M4A, at any rate and with any number of channels."""
    try:
        with path.open("rb") as file:
            start = file.read(12)
            file.seek(0)
            kind = next((name for name, magic in _CONTAINERS.items() if re.match(magic, start, re.DOTALL)), None)
            if kind is None:
                raise VoiceFault("not_audio")
            with av.open(file, "r", format=kind, metadata_errors="ignore") as container:
                parts, length = [], 0
                for part in _mono(container.decode(audio=0)):
                    parts.append(part)
                    if (length := length + len(part)) > longest * RATE:
                        raise VoiceFault("too_long", f"{longest:g}")
    except (av.FFmpegError, IndexError, ValueError) as error:
        raise VoiceFault("not_audio") from error
    except OSError as error:
        raise VoiceFault("unreadable", error.strerror) from error
    return np.nan_to_num(joined(parts)).clip(-1, 1)


def _mono(frames: Iterable[Any]) -> Iterator[Samples]:
    # Integers, because FFmpeg scales a mix of channels so that it cannot clip only for integer output.
    resampler = av.AudioResampler(format="s16", layout="mono", rate=RATE)
    for frame in frames:
        frame.pts = None
        yield from (from_pcm(part.to_ndarray()) for part in resampler.resample(frame))
    yield from (from_pcm(part.to_ndarray()) for part in resampler.resample(None))


def write_audio(path: Path, samples: Samples) -> None:
    """Lossless, as FLAC or WAV by the suffix."""
    codec = {".flac": "flac", ".wav": "pcm_s16le"}[path.suffix.lower()]
    frame = av.AudioFrame.from_ndarray(to_pcm(samples)[None], format="s16", layout="mono")
    frame.rate = RATE
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("wb") as file, av.open(file, "w", format=path.suffix[1:].lower()) as container:
            stream: Any = container.add_stream(codec, rate=RATE, layout="mono")
            container.mux(stream.encode(frame) + stream.encode(None))
    except (OSError, av.FFmpegError) as error:
        raise VoiceFault("disk", error) from error


def to_pcm(samples: Samples) -> NDArray[np.int16]:
    return (samples * 32768).clip(-32768, 32767).astype(np.int16)


def from_pcm(pcm: NDArray[Any]) -> Samples:
    return np.asarray(pcm.ravel() / 32768, np.float32)


def joined(parts: Iterable[NDArray[Any]]) -> Samples:
    return np.concatenate([silence(0), *parts]).astype(np.float32)


def silence(seconds: float) -> Samples:
    return np.zeros(round(seconds * RATE), np.float32)


def resampled(samples: Samples, source: float, target: float) -> Samples:
    """A whole sound at another rate. With a rate other than its true one, this changes pitch and pace together."""
    length = round(len(samples) * target / source)
    if source == target or not length:
        return samples
    return (np.fft.irfft(np.fft.rfft(samples), length) * (target / source)).astype(np.float32)


def decibels(samples: Samples) -> float:
    """Mean power against full scale; -100 for digital silence."""
    return float(10 * np.log10(np.mean(np.square(samples)) + 1e-10)) if len(samples) else -100.0
