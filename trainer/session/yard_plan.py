"""A shunt as each of its two people sees it: the shunter has the yard, the driver only his cab."""

from trainer.messages import tr
from trainer.railway.yard import BACK, BUFFERS, MARK, Yard, points_at
from trainer.session.apparatus import Panel

METRES_A_COLUMN = 16
FIRST_POINTS = 7
"""Their column."""


def yard_panel(yard: Yard, lang: str) -> Panel:
    end = _column(BUFFERS)
    tracks = {siding: [" "] * end for siding in range(yard.sidings, 0, -1)}
    lead = tracks[yard.sidings]
    for siding, track in tracks.items():
        start = 0 if track is lead else _column(points_at(siding))
        track[start:] = "─" * (end - start)
        track[_column(MARK)] = "┼"
        if track is not lead:
            track[start], lead[start] = "╰", "╮" if siding in yard.reversed else "┬"
            for between in range(siding + 1, yard.sidings):
                tracks[between][start] = "│"
    for cut in yard.cuts:
        first = _column(cut.near) + (not cut.fouls and _column(cut.near) == _column(MARK))
        for column in range(first, min(first + cut.wagons, end)):
            tracks[cut.siding][column] = "□"
    rear = max(_column(yard.rear) - 1, yard.wagons)
    for column in range(rear - yard.wagons, min(rear + 1, end)):
        track = tracks[yard.route] if column > _column(points_at(yard.route)) else lead
        track[column] = "◀" if column == rear - yard.wagons else "■"
    lies = "  ".join(
        tr("shunting.lie", lang, number=n, lie="reverse" if n in yard.reversed else "normal")
        for n in range(1, yard.sidings)
    )
    facts = [lies, tr("shunting.distance", lang, left=round(yard.left), speed=round(yard.speed))]
    if yard.wagons:
        facts.append(tr("shunting.load", lang, wagons=yard.wagons, state="applied" if yard.handbrake else "released"))
    drawing = [f"{''.join(track)}┤{siding}" for siding, track in tracks.items()]
    cuts = [tr("shunting.cut", lang, wagons=cut.wagons, siding=cut.siding) for cut in yard.cuts]
    colours = (("◀", "yellow"), ("■", "yellow"))
    return Panel(tr("shunting.title", lang), ((*drawing, *facts),), colours, "; ".join([*facts, *cuts]))


def cab_panel(yard: Yard, prefix: str, lang: str) -> Panel:
    doing = "braked" if yard.brakes else "standing" if not yard.moving else "back" if yard.way == BACK else "forward"
    rows = (
        tr("cab.speed", lang, speed=round(yard.speed), set=yard.set_speed),
        tr("shunting.cab", lang, doing=doing, wagons=yard.wagons),
    )
    return Panel(tr("cab.title", lang, train=prefix), (rows,))


def _column(metres: float) -> int:
    return FIRST_POINTS + int(metres // METRES_A_COLUMN)
