"""The faults of a phraseology file that its shape does not show: names that lead nowhere, and broken notation."""

from collections.abc import Iterable, Iterator
from math import prod

from trainer.files.documents import Location, unknown
from trainer.messages import tr
from trainer.radio.acts import Catalogue
from trainer.radio.phraseology import ActWords, Phraseology
from trainer.radio.reading import notation
from trainer.radio.speaker import VALUE

MOST_SPELLINGS = 5000
MOST_PARTS = 4
BUILT_IN = ("NAME", "SPEAKER", "VALUE", "ROLE", "NUMBER", "LETTER", "MARKER")
ANY_VALUE = (
    *("train", "place", "time", "minutes", "number", "denied", "unknown"),
    *(f"any_{kind}" for kind in ("train", "place", "integer", "km", "time", "signal")),
)
"""What braces may hold in a pattern beside a field's name; the common grammars speak of a train and of minutes."""
_PATTERN_TABLES = ("acts", "mentions", "moods", "marks")

Fault = tuple[Location, str]


def faults(part: Phraseology, whole: Phraseology, catalogue: Catalogue, own: bool) -> Iterator[Fault]:
    """`part` is one file of `whole`. One that is not the book's `own` may name what the book lacks, to no effect."""
    for location, phrases in _phrases(part):
        for phrase in phrases:
            if not phrase.islower() or not phrase.replace(" ", "").isalpha():
                pattern = location[0] in _PATTERN_TABLES
                yield from ((location, cause) for cause in _notation_faults(phrase, pattern, whole, own))
    if not own:
        return
    for name, field in part.fields.items():
        if name not in catalogue.fields:
            yield ("fields", name), unknown("key", name, catalogue.fields)
        elif field.follows and field.follows not in whole.fields:
            yield ("fields", name, "follows"), unknown("key", field.follows, whole.fields)
    for kind, words in part.acts.items():
        if kind in catalogue.acts:
            yield from _act_faults(kind, words, whole, catalogue)
        else:
            yield ("acts", kind), unknown("act", kind, catalogue.acts)


def _phrases(part: Phraseology) -> Iterator[tuple[Location, Iterable[str]]]:
    yield ("mentions",), part.mentions
    for table in ("words", "numbers", "letters", "moods", "marks"):
        for name, phrases in getattr(part, table).items():
            yield (table, name), phrases
    for name, role in part.roles.items():
        yield ("roles", name), role.words
    for name, field in part.fields.items():
        yield ("fields", name), (*field.before, *field.after, *field.maybe_after, *field.dangling)
        yield ("fields", name, "named"), (phrase for phrases in field.named.values() for phrase in phrases)
        yield ("fields", name, "choices"), (phrase for choice in field.choices.values() for phrase in choice.words)
    for kind, act in part.acts.items():
        yield ("acts", kind, "cues"), act.cues
        yield ("acts", kind, "hints"), act.hints


def _notation_faults(phrase: str, pattern: bool, whole: Phraseology, own: bool) -> Iterator[str]:
    items = phrase.split()
    try:
        options = [notation.forms(item.strip("()"), whole.endings) for item in items]
    except KeyError as error:
        yield unknown("variable", error.args[0], whole.endings)
        return
    names = [name for each in options for name in each]
    parts = [part.split() for part in phrase.split(" & ")]
    empty = pattern and any(all(item in notation.SIGNS or item[0] == "(" for item in part) for part in parts)
    if empty or len(parts) > MOST_PARTS or any(item.startswith("(") != item.endswith(")") for item in items):
        yield tr("language.bad_phrase", phrase=phrase)
    elif not pattern and len(names) > 1 and any(notation.is_class(name) or name == ".." for name in names):
        yield tr("language.not_a_pattern", phrase=phrase)
    elif not pattern and prod(len(each) + 1 for each in options) > MOST_SPELLINGS:
        yield tr("language.too_many_spellings", phrase=phrase, limit=MOST_SPELLINGS)
    for name in names if own else ():
        if notation.is_class(name) and name not in whole.words and name not in BUILT_IN:
            yield unknown("variable", name, whole.words)
        elif name.startswith("{") and name.strip("{}").partition("=")[0] not in (*whole.fields, *ANY_VALUE):
            yield unknown("key", name.strip("{}"), (*whole.fields, *ANY_VALUE))


def _act_faults(kind: str, words: ActWords, whole: Phraseology, catalogue: Catalogue) -> Iterator[Fault]:
    for key in ("denied", "asked"):
        if (other := getattr(words, key)) and (other not in catalogue.acts or other not in whole.acts):
            yield ("acts", kind, key), unknown("act", other, catalogue.acts.keys() & whole.acts.keys())
    for name in (name.lstrip("!") for names in words.becomes for name in names.split()):
        if name not in whole.fields:
            yield ("acts", kind, "becomes"), unknown("key", name, whole.fields)
    for key in ("absorbs", "borrows", "deferred_by", "becomes"):
        for other in words.becomes.values() if key == "becomes" else getattr(words, key):
            if other not in whole.acts:
                yield ("acts", kind, key), unknown("act", other, whole.acts)
    fields = catalogue.acts[kind].fields
    named = {"bare": words.bare, "takes": words.takes.values()}
    named |= {key: VALUE.findall(" ".join(getattr(words, key))) for key in ("say", "repeat")}
    for key, names in named.items():
        for name in names:
            if name not in fields:
                yield ("acts", kind, key), unknown("key", name, fields)
