"""Seeded damage to every kind of file that we read. A command may refuse one with a message, and nothing else.

python -m tests.fuzzing [ROUNDS] [KIND...] plays more rounds than the tests do, and names each seed that fails.
"""

import io
import json
import os
import shutil
import sys
import tempfile
import traceback
import zipfile
from contextlib import suppress
from pathlib import Path
from random import Random

from click.testing import CliRunner
from openpyxl import Workbook

from tests.playing import model_script
from tests.records.fixtures import RELEASED
from tests.records.schooling import DRILL, PROGRAMME
from trainer import __version__
from trainer.authoring.starting import TEMPLATE
from trainer.cli.main import cambio
from trainer.errors import BadInput
from trainer.files.documents import read_yaml
from trainer.session.folders import SHIPPED

RECORDS = RELEASED / __version__
ROWS = [
    ("Hora", "Quem", "Texto"),
    ("21/12/2026 23:59:05", "UG101", "Controlador, aqui UG101, parado em Suruí. Solicito partida para Magé. Câmbio."),
    ("8h05", "CCO", "UG101, autorizado de Suruí até Magé, linha 1, a 30 km/h do km 47,5 ao 48. Repita."),
    ("08:06", "Encarregado Rocha", "Solicito BO entre Suruí e Magé por 30 minutos, até as 09:30."),
    ("08:07", "CCO", "Correto."),
]
PUPILS = [("Nome", "Turma", "Matrícula", "E-mail"), ("João", "A", "0042", "j@example.org"), ("Ana", "B", "7", "")]
SCRAPS = [
    *(each.encode() for each in "\"';,:\t\n\r -/+[{}$#"),
    *(each.encode() for each in ("0", "99", "9" * 5000, "²", "٣", "ß", "İ", "\u2028", "\ufeff", "1e999", "nan", "inf")),
    *(b"\0", b"\xff", b"\xff\xfe", b"\xed\xa0\x80", b"\nsep=\\\n", b"\n/go ", b"\n/wait ", b"\n+5 ", b"\n@"),
]
ODD_VALUES = [None, True, 0, -1, 7, 10**9, 10**30, 0.5, 1e300, "", "x", "{", "{x:>9999999999}", "$A", "\ud800", "\0"]
ODD_VALUES += [[], [[]], [None], ["x", 1], {}, {"x": {}}, {"en": 1}]


def mangled(data, rng):
    for _ in range(rng.randint(1, 4)):
        at, other = rng.randrange(len(data) + 1), rng.randrange(len(data) + 1)
        put = rng.choice([rng.choice(SCRAPS), rng.choice(SCRAPS), data[other : other + 20], b""])
        data = data[:at] + put + data[at + rng.choice([0, 0, 1, 8]) :]
    return data


def misshapen(tree, rng):
    """As JSON, which is YAML too, with one value dropped, made odd, or taken from elsewhere in the tree."""

    def slots(node):
        for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
            yield node, key
            yield from slots(node[key])

    (node, key), (donor, name) = rng.choices(list(slots(tree)), k=2)
    if (how := rng.random()) < 0.15:
        del node[key]
    else:
        node[key] = json.loads(json.dumps(donor[name])) if how < 0.35 else rng.choice(ODD_VALUES)
    return json.dumps(tree).encode()


def rezipped(data, member, change):
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(out := io.BytesIO(), "w") as new:
        chosen = member(old.namelist())
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == chosen else old.read(name))
    return out.getvalue()


def table(rows, rng):
    if rng.random() < 0.7:
        return mangled("\n".join(";".join(row) for row in rows).encode(rng.choice(["utf-8", "cp1252", "utf-16"])), rng)
    book = Workbook()
    for row in rows:
        book.active.append(row)
    book.save(out := io.BytesIO())
    return rezipped(out.getvalue(), lambda names: rng.choice(sorted(names)), lambda part: mangled(part, rng))


def put(path, data):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    return path


def run(*words, typed=""):
    with suppress(BadInput):
        return CliRunner().invoke(cambio, list(map(str, words)), input=typed, catch_exceptions=False).stdout
    return ""


def read_records(home, rng):
    sessions = [each["session"] for each in json.loads(run("sessions", "--json") or "[]")]
    commands = [
        ["class"],
        ["review", "queue"],
        ["exam", "list"],
        ["trend", "Conceição"],
        ["verify", RECORDS / "certificate.html"],
        ["report", "--all", "--out", home / "out"],
        *(["export", "--format", kind, "--out", home / "out"] for kind in ("csv", "moodle", "xapi", "bundle")),
    ]
    for command in commands:
        run(*command)
    for session in rng.sample(sessions, min(3, len(sessions))):
        run("replay", session)
        run("report", session, "--out", home / "out")


def transcript(home, rng):
    text = "\n".join(f"{time} {who}: {words}" for time, who, words in ROWS[1:]).encode()
    data = table(ROWS, rng) if rng.random() < 0.5 else mangled(text, rng)
    run("audit", put(home / "file", data), "--line", "guapimirim", "--html", home / "out")


def class_list(home, rng):
    run("import-class", put(home / "file", table(PUPILS, rng)))
    run("trainees", "list")


def script(home, rng):
    path = put(home / "file", mangled(model_script(DRILL, "driver", lang="en").encode(), rng))
    run("run", DRILL, "--role", "driver", "--seed", 1, "--script", path)


def exercise(home, rng):
    data = misshapen(read_yaml(TEMPLATE), rng) if rng.random() < 0.7 else mangled(TEMPLATE.read_bytes(), rng)
    run("validate", put(home / "exercises/ro/drills/mine.yaml", data), "--seeds", 1)
    run("demo", "mine")


def line(home, rng):
    data = misshapen(read_yaml(SHIPPED / "ro/lines/guapimirim.yaml"), rng)
    run("validate", put(home / "exercises/ro/lines/guapimirim.yaml", data))
    run("run", DRILL, "--role", "driver", "--script", "-", typed="/go\n/wait 60")
    run("parse", "--line", "guapimirim", typed=ROWS[2][2])


def rules(home, rng):
    name = rng.choice(["rulebook.yaml", *sorted(f"rules/{each.name}" for each in SHIPPED.glob("ro/rules/*"))])
    run("validate", put(home / "exercises/ro" / name, misshapen(read_yaml(SHIPPED / "ro" / name), rng)))
    run("run", DRILL, "--role", "driver", "--script", "-", typed="/go\n/wait 60")


def wording(home, rng):
    name = rng.choice(["phraseology/pt-BR/radio-block.yaml", "acts/radio-block.yaml"])
    put(home / "exercises/ro" / name, misshapen(read_yaml(SHIPPED / "ro" / name), rng))
    run("parse", "--line", "guapimirim", "--lang", "pt-BR", typed=ROWS[2][2])
    run("run", DRILL, "--role", "controller", "--lang", "pt-BR", "--script", "-", typed=ROWS[2][2])


def programme(home, rng):
    path = put(home / "exercises/ro/programmes/short.yaml", PROGRAMME.encode())
    run("validate", put(path, misshapen(read_yaml(path), rng)))
    run("exam", "programmes")


def settings(home, rng):
    saved = {"trainee": "Ana", "lang": "en", "difficulty": "x", "courses": {"Ana": ["ro", "driver"]}, "voice": {}}
    data = misshapen(saved, rng) if rng.random() < 0.8 else mangled(json.dumps(saved).encode(), rng)
    put(home / "settings.json", data)
    run("next")
    run("play", DRILL, "--role", "driver", "--seed", 1, "--plain", typed="/end\n")
    run("--plain", typed="1\n")


def bundle(home, rng):
    data = (RECORDS / "bundle.cambio").read_bytes()
    if rng.random() < 0.2:
        data = mangled(data, rng)
    else:
        data = rezipped(data, rng.choice, lambda part: misshapen(json.loads(part), rng))
    if run("import", put(home / "file", data)):
        read_records(home, rng)


def database(home, rng):
    """SQLite keeps no checksums, so most changed bytes reach our own code."""
    data = bytearray((RECORDS / "cambio.db").read_bytes())
    used = [at for at in range(100, len(data), 7) if data[at]]
    for at in rng.choices(used, k=rng.choice([1, 5, 30])):
        data[at] = rng.choice([rng.randrange(256), rng.randrange(97, 123)])
    put(home / "cambio.db", data)
    read_records(home, rng)


def certificate(home, rng):
    shutil.copy(RECORDS / "cambio.db", home)
    page = (RECORDS / "certificate.html").read_bytes()
    if (changed := mangled(page, rng)) != page:
        assert '"valid": true' not in run("verify", put(home / "file", changed), "--json")


_TYPED = (transcript, class_list, script, exercise, line, rules, wording, programme, settings)
KINDS = {kind.__name__: kind for kind in (*_TYPED, bundle, database, certificate)}


def main():
    rounds, failures = int(sys.argv[1]) if sys.argv[1:] else 200, 0
    for kind in sys.argv[2:] or KINDS:
        for seed in range(rounds):
            with tempfile.TemporaryDirectory() as home:
                os.environ["CAMBIO_HOME"] = home
                try:
                    KINDS[kind](Path(home), Random(seed))
                except Exception:
                    failures += 1
                    print(f"{kind}, seed {seed}:", traceback.format_exc(limit=-3), flush=True)
        print(f"{kind}: {rounds} rounds", flush=True)
    sys.exit(bool(failures))


if __name__ == "__main__":
    main()
