"""Turns an `openai/whisper-*` checkpoint into a CTranslate2 int8 model, with no PyTorch."""

import json
import re
import shutil
from pathlib import Path
from typing import Any

import numpy as np
from ctranslate2.specs import WhisperSpec
from safetensors import safe_open
from tokenizers import Tokenizer

from voices.pruning import halve

TIMESTAMP_STEP = 0.02
NEVER = -1e4


def convert(source: Path, target: Path) -> None:
    """`target` must exist. The result is a CTranslate2 model in halves, which writes numbers in words."""
    config = json.loads((source / "config.json").read_bytes())
    generation = json.loads((source / "generation_config.json").read_bytes())
    spec = WhisperSpec(
        config["encoder_layers"],
        config["encoder_attention_heads"],
        config["decoder_layers"],
        config["decoder_attention_heads"],
    )
    with safe_open(source / "model.safetensors", "numpy") as checkpoint:
        _Weights(checkpoint).fill(spec)
    tokens = _vocabulary(source / "tokenizer.json", config["vocab_size"])
    spec.register_vocabulary(tokens)
    spec.decoder.projection.bias = bias_against_figures(tokens)
    spec.config.suppress_ids = generation["suppress_tokens"]
    spec.config.suppress_ids_begin = generation["begin_suppress_tokens"]
    spec.config.lang_ids = sorted(generation["lang_to_id"].values())
    spec.config.alignment_heads = generation["alignment_heads"]
    spec.validate()
    spec.optimize(quantization="int8")
    spec.save(str(target))
    halve(target)
    shutil.copyfile(source / "tokenizer.json", target / "tokenizer.json")


def bias_against_figures(tokens: list[str]) -> Any:
    """In figures Whisper merges and drops digits: "trem zero seis oito" becomes "3068". In words it does not.

    Barring them in the model, rather than when it writes, bars them when it checks a text too.
    """
    return np.array([NEVER * bool(re.match(r"(?!<\|).*[0-9-]", token)) for token in tokens], np.float32)


def _vocabulary(path: Path, size: int) -> list[str]:
    ids = Tokenizer.from_file(str(path)).get_vocab()
    tokens: list[str] = sorted(ids, key=ids.__getitem__)[:size]
    return tokens + [f"<|{step * TIMESTAMP_STEP:.2f}|>" for step in range(size - len(tokens))]


class _Weights:
    def __init__(self, checkpoint: Any) -> None:
        self._checkpoint = checkpoint

    def fill(self, spec: Any) -> None:
        self._linear(spec.encoder.conv1, "encoder.conv1")
        self._linear(spec.encoder.conv2, "encoder.conv2")
        spec.decoder.embeddings.weight = spec.decoder.projection.weight = self._get("decoder.embed_tokens.weight")
        for half, side in ((spec.encoder, "encoder"), (spec.decoder, "decoder")):
            half.position_encodings.encodings = self._get(f"{side}.embed_positions.weight")
            self._norm(half.layer_norm, f"{side}.layer_norm")
            for index, layer in enumerate(half.layer):
                name = f"{side}.layers.{index}"
                self._attention(layer.self_attention, f"{name}.self_attn", ("qkv",))
                if side == "decoder":
                    self._attention(layer.attention, f"{name}.encoder_attn", ("q", "kv"))
                self._linear(layer.ffn.linear_0, f"{name}.fc1")
                self._linear(layer.ffn.linear_1, f"{name}.fc2")
                self._norm(layer.ffn.layer_norm, f"{name}.final_layer_norm")

    def _get(self, name: str) -> Any:
        return self._checkpoint.get_tensor(f"model.{name}").astype(np.float32, copy=False)

    def _linear(self, spec: Any, name: str) -> None:
        spec.weight, spec.bias = self._get(f"{name}.weight"), self._get(f"{name}.bias")

    def _norm(self, spec: Any, name: str) -> None:
        spec.gamma, spec.beta = self._get(f"{name}.weight"), self._get(f"{name}.bias")

    def _attention(self, spec: Any, name: str, groups: tuple[str, ...]) -> None:
        """CTranslate2 wants each group of projections as one matrix. Whisper's keys have no bias, so they get zeros."""
        for linear, group in zip(spec.linear, groups, strict=False):
            weights = {part: self._get(f"{name}.{part}_proj.weight") for part in group}
            linear.weight = np.concatenate(list(weights.values()))
            linear.bias = np.concatenate(
                [
                    np.zeros(len(weight), np.float32) if part == "k" else self._get(f"{name}.{part}_proj.bias")
                    for part, weight in weights.items()
                ]
            )
        self._linear(spec.linear[-1], f"{name}.out_proj")
        self._norm(spec.layer_norm, f"{name}_layer_norm")
