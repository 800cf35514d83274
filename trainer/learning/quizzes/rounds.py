"""Which two-minute drills a rulebook has, and a round of one: its questions, its clock and its record."""

import time
from collections.abc import Callable, Iterator
from random import Random

from trainer.errors import BadInput
from trainer.learning.quizzes import aspects, codes, headcodes, listening
from trainer.learning.quizzes.question import Question
from trainer.learning.reference import name_clause
from trainer.messages import tr
from trainer.records.store import Store

SECONDS = 120
TRIES = 60
"""Draws in a row that may give no question before the rulebook is taken to have none of that kind."""
KINDS: dict[str, Callable[[str, str, Random], Question | None]] = {
    "hands": codes.hand_signal,
    "horn": codes.sound_code,
    "headcodes": headcodes.train_signal,
    "aspects": aspects.signal_aspect,
    "copying": listening.copying,
    "readback": listening.readback,
}
"""Each has the messages `quiz.KIND` and `quiz.KIND_about`."""


def questions(kind: str, book: str, lang: str, seed: int) -> Iterator[Question]:
    """Endless, with none twice running; or empty."""
    rng, last, misses = Random(f"{kind}/{seed}"), None, 0
    while misses < (TRIES if last is None else TRIES * 10):
        question = KINDS[kind](book, lang, rng)
        if question is None or len(question.options) == 1 or _gist(question) == last:
            misses += 1
        else:
            last, misses = _gist(question), 0
            yield question


def _gist(question: Question) -> object:
    return question.prompt, question.lines, question.answer


def kinds_of(book: str, lang: str) -> list[str]:
    return [kind for kind in KINDS if next(questions(kind, book, lang, 0), None)]


class Round:
    """The clock runs only while a question waits, so reading a correction costs nothing. Each answer is saved."""

    def __init__(self, store: Store, trainee: str, book: str, kind: str, lang: str, seed: int) -> None:
        self.book, self.kind, self.lang, self.seed = book, kind, lang, seed
        self._store, self._trainee = store, trainee
        self._questions = questions(kind, book, lang, seed)
        if (first := next(self._questions, None)) is None:
            known = ", ".join(kinds_of(book, lang)) or "-"
            raise BadInput(tr("quiz.not_in_book", lang, kind=kind, book=book, known=known))
        self.question = first
        self.results: list[tuple[Question, bool]] = []
        self._spent = 0.0
        self._asked_at: float | None = None

    @property
    def seconds_left(self) -> float:
        waiting = 0 if self._asked_at is None else time.monotonic() - self._asked_at
        return max(SECONDS - self._spent - waiting, 0)

    @property
    def right(self) -> int:
        return sum(right for _, right in self.results)

    def ask(self) -> Question:
        """The next question, and the clock starts."""
        if self.results:
            self.question = next(self._questions, self.question)
        self._asked_at = time.monotonic()
        return self.question

    def answer(self, given: str) -> bool:
        """The question in hand may be answered after time is up: nobody is marked down for being slow."""
        right = self.question.is_right(given)
        self._store.add_answer(self._trainee, self.book, self.kind, self.question.clause, right)
        self.stop()
        self.results.append((self.question, right))
        return right

    def stop(self) -> None:
        self._spent, self._asked_at = SECONDS - self.seconds_left, None

    def correction(self) -> str:
        question = self.question
        clause = name_clause(self.book, question.clause, self.lang)
        words = (tr("quiz.answer_was", self.lang, answer=question.answer), question.note, f"({clause})")
        return " ".join(filter(None, words))

    def summary(self) -> list[str]:
        missed = dict.fromkeys(question.clause for question, right in self.results if not right)
        clauses = "; ".join(name_clause(self.book, clause, self.lang) for clause in missed)
        tally = tr("quiz.tally", self.lang, right=self.right, asked=len(self.results), seed=self.seed)
        return [tally, *[tr("quiz.look_again", self.lang, clauses=clauses)] * bool(missed)]
