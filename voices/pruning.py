"""A Whisper model cut down, in memory: to one of its halves, or to the tokens that a vocabulary needs."""

import io
import json
import re
import struct
from collections.abc import Callable
from pathlib import Path
from typing import Any, Literal

import numpy as np

FORMAT = 6
"""The version of CTranslate2's file format that is understood here."""
BY_TOKEN = (b"decoder/embeddings/weight", b"decoder/projection/")

Files = dict[str, Any]
"""A model as CTranslate2 takes it from memory."""


def pruned(folder: Path, tokens: list[int], halved: bool = False) -> Files:
    """A model whose token N is `tokens[N]`. More than half of a small model's work for each token is scoring the
    51,865 that it could write. If `halved`, it is good only for encoding."""
    names = json.loads((folder / "vocabulary.json").read_bytes())
    return {
        "model.bin": _weights(folder, tokens, _spare("decoder") if halved else lambda _: False),
        "vocabulary.json": json.dumps([names[token] for token in tokens]).encode(),
        "config.json": json.dumps({"suppress_ids": [], "suppress_ids_begin": []}).encode(),
    }


def decoder_of(folder: Path) -> Files:
    """A model that is good only for sound that is already encoded."""
    kept = {name: (folder / name).read_bytes() for name in ("vocabulary.json", "config.json")}
    return kept | {"model.bin": _weights(folder, None, _spare("encoder"))}


def _spare(half: Literal["encoder", "decoder"]) -> Callable[[bytes], object]:
    """All of a half's layers but the first, without which the model does not load."""
    return re.compile(half.encode() + rb"/layer_[1-9]").match


def _weights(folder: Path, tokens: list[int] | None, dropped: Callable[[bytes], object]) -> io.BytesIO:
    target = io.BytesIO()
    with (folder / "model.bin").open("rb") as source:

        def read(layout: str) -> tuple[int, ...]:
            return struct.unpack(layout, source.read(struct.calcsize(layout)))

        def read_name() -> bytes:
            return source.read(read("<H")[0])

        if read("<I") != (FORMAT,):
            raise ValueError("not a format that can be pruned")
        spec, (revision, count) = read_name(), read("<II")
        target.write(struct.pack(f"<IH{len(spec)}sI", FORMAT, len(spec), spec, revision))
        count_at, kept = target.tell(), 0
        target.write(struct.pack("<I", 0))
        for _ in range(count):
            name, (rank,) = read_name(), read("<B")
            *shape, kind, size = read(f"<{rank}IBI")
            data = source.read(size)
            if dropped(name):
                continue
            if tokens and name.startswith(BY_TOKEN):
                data = np.frombuffer(data, np.uint8).reshape(shape[0], -1)[tokens].tobytes()
                shape[0] = len(tokens)
            target.write(struct.pack(f"<H{len(name)}sB{rank}IBI", len(name), name, rank, *shape, kind, len(data)))
            target.write(data)
            kept += 1
        aliases = [(read_name(), read_name()) for _ in range(read("<I")[0])]
    aliases = [pair for pair in aliases if not dropped(pair[0])]
    target.write(struct.pack("<I", len(aliases)))
    for name in (name for pair in aliases for name in pair):
        target.write(struct.pack("<H", len(name)) + name)
    target.seek(count_at)
    target.write(struct.pack("<I", kept))
    target.seek(0)
    return target
