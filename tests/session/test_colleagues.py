"""What colleagues make of calls that are off the usual path."""

from tests.playing import follow, graded, start
from trainer.radio.calls import Transmission


def answer_to(session, text):
    session.enter(text)
    before = len(session.events)
    session.run(40, lambda: any(isinstance(event, Transmission) for event in session.events[before:]))
    return next(event for event in session.events[before:] if isinstance(event, Transmission))


def kinds(call):
    return [act.kind for act in call.reading.acts]


def test_a_call_that_only_asks_whether_anybody_listens_is_told_to_go_ahead():
    session = start("br-first-authority", "driver")
    assert kinds(answer_to(session, f"CCO, {session.setup.trainee} na escuta? Câmbio")) == ["go_ahead"]


def test_a_question_about_an_order_has_the_order_said_again():
    session = start("br-first-authority", "driver")
    order = follow(session, until=lambda move: move.repeating).acts[0]
    assert answer_to(session, f"É até {order.get('to')} mesmo? Câmbio").reading.acts == (order,)


def test_standing_at_the_limit_said_alone_is_the_notice_of_arrival():
    session = start("br-first-authority", "driver")
    notice = follow(session, until=lambda move: move.why == "hints.give_arrival").acts[0]
    answer_to(session, f"Controlador, {notice.get('train')}, já tô parado aqui em {notice.get('at')}, câmbio")
    session.run(60)
    assert graded(session).grade.passed


def test_a_prefix_said_by_its_digits_is_read_back_whole():
    session = start("br-first-authority", "controller")
    order = follow(session, until=lambda move: move.why == "hints.authorise").acts[0]
    text = f"{order.get('train')[2:]}, aqui Controlador, liberado de {order.get('from')} até {order.get('to')}. Repita."
    assert answer_to(session, text).reading.acts[0].get("train") == order.get("train")


def test_an_authority_that_a_train_runs_on_holds_the_section_while_it_is_talked_over():
    session = start("br-readback", "controller", seed=2)
    train = follow(session, until=lambda move: move.why == "hints.correct").to.id
    session.enter(f"{train}, correto.")
    session.run(40)
    assert session.world.trains[train].moving
    assert "challenge" not in kinds(answer_to(session, f"{train}, repete a autorização pra mim."))
    assert session.register.block.of(train)


def test_two_people_do_not_ask_each_other_to_say_again_for_ever():
    session = start("bo-unnamed-line", "controller", seed=7)
    follow(session, until=lambda move: True)
    session.enter("E agora, o que eu faço? Câmbio.")
    follow(session)
    assert all(graded(session).grade.objectives)


def test_a_correction_that_gives_another_limit_is_a_new_order():
    session = start("br-readback", "controller", seed=2)
    correction = follow(session, until=lambda move: move.why == "hints.correct")
    order = correction.acts[-1]
    other = next(yard.name for yard in session.setup.line.yards if yard.name not in order.fields.values())
    session.enter(f"Não, não, é até {other}, câmbio.")
    assert session.talk.last("authorise_departure", to=correction.to.id).act == order.but(to=other)
