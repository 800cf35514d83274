"""A station's central block: one field for each route, by which the office commands a cabin and later releases it."""

from trainer.railway.locking import Layout, Route


class BlockFields:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.commands: dict[str, Route] = {}
        """By approach."""
        self.taken: set[int] = set()
        """Lines that have had an entry, and no exit signal since. The block knows nothing of vehicles left by hand."""
        self.hand_astray: set[int] = set()

    def command_refusal(self, route: Route, signal_off: bool = False) -> str | None:
        """`signal_off`: a signal lever of that approach stands reversed."""
        for other in self.commands.values():
            if reason := self.conflict(route, other):
                return reason
        if route.move == "entry" and route.track in self.taken:
            return "track_taken"
        if signal_off:
            return "signal_off"
        return "hand_points" if self.unbolted(route.track) else None

    def release_refusal(self, approach: str, signal_off: bool) -> str | None:
        return "signal_off" if signal_off and self.commands[approach].track in self.layout.signal_holds_block else None

    def unbolted(self, track: int) -> list[int]:
        """Hand points that lie against a line."""
        return sorted(points for points in self.hand_astray if track in self.layout.hand_points[points])

    def conflict(self, one: Route, other: Route) -> str | None:
        """Why two routes cannot be commanded together."""
        approaches = self.layout.approaches
        if one.approach == other.approach:
            return "approach_busy"
        if one.track == other.track:
            through = one.move != other.move and approaches[one.approach].side != approaches[other.approach].side
            return None if through else "opposing" if one.move == other.move == "entry" else "routes_cross"
        low, high = sorted((one, other), key=lambda route: route.track)
        return "routes_cross" if high.approach in approaches[low.approach].above else None
