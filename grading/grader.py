"""Feeds a log to a rulebook's watchers. The same code grades a drill, live or stored, and a transcript."""

from dataclasses import replace

from grading.findings import Finding
from grading.scene import Scene, Watcher
from trainer.plugins import plugin
from trainer.radio.calls import Transmission
from trainer.railway.events import Action, Happening
from trainer.session.log import Event

HARM = ("overrun", "conflict", "collision", "struck", "gang_endangered")
"""Happenings that are shown as the consequence of an earlier finding about the same train, mildest first.
Other apparatus marks its own with the fact `harm`, or `accident` where the session ends."""


class Grader:
    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        self._watchers = [plugin("grading.rules", name, Watcher)(scene) for name in scene.book.watchers]
        self._finished = False

    @property
    def findings(self) -> list[Finding]:
        """So far, in the order of the log. Until the end, one may still be softened or withdrawn."""
        return sorted(self.scene.findings.values(), key=lambda finding: finding.index)

    def feed(self, index: int, event: Event) -> None:
        scene = self.scene
        scene.index, scene.now = index, event.time
        if isinstance(event, Transmission):
            turns = scene.talk.hear(index, event)
            scene.drop_settled()
            for turn in turns:
                for watcher in self._watchers:
                    watcher.hear(turn)
                scene.register.hear(turn)
            if scene.talk.is_unread(event):
                scene.unread.setdefault(event.who, []).extend(scene.talk.last_turns[event.who][:1])
        elif isinstance(event, Action):
            for watcher in self._watchers:
                watcher.watch(event)
        else:
            self._see(event)

    def finish(self) -> None:
        if not self._finished:
            self._finished = True
            for watcher in self._watchers:
                watcher.finish()

    def _see(self, happening: Happening) -> None:
        scene = self.scene
        for watcher in self._watchers:
            watcher.see(happening)
        scene.register.see(happening)
        if "direction" in happening.facts and "speed" in happening.facts:
            scene.trains[happening.subject] = happening
        if happening.kind in HARM or happening.get("harm") or happening.get("accident"):
            trains = {happening.subject, happening.get("other")} - {None}
            for slot, finding in scene.findings.items():
                if finding.severity == "critical" and finding.values.get("train") in trains:
                    grave = happening.kind in ("collision", "struck") or happening.get("accident")
                    first_harm = finding.consequence is None or grave
                    scene.findings[slot] = replace(finding, consequence=scene.index) if first_harm else finding
        if happening.kind == "ended":
            self.finish()
