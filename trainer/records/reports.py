"""The HTML reports on stored sessions: what each page needs, gathered from the records."""

from collections.abc import Iterator
from typing import Any

from grading.explanation import explain
from grading.reports.pages import clause_texts, render, session_page
from trainer.errors import BadInput, nearest
from trainer.messages import tr
from trainer.records.casebook import Case
from trainer.records.overview import RECENT, class_view, standing_of, trend
from trainer.records.rows import VERDICTS, local
from trainer.records.store import Store
from trainer.session import library


def session_report(store: Store, session_id: str, lang: str) -> str:
    case = Case.of(store, session_id)
    history = [(local(at), who, what) for at, who, what in sorted(_history(case, lang), key=lambda each: each[0])]
    known = {"record": case.record, "started": local(case.record.started), "history": history if history[1:] else []}
    return session_page(case.setup, case.events, store.grade(case.record.id), lang, **known)


def trainee_report(store: Store, name: str, book: str, lang: str) -> str:
    who, shared = store.trainee(name), _shared(book)
    standing = standing_of(store, who, book)
    records = [each for each in trend(store, who.name, book) if each.score is not None]
    latest = {each.exercise: each.id for each in records}
    titles = {exercise: store.title(session) for exercise, session in latest.items()}
    return render("trainee", lang, standing=standing, records=records, titles=titles, local=local, **shared)


def class_report(store: Store, class_name: str | None, book: str, lang: str) -> str:
    """With no name, on everybody."""
    shared, view = _shared(book), class_view(store, book, class_name)
    if class_name is not None and not view.standings:
        others = ", ".join(nearest(class_name, store.classes(), 3)) or "-"
        raise BadInput(tr("report.no_class", name=class_name[:80], nearest=others))
    return render("class", lang, name=class_name and view.standings[0].trainee.class_name, view=view, **shared)


def _shared(book: str) -> dict[str, Any]:
    return {"book": library.book_heading(book), "clauses": clause_texts(book), "recent": RECENT}


def _history(case: Case, lang: str) -> Iterator[tuple[str, str, str]]:
    """Each review and each grade: when, by whom, and what."""
    setup = case.setup
    for review in case.reviews:
        about = next((each.finding for each in case.charges if each.key == review.subject), None)
        text = f" “{explain(about, case.events, setup.book, setup.line, lang).text}”" if about else ""
        yield review.at, review.author, tr("report.review", lang, kind=review.kind, finding=text, reason=review.reason)
    for kind, at, grade in case.store.grades(case.record.id):
        verdict = tr("report.word", lang, word=VERDICTS[grade.passed])
        yield at, f"Câmbio {grade.version}", tr(f"report.graded_{kind}", lang, score=grade.score, verdict=verdict)
