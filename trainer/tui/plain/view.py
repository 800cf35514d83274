"""The line diagram in words."""

from collections.abc import Iterator

from trainer.messages import tr
from trainer.railway.line import Line
from trainer.session.exercise import Setup
from trainer.session.picture import Picture
from trainer.tui.scale import stretch_of
from trainer.tui.schematic import band_name


def picture_in_words(picture: Picture, setup: Setup, lang: str) -> Iterator[str]:
    """The exercise's stretch, then the trains and bands on it, then the signals and points that can be seen."""
    line = picture.line
    low, high = stretch_of(setup).kilometres(line)
    places = (tr("plain.place", lang, name=p.name, km=p.km) for p in line.places if low <= p.km <= high)
    yield f"{'; '.join(places)}."
    for train in picture.trains:
        towards = line.places[-1 if train.direction > 0 else 0].name
        where = _where(line, train.km, lang) + _on(line, train.line, lang)
        key = "plain.train_moving" if train.moving else "plain.train_standing"
        yield tr(key, lang, train=train.prefix, where=where, towards=towards)
    for band in picture.bands:
        ends = dict.fromkeys(_where(line, km, lang) for km in (band.span.low, band.span.high))
        yield f"{band_name(band, lang)}: {' – '.join(ends)}{_on(line, band.span.line, lang)}."
    for signal in line.signals:
        if low <= signal.km <= high and signal.id in picture.aspects:
            towards = line.places[-1 if signal.direction > 0 else 0].name
            where = f"{tr('plain.km', lang, km=signal.km)}{_on(line, signal.line, lang)}"
            yield tr(
                "plain.signal", lang, id=signal.id, where=where, towards=towards, aspect=picture.aspects[signal.id]
            )
    for points in line.points:
        if low <= points.km <= high and points.id in picture.points:
            yield tr("plain.points", lang, id=points.id, km=points.km, lie=picture.points[points.id])


def _where(line: Line, km: float, lang: str) -> str:
    place = line.place_at(km)
    return place.name if place else tr("plain.km", lang, km=round(km, 1))


def _on(line: Line, number: int | None, lang: str) -> str:
    return f", {tr('plain.line', lang, line=number)}" if number and line.lines > 1 else ""
