"""`cambio export`, `import`, `backup`, `restore` and `trainees`: records in and out."""

import sys
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from trainer.cli.instructing import check_class, open_store, passphrase, print_table, with_filters
from trainer.cli.options import FileName, json_option, language_option, print_json
from trainer.errors import BadInput
from trainer.messages import tr

if TYPE_CHECKING:
    from trainer.records.rows import Filter
    from trainer.records.store import Store

_FILE = FileName()


@click.command("export")
@click.option(
    "--format",
    "kind",
    type=click.Choice(["csv", "moodle", "xapi", "bundle", "calls"]),
    required=True,
    help="For whom; `calls` lists those that were not understood.",
)
@click.option("--out", type=_FILE, required=True, metavar="FILE", help="The file to write.")
@click.option("--no-audio", is_flag=True, help="Leave the recordings out of a bundle.")
@language_option
@json_option
@with_filters
def export_command(
    store: "Store", only: "Filter", kind: Any, out: Path, no_audio: bool, lang: str, as_json: bool
) -> None:
    """Write the stored sessions for a spreadsheet, Moodle, a learning record store or another Câmbio.

    A bundle with --trainee is all that is held on that trainee, recordings included.
    """
    from trainer.records.rows import Filter

    if kind == "bundle":
        from trainer.records.bundles.packing import write_bundle

        if only != Filter(trainee=only.trainee, class_name=only.class_name) or str(out) == "-":
            raise BadInput(tr("bundles.whole_trainees"))
        count = write_bundle(store, out, only.trainee, only.class_name, audio=not no_audio)
    else:
        from trainer.records.exports import write

        records = store.sessions(only)[::-1]
        for warning in write(kind, store, records, out, lang):
            click.echo(warning, err=True)
        count = len(records)
    if str(out) != "-":
        _print_written(out, count, as_json)


@click.command("import")
@click.argument("files", nargs=-1, required=True, type=_FILE, metavar="FILE...")
@language_option
@json_option
def import_command(files: tuple[Path, ...], lang: str, as_json: bool) -> None:
    """Merge bundles from other computers, grading each session again from its log.

    Importing twice adds nothing, and a damaged bundle changes nothing.
    """
    from trainer.records.bundles.merging import import_bundle

    store, results = open_store(), []
    for path in files:
        merged = import_bundle(store, path)
        results.append({"file": str(path), **asdict(merged)})
        if not as_json:
            click.echo("\n".join(merged.tell(path, lang)))
    if as_json:
        print_json(results)


@click.command("backup")
@click.argument("file", type=_FILE)
@language_option
@json_option
def backup_command(file: Path, lang: str, as_json: bool) -> None:
    """Copy the records, recordings, settings, own exercises and the school's sealed key to one zip file."""
    from trainer.records.upkeep import back_up

    _print_written(file, back_up(open_store(), file), as_json)


@click.command("restore")
@click.argument("file", type=_FILE)
@language_option
def restore_command(file: Path, lang: str) -> None:
    """Bring a backup back. What it replaces is set aside, not deleted. Close other Câmbio windows first."""
    from trainer.home import home
    from trainer.records.upkeep import restore

    aside = restore(file, home())
    click.echo(tr("bundles.restored", path=home()))
    if aside:
        click.echo(tr("bundles.set_aside", path=aside))


@click.group("trainees")
@language_option
def trainees_command(lang: str) -> None:
    """List, add or erase trainees."""


@trainees_command.command("list")
@click.option("--class", "class_name", metavar="NAME", help="Only this class.")
@language_option
@json_option
def list_command(class_name: str | None, lang: str, as_json: bool) -> None:
    """List the trainees on this computer."""
    store = open_store()
    check_class(store, class_name)
    rows = [(each.name, each.class_name, each.id_number, each.email) for each in store.trainees(class_name)]
    headings = ("trainee", "class", "id_number", "email")
    if as_json:
        print_json([dict(zip(headings, row, strict=True)) for row in rows])
    else:
        print_table(headings, rows)


@trainees_command.command("add")
@click.argument("name")
@click.option("--class", "class_name", default="", metavar="NAME", help="Their class.")
@click.option("--id-number", default="", metavar="TEXT", help="Their number at the school or the railway.")
@click.option("--email", default="", metavar="ADDRESS", help="Their e-mail, which Moodle can match them by.")
@language_option
def add_command(name: str, class_name: str, id_number: str, email: str, lang: str) -> None:
    """Add a trainee, or change their details."""
    from trainer.records.school import required

    who = open_store().enrol(required(name, "name"), class_name, id_number, email)
    print_table(("trainee", "class", "id_number", "email"), [who[1:]])


@trainees_command.command("erase")
@click.argument("name")
@click.option("--yes", is_flag=True, help="Do not ask whether you are sure.")
@language_option
def erase_command(name: str, yes: bool, lang: str) -> None:
    """Erase all that is held on a trainee, recordings too. A school's computer asks for its passphrase."""
    from trainer.records.rows import Filter
    from trainer.records.school import check_passphrase, school_of
    from trainer.records.upkeep import erase

    store = open_store()
    name = store.trainee(name).name
    if school_of(store):
        check_passphrase(store, passphrase())
    if not yes:
        if not sys.stdin.isatty():
            raise BadInput(tr("instructor.needs_yes"))
        question = tr("bundles.erase_sure", name=name, count=store.count(Filter(trainee=name)))
        answer = click.prompt(f"{question} {tr('instructor.yes_or_no')}", default="", show_default=False, err=True)
        if answer.strip().lower() not in ("y", "yes", "s", "sim"):
            raise click.Abort
    click.echo(tr("bundles.erased", name=name, count=erase(store, name)))


def _print_written(path: Path, count: int, as_json: bool) -> None:
    if as_json:
        print_json({"file": str(path), "sessions": count})
    else:
        click.echo(tr("bundles.exported", path=path, count=count))
