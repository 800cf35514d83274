"""The desk's handset: one row that records the trainee's calls and plays the colleagues'.

Everything that waits on sound runs in a thread, and the sound itself in other processes.
"""

from asyncio import to_thread
from collections import deque
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from threading import Event as Flag
from typing import TYPE_CHECKING, Literal

from textual import work
from textual.content import Content
from textual.message import Message
from textual.widgets import Static

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.radio.calls import Spoken, Transmission
from trainer.records.sitting import Sitting
from trainer.session.log import Event
from trainer.speech.faults import advice
from trainer.speech.preferences import Preferences
from trainer.tui.voice_dialogs import confirmation, download_offer
from voices.faults import VoiceFault

if TYPE_CHECKING:
    from trainer.speech.handset import Handset

State = Literal["idle", "downloading", "recording", "recognising", "asking"]
METER = 12


class VoiceBar(Static):
    DEFAULT_CSS = """
    VoiceBar { height: 1; padding: 0 1; display: none; text-wrap: nowrap; text-overflow: ellipsis; }
    VoiceBar.-recording { background: $error 30%; text-style: bold; }
    """

    @dataclass
    class Said(Message):
        """A call to be entered as the trainee's."""

        text: str
        begun: int
        spoken: Spoken

    @dataclass
    class Edit(Message):
        """The trainee will correct a doubtful call by typing."""

        text: str

    class Muted(Message):
        """Sound has failed, so the text that was hidden must be shown."""

    def __init__(self, sitting: Sitting) -> None:
        super().__init__()
        self.state: State = "idle"
        self._sitting, self._session, self._lang = sitting, sitting.session, sitting.setup.lang
        try:
            self._preferences = Preferences.saved()
        except BadInput as error:
            self._preferences = Preferences(keep_audio=False, speak=False)
            self.call_later(self.notify, str(error), severity="warning", markup=False)
        self._listening = sitting.record.listening
        self._speaks = bool(self._preferences.speak) or self._listening
        self._unplayed: deque[Event] = deque()
        self._hidden: set[int] = set()
        self._stop, self._hush = Flag(), Flag()

    @cached_property
    def handset(self) -> "Handset":
        """Made on first use: a typed session never loads the audio libraries."""
        from trainer.speech.handset import Handset

        return Handset(self._session, self._sitting.id, self._preferences)

    @property
    def busy(self) -> bool:
        """A call is being spoken, recognised or played. The clock waits: it counts a call's length by itself."""
        return self.state not in ("idle", "downloading") or bool(self._unplayed)

    def hides(self, event: Event) -> bool:
        """In listening-only mode, a colleague's call is heard and not shown."""
        return self._listening and id(event) in self._hidden

    def on_mount(self) -> None:
        # Ahead of the desk's own listener, which asks what to hide, and behind the one that stores the event.
        self._session.listeners.insert(1, self._follow)
        events = self._session.events
        self._hidden = {id(event) for event in events if self._is_colleagues(event)}
        if events and self._is_colleagues(events[-1]):
            self._follow(0, events[-1])
        self.set_interval(0.1, self._show)

    def on_unmount(self) -> None:
        self._session.listeners.remove(self._follow)
        self._stop.set()
        self._hush.set()
        if "handset" in vars(self):
            self.handset.close()

    def toggle(self) -> None:
        """F2: start a call, end it, or cancel the download."""
        if self.state in ("recording", "downloading"):
            self._stop.set()
            self.handset.ear.recogniser.cancel_install()
        elif self.state == "idle" and not self._session.over:
            self.state, self._stop = "asking", Flag()
            self._talk()

    @work(group="voice")
    async def _talk(self) -> None:
        try:
            if await self._installed():
                while await self._take_call() == "again":
                    self._stop = Flag()
        except VoiceFault as fault:
            if not (self.state == "downloading" and self._stop.is_set()):
                self._complain(advice(fault, self._lang))
        except BadInput as error:
            self._complain(str(error))
        finally:
            self.state = "idle"

    async def _installed(self) -> bool:
        if not (missing := self.handset.ear.recogniser.engine.missing()):
            return True
        await to_thread(self.handset.microphone.check)  # a gigabyte is no use without one
        offer = download_offer(
            ", ".join(model.name for model in missing), sum(m.megabytes for m in missing), self._lang
        )
        if await self.app.push_screen_wait(offer) == "download":
            self.state = "downloading"
            await to_thread(self.handset.install)
            self.notify(tr("voice.downloaded", self._lang))
        return False

    async def _take_call(self) -> str:
        begun, handset = self._session.now, self.handset
        self._hush.set()  # a radio that transmits does not receive
        handset.level, handset.partial, self.state = 0, "", "recording"
        call = await to_thread(handset.record, self._stop)
        self.state = "recognising"
        heard = await to_thread(handset.ear.hear, call, True)
        self.state, choice = "asking", "send"
        if not heard.text:
            self.notify(tr("voice.nothing", self._lang))
            return "discard"
        if heard.doubtful:
            account, tip = handset.ear.account(heard, self._lang), "train" in heard.reading.doubts
            choice = await self.app.push_screen_wait(confirmation(heard.text, heard.unsure, account, tip, self._lang))
            handset.log_doubt(heard, choice)
        if choice == "edit":
            self.post_message(self.Edit(heard.text))
        elif choice == "send":
            try:
                audio = handset.keep(call)
            except VoiceFault as fault:
                audio = None
                self._complain(advice(fault, self._lang))
            self._start_speaking()
            self.post_message(self.Said(heard.text, begun, Spoken(audio, heard.doubtful)))
        return choice

    def _start_speaking(self) -> None:
        """Whoever speaks to the radio expects to hear it answer, unless they have said otherwise."""
        if self._preferences.speak is None:
            self._preferences, self._speaks = self._preferences.but(speak=True), True
            with suppress(BadInput):
                Preferences.saved().but(speak=True).save()

    def _is_colleagues(self, event: Event) -> bool:
        return isinstance(event, Transmission) and event.who != self._session.setup.trainee

    def _follow(self, _index: int, event: Event) -> None:
        if self._speaks and self.handset.soundtrack.audible(event):
            self._hidden.add(id(event))
            self._unplayed.append(event)
            if len(self._unplayed) == 1:
                self._play()

    @work(group="voice")
    async def _play(self) -> None:
        try:
            while self._unplayed:
                if self.state != "recording":
                    self._hush = Flag()
                    await to_thread(self.handset.play, self._unplayed[0], self._hush)
                self._unplayed.popleft()
        except VoiceFault as fault:
            self._unplayed.clear()
            self._speaks = self._listening = False
            self._complain(advice(fault, self._lang))
            self.post_message(self.Muted())

    def _complain(self, message: str) -> None:
        whole = f"{message} {tr('voice.go_on_typing', self._lang)}"
        self.notify(whole, severity="warning", timeout=15, markup=False)

    def _show(self) -> None:
        text = self._status()
        self.display = bool(text)
        self.set_class(self.state == "recording", "-recording")
        if text:
            self.update(Content(text), layout=False)

    def _status(self) -> str:
        if self.state == "recording":
            start = tr("voice.recording", self._lang, bar=self.handset.meter(METER)) + "  "
            return start + self.handset.partial[-max(self.size.width - len(start), 1) :]
        if self.state == "downloading":
            return tr("voice.downloading", self._lang, bar=self.handset.meter(METER), share=self.handset.level)
        if self.state == "recognising":
            return tr("voice.recognising", self._lang)
        return tr("voice.speaking", self._lang) if self._unplayed else ""
