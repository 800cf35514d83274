import json
import zipfile
from dataclasses import replace
from random import Random

import pytest

from tests.playing import follow
from tests.records.schooling import begin, everything, head_of_school, rewrite, safely, sit_exam, unsafely
from trainer.errors import BadInput
from trainer.radio.calls import Spoken
from trainer.records import reviews
from trainer.records.bundles.merging import import_bundle
from trainer.records.bundles.packing import write_bundle
from trainer.records.casebook import Case
from trainer.records.replay import steps
from trainer.records.sitting import Sitting
from trainer.records.store import Store


@pytest.fixture
def pack(store, tmp_path):
    def packed(**only):
        write_bundle(store, tmp_path / "sent.cambio", **only)
        return tmp_path / "sent.cambio"

    return packed


def spoken(store, name=None):
    sitting = begin(store)
    own = f"recordings/{sitting.id}/1.wav"
    (store.folder / own).parent.mkdir(parents=True)
    (store.folder / own).write_bytes(b"RIFF voice")
    move = follow(sitting.session, until=lambda move: True)
    sitting.session.enter(sitting.session.model_input(move), spoken=Spoken(name or own))
    return safely(sitting)


def test_a_bundle_carries_everything_and_importing_it_twice_adds_nothing(store, other, pack):
    store.enrol("Ana", "A", "7", "ana@example.org")
    store.add_answer("Ana", "ro", "horn", "2.3.4", True)
    voiced, _, _ = spoken(store), unsafely(begin(store, None)), begin(store, "Bia")
    merged = import_bundle(other, pack())
    assert (len(merged.added), merged.flagged) == (3, {})
    assert [each._replace(imported=None) for each in other.sessions()] == store.sessions()
    assert [each[1:] for each in other.trainees()] == [each[1:] for each in store.trainees()]
    assert other.answers("Ana", "ro") == store.answers("Ana", "ro")
    assert [step.audio.read_bytes() for step in steps(Case.of(other, voiced), "en") if step.audio] == [b"RIFF voice"]
    for target in (other, store):
        before = everything(target)
        assert len(import_bundle(target, pack()).known) == 3
        assert everything(target) == before


def test_one_trainees_bundle_holds_nobody_else_and_never_the_key(store, rui, pack):
    safely(begin(store, "Ana")), safely(begin(store, "Beatriz"))
    with zipfile.ZipFile(pack(trainee="ana")) as archive:
        content = b"".join(map(archive.read, archive.namelist()))
    assert b'"Ana"' in content and b"Beatriz" not in content and b"scrypt" not in content


def test_a_later_bundle_brings_the_rest_of_a_session_and_its_disputes(store, other, pack):
    unfinished, failed = begin(store).id, unsafely(begin(store))
    import_bundle(other, pack())
    safely(Sitting.resume(store, unfinished)), reviews.dispute(store, failed, 1, "Unfair")
    assert import_bundle(other, pack()).updated == [unfinished, failed]
    assert (other.session(unfinished).verdict, other.session(failed).pending) == ("passed", 1)


@pytest.mark.parametrize(("version", "flag"), [({}, "mismatch"), ({"version": "0.0.1"}, "regraded")])
def test_a_grade_is_recomputed_and_another_releases_is_not_called_a_mismatch(store, other, pack, version, flag):
    failed, bundle = unsafely(begin(store)), pack()
    rewrite(bundle, "sessions/", lambda s: s["grade"].update(score=100, passed=True, findings=[], **version))
    assert import_bundle(other, bundle).flagged == {failed: [flag]}
    assert [(each.kind, each.grade.passed) for each in other.grades(failed)] == [("first", True), ("recomputed", False)]
    assert (other.session(failed).verdict, [item.text for _, item in reviews.queue(other)]) == ("failed", [flag])


def test_a_session_from_before_a_rule_existed_is_graded_by_it(store, other, pack):
    setup = begin(store).setup
    failed = unsafely(begin(store))
    older = setup.model_dump(mode="json") | {"a_key_since_dropped": 1}
    older["book"]["rules"] = {}
    row = {"id": "0" * 16, "trainee": store.trainee("Ana").id, "started": store.session(failed).started}
    row |= {"finished": row["started"], "mode": "practice", "scripted": 0, "voice": 0, "listening": 0}
    store.add_session(row | {"version": "0.0.1"}, older)
    store.add_events(row["id"], 0, store.events_json(failed))
    store.add_grade(row["id"], "first", replace(store.grade(failed), findings=(), passed=True, version="0.0.1"), ())
    assert import_bundle(other, pack()).flagged == {row["id"]: ["regraded"]}
    assert other.grade(row["id"]).findings == other.grade(failed).findings


def test_softened_rules_are_flagged(store, other, pack):
    setup = begin(store).setup
    soft = Sitting.start(
        store, setup.model_copy(update={"book": setup.book.model_copy(update={"watchers": ()})}), "Ana"
    )
    unsafely(soft)
    assert import_bundle(other, pack()).flagged == {soft.id: ["other_rules"]}


def test_an_exam_log_with_an_event_cut_out_is_flagged(store, other, pack):
    exam, bundle = sit_exam(store), pack()
    rewrite(bundle, f"sessions/{exam.sessions[0].id}", lambda session: session["events"].pop(12))
    assert import_bundle(other, bundle).flagged == {exam.sessions[0].id: ["not_reproduced"]}


def test_an_override_under_another_key_waits_until_this_school_settles_it(store, other, rui, pack):
    failed, ours = unsafely(begin(store)), head_of_school(other)
    reviews.dismiss(store, failed, 1, rui, "Let me off")
    import_bundle(other, pack())
    assert [item.kind for _, item in reviews.queue(other)] == ["foreign"]
    reviews.settle(other, failed, ours, "Agreed")
    assert reviews.queue(other) == []


def test_another_log_under_a_known_id_leaves_this_computers_copy(store, pack):
    session, bundle, before = safely(begin(store)), pack(), everything(store)
    rewrite(bundle, "sessions/", lambda packed: packed["events"][1].update(text="Outra coisa"))
    assert import_bundle(store, bundle).conflicts == [session]
    assert everything(store) == before


FORGERIES = {
    "a review": ("sessions/", lambda s: [each.update(reason="Other") for each in s["reviews"]]),
    "a rulebook": ("parts/", lambda part: part.update(id="../..")),
    "a name that is a path": ("sessions/", lambda s: s["setup"].update(id="../x")),
    "a module": ("sessions/", lambda s: s["setup"].update(book=None, role="os.system")),
    "a type": ("sessions/", lambda s: s["events"][1].update(text=7)),
    "a speaker": ("sessions/", lambda s: s["events"][1].update(who="nobody")),
    "a time": ("sessions/", lambda s: s["events"][-1].update(time=10**30)),
    "an escape code": ("sessions/", lambda s: s["events"][1].update(text="\x1b[2J")),
    "half a character": ("sessions/", lambda s: s["events"][1].update(text="\ud800")),
    "a huge placeholder": ("sessions/", lambda s: s["setup"]["exercise"]["title"].update(en="{x:999999999}")),
    "nesting": ("sessions/", lambda s: s["events"][0]["facts"].update(x=json.loads("[" * 300 + "]" * 300))),
    "a recording's path": ("manifest", lambda m: m["trainees"][0]["recordings"].append("recordings/../settings.json")),
    "a missing session": ("manifest", lambda m: m["trainees"][0]["sessions"].append("0" * 16)),
    "a newer format": ("manifest", lambda m: m.update(format=2)),
}


@pytest.mark.parametrize("forgery", FORGERIES)
def test_a_forged_bundle_is_refused_and_changes_nothing(store, other, rui, pack, forgery):
    reviews.dismiss(store, unsafely(begin(store)), 1, rui, "Why not")
    bundle, before = pack(), everything(other)
    rewrite(bundle, *FORGERIES[forgery])
    with pytest.raises(BadInput, match="Nothing was changed"):
        import_bundle(other, bundle)
    assert everything(other) == before


def test_a_bundle_damaged_anywhere_changes_nothing_or_imports_whole(store, pack, tmp_path):
    session, bundle, rng = spoken(store), pack(), Random(1)
    sound, refused = bundle.read_bytes(), 0
    for trial in range(60):
        at = rng.randrange(len(sound)) if trial % 2 else len(sound) - rng.randrange(1, 600)
        bundle.write_bytes(sound[:at] + (bytes([sound[at] ^ 0x55]) + sound[at + 1 :] if trial % 5 else b""))
        with Store.open(tmp_path / str(trial - refused)) as target:
            try:
                import_bundle(target, bundle)
                assert target.events_json(session) == store.events_json(session)
            except BadInput:
                refused += 1
                assert not target.trainees() and not (target.folder / "recordings").exists()
    assert refused > 30


def test_a_bundle_that_swells_is_refused_before_it_is_read(other, tmp_path):
    with zipfile.ZipFile(tmp_path / "bomb", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("manifest.json", b" " * 20_000_000)
    with pytest.raises(BadInput, match="size limits"):
        import_bundle(other, tmp_path / "bomb")


def test_a_log_cannot_point_the_replay_at_a_file_outside_the_recordings(store):
    assert not any(step.audio for step in steps(Case.of(store, spoken(store, "cambio.db")), "en"))
