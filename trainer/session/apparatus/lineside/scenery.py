"""The signals that a train meets on its way, shown by people who are not in the cast."""

from typing import Any

from pydantic import Field

from trainer.files.documents import Model
from trainer.railway.events import Happening
from trainer.railway.lineside import Mark
from trainer.railway.world import World
from trainer.session import signs
from trainer.session.apparatus import settings_of
from trainer.session.apparatus.lineside.fitting import PORTABLE, Fitting
from trainer.session.exercise import Setup

HOLDS = 75
"""Seconds for which a stop signal stays once the train is standing at it."""
_SEMAPHORE = {
    "stop": {"day": "horizontal", "night": "red_lamp"},
    "caution": {"day": "inclined", "night": "green_lamp"},
    "clear": {"day": "lowered", "night": "white_lamp"},
    "unlit": {"day": "horizontal", "night": "unlit"},
}


class Sight(Model):
    after: float = Field(gt=0, description="Kilometres from where the train starts.")
    what: str = Field(description="board, cattle, nothing, semaphore-stop (caution, clear, unlit), or a gesture.")


class Settings(Model):
    train: str
    signals: tuple[Sight, ...]


class Scenery(Fitting):
    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        layout = settings_of(Settings, "lineside.scenery", settings)
        train = self.train(layout.train)
        self._own = {
            f"scenery {number}": self._mark(sight.what, train.km + sight.after * train.direction, train.direction)
            for number, sight in enumerate(layout.signals, 1)
            if sight.what != "nothing"
        }
        self.lineside.marks |= self._own
        self._gives_way: dict[str, int] = {}

    def _mark(self, what: str, km: float, facing: int) -> Mark:
        if what == "board":
            return Mark(km, facing, "board", whistle="attention")
        if what == "cattle":
            return Mark(km, facing, "cattle", whistle="warning")
        if (aspect := what.removeprefix("semaphore-")) in _SEMAPHORE:
            arm = _SEMAPHORE[aspect][self.signing.light]
            meaning = "stop" if aspect == "unlit" else aspect
            return Mark(km, facing, "semaphore", meaning, arm=arm, whistle="attention" if arm == "unlit" else "")
        gesture = signs.read_gesture(what)
        meaning = self.meaning_of(gesture) or "stop"
        if gesture.tool in PORTABLE and gesture.motion == "still":
            return Mark(km, facing, "planted", meaning, gesture, whistle="attention" if meaning == "clear" else "")
        return Mark(km, facing, "hand", meaning, gesture)

    @property
    def busy(self) -> bool:
        return bool(self._gives_way)

    def see(self, happening: Happening) -> None:
        if happening.kind == "lineside.held" and happening.get("mark") in self._own:
            self._gives_way[happening.get("mark")] = happening.time + HOLDS

    def tick(self) -> None:
        for name in [name for name, time in self._gives_way.items() if time <= self.world.now]:
            del self._gives_way[name]
            mark = self.lineside.marks.pop(name)
            if mark.look == "semaphore":
                self.lineside.marks[name] = self._mark("semaphore-clear", mark.km, mark.facing)
