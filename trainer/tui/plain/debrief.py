"""The debrief, line by line."""

from trainer.clock import hhmm
from trainer.messages import tr
from trainer.tui.debrief.contents import Debrief, finding_line
from trainer.tui.plain.lines import say


def print_result(debrief: Debrief) -> None:
    lang, grade = debrief.lang, debrief.grade
    say(f"\n{debrief.verdict}. {grade.score}/100. {debrief.reason}")
    say("; ".join(f"{tr(f'debrief.term_{name}', lang)} {score}" for name, score in grade.competences.items()))
    for met, text in debrief.objectives:
        say(tr("plain.met" if met else "plain.missed", lang, text=text))
    if not debrief.findings:
        say(tr("debrief.no_findings", lang))
    for number, told in enumerate(debrief.findings, 1):
        say(f"\n{number}. {hhmm(told.time)} {finding_line(told, lang, sign=False)}")
        for label, words in debrief.particulars(told):
            say(f"{label}: {words}")
    for call in debrief.unread:
        say(f"{tr('debrief.not_understood', lang)}: {hhmm(call.time)} {call.text}")
    for line in debrief.advice:
        say(line)


def print_log(debrief: Debrief) -> None:
    for row, findings in debrief.log():
        if row:
            say(f"{hhmm(row.time)} {row.who}{': ' * bool(row.who)}{row.text}")
        for told in findings:
            say(tr("plain.finding", debrief.lang, words=finding_line(told, debrief.lang, sign=False)))
