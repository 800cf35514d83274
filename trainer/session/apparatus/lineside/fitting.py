"""What the lineside apparatus have in common."""

import re
from collections.abc import Iterable
from typing import Any

from trainer.errors import BadInput
from trainer.files.documents import unknown
from trainer.messages import tr
from trainer.railway.codes import Gesture, Signing
from trainer.railway.lineside import Lineside
from trainer.railway.trains import Train
from trainer.roles.post import Member
from trainer.session import signs
from trainer.session.apparatus import Apparatus, choose, folded

PORTABLE = tuple(tool for tool in signs.PARTS["tool"] if tool.endswith(("_flag", "_lamp")))
RUNS = 3
"""Metres a second, for a man with a flag. The figure is our own."""
FURTHEST = 1500
"""Metres that he can be sent."""
_ERRAND = re.compile(
    r"(?P<what>\D*?)(?: ?\b(?:a|at))? ?(?P<metres>\d{1,9}) ?(?:(?:m|metros|metres|meters)\b)? ?"
    r"(?:(?:para|do|no|o|lado|de|rumo|a|sentido|towards?|to|on|the|from) )*(?P<station>.*?)(?: side)?"
)


def read_errand(text: str, stations: Iterable[str]) -> tuple[str, str, int]:
    """`red flag 500 m towards Pinhal` as its first words, the station and the metres; the site itself with none."""
    typed = _ERRAND.fullmatch(plain := folded(text))
    if typed is None or int(typed["metres"]) == 0:
        return re.sub(r" ?\b(aqui|no local|here)$", "", typed["what"] if typed else plain), "", 0
    if not typed["station"] or int(typed["metres"]) > FURTHEST:
        raise BadInput(tr("lineside.bad_errand", most=FURTHEST, stations=", ".join(stations)))
    return typed["what"], choose(typed["station"], stations, "place"), int(typed["metres"])


def read_portable(text: str) -> Gesture:
    """One flag or lamp."""
    try:
        gesture = signs.read_gesture(text)
    except BadInput:
        gesture = None
    if gesture is None or gesture.tool not in PORTABLE:
        names = (tr(f"codes.words_{tool}").split(", ")[0] for tool in PORTABLE)
        raise BadInput(tr("lineside.bad_portable", tools=", ".join(names)))
    return Gesture(gesture.tool)


class Fitting(Apparatus):
    """It needs `signing` and `lineside.footplate` to be named before it."""

    @property
    def lineside(self) -> Lineside:
        lineside: Lineside = self._part("lineside")
        return lineside

    @property
    def signing(self) -> Signing:
        signing: Signing = self._part("signing")
        return signing

    def _part(self, name: str) -> Any:
        if name not in self.world.parts:
            raise BadInput(tr("lineside.needs_apparatus"))
        return self.world.parts[name]

    def train(self, prefix: object) -> Train:
        if not isinstance(prefix, str) or prefix not in self.world.trains:
            raise BadInput(unknown("train", str(prefix), self.world.trains))
        return self.world.trains[prefix]

    def meaning_of(self, gesture: Gesture) -> str:
        return code.meaning if (code := self.signing.read(gesture)) else ""

    def portables(self) -> list[str]:
        return [signs.words_for(tool, self.setup.lang)[0] for tool in PORTABLE]

    def gestures(self) -> list[str]:
        """For completion: more than the code has, so that the list gives no signal away."""
        bare = [Gesture(tool, position) for tool in ("arm", "arms") for position in ("side", "low", "overhead")]
        return [*self.portables(), *(signs.spell(gesture, self.setup.lang) for gesture in bare)]

    def turn_down(self, who: Member, reason: str) -> None:
        self.world.note("lineside.refused", who.id, (who.id,), reason=reason)
