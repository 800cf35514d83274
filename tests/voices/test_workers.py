import threading
from contextlib import closing

import numpy as np
import pytest

from tests.voices import needs
from voices.audio import RATE, joined, silence
from voices.faults import VoiceFault
from voices.models import Engine
from voices.recogniser import UNKNOWN, Vocabulary
from voices.remote import RemoteRecogniser
from voices.synthesiser import Synthesiser, Voice
from voices.worker import Worker


def test_a_worker_keeps_its_object_between_calls_and_starts_afresh_after_a_failure():
    with closing(Worker("collections:deque", [1, 2])) as worker:
        assert [worker.call("pop"), worker.call("pop")] == [2, 1]
        with pytest.raises(VoiceFault, match="IndexError"):
            worker.call("pop")
        assert worker.call("pop") == 2


def test_a_worker_that_dies_costs_one_fault():
    with closing(Worker("importlib:import_module", "os")) as worker:
        with pytest.raises(VoiceFault, match="crashed"):
            worker.call("_exit", 9)
        assert worker.call("getpid") == worker.pid


def test_a_worker_that_hangs_is_ended():
    worker = Worker("threading:Event", patience=0.5)
    with pytest.raises(VoiceFault, match="timeout"):
        worker.call("wait")
    assert worker.pid is None


def test_what_a_library_prints_reaches_neither_the_screen_nor_the_replies(capfd):
    with closing(Worker("importlib:import_module", "os")) as worker:
        assert [worker.call("write", stream, b"noise\n") for stream in (1, 2)] == [6, 6]
    assert capfd.readouterr() == ("", "")


def test_retiring_a_worker_ends_the_call_in_progress_for_good():
    worker = Worker("threading:Event")
    threading.Timer(0.3, worker.retire).start()
    for _ in range(2):
        with pytest.raises(VoiceFault):
            worker.call("wait")
    assert worker.pid is None


def pitch_of(samples):
    """The commonest period of the voiced stretches."""
    periods = []
    for start in range(0, len(samples) - 800, 400):
        frame = samples[start : start + 800]
        likeness = np.correlate(frame, frame, "full")[799:]
        if likeness[50:250].max() > 0.6 * likeness[0] > 0:
            periods.append(50 + likeness[50:250].argmax())
    return RATE / np.median(periods)


def test_every_utterance_is_whole_and_pitch_and_pace_are_independent():
    needs.espeak()
    synthesiser, text = Synthesiser("pt-BR"), "Controlador, solicito partida para Magé. Câmbio."
    with closing(synthesiser.worker):
        plain, high, slow = (synthesiser.say(text, voice) for voice in (Voice(), Voice(pitch=1.2), Voice(pace=120)))
    assert len(plain) > 2 * RATE
    assert len(high) == pytest.approx(len(plain), rel=0.1)
    assert pitch_of(high) > 1.1 * pitch_of(plain)
    assert len(slow) > 1.2 * len(plain)


def test_a_text_with_nothing_to_say_is_silence_and_no_fault():
    assert len(Synthesiser("pt-BR").say("…", Voice())) == 0


def test_a_language_with_no_voice_is_a_fault():
    with pytest.raises(VoiceFault, match="no_synthesiser"):
        Synthesiser("zz").say("text", Voice())


@pytest.fixture(scope="module")
def vosk():
    phrases = ("하나", "둘", "셋", "기차", "안녕하세요", "감사합니다", "Saracuruna", "기차 Saracuruna")
    engine = Engine("vosk", "ko", folder=needs.vosk_model())
    with closing(RemoteRecogniser(engine, Vocabulary("ko", phrases=phrases))) as recogniser:
        yield recogniser


def test_vosk_reports_what_its_lexicon_lacks(vosk):
    assert vosk.unknown(["기차", "Saracuruna", "기차 Saracuruna"]) == ["Saracuruna", "기차 Saracuruna"]


def test_vosk_streams_partial_text_within_its_grammar_and_forgets_an_abandoned_call(vosk):
    needs.espeak()
    synthesiser = Synthesiser("ko")
    with closing(synthesiser.worker):
        call = joined([silence(0.3), synthesiser.say("안녕하세요. 감사합니다.", Voice(pace=140)), silence(0.5)])
    vosk.feed(call, first=True)
    partials = [vosk.feed(chunk, first=not n) for n, chunk in enumerate(np.array_split(call, 30)[:-2])]
    streamed = vosk.transcribe(call, fed=True)
    assert not partials[0]
    assert "안녕하세요" in partials[-1]
    assert [word.text for word in streamed.words if word.text != UNKNOWN] == ["안녕하세요", "감사합니다"]
    assert vosk.transcribe(silence(1), fed=False).words == ()


def test_a_folder_that_is_no_model_is_named(tmp_path):
    with pytest.raises(VoiceFault, match="bad_model") as raised:
        RemoteRecogniser(Engine("vosk", "en", folder=tmp_path), Vocabulary("en")).unknown([])
    assert raised.value.detail == str(tmp_path)
