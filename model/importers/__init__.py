"""Imports other programs' layouts: a reader fills an `ImportedNetwork`, and one builder makes the plan."""

import os
from pathlib import Path
from typing import NamedTuple

from ..cad.dxf_reader import recognises as is_dxf
from ..core.errors import EditError, FileError
from ..core.plan import Plan
from ..io.archive import is_zip
from ..io.reading import read_bytes
from ..rules import built_in_rule_sets
from .common.area import Area, Around, Box, Kilometres
from .common.builder import build_plan
from .common.imported_network import ImportedNetwork
from .common.report import Report
from .common.xml_reader import parse_xml
from .dxf import reader as dxf
from .dxf.reader import CentreLines
from .imx import reader as imx
from .imx.container import open_container
from .railml.v2 import reader as railml2
from .railml.v3 import reader as railml3

__all__ = ["Around", "Box", "CentreLines", "Imported", "Kilometres", "Report", "import_file"]

# Each has `recognises(root)`, and `read(root, path, situation, report)`, which gives an `ImportedNetwork`.
READERS = (imx, railml3, railml2)


class Imported(NamedTuple):
    """The new plan, and the report of what was repaired, assumed and left out."""

    plan: Plan
    report: Report


class ImportSource(NamedTuple):
    """A file that has been read, and of which a plan can be made."""

    path: str
    network: ImportedNetwork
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
) -> ImportSource:
    """The first step of `import_file`: read the file, so that an area can be chosen. Raises `FileError`."""
    data, report = read_bytes(path), Report()
    if centre_lines or is_dxf(data):
        network = dxf.read(data, path, centre_lines or CentreLines(), report)
        network.title = Path(path).stem.encode(errors="replace").decode()
        return ImportSource(str(path), network, report)
    root, where = open_container(data, path, report) if is_zip(data) else (parse_xml(data, path), path)
    reader = next((reader for reader in READERS if reader.recognises(root)), None)
    if reader is None:
        raise FileError(where, f"is not an IMX or railML file: its root element is <{root.tag[:80]}>")
    network = reader.read(root, where, situation, report)
    network.title = network.title or Path(path).stem.encode(errors="replace").decode()
    return ImportSource(str(path), network, report)


def make_plan(
    source: ImportSource, area: Area | None = None, axle_counters: bool = False, rules: str | None = None
) -> Imported:
    """The second step of `import_file`. It changes `source`, which cannot be used again."""
    path, network, report = source
    if rules is not None:
        if rules not in (known := built_in_rule_sets()):
            raise EditError(f"there is no rule set {rules!r}; there are {', '.join(known)}")
        network.rules, network.guessed = rules, network.guessed - {"rules"}
    try:
        wanted = area.stretches(network) if area else None
    except EditError as error:
        raise FileError(path, error.message) from error
    report.area = area.description if area else ""
    try:
        return Imported(build_plan(network, report, wanted, axle_counters), report)
    except EditError as error:
        raise FileError(path, f"does not make a whole plan: {error}") from error
