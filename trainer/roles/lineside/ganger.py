"""The ganger at an obstacle: cover it, mend it, then show what the line will bear (V.F.R.G.S. 18, 19, 21, 22)."""

from collections.abc import Iterator

from trainer.railway.codes import Signing
from trainer.railway.events import Happening
from trainer.railway.protection import Cover, Gap, Spot
from trainer.roles.lineside.showing import portable
from trainer.roles.moves import Move, Urgency, do
from trainer.roles.post import Duty, Post

_CLAUSES = {"not_repeated": "19", "no_presence": "22"}


class Ganger(Duty):
    STATES = ("at_work", "covering", "mending", "mended")
    TRANSITIONS = (("found", "*", "covering"), ("mending", "covering", "mending"), ("mended", "mending", "mended"))

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._signing: Signing = self.world.parts["signing"]
        self._cover = Cover(self._signing.codes.figures)
        self._then = "clear"

    def see(self, happening: Happening) -> None:
        self._cover.see(happening)
        if (kind := happening.kind.removeprefix("lineside.")) in ("found", "mending", "mended"):
            self._then = happening.get("then", self._then)
            self.fire(kind)

    def moves(self) -> Iterator[Move]:
        if self.state == "mended":
            yield from self._reopening()
        elif gaps := self._cover.gaps():
            yield self._filling(min(gaps, key=lambda gap: gap.kind == "unheralded" and bool(self._cover.spare)))
        elif self.state == "covering":
            yield do("lineside.why_repair", "21", "repair")

    def _filling(self, gap: Gap) -> Move:
        cover, (side, metres) = self._cover, gap.spot
        if gap.kind in ("uncovered", "short") and self._then == "slow":
            metres = max(metres, cover.figures["caution"])  # or a train held there would be past the green already
        verb = "post" if gap.meaning == "stop" and side and cover.spare else "place"
        return self._sending(gap.kind, verb, gap.meaning, (side, metres), Urgency.SAFETY)

    def _sending(self, kind: str, verb: str, meaning: str, spot: Spot, urgency: Urgency = Urgency.ROUTINE) -> Move:
        command = f"{verb} {portable(meaning, self._signing)} {spot[1] or ''} {spot[0]}".rstrip()
        return do(f"lineside.why_{kind}", _CLAUSES.get(kind, "18"), command, urgency=urgency)

    def _reopening(self) -> Iterator[Move]:
        """The new signals go out before the old ones come in."""
        cover = self._cover
        meaning = "caution" if cover.state == "slow" else "clear"
        staying = {spot: flag for spot, flag in cover.flags.items() if flag.meaning == meaning}
        if cover.state == "slow" and any(flag.meaning == "clear" for flag in cover.flags.values()):
            yield do("lineside.why_lift_other", "", f"lift {portable('clear', self._signing)}")
        for gap in Cover(cover.figures, cover.state, cover.men, cover.approaches, staying).gaps():
            yield self._sending(gap.kind, "place", gap.meaning, gap.spot)
        if any(flag.meaning == "stop" for flag in cover.flags.values()):
            yield do("lineside.why_lift", "21", f"lift {portable('stop', self._signing)}")
        elif cover.state == "clear" and any(flag.meaning == "caution" for flag in cover.flags.values()):
            yield do("lineside.why_lift_other", "", f"lift {portable('caution', self._signing)}")
