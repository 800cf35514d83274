"""A transcript file, read and judged: what the terminal, JSON and HTML reports all show."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from grading.audit import audit
from grading.explanation import Explanation, explain_all
from grading.score import Grade
from grading.transcripts.rows import Row, Rows
from grading.transcripts.speakers import Speakers
from grading.transcripts.times import Clock
from trainer.radio.calls import Party, Reading, Transmission
from trainer.railway.line import Line
from trainer.session.language import detect_language, languages_of, radio_for
from trainer.session.library import find_line, load_book
from trainer.session.rulebook import Rulebook

LONGEST_CALL = 10_000
"""Characters. A longer row is listed as not understood."""


@dataclass(frozen=True, slots=True)
class Person:
    party: Party
    labels: list[str]
    """As the file has them. The first is `who` in every output."""
    grade: Grade
    findings: list[Explanation]

    @property
    def who(self) -> str:
        return self.labels[0]


@dataclass(frozen=True, slots=True)
class Audited:
    path: Path
    book: Rulebook
    line: Line
    lang: str
    rows: list[Row]
    calls: list[Transmission]
    """One for each row. Findings and `unread` index both."""
    people: dict[str, Person]
    """By party id."""
    findings: list[Explanation]
    unread: list[int]
    notes: dict[int, str]

    def to_json(self) -> dict[str, Any]:
        findings = [
            {**each.to_json(), "who": self.people[each.finding.who].who, "row": self.rows[each.finding.index].line}
            for each in self.findings
        ]
        people = {
            each.who: {
                "score": each.grade.score,
                "passed": each.grade.passed,
                "role": each.party.role,
                "labels": each.labels,
                "competences": each.grade.competences,
            }
            for each in self.people.values()
        }
        return {
            "findings": findings,
            "unread": [self.rows[index].line for index in self.unread],
            "people": people,
            "ignored": list(self.notes),
            "calls": len(self.calls),
            "lang": self.lang,
        }


def audit_file(path: Path, line_id: str, lang: str | None = None, sheet: str | None = None) -> Audited:
    """With no `lang`, the language is detected from the calls."""
    book_id, line = find_line(line_id)
    book = load_book(book_id)
    radios = {each: radio_for(book_id, book.catalogue, line, each) for each in languages_of(book_id)}
    file = Rows(path, Speakers((radio.phraseology for radio in radios.values()), line))
    file.read(sheet)
    rows = file.calls
    lang = lang or detect_language((row.text for row in rows), book_id)
    read = cache(radio_for(book_id, book.catalogue, line, lang).reader.read)  # short calls come again and again
    parties, clock = file.speakers.parties(dict.fromkeys(row.label for row in rows)), Clock()
    calls = [
        Transmission(clock.at(row.stamp), parties[row.label].id, text, reading)
        for row in rows
        for text in [row.text]
        for reading in [read(text) if 0 < len(text) <= LONGEST_CALL else Reading(unread=True)]
    ]
    judged = audit(book, line, list(dict.fromkeys(parties.values())), calls)
    findings = explain_all(judged.findings, calls, book, line, lang)
    people: dict[str, Person] = {}
    for label, party in parties.items():
        people.setdefault(party.id, Person(party, [], judged.people[party.id], [])).labels.append(label)
    for each in findings:
        people[each.finding.who].findings.append(each)
    return Audited(path, book, line, lang, rows, calls, people, findings, judged.unread, file.notes)
