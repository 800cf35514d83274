"""Fetches a model and puts it in place, whole or not at all."""

import http.client
import io
import os
import shutil
import urllib.error
import urllib.request
import zipfile
import zlib
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from voices.faults import VoiceFault
from voices.models import Model
from voices.worker import Progress

VOSK_SITE = "https://alphacephei.com/vosk/models"
CHECKPOINT = ("config.json", "generation_config.json", "tokenizer.json", "model.safetensors")
LARGEST_UNPACKED = 2_000_000_000
BLOCK = 1 << 16


class Download:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._staging = model.folder.with_name(f"{model.name}.part")

    def run(self, progress: Progress) -> None:
        """What was fetched before a cut stays in the staging folder, and is not fetched again."""
        model, lock = self._model, FileLock(f"{self._staging}.lock")
        try:
            model.folder.parent.mkdir(parents=True, exist_ok=True)
            while not lock.is_locked:
                try:
                    lock.acquire(timeout=5)
                except Timeout:
                    progress(0, model.megabytes * 10**6)
            if not model.folder.is_dir():
                ready = self._staging / "ready"
                shutil.rmtree(ready, ignore_errors=True)
                ready.mkdir(parents=True)
                (self._whisper if model.revision else self._vosk)(ready, progress).rename(model.folder)
            shutil.rmtree(self._staging, ignore_errors=True)
        except OSError as error:
            raise VoiceFault("disk", error) from error
        finally:
            lock.release()

    def _whisper(self, ready: Path, progress: Progress) -> Path:
        from huggingface_hub import hf_hub_download
        from tqdm import tqdm

        from voices.conversion import convert

        total = self._model.megabytes * 10**6

        class Bar(tqdm):  # type: ignore[misc]
            def __init__(self, *_: Any, initial: int = 0, **__: Any) -> None:
                super().__init__(initial=initial, total=total, file=io.StringIO())

            def display(self, *_: Any, **__: Any) -> None:
                progress(min(int(self.n), total - 1), total)

        for name in CHECKPOINT:
            try:
                hf_hub_download(
                    f"openai/{self._model.name}",
                    name,
                    revision=self._model.revision,
                    local_dir=self._staging,
                    token=False,
                    tqdm_class=Bar if name == CHECKPOINT[-1] else None,
                )
            except Exception as error:  # the hub's client passes on whatever its HTTP library of the day raises
                raise VoiceFault("download", type(error).__name__) from error
        progress(total, total)
        try:
            convert(self._staging, ready)
        except OSError:
            raise
        except Exception as error:  # a damaged file fails in the JSON, tokenizer or tensor library, each its own way
            shutil.rmtree(self._staging)
            raise VoiceFault("download", error) from error
        return ready

    def _vosk(self, ready: Path, progress: Progress) -> Path:
        archive = self._staging / "model.zip"
        try:
            _fetch(f"{os.environ.get('CAMBIO_VOSK_SITE', VOSK_SITE)}/{self._model.name}.zip", archive, progress)
        except (OSError, http.client.HTTPException, ValueError) as error:
            raise VoiceFault("download", error) from error
        try:
            with zipfile.ZipFile(archive) as packed:
                if sum(member.file_size for member in packed.infolist()) > LARGEST_UNPACKED:
                    raise zipfile.BadZipFile("too large")
                packed.extractall(ready)
            if not (found := next(ready.rglob("final.mdl"), None)):
                raise zipfile.BadZipFile("no final.mdl")
        except (zipfile.BadZipFile, zlib.error, EOFError) as error:
            archive.unlink()
            raise VoiceFault("download", error) from error
        return found.parent.parent if found.parent.name == "am" else found.parent


def _fetch(url: str, path: Path, progress: Progress) -> None:
    done = path.stat().st_size if path.exists() else 0
    request = urllib.request.Request(url, headers={"Range": f"bytes={done}-"} if done else {})
    try:
        response = urllib.request.urlopen(request, timeout=30)
    except urllib.error.HTTPError as error:
        if error.code == http.HTTPStatus.REQUESTED_RANGE_NOT_SATISFIABLE:
            return
        raise
    done = done if response.status == http.HTTPStatus.PARTIAL_CONTENT else 0
    total = done + int(response.headers.get("Content-Length", 0))
    with response, path.open("ab" if done else "wb") as file:
        while block := response.read(BLOCK):
            done += file.write(block)
            progress(done, max(done, total))
    if done < total:
        raise ConnectionError(f"{done}/{total} bytes")
