"""What every recogniser takes and gives."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from voices.audio import Samples

UNKNOWN = "[unk]"
"""Stands for something said that is not in the vocabulary."""


@dataclass(frozen=True, slots=True)
class Vocabulary:
    """All that a recogniser is told in advance. It is fixed at the start, so it cannot follow the talk."""

    lang: str
    prompt: str = ""
    """Running text in the style wanted, with the names that may come up."""
    phrases: tuple[str, ...] = ()
    """Every word and phrase that is likely."""
    draft_prompt: str = ""
    """For a model that drafts: `prompt` with other values, so that a value copied from either is not agreed on."""


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    """With its punctuation."""
    confidence: float = 1.0


@dataclass(frozen=True, slots=True)
class Transcript:
    words: tuple[Word, ...] = ()
    draft: bool = False
    """A quick guess, to be trusted only if `weigh` bears it out."""
    score: float = 0.0
    """From `weigh`: the logarithm of the text's probability."""

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)


class Recogniser(Protocol):
    def unknown(self, phrases: Sequence[str]) -> list[str]:
        """Those of `phrases` that it can never write."""

    def feed(self, chunk: Samples, first: bool) -> str:
        """Take a call's sound as it comes, and give the text so far: none, if it does not stream."""

    def transcribe(self, call: Samples, fed: bool) -> Transcript:
        """A whole call, whose start may have been `fed`. No words for silence or noise."""

    def weigh(self, texts: Sequence[str]) -> list[Transcript]:
        """How well each text fits the last call, word by word. Empty if it cannot tell."""

    def reconsider(self) -> Transcript:
        """Its best for the last call, however long that takes. Never a draft."""
