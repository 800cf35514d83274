"""Text to acts, in stages: words, values, names, the phraseology's patterns, the model, and the decision."""

from trainer.radio.reading.reader import Reader

__all__ = ["Reader"]
