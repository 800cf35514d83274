"""A two-minute drill, line by line."""

from trainer.errors import BadInput
from trainer.learning.quizzes.rounds import Round
from trainer.messages import tr
from trainer.records.database import StorageError
from trainer.tui.plain.lines import ask, choose, say


def take_round(round_: Round) -> None:
    say(f"\n{tr(f'quiz.{round_.kind}')}. {tr('quiz.plain_opening')}")
    try:
        while round_.seconds_left and (right := _put(round_)) is not None:
            say(tr("quiz.right") if right else f"{tr('quiz.wrong')} {round_.correction()}")
    finally:
        say("\n".join(["", *round_.summary()]))


def _put(round_: Round) -> bool | None:
    """Whether the next question was answered rightly; None for an empty line."""
    question = round_.ask()
    seen = [question.panel.description.capitalize()] if question.panel and question.panel.description else []
    words = "\n".join([*seen, *(f"{who}: {text}" for who, text in question.lines), question.prompt])
    if question.options:
        chosen = choose(words, {option: option for option in question.options})
        return None if chosen is None else round_.answer(chosen)
    say(f"\n{words}")
    while typed := ask():
        try:
            return round_.answer(typed)
        except StorageError:
            raise
        except BadInput as error:
            say(error)
    return None
