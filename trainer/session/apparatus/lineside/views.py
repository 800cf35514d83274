"""What a driver sees of a signal ahead. A drawing shows how it looks, never what it means."""

from dataclasses import replace

from trainer.messages import tr
from trainer.railway.codes import Light
from trainer.railway.lineside import Mark
from trainer.session.apparatus import Panel
from trainer.session.figure import figure, token

_GROUND = "───┴───"
_DRAWINGS = {
    "horizontal": ("", "═══╗", "   ║", "   ║", _GROUND),
    "inclined": ("", "  /╗", " / ║", "/  ║", _GROUND),
    "lowered": ("", "  ┃╗", "  ┃║", "   ║", _GROUND),
    "unlit": ("", "  ( )", "   ░", "   ░", _GROUND),
    "board": ("┌─────┐", "│APITE│", "└──┬──┘", "   │", _GROUND),
    "cattle": ("", "(__)", "(oo)───╮", " \\/ ╥─╥╯", "═════════"),
    "nobody": ("", "", "    ╱════", "═══╧═════"),
}


def view_ahead(mark: Mark, km: float, light: Light, lang: str) -> Panel:
    metres = int(round(km * 1000, -1))
    what = mark.gesture.tool if mark.gesture else mark.arm if mark.arm.endswith("_lamp") else ""
    name = tr(f"codes.term_{what}" if what else f"lineside.term_{mark.look}", lang)
    title = f"{metres} m: {name}"
    if mark.gesture and mark.look == "hand":
        return replace(figure(mark.gesture, light, lang), title=title)
    rows, colours = _DRAWINGS.get(mark.arm or mark.look, ()), []
    if what:
        sign, colour = token(what)
        rows, colours = ("", f"{'  ' if sign[0] == '(' else '   '}{sign}", "   │", "   │", _GROUND), [(sign, colour)]
    words = tr(f"lineside.term_{mark.arm}", lang) if mark.arm else name
    return Panel(title, (tuple(f"        {row}".rstrip() for row in rows),), tuple(colours), words)
