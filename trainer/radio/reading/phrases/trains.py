"""The train that each act is about, which is seldom said beside it."""

from trainer.radio.reading.phrases.cues import Cue
from trainer.radio.reading.tokens import TRAIN, Token


def train_of(cue: Cue | None, tokens: list[Token], called: bool = False) -> Token | None:
    """The nearest train of the cue's sentence, else the last named before it, else the first after it.

    The speaker's own prefix counts only where no other is named. An act that is for the train `called` looks
    back before it looks round. With no cue, it is the last train of the call.
    """
    trains = [at for at, token in enumerate(tokens) if token.field == TRAIN]
    trains = [at for at in trains if "SPEAKER" not in tokens[at].tags] or trains
    start = cue.at[0] if cue else len(tokens)
    before = [at for at in trains if at < start]
    near = [at for at in trains if cue and tokens[at].sentence == tokens[start].sentence]
    if near and not (called and before):
        return tokens[min(near, key=lambda at: (tokens[at].clause != tokens[start].clause, abs(at - start)))]
    return tokens[(before[-1:] or trains)[0]] if trains else None
