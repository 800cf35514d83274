"""The reader meets its targets on calls that its model was not trained on, and keeps up with the tidy ones."""

from collections import Counter
from random import Random

import pytest

from tests.radio.radios import CALLS
from trainer.radio.reading.model.network import SHIPPED, shipped
from trainer.training.calls import calls_in
from trainer.training.examples import example_of
from trainer.training.measure import judge
from trainer.training.noise import Noise


def outcomes(calls, typed=str):
    return Counter(judge(call, call.radio.reader.read(typed(call.text))) for call in calls)


@pytest.mark.parametrize("path", sorted(CALLS.glob("tuning/*.txt")), ids=lambda path: path.stem)
def test_natural_calls_are_read_within_the_targets(path):
    count = outcomes(calls_in(path))
    assert count["right"] >= 0.9 * count.total() and not count["false permission"], count
    assert count["misread"] <= 0.01 * count.total() and count["silent"] <= 0.02 * count.total(), count


@pytest.mark.parametrize("typed", [str, str.upper], ids=["as-written", "in-capitals"])
def test_tidy_calls_are_nearly_all_read_and_give_no_false_permission(typed):
    count = outcomes([call for path in CALLS.glob("training/*tidy*") for call in calls_in(path)], typed)
    assert count["right"] >= 0.98 * count.total() and not count["false permission"], count


def test_plain_calls_are_seldom_asked_about():
    plain = [call for path in CALLS.glob("tuning/*.txt") for call in calls_in(path) if call.style == "plain"]
    readings = [call.radio.reader.read(call.text) for call in plain]
    assert sum(bool(each.unread or each.doubts) for each in readings) <= 0.02 * len(plain)


def test_the_model_is_under_ten_megabytes():
    assert SHIPPED.stat().st_size < 10_000_000


def test_a_call_is_taught_with_each_value_in_its_own_slot(tmp_path):
    marked = "[Autorizado até Suruí, digo, Magé|authorise_departure train=UG101 to=Magé], UG101."
    (tmp_path / "calls.txt").write_text(f"# guapimirim pt-BR plain\n{marked}\n", encoding="utf-8")
    card = shipped().card
    example = example_of(calls_in(tmp_path)[0], card)
    taught = {(word, card.slots[slot]) for word, slot, target in example.slots if target}
    assert taught == {(5, "authorise_departure.to"), (6, "authorise_departure.train")}
    assert [label for label, target in zip(card.labels, example.said, strict=True) if target] == ["authorise_departure"]


def test_noise_changes_a_calls_text_and_keeps_its_clauses_on_their_words():
    calls = calls_in(CALLS / "training" / "ro-wordy-a.txt")[:150]
    noise = Noise(calls, Random(1))
    recast = [each for call in calls if (each := noise.recast(call)) is not call]
    marked = {call.text[each.start : each.end] for call in calls for each in call.clauses}
    kept = [call.text[each.start : each.end] for call in recast for each in call.clauses if each.mood != "conditional"]
    assert kept and all(words.rstrip("?") in marked or words in marked for words in kept)
    assert any(noise.varied(call).text != call.text for call in calls)
