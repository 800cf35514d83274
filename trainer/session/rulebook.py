"""A rulebook as data: its roles, acts, clauses, rules and scoring."""

from typing import Any, Literal

from pydantic import Field

from trainer.files.documents import Model
from trainer.messages import Text
from trainer.radio.acts import Catalogue
from trainer.railway.codes import Codes

Severity = Literal["minor", "major", "critical"]
Competence = Literal["identification", "readback", "block", "procedure", "timeliness"]


class RoleSpec(Model):
    name: Text
    duties: tuple[str, ...] = Field(description="Modules of trainer.roles; the first listed wins a tie.")


class RuleSpec(Model):
    clauses: tuple[str, ...] = Field(min_length=1)
    severity: Severity
    competence: Competence
    text: Text = Field(description="What was wrong. Placeholders are the finding's values.")
    risk: Text = Field(default={}, description="What could have come of it.")


class Clause(Model):
    title: Text
    summary: Text = Field(description="A paraphrase, in this project's words.")


class Scoring(Model):
    pass_mark: int = Field(default=80, ge=0, le=100)
    critical: int = Field(default=40, ge=0)
    major: int = Field(default=15, ge=0)
    minor: int = Field(default=3, ge=0)
    minor_cap: int = Field(default=18, ge=0, description="The most that minor findings cost in all.")
    objectives: int = Field(default=50, ge=0, description="Points lost when every objective is missed.")
    require_over: bool = Field(default=False, description="Whether a call that does not end in 'over' is a finding.")


class Heading(Model):
    """`rulebook.yaml`."""

    title: Text
    historical: bool = False
    medium: Text = Field(default={}, description="What people talk by, where that is not a radio.")
    talking: Text = Field(default={}, description="For briefings: how to talk, where that is not as on a radio.")
    roles: dict[str, RoleSpec]
    apparatus: tuple[str, ...] = Field(default=(), description="Modules of trainer.session.apparatus.")
    tables: dict[str, Any] = Field(default={}, description="The book's own figures, for its apparatus and watchers.")
    watchers: tuple[str, ...] = Field(description="Modules of grading.rules.")
    scoring: Scoring = Scoring()


class Rulebook(Heading):
    """The heading, with the rest of the folder that grading needs."""

    id: str
    catalogue: Catalogue
    rules: dict[str, RuleSpec]
    codes: Codes = Codes()
