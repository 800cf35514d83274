import numpy as np

from tests.playing import follow, start
from trainer.radio.calls import Reading, Transmission
from trainer.railway.events import Happening
from trainer.session import library
from trainer.session.session import Session
from trainer.speech.speaking import Soundtrack, voice_of
from voices.effects import horn


def session_of(drill):
    return Session(library.prepare(library.find(drill), "driver", 1, "pt-BR"))


def test_every_colleague_has_a_pitch_and_pace_of_their_own():
    assert len({(voice.pitch, voice.pace) for voice in map(voice_of, range(35))}) == 35


def test_the_trainee_hears_others_calls_while_the_radio_works(drill):
    session = session_of(drill)
    soundtrack = Soundtrack(session)
    theirs, own = (Transmission(0, who, "Câmbio.", Reading()) for who in ("controller", "UG295"))
    assert (soundtrack.audible(theirs), soundtrack.audible(own)) == (True, False)
    session.channel.fail("UG295", True)
    assert not soundtrack.audible(theirs)


def test_a_horn_within_earshot_sounds_its_code(drill):
    soundtrack = Soundtrack(session_of(drill))
    near, far = (Happening(0, "horn", "UG101", {"blasts": "- o"}, (who,)) for who in ("UG295", "controller"))
    assert (soundtrack.audible(near), soundtrack.audible(far)) == (True, False)
    assert np.array_equal(soundtrack.sound(near), horn([True, False]))


def test_every_horn_that_a_shunter_is_shown_is_sounded():
    session = start("shunt-hand-day", "shunter")
    follow(session)
    horns = [event for event in session.events if isinstance(event, Happening) and event.kind.startswith("codes.horn")]
    soundtrack = Soundtrack(session)
    assert horns
    assert all(soundtrack.audible(each) and soundtrack.sound(each).any() for each in horns)
