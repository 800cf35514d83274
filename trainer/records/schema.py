"""The database's migrations. A released one is never edited: add another, and raise `database.SCHEMA`."""

from sqlite_utils import Database, Migrations

migrations = Migrations("cambio")

_FIRST = """
CREATE TABLE trainees (
    id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, name TEXT NOT NULL,
    class_name TEXT NOT NULL, id_number TEXT NOT NULL, email TEXT NOT NULL
);
CREATE INDEX trainees_by_number ON trainees (replace(id_number, '.', ''));
CREATE TABLE exams (
    id TEXT PRIMARY KEY, trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,
    programme TEXT NOT NULL, started TEXT NOT NULL, finished TEXT, walked_out INTEGER NOT NULL,
    terms TEXT NOT NULL, papers TEXT NOT NULL
);
CREATE TABLE sessions (
    id TEXT PRIMARY KEY, trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,
    exercise TEXT NOT NULL, book TEXT NOT NULL, role TEXT NOT NULL, seed TEXT NOT NULL, lang TEXT NOT NULL,
    mode TEXT NOT NULL, scripted INTEGER NOT NULL, voice INTEGER NOT NULL, listening INTEGER NOT NULL,
    started TEXT NOT NULL, finished TEXT, ending TEXT NOT NULL DEFAULT '', seconds INTEGER NOT NULL DEFAULT 0,
    score INTEGER, verdict TEXT NOT NULL DEFAULT 'unfinished',
    hints INTEGER NOT NULL DEFAULT 0, resumed INTEGER NOT NULL DEFAULT 0, retry_of TEXT,
    exam TEXT REFERENCES exams, paper INTEGER, version TEXT NOT NULL, imported TEXT,
    flags TEXT NOT NULL DEFAULT '', amended INTEGER NOT NULL DEFAULT 0, pending INTEGER NOT NULL DEFAULT 0
);
CREATE INDEX sessions_by_time ON sessions (started);
CREATE INDEX sessions_by_trainee ON sessions (trainee, started);
CREATE INDEX sessions_for_class ON sessions (trainee, book, started, score, verdict, hints, retry_of, scripted);
CREATE INDEX sessions_by_exam ON sessions (exam);
CREATE TABLE parts (hash TEXT PRIMARY KEY, json TEXT NOT NULL);
CREATE TABLE setups (
    session TEXT PRIMARY KEY REFERENCES sessions ON DELETE CASCADE,
    book TEXT NOT NULL REFERENCES parts, line TEXT NOT NULL REFERENCES parts, json TEXT NOT NULL
);
CREATE TABLE events (
    session TEXT NOT NULL REFERENCES sessions ON DELETE CASCADE, number INTEGER NOT NULL, json TEXT NOT NULL,
    PRIMARY KEY (session, number)
);
CREATE TABLE grades (
    id INTEGER PRIMARY KEY, session TEXT NOT NULL REFERENCES sessions ON DELETE CASCADE,
    kind TEXT NOT NULL, at TEXT NOT NULL, json TEXT NOT NULL
);
CREATE INDEX grades_by_session ON grades (session);
CREATE TABLE results (
    book TEXT NOT NULL, trainee INTEGER NOT NULL, clause TEXT NOT NULL,
    session TEXT NOT NULL REFERENCES sessions ON DELETE CASCADE,
    trained INTEGER NOT NULL, severity INTEGER NOT NULL,
    PRIMARY KEY (book, trainee, clause, session)
) WITHOUT ROWID;
CREATE INDEX results_by_session ON results (session);
CREATE TABLE reviews (
    id TEXT PRIMARY KEY, session TEXT NOT NULL REFERENCES sessions ON DELETE CASCADE, at TEXT NOT NULL,
    kind TEXT NOT NULL, author TEXT NOT NULL, reason TEXT NOT NULL, subject TEXT NOT NULL, finding TEXT NOT NULL,
    key TEXT NOT NULL, signature TEXT NOT NULL
);
CREATE INDEX reviews_by_session ON reviews (session);
CREATE TABLE grants (
    id TEXT PRIMARY KEY, trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE, programme TEXT NOT NULL,
    at TEXT NOT NULL, author TEXT NOT NULL, reason TEXT NOT NULL, minutes INTEGER NOT NULL,
    attempts INTEGER NOT NULL, key TEXT NOT NULL, signature TEXT NOT NULL
);
CREATE TABLE certificates (
    id TEXT PRIMARY KEY, trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,
    exam TEXT NOT NULL UNIQUE REFERENCES exams, page TEXT NOT NULL
);
CREATE TABLE answers (
    id TEXT PRIMARY KEY, trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE, book TEXT NOT NULL,
    time TEXT NOT NULL, kind TEXT NOT NULL, clause TEXT NOT NULL, correct INTEGER NOT NULL
);
CREATE INDEX answers_by_trainee ON answers (trainee, book, time);
CREATE TABLE school (
    id INTEGER PRIMARY KEY CHECK (id = 1), name TEXT NOT NULL, key TEXT NOT NULL, sealed TEXT NOT NULL
)
"""


@migrations(name="first_schema")
def first_schema(db: Database) -> None:
    # One statement at a time: a script would commit the transaction that makes the migration all or nothing.
    for statement in _FIRST.split(";"):
        db.execute(statement)
