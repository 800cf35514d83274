"""The desk, turn by turn: after each line the clock runs until there is something for the trainee."""

from collections.abc import Callable, Iterator

from trainer.clock import hhmm, hhmmss
from trainer.errors import BadInput
from trainer.learning import tutor
from trainer.learning.reference import abbreviations
from trainer.messages import pick, tr
from trainer.radio.calls import Transmission
from trainer.railway.events import Happening
from trainer.records.database import StorageError
from trainer.records.sitting import Sitting
from trainer.session import narration
from trainer.session.apparatus import Panel, folded
from trainer.session.hints import hints
from trainer.session.picture import Painter
from trainer.session.script import ready_move, settle, waiting_time
from trainer.session.session import LONGEST_CALL, Session
from trainer.tui.commands import Commands
from trainer.tui.debrief.contents import NewFindings, finding_line
from trainer.tui.plain.lines import Leaving, ask, say
from trainer.tui.plain.rules import print_rules
from trainer.tui.plain.view import picture_in_words

OWN_COMMANDS = {
    "hint": "dica",
    "rule": "regra",
    "look": "ver",
    "note": "nota",
    "help": "ajuda",
    "pause": "pausar",
    "end": "encerrar",
}
"""Commands of this desk, with their Portuguese names. Each is carried out by the method `_NAME`."""


def print_briefing(session: Session, lang: str, exam: bool = False) -> None:
    setup = session.setup
    say(f"\n{pick(setup.exercise.title, lang)}. {pick(setup.book.roles[setup.role].name, lang)}.")
    if setup.book.historical:
        say(tr("choosing.historical_book", lang))
    situation = pick(setup.exercise.seats[setup.role].briefing, lang).strip()
    say("\n".join([situation, *([] if exam else abbreviations(situation, setup.book.id, lang))]))
    say(f"{tr('debrief.objectives', lang)}: {'; '.join(pick(each.text, lang) for each in setup.objectives)}.")
    say(pick(setup.book.talking, lang) or tr("choosing.talking", lang))
    for offer in Commands(session, lang).offers():
        say(f"{offer.usage}: {offer.help}")
    say(tr("plain.exam_commands" if exam else "plain.commands", lang))


class PlainDesk:
    WITHHELD: tuple[str, ...] = ()
    """Of its own commands."""

    def __init__(self, sitting: Sitting, lang: str) -> None:
        if sitting.record.listening:  # this mode shows every call, and the record must not say otherwise
            sitting.store.change(sitting.id, listening=False)
        self._sitting, self._session, self._lang = sitting, sitting.session, lang
        self._commands, self._painter = Commands(sitting.session, lang), Painter(sitting.setup)
        self._findings = NewFindings(sitting, lang)
        self._told, self._hint_step = 0, 0
        self._panels: list[str] = []
        self._paused, self._guided = False, tutor.is_guided(sitting.session)
        self._prompt: tutor.Prompt | None = None

    def run(self) -> bool:
        """Returns whether the session is over and graded. A storage fault is the caller's to report."""
        session = self._session
        print_briefing(session, self._lang)
        say()
        self._tell(recap=True)
        if not (ready_move(session) or session.calls_for_trainee()):
            self._run_on()
        while not (session.over or self._paused):
            self._tell()
            self._guide()
            try:
                self._enter(ask(f"{hhmm(session.now)} "))
            except Leaving:
                self._pause("")
                raise
            except StorageError:
                raise
            except BadInput as error:
                say(error)
        if session.over:
            self._tell()
            self._sitting.finish()
        return session.over

    def _enter(self, text: str) -> None:
        word, _, rest = text.partition(" ")
        for name, alias in OWN_COMMANDS.items():
            if folded(word) in (f"/{name}", f"/{alias}"):
                if name in self.WITHHELD:
                    raise BadInput(tr("plain.not_in_exam", self._lang))
                carry_out: Callable[[str], None] = getattr(self, f"_{name}")
                return carry_out(rest.strip())
        own = {name: alias for name, alias in OWN_COMMANDS.items() if name not in self.WITHHELD}
        self._commands.check(text, (f"/{name}" for name in (own.values() if self._lang == "pt-BR" else own)))
        return self._play(text)

    def _play(self, text: str) -> None:
        if (seconds := waiting_time(text or "/wait")) is None:
            self._session.enter(text)
            self._run_on()
        elif not text and ready_move(self._session):
            return say(tr("plain.your_turn", self._lang))
        else:
            self._session.wait(seconds)
        self._hint_step = 0
        return None

    def _run_on(self) -> None:
        session = self._session

        def his_turn() -> bool:
            move = ready_move(session)
            return move is not None and (bool(move.command) or not session.colleagues.answering(session.now))

        settle(session, sooner=his_turn)

    def _tell(self, recap: bool = False) -> None:
        for words in self._news(recap):
            say(words)

    def _news(self, recap: bool = False, panels: bool = True) -> Iterator[str]:
        session, lang = self._session, self._lang
        for index, event in enumerate(session.events[self._told :], self._told):
            self._painter.feed(index, event)
            if isinstance(event, Happening) and event.kind == "objective":
                yield tr("plain.met", lang, text=pick(session.agenda.objectives[event.get("number")].text, lang))
            elif row := narration.row(event, session.setup, lang):
                if recap or not row.own:
                    who = tr("desk.you", lang) if row.own else row.who
                    yield f"{hhmm(row.time)} {who}{': ' * bool(who)}{self._commands.localised(row.text)}"
                elif row.understood:
                    yield tr("plain.understood", lang, words=row.understood)
                    if self._guided and isinstance(event, Transmission):
                        yield " ".join(words for _, words in tutor.remarks(session, event, self._prompt, lang))
        self._told = len(session.events)
        for told in () if self._sitting.mode == "exam" else self._findings.take():
            yield tr("plain.finding", lang, words=finding_line(told, lang, sign=False))
        if panels:
            before, self._panels = self._panels, self._panels_in_words()
            yield from (each for each in self._panels if each not in before)

    def _panels_in_words(self) -> list[str]:
        panels: list[Panel] = self._session.controls.panels(self._session.trainee.member, self._lang)
        return [f"{each.title}: {each.description or '; '.join(filter(None, each.frames[0]))}" for each in panels]

    def _hint(self, _argument: str) -> None:
        steps = [step for step in hints(self._session, self._lang) if step]
        if self._hint_step < len(steps):
            self._hint_step += 1
            self._session.mark("hint", step=self._hint_step)
        words = self._commands.localised(steps[min(self._hint_step, len(steps)) - 1])
        say(tr("plain.hint", self._lang, step=self._hint_step, steps=len(steps), words=words))

    def _guide(self) -> None:
        if self._guided:
            self._prompt = tutor.prompt(self._session, self._lang)
            topic, words, how, example, _ = self._prompt
            what_next = f"{how}\n{self._commands.localised(example)}" if example else tr("tutor.plain_skip", self._lang)
            say(f"{tr('tutor.title', self._lang, topic=topic)}. {words} {what_next}")

    def _rule(self, query: str) -> None:
        print_rules(query or ask(tr("learning.plain_query", self._lang)), self._session.setup.book.id, self._lang)

    def _look(self, _argument: str) -> None:
        session, lang = self._session, self._lang
        say(hhmmss(session.now))
        self._panels = self._panels_in_words()
        for line in (*picture_in_words(self._painter.seen(session.now), session.setup, lang), *self._panels):
            say(line)
        for number, objective in enumerate(session.agenda.objectives):
            say(
                tr("plain.met" if number in session.agenda.met else "plain.open", lang, text=pick(objective.text, lang))
            )

    def _note(self, text: str) -> None:
        """Adds a line to the notes; with nothing to add, reads them out."""
        marks = [each for each in self._session.events if isinstance(each, Happening) and each.kind == "note"]
        notes = marks[-1].get("text") if marks else ""
        if text:
            line = "".join(filter(str.isprintable, text[:LONGEST_CALL]))
            self._session.mark("note", text=f"{notes}\n{line}".strip())
        else:
            say(notes or tr("plain.no_notes", self._lang))

    def _help(self, _argument: str) -> None:
        print_briefing(self._session, self._lang)

    def _pause(self, _argument: str) -> None:
        self._session.mark("paused")
        self._paused = True
        say(tr("plain.paused", self._lang, id=self._sitting.id))

    def _end(self, _argument: str) -> None:
        self._session.end("left")
