"""Acts, the things that a transmission can mean, and the catalogue of those that a rulebook has."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, final

from pydantic import Field

from trainer.files.documents import Model
from trainer.messages import Text, fill, pick

Value = str | int | float


@final
@dataclass(frozen=True, slots=True)
class Act:
    """What was said and nothing else: a field that was not said is absent."""

    kind: str
    fields: Mapping[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, kind: str, /, **fields: Value | None) -> "Act":
        """Fields that are None are left out; `from_` stands for `from`."""
        return cls(kind, {name.rstrip("_"): value for name, value in fields.items() if value is not None})

    @classmethod
    def from_json(cls, flat: Mapping[str, Any]) -> "Act":
        return cls(flat["act"], {name: value for name, value in flat.items() if name != "act"})

    def to_json(self) -> dict[str, Any]:
        return {"act": self.kind, **self.fields}

    def get(self, name: str, default: Any = None) -> Any:
        return self.fields.get(name, default)

    def but(self, **fields: Value | None) -> "Act":
        """A copy with these fields changed, or dropped where they are None."""
        return Act.of(self.kind, **{**self.fields, **{name.rstrip("_"): value for name, value in fields.items()}})


class FieldSpec(Model):
    type: Literal["train", "place", "integer", "km", "time", "signal", "choice"]
    choices: dict[str, Text] = Field(default={}, description="For a choice: each value and its name on screen.")
    name: Text = Field(description="What the field is called: 'limit'.")
    shown: Text = Field(default={"en": "{value}"}, description="How a value is shown: 'to {value}'.")


class ActSpec(Model):
    kind: Literal["order", "request", "report", "reply"]
    label: Text
    by: tuple[str, ...] = Field(default=(), description="Roles that originate it. From anyone else it is a repeat.")
    to: tuple[str, ...] = Field(default=(), description="Roles that it is for, the likeliest first.")
    fields: tuple[str, ...] = ()
    needs: tuple[str, ...] = Field(default=(), description="Fields that a colleague asks for; 'a|b' is either.")
    readback: Literal["required", "on_request", "advised", "none"] = Field(
        default="none", description="on_request: required, and it is for the sender to ask for it."
    )
    echoes: tuple[str, ...] = Field(default=(), description="Other acts that count as its repeat.")
    meant_by: dict[str, dict[str, Value]] = Field(
        default={},
        description="Other roles' acts, or marks, that mean this act between its own roles, and the values they imply.",
    )
    answers: str = Field(default="", description="`meant_by` holds only in answer to this request.")
    answered_by: str = Field(default="", description="For a request: the act that a bare yes to it amounts to.")
    unordered: tuple[str, ...] = Field(default=(), description="Two fields that mean the same either way round.")
    continuous: bool = Field(default=False, description="Once agreed, either side may go on repeating it.")
    ends: str = Field(default="", description="The order at whose limit a bare report of standing amounts to this act.")
    risk: Literal["permission", "stop", "ordinary", "slight"] = Field(
        default="ordinary",
        description="What a misreading costs. A permission is read only on strong evidence, "
        "and a stop on little. A slight act is never asked about.",
    )
    teletexto: bool = Field(default=False, description="Sent in person, with the train stopped.")

    def lacking(self, act: Act) -> tuple[str, ...]:
        """The needed fields that `act` does not give."""
        options = (need.split("|") for need in self.needs)
        return tuple(names[0] for names in options if not any(name in act.fields for name in names))


class Catalogue(Model):
    fields: dict[str, FieldSpec] = {}
    acts: dict[str, ActSpec] = {}

    def describe(self, act: Act, lang: str) -> str:
        """An act as the screen shows it: 'authority: UG104, to Magé'."""
        spec = self.acts.get(act.kind)
        label = pick(spec.label, lang) if spec else act.kind
        values = self.describe_values({name: act.get(name) for name in (spec.fields if spec else act.fields)}, lang)
        return f"{label}: {values}" if values else label

    def describe_values(self, values: Mapping[str, Any], lang: str) -> str:
        shown = []
        for name, value in values.items():
            if value is not None and (spec := self.fields.get(name)):
                word = pick(spec.choices[value], lang) if value in spec.choices else value
                shown.append(fill(spec.shown, lang, {"value": word}))
        return ", ".join(shown)
