"""Regenerates the README's screenshots from the real application: `python -m tests.screenshots`."""

import asyncio
import os
import re
import tempfile
from pathlib import Path

from tests.tui.keyboard import at_desk

IMAGES = Path(__file__).parent.parent / "docs" / "images"
FONTS = "ui-monospace, 'Cascadia Mono', Menlo, 'DejaVu Sans Mono', Consolas"


def self_contained(svg):
    """Rich's pictures fetch a font when they are viewed. These use the viewer's own."""
    svg = re.sub(r"\s*@font-face \{.*?\}|\s*<!--.*?-->", "", svg, flags=re.DOTALL)
    svg = svg.replace("<svg ", '<svg xml:space="preserve" ', 1)  # or some viewers drop the space that starts a piece
    return re.sub(r"terminal-\d+", "terminal", svg).replace("Fira Code", FONTS)


def picture(person):
    return self_contained(person.app.export_screenshot())


async def desk():
    async with at_desk("br-crossing", "controller", size=(110, 32), trainee="Trainee") as person:
        await person.play_well(moves=3)
        await person.until_my_turn()
        await person.type(person.session.model_input(person.session.due())[:48])
        return picture(person)


async def debrief():
    """The controller confirms a wrong read-back, and the train runs to where its driver believes it may."""
    async with at_desk("br-readback", "controller", size=(110, 25), trainee="Trainee") as person:
        await person.play_well(moves=1)
        await person.until_my_turn()
        await person.enter(f"{next(iter(person.session.world.trains))}, read-back correct. Over.")
        for _ in range(3):
            await person.enter("/wait 900")
        await person.press("escape")
        await person.choose("End and grade")
        await person.press("right")
        await person.choose("critical")
        await person.pilot.wait_for_scheduled_animations()
        return picture(person)


def main():
    IMAGES.mkdir(exist_ok=True)
    os.environ.pop("NO_COLOR", None)
    for scene in (desk, debrief):
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
            os.environ["CAMBIO_HOME"] = home
            path = IMAGES / f"{scene.__name__}.svg"
            path.write_text(asyncio.run(scene()), encoding="utf-8", newline="\n")
            print(path)


if __name__ == "__main__":
    main()
