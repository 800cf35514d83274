"""A picture of the line, drawn in characters."""

from itertools import groupby

from rich.style import Style
from rich.text import Text

from trainer.messages import number, tr
from trainer.railway.line import Place
from trainer.session.picture import Band, Picture, TrainMark
from trainer.tui import palette
from trainer.tui.scale import Scale, Window

ASPECTS = {
    "clear": ("●", palette.GREEN),
    "caution": ("▲", palette.AMBER),
    "stop": ("■", palette.RED),
    "dark": ("○", palette.INK),
    "missing": ("?", palette.INK),
}
UNSEEN = ("·", palette.QUIET)
LIES = {"normal": ("╎", palette.QUIET), "reverse": ("╳", palette.AMBER), "undetected": ("?", palette.RED)}
BANDS = {
    "radio_block": ("╌", palette.BLUE),
    "restriction": ("≈", palette.AMBER),
    "authority": ("━", palette.GREEN),
    "occupation": ("▒", palette.AMBER),
    "hazard": ("✗", palette.RED),
}
"""In the order of drawing: a later one covers an earlier."""
SITE = ("◆", palette.LILAC)
ARROWS = {(1, True): "►", (1, False): "▷", (-1, True): "◄", (-1, False): "◁"}

Cell = tuple[str, str, str]
"""A character, its style, and the name of what a click on it means."""
BLANK: Cell = (" ", "", "")


class Row:
    def __init__(self, width: int) -> None:
        self.cells = [BLANK] * width
        self._taken: set[int] = set()

    def paint(self, start: int, text: str, style: str, thing: str = "") -> None:
        for column, char in enumerate(text, start):
            if 0 <= column < len(self.cells):
                self.cells[column] = (char, style, thing)

    def label(self, start: int, text: str, style: str, thing: str = "", give: int = 0) -> int | None:
        """Write clear of other labels, up to `give` columns from `start`. Returns where, or None for no room."""
        start = max(0, min(start, len(self.cells) - len(text)))
        for at in sorted(range(start - give, start + give + 1), key=lambda each: abs(each - start)):
            if 0 <= at <= len(self.cells) - len(text) and self._taken.isdisjoint(range(at - 1, at + len(text) + 1)):
                self._taken.update(range(at, at + len(text)))
                self.paint(at, text, style, thing)
                return at
        return None

    def text(self) -> Text:
        runs = groupby(self.cells, lambda cell: cell[1:])
        return Text.assemble(
            *(
                ("".join(cell[0] for cell in cells), Style.parse(style or "none") + Style.from_meta({"thing": thing}))
                for (style, thing), cells in runs
            )
        )


class Schematic:
    """Names on top, then each line between the rows for its labels, and a last row that explains the bands."""

    def __init__(
        self, picture: Picture, window: Window, width: int, lang: str, site: tuple[float, int] | None = None
    ) -> None:
        """`site` is the kilometre and the line of the viewer's place of work."""
        self._picture, self._line, self._width, self._lang = picture, picture.line, width, lang
        self._scale = Scale(picture.line, window, width)
        detailed = self._scale.fits
        if not detailed:
            self._scale = Scale(picture.line, window, width, signals=False)
        self._names, self._above, self._between, self._below = (Row(width) for _ in range(4))
        self._tracks = {line: Row(width) for line in range(1, picture.line.lines + 1)}
        self._draw_tracks()
        self._site = site if site and self._scale.holds(site[0]) and site[1] in self._tracks else None
        if self._site:
            self._tracks[self._site[1]].paint(self._scale.column(self._site[0]), *SITE)
        self._draw_names()
        if detailed:
            self._draw_signals()
        for train in sorted(picture.trains, key=lambda each: not each.own):
            if self._scale.holds(train.km):
                self._draw_train(train)

    def text(self) -> Text:
        second = [self._between, self._tracks[2]] if 2 in self._tracks else []
        rows = [row.text() for row in (self._names, self._above, self._tracks[1], *second, self._below)]
        return Text("\n", no_wrap=True).join([*rows, self._legend()])

    def _draw_tracks(self) -> None:
        scale, order = self._scale, list(BANDS)
        for line, track in self._tracks.items():
            track.paint(0, "─" * self._width, palette.QUIET)
            for band in sorted(self._picture.bands, key=lambda each: order.index(each.kind)):
                if band.span.on(line) and band.span.low <= scale.high and band.span.high >= scale.low:
                    start, (sign, colour) = scale.column(band.span.low), BANDS[band.kind]
                    track.paint(start, sign * (scale.column(band.span.high) - start + 1), colour)
            for place in (each for each in self._line.places if scale.holds(each.km)):
                column = scale.column(place.km)
                if place.is_yard:
                    track.paint(column - 1, "═╪═", palette.INK, place.name)
                elif track.cells[column][0] != BANDS["hazard"][0]:
                    track.paint(column, "┴", palette.QUIET, place.name)
            if len(self._tracks) > 1:
                track.paint(0, str(line), "bold")

    def _draw_names(self) -> None:
        shown = [place for place in self._line.places if self._scale.holds(place.km)]
        yards = [place for place in shown if place.is_yard]
        widest = max(len(yard.name) for yard in yards)
        for longest, with_km in ((widest, True), *((length, False) for length in range(widest, 2, -1))):
            self._names = Row(self._width)
            if all(self._name(yard, longest, with_km) for yard in yards):
                break
        for halt in (place for place in shown if not place.is_yard):
            self._name(halt, len(halt.name), with_km=False)

    def _name(self, place: Place, longest: int, with_km: bool) -> bool:
        first, _, rest = place.name.partition(" ")
        name = f"{first[0]}. {rest}" if rest and len(place.name) > longest else place.name
        name = name if len(name) <= longest else f"{name[: longest - 1]}…"
        text = f"{name} {number(place.km, self._lang)}" if with_km else name
        start = self._scale.column(place.km) - len(name) // 2
        at = self._names.label(start, text, palette.QUIET, place.name, give=4 if place.is_yard else 2)
        if at is not None and place.is_yard:
            self._names.paint(at, name, "bold", place.name)
        return at is not None

    def _draw_signals(self) -> None:
        scale = self._scale
        for signal in (each for each in self._line.signals if scale.low <= each.km <= scale.high):
            sign, colour = ASPECTS.get(self._picture.aspects.get(signal.id, ""), UNSEEN)
            text = f"{sign}{signal.id}›" if signal.direction > 0 else f"‹{signal.id}{sign}"
            row = self._above if signal.line == 1 else self._below
            usual = self._line.lines == 1 or self._line.usual_line(signal.direction) == signal.line
            style = palette.INK if usual else palette.QUIET
            if (at := row.label(scale.column(signal.km) - len(text) // 2, text, style, signal.id, give=2)) is not None:
                row.paint(at if signal.direction > 0 else at + len(text) - 1, sign, colour, signal.id)
        for points in (each for each in self._line.points if scale.low <= each.km <= scale.high):
            sign, colour = LIES[self._picture.points.get(points.id, "normal")]
            row = self._between if len(self._tracks) > 1 else self._below
            row.label(scale.column(points.km), f"{sign}{points.id}", colour, str(points.id), give=1)

    def _draw_train(self, train: TrainMark) -> None:
        column, arrow = self._scale.column(train.km), ARROWS[train.direction, train.moving]
        text = f"{train.prefix}{arrow}" if train.direction > 0 else f"{arrow}{train.prefix}"
        start = column - len(text) + 1 if train.direction > 0 else column
        style = f"bold {palette.AMBER if train.own else palette.BLUE}"
        track = self._tracks.get(train.line, self._tracks[1])
        if len(self._tracks) > 1:
            rows, style = [track, self._between], f"{style} reverse"
        else:
            rows = [self._above, self._below][:: train.direction]
            track.paint(column, arrow, style, train.prefix)
        for give, row in ((give, row) for give in (0, self._width) for row in rows):
            if row.label(start, text, style, train.prefix, give) is not None:
                return

    def _legend(self) -> Text:
        """Trains beyond each edge, and between them what the bands are."""
        away = [train for train in self._picture.trains if not self._scale.holds(train.km)]
        before = " ".join(train.prefix for train in away if train.km < self._scale.low)
        after = " ".join(train.prefix for train in away if train.km > self._scale.high)
        bands = dict.fromkeys((BANDS[band.kind], band_name(band, self._lang)) for band in self._picture.bands)
        if self._site:
            bands[SITE, tr("desk.site", self._lang)] = None
        legend = Text("  ").join(
            [Text(f"« {before}", palette.BLUE)] * bool(before)
            + [Text.assemble(sign, (f" {name}", palette.QUIET)) for sign, name in bands]
        )
        end = f" {after} »" if after else ""
        legend.truncate(max(self._width - len(end), 1), overflow="ellipsis", pad=True)
        return legend.append(end, palette.BLUE)


def band_name(band: Band, lang: str) -> str:
    kind = "occupation_until" if band.kind == "occupation" and band.until is not None else band.kind
    return tr(
        f"desk.band_{kind}", lang, holder=band.holder, until=band.until, speed=band.speed, km=round(band.span.low, 1)
    )
