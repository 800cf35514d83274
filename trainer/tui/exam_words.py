"""What a trainee is told about an exam, on the full screen and in the plain mode alike."""

from grading.certification.programmes import Terms
from trainer.messages import pick, tr
from trainer.records import exams
from trainer.records.certificates import tell_exam
from trainer.records.sitting import Sitting
from trainer.records.store import Store


def tell_terms(store: Store, trainee: str, terms: Terms, lang: str) -> str:
    programme = terms.programme
    extra = sum(each.minutes for each in exams.grants(store, trainee, terms.id))
    figures = {"papers": len(programme.pools), "mark": programme.pass_mark, "minutes": programme.minutes + extra}
    needs = [tr(f"certificate.{name}", lang) for name in ("voice", "listening") if getattr(programme, name)]
    pools = "; ".join(pick(pool.title, lang) for pool in programme.pools)
    return f"{'; '.join([tr('office.terms', lang, **figures), *needs])}.\n{pools}."


def tell_time(sitting: Sitting, exam: exams.Exam, lang: str) -> str:
    """Before a paper's clock starts, or starts again. The exam counts a paper's time only once it has ended."""
    used = sitting.session.now - sitting.setup.start
    in_all = max(exam.seconds_left - used, sitting.seconds_left)
    return tr("office.paper_time", lang, paper=sitting.seconds_left // 60, exam=in_all // 60)


def tell_result(exam: exams.Exam, lang: str) -> str:
    return "\n".join([*tell_exam(exam, lang), "", tr("office.after_exam", lang)])
