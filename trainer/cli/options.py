"""Options and output that commands share. Kept light: `cambio --help` imports it."""

import json
import os
from pathlib import Path
from typing import Any

import click

from trainer.messages import LANGUAGES, use_language
from trainer.settings import default_language


class FileName(click.Path):
    """Arguments are made legible as the command starts. A name that the locale cannot spell goes back to bytes."""

    def __init__(self, **checks: Any) -> None:
        super().__init__(path_type=Path, **checks)

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        try:
            os.fsencode(value)
        except UnicodeEncodeError:
            value = os.fsdecode(str(value).encode("utf-8", "replace"))
        return super().convert(value, param, ctx)


def _choose_language(ctx: click.Context, _option: click.Parameter, chosen: str | None) -> str:
    if chosen:
        ctx.meta["lang"] = chosen
    lang: str = ctx.meta.get("lang") or default_language()
    use_language(lang)
    return lang


def given_language() -> str | None:
    """The language named on the command line, before or after the command; None when it was left to default."""
    return click.get_current_context().meta.get("lang")


language_option = click.option(
    "--lang",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    metavar="|".join(LANGUAGES),
    callback=_choose_language,
    help="Language of screen and radio. Default: the saved setting, else the locale's.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON and nothing else.")


def print_json(value: Any) -> None:
    click.echo(json.dumps(value, ensure_ascii=False))
