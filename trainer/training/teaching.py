"""The teacher learns from the labels, and the students from the labels and the teacher."""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path
from random import Random

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from trainer.radio.reading.model.network import Card
from trainer.training.calls import CANONICAL, LabelledCall
from trainer.training.examples import Example, example_of
from trainer.training.export import export
from trainer.training.fitting import batches_of, fit
from trainer.training.networks import Student, Teacher
from trainer.training.noise import Noise

STUDENTS = 2
CANONICAL_TIMES = 4
TEACHERS_SHARE = 0.2
"""Of a target that has a label too."""

Lesson = tuple[LabelledCall, NDArray[np.float32] | None]
"""A call, and the teacher's probability for each label."""


def train_teacher(calls: list[LabelledCall], card: Card, passes: int) -> Teacher:
    torch.manual_seed(0)
    teacher, examples = Teacher(card), [example_of(call, card) for call in calls]
    fit(teacher, lambda: examples, passes, 24, {"encoder": 1.5e-4, "signs": 5e-4, "": 3e-3}, seed=0)
    return teacher


def lessons_of(teacher: Teacher, calls: list[LabelledCall]) -> list[Lesson]:
    """Calls that differ only in their values are one lesson, with the best labels that any has."""
    examples = [example_of(call, teacher.card) for call in calls]
    pairs = sorted(
        zip(calls, examples, strict=True), key=lambda pair: (pair[0].style == CANONICAL, bool(pair[0].clauses))
    )
    distinct = {each.words: (call, each) for call, each in pairs}
    lessons: list[Lesson] = []
    with torch.no_grad():
        for batch in batches_of([each for _, each in distinct.values()], 64, Random(0)):
            said = teacher.read([each.words for each in batch])[0].sigmoid().numpy()
            lessons += [(distinct[each.words][0], row) for each, row in zip(batch, said, strict=True)]
    return lessons


def train_student(lessons: list[Lesson], card: Card, vectors: Tensor, passes: int, seed: int) -> dict[str, Tensor]:
    torch.set_num_threads(1)
    torch.manual_seed(seed)
    student, rng = Student(card, vectors), Random(seed)
    lessons = [each for each in lessons for _ in range(CANONICAL_TIMES if each[0].style == CANONICAL else 1)]
    noise = Noise((call for call, _ in lessons), rng)

    def example(call: LabelledCall, taught: NDArray[np.float32] | None) -> Example:
        recast = noise.recast(call)
        own = example_of(noise.varied(recast), card)
        if taught is None or recast is not call:
            return own
        share = 0 if call.style == CANONICAL else TEACHERS_SHARE
        mixed = np.where(np.isnan(own.said), taught, own.said + share * np.nan_to_num(taught - own.said))
        return replace(own, said=mixed)

    fit(student, lambda: [example(*each) for each in lessons], passes, 48, {"signs": 6e-3, "": 4e-3}, seed)
    return dict(student.state_dict())


def distil(lessons: list[Lesson], card: Card, vectors: Tensor, passes: int, path: Path) -> None:
    """Each student has a process of its own."""
    with ProcessPoolExecutor(STUDENTS, multiprocessing.get_context("spawn")) as pool:
        jobs = [pool.submit(train_student, lessons, card, vectors, passes, seed) for seed in range(STUDENTS)]
    students = [Student(card, vectors) for _ in jobs]
    for student, job in zip(students, jobs, strict=True):
        student.load_state_dict(job.result())
    export(students, path)
