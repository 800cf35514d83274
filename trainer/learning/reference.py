"""The rules at hand: clause summaries and the glossary, found by number or by words."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from pydantic import Field
from rapidfuzz import fuzz

from trainer.files.text import fold
from trainer.messages import Text, pick
from trainer.session import library
from trainer.session.rulebook import Clause

LONGEST_QUERY = 200
MISSPELT = 82
"""How alike, out of 100, a word must be to stand for another: one wrong letter in six passes."""


class Term(Clause):
    source: str = Field(default="", description="The clause that defines it, if the rulebook does.")


@dataclass(frozen=True, slots=True)
class Article:
    """A clause, or a term of the glossary with the number of the clause that it comes from."""

    book: str
    number: str
    title: Text
    summary: Text
    term: bool = False

    def heading(self, lang: str) -> str:
        title = pick(self.title, lang)
        return title + f" ({self.number})" * bool(self.number) if self.term else f"{self.number} {title}"

    def to_json(self, lang: str) -> dict[str, str]:
        words = {"title": pick(self.title, lang), "summary": pick(self.summary, lang)}
        return {"rulebook": self.book, "kind": "term" if self.term else "clause", "clause": self.number, **words}


def in_book_order(number: str) -> list[str]:
    return [part.zfill(6) for part in _parts(number)]


def articles(book: str) -> list[Article]:
    """The clauses in the rulebook's order, then the glossary."""
    clauses = sorted(library.clauses(book).items(), key=lambda item: in_book_order(item[0]))
    terms = library.merged(book, "glossary.yaml", Term).values()
    return [Article(book, number, clause.title, clause.summary) for number, clause in clauses] + [
        Article(book, term.source, term.title, term.summary, term=True) for term in terms
    ]


def abbreviations(text: str, book: str, lang: str) -> list[str]:
    """The glossary's line on each abbreviation that a text uses, such as BO or AMVs."""
    terms = [each for each in articles(book) if each.term]
    used = dict.fromkeys(re.findall(r"\b([A-Z]{2,4})s?\b", text))
    return [
        f"{pick(term.title, lang)}: {pick(term.summary, lang)}"
        for short in used
        for term in terms
        if re.search(rf"\b{short}\b", pick(term.title, lang))
    ]


def name_clause(book: str, number: str, lang: str) -> str:
    """'1.4.1.3 Identification', or the number alone where it has no summary."""
    clause = library.clauses(book).get(number)
    return f"{number} {pick(clause.title, lang)}" if clause else number


def look_up(query: str, book: str, lang: str) -> list[Article]:
    """In `book`, unless the query starts with the id of another: "RO 3.6.4.2"."""
    first, _, rest = query.strip().partition(" ")
    if first.casefold() in library.book_ids():
        book, query = first.casefold(), rest
    return search(articles(book), query, lang)


def search(among: Iterable[Article], query: str, lang: str) -> list[Article]:
    """By a number or the start of one; else by words in either language, the best match first.

    Between equal matches the glossary leads: whoever types one word wants to know what it means.
    """
    among, query = list(among), query[:LONGEST_QUERY]
    wanted = _parts(query)
    if not wanted:
        return [] if query.strip() else among
    if numbered := [each for each in among if _parts(each.number)[: len(wanted)] == wanted]:
        return sorted(numbered, key=lambda each: each.term)
    if re.fullmatch(r"\d+(\.\d+){2,}\w?", query.strip()):
        return []
    words = fold(query).split()
    for loosely in (False, True):
        scored = [(score, each) for each in among if (score := _score(each, words, lang, loosely))]
        if scored:
            return [each for _, each in sorted(scored, key=lambda pair: (-pair[0], not pair[1].term))]
    return []


def _parts(number: str) -> list[str]:
    return re.findall(r"\d+|[^\W\d]+", fold(number))


@lru_cache(maxsize=4096)
def _words(text: str) -> frozenset[str]:
    """A hyphenated word is also found written solid, as people type 'readback'."""
    return frozenset(fold(text).split() + fold(text.replace("-", "")).split())


def _score(article: Article, words: list[str], lang: str, loosely: bool) -> int:
    """Zero unless every word is found. A title counts for more than a summary, and the reader's language for more."""
    fields = [
        (weight * (2 if language == lang else 1), _words(text))
        for weight, texts in ((5, article.title), (1, article.summary))
        for language, text in texts.items()
    ]

    def likeness(word: str, other: str) -> int:
        begun = len(word) > 2 and other.startswith(word)
        return 2 if word == other else int(begun or (loosely and fuzz.ratio(word, other) >= MISSPELT))

    scores = [max((w * likeness(word, each) for w, held in fields for each in held), default=0) for word in words]
    return sum(scores) if all(scores) else 0
