import zipfile
from contextlib import suppress
from random import Random

import pytest
from openpyxl import Workbook

from trainer.errors import BadInput
from trainer.files import workbooks
from trainer.files.tables import Layout, read_table

LAYOUT = Layout({"name": "nome, name", "id": "matricula, id"}, ("name", "id"))
PEOPLE = [{"name": "Sá, Inês", "id": "7"}, {"name": "João", "id": "8"}]


def workbook(path, **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


@pytest.mark.parametrize(
    "text",
    [
        'Nome,Matrícula\n"Sá, Inês",7\nJoão,8',
        "Lista, turma A;;\n;;\nMATRICULA;Obs;NOME (completo)\n7;;Sá, Inês\n;;\n8;x;João;;\n",
        "sep=~\nname~id\nSá, Inês~7\nJoão~8",
        "name\tid\nSá,\u00a0Inês \t7\nname\tid\nJo\u200bão\t8",
        'name , id\n "Sá,\nInês" , 7\nJoão , 8',
        "| name | id |\n|---|---|\n| Sá, Inês | 7 |\n| João | 8 |\n```",
    ],
)
def test_a_table_as_people_save_it_gives_the_same_records(tmp_path, text):
    (tmp_path / "t.csv").write_text(text, encoding="utf-8")
    assert [record.cells for record in read_table(tmp_path / "t.csv", LAYOUT)] == PEOPLE


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('name,id\nAna,1\n"Bia,2\nCaio,3\n', ":3: the quotes in this row do not close"),
        ("name,id\nSá, Inês,7\n", ":2: 3 cells under 2 headings"),
        ("name,age\nAna,30\n", "matricula / id"),
    ],
)
def test_a_broken_table_names_the_line_and_the_cause(tmp_path, text, cause):
    (tmp_path / "t.csv").write_text(text, encoding="utf-8")
    with pytest.raises(BadInput, match=cause):
        read_table(tmp_path / "t.csv", LAYOUT)


def test_a_workbook_gives_the_sheet_with_the_table_and_its_own_row_numbers(tmp_path):
    rows = [["Lista"], [], [None, "Nome", "Matrícula"], [None, "Sá, Inês", 7.0], [], [None, "João", 8]]
    records = read_table(workbook(tmp_path / "t.xlsx", Capa=[["2027"]], Lista=rows), LAYOUT)
    assert [(record.line, record.cells) for record in records] == [(4, PEOPLE[0]), (6, PEOPLE[1])]


def test_two_sheets_with_a_table_need_a_choice(tmp_path):
    path = workbook(tmp_path / "t.xlsx", Manhã=[["name", "id"], ["Ana", 1]], Tarde=[["name", "id"], ["Bia", 2]])
    with pytest.raises(BadInput, match="Manhã, Tarde"):
        read_table(path, LAYOUT)
    with pytest.raises(BadInput, match="Nearest: Tarde"):
        read_table(path, LAYOUT, "tardes")
    assert read_table(path, LAYOUT, "manha")[0].cells["name"] == "Ana"


@pytest.mark.parametrize(
    ("limit", "cause"),
    [("MAX_UNPACKED", "unpacked"), ("MAX_ELEMENTS", "more than 2 cells"), ("MAX_ROWS", "more than 2 rows")],
)
def test_a_workbook_past_a_limit_is_refused(tmp_path, monkeypatch, limit, cause):
    monkeypatch.setattr(workbooks, limit, 2)
    with pytest.raises(BadInput, match=cause):
        read_table(workbook(tmp_path / "t.xlsx", A=[["name", "id"], ["Ana", 1], ["Bia", 2]]), LAYOUT)


def test_a_damaged_workbook_gives_records_or_a_message(tmp_path):
    with zipfile.ZipFile(workbook(tmp_path / "t.xlsx", A=[["name", "id"], ["Ana", 1]])) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    rng, read = Random(1), 0
    for _ in range(40):
        victim = rng.choice(list(members))
        at = rng.randrange(len(members[victim]))
        with zipfile.ZipFile(tmp_path / "damaged.xlsx", "w") as archive:
            for name, data in members.items():
                archive.writestr(name, data[:at] + data[at + 9 :] if name == victim else data)
        with suppress(BadInput):
            read += bool(read_table(tmp_path / "damaged.xlsx", LAYOUT))
    assert 0 < read < 40
