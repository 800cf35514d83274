"""`cambio report` and `cambio import-class`."""

from pathlib import Path

import click

from trainer.cli.options import FileName, json_option, language_option, print_json
from trainer.errors import BadInput
from trainer.messages import tr


@click.command("report")
@click.argument("session_id", metavar="[SESSION]", required=False)
@click.option("--trainee", metavar="NAME", help="Report on one trainee: trend, weak clauses and sessions.")
@click.option("--class", "class_name", metavar="NAME", help="Report on a class: who is ready, clause against trainee.")
@click.option("--all", "everybody", is_flag=True, help="The class report, on everybody.")
@click.option("--rulebook", "book", default="ro", show_default=True, metavar="ID", help="For a trainee or a class.")
@click.option("--out", type=FileName(), metavar="FILE", help="Default: report-NAME.html; - prints it.")
@json_option
@language_option
def report_command(
    session_id: str | None,
    trainee: str | None,
    class_name: str | None,
    everybody: bool,
    book: str,
    out: Path | None,
    as_json: bool,
    lang: str,
) -> None:
    """Write a printable HTML report on a session, a trainee or a class.

    SESSION is an id from `cambio sessions`, or its first few characters. With nothing named, the report is on the
    latest session.
    """
    from trainer.files.text import STDIN, fold
    from trainer.files.writing import write_bytes
    from trainer.records import reports
    from trainer.records.store import Store

    if sum(each is not None for each in (session_id, trainee, class_name)) + everybody > 1:
        raise BadInput(tr("report.choose_one"))
    with Store.open() as store:
        if trainee is not None:
            name, page = trainee, reports.trainee_report(store, trainee, book, lang)
        elif class_name is not None or everybody:
            name, page = class_name or "all", reports.class_report(store, class_name, book, lang)
        else:
            records = store.sessions(limit=1) if session_id is None else [store.session(session_id)]
            if not records:
                raise BadInput(tr("report.no_sessions"))
            name, page = records[0].id, reports.session_report(store, records[0].id, lang)
    path = out or Path("-".join(["report", *fold(name)[:60].split()]) + ".html")
    write_bytes(path, page.encode())
    if str(path) != STDIN:
        print_json({"file": str(path)}) if as_json else click.echo(tr("report.written", path=str(path)))


@click.command("import-class")
@click.argument("file", type=FileName(allow_dash=True, readable=False))
@click.option("--class", "class_name", default="", metavar="NAME", help="The class of those whose row names none.")
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook, when several hold a list.")
@json_option
@language_option
def import_class_command(file: Path, class_name: str, sheet: str | None, as_json: bool, lang: str) -> None:
    """Enrol the trainees of a class list, in CSV or .xlsx.

    The list needs a column headed Nome or Name. It may have Sobrenome or Last name, Turma or Class, Matrícula or
    ID number, and E-mail. Importing it again updates the details and adds nobody twice.
    """
    from trainer.records.class_list import import_class_list
    from trainer.records.store import Store

    with Store.open() as store:
        known = {each.id for each in store.trainees()}
        enrolled = import_class_list(store, file, class_name, sheet)
    if as_json:
        print_json(
            [
                {"trainee": who.name, "class": who.class_name, "id_number": who.id_number, "email": who.email}
                for who in enrolled
            ]
        )
        return
    for who in enrolled:
        click.echo(" · ".join(filter(None, (who.name, who.class_name, who.id_number, who.email))))
    click.echo(tr("report.enrolled", count=len(enrolled), new=sum(who.id not in known for who in enrolled)))
