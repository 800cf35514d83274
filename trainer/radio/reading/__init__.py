"""Text to acts, in stages: tokens, lexicon, numerals, values, corrections, names, cues, moods, binding."""

from trainer.radio.reading.reader import Reader

__all__ = ["Reader"]
