"""The real desk, on the real audio path: PortAudio into and out of a PulseAudio server with null sinks."""

import asyncio
import os
import signal
from contextlib import suppress

import numpy as np
import pytest

from tests.speech.desk import desk_for, doubts
from tests.voices import needs
from trainer.speech.preferences import Preferences
from voices.audio import RATE, joined, read_audio


async def test_a_whole_drill_is_passed_by_voice_and_the_colleague_is_heard(drill, studio, home):
    needs.whisper()
    needs.espeak()
    async with desk_for(drill) as desk:
        ended = await desk.speak(studio, "authority", end_by_key=False)
        await desk.until(lambda: len(studio.sounds(ended)) > 100)
        answer = joined(block for _, block in studio.sounds(ended))
        await desk.speak(studio, "confirm")
        async with asyncio.timeout(90):
            while not any(act.kind == "report_arrival" for act in desk.calls("UG295")[-1].reading.acts):
                await desk.pilot.press("f4")
        await desk.speak(studio, "arrival-noted")
        await desk.until(lambda: desk.session.over)
        assert desk.notices() == []
        grade = desk.sitting.finish()
    assert (grade.passed, grade.score, desk.sitting.record.voice) == (True, 100, True)
    assert [len(read_audio(home / call.spoken.audio)) > 2 * RATE for call in desk.calls("controller")] == [True] * 3
    sent = desk.bar.handset.soundtrack
    sent.synthesiser = type(sent.synthesiser)("pt-BR")
    expected = sent.sound(desk.calls("UG295")[1])[: 3 * RATE]
    sent.synthesiser.worker.close()
    assert likeness(answer, expected) > 0.9 > likeness(answer, expected[::-1])


def likeness(one, other):
    """How well a typical tenth of a second of the first fits some stretch of the second. A busy machine drops some."""
    size = RATE // 10
    energy = np.convolve(other**2, np.ones(size), "valid")
    parts = one[: 20 * size].reshape(-1, size)
    return np.median([(np.correlate(other, part, "valid") / np.sqrt(energy * (part @ part))).max() for part in parts])


async def test_in_an_exam_a_doubtful_call_waits_for_the_trainee_and_that_is_logged(drill, studio, home):
    needs.whisper()
    Preferences(speak=False, keep_audio=False).save()
    async with desk_for(drill, "exam") as desk:
        await desk.speak(studio, "short-prefix")
        assert desk.asked
        assert desk.calls("controller") == []
        assert desk.screen.clock_waits
        desk.bar._answer_by -= 3600
        assert not desk.screen.clock_waits
        await desk.pilot.press("enter")
        await desk.until(lambda: desk.calls("controller"))
        stored = desk.app.store.events(desk.sitting.id)
    assert doubts(stored) == ["voice.doubt_send"]
    (call,) = desk.calls("controller")
    assert (call.spoken.confirmed, call.spoken.audio) == (True, None)
    assert not (home / "recordings").exists()
    assert studio.sounds() == []


@pytest.mark.parametrize(("part", "advice"), [("microphone", "Reconecte"), ("recogniser", "reiniciado")])
async def test_a_fault_in_mid_call_is_one_message_and_typing_goes_on(drill, studio, part, advice):
    needs.whisper()
    async with desk_for(drill, "exam") as desk:
        await desk.pilot.press("f2")
        await desk.until(lambda: desk.bar.has_class("-recording"))
        if part == "microphone":
            studio.unplug()
        else:
            recogniser = desk.bar.handset.ear.recogniser.worker
            os.kill(recogniser.pid, signal.SIGSTOP)
            await desk.pilot.press("f2")
            await desk.until(lambda: desk.bar.state == "recognising")
            assert desk.screen.clock_waits
            while not desk.notices():  # one that died before it was given the call is started again, unnoticed
                with suppress(ProcessLookupError, TypeError):
                    os.kill(recogniser.pid, signal.SIGKILL)
                await asyncio.sleep(0.05)
        await desk.until(desk.notices)
        await desk.pilot.press(*"ciente", "enter")
        assert [advice in notice for notice in desk.notices()] == [True]
        assert [call.text for call in desk.calls("controller")] == ["ciente"]


async def test_the_first_press_offers_the_download(drill, studio, site):
    Preferences(recogniser="vosk").save()
    async with desk_for(drill) as desk:
        for key, fetched in (("escape", []), ("enter", [0])):
            await desk.pilot.press("f2")
            await desk.until(lambda: desk.asked)
            await desk.pilot.press(key)
            await desk.until(lambda: desk.bar.state == "idle")
            assert site.starts == fetched
        await desk.until(desk.notices)
        assert not desk.bar.handset.ear.recogniser.engine.missing()


async def test_listening_only_hides_the_text_that_is_heard(drill, studio, site):
    needs.espeak()
    async with desk_for(drill, listening=True) as desk:
        await desk.until(studio.sounds)
        assert desk.calls("UG295")[0].text not in desk.log()


async def test_with_no_sound_card_listening_only_shows_the_text_and_f2_says_why(drill, no_sound_card, site):
    needs.espeak()
    async with desk_for(drill, listening=True) as desk:
        await desk.until(desk.notices)
        assert desk.calls("UG295")[0].text in desk.log()
        assert not desk.app.store.session(desk.sitting.id).listening
        await desk.pilot.press("f2")
        await desk.until(lambda: len(desk.notices()) == 2)
        assert "microfone" in desk.notices()[1]
