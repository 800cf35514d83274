"""A gesture as an animated figure, seen from the cab. The dotted path makes any one frame readable by itself."""

from trainer.messages import tr
from trainer.railway.codes import Gesture, Light
from trainer.session.apparatus import Panel
from trainer.session.signs import describe

Cell = tuple[int, int]
"""Column and row."""

WIDTH, HEIGHT, MIDDLE = 25, 9, 11
_BODY = {
    "day": ("", "", " (_) ", "┌─┴─┐", "│   │", "│   │", "└┬─┬┘", " │ │ ", " ┘ └ "),
    "night": ("", "", " ░░░ ", "░░░░░", "░░░░░", "░░░░░", "░░░░░", " ░ ░ ", " ░ ░ "),
}
_HEAD = tuple((MIDDLE + across, 2) for across in (-1, 0, 1))
_SHOULDER = (MIDDLE + 2, 3)
_CENTRE = {"front": (MIDDLE, 4), "side": (MIDDLE + 9, 4), "low": (MIDDLE, 7), "overhead": (MIDDLE + 2, 0)}
_CIRCLE = ((0, -3), (6, -2), (9, 0), (6, 3), (0, 4), (-6, 3), (-9, 0), (-6, -2))
_PATHS: dict[str, tuple[Cell, ...]] = {
    "still": ((0, 0),),
    "vertical": ((0, 3), (0, 1), (0, -1), (0, -3), (0, -1), (0, 1)),
    "slow": tuple((0, row) for row in (2, 1, 0, -1, -2, -1, 0, 1) for _ in range(2)),
    "swing": tuple((column, 0) for column in (-8, -4, 0, 4, 8, 4, 0, -4)),
    "anticlockwise": _CIRCLE,  # he faces the cab, so it is seen the other way round
    "clockwise": _CIRCLE[::-1],
    "alternate": ((6, 0), (6, 0), (0, 0), (0, 0)),
    "waved": ((-2, -3), (2, 2), (2, -2), (-2, 3)),
}
_HELD = {
    "arm": "●",
    "arms": "●",
    "object": "<#>",
    "white_lamp": "(☼)",
    "red_lamp": "(■)",
    "green_lamp": "(▲)",
    "white_flag": "|□□",
    "red_flag": "|■■",
    "green_flag": "|▲▲",
}
_COLOURS = {"red": "red", "green": "green", "white": "bold"}


def figure(gesture: Gesture | None, light: Light, lang: str) -> Panel:
    """With no gesture, the person stands at ease. The title names what is held, since colour may be off."""
    if gesture is None:
        canvas = _body(light)
        return Panel(tr("codes.no_signal", lang), (_rows(canvas),), description=tr("codes.no_signal", lang))
    column, row = _CENTRE[gesture.position]
    path = [
        (min(column + across, WIDTH - 2), min(max(row + down, 0), HEIGHT - 1))
        for across, down in _PATHS[gesture.motion]
    ]
    frames = tuple(_frame(gesture, light, path, hand) for hand in path)
    title = tr(f"codes.title_{light}", lang, tool=gesture.tool)
    return Panel(title, frames, (token(gesture.tool),), describe(gesture, lang))


def token(tool: str) -> tuple[str, str]:
    """How a thing that is held is drawn, and its colour."""
    return _HELD[tool], _COLOURS.get(tool.partition("_")[0], "yellow")


def _body(light: Light) -> dict[Cell, str]:
    return {(MIDDLE - 2 + at, row): char for row, text in enumerate(_BODY[light]) for at, char in enumerate(text)}


def _frame(gesture: Gesture, light: Light, path: list[Cell], hand: Cell) -> tuple[str, ...]:
    canvas, both = _body(light), gesture.tool == "arms"
    trail = [cell for one, other in zip(path, [*path[1:], path[0]], strict=True) for cell in _between(one, other)]
    for cell in path if gesture.motion == "waved" else [*path, *trail]:
        for each in (cell, _mirrored(cell))[: 1 + both]:
            if canvas.get(each, " ") in " ░":
                canvas[each] = "·"
    if light == "day" and not both:
        canvas |= {(MIDDLE - 3, 4): "/", (MIDDLE - 4, 5): "'"}
    for shoulder, end in ((_SHOULDER, hand), (_mirrored(_SHOULDER), _mirrored(hand)))[: 1 + both]:
        if light == "day":
            arm = (cell for cell in _between(shoulder, end) if cell not in _HEAD)
            canvas |= dict.fromkeys(arm, _stroke(shoulder, end))
        held = _HELD[gesture.tool]
        canvas |= {(end[0] - len(held) // 2 + at, end[1]): char for at, char in enumerate(held)}
    return _rows(canvas)


def _mirrored(cell: Cell) -> Cell:
    return 2 * MIDDLE - cell[0], cell[1]


def _between(one: Cell, other: Cell) -> list[Cell]:
    """The cells strictly between two. A cell is twice as tall as it is wide, so a slant has one in each row."""
    across, down = other[0] - one[0], other[1] - one[1]
    steps = abs(across) if abs(across) > 3 * abs(down) else abs(down)
    return [(one[0] + round(across * n / steps), one[1] + round(down * n / steps)) for n in range(1, steps)]


def _stroke(one: Cell, other: Cell) -> str:
    across, down = other[0] - one[0], other[1] - one[1]
    if abs(across) > 3 * abs(down):
        return "═"
    return "║" if 2 * abs(across) <= abs(down) else "\\" if across * down > 0 else "/"


def _rows(canvas: dict[Cell, str]) -> tuple[str, ...]:
    return tuple("".join(canvas.get((column, row), " ") for column in range(WIDTH)).rstrip() for row in range(HEIGHT))
