"""Signs made by people: the driver's horn and, where an exercise has `light`, hand signals and the mouth whistle."""

from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any

from trainer.errors import BadInput
from trainer.files.documents import unknown
from trainer.railway.codes import Gesture, Light, Signing
from trainer.railway.events import EVERYONE
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session import signs
from trainer.session.apparatus import Apparatus, Command, Panel
from trainer.session.exercise import Setup
from trainer.session.figure import figure


class Signs(Apparatus):
    """Settings: `light`, day or night; `use`, shunting or line."""

    COMMANDS = {
        "horn": Command(("driver",), "codes.help_horn", ("apito", "buzina")),
        "gesture": Command(("shunter",), "codes.help_gesture", ("gesto",)),
        "whistle": Command(("shunter",), "codes.help_whistle", ("apito", "assobio")),
    }

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        if (light := settings.get("light", "day")) not in ("day", "night"):
            raise BadInput(unknown("key", str(light), ("day", "night")))
        self._light: Light = light
        self._codes, self._use = setup.book.codes, settings.get("use", "shunting")
        self._signing = Signing(self._codes, light, self._use, partial(signs.spell, lang=setup.lang))
        world.parts["signing"] = self._signing
        self._shown: Gesture | None = None

    def offers(self, who: Member, name: str) -> bool:
        by_hand = "light" in self.settings
        has_whistle = any(code.by == who.role for code in self._codes.sound)
        return super().offers(who, name) and {"gesture": by_hand, "whistle": by_hand and has_whistle}.get(name, True)

    def do_horn(self, who: Member, argument: str) -> None:
        near = (EVERYONE,) if "light" in self.settings else (who.id,)
        self._sound("codes.horn", who.id, near, signs.read_blasts(argument), "driver")

    def do_whistle(self, who: Member, argument: str) -> None:
        self._sound("codes.whistle", who.id, (EVERYONE,), signs.read_blasts(argument), who.role)
        self._shown = None

    def _sound(self, kind: str, who: str, heard_by: tuple[str, ...], blasts: str, role: str) -> None:
        code = self._codes.read_blasts(blasts, role)
        meant = {"meaning": code.meaning, "answers": code.answers} if code else {}
        self.world.note(kind, who, heard_by, blasts=blasts, shown=signs.show_blasts(blasts), **meant)

    def do_gesture(self, who: Member, argument: str) -> None:
        self._shown = gesture = signs.read_gesture(argument, self._codes.any_circle)
        code = self._signing.read(gesture)
        parts = {"tool": gesture.tool, "position": gesture.position, "motion": gesture.motion}
        self.world.note("codes.gesture", who.id, self.holders("driver"), meaning=code and code.meaning, **parts)

    def on_alarm(self) -> None:
        """Another engine sounds the book's alarm."""
        if (code := self._codes.sound_for("alarm")) is None:
            raise BadInput(unknown("incident", "alarm", ()))
        self._sound("codes.distant_horn", "", (EVERYONE,), code.sounded, code.by)

    def arguments(self, who: Member, name: str) -> list[str]:
        """Every way to combine the parts, so that the list gives no signal away."""
        if name != "gesture":
            return []
        tools = {tool for code in self._codes.hand for tool in code.tool[:1]}
        parts = {**signs.PARTS, "tool": [tool for tool in signs.PARTS["tool"] if tool in tools]}
        words = ([signs.words_for(part, self.setup.lang)[0] for part in each] for each in parts.values())
        return [" ".join(each) for each in product(*words)]

    def panels(self, who: Member, lang: str) -> list[Panel]:
        if self._shown is None or who.role not in ("driver", "shunter"):
            return []
        return [replace(figure(self._shown, self._light, lang), last=who.role != "driver")]
