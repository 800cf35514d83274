"""Gestures and blasts as people type and read them. The words say how a sign is made, never what it means."""

import re
from functools import cache
from typing import Any, get_args

from trainer.errors import BadInput
from trainer.messages import LANGUAGES, tr
from trainer.railway.codes import Gesture, Motion, Position, Tool
from trainer.session.apparatus import folded

PARTS: dict[str, tuple[str, ...]] = {"tool": get_args(Tool), "position": get_args(Position), "motion": get_args(Motion)}
MOST_BLASTS = 24
_BLASTS = {**dict.fromkeys("o0.•●", "o"), **dict.fromkeys("-_—–▬", "-")}


def words_for(part: str, lang: str) -> list[str]:
    """The ways to type a tool, position or motion; the first is the usual one."""
    return tr(f"codes.words_{part}", lang).split(", ")


def spell(gesture: Gesture, lang: str) -> str:
    """As it is typed after `/gesture`."""
    return " ".join(words_for(part, lang)[0] for part in (gesture.tool, gesture.position, gesture.motion))


def describe(gesture: Gesture, lang: str) -> str:
    return tr("codes.description", lang, tool=gesture.tool, position=gesture.position, motion=gesture.motion)


def read_gesture(text: str, any_circle: bool = False) -> Gesture:
    """In either language and any order. Raises BadInput for a word that is no part of a gesture, and for a circle
    with no direction unless `any_circle`."""
    parts: dict[str, Any] = {}
    rest, circling = _plain(text), False
    for phrase, kind, part in _phrases():
        if f" {phrase} " in rest:
            rest = rest.replace(f" {phrase} ", "  ")
            if kind and parts.setdefault(kind, part) != part and {parts[kind], part} != {"slow", "vertical"}:
                raise BadInput(tr("codes.two_parts", kind=kind))
            if part == "slow":
                parts[kind] = part
            circling |= part == "circle"
    if rest.strip() or "tool" not in parts:
        lists = {kind: ", ".join(tr(f"codes.words_{part}").split(", ")[0] for part in PARTS[kind]) for kind in PARTS}
        raise BadInput(tr("codes.bad_gesture", **lists))
    if circling and any_circle:
        parts.setdefault("motion", "anticlockwise")
    if circling and "clockwise" not in parts.get("motion", ""):
        raise BadInput(tr("codes.which_way"))
    return Gesture(**parts)


def _plain(text: str) -> str:
    return f" {' '.join(re.split(r'[^a-z0-9]+', folded(text)))} "


@cache
def _phrases() -> list[tuple[str, str, str]]:
    """Longest first, so that "anti-horário" is not taken for "horário"; small words last."""
    found = [
        (_plain(phrase).strip(), kind, part)
        for kind, parts in {**PARTS, "": ("circle", "small")}.items()
        for part in parts
        for lang in LANGUAGES
        for phrase in words_for(part, lang)
    ]
    return sorted(found, key=lambda each: (not each[1], -len(each[0])))


def read_blasts(text: str) -> str:
    """`o` for each short blast and `-` for each long one. Nothing at all is one long blast."""
    typed = folded(text)
    for name, mark in (("short", "o"), ("long", "-")):
        for word in (word for lang in LANGUAGES for word in words_for(name, lang)):
            typed = re.sub(rf"\b{word}\b", mark, typed)
    typed = re.sub(r"([1-9]) ?([o-])", lambda match: match[2] * int(match[1]), typed)
    marks = re.sub(r"[ ,]", "", typed) or "-"
    if len(marks) > MOST_BLASTS or set(marks) - set(_BLASTS):
        raise BadInput(tr("codes.bad_blasts", most=MOST_BLASTS))
    return "".join(_BLASTS[mark] for mark in marks)


def show_blasts(blasts: str) -> str:
    return " ".join("●" if blast == "o" else "▬▬▬" for blast in blasts)
