"""Reads the blocks of a DXF as an office's own symbols."""

import os
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import msgspec
import numpy as np
import shapely

from ..core.errors import FileError
from ..core.messages import Message, msg
from ..core.records import MAX_SYMBOLS, OfficeSymbol, TitleStroke
from ..io.reading import read_bytes
from ..validation.integrity import conform
from .drawing import CadDrawing
from .dxf_reader import open_document
from .title_block import text_lines

MAX_POINTS = 20_000  # Of one symbol. A letter counts as `_LETTER_POINTS`.
MAX_POINTS_IN_ALL = 500_000
_LETTER_POINTS = 20
_MAX_HOLES = 50
# A block is taken to be drawn in millimetres on paper if that gives it such a size.
_PAPER_MM, _USUAL_MM = (1.0, 200.0), 10.0


class SymbolLibrary(NamedTuple):
    """What a file gave, and a line for each thing in it that is left out."""

    symbols: list[OfficeSymbol]
    remarks: list[Message]


class _SourceBlock(NamedTuple):
    name: str
    base: tuple[float, float]
    entities: list[Any]


def load_symbols(path: str | os.PathLike[str]) -> SymbolLibrary:
    """Each named block of a DXF. A file without any is one symbol, named after it. Raises `FileError`."""
    from .flattening import Flattener

    stem = Path(path).stem.encode(errors="replace").decode()
    document, empty, (blocks, patterns) = open_document(read_bytes(path), path, lambda d: _blocks(d, stem))
    if len(blocks) > MAX_SYMBOLS:
        raise FileError(path, f"has {len(blocks):,} blocks, and the limit is {MAX_SYMBOLS} symbols")
    library, total = SymbolLibrary([], []), 0
    for block in blocks:
        drawing = replace(empty, layers={}, strokes=[], texts=[])
        Flattener(document, drawing, path, None, False).fill(block.entities)
        count = sum(len(s.points) for s in drawing.strokes) + _LETTER_POINTS * sum(
            len(t.text) for t in drawing.texts
        )
        if (total := total + count) > MAX_POINTS_IN_ALL:
            raise FileError(path, f"its blocks are past the limit of {MAX_POINTS_IN_ALL:,} points in all")
        if count > MAX_POINTS:
            remark = msg("Block {name} has more than {limit:,} points.", name=block.name, limit=MAX_POINTS)
            library.remarks.append(remark)
        elif symbol := _symbol(block, drawing, path):
            library.symbols.append(symbol)
        else:
            library.remarks.append(msg("Block {name} has nothing to show.", name=block.name))
    if not library.symbols:
        raise FileError(path, f"has no block that can be a symbol. {library.remarks[0]}")
    if patterns:
        library.remarks.append(msg("Hatch patterns are left out: {count}.", count=patterns))
    if skipped := sum(empty.skipped.values()):
        library.remarks.append(msg("Entities that cannot be shown are left out: {count}.", count=skipped))
    return library


def _blocks(document: Any, stem: str) -> tuple[list[_SourceBlock], int]:
    """And the number of hatch patterns that it took out, which would otherwise be filled solid."""
    from ezdxf.lldxf.encoding import decode_dxf_unicode

    patterns = [(block, e) for block in document.blocks for e in block.query("HATCH") if not e.dxf.solid_fill]
    for block, hatch in patterns:
        block.delete_entity(hatch)

    def source(name: str, base: Any, layout: Any) -> _SourceBlock:
        # An attribute that each insert fills in has nothing to say here.
        shown = [e for e in layout if e.dxftype() != "ATTDEF" or (e.is_const and not e.is_invisible)]
        return _SourceBlock(decode_dxf_unicode(name)[:200], (base[0], base[1]), shown)

    # CAD programs name their own blocks so: layouts, dimensions and arrowheads.
    named = (b for b in document.blocks if not (b.name.startswith(("*", "_", "$")) or b.block.is_xref))
    blocks = [source(block.name, block.block.dxf.base_point, block) for block in named]
    whole = source(stem, document.header.get("$INSBASE", (0, 0)), document.modelspace())
    return sorted(blocks, key=lambda block: block.name.casefold()) or [whole], len(patterns)


def _symbol(block: _SourceBlock, drawing: CadDrawing, path: str | os.PathLike[str]) -> OfficeSymbol | None:
    strokes = [stroke for stroke in drawing.strokes if drawing.layers[stroke.layer].shown]
    texts = [text for text in drawing.texts if drawing.layers[text.layer].shown and text.text.strip()]
    points = [item.points for item in (*strokes, *texts)]
    if not points or not (size := float(np.ptp(np.concatenate(points), axis=0).max())):
        return None
    # Files often state a unit that their blocks are not drawn in, so it counts only where millimetres fail.
    units = (1.0, 1000 * (drawing.unit_m or 0.001))
    unit_mm = next(
        (mm for mm in units if _PAPER_MM[0] <= size * mm <= _PAPER_MM[1]), float(f"{_USUAL_MM / size:.1g}")
    )
    parts = []
    for stroke in strokes:
        line, filled = (stroke.points - block.base) * unit_mm, stroke.role == "fill"
        for each in _filled_areas(line) if filled else (line,):
            parts.append(TitleStroke(tuple(map(tuple, (each.round(3) + 0.0).tolist())), filled))
    lines = tuple(line for text in texts for line in text_lines(text, (text.points - block.base) * unit_mm))
    try:
        symbol = conform(OfficeSymbol(name=block.name, strokes=tuple(parts), texts=lines, unit_mm=unit_mm))
    except msgspec.ValidationError as error:
        raise FileError(path, f"its block {block.name!r} cannot be used as a symbol: {error}") from error
    return symbol if symbol.strokes or symbol.texts else None


def _filled_areas(ring: np.ndarray) -> Iterator[np.ndarray]:
    """An odd-even polygon as areas without holes. Their edges are drawn too, so none may bridge a gap."""
    waiting, cuts = [shapely.make_valid(shapely.Polygon(ring))] if len(ring) > 3 else [], 0
    while waiting:
        area = waiting.pop()
        if hasattr(area, "geoms"):
            waiting += list(shapely.get_parts(area))
        elif isinstance(area, shapely.Polygon) and area.interiors and (cuts := cuts + 1) <= _MAX_HOLES:
            (left, bottom, right, top), x = area.bounds, area.interiors[0].centroid.x
            waiting += (area & shapely.box(low, bottom, high, top) for low, high in ((left, x), (x, right)))
        elif isinstance(area, shapely.Polygon) and not area.is_empty:
            yield shapely.get_coordinates(area.exterior)
