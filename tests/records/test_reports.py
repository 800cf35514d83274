"""HTML reports, exports and class lists, on sessions that were really played."""

import csv
import io
import json
import re
from html.parser import HTMLParser

import pytest
from click.testing import CliRunner
from ralph.models.xapi.base.statements import BaseXapiStatement

from trainer.cli.main import cambio
from trainer.errors import BadInput
from trainer.records import exports, reports, reviews
from trainer.records.class_list import import_class_list, read_class_list
from trainer.records.sitting import Sitting
from trainer.records.store import Store
from trainer.session import library
from trainer.session.script import demonstrate, play, read_script
from trainer.session.session import Session

FORMULA, MARKUP = "=1+1", "<b>Inês</b>"


def sit(store, who, script=None, exercise="br-first-authority", role="driver"):
    setup = library.prepare(library.find(exercise), role, 1, "pt-BR")
    sitting = Sitting.start(store, setup, who, scripted=True)
    play(sitting.session, read_script(script or "\n".join(demonstrate(Session(setup)))))
    sitting.finish()
    return sitting.id


@pytest.fixture
def store():
    with Store.open() as opened:
        yield opened


@pytest.fixture
def played(store):
    store.enrol(FORMULA, "2027/1", "00123")
    store.enrol(MARKUP, "2027/1", email="ines@example.org")
    failed = sit(store, MARKUP, "<script>alert(1)</script>\n/go\n/wait 300")
    Sitting.start(store, store.setup(failed), None)
    return {"failed": failed, "passed": sit(store, MARKUP), "formula": sit(store, FORMULA)}


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += data

    def shapes(self, kind):
        return [attrs for tag, attrs in self.tags if kind in attrs.get("class", "").split() and tag != "a"]


@pytest.mark.parametrize("lang", ["pt-BR", "en"])
def test_every_page_is_self_contained_and_keeps_names_as_text(store, played, lang):
    pages = [reports.session_report(store, played["failed"], lang), reports.trainee_report(store, MARKUP, "ro", lang)]
    for page in map(Page, [*pages, reports.class_report(store, "2027/1", "ro", lang)]):
        assert MARKUP in page.text
        assert not {tag for tag, _ in page.tags} & {"b", "script", "link", "img"}
        anchors = {f"#{attrs['id']}" for _, attrs in page.tags if "id" in attrs}
        assert {attrs["href"] for _, attrs in page.tags if "href" in attrs} <= anchors


def test_a_session_report_explains_each_finding_and_shows_a_dispute(store, played):
    findings = store.grade(played["failed"]).findings
    reviews.dispute(store, played["failed"], 1, "The <i>radio</i> was dead")
    page = Page(reports.session_report(store, played["failed"], "en"))
    assert len(page.shapes("finding")) == len(findings) > 0
    assert all(f"Clause {each.clauses[0]}" in page.text for each in findings)
    assert "Failed" in page.text and "The <i>radio</i> was dead" in page.text and "First grade" in page.text


def test_the_graph_shows_the_train_inside_its_authority_and_then_the_occupation(store):
    page = Page(reports.session_report(store, sit(store, "Ana", None, "bo-train-first", "controller"), "en"))
    authority, occupation = (
        {k: float(v) for k, v in page.shapes(kind)[0].items() if k != "class"} for kind in ("authority", "occupation")
    )
    heights = [float(point.split(",")[1]) for point in page.shapes("trace")[0]["points"].split()]
    assert (min(heights), max(heights)) == pytest.approx((authority["y"], authority["y"] + authority["height"]), abs=2)
    assert authority["x"] + authority["width"] <= occupation["x"]


def test_an_unfinished_session_and_a_trainee_with_none_have_reports(store, played):
    assert "Unfinished" in reports.session_report(store, store.unfinished()[0].id, "en")
    assert "no graded sessions" in reports.trainee_report(store, store.enrol("Bia").name, "ro", "en")
    with pytest.raises(BadInput, match="Nearest: 2027/1"):
        reports.class_report(store, "2027", "ro", "en")


def test_the_command_reports_on_the_latest_session_by_default(played, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    written = json.loads(CliRunner().invoke(cambio, ["report", "--json"]).stdout)["file"]
    assert written == f"report-{played['formula']}.html" and FORMULA in (tmp_path / written).read_text(encoding="utf-8")


def exported(store, form, path, lang="pt-BR"):
    warnings = exports.write(form, store, store.sessions(), path, lang)
    return path.read_bytes(), warnings


def test_the_csv_opens_in_a_brazilian_excel_with_text_as_text(store, played, tmp_path):
    data, _ = exported(store, "csv", tmp_path / "out.csv")
    assert data.startswith(b"\xef\xbb\xbf") and data.endswith(b"\r\n")
    rows = list(csv.DictReader(io.StringIO(data.decode("utf-8-sig")), delimiter=";", restval="short"))
    assert [row["Resultado"] for row in rows] == ["Reprovado", "Não concluída", "Aprovado", "Aprovado"]
    assert [rows[3][name] for name in ("Aluno", "Turma", "Matrícula", "Nota")] == ["'=1+1", "'2027/1", "'00123", "100"]
    assert "short" not in rows[1].values()


def test_moodle_gets_one_row_for_each_trainee_with_exact_keys_and_the_best_score(store, played, tmp_path):
    sit(store, "Keyless")
    data, warnings = exported(store, "moodle", tmp_path / "out.csv", "en")
    head, *rows = csv.reader(io.StringIO(data.decode()))
    assert head == ["ID number", "Email address", "Full name", "br-first-authority (driver, script)"]
    assert sorted(rows) == [
        ["", "", "Keyless", "100"],
        ["", "ines@example.org", MARKUP, "100"],
        ["00123", "", "'=1+1", "100"],
    ]
    assert "Keyless" in warnings[0] and warnings[1].endswith(": 1.")


def test_xapi_statements_pass_an_independent_validator_and_keep_their_ids(store, played, tmp_path):
    data, _ = exported(store, "xapi", tmp_path / "out.json")
    statements = [BaseXapiStatement.model_validate(each) for each in json.loads(data)]
    assert [str(each.verb.id).rpartition("/")[2] for each in statements] == ["failed", "attempted", "passed", "passed"]
    assert len({each.id for each in statements}) == 4 and exported(store, "xapi", tmp_path / "again.json")[0] == data
    with pytest.raises(ValueError):
        BaseXapiStatement.model_validate({**json.loads(data)[0], "actor": {"name": "nobody"}})


def test_a_class_list_is_enrolled_once(store, tmp_path):
    text = "Turma da manhã;;\n\nNOME;Sobrenome;Matrícula;E-mail\nJoão;Conceição;007;j@example.org\n'=1+1;;8;\n"
    (tmp_path / "list.csv").write_bytes(text.encode("cp1252"))
    for new in (2, 0):
        shown = CliRunner().invoke(cambio, ["import-class", str(tmp_path / "list.csv"), "--class", "A"]).stdout
        assert f"New: {new}." in shown
    assert [each[1:] for each in store.trainees()] == [
        ("=1+1", "A", "8", ""),
        ("João Conceição", "A", "007", "j@example.org"),
    ]


@pytest.mark.parametrize("written", ["10 042", "10,042", "10.042", "10042,0", "1.0042E+04", "１００４２"])
def test_an_id_number_that_a_spreadsheet_dressed_up_is_the_same_trainee(store, tmp_path, written):
    store.enrol("Ana Souza", id_number="10042")
    (tmp_path / "list.csv").write_text(f"Nome;Matrícula\nAna Souza;{written}\nTotal;10042\n", encoding="utf-8")
    import_class_list(store, tmp_path / "list.csv")
    assert [(each.name, each.id_number.replace(".", "")) for each in store.trainees()] == [("Ana Souza", "10042")]


def test_the_shape_of_an_apostrophe_makes_no_second_trainee(store):
    assert store.enrol("Ana D'Ávila") == store.enrol("ana d’avila")


def test_a_list_of_names_alone_is_read(tmp_path):
    (tmp_path / "list.csv").write_text("Nome\nSá, Inês\nJoão\nJOAO\n", encoding="utf-8")
    assert [each.name for each in read_class_list(tmp_path / "list.csv")] == ["Sá, Inês", "João"]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (";2;", "the name is missing"),
        ("Bia;1;", "the id number 1 is already in row 2"),
        ("Bia;1,23457E+11;", "the spreadsheet has rounded"),
        ("Bia;2;bia", "“bia” is not an e-mail"),
        ("B" * 300 + ";2;", "The text is longer"),
    ],
)
def test_a_wrong_row_in_a_class_list_enrols_nobody(store, tmp_path, row, cause):
    (tmp_path / "list.csv").write_text(f"Name;ID number;Email\nAna;1;\n{row}\n", encoding="utf-8")
    with pytest.raises(BadInput, match=re.escape(f"list.csv:3: {cause}")):
        import_class_list(store, tmp_path / "list.csv")
    assert store.trainees() == []


def test_sessions_played_under_no_name_have_a_trainee_report_too(store):
    sit(store, None)
    assert "100" in Page(reports.trainee_report(store, "", "ro", "en")).text
