"""Words that are not accounted for: noise, heaps of keywords, and a stray word beside a permission."""

from collections.abc import Sequence
from dataclasses import replace

from trainer.radio.acts import Catalogue
from trainer.radio.calls import Reading
from trainer.radio.reading import thresholds as limit
from trainer.radio.reading.phrases.reader import Phrased
from trainer.radio.reading.tokens import TRAIN, Token

_SMALL = frozenset({"FILLER", "HESITATION", "NAME", "POLITE", "OVER", "SELF", "VALUE", "LINK"})


def is_small(token: Token) -> bool:
    return not token.tags.isdisjoint(_SMALL)


def is_partly_lost(tokens: list[Token]) -> bool:
    """A transcriber has written "inaudível", or the like."""
    return any("NOISE" in token.tags for token in tokens)


def is_noise(tokens: list[Token], strange: Sequence[bool], wholly: bool = False) -> bool:
    """Its words of substance are mostly, or `wholly`, strange or lost."""
    words = [odd or "NOISE" in token.tags for token, odd in zip(tokens, strange, strict=True) if not is_small(token)]
    if wholly:
        return bool(words) and all(words) and not any(token.type and token.field != TRAIN for token in tokens)
    return bool(words) and sum(words) >= limit.UNKNOWN_SHARE * len(words)


def is_heap(tokens: list[Token], phrased: Phrased) -> bool:
    """Keywords of many acts with hardly a word between them, as typed by somebody who hopes that one will fit."""
    kinds = {cue.kind for cue in phrased.cues.values()} - {""}
    words = sum(not token.type and "NAME" not in token.tags for token in tokens)
    return len(kinds) >= limit.HEAP_OF_ACTS and len(phrased.cues) >= limit.HEAP_SHARE * words


def by_phraseology_alone(phrased: Phrased, catalogue: Catalogue) -> Reading:
    """With no model to ask, a permission stands only if every word of its clause is a cue, a value or a small word."""
    reading, cues = phrased.reading, phrased.cues
    strays = {token.clause for token in phrased.tokens if token not in cues and not is_small(token)}
    spoilt = {cue.kind for token, cue in cues.items() if token.clause in strays}
    unsure = tuple(act for act in reading.acts if act.kind in spoilt and catalogue.acts[act.kind].risk == "permission")
    noise = not (cues or reading.loose) and is_noise(phrased.tokens, [not token.exact for token in phrased.tokens])
    acts = tuple(act for act in reading.acts if act not in unsure)
    return replace(reading, acts=acts, unsure=unsure, unread=noise or is_partly_lost(phrased.tokens) or bool(unsure))
