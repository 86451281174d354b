"""Reads an office's title block from a DXF, and finds what its attributes ask for."""

import math
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import msgspec
import numpy as np

from ..core.errors import FileError
from ..core.records import OfficeBlock, TitleStroke, TitleText
from ..io.reading import read_bytes
from ..validation.integrity import conform
from .drawing import CadStroke, CadText
from .dxf_reader import read_drawing

# What a sheet can fill in, each with the tags that ask for it: in English, Dutch, Norwegian and Swedish.
FIELDS = {
    "title": "TITLE DRAWINGTITLE TITEL ONDERWERP OMSCHRIJVING TITTEL BENÄMNING RUBRIK",
    "project": "PROJECT PROJECTNAME PROJECTNAAM PROSJEKT PROJEKT",
    "number": "NUMBER DRAWINGNUMBER DRAWINGNO DWGNO NUMMER TEKENINGNUMMER TEKENINGNR TEKNR TEGNINGSNUMMER"
    " TEGNINGSNR RITNINGSNUMMER RITNINGSNR",
    "revision": "REVISION REV REVISIE VERSIE UITGAVE REVISJON ÄNDRING",
    "date": "DATE DATUM DATO",
    "drawn": "DRAWN DRAWNBY GETEKEND TEKENAAR TEGNET TEGNETAV RITAD RITADAV",
    "checked": "CHECKED CHECKEDBY GECONTROLEERD GEZIEN KONTROLLERT KONTROLLERTAV GRANSKAD GRANSKADAV",
    "sheet": "SHEET SHEETNO SHEETNUMBER BLAD BLADNR BLADNUMMER ARK",
    "sheet_number": "",
    "sheet_count": "SHEETS TOTALSHEETS BLADEN AANTALBLADEN ANTALLARK ANTALBLAD",
    "size": "PAPER SIZE FORMAT FORMAAT",
    "content": "CONTENT SUBTITLE DOCUMENTTYPE SOORT INHOUD INNHOLD INNEHÅLL",
}
MAX_WIDTH_MM, MAX_HEIGHT_MM = 260.0, 120.0
_MIN_WIDTH_MM = 40.0
_MAX_POINTS = 50_000
_FIELD_OF = {tag: field for field, tags in FIELDS.items() for tag in tags.split()}
# Carries an attribute's tag through the flattening, in front of its text.
_MARK = "\ue000"


def load_title_block(path: str | os.PathLike[str]) -> OfficeBlock:
    """From model space, a layout or a block: whichever has attributes first. Raises `FileError`."""
    drawing = read_drawing(read_bytes(path), path, choose=_marked)
    strokes = [stroke for stroke in drawing.strokes if drawing.layers[stroke.layer].shown]
    texts = [text for text in drawing.texts if drawing.layers[text.layer].shown]
    anchors = [text.points[0] for text in texts if text.text.startswith(_MARK)]
    if not anchors:
        raise FileError(path, "has no visible attributes, so nothing in it can be filled in")
    scale = _scale(_points(strokes, texts), drawing.unit_m)
    strokes, texts = _without_border(strokes, texts, np.array(anchors), scale)
    points = _points(strokes, texts)
    corner, (width, height) = points.min(axis=0), (np.ptp(points, axis=0) * scale).tolist()
    if not (_MIN_WIDTH_MM <= width <= MAX_WIDTH_MM and 1 <= height <= MAX_HEIGHT_MM):
        limits = f"{_MIN_WIDTH_MM:g} to {MAX_WIDTH_MM:g} mm wide and up to {MAX_HEIGHT_MM:g} mm high"
        raise FileError(path, f"measures {width:.4g} by {height:.4g} mm; a title block is {limits}")
    if len(points) > _MAX_POINTS:
        raise FileError(path, f"has more than the limit of {_MAX_POINTS:,} points for a title block")
    lines = [line for text in texts for line in text_lines(text, (text.points - corner) * scale)]
    if any(line.field == "sheet_count" for line in lines):  # The sheet is then "2", and not "2 of 5".
        lines = [msgspec.structs.replace(t, field="sheet_number") if t.field == "sheet" else t for t in lines]
    block = OfficeBlock(
        name=Path(path).name.encode(errors="replace").decode()[:200],
        width_mm=round(width, 2),
        height_mm=round(height, 2),
        strokes=tuple(
            TitleStroke(tuple(map(tuple, ((s.points - corner) * scale).round(2).tolist())), s.role == "fill")
            for s in strokes
        ),
        texts=tuple(lines),
    )
    try:
        return conform(block)
    except msgspec.ValidationError as error:
        raise FileError(path, f"cannot be used as a title block: {error}") from error


def _marked(document: Any) -> list[Any]:
    """The entities of the title block, with each attribute's tag put in front of its text."""
    spaces = [document.layouts.get(name) for name in document.layouts.names_in_taborder()]
    for space in (*spaces, *(block for block in document.blocks if not block.name.startswith("*"))):
        entities = [e for e in space if not (e.dxftype() == "ATTDEF" and e.is_invisible)]
        attributes = [e for e in entities if e.dxftype() == "ATTDEF"]
        for insert in (e for e in entities if e.dxftype() == "INSERT"):
            if not insert.attribs and insert.block() is not None:
                insert.add_auto_attribs({d.dxf.tag: d.dxf.text for d in insert.block().attdefs()})
            attributes += insert.attribs
        for attribute in attributes:
            text = attribute.plain_mtext().replace("\n", " ") if attribute.has_embedded_mtext_entity else None
            attribute.discard_mtext()
            attribute.dxf.text = f"{_MARK}{attribute.dxf.tag}{_MARK}{text or attribute.dxf.text}"
        if attributes:
            return entities
    return list(document.modelspace())


def _points(strokes: list[CadStroke], texts: list[CadText]) -> np.ndarray:
    return np.concatenate([*(stroke.points for stroke in strokes), *(text.points[:1] for text in texts)])


def _scale(points: np.ndarray, unit_m: float | None) -> float:
    """Templates often state a unit that they are not drawn in, so it counts only if it gives a paper size."""
    scale = 1000 * (unit_m or 0.001)
    return scale if _MIN_WIDTH_MM <= np.ptp(points[:, 0]) * scale <= 1200 else 1.0


def _without_border(
    strokes: list[CadStroke], texts: list[CadText], anchors: np.ndarray, scale: float
) -> tuple[list[CadStroke], list[CadText]]:
    """Of a template for a whole sheet, the small things that hang together with its attributes."""
    limit = np.array([MAX_WIDTH_MM, MAX_HEIGHT_MM]) / scale
    if (np.ptp(_points(strokes, texts), axis=0) <= limit).all():
        return strokes, texts
    low, high, reach = anchors.min(axis=0), anchors.max(axis=0), 3 / scale
    boxes = [(s.points.min(axis=0), s.points.max(axis=0)) for s in strokes]
    small = np.array([box for box in boxes if (box[1] - box[0] <= limit).all()]).reshape(-1, 2, 2)
    for _ in range(20):
        touching = small[((small[:, 0] <= high + reach) & (small[:, 1] >= low - reach)).all(axis=1)]
        reached = np.vstack([low, high, touching.reshape(-1, 2)])
        low, high = reached.min(axis=0), reached.max(axis=0)

    def inside(points: np.ndarray) -> bool:
        return bool(((points >= low) & (points <= high)).all())

    return [s for s in strokes if inside(s.points)], [t for t in texts if inside(t.points[:1])]


def text_lines(source: CadText, points: np.ndarray) -> Iterator[TitleText]:
    """The lines of a text, whose `points` are given in millimetres."""
    anchor, along, up = points[0], points[1] - points[0], points[2] - points[0]
    tag, text = source.text[1:].split(_MARK, 1) if source.text.count(_MARK) > 1 else ("", source.text)
    lines, pitch = text.splitlines() or [""], 5 / 3
    top = (1 - source.align[1]) * (1 + pitch * (len(lines) - 1))
    for row, line in enumerate(lines):
        if (tag or line.strip()) and (height := round(math.hypot(*up), 2)):
            x, y = (anchor + up * (top - 0.5 - pitch * row)).round(2).tolist()
            yield TitleText(
                text=line,
                at=(x, y),
                height=height,
                angle=round(math.degrees(math.atan2(along[1], along[0])), 2),
                align=("left", "centre", "right")[round(2 * source.align[0])],
                tag=tag[:200],
                field=_FIELD_OF.get(re.sub(r"[\W_]", "", tag).upper(), ""),
            )
