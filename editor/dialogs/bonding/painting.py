"""Paints a detail: live rails under its printed parts, and the marks of what the hand is doing."""

from collections.abc import Iterable

from PySide6.QtGui import QColor, QPainter

from ....export.details import NodeDetail
from ....export.details.contents import LegPlace, RailPiece
from ....export.details.symbols import RAIL_MINUS, RAIL_PLUS
from ....export.drawing.layers import RAIL_INSULATED, RAIL_RETURN
from ....export.drawing.primitives import Text
from ....model.checks.blade_joint import blades
from ....model.core.records import SIDES, Point
from ....model.topology.track_layout import Stretch
from ...canvas import marks
from ...canvas.camera import Camera
from ...canvas.paths import Paths, faded, lettered, pen, polyline
from ...support.theme import Theme
from .aiming import DetailAim
from .polarity import LivePolarity

_LIVE_LAYERS = (RAIL_PLUS, RAIL_MINUS, RAIL_INSULATED, RAIL_RETURN)


class DetailPainting:
    """Of one detail in one theme. A preview is painted on the same geometry, so that nothing jumps."""

    def __init__(self, detail: NodeDetail, theme: Theme) -> None:
        self._detail, self._geometry, self._theme = detail, detail.geometry, theme
        drawing = detail.drawing
        parts = [item for item in drawing.primitives if item.layer not in (*_LIVE_LAYERS, "POLARITY")]
        signs = [item for item in drawing.primitives if item.layer == "POLARITY"]
        self._parts = Paths(drawing, parts, lambda item: theme.pen(drawing.layers[item.layer].colour))
        self._signs = Paths(drawing, signs, lambda _: theme.ink)  # Red is for a short alone.

    def paint(self, painter: QPainter, camera: Camera, polarity: LivePolarity, is_preview: bool) -> None:
        theme = self._theme
        colours = {"short": theme.error, "plus": theme.pen(30), "minus": theme.pen(5)}
        for piece, look in polarity.rails:
            path, colour = polyline(self._line(piece)), colours.get(look, theme.muted)
            if look == "short":
                painter.strokePath(path, pen(faded(colour, 0.22), 11))
            width_px = 3.5 if piece.state.insulated else 2.0
            painter.strokePath(path, pen(colour, width_px, dashed=look == "unfed"))
        self._parts.paint(painter, camera.scale)
        if not is_preview:
            self._signs.paint(painter, camera.scale)
        for piece, look in polarity.rails if is_preview else ():
            if look in ("plus", "minus"):
                start, end = self._extent(piece)
                x = start + 0.7 * (end - start)
                at = x, self._geometry.y(piece.route, x, piece.rail) + 3.0
                sign = Text("", "", "+" if look == "plus" else "−", at, 3.5)
                painter.fillPath(lettered(sign), QColor(colours[look]))

    def _extent(self, piece: RailPiece) -> tuple[float, float]:
        geometry = self._geometry
        if piece.route in self._detail.contents.curves:
            return geometry.extent(piece.route)
        return geometry.x(piece.route, piece.from_m), geometry.x(piece.route, piece.to_m)

    def _line(self, piece: RailPiece) -> tuple[Point, ...]:
        return self._geometry.line(piece.route, piece.rail, *self._extent(piece))

    def guides(self, painter: QPainter, camera: Camera, aim: DetailAim) -> None:
        """For placing joints: the blades, beside which none can go, and the usual places."""
        contents, geometry = self._detail.contents, self._geometry
        letters = {leg.end: letter for letter, leg in contents.legs.items()}
        for end, *ends_m in blades(contents.derived.layout, contents.node):
            for rail in SIDES:
                line = geometry.line(letters[end], rail, *(geometry.x(letters[end], m) for m in ends_m))
                painter.strokePath(polyline(line), pen(faded(self._theme.muted, 0.22), 13))
        for letter in contents.legs:
            for rail in SIDES if (usual_m := aim.usual_cut_m(letter)) else ():
                at = geometry.at(LegPlace(letter, usual_m or 0.0, rail))
                marks.ring(painter, camera, at, self._theme.good, 4.0)

    def light(self, painter: QPainter, ids: Iterable[str], stretches: Iterable[Stretch], colour: str) -> None:
        """A halo round parts, and along stretches of rail."""
        contents, drawing = self._detail.contents, self._detail.drawing
        owners = {part.record.id for part in contents.parts}.intersection(ids)
        items = [item for item in drawing.primitives if item.owner in owners]
        Paths(drawing, items, lambda _: colour).glow(painter, faded(colour, 0.35), 9)
        for stretch in stretches:
            for letter, leg in contents.legs.items():
                ends_m = [leg.distance(stretch.track, at_m) for at_m in (stretch.from_m, stretch.to_m)]
                xs = [self._geometry.x(letter, m) for m in ends_m if m is not None]
                for rail in SIDES if xs and xs[0] != xs[1] else ():
                    if stretch.rail in (None, rail):
                        line = self._geometry.line(letter, leg.side(stretch.track, rail), *xs)
                        painter.strokePath(polyline(line), pen(faded(colour, 0.3), 13))
