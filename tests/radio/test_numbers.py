"""Numbers and times, against other people's spellings of them."""

import re
from pathlib import Path

import pytest
from num2words import num2words

from tests.radio.radios import radio

OUTSIDE = Path(__file__).parents[3] / "shared" / "outside" / "numbers"
needs_outside = pytest.mark.skipif(not OUTSIDE.is_dir(), reason="the NeMo number tables are not beside this checkout")


def value(text, field, lang="pt-BR"):
    return radio(lang=lang).reader.read(text).loose.get(field)


def table(name, written):
    rows = [row.split("\t") for row in (OUTSIDE / f"nemo-itn-{name}.tsv").read_text(encoding="utf-8").splitlines()]
    chosen = [(row[0], match) for row in rows if (match := re.fullmatch(written, row[1]))]
    assert chosen
    return chosen


@pytest.mark.parametrize(("lang", "oracle", "prefix"), [("pt-BR", "pt_BR", "u gê"), ("en", "en", "uniform golf")])
def test_every_number_below_a_thousand_is_read_in_words(lang, oracle, prefix):
    for number in range(1000):
        words = num2words(number, lang=oracle)
        assert value(f"km {words}", "km", lang) == number
        if number >= 100:
            assert value(f"{prefix} {words}, km 5", "train", lang) == f"UG{number}"


@pytest.mark.parametrize(("lang", "oracle", "form"), [("pt-BR", "pt_BR", "às {} horas e {}"), ("en", "en", "at {} {}")])
def test_times_of_day_are_read_in_words(lang, oracle, form):
    for hour in range(1, 24):
        for minute in (10, 15, 21, 30, 46, 59):
            said = form.format(num2words(hour, lang=oracle), num2words(minute, lang=oracle))
            assert value(said, "time", lang) == f"{hour:02}:{minute}", said


@pytest.mark.parametrize(
    ("text", "field", "due"),
    [
        ("km 47 mais 500", "km", 47.5),
        ("km 47+050", "km", 47.05),
        ("km 47 e meio", "km", 47.5),
        ("quilômetro cinco meia", "km", 56),
        ("por uma hora e quinze", "minutes", 75),
        ("por 1h30", "minutes", 90),
        ("meia hora", "minutes", 30),
        ("às seis e meia", "time", "06:30"),
        ("às zero oito um cinco", "time", "08:15"),
        ("às oito e meia da noite", "time", "20:30"),
        ("até 8h05", "until", "08:05"),
    ],
)
def test_numbers_are_read_as_they_are_said_on_the_radio(text, field, due):
    assert value(text, field) == due


@needs_outside
def test_cardinals_agree_with_nemo():
    for said, written in table("cardinal", r"\d{1,6}"):
        assert value(f"km {said}", "km") == int(written[0]), said


@needs_outside
def test_decimals_to_the_metre_agree_with_nemo():
    for said, written in table("decimal", r"\d+[,.]\d{1,3}"):
        assert value(f"km {said}", "km") == float(written[0].replace(",", ".")), said


@needs_outside
def test_digits_one_by_one_agree_with_nemo():
    for said, written in table("telephone", r"(1234)-(5678)"):
        assert value(f"km {said}", "km") == int(written[1] + written[2]), said


@needs_outside
def test_times_agree_with_nemo():
    for said, written in table("time", r".*?(\d+):(\d\d)(.*)"):
        hour = int(written[1]) + 12 * ("tarde" in written[3])
        assert value(said.removeprefix("chegaram "), "time") == f"{hour:02}:{written[2]}", said
