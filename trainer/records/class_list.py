"""A class list, from CSV or xlsx, onto the roll."""

import re
import unicodedata
from pathlib import Path
from typing import NamedTuple

from trainer.errors import BadInput
from trainer.files.tables import Layout, read_table
from trainer.files.text import fold
from trainer.messages import tr
from trainer.records.rows import Trainee, name_key
from trainer.records.store import Store

MAX_TRAINEES = 10_000
LAYOUT = Layout(
    {
        "name": "nome completo, full name, nome, name, nome do aluno, nome do a aluno a, student name, trainee name, "
        "aluno, aluna, aluno a, trainee, student, estudante, treinando, participante, colaborador, funcionario, "
        "empregado, primeiro nome, first name, firstname, given name",
        "surname": "sobrenome, last name, lastname, surname, family name",
        "class_name": "turma, class, classe, grupo, group, grupos, groups, class name, cohort, coorte",
        "id_number": "matricula, id number, idnumber, numero de identificacao, numero de matricula, no de matricula, "
        "n de matricula, no matricula, n matricula, registro, ra, student id, employee id, staff number, id, codigo",
        "email": "e mail, email, email address, e mail address, endereco de email, endereco de e mail, mail",
    },
    required=("name",),
)
_TOTAL = re.compile(r"(sub ?|grand )?tota(l|is|ls)( geral| (de|of) \w+)?( \d+( \w+)?)?")
"""A spreadsheet's closing row, which is nobody."""
_EXPONENT = re.compile(r"(\d)[.,](\d+)E\+(\d{1,3})", re.IGNORECASE)


class Pupil(NamedTuple):
    line: int
    name: str
    class_name: str
    id_number: str
    email: str


def read_class_list(path: Path, sheet: str | None = None) -> list[Pupil]:
    """Each person once. Two rows that could be one person or two are an error."""
    pupils: list[Pupil] = []
    seen: dict[tuple[str, str], Pupil] = {}
    for record in read_table(path, LAYOUT, sheet):
        cells = {name: re.sub(r"^'(?=[=+\-@\d])", "", text) for name, text in record.cells.items()}
        name, surname = cells["name"], cells.pop("surname")
        cells["name"] = name if f" {name}".endswith(f" {surname}") else f"{name} {surname}".strip()
        if _TOTAL.fullmatch(fold(cells["name"])):
            continue
        pupil = Pupil(record.line, **cells | {"id_number": _as_typed(cells["id_number"])})
        _check(pupil, path)
        key = ("id", pupil.id_number.replace(".", "")) if pupil.id_number else ("name", name_key(pupil.name))
        before = seen.setdefault(key, pupil)
        if before is pupil:
            pupils.append(pupil)
        elif (name_key(before.name), before[2:]) != (name_key(pupil.name), pupil[2:]):
            raise BadInput(tr(f"report.same_{key[0]}", name=pupil.name, id=key[1], row=before.line), path, pupil.line)
        if len(pupils) > MAX_TRAINEES:
            raise BadInput(tr("files.too_many_rows", limit=MAX_TRAINEES), path, pupil.line)
    if not pupils:
        raise BadInput(tr("report.nobody"), path, 1)
    return pupils


def import_class_list(store: Store, path: Path, class_name: str = "", sheet: str | None = None) -> list[Trainee]:
    """Enrol everybody, or nobody. `class_name` is for the rows that name no class."""
    pupils, enrolled = read_class_list(path, sheet), []
    with store.writing():
        for pupil in pupils:
            try:
                enrolled.append(store.enrol(pupil.name, pupil.class_name or class_name, pupil.id_number, pupil.email))
            except BadInput as error:
                raise (error if error.file else BadInput(error.cause, path, pupil.line)) from None
    return enrolled


def _as_typed(id_number: str) -> str:
    """Undo what a spreadsheet does to a whole number: 10 042, 10,042, 10042.0, and 1.0042E+04 if no digit is lost."""
    text = unicodedata.normalize("NFKC", id_number)
    if re.fullmatch(r"[1-9]\d{0,2}([ ,]\d{3})+", text):
        return re.sub(r"\D", "", text)
    if (short := _EXPONENT.fullmatch(text)) and len(short[2]) == int(short[3]):
        return short[1] + short[2]
    return re.sub(r"^(\d+)[.,]00?$", r"\1", text)


def _check(pupil: Pupil, path: Path) -> None:
    if not pupil.name:
        raise BadInput(tr("report.no_name"), path, pupil.line)
    if pupil.email and not re.fullmatch(r"[^@\s]+@[^@\s]+", pupil.email):
        raise BadInput(tr("report.bad_email", email=pupil.email[:80]), path, pupil.line)
    if _EXPONENT.fullmatch(pupil.id_number):
        raise BadInput(tr("report.rounded_id", id=pupil.id_number), path, pupil.line)
