"""The audio of a trainee's spoken calls, kept with the session (RO 1.4.1.8)."""

from itertools import count

from trainer.home import home
from voices.audio import Samples, write_audio


def keep(call: Samples, session_id: str) -> str:
    """Returns its path inside `CAMBIO_HOME`. Raises VoiceFault."""
    names = (f"recordings/{session_id}/{number}.wav" for number in count(1))
    name = next(name for name in names if not (home() / name).exists())
    write_audio(home() / name, call)
    return name
