"""The two procedures as tables: the life of a licence, and the steps that free a staff."""

from trainer.machines import StateMachine


class Licence(StateMachine):
    """One train's licence for the section (828 to 830), whichever apparatus carries the messages."""

    STATES = ("asked", "refused", "refusal_noted", "granted", "departed", "arrived", "cancelled")
    TRANSITIONS = (
        ("ask_again", ("asked", "granted"), "asked"),
        ("refuse", ("asked", "granted"), "refused"),
        ("note_refusal", "refused", "refusal_noted"),
        ("grant", "asked", "granted"),
        ("notify_departure", "granted", "departed"),
        ("notify_arrival", ("granted", "departed"), "arrived"),
        ("cancel", ("asked", "granted", "departed"), "cancelled"),
    )

    def __init__(self, train: str, asker: str, giver: str, time: int) -> None:
        super().__init__()
        self.train, self.asker, self.giver = train, asker, giver
        self.asked_at = self.touched = time
        self.announced = False
        """The departure notice has been given, in its place or late."""

    @property
    def holds_section(self) -> bool:
        return self.state in ("granted", "departed")

    @property
    def was_refused(self) -> bool:
        return self.state in ("refused", "refusal_noted")


class StaffSteps(StateMachine):
    """Steps 1 to 6 of 866. Steps 7 to 10 are a licence's two notices, each with its acknowledgement."""

    STATES = ("idle", "called", "attended", "asked", "accepted", "freed", "withdrawn")
    TRANSITIONS = (
        ("attention", ("idle", "called", "attended", "asked", "accepted"), "called"),
        ("attend", "called", "attended"),
        ("request", ("attended", "asked", "accepted"), "asked"),
        ("accept", "asked", "accepted"),
        ("crank", ("accepted", "freed"), "freed"),
        ("withdraw", "freed", "withdrawn"),
        ("cut_current", "withdrawn", "idle"),
        ("cut_current", "freed", "accepted"),
        ("give_up", "*", "idle"),
    )
    ORDER = ("attention", "attend", "request", "accept", "crank", "withdraw", "cut_current")
    """The step that is due in each state."""
    BY_GIVER = ("attend", "accept", "crank")

    def __init__(self) -> None:
        super().__init__()
        self.asker = ""
        self.touched = 0

    @property
    def awaits_answer(self) -> bool:
        """The request has been rung, and no current has come yet."""
        return self.state in ("asked", "accepted")

    def before(self, step: str, asker: str) -> tuple[str, ...]:
        """The steps that are still to be taken before this one."""
        return self.ORDER[self.STATES.index(self.state) if asker == self.asker else 0 : self.ORDER.index(step)]

    def reach(self, step: str, asker: str, time: int) -> None:
        """People skip steps, and the machine goes with them."""
        for each in (*self.before(step, asker), step):
            if self.fire(each):
                self.asker, self.touched = asker, time
