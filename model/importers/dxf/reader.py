"""Reads the centre lines of a DXF as a network."""

import os
from collections.abc import Sequence
from typing import NamedTuple

from ...cad.drawing import UNITS_M
from ...cad.dxf_reader import read_drawing
from ...core.errors import EditError, FileError
from ..common.imported_network import ImportedNetwork
from ..common.report import Report


class CentreLines(NamedTuple):
    """Which lines of a DXF are track."""

    layers: Sequence[str] = ()  # Names, or patterns with * and ?.
    units: str | None = None  # Without it, the file's own.
    tolerance_m: float | None = None


def read(data: bytes, path: str | os.PathLike[str], lines: CentreLines, report: Report) -> ImportedNetwork:
    """The network of the chosen centre lines in a DXF's bytes. `path` is for errors. Raises `FileError`."""
    from .tracing import TOLERANCE_M, trace

    if lines.units and lines.units not in UNITS_M:
        raise EditError(f"there is no unit {lines.units!r}; there are {', '.join(UNITS_M)}")
    drawing = read_drawing(data, path, fine=True)
    tolerance_m = TOLERANCE_M if lines.tolerance_m is None else lines.tolerance_m
    try:
        network = trace(drawing, lines.layers, UNITS_M.get(lines.units or ""), tolerance_m, report)
    except EditError as error:
        raise FileError(path, error.message) from error
    network.guessed = frozenset({"rules", "traction"})  # A drawing states neither.
    return network
