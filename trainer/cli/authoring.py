"""`cambio new`, `validate` and `schema`: writing a railway's own files."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from trainer.cli.options import FileName, json_option, language_option, print_json
from trainer.errors import BadInput
from trainer.home import home
from trainer.messages import tr

if TYPE_CHECKING:
    from trainer.authoring.validation import Checked

_PATH = FileName()


@click.command("new")
@click.argument("name")
@click.option("--from", "model", metavar="EXERCISE", help="Copy this exercise instead of the template.")
@click.option("--folder", type=_PATH, metavar="FOLDER", help="The railway's folder. Default: CAMBIO_HOME/exercises.")
@json_option
@language_option
def new_command(name: str, model: str | None, folder: Path | None, as_json: bool, lang: str) -> None:
    """Start an exercise from a template that already plays.

    NAME becomes its id: lower-case letters, digits and hyphens.
    """
    from trainer.authoring.starting import start_exercise
    from trainer.session.folders import roots

    root = folder or home() / "exercises"
    path = start_exercise(name, root, model)
    if as_json:
        print_json({"exercise": name, "file": str(path)})
        return
    click.echo(tr("authoring.started", path=str(path)))
    if root.resolve() not in [each.resolve() for each in roots()]:
        click.echo(tr("authoring.not_in_use", folder=str(root.resolve())))


@click.command("validate")
@click.argument("targets", nargs=-1, type=_PATH, metavar="[FILE|FOLDER|EXERCISE]...")
@click.option("--seeds", type=click.IntRange(1, 10_000), default=20, show_default=True, help="Plays of each seat.")
@json_option
@language_option
def validate_command(targets: tuple[Path, ...], seeds: int, as_json: bool, lang: str) -> None:
    """Check a railway's files, and prove that its exercises can be passed.

    Each error is given with its file, its line and a suggestion. Every seat of an exercise is played over many
    seeds: the faultless play must pass with no finding, and silence must fail. With nothing named, it checks your
    own folders. The exit status is 2 if there is any error.
    """
    from trainer.authoring.validation import check_file, files_in
    from trainer.session.folders import SHIPPED, roots

    chosen = targets or [root for root in roots() if root != SHIPPED]
    if not chosen:
        raise BadInput(tr("authoring.nothing_own", folder=str(home() / "exercises")))
    results, told = [], set[str]()
    for path in [path for target in chosen for path in files_in(target)]:
        results.append(checked := check_file(path, seeds))
        if not as_json:
            _print(checked, seeds, told)
    if as_json:
        print_json([_as_json(each) for each in results])
    if errors := {str(error) for each in results for error in each.errors}:
        raise BadInput(tr("authoring.errors", count=len(errors)))


@click.command("schema")
@click.option("--out", type=_PATH, metavar="FOLDER", help="Default: CAMBIO_HOME/exercises/schemas.")
@json_option
@language_option
def schema_command(out: Path | None, as_json: bool, lang: str) -> None:
    """Write JSON Schemas, which give editors completion in a railway's files."""
    from trainer.authoring.schemas import write_schemas

    paths = write_schemas(out or home() / "exercises" / "schemas")
    if as_json:
        print_json({path.stem: str(path) for path in paths})
    else:
        click.echo("\n".join(map(str, paths)))


def _print(checked: "Checked", seeds: int, told: set[str]) -> None:
    """An error in a file that many others use is told once."""
    if checked.errors:
        click.echo(f"{click.style('✗', fg='red')} {checked.path}")
    else:
        proved = tr("authoring.proved", seats=", ".join(checked.seats), seeds=seeds) if checked.seats else ""
        click.echo(f"{click.style('✓', fg='green')} {checked.path}{proved}")
    for text in [*map(str, checked.errors), *(tr("authoring.warning", text=str(each)) for each in checked.warnings)]:
        if text not in told:
            told.add(text)
            click.echo(text, err=True)


def _as_json(checked: "Checked") -> dict[str, Any]:
    def listed(errors: list[BadInput]) -> list[dict[str, Any]]:
        return [{"file": str(each.file), "line": each.line, "cause": each.cause} for each in errors]

    problems = {"errors": listed(checked.errors), "warnings": listed(checked.warnings)}
    return {"file": str(checked.path), "valid": not checked.errors, "seats": checked.seats, **problems}
