"""The script line `/say FILE`, which sends a recording as the trainee's call."""

from pathlib import Path

import click

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.radio.calls import Spoken
from trainer.session.session import Session
from trainer.speech.console import make_ready
from trainer.speech.faults import as_bad_input
from trainer.speech.hearing import Ear
from trainer.speech.preferences import Preferences
from trainer.speech.recordings import keep
from voices.audio import read_audio

UNSURE = "speech_unsure"
"""The mark in the log for a call that the recogniser doubted, with its `text` and the trainee's `choice`."""


class Dictation:
    def __init__(self, session: Session, session_id: str, folder: Path) -> None:
        """Files are looked for in `folder`, the script's own, and then in the current one."""
        self._session, self._session_id, self._folder = session, session_id, folder
        self._preferences = Preferences.saved()
        self._ear = Ear(session.setup.book.id, session.setup.line, session.setup.lang, self._preferences)
        self._ready = False

    def say(self, name: str, confirmed: bool) -> None:
        """A doubtful call is sent only if `confirmed` in advance, as by `/say! FILE`."""
        path = Path(name.strip("\"'")).expanduser()
        try:
            with as_bad_input(path):
                call = read_audio(self._folder / path if (self._folder / path).exists() else path)
        except BadInput as error:
            raise BadInput(str(error)) from error  # with no file of its own, it is given the script's line
        if not self._ready:
            make_ready(self._ear)
            self._ready = True
        with as_bad_input():
            heard = self._ear.hear(call)
            if heard.doubtful:
                self._session.mark(UNSURE, text=heard.text, choice="send" if confirmed else "discard")
            if not heard.text or (heard.doubtful and not confirmed):
                click.echo(
                    tr("voice.say_unsure" if heard.text else "voice.say_silent", file=path, text=heard.text), err=True
                )
                return
            audio = keep(call, self._session_id) if self._preferences.keep_audio else None
        self._session.enter(heard.text, spoken=Spoken(audio, heard.doubtful))

    def close(self) -> None:
        self._ear.close()
