"""The script line `/say FILE`, which sends a recording as the trainee's call."""

from pathlib import Path

import click

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.radio.calls import Spoken
from trainer.session.session import Session
from trainer.speech.console import make_ready
from trainer.speech.faults import as_bad_input
from trainer.speech.handset import Handset
from trainer.speech.preferences import Preferences
from voices.audio import read_audio


class Dictation:
    def __init__(self, session: Session, session_id: str, folder: Path) -> None:
        """Files are looked for in `folder`, the script's own, and then in the current one."""
        self._session, self._folder = session, folder
        self._handset = Handset(session, session_id, Preferences.saved())
        self._ready = False

    def say(self, name: str, confirmed: bool) -> None:
        """A doubtful call is sent only if `confirmed` in advance, as by `/say! FILE`."""
        path = Path(name.strip().strip("\"'")).expanduser()
        try:
            with as_bad_input(path):
                call = read_audio(self._folder / path if (self._folder / path).exists() else path)
        except BadInput as error:
            raise BadInput(str(error)) from error  # with no file of its own, it is given the script's line
        if not self._ready:
            make_ready(self._handset.ear)
            self._ready = True
        with as_bad_input():
            heard = self._handset.ear.hear(call)
            if heard.doubtful:
                self._handset.log_doubt(heard, "send" if confirmed else "discard")
            if heard.text and (confirmed or not heard.doubtful):
                self._session.enter(heard.text, spoken=Spoken(self._handset.keep(call), heard.doubtful))
            else:
                why = "voice.say_unsure" if heard.text else "voice.say_silent"
                click.echo(tr(why, file=path, text=heard.text), err=True)

    def close(self) -> None:
        self._handset.close()
