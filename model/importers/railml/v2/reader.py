"""Reads railML 2.2 to 2.5, with the Norwegian extension."""

import os
import re
from functools import partial
from xml.etree.ElementTree import Element

from ....core.errors import FileError
from ....core.messages import msg
from ...common.imported_network import ImportedNetwork
from ...common.report import Report
from ..detect_rules import start_network
from .branch_sides import fork_junctions, handedness
from .connections import connect
from .coordinates import faces_back, mirrored, on_the_drawing, on_the_map
from .lines import SourceLines
from .objects import read_objects
from .tracks import read_tracks

# Each of these is read, or reported by name where it cannot be.
_READ = {
    *("trackBegin", "trackEnd", "switch", "crossing", "mileageChange", "electrificationChange", "geoMapping"),
    *("trackCircuitBorder", "trainDetector", "signal", "derailer", "levelCrossing", "area", "genericArea"),
}
_PATH = re.compile(r"[A-Za-z]:[\\/]|[\\/]")


def recognises(root: Element) -> bool:
    """Whether the root element is that of this format."""
    if root.tag.lower() not in ("railml", "infrastructure"):
        return False
    if root.find(".//trackTopology") is not None:
        return True
    return not root.get("version", "").startswith("3") and root.find(".//netElement") is None


def read(
    root: Element, path: str | os.PathLike[str], situation: str | None, report: Report
) -> ImportedNetwork:
    """The network of the named situation, or of the first. `path` is for errors. Raises `FileError`."""
    infrastructure = _choose(root, path, situation, report)
    tracks = read_tracks(infrastructure, report)
    if not tracks:
        raise FileError(path, "its railML infrastructure holds no track with a <trackTopology>")
    norwegian = "jernbanedirektoratet" in root.get("schemaLocation", "") or root.find(".//area") is not None
    version = (root.get("version") or infrastructure.get("version") or "2")[:20]
    report.source = f"railML {version}"
    if norwegian:
        report.source = msg("{format} with the Norwegian extension", format=report.source)
    title = infrastructure.get("name", "")
    # Some exporters put the path of their own file there.
    network = start_network(root, report)
    network.title = "" if _PATH.match(title) else title
    network.lists_all_circuits = False

    mapped, drawn = on_the_map(tracks), on_the_drawing(root, tracks)
    connections = connect(tracks, partial(faces_back, views=(mapped, drawn)), report)
    forks = [fork for forks in connections.forks.values() for fork in forks if not fork.twin]
    if handedness(forks, mapped) < 0:
        mapped = mirrored(mapped)
        report.repair(msg("coordinates that mirror the turnouts' hands, read with their axes swapped"))
    agreement = handedness(forks, drawn)
    drawn = mirrored(drawn) if agreement < 0 else drawn if agreement else {}
    lines = SourceLines(
        network, connections, fork_junctions(forks, (mapped, drawn), network, report), mapped, report
    )
    read_objects(infrastructure, tracks, lines, report)
    lines.finish()
    _count_unused(root, infrastructure, report)
    return network


def _choose(root: Element, path: str | os.PathLike[str], situation: str | None, report: Report) -> Element:
    """A file should hold one infrastructure. Where it holds more, each is a situation."""
    infrastructures = [root] if root.tag.lower() == "infrastructure" else root.findall("infrastructure")
    if not infrastructures:
        raise FileError(path, "is a railML file with no <infrastructure>, so it holds no tracks")
    named = {element.get("id") or str(index): element for index, element in enumerate(infrastructures, 1)}
    chosen = next((name for name in named if not situation or name.lower() == situation.lower()), None)
    if chosen is None:
        raise FileError(path, f"has no situation {situation!r}; it holds {', '.join(named)}")
    if len(infrastructures) > 1:
        report.situation, report.situations = chosen, tuple(named)
    return named[chosen]


def _count_unused(root: Element, infrastructure: Element, report: Report) -> None:
    def count(parent: Element) -> None:
        for element in parent:
            if element.tag in _READ:
                continue
            if element.tag != "track" and ("id" in element.attrib or "pos" in element.attrib):
                report.unused[element.tag] += 1
            else:
                count(element)

    count(infrastructure)
    if root is not infrastructure:
        report.unused.update(e.tag for e in root if e.tag not in ("infrastructure", "metadata"))
