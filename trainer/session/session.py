"""A session in play: the clock, the channel, the seats and the log."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from random import Random

from trainer.errors import BadInput
from trainer.files.text import printable
from trainer.messages import tr
from trainer.radio.calls import Reading, Spoken, Transmission
from trainer.radio.conversation import Conversation
from trainer.radio.turns import Turn
from trainer.railway.events import Action, Happening
from trainer.railway.world import World
from trainer.roles.moves import Move
from trainer.roles.post import Post
from trainer.roles.register import Register
from trainer.roles.slips import Slips
from trainer.session.channel import Channel
from trainer.session.colleagues import Colleagues
from trainer.session.controls import Controls
from trainer.session.cues import Agenda, facts_of
from trainer.session.exercise import Setup
from trainer.session.language import radio_for
from trainer.session.log import Event

LONGEST_CALL = 2000
"""Characters. Nobody says that much in one transmission."""
LOOK_EVERY = 5
"""Seconds between the looks that people take around them when nothing has happened."""

Listener = Callable[[int, Event], None]


class Session:
    """The setup and the trainee's inputs determine everything. Listeners get each event as it is logged."""

    def __init__(self, setup: Setup, listeners: Iterable[Listener] = ()) -> None:
        self.setup, self.listeners = setup, list(listeners)
        self.events: list[Event] = []
        self.over, self.ending = False, ""
        self.attention = False
        """Since the last input, the trainee has been addressed or has had something new to see."""
        book, cast = setup.book, {member.id: member for member in setup.exercise.cast}
        self.radio = radio_for(book.id, book.catalogue, setup.line, setup.lang)
        self.talk = Conversation(book.catalogue, (member.party for member in cast.values()), setup.line)
        self.register = Register(setup.line, self.talk, closed_cast=True)
        self.world = World(setup.line, self.register.block, setup.start)
        self.controls = Controls(self.world, setup)
        self.channel = Channel(self.radio.speaker, self.talk, setup.seed)
        self.agenda = Agenda(setup)
        slips = Slips(
            setup.exercise.slips, Random(f"slips/{setup.id}/{setup.seed}"), setup.line, book.catalogue, setup.trainee
        )
        self.posts = {
            who: Post(member, cast, self.world, self.talk, self.register, slips, setup.start, who != setup.trainee)
            for who, member in cast.items()
        }
        for post in self.posts.values():
            post.take_up(book.roles[post.member.role].duties)
        self.trainee = self.posts[setup.trainee]
        self.colleagues = Colleagues([post for post in self.posts.values() if post.simulated], self.channel, slips)
        self._changed = True
        self._on_record: Sequence[Event] = ()
        self._trusted = False
        self._last_look: tuple[tuple[int, int], Move | None] = (-1, -1), None
        self._strike()
        self.world.look_at_signals()
        self._drain()

    @property
    def now(self) -> int:
        return self.world.now

    @property
    def quiet(self) -> bool:
        """Nothing will happen unless the trainee does something."""
        moving = any(train.moving for train in self.world.trains.values())
        return not (
            moving or self.controls.busy or self.agenda.timed or self.channel.busy(self.now) or self.colleagues.busy
        )

    def due(self) -> Move | None:
        """What the trainee's own machine would do now."""
        return None if self.over else self.trainee.due()

    def due_at_last_look(self) -> Move | None:
        """`due`, worked out again only as often as a colleague would: for loops that ask every second."""
        look = len(self.events), self.now // LOOK_EVERY
        if self._last_look[0] != look:
            self._last_look = look, self.due()
        return self._last_look[1]

    def model_input(self, move: Move | None) -> str:
        """A move as the trainee would enter it."""
        return "" if move is None else self.channel.word(move, self.trainee.me, len(self.events))

    def enter(self, text: str, begun: int | None = None, spoken: Spoken | None = None) -> None:
        """The trainee's input: an action if it starts with a slash, else a transmission.

        Raises BadInput, with nothing changed, for an action that makes no sense or a text past the limit.
        """
        text = " ".join(printable(text).split())
        if self.over or not text:
            return
        if len(text) > LONGEST_CALL:
            raise BadInput(tr("session.too_long", self.setup.lang, limit=LONGEST_CALL))
        model = self.model_input(self.due())
        if text.startswith("/") and spoken is None:
            self._act(self.trainee, text[1:], model)
        else:
            self._transmit(Transmission(self.now, self.trainee.me.id, text, self.read(text), begun, spoken, model))

    def read(self, text: str) -> Reading:
        return self.radio.reader.read(text)

    def mark(self, kind: str, **facts: object) -> None:
        """Put something on record that is no part of the railway, such as a hint taken or a resumption."""
        self._log(Happening(self.now, kind, self.trainee.me.id, {**facts, "marked": True}))

    def step(self) -> None:
        """Let one second pass."""
        if self.over:
            return
        self.world.tick()
        self.controls.tick()
        self._strike()
        self._drain()
        if self._changed or self.now % LOOK_EVERY == 0:
            self._changed = False
            self.colleagues.think()
            self._end_if_done()
        if not self.over and (turn := self.colleagues.next_move(self.now)):
            post, move = turn
            if move.command:
                self._act(post, move.command)
            else:
                self._transmit(self._call_of(post, move))

    def run(self, seconds: int, until: Callable[[], object] = lambda: False) -> None:
        """Let up to `seconds` pass, stopping early once `until()` holds."""
        for _ in range(seconds):
            self.step()
            if self.over or until():
                return

    def calls_for_trainee(self) -> bool:
        """The trainee has been addressed and has heard the call out, or has something new to see."""
        return self.attention and self.now >= self.channel.heard_out

    def wait(self, seconds: int = 3600) -> None:
        """Skip ahead until the trainee is addressed, sees something, or comes to a point where he has to act."""
        self.attention, before = False, self.due()

        def something_new() -> bool:
            looking = self.now % LOOK_EVERY == 0 and not self.channel.busy(self.now)
            return self.calls_for_trainee() or (looking and self.due() not in (None, before))

        self.run(seconds, something_new)

    def end(self, reason: str = "left") -> None:
        """`reason` is done, time, accident or left."""
        if not self.over:
            self.over = True
            all_met = len(self.agenda.met) == len(self.agenda.objectives)
            self.ending = "done" if reason == "left" and all_met else reason
            self._log(Happening(self.now, "ended", "", {"reason": self.ending}))

    def replay(self, events: Sequence[Event], trusted: bool = True) -> None:
        """Bring a new session to where a stored log stood, by entering the trainee's inputs at their times.

        In a `trusted` log, colleagues say again what they said then, whatever the phraseology has become since.
        In any other, only where that means what they would say today.
        """
        self._on_record, self._trusted = events, trusted
        for event in events:
            self.run(event.time - self.now)
            if isinstance(event, Happening):
                if event.get("marked"):
                    self._log(event)
            elif event.who == self.trainee.me.id and not self.over:
                if isinstance(event, Action):
                    self._act(self.trainee, event.text[1:], event.model)
                else:
                    self._transmit(event)

    def _call_of(self, post: Post, move: Move) -> Transmission:
        index = len(self.events)
        text = self.channel.word(move, post.me, index)
        call = Transmission(self.now, post.me.id, text, self.read(text))
        for then in self._on_record[index : index + 1]:
            if isinstance(then, Transmission) and (then.time, then.who) == (self.now, post.me.id):
                if self._trusted or call.reading.acts == then.reading.acts == self.read(then.text).acts:
                    return then
        return call

    def _act(self, post: Post, command: str, model: str | None = None) -> None:
        name, argument = self.controls.operate(post.member, command)
        action = Action(self.now, post.me.id, name, argument, model)
        self.attention = self.attention and post.simulated
        self._log(action)
        for duty in post.duties:
            duty.did(action)
        self._notice(action)
        heard_out = self.channel.heard_out
        self._drain()
        if not post.simulated:
            self.channel.heard_out = heard_out  # the result of his own action does not cut a call short

    def _transmit(self, call: Transmission) -> None:
        if self.channel.has_failed(call.who):
            call = replace(call, lost=True)
        me = self.trainee.me
        self.attention = self.attention and call.who != me.id
        index = self._log(call)
        turns = self.talk.hear(index, call)
        addressed = call.who != me.id and any(
            turn.to == me or (turn.kind == "sent" and turn.to is None) for turn in turns
        )
        self.channel.occupy(call, addressed)
        self.attention |= addressed
        for turn in turns:
            self.register.hear(turn)
            for post in self.posts.values():
                for duty in post.duties:
                    duty.hear(turn)
            self._notice(turn)
        self._drain()

    def _strike(self) -> None:
        for incident in self.agenda.striking(self.now):
            if incident.what in ("radio_failure", "radio_restored"):
                self.channel.fail(incident.facts["who"], incident.what == "radio_failure")
                self.world.note(incident.what, incident.facts["who"])
            else:
                self.controls.befall(incident)

    def _drain(self) -> None:
        while self.world.pending and not self.over:
            happening = self.world.pending.pop(0)
            self._log(happening)
            self.register.see(happening)
            for apparatus in self.controls.apparatus:
                apparatus.see(happening)
            for post in self.posts.values():
                for duty in post.duties:
                    duty.see(happening)
            self._notice(happening)
            if happening.is_seen_by(self.trainee.me.id):
                self.attention, self.channel.heard_out = True, min(self.channel.heard_out, self.now)
            if happening.kind in ("collision", "struck") or happening.get("accident"):
                self.end("accident")

    def _notice(self, event: Turn | Action | Happening) -> None:
        if facts := facts_of(event, self.talk):
            for objective in self.agenda.notice(facts, self.now):
                self.world.note("objective", number=objective)

    def _log(self, event: Event) -> int:
        self.events.append(event)
        self._changed = self._changed or not (
            isinstance(event, Happening) and (event.kind == "position" or event.get("marked"))
        )
        for listener in self.listeners:
            listener(len(self.events) - 1, event)
        return len(self.events) - 1

    def _end_if_done(self) -> None:
        if self.now >= self.setup.start + self.setup.exercise.minutes * 60:
            self.end("time")
        elif len(self.agenda.met) == len(self.agenda.objectives) and not self.channel.busy(self.now):
            me = self.trainee.me
            talking = any(
                e.open and me in (e.sender, e.receiver) and self.now - e.touched < 120 for e in self.talk.recent
            )
            if not talking:
                self.end("done")
