"""A voice fault as the one message that says what to do."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from trainer.errors import BadInput
from trainer.messages import tr
from voices.faults import VoiceFault


def advice(fault: VoiceFault, lang: str | None = None) -> str:
    return tr(f"voice.fault_{fault.kind}", lang, detail=fault.detail, aside=f" ({fault.detail})" * bool(fault.detail))


@contextmanager
def as_bad_input(file: Path | None = None) -> Iterator[None]:
    try:
        yield
    except VoiceFault as fault:
        raise BadInput(advice(fault), file) from fault
