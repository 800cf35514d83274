"""Undoes a recogniser's regular errors of spelling, by sound alone."""

import re
from collections.abc import Iterable, Sequence

from rapidfuzz import process
from rapidfuzz.distance import Indel

from trainer.radio.phraseology import Phraseology
from trainer.radio.reading.tokens import fold
from trainer.railway.line import Line
from trainer.speech import thresholds as limit
from voices.recogniser import UNKNOWN, Vocabulary, Word

Words = tuple[Word, ...]

_SOUNDS = [
    (re.compile(spelling), sound)
    for spelling, sound in {
        r"ch|sh|zh|g(?=[eiy])|j": "x",
        r"c(?=[eiy])|z": "s",
        r"qu(?=[ei])|[cq]": "k",
        r"ph": "f",
        r"[^a-z]|h": "",
        r"[ey]": "i",
        r"[ow]|l(?=[^aeiou])": "u",
        r"m": "n",
        r"(.)\1+": r"\1",
    }.items()
]
_ENGLISH_DIGITS = "zero one two three four five six seven eight nine"
"""Barred from writing a figure that it has heard, Whisper may write its English name, whatever the language."""
_PUNCTUATION = ",.!?;:"


def sound(text: str) -> str:
    """One spelling for what sounds alike: "para Cambi" and "Paracambi" have the same."""
    text = fold(text.casefold().replace("ç", "s"))
    for spelling, alike in _SOUNDS:
        text = spelling.sub(alike, text)
    return text


def likeness(one: str, other: str) -> float:
    """By sound or by spelling, whichever is closer."""
    return max(Indel.normalized_similarity(form(one), form(other)) for form in (sound, fold))


def bare(word: Word) -> str:
    return word.text.strip(_PUNCTUATION).casefold()


def ending(word: Word) -> str:
    return word.text[len(word.text.rstrip(_PUNCTUATION)) :]


def text_of(words: Iterable[Word]) -> str:
    return " ".join(word.text for word in words)


class Mender:
    def __init__(self, line: Line, vocabulary: Vocabulary, phraseology: Phraseology) -> None:
        digits = phraseology.speech.digits
        self._in_full = {sound(said): place.name for place in line.places for said in (place.name, *place.sounds_like)}
        self._places = {sound(alias): alias for place in line.places for alias in place.aliases} | self._in_full
        """By sound. An alias is too short to be matched loosely, and stays as it was said."""
        self._known = {word for phrase in vocabulary.phrases for word in phrase.casefold().split()}
        self._common = {sound(word): word for word in (*re.findall(r"\b[^\W\dA-Z]{4,}", vocabulary.prompt), *digits)}
        self._accented: dict[str, str] = {
            fold(word): word for word in re.findall(r"\w{5,}", vocabulary.prompt.casefold())
        }
        self._by_sound = {sound(word): word for word in sorted(self._known, key=lambda word: (-len(word), word))}
        self._digits = {said for digit in range(10) for said in phraseology.numbers.get(digit, ())}
        self._in_english = dict(zip(_ENGLISH_DIGITS.split(), digits, strict=False))
        self._codes = [code for code in (line.prefixes.train, line.prefixes.service) if len(code) > 1]
        small = (word for word in self._by_sound.values() if 1 < len(word) <= limit.SMALL_WORD and word not in digits)
        self._small = {sound(word): word for word in small}
        self._first_names = [(sound(name), name) for place in line.places for name in place.name.split()[:1]]
        self._names = {part for place in line.places for part in place.name.split() if not part.islower()}

    def knows(self, word: Word) -> bool:
        """Whether it is a word of the radio's."""
        return bare(word) in self._known or len(bare(word)) < 2

    def _with_places(self, words: Words) -> Words:
        """Words that sound like one place become its name."""
        words = self._unglued(words)
        found = [
            match
            for start in range(len(words))
            for end in range(start + 1, min(start + limit.PLACE_WORDS, len(words)) + 1)
            if (match := self._place(words, start, end))
        ]
        slots: list[Words] = [(word,) for word in words]
        taken: set[int] = set()
        for like, start, end, name in sorted(found, key=lambda match: -match[0] - limit.PLACE_FULL * len(match[3])):
            if taken.isdisjoint(span := range(start, end)):
                taken.update(span)
                heard = min(word.confidence for word in words[start:end])
                # A recogniser that spells a name its own way is unsure of the spelling, not of the sound.
                respelt = name.casefold().split() != [bare(word) for word in words[start:end]]
                confidence = max(heard, like * respelt) if like >= limit.PLACE_SURE else 0.0
                parts = (name + ending(words[end - 1])).split()
                slots[start:end] = [tuple(Word(part, confidence) for part in parts), *[()] * (end - start - 1)]
        return tuple(word for slot in slots for word in slot)

    def _unglued(self, words: Words) -> Words:
        """Parts a name or a digit from what ran into it: "enqueimados", "a Teguapimirim", "Pseis"."""
        parted: list[Word] = []
        for word in words:
            heard, before = sound(word.text), sound(parted[-1].text) if parted and not ending(parted[-1]) else ""
            name = next((name for said, name in self._first_names if heard.endswith(said) and heard != said), "")
            lead = heard.removesuffix(sound(name))
            if name and not self.knows(word) and (small := self._small.get(before + lead) or self._small.get(lead)):
                if before and before + lead in self._small:
                    parted.pop()
                parted += [Word(small, word.confidence), Word(name + ending(word), word.confidence)]
            elif digit := self._digit_after_letter(word):
                parted += [Word(word.text[0], word.confidence), Word(digit + ending(word), word.confidence)]
            else:
                parted.append(word)
        return tuple(parted)

    def _digit_after_letter(self, word: Word) -> str:
        if self.knows(word) or not any(code[-1] == word.text[0] for code in self._codes):
            return ""
        return min((digit for digit in self._digits if sound(digit) == sound(word.text[1:])), default="")

    def _with_codes(self, words: Words) -> Words:
        """Before its digits a prefix's letters end no sentence, and one that merges with the word before is not lost:
        "do UG" is said "do G"."""
        mended = list(words)
        for at, word in enumerate(words[:-1]):
            letters = bare(word).upper()
            merged = sound(words[at - 1].text)[-1:].upper() + letters if at else ""
            code = next((code for code in self._codes if code in (letters, merged)), None)
            if code and bare(words[at + 1]) in self._digits:
                mended[at] = Word(code + "," * bool(ending(word)), word.confidence)
                mended[at + 1] = Word(words[at + 1].text.lower(), words[at + 1].confidence)
                if code != letters and len(bare(words[at - 1])) == 1 and (at == 1 or ending(words[at - 2])):
                    mended[at - 1] = Word("")  # "O G" at a start is the two letters, with no article
        return tuple(word for word in mended if word.text)

    def careful(self, words: Words) -> Words:
        """Of ordinary words, only a long non-word that sounds exactly like a known one is respelt: "siente"."""

        def respelt(word: Word) -> Word:
            if bare(word) in self._in_english and not self.knows(word):
                return Word(self._in_english[bare(word)] + ending(word), word.confidence)
            known = self._by_sound.get(sound(word.text), "")
            return word if self.knows(word) or len(known) < limit.RESPELT_FROM else Word(known + ending(word))

        return self._with_codes(tuple(map(respelt, self._with_places(words))))

    def draft(self, words: Words) -> Words:
        """The draft as the checker would write it, so that it is not refused for its spelling."""
        tidy: list[Word] = []
        for word in self._with_codes(self._with_places(_without_echo(words))):
            text = word.text.strip(_PUNCTUATION)
            if text not in self._names and not text.isupper():
                known = self._nearest(text.casefold())
                text = known if known in self._known else text  # perhaps somebody's name, which keeps its capital
                text = text.capitalize() if not tidy or tidy[-1].text[-1] in ".!?" else text
            tidy.append(Word(text + ending(word)))
        return tuple(word for word in tidy if word.text)

    def _nearest(self, word: str) -> str:
        if word in self._known:
            return self._accented.get(word, word)
        found: list[tuple[float, str]] = [
            (near[1] + favour, known[near[0]])
            for known, favour in ((self._common, limit.COMMON_LEAD), (self._by_sound, 0))
            if (near := process.extractOne(sound(word), known.keys(), scorer=Indel.normalized_similarity))
            and near[1] >= limit.WORD_LIKE
        ]
        return max(found)[1] if found else word

    def _place(self, words: Words, start: int, end: int) -> tuple[float, int, int, str] | None:
        span = words[start:end]
        heard = sound(text_of(span))
        if any(word.text == UNKNOWN or not sound(word.text) for word in span):
            return None
        if heard in self._places:
            # "e Iriri" sounds like "Iriri", but only one of its words is the name.
            padded = len(span) > 1 and heard in (sound(text_of(span[1:])), sound(text_of(span[:-1])))
            return None if padded else (1.0, start, end, self._places[heard])
        unnamed = (word for word in span if word.text.strip(_PUNCTUATION) not in self._names)
        ordinary = [sound(word.text) for word in unnamed if bare(word) in self._known]
        if 2 * sum(map(len, ordinary)) >= len(heard):
            return None
        likes = sorted((Indel.normalized_similarity(heard, said), name) for said, name in self._in_full.items())
        best, place = likes[-1]
        second = max((like for like, other in likes if other != place), default=0)
        return (best, start, end, place) if best >= max(limit.PLACE_LIKE, second + limit.PLACE_LEAD) else None


def _without_echo(words: Sequence[Word]) -> Words:
    """A small model may start the call over at its end, or say a word that is said three times once more."""
    said = [bare(word) for word in words]
    # A call may well name its train twice: only what repeats the start up to the very end is an echo.
    starts = (at for at in range(5, len(said) - 3) if said[at : at + 3] == said[:3])
    likes = ((at, Indel.normalized_similarity(said[at:], (said[:at] * len(said))[: len(said) - at])) for at in starts)
    end = next((at for at, like in likes if like >= limit.ECHO_LIKE), len(said))
    return tuple(word for at, word in enumerate(words[:end]) if said[at + 1 : at + 4] != [said[at]] * 3)
