"""One question of a two-minute drill."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from random import Random

from trainer.learning.sound import Sound
from trainer.session.apparatus import Panel

OPTIONS = 4


@dataclass(frozen=True, slots=True)
class Question:
    clause: str
    prompt: str
    answer: str
    """The right option, or one right way to type it."""
    options: tuple[str, ...] = ()
    """Empty where the answer is typed."""
    accepts: Callable[[str], bool] | None = None
    """Judges a typed answer. Raises BadInput for one that is no answer at all, which then does not count."""
    panel: Panel | None = None
    lines: tuple[tuple[str, str], ...] = ()
    """What is heard: who, and the words."""
    fleeting: bool = False
    """The lines go once the trainee starts to write, as a call does."""
    sound: Sound | None = None
    note: str = ""
    """Told after a wrong answer."""

    def is_right(self, given: str) -> bool:
        return self.accepts(given) if self.accepts else given == self.answer


def among(answer: str, others: Iterable[str], rng: Random) -> tuple[str, ...]:
    """The answer and a few of the others, shuffled."""
    wrong = [each for each in dict.fromkeys(others) if each != answer]
    options = [answer, *rng.sample(wrong, min(len(wrong), OPTIONS - 1))]
    rng.shuffle(options)
    return tuple(options)
