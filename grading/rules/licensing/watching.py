"""The base of the licensing rules: each keeps the account that the roles keep."""

from grading.scene import Scene, Watcher
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.roles.licensing.account import Account
from trainer.roles.licensing.messages import Message


class LicensingWatcher(Watcher):
    """Both hooks are called before the account takes the event in."""

    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self.account = Account()

    def judge(self, message: Message) -> None:
        """One act of a telegram or a telephone call, a bell signal, or a turn of the magneto."""

    def observe(self, kind: str, happening: Happening) -> None:
        """Any happening, its kind given without `licensing.`."""

    def hear(self, turn: Turn) -> None:
        self._follow(turn)

    def see(self, happening: Happening) -> None:
        self.observe(happening.kind.removeprefix("licensing."), happening)
        self._follow(happening)
        self.account.see(happening)

    def _follow(self, event: Turn | Happening) -> None:
        for message in self.account.messages(event):
            self.judge(message)
            self.account.take(message)
