"""The words of one rulebook in one language, as data. docs/phraseology.md describes the format."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from trainer.files.documents import Model


def _split(written: Any) -> Any:
    """Phrases are written as a list, as one text with commas between them, or as a list of such texts."""
    texts = [written] if isinstance(written, str) else written
    if not isinstance(texts, list | tuple) or not all(isinstance(text, str) for text in texts):
        return written
    return tuple(" ".join(phrase.split()) for text in texts for phrase in text.split(",") if phrase.strip())


def _listed(written: Any) -> Any:
    return (written,) if isinstance(written, str) else written


Phrases = Annotated[tuple[str, ...], BeforeValidator(_split)]
Wordings = Annotated[tuple[str, ...], BeforeValidator(_listed)]
Mood = Literal[
    "question", "query", "check", "condition", "errand", "future", "pending", "aside", "governed", "elsewhen", "hearsay"
]
Frame = Literal["both", "addressee", "speaker", "call_up", "repeating", "asks_readback", "missing", "checking", "over"]


class Choice(Model):
    words: Phrases = ()
    say: Wordings = ()


class FieldWords(Model):
    before: Phrases = Field(default=(), description="Words that announce a value: 'linha', 'até'.")
    after: Phrases = Field(default=(), description="Units that follow it: 'km/h'.")
    maybe_after: Phrases = Field(default=(), description="Units that count only where nothing else explains a number.")
    named: dict[int, Phrases] = Field(default={}, description="Phrases that are a value: 'linha singela' is 1.")
    follows: str = Field(default="", description="The field that opens the range which this one closes.")
    bare: bool = Field(default=False, description="Takes a value of its type that nothing announces.")
    duration: bool = Field(default=False, description="A number of minutes, which may be said in hours.")
    dangling: Phrases = Field(default=(), description="Words that, with no value after them, mean that it was lost.")
    choices: dict[str, Choice] = {}
    first_counts: bool = Field(default=False, description="Several choices may be true at once; the first is kept.")
    say: Wordings = ()
    asked_as: str = Field(default="", description="How a request to repeat names it: 'o limite'.")
    ask: str = Field(default="", description="The question that asks for it alone: 'Até onde?'.")


class ActWords(Model):
    cues: Phrases = Field(default=(), description="Patterns that mean this act.")
    hints: Phrases = Field(default=(), description="Patterns that mean it unless another act absorbs them.")
    absorbs: Phrases = Field(default=(), description="Acts whose hints are only a part of this one.")
    alone: bool = Field(default=False, description="Any order, request or report absorbs its hints.")
    absorbed_mark: str = Field(default="", description="The mark that an absorbed hint leaves.")
    denied: str = Field(default="", description="The act that its denial amounts to.")
    asked: str = Field(default="", description="The act that a question about it amounts to.")
    despite: tuple[Literal["question", "condition", "future"], ...] = ()
    bare: Phrases = Field(default=(), description="Fields for values that nothing announces, in order.")
    takes: dict[str, str] = Field(default={}, description="A field that it lacks, and its own that stands for it.")
    becomes: dict[str, str] = Field(default={}, description="Fields, with ! if absent, that make it another act.")
    borrows: Phrases = Field(default=(), description="Acts of the same call that give it the values it lacks.")
    part_of: Phrases = Field(default=(), description="Acts that take it in when they have a field for all its values.")
    deferred_by: Phrases = Field(default=(), description="Acts at whose limit it is only what to do on getting there.")
    called: bool = Field(default=False, description="It is for the train called, whichever others are named.")
    several: bool = Field(default=False, description="One call may hold several, with different values.")
    urgent: bool = Field(default=False, description="How often its cue is said goes into the mark urgent_N.")
    say: Wordings = ()
    repeat: Wordings = ()


class RoleWords(Model):
    words: Phrases = ()
    say: Wordings = ()
    named: Literal["no", "person", "train", "place"] = Field(default="no", description="What follows the role's word.")


class Shorthand(Model):
    written: str = Field(description="A regular expression.")
    means: str = Field(description="The words that take its place; \\1 is its first group.")
    when: tuple[str, ...] = Field(default=("",), description="For speed: tried only on a text with one of these in it.")

    @model_validator(mode="after")
    def _compiles(self) -> Self:
        try:
            re.sub(self.written, self.means, "")
        except (re.error, IndexError) as error:
            raise ValueError(str(error)) from None
        return self


class Speech(Model):
    lang: str = Field(default="", description="Which of the places' `pronounce` spellings to use.")
    decimal: str = Field(default=",", description="The decimal sign in writing.")
    clock: str = Field(default=":", description="The sign between hours and minutes in writing.")
    digits: Phrases = Field(default=(), description="The ten digits as they are said, from zero.")
    letters: dict[str, str] = {}
    replace: dict[str, str] = Field(default={}, description="Written forms, and what a synthesiser should say.")
    time: str = "{hour} {minute}"
    full_hour: str = "{hour}"
    point: str = ","
    conjunction: str = ","


class Phraseology(Model):
    channel: str = Field(default="", description="The file is only for lines that name this channel.")
    include: Phrases = Field(default=(), description="Other phraseologies' files, as BOOK/LANG/FILE.")
    understands: Phrases = Field(default=(), description="The same, for their words alone: nobody speaks as they do.")
    shorthand: tuple[Shorthand, ...] = Field(default=(), description="Written codes, spelt out in this order.")
    endings: dict[str, Phrases] = {}
    sounds: dict[str, str] = Field(default={}, description="Spellings that sound alike, each with the one it becomes.")
    numbers: dict[int, Phrases] = {}
    letters: dict[str, Phrases] = {}
    words: dict[str, Phrases] = {}
    roles: dict[str, RoleWords] = {}
    fields: dict[str, FieldWords] = {}
    acts: dict[str, ActWords] = {}
    mentions: Phrases = Field(default=(), description="Patterns that look like an act and are none.")
    moods: dict[Mood, Phrases] = {}
    marks: dict[str, Phrases] = {}
    frames: dict[Frame, Wordings] = {}
    speech: Speech = Speech()


def without_wordings(part: Mapping[Any, Any]) -> dict[Any, Any]:
    """A dumped document with all that is understood in it, and nothing that is said."""
    return {
        key: without_wordings(value) if isinstance(value, Mapping) else value
        for key, value in part.items()
        if key not in ("say", "repeat", "asked_as", "ask", "frames", "speech")
    }


def merged(base: Mapping[Any, Any], extra: Mapping[Any, Any]) -> dict[Any, Any]:
    """Two dumped documents as one: tables merge, lists add up, and any other value is replaced."""
    result = dict(base)
    for key, value in extra.items():
        old = result.get(key)
        if isinstance(old, Mapping) and isinstance(value, Mapping):
            result[key] = merged(old, value)
        elif isinstance(old, tuple) and isinstance(value, tuple):
            result[key] = old + value
        else:
            result[key] = value
    return result
