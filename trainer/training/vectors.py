"""A vector for each common word, from the encoder, so that the small model knows words that no call has used."""

import torch
from torch import Tensor

from trainer.radio.reading.model.features import key_of
from trainer.radio.reading.tokens import fold
from trainer.training.networks import ENCODER

COMMON = {"pt": 22_000, "en": 12_000, "ro": 7_000}
"""How many of each language's commonest words."""
SIZE = 80


def word_vectors() -> tuple[list[int], Tensor]:
    """Keys and rows, the first of each standing for no word."""
    from transformers import AutoModel, AutoTokenizer
    from wordfreq import top_n_list

    ranked = sorted((rank, word) for lang, count in COMMON.items() for rank, word in enumerate(top_n_list(lang, count)))
    spellings: dict[int, str] = {}
    for _, word in ranked:
        if word.replace("'", "").isalpha():
            spellings.setdefault(key_of(fold(word)), word)
    tokenizer, encoder = AutoTokenizer.from_pretrained(ENCODER), AutoModel.from_pretrained(ENCODER).eval()
    keys = sorted(spellings, key=lambda key: len(tokenizer.tokenize(spellings[key])))
    rows = []
    with torch.no_grad():
        for start in range(0, len(keys), 256):
            batch = tokenizer([spellings[key] for key in keys[start : start + 256]], padding=True, return_tensors="pt")
            mask = batch["attention_mask"][..., None]
            rows.append((encoder(**batch).last_hidden_state * mask).sum(1) / mask.sum(1))
    centred = torch.cat(rows) - torch.cat(rows).mean(0)
    _, spread, axes = torch.linalg.svd(centred, full_matrices=False)
    vectors = torch.nn.functional.normalize(centred @ axes[:SIZE].T / spread[:SIZE].sqrt())
    return [0, *keys], torch.cat([torch.zeros(1, SIZE), vectors])
