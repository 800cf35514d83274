"""What the radio does to a voice, and the sound of a horn."""

from collections.abc import Iterable

import numpy as np

from voices.audio import RATE, Samples, joined, silence

BAND = (300, 3400)
"""Hertz: the speech band of a narrow FM channel."""
VOICE_POWER = 0.12
QUIETEST, LOUDEST = 34, 9
"""Decibels of voice above hiss, at noise 0 and at noise 1."""
HORN_CHORD = (311.0, 370.0, 466.0)
SHORT_BLAST, LONG_BLAST, BETWEEN_BLASTS = 0.35, 1.2, 0.25


def over_the_radio(voice: Samples, noise: float = 0.0, seed: int = 0) -> Samples:
    """Band-passed and overdriven, between the click of the squelch opening and its tail. `noise` is from 0 to 1."""
    lead, tail = silence(0.06), silence(0.14)
    signal = joined([lead, _at_power(np.tanh(_at_power(voice, 0.4)), VOICE_POWER), tail])
    hiss = np.full(len(signal), VOICE_POWER * 10 ** (-np.interp(noise, (0, 1), (QUIETEST, LOUDEST)) / 20))
    hiss[: len(lead) // 3] = VOICE_POWER
    hiss[-len(tail) :] = VOICE_POWER * np.linspace(1.2, 0.5, len(tail))
    static = np.random.default_rng(seed).standard_normal(len(signal)).astype(np.float32)
    return joined([_band_passed(signal) + hiss * _at_power(_band_passed(static), 1)]).clip(-1, 1)


def horn(long_blasts: Iterable[bool]) -> Samples:
    """One blast for each item: long where it is true, short where it is false."""
    return joined(
        part for long in long_blasts for part in (_blast(LONG_BLAST if long else SHORT_BLAST), silence(BETWEEN_BLASTS))
    )


def _blast(seconds: float) -> Samples:
    time = np.arange(round(seconds * RATE)) / RATE
    partials = [np.sin(2 * np.pi * note * nth * time) / nth for note in HORN_CHORD for nth in range(1, 7)]
    envelope = np.minimum(1, np.minimum(time, seconds - time) / 0.03)
    return _at_power(np.sum(partials, axis=0) * envelope, VOICE_POWER)


def _band_passed(samples: Samples) -> Samples:
    hertz = np.maximum(np.fft.rfftfreq(len(samples), 1 / RATE), 1)
    gain = 1 / np.sqrt((1 + (BAND[0] / hertz) ** 8) * (1 + (hertz / BAND[1]) ** 16))
    return np.fft.irfft(np.fft.rfft(samples) * gain, len(samples)).astype(np.float32)


def _at_power(samples: Samples, power: float) -> Samples:
    now = float(np.sqrt(np.mean(np.square(samples)))) if len(samples) else 0
    return (samples * (power / now if now else 0)).astype(np.float32)
