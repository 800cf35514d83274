"""Questions on hand signals and on horn and whistle codes, from a rulebook's `codes.yaml`."""

from dataclasses import replace
from random import Random

from trainer.learning.courses import role_name
from trainer.learning.quizzes.question import Question, among
from trainer.learning.sound import Sound
from trainer.messages import pick, tr
from trainer.railway.codes import Light
from trainer.session import library
from trainer.session.figure import figure
from trainer.session.signs import describe, read_blasts, show_blasts

GIVING = 0.3
"""The share of questions that ask for the sign, given its meaning."""
LIGHTS: tuple[Light, ...] = ("day", "night")


def hand_signal(book: str, lang: str, rng: Random) -> Question | None:
    codes = library.codes(book)
    if not codes.hand:
        return None
    meaning = rng.choice(list(dict.fromkeys(each.meaning for each in codes.hand)))
    code = rng.choice([each for each in codes.hand if each.meaning == meaning])
    light = code.light or rng.choice(LIGHTS)
    gesture, visible = replace(code.gesture, tool=rng.choice(code.tool)), codes.visible(light, code.use or "shunting")
    if any(each.fits(gesture) and each.meaning != meaning for each in visible):
        return None
    name, others = pick(codes.meanings[meaning], lang), [each for each in visible if each.meaning != meaning]
    where = tr(f"quiz.use_{code.use}", lang) + " " if code.use else ""
    if rng.random() < GIVING:
        same = [each for each in visible if each.meaning == meaning]
        wrong = (describe(each.gesture, lang) for each in others if not any(one.fits(each.gesture) for one in same))
        answer, prompt = describe(gesture, lang), tr("quiz.which_gesture", lang, light=light, meaning=name)
        return Question(code.clause, where + prompt, answer, among(answer, wrong, rng))
    options = among(name, (pick(codes.meanings[each.meaning], lang) for each in others), rng)
    prompt, note = where + tr("quiz.what_gesture", lang), f"{describe(gesture, lang).capitalize()}."
    return Question(code.clause, prompt, name, options, panel=figure(gesture, light, lang), note=note)


def sound_code(book: str, lang: str, rng: Random) -> Question | None:
    codes = library.codes(book)
    if not codes.sound:
        return None
    code = rng.choice(codes.sound)
    name, who = pick(codes.meanings[code.meaning], lang), role_name(book, code.by, lang)
    theirs = [each for each in codes.sound if each.by == code.by]
    if rng.random() < GIVING:

        def accepts(typed: str) -> bool:
            return any(each.meaning == code.meaning and each.fits(read_blasts(typed)) for each in theirs)

        prompt = tr("quiz.which_blasts", lang, who=who, meaning=name)
        return Question(code.clause, prompt, code.sounded, accepts=accepts, note=show_blasts(code.sounded))
    meant = {each.meaning for each in theirs if each.fits(code.sounded)}
    others = (pick(codes.meanings[each.meaning], lang) for each in theirs if each.meaning not in meant)
    words = ", ".join(tr("quiz.short" if blast == "o" else "quiz.long", lang) for blast in code.sounded)
    return Question(
        code.clause,
        tr("quiz.what_blasts", lang),
        name,
        among(name, others, rng),
        lines=((who, f"{show_blasts(code.sounded)}   ({words})"),),
        sound=Sound(blasts=code.sounded),
    )
