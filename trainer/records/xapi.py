"""Sessions as xAPI 1.0.3 statements."""

import re
import uuid
from collections.abc import Sequence
from typing import Any
from urllib.parse import quote

from trainer.records.rows import SessionRecord, Trainee
from trainer.records.store import Store
from trainer.settings import read_settings

HOME_PAGE = "https://cambio.invalid"
"""xAPI names an account by the site that issued it. The setting `xapi_home_page` gives a school's own."""
_ADL = "http://adlnet.gov/expapi"
_VERBS = {
    "passed": ("passed", "foi aprovado em"),
    "failed": ("failed", "foi reprovado em"),
    "review": ("completed", "concluiu"),
    "unfinished": ("attempted", "tentou"),
}
_EMAIL = re.compile(r"[\w+-]+(\.[\w+-]+)*@([a-z0-9-]+\.)+[a-z]{2,}", re.ASCII | re.IGNORECASE)


def statements(store: Store, records: Sequence[SessionRecord]) -> list[dict[str, Any]]:
    roll = {each.name: each for each in store.trainees()}
    home_page = str(read_settings().get("xapi_home_page") or HOME_PAGE)
    return store.decoded(
        lambda: [
            _statement(record, _actor(roll.get(record.trainee), home_page), store.title(record.id))
            for record in records
        ]
    )


def _actor(who: Trainee | None, home_page: str) -> dict[str, Any]:
    if who is None:
        return {"objectType": "Agent", "account": {"homePage": home_page, "name": "anonymous"}}
    if _EMAIL.fullmatch(who.email):
        return {"objectType": "Agent", "name": who.name, "mbox": f"mailto:{who.email}"}
    return {
        "objectType": "Agent",
        "name": who.name,
        "account": {"homePage": home_page, "name": who.id_number or who.name},
    }


def _statement(record: SessionRecord, actor: dict[str, Any], title: dict[str, str]) -> dict[str, Any]:
    """Its id follows from the session and its grade: sent twice it is stored once, and an override is a new one."""
    verb, portuguese = _VERBS[record.verdict]
    activity = ":".join(quote(part, safe="") for part in (record.book, record.exercise, record.role))
    result: dict[str, Any] = {"completion": record.ending == "done", "duration": f"PT{record.seconds or 0}S"}
    if record.score is not None:
        result["score"] = {"scaled": record.score / 100, "raw": record.score, "min": 0, "max": 100}
    if record.passed is not None:
        result["success"] = record.passed
    kept = ("session", "mode", "scripted", "seed", "hints", "amended", "version")
    facts = {**record.to_json(), "seed": record.seed}
    return {
        "id": str(uuid.uuid5(uuid.NAMESPACE_URL, f"urn:cambio:session:{record.id}:{record.verdict}:{record.score}")),
        "timestamp": record.finished or record.started,
        "actor": actor,
        "verb": {"id": f"{_ADL}/verbs/{verb}", "display": {"en-US": verb, "pt-BR": portuguese}},
        "object": {
            "objectType": "Activity",
            "id": f"urn:cambio:exercise:{activity}",
            "definition": {"name": title, "type": f"{_ADL}/activities/simulation"},
        },
        "result": result,
        "context": {
            "platform": "Câmbio",
            "language": record.lang,
            "extensions": {f"urn:cambio:extension:{name}": facts[name] for name in kept},
        },
    }
