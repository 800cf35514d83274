"""Acts to text: how a colleague words a message, and how a synthesiser should say the text."""

import random
import re
from collections.abc import Sequence
from typing import Any

from trainer.radio.acts import Act, Catalogue
from trainer.radio.calls import Message, Name
from trainer.radio.phraseology import Frame, Phraseology
from trainer.railway.line import Line

SLOT = re.compile(r"\[([^\[\]|]*)(?:\|([^\[\]]*))?\]|\{(\w+)\}")
"""`{field}` is the field in its own wording; `[words {field}|otherwise]` is the bare value among those words."""
VALUE = re.compile(r"\{(\w*)\}")
_SPELT = re.compile(r"\b(?:[A-Z]{1,3}\d{2,5}|\d{1,3}[A-Z])\b")


class Speaker:
    def __init__(self, phraseology: Phraseology, catalogue: Catalogue, line: Line) -> None:
        self._phraseology, self._catalogue = phraseology, catalogue
        lang = phraseology.speech.lang
        self._respelt = {place.name: place.pronounce[lang] for place in line.places if lang in place.pronounce}
        self._respelt |= phraseology.speech.replace
        written = "|".join(map(re.escape, sorted(self._respelt, key=len, reverse=True)))
        self._written = re.compile(rf"(?<!\w)(?:{written or '$^'})(?!\w)")

    def say(self, message: Message, rng: random.Random) -> str:
        sentences = [self._act(act, message, rng) for act in message.acts]
        names = {"speaker": message.speaker, "addressee": message.addressee}
        called = {key: self._name(name, rng) for key, name in names.items() if name}
        frame: Frame = "both" if len(called) == 2 else "speaker" if message.speaker else "addressee"
        opening = [self._frame(frame, rng, **called)] if called else []
        if message.acts and self._phraseology.acts[message.acts[0].kind].urgent and not message.repeating:
            sentences[1:1] = opening
        else:
            sentences[:0] = opening or [self._frame("call_up", rng)] * (not message.acts)
        if message.asks_readback:
            sentences.append(self._frame("asks_readback", rng))
        sentences.append(self._frame("over", rng))
        return " ".join(filter(None, map(_sentence, sentences)))

    def spoken(self, text: str) -> str:
        speech = self._phraseology.speech
        text = self._written.sub(lambda match: self._respelt[match[0]], text)
        text = _SPELT.sub(lambda match: self._spell(match[0]), text)
        text = re.sub(rf"\b(\d\d?){re.escape(speech.clock)}(\d\d)\b", self._time, text)
        return re.sub(r"(\d)[.,](\d+)", lambda match: f"{match[1]} {speech.point} {self._spell(match[2])}", text)

    def _spell(self, code: str) -> str:
        speech = self._phraseology.speech
        names = {**dict(zip("0123456789", speech.digits, strict=False)), **speech.letters}
        return " ".join(names.get(each, each) for each in code)

    def _time(self, match: re.Match[str]) -> str:
        speech = self._phraseology.speech
        hour, minute = int(match[1]), int(match[2])
        said = self._spell(match[2]) if minute < 10 else str(minute)
        return (speech.time if minute else speech.full_hour).replace("{hour}", str(hour)).replace("{minute}", said)

    def _frame(self, frame: Frame, rng: random.Random, **values: str) -> str:
        wording = _pick(self._phraseology.frames.get(frame, ()), rng)
        return VALUE.sub(lambda match: values.get(match[1], ""), wording)

    def _name(self, name: Name, rng: random.Random) -> str:
        role = self._phraseology.roles.get(name.role)
        wording = _pick(role.say, rng) if role else "[{name}]"
        return self._fill(wording, {"name": name.name} if name.name else {}, rng)

    def _act(self, act: Act, message: Message, rng: random.Random) -> str:
        words, fields = self._phraseology.acts[act.kind], self._phraseology.fields
        if act.kind == "say_again" and message.guess and self._phraseology.frames.get("checking"):
            meant = self._act(message.guess, Message(), rng)
            return self._frame("checking", rng, act=meant.rstrip("?!"))
        if act.kind == "say_again" and message.missing:
            if len(message.missing) == 1 and (field := fields.get(message.missing[0])) and field.ask:
                return field.ask
            asked = [fields[name].asked_as for name in message.missing if name in fields and fields[name].asked_as]
            if asked := list(dict.fromkeys(asked)):
                joined = f" {self._phraseology.speech.conjunction} ".join(
                    filter(None, (", ".join(asked[:-1]), asked[-1]))
                )
                return self._frame("missing", rng, fields=joined)
        wording = _pick((message.repeating and words.repeat) or words.say, rng)
        placed = VALUE.findall(wording)
        rest = "".join(f" {{{name}}}" for name in self._catalogue.acts[act.kind].fields if name not in placed)
        body = wording.rstrip("?!")
        text = self._fill(body + rest + wording[len(body) :], act.fields, rng)
        if message.repeating and not words.repeat and self._catalogue.acts[act.kind].kind != "reply":
            return self._frame("repeating", rng, act=text) or text
        return text

    def _fill(self, wording: str, values: Any, rng: random.Random) -> str:
        def slot(match: re.Match[str]) -> str:
            if match[3]:
                return self._field(match[3], values[match[3]], rng) if match[3] in values else ""
            if all(name in values for name in VALUE.findall(match[1])):
                return VALUE.sub(lambda inner: self._value(inner[1], values[inner[1]], rng), match[1])
            return SLOT.sub(slot, match[2] or "")

        return SLOT.sub(slot, wording)

    def _field(self, name: str, value: Any, rng: random.Random) -> str:
        words = self._phraseology.fields.get(name)
        return (_pick(words.say if words else (), rng) or "{}").replace("{}", self._value(name, value, rng))

    def _value(self, name: str, value: Any, rng: random.Random) -> str:
        words = self._phraseology.fields.get(name)
        if words and value in words.choices:
            return _pick(words.choices[value].say or words.choices[value].words[:1], rng)
        if name in self._catalogue.fields and self._catalogue.fields[name].type == "time":
            return str(value).replace(":", self._phraseology.speech.clock)
        if isinstance(value, float):
            return f"{value:.3f}".rstrip("0").rstrip(".").replace(".", self._phraseology.speech.decimal)
        return str(value)


def _pick(wordings: Sequence[str], rng: random.Random) -> str:
    return rng.choice(wordings) if wordings else ""


def _sentence(text: str) -> str:
    """Tidy what absent values left behind, and give it a capital and a stop."""
    text = re.sub(r" (?=[,.:?!])", "", " ".join(text.split()))
    text = re.sub(r"[,:]+(?=[,.:?!])", "", text).strip(",: ")
    text = re.sub(r"(^|[.?!] )(\w)", lambda match: match[1] + match[2].upper(), text)
    return text if not text or text[-1] in ".?!" else text + "."
