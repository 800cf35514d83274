"""`cambio school`, `exam` and `verify`: certification."""

import sys
from pathlib import Path

import click

from trainer.cli.instructing import by_option, instructor, open_store, passphrase, print_table, reason_option
from trainer.cli.options import FileName, json_option, language_option, print_json
from trainer.errors import BadInput
from trainer.messages import pick, tr

out_option = click.option("--out", type=FileName(), metavar="FILE", help="Default: certificate-NUMBER.html, here.")


@click.group("school")
@language_option
def school_command(lang: str) -> None:
    """Set the passphrase and the key that guard overrides and sign certificates."""


@school_command.command("create")
@click.argument("name")
@language_option
def create_command(name: str, lang: str) -> None:
    """Name the school and make its key. The passphrase is asked for, or taken from CAMBIO_PASSPHRASE."""
    from trainer.records.school import found_school

    school = found_school(open_store(), name, passphrase("new_passphrase", twice=True))
    click.echo(tr("instructor.school_is", name=school.name, key=school.fingerprint))
    click.echo(tr("instructor.keep_passphrase"))


@school_command.command("show")
@language_option
@json_option
def show_command(lang: str, as_json: bool) -> None:
    """Print the school's name and its key's fingerprint, which an auditor gives to `cambio verify --key`."""
    from trainer.records.school import school_of

    school = school_of(open_store())
    if school is None:
        raise BadInput(tr("review.no_school"))
    if as_json:
        print_json({"school": school.name, "key": school.fingerprint, "public_key": school.key})
    else:
        click.echo(tr("instructor.school_is", name=school.name, key=school.fingerprint))


@school_command.command("passphrase")
@language_option
def passphrase_command(lang: str) -> None:
    """Change the passphrase; the key stays. A script gives CAMBIO_PASSPHRASE and CAMBIO_NEW_PASSPHRASE."""
    from trainer.records.school import change_passphrase

    change_passphrase(open_store(), passphrase(), passphrase("new_passphrase", "CAMBIO_NEW_PASSPHRASE", twice=True))
    click.echo(tr("instructor.keep_passphrase"))


@click.group("exam")
@language_option
def exam_command(lang: str) -> None:
    """List programmes and exams, grant time, and sign certificates.

    A trainee sits an exam from the menu of `cambio`: a script never counts.
    """


@exam_command.command("programmes")
@language_option
@json_option
def programmes_command(lang: str, as_json: bool) -> None:
    """List the programmes, checking that each one's pools cover its clauses."""
    from grading.certification.programmes import find_programme, programmes

    found = [find_programme(each.id) for each in programmes()]
    if as_json:
        print_json(
            [
                {"id": t.id, "rulebook": t.book, **t.programme.model_dump(), "title": pick(t.programme.title, lang)}
                for t in found
            ]
        )
        return
    rows = [
        (t.id, t.book, p.role, len(p.pools), p.pass_mark, p.minutes, p.attempts, pick(p.title, lang))
        for t in found
        for p in [t.programme]
    ]
    print_table(("programme", "rulebook", "role", "papers", "pass_mark", "minutes", "attempts", "title"), rows)


@exam_command.command("list")
@click.option("--trainee", metavar="NAME", help="Only this trainee's.")
@click.option("--programme", metavar="ID", help="Only in this programme.")
@language_option
@json_option
def list_command(trainee: str | None, programme: str | None, lang: str, as_json: bool) -> None:
    """List the attempts, oldest first, each with its papers' scores."""
    from trainer.records.exams import exams
    from trainer.records.rows import local

    store = open_store()
    found = exams(store, trainee and store.trainee(trainee).name, programme)
    if as_json:
        print_json([exam.to_json(lang) for exam in found])
        return
    rows = [(e.id[:8], local(e.started), e.trainee, e.terms.id, e.tell_scores(), e.tell_status(lang)) for e in found]
    print_table(("exam", "date", "trainee", "programme", "scores", "verdict"), rows)


@exam_command.command("show")
@click.argument("exam_id", metavar="EXAM")
@language_option
@json_option
def show_exam_command(exam_id: str, lang: str, as_json: bool) -> None:
    """Show one attempt: its papers, what was granted, and what stands between it and a certificate."""
    from trainer.records.certificates import obstacles, tell_exam
    from trainer.records.exams import find_exam

    exam = find_exam(open_store(), exam_id)
    if as_json:
        print_json(exam.to_json(lang) | {"obstacles": obstacles(exam, lang)})
    else:
        click.echo("\n".join(tell_exam(exam, lang)))


@exam_command.command("grant")
@click.argument("trainee")
@click.argument("programme")
@click.option("--minutes", type=int, default=0, metavar="N", help="Extra time, for every later attempt.")
@click.option("--attempts", type=int, default=0, metavar="N", help="Extra attempts.")
@by_option
@reason_option
@language_option
def grant_command(trainee: str, programme: str, minutes: int, attempts: int, by: str, reason: str, lang: str) -> None:
    """Give a trainee extra time or another attempt, on record."""
    from trainer.records.exams import grant

    store = open_store()
    grant(store, trainee, programme, instructor(store, by), reason, minutes, attempts)
    click.echo(tr("exams.granted", trainee=store.trainee(trainee).name, minutes=minutes, attempts=attempts))


@exam_command.command("sign")
@click.argument("exam_id", metavar="EXAM")
@by_option
@out_option
@language_option
@json_option
def sign_command(exam_id: str, by: str, out: Path | None, lang: str, as_json: bool) -> None:
    """Sign a passed exam off, and write its certificate as a printable page."""
    from trainer.records.certificates import save_page, sign_off

    store = open_store()
    certificate = sign_off(store, exam_id, instructor(store, by), lang)
    path = save_page(store, certificate.exam, out)
    printed = str(path) == "-"  # the signature covers every byte of standard output, so nothing may follow the page
    if as_json and not printed:
        print_json({"file": str(path), **certificate.model_dump(mode="json")})
    else:
        click.echo(tr("exams.signed", id=certificate.id, path=path), err=printed)


@exam_command.command("certificate")
@click.argument("exam_id", metavar="EXAM")
@out_option
@language_option
def certificate_command(exam_id: str, out: Path | None, lang: str) -> None:
    """Write a signed exam's certificate again, byte for byte."""
    from trainer.records.certificates import save_page
    from trainer.records.exams import find_exam

    store = open_store()
    exam = find_exam(store, exam_id)
    click.echo(tr("exams.signed", id=exam.certificate, path=save_page(store, exam.id, out)), err=str(out) == "-")


@click.command("verify")
@click.argument("certificate")
@click.option("--key", metavar="FINGERPRINT", help="The school's key. Default: that of the school on this computer.")
@click.option("--strict", is_flag=True, help="Exit with status 1 unless it is valid.")
@language_option
@json_option
def verify_command(certificate: str, key: str | None, strict: bool, lang: str, as_json: bool) -> None:
    """Check a certificate, and those of its sessions that are on this computer.

    CERTIFICATE is the page's file, or the number printed on it.
    """
    from trainer.records.certificates import find_page, verify

    store = open_store()
    result = verify(store, find_page(store, certificate), key)
    if as_json:
        print_json(result.to_json())
    else:
        head, *rest = result.tell(lang)
        click.secho(head, bold=True, fg={"valid": "green", "unknown_key": "yellow"}.get(result.status, "red"))
        for line in rest:
            click.echo(line)
    if strict and result.status != "valid":
        sys.exit(1)
