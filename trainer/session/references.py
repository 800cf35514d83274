"""The names and values inside an exercise's plans, incidents, slips and cues, checked before anything is played."""

import inspect
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, Literal, get_args

from pydantic import Field

from trainer.errors import BadInput
from trainer.files.documents import Location, Mistakes, Model, error_at, unknown
from trainer.messages import tr
from trainer.plugins import plugin
from trainer.railway.line import Line
from trainer.roles.slips import READBACK_SLIPS
from trainer.session import folders
from trainer.session.apparatus import Apparatus
from trainer.session.exercise import Cue, Exercise, Incident
from trainer.session.overlay import overlaid
from trainer.session.rulebook import Rulebook

Kind = Literal[
    "any", "text", "integer", "number", "switch", "km", "line", "place", "party", "train", "foreman", "signal", "points"
]
Fault = tuple[Location, str]

SLIPS = (*READBACK_SLIPS, "intrude", "misspoken", "unsaid")
"""Those of any rulebook."""
RADIO_EVENTS = ("said", "repeated", "agreed", "answered", "challenged")
_TYPES: dict[str, Any] = {"text": str, "integer": int, "number": int | float, "km": int | float, "switch": bool}
_ANNOTATED: dict[type, Kind] = {str: "text", int: "integer", float: "number", bool: "switch"}
_NAMED: dict[str, Kind] = {
    **{"train": "train", "foreman": "foreman", "who": "party", "signal": "signal", "points": "points"},
    **{"from": "place", "to": "place", "km": "km", "to_km": "km", "line": "line"},
}
"""What an incident's fact is, by its name, in the apparatus that works on the line's own data."""
_ON_THE_LINE = ("driving", "panel", "works")


class Key(Model):
    type: Kind
    required: bool = False
    about: str = ""


class Understood(Model):
    """A rulebook's `authoring.yaml`. Plans of a role that it leaves out are not checked."""

    plans: dict[str, dict[str, Key]] = Field(default={}, description="By role.")
    slips: dict[str, str] = Field(default={}, description="Kinds of slip that the rulebook's own duties make.")


def understood_by(book: str) -> Understood | None:
    return overlaid(book, "authoring.yaml", Understood) if folders.files(book, "authoring.yaml") else None


def incidents_of(apparatus: Iterable[str]) -> dict[str, dict[str, Key]]:
    """Each incident that this apparatus knows, with its facts, as its `on_` methods declare them."""
    found = {name: {"who": Key(type="party", required=True)} for name in ("radio_failure", "radio_restored")}
    for module in apparatus:
        for name, handler in inspect.getmembers(plugin("trainer.session.apparatus", module, Apparatus)):
            if name.startswith("on_"):
                facts = list(inspect.signature(handler).parameters.values())[1:]
                found[name[3:]] = {_fact_name(fact): _key(fact, module in _ON_THE_LINE) for fact in facts}
    return found


def cues_of(exercise: Exercise) -> Iterator[tuple[Location, Cue]]:
    for at, incident in enumerate(exercise.incidents):
        if incident.when is not None:
            yield ("incidents", at, "when"), incident.when
    for at, objective in enumerate(exercise.objectives):
        if isinstance(objective.when, tuple):
            yield from ((("objectives", at, "when", number), cue) for number, cue in enumerate(objective.when))
        else:
            yield ("objectives", at, "when"), objective.when
        if objective.after is not None:
            yield ("objectives", at, "after"), objective.after


def check_references(exercise: Exercise, line: Line, book: Rulebook, path: Path) -> None:
    """Raises all the errors at once, each at its line of `path`."""
    if faults := list(_References(exercise, line, book).faults()):
        raise Mistakes([error_at(path, location, cause) for location, cause in faults[:40]])


def _fact_name(fact: inspect.Parameter) -> str:
    return "*" if fact.kind is fact.VAR_KEYWORD else fact.name.rstrip("_")


def _key(fact: inspect.Parameter, by_name: bool) -> Key:
    types = [each for each in get_args(fact.annotation) or (fact.annotation,) if each is not type(None)]
    plain = _ANNOTATED.get(types[0], "any") if len(types) == 1 and "[" not in str(fact.annotation) else "any"
    required = fact.default is fact.empty and fact.kind is not fact.VAR_KEYWORD
    return Key(type=_NAMED.get(_fact_name(fact), plain) if by_name else plain, required=required)


class _References:
    def __init__(self, exercise: Exercise, line: Line, book: Rulebook) -> None:
        self.exercise, self.line, self.book = exercise, line, book
        self.understood = understood_by(book.id)
        self.apparatus = list(dict.fromkeys((*book.apparatus, *exercise.apparatus)))
        self.names: dict[str, list[Any]] = {
            "place": list(line.km_of),
            "party": [member.id for member in exercise.cast],
            "train": [member.id for member in exercise.cast if member.role == "driver" and member.at is not None],
            "foreman": [member.id for member in exercise.cast if member.role == "foreman"],
            "signal": list(line.signal),
            "points": [points.id for points in line.points],
            "line": list(range(1, line.lines + 1)),
        }

    def faults(self) -> Iterator[Fault]:
        for name in self.exercise.apparatus:
            try:
                plugin("trainer.session.apparatus", name, Apparatus)
            except BadInput as error:
                yield ("apparatus", name), error.cause
                return
        yield from self._cast()
        known = incidents_of(self.apparatus)
        for at, incident in enumerate(self.exercise.incidents):
            yield from self._incident(("incidents", at), incident, known)
        yield from self._slips()
        yield from self._seats()
        for location, cue in cues_of(self.exercise):
            yield from self._cue(location, cue)
        if self.exercise.start and not ("00:00" <= self.exercise.start <= "23:59" and self.exercise.start[3] < "6"):
            yield ("start",), tr("audit.bad_time", time=self.exercise.start)

    def _cast(self) -> Iterator[Fault]:
        plans = self.understood.plans if self.understood else {}
        for at, member in enumerate(self.exercise.cast):
            if member.id in self.names["party"][:at]:
                yield ("cast", at, "id"), tr("authoring.same_id", id=member.id)
            if member.role == "driver" and member.at is None and "driving" in self.apparatus:
                yield ("cast", at), tr("data.missing_key", key="at")
            if isinstance(member.at, float):
                yield from self._value(("cast", at, "at"), member.at, "km")
            if member.line is not None:
                yield from self._value(("cast", at, "line"), member.line, "line")
            if member.role in plans:
                yield from self._values(("cast", at, "plan"), member.plan, plans[member.role])

    def _incident(self, at: Location, incident: Incident, known: Mapping[str, dict[str, Key]]) -> Iterator[Fault]:
        if incident.what in known:
            yield from self._values((*at, "facts"), incident.facts, known[incident.what])
        yield from _among((*at, "what"), "incident", incident.what, known)

    def _slips(self) -> Iterator[Fault]:
        for at, slip in enumerate(self.exercise.slips):
            if self.understood:
                yield from _among(("slips", at, "kind"), "slip", slip.kind, (*SLIPS, *self.understood.slips))
            if slip.field:
                act = self.book.catalogue.acts.get(slip.on or "")
                yield from _among(
                    ("slips", at, "field"), "key", slip.field, act.fields if act else self.book.catalogue.fields
                )

    def _seats(self) -> Iterator[Fault]:
        exercise = self.exercise
        for name in ("incidents", "objectives"):
            for at, item in enumerate(getattr(exercise, name)):
                for role in item.seats:
                    yield from _among((name, at, "seats"), "role", role, self.book.roles)
        for role in exercise.seats:
            if not any(not each.seats or role in each.seats for each in exercise.objectives):
                yield ("seats", role), tr("authoring.no_objective", role=role)

    def _cue(self, at: Location, cue: Cue) -> Iterator[Fault]:
        """A happening's facts are known only once it has happened: `cambio validate` checks those as it plays."""
        if "event" not in cue:
            yield at, tr("data.missing_key", key="event")
            return
        valid: dict[str, Iterable[Any] | None] = {"event": None, "by": self.names["party"]}
        if cue["event"] == "did":
            kinds = (plugin("trainer.session.apparatus", name, Apparatus) for name in self.apparatus)
            valid |= {"name": [name for kind in kinds for name in kind.COMMANDS], "argument": None}
        elif all(event in RADIO_EVENTS for event in _listed(cue["event"])):
            catalogue = self.book.catalogue
            acts = [spec for kind, spec in catalogue.acts.items() if kind in _listed(cue.get("act"))]
            for name in (name for act in acts or catalogue.acts.values() for name in act.fields):
                spec = catalogue.fields[name]
                valid[name] = spec.choices or (self.names["place"] if spec.type == "place" else None)
            valid |= {"act": catalogue.acts, "for": self.names["party"]}
            valid |= {key: None for key in cue if key.startswith("mark.")}
        else:
            return
        for key, value in cue.items():
            yield from _among((*at, key), "key", key, valid)
            what = {"act": "act", "name": "command", "by": "party", "for": "party"}.get(key, "value")
            for each in _listed(value) if (choices := valid.get(key)) else ():
                yield from _among((*at, key), what, each, choices or ()) if each is not None else ()

    def _values(self, at: Location, values: Mapping[str, Any], keys: Mapping[str, Key]) -> Iterator[Fault]:
        for name, value in values.items():
            if name not in keys:
                yield from () if "*" in keys else _among((*at, name), "key", name, keys)
            elif value is not None or keys[name].required:
                yield from self._value((*at, name), value, keys[name].type)
        for name, key in keys.items():
            if key.required and name not in values:
                yield at, tr("data.missing_key", key=name)

    def _value(self, at: Location, value: Any, kind: Kind) -> Iterator[Fault]:
        first, last = self.line.places[0].km, self.line.places[-1].km
        if kind in self.names:
            what = "party" if kind == "foreman" else kind
            yield from _among(at, what, value, self.names[kind])
        elif not isinstance(value, _TYPES.get(kind, object)):
            wanted = "number" if kind == "km" else kind
            yield at, tr("data.wrong_type", key=str(at[-1]), value=str(value)[:40], wanted=wanted)
        elif kind == "km" and not first <= value <= last:
            yield at, tr("authoring.off_the_line", km=float(value), first=first, last=last)
        elif kind == "integer" and value < 0:
            yield at, tr("authoring.negative", key=str(at[-1]))


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _among(at: Location, what: str, name: Any, valid: Iterable[Any]) -> Iterator[Fault]:
    if name not in (choices := list(valid)):
        yield at, unknown(what, str(name), map(str, choices))
