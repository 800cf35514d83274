"""The order that a shunting engine is under, however it was given: by radio, by hand or by whistle.

The shunter's machine, the driver's and the grader each follow the log with one of these, so all three agree on it.
"""

from trainer.machines import StateMachine
from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.yard import BACK, CLOSE, FORWARD, WAGON

SILENCE = 15
"""Seconds without a word after which a driver who is setting back by radio stops. The figure is our own."""
SPOKEN = {"shunt_forward": "proceed", "shunt_back": "reverse"}
BRIEFINGS = ("brief_collect", "brief_leave", "brief_shunt")
SIGNS = ("codes.gesture", "codes.whistle")


def distance_called(act: Act) -> int | None:
    """In metres, though it may have been given in wagon lengths."""
    if act.kind not in ("shunt_back", "shunt_slow", "count_down"):
        return None
    metres: int | None = act.get("metres", act.get("wagons", 0) * WAGON or None)
    return metres


class Orders(StateMachine):
    STATES = ("stand", "forward", "back", "braked")
    TRANSITIONS = (
        ("proceed", "*", "forward"),
        ("reverse", "*", "back"),
        ("stop", ("forward", "back"), "stand"),
        ("apply_brakes", "*", "braked"),
        ("release_brakes", "braked", "stand"),
    )

    def __init__(self) -> None:
        super().__init__()
        self.since = 0
        """When the state last changed."""
        self.by_hand = False
        """The radio is known to be of no use."""
        self.spoken: Exchange | None = None
        """The call that gave the order; None for a signal."""
        self.sign, self.signed_at = "", 0
        """The meaning of the latest signal, and its time."""
        self.puzzled = False
        """The latest signal is not in the code, and the driver has not asked for another."""
        self.confirmed = False
        """The driver has sounded the code that answers the order."""
        self.obeyed_at: int | None = None
        self.warned_at: int | None = None
        """When he was told to slow, or given a short distance."""
        self.stopped_at = -1
        """When the shunter last began to order a stop."""
        self.heard_at = 0
        """When the shunter's last call ended."""
        self.danger: Happening | None = None
        self.briefed: set[int] = set()

    @property
    def way(self) -> int:
        return {"forward": FORWARD, "back": BACK}.get(self.state, 0)

    @property
    def meaning(self) -> str:
        return {"forward": "proceed", "back": "reverse"}.get(self.state, "")

    @property
    def silent_from(self) -> int | None:
        """Since when nothing has been said, while the engine is setting back by radio."""
        if self.state != "back" or self.spoken is None or self.obeyed_at is None:
            return None
        return max(self.heard_at, self.obeyed_at)

    def silence(self, now: int) -> int:
        return 0 if self.silent_from is None else now - self.silent_from

    def hear(self, turn: Turn) -> None:
        if turn.exchange and turn.exchange is self.spoken and turn.kind in ("withdrawn", "challenged"):
            self._give("stop", turn.time)
        if turn.speaker.role != "shunter":
            return
        self.heard_at = turn.time + min(len(turn.call.text) // 13, 10)
        act, exchange = turn.act, turn.exchange
        if act is None or turn.kind not in ("sent", "resent", "remark", "confirmed"):
            return
        if act.kind == "shunt_stop":
            self.stopped_at = turn.call.begun or turn.time
            self._give("stop", self.heard_at)
        elif act.kind in BRIEFINGS and "siding" in act.fields:
            self.briefed.add(act.get("siding"))
        elif act.kind in SPOKEN and exchange:
            self._give(SPOKEN[act.kind], turn.time, exchange)
        left = distance_called(act)
        if act.kind == "shunt_slow" or (self.way == BACK and left is not None and left <= CLOSE):
            self.warned_at = self.warned_at or self.heard_at

    def see(self, happening: Happening) -> None:
        kind, now, meaning = happening.kind, happening.time, happening.get("meaning", "")
        if kind in SIGNS:
            self._signal(meaning, now)
        elif kind == "codes.horn":
            self.confirmed |= happening.get("answers") == self.meaning
            if meaning == "awaiting_orders":
                self.puzzled = False
                if self.spoken and self.obeyed_at is not None:
                    self._give("stop", now)
        elif kind == "shunting.laid_out":
            self.by_hand, self.briefed = happening.get("by_hand"), set(happening.get("briefed"))
        elif kind == "shunting.radio_dead":
            self.by_hand = True
        elif kind == "shunting.started" and happening.get("way") == self.way:
            self.obeyed_at = self.obeyed_at or now
        elif kind in ("shunting.contact", "shunting.board"):
            self._give("stop", now)
        elif kind == "shunting.person":
            self.danger = happening
        elif kind == "codes.distant_horn" and meaning == "alarm":
            self.danger = happening
            self._give("stop", now)
        elif kind == "shunting.all_clear":
            self.danger = None

    def _signal(self, meaning: str, now: int) -> None:
        self.sign, self.signed_at, self.puzzled = meaning, now, not meaning
        if meaning in ("stop", "apply_brakes"):
            self.stopped_at = now
        if meaning in ("slow", "caution"):
            if meaning == "slow" and not self.way:  # from rest it calls the engine slowly towards the signaller
                self._give("reverse", now)
                self.confirmed = True
            self.spoken, self.warned_at = None, self.warned_at or now
        elif meaning in ("proceed", "reverse", "apply_brakes", "release_brakes"):
            self._give(meaning, now)
        else:
            self._give("stop", now)

    def _give(self, order: str, now: int, spoken: Exchange | None = None) -> None:
        before = self.state
        if not self.fire(order):
            return
        if self.state != before:
            self.since, self.confirmed, self.obeyed_at = now, False, None
        if self.state != before or spoken is None:
            self.warned_at = None
        self.spoken = spoken
