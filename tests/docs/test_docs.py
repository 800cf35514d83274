"""The docs' commands run, their links lead somewhere, and their generated parts are fresh."""

import re
import shlex
from pathlib import Path

import pytest
from click import Context
from click.testing import CliRunner
from openpyxl import Workbook

from tests.docs.pages import DOCS, regenerated
from tests.records.schooling import PASSPHRASE, add_programme, begin, head_of_school, safely, sit_exam
from trainer.cli.main import cambio
from trainer.records.store import Store

PAGES = [DOCS.parent / "README.md", *sorted(DOCS.rglob("*.md"))]
FOLLOWED_ELSEWHERE = {"authoring.md", "rulebooks/README.md", "voice.md"}
"""Pages whose commands are run by the tests of their subject."""
CALLS = [
    ("08:00", "UG101", "Controlador, aqui UG101. Solicito partida."),
    ("08:01", "CCO", "UG101, aqui Controlador. Permaneça parado."),
]


def name_of(page):
    return page.relative_to(DOCS if page.is_relative_to(DOCS) else DOCS.parent).as_posix()


def text_of(page):
    return page.read_text(encoding="utf-8")


def commands_in(page):
    """Each `cambio` command line, with the output that the page shows under it."""
    for block in re.findall(r"```console\n(.*?)```", text_of(page), re.DOTALL):
        for entry in re.split(r"(?m)^\$ ", block)[1:]:
            command, _, shown = entry.partition("\n")
            if re.search(r"(^|\| )cambio\b", command):
                yield command, shown
    for command in re.findall(r"(?m)^    (cambio .*)", text_of(page)):
        yield command, ""


def workbook(path, rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)


@pytest.fixture
def desk(home, tmp_path, monkeypatch):
    """A folder with the files that the docs name, and a trainee with one session done and one unfinished."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CAMBIO_PASSPHRASE", PASSPHRASE)
    Path("shift.txt").write_text("".join(f"{at} {who}: {text}\n" for at, who, text in CALLS), encoding="utf-8")
    workbook("shift.xlsx", [("Hora", "Quem", "Texto"), *CALLS])
    workbook("turma.xlsx", [("Nome",), ("Ana Souza",)])
    with Store.open() as store:
        safely(begin(store, "Ana Souza"))
        begin(store, "Ana Souza", seed=2)
    (home / "settings.json").write_text('{"trainee": "Ana Souza"}', encoding="utf-8")
    return home


def passed_exam(home):
    add_programme(home)
    with Store.open() as store:
        if not store.value("SELECT count(*) FROM school"):
            head_of_school(store)
        return sit_exam(store, "Ana Souza").id


def run(command):
    piped = ""
    for part in command.split(" | "):
        program, *words = shlex.split(part, comments=True)
        if program == "echo":
            piped = " ".join(words) + "\n"
            continue
        result = CliRunner().invoke(cambio, words, input=piped, catch_exceptions=False)
        assert result.exit_code == 0, f"{command}\n{result.output}"
        piped = result.stdout
    return piped


@pytest.mark.parametrize(
    "page", [page for page in PAGES if any(commands_in(page)) and name_of(page) not in FOLLOWED_ELSEWHERE], ids=name_of
)
def test_the_commands_of_a_page_run_and_print_what_it_shows(page, desk):
    for path, text in re.findall(r"```yaml\n# CAMBIO_HOME/(\S+)\n(.*?)```", text_of(page), re.DOTALL):
        (desk / path).parent.mkdir(parents=True, exist_ok=True)
        (desk / path).write_text(text, encoding="utf-8")
    exam = None
    for command, shown in commands_in(page):
        if "EXAM" in command:
            exam = exam or passed_exam(desk)
        printed = run(command.replace("EXAM", exam or ""))
        assert printed.strip() and shown.strip() in printed, command


def test_every_command_is_in_the_list():
    listed = set(re.findall(r"`([a-z-]+)`", text_of(DOCS / "commands.md")))
    assert set(cambio.list_commands(Context(cambio))) - listed == set()


def test_the_python_example_runs():
    (example,) = re.findall(r"```python\n(.*?)```", text_of(DOCS / "architecture.md"), re.DOTALL)
    scope = {}
    exec(example, scope)
    assert scope["session"].over


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text_of(page)):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", text_of(path))
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings], target


def test_generated_parts_are_up_to_date():
    assert [name_of(page) for page in PAGES if regenerated(page) != text_of(page)] == [], "python -m tests.docs.pages"
