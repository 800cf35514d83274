"""Where rulebooks' data is found: the shipped folders, overlaid by a railway's own."""

import os
from pathlib import Path

from trainer.home import home

SHIPPED = Path(__file__).resolve().parents[2] / "exercises"


def roots() -> list[Path]:
    """The shipped folder, then `CAMBIO_HOME/exercises`, then each folder in `CAMBIO_EXERCISES`."""
    named = [Path(each).expanduser() for each in os.environ.get("CAMBIO_EXERCISES", "").split(os.pathsep) if each]
    return [root for root in (SHIPPED, home() / "exercises", *named) if root.is_dir()]


def book_ids() -> list[str]:
    return sorted({path.parent.name for root in roots() for path in root.glob("*/rulebook.yaml")})


def files(book: str, pattern: str, only_shipped: bool = False) -> list[Path]:
    """A rulebook's files that match, shipped ones first. A later root's file replaces one of the same name."""
    found: dict[Path, Path] = {}
    for root in [SHIPPED] if only_shipped else roots():
        for path in sorted((root / book).glob(pattern)):
            found[path.relative_to(root)] = path
    return list(found.values())
