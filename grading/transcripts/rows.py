"""A transcript's rows, from text, CSV or a workbook. A row that might be a call is never dropped in silence."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path

from grading.transcripts.forms import in_usual_form
from grading.transcripts.speakers import LONGEST_LABEL, Speakers
from grading.transcripts.times import NEXT_DAY, Stamp, cell_time, leading_time, only_date
from trainer.errors import BadInput
from trainer.files import tables
from trainer.files.tables import Layout, Record, clean
from trainer.files.text import decode, read_bytes
from trainer.files.workbooks import MAX_ROWS, is_workbook, read_sheets
from trainer.messages import tr

HEADINGS = {
    "time": "hora, time, horario, data hora, data e hora, datahora, date time, date and time, datetime, timestamp, "
    "horas, hr, hh mm, hh mm ss, tempo, instante, quando, when, inicio, start, start time, data, date",
    "speaker": "quem, speaker, who, falante, locutor, emissor, quem fala, interlocutor, remetente, origem, orador, "
    "autor, de, sender, caller, from, posto, station, participante, party, nome, name, operador, prefixo, call sign",
    "text": "texto, text, mensagem, message, fala, transmissao, transmission, transcricao, transcript, comunicacao, "
    "conteudo, content, o que foi dito, said, words, utterance, speech, dialogo, call, msg",
    "date": "data, date, dia, day",
}
_LABEL = re.compile(
    rf"[-–—|:;,> ]{{0,5}}(?:[\[<]([^\]>]{{1,{LONGEST_LABEL}}})[\]>]:?"
    rf"|([^:]{{1,{LONGEST_LABEL}}}?)(?::(?!\d\d)| [-–—|] ))"
)
_PUNCTUATED = re.compile(r"[,;!?]|\w{5}\. |^\.")
"""Part of a sentence, and so no label."""
_MAYBE_TIME = re.compile(r"\S{0,12}[\d?]\S{0,12} ")
_TITLE_WORDS = 6
"""`Controlador: João da Silva` above the first row is part of the title; a longer line is a call."""


@dataclass(slots=True)
class Row:
    line: int
    stamp: Stamp
    label: str
    parts: list[str]

    @property
    def text(self) -> str:
        return " ".join(self.parts).strip()


@dataclass
class Rows:
    path: Path
    speakers: Speakers
    calls: list[Row] = field(default_factory=list)
    notes: dict[int, str] = field(default_factory=dict)
    """Lines below the first call that are nobody's call, such as a footer."""

    def read(self, sheet: str | None = None) -> None:
        layout = Layout(HEADINGS, ("time", "speaker", "text"), "text", self._is_data)
        data = read_bytes(self.path, tables.MAX_BYTES)
        lines: Iterable[tuple[int, str]]
        if is_workbook(data):
            sheets = read_sheets(data, self.path)
            records = tables.from_sheets(sheets, layout, self.path, sheet)
            lines = [(at, " ".join(cells)) for rows in sheets.values() for at, cells in rows if len(sheets) == 1]
        else:
            text = decode(data, self.path)
            records, lines = tables.from_text(text, layout, self.path), enumerate(text.split("\n"), 1)
        if records is not None:
            self._read_records(records)
        elif self.path.suffix.casefold() in (".csv", ".tsv", ".xlsx"):
            self._read_lines_or(tables.no_headings(layout, self.path), lines)
        else:
            self._read_lines(lines)
        if not self.calls:
            raise BadInput(tr("audit.no_calls"), self.path, 1)
        self._refuse_newest_first()

    def _is_data(self, cells: Sequence[str]) -> bool:
        return any(cells[2:]) and ":" not in cells[1] and bool(cell_time(cells[0]) and self.speakers.name(cells[1]))

    def _read_records(self, records: list[Record]) -> None:
        for record in records:
            time, label, text, day = (record.cells[name] for name in HEADINGS)
            stamp = cell_time(time)
            if not time and not label and self.calls:
                self.calls[-1].parts.append(text)
            elif not text and not stamp and not self.speakers.name(label):
                self.notes[record.line] = f"{time} {label}".strip()
            else:
                stamp = stamp and replace(stamp, days=stamp.days or only_date(day) or ())
                self._add(record.line, stamp, time, label.removesuffix(":").strip(), text)

    def _read_lines_or(self, refusal: BadInput, lines: Iterable[tuple[int, str]]) -> None:
        """A spreadsheet may hold a transcript as text. With not one call in it, it is a table that lacks a column."""
        try:
            self._read_lines(lines)
        except BadInput:
            if self.calls:
                raise
        if not self.calls:
            raise refusal

    def _read_lines(self, lines: Iterable[tuple[int, str]]) -> None:
        days: tuple[int, ...] = ()
        apart = False
        for number, raw in lines:
            line = next(filter(self._is_call, map(clean, in_usual_form(raw.strip()))), None) or clean(raw)
            if line.startswith("#") or not any(map(str.isalnum, line)):
                apart = True
                continue
            unfinished = bool(self.calls) and not self.calls[-1].parts[-1].endswith((".", "!", "?"))
            wrapped = bool(self.calls) and (unfinished or raw[0].isspace())
            if (dated := only_date(line)) and not (unfinished and not apart):
                days = dated
            elif self._opens_call(number, line, wrapped):
                self.calls[-1].stamp = replace(self.calls[-1].stamp, days=self.calls[-1].stamp.days or days)
            elif self.calls and (not apart or raw[0].isspace() or (unfinished and line[0].islower())):
                self.calls[-1].parts.append(line)
            elif self.calls:
                self.notes[number] = line
            apart = False

    def _opens_call(self, number: int, line: str, wrapped: bool) -> bool:
        """Takes the line if it is a call. One that only looks like a call is an error, lest it be put in the mouth
        of the speaker before."""
        timed = leading_time(line)
        if timed is None:
            slipped = _MAYBE_TIME.match(line)
            for start in (0, slipped.end()) if slipped else (0,):
                found = _LABEL.match(line, start)
                if found and found[0].endswith(":") and self._is_label(found[1] or found[2]):
                    title = not self.calls and len(line[found.end() :].split()) <= _TITLE_WORDS
                    if not title:
                        self._add(number, None, line[:start].strip(), "", "")
            return False
        stamp, rest = timed
        found = _LABEL.match(rest)
        label = (found[1] or found[2]).strip() if found else ""
        written = line.removesuffix(rest).strip()
        in_passing = written.count(":") < 2 and not written.endswith(("]", ")"))
        if found and (self._is_label(label) or not _PUNCTUATED.search(found[0])):
            self._add(number, stamp, written, label, rest[found.end() :].strip())
            return True
        opener = " ".join(rest.split()[:1])
        if (wrapped and in_passing and (rest[:1] in ".,;" or not self._is_label(opener))) or not (
            self.calls or self._is_label(opener) or len(rest.split()) > _TITLE_WORDS
        ):
            return False
        raise BadInput(tr("audit.no_speaker"), self.path, number)

    def _is_call(self, line: str) -> bool:
        found = (timed := leading_time(line)) and _LABEL.match(timed[1])
        return bool(found and self._is_label(found[1] or found[2]))

    def _is_label(self, text: str) -> bool:
        return not _PUNCTUATED.search(text) and self.speakers.name(text.strip()) is not None

    def _add(self, line: int, stamp: Stamp | None, time: str, label: str, text: str) -> None:
        if stamp is None:
            raise BadInput(tr("audit.bad_time", time=time[:40]) if time else tr("audit.no_time"), self.path, line)
        if self.speakers.name(label) is None:
            cause = tr("audit.unknown_speaker", label=label[:LONGEST_LABEL]) if label else tr("audit.no_speaker")
            raise BadInput(cause, self.path, line)
        if len(self.calls) == MAX_ROWS:
            raise BadInput(tr("files.too_many_rows", limit=MAX_ROWS), self.path, line)
        self.calls.append(Row(line, stamp, label, [text]))

    def _refuse_newest_first(self) -> None:
        """Read backwards, every read-back would come before its order."""
        steps = [(after.stamp.seconds - before.stamp.seconds, after.line) for before, after in pairwise(self.calls)]
        back = [line for step, line in steps if -NEXT_DAY < step < 0]
        if len(back) > 1 + sum(step > 0 for step, _ in steps):
            raise BadInput(tr("audit.newest_first"), self.path, back[0])
