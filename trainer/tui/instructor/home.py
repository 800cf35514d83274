"""The instructor's menu, and the errands that need only a file's name."""

from typing import TYPE_CHECKING, Any

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.widgets import Static

from trainer.records.rows import Filter
from trainer.tui.dialogs import Dialog
from trainer.tui.instructor.classroom import ClassScreen
from trainer.tui.instructor.forms import Answers, Field
from trainer.tui.instructor.office import Office, path_of
from trainer.tui.instructor.sessions import QueueScreen, SessionsScreen
from trainer.tui.page import BACK, Menu, Page

if TYPE_CHECKING:
    from trainer.tui.app import CambioApp

ENTRIES = ("class", "sessions", "queue", "exams", "enrol", "import", "export", "backup")
SUFFIXES = {"bundle": "cambio", "csv": "csv", "moodle": "csv", "xapi": "json"}


class InstructorScreen(Page[None]):
    BINDINGS = [Binding("enter", "choose", "menu.key_open"), BACK]
    DEFAULT_CSS = """
    InstructorScreen #body { align: center middle; }
    InstructorScreen #card { width: 72; max-width: 100%; height: auto; }
    InstructorScreen Menu { height: auto; }
    InstructorScreen #about { height: 3; padding: 0 1; }
    """

    def __init__(self, app: "CambioApp") -> None:
        super().__init__()
        self.office = Office(app)

    def heading(self) -> str:
        return self.t("menu.instructor")

    def status(self) -> Text:
        return Text()

    def body(self) -> ComposeResult:
        with Vertical(id="card"):
            yield Menu()
            yield Static(id="about", classes="quiet section", markup=False)

    def on_screen_resume(self) -> None:
        menu, store = self.query_one(Menu), self.office.store
        chosen, counts = menu.highlighted or 0, {}
        with self.cambio.guarded():
            counts = {"class": len(store.trainees()), "sessions": store.count()}
            counts |= {"queue": store.value("SELECT sum(pending) FROM sessions")}
            counts |= {"exams": store.value("SELECT count(*) FROM exams")}
        menu.set_options(Text(f"{self.t(f'office.{name}'):32}{counts.get(name) or ''}") for name in ENTRIES)
        menu.highlighted = chosen

    def on_option_list_option_highlighted(self, event: Menu.OptionHighlighted) -> None:
        self.query_one("#about", Static).update(self.t(f"office.{ENTRIES[event.option_index]}_about"))

    def on_option_list_option_selected(self, event: Menu.OptionSelected) -> None:
        with self.cambio.guarded():
            getattr(self, f"_open_{ENTRIES[event.option_index]}")()

    def action_choose(self) -> None:
        self.query_one(Menu).action_select()

    def _open_class(self) -> None:
        self.app.push_screen(ClassScreen(self.office))

    def _open_sessions(self) -> None:
        self.app.push_screen(SessionsScreen(self.office, Filter()))

    def _open_queue(self) -> None:
        self.app.push_screen(QueueScreen(self.office))

    def _open_exams(self) -> None:
        from trainer.tui.instructor.attempts import AttemptsScreen

        self.app.push_screen(AttemptsScreen(self.office))

    def _open_enrol(self) -> None:
        from trainer.records.class_list import import_class_list

        def enrol(answers: Answers) -> list[str]:
            enrolled = import_class_list(self.office.store, path_of(answers["file"]), answers["class"])
            return [self.t("office.enrolled", count=len(enrolled))]

        fields = {"file": Field("office.file"), "class": Field("instructor.class")}
        self.office.ask("office.enrol", fields, enrol, self._tell, self.office.where())

    def _open_import(self) -> None:
        from trainer.records.bundles.merging import import_bundle

        def merge(answers: Answers) -> list[str]:
            path = path_of(answers["file"])
            files = (sorted(path.glob("*.cambio")) if path.is_dir() else []) or [path]
            return [
                line for each in files for line in import_bundle(self.office.store, each).tell(each, self.cambio.lang)
            ]

        self.office.ask(
            "office.import", {"file": Field("office.file_or_folder")}, merge, self._tell, self.office.where()
        )

    def _open_export(self) -> None:
        from trainer.records.bundles.packing import write_bundle
        from trainer.records.exports import write

        store = self.office.store

        def export(answers: Answers) -> list[str]:
            kind: Any = answers["format"]
            path, trainee = path_of(answers["file"]), answers["trainee"] or None
            path = self.office.new_file(str(path) if path.suffix or path.is_dir() else f"{path}.{SUFFIXES[kind]}")
            if kind == "bundle":
                return [self.t("bundles.exported", path=path, count=write_bundle(store, path, trainee))]
            records = store.sessions(Filter(trainee=trainee))[::-1]
            warnings = write(kind, store, records, path, self.cambio.lang)
            return [self.t("bundles.exported", path=path, count=len(records)), *warnings]

        everyone = {"": self.t("office.any")} | {each.name: each.name for each in store.trainees()}
        fields = {
            "format": Field("office.format", options={kind: self.t(f"office.format_{kind}") for kind in SUFFIXES}),
            "trainee": Field("instructor.trainee", options=everyone),
            "file": Field("office.file", "cambio-export"),
        }
        self.office.ask("office.export", fields, export, self._tell, self.office.where())

    def _open_backup(self) -> None:
        from datetime import date

        from trainer.records.upkeep import back_up

        self.office.save(f"cambio-backup-{date.today()}.zip", lambda path: back_up(self.office.store, path))

    def _tell(self, lines: list[str]) -> None:
        self.app.push_screen(Dialog(self.t("office.done"), "\n".join(lines)))
