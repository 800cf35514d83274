"""A Whisper model cut down, in memory, to the tokens that a vocabulary needs.

More than half of a small model's work for each token is scoring the 51,865 that it could write.
"""

import io
import json
import struct
from pathlib import Path

import numpy as np

FORMAT = 6
"""The version of CTranslate2's file format that is understood here."""
BY_TOKEN = (b"decoder/embeddings/weight", b"decoder/projection/")


def pruned(folder: Path, tokens: list[int]) -> dict[str, bytes] | None:
    """The files of a model whose token N is `tokens[N]`; None for a format that is not understood."""
    source, target = io.BytesIO((folder / "model.bin").read_bytes()), io.BytesIO()

    def copy(layout: str) -> tuple[int, ...]:
        target.write(packed := source.read(struct.calcsize(layout)))
        return struct.unpack(layout, packed)

    def copy_name() -> bytes:
        target.write(name := source.read(copy("<H")[0]))
        return name

    if copy("<I") != (FORMAT,):
        return None
    copy_name()
    for _ in range(copy("<II")[1]):
        name, rank = copy_name(), copy("<B")[0]
        layout = f"<{rank}IBI"
        *shape, kind, size = struct.unpack(layout, source.read(struct.calcsize(layout)))
        data = source.read(size)
        if name.startswith(BY_TOKEN):
            data = np.frombuffer(data, np.uint8).reshape(shape[0], -1)[tokens].tobytes()
            shape[0] = len(tokens)
        target.write(struct.pack(layout, *shape, kind, len(data)) + data)
    target.write(source.read())
    names = json.loads((folder / "vocabulary.json").read_bytes())
    return {
        "model.bin": target.getvalue(),
        "vocabulary.json": json.dumps([names[token] for token in tokens]).encode(),
        "config.json": json.dumps({"suppress_ids": [], "suppress_ids_begin": []}).encode(),
    }
