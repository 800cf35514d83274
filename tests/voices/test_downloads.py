import pytest

from tests.voices.site import WEIGHTS, archive
from voices.faults import VoiceFault
from voices.models import Engine
from voices.recogniser import Vocabulary
from voices.remote import RemoteRecogniser

VOSK = Engine("vosk", "pt-BR")


def install(engine):
    shares = []
    RemoteRecogniser(engine, Vocabulary(engine.lang)).install(lambda done, total: shares.append(done / total))
    return shares


@pytest.mark.parametrize("inside", ["final.mdl", "am/final.mdl"])
def test_a_model_of_either_layout_is_unpacked_with_progress(site, inside):
    site.content = archive(f"some-name/{inside}")
    shares = install(VOSK)
    assert (VOSK.folders()[0] / inside).read_bytes() == WEIGHTS
    assert len(shares) > 3
    assert shares == sorted(shares)
    assert shares[-1] == 1


def test_a_cut_off_download_installs_nothing_and_goes_on_from_where_it_stopped(site):
    site.cut_at = 150_000
    with pytest.raises(VoiceFault, match="download"):
        install(VOSK)
    assert VOSK.missing()
    site.cut_at = None
    install(VOSK)
    assert site.starts == [0, 150_000]
    assert (VOSK.folders()[0] / "final.mdl").read_bytes() == WEIGHTS


@pytest.mark.parametrize("content", [b"<html>Sign in to the network</html>", archive("README")], ids=["page", "empty"])
def test_a_download_that_is_no_model_is_thrown_away(site, content):
    site.content, good = content, site.content
    with pytest.raises(VoiceFault, match="download"):
        install(VOSK)
    site.content = good
    install(VOSK)
    assert site.starts == [0, 0]
    assert not VOSK.missing()


def test_a_cut_off_checkpoint_goes_on_from_where_it_stopped_and_is_held_to_its_checksum(site):
    engine = Engine("whisper", "en", "tiny")
    site.content, site.cut_at = bytes(12_000_000), 11_000_000
    with pytest.raises(VoiceFault, match="download"):
        install(engine)
    site.content, site.cut_at = b"\1" * 12_000_000, None
    with pytest.raises(VoiceFault, match="Checksum"):
        install(engine)
    with pytest.raises(VoiceFault, match="download"):  # whole and sound, but no model
        install(engine)
    assert [start > 0 for start in site.starts] == [False, True, False]
    assert engine.missing()
