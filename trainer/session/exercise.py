"""An exercise: a starting position, what goes wrong, and the objectives. Never the expected lines."""

from typing import Any, Literal

from pydantic import Field

from trainer.files.documents import Model
from trainer.messages import Text
from trainer.railway.line import Line
from trainer.roles.post import Member
from trainer.roles.slips import Slip
from trainer.session.rulebook import Rulebook

Cue = dict[str, Any]
"""A pattern over the log. `event` is a happening's kind, or `said`, `repeated`, `agreed`, `answered`,
`challenged` or `did`; every other key must equal the event's value of that name, or be a list that holds it."""


class TrainDraw(Model):
    runs: Literal["forward", "back"] = Field(default="forward", description="Along the drawn yards, or against them.")
    service: bool = False
    like: str | None = Field(default=None, description="An earlier train whose prefix this one resembles.")


class KmDraw(Model):
    between: tuple[str, str] = Field(description="Two drawn yards.")
    share: tuple[float, float] = Field(default=(0.4, 0.6), description="How far from the first to the second.")


class SignalDraw(Model):
    """The signal that a train meets on its way from one drawn yard to the next, on its usual line."""

    between: tuple[str, str]
    kind: Literal["exit", "automatic", "home"]


class Draw(Model):
    """What the seed varies. Each name can be used as `$name` anywhere else in the file."""

    yards: tuple[str, ...] = Field(default=(), description="Names for consecutive yards, in a drawn direction.")
    direction: Literal[1, -1] | None = Field(default=None, description="Fixes it: 1 is with rising kilometres.")
    trains: dict[str, TrainDraw] = {}
    pick: dict[str, tuple[Any, ...]] = Field(default={}, description="One of each list; a mapping sets several names.")
    km: dict[str, KmDraw] = {}
    signals: dict[str, SignalDraw] = Field(default={}, description="Also gives `$NAME_points`, the points it protects.")


class Seat(Model):
    party: str = Field(description="The member of the cast that the trainee replaces.")
    briefing: Text


class Incident(Model):
    what: str
    facts: dict[str, Any] = {}
    when: Cue | None = Field(default=None, description="Default: the start of the session.")
    after: int = Field(default=0, ge=0, description="Seconds after that.")
    seats: tuple[str, ...] = Field(default=(), description="Only when the trainee has one of these roles.")


class Objective(Model):
    text: Text
    when: Cue | tuple[Cue, ...] = Field(description="The cue that meets it, or several of which any does.")
    seats: tuple[str, ...] = Field(default=(), description="The roles that have it. Default: all.")
    after: Cue | None = Field(default=None, description="It can be met only once this has happened.")


class Heading(Model):
    """What the menu shows. It holds no drawn names."""

    title: Text
    summary: Text = {}
    level: int = Field(default=1, ge=1, le=3)
    line: str
    clauses: tuple[str, ...] = Field(default=(), description="The clauses that it trains.")
    seats: dict[str, Seat] = Field(min_length=1, description="By role.")


class Exercise(Heading):
    """An exercise file once its names are drawn."""

    draw: Draw = Draw()
    working: Literal["radio", "ticket", "automatic", "local"] | None = Field(
        default=None, description="Overrides the line's."
    )
    start: str | None = Field(default=None, pattern=r"^\d\d:\d\d$", description="Default: a drawn time of day.")
    minutes: int = Field(default=90, ge=1, le=600, description="Simulated minutes before the session is called off.")
    cast: tuple[Member, ...] = Field(min_length=1)
    apparatus: dict[str, dict[str, Any]] = Field(default={}, description="Further apparatus, and settings for any.")
    incidents: tuple[Incident, ...] = ()
    slips: tuple[Slip, ...] = ()
    objectives: tuple[Objective, ...] = Field(min_length=1)


class Difficulty(Model):
    slips: float = Field(default=1.0, ge=0, description="Multiplies the chance of each slip that is not certain.")
    extra_slips: int = Field(default=0, ge=0, description="Read-back slips added, by any colleague.")
    pace: float = Field(default=1.0, gt=0, description="Trains come on duty this many times as close together.")
    noise: float = Field(default=0.1, ge=0, le=1, description="Radio noise, where there is sound.")
    extra_trains: int = Field(default=0, ge=0, description="Trains added elsewhere on the line, where there is room.")


class Setup(Model):
    """All that determines a session, apart from the trainee's inputs. It is stored with the session, so that
    editing an exercise, a line or a rulebook never changes a past replay or grade."""

    id: str
    exercise: Exercise
    line: Line
    book: Rulebook
    role: str
    seed: int
    lang: str
    start: int
    """Seconds from midnight."""
    difficulty: Difficulty = Difficulty()

    @property
    def trainee(self) -> str:
        """The id of the party that the trainee plays."""
        return self.exercise.seats[self.role].party

    @property
    def objectives(self) -> list[Objective]:
        return [each for each in self.exercise.objectives if not each.seats or self.role in each.seats]
