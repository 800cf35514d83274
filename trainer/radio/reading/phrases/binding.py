"""Each value goes to the act that it was said of. Two values for one field make a doubt, never a pick."""

from collections.abc import Mapping
from itertools import accumulate
from typing import Any

from trainer.radio.acts import Catalogue
from trainer.radio.phraseology import Phraseology
from trainer.radio.reading import thresholds as cost
from trainer.radio.reading.context import NUMBER
from trainer.radio.reading.phrases.cues import Cue
from trainer.radio.reading.places import HEADING
from trainer.radio.reading.tokens import TRAIN, Token, detail

_PAUSE_COSTS = (0.0, cost.COMMA_COST, cost.SENTENCE_COST)
_PLAIN = frozenset({"FILLER", "HESITATION", "VALUE", "NAME", "POLITE", "OVER", "SELF", "MODAL", "LINK"})


_LEADING = frozenset({"VAGUE", "OF", "RANGE"})
"""What may come before a bare number that belongs to an act."""


def put(values: dict[str, Any], field: str, value: Any) -> None:
    values[field] = value if values.get(field, value) == value else None


def _is_a_noun(token: Token) -> bool:
    """Near enough: a word with no part in any act, which the number before it counts ("de 3 vagões")."""
    return token.tags.isdisjoint(_PLAIN) and (not token.tags or "SERVICE" in token.tags)


def _on_the_hour(hour: int | None) -> str | None:
    return f"{hour:02}:00" if hour is not None and hour < 24 else None


class Binder:
    def __init__(self, phraseology: Phraseology, catalogue: Catalogue) -> None:
        self._acts, self._fields, self._catalogue = phraseology.acts, phraseology.fields, catalogue
        self._bare: dict[str, str] = {
            catalogue.fields[name].type: name
            for name, words in phraseology.fields.items()
            if words.bare and name in catalogue.fields
        }

    def bind(self, tokens: list[Token], cues: list[Cue], owners: Mapping[int, Cue], unsure: set[int]) -> dict[str, Any]:
        """Fill the cues' values; those left over, by field."""
        steps = (
            cost.TOKEN_COST + _PAUSE_COSTS[each.pause] + ("BARRIER" in each.tags) * cost.COMMA_COST for each in tokens
        )
        depth = list(accumulate(steps))
        loose: dict[str, Any] = {}
        later = []
        for index, token in enumerate(tokens):
            if "CHOICE" in token.tags:
                self._choice(tokens, index, cues, owners.get(index), depth, unsure)
            if token.type and token.field != TRAIN and token.type != HEADING:
                offers = self._offers(tokens, index, cues, depth)
                if offers and (offers[0][2] != token.field or self._spoken_for(tokens, index, cues, offers[0][1])):
                    later.append((index, offers))
                elif not self._give(tokens, index, offers, unsure):
                    later.append((index, []))
        for index, offers in later:
            token = tokens[index]
            taken = self._stand_in(tokens, index, offers)
            field = token.field or self._bare.get(token.type, "")
            if not taken and field and token.clause not in unsure:
                put(loose, field, token.value)
        return loose

    def _spoken_for(self, tokens: list[Token], index: int, cues: list[Cue], taker: Cue) -> bool:
        """Whether a value follows a verb that has no use for it: the first time in "partiu às 10 e chegou às 11"."""
        clause = tokens[index].clause
        return index < taker.at[0] and any(cue.at[0] < index and tokens[cue.at[-1]].clause == clause for cue in cues)

    def _field_for(self, token: Token, kind: str) -> str | None:
        """The field of an act that could take a value; `*` where it is one of the act's bare fields."""
        fields, words = self._catalogue.acts[kind].fields, self._acts[kind]
        if token.field:
            field = token.field if token.field in fields else words.takes.get(token.field)
            return field if field in fields else None
        return "*" if self._bare_fields(token, kind) else None

    def _bare_fields(self, token: Token, kind: str) -> list[str]:
        types = ("integer", "km", "time") if token.type == NUMBER else (token.type,)
        if isinstance(token.value, float):
            types = ("km",)
        own = (name for name in self._acts[kind].bare if name in self._catalogue.acts[kind].fields)
        return [name for name in own if self._catalogue.fields[name].type in types]

    def _offers(
        self, tokens: list[Token], index: int, cues: list[Cue], depth: list[float]
    ) -> list[tuple[float, Cue, str]]:
        """The cues that could take a value, cheapest first, each with the field that it would fill."""
        token, offers = tokens[index], []
        for cue in cues:
            owner, first, last = cue.host or cue, cue.at[0], cue.at[-1]
            near = tokens[first].clause <= token.clause <= tokens[last].clause
            apart = not tokens[first].sentence <= token.sentence <= tokens[last].sentence
            field = self._field_for(token, owner.kind) if owner.kind else None
            if owner.withheld and near and field is None and index > first:
                field = token.field
            if field is None or (owner.withheld and apart):
                continue
            if apart and not self._acts[owner.kind].borrows and not self._plain(tokens, index):
                continue
            price = max(depth[first] - depth[index] + cost.AHEAD_COST * (index < first), depth[index] - depth[last], 0)
            low, high = (last, index) if last < index else (index, first)
            price += cost.CROSSING_COST * sum(low < other.at[0] < high for other in cues)
            price += cost.STAND_IN_COST * (field not in (token.field, "*"))
            offers.append((price - (index in cue.at), cue, field))
        return sorted(offers, key=lambda offer: offer[0])

    def _plain(self, tokens: list[Token], index: int) -> bool:
        """Whether a value's clause holds nothing but values, so that it may belong to another sentence."""
        near = tokens[max(0, index - cost.LOOK_AROUND) : index + cost.LOOK_AROUND]
        return all(not each.tags.isdisjoint(_PLAIN) for each in near if each.clause == tokens[index].clause)

    def _give(self, tokens: list[Token], index: int, offers: list[tuple[float, Cue, str]], unsure: set[int]) -> bool:
        if not offers:
            return False
        token, (least, best, field) = tokens[index], offers[0]
        owner = best.host or best
        if token.clause in unsure and not any(tokens[at].clause == token.clause for at in best.at):
            return True
        if field in owner.values:
            for price, cue, other in offers[1:]:
                free = field not in (cue.host or cue).values
                if other == field and free and cue.at[0] > index and price <= least + cost.SECOND_CHOICE:
                    owner = cue.host or cue
                    break
        put(owner.values, field, token.value)
        return True

    def _stand_in(self, tokens: list[Token], index: int, offers: list[tuple[float, Cue, str]]) -> bool:
        """Values that nothing announced, or that stand for another field, only fill what is still empty."""
        token = tokens[index]
        led = not tokens[index - 1].tags.isdisjoint(_LEADING) or any(
            index - 1 in cue.at or cue.at == (index,) for _, cue, _ in offers
        )
        counts = index + 1 < len(tokens) and not tokens[index + 1].pause and _is_a_noun(tokens[index + 1])
        for _, cue, field in offers[:2]:
            owner = cue.host or cue
            if owner.withheld:
                return True
            if token.type == NUMBER and (counts or not led):
                break
            fields = self._bare_fields(token, owner.kind) if field == "*" else [field]
            if token.type == "place" and token.value in owner.values.values() and token.value:
                return True
            if empty := next((name for name in fields if name not in owner.values), None):
                hour = token.type == NUMBER and self._catalogue.fields[empty].type == "time"
                owner.values[empty] = _on_the_hour(token.value) if hour else token.value
                self._in_spoken_order(owner, empty, tokens[index - 1])
                return True
        return False

    def _in_spoken_order(self, owner: Cue, opening: str, before: Token) -> None:
        """Two bare places in a row, "Suruí, Magé", are a range, though one alone would be its end."""
        for name, value in owner.values.items():
            closes = name in self._fields and self._fields[name].follows == opening
            if closes and before.type and not before.field and before.value == value:
                owner.values.update({opening: value, name: owner.values[opening]})

    def _choice(
        self, tokens: list[Token], index: int, cues: list[Cue], owner: Cue | None, depth: list[float], unsure: set[int]
    ) -> None:
        token, owner = tokens[index], None if owner and owner.is_mark else owner
        if owner is None and token.clause in unsure:
            return
        near = [owner] if owner else [cue for cue in cues if tokens[cue.at[0]].sentence == token.sentence]
        for choice in detail(token.tags, "choice:"):
            field, _, value = choice.partition("=")
            kinds = ((cue, (cue.host or cue).kind) for cue in near)
            takers = [cue for cue, kind in kinds if kind and field in self._catalogue.acts[kind].fields]
            if takers:
                taker = min(takers, key=lambda cue: abs(depth[cue.at[0]] - depth[index]))
                values = (taker.host or taker).values
                if not (self._fields[field].first_counts and field in values):
                    put(values, field, value)
