"""The RO's rules that words alone can show: each fires on one transcript and not on a close one."""

import re
from pathlib import Path

import pytest

from grading.transcripts.audited import audit_file
from trainer.files.documents import read_yaml

DATA = read_yaml(Path(__file__).with_name("said.yaml"))


def rows_of(written, side):
    for each in written:
        row = re.sub(r"\{([^|]*)\|([^}]*)\}", lambda choice: choice[side], each)
        if row.startswith("="):
            yield from rows_of(DATA["openings"][row[1:]], side)
        elif row:
            yield row


def audited(rule, side, folder):
    case, now, lines = DATA["cases"][rule], 8 * 3600, []
    for row in rows_of(case["rows"], side):
        gap, call = re.fullmatch(r"(?:\+(\d+) )?(.*)", row).groups("10")
        now += int(gap)
        lines.append(f"{now // 3600:02}:{now // 60 % 60:02}:{now % 60:02} {call}")
    (folder / "calls.txt").write_text("\n".join(lines), encoding="utf-8")
    report = audit_file(folder / "calls.txt", case.get("line", "guapimirim"), "pt-BR").to_json()
    assert not report["unread"], "a row that was not understood would prove nothing"
    return [finding["rule"] for finding in report["findings"] if finding["who"] == case["who"]]


@pytest.mark.parametrize("rule", DATA["cases"])
def test_the_rule_fires(rule, tmp_path):
    assert rule in audited(rule, 1, tmp_path)


@pytest.mark.parametrize("rule", DATA["cases"])
def test_the_rule_spares_a_close_case(rule, tmp_path):
    assert rule not in audited(rule, 2, tmp_path)
