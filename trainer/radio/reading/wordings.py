"""Whether a call is in the phraseology's own words. Colleagues' calls are, and the patterns read those exactly."""

from collections.abc import Iterable

from trainer.radio.acts import Catalogue
from trainer.radio.phraseology import Phraseology
from trainer.radio.reading.context import NUMBER
from trainer.radio.reading.phrases.reader import Phrased
from trainer.radio.reading.tokens import TRAIN, Token, fold, split
from trainer.radio.speaker import VALUE


class Wordings:
    def __init__(self, phraseology: Phraseology, catalogue: Catalogue) -> None:
        frames, fields = phraseology.frames, phraseology.fields
        self._frames = _words(
            *(each for name, each in frames.items() if name not in ("missing", "checking")),
            *(role.say for role in phraseology.roles.values()),
        )
        self._spelt_out = _words(code.means for code in phraseology.shorthand)
        self._acts: dict[str, set[str]] = {}
        for kind in phraseology.acts.keys() & catalogue.acts.keys():
            words = phraseology.acts[kind]
            own = [fields[name] for name in catalogue.acts[kind].fields if name in fields]
            choices = (choice.say or choice.words[:1] for field in own for choice in field.choices.values())
            self._acts[kind] = _words(words.say, words.repeat, *(field.say for field in own), *choices)
        self._questions = [each for field in fields.values() if (each := _phrase(field.ask))]
        self._checks = [each for frame in frames.get("checking", ()) if (each := _phrase(frame.partition("{")[0]))]
        asking = (field.asked_as for field in fields.values())
        self._acts.setdefault("say_again", set()).update(
            _words(frames.get("missing", ()), (phraseology.speech.conjunction,), asking)
        )

    def asks_back(self, tokens: list[Token]) -> bool:
        """Whether it is, names apart, a question for one value; or checks what the other meant."""
        words = (token for token in tokens if not token.type and "NAME" not in token.tags)
        said = [word for token in words for word in token.parts or (fold(token.raw),)]
        text = f" {' '.join(said)} "
        asked = (each for each in self._questions if each in text)
        only_asks = any(self._frames.union(each.split()).issuperset(said) for each in asked)
        return only_asks or any(each in text for each in self._checks)

    def cover(self, phrased: Phrased) -> bool:
        """Every word is a value, a name, or from a wording of an act that was read, and no value is left over."""
        reading, tokens = phrased.reading, phrased.tokens
        if reading.doubts or reading.loose or any(cue.withheld not in ("", "mention") for cue in phrased.cues.values()):
            return False
        taken = {value for act in reading.acts for value in act.fields.values()}
        allowed = self._frames.union(*(self._acts[act.kind] for act in reading.acts))
        for before, token in zip([None, *tokens], tokens, strict=False):
            if token.field == TRAIN:
                known = token.pause or not (before and before.field == TRAIN)
            elif token.type:
                known = (token.value in taken and not (token.type == NUMBER and token.pause)) or "NAME" in token.tags
            else:
                words = token.parts or (fold(token.raw),)
                spelt_out = token in phrased.cues and self._spelt_out.issuperset(words)
                known = allowed.issuperset(words) or spelt_out or not token.tags.isdisjoint(("NAME", "MARKER"))
            if not known:
                return False
        return True


def _run_of(wording: str) -> list[str]:
    return [token.word for token in split(VALUE.sub(" ", wording))]


def _phrase(wording: str) -> str:
    """With a space at each end, to be found among other words; empty for no wording."""
    return f" {' '.join(_run_of(wording))} " if wording else ""


def _words(*groups: Iterable[str]) -> set[str]:
    return {word for group in groups for wording in group for word in _run_of(wording)}
