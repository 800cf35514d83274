"""The desk's handset: one row that records the trainee's calls and plays the colleagues'.

Everything that waits on sound runs in a thread, and the sound itself in other processes.
"""

import time
from asyncio import Lock, to_thread
from collections import deque
from contextlib import suppress
from functools import cached_property
from threading import Event as Flag
from typing import TYPE_CHECKING, Literal

from textual import work
from textual.binding import Binding
from textual.content import Content

from trainer.errors import BadInput
from trainer.radio.calls import Spoken, Transmission
from trainer.session import narration
from trainer.session.log import Event
from trainer.speech.faults import advice
from trainer.speech.preferences import Preferences
from trainer.tui.desk.fittings import Fitting
from trainer.tui.voice_dialogs import confirmation, download_offer
from voices.faults import VoiceFault

if TYPE_CHECKING:
    from trainer.speech.handset import Handset

State = Literal["idle", "downloading", "recording", "recognising", "asking"]
METER = 12
TIME_TO_CONFIRM = 10
"""Seconds that an exam's clock waits for a doubtful call to be confirmed. No longer, or mumbling would pause it."""


class VoiceBar(Fitting):
    KEYS = (Binding("f2", "talk", "voice.key_talk"),)
    DEFAULT_CSS = """
    VoiceBar { height: 1; text-wrap: nowrap; text-overflow: ellipsis; }
    VoiceBar.-recording { background: $error 30%; text-style: bold; }
    """

    def __init__(self) -> None:
        super().__init__()
        self.state: State = "idle"
        self._preferences = Preferences(keep_audio=False, speak=False)
        self._speaks = self._lexicon_checked = False
        self._answer_by = 0.0
        self._unplayed: deque[Event] = deque()
        self._stop, self._hush = Flag(), Flag()
        self._air = Lock()
        """Held while recording or playing: a radio that transmits does not receive."""

    @cached_property
    def handset(self) -> "Handset":
        """Made on first use: a typed session never loads the audio libraries."""
        from trainer.speech.handset import Handset

        return Handset(self.desk.session, self.desk.sitting.id, self._preferences)

    @property
    def holds_clock(self) -> bool:
        return self.state not in ("idle", "downloading") or self.lagging

    @property
    def lagging(self) -> bool:
        """A slow computer, a doubt of the recogniser's or a colleague's slow voice must not make a trainee late."""
        if self.state == "recording":
            return not self.handset.listening
        if self.state == "asking":
            return time.monotonic() < self._answer_by
        session = self.desk.session
        return self.state == "recognising" or (self.sounding and not session.channel.busy(session.now))

    @property
    def sounding(self) -> bool:
        return bool(self._unplayed)

    def on_mount(self) -> None:
        with self.desk.cambio.guarded():
            self._preferences = Preferences.saved()
        self._speaks = bool(self._preferences.speak) or self.desk.sitting.record.listening
        self._refresher = self.set_interval(0.1, self._show, pause=True)
        if self._speaks:
            self.call_after_refresh(self.handset.warm_up)
        calls = [event for event in self.desk.session.events if isinstance(event, Transmission)]
        if calls:  # on resuming, the call that was left unanswered
            self.logged(0, calls[-1])

    def on_unmount(self) -> None:
        self._stop.set()
        self._hush.set()
        if "handset" in vars(self):
            self.handset.close()

    def logged(self, index: int, event: Event) -> None:
        if self._speaks and self.handset.soundtrack.audible(event):
            self._unplayed.append(event)
            if len(self._unplayed) == 1:
                self._play()

    def action_talk(self) -> None:
        """Start a call, end it, or cancel the download."""
        if self.state in ("recording", "downloading"):
            self._stop.set()
            self.handset.ear.recogniser.cancel_install()
        elif self.state == "idle":
            self.state, self._stop = "asking", Flag()
            self._talk()

    @work(group="voice")
    async def _talk(self) -> None:
        self._refresher.resume()
        begun = self.desk.session.now
        try:
            if await self._installed():
                while await self._take_call(begun) == "again":
                    self._stop = Flag()
        except VoiceFault as fault:
            if not (self.state == "downloading" and self._stop.is_set()):
                self._complain(advice(fault))
        except BadInput as error:
            self._complain(str(error))
        finally:
            self.state = "idle"

    async def _installed(self) -> bool:
        if not (missing := self.handset.ear.recogniser.engine.missing()):
            return True
        await to_thread(self.handset.microphone.check)  # a gigabyte is no use without one
        names, megabytes = ", ".join(model.name for model in missing), sum(model.megabytes for model in missing)
        if await self.app.push_screen_wait(download_offer(names, megabytes)) == "download":
            self.state = "downloading"
            await to_thread(self.handset.install)
            self.notify(self.desk.t("voice.downloaded"))
        return False

    async def _take_call(self, begun: int) -> str:
        desk, handset = self.desk, self.handset
        self._hush.set()
        handset.listening, self.state = False, "recording"
        async with self._air:
            call = await to_thread(handset.record, self._stop)
        self.state = "recognising"
        heard = await to_thread(handset.ear.hear, call, True)
        if not self._lexicon_checked:
            self._lexicon_checked = True
            if places := await to_thread(handset.ear.unknown_places):
                self.notify(desk.t("voice.unknown_places", places=", ".join(places)), timeout=15, markup=False)
        self.state, choice = "asking", "send"
        if desk.session.over:
            return "discard"
        if not heard.text:
            self.notify(desk.t("voice.nothing"))
            return "discard"
        if heard.doubtful:
            account, tip = handset.ear.account(heard, desk.cambio.lang), "train" in heard.reading.doubts
            self._answer_by = time.monotonic() + TIME_TO_CONFIRM
            choice = await self.app.push_screen_wait(confirmation(heard.text, heard.unsure, account, tip))
            desk.attempt(lambda: handset.log_doubt(heard, choice))
        if choice == "edit":
            desk.console.put(heard.text)
        elif choice == "send" and not desk.session.over:
            try:
                audio = handset.keep(call)
            except VoiceFault as fault:
                audio = None
                self._complain(advice(fault))
            self._first_spoken()
            self.state = "idle"
            desk.send(heard.text, Spoken(audio, heard.doubtful), begun)
        return choice

    def _first_spoken(self) -> None:
        """Whoever speaks to the radio expects to hear it answer, unless they have said otherwise."""
        if not self.desk.sitting.record.voice:
            self._amend(voice=True)
        if self._preferences.speak is None:
            self._preferences, self._speaks = self._preferences.but(speak=True), True
            with suppress(BadInput):
                Preferences.saved().but(speak=True).save()

    @work(group="voice")
    async def _play(self) -> None:
        self._refresher.resume()
        try:
            while self._unplayed:
                async with self._air:
                    self._hush = Flag()
                    await to_thread(self.handset.play, self._unplayed[0], self._hush)
                self._unplayed.popleft()
        except VoiceFault as fault:
            self._speaks = False
            self._complain(advice(fault))
            self._reveal()
            self._unplayed.clear()

    def _reveal(self) -> None:
        """With no sound the text must be shown, and the record no longer says that the session was by ear."""
        desk = self.desk
        if desk.sitting.record.listening:
            self._amend(listening=False)
            for event in self._unplayed:
                if isinstance(event, Transmission) and (
                    row := narration.row(event, desk.session.setup, desk.cambio.lang)
                ):
                    desk.transcript.add_row(row)

    def _amend(self, **switches: bool) -> None:
        sitting = self.desk.sitting
        with self.desk.cambio.guarded():
            sitting.store.change(sitting.id, **switches)
            sitting.record = sitting.store.session(sitting.id)

    def _complain(self, message: str) -> None:
        self.notify(f"{message} {self.desk.t('voice.go_on_typing')}", severity="warning", timeout=15, markup=False)

    def _show(self) -> None:
        text = self._status()
        self.display = bool(text)
        self.set_class(self.state == "recording" and self.handset.listening, "-recording")
        self.update(Content(text), layout=False)
        if self.state == "idle" and not text:
            self._refresher.pause()

    def _status(self) -> str:
        t = self.desk.t
        if self.state == "recording" and self.handset.listening:
            start = t("voice.recording", bar=self.handset.meter(METER)) + "  "
            return start + self.handset.partial[-max(self.size.width - len(start), 1) :]
        if self.state == "downloading":
            return t("voice.downloading", bar=self.handset.meter(METER), share=self.handset.level)
        if self.state in ("recording", "recognising"):
            return t("voice.opening" if self.state == "recording" else "voice.recognising")
        return t("voice.speaking") if self.sounding else ""
