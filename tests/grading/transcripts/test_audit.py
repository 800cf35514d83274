import csv
import json
import re
from contextlib import suppress
from datetime import datetime, time
from pathlib import Path
from random import Random

import pytest
from click.testing import CliRunner
from openpyxl import Workbook

from grading.reports.pages import audit_page
from grading.transcripts.audited import audit_file
from trainer.cli.main import cambio
from trainer.errors import BadInput

CALLS = [
    ("UG101", "Controlador, aqui maquinista do UG101, parado em Suruí. Solicito partida para Magé. Câmbio."),
    ("CCO", "UG101, aqui Controlador. Autorizada a partida do UG101 de Suruí até Magé. Repita. Câmbio."),
    ("UG101", "Autorizada a partida do UG101 de Suruí até Citrolândia. Câmbio."),
    ("CCO", "Correto, UG101."),
]
EIGHT_FIVE = 8 * 3600 + 300


def lines(form="08:0{m}:00 {who}: {text}"):
    return "".join(form.format(m=5 + at, who=who, text=text) + "\n" for at, (who, text) in enumerate(CALLS))


@pytest.fixture
def audit(tmp_path):
    def run(text, name="shift.txt"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return audit_file(tmp_path / name, "guapimirim")

    return run


def read_as(audited):
    return [(call.time, audited.people[call.who].party.role, call.text) for call in audited.calls]


CLEAN = [(EIGHT_FIVE + 60 * at, "driver" if at % 2 == 0 else "controller", text) for at, (_, text) in enumerate(CALLS)]


def test_a_wrong_read_back_confirmed_counts_against_both_at_the_files_own_rows(tmp_path):
    (tmp_path / "shift.txt").write_bytes(("Turno da manhã\n\n" + lines()).encode("cp1252"))
    result = CliRunner().invoke(cambio, ["audit", str(tmp_path / "shift.txt"), "--line", "guapimirim", "--json"])
    report = json.loads(result.stdout)
    assert {(each["who"], each["row"]) for each in report["findings"]} == {("UG101", 5), ("CCO", 6)}
    assert (report["people"]["CCO"]["passed"], report["unread"], report["lang"]) == (False, [], "pt-BR")


def test_the_terminal_report_says_which_rows_were_not_judged():
    text = lines() + "08:10 UG101: xyzzy plugh frobnicar zork\n\nFim da gravação.\n"
    shown = CliRunner().invoke(cambio, ["audit", "-", "--line", "guapimirim"], input=text.encode()).stdout
    assert "CCO (Controlador): Reprovado" in shown
    assert re.search(r"Não entendido, e por isso não julgado\n  Linha 5 do arquivo, UG101: xyzzy", shown)
    assert "Linha 7 do arquivo: Fim da gravação." in shown


@pytest.mark.parametrize(
    "form",
    [
        "8h0{m} {who}: {text}",
        "08h0{m}min00s - {who}: {text}",
        "[08:0{m}:00] {who} : {text}",
        "(8:0{m}) [{who}] {text}",
        "[08:0{m}]{who}:{text}",
        "21/12/2026 08:0{m} - {who}: {text}",
        "[21/12/26, 08:0{m}:00] {who}: {text}",
        "2026-12-21T08:0{m}:00.000-03:00 {who}: {text}",
        "21 dez 2026 8:0{m} AM {who} – {text}",
        "08.0{m}.00\t{who}:\t{text}\n",
        "08:0{m}\t{who}\t{text}",
        "08:0{m},{who},{text}",
        "08:0{m} {who}:\n{text}",
    ],
)
def test_rows_as_people_write_them_are_the_same_calls(audit, form):
    assert read_as(audit("Gravação de 21/12/2026\nControlador: Ana Lima\n=====\n" + lines(form))) == CLEAN


@pytest.mark.parametrize("rest", ["10:50. Repita. Câmbio.", "10:50, motivo: dormentes.", "10:50 sem falta.", "UG101."])
def test_a_wrapped_line_is_not_a_new_call_even_when_it_opens_with_a_time(audit, rest):
    audited = audit(f"08:00:00 CCO: BO concedido até as\n{rest}\n08:01:00 Encarregado Rocha: Ciente.")
    assert [call.text for call in audited.calls] == [f"BO concedido até as {rest}", "Ciente."]


@pytest.mark.parametrize("separator", ",;\t")
def test_a_csv_with_its_columns_in_any_order_is_the_same_calls(tmp_path, separator):
    with (tmp_path / "shift.csv").open("w", encoding="utf-16", newline="") as file:
        rows = [[text, "2", who, "21/12/2026", f"8h0{5 + at}"] for at, (who, text) in enumerate(CALLS)]
        csv.writer(file, delimiter=separator).writerows(
            [["Turno"], [], ["MENSAGEM", "Canal", "Quem", "Data", "Horário"], *rows]
        )
    assert read_as(audit_file(tmp_path / "shift.csv", "guapimirim")) == CLEAN


@pytest.mark.parametrize(
    "cell", [lambda m: time(8, m), lambda m: datetime(2026, 12, 21, 8, m), lambda m: (480 + m) / 1440]
)
def test_a_workbooks_own_times_are_read(tmp_path, cell):
    book = Workbook()
    for row in [["Time", "Speaker", "Text"], *([cell(5 + at), *call] for at, call in enumerate(CALLS))]:
        book.active.append(row)
    book.save(tmp_path / "shift.xlsx")
    assert read_as(audit_file(tmp_path / "shift.xlsx", "guapimirim")) == CLEAN


@pytest.mark.parametrize(
    ("times", "minutes"),
    [
        (["23:58", "00:01", "00:02"], [3, 4]),
        (["23:58", "00:01", "23:59", "00:03"], [3, 3, 5]),
        (["08:00", "08:02", "08:01", "08:03"], [2, 2, 3]),
        (["31/12/2026 23:59", "01/01/2027 00:01"], [2]),
        (["01/02/2027 08:00", "02/02/2027 09:00"], [25 * 60]),
        (["2/1/2027 08:00", "2/2/2027 09:00"], [25 * 60]),
        (["11:59 PM", "12:01 AM"], [2]),
    ],
)
def test_the_clock_runs_on_through_midnight_and_never_backwards(audit, times, minutes):
    first, *rest = audit("".join(f"{each} CCO: Ciente.\n" for each in times)).calls
    assert [(call.time - first.time) // 60 for call in rest] == minutes


def test_labels_of_one_person_are_one_person_under_the_first(audit):
    groups = [
        ["cco", "Controlador", "CCO (Ana)", "Operador do CCO", "Control"],
        ["Maquinista UG101", "ug 101", "Maq. do UG-101", "101", "Trem UG101"],
        ["UG103"],
        ["Encarregado João", "ENCARREGADO JOAO", "Foreman João", "Encarregado"],
        ["Operador Lima"],
        ["Supervisor"],
    ]
    people = audit("".join(f"08:00 {label}: Ciente.\n" for group in groups for label in group)).to_json()["people"]
    assert {who: each["labels"] for who, each in people.items()} == {group[0]: group for group in groups}
    assert [each["role"] for each in people.values()] == [
        "controller",
        "driver",
        "driver",
        "foreman",
        "shunter",
        "supervisor",
    ]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("08:09:00 Fulano: Ciente.", "the speaker “Fulano” is unknown"),
        ("08:09 Maquinista: Ciente.", "the speaker “Maquinista” is unknown"),
        ("25:70 CCO: Ciente.", "“25:70” is not a time"),
        ("8:o9 CCO: Ciente.", "“8:o9” is not a time"),
        ("CCO: UG101, pode seguir.", "the call has no time"),
        ("08:09:00 UG101 ciente e partindo.", "the speaker is missing"),
        ("08:09:00 UG101 Controlador, aviso: cheguei.", "the speaker is missing"),
        ("08:09:00 CCO autorizado até Magé: repita.", "the speaker “CCO autorizado até Magé” is unknown"),
    ],
)
def test_a_broken_row_names_file_line_and_cause(audit, row, cause):
    with pytest.raises(BadInput, match=rf"shift\.txt:5: .*({cause})"):
        audit(lines() + row)


def test_a_file_with_no_calls_or_sorted_newest_first_is_refused(audit):
    with pytest.raises(BadInput, match="no calls"):
        audit("Turno da manhã\n")
    with pytest.raises(BadInput, match="oldest to newest"):
        audit("\n".join(reversed(lines().splitlines())))


@pytest.mark.parametrize(
    "form",
    ["- 08:06 CCO: {}", "2. [08:06] CCO: {}", "CCO (08:06): {}", "08:06:00-08:06:30 CCO: {}", "08:06   CCO   {}"],
)
def test_a_call_laid_out_otherwise_is_never_put_in_the_mouth_of_the_speaker_before(audit, form):
    rows = lines().splitlines()
    rows[1] = form.format(CALLS[1][1])
    assert read_as(audit("\n".join(rows))) == CLEAN


def test_a_tables_footer_is_listed_and_not_judged(audit):
    report = audit("Hora;Quem;Texto\n" + lines("08:0{m};{who};{text}") + "Total de chamadas;4;\n", "shift.csv")
    assert read_as(report) == CLEAN and report.notes == {6: "Total de chamadas 4"}


def test_a_workbook_with_no_column_of_text_is_refused_for_that(tmp_path):
    book = Workbook()
    for row in [("Hora", "Quem"), ("08:00", "CCO")]:
        book.active.append(row)
    book.save(tmp_path / "shift.xlsx")
    with pytest.raises(BadInput, match="column headings"):
        audit_file(tmp_path / "shift.xlsx", "guapimirim")


def test_a_row_past_the_limit_is_listed_as_not_understood(audit):
    assert audit(lines() + "08:10 UG101: " + "Ciente. " * 2000).to_json()["unread"] == [5]


def test_the_page_draws_the_authority_and_keeps_text_as_text(audit):
    page = audit_page(audit(lines() + "08:10 Encarregado <b>: <script>alert(1)</script>"))
    assert 'class="authority"' in page and 'id="finding-2"' in page
    assert "&lt;script&gt;" in page and "<script" not in page and "<b>" not in page


def test_the_page_never_replaces_the_transcript(audit):
    path = str(audit(lines()).path)
    result = CliRunner().invoke(cambio, ["audit", path, "--line", "guapimirim", "--html", path])
    assert isinstance(result.exception, BadInput) and Path(path).read_text(encoding="utf-8") == lines()


def test_the_manuals_example_is_understood_and_faultless(audit):
    manual = (Path(__file__).parents[3] / "docs" / "audit.md").read_text(encoding="utf-8")
    report = audit(re.search(r"```text\n(.*?)```", manual, re.DOTALL)[1]).to_json()
    assert (report["calls"], report["findings"], report["unread"], list(report["people"])) == (
        4,
        [],
        [],
        ["UG101", "CCO"],
    )


def test_mangled_transcripts_give_a_report_or_a_message(audit):
    scraps = [*'\n\t:;,"[]|-#²٣', "\n\n", "24:00 ", "99/99/9999 ", "sep=", "CCO: ", "8h", " UG999 ", "0,5000", " não "]
    forms = [lines(), "Hora;Quem;Texto\n" + lines("08:0{m};{who};{text}"), lines('1/2/27 8h0{m},{who},"{text}"')]
    rng, reports = Random(1), 0
    for _ in range(150):
        text = rng.choice(forms)
        for _ in range(rng.randrange(1, 5)):
            at = rng.choice([0, text.rfind("\n", 0, rng.randrange(len(text))) + rng.randrange(1, 16)])
            text = text[:at] + rng.choice(scraps) + text[at + rng.randrange(4) :]
        with suppress(BadInput):
            reports += "</html>" in audit_page(audit(text))
    assert 10 < reports < 150


@pytest.mark.parametrize(
    ("said", "passed"), [("às oito e meia", None), ("às oito e dez", None), ("agora, às oito e dez", True)]
)
def test_a_hand_back_for_a_time_still_to_come_frees_nothing(audit, said, passed):
    audited = audit(
        "08:00:00 Encarregado Lima: Controlador, aqui Lima. Solicito BO entre Suruí e Magé até 08:30.\n"
        "08:00:15 CCO: Encarregado Lima, aqui Controlador. BO concedido entre Suruí e Magé até 08:30. Repita.\n"
        "08:00:30 Encarregado Lima: BO concedido entre Suruí e Magé até 08:30.\n"
        "08:00:45 CCO: Correto, Lima.\n"
        f"08:10:00 Encarregado Lima: Controlador, aqui Lima. Devolvo o BO {said}.\n"
        "08:12:00 CCO: UG101, aqui Controlador. UG101 autorizado de Suruí até Magé. Repita.\n"
    )
    assert audited.to_json()["people"]["CCO"]["passed"] is passed
