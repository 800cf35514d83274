"""A recogniser in a process of its own, kept warm."""

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from typing import cast

from voices.audio import Samples, silence
from voices.faults import VoiceFault
from voices.models import Engine
from voices.recogniser import Recogniser, Transcript, Vocabulary
from voices.worker import Progress, Worker


class RemoteRecogniser:
    """After a crash the next call starts it again."""

    def __init__(self, engine: Engine, vocabulary: Vocabulary) -> None:
        self.engine = engine
        self.worker = Worker(f"{__name__}:load", engine, vocabulary)
        self._download: Worker | None = None

    def install(self, progress: Progress) -> None:
        """Fetch the models that are missing. `progress` is of them all together."""
        missing = self.engine.missing()
        sizes = [model.megabytes * 10**6 for model in missing]
        for index, model in enumerate(missing):

            def report(done: int, total: int, index: int = index) -> None:
                progress(sum(sizes[:index]) + sizes[index] * done // total, sum(sizes))

            self._download = Worker("voices.downloads:Download", model, fault="download", patience=600)
            with closing(self._download):
                self._download.call("run", progress=report)

    def cancel_install(self) -> None:
        if self._download:
            self._download.retire()

    def close(self) -> None:
        self.worker.retire()
        self.cancel_install()

    def unknown(self, phrases: Sequence[str]) -> list[str]:
        return cast(list[str], self.worker.call("unknown", phrases))

    def feed(self, chunk: Samples, first: bool) -> str:
        return cast(str, self.worker.call("feed", chunk, first))

    def transcribe(self, call: Samples, fed: bool) -> Transcript:
        return cast(Transcript, self.worker.call("transcribe", call, fed))

    def weigh(self, texts: Sequence[str]) -> list[Transcript]:
        return cast(list[Transcript], self.worker.call("weigh", texts))

    def reconsider(self) -> Transcript:
        return cast(Transcript, self.worker.call("reconsider"))


def load(engine: Engine, vocabulary: Vocabulary) -> Recogniser:
    if engine.missing():
        raise VoiceFault("no_model")
    folders = engine.folders()
    try:
        recogniser = _open(engine.name, folders, vocabulary)
    except ImportError:
        raise
    except Exception as error:  # Vosk and the tokenizer raise nothing more specific
        raise VoiceFault("bad_model", ", ".join(map(str, folders))) from error
    recogniser.transcribe(silence(0.5) + 0.01, False)  # loads what is loaded on first use
    return recogniser


def _open(name: str, folders: list[Path], vocabulary: Vocabulary) -> Recogniser:
    if name == "vosk":
        from voices.vosk import Vosk

        return Vosk(folders[0], vocabulary)
    from voices.whisper import Whisper

    return Whisper(folders[0], folders[1] if folders[1:] else None, vocabulary)
