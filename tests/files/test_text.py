import io
import unicodedata
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from trainer.errors import BadInput
from trainer.files.text import decode, read_text

TEXT = "08:00 CCO: ATENÇÃO, não saia de Magé até às 9h.\n08:01 UG101: Câmbio, Suruí.\n"
FILE = Path("some.txt")


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850", "mac_roman"]
)
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_every_encoding_and_line_ending_gives_the_same_text(encoding, ending):
    assert decode(TEXT.replace("\n", ending).encode(encoding), FILE) == TEXT


@pytest.mark.parametrize(
    "data",
    [
        unicodedata.normalize("NFD", TEXT).encode(),
        TEXT.encode().decode("cp1252").encode(),
        TEXT.splitlines(True)[0].encode() + TEXT.splitlines(True)[1].encode("cp1252"),
        f"\x1b[32m{TEXT}\x1b[0m\x1a".encode(),
    ],
    ids=["decomposed", "encoded twice", "two files joined", "copied from a terminal"],
)
def test_text_that_has_been_through_other_programs_is_restored(data):
    assert decode(data, FILE) == TEXT


def test_one_stray_byte_does_not_garble_the_accents_around_it():
    assert decode("Magé e Suruí".encode() + b"\xeb", FILE) == "Magé e Suruí\ufffd"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"%PDF-1.7", ":1: this is not a text file"),
        (b"one\ntwo\x00\x01 and a good deal more", ":2: this is not a text file"),
        (TEXT.encode("utf-16")[:-3], ":2: the UTF-16 text is damaged"),
        (("\na" + "\u0301\u0316" * 20).encode(), ":2: more than 30 accents"),
        (b"x" * 2000, "over the limit of 0.001 MB"),
    ],
)
def test_a_file_that_cannot_be_used_is_refused_with_its_cause(tmp_path, data, cause):
    (tmp_path / "file").write_bytes(data)
    with pytest.raises(BadInput, match=cause):
        read_text(tmp_path / "file", 1000)


def test_half_a_million_lines_are_refused_and_a_long_rule_is_not(tmp_path):
    assert decode(("─" * 200).encode(), tmp_path) == "─" * 200
    with pytest.raises(BadInput, match="more than 500000 rows"):
        decode(b"\r" * 500_001, tmp_path)


def test_a_missing_file_and_a_folder_are_told_apart(tmp_path):
    with pytest.raises(BadInput, match="no such file"):
        read_text(tmp_path / "absent", 10)
    with pytest.raises(BadInput, match="a folder"):
        read_text(tmp_path, 10)


def test_a_dash_reads_standard_input(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(TEXT.encode("utf-16")), encoding="ascii"))
    assert read_text(Path("-"), 1000) == TEXT


@given(st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf", b"a\x00b\x00"]), st.binary(max_size=60))
def test_any_bytes_give_text_or_a_message(start, rest):
    with suppress(BadInput):
        assert "\r" not in decode(start + rest, FILE)
