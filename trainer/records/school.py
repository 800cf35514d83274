"""The school on this computer: its name, and the key that only its passphrase opens."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from grading.certification.signing import Key, canonical, fingerprint, is_signed
from trainer.errors import BadInput
from trainer.messages import tr
from trainer.records.limits import LONGEST_NAME, LONGEST_TEXT, fitting
from trainer.records.rows import tidy
from trainer.records.store import Store

SHORTEST_PASSPHRASE = 8


class School(NamedTuple):
    name: str
    key: str

    @property
    def fingerprint(self) -> str:
        return fingerprint(self.key)


@dataclass(frozen=True, slots=True)
class Instructor:
    """Somebody who has given the passphrase. Whatever changes a result takes one."""

    name: str
    key: Key

    def signed(self, row: dict[str, Any]) -> dict[str, Any]:
        row = {**row, "author": self.name}
        return {**row, "key": self.key.public, "signature": self.key.sign(_message(row))}


def school_of(store: Store) -> School | None:
    return next(map(School._make, store.rows("SELECT name, key FROM school")), None)


def found_school(store: Store, name: str, passphrase: str) -> School:
    key = Key.new()
    row = {"id": 1, "name": required(name, "school"), "key": key.public, "sealed": _sealed(key, passphrase)}
    with store.writing() as db:
        if school_of(store):
            raise BadInput(tr("review.school_exists"))
        db.table("school").insert(row)
    return School(tidy(name), key.public)


def unlock(store: Store, name: str, passphrase: str) -> Instructor:
    return Instructor(required(name, "name"), check_passphrase(store, passphrase))


def check_passphrase(store: Store, passphrase: str) -> Key:
    sealed = store.value("SELECT sealed FROM school")
    if sealed is None:
        raise BadInput(tr("review.no_school"))
    if key := Key.unseal(sealed, passphrase):
        return key
    raise BadInput(tr("review.wrong_passphrase"))


def change_passphrase(store: Store, old: str, new: str) -> None:
    """The key stays the same, so all that it has signed stays valid."""
    sealed = _sealed(check_passphrase(store, old), new)
    with store.writing() as db:
        db.table("school").update(1, {"sealed": sealed})


def is_genuine(row: dict[str, Any]) -> bool:
    """The row is as the holder of its `key` signed it. Whose key that is, is another question."""
    return is_signed(_message(row), row["key"], row["signature"])


def required(text: str, what: str) -> str:
    """A text that goes on record; `what` is a term of `messages/review.yaml`."""
    if not (stored := fitting(text, LONGEST_TEXT if what == "reason" else LONGEST_NAME)):
        raise BadInput(tr("review.required", what=what))
    return stored


def _message(row: dict[str, Any]) -> bytes:
    """A trainee's number differs from one computer to the next, so it is left out."""
    return canonical({name: value for name, value in row.items() if name not in ("key", "signature", "trainee")})


def _sealed(key: Key, passphrase: str) -> str:
    if len(passphrase) < SHORTEST_PASSPHRASE:
        raise BadInput(tr("review.short_passphrase", least=SHORTEST_PASSPHRASE))
    return key.seal(passphrase)
