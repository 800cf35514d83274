"""Each word is looked up, mended if mistyped, and joined with its neighbours where they make a phrase."""

from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise

from trainer.radio.acts import Catalogue
from trainer.radio.phraseology import Phraseology
from trainer.radio.reading import notation
from trainer.radio.reading.spelling import BROKEN_NUMBER, TWO_PLACES, Speller
from trainer.radio.reading.thresholds import CACHED_WORDS, GLUED_WORD_FROM, LONGEST_SURNAME, LONGEST_WORD
from trainer.radio.reading.tokens import NO_TAGS, STOP, UNKNOWN, Token, fold
from trainer.railway.line import Line

Words = tuple[str, ...]


class Lexicon:
    def __init__(self, phraseology: Phraseology, catalogue: Catalogue, line: Line) -> None:
        self._endings = phraseology.endings
        self._classes = phraseology.words
        self._entries: dict[Words, set[str]] = defaultdict(set)
        self.written: set[str] = set()
        """Every word, with its accents."""
        self._enter_phraseology(phraseology, catalogue)
        ordinary = {word for words in self._entries for word in words}
        place_words = self._enter_places(line)
        self._tags: dict[str, frozenset[str]] = {}
        self._phrases: dict[Words, frozenset[str]] = {}
        self._openings: set[Words] = set()
        self._index()
        numbers = {word for word, tags in self._tags.items() if "NUMBER" in tags}
        self._speller = Speller(phraseology.sounds, self._tags, place_words - ordinary, numbers)
        self._look_up = lru_cache(maxsize=CACHED_WORDS)(self._entry)
        self._cut = lru_cache(maxsize=CACHED_WORDS)(self._where_glued)

    def knows(self, word: str) -> bool:
        return word in self._tags

    def unglue(self, tokens: list[Token]) -> list[Token]:
        """Part two known words that were typed with no space between them: "naoautorizado"."""
        parted = []
        for token in tokens:
            parted.append(token)
            if not token.digits and token.word not in self._tags and (cut := self._cut(token.word)):
                parted.append(Token(token.word[cut:], token.word[cut:], asked=token.asked, start=token.start))
                token.raw, token.word, token.asked = token.word[:cut], token.word[:cut], False
        return parted

    def _where_glued(self, word: str) -> int:
        if len(word) > LONGEST_WORD or self._look_up(word)[1]:
            return 0
        cuts = [
            cut
            for cut in range(2, len(word) - 1)
            if max(cut, len(word) - cut) >= GLUED_WORD_FROM
            and all(self._tags.get(part, NO_TAGS) - {part, UNKNOWN} for part in (word[:cut], word[cut:]))
            and (cut > 2 or "NOT" in self._tags[word[:cut]])  # "in" and "de" are prefixes that can deny the rest
        ]
        return cuts[0] if len(cuts) == 1 else 0

    def tag(self, tokens: list[Token]) -> list[Token]:
        for token in tokens:
            if not token.digits:
                word, tags, token.exact = self._look_up(token.word)
                if token.exact or not self._may_be_a_surname(token, tags) or token is tokens[0]:
                    token.word, token.tags = word, tags
        for token, following in pairwise(tokens):
            if following.pause == STOP and "ABBREVIATION" in token.tags and not token.asked:
                following.pause = 0
        joined, index = [], 0
        while index < len(tokens):
            token = tokens[index]
            suffix = token.glued and len(token.word) == 1 and tokens[index - 1].digits  # the B of "35B o" is no "B O"
            unit = "HOURS" in token.tags and (tokens[index - 1].digits or "NUMBER" in tokens[index - 1].tags)
            index += self._join(tokens, index) if (token.word,) in self._openings and not (suffix or unit) else 1
            joined.append(token)
        return joined

    def _may_be_a_surname(self, token: Token, mended: frozenset[str]) -> bool:
        """In "Correto, Prado" nobody is "parado"."""
        short = token.raw.istitle() and token.pause != STOP and len(token.word) <= LONGEST_SURNAME
        return short and not any("place" in tag.lower() or tag in ("ROLE", "LETTER", BROKEN_NUMBER) for tag in mended)

    def _join(self, tokens: list[Token], start: int) -> int:
        """Make the token at `start` the longest phrase that begins there; the number of tokens that it took."""
        first = tokens[start]
        words: Words = (first.word,)
        longest = words
        for index in range(start + 1, len(tokens)):
            if tokens[index].pause or words not in self._openings:
                break
            words += (tokens[index].word,)
            if words in self._phrases and not self._cuts_a_place(tokens, index):
                longest = words
        if len(longest) > 1:
            first.word, first.parts, first.tags, first.digits = " ".join(longest), longest, self._phrases[longest], ""
            first.asked, first.exact = tokens[start + len(longest) - 1].asked, True
        return len(longest)

    def _cuts_a_place(self, tokens: list[Token], last: int) -> bool:
        """Whether a phrase that ends here would take half of a name, as "em parada" would of "em Parada Modelo"."""
        pair = tuple(token.word for token in tokens[last : last + 2])
        return len(pair) == 2 and not tokens[last + 1].pause and "PLACE" in self._phrases.get(pair, ())

    def _entry(self, word: str) -> tuple[str, frozenset[str], bool]:
        if word in self._tags:
            return word, self._tags[word], True
        if word in self._bare:
            return self._entry(self._bare[word])
        if "'" in word and (stem := word.partition("'")[0]) in self._tags and not word.endswith("'t"):
            return self._entry(stem)
        if word == "??":
            return word, frozenset({"NOISE"}), True
        meant = self._speller.mend(word)
        if meant in (TWO_PLACES, BROKEN_NUMBER):
            return word, frozenset({meant}), False
        return (meant, self._tags[meant], False) if meant else (word, NO_TAGS, False)

    def _enter(self, phrases: Iterable[str], *tags: str, within: tuple[str, ...] = ()) -> None:
        for phrase in phrases:
            if notation.is_class(phrase):
                if phrase not in within:
                    self._enter(self._classes.get(phrase, ()), *tags, within=(*within, phrase))
                continue
            for words in notation.spellings(phrase, self._endings):
                self.written.update(words)
                self._entries[tuple(map(fold, words))].update(tags)

    def _enter_phraseology(self, phraseology: Phraseology, catalogue: Catalogue) -> None:
        for name, phrases in phraseology.words.items():
            self._enter(phrases, name, within=(name,))
        for number, phrases in phraseology.numbers.items():
            self._enter(phrases, "NUMBER", f"number:{number}")
        for letter, phrases in phraseology.letters.items():
            self._enter((letter.lower(), *phrases), "LETTER", f"letter:{letter}")
        for role, names in phraseology.roles.items():
            self._enter(names.words, "ROLE", f"role:{role}")
        for name, field in phraseology.fields.items():
            if name in catalogue.fields:
                self._enter(field.before, f"before:{name}")
                self._enter(field.after, f"after:{name}")
                self._enter(field.maybe_after, f"maybe:{name}")
                self._enter(field.dangling, "DANGLING", f"dangling:{name}")
                for value, phrases in field.named.items():
                    self._enter(phrases, "NAMED", f"named:{name}={value}")
                for choice, said in field.choices.items():
                    self._enter(said.words, "CHOICE", f"choice:{name}={choice}", f"{{{name}}}", f"{{{name}={choice}}}")
        patterns = [phraseology.mentions, *phraseology.moods.values(), *phraseology.marks.values()]
        patterns += [(*act.cues, *act.hints) for act in phraseology.acts.values()]
        named = {word for group in patterns for each in group for word in notation.patterns_words(each, self._endings)}
        self._enter(word for word in named if word[:1] != "{" and not notation.is_class(word))

    def _enter_places(self, line: Line) -> set[str]:
        words_used: set[str] = set()
        owners = defaultdict(set)
        for place in line.places:
            for name in (place.name, *place.aliases, *place.sounds_like):
                written = notation.words_of(name.lower())
                words = tuple(map(fold, written))
                self.written.update(written)
                words_used.update(words)
                for spelling in {words, ("".join(words),)}:
                    self._entries[spelling].update(("PLACE", f"place:{place.name}"))
                if len(words) > 1:
                    owners[words[0]].add(place.name)
                    for word in words:
                        self._entries[(word,)].add(f"of_place:{place.name}")
        for word, places in owners.items():
            if len(places) > 1:
                self._entries[(word,)].add("HALF_PLACE")
        for prefix in filter(None, (line.prefixes.train, line.prefixes.service)):
            self._entries[(fold(prefix),)].add("PREFIX")
        for letters in line.prefixes.series:
            self._entries[(fold(letters),)].add("SERIES")
        return words_used

    def _index(self) -> None:
        for words, tags in self._entries.items():
            if len(words) == 1:
                self._tags[words[0]] = frozenset((*tags, words[0]))
            else:
                self._phrases[words] = frozenset((*tags, " ".join(words)))
                self._openings.update(words[:length] for length in range(1, len(words)))
        for word in {word for words in self._phrases for word in words} - self._tags.keys():
            self._tags[word] = frozenset((word, UNKNOWN))
        self._bare = {word.replace("'", ""): word for word in self._tags if "'" in word}


def everyday_words(phraseology: Phraseology) -> set[str]:
    """The folded words of a phraseology's classes, by which its language can be told."""
    phrases = (phrase for group in phraseology.words.values() for phrase in group if not notation.is_class(phrase))
    return {fold(word) for each in phrases for words in notation.spellings(each, phraseology.endings) for word in words}
