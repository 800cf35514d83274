"""A trainee's progress in words, for the screen, the plain mode and the command line alike."""

from collections.abc import Iterator

from trainer.learning.courses import Lesson
from trainer.learning.mastery import Mastery
from trainer.learning.progress import Progress, Readiness
from trainer.learning.reference import name_clause
from trainer.messages import pick, tr
from trainer.records.overview import RECENT

WORST_FIRST = ("weak", "due", "learning", "firm")


def tell_course(progress: Progress, lang: str) -> str:
    return tr("learning.lessons_done", lang, done=progress.lessons_done, lessons=len(progress.course.lessons))


def tell_lesson(progress: Progress, lesson: Lesson, lang: str) -> str:
    best = max((each.score or 0 for each in progress.attempts(lesson) if each.passed), default=None)
    return tr(f"learning.status_{progress.status(lesson)}", lang, score=best)


def tell_trend(progress: Progress, lang: str) -> str:
    latest = ", ".join(map(str, progress.scores[-RECENT:]))
    return tr(f"learning.trend_{progress.trend}" if latest else "learning.no_scores", lang, scores=latest)


def tell_readiness(exam: Readiness, lang: str) -> str:
    programme = exam.terms.programme
    met = sum(met for _, met in exam.pools)
    values = {"met": met, "subjects": len(exam.pools), "mark": programme.pass_mark}
    words = tr("learning.ready" if exam.ready else "learning.not_ready", lang, **values)
    return f"{words} {tr('learning.weak_clauses', lang, clauses=', '.join(exam.weak))}" if exam.weak else words


def worst_first(progress: Progress) -> list[Mastery]:
    return sorted(progress.clauses.values(), key=lambda each: WORST_FIRST.index(each.state))


def tell_mastery(mastery: Mastery, lang: str) -> str:
    day = mastery.card.due.astimezone().strftime(tr("learning.day_format", lang))
    return tr(f"learning.state_{mastery.state}", lang, day=day)


def account(progress: Progress, lang: str) -> Iterator[str]:
    """All of it, line by line."""
    yield " · ".join(filter(None, (progress.trainee, progress.course.full_name(lang))))
    yield tell_course(progress, lang)
    yield tell_trend(progress, lang)
    for exam in progress.readiness:
        yield f"\n{pick(exam.terms.programme.title, lang)}. {tell_readiness(exam, lang)}"
        for pool, met in exam.pools:
            yield f"  {pick(pool.title, lang)}: {tr('learning.subject_met' if met else 'learning.subject_open', lang)}"
    if progress.clauses:
        yield f"\n{tr('learning.mastery', lang)}"
    for each in worst_first(progress):
        yield f"  {name_clause(progress.course.book, each.clause, lang)}: {tell_mastery(each, lang)}"
