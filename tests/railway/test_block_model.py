import pytest

from trainer.railway.block import Authority, Block, Occupation
from trainer.railway.line import Span
from trainer.railway.trains import Train
from trainer.railway.world import Hazard, World
from trainer.session.library import find_line

SURUI, MAGE, CITROLANDIA = 47.8, 57.5, 65.5


def world_on(name):
    line = find_line(name)[1]
    return World(line, Block(line), 0)


def run(world, prefix, km, to, line=1):
    train = Train(prefix, km, line, 1 if to > km else -1, set_speed=world.line.speed)
    world.place(train)
    world.drive(train, to)
    return train


def happened(world, seconds=2400):
    for _ in range(seconds):
        world.tick()
    return [each.kind for each in world.pending if each.kind != "position"]


def test_a_train_accelerates_runs_and_brakes_for_its_target():
    world = world_on("guapimirim")
    world.block.authorities.append(Authority("UG101", SURUI, MAGE, 1, 0))
    train, speeds = run(world, "UG101", SURUI, MAGE), []
    while train.moving:
        world.tick()
        speeds.append(train.speed)
    assert speeds[0] < speeds[5] < max(speeds) == world.line.speed
    assert max(speeds) > speeds[-10] > speeds[-1] == 0
    assert train.km == pytest.approx(MAGE, abs=0.01)
    assert happened(world, 0) == ["placed", "started", "left_yard", "entered_yard", "stopped"]


def test_an_overrun_is_logged_and_not_prevented():
    world = world_on("guapimirim")
    world.block.authorities.append(Authority("UG101", SURUI, MAGE, 1, 0))
    train = run(world, "UG101", SURUI, CITROLANDIA)
    assert happened(world).count("overrun") == 1
    assert train.km == pytest.approx(CITROLANDIA, abs=0.01)


def test_opposing_trains_in_one_section_conflict_and_collide():
    world = world_on("guapimirim")
    run(world, "UG101", SURUI, MAGE)
    run(world, "UG104", MAGE, SURUI)
    kinds = happened(world)
    assert kinds.index("conflict") < kinds.index("train_sighted") < kinds.index("collision")


def test_trains_on_two_lines_pass_each_other():
    world = world_on("japeri")
    run(world, "UP201", 44.5, 48.3, line=1)
    run(world, "UP202", 48.3, 44.5, line=2)
    assert not {"conflict", "collision"} & set(happened(world, 900))


def test_a_hazard_is_seen_before_it_is_struck():
    world = world_on("guapimirim")
    world.hazards.append(Hazard(52, 1, "obstruction"))
    run(world, "UG101", SURUI, MAGE)
    kinds = happened(world)
    assert kinds.index("hazard_sighted") < kinds.index("struck")


def test_automatic_signals_show_stop_then_caution_behind_a_train():
    world = world_on("japeri")
    first, second, third, *_ = world.line.signals_ahead(28.7, 1, 1)
    assert world.signalling.aspect(second) == "clear"
    world.place(Train("UP201", (second.km + third.km) / 2, 1, 1, set_speed=60))
    assert [world.signalling.aspect(each) for each in (first, second, third)] == ["caution", "stop", "clear"]


def test_a_section_is_taken_from_the_authority_until_the_arrival():
    block, section = world_on("guapimirim").block, Span(SURUI, MAGE)
    block.authorities.append(Authority("UG101", SURUI, CITROLANDIA, 1, 0))
    assert [each.holder for each in block.obstacles(section)] == ["UG101"]
    assert not block.obstacles(section, apart_from="UG101")
    block.release("UG101", MAGE)
    assert not block.obstacles(section)
    assert block.obstacles(Span(MAGE, CITROLANDIA))


def test_an_occupation_holds_its_section_and_not_the_next():
    block = world_on("guapimirim").block
    block.occupations["Lima"] = Occupation("Lima", Span(SURUI, MAGE), until=0, order=0)
    assert [each.kind for each in block.obstacles(Span(SURUI, MAGE))] == ["occupation"]
    assert not block.obstacles(Span(MAGE, CITROLANDIA))
