"""The trained network, and the scores that it gives a call. trainer/training builds it."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

from trainer.radio.reading.model.features import Word, spelling_signs, vector_rows
from trainer.radio.reading.thresholds import CACHED_CALLS, CACHED_WORDS, IN_CLAUSE

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

SHIPPED = Path(__file__).with_name("small.onnx")


@dataclass(frozen=True)
class Card:
    """What the network's rows and columns stand for."""

    domains: list[str]
    """The rulebooks that it was trained on; `ro/shunting` is one channel of one."""
    labels: list[str]
    """An act (`hold`), a mood (`denied`), both (`asked report_arrival`), a mark, or a choice (`motion=moving`)."""
    slots: list[str]
    """A label and a field: `hold.train`."""
    signs: list[str]
    """Those that it has learnt. Row 0 stands for none."""
    permitting: list[str]
    """The words that permissions have been given in."""
    keys: list[int]
    """The checksum of each word that has a vector. Row 0 stands for none."""

    @cached_property
    def label_at(self) -> dict[str, int]:
        return {label: at for at, label in enumerate(self.labels)}

    @cached_property
    def slot_at(self) -> dict[str, int]:
        return {slot: at for at, slot in enumerate(self.slots)}

    @cached_property
    def sign_at(self) -> dict[str, int]:
        return {sign: at for at, sign in enumerate(self.signs)}

    @cached_property
    def key_at(self) -> dict[int, int]:
        return {key: at for at, key in enumerate(self.keys)}

    @cached_property
    def permits(self) -> frozenset[str]:
        return frozenset(self.permitting)

    def knows(self, word: Word) -> bool:
        """Whether it is a value, a common word, or one that the calls have used."""
        return not word.text or bool(vector_rows(word, self.key_at)) or f"word:{word.meant}" in self.sign_at

    def rows(self, word: Word) -> tuple[list[int], list[int]]:
        """A word as rows of the tables of signs and of word vectors."""
        known = self.sign_at
        signs = [known[sign] for sign in (*word.signs, *spelling_signs(word)) if sign in known]
        return signs, vector_rows(word, self.key_at)


@dataclass(frozen=True, slots=True)
class Scores:
    """Probabilities. Rows are the call's tokens."""

    card: Card
    said: dict[str, float]
    """That the call holds each label."""
    clauses: "NDArray[np.float32]"
    """That a token is in the clause of each label."""
    slots: "NDArray[np.float32]"
    """That a token's value fills each slot."""

    def clause(self, label: str) -> list[int]:
        """The tokens that say it; at least one."""
        chances = self.clauses[:, self.card.label_at[label]].tolist()
        least = min(IN_CLAUSE, max(chances) / 2)
        return [at for at, chance in enumerate(chances) if chance >= least]


class Model(Protocol):
    card: Card

    def scores(self, words: tuple[Word, ...]) -> Scores: ...


class SmallModel:
    """One thread is the fastest for calls this short, and leaves the other cores to speech."""

    def __init__(self, path: Path) -> None:
        import onnxruntime

        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        options.log_severity_level = 3
        self._session = onnxruntime.InferenceSession(path.read_bytes(), options, ["CPUExecutionProvider"])
        self.card = Card(**json.loads(self._session.get_modelmeta().custom_metadata_map["card"]))
        self._rows = lru_cache(CACHED_WORDS)(self.card.rows)
        self._cached = lru_cache(CACHED_CALLS)(self._run)

    def scores(self, words: tuple[Word, ...]) -> Scores:
        return self._cached(words)

    def forget(self) -> None:
        """Drop the remembered scores, as a benchmark must."""
        self._cached.cache_clear()

    def _run(self, words: tuple[Word, ...]) -> Scores:
        signs, vectors = zip(*map(self._rows, words), strict=True)
        said, clauses, slots = self._session.run(None, {"signs": padded(signs), "vectors": padded(vectors)})
        by_label = dict(zip(self.card.labels, said[0].tolist(), strict=True))
        return Scores(self.card, by_label, clauses[0, 1:], slots[0, 1:])


def padded(rows: Sequence[list[int]]) -> "NDArray[Any]":
    """A batch of one call."""
    import numpy as np

    width = max(1, *map(len, rows))
    return np.array([[row + [0] * (width - len(row)) for row in rows]], dtype=np.int64)


@cache
def shipped() -> SmallModel:
    """Loaded when the first call needs it."""
    return SmallModel(SHIPPED)
