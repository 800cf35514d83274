"""What the person in a cabin sees: how each lever stands, and the plates that name the levers of a route."""

from textwrap import wrap

from trainer.messages import tr
from trainer.railway.lever_frame import LeverFrame
from trainer.railway.locking import ROMAN, Setting
from trainer.railway.station import Station, route_facts
from trainer.session.apparatus import Panel

WIDTH = 26
MOST_ROWS = 9
NORMAL, OVER, TRAILED = "·", "▼", "!"


def frame_panel(station: Station, frame: LeverFrame, lang: str) -> Panel:
    layout, cabin = station.layout, frame.cabin
    over = {*frame.reversed, *frame.signals_off, *frame.closed}
    rows = []
    for group in (layout.cabins[cabin].points, (*layout.signals(cabin), *layout.barriers(cabin))):
        marks = (f"{each}{TRAILED if each in frame.trailed else OVER if each in over else NORMAL}" for each in group)
        rows += wrap(" ".join(marks), WIDTH)
    if len(" ".join(rows)) <= WIDTH:
        rows = [" ".join(rows)]
    for name in layout.approaches_of(cabin):
        rows += _plates(station, frame, name, lang)
    if (shunt := station.shunt) and shunt.cabin == cabin:
        table = (f"{ROMAN[n]}:{_levers(station.shunt_setting(n) or {})}" for n in layout.shunting_tracks(shunt.track))
        rows += [
            *wrap(tr("interlocking.panel_shunting", lang, table=" ".join(table)), WIDTH),
            signals_row(station, lang),
        ]
    title = tr("interlocking.panel_cabin", lang, cabin=cabin)
    return Panel(title, (tuple(rows[:MOST_ROWS]),), ((OVER, "yellow"), (TRAILED, "red")))


def signals_row(station: Station, lang: str) -> str:
    """Every signal of the station that is off, with its line."""
    off = [f"{station.layout.signal(route)}({ROMAN[route.track]})" for route in station.cleared()]
    return tr("interlocking.panel_signals", lang, signals=" ".join(off) or "–")


def _plates(station: Station, frame: LeverFrame, name: str, lang: str) -> list[str]:
    """Of the route in hand, or of every line where nobody sends commands."""
    layout, locked = station.layout, frame.locked.get(name)
    approach, route = layout.approaches[name], locked or station.block.commands.get(name)
    if route is None and layout.is_local(name):
        first = next(iter(approach.roads.values()))
        ways = {"entry": (first.entry[1], approach.entry_signal), "exit": (first.exit[1], approach.exit_signal)}
        rows = [
            tr("interlocking.panel_way", lang, move=move, throw=way[0], signal=way[1]) for move, way in ways.items()
        ]
        table = (f"{ROMAN[n]}={road.entry[0]}:{_levers(road.setting)}" for n, road in approach.roads.items())
        return [*rows, *wrap(" ".join(table), WIDTH)]
    if route is None:
        return [f"{name} –"]
    crank, throw = layout.crank(route)
    state = "released" if name in frame.freed else "locked" if locked else "asked"
    steps = (
        approach.barrier,
        _levers(layout.setting(route), ""),
        tr(f"interlocking.panel_{state}", lang, crank=crank, throw=throw),
    )
    return [
        tr("interlocking.panel_route", lang, **route_facts(route)),
        *wrap("›".join(filter(None, (*steps, layout.signal(route)))), WIDTH),
    ]


def _levers(setting: Setting, none: str = "–") -> str:
    return ",".join(str(lever) for lever, reverse in setting.items() if reverse) or none
