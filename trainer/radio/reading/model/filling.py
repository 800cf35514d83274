"""An act's fields, from the model's word on where each value belongs. Two values for one field are a doubt."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from trainer.radio.acts import Act, Catalogue, Value
from trainer.radio.reading import thresholds as limit
from trainer.radio.reading.context import NUMBER
from trainer.radio.reading.model.network import Scores
from trainer.radio.reading.tokens import TRAIN, Token, fold, tags_at

_CORRECTING = frozenset({"CORRECTION", "APOLOGY", "NO"})


class Offer(NamedTuple):
    chance: float
    at: int
    value: Value | None


@dataclass(slots=True)
class Filled:
    acts: list[Act]
    """Several where the call gives the act twice, with different values."""
    doubts: list[str] = field(default_factory=list)


class Filler:
    """Fills the acts of one call."""

    def __init__(self, tokens: list[Token], scores: Scores, catalogue: Catalogue) -> None:
        self._tokens, self._scores, self._card, self._fields = tokens, scores, scores.card, catalogue.fields
        self._values = [at for at, token in enumerate(tokens) if token.type and not _is_denied(tokens, at)]
        announced = {(token.field, token.value) for token in tokens if token.field}
        count = Counter(name for name, _ in announced)
        self._only_one = {name: value for name, value in announced if count[name] == 1 and name != TRAIN}

    def fill(self, kind: str, names: tuple[str, ...], several: bool = False, risk: str = "") -> Filled:
        """Of a stop, a second act needs no more evidence than the first: no train is left out."""
        offers = self._offers(kind, names)
        if TRAIN in offers:
            offers[TRAIN] = [each for each in offers[TRAIN] if not self._is_bystander(each, offers[TRAIN], kind, risk)]
        sure = {name: _sure(each) for name, each in offers.items()}
        needed = limit.VALUE_SURE if risk == "stop" else limit.SECOND_ACT
        count = max((sum(offer.chance >= needed for offer in each) for each in sure.values()), default=1)
        if count < 2 or not (several or self._one_for_each_train(sure, count)):
            count = 1
        filled = Filled([])
        for name, each in offers.items():
            sure[name] = sure[name][:count]
            rest = [offer for offer in each if offer.chance >= limit.VALUE_DOUBT and offer not in sure[name]]
            rivalled = rest and (not sure[name] or rest[0].chance > sure[name][0].chance - limit.VALUE_LEAD)
            beside_others = any(sure[other] for other in sure if other not in (name, TRAIN))
            unplaced = self._runs_on(sure[name]) or (beside_others and any(map(self._is_adrift, sure[name])))
            if rivalled or (risk == "permission" and unplaced) or any(offer.value is None for offer in sure[name]):
                filled.doubts.append(name)
                sure[name] = []
        chosen = {name: self._choices(name, filled.doubts) for name in names if self._fields[name].choices}
        shares = _shared_out(sure)
        if several and len(names) == 1 and chosen.get(names[0]):
            shares = [{names[0]: choice} for choice in chosen[names[0]]]
        for values in shares:
            found = {name: each[0] for name, each in chosen.items() if each} | values
            filled.acts.append(Act(kind, {name: found[name] for name in names if name in found}))
        return filled

    def beside(self, kind: str, names: tuple[str, ...]) -> dict[str, Value]:
        """Values that belong with an act whose rulebook gives it no field for them: the kilometres of a BO."""
        sure = {name: _sure(each) for name, each in self._offers(kind, names).items()}
        return {name: each[0].value for name, each in sure.items() if len(each) == 1 and each[0].value is not None}

    def _offers(self, kind: str, names: tuple[str, ...]) -> dict[str, list[Offer]]:
        """For each field, the different values that may fill it, likeliest first. A value fills one field."""
        columns = {name: at for name in names if (at := self._card.slot_at.get(f"{kind}.{name}")) is not None}
        offers: dict[str, list[Offer]] = {name: [] for name in columns if not self._fields[name].choices}
        for at in self._values:
            token, row = self._tokens[at], self._scores.slots[at]
            fitting = [
                (float(row[columns[name]]), name)
                for name in offers
                if self._fields[name].type in (*token.senses, token.type)
            ]
            if fitting and not (token.type == NUMBER and (token.value or 0) > limit.LARGEST_BARE_NUMBER):
                chance, name = max(fitting)
                if chance >= limit.ANNOUNCED and self._only_one.get(name) == token.value:
                    chance = max(chance, limit.VALUE_SURE)
                offers[name].append(Offer(chance, at, self._value(at, self._fields[name].type)))
        return {name: _distinct(each) for name, each in offers.items()}

    def _value(self, at: int, kind: str) -> Value | None:
        """A train said by its digits has the letters that the call gives it, or those of a prefix that it corrects."""
        token = self._tokens[at]
        value: Value | None = None if token.value is None and token.type == kind else token.senses.get(kind)
        if _is_one_of_two(self._tokens, at):
            return None
        if kind != "train" or not str(value).isdigit():
            return value
        prefixes = {i: str(self._tokens[i].value) for i in self._values if self._tokens[i].field == TRAIN}
        for index, prefix in prefixes.items():
            letters = prefix.rstrip("0123456789")
            near = self._tokens[index : at + 2] if 0 < at - index <= limit.CORRECTION_REACH else []
            corrected = any(each.tags & _CORRECTING for each in near) and len(prefix) == len(f"{letters}{value}")
            if letters.isupper() and (prefix == f"{letters}{value}" or corrected):
                return f"{letters}{value}"
        return value

    def _is_bystander(self, train: Offer, trains: list[Offer], kind: str, risk: str) -> bool:
        """Beside a whole prefix, the digits that follow a noun are its number: "licença 412". And a stop is not for
        the subject of another clause: "o 111 tá no trecho, segura aí"."""
        tokens, at = self._tokens, train.at
        if at == 0 or tokens[at].pause:
            return False
        if tokens[at - 1].tags.isdisjoint(("FILLER", "HESITATION", "ROLE", "VALUE", *_CORRECTING)):
            whole = (each for each in trains if each.chance >= limit.VALUE_SURE and each.at < at)
            return "AUTHORITY" in tokens[at - 1].tags and any(not str(each.value).isdigit() for each in whole)
        subject = "LINK" in tokens[at - 1].tags and bool(tags_at(tokens, at + 1)) and not tokens[at + 1].pause
        clause = self._scores.clause(kind)
        parted = at not in clause and any(each.pause for each in tokens[at + 1 : clause[-1] + 1])
        return risk == "stop" and subject and parted

    def _is_adrift(self, taken: Offer) -> bool:
        """A bare number could be for any field after an unknown or mended word, or alone at the end of the call."""
        token, before = self._tokens[taken.at], self._tokens[taken.at - 1]
        unclear = not before.tags or not (before.type or before.parts or before.word == fold(before.raw))
        last = all("OVER" in each.tags for each in self._tokens[taken.at + 1 :])
        return (
            token.type == NUMBER
            and isinstance(taken.value, int)
            and taken.at > 0
            and (last if token.pause else unclear)
        )

    def _runs_on(self, taken: list[Offer]) -> bool:
        """Whether a lone value stands in a row of three of its type, with no word to say which is meant."""
        if len(taken) != 1:
            return False
        at, tokens = taken[0].at, self._tokens
        rows = (tokens[start : start + 3] for start in range(max(0, at - 2), at + 1))
        return any(len({each.value for each in row if each.type == tokens[at].type}) == 3 for row in rows)

    def _choices(self, name: str, doubts: list[str]) -> list[str]:
        """The likeliest first. One that the call's words spell out needs less, and a letter has to be there."""
        tags = frozenset().union(*(token.tags | {token.word} for token in self._tokens))
        chances = {choice: self._scores.said.get(f"{name}={choice}", 0) for choice in self._fields[name].choices}
        found: list[str] = []
        for choice, chance in sorted(chances.items(), key=lambda item: -item[1]):
            spelt = not tags.isdisjoint((f"choice:{name}={choice}", choice.lower()))
            if chance >= (limit.CHOICE_SPELT if spelt and not found else limit.CHOICE_SURE) and (spelt or choice[1:]):
                found.append(choice)
        if not found and max(chances.values()) >= limit.CHOICE_SPELT:
            doubts.append(name)
        return found

    def _one_for_each_train(self, sure: dict[str, list[Offer]], count: int) -> bool:
        """ "101 até Magé, 104 até Suruí" is two acts. "101 104 até Magé" is one, whose train is in doubt."""
        full = [name for name, each in sure.items() if len(each) == count]
        return TRAIN in full and (len(full) > 1 or not any(each for name, each in sure.items() if name != TRAIN))


def _is_denied(tokens: list[Token], at: int) -> bool:
    """ "Até Suruí, não até Magé": a negation that opens a clause, and runs straight into a rival value."""
    start = at - (at > 1 and "MARKER" in tokens[at - 1].tags) - 1
    if start < 1 or "NOT" not in tokens[start].tags or any(each.pause for each in tokens[start + 1 : at + 1]):
        return False
    return tokens[start].pause > 0 and tokens[start - 1].type == tokens[at].type


def _is_one_of_two(tokens: list[Token], at: int) -> bool:
    """ "Linha 1 ou 2": the speaker has not chosen."""
    pairs = (tokens[start : start + 3] for start in (at - 2, at) if 0 <= start <= len(tokens) - 3)
    return any(
        "OR" in joint.tags and one.type == other.type and one.value != other.value for one, joint, other in pairs
    )


def _distinct(offers: list[Offer]) -> list[Offer]:
    best: dict[Value | None, Offer] = {}
    for offer in sorted(offers, key=lambda each: -each.chance):
        best.setdefault(offer.value, offer)
    return list(best.values())


def _sure(offers: list[Offer]) -> list[Offer]:
    return [offer for offer in offers if offer.chance >= limit.VALUE_SURE]


def _shared_out(sure: dict[str, list[Offer]]) -> list[dict[str, Value]]:
    """The values of each act, in the order said. One that is said once goes to the nearest act; a train, to all."""
    count = max(1, max(map(len, sure.values()), default=1))
    shares: list[list[tuple[str, Offer]]] = [[] for _ in range(count)]
    for name, offers in sorted(sure.items(), key=lambda item: -len(item[1])):
        for order, offer in enumerate(sorted(offers, key=lambda each: each.at)):
            if len(offers) == count:
                takers = [shares[order]]
            elif name == TRAIN and len(offers) == 1:
                takers = shares
            else:
                takers = [min(shares, key=lambda share: min(abs(each.at - offer.at) for _, each in share))]
            for share in takers:
                share.append((name, offer))
    return [{name: offer.value for name, offer in share if offer.value is not None} for share in shares]
