import pytest
from hypothesis import HealthCheck, settings

from trainer.messages import use_language

settings.register_profile("seeded", derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Every test has an empty CAMBIO_HOME and an English locale."""
    folder = tmp_path / "home"
    monkeypatch.setenv("CAMBIO_HOME", str(folder))
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    monkeypatch.delenv("CAMBIO_EXERCISES", raising=False)
    use_language("en")
    return folder
