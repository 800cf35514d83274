"""`cambio hear`, `cambio voice` and `/say`, with the real recogniser."""

import json
import subprocess
import sys

import numpy as np
import pytest

from tests.speech.desk import CLIPS, doubts
from tests.voices import needs
from trainer.radio.calls import Transmission
from trainer.records.store import Store
from voices.audio import RATE, read_audio, silence, write_audio
from voices.effects import horn

HEAR = ("hear", "--line", "guapimirim", "--lang", "pt-BR")


def cambio(*words):
    command = [sys.executable, "-m", "trainer", *map(str, words)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)


def test_what_was_said_is_what_is_heard_and_silence_noise_and_talk_give_no_act(tmp_path):
    needs.whisper()
    noise = np.random.default_rng(0).normal(0, 0.1, 3 * RATE)
    for name, sound in {"silence": silence(2), "noise": noise, "horn": horn([True, False])}.items():
        write_audio(tmp_path / f"{name}.wav", sound)
    clips = [CLIPS / f"{name}.ogg" for name in ("wrong-prefix", "denial", "chat")]
    done = cambio(*HEAR, "--json", *clips, *sorted(tmp_path.glob("*.wav")))
    wrong, denial, chat, *others = map(json.loads, done.stdout.splitlines())
    assert wrong["acts"] == [{"act": "authorise_departure", "train": "UG259", "from": "Suruí", "to": "Magé"}]
    assert (wrong["file"], wrong["doubtful"]) == (str(clips[0]), False)
    assert denial["acts"] == [{"act": "hold", "train": "UG295"}]
    assert "mercado" in chat["text"]
    assert chat["acts"] == []
    assert [(each["text"], each["acts"]) for each in others] == [("", [])] * 3


def test_a_wrong_readback_reaches_the_grader_wrong_and_a_doubtful_call_not_at_all(drill, tmp_path, home):
    needs.whisper()
    script = tmp_path / "script.txt"
    lines = ["Controlador, aqui UG295, solicito partida de Suruí para Magé. Câmbio."]
    lines += [f'/say "{CLIPS / name}.ogg"' for name in ("short-prefix", "wrong-prefix", "wrong-limit", "readback")]
    script.write_text("\n".join(lines), encoding="utf-8")
    done = cambio("run", drill, "--role", "driver", "--script", script, "--lang", "pt-BR", "--json")
    result = json.loads(done.stdout)
    assert "short-prefix.ogg" in done.stderr
    (finding,) = (finding for finding in result["findings"] if "1.4.1.6" in finding["clauses"])
    assert finding["who"] == "UG295"
    assert "Citrolândia" in finding["said"]
    with Store.open() as store:
        events = store.events(result["session"])
    calls = [event for event in events if isinstance(event, Transmission) and event.spoken]
    said = [(call.reading.acts[0].get("train"), call.reading.acts[0].get("to")) for call in calls]
    assert said == [("UG259", "Magé"), ("UG295", "Citrolândia"), ("UG295", "Magé")]
    assert np.array_equal(read_audio(home / calls[1].spoken.audio), read_audio(CLIPS / "wrong-limit.ogg"))
    assert doubts(events) == ["voice.doubt_discard"]


def test_a_missing_recording_is_named_with_the_scripts_line(drill, tmp_path):
    (tmp_path / "script.txt").write_text("# first\n/say gone.wav\n", encoding="utf-8")
    done = cambio("run", drill, "--script", tmp_path / "script.txt")
    assert done.returncode == 2
    assert "script.txt:2: gone.wav: the file cannot be read" in done.stderr


def test_a_bad_file_is_refused_before_any_download(site):
    done = cambio(*HEAR, "--recogniser", "vosk", CLIPS / "chat.ogg", CLIPS / "README.md")
    assert (done.returncode, done.stdout, site.starts) == (2, "", [])
    assert "README.md: não é áudio" in done.stderr


def test_a_failed_setup_says_what_to_do_and_leaves_the_choice_as_it_was(site, home):
    site.cut_at = 1000
    done = cambio("voice", "setup", "--recogniser", "vosk")
    assert done.returncode == 2
    assert "Check the network and try again" in done.stderr
    assert not (home / "settings.json").exists()


def test_setup_with_a_vosk_folder_reports_the_places_that_it_lacks(home):
    folder = needs.vosk_model()
    result = json.loads(cambio("voice", "setup", "--model", folder, "--json").stdout)
    assert "Saracuruna" in result["unknown_places"]
    saved = json.loads((home / "settings.json").read_bytes())["voice"]
    assert (saved["recogniser"], saved["vosk_models"]) == ("vosk", {"en": str(folder.resolve())})


def test_the_listing_shows_devices_voices_and_the_saved_settings(studio):
    needs.espeak()
    cambio("voice", "set", "--microphone", "DEF", "--no-keep-audio")
    found = json.loads(cambio("voice", "--json").stdout)
    assert {"name": "default", "kind": "input", "default": True} in found["devices"]
    assert len(found["voices"]) > 4
    assert (found["settings"]["microphone"], found["settings"]["keep_audio"]) == ("default", False)


@pytest.mark.parametrize("library", ["portaudio", "espeak"])
def test_a_missing_system_library_is_one_message(library, tmp_path, monkeypatch):
    module = {"portaudio": "sounddevice", "espeak": "pyttsx3"}[library]
    (tmp_path / f"{module}.py").write_text("raise OSError('library not found')", encoding="utf-8")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    faults = json.loads(cambio("voice", "--json").stdout)["faults"]
    assert sum(f"apt install {'lib' * (library == 'portaudio')}{library}" in fault for fault in faults) == 1
