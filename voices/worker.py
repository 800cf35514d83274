"""An object kept in a process of its own.

Native audio libraries write to standard error, where the screen is drawn, and they can hang or crash. Out there they
cost one fault, and the next call starts them afresh.
"""

import contextlib
import importlib
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from typing import IO, Any

from voices.faults import Kind, VoiceFault

Progress = Callable[[int, int], None]
"""Told the bytes done and the bytes in all."""

Reply = tuple[str, Any]

ENVIRONMENT = {
    "OPENBLAS_NUM_THREADS": "1",
    "GOMP_SPINCOUNT": "3000",
    "MALLOC_ARENA_MAX": "1",
    "HF_HUB_DISABLE_TELEMETRY": "1",
}
"""Idle threads spin: NumPy's take a core from the recogniser, and on a busy machine its own hold each other up.
With a heap for each thread, glibc keeps some 70 MB more."""


class Worker:
    def __init__(self, target: str, *arguments: Any, fault: Kind = "crashed", patience: float = 120) -> None:
        """`target` is `module:Class`. If the process dies, or is silent for `patience` seconds, `fault` is raised."""
        self._recipe, self._fault, self._patience = (target, arguments), fault, patience
        self._process: subprocess.Popen[bytes] | None = None
        self._replies: queue.Queue[Reply] = queue.Queue()
        self._turn = threading.RLock()
        self._retired = False

    @property
    def pid(self) -> int | None:
        return self._process.pid if self._process else None

    def start(self) -> None:
        """Begin loading, without waiting for it."""
        with self._turn:
            if self._process and self._process.poll() is None:
                return
            self.close()
            if self._retired:
                raise VoiceFault(self._fault)
            try:
                self._process = subprocess.Popen(
                    [sys.executable, "-P", "-m", __name__],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.DEVNULL,
                    env=os.environ | ENVIRONMENT,
                )
            except OSError as error:
                raise VoiceFault(self._fault, error) from error
            self._replies = queue.Queue()
            threading.Thread(target=_collect, args=(self._process.stdout, self._replies), daemon=True).start()
            self._send(self._recipe)

    def call(self, method: str, *arguments: Any, progress: Progress | None = None) -> Any:
        """With `progress`, the method gets one more argument, which it may call to report."""
        with self._turn:
            self.start()
            self._send((method, arguments, progress is not None))
            try:
                while (reply := self._reply())[0] == "progress":
                    if progress:
                        progress(*reply[1])
                if reply[0] == "result":
                    return reply[1]
                raise reply[1] if reply[0] == "fault" else VoiceFault(self._fault, reply[1])
            except BaseException:
                self.close()
                raise

    def close(self) -> None:
        """From any thread. A call in progress ends with a fault."""
        process, self._process = self._process, None
        if process:
            process.kill()
            process.wait()
            with contextlib.suppress(OSError):
                if process.stdin:
                    process.stdin.close()

    def retire(self) -> None:
        """Close for good, so that a thread which is still at work cannot start it again."""
        self._retired = True
        self.close()

    def _reply(self) -> Reply:
        try:
            return self._replies.get(timeout=self._patience)
        except queue.Empty:
            return "failure", "timeout"

    def _send(self, message: Any) -> None:
        # If the process is gone, the end of its output says so.
        with contextlib.suppress(OSError, ValueError):
            if (process := self._process) and process.stdin:
                _write(process.stdin, message)


def _write(pipe: IO[bytes], message: Any) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


def _collect(pipe: IO[bytes], replies: queue.Queue[Reply]) -> None:
    with pipe, contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            replies.put(pickle.load(pipe))
    replies.put(("failure", ""))


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints must stay out of the replies

    def report(done: int, total: int) -> None:
        _write(replies, ("progress", (done, total)))

    try:
        target, arguments = pickle.load(sys.stdin.buffer)
        module, _, name = target.partition(":")
        served = getattr(importlib.import_module(module), name)(*arguments)
        while True:
            method, arguments, reporting = pickle.load(sys.stdin.buffer)
            _write(replies, ("result", getattr(served, method)(*arguments, *[report] * reporting)))
    except EOFError:
        return
    except VoiceFault as fault:
        _write(replies, ("fault", fault))
    except ImportError as error:
        _write(replies, ("fault", VoiceFault("no_library", error)))
    except Exception as error:
        _write(replies, ("failure", f"{type(error).__name__}: {error}"))
    # Were it to end now, the next call would start another process, and this one's fault would never be read.
    sys.stdin.buffer.read()


if __name__ == "__main__":
    _serve()
