"""Of the patterns that compete for the same words, the fullest wins; then hints give way to their hosts."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from trainer.radio.acts import Catalogue
from trainer.radio.phraseology import ActWords
from trainer.radio.reading.phrases.patterns import Match
from trainer.radio.reading.thresholds import SLIGHT_WEIGHT
from trainer.radio.reading.tokens import Token


@dataclass(slots=True, eq=False)
class Cue:
    """The words that point to one act, and the values that are found for it."""

    kind: str
    """Empty for a mere mention."""
    at: tuple[int, ...]
    hint: bool = False
    withheld: str = ""
    """Why it is not that act after all: denial, question, condition, or mention."""
    denied: str = ""
    """The act that its words deny, whatever that amounts to."""
    asks: bool = False
    """Its pattern wanted a question, so the question does not withhold it."""
    host: "Cue | None" = None
    """The cue that it is only a part of."""
    values: dict[str, Any] = field(default_factory=dict)
    """None for a field whose value is in doubt."""

    @property
    def is_mark(self) -> bool:
        return not self.kind and not self.withheld


def _weight(token: Token) -> float:
    slight = token.type or ("FILLER" in token.tags and "MARKER" not in token.tags and "MODAL" not in token.tags)
    return SLIGHT_WEIGHT if slight else 1


def choose(matches: list[Match], tokens: list[Token]) -> tuple[list[Cue], dict[int, Cue], set[str]]:
    """The cues in the order said, the cue that each word went to, and the marks."""

    def rank(match: Match) -> tuple[float, bool, int, int]:
        words = sum(_weight(tokens[index]) for index in match.at) + SLIGHT_WEIGHT * match.pattern.asks
        return -round(words, 1), match.pattern.use == "hint", match.stretch, match.pattern.order

    cues, marks = [], set()
    owners: dict[int, Cue] = {}
    for pattern, at, _ in sorted((match for match in matches if match.pattern.use != "mood"), key=rank):
        words = [index for index in at if not tokens[index].type] or at
        # One word and a value far off ("posso … até Magé") are no cue across the words of another.
        span = range(at[0], at[-1]) if len(words) == 1 and pattern.use != "mark" else ()
        if pattern.use == "mark" and all(index in owners and owners[index].withheld for index in words):
            marks.add(pattern.meaning)  # what is only mentioned may still be worth a mark
        if any(index in owners for index in words) or any(each in owners and not owners[each].is_mark for each in span):
            continue
        cue = Cue(pattern.meaning, at, pattern.use == "hint", "mention" if pattern.use == "mention" else "")
        cue.asks = pattern.asks
        if pattern.use == "mark":
            marks.add(cue.kind)
            cue.kind = ""
        else:
            cues.append(cue)
        owners.update(dict.fromkeys(words, cue))
    return sorted(cues, key=lambda cue: cue.at[0]), owners, marks


def specialise(cues: list[Cue], tokens: list[Token], owners: Mapping[int, Cue], acts: Mapping[str, ActWords]) -> None:
    """An act with general words is a more special one when its sentence gives a value that only that one takes."""
    for cue in cues:
        becomes = acts[cue.kind].becomes if cue.kind else {}
        if not becomes:
            continue
        sentence = tokens[cue.at[0]].sentence
        near = [other for other in cues if tokens[other.at[0]].sentence == sentence]
        given = {
            token.field
            for index, token in enumerate(tokens)
            if token.field and token.sentence == sentence and not _only_mentioned(index, owners)
        }
        for fields, kind in becomes.items():
            wanted = [(name.lstrip("!"), name[0] != "!") for name in fields.split()]
            spoken_for = any(other.kind == kind and not other.hint for other in near)
            if kind in acts and not spoken_for and all((name in given) == present for name, present in wanted):
                cue.kind, cue.hint = kind, False
                break


def _only_mentioned(index: int, owners: Mapping[int, Cue]) -> bool:
    return any(each in owners and owners[each].withheld == "mention" for each in (index - 1, index))


def absorb(cues: list[Cue], tokens: list[Token], acts: Mapping[str, ActWords], catalogue: Catalogue) -> set[str]:
    """Give each hint to the nearest act that it is a part of; the marks that this leaves."""
    marks = set()
    for cue in cues:
        if not cue.hint or cue.withheld:
            continue
        words, sentence = acts[cue.kind], tokens[cue.at[0]].sentence
        hosts = [
            other
            for other in cues
            if other.kind not in ("", cue.kind)
            and other.host is None
            and (not other.withheld or (tokens[other.at[0]].sentence == sentence and not words.alone))
            and (cue.kind in acts[other.kind].absorbs or (words.alone and catalogue.acts[other.kind].kind != "reply"))
        ]
        if all(tokens[index].type for index in cue.at):
            own = (other for other in cues if other.kind == cue.kind and not other.hint and not other.withheld)
            if any(tokens[other.at[0]].sentence == sentence for other in own):
                continue  # they are the values of an act that has words of its own
            # Values alone ("20 km/h no km 30") are no act of their own beside words that deny or only mention it.
            unsaid = (other for other in cues if other.withheld and other.kind in ("", cue.kind))
            hosts += [other for other in unsaid if tokens[other.at[0]].clause == tokens[cue.at[0]].clause]
        if hosts:
            cue.host = min(hosts, key=lambda other: (bool(other.withheld), abs(other.at[0] - cue.at[0])))
            marks.add(words.absorbed_mark)
    for cue in cues:
        while cue.host and cue.host.host:
            cue.host = cue.host.host
    return marks - {""}
