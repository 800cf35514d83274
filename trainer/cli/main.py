"""The `cambio` command. A command's module is imported only when that command is used."""

import gc
import importlib
import sys
from contextlib import suppress
from typing import Any, NoReturn

import click

from trainer import __version__
from trainer.cli.desk import open_home, plain_option
from trainer.cli.options import language_option
from trainer.cli.streams import discard_output, set_encodings
from trainer.errors import BadInput, nearest
from trainer.home import home
from trainer.messages import tr

YOUNG_OBJECTS = 50_000
"""Between collections. Python's 700 has it search imports and transcripts for garbage again and again, in vain."""

COMMANDS = {
    "play": "desk",
    "resume": "desk",
    "next": "learning",
    "progress": "learning",
    "quiz": "learning",
    "rule": "learning",
    "list": "drills",
    "demo": "drills",
    "run": "drills",
    "parse": "parse",
    "audit": "audit",
    "report": "reports",
    "new": "authoring",
    "validate": "authoring",
    "schema": "authoring",
    "import-class": "reports",
    "hear": "voice",
    "voice": "voice",
    "sessions": "sessions",
    "replay": "sessions",
    "class": "sessions",
    "trend": "sessions",
    "review": "review",
    "school": "exams",
    "exam": "exams",
    "verify": "exams",
    "trainees": "transfers",
    "export": "transfers",
    "import": "transfers",
    "backup": "transfers",
    "restore": "transfers",
}
"""Each command, and the module of `trainer.cli` that defines it as `NAME_command`."""


class LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in COMMANDS:
            ctx.fail(f"No such command '{cmd_name}'. Nearest: {', '.join(nearest(cmd_name, COMMANDS, 3))}.")
        module = importlib.import_module(f"trainer.cli.{COMMANDS[cmd_name]}")
        command: click.Command = getattr(module, f"{cmd_name.replace('-', '_')}_command")
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            _stop(tr("files.interrupted"), 130)


@click.group(cls=LazyGroup, invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="Câmbio")
@plain_option
@language_option
@click.pass_context
def cambio(ctx: click.Context, plain: bool, lang: str) -> None:
    """Train railway radio procedure. With no command, opens the radio desk."""
    if ctx.invoked_subcommand is None:
        open_home(lang, plain)


def main() -> None:
    gc.set_threshold(YOUNG_OBJECTS)
    set_encodings()
    try:
        try:
            cambio(prog_name="cambio")
        finally:
            sys.stdout.flush()
    except BadInput as error:
        _stop(str(error), 2)
    except BrokenPipeError:
        discard_output()
        sys.exit(1)
    except OSError as error:
        discard_output()
        _stop(str(BadInput(tr("files.system_fault", problem=error.strerror or error), error.filename)), 2)
    except Exception as error:
        _stop(_unforeseen(error), 1)


def _unforeseen(error: Exception) -> str:
    """One line for the user. The trace, which may quote the records, goes to a file beside them."""
    import traceback

    problem = f"{type(error).__name__}: {error}".partition("\n")[0][:200]
    message = tr("files.unforeseen", problem="".join(filter(str.isprintable, problem)))
    with suppress(OSError):
        (path := home() / "last-error.txt").parent.mkdir(parents=True, exist_ok=True)
        path.write_text("".join(traceback.format_exception(error)), encoding="utf-8", errors="replace")
        message += f" {tr('files.details_in', path=path)}"
    return message


def _stop(message: str, status: int) -> NoReturn:
    click.echo(f"cambio: {message}", err=True)
    sys.exit(status)
