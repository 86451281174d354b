"""Which part of the sheet is in view."""

from dataclasses import dataclass, replace

from PySide6.QtCore import QPointF, QRect, QRectF, QSize
from PySide6.QtGui import QTransform

from ...model.core.records import Point
from ..state.scene import Box

MIN_SCALE = 0.002
MAX_SCALE = 80.0


@dataclass(frozen=True)
class Camera:
    """Converts between millimetres of the sheet, with y upwards, and pixels of the canvas."""

    scale: float = 3.0  # Pixels a millimetre.
    x: float = 60.0  # The pixel at which the sheet's origin lies.
    y: float = 300.0

    @property
    def transform(self) -> QTransform:
        return QTransform(self.scale, 0, 0, -self.scale, self.x, self.y)

    def to_screen(self, point: Point) -> QPointF:
        return QPointF(self.x + point[0] * self.scale, self.y - point[1] * self.scale)

    def to_sheet(self, pixel: QPointF) -> Point:
        return (pixel.x() - self.x) / self.scale, (self.y - pixel.y()) / self.scale

    def box(self, pixels: QRect) -> Box:
        area = pixels.toRectF()
        return (*self.to_sheet(area.bottomLeft()), *self.to_sheet(area.topRight()))

    def pixels(self, part: QRectF, margin_px: float, within: QRect) -> QRect:
        """The pixels that show a part of the sheet."""
        area = self.transform.mapRect(part).adjusted(-margin_px, -margin_px, margin_px, margin_px)
        return area.intersected(within.toRectF()).toAlignedRect()

    def panned(self, dx: float, dy: float) -> "Camera":
        return replace(self, x=self.x + dx, y=self.y + dy)

    def zoomed(self, factor: float, about: QPointF) -> "Camera":
        """What lies under the pixel `about` stays there."""
        return _aimed(self.to_sheet(about), about, self.scale * factor)


def framing(box: Box, size: QSize, max_scale: float) -> Camera:
    """Fits a box of the sheet into `size` pixels, at up to `max_scale` pixels a millimetre."""
    left, bottom, right, top = box
    scale = 0.92 * min(size.width() / max(right - left, 1e-3), size.height() / max(top - bottom, 1e-3))
    middle = QPointF(size.width() / 2, size.height() / 2)
    return _aimed(((left + right) / 2, (bottom + top) / 2), middle, min(scale, max_scale))


def _aimed(point: Point, pixel: QPointF, scale: float) -> Camera:
    scale = min(max(scale, MIN_SCALE), MAX_SCALE)
    return Camera(scale, pixel.x() - point[0] * scale, pixel.y() + point[1] * scale)
