"""The driver: leave only with the section's own licence (801, 864, 869), and keep to what is written on it."""

from collections.abc import Iterator

from trainer.railway.events import Happening
from trainer.roles.licensing.traffic import Run, Traffic
from trainer.roles.moves import Move, Urgency, do
from trainer.roles.post import Duty, Post

LOOK_AHEAD = 0.8
"""Kilometres before a speed restriction at which the driver slows for it."""
PAST = 0.3
READING = 20
"""Seconds that a colleague takes over his licence, in which the agent can still put it right."""


class LicensedDriver(Duty):
    STATES = ("unlicensed", "staff_unread", "wrong_licence", "licensed", "arrived")
    TRANSITIONS = (
        ("receive_staff", ("unlicensed", "staff_unread", "wrong_licence", "licensed"), "staff_unread"),
        ("read_wrong_names", ("unlicensed", "staff_unread", "licensed"), "wrong_licence"),
        ("read_right_names", ("unlicensed", "staff_unread", "wrong_licence"), "licensed"),
        ("give_back", ("staff_unread", "wrong_licence", "licensed"), "unlicensed"),
        ("arrive", "*", "arrived"),
    )

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self.traffic, self.train = Traffic(), post.world.trains[post.me.id]
        self._danger = False

    def see(self, happening: Happening) -> None:
        self.traffic.see(happening)
        kind, me = happening.kind.removeprefix("licensing."), self.me.id
        if me not in (happening.subject, happening.get("train")) or me not in self.traffic.runs:
            return
        if kind in ("form", "checked"):
            fits = self.traffic.fits(happening, self.traffic.runs[me])
            self.fire("read_right_names" if fits else "read_wrong_names")
        elif kind in ("hazard_sighted", "train_sighted"):
            self._danger = True
        elif trigger := {"staff_handed": "receive_staff", "arrived": "arrive"}.get(kind):
            self.fire(trigger)
        elif kind in ("given_back", "collected"):
            self.fire("give_back")

    def moves(self) -> Iterator[Move]:
        run, paper = self.traffic.runs.get(self.me.id), self.traffic.papers.get(self.me.id)
        if run is None:
            return
        if self.state == "staff_unread":
            yield do("licensing.check_staff", "869", "check")
        elif self.train.target is not None and (self._danger or self.train.reversing or self.state != "licensed"):
            yield do("licensing.stop", "801", "stop", urgency=Urgency.EMERGENCY)
        elif self.state == "wrong_licence" and not self.train.moving and run.left_at is None:
            yield do("licensing.reject", "869" if paper and paper.get("staff") else "854", "return")
        elif self.state == "arrived" and paper and paper.get("staff") and not self.train.moving:
            yield do("licensing.give_up_staff", "865", "return")
        elif self.state == "licensed" and paper and not (self._danger or run.held or run.returned):
            yield from self._drive(run, paper)

    def _drive(self, run: Run, paper: Happening) -> Iterator[Move]:
        train, there = self.train, self.traffic.stations[run.target]
        restricted = paper.get("speed") and paper.get("km") and -PAST < train.ahead(paper.get("km")) < LOOK_AHEAD
        speed = min(paper.get("speed"), self.line.speed) if restricted else self.line.speed
        if train.set_speed > speed:
            yield do("licensing.slow_down", "857", f"speed {speed}", urgency=Urgency.SAFETY)
        elif train.target != self.line.km_of[there]:
            slip = "doubts_form" if paper.get("form") and self.post.slips.armed("doubts_form", self.me) else ""
            ready = max(run.due, paper.time + READING * self.post.simulated)
            leaving = do("licensing.leave", "801", f"go {there}", at=ready if run.left_at is None else 0)
            yield Move("licensing.reject", "854", command="return", slip=slip) if slip else leaving
        elif train.set_speed < speed:
            yield do("licensing.resume_speed", "", f"speed {speed}")
