"""Where a session's spoken calls are kept: `recordings/SESSION/NAME.wav` in `CAMBIO_HOME`."""

import re
from pathlib import Path

from trainer.records.store import Store

FOLDER = "recordings"
NAME = re.compile(rf"{FOLDER}/([0-9a-f]{{16}})/[A-Za-z0-9_-]{{1,80}}\.(?:wav|flac|ogg|opus)")


def recording(store: Store, name: str) -> Path | None:
    """The file that a call names, if it is there. A log may come from anywhere, so no other path is followed."""
    return store.folder / name if NAME.fullmatch(name) and (store.folder / name).is_file() else None


def recordings_of(store: Store, session_id: str) -> list[str]:
    names = (f"{FOLDER}/{session_id}/{path.name}" for path in (store.folder / FOLDER / session_id).glob("*"))
    return sorted(filter(NAME.fullmatch, names))
