"""The script line `/say FILE`, which sends a recording as the trainee's call."""

import os
import re
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.radio.calls import Spoken
from trainer.session.session import Session
from trainer.speech.faults import as_bad_input

if TYPE_CHECKING:
    from trainer.speech.handset import Handset

SAY = re.compile(r"/(?:say|dizer)(!?)(?:\s+(.*))?", re.IGNORECASE)


class Dictation:
    """The audio libraries are loaded at the first `/say`: most scripts have none."""

    def __init__(self, session: Session, session_id: str, folder: Path) -> None:
        """Files are looked for in `folder`, the script's own, and then in the current one."""
        self._session, self._session_id, self._folder = session, session_id, folder

    def enter(self, text: str) -> None:
        """Any line of a script."""
        if not (said := SAY.fullmatch(text)):
            self._session.enter(text)
        elif name := (said[2] or "").strip("\"' "):
            self._say(Path(name), confirmed=bool(said[1]))
        else:
            raise BadInput(tr("voice.say_what"))

    def close(self) -> None:
        if "_handset" in vars(self):
            self._handset.close()

    @cached_property
    def _handset(self) -> "Handset":
        from trainer.speech.console import make_ready
        from trainer.speech.handset import Handset
        from trainer.speech.preferences import Preferences

        handset = Handset(self._session, self._session_id, Preferences.saved())
        make_ready(handset.ear)
        return handset

    def _say(self, path: Path, confirmed: bool) -> None:
        """A doubtful call is sent only if `confirmed` in advance, as by `/say! FILE`."""
        from voices.audio import read_audio

        try:
            with as_bad_input(path):
                beside = os.path.exists(self._folder / path)  # noqa: PTH110 (pathlib raises for too long a name)
                call = read_audio(self._folder / path if beside else path)
        except BadInput as error:
            raise BadInput(str(error)) from error  # with no file of its own, it is given the script's line
        with as_bad_input():
            heard = self._handset.ear.hear(call)
            if heard.doubtful:
                self._handset.log_doubt(heard, "send" if confirmed else "discard")
            if heard.text and (confirmed or not heard.doubtful):
                self._session.enter(heard.text, spoken=Spoken(self._handset.keep(call), heard.doubtful))
            else:
                why = "voice.say_unsure" if heard.text else "voice.say_silent"
                click.echo(tr(why, file=path, text=heard.text), err=True)
