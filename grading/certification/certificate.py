"""The certificate: a printable page that carries its own data, and ends in a signature over every byte before it."""

import calendar
import re
from datetime import date
from operator import methodcaller
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from grading.certification.signing import Key, fingerprint, is_signed
from trainer.messages import tr

LARGEST = 1_000_000
"""Bytes. A real one has about 10,000."""
_SIGNED = re.compile(rb"(.*)<!-- cambio-signature ed25519 ([0-9a-f]{64}) ([0-9a-f]{128}) -->\n", re.DOTALL)
_DATA = re.compile(rb'<script type="application/json" id="cambio-certificate">([^<]*)</script>')


class CertifiedSession(BaseModel):
    session: str
    exercise: str
    title: str
    date: date
    score: int
    overrides: int
    resumed: int
    version: str
    digest: str
    """SHA-256 over the setup, the log, the first grade and the overrides."""


class Certificate(BaseModel):
    format: Literal[1] = 1
    id: str
    school: str
    instructor: str
    trainee: str
    id_number: str
    programme: str
    title: str
    rulebook: str
    rulebook_title: str
    role: str
    role_name: str
    clauses: list[str]
    pass_mark: int
    voice: bool
    listening: bool
    exam: str
    attempt: int
    extra_minutes: int
    issued: date
    expires: date
    sessions: list[CertifiedSession]


def months_after(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def issue(certificate: Certificate, key: Key, lang: str) -> bytes:
    from jinja2 import Environment, StrictUndefined

    def say(name: str, /, **values: object) -> str:
        return tr(f"certificate.{name}", lang, **values)

    template = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True).from_string(
        Path(__file__).with_suffix(".html").read_text(encoding="utf-8")
    )
    page = template.render(
        c=certificate,
        data=certificate.model_dump(mode="json"),
        fingerprint=fingerprint(key.public),
        lang=lang,
        say=say,
        day=methodcaller("strftime", "%d/%m/%Y" if lang == "pt-BR" else "%Y-%m-%d"),
    )
    body = f"{page}\n".encode()
    return body + f"<!-- cambio-signature ed25519 {key.public} {key.sign(body)} -->\n".encode()


def is_certificate(page: bytes) -> bool:
    """It is or was one, whatever has been done to it since."""
    return b"cambio-certificate" in page or b"cambio-signature" in page


def read_signed(page: bytes) -> tuple[Certificate, str] | None:
    """What the page attests and the public key that signed it; None if any byte of it has changed."""
    signed = _SIGNED.fullmatch(page)
    if not signed or not is_signed(signed[1], signed[2].decode(), signed[3].decode()):
        return None
    data = _DATA.search(signed[1])
    try:
        return Certificate.model_validate_json(data[1] if data else b""), signed[2].decode()
    except ValidationError:
        return None
