import av
import numpy as np
import pytest

from voices.audio import RATE, decibels, joined, read_audio, silence, write_audio
from voices.devices import Take
from voices.effects import horn, over_the_radio
from voices.faults import VoiceFault


def tone(hertz, seconds=1.0, rate=RATE):
    return (0.3 * np.sin(2 * np.pi * hertz * np.arange(round(seconds * rate)) / rate)).astype(np.float32)


def hiss(seconds, level=0.003):
    return np.random.default_rng(0).normal(0, level, round(seconds * RATE)).astype(np.float32)


@pytest.mark.parametrize(
    ("kind", "codec", "rate", "layout"),
    [
        ("wav", "pcm_u8", 8000, "mono"),
        ("wav", "pcm_s24le", 96000, "stereo"),
        ("wav", "pcm_f32le", 22050, "stereo"),
        ("flac", "flac", 44100, "stereo"),
        ("ogg", "libopus", 48000, "mono"),
        ("mp3", "mp3", 44100, "stereo"),
        ("mp4", "aac", 44100, "mono"),
    ],
)
def test_any_usual_recording_gives_the_same_sound_whatever_its_name(tmp_path, kind, codec, rate, layout):
    path = tmp_path / "gravação 1.dat"
    frame = av.AudioFrame.from_ndarray(np.tile(tone(440, rate=rate), (1 + (layout == "stereo"), 1)), "fltp", layout)
    frame.rate = rate
    with av.open(str(path), "w", format=kind) as container:
        stream = container.add_stream(codec, rate=rate, layout=layout)
        container.mux(stream.encode(frame) + stream.encode(None))
    samples = read_audio(path)
    assert len(samples) == pytest.approx(RATE, rel=0.06)
    assert np.abs(np.fft.rfft(samples)).argmax() * RATE / len(samples) == pytest.approx(440, abs=2)
    assert decibels(samples) == pytest.approx(decibels(tone(440)), abs=1)


@pytest.mark.parametrize("content", [b"", b"a text", b"RIFF\0\0\0\0WAVEjunk", b"OggS" * 9, b"#EXTM3U\nother.wav\n"])
def test_what_is_not_audio_is_refused(tmp_path, content):
    (tmp_path / "call.wav").write_bytes(content)
    with pytest.raises(VoiceFault, match="not_audio"):
        read_audio(tmp_path / "call.wav")


def test_a_recording_over_a_minute_is_refused(tmp_path):
    write_audio(tmp_path / "long.flac", silence(61))
    with pytest.raises(VoiceFault, match="too_long"):
        read_audio(tmp_path / "long.flac")


def test_the_radio_passes_the_speech_band_only():
    sound = over_the_radio(joined([tone(80), tone(1000), tone(6000)]), noise=0)
    low, middle, high = (decibels(sound[round((n + 0.3) * RATE) :][: RATE // 2]) for n in range(3))
    assert middle - max(low, high) > 10


def test_noise_rises_with_the_level_and_the_squelch_ends_a_call():
    sounds = [over_the_radio(joined([tone(1000), silence(1)]), noise) for noise in (0, 0.5, 1)]
    quiet, middling, loud = (decibels(sound[-RATE // 2 : -RATE // 4]) for sound in sounds)
    assert quiet + 10 < middling < loud - 10
    assert decibels(sounds[0][-RATE // 10 :]) > quiet + 20


def test_a_horn_code_has_its_long_and_short_blasts():
    sound = horn([True, False, False])
    on = np.abs(sound[: len(sound) // 160 * 160]).reshape(-1, 160).max(axis=1) > 0
    edges = np.flatnonzero(np.diff(on, prepend=False, append=False))
    long, short, other = edges[1::2] - edges[::2]
    assert long > 3 * short
    assert short == pytest.approx(other, abs=1)


def seconds_until_finished(sound, pause=1.5):
    take = Take(pause)
    for chunk in np.array_split(sound, len(sound) // 800):
        take.add(chunk)
        if take.finished:
            return len(take.samples) / RATE
    return None


@pytest.mark.parametrize("room", [0, 0.003, 0.03])
def test_a_take_ends_after_the_pause_and_not_at_a_breath(room):
    talk = joined([silence(1), tone(300), silence(1), tone(300), silence(4)])
    assert seconds_until_finished(joined([silence(0.3), talk + hiss(8, room)])) == pytest.approx(5.8, abs=0.15)


def test_a_click_is_not_speech_and_an_idle_microphone_closes():
    assert seconds_until_finished(joined([tone(300, 0.1), hiss(12)])) == pytest.approx(10, abs=0.1)


def test_with_no_pause_set_only_the_key_ends_a_take():
    assert seconds_until_finished(joined([hiss(1), tone(300), hiss(12)]), pause=0) is None
