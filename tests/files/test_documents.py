from typing import Literal

import pytest

from trainer.errors import BadInput
from trainer.files.documents import Model, load


class Stop(Model):
    name: str
    km: float | int = 0
    kind: Literal["yard", "halt"] = "halt"


class Route(Model):
    title: str = ""
    stops: tuple[Stop, ...] = ()


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}x]\n" for n in range(1, 9))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("stops:\n  - name: A\n    tilte: 1", ":3: There is no key “tilte”. Nearest: (name|km|kind)"),
        ("stops:\n  - name: A\n  - km: 2", ":3: the key “name” is missing"),
        (
            "stops:\n  - name: A\n    km: 47,5",
            r":3: stops.0.km: “47,5” should be a number, with a decimal point[^\n]*$",
        ),
        ("stops: [{name: A, kind: yrad}]", "should be one of 'yard', 'halt'"),
        ("stops: 3\ntitle: 1.4", r":1: stops: “3” should be a list.*\n.*:2: title: .* put it in quotes"),
        ("title: a: b", ":1: not valid YAML.*quotes"),
        ("title: a\ntitle: b", ':2: not valid YAML: found duplicate key "title"$'),
        ("title: !!bool maybe", "not valid YAML"),
        ("title: 2027-13-45", "not valid YAML"),
        ("title: !!python/name:os.getcwd", "not valid YAML"),
        ("title: &a [*a]", "alias"),
        ("title: " + "[" * 5000, "nested more than 30"),
        (LAUGHS, "more than 50000 values"),
        (f"title: &a {'x' * 100_000}\nstops: [{'*a, ' * 100}]", "more than 50000 values"),
        ("stops:\n  - name:\xa0A\n    km: 1", ":2: there is a no-break space"),
        ("stops:\n  - name:", ":2: “stops.0.name” has no value"),
        ("# nothing yet", ":1: the file is empty"),
    ],
    ids=range(17),
)
def test_a_wrong_document_names_the_line_and_suggests_the_cure(tmp_path, text, message):
    (tmp_path / "route.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(BadInput, match=message):
        load(tmp_path / "route.yaml", Route)


def test_a_document_saved_by_notepad_is_read(tmp_path):
    (tmp_path / "route.yaml").write_bytes("title: Magé\r\n".encode("utf-16"))
    assert load(tmp_path / "route.yaml", Route).title == "Magé"
