"""Who a transcript's labels stand for."""

import re
from collections.abc import Iterable, Iterator
from itertools import product

from trainer.files.text import fold
from trainer.radio.calls import Name, Party
from trainer.radio.directory import DRIVER
from trainer.radio.phraseology import Phraseology
from trainer.railway.line import Line

LONGEST_LABEL = 60
_SMALL_WORDS = frozenset({"de", "do", "da", "dos", "das", "of", "the", "trem", "train", "prefixo", "sr", "mr"})


class Speakers:
    """Reads labels with the words that the radio has for each role, in any of the rulebook's languages."""

    def __init__(self, phraseologies: Iterable[Phraseology], line: Line) -> None:
        roles = [(role, words) for each in phraseologies for role, words in each.roles.items()]
        self._named = {role: words.named for role, words in roles}
        self._roles = {text: role for role, words in roles for phrase in words.words for text in _spelt_out(phrase)}
        self._places = {fold(name): place.name for place in line.places for name in (place.name, *place.aliases)}
        letters = "|".join(["[a-z]{2}", *(fold(each) for each in (line.prefixes.train, line.prefixes.service) if each)])
        self._prefix = re.compile(rf"\b(?!(?:d[aeo]|of) )(?:({letters}) ?)?([0-9]{{{line.prefixes.digits}}})\b")
        self._known: dict[str, Name | None] = {}

    def name(self, label: str) -> Name | None:
        """None when the label is nobody's."""
        if len(label) > LONGEST_LABEL:
            return None
        if label not in self._known:
            self._known[label] = self._read(label)
        return self._known[label]

    def parties(self, labels: Iterable[str]) -> dict[str, Party]:
        """Each known label's party. `101` is UG101, and `Encarregado` the foreman, when there is only one it can be."""
        names = {label: name for label in labels if (name := self.name(label))}
        fuller: dict[Name, dict[str, Name]] = {}
        for name in names.values():
            short = Name(name.role, re.sub(r"\D", "", name.name) if name.role == DRIVER else "")
            if short != name:
                fuller.setdefault(short, {}).setdefault(fold(name.name), name)
        parties: dict[Name, Party] = {}
        found = {}
        for label, name in names.items():
            whole = next(iter(fuller[name].values())) if len(fuller.get(name, ())) == 1 else name
            party = Party(whole.name if whole.role == DRIVER else label, whole.role, whole.name)
            found[label] = parties.setdefault(Name(whole.role, fold(whole.name)), party)
        return found

    def _read(self, label: str) -> Name | None:
        written = re.findall(r"[^\W_]+", label)
        words = [fold(word) for word in written]
        size = next((size for size in range(len(words), 0, -1) if " ".join(words[:size]) in self._roles), 0)
        role = self._roles[" ".join(words[:size])] if size else None
        rest = " ".join(words[size:])
        if self._is_prose(label, written[size:], 4 if role and self._named[role] in ("person", "place") else 1):
            return None
        if role is None or self._named[role] == "train":
            if train := self._train(rest, alone=role is None):
                return Name(role or DRIVER, train)
            keeper = next((each for each, named in self._named.items() if named == "place"), None)
            return Name(keeper, self._places[rest]) if keeper and not role and rest in self._places else None
        if self._named[role] == "no":
            return Name(role)
        own = " ".join(word for word in written[size:] if fold(word) not in _SMALL_WORDS)
        if self._named[role] == "place":
            return Name(role, self._places.get(rest) or self._places.get(fold(own), own.title()))
        return Name(role, own.title())

    def _is_prose(self, label: str, after_role: list[str], most: int) -> bool:
        """Where the colon after the speaker was forgotten, a later one would make a label of half the call."""
        remark = set(re.findall(r"\w+", label.partition("(")[2]))
        plain = [word for word in after_role if word.isalpha() and word.islower() and len(word) > 2]
        return sum(word not in remark and word not in _SMALL_WORDS and word not in self._roles for word in plain) > most

    def _train(self, text: str, alone: bool) -> str | None:
        """With no word for a role before it, the prefix must open the label."""
        found = list(self._prefix.finditer(text))
        if len(found) != 1 or (alone and not _SMALL_WORDS.issuperset(text[: found[0].start()].split())):
            return None
        return (found[0][1] or "").upper() + found[0][2]


def _spelt_out(phrase: str) -> Iterator[str]:
    """Each reading of a phrase with `(optional)` words and `either|or`."""
    choices = [word.strip("()").split("|") + [""] * word.startswith("(") for word in phrase.split()]
    return (fold(" ".join(words)) for words in product(*choices))
