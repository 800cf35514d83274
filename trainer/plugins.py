"""Finding the class that a rulebook names: a duty, a piece of apparatus or a set of rules."""

import importlib
import pkgutil
import re
from functools import cache
from typing import Any, TypeVar

from trainer.errors import BadInput
from trainer.files.documents import unknown

T = TypeVar("T")


def plugin(package: str, name: str, base: type[T]) -> type[T]:
    """The one subclass of `base` that the module `package.name` defines. Data can name nothing outside `package`."""
    found: type[T] | None = _search(package, name, base.__qualname__)
    if found is None:
        modules = pkgutil.walk_packages(importlib.import_module(package).__path__, f"{package}.")
        raise BadInput(unknown("module", name, (module.name.removeprefix(f"{package}.") for module in modules)))
    return found


@cache
def _search(package: str, name: str, base: str) -> Any:
    if not re.fullmatch(r"[a-z]\w*(\.[a-z]\w*)*", name):
        return None
    try:
        module = importlib.import_module(f"{package}.{name}")
    except ModuleNotFoundError as error:
        if not (error.name or "").startswith(package):
            raise
        return None
    own = (each for each in vars(module).values() if isinstance(each, type) and each.__module__ == module.__name__)
    return next((each for each in own if base in (parent.__qualname__ for parent in each.__mro__[1:])), None)
