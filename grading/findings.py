"""A finding: one slip, by one person."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from trainer.messages import pick
from trainer.radio.acts import Act, Catalogue
from trainer.session.rulebook import Competence, Severity

SEVERITIES: tuple[Severity, ...] = ("minor", "major", "critical")


@dataclass(frozen=True, slots=True)
class Finding:
    who: str
    rule: str
    clauses: tuple[str, ...]
    severity: Severity
    competence: Competence
    index: int
    """The event of the log that it stands beside."""
    values: Mapping[str, Any] = field(default_factory=dict)
    """For the rule's text. Plain JSON: an act is its flat object, and a list holds names of fields."""
    due: tuple[Act, ...] = ()
    """What should have been said, where the rule knows."""
    consequence: int | None = None
    """The event that shows what came of it."""

    def to_json(self) -> dict[str, Any]:
        """The stored form."""
        plain = {
            name: getattr(self, name) for name in ("who", "rule", "severity", "competence", "index", "consequence")
        }
        return {
            **plain,
            "clauses": list(self.clauses),
            "values": dict(self.values),
            "due": [act.to_json() for act in self.due],
        }

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Finding":
        return cls(**{**stored, "clauses": tuple(stored["clauses"]), "due": tuple(map(Act.from_json, stored["due"]))})


def shown(value: Any, catalogue: Catalogue, lang: str) -> Any:
    """One of a finding's values, ready for its text."""
    if isinstance(value, dict):
        return (
            catalogue.describe(Act.from_json(value), lang) if "act" in value else catalogue.describe_values(value, lang)
        )
    if isinstance(value, list):
        return ", ".join(
            pick(catalogue.fields[name].name, lang) if name in catalogue.fields else str(name) for name in value
        )
    return value
