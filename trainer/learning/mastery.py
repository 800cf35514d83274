"""How well a trainee knows each clause. Results are the reviews, and FSRS says when each clause is due again.

Nothing is stored: mastery is a reading of the records, so imports and instructors' overrides count at once.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal, NamedTuple

from fsrs import Card, Rating, Scheduler

from trainer.learning.reference import in_book_order
from trainer.records.rows import Answer, Result, SessionRecord

State = Literal["weak", "due", "learning", "firm"]

SCHEDULER = Scheduler(learning_steps=(), relearning_steps=(), maximum_interval=180, enable_fuzzing=False)
"""A drill takes minutes, so the library's steps of a minute or ten are left out; and the same records must always
give the same advice."""
FIRM_DAYS = 7
"""The stability from which a clause is called firm. One good day cannot reach it."""
LATELY = 3
"""How many of a clause's latest sessions show whether a fault is a habit."""
ROUND_GAP = timedelta(minutes=10)
"""Answers closer together than this are one review: twenty in two minutes are not twenty days of remembering."""
GOOD_SHARE, FAIR_SHARE = 0.9, 0.75


class Review(NamedTuple):
    time: datetime
    rating: Rating
    faulted: bool
    exercise: str = ""
    quiz: str = ""
    """The two-minute drill, where it was not an exercise."""


@dataclass(frozen=True, slots=True)
class Mastery:
    clause: str
    reviews: tuple[Review, ...]
    card: Card
    now: datetime

    @property
    def recall(self) -> float:
        """The chance, by FSRS, that the clause is remembered now."""
        return float(SCHEDULER.get_card_retrievability(self.card, self.now))

    @property
    def at_desk(self) -> list[Review]:
        """Its latest sessions, oldest first."""
        return [each for each in self.reviews if each.exercise][-LATELY:]

    @property
    def lapses(self) -> int:
        """How many of those had a major or critical finding under it."""
        return sum(each.rating == Rating.Again for each in self.at_desk)

    @property
    def faults(self) -> int:
        return sum(each.faulted for each in self.at_desk)

    @property
    def failing(self) -> bool:
        """Its latest session had a serious finding, or every recent one had some. No quiz makes up for that."""
        return any(each.rating == Rating.Again for each in self.at_desk[-1:]) or self.faults == LATELY

    @property
    def state(self) -> State:
        if self.failing or self.reviews[-1].rating == Rating.Again:
            return "weak"
        if self.card.due <= self.now:
            return "due"
        firm = (self.card.stability or 0) >= FIRM_DAYS and self.reviews[-1].rating == Rating.Good
        return "firm" if firm else "learning"


def aided(record: SessionRecord) -> bool:
    return bool(record.hints or record.retry_of)


def masteries(results: Iterable[Result], answers: Iterable[Answer], now: datetime) -> dict[str, Mastery]:
    """Each clause that has been met, in the rulebook's order. Give it one rulebook's records, oldest first."""
    reviews = defaultdict(list)
    for clause, review in sorted((*_of_sessions(results), *_of_answers(answers)), key=lambda pair: pair[1].time):
        reviews[clause].append(review)
    found = {}
    for clause in sorted(reviews, key=in_book_order):
        card = Card(card_id=0)  # left to find an id itself, it sleeps for a millisecond
        for review in reviews[clause]:
            card, _ = SCHEDULER.review_card(card, review.rating, review.time)
        found[clause] = Mastery(clause, tuple(reviews[clause]), card, now)
    return found


def _of_sessions(results: Iterable[Result]) -> Iterator[tuple[str, Review]]:
    """A clause earns credit only in a session played to its end: silence breaks no rule and shows nothing."""
    tested: dict[str, set[str]] = defaultdict(set)
    for result in results:
        record = result.session
        for clause, severity in result.faulted.items():
            rating = Rating.Hard if severity == "minor" else Rating.Again
            yield clause, Review(result.time, rating, True, record.exercise)
        # An exercise in which a clause was once broken evidently tests it, whether or not it says so.
        tested[record.exercise] |= result.faulted.keys()
        if record.passed or record.ending == "done":
            rating = Rating.Hard if aided(record) else Rating.Good
            for clause in {*result.trained, *tested[record.exercise]} - result.faulted.keys():
                yield clause, Review(result.time, rating, False, record.exercise)


def _of_answers(answers: Iterable[Answer]) -> Iterator[tuple[str, Review]]:
    rounds: dict[tuple[str, str], list[list[Answer]]] = defaultdict(list)
    for answer in answers:
        earlier = rounds[answer.clause, answer.kind]
        if not earlier or answer.time - earlier[-1][0].time > ROUND_GAP:
            earlier.append([])
        earlier[-1].append(answer)
    for (clause, kind), each_round in rounds.items():
        for given in each_round:
            share = sum(answer.right for answer in given) / len(given)
            rating = Rating.Good if share >= GOOD_SHARE else Rating.Hard if share >= FAIR_SHARE else Rating.Again
            yield clause, Review(given[-1].time, rating, share < 1, quiz=kind)
