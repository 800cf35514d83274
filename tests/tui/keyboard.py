"""A person at the real application. Its timers are stopped: a test lets each second and each frame pass itself."""

from contextlib import asynccontextmanager
from unittest.mock import patch

from textual import events

from trainer.session.script import ready_move
from trainer.settings import save_settings
from trainer.tui import pacing
from trainer.tui.app import CambioApp
from trainer.tui.desk.screen import DeskScreen


class Person:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    @property
    def screen(self):
        return self.app.screen

    @property
    def session(self):
        return self.screen.session

    @property
    def rows(self):
        return [strip.text for strip in self.screen._compositor.render_strips()]

    def sees(self, words):
        return any(words in row for row in self.rows)

    @property
    def log(self):
        return "\n".join(words.plain for _, words in self.screen.transcript.entries)

    async def settle(self):
        """Until nothing is left to handle or to draw. It counts rounds and no time, so load makes no difference."""
        calm = 0
        for _ in range(200):
            screen = self.screen if self.app.is_running else None
            await self.pilot.pause(0)
            calm = 0 if self.app.is_running and (self.screen is not screen or self._busy) else calm + 1
            if calm == 2:
                return
        raise AssertionError("the screen never came to rest")

    @property
    def _busy(self):
        screen = self.screen
        nodes = (self.app, *screen.walk_children(with_self=True))
        queued = any(node.message_queue_size or not node.is_running for node in nodes)
        return queued or screen._callbacks or screen._layout_required

    async def press(self, *keys):
        for key in keys:
            self.app.post_message(events.Key(key, key if len(key) == 1 else None))
            await self.settle()

    async def type(self, text):
        for char in text:
            self.app.post_message(events.Key(char, char))
        await self.settle()

    async def paste(self, text):
        self.app.post_message(events.Paste(text))
        await self.settle()

    async def enter(self, text):
        await self.type(text)
        await self.press("enter")

    async def choose(self, words):
        """Go down the focused list to the entry with these words, and open it."""
        menu = self.app.focused
        wanted = next(n for n, option in enumerate(menu.options) if words in option.prompt.plain)
        for _ in menu.options:
            if menu.highlighted != wanted:
                await self.press("down")
        await self.press("enter")

    async def click(self, words):
        y = next(y for y, row in enumerate(self.rows) if words in row)
        x = self.rows[y].index(words)
        widget, region = self.screen.get_widget_at(x, y)
        await self.pilot.click(widget, offset=(x - region.x, y - region.y))
        await self.settle()

    async def until_my_turn(self):
        """Sit through the talk, and skip the silences."""
        desk = self.screen
        for _ in range(5000):
            if desk.session.over or ready_move(desk.session):
                return await self.settle()
            if (desk.session.channel.busy(desk.session.now) or not desk.session.quiet) and not desk.clock_waits:
                desk.beat()
                if not desk.session.channel.busy(desk.session.now) and not pacing.is_his_turn(desk.session):
                    await self.press("f4")
            else:
                await self.press("f4")
        raise AssertionError("the trainee's turn never came")

    async def play_well(self, moves=200):
        for _ in range(moves):
            await self.until_my_turn()
            if self.session.over:
                return
            await self.enter(self.screen.commands.localised(self.session.model_input(self.session.due())))


@asynccontextmanager
async def at_home(lang="en", size=(80, 24), trainee="Ana", opening=None):
    save_settings(trainee=trainee, lang=lang)
    with (
        patch.object(DeskScreen, "set_timer", lambda desk, *_: desk.set_interval(3600)),
        patch("trainer.tui.desk.screen.REACTION", 0),
        patch("trainer.tui.desk.sidebar.FRAME_SECONDS", 3600),
        patch("trainer.tui.learning.lesson.CHARACTERS_A_SECOND", 0.01),
        patch("trainer.tui.learning.lesson.new_seed", lambda: 1),
        patch("trainer.tui.briefing.new_seed", lambda: 1),
    ):
        async with CambioApp(lang, opening=opening).run_test(size=size, notifications=True) as pilot:
            person = Person(pilot)
            await person.settle()
            yield person


@asynccontextmanager
async def at_desk(exercise, role, seed=1, mode="practice", **options):
    async with at_home(**options) as person:
        person.app.brief(exercise, role, seed, mode)
        await person.settle()
        await person.press("enter")
        yield person
