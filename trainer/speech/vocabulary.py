"""What a recogniser is told about a line. It comes from the line and the phraseology, never from a session."""

import re
from random import Random

from pydantic import Field

from trainer.files.documents import Model, load
from trainer.radio.acts import Act, Catalogue
from trainer.radio.calls import Message
from trainer.railway.line import Line
from trainer.session import folders
from trainer.session.language import Radio
from voices.recogniser import Vocabulary

EITHER = re.compile(r"\{([^{}|]*)\|([^{}|]*)\}")
SAMPLE_LENGTH = 240
"""Characters of sample calls, where a rulebook has no prompt of its own."""


class Hints(Model):
    """A rulebook's `hearing/LANG.yaml`, or `hearing/CHANNEL/LANG.yaml` for a line that names a channel."""

    prompt: str = Field(
        default="",
        description="Sample calls. {places}, {letters} and {spelt} come from the line. Write each value as "
        "{one|other}: a model may copy its prompt, so the two that check each other are given different ones.",
    )
    letters: dict[str, str] = Field(default={}, description="Letters as the recogniser writes them, for {spelt}.")
    swallowed: tuple[str, ...] = Field(default=(), description="Number words so short that they get lost.")

    @property
    def samples(self) -> tuple[str, ...]:
        """The values that the checker is given."""
        return tuple(checker for checker, _ in EITHER.findall(self.prompt))


def hints_for(book_id: str, line: Line, lang: str) -> Hints:
    found = folders.files(book_id, "/".join(filter(None, ("hearing", line.channel, f"{lang}.yaml"))))
    return load(found[0], Hints) if found else Hints()


def place_names(line: Line) -> dict[str, tuple[str, ...]]:
    """Each place, and every way to say it."""
    return {place.name: (place.name, *place.aliases, *place.sounds_like) for place in line.places}


def vocabulary_for(radio: Radio, catalogue: Catalogue, line: Line, hints: Hints) -> Vocabulary:
    letters, alphabet = line.prefixes.train, radio.phraseology.speech.letters | hints.letters
    prompt = hints.prompt or f"{{places}}. {_samples(radio, catalogue)}"
    for name, value in {
        "places": ", ".join(place.name for place in line.places),
        "letters": letters,
        "spelt": " ".join(alphabet.get(letter, letter) for letter in letters),
    }.items():
        prompt = prompt.replace(f"{{{name}}}", value)
    names = [name for names in place_names(line).values() for name in names]
    codes = filter(None, (line.prefixes.train, line.prefixes.service))
    phrases = (*names, *codes, *radio.vocabulary())
    return Vocabulary(radio.lang, EITHER.sub(r"\1", prompt), phrases, EITHER.sub(r"\2", prompt))


def _samples(radio: Radio, catalogue: Catalogue) -> str:
    kinds = (kind for kind in reversed(radio.phraseology.acts) if kind in catalogue.acts)
    calls = (radio.speaker.say(Message((Act(kind),)), Random(0)) for kind in kinds)
    text = f"{' '.join(radio.phraseology.speech.digits)}. {' '.join(calls)}"
    return text[:SAMPLE_LENGTH].rpartition(".")[0] + "."
