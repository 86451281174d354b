"""An office's own names, colours and lineweights for the layers of a DXF, and the table that holds them."""

import csv
import io
import os
import re
from collections.abc import Mapping
from dataclasses import replace

from ...model.core.errors import FileError, TwinrailError
from ...model.core.messages import msg
from ...model.core.records import LayerStyle
from ...model.io.reading import read_bytes
from ..drawing.layers import LAYERS
from ..drawing.primitives import Layer
from ..sheets import SHEET_LAYERS

LayerMap = Mapping[str, LayerStyle]

# The only lineweights that a DXF has, in hundredths of a millimetre.
LINEWEIGHTS = (
    0,
    5,
    9,
    13,
    15,
    18,
    20,
    25,
    30,
    35,
    40,
    50,
    53,
    60,
    70,
    80,
    90,
    100,
    106,
    120,
    140,
    158,
    200,
    211,
)
VIEWPORTS = "VIEWPORTS"
_HEADINGS = ("layer", "name", "colour", "weight_mm")
_FORBIDDEN = re.compile(r'[<>/\\":;?*|=`,^]')


def own_layers() -> dict[str, Layer]:
    """Twinrail's layers that an office can map, by name."""
    return LAYERS | SHEET_LAYERS | {VIEWPORTS: Layer(0.13, 8)}


def lineweight(weight_mm: float) -> int:
    """The nearest lineweight that a DXF has, in hundredths of a millimetre."""
    return min(LINEWEIGHTS, key=lambda weight: abs(weight - 100 * weight_mm))


def mapped(name: str, layer: Layer, layer_map: LayerMap) -> tuple[str, Layer]:
    """A layer's name and pen in the office's style. Raises `TwinrailError` for a name that CAD refuses."""
    style = layer_map.get(name, LayerStyle())
    _check_name(name, style.name)
    weight_mm = layer.weight_mm if style.weight_mm is None else style.weight_mm
    styled = replace(layer, colour=style.colour or layer.colour, weight_mm=weight_mm)
    return style.name.strip() or name, styled


def _check_name(layer: str, name: str) -> None:
    forbidden = _FORBIDDEN.findall(name) or [letter for letter in name if not letter.isprintable()]
    if forbidden:
        raise TwinrailError(
            msg(
                "Layer {layer} cannot be named {name}: CAD programs refuse {letter} in a name",
                layer=layer,
                name=repr(name),
                letter=repr(forbidden[0]),
            )
        )
    if len(name) > 200:
        raise TwinrailError(msg("The name for layer {layer} is longer than 200 characters", layer=layer))
    if name.strip().casefold() == "defpoints":
        raise TwinrailError(
            msg(
                "Layer {layer} cannot be named {name}: CAD programs never print that layer",
                layer=layer,
                name=repr(name),
            )
        )


def style_of(layer: str, name: str, colour: str, weight: str) -> LayerStyle:
    """From a row as it is typed. Raises `TwinrailError`."""
    _check_name(layer, name := name.strip())
    colour, weight = colour.strip(), weight.strip().replace(",", ".")
    if colour and not (re.fullmatch("[0-9]{1,3}", colour) and 1 <= int(colour) <= 255):
        raise TwinrailError(
            msg(
                "The colour of layer {layer} must be a number from 1 to 255, not {value}",
                layer=layer,
                value=repr(colour),
            )
        )
    if weight and not (re.fullmatch(r"[0-9]*\.?[0-9]+", weight) and float(weight) <= 2.11):
        raise TwinrailError(
            msg(
                "The lineweight of layer {layer} must be from 0 to 2.11 mm, not {value}",
                layer=layer,
                value=repr(weight),
            )
        )
    weight_mm = lineweight(float(weight)) / 100 if weight else None
    return LayerStyle(name=name, colour=int(colour) if colour else None, weight_mm=weight_mm)


def cells(style: LayerStyle) -> tuple[str, str, str]:
    """A style's name, colour and lineweight (mm) as a table shows them. Empty where it has none."""
    return style.name, str(style.colour or ""), "" if style.weight_mm is None else f"{style.weight_mm:g}"


def load_layer_map(path: str | os.PathLike[str]) -> dict[str, LayerStyle]:
    """From a CSV with the columns of `layer_map_bytes`. Raises `FileError`."""
    data = read_bytes(path)
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "cp1252", "replace")
    delimiter = max(";,\t", key=text.partition("\n")[0].count)
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter))
    except csv.Error as error:
        raise FileError(path, f"is not a CSV table: {error}") from error
    if not rows or tuple(cell.strip().lower() for cell in rows[0][:4]) != _HEADINGS:
        raise FileError(path, f"is not a layer map: its first line must be {';'.join(_HEADINGS)}")
    styles: dict[str, LayerStyle] = {}
    known = own_layers()
    for number, row in enumerate(rows[1:], 2):
        if not "".join(row).strip():
            continue
        layer = row[0].strip().upper()
        try:
            if layer not in known:
                raise TwinrailError(f"Twinrail has no layer {row[0]!r}")
            if layer in styles:
                raise TwinrailError(f"Layer {layer} is listed twice")
            if "".join(row[4:]).strip():
                raise TwinrailError("It has more than four cells")
            styles[layer] = style_of(layer, *[*row[1:], "", "", ""][:3])
        except TwinrailError as error:
            raise FileError(path, str(error), f"line {number}") from error
    return {layer: style for layer, style in styles.items() if style != LayerStyle()}


def layer_map_bytes(layer_map: LayerMap) -> bytes:
    """A row for every layer, in the form that Dutch and Nordic Excel open."""
    writer = csv.writer(stream := io.StringIO(), delimiter=";")
    writer.writerow(_HEADINGS)
    for layer in own_layers():
        name, colour, weight = cells(layer_map.get(layer, LayerStyle()))
        writer.writerow((layer, name, colour, weight.replace(".", ",")))
    return stream.getvalue().encode("utf-8-sig")
