"""Stage 11: the train that each act is about, which is seldom said beside it."""

from collections.abc import Mapping

from trainer.radio.reading.cues import Cue
from trainer.radio.reading.thresholds import LOOK_AROUND
from trainer.radio.reading.tokens import STOP, Token

TRAIN = "train"
"""The field for the train that an act is about."""

_SMALL = frozenset({"FILLER", "HESITATION", "VALUE", "NAME"})
_ADDRESS = _SMALL | {"POLITE", "SELF", "SELF_AFTER", "OVER", "EDGE", "MODAL"}


class Trains:
    def __init__(self, tokens: list[Token], cues: list[Cue], owners: Mapping[int, Cue]) -> None:
        self._tokens, self._cues, self._owners = tokens, cues, owners
        self._at = [index for index, token in enumerate(tokens) if token.field == TRAIN]
        self._alone = len({tokens[index].value for index in self._at}) == 1

    def of(self, cue: Cue, called: bool) -> list[str | None]:
        """No train, one, or the several of a list; None for one that cannot be trusted."""
        if not self._at:
            return []
        if self._alone:
            only = self._at[0]
            aside = len(self._at) == 1 and (called or only > cue.at[-1]) and self._bystander(only, cue, called)
            return [] if aside else [self._tokens[only].value]
        before = [index for index in self._at if index < cue.at[0]]
        after = [index for index in self._at if index > cue.at[0]]
        if after and not (called and before) and self._attached(cue, after[0], before):
            return self._listed(after[0])
        for index in reversed(before):
            if self._subject(index, cue) or not self._bystander(index, cue, False):
                if "SPEAKER" in self._tokens[index].tags:
                    index = self._signature(cue, after) or index
                return self._listed(index)
        return next((self._listed(index) for index in after if not self._bystander(index, cue, called)), [])

    def stated(self) -> list[str | None]:
        """The train of a call with no act: the last one named, the speaker's own prefix apart."""
        others = [index for index in self._at if "SPEAKER" not in self._tokens[index].tags]
        return self._listed((others or self._at)[-1]) if self._at else []

    def _signature(self, cue: Cue, after: list[int]) -> int | None:
        """A prefix that closes the sentence of a read-back is part of it."""
        same = after and self._tokens[after[0]].sentence == self._tokens[cue.at[-1]].sentence
        later = same and any(other.at[0] > after[0] and other.host is not cue for other in self._cues)
        return after[0] if same and not later and not self._bystander(after[0], cue, True) else None

    def _attached(self, cue: Cue, index: int, before: list[int]) -> bool:
        """ "a partida do UG103", "autorizo o UG103": a train that follows the cue and belongs to it."""
        tokens = self._tokens
        if index <= cue.at[-1]:
            return True
        between = tokens[cue.at[-1] + 1 : index + 1]
        if len(between) > LOOK_AROUND or any(each.pause == STOP or each.tags.isdisjoint(_SMALL) for each in between):
            return False
        if "SPEAKER" in tokens[index].tags or any(each in self._owners for each in range(cue.at[-1] + 1, index)):
            return False
        if "OF" in tokens[index - 1].tags or ("OF" in tokens[index - 2].tags and "FILLER" in tokens[index - 1].tags):
            return not any("ROLE" in each.tags for each in between)
        mine = before and tokens[before[-1]].clause == tokens[cue.at[0]].clause
        leads = any(self._subject(index, other) for other in self._cues)
        return (
            not mine
            and not leads
            and not any(each.pause or each.type for each in between[:-1])
            and not between[-1].pause
        )

    def _subject(self, index: int, cue: Cue) -> bool:
        between = self._tokens[index + 1 : cue.at[0] + 1] if 0 < cue.at[0] - index < LOOK_AROUND else None
        return between is not None and all(
            not each.pause and (each is between[-1] or not each.tags.isdisjoint(_ADDRESS)) for each in between
        )

    def _bystander(self, index: int, cue: Cue, called: bool) -> bool:
        """A train that is only spoken of: "o UG104 está no trecho", "aguarde a chegada do UG104"."""
        tokens = self._tokens
        marked = any(each in self._owners and self._owners[each].is_mark for each in (index - 1, index - 2))
        if "SPEAKER" in tokens[index].tags or index == 0 or marked:
            return False
        if self._third_party(index, cue):
            return True
        if self._alone and self._signs_off(index):
            return False
        clause = [each for each in tokens[max(0, index - 3) : index + 2] if each.clause == tokens[index].clause]
        if index < cue.at[0] and clause[0].pause == STOP and all(not each.tags.isdisjoint(_SMALL) for each in clause):
            if clause[-1] is tokens[index]:
                return False  # "Agora o UG104: aguarde" turns to that train
        previous = tokens[index - 1]
        spoken_of = (
            not tokens[index].pause and "FILLER" in previous.tags and previous.tags.isdisjoint(("NAME", "MARKER"))
        )
        if called and spoken_of and index > cue.at[-1]:
            return "WAITS" in tokens[cue.at[0]].tags or tokens[index].clause != tokens[cue.at[-1]].clause
        if (
            called
            and spoken_of
            and any(other.withheld and tokens[other.at[0]].clause == tokens[index].clause for other in self._cues)
        ):
            return True
        for other in self._cues:
            if other is not cue and other.withheld and self._subject(index, other) and not tokens[index].pause:
                return other.withheld != "denial"
        if not spoken_of or (tokens[index].clause == tokens[cue.at[-1]].clause and index > cue.at[0]):
            return False
        return not self._alone or (tokens[index].clause > tokens[cue.at[-1]].clause and "OF" not in previous.tags)

    def _signs_off(self, index: int) -> bool:
        """ "…, é o UP249": a closing clause that holds nothing but the prefix."""
        tokens = self._tokens
        closing = [each for each in tokens[max(0, index - LOOK_AROUND) :] if each.clause >= tokens[index].clause]
        return "IS" in closing[0].tags and all(
            each is tokens[index] or not (each.type or each.tags.isdisjoint(_ADDRESS)) for each in closing
        )

    def _third_party(self, index: int, cue: Cue) -> bool:
        """In "UG101, UG104 has arrived, you may go" the second train has a verb of its own, and the first is called."""
        first = self._at[0]
        unused = first < index and all(not first < other.at[0] < index for other in self._cues)
        return (
            unused
            and "SPEAKER" not in self._tokens[first].tags
            and any(other.kind != cue.kind and self._subject(index, other) for other in self._cues)
        )

    def _listed(self, index: int) -> list[str | None]:
        """The train at `index`, with any others that stand in a row with it."""
        tokens = self._tokens
        found = [tokens[index].value]
        for way in (-1, 1):
            at = index
            while 0 <= (at := at + way) < len(tokens) and abs(at - index) < LOOK_AROUND:
                token = tokens[at]
                if tokens[max(at, at - way)].pause == STOP or "SPEAKER" in token.tags | tokens[index].tags:
                    break
                if at == self._at[0] and at == index - 1 and tokens[index].pause and len(self._cues) > 1:
                    break
                if at == index + 1 and token.pause and any(self._subject(at, cue) for cue in self._cues[:-1]):
                    break
                if token.field == TRAIN:
                    found.append(token.value)
                elif token.tags.isdisjoint(("AND", "OR")):
                    break
        full = [each for each in found if each is None or not any(o and o != each and o.endswith(each) for o in found)]
        return list(dict.fromkeys(full))
