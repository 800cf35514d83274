import pytest

from tests.speech.desk import write_drill
from tests.voices import needs, pulse
from tests.voices.site import site  # noqa: F401


@pytest.fixture
def drill(home):
    return write_drill(home)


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
