"""A quick, seeded slice of the grader's benchmark: every seat of every rulebook, at one seed."""

from zlib import crc32

import pytest

from tests.playing import seats
from tests.proof.plays import Baseline
from tests.proof.trial import trial
from tests.proof.variations import another_seeds_script


@pytest.mark.parametrize(("exercise", "role"), seats())
def test_the_model_passes_faults_are_found_and_gaming_fails(exercise, role):
    seed = crc32(f"{exercise}/{role}".encode()) % 50 + 1
    outcomes = list(trial(exercise, role, seed, faults=2, variations=1))
    assert outcomes[0].kind == "faultless"
    assert not [f"{each.group} / {each.kind}: {each.case}: {each.detail}" for each in outcomes if not each.held]


@pytest.mark.parametrize("seed", [62, 65])
def test_a_script_for_a_driver_who_hoots_fails_when_he_calls_instead(seed):
    played = another_seeds_script(Baseline("ics-cascais-home", "station_controller", seed))
    assert played.grade.passed is False
