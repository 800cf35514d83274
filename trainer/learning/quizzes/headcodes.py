"""Questions on the flags and lamps that trains carry, from a rulebook's `codes.yaml`."""

from random import Random

from trainer.learning.quizzes.codes import GIVING, LIGHTS
from trainer.learning.quizzes.question import Question, among
from trainer.messages import pick, tr
from trainer.railway.codes import TrainCode
from trainer.session import library


def train_signal(book: str, lang: str, rng: Random) -> Question | None:
    codes = library.codes(book)
    if not codes.train:
        return None
    code, light = rng.choice(codes.train), rng.choice(LIGHTS)
    name = pick(codes.meanings[code.meaning], lang)

    def carried(each: TrainCode) -> str:
        kind = "flag" if light == "day" else "lamp"
        return " + ".join(tr(f"codes.term_{colour}_{kind}", lang) for colour in each.colours)

    def placed(each: TrainCode) -> str:
        return f"{tr(f'lineside.term_{each.end}', lang)}: {carried(each)}"

    if rng.random() < GIVING:
        prompt = tr("quiz.which_carried", lang, light=light, meaning=name)
        return Question(code.clause, prompt, placed(code), among(placed(code), map(placed, codes.train), rng))
    options = among(name, (pick(codes.meanings[each.meaning], lang) for each in codes.train), rng)
    return Question(code.clause, tr("quiz.what_carried", lang, end=code.end, carried=carried(code)), name, options)
