"""Hints in steps, drawn from the role's own machine and the present state."""

from trainer.messages import pick, tr
from trainer.session.library import clauses
from trainer.session.narration import label
from trainer.session.session import Session


def hints(session: Session, lang: str) -> list[str]:
    """What is due, which values it needs, and the whole correct input. Only the first when it is time to wait."""
    move = session.due()
    if move is None:
        return [tr("hints.wait", lang)]
    catalogue = session.setup.book.catalogue
    who = label(move.to.id, session.setup, lang) if move.to and move.to.id in session.posts else ""
    facts = {name: value for act in reversed(move.acts) for name, value in act.fields.items()}
    due = tr(move.why, lang, **{**facts, "who": who}) + (
        f" ({move.clause})" if move.clause in clauses(session.setup.book.id) else ""
    )
    if move.command:
        name = move.command.split()[0]
        values = f"/{name} {tr(session.controls.commands(session.trainee.member)[name].help, lang)}"
    else:
        asked = [pick(catalogue.fields[name].name, lang) for name in move.missing if name in catalogue.fields]
        values = "; ".join([*(catalogue.describe(act, lang) for act in move.acts), *asked])
    return [due, values, session.model_input(move)]
