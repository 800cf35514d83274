"""The students as one small ONNX file, with its card inside."""

import json
import tempfile
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

import torch
from torch import Tensor, nn

from trainer.training.networks import Student


class _Table(nn.Module):
    """Rows kept as bytes, each with its own scale."""

    def __init__(self, rows: Tensor) -> None:
        super().__init__()
        self.scale = rows.detach().abs().amax(1, keepdim=True) / 127
        self.bytes = (rows.detach() / self.scale.clamp(min=1e-9)).round().to(torch.int8)

    def forward(self, rows: Tensor) -> Tensor:
        return (self.bytes[rows].float() * self.scale[rows]).sum(2)


class _Together(nn.Module):
    """The mean of the students' probabilities. Where they disagree it is near a half, and the reader asks."""

    def __init__(self, students: Sequence[Student]) -> None:
        super().__init__()
        self.students = nn.ModuleList(students)
        self.signs = nn.ModuleList(_Table(each.signs.weight) for each in students)
        self.vectors = _Table(students[0].vectors)

    def forward(self, signs: Tensor, rows: Tensor) -> tuple[Tensor, ...]:
        vectors, present = self.vectors(rows), signs[..., 0] >= 0
        each = [
            student(table(signs), vectors, present) for student, table in zip(self.students, self.signs, strict=True)
        ]
        return tuple(torch.stack(logits).sigmoid().mean(0) for logits in zip(*each, strict=True))


def export(students: Sequence[Student], path: Path) -> None:
    import onnx
    from onnxruntime.quantization import quantize_dynamic

    sample = torch.ones(1, 5, 3, dtype=torch.int64)
    with tempfile.TemporaryDirectory() as folder:
        full, small = Path(folder, "full.onnx"), Path(folder, "small.onnx")
        torch.onnx.export(
            _Together(students).eval(),
            (sample, sample.clone()),
            full,
            input_names=["signs", "vectors"],
            output_names=["said", "clauses", "slots"],
            dynamic_axes={"signs": {1: "words", 2: "signs"}, "vectors": {1: "words", 2: "parts"}},
            dynamo=False,
        )
        # Seven bits, because processors without VNNI overflow on eight, and would then read a call differently.
        quantize_dynamic(full, small, op_types_to_quantize=["LSTM", "MatMul"], per_channel=True, reduce_range=True)
        model = onnx.load(small)
    card = json.dumps(asdict(students[0].card), ensure_ascii=False, separators=(",", ":"))
    onnx.helper.set_model_props(model, {"card": card})
    onnx.save(model, path)
