"""A cabin's lever frame. Each `*_refusal` names the locking that stops a lever, or is None when it is free."""

from trainer.railway.locking import Layout, Route, Setting


class LeverFrame:
    def __init__(self, layout: Layout, cabin: str) -> None:
        self.layout, self.cabin = layout, cabin
        self.reversed: set[int] = set()
        self.trailed: set[int] = set()
        """Levers whose points were run through from behind, and are not yet put right."""
        self.signals_off: set[str] = set()
        self.closed: set[str] = set()
        """Barriers closed to the road."""
        self.locked: dict[str, Route] = {}
        """By approach: the route whose crank is over."""
        self.freed: set[str] = set()
        """Approaches whose crank the block has released."""
        self.spent: set[str] = set()
        """Approaches whose signal has been off once: it stays locked until the next route."""

    def astray(self, setting: Setting) -> Setting:
        """The part of a setting that the levers do not stand in."""
        return {lever: lie for lever, lie in setting.items() if (lever in self.reversed) != lie}

    def signal_off(self, approach: str) -> bool:
        return approach in self.locked and self.layout.signal(self.locked[approach]) in self.signals_off

    def road_open(self, approach: str) -> bool:
        barrier = self.layout.approaches[approach].barrier
        return barrier is not None and barrier not in self.closed

    def points_refusal(self, lever: int) -> str | None:
        if any(lever in self.layout.setting(route) for route in self.locked.values()):
            return "points_locked"
        return "trailed" if lever in self.trailed else None

    def lock_refusal(self, route: Route, commanded: bool) -> str | None:
        setting = self.layout.setting(route)
        if route.approach in self.locked:
            return "crank_over"
        if not commanded:
            return "no_command"
        if self.trailed & set(setting):
            return "trailed"
        return "points_astray" if self.astray(setting) else None

    def unlock_refusal(self, approach: str) -> str | None:
        if self.signal_off(approach):
            return "signal_first"
        return None if approach in self.freed or self.layout.is_local(approach) else "not_released"

    def signal_refusal(self, signal: str) -> str | None:
        """For pulling it off. A signal can always be put back."""
        approach = self.layout.signals(self.cabin)[signal]
        route = self.locked.get(approach)
        if route is None or self.layout.signal(route) != signal:
            return "no_route"
        return "signal_spent" if approach in self.spent | self.freed else None

    def move_points(self, lever: int, reverse: bool) -> None:
        (self.reversed.add if reverse else self.reversed.discard)(lever)

    def move_barrier(self, barrier: str, closed: bool) -> None:
        (self.closed.add if closed else self.closed.discard)(barrier)

    def move_signal(self, signal: str, off: bool) -> None:
        if off:
            self.signals_off.add(signal)
        else:
            self.signals_off.discard(signal)
            self.spent.add(self.layout.signals(self.cabin)[signal])

    def lock(self, route: Route) -> None:
        self.locked[route.approach] = route

    def release(self, approach: str) -> None:
        if approach in self.locked:
            self.freed.add(approach)

    def unlock(self, approach: str) -> None:
        del self.locked[approach]
        self.freed.discard(approach)
        self.spent.discard(approach)
