"""The two networks. Both score a call's words with the same heads, and differ in how they read the words."""

from collections.abc import Sequence
from functools import lru_cache
from random import Random
from typing import Any

import torch
from torch import Tensor, nn
from torch.nn.utils.rnn import pad_sequence

from trainer.radio.reading.model.features import Word
from trainer.radio.reading.model.network import Card, Scores

ENCODER = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
WIDTH = 128
MARKERS = 4
"""Kinds of word that the heads learn to count between a value and its act, such as full stops and other trains."""
REACH_SCALE = 5
"""Lets the few weights for those counts learn as fast as the many others."""
Call = tuple[Word, ...]
Logits = tuple[Tensor, Tensor, Tensor]
"""For the call's labels, each word's clause, and each word's slot."""

FORGET_WORD, FORGET_CLASSES, FORGET_CUES = 0.12, 0.1, 0.4
"""How often training hides a word's spelling, its classes, or all of a call's cues, so that none is leant on."""


class Heads(nn.Module):
    def __init__(self, width: int, card: Card) -> None:
        super().__init__()
        fields = sorted({slot.partition(".")[2] for slot in card.slots})
        self.said, self.clause = nn.Linear(width, len(card.labels)), nn.Linear(width, len(card.labels))
        self.slot, self.field = nn.Linear(width, len(card.slots)), nn.Linear(width, len(fields))
        self.field_of = [fields.index(slot.partition(".")[2]) for slot in card.slots]
        self.label_of = [card.label_at[slot.partition(".")[0]] for slot in card.slots]
        self.marker = nn.Linear(width, MARKERS)
        self.reach = nn.Parameter(torch.zeros(len(fields), 2 * MARKERS + 1))
        nn.init.constant_(self.marker.bias, -2)
        for head in (self.said, self.clause):
            nn.init.constant_(head.bias, -4.5)

    def forward(self, states: Tensor, present: Tensor) -> Logits:
        """A slot is scored from the word alone, and from what lies between it and the word that shows the act.
        What is learnt of a field in one act serves in every other."""
        said, clause = self.said(states).masked_fill(~present[..., None], -30), self.clause(states)
        passed = self.marker(states).sigmoid().cumsum(1)
        at_act = said.detach().softmax(1).transpose(1, 2) @ passed
        between = (passed[:, :, None] - at_act[:, None, self.label_of]).tanh()
        reach = self.reach[self.field_of] * REACH_SCALE
        slot = (between * reach[:, :MARKERS] + between.abs() * reach[:, MARKERS:-1]).sum(3)
        slot = slot + clause.sigmoid()[..., self.label_of] * reach[:, -1]
        return said.amax(1), clause, slot + self.slot(states) + self.field(states)[..., self.field_of]


class Network(nn.Module):
    def __init__(self, card: Card, width: int) -> None:
        super().__init__()
        self.card, self._rng = card, Random(torch.initial_seed())
        self.signs = nn.Embedding(len(card.signs), width, padding_idx=0)
        nn.init.normal_(self.signs.weight[1:], std=0.02)
        self._rows = lru_cache(maxsize=None)(card.rows)

    def read(self, calls: Sequence[Call]) -> Logits:
        raise NotImplementedError

    def tables(self, calls: Sequence[Call]) -> tuple[Tensor, Tensor, Tensor]:
        """Rows of signs and of word vectors, padded with 0, and which words are there."""
        rows = [[self._rows(word) for word in self._forgetful(call)] for call in calls]
        length = max(map(len, calls))

        def table(part: int) -> Tensor:
            width = max(1, *(len(word[part]) for call in rows for word in call))
            filled = [[(word[part] + [0] * width)[:width] for word in call] for call in rows]
            return torch.tensor([call + [[0] * width] * (length - len(call)) for call in filled])

        return table(0), table(1), torch.tensor([[at < len(call) for at in range(length)] for call in calls])

    def _forgetful(self, call: Call) -> Call:
        if not self.training:
            return call
        chance = self._rng.random
        hidden = ("cue:",) * (chance() < FORGET_CUES)

        def forget(word: Word) -> Word:
            unseen = hidden + ("class:",) * (chance() < FORGET_CLASSES)
            word = word._replace(signs=tuple(sign for sign in word.signs if not sign.startswith(unseen)))
            return word._replace(text="", meant="") if chance() < FORGET_WORD / 3 else word

        return tuple(map(forget, call))

    def scores(self, words: Call) -> Scores:
        with torch.no_grad():
            said, clauses, slots = (each[0].sigmoid() for each in self.read([words]))
        by_label = dict(zip(self.card.labels, said.tolist(), strict=True))
        return Scores(self.card, by_label, clauses[1:].numpy(), slots[1:].numpy())


class Student(Network):
    """Two layers of LSTM each way, over fixed word vectors and learnt signs."""

    def __init__(self, card: Card, vectors: Tensor) -> None:
        super().__init__(card, WIDTH)
        self.vectors = vectors
        self.meaning = nn.Linear(vectors.shape[1], WIDTH, bias=False)
        self.norm, self.drop = nn.LayerNorm(WIDTH), nn.Dropout(0.2)
        self.layers = nn.ModuleList(
            nn.LSTM(width, WIDTH, bidirectional=True, batch_first=True) for width in (WIDTH, 2 * WIDTH)
        )
        self.heads = Heads(2 * WIDTH, card)
        self._spelling = torch.tensor([sign.startswith("word:") for sign in card.signs])

    def read(self, calls: Sequence[Call]) -> Logits:
        signs, rows, present = self.tables(calls)
        if self.training:
            signs = signs * ~(self._spelling[signs] & (torch.rand(signs.shape[:2]) < FORGET_WORD)[..., None])
        summed = nn.functional.embedding_bag(signs.flatten(0, 1), self.signs.weight, mode="sum", padding_idx=0)
        logits: Logits = self(summed.view(*signs.shape[:2], -1), self.vectors[rows].sum(2), present)
        return logits

    def forward(self, signs: Tensor, vectors: Tensor, present: Tensor) -> Logits:
        first, _ = self.layers[0](self.drop(self.norm(signs + self.meaning(vectors))))
        second, _ = self.layers[1](self.drop(first))
        logits: Logits = self.heads(self.drop(first + second), present)
        return logits


class Teacher(Network):
    """The pretrained encoder, with its word pieces frozen. A value is spelt as its type."""

    def __init__(self, card: Card) -> None:
        from transformers import AutoModel, AutoTokenizer

        encoder = AutoModel.from_pretrained(ENCODER)
        super().__init__(card, encoder.config.hidden_size)
        self.encoder = encoder
        self.encoder.embeddings.word_embeddings.requires_grad_(False)
        self.heads = Heads(encoder.config.hidden_size, card)
        self._tokenizer: Any = AutoTokenizer.from_pretrained(ENCODER)
        self._pieces = lru_cache(maxsize=None)(self._spelt)
        nn.init.zeros_(self.signs.weight)
        self._shown = torch.tensor([not sign.startswith(("word:", "run:")) for sign in card.signs])

    def _spelt(self, word: Word) -> list[int]:
        if "start" in word.signs:
            return [self._tokenizer.cls_token_id]
        kind = next((sign.removeprefix("type:") for sign in word.signs if sign.startswith("type:")), "")
        return list(self._tokenizer.encode(word.text or kind or "?", add_special_tokens=False)) or [0]

    def read(self, calls: Sequence[Call]) -> Logits:
        signs, _, present = self.tables(calls)
        pieces = [[(at, piece) for at, word in enumerate(call) for piece in self._pieces(word)] for call in calls]
        owner, ids = pad_sequence([torch.tensor(each) for each in pieces], True, -1).unbind(2)
        of_word = (owner[:, None] == torch.arange(signs.shape[1])[:, None]).float()
        added = of_word.transpose(1, 2) @ self.signs(signs * self._shown[signs]).sum(2)
        embedded = self.encoder.embeddings.word_embeddings(ids.clamp(min=0)) + added
        states = self.encoder(inputs_embeds=embedded, attention_mask=(ids >= 0).long()).last_hidden_state
        logits: Logits = self.heads(of_word @ states / of_word.sum(2, keepdim=True).clamp(min=1), present)
        return logits
