"""Text files, in whatever encoding they were saved."""

from pathlib import Path

from trainer.errors import BadInput


def read_text(path: Path, limit: int) -> str:
    try:
        return path.read_bytes()[:limit].decode("utf-8-sig")
    except (OSError, UnicodeDecodeError) as error:
        raise BadInput(str(error), path) from error
