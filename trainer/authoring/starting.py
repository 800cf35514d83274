"""Starting an exercise, from the template or from another exercise."""

import re
from pathlib import Path

from trainer.authoring.schemas import make_folder, write_schemas
from trainer.errors import BadInput
from trainer.files.documents import MAX_BYTES
from trainer.files.text import read_text
from trainer.files.writing import write_bytes
from trainer.messages import tr
from trainer.session import folders, library

TEMPLATE = Path(__file__).with_name("template.yaml")
_SCHEMA_LINE = "# yaml-language-server: $schema=../../schemas/exercise.json\n"


def start_exercise(name: str, root: Path, model: str | None = None) -> Path:
    """Write `ROOT/RULEBOOK/drills/NAME.yaml`, and the schemas that its first line points editors to."""
    if not re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,59}", name):
        raise BadInput(tr("authoring.bad_name", name=name[:80]))
    entry = library.find(model) if model else None
    path = root / (entry.book if entry else library.MAIN_BOOK) / "drills" / f"{name}.yaml"
    taken = [each for book in library.book_ids() for each in folders.files(book, f"drills/{name}.yaml")]
    if path.exists() or taken:
        raise BadInput(tr("authoring.exists"), taken[0] if taken else path)
    text = read_text(entry.path if entry else TEMPLATE, MAX_BYTES).removeprefix(_SCHEMA_LINE)
    make_folder(path.parent)
    write_schemas(root / "schemas")
    write_bytes(path, (_SCHEMA_LINE + text).encode())
    return path
