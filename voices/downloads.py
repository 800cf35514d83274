"""Fetches a model and puts it in place, whole or not at all."""

import errno
import hashlib
import http.client
import io
import os
import shutil
import urllib.error
import urllib.request
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from voices.faults import Kind, VoiceFault
from voices.models import Model
from voices.worker import Progress

VOSK_SITE = "https://alphacephei.com/vosk/models"
CHECKPOINT = ("config.json", "generation_config.json", "tokenizer.json", "model.safetensors")
LARGEST_UNPACKED = 2_000_000_000
BLOCK = 1 << 16


class ChecksumError(Exception):
    pass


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
        total = self._model.megabytes * 10**6

        def report(done: int) -> None:
            progress(min(done, total - 1), total)

        for name in CHECKPOINT:
            try:
                self._from_hub(name, report if name == CHECKPOINT[-1] else lambda _: report(0))
            except Exception as error:  # the hub's client passes on whatever its HTTP library of the day raises
                kind: Kind = "disk" if getattr(error, "errno", None) == errno.ENOSPC else "download"
                raise VoiceFault(kind, type(error).__name__) from error
        progress(total, total)
        from voices.conversion import convert

        try:
            convert(self._staging, ready)
        except OSError:
            raise
        except Exception as error:  # a damaged file fails in the JSON, tokenizer or tensor library, each its own way
            shutil.rmtree(self._staging)
            raise VoiceFault("download", error) from error
        return ready

    def _from_hub(self, name: str, report: Callable[[int], None]) -> None:
        """The client's own `hf_hub_download` starts a cut file again, and this one is a gigabyte."""
        from huggingface_hub import get_hf_file_metadata, hf_hub_url
        from huggingface_hub.file_download import http_get
        from tqdm import tqdm

        class Bar(tqdm):  # type: ignore[misc]
            def __init__(self, *_: Any, initial: int = 0, **__: Any) -> None:
                super().__init__(initial=initial, file=io.StringIO())

            def display(self, *_: Any, **__: Any) -> None:
                report(int(self.n))

        path = self._staging / name
        url = hf_hub_url(f"openai/{self._model.name}", name, revision=self._model.revision)
        told = get_hf_file_metadata(url, token=False)
        # The tag of a large file is its SHA-256. One that has none is small, and is fetched whole.
        checksum = told.etag if len(told.etag or "") == 64 else None
        done = path.stat().st_size if checksum and path.exists() else 0
        done = done if done <= (told.size or 0) else 0
        with path.open("ab" if done else "wb") as file:
            http_get(told.location, file, resume_size=done, expected_size=told.size, tqdm_class=Bar)
        with path.open("rb") as whole:
            sound = not checksum or hashlib.file_digest(whole, "sha256").hexdigest() == checksum
        if not sound:
            path.unlink()
            raise ChecksumError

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
