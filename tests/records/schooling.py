"""A small school for tests: sessions good and bad, and an exam of two short papers."""

import json
import zipfile

from tests.playing import follow
from trainer.records import exams
from trainer.records.school import found_school, unlock
from trainer.records.sitting import Sitting
from trainer.session import library

DRILL = "br-first-authority"
PASSPHRASE = "via livre 42"
NONSENSE = "blorp zunk frazzle quib"
PROGRAMME = f"""\
title: {{en: Short exam}}
role: driver
pools:
  - {{title: {{en: One}}, exercises: [{DRILL}]}}
  - {{title: {{en: Two}}, exercises: [{DRILL}]}}
clauses: [3.2.3]
minutes: 90
attempts: 2
"""


def add_programme(home, text=PROGRAMME):
    path = home / "exercises" / "ro" / "programmes" / "short.yaml"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def head_of_school(store):
    found_school(store, "Escola de Magé", PASSPHRASE)
    return unlock(store, "Rui Lima", PASSPHRASE)


def begin(store, trainee="Ana", seed=1, role="driver", exercise=DRILL, **options):
    return Sitting.start(store, library.prepare(library.find(exercise), role, seed, "pt-BR"), trainee, **options)


def safely(sitting):
    follow(sitting.session)
    sitting.finish()
    return sitting.id


def unsafely(sitting):
    """The driver asks, but leaves without reading the authority back."""
    session = sitting.session
    follow(session, until=lambda move: move.repeating)
    session.enter(f"/go {session.trainee.member.to}")
    session.run(120)
    session.end("time")
    sitting.finish()
    return sitting.id


def mumbling(sitting):
    follow(sitting.session, until=lambda move: True)
    sitting.session.enter(NONSENSE)
    return safely(sitting)


def sit_exam(store, trainee="Ana", *manners, programme="short"):
    exam, manners = exams.begin_exam(store, trainee, programme), iter(manners)
    while sitting := exams.next_sitting(store, exam.id, "pt-BR"):
        next(manners, safely)(sitting)
    return exams.find_exam(store, exam.id)


def everything(store):
    return list(store.connection.iterdump())


def rewrite(bundle, member, change):
    """Edit the JSON members whose names start so, leaving a sound zip file."""
    with zipfile.ZipFile(bundle) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(bundle, "w") as archive:
        for name, data in members.items():
            if name.startswith(member):
                change(content := json.loads(data))
                data = json.dumps(content)
            archive.writestr(name, data)
