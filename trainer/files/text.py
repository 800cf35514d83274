"""Text files, in whatever encoding they were saved."""

import codecs
import re
import sys
import unicodedata
from pathlib import Path

from trainer.errors import BadInput
from trainer.messages import tr

STDIN = "-"
"""The file name that means standard input."""
MAX_LINES = 500_000
MAX_ACCENTS = 30
"""On one letter. Composing them takes time that grows with the square of their number."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
"""What Excel calls CSV, CSV (MS-DOS) and CSV (Macintosh). The first wins a tie."""
_LIKELY = re.compile(r"[áàâãéêíóôõúçºª]|(?<![a-z])[ÁÀÂÃÉÊÍÓÔÕÚÇ](?![a-z]*[^\x00-\x7f])|(?<=Ç)[ÃÕ]")
_SIGNATURES = (b"PK\x03\x04", b"%PDF-", b"\xd0\xcf\x11\xe0", b"\x1f\x8b", b"{\\rtf")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_COLOUR = re.compile(r"\x1b\[[0-9;]{0,20}[mK]")
_UNDECODED = re.compile(r"[\ud800-\udfff]")
_SIGNS = re.compile(rf"[^\w\s!-~]{{{MAX_ACCENTS},}}")
_SAMPLE = 65_536


def read_text(path: Path, limit: int) -> str:
    """A file, or standard input for `-`, of at most `limit` bytes: composed (NFC), with `\\n` ending each line."""
    return decode(read_bytes(path, limit), path)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if str(path) == STDIN:
            data = sys.stdin.buffer.read(limit + 1)
        else:
            with path.open("rb") as file:
                data = file.read(limit + 1)
    except FileNotFoundError:
        raise BadInput(tr("files.missing"), path) from None
    except OSError as error:
        cause = tr("files.folder") if path.is_dir() else tr("files.unreadable", problem=error.strerror)
        raise BadInput(cause, path) from error
    if len(data) > limit:
        raise BadInput(tr("files.too_big", limit=limit / 1_000_000), path)
    return data


def decode(data: bytes, source: Path) -> str:
    if data.startswith(_SIGNATURES):
        raise BadInput(tr("files.binary"), source, 1)
    if max(data.count(b"\n"), data.count(b"\r")) > MAX_LINES:
        raise BadInput(tr("files.too_many_rows", limit=MAX_LINES), source)
    if wide := _wide_encoding(data):
        try:
            text = data.decode(wide)
        except UnicodeDecodeError as error:
            line = data[: error.start].decode(wide, "ignore").count("\n") + 1
            raise BadInput(tr("files.bad_encoding", encoding=wide.upper()), source, line) from error
    else:
        text = _decode_narrow(data)
    text = _COLOUR.sub("", text).replace("\ufeff", "").rstrip("\x00\x1a")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if control := _CONTROL.search(text):
        raise BadInput(tr("files.binary"), source, text.count("\n", 0, control.start()) + 1)
    for run in () if text.isascii() else _SIGNS.finditer(text):
        if sum(bool(unicodedata.combining(each)) for each in run[0]) > MAX_ACCENTS:
            line = text.count("\n", 0, run.start()) + 1
            raise BadInput(tr("files.piled_accents", limit=MAX_ACCENTS), source, line)
    return unicodedata.normalize("NFC", text)


def legible(typed: str) -> str:
    """An argument or a typed line, in which Python left as surrogates the bytes that it could not decode."""
    if not _UNDECODED.search(typed):
        return typed
    return _decode_narrow(re.sub(r"[\ud800-\udc7f\udd00-\udfff]", "?", typed).encode("utf-8", "surrogateescape"))


def printable(text: str) -> str:
    """With a space for each control code or line break."""
    return "".join(char if char.isprintable() else " " for char in text)


def fold(text: str) -> str:
    """Only the letters and digits, without capitals or accents, with one space between words."""
    return " ".join(re.findall(r"[^\W_]+", unaccented(text)))


def unaccented(text: str) -> str:
    """Without capitals or accents."""
    return "".join(each for each in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(each))


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32 by its mark; without one, Latin text in UTF-16 has a zero in every other byte."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:_SAMPLE:2], data[1:_SAMPLE:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) * 2 > len(high) and low.count(0) * 10 < len(low):
            return encoding
    return None


def _decode_narrow(data: bytes) -> str:
    """UTF-8; else, for each line that is not, the code page that gives the most Portuguese letters."""
    try:
        return _undo_double_encoding(data.decode("utf-8"))
    except UnicodeDecodeError:
        lines = data.splitlines(keepends=True)
    texts = [line.decode("utf-8", "replace") for line in lines]
    # A line with more UTF-8 letters than stray bytes is damaged UTF-8.
    legacy = [at for at, text in enumerate(texts) if 2 * text.count("\ufffd") > len(_NOT_ASCII.findall(text))]
    sample = b"".join(lines[at] for at in legacy)[:_SAMPLE]
    page = max(_CODE_PAGES, key=lambda each: len(_LIKELY.findall(sample.decode(each, "replace"))))
    for at in legacy:
        texts[at] = lines[at].decode(page, "replace")
    return "".join(texts)


def _undo_double_encoding(text: str) -> str:
    """ "MagÃ©" is what comes of opening UTF-8 as Windows-1252 and saving it again."""
    if "Ã" not in text:
        return text
    try:
        return text.removeprefix("\ufeff").encode("cp1252").decode("utf-8")
    except UnicodeError:
        return text
