"""A Whisper model cut up: into the two halves that are kept on disk, or down to the tokens that a vocabulary needs.

CTranslate2 keeps its own copy of a model that it is given from memory, so only a small one is loaded that way.
"""

import io
import json
import re
import shutil
import struct
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import IO, Any

import numpy as np

FORMAT = 6
"""The version of CTranslate2's file format that is understood here."""
BY_TOKEN = (b"decoder/embeddings/weight", b"decoder/projection/")
WEIGHTS, VOCABULARY, CONFIG = "model.bin", "vocabulary.json", "config.json"
ENCODER, DECODER = "encoder", "decoder"
"""The folders of a model's halves. One is good only for encoding, the other only for sound that is already encoded."""
NOTHING_BARRED = json.dumps({"suppress_ids": [], "suppress_ids_begin": []}).encode()

Files = dict[str, Any]
"""A model as CTranslate2 takes it from memory."""


def halve(folder: Path) -> None:
    """Replace the ordinary CTranslate2 model in `folder` by its halves."""
    whole, names = _Weights.read(folder), json.loads((folder / VOCABULARY).read_bytes())
    special = range(names.index("<|endoftext|>"), len(names))
    # Each keeps the first layer of the other, without which it does not load.
    halves = {
        ENCODER: whole.without(re.compile(rb"decoder/layer_[1-9]").match).for_tokens(special),
        DECODER: whole.without(re.compile(rb"encoder/layer_[1-9]").match),
    }
    for name, weights in halves.items():
        (folder / name).mkdir()
        with (folder / name / WEIGHTS).open("wb") as file:
            weights.write(file)
    (folder / ENCODER / VOCABULARY).write_text(json.dumps(names[special.start :]), encoding="utf-8")
    (folder / ENCODER / CONFIG).write_bytes(NOTHING_BARRED)
    for name in (VOCABULARY, CONFIG):
        shutil.move(folder / name, folder / DECODER / name)
    (folder / WEIGHTS).unlink()


def rejoined(folder: Path, tokens: Sequence[int] | None = None) -> Files:
    """A halved model made whole. With `tokens`, its token N is `tokens[N]`: more than half of a small model's work for
    each token is scoring the 51,865 that it could write."""
    encoder = _Weights.read(folder / ENCODER).without(lambda name: not name.startswith(b"encoder/"))
    rest = _Weights.read(folder / DECODER).without(lambda name: name.startswith(b"encoder/"))
    whole = replace(rest, variables=rest.variables | encoder.variables, aliases=rest.aliases | encoder.aliases)
    files: Files = {name: (folder / DECODER / name).read_bytes() for name in (VOCABULARY, CONFIG)}
    if tokens is not None:
        whole, names = whole.for_tokens(tokens), json.loads(files[VOCABULARY])
        files = {VOCABULARY: json.dumps([names[token] for token in tokens]).encode(), CONFIG: NOTHING_BARRED}
    whole.write(content := io.BytesIO())
    return files | {WEIGHTS: content.getvalue()}


@dataclass(frozen=True, slots=True)
class _Variable:
    shape: tuple[int, ...]
    kind: int
    data: bytes

    def rows(self, wanted: Sequence[int]) -> "_Variable":
        data = np.frombuffer(self.data, np.uint8).reshape(self.shape[0], -1)[list(wanted)].tobytes()
        return _Variable((len(wanted), *self.shape[1:]), self.kind, data)


@dataclass(frozen=True, slots=True)
class _Weights:
    """A `model.bin`. Its names keep their closing NUL."""

    spec: bytes
    revision: int
    variables: dict[bytes, _Variable]
    aliases: dict[bytes, bytes]

    @classmethod
    def read(cls, folder: Path) -> "_Weights":
        with (folder / WEIGHTS).open("rb") as source:

            def read(layout: str) -> tuple[int, ...]:
                return struct.unpack(layout, source.read(struct.calcsize(layout)))

            def read_name() -> bytes:
                return source.read(read("<H")[0])

            def read_variable() -> _Variable:
                *shape, kind, size = read(f"<{read('<B')[0]}IBI")
                return _Variable(tuple(shape), kind, source.read(size))

            if read("<I") != (FORMAT,):
                raise ValueError("not a format that can be pruned")
            spec, (revision, count) = read_name(), read("<II")
            variables = {read_name(): read_variable() for _ in range(count)}
            return cls(spec, revision, variables, {read_name(): read_name() for _ in range(read("<I")[0])})

    def write(self, target: IO[bytes]) -> None:
        def sized(name: bytes) -> bytes:
            return struct.pack("<H", len(name)) + name

        target.write(struct.pack("<I", FORMAT) + sized(self.spec))
        target.write(struct.pack("<II", self.revision, len(self.variables)))
        for name, each in self.variables.items():
            rank = len(each.shape)
            target.write(sized(name) + struct.pack(f"<B{rank}IBI", rank, *each.shape, each.kind, len(each.data)))
            target.write(each.data)
        target.write(struct.pack("<I", len(self.aliases)))
        target.writelines(sized(name) + sized(other) for name, other in self.aliases.items())

    def without(self, dropped: Callable[[bytes], object]) -> "_Weights":
        return replace(
            self,
            variables={name: each for name, each in self.variables.items() if not dropped(name)},
            aliases={name: other for name, other in self.aliases.items() if not dropped(name)},
        )

    def for_tokens(self, tokens: Sequence[int]) -> "_Weights":
        cut = {name: each.rows(tokens) for name, each in self.variables.items() if name.startswith(BY_TOKEN)}
        return replace(self, variables=self.variables | cut)
