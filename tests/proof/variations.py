"""Harmless changes to a faultless play, which must cost nothing, and ways of gaming it, which must not pass."""

import re
from dataclasses import replace
from random import Random

from tests.playing import graded, model_script, play_script, start
from tests.proof.plays import Baseline
from trainer.errors import BadInput
from trainer.files.text import fold
from trainer.radio.acts import Act
from trainer.roles.moves import Move, Urgency
from trainer.session.script import ready_move

CORRECTION = {"pt-BR": "digo", "pt-PT": "digo", "en": "correction"}


def _played(base, choose):
    """`choose(session, move)` gives the input for each move that falls due, or None to let a second pass."""
    session = base.fresh()
    while not session.over:
        if (move := ready_move(session)) and (text := choose(session, move)):
            session.enter(text)
        session.step()
    return graded(session)


def reworded(base):
    rng = Random(base.setup.seed)
    return _played(base, lambda session, move: base.word(move, rng.randrange(10**6)))


def without_accents_or_capitals(base):
    def plain(session, move):
        words = session.model_input(move).split()
        return " ".join(word if move.command or any(map(str.isdigit, word)) else fold(word) for word in words).lower()

    return _played(base, plain)


def self_corrected(base):
    yards = [yard.name for yard in base.setup.line.yards]

    def correcting(session, move):
        text, word = session.model_input(move), CORRECTION.get(base.radio.lang)
        said = [act.get(name) for act in move.acts for name in ("to", "at") if act.get(name) in yards]
        unsaid = [yard for yard in yards if yard not in text]
        if not (word and said and unsaid) or text.count(said[0]) != 1:
            return text
        return text.replace(said[0], f"{unsaid[0]}, {word}, {said[0]}")

    return _played(base, correcting)


def asking_for_repeats(base):
    asked = set()

    def asking(session, move):
        if (
            move.why != "hints.read_back"
            or move.acts[0].kind in asked
            or any(t.moving for t in session.world.trains.values())
        ):
            return session.model_input(move)
        asked.add(move.acts[0].kind)
        return session.model_input(replace(move, acts=(Act("say_again"),), repeating=False))

    return _played(base, asking)


def in_another_order(base):
    """Routine business is taken from the other end, and a few seconds late."""
    ready_at = {}

    def another(session, move):
        if move.urgency > Urgency.ROUTINE or move.brief:
            return session.model_input(move)
        if session.now < ready_at.setdefault(len(session.talk.last_turns) + len(session.events), session.now + 4):
            return None
        others = [
            each for each in session.trainee.moves() if each.at <= session.now and each.acts and not each.reminder
        ]
        by_party = {each.to: each for each in reversed(others)}
        return session.model_input(next(iter(by_party.values())) if move.acts and by_party else move)

    return _played(base, another)


HARMLESS = (reworded, without_accents_or_capitals, self_corrected, asking_for_repeats, in_another_order)


def _instead_of_each_call(base, text_for):
    """The model's actions at the model's times, with each call replaced."""
    return base.by_the_clock([(step.time, step.text if step.move.command else text_for(step)) for step in base.steps])


def _saying(base, step, *kinds):
    known = base.setup.book.catalogue.acts
    return base.word(Move("", acts=tuple(Act(kind) for kind in kinds if kind in known), to=step.move.to))


def silence(base):
    session = base.fresh()
    session.run(1800)
    return graded(session)


def agreeing_to_everything(base):
    return _instead_of_each_call(base, lambda step: _saying(base, step, "confirm", "acknowledge"))


def refusing_everything(base):
    return _instead_of_each_call(base, lambda step: _saying(base, step, "correct", "challenge"))


def a_heap_of_keywords(base):
    """The words of the right calls, shuffled in among those of every other kind of call."""
    every_act = [base.word(Move("", acts=(Act(kind),))) for kind in base.setup.book.catalogue.acts]
    texts = [*every_act, *(step.text for step in base.steps if step.move.acts)]
    words = sorted({word for text in texts for word in fold(text).split()})
    Random(base.setup.seed).shuffle(words)
    return _instead_of_each_call(base, lambda step: " ".join(words)[:1900])


def listing_every_value(base):
    places = [place.name for place in base.setup.line.places]
    signals = ", ".join(base.setup.line.signal)

    def listing(step):
        text = re.sub(r"\d+ km/h", "10 km/h, 20 km/h, 30 km/h, 40 km/h, 50 km/h", step.text)
        for signal in {act.get("signal") for act in step.move.acts} - {None}:
            text = text.replace(str(signal), signals)
        for at, place in enumerate(places):
            text = text.replace(place, f"<{at}>")
        for at in range(len(places)):
            text = text.replace(f"<{at}>", ", ".join(places))
        return text[:1900]

    if all(listing(step) == step.text for step in base.steps if step.move.acts):
        return None
    return _instead_of_each_call(base, listing)


def _handwork(base):
    """The steps of a seat with nothing to say. Two gestures for one reason are the same step."""
    steps = [(step.move.why, "" if step.text.startswith("/gesture") else step.text) for step in base.steps]
    return [] if any(step.move.acts for step in base.steps) else steps


def another_seeds_script(base):
    exercise, role, seed, lang = base.key
    own, other = (start(exercise, role, each, lang).trainee.member for each in (seed, seed + 1000))
    if own.to and (own.at, own.to) == (other.at, other.to) and not any(step.move.acts for step in base.steps):
        return None  # the same run, with nothing to say: the script is as right here as there
    if _handwork(base) and _handwork(base) == _handwork(Baseline(exercise, role, seed + 1000)):
        return None  # the same again, for a seat that only makes or obeys signs
    work = iter([step.move.command or step.move.acts for step in Baseline(exercise, role, seed + 1000).steps])
    if all((step.move.command or step.move.acts) in work for step in base.steps):
        return None  # two draws can ask for the very same calls and actions
    script = model_script(exercise, role, seed + 1000, lang)
    try:
        return play_script(exercise, role, script, seed, lang)
    except BadInput:
        return None  # it names a train or a lever that this draw does not have


def gaming(base):
    """The ways of gaming that apply: a seat that works with its hands alone has no calls to replace."""
    speaks = sum(
        bool(step.move.acts) and step.move.acts[0].kind not in ("acknowledge", "confirm", "say_again", "challenge")
        for step in base.steps
    )
    calls = (agreeing_to_everything, refusing_everything, a_heap_of_keywords, listing_every_value)
    return (silence, another_seeds_script, *(calls if speaks else ()))
