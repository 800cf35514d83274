"""The stages in order, and the reading that comes of them."""

import re
from collections.abc import Callable
from copy import copy
from dataclasses import dataclass, replace

from trainer.radio.acts import Act, Catalogue
from trainer.radio.calls import Reading
from trainer.radio.phraseology import Phraseology
from trainer.radio.reading.decision import Decision
from trainer.radio.reading.lexicon import Lexicon
from trainer.radio.reading.model.features import Word, words_of
from trainer.radio.reading.model.network import Model, shipped
from trainer.radio.reading.numerals import join_numbers
from trainer.radio.reading.phrases.reader import Phrased, PhraseReader
from trainer.radio.reading.strays import by_phraseology_alone, is_heap
from trainer.radio.reading.thresholds import MOST_WORDS
from trainer.radio.reading.tokens import Token, split
from trainer.radio.reading.values import ValueReader
from trainer.radio.reading.wordings import Wordings
from trainer.railway.line import Line


@dataclass(frozen=True, slots=True)
class Analysis:
    """A call before the model has seen it."""

    domain: str
    tokens: list[Token]
    twins: list[Token]
    """Copies of the tokens, as the phraseology left them."""
    phrased: Phrased

    @property
    def words(self) -> tuple[Word, ...]:
        return words_of(self.domain, self.tokens, [self.phrased.cues.get(twin) for twin in self.twins])


class Reader:
    """Reads a transmission from its text alone: it never knows what is due, nor who speaks."""

    def __init__(
        self, phraseology: Phraseology, catalogue: Catalogue, line: Line, book: str = "", base: "Reader | None" = None
    ) -> None:
        """`base` is the reader of the shipped phraseology, where a railway has changed that."""
        self.domain = "/".join(filter(None, (book, line.channel)))
        self.model: Callable[[], Model] = shipped
        self._catalogue, self._base = catalogue, base
        self._acts = {kind: words for kind, words in phraseology.acts.items() if kind in catalogue.acts}
        self._shorthand = [(re.compile(code.written), code) for code in phraseology.shorthand]
        self._lexicon = Lexicon(phraseology, catalogue, line)
        self._values = ValueReader(phraseology, catalogue, line)
        self._phrases = PhraseReader(phraseology, catalogue)
        self._wordings = Wordings(phraseology, catalogue)

    def vocabulary(self) -> list[str]:
        """Every word of the phraseology, in lower case and with its accents."""
        return sorted(word for word in self._lexicon.written if word.replace("'", "").isalpha())

    def read(self, text: str) -> Reading:
        call = self.analyse(text)
        tokens, phrased = call.tokens, call.phrased
        if not 0 < len(tokens) <= MOST_WORDS:
            return Reading(unread=bool(text.strip()))
        if "?" in text and self._wordings.asks_back(tokens):  # "Se entendi bem: …?" gives nothing that it quotes
            marks = phrased.reading.marks & {"over"}
            return replace(phrased.reading, acts=(Act("say_again"),), loose={}, doubts=(), marks=marks)
        if self._wordings.cover(phrased):
            return phrased.reading
        if is_heap(tokens, phrased):
            return Reading(names=phrased.reading.names, speaker=phrased.reading.speaker, unread=True)
        own_words = self._base and self._base.analyse(text).phrased.reading.acts != phrased.reading.acts
        if own_words or self.domain not in self.model().card.domains:
            return by_phraseology_alone(phrased, self._catalogue)
        return Decision(tokens, call.words, phrased, self.model(), self._acts, self._catalogue).reading()

    def analyse(self, text: str) -> Analysis:
        tokens = self.tokens(text)
        twins = [copy(token) for token in tokens[:MOST_WORDS]]
        phrased = self._phrases.read(twins)
        for token, twin in zip(tokens, twins, strict=False):
            if "NAME" in twin.tags:
                token.tags |= {"NAME"}
        return Analysis(self.domain, tokens, twins, phrased)

    def tokens(self, text: str) -> list[Token]:
        """Its words, mended, and its values."""
        words = self._lexicon.tag(self._lexicon.unglue(split(self.spelt_out(text))))
        return self._values.read(join_numbers(words))

    def spelt_out(self, text: str) -> str:
        """With the phraseology's shorthand written in full."""
        lower = text.lower()
        for written, code in self._shorthand:
            if any(map(lower.__contains__, code.when)):
                text = written.sub(code.means, text)
        return text
