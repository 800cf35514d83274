"""The way to the next lesson, from the home screen, the debrief and the progress screen."""

from trainer.errors import BadInput
from trainer.learning.advice import advise, quiz_to_take
from trainer.learning.progress import Progress
from trainer.learning.seats import followed
from trainer.messages import tr
from trainer.records.store import Store
from trainer.tui.app import CambioApp


def suggestion(trainee: str, lang: str) -> tuple[str, str]:
    """The lesson to practise, and why. It opens records of its own, so that it can run in a thread."""
    try:
        with Store.open() as store:
            if not followed(store, trainee):
                return "", tr("menu.practise_about", lang)
            progress = Progress.of(store, trainee)
        advice, quiz = advise(progress, lang), quiz_to_take(progress)
    except BadInput as error:
        return "", str(error)
    also = f" {tr('learning.quiz_due', lang, quiz=tr(f'quiz.{quiz}', lang))}" if quiz else ""
    return advice.lesson.title(lang), advice.why + also


def practise(app: CambioApp) -> None:
    """Someone who follows no course yet is asked for a role first."""
    from trainer.tui.learning.lesson import open_lesson
    from trainer.tui.learning.welcome import WelcomeScreen

    if followed(app.store, app.trainee):
        advice = advise(Progress.of(app.store, app.trainee), app.lang)
        open_lesson(app, advice.lesson, advice.why)
    else:
        app.push_screen(WelcomeScreen("role" if app.trainee else "name"))
