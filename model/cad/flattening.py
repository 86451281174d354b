"""Turns DXF entities into strokes and texts. A block is worked out once, and counted before it is placed."""

import math
import os
import textwrap
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from ezdxf import path as paths
from ezdxf.lldxf.encoding import decode_dxf_unicode

from ..core.errors import Cancelled, FileError
from ..core.messages import msg
from ..core.progress import Progress
from .drawing import CadDrawing, CadLayer, CadStroke, CadText

MAX_ITEMS = 500_000
MAX_POINTS = 10_000_000
MAX_DEPTH = 32
_FAR = 1e12
_LINES = {"LINE", "ARC", "LWPOLYLINE", "POLYLINE", "SPLINE", "ELLIPSE"}
_COMPOUND = {"LEADER", "MLEADER", "MULTILEADER", "MLINE", "ACAD_PROXY_ENTITY"}
_PICTURED = {"DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION", "ACAD_TABLE"}

Item = CadStroke | CadText


class _Reference(NamedTuple):
    """A use of a block. With `figure`, none of its lines can be a centre line."""

    entity: Any
    block: "_FlatBlock"
    figure: bool


class _FlatBlock(NamedTuple):
    """A block's content, with its totals once the nested blocks are expanded."""

    parts: list[Item | _Reference]
    items: int
    points: int
    depth: int


class Flattener:
    """Adds the entities of an ezdxf document to a `CadDrawing`, with every block reference expanded."""

    def __init__(
        self,
        document: Any,
        drawing: CadDrawing,
        path: str | os.PathLike[str],
        progress: Progress | None,
        fine: bool,
    ) -> None:
        self._document, self._drawing, self._path, self._progress = document, drawing, path, progress
        self._step = math.radians(0.1 if fine else 3.0)
        self._blocks: dict[str, _FlatBlock] = {}
        self._open: list[str] = []

    def fill(self, entities: list[Any]) -> None:
        drawing = self._drawing
        table = {layer.dxf.name.casefold(): layer for layer in self._document.layers if layer.dxf.name}
        names: dict[str, str] = {}  # Layer names ignore case.
        for item in self._placed(self._block(entities), np.eye(3), "0", 256, False):
            if not (np.abs(item.points) < _FAR).all():
                drawing.skipped[msg("entities with no usable position")] += 1
                continue
            if (key := item.layer.casefold()) not in names:
                entry = table.get(key)
                names[key] = name = decode_dxf_unicode(entry.dxf.name if entry else item.layer)[:200]
                shown = not entry or (entry.is_on() and not entry.is_frozen())
                drawing.layers[name] = CadLayer(abs(entry.dxf.color) if entry else 7, shown)
            colour = item.colour if 0 < item.colour < 256 else drawing.layers[names[key]].colour
            item = item._replace(layer=names[key], colour=colour)
            if isinstance(item, CadStroke):
                drawing.strokes.append(item)
            else:
                drawing.texts.append(item)

    def _block(self, entities: list[Any]) -> _FlatBlock:
        parts: list[Item | _Reference] = []
        items = points = depth = 0
        for index, entity in enumerate(entities):
            if self._progress and not self._open and index % 200 == 0:
                self._progress(index / len(entities), "")
            try:
                entity_parts = list(self._parts(entity))
            except (FileError, Cancelled):
                raise
            except Exception:  # A flawed entity costs only itself.
                self._drawing.skipped[msg("flawed {kind}", kind=entity.dxftype())] += 1
                continue
            for part in entity_parts:
                if isinstance(part, _Reference):
                    copies = _copies(part.entity)
                    items += copies * (part.block.items + 1)
                    points += copies * part.block.points
                    depth = max(depth, part.block.depth + 1)
                else:
                    items, points = items + 1, points + len(part.points)
            if items > MAX_ITEMS or points > MAX_POINTS:
                limits = f"{MAX_ITEMS:,} objects or {MAX_POINTS:,} points"
                raise FileError(self._path, f"with its blocks in place, it is past the limit of {limits}")
            parts += entity_parts
        self._limit_depth(depth)
        return _FlatBlock(parts, items, points, depth)

    def _limit_depth(self, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise FileError(self._path, f"its blocks are nested deeper than the limit of {MAX_DEPTH}")

    def _named(self, name: str) -> _FlatBlock:
        if (key := name.casefold()) in self._open:
            raise FileError(self._path, f"its block {name[:80]!r} contains itself")
        if key not in self._blocks:
            block = self._document.blocks[name]
            if block.block.is_xref:
                self._drawing.skipped[msg("references to other drawings")] += 1
            self._open.append(key)
            self._limit_depth(len(self._open))
            self._blocks[key] = self._block([e for e in block if e.dxftype() != "ATTDEF"])
            self._open.pop()
        return self._blocks[key]

    def _parts(self, entity: Any, figure: bool = False) -> Iterator[Item | _Reference]:
        kind, dxf = entity.dxftype(), entity.dxf
        if not dxf.is_supported("layer"):
            self._drawing.skipped[kind] += 1
            return
        if dxf.get("invisible", 0):
            return
        pen = str(dxf.layer), int(dxf.color)
        if kind == "INSERT":
            block = self._named(dxf.name)
            entity.matrix44()  # Raises here, if it is flawed.
            yield _Reference(entity, block, figure)
            for attribute in entity.attribs:
                yield from () if attribute.is_invisible else self._parts(attribute)
        elif kind in _PICTURED:
            yield _Reference(entity, self._named(dxf.geometry), True)
        elif kind in _COMPOUND or (kind == "POLYLINE" and entity.get_mode().endswith("Mesh")):
            for part in entity.virtual_entities():
                yield from self._parts(part, True)
        elif kind in ("TEXT", "ATTRIB", "ATTDEF", "MTEXT"):
            yield CadText(*pen, *_text_geometry(entity))
        elif kind in ("HATCH", "MPOLYGON"):
            if rings := [_flat(ring) for ring in paths.from_hatch(entity) if len(ring)]:
                yield from (CadStroke(*pen, ring, "figure") for ring in rings)
                # Going back to the first point after each ring lets one odd-even polygon have holes.
                joined = np.concatenate([part for ring in rings for part in (ring, ring[:1], rings[0][:1])])
                yield CadStroke(*pen, joined, "fill")
        elif kind in ("SOLID", "TRACE", "3DFACE"):
            outline = _xy(entity.wcs_vertices(close=True))
            yield CadStroke(*pen, outline, "figure")
            yield from () if kind == "3DFACE" else (CadStroke(*pen, outline, "fill"),)
        elif kind in _LINES or kind == "CIRCLE":
            if len(points := self._curve(entity)) > 1:
                yield CadStroke(*pen, points, "figure" if figure or kind == "CIRCLE" else "line")
        elif not (kind == "POINT" and pen[0].casefold() == "defpoints"):
            self._drawing.skipped[kind] += 1

    def _curve(self, entity: Any) -> np.ndarray:
        kind, dxf = entity.dxftype(), entity.dxf
        if kind == "LINE":
            return _xy((dxf.start, dxf.end))
        if kind in ("ARC", "CIRCLE"):
            start = dxf.start_angle if kind == "ARC" else 0.0
            sweep = math.radians(((dxf.end_angle - start) % 360 if kind == "ARC" else 0) or 360)
            step = self._step if kind == "ARC" else math.radians(6)
            points = _arc(complex(*dxf.center.vec2), abs(dxf.radius), math.radians(start), sweep, step)
            return _from_plane(entity, points, dxf.center.z)
        if kind == "LWPOLYLINE":
            corners, height = [(complex(x, y), b) for x, y, b in entity.get_points("xyb")], dxf.elevation
        elif kind == "POLYLINE" and entity.is_2d_polyline:
            drawn = (vertex.dxf for vertex in entity.vertices if not vertex.dxf.flags & 16)  # Not the frame.
            corners, height = [(complex(*v.location.vec2), v.bulge) for v in drawn], dxf.elevation.z
        else:
            return _flat(paths.make_path(entity), 4 if self._step > 0.01 else 64)
        corners += corners[:1] if entity.is_closed else []
        vertices = [point for point, _ in corners[:1]]
        for (a, bulge), (b, _) in pairwise(corners):
            if abs(bulge) > 1e-9 and a != b and len(vertices) <= MAX_POINTS:
                centre = (a + b) / 2 + 1j * (b - a) * (1 / bulge - bulge) / 4
                start = math.atan2((a - centre).imag, (a - centre).real)
                vertices.extend(_arc(centre, abs(a - centre), start, 4 * math.atan(bulge), self._step)[1:-1])
            vertices.append(b)
        return _from_plane(entity, np.array(vertices), height)

    def _placed(
        self, block: _FlatBlock, at: np.ndarray, layer: str, colour: int, figure: bool
    ) -> Iterator[Item]:
        """What a block holds on layer 0, or coloured by block, follows its reference."""
        for part in block.parts:
            style = part.entity.dxf if isinstance(part, _Reference) else part
            part_layer = layer if style.layer == "0" else str(style.layer)
            part_colour = (part.entity.dxf.color if isinstance(part, _Reference) else part.colour) or colour
            if isinstance(part, _Reference):
                for matrix in _matrices(part.entity):
                    yield from self._placed(
                        part.block, matrix @ at, part_layer, part_colour, figure or part.figure
                    )
                continue
            with np.errstate(all="ignore"):
                points = part.points @ at[:2, :2] + at[2, :2]
            if figure and isinstance(part, CadStroke) and part.role == "line":
                part = part._replace(role="figure")
            yield part._replace(layer=part_layer, colour=part_colour, points=points)


def _copies(entity: Any) -> int:
    if entity.dxftype() != "INSERT":
        return 1
    return max(entity.dxf.row_count, 1) * max(entity.dxf.column_count, 1)


def _matrices(entity: Any) -> Iterator[np.ndarray]:
    if entity.dxftype() == "INSERT":
        for one in entity.multi_insert() if _copies(entity) > 1 else (entity,):
            yield np.array(list(one.matrix44().rows()))[np.ix_((0, 1, 3), (0, 1, 3))]
    else:
        matrix = np.eye(3)
        matrix[2, :2] = tuple(entity.dxf.get("insert", (0, 0)))[:2]
        yield matrix


def _xy(points: Iterable[Any]) -> np.ndarray:
    return np.array([(point[0], point[1]) for point in points], float).reshape(-1, 2)


def _flat(path: Any, segments: int = 4) -> np.ndarray:
    corners = _xy(path.control_vertices())
    if not (np.abs(corners) < _FAR).all():
        raise ValueError("no usable position")
    return _xy(path.flattening(max(float(np.ptp(corners, axis=0).max()) / 2000, 1e-3), segments))


def _arc(centre: complex, radius: float, start: float, sweep: float, step: float) -> np.ndarray:
    angles = start + np.linspace(0, sweep, max(math.ceil(abs(sweep) / step), 12) + 1)
    with np.errstate(all="ignore"):
        return centre + radius * np.exp(1j * angles)


def _from_plane(entity: Any, points: np.ndarray, height: float) -> np.ndarray:
    """Flat entities lie in a plane of their own, which a mirrored one sees from below."""
    plane, flat = entity.ocs(), np.column_stack((np.real(points), np.imag(points)))
    if not plane.transform:
        return flat
    return flat @ _xy((plane.ux, plane.uy)) + height * _xy((plane.uz,))


def _text_geometry(entity: Any) -> tuple[np.ndarray, str, tuple[float, float]]:
    dxf, text = entity.dxf, decode_dxf_unicode(entity.plain_text())[:2000]
    if entity.dxftype() == "MTEXT":
        # A letter is about 0.7 of its height wide. The drawing's own font is not available.
        if dxf.get("width", 0) > 0 and (letters := int(dxf.width / dxf.char_height / 0.7)) > 3:
            text = "\n".join(
                textwrap.fill(line, letters, break_long_words=False) for line in text.splitlines()
            )
        row, column = divmod(dxf.attachment_point - 1, 3)
        anchor, height, align = complex(*dxf.insert.vec2), dxf.char_height, (column / 2, 1 - row / 2)
        along = height * np.exp(1j * math.radians(entity.get_rotation()))
        corners = np.array([anchor, anchor + along, anchor + 1j * along])
        points = np.column_stack((np.real(corners), np.imag(corners)))
    else:
        stretched = dxf.halign in (3, 5)
        at = (
            dxf.get("align_point", dxf.insert) if (dxf.halign or dxf.valign) and not stretched else dxf.insert
        )
        align = (
            {1: 0.5, 2: 1.0, 4: 0.5}.get(dxf.halign, 0.0),
            0.5 if dxf.halign == 4 else {2: 0.5, 3: 1.0}.get(dxf.valign, 0.0),
        )
        anchor, along = complex(*at.vec2), dxf.height * np.exp(1j * math.radians(dxf.rotation))
        points = _from_plane(
            entity, np.array([anchor, anchor + along * dxf.width, anchor + 1j * along]), at.z
        )
    return points, text, align
