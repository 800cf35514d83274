"""A rulebook's code table: what each gesture and each run of blasts means. The same sign may mean opposite
things in two books, so nothing outside the table knows a sign's meaning."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, Self

from pydantic import Field, model_validator

from trainer.files.documents import Model

Tool = Literal[
    "arm", "arms", "object", "white_lamp", "red_lamp", "green_lamp", "white_flag", "red_flag", "green_flag"
]  # fmt: skip
Position = Literal["front", "side", "low", "overhead"]
Motion = Literal["still", "vertical", "slow", "swing", "anticlockwise", "clockwise", "alternate", "waved"]
"""A circle's direction is as the person who makes it sees it."""
Light = Literal["day", "night"]


@dataclass(frozen=True, slots=True)
class Gesture:
    tool: Tool
    position: Position = "front"
    motion: Motion = "still"


class Code(Model):
    meaning: str
    clause: str


class HandCode(Code):
    """Any listed tool, position and motion will do; the first of each is the one that is shown."""

    tool: tuple[Tool, ...] = Field(min_length=1)
    position: tuple[Position, ...] = Field(default=("front", "side", "low", "overhead"), min_length=1)
    motion: tuple[Motion, ...] = Field(default=("still",), min_length=1)
    light: Light | None = Field(default=None, description="Default: by day and by night.")
    use: Literal["shunting", "line"] | None = Field(default=None, description="Default: both.")
    urgent: bool = Field(default=False, description="Kept for danger.")

    @property
    def gesture(self) -> Gesture:
        return Gesture(self.tool[0], self.position[0], self.motion[0])

    def fits(self, gesture: Gesture) -> bool:
        return gesture.tool in self.tool and gesture.position in self.position and gesture.motion in self.motion


class SoundCode(Code):
    blasts: str = Field(pattern=r"^[o-]{1,12}$", description="`o` is a short blast and `-` a long one.")
    by: str = Field(default="driver", description="The role that sounds it.")
    repeated: bool = Field(default=False, description="The blasts are given twice or more.")
    or_more: bool = Field(default=False, description="The last blast may be given any number of times more.")
    answers: str | None = Field(default=None, description="The order that a driver confirms with it before moving.")

    @property
    def sounded(self) -> str:
        return self.blasts * (3 if self.repeated else 1)

    def fits(self, blasts: str) -> bool:
        return bool(
            re.fullmatch(f"({self.blasts}){{2,}}" if self.repeated else self.blasts + "+" * self.or_more, blasts)
        )


class TrainCode(Code):
    """Flags by day, or lamps of the same colours by night, that a train carries."""

    end: Literal["head", "tail"]
    colours: tuple[Literal["white", "red", "green"], ...] = Field(min_length=1)


class Codes(Model):
    """`codes.yaml`. The engine acts on the meanings proceed, reverse, slow, stop, apply_brakes, release_brakes,
    caution, clear, alarm, awaiting_orders, help, attention, warning, brakes_on, brakes_off and complete; any other is
    only shown. In a shunt, slow also calls a standing engine on, and caution never does."""

    meanings: dict[str, dict[str, str]] = Field(default={}, description="Each meaning's name, by language.")
    hand: tuple[HandCode, ...] = ()
    sound: tuple[SoundCode, ...] = Field(default=(), description="Where two fit, the one listed first is meant.")
    train: tuple[TrainCode, ...] = ()
    figures: dict[str, int] = Field(default={}, description="Speeds in km/h and distances in metres.")

    @model_validator(mode="after")
    def _meanings_are_named(self) -> Self:
        for code in (*self.hand, *self.sound, *self.train):
            if code.meaning not in self.meanings:
                raise ValueError(f"the meaning {code.meaning} is not under meanings")
        return self

    @property
    def any_circle(self) -> bool:
        """No signal depends on which way a circle goes."""
        return all(("clockwise" in code.motion) == ("anticlockwise" in code.motion) for code in self.hand)

    def visible(self, light: Light, use: str = "shunting") -> list[HandCode]:
        return [code for code in self.hand if code.light in (None, light) and code.use in (None, use)]

    def read_gesture(self, gesture: Gesture, light: Light, use: str = "shunting") -> HandCode | None:
        return next((code for code in self.visible(light, use) if code.fits(gesture)), None)

    def gestures_for(self, meaning: str, light: Light, use: str = "shunting") -> list[HandCode]:
        return [code for code in self.visible(light, use) if code.meaning == meaning]

    def read_blasts(self, blasts: str, by: str = "driver") -> SoundCode | None:
        return next((code for code in self.sound if code.by == by and code.fits(blasts)), None)

    def meanings_of(self, blasts: str) -> set[str]:
        """All that a driver may mean by them: a book can give one run of blasts several meanings."""
        return {code.meaning for code in self.sound if code.by == "driver" and code.fits(blasts)}

    def sound_for(self, meaning: str, by: str = "driver") -> SoundCode | None:
        return next((code for code in self.sound if code.by == by and code.meaning == meaning), None)

    def answer_to(self, order: str) -> SoundCode | None:
        return next((code for code in self.sound if code.answers == order), None)


@dataclass(frozen=True, slots=True)
class Signing:
    """The code as it applies here and now, for the people who work by it."""

    codes: Codes
    light: Light
    use: str
    typed: Callable[[Gesture], str]
    """A gesture in the words of a command."""

    def gestures_for(self, meaning: str) -> list[HandCode]:
        return self.codes.gestures_for(meaning, self.light, self.use)

    def read(self, gesture: Gesture) -> HandCode | None:
        return self.codes.read_gesture(gesture, self.light, self.use)
