"""The training loop, the same for both networks."""

import sys
import time
from collections.abc import Callable, Iterator, Sequence
from random import Random

import numpy as np
import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits as cross_entropy

from trainer.training.examples import Example
from trainer.training.networks import Logits, Network

CLAUSE_WEIGHT = 0.15
"""Clauses are marked loosely, and count for each of their words."""


def fit(
    network: Network, examples: Callable[[], list[Example]], passes: int, size: int, rates: dict[str, float], seed: int
) -> None:
    """`examples` are drawn afresh for each pass. `rates` are by the start of a parameter's name; the first fits."""
    rng, began = Random(seed), time.monotonic()
    groups: dict[str, list[Tensor]] = {start: [] for start in rates}
    for name, parameter in network.named_parameters():
        if parameter.requires_grad:
            groups[next(start for start in rates if name.startswith(start))].append(parameter)
    optimiser = torch.optim.AdamW([{"params": each} for each in groups.values()], weight_decay=0.02, fused=True)
    network.train()
    for done in range(passes):
        batches, total = list(batches_of(examples(), size, rng)), 0.0
        rng.shuffle(batches)
        for step, batch in enumerate(batches):
            progress = (done + step / len(batches)) / passes
            for group, rate in zip(optimiser.param_groups, rates.values(), strict=True):
                group["lr"] = rate * min(progress / 0.03, 1, (1 - progress) / 0.7)
            loss = _loss(network.read([each.words for each in batch]), batch) / size
            optimiser.zero_grad()
            loss.backward()
            torch.nn.utils.clip_grad_norm_([each for group in groups.values() for each in group], 5)
            optimiser.step()
            total += loss.item()
        name, seconds = type(network).__name__, time.monotonic() - began
        print(f"{name}, pass {done + 1} of {passes}: loss {total / len(batches):.3f}, {seconds:.0f} s", file=sys.stderr)
    network.eval()


def batches_of(examples: Sequence[Example], size: int, rng: Random) -> Iterator[list[Example]]:
    """Calls of a batch are of one length, as the networks meet them in use: padding would change what they read."""
    by_length: dict[int, list[Example]] = {}
    for example in rng.sample(examples, len(examples)):
        length = len(example.words)
        by_length.setdefault(length if length < 40 else length // 4 * 4, []).append(example)
    for alike in by_length.values():
        yield from (alike[start : start + size] for start in range(0, len(alike), size))


def _loss(logits: Logits, batch: list[Example]) -> Tensor:
    said, clauses, slots = logits
    due = torch.from_numpy(np.stack([each.said for each in batch]))
    known = ~due.isnan()
    loss = cross_entropy(said[known], due[known], reduction="sum")
    marked, targets = torch.zeros(clauses.shape[:2]), np.zeros(clauses.shape, np.float32)
    for row, each in enumerate(batch):
        marked[row, : len(each.words)] = each.clauses is not None
        for word, label in each.clauses or ():
            targets[row, word, label] = 1
    loss += CLAUSE_WEIGHT * cross_entropy(clauses, torch.from_numpy(targets), marked[..., None], reduction="sum")
    if filled := [(row, *slot) for row, each in enumerate(batch) for slot in each.slots]:
        rows, words, columns, values = map(list, zip(*filled, strict=True))
        loss += cross_entropy(slots[rows, words, columns], torch.tensor(values), reduction="sum")
    return loss
