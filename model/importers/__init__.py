"""Brings in other programs' layouts: a reader fills a `Network`, and one builder makes the plan of it."""

import os
from pathlib import Path
from typing import NamedTuple

from ..archive import is_zip
from ..cad.dxffile import recognises as is_dxf
from ..errors import EditError, FileError
from ..plan import Plan
from ..reading import read_bytes
from ..rules import built_in_rule_sets
from . import dxf, imx, railml2, railml3
from .area import Area, Around, Box, Kilometres
from .builder import build_plan
from .dxf import CentreLines
from .imx_container import open_container
from .network import Network
from .report import Report
from .xmlfile import parse_xml

__all__ = ["Around", "Box", "CentreLines", "Imported", "Kilometres", "Report", "import_file"]

# Each has `recognises(root)`, and `read(root, path, situation, report)`, which gives a `Network`.
READERS = (imx, railml3, railml2)


class Imported(NamedTuple):
    plan: Plan
    report: Report


class Source(NamedTuple):
    """A file that has been read, and of which a plan can be made."""

    path: str
    network: Network
    report: Report


def import_file(
    path: str | os.PathLike[str],
    situation: str | None = None,
    *,
    area: Area | None = None,
    axle_counters: bool = False,
    rules: str | None = None,
    centre_lines: CentreLines | None = None,
) -> Imported:
    """Make a plan of an IMX or railML file, zipped or not, or of a DXF's centre lines. Raises `FileError`.

    Where it holds several situations, the default is the first. The default rule set follows from the file.
    """
    return make_plan(read_source(path, situation, centre_lines), area, axle_counters, rules)


def read_source(
    path: str | os.PathLike[str], situation: str | None = None, centre_lines: CentreLines | None = None
) -> Source:
    data, report = read_bytes(path), Report()
    if centre_lines or is_dxf(data):
        network = dxf.read(data, path, centre_lines or CentreLines(), report)
        network.title = Path(path).stem.encode(errors="replace").decode()
        return Source(str(path), network, report)
    root, where = open_container(data, path, report) if is_zip(data) else (parse_xml(data, path), path)
    reader = next((reader for reader in READERS if reader.recognises(root)), None)
    if reader is None:
        raise FileError(where, f"is not an IMX or railML file: its root element is <{root.tag[:80]}>")
    network = reader.read(root, where, situation, report)
    network.title = network.title or Path(path).stem.encode(errors="replace").decode()
    return Source(str(path), network, report)


def make_plan(
    source: Source, area: Area | None = None, axle_counters: bool = False, rules: str | None = None
) -> Imported:
    """This uses the source up."""
    path, network, report = source
    if rules is not None:
        if rules not in (known := built_in_rule_sets()):
            raise EditError(f"there is no rule set {rules!r}; there are {', '.join(known)}")
        network.rules, network.guessed = rules, network.guessed - {"rules"}
    try:
        wanted = area.stretches(network) if area else None
    except EditError as error:
        raise FileError(path, str(error)) from error
    report.area = str(area or "")
    try:
        return Imported(build_plan(network, report, wanted, axle_counters), report)
    except EditError as error:
        raise FileError(path, f"does not make a whole plan: {error}") from error
