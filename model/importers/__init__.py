"""Brings in other programs' layouts: a reader fills a `Network`, and one builder makes the plan of it."""

import os
from pathlib import Path
from typing import NamedTuple

from ..errors import EditError, FileError
from ..plan import Plan
from ..reading import read_bytes
from . import imx
from .builder import build_plan
from .report import Report
from .xmlfile import parse_xml

__all__ = ["Imported", "Report", "import_file"]

# Each has `recognises(root)`, and `read(root, path, situation, report)`, which gives a `Network`.
READERS = (imx,)


class Imported(NamedTuple):
    plan: Plan
    report: Report


def import_file(path: str | os.PathLike[str], situation: str | None = None) -> Imported:
    """Read an IMX file. Where it holds several situations, the default is the first. Raises `FileError`."""
    root = parse_xml(read_bytes(path), path)
    reader = next((reader for reader in READERS if reader.recognises(root)), None)
    if reader is None:
        raise FileError(path, f"is not an IMX or railML file: its root element is <{root.tag[:80]}>")
    report = Report()
    network = reader.read(root, path, situation, report)
    network.title = network.title or Path(path).stem.encode(errors="replace").decode()
    try:
        return Imported(build_plan(network, report), report)
    except EditError as error:
        raise FileError(path, f"does not make a whole plan: {error}") from error
