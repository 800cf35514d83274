import pytest

from tests.voices import needs, pulse
from tests.voices.site import site  # noqa: F401

DRILL = """
title: {en: One train by voice}
summary: {en: The drill that the clips are calls of.}
level: 1
line: guapimirim
clauses: ["1.4.1.2"]
cast:
  - {id: controller, role: controller}
  - {id: UG295, role: driver, at: Suruí, to: Magé}
seats:
  controller: {party: controller, briefing: {en: Authorise UG295.}}
  driver: {party: UG295, briefing: {en: Drive to Magé.}}
objectives:
  - text: {en: UG295 reaches Magé}
    when: {event: answered, act: report_arrival, by: UG295, at: Magé}
"""


@pytest.fixture
def drill(home):
    path = home / "exercises" / "ro" / "drills" / "by-voice.yaml"
    path.parent.mkdir(parents=True)
    path.write_text(DRILL, encoding="utf-8")
    return path.stem


@pytest.fixture
def studio(monkeypatch):
    needs.sound_server()
    with pulse.studio() as made:
        for name, value in made.environment.items():
            monkeypatch.setenv(name, value)
        yield made


@pytest.fixture
def no_sound_card(tmp_path, monkeypatch):
    """On Linux, whatever the machine has, the sound library finds no device."""
    needs.sound_server()
    (tmp_path / "alsa.conf").touch()
    monkeypatch.setenv("ALSA_CONFIG_PATH", str(tmp_path / "alsa.conf"))
    monkeypatch.setenv("PULSE_SERVER", f"unix:{tmp_path / 'no-server'}")
