"""Files that a railway amends instead of replacing: one severity or the pass mark needs only its own lines."""

from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar, get_origin

from trainer.files.documents import Mistakes, error_at, read_yaml, unknown, validate
from trainer.session import folders

T = TypeVar("T")


def overlaid(book: str, pattern: str, kind: type[T]) -> T:
    """Every root's files that match, each laid over those before: mappings merge, and any other value is replaced."""
    paths = [path for root in folders.roots() for path in sorted((root / book).glob(pattern)) if path.is_file()]
    stamped = tuple((path, (stat := path.stat()).st_mtime_ns, stat.st_size) for path in paths)
    whole: T = _overlaid(stamped, kind)  # type: ignore[arg-type]
    return whole


@lru_cache(maxsize=64)
def _overlaid(files: tuple[tuple[Path, int, int], ...], kind: Any) -> Any:
    """Validated after each file, so that an error is laid at the door of the file that brought it."""
    whole: dict[str, Any] = {}
    result: Any = {}
    for path, _, _ in files:
        own = read_yaml(path)
        before, whole = whole, laid_over(whole, {} if own is None else own)
        try:
            result = validate(whole, kind, path)
        except Mistakes as error:
            if get_origin(kind) is dict and before and isinstance(own, dict):
                _refuse_stray_amendment(own, before, path)
            raise error from None
    return result


def laid_over(base: Any, own: Any) -> Any:
    if isinstance(base, dict) and isinstance(own, dict):
        return base | {key: laid_over(base.get(key), value) for key, value in own.items()}
    return own


def _refuse_stray_amendment(own: dict[Any, Any], before: dict[str, Any], path: Path) -> None:
    """A short entry under a new name was meant to amend another, and its name is mistyped."""
    shortest = min(map(len, before.values()))
    for name, entry in own.items():
        if name not in before and isinstance(entry, dict) and len(entry) < shortest:
            raise error_at(path, (name,), unknown("entry", str(name), before))
