"""What the instructor's screens share: the records, who has given the passphrase, and a page that is a table."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Generic, TypeVar

from rich.text import Text
from textual.app import ComposeResult
from textual.widgets import DataTable, Static

from trainer.errors import BadInput
from trainer.files.writing import write_bytes
from trainer.messages import tr
from trainer.tui import palette
from trainer.tui.instructor.forms import Answers, Field, Form
from trainer.tui.page import Page

if TYPE_CHECKING:
    from trainer.records.school import Instructor
    from trainer.tui.app import CambioApp

T = TypeVar("T")


class Office:
    """It lasts as long as the instructor's menu is open, and the unsealed key goes with it."""

    def __init__(self, app: "CambioApp") -> None:
        self.app, self.store = app, app.store
        self.instructor: Instructor | None = None

    def ask(
        self,
        title: str,
        fields: Mapping[str, Field],
        accept: Callable[[Answers], T],
        then: Callable[[T], object] | None = None,
        words: str = "",
    ) -> None:
        """`title` is a message key. `then` gets what `accept` returned, once the form has closed."""

        def closed(result: tuple[T] | None) -> None:
            if result and then:
                with self.app.guarded():
                    then(result[0])

        self.app.push_screen(Form(tr(title), fields, lambda answers: (accept(answers),), words), closed)

    def as_instructor(self, then: Callable[["Instructor"], object]) -> None:
        """Ask for the passphrase if it has not been given; on a new computer, set it first."""
        from trainer.records.school import found_school, required, school_of, unlock

        def enter(answers: Answers) -> "Instructor":
            if "school" in answers:
                required(answers["name"], "name")
                if answers["passphrase"] != answers["again"]:
                    raise BadInput(tr("office.passphrases_differ"))
                found_school(self.store, answers["school"], answers["passphrase"])
            self.instructor = unlock(self.store, answers["name"], answers["passphrase"])
            return self.instructor

        fields = {"name": Field("office.your_name"), "passphrase": Field("office.passphrase", secret=True)}
        if self.instructor:
            then(self.instructor)
        elif school := school_of(self.store):
            self.ask("office.unlock", fields, enter, then, school.name)
        else:
            fields = {"school": Field("office.school"), **fields, "again": Field("office.again", secret=True)}
            self.ask("office.found", fields, enter, then, tr("office.found_about"))

    def save(self, name: str, write: Callable[[Path], object]) -> None:
        """Ask where to write a file, offering `name` in the current folder."""

        def accept(answers: Answers) -> Path:
            write(path := self.new_file(answers["file"]))
            return path

        self.ask("office.save", {"file": Field("office.file", name)}, accept, self.saved, self.where())

    def save_page(self, name: str, page: Callable[[], str]) -> None:
        self.save(name, lambda path: write_bytes(path, page().encode()))

    def saved(self, path: Path) -> None:
        self.app.notify(tr("office.saved", path=path), timeout=10, markup=False)

    def where(self) -> str:
        return tr("office.where", folder=Path.cwd())

    def new_file(self, typed: str) -> Path:
        if (path := path_of(typed)).exists():
            raise BadInput(tr("office.exists"), path)
        return path


def path_of(typed: str) -> Path:
    """A file dragged into a terminal arrives in quotes."""
    try:
        path = Path(typed.strip().strip("'\"")).expanduser().absolute()
        path.exists()
    except (OSError, RuntimeError, ValueError) as error:
        raise BadInput(tr("files.unreadable", problem=str(error)[:100])) from error
    return path


def cell(text: object, width: int = 40, style: str = "") -> Text:
    """Plain text, never markup."""
    shown = Text("" if text is None else str(text), style, no_wrap=True)
    shown.truncate(width, overflow="ellipsis")
    return shown


def verdict_cell(passed: bool | None, words: str) -> Text:
    sign, colour = palette.VERDICTS[passed]
    return Text(f"{sign} {words}", colour)


def _aligned(rows: Sequence[Sequence[Text]]) -> list[Text]:
    """Each row as one text, because the time that Textual takes to draw a table goes with its number of cells."""
    widths = [max(each.cell_len for each in column) for column in zip(*rows, strict=True)]
    lines = [Text(no_wrap=True) for _ in rows]
    for line, row in zip(lines, rows, strict=True):
        for each, width in zip(row, widths, strict=True):
            line.append_text(each).append(" " * (width + 2 - each.cell_len))
        line.right_crop(2)
    return lines


class Listing(Page[None], Generic[T]):
    """A table of things, read again whenever the page comes back into view."""

    AUTO_FOCUS = "DataTable"
    DEFAULT_CSS = """
    Listing #above { margin: 0 1; color: $text-muted; }
    Listing DataTable { height: 1fr; background: transparent; scrollbar-size-horizontal: 1; }
    Listing DataTable:focus { background-tint: transparent; }
    Listing DataTable > .datatable--header { background: $background; color: $text-muted; }
    Listing DataTable:focus > .datatable--header { background-tint: transparent; }
    Listing DataTable > .datatable--fixed { background: $background; }
    Listing DataTable:focus > .datatable--cursor, Listing DataTable:focus > .datatable--fixed-cursor {
        color: $foreground; background: $primary 35%; text-style: bold underline;
    }
    Listing #below { height: auto; max-height: 45%; min-height: 3; padding: 0 1; }
    """

    def __init__(self, office: Office) -> None:
        super().__init__()
        self.office, self.store, self.lang = office, office.store, office.app.lang
        self.things: list[T] = []
        self._filled_at = 0
        self.table: DataTable[Text] = DataTable(cursor_type="row", cursor_foreground_priority="renderable")

    def status(self) -> Text:
        return Text(self.office.instructor.name[:30] if self.office.instructor else "", palette.QUIET)

    def body(self) -> ComposeResult:
        yield Static(id="above", markup=False)
        yield self.table
        yield Static(id="below", classes="section", markup=False)

    def read(self) -> tuple[str, list[T]]:
        """A line to stand above the table, and the things."""
        raise NotImplementedError

    def headings(self) -> Iterable[str]:
        raise NotImplementedError

    def cells(self, thing: T) -> Sequence[Text]:
        raise NotImplementedError

    def details(self, thing: T) -> str | Text:
        raise NotImplementedError

    def open(self, thing: T) -> None:
        raise NotImplementedError

    def named(self, *names: str) -> list[str]:
        return [self.t(f"instructor.{name}") for name in names]

    @property
    def chosen(self) -> T | None:
        return self.things[self.table.cursor_row] if self.table.cursor_row < len(self.things) else None

    def on_screen_resume(self) -> None:
        self.fill()

    def on_resize(self) -> None:
        if self.table.columns and self._filled_at != self.app.size.width:
            self.fill()

    def fill(self) -> None:
        self._filled_at = self.app.size.width
        with self.cambio.guarded():
            row, (above, self.things) = self.table.cursor_row, self.read()
            self.query_one("#above", Static).update(above)
            head, *lines = _aligned([list(map(Text, self.headings())), *map(self.cells, self.things)])
            self.table.clear(columns=True).add_column(head, width=max(head.cell_len, self.app.size.width - 6))
            self.table.add_rows([line] for line in lines)
            self.table.move_cursor(row=row)
        self.on_data_table_row_highlighted()
        self.refresh_bars()

    def on_data_table_row_highlighted(self) -> None:
        with self.cambio.guarded():
            words = self.t("instructor.nothing") if self.chosen is None else self.details(self.chosen)
            self.query_one("#below", Static).update(words)

    def on_data_table_row_selected(self) -> None:
        self.action_open()

    def action_open(self) -> None:
        if self.chosen is not None:
            with self.cambio.guarded():
                self.open(self.chosen)
