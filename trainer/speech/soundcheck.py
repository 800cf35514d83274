"""A test of each link in turn: loudspeaker, synthesiser, microphone and recogniser."""

import sys
from contextlib import closing
from threading import Event
from typing import Any

import click

from trainer.messages import tr
from trainer.session.language import Radio
from trainer.speech.console import make_ready
from trainer.speech.faults import advice
from trainer.speech.hearing import Ear
from trainer.speech.preferences import Preferences
from trainer.speech.speaking import voice_of
from voices.audio import Samples
from voices.devices import Loudspeaker, Microphone, Take, loudness, meter
from voices.effects import horn, over_the_radio
from voices.faults import VoiceFault
from voices.synthesiser import Synthesiser


def radio_call(radio: Radio, text: str, voice: int = 0, noise: float = 0.1) -> Samples:
    synthesiser = Synthesiser(radio.lang)
    with closing(synthesiser.worker):
        return over_the_radio(synthesiser.say(radio.speaker.spoken(text), voice_of(voice)), noise)


def soundcheck(ear: Ear, lang: str) -> dict[str, Any]:
    """A fault in one direction does not keep the other from being tested."""
    preferences = Preferences.saved()
    result: dict[str, Any] = {"played": False, "text": None, "peak": None, "report": []}
    try:
        loudspeaker = Loudspeaker(preferences.loudspeaker)
        with closing(loudspeaker.worker):
            loudspeaker.play(horn([False, True]))
            loudspeaker.play(radio_call(ear.radio, tr("voice.test_call", ear.radio.lang)))
        result["played"] = True
        result["report"].append(tr("voice.test_played"))
    except VoiceFault as fault:
        result["report"].append(advice(fault))
    try:
        take, microphone = Take(preferences.pause or Preferences().pause), Microphone(preferences.microphone)
        with closing(microphone.worker):
            microphone.check()
            make_ready(ear)
            click.echo(tr("voice.test_speak"), err=True)
            for chunk in microphone.record(take, Event()):
                if sys.stderr.isatty():
                    click.echo(f"\r{meter(loudness(chunk), 30)}\r", err=True, nl=False)
        heard = ear.hear(take.samples)
        result |= {"text": heard.text, "peak": round(float(abs(take.samples).max()), 2)}
        result["report"] += [tr("voice.test_heard", **result), *ear.account(heard, lang)]
    except VoiceFault as fault:
        result["report"].append(advice(fault))
    result["report"] = list(dict.fromkeys(result["report"]))
    return result
