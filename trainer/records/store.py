"""The records on this computer: sessions, each with its setup as played, its log and its grades.

The engine is imported only where a log or a grade is read, so that the lists open at once.
"""

import hashlib
import json
from collections.abc import Iterable, Sequence
from datetime import datetime, time, timedelta
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, Self

from trainer.errors import BadInput
from trainer.home import home
from trainer.messages import tr
from trainer.records.rows import VERDICTS, Filter, Result, SessionRecord, dumps, name_key, stamp, tidy
from trainer.records.trainees import Roll

if TYPE_CHECKING:
    from grading.score import Grade
    from trainer.session.exercise import Setup
    from trainer.session.log import Event

FILE_NAME = "cambio.db"
RANKS = ("", "minor", "major", "critical")
"""A severity is stored as its place here, so that SQL can take the worst."""
GradeKind = Literal["first", "recomputed", "amended"]

_COLUMNS = ", ".join(
    {"trainee": "t.name", "class_name": "t.class_name"}.get(name, f"s.{name}") for name in SessionRecord._fields
)
_FROM = "FROM sessions s JOIN trainees t ON t.id = s.trainee"


class GradeRecord(NamedTuple):
    kind: GradeKind
    """`first` was given when the session ended, `recomputed` on import, `amended` after an override."""
    at: str
    grade: "Grade"


def _record(row: Sequence[Any]) -> SessionRecord:
    """Raises ValueError or TypeError now for a damaged row, which would otherwise fail in the middle of a report."""
    record = SessionRecord._make(row)
    int(record.seed)
    datetime.fromisoformat(record.started)
    datetime.fromisoformat(record.finished or record.started)
    return record


class Store(Roll):
    @classmethod
    def open(cls, folder: Path | None = None) -> Self:
        """The records in `CAMBIO_HOME`, made or migrated as needed."""
        return cls((folder or home()) / FILE_NAME)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def folder(self) -> Path:
        return self.path.parent

    def sessions(self, only: Filter | None = None, limit: int = -1, offset: int = 0) -> list[SessionRecord]:
        """Newest first."""
        where, values = self._where(only or Filter())
        sql = f"SELECT {_COLUMNS} {_FROM} WHERE {where} ORDER BY s.started DESC, s.rowid DESC LIMIT ? OFFSET ?"
        return self.decoded(lambda: list(map(_record, self.rows(sql, *values, limit, offset))))

    def count(self, only: Filter | None = None) -> int:
        where, values = self._where(only or Filter())
        return int(self.value(f"SELECT count(*) {_FROM} WHERE {where}", *values))

    def session(self, session_id: str) -> SessionRecord:
        """By its id, or by as much of its start as tells it from the others."""
        start = tidy(session_id).lower()
        found = self.rows(f"SELECT {_COLUMNS} {_FROM} WHERE s.id >= ? AND s.id < ? LIMIT 2", start, f"{start}~")
        if len(found) != 1 or not start:
            raise BadInput(tr("records.several_sessions" if found else "records.no_session", id=start[:40]))
        return self.decoded(lambda: _record(found[0]))

    def unfinished(self, trainee: str | None = None) -> list[SessionRecord]:
        """Sessions that can be resumed. An exam's are left out: they are resumed through the exam."""
        return [each for each in self.sessions(Filter(trainee=trainee, verdict="unfinished")) if not each.exam]

    def open_exams(self, trainee: str | None = None) -> set[str]:
        """The ids of those under way. Their papers' results are held back from the trainee, and cannot be rewound."""
        sql = "SELECT e.id FROM exams e JOIN trainees t ON t.id = e.trainee WHERE finished IS NULL"
        who = None if trainee is None else name_key(trainee)
        return {exam for (exam,) in self.rows(f"{sql} AND t.key = coalesce(?, t.key)", who)}

    def setup(self, session_id: str) -> "Setup":
        from trainer.records.setups import read_setup

        return self.decoded(lambda: read_setup(self.setup_json(session_id)))

    def setup_json(self, session_id: str) -> dict[str, Any]:
        rows = self.rows(
            "SELECT s.json, b.json, l.json FROM setups s JOIN parts b ON b.hash = s.book"
            " JOIN parts l ON l.hash = s.line WHERE session = ?",
            self.session(session_id).id,
        )
        rest, book, line = self.decoded(lambda: list(map(json.loads, rows[0])))
        return {**rest, "book": book, "line": line}

    def title(self, session_id: str) -> dict[str, str]:
        """The exercise's, as it was played, without reading the rulebook and the line."""
        text = self.value("SELECT json_extract(json, '$.exercise.title') FROM setups WHERE session = ?", session_id)
        return self.decoded(lambda: dict(json.loads(text)))

    def events(self, session_id: str) -> list["Event"]:
        from trainer.session.log import from_json

        return self.decoded(lambda: list(map(from_json, self.events_json(session_id))))

    def events_json(self, session_id: str) -> list[dict[str, Any]]:
        rows = self.rows("SELECT json FROM events WHERE session = ? ORDER BY number", self.session(session_id).id)
        return self.decoded(lambda: [json.loads(text) for (text,) in rows])

    def text_of(self, session_id: str, index: int) -> str:
        """The words of one call, without reading the whole log."""
        sql = "SELECT json_extract(json, '$.text') FROM events WHERE session = ? AND number = ?"
        return str(self.value(sql, session_id, index) or "")

    def grades(self, session_id: str) -> list[GradeRecord]:
        """Every grade that the session has had, oldest first. None is ever replaced."""
        from grading.score import Grade

        rows = self.rows("SELECT kind, at, json FROM grades WHERE session = ? ORDER BY id", self.session(session_id).id)
        return self.decoded(
            lambda: [GradeRecord(kind, at, Grade.from_json(json.loads(text))) for kind, at, text in rows]
        )

    def first_grade_json(self, session_id: str) -> Any:
        text = self.value("SELECT json FROM grades WHERE session = ? AND kind = 'first'", session_id)
        return self.decoded(lambda: json.loads(text or "null"))

    def grade(self, session_id: str) -> "Grade | None":
        """The current grade; None while the session is unfinished."""
        return next((each.grade for each in reversed(self.grades(session_id))), None)

    def results(self, trainee: str, book: str) -> list[Result]:
        """A trainee's finished sessions under one rulebook, oldest first, with overrides applied."""
        who = self.find_trainee(trainee)
        clauses: dict[str, list[Any]] = {}
        sql = "SELECT session, clause, trained, severity FROM results WHERE book = ? AND trainee = ?"
        for session, *rest in self.rows(sql, book, who and who.id):
            clauses.setdefault(session, []).append(rest)
        return [
            Result(
                record,
                tuple(clause for clause, trained, _ in clauses.get(record.id, ()) if trained),
                {clause: RANKS[rank] for clause, _, rank in clauses.get(record.id, ()) if rank},
            )
            for record in reversed(self.sessions(Filter(trainee=trainee, book=book)))
            if record.finished
        ]

    def add_session(self, row: dict[str, Any], setup: dict[str, Any]) -> None:
        """The rulebook and the line are most of a setup, and are kept once for all the sessions that share them."""
        rest = {name: value for name, value in setup.items() if name not in ("book", "line")}
        texts = [dumps(setup["book"]), dumps(setup["line"])]
        book, line = (hashlib.sha256(text.encode()).hexdigest() for text in texts)
        played = {"exercise": setup["id"], "book": setup["book"]["id"], "seed": str(setup["seed"])}
        with self.writing() as db:
            db.table("sessions").insert({**row, **played, "role": setup["role"], "lang": setup["lang"]})
            self.append("INSERT OR IGNORE INTO parts VALUES (?, ?)", list(zip((book, line), texts, strict=True)))
            db.table("setups").insert({"session": row["id"], "book": book, "line": line, "json": dumps(rest)})

    def add_events(self, session_id: str, first: int, events: Iterable[dict[str, Any]]) -> None:
        rows = [(session_id, number, dumps(event)) for number, event in enumerate(events, first)]
        self.append("INSERT INTO events VALUES (?, ?, ?)", rows)

    def add_grade(
        self, session_id: str, kind: GradeKind, grade: "Grade", trained: Sequence[str], at: str | None = None
    ) -> None:
        """Make `grade` the current one, and bring the lists' figures into line with it."""
        worst = dict.fromkeys(trained, 0)
        for finding in grade.findings:
            for clause in finding.clauses:
                worst[clause] = max(worst.get(clause, 0), RANKS.index(finding.severity))
        with self.writing() as db:
            row = {"session": session_id, "kind": kind, "at": at or stamp(), "json": dumps(grade.to_json())}
            db.table("grades").insert(row)
            self.change(session_id, score=grade.score, verdict=VERDICTS[grade.passed], amended=kind == "amended")
            db.execute("DELETE FROM results WHERE session = ?", [session_id])
            self.append(
                "INSERT INTO results SELECT book, trainee, ?, id, ?, ? FROM sessions WHERE id = ?",
                [(clause, clause in trained, rank, session_id) for clause, rank in worst.items()],
            )

    def change(self, session_id: str, **columns: Any) -> None:
        with self.writing() as db:
            db.table("sessions").update(session_id, columns)

    def _where(self, only: Filter) -> tuple[str, list[Any]]:
        exact = ("exercise", "book", "role", "mode", "verdict", "exam")
        tests = {f"s.{name} = ?": getattr(only, name) for name in exact}
        tests["t.key = ?"] = None if only.trainee is None else name_key(only.trainee)
        tests["s.pending >= ?"] = 1 if only.pending else None
        if only.class_name is not None:
            members = dumps([each.id for each in self.trainees(only.class_name)])
            tests["t.id IN (SELECT value FROM json_each(?))"] = members
        if only.since:
            tests["s.started >= ?"] = stamp(datetime.combine(only.since, time()))
        if only.until:
            tests["s.started < ?"] = stamp(datetime.combine(only.until, time()) + timedelta(days=1))
        given = {sql: value for sql, value in tests.items() if value is not None}
        return " AND ".join(given) or "1", list(given.values())
