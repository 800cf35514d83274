"""The roll of trainees, and their answers in two-minute drills."""

from datetime import datetime

from trainer.errors import BadInput, nearest
from trainer.messages import tr
from trainer.records.database import Database
from trainer.records.limits import check_file_names, fitting
from trainer.records.rows import Answer, Trainee, name_key, new_id, stamp, tidy

_TRAINEES = "SELECT id, name, class_name, id_number, email FROM trainees"
_UNDOTTED = "replace(id_number, '.', '')"
"""10.042 may be how a school writes the number, or how a spreadsheet did. It is kept as written, and is 10042."""


class Roll(Database):
    def trainees(self, class_name: str | None = None) -> list[Trainee]:
        everyone = map(Trainee._make, self.rows(f"{_TRAINEES} WHERE key != '' ORDER BY key"))
        return [each for each in everyone if class_name is None or name_key(each.class_name) == name_key(class_name)]

    def classes(self) -> list[str]:
        return sorted({each.class_name for each in self.trainees()} - {""})

    def find_trainee(self, name: str) -> Trainee | None:
        return next(map(Trainee._make, self.rows(f"{_TRAINEES} WHERE key = ?", name_key(name))), None)

    def trainee(self, name: str) -> Trainee:
        if found := self.find_trainee(name):
            return found
        names = ", ".join(nearest(name, (each.name for each in self.trainees()), 3)) or "-"
        raise BadInput(tr("records.no_trainee", name=tidy(name)[:80], nearest=names))

    def enrol(self, name: str, class_name: str = "", id_number: str = "", email: str = "") -> Trainee:
        """Add a trainee, or bring their details up to date. An empty detail changes nothing.

        An id number says who is meant, whatever the name. A namesake with another id number becomes "Name (number)".
        """
        name, class_name, id_number, email = map(fitting, (name, class_name, id_number, email))
        details = {"class_name": class_name, "id_number": id_number, "email": email}
        with self.writing() as db:
            known = self.identify(name, id_number)
            if known is None:
                name = fitting(f"{name} ({id_number})") if self.find_trainee(name) else name
                db.table("trainees").insert({"key": name_key(name), "name": name, **details})
            elif changes := {column: value for column, value in details.items() if value}:
                db.table("trainees").update(known.id, changes)
            return self.trainee(known.name if known else name)

    def identify(self, name: str, id_number: str) -> Trainee | None:
        """Who on this roll is the person that a class list or another computer calls so."""
        if id_number and (rows := self.rows(f"{_TRAINEES} WHERE {_UNDOTTED} = ?", id_number.replace(".", ""))):
            return Trainee._make(rows[0])
        named = self.find_trainee(name)
        return None if named and id_number and named.id_number else named

    def add_answer(
        self, trainee: str, book: str, kind: str, clause: str, right: bool, time: datetime | None = None
    ) -> None:
        check_file_names(book)
        who = self.find_trainee(trainee) or self.enrol(trainee)
        row = (new_id(), who.id, book, stamp(time), kind, fitting(clause), right)
        self.append("INSERT INTO answers VALUES (?, ?, ?, ?, ?, ?, ?)", [row])

    def answers(self, trainee: str, book: str) -> list[Answer]:
        """Oldest first."""
        rows = self.rows(
            "SELECT time, kind, clause, correct FROM answers a JOIN trainees t ON t.id = a.trainee"
            " WHERE t.key = ? AND book = ? ORDER BY time, a.rowid",
            name_key(trainee),
            book,
        )
        return [Answer(datetime.fromisoformat(time), kind, clause, bool(right)) for time, kind, clause, right in rows]
