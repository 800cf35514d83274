"""Getting an `Ear` ready for a command, with progress and warnings on standard error."""

import sys

import click

from trainer.messages import tr
from trainer.speech.faults import as_bad_input
from trainer.speech.hearing import Ear
from voices.models import models_folder
from voices.remote import RemoteRecogniser


def install(recogniser: RemoteRecogniser) -> None:
    """Raises BadInput."""
    with as_bad_input():
        if not (missing := recogniser.engine.missing()):
            return
        megabytes = sum(model.megabytes for model in missing)
        names = ", ".join(model.name for model in missing)
        click.echo(tr("voice.fetching", names=names, megabytes=megabytes, folder=models_folder()), err=True)
        with click.progressbar(length=1000, file=sys.stderr) as bar:
            recogniser.install(lambda done, total: bar.update(1000 * done // total - bar.pos))


def make_ready(ear: Ear) -> None:
    """Fetch what is missing and load it. Raises BadInput."""
    install(ear.recogniser)
    with as_bad_input():
        if places := ear.unknown_places():
            click.echo(tr("voice.unknown_places", places=", ".join(places)), err=True)
